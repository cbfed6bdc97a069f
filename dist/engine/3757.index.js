export const id = 3757;
export const ids = [3757];
export const modules = {

/***/ 33757:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ecosystem: () => (/* binding */ ecosystem)
/* harmony export */ });
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);
/* harmony import */ var _syntax_workflow_uses_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62009);
/* harmony import */ var _common_define_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61732);
/* harmony import */ var _common_versions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86302);
/* harmony import */ var _checks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8140);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31488);






const ecosystem = (0,_common_define_js__WEBPACK_IMPORTED_MODULE_1__/* .defineEcosystem */ .AK)({
    name: 'actions',
    registryName: 'GitHub',
    osv: _versions_js__WEBPACK_IMPORTED_MODULE_4__/* .OSV */ .Vp,
    serves: [..._common_define_js__WEBPACK_IMPORTED_MODULE_1__/* .METADATA_CHECKS */ .U1, 'security', 'capabilities', _checks_js__WEBPACK_IMPORTED_MODULE_3__/* .REF_CHECK */ .B.kind, _checks_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFINITION_CHECK */ .D.kind],
    code: { language: 'action', publishesBuildOutput: true },
    names: /^[\w-]+\/[\w.-]+$/,
    ifMissing: { reason: 'GitHub shows no such public repository, so it is private or gone', onlyNames: true },
    key: (name) => name.toLowerCase(),
    isVersion: (text) => /^[^\s~^:?*[\\<>=!,]+$/.test(text),
    shown: _versions_js__WEBPACK_IMPORTED_MODULE_4__/* .shown */ .SP,
    compare: _versions_js__WEBPACK_IMPORTED_MODULE_4__/* .compare */ .UD,
    publicVersion: _versions_js__WEBPACK_IMPORTED_MODULE_4__/* .refOf */ .H8,
    allows: (range, version) => (0,_common_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .inBounds */ .HQ)(range, (0,_versions_js__WEBPACK_IMPORTED_MODULE_4__/* .shown */ .SP)(version), _versions_js__WEBPACK_IMPORTED_MODULE_4__/* .compareNames */ .MP),
    newestAllowed: (_, { versions }) => versions
        .map(({ version }) => version)
        .filter((tag) => (0,_versions_js__WEBPACK_IMPORTED_MODULE_4__/* .numbersOf */ .cZ)(tag) && !tag.includes('-'))
        .sort((a, b) => (0,_versions_js__WEBPACK_IMPORTED_MODULE_4__/* .compareNames */ .MP)(b, a) || b.length - a.length)[0],
    parseRequest(text) {
        const target = (0,_syntax_workflow_uses_js__WEBPACK_IMPORTED_MODULE_5__/* .parseUses */ .Ap)(text);
        if (target?.kind !== 'remote')
            throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('an action is written as owner/name@ref');
        const spec = target.ref
            ? { kind: 'pin', version: target.ref }
            : { kind: 'range', range: '' };
        return { name: `${target.owner}/${target.repo}`, spec, usage: { part: target.path } };
    },
    registry: async (context) => (await Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(5308), __webpack_require__.e(9387)]).then(__webpack_require__.bind(__webpack_require__, 97618))).actionsRegistry(context),
    inspections: {
        [_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .REF_CHECK */ .B.kind]: async (change, context) => (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(920), __webpack_require__.e(6781), __webpack_require__.e(5308), __webpack_require__.e(7530)]).then(__webpack_require__.bind(__webpack_require__, 34649))).inspectRef(change, context),
        [_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFINITION_CHECK */ .D.kind]: async (change, context) => (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(920), __webpack_require__.e(6781), __webpack_require__.e(5308), __webpack_require__.e(7530)]).then(__webpack_require__.bind(__webpack_require__, 34649))).inspectDefinition(change, context),
    },
});


/***/ }),

/***/ 31488:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H8: () => (/* binding */ refOf),
/* harmony export */   MP: () => (/* binding */ compareNames),
/* harmony export */   SP: () => (/* binding */ shown),
/* harmony export */   UD: () => (/* binding */ compare),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   Vp: () => (/* binding */ OSV),
/* harmony export */   cZ: () => (/* binding */ numbersOf),
/* harmony export */   vm: () => (/* binding */ commentOf)
/* harmony export */ });
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);
/* harmony import */ var _common_versions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86302);


