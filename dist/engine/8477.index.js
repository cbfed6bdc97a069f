export const id = 8477;
export const ids = [8477,7903];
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


/***/ }),

/***/ 48477:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readPolicy: () => (/* binding */ readPolicy)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _load_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57903);


/**
 * Reads the policy at `location`: a path in the first of `refs` that has it, or `owner/repo/path@ref`.
 * A branch comes before its commit, so that a waiver merged since the last push takes effect.
 */
async function readPolicy(home, location, refs, preset) {
    const [, repository, path, ref] = /^([\w-]+\/[\w.-]+)\/([^@]+)@(.+)$/.exec(location ?? '') ?? [];
    if (location && path) {
        const bytes = await home.tree(ref, repository).read(path);
        if (bytes)
            return (0,_load_policy_js__WEBPACK_IMPORTED_MODULE_1__.policyFrom)(bytes, location, preset);
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`There is no policy file at ${location}. If that repository is private, pass a token that can read it.`);
    }
    const read = async (name) => (await Promise.all(refs.map((at) => home.tree(at).read(name)))).find(Boolean) ?? null;
    return (0,_load_policy_js__WEBPACK_IMPORTED_MODULE_1__.policyIn)({ read }, location?.replace(/^\.?\//, ''), preset);
}


/***/ })

};
