export const id = 3661;
export const ids = [3661];
export const modules = {

/***/ 36537:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I3: () => (/* binding */ STALE_DAYS),
/* harmony export */   R3: () => (/* binding */ prune),
/* harmony export */   W7: () => (/* binding */ olderThan),
/* harmony export */   Wr: () => (/* binding */ healthOf),
/* harmony export */   h$: () => (/* binding */ notesOf),
/* harmony export */   xX: () => (/* binding */ storeOf)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52664);



const KINDS = ['validate', 'run'];
const DAY_MS = 24 * 60 * 60 * 1000;
const STALE_DAYS = 30;
const MANY_NOTES = 1000;
function storeOf({ repository, cwd }, kind) {
    if (repository)
        return new _store_js__WEBPACK_IMPORTED_MODULE_2__/* .Store */ .i(repository, kind);
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${cwd} is not in a git repository, so no results are kept.`);
}
/** Every note, the most recently written first. */
function notesOf(workspace) {
    return KINDS.flatMap((kind) => [...storeOf(workspace, kind).readAll()].map(([tree, entries]) => ({
        kind,
        tree,
        results: entries.map(({ result }) => result),
    }))).sort((a, b) => (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(b.results[0]?.timestamp ?? '', a.results[0]?.timestamp ?? ''));
}
function olderThan(notes, days, now = Date.now()) {
    return notes.filter(({ results }) => !(Date.parse(results[0]?.timestamp ?? '') > now - days * DAY_MS));
}
async function prune(workspace, notes) {
    for (const kind of KINDS) {
        const trees = notes.filter((note) => note.kind === kind).map(({ tree }) => tree);
        if (trees.length > 0)
            await storeOf(workspace, kind).remove(trees);
    }
}
function healthOf(notes) {
    const staleNotes = olderThan(notes, STALE_DAYS).length;
    const advice = staleNotes > 0
        ? `${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(staleNotes, 'note is', 'notes are')} over ${STALE_DAYS} days old. Run \`prevet history prune\`.`
        : notes.length > MANY_NOTES
            ? `There are over ${MANY_NOTES} notes. Run \`prevet history prune --older-than 7\`.`
            : undefined;
    return { notes: notes.length, staleNotes, advice };
}


/***/ }),

/***/ 55092:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ blocks),
/* harmony export */   INTERRUPTED: () => (/* binding */ INTERRUPTED),
/* harmony export */   runPhases: () => (/* binding */ runPhases)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97657);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24023);
/* harmony import */ var _execute_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76503);





const INTERRUPTED = 'The run was interrupted.';
/** Runs the phases in order. Every step is in the result, those that did not run too. */
async function runPhases(plan, setting) {
    const results = [];
    for (const [index, phase] of plan.phases.entries()) {
        const failed = plan.failFast ? results.find(({ passed }) => !passed) : undefined;
        const reason = setting.signal?.aborted
            ? INTERRUPTED
            : failed && `Not run: the phase "${failed.name}" failed.`;
        results.push(reason
            ? {
                name: phase.name,
                passed: false,
                durationSecs: 0,
                steps: phase.steps.map((step) => skip(step, reason)),
            }
            : await runPhase(phase, setting, setting.earlier?.[index]));
    }
    return results;
}
function blocks(step) {
    return (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .hasRun */ .gb)(step) && !step.passed && !step.continueOnError;
}
async function runPhase(phase, setting, earlier) {
    const started = performance.now();
    const stopper = new AbortController();
    const { signal } = stopper;
    const interrupt = () => stopper.abort(INTERRUPTED);
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, signal);
    setting.signal?.addEventListener('abort', interrupt);
    async function runStep(step, index) {
        if (step.runScope && step.runScope !== ((0,_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .isSet */ .vM)(setting.env.CI) ? 'ci' : 'local'))
            return skip(step, step.runScope === 'ci' ? 'It runs only in CI.' : 'It does not run in CI.');
        const before = earlier?.steps[index];
        if (before && (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .hasRun */ .gb)(before) && before.passed)
            return { ...before, isCachedResult: true };
        if (signal.aborted)
            return skip(step, String(signal.reason));
        setting.onStart?.(step);
        const job = {
            ...step,
            cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(setting.root, step.cwd ?? '.'),
            timeoutMs: step.timeout ?? phase.timeout,
        };
        const { wasAborted, ...outcome } = await (0,_execute_js__WEBPACK_IMPORTED_MODULE_2__/* .execute */ .g)(job, { ...setting, signal });
        if (wasAborted)
            return skip(step, String(signal.reason));
        const result = { name: step.name, ...outcome, continueOnError: step.continueOnError || undefined };
        if (phase.failFast && blocks(result))
            stopper.abort(`Stopped: the step "${step.name}" failed.`);
        return result;
    }
    const steps = phase.parallel ? await Promise.all(phase.steps.map(runStep)) : [];
    if (!phase.parallel)
        for (const [index, step] of phase.steps.entries())
            steps.push(await runStep(step, index));
    setting.signal?.removeEventListener('abort', interrupt);
    const passed = !steps.some(blocks) && !setting.signal?.aborted;
    return { name: phase.name, passed, durationSecs: (0,_execute_js__WEBPACK_IMPORTED_MODULE_2__/* .secondsSince */ .w)(started), steps };
}
function skip({ name, command }, skipped) {
    return { name, command, skipped };
}


