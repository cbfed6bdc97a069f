export const id = 1660;
export const ids = [1660];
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

/***/ 25781:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ customProblems),
/* harmony export */   L: () => (/* binding */ loadCustomRules)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74296);
/* harmony import */ var _syntax_workflow_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89396);





const isRule = (value) => typeof value === 'function' || ((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4)(value) && typeof value.check === 'function');
/** Runs the modules that the policy names. `tree` must be trusted: never the head of a pull request. */
async function loadCustomRules(tree, paths) {
    const rules = [];
    for (const path of paths) {
        const bytes = await tree.read(path.replace(/^\.\//, ''));
        if (!bytes)
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`There is no custom rule at ${path}. For a change, it is read from the base.`);
        const url = tree.root
            ? (0,node_url__WEBPACK_IMPORTED_MODULE_1__.pathToFileURL)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(tree.root, path)).href
            : `data:text/javascript;base64,${Buffer.from(bytes).toString('base64')}`;
        const module = (await import(/* webpackIgnore: true */ url).catch((cause) => {
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Cannot load the custom rule ${path}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause).replaceAll(url, path)}`);
        }));
        const exported = [module.default].flat();
        if (!exported.every(isRule))
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${path} must export a rule, or a list of rules, as its default.`);
        rules.push(...exported);
    }
    return rules;
}
/** Throws a `UsageError` if a rule throws. */
function customProblems(rules, file) {
    return rules.flatMap((rule) => {
        const id = (typeof rule === 'function' ? undefined : rule.id) ?? 'custom';
        try {
            return Array.from((typeof rule === 'function' ? rule(file) : rule.check(file)) ?? [], (found) => ({
                pos: found.pos ?? _syntax_workflow_source_js__WEBPACK_IMPORTED_MODULE_3__/* .FILE_START */ .WS,
                level: found.level === 'warning' ? 'warning' : 'error',
                desc: String('message' in found ? found.message : found.desc),
                rule: String(found.rule ?? id),
                remedy: found.remedy,
                field: found.field,
            }));
        }
        catch (cause) {
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The custom rule "${id}" failed on ${file.path}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause)}`);
        }
    });
}


/***/ }),

/***/ 77487:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ Inference)
});

// UNUSED EXPORTS: CONTEXT_NAMES

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(21916);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/syntax/workflow/places.ts
var places = __webpack_require__(73113);
// EXTERNAL MODULE: ./src/syntax/workflow/reader.ts
var reader = __webpack_require__(23570);
// EXTERNAL MODULE: ./src/suites/workflows/problem.ts
var problem = __webpack_require__(71863);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/syntax/workflow/expression.ts
var workflow_expression = __webpack_require__(48979);
// EXTERNAL MODULE: ./src/suites/workflows/expressions/types.ts
var expressions_types = __webpack_require__(44377);
;// CONCATENATED MODULE: ./src/suites/workflows/expressions/functions.ts




const isText = (type) => (0,expressions_types/* isScalar */.jn)(type) || type.kind === 'null';
const isTextOrList = (type) => type.kind !== 'object';
/** The last of `accepts` holds for all further arguments. */
function returning(result, ...accepts) {
    return ({ args, types, complain }) => {
        types.forEach((type, index) => {
            if (type.kind === 'any' || (accepts[index] ?? accepts.at(-1))?.(type) !== false)
                return;
            complain(args[index], `cannot take ${(0,expressions_types/* describeType */.MF)(type)} as argument ${index + 1}`);
        });
        return result;
    };
}
function contains(call) {
    return returning(expressions_types/* BOOL */.HX, isTextOrList, call.types[0] && isText(call.types[0]) ? isText : () => true)(call);
}
function format(call) {
    const [pattern, ...values] = call.args;
    const text = (0,workflow_expression/* textOf */.b6)(pattern);
    if (text === undefined)
        return returning(expressions_types/* STRING */.An, isText, () => true)(call);
    const used = new Set();
    for (const [token, digits] of text.matchAll(/\{\{|\}\}|\{(\d+)(?::[^{}]*)?\}|[{}]/g)) {
        if (digits)
            used.add(Number(digits));
        else if (token.length === 1)
            call.complain(pattern, `has a lone \`${token}\`; write it twice to keep it as text`);
    }
    for (const index of used) {
        if (index >= values.length)
            call.complain(pattern, `has no argument for the placeholder \`{${index}}\``);
    }
    values.forEach((value, index) => {
        if (!used.has(index))
            call.complain(value, `has no placeholder \`{${index}}\` for this argument`);
    });
    return expressions_types/* STRING */.An;
}
function fromJson(call) {
    const text = (0,workflow_expression/* textOf */.b6)(call.args[0]);
    if (text === undefined)
        return returning(expressions_types/* ANY */.x4, isText)(call);
    try {
        return (0,expressions_types/* typeOfValue */.x6)(JSON.parse(text));
    }
    catch (cause) {
        if (!isLenientJson(text))
            call.complain(call.args[0], `is given text that is not JSON (${(0,errors/* messageOf */.bD)(cause)})`);
        return expressions_types/* ANY */.x4;
    }
}
// GitHub's reader takes a comma before a closing bracket, and working workflows rely on it.
function isLenientJson(text) {
    try {
        JSON.parse(text.replace(/,(?=\s*[\]}])/g, ''));
        return true;
    }
    catch {
        return false;
    }
}
function choose({ args, types, complain }) {
    if (args.length % 2 === 0)
        complain(undefined, 'takes pairs of a condition and a value, and then a default');
    const isCondition = (index) => index % 2 === 0 && index < args.length - 1;
    types.forEach((type, index) => {
        if (!isCondition(index) || type.kind === 'bool' || type.kind === 'any')
            return;
        complain(args[index], `needs a boolean as argument ${index + 1}, not ${(0,expressions_types/* describeType */.MF)(type)}`);
    });
    return (0,expressions_types/* merge */.h1)(types.filter((_, index) => !isCondition(index)));
}
const SIGNATURES = [
    { name: 'contains', arity: [2, 2], apply: contains },
    { name: 'startsWith', arity: [2, 2], apply: returning(expressions_types/* BOOL */.HX, isText) },
    { name: 'endsWith', arity: [2, 2], apply: returning(expressions_types/* BOOL */.HX, isText) },
    { name: 'format', arity: [1, 255], apply: format },
    { name: 'join', arity: [1, 2], apply: returning(expressions_types/* STRING */.An, isTextOrList, isText) },
    { name: 'toJSON', arity: [1, 1], apply: returning(expressions_types/* STRING */.An) },
    { name: 'fromJSON', arity: [1, 1], apply: fromJson },
    { name: 'hashFiles', arity: [1, 255], apply: returning(expressions_types/* STRING */.An, isText) },
    { name: 'case', arity: [3, 255], apply: choose },
    ...['success', 'failure', 'always', 'cancelled'].map((name) => ({
        name,
        arity: [0, 0],
        apply: returning(expressions_types/* BOOL */.HX),
    })),
];
const FUNCTIONS = new Map(SIGNATURES.map((signature) => [signature.name.toLowerCase(), signature]));
const FUNCTION_NAMES = SIGNATURES.map(({ name }) => name);
function applySignature(signature, call) {
    const [least, most] = signature.arity;
    const { length } = call.args;
    if (length >= least && length <= most)
        return signature.apply(call);
    const wanted = least === most
        ? (0,core_text/* plural */.LS)(least, 'argument')
        : length < least
            ? `at least ${(0,core_text/* plural */.LS)(least, 'argument')}`
            : `at most ${most} arguments`;
    call.complain(undefined, `takes ${wanted}, not ${length}`);
    return expressions_types/* ANY */.x4;
}

;// CONCATENATED MODULE: ./src/suites/workflows/expressions/infer.ts








const CONTEXT_NAMES = 'github env vars job jobs steps runner secrets strategy matrix needs inputs'.split(' ');
const MIN_SIMILARITY = 0.8;
/** Works out the type of one expression, and notes what is wrong with it in `problems`. */
class Inference {
    text;
    expression;
    place;
    scope;
    problems = [];
    type;
    constructor(text, expression, place, scope) {
        this.text = text;
        this.expression = expression;
        this.place = place;
        this.scope = scope;
        const root = (0,workflow_expression/* parseExpression */.YK)(expression);
        this.type =
            root.kind === 'fault'
                ? this.#report('expression-syntax', root, root.desc, { remedy: root.remedy })
                : this.#typeOf(root);
    }
    #typeOf(term) {
        switch (term.kind) {
            case 'literal':
                return (0,expressions_types/* typeOfValue */.x6)(term.value);
            case 'context':
                return this.#context(term);
            case 'index':
                return this.#index(term);
            case 'call':
                return this.#call(term);
            case 'compare':
                return this.#compare(term);
            case 'not':
                this.#typeOf(term.args[0]);
                return expressions_types/* BOOL */.HX;
            case 'and':
                return (0,expressions_types/* merge */.h1)(term.args.map((arg) => this.#typeOf(arg)));
            case 'or':
                return (0,expressions_types/* merge */.h1)(term.args.map((arg, index) => index < term.args.length - 1 ? this.#whenTruthy(arg) : this.#typeOf(arg)));
            case 'star':
                return expressions_types/* ANY */.x4;
        }
    }
    // In `a && b || c`, the value of `a` never comes out.
    #whenTruthy(term) {
        return term.kind === 'and'
            ? (term.args.map((arg) => this.#typeOf(arg)).at(-1) ?? expressions_types/* ANY */.x4)
            : this.#typeOf(term);
    }
    #context(term) {
        const name = term.name.toLowerCase();
        const { contexts } = this.place;
        if (contexts.includes(name))
            return this.scope(name);
        if (!CONTEXT_NAMES.includes(name)) {
            return this.#report('expression-context', term, `${(0,reader/* quote */.hD)(term.name)} is not a context`, {
                remedy: (0,reader/* suggestName */.SX)(name, contexts),
                alias: `undefined variable "${term.name}"`,
            });
        }
        return this.#report('context-availability', term, `the ${(0,reader/* quote */.hD)(name)} context is not available here`, {
            remedy: contexts.length > 0
                ? `Available here: ${contexts.map(reader/* quote */.hD).join(', ')}.`
                : 'This key takes no expression.',
            alias: `context "${term.name}" is not allowed here`,
        });
    }
    #index({ args: [target, index] }) {
        const [type, indexType] = [this.#typeOf(target), this.#typeOf(index)];
        const name = (0,workflow_expression/* textOf */.b6)(index);
        const owner = () => ((0,workflow_expression/* pathOf */.XM)(target) ? (0,reader/* quote */.hD)((0,workflow_expression/* pathOf */.XM)(target) ?? '') : 'the value');
        const refuse = (what) => this.#report('expression-type', target, `${owner()} is ${(0,expressions_types/* describeType */.MF)(type)}, so it ${what}`);
        if (type.kind === 'any')
            return expressions_types/* ANY */.x4;
        if (type.kind !== 'array' && type.kind !== 'object')
            return refuse(`has no ${name === undefined ? 'items' : `property ${(0,reader/* quote */.hD)(name)}`}`);
        if (index.kind === 'star') {
            const item = type.kind === 'object' ? (0,expressions_types/* anyPropertyOf */.PV)(type) : type.isFiltered ? expressions_types/* ANY */.x4 : type.item;
            return { kind: 'array', item, isFiltered: true };
        }
        if (type.kind === 'object') {
            if (name !== undefined)
                return this.#property(type, index, name, owner);
            const isKey = ['string', 'any'].includes(indexType.kind) || (indexType.kind === 'number' && type.hasNumberKeys);
            return isKey ? (type.rest ?? expressions_types/* ANY */.x4) : refuse(`cannot be indexed by ${(0,expressions_types/* describeType */.MF)(indexType)}`);
        }
        if (type.isFiltered) {
            if (name === undefined)
                return indexType.kind === 'string' ? { ...type, item: expressions_types/* ANY */.x4 } : expressions_types/* ANY */.x4;
            if ((0,expressions_types/* isScalar */.jn)(type.item))
                return refuse(`has items with no property ${(0,reader/* quote */.hD)(name)}`);
            const item = type.item.kind === 'object' ? this.#property(type.item, index, name, owner) : expressions_types/* ANY */.x4;
            return { ...type, item };
        }
        // GitHub turns a computed string into a number.
        const isNumeric = name === undefined ? ['number', 'string', 'any'].includes(indexType.kind) : /^\d+$/.test(name);
        return isNumeric
            ? type.item
            : refuse(`cannot be indexed by ${name === undefined ? (0,expressions_types/* describeType */.MF)(indexType) : (0,reader/* quote */.hD)(name)}`);
    }
    #property(type, index, name, owner) {
        const found = type.get(name.toLowerCase()) ?? type.rest;
        if (found)
            return found;
        const start = { at: index.at + (index.isQuoted ? 1 : 0) };
        const [names, reason] = [type.names(), type.explain?.(name.toLowerCase())];
        const meant = reason || type.holds ? undefined : surelyMeant(name, names);
        return this.#report('expression-context', start, `${owner()} has no property ${(0,reader/* quote */.hD)(name)}`, {
            // A caller in another repository may inherit its secrets.
            level: type.holds === 'secrets' ? 'warning' : 'error',
            remedy: reason ?? (names.length > 0 ? (0,reader/* suggestName */.SX)(name, names) : 'It has none here.'),
            alias: `property "${name.toLowerCase()}" is not defined in object type {${names.slice(0, 50).join('; ')}}`,
            fix: meant === undefined
                ? undefined
                : {
                    desc: `changed ${(0,reader/* quote */.hD)(name)} to ${(0,reader/* quote */.hD)(meant)}`,
                    edits: [{ at: this.#posOf(start).idx, old: name, text: meant }],
                },
        });
    }
    #call(term) {
        const name = term.name.toLowerCase();
        const types = term.args.map((arg) => this.#typeOf(arg));
        const signature = FUNCTIONS.get(name);
        if (!signature) {
            return this.#report('expression-function', term, `${(0,reader/* quote */.hD)(term.name)} is not a function`, {
                remedy: (0,reader/* suggestName */.SX)(name, FUNCTION_NAMES),
                alias: `undefined function "${term.name}"`,
            });
        }
        if (places/* RESTRICTED_FUNCTIONS */.E.includes(name) && !this.place.functions.includes(name)) {
            this.#report('context-availability', term, `${(0,reader/* quote */.hD)(signature.name)} cannot be called here`, {
                remedy: name === 'hashfiles' ? 'Call it in a step.' : 'Call it in an `if`, or read `job.status`.',
                alias: `calling function "${term.name}" is not allowed here`,
            });
        }
        return applySignature(signature, {
            args: term.args,
            types,
            complain: (at, desc) => void this.#report('expression-function', at ?? term, `${(0,reader/* quote */.hD)(signature.name)} ${desc}`),
        });
    }
    #compare(term) {
        const [left, right] = [this.#typeOf(term.args[0]), this.#typeOf(term.args[1])];
        const isSound = term.operator.startsWith('<') || term.operator.startsWith('>')
            ? [left, right].every(({ kind }) => ['any', 'number', 'string'].includes(kind))
            : mayBeEqual(left, right);
        if (!isSound) {
            this.#report('expression-type', term, `${(0,reader/* quote */.hD)(term.operator)} cannot compare ${(0,expressions_types/* describeType */.MF)(left)} with ${(0,expressions_types/* describeType */.MF)(right)}`);
        }
        return expressions_types/* BOOL */.HX;
    }
    #posOf({ at }) {
        return this.text.posAt(this.expression.offset + at);
    }
    #report(rule, where, desc, more) {
        this.problems.push({ ...(0,problem/* error */.z3)(rule, this.#posOf(where), desc), ...more });
        return expressions_types/* ANY */.x4;
    }
}
function mayBeEqual(left, right) {
    if ([left, right].some(({ kind }) => kind === 'any' || kind === 'null'))
        return true;
    if (left.kind === 'array' && right.kind === 'array')
        return mayBeEqual(left.item, right.item);
    return left.kind === right.kind || ((0,expressions_types/* isScalar */.jn)(left) && (0,expressions_types/* isScalar */.jn)(right));
}
/** The one name so like `name` that a fix may put it in its place. */
function surelyMeant(name, names) {
    const best = (0,core_text/* nearest */.pA)(name, names, Math.ceil(name.length / 3));
    if (!best || !/^[A-Za-z_][\w-]*$/.test(best))
        return undefined;
    const [written, candidate] = [name.toLowerCase(), best.toLowerCase()];
    const isTied = (0,core_text/* nearest */.pA)(name, names.filter((other) => other !== best), (0,mod/* distance */.Io)(written, candidate));
    // `node18` is not a misspelling of `node20`.
    const differsInNumber = written.replace(/\d+/g, '') === candidate.replace(/\d+/g, '');
    return !isTied && !differsInNumber && similarity(written, candidate) > MIN_SIMILARITY ? best : undefined;
}
/** The share of both words that they have in common, in order. */
function similarity(a, b) {
    let row = new Array(b.length + 1).fill(0);
    for (const char of a) {
        const next = [0];
        for (let at = 0; at < b.length; at++) {
            next.push(char === b[at] ? (row[at] ?? 0) + 1 : Math.max(next[at] ?? 0, row[at + 1] ?? 0));
        }
        row = next;
    }
    return (2 * (row.at(-1) ?? 0)) / (a.length + b.length);
}


/***/ }),

/***/ 33083:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ Scopes)
});

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/syntax/workflow/index.ts + 10 modules
var workflow = __webpack_require__(66781);
// EXTERNAL MODULE: ./src/syntax/workflow/places.ts
var places = __webpack_require__(73113);
// EXTERNAL MODULE: ./src/syntax/workflow/reader.ts
var reader = __webpack_require__(23570);
// EXTERNAL MODULE: ./src/suites/workflows/walk.ts
var walk = __webpack_require__(1355);
// EXTERNAL MODULE: ./src/suites/workflows/expressions/infer.ts + 1 modules
var infer = __webpack_require__(77487);
// EXTERNAL MODULE: ./src/suites/workflows/expressions/types.ts
var types = __webpack_require__(44377);
;// CONCATENATED MODULE: ./src/suites/workflows/expressions/fixed-contexts.ts

// The contexts that are the same in every file.
const GITHUB_PROPERTIES = [
    ...(0,types/* stringsNamed */.Yk)(`action action_path action_ref action_repository action_status actor actor_id api_url base_ref env
    event_name event_path graphql_url head_ref job job_workflow_sha output path ref ref_name ref_type repository
    repository_id repository_owner repository_owner_id repository_visibility repositoryUrl run_attempt run_id
    run_number secret_source server_url sha state step_summary token triggering_actor workflow workflow_ref
    workflow_sha workspace`.split(/\s+/)),
    ['artifact_cache_size_limit', types/* NUMBER */.uk],
    ['retention_days', types/* NUMBER */.uk],
    ['ref_protected', types/* BOOL */.HX],
];
const RUNNER = (0,types/* objectOf */.Xy)((0,types/* stringsNamed */.Yk)('arch debug environment name os temp tool_cache workspace'.split(' ')));
const JOB = (0,types/* objectOf */.Xy)([
    ...(0,types/* stringsNamed */.Yk)('status workflow_ref workflow_sha workflow_repository workflow_file_path'.split(' ')),
    ['check_run_id', types/* NUMBER */.uk],
    ['container', (0,types/* objectOf */.Xy)({ id: types/* STRING */.An, network: types/* STRING */.An })],
    [
        'services',
        (0,types/* objectOf */.Xy)({}, (0,types/* objectOf */.Xy)({ id: types/* STRING */.An, network: types/* STRING */.An, ports: { ...types/* STRING_MAP */.Ji, hasNumberKeys: true } })),
    ],
]);
const STRATEGY = (0,types/* objectOf */.Xy)({
    'fail-fast': types/* BOOL */.HX,
    'job-index': types/* NUMBER */.uk,
    'job-total': types/* NUMBER */.uk,
    'max-parallel': types/* NUMBER */.uk,
});
const BUILT_IN_SECRETS = ['GITHUB_TOKEN', 'ACTIONS_STEP_DEBUG', 'ACTIONS_RUNNER_DEBUG'];

;// CONCATENATED MODULE: ./src/suites/workflows/expressions/scopes.ts








const FIXED = { env: types/* STRING_MAP */.Ji, runner: RUNNER, job: JOB, strategy: STRATEGY };
const GITHUB = (0,types/* objectOf */.Xy)([...GITHUB_PROPERTIES, ['event', types/* OPEN_OBJECT */.bV]]);
const INPUT_TYPES = { boolean: types/* BOOL */.HX, number: types/* NUMBER */.uk };
const SCALAR_TYPES = { string: types/* STRING */.An, number: types/* NUMBER */.uk, boolean: types/* BOOL */.HX, null: types/* ANY */.x4 };
/** Actions whose purpose is to set outputs that they cannot declare. */
const FREE_OUTPUTS = new Set([
    'actions/github-script',
    'dorny/paths-filter',
    'tj-actions/changed-files',
    'google-github-actions/get-secretmanager-secrets',
    'googleapis/release-please-action',
    'hashicorp/vault-action',
    'aws-actions/amazon-ecr-login',
]);
/** The contexts of one file, as they are at each of its expressions. */
class Scopes {
    facts;
    #workflow;
    #matrices = new Map();
    #needs = new Map();
    #outputs = new Map();
    #stepLists = new Map();
    #stepTypes = new Map();
    #fileWide = new Map();
    #callInputs = (0,collections/* once */.Oo)(() => (this.#workflow && (0,workflow/* findEvent */.MY)(this.#workflow, 'workflow_call')?.inputs.values()) ?? []);
    constructor(facts) {
        this.facts = facts;
        this.#workflow = facts.file.kind === 'workflow' ? facts.file : undefined;
    }
    at(site) {
        const { job } = site;
        return (context) => {
            if (context === 'steps')
                return this.#steps(site);
            if (context === 'matrix')
                return job ? (0,collections/* getOrCreate */.Ic)(this.#matrices, job, () => this.#matrix(job)) : types/* OPEN_OBJECT */.bV;
            if (context === 'needs' && job)
                return (0,collections/* getOrCreate */.Ic)(this.#needs, job, () => this.#needsOf(job));
            const own = context === 'inputs' && !job
                ? this.#callInputs().findIndex((input) => input.default === site.text)
                : -1;
            // A default sees only the inputs above it.
            if (own >= 0 && site.text)
                return this.#inputs(this.#callInputs().slice(0, own));
            return FIXED[context] ?? (0,collections/* getOrCreate */.Ic)(this.#fileWide, context, () => this.#ofFile(context));
        };
    }
    #ofFile(context) {
        const { file, variables } = this.facts;
        if (context === 'vars')
            return variables ? { ...(0,types/* objectOf */.Xy)((0,types/* stringsNamed */.Yk)(variables)), holds: 'variables' } : types/* STRING_MAP */.Ji;
        if (file.kind === 'action')
            return context === 'inputs' ? (0,types/* objectOf */.Xy)((0,types/* stringsNamed */.Yk)(file.inputs.keys())) : GITHUB;
        if (context === 'inputs')
            return this.#inputs(this.#callInputs());
        if (context === 'jobs')
            return (0,types/* objectOf */.Xy)(file.jobs.values().map((job) => this.#resultOf(job)));
        if (context === 'secrets') {
            // Under any other trigger, the workflow sees the repository's secrets.
            const declared = file.on.length === 1 && !this.facts.inheritsSecrets && (0,workflow/* findEvent */.MY)(file, 'workflow_call')?.secrets;
            return declared
                ? { ...(0,types/* objectOf */.Xy)((0,types/* stringsNamed */.Yk)([...declared.keys(), ...BUILT_IN_SECRETS])), holds: 'secrets' }
                : types/* STRING_MAP */.Ji;
        }
        const dispatch = (0,workflow/* findEvent */.MY)(file, 'workflow_dispatch');
        // A called workflow sees its caller's event.
        if (!dispatch || (0,workflow/* findEvent */.MY)(file, 'workflow_call'))
            return GITHUB;
        const event = (0,types/* objectOf */.Xy)({ inputs: (0,types/* objectOf */.Xy)((0,types/* stringsNamed */.Yk)(dispatch.inputs.keys())) }, types/* ANY */.x4);
        return (0,types/* objectOf */.Xy)([...GITHUB_PROPERTIES, ['event', event]]);
    }
    #inputs(ofCall) {
        const ofDispatch = (this.#workflow && (0,workflow/* findEvent */.MY)(this.#workflow, 'workflow_dispatch')?.inputs.values()) ?? [];
        const typed = ({ id, type }) => [
            id.string,
            type ? (INPUT_TYPES[type] ?? types/* STRING */.An) : types/* ANY */.x4,
        ];
        return (0,types/* objectOf */.Xy)((0,types/* mergeProperties */.g2)([...ofCall, ...ofDispatch].map(typed)));
    }
    #needsOf(job) {
        const jobs = this.#workflow?.jobs;
        const needed = job.needs.map(({ string }) => {
            const other = jobs?.get(string);
            return other ? this.#resultOf(other) : [string, types/* ANY */.x4];
        });
        return {
            ...(0,types/* objectOf */.Xy)(needed),
            explain: (name) => (jobs?.has(name) ? `Add ${(0,reader/* quote */.hD)(name)} to this job's \`needs\`.` : undefined),
        };
    }
    #resultOf(job) {
        const type = (0,collections/* getOrCreate */.Ic)(this.#outputs, job, () => {
            const callee = job.uses && this.facts.used.get(job.uses.string)?.workflow;
            const declared = job.uses ? callee && (0,workflow/* findEvent */.MY)(callee, 'workflow_call')?.outputs : job.outputs;
            return (0,types/* objectOf */.Xy)({
                result: types/* STRING */.An,
                outputs: declared ? (0,types/* objectOf */.Xy)((0,types/* stringsNamed */.Yk)(declared.keys())) : types/* STRING_MAP */.Ji,
            });
        });
        return [job.jobId.string, type];
    }
    #steps({ job, step }) {
        const { file } = this.facts;
        const steps = job?.steps ?? (file.kind === 'action' ? file.runs.steps : []);
        const { order, byId } = (0,collections/* getOrCreate */.Ic)(this.#stepLists, steps, () => ({
            order: new Map(steps.map((each, index) => [each, index])),
            byId: new Map(steps
                .toReversed()
                .flatMap((each) => (each.id ? [[each.id.string.toLowerCase(), each]] : []))),
        }));
        const end = (step && order.get(step)) ?? steps.length;
        return {
            kind: 'object',
            each: (0,types/* objectOf */.Xy)({ conclusion: types/* STRING */.An, outcome: types/* STRING */.An, outputs: types/* STRING_MAP */.Ji }),
            names: () => steps.slice(0, end).flatMap(({ id }) => id?.string ?? []),
            get: (name) => {
                const found = byId.get(name);
                return found && (order.get(found) ?? end) < end
                    ? (0,collections/* getOrCreate */.Ic)(this.#stepTypes, found, () => this.#stepType(found))
                    : undefined;
            },
            explain: (name) => (byId.has(name) ? 'That step has not run yet. Move this one below it.' : undefined),
        };
    }
    #stepType({ exec }) {
        const metadata = exec?.kind === 'action' ? this.facts.used.get(exec.uses.string)?.metadata : undefined;
        const name = exec?.kind === 'action' ? (0,walk/* actionName */.aM)(exec.uses) : '';
        const declared = Object.keys(metadata?.outputs ?? {});
        // Code may set outputs that it does not declare, so an empty list from a third party proves nothing.
        const isKnown = metadata &&
            !FREE_OUTPUTS.has(name) &&
            (declared.length > 0 || metadata.using === 'composite' || /^$|^actions\//.test(name));
        return (0,types/* objectOf */.Xy)({
            conclusion: types/* STRING */.An,
            outcome: types/* STRING */.An,
            outputs: isKnown ? (0,types/* objectOf */.Xy)((0,types/* stringsNamed */.Yk)(declared)) : types/* STRING_MAP */.Ji,
        });
    }
    #matrix(job) {
        const matrix = job.strategy?.matrix;
        if (!matrix)
            return { ...(0,types/* objectOf */.Xy)({}), explain: () => 'This job has no `strategy.matrix`.' };
        const typeOf = (node) => {
            if (node.kind === 'broken')
                return types/* ANY */.x4;
            if (node.kind === 'sequence')
                return { kind: 'array', item: (0,types/* merge */.h1)(node.items.map(typeOf)) };
            if (node.kind === 'mapping')
                return (0,types/* objectOf */.Xy)(node.entries.map(({ key, value }) => [key.string, typeOf(value)]));
            const expression = node.soleExpression;
            return expression
                ? new infer/* Inference */.g(node, expression, places/* PLACES */.l.strategy, this.at({ job })).type
                : SCALAR_TYPES[node.type];
        };
        const itemOf = (type) => (type.kind === 'array' ? type.item : types/* ANY */.x4);
        if (matrix.expression)
            return types/* OPEN_OBJECT */.bV;
        const rows = matrix.rows.entries.map(({ key, value }) => [
            key.string,
            Array.isArray(value) ? (0,types/* merge */.h1)(value.map(typeOf)) : itemOf(typeOf(value)),
        ]);
        const extras = matrix.include.map((extra) => extra instanceof workflow/* Dictionary */.bT
            ? typeOf({ kind: 'mapping', pos: matrix.pos, entries: [...extra.entries] })
            : types/* ANY */.x4);
        const included = extras.flatMap((extra) => (extra.kind === 'object' ? (0,types/* propertiesOf */.P1)(extra) : []));
        return (0,types/* objectOf */.Xy)((0,types/* mergeProperties */.g2)([...rows, ...included]), extras.includes(types/* ANY */.x4) ? types/* ANY */.x4 : undefined);
    }
}


/***/ }),

