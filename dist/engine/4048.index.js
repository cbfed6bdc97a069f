export const id = 4048;
export const ids = [4048];
export const modules = {

/***/ 94048:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   adapter: () => (/* binding */ adapter)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);


const PRIVILEGED_EVENTS = ['pull_request_target', 'workflow_run'];
/** The runner gives these to actions, and not to `run:` steps. */
const ACTION_ONLY = /^(?:INPUT_|STATE_|ACTIONS_(?:RUNTIME|RESULTS|CACHE)_)/;
const adapter = {
    options(inputs, { env, workspace }) {
        const event = env.GITHUB_EVENT_NAME ?? '';
        if (PRIVILEGED_EVENTS.includes(event)) {
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`The commands suite runs code from the checkout, so it is refused under ${event}, where that code could use this repository's secrets. Run it under pull_request.`);
        }
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(workspace).length === 0)
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('The commands suite needs a checkout, and the workspace is empty. Add an actions/checkout step first.');
        const maxErrors = inputs.get('max-errors');
        if (maxErrors !== undefined && !/^\d{1,5}$/.test(maxErrors))
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('The input "max-errors" must be a whole number below 100000.');
        return {
            env: Object.fromEntries(Object.entries(env).filter(([name]) => !ACTION_ONLY.test(name))),
            maxErrors: maxErrors === undefined ? undefined : Number(maxErrors),
        };
    },
};


/***/ })

};
