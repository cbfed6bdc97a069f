export const id = 979;
export const ids = [979,4270,1889];
export const modules = {

/***/ 55082:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ nameKey),
/* harmony export */   e: () => (/* binding */ checkNamed)
/* harmony export */ });
/** A check's name as a key of the policy: `release-pipeline`. */
function nameKey(name) {
    return name
        .trim()
        .toLowerCase()
        .replace(/[\s_-]+/g, '-');
}
/** The check that a user means, by its kind or by its name in reports. */
function checkNamed(checks, name) {
    const wanted = nameKey(name);
    return (checks.find(({ kind }) => nameKey(kind) === wanted) ??
        checks.find(({ label }) => nameKey(label) === wanted));
}


/***/ }),

/***/ 979:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parsePolicy: () => (/* binding */ parsePolicy),
  policySchema: () => (/* binding */ policySchema)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(43759);
;// CONCATENATED MODULE: ./node_modules/zod/v4/classic/iso.js



function datetime(params) {
    return core._isoDateTime(ZodISODateTime, params);
}
function date(params) {
    return api/* _isoDate */.db(schemas/* ZodISODate */.Brp, params);
}
function time(params) {
    return core._isoTime(ZodISOTime, params);
}
function duration(params) {
    return core._isoDuration(ZodISODuration, params);
}

// EXTERNAL MODULE: ./src/core/check-names.ts
var check_names = __webpack_require__(55082);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/syntax/config.ts
var config = __webpack_require__(32193);
// EXTERNAL MODULE: ./src/engine/suites.ts
var engine_suites = __webpack_require__(21269);
// EXTERNAL MODULE: ./src/engine/presets.ts + 1 modules
var presets = __webpack_require__(56769);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
;// CONCATENATED MODULE: ./src/engine/policy-file.ts







