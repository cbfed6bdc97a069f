export const id = 4376;
export const ids = [4376];
export const modules = {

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
