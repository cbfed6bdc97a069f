export const id = 8701;
export const ids = [8701,8414,5454,3073];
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

/***/ 31082:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   contentsPath: () => (/* binding */ contentsPath),
/* harmony export */   readContents: () => (/* binding */ readContents),
/* harmony export */   readTree: () => (/* binding */ readTree)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53191);
/* harmony import */ var _http_service_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65454);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68414);





function contentsPath({ repository, ref }, path) {
    return `/repos/${(0,_http_service_js__WEBPACK_IMPORTED_MODULE_2__.encodePath)(repository)}/contents/${(0,_http_service_js__WEBPACK_IMPORTED_MODULE_2__.encodePath)(path)}${ref ? `?ref=${encodeURIComponent(ref)}` : ''}`;
}
/** A whole file through REST. Null if there is none, or if the path is a folder. */
async function readContents(revision, path, maxBytes = _files_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_FILE_BYTES */ .gZ) {
    const { http, api } = revision;
    const reply = await http.request(api, contentsPath(revision, path), {
        headers: _api_js__WEBPACK_IMPORTED_MODULE_3__.GITHUB_RAW_HEADERS,
        maxBytes,
        isFile: true,
    });
    if (reply.status === 404)
        return null;
    const type = reply.headers['content-type'] ?? '';
    // GitHub never labels a raw file as a page, so this is a proxy or a sign-in wall speaking.
    if (type.startsWith('text/html'))
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceUnavailable */ .Iq(api.name, `it sent a web page in place of ${path}`);
    const description = type.startsWith('application/json') ? parseOrUndefined(reply.body) : undefined;
    if (Array.isArray(description) && description.every((entry) => (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4)(entry) && 'path' in entry))
        return null;
    return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4)(description) && description.encoding === 'base64' && typeof description.content === 'string'
        ? Buffer.from(description.content, 'base64')
        : reply.body;
}
function parseOrUndefined(body) {
    try {
        return JSON.parse(body.toString());
    }
    catch {
        return undefined;
    }
}
/** Every file of a revision, in one request. Null if there is no such revision. */
async function readTree({ http, api, repository, ref = 'HEAD' }) {
    const path = `/repos/${(0,_http_service_js__WEBPACK_IMPORTED_MODULE_2__.encodePath)(repository)}/git/trees/${encodeURIComponent(ref)}?recursive=1`;
    const reply = await http.json(api, path, { headers: _api_js__WEBPACK_IMPORTED_MODULE_3__.GITHUB_HEADERS, answers: [404, 409, 422] });
    if (reply.status >= 300)
        return null;
    const { tree, truncated } = reply.data;
    if (!Array.isArray(tree))
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceUnavailable */ .Iq(api.name, 'the reply has an unexpected shape');
    return {
        blobs: new Map(tree.filter(({ type }) => type === 'blob').map(({ path, sha }) => [path, sha])),
        links: new Set(tree.filter(({ mode }) => mode === '120000').map(({ path }) => path)),
        submodules: tree.filter(({ type }) => type === 'commit').map(({ path }) => path),
        truncated,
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
