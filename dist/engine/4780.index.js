export const id = 4780;
export const ids = [4780];
export const modules = {

/***/ 34780:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MAX_YAML_DEPTH: () => (/* binding */ MAX_YAML_DEPTH),
/* harmony export */   parseYamlNodes: () => (/* binding */ parseYamlNodes),
/* harmony export */   readYaml: () => (/* binding */ readYaml),
/* harmony export */   readYamlStream: () => (/* binding */ readYamlStream)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36575);



const MAX_YAML_DEPTH = 200;
const MAX_ALIAS_COUNT = 10_000;
/** The documents of a stream as the `yaml` library's nodes, errors included. Throws only on nesting past the limit. */
function parseYamlNodes(text, options = {}) {
    const composer = new yaml__WEBPACK_IMPORTED_MODULE_0__.Composer({
        uniqueKeys: !options.allowDuplicateKeys,
        merge: options.merge,
        logLevel: 'silent',
    });
    return [...composer.compose(shallowTokens(text), true, text.length)];
}
// The library recurses for each level, so depth is checked while its stack is still small.
function* shallowTokens(text) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_0__.Parser();
    for (const lexeme of new yaml__WEBPACK_IMPORTED_MODULE_0__.Lexer().lex(text)) {
        yield* parser.next(lexeme);
        if (parser.stack.length > MAX_YAML_DEPTH) {
            throw new _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .m(`nested deeper than the limit of ${MAX_YAML_DEPTH} levels`, (0,_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .locator */ .f)(text)(parser.offset));
        }
    }
    yield* parser.end();
}
/** Every document of a stream as plain data. Throws `ParseError`. */
function readYamlStream(text, options = {}) {
    const position = (0,_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .locator */ .f)(text);
    return parseYamlNodes(text, { ...options, merge: true }).map((document) => {
        const [error] = document.errors;
        if (error)
            throw new _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .m(error.message, position(error.pos[0]));
        try {
            const value = document.toJS({ maxAliasCount: MAX_ALIAS_COUNT });
            return { value, locate: (path) => position(offsetOf(document, path)) };
        }
        catch (cause) {
            throw new _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .m((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause), position(document.range[0]));
        }
    });
}
/** One document as plain data; an empty file gives null. Throws `ParseError`. */
function readYaml(text, options = {}) {
    const documents = readYamlStream(text, options).filter((document) => document.value !== null);
    if (documents[1])
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .m('holds a second YAML document', documents[1].locate([]));
    return documents[0] ?? { value: null, locate: () => ({ line: 1, column: 1 }) };
}
function offsetOf(document, path) {
    let node = document.contents;
    let offset = document.contents?.range[0] ?? 0;
    for (const key of path) {
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__.isAlias)(node))
            node = node.resolve(document);
        let marker;
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__.isMap)(node)) {
            const pair = node.items.findLast((item) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__.isScalar)(item.key) && String(item.key.value) === String(key));
            [marker, node] = [pair?.key, pair?.value];
        }
        else if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__.isSeq)(node)) {
            marker = node = node.items[Number(key)];
        }
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__.isNode)(marker) || !marker.range)
            break;
        offset = marker.range[0];
    }
    return offset;
}


/***/ })

};
