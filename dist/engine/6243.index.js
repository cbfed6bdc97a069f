export const id = 6243;
export const ids = [6243];
export const modules = {

/***/ 46243:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readToml: () => (/* binding */ readToml)
/* harmony export */ });
/* harmony import */ var toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9605);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36575);



/** TOML as plain data. Throws `ParseError`. */
function readToml(text) {
    try {
        const program = (0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .parseTOML */ .MD)(text, { tomlVersion: '1.1' });
        let places;
        return {
            value: (0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .getStaticTOMLValue */ .AY)(program),
            locate(path) {
                places ??= indexPlaces(program);
                for (let length = path.length; length > 0; length--) {
                    const place = places.get(keyOf(path.slice(0, length)));
                    if (place)
                        return place;
                }
                return { line: 1, column: 1 };
            },
        };
    }
    catch (error) {
        if (error instanceof toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB)
            throw new _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB(error.message, { line: error.lineNumber, column: error.column + 1 });
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB(error instanceof RangeError ? 'nested too deeply' : (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
    }
}
function keyOf(path) {
    return path.map(String).join('\0');
}
function indexPlaces(program) {
    const places = new Map();
    function visit(node, parent) {
        let path = parent;
        if (node.type === 'TOMLTable')
            path = node.resolvedKey;
        if (node.type === 'TOMLKeyValue')
            path = [...parent, ...(0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .getStaticTOMLValue */ .AY)(node.key)];
        if (!places.has(keyOf(path)))
            places.set(keyOf(path), { line: node.loc.start.line, column: node.loc.start.column + 1 });
        if (node.type === 'TOMLKeyValue')
            visit(node.value, path);
        else if (node.type === 'TOMLArray')
            node.elements.forEach((item, index) => visit(item, [...path, index]));
        else if (node.type !== 'TOMLValue')
            node.body.forEach((pair) => visit(pair, path));
    }
    program.body[0].body.forEach((node) => visit(node, []));
    return places;
}


/***/ })

};
