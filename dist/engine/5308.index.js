export const id = 5308;
export const ids = [5308,8414,8701,5454,3073];
export const modules = {

/***/ 83323:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.1.0';


/***/ }),

/***/ 53191:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   d7: () => (/* binding */ toPosix),
/* harmony export */   gZ: () => (/* binding */ MAX_FILE_BYTES),
/* harmony export */   jD: () => (/* binding */ folderTree),
/* harmony export */   wh: () => (/* binding */ readNamedFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72020);






/** GitHub serves no larger file, so every kind of tree shares this limit. */
const MAX_FILE_BYTES = 100 * 1024 * 1024;
const UNLISTED = new Set(['.git', 'node_modules']);
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);
function toPosix(path) {
    return path.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep).join('/');
}
function isInside(folder, path) {
    const route = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(folder, path);
    return route !== '..' && !route.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_2__.sep}`) && !(0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(route);
}
/** A folder on disk. A path or link that leads out of it reads as absent. */
function folderTree(folder) {
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder);
    const realRoot = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.realpath)(root));
    return {
        root,
        async read(path) {
            try {
                // Handing three short calls to the thread pool takes several times as long as making them.
                const real = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, path));
                const info = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(real);
                if (!isInside(await realRoot(), real) || !info.isFile())
                    return null;
                if (info.size > MAX_FILE_BYTES)
                    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${path} is larger than the limit of 100 MB.`);
                return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(real);
            }
            catch (error) {
                if (ABSENT.has((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) ?? ''))
                    return null;
                throw error;
            }
        },
        list: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(async () => (await walk(root, '')).sort(_core_text_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)),
    };
}
async function walk(root, prefix) {
    const entries = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, prefix), { withFileTypes: true });
    const nested = await Promise.all(entries
        .filter((entry) => !UNLISTED.has(entry.name))
        .map(async (entry) => entry.isDirectory() ? walk(root, `${prefix}${entry.name}/`) : [prefix + entry.name]));
    return nested.flat();
}
/** Reads a file that the user named. `role` says what it is for, as in "the policy file". */
async function readNamedFile(path, role, maxBytes = MAX_FILE_BYTES) {
    try {
        if ((await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(path)).size > maxBytes)
            throw new Error(`it is larger than the limit of ${maxBytes} bytes`);
        return await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(path);
    }
    catch (error) {
        const causes = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`Cannot read ${role} ${path}: ${causes[(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) ?? ''] ?? (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}.`);
    }
}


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

/***/ 24547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ lookUpRepository),
  u: () => (/* binding */ repositoryAt)
});

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/context.ts
var context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/services/http/addresses.ts
var addresses = __webpack_require__(24673);
// EXTERNAL MODULE: ./src/services/http/client.ts + 3 modules
var client = __webpack_require__(61145);
// EXTERNAL MODULE: ./src/services/http/service.ts
var service = __webpack_require__(65454);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/services/replies.ts
var replies = __webpack_require__(97280);
;// CONCATENATED MODULE: ./src/services/forges/forge.ts
/** No CI file or script comes near this size. */
const MAX_REPOSITORY_FILE_BYTES = 2 * 1024 * 1024;
/** Bounds the requests for one tree on forges that page it. */
const MAX_TREE_PAGES = 30;
/** The same repository under the name that its forge now gives it. */
function renamed(ref, path) {
    return path === '' ? ref : { ...ref, path, url: ref.url.slice(0, -ref.path.length) + path };
}

;// CONCATENATED MODULE: ./src/services/forges/rest-forge.ts


/** `hidden` lists the statuses by which this forge says "private or gone". */
function restRoutes(http, api, prefix, hidden = [404]) {
    return {
        json: (route, schema) => (0,replies/* fetchShaped */.sP)(http, api, prefix + route, schema, { answers: hidden }),
        async file(route) {
            const reply = await http.request(api, prefix + route, {
                maxBytes: MAX_REPOSITORY_FILE_BYTES,
                isFile: true,
            });
            return reply.status === 404 ? null : reply.body;
        },
    };
}