// A version of an action is its ref. Beside a commit, the version in its comment follows a `#`.
const NUMBERED = /^v?(\d+(?:\.\d+)*)(?:-([\w.-]+))?$/i;
const refOf = (version) => version.split('#')[0] ?? '';
const commentOf = (version) => version.split('#')[1];
const shown = (version) => commentOf(version) ?? version;
/** Undefined for a name that is no version, such as a branch or a commit. */
function numbersOf(name) {
    return name.length >= 40 ? undefined : NUMBERED.exec(name)?.[1]?.split('.');
}
/** Short versions are filled with zeros, as the bounds of advisories need. */
function compareNames(a, b) {
    const [left, right] = [numbersOf(a), numbersOf(b)];
    if (!left || !right)
        return NaN;
    const [x = '', y = ''] = [a, b].map((name) => NUMBERED.exec(name)?.[2]);
    return (0,_common_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .compareLists */ .tM)(left, right, '0', _common_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .compareNumbers */ .S$) || Number(!x) - Number(!y) || (0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(x, y);
}
/** Whether `exact` is one of the versions that `short` stands for, as v4.2.2 is for v4. */
function isWithin(exact, short) {
    const [inner, outer] = [numbersOf(exact), numbersOf(short)];
    if (!inner || !outer || outer.length > inner.length)
        return false;
    return outer.length === inner.length
        ? compareNames(exact, short) === 0
        : outer.every((number, index) => (0,_common_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .compareNumbers */ .S$)(number, inner[index] ?? '') === 0);
}
/** Two refs are the same only if they are written alike: a tag can move, and a comment can lie. */
function compare(a, b) {
    if (a === b)
        return 0;
    const [left, right] = [shown(a), shown(b)];
    return isWithin(left, right) || isWithin(right, left) ? NaN : compareNames(left, right);
}
/** OSV cannot order these versions, and matches a name only as its owner spells it. */
const OSV = { name: 'GitHub Actions', compare: compareNames, needsOwnSpelling: true };


/***/ }),

/***/ 61732:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AK: () => (/* binding */ defineEcosystem),
/* harmony export */   U1: () => (/* binding */ METADATA_CHECKS),
/* harmony export */   xo: () => (/* binding */ DEPS_DEV_LAGS)
/* harmony export */ });
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);

/** The checks that need only what is said about a release, and not its code or its attestations. */
const METADATA_CHECKS = [
    'license',
    'vulnerabilities',
    'yanked',
    'repo_public',
    'pr_link',
    'diff_consistency',
    'release_risk',
];
const DEPS_DEV_LAGS = {
    reason: 'deps.dev, which can lag by hours or weeks, does not have it',
};
/** An ecosystem with the usual answers filled in. */
function defineEcosystem({ names, hosts = [], isPrerelease, ...own }) {
    const ecosystem = {
        serves: METADATA_CHECKS,
        key: (name) => name,
        publicVersion: (version) => version,
        allows: () => undefined,
        floor: (range) => /^[\s=^~>[]*(v?\d[\w.-]*?)(\.\*)?(?:[\s,\]|]|$)/
            .exec(range)
            ?.slice(1, 2)
            .find((first) => own.isVersion(first)),
        homeHosts: () => Promise.resolve(hosts),
        addressFits: () => true,
        sameFile: (a, b) => a === b,
        newestAllowed(range, { versions }) {
            const allowed = versions
                .filter(({ version, yanked }) => !yanked && own.isVersion(version) && (range === '' || ecosystem.allows(range, version)))
                .map(({ version }) => version)
                .sort((a, b) => own.compare(b, a));
            return allowed.find((version) => !isPrerelease?.(version)) ?? allowed[0];
        },
        parseRequest(text) {
            const [, name = '', version = ''] = /^([^@=\s]*)\s*(?:(?:@|==)\s*(.*))?$/s.exec(text) ?? [];
            if (!names.test(name))
                throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('it does not name a package');
            const spec = own.isVersion(version)
                ? { kind: 'pin', version }
                : { kind: 'range', range: version };
            return { name, spec };
        },
        ...own,
    };
    return ecosystem;
}


/***/ }),

