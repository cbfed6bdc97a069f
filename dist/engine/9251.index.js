export const id = 9251;
export const ids = [9251,8414,5454,3073];
export const modules = {

/***/ 48338:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cs: () => (/* binding */ artifactName),
/* harmony export */   GJ: () => (/* binding */ verifiedName),
/* harmony export */   d9: () => (/* binding */ downloadOwnResults),
/* harmony export */   mz: () => (/* binding */ uploadArtifact)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74296);
/* harmony import */ var _core_model_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44146);
/* harmony import */ var _report_comment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78147);
/* harmony import */ var _job_output_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37439);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(29134);








const DEFAULT_NAME = 'prevet-results';
const RETENTION_DAYS = 7;
const UPLOAD_SECONDS = 12;
const SLOW_BYTES_A_SECOND = 100_000;
function artifactName(step, suites) {
    const given = step.inputs.get('artifact-name') ?? DEFAULT_NAME;
    if (given !== DEFAULT_NAME)
        return { name: given, isDefault: false };
    const key = (0,_report_comment_js__WEBPACK_IMPORTED_MODULE_4__/* .reportKey */ .y1)(suites);
    return { name: key === _core_model_js__WEBPACK_IMPORTED_MODULE_7__/* .PACKAGE_SUITE */ .M ? DEFAULT_NAME : `${DEFAULT_NAME}-${key}`, isDefault: true };
}
/** What `prepare` uploads, kept apart from what the first workflow claimed. */
function verifiedName(name) {
    return `${name}-verified`;
}
function hasArtifactService() {
    return Boolean(process.env.ACTIONS_RUNTIME_TOKEN && process.env.ACTIONS_RESULTS_URL);
}
/**
 * Uploads files that share a folder. The report does not depend on it, so a failure only warns.
 * @param isAwaited Another workflow or job has nothing to go on without it.
 */
