export const id = 8956;
export const ids = [8956];
export const modules = {

/***/ 77777:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var parseUrl = (__webpack_require__(87016).parse);

var DEFAULT_PORTS = {
  ftp: 21,
  gopher: 70,
  http: 80,
  https: 443,
  ws: 80,
  wss: 443,
};

var stringEndsWith = String.prototype.endsWith || function(s) {
  return s.length <= this.length &&
    this.indexOf(s, this.length - s.length) !== -1;
};

/**
 * @param {string|object} url - The URL, or the result from url.parse.
 * @return {string} The URL of the proxy that should handle the request to the
 *  given URL. If no proxy is set, this will be an empty string.
 */
function getProxyForUrl(url) {
  var parsedUrl = typeof url === 'string' ? parseUrl(url) : url || {};
  var proto = parsedUrl.protocol;
  var hostname = parsedUrl.host;
  var port = parsedUrl.port;
  if (typeof hostname !== 'string' || !hostname || typeof proto !== 'string') {
    return '';  // Don't proxy URLs without a valid scheme or host.
  }

  proto = proto.split(':', 1)[0];
  // Stripping ports in this way instead of using parsedUrl.hostname to make
  // sure that the brackets around IPv6 addresses are kept.
  hostname = hostname.replace(/:\d*$/, '');
  port = parseInt(port) || DEFAULT_PORTS[proto] || 0;
  if (!shouldProxy(hostname, port)) {
    return '';  // Don't proxy URLs that match NO_PROXY.
  }

  var proxy =
    getEnv('npm_config_' + proto + '_proxy') ||
    getEnv(proto + '_proxy') ||
    getEnv('npm_config_proxy') ||
    getEnv('all_proxy');
  if (proxy && proxy.indexOf('://') === -1) {
    // Missing scheme in proxy, default to the requested URL's scheme.
    proxy = proto + '://' + proxy;
  }
  return proxy;
}

/**
 * Determines whether a given URL should be proxied.
 *
 * @param {string} hostname - The host name of the URL.
 * @param {number} port - The effective port of the URL.
 * @returns {boolean} Whether the given URL should be proxied.
 * @private
 */
function shouldProxy(hostname, port) {
  var NO_PROXY =
    (getEnv('npm_config_no_proxy') || getEnv('no_proxy')).toLowerCase();
  if (!NO_PROXY) {
    return true;  // Always proxy if NO_PROXY is not set.
  }
  if (NO_PROXY === '*') {
    return false;  // Never proxy if wildcard is set.
  }

  return NO_PROXY.split(/[,\s]/).every(function(proxy) {
    if (!proxy) {
      return true;  // Skip zero-length hosts.
    }
    var parsedProxy = proxy.match(/^(.+):(\d+)$/);
    var parsedProxyHostname = parsedProxy ? parsedProxy[1] : proxy;
    var parsedProxyPort = parsedProxy ? parseInt(parsedProxy[2]) : 0;
    if (parsedProxyPort && parsedProxyPort !== port) {
      return true;  // Skip if ports don't match.
    }

    if (!/^[.*]/.test(parsedProxyHostname)) {
      // No wildcards, so stop proxying if there is an exact match.
      return hostname !== parsedProxyHostname;
    }

    if (parsedProxyHostname.charAt(0) === '*') {
      // Remove leading wildcard.
      parsedProxyHostname = parsedProxyHostname.slice(1);
    }
    // Stop proxying if the hostname ends with the no_proxy host.
    return !stringEndsWith.call(hostname, parsedProxyHostname);
  });
}

/**
 * Get the value for an environment variable.
 *
 * @param {string} key - The name of the environment variable.
 * @return {string} The value of the environment variable.
 * @private
 */
function getEnv(key) {
  return process.env[key.toLowerCase()] || process.env[key.toUpperCase()] || '';
}

exports.T = getProxyForUrl;


/***/ }),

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
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _batch_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62140);



