export const id = 6424;
export const ids = [6424,4314];
export const modules = {

/***/ 86424:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   register: () => (/* binding */ register)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48179);
/* harmony import */ var _core_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32721);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53191);
/* harmony import */ var _handoff_fill_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62989);
/* harmony import */ var _handoff_instructions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40913);
/* harmony import */ var _handoff_schemas_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74314);
/* harmony import */ var _handoff_verdicts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(55058);
/* harmony import */ var _engine_formats_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71810);
/* harmony import */ var _engine_suites_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(21269);
/* harmony import */ var _report_command_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(38118);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(71028);











function register(program) {
    program
        .command('fill')
        .description("print the final comment, with an agent's verdicts in the deferred cells")
        .argument('<results>', 'a results.json')
        .argument('[verdicts]', 'a JSON list of verdicts; without it, the provisional verdicts stand')
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('--format <format>', 'how to print the results').choices(_engine_formats_js__WEBPACK_IMPORTED_MODULE_7__/* .FORMATS */ .h).default('markdown'))
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('--fail-on <status>', 'what gives exit code 1').choices(_core_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .FAIL_ON */ .d$).default('fail'))
        .action(async (resultsFile, verdictsFile, flags) => {
        const report = (0,_handoff_schemas_js__WEBPACK_IMPORTED_MODULE_5__.parseResults)(await (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .readNamedFile */ .wh)(resultsFile, 'the results file', _handoff_schemas_js__WEBPACK_IMPORTED_MODULE_5__.MAX_RESULTS_BYTES), resultsFile);
        const catalog = await (0,_engine_suites_js__WEBPACK_IMPORTED_MODULE_8__/* .catalogOf */ .Hh)(report);
        const fault = (0,_handoff_instructions_js__WEBPACK_IMPORTED_MODULE_4__/* .internalErrorComment */ .D)(report, catalog);
        if (fault) {
            process.stdout.write(`${fault}\n`);
            process.exitCode = 2;
            return;
        }
        const given = verdictsFile === undefined
            ? undefined
            : (0,_handoff_verdicts_js__WEBPACK_IMPORTED_MODULE_6__/* .parseVerdicts */ .k)(await (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .readNamedFile */ .wh)(verdictsFile, 'the verdicts file', _handoff_verdicts_js__WEBPACK_IMPORTED_MODULE_6__/* .MAX_VERDICTS_BYTES */ .a), verdictsFile);
        const filled = (0,_handoff_fill_js__WEBPACK_IMPORTED_MODULE_3__/* .fill */ .GS)(report, given?.verdicts ?? []);
        for (const warning of [...(given?.warnings ?? []), ...filled.warnings])
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .terminalLogger */ .j)().warning(warning);
        await (0,_report_command_js__WEBPACK_IMPORTED_MODULE_9__/* .printReport */ .Y_)(filled.report, catalog, flags);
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


/***/ }),

/***/ 40913:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ internalErrorComment),
/* harmony export */   j: () => (/* binding */ agentOf)
/* harmony export */ });
/* harmony import */ var _report_comment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78147);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54285);
/* harmony import */ var _fill_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62989);



function agentOf(catalog, suite, kind) {
    return catalog.find(({ name }) => name === suite)?.checks.find((check) => check.kind === kind)?.agent;
}
const MAX_LISTED = 20;
/** The comment to post in place of the report if a deferred cell is of a kind that no agent can settle. */
function internalErrorComment(report, catalog) {
    const orphans = (0,_fill_js__WEBPACK_IMPORTED_MODULE_2__/* .deferredCells */ .PK)(report).filter(({ subject, kind }) => !agentOf(catalog, subject.suite, kind));
    if (orphans.length === 0)
        return undefined;
    return [
        `${(0,_report_comment_js__WEBPACK_IMPORTED_MODULE_0__/* .markerOf */ .we)(report.suites)}\n## Internal error`,
        'These cells were left to an agent, but there are no instructions for their kind. Use the same version of prevet in every step.',
        orphans
            .slice(0, MAX_LISTED)
            .map(({ subject, kind }) => `- ${(0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(kind)} for ${(0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(subject.id)}`)
            .join('\n'),
    ].join('\n\n');
}


