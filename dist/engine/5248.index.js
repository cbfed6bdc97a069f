export const id = 5248;
export const ids = [5248];
export const modules = {

/***/ 85248:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   suite: () => (/* binding */ suite)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53191);
/* harmony import */ var _checks_async_blocking_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39512);
/* harmony import */ var _checks_security_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93174);
/* harmony import */ var _analysis_scan_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58356);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(21793);







const suite = {
    name: 'scan',
    title: 'Source scan',
    noun: 'release',
    checks: [_checks_security_js__WEBPACK_IMPORTED_MODULE_3__/* .security */ .r, _checks_async_blocking_js__WEBPACK_IMPORTED_MODULE_2__/* .asyncBlocking */ .C],
    // The work is all on this thread, so more at once would only cost memory.
    concurrency: 1,
    applies: () => Promise.resolve(false),
    // Whoever asks for a scan wants its verdict in the exit code, unless the policy says otherwise.
    levelOf: (kind, _, policy) => policy.checks[kind] ?? 'block',
    async discover({ policy }, { paths, from } = { paths: [] }, { defer } = { defer: 'none' }) {
        if (from !== undefined && paths.length > 1)
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('--from goes with one path only.');
        const { scanLocalPair } = await Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(8006)]).then(__webpack_require__.bind(__webpack_require__, 58006));
        const { openLocal } = await __webpack_require__.e(/* import() */ 1265).then(__webpack_require__.bind(__webpack_require__, 41265));
        const hostPaths = (0,_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .requirementsSettings */ .q)(policy)['host-paths'];
        // A mistyped path is bad usage. Among several, it must not hide the others.
        if (paths.length === 1)
            for (const path of [...paths, ...(from === undefined ? [] : [from])])
                await openLocal(path);
        const options = { hostPaths, diffLimit: defer === 'none' ? 0 : _analysis_scan_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .DIFF_LIMIT */ .q };
        return paths.map((path) => ({
            name: (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .toPosix */ .d7)(path),
            open: () => ({
                releases: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(async () => scanLocalPair(await openLocal(path), from === undefined ? undefined : await openLocal(from), options)),
                permalink: () => Promise.resolve(undefined),
            }),
        }));
    },
};


/***/ })

};
