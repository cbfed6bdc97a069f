export const id = 2341;
export const ids = [2341,370,3146,8414,8701,5454,3073];
export const modules = {

/***/ 89488:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XA: () => (/* binding */ releaseUrl),
/* harmony export */   XH: () => (/* binding */ compareUrl),
/* harmony export */   ZZ: () => (/* binding */ pageOf)
/* harmony export */ });
const CHANGELOG_NAME = /^(?:[\w.]+[-_.])?(change[-_ ]?logs?|changes|history|news|release[-_ ]?notes?|relnotes|releases|what[-_ ]?s[-_ ]?new)(?:[-_.][\w.-]*)?$/i;
const DOCUMENT = /^[^.]*$|\.(md|mdx|markdown|rst|txt|adoc|asciidoc|org|html?|ya?ml|\d+)$/i;
const FILE_VIEW = /^(blob|tree|src|raw|wikis?)$/;
function pageOf(link, repository) {
    const inside = link.segments.slice(repository.path.split('/').length);
    const [view = '', ...rest] = inside[0] === '-' || inside[0] === 'branches' ? inside.slice(1) : inside;
    if (view === 'compare')
        return comparison(rest.join('/'), link, repository);
    if (view === 'releases' && rest.length === 0)
        return { kind: 'releases' };
    if (['releases', 'tags', 'refs'].includes(view) && rest.length > 0)
        return { kind: 'release', tag: (rest[0] === 'tag' ? rest.slice(1) : rest).join('/') };
    const isChangelog = FILE_VIEW.test(view) && namesChangelog(view.startsWith('wiki') ? rest : rest.slice(1));
    return isChangelog || (FILE_VIEW.test(view || 'blob') && namesChangelog([link.url.split('#')[1] ?? '']))
        ? { kind: 'changelog', location: rest.slice(0, -1) }
        : { kind: 'other' };
}
/** `CHANGELOG.md`, or a document in a folder such as `docs/release-notes/`. */
function namesChangelog(path) {
    const [file = '', folder = ''] = path.toReversed();
    return DOCUMENT.test(file) && [file, folder].some((name) => CHANGELOG_NAME.test(name));
}
function comparison(range, { query }, repository) {
    const ends = range
        .replace(/\.(diff|patch)$/, '')
        .split(/\.{2,3}|\r/)
        .map((end) => withoutOwner(end, repository));
    // Bitbucket names the newer end first.
    const [from = query.get('from'), to = query.get('to')] = ends.length !== 2 ? [] : repository.forge === 'bitbucket' ? ends.toReversed() : ends;
    return from && to ? { kind: 'compare', from, to } : { kind: 'other' };
}
/** GitHub lets either end be `owner:tag` or `owner:name:tag`. Another owner's is a fork's, and stays as it is. */
function withoutOwner(end, { path }) {
    const parts = end.split(':');
    return parts[0]?.toLowerCase() === path.split('/')[0]?.toLowerCase() ? (parts.at(-1) ?? end) : end;
}
function compareUrl({ forge, url }, from, to) {
    const [old, next] = [encodeTag(from), encodeTag(to)];
    if (forge === 'bitbucket')
        return `${url}/branches/compare/${next}%0D${old}`;
    return `${url}${forge === 'gitlab' ? '/-' : ''}/compare/${old}...${next}`;
}
/** Undefined on a forge that has no page for a release. */
function releaseUrl({ forge, host, url }, tag) {
    if (forge === 'bitbucket')
        return undefined;
    const page = forge === 'gitlab' ? '-/tags' : host === 'git.sr.ht' ? 'refs' : 'releases/tag';
    return `${url}/${page}/${encodeTag(tag)}`;
}
function encodeTag(tag) {
    return encodeURIComponent(tag).replaceAll('%2F', '/').replaceAll('%40', '@');
}


/***/ }),

/***/ 67671:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DJ: () => (/* binding */ labelFits),
/* harmony export */   OK: () => (/* binding */ likelyTags),
/* harmony export */   Zc: () => (/* binding */ ownTag),
/* harmony export */   nw: () => (/* binding */ tagNamesVersion)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75478);

