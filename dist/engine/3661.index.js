export const id = 3661;
export const ids = [3661,431,4222];
export const modules = {

/***/ 36537:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 34222:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   takeLock: () => (/* binding */ takeLock)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74296);



const POLL_MS = 50;
/** A lock is empty only between its creation and its first write. */
const EMPTY_LOCK_MS = 5000;
/** Takes the lock at `path`, and resolves to the function that frees it; undefined if it stayed taken. */
async function takeLock(path, { waitMs, signal, onWait }) {
    const deadline = Date.now() + waitMs;
    for (let isFirstWait = true;;) {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, String(process.pid), { flag: 'wx' });
            return () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { force: true });
        }
        catch (error) {
            // Where nothing can be written, nothing is recorded either, so there is nothing to guard.
            if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'EEXIST')
                return () => { };
        }
        const holder = holderOf(path);
        if (holder === undefined)
            continue;
        if (Date.now() >= deadline || signal?.aborted)
            return undefined;
        if (isFirstWait)
            onWait?.(holder);
        isFirstWait = false;
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(POLL_MS);
    }
}
/** The process that holds a lock. A lock that outlived its process is removed. */
function holderOf(path) {
    try {
        const pid = Number((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'));
        if (pid > 0 ? isAlive(pid) : Date.now() - (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).mtimeMs < EMPTY_LOCK_MS)
            return pid;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path);
        return undefined;
    }
    catch (error) {
        return (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'ENOENT' ? undefined : 0;
    }
}
function isAlive(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'EPERM';
    }
}


/***/ }),

/***/ 52664:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ Store)
/* harmony export */ });
/* unused harmony export FORMAT */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68837);



/** A change that older releases could not read takes a new number, and so new refs. */
const FORMAT = 1;
const LOCK_WAIT_MS = 10_000;
const AUTHOR = {
    GIT_AUTHOR_NAME: 'prevet',
    GIT_AUTHOR_EMAIL: 'prevet@localhost',
    GIT_COMMITTER_NAME: 'prevet',
    GIT_COMMITTER_EMAIL: 'prevet@localhost',
};
/** The results of one kind, kept as a git note on each tree, the newest first. */
class Store {
    repository;
    kind;
    ref;
    constructor(repository, kind) {
        this.repository = repository;
        this.kind = kind;
        this.ref = `refs/notes/prevet/v${FORMAT}/${kind}`;
    }
    read(tree) {
        try {
            // `git notes show` would start a second process. As notes grow in number, git files them deeper.
            const paths = [0, 2, 4].map((depth) => tree.slice(0, depth).replace(/../g, '$&/') + tree.slice(depth));
            return this.readObjects(paths.map((path) => `${this.ref}:${path}`)).flat();
        }
        catch (error) {
            if (error instanceof _repository_js__WEBPACK_IMPORTED_MODULE_1__/* .GitFailure */ .X)
                return [];
            throw error;
        }
    }
    /** Every tree that has a note. */
    readAll() {
        const rows = [...this.notes(['list']).matchAll(/^(\w+) (\w+)$/gm)];
        const notes = this.readObjects(rows.map(([, note = '']) => note));
        return new Map(rows.map(([, , tree = ''], index) => [tree, notes[index] ?? []]));
    }
    /** Throws `GitFailure`. */
    update(tree, change) {
        return this.locked(() => {
            const runs = change(this.read(tree));
            if (runs.length === 0)
                this.notes(['remove', '--ignore-missing', tree]);
            else
                this.notes(['add', '--force', '--file=-', tree], JSON.stringify({ format: FORMAT, runs }));
        });
    }
    remove(trees) {
        return this.locked(() => void this.notes(['remove', '--ignore-missing', '--stdin'], `${trees.join('\n')}\n`));
    }
    readObjects(names) {
        const output = this.repository.git(['cat-file', '--batch'], {
            input: names.map((name) => `${name}\n`).join(''),
        });
        let offset = 0;
        return names.map(() => {
            const start = output.indexOf('\n', offset) + 1;
            // An object that is missing has no size.
            const size = Number(output.toString('latin1', offset, start).split(' ')[2] ?? -1);
            offset = start + size + 1;
            return size > 0 ? this.parse(output.toString('utf8', start, start + size)) : [];
        });
    }
    notes(args, input) {
        return this.repository.git(['notes', `--ref=${this.ref}`, ...args], { input, env: AUTHOR }).toString();
    }
    // All work trees share the ref, and of two writers at once git would keep only one.
    async locked(write) {
        const { takeLock } = await __webpack_require__.e(/* import() */ 4222).then(__webpack_require__.bind(__webpack_require__, 34222));
        const { root } = this.repository;
        const shared = this.repository.git(['rev-parse', '--git-common-dir']).toString().trim();
        const release = await takeLock((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root, shared, 'prevet-notes.lock'), { waitMs: LOCK_WAIT_MS });
        if (!release)
            throw new _repository_js__WEBPACK_IMPORTED_MODULE_1__/* .GitFailure */ .X('another process is writing the notes');
        try {
            write();
            this.dropHistory();
        }
        finally {
            release();
        }
    }
    // git commits every change of a note. Only the last is of use, and the rest would crowd `git log --all`.
    dropHistory() {
        const args = ['commit-tree', '--no-gpg-sign', '-m', 'Results of prevet', `${this.ref}^{tree}`];
        const commit = this.repository.git(args, { env: AUTHOR }).toString().trim();
        this.repository.git(['update-ref', this.ref, commit]);
    }
    /** A note that is damaged, or of another format, holds nothing. */
    parse(text) {
        let note;
        try {
            note = JSON.parse(text);
        }
        catch {
            return [];
        }
        if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(note) || note.format !== FORMAT || !Array.isArray(note.runs))
            return [];
        return note.runs.filter((entry) => {
            const result = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(entry) && typeof entry.key === 'string' ? entry.result : undefined;
            if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(result) || typeof result.passed !== 'boolean' || typeof result.timestamp !== 'string')
                return false;
            return this.kind === 'run' ? result.exitCode === 0 : Array.isArray(result.phases);
        });
    }
}