/***/ }),

/***/ 93661:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ recordedValidation),
  runValidation: () => (/* binding */ runValidation)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/suites/commands/model.ts
var model = __webpack_require__(97657);
;// CONCATENATED MODULE: ./src/suites/commands/cache/compact.ts

const MAX_STORED_BYTES = 10_000;
/** A result as it is stored: each step's extraction is cut to size. Its totals stay true. */
function compact(result) {
    return withExtractions(result, (whole) => {
        let extraction = whole;
        while (Buffer.byteLength(JSON.stringify(extraction)) > MAX_STORED_BYTES && extraction.errors.length > 1)
            extraction = listing(extraction, Math.floor(extraction.errors.length * 0.9));
        return extraction;
    });
}
/** A stored result that lists no more errors than were asked for. */
function limited(result, maxErrors) {
    return withExtractions(result, (extraction) => listing(extraction, maxErrors));
}
function listing(extraction, count) {
    if (extraction.errors.length <= count)
        return extraction;
    const errorSummary = extraction.errorSummary.split('\n', count).join('\n');
    return { ...extraction, errors: extraction.errors.slice(0, count), errorSummary };
}
function withExtractions(result, change) {
    const phases = result.phases.map((phase) => ({
        ...phase,
        steps: phase.steps.map((step) => (0,model/* hasRun */.gb)(step) && step.extraction ? { ...step, extraction: change(step.extraction) } : step),
    }));
    return { ...result, phases };
}

// EXTERNAL MODULE: ./src/suites/commands/cache/git-use.ts
var git_use = __webpack_require__(1447);
// EXTERNAL MODULE: ./src/suites/commands/cache/history.ts
var cache_history = __webpack_require__(36537);
// EXTERNAL MODULE: ./src/suites/commands/cache/lock.ts
var lock = __webpack_require__(34222);
// EXTERNAL MODULE: ./src/suites/commands/project.ts
var project = __webpack_require__(76521);
// EXTERNAL MODULE: ./src/suites/commands/run/environment.ts
var environment = __webpack_require__(24023);
// EXTERNAL MODULE: ./src/suites/commands/run/phases.ts
var run_phases = __webpack_require__(55092);
// EXTERNAL MODULE: ./src/suites/commands/run/setting.ts
var run_setting = __webpack_require__(92774);
;// CONCATENATED MODULE: ./src/suites/commands/validate.ts














