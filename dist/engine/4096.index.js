export const id = 4096;
export const ids = [4096];
export const modules = {

/***/ 3972:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseActionFile)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);
/* harmony import */ var _mapping_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5369);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16859);



/** The inputs that an action.yml declares. Throws `BrokenFile`. */
function parseActionFile(bytes, path) {
    return (0,_mapping_js__WEBPACK_IMPORTED_MODULE_0__/* .readMapping */ .vh)(bytes, path, (file) => {
        if (!['name', 'inputs', 'runs'].some((key) => key in file.root) || 'jobs' in file.root) {
            file.fault([], 'this is not the metadata of an action, which has `name`, `inputs` and `runs`.');
        }
        const inputs = file.entries('inputs').map(([name, settings]) => readInput(file, name, settings ?? {}));
        // Where an action declares two spellings of a name, the first speaks for both.
        const byName = new Map();
        for (const input of inputs) {
            if (!byName.has((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(input.name)))
                byName.set((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(input.name), input);
        }
        return { path, description: (0,_mapping_js__WEBPACK_IMPORTED_MODULE_0__/* .scalarText */ .ws)(file.root.description) ?? '', inputs: byName };
    });
}
function readInput(file, name, settings) {
    const at = ['inputs', name];
    const line = file.lineOf(at);
    if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(settings)) {
        file.fault(at, `input "${name}" must be a mapping with \`description\`, \`required\` or \`default\`.`);
        return { name, required: false, line };
    }
    const required = (0,_mapping_js__WEBPACK_IMPORTED_MODULE_0__/* .scalarText */ .ws)(settings.required ?? false)?.trim() ?? '';
    if (!/^(?:true|false|yes|no)$/i.test(required)) {
        file.fault([...at, 'required'], `\`required\` of input "${name}" must be true or false.`);
    }
    if ((0,_mapping_js__WEBPACK_IMPORTED_MODULE_0__/* .scalarText */ .ws)(settings.default ?? '') === undefined) {
        file.fault([...at, 'default'], `the default of input "${name}" must be text. Put it in quotes.`);
    }
    return {
        name,
        required: /^(?:true|yes)$/i.test(required),
        default: (0,_mapping_js__WEBPACK_IMPORTED_MODULE_0__/* .scalarText */ .ws)(settings.default),
        description: (0,_mapping_js__WEBPACK_IMPORTED_MODULE_0__/* .scalarText */ .ws)(settings.description),
        line,
    };
}


/***/ }),

/***/ 53431:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E2: () => (/* binding */ missingMessage),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   h2: () => (/* binding */ rejectionOf),
/* harmony export */   uv: () => (/* binding */ unmetExpectation),
/* harmony export */   z3: () => (/* binding */ isBlank)
/* harmony export */ });
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);
/* harmony import */ var _expressions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37948);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16859);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49342);
/* harmony import */ var _types_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18278);
/* harmony import */ var _types_security_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39987);






