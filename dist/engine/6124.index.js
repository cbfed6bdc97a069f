export const id = 6124;
export const ids = [6124];
export const modules = {

/***/ 86124:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  candidatesOf: () => (/* binding */ candidatesOf)
});

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/suites/requirements/changes/digests.ts
var digests = __webpack_require__(84221);
// EXTERNAL MODULE: ./src/suites/requirements/changes/index.ts + 8 modules
var requirements_changes = __webpack_require__(94856);
// EXTERNAL MODULE: ./src/ecosystems/common/ecosystem.ts
var common_ecosystem = __webpack_require__(95935);
// EXTERNAL MODULE: ./src/suites/requirements/facts/dependency.ts + 3 modules
var dependency = __webpack_require__(44663);
// EXTERNAL MODULE: ./src/suites/requirements/facts/names.ts
var names = __webpack_require__(33146);
// EXTERNAL MODULE: ./src/analysis/licenses/rules.ts
var rules = __webpack_require__(12272);
;// CONCATENATED MODULE: ./src/suites/requirements/ceilings.ts

/** These matter where a package ships. Malware and harmful code also run on developers' machines. */
const SHIPPING_RULES = ['advisory', ...Object.keys(rules/* LICENSE_RULES */.I)];
/** A project cannot choose another indirect package, so how well one is kept up is no reason to stop. */
const UPKEEP_RULES = /^(deprecated$|archived$|repository-(undeclared|unreachable|archived|unjudged)$)/;
/** The most that a rule weighs for one package, under the keys `development` and `indirect`. */
function ceilingOf(rule, { scope, indirect }, settings) {
    if (indirect && settings.indirect === 'note' && UPKEEP_RULES.test(rule))
        return 'note';
    const isLenient = scope === 'development' && settings.development === 'warn';
    return isLenient && SHIPPING_RULES.includes(rule) ? 'warning' : undefined;
}

;// CONCATENATED MODULE: ./src/suites/requirements/candidates.ts









const LOOKUPS_AT_ONCE = 100;
/** Turns changes into subjects, once the registry has said what each open range means. */
async function candidatesOf(changes, shared) {
    const review = { ...shared, changes };
    const settled = await (0,p_limit/* default */.A)(LOOKUPS_AT_ONCE).map((0,requirements_changes.withinLimit)(changes), (change) => settle(new dependency/* Dependency */.O(change, review)));
    const twins = (0,collections/* groupBy */.$z)(settled.flat(), ({ ecosystem, name, version, newVersion, comesFrom }) => [ecosystem.name, ecosystem.key(name), version ?? newVersion, comesFrom].join());
    return [...twins.values()].flatMap((group, position) => group.slice(0, 1).map((first) => {
        const scope = group.find((twin) => twin.scope === 'production')?.scope ?? first.scope;
        const change = { ...first, scope, findings: group.flatMap(({ findings }) => findings) };
        const { ecosystem, name, newVersion } = change;
        return {
            name,
            open: () => new dependency/* Dependency */.O(change, review, position),
            identify: (dependency) => dependency.identity(),
            declaredIn: change.path,
            ceilingOf: (rule) => ceilingOf(rule, change, review.settings),
            isNamed: (subject, version) => (0,names.nameMatches)(subject, name, ecosystem, newVersion) &&
                (version === undefined || (0,common_ecosystem/* sameVersion */.r1)(ecosystem, version, newVersion)),
        };
    }));
}
// A failure is left for the checks, which meet it again and report it in their cells.
async function settle(dependency) {
    const { change, ecosystem } = dependency;
    const gainedDigestsOnly = change.notAPackage !== undefined && change.findings.length === 0;
    try {
        if (gainedDigestsOnly) {
            const release = await dependency.vouchedFiles();
            const isClean = change.vouchers.every((entry) => !release || (0,digests/* unpublishedDigests */.ps)(entry, release, ecosystem).length === 0);
            return isClean ? [] : [change];
        }
        const version = change.range && change.version === undefined ? await dependency.version() : null;
        if (!change.range || version === null)
            return [change];
        return [
            {
                ...change,
                version,
                newVersion: version,
                range: { ...change.range, chosenBy: 'the newest release that it allows' },
            },
        ];
    }
    catch (error) {
        if (error instanceof errors/* NotApplicable */.bQ)
            return gainedDigestsOnly ? [] : [change];
        if (error instanceof errors/* ServiceUnavailable */.Iq)
            return [change];
        throw error;
    }
}


/***/ })

};