/***/ 44377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   An: () => (/* binding */ STRING),
/* harmony export */   HX: () => (/* binding */ BOOL),
/* harmony export */   Ji: () => (/* binding */ STRING_MAP),
/* harmony export */   MF: () => (/* binding */ describeType),
/* harmony export */   P1: () => (/* binding */ propertiesOf),
/* harmony export */   PV: () => (/* binding */ anyPropertyOf),
/* harmony export */   Xy: () => (/* binding */ objectOf),
/* harmony export */   Yk: () => (/* binding */ stringsNamed),
/* harmony export */   bV: () => (/* binding */ OPEN_OBJECT),
/* harmony export */   g2: () => (/* binding */ mergeProperties),
/* harmony export */   h1: () => (/* binding */ merge),
/* harmony export */   jn: () => (/* binding */ isScalar),
/* harmony export */   uk: () => (/* binding */ NUMBER),
/* harmony export */   x4: () => (/* binding */ ANY),
/* harmony export */   x6: () => (/* binding */ typeOfValue)
/* harmony export */ });
/* unused harmony export NULL */
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75478);

const ANY = { kind: 'any' };
const NULL = { kind: 'null' };
const BOOL = { kind: 'bool' };
const NUMBER = { kind: 'number' };
const STRING = { kind: 'string' };
function objectOf(properties, rest) {
    const list = Array.isArray(properties) ? properties : Object.entries(properties);
    const types = new Map(list.map(([name, type]) => [name.toLowerCase(), type]));
    return { kind: 'object', names: () => list.map(([name]) => name), get: (name) => types.get(name), rest };
}
function stringsNamed(names) {
    return names.map((name) => [name, STRING]);
}
const OPEN_OBJECT = objectOf({}, ANY);
const STRING_MAP = objectOf({}, STRING);
function propertiesOf(type) {
    return type.names().map((name) => [name, type.get(name.toLowerCase()) ?? ANY]);
}
const merged = new WeakMap();
/** What `.*` gives of each property. */
function anyPropertyOf(type) {
    const item = type.each ?? type.rest ?? merged.get(type) ?? merge(propertiesOf(type).map(([, each]) => each));
    merged.set(type, item);
    return item;
}
function isScalar({ kind }) {
    return kind === 'bool' || kind === 'number' || kind === 'string';
}
/** The type of a value that has one of several. What differs is unknown. */
function merge(types) {
    const [first = ANY] = types;
    if (types.every((type) => type === first))
        return first;
    if (types.every((type) => type.kind === 'array'))
        return { kind: 'array', item: merge(types.map(({ item }) => item)) };
    if (!types.every((type) => type.kind === 'object'))
        return ANY;
    return objectOf(mergeProperties(types.flatMap(propertiesOf)), types.some(({ rest }) => rest) ? ANY : undefined);
}
function mergeProperties(properties) {
    const groups = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(properties, ([name]) => name.toLowerCase());
    return [...groups].map(([name, group]) => [group[0]?.[0] ?? name, merge(group.map(([, type]) => type))]);
}
const MAX_TYPED_DEPTH = 20;
function typeOfValue(value, depth = 0) {
    const inner = (item) => (depth < MAX_TYPED_DEPTH ? typeOfValue(item, depth + 1) : ANY);
    if (Array.isArray(value))
        return { kind: 'array', item: merge(value.map(inner)) };
    if ((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(value))
        return objectOf(Object.entries(value).map(([name, item]) => [name, inner(item)]));
    if (value === null)
        return NULL;
    return typeof value === 'boolean' ? BOOL : typeof value === 'number' ? NUMBER : STRING;
}
const WORDS = {
    any: 'a value',
    null: 'null',
    bool: 'a boolean',
    number: 'a number',
    string: 'a string',
    array: 'an array',
    object: 'an object',
};
function describeType({ kind }) {
    return WORDS[kind];
}


/***/ }),

/***/ 43398:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ isUntrusted),
/* harmony export */   w: () => (/* binding */ flowsInto)
/* harmony export */ });
/* harmony import */ var _syntax_workflow_expression_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48979);

const PEOPLE = ['author', 'committer'].flatMap((role) => [`${role}.name`, `${role}.email`]);
const COMMIT = ['message', ...PEOPLE];
const under = (prefix, paths) => paths.map((path) => `${prefix}.${path}`);
/** What anyone who can open an issue or a pull request may write. */
const UNTRUSTED = [
    'github.head_ref',
    ...under('github.event', [
        ...['issue', 'pull_request', 'discussion'].flatMap((item) => under(item, ['title', 'body'])),
        ...['comment', 'review', 'review_comment'].map((item) => `${item}.body`),
        ...under('pull_request.head', [
            'ref',
            'label',
            'repo.default_branch',
            'repo.description',
            'repo.homepage',
        ]),
        ...under('changes', ['title.from', 'body.from']),
        'pages.*.page_name',
        ...under('commits.*', COMMIT),
        ...under('head_commit', COMMIT),
        ...under('workflow_run', [
            'head_branch',
            'display_title',
            'pull_requests.*.head.ref',
            ...under('head_commit', COMMIT),
        ]),
    ]),
].map((path) => path.split('.'));
const PASS_THROUGH = new Set(['format', 'join', 'fromjson']);
/** The references whose own text can end up in the value of `term`. */
function flowsInto(term, isDeep = false) {
    const path = (0,_syntax_workflow_expression_js__WEBPACK_IMPORTED_MODULE_0__/* .pathOf */ .XM)(term);
    if (path)
        return [{ term, path, isDeep }];
    const from = (terms, deep = isDeep) => terms.flatMap((each) => flowsInto(each, deep));
    if (term.kind === 'or')
        return from(term.args);
    // An earlier operand comes out only when it is empty.
    if (term.kind === 'and')
        return from(term.args.slice(-1));
    if (term.kind === 'index') {
        const [target, index] = term.args;
        const name = index.kind === 'literal' && typeof index.value === 'string' ? index.value.toLowerCase() : '*';
        return from([target]).map((flow) => isUntrusted({ ...flow, isDeep: false }) ? flow : { ...flow, path: `${flow.path}.${name}` });
    }
    if (term.kind !== 'call')
        return [];
    const name = term.name.toLowerCase();
    if (name === 'tojson')
        return from(term.args, true);
    if (name === 'case')
        return from(term.args.filter((_, index, all) => index % 2 === 1 || index === all.length - 1));
    return PASS_THROUGH.has(name) ? from(term.args) : [];
}
function isUntrusted({ path, isDeep }) {
    if (!path.startsWith('github') || (path.endsWith('*') && !isDeep))
        return false;
    const parts = path.split('.');
    return UNTRUSTED.some((known) => (isDeep ? parts.length <= known.length : parts.length === known.length) &&
        parts.every((part, index) => part === '*' || known[index] === '*' || part === known[index]));
}


/***/ }),

/***/ 31786:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ bundled)
});

