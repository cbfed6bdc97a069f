export const id = 8614;
export const ids = [8614,4780];
export const modules = {

/***/ 72929:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BaseValidator: () => (/* reexport */ BaseValidator),
  BooleanValidator: () => (/* reexport */ BooleanValidator),
  CodeQLValidator: () => (/* reexport */ CodeQLValidator),
  DockerValidator: () => (/* reexport */ DockerValidator),
  FileValidator: () => (/* reexport */ FileValidator),
  NetworkValidator: () => (/* reexport */ NetworkValidator),
  NumericValidator: () => (/* reexport */ NumericValidator),
  SecurityValidator: () => (/* reexport */ SecurityValidator),
  TokenValidator: () => (/* reexport */ TokenValidator),
  VersionValidator: () => (/* reexport */ VersionValidator),
  addNamePattern: () => (/* reexport */ names/* addNamePattern */.Rd),
  clearCache: () => (/* reexport */ clearCache),
  getValidator: () => (/* reexport */ getValidator),
  registerValidator: () => (/* reexport */ registerValidator)
});

// EXTERNAL MODULE: ./src/syntax/input-rules/names.ts
var names = __webpack_require__(42814);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/syntax/input-rules/check-value.ts
var check_value = __webpack_require__(35918);
// EXTERNAL MODULE: ./src/syntax/input-rules/expressions.ts
var expressions = __webpack_require__(47713);
// EXTERNAL MODULE: ./src/syntax/input-rules/resolve.ts
var resolve = __webpack_require__(12594);
// EXTERNAL MODULE: ./src/syntax/input-rules/read-spec.ts
var read_spec = __webpack_require__(78194);
// EXTERNAL MODULE: ./src/syntax/input-rules/types/files.ts
var files = __webpack_require__(61463);
// EXTERNAL MODULE: ./src/syntax/input-rules/types/index.ts + 6 modules
var types = __webpack_require__(37807);
// EXTERNAL MODULE: ./src/suites/inputs/judge.ts
var judge = __webpack_require__(9424);
// EXTERNAL MODULE: ./src/suites/inputs/values.ts
var values = __webpack_require__(85933);
;// CONCATENATED MODULE: ./src/suites/inputs/custom/base-validator.ts









/**
 * Each `validate…` method adds a sentence to `errors` and gives false if the value is bad. A blank value
 * and a `${{ }}` expression pass, and no sentence shows a secret.
 */
