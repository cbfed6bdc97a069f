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
/* harmony import */ var _ecosystems_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60944);



/** The change that adding or bumping one package would be. */
async function changeOfNamed({ requirement, from }) {
    const { ecosystem, name, spec } = await parse(requirement.trim());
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
        findings: [],
        vouchers: [],
    };
}
async function parse(text) {
    const prefixed = text.includes(':') ? (0,_ecosystems_index_js__WEBPACK_IMPORTED_MODULE_2__/* .listingOf */ .K7)(text.slice(0, text.indexOf(':'))) : undefined;
    const ecosystem = await (0,_ecosystems_index_js__WEBPACK_IMPORTED_MODULE_2__/* .loadEcosystem */ .F9)(prefixed ?? _ecosystems_index_js__WEBPACK_IMPORTED_MODULE_2__/* .ECOSYSTEMS */ .SQ.find(({ claims }) => claims?.test(text)) ?? _ecosystems_index_js__WEBPACK_IMPORTED_MODULE_2__/* .UNPREFIXED */ .Dq);
    try {
        return { ecosystem, ...ecosystem.parseRequest(prefixed ? text.slice(prefixed.name.length + 1) : text) };
    }
    catch (error) {
        throw error instanceof _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .ParseError */ .mB ? misread(text, error.message) : error;
    }
}
function misread(text, reason) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Cannot read "${text}": ${reason}. Write name==1.3.0, or npm:name@1.3.0 for npm.`);
}


/***/ }),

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


/***/ })

};
