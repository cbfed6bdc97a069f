export const id = 3413;
export const ids = [3413];
export const modules = {

/***/ 10186:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bh: () => (/* binding */ CUSTOM_VALIDATOR_FILES),
/* harmony export */   CI: () => (/* binding */ RULES_FILES),
/* harmony export */   Cr: () => (/* binding */ BrokenFile),
/* harmony export */   VL: () => (/* binding */ MAX_INPUTS)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);

const MAX_INPUTS = 1000;
const RULES_FILES = ['rules.yml', 'rules.yaml'];
const CUSTOM_VALIDATOR_FILES = ['CustomValidator.mjs', 'CustomValidator.js', 'CustomValidator.cjs'];
/** An action.yml or rules.yml that cannot be used. The message has `path:line: cause` for each fault. */
class BrokenFile extends _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb {
    path;
    faults;
    constructor(path, faults) {
        super(faults.map(({ line, message }) => `${path}:${line}: ${message}`).join('\n'));
        this.path = path;
        this.faults = faults;
    }
}


/***/ }),

/***/ 43413:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   adapter: () => (/* binding */ adapter)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85933);



/** An output is often passed on through the environment, where Linux allows 128 kB a variable. */
const MAX_OUTPUT = 30_000;
const SOURCE = 'The input "inputs"';
const adapter = {
    options(inputs, { workspace, env }, setOutputs) {
        const actionType = inputs.get('action-type') ?? inputs.get('action');
        // Outputs are set as soon as they are known: a broken file ends the step before any report.
        const observe = (result) => setOutputs(outputsOf(result instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb ? unfinished(result, actionType) : result));
        try {
            inputs.flag('fail-on-error');
            const json = valuesJson(inputs);
            if (json === undefined)
                return undefined;
            return {
                sets: [(0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asInputValues */ .PZ)((0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .parseSecretJson */ .g4)(json, SOURCE), SOURCE)],
                actionPath: inputs.get('action-path') ?? (actionType ? undefined : env.GITHUB_ACTION_PATH || undefined),
                actionType,
                rulesFile: inputs.get('rules-file'),
                cwd: workspace,
                observe,
            };
        }
        catch (error) {
            if (error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb)
                observe(error);
            throw error;
        }
    },
    failOn: (inputs) => (inputs.flag('fail-on-error') === false ? 'never' : undefined),
};
/** Undefined where the suite is one of several in a review, and checks the repository's rules files. */
function valuesJson(inputs) {
    const json = inputs.get('inputs');
    const isValidationStep = inputs.get('suites')?.toLowerCase() === 'inputs' ||
        ['action-path', 'action-type', 'action', 'rules-file'].some((name) => inputs.get(name));
    if (json !== undefined || !isValidationStep)
        return json;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${SOURCE} is empty. Set it to \${{ toJSON(inputs) }}.`);
}
function unfinished({ message }, action = '') {
    return { action, valid: false, errors: message.split('\n'), inputs: 0, rules: 0 };
}
function outputsOf({ action, valid, errors, inputs, rules }) {
    const error = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(errors.map(_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN).join('; '), MAX_OUTPUT);
    const result = valid ? 'passed' : `failed with ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(errors.length, 'error')}`;
    return {
        'validation-status': valid ? 'success' : 'failure',
        valid: String(valid),
        action: (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(action),
        inputs_validated: String(inputs),
        error,
        'error-message': error,
        errors: String(errors.length),
        'errors-found': String(errors.length),
        result,
        'validation-result': result,
        rules: String(rules),
        'rules-applied': String(rules),
    };
}


/***/ }),

/***/ 85933:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PZ: () => (/* binding */ asInputValues),
/* harmony export */   Ws: () => (/* binding */ MAX_VALUES_BYTES),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   g4: () => (/* binding */ parseSecretJson),
/* harmony export */   yW: () => (/* binding */ effectiveValues)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10186);
/* harmony import */ var _analysis_input_rules_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16859);
/* harmony import */ var _syntax_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29249);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36575);






const MAX_VALUES_BYTES = 16 * 1024 * 1024;
/** Parses JSON that may hold secrets: an error gives a position, and quotes nothing. */
function parseSecretJson(text, source) {
    try {
        return (0,_syntax_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .Vh)(text).value;
    }
    catch (error) {
        if (!(error instanceof _syntax_positions_js__WEBPACK_IMPORTED_MODULE_4__/* .ParseError */ .mB))
            throw error;
        const { line = 1, column = 1 } = error.position ?? {};
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${source} is not valid JSON (line ${line}, column ${column}). Pass what \${{ toJSON(inputs) }} gives.`);
    }
}
/** `toJSON(inputs)` is null where there are no inputs. */
function asInputValues(data, source) {
    if (data === null)
        return {};
    if ((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(data))
        return data;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${source} must be a JSON object of names and values.`);
}
function textOf(value) {
    if (value === undefined || value === null)
        return '';
    return typeof value === 'string' ? value : JSON.stringify(value);
}
/** The values as the action would see them. Two spellings of a name with one value count once. */
function effectiveValues(given, { action }) {
    const entries = Object.entries(given).filter(([, value]) => value !== undefined);
    if (entries.length > _analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_INPUTS */ .VL) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`There are ${entries.length} inputs, more than the limit of ${_analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_INPUTS */ .VL}.`);
    }
    const values = [];
    const seen = new Map();
    for (const [name, value] of entries) {
        const text = textOf(value);
        const texts = seen.get((0,_analysis_input_rules_names_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(name)) ?? new Set();
        if (!texts.has(text))
            values.push({ name, text });
        seen.set((0,_analysis_input_rules_names_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(name), texts.add(text));
    }
    for (const [key, { name, default: text }] of action?.inputs ?? []) {
        if (!seen.has(key) && text !== undefined)
            values.push({ name, text, isDefault: true });
    }
    return values;
}


/***/ }),

/***/ 29249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   hb: () => (/* binding */ readLooseJson)
/* harmony export */ });
/* unused harmony export MAX_JSON_DEPTH */
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);

const MAX_JSON_DEPTH = 500;
/** Strict JSON as plain data. Positions are worked out only when asked for. Throws `ParseError`. */
function readJson(text) {
    const position = (0,_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .locator */ .fl)(text);
    let value;
    try {
        value = JSON.parse(text);
    }
    catch {
        // V8's message often has no position, so the scanner finds the fault again.
        scanJson(text);
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('not valid JSON', position(0));
    }
    let root;
    return {
        value,
        locate(path) {
            let place = (root ??= scanJson(text));
            for (const key of path) {
                const child = place.children?.get(String(key));
                if (!child)
                    break;
                place = child;
            }
            return position(place.offset);
        },
    };
}
const SPACE = /[ \t\r\n]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
// eslint-disable-next-line no-control-regex -- JSON forbids these characters in a string
const STRING_PART = /[^"\\\x00-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
function scanJson(text) {
    let offset = 0;
    const fail = (message) => {
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB(message, (0,_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .locator */ .fl)(text)(offset));
    };
    const expected = (what) => fail(`expected ${what}, found ${offset < text.length ? JSON.stringify(text[offset]) : 'the end of the file'}`);
    const take = (pattern) => {
        pattern.lastIndex = offset;
        if (!pattern.test(text))
            return false;
        offset = pattern.lastIndex;
        return true;
    };
    const takeChar = (char) => take(SPACE) && text[offset] === char && ++offset > 0;
    function scanString() {
        if (!takeChar('"'))
            expected('a name in double quotes');
        const start = offset - 1;
        while (take(STRING_PART))
            ;
        if (text[offset] !== '"')
            expected('a closing double quote');
        return text.slice(start, ++offset);
    }
    function scanValue(start, depth) {
        take(SPACE);
        const place = { offset: start ?? offset };
        const close = takeChar('{') ? '}' : takeChar('[') ? ']' : undefined;
        if (!close) {
            if (text[offset] === '"')
                scanString();
            else if (!take(LITERAL))
                expected('a value');
            return place;
        }
        if (depth >= MAX_JSON_DEPTH)
            fail(`nested deeper than the limit of ${MAX_JSON_DEPTH} levels`);
        const children = (place.children = new Map());
        if (takeChar(close))
            return place;
        do {
            take(SPACE);
            const itemStart = offset;
            const key = close === '}' ? JSON.parse(scanString()) : String(children.size);
            if (close === '}' && !takeChar(':'))
                expected('":"');
            children.set(key, scanValue(itemStart, depth + 1));
        } while (takeChar(','));
        if (!takeChar(close))
            expected(`"," or "${close}"`);
        return place;
    }
    const root = scanValue(undefined, 0);
    take(SPACE);
    if (offset < text.length)
        expected('the end of the file');
    return root;
}
const STRING_OR_EXTRA = /"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)|,(?=\s*[}\]])/g;
/** JSON with comments and trailing commas. They become spaces, so positions stay true. */
function readLooseJson(text) {
    const blanked = (source) => source.replace(STRING_OR_EXTRA, (token) => (token.startsWith('"') ? token : token.replace(/./g, ' ')));
    // A comma that a comment follows is trailing only once the comment is gone.
    return readJson(blanked(blanked(text)));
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


/***/ })

};