class BaseValidator {
    actionType;
    spec;
    errors = [];
    /** @param spec The action's own files. prevet sets it on a validator that it loads. */
    constructor(actionType = '', spec = {}) {
        this.actionType = actionType;
        this.spec = spec;
    }
    /** Override this. As it stands it checks by rules and names, which `super.validateInputs` keeps. */
    validateInputs(inputs) {
        return this.validateByConventions(inputs);
    }
    validateByConventions(inputs) {
        const isComplete = this.validateRequiredInputs(inputs);
        const invalid = (0,judge/* invalidValues */.ev)((0,values/* effectiveValues */.yW)(inputs, this.spec), this.spec);
        for (const { message } of invalid)
            this.addError(message);
        return isComplete && invalid.length === 0;
    }
    validateRequiredInputs(inputs) {
        const missing = (0,judge/* missingInputs */.US)(this.getRequiredInputs(), (0,values/* effectiveValues */.yW)(inputs, this.spec), this.spec);
        for (const { message } of missing)
            this.addError(message);
        return missing.length === 0;
    }
    validateRequired(value, name = 'input') {
        if ((0,check_value/* isBlank */.z3)((0,values/* textOf */.b6)(value)))
            this.addError((0,check_value/* missingMessage */.E2)(name));
        return !(0,check_value/* isBlank */.z3)((0,values/* textOf */.b6)(value));
    }
    /** Checks a value against any type that a rules.yml can name. An unknown type throws. */
    validateType(type, value, name = 'input') {
        return this.validateForm((0,types/* typeNamed */.wo)(type), value, name);
    }
    validatePathSecurity(path, name = 'path') {
        return this.validateForm({ expected: 'a relative path without `..`', accepts: files/* staysInside */.No }, path, name);
    }
    validateSecurityPatterns(value, name = 'input') {
        return this.validateType('security_patterns', value, name);
    }
    validateEnum(value, second, third = 'input', { caseSensitive = false } = {}) {
        const [name, choices] = typeof second === 'string' ? [second, third] : [third, second];
        if (typeof name !== 'string' || typeof choices === 'string') {
            throw new TypeError("validateEnum takes a value, the input's name and a list of choices");
        }
        const fold = (text) => (caseSensitive ? text : text.toLowerCase());
        const accepts = (text) => choices.some((choice) => fold(choice) === fold(text));
        return this.validateForm({ expected: `one of ${choices.join(', ')}`, accepts }, value, name);
    }
    /** Checks a form of your own. `expected` completes "must be …". */
    validateForm(form, value, name = 'input') {
        const message = (0,check_value/* rejectionOf */.h2)(name, (0,values/* textOf */.b6)(value), form);
        if (message !== undefined)
            this.addError(message);
        return message === undefined;
    }
    isGithubExpression(value) {
        return (0,expressions/* withoutExpressions */.U)((0,values/* textOf */.b6)(value)) !== undefined;
    }
    addError(message) {
        this.errors.push(message);
    }
    clearErrors() {
        this.errors = [];
    }
    hasErrors() {
        return this.errors.length > 0;
    }
    /** Moves another validator's errors to this one. True if it had none. */
    mergeErrors(other) {
        const moved = other.errors.splice(0);
        this.errors.push(...moved);
        return moved.length === 0;
    }
    getRequiredInputs() {
        return (0,resolve/* requiredInputs */.ZI)(this.spec);
    }
    /** The type of each input that the action's files name, if it has one. */
    getValidationRules() {
        const { action, rules } = this.spec;
        const named = new Map([
            ...(rules?.conventions ?? []),
            ...(rules?.overrides ?? []),
            ...(action?.inputs ?? []),
        ]);
        const types = [...named.values()].map(({ name }) => [name, (0,resolve/* resolveType */.r)(name, this.spec).type]);
        return Object.fromEntries(types.filter(([, type]) => type !== null));
    }
    /** The rules file as plain data. With a path, that file is read and used from then on. */
    loadRules(path) {
        if (path !== undefined)
            this.spec = { ...this.spec, rules: (0,read_spec/* parseRulesFile */.rb)((0,external_node_fs_.readFileSync)(path), path) };
        return this.spec.rules?.written ?? {};
    }
}

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/suites/inputs/custom/registered.ts
var registered = __webpack_require__(46887);
;// CONCATENATED MODULE: ./src/suites/inputs/custom/registry.ts





const instances = new Map();
/** From now on, this class validates the action of that name, unless its folder has a custom validator. */
function registerValidator(actionType, validator) {
    if (typeof validator !== 'function')
        throw new errors/* UsageError */.eb('registerValidator takes a name and a class.');
    registered/* registered */.H.set((0,names/* normalizeName */.Pc)(actionType), validator);
    instances.delete((0,names/* normalizeName */.Pc)(actionType));
}
/** One instance for each name: of the registered class, else one that checks by names. It keeps its errors. */
function getValidator(actionType) {
    const key = (0,names/* normalizeName */.Pc)(actionType);
    return (0,collections/* getOrCreate */.Ic)(instances, key, () => new (registered/* registered */.H.get(key) ?? BaseValidator)(actionType));
}
/** Forgets the instances. What was registered stays. */
function clearCache() {
    instances.clear();
}

// EXTERNAL MODULE: ./src/syntax/input-rules/types/numbers.ts
var numbers = __webpack_require__(24646);
;// CONCATENATED MODULE: ./src/suites/inputs/custom/validators.ts


