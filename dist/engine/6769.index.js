export const id = 6769;
export const ids = [6769,9249];
export const modules = {

/***/ 48338:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cs: () => (/* binding */ artifactName),
/* harmony export */   GJ: () => (/* binding */ verifiedName),
/* harmony export */   d9: () => (/* binding */ downloadOwnResults),
/* harmony export */   mz: () => (/* binding */ uploadArtifact)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _core_model_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44146);
/* harmony import */ var _report_comment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60236);
/* harmony import */ var _job_output_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37439);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29134);






const DEFAULT_NAME = 'prevet-results';
const RETENTION_DAYS = 7;
function artifactName(step, suites) {
    const given = step.inputs.get('artifact-name') ?? DEFAULT_NAME;
    if (given !== DEFAULT_NAME)
        return { name: given, isDefault: false };
    const key = (0,_report_comment_js__WEBPACK_IMPORTED_MODULE_2__/* .reportKey */ .y1)(suites);
    return { name: key === _core_model_js__WEBPACK_IMPORTED_MODULE_5__/* .PACKAGE_SUITE */ .M ? DEFAULT_NAME : `${DEFAULT_NAME}-${key}`, isDefault: true };
}
/** What `prepare` uploads, kept apart from what the first workflow claimed. */
function verifiedName(name) {
    return `${name}-verified`;
}
function hasArtifactService() {
    return Boolean(process.env.ACTIONS_RUNTIME_TOKEN && process.env.ACTIONS_RESULTS_URL);
}
/** Uploads files that share a folder. The report does not depend on it, so a failure only warns. */
async function uploadArtifact(name, files) {
    try {
        if (!hasArtifactService())
            throw new Error('artifacts are not supported on this runner');
        const { default: artifacts } = await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(7171), __webpack_require__.e(1351), __webpack_require__.e(4600), __webpack_require__.e(6118), __webpack_require__.e(3848)]).then(__webpack_require__.bind(__webpack_require__, 3848));
        await artifacts.uploadArtifact(name, files, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(files[0]), { retentionDays: RETENTION_DAYS });
    }
    catch (error) {
        _step_js__WEBPACK_IMPORTED_MODULE_4__/* .log */ .R.warning(`The artifact ${name} was not uploaded: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}. The results are in the file that the output results-path names.`);
    }
}
/** The path of the results.json that an earlier step or job of this same run uploaded, if one did. */
async function downloadOwnResults(name) {
    if (!hasArtifactService())
        return undefined;
    try {
        const { default: artifacts } = await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(7171), __webpack_require__.e(1351), __webpack_require__.e(4600), __webpack_require__.e(6118), __webpack_require__.e(3848)]).then(__webpack_require__.bind(__webpack_require__, 3848));
        const { artifact } = await artifacts.getArtifact(name);
        const path = await (0,_job_output_js__WEBPACK_IMPORTED_MODULE_3__/* .scratchFolder */ .$B)();
        await artifacts.downloadArtifact(artifact.id, { path });
        return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, 'results.json');
    }
    catch (error) {
        _step_js__WEBPACK_IMPORTED_MODULE_4__/* .log */ .R.debug(`This run has no artifact ${name}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
        return undefined;
    }
}


/***/ }),

/***/ 61222:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _suites_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72181);
/* harmony import */ var _artifact_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48338);
/* harmony import */ var _conclude_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79809);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33566);
/* harmony import */ var _job_output_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37439);
/* harmony import */ var _review_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7664);






async function run(step) {
    const event = (0,_event_js__WEBPACK_IMPORTED_MODULE_3__/* .readEvent */ .j_)();
    const review = await (0,_review_js__WEBPACK_IMPORTED_MODULE_5__/* .reviewOfEvent */ .MT)(step, event);
    const report = await (0,_review_js__WEBPACK_IMPORTED_MODULE_5__/* .runReview */ .OD)(step, review);
    const resultsPath = await (0,_job_output_js__WEBPACK_IMPORTED_MODULE_4__/* .writeResults */ .KB)(report, await (0,_suites_index_js__WEBPACK_IMPORTED_MODULE_0__/* .catalogOf */ .Hh)(report));
    const { name, isDefault } = (0,_artifact_js__WEBPACK_IMPORTED_MODULE_1__/* .artifactName */ .Cs)(step, report.suites);
    if (!isDefault || !(0,_review_js__WEBPACK_IMPORTED_MODULE_5__/* .isInputsOnly */ .Eq)(report.suites))
        await (0,_artifact_js__WEBPACK_IMPORTED_MODULE_1__/* .uploadArtifact */ .mz)(name, [resultsPath]);
    return (0,_conclude_js__WEBPACK_IMPORTED_MODULE_2__/* .conclude */ .E)(step, report, {
        home: review.home,
        resultsPath,
        verdicts: [],
        isRecheck: (0,_event_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecheck */ .CQ)(event),
    });
}


/***/ }),

/***/ 79809:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ conclude),
/* harmony export */   a: () => (/* binding */ stickyCommentFor)
/* harmony export */ });
/* harmony import */ var _core_status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85009);
/* harmony import */ var _handoff_fill_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62989);
/* harmony import */ var _handoff_instructions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40913);
/* harmony import */ var _report_comment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60236);
/* harmony import */ var _suites_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72181);
/* harmony import */ var _job_output_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37439);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(29134);
/* harmony import */ var _suite_adapter_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(54836);








/** The end of `check` and `publish`: fill, post, tell the runner, and decide the exit code. */
async function conclude(step, open, ending) {
    const catalog = await (0,_suites_index_js__WEBPACK_IMPORTED_MODULE_4__/* .catalogOf */ .Hh)(open);
    const sticky = await stickyCommentFor(step, open, ending.home);
    const fault = (0,_handoff_instructions_js__WEBPACK_IMPORTED_MODULE_2__/* .internalErrorComment */ .D)(open, catalog);
    if (fault) {
        _step_js__WEBPACK_IMPORTED_MODULE_6__/* .log */ .R.warning(fault.slice(fault.indexOf('\n') + 1));
        await sticky?.post(fault, { mayCreate: true });
        return 2;
    }
    const memory = sticky && open.needs_agent ? await __webpack_require__.e(/* import() */ 4381).then(__webpack_require__.bind(__webpack_require__, 34381)) : undefined;
    const earlier = memory && !ending.isRecheck ? memory.recall(open, catalog, await sticky?.currentBody()) : [];
    const verdicts = memory?.mergeVerdicts(earlier, ending.verdicts) ?? ending.verdicts;
    const { report, warnings } = (0,_handoff_fill_js__WEBPACK_IMPORTED_MODULE_1__/* .fill */ .GS)(open, verdicts);
    warnings.slice(0, 50).forEach((warning) => _step_js__WEBPACK_IMPORTED_MODULE_6__/* .log */ .R.warning(warning));
    const state = memory?.remember(open, catalog, verdicts) ?? '';
    const body = (0,_report_comment_js__WEBPACK_IMPORTED_MODULE_3__/* .renderComment */ .wQ)(report, catalog, { reserved: state.length });
    const isEmpty = report.packages.length + report.subjects.length + report.incomplete.length === 0;
    const posted = await sticky?.post(body + state, { mayCreate: !isEmpty });
    const resultsPath = ending.resultsPath ?? (await (0,_job_output_js__WEBPACK_IMPORTED_MODULE_5__/* .writeResults */ .KB)(report, catalog));
    const commentPath = isEmpty ? '' : await (0,_job_output_js__WEBPACK_IMPORTED_MODULE_5__/* .writeBeside */ .Ae)(resultsPath, 'comment.md', body);
    (0,_job_output_js__WEBPACK_IMPORTED_MODULE_5__/* .annotate */ .fz)(report, catalog);
    await (0,_job_output_js__WEBPACK_IMPORTED_MODULE_5__/* .writeSummary */ .Sy)(report, catalog);
    (0,_job_output_js__WEBPACK_IMPORTED_MODULE_5__/* .setOutputs */ .n0)({ ...report, needs_agent: step.mode === 'check' && open.needs_agent }, { 'results-path': resultsPath, 'comment-url': posted?.url ?? '' });
    let { failOn } = step;
    for (const adapter of await Promise.all(report.suites.map(_suite_adapter_js__WEBPACK_IMPORTED_MODULE_7__/* .adapterFor */ .f))) {
        (0,_job_output_js__WEBPACK_IMPORTED_MODULE_5__/* .setOutputs */ .n0)(undefined, adapter.outputs?.(report, step.inputs, { commentPath }) ?? {});
        failOn = adapter.failOn?.(step.inputs) ?? failOn;
    }
    return posted?.failed && step.comment === 'always' ? 2 : (0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .exitCodeOf */ .FO)(report, failOn);
}
async function stickyCommentFor(step, report, home) {
    if (!home || report.pr_number === null || step.comment === 'never')
        return undefined;
    const { StickyComment } = await __webpack_require__.e(/* import() */ 6770).then(__webpack_require__.bind(__webpack_require__, 96770));
    return new StickyComment(home, report, step.comment);
}


/***/ }),

/***/ 33566:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AQ: () => (/* binding */ requestedNumber),
/* harmony export */   CQ: () => (/* binding */ isRecheck),
/* harmony export */   j_: () => (/* binding */ readEvent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72020);



function readEvent(env = process.env) {
    const name = env.GITHUB_EVENT_NAME ?? '';
    if (!env.GITHUB_EVENT_PATH)
        return { name };
    try {
        return { ...JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(env.GITHUB_EVENT_PATH, 'utf8')), name };
    }
    catch (error) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`Cannot read the event in GITHUB_EVENT_PATH: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}.`);
    }
}
/** The pull request that a person asked for by number, if any. */
function requestedNumber(inputs, event) {
    const dispatched = event.inputs?.pull_request_number;
    const given = inputs.get('pull-request-number') ??
        (typeof dispatched === 'string' ? dispatched.trim() : JSON.stringify(dispatched ?? undefined));
    if (!given)
        return undefined;
    if (/^#?[1-9]\d{0,9}$/.test(given))
        return Number(given.replace('#', ''));
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`"${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .truncate */ .xv)(given, 50)}" is not a pull request number. Give a whole number, such as 123.`);
}
/** A person started this check by hand, so the agent is asked again. */
function isRecheck(event) {
    return (event.workflow_run?.event ?? event.name) === 'workflow_dispatch';
}


/***/ }),

/***/ 37439:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $B: () => (/* binding */ scratchFolder),
/* harmony export */   Ae: () => (/* binding */ writeBeside),
/* harmony export */   KB: () => (/* binding */ writeResults),
/* harmony export */   Sy: () => (/* binding */ writeSummary),
/* harmony export */   fz: () => (/* binding */ annotate),
/* harmony export */   j2: () => (/* binding */ NO_RESULTS),
/* harmony export */   n0: () => (/* binding */ setOutputs)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28524);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72020);
/* harmony import */ var _handoff_results_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14480);
/* harmony import */ var _report_comment_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(60236);
/* harmony import */ var _report_problems_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(53300);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(65655);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(29134);












/** GitHub shows ten of each severity on the diff; the log shows the rest of these. */
const MAX_ANNOTATIONS = 50;
/** The outputs of a step that found nothing to post. */
const NO_RESULTS = {
    'needs-agent': 'false',
    'pull-request-number': '',
    'results-path': '',
    'subject-count': '0',
};
function scratchFolder() {
    return (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(process.env.RUNNER_TEMP || (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'prevet-'));
}
async function writeResults(report, catalog) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(await scratchFolder(), 'results.json');
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)(path, `${JSON.stringify((0,_handoff_results_js__WEBPACK_IMPORTED_MODULE_6__/* .toResults */ .Q)(report, catalog), null, 2)}\n`);
    return path;
}
async function writeBeside(sibling, name, text) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(sibling), name);
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)(path, text);
    return path;
}
async function writeSummary(report, catalog) {
    if (!process.env.GITHUB_STEP_SUMMARY)
        return;
    const text = (0,_report_comment_js__WEBPACK_IMPORTED_MODULE_7__/* .renderComment */ .wQ)(report, catalog, { limit: _report_comment_js__WEBPACK_IMPORTED_MODULE_7__/* .SUMMARY_LIMIT */ .Jt, overflow: 'results.json' });
    try {
        await _actions_core__WEBPACK_IMPORTED_MODULE_3__.summary.addRaw(text, true).write();
    }
    catch (error) {
        _step_js__WEBPACK_IMPORTED_MODULE_10__/* .log */ .R.warning(`The job summary was not written: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`);
    }
}
/** Prints the report to the log, and marks the lines at fault. */
function annotate(report, catalog) {
    _actions_core__WEBPACK_IMPORTED_MODULE_3__.info((0,_report_text_js__WEBPACK_IMPORTED_MODULE_9__/* .renderText */ .S)(report, catalog, { colour: false }).trimEnd());
    const problems = (0,_report_problems_js__WEBPACK_IMPORTED_MODULE_8__/* .problemsOf */ .G)(report).filter(({ severity }) => severity !== 'note');
    for (const [severity, group] of (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .groupBy */ .$z)(problems, (problem) => problem.severity)) {
        for (const { message, remedy, rule, path, line, column, external } of group.slice(0, MAX_ANNOTATIONS)) {
            const place = path && !external ? { file: path, startLine: line, startColumn: column } : {};
            _actions_core__WEBPACK_IMPORTED_MODULE_3__[severity === 'error' ? 'error' : 'warning']((0,_core_text_js__WEBPACK_IMPORTED_MODULE_5__/* .truncate */ .xv)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(`${message} ${remedy ?? ''}`), 4000), { title: (0,_core_text_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(rule), ...place });
        }
    }
    for (const reason of report.incomplete.slice(0, MAX_ANNOTATIONS))
        _actions_core__WEBPACK_IMPORTED_MODULE_3__.error((0,_core_text_js__WEBPACK_IMPORTED_MODULE_5__/* .printable */ .g$)(reason), { title: 'prevet did not finish' });
}
function setOutputs(report, others) {
    const common = report && {
        status: report.status,
        'needs-agent': String(report.needs_agent),
        'subject-count': String(report.packages.length + report.subjects.length),
        'pull-request-number': String(report.pr_number ?? ''),
    };
    for (const [name, value] of Object.entries({ ...common, ...others }))
        _actions_core__WEBPACK_IMPORTED_MODULE_3__.setOutput(name, value);
}


/***/ }),

/***/ 36769:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28524);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72020);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29134);




const MODES = {
    check: () => Promise.resolve(/* import() eager */).then(__webpack_require__.bind(__webpack_require__, 61222)),
    prepare: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(1306), __webpack_require__.e(1957)]).then(__webpack_require__.bind(__webpack_require__, 71957)),
    publish: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(1306), __webpack_require__.e(4001)]).then(__webpack_require__.bind(__webpack_require__, 74001)),
};
async function main() {
    try {
        const step = (0,_step_js__WEBPACK_IMPORTED_MODULE_3__/* .readStep */ .j)();
        process.exitCode = await (await MODES[step.mode]()).run(step);
    }
    catch (error) {
        _actions_core__WEBPACK_IMPORTED_MODULE_0__.error((0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .describeFailure */ .Ic)(error)), { title: 'prevet could not run' });
        process.exitCode = 2;
    }
}


/***/ }),

/***/ 7664:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eq: () => (/* binding */ isInputsOnly),
/* harmony export */   MT: () => (/* binding */ reviewOfEvent),
/* harmony export */   OD: () => (/* binding */ runReview),
/* harmony export */   pB: () => (/* binding */ reviewOfPull),
/* harmony export */   yz: () => (/* binding */ openHome)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_model_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44146);
/* harmony import */ var _core_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32721);
/* harmony import */ var _core_runner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4473);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53191);
/* harmony import */ var _suites_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72181);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33566);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(29134);
/* harmony import */ var _suite_adapter_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(54836);









const NO_COMMIT = /^0+$/;
function isInputsOnly(suites) {
    return suites?.length === 1 && suites[0] === 'inputs';
}
async function openHome(step) {
    const name = process.env.GITHUB_REPOSITORY;
    if (!step.token)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('The input "github-token" is empty. Leave it out to use the workflow\'s own token, or pass one.');
    if (!name)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('GITHUB_REPOSITORY is not set. Outside GitHub Actions, use the prevet command.');
    const { HomeRepository } = await Promise.all(/* import() */[__webpack_require__.e(2393), __webpack_require__.e(3934)]).then(__webpack_require__.bind(__webpack_require__, 78956));
    return new HomeRepository(name, { env: process.env, githubToken: step.token, log: _step_js__WEBPACK_IMPORTED_MODULE_6__/* .log */ .R });
}
/** Works out from the event what is to be checked. */
async function reviewOfEvent(step, event) {
    const isLocal = step.suites !== undefined && !step.suites.includes(_core_model_js__WEBPACK_IMPORTED_MODULE_8__/* .PACKAGE_SUITE */ .M) && !(step.token && event.name);
    if (isLocal || (isInputsOnly(step.suites) && step.comment !== 'always'))
        return reviewOfWorkspace(step);
    const requested = (0,_event_js__WEBPACK_IMPORTED_MODULE_5__/* .requestedNumber */ .AQ)(step.inputs, event);
    const number = requested ?? event.pull_request?.number;
    const home = await openHome(step);
    if (number !== undefined) {
        // The description is read afresh, since a job that is run again replays its old event.
        const pull = await home.pullRequest(number);
        return reviewOfPull(step, home, pull, number === event.pull_request?.number ? event.pull_request.head?.sha : undefined);
    }
    const head = event.merge_group?.head_sha ??
        (event.name === 'push' ? event.after : undefined) ??
        process.env.GITHUB_SHA;
    const before = event.merge_group?.base_sha ?? (event.name === 'push' ? event.before : undefined);
    if (head && NO_COMMIT.test(head))
        return reviewOf(step, home, { base: before, head: before });
    const base = before && NO_COMMIT.test(before) ? (event.repository?.default_branch ?? 'HEAD') : before;
    const review = await reviewOf(step, home, { base, head });
    if (review.context.change || !review.suites.includes(_core_model_js__WEBPACK_IMPORTED_MODULE_8__/* .PACKAGE_SUITE */ .M))
        return review;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`The event "${event.name}" names no change to check. Set the input "pull-request-number", or give the workflow_dispatch trigger an input named pull_request_number.`);
}
function reviewOfPull(step, home, pull, head = pull.head.sha) {
    return reviewOf(step, home, { base: pull.base.sha, head, pull });
}
async function reviewOf(step, home, { base, head, pull }) {
    const { readPolicy } = await __webpack_require__.e(/* import() */ 5802).then(__webpack_require__.bind(__webpack_require__, 75802));
    const [policy, source] = await Promise.all([
        readPolicy(home, step.inputs.get('config-file'), pull ? [pull.base.ref, pull.base.sha] : [base ?? head]),
        base && head ? home.changeBetween(base, head, pull) : { tree: home.tree(head) },
    ]);
    return {
        home,
        context: { ...runnerContext(step), policy, ...source },
        suites: step.suites ?? policy.suites ?? [_core_model_js__WEBPACK_IMPORTED_MODULE_8__/* .PACKAGE_SUITE */ .M],
        origin: {
            pr_number: pull?.number ?? null,
            head_sha: pull && head ? head : null,
            commit_url: head && home.commitUrl(head),
        },
    };
}
/** For suites that need nothing from GitHub. */
async function reviewOfWorkspace(step) {
    const context = runnerContext(step);
    const tree = (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .folderTree */ .jD)(context.workspace);
    const policy = isInputsOnly(step.suites)
        ? _core_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_POLICY */ .zj
        : await (await __webpack_require__.e(/* import() */ 6900).then(__webpack_require__.bind(__webpack_require__, 76900))).policyIn(tree, step.inputs.get('config-file'));
    return {
        context: { ...context, policy, tree },
        suites: step.suites ?? [],
        origin: { pr_number: null, head_sha: null },
    };
}
function runnerContext(step) {
    const { env } = process;
    return {
        workspace: env.GITHUB_WORKSPACE || process.cwd(),
        offline: false,
        now: new Date(),
        env,
        githubToken: step.token,
        log: _step_js__WEBPACK_IMPORTED_MODULE_6__/* .log */ .R,
    };
}
async function runReview(step, { context, suites, origin }) {
    const runs = await Promise.all((await (0,_suites_index_js__WEBPACK_IMPORTED_MODULE_4__/* .loadSuites */ ._k)(suites)).map(async (suite) => ({
        suite,
        options: await (await (0,_suite_adapter_js__WEBPACK_IMPORTED_MODULE_7__/* .adapterFor */ .f)(suite.name)).options?.(step.inputs, context),
    })));
    return (0,_core_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .runSuites */ .$8)(runs, context, { defer: step.defer, origin });
}


/***/ }),

/***/ 29134:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ log),
/* harmony export */   j: () => (/* binding */ readStep)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28524);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _core_policy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32721);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72020);




const inputs = {
    get: (name) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__.getInput)(name.replaceAll('_', '-')) || (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__.getInput)(name.replaceAll('-', '_')) || undefined,
    flag: (name) => (inputs.get(name) === undefined ? undefined : choice(name, ['true', 'false']) === 'true'),
};
/** The first value is the default. */
function choice(name, values, fallback = values[0]) {
    const given = inputs.get(name);
    const value = values.find((candidate) => candidate === (given?.toLowerCase() ?? fallback));
    if (value)
        return value;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`The input "${name}" must be one of ${values.join(', ')}, not "${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .truncate */ .xv)(given ?? '', 50)}".`);
}
function readStep() {
    const suites = inputs
        .get('suites')
        ?.toLowerCase()
        .split(/[\s,]+/)
        .filter(Boolean);
    return {
        mode: choice('mode', ['check', 'prepare', 'publish']),
        suites: suites?.length
            ? suites
            : (inputs.get('inputs') ?? inputs.get('action-path'))
                ? ['inputs']
                : undefined,
        token: inputs.get('github-token'),
        defer: choice('defer', _core_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFER_MODES */ .Y3, 'security'),
        comment: inputs.flag('post_comment') === false ? 'never' : choice('comment', ['auto', 'always', 'never']),
        failOn: choice('fail-on', _core_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .FAIL_ON */ .d$),
        inputs,
    };
}
const log = {
    debug: (message) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__.isDebug)() || process.env.ACTIONS_STEP_DEBUG?.toLowerCase() === 'true'
        ? (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__.debug)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(message))
        : undefined,
    info: (message) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__.info)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(message)),
    warning: (message) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__.warning)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(message)),
    progress(label, done, total) {
        if (done % 50 === 0)
            log.info(`${label}: ${done} of ${total}`);
    },
};


/***/ }),

/***/ 54836:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ adapterFor)
/* harmony export */ });
// A validation step is short enough for each chunk that it loads to count.
const ADAPTERS = {
    integrations: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(3538), __webpack_require__.e(2503)]).then(__webpack_require__.bind(__webpack_require__, 86815)),
    portal: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(2920), __webpack_require__.e(1374)]).then(__webpack_require__.bind(__webpack_require__, 31374)),
    inputs: () => Promise.resolve(/* import() eager */).then(__webpack_require__.bind(__webpack_require__, 52085)),
    commands: () => __webpack_require__.e(/* import() */ 7958).then(__webpack_require__.bind(__webpack_require__, 87958)),
};
async function adapterFor(suite) {
    return (await ADAPTERS[suite]?.())?.adapter ?? {};
}


/***/ }),

/***/ 52085:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   adapter: () => (/* binding */ adapter)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);
/* harmony import */ var _suites_inputs_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85933);
/* harmony import */ var _job_output_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37439);




/** An output is often passed on through the environment, where Linux allows 128 kB a variable. */
const MAX_OUTPUT = 30_000;
const SOURCE = 'The input "inputs"';
const adapter = {
    options(inputs, { workspace, env }) {
        const actionType = inputs.get('action-type') ?? inputs.get('action');
        // Outputs are set as soon as they are known: a broken file ends the step before any report.
        const observe = (result) => (0,_job_output_js__WEBPACK_IMPORTED_MODULE_3__/* .setOutputs */ .n0)(undefined, outputsOf(result instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb ? unfinished(result, actionType) : result));
        try {
            inputs.flag('fail-on-error');
            const json = valuesJson(inputs);
            if (json === undefined)
                return undefined;
            return {
                sets: [(0,_suites_inputs_values_js__WEBPACK_IMPORTED_MODULE_2__/* .asInputValues */ .PZ)((0,_suites_inputs_values_js__WEBPACK_IMPORTED_MODULE_2__/* .parseSecretJson */ .g4)(json, SOURCE), SOURCE)],
                actionPath: inputs.get('action-path') ?? (actionType ? undefined : env.GITHUB_ACTION_PATH || undefined),
                actionType,
                rulesFile: inputs.get('rules-file'),
                cwd: workspace,
                observe,
            };
        }
        catch (error) {
            if (error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb)
                observe(error);
            throw error;
        }
    },
    failOn: (inputs) => (inputs.flag('fail-on-error') === false ? 'never' : undefined),
};
/** Undefined where the suite is one of several in a review, and checks the repository's rules files. */
function valuesJson(inputs) {
    const json = inputs.get('inputs');
    const isValidationStep = inputs.get('suites')?.toLowerCase() === 'inputs' ||
        ['action-path', 'action-type', 'action', 'rules-file'].some((name) => inputs.get(name));
    if (json !== undefined || !isValidationStep)
        return json;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${SOURCE} is empty. Set it to \${{ toJSON(inputs) }}.`);
}
function unfinished({ message }, action = '') {
    return { action, valid: false, errors: message.split('\n'), inputs: 0, rules: 0 };
}
function outputsOf({ action, valid, errors, inputs, rules }) {
    const error = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(errors.map(_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN).join('; '), MAX_OUTPUT);
    const result = valid ? 'passed' : `failed with ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(errors.length, 'error')}`;
    return {
        'validation-status': valid ? 'success' : 'failure',
        valid: String(valid),
        action: (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(action),
        inputs_validated: String(inputs),
        error,
        'error-message': error,
        errors: String(errors.length),
        'errors-found': String(errors.length),
        result,
        'validation-result': result,
        rules: String(rules),
        'rules-applied': String(rules),
    };
}


/***/ }),

