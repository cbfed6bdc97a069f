export const id = 9387;
export const ids = [9387,8480];
export const modules = {

/***/ 78480:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 97618:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   actionsRegistry: () => (/* binding */ actionsRegistry)
/* harmony export */ });
/* harmony import */ var _services_github_actions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5989);
/* harmony import */ var _services_github_history_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27654);
/* harmony import */ var _common_registry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38992);
/* harmony import */ var _resolve_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95225);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31488);





/** An action's registry is its repository. */
function actionsRegistry(context) {
    return {
        async project(name) {
            const [repository, tags] = await Promise.all([
                (0,_resolve_js__WEBPACK_IMPORTED_MODULE_2__/* .repositoryOf */ ._M)(context, name),
                (0,_services_github_actions_js__WEBPACK_IMPORTED_MODULE_0__/* .publicActionHost */ .K)(context).tags(name),
            ]);
            return (repository && (0,_common_registry_js__WEBPACK_IMPORTED_MODULE_4__/* .projectWith */ .Y)((tags?.list ?? []).map((tag) => ({ version: tag.name, yanked: false }))));
        },
        async release(name, ref) {
            const found = await (0,_resolve_js__WEBPACK_IMPORTED_MODULE_2__/* .resolve */ .hd)(context, name, (0,_versions_js__WEBPACK_IMPORTED_MODULE_3__/* .refOf */ .H8)(ref));
            if (!found)
                return null;
            const { repository, commit, version, date } = found;
            const { path, url } = repository.ref;
            return (0,_common_registry_js__WEBPACK_IMPORTED_MODULE_4__/* .releaseWith */ .C)({
                name: path,
                version: version ?? commit.slice(0, 12),
                isUnversioned: version === undefined,
                links: [{ role: 'source', url }],
                files: [
                    {
                        fileName: `${path}@${commit}`,
                        kind: 'tarball',
                        url: `${path}@${commit}`,
                        digests: [`git:${commit}`],
                    },
                ],
                publishedAt: (await found.release())?.publishedAt || date || null,
            });
        },
        async routeSigns(name, version, oldVersion) {
            const [now, before] = await Promise.all([version, oldVersion].map((one) => (0,_resolve_js__WEBPACK_IMPORTED_MODULE_2__/* .resolve */ .hd)(context, name, (0,_versions_js__WEBPACK_IMPORTED_MODULE_3__/* .refOf */ .H8)(one))));
            if ((await now?.placement()) === 'on-branch' || (await before?.placement()) !== 'on-branch')
                return [];
            const message = "The old commit is on one of the repository's branches, and this one was found on none.";
            return [{ rule: 'route-off-branch', severity: 'warning', message, gist: 'was found on no branch' }];
        },
        download({ url }, maxBytes) {
            const [repository = '', commit = ''] = url.split('@');
            return (0,_services_github_history_js__WEBPACK_IMPORTED_MODULE_1__/* .historyFor */ .C)(context).tarball(repository, commit, maxBytes);
        },
        viewerUrl: ({ url }, _, path, line) => `https://github.com/${url.replace('@', '/blob/')}/${encodeURI(path)}${line ? `#L${line}` : ''}`,
    };
}


/***/ }),

/***/ 95225:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mu: () => (/* binding */ MAX_BRANCHES),
/* harmony export */   _M: () => (/* binding */ repositoryOf),
/* harmony export */   hd: () => (/* binding */ resolve)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75478);
/* harmony import */ var _core_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78480);
/* harmony import */ var _services_forges_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24547);
/* harmony import */ var _services_github_actions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5989);
/* harmony import */ var _services_github_history_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27654);
/* harmony import */ var _syntax_workflow_uses_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62009);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31488);







