export const id = 7903;
export const ids = [7903];
export const modules = {

/***/ 57903:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findPolicy: () => (/* binding */ findPolicy),
/* harmony export */   policyFrom: () => (/* binding */ policyFrom),
/* harmony export */   policyIn: () => (/* binding */ policyIn)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32721);
/* harmony import */ var _presets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56769);



/** The parser and its schema library load only when there is a policy to read. */
async function policyFrom(bytes, fileName, preset) {
    return (await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(8815), __webpack_require__.e(979)]).then(__webpack_require__.bind(__webpack_require__, 979))).parsePolicy(bytes, fileName, preset);
}
/** The policy at `path`. Only the usual file may be absent, which gives the defaults. */
async function policyIn(tree, path = _core_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .POLICY_PATH */ .l$, preset) {
    const found = await findPolicy(tree, path);
    if (found)
        return policyFrom(found.bytes, found.name, preset);
    if (path === _core_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .POLICY_PATH */ .l$)
        return (0,_presets_js__WEBPACK_IMPORTED_MODULE_2__/* .withPreset */ .Oj)({}, preset);
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`There is no policy file at ${path}. Policy is read from the base branch, so merge the file first.`);
}
/** The usual file may end in `.yaml` too. */
async function findPolicy(tree, path = _core_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .POLICY_PATH */ .l$) {
    const paths = path === _core_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .POLICY_PATH */ .l$ ? [path, path.replace(/yml$/, 'yaml')] : [path];
    const files = await Promise.all(paths.map(async (name) => ({ name, bytes: await tree.read(name) })));
    return files.flatMap(({ name, bytes }) => (bytes ? [{ name, bytes }] : []))[0];
}


/***/ })

};