const MAX_SHOWN = 80;
const UNSAFE_BESIDE_EXPRESSION = /(?:^|[/\\])\.\.$|\s&|&\s|\0/;
function isBlank(value) {
    return value === undefined || value.trim() === '';
}
/** Text from outside as one short line of code, for a message. */
function quoted(text) {
    const escaped = JSON.stringify((0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(text, MAX_SHOWN))
        .slice(1, -1)
        .replace(/\\(["\\])/g, '$1');
    // A backtick would end the code span, so such text goes in quotes.
    return (0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(escaped.includes('`') ? `"${escaped}"` : `\`${escaped}\``);
}
function missingMessage(name) {
    return `Input ${quoted(name)} is required, but is missing or blank.`;
}
/** What a value fails to be, completing "must be …". Undefined if it passes, as a blank one does. */
function unmetExpectation(name, value, type) {
    if (isBlank(value))
        return undefined;
    const literal = (0,_expressions_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutExpressions */ .U)(value);
    if (literal !== undefined) {
        return isSafeBesideExpression(literal.trim(), type)
            ? undefined
            : 'free of `..`, line breaks and shell characters around its `${{ }}` expression';
    }
    const input = (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(name);
    if (type.accepts(value, input))
        return undefined;
    const isOnlyPadded = value !== value.trim() && type.accepts(value.trim(), input);
    return isOnlyPadded ? 'free of white space at its start and end' : type.expected;
}
function isSafeBesideExpression(literal, type) {
    if (!type.multiline && /[\r\n]/.test(literal))
        return false;
    const decoded = (0,_types_files_js__WEBPACK_IMPORTED_MODULE_3__/* .percentDecoded */ .oF)(literal);
    return !_types_security_js__WEBPACK_IMPORTED_MODULE_4__/* .SHELL_INJECTION */ .xN.test(decoded) && !UNSAFE_BESIDE_EXPRESSION.test(decoded);
}
/**
 * Why a type rejects a value, as a sentence that is safe to print. Undefined if it passes.
 * @param secrets The values of other inputs that must not show through this one.
 */
function rejectionOf(name, value, type, secrets = []) {
    const expected = unmetExpectation(name, value, type);
    if (expected === undefined)
        return undefined;
    const isHidden = type.secret ||
        (0,_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .isSecretName */ .e)(name) ||
        (0,_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .looksSecret */ .n)(value) ||
        secrets.some((secret) => value.slice(0, MAX_SHOWN + secret.length).includes(secret));
    const got = isHidden
        ? 'Its value is not shown, since it may be a secret.'
        : `Got ${quoted((0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .redactUrls */ .sK)(value))}.`;
    return `Input ${quoted(name)} must be ${expected}. ${got}`;
}


/***/ }),

/***/ 37948:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ withoutExpressions)
/* harmony export */ });
// Inside `${{ }}`: a quoted string, or characters that GitHub's expression language has.
const EXPRESSION_PART = /'[^']*'|[\w\s.,*()[\]!<>=&|+-]+/y;
/**
 * The value with each `${{ }}` replaced by one letter, or undefined if it has none. Braces around
 * something that is no expression, such as `${{ $(id) }}`, stay as the literal text that they are.
 */
function withoutExpressions(value) {
    let literal = '';
    let copied = 0;
    for (let start = value.indexOf('${{'); start !== -1; start = value.indexOf('${{', copied)) {
        const end = endOfExpression(value, start);
        if (end === undefined)
            break;
        literal += `${value.slice(copied, start)}x`;
        copied = end;
    }
    return copied > 0 ? literal + value.slice(copied) : undefined;
}
function endOfExpression(value, start) {
    const bodyStart = start + '${{'.length;
    let offset = (EXPRESSION_PART.lastIndex = bodyStart);
    while (EXPRESSION_PART.test(value))
        offset = EXPRESSION_PART.lastIndex;
    const isClosed = value.startsWith('}}', offset) && value.slice(bodyStart, offset).trim() !== '';
    return isClosed ? offset + '}}'.length : undefined;
}


/***/ }),

/***/ 5369:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ij: () => (/* binding */ MAX_MAPPING_BYTES),
/* harmony export */   vh: () => (/* binding */ readMapping),
/* harmony export */   ws: () => (/* binding */ scalarText)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75478);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(409);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);
/* harmony import */ var _syntax_yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24270);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10186);





const MAX_MAPPING_BYTES = 1024 * 1024;
/** Runs `read` over a YAML mapping, then throws a `BrokenFile` with every fault that was found. */
function readMapping(bytes, path, read) {
    const data = parse(bytes, path);
    const root = data.value ?? {};
    if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(root)) {
        throw new _model_js__WEBPACK_IMPORTED_MODULE_2__/* .BrokenFile */ .Cr(path, [{ line: data.locate([]).line, message: 'expected `key: value` lines.' }]);
    }
    const faults = [];
    const file = {
        root,
        lineOf: (at) => data.locate(at).line,
        fault: (at, message) => void faults.push({ line: file.lineOf(at), message }),
        entries(key) {
            const section = root[key] ?? {};
            if ((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(section) && Object.keys(section).length <= _model_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_INPUTS */ .VL)
                return Object.entries(section);
            if ((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(section))
                file.fault([key], `"${key}" has more than the limit of ${_model_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_INPUTS */ .VL} inputs.`);
            else if (!Array.isArray(section) || section.length > 0) {
                file.fault([key], `"${key}" must be a mapping with one key for each input.`);
            }
            return [];
        },
    };
    const result = read(file);
    if (faults.length === 0)
        return result;
    throw new _model_js__WEBPACK_IMPORTED_MODULE_2__/* .BrokenFile */ .Cr(path, faults.sort((a, b) => a.line - b.line));
}
function parse(bytes, path) {
    if (bytes.length > MAX_MAPPING_BYTES) {
        throw new _model_js__WEBPACK_IMPORTED_MODULE_2__/* .BrokenFile */ .Cr(path, [{ line: 1, message: 'larger than the limit of 1 MB.' }]);
    }
    try {
        return (0,_syntax_yaml_js__WEBPACK_IMPORTED_MODULE_1__.readYaml)((0,_files_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)(bytes), { looseIndent: true });
    }
    catch (error) {
        if (!(error instanceof _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB))
            throw error;
        throw new _model_js__WEBPACK_IMPORTED_MODULE_2__/* .BrokenFile */ .Cr(path, [
            { line: error.position?.line ?? 1, message: `not valid YAML: ${error.message}` },
        ]);
    }
}
/** A scalar as the text that a runner makes of it. */
function scalarText(value) {
    return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
        ? String(value)
        : undefined;
}


/***/ }),