/***/ 75478:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Ic: () => (/* binding */ getOrCreate),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   u4: () => (/* binding */ isRecord)
/* harmony export */ });
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        getOrCreate(groups, keyOf(item), () => []).push(item);
    return groups;
}
function getOrCreate(map, key, create) {
    let value = map.get(key);
    if (value === undefined && !map.has(key))
        map.set(key, (value = create()));
    return value;
}
function unique(items) {
    return [...new Set(items)];
}
/** Runs `compute` on the first call only. */
function once(compute) {
    let memo;
    return () => (memo ??= { value: compute() }).value;
}
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}


/***/ }),

/***/ 53191:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   d7: () => (/* binding */ toPosix),
/* harmony export */   gZ: () => (/* binding */ MAX_FILE_BYTES),
/* harmony export */   jD: () => (/* binding */ folderTree),
/* harmony export */   wh: () => (/* binding */ readNamedFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72020);






/** GitHub serves no larger file, so every kind of tree shares this limit. */
const MAX_FILE_BYTES = 100 * 1024 * 1024;
const UNLISTED = new Set(['.git', 'node_modules']);
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);
function toPosix(path) {
    return path.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep).join('/');
}
function isInside(folder, path) {
    const route = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(folder, path);
    return route !== '..' && !route.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_2__.sep}`) && !(0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(route);
}
/** A folder on disk. A path or link that leads out of it reads as absent. */
function folderTree(folder) {
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder);
    const realRoot = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.realpath)(root));
    return {
        root,
        async read(path) {
            try {
                // Handing three short calls to the thread pool takes several times as long as making them.
                const real = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, path));
                const info = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(real);
                if (!isInside(await realRoot(), real) || !info.isFile())
                    return null;
                if (info.size > MAX_FILE_BYTES)
                    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${path} is larger than the limit of 100 MB.`);
                return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(real);
            }
            catch (error) {
                if (ABSENT.has((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) ?? ''))
                    return null;
                throw error;
            }
        },
        list: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(async () => (await walk(root, '')).sort(_core_text_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)),
    };
}
async function walk(root, prefix) {
    const entries = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, prefix), { withFileTypes: true });
    const nested = await Promise.all(entries
        .filter((entry) => !UNLISTED.has(entry.name))
        .map(async (entry) => entry.isDirectory() ? walk(root, `${prefix}${entry.name}/`) : [prefix + entry.name]));
    return nested.flat();
}
/** Reads a file that the user named. `role` says what it is for, as in "the policy file". */
async function readNamedFile(path, role, maxBytes = MAX_FILE_BYTES) {
    try {
        if ((await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(path)).size > maxBytes)
            throw new Error(`it is larger than the limit of ${maxBytes} bytes`);
        return await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(path);
    }
    catch (error) {
        const causes = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`Cannot read ${role} ${path}: ${causes[(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) ?? ''] ?? (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}.`);
    }
}


