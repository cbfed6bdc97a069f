export const id = 6770;
export const ids = [6770,8414,5454];
export const modules = {

/***/ 96770:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  StickyComment: () => (/* binding */ StickyComment)
});

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/report/comment.ts + 1 modules
var comment = __webpack_require__(60236);
// EXTERNAL MODULE: ./src/services/github/api.ts
var github_api = __webpack_require__(68414);
;// CONCATENATED MODULE: ./src/services/github/comments.ts



/** GitHub answered, and said no. */
class CommentRefused extends Error {
    name = 'CommentRefused';
}
const WORKFLOW_BOT = 'github-actions[bot]';
const REFUSALS = [400, 401, 403, 404, 410, 422];
/** Comments that start with `marker` and that this token's own account wrote, the oldest first. */
async function listOwnComments(home, number, marker) {
    const comments = await home.getAll(`/issues/${number}/comments`, `the comments on #${number}`);
    const marked = comments.filter(({ body }) => body?.startsWith(marker));
    const login = marked.length > 0 ? await ownLogin(home) : '';
    return marked.filter(({ user }) => user?.login === login).sort((a, b) => Number(a.id) - Number(b.id));
}
// REST names a person's token. An app's token is refused there, and GraphQL names it instead.
async function ownLogin({ http, api, graphql }) {
    const { data: user } = await http.json(api, '/user', { headers: github_api.GITHUB_HEADERS, answers: REFUSALS });
    if ((0,collections/* isRecord */.u4)(user) && typeof user.login === 'string')
        return user.login;
    const reply = await http.json(graphql, '', {
        body: { query: '{ viewer { login } }' },
        answers: [...REFUSALS, 405, 501],
    });
    const login = reply.data?.data?.viewer?.login;
    return login ? login.replace(/(\[bot\])?$/, '[bot]') : WORKFLOW_BOT;
}
/** Octokit is large, so it loads only when there is something to write. */
async function commentWriter(home) {
    const { getOctokit } = await __webpack_require__.e(/* import() */ 1351).then(__webpack_require__.bind(__webpack_require__, 61351));
    const { issues } = getOctokit(home.api.token ?? '', {
        baseUrl: home.api.base,
        request: { fetch: throughHttpLayer(home) },
    }).rest;
    const [owner = '', repo = ''] = home.name.split('/');
    const unlessGone = (error) => (0,collections/* isRecord */.u4)(error) && error.status === 404 ? false : rethrow(error);
    return {
        create: (number, body) => issues
            .createComment({ owner, repo, issue_number: number, body })
            .then(({ data }) => data, rethrow),
        update: (id, body) => issues.updateComment({ owner, repo, comment_id: id, body }).then(() => true, unlessGone),
        remove: async (id) => void (await issues.deleteComment({ owner, repo, comment_id: id }).catch(unlessGone)),
    };
}
function rethrow(error) {
    if (!(0,collections/* isRecord */.u4)(error) || typeof error.status !== 'number')
        throw error;
    if (error.cause instanceof errors/* ServiceUnavailable */.Iq)
        throw error.cause;
    const cure = error.status === 403
        ? " The token is read-only, as on a fork's pull request, or lacks `pull-requests: write`."
        : '';
    throw new CommentRefused(`GitHub refused it (HTTP ${error.status}).${cure}`);
}
/** Gives Octokit's requests the time-outs, retries and proxy settings of all others. */
function throughHttpLayer({ http, api, }) {
    return async (url, { method, body }) => {
        const options = {
            method,
            headers: github_api.GITHUB_HEADERS,
            answers: REFUSALS,
            fresh: true,
            unsafeToRepeat: method === 'POST',
        };
        const reply = await (body
            ? http.json(api, url, { ...options, body: JSON.parse(body) })
            : http.request(api, url, options));
        return new Response(reply.status === 204 ? null : reply.body.toString(), {
            status: reply.status,
            headers: { 'content-type': 'application/json' },
        });
    };
}

// EXTERNAL MODULE: ./src/action/step.ts
var step = __webpack_require__(29134);
;// CONCATENATED MODULE: ./src/action/sticky-comment.ts





/** The one comment of a pull request, known by its marker and its author. */
class StickyComment {
    home;
    report;
    mode;
    #existing = (0,collections/* once */.Oo)(() => this.#list());
    constructor(home, report, mode) {
        this.home = home;
        this.report = report;
        this.mode = mode;
    }
    /** Undefined if there is no comment, or it cannot be read. */
    async currentBody() {
        return (await this.#existing().catch(() => []))[0]?.body;
    }
    /** A comment that cannot be posted never changes the verdict. */
    async post(body, { mayCreate }) {
        try {
            const [existing] = await this.#existing();
            if (!existing && !mayCreate)
                return {};
            if (process.env.GH_AW_SAFE_OUTPUTS_STAGED === 'true') {
                step/* log */.R.info('This run is staged, so no comment was posted. The job summary shows it.');
                return {};
            }
            if ((await this.home.pullRequest(this.#number)).head.sha !== this.report.head_sha) {
                step/* log */.R.info('The pull request has a newer commit, so these results were not posted.');
                return {};
            }
            return { url: await this.#write(body) };
        }
        catch (error) {
            if (!(error instanceof errors/* ServiceUnavailable */.Iq ||
                error instanceof errors/* UsageError */.eb ||
                error instanceof CommentRefused))
                throw error;
            const isReadOnly = !(error instanceof errors/* ServiceUnavailable */.Iq) && this.mode === 'auto';
            step/* log */.R[isReadOnly ? 'info' : 'warning'](`No comment was posted: ${error.message} The job summary has the report.`);
            return { failed: true };
        }
    }
    async #write(body) {
        const writer = await commentWriter(this.home);
        let comments = await this.#existing();
        for (let attempt = 0;; attempt++) {
            const [oldest, ...others] = comments;
            if (oldest && (oldest.body === body || (await writer.update(Number(oldest.id), body)))) {
                await Promise.all(others.map(({ id }) => writer.remove(Number(id))));
                return oldest.html_url;
            }
            // A request that failed may still have gone through, and another run may have posted as well.
            // The list shows both, and every run keeps the oldest comment.
            const created = await (0,errors/* orOutage */.xd)(writer.create(this.#number, body));
            comments = await this.#list();
            if (!(created instanceof errors/* ServiceUnavailable */.Iq)) {
                if (comments.length === 0 || attempt > 0)
                    return created.html_url;
            }
            else if (attempt > 0)
                throw created;
        }
    }
    get #number() {
        return this.report.pr_number ?? 0;
    }
    #list() {
        return listOwnComments(this.home, this.#number, (0,comment/* markerOf */.we)(this.report.suites));
    }
}


/***/ }),

/***/ 68414:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
    return { name: 'GitHub', base, token, concurrency: 32, reserve: RESERVED_REQUESTS };
}


/***/ }),

/***/ 65454:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