async function uploadArtifact(name, files, isAwaited) {
    try {
        if (!hasArtifactService())
            throw new Error('artifacts are not supported on this runner');
        const { default: artifacts } = await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(7171), __webpack_require__.e(4600), __webpack_require__.e(1351), __webpack_require__.e(6118), __webpack_require__.e(8787)]).then(__webpack_require__.bind(__webpack_require__, 48787));
        const upload = artifacts.uploadArtifact(name, files, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(files[0]), {
            retentionDays: RETENTION_DAYS,
        });
        await Promise.race([upload, giveUpAfter(await secondsFor(files))]);
    }
    catch (error) {
        const loss = isAwaited ? 'A second workflow or job that reads it will have nothing to post. ' : '';
        _step_js__WEBPACK_IMPORTED_MODULE_6__/* .log */ .R.warning(`The artifact ${name} was not uploaded: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}. ${loss}The results are in the file that the output results-path names.`);
    }
}
async function secondsFor(files) {
    const sizes = await Promise.all(files.map(async (file) => (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(file)).size));
    return UPLOAD_SECONDS + Math.floor(sizes.reduce((sum, size) => sum + size) / SLOW_BYTES_A_SECOND);
}
// The library retries for over a minute, and cannot be stopped. `main` ends the process without waiting for it.
async function giveUpAfter(seconds) {
    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(seconds * 1000, undefined, { ref: false });
    throw new Error(`the service did not take it within ${seconds} seconds`);
}
/** The path of the results.json that an earlier step or job of this same run uploaded, if one did. */
async function downloadOwnResults(name) {
    if (!hasArtifactService())
        return undefined;
    try {
        const { default: artifacts } = await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(7171), __webpack_require__.e(4600), __webpack_require__.e(1351), __webpack_require__.e(6118), __webpack_require__.e(8787)]).then(__webpack_require__.bind(__webpack_require__, 48787));
        const { artifact } = await artifacts.getArtifact(name);
        const path = await (0,_job_output_js__WEBPACK_IMPORTED_MODULE_5__/* .scratchFolder */ .$B)();
        await artifacts.downloadArtifact(artifact.id, { path });
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, 'results.json');
    }
    catch (error) {
        _step_js__WEBPACK_IMPORTED_MODULE_6__/* .log */ .R.debug(`This run has no artifact ${name}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
        return undefined;
    }
}


/***/ }),

/***/ 44039:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ conclude),
  a: () => (/* binding */ stickyCommentFor)
});

// EXTERNAL MODULE: ./src/core/model.ts
var model = __webpack_require__(44146);
// EXTERNAL MODULE: ./src/core/status.ts
var core_status = __webpack_require__(85009);
// EXTERNAL MODULE: ./src/handoff/fill.ts
var fill = __webpack_require__(62989);
// EXTERNAL MODULE: ./src/handoff/instructions.ts
var instructions = __webpack_require__(40913);
// EXTERNAL MODULE: ./src/report/comment.ts + 2 modules
var comment = __webpack_require__(78147);
// EXTERNAL MODULE: ./src/engine/suites.ts
var suites = __webpack_require__(21269);
// EXTERNAL MODULE: ./src/action/job-output.ts
var job_output = __webpack_require__(37439);
// EXTERNAL MODULE: ./src/action/step.ts
var action_step = __webpack_require__(29134);
// EXTERNAL MODULE: ./src/engine/steps.ts
var steps = __webpack_require__(54277);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/report/headline.ts
var headline = __webpack_require__(14512);
// EXTERNAL MODULE: ./src/report/sections.ts
var sections = __webpack_require__(43844);
// EXTERNAL MODULE: ./src/services/github/comments.ts
var comments = __webpack_require__(27630);
;// CONCATENATED MODULE: ./src/action/commit-status.ts







const MAX_DESCRIPTION = 140;
const STATES = ['success', 'failure', 'error'];
/**
 * Sets the status `prevet` from a settled report, if the step asks for it. It is never pending, so an agent that
 * does not answer holds nothing up. False if it could not be set.
 */
async function setCommitStatus(step, home, report, catalog, url) {
    const sha = report.head_sha ?? /\/commit\/([\da-f]{40,64})$/.exec(report.commit_url ?? '')?.[1];
    if (!step.commitStatus || !home || !sha || process.env.GH_AW_SAFE_OUTPUTS_STAGED === 'true')
        return true;
    const { sentence } = (0,headline/* headlineOf */.g)(report, (0,sections/* sectionsOf */.Ks)(report, catalog));
    try {
        await (0,comments/* createStatus */.JB)(home, sha, {
            context: 'prevet',
            // A step that is told never to fail still gives its verdict here.
            state: STATES[(0,core_status/* exitCodeOf */.FO)(report, step.failOn === 'never' ? 'fail' : step.failOn)],
            // GitHub refuses characters of four bytes in a description.
            description: (0,core_text/* truncate */.xv)((0,core_text/* oneLine */.TN)(sentence).replace(/`|[\u{10000}-\u{10ffff}]/gu, ''), MAX_DESCRIPTION),
            target_url: url,
        });
        return true;
    }
    catch (error) {
        if (!(error instanceof comments/* CommentRefused */.IW || error instanceof errors/* ServiceUnavailable */.Iq))
            throw error;
        action_step/* log */.R.warning(`The commit status was not set: ${error.message}`);
        return false;
    }
}

;// CONCATENATED MODULE: ./src/action/conclude.ts










