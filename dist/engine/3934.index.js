export const id = 3934;
export const ids = [3934];
export const modules = {

/***/ 78480:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ silentLogger),
/* harmony export */   t: () => (/* binding */ perRun)
/* harmony export */ });
const silentLogger = { debug() { }, info() { }, warning() { }, progress() { } };
/** Gives each run one instance of a service, made on first use. */
function perRun(create) {
    const instances = new WeakMap();
    return (context) => {
        if (!instances.has(context))
            instances.set(context, create(context));
        return instances.get(context);
    };
}


/***/ }),

/***/ 62140:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ batched)
/* harmony export */ });
/** How long a batch waits for company. It is short beside one round trip. */
const WINDOW_MS = 25;
/** Turns a function of many items into a function of one. Calls made close together share a request. */
function batched(maxItems, send) {
    let waiting = [];
    let timer;
    function flush() {
        const batch = waiting;
        waiting = [];
        clearTimeout(timer);
        timer = undefined;
        send(batch.map(({ item }) => item)).then((results) => batch.forEach(({ resolve }, index) => resolve(results[index])), (error) => batch.forEach(({ reject }) => reject(error)));
    }
    return (item) => new Promise((resolve, reject) => {
        if (waiting.push({ item, resolve, reject }) >= maxItems)
            flush();
        else
            timer ??= setTimeout(flush, WINDOW_MS);
    });
}


/***/ }),

/***/ 78956:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HomeRepository: () => (/* binding */ HomeRepository)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);
/* harmony import */ var _http_client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51932);
/* harmony import */ var _http_service_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65454);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68414);
/* harmony import */ var _contents_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31082);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(20195);








