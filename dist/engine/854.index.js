export const id = 854;
export const ids = [854,8414,8701,5454,3073];
export const modules = {

/***/ 83323:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.1.0';


/***/ }),

/***/ 71324:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ cached),
/* harmony export */   u: () => (/* binding */ buildId)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74296);
/* harmony import */ var _core_version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83323);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75478);






const sha256 = (text) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex');
/** Changes whenever prevet's own code does, so that changed rules never serve an old verdict. */
const buildId = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(async () => {
    const folder = import.meta.dirname;
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for (const name of (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)(folder)).filter((file) => file.endsWith('.js')).sort())
        hash.update(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name)));
    return hash.digest('hex');
});
/**
 * Keeps a fact that cannot change, as JSON. An entry starts with its own checksum, so a damaged one
 * is ignored. A fact that changes slowly can be kept for `maxAgeMs`.
 */
async function cached({ cacheDir, log }, key, compute, isWorthKeeping, maxAgeMs) {
    if (!cacheDir)
        return compute();
    const name = sha256(JSON.stringify([_core_version_js__WEBPACK_IMPORTED_MODULE_5__/* .VERSION */ .x, ...key]));
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(cacheDir, 'facts', name);
    const [checksum, stored = ''] = (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(path, 'utf8').catch(() => '')).split('\n');
    const isFresh = async () => maxAgeMs === undefined ||
        (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(path).then(({ mtimeMs }) => Date.now() - mtimeMs < maxAgeMs, () => false);
    if (checksum === sha256(name + stored) && (await isFresh()))
        return JSON.parse(stored);
    const value = await compute();
    if (!isWorthKeeping(value))
        return value;
    try {
        const [json, draft] = [JSON.stringify(value), `${path}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`];
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), { recursive: true, mode: 0o700 });
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)(draft, `${sha256(name + json)}\n${json}`);
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(draft, path);
    }
    catch (error) {
        log.debug(`The cache could not be written: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
    }
    return value;
}


/***/ }),

/***/ 5989:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ publicActionHost),
/* harmony export */   actionHosts: () => (/* binding */ actionHosts)
/* harmony export */ });
/* unused harmony export ActionHost */
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(75478);
/* harmony import */ var _core_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78480);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(409);
/* harmony import */ var _disk_cache_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71324);
/* harmony import */ var _http_client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61145);
/* harmony import */ var _http_service_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65454);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97280);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68414);
/* harmony import */ var _contents_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31082);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(20195);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1185);











const MAX_PAGES = 5;
const MAX_FILE_BYTES = 2_000_000;
/** Tags and branches move, so what they point at is asked again after this long. */
const MAX_AGE_MS = 60 * 60 * 1000;
/** The repositories of actions on one server. Each method throws `ServiceUnavailable` when it gets no answer. */
class ActionHost {
    context;
    api;
    #select;
    #answers = new Map();
    constructor(context, api, graphqlUrl) {
        this.context = context;
        this.api = api;
        this.#select = graphqlUrl ? (0,_graphql_js__WEBPACK_IMPORTED_MODULE_7__/* .graphqlBatcher */ .vv)((0,_http_client_js__WEBPACK_IMPORTED_MODULE_2__.httpFor)(context), { ...api, base: graphqlUrl }) : undefined;
    }
    /** Null if there is no such repository, or it is hidden. */
    tags(repository) {
        return this.#remembered(['tags', repository], MAX_AGE_MS, async () => {
            const selected = await this.#select?.({ repository, fields: `isArchived ${_tags_js__WEBPACK_IMPORTED_MODULE_8__/* .TAG_FIELDS */ .zh}`, value: '' });
            if (selected === null)
                return null;
            const isArchived = selected?.isArchived === true || undefined;
            const nodes = (0,_tags_js__WEBPACK_IMPORTED_MODULE_8__/* .tagsIn */ .bk)(selected);
            const list = [...(nodes ?? [])];
            if (nodes && nodes.length < _tags_js__WEBPACK_IMPORTED_MODULE_8__/* .TAGS_PER_PAGE */ .aD)
                return { list, isPartial: false, isArchived };
            for (let page = 1; page <= MAX_PAGES; page++) {
                const path = `/repos/${(0,_http_service_js__WEBPACK_IMPORTED_MODULE_3__.encodePath)(repository)}/tags?per_page=${_tags_js__WEBPACK_IMPORTED_MODULE_8__/* .TAGS_PER_PAGE */ .aD}&page=${page}`;
                const tags = await (0,_replies_js__WEBPACK_IMPORTED_MODULE_4__/* .fetchShaped */ .sP)((0,_http_client_js__WEBPACK_IMPORTED_MODULE_2__.httpFor)(this.context), this.api, path, _tags_js__WEBPACK_IMPORTED_MODULE_8__/* .tagsReply */ .s$, {
                    headers: _api_js__WEBPACK_IMPORTED_MODULE_5__.GITHUB_HEADERS,
                    answers: [404, 410, 451],
                });
                if (!tags)
                    return null;
                list.push(...tags.map((tag) => ({ name: tag.name, commit: tag.commit.sha })));
                if (tags.length < _tags_js__WEBPACK_IMPORTED_MODULE_8__/* .TAGS_PER_PAGE */ .aD)
                    return { list, isPartial: false, isArchived };
            }
            return { list, isPartial: true, isArchived };
        });
    }
    /** The text of the first of these files that exists at that ref, or null. */
    text(repository, ref, paths) {
        const maxAge = /^[0-9a-f]{40}$/i.test(ref ?? '') ? undefined : MAX_AGE_MS;
        return this.#remembered(['text', repository, ref, paths], maxAge, async () => {
            for (const path of paths) {
                const bytes = await this.#read(repository, ref, path);
                if (bytes)
                    return (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_9__/* .decodeText */ .g)(bytes);
            }
            return null;
        });
    }
    async #read(repository, ref, path) {
        const fields = `object(expression: $value) { ${_graphql_js__WEBPACK_IMPORTED_MODULE_7__/* .BLOB_FIELDS */ .UU} }`;
        const selected = await this.#select?.({ repository, fields, value: `${ref ?? 'HEAD'}:${path}` });
        if (selected === null || selected?.object === null)
            return null;
        const revision = { http: (0,_http_client_js__WEBPACK_IMPORTED_MODULE_2__.httpFor)(this.context), api: this.api, repository, ref };
        return (0,_graphql_js__WEBPACK_IMPORTED_MODULE_7__/* .wholeBlob */ .bE)(selected?.object) ?? (0,_contents_js__WEBPACK_IMPORTED_MODULE_6__.readContents)(revision, path, MAX_FILE_BYTES);
    }
    #remembered(key, maxAgeMs, ask) {
        return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .getOrCreate */ .Ic)(this.#answers, JSON.stringify(key), () => (0,_disk_cache_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .P)(this.context, ['action', this.api.base, ...key], ask, (value) => value !== null, maxAgeMs));
    }
}
/** Actions on github.com. */
const publicActionHost = (0,_core_context_js__WEBPACK_IMPORTED_MODULE_0__/* .perRun */ .t)((context) => {
    const shared = (0,_api_js__WEBPACK_IMPORTED_MODULE_5__.publicApi)(context);
    // github.com refuses GraphQL without a token; a mirror may add its own.
    const hasGraphql = shared.token ?? (0,_http_service_js__WEBPACK_IMPORTED_MODULE_3__.baseFrom)(context.env, 'PREVET_GITHUB_API_URL');
    return new ActionHost(context, shared, hasGraphql && `${shared.base}/graphql`);
});
/** Where `uses` is looked up, in order. An Enterprise server comes before github.com, as it does for the runner. */
const actionHosts = (0,_core_context_js__WEBPACK_IMPORTED_MODULE_0__/* .perRun */ .t)((context) => {
    const { env } = context;
    const [home, shared, dotCom] = [(0,_api_js__WEBPACK_IMPORTED_MODULE_5__.homeApi)(context), (0,_api_js__WEBPACK_IMPORTED_MODULE_5__.publicApi)(context), publicActionHost(context)];
    if ((0,_api_js__WEBPACK_IMPORTED_MODULE_5__.serverUrl)(env) === 'https://github.com' || home.base === shared.base)
        return [dotCom];
    return [new ActionHost(context, home, (0,_http_service_js__WEBPACK_IMPORTED_MODULE_3__.baseFrom)(env, 'GITHUB_GRAPHQL_URL')), dotCom];
});


/***/ }),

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

/***/ 1185:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aD: () => (/* binding */ TAGS_PER_PAGE),
/* harmony export */   bk: () => (/* binding */ tagsIn),
/* harmony export */   s$: () => (/* binding */ tagsReply),
/* harmony export */   zh: () => (/* binding */ TAG_FIELDS)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26921);

const TAGS_PER_PAGE = 100;
/** A tag may point at another tag, so three are peeled. */
const PEELED = 'target { oid ... on Tag { target { oid ... on Tag { target { oid ... on Tag { target { oid } } } } } } }';
/** The newest tags whose names hold `$value`. */
const TAG_FIELDS = `refs(refPrefix: "refs/tags/", query: $value, first: ${TAGS_PER_PAGE}, orderBy: { field: TAG_COMMIT_DATE, direction: DESC }) { nodes { name ${PEELED} } }`;
// A commit may be written into the user's file by a fix, so it must be one.
const commitId = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().regex(/^[0-9a-f]{40}$/);
const target = zod__WEBPACK_IMPORTED_MODULE_0__/* .lazy */ .RZV(() => zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ oid: commitId, target: target.optional() }));
const selection = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ refs: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ nodes: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), target })) }) });
const tagsReply = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), commit: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ sha: commitId }) }));
/** Undefined where GraphQL did not settle it. */
function tagsIn(selected) {
    const chain = ({ oid, target: next }) => [oid, ...(next ? chain(next) : [])];
    return selection.safeParse(selected).data?.refs.nodes.map(({ name, target: first }) => {
        const ids = chain(first);
        return { name, commit: ids.at(-1) ?? first.oid, objects: ids.slice(0, -1) };
    });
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


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