/***/ 19199:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZI: () => (/* binding */ requiredInputs),
/* harmony export */   r: () => (/* binding */ resolveType),
/* harmony export */   sj: () => (/* binding */ rejectsDefault)
/* harmony export */ });
/* harmony import */ var _check_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53431);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16859);
/* harmony import */ var _types_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57524);



// A runner makes an absolute path of each of these before the action sees it.
const ABSOLUTE_DEFAULT = /^(?:[/~]|\$\{\{\s*(?:github\.(?:workspace|action_path|event_path)|runner\.(?:temp|tool_cache|workspace))\s*\}\})/i;
/** Whether a type would reject what the action itself passes when the caller passes nothing. */
function rejectsDefault(name, type, { action }) {
    const fallback = action?.inputs.get((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(name))?.default ?? '';
    return type !== null && (0,_check_value_js__WEBPACK_IMPORTED_MODULE_0__/* .unmetExpectation */ .uv)(name, fallback, (0,_types_index_js__WEBPACK_IMPORTED_MODULE_2__/* .typeNamed */ .wo)(type)) !== undefined;
}
/** In order: `overrides`, `conventions`, a default of true or false, the name. */
function resolveType(name, spec = {}) {
    const { action, rules } = spec;
    const key = (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(name);
    const fromRule = (source, { type, line }) => ({
        type,
        source,
        reason: `it is listed under \`${source}s\` at ${rules?.path}:${line}`,
    });
    const override = rules?.overrides.get(key);
    if (override)
        return fromRule('override', override);
    const fallback = action?.inputs.get(key)?.default ?? '';
    const isSwitch = /^(?:true|false)$/i.test(fallback);
    const convention = rules?.conventions.get(key);
    // Conventions are generated guesses. One that rejects a true or false default guessed wrong.
    if (convention && !(isSwitch && rejectsDefault(name, convention.type, spec))) {
        return fromRule('convention', convention);
    }
    if (isSwitch && !doubtAbout(name, 'boolean', spec))
        return { type: 'boolean', source: 'default', reason: `its default is \`${fallback}\`` };
    const [pattern] = (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .patternsFor */ .nJ)(name);
    if (pattern?.type === 'file_path' && ABSOLUTE_DEFAULT.test(fallback)) {
        return { type: 'any_path', source: 'default', reason: 'it names a path, and its default is absolute' };
    }
    if (!pattern)
        return { type: null, source: 'none', reason: 'no convention matches its name' };
    const { type } = pattern;
    const doubt = doubtAbout(name, type, spec);
    return doubt
        ? {
            type: null,
            source: 'none',
            reason: `its name suggests ${type}, but ${doubt}`,
            dropped: { type, doubt },
        }
        : { type, source: 'name', reason: `its name matches ${(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .describePattern */ .Qs)(pattern)}` };
}
const SAYS_LIST = /\b(?:comma|space|newline|line)[- ](?:separated|delimited)\b|\blist of\b/i;
const NAMES_A_THIRD_VALUE = /[`'"](?:true|false)[`'"][^.]{0,60}\bor [`'"](?!true|false)\w+[`'"]|\btrue, false,? or (?!empty|blank|unset)\w/i;
// A description never gives a type. It can only withhold one that would reject what the author asks for.
function doubtAbout(name, type, spec) {
    if (rejectsDefault(name, type, spec))
        return 'its default is not one';
    const description = spec.action?.inputs.get((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(name))?.description ?? '';
    if (type === 'boolean' && NAMES_A_THIRD_VALUE.test(description))
        return 'its description names other values';
    const takesLines = (0,_types_index_js__WEBPACK_IMPORTED_MODULE_2__/* .typeNamed */ .wo)(type).multiline || type.endsWith('_version');
    return !takesLines && SAYS_LIST.test(description) ? 'it is described as a list' : undefined;
}
/** The names that action.yml or rules.yml require, each once. */
function requiredInputs({ action, rules }) {
    const declared = [...(action?.inputs.values() ?? [])].filter((input) => input.required);
    const names = [...(rules?.required ?? []), ...declared.map((input) => input.name)];
    return [...new Map(names.map((name) => [(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(name), name])).values()];
}


/***/ }),

/***/ 65379:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A4: () => (/* binding */ holdsInputRules),
/* harmony export */   NG: () => (/* binding */ RULES_SCHEMA_VERSION),
/* harmony export */   rb: () => (/* binding */ parseRulesFile)
/* harmony export */ });
/* unused harmony export RULE_KEYS */
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75478);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(409);
/* harmony import */ var _mapping_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5369);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10186);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16859);
/* harmony import */ var _types_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57524);







