export const id = 8647;
export const ids = [8647];
export const modules = {

/***/ 18647:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   newcomersOf: () => (/* binding */ newcomersOf)
/* harmony export */ });
/* unused harmony export MAX_NEWCOMERS */
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75478);
/* harmony import */ var _core_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78480);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _dependency_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44663);




const MAX_NEWCOMERS = 25;
const known = (0,_core_context_js__WEBPACK_IMPORTED_MODULE_0__/* .perRun */ .t)(() => new Map());
/** What `release` newly depends on, and with a lock file whatever that brings in turn. */
async function newcomersOf(dependency, release, previous) {
    const { ecosystem, review, change, context } = dependency;
    const keyOf = ({ name }) => ecosystem.key(name);
    const old = new Set([...previous.dependencies.map(keyOf), ...(review.ownNames.get(ecosystem.name) ?? [])]);
    const declared = release.dependencies.filter((needed) => !old.has(keyOf(needed)));
    const locked = review.changes.filter((other) => other.ecosystem === ecosystem && other.oldVersion === null);
    const brought = declared.length > 0 ? locked.filter((other) => other.via?.().includes(change.name)) : [];
    const asked = declared.map((needed) => locked.find((other) => keyOf(other) === keyOf(needed)) ?? {
        ecosystem,
        name: needed.name,
        oldVersion: null,
        newVersion: needed.range,
        range: { written: needed.range },
        findings: [],
        vouchers: [],
    });
    const all = [...new Set([...asked, ...brought])];
    const read = await Promise.all(all
        .slice(0, MAX_NEWCOMERS)
        .map((one) => (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(known(context), [ecosystem.name, one.name, one.newVersion].join(), () => describe(new _dependency_js__WEBPACK_IMPORTED_MODULE_2__/* .Dependency */ .O(one, { ...review, diffLimit: 0 })))));
    return { read: read.flatMap((one) => one ?? []), unread: Math.max(0, all.length - MAX_NEWCOMERS) };
}
async function describe(newcomer) {
    const { ecosystem, change } = newcomer;
    try {
        const [project, pair] = await Promise.all([
            newcomer.version().then(newcomer.project),
            newcomer.releases(),
        ]);
        const versions = project?.versions
            .map(({ version }) => version)
            .filter((one) => ecosystem.isVersion(one));
        const first = await newcomer.releaseAt(versions?.sort((a, b) => ecosystem.compare(a, b))[0]);
        return { name: change.name, firstPublished: first?.publishedAt ?? null, powers: pair?.scan.powers ?? [] };
    }
    catch (error) {
        if (error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .NotApplicable */ .bQ)
            return undefined;
        throw error;
    }
}


/***/ })

};
