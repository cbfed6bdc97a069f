export const id = 1889;
export const ids = [1889,4270];
export const modules = {

/***/ 36575:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pq: () => (/* binding */ MAX_YAML_DEPTH),
/* harmony export */   fl: () => (/* binding */ locator),
/* harmony export */   gj: () => (/* binding */ oddCharacterOn),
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
const ODD_CHARACTERS = [
    [/[\u00a0\u2007\u202f]/, 'a no-break space'],
    [/[\u2000-\u200d\u2060\u3000\ufeff]/, 'an unusual or invisible space'],
    [/[\u2018\u2019\u201c\u201d]/, 'a curly quote'],
];
/** Names a character on that line that looks like an ordinary one and is not, as a sentence to append. */
function oddCharacterOn(text, line) {
    const row = line === undefined ? '' : (text.split('\n', line)[line - 1] ?? '');
    for (const [pattern, name] of ODD_CHARACTERS) {
        const code = pattern.exec(row)?.[0].charCodeAt(0);
        if (code)
            return ` The line holds ${name} (U+${code.toString(16).toUpperCase().padStart(4, '0')}).`;
    }
    return '';
}


/***/ }),

/***/ 24270:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseYamlNodes: () => (/* binding */ parseYamlNodes),
  readYaml: () => (/* binding */ readYaml),
  readYamlStream: () => (/* binding */ readYamlStream)
});

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
;// CONCATENATED MODULE: ./src/syntax/loose-indent.ts

/** Inside a flow collection: a quoted scalar, a comment, a bracket, or anything else. */
const FLOW_TOKEN = /(?<=^|[\s,:[{])(?:"(?:\\[^]|[^"\\])*"|'(?:''|[^'])*')|(?<=\s)#.*|[^]/y;
/** Where the quoted scalar or flow collection starts that the library gave up on at `offset`. */
function openerAt(document, offset) {
    let start;
    (0,dist.visit)(document, (_key, node) => {
        const isFlow = (0,dist.isCollection)(node) ? node.flow : (0,dist.isScalar)(node) && node.type?.startsWith('QUOTE');
        const range = isFlow && ((0,dist.isCollection)(node) || (0,dist.isScalar)(node)) ? node.range : undefined;
        if (!range || range[0] > offset)
            return undefined;
        start = range[0];
        return dist.visit.SKIP;
    });
    return start;
}
/**
 * YAML wants the later lines of a quoted scalar or a flow collection indented, and most readers do not. This puts
 * the one at the document's first error on a single line, with every offset kept. Undefined for any other error.
 */
function withValueJoined(text, document) {
    const [error] = document.errors;
    const start = error && ['MISSING_CHAR', 'BAD_INDENT'].includes(error.code)
        ? openerAt(document, error.pos[0])
        : undefined;
    if (start === undefined)
        return undefined;
    let [joined, depth] = ['', 0];
    FLOW_TOKEN.lastIndex = start;
    do {
        const [token] = FLOW_TOKEN.exec(text) ?? [];
        if (token === undefined)
            return undefined;
        depth += '[{'.includes(token) ? 1 : ']}'.includes(token) ? -1 : 0;
        const isComment = token.startsWith('#') && /\s/.test(text.charAt(start + joined.length - 1));
        joined += isComment ? ' '.repeat(token.length) : token.replace(/[\r\n]/g, ' ');
    } while (depth > 0);
    const result = text.slice(0, start) + joined + text.slice(start + joined.length);
    return result === text ? undefined : result;
}

// EXTERNAL MODULE: ./src/syntax/positions.ts
var positions = __webpack_require__(36575);
;// CONCATENATED MODULE: ./src/syntax/yaml.ts




const MAX_ALIAS_COUNT = 10_000;
/** Each loosely indented value costs another reading of the file. */
const MAX_REREAD_CHARACTERS = 10_000_000;
/** The documents of a stream as the `yaml` library's nodes, errors included. Throws only on nesting past the limit. */
function parseYamlNodes(text, options = {}) {
    const asWritten = compose(text, options);
    let [documents, current] = [asWritten, text];
    for (let spent = 0; options.looseIndent && spent < MAX_REREAD_CHARACTERS; spent += text.length) {
        const broken = documents.find(({ errors }) => errors.length > 0);
        if (!broken)
            return documents;
        const joined = withValueJoined(current, broken);
        if (joined === undefined)
            break;
        [documents, current] = [compose(joined, options), joined];
    }
    return asWritten;
}
function compose(text, options) {
    const composer = new dist.Composer({
        uniqueKeys: !options.allowDuplicateKeys,
        merge: options.merge,
        ...(options.literal && { schema: 'failsafe' }),
        logLevel: 'silent',
    });
    return [...composer.compose(shallowTokens(text), true, text.length)];
}
// The library recurses for each level, so depth is checked while its stack is still small.
function* shallowTokens(text) {
    const parser = new dist.Parser();
    for (const lexeme of new dist.Lexer().lex(text)) {
        yield* parser.next(lexeme);
        if (parser.stack.length > positions/* MAX_YAML_DEPTH */.Pq) {
            throw new positions/* ParseError */.mB(`nested deeper than the limit of ${positions/* MAX_YAML_DEPTH */.Pq} levels`, (0,positions/* locator */.fl)(text)(parser.offset));
        }
    }
    yield* parser.end();
}
/** Every document of a stream as plain data. Throws `ParseError`. */
function readYamlStream(text, options = {}) {
    const position = (0,positions/* locator */.fl)(text);
    return parseYamlNodes(text, { ...options, merge: true }).map((document) => {
        const [error] = document.errors;
        if (error)
            throw new positions/* ParseError */.mB(error.message, position(error.pos[0]));
        try {
            const value = document.toJS({ maxAliasCount: MAX_ALIAS_COUNT });
            return { value, locate: (path) => position(offsetOf(document, path)) };
        }
        catch (cause) {
            throw new positions/* ParseError */.mB((0,errors/* messageOf */.bD)(cause), position(document.range[0]));
        }
    });
}
/** One document as plain data; an empty file gives null. Throws `ParseError`. */
function readYaml(text, options = {}) {
    return (0,positions/* onlyDocument */.gq)(readYamlStream(text, options));
}
function offsetOf(document, path) {
    let node = document.contents;
    let offset = document.contents?.range[0] ?? 0;
    for (const key of path) {
        if ((0,dist.isAlias)(node))
            node = node.resolve(document);
        let marker;
        if ((0,dist.isMap)(node)) {
            const pair = node.items.findLast((item) => (0,dist.isScalar)(item.key) && String(item.key.value) === String(key));
            [marker, node] = [pair?.key, pair?.value];
        }
        else if ((0,dist.isSeq)(node)) {
            marker = node = node.items[Number(key)];
        }
        if (!(0,dist.isNode)(marker) || !marker.range)
            break;
        offset = marker.range[0];
    }
    return offset;
}


/***/ })

};