// EXTERNAL MODULE: ./src/syntax/workflow/index.ts + 10 modules
var workflow = __webpack_require__(66781);
;// CONCATENATED MODULE: ./src/suites/workflows/data/actions.json
const actions_namespaceObject = /*#__PURE__*/JSON.parse('{"actions/attest-build-provenance":[{"refs":"v0.1.0 10432055aa10 v0 v0.1.1 252cd7f6191f v0.2.0 107023af5090 v1.0.0 897ed5eab6ed v1.1.0 f8d5ea8082b0 v1.1.1 951c0c5f8e37 v1.1.2 173725a1209d v1.2.0 49df96e17e91 v1.3.0 3119152b5960 v1.3.1 534b352d658f v1.3.2 bdd51370e041 v1.3.3 5e9cb68e9567","using":"composite","inputs":"subject-path subject-digest subject-name push-to-registry github-token","required":"","deprecated":"","outputs":"bundle-path"},{"refs":"v1 ef244123eb79 v1.4.0 210c19135318 v1.4.1 310b0a4a3b0b v1.4.2 6149ea5740be v1.4.3 1c608d11d698 v1.4.4 v2.0.0 619dbb2e03e0 v2.0.1 c4fbc648846c","using":"composite","inputs":"subject-path subject-digest subject-name push-to-registry show-summary github-token","required":"","deprecated":"","outputs":"bundle-path"},{"refs":"v2 e8998f949152 v2.2.0 520d128f1659 v2.2.1 f9eaf234fc1c v2.2.2 bd77c077858b v2.2.3 c074443f1aee v2.3.0 db473fddc028 v2.4.0 977bb373ede9 v3.0.0","using":"composite","inputs":"subject-path subject-digest subject-name subject-checksums push-to-registry show-summary github-token","required":"","deprecated":"","outputs":"bundle-path attestation-id attestation-url"},{"refs":"v2.1.0 766857150854","using":"composite","inputs":"subject-path subject-digest subject-name push-to-registry show-summary github-token","required":"","deprecated":"","outputs":"bundle-path attestation-id attestation-url"},{"refs":"v3 v3.1.0 00014ed6ed5e v3.2.0 96278af6caaf","using":"composite","inputs":"subject-path subject-digest subject-name subject-checksums push-to-registry create-storage-record show-summary github-token","required":"","deprecated":"","outputs":"bundle-path attestation-id attestation-url"},{"refs":"v4 a2bbfa25375f v4.0.0 e4d4f7c39adf v4.1.0","using":"composite","inputs":"subject-path subject-digest subject-name subject-checksums predicate-type predicate predicate-path push-to-registry create-storage-record show-summary github-token","required":"","deprecated":"","outputs":"bundle-path attestation-id attestation-url storage-record-ids"}],"actions/cache":[{"refs":"v0.0.1 e7ad80454a61 v0 v0.0.2 0da99ad140d4 v1 f5ce41475b48 v1.0.0 9d8c7b404179 v1.0.1 86dff562ab52 v1.0.2 44543250bd1b v1.0.3 cffae9552bb9 v1.1.0 a505c2e7a665 v1.1.1 fe1055e9d167 v1.1.2 70655ec8323d v1.2.0 d9747005de0f v1.2.1 v2.0.0 b8204782bbb5 v2.1.0 d29c1df198dd v2.1.1 5ca27f25cb3a","using":"node12","inputs":"path key restore-keys","required":"path key","deprecated":"","outputs":"cache-hit"},{"refs":"v2 8492260343ad v2.1.2 d1255ad93623 v2.1.3 0781355a23da v2.1.4 26968a09c0ea v2.1.5 1a9e2138d905 v2.1.6 c64c572235d8 v2.1.7 937d24475381 v2.1.8 2b250bc32ad0","using":"node12","inputs":"path key restore-keys upload-chunk-size","required":"path key","deprecated":"","outputs":"cache-hit"},{"refs":"v3 6f8efc29b200 v3.3.0 940f3d7cf195 v3.3.1 88522ab9f39a v3.3.2 704facf57e61 v3.3.3 e12d46a63a90 v3.4.0 f4b3439a656b v3.4.1 58c1e461ab41 v3.4.2 387e18722e6f v3.4.3 2f8e54208210 v3.5.0","using":"node16","inputs":"path key restore-keys upload-chunk-size enableCrossOsArchive fail-on-cache-miss lookup-only","required":"path key","deprecated":"","outputs":"cache-hit"},{"refs":"v3.0.0 4b0cf6cc4619 v3.0.1 136d96b4aee0 v3.0.2 48af2dc4a9e8 v3.0.3 30f413bfed0a v3.0.4 c3f1317a9e7b v3.0.5 0865c47f36e6 v3.0.6 f4278025ab0f v3.0.7 a7c34adf7622 v3.0.8 fd5de65bc895 v3.0.9 ac8075791e80 v3.0.10 56461b9eb0f8 v3.0.11 9b0c1fce7a93 v3.2.0 c17f4bf4666a v3.2.1 c1a5de879eb8 v3.2.2 4723a57e26ef","using":"node16","inputs":"path key restore-keys upload-chunk-size","required":"path key","deprecated":"","outputs":"cache-hit"},{"refs":"v3.2.3 58c146cc91c5","using":"node16","inputs":"path key restore-keys upload-chunk-size enableCrossOsArchive","required":"path key","deprecated":"","outputs":"cache-hit"},{"refs":"v3.2.4 627f0f41f690 v3.2.5 6998d139ddd3 v3.2.6 69d9d449aced","using":"node16","inputs":"path key restore-keys upload-chunk-size enableCrossOsArchive fail-on-cache-miss","required":"path key","deprecated":"","outputs":"cache-hit"},{"refs":"v4 0057852bfaa8 v4.1.0 2cdf405574d6 v4.1.1 3624ceb22c1c v4.1.2 6849a6489940 v4.2.0 1bd1e32a3bdc v4.2.1 0c907a75c2c8 v4.2.2 d4323d4df104 v4.2.3 5a3ec84eff66 v4.2.4 0400d5f644dc v4.3.0","using":"node20","inputs":"path key restore-keys upload-chunk-size enableCrossOsArchive fail-on-cache-miss lookup-only save-always","required":"path key","deprecated":"save-always","outputs":"cache-hit"},{"refs":"v4.0.0 13aacd865c20 v4.0.1 ab5e6d0c8710 v4.0.2 0c45773b623b","using":"node20","inputs":"path key restore-keys upload-chunk-size enableCrossOsArchive fail-on-cache-miss lookup-only save-always","required":"path key","deprecated":"","outputs":"cache-hit"},{"refs":"v5 27d5ce7f107f v5.0.0 a7833574556f v5.0.1 9255dc7a253b v5.0.2 8b402f58fbc8 v5.0.3 cdf6c1fa76f9 v5.0.4 668228422ae6 v5.0.5","using":"node24","inputs":"path key restore-keys upload-chunk-size enableCrossOsArchive fail-on-cache-miss lookup-only save-always","required":"path key","deprecated":"save-always","outputs":"cache-hit"}],"actions/cache/restore":[{"refs":"v3 6f8efc29b200 v3.3.0 940f3d7cf195 v3.3.1 88522ab9f39a v3.3.2 704facf57e61 v3.3.3 e12d46a63a90 v3.4.0 f4b3439a656b v3.4.1 58c1e461ab41 v3.4.2 387e18722e6f v3.4.3 2f8e54208210 v3.5.0","using":"node16","inputs":"path key restore-keys enableCrossOsArchive fail-on-cache-miss lookup-only","required":"path key","deprecated":"","outputs":"cache-hit cache-primary-key cache-matched-key"},{"refs":"v3.2.0 c17f4bf4666a v3.2.1 c1a5de879eb8 v3.2.2 4723a57e26ef","using":"node16","inputs":"path key restore-keys","required":"path key","deprecated":"","outputs":"cache-hit cache-primary-key cache-matched-key"},{"refs":"v3.2.3 58c146cc91c5","using":"node16","inputs":"path key restore-keys enableCrossOsArchive","required":"path key","deprecated":"","outputs":"cache-hit cache-primary-key cache-matched-key"},{"refs":"v3.2.4 627f0f41f690 v3.2.5 6998d139ddd3 v3.2.6 69d9d449aced","using":"node16","inputs":"path key restore-keys enableCrossOsArchive fail-on-cache-miss","required":"path key","deprecated":"","outputs":"cache-hit cache-primary-key cache-matched-key"},{"refs":"v4 0057852bfaa8 v4.0.0 13aacd865c20 v4.0.1 ab5e6d0c8710 v4.0.2 0c45773b623b v4.1.0 2cdf405574d6 v4.1.1 3624ceb22c1c v4.1.2 6849a6489940 v4.2.0 1bd1e32a3bdc v4.2.1 0c907a75c2c8 v4.2.2 d4323d4df104 v4.2.3 5a3ec84eff66 v4.2.4 0400d5f644dc v4.3.0","using":"node20","inputs":"path key restore-keys enableCrossOsArchive fail-on-cache-miss lookup-only","required":"path key","deprecated":"","outputs":"cache-hit cache-primary-key cache-matched-key"},{"refs":"v5 27d5ce7f107f v5.0.0 a7833574556f v5.0.1 9255dc7a253b v5.0.2 8b402f58fbc8 v5.0.3 cdf6c1fa76f9 v5.0.4 668228422ae6 v5.0.5","using":"node24","inputs":"path key restore-keys enableCrossOsArchive fail-on-cache-miss lookup-only","required":"path key","deprecated":"","outputs":"cache-hit cache-primary-key cache-matched-key"}],"actions/cache/save":[{"refs":"v3 6f8efc29b200 v3.2.3 58c146cc91c5 v3.2.4 627f0f41f690 v3.2.5 6998d139ddd3 v3.2.6 69d9d449aced v3.3.0 940f3d7cf195 v3.3.1 88522ab9f39a v3.3.2 704facf57e61 v3.3.3 e12d46a63a90 v3.4.0 f4b3439a656b v3.4.1 58c1e461ab41 v3.4.2 387e18722e6f v3.4.3 2f8e54208210 v3.5.0","using":"node16","inputs":"path key upload-chunk-size enableCrossOsArchive","required":"path key","deprecated":"","outputs":""},{"refs":"v3.2.0 c17f4bf4666a v3.2.1 c1a5de879eb8 v3.2.2 4723a57e26ef","using":"node16","inputs":"path key upload-chunk-size","required":"path key","deprecated":"","outputs":""},{"refs":"v4 0057852bfaa8 v4.0.0 13aacd865c20 v4.0.1 ab5e6d0c8710 v4.0.2 0c45773b623b v4.1.0 2cdf405574d6 v4.1.1 3624ceb22c1c v4.1.2 6849a6489940 v4.2.0 1bd1e32a3bdc v4.2.1 0c907a75c2c8 v4.2.2 d4323d4df104 v4.2.3 5a3ec84eff66 v4.2.4 0400d5f644dc v4.3.0","using":"node20","inputs":"path key upload-chunk-size enableCrossOsArchive","required":"path key","deprecated":"","outputs":""},{"refs":"v5 27d5ce7f107f v5.0.0 a7833574556f v5.0.1 9255dc7a253b v5.0.2 8b402f58fbc8 v5.0.3 cdf6c1fa76f9 v5.0.4 668228422ae6 v5.0.5","using":"node24","inputs":"path key upload-chunk-size enableCrossOsArchive","required":"path key","deprecated":"","outputs":""}],"actions/checkout":[{"refs":"v1 50fbc622fc4e v1.0.0 af513c7a0160 v1.1.0 0b496e91ec7a v1.2.0","using":"","inputs":"repository ref token clean submodules lfs fetch-depth path","required":"","deprecated":"","outputs":""},{"refs":"v2 0717577d4573 v2.8.0","using":"node12","inputs":"repository ref token ssh-key ssh-known-hosts ssh-strict persist-credentials path clean fetch-depth lfs submodules set-safe-directory allow-unsafe-pr-checkout","required":"","deprecated":"","outputs":""},{"refs":"v2.0.0 722adc63f1aa","using":"node12","inputs":"repository ref token persist-credentials path clean fetch-depth lfs","required":"","deprecated":"","outputs":""},{"refs":"v2.1.0 01aecccf739c v2.1.1 86f86b36ef15 v2.2.0 aabbfeb2ce60 v2.3.0 b4483adec309 v2.3.1 28c7f3d2b516 v2.3.2 2036a08e25fa v2.3.3 a81bbbf8298c v2.3.4 5a4ac9002d0b v2.3.5 1e204e9a9253 v2.4.0 ec3a7ce11313 v2.4.1 f25a3a9f25bd","using":"node12","inputs":"repository ref token ssh-key ssh-known-hosts ssh-strict persist-credentials path clean fetch-depth lfs submodules","required":"","deprecated":"","outputs":""},{"refs":"v2.4.2 7884fcad6b5d v2.5.0 e2f20e631ae6 v2.6.0 dc323e67f16f v2.7.0 ee0669bd1cc5","using":"node12","inputs":"repository ref token ssh-key ssh-known-hosts ssh-strict persist-credentials path clean fetch-depth lfs submodules set-safe-directory","required":"","deprecated":"","outputs":""},{"refs":"v3 a37ce9120846 v3.7.0","using":"node16","inputs":"repository ref token ssh-key ssh-known-hosts ssh-strict persist-credentials path clean sparse-checkout sparse-checkout-cone-mode fetch-depth fetch-tags lfs submodules set-safe-directory github-server-url allow-unsafe-pr-checkout","required":"","deprecated":"","outputs":""},{"refs":"v3.0.0 a12a3943b4bd v3.0.1 dcd71f646680","using":"node16","inputs":"repository ref token ssh-key ssh-known-hosts ssh-strict persist-credentials path clean fetch-depth lfs submodules","required":"","deprecated":"","outputs":""},{"refs":"v3.0.2 2541b1294d27","using":"node16","inputs":"repository ref token ssh-key ssh-known-hosts ssh-strict persist-credentials path clean fetch-depth lfs submodules set-safe-directory","required":"","deprecated":"","outputs":""},{"refs":"v3.1.0 93ea575cb5d8 v3.2.0 755da8c3cf11 v3.3.0 ac593985615e v3.4.0 24cb90801772 v3.5.0 8f4b7f848644 v3.5.1 83b7061638ee v3.5.2 8e5e7e5ab8b3","using":"node16","inputs":"repository ref token ssh-key ssh-known-hosts ssh-strict persist-credentials path clean fetch-depth lfs submodules set-safe-directory github-server-url","required":"","deprecated":"","outputs":""},{"refs":"v3.5.3 c85c95e3d725","using":"node16","inputs":"repository ref token ssh-key ssh-known-hosts ssh-strict persist-credentials path clean sparse-checkout sparse-checkout-cone-mode fetch-depth lfs submodules set-safe-directory github-server-url","required":"","deprecated":"","outputs":""},{"refs":"v3.6.0 f43a0e5ff2bd","using":"node16","inputs":"repository ref token ssh-key ssh-known-hosts ssh-strict persist-credentials path clean sparse-checkout sparse-checkout-cone-mode fetch-depth fetch-tags lfs submodules set-safe-directory github-server-url","required":"","deprecated":"","outputs":""},{"refs":"v4 11d5960a3267 v4.4.0","using":"node20","inputs":"repository ref token ssh-key ssh-known-hosts ssh-strict ssh-user persist-credentials path clean filter sparse-checkout sparse-checkout-cone-mode fetch-depth fetch-tags show-progress lfs submodules set-safe-directory github-server-url allow-unsafe-pr-checkout","required":"","deprecated":"","outputs":"ref commit"},{"refs":"v4.0.0 1e31de5234b9","using":"node20","inputs":"repository ref token ssh-key ssh-known-hosts ssh-strict persist-credentials path clean sparse-checkout sparse-checkout-cone-mode fetch-depth fetch-tags show-progress lfs submodules set-safe-directory github-server-url","required":"","deprecated":"","outputs":""},{"refs":"v4.1.0 8ade135a41bc v4.1.1 b4ffde65f463 v4.1.2 9bb56186c3b0","using":"node20","inputs":"repository ref token ssh-key ssh-known-hosts ssh-strict persist-credentials path clean filter sparse-checkout sparse-checkout-cone-mode fetch-depth fetch-tags show-progress lfs submodules set-safe-directory github-server-url","required":"","deprecated":"","outputs":""},{"refs":"v4.1.3 1d96c772d194 v4.1.4 0ad4b8fadaa2 v4.1.5 44c2b7a8a4ea v4.1.6 a5ac7e51b410 v4.1.7 692973e3d937","using":"node20","inputs":"repository ref token ssh-key ssh-known-hosts ssh-strict ssh-user persist-credentials path clean filter sparse-checkout sparse-checkout-cone-mode fetch-depth fetch-tags show-progress lfs submodules set-safe-directory github-server-url","required":"","deprecated":"","outputs":""},{"refs":"v4.2.0 d632683dd7b4 v4.2.1 eef61447b9ff v4.2.2 11bd71901bbe v4.3.0 08eba0b27e82 v4.3.1 34e114876b0b","using":"node20","inputs":"repository ref token ssh-key ssh-known-hosts ssh-strict ssh-user persist-credentials path clean filter sparse-checkout sparse-checkout-cone-mode fetch-depth fetch-tags show-progress lfs submodules set-safe-directory github-server-url","required":"","deprecated":"","outputs":"ref commit"},{"refs":"v5 fbc6f3992d24 v5.1.0 v6 d23441a48e51 v6.1.0 v7 3d3c42e5aac5 v7.0.0 9c091bb21b7c v7.0.1","using":"node24","inputs":"repository ref token ssh-key ssh-known-hosts ssh-strict ssh-user persist-credentials path clean filter sparse-checkout sparse-checkout-cone-mode fetch-depth fetch-tags show-progress lfs submodules set-safe-directory github-server-url allow-unsafe-pr-checkout","required":"","deprecated":"","outputs":"ref commit"},{"refs":"v5.0.0 08c6903cd8c0 v5.0.1 93cb6efe1820 v6.0.0 1af3b93b6815 v6.0.1 8e8c483db84b v6.0.2 de0fac2e4500 v6.0.3 df4cb1c069e1","using":"node24","inputs":"repository ref token ssh-key ssh-known-hosts ssh-strict ssh-user persist-credentials path clean filter sparse-checkout sparse-checkout-cone-mode fetch-depth fetch-tags show-progress lfs submodules set-safe-directory github-server-url","required":"","deprecated":"","outputs":"ref commit"}],"actions/configure-pages":[{"refs":"v0 5983edfe76a1 v0.1.0 v1.0.0 677bce179795","using":"node16","inputs":"static_site_generator token","required":"","deprecated":"","outputs":"base_url origin host base_path"},{"refs":"v1 9a141972ca62 v1.2.0 f71d3d08f0ab v1.2.1 v2 c5a3e1159e0c v2.0.0 61fd3a3cc1d0 v2.1.0 45efe6093747 v2.1.1 2ce6d5eaa1f7 v2.1.2 d875fa8dc182 v2.1.3 v3 b8130d9ab958 v3.0.0 5992ce8fd557 v3.0.1 3c444c051bb5 v3.0.2 37538b280cbf v3.0.3 23968016b841 v3.0.4 fc89b04e7d26 v3.0.5 7110e9e03ffb v3.0.6 f156874f8191 v3.0.7","using":"node16","inputs":"static_site_generator generator_config_file token enablement","required":"","deprecated":"","outputs":"base_url origin host base_path"},{"refs":"v1.1.0 e22fa7ebed40","using":"node16","inputs":"static_site_generator token enablement","required":"","deprecated":"","outputs":"base_url origin host base_path"},{"refs":"v4 1f0c5cde4bc7 v4.0.0 v5 983d7736d9b0 v5.0.0","using":"node20","inputs":"static_site_generator generator_config_file token enablement","required":"","deprecated":"","outputs":"base_url origin host base_path"}],"actions/create-github-app-token":[{"refs":"v1 d72941d797fd v1.12.0","using":"node20","inputs":"app-id app_id private-key private_key owner repositories skip-token-revoke skip_token_revoke github-api-url permission-actions permission-administration permission-checks permission-codespaces permission-contents permission-dependabot-secrets permission-deployments permission-email-addresses permission-environments permission-followers permission-git-ssh-keys permission-gpg-keys permission-interaction-limits permission-issues permission-members permission-metadata permission-organization-administration permission-organization-announcement-banners permission-organization-copilot-seat-management permission-organization-custom-org-roles permission-organization-custom-properties permission-organization-custom-roles permission-organization-events permission-organization-hooks permission-organization-packages permission-organization-personal-access-token-requests permission-organization-personal-access-tokens permission-organization-plan permission-organization-projects permission-organization-secrets permission-organization-self-hosted-runners permission-organization-user-blocking permission-packages permission-pages permission-profile permission-pull-requests permission-repository-custom-properties permission-repository-hooks permission-repository-projects permission-secret-scanning-alerts permission-secrets permission-security-events permission-single-file permission-starring permission-statuses permission-team-discussions permission-vulnerability-alerts permission-workflows","required":"","deprecated":"app_id private_key skip_token_revoke","outputs":"token installation-id app-slug"},{"refs":"v1.0.0 f45685208fd9 v1.0.1 c08b7942e4f1 v1.0.2 847634eeb366 v1.0.3 c04bb41e616d v1.0.4 12aa81137bd7 v1.0.5 cb1fcdda590f","using":"node16","inputs":"app_id private_key","required":"app_id private_key","deprecated":"","outputs":"token"},{"refs":"v1.1.0 803e078eb599 v1.1.1 27ab48741c28 v1.1.2 bc256c234bf4 v1.1.3 2540ed49e5d6 v1.1.4 35d8ea9fdbb6 v1.1.5 17cde8a7d84f v1.2.0 c72844caa414 v1.2.1 49ce228ea7cd v1.2.2 5804f049e1ab","using":"node20","inputs":"app_id private_key","required":"app_id private_key","deprecated":"","outputs":"token"},{"refs":"v1.3.0 d400084c451f","using":"node20","inputs":"app_id private_key owner repositories","required":"app_id private_key","deprecated":"","outputs":"token"},{"refs":"v1.4.0 821093967872","using":"node20","inputs":"app_id private_key owner repositories skip_token_revoke","required":"app_id private_key","deprecated":"","outputs":"token"},{"refs":"v1.5.0 9d97a4282b2c v1.5.1 eaddb9eb7e42 v1.6.0 e995b4e40ace v1.6.1 46e4a501e119 v1.6.2 2986852ad836 v1.6.3 f04aa94d10cf v1.6.4 c4fa18d55c5d","using":"node20","inputs":"app-id app_id private-key private_key owner repositories skip-token-revoke skip_token_revoke","required":"","deprecated":"app_id private_key skip_token_revoke","outputs":"token"},{"refs":"v1.7.0 86576b355dd1 v1.8.0 f4c6bf675298 v1.8.1 e8e39f73bb84 v1.8.2 bf627a5a4415","using":"node20","inputs":"app-id app_id private-key private_key owner repositories skip-token-revoke skip_token_revoke github-api-url","required":"","deprecated":"app_id private_key skip_token_revoke","outputs":"token"},{"refs":"v1.9.0 f2acddfb5195 v1.9.1 78e5f2ddc08e v1.9.2 6c406e8a244f v1.9.3 7bfa3a4717ef v1.10.0 a0de6af83968 v1.10.1 c8f55efbd427 v1.10.2 ad38cffc07ba v1.10.3 31c86eb3b33c v1.10.4 3378cda945da v1.11.0 5d869da34e18 v1.11.1 c1a285145b9d v1.11.2 136412a57a70 v1.11.3 67e27a7eb7db v1.11.4 c14f92a8f9fd v1.11.5 0d564482f06c v1.11.6 21cfef2b496d v1.11.7 af35edadc00b","using":"node20","inputs":"app-id app_id private-key private_key owner repositories skip-token-revoke skip_token_revoke github-api-url","required":"","deprecated":"app_id private_key skip_token_revoke","outputs":"token installation-id app-slug"},{"refs":"v2 fee1f7d63c2f v2.2.0 7e473efe3cb9 v2.2.1 29824e69f546 v2.2.2","using":"node20","inputs":"app-id private-key owner repositories skip-token-revoke github-api-url permission-actions permission-administration permission-checks permission-codespaces permission-contents permission-custom-properties-for-organizations permission-dependabot-secrets permission-deployments permission-email-addresses permission-enterprise-custom-properties-for-organizations permission-environments permission-followers permission-git-ssh-keys permission-gpg-keys permission-interaction-limits permission-issues permission-members permission-metadata permission-organization-administration permission-organization-announcement-banners permission-organization-copilot-seat-management permission-organization-custom-org-roles permission-organization-custom-properties permission-organization-custom-roles permission-organization-events permission-organization-hooks permission-organization-packages permission-organization-personal-access-token-requests permission-organization-personal-access-tokens permission-organization-plan permission-organization-projects permission-organization-secrets permission-organization-self-hosted-runners permission-organization-user-blocking permission-packages permission-pages permission-profile permission-pull-requests permission-repository-custom-properties permission-repository-hooks permission-repository-projects permission-secret-scanning-alerts permission-secrets permission-security-events permission-single-file permission-starring permission-statuses permission-team-discussions permission-vulnerability-alerts permission-workflows","required":"app-id private-key","deprecated":"","outputs":"token installation-id app-slug"},{"refs":"v2.0.0 064492a9a176 v2.0.1 86e24964d68e v2.0.2 3ff1caaa28b6 v2.0.3 30bf6253fa41 v2.0.4 4821f52fa7a8 v2.0.5 db3cdf40984f v2.0.6 df432ceedc71 v2.1.1 a8d616148505 v2.1.2 def152b8a737 v2.1.3 1526738aa465 v2.1.4 67018539274d","using":"node20","inputs":"app-id private-key owner repositories skip-token-revoke github-api-url permission-actions permission-administration permission-checks permission-codespaces permission-contents permission-dependabot-secrets permission-deployments permission-email-addresses permission-environments permission-followers permission-git-ssh-keys permission-gpg-keys permission-interaction-limits permission-issues permission-members permission-metadata permission-organization-administration permission-organization-announcement-banners permission-organization-copilot-seat-management permission-organization-custom-org-roles permission-organization-custom-properties permission-organization-custom-roles permission-organization-events permission-organization-hooks permission-organization-packages permission-organization-personal-access-token-requests permission-organization-personal-access-tokens permission-organization-plan permission-organization-projects permission-organization-secrets permission-organization-self-hosted-runners permission-organization-user-blocking permission-packages permission-pages permission-profile permission-pull-requests permission-repository-custom-properties permission-repository-hooks permission-repository-projects permission-secret-scanning-alerts permission-secrets permission-security-events permission-single-file permission-starring permission-statuses permission-team-discussions permission-vulnerability-alerts permission-workflows","required":"app-id private-key","deprecated":"","outputs":"token installation-id app-slug"},{"refs":"v2.1.0 0f859bf9e69e","using":"node24","inputs":"app-id private-key owner repositories skip-token-revoke github-api-url permission-actions permission-administration permission-checks permission-codespaces permission-contents permission-dependabot-secrets permission-deployments permission-email-addresses permission-environments permission-followers permission-git-ssh-keys permission-gpg-keys permission-interaction-limits permission-issues permission-members permission-metadata permission-organization-administration permission-organization-announcement-banners permission-organization-copilot-seat-management permission-organization-custom-org-roles permission-organization-custom-properties permission-organization-custom-roles permission-organization-events permission-organization-hooks permission-organization-packages permission-organization-personal-access-token-requests permission-organization-personal-access-tokens permission-organization-plan permission-organization-projects permission-organization-secrets permission-organization-self-hosted-runners permission-organization-user-blocking permission-packages permission-pages permission-profile permission-pull-requests permission-repository-custom-properties permission-repository-hooks permission-repository-projects permission-secret-scanning-alerts permission-secrets permission-security-events permission-single-file permission-starring permission-statuses permission-team-discussions permission-vulnerability-alerts permission-workflows","required":"app-id private-key","deprecated":"","outputs":"token installation-id app-slug"},{"refs":"v3 1b10c78c7865 v3.1.0 7bd03711494f v3.1.1","using":"node24","inputs":"client-id app-id private-key owner repositories skip-token-revoke github-api-url permission-actions permission-administration permission-artifact-metadata permission-attestations permission-checks permission-codespaces permission-contents permission-custom-properties-for-organizations permission-dependabot-secrets permission-deployments permission-discussions permission-email-addresses permission-enterprise-custom-properties-for-organizations permission-environments permission-followers permission-git-ssh-keys permission-gpg-keys permission-interaction-limits permission-issues permission-members permission-merge-queues permission-metadata permission-organization-administration permission-organization-announcement-banners permission-organization-copilot-seat-management permission-organization-custom-org-roles permission-organization-custom-properties permission-organization-custom-roles permission-organization-events permission-organization-hooks permission-organization-packages permission-organization-personal-access-token-requests permission-organization-personal-access-tokens permission-organization-plan permission-organization-projects permission-organization-secrets permission-organization-self-hosted-runners permission-organization-user-blocking permission-packages permission-pages permission-profile permission-pull-requests permission-repository-custom-properties permission-repository-hooks permission-repository-projects permission-secret-scanning-alerts permission-secrets permission-security-events permission-single-file permission-starring permission-statuses permission-team-discussions permission-vulnerability-alerts permission-workflows","required":"private-key","deprecated":"app-id","outputs":"token installation-id app-slug"},{"refs":"v3.0.0 f8d387b68d61","using":"node24","inputs":"app-id private-key owner repositories skip-token-revoke github-api-url permission-actions permission-administration permission-checks permission-codespaces permission-contents permission-custom-properties-for-organizations permission-dependabot-secrets permission-deployments permission-email-addresses permission-enterprise-custom-properties-for-organizations permission-environments permission-followers permission-git-ssh-keys permission-gpg-keys permission-interaction-limits permission-issues permission-members permission-metadata permission-organization-administration permission-organization-announcement-banners permission-organization-copilot-seat-management permission-organization-custom-org-roles permission-organization-custom-properties permission-organization-custom-roles permission-organization-events permission-organization-hooks permission-organization-packages permission-organization-personal-access-token-requests permission-organization-personal-access-tokens permission-organization-plan permission-organization-projects permission-organization-secrets permission-organization-self-hosted-runners permission-organization-user-blocking permission-packages permission-pages permission-profile permission-pull-requests permission-repository-custom-properties permission-repository-hooks permission-repository-projects permission-secret-scanning-alerts permission-secrets permission-security-events permission-single-file permission-starring permission-statuses permission-team-discussions permission-vulnerability-alerts permission-workflows","required":"app-id private-key","deprecated":"","outputs":"token installation-id app-slug"}],"actions/dependency-review-action":[{"refs":"v1 a9c83d3af6b9 v1.0.0 3f943b86c9a2 v1.0.1 39e692fa3231 v1.0.2","using":"node16","inputs":"repo-token","required":"","deprecated":"","outputs":""},{"refs":"v2 0efb1d1d84fc v2.4.0 375c5370086b v2.4.1 9c96258789e5 v2.5.0 fd675ced9c17 v2.5.1","using":"node16","inputs":"repo-token fail-on-severity fail-on-scopes base-ref head-ref config-file allow-licenses deny-licenses allow-ghsas","required":"","deprecated":"","outputs":""},{"refs":"v2.0.0 97790d29c7fb v2.0.1 aabd50a60d6c v2.0.2 1c59cdf2a9c7 v2.0.3 b83777ffd05c v2.0.4 94145f3150bf","using":"node16","inputs":"repo-token fail-on-severity allow-licenses deny-licenses","required":"","deprecated":"","outputs":""},{"refs":"v2.1.0 23d1ffffb6fa","using":"node16","inputs":"repo-token fail-on-severity base-ref head-ref allow-licenses deny-licenses","required":"","deprecated":"","outputs":""},{"refs":"v2.2.0 2b96ea7f03d8","using":"node16","inputs":"repo-token fail-on-severity fail-on-scopes base-ref head-ref allow-licenses deny-licenses","required":"","deprecated":"","outputs":""},{"refs":"v2.3.0 284319451007","using":"node16","inputs":"repo-token fail-on-severity fail-on-scopes base-ref head-ref config-file allow-licenses deny-licenses","required":"","deprecated":"","outputs":""},{"refs":"v3 cc4f6536e38d v3.1.0 6c5ccdad469c v3.1.2 fde92acd0840 v3.1.3 7bbfa034e752 v3.1.4 01bc87099ba5 v3.1.5 c74b580d7337","using":"node16","inputs":"repo-token fail-on-severity fail-on-scopes base-ref head-ref config-file allow-licenses deny-licenses allow-dependencies-licenses allow-ghsas external-repo-token license-check vulnerability-check comment-summary-in-pr deny-packages deny-groups retry-on-snapshot-warnings retry-on-snapshot-warnings-timeout","required":"","deprecated":"","outputs":""},{"refs":"v3.0.0 30d582111533 v3.0.1 11310527b429 v3.0.2 0ff3da6f81b8 v3.0.3 c090f4e55367","using":"node16","inputs":"repo-token fail-on-severity fail-on-scopes base-ref head-ref config-file allow-licenses deny-licenses allow-ghsas external-repo-token license-check vulnerability-check","required":"","deprecated":"","outputs":""},{"refs":"v3.0.4 f46c48ed6d4f","using":"node16","inputs":"repo-token fail-on-severity fail-on-scopes base-ref head-ref config-file allow-licenses deny-licenses allow-ghsas external-repo-token license-check vulnerability-check comment-summary-in-pr","required":"","deprecated":"","outputs":""},{"refs":"v3.0.5 554aaf5c3df7 v3.0.6 1360a344ccb0","using":"node16","inputs":"repo-token fail-on-severity fail-on-scopes base-ref head-ref config-file allow-licenses deny-licenses allow-dependencies-licenses allow-ghsas external-repo-token license-check vulnerability-check comment-summary-in-pr","required":"","deprecated":"","outputs":""},{"refs":"v3.0.7 7d90b4f05fea v3.0.8 f6fff72a3217","using":"node16","inputs":"repo-token fail-on-severity fail-on-scopes base-ref head-ref config-file allow-licenses deny-licenses allow-dependencies-licenses allow-ghsas external-repo-token license-check vulnerability-check comment-summary-in-pr deny-packages deny-groups","required":"","deprecated":"","outputs":""},{"refs":"v3.1.1 9f45b2463b47 v4.0.0 490138513413","using":"node20","inputs":"repo-token fail-on-severity fail-on-scopes base-ref head-ref config-file allow-licenses deny-licenses allow-dependencies-licenses allow-ghsas external-repo-token license-check vulnerability-check comment-summary-in-pr deny-packages deny-groups retry-on-snapshot-warnings retry-on-snapshot-warnings-timeout","required":"","deprecated":"","outputs":""},{"refs":"v4 v4.9.0 2031cfc08025","using":"node20","inputs":"repo-token fail-on-severity fail-on-scopes base-ref head-ref config-file allow-licenses deny-licenses allow-dependencies-licenses allow-ghsas external-repo-token license-check vulnerability-check comment-summary-in-pr deny-packages deny-groups retry-on-snapshot-warnings retry-on-snapshot-warnings-timeout warn-only show-openssf-scorecard warn-on-openssf-scorecard-level show-patched-versions","required":"","deprecated":"","outputs":"comment-content dependency-changes vulnerable-changes invalid-license-changes denied-changes"},{"refs":"v4.1.0 80f10bf419f3 v4.1.1 fd07d42ce87a","using":"node20","inputs":"repo-token fail-on-severity fail-on-scopes base-ref head-ref config-file allow-licenses deny-licenses allow-dependencies-licenses allow-ghsas external-repo-token license-check vulnerability-check comment-summary-in-pr deny-packages deny-groups retry-on-snapshot-warnings retry-on-snapshot-warnings-timeout warn-only","required":"","deprecated":"","outputs":""},{"refs":"v4.1.2 be8bc500ee15 v4.1.3 9129d7d40b8c","using":"node20","inputs":"repo-token fail-on-severity fail-on-scopes base-ref head-ref config-file allow-licenses deny-licenses allow-dependencies-licenses allow-ghsas external-repo-token license-check vulnerability-check comment-summary-in-pr deny-packages deny-groups retry-on-snapshot-warnings retry-on-snapshot-warnings-timeout warn-only","required":"","deprecated":"","outputs":"comment-content"},{"refs":"v4.2.3 0fa40c3c1005 v4.2.4 733dd5d4a520 v4.2.5 5bbc3ba65813 v4.3.0 e58c696e52ca v4.3.1 v4.3.2 0c155c5e8556 v4.3.3 72eb03d02c78 v4.3.4 5a2ce3f5b92e v4.3.5 a6993e2c61fd v4.4.0 4081bf99e286 v4.5.0 3b139cfc5fae v4.6.0 ce3cf9537a52 v4.7.0 38ecb5b593bf v4.7.1 da24556b548a v4.7.2 bc41886e18ea v4.7.3 595b5aeba733 v4.7.4 31c9f175b9cb v4.8.0 56339e523c04 v4.8.1 40c09b7dc996 v4.8.2 3c4e3dcb1aa7 v4.8.3 05fe4576374b","using":"node20","inputs":"repo-token fail-on-severity fail-on-scopes base-ref head-ref config-file allow-licenses deny-licenses allow-dependencies-licenses allow-ghsas external-repo-token license-check vulnerability-check comment-summary-in-pr deny-packages deny-groups retry-on-snapshot-warnings retry-on-snapshot-warnings-timeout warn-only show-openssf-scorecard warn-on-openssf-scorecard-level","required":"","deprecated":"","outputs":"comment-content dependency-changes vulnerable-changes invalid-license-changes denied-changes"}],"actions/deploy-pages":[{"refs":"v1 f27bcc15848f v1.2.5 497da40f5225 v1.2.6 e690f03220f8 v1.2.7 7fec4b245d22 v1.2.8 dcda0bb2bcba v1.2.9 v2.0.0 73e62e651178","using":"node16","inputs":"emit_telemetry conclusion token timeout error_count reporting_interval artifact_name preview","required":"","deprecated":"emit_telemetry conclusion","outputs":"page_url"},{"refs":"v1.0.1 479e82243a95 v1.0.2 a68b5a4ae1b1 v1.0.3 0e157789db71","using":"node16","inputs":"token timeout error_count reporting_interval","required":"","deprecated":"","outputs":"page_url"},{"refs":"v1.0.4 eaf36f48c9dc v1.0.5 0745e9700cad v1.0.6 41f0a8ab89d3","using":"node16","inputs":"emit_telemetry token timeout error_count reporting_interval","required":"","deprecated":"","outputs":"page_url"},{"refs":"v1.0.7 eaaccf9fc5bd v1.0.8 e490850a64fe v1.0.9 a87638c69ce2 v1.0.10 114f9cc1f8e2","using":"node16","inputs":"emit_telemetry token timeout error_count reporting_interval artifact_name","required":"","deprecated":"","outputs":"page_url"},{"refs":"v1.1.0 c2379ec5e719","using":"node16","inputs":"emit_telemetry token timeout error_count reporting_interval artifact_name preview","required":"","deprecated":"","outputs":"page_url"},{"refs":"v1.2.0 44d42469122e v1.2.1 75c1124b142c v1.2.2 69a62cdfa4c3","using":"node16","inputs":"emit_telemetry conclusion token timeout error_count reporting_interval artifact_name preview","required":"","deprecated":"","outputs":"page_url"},{"refs":"v1.2.3 20a4baa1095b v1.2.4 0243b6c10d06","using":"node16","inputs":"emit_telemetry conclusion token timeout error_count reporting_interval artifact_name preview","required":"","deprecated":"emit_telemetry","outputs":"page_url"},{"refs":"v2 de14547edc99 v2.0.1 af48cf94a42f v2.0.2 ee48c7b82e07 v2.0.3 12ab2b16cf43 v2.0.4 9dbe3824824f v2.0.5","using":"node16","inputs":"token timeout error_count reporting_interval artifact_name preview","required":"","deprecated":"","outputs":"page_url"},{"refs":"v3 13b55b33dd89 v3.0.0 77d7344265e1 v3.0.1 v4 d6db90164ac5 v4.0.0 f33f41b675f0 v4.0.1 d8af841ac341 v4.0.2 7a9bd943aa5e v4.0.3 87c3283f01cd v4.0.4 decdde0ac072 v4.0.5","using":"node20","inputs":"token timeout error_count reporting_interval artifact_name preview","required":"","deprecated":"","outputs":"page_url"},{"refs":"v5 cd2ce8fcbc39 v5.0.0","using":"node24","inputs":"token timeout error_count reporting_interval artifact_name preview","required":"","deprecated":"","outputs":"page_url"}],"actions/download-artifact":[{"refs":"v1 18f0f591fbc6 v1.0.0","using":"","inputs":"name path","required":"name","deprecated":"","outputs":""},{"refs":"v2 cbed621e49e4 v2.0 1de1dea89c32 v2.0.1 1ac47ba4b6af v2.0.2 381af06b4268 v2.0.3 80d2d4023c18 v2.0.4 b3cedea9bed3 v2.0.5 c3f5d00c8784 v2.0.6 f8e41fbffeeb v2.0.7 f144d3c3916a v2.0.8 4a7a711286f3 v2.0.9 158ca71f7c61 v2.0.10 3be87be14a05 v2.1.0 f023be2c48cc v2.1.1","using":"node12","inputs":"name path","required":"","deprecated":"","outputs":""},{"refs":"v3 v3.1.0 a9bc5e6ef2cb","using":"node24","inputs":"name path","required":"","deprecated":"","outputs":""},{"refs":"9bc31d5ccc31 v3.0.0 fb598a63ae34 v3.0.1 9782bd6a9848 v3.0.2","using":"node16","inputs":"name path","required":"","deprecated":"","outputs":""},{"refs":"v4 d3f86a106a0b v4.3.0 v5 634f93cb2916 v5.0.0 v6 018cc2cf5baa v6.0.0","using":"node20","inputs":"name artifact-ids path pattern merge-multiple github-token repository run-id","required":"","deprecated":"","outputs":"download-path"},{"refs":"v4.0.0 7a1cd3216ca9","using":"node20","inputs":"name path github-token repository run-id","required":"","deprecated":"","outputs":"download-path"},{"refs":"v4.1.0 f44cd7b40bfd v4.1.1 6b208ae046db v4.1.2 eaceaf801fd3 v4.1.3 87c55149d96e v4.1.4 c850b930e6ba v4.1.5 8caf195ad4b1 v4.1.6 9c19ed7fe5d2 v4.1.7 65a9edc58814 v4.1.8 fa0a91b85d4f v4.1.9 cc203385981b v4.2.0 b14cf4c92620 v4.2.1 95815c38cf2f","using":"node20","inputs":"name path pattern merge-multiple github-token repository run-id","required":"","deprecated":"","outputs":"download-path"},{"refs":"v7 37930b1c2aba v7.0.0","using":"node24","inputs":"name artifact-ids path pattern merge-multiple github-token repository run-id","required":"","deprecated":"","outputs":"download-path"},{"refs":"v8 3e5f45b2cfb9 v8.0.0 70fc10c6e5e1 v8.0.1","using":"node24","inputs":"name artifact-ids path pattern merge-multiple github-token repository run-id skip-decompress digest-mismatch","required":"","deprecated":"","outputs":"download-path"}],"actions/github-script":[{"refs":"v1 c7971c2fc036 v1.0 048309c447b7 v1.0.0 v1.0.1 c20b4a79d3f0 v1.1 v1.1.0 v2 4aed96e0ba63 v2.0 44b873bc9750 v2.0.0 6e5ee1dc1cb3 v2.0.1 v2.1.0 v3 ffc2c79a5b24 v3.0 3c58ce3675ed v3.0.0 626af12fe9a5 v3.0.1 ff0a9e81a89f v3.0.2 v3.1 f05a81df2303 v3.1.0 47f7cf65b5ce v3.1.1 v3.2.0 v4 10b53a9ec6c2 v4.0 a3e7071a34d7 v4.0.0 95fb649573b4 v4.0.1 85e88a66eaa8 v4.0.2 v4.1 deb7ae927cc1 v4.1.0 f891eff65186 v4.1.1 v4.2.0 v5 211cb3fefb35 v5.0.0 441359b1a304 v5.1.0 e3cbab99d3a9 v5.1.1 9b7ebbb45876 v5.2.0","using":"node12","inputs":"script github-token debug user-agent previews result-encoding","required":"script","deprecated":"","outputs":"result"},{"refs":"v6 d7906e4ad0b1 v6.3.0 d4560e157075 v6.3.1 7dff1a876434 v6.3.2 100527700e8b v6.3.3 d556feaca394 v6.4.0 98814c53be79 v6.4.1","using":"node16","inputs":"script github-token debug user-agent previews result-encoding retries retry-exempt-status-codes","required":"script","deprecated":"","outputs":"result"},{"refs":"v6.0.0 9ac08808f993 v6.1.0 7a5c59840593 v6.1.1 d50f485531ba v6.2.0 c713e510dbd7","using":"node16","inputs":"script github-token debug user-agent previews result-encoding","required":"script","deprecated":"","outputs":"result"},{"refs":"v7 f28e40c7f34b v7.0.0 e69ef5462fd4 v7.0.1 60a0d83039c7 v7.1.0","using":"node20","inputs":"script github-token debug user-agent previews result-encoding retries retry-exempt-status-codes base-url","required":"script","deprecated":"","outputs":"result"},{"refs":"v8 ed597411d8f9 v8.0.0","using":"node24","inputs":"script github-token debug user-agent previews result-encoding retries retry-exempt-status-codes base-url","required":"script","deprecated":"","outputs":"result"}],"actions/labeler":[{"refs":"v2 v2.0.0 26d986477233 v2.1.0 04aa5dbc7253 v2.1.1 c5c9bd0f5485","using":"node12","inputs":"repo-token configuration-path","required":"","deprecated":"","outputs":""},{"refs":"5f867a63be70 v3 3d612d72e678 v3.0.0 9794b1493b6f v3.0.1 5682b7c51374 v3.0.2 69da01b8e092 v3.1.0","using":"node12","inputs":"repo-token configuration-path sync-labels","required":"","deprecated":"","outputs":""},{"refs":"v4 ac9175f8a1f3 v4.3.0","using":"node16","inputs":"repo-token configuration-path sync-labels dot pr-number","required":"","deprecated":"","outputs":"new-labels all-labels"},{"refs":"v4.0.0 9fd24f1f9d6c v4.0.1 e54e5b338fbd v4.0.2 5c7539237e04 v4.0.3 ba790c862c38 v4.0.4 0776a679364a","using":"node16","inputs":"repo-token configuration-path sync-labels","required":"","deprecated":"","outputs":""},{"refs":"v4.1.0 9fcb2c2f5584","using":"node16","inputs":"repo-token configuration-path sync-labels dot","required":"","deprecated":"","outputs":""},{"refs":"v4.2.0 0967ca812e7f","using":"node16","inputs":"repo-token configuration-path sync-labels dot","required":"","deprecated":"","outputs":"new-labels all-labels"},{"refs":"v5 8558fd74291d v5.0.0","using":"node20","inputs":"repo-token configuration-path sync-labels dot pr-number","required":"","deprecated":"","outputs":"new-labels all-labels"},{"refs":"v6 b8dd2d9be0f6 v6.0.0 f1a63e87db0c v6.0.1 634933edcd8a v6.1.0 f27b60887840 v6.2.0 v7 bf12e9b00b37 v7.0.0","using":"node24","inputs":"repo-token configuration-path sync-labels dot pr-number","required":"","deprecated":"","outputs":"new-labels all-labels"}],"actions/setup-dotnet":[{"refs":"v1 871f041373fa v1.8.0 a71d1eb2c86a v1.8.1 53063334342b v1.8.2 5a3fa01c67e6 v1.9.0 499789684c9a v1.9.1 608ee757cfcc v1.10.0 71a4fd9b2738 v1.10.1","using":"node12","inputs":"dotnet-version source-url owner config-file include-prerelease","required":"","deprecated":"","outputs":""},{"refs":"v1.0.0 dc30e5defeb4","using":"node12","inputs":"version","required":"","deprecated":"","outputs":""},{"refs":"v1.0.1 fe9489df580e v1.0.2 56ad7c692775 v1.1.0 1c11308e52f1","using":"node12","inputs":"dotnet-version version","required":"","deprecated":"","outputs":""},{"refs":"v1.2.0 6c0e2a2a6b8d v1.2.1 bb95ce727fd4 v1.3.0 76585d940e5f","using":"node12","inputs":"dotnet-version version","required":"","deprecated":"version","outputs":""},{"refs":"v1.4.0 b7821147f564 v1.5.0 6efb2bd78f16","using":"node12","inputs":"dotnet-version source-url owner config-file version","required":"","deprecated":"version","outputs":""},{"refs":"v1.6.0 b8681684f4df v1.7.0 9d7c66c348ab v1.7.1 7a98346f5116 v1.7.2 51f68377c181","using":"node12","inputs":"dotnet-version source-url owner config-file","required":"","deprecated":"","outputs":""},{"refs":"v2 8e6bd2905eef v2.1.0 c0d4ad69d8bd v2.1.1 a351d9ea84bc v2.2.0 aab9aab748f8 v2.2.1","using":"node16","inputs":"dotnet-version global-json-file source-url owner config-file include-prerelease","required":"","deprecated":"","outputs":""},{"refs":"v2.0.0 9211491ffb35","using":"node16","inputs":"dotnet-version source-url owner config-file include-prerelease","required":"","deprecated":"","outputs":""},{"refs":"v3 55ec9447dda3 v3.2.0 3447fd6a9f9e v3.3.0 ea9897a6e576 v3.3.1 b2ace4b12f4c v3.4.0 a6d1e7b915ae v3.4.1 70918d1a1fac v3.4.2","using":"node16","inputs":"dotnet-version dotnet-quality global-json-file source-url owner config-file cache cache-dependency-path","required":"","deprecated":"","outputs":"cache-hit dotnet-version"},{"refs":"v3.0.0 c7e7147fd3e4 v3.0.1 45c9f236cf9a v3.0.2 4d4a70f4a5b2 v3.0.3 607fce577a46 v3.1.0 aa983c550dfd","using":"node16","inputs":"dotnet-version dotnet-quality global-json-file source-url owner config-file","required":"","deprecated":"","outputs":"dotnet-version"},{"refs":"v4 67a3573c9a98 v4.0.0 4d6c8fcf3c8f v4.0.1 6bd8b7f7774a v4.1.0 3e891b0cb619 v4.2.0 87b7050bc53e v4.3.0 3951f0dfe7a0 v4.3.1","using":"node20","inputs":"dotnet-version dotnet-quality global-json-file source-url owner config-file cache cache-dependency-path","required":"","deprecated":"","outputs":"cache-hit dotnet-version"},{"refs":"v5 26b0ec14cb23 v5.3.0 9a946fdbd5fb v5.4.0 v6 a98b56852c35 v6.0.0","using":"node24","inputs":"dotnet-version dotnet-quality dotnet-channel global-json-file source-url owner config-file cache cache-dependency-path workloads architecture","required":"","deprecated":"","outputs":"cache-hit dotnet-version"},{"refs":"v5.0.0 d4c94342e560 v5.0.1 2016bd2012db v5.1.0 baa11fbfe1d6","using":"node24","inputs":"dotnet-version dotnet-quality global-json-file source-url owner config-file cache cache-dependency-path","required":"","deprecated":"","outputs":"cache-hit dotnet-version"},{"refs":"v5.2.0 c2fa09f4bde5","using":"node24","inputs":"dotnet-version dotnet-quality global-json-file source-url owner config-file cache cache-dependency-path workloads architecture","required":"","deprecated":"","outputs":"cache-hit dotnet-version"}],"actions/setup-go":[{"refs":"v1 0caeaed6fd66 v1.1.0 4efa1b82d1cc v1.1.1 75259a5ae02e v1.1.2 9fbc767707c2 v1.1.3","using":"node12","inputs":"go-version version","required":"","deprecated":"version","outputs":""},{"refs":"v1.0.0 58fca98f91e8","using":"node12","inputs":"version","required":"","deprecated":"","outputs":""},{"refs":"v1.0.1 818723587f04 v1.0.2 632d18fc920c","using":"node12","inputs":"go-version version","required":"","deprecated":"","outputs":""},{"refs":"v2 bfdd3570ce99 v2.2.0","using":"node12","inputs":"go-version check-latest stable token","required":"","deprecated":"","outputs":""},{"refs":"v2.0.1 a030287975ff v2.0.2 202a594963a9 v2.0.3 78bd24e01a1a","using":"node12","inputs":"go-version stable","required":"","deprecated":"","outputs":""},{"refs":"v2.1.0 1616116e1b39 v2.1.1 d0c5defdf364 v2.1.2 8a3a76c2171d v2.1.3 37335c7bb261 v2.1.4 331ce1d99393 v2.1.5 424fc82d43fa","using":"node12","inputs":"go-version stable token","required":"","deprecated":"","outputs":""},{"refs":"v3 be3c94b385c4 v3.3.0 268d8c0ca043 v3.3.1 c4a742cab115 v3.4.0 d0a58c1c4d2b v3.5.0 6edd4406fa81 v3.6.0 b4b75a2513cf v3.6.1 v4 7b8cf10d4e4a v4.0.0 4d34df0c2316 v4.0.1 fac708d6674e v4.1.0 93397bea1109 v4.2.0 cd53bc84d5e2 v4.2.1 19bb51245e9c v4.3.0","using":"node16","inputs":"go-version go-version-file check-latest token cache cache-dependency-path architecture","required":"","deprecated":"","outputs":"go-version cache-hit"},{"refs":"v3.0.0 f6164bd8c8ac","using":"node16","inputs":"go-version check-latest token","required":"","deprecated":"","outputs":""},{"refs":"v3.1.0 fcdc43634adb","using":"node16","inputs":"go-version go-version-file check-latest token","required":"","deprecated":"","outputs":"go-version"},{"refs":"v3.2.0 b22fbbc29212 v3.2.1 84cbf8094393","using":"node16","inputs":"go-version go-version-file check-latest token cache cache-dependency-path","required":"","deprecated":"","outputs":"go-version cache-hit"},{"refs":"v5 40f1582b2485 v5.0.0 0c52d547c9bc v5.0.1 cdcb36043654 v5.0.2 0a12ed9d6a96 v5.1.0 41dfa10bad2b v5.2.0 3041bf56c941 v5.3.0 f111f3307d88 v5.4.0 0aaccfd150d5 v5.5.0 d35c59abb061 v5.6.0 v6.0.0 446946758252 v6.1.0 4dc6199c7b1a","using":"node20","inputs":"go-version go-version-file check-latest token cache cache-dependency-path architecture","required":"","deprecated":"","outputs":"go-version cache-hit"},{"refs":"v6 924ae3a1cded v6.4.0 4a3601121dd0 v6.5.0 v7 b7ad1dad31e0 v7.0.0","using":"node24","inputs":"go-version go-version-file check-latest token cache cache-dependency-path architecture go-download-base-url","required":"","deprecated":"","outputs":"go-version cache-hit"},{"refs":"v6.2.0 7a3fe6cf4cb3 v6.3.0 4b73464bb391","using":"node24","inputs":"go-version go-version-file check-latest token cache cache-dependency-path architecture","required":"","deprecated":"","outputs":"go-version cache-hit"}],"actions/setup-java":[{"refs":"v1 0f62d2ad8407 v1.4.0 1253a7eed45c v1.4.1 3019d15cad3f v1.4.2 8bb50d97d6b4 v1.4.3 d202f5dbf725 v1.4.4 b6e674f4b717 v1.4.5","using":"node12","inputs":"java-version java-package architecture jdkFile server-id server-username server-password settings-path gpg-private-key gpg-passphrase","required":"java-version","deprecated":"","outputs":"path version"},{"refs":"v1.0 204b974cf476 v1.1.0","using":"node12","inputs":"java-version architecture jdkFile version","required":"java-version","deprecated":"version","outputs":""},{"refs":"v1.0.0 3e0c421c42e4","using":"node12","inputs":"version architecture jdkFile","required":"version","deprecated":"","outputs":""},{"refs":"v1.0.1 475978becf74","using":"node12","inputs":"java-version architecture jdkFile version","required":"java-version","deprecated":"","outputs":""},{"refs":"v1.2.0 081536e071ff","using":"node12","inputs":"java-version java-package architecture jdkFile","required":"java-version","deprecated":"","outputs":""},{"refs":"v1.3.0 b74d5a6a9627","using":"node12","inputs":"java-version java-package architecture jdkFile server-id server-username server-password settings-path","required":"java-version","deprecated":"","outputs":""},{"refs":"v2 215b7e5f829a v2.3.0 3bc31aaf88e8 v2.3.1 8db439b6b47e v2.4.0 5f00602cd1b2 v2.5.0 f0bb91606209 v2.5.1 91d3aa4956ec v2.5.2","using":"node12","inputs":"java-version distribution java-package architecture jdkFile check-latest server-id server-username server-password settings-path overwrite-settings gpg-private-key gpg-passphrase cache job-status","required":"java-version distribution","deprecated":"","outputs":"distribution version path"},{"refs":"v2.0.0 8764a52df183 v2.1.0 d9126d7df2f1 v2.2.0 4b1b3d4a82f7","using":"node12","inputs":"java-version distribution java-package architecture jdkFile check-latest server-id server-username server-password settings-path overwrite-settings gpg-private-key gpg-passphrase","required":"java-version distribution","deprecated":"","outputs":"distribution version path"},{"refs":"v3 e9fbacdec3bb v3.9.0 1df8dbefe2a8 v3.10.0 3f07048e3d29 v3.11.0 5ffc13f41740 v3.12.0 cd89f46ac9d0 v3.13.0 0ab4596768b6 v3.14.0 dda1638bc011 v3.14.1 17f84c3641ba v3.14.2","using":"node16","inputs":"java-version java-version-file distribution java-package architecture jdkFile check-latest server-id server-username server-password settings-path overwrite-settings gpg-private-key gpg-passphrase cache job-status token mvn-toolchain-id mvn-toolchain-vendor","required":"distribution","deprecated":"","outputs":"distribution version path cache-hit"},{"refs":"v3.0.0 f69f00b5e532 v3.1.0 0aa6f2a84f86 v3.1.1 9519cf1382ac v3.2.0 4fe61d24fe54 v3.3.0 860f60056505 v3.4.0 16cca5479d7c v3.4.1 2c7a4878f5d1","using":"node16","inputs":"java-version distribution java-package architecture jdkFile check-latest server-id server-username server-password settings-path overwrite-settings gpg-private-key gpg-passphrase cache job-status","required":"java-version distribution","deprecated":"","outputs":"distribution version path"},{"refs":"v3.5.0 d854b6da19cd","using":"node16","inputs":"java-version distribution java-package architecture jdkFile check-latest server-id server-username server-password settings-path overwrite-settings gpg-private-key gpg-passphrase cache job-status","required":"java-version distribution","deprecated":"","outputs":"distribution version path cache-hit"},{"refs":"v3.5.1 a18c333f3f14","using":"node16","inputs":"java-version distribution java-package architecture jdkFile check-latest server-id server-username server-password settings-path overwrite-settings gpg-private-key gpg-passphrase cache job-status token","required":"java-version distribution","deprecated":"","outputs":"distribution version path cache-hit"},{"refs":"v3.6.0 de1bb2b0c563 v3.8.0 c3ac5dd0ed8d","using":"node16","inputs":"java-version distribution java-package architecture jdkFile check-latest server-id server-username server-password settings-path overwrite-settings gpg-private-key gpg-passphrase cache job-status token mvn-toolchain-id mvn-toolchain-vendor","required":"java-version distribution","deprecated":"","outputs":"distribution version path cache-hit"},{"refs":"v4 cf277c60eb25 v4.0.0 387ac29b308b v4.1.0 9704b39bf258 v4.2.0 5896cecc08fd v4.2.1 99b8673ff64f v4.2.2 6a0805fcefea v4.3.0 2dfa2011c5b2 v4.4.0 b36c23c0d998 v4.5.0 8df1039502a1 v4.6.0 7a6d8a8234af v4.7.0 3a4f6e1af504 v4.7.1 c5195efecf7b v4.8.0 c1e323688fd8 v4.9.0 d7793b545071 v4.9.1","using":"node20","inputs":"java-version java-version-file distribution java-package architecture jdkFile check-latest server-id server-username server-password settings-path overwrite-settings gpg-private-key gpg-passphrase cache cache-dependency-path job-status token mvn-toolchain-id mvn-toolchain-vendor","required":"distribution","deprecated":"","outputs":"distribution version path cache-hit"},{"refs":"v5 b6effb05e454 v5.6.0 03ad4de0992f v5.7.0","using":"node24","inputs":"java-version java-version-file distribution java-package architecture jdk-file jdkFile check-latest set-default verify-signature verify-signature-public-key server-id server-username server-password settings-path overwrite-settings gpg-private-key gpg-passphrase cache cache-dependency-path job-status token mvn-toolchain-id mvn-toolchain-vendor show-download-progress","required":"","deprecated":"jdkFile","outputs":"distribution version path cache-hit cache-primary-key"},{"refs":"v5.0.0 dded0888837e v5.1.0 f2beeb24e141 v5.2.0 be666c2fcd27 v5.3.0 ad2b38190b15 v5.4.0 1bcf9fb12cf4","using":"node24","inputs":"java-version java-version-file distribution java-package architecture jdkFile check-latest server-id server-username server-password settings-path overwrite-settings gpg-private-key gpg-passphrase cache cache-dependency-path job-status token mvn-toolchain-id mvn-toolchain-vendor","required":"distribution","deprecated":"","outputs":"distribution version path cache-hit"},{"refs":"v5.5.0 0f481fcb6134","using":"node24","inputs":"java-version java-version-file distribution java-package architecture jdkFile check-latest set-default verify-signature verify-signature-public-key server-id server-username server-password settings-path overwrite-settings gpg-private-key gpg-passphrase cache cache-dependency-path job-status token mvn-toolchain-id mvn-toolchain-vendor show-download-progress","required":"","deprecated":"","outputs":"distribution version path cache-hit"}],"actions/setup-node":[{"refs":"v1 f1f314fca9df v1.2.0 c35dd24c52f8 v1.4.0 1c5c1375b381 v1.4.1 83c9f7a7df54 v1.4.2 44c9c1872830 v1.4.3 4bb8c450539a v1.4.4 56899e050abf v1.4.5 eb416799cf19 v1.4.6","using":"node12","inputs":"always-auth node-version registry-url scope version","required":"","deprecated":"version","outputs":""},{"refs":"v1.0.0 0d7d2ca66539 v1.0.1 9580326150d2 v1.0.2 ea546c14bf26 v1.0.3 401832ee6450 v1.0.4 fc9ff49b9086","using":"node12","inputs":"version","required":"","deprecated":"","outputs":""},{"refs":"v1.1.0 5273d0df9c60","using":"node12","inputs":"version registry-url scope","required":"","deprecated":"","outputs":""},{"refs":"v1.1.1 dd2e8a486fdc v1.1.2 8de2f9fcbc73 v1.3.0 b6651e20e530","using":"node12","inputs":"node-version registry-url scope version","required":"","deprecated":"","outputs":""},{"refs":"v2 7c12f8017d54 v2.5.0 04c56d2f954f v2.5.1 1f8c6b94b26d v2.5.2","using":"node12","inputs":"always-auth node-version node-version-file architecture check-latest registry-url scope token cache cache-dependency-path version","required":"","deprecated":"version","outputs":"cache-hit"},{"refs":"v2.0.0 e434342e4e32","using":"node12","inputs":"always-auth node-version registry-url scope token version","required":"","deprecated":"version","outputs":""},{"refs":"v2.1.0 1ae8f4b1fd89 v2.1.1 321b6ccb0308 v2.1.2 c6fd00ceb974","using":"node12","inputs":"always-auth node-version check-latest registry-url scope token version","required":"","deprecated":"version","outputs":""},{"refs":"v2.1.3 27082cecf3ff v2.1.4 c46424eee26d v2.1.5 46071b5c7a2e","using":"node12","inputs":"always-auth node-version architecture check-latest registry-url scope token version","required":"","deprecated":"version","outputs":""},{"refs":"v2.2.0 38d90ce44d52 v2.3.0 aa759c6c94d3 v2.3.1 d6e3b5539ed7 v2.3.2 4d0182af5ead","using":"node12","inputs":"always-auth node-version architecture check-latest registry-url scope token cache version","required":"","deprecated":"version","outputs":""},{"refs":"v2.4.0 25316bbc1f10","using":"node12","inputs":"always-auth node-version architecture check-latest registry-url scope token cache cache-dependency-path version","required":"","deprecated":"version","outputs":""},{"refs":"v2.4.1 270253e841af","using":"node12","inputs":"always-auth node-version architecture check-latest registry-url scope token cache cache-dependency-path version","required":"","deprecated":"version","outputs":"cache-hit"},{"refs":"v3 3235b876344d v3.4.0 5b949b50c346 v3.4.1 2fddd8803e2f v3.5.0 969bd2663942 v3.5.1 8c91899e586c v3.6.0 64ed1c7eab4c v3.7.0 e33196f74229 v3.8.0 bea5baf987ba v3.8.1 5e21ff4d9bc1 v3.8.2 1a4442cacd43 v3.9.0 dbe1369d7be1 v3.9.1","using":"node16","inputs":"always-auth node-version node-version-file architecture check-latest registry-url scope token cache cache-dependency-path","required":"","deprecated":"","outputs":"cache-hit node-version"},{"refs":"v3.0.0 9ced9a43a244 v3.1.0 5b52f097d36d v3.1.1 56337c425554 v3.2.0 17f8bd926464 v3.3.0 eeb10cff2703","using":"node16","inputs":"always-auth node-version node-version-file architecture check-latest registry-url scope token cache cache-dependency-path","required":"","deprecated":"","outputs":"cache-hit"},{"refs":"v4 49933ea5288c v4.4.0","using":"node20","inputs":"always-auth node-version node-version-file architecture check-latest registry-url scope token cache cache-dependency-path mirror mirror-token","required":"","deprecated":"","outputs":"cache-hit node-version"},{"refs":"v4.0.0 8f152de45cc3 v4.0.1 b39b52d1213e v4.0.2 60edb5dd545a v4.0.3 1e60f620b954 v4.0.4 0a44ba784172 v4.1.0 39370e3970a6 v4.2.0 1d0ff469b7ec v4.3.0 cdca7365b2da","using":"node20","inputs":"always-auth node-version node-version-file architecture check-latest registry-url scope token cache cache-dependency-path","required":"","deprecated":"","outputs":"cache-hit node-version"},{"refs":"v5 a0853c245446 v5.0.0 v6.0.0 2028fbc5c25f","using":"node24","inputs":"always-auth node-version node-version-file architecture check-latest registry-url scope token cache package-manager-cache cache-dependency-path mirror mirror-token","required":"","deprecated":"","outputs":"cache-hit node-version"},{"refs":"v6 249970729cb0 v6.1.0 395ad3262231 v6.2.0 6044e13b5dc4 v6.3.0 53b83947a5a9 v6.4.0 48b55a011bda v6.5.0","using":"node24","inputs":"node-version node-version-file architecture check-latest registry-url scope token cache package-manager-cache cache-dependency-path mirror mirror-token","required":"","deprecated":"","outputs":"cache-hit node-version"},{"refs":"v7 820762786026 v7.0.0","using":"node24","inputs":"node-version node-version-file architecture check-latest registry-url scope token cache package-manager-cache cache-dependency-path mirror mirror-token","required":"","deprecated":"","outputs":"cache-hit cache-primary-key cache-matched-key node-version"}],"actions/setup-python":[{"refs":"v1 0f07f7f75672 v1.2.0 9ac730844c47 v1.2.1 accf67571967 v1.2.2 da8703fb2381 v1.2.3 152ba7c4dd65 v1.2.4","using":"node12","inputs":"python-version architecture","required":"","deprecated":"","outputs":"python-version"},{"refs":"v1.0.0 5dc682444b78","using":"node12","inputs":"version architecture","required":"","deprecated":"","outputs":""},{"refs":"v1.0.1 e336b852d5f9","using":"node12","inputs":"python-version architecture version","required":"","deprecated":"","outputs":""},{"refs":"v1.1.0 6f6fcee33085","using":"node12","inputs":"python-version architecture version","required":"","deprecated":"version","outputs":""},{"refs":"v1.1.1 28a6c1b915d5","using":"node12","inputs":"python-version architecture","required":"","deprecated":"","outputs":""},{"refs":"v2 e9aba2c848f5 v2.3.0 0066b88440aa v2.3.1 f38219332975 v2.3.2 7f80679172b0 v2.3.3 75f3110429a8 v2.3.4","using":"node12","inputs":"python-version cache architecture token cache-dependency-path","required":"","deprecated":"","outputs":"python-version"},{"refs":"v2.0.0 6c4e46d258ee v2.0.1 807b74f98ca7 v2.0.2 7a69c2bc7dc3 v2.1.0 7010ec794f55 v2.1.1 0c28554988f6 v2.1.2 24156c231c5e v2.1.3 c181ffa198a1 v2.1.4 41b7212b1668 v2.2.0 8c5ea631b2b2 v2.2.1 3105fb18c05d v2.2.2 dc73133d4da0","using":"node12","inputs":"python-version architecture token","required":"","deprecated":"","outputs":"python-version"},{"refs":"v3 3542bca2639a v3.1.1 21c0493ecfd3 v3.1.2 98f2ad02fd48 v3.1.3 48e4ac706204 v3.1.4","using":"node16","inputs":"python-version cache architecture token cache-dependency-path","required":"","deprecated":"","outputs":"python-version cache-hit"},{"refs":"v3.0.0 0ebf233433c0 v3.1.0 9c644ca2ab8e","using":"node16","inputs":"python-version cache architecture token cache-dependency-path","required":"","deprecated":"","outputs":"python-version"},{"refs":"v4 7f4fc3e22c37 v4.6.0 57ded4d7d5e9 v4.6.1 bd6b4b6205c4 v4.7.0 61a6322f8839 v4.7.1 65d7f2d534ac v4.8.0 b64ffcaf5b41 v4.9.0 3605726ffa6e v4.9.1","using":"node16","inputs":"python-version python-version-file cache architecture check-latest token cache-dependency-path update-environment allow-prereleases","required":"","deprecated":"","outputs":"python-version cache-hit python-path"},{"refs":"v4.0.0 d09bd5e6005b","using":"node16","inputs":"python-version python-version-file cache architecture token cache-dependency-path","required":"","deprecated":"","outputs":"python-version cache-hit python-path"},{"refs":"v4.1.0 c4e89fac7e87","using":"node16","inputs":"python-version python-version-file cache architecture token cache-dependency-path update-environment","required":"","deprecated":"","outputs":"python-version cache-hit python-path"},{"refs":"v4.2.0 b55428b18829 v4.3.0 13ae5bb136fa v4.3.1 2c3dd9e7e29a v4.4.0 5ccb29d8773c v4.5.0 d27e3f3d7c64","using":"node16","inputs":"python-version python-version-file cache architecture check-latest token cache-dependency-path update-environment","required":"","deprecated":"","outputs":"python-version cache-hit python-path"},{"refs":"v5 a26af69be951 v5.5.0 8d9ed9ac5c53 v5.6.0","using":"node20","inputs":"python-version python-version-file cache architecture check-latest token cache-dependency-path update-environment allow-prereleases freethreaded","required":"","deprecated":"","outputs":"python-version cache-hit python-path"},{"refs":"v5.0.0 0a5c61591373 v5.1.0 82c7e631bb3c v5.1.1 39cd14951b08 v5.2.0 f677139bbe7f v5.3.0 0b93645e9fea v5.4.0 42375524e23c","using":"node20","inputs":"python-version python-version-file cache architecture check-latest token cache-dependency-path update-environment allow-prereleases","required":"","deprecated":"","outputs":"python-version cache-hit python-path"},{"refs":"v6 ece7cb06caef v6.1.0 83679a892e2d v6.2.0 a309ff8b426b v6.3.0","using":"node24","inputs":"python-version python-version-file cache architecture check-latest token cache-dependency-path update-environment allow-prereleases freethreaded pip-version pip-install","required":"","deprecated":"","outputs":"python-version cache-hit python-path"},{"refs":"v6.0.0 e797f83bcb11 v7 5fda3b95a4ea v7.0.0","using":"node24","inputs":"python-version python-version-file cache architecture check-latest token cache-dependency-path update-environment allow-prereleases freethreaded pip-version","required":"","deprecated":"","outputs":"python-version cache-hit python-path"}],"actions/stale":[{"refs":"v1 0649bd81195b v1.1.0 c201d45ef4b0 v1.1.1","using":"node12","inputs":"repo-token stale-issue-message stale-pr-message days-before-stale days-before-close stale-issue-label exempt-issue-label stale-pr-label exempt-pr-label operations-per-run","required":"repo-token","deprecated":"","outputs":""},{"refs":"v1.0.1 cc7f3505fc24 v1.0.2","using":"node12","inputs":"repo-token stale-issue-message stale-pr-message days-before-stale days-before-close stale-issue-label stale-pr-label operations-per-run","required":"repo-token","deprecated":"","outputs":""},{"refs":"v2 12a070b05f62 v2.0.0 a23bda33c422 v2.0.1","using":"node12","inputs":"repo-token stale-issue-message stale-pr-message days-before-stale days-before-close stale-issue-label exempt-issue-labels stale-pr-label exempt-pr-labels only-labels operations-per-run debug-only","required":"repo-token","deprecated":"","outputs":""},{"refs":"v3 98ed4cb50003 v3.0.19","using":"node12","inputs":"repo-token stale-issue-message stale-pr-message close-issue-message close-pr-message days-before-stale days-before-issue-stale days-before-pr-stale days-before-close days-before-issue-close days-before-pr-close stale-issue-label close-issue-label exempt-issue-labels stale-pr-label close-pr-label exempt-pr-labels exempt-milestones exempt-issue-milestones exempt-pr-milestones exempt-all-milestones exempt-all-issue-milestones exempt-all-pr-milestones only-labels any-of-labels any-of-issue-labels any-of-pr-labels only-issue-labels only-pr-labels operations-per-run remove-stale-when-updated remove-issue-stale-when-updated remove-pr-stale-when-updated debug-only ascending skip-stale-pr-message skip-stale-issue-message delete-branch start-date exempt-assignees exempt-issue-assignees exempt-pr-assignees exempt-all-assignees exempt-all-issue-assignees exempt-all-pr-assignees enable-statistics","required":"","deprecated":"","outputs":""},{"refs":"v3.0.0 e611bf905b8b v3.0.1 71d46bfe23d9 v3.0.2 5ce6b77f2c77 v3.0.3 96b682d29f2b v3.0.4 b6f9559915bf v3.0.5 db0a20585c3e v3.0.6 d7468118d7d4","using":"node12","inputs":"repo-token stale-issue-message stale-pr-message days-before-stale days-before-close stale-issue-label exempt-issue-labels stale-pr-label exempt-pr-labels only-labels operations-per-run remove-stale-when-updated debug-only","required":"repo-token","deprecated":"","outputs":""},{"refs":"v3.0.7 e169e4e1497f","using":"node12","inputs":"repo-token stale-issue-message stale-pr-message days-before-stale days-before-close stale-issue-label exempt-issue-labels stale-pr-label exempt-pr-labels only-labels operations-per-run remove-stale-when-updated debug-only ascending","required":"repo-token","deprecated":"","outputs":""},{"refs":"v3.0.8 32507178a3f2","using":"node12","inputs":"repo-token stale-issue-message stale-pr-message close-issue-message close-pr-message days-before-stale days-before-close stale-issue-label exempt-issue-labels stale-pr-label exempt-pr-labels only-labels operations-per-run remove-stale-when-updated debug-only ascending","required":"repo-token","deprecated":"","outputs":""},{"refs":"v3.0.9 1e5e734da7bd v3.0.10 e976731ae824","using":"node12","inputs":"repo-token stale-issue-message stale-pr-message close-issue-message close-pr-message days-before-stale days-before-close stale-issue-label exempt-issue-labels stale-pr-label exempt-pr-labels only-labels operations-per-run remove-stale-when-updated debug-only ascending skip-stale-pr-message skip-stale-issue-message","required":"repo-token","deprecated":"","outputs":""},{"refs":"v3.0.11 1849651e2aa1 v3.0.12 44f9eae0addd v3.0.13 af4072615903 v3.0.14 87c2b794b9b4","using":"node12","inputs":"repo-token stale-issue-message stale-pr-message close-issue-message close-pr-message days-before-stale days-before-close stale-issue-label close-issue-label exempt-issue-labels stale-pr-label close-pr-label exempt-pr-labels only-labels operations-per-run remove-stale-when-updated debug-only ascending skip-stale-pr-message skip-stale-issue-message","required":"repo-token","deprecated":"","outputs":""},{"refs":"v3.0.15 86561461b928 v3.0.16 9d6f46564a51","using":"node12","inputs":"repo-token stale-issue-message stale-pr-message close-issue-message close-pr-message days-before-stale days-before-issue-stale days-before-pr-stale days-before-close days-before-issue-close days-before-pr-close stale-issue-label close-issue-label exempt-issue-labels stale-pr-label close-pr-label exempt-pr-labels exempt-milestones exempt-issue-milestones exempt-pr-milestones only-labels operations-per-run remove-stale-when-updated debug-only ascending skip-stale-pr-message skip-stale-issue-message delete-branch start-date","required":"","deprecated":"","outputs":""},{"refs":"v3.0.17 996798eb71ef","using":"node12","inputs":"repo-token stale-issue-message stale-pr-message close-issue-message close-pr-message days-before-stale days-before-issue-stale days-before-pr-stale days-before-close days-before-issue-close days-before-pr-close stale-issue-label close-issue-label exempt-issue-labels stale-pr-label close-pr-label exempt-pr-labels exempt-milestones exempt-issue-milestones exempt-pr-milestones exempt-all-milestones exempt-all-issue-milestones exempt-all-pr-milestones only-labels operations-per-run remove-stale-when-updated debug-only ascending skip-stale-pr-message skip-stale-issue-message delete-branch start-date","required":"","deprecated":"","outputs":""},{"refs":"v3.0.18 3b3c3f03cd4d","using":"node12","inputs":"repo-token stale-issue-message stale-pr-message close-issue-message close-pr-message days-before-stale days-before-issue-stale days-before-pr-stale days-before-close days-before-issue-close days-before-pr-close stale-issue-label close-issue-label exempt-issue-labels stale-pr-label close-pr-label exempt-pr-labels exempt-milestones exempt-issue-milestones exempt-pr-milestones exempt-all-milestones exempt-all-issue-milestones exempt-all-pr-milestones only-labels any-of-labels only-issue-labels only-pr-labels operations-per-run remove-stale-when-updated debug-only ascending skip-stale-pr-message skip-stale-issue-message delete-branch start-date exempt-assignees exempt-issue-assignees exempt-pr-assignees exempt-all-assignees exempt-all-issue-assignees exempt-all-pr-assignees enable-statistics","required":"","deprecated":"","outputs":""},{"refs":"v4 a20b814fb01b v4.1.0 7fb802b3079a v4.1.1","using":"node12","inputs":"repo-token stale-issue-message stale-pr-message close-issue-message close-pr-message days-before-stale days-before-issue-stale days-before-pr-stale days-before-close days-before-issue-close days-before-pr-close stale-issue-label close-issue-label exempt-issue-labels stale-pr-label close-pr-label exempt-pr-labels exempt-milestones exempt-issue-milestones exempt-pr-milestones exempt-all-milestones exempt-all-issue-milestones exempt-all-pr-milestones only-labels any-of-labels any-of-issue-labels any-of-pr-labels only-issue-labels only-pr-labels operations-per-run remove-stale-when-updated remove-issue-stale-when-updated remove-pr-stale-when-updated debug-only ascending delete-branch start-date exempt-assignees exempt-issue-assignees exempt-pr-assignees exempt-all-assignees exempt-all-issue-assignees exempt-all-pr-assignees exempt-draft-pr enable-statistics labels-to-add-when-unstale labels-to-remove-when-unstale ignore-updates ignore-issue-updates ignore-pr-updates","required":"","deprecated":"","outputs":"closed-issues-prs staled-issues-prs"},{"refs":"v4.0.0 cdf15f641adb","using":"node12","inputs":"repo-token stale-issue-message stale-pr-message close-issue-message close-pr-message days-before-stale days-before-issue-stale days-before-pr-stale days-before-close days-before-issue-close days-before-pr-close stale-issue-label close-issue-label exempt-issue-labels stale-pr-label close-pr-label exempt-pr-labels exempt-milestones exempt-issue-milestones exempt-pr-milestones exempt-all-milestones exempt-all-issue-milestones exempt-all-pr-milestones only-labels any-of-labels any-of-issue-labels any-of-pr-labels only-issue-labels only-pr-labels operations-per-run remove-stale-when-updated remove-issue-stale-when-updated remove-pr-stale-when-updated debug-only ascending delete-branch start-date exempt-assignees exempt-issue-assignees exempt-pr-assignees exempt-all-assignees exempt-all-issue-assignees exempt-all-pr-assignees enable-statistics","required":"","deprecated":"","outputs":"closed-issues-prs staled-issues-prs"},{"refs":"v5 f7176fd30076 v5.2.0 99b6c709598e v5.2.1 v6 5ebf00ea0e4c v6.0.0 3de2653986eb v6.0.1 v7 6f05e4244c9a v7.0.0","using":"node16","inputs":"repo-token stale-issue-message stale-pr-message close-issue-message close-pr-message days-before-stale days-before-issue-stale days-before-pr-stale days-before-close days-before-issue-close days-before-pr-close stale-issue-label close-issue-label exempt-issue-labels close-issue-reason stale-pr-label close-pr-label exempt-pr-labels exempt-milestones exempt-issue-milestones exempt-pr-milestones exempt-all-milestones exempt-all-issue-milestones exempt-all-pr-milestones only-labels any-of-labels any-of-issue-labels any-of-pr-labels only-issue-labels only-pr-labels operations-per-run remove-stale-when-updated remove-issue-stale-when-updated remove-pr-stale-when-updated debug-only ascending delete-branch start-date exempt-assignees exempt-issue-assignees exempt-pr-assignees exempt-all-assignees exempt-all-issue-assignees exempt-all-pr-assignees exempt-draft-pr enable-statistics labels-to-add-when-unstale labels-to-remove-when-unstale ignore-updates ignore-issue-updates ignore-pr-updates include-only-assigned","required":"","deprecated":"","outputs":"closed-issues-prs staled-issues-prs"},{"refs":"v5.0.0 3cc123766321","using":"node16","inputs":"repo-token stale-issue-message stale-pr-message close-issue-message close-pr-message days-before-stale days-before-issue-stale days-before-pr-stale days-before-close days-before-issue-close days-before-pr-close stale-issue-label close-issue-label exempt-issue-labels stale-pr-label close-pr-label exempt-pr-labels exempt-milestones exempt-issue-milestones exempt-pr-milestones exempt-all-milestones exempt-all-issue-milestones exempt-all-pr-milestones only-labels any-of-labels any-of-issue-labels any-of-pr-labels only-issue-labels only-pr-labels operations-per-run remove-stale-when-updated remove-issue-stale-when-updated remove-pr-stale-when-updated debug-only ascending delete-branch start-date exempt-assignees exempt-issue-assignees exempt-pr-assignees exempt-all-assignees exempt-all-issue-assignees exempt-all-pr-assignees exempt-draft-pr enable-statistics labels-to-add-when-unstale labels-to-remove-when-unstale ignore-updates ignore-issue-updates ignore-pr-updates","required":"","deprecated":"","outputs":"closed-issues-prs staled-issues-prs"},{"refs":"v5.1.0 532554b8a849 v5.1.1 9c1b1c6e115c","using":"node16","inputs":"repo-token stale-issue-message stale-pr-message close-issue-message close-pr-message days-before-stale days-before-issue-stale days-before-pr-stale days-before-close days-before-issue-close days-before-pr-close stale-issue-label close-issue-label exempt-issue-labels close-issue-reason stale-pr-label close-pr-label exempt-pr-labels exempt-milestones exempt-issue-milestones exempt-pr-milestones exempt-all-milestones exempt-all-issue-milestones exempt-all-pr-milestones only-labels any-of-labels any-of-issue-labels any-of-pr-labels only-issue-labels only-pr-labels operations-per-run remove-stale-when-updated remove-issue-stale-when-updated remove-pr-stale-when-updated debug-only ascending delete-branch start-date exempt-assignees exempt-issue-assignees exempt-pr-assignees exempt-all-assignees exempt-all-issue-assignees exempt-all-pr-assignees exempt-draft-pr enable-statistics labels-to-add-when-unstale labels-to-remove-when-unstale ignore-updates ignore-issue-updates ignore-pr-updates","required":"","deprecated":"","outputs":"closed-issues-prs staled-issues-prs"},{"refs":"v8 1160a2240286 v8.0.0","using":"node16","inputs":"repo-token stale-issue-message stale-pr-message close-issue-message close-pr-message days-before-stale days-before-issue-stale days-before-pr-stale days-before-close days-before-issue-close days-before-pr-close stale-issue-label close-issue-label exempt-issue-labels close-issue-reason stale-pr-label close-pr-label exempt-pr-labels exempt-milestones exempt-issue-milestones exempt-pr-milestones exempt-all-milestones exempt-all-issue-milestones exempt-all-pr-milestones only-labels any-of-labels any-of-issue-labels any-of-pr-labels only-issue-labels only-pr-labels operations-per-run remove-stale-when-updated remove-issue-stale-when-updated remove-pr-stale-when-updated debug-only ascending delete-branch start-date exempt-assignees exempt-issue-assignees exempt-pr-assignees exempt-all-assignees exempt-all-issue-assignees exempt-all-pr-assignees exempt-draft-pr enable-statistics labels-to-add-when-unstale labels-to-remove-when-stale labels-to-remove-when-unstale ignore-updates ignore-issue-updates ignore-pr-updates include-only-assigned","required":"","deprecated":"","outputs":"closed-issues-prs staled-issues-prs"},{"refs":"v9 5bef64f19d7f v9.0.0 28ca1036281a v9.1.0","using":"node20","inputs":"repo-token stale-issue-message stale-pr-message close-issue-message close-pr-message days-before-stale days-before-issue-stale days-before-pr-stale days-before-close days-before-issue-close days-before-pr-close stale-issue-label close-issue-label exempt-issue-labels close-issue-reason stale-pr-label close-pr-label exempt-pr-labels exempt-milestones exempt-issue-milestones exempt-pr-milestones exempt-all-milestones exempt-all-issue-milestones exempt-all-pr-milestones only-labels any-of-labels any-of-issue-labels any-of-pr-labels only-issue-labels only-pr-labels operations-per-run remove-stale-when-updated remove-issue-stale-when-updated remove-pr-stale-when-updated debug-only ascending delete-branch start-date exempt-assignees exempt-issue-assignees exempt-pr-assignees exempt-all-assignees exempt-all-issue-assignees exempt-all-pr-assignees exempt-draft-pr enable-statistics labels-to-add-when-unstale labels-to-remove-when-stale labels-to-remove-when-unstale ignore-updates ignore-issue-updates ignore-pr-updates include-only-assigned","required":"","deprecated":"","outputs":"closed-issues-prs staled-issues-prs"},{"refs":"v10 eb5cf3af3ac0 v10.1.0 5f858e3efba3 v10.1.1 997185467fa4 v10.2.0 b5d41d4e1d5d v10.3.0","using":"node24","inputs":"repo-token stale-issue-message stale-pr-message close-issue-message close-pr-message days-before-stale days-before-issue-stale days-before-pr-stale days-before-close days-before-issue-close days-before-pr-close stale-issue-label close-issue-label exempt-issue-labels close-issue-reason stale-pr-label close-pr-label exempt-pr-labels exempt-milestones exempt-issue-milestones exempt-pr-milestones exempt-all-milestones exempt-all-issue-milestones exempt-all-pr-milestones only-labels any-of-labels any-of-issue-labels any-of-pr-labels only-issue-labels only-pr-labels operations-per-run remove-stale-when-updated remove-issue-stale-when-updated remove-pr-stale-when-updated debug-only ascending sort-by delete-branch start-date exempt-assignees exempt-issue-assignees exempt-pr-assignees exempt-all-assignees exempt-all-issue-assignees exempt-all-pr-assignees exempt-draft-pr enable-statistics labels-to-add-when-unstale labels-to-remove-when-stale labels-to-remove-when-unstale ignore-updates ignore-issue-updates ignore-pr-updates include-only-assigned only-issue-types","required":"","deprecated":"","outputs":"closed-issues-prs staled-issues-prs"},{"refs":"v10.0.0 3a9db7e6a41a","using":"node24","inputs":"repo-token stale-issue-message stale-pr-message close-issue-message close-pr-message days-before-stale days-before-issue-stale days-before-pr-stale days-before-close days-before-issue-close days-before-pr-close stale-issue-label close-issue-label exempt-issue-labels close-issue-reason stale-pr-label close-pr-label exempt-pr-labels exempt-milestones exempt-issue-milestones exempt-pr-milestones exempt-all-milestones exempt-all-issue-milestones exempt-all-pr-milestones only-labels any-of-labels any-of-issue-labels any-of-pr-labels only-issue-labels only-pr-labels operations-per-run remove-stale-when-updated remove-issue-stale-when-updated remove-pr-stale-when-updated debug-only ascending sort-by delete-branch start-date exempt-assignees exempt-issue-assignees exempt-pr-assignees exempt-all-assignees exempt-all-issue-assignees exempt-all-pr-assignees exempt-draft-pr enable-statistics labels-to-add-when-unstale labels-to-remove-when-stale labels-to-remove-when-unstale ignore-updates ignore-issue-updates ignore-pr-updates include-only-assigned","required":"","deprecated":"","outputs":"closed-issues-prs staled-issues-prs"}],"actions/upload-artifact":[{"refs":"v1 3446296876d1 v1.0.0","using":"","inputs":"name path","required":"name path","deprecated":"","outputs":""},{"refs":"v2 82c141cc518b v2.2.0 27bce4eee761 v2.2.1 726a6dcd0199 v2.2.2 e448a9b857ee v2.2.3 ee69f02b3dfd v2.2.4 27121b0bdffd v2.3.0 da838ae9595a v2.3.1","using":"node12","inputs":"name path if-no-files-found retention-days","required":"path","deprecated":"","outputs":""},{"refs":"v2.0.1 97b7dace6c8d v2.1.0 ebad382c0953 v2.1.1 5f948bc1f0a2","using":"node12","inputs":"name path","required":"path","deprecated":"","outputs":""},{"refs":"v2.1.2 c8879bf5aef7 v2.1.3 268d7547644a v2.1.4 58740802ef97","using":"node12","inputs":"name path if-no-files-found","required":"path","deprecated":"","outputs":""},{"refs":"v3 ff15f0306b3f v3.2.0 9ee08a3b00e9 v3.2.1","using":"node16","inputs":"name path if-no-files-found retention-days include-hidden-files","required":"path","deprecated":"","outputs":""},{"refs":"v3.0.0 6673cd052c4c v3.1.0 3cea53722378 v3.1.1 83fd05a356d7 v3.1.2 0b7f8abb1508 v3.1.3 a8a3f3ad30e3","using":"node16","inputs":"name path if-no-files-found retention-days","required":"path","deprecated":"","outputs":""},{"refs":"v4 ea165f8d65b6 v4.5.0 6f51ac03b935 v4.6.0 65c4c4a1ddee v4.6.1 4cec3d8aa04e v4.6.2 v5 330a01c490ac v5.0.0","using":"node20","inputs":"name path if-no-files-found retention-days compression-level overwrite include-hidden-files","required":"path","deprecated":"","outputs":"artifact-id artifact-url artifact-digest"},{"refs":"v4.0.0 c7d193f32edc","using":"node20","inputs":"name path if-no-files-found retention-days compression-level","required":"path","deprecated":"","outputs":"artifact-id"},{"refs":"v4.1.0 1eb3cb2b3e0f","using":"node20","inputs":"name path if-no-files-found retention-days compression-level","required":"path","deprecated":"","outputs":"artifact-id artifact-url"},{"refs":"v4.2.0 694cdabd8bdb v4.3.0 26f96dfa697d v4.3.1 5d5d22a31266 v4.3.2 1746f4ab65b1 v4.3.3 65462800fd76 v4.3.4 0b2256b8c012 v4.3.5 89ef406dd8d7 v4.3.6 834a144ee995","using":"node20","inputs":"name path if-no-files-found retention-days compression-level overwrite","required":"path","deprecated":"","outputs":"artifact-id artifact-url"},{"refs":"v4.4.0 50769540e7f4 v4.4.1 604373da6381 v4.4.2 84480863f228 v4.4.3 b4b15b8c7c6a","using":"node20","inputs":"name path if-no-files-found retention-days compression-level overwrite include-hidden-files","required":"path","deprecated":"","outputs":"artifact-id artifact-url"},{"refs":"v6 b7c566a772e6 v6.0.0","using":"node24","inputs":"name path if-no-files-found retention-days compression-level overwrite include-hidden-files","required":"path","deprecated":"","outputs":"artifact-id artifact-url artifact-digest"},{"refs":"v7 bbbca2ddaa5d v7.0.0","using":"node24","inputs":"name path if-no-files-found retention-days compression-level overwrite include-hidden-files archive","required":"path","deprecated":"","outputs":"artifact-id artifact-url artifact-digest"}],"actions/upload-pages-artifact":[{"refs":"v0 5abd6d2e0354 v0.1.0 v1.0.0 9bd2be689963 v1.0.1 ceec27c96bc4 v1.0.2 f4e69017a716 v1.0.3 6a57e48bf6d7 v1.0.4 a597aecd27af v1.0.5 4506126207ed","using":"composite","inputs":"path retention-days","required":"","deprecated":"","outputs":""},{"refs":"v1 84bb4cd4b733 v1.0.6 c8641e80048c v1.0.7 253fd476ed42 v1.0.8 64bcae551a7b v1.0.9 66b63f4a7de0 v1.0.10 v2 a753861a5deb v2.0.0","using":"composite","inputs":"name path retention-days","required":"","deprecated":"","outputs":""},{"refs":"v3 56afc609e742 v3.0.0 0252fc4ba762 v3.0.1 v4 7b1f4a764d45 v4.0.0","using":"composite","inputs":"name path retention-days","required":"","deprecated":"","outputs":"artifact_id"},{"refs":"v5 fc324d354710 v5.0.0","using":"composite","inputs":"name path retention-days include-hidden-files","required":"","deprecated":"","outputs":"artifact_id"}]}');
// EXTERNAL MODULE: ./src/suites/workflows/versions.ts
var versions = __webpack_require__(68599);
// EXTERNAL MODULE: ./src/suites/workflows/walk.ts
var walk = __webpack_require__(1355);
;// CONCATENATED MODULE: ./src/suites/workflows/facts/bundled.ts




