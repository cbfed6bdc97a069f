export const id = 431;
export const ids = [431];
export const modules = {

/***/ 70431:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ runProcess),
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


/***/ })

};