;// CONCATENATED MODULE: ./src/services/forges/bitbucket.ts





const repository = schemas/* object */.Ikc({
    full_name: replies/* optionalText */.mR,
    is_private: schemas/* boolean */.zMY(),
    mainbranch: schemas/* object */.Ikc({ name: schemas/* string */.YjP() }).catch({ name: 'HEAD' }),
});
const folder = schemas/* object */.Ikc({ values: schemas/* array */.YOg(schemas/* object */.Ikc({ path: schemas/* string */.YjP(), type: schemas/* string */.YjP() })) });
/** Bitbucket Cloud gives no git hashes of files, so its trees and tags are of no use here. */
async function lookUpOnBitbucket(http, api, declared) {
    const routes = restRoutes(http, api, `/repositories/${(0,service.encodePath)(declared.path)}`, [401, 403, 404, 410]);
    const summary = await routes.json('', repository);
    if (!summary || summary.is_private)
        return { state: 'missing' };
    const ref = renamed(declared, summary.full_name);
    const source = (path, revision = summary.mainbranch.name) => `/src/${encodeURIComponent(revision)}/${(0,service.encodePath)(path)}`;
    return {
        state: 'public',
        ref,
        archived: false,
        tags: () => Promise.resolve([]),
        readFile: (path, revision) => routes.file(source(path, revision)),
        listFolder: async (path, revision) => ((await routes.json(`${source(path && `${path}/`, revision)}?pagelen=100`, folder))?.values ?? [])
            .filter(({ type }) => type === 'commit_file')
            .map((entry) => entry.path),
        fileUrl: (path, line, revision) => `${ref.url}${source(path, revision)}${line ? `#lines-${line}` : ''}`,
    };
}

;// CONCATENATED MODULE: ./src/services/forges/forgejo.ts





const forgejo_repository = schemas/* object */.Ikc({
    full_name: replies/* optionalText */.mR,
    private: schemas/* boolean */.zMY(),
    archived: schemas/* boolean */.zMY().catch(false),
    default_branch: replies/* optionalText */.mR,
});
const tags = schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP(), commit: schemas/* object */.Ikc({ sha: schemas/* string */.YjP() }) }));
const forgejo_folder = schemas/* union */.KCZ([
    schemas/* array */.YOg(schemas/* object */.Ikc({ path: schemas/* string */.YjP(), type: schemas/* string */.YjP() })),
    schemas/* looseObject */._H3({}).transform(() => []),
]);
const treePage = schemas/* object */.Ikc({
    tree: schemas/* array */.YOg(schemas/* object */.Ikc({ path: schemas/* string */.YjP(), type: schemas/* string */.YjP(), sha: schemas/* string */.YjP() })).nullable(),
    truncated: schemas/* boolean */.zMY().catch(false),
});
const TAGS_PER_PAGE = 50;
const MAX_TAG_PAGES = 4;
/** Codeberg, and any other Forgejo or Gitea server. */
async function lookUpOnForgejo(http, api, declared) {
    const summary = await restRoutes(http, api, `/repos/${(0,service.encodePath)(declared.path)}`).json('', forgejo_repository);
    if (!summary || summary.private)
        return { state: 'missing' };
    const ref = renamed({ ...declared, forge: 'codeberg' }, summary.full_name);
    const routes = restRoutes(http, api, `/repos/${(0,service.encodePath)(ref.path)}`);
    const at = (revision) => (revision ? `?ref=${encodeURIComponent(revision)}` : '');
    return {
        state: 'public',
        ref,
        archived: summary.archived,
        async tags(_version, isWanted) {
            for (let page = 1; page <= MAX_TAG_PAGES; page++) {
                const found = (await routes.json(`/tags?limit=${TAGS_PER_PAGE}&page=${page}`, tags)) ?? [];
                if (found.some(({ name }) => isWanted(name)))
                    return found.map(({ name, commit }) => ({ name, revision: commit.sha }));
                if (found.length < TAGS_PER_PAGE)
                    break;
            }
            return [];
        },
        readFile: (path, revision) => routes.file(`/raw/${(0,service.encodePath)(path)}${at(revision)}`),
        listFolder: async (path, revision) => ((await routes.json(`/contents${path && '/'}${(0,service.encodePath)(path)}${at(revision)}`, forgejo_folder)) ?? [])
            .filter(({ type }) => type !== 'dir')
            .map((entry) => entry.path),
        async tree(revision) {
            const blobs = new Map();
            for (let page = 1; page <= MAX_TREE_PAGES; page++) {
                const found = await routes.json(`/git/trees/${encodeURIComponent(revision)}?recursive=true&per_page=1000&page=${page}`, treePage);
                if (!found)
                    return null;
                for (const { type, path, sha } of found.tree ?? [])
                    if (type === 'blob')
                        blobs.set(path, sha);
                if (!found.truncated || !found.tree?.length)
                    return { blobs, truncated: false };
            }
            return { blobs, truncated: true };
        },
        fileUrl(path, line, revision) {
            const place = revision
                ? `commit/${(0,service.encodePath)(revision)}`
                : `branch/${(0,service.encodePath)(summary.default_branch || 'main')}`;
            return `${ref.url}/src/${place}/${(0,service.encodePath)(path)}${line ? `#L${line}` : ''}`;
        },
    };
}