function checkOf(validator, type) {
    return (value, name = type) => validator.validateType(type, value, name);
}
class BooleanValidator extends BaseValidator {
    validateBoolean = checkOf(this, 'boolean');
}
class VersionValidator extends BaseValidator {
    validateSemanticVersion = checkOf(this, 'semantic_version');
    validateStrictSemanticVersion = checkOf(this, 'strict_semantic_version');
    validateNoPrefixVersion = checkOf(this, 'no_prefix_version');
    validateCalverVersion = checkOf(this, 'calver_version');
    validateFlexibleVersion = checkOf(this, 'flexible_version');
    validateNodeVersion = checkOf(this, 'node_version');
    validatePythonVersion = checkOf(this, 'python_version');
    validateGoVersion = checkOf(this, 'go_version');
    validatePhpVersion = checkOf(this, 'php_version');
    validateDotnetVersion = checkOf(this, 'dotnet_version');
    validateTerraformVersion = checkOf(this, 'terraform_version');
}
class TokenValidator extends BaseValidator {
    validateGithubToken = checkOf(this, 'github_token');
    validateNpmToken = checkOf(this, 'npm_token');
    validateDockerToken = checkOf(this, 'docker_token');
    validatePassword = checkOf(this, 'password');
}
class NumericValidator extends BaseValidator {
    validateInteger = checkOf(this, 'integer');
    validatePositiveInteger = checkOf(this, 'positive_integer');
    validateNonNegativeInteger = checkOf(this, 'non_negative_integer');
    /** Both ends are included. */
    validateRange(value, min, max, name = 'number') {
        return this.validateForm((0,numbers/* numericRange */.F)(min, max), value, name);
    }
}
class FileValidator extends BaseValidator {
    validateFilePath = checkOf(this, 'file_path');
    validateYamlFile = checkOf(this, 'yaml_file');
    validateJsonFile = checkOf(this, 'json_file');
    validateConfigFile = checkOf(this, 'config_file');
    validatePathList = checkOf(this, 'path_list');
    validateFileExtensions = checkOf(this, 'file_extensions');
    validateBranchName = checkOf(this, 'branch_name');
}
class NetworkValidator extends BaseValidator {
    validateUrl = checkOf(this, 'url');
    validateEmail = checkOf(this, 'email');
    validateHostname = checkOf(this, 'hostname');
    validateIpAddress = checkOf(this, 'ip_address');
    validatePort = checkOf(this, 'port');
    validateUsername = checkOf(this, 'username');
    validateScope = checkOf(this, 'scope');
}
class DockerValidator extends BaseValidator {
    validateImageName = checkOf(this, 'docker_image_name');
    validateTag = checkOf(this, 'docker_tag');
    validateArchitectures = checkOf(this, 'docker_architectures');
    validateRegistry = checkOf(this, 'docker_registry');
    validateCacheMode = checkOf(this, 'cache_mode');
    validateSbomFormat = checkOf(this, 'sbom_format');
    validateNamespace = checkOf(this, 'namespace');
    validatePrefix = checkOf(this, 'prefix');
}
class SecurityValidator extends BaseValidator {
    validateNoInjection = checkOf(this, 'no_injection');
    validateSafeCommand = checkOf(this, 'safe_command');
    validateSafeEnv = checkOf(this, 'safe_env');
    validateNoSecrets = checkOf(this, 'no_secrets');
    validateRegexPattern = checkOf(this, 'regex_pattern');
}
class CodeQLValidator extends BaseValidator {
    validateCodeqlLanguage = checkOf(this, 'codeql_language');
    validateCodeqlQueries = checkOf(this, 'codeql_queries');
    validateCodeqlPacks = checkOf(this, 'codeql_packs');
    validateCodeqlBuildMode = checkOf(this, 'codeql_build_mode');
    validateCodeqlConfig = checkOf(this, 'codeql_config');
    validateCategoryFormat = checkOf(this, 'category_format');
}

;// CONCATENATED MODULE: ./src/suites/inputs/custom/api.ts
// What a custom validator can import from "prevet", whether or not the package is installed.






/***/ }),

/***/ 28614:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  judgeByValidator: () => (/* binding */ judgeByValidator)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/errors.ts
var core_errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/syntax/input-rules/check-value.ts
var check_value = __webpack_require__(35918);
// EXTERNAL MODULE: ./src/syntax/input-rules/names.ts
var input_rules_names = __webpack_require__(42814);
// EXTERNAL MODULE: ./src/syntax/input-rules/resolve.ts
var resolve = __webpack_require__(12594);
// EXTERNAL MODULE: ./src/suites/inputs/judge.ts
var judge = __webpack_require__(9424);
// EXTERNAL MODULE: ./src/suites/inputs/secrets.ts
var secrets = __webpack_require__(16494);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(98995);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/suites/inputs/custom/api.ts + 3 modules
var api = __webpack_require__(72929);
;// CONCATENATED MODULE: ./src/suites/inputs/custom/load.ts






