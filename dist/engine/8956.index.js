export const id = 8956;
export const ids = [8956];
export const modules = {

/***/ 62140:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 20195:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UU: () => (/* binding */ BLOB_FIELDS),
/* harmony export */   bE: () => (/* binding */ wholeBlob),
/* harmony export */   vv: () => (/* binding */ graphqlBatcher)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _batch_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62140);



/** GitHub ends a query after 10 seconds, and one that reads file contents is slow. */
const MAX_SELECTIONS = 25;
/** One slow repository must not make every later query tiny. */
const MIN_LARGEST = 7;
const REFUSALS = [401, 403, 404, 405, 501];
/** Asks about many repositories in one query. Once GraphQL is refused, it is not tried again. */
function graphqlBatcher(http, endpoint) {
    let isRefused = false;
    /** Queries of more selections than this have timed out. */
    let largest = MAX_SELECTIONS;
    async function ask(selections) {
        const unsettled = selections.map(() => undefined);
        if (isRefused)
            return unsettled;
        if (selections.length > largest)
            return inHalves(selections);
        const isMany = selections.length > 1;
        // Each time-out costs extra points, so no query is sent twice.
        const options = {
            body: queryOf(selections),
            answers: REFUSALS,
            unsafeToRepeat: true,
            mayBeTooLarge: isMany,
        };
        const reply = await (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .orOutage */ .xd)(http.json(endpoint, '', options));
        const isAnswer = !(reply instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceUnavailable */ .Iq);
        const { data, errors } = isAnswer && (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(reply.data) ? reply.data : {};
        if ((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(data))
            return selections.map((_, index) => selectedIn(data, errors, `r${index}`));
        isRefused ||= isAnswer ? REFUSALS.includes(reply.status) : /rate limit|quota/.test(reply.reason);
        if (!isMany)
            return unsettled;
        largest = Math.min(largest, Math.max(MIN_LARGEST, Math.ceil(selections.length / 2)));
        return inHalves(selections);
    }
    async function inHalves(selections) {
        const middle = Math.ceil(selections.length / 2);
        return (await Promise.all([ask(selections.slice(0, middle)), ask(selections.slice(middle))])).flat();
    }
    const select = (0,_batch_js__WEBPACK_IMPORTED_MODULE_2__/* .batched */ .Q)(MAX_SELECTIONS, ask);
    return (selection) => (isRefused ? Promise.resolve(undefined) : select(selection));
}
function selectedIn(data, errors, alias) {
    const own = (Array.isArray(errors) ? errors : [])
        .filter(_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)
        .filter(({ path }) => !Array.isArray(path) || path[0] === alias);
    if ((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(data[alias]))
        return own.length === 0 ? data[alias] : undefined;
    return own.length > 0 && own.every(({ type }) => type === 'NOT_FOUND') ? null : undefined;
}
function queryOf(selections) {
    const variables = {};
    const aliases = selections.map(({ repository, fields, value }, index) => {
        const [owner = '', name = ''] = repository.split('/');
        Object.assign(variables, { [`o${index}`]: owner, [`n${index}`]: name }, value !== undefined && { [`e${index}`]: value });
        return `r${index}: repository(owner: $o${index}, name: $n${index}) { ${fields.replaceAll('$value', `$e${index}`)} }`;
    });
    const parameters = Object.keys(variables).map((name) => `$${name}: String!`);
    return { query: `query(${parameters.join(', ')}) {\n${aliases.join('\n')}\n}`, variables };
}
const BLOB_FIELDS = '... on Blob { text byteSize isBinary isTruncated }';
/** A blob's bytes, if GraphQL gave all of them. It cuts large files and cannot carry other encodings. */
function wholeBlob(blob) {
    if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(blob) || typeof blob.text !== 'string' || blob.isTruncated || blob.isBinary)
        return undefined;
    const bytes = Buffer.from(blob.text);
    return bytes.length === blob.byteSize ? bytes : undefined;
}


/***/ }),