// EXTERNAL MODULE: ./src/services/github/api.ts
var github_api = __webpack_require__(68414);
// EXTERNAL MODULE: ./src/services/github/contents.ts
var github_contents = __webpack_require__(31082);
// EXTERNAL MODULE: ./src/services/github/graphql.ts
var graphql = __webpack_require__(20195);
// EXTERNAL MODULE: ./src/services/github/tags.ts
var github_tags = __webpack_require__(1185);
;// CONCATENATED MODULE: ./src/services/forges/github.ts











const summaryFields = schemas/* object */.Ikc({
    nameWithOwner: schemas/* string */.YjP(),
    isPrivate: schemas/* boolean */.zMY(),
    isArchived: schemas/* boolean */.zMY(),
    isDisabled: schemas/* boolean */.zMY().catch(false),
});
const summaryReply = schemas/* object */.Ikc({
    full_name: schemas/* string */.YjP(),
    private: schemas/* boolean */.zMY(),
    archived: schemas/* boolean */.zMY().catch(false),
    disabled: schemas/* boolean */.zMY().catch(false),
});
const folderFields = schemas/* object */.Ikc({
    object: schemas/* object */.Ikc({
        entries: schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP(), type: schemas/* string */.YjP(), object: schemas/* unknown */.L5J().optional() }))
            .default([]),
    })
        .nullable(),
});
const folderReply = schemas/* union */.KCZ([
    schemas/* array */.YOg(schemas/* object */.Ikc({ path: schemas/* string */.YjP(), type: schemas/* string */.YjP() })),
    schemas/* looseObject */._H3({}).transform(() => []),
]);
const MAX_GUESSES = 3;
const clientFor = (0,context/* perRun */.t)((context) => {
    const [http, api] = [(0,client.httpFor)(context), (0,github_api.publicApi)(context)];
    // github.com refuses GraphQL without a token; a mirror may add its own.
    const mayUseGraphql = api.token !== undefined || (0,service.baseFrom)(context.env, 'PREVET_GITHUB_API_URL') !== undefined;
    const select = (0,graphql/* graphqlBatcher */.vv)(http, { ...api, base: `${api.base}/graphql` });
    return { http, api, select: mayUseGraphql ? select : () => Promise.resolve(undefined) };
});
async function lookUpOnGitHub(context, ref) {
    const client = clientFor(context);
    const selected = await client.select({
        repository: ref.path,
        fields: 'nameWithOwner isPrivate isArchived isDisabled',
    });
    if (selected === null)
        return { state: 'missing' };
    const fields = summaryFields.safeParse(selected).data;
    const summary = fields
        ? {
            full_name: fields.nameWithOwner,
            private: fields.isPrivate,
            archived: fields.isArchived,
            disabled: fields.isDisabled,
        }
        : await (0,replies/* fetchShaped */.sP)(client.http, client.api, `/repos/${(0,service.encodePath)(ref.path)}`, summaryReply, {
            headers: github_api.GITHUB_HEADERS,
            answers: [404, 410, 451],
        });
    // The run's token may see private repositories that the package's users cannot.
    if (!summary || summary.private || summary.disabled)
        return { state: 'missing' };
    return new GitHubRepository(client, renamed(ref, summary.full_name), summary.archived);
}
class GitHubRepository {
    client;
    ref;
    archived;
    state = 'public';
    #files = new Map();
    #folders = new Map();
    constructor(client, ref, archived) {
        this.client = client;
        this.ref = ref;
        this.archived = archived;
    }
    async tags(version, isWanted, guesses) {
        // A tag may spell a pre-release or a date otherwise than the index, so the second search is wide.
        for (const value of new Set([version, version.split('.')[0] ?? ''])) {
            const nodes = (0,github_tags/* tagsIn */.bk)(await this.#select(github_tags/* TAG_FIELDS */.zh, value));
            if (!nodes)
                return this.#tagsByRest(isWanted, guesses);
            const tags = nodes.map(({ name, commit }) => ({ name, revision: commit }));
            if (tags.some(({ name }) => isWanted(name)))
                return tags;
        }
        return [];
    }
    async #tagsByRest(isWanted, guesses) {
        const { http, api } = this.client;
        const route = `/repos/${(0,service.encodePath)(this.ref.path)}`;
        const page = await (0,replies/* fetchShaped */.sP)(http, api, `${route}/tags?per_page=${github_tags/* TAGS_PER_PAGE */.aD}`, github_tags/* tagsReply */.s$, {
            headers: github_api.GITHUB_HEADERS,
        });
        const tags = (page ?? []).map(({ name, commit }) => ({ name, revision: commit.sha }));
        if (page && (page.length < github_tags/* TAGS_PER_PAGE */.aD || tags.some(({ name }) => isWanted(name))))
            return tags;
        for (const name of guesses.slice(0, MAX_GUESSES)) {
            if (await this.tree(name))
                return [{ name, revision: name }];
        }
        return [];
    }
    readFile(path, revision = 'HEAD') {
        return (0,collections/* getOrCreate */.Ic)(this.#files, `${revision}:${path}`, async () => {
            const blob = (await this.#select(`object(expression: $value) { ${graphql/* BLOB_FIELDS */.UU} }`, `${revision}:${path}`))?.object;
            return blob === null
                ? null
                : ((0,graphql/* wholeBlob */.bE)(blob) ?? (0,github_contents.readContents)(this.#at(revision), path, MAX_REPOSITORY_FILE_BYTES));
        });
    }
    listFolder(path, revision = 'HEAD') {
        return (0,collections/* getOrCreate */.Ic)(this.#folders, `${revision}:${path}`, async () => {
            // Every workflow is about to be read, so their texts come with the listing.
            const contents = path === '.github/workflows' ? `object { ${graphql/* BLOB_FIELDS */.UU} }` : '';
            const selected = await this.#select(`object(expression: $value) { ... on Tree { entries { name type ${contents} } } }`, `${revision}:${path}`);
            const folder = folderFields.safeParse(selected).data;
            if (!folder) {
                const target = (0,github_contents.contentsPath)(this.#at(revision), path);
                const entries = await (0,replies/* fetchShaped */.sP)(this.client.http, this.client.api, target, folderReply, {
                    headers: github_api.GITHUB_HEADERS,
                });
                return (entries ?? []).filter(({ type }) => type !== 'dir').map((entry) => entry.path);
            }
            return (folder.object?.entries ?? [])
                .filter(({ type }) => type === 'blob')
                .map(({ name, object }) => {
                const [file, bytes] = [path ? `${path}/${name}` : name, (0,graphql/* wholeBlob */.bE)(object)];
                if (bytes)
                    this.#files.set(`${revision}:${file}`, Promise.resolve(bytes));
                return file;
            });
        });
    }
    tree(revision) {
        return (0,github_contents.readTree)(this.#at(revision));
    }
    fileUrl(path, line, revision = 'HEAD') {
        return `${this.ref.url}/blob/${(0,service.encodePath)(revision)}/${(0,service.encodePath)(path)}${line ? `#L${line}` : ''}`;
    }
    #select(fields, value) {
        return this.client.select({ repository: this.ref.path, fields, value });
    }
    #at(revision) {
        return { ...this.client, repository: this.ref.path, ref: revision === 'HEAD' ? undefined : revision };
    }
}

;// CONCATENATED MODULE: ./src/services/forges/gitlab.ts





const project = schemas/* object */.Ikc({
    id: schemas/* number */.aig().optional(),
    path_with_namespace: replies/* optionalText */.mR,
    visibility: replies/* optionalText */.mR,
    default_branch: schemas/* unknown */.L5J().optional(),
    archived: schemas/* boolean */.zMY().catch(false),
})
    .refine((reply) => reply.id ?? (reply.path_with_namespace || reply.visibility));
const gitlab_tags = schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP(), commit: schemas/* object */.Ikc({ id: schemas/* string */.YjP() }) }));
const entries = schemas/* array */.YOg(schemas/* object */.Ikc({ id: replies/* optionalText */.mR, path: schemas/* string */.YjP(), type: schemas/* string */.YjP() }));
const PAGE = 100;
async function lookUpOnGitLab(http, api, declared) {
    const routesOf = ({ path }, hidden = [401, 404]) => restRoutes(http, api, `/projects/${encodeURIComponent(path)}`, hidden);
    const summary = await routesOf(declared).json('', project);
    if (!summary || ['private', 'internal'].includes(summary.visibility))
        return { state: 'missing' };
    const ref = renamed({ ...declared, forge: 'gitlab' }, summary.path_with_namespace);
    const routes = routesOf(ref);
    // A public project may keep its code for members. It then names no branch, and refuses its repository's routes.
    if (summary.default_branch === undefined &&
        !(await routesOf(ref, [401, 403, 404]).json('/repository/tree', entries)))
        return { state: 'missing' };
    const list = (revision, query) => routes.json(`/repository/tree?ref=${encodeURIComponent(revision)}&per_page=${PAGE}&${query}`, entries);
    return {
        state: 'public',
        ref,
        archived: summary.archived,
        async tags(version, isWanted) {
            let found = await routes.json(`/repository/tags?per_page=${PAGE}`, gitlab_tags);
            if (found?.length === PAGE && !found.some(({ name }) => isWanted(name))) {
                found = await routes.json(`/repository/tags?per_page=${PAGE}&search=${encodeURIComponent(version)}`, gitlab_tags);
            }
            return (found ?? []).map(({ name, commit }) => ({ name, revision: commit.id }));
        },
        readFile: (path, revision = 'HEAD') => routes.file(`/repository/files/${encodeURIComponent(path)}/raw?ref=${encodeURIComponent(revision)}`),
        listFolder: async (path, revision = 'HEAD') => ((await list(revision, `path=${encodeURIComponent(path)}`)) ?? [])
            .filter(({ type }) => type === 'blob')
            .map((entry) => entry.path),
        async tree(revision) {
            const [blobs, submodules] = [new Map(), new Array()];
            for (let page = 1; page <= MAX_TREE_PAGES; page++) {
                const found = await list(revision, `recursive=true&page=${page}`);
                if (!found)
                    return null;
                for (const { type, path, id } of found)
                    if (type === 'blob')
                        blobs.set(path, id);
                submodules.push(...found.filter(({ type }) => type === 'commit').map(({ path }) => path));
                if (found.length < PAGE)
                    return { blobs, submodules, truncated: false };
            }
            return { blobs, submodules, truncated: true };
        },
        fileUrl: (path, line, revision = 'HEAD') => `${ref.url}/-/blob/${(0,service.encodePath)(revision)}/${(0,service.encodePath)(path)}${line ? `#L${line}` : ''}`,
    };
}

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
;// CONCATENATED MODULE: ./src/services/forges/other-hosts.ts