const MAX_RUNS_FOR_A_TREE = 10;
const LOCK_WAIT_MS = 300_000;
/** The result on record for the tree and the plan as they are now. Runs nothing. */
function recordedValidation({ workspace, settings }, options) {
    return lookUp(workspace, workspace.treeHash(), keyOf(settings, workspace), options);
}
async function runValidation({ workspace, settings }, options) {
    const key = keyOf(settings, workspace);
    const release = await validate_lock(workspace, options);
    try {
        const treeHash = workspace.treeHash();
        const earlier = options.force ? undefined : lookUp(workspace, treeHash, key, options);
        if (earlier && isReusable(earlier, options))
            return earlier;
        const setting = await (0,run_setting/* localSetting */.q)(workspace, settings, options);
        const timestamp = new Date().toISOString();
        const record = async (result, replacesStart, gitState = false) => {
            if (!treeHash)
                return;
            await workspace.tryToRecord((0,cache_history/* storeOf */.xX)(workspace, 'validate').update(treeHash, (entries) => {
                const others = entries.filter((entry) => !replacesStart || entry.result.timestamp !== timestamp);
                return [{ key, gitState, result: compact(result) }, ...others].slice(0, MAX_RUNS_FOR_A_TREE);
            }));
        };
        // If this run is killed, the last word on the tree must not be the pass that it was meant to replace.
        const isReplacingPass = options.force === true && lookUp(workspace, treeHash, key, options)?.passed === true;
        if (isReplacingPass)
            await record(resultOf([], { timestamp, treeHash }, true), false);
        // A step that is not run again may have asked git, so a retry keeps the state in the key.
        const env = earlier ? { GIT_TRACE2: '0', ...setting.env } : setting.env;
        const { result: phases, gitState } = await (0,git_use/* watchingGit */.u)(workspace.repository, env, (watched) => (0,run_phases.runPhases)((0,project.planOf)(settings), {
            ...setting,
            env: watched,
            earlier: earlier?.phases,
            onStart: ({ name }) => workspace.log.info(`Running ${name}`),
        }));
        const wasInterrupted = options.signal?.aborted === true;
        const result = resultOf(phases, { timestamp, treeHash }, wasInterrupted);
        if (treeHash && !wasInterrupted && workspace.isStill(treeHash)) {
            await record(result, isReplacingPass, gitState);
            const { advice } = (0,cache_history/* healthOf */.Wr)((0,cache_history/* notesOf */.h$)(workspace));
            if (advice)
                workspace.log.info(advice);
        }
        return result;
    }
    finally {
        release();
    }
}
function resultOf(phases, origin, wasInterrupted) {
    const failed = phases.flatMap(({ steps }) => steps).filter(run_phases/* blocks */.B);
    const ran = stepsRun(phases);
    const excused = ran.filter((step) => !step.passed).length;
    const success = `${(0,core_text/* plural */.LS)(ran.length - excused, 'step')} passed${excused > 0 ? `, and ${excused} failed with continueOnError` : ''}.`;
    const failure = `${failed.map(({ name }) => name).join(', ')} failed.`;
    return {
        passed: failed.length === 0 && !wasInterrupted,
        ...origin,
        summary: wasInterrupted ? run_phases.INTERRUPTED : failed.length > 0 ? failure : success,
        failedStep: failed[0]?.name,
        isCachedResult: false,
        phases,
    };
}
function stepsRun(phases) {
    return phases.flatMap(({ steps }) => steps.filter(model/* hasRun */.gb));
}
function isReusable(earlier, { retryFailed, maxErrors }) {
    const failed = stepsRun(earlier.phases).filter((step) => !step.passed);
    if (retryFailed)
        return failed.length === 0;
    // A time-out or a missing program is a fact about the machine, not about the tree.
    return failed.every(({ problem, extraction }) => !problem && (extraction?.errors.length ?? 0) >= Math.min(maxErrors ?? 0, extraction?.totalErrors ?? 0));
}
function lookUp(workspace, tree, key, options) {
    const { repository } = workspace;
    const entry = tree
        ? (0,cache_history/* storeOf */.xX)(workspace, 'validate')
            .read(tree)
            .find((each) => each.key === key)
        : undefined;
    if (!entry || !repository || entry.result.summary === run_phases.INTERRUPTED)
        return undefined;
    const { result } = entry;
    const commands = result.phases.flatMap(({ steps }) => steps.map(({ command }) => command));
    if (!(0,git_use/* holdsNow */.H)(repository, entry, commands))
        return undefined;
    return { ...limited(result, options.maxErrors ?? model/* DEFAULT_MAX_ERRORS */.Rb), isCachedResult: true };
}
// The plan may come from a file that is ignored or lies elsewhere, so the tree's hash does not cover it.
function keyOf(settings, { env }) {
    const plan = (0,project.planOf)(settings);
    const isScoped = plan.phases.some(({ steps }) => steps.some((step) => step.runScope));
    return digest(JSON.stringify([plan, settings.extractors, isScoped && (0,environment/* isSet */.vM)(env.CI)]));
}
function digest(text) {
    return (0,external_node_crypto_.createHash)('sha256').update(text).digest('hex').slice(0, 32);
}
async function validate_lock({ root, repository, env, log }, options) {
    const { lockWaitMs: waitMs = LOCK_WAIT_MS, signal } = options;
    // Inside a step, the lock may well be held by the run that is waiting for this one.
    if (waitMs === false || (0,environment/* depthOf */.d1)(env) > 0)
        return () => { };
    const path = repository
        ? (0,external_node_path_.join)(repository.gitDir, 'prevet-validate.lock')
        : (0,external_node_path_.join)((0,external_node_os_.tmpdir)(), `prevet-${digest(root)}.lock`);
    const onWait = (holder) => log.info(`Waiting for another run in this folder (process ${holder}).`);
    const release = await (0,lock/* takeLock */.H)(path, { waitMs, signal, onWait });
    if (release)
        return release;
    throw new errors/* UsageError */.eb(`Another prevet validate is running in this folder. Try later, pass --no-lock, or remove ${path} if none is.`);
}


/***/ })

};