/***/ }),

/***/ 74314:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MAX_RESULTS_BYTES: () => (/* binding */ MAX_RESULTS_BYTES),
/* harmony export */   parseResults: () => (/* binding */ parseResults),
/* harmony export */   readJsonFile: () => (/* binding */ readJsonFile),
/* harmony export */   resultsSchema: () => (/* binding */ resultsSchema),
/* harmony export */   verdictSchema: () => (/* binding */ verdictSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26921);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_model_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44146);
/* harmony import */ var _core_status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85009);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(409);
/* harmony import */ var _syntax_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29249);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36575);







/** Far above any real run: 1,000 packages with their evidence take about a tenth of it. */
const MAX_RESULTS_BYTES = 50 * 1024 * 1024;
// Ids and kinds are written into placeholders, so nothing but these characters may be in them.
const token = zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().regex(/^[\w.-]{1,128}$/);
const verdict = zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['pass', 'warn', 'fail', 'skipped']);
const position = zod__WEBPACK_IMPORTED_MODULE_4__/* .int */ .Whr().min(1).optional();
const finding = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    rule: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    severity: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['error', 'warning', 'note']),
    message: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    path: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional(),
    line: position,
    column: position,
    snippet: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional(),
    url: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional(),
    remedy: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional(),
    external: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY()
        .optional()
        .describe('The path lies in a dependency, not in the repository under review.'),
    gist: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional().describe("A few words that follow the subject's name in a headline."),
    preexisting: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().optional().describe('The base had it too.'),
    passes_with_time: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().optional().describe('Time alone cures it.'),
    set_by_policy: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY()
        .optional()
        .describe('A key of the policy other than `rules` chose its severity.'),
});
const cell = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    status: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n([...verdict.options, 'needs_agent']),
    details: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    provisional: zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ status: verdict, details: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP() })
        .optional()
        .describe('What code concluded about a deferred cell.'),
    unavailable: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().optional().describe('The check could not look.'),
    blind_spot: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['offline', 'private', 'limit', 'unsupported'])
        .optional()
        .describe('Why a skipped check did not look at what was there.'),
    noted: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().optional().describe('Its problems became notes.'),
    gist: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional().describe('A few words that are worth showing though it passed.'),
    echo: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().optional().describe('It only repeats what another check of the subject found.'),
    always_blocks: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().optional().describe("A failure here blocks whatever the check's level."),
    waived: zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ status: verdict, reason: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), until: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional() }).optional(),
    reviewed_by: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['agent', 'nobody']).optional(),
    findings: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(finding).default([]),
    evidence: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ title: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), text: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP() }))
        .optional()
        .describe("Untrusted material for the agent's brief."),
});
const checks = zod__WEBPACK_IMPORTED_MODULE_4__/* .record */ .g1P(token, cell);
const textOrNull = zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().nullable().default(null);
const resultsSchema = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    schema_version: zod__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .euz(1, {
        error: 'expected 1. This file is from another version of prevet, or is not a results file',
    }),
    status: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['pass', 'warn', 'fail']).describe('A deferred cell counts as its provisional verdict.'),
    pr_number: zod__WEBPACK_IMPORTED_MODULE_4__/* .int */ .Whr().min(1).nullable(),
    head_sha: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().nullable(),
    needs_agent: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY(),
    all_clear: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY()
        .optional()
        .describe('Some dependency changed, and everything was checked and found clean.'),
    commit_url: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional(),
    base: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional().describe('The ref that a local change was compared with.'),
    unfold_checks: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().optional().describe("The comment shows every check's result without a fold."),
    suites: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(token).optional().describe('The suites that ran.'),
    levels: zod__WEBPACK_IMPORTED_MODULE_4__/* .record */ .g1P(token, zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['block', 'report', 'off'])).default({}),
    incomplete: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()).default([]).describe('Why the run could not finish.'),
    packages: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
        id: token,
        name: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
        ecosystem: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().default('pypi'),
        old_version: textOrNull,
        new_version: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
        repo_url: textOrNull,
        publisher_kind: textOrNull,
        indirect: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().optional().describe('Seen only in a lock file.'),
        via: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()).optional().describe('The direct dependencies that bring an indirect one in.'),
        scope: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['production', 'development']).optional().describe('Whether it ships.'),
        quiet: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().optional().describe('This row does not by itself start a comment.'),
        changes_url: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()
            .optional()
            .describe('The page that shows what changed between the two versions.'),
        path: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional(),
        line: position,
        needs_agent: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().default(false),
        checks,
    })),
    subjects: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
        suite: token,
        id: token,
        name: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
        reported_by_fork: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().optional(),
        checks,
    }))
        .default([]),
    rendered_comment: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional(),
});
const verdictSchema = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    subject: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    kind: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    status: verdict,
    details: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().default(''),
});
/** Parses JSON that came from outside. Throws a `UsageError` that names the file and the line. */
function readJsonFile(bytes, fileName) {
    try {
        return (0,_syntax_json_js__WEBPACK_IMPORTED_MODULE_2__/* .readJson */ .Vh)((0,_files_decode_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g)(bytes));
    }
    catch (error) {
        if (!(error instanceof _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__/* .ParseError */ .mB))
            throw error;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${fileName}:${error.position?.line ?? 1}: not valid JSON: ${error.message}.`);
    }
}
/** Reads results.json. Totals are derived again, and the stored comment is dropped: neither is believed. */
function parseResults(bytes, fileName) {
    if (bytes.length > MAX_RESULTS_BYTES)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${fileName} is larger than the limit of 50 MB.`);
    const data = readJsonFile(bytes, fileName);
    const result = resultsSchema.omit({ rendered_comment: true }).safeParse(data.value);
    if (!result.success) {
        const { path = [], message = '' } = result.error.issues[0] ?? {};
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${fileName}:${data.locate(path).line}: ${path.join('.') || 'the file'}: ${message}.`);
    }
    const subjects = (0,_core_model_js__WEBPACK_IMPORTED_MODULE_6__/* .allSubjects */ .B)(result.data);
    if (new Set(subjects.map(({ id }) => id)).size < subjects.length)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${fileName}: two subjects share an id.`);
    const named = [...new Set([...(result.data.suites ?? []), ...subjects.map(({ suite }) => suite)])];
    return (0,_core_status_js__WEBPACK_IMPORTED_MODULE_1__/* .withTotals */ .YC)({ ...result.data, suites: named.length > 0 ? named : ['requirements'] });
}