// YAML reads a bare `off` as text but `false` as a boolean, and people write both.
const level = schemas/* union */.KCZ([schemas/* enum */.k5n(['block', 'report', 'off']), schemas/* literal */.euz(false).transform(() => 'off')], {
    error: 'expected block, report or off',
});
const severity = schemas/* enum */.k5n(['error', 'warning', 'note']);
/** @param rules Absent where rules of the user's own may have any id. */
function waiverSchema(kinds, rules) {
    return schemas/* strictObject */.rej({
        subject: schemas/* string */.YjP().optional().describe("A package's name, or the path of a file or folder."),
        version: schemas/* string */.YjP({ error: 'put the version in quotes, or YAML reads 1.10 as 1.1' })
            .optional()
            .describe('Only this version.'),
        check: schemas/* enum */.k5n(kinds).optional().describe('Only this check.'),
        rule: schemas/* string */.YjP().optional().describe('Only the findings of this rule.'),
        advisory: schemas/* string */.YjP().optional().describe("An advisory's id. Its aliases are covered too."),
        license: schemas/* string */.YjP()
            .optional()
            .describe('The licence that it clears, as an SPDX id or expression. Any other is judged as usual.'),
        reason: schemas/* string */.YjP({ error: 'a waiver needs a reason' }).min(1).describe('Shown in the report.'),
        until: date({ error: 'expected a date such as 2027-06-30' })
            .optional()
            .describe('The last day on which it holds (UTC).'),
    })
        .refine((waiver) => waiver.subject ?? waiver.advisory ?? waiver.rule ?? waiver.license, 'a waiver needs a subject, an advisory, a licence or a rule')
        .refine((waiver) => !waiver.version || waiver.subject, 'a waiver with a version needs a subject')
        .superRefine(({ rule, check }, context) => {
        if (rule === undefined || !rules || rules.includes(rule) || check === 'workflow_custom')
            return;
        const message = `there is no rule "${(0,core_text/* truncate */.xv)(rule, 80)}". Did you mean "${(0,core_text/* nearest */.pA)(rule, rules)}"?`;
        context.addIssue({ code: 'custom', path: ['rule'], message });
    });
}
function policySchema(suites, hasOwnRules = false) {
    const kinds = (0,collections/* unique */.Am)(suites.flatMap((suite) => suite.checks.flatMap(({ kind, label }) => [kind, (0,check_names/* nameKey */.R)(label)])));
    const rules = suites.flatMap((suite) => suite.checks.flatMap((check) => Object.keys(check.rules)));
    const sections = suites.flatMap(({ name, settings }) => settings instanceof schemas/* ZodType */.aRx ? [[name, settings.optional()]] : []);
    return schemas/* strictObject */.rej({
        preset: schemas/* enum */.k5n(Object.keys(presets/* PRESETS */.fG))
            .optional()
            .describe('Takes on a ready-made policy. Your own keys win.'),
        suites: schemas/* array */.YOg(schemas/* enum */.k5n(engine_suites/* SUITE_NAMES */.AP)).min(1).optional().describe('The suites to run.'),
        checks: schemas/* strictObject */.rej(Object.fromEntries(kinds.map((kind) => [kind, level.optional()])))
            .optional()
            .describe('The level of each check, by its kind or its name: `block`, `report` or `off`.'),
        rules: schemas/* strictObject */.rej(Object.fromEntries(rules.map((rule) => [rule, severity.optional()])))
            .optional()
            .describe('The severity of single rules: `error`, `warning` or `note`.'),
        'only-new': schemas/* boolean */.zMY()
            .optional()
            .describe('What the base had too becomes a note. Malware and the deny list are exempt.'),
        unfinished: schemas/* enum */.k5n(['warn', 'fail'])
            .optional()
            .describe('With `fail`, a check at level `block` that could not finish fails the step, with exit code 2.'),
        'unfold-checks': schemas/* boolean */.zMY()
            .optional()
            .describe("The comment shows every check's result without a fold."),
        waivers: schemas/* array */.YOg(waiverSchema(kinds, hasOwnRules ? undefined : rules))
            .optional()
            .describe('Exceptions. A waived cell stays visible.'),
        ...Object.fromEntries(sections),
    });
}
/** Reads a policy file. Any fault is a `UsageError` with its line. */
async function parsePolicy(bytes, fileName, preset) {
    const data = (0,config/* readConfig */.Xg)(bytes, fileName);
    const written = (0,collections/* isRecord */.u4)(data.value) ? data.value : {};
    const mentioned = [
        ...Object.keys(written),
        ...(Array.isArray(written.suites) ? written.suites : ['requirements']),
    ];
    const hasOwnRules = (0,collections/* isRecord */.u4)(written.workflows) && 'custom-rules' in written.workflows;
    const validate = (suites) => (0,config/* validateConfig */.$r)({ ...data, value: withKinds(data.value, suites) }, fileName, policySchema(suites, hasOwnRules));
    // Most policies validate against the suites that they mention. The rest load only to explain a fault.
    let file;
    try {
        file = validate(await (0,engine_suites/* loadSuites */._k)(engine_suites/* SUITE_NAMES */.AP.filter((name) => mentioned.includes(name))));
    }
    catch {
        file = validate(await (0,engine_suites/* loadSuites */._k)());
    }
    return (0,presets/* withPreset */.Oj)({ ...written, checks: file.checks, waivers: file.waivers }, file.preset ?? preset);
}
/** Puts each check's kind where the policy has its name. */
function withKinds(policy, suites) {
    if (!(0,collections/* isRecord */.u4)(policy))
        return policy;
    const known = suites.flatMap((suite) => suite.checks);
    const kindOf = (name) => (0,check_names/* checkNamed */.e)(known, name)?.kind ?? name;
    const { checks, waivers } = policy;
    return {
        ...policy,
        checks: (0,collections/* isRecord */.u4)(checks)
            ? Object.fromEntries(Object.entries(checks).map(([name, level]) => [kindOf(name), level]))
            : checks,
        waivers: Array.isArray(waivers)
            ? waivers.map((waiver) => (0,collections/* isRecord */.u4)(waiver) && typeof waiver.check === 'string'
                ? { ...waiver, check: kindOf(waiver.check) }
                : waiver)
            : waivers,
    };
}


/***/ }),