const RULES_SCHEMA_VERSION = '1.0';
/** The keys that decide what is checked. */
const RULE_KEYS = ['required_inputs', 'optional_inputs', 'conventions', 'overrides'];
/** Other tools also keep a rules.yml. This tells ours from theirs, even where ours is broken. */
function holdsInputRules(bytes) {
    return new RegExp(`\\b(?:${RULE_KEYS.join('|')})\\b`).test((0,_files_decode_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g)(bytes));
}
/** Reads a rules.yml. Keys that it does not know are kept and ignored. Throws `BrokenFile`. */
function parseRulesFile(bytes, path) {
    return (0,_mapping_js__WEBPACK_IMPORTED_MODULE_1__/* .readMapping */ .vh)(bytes, path, (file) => {
        const version = (0,_mapping_js__WEBPACK_IMPORTED_MODULE_1__/* .scalarText */ .ws)(file.root.schema_version ?? RULES_SCHEMA_VERSION) ?? '';
        if (!/^1(?:\.|$)/.test(version.trim())) {
            file.fault(['schema_version'], `this prevet reads schema_version '${RULES_SCHEMA_VERSION}' only.`);
        }
        readNames(file, 'optional_inputs');
        const conventions = [
            ...inlineRules(file, 'required_inputs'),
            ...inlineRules(file, 'optional_inputs'),
            ...readRules(file, 'conventions', file.entries('conventions')),
        ];
        return {
            path,
            required: readNames(file, 'required_inputs'),
            conventions: new Map(conventions),
            overrides: readRules(file, 'overrides', file.entries('overrides')),
            written: file.root,
            misspelt: misspeltKeys(file),
        };
    });
}
function misspeltKeys(file) {
    return Object.keys(file.root).flatMap((key) => {
        const meant = RULE_KEYS.includes(key) ? undefined : (0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(key, RULE_KEYS, 2);
        return meant ? [{ key, meant, line: file.lineOf([key]) }] : [];
    });
}
function readNames(file, key) {
    const list = file.root[key] ?? [];
    if ((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(list))
        return file.entries(key).map(([name]) => name);
    if (!Array.isArray(list) || list.length > _model_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_INPUTS */ .VL) {
        file.fault([key], `"${key}" must be a list of up to ${_model_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_INPUTS */ .VL} input names.`);
        return [];
    }
    return list.flatMap((item, index) => {
        const name = (0,_mapping_js__WEBPACK_IMPORTED_MODULE_1__/* .scalarText */ .ws)(item);
        if (name === undefined)
            file.fault([key, index], `each item of "${key}" must be an input's name.`);
        return name ?? [];
    });
}
/** A list of names may be written as a mapping instead, with `validator: type` under a name. */
function inlineRules(file, key) {
    const entries = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(file.root[key]) ? file.entries(key) : [];
    const typed = entries.flatMap(([name, settings]) => (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(settings) && 'validator' in settings ? [[name, settings.validator]] : []);
    return readRules(file, key, typed);
}
function readRules(file, key, entries) {
    const rules = new Map();
    for (const [name, type] of entries) {
        const at = [key, name];
        const twin = rules.get((0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .normalizeName */ .Pc)(name));
        if (type !== null && typeof type !== 'string') {
            file.fault(at, `"${name}" needs the name of a type, or null to skip it.`);
        }
        else if (type !== null && !(0,_types_index_js__WEBPACK_IMPORTED_MODULE_4__/* .findType */ .up)(type)) {
            file.fault(at, `"${name}" has the ${(0,_types_index_js__WEBPACK_IMPORTED_MODULE_4__/* .describeUnknownType */ .Em)(type)}`);
        }
        else if (twin && twin.type !== type) {
            file.fault(at, `"${name}" is the same input as "${twin.name}" on line ${twin.line}, with another type.`);
        }
        else {
            rules.set((0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .normalizeName */ .Pc)(name), { name, type, line: file.lineOf(at) });
        }
    }
    return rules;
}


/***/ }),

/***/ 49342:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ isSecretName),
/* harmony export */   n: () => (/* binding */ looksSecret)
/* harmony export */ });
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16859);
/* harmony import */ var _types_security_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39987);