/***/ }),

/***/ 55058:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ MAX_VERDICTS_BYTES),
/* harmony export */   k: () => (/* binding */ parseVerdicts)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74314);



const MAX_VERDICTS_BYTES = 5 * 1024 * 1024;
/** The safe-output job `prevet-verdict`, as gh-aw names its items. */
const ITEM_TYPE = 'prevet_verdict';
/** Reads a JSON list of verdicts, or an agentic workflow's output file. A bad item is skipped with a warning. */
function parseVerdicts(bytes, fileName) {
    if (bytes.every((byte) => byte <= 0x20))
        return { verdicts: [], warnings: [] };
    const data = (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__.readJsonFile)(bytes, fileName);
    const isSafeOutput = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(data.value);
    const items = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(data.value) ? data.value.items : data.value;
    if (!Array.isArray(items))
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${fileName}:1: expected a list of verdicts.`);
    const verdicts = [];
    const warnings = [];
    items.forEach((item, index) => {
        // The agent's output also holds items for other jobs, such as `noop`.
        if (isSafeOutput &&
            !((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(item) && (item.type === ITEM_TYPE || ('subject' in item && 'kind' in item))))
            return;
        const result = _schemas_js__WEBPACK_IMPORTED_MODULE_1__.verdictSchema.safeParse(item);
        if (result.success)
            return void verdicts.push(result.data);
        const { line } = data.locate(isSafeOutput ? ['items', index] : [index]);
        const { path = [], message = '' } = result.error.issues[0] ?? {};
        warnings.push(`${fileName}:${line}: ignored a verdict: ${path.join('.')}: ${message}.`);
    });
    return { verdicts, warnings };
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


/***/ })

};