const REVISIONS = new Map(Object.entries(actions_namespaceObject));
const COMMIT_DIGITS = 12;
const words = (text) => text.split(' ').filter(Boolean);
const undescribed = (text) => Object.fromEntries(words(text).map((name) => [name, '']));
/** What the bundled table knows of one of GitHub's own actions. */
function bundled(uses) {
    const [target, revisions] = [(0,workflow/* parseUses */.Ap)(uses), REVISIONS.get((0,walk/* actionName */.aM)(uses))];
    if (target?.kind !== 'remote' || !revisions)
        return {};
    const { ref } = target;
    if (ref === undefined) {
        const tags = revisions.flatMap(({ refs }) => words(refs)).map((name) => ({ name, commit: '' }));
        return { newestKnown: (0,versions/* releasesAmong */.Fu)(tags)[0]?.name };
    }
    const wanted = (0,workflow/* isCommitSha */._$)(ref) ? ref.slice(0, COMMIT_DIGITS).toLowerCase() : ref;
    const found = revisions.find(({ refs }) => ` ${refs} `.includes(` ${wanted} `));
    return {
        metadata: found && {
            using: found.using,
            requiredInputs: words(found.required),
            possibleInputs: words(found.inputs),
            deprecatedInputs: undescribed(found.deprecated),
            outputs: undescribed(found.outputs),
            versionTags: [],
        },
    };
}