const SECRET_WORD = 'token|secrets?|pass(?:word|wd|phrase)?|pwd|key|credentials?|auth|pat|webhook|dsn';
const SECRET_NAME = new RegExp(`(?:${SECRET_WORD})(?:-|$)`);
// Wider than what the no_secrets type rejects: hiding a harmless value costs little.
const SECRET_HINTS = [
    ..._types_security_js__WEBPACK_IMPORTED_MODULE_1__/* .CREDENTIAL_SHAPES */ .dF,
    /\b(?:gh[pousre]|github_pat|npm)_\w{8}|\bBearer\s|hooks\.slack\.com|\/api\/webhooks\//i,
    new RegExp(`(?:${SECRET_WORD})(?:[_-]\\w{1,30})?["']?\\s{0,5}[:=]`, 'i'),
];
function isSecretName(name) {
    return SECRET_NAME.test((0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeName */ .Pc)(name));
}
/** Whether a value may hold a credential, whatever input it was given to. */
function looksSecret(value) {
    const hasLogin = /:[^:]*@/.test(value.replace(/@sha256:/g, ''));
    return hasLogin || SECRET_HINTS.some((hint) => hint.test(value));
}


/***/ }),

/***/ 65902:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ readActionFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74296);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53191);
/* harmony import */ var _analysis_input_rules_action_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3972);
/* harmony import */ var _analysis_input_rules_mapping_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5369);
/* harmony import */ var _analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10186);
/* harmony import */ var _syntax_workflow_uses_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(62009);
/* harmony import */ var _analysis_input_rules_rules_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(65379);









