export const id = 4314;
export const ids = [4314];
export const modules = {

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


/***/ })

};
