export const id = 8414;
export const ids = [8414,5454,3073];
export const modules = {

/***/ 68414:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GITHUB_HEADERS: () => (/* binding */ GITHUB_HEADERS),
/* harmony export */   GITHUB_RAW_HEADERS: () => (/* binding */ GITHUB_RAW_HEADERS),
/* harmony export */   homeApi: () => (/* binding */ homeApi),
/* harmony export */   publicApi: () => (/* binding */ publicApi),
/* harmony export */   serverUrl: () => (/* binding */ serverUrl)
/* harmony export */ });
/* harmony import */ var _http_service_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65454);

const PUBLIC_API = 'https://api.github.com';
/** Look-ups stop this far short of the token's hourly quota, so that the comment can still be posted. */
const RESERVED_REQUESTS = 100;
/** GitHub asks for a minute's silence after a secondary rate limit that names no time. */
const SECONDARY_LIMIT_MS = 60_000;
const GITHUB_HEADERS = { accept: 'application/vnd.github+json' };
const GITHUB_RAW_HEADERS = { accept: 'application/vnd.github.raw+json' };
function serverUrl(env) {
    return (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '');
}
/** The API of the repository under review, which may be on GitHub Enterprise. */
function homeApi({ env, githubToken }) {
    return {
        name: 'GitHub',
        base: (0,_http_service_js__WEBPACK_IMPORTED_MODULE_0__.baseFrom)(env, 'GITHUB_API_URL') ?? PUBLIC_API,
        token: githubToken,
        concurrency: 16,
        limitPauseMs: SECONDARY_LIMIT_MS,
        limitAdvice: githubToken ? undefined : 'set GITHUB_TOKEN to raise it',
        isWorthWaitingFor: true,
    };
}
/**
 * The API for other people's repositories on github.com. It gets the run's token only when that
 * token is its own: an Enterprise token never goes to github.com.
 */
function publicApi(access) {
    const base = (0,_http_service_js__WEBPACK_IMPORTED_MODULE_0__.baseFrom)(access.env, 'PREVET_GITHUB_API_URL') ?? PUBLIC_API;
    const home = homeApi(access);
    const isHomeDotCom = access.env.GITHUB_SERVER_URL
        ? serverUrl(access.env) === 'https://github.com'
        : home.base === PUBLIC_API;
    const token = access.env.PREVET_GITHUB_TOKEN || (isHomeDotCom || base === home.base ? home.token : undefined);
    const variable = isHomeDotCom || base === home.base ? 'GITHUB_TOKEN' : 'PREVET_GITHUB_TOKEN to a token for github.com';
    return {
        name: 'GitHub',
        base,
        token,
        concurrency: 32,
        reserve: RESERVED_REQUESTS,
        limitPauseMs: SECONDARY_LIMIT_MS,
        limitAdvice: token ? undefined : `set ${variable} to raise it`,
        ownerOf(path) {
            const [, repository, owner] = /^\/repos\/(([^/]+)\/[^/?]+)/.exec(path.toLowerCase()) ?? [];
            return base === home.base && repository === access.env.GITHUB_REPOSITORY?.toLowerCase()
                ? undefined
                : owner;
        },
    };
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
    'PREVET_DEPS_DEV_URL',
    'PREVET_CRATES_INDEX_URL',
    'PREVET_CRATES_FILES_URL',
    'PREVET_GO_PROXY_URL',
    'PREVET_GO_SUMDB_URL',
    'PREVET_PACKAGIST_URL',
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