/** GitHub lists no more files than these for a pull request and for a comparison. */
const MAX_PULL_FILES = 3000;
const MAX_COMPARED_FILES = 300;
const MAX_PAGES = 100;
/** Fewer files than this are cheaper to read one by one. */
const MIN_PREFETCH = 10;
/** The repository under review, through GitHub's API. */
class HomeRepository {
    name;
    access;
    http;
    api;
    graphql;
    #select;
    /** `name` is `owner/name`. */
    constructor(name, access) {
        this.name = name;
        this.access = access;
        this.http = new _http_client_js__WEBPACK_IMPORTED_MODULE_2__.HttpClient({ ...access, offline: false });
        this.api = (0,_api_js__WEBPACK_IMPORTED_MODULE_4__.homeApi)(access);
        const base = (0,_http_service_js__WEBPACK_IMPORTED_MODULE_3__.baseFrom)(access.env, 'GITHUB_GRAPHQL_URL') ?? `${this.api.base.replace(/\/v3$/, '')}/graphql`;
        this.graphql = { ...this.api, base };
        this.#select = (0,_graphql_js__WEBPACK_IMPORTED_MODULE_6__/* .graphqlBatcher */ .vv)(this.http, this.graphql);
    }
    commitUrl(sha) {
        return `${(0,_api_js__WEBPACK_IMPORTED_MODULE_4__.serverUrl)(this.access.env)}/${this.name}/commit/${sha}`;
    }
    pathOf(route) {
        return `/repos/${(0,_http_service_js__WEBPACK_IMPORTED_MODULE_3__.encodePath)(this.name)}${route}`;
    }
    /** `what` names the thing for the message that a refusal gets. Never answered from an earlier reply. */
    async get(route, what, permissions = '`contents: read` and `pull-requests: read`') {
        const target = route.startsWith('/') ? this.pathOf(route) : route;
        const reply = await this.http.json(this.api, target, {
            headers: _api_js__WEBPACK_IMPORTED_MODULE_4__.GITHUB_HEADERS,
            answers: [401, 403, 404],
            fresh: true,
        });
        if (reply.status < 300)
            return {
                data: reply.data,
                next: /<([^>]+)>;\s*rel="next"/.exec(String(reply.headers.link))?.[1],
            };
        const cure = !this.api.token
            ? 'No token was given; a private repository needs one in GITHUB_TOKEN.'
            : reply.status === 401
                ? 'The token is not valid.'
                : `Check that it exists, and that the token has ${permissions}.`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Cannot read ${what} of ${this.name} (HTTP ${reply.status}). ${cure}`);
    }
    async getAll(route, what) {
        const items = [];
        let next = `${route}${route.includes('?') ? '&' : '?'}per_page=100`;
        for (let page = 0; next && page < MAX_PAGES; page++) {
            const reply = await this.get(next, what);
            if (!Array.isArray(reply.data))
                throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceUnavailable */ .Iq(this.api.name, 'the reply has an unexpected shape');
            items.push(...reply.data);
            next = reply.next;
        }
        return items;
    }
    async pullRequest(number) {
        return (await this.get(`/pulls/${number}`, `pull request #${number}`)).data;
    }
    /** The files at a commit, a branch or (with no `ref`) the default branch. */
    tree(ref, repository = this.name) {
        const revision = { http: this.http, api: this.api, repository, ref };
        const files = new Map();
        const hashes = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .once */ .Oo)(async () => {
            const tree = await (0,_contents_js__WEBPACK_IMPORTED_MODULE_5__.readTree)(revision);
            if (!tree)
                throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Cannot list the files of ${repository} at ${ref}.`);
            if (tree.truncated)
                this.access.log.warning(`GitHub lists only part of the files of ${repository}.`);
            return tree;
        });
        return {
            hashes,
            read: (path) => (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .getOrCreate */ .Ic)(files, path, () => (0,_contents_js__WEBPACK_IMPORTED_MODULE_5__.readContents)(revision, path)),
            list: async () => [...(await hashes()).blobs.keys()].sort(_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6),
            prefetch: async (paths) => {
                if (paths.length < MIN_PREFETCH)
                    return;
                const fields = `object(expression: $value) { ${_graphql_js__WEBPACK_IMPORTED_MODULE_6__/* .BLOB_FIELDS */ .UU} }`;
                await Promise.all(paths.map(async (path) => {
                    const bytes = (0,_graphql_js__WEBPACK_IMPORTED_MODULE_6__/* .wholeBlob */ .bE)((await this.#select({ repository, fields, value: `${ref ?? 'HEAD'}:${path}` }))?.object);
                    if (bytes)
                        files.set(path, Promise.resolve(bytes));
                }));
            },
        };
    }
    /** What `head` changes since its merge base with `base`. */
    async changeBetween(base, head, pull) {
        const range = `${encodeURIComponent(base)}...${encodeURIComponent(head)}`;
        const { data: comparison } = await this.get(`/compare/${range}`, `the changes ${range}`);
        const [before, after] = [this.tree(comparison.merge_base_commit.sha), this.tree(head)];
        const files = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .once */ .Oo)(async () => {
            // The comparison is bound to `head`, whereas a pull request's list follows later pushes.
            const compared = comparison.files;
            if (compared && compared.length < MAX_COMPARED_FILES && compared.length >= (pull?.changed_files ?? 0))
                return compared.map(changedFileOf);
            const listed = pull &&
                (await this.getAll(`/pulls/${pull.number}/files`, 'the changed files'));
            if (listed && listed.length < MAX_PULL_FILES && listed.length >= (pull.changed_files ?? 0))
                return listed.map(changedFileOf);
            return compareTrees(await before.hashes(), await after.hashes());
        });
        return {
            tree: after,
            change: { base: before, files, description: pull ? (pull.body ?? '') : null, isPastReview: !pull },
        };
    }
}
function changedFileOf({ filename, status, previous_filename: previousPath, }) {
    if (status === 'renamed')
        return { path: filename, status: 'modified', previousPath };
    return {
        path: filename,
        status: status === 'removed' ? status : status === 'added' || status === 'copied' ? 'added' : 'modified',
    };
}
function compareTrees(before, after) {
    if (before.truncated || after.truncated) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('GitHub cannot list all that this change touches. Split it, or run the prevet command on a clone.');
    }
    const removed = [...before.blobs.keys()].filter((path) => !after.blobs.has(path));
    const written = [...after.blobs].filter(([path, hash]) => before.blobs.get(path) !== hash);
    return [
        ...written.map(([path]) => ({
            path,
            status: before.blobs.has(path) ? 'modified' : 'added',
        })),
        ...removed.map((path) => ({ path, status: 'removed' })),
    ];
}


/***/ })

};
