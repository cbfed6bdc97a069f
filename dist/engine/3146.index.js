export const id = 3146;
export const ids = [3146];
export const modules = {

/***/ 33146:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   denyingEntry: () => (/* binding */ denyingEntry),
/* harmony export */   nameMatches: () => (/* binding */ nameMatches)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _ecosystems_common_ecosystem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95935);
/* harmony import */ var _ecosystems_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60944);



const PREFIXED = new RegExp(`^(?:(${_ecosystems_index_js__WEBPACK_IMPORTED_MODULE_0__/* .ECOSYSTEMS */ .SQ.map(({ name }) => name).join('|')}):)?(.*)$`, 's');
/** Whether a policy's name or glob means this package. A prefix such as `npm:` limits it to one ecosystem. */
function nameMatches(pattern, name, ecosystem) {
    const [, prefix = ecosystem.name, glob = ''] = PREFIXED.exec(pattern.trim()) ?? [];
    if (prefix !== ecosystem.name || glob === '')
        return false;
    const [wanted, key] = [ecosystem.key(glob), ecosystem.key(name)];
    // `bash` lets a star cross the slash of a scope.
    return (wanted === key || (/[*?{]/.test(glob) && picomatch__WEBPACK_IMPORTED_MODULE_1___default().isMatch(key, wanted, { bash: true, nocase: true })));
}
/** The entry of the `deny` list that covers a version: `name`, `name==1.0`, `name@1.0` or `name<2`. */
function denyingEntry(entries, name, version, ecosystem) {
    return entries.find((entry) => {
        const [, pattern = '', rest = ''] = /^((?:[a-z-]+:)?@?[^\s@=<>~!^]+)\s*@?(.*)$/s.exec(entry.trim()) ?? [];
        if (!nameMatches(pattern, name, ecosystem))
            return false;
        if (rest === '')
            return true;
        const exact = rest.replace(/^=+\s*/, '');
        const spec = ecosystem.isVersion(exact)
            ? { kind: 'pin', version: exact }
            : { kind: 'range', range: rest };
        return version !== undefined && (0,_ecosystems_common_ecosystem_js__WEBPACK_IMPORTED_MODULE_2__/* .specAllows */ .Mh)(ecosystem, spec, version) === true;
    });
}


/***/ })

};
