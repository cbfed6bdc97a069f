export const id = 1156;
export const ids = [1156,4270,1889];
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

/***/ 30030:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  register: () => (/* binding */ register)
});

// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/files/folder.ts
var folder = __webpack_require__(53191);
// EXTERNAL MODULE: ./src/suites/inputs/action-folder.ts
var action_folder = __webpack_require__(65902);
// EXTERNAL MODULE: ./src/analysis/input-rules/names.ts
var names = __webpack_require__(16859);
// EXTERNAL MODULE: ./src/analysis/input-rules/resolve.ts
var resolve = __webpack_require__(19199);
// EXTERNAL MODULE: ./src/analysis/input-rules/types/index.ts + 6 modules
var types = __webpack_require__(57524);
;// CONCATENATED MODULE: ./src/suites/inputs/explain.ts




function explain(name, { spec }) {
    const resolution = (0,resolve/* resolveType */.r)(name, spec);
    const losers = (0,names/* patternsFor */.nJ)(name).filter(({ type }) => type !== resolution.type);
    return {
        name,
        ...resolution,
        expected: resolution.type === null ? null : (0,types/* typeNamed */.wo)(resolution.type).expected,
        outranked: losers.map((pattern) => `${pattern.type}, from ${(0,names/* describePattern */.Qs)(pattern)}`),
    };
}
function explanationLines({ name, type, reason, expected, outranked }) {
    return [
        (0,core_text/* oneLine */.TN)(`${name}: ${type ?? 'not checked'}, since ${reason}.`),
        ...(expected === null ? [] : [`  It must be ${expected}.`]),
        ...outranked.map((loser) => `  Outranked: ${loser}.`),
    ];
}

// EXTERNAL MODULE: ./src/suites/inputs/suite.ts + 1 modules
var suite = __webpack_require__(6403);
// EXTERNAL MODULE: ./src/suites/inputs/values.ts
var values = __webpack_require__(85933);
// EXTERNAL MODULE: ./src/cli/report-command.ts
var report_command = __webpack_require__(38118);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
;// CONCATENATED MODULE: ./src/cli/commands/inputs.ts