/***/ 78956:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HomeRepository: () => (/* binding */ HomeRepository)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);
/* harmony import */ var _http_client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61145);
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
                : reply.headers['x-github-sso']
                    ? "The token is not authorised for the organisation's single sign-on."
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
                // REST follows a link, and GraphQL gives its target's name.
                const tree = await hashes().catch(() => undefined);
                await Promise.all(paths
                    .filter((path) => tree?.blobs.has(path) && !tree.links?.has(path))
                    .map(async (path) => {
                    const bytes = (0,_graphql_js__WEBPACK_IMPORTED_MODULE_6__/* .wholeBlob */ .bE)((await this.#select({ repository, fields, value: `${ref ?? 'HEAD'}:${path}` }))?.object);
                    if (bytes)
                        files.set(path, Promise.resolve(bytes));
                }));
            },
        };
    }
    /** What `head` changes since its merge base with `base`. */
    async changeBetween(base, head, pull) {
        const tree = this.tree(head);
        const about = { description: pull ? (pull.body ?? '') : null, isPastReview: !pull };
        const comparison = await this.#compare(base, head);
        if (comparison instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceUnavailable */ .Iq) {
            // The suites meet this and report it, so that there is still a comment.
            const fault = new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceUnavailable */ .Iq(this.api.name, `${comparison.reason} for the comparison; if the change is too large for it, split it`);
            return { tree, change: { base: this.tree(base), files: () => Promise.reject(fault), ...about } };
        }
        const before = this.tree(comparison.merge_base_commit.sha);
        const files = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .once */ .Oo)(async () => {
            // The comparison is bound to `head`, whereas a pull request's list follows later pushes.
            const compared = comparison.files;
            if (compared && compared.length < MAX_COMPARED_FILES && compared.length >= (pull?.changed_files ?? 0))
                return compared.map(changedFileOf);
            const listed = pull &&
                (await (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .orOutage */ .xd)(this.getAll(`/pulls/${pull.number}/files`, 'the changed files')));
            if (pull &&
                Array.isArray(listed) &&
                listed.length < MAX_PULL_FILES &&
                listed.length >= (pull.changed_files ?? 0))
                return listed.map(changedFileOf);
            return compareTrees(await before.hashes(), await tree.hashes());
        });
        return { tree, change: { base: before, files, ...about } };
    }
    /** GitHub may refuse to generate a large diff. Only the first page holds it, so a later one may still answer. */
    async #compare(base, head) {
        const range = `${encodeURIComponent(base)}...${encodeURIComponent(head)}`;
        const ask = async (query) => (await this.get(`/compare/${range}${query}`, `the changes ${range}`))
            .data;
        const whole = await (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .orOutage */ .xd)(ask(''));
        if (!(whole instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceUnavailable */ .Iq))
            return whole;
        return (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .orOutage */ .xd)(ask('?per_page=1&page=2').then((page) => ({ ...page, files: undefined })));
    }
}
function changedFileOf({ filename, status, previous_filename: previousPath, patch, }) {
    if (status === 'renamed')
        return { path: filename, status: 'modified', previousPath };
    return {
        path: filename,
        status: status === 'removed' ? status : status === 'added' || status === 'copied' ? 'added' : 'modified',
        patch,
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


/***/ }),

/***/ 24673:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jo: () => (/* binding */ isUnder),
/* harmony export */   Of: () => (/* binding */ refusalOf),
/* harmony export */   km: () => (/* binding */ publicLookup),
/* harmony export */   nT: () => (/* binding */ AddressRefused)
/* harmony export */ });
/* unused harmony export isPublicAddress */
/* harmony import */ var node_dns__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40610);
/* harmony import */ var node_dns__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_dns__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);



