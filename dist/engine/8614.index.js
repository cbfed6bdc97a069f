export const id = 8614;
export const ids = [8614];
export const modules = {

/***/ 72929:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

// EXTERNAL MODULE: ./src/analysis/input-rules/names.ts
var names = __webpack_require__(16859);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/analysis/input-rules/check-value.ts
var check_value = __webpack_require__(53431);
// EXTERNAL MODULE: ./src/analysis/input-rules/expressions.ts
var expressions = __webpack_require__(37948);
// EXTERNAL MODULE: ./src/analysis/input-rules/resolve.ts
var resolve = __webpack_require__(19199);
// EXTERNAL MODULE: ./src/analysis/input-rules/rules-file.ts
var rules_file = __webpack_require__(65379);
// EXTERNAL MODULE: ./src/analysis/input-rules/types/files.ts
var files = __webpack_require__(18278);
// EXTERNAL MODULE: ./src/analysis/input-rules/types/index.ts + 6 modules
var types = __webpack_require__(57524);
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
            this.spec = { ...this.spec, rules: (0,rules_file/* parseRulesFile */.rb)((0,external_node_fs_.readFileSync)(path), path) };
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

// EXTERNAL MODULE: ./src/analysis/input-rules/types/numbers.ts
var numbers = __webpack_require__(34495);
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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
// EXTERNAL MODULE: ./src/analysis/input-rules/check-value.ts
var check_value = __webpack_require__(53431);
// EXTERNAL MODULE: ./src/analysis/input-rules/names.ts
var input_rules_names = __webpack_require__(16859);
// EXTERNAL MODULE: ./src/analysis/input-rules/resolve.ts
var resolve = __webpack_require__(19199);
// EXTERNAL MODULE: ./src/suites/inputs/judge.ts
var judge = __webpack_require__(9424);
// EXTERNAL MODULE: ./src/suites/inputs/secrets.ts
var secrets = __webpack_require__(16494);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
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
            error.stack =
                (0,external_node_child_process_.spawnSync)(process.execPath, ['--check', path], { encoding: 'utf8' }).stderr || error.stack;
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


/***/ })

};