const MAX_SETS = 5000;
function register(program) {
    const command = program
        .command('inputs')
        .description("validate an action's inputs by their names, its rules.yml or its custom validator")
        .argument('[NAME=VALUE...]', 'the values')
        .option('--json <file>', 'values as a JSON object, or a list of such objects; - reads standard input');
    (0,report_command/* withReportFlags */.C1)(withActionFlags(command), { defer: 'none' }).action(async (pairs, flags) => {
        const location = locationOf(flags);
        if (pairs.length === 0 && flags.json === undefined && !Object.values(location).some(Boolean)) {
            throw new errors/* UsageError */.eb('Nothing to validate. Give NAME=VALUE pairs, --json FILE or --action FILE.');
        }
        const typed = Object.fromEntries(pairs.map((pair, index) => splitPair(pair, index, command)));
        const sets = flags.json === undefined ? [{}] : await readSets(flags.json);
        const options = { ...location, sets: sets.map((set) => ({ ...set, ...typed })) };
        await (0,report_command/* runAndPrint */.m7)([{ suite: suite.suite, options }], await (0,report_command/* contextFor */.BT)(flags), flags);
    });
    const generators = () => __webpack_require__.e(/* import() */ 3786).then(__webpack_require__.bind(__webpack_require__, 93786));
    generator(command, 'generate-rules', 'write a rules.yml beside each action.yml, keeping its overrides')
        .addOption(new esm/* Option */.c$('--check', 'write nothing; exit 1 if a file is stale or missing').conflicts('validate'))
        .option('--validate', 'write nothing; exit 1 if a file is missing, broken or lacks a key')
        .action(async (path, flags) => (await generators()).writeRules(path, flags));
    generator(command, 'generate-tests', 'write a Jest test for each action that has none')
        .option('--out <folder>', 'where the tests go (default: __tests__/inputs under the path)')
        .action(async (path, flags) => (await generators()).writeTests(path, flags));
    withActionFlags(command.command('explain'))
        .description('say which type a name gets, and why')
        .argument('[name...]', "default: all of the action's inputs")
        .addOption(new esm/* Option */.c$('--format <format>', 'how to print it').choices(['text', 'json']).default('text'))
        .action(printExplanations);
}
function withActionFlags(command) {
    return command
        .option('--action <path>', 'an action.yml or its folder; without it, names alone decide')
        .option('--action-type <name>', "the action's name, for messages and for finding its folder")
        .option('--rules-file <file>', "use this in place of the action's rules.yml");
}
function generator(parent, name, description) {
    return parent
        .command(name)
        .description(description)
        .argument('[path]', 'the folder to search for actions', '.')
        .option('--only <name>', 'only the action with this folder name or path')
        .option('--dry-run', 'print what would be written');
}
function locationOf({ action, actionType, rulesFile }) {
    return { actionPath: action, actionType, rulesFile };
}
// An argument with no name may be the rest of a secret, so it is never quoted.
function splitPair(pair, index, command) {
    const at = pair.indexOf('=');
    if (at > 0)
        return [pair.slice(0, at), pair.slice(at + 1)];
    const subcommands = command.commands.map((subcommand) => subcommand.name());
    const meant = subcommands.find((name) => name.endsWith(`-${pair}`)) ?? (0,core_text/* nearest */.pA)(pair, subcommands, 6);
    const hint = index === 0 && meant ? `Did you mean "${meant}"?` : 'Put a value with spaces in quotes.';
    throw new errors/* UsageError */.eb(`Argument ${index + 1} is not NAME=VALUE. ${hint}`);
}
async function readSets(path) {
    const source = path === '-' ? 'Standard input' : path;
    const bytes = path === '-'
        ? await (0,consumers_.buffer)(limited(process.stdin))
        : await (0,folder/* readNamedFile */.wh)(path, 'the values', values/* MAX_VALUES_BYTES */.Ws);
    const data = (0,values/* parseSecretJson */.g4)((0,decode/* decodeText */.g)(bytes), source);
    if (!Array.isArray(data))
        return [(0,values/* asInputValues */.PZ)(data, source)];
    if (data.length === 0 || data.length > MAX_SETS) {
        throw new errors/* UsageError */.eb(`${source} must list from 1 to ${MAX_SETS} sets of values, not ${data.length}.`);
    }
    return data.map((set, index) => (0,values/* asInputValues */.PZ)(set, `${source}: item ${index + 1}`));
}
async function* limited(chunks) {
    let size = 0;
    for await (const chunk of chunks) {
        size += chunk.length;
        if (size > values/* MAX_VALUES_BYTES */.Ws)
            throw new errors/* UsageError */.eb('Standard input is larger than the limit of 16 MB.');
        yield chunk;
    }
}
async function printExplanations(names, flags) {
    const log = (0,terminal/* terminalLogger */.j)();
    const folder = await (0,action_folder/* readActionFolder */.x)(locationOf(flags), log);
    if (names.length === 0 && !folder.spec.action)
        throw new errors/* UsageError */.eb("Give an input's name, or --action FILE.");
    if (folder.customValidator)
        log.warning(`${folder.customValidator.shown} is run in place of these types.`);
    const declared = [...(folder.spec.action?.inputs.values() ?? [])].map(({ name }) => name);
    const explanations = (names.length > 0 ? names : declared).map((name) => explain(name, folder));
    const lines = flags.format === 'json'
        ? [JSON.stringify(explanations, null, 2)]
        : explanations.flatMap(explanationLines).map((line) => (0,core_text/* withoutCommands */.Df)(line));
    process.stdout.write(lines.map((line) => `${line}\n`).join(''));
}


/***/ }),

/***/ 38118:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BT: () => (/* binding */ contextFor),
/* harmony export */   C1: () => (/* binding */ withReportFlags),
/* harmony export */   Y_: () => (/* binding */ printReport),
/* harmony export */   m7: () => (/* binding */ runAndPrint)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48179);
/* harmony import */ var _core_policy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32721);
/* harmony import */ var _core_runner_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83709);
/* harmony import */ var _core_status_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85009);
/* harmony import */ var _engine_formats_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71810);
/* harmony import */ var _engine_local_context_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(23279);
/* harmony import */ var _engine_presets_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(56769);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(71028);










