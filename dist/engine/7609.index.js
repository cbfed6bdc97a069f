export const id = 7609;
export const ids = [7609];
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

/***/ 87609:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   register: () => (/* binding */ register)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48179);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _suites_requirements_suite_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13032);
/* harmony import */ var _change_flags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85622);
/* harmony import */ var _report_command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38118);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72020);






function register(program) {
    const requirements = program
        .command('requirements')
        .description('vet every dependency that a change adds or bumps')
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('--pr <url>', 'a pull request on GitHub, in place of local files').conflicts([
        'base',
        'head',
        'offline',
    ]));
    (0,_report_command_js__WEBPACK_IMPORTED_MODULE_4__/* .withReportFlags */ .C1)((0,_change_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .withChangeFlags */ .W)(requirements)).action(vetChange);
    const named = program
        .command('package')
        .description('vet a package before you add it')
        .argument('<requirement...>', 'name==1.3.0, a range, a bare name, or npm:name@1.3.0')
        .option('--from <version>', 'the version that it would replace')
        .option('--diff', 'also print what changed in its code, what runs first')
        .option('--body-file <file>', "the pull request's description");
    (0,_report_command_js__WEBPACK_IMPORTED_MODULE_4__/* .withReportFlags */ .C1)(named).action(vetPackages);
}
async function vetChange(flags) {
    const options = await (0,_change_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .changeOptions */ .D)(flags, flags.pr === undefined);
    const local = await (0,_report_command_js__WEBPACK_IMPORTED_MODULE_4__/* .contextFor */ .BT)(flags, options);
    if (flags.pr === undefined)
        return void (await (0,_report_command_js__WEBPACK_IMPORTED_MODULE_4__/* .runAndPrint */ .m7)([{ suite: _suites_requirements_suite_js__WEBPACK_IMPORTED_MODULE_2__.suite }], local, flags));
    const { pullRequestContext } = await Promise.all(/* import() */[__webpack_require__.e(8956), __webpack_require__.e(1089)]).then(__webpack_require__.bind(__webpack_require__, 51089));
    const { context, origin } = await pullRequestContext(flags.pr, local, flags);
    const change = context.change && {
        ...context.change,
        description: options.description ?? context.change.description,
    };
    await (0,_report_command_js__WEBPACK_IMPORTED_MODULE_4__/* .runAndPrint */ .m7)([{ suite: _suites_requirements_suite_js__WEBPACK_IMPORTED_MODULE_2__.suite, options: { change } }], context, flags, origin);
}
async function vetPackages(requirements, flags) {
    if (flags.from !== undefined && requirements.length > 1)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('--from goes with one package only.');
    const { description } = await (0,_change_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .changeOptions */ .D)(flags, false);
    const packages = requirements.map((requirement) => ({ requirement, from: flags.from }));
    const diffs = new Map();
    const onDiff = flags.diff ? (name, diff) => void diffs.set(name, diff) : undefined;
    const report = await (0,_report_command_js__WEBPACK_IMPORTED_MODULE_4__/* .runAndPrint */ .m7)([{ suite: _suites_requirements_suite_js__WEBPACK_IMPORTED_MODULE_2__.suite, options: { packages, description, onDiff } }], await (0,_report_command_js__WEBPACK_IMPORTED_MODULE_4__/* .contextFor */ .BT)(flags), flags);
    // The other formats are for programs, so nothing may follow them.
    const stream = flags.format === 'text' ? process.stdout : process.stderr;
    for (const { name } of flags.diff ? report.packages : [])
        stream.write(diffText(name, diffs.get(name)));
}
function diffText(name, diff) {
    const lines = diff
        ? [diff.text || 'No code differs.', ...diff.leftOut.map((line) => `Left out: ${line}`)]
        : ['Its code was not read.'];
    return `\nThe code of ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(name)}:\n${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutCommands */ .Df)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_5__/* .visibleLines */ .gB)(lines.join('\n')))}\n`;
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


/***/ })

};