const MAX_TAG_LENGTH = 250;
/** Words in a tag that name no package. */
const NEUTRAL_WORD = /^(v|ver|version|versions|r|rel|release|releases|released|tag|tags|refs|stable|final|ga|upstream|py|python|pypi|js|javascript|ts|typescript|node|npm|pkg|package|packages|lib|libs)$/;
function namingWords(text) {
    return text
        .toLowerCase()
        .split(/[^a-z\d]+/)
        .filter((word) => word !== '' && !NEUTRAL_WORD.test(word));
}
/** A monorepo's tags carry the package's name, the end of it (`mqtt` for `shed-mqtt`), or its folder. */
function labelFits(label, packageName) {
    const name = namingWords(packageName);
    const endings = name.map((_, start) => name.slice(start).join(''));
    const bare = (text) => text.replace(/^(python|py|node)/, '');
    const isName = (text) => endings.some((ending) => bare(ending) === bare(text));
    const whole = namingWords(label).join('');
    if (whole === '' || isName(whole) || isName(whole.replace(/v$/, '')))
        return true;
    const folder = label.split('/').findLast((part) => namingWords(part).length > 0) ?? '';
    return !label.startsWith('@') && isName(namingWords(folder).join(''));
}
/** Whether `tag` is the tag of this version of this package, and not of a sibling in the same repository. */
function tagNamesVersion(tag, packageName, version, sameVersion) {
    if (tag.length > MAX_TAG_LENGTH)
        return false;
    const isVersion = (text) => text === version ||
        sameVersion(text, version) ||
        // `rel_2_0_30`, from the days when a tag could hold no dot.
        (!text.includes('.') && sameVersion(text.replace(/[_-](?=\d)/g, '.'), version));
    return [...tag.matchAll(/(?<!\d\.?)\d/g)].some(({ index }) => {
        if (!labelFits(tag.slice(0, index), packageName))
            return false;
        const rest = tag.slice(index);
        const [, number = '', suffix] = /^([\d.]*\d)[-_+./@]([a-z].*)$/i.exec(rest) ?? [];
        return isVersion(rest) || (suffix !== undefined && labelFits(suffix, packageName) && isVersion(number));
    });
}
/** The names that the tag of a version most often has, likeliest first. */
function likelyTags(packageName, version) {
    const names = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)([packageName, packageName.replace(/^@[^/]*\//, '')]);
    return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)([
        `v${version}`,
        version,
        ...names.flatMap((name) => ['@', '-v', '-', '==', '/v', '_'].map((joint) => name + joint + version)),
        `release-${version}`,
        `V${version}`,
        `rel_${version.replaceAll('.', '_')}`,
    ]);
}
/** Of the tags of one version: in a monorepo the one that names the package, and otherwise the plainest. */
function ownTag(tags, packageName) {
    const words = new Set(namingWords(packageName));
    const named = ({ name }) => namingWords(name).filter((word) => words.has(word) && /\D/.test(word)).length;
    return tags.toSorted((a, b) => named(b) - named(a) || a.name.length - b.name.length)[0];
}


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


/***/ }),

/***/ 12301:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  osvFor: () => (/* binding */ osvFor)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/context.ts
var context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/services/batch.ts
var batch = __webpack_require__(62140);
;// CONCATENATED MODULE: ./src/services/cvss.ts
// The weights and formula of the CVSS 3.1 base score.
const IMPACT = { H: 0.56, L: 0.22, N: 0 };
const WEIGHTS = {
    AV: { N: 0.85, A: 0.62, L: 0.55, P: 0.2 },
    AC: { L: 0.77, H: 0.44 },
    PR: { N: 0.85, L: 0.62, H: 0.27 },
    PR_CHANGED: { N: 0.85, L: 0.68, H: 0.5 },
    UI: { N: 0.85, R: 0.62 },
    C: IMPACT,
    I: IMPACT,
    A: IMPACT,
};
/** The base score of a CVSS 3 vector; null for any other text. */
function cvssScore(vector) {
    if (!vector.startsWith('CVSS:3.'))
        return null;
    const metrics = new Map(vector.split('/').map((part) => part.split(':')));
    const changed = metrics.get('S') === 'C';
    const weight = (metric, table = metric) => WEIGHTS[table]?.[metrics.get(metric) ?? ''] ?? NaN;
    const harm = 1 - (1 - weight('C')) * (1 - weight('I')) * (1 - weight('A'));
    const impact = changed ? 7.52 * (harm - 0.029) - 3.25 * (harm - 0.02) ** 15 : 6.42 * harm;
    const ease = 8.22 * weight('AV') * weight('AC') * weight('PR', changed ? 'PR_CHANGED' : 'PR') * weight('UI');
    if (Number.isNaN(impact + ease))
        return null;
    return impact <= 0 ? 0 : Math.ceil(Math.min((changed ? 1.08 : 1) * (impact + ease), 10) * 10 - 1e-6) / 10;
}
function severityOfScore(score) {
    return score >= 9 ? 'critical' : score >= 7 ? 'high' : score >= 4 ? 'moderate' : 'low';
}

// EXTERNAL MODULE: ./src/services/http/client.ts + 1 modules
var client = __webpack_require__(51932);
// EXTERNAL MODULE: ./src/services/http/service.ts
var service = __webpack_require__(65454);
// EXTERNAL MODULE: ./src/services/advisories.ts
var advisories = __webpack_require__(5649);
// EXTERNAL MODULE: ./src/services/replies.ts
var replies = __webpack_require__(97280);
;// CONCATENATED MODULE: ./src/services/osv.ts










