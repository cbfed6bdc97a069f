export const id = 270;
export const ids = [270];
export const modules = {

/***/ 83323:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.1.0';


/***/ }),

/***/ 6192:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BaseValidator: () => (/* reexport */ api.BaseValidator),
  BooleanValidator: () => (/* reexport */ api.BooleanValidator),
  CodeQLValidator: () => (/* reexport */ api.CodeQLValidator),
  DockerValidator: () => (/* reexport */ api.DockerValidator),
  FileValidator: () => (/* reexport */ api.FileValidator),
  INPUT_TYPES: () => (/* reexport */ types/* TYPE_NAMES */.et),
  NetworkValidator: () => (/* reexport */ api.NetworkValidator),
  NumericValidator: () => (/* reexport */ api.NumericValidator),
  SecurityValidator: () => (/* reexport */ api.SecurityValidator),
  TokenValidator: () => (/* reexport */ api.TokenValidator),
  UsageError: () => (/* reexport */ errors/* UsageError */.eb),
  Validator: () => (/* reexport */ Validator),
  VersionValidator: () => (/* reexport */ api.VersionValidator),
  addNamePattern: () => (/* reexport */ api.addNamePattern),
  checkPackage: () => (/* reexport */ checkPackage),
  checkRequirements: () => (/* reexport */ checkRequirements),
  checkSuite: () => (/* reexport */ checkSuite),
  clearCache: () => (/* reexport */ api.clearCache),
  exitCodeOf: () => (/* reexport */ core_status/* exitCodeOf */.FO),
  explainInput: () => (/* reexport */ explainInput),
  extractErrors: () => (/* reexport */ extractErrors),
  fill: () => (/* reexport */ fill/* fill */.GS),
  findEvent: () => (/* reexport */ events/* findEvent */.M),
  getValidator: () => (/* reexport */ api.getValidator),
  lintWorkflows: () => (/* reexport */ lintWorkflows),
  parseDir: () => (/* reexport */ parseDir),
  parseFile: () => (/* reexport */ parseFile),
  parseText: () => (/* reexport */ parse/* parseText */.r),
  readResults: () => (/* reexport */ readResults),
  registerValidator: () => (/* reexport */ api.registerValidator),
  render: () => (/* reexport */ render),
  runCommand: () => (/* reexport */ runCommand),
  validateCommands: () => (/* reexport */ validateCommands),
  validateInputs: () => (/* reexport */ validateInputs),
  validateRepository: () => (/* reexport */ validateRepository)
});

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/status.ts
var core_status = __webpack_require__(85009);
// EXTERNAL MODULE: ./src/handoff/fill.ts
var fill = __webpack_require__(62989);
;// CONCATENATED MODULE: ./src/suites/commands/library.ts
/** Finds the errors in a log with the built-in extractors. A stream is read in constant memory. */
async function extractErrors(log, { root = process.cwd(), maxErrors, step, command, exitCode } = {}) {
    const { extractFrom } = await Promise.all(/* import() */[__webpack_require__.e(6561), __webpack_require__.e(6460), __webpack_require__.e(2180)]).then(__webpack_require__.bind(__webpack_require__, 16460));
    return extractFrom(log, { maxErrors, step, command, exitCode, project: { root } });
}
/** Runs a shell command, unless it has passed on this tree before. */
async function runCommand(command, options = {}) {
    const run = new (await __webpack_require__.e(/* import() */ 9921).then(__webpack_require__.bind(__webpack_require__, 29921))).CommandRun(command, options);
    return run.reusable() ?? run.run();
}
/** Runs the phases and steps that the project configures, unless this tree has a result. */
async function validateCommands(options = {}) {
    return (await Promise.all(/* import() */[__webpack_require__.e(6561), __webpack_require__.e(6460), __webpack_require__.e(3661), __webpack_require__.e(1635)]).then(__webpack_require__.bind(__webpack_require__, 93661))).runValidation(options);
}

// EXTERNAL MODULE: ./src/core/context.ts
var context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/syntax/input-rules/resolve.ts
var resolve = __webpack_require__(12594);
// EXTERNAL MODULE: ./src/suites/inputs/action-folder.ts + 1 modules
var action_folder = __webpack_require__(72635);
// EXTERNAL MODULE: ./src/suites/inputs/validate.ts
var validate = __webpack_require__(75561);
// EXTERNAL MODULE: ./src/suites/inputs/values.ts
var inputs_values = __webpack_require__(85933);
// EXTERNAL MODULE: ./src/syntax/input-rules/types/index.ts + 6 modules
var types = __webpack_require__(37807);
// EXTERNAL MODULE: ./src/suites/inputs/custom/api.ts + 3 modules
var api = __webpack_require__(72929);
;// CONCATENATED MODULE: ./src/suites/inputs/library.ts