/***/ }),

/***/ 40913:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ internalErrorComment),
/* harmony export */   t: () => (/* binding */ instructionsFor)
/* harmony export */ });
/* harmony import */ var _report_comment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60236);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54285);
/* harmony import */ var _fill_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62989);



function instructionsFor(catalog, suite, kind) {
    return catalog.find(({ name }) => name === suite)?.checks.find((check) => check.kind === kind)?.agent
        ?.instructions;
}
const MAX_LISTED = 20;
/** The comment to post in place of the report if a deferred cell is of a kind that no agent can settle. */
function internalErrorComment(report, catalog) {
    const orphans = (0,_fill_js__WEBPACK_IMPORTED_MODULE_2__/* .deferredCells */ .PK)(report).filter(({ subject, kind }) => !instructionsFor(catalog, subject.suite, kind));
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

/***/ 85933:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PZ: () => (/* binding */ asInputValues),
/* harmony export */   Ws: () => (/* binding */ MAX_VALUES_BYTES),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   g4: () => (/* binding */ parseSecretJson),
/* harmony export */   yW: () => (/* binding */ effectiveValues)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _syntax_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67947);
/* harmony import */ var _syntax_input_rules_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42814);
/* harmony import */ var _syntax_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29249);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36575);






const MAX_VALUES_BYTES = 16 * 1024 * 1024;
/** Parses JSON that may hold secrets: an error gives a position, and quotes nothing. */
function parseSecretJson(text, source) {
    try {
        return (0,_syntax_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .V)(text).value;
    }
    catch (error) {
        if (!(error instanceof _syntax_positions_js__WEBPACK_IMPORTED_MODULE_4__/* .ParseError */ .m))
            throw error;
        const { line = 1, column = 1 } = error.position ?? {};
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${source} is not valid JSON (line ${line}, column ${column}). Pass what \${{ toJSON(inputs) }} gives.`);
    }
}
/** `toJSON(inputs)` is null where there are no inputs. */
function asInputValues(data, source) {
    if (data === null)
        return {};
    if ((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(data))
        return data;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${source} must be a JSON object of names and values.`);
}
function textOf(value) {
    if (value === undefined || value === null)
        return '';
    return typeof value === 'string' ? value : JSON.stringify(value);
}
/** The values as the action would see them. Two spellings of a name with one value count once. */
function effectiveValues(given, { action }) {
    const entries = Object.entries(given).filter(([, value]) => value !== undefined);
    if (entries.length > _syntax_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_INPUTS */ .VL) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`There are ${entries.length} inputs, more than the limit of ${_syntax_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_INPUTS */ .VL}.`);
    }
    const values = [];
    const seen = new Map();
    for (const [name, value] of entries) {
        const text = textOf(value);
        const texts = seen.get((0,_syntax_input_rules_names_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(name)) ?? new Set();
        if (!texts.has(text))
            values.push({ name, text });
        seen.set((0,_syntax_input_rules_names_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(name), texts.add(text));
    }
    for (const [key, { name, default: text }] of action?.inputs ?? []) {
        if (!seen.has(key) && text !== undefined)
            values.push({ name, text, isDefault: true });
    }
    return values;
}


/***/ }),

/***/ 67947:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bh: () => (/* binding */ CUSTOM_VALIDATOR_FILES),
/* harmony export */   CI: () => (/* binding */ RULES_FILES),
/* harmony export */   Cr: () => (/* binding */ BrokenFile),
/* harmony export */   JN: () => (/* binding */ ACTION_FILES),
/* harmony export */   VL: () => (/* binding */ MAX_INPUTS)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);

const MAX_INPUTS = 1000;
const ACTION_FILES = ['action.yml', 'action.yaml'];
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

/***/ 29249:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ readJson)
/* harmony export */ });
/* unused harmony export MAX_JSON_DEPTH */
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);

const MAX_JSON_DEPTH = 500;
/** Strict JSON as plain data. Positions are worked out only when asked for. Throws `ParseError`. */
function readJson(text) {
    const position = (0,_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .locator */ .f)(text);
    let value;
    try {
        value = JSON.parse(text);
    }
    catch {
        // V8's message often has no position, so the scanner finds the fault again.
        scanJson(text);
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .m('not valid JSON', position(0));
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
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .m(message, (0,_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .locator */ .f)(text)(offset));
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


/***/ }),

/***/ 36575:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ locator),
/* harmony export */   m: () => (/* binding */ ParseError)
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


/***/ })

};