/***/ 86302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AI: () => (/* binding */ satisfiesOrder),
/* harmony export */   Et: () => (/* binding */ isNumber),
/* harmony export */   HQ: () => (/* binding */ inBounds),
/* harmony export */   S$: () => (/* binding */ compareNumbers),
/* harmony export */   mc: () => (/* binding */ inIntervals),
/* harmony export */   nx: () => (/* binding */ nextAt),
/* harmony export */   tM: () => (/* binding */ compareLists)
/* harmony export */ });
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);

/** Two runs of digits, of any length. */
function compareNumbers(a, b) {
    const [left = '', right = ''] = [a, b].map((digits) => digits.replace(/^0+/, ''));
    return left.length - right.length || (0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(left, right);
}
const isNumber = (part) => /^\d+$/.test(part);
/** The first difference between two lists. The shorter is filled with `filler`. */
function compareLists(a, b, filler, compare) {
    for (let index = 0; index < Math.max(a.length, b.length); index++) {
        const order = compare(a[index] ?? filler, b[index] ?? filler);
        if (order !== 0)
            return order;
    }
    return 0;
}
/** Whether an order, as a comparator gives it, satisfies an operator such as `>=`. */
function satisfiesOrder(operator, order) {
    if (Number.isNaN(order))
        return false;
    if (operator === '!=' || operator === '<>')
        return order !== 0;
    return operator.includes(order < 0 ? '<' : order > 0 ? '>' : '=') || (operator === '' && order === 0);
}
/** The least version above all that share the first `length` numbers of this one. */
function nextAt(version, length) {
    const numbers = (/\d+(\.\d+)*/.exec(version)?.[0] ?? '0').split('.').slice(0, length).map(Number);
    return numbers.map((number, index) => (index === numbers.length - 1 ? number + 1 : number)).join('.');
}
/** Ranges as Maven and NuGet write them: `[1.0,2.0)`, `[1.0]`, or several with commas between. */
function inIntervals(range, version, compare) {
    const intervals = [...range.replace(/\s/g, '').matchAll(/([[(\]])([^[\](),]*)(?:,([^[\](),]*))?([\])[])/g)];
    if (intervals.length === 0)
        return undefined;
    return intervals.some(([, open, low = '', high = low, close]) => (low === '' || satisfiesOrder(open === '[' ? '>=' : '>', compare(version, low))) &&
        (high === '' || satisfiesOrder(close === ']' ? '<=' : '<', compare(version, high))));
}
/** Clauses such as `>=1, <2`, as a deny list may write them for any ecosystem. */
function inBounds(range, version, compare) {
    const clauses = range.split(',').map((clause) => /^\s*([<>]=?|!=|==?)\s*(\w\S*)\s*$/.exec(clause));
    if (clauses.includes(null))
        return undefined;
    return clauses.every((clause) => satisfiesOrder(clause?.[1] ?? '', compare(version, clause?.[2] ?? '')));
}


/***/ }),

/***/ 62009:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ parseUses),
/* harmony export */   JN: () => (/* binding */ ACTION_FILES),
/* harmony export */   _$: () => (/* binding */ isCommitSha)
/* harmony export */ });
/** Undefined when the value has none of the three forms. A local path comes without `./` or a final `/`. */
function parseUses(uses) {
    if (uses.startsWith('docker://'))
        return { kind: 'docker', image: uses.slice('docker://'.length) };
    // `$/` is the repository of the file itself, at the commit that runs, so it takes no ref.
    if (/^\.[/\\]|^\$\/[^@]*$/.test(uses)) {
        const segments = uses
            .slice(2)
            .split(/[/\\]/)
            .filter((segment) => segment !== '' && segment !== '.');
        return { kind: 'local', path: segments.join('/') };
    }
    const [, owner, repo, path = '', ref] = /^(\w[\w-]*)\/([\w.-]+)(?:\/([^@]*))?(?:@(\S+))?$/.exec(uses) ?? [];
    return owner && repo ? { kind: 'remote', owner, repo, path: path.replace(/\/$/, ''), ref } : undefined;
}
function isCommitSha(ref) {
    return /^[0-9a-f]{40}$/i.test(ref ?? '');
}
/** The names of an action's definition, in the order in which the runner tries them. */
const ACTION_FILES = ['action.yml', 'action.yaml'];


/***/ })

};