const batchReply = schemas/* object */.Ikc({
    results: schemas/* array */.YOg(schemas/* object */.Ikc({ vulns: schemas/* array */.YOg(schemas/* object */.Ikc({ id: schemas/* string */.YjP() })).optional(), next_page_token: replies/* optionalText */.mR })),
});
const record = schemas/* object */.Ikc({
    id: schemas/* string */.YjP(),
    aliases: (0,replies/* lenientList */.mi)(schemas/* string */.YjP()),
    summary: replies/* optionalText */.mR,
    details: replies/* optionalText */.mR,
    withdrawn: replies/* optionalText */.mR,
    severity: (0,replies/* lenientList */.mi)(schemas/* object */.Ikc({ score: schemas/* string */.YjP() })),
    database_specific: schemas/* object */.Ikc({ severity: replies/* optionalText */.mR }).catch({ severity: '' }),
    affected: (0,replies/* lenientList */.mi)(schemas/* object */.Ikc({
        package: schemas/* object */.Ikc({ name: schemas/* string */.YjP() }),
        ranges: (0,replies/* lenientList */.mi)(schemas/* object */.Ikc({ type: replies/* optionalText */.mR, events: (0,replies/* lenientList */.mi)(schemas/* object */.Ikc({ fixed: schemas/* string */.YjP() })) })),
    })),
});
const MAX_QUERIES = 1000;
const MAX_PAGES = 20;
class Osv {
    #http;
    #service;
    #ids = new Map();
    #records = new Map();
    #page = (0,batch/* batched */.Q)(MAX_QUERIES, async (queries) => {
        const reply = await this.#http.json(this.#service, '/v1/querybatch', { body: { queries }, answers: [] });
        const { results } = (0,replies/* shaped */.e9)(this.#service, batchReply, reply.data);
        if (results.length !== queries.length)
            throw new errors/* ServiceUnavailable */.Iq('OSV', 'it left queries unanswered', true);
        return results;
    });
    constructor(context) {
        this.#http = (0,client.httpFor)(context);
        const base = (0,service.baseFrom)(context.env, 'PREVET_OSV_URL') ?? 'https://api.osv.dev';
        this.#service = { name: 'OSV', base, essential: true, concurrency: 24 };
    }
    /** The advisories that affect one version. `version` must be valid: a bad one spoils its whole batch. */
    async advisories(ecosystem, name, version) {
        const spell = (text) => ecosystem.spell?.(text) ?? text;
        const query = { package: { name: spell(name), ecosystem: ecosystem.name }, version };
        const isOwn = (affected) => spell(affected) === query.package.name;
        const ids = await (0,collections/* getOrCreate */.Ic)(this.#ids, JSON.stringify(query), () => this.#allPages(query));
        return Promise.all(ids.map(async (id) => advisoryOf(await this.#record(id), isOwn)));
    }
    async #allPages(query) {
        const ids = [];
        let token;
        for (let page = 0; page < MAX_PAGES; page++) {
            const result = await this.#page({ ...query, page_token: token });
            ids.push(...(result.vulns ?? []).map(({ id }) => id));
            token = result.next_page_token;
            if (!token)
                return (0,collections/* unique */.Am)(ids);
        }
        throw new errors/* ServiceUnavailable */.Iq('OSV', `its answer has more than ${MAX_PAGES} pages`, true);
    }
    #record(id) {
        return (0,collections/* getOrCreate */.Ic)(this.#records, id, async () => {
            const reply = await this.#http.json(this.#service, `/v1/vulns/${encodeURIComponent(id)}`);
            // The query has shown that it applies, even if its text is gone.
            return (0,replies/* shaped */.e9)(this.#service, record, reply.status === 404 ? { id } : reply.data);
        });
    }
}
function advisoryOf(entry, isOwn) {
    const ranges = entry.affected
        .filter((affected) => isOwn(affected.package.name))
        .flatMap((affected) => affected.ranges.filter((range) => range.type !== 'GIT'));
    return {
        id: entry.id,
        aliases: entry.aliases,
        summary: entry.summary || entry.details.slice(0, 200),
        severity: severityOf(entry),
        fixedIn: ranges.flatMap((range) => range.events.map((event) => event.fixed)),
        withdrawn: entry.withdrawn !== '',
        url: `https://osv.dev/vulnerability/${encodeURIComponent(entry.id)}`,
    };
}
function severityOf(entry) {
    const word = entry.database_specific.severity.toLowerCase().replace('medium', 'moderate');
    const scores = entry.severity.flatMap(({ score }) => cvssScore(score) ?? []);
    return (advisories/* SEVERITIES */.oC.find((name) => name === word) ??
        (scores.length > 0 ? severityOfScore(Math.max(...scores)) : null));
}
const osvFor = (0,context/* perRun */.t)((context) => new Osv(context));


/***/ }),

