export const id = 7875;
export const ids = [7875];
export const modules = {

/***/ 17875:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   register: () => (/* binding */ register)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48179);
/* harmony import */ var _report_command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38118);


function count(text) {
    if (!/^(\d+|-1)$/.test(text))
        throw new commander__WEBPACK_IMPORTED_MODULE_0__/* .InvalidArgumentError */ .Di('Expected a whole number.');
    return text === '-1' ? Infinity : Number(text);
}
function register(program) {
    const command = program
        .command('workflows')
        .description('check workflows and action.yml files for mistakes and unsafe patterns')
        .argument('[paths...]', "files, folders, or - for standard input (default: the repository's own)")
        .option('--fix', 'update the versions of actions, and correct misspelt properties')
        .option('--strict', 'also ask for pinned actions and the least permissions')
        .option('--quiet', 'print no warnings')
        .option('--max-warnings <count>', 'exit with 1 on more warnings than this', count)
        .option('--oneline', 'print each problem on one line, with its path')
        .option('--ignore <regex>', 'drop problems whose rule or message matches (repeatable)', (pattern, earlier = []) => [...earlier, pattern])
        .option('--stdin-filename <path>', 'the path that standard input stands for')
        .option('--config-file <file>', "actionlint's configuration (default: .github/actionlint.yaml)")
        .option('--init-config', 'write a starting .github/actionlint.yaml')
        .option('--shellcheck <program>', 'the ShellCheck to run; empty for none')
        .option('--pyflakes <program>', 'the Pyflakes to run; empty for none');
    (0,_report_command_js__WEBPACK_IMPORTED_MODULE_1__/* .withReportFlags */ .C1)(command).action(async (paths, flags) => {
        await (await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(8815), __webpack_require__.e(4006), __webpack_require__.e(7085), __webpack_require__.e(6781), __webpack_require__.e(1660), __webpack_require__.e(6032), __webpack_require__.e(714)]).then(__webpack_require__.bind(__webpack_require__, 90714))).run(paths, flags);
    });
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