/** An address that prevet will not connect to. No retry can help. */
class AddressRefused extends Error {
    name = 'AddressRefused';
}
const NOT_PUBLIC = [
    ...['0.0.0.0/8', '10.0.0.0/8', '100.64.0.0/10', '127.0.0.0/8', '169.254.0.0/16', '172.16.0.0/12'],
    ...['192.0.0.0/24', '192.168.0.0/16', '198.18.0.0/15', '224.0.0.0/3'],
    // NAT64 and 6to4 addresses can wrap any of the ranges above.
    ...['::/96', '64:ff9b::/32', '2002::/16', 'fc00::/7', 'fe80::/9', 'ff00::/8'],
];
const family = (address) => ((0,node_net__WEBPACK_IMPORTED_MODULE_1__.isIP)(address) === 6 ? 'ipv6' : 'ipv4');
const blocked = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => {
    const list = new node_net__WEBPACK_IMPORTED_MODULE_1__.BlockList();
    for (const [address = '', bits] of NOT_PUBLIC.map((range) => range.split('/'))) {
        list.addSubnet(address, Number(bits), family(address));
    }
    return list;
});
function isPublicAddress(address) {
    return (0,node_net__WEBPACK_IMPORTED_MODULE_1__.isIP)(address) !== 0 && !blocked().check(address, family(address));
}
function isUnder(url, base) {
    const { origin, pathname } = new URL(base);
    return url.origin === origin && `${url.pathname}/`.startsWith(pathname.replace(/\/?$/, '/'));
}
/** Why an address from outside may not be fetched, as far as its text shows. */
function refusalOf(url) {
    if (url.protocol !== 'https:')
        return `${url.host} is not offered over HTTPS`;
    const host = url.hostname.replace(/^\[|\]$|\.$/g, '');
    const isPrivate = (0,node_net__WEBPACK_IMPORTED_MODULE_1__.isIP)(host) ? !isPublicAddress(host) : /^[^.]*$|\.(localhost|local|internal)$/.test(host);
    return isPrivate ? `${url.hostname} is not a public address` : undefined;
}
/** Resolves for the connection itself, so a name cannot pass the check and then point inward. */
function publicLookup(resolve = node_dns__WEBPACK_IMPORTED_MODULE_0__.lookup) {
    return (hostname, options, callback) => {
        resolve(hostname, { ...options, all: true }, (error, addresses) => {
            if (error)
                return callback(error, []);
            const [first] = addresses;
            if (!first || !addresses.every(({ address }) => isPublicAddress(address))) {
                return callback(new AddressRefused(`${hostname} resolves to an address that is not public`), []);
            }
            return options.all ? callback(null, addresses) : callback(null, first.address, first.family);
        });
    };
}


/***/ }),

/***/ 61145:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  HttpClient: () => (/* binding */ HttpClient),
  httpFor: () => (/* binding */ httpFor)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/context.ts
var context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/services/http/addresses.ts
var addresses = __webpack_require__(24673);
// EXTERNAL MODULE: ./src/services/http/service.ts
var http_service = __webpack_require__(65454);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
var external_node_http_default = /*#__PURE__*/__webpack_require__.n(external_node_http_);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
;// CONCATENATED MODULE: ./src/services/http/proxy.ts
/** The proxy for an address, by the rules of GitHub's runner. Empty for none. */
function proxyFor(url, env) {
    const setting = (name) => (env[name] || env[name.toUpperCase()] || '').trim();
    const proxy = setting(`${url.protocol.slice(0, -1)}_proxy`) || setting('all_proxy');
    if (proxy === '' ||
        setting('no_proxy')
            .split(/[\s,]+/)
            .some((entry) => covers(entry.toLowerCase(), url)))
        return '';
    return proxy.includes('://') ? proxy : `http://${proxy}`;
}
/** A name covers the hosts under it too, and with a port only that port. */
function covers(entry, { hostname, port, protocol }) {
    if (entry === '*')
        return true;
    const [, name = '', ownPort] = /^\*?(.*?)(?::(\d+))?$/.exec(entry) ?? [];
    if (name === '' || (ownPort && ownPort !== (port || (protocol === 'https:' ? '443' : '80'))))
        return false;
    return hostname === name || hostname.endsWith(name.startsWith('.') ? name : `.${name}`);
}