/***/ 42820:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ Dependency)
});

// UNUSED EXPORTS: MAX_TREES

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/context.ts
var context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/services/http/addresses.ts
var addresses = __webpack_require__(24673);
// EXTERNAL MODULE: ./src/services/http/client.ts + 1 modules
var client = __webpack_require__(51932);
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
const tagFields = schemas/* object */.Ikc({
    refs: schemas/* object */.Ikc({
        nodes: schemas/* array */.YOg(schemas/* object */.Ikc({
            name: schemas/* string */.YjP(),
            target: schemas/* object */.Ikc({ oid: schemas/* string */.YjP(), target: schemas/* object */.Ikc({ oid: schemas/* string */.YjP() }).optional() }),
        })),
    }),
});
const tagsReply = schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP(), commit: schemas/* object */.Ikc({ sha: schemas/* string */.YjP() }) }));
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
const github_TAGS_PER_PAGE = 100;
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
            const order = 'orderBy: { field: TAG_COMMIT_DATE, direction: DESC }';
            const fields = `refs(refPrefix: "refs/tags/", query: $value, first: ${github_TAGS_PER_PAGE}, ${order}) { nodes { name target { oid ... on Tag { target { oid } } } } }`;
            const nodes = tagFields.safeParse(await this.#select(fields, value)).data?.refs.nodes;
            if (!nodes)
                return this.#tagsByRest(isWanted, guesses);
            const tags = nodes.map(({ name, target }) => ({ name, revision: target.target?.oid ?? target.oid }));
            if (tags.some(({ name }) => isWanted(name)))
                return tags;
        }
        return [];
    }
    async #tagsByRest(isWanted, guesses) {
        const { http, api } = this.client;
        const route = `/repos/${(0,service.encodePath)(this.ref.path)}`;
        const page = await (0,replies/* fetchShaped */.sP)(http, api, `${route}/tags?per_page=${github_TAGS_PER_PAGE}`, tagsReply, {
            headers: github_api.GITHUB_HEADERS,
        });
        const tags = (page ?? []).map(({ name, commit }) => ({ name, revision: commit.sha }));
        if (page && (page.length < github_TAGS_PER_PAGE || tags.some(({ name }) => isWanted(name))))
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
    archived: schemas/* boolean */.zMY().catch(false),
})
    .refine((reply) => reply.id ?? (reply.path_with_namespace || reply.visibility));
const gitlab_tags = schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP(), commit: schemas/* object */.Ikc({ id: schemas/* string */.YjP() }) }));
const entries = schemas/* array */.YOg(schemas/* object */.Ikc({ id: replies/* optionalText */.mR, path: schemas/* string */.YjP(), type: schemas/* string */.YjP() }));
const PAGE = 100;
async function lookUpOnGitLab(http, api, declared) {
    const routesOf = ({ path }) => restRoutes(http, api, `/projects/${encodeURIComponent(path)}`, [401, 404]);
    const summary = await routesOf(declared).json('', project);
    if (!summary || ['private', 'internal'].includes(summary.visibility))
        return { state: 'missing' };
    const ref = renamed({ ...declared, forge: 'gitlab' }, summary.path_with_namespace);
    const routes = routesOf(ref);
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
            const blobs = new Map();
            for (let page = 1; page <= MAX_TREE_PAGES; page++) {
                const found = await list(revision, `recursive=true&page=${page}`);
                if (!found)
                    return null;
                for (const { type, path, id } of found)
                    if (type === 'blob')
                        blobs.set(path, id);
                if (found.length < PAGE)
                    return { blobs, truncated: false };
            }
            return { blobs, truncated: true };
        },
        fileUrl: (path, line, revision = 'HEAD') => `${ref.url}/-/blob/${(0,service.encodePath)(revision)}/${(0,service.encodePath)(path)}${line ? `#L${line}` : ''}`,
    };
}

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

// EXTERNAL MODULE: ./src/services/osv.ts + 1 modules
var osv = __webpack_require__(12301);
// EXTERNAL MODULE: ./src/services/advisories.ts
var advisories = __webpack_require__(5649);
// EXTERNAL MODULE: ./src/ecosystems/common/ecosystem.ts
var ecosystem = __webpack_require__(95935);
// EXTERNAL MODULE: ./src/analysis/links/tags.ts
var links_tags = __webpack_require__(67671);
// EXTERNAL MODULE: ./src/suites/requirements/facts/names.ts
var names = __webpack_require__(33146);
;// CONCATENATED MODULE: ./src/suites/requirements/facts/provenance.ts