/** The end of `check` and `publish`: fill, post, tell the runner, and decide the exit code. */
async function conclude(step, open, ending) {
    const catalog = await (0,suites/* catalogOf */.Hh)(open);
    const sticky = await stickyCommentFor(step, open, ending.home);
    const fault = (0,instructions/* internalErrorComment */.D)(open, catalog);
    if (fault) {
        action_step/* log */.R.warning(fault.slice(fault.indexOf('\n') + 1));
        await sticky?.post(fault, { mayCreate: true });
        await setCommitStatus(step, ending.home, { ...open, incomplete: ['An internal error.'] }, catalog);
        return { exitCode: 2, isPosted: true };
    }
    const memory = sticky && open.needs_agent ? await __webpack_require__.e(/* import() */ 4381).then(__webpack_require__.bind(__webpack_require__, 34381)) : undefined;
    const earlier = memory && !ending.isRecheck ? memory.recall(open, catalog, await sticky?.currentBody()) : [];
    const verdicts = memory?.mergeVerdicts(earlier, ending.verdicts) ?? ending.verdicts;
    const { report, warnings } = (0,fill/* fill */.GS)(open, verdicts);
    warnings.slice(0, 50).forEach((warning) => action_step/* log */.R.warning(warning));
    const state = memory?.remember(open, catalog, verdicts) ?? '';
    const isAdvisory = step.mode === 'check' && step.failOn === 'never';
    const body = (0,comment/* renderComment */.wQ)(report, catalog, { reserved: state.length, isAdvisory });
    const isEmpty = report.packages.length + report.subjects.length + report.incomplete.length === 0;
    const posted = await sticky?.post(body + state, { mayCreate: isWorthAComment(step, report) });
    const isStatusSet = await setCommitStatus(step, ending.home, report, catalog, posted?.url);
    const resultsPath = ending.resultsPath ?? (await (0,job_output/* writeResults */.KB)(report, catalog));
    const commentPath = isEmpty ? '' : await (0,job_output/* writeBeside */.Ae)(resultsPath, 'comment.md', body);
    (0,job_output/* annotate */.fz)(report, catalog);
    await (0,job_output/* writeSummary */.Sy)(report, catalog, { isAdvisory });
    const isWaiting = step.mode === 'check' && open.needs_agent;
    (0,job_output/* setOutputs */.n0)({ ...report, needs_agent: isWaiting, all_clear: report.all_clear && !isWaiting }, { 'results-path': resultsPath, 'comment-url': posted?.url ?? '' });
    let { failOn } = step;
    for (const adapter of await Promise.all(report.suites.map(steps/* adapterFor */.f))) {
        (0,job_output/* setOutputs */.n0)(undefined, adapter.outputs?.(report, step.inputs, { commentPath }) ?? {});
        failOn = adapter.failOn?.(step.inputs) ?? failOn;
    }
    const isUnsaid = !isStatusSet || (posted?.failed && step.comment === 'always');
    return {
        exitCode: isUnsaid ? 2 : (0,core_status/* exitCodeOf */.FO)(report, failOn),
        isPosted: posted !== undefined && !posted.failed,
    };
}
/** Whether a new comment is due. One that exists is always brought up to date. */
function isWorthAComment({ comment, failOn }, report) {
    if (comment === 'on-failure')
        return (0,core_status/* exitCodeOf */.FO)(report, failOn === 'never' ? 'fail' : failOn) > 0;
    return report.incomplete.length > 0 || (0,model/* allSubjects */.B)(report).some(({ quiet }) => !quiet);
}
async function stickyCommentFor(step, report, home) {
    if (!home || report.pr_number === null || step.comment === 'never')
        return undefined;
    const { StickyComment } = await __webpack_require__.e(/* import() */ 2751).then(__webpack_require__.bind(__webpack_require__, 52751));
    return new StickyComment(home, report, step.comment === 'always' ? 'always' : 'auto');
}


/***/ }),

/***/ 33566:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91659);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72020);
/* harmony import */ var _handoff_results_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14480);
/* harmony import */ var _report_comment_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(78147);
/* harmony import */ var _report_problems_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(53300);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(65655);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(29134);












/** GitHub shows ten of each severity on the diff; the log shows the rest of these. */
const MAX_ANNOTATIONS = 50;
/** The outputs of a step that found nothing to post. */
const NO_RESULTS = {
    'all-clear': 'false',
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
async function writeSummary(report, catalog, options) {
    if (!process.env.GITHUB_STEP_SUMMARY)
        return;
    const text = (0,_report_comment_js__WEBPACK_IMPORTED_MODULE_7__/* .renderComment */ .wQ)(report, catalog, { ...options, limit: _report_comment_js__WEBPACK_IMPORTED_MODULE_7__/* .SUMMARY_LIMIT */ .Jt, overflow: 'results.json' });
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
        'all-clear': String(report.all_clear === true),
        'head-sha': report.head_sha ?? '',
        'needs-agent': String(report.needs_agent),
        'subject-count': String(report.packages.length + report.subjects.length),
        'pull-request-number': String(report.pr_number ?? ''),
    };
    for (const [name, value] of Object.entries({ ...common, ...others }))
        _actions_core__WEBPACK_IMPORTED_MODULE_3__.setOutput(name, value);
}