;// CONCATENATED MODULE: ./src/services/http/transport.ts





class ReplyTooLarge extends Error {
    name = 'ReplyTooLarge';
}
/** A reply that trickles in may take this many time-outs in all. */
const DEADLINE_IN_TIMEOUTS = 8;
const agents = new Map();
/** One request and its reply, with no retry or redirect. */
async function exchange(request) {
    const { url, method, headers, timeoutMs } = request;
    const client = url.protocol === 'https:' ? await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 44708, 23)) : (external_node_http_default());
    const proxy = proxyFor(url, process.env);
    if (proxy && request.guarded)
        await refusePrivateName(url.hostname);
    // Guarded sockets have a pool of their own, so that none is reused without the check.
    const agent = await (0,collections/* getOrCreate */.Ic)(agents, `${url.protocol} ${proxy} ${request.guarded}`, async () => {
        if (!proxy)
            return new client.Agent({ keepAlive: true, ...(request.guarded && { lookup: (0,addresses/* publicLookup */.km)() }) });
        return url.protocol === 'https:'
            ? new (await Promise.all(/* import() */[__webpack_require__.e(7171), __webpack_require__.e(3669)]).then(__webpack_require__.t.bind(__webpack_require__, 3669, 23))).HttpsProxyAgent(proxy, { keepAlive: true })
            : new (await Promise.all(/* import() */[__webpack_require__.e(7171), __webpack_require__.e(1970)]).then(__webpack_require__.t.bind(__webpack_require__, 81970, 23))).HttpProxyAgent(proxy, { keepAlive: true });
    });
    return new Promise((resolve, reject) => {
        const outgoing = client.request(url, { method, headers, agent, timeout: timeoutMs });
        const fail = (error) => {
            clearTimeout(deadline);
            reject(error);
            outgoing.destroy();
        };
        const timeOut = () => fail(new Error('timed out'));
        const deadline = setTimeout(timeOut, timeoutMs * DEADLINE_IN_TIMEOUTS);
        outgoing.on('timeout', timeOut).on('error', fail);
        outgoing.on('response', (incoming) => {
            // Some servers label a .tar.gz as encoded. Decoding it would change the bytes that its digest covers.
            readBody(incoming, request.maxBytes, headers['accept-encoding'] !== 'identity').then((body) => {
                clearTimeout(deadline);
                resolve({ status: incoming.statusCode ?? 0, headers: incoming.headers, body, url: url.href });
            }, fail);
        });
        outgoing.end(request.body);
    });
}
function readBody(incoming, maxBytes, mayDecode) {
    return new Promise((resolve, reject) => {
        const tooLarge = () => reject(new ReplyTooLarge(`the reply is larger than the limit of ${maxBytes} bytes`));
        if (Number(incoming.headers['content-length']) > maxBytes)
            return tooLarge();
        incoming.on('error', () => reject(new Error('the reply was cut off')));
        const source = mayDecode && incoming.headers['content-encoding'] === 'gzip' ? incoming.pipe((0,external_node_zlib_.createGunzip)()) : incoming;
        const chunks = [];
        let size = 0;
        source.on('data', (chunk) => {
            size += chunk.length;
            if (size <= maxBytes)
                return void chunks.push(chunk);
            tooLarge();
            source.destroy();
        });
        source.on('error', reject).on('end', () => resolve(Buffer.concat(chunks)));
    });
}
// Behind a proxy the name is resolved elsewhere. Check what this machine can see of it.
function refusePrivateName(hostname) {
    return new Promise((resolve, reject) => {
        (0,addresses/* publicLookup */.km)()(hostname, {}, (error) => (error instanceof addresses/* AddressRefused */.nT ? reject(error) : resolve()));
    });
}