/***/ }),

/***/ 7301:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PC: () => (/* binding */ labelsOf),
/* harmony export */   QA: () => (/* binding */ systemsOfStep),
/* harmony export */   b1: () => (/* binding */ systemOfLabel),
/* harmony export */   cT: () => (/* binding */ systemsOf)
/* harmony export */ });
/* harmony import */ var _syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66781);
/* harmony import */ var _syntax_workflow_expression_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48979);


/** No runner has this many labels. */
const MAX_LABELS = 100;
/** The literal values that a text may have: its own, or those of the `matrix.x` that it consists of. */
function possibleValues(text, job) {
    if (text.expr.length === 0)
        return [text];
    const [, name] = /^matrix\.([\w-]+)$/i.exec(text.soleExpression?.string ?? '') ?? [];
    const matrix = job.strategy?.matrix;
    if (!name || !matrix)
        return [];
    const row = matrix.rows.get(name);
    const included = matrix.include.flatMap((extra) => (extra instanceof _syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_0__/* .Dictionary */ .bT && extra.get(name)) || []);
    const literals = (node) => node.kind === 'sequence'
        ? node.items.flatMap(literals)
        : node.kind === 'scalar' && node.expr.length === 0
            ? [node]
            : [];
    return [...(Array.isArray(row) ? row : []), ...included].flatMap(literals);
}
function systemOfLabel(label) {
    const family = /^(ubuntu|linux|macos|xcode|windows)(?![a-z])/.exec(label.toLowerCase())?.[1];
    return family === 'ubuntu' ? 'linux' : family === 'xcode' ? 'macos' : family;
}
/** For each label of `runs-on`, the values that it may have. */
function labelsOf(job) {
    return job.runsOn?.labels.slice(0, MAX_LABELS).map((label) => possibleValues(label, job)) ?? [];
}
const systemsByJob = new WeakMap();
/** The systems that a job's labels name, through its matrix too. */
function systemsOf(job) {
    if (!job)
        return [];
    const systems = systemsByJob.get(job) ?? [
        ...new Set(labelsOf(job).flatMap((values) => values.flatMap(({ string }) => systemOfLabel(string) ?? []))),
    ];
    systemsByJob.set(job, systems);
    return systems;
}
/** The system that a term of a condition demands, as `runner.os == 'Windows'` does. */
function demandedBy(term) {
    if (term.kind === 'and')
        return term.args.map(demandedBy).find(Boolean);
    const isTest = term.kind === 'compare' ? term.operator === '==' : (0,_syntax_workflow_expression_js__WEBPACK_IMPORTED_MODULE_1__/* .isCall */ .nT)(term, 'startswith') || (0,_syntax_workflow_expression_js__WEBPACK_IMPORTED_MODULE_1__/* .isCall */ .nT)(term, 'contains');
    const args = isTest && 'args' in term ? term.args : [];
    if (!args.some((arg) => /^(?:runner\.os$|matrix\.)/.test((0,_syntax_workflow_expression_js__WEBPACK_IMPORTED_MODULE_1__/* .pathOf */ .XM)(arg) ?? '')))
        return undefined;
    return args.map((arg) => systemOfLabel((0,_syntax_workflow_expression_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(arg) ?? '')).find(Boolean);
}
/** The systems on which a step can run: the job's, unless its condition names one. */
function systemsOfStep({ if: condition }, job) {
    const [expression] = condition?.conditions ?? [];
    const root = expression && (0,_syntax_workflow_expression_js__WEBPACK_IMPORTED_MODULE_1__/* .parseExpression */ .YK)(expression);
    const demanded = root && root.kind !== 'fault' ? demandedBy(root) : undefined;
    // A value of the matrix may name what is built for, so only a system of the job, or `runner.os`, counts.
    const isSure = demanded && (/runner\.os/i.test(condition?.string ?? '') || systemsOf(job).includes(demanded));
    return isSure ? [demanded] : systemsOf(job);
}


/***/ }),

/***/ 66547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ parseText)
/* harmony export */ });
/* harmony import */ var _syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66781);

/** Reads a workflow or an action from text. Never throws: faults are listed in `mistakes`. */
function parseText(text, path = '') {
    const content = text.replace(/^\ufeff/, '');
    return Object.assign((0,_syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_0__/* .parseWorkflowOrAction */ .cI)(content, path), { path, text: content });
}


/***/ }),

/***/ 43632:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $u: () => (/* binding */ isWorkflowPath),
/* harmony export */   Mt: () => (/* binding */ looksLikeActionFile),
/* harmony export */   Oq: () => (/* binding */ isActionPath),
/* harmony export */   Z4: () => (/* binding */ isOwnFile),
/* harmony export */   hH: () => (/* binding */ mayBeLinted)
/* harmony export */ });
/** Folders whose action.yml files are samples or other people's. */
const NOT_OWN = /(^|\/)(node_modules|vendor|third_party|fixtures?|__fixtures__|testdata|test-data)\//i;
function isWorkflowPath(path) {
    return /^\.github\/workflows\/[^/]+\.ya?ml$/i.test(path);
}
function isActionPath(path) {
    return /(^|\/)action\.ya?ml$/i.test(path);
}
function mayBeLinted(path) {
    return isWorkflowPath(path) || (isActionPath(path) && !NOT_OWN.test(path));
}
/** Other tools name files action.yml too, so away from the usual places the content must agree. */
function isOwnFile(path, text) {
    return path.startsWith('.github/') || !path.includes('/') || /^["']?(runs|inputs)["']?\s*:/m.test(text);
}
/** Whether a YAML file that was met in a folder is a workflow or an action. */
function looksLikeActionFile(path, text) {
    return (isActionPath(path) || /(^|\/)workflows\/[^/]+$/.test(path) || /^["']?(jobs|runs)["']?\s*:/m.test(text));
}


/***/ }),

/***/ 71863:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ warning),
/* harmony export */   rg: () => (/* binding */ byPosition),
/* harmony export */   z3: () => (/* binding */ error)
/* harmony export */ });
function error(rule, pos, desc, remedy) {
    return { pos, level: 'error', desc, rule, remedy };
}
function warning(rule, pos, desc, remedy) {
    return { pos, level: 'warning', desc, rule, remedy };
}
function byPosition(a, b) {
    return a.pos.line - b.pos.line || a.pos.col - b.pos.col;
}


/***/ }),

/***/ 41464:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ actionInputs)
/* harmony export */ });
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);
/* harmony import */ var _syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23570);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71863);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1355);




/** Actions whose purpose is to pass on inputs that they cannot declare. */
const FREE_INPUTS = new Set(['octokit/request-action', 'octokit/graphql-action']);
/** These call services that are gone. */
const SWITCHED_OFF = /^(?:actions\/(?:upload|download)-artifact node1|actions\/cache node12|github\/codeql-action\S* node1)/;
const DOCKER_INPUTS = ['args', 'entrypoint'];
const actionInputs = {
    ids: {
        'action-input': 'An input that the action requires and is not given, does not declare, or has deprecated.',
        'action-input-value': "A literal input that the local action's `rules.yml` would reject at run time.",
        'action-runtime': 'A version of an action that is written for a Node that GitHub retires. An error where GitHub has switched that version of the action off.',
    },
    *check({ file, used }) {
        for (const { exec } of (0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .actionSteps */ .Ui)(file)) {
            const action = used.get(exec.uses.string);
            if (!action?.metadata)
                continue;
            yield* checkRuntime(exec, action.metadata);
            if (!exec.withExpression)
                yield* checkNames(exec, action.metadata);
            yield* checkValues(exec, action);
        }
    },
};
function* checkRuntime({ uses }, { using = '' }) {
    const name = (0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .actionName */ .aM)(uses);
    if (!name || !/^node(?:1\d|20)$/.test(using))
        return;
    // The runner moves an action to a newer Node by itself.
    const report = using !== 'node20' && SWITCHED_OFF.test(`${name} ${using}`) ? _problem_js__WEBPACK_IMPORTED_MODULE_3__/* .error */ .z3 : _problem_js__WEBPACK_IMPORTED_MODULE_3__/* .warning */ .$e;
    yield {
        ...report('action-runtime', uses.pos, `${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(uses)} is written for ${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(using)}, which GitHub ${using === 'node20' ? 'is retiring' : 'has retired'}`, 'Move to a newer version of the action.'),
        alias: `the runner of "${uses.string}" action is too old to run on GitHub Actions`,
    };
}
function* checkNames({ uses, with: given }, metadata) {
    for (const name of metadata.requiredInputs.filter((each) => !given.has(each))) {
        yield {
            ...(0,_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .error */ .z3)('action-input', uses.pos, `${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(uses)} requires the input ${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)}`, 'Add it under `with`.'),
            alias: `missing input "${name}" which is required by action "${uses.string}"`,
        };
    }
    const declared = new Map(metadata.possibleInputs.map((name) => [name.toLowerCase(), name]));
    for (const { key } of given.entries) {
        const lower = key.string.toLowerCase();
        const name = declared.get(lower);
        if (name === undefined) {
            if (key.expr.length > 0 || FREE_INPUTS.has((0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .actionName */ .aM)(uses)))
                continue;
            if (metadata.using === 'docker' && DOCKER_INPUTS.includes(lower))
                continue;
            yield {
                ...(0,_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .error */ .z3)('action-input', key.pos, `${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(uses)} has no input ${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(key)}`, (0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .suggestName */ .SX)(key.string, metadata.possibleInputs)),
                alias: `input "${key.string}" is not defined in action "${uses.string}"`,
            };
        }
        else if (Object.hasOwn(metadata.deprecatedInputs, name) && !metadata.requiredInputs.includes(name)) {
            const advice = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(metadata.deprecatedInputs[name] ?? ''), 300);
            yield {
                ...(0,_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .warning */ .$e)('action-input', key.pos, `the input ${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(key)} of ${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(uses)} is deprecated`, advice || undefined),
                alias: `avoid using deprecated input "${key.string}" in action "${uses.string}"`,
            };
        }
    }
}
function* checkValues({ uses, with: given }, { rejection, rulesFault }) {
    if (rulesFault)
        yield (0,_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .error */ .z3)('action-input-value', uses.pos, `the inputs of ${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(uses)} cannot be checked: ${rulesFault}`);
    for (const { key, value } of given.entries) {
        const reason = rejection?.(key.string, value.string);
        if (reason)
            yield (0,_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .error */ .z3)('action-input-value', value.pos, reason, "The action's `rules.yml` would stop the run here.");
    }
}


/***/ }),

/***/ 40232:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ filesRunBy),
/* harmony export */   S: () => (/* binding */ actionMetadata)
/* harmony export */ });
/* harmony import */ var _syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23570);
/* harmony import */ var _data_schema_json__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47328);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71863);



const RULE = 'action-metadata';
const RUNTIMES = ['node24', 'node20', 'docker', 'composite'];
// GitHub's documentation lists black, and its schema does not.
const COLORS = [..._data_schema_json__WEBPACK_IMPORTED_MODULE_1__/* .colors */ .Tj, 'black'];
const isLocalImage = (image) => !/^docker:\/\/|^[\w-]+(\.[\w-]+)+\//i.test(image.string);
/** The files that an action needs beside its action.yml. */
function filesRunBy({ main, pre, post, image, entrypoint, preEntrypoint, postEntrypoint, }) {
    // An absolute path or a bare command lies in the image, not in the repository.
    const scripts = [entrypoint, preEntrypoint, postEntrypoint].filter((each) => /^[^/].*\.\w+$/.test(each?.string ?? ''));
    const built = image && isLocalImage(image) ? [image, ...scripts] : [];
    return [main, pre, post, ...built].flatMap((each) => each ?? []);
}
const actionMetadata = {
    ids: {
        [RULE]: 'An `action.yml` that lacks a required key or file, names an unknown runtime, or mixes keys of different kinds of action.',
    },
    *check({ file, missingFiles, isUnlisted }) {
        if (file.kind !== 'action')
            return;
        yield* checkRuns(file.runs);
        for (const path of filesRunBy(file.runs).filter(({ string }) => missingFiles.has(string))) {
            yield (0,_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .error */ .z3)(RULE, path.pos, `the file ${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(path)} does not exist`, 'Commit it, or correct the path. It is relative to the action.');
        }
        yield* checkDeclarations(file, isUnlisted ? _problem_js__WEBPACK_IMPORTED_MODULE_2__/* .warning */ .$e : _problem_js__WEBPACK_IMPORTED_MODULE_2__/* .error */ .z3);
    },
};
function* checkRuns(runs) {
    const { using, image } = runs;
    if (using?.string.toLowerCase() === 'node16') {
        yield (0,_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .warning */ .$e)(RULE, using.pos, 'GitHub has retired `node16`', 'Use `node24`.');
    }
    else if (using && !RUNTIMES.includes(using.string.toLowerCase())) {
        yield (0,_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .error */ .z3)(RULE, using.pos, `${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(using)} is not a supported runtime`, `Use one of ${RUNTIMES.map(_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD).join(', ')}.`);
    }
    // The runner builds a file whose name ends in `Dockerfile` or starts with `Dockerfile.`.
    if (image && isLocalImage(image) && !/dockerfile$|(^|\/)dockerfile\.[^/]*$/i.test(image.string)) {
        yield (0,_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .error */ .z3)(RULE, image.pos, `the image ${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(image)} is neither a Dockerfile nor a \`docker://\` address`);
    }
    for (const stage of ['pre', 'post']) {
        const condition = runs[`${stage}If`];
        if (!condition || runs[stage] || runs[`${stage}Entrypoint`])
            continue;
        yield (0,_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .error */ .z3)(RULE, condition.pos, `\`${stage}-if\` has no \`${stage}\` to guard`, `Add \`${stage}\`, or remove the condition.`);
    }
}
/** @param advise For what the runner does not read. */
function* checkDeclarations({ branding, inputs, outputs, runs }, advise) {
    for (const [key, known] of [
        ['icon', _data_schema_json__WEBPACK_IMPORTED_MODULE_1__/* .icons */ .Pt],
        ['color', COLORS],
    ]) {
        const value = branding?.[key];
        if (!value || known.includes(value.string.toLowerCase()))
            continue;
        yield advise(RULE, value.pos, `${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(value)} is not a branding ${key}`, (0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .suggestName */ .SX)(value.string, known));
    }
    for (const { id, deprecationMessage } of inputs.values()) {
        if (deprecationMessage?.string.trim() !== '')
            continue;
        yield advise(RULE, deprecationMessage.pos, `the \`deprecationMessage\` of ${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(id)} is empty`, 'Say what to use in its place.');
    }
    if (!runs.using?.equals('composite'))
        return;
    for (const { id } of outputs.values().filter(({ value }) => !value)) {
        yield advise(RULE, id.pos, `the output ${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(id)} of a composite action needs \`value\``, 'Add `value`, such as the output of a step.');
    }
}


/***/ }),

/***/ 72584:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ actionVersions)
/* harmony export */ });
/* harmony import */ var _syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66781);
/* harmony import */ var _syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23570);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71863);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68599);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1355);





const RULE = 'action-version';
const actionVersions = {
    ids: {
        [RULE]: 'An action with no ref, a ref that does not exist, or a version behind the newest release.',
        'action-archived': 'An action or reusable workflow whose repository is archived, so it gets no more fixes.',
        'action-unreachable': 'An action or reusable workflow that could not be looked up, so its inputs and version were not checked.',
    },
    *check({ file, used }) {
        const repeated = new Set([...(0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .repeats */ .D_)((0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .usesOf */ .MZ)(file), String)].map(([uses]) => uses));
        const ofSteps = new Set((0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .actionSteps */ .Ui)(file).map(({ exec }) => exec.uses));
        for (const uses of (0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .usesOf */ .MZ)(file)) {
            const [target, known] = [(0,_syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_0__/* .parseUses */ .Ap)(uses.string), used.get(uses.string)];
            if (target?.kind !== 'remote' || !known)
                continue;
            const { gap } = known;
            if ((gap?.kind === 'outage' || gap?.kind === 'no-repository') && !repeated.has(uses)) {
                yield (0,_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .warning */ .$e)('action-unreachable', uses.pos, `${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(uses)} was not checked in full: ${gap.reason}`, 'A private repository, or a spent rate limit, needs a token in `GH_TOKEN`.');
            }
            if (known.tags?.isArchived && !repeated.has(uses))
                yield (0,_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .warning */ .$e)('action-archived', uses.pos, `the repository of ${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(uses)} is archived`, 'Move to an action that is kept.');
            if (!target.ref)
                yield withoutRef(uses, known);
            else if (gap?.kind === 'no-file')
                yield (0,_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .warning */ .$e)(RULE, uses.pos, `${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(uses)} cannot be resolved: ${gap.reason}`, 'Check the ref and the path.');
            else if (known.tags && ofSteps.has(uses))
                yield* checkRef(uses, target.ref, known.tags, file.text);
        }
    },
};
function withoutRef(uses, { tags, newestKnown }) {
    const newest = tags ? (0,_versions_js__WEBPACK_IMPORTED_MODULE_4__/* .releasesAmong */ .Fu)(tags.list)[0]?.name : newestKnown;
    const problem = (0,_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .warning */ .$e)(RULE, uses.pos, `${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(uses)} names no version`, newest && `Use \`${uses.string}@${newest}\`.`);
    if (!newest)
        return problem;
    const edit = { at: uses.posAt(0).idx, old: uses.string, text: `${uses.string}@${newest}` };
    return { ...problem, fix: { desc: `set ${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(uses)} to \`${newest}\``, edits: [edit] } };
}
function* checkRef(uses, ref, tags, source) {
    const all = (0,_versions_js__WEBPACK_IMPORTED_MODULE_4__/* .releasesAmong */ .Fu)(tags.list);
    const isPinned = (0,_syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_0__/* .isCommitSha */ ._$)(ref);
    const current = isPinned ? all.find(({ commit }) => commit === ref.toLowerCase())?.name : ref;
    if (current === undefined) {
        const isTagged = tags.list.some(({ commit }) => commit === ref.toLowerCase());
        if (isTagged || tags.isPartial || !all[0])
            return;
        yield (0,_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .warning */ .$e)(RULE, uses.pos, `${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(uses)} is pinned to a commit that no release has`, `The newest is \`${all[0].name}\`. Make sure that the commit is not from a fork.`);
        return;
    }
    // `1.80` beside tags such as `v1` is a branch with a meaning of its own.
    const isTag = all.some(({ name }) => name === current);
    const releases = isTag ? all : all.filter(({ name }) => name.startsWith('v') === current.startsWith('v'));
    const [numbers, [newest]] = [(0,_versions_js__WEBPACK_IMPORTED_MODULE_4__/* .numbersOf */ .cZ)(current), releases];
    const lag = numbers && newest && (0,_versions_js__WEBPACK_IMPORTED_MODULE_4__/* .lagOf */ .er)(numbers, newest);
    if (!lag)
        return;
    const successor = isPinned ? newest : equallyExact(numbers, newest, releases);
    const at = uses.posAt(uses.string.length - ref.length).idx;
    const comment = isPinned ? commentEdits(source, at + ref.length, numbers, newest) : [];
    const edits = [{ at, old: ref, text: isPinned ? newest.commit : successor.name }, ...(comment ?? [])];
    yield {
        ...(0,_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .warning */ .$e)(RULE, uses.pos, `${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(uses)}${isPinned ? ` (${current})` : ''} is a ${lag} version behind \`${newest.name}\``, 'Update it, or run `prevet workflows --fix`.'),
        fix: comment && {
            desc: `updated ${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(uses)} to ${isPinned ? 'the commit of ' : ''}\`${successor.name}\``,
            edits,
        },
    };
}
/** A floating `v3` moves to a floating `v4`, if there is one. */
function equallyExact({ length }, newest, releases) {
    const wanted = newest.numbers.slice(0, length).join('.');
    return releases.find(({ numbers }) => numbers.join('.') === wanted) ?? newest;
}
/**
 * The version in a comment after a pin would otherwise turn into a lie. Undefined where the comment names another
 * version too, since only its author knows what that means.
 */