/** Each costs a request. */
const MAX_BRANCHES = 12;
const resolved = (0,_core_context_js__WEBPACK_IMPORTED_MODULE_0__/* .perRun */ .t)(() => new Map());
/** Null if it is private or gone. */
async function repositoryOf(context, name) {
    const ref = (0,_services_forges_index_js__WEBPACK_IMPORTED_MODULE_1__/* .repositoryAt */ .u)(`https://github.com/${name}`, context.env);
    const lookup = ref && (await (0,_services_forges_index_js__WEBPACK_IMPORTED_MODULE_1__/* .lookUpRepository */ .R)(context, ref));
    return lookup?.state === 'public' ? lookup : null;
}
/** Null if there is no such repository or ref. */
function resolve(context, name, ref) {
    return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .getOrCreate */ .Ic)(resolved(context), `${name.toLowerCase()}@${ref}`, async () => {
        const [repository, allTags] = await Promise.all([
            repositoryOf(context, name),
            (0,_services_github_actions_js__WEBPACK_IMPORTED_MODULE_2__/* .publicActionHost */ .K)(context).tags(name),
        ]);
        if (!repository || !allTags || ref.split('/').includes('..'))
            return null;
        const { path } = repository.ref;
        const id = (0,_syntax_workflow_uses_js__WEBPACK_IMPORTED_MODULE_6__/* .isCommitSha */ ._$)(ref) ? ref.toLowerCase() : undefined;
        const tag = allTags.list.find(({ name: tagName, commit, objects }) => id ? commit === id || objects?.includes(id) : tagName === ref);
        const { sha: commit, date } = (tag ? { sha: tag.commit, date: undefined } : await (0,_services_github_history_js__WEBPACK_IMPORTED_MODULE_3__/* .historyFor */ .C)(context).commit(path, ref)) ?? {};
        if (!commit)
            return null;
        const tags = [
            ...new Set(allTags.list.filter((other) => other.commit === commit).map((other) => other.name)),
        ];
        const exactness = (one) => (0,_versions_js__WEBPACK_IMPORTED_MODULE_4__/* .numbersOf */ .cZ)(one)?.length ?? 0;
        const [version] = tags
            .filter(exactness)
            .sort((a, b) => exactness(b) - exactness(a) || (0,_versions_js__WEBPACK_IMPORTED_MODULE_4__/* .compareNames */ .MP)(b, a));
        return {
            repository,
            commit,
            date,
            allTags,
            tags,
            version,
            placement: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => placementOf(context, path, commit, version)),
            release: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(async () => (version ? (0,_services_github_history_js__WEBPACK_IMPORTED_MODULE_3__/* .historyFor */ .C)(context).release(path, version) : null)),
        };
    });
}
async function placementOf(context, repository, commit, version = '') {
    const history = (0,_services_github_history_js__WEBPACK_IMPORTED_MODULE_3__/* .historyFor */ .C)(context);
    if (await history.contains(repository, 'HEAD', commit))
        return 'on-branch';
    const { list, isPartial } = await history.branches(repository);
    if (list.some((branch) => branch.commit === commit))
        return 'on-branch';
    const major = new RegExp(`(^|/)v?${(0,_versions_js__WEBPACK_IMPORTED_MODULE_4__/* .numbersOf */ .cZ)(version)?.[0] ?? '\\d+'}(\\.|$)`);
    const likelihood = (name) => /^(dependabot|renovate)\//.test(name)
        ? -1
        : Number(major.test(name)) * 2 + Number(/^(release|main$|master$|stable|dist)/.test(name));
    for (const branch of list
        .toSorted((a, b) => likelihood(b.name) - likelihood(a.name))
        .slice(0, MAX_BRANCHES))
        if (await history.contains(repository, branch.commit, commit))
            return 'on-branch';
    return isPartial || list.length > MAX_BRANCHES ? 'unknown' : 'on-no-branch';
}


/***/ }),

/***/ 38992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ releaseWith),
/* harmony export */   Y: () => (/* binding */ projectWith)
/* harmony export */ });
/** A release of which only these facts are known. */
function releaseWith(facts) {
    return {
        summary: '',
        license: { expression: null, text: null, classifiers: [] },
        links: [],
        files: [],
        publishedAt: null,
        withdrawal: null,
        dependencies: [],
        installScripts: {},
        advisories: [],
        ...facts,
    };
}
function projectWith(versions) {
    return { status: 'active', statusReason: '', versions, tags: {} };
}


/***/ }),

/***/ 409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ decode),
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
// UTF-32 LE comes before UTF-16 LE, whose mark is a prefix of it.
const MARKS = [
    ['utf-8', [0xef, 0xbb, 0xbf]],
    ['utf-32le', [0xff, 0xfe, 0, 0]],
    ['utf-32be', [0, 0, 0xfe, 0xff]],
    ['utf-16le', [0xff, 0xfe]],
    ['utf-16be', [0xfe, 0xff]],
];
/** Decodes a file as people save it: by its mark, else unmarked UTF-16, else UTF-8, else Windows-1252. */
function decode(bytes) {
    for (const [encoding, mark] of MARKS) {
        if (mark.every((byte, index) => bytes[index] === byte)) {
            return { text: decodeAs(bytes.subarray(mark.length), encoding), encoding, bom: true };
        }
    }
    const wide = unmarkedUtf16(bytes);
    if (wide)
        return { text: decodeAs(bytes, wide), encoding: wide, bom: false };
    try {
        return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8', bom: false };
    }
    catch {
        return { text: decodeAs(bytes, 'windows-1252'), encoding: 'windows-1252', bom: false };
    }
}
/** The file's text with every line ending turned into `\n`. */
function decodeText(bytes) {
    const { text } = decode(bytes);
    return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
// Source text is mostly ASCII, so in UTF-16 every other byte is zero.
function unmarkedUtf16(bytes) {
    const sample = bytes.subarray(0, 200);
    const zerosAt = (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
    const [even, odd] = [zerosAt(0), zerosAt(1)];
    if (Math.max(even, odd) * 4 <= sample.length || Math.min(even, odd) * 10 > sample.length)
        return undefined;
    return odd > even ? 'utf-16le' : 'utf-16be';
}
function decodeAs(bytes, encoding) {
    if (encoding !== 'utf-32le' && encoding !== 'utf-32be')
        return new TextDecoder(encoding).decode(bytes);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    let text = '';
    for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
        const point = view.getUint32(offset, encoding === 'utf-32le');
        text += point <= 0x10ffff ? String.fromCodePoint(point) : '\ufffd';
    }
    return text;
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

/***/ 27654:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ historyFor)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26921);
/* harmony import */ var _core_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78480);
/* harmony import */ var _http_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61145);
/* harmony import */ var _http_service_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65454);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97280);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68414);