/***/ }),

/***/ 7664:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eq: () => (/* binding */ isInputsOnly),
/* harmony export */   MT: () => (/* binding */ reviewOfEvent),
/* harmony export */   OD: () => (/* binding */ runReview),
/* harmony export */   pB: () => (/* binding */ reviewOfPull),
/* harmony export */   yz: () => (/* binding */ openHome)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_model_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(44146);
/* harmony import */ var _core_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32721);
/* harmony import */ var _core_runner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83709);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53191);
/* harmony import */ var _engine_suites_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(21269);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33566);
/* harmony import */ var _job_output_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37439);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(29134);
/* harmony import */ var _engine_steps_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(54277);
/* harmony import */ var _core_pauses_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(87080);











const pauses = new _core_pauses_js__WEBPACK_IMPORTED_MODULE_9__/* .Pauses */ .a();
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
    const { HomeRepository } = await Promise.all(/* import() */[__webpack_require__.e(8956), __webpack_require__.e(8480)]).then(__webpack_require__.bind(__webpack_require__, 78956));
    return new HomeRepository(name, { env: process.env, githubToken: step.token, pauses, log: _step_js__WEBPACK_IMPORTED_MODULE_7__/* .log */ .R });
}
/** Works out from the event what is to be checked. */
async function reviewOfEvent(step, event) {
    const isLocal = step.suites !== undefined && !step.suites.includes(_core_model_js__WEBPACK_IMPORTED_MODULE_10__/* .PACKAGE_SUITE */ .M) && !(step.token && event.name);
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
        // For an annotated tag, `after` is the tag's own id.
        (event.name === 'push' ? (event.head_commit?.id ?? event.after) : undefined) ??
        process.env.GITHUB_SHA;
    const before = event.merge_group?.base_sha ?? (event.name === 'push' ? event.before : undefined);
    if (head && NO_COMMIT.test(head))
        return reviewOf(step, home, { base: before, head: before });
    const base = before && NO_COMMIT.test(before) ? (event.repository?.default_branch ?? 'HEAD') : before;
    const review = await reviewOf(step, home, base ? { base, head } : namedRefs(step, head));
    if (review.context.change || !review.suites.includes(_core_model_js__WEBPACK_IMPORTED_MODULE_10__/* .PACKAGE_SUITE */ .M))
        return review;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`The event "${event.name}" names no change to check. Set the input "pull-request-number", or give the workflow_dispatch trigger an input named pull_request_number. To compare two refs, set "base-ref" and "head-ref".`);
}
/** What the inputs name, for an event that names no change. */
function namedRefs(step, own) {
    const [base, head] = ['base-ref', 'head-ref'].map((name) => step.inputs.get(name)?.replace(/^origin\//, ''));
    // For the integrations suite alone, `base_ref` is a ref of the checkout, which GitHub may not know.
    return base === undefined || step.suites?.join() === 'integrations'
        ? { head: own }
        : { base, head: head ?? own };
}
function reviewOfPull(step, home, pull, head = pull.head.sha) {
    return reviewOf(step, home, { base: pull.base.sha, head, pull });
}
async function reviewOf(step, home, { base, head, pull }) {
    const { readPolicy } = await __webpack_require__.e(/* import() */ 8477).then(__webpack_require__.bind(__webpack_require__, 48477));
    const [policy, source] = await Promise.all([
        readPolicy(home, step.inputs.get('config-file'), pull ? [pull.base.ref, pull.base.sha] : [base ?? head], step.preset),
        base && head ? home.changeBetween(base, head, pull) : { tree: home.tree(head) },
    ]);
    return {
        home,
        context: { ...runnerContext(step), policy, ...source },
        suites: step.suites ?? policy.suites ?? [_core_model_js__WEBPACK_IMPORTED_MODULE_10__/* .PACKAGE_SUITE */ .M],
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
        : await (await __webpack_require__.e(/* import() */ 7903).then(__webpack_require__.bind(__webpack_require__, 57903))).policyIn(tree, step.inputs.get('config-file'), step.preset);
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
        pauses,
        log: _step_js__WEBPACK_IMPORTED_MODULE_7__/* .log */ .R,
    };
}
async function runReview(step, { context, suites, origin }) {
    const runs = await Promise.all((await (0,_engine_suites_js__WEBPACK_IMPORTED_MODULE_4__/* .loadSuites */ ._k)(suites)).map(async (suite) => ({
        suite,
        options: await (await (0,_engine_steps_js__WEBPACK_IMPORTED_MODULE_8__/* .adapterFor */ .f)(suite.name)).options?.(step.inputs, context, (outputs) => (0,_job_output_js__WEBPACK_IMPORTED_MODULE_6__/* .setOutputs */ .n0)(undefined, outputs)),
    })));
    return (0,_core_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .runSuites */ .$8)(runs, context, { defer: step.defer, origin });
}


/***/ }),