const GITHUB_ISSUER = /^https:\/\/token\.actions\.githubusercontent\.com(\/[\w-]+)?$/;
const WORST_FIRST = ['invalid', 'verified', 'unverifiable'];
async function provenanceOf(release, files, ecosystem, context) {
    const rules = ecosystem.attestations;
    if (!rules)
        return [];
    const registry = await ecosystem.registry(context);
    return Promise.all(files.map(async (file) => {
        const { fileName } = file;
        const attestations = await registry.attestations(release, file);
        if (attestations.length === 0)
            return { fileName, state: 'none' };
        const { trustMaterialFor, verifyBundle } = await Promise.all(/* import() */[__webpack_require__.e(323), __webpack_require__.e(701)]).then(__webpack_require__.bind(__webpack_require__, 70701));
        const trust = await trustMaterialFor(context);
        const results = attestations.map(({ bundle, claimed }) => {
            const result = verifyBundle(bundle, trust);
            if (result.state === 'invalid')
                return { fileName, ...result };
            const fault = result.statement && subjectFault(result.statement, release, file, rules);
            if (fault)
                return { fileName, state: 'invalid', reason: fault };
            if (result.state === 'unverifiable')
                return { fileName, state: result.state, reason: result.reason };
            if (!rules.isKnownPredicate(result.statement))
                return {
                    fileName,
                    state: 'unverifiable',
                    reason: 'it is of a kind that says nothing about publishing',
                };
            return { fileName, state: 'verified', publisher: publisherOf(result.signer, claimed, context) };
        });
        return results.reduce((a, b) => (WORST_FIRST.indexOf(b.state) < WORST_FIRST.indexOf(a.state) ? b : a));
    }));
}
function publishersIn(files) {
    return files.flatMap((file) => (file.state === 'verified' ? [file.publisher] : []));
}
function subjectFault({ subject: subjects }, release, file, rules) {
    const [subject] = subjects;
    if (!subject || subjects.length > 1)
        return 'it is not about exactly one file';
    const signed = Object.entries(subject.digest).map(([algorithm, hex]) => `${algorithm}:${hex}`.toLowerCase());
    if (!signed.some((digest) => /^sha(256|384|512):/.test(digest) && file.digests.includes(digest)))
        return "the digest that it signs is not the file's";
    return rules.subjectFits(subject.name, release, file) ? undefined : `it is about \`${subject.name}\``;
}
function publisherOf(signer, claimed, { env }) {
    const ref = signer.repository === undefined ? null : repositoryAt(signer.repository, env);
    const isGitHub = GITHUB_ISSUER.test(signer.issuer) && ref?.forge === 'github';
    const isGitLab = ref !== null && signer.repository?.startsWith(`${signer.issuer}/`) === true && !isGitHub;
    const forge = isGitHub ? 'GitHub' : isGitLab ? 'GitLab' : undefined;
    const kind = claimed?.kind || (forge ?? signer.issuer);
    return { ...signer, kind, source: ref && kind === forge ? ref : undefined };
}

;// CONCATENATED MODULE: ./src/suites/requirements/facts/source.ts


const MAX_CANDIDATES = 3;
/** The repositories that a release's metadata names, the likeliest first. A plain home page is none. */
function declaredRepositories(release, env) {
    const refs = release.links.flatMap(({ role, url }) => {
        const ref = repositoryAt(url, env);
        const looksLikeGit = /^(git|code|gitea|forge)[.-]/.test(ref?.host ?? '') || /\.git\/?$/.test(url);
        return ref && (ref.forge !== 'other' || role === 'source' || looksLikeGit) ? [ref] : [];
    });
    return refs
        .filter((ref, index) => refs.findIndex((other) => (0,repo_ref/* sameRepo */.Zj)(ref, other)) === index)
        .slice(0, MAX_CANDIDATES);
}
/** Null if none is declared. A later link is tried only when an earlier one could not be judged. */
async function findSource(release, context) {
    let first = null;
    for (const declared of declaredRepositories(release, context.env)) {
        const lookup = await lookUpRepository(context, declared);
        if (lookup.state !== 'unknown')
            return lookup.state === 'missing' && first ? first : { declared, lookup };
        first ??= { declared, lookup };
    }
    return first;
}
/** Whether two addresses lead to one repository once renames are followed. */
async function leadToSame(a, b, context) {
    if ((0,repo_ref/* sameRepo */.Zj)(a, b))
        return true;
    if (a.host !== b.host)
        return false;
    const [left, right] = await Promise.all([lookUpRepository(context, a), lookUpRepository(context, b)]);
    return left.state === 'public' && right.state === 'public' && (0,repo_ref/* sameRepo */.Zj)(left.ref, right.ref);
}

// EXTERNAL MODULE: ./src/analysis/links/pages.ts
var pages = __webpack_require__(89488);
// EXTERNAL MODULE: ./src/services/disk-cache.ts
var disk_cache = __webpack_require__(71324);
;// CONCATENATED MODULE: ./src/suites/requirements/facts/code.ts


