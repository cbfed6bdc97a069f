export const id = 1082;
export const ids = [1082];
export const modules = {

/***/ 85622:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ changeOptions),
/* harmony export */   W: () => (/* binding */ withChangeFlags)
/* harmony export */ });
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(409);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53191);


function withChangeFlags(command) {
    return command
        .option('--base <ref>', 'check what changed since the merge base with this ref, under its policy')
        .option('--head <ref>', 'the end of the change (default: the work tree)')
        .option('--body-file <file>', "the pull request's description");
}
/** With `needsBase`, a missing --base falls back to the default branch. */
async function changeOptions(flags, needsBase) {
    const description = flags.bodyFile === undefined
        ? undefined
        : (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(await (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_0__/* .readNamedFile */ .wh)(flags.bodyFile, 'the description'));
    return { base: flags.base, needsBase, head: flags.head, description };
}


/***/ }),

/***/ 91082:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   register: () => (/* binding */ register)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48179);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72020);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53191);
/* harmony import */ var _suites_integrations_groups_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12757);
/* harmony import */ var _suites_integrations_settings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(93576);
/* harmony import */ var _change_flags_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(85622);
/* harmony import */ var _report_command_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(38118);










function register(program) {
    const command = program
        .command('integrations')
        .description('check the structure, code and config of Python integration folders')
        .argument('[dir...]', 'the folders (default: all here, or with --base those that changed)')
        .option('--base <ref>', 'check what changed since the merge base with this ref, under its policy')
        .option('--head <ref>', 'the end of the change (default: the work tree)')
        .option('--only <checks>', `run only these, separated by commas: ${_suites_integrations_groups_js__WEBPACK_IMPORTED_MODULE_6__/* .SHORT_NAMES */ .IY.join(', ')}`)
        .option('--list', 'print the folders that would be checked, separated by spaces')
        .option('--run-tests', "install each folder's requirements and run its unit tests; this runs its code")
        .option('--verify-names', 'check that imported names exist; this runs the imported code')
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_2__/* .Option */ .c$('--python-version <version>', "overrides the policy's").choices(_suites_integrations_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .PYTHON_VERSIONS */ .f));
    (0,_report_command_js__WEBPACK_IMPORTED_MODULE_9__/* .withReportFlags */ .C1)(command).action(run);
}
async function run(paths, flags) {
    const asked = [...(flags.verifyNames ? ['names'] : []), ...(flags.runTests ? ['tests'] : [])];
    const only = flags.only === undefined ? undefined : (0,_suites_integrations_groups_js__WEBPACK_IMPORTED_MODULE_6__/* .kindsOf */ .tG)([...flags.only.trim().split(/[\s,]+/), ...asked]);
    const file = paths.find((path) => path.endsWith('.py') && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isFile());
    if (file && !only?.every((kind) => (0,_suites_integrations_groups_js__WEBPACK_IMPORTED_MODULE_6__/* .kindsOf */ .tG)(['imports', 'names']).includes(kind)))
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${file} is a file. Name its folder, or add "--only imports" to check its imports.`);
    const { runTests, verifyNames, pythonVersion } = flags;
    if (flags.head !== undefined && (runTests || verifyNames))
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb('Only the work tree can be run. Check out the commit, and leave out --head.');
    const context = await (0,_report_command_js__WEBPACK_IMPORTED_MODULE_9__/* .contextFor */ .BT)(flags, await (0,_change_flags_js__WEBPACK_IMPORTED_MODULE_8__/* .changeOptions */ .D)(flags, flags.head !== undefined));
    const here = (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .toPosix */ .d7)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(context.workspace), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)('.')));
    const isInsideOne = paths.length === 0 && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)('config.json') && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)('requirements.txt');
    const options = {
        paths: (isInsideOne ? ['.'] : paths).map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path)),
        root: here || undefined,
        ...{ runTests, verifyNames, pythonVersion },
    };
    const { suite } = await Promise.all(/* import() */[__webpack_require__.e(2504), __webpack_require__.e(8467), __webpack_require__.e(3073)]).then(__webpack_require__.bind(__webpack_require__, 88467));
    if (flags.list) {
        const found = await suite.discover(context, options);
        process.stdout.write(`${found.map(({ name }) => (0,_core_text_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)(name)).join(' ')}\n`);
        return;
    }
    const { subjects } = await (0,_report_command_js__WEBPACK_IMPORTED_MODULE_9__/* .runAndPrint */ .m7)([{ suite, options, only }], context, flags);
    // Run alone, the sync check tells input that it cannot read from a mismatch.
    const isUnreadable = subjects.some(({ checks }) => checks.integration_sync?.findings.some(({ rule }) => rule === 'sync-unreadable'));
    if (only?.length === 1 && isUnreadable && process.exitCode === 1)
        process.exitCode = 2;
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

/***/ 12757:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IY: () => (/* binding */ SHORT_NAMES),
/* harmony export */   fd: () => (/* binding */ GROUPS),
/* harmony export */   tG: () => (/* binding */ kindsOf)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);


const PREFIX = 'integration_';
/** The five results that the action reports, each with the short names of its checks. */
const GROUPS = {
    structure: ['structure'],
    code: ['lint', 'security', 'imports', 'names', 'advisories', 'sync', 'fetch'],
    tests: ['tests'],
    readme: ['readme'],
    version: ['version'],
};
const SHORT_NAMES = [...Object.values(GROUPS).flat(), 'code'];
/** The kinds of check that short names stand for; `code` stands for all of its group. */
function kindsOf(names) {
    return names.flatMap((written) => {
        const name = written.toLowerCase().replace(PREFIX, '');
        if (!SHORT_NAMES.includes(name))
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Unknown check "${written}". Did you mean "${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .pA)(name, SHORT_NAMES)}"? The checks are ${SHORT_NAMES.join(', ')}.`);
        return (name === 'code' ? GROUPS.code : [name]).map((short) => PREFIX + short);
    });
}


