export const id = 3614;
export const ids = [3614];
export const modules = {

/***/ 13614:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   changeOfNamed: () => (/* binding */ changeOfNamed)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36575);
/* harmony import */ var _ecosystems_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29983);
/* harmony import */ var _facts_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33146);




/** The change that adding or bumping one package would be. */
async function changeOfNamed({ requirement, from }) {
    const { ecosystem, name, spec, usage } = await parse(requirement.trim());
    if (!spec || spec.kind === 'source')
        throw misread(requirement, 'it must name a package of a registry');
    const version = spec.kind === 'pin' ? spec.version : undefined;
    for (const given of [version, from])
        if (given !== undefined && !ecosystem.isVersion(given))
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`"${given}" is not a valid version.`);
    const range = spec.kind === 'range' ? { written: spec.range } : undefined;
    return {
        ecosystem,
        name,
        oldVersion: from ?? null,
        newVersion: version ?? (range?.written || '*'),
        version,
        baseline: from,
        replaces: from === undefined ? [] : [from],
        range,
        usages: usage && [usage],
        findings: [],
        vouchers: [],
    };
}
async function parse(text) {
    const purl = /^pkg:/i.test(text) ? (0,_facts_names_js__WEBPACK_IMPORTED_MODULE_3__/* .parseEntry */ .E)(text) : undefined;
    if (purl?.ecosystem === null)
        throw misread(text, 'prevet does not know that type of package URL');
    const prefixed = text.includes(':')
        ? (0,_ecosystems_index_js__WEBPACK_IMPORTED_MODULE_2__/* .listingOf */ .K7)(purl?.ecosystem ?? text.slice(0, text.indexOf(':')))
        : undefined;
    const ecosystem = await (0,_ecosystems_index_js__WEBPACK_IMPORTED_MODULE_2__/* .loadEcosystem */ .F9)(prefixed ?? _ecosystems_index_js__WEBPACK_IMPORTED_MODULE_2__/* .ECOSYSTEMS */ .SQ.find(({ claims }) => claims?.test(text)) ?? _ecosystems_index_js__WEBPACK_IMPORTED_MODULE_2__/* .UNPREFIXED */ .Dq);
    if (purl)
        return {
            ecosystem,
            name: purl.pattern,
            spec: purl.versions ? { kind: 'pin', version: purl.versions } : { kind: 'range', range: '' },
        };
    try {
        return { ecosystem, ...ecosystem.parseRequest(prefixed ? text.slice(text.indexOf(':') + 1) : text) };
    }
    catch (error) {
        throw error instanceof _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .ParseError */ .mB ? misread(text, error.message) : error;
    }
}
function misread(text, reason) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Cannot read "${text}": ${reason}. Write name==1.3.0, or npm:name@1.3.0 for npm.`);
}


/***/ })

};
