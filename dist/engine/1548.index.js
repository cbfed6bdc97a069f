export const id = 1548;
export const ids = [1548,5454,3073];
export const modules = {

/***/ 81548:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   npmRegistryUrl: () => (/* binding */ npmRegistryUrl)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74296);
/* harmony import */ var _services_http_service_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65454);







/** `PREVET_NPM_URL`, else what the machine's own npm reports. A pull request has no say in it. */
async function npmRegistryUrl(env) {
    const configured = (0,_services_http_service_js__WEBPACK_IMPORTED_MODULE_6__.baseFrom)(env, 'PREVET_NPM_URL');
    if (configured)
        return configured;
    // An empty project of its own keeps npm from finding the checkout's .npmrc.
    const cwd = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), 'prevet-npm-'));
    try {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(cwd, 'package.json'), '{}');
        const { stdout } = await (0,node_util__WEBPACK_IMPORTED_MODULE_4__.promisify)(node_child_process__WEBPACK_IMPORTED_MODULE_0__.exec)('npm config get registry', {
            cwd,
            env: outsideCheckout(env),
            timeout: 30_000,
        });
        return new URL(stdout.trim()).href.replace(/\/+$/, '');
    }
    catch {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb('npm did not say which registry it uses. Install npm, or set PREVET_NPM_URL.');
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(cwd, { recursive: true, force: true });
    }
}
// Under `npm run` or `npx`, npm passes on the checkout's settings and puts its programs on the PATH.
function outsideCheckout(env) {
    const isUnderNpm = env.npm_execpath !== undefined;
    const entries = Object.entries(env)
        .filter(([name]) => !(isUnderNpm && name.startsWith('npm_')))
        .map(([name, value]) => {
        if (name.toUpperCase() !== 'PATH')
            return [name, value];
        const folders = value
            ?.split(node_path__WEBPACK_IMPORTED_MODULE_3__.delimiter)
            .filter((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.isAbsolute)(folder) && !/node_modules[\\/]\.bin/.test(folder));
        return [name, folders?.join(node_path__WEBPACK_IMPORTED_MODULE_3__.delimiter)];
    });
    return { ...Object.fromEntries(entries), npm_config_update_notifier: 'false' };
}


/***/ }),

/***/ 65454:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   baseFrom: () => (/* binding */ baseFrom),
/* harmony export */   configuredBases: () => (/* binding */ configuredBases),
/* harmony export */   encodePath: () => (/* binding */ encodePath)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);

const BASE_VARIABLES = [
    'GITHUB_API_URL',
    'GITHUB_GRAPHQL_URL',
    'PREVET_PYPI_URL',
    'PREVET_NPM_URL',
    'PREVET_OSV_URL',
    'PREVET_GITHUB_API_URL',
    'PREVET_GITLAB_URL',
    'PREVET_CODEBERG_URL',
    'PREVET_BITBUCKET_API_URL',
];
/** The address in `variable`, with no trailing slash, or undefined if it is not set. */
function baseFrom(env, variable) {
    const value = env[variable]?.trim();
    if (!value)
        return undefined;
    // The value is not echoed: a mirror's address can hold a password.
    if (!/^https?:\/\//i.test(value) || !URL.canParse(value))
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${variable} must be an http(s) address.`);
    return value.replace(/\/+$/, '');
}
function configuredBases(env) {
    return BASE_VARIABLES.flatMap((variable) => baseFrom(env, variable) ?? []);
}
/** Encodes each segment of a path for use in an address. */
function encodePath(path) {
    const segments = path.split('/');
    // No encoding keeps these from being resolved as steps out of the intended folder.
    if (segments.includes('..'))
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`The path "${path}" leaves its repository.`);
    return segments.map(encodeURIComponent).join('/');
}


/***/ })

};
