export const id = 323;
export const ids = [323];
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

/***/ 50323:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   literalCheckFor: () => (/* binding */ literalCheckFor)
/* harmony export */ });
/* harmony import */ var _check_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53431);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10186);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16859);
/* harmony import */ var _read_spec_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23379);
/* harmony import */ var _resolve_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19199);
/* harmony import */ var _types_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57524);







/**
 * Answers "would this local action's rules.yml reject this literal value at run time?".
 *
 *     const check = await literalCheckFor(context.tree, '.github/actions/build');
 *     const message = check?.('max-retries', '50');
 *
 * Undefined when the folder has no rules file, or has a custom validator: that replaces the rules, and is
 * never run from here. A value that holds `${{` is not a literal, and passes. Throws `BrokenFile` (`path`,
 * and `faults` with lines) if rules.yml or action.yml cannot be used.
 */
async function literalCheckFor(tree, folder) {
    const spec = await (0,_read_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .readRuledSpec */ .s)(tree, folder);
    if (!spec || (await (0,_read_spec_js__WEBPACK_IMPORTED_MODULE_3__/* .firstFile */ .F)(tree, folder, _model_js__WEBPACK_IMPORTED_MODULE_1__/* .CUSTOM_VALIDATOR_FILES */ .Bh)))
        return undefined;
    const required = new Set((0,_resolve_js__WEBPACK_IMPORTED_MODULE_4__/* .requiredInputs */ .ZI)(spec).map(_names_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc));
    return (input, value) => {
        if ((0,_check_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isBlank */ .z3)(value) && required.has((0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(input)))
            return (0,_check_value_js__WEBPACK_IMPORTED_MODULE_0__/* .missingMessage */ .E2)(input);
        const { type } = (0,_resolve_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveType */ .r)(input, spec);
        return type === null || value.includes('${{') ? undefined : (0,_check_value_js__WEBPACK_IMPORTED_MODULE_0__/* .rejectionOf */ .h2)(input, value, (0,_types_index_js__WEBPACK_IMPORTED_MODULE_5__/* .typeNamed */ .wo)(type));
    };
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

/***/ 23379:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ firstFile),
/* harmony export */   s: () => (/* binding */ readRuledSpec)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _action_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3972);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10186);
/* harmony import */ var _syntax_workflow_uses_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62009);
/* harmony import */ var _rules_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65379);





/** The first of several files that a folder of the tree holds. */
async function firstFile(tree, folder, names) {
    for (const name of names) {
        const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, name);
        const bytes = await tree.read(path);
        if (bytes)
            return { path, bytes };
    }
    return undefined;
}
/** The action.yml and rules.yml in a folder of the tree. Undefined without a rules file. Throws `BrokenFile`. */
async function readRuledSpec(tree, folder) {
    const rules = await firstFile(tree, folder, _model_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES_FILES */ .CI);
    if (!rules || !(0,_rules_file_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsInputRules */ .A4)(rules.bytes))
        return undefined;
    const action = await firstFile(tree, folder, _syntax_workflow_uses_js__WEBPACK_IMPORTED_MODULE_4__/* .ACTION_FILES */ .JN);
    return {
        action: action && (0,_action_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseActionFile */ .E)(action.bytes, action.path),
        rules: (0,_rules_file_js__WEBPACK_IMPORTED_MODULE_3__/* .parseRulesFile */ .rb)(rules.bytes, rules.path),
    };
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


/***/ })

};
