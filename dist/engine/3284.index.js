export const id = 3284;
export const ids = [3284];
export const modules = {

/***/ 83284:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runPlugins: () => (/* binding */ runPlugins)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _results_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81497);



/** Asks each plugin about a log. One that breaks gives an issue, and the others still run. */
async function runPlugins(sources, request) {
    const [found, issues] = [[], []];
    for (const source of sources) {
        try {
            const { load } = await (source.trust === 'full' ? __webpack_require__.e(/* import() */ 4376).then(__webpack_require__.bind(__webpack_require__, 94376)) : Promise.all(/* import() */[__webpack_require__.e(8290), __webpack_require__.e(4004)]).then(__webpack_require__.bind(__webpack_require__, 74004)));
            const findings = consult(await load(source.file, request), source.name, request);
            if (findings)
                found.push(findings);
        }
        catch (error) {
            issues.push(`The plugin ${source.name} failed: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).slice(0, 300)}`);
        }
    }
    return { found, issues };
}
function consult(host, fallbackName, request) {
    const info = host.describe();
    if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(info) || info.isComplete !== true)
        throw new Error('its default export needs the functions `detect` and `extract`.');
    const name = (0,_results_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(info.metadata) ? info.metadata.name : undefined)?.slice(0, 80) ?? fallbackName;
    if (request.disabled.includes(name) || !meetsHints(info.hints, request.output))
        return undefined;
    const detected = host.call('detect');
    if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(detected) || typeof detected.confidence !== 'number')
        throw new Error('`detect` must return an object with a numeric `confidence`, and not a promise.');
    if (!(detected.confidence >= request.threshold))
        return undefined;
    const result = host.call('extract');
    if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(result) || !Array.isArray(result.errors))
        throw new Error('`extract` must return an object with a list of `errors`, and not a promise.');
    const { listed, unlistedErrors, unlistedWarnings } = (0,_results_js__WEBPACK_IMPORTED_MODULE_2__/* .asErrors */ ._r)(result, name);
    const warnings = listed.filter(({ severity }) => severity === 'warning').length;
    return {
        name,
        listed,
        errorCount: listed.length - warnings + unlistedErrors,
        warningCount: warnings + unlistedWarnings,
        priority: Number(info.priority) || 0,
        guidance: (0,_results_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(result.guidance) ?? (wordsOf(result.hints).join(' ') || undefined),
        detection: {
            confidence: Math.min(100, detected.confidence),
            patterns: wordsOf(detected.patterns ?? detected.hints)
                .slice(0, 10)
                .map((word) => word.slice(0, 200)),
            reason: (0,_results_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(detected.reason)?.slice(0, 200) ?? `The plugin ${name} knew the output.`,
        },
    };
}
function meetsHints(hints, output) {
    if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(hints))
        return true;
    const isPresent = (word) => output.includes(word);
    const anyOf = wordsOf(hints.anyOf);
    return (wordsOf(hints.required).every(isPresent) &&
        !wordsOf(hints.forbidden).some(isPresent) &&
        (anyOf.length === 0 || anyOf.some(isPresent)));
}
function wordsOf(value) {
    return Array.isArray(value) ? value.flatMap((item) => (0,_results_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(item) ?? []) : [];
}


/***/ })

};
