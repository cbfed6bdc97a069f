export const id = 1374;
export const ids = [1374];
export const modules = {

/***/ 31374:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   adapter: () => (/* binding */ adapter)
/* harmony export */ });
/* harmony import */ var _suites_portal_suite_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12920);

const adapter = {
    options(inputs) {
        const only = inputs.get('portal-only');
        return {
            path: inputs.get('portal-path'),
            internal: inputs.flag('portal-internal'),
            ...(0,_suites_portal_suite_js__WEBPACK_IMPORTED_MODULE_0__.selection)(only === undefined ? undefined : (0,_suites_portal_suite_js__WEBPACK_IMPORTED_MODULE_0__.validatorKinds)(only), {
                write: inputs.flag('portal-zip') ?? false,
            }),
        };
    },
};


/***/ })

};