const API_KEY = 'prevet.inputs';
const MAY_IMPORT_PREVET = /['"](?:prevet['"]|\.\.?\/)/;
const moduleUrl = (source) => `data:text/javascript,${encodeURIComponent(source)}`;
/** A runner installs no packages, so where "prevet" cannot be found, the running copy stands in for it. */
const providePrevet = (0,collections/* once */.Oo)(() => {
    Reflect.set(globalThis, Symbol.for(API_KEY), api);
    const standIn = `export const { ${Object.keys(api).join(', ')} } = globalThis[Symbol.for('${API_KEY}')];`;
    (0,external_node_module_.register)(moduleUrl(`export async function resolve(name, context, next) {
      try {
        return await next(name, context);
      } catch (error) {
        if (name === 'prevet') return { url: ${JSON.stringify(moduleUrl(standIn))}, shortCircuit: true };
        throw error;
      }
    }`));
});
/** The module may export a class, an object, or a function that makes either from prevet's API. */
async function loadValidator(path, folder) {
    const { text, encoding } = (0,decode/* decode */.D)(await (0,promises_.readFile)(path));
    if (/^utf-(?:16|32)/.test(encoding))
        throw new Error(`it is saved as ${encoding}, and Node.js reads UTF-8`);
    if (/\brequire\(\s*['"]prevet['"]/.test(text)) {
        throw new Error('prevet cannot be required. Import it, or export a function, which is given its API');
    }
    try {
        if (MAY_IMPORT_PREVET.test(text))
            providePrevet();
    }
    catch {
        // A host that resolves modules itself, such as Jest, may refuse the hook. It finds the installed package.
    }
    let exported = unwrap(await importFile(path));
    if (typeof exported === 'function' && !isClass(exported)) {
        exported = await exported(api);
    }
    return instantiate(exported, folder);
}
async function importFile(path) {
    try {
        return await import(/* webpackIgnore: true */ (0,external_node_url_.pathToFileURL)(path).href);
    }
    catch (error) {
        // A syntax error in an ES module comes with no line. Node's own check prints one.
        if (error instanceof SyntaxError) {
            const { spawnSync } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 31421, 23));
            error.stack =
                spawnSync(process.execPath, ['--check', path], { encoding: 'utf8' }).stderr || error.stack;
        }
        throw error;
    }
}
function instantiate(exported, { name, spec }) {
    const made = typeof exported === 'function' ? Reflect.construct(exported, [name, spec]) : exported;
    if (!(0,collections/* isRecord */.u4)(made) || typeof made.validateInputs !== 'function') {
        throw new Error('it must export, as default or as CustomValidator, a class with a validateInputs method');
    }
    const validator = made;
    // A subclass's constructor need not pass the spec on, and may have loaded rules of its own.
    if (validator.spec)
        validator.spec = { ...spec, ...validator.spec };
    if (made.actionType === '')
        made.actionType = name;
    return validator;
}
// CommonJS adds a level of `default`, and a compiler may add another.
function unwrap(exported) {
    if (!(0,collections/* isRecord */.u4)(exported) || 'validateInputs' in exported)
        return exported;
    return unwrap(exported.CustomValidator ?? exported.default);
}
function isClass(value) {
    const prototype = Reflect.get(value, 'prototype');
    return (((0,collections/* isRecord */.u4)(prototype) && 'validateInputs' in prototype) ||
        /^class\b/.test(Function.prototype.toString.call(value)));
}

// EXTERNAL MODULE: ./src/suites/inputs/custom/registered.ts
var registered = __webpack_require__(46887);
;// CONCATENATED MODULE: ./src/suites/inputs/custom/run.ts











const MAX_MESSAGE = 1000;
const MAX_ERRORS = 2000;
/** Runs the action's own validator in place of the conventions. Throws a `UsageError` if it is broken. */
async function judgeByValidator(values, folder) {
    const { customValidator: file, spec, name } = folder;
    const scrub = (0,secrets/* scrubber */.t)((0,secrets/* secretsAmong */.o)(values, spec));
    const safe = (said) => (0,core_text/* oneLine */.TN)((0,core_text/* redactUrls */.sK)(scrub((0,core_text/* truncate */.xv)((0,core_errors/* messageOf */.bD)(said), MAX_MESSAGE))));
    const broken = (error) => {
        const place = file ? file.shown + lineIn(error, file.path) : `for ${name}`;
        return new core_errors/* UsageError */.eb(`The custom validator ${place} is broken: ${safe(error).replace(/\.$/, '')}.`);
    };
    return guarded(broken, async () => {
        const validator = file
            ? await loadValidator(file.path, folder)
            : instantiate(registered/* registered */.H.get((0,input_rules_names/* normalizeName */.Pc)(name)), folder);
        const errors = await errorsOf(validator, values);
        const required = [...(0,resolve/* requiredInputs */.ZI)(spec), ...(validator.getRequiredInputs?.() ?? [])];
        const names = new Map(required.map((input) => [(0,input_rules_names/* normalizeName */.Pc)(input), input]));
        const missing = (0,judge/* missingInputs */.US)([...names.values()], values, spec);
        const said = new Set(missing.map(({ message }) => (0,input_rules_names/* normalizeName */.Pc)(message)));
        const own = (0,collections/* unique */.Am)(errors.slice(0, MAX_ERRORS).map(core_errors/* messageOf */.bD))
            .filter((message) => !said.has((0,input_rules_names/* normalizeName */.Pc)(message)))
            .map((message) => ({ rule: 'input-custom', severity: 'error', message: safe(message) }));
        const rules = Object.keys(validator.getValidationRules?.() ?? {}).length;
        return { findings: [...missing, ...own], rules, unchecked: [] };
    });
}
async function errorsOf(validator, values) {
    // An exported object lives on from one set of values to the next.
    if (Array.isArray(validator.errors))
        validator.errors.length = 0;
    const verdict = await validator.validateInputs(inputsOf(values));
    const errors = validator.errors ?? [];
    if (!Array.isArray(errors))
        throw new Error('its `errors` must be a list of messages');
    if (typeof verdict !== 'boolean' && (verdict !== undefined || !validator.errors)) {
        throw new Error('validateInputs must return true or false');
    }
    const isUnexplained = verdict === false && errors.length === 0;
    return isUnexplained
        ? ['The custom validator rejected the inputs, and gave no reason.']
        : errors;
}
/** Lists each input once, and finds it under any spelling. */
function inputsOf(values) {
    const filledLast = values.toSorted((a, b) => Number((0,check_value/* isBlank */.z3)(b.text)) - Number((0,check_value/* isBlank */.z3)(a.text)));
    const byKey = new Map(filledLast.map(({ name, text }) => [(0,input_rules_names/* normalizeName */.Pc)(name), text]));
    const find = (name) => byKey.get((0,input_rules_names/* normalizeName */.Pc)(name.toString()));
    return new Proxy(Object.fromEntries(values.map(({ name, text }) => [name, text])), {
        get: (own, name) => Reflect.get(own, name) ?? find(name),
        has: (own, name) => name in own || find(name) !== undefined,
    });
}
/** Code that throws, never answers or ends the process must not look like a pass. */
async function guarded(broken, run) {
    let fail = () => { };
    const failure = new Promise((_, reject) => (fail = reject));
    const onIdle = () => fail(new Error('it waits for something that will never happen'));
    const onExit = () => {
        process.stderr.write(`${(0,core_text/* printable */.g$)(broken('it ended the process').message)}\n`);
        process.exitCode = 2;
    };
    process.on('beforeExit', onIdle).on('exit', onExit).on('uncaughtException', fail);
    try {
        const result = await Promise.race([run(), failure]);
        // Node reports a promise that was rejected and never awaited only after this turn.
        await Promise.race([new Promise((done) => setImmediate(done)), failure]);
        return result;
    }
    catch (error) {
        throw broken(error);
    }
    finally {
        process.off('beforeExit', onIdle).off('exit', onExit).off('uncaughtException', fail);
    }
}
/** `:line`, if the error's stack passes through the file. */
function lineIn(error, path) {
    const stack = error instanceof Error ? (error.stack ?? '') : '';
    return /^:\d+/.exec(stack.split((0,external_node_path_.basename)(path), 2)[1] ?? '')?.[0] ?? '';
}


/***/ }),