function selfHosted(ref, apiPath = '') {
    return { name: ref.host, base: `https://${ref.host}${apiPath}`, untrusted: true, concurrency: 4 };
}
/** A host of unknown software. Git's own protocol shows whether anyone can clone it. */
async function lookUpElsewhere(http, ref) {
    const site = selfHosted(ref);
    const advert = await (0,errors/* orOutage */.xd)(http.request(site, `/${(0,service.encodePath)(ref.path)}/info/refs?service=git-upload-pack`, {
        answers: [400, 401, 403, 404, 405],
    }));
    if (advert instanceof errors/* ServiceUnavailable */.Iq)
        return { state: 'unknown', reason: advert.reason };
    if (advert.status !== 200 || !advert.headers['content-type']?.includes('git-upload-pack')) {
        return { state: 'unknown', reason: 'it does not answer as a public git repository' };
    }
    if (ref.host === 'git.sr.ht')
        return onSourcehut(http, ref);
    for (const [lookUp, apiPath] of [
        [lookUpOnGitLab, '/api/v4'],
        [lookUpOnForgejo, '/api/v1'],
    ]) {
        const found = await (0,errors/* orOutage */.xd)(lookUp(http, selfHosted(ref, apiPath), ref));
        if (!(found instanceof errors/* ServiceUnavailable */.Iq) && found.state === 'public')
            return found;
    }
    return { state: 'opaque' };
}
// Sourcehut's API needs a token, but single files are served to anyone.
function onSourcehut(http, ref) {
    const routes = restRoutes(http, selfHosted(ref), `/${(0,service.encodePath)(ref.path)}`);
    return {
        state: 'public',
        ref,
        archived: false,
        tags: () => Promise.resolve([]),
        readFile: (path, revision = 'HEAD') => routes.file(`/blob/${encodeURIComponent(revision)}/${(0,service.encodePath)(path)}`),
        listFolder: () => Promise.resolve([]),
        fileUrl: (path, line, revision = 'HEAD') => `${ref.url}/tree/${encodeURIComponent(revision)}/item/${(0,service.encodePath)(path)}${line ? `#L${line}` : ''}`,
    };
}