/** Adds the flags that every reporting command takes. */
function withReportFlags(command, defaults = {}) {
    return command
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$('--format <format>', 'how to print the results')
        .choices(_engine_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .FORMATS */ .h)
        .default(defaults.format ?? 'text'))
        .option('--config <file>', 'the policy file (default: .github/prevet.yml)')
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$('--preset <name>', 'a ready-made policy, unless the policy file names one').choices(_engine_presets_js__WEBPACK_IMPORTED_MODULE_8__/* .PRESET_NAMES */ .dO))
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$('--fail-on <status>', 'what gives exit code 1').choices(_core_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .FAIL_ON */ .d$).default('fail'))
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$('--defer <cells>', 'which cells results.json leaves to an agent')
        .choices(_core_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFER_MODES */ .Y3)
        .default(defaults.defer ?? 'security'))
        .option('--offline', 'skip whatever needs a service')
        .option('--verbose', 'list what passed, however long the report')
        .option('--color', 'use colour, even in a pipe')
        .option('--no-color', 'use no colour');
}
function contextFor(flags, options = {}) {
    return (0,_engine_local_context_js__WEBPACK_IMPORTED_MODULE_7__/* .localContext */ .N)({
        config: flags.config,
        preset: flags.preset,
        offline: flags.offline,
        cacheDir: cacheDir(),
        log: (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .terminalLogger */ .j)(),
        ...options,
    });
}
function cacheDir(env = process.env) {
    if (env.PREVET_CACHE_DIR === 'off')
        return undefined;
    return (env.PREVET_CACHE_DIR ||
        (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(env.XDG_CACHE_HOME || env.LOCALAPPDATA || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), '.cache'), 'prevet'));
}
/** Prints a report and sets the exit code. */
async function printReport(report, catalog, flags) {
    const options = { colour: flags.color ?? (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .wantsColour */ .M)(), verbose: flags.verbose };
    process.stdout.write(await (0,_engine_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .formatReport */ .C)(report, catalog, flags.format, options));
    if (flags.format !== 'text')
        report.incomplete.forEach((reason) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .terminalLogger */ .j)().warning(reason));
    process.exitCode = (0,_core_status_js__WEBPACK_IMPORTED_MODULE_5__/* .exitCodeOf */ .FO)(report, flags.failOn);
}
async function runAndPrint(runs, context, flags, origin) {
    const report = await (0,_core_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .runSuites */ .$8)(runs, context, { defer: flags.defer, origin });
    await printReport(report, runs.map(({ suite }) => suite), flags);
    return report;
}


/***/ }),

/***/ 71028:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ wantsColour),
/* harmony export */   j: () => (/* binding */ terminalLogger)
/* harmony export */ });
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);

const CLEAR_LINE = '\r\x1b[K';
function wantsColour(stream = process.stdout, env = process.env) {
    if (env.NO_COLOR)
        return false;
    return env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : stream.isTTY === true && env.TERM !== 'dumb';
}
/** Logs to standard error. Progress is one line that rewrites itself, and only on a terminal. */
function terminalLogger(stream = process.stderr) {
    const write = (message) => void stream.write(`${stream.isTTY ? CLEAR_LINE : ''}${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(message)}\n`);
    return {
        debug: (message) => (process.env.PREVET_DEBUG ? write(`debug: ${message}`) : undefined),
        info: write,
        warning: (message) => write(`warning: ${message}`),
        progress(label, done, total) {
            if (stream.isTTY)
                stream.write(CLEAR_LINE + (done < total ? `${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(label)}: ${done}/${total}` : ''));
        },
    };
}


/***/ }),

/***/ 8595:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ settingsOf),
/* harmony export */   q: () => (/* binding */ defineCheck)
/* harmony export */ });
/**
 * Keeps fetching and judging apart. `gather` does all I/O, and may throw `ServiceUnavailable` or
 * `NotApplicable`; `judge` is a pure function of what it returned.
 */