/** So many packages get a whole diff, and the rest a part of one, which keeps results.json within its limit. */
const WHOLE_DIFFS = 200;
const SHORT_DIFF = 3000;
/** Reads the code of a dependency's release and of the one before it. */
async function readReleases(dependency) {
    const { ecosystem, context, review, position } = dependency;
    const [release, previous] = await Promise.all([dependency.release(), (0,errors/* orOutage */.xd)(dependency.previous())]);
    if (!release || !ecosystem.code)
        return null;
    const subject = { language: ecosystem.code.language, hostPaths: review.settings['host-paths'] };
    const registry = await dependency.registry();
    const input = inputOf(release, subject, registry);
    const old = previous && !(previous instanceof errors/* ServiceUnavailable */.Iq) ? inputOf(previous, subject, registry) : undefined;
    const diffLimit = position < WHOLE_DIFFS ? review.diffLimit : Math.min(review.diffLimit, SHORT_DIFF);
    const isVouched = [input, old].every((one) => one?.archives.every(({ digests }) => digests.length > 0) !== false);
    const pair = await (0,disk_cache/* cached */.P)(context, ['scan', context.cacheDir && (await (0,disk_cache/* buildId */.u)()), input, old, diffLimit], async () => (await __webpack_require__.e(/* import() */ 5230).then(__webpack_require__.bind(__webpack_require__, 5230))).scanPair(input, old, diffLimit), ({ scan, previous, outage }) => isVouched && !outage && scan.repeatable && previous?.repeatable !== false);
    if (pair.diff)
        review.onDiff?.(dependency.change.name, pair.diff);
    return previous instanceof errors/* ServiceUnavailable */.Iq ? { ...pair, outage: previous } : pair;
}
function inputOf(release, subject, registry) {
    return {
        ...subject,
        name: release.name,
        summary: release.summary,
        ownUrls: release.links.map(({ url }) => url),
        archives: release.files.flatMap(({ kind, url, ...file }) => kind
            ? [
                {
                    ...file,
                    kind,
                    download: (maxBytes) => registry.download({ ...file, url, kind }, maxBytes),
                },
            ]
            : []),
    };
}

;// CONCATENATED MODULE: ./src/suites/requirements/facts/dependency.ts