const LOOKALIKE = /^custom[-_]?validator\.(?:py|[cm]?[jt]s)$/i;
async function readActionFolder(location, log) {
    const cwd = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(location.cwd ?? '.');
    const shown = (path) => (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .toPosix */ .d7)((0,_files_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(cwd, path) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(cwd, path) : path);
    const { folder, file } = locate(location, cwd);
    const actionFile = file ?? fileIn(folder, _syntax_workflow_uses_js__WEBPACK_IMPORTED_MODULE_8__/* .ACTION_FILES */ .JN);
    const rulesFile = location.rulesFile
        ? namedRules(location.rulesFile, cwd, folder)
        : fileIn(folder, _analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_6__/* .RULES_FILES */ .CI);
    const custom = fileIn(folder, _analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_6__/* .CUSTOM_VALIDATOR_FILES */ .Bh);
    if (folder && !actionFile && !rulesFile && !custom) {
        log.warning(`${shown(folder) || '.'} has no action.yml or rules.yml, so inputs are checked by name alone.`);
    }
    const spec = {};
    if (actionFile)
        spec.action = await readFile(actionFile, shown(actionFile), 'the action', _analysis_input_rules_action_file_js__WEBPACK_IMPORTED_MODULE_4__/* .parseActionFile */ .E);
    if (rulesFile)
        spec.rules = await readFile(rulesFile, shown(rulesFile), 'the rules file', _analysis_input_rules_rules_file_js__WEBPACK_IMPORTED_MODULE_7__/* .parseRulesFile */ .rb);
    const lookalikes = folder && !custom ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).filter((name) => LOOKALIKE.test(name)) : [];
    return {
        name: location.actionType ?? (folder ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(folder) : ''),
        spec,
        customValidator: custom === undefined ? undefined : { path: custom, shown: shown(custom) },
        lookalikes: lookalikes.sort().map((name) => shown((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder ?? '', name))),
    };
}
async function readFile(path, shown, role, parse) {
    return parse(await (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .readNamedFile */ .wh)(path, role, _analysis_input_rules_mapping_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_MAPPING_BYTES */ .Ij), shown);
}
function locate({ actionPath, actionType }, cwd) {
    if (actionPath === undefined)
        return { folder: namedFolder(actionType, [cwd, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(cwd, '.github/actions')]) };
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, actionPath);
    const kind = kindOf(path);
    if (!kind)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Cannot read the action ${actionPath}: there is no such file or folder.`);
    if (kind === 'file')
        return { folder: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), file: path };
    const hasOwnRules = fileIn(path, [..._analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_6__/* .RULES_FILES */ .CI, ..._analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_6__/* .CUSTOM_VALIDATOR_FILES */ .Bh]) !== undefined;
    return { folder: (hasOwnRules ? undefined : namedFolder(actionType, [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), path])) ?? path };
}
/** Only a plain name is looked up, so that it cannot lead anywhere else. */
function namedFolder(name, parents) {
    if (name === undefined || !/^\w[\w.-]{0,200}$/.test(name))
        return undefined;
    const lower = name.toLowerCase();
    const spellings = [name, lower.replaceAll('_', '-'), lower.replaceAll('-', '_')];
    return parents
        .flatMap((parent) => spellings.map((spelling) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, spelling)))
        .find((folder) => fileIn(folder, [..._syntax_workflow_uses_js__WEBPACK_IMPORTED_MODULE_8__/* .ACTION_FILES */ .JN, ..._analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_6__/* .RULES_FILES */ .CI, ..._analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_6__/* .CUSTOM_VALIDATOR_FILES */ .Bh]));
}
function namedRules(path, cwd, folder = cwd) {
    return [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, path), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, path)].find(kindOf) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, path);
}
function fileIn(folder, names) {
    if (folder === undefined || kindOf(folder) !== 'folder')
        return undefined;
    return names.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)).find((path) => kindOf(path) === 'file');
}
function kindOf(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory() ? 'folder' : 'file';
    }
    catch (error) {
        if (['ENOENT', 'ENOTDIR'].includes((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) ?? ''))
            return undefined;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Cannot read ${path}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}.`);
    }
}


/***/ }),

/***/ 46887:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ registered),
/* harmony export */   z: () => (/* binding */ isRegistered)
/* harmony export */ });
/* harmony import */ var _analysis_input_rules_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16859);

/** By normalised name. It stands apart from the registry, which a step with no validator never loads. */
const registered = new Map();
function isRegistered(actionType) {
    return registered.has((0,_analysis_input_rules_names_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeName */ .Pc)(actionType));
}


/***/ }),

/***/ 9424:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   US: () => (/* binding */ missingInputs),
/* harmony export */   b5: () => (/* binding */ undeclaredInputs),
/* harmony export */   cQ: () => (/* binding */ droppedTypes),
/* harmony export */   ev: () => (/* binding */ invalidValues),
/* harmony export */   s0: () => (/* binding */ misspeltKeys)
/* harmony export */ });
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);
/* harmony import */ var _analysis_input_rules_check_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53431);
/* harmony import */ var _analysis_input_rules_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16859);
/* harmony import */ var _analysis_input_rules_resolve_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19199);
/* harmony import */ var _analysis_input_rules_types_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57524);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16494);