function defineCheck(definition) {
    const { gather, judge, ...info } = definition;
    return { ...info, run: async (target) => judge(await gather(target)) };
}
/** A suite's section of the policy, with its defaults filled in. */
function settingsOf(policy, suite, schema) {
    return schema.parse(policy.sections[suite] ?? {});
}


/***/ }),

/***/ 6403:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  suite: () => (/* binding */ suite_suite)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/status.ts
var core_status = __webpack_require__(85009);
// EXTERNAL MODULE: ./src/core/suite.ts
var suite = __webpack_require__(8595);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/analysis/input-rules/check-value.ts
var check_value = __webpack_require__(53431);
// EXTERNAL MODULE: ./src/suites/inputs/action-folder.ts
var action_folder = __webpack_require__(65902);
;// CONCATENATED MODULE: ./src/suites/inputs/rules.ts
const RULES = {
    'input-invalid': 'A value does not have the form that its type asks for.',
    'input-missing': 'An input that `action.yml` or `rules.yml` requires is missing or blank.',
    'input-default-invalid': "An input's own default does not have the form that its type asks for.",
    'input-custom': "The action's custom validator rejected the inputs.",
    'input-type-dropped': "A note: the type that an input's name suggests does not fit the action's own default or description, so it is not used.",
    'input-undeclared': 'A value was given for a name that `action.yml` does not declare.',
    'input-rules-broken': 'An `action.yml` or `rules.yml` cannot be read, or names an unknown type.',
    'input-rules-ignored': 'Something that was meant to check inputs has no effect: a misspelt key of `rules.yml`, or a custom validator that is not a JavaScript module of the right name.',
};

// EXTERNAL MODULE: ./src/suites/inputs/validate.ts
var validate = __webpack_require__(75561);
;// CONCATENATED MODULE: ./src/suites/inputs/suite.ts









const check = (0,suite/* defineCheck */.q)({
    kind: 'inputs',
    label: 'Inputs',
    description: "Each value has the form that its name, the action's rules.yml or its custom validator asks for.",
    level: 'block',
    rules: RULES,
    gather: (target) => target(),
    judge: ({ findings, summary }) => (0,core_status/* outcomeOfFindings */.A7)(findings, summary),
});
const suite_suite = {
    name: 'inputs',
    title: 'Action inputs',
    noun: 'input set',
    checks: [check],
    definitionOf: (name) => /^[^/].*\.ya?ml(?= #\d+$|$)/.exec(name)?.[0],
    applies: async (context) => (await ruledActions(context)).length > 0,
    discover: (context, options) => (options ? givenSets(options, context) : ruledActions(context)),
};
async function ruledActions(context) {
    return (await __webpack_require__.e(/* import() */ 4351).then(__webpack_require__.bind(__webpack_require__, 94351))).ruledActions(context);
}
// Validating here, not in the check, makes a broken file or validator end the run whatever `fail-on` says.
async function givenSets(options, { log }) {
    try {
        const folder = await (0,action_folder/* readActionFolder */.x)(options, log);
        const name = options.actionType ?? folder.spec.action?.path ?? (folder.name || 'inputs');
        const candidates = [];
        for (const [index, values] of options.sets.entries()) {
            const validation = await (0,validate/* validate */.t)(values, folder, log);
            options.observe?.(validation);
            candidates.push({
                name: options.sets.length > 1 ? `${name} #${index + 1}` : name,
                open: () => () => ({ findings: validation.findings.map(placed), summary: summaryOf(validation) }),
            });
        }
        return candidates;
    }
    catch (error) {
        if (error instanceof errors/* UsageError */.eb)
            options.observe?.(error);
        throw error;
    }
}
/** An action from another repository lies outside the workspace, where an annotation cannot point. */
function placed(finding) {
    return finding.path !== undefined && (0,external_node_path_.isAbsolute)(finding.path) ? { ...finding, external: true } : finding;
}
function summaryOf({ inputs, unchecked }) {
    const rest = unchecked.length > 0 ? ` No type, so not checked: ${(0,core_text/* listSome */.XT)(unchecked.map(check_value/* quoted */.TL))}.` : '';
    return `No fault in ${(0,core_text/* plural */.LS)(inputs, 'input')}.${rest}`;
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