/***/ 87080:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ Pauses)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70370);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75478);



/** After a limit that named no time, only this many requests are in flight at once. */
const CAUTIOUS_REQUESTS = 4;
/** The rate limits that one run has met. All who ask a server with the same credential wait together. */
class Pauses {
    #pauses = new Map();
    /** The run's waiting so far. Pauses that overlap count once. */
    #waitedMs = 0;
    #waitedUntil = 0;
    #pauseOf(key) {
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(this.#pauses, key, () => ({ until: 0, gate: (0,p_limit__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A)(Infinity) }));
    }
    hold(key, ms, { slowDown }) {
        const pause = this.#pauseOf(key);
        pause.until = Math.max(pause.until, Date.now() + ms);
        if (slowDown)
            pause.gate.concurrency = CAUTIOUS_REQUESTS;
    }
    /**
     * Runs `ask` once the server may be asked. Undefined if that would take the run's waiting past `budgetMs`.
     * @param onWait Is told once of each wait, however many requests share it.
     */
    async whenFree(key, budgetMs, onWait, ask) {
        const pause = this.#pauseOf(key);
        for (;;) {
            const added = pause.until - Math.max(Date.now(), this.#waitedUntil);
            if (added > 0) {
                if (this.#waitedMs + added > budgetMs)
                    return undefined;
                [this.#waitedMs, this.#waitedUntil] = [this.#waitedMs + added, pause.until];
                onWait(added);
            }
            if (pause.until > Date.now())
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(pause.until - Date.now());
            // A new pause may have begun while this request stood in line.
            const turn = await pause.gate(async () => pause.until > Date.now() ? undefined : { result: await ask() });
            if (turn)
                return turn.result;
        }
    }
}


/***/ }),

/***/ 54277:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ adapterFor)
/* harmony export */ });
const ADAPTERS = {
    integrations: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(2504), __webpack_require__.e(8467), __webpack_require__.e(6143)]).then(__webpack_require__.bind(__webpack_require__, 73623)),
    portal: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(3867), __webpack_require__.e(7376)]).then(__webpack_require__.bind(__webpack_require__, 52168)),
    inputs: () => Promise.all(/* import() */[__webpack_require__.e(6859), __webpack_require__.e(3413)]).then(__webpack_require__.bind(__webpack_require__, 43413)),
    commands: () => __webpack_require__.e(/* import() */ 4048).then(__webpack_require__.bind(__webpack_require__, 94048)),
};
/** The inputs and outputs that a suite adds to the action. */
async function adapterFor(suite) {
    return (await ADAPTERS[suite]?.())?.adapter ?? {};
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

/***/ 68414:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GITHUB_HEADERS: () => (/* binding */ GITHUB_HEADERS),
/* harmony export */   GITHUB_RAW_HEADERS: () => (/* binding */ GITHUB_RAW_HEADERS),
/* harmony export */   homeApi: () => (/* binding */ homeApi),
/* harmony export */   publicApi: () => (/* binding */ publicApi),
/* harmony export */   serverUrl: () => (/* binding */ serverUrl)
/* harmony export */ });
/* harmony import */ var _http_service_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65454);