/***/ }),

/***/ 93576:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ settingsSchema),
/* harmony export */   f: () => (/* binding */ PYTHON_VERSIONS)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26921);

const list = (fallback, description) => zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().trim().min(1)).default(fallback).describe(description);
const PYTHON_VERSIONS = ['3.10', '3.11', '3.12', '3.13', '3.14'];
const settingsSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    root: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().trim().default('.').describe('The folder that holds one folder per integration.'),
    exclude: list(['scripts', 'tests', 'template-structure', '__pycache__', 'node_modules'], 'Folders under the root that are not integrations. Those that start with a dot never are.'),
    'required-files': list(['config.json', 'requirements.txt', 'README.md'], 'What every integration must hold.'),
    'forbidden-files': list(['integration.py'], 'What no integration may hold.'),
    'icon-size': zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().positive().default(512).describe("The icon's width and height in pixels."),
    sdk: zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
        name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().trim().min(1).default('autohive-integrations-sdk').describe("The SDK's package name."),
        floors: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().regex(/^\d+\.\d+\.\d+$/, 'expected a version such as 2.0.0'))
            .min(1)
            .default(['1.1.1', '2.0.0'])
            .describe('The oldest supported release of each major version.'),
    })
        .prefault({}),
    'python-version': zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(PYTHON_VERSIONS, { error: `expected one of ${PYTHON_VERSIONS.join(', ')}, in quotes` })
        .default('3.13')
        .describe('The Python that the integrations run on.'),
    ruff: zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
        'line-length': zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().min(1).max(320).default(120).describe('For linting and formatting.'),
        select: list(['E', 'F', 'W'], 'The Ruff rules to apply.'),
        ignore: list([], 'Ruff rules to leave out, security rules (`S…`) included.'),
    })
        .prefault({}),
    modules: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().trim().min(1)))
        .default({})
        .describe('The modules that a package provides, by its name, where prevet cannot tell.'),
});


/***/ })

};