/***/ }),

/***/ 76503:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  execute: () => (/* binding */ execute),
  w: () => (/* binding */ secondsSince)
});

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/files/git.ts
var git = __webpack_require__(25071);
// EXTERNAL MODULE: ./src/suites/commands/extract.ts + 6 modules
var extract = __webpack_require__(16460);
// EXTERNAL MODULE: ./src/suites/commands/secrets.ts
var secrets = __webpack_require__(47513);
// EXTERNAL MODULE: ./src/suites/commands/run/environment.ts
var environment = __webpack_require__(24023);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/suites/commands/run/log-files.ts



/** A command that prints without end must not fill the disk. */
const MAX_BYTES = 200 * 1024 * 1024;
/** A command's raw output, in a temporary folder that only this user can read. */
class LogFiles {
    folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'prevet-log-'));
    paths = {
        stdout: (0,external_node_path_.join)(this.folder, 'stdout.log'),
        stderr: (0,external_node_path_.join)(this.folder, 'stderr.log'),
        combined: (0,external_node_path_.join)(this.folder, 'combined.log'),
    };
    handles = {
        stdout: (0,external_node_fs_.openSync)(this.paths.stdout, 'w'),
        stderr: (0,external_node_fs_.openSync)(this.paths.stderr, 'w'),
        combined: (0,external_node_fs_.openSync)(this.paths.combined, 'w'),
    };
    size = 0;
    /** Undefined where there is no temporary folder to write to. */
    static open() {
        try {
            return new LogFiles();
        }
        catch {
            return undefined;
        }
    }
    write(stream, bytes) {
        if ((this.size += bytes.length) > MAX_BYTES)
            return;
        try {
            for (const name of [stream, 'combined'])
                (0,external_node_fs_.writeFileSync)(this.handles[name], bytes);
        }
        catch {
            // A full disk costs the copy of the log, not the verdict.
            this.size = Infinity;
        }
    }
    close(keep) {
        Object.values(this.handles).forEach((handle) => (0,external_node_fs_.closeSync)(handle));
        if (keep)
            return this.paths;
        (0,external_node_fs_.rmSync)(this.folder, { recursive: true, force: true });
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/suites/commands/run/process.ts
var process = __webpack_require__(70431);
;// CONCATENATED MODULE: ./src/suites/commands/run/execute.ts








const MAX_DEPTH = 8;
/** Runs one command, and reads its output as it comes. */
async function execute(job, setting) {
    const { command, cwd, head = 0, tail = 0 } = job;
    const { root, toolkit, maxErrors, keepLogs } = setting;
    if ((0,environment/* depthOf */.d1)(setting.env) >= MAX_DEPTH)
        throw new errors/* UsageError */.eb(`prevet is running inside itself ${MAX_DEPTH} deep. Does a step run prevet validate?`);
    const env = (0,environment/* stepEnv */.WH)(setting.env, job.env);
    const extracting = (0,extract/* startExtracting */.U)({
        ...{ command, toolkit, maxErrors, step: job.name },
        project: { root, cwd, listFiles: () => (0,git/* workTree */._E)(root).list() },
        secrets: [...(0,secrets/* secretsIn */.V)(env), ...(setting.secrets ?? [])],
        edgeLines: Math.max(head, tail),
    });
    const inlets = { stdout: extracting.stream(), stderr: extracting.stream() };
    const files = keepLogs === 'none' ? undefined : LogFiles.open();
    const started = performance.now();
    const { exitCode, problem, wasAborted } = await (0,process.runProcess)(command, {
        ...{ cwd, env, timeoutMs: job.timeoutMs, signal: setting.signal },
        onOutput(stream, bytes) {
            inlets[stream](bytes);
            files?.write(stream, bytes);
            setting.echo?.(bytes);
        },
    });
    const durationSecs = secondsSince(started);
    const passed = exitCode === 0;
    const hasFailed = !passed && !wasAborted;
    const log = await extracting.finish();
    return {
        ...{ command, exitCode, durationSecs, passed, problem, wasAborted },
        extraction: hasFailed ? await log.extract(exitCode) : undefined,
        outputFiles: files?.close(hasFailed || keepLogs === 'all'),
        head: head > 0 ? log.edges.slice(0, head).map(core_text/* oneLine */.TN).join('\n') : undefined,
        tail: tail > 0 ? log.edges.slice(-tail).map(core_text/* oneLine */.TN).join('\n') : undefined,
    };
}
function secondsSince(started) {
    return Math.round((performance.now() - started) / 10) / 100;
}


/***/ }),