function commentEdits(source, from, current, { name }) {
    const [line = ''] = source.slice(from, from + 1000).split(/[\r\n]/, 1);
    const hash = line.indexOf('#');
    const versions = [
        ...line.matchAll(/(?<![\w.])(?:v\d+(?:\.\d+){0,2}|\d+(?:\.\d+){1,2})(?!\w|\.\d)/gi),
    ].filter(({ index }) => hash >= 0 && index > hash);
    const isOfPin = (version) => `${current.join('.')}.`.startsWith(`${version.replace(/^v/i, '')}.`);
    // A comment that is a version and no more is the pin's, even if it has gone stale.
    const isBare = versions.length === 1 && line.slice(hash + 1).trim() === versions[0]?.[0];
    if (!isBare && !versions.every(([version]) => isOfPin(version)))
        return undefined;
    return versions.map(({ 0: old, index }) => ({
        at: from + index,
        old,
        text: /^v/i.test(old) || isBare ? name : name.replace(/^v/, ''),
    }));
}


/***/ }),

/***/ 47003:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ expressions)
/* harmony export */ });
/* harmony import */ var _syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23570);
/* harmony import */ var _expressions_infer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77487);
/* harmony import */ var _syntax_workflow_expression_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48979);
/* harmony import */ var _expressions_scopes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33083);
/* harmony import */ var _expressions_types_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44377);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71863);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1355);







const ACCEPTED = {
    boolean: ['bool'],
    number: ['number'],
    object: ['object'],
    array: ['array'],
    labels: ['string', 'array'],
};
const expressions = {
    ids: {
        'expression-syntax': 'An expression that GitHub cannot parse, in `${{ }}` or in a bare `if`.',
        'expression-context': 'A context or property that does not exist at that point: a later step, a job that is not in `needs`, an undeclared input or output.',
        'expression-function': 'An unknown function, or arguments of the wrong number or type.',
        'expression-type': 'A value used against its type, such as an object in text or a string where a key takes a number.',
        'context-availability': 'A context or function that GitHub does not offer under that key.',
    },
    *check(facts) {
        const scopes = new _expressions_scopes_js__WEBPACK_IMPORTED_MODULE_3__/* .Scopes */ .M(facts);
        // Through an alias, one text stands in several places, and a fix for one could break another.
        const shared = new Set([...(0,_walk_js__WEBPACK_IMPORTED_MODULE_5__/* .repeats */ .D_)(facts.file.sites, ({ text }) => String(text.pos.idx))].map(([{ text }]) => text));
        for (const site of facts.file.sites) {
            for (const expression of (0,_syntax_workflow_expression_js__WEBPACK_IMPORTED_MODULE_2__/* .expressionsAt */ .Ve)(site)) {
                const { type, problems } = new _expressions_infer_js__WEBPACK_IMPORTED_MODULE_1__/* .Inference */ .g(site.text, expression, site.place, scopes.at(site));
                for (const problem of problems) {
                    const level = isHarmless(problem, site, facts.file.text) ? 'warning' : problem.level;
                    yield { ...problem, level, fix: shared.has(site.text) ? undefined : problem.fix };
                }
                if (type.kind !== 'any')
                    yield* checkResult(site, expression, type);
            }
        }
    },
};
/** A property that does not exist is empty. That does no harm in a title, or where `||` gives a value in its place. */
function isHarmless({ desc, pos }, { text, job, step, expects }, source) {
    if (!desc.includes(' has no property '))
        return false;
    return (text === job?.name ||
        text === step?.name ||
        (expects !== 'condition' && /^[\w.-]+\s*\|\|/.test(source.slice(pos.idx, pos.idx + 200))));
}
function* checkResult({ text, expects }, expression, type) {
    if (expects === 'condition')
        return;
    const [pos, subject] = [text.posAt(expression.start), (0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(expression.string)];
    if (expects === 'text' || !text.soleExpression) {
        if ((0,_expressions_types_js__WEBPACK_IMPORTED_MODULE_4__/* .isScalar */ .jn)(type))
            return;
        const remedy = type.kind === 'null' ? "Use `''` for empty text." : 'Pick one of its values, or wrap it in `toJSON()`.';
        yield {
            ...(0,_problem_js__WEBPACK_IMPORTED_MODULE_6__/* .error */ .z3)('expression-type', pos, `${subject} is ${(0,_expressions_types_js__WEBPACK_IMPORTED_MODULE_4__/* .describeType */ .MF)(type)}, which cannot stand in text`, remedy),
            alias: 'object, array, and null values should not be evaluated in template',
        };
        return;
    }
    const accepted = ACCEPTED[expects];
    if (!accepted || accepted.includes(type.kind))
        return;
    const wanted = accepted.map((kind) => (0,_expressions_types_js__WEBPACK_IMPORTED_MODULE_4__/* .describeType */ .MF)({ kind })).join(' or ');
    const remedy = type.kind === 'string' ? 'Wrap it in `fromJSON()`.' : undefined;
    yield (0,_problem_js__WEBPACK_IMPORTED_MODULE_6__/* .error */ .z3)('expression-type', pos, `${subject} is ${(0,_expressions_types_js__WEBPACK_IMPORTED_MODULE_4__/* .describeType */ .MF)(type)}, but this key takes ${wanted}`, remedy);
}


/***/ }),

/***/ 41072:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ RULES)
});

// EXTERNAL MODULE: ./src/suites/workflows/rules/action-inputs.ts
var action_inputs = __webpack_require__(41464);
// EXTERNAL MODULE: ./src/suites/workflows/rules/action-metadata.ts
var action_metadata = __webpack_require__(40232);
// EXTERNAL MODULE: ./src/suites/workflows/rules/action-versions.ts
var action_versions = __webpack_require__(72584);
// EXTERNAL MODULE: ./src/syntax/workflow/index.ts + 10 modules
var syntax_workflow = __webpack_require__(66781);
// EXTERNAL MODULE: ./src/syntax/workflow/reader.ts
var reader = __webpack_require__(23570);
// EXTERNAL MODULE: ./src/suites/workflows/problem.ts
var problem = __webpack_require__(71863);
// EXTERNAL MODULE: ./src/suites/workflows/walk.ts
var walk = __webpack_require__(1355);
;// CONCATENATED MODULE: ./src/suites/workflows/rules/cache-poisoning.ts




/** The input that switches each action's cache, and whether it is on when that is left out. */
const CACHES = new Map([
    ['actions/cache', { byDefault: true }],
    ['actions/cache/restore', { byDefault: true }],
    ['swatinem/rust-cache', { byDefault: true }],
    ['mozilla-actions/sccache-action', { byDefault: true }],
    ['actions/setup-go', { input: 'cache', byDefault: true }],
    ['astral-sh/setup-uv', { input: 'enable-cache', byDefault: true }],
    ['actions/setup-node', { input: 'cache', byDefault: false }],
    ['actions/setup-python', { input: 'cache', byDefault: false }],
    ['actions/setup-java', { input: 'cache', byDefault: false }],
    ['actions/setup-dotnet', { input: 'cache', byDefault: false }],
    ['ruby/setup-ruby', { input: 'bundler-cache', byDefault: false }],
]);
const PUBLISHERS = new Set([
    'pypa/gh-action-pypi-publish',
    'softprops/action-gh-release',
    'ncipollo/release-action',
    'goreleaser/goreleaser-action',
    'rubygems/release-gem',
    'js-devtools/npm-publish',
]);
const PUBLISH_COMMAND = /\b(?:(?:npm|pnpm|yarn|cargo|uv|poetry|hatch|flit) publish|twine upload|gem push|gh release (?:create|upload))\b(?![^\n;&|]*--dry-run(?![=\w-]))/;
const cachePoisoning = {
    ids: {
        'cache-poisoning': 'A job that makes a release restores a cache, which a less trusted run may have written.',
    },
    *check({ file }) {
        if (file.kind !== 'workflow')
            return;
        for (const { steps } of file.jobs
            .values()
            .filter(({ cacheMode }) => !['none', 'write-only'].includes(cacheMode?.string ?? ''))
            .filter((job) => runsOnlyForReleases(file) || job.steps.some(publishes))) {
            for (const { exec } of steps) {
                if (exec?.kind !== 'action' || !restoresCache(exec))
                    continue;
                yield (0,problem/* warning */.$e)('cache-poisoning', exec.uses.pos, `${(0,reader/* quote */.hD)(exec.uses)} restores a cache in a job that makes a release`, 'Build releases without a cache.');
            }
        }
    },
};
function runsOnlyForReleases(workflow) {
    const push = (0,syntax_workflow/* findEvent */.MY)(workflow, 'push');
    const isAlsoForTests = (0,syntax_workflow/* findEvent */.MY)(workflow, 'pull_request') !== undefined;
    return (!isAlsoForTests &&
        ((0,syntax_workflow/* findEvent */.MY)(workflow, 'release') !== undefined || (push?.tags !== undefined && !push.branches)));
}
function publishes({ exec }) {
    return exec?.kind === 'run'
        ? PUBLISH_COMMAND.test(exec.run.string.replace(/\\\r?\n/g, ' '))
        : exec?.kind === 'action' && PUBLISHERS.has((0,walk/* actionName */.aM)(exec.uses));
}
function restoresCache({ uses, with: inputs }) {
    const cache = CACHES.get((0,walk/* actionName */.aM)(uses));
    if (!cache || (0,walk/* isOn */.Mp)(inputs.get('lookup-only')))
        return false;
    const setting = cache.input === undefined ? undefined : inputs.get(cache.input);
    return setting ? setting.expr.length === 0 && !/^(false)?$/i.test(setting.string) : cache.byDefault;
}

// EXTERNAL MODULE: ./src/syntax/workflow/places.ts
var places = __webpack_require__(73113);
// EXTERNAL MODULE: ./src/syntax/workflow/expression.ts
var workflow_expression = __webpack_require__(48979);
;// CONCATENATED MODULE: ./src/suites/workflows/rules/conditions.ts




const varies = (term) => term.kind === 'context' || (term.kind === 'call' && places/* RESTRICTED_FUNCTIONS */.E.includes(term.name.toLowerCase()));
const conditions = {
    ids: {
        'if-condition': 'An `if` that is constant, or that is always true because text or a line break stands around `${{ }}`.',
    },
    *check({ file }) {
        for (const { text } of file.sites.filter(({ expects }) => expects === 'condition')) {
            const [first] = text.conditions;
            if (!first)
                continue;
            if (first.end - first.start < text.string.length) {
                const remedy = text.soleExpression
                    ? 'Remove the `${{ }}`, or the space or line break around it (`>-` in place of `>` or `|`).'
                    : 'Put the whole condition inside one `${{ }}`, or use none.';
                yield {
                    ...(0,problem/* error */.z3)('if-condition', text.pos, 'the condition is always true, since text around `${{ }}` makes it a string', remedy),
                    alias: `if: condition ${JSON.stringify(text.string)} is always evaluated to true because extra characters are around`,
                };
                continue;
            }
            const terms = (0,workflow_expression/* termsIn */.L2)((0,workflow_expression/* parseExpression */.YK)(first));
            if (terms.length === 0 || terms.some(varies))
                continue;
            // `if: false` is how a step or a job is switched off.
            const report = /^false$/i.test(first.string.trim()) ? problem/* warning */.$e : problem/* error */.z3;
            yield {
                ...report('if-condition', text.pos, `the condition ${(0,reader/* quote */.hD)(first.string)} is constant`, 'Remove the `if`, or what it switches off.'),
                alias: `constant expression "${first.string}" in condition`,
            };
        }
    },
};

;// CONCATENATED MODULE: ./src/suites/workflows/rules/cron.ts



