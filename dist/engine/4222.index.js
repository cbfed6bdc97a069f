export const id = 4222;
export const ids = [4222];
export const modules = {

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


/***/ })

};
