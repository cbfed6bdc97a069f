export const id = 1342;
export const ids = [1342];
export const modules = {

/***/ 28961:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   extract: () => (/* binding */ extract)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _files_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25071);
/* harmony import */ var _suites_commands_cache_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65664);
/* harmony import */ var _suites_commands_extract_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16460);
/* harmony import */ var _suites_commands_load_settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10766);
/* harmony import */ var _suites_commands_plugins_discover_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61788);
/* harmony import */ var _suites_commands_secrets_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(47513);
/* harmony import */ var _exit_code_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(67374);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(34226);










async function extract(file, flags) {
    if (file === undefined && process.stdin.isTTY)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('Name a log file, or pipe a log in.');
    const isPiped = file === undefined || file === '-';
    const { root, cwd, repository } = new _suites_commands_cache_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .Workspace */ .a({});
    const { maxErrors, step, exitCode } = flags;
    const extraction = await (0,_suites_commands_extract_js__WEBPACK_IMPORTED_MODULE_4__.extractFrom)(isPiped ? process.stdin : chunksOf(file), {
        ...{ maxErrors, step, exitCode },
        project: { root, cwd, listFiles: repository && (() => (0,_files_git_js__WEBPACK_IMPORTED_MODULE_2__/* .workTree */ ._E)(root).list()) },
        toolkit: await (0,_suites_commands_plugins_discover_js__WEBPACK_IMPORTED_MODULE_6__.discoverToolkit)(root, await (0,_suites_commands_load_settings_js__WEBPACK_IMPORTED_MODULE_5__.loadSettings)(root, flags.config)),
        secrets: (0,_suites_commands_secrets_js__WEBPACK_IMPORTED_MODULE_9__/* .secretsIn */ .V)(process.env),
    });
    const subjects = [{ name: step ?? (isPiped ? 'standard input' : file), facts: { extraction, exitCode } }];
    await (0,_output_js__WEBPACK_IMPORTED_MODULE_8__/* .print */ .yy)({ key: 'extraction', record: extraction, subjects, text: (show) => show.extraction(extraction) }, flags);
    process.exitCode = (0,_exit_code_js__WEBPACK_IMPORTED_MODULE_7__/* .exitCodeFor */ .R)(subjects, flags.failOn);
}
function* chunksOf(file) {
    const buffer = Buffer.allocUnsafe(1024 * 1024);
    let handle;
    try {
        handle = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(file, 'r');
        for (let size; (size = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(handle, buffer)) > 0;)
            yield buffer.subarray(0, size);
    }
    catch (error) {
        const causes = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`Cannot read the log ${file}: ${causes[(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) ?? ''] ?? (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}.`);
    }
    finally {
        if (handle !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(handle);
    }
}


/***/ })

};
