export const id = 4001;
export const ids = [4001];
export const modules = {

/***/ 74001:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53191);
/* harmony import */ var _handoff_verdicts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55058);
/* harmony import */ var _artifact_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48338);
/* harmony import */ var _conclude_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44039);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33566);
/* harmony import */ var _job_output_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37439);
/* harmony import */ var _review_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7664);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(29134);
/* harmony import */ var _upstream_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(86971);










async function run(step) {
    const event = (0,_event_js__WEBPACK_IMPORTED_MODULE_5__/* .readEvent */ .j_)();
    const home = await (0,_review_js__WEBPACK_IMPORTED_MODULE_7__/* .openHome */ .yz)(step);
    const report = await resultsToPublish(step, event, home);
    if (report)
        return (await (0,_conclude_js__WEBPACK_IMPORTED_MODULE_4__/* .conclude */ .E)(step, report, { home, verdicts: await readVerdicts(step), isRecheck: (0,_event_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecheck */ .CQ)(event) })).exitCode;
    (0,_job_output_js__WEBPACK_IMPORTED_MODULE_6__/* .setOutputs */ .n0)(undefined, _job_output_js__WEBPACK_IMPORTED_MODULE_6__/* .NO_RESULTS */ .j2);
    return 0;
}
async function resultsToPublish(step, event, home) {
    const upstream = event.workflow_run;
    const name = await (0,_upstream_js__WEBPACK_IMPORTED_MODULE_9__/* .upstreamArtifactName */ .ZK)(step, home);
    const file = step.inputs.get('results-file') ?? (await (0,_artifact_js__WEBPACK_IMPORTED_MODULE_3__/* .downloadOwnResults */ .d9)(upstream ? (0,_artifact_js__WEBPACK_IMPORTED_MODULE_3__/* .verifiedName */ .GJ)(name) : name));
    const prepared = file === undefined ? undefined : await (0,_upstream_js__WEBPACK_IMPORTED_MODULE_9__/* .readResultsFile */ .B9)(file);
    if (upstream) {
        const claim = prepared ?? (await (0,_upstream_js__WEBPACK_IMPORTED_MODULE_9__/* .downloadClaim */ .nU)(home, upstream, name));
        return claim && (0,_upstream_js__WEBPACK_IMPORTED_MODULE_9__/* .verify */ .MX)(step, home, upstream, claim, { isRecomputed: prepared !== undefined });
    }
    if (!prepared)
        return (0,_review_js__WEBPACK_IMPORTED_MODULE_7__/* .runReview */ .OD)(step, await (0,_review_js__WEBPACK_IMPORTED_MODULE_7__/* .reviewOfEvent */ .MT)(step, event));
    const number = (0,_event_js__WEBPACK_IMPORTED_MODULE_5__/* .requestedNumber */ .AQ)(step.inputs, event) ?? event.pull_request?.number ?? prepared.pr_number;
    if (number !== prepared.pr_number)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`The results in ${file} are not for pull request #${number}. Nothing was posted.`);
    return prepared;
}
/** An agent that was silent, crashed or wrote nonsense leaves the provisional verdicts standing. */
async function readVerdicts(step) {
    const path = step.inputs.get('verdicts-file') ?? process.env.GH_AW_AGENT_OUTPUT;
    if (!path)
        return [];
    try {
        const { verdicts, warnings } = (0,_handoff_verdicts_js__WEBPACK_IMPORTED_MODULE_2__/* .parseVerdicts */ .k)(await (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .readNamedFile */ .wh)(path, 'the verdicts file', _handoff_verdicts_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_VERDICTS_BYTES */ .a), path);
        warnings.slice(0, 50).forEach((warning) => _step_js__WEBPACK_IMPORTED_MODULE_8__/* .log */ .R.warning(warning));
        return verdicts;
    }
    catch (error) {
        if (!(error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb))
            throw error;
        _step_js__WEBPACK_IMPORTED_MODULE_8__/* .log */ .R.warning(`${error.message} The provisional verdicts stand.`);
        return [];
    }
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


/***/ })

};