const BRANCHES_PER_PAGE = 100;
const sha = zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().regex(/^[\da-f]{40}$/);
const object = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ object: zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ sha, type: _replies_js__WEBPACK_IMPORTED_MODULE_3__/* .optionalText */ .mR }) });
const commit = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    sha,
    commit: zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ committer: zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ date: _replies_js__WEBPACK_IMPORTED_MODULE_3__/* .optionalText */ .mR }) })
        .optional()
        .catch(undefined),
});
const branches = zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), commit: zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ sha }) }));
const release = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ immutable: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY().catch(false), published_at: _replies_js__WEBPACK_IMPORTED_MODULE_3__/* .optionalText */ .mR });
/** The commits, branches and releases of public repositories on github.com. Null always means "there is none". */
class History {
    context;
    constructor(context) {
        this.context = context;
    }
    #get(repository, route, schema) {
        const options = { headers: _api_js__WEBPACK_IMPORTED_MODULE_4__.GITHUB_HEADERS, answers: [404, 409, 422] };
        return (0,_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .fetchShaped */ .sP)((0,_http_client_js__WEBPACK_IMPORTED_MODULE_1__.httpFor)(this.context), (0,_api_js__WEBPACK_IMPORTED_MODULE_4__.publicApi)(this.context), `/repos/${(0,_http_service_js__WEBPACK_IMPORTED_MODULE_2__.encodePath)(repository)}${route}`, schema, options);
    }
    /** The commit of a ref, or of an annotated tag's own id. GitHub also answers for the commits of forks. */
    async commit(repository, ref) {
        const found = await this.#get(repository, `/commits/${encodeURIComponent(ref)}`, commit);
        if (found)
            return { sha: found.sha, date: found.commit?.committer.date ?? '' };
        const tag = sha.safeParse(ref).success ? await this.#get(repository, `/git/tags/${ref}`, object) : null;
        return tag && { sha: tag.object.sha, date: '' };
    }
    async hasBranch(repository, name) {
        // Without such a branch, older servers list those whose names start alike.
        const either = zod__WEBPACK_IMPORTED_MODULE_5__/* .union */ .KCZ([object, zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .unknown */ .L5J()).transform(() => null)]);
        return (await this.#get(repository, `/git/ref/heads/${(0,_http_service_js__WEBPACK_IMPORTED_MODULE_2__.encodePath)(name)}`, either)) !== null;
    }
    async branches(repository) {
        const page = (await this.#get(repository, `/branches?per_page=${BRANCHES_PER_PAGE}`, branches)) ?? [];
        return {
            list: page.map(({ name, commit: tip }) => ({ name, commit: tip.sha })),
            isPartial: page.length === BRANCHES_PER_PAGE,
        };
    }
    /** Whether a commit is in the history of `tip`, which is a commit or `HEAD`. */
    async contains(repository, tip, commitId) {
        const comparison = await this.#get(repository, `/compare/${tip}...${commitId}?per_page=1`, zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ status: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP() }));
        return comparison?.status === 'behind' || comparison?.status === 'identical';
    }
    async release(repository, tag) {
        const found = await this.#get(repository, `/releases/tags/${encodeURIComponent(tag)}`, release);
        return found && { isImmutable: found.immutable, publishedAt: found.published_at };
    }
    /** The archive that a runner downloads. */
    async tarball(repository, commitId, maxBytes) {
        const options = {
            maxBytes,
            answers: [],
            fresh: true,
            isFile: true,
            signedRedirect: true,
            headers: { 'accept-encoding': 'identity' },
        };
        const path = `/repos/${(0,_http_service_js__WEBPACK_IMPORTED_MODULE_2__.encodePath)(repository)}/tarball/${commitId}`;
        return (await (0,_http_client_js__WEBPACK_IMPORTED_MODULE_1__.httpFor)(this.context).request((0,_api_js__WEBPACK_IMPORTED_MODULE_4__.publicApi)(this.context), path, options)).body;
    }
}
const historyFor = (0,_core_context_js__WEBPACK_IMPORTED_MODULE_0__/* .perRun */ .t)((context) => new History(context));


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