/***/ 409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ decode),
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
// UTF-32 LE comes before UTF-16 LE, whose mark is a prefix of it.
const MARKS = [
    ['utf-8', [0xef, 0xbb, 0xbf]],
    ['utf-32le', [0xff, 0xfe, 0, 0]],
    ['utf-32be', [0, 0, 0xfe, 0xff]],
    ['utf-16le', [0xff, 0xfe]],
    ['utf-16be', [0xfe, 0xff]],
];
/** Decodes a file as people save it: by its mark, else unmarked UTF-16, else UTF-8, else Windows-1252. */
function decode(bytes) {
    for (const [encoding, mark] of MARKS) {
        if (mark.every((byte, index) => bytes[index] === byte)) {
            return { text: decodeAs(bytes.subarray(mark.length), encoding), encoding, bom: true };
        }
    }
    const wide = unmarkedUtf16(bytes);
    if (wide)
        return { text: decodeAs(bytes, wide), encoding: wide, bom: false };
    try {
        return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8', bom: false };
    }
    catch {
        return { text: decodeAs(bytes, 'windows-1252'), encoding: 'windows-1252', bom: false };
    }
}
/** The file's text with every line ending turned into `\n`. */
function decodeText(bytes) {
    const { text } = decode(bytes);
    return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
// Source text is mostly ASCII, so in UTF-16 every other byte is zero.
function unmarkedUtf16(bytes) {
    const sample = bytes.subarray(0, 200);
    const zerosAt = (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
    const [even, odd] = [zerosAt(0), zerosAt(1)];
    if (Math.max(even, odd) * 4 <= sample.length || Math.min(even, odd) * 10 > sample.length)
        return undefined;
    return odd > even ? 'utf-16le' : 'utf-16be';
}
function decodeAs(bytes, encoding) {
    if (encoding !== 'utf-32le' && encoding !== 'utf-32be')
        return new TextDecoder(encoding).decode(bytes);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    let text = '';
    for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
        const point = view.getUint32(offset, encoding === 'utf-32le');
        text += point <= 0x10ffff ? String.fromCodePoint(point) : '\ufffd';
    }
    return text;
}


/***/ }),

/***/ 32193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ validateConfig),
/* harmony export */   Xg: () => (/* binding */ readConfig)
/* harmony export */ });
/* unused harmony export MAX_CONFIG_BYTES */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(26921);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(409);
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36575);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24270);







const MAX_CONFIG_BYTES = 1024 * 1024;
/** Reads a YAML settings file. Throws a `UsageError` that names the file and the line. */
function readConfig(bytes, fileName) {
    if (bytes.length > MAX_CONFIG_BYTES)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${fileName} is larger than the limit of 1 MB.`);
    try {
        return (0,_yaml_js__WEBPACK_IMPORTED_MODULE_3__.readYaml)((0,_files_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)(bytes));
    }
    catch (error) {
        if (!(error instanceof _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB))
            throw error;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${fileName}:${error.position?.line ?? 1}: not valid YAML: ${error.message}${(0,_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .oddCharacterOn */ .gj)((0,_files_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)(bytes), error.position?.line)}`);
    }
}
/** Checks settings against a schema. The `UsageError` lists every fault with its line. */
function validateConfig(data, fileName, schema) {
    const result = schema.safeParse(withoutEmptyKeys(data.value ?? {}));
    if (result.success)
        return result.data;
    const faults = result.error.issues.flatMap((issue) => {
        const where = issue.path
            .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
            .join('')
            .replace(/^\./, '');
        if (issue.code !== 'unrecognized_keys')
            return [[issue.path, `${where || 'the file'}: ${issue.message}`]];
        return issue.keys.map((key) => {
            const suggestion = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .pA)(key, keysAt(schema, issue.path));
            const hint = suggestion ? ` Did you mean "${suggestion}"?` : '';
            return [[...issue.path, key], `unknown key "${key}"${where && ` in ${where}`}.${hint}`];
        });
    });
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(faults.map(([path, fault]) => `${fileName}:${data.locate(path).line}: ${fault}`).join('\n'));
}
// A key whose entries are all commented out reads as null. Its author meant "nothing here".
function withoutEmptyKeys(value) {
    if (Array.isArray(value))
        return value.map(withoutEmptyKeys);
    if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(value))
        return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withoutEmptyKeys(item) ?? undefined]));
}
function keysAt(schema, path) {
    const [key, ...rest] = path;
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_6__/* .ZodObject */ .bvH) {
        const shape = schema.shape;
        return key === undefined ? Object.keys(shape) : keysAt(shape[key], rest);
    }
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_6__/* .ZodArray */ .naA)
        return keysAt(schema.element, rest);
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_6__/* .ZodRecord */ .b8S)
        return keysAt(schema.valueType, rest);
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_6__/* .ZodUnion */ .fZ7)
        return schema.options.flatMap((option) => keysAt(option, path));
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_6__/* .ZodPipe */ .utH)
        return [...keysAt(schema.in, path), ...keysAt(schema.out, path)];
    return schema instanceof zod__WEBPACK_IMPORTED_MODULE_6__/* .ZodType */ .aRx && 'innerType' in schema.def ? keysAt(schema.def.innerType, path) : [];
}


/***/ }),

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