/***/ 55092:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
        const { wasAborted, ...outcome } = await (0,_execute_js__WEBPACK_IMPORTED_MODULE_2__.execute)(job, { ...setting, signal });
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

/***/ 70431:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runProcess: () => (/* binding */ runProcess),
/* harmony export */   untilInterrupted: () => (/* binding */ untilInterrupted)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74296);





const IS_WINDOWS = process.platform === 'win32';
/** How long processes get to end by themselves before they are killed. */
const GRACE_MS = 2000;
/** How long to wait for output from what a finished command left running. */
const LINGER_MS = 1000;
const TIMED_OUT = 124;
const SHELL_CODES = {
    126: 'The command could not be executed (exit code 126). Check its permissions.',
    127: 'A command was not found (exit code 127). Install it, or add it to PATH.',
};
/** Runs a shell command with no input. A time-out or an abort ends every process that it started. */
function runProcess(command, options) {
    const { cwd, env, timeoutMs, signal } = options;
    const aborted = { exitCode: 130, problem: 'The command was interrupted.', wasAborted: true };
    if (signal?.aborted)
        return Promise.resolve(aborted);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(cwd, { throwIfNoEntry: false })?.isDirectory())
        return Promise.resolve({
            exitCode: 126,
            problem: `The command did not start: there is no folder ${cwd}.`,
        });
    return new Promise((resolve) => {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(command, {
            cwd,
            env,
            shell: true,
            detached: !IS_WINDOWS,
            windowsHide: true,
            stdio: ['ignore', 'pipe', 'pipe'],
        });
        const timers = [];
        let stopped;
        let killAll = () => { };
        let hasExited = false;
        const stop = (end) => {
            if (stopped || hasExited || child.pid === undefined)
                return;
            stopped = end;
            killAll = endTree(child.pid);
            timers.push(setTimeout(killAll, GRACE_MS));
        };
        const onAbort = () => stop(aborted);
        const finish = (end) => {
            timers.forEach(clearTimeout);
            signal?.removeEventListener('abort', onAbort);
            killAll();
            resolve(stopped ?? end);
        };
        signal?.addEventListener('abort', onAbort);
        if (timeoutMs !== undefined) {
            const problem = `The command timed out after ${timeoutMs / 1000} s, and its processes were ended.`;
            timers.push(setTimeout(() => stop({ exitCode: TIMED_OUT, problem }), timeoutMs));
        }
        for (const name of ['stdout', 'stderr'])
            child[name].on('data', (bytes) => options.onOutput(name, bytes));
        child.on('error', (error) => finish({ exitCode: 126, problem: `The command did not start: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}.` }));
        child.on('exit', () => {
            hasExited = true;
            // A daemon may hold the pipes open for ever. The immediate lets what is already in them be read.
            const release = () => [child.stdout, child.stderr].forEach((pipe) => pipe.destroy());
            timers.push(setTimeout(() => setImmediate(release), LINGER_MS));
        });
        child.on('close', (code, name) => finish(endOf(code, name)));
    });
}
function endOf(code, signal) {
    const signals = Object.entries(node_os__WEBPACK_IMPORTED_MODULE_2__.constants.signals);
    const exitCode = code ?? 128 + (signals.find(([name]) => name === signal)?.[1] ?? 0);
    const [name] = signals.find(([each, number]) => number + 128 === exitCode && (signal || /KILL|TERM|INT/.test(each))) ??
        [];
    return { exitCode, problem: name ? `The command was ended by ${name}.` : SHELL_CODES[exitCode] };
}
/** Asks a process and its descendants to end, and returns the function that kills what is left. */
function endTree(pid) {
    if (IS_WINDOWS) {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('taskkill', ['/pid', String(pid), '/T', '/F'], { windowsHide: true });
        return () => { };
    }
    // The group holds orphans too; the walk finds those that moved to a group of their own.
    const targets = [-pid, ...descendantsOf(pid).flatMap((each) => [each, -each])];
    const send = (signal) => {
        for (const target of targets) {
            try {
                process.kill(target, signal);
            }
            catch {
                // It has ended, or leads no group.
            }
        }
    };
    send('SIGTERM');
    return () => send('SIGKILL');
}
function descendantsOf(pid) {
    const table = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('ps', ['-A', '-o', 'pid=', '-o', 'ppid='], { encoding: 'utf8' }).stdout;
    const children = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)((table ?? '').matchAll(/(\d+) +(\d+)/g), (row) => Number(row[2]));
    const found = new Set([pid]);
    for (const parent of found)
        for (const row of children.get(parent) ?? [])
            found.add(Number(row[1]));
    return [...found].slice(1);
}
/** Runs `work` with a signal that fires when this process is told to end. */
async function untilInterrupted(work) {
    const controller = new AbortController();
    const names = ['SIGINT', 'SIGTERM', 'SIGHUP'];
    const abort = () => controller.abort();
    for (const name of names)
        process.on(name, abort);
    try {
        return await work(controller.signal);
    }
    finally {
        for (const name of names)
            process.off(name, abort);
    }
}