/** Validates values as the action does. Rejects if a file or a custom validator is broken. */
async function validateInputs(values, action = {}) {
    return (0,validate/* validate */.t)((0,inputs_values/* asInputValues */.PZ)(values, 'The values'), await (0,action_folder/* readActionFolder */.x)(action, context/* silentLogger */.q));
}
/** The type that an input gets, and why. */
async function explainInput(name, action = {}) {
    return (0,resolve/* resolveType */.r)(name, (await (0,action_folder/* readActionFolder */.x)(action, context/* silentLogger */.q)).spec);
}

// EXTERNAL MODULE: ./src/core/runner.ts
var runner = __webpack_require__(4473);
// EXTERNAL MODULE: ./src/files/git.ts
var git = __webpack_require__(25071);
// EXTERNAL MODULE: ./src/handoff/results.ts
var results = __webpack_require__(14480);
// EXTERNAL MODULE: ./src/report/formats.ts + 1 modules
var formats = __webpack_require__(77516);
// EXTERNAL MODULE: ./src/suites/index.ts
var src_suites = __webpack_require__(72181);
// EXTERNAL MODULE: ./src/suites/local-context.ts
var local_context = __webpack_require__(5052);
;// CONCATENATED MODULE: ./src/suites/library.ts






async function run(name, options, context, defer = 'none') {
    const suites = await (0,src_suites/* loadSuites */._k)([name]);
    return (0,results/* toResults */.Q)(await (0,runner/* runSuites */.$8)(suites.map((suite) => ({ suite, options })), context, { defer }), suites);
}
/** Vets every dependency that changed since `base` (default: the default branch), as `prevet requirements` does. */
async function checkRequirements(options = {}) {
    const root = options.base === undefined ? await (0,git/* gitRoot */.Jl)(options.cwd ?? process.cwd()) : null;
    const base = options.base ?? (root ? await (0,git/* defaultBase */.px)(root) : null) ?? undefined;
    return run('requirements', undefined, await (0,local_context/* localContext */.N)({ ...options, base }), options.defer);
}
/** Vets one package, given as `name==1.3.0` or `npm:name@1.3.0`, as `prevet package` does. */
async function checkPackage(requirement, options = {}) {
    const packages = [{ requirement, from: options.from }];
    return run('requirements', { packages, description: options.description }, await (0,local_context/* localContext */.N)(options), options.defer);
}
/** Runs one suite on a whole tree, or with `base` on what changed. */
async function checkSuite(name, options = {}) {
    return run(name, undefined, await (0,local_context/* localContext */.N)(options), options.defer);
}
/** Reads the text of a results.json. Throws a `UsageError` that names the line of any fault. */
async function readResults(text, fileName = 'results.json') {
    return (await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(4314)]).then(__webpack_require__.bind(__webpack_require__, 74314))).parseResults(Buffer.from(text), fileName);
}
/** A report as the command line prints it. `markdown` is the comment. */
async function render(report, format) {
    return (0,formats/* formatReport */.C)(report, await (0,src_suites/* catalogOf */.Hh)(report), format, { colour: false });
}

// EXTERNAL MODULE: ./src/syntax/workflow/events.ts
var events = __webpack_require__(84000);
;// CONCATENATED MODULE: ./src/suites/workflows/lint.ts
/**
 * Runs every rule, as `prevet workflows` does but without waivers, on these files and folders or else on the
 * whole repository. Gives the problems of each file by its path, sorted by position.
 */
async function lintWorkflows(paths = [], options = {}) {
    const { problemsIn } = await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(4006), __webpack_require__.e(6032), __webpack_require__.e(4627)]).then(__webpack_require__.bind(__webpack_require__, 74627));
    return problemsIn(paths, options);
}

// EXTERNAL MODULE: ./src/suites/workflows/parse.ts
var parse = __webpack_require__(66547);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/files/folder.ts
var folder = __webpack_require__(53191);
// EXTERNAL MODULE: ./src/suites/workflows/custom.ts
var workflows_custom = __webpack_require__(25781);
// EXTERNAL MODULE: ./src/suites/workflows/disk.ts
var disk = __webpack_require__(80335);
// EXTERNAL MODULE: ./src/suites/workflows/facts/bundled.ts + 1 modules
var bundled = __webpack_require__(31786);
;// CONCATENATED MODULE: ./src/suites/workflows/fields.ts
/** The path, such as `jobs.build.steps[2].run`, of the key or item that is written at `pos`. */
function fieldAt(root, pos) {
    let path = '';
    for (let node = root; node?.kind === 'mapping' || node?.kind === 'sequence';) {
        if (node.kind === 'sequence') {
            const index = node.items.findLastIndex((item) => item.pos.idx <= pos.idx);
            if (index >= 0)
                path += `[${index}]`;
            node = node.items[index];
        }
        else {
            const entry = node.entries.findLast(({ key }) => key.pos.idx <= pos.idx);
            if (entry)
                path += `${path && '.'}${entry.key.string}`;
            node = entry?.value;
        }
    }
    return path;
}
/** For a key that is missing or one too many: a step stands for itself, though `pos` is that of one of its keys. */
function ownerAt(root, pos) {
    return fieldAt(root, pos).replace(/(?<=\])\.[^.]+$/, '');
}