const FIELDS = [
    { label: 'minute', min: 0, max: 59 },
    { label: 'hour', min: 0, max: 23 },
    { label: 'day of the month', min: 1, max: 31 },
    { label: 'month', min: 1, max: 12, names: 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ') },
    { label: 'day of the week', min: 0, max: 6, names: 'sun mon tue wed thu fri sat'.split(' ') },
];
const MIN_INTERVAL = 5;
const cron = {
    ids: {
        cron: 'A schedule that is not five valid fields, runs more often than every 5 minutes, or names an unknown time zone.',
    },
    *check({ file }) {
        const schedule = file.kind === 'workflow' ? (0,syntax_workflow/* findEvent */.MY)(file, 'schedule') : undefined;
        for (const entry of schedule?.cron ?? []) {
            const fault = cronFault(entry.string);
            if (fault)
                yield (0,problem/* error */.z3)('cron', entry.pos, `the schedule ${(0,reader/* quote */.hD)(entry)} ${fault}`);
        }
        for (const zone of schedule?.timezones.filter(({ string }) => !isTimeZone(string)) ?? []) {
            yield (0,problem/* error */.z3)('cron', zone.pos, `${(0,reader/* quote */.hD)(zone)} is not an IANA time zone`, 'Use a name such as `Europe/Paris`.');
        }
    },
};
function cronFault(schedule) {
    const written = schedule.trim().split(/\s+/);
    if (written.length !== FIELDS.length)
        return `needs 5 fields, not ${written.length}`;
    const values = FIELDS.map((field, index) => valuesOf(written[index] ?? '', field));
    const bad = FIELDS[values.indexOf(undefined)];
    if (bad)
        return `has a ${bad.label} that is not valid (${bad.min} to ${bad.max})`;
    const [minutes = [], hours = []] = values;
    const gaps = minutes.slice(1).map((minute, index) => minute - (minutes[index] ?? 0));
    // A step such as `*/7` leaves one short gap on the hour, which nobody means as the interval.
    const wraps = !written[0]?.includes('/') && hours.some((hour) => hours.includes((hour + 1) % 24));
    const shortest = Math.min(...gaps, wraps ? 60 + (minutes[0] ?? 0) - (minutes.at(-1) ?? 0) : Infinity);
    return shortest < MIN_INTERVAL
        ? `runs again after ${shortest} min, and GitHub's shortest interval is ${MIN_INTERVAL}`
        : undefined;
}
/** In order; undefined if the field is not valid. */
function valuesOf(text, { min, max, names = [] }) {
    const numberOf = (word) => /^\d+$/.test(word) ? Number(word) : names.includes(word) ? names.indexOf(word) + min : NaN;
    const values = new Set();
    for (const part of text.toLowerCase().split(',')) {
        const [whole, from, to, step] = /^(?:\*|(\w+)(?:-(\w+))?)(?:\/(\d+))?$/.exec(part) ?? [];
        const low = from ? numberOf(from) : min;
        const high = to ? numberOf(to) : from && !step ? low : max;
        if (!whole || !(min <= low && low <= high && high <= max) || Number(step) === 0)
            return undefined;
        for (let value = low; value <= high; value += Number(step ?? 1))
            values.add(value);
    }
    return [...values].sort((a, b) => a - b);
}
function isTimeZone(timeZone) {
    try {
        new Intl.DateTimeFormat('en', { timeZone });
        // Newer versions of Node also take an offset.
        return /^[a-z]/i.test(timeZone);
    }
    catch {
        return false;
    }
}

// EXTERNAL MODULE: ./src/suites/workflows/data/schema.json
var schema = __webpack_require__(47328);
;// CONCATENATED MODULE: ./src/suites/workflows/rules/events.ts





/** Null: the sender chooses the types. */
const ACTIVITY_TYPES = new Map(Object.entries(schema/* events */.AZ));
const MAX_DISPATCH_INPUTS = 25;
const events = {
    ids: {
        event: 'An unknown event or activity type, or a filter that the event does not take.',
        'event-input': 'An input of `workflow_dispatch` or `workflow_call` whose type, options and default do not fit together.',
    },
    *check({ file }) {
        if (file.kind !== 'workflow')
            return;
        for (const event of file.on)
            yield* checkEvent(event);
        const [dispatch, call] = [(0,syntax_workflow/* findEvent */.MY)(file, 'workflow_dispatch'), (0,syntax_workflow/* findEvent */.MY)(file, 'workflow_call')];
        if (dispatch && dispatch.inputs.size > MAX_DISPATCH_INPUTS) {
            yield (0,problem/* error */.z3)('event-input', dispatch.id.pos, `\`workflow_dispatch\` has ${dispatch.inputs.size} inputs, and GitHub allows ${MAX_DISPATCH_INPUTS}`);
        }
        for (const input of dispatch?.inputs.values() ?? [])
            yield* checkOptions(input);
        for (const input of [dispatch, call].flatMap((event) => event?.inputs.values() ?? []))
            yield* checkDefault(input);
        for (const { id, required, default: fallback } of call?.inputs.values() ?? []) {
            if (!required || !fallback || fallback.type === 'null')
                continue;
            yield (0,problem/* warning */.$e)('event-input', fallback.pos, `the default of ${(0,reader/* quote */.hD)(id)} is never used, since the input is required`, 'Remove `default` or `required`.');
        }
    },
};
function* checkEvent({ id, types }) {
    const known = ACTIVITY_TYPES.get(id.string);
    if (known === undefined) {
        yield {
            ...(0,problem/* error */.z3)('event', id.pos, `${(0,reader/* quote */.hD)(id)} is not an event`, (0,reader/* suggestName */.SX)(id.string, [...ACTIVITY_TYPES.keys()])),
            alias: `unknown Webhook event "${id.string}"`,
        };
    }
    for (const type of known ? types.filter(({ string }) => !known.includes(string)) : []) {
        yield {
            ...(0,problem/* error */.z3)('event', type.pos, `${(0,reader/* quote */.hD)(type)} is not an activity type of ${(0,reader/* quote */.hD)(id)}`, (0,reader/* suggestName */.SX)(type.string, known ?? [])),
            alias: `invalid activity type "${type.string}" for "${id.string}" Webhook event`,
        };
    }
}
function* checkOptions({ id, type, options, default: fallback }) {
    if (type !== 'choice') {
        if (options)
            yield (0,problem/* warning */.$e)('event-input', id.pos, `${(0,reader/* quote */.hD)(id)} has \`options\`, but is not a choice`, 'Set `type: choice`.');
        return;
    }
    if (!options?.length) {
        yield (0,problem/* error */.z3)('event-input', id.pos, `the choice ${(0,reader/* quote */.hD)(id)} has no \`options\``, 'List them under `options`.');
        return;
    }
    for (const [option] of (0,walk/* repeats */.D_)(options, String))
        yield (0,problem/* warning */.$e)('event-input', option.pos, `the option ${(0,reader/* quote */.hD)(option)} is listed twice`);
    if (fallback?.string && !options.some((option) => option.equals(fallback))) {
        yield (0,problem/* error */.z3)('event-input', fallback.pos, `the default ${(0,reader/* quote */.hD)(fallback)} is not among the options`, (0,reader/* suggestName */.SX)(fallback.string, options.map(String)));
    }
}
function* checkDefault({ id, type, default: fallback }) {
    if (!fallback?.string || fallback.expr.length > 0)
        return;
    const fits = type === 'boolean'
        ? /^(true|false)$/i.test(fallback.string)
        : type !== 'number' || !Number.isNaN(Number(fallback.string));
    if (!fits)
        yield (0,problem/* error */.z3)('event-input', fallback.pos, `the default ${(0,reader/* quote */.hD)(fallback)} of ${(0,reader/* quote */.hD)(id)} is not a ${type}`);
}

// EXTERNAL MODULE: ./src/suites/workflows/rules/expressions.ts
var expressions = __webpack_require__(47003);
;// CONCATENATED MODULE: ./src/suites/workflows/rules/globs.ts



const globs = {
    ids: { glob: 'A branch, tag or path filter that is malformed or can match nothing.' },
    *check({ file }) {
        if (file.kind !== 'workflow')
            return;
        const filters = file.on.flatMap((event) => [
            ...[event.branches, event.branchesIgnore, event.tags, event.tagsIgnore].map((list) => ['ref', list]),
            ...[event.paths, event.pathsIgnore].map((list) => ['path', list]),
        ]);
        const snapshots = file.jobs.values().flatMap(({ snapshotVersion }) => snapshotVersion ?? []);
        const versions = [...snapshots, ...((0,syntax_workflow/* findEvent */.MY)(file, 'image_version')?.versions ?? [])];
        for (const [kind, patterns = []] of [...filters, ['version', versions]]) {
            for (const pattern of patterns.filter(({ expr }) => expr.length === 0)) {
                for (const [offset, desc] of faultsIn(pattern.string, kind)) {
                    yield (0,problem/* error */.z3)('glob', pattern.posAt(offset), `in the pattern ${(0,reader/* quote */.hD)(pattern)}, ${desc}`, 'Filters are globs, not regular expressions.');
                }
            }
        }
    },
};
function* faultsIn(pattern, kind) {
    const start = pattern.startsWith('!') ? 1 : 0;
    const body = pattern.slice(start);
    if (body === '')
        yield [0, 'nothing follows `!`'];
    if (kind === 'path' && body !== body.trim())
        yield [start, 'white space stands at the start or end'];
    if (kind === 'path' && /(^|\/)\.\.?(\/|$)/.test(body))
        yield [start, '`.` and `..` match no path'];
    if (kind === 'ref' && body.startsWith('/'))
        yield [start, 'a ref cannot start with `/`'];
    if (kind === 'ref' && /[/.]$/.test(body))
        yield [pattern.length - 1, 'a ref cannot end with `/` or `.`'];
    let isRepeatable = false;
    for (const { 0: token, index } of body.matchAll(/\\[[\]?+*\\!]|\[[^\]]*\]?|[^]/g)) {
        const at = start + index;
        if (token.startsWith('['))
            yield* faultsInSet(token, at);
        else if ('?+'.includes(token) && !isRepeatable)
            yield [at, `\`${token}\` must follow a character, not a wildcard`];
        else if (kind === 'ref' && /^[\s~^:\\]$/.test(token))
            yield [at, `a ref cannot hold ${token.trim() ? `\`${token}\`` : 'white space'}`];
        isRepeatable = !'*?+'.includes(token);
    }
}
function* faultsInSet(set, at) {
    if (!set.endsWith(']'))
        yield [at, '`[` is not closed'];
    else if (set === '[]')
        yield [at, '`[]` matches nothing'];
    else if (set.length === 3)
        yield [at, `${(0,reader/* quote */.hD)(set)} is a set of one character; escape \`[\` to match a bracket`];
    for (const { 0: range, 1: low = '', 2: high = '', index } of set.slice(1, -1).matchAll(/([^])-([^])/g)) {
        if (low > high)
            yield [at + 1 + index, `the range ${(0,reader/* quote */.hD)(range)} runs backwards`];
    }
}

;// CONCATENATED MODULE: ./src/suites/workflows/rules/hardening.ts




const pinning = {
    ids: {
        'unpinned-uses': 'An action or reusable workflow is named by a tag or branch, which its owner can move.',
        'unpinned-images': 'A container image has no digest.',
    },
    *check({ file }) {
        const images = (0,walk/* containersOf */.Mz)(file).flatMap(({ image }) => image ?? []);
        if (file.kind === 'action' && file.runs.image?.string.startsWith('docker://'))
            images.push(file.runs.image);
        for (const uses of (0,walk/* usesOf */.MZ)(file)) {
            const target = (0,syntax_workflow/* parseUses */.Ap)(uses.string);
            if (target?.kind === 'docker')
                images.push(uses);
            if (target?.kind !== 'remote' || (0,syntax_workflow/* isCommitSha */._$)(target.ref))
                continue;
            yield (0,problem/* warning */.$e)('unpinned-uses', uses.pos, `${(0,reader/* quote */.hD)(uses)} is not pinned to a commit`, 'Use the full commit hash, with the version in a comment.');
        }
        for (const image of images) {
            if (image.string === '' || image.expr.length > 0 || /@sha256:[0-9a-f]{64}$/.test(image.string))
                continue;
            yield (0,problem/* warning */.$e)('unpinned-images', image.pos, `the image ${(0,reader/* quote */.hD)(image)} has no digest`, 'Add `@sha256:` and its digest.');
        }
    },
};
const leastPrivilege = {
    ids: {
        'excessive-permissions': "A job has the repository's default permissions, `write-all`, or a write scope that is granted to the whole workflow.",
        artipacked: '`actions/checkout` leaves the token on disk unless `persist-credentials` is set.',
    },
    *check({ file }) {
        if (file.kind === 'workflow')
            yield* checkPermissions(file);
        for (const { exec } of (0,walk/* actionSteps */.Ui)(file)) {
            const setting = exec.with.get('persist-credentials');
            if ((0,walk/* actionName */.aM)(exec.uses) !== 'actions/checkout' ||
                setting?.expr.length ||
                setting?.string.toLowerCase() === 'false')
                continue;
            yield (0,problem/* warning */.$e)('artipacked', exec.uses.pos, 'the checkout leaves the token on disk for later steps and artifacts', 'Set `persist-credentials: false`.');
        }
    },
};
function* checkPermissions({ permissions, jobs, on }) {
    const rule = 'excessive-permissions';
    const isOnlyCalled = on.length > 0 && on.every(({ id }) => id.equals('workflow_call'));
    for (const job of jobs.values().filter((each) => !each.permissions.declared && !isOnlyCalled)) {
        yield (0,problem/* warning */.$e)(rule, job.pos, `job ${(0,reader/* quote */.hD)(job.jobId)} has the repository's default permissions`, 'Declare `permissions`, starting from `{}`.');
    }
    for (const { all } of [permissions, ...jobs.values().map((job) => job.permissions)]) {
        if (all?.equals('write-all'))
            yield (0,problem/* warning */.$e)(rule, all.pos, '`write-all` grants every scope', 'List the scopes that are needed.');
    }
    for (const { key } of permissions.scopes.entries.filter(({ value }) => value.equals('write'))) {
        yield (0,problem/* warning */.$e)(rule, key.pos, `\`${key.string}: write\` is granted to the whole workflow`, 'Grant it on the job that needs it.');
    }
}

// EXTERNAL MODULE: ./src/suites/workflows/expressions/untrusted.ts
var untrusted = __webpack_require__(43398);
// EXTERNAL MODULE: ./src/suites/workflows/taint.ts
var workflows_taint = __webpack_require__(10992);
;// CONCATENATED MODULE: ./src/suites/workflows/rules/injection.ts




const injection = {
    ids: {
        'template-injection': 'Text that an outsider writes, such as a title or a branch name, is expanded into a script: directly, or through `env`, an output, or an input of a local action or workflow.',
    },
    *check({ file, used }) {
        for (const { text, offset, path, origins, step, callee } of (0,workflows_taint/* expansionsIn */.m)(file, used)) {
            const source = origins.find(untrusted/* isUntrusted */.f);
            if (!source)
                continue;
            const route = source.path === path ? '' : `, through ${(0,reader/* quote */.hD)(path)},`;
            const script = callee ? `a script in ${(0,reader/* quote */.hD)(callee)}` : 'this script';
            const read = callee || step?.exec?.kind === 'run' ? '`"$NAME"`' : 'an environment variable';
            yield {
                ...(source.isThroughScript ? problem/* warning */.$e : problem/* error */.z3)('template-injection', text.posAt(offset), `${(0,reader/* quote */.hD)(source.path)} is written by outsiders and${route} becomes part of ${script}`, `${callee ? 'There, put' : 'Put'} it in a variable under \`env\`, and read that as ${read}.`),
                alias: `"${source.path}" is potentially untrusted`,
            };
        }
    },
};

// EXTERNAL MODULE: ./src/syntax/workflow/matrix.ts
var matrix = __webpack_require__(9672);
;// CONCATENATED MODULE: ./src/suites/workflows/rules/matrix.ts





const MAX_JOBS = 256;
const show = (node) => (0,reader/* quote */.hD)(node.kind === 'scalar' ? node : (0,matrix/* canonical */.$N)(node));
const matrix_matrix = {
    ids: {
        matrix: 'A repeated matrix value, an `exclude` that matches nothing, or a matrix with no job or more than 256.',
    },
    *check({ file }) {
        for (const { strategy } of (0,walk/* jobsOf */.aG)(file)) {
            if (!strategy?.matrix || strategy.matrix.expression)
                continue;
            const { rows, exclude, pos } = strategy.matrix;
            for (const { key, value: row } of rows.entries) {
                for (const [value] of (0,walk/* repeats */.D_)(Array.isArray(row) ? row : [], matrix/* canonical */.$N)) {
                    yield (0,problem/* warning */.$e)('matrix', value.pos, `${show(value)} is listed twice under ${(0,reader/* quote */.hD)(key)}`, 'Remove one.');
                }
            }
            yield* checkExcludes(strategy.matrix);
            const count = strategy.combinations?.length;
            if (count === 0 && exclude.length > 0)
                yield (0,problem/* error */.z3)('matrix', pos, '`exclude` leaves no combination of the matrix');
            if (count && count > MAX_JOBS)
                yield (0,problem/* error */.z3)('matrix', pos, `the matrix gives ${count} jobs, and GitHub allows ${MAX_JOBS}`);
        }
    },
};
function* checkExcludes({ rows, include, exclude }) {
    const extras = include.filter((extra) => extra instanceof syntax_workflow/* Dictionary */.bT);
    if (extras.length < include.length)
        return;
    for (const { key, value } of exclude.flatMap((filter) => filter instanceof syntax_workflow/* Dictionary */.bT ? filter.entries : [])) {
        const row = rows.get(key.string) ?? [];
        if (!Array.isArray(row))
            continue;
        const values = [...row, ...extras.flatMap((extra) => extra.get(key.string) ?? [])];
        if (values.length === 0) {
            yield (0,problem/* error */.z3)('matrix', key.pos, `\`exclude\` names ${(0,reader/* quote */.hD)(key)}, which is not in the matrix`, (0,reader/* suggestName */.SX)(key.string, rows.keys()));
        }
        else if (!values.some((each) => (0,matrix/* mayMatch */.B7)(value, each))) {
            const remedy = `It has ${values.slice(0, 10).map(show).join(', ')}.`;
            yield (0,problem/* warning */.$e)('matrix', value.pos, `\`exclude\` matches nothing: ${(0,reader/* quote */.hD)(key)} has no value ${show(value)}`, remedy);
        }
    }
}

;// CONCATENATED MODULE: ./src/suites/workflows/rules/names.ts



const names = {
    ids: {
        'id-format': 'A job or step id that does not match `[A-Za-z_][\\w-]*`.',
        'duplicate-step-id': 'Two steps of a job with the same id.',
        'env-name': 'A variable name that holds `=`, `&` or a space.',
    },
    *check({ file }) {
        const stepIds = (0,walk/* stepLists */.sd)(file).map(({ steps }) => steps.flatMap(({ id }) => id ?? []));
        for (const id of [...(0,walk/* jobsOf */.aG)(file).map(({ jobId }) => jobId), ...stepIds.flat()]) {
            if (id.expr.length > 0 || /^[A-Za-z_][\w-]*$/.test(id.string))
                continue;
            yield (0,problem/* error */.z3)('id-format', id.pos, `${(0,reader/* quote */.hD)(id)} is not a valid id`, 'Start with a letter or `_`, and go on with letters, digits, `-` or `_`.');
        }
        for (const ids of stepIds) {
            for (const [id, first] of (0,walk/* repeats */.D_)(ids, ({ string }) => string.toLowerCase())) {
                yield (0,problem/* error */.z3)('duplicate-step-id', id.pos, `the step id ${(0,reader/* quote */.hD)(id)} is taken by the step on line ${first.pos.line}`, 'Rename one of them.');
            }
        }
        for (const { key } of (0,walk/* envsOf */.sr)(file).flatMap(({ variables }) => variables.entries)) {
            if (key.expr.length > 0 || !/[=&\s]/.test(key.string))
                continue;
            yield (0,problem/* error */.z3)('env-name', key.pos, `${(0,reader/* quote */.hD)(key)} cannot name a variable`, 'Leave out `=`, `&` and spaces.');
        }
    },
};

// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
;// CONCATENATED MODULE: ./src/suites/workflows/rules/needs.ts




const needs = {
    ids: { 'job-needs': 'A job that needs an unknown job, the same job twice, itself, or is part of a cycle.' },
    *check({ file }) {
        if (file.kind !== 'workflow')
            return;
        for (const job of file.jobs.values()) {
            for (const [name] of (0,walk/* repeats */.D_)(job.needs, ({ string }) => string.toLowerCase())) {
                yield (0,problem/* error */.z3)('job-needs', name.pos, `${(0,reader/* quote */.hD)(name)} is listed twice in \`needs\``, 'Remove one.');
            }
            for (const name of job.needs) {
                const needed = file.jobs.get(name.string);
                if (needed === job)
                    yield (0,problem/* error */.z3)('job-needs', name.pos, `job ${(0,reader/* quote */.hD)(job.jobId)} needs itself`, 'Remove it from `needs`.');
                if (needed)
                    continue;
                const others = file.jobs.keys().filter((id) => !job.jobId.equals(id));
                yield (0,problem/* error */.z3)('job-needs', name.pos, `job ${(0,reader/* quote */.hD)(job.jobId)} needs ${(0,reader/* quote */.hD)(name)}, which does not exist`, (0,reader/* suggestName */.SX)(name.string, others));
            }
        }
        for (const cycle of cyclesIn(file.jobs)) {
            const route = (0,core_text/* truncate */.xv)(cycle.map(({ jobId }) => jobId.string).join(' -> '), 500);
            yield (0,problem/* error */.z3)('job-needs', cycle[0].pos, `jobs need each other in a cycle: \`${route}\``, 'Remove one of these `needs`.');
        }
    },
};
/** Each cycle starts and ends with the job that is written first. It keeps its own stack, as a chain may be long. */
function* cyclesIn(jobs) {
    const visited = new Set();
    const trail = [];
    const depths = new Map();
    const enter = (job) => {
        if (visited.has(job))
            return;
        visited.add(job);
        depths.set(job, trail.push({ job, next: 0 }) - 1);
    };
    for (const start of jobs.values()) {
        enter(start);
        for (let top = trail.at(-1); top; top = trail.at(-1)) {
            const name = top.job.needs[top.next++];
            const needed = name && jobs.get(name.string);
            if (!name) {
                depths.delete(top.job);
                trail.pop();
            }
            else if (needed && needed !== top.job && depths.has(needed)) {
                const cycle = trail.slice(depths.get(needed)).map(({ job }) => job);
                const first = cycle.indexOf(cycle.reduce((a, b) => (b.pos.idx < a.pos.idx ? b : a)));
                yield [...cycle.slice(first), ...cycle.slice(0, first + 1)];
            }
            else if (needed) {
                enter(needed);
            }
        }
    }
}

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
;// CONCATENATED MODULE: ./src/suites/workflows/rules/permissions.ts




const LEVELS = new Map(Object.entries(schema/* permissions */.P));
const BLANKET = ['read-all', 'write-all'];
const permissions = {
    ids: { permissions: 'An unknown permission scope, or a level that the scope does not have.' },
    *check({ file }) {
        if (file.kind !== 'workflow')
            return;
        for (const { all, scopes } of (0,collections/* unique */.Am)([file, ...file.jobs.values()].map((owner) => owner.permissions))) {
            if (all && !BLANKET.includes(all.string)) {
                yield (0,problem/* error */.z3)('permissions', all.pos, `${(0,reader/* quote */.hD)(all)} is not a value of \`permissions\``, 'Use `read-all`, `write-all`, or a mapping of scopes.');
            }
            for (const { key, value } of scopes.entries) {
                const levels = LEVELS.get(key.string);
                if (!levels) {
                    yield {
                        ...(0,problem/* error */.z3)('permissions', key.pos, `${(0,reader/* quote */.hD)(key)} is not a permission scope`, (0,reader/* suggestName */.SX)(key.string, [...LEVELS.keys()])),
                        alias: `unknown permission scope "${key.string}"`,
                    };
                }
                else if (!levels.includes(value.string)) {
                    yield (0,problem/* error */.z3)('permissions', value.pos, `${(0,reader/* quote */.hD)(value)} is not a level of ${(0,reader/* quote */.hD)(key)}`, `Use ${levels.map(reader/* quote */.hD).join(' or ')}.`);
                }
            }
        }
    },
};

// EXTERNAL MODULE: ./src/suites/workflows/rules/runners.ts + 1 modules
var runners = __webpack_require__(13661);
;// CONCATENATED MODULE: ./src/suites/workflows/rules/secrets.ts



const secrets = {
    ids: {
        'hardcoded-credentials': 'The password of a container or service is written in the file.',
        'secrets-inherit': '`secrets: inherit` hands every secret to the called workflow.',
        'insecure-commands': '`ACTIONS_ALLOW_UNSECURE_COMMANDS` lets any output of a step set variables and paths.',
    },
    *check({ file }) {
        for (const password of (0,walk/* containersOf */.Mz)(file).flatMap(({ credentials }) => credentials?.password ?? [])) {
            if (password.expr.length > 0)
                continue;
            yield (0,problem/* error */.z3)('hardcoded-credentials', password.pos, 'the registry password is written in the file', 'Change the password, and keep the new one in a secret.');
        }
        for (const { secrets: passed, uses } of (0,walk/* jobsOf */.aG)(file)) {
            if (!passed?.inherit || !uses)
                continue;
            yield (0,problem/* warning */.$e)('secrets-inherit', passed.pos, `${(0,reader/* quote */.hD)(uses)} gets every secret`, 'Pass only those that it needs, by name.');
        }
        for (const { variables } of (0,walk/* envsOf */.sr)(file)) {
            const entry = variables.entry('ACTIONS_ALLOW_UNSECURE_COMMANDS');
            if (!entry || !/^(true|1)$/i.test(entry.value.string.trim()))
                continue;
            yield (0,problem/* error */.z3)('insecure-commands', entry.key.pos, `${(0,reader/* quote */.hD)(entry.key)} lets any output of a step set variables and paths`, 'Remove it, and write to `GITHUB_ENV` or `GITHUB_PATH`.');
        }
    },
};

// EXTERNAL MODULE: ./src/suites/workflows/labels.ts
var labels = __webpack_require__(7301);
;// CONCATENATED MODULE: ./src/suites/workflows/rules/shells.ts




const EVERYWHERE = ['bash', 'pwsh', 'python'];
const WINDOWS = [...EVERYWHERE, 'cmd', 'powershell'];
const UNIX = [...EVERYWHERE, 'sh'];
const ALL = [...WINDOWS, 'sh'];
const SUCCESSORS = {
    'set-output': 'GITHUB_OUTPUT',
    'save-state': 'GITHUB_STATE',
    'set-env': 'GITHUB_ENV',
    'add-path': 'GITHUB_PATH',
};
const shells = {
    ids: {
        'shell-name': "A shell that is unknown, or that the job's system does not have.",
        'deprecated-command': 'The workflow commands `set-output`, `save-state`, `set-env` and `add-path`.',
    },
    *check({ file }) {
        const settings = [
            { shell: file.kind === 'workflow' ? file.defaults?.shell : undefined, systems: [] },
            ...(0,walk/* jobsOf */.aG)(file).map((job) => ({ shell: job.defaults?.shell, systems: (0,labels/* systemsOf */.cT)(job) })),
            ...(0,walk/* runSteps */.rl)(file).map(({ step, exec, job }) => ({
                shell: exec.shell,
                systems: (0,labels/* systemsOfStep */.QA)(step, job),
            })),
        ];
        for (const { shell, systems } of settings) {
            if (!shell || shell.expr.length > 0 || shell.string.includes('{0}'))
                continue;
            const name = shell.string.toLowerCase();
            // With several systems, an `if` may keep the step to one of them.
            const system = systems.length === 1 ? systems[0] : undefined;
            const available = system === undefined ? ALL : system === 'windows' ? WINDOWS : UNIX;
            if (available.includes(name))
                continue;
            const fault = ALL.includes(name) ? `is not available on ${system}` : 'is not known to GitHub';
            yield {
                ...(0,problem/* error */.z3)('shell-name', shell.pos, `the shell ${(0,reader/* quote */.hD)(shell)} ${fault}`, `${(0,reader/* suggestName */.SX)(name, available)} Any other command needs \`{0}\` for the script.`),
                alias: `shell name "${shell.string}" is invalid`,
            };
        }
        for (const { exec } of (0,walk/* runSteps */.rl)(file)) {
            for (const match of exec.run.string.matchAll(/::(?:(set-output|save-state|set-env)\s+name=|(add-path)::)/g)) {
                const command = match[1] ?? match[2] ?? '';
                yield {
                    // The runner refuses the other two.
                    ...(['set-output', 'save-state'].includes(command) ? problem/* warning */.$e : problem/* error */.z3)('deprecated-command', exec.run.posAt(match.index), `the \`${command}\` command is deprecated`, `Append to the file \`$${SUCCESSORS[command]}\`.`),
                    alias: `workflow command "${command}" was deprecated`,
                };
            }
        }
    },
};

// EXTERNAL MODULE: ./src/suites/workflows/rules/structure.ts
var structure = __webpack_require__(18537);
;// CONCATENATED MODULE: ./src/suites/workflows/rules/triggers.ts




const PRIVILEGED = ['pull_request_target', 'workflow_run'];
/** These have secrets too, but are a risk only with the pull request's code. */
const COMMENTS = ['issue_comment'];
const PULL_REQUEST_CODE = /github\.head_ref|pull_request\.(head\.(sha|ref|repo)|merge_commit_sha)|workflow_run\.(head_(sha|branch|commit|repository)|pull_requests)|\bpull\/\S.*\/(?:head|merge)|refs\/pull\//i;
const CHECKOUT_COMMAND = /\bgh pr checkout\b.*|\bgit (?:checkout|switch|merge|reset|pull)(?![\w-]).*/g;
const ENVIRONMENT_WRITE = /(?:>|\btee\b|Out-File|Add-Content)[^\n>|;&]{0,40}?[$%](?:\{|env:)?(GITHUB_(?:ENV|PATH))\b/gi;
const triggers = {
    ids: {
        'dangerous-triggers': "`pull_request_target` and `workflow_run` give secrets to runs that outsiders can start. An error when the pull request's code is checked out under these or `issue_comment`.",
        'github-env': 'Under such a trigger, a script writes computed text to `GITHUB_ENV` or `GITHUB_PATH`, which can run code in later steps.',
    },
    *check({ file }) {
        if (file.kind !== 'workflow')
            return;
        const privileged = file.on.map(({ id }) => id).filter(({ string }) => PRIVILEGED.includes(string));
        const trigger = privileged[0] ?? file.on.find(({ id }) => COMMENTS.includes(id.string))?.id;
        if (!trigger)
            return;
        for (const id of privileged) {
            yield (0,problem/* warning */.$e)('dangerous-triggers', id.pos, `${(0,reader/* quote */.hD)(id)} gives secrets and a write token to runs that outsiders can start`, 'Use `pull_request` if you can. Otherwise treat all that comes from the pull request as data.');
        }
        const isFiltered = privileged.length === 1 && (0,syntax_workflow/* findEvent */.MY)(file, 'workflow_run')?.branches !== undefined;
        for (const placed of (0,walk/* stepsOf */.B_)(file)) {
            const checkout = checkoutOfPullRequest(placed);
            if (!checkout)
                continue;
            // A filter, a condition or an environment's approval may keep outsiders out, which only a person can judge.
            const isGated = isFiltered ||
                placed.job?.environment !== undefined ||
                (privileged.length === 0 && mayFollowACheck(placed)) ||
                [placed.job?.if, placed.step.if].some((condition) => GATE.test(condition?.string ?? ''));
            yield (isGated ? problem/* warning */.$e : problem/* error */.z3)('dangerous-triggers', checkout.pos, `the pull request's code is checked out under ${(0,reader/* quote */.hD)(trigger)}`, 'Build it in a `pull_request` workflow, and pass on the results as an artifact.');
        }
        for (const { run } of privileged.length > 0 ? (0,walk/* runSteps */.rl)(file).map(({ exec }) => exec) : []) {
            for (const { 1: name = '', index } of run.string.matchAll(ENVIRONMENT_WRITE)) {
                if (/(^|\n)\s*echo [^$`|\n]*$/.test(run.string.slice(Math.max(0, index - 300), index).replace(/>$/, '')))
                    continue;
                yield (0,problem/* warning */.$e)('github-env', run.posAt(index), `${(0,reader/* quote */.hD)(name)} is written under ${(0,reader/* quote */.hD)(trigger)}, where a crafted value can run code`, 'Pass the value through `GITHUB_OUTPUT`.');
            }
        }
    },
};
const GATE = /(head\.repo|head_repository)\.(full_name|fork|owner|id)|author_association|\.labels?\.|\.merged\b|workflow_run\.event == '(push|schedule|release)'|user\.login ==/i;
/** An earlier job or step often asks GitHub whether the commenter has the right. */
function mayFollowACheck({ job, step }) {
    const earlier = job?.steps.slice(0, job.steps.indexOf(step)) ?? [];
    const asks = ({ exec }) => /permission|collaborator|membership|association|github-script|command/i.test(exec?.kind === 'run' ? exec.run.string : exec?.kind === 'action' ? exec.uses.string : '');
    return Boolean(job?.needs.length) || /actor|\.login/.test(job?.if?.string ?? '') || earlier.some(asks);
}
function checkoutOfPullRequest({ exec }) {
    if (exec?.kind === 'action' && (0,walk/* actionName */.aM)(exec.uses) === 'actions/checkout') {
        return [exec.with.get('ref'), exec.with.get('repository')].find((value) => PULL_REQUEST_CODE.test(value?.string ?? ''));
    }
    if (exec?.kind !== 'run')
        return undefined;
    const commands = exec.run.string.match(CHECKOUT_COMMAND) ?? [];
    return commands.some((command) => command.startsWith('gh') || PULL_REQUEST_CODE.test(command))
        ? exec.run
        : undefined;
}

;// CONCATENATED MODULE: ./src/suites/workflows/rules/unsound-expressions.ts



const ACTORS = ['github.actor', 'github.triggering_actor', 'github.event.sender.login'];
/** A called workflow may have any event. */
const ABOUT_PULL_REQUESTS = /^(?:pull_request|workflow_(?:run|call)$)/;
const unsoundExpressions = {
    ids: {
        'overprovisioned-secrets': '`toJSON(secrets)` puts every secret on the runner.',
        'bot-conditions': 'A condition trusts `github.actor` to be a bot. An outsider can make a bot the last actor on their own pull request.',
        'unsound-contains': 'A condition uses a string as a list, so any part of the string matches too.',
    },
    *check({ file }) {
        const hasPullRequest = file.kind === 'action' || file.on.some(({ id }) => ABOUT_PULL_REQUESTS.test(id.string));
        for (const site of file.sites) {
            for (const expression of (0,workflow_expression/* expressionsAt */.Ve)(site)) {
                const terms = (0,workflow_expression/* termsIn */.L2)((0,workflow_expression/* parseExpression */.YK)(expression));
                const negated = new Set(terms.flatMap((term) => (term.kind === 'not' ? term.args : [])));
                for (const term of terms.filter(({ kind }) => kind === 'call' || kind === 'compare')) {
                    const pos = site.text.posAt(expression.offset + term.at);
                    if ((0,workflow_expression/* isCall */.nT)(term, 'tojson') && /^secrets(\.\*)?$/.test((0,workflow_expression/* pathOf */.XM)(term.args[0]) ?? '')) {
                        yield (0,problem/* warning */.$e)('overprovisioned-secrets', pos, '`toJSON(secrets)` puts every secret on the runner', 'Name each secret that is needed.');
                    }
                    if (site.expects !== 'condition')
                        continue;
                    if (hasPullRequest && trustsBot(term) && !negated.has(term)) {
                        yield (0,problem/* warning */.$e)('bot-conditions', pos, 'the last actor being a bot does not show that the bot wrote the change', 'Test `github.event.pull_request.user.login`.');
                    }
                    const list = (0,workflow_expression/* isCall */.nT)(term, 'contains') && term.args[1]?.kind !== 'literal' ? (0,workflow_expression/* textOf */.b6)(term.args[0]) : undefined;
                    if (list !== undefined) {
                        yield (0,problem/* warning */.$e)('unsound-contains', pos, `${(0,reader/* quote */.hD)(list)} is a string, so any part of it matches`, 'Use a list: `contains(fromJSON(\'["a", "b"]\'), value)`.');
                    }
                }
            }
        }
    },
};
function trustsBot(term) {
    if (term.kind !== 'compare' || term.operator !== '==')
        return false;
    return (term.args.some((arg) => ACTORS.includes((0,workflow_expression/* pathOf */.XM)(arg) ?? '')) &&
        term.args.some((arg) => (0,workflow_expression/* textOf */.b6)(arg)?.endsWith('[bot]')));
}

;// CONCATENATED MODULE: ./src/suites/workflows/rules/uses.ts




const IMAGE = /^\w[\w.-]*(:\d+(?=\/))?(\/[\w.-]+)*(:\w[\w.-]*)?(@\w+:[0-9a-f]+)?$/i;
const usesFormat = {
    ids: {
        'uses-format': "A step's `uses` that is not `owner/repo[/path]@ref`, `./path` or `docker://image[:tag]`.",
    },
    *check({ file, used }) {
        for (const { uses } of (0,walk/* actionSteps */.Ui)(file).map(({ exec }) => exec)) {
            if (uses.expr.length > 0)
                continue;
            const target = (0,syntax_workflow/* parseUses */.Ap)(uses.string);
            const fault = used.get(uses.string)?.fault;
            if (!target) {
                yield (0,problem/* error */.z3)('uses-format', uses.pos, `${(0,reader/* quote */.hD)(uses)} does not name an action`, 'Write `owner/repo@ref`, `./path` or `docker://image`.');
            }
            else if (target.kind === 'remote' && !target.ref) {
                yield (0,problem/* error */.z3)('uses-format', uses.pos, `${(0,reader/* quote */.hD)(uses)} has no \`@ref\`, which GitHub requires`, 'Add a tag or a commit.');
            }
            else if (target.kind === 'docker' && !IMAGE.test(target.image)) {
                yield (0,problem/* error */.z3)('uses-format', uses.pos, `${(0,reader/* quote */.hD)(target.image)} is not the name of an image`, 'Write `docker://image:tag`.');
            }
            else if (fault) {
                yield (0,problem/* error */.z3)('action-metadata', uses.pos, `the action ${(0,reader/* quote */.hD)(uses)} is not valid: ${fault}`);
            }
        }
    },
};

// EXTERNAL MODULE: ./src/suites/workflows/rules/workflow-call.ts
var workflow_call = __webpack_require__(14048);
;// CONCATENATED MODULE: ./src/suites/workflows/rules/index.ts























const RULES = {
    syntax: [
        structure/* structure */.Q,
        names,
        events,
        globs,
        cron,
        needs,
        matrix_matrix,
        runners/* runners */.a,
        shells,
        permissions,
        conditions,
        expressions/* expressions */.S,
        usesFormat,
        action_metadata/* actionMetadata */.S,
        workflow_call/* workflowCall */.d,
    ],
    actions: [action_inputs/* actionInputs */.e, action_versions/* actionVersions */.S],
    security: [injection, triggers, cachePoisoning, secrets, unsoundExpressions],
    strict: [pinning, leastPrivilege],
};


/***/ }),

/***/ 13661:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ runners)
});

// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/syntax/workflow/reader.ts
var reader = __webpack_require__(23570);
;// CONCATENATED MODULE: ./src/suites/workflows/data/runners.json
const runners_namespaceObject = /*#__PURE__*/JSON.parse('{"o":["ubuntu-latest","ubuntu-slim","ubuntu-26.04","ubuntu-26.04-arm","ubuntu-24.04","ubuntu-24.04-arm","ubuntu-22.04","ubuntu-22.04-arm","ubuntu-latest-4-cores","ubuntu-latest-8-cores","ubuntu-latest-16-cores","windows-latest","windows-latest-8-cores","windows-2025","windows-2025-vs2026","windows-2022","windows-11-arm","windows-11-vs2026-arm","macos-latest","macos-latest-large","macos-latest-xlarge","macos-26","macos-26-intel","macos-26-large","macos-26-xlarge","macos-15","macos-15-intel","macos-15-large","macos-15-xlarge","macos-14","macos-14-large","macos-14-xlarge","xcode-27","xcode-27-xlarge"],"I":["ubuntu-16.04","ubuntu-18.04","ubuntu-20.04","windows-2016","windows-2019","macos-10.15","macos-11","macos-11.0","macos-12","macos-12-large","macos-12-xl","macos-13","macos-13-large","macos-13-xl","macos-13-xlarge"]}');
// EXTERNAL MODULE: ./src/suites/workflows/labels.ts
var labels = __webpack_require__(7301);
// EXTERNAL MODULE: ./src/suites/workflows/problem.ts
var problem = __webpack_require__(71863);
// EXTERNAL MODULE: ./src/suites/workflows/walk.ts
var walk = __webpack_require__(1355);
;// CONCATENATED MODULE: ./src/suites/workflows/rules/runners.ts






const GENERIC = ['self-hosted', 'linux', 'macos', 'windows', 'x64', 'arm', 'arm64'];
const KNOWN = new Set([...runners_namespaceObject.o, ...GENERIC]);
const HOW_TO_DECLARE = 'If it is your own runner, list it under `workflows.runner-labels` in the policy.';
const runners = {
    ids: {
        'runner-label': 'A runner label that is retired or unknown, or labels that no one runner has together.',
    },
    *check({ file, runnerLabels }) {
        for (const job of (0,walk/* jobsOf */.aG)(file)) {
            for (const label of (0,labels/* labelsOf */.PC)(job).flat()) {
                const name = label.string.toLowerCase();
                if (KNOWN.has(name) || runnerLabels.some((glob) => matchesGlob(glob.toLowerCase(), name)))
                    continue;
                yield {
                    ...unknownLabel(label, runnerLabels.length > 0),
                    alias: `label "${label.string}" is unknown`,
                };
            }
            yield* checkConflicts(job);
        }
    },
};
// Anyone may name a runner anything, so a label is an error only if it imitates GitHub's or the list is given.
function unknownLabel(label, areListed) {
    const name = label.string.toLowerCase();
    const latest = `${name.split('-')[0]}-latest`;
    if (runners_namespaceObject.I.includes(name)) {
        return (0,problem/* error */.z3)('runner-label', label.pos, `GitHub has retired the runner ${(0,reader/* quote */.hD)(label)}`, `Use a current image, such as \`${latest}\`.`);
    }
    // `ubuntu-latest-4core` is somebody's larger runner, not a slip of the hand.
    const alike = runners_namespaceObject.o.filter((hosted) => !hosted.endsWith('-cores') && !name.startsWith(`${hosted}-`));
    const meant = (0,core_text/* nearest */.pA)(name, alike, 2);
    const imitates = meant !== undefined || /^(ubuntu|linux|windows|macos)(-([\d.]+|[a-z]+est))?$/.test(name);
    const remedy = `${meant ? `Did you mean \`${meant}\`? ` : ''}${HOW_TO_DECLARE}`;
    return (imitates || areListed ? problem/* error */.z3 : problem/* warning */.$e)('runner-label', label.pos, `the runner label ${(0,reader/* quote */.hD)(label)} is unknown`, remedy);
}
function* checkConflicts(job) {
    const earlier = new Map();
    for (const possible of (0,labels/* labelsOf */.PC)(job)) {
        const values = possible.filter(({ string }) => KNOWN.has(string.toLowerCase()));
        for (const label of values) {
            const other = [...earlier].find(([name]) => conflict(name, label.string.toLowerCase()))?.[1];
            if (other)
                yield (0,problem/* error */.z3)('runner-label', label.pos, `no runner has both ${(0,reader/* quote */.hD)(other)} and ${(0,reader/* quote */.hD)(label)}`, 'A job needs one runner with all its labels. Use a matrix to run on several.');
        }
        for (const label of values)
            earlier.set(label.string.toLowerCase(), label);
    }
}
function conflict(a, b) {
    const [first, second] = [(0,labels/* systemOfLabel */.b1)(a), (0,labels/* systemOfLabel */.b1)(b)];
    if (!first || !second)
        return false;
    const isVersioned = (name) => /^[a-z]+-\d/.test(name);
    return first !== second || (a !== b && isVersioned(a) && isVersioned(b));
}
/** `*`, `?` and `[a-z]`. The pieces between stars have fixed lengths, so nothing backtracks. */
function matchesGlob(glob, name) {
    const pieces = glob.split('*');
    let from = 0;
    return pieces.every((piece, index) => {
        const source = piece.replace(/\[\^?[\w-]+\]|[^\w]/g, (token) => token === '?' ? '.' : token.length > 1 ? token : `\\${token}`);
        try {
            const pattern = new RegExp(`${index === 0 ? '^' : ''}${source}${index === pieces.length - 1 ? '$' : ''}`, 'g');
            pattern.lastIndex = from;
            const isFound = pattern.test(name);
            from = pattern.lastIndex;
            return isFound;
        }
        catch {
            return false;
        }
    });
}


/***/ }),

/***/ 18537:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ structure)
/* harmony export */ });
/** What the reader found while it built the tree. */
const structure = {
    ids: {
        'yaml-syntax': 'A file that is empty, is not YAML, or is past a limit of size or nesting.',
        'yaml-anchor': 'An unused anchor, an alias that leads nowhere or into itself, or the merge key `<<`.',
        'unknown-key': 'A key that does not belong where it stands. Case matters.',
        'duplicate-key': 'A key or job id that is written twice.',
        'missing-key': 'A required key is absent.',
        'empty-section': 'An empty mapping, list or string where GitHub needs a value.',
        'value-type': 'A value of the wrong kind, or a timeout or `max-parallel` that is not above 0.',
    },
    check: ({ file, isUnlisted }) => file.mistakes.map(({ isForListing, level, ...mistake }) => ({
        ...mistake,
        level: level ?? (isForListing && isUnlisted ? 'warning' : 'error'),
    })),
};


/***/ }),

/***/ 14048:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ workflowCall),
/* harmony export */   w: () => (/* binding */ namesWorkflow)
/* harmony export */ });
/* harmony import */ var _syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66781);
/* harmony import */ var _syntax_workflow_places_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73113);
/* harmony import */ var _syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23570);
/* harmony import */ var _expressions_infer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77487);
/* harmony import */ var _expressions_scopes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33083);
/* harmony import */ var _expressions_types_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44377);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71863);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1355);








const RULE = 'workflow-call';
const ACCEPTED = {
    string: ['string', 'number', 'bool'],
    number: ['number'],
    boolean: ['bool'],
};
function namesWorkflow(uses) {
    const target = (0,_syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_0__/* .parseUses */ .Ap)(uses);
    if (target?.kind === 'local')
        return target.path !== '' && !target.path.includes('@');
    return target?.kind === 'remote' && target.path !== '' && target.ref !== undefined;
}
const workflowCall = {
    ids: {
        [RULE]: 'A call of a reusable workflow that is malformed, or whose inputs and secrets do not match what that workflow declares.',
    },
    *check(facts) {
        const scopes = new _expressions_scopes_js__WEBPACK_IMPORTED_MODULE_4__/* .Scopes */ .M(facts);
        for (const job of (0,_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .jobsOf */ .aG)(facts.file)) {
            const { uses } = job;
            if (!uses || uses.expr.length > 0)
                continue;
            const { workflow, gap, fault } = facts.used.get(uses.string) ?? {};
            const call = workflow && (0,_syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_0__/* .findEvent */ .MY)(workflow, 'workflow_call');
            if (!namesWorkflow(uses.string)) {
                yield (0,_problem_js__WEBPACK_IMPORTED_MODULE_7__/* .error */ .z3)(RULE, uses.pos, `${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(uses)} does not name a workflow`, 'Write `owner/repo/.github/workflows/file.yml@ref` or `./.github/workflows/file.yml`.');
            }
            else if (gap?.kind === 'no-file' && (0,_syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_0__/* .parseUses */ .Ap)(uses.string)?.kind === 'local') {
                // An example or a template will find its callee in the repository that it is copied to.
                const isAway = uses.string.startsWith('/.github/', 1) && !facts.file.path.startsWith('.github/');
                yield (isAway ? _problem_js__WEBPACK_IMPORTED_MODULE_7__/* .warning */ .$e : _problem_js__WEBPACK_IMPORTED_MODULE_7__/* .error */ .z3)(RULE, uses.pos, `the workflow ${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(uses)} does not exist in this repository`);
            }
            else if (fault) {
                yield (0,_problem_js__WEBPACK_IMPORTED_MODULE_7__/* .error */ .z3)(RULE, uses.pos, `the workflow ${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(uses)} is not valid: ${fault}`);
            }
            else if (call) {
                yield* checkNames(job, uses, call);
                yield* checkTypes(job, call, scopes.at({ job }));
            }
            else if (workflow) {
                yield (0,_problem_js__WEBPACK_IMPORTED_MODULE_7__/* .error */ .z3)(RULE, uses.pos, `${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(uses)} cannot be called`, 'Add `workflow_call` to its `on`.');
            }
        }
    },
};
function* checkNames(job, uses, call) {
    const sections = [
        { noun: 'input', key: 'with', given: job.with, declared: call.inputs },
        ...(job.secrets?.inherit
            ? []
            : [{ noun: 'secret', key: 'secrets', given: job.secrets?.secrets, declared: call.secrets }]),
    ];
    for (const { noun, key, given, declared } of sections) {
        for (const each of declared?.values() ?? []) {
            if (!each.required || given?.has(each.id.string) || ('default' in each && each.default))
                continue;
            yield (0,_problem_js__WEBPACK_IMPORTED_MODULE_7__/* .error */ .z3)(RULE, uses.pos, `${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(uses)} requires the ${noun} ${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(each.id)}`, `Add it under \`${key}\`.`);
        }
        for (const { key: name } of given?.entries.filter((entry) => !declared?.has(entry.key.string)) ?? []) {
            yield (0,_problem_js__WEBPACK_IMPORTED_MODULE_7__/* .error */ .z3)(RULE, name.pos, `${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(uses)} has no ${noun} ${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(name)}`, (0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .suggestName */ .SX)(name.string, declared?.keys() ?? []));
        }
    }
}
function* checkTypes(job, call, scope) {
    for (const { key, value } of job.with.entries) {
        const wanted = call.inputs.get(key.string)?.type;
        if (wanted === 'string' && value.string === '' && !value.isExplicitNull)
            continue;
        const expression = value.soleExpression;
        const kind = expression
            ? new _expressions_infer_js__WEBPACK_IMPORTED_MODULE_3__/* .Inference */ .g(value, expression, _syntax_workflow_places_js__WEBPACK_IMPORTED_MODULE_1__/* .PLACES */ .l.job, scope).type.kind
            : value.type === 'boolean'
                ? 'bool'
                : value.type;
        if (!wanted || kind === 'any' || ACCEPTED[wanted]?.includes(kind))
            continue;
        yield (0,_problem_js__WEBPACK_IMPORTED_MODULE_7__/* .error */ .z3)(RULE, value.pos, `the input ${(0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(key)} takes a ${wanted}, not ${(0,_expressions_types_js__WEBPACK_IMPORTED_MODULE_5__/* .describeType */ .MF)({ kind })}`);
    }
}