/** A tree costs one REST request, and a workflow's token has 1,000 of those an hour. */
const MAX_TREES = 500;
/** The facts about one changed dependency. Each is fetched once, when a check first asks for it. */
class Dependency {
    change;
    review;
    position;
    ecosystem;
    context;
    isPrivate;
    /** The same package at its old version. Undefined for a new package. */
    before;
    /** @param position Its place among the run's subjects. */
    constructor(change, review, position = 0) {
        this.change = change;
        this.review = review;
        this.position = position;
        this.ecosystem = change.ecosystem;
        this.context = review.context;
        this.isPrivate = review.settings.private.some((pattern) => (0,names.nameMatches)(pattern, change.name, change.ecosystem));
        const { baseline } = change;
        const old = { ...change, version: baseline, oldVersion: null, baseline: undefined, range: undefined };
        this.before = baseline === undefined ? undefined : new Dependency(old, review, position);
    }
    /** The version that is installed stays as it was. */
    get isUnmoved() {
        const { baseline, version, oldVersion } = this.change;
        return (version !== undefined && baseline === oldVersion && (0,ecosystem/* sameVersion */.r1)(this.ecosystem, baseline ?? '', version));
    }
    /** Every request about the package starts here, so a private name never leaves the machine. */
    registry() {
        if (this.isPrivate)
            throw new errors/* NotApplicable */.bQ('The policy marks it private, so no public service was asked.', 'private');
        return this.ecosystem.registry(this.context);
    }
    project = (0,collections/* once */.Oo)(async () => (await this.registry()).project(this.change.name));
    /** The version to ask about. Null for a range that allows no release. */
    version = (0,collections/* once */.Oo)(async () => {
        const { notAPackage, version, range } = this.change;
        if (notAPackage)
            throw new errors/* NotApplicable */.bQ(notAPackage);
        await this.registry();
        if (version === undefined) {
            const project = await this.project();
            return (project && this.ecosystem.newestAllowed(range?.written ?? '', project)) ?? null;
        }
        if (!this.ecosystem.isVersion(version))
            throw new errors/* NotApplicable */.bQ('The version is not valid.');
        return this.ecosystem.publicVersion(version);
    });
    async releaseAt(version) {
        if (!version || !this.ecosystem.isVersion(version))
            return null;
        return (await this.registry()).release(this.change.name, this.ecosystem.publicVersion(version));
    }
    /** Null if there is no such version. */
    release = (0,collections/* once */.Oo)(async () => this.releaseAt(await this.version()));
    /** The release to compare with. Null for a new package, or if the old version is gone. */
    previous = (0,collections/* once */.Oo)(async () => {
        await this.version();
        return this.releaseAt(this.change.baseline);
    });
    async advisoriesAt(version) {
        if (!version || !this.ecosystem.isVersion(version))
            return [];
        await this.registry();
        return (0,osv.osvFor)(this.context).advisories(this.ecosystem.osv, this.change.name, this.ecosystem.publicVersion(version));
    }
    /** The active ones, from OSV and the registry together. */
    async advisories() {
        const { version } = this.change;
        const [release, listed] = await Promise.all([this.releaseAt(version), this.advisoriesAt(version)]);
        return (0,advisories/* activeAdvisories */.kx)([...listed, ...(release?.advisories ?? [])]);
    }
    declaredIn(release) {
        return declaredRepositories(release, this.context.env)[0];
    }
    /** Null if there is no release, or it declares no repository. */
    source = (0,collections/* once */.Oo)(async () => {
        const release = await this.release();
        return release && findSource(release, this.context);
    });
    /** Undefined if the version is not published. */
    async sourceIfPublished() {
        return (await this.release()) ? this.source() : undefined;
    }
    /** Throws `NotApplicable` unless the repository's files can be read. */
    async repository() {
        const lookup = (await this.source())?.lookup;
        if (lookup?.state === 'public')
            return lookup;
        const isReachable = lookup?.state === 'opaque' || lookup?.state === 'unknown';
        throw new errors/* NotApplicable */.bQ(isReachable ? "The files of its repository's host cannot be read." : 'It has no public repository.');
    }
    /** Another public repository on the same host. */
    async neighbour(of, path) {
        const ref = repositoryAt(of.url.slice(0, -of.path.length) + path, this.context.env);
        const lookup = ref && (await lookUpRepository(this.context, ref));
        return lookup?.state === 'public' ? lookup : undefined;
    }
    isSameRepository(a, b) {
        return leadToSame(a, b, this.context);
    }
    provenance = (0,collections/* once */.Oo)(async () => {
        const release = await this.release();
        return release ? provenanceOf(release, release.files, this.ecosystem, this.context) : [];
    });
    /** Who published the old version. One file stands for the rest, or two where there are many. */
    previousPublisher = (0,collections/* once */.Oo)(async () => {
        const previous = await this.previous();
        if (!previous)
            return undefined;
        const sample = previous.files.filter((_, index, all) => index === 0 || (index > 1 && index === all.length - 1));
        return publishersIn(await provenanceOf(previous, sample, this.ecosystem, this.context))[0];
    });
    /** The verified publisher, if that is the declared repository's own CI. */
    ownPublisher = (0,collections/* once */.Oo)(async () => {
        const [files, source] = await Promise.all([this.provenance(), this.source()]);
        const [publisher] = files.some(({ state }) => state === 'invalid') ? [] : publishersIn(files);
        return source && publisher?.source && (await this.isSameRepository(publisher.source, source.declared))
            ? publisher
            : undefined;
    });
    async tagOf(version) {
        const { name } = this.change;
        const isWanted = (tag) => (0,links_tags/* tagNamesVersion */.nw)(tag, name, version, (a, b) => (0,ecosystem/* sameVersion */.r1)(this.ecosystem, a, b));
        const tags = await (await this.repository()).tags(version, isWanted, (0,links_tags/* likelyTags */.OK)(name, version));
        return (0,links_tags/* ownTag */.Zc)(tags.filter((tag) => isWanted(tag.name)), name);
    }
    tag = (0,collections/* once */.Oo)(async () => {
        const release = await this.release();
        return release ? this.tagOf(release.version) : undefined;
    });
    /** The attested commit, else the version's tag. */
    origin = (0,collections/* once */.Oo)(async () => {
        const [repository, publisher] = await Promise.all([this.repository(), this.ownPublisher()]);
        if (publisher?.commit)
            return {
                repository,
                revision: publisher.commit,
                label: `the attested commit \`${publisher.commit.slice(0, 7)}\``,
            };
        const tag = await this.tag();
        return tag && { repository, revision: tag.revision, label: `the tag \`${tag.name}\`` };
    });
    /** Throws `NotApplicable`, with the reason, where there is no tree to compare with. */
    tree = (0,collections/* once */.Oo)(async () => {
        const origin = await this.origin();
        if (!origin)
            throw new errors/* NotApplicable */.bQ('Its repository has no tag for this version, and no attestation names a commit.');
        if (!origin.repository.tree)
            throw new errors/* NotApplicable */.bQ("Its repository's host does not give the hashes of files.");
        if (this.position >= MAX_TREES)
            throw new errors/* NotApplicable */.bQ(`Not compared: to stay within GitHub's quota, only the first ${MAX_TREES} packages are.`, 'limit');
        const tree = await origin.repository.tree(origin.revision);
        if (!tree)
            throw new errors/* NotApplicable */.bQ(`Its repository does not have ${origin.label}.`);
        return { ...origin, ...tree };
    });
    /** Its code, and that of the old version. Null if there is no such version, or its code is not read. */
    releases = (0,collections/* once */.Oo)(() => readReleases(this));
    /** The repository's copy if it is the same file, else the registry's viewer. */
    async permalink(path, line) {
        const [release, scan, tree] = await Promise.all([
            this.release(),
            this.releases().then((pair) => pair?.scan),
            this.tree().catch(() => undefined),
        ]);
        const published = scan?.files.find((file) => file.path === path);
        for (const [candidate, blob] of tree?.blobs ?? []) {
            const isSame = blob === published?.blob || blob === published?.blobLf;
            if (isSame && `/${candidate}`.endsWith(`/${path.split('/').at(-1)}`))
                return tree?.repository.fileUrl(candidate, line, tree.revision);
        }
        const read = release?.files.filter(({ fileName }) => scan?.archivesRead.includes(fileName));
        const file = read?.find(({ kind }) => kind === published?.archive) ?? read?.[0];
        return release && file ? (await this.registry()).viewerUrl(file, release, path, line) : undefined;
    }
    /** The comparison of the two tags, else the page nearest to that. */
    async #changesUrl(release, repository) {
        if (!release || !this.before || this.isUnmoved)
            return repository?.url;
        const [from, to] = await Promise.all([this.before, this].map((one) => one.tag().catch(() => undefined)));
        if (repository && from && to)
            return (0,pages/* compareUrl */.XH)(repository, from.name, to.name);
        const changelog = release.links.find(({ role }) => role === 'changelog')?.url;
        return (repository && to && (0,pages/* releaseUrl */.XA)(repository, to.name)) ?? changelog ?? repository?.url;
    }
    /** What could not be learnt is null here. The cells say why. */
    async identity() {
        const { oldVersion, newVersion, indirect, via, scope, path, line } = this.change;
        const [release, source, provenance] = await Promise.all([
            this.release().catch(() => null),
            this.source().catch(() => null),
            this.provenance().catch(() => []),
        ]);
        const repository = source?.lookup.state === 'public'
            ? source.lookup.ref
            : (source?.declared ?? (release && this.declaredIn(release)));
        return {
            ecosystem: this.ecosystem.name,
            old_version: oldVersion,
            new_version: newVersion,
            repo_url: repository?.url ?? null,
            publisher_kind: publishersIn(provenance)[0]?.kind ?? null,
            indirect,
            via: via?.(),
            scope,
            changes_url: await this.#changesUrl(release, repository ?? undefined),
            path,
            line,
        };
    }
}