// EXTERNAL MODULE: ./src/core/pauses.ts
var pauses = __webpack_require__(87080);
;// CONCATENATED MODULE: ./src/services/http/rate-limits.ts
const DEFAULT_WAIT_SECONDS = 150;
/** Time for two more of GitHub's pauses, so that the comment is not lost to the look-ups' waiting. */
const EXTRA_WAIT_MS = 125_000;
/** How long a whole run may wait for rate limits. */
function waitBudgetMs({ isWorthWaitingFor }, env) {
    const seconds = /^\d+$/.test(env.PREVET_MAX_WAIT_SECONDS ?? '')
        ? Number(env.PREVET_MAX_WAIT_SECONDS)
        : DEFAULT_WAIT_SECONDS;
    return seconds * 1000 + (isWorthWaitingFor && seconds > 0 ? EXTRA_WAIT_MS : 0);
}
function limitReason({ limitAdvice }) {
    return limitAdvice ? `rate limit; ${limitAdvice}` : 'rate limit';
}
/** Undefined unless the reply is a rate limit. `isData`: it is JSON, in which GraphQL may report one. */
function rateLimitIn({ status, headers, body }, { isData = false, now = Date.now() } = {}) {
    const start = body.toString('utf8', 0, 1000);
    const isInErrors = status === 200 && isData && /^\s*\{\s*("data"\s*:\s*null\s*,\s*)?"errors".*rate.limit/is.test(start);
    if (![403, 429, 503].includes(status) && !isInErrors)
        return undefined;
    const retryAfter = headers['retry-after'];
    if (retryAfter)
        return {
            waitMs: Math.max(0, (/^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now) || 0),
        };
    if (headers['x-ratelimit-remaining'] === '0' || (isInErrors && !/secondary/i.test(start)))
        return {
            waitMs: Math.max(0, Number(headers['x-ratelimit-reset']) * 1000 - now || (isInErrors ? Infinity : 0)),
            isQuota: true,
        };
    return status === 429 || isInErrors || (status === 403 && /rate limit|abuse detection/i.test(start))
        ? {}
        : undefined;
}

;// CONCATENATED MODULE: ./src/services/http/client.ts










const DEFAULT_MAX_BYTES = 64 * 1024 * 1024;
const DEFAULT_TIMEOUT_MS = 15_000;
const BACKOFF_MS = [250, 1000];
const MAX_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
/** After this many requests in a row have failed for good, a host is not asked again. */
const GIVE_UP_AFTER = 12;
/** Larger replies are shared only while in flight; their callers keep what they parsed. */
const REMEMBERED_BYTES = 64 * 1024;
/** All traffic of a run. Every method throws `ServiceUnavailable` when it gets no usable answer. */
class HttpClient {
    context;
    #hosts = new Map();
    #replies = new Map();
    #refusingOwners = new Set();
    #pauses;
    constructor(context) {
        this.context = context;
        this.#pauses = context.pauses ?? new pauses/* Pauses */.a();
    }
    /** `target` is a path under the service's base, or an address that the service returned. */
    request(service, target, options = {}) {
        return this.#shared(service, target, options, false);
    }
    /** Like `request`, with a 2xx body parsed. A body that is not JSON is an outage. */
    json(service, target, options = {}) {
        return this.#shared(service, target, { ...options, headers: { accept: 'application/json', ...options.headers } }, true);
    }
    #timeoutMs({ timeoutMs = DEFAULT_TIMEOUT_MS }) {
        return Number(this.context.env.PREVET_HTTP_TIMEOUT_MS) || timeoutMs;
    }
    #shared(service, target, options, parse) {
        if (options.fresh)
            return this.#asWelcome(service, target, options, parse);
        const key = JSON.stringify([service.base, Boolean(service.token), target, options, parse]);
        return (0,collections/* getOrCreate */.Ic)(this.#replies, key, async () => {
            const reply = await this.#asWelcome(service, target, options, parse);
            if (reply.body.length > REMEMBERED_BYTES)
                this.#replies.delete(key);
            return reply;
        });
    }
    /** An organisation's allow list or single sign-on guards its public repositories against tokens alone. */
    async #asWelcome(service, target, options, parse) {
        const owner = service.token ? service.ownerOf?.(target) : undefined;
        if (owner === undefined)
            return this.#withRetries(service, target, options, parse);
        if (!this.#refusingOwners.has(owner)) {
            const answers = [...(options.answers ?? [404]), 403];
            const reply = await this.#withRetries(service, target, { ...options, answers }, parse);
            if (reply.status !== 403)
                return reply;
            if (!this.#refusingOwners.has(owner))
                this.context.log.info(`${owner} refuses the token, so it is asked without one.`);
            this.#refusingOwners.add(owner);
        }
        const limitAdvice = `${owner} refuses the token, and without one ${service.name} allows 60 requests an hour`;
        return this.#withRetries({ ...service, token: undefined, limitAdvice }, target, options, parse);
    }
    async #withRetries(service, target, options, parse) {
        const { offline, env, log } = this.context;
        if (offline)
            throw new errors/* NotApplicable */.bQ(`Offline: ${service.name} was not asked.`, 'offline');
        const unavailable = (reason) => new errors/* ServiceUnavailable */.Iq(service.name, reason, service.essential);
        const address = target === '' || target.startsWith('/') ? service.base + target : target;
        if (!URL.canParse(address))
            throw unavailable('it gave an address that is not valid');
        const url = new URL(address);
        const caller = `${url.origin} ${service.token ?? ''}`;
        const host = (0,collections/* getOrCreate */.Ic)(this.#hosts, `${service.name} ${service.base} ${caller}`, () => ({
            limit: (0,p_limit/* default */.A)(service.concurrency ?? 8),
            failuresInARow: 0,
            lastFailure: limitReason(service),
        }));
        const onWait = (ms) => log[ms < 1000 ? 'debug' : 'info'](`${service.name} has set a rate limit. Waiting ${Math.ceil(ms / 1000)} s.`);
        return host.limit(async () => {
            for (let attempt = 0;; attempt++) {
                if (host.failuresInARow >= GIVE_UP_AFTER || host.isOutOfQuota)
                    throw unavailable(host.lastFailure);
                const result = await this.#pauses.whenFree(caller, waitBudgetMs(service, env), onWait, async () => {
                    const tried = await this.#attempt(service, url, options, parse);
                    if ('reason' in tried && tried.limit)
                        this.#obey(tried.limit, service, host, caller);
                    return tried;
                });
                if (!result)
                    throw unavailable(limitReason(service));
                if (!('reason' in result)) {
                    host.failuresInARow = 0;
                    if (service.token && Number(result.headers['x-ratelimit-remaining']) <= (service.reserve ?? -1))
                        Object.assign(host, {
                            isOutOfQuota: true,
                            lastFailure: "the token's hourly quota is nearly spent",
                        });
                    return result;
                }
                // A mirror's own path may be a secret, so only what was added to it is logged.
                log.debug(`${service.name}: ${address.startsWith(service.base) ? address.slice(service.base.length).split('?')[0] : url.host}: ${result.reason}`);
                if (result.final)
                    throw unavailable(result.reason);
                host.lastFailure = result.reason;
                const backoff = BACKOFF_MS[attempt];
                if (backoff === undefined || (options.unsafeToRepeat && !result.limit)) {
                    if (!options.mayBeTooLarge)
                        host.failuresInARow++;
                    throw unavailable(result.reason);
                }
                // Whoever has asked for a short time-out wants short pauses too.
                await (0,promises_.setTimeout)(backoff * Math.min(1, this.#timeoutMs({}) / DEFAULT_TIMEOUT_MS));
            }
        });
    }
    #obey({ waitMs, isQuota }, service, host, caller) {
        const ms = waitMs ?? service.limitPauseMs ?? 0;
        // REST and GraphQL each have an hourly quota, so one that is spent stops only its own host.
        if (isQuota && ms > waitBudgetMs(service, this.context.env))
            host.isOutOfQuota = true;
        else
            this.#pauses.hold(caller, ms, { slowDown: !isQuota && ms > 0 });
    }
    async #attempt(service, url, options, parse) {
        let reply;
        try {
            reply = await this.#followingRedirects(service, url, options);
        }
        catch (error) {
            if (error instanceof addresses/* AddressRefused */.nT || error instanceof ReplyTooLarge)
                return { reason: error.message, final: true };
            return { reason: (0,errors/* codeOf */.$N)(error) ?? (0,errors/* messageOf */.bD)(error) };
        }
        const limit = rateLimitIn(reply, { isData: parse });
        if (limit)
            return {
                reason: `HTTP ${reply.status}${reply.status < 500 ? `, ${limitReason(service)}` : ''}`,
                limit,
            };
        // GitHub has two ways to say that it has taken a repository down.
        if (reply.status === 403 && reply.body.includes('Repository access blocked'))
            reply.status = 451;
        const { status } = reply;
        if ((options.answers ?? [404]).includes(status))
            return reply;
        if ((status === 401 || status === 403) && service.signIn)
            return { reason: `HTTP ${status}, ${service.signIn}`, final: true };
        if (status >= 300)
            return { reason: `HTTP ${status}`, final: status < 500 && status !== 408 };
        if (options.isFile && isWebPage(reply))
            return { reason: 'it sent a web page in place of a file' };
        if (!parse)
            return reply;
        try {
            return { ...reply, data: JSON.parse(new TextDecoder().decode(reply.body)) };
        }
        catch {
            return { reason: 'the reply is not JSON' };
        }
    }
    async #followingRedirects(service, start, options) {
        const { env } = this.context;
        const isTrusted = (url) => (!service.untrusted && url.origin === new URL(service.base).origin) ||
            (0,http_service.configuredBases)(env).some((base) => (0,addresses/* isUnder */.Jo)(url, base));
        // A server on the user's own network may hand over to another one there, such as its file store.
        const mayStayInside = isTrusted(start) && (0,addresses/* refusalOf */.Of)(start) !== undefined;
        let method = options.method ?? (options.body === undefined ? 'GET' : 'POST');
        let url = start;
        const authorization = service.token ? `Bearer ${service.token}` : service.authorization;
        for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
            const isStorage = hop > 0 && options.signedRedirect;
            const guarded = !isTrusted(url) && !isStorage && !(mayStayInside && url.hostname === start.hostname);
            const refusal = guarded && (0,addresses/* refusalOf */.Of)(url);
            if (refusal)
                throw new addresses/* AddressRefused */.nT(refusal);
            const body = method === 'GET' || options.body === undefined ? undefined : JSON.stringify(options.body);
            const reply = await exchange({
                url,
                method,
                body,
                guarded,
                maxBytes: options.maxBytes ?? DEFAULT_MAX_BYTES,
                timeoutMs: this.#timeoutMs(options),
                headers: {
                    'user-agent': 'prevet',
                    'accept-encoding': 'gzip',
                    ...(body !== undefined && { 'content-type': 'application/json' }),
                    ...options.headers,
                    ...(authorization && !isStorage && (0,addresses/* isUnder */.Jo)(url, service.base) && { authorization }),
                },
            });
            if (!REDIRECTS.has(reply.status) || !reply.headers.location)
                return reply;
            if (reply.status === 303)
                method = 'GET';
            url = new URL(reply.headers.location, url);
        }
        throw new addresses/* AddressRefused */.nT('too many redirects');
    }
}
function isWebPage({ headers, body }) {
    const type = headers['content-type'] ?? 'text/html';
    return (/^(text\/html|application\/(json|octet-stream))/.test(type) &&
        /^\s*<(!doctype|html|head|body|h1|title)\b/i.test(body.toString('utf8', 0, 200)));
}
const httpFor = (0,context/* perRun */.t)((context) => new HttpClient(context));


/***/ })

};