function declarationOf(name, { action }) {
    const line = action?.inputs.get((0,_analysis_input_rules_names_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(name))?.line;
    return line === undefined ? {} : { path: action?.path, line };
}
function missingInputs(required, values, spec) {
    const filled = new Set(values.filter(({ text }) => !(0,_analysis_input_rules_check_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isBlank */ .z3)(text)).map(({ name }) => (0,_analysis_input_rules_names_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(name)));
    return required
        .filter((name) => !filled.has((0,_analysis_input_rules_names_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(name)))
        .map((name) => ({
        rule: 'input-missing',
        severity: 'error',
        message: (0,_analysis_input_rules_check_value_js__WEBPACK_IMPORTED_MODULE_1__/* .missingMessage */ .E2)(name),
        ...declarationOf(name, spec),
    }));
}
function invalidValues(values, spec) {
    const secrets = (0,_secrets_js__WEBPACK_IMPORTED_MODULE_5__/* .secretsAmong */ .o)(values, spec);
    return values.flatMap(({ name, text, isDefault }) => {
        const { type } = (0,_analysis_input_rules_resolve_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveType */ .r)(name, spec);
        const message = type === null ? undefined : (0,_analysis_input_rules_check_value_js__WEBPACK_IMPORTED_MODULE_1__/* .rejectionOf */ .h2)(name, text, (0,_analysis_input_rules_types_index_js__WEBPACK_IMPORTED_MODULE_4__/* .typeNamed */ .wo)(type), secrets);
        if (message === undefined)
            return [];
        const finding = { severity: 'error', message, ...declarationOf(name, spec) };
        if (!isDefault && text !== spec.action?.inputs.get((0,_analysis_input_rules_names_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(name))?.default) {
            return [{ rule: 'input-invalid', ...finding }];
        }
        const remedy = "That is the action's own default: change it, or give the input another type under `overrides` in rules.yml.";
        return [{ rule: 'input-default-invalid', ...finding, remedy }];
    });
}
function droppedTypes(values, spec) {
    return values.flatMap(({ name, text }) => {
        const { dropped, reason } = (0,_analysis_input_rules_resolve_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveType */ .r)(name, spec);
        if (!dropped || (0,_analysis_input_rules_check_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isBlank */ .z3)(text))
            return [];
        const remedy = 'To have it checked, give it a type under `overrides` in rules.yml.';
        const message = `Input ${(0,_analysis_input_rules_check_value_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(name)} is not checked: ${reason}.`;
        return [{ rule: 'input-type-dropped', severity: 'note', message, remedy, ...declarationOf(name, spec) }];
    });
}
function undeclaredInputs(values, { action }) {
    if (!action)
        return [];
    return values
        .filter(({ name }) => !action.inputs.has((0,_analysis_input_rules_names_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(name)))
        .map(({ name }) => {
        const meant = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)((0,_analysis_input_rules_names_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(name), action.inputs.keys(), 2);
        return {
            rule: 'input-undeclared',
            severity: 'note',
            message: `The action declares no input ${(0,_analysis_input_rules_check_value_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(name)}.`,
            remedy: meant && `Did you mean ${(0,_analysis_input_rules_check_value_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(meant)}?`,
        };
    });
}
function misspeltKeys({ action, rules }) {
    const strayOverrides = [...(rules?.overrides ?? [])].flatMap(([key, { name, line }]) => {
        const meant = action && !action.inputs.has(key) && (0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(key, action.inputs.keys(), 2);
        return meant ? [{ key: name, meant, line }] : [];
    });
    return [...(rules?.misspelt ?? []), ...strayOverrides].map(({ key, meant, line }) => ({
        rule: 'input-rules-ignored',
        severity: 'warning',
        message: `The key ${(0,_analysis_input_rules_check_value_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(key)} has no effect.`,
        remedy: `Did you mean ${(0,_analysis_input_rules_check_value_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(meant)}?`,
        path: rules?.path,
        line,
    }));
}


/***/ }),

/***/ 16494:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ secretsAmong),
/* harmony export */   t: () => (/* binding */ scrubber)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75478);
/* harmony import */ var _analysis_input_rules_resolve_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19199);
/* harmony import */ var _analysis_input_rules_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49342);
/* harmony import */ var _analysis_input_rules_types_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57524);




/** Anything shorter turns up in ordinary words. */
const MIN_SECRET_LENGTH = 3;
/** A message may quote only the start of a secret. This much of one gives it away. */
const TELLING_START = 8;
const MAX_SECRET_LINES = 200;
/** The values that no message may show. */
function secretsAmong(values, spec) {
    const isSecret = ({ name, text }) => {
        const { type } = (0,_analysis_input_rules_resolve_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveType */ .r)(name, spec);
        return (0,_analysis_input_rules_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .isSecretName */ .e)(name) || (type !== null && (0,_analysis_input_rules_types_index_js__WEBPACK_IMPORTED_MODULE_2__/* .typeNamed */ .wo)(type).secret === true) || (0,_analysis_input_rules_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .looksSecret */ .n)(text);
    };
    return values
        .filter((value) => !value.isDefault && isSecret(value))
        .map(({ text }) => text.trim())
        .filter((text) => text.length >= MIN_SECRET_LENGTH && !/^(?:true|false)$/i.test(text));
}
/** Makes a function that hides secrets in text that prevet did not word, such as a custom validator's. */
function scrubber(secrets) {
    const forms = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(secrets.flatMap(formsOf)).filter((form) => form.length >= MIN_SECRET_LENGTH);
    return (text) => {
        const hidden = new Uint8Array(text.length);
        for (const form of forms)
            mark(text, form, hidden);
        return text
            .split('')
            .map((unit, at) => (!hidden[at] ? unit : hidden[at - 1] ? '' : '***'))
            .join('');
    };
}
function formsOf(secret) {
    const bytes = Buffer.from(secret);
    return [
        secret,
        ...secret.split(/[\r\n]+/, MAX_SECRET_LINES).map((line) => line.trim()),
        JSON.stringify(secret).slice(1, -1),
        encodeURIComponent(bytes.toString()),
        bytes.toString('base64'),
        secret.toLowerCase(),
        secret.toUpperCase(),
    ];
}
function mark(text, form, hidden) {
    const start = form.slice(0, TELLING_START);
    let at = text.indexOf(start);
    while (at !== -1) {
        let end = at + start.length;
        while (end < text.length && text[end] === form[end - at])
            end++;
        hidden.fill(1, at, end);
        at = text.indexOf(start, end);
    }
}