/***/ }),

/***/ 92774:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   localSetting: () => (/* binding */ localSetting)
/* harmony export */ });
/* harmony import */ var _plugins_discover_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61788);

/** The setting of a run on this machine. */
async function localSetting({ root, env }, settings, options) {
    const { maxErrors, signal, echo } = options;
    const toolkit = await (0,_plugins_discover_js__WEBPACK_IMPORTED_MODULE_0__.discoverToolkit)(root, settings);
    return { root, env, toolkit, maxErrors, signal, echo, keepLogs: options.keepLogs ? 'all' : 'failed' };
}


/***/ }),

/***/ 93661:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  recordedValidation: () => (/* binding */ recordedValidation),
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

// EXTERNAL MODULE: ./src/suites/commands/cache/history.ts
var cache_history = __webpack_require__(36537);
// EXTERNAL MODULE: ./src/suites/commands/cache/lock.ts
var lock = __webpack_require__(34222);
// EXTERNAL MODULE: ./src/suites/commands/cache/workspace.ts + 1 modules
var cache_workspace = __webpack_require__(65664);
// EXTERNAL MODULE: ./src/suites/commands/load-settings.ts
var load_settings = __webpack_require__(10766);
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
async function recordedValidation(options) {
    const workspace = new cache_workspace/* Workspace */.a(options);
    const key = keyOf(await (0,load_settings.loadSettings)(workspace.root, options.config), workspace);
    return lookUp(workspace, workspace.treeHash(), key, options);
}
async function runValidation(options) {
    const workspace = new cache_workspace/* Workspace */.a(options);
    const settings = await (0,load_settings.loadSettings)(workspace.root, options.config);
    const key = keyOf(settings, workspace);
    const release = await validate_lock(workspace, options);
    try {
        const treeHash = workspace.treeHash();
        const earlier = options.force ? undefined : lookUp(workspace, treeHash, key, options);
        if (earlier && isReusable(earlier, options))
            return earlier;
        const setting = await (0,run_setting.localSetting)(workspace, settings, options);
        const timestamp = new Date().toISOString();
        const record = async (result, replacesStart) => {
            if (!treeHash)
                return;
            await workspace.tryToRecord((0,cache_history/* storeOf */.xX)(workspace, 'validate').update(treeHash, (entries) => {
                const others = entries.filter((entry) => !replacesStart || entry.result.timestamp !== timestamp);
                return [{ key, result: compact(result) }, ...others].slice(0, MAX_RUNS_FOR_A_TREE);
            }));
        };
        // If this run is killed, the last word on the tree must not be the pass that it was meant to replace.
        const isReplacingPass = options.force === true && lookUp(workspace, treeHash, key, options)?.passed === true;
        if (isReplacingPass)
            await record(resultOf([], { timestamp, treeHash }, true), false);
        const phases = await (0,run_phases.runPhases)((0,load_settings.planOf)(settings), {
            ...setting,
            earlier: earlier?.phases,
            onStart: ({ name }) => workspace.log.info(`Running ${name}`),
        });
        const wasInterrupted = options.signal?.aborted === true;
        const result = resultOf(phases, { timestamp, treeHash }, wasInterrupted);
        if (treeHash && !wasInterrupted && workspace.isStill(treeHash)) {
            await record(result, isReplacingPass);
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
    const result = tree
        ? (0,cache_history/* storeOf */.xX)(workspace, 'validate')
            .read(tree)
            .find((entry) => entry.key === key)?.result
        : undefined;
    if (!result || result.summary === run_phases.INTERRUPTED)
        return undefined;
    return { ...limited(result, options.maxErrors ?? model/* DEFAULT_MAX_ERRORS */.Rb), isCachedResult: true };
}
// The plan may come from a file that is ignored or lies elsewhere, so the tree's hash does not cover it.
function keyOf(settings, { env }) {
    const plan = (0,load_settings.planOf)(settings);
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
    const release = await (0,lock.takeLock)(path, { waitMs, signal, onWait });
    if (release)
        return release;
    throw new errors/* UsageError */.eb(`Another prevet validate is running in this folder. Try later, pass --no-lock, or remove ${path} if none is.`);
}


/***/ })

};