/** GitHub ends a query after 10 seconds, and one that reads file contents is slow. */
const MAX_SELECTIONS = 25;
/** Asks about many repositories in one query. Once a whole query is refused, it is not tried again. */
function graphqlBatcher(http, endpoint) {
    let isRefused = false;
    const select = (0,_batch_js__WEBPACK_IMPORTED_MODULE_1__/* .batched */ .Q)(MAX_SELECTIONS, async (selections) => {
        const reply = await http
            .json(endpoint, '', { body: queryOf(selections), answers: [400, 401, 403, 404, 405, 501] })
            .catch((error) => {
            if (!(error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceUnavailable */ .Iq))
                throw error;
        });
        const { data, errors } = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(reply?.data) ? reply.data : {};
        isRefused ||= !(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(data);
        if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(data))
            return [];
        const faults = (Array.isArray(errors) ? errors : []).filter(_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4);
        return selections.map((_, index) => {
            const alias = `r${index}`;
            const own = faults.filter(({ path }) => !Array.isArray(path) || path[0] === alias);
            if ((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(data[alias]))
                return own.length === 0 ? data[alias] : undefined;
            return own.length > 0 && own.every(({ type }) => type === 'NOT_FOUND') ? null : undefined;
        });
    });
    return (selection) => (isRefused ? Promise.resolve(undefined) : select(selection));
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
    if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(blob) || typeof blob.text !== 'string' || blob.isTruncated || blob.isBinary)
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

/***/ 51932:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  HttpClient: () => (/* binding */ HttpClient),
  httpFor: () => (/* binding */ httpFor),
  waitAskedBy: () => (/* binding */ waitAskedBy)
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
// EXTERNAL MODULE: ./node_modules/proxy-from-env/index.js
var proxy_from_env = __webpack_require__(77777);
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
    const proxy = (0,proxy_from_env/* getProxyForUrl */.T)(url.href);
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
            readBody(incoming, request.maxBytes).then((body) => {
                clearTimeout(deadline);
                resolve({ status: incoming.statusCode ?? 0, headers: incoming.headers, body, url: url.href });
            }, fail);
        });
        outgoing.end(request.body);
    });
}
function readBody(incoming, maxBytes) {
    return new Promise((resolve, reject) => {
        const tooLarge = () => reject(new ReplyTooLarge(`the reply is larger than the limit of ${maxBytes} bytes`));
        if (Number(incoming.headers['content-length']) > maxBytes)
            return tooLarge();
        incoming.on('error', () => reject(new Error('the reply was cut off')));
        const source = incoming.headers['content-encoding'] === 'gzip' ? incoming.pipe((0,external_node_zlib_.createGunzip)()) : incoming;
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

;// CONCATENATED MODULE: ./src/services/http/client.ts








const DEFAULT_MAX_BYTES = 64 * 1024 * 1024;
const DEFAULT_TIMEOUT_MS = 15_000;
const BACKOFF_MS = [250, 1000];
const MAX_WAIT_MS = 60_000;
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
    constructor(context) {
        this.context = context;
    }
    /** `target` is a path under the service's base, or an address that the service returned. */
    request(service, target, options = {}) {
        return this.#shared(service, target, options, false);
    }
    /** Like `request`, with a 2xx body parsed. A body that is not JSON is an outage. */
    json(service, target, options = {}) {
        return this.#shared(service, target, { ...options, headers: { accept: 'application/json', ...options.headers } }, true);
    }
    get #timeoutMs() {
        return Number(this.context.env.PREVET_HTTP_TIMEOUT_MS) || DEFAULT_TIMEOUT_MS;
    }
    #shared(service, target, options, parse) {
        if (options.fresh)
            return this.#withRetries(service, target, options, parse);
        const key = JSON.stringify([service.base, Boolean(service.token), target, options, parse]);
        return (0,collections/* getOrCreate */.Ic)(this.#replies, key, async () => {
            const reply = await this.#withRetries(service, target, options, parse);
            if (reply.body.length > REMEMBERED_BYTES)
                this.#replies.delete(key);
            return reply;
        });
    }
    async #withRetries(service, target, options, parse) {
        if (this.context.offline)
            throw new errors/* NotApplicable */.bQ(`Offline: ${service.name} was not asked.`, 'offline');
        const unavailable = (reason) => new errors/* ServiceUnavailable */.Iq(service.name, reason, service.essential);
        const address = target === '' || target.startsWith('/') ? service.base + target : target;
        if (!URL.canParse(address))
            throw unavailable('it gave an address that is not valid');
        const url = new URL(address);
        const host = (0,collections/* getOrCreate */.Ic)(this.#hosts, `${service.name} ${service.base} ${url.origin}`, () => ({
            limit: (0,p_limit/* default */.A)(service.concurrency ?? 8),
            pausedUntil: 0,
            failuresInARow: 0,
            lastFailure: '',
        }));
        return host.limit(async () => {
            for (let attempt = 0;; attempt++) {
                const pause = host.pausedUntil - Date.now();
                if (host.failuresInARow >= GIVE_UP_AFTER || pause > MAX_WAIT_MS)
                    throw unavailable(host.lastFailure);
                if (host.isQuotaSpent)
                    throw unavailable("the token's hourly quota is nearly spent");
                if (pause > 0)
                    await (0,promises_.setTimeout)(pause);
                const result = await this.#attempt(service, url, options, parse);
                if (!('reason' in result)) {
                    host.failuresInARow = 0;
                    if (service.token)
                        host.isQuotaSpent ||= Number(result.headers['x-ratelimit-remaining']) <= (service.reserve ?? -1);
                    return result;
                }
                this.context.log.debug(`${service.name}: ${url.pathname}: ${result.reason}`);
                if (result.final)
                    throw unavailable(result.reason);
                host.lastFailure = result.reason;
                if (result.waitMs !== undefined)
                    host.pausedUntil = Math.max(host.pausedUntil, Date.now() + result.waitMs);
                const backoff = BACKOFF_MS[attempt];
                if (backoff === undefined || (options.unsafeToRepeat && result.waitMs === undefined)) {
                    host.failuresInARow++;
                    throw unavailable(result.reason);
                }
                // Whoever has asked for a short time-out wants short pauses too.
                await (0,promises_.setTimeout)(backoff * Math.min(1, this.#timeoutMs / DEFAULT_TIMEOUT_MS));
            }
        });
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
        const { status } = reply;
        const waitMs = waitAskedBy(reply);
        if (waitMs !== undefined)
            return { reason: `HTTP ${status}${status < 500 ? ', rate limit' : ''}`, waitMs };
        if ((options.answers ?? [404]).includes(status))
            return reply;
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
                timeoutMs: this.#timeoutMs,
                headers: {
                    'user-agent': 'prevet',
                    'accept-encoding': 'gzip',
                    ...(body !== undefined && { 'content-type': 'application/json' }),
                    ...options.headers,
                    ...(service.token &&
                        !isStorage &&
                        (0,addresses/* isUnder */.Jo)(url, service.base) && { authorization: `Bearer ${service.token}` }),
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
/** How long a throttled reply asks us to wait; undefined if it is not one. */
function waitAskedBy({ status, headers, body }, now = Date.now()) {
    if (status !== 403 && status !== 429 && status !== 503)
        return undefined;
    const retryAfter = headers['retry-after'];
    if (retryAfter)
        return Math.max(0, (/^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now) || 0);
    if (headers['x-ratelimit-remaining'] === '0')
        return Math.max(0, Number(headers['x-ratelimit-reset']) * 1000 - now || 0);
    return status === 429 || (status === 403 && /rate limit/i.test(body.toString('utf8', 0, 1000)))
        ? 0
        : undefined;
}
const httpFor = (0,context/* perRun */.t)((context) => new HttpClient(context));


/***/ })

};
