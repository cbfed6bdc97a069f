export const id = 4780;
export const ids = [4780];
export const modules = {

/***/ 36575:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pq: () => (/* binding */ MAX_YAML_DEPTH),
/* harmony export */   fl: () => (/* binding */ locator),
/* harmony export */   gq: () => (/* binding */ onlyDocument),
/* harmony export */   mB: () => (/* binding */ ParseError)
/* harmony export */ });
/** A file that could not be read, and where. */
class ParseError extends Error {
    position;
    name = 'ParseError';
    constructor(message, position) {
        super(message);
        this.position = position;
    }
}
/** Turns offsets in `text` into positions. The index of lines is built on first use. */
function locator(text) {
    let starts;
    return (offset) => {
        starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
        let [low, high] = [0, starts.length - 1];
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if ((starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
    };
}
/** Both readers of YAML refuse deeper nesting. */
const MAX_YAML_DEPTH = 200;
/** The one document of a YAML stream that is not empty; an empty file gives null. Throws `ParseError`. */
function onlyDocument(stream) {
    const [first, second] = stream.filter((document) => document.value !== null);
    if (second)
        throw new ParseError('holds a second YAML document', second.locate([]));
    return first ?? { value: null, locate: () => ({ line: 1, column: 1 }) };
}


/***/ }),

/***/ 34780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readYaml: () => (/* binding */ readYaml),
/* harmony export */   w: () => (/* binding */ parseYamlNodes)
/* harmony export */ });
/* unused harmony export readYamlStream */
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36575);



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
        if (parser.stack.length > _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_YAML_DEPTH */ .Pq) {
            throw new _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB(`nested deeper than the limit of ${_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_YAML_DEPTH */ .Pq} levels`, (0,_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .locator */ .fl)(text)(parser.offset));
        }
    }
    yield* parser.end();
}
/** Every document of a stream as plain data. Throws `ParseError`. */
function readYamlStream(text, options = {}) {
    const position = (0,_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .locator */ .fl)(text);
    return parseYamlNodes(text, { ...options, merge: true }).map((document) => {
        const [error] = document.errors;
        if (error)
            throw new _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB(error.message, position(error.pos[0]));
        try {
            const value = document.toJS({ maxAliasCount: MAX_ALIAS_COUNT });
            return { value, locate: (path) => position(offsetOf(document, path)) };
        }
        catch (cause) {
            throw new _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause), position(document.range[0]));
        }
    });
}
/** One document as plain data; an empty file gives null. Throws `ParseError`. */
function readYaml(text, options = {}) {
    return (0,_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .onlyDocument */ .gq)(readYamlStream(text, options));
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
