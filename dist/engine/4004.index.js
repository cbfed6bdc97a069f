export const id = 4004;
export const ids = [4004,4376];
export const modules = {

/***/ 74004:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   load: () => (/* binding */ load)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _jitl_quickjs_singlefile_cjs_release_sync__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61177);
/* harmony import */ var _jitl_quickjs_singlefile_cjs_release_sync__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(_jitl_quickjs_singlefile_cjs_release_sync__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var quickjs_emscripten_core__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17738);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75478);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(409);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53191);
/* harmony import */ var _results_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81497);
/* harmony import */ var _trusted_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94376);








const PAGES_IN_MB = 16;
const MEMORY_LIMIT_MB = 128;
const STACK_BYTES = 256 * 1024;
const MAX_SOURCE_BYTES = 5 * 1024 * 1024;
const OUT_OF_MEMORY = `it needed more than the limit of ${MEMORY_LIMIT_MB} MB of memory.`;
// `module` lets a CommonJS plugin load, and `console` one that was left with a line of debugging.
const PRELUDE = `
  globalThis.module = { exports: {} };
  globalThis.exports = module.exports;
  globalThis.console = { log() {}, info() {}, debug() {}, warn() {}, error() {} };`;
const CHOOSE_EXPORT = `globalThis.plugin =
  loaded?.default ?? (loaded?.detect ? loaded : (module.exports.default ?? module.exports));`;
const DESCRIBE = `{
  metadata: plugin.metadata, priority: plugin.priority, hints: plugin.hints,
  isComplete: typeof plugin.detect === 'function' && typeof plugin.extract === 'function' }`;
/**
 * Loads a plugin into a QuickJS of its own, which has no files, network, process or imports.
 * The instance is dropped whole afterwards, so its handles need no disposal.
 */
async function load(file, { output, command }) {
    const source = (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)(await (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .readNamedFile */ .wh)(file, 'the plugin', MAX_SOURCE_BYTES));
    // Only a cap on the WebAssembly memory holds, and it is ignored unless the variant is unwrapped.
    const wasmMemory = new WebAssembly.Memory({
        initial: 16 * PAGES_IN_MB,
        maximum: MEMORY_LIMIT_MB * PAGES_IN_MB,
    });
    const variant = ((_jitl_quickjs_singlefile_cjs_release_sync__WEBPACK_IMPORTED_MODULE_4___default()["default"]) ?? (_jitl_quickjs_singlefile_cjs_release_sync__WEBPACK_IMPORTED_MODULE_4___default()));
    const runtime = (await (0,quickjs_emscripten_core__WEBPACK_IMPORTED_MODULE_5__/* .newQuickJSWASMModuleFromVariant */ .q8)((0,quickjs_emscripten_core__WEBPACK_IMPORTED_MODULE_5__/* .newVariant */ .SF)(variant, { wasmMemory }))).newRuntime();
    const context = runtime.newContext();
    const deadline = Date.now() + _trusted_js__WEBPACK_IMPORTED_MODULE_2__.TIME_LIMIT_MS;
    runtime.setMaxStackSize(STACK_BYTES);
    runtime.setInterruptHandler(() => Date.now() > deadline);
    const explain = (thrown) => {
        if (Date.now() > deadline)
            return _trusted_js__WEBPACK_IMPORTED_MODULE_2__.TOO_SLOW;
        const message = (0,_results_js__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .isRecord */ .u4)(thrown) ? thrown.message : thrown);
        if (message === undefined || message === 'out of memory')
            return OUT_OF_MEMORY;
        return /could not load module|'require' is not defined/.test(message)
            ? `${message}. A sandboxed plugin imports nothing: bundle it into one file, or give it \`trust: full\`.`
            : message;
    };
    const evaluate = (code, type = 'global') => (0,_trusted_js__WEBPACK_IMPORTED_MODULE_2__.withinTime)(() => {
        const result = context.evalCode(code, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(file), { type });
        if (result.error)
            throw new Error(explain(context.dump(result.error)));
        return result.value;
    }, Math.max(0, deadline - Date.now()) + 200);
    const valueOf = (expression) => JSON.parse(context.getString(evaluate(`String(JSON.stringify((${expression}) ?? null))`)));
    evaluate(PRELUDE);
    context.setProp(context.global, 'output', context.newString(output));
    context.setProp(context.global, 'loaded', evaluate(source, 'module'));
    evaluate(CHOOSE_EXPORT);
    return {
        describe: () => valueOf(DESCRIBE),
        call: (method) => valueOf(`plugin.${method}(output, ${JSON.stringify(command)})`),
    };
}


/***/ }),

/***/ 94376:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TIME_LIMIT_MS: () => (/* binding */ TIME_LIMIT_MS),
/* harmony export */   TOO_SLOW: () => (/* binding */ TOO_SLOW),
/* harmony export */   load: () => (/* binding */ load),
/* harmony export */   withinTime: () => (/* binding */ withinTime)
/* harmony export */ });
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74296);



const TIME_LIMIT_MS = 5000;
const TOO_SLOW = `it ran for more than the limit of ${TIME_LIMIT_MS / 1000} s.`;
/** Stops `work`, even inside one long call to a built-in. */
function withinTime(work, timeout = TIME_LIMIT_MS) {
    try {
        return (0,node_vm__WEBPACK_IMPORTED_MODULE_1__.runInNewContext)('work()', { work }, { timeout });
    }
    catch (error) {
        throw (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new Error(TOO_SLOW) : error;
    }
}
/** Imports a plugin into this process. */
async function load(file, { output, command }) {
    const module = (await import(/* webpackIgnore: true */ (0,node_url__WEBPACK_IMPORTED_MODULE_0__.pathToFileURL)(file).href));
    const plugin = (module.default ?? module);
    return {
        describe: () => ({
            ...plugin,
            isComplete: typeof plugin.detect === 'function' && typeof plugin.extract === 'function',
        }),
        call: (method) => withinTime(() => plugin[method](output, command)),
    };
}


/***/ })

};