// EXTERNAL MODULE: ./src/suites/workflows/rules/action-inputs.ts
var action_inputs = __webpack_require__(41464);
// EXTERNAL MODULE: ./src/suites/workflows/rules/index.ts + 18 modules
var workflows_rules = __webpack_require__(62134);
// EXTERNAL MODULE: ./src/suites/workflows/rules/runners.ts + 1 modules
var runners = __webpack_require__(13661);
// EXTERNAL MODULE: ./src/suites/workflows/sift.ts
var sift = __webpack_require__(36564);
// EXTERNAL MODULE: ./src/suites/workflows/walk.ts
var walk = __webpack_require__(1355);
;// CONCATENATED MODULE: ./src/suites/workflows/validator.ts













/** Reads a workflow or an action. Throws only if the file cannot be opened. */
function parseFile(path) {
    return (0,parse/* parseText */.r)((0,decode/* decode */.D)((0,disk/* readBytes */.io)(path)).text, path);
}
/** The workflows and actions at any depth of a folder, by their paths from it. */
function parseDir(dir) {
    return Object.fromEntries((0,disk/* filesAt */.Tl)(dir).map(({ path, bytes }) => [
        (0,folder/* toPosix */.d7)((0,external_node_path_.relative)(dir, path)) || path,
        (0,parse/* parseText */.r)((0,decode/* decode */.D)(bytes).text, path),
    ]));
}
/** Checks files that are already parsed. It opens no other file and no connection. */
class Validator {
    options;
    #errors = [];
    #custom;
    constructor(options = {}) {
        this.options = options;
        this.#custom = [...(options.rules ?? [])];
    }
    addRule(rule) {
        this.#custom.push(rule);
        return this;
    }
    /** Empty if the file is valid. */
    validate(file) {
        const { actions, security, strict, runnerLabels, configVariables, warnings = security || strict, } = this.options;
        const rules = [
            ...workflows_rules/* RULES */.y.syntax.filter((rule) => rule !== runners/* runners */.a || runnerLabels),
            ...(actions ? [action_inputs/* actionInputs */.e] : []),
            ...(security ? workflows_rules/* RULES */.y.security : []),
            ...(strict ? workflows_rules/* RULES */.y.strict : []),
        ];
        const facts = {
            file,
            used: new Map(actions ? (0,walk/* usesOf */.MZ)(file).map(({ string }) => [string, (0,bundled/* bundled */.v)(string)]) : []),
            missingFiles: new Set(),
            runnerLabels: runnerLabels ?? [],
            variables: configVariables,
        };
        const builtIn = (0,sift/* sift */.p)(file, rules.map((rule) => rule.check(facts))).problems.filter(({ level }) => warnings || level === 'error');
        const custom = file.root ? (0,workflows_custom/* customProblems */.C)(this.#custom, file) : [];
        return (this.#errors = [...builtIn, ...custom].map((problem) => toValidationError(file, problem)));
    }
    /** The errors of each workflow and action under `dir`, by path. Clean files are left out. */
    validateRepository(dir) {
        const results = Object.entries(parseDir(dir)).map(([path, file]) => [path, this.validate(file)]);
        this.#errors = results.flatMap(([, errors]) => errors);
        return Object.fromEntries(results.filter(([, errors]) => errors.length > 0));
    }
    /** Whether the last call found no error. */
    isValid() {
        return this.#errors.every(({ level }) => level !== 'error');
    }
}
function validateRepository(dir, options) {
    return new Validator(options).validateRepository(dir);
}
function toValidationError({ root }, { pos, level, desc, rule, remedy, field }) {
    const path = field ?? (rule === 'missing-key' ? ownerAt : fieldAt)(root, pos);
    const suggestion = remedy ?? `Correct ${path ? `\`${path}\`` : 'the file'} at line ${pos.line}.`;
    return { field: path, message: desc, suggestion, rule, level: level === 'warning' ? level : 'error', pos };
}

;// CONCATENATED MODULE: ./src/suites/workflows/library.ts





;// CONCATENATED MODULE: ./src/index.ts









/***/ }),

/***/ 72181:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AP: () => (/* binding */ SUITE_NAMES),
/* harmony export */   Hh: () => (/* binding */ catalogOf),
/* harmony export */   _k: () => (/* binding */ loadSuites)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);



// A suite's module stays light: it loads its heavy libraries when it first needs them.
const LOADERS = {
    requirements: () => Promise.all(/* import() */[__webpack_require__.e(3924), __webpack_require__.e(9706)]).then(__webpack_require__.bind(__webpack_require__, 83924)),
    workflows: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(8815), __webpack_require__.e(4006), __webpack_require__.e(4566), __webpack_require__.e(3241), __webpack_require__.e(9397), __webpack_require__.e(6032), __webpack_require__.e(4544)]).then(__webpack_require__.bind(__webpack_require__, 76032)),
    integrations: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(3538), __webpack_require__.e(7388)]).then(__webpack_require__.bind(__webpack_require__, 93538)),
    portal: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(2920), __webpack_require__.e(291)]).then(__webpack_require__.bind(__webpack_require__, 12920)),
    inputs: () => Promise.all(/* import() */[__webpack_require__.e(2814), __webpack_require__.e(8123), __webpack_require__.e(8490)]).then(__webpack_require__.bind(__webpack_require__, 6403)),
    commands: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(9636)]).then(__webpack_require__.bind(__webpack_require__, 59636)),
};
const SUITE_NAMES = Object.keys(LOADERS);
function loadSuites(names = SUITE_NAMES) {
    return Promise.all((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(names).map(async (name) => {
        const load = Object.hasOwn(LOADERS, name) ? LOADERS[name] : undefined;
        if (load)
            return (await load()).suite;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Unknown suite "${name}". Did you mean "${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .pA)(name, SUITE_NAMES)}"? The suites are ${SUITE_NAMES.join(', ')}.`);
    }));
}
/** The suites that a stored report names. */
async function catalogOf(report) {
    const suites = await loadSuites(report.suites.filter((name) => SUITE_NAMES.includes(name)));
    return report.suites.includes('scan')
        ? [...suites, (await __webpack_require__.e(/* import() */ 5248).then(__webpack_require__.bind(__webpack_require__, 85248))).suite]
        : suites;
}