// EXTERNAL MODULE: ./src/services/forges/repo-ref.ts
var repo_ref = __webpack_require__(19033);
;// CONCATENATED MODULE: ./src/services/forges/index.ts











const SITES = {
    gitlab: {
        name: 'GitLab',
        variable: 'PREVET_GITLAB_URL',
        url: 'https://gitlab.com',
        api: '/api/v4',
        lookUp: lookUpOnGitLab,
    },
    codeberg: {
        name: 'Codeberg',
        variable: 'PREVET_CODEBERG_URL',
        url: 'https://codeberg.org',
        api: '/api/v1',
        lookUp: lookUpOnForgejo,
    },
};
/** Like `parseRepoUrl`, and also knows a GitLab or Forgejo server that the user has configured. */
function repositoryAt(address, env) {
    for (const forge of ['gitlab', 'codeberg']) {
        const base = (0,service.baseFrom)(env, SITES[forge].variable);
        if (!base || !URL.canParse(address) || !(0,addresses/* isUnder */.Jo)(new URL(address), base))
            continue;
        const ref = (0,repo_ref/* parseRepoUrl */.fH)(SITES[forge].url + new URL(address).href.slice(new URL(base).href.replace(/\/$/, '').length));
        return ref && { ...ref, host: new URL(base).host, url: `${base}/${ref.path}` };
    }
    return (0,repo_ref/* parseRepoUrl */.fH)(address);
}
const lookups = (0,context/* perRun */.t)(() => new Map());
/** Throws `ServiceUnavailable` when the forge does not answer. */
function lookUpRepository(context, ref) {
    return (0,collections/* getOrCreate */.Ic)(lookups(context), ref.url.toLowerCase(), () => lookUp(context, ref));
}
async function lookUp(context, ref) {
    const http = (0,client.httpFor)(context);
    if (ref.forge === 'github')
        return lookUpOnGitHub(context, ref);
    if (ref.forge === 'bitbucket') {
        const base = (0,service.baseFrom)(context.env, 'PREVET_BITBUCKET_API_URL') ?? 'https://api.bitbucket.org/2.0';
        return lookUpOnBitbucket(http, { name: 'Bitbucket', base }, ref);
    }
    const site = ref.forge === 'other' ? undefined : SITES[ref.forge];
    const base = site && ((0,service.baseFrom)(context.env, site.variable) ?? site.url);
    if (site && base && [site.url, base].some((known) => (0,addresses/* isUnder */.Jo)(new URL(ref.url), known))) {
        const api = { name: site.name, base: base.endsWith(site.api) ? base : base + site.api };
        return site.lookUp(http, api, ref);
    }
    const refusal = (0,addresses/* refusalOf */.Of)(new URL(ref.url));
    if (refusal)
        return { state: 'unknown', reason: refusal };
    return site ? site.lookUp(http, selfHosted(ref, site.api), ref) : lookUpElsewhere(http, ref);
}