/***/ 78194:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eh: () => (/* binding */ parseActionFile),
/* harmony export */   FX: () => (/* binding */ firstFile),
/* harmony export */   rb: () => (/* binding */ parseRulesFile),
/* harmony export */   sm: () => (/* binding */ readRuledSpec)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34780);
/* harmony import */ var _action_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59929);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67947);
/* harmony import */ var _rules_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22040);





/** Throws `BrokenFile`. */
function parseActionFile(bytes, path) {
    return (0,_action_file_js__WEBPACK_IMPORTED_MODULE_2__/* .actionFileOf */ .I)(bytes, path, _yaml_js__WEBPACK_IMPORTED_MODULE_1__.readYaml);
}
/** Throws `BrokenFile`. */
function parseRulesFile(bytes, path) {
    return (0,_rules_file_js__WEBPACK_IMPORTED_MODULE_4__/* .rulesFileOf */ .p5)(bytes, path, _yaml_js__WEBPACK_IMPORTED_MODULE_1__.readYaml);
}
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
    const rules = await firstFile(tree, folder, _model_js__WEBPACK_IMPORTED_MODULE_3__/* .RULES_FILES */ .CI);
    if (!rules || !(0,_rules_file_js__WEBPACK_IMPORTED_MODULE_4__/* .holdsInputRules */ .A4)(rules.bytes))
        return undefined;
    const action = await firstFile(tree, folder, _model_js__WEBPACK_IMPORTED_MODULE_3__/* .ACTION_FILES */ .JN);
    return {
        action: action && parseActionFile(action.bytes, action.path),
        rules: parseRulesFile(rules.bytes, rules.path),
    };
}


/***/ }),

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