/***/ }),

/***/ 36564:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ sift)
/* harmony export */ });
/* unused harmony export MAX_PROBLEMS */
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71863);

/** For one family of rules in one file. */
const MAX_PROBLEMS = 500;
const DIRECTIVE = /#[ \t]*(?:prevet|zizmor):[ \t]*ignore\[([\w ,-]+)\]/g;
/** `rule line` for each problem that a comment silences: on its own line or, standing alone, on the next. */
function silencedIn({ text }) {
    const silenced = new Set();
    if (!text.includes('ignore['))
        return silenced;
    text.split(/\r\n?|\n/).forEach((line, index) => {
        for (const [, rules = ''] of line.matchAll(DIRECTIVE)) {
            const number = index + (line.trimStart().startsWith('#') ? 2 : 1);
            for (const rule of rules.split(','))
                silenced.add(`${rule.trim()} ${number}`);
        }
    });
    return silenced;
}
/** Sorts problems, and drops those that are ignored or that an alias made the rules meet twice. */
function sift(file, families, patterns = []) {
    const silenced = silencedIn(file);
    const isIgnored = ({ rule, pos, desc, alias }) => {
        const texts = [rule, desc, desc.replaceAll('`', '"'), ...(alias?.split('\n') ?? [])];
        return (silenced.has(`${rule} ${pos.line}`) ||
            patterns.some((pattern) => texts.some((text) => pattern.test(text))));
    };
    const seen = new Set();
    const result = { problems: [], ignored: 0 };
    for (const family of families) {
        let count = 0;
        for (const problem of family) {
            if (++count > MAX_PROBLEMS) {
                // What was not looked at may be an error, so this is one.
                result.problems.push({
                    rule: problem.rule,
                    pos: problem.pos,
                    level: 'error',
                    desc: `more than ${MAX_PROBLEMS} problems of this kind; the rest of the file was not checked for them`,
                });
                break;
            }
            const key = `${problem.pos.idx} ${problem.rule} ${problem.desc}`;
            if (seen.has(key))
                continue;
            seen.add(key);
            if (isIgnored(problem))
                result.ignored++;
            else
                result.problems.push(problem);
        }
    }
    result.problems.sort(_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .byPosition */ .rg);
    return result;
}


/***/ }),

/***/ 10992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ expansionsIn)
/* harmony export */ });
/* harmony import */ var _syntax_workflow_expression_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48979);
/* harmony import */ var _expressions_untrusted_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43398);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1355);



/** The input of each of these actions that is run as code. */
const CODE_INPUTS = new Map([
    ['actions/github-script', 'script'],
    ['azure/cli', 'inlineScript'],
    ['azure/powershell', 'inlineScript'],
    ['appleboy/ssh-action', 'script'],
    ['nick-fields/retry', 'command'],
]);
function flowsIn(text) {
    return (text?.expr ?? []).flatMap((expression) => {
        const root = (0,_syntax_workflow_expression_js__WEBPACK_IMPORTED_MODULE_0__/* .parseExpression */ .YK)(expression);
        return root.kind === 'fault'
            ? []
            : (0,_expressions_untrusted_js__WEBPACK_IMPORTED_MODULE_1__/* .flowsInto */ .w)(root).map((flow) => ({ flow, offset: expression.offset + flow.term.at }));
    });
}
const distinct = (origins) => [
    ...new Map(origins.map((each) => [each.path, each])).values(),
];
/** Follows references back through `env`, the outputs of steps and those of jobs. */
class Tracer {
    file;
    #known = new Map();
    #outputs = new Map();
    constructor(file) {
        this.file = file;
    }
    scopeOf(job, step) {
        return { job, envs: [step?.env, job?.env, this.file.kind === 'workflow' ? this.file.env : undefined] };
    }
    originsOf(flow, scope) {
        const [context, name = '', outputs, output = ''] = flow.path.split('.');
        if (context === 'env')
            return this.#ofVariable(name, scope);
        if (outputs !== 'outputs')
            return [flow];
        if (context === 'needs' && this.file.kind === 'workflow') {
            const job = this.file.jobs.get(name);
            return this.#ofText(job?.outputs.get(output), this.scopeOf(job));
        }
        const steps = scope.job?.steps ?? (this.file.kind === 'action' ? this.file.runs.steps : []);
        const step = context === 'steps' && steps.find(({ id }) => id?.string.toLowerCase() === name);
        return step ? (this.#outputsOf(step, scope.job).get(output) ?? []) : [flow];
    }
    #ofVariable(name, { envs, job }) {
        const level = envs.findIndex((env) => env?.get(name));
        return this.#ofText(envs[level]?.get(name), { job, envs: envs.slice(level + 1) });
    }
    #ofText(text, scope) {
        if (!text)
            return [];
        if (!this.#known.has(text)) {
            // Set first, so that a circle of references ends.
            this.#known.set(text, []);
            this.#known.set(text, distinct(flowsIn(text).flatMap(({ flow }) => this.originsOf(flow, scope))));
        }
        return this.#known.get(text) ?? [];
    }
    /** What a script copies from its variables to `GITHUB_OUTPUT`. What goes through a command is not followed. */
    #outputsOf(step, job) {
        const outputs = this.#outputs.get(step) ?? new Map();
        if (this.#outputs.has(step) || step.exec?.kind !== 'run')
            return outputs;
        this.#outputs.set(step, outputs);
        const [scope, locals] = [this.scopeOf(job, step), new Map()];
        for (const line of step.exec.run.string.split('\n')) {
            const [, name = '', value = ''] = /(?<![\w-])([\w-]+)=(.*)/.exec(line) ?? [];
            const variables = /\$\(|`/.test(value) ? [] : [...value.matchAll(/\$\{?(?:env:)?(\w+)/g)];
            const origins = variables.flatMap(([, read = '']) => locals.get(read) ?? this.#ofVariable(read, scope));
            const copied = distinct(origins).map((origin) => ({ ...origin, isThroughScript: true }));
            if (line.includes('GITHUB_OUTPUT'))
                outputs.set(name.toLowerCase(), copied);
            else
                locals.set(name, copied);
        }
        return outputs;
    }
}
/** Every reference that is expanded into a script: this file's own, or that of a local callee. */
function* expansionsIn(file, used) {
    const tracer = new Tracer(file);
    function* into(text, job, step, callee) {
        for (const { flow, offset } of flowsIn(text)) {
            const origins = tracer.originsOf(flow, tracer.scopeOf(job, step));
            if (text)
                yield { text, offset, path: flow.path, origins, step, callee };
        }
    }
    const inputsOf = (uses) => [
        ...(used.get(uses?.string ?? '')?.scriptInputs ?? []),
    ];
    for (const { step, exec, job } of (0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .stepsOf */ .B_)(file)) {
        if (exec?.kind === 'run')
            yield* into(exec.run, job, step);
        if (exec?.kind !== 'action')
            continue;
        const code = CODE_INPUTS.get((0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .actionName */ .aM)(exec.uses));
        if (code)
            yield* into(exec.with.get(code), job, step);
        for (const input of inputsOf(exec.uses))
            yield* into(exec.with.get(input), job, step, exec.uses);
    }
    for (const job of (0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .jobsOf */ .aG)(file))
        for (const input of inputsOf(job.uses))
            yield* into(job.with.get(input), job, undefined, job.uses);
}


/***/ }),

/***/ 68599:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fu: () => (/* binding */ releasesAmong),
/* harmony export */   cZ: () => (/* binding */ numbersOf),
/* harmony export */   er: () => (/* binding */ lagOf)
/* harmony export */ });
function numbersOf(name) {
    // A longer first number is a date or a build count.
    return /^v?\d{1,4}(\.\d+){0,2}$/.test(name) ? name.replace('v', '').split('.').map(Number) : undefined;
}
/** Newest first; of `v4` and `v4.0.0`, the exact one. */
function releasesAmong(tags) {
    const releases = tags.flatMap((tag) => {
        const numbers = numbersOf(tag.name);
        return numbers ? [{ ...tag, numbers }] : [];
    });
    const at = ({ numbers }, index) => numbers[index] ?? -1;
    return releases.sort((a, b) => at(b, 0) - at(a, 0) || at(b, 1) - at(a, 1) || at(b, 2) - at(a, 2));
}
/** How far `numbers` is behind. What it leaves out floats, so `v4` is behind only a `v5`. */
function lagOf(numbers, newest) {
    const index = numbers.findIndex((number, place) => number !== newest.numbers[place]);
    const isBehind = (numbers[index] ?? Infinity) < (newest.numbers[index] ?? -1);
    return isBehind ? ['major', 'minor', 'patch'][index] : undefined;
}


/***/ }),

/***/ 1355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B_: () => (/* binding */ stepsOf),
/* harmony export */   D_: () => (/* binding */ repeats),
/* harmony export */   MZ: () => (/* binding */ usesOf),
/* harmony export */   Mp: () => (/* binding */ isOn),
/* harmony export */   Mz: () => (/* binding */ containersOf),
/* harmony export */   Ui: () => (/* binding */ actionSteps),
/* harmony export */   aG: () => (/* binding */ jobsOf),
/* harmony export */   aM: () => (/* binding */ actionName),
/* harmony export */   rl: () => (/* binding */ runSteps),
/* harmony export */   sd: () => (/* binding */ stepLists),
/* harmony export */   sr: () => (/* binding */ envsOf)
/* harmony export */ });
/* harmony import */ var _syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66781);

function jobsOf(file) {
    return file.kind === 'workflow' ? file.jobs.values() : [];
}
/** The steps of each job, or of a composite action. */
function stepLists(file) {
    return file.kind === 'action'
        ? [{ steps: file.runs.steps }]
        : jobsOf(file).map((job) => ({ steps: job.steps, job }));
}
function stepsOf(file) {
    return stepLists(file).flatMap(({ steps, job }) => steps.map((step) => ({ step, exec: step.exec, job })));
}
function runSteps(file) {
    return stepsOf(file).filter((each) => each.exec?.kind === 'run');
}
function actionSteps(file) {
    return stepsOf(file).filter((each) => each.exec?.kind === 'action');
}
/** Every `uses`, of steps and of jobs. */
function usesOf(file) {
    return [
        ...actionSteps(file).map(({ exec }) => exec.uses),
        ...jobsOf(file).flatMap((job) => job.uses ?? []),
    ];
}
/** `owner/repo[/path]` in lower case; empty for anything but a remote action. */
function actionName(uses) {
    const target = (0,_syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_0__/* .parseUses */ .Ap)(uses.toString());
    if (target?.kind !== 'remote')
        return '';
    return [target.owner, target.repo, target.path].filter(Boolean).join('/').toLowerCase();
}
function containersOf(file) {
    return jobsOf(file).flatMap((job) => [job.container ?? [], job.services.values()].flat());
}
function envsOf(file) {
    const owners = [file.kind === 'workflow' ? file : file.runs, ...jobsOf(file), ...containersOf(file)];
    return [...owners, ...stepsOf(file).map(({ step }) => step)].map(({ env }) => env);
}
function isOn(text) {
    return text?.string.trim().toLowerCase() === 'true';
}
/** Those of `items` whose key an earlier one has, each with that earlier one. */
function* repeats(items, keyOf) {
    const seen = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const first = seen.get(key);
        if (first === undefined)
            seen.set(key, item);
        else
            yield [item, first];
    }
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

/***/ 48979:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L2: () => (/* binding */ termsIn),
/* harmony export */   Ve: () => (/* binding */ expressionsAt),
/* harmony export */   XM: () => (/* binding */ pathOf),
/* harmony export */   YK: () => (/* binding */ parseExpression),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   nT: () => (/* binding */ isCall)
/* harmony export */ });
/* harmony import */ var _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12049);
/* harmony import */ var _actions_expressions_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52830);
/* harmony import */ var _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12083);
/* harmony import */ var _actions_expressions_parser__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27085);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74296);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23570);







// Several rules read each expression, and the same few stand in most files.
const parsed = new Map();
const MAX_REMEMBERED = 10_000;
// Keeps the parser from judging calls itself, since it would stop at the first that is wrong.
const CALL_MARK = '#';
/** Reads an expression with GitHub's own parser. Unknown names are left for the type checker. */
function parseExpression(expression) {
    if (!expression.closed)
        return parseText(expression);
    if (parsed.size >= MAX_REMEMBERED)
        parsed.clear();
    return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .getOrCreate */ .Ic)(parsed, expression.string, () => parseText(expression));
}
function parseText({ string, closed }) {
    const fault = (at, desc, remedy) => ({
        kind: 'fault',
        at,
        desc,
        remedy,
    });
    if (!closed)
        return fault(0, 'the expression is not closed', "Close each string with `'`, and the expression with `}}`.");
    if (string === '')
        return fault(0, 'the expression is empty');
    if (string.length > _actions_expressions_errors__WEBPACK_IMPORTED_MODULE_1__/* .MAX_EXPRESSION_LENGTH */ .dM) {
        return fault(0, `the expression is longer than GitHub's limit of ${_actions_expressions_errors__WEBPACK_IMPORTED_MODULE_1__/* .MAX_EXPRESSION_LENGTH */ .dM} characters`);
    }
    try {
        // On one line, a token's column is its offset.
        const { tokens } = new _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__/* .Lexer */ .JG(string.replaceAll('\n', ' ')).lex();
        const contexts = [];
        const functions = [];
        tokens.forEach((token, index) => {
            if (token.type !== _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__/* .TokenType */ .ks.IDENTIFIER)
                return;
            if (tokens[index + 1]?.type !== _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__/* .TokenType */ .ks.LEFT_PAREN)
                contexts.push(token.lexeme);
            else
                functions.push({ name: (token.lexeme += CALL_MARK), minArgs: 0, maxArgs: Infinity });
        });
        return toTerm(new _actions_expressions_parser__WEBPACK_IMPORTED_MODULE_3__/* .Parser */ .i(tokens, contexts, functions).parse(), 0);
    }
    catch (cause) {
        const message = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(cause);
        if (cause instanceof RangeError || message.startsWith('Exceeded max')) {
            return fault(0, `the expression is nested deeper than GitHub's limit of ${_actions_expressions_errors__WEBPACK_IMPORTED_MODULE_1__/* .MAX_PARSER_DEPTH */ .VP} levels`);
        }
        const at = cause instanceof _actions_expressions_errors__WEBPACK_IMPORTED_MODULE_1__/* .ExpressionError */ .tj
            ? cause.pos.column
            : Number(/at position (\d+)/.exec(message)?.[1] ?? 1) - 1;
        const [symbol] = string.slice(at).split(/\s/, 1);
        if (!symbol || message.startsWith('Unexpected end'))
            return fault(at, 'the expression ends too early');
        return fault(at, `unexpected ${(0,_reader_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(symbol)} in the expression`, adviceOn(symbol));
    }
}
function adviceOn(symbol) {
    if (symbol.startsWith('"'))
        return "Put strings in single quotes: `'text'`.";
    if (/^[-+*/%]/.test(symbol))
        return 'Expressions have no arithmetic. Join text with `format`.';
    if (symbol.startsWith('$'))
        return 'An expression cannot hold `${{ }}` or a shell variable. Name the context directly.';
    return /^(=|&|\||and$|or$)/i.test(symbol) ? 'The operators are `==`, `!=`, `&&`, `||` and `!`.' : undefined;
}
function toTerm(node, depth) {
    // The parser does not count a chain of comparisons as nesting.
    if (depth > _actions_expressions_errors__WEBPACK_IMPORTED_MODULE_1__/* .MAX_PARSER_DEPTH */ .VP * 4)
        throw new RangeError();
    const inner = (child) => toTerm(child, depth + 1);
    const start = (token) => token.range.start.column;
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Grouping */ .aU)
        return inner(node.group);
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .ContextAccess */ .QC)
        return { kind: 'context', at: start(node.name), name: node.name.lexeme };
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Literal */ .uS) {
        const { token } = node;
        return {
            kind: 'literal',
            at: start(token),
            value: valueOf(token),
            isQuoted: token.type === _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__/* .TokenType */ .ks.STRING,
        };
    }
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Unary */ ._c)
        return { kind: 'not', at: start(node.operator), args: [inner(node.expr)] };
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .FunctionCall */ .R6) {
        const name = node.functionName.lexeme.slice(0, -CALL_MARK.length);
        return { kind: 'call', at: start(node.functionName), name, args: node.args.map(inner) };
    }
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Logical */ .oD) {
        const args = node.args.map(inner);
        return { kind: node.operator.type === _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__/* .TokenType */ .ks.AND ? 'and' : 'or', at: args[0]?.at ?? 0, args };
    }
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Binary */ .yI) {
        const left = inner(node.left);
        return { kind: 'compare', at: left.at, operator: node.operator.lexeme, args: [left, inner(node.right)] };
    }
    const access = node;
    const target = inner(access.expr);
    const index = access.index instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Star */ .FE ? { kind: 'star', at: target.at } : inner(access.index);
    return { kind: 'index', at: target.at, args: [target, index] };
}
function valueOf({ type, lexeme, value }) {
    if (type === _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__/* .TokenType */ .ks.STRING)
        return lexeme.slice(1, -1).replaceAll("''", "'");
    if (type === _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__/* .TokenType */ .ks.NUMBER)
        return Number(value);
    if (type === _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__/* .TokenType */ .ks.IDENTIFIER)
        return lexeme;
    return type === _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__/* .TokenType */ .ks.NULL ? null : type === _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__/* .TokenType */ .ks.TRUE;
}
function expressionsAt({ text, expects }) {
    return expects === 'condition' ? text.conditions : text.expr;
}
/** A term and all those inside it. None for a fault. */
function termsIn(root) {
    const terms = root.kind === 'fault' ? [] : [root];
    for (const term of terms)
        if ('args' in term)
            terms.push(...term.args);
    return terms;
}
function textOf(term) {
    return term?.kind === 'literal' && typeof term.value === 'string' ? term.value : undefined;
}
function isCall(term, name) {
    return term.kind === 'call' && term.name.toLowerCase() === name;
}
/** A reference in lower case, such as `github.event.commits.*.message`, with `*` for a computed index. */
function pathOf(term) {
    if (term?.kind === 'context')
        return term.name.toLowerCase();
    const parent = term?.kind === 'index' && pathOf(term.args[0]);
    return parent ? `${parent}.${textOf(term.args[1])?.toLowerCase() ?? '*'}` : undefined;
}


/***/ }),

/***/ 62009:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ parseUses),
/* harmony export */   JN: () => (/* binding */ ACTION_FILES),
/* harmony export */   _$: () => (/* binding */ isCommitSha)
/* harmony export */ });
/** Undefined when the value has none of the three forms. A local path comes without `./` or a final `/`. */
function parseUses(uses) {
    if (uses.startsWith('docker://'))
        return { kind: 'docker', image: uses.slice('docker://'.length) };
    // `$/` is the repository of the file itself, at the commit that runs, so it takes no ref.
    if (/^\.[/\\]|^\$\/[^@]*$/.test(uses)) {
        const segments = uses
            .slice(2)
            .split(/[/\\]/)
            .filter((segment) => segment !== '' && segment !== '.');
        return { kind: 'local', path: segments.join('/') };
    }
    const [, owner, repo, path = '', ref] = /^(\w[\w-]*)\/([\w.-]+)(?:\/([^@]*))?(?:@(\S+))?$/.exec(uses) ?? [];
    return owner && repo ? { kind: 'remote', owner, repo, path: path.replace(/\/$/, ''), ref } : undefined;
}
function isCommitSha(ref) {
    return /^[0-9a-f]{40}$/i.test(ref ?? '');
}
/** The names of an action's definition, in the order in which the runner tries them. */
const ACTION_FILES = ['action.yml', 'action.yaml'];


/***/ }),

/***/ 47328:
/***/ ((module) => {

module.exports = /*#__PURE__*/JSON.parse('{"AZ":{"branch_protection_rule":["created","edited","deleted"],"check_run":["completed","created","rerequested","requested_action"],"check_suite":["completed"],"create":[],"delete":[],"deployment":[],"deployment_status":[],"discussion":["created","edited","deleted","transferred","pinned","unpinned","labeled","unlabeled","locked","unlocked","category_changed","answered","unanswered"],"discussion_comment":["created","edited","deleted"],"fork":[],"gollum":[],"image_version":["created","ready","deleted"],"issue_comment":["created","edited","deleted"],"issues":["opened","edited","deleted","transferred","pinned","unpinned","closed","reopened","assigned","unassigned","labeled","unlabeled","locked","unlocked","milestoned","demilestoned","field_added","field_removed","typed","untyped"],"label":["created","edited","deleted"],"merge_group":["checks_requested"],"milestone":["created","closed","opened","edited","deleted"],"page_build":[],"project":["created","closed","reopened","edited","deleted"],"project_card":["created","moved","converted","edited","deleted"],"project_column":["created","updated","moved","deleted"],"public":[],"pull_request":["assigned","unassigned","labeled","unlabeled","opened","edited","closed","reopened","synchronize","converted_to_draft","locked","unlocked","enqueued","dequeued","milestoned","demilestoned","ready_for_review","review_requested","review_request_removed","auto_merge_enabled","auto_merge_disabled","stacked"],"pull_request_comment":["created","edited","deleted"],"pull_request_review":["submitted","edited","dismissed"],"pull_request_review_comment":["created","edited","deleted"],"pull_request_target":["assigned","unassigned","labeled","unlabeled","opened","edited","closed","reopened","synchronize","converted_to_draft","locked","unlocked","enqueued","dequeued","milestoned","demilestoned","ready_for_review","review_requested","review_request_removed","auto_merge_enabled","auto_merge_disabled","stacked"],"push":[],"registry_package":["published","updated"],"release":["published","unpublished","created","edited","deleted","prereleased","released"],"repository_dispatch":null,"schedule":[],"status":[],"watch":["started"],"workflow_call":[],"workflow_dispatch":[],"workflow_run":["requested","completed","in_progress"]},"P":{"actions":["read","write","none"],"artifact-metadata":["read","write","none"],"attestations":["read","write","none"],"checks":["read","write","none"],"code-quality":["read","write","none"],"contents":["read","write","none"],"copilot-requests":["write","none"],"deployments":["read","write","none"],"discussions":["read","write","none"],"drives":["read","write","none"],"id-token":["write","none"],"issues":["read","write","none"],"models":["read","none"],"packages":["read","write","none"],"pages":["read","write","none"],"pull-requests":["read","write","none"],"repository-projects":["read","write","none"],"security-events":["read","write","none"],"statuses":["read","write","none"],"vulnerability-alerts":["read","none"]},"Pt":["activity","airplay","alert-circle","alert-octagon","alert-triangle","align-center","align-justify","align-left","align-right","anchor","aperture","archive","arrow-down-circle","arrow-down-left","arrow-down-right","arrow-down","arrow-left-circle","arrow-left","arrow-right-circle","arrow-right","arrow-up-circle","arrow-up-left","arrow-up-right","arrow-up","at-sign","award","bar-chart-2","bar-chart","battery-charging","battery","bell-off","bell","bluetooth","bold","book-open","book","bookmark","box","briefcase","calendar","camera-off","camera","cast","check-circle","check-square","check","chevron-down","chevron-left","chevron-right","chevron-up","chevrons-down","chevrons-left","chevrons-right","chevrons-up","circle","clipboard","clock","cloud-drizzle","cloud-lightning","cloud-off","cloud-rain","cloud-snow","cloud","code","command","compass","copy","corner-down-left","corner-down-right","corner-left-down","corner-left-up","corner-right-down","corner-right-up","corner-up-left","corner-up-right","cpu","credit-card","crop","crosshair","database","delete","disc","dollar-sign","download-cloud","download","droplet","edit-2","edit-3","edit","external-link","eye-off","eye","fast-forward","feather","file-minus","file-plus","file-text","file","film","filter","flag","folder-minus","folder-plus","folder","gift","git-branch","git-commit","git-merge","git-pull-request","globe","grid","hard-drive","hash","headphones","heart","help-circle","home","image","inbox","info","italic","layers","layout","life-buoy","link-2","link","list","loader","lock","log-in","log-out","mail","map-pin","map","maximize-2","maximize","menu","message-circle","message-square","mic-off","mic","minimize-2","minimize","minus-circle","minus-square","minus","monitor","moon","more-horizontal","more-vertical","move","music","navigation-2","navigation","octagon","package","paperclip","pause-circle","pause","percent","phone-call","phone-forwarded","phone-incoming","phone-missed","phone-off","phone-outgoing","phone","pie-chart","play-circle","play","plus-circle","plus-square","plus","pocket","power","printer","radio","refresh-ccw","refresh-cw","repeat","rewind","rotate-ccw","rotate-cw","rss","save","scissors","search","send","server","settings","share-2","share","shield-off","shield","shopping-bag","shopping-cart","shuffle","sidebar","skip-back","skip-forward","slash","sliders","smartphone","speaker","square","star","stop-circle","sun","sunrise","sunset","tablet","tag","target","terminal","thermometer","thumbs-down","thumbs-up","toggle-left","toggle-right","trash-2","trash","trending-down","trending-up","triangle","truck","tv","type","umbrella","underline","unlock","upload-cloud","upload","user-check","user-minus","user-plus","user-x","user","users","video-off","video","voicemail","volume-1","volume-2","volume-x","volume","watch","wifi-off","wifi","wind","x-circle","x-square","x","zap-off","zap","zoom-in","zoom-out"],"Tj":["white","yellow","blue","green","orange","red","purple","gray-dark"]}');

/***/ })

};