const PUBLIC_API = 'https://api.github.com';
/** Look-ups stop this far short of the token's hourly quota, so that the comment can still be posted. */
const RESERVED_REQUESTS = 100;
/** GitHub asks for a minute's silence after a secondary rate limit that names no time. */
const SECONDARY_LIMIT_MS = 60_000;
const GITHUB_HEADERS = { accept: 'application/vnd.github+json' };
const GITHUB_RAW_HEADERS = { accept: 'application/vnd.github.raw+json' };
function serverUrl(env) {
    return (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '');
}
/** The API of the repository under review, which may be on GitHub Enterprise. */
function homeApi({ env, githubToken }) {
    return {
        name: 'GitHub',
        base: (0,_http_service_js__WEBPACK_IMPORTED_MODULE_0__.baseFrom)(env, 'GITHUB_API_URL') ?? PUBLIC_API,
        token: githubToken,
        concurrency: 16,
        limitPauseMs: SECONDARY_LIMIT_MS,
        limitAdvice: githubToken ? undefined : 'set GITHUB_TOKEN to raise it',
        isWorthWaitingFor: true,
    };
}
/**
 * The API for other people's repositories on github.com. It gets the run's token only when that
 * token is its own: an Enterprise token never goes to github.com.
 */
function publicApi(access) {
    const base = (0,_http_service_js__WEBPACK_IMPORTED_MODULE_0__.baseFrom)(access.env, 'PREVET_GITHUB_API_URL') ?? PUBLIC_API;
    const home = homeApi(access);
    const isHomeDotCom = access.env.GITHUB_SERVER_URL
        ? serverUrl(access.env) === 'https://github.com'
        : home.base === PUBLIC_API;
    const token = access.env.PREVET_GITHUB_TOKEN || (isHomeDotCom || base === home.base ? home.token : undefined);
    const variable = isHomeDotCom || base === home.base ? 'GITHUB_TOKEN' : 'PREVET_GITHUB_TOKEN to a token for github.com';
    return {
        name: 'GitHub',
        base,
        token,
        concurrency: 32,
        reserve: RESERVED_REQUESTS,
        limitPauseMs: SECONDARY_LIMIT_MS,
        limitAdvice: token ? undefined : `set ${variable} to raise it`,
        ownerOf(path) {
            const [, repository, owner] = /^\/repos\/(([^/]+)\/[^/?]+)/.exec(path.toLowerCase()) ?? [];
            return base === home.base && repository === access.env.GITHUB_REPOSITORY?.toLowerCase()
                ? undefined
                : owner;
        },
    };
}


/***/ }),

/***/ 27630:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IW: () => (/* binding */ CommentRefused),
/* harmony export */   JB: () => (/* binding */ createStatus),
/* harmony export */   lY: () => (/* binding */ listOwnComments),
/* harmony export */   vD: () => (/* binding */ commentWriter)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68414);