/***/ }),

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

/***/ 80335:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tl: () => (/* binding */ filesAt),
/* harmony export */   YQ: () => (/* binding */ projectRoot),
/* harmony export */   io: () => (/* binding */ readBytes),
/* harmony export */   u0: () => (/* binding */ sourcesOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72020);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(409);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53191);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43632);








/** The nearest folder, from `start` upward, that holds `.github/workflows` or is a git repository. */
function projectRoot(start) {
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(start);
    if (['.github/workflows', '.git'].some((mark) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, mark))))
        return folder;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder ? undefined : projectRoot((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
}
function readBytes(path) {
    try {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size > _files_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_FILE_BYTES */ .gZ)
            throw new Error('it is larger than the limit of 100 MB');
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    }
    catch (error) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Cannot read ${path}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'there is no such file' : (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}.`);
    }
}
function yamlFilesUnder(folder) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true }).flatMap((entry) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry.name);
        if (entry.isDirectory())
            return ['.git', 'node_modules'].includes(entry.name) ? [] : yamlFilesUnder(path);
        return /\.ya?ml$/i.test(entry.name) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
    });
}
/** A file itself, or the workflows and actions at any depth of a folder. */
function filesAt(path) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory())
        return [{ path, bytes: readBytes(path) }];
    return yamlFilesUnder(path)
        .sort(_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)
        .map((file) => ({ path: file, bytes: readBytes(file) }))
        .filter((file) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .looksLikeActionFile */ .Mt)((0,_files_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .toPosix */ .d7)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(file.path)), (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_6__/* .decode */ .D)(file.bytes).text));
}
/** Places each file in its own repository, where local actions and actionlint's configuration are found. */
function sourcesOf({ tree, workspace }, files) {
    const trees = new Map(tree.root ? [[tree.root, tree]] : []);
    const roots = new Map();
    return [...new Map(files.map((file) => [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(file.path), file]))].map(([absolute, { path, bytes }]) => {
        const [folder, isOwn] = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(absolute), (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(workspace, absolute)];
        const root = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .getOrCreate */ .Ic)(roots, folder, () => projectRoot(folder) ?? (isOwn ? workspace : folder));
        return {
            name: (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .toPosix */ .d7)(isOwn ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(workspace, absolute) : path),
            tree: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .getOrCreate */ .Ic)(trees, root, () => (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .folderTree */ .jD)(root)),
            path: (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .toPosix */ .d7)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, absolute)),
            bytes,
        };
    });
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


/***/ })

};