/***/ }),

/***/ 75561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ validate)
/* harmony export */ });
/* harmony import */ var _core_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78480);
/* harmony import */ var _analysis_input_rules_check_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53431);
/* harmony import */ var _analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10186);
/* harmony import */ var _analysis_input_rules_resolve_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19199);
/* harmony import */ var _custom_registered_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46887);
/* harmony import */ var _judge_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9424);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85933);







/** Throws a `UsageError` if a custom validator is broken. */
async function validate(given, folder, log = _core_context_js__WEBPACK_IMPORTED_MODULE_0__/* .silentLogger */ .q) {
    const values = (0,_values_js__WEBPACK_IMPORTED_MODULE_6__/* .effectiveValues */ .yW)(given, folder.spec);
    const judgement = folder.customValidator || (0,_custom_registered_js__WEBPACK_IMPORTED_MODULE_4__/* .isRegistered */ .z)(folder.name)
        ? await (await __webpack_require__.e(/* import() */ 8614).then(__webpack_require__.bind(__webpack_require__, 28614))).judgeByValidator(values, folder)
        : judgeByRules(values, folder, log);
    const findings = [
        ...judgement.findings,
        ...(0,_judge_js__WEBPACK_IMPORTED_MODULE_5__/* .misspeltKeys */ .s0)(folder.spec),
        ...folder.lookalikes.map(unusedValidator),
        ...(0,_judge_js__WEBPACK_IMPORTED_MODULE_5__/* .undeclaredInputs */ .b5)(values, folder.spec),
    ];
    const errors = findings.filter(({ severity }) => severity === 'error').map(({ message }) => message);
    return {
        ...judgement,
        action: folder.name,
        valid: errors.length === 0,
        errors,
        findings,
        inputs: values.length,
    };
}
function judgeByRules(values, { spec }, log) {
    const untyped = values.filter(({ name }) => {
        const { type, reason } = (0,_analysis_input_rules_resolve_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveType */ .r)(name, spec);
        log.debug(`Input ${(0,_analysis_input_rules_check_value_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(name)}: ${type ?? 'not checked'}, since ${reason}.`);
        return type === null;
    });
    return {
        findings: [
            ...(0,_judge_js__WEBPACK_IMPORTED_MODULE_5__/* .missingInputs */ .US)((0,_analysis_input_rules_resolve_js__WEBPACK_IMPORTED_MODULE_3__/* .requiredInputs */ .ZI)(spec), values, spec),
            ...(0,_judge_js__WEBPACK_IMPORTED_MODULE_5__/* .invalidValues */ .ev)(values, spec),
            ...(0,_judge_js__WEBPACK_IMPORTED_MODULE_5__/* .droppedTypes */ .cQ)(values, spec),
        ],
        rules: values.length - untyped.length,
        unchecked: untyped.filter(({ text }) => !(0,_analysis_input_rules_check_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isBlank */ .z3)(text)).map(({ name }) => name),
    };
}
function unusedValidator(path) {
    return {
        rule: 'input-rules-ignored',
        severity: 'warning',
        message: `${path} was not run, so none of its checks were made.`,
        remedy: `A custom validator is a JavaScript module named ${_analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_2__/* .CUSTOM_VALIDATOR_FILES */ .Bh.join(' or ')}.`,
        path,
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


/***/ })

};
