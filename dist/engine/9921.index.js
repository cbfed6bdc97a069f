export const id = 9921;
export const ids = [9921];
export const modules = {

/***/ 29921:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CommandRun: () => (/* binding */ CommandRun)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cache_git_use_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1447);
/* harmony import */ var _cache_store_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52664);
/* harmony import */ var _run_execute_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76503);
/* harmony import */ var _run_setting_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92774);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47513);






const MAX_COMMANDS_FOR_A_TREE = 100;
/** One command on the tree as it is now. */
class CommandRun {
    project;
    command;
    options;
    workspace;
    treeHash;
    key;
    store;
    constructor(project, command, options) {
        this.project = project;
        this.command = command;
        this.options = options;
        this.workspace = project.workspace;
        const { root, cwd, repository } = this.workspace;
        this.treeHash = this.workspace.treeHash();
        this.key = JSON.stringify([(0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(root, cwd), command.trim()]);
        this.store = repository && new _cache_store_js__WEBPACK_IMPORTED_MODULE_2__/* .Store */ .i(repository, 'run');
    }
    /** The pass on record, if there is one. */
    recorded() {
        const entry = this.treeHash
            ? this.store?.read(this.treeHash).find(({ key }) => key === this.key)
            : undefined;
        const { repository } = this.workspace;
        if (!entry || !repository || !(0,_cache_git_use_js__WEBPACK_IMPORTED_MODULE_1__/* .holdsNow */ .H)(repository, entry, [this.command]))
            return undefined;
        return { ...entry.result, isCachedResult: true };
    }
    /** The pass on record, unless the options ask for output, which is not kept. */
    reusable() {
        const { force, head, tail } = this.options;
        return force || head || tail ? undefined : this.recorded();
    }
    async run(signal = this.options.signal) {
        const { workspace, command, options, treeHash } = this;
        const setting = await (0,_run_setting_js__WEBPACK_IMPORTED_MODULE_4__/* .localSetting */ .q)(workspace, this.project.settings, { ...options, signal });
        // The old pass goes first, so that none is left if this run fails or is killed.
        if (this.recorded())
            await this.record([]);
        const timestamp = new Date().toISOString();
        const { timeoutMs, head, tail } = options;
        const { result: { wasAborted, ...outcome }, gitState, } = await (0,_cache_git_use_js__WEBPACK_IMPORTED_MODULE_1__/* .watchingGit */ .u)(workspace.repository, setting.env, (env) => (0,_run_execute_js__WEBPACK_IMPORTED_MODULE_3__/* .execute */ .g)({ command, cwd: workspace.cwd, timeoutMs, head, tail }, { ...setting, env }));
        const result = { ...outcome, timestamp, treeHash, isCachedResult: false };
        const holdsSecret = (0,_secrets_js__WEBPACK_IMPORTED_MODULE_5__/* .secretsIn */ .V)(workspace.env).some((secret) => command.includes(secret));
        if (result.passed && !wasAborted && !holdsSecret && treeHash && workspace.isStill(treeHash))
            await this.record([{ ...result, head: undefined, tail: undefined, outputFiles: undefined }], gitState);
        return result;
    }
    async record(results, gitState) {
        const { store, treeHash, key } = this;
        if (!store || !treeHash)
            return;
        const added = results.map((result) => ({ key, gitState, result }));
        await this.workspace.tryToRecord(store.update(treeHash, (entries) => [...added, ...entries.filter((entry) => entry.key !== key)].slice(0, MAX_COMMANDS_FOR_A_TREE)));
    }
}


/***/ })

};