/** GitHub answered, and said no. */
class CommentRefused extends Error {
    name = 'CommentRefused';
}
const WORKFLOW_BOT = 'github-actions[bot]';
const REFUSALS = [400, 401, 403, 404, 410, 422];
/** Comments that start with `marker` and that this token's own account wrote, the oldest first. */
async function listOwnComments(home, number, marker) {
    const comments = await home.getAll(`/issues/${number}/comments`, `the comments on #${number}`);
    const marked = comments.filter(({ body }) => body?.startsWith(marker));
    const login = marked.length > 0 ? await ownLogin(home) : '';
    return marked.filter(({ user }) => user?.login === login).sort((a, b) => Number(a.id) - Number(b.id));
}
// REST names a person's token. An app's token is refused there, and GraphQL names it instead.
async function ownLogin({ http, api, graphql }) {
    const { data: user } = await http.json(api, '/user', { headers: _api_js__WEBPACK_IMPORTED_MODULE_1__.GITHUB_HEADERS, answers: REFUSALS });
    if ((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(user) && typeof user.login === 'string')
        return user.login;
    const reply = await http.json(graphql, '', {
        body: { query: '{ viewer { login } }' },
        answers: [...REFUSALS, 405, 501],
    });
    const login = reply.data?.data?.viewer?.login;
    return login ? login.replace(/(\[bot\])?$/, '[bot]') : WORKFLOW_BOT;
}
/** Octokit is large, so it loads only when there is something to write. */
async function commentWriter(home) {
    const { getOctokit } = await __webpack_require__.e(/* import() */ 1351).then(__webpack_require__.bind(__webpack_require__, 61351));
    const { issues } = getOctokit(home.api.token ?? '', {
        baseUrl: home.api.base,
        request: { fetch: throughHttpLayer(home) },
    }).rest;
    const [owner = '', repo = ''] = home.name.split('/');
    const unlessGone = (error) => (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(error) && error.status === 404 ? false : rethrow(error);
    return {
        create: (number, body) => issues
            .createComment({ owner, repo, issue_number: number, body })
            .then(({ data }) => data, rethrow),
        update: (id, body) => issues.updateComment({ owner, repo, comment_id: id, body }).then(() => true, unlessGone),
        remove: async (id) => void (await issues.deleteComment({ owner, repo, comment_id: id }).catch(unlessGone)),
    };
}
async function createStatus(home, sha, status) {
    const options = { body: status, headers: _api_js__WEBPACK_IMPORTED_MODULE_1__.GITHUB_HEADERS, answers: REFUSALS, fresh: true };
    const reply = await home.http.json(home.api, home.pathOf(`/statuses/${encodeURIComponent(sha)}`), options);
    if (reply.status >= 300)
        throw new CommentRefused(`GitHub refused it (HTTP ${reply.status}). The token needs \`statuses: write\`.`);
}
function rethrow(error) {
    if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(error) || typeof error.status !== 'number')
        throw error;
    if (error.cause instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceUnavailable */ .Iq)
        throw error.cause;
    const cure = error.status === 403
        ? " The token is read-only, as on a fork's pull request, or lacks `pull-requests: write`."
        : '';
    throw new CommentRefused(`GitHub refused it (HTTP ${error.status}).${cure}`);
}
/** Gives Octokit's requests the time-outs, retries and proxy settings of all others. */
function throughHttpLayer({ http, api, }) {
    return async (url, { method, body }) => {
        const options = {
            method,
            headers: _api_js__WEBPACK_IMPORTED_MODULE_1__.GITHUB_HEADERS,
            answers: REFUSALS,
            fresh: true,
            unsafeToRepeat: method === 'POST',
        };
        const reply = await (body
            ? http.json(api, url, { ...options, body: JSON.parse(body) })
            : http.request(api, url, options));
        return new Response(reply.status === 204 ? null : reply.body.toString(), {
            status: reply.status,
            headers: { 'content-type': 'application/json' },
        });
    };
}


/***/ }),

/***/ 65454:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   baseFrom: () => (/* binding */ baseFrom),
/* harmony export */   configuredBases: () => (/* binding */ configuredBases),
/* harmony export */   encodePath: () => (/* binding */ encodePath)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);

const BASE_VARIABLES = [
    'GITHUB_API_URL',
    'GITHUB_GRAPHQL_URL',
    'PREVET_PYPI_URL',
    'PREVET_NPM_URL',
    'PREVET_OSV_URL',
    'PREVET_GITHUB_API_URL',
    'PREVET_GITLAB_URL',
    'PREVET_CODEBERG_URL',
    'PREVET_BITBUCKET_API_URL',
    'PREVET_DEPS_DEV_URL',
    'PREVET_CRATES_INDEX_URL',
    'PREVET_CRATES_FILES_URL',
    'PREVET_GO_PROXY_URL',
    'PREVET_GO_SUMDB_URL',
    'PREVET_PACKAGIST_URL',
];
/** The address in `variable`, with no trailing slash, or undefined if it is not set. */
function baseFrom(env, variable) {
    const value = env[variable]?.trim();
    if (!value)
        return undefined;
    // The value is not echoed: a mirror's address can hold a password.
    if (!/^https?:\/\//i.test(value) || !URL.canParse(value))
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${variable} must be an http(s) address.`);
    return value.replace(/\/+$/, '');
}
function configuredBases(env) {
    return BASE_VARIABLES.flatMap((variable) => baseFrom(env, variable) ?? []);
}
/** Encodes each segment of a path for use in an address. */
function encodePath(path) {
    const segments = path.split('/');
    // No encoding keeps these from being resolved as steps out of the intended folder.
    if (segments.includes('..'))
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`The path "${path}" leaves its repository.`);
    return segments.map(encodeURIComponent).join('/');
}


/***/ })

};