/***/ }),

/***/ 19033:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zj: () => (/* binding */ sameRepo),
/* harmony export */   fH: () => (/* binding */ parseRepoUrl),
/* harmony export */   or: () => (/* binding */ parseAddress),
/* harmony export */   zM: () => (/* binding */ parseRepoShorthand)
/* harmony export */ });
const MAX_URL_LENGTH = 2000;
const HOST_ALIASES = new Map([
    ['redirect.github.com', 'github.com'],
    ['togithub.com', 'github.com'],
    ['github-redirect.dependabot.com', 'github.com'],
    ['codeload.github.com', 'github.com'],
    ['ssh.github.com', 'github.com'],
    ['bitbucket.com', 'bitbucket.org'],
]);
const FORGE_HOSTS = [
    [/^github\.com$/, 'github'],
    [/^codeberg\.org$/, 'codeberg'],
    [/^bitbucket\.org$/, 'bitbucket'],
    [/^gitlab[.-]/, 'gitlab'],
    [/^(salsa\.debian\.org|invent\.kde\.org|framagit\.org|foss\.heptapod\.net|0xacab\.org)$/, 'gitlab'],
];
/** Hosts that serve documentation, packages, badges or donations. */
const NEVER_A_REPOSITORY = [
    /\.(github|gitlab|bitbucket|gitbook)\.io$|\.codeberg\.page$|\.(github|gitlab)\.com$/,
    /(^|\.)(readthedocs|rtfd|pythonhosted|pypi|npmjs|yarnpkg|shields|codecov|coveralls|travis-ci)\.\w+$/,
    /(^|\.)(patreon|opencollective|ko-fi|buymeacoffee|liberapay|paypal|tidelift)\.\w+$/,
    /^(twitter\.com|x\.com|discord\.(gg|com)|gitter\.im|matrix\.to|t\.me|(pypi|packages)\.python\.org)$/,
    /^(docs?|documentation|wiki)\./,
];
/** First parts of a path that belong to the site, not to an owner. */
const SITE_PAGES = {
    github: /^(sponsors|orgs|users|apps|marketplace|topics|collections|features|settings|enterprises|advisories|user-attachments|about|login)$/i,
    gitlab: /^(groups|users|explore|dashboard|help|-)$/i,
    codeberg: /^(org|user|explore)$/i,
    bitbucket: /^(account|product|dashboard)$/i,
    other: /^(docs?|documentation|sponsors?|donate)$/i,
};
/** Where a project's path ends, on forges whose paths can have any length. */
const PROJECT_PAGE = /^(-|tree|blob|src|raw|commits?|compare|tags|releases|issues|merge_requests|pulls|wikis?|archive|refs|log)$/;
/** Reads any spelling of an address: `git+https:`, `ssh:`, `git@host:path`, or no scheme. */
function parseAddress(text) {
    if (text.length > MAX_URL_LENGTH)
        return null;
    const written = text.trim().replace(/^(scm:)?(git|hg)[+:](?=\w+[:@])/i, '');
    const [, scheme, user, rest = ''] = /^(?:(https?|ssh|git):\/\/|\/\/)?([^/@\s]+@)?(\S+)$/i.exec(written) ?? [];
    if (!scheme && user?.includes(':'))
        return null;
    const isWeb = scheme ? /^http/i.test(scheme) : !user;
    // Outside the web, a port says nothing about the site, and a colon may stand for the first slash.
    const location = rest.replace(isWeb ? /^([^/:]+):(?!\d+(\/|$))/ : /^([^/:]+):(\d+\/)?/, '$1/');
    if (!URL.canParse(`https://${location}`))
        return null;
    const url = new URL(`https://${location}`);
    if (!url.hostname.includes('.'))
        return null;
    const host = url.host.replace(/^www\./, '');
    const segments = url.pathname.split('/').filter(Boolean).map(decodeSegment);
    if (host === 'raw.githubusercontent.com')
        return { host: 'github.com', segments: segments.toSpliced(2, 0, 'raw'), query: url.searchParams };
    return { host: HOST_ALIASES.get(host) ?? host, segments, query: url.searchParams };
}
function decodeSegment(segment) {
    try {
        return decodeURIComponent(segment);
    }
    catch {
        return segment;
    }
}
/** The repository that an address lies in. Null for a profile, a sponsors page, documentation and the like. */
function parseRepoUrl(text) {
    const address = parseAddress(text);
    if (!address || NEVER_A_REPOSITORY.some((pattern) => pattern.test(address.host)))
        return null;
    const { host, segments } = address;
    const forge = FORGE_HOSTS.find(([pattern]) => pattern.test(host))?.[1] ?? (segments.includes('-') ? 'gitlab' : 'other');
    const length = projectLength(forge, segments);
    const names = segments.slice(0, length);
    if (names.length < (forge === 'other' ? 1 : 2) || SITE_PAGES[forge]?.test(names[0] ?? ''))
        return null;
    // pip writes a ref after the name: `name.git@v1.0`.
    const path = names.join('/').replace(/(\.git)?(@[^@]*)?$/i, '');
    if (!path.split('/').every((name) => /^(?!\.+$)[\w.~+-]+$/.test(name)))
        return null;
    const subpath = folderOf(segments.slice(length));
    return { forge, host, path, url: `https://${host}/${path}`, ...(subpath && { subpath }) };
}
function projectLength(forge, segments) {
    if (forge !== 'gitlab' && forge !== 'other')
        return 2;
    if (segments.includes('-'))
        return segments.indexOf('-');
    const end = segments.findIndex((segment, index) => index >= 2 && PROJECT_PAGE.test(segment));
    return end < 0 ? segments.length : end;
}
function folderOf(page) {
    const folder = /^(?:-\/)?(?:tree|src(?:\/(?:branch|tag|commit))?)\/[^/]+(?:\/(.+))?$/.exec(page.join('/'));
    return folder?.[1];
}
const SHORTHAND_HOSTS = {
    github: 'github.com',
    gitlab: 'gitlab.com',
    bitbucket: 'bitbucket.org',
};
/** npm's `owner/name`, `github:owner/name`, `gitlab:…` and `bitbucket:…`. Null for anything else. */
function parseRepoShorthand(text) {
    const [, forge = 'github', path] = /^(?:(github|gitlab|bitbucket):)?([\w-]+(?:\/[\w.-]+)+)\/?(?:#.*)?$/.exec(text.trim()) ?? [];
    return path ? parseRepoUrl(`https://${SHORTHAND_HOSTS[forge]}/${path}`) : null;
}
function sameRepo(a, b) {
    return a.host === b.host && a.path.toLowerCase() === b.path.toLowerCase();
}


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


/***/ })

};