/***/ }),

/***/ 33146:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   denyingEntry: () => (/* binding */ denyingEntry),
/* harmony export */   nameMatches: () => (/* binding */ nameMatches)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _ecosystems_common_ecosystem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95935);
/* harmony import */ var _ecosystems_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60944);



const PREFIXED = new RegExp(`^(?:(${_ecosystems_index_js__WEBPACK_IMPORTED_MODULE_0__/* .ECOSYSTEMS */ .SQ.map(({ name }) => name).join('|')}):)?(.*)$`, 's');
/** Whether a policy's name or glob means this package. A prefix such as `npm:` limits it to one ecosystem. */
function nameMatches(pattern, name, ecosystem) {
    const [, prefix = ecosystem.name, glob = ''] = PREFIXED.exec(pattern.trim()) ?? [];
    if (prefix !== ecosystem.name || glob === '')
        return false;
    const [wanted, key] = [ecosystem.key(glob), ecosystem.key(name)];
    // `bash` lets a star cross the slash of a scope.
    return (wanted === key || (/[*?{]/.test(glob) && picomatch__WEBPACK_IMPORTED_MODULE_1___default().isMatch(key, wanted, { bash: true, nocase: true })));
}
/** The entry of the `deny` list that covers a version: `name`, `name==1.0`, `name@1.0` or `name<2`. */
function denyingEntry(entries, name, version, ecosystem) {
    return entries.find((entry) => {
        const [, pattern = '', rest = ''] = /^((?:[a-z-]+:)?@?[^\s@=<>~!^]+)\s*@?(.*)$/s.exec(entry.trim()) ?? [];
        if (!nameMatches(pattern, name, ecosystem))
            return false;
        if (rest === '')
            return true;
        const exact = rest.replace(/^=+\s*/, '');
        const spec = ecosystem.isVersion(exact)
            ? { kind: 'pin', version: exact }
            : { kind: 'range', range: rest };
        return version !== undefined && (0,_ecosystems_common_ecosystem_js__WEBPACK_IMPORTED_MODULE_2__/* .specAllows */ .Mh)(ecosystem, spec, version) === true;
    });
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
