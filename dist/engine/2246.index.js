export const id = 2246;
export const ids = [2246,8480,5454,3073,7992];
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

/***/ 83323:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.1.0';


/***/ }),

/***/ 97992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  publicHost: () => (/* binding */ publicHost),
  registryInUse: () => (/* binding */ registryInUse)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/core/context.ts
var context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/services/http/service.ts
var service = __webpack_require__(65454);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/syntax/ini.ts
var ini = __webpack_require__(70785);
;// CONCATENATED MODULE: ./src/ecosystems/npm/registry/npmrc.ts





/** npm's settings from the environment, the user's file and the machine's. A checkout has no say in them. */
async function npmSettings(env) {
    const fromEnv = new Map(Object.entries(outsideCheckout(env)).flatMap(([name, value]) => {
        const key = /^npm_config_(.+)/i.exec(name)?.[1];
        return key && value ? [[key.startsWith('//') ? key : key.toLowerCase(), value]] : [];
    }));
    const home = env.HOME ?? env.USERPROFILE ?? (0,external_node_os_.homedir)();
    const user = await readNpmrc(fromEnv.get('userconfig') ?? (0,external_node_path_.join)(home, '.npmrc'), env);
    const nodePrefix = process.platform === 'win32' ? (0,external_node_path_.dirname)(process.execPath) : (0,external_node_path_.dirname)((0,external_node_path_.dirname)(process.execPath));
    const prefix = fromEnv.get('prefix') ?? user.get('prefix') ?? env.PREFIX ?? nodePrefix;
    const machine = await readNpmrc(fromEnv.get('globalconfig') ?? user.get('globalconfig') ?? (0,external_node_path_.join)(prefix, 'etc', 'npmrc'), env);
    return new Map([...machine, ...user, ...fromEnv]);
}
async function readNpmrc(path, env) {
    const inCheckout = env.GITHUB_WORKSPACE ? (0,external_node_path_.relative)(env.GITHUB_WORKSPACE, (0,external_node_path_.resolve)(path)) : '..';
    const isOutside = inCheckout.startsWith('..') || (0,external_node_path_.isAbsolute)(inCheckout);
    const text = isOutside ? await (0,promises_.readFile)(path).then(decode/* decodeText */.g, () => '') : '';
    const expand = (word) => word
        .replace(/^(["'])(.*)\1$/, '$2')
        .replace(/\$\{([^${}?]+)\??\}/g, (_, name) => env[name] ?? '');
    const entries = (0,ini/* readIni */.$)(text, 'npm').filter(({ section }) => section === '');
    return new Map(entries.map(({ key, values }) => [expand(key), expand(values[0]?.text.replace(/\s[#;].*/, '') ?? '')]));
}
/** The `Authorization` header that npm would send to this registry: that of the longest path above it. */
function credentialFor(url, settings) {
    const basic = (user, password) => `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
    if (url.username || url.password)
        return basic(decodeURIComponent(url.username), decodeURIComponent(url.password));
    const folders = url.pathname.split('/').filter(Boolean);
    for (let depth = folders.length; depth >= 0; depth--) {
        const place = `//${[url.host, ...folders.slice(0, depth)].join('/')}`;
        const [token, auth, user, password] = ['_authToken', '_auth', 'username', '_password'].map((key) => settings.get(`${place}/:${key}`) ?? settings.get(`${place}:${key}`));
        if (token)
            return `Bearer ${token}`;
        if (auth)
            return `Basic ${auth}`;
        if (user && password)
            return basic(user, Buffer.from(password, 'base64').toString());
    }
    return undefined;
}
/** Under `npm run` or `npx`, npm passes on the checkout's settings as variables. */
function outsideCheckout(env) {
    const isUnderNpm = env.npm_execpath !== undefined;
    return Object.fromEntries(Object.entries(env).filter(([name]) => !(isUnderNpm && name.startsWith('npm_'))));
}

;// CONCATENATED MODULE: ./src/ecosystems/npm/registry/address.ts









/** The registry to ask, and its credential: `PREVET_NPM_URL`, else what the machine's own npm would use. */
const registryInUse = (0,context/* perRun */.t)(async (context) => {
    const settings = await npmSettings(context.env);
    const address = (0,service.baseFrom)(context.env, 'PREVET_NPM_URL') ?? settings.get('registry') ?? (await askNpm(context.env));
    // The address is not echoed: it can hold a password.
    if (!address || !/^https?:\/\//i.test(address) || !URL.canParse(address))
        throw new errors/* UsageError */.eb('No npm setting names a registry, and there is no npm to ask. Set PREVET_NPM_URL.');
    const url = new URL(address);
    return {
        base: (url.origin + url.pathname).replace(/\/+$/, ''),
        authorization: credentialFor(url, settings),
    };
});
/** The host of the public registry, which is npm's own default. Undefined where there is no npm to ask. */
const publicHost = (0,context/* perRun */.t)(async ({ env }) => {
    const unset = Object.fromEntries(Object.entries(env).filter(([name]) => !/^npm_config_/i.test(name)));
    const address = await askNpm(unset, '--userconfig none --globalconfig nothing');
    return address && URL.canParse(address) ? new URL(address).host : undefined;
});
async function askNpm(env, flags = '') {
    // An empty project of its own keeps npm from finding the checkout's .npmrc.
    const cwd = await (0,promises_.mkdtemp)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'prevet-npm-'));
    const [pathName = 'PATH', path = ''] = Object.entries(env).find(([name]) => name.toUpperCase() === 'PATH') ?? [];
    // The checkout's own programs may be on the path. A runner brings an npm beside the Node that runs the action.
    const folders = path
        .split(external_node_path_.delimiter)
        .filter((folder) => (0,external_node_path_.isAbsolute)(folder) && !/node_modules[\\/]\.bin/.test(folder));
    try {
        await (0,promises_.writeFile)((0,external_node_path_.join)(cwd, 'package.json'), '{}');
        const { stdout } = await (0,external_node_util_.promisify)(external_node_child_process_.exec)(`npm config get registry ${flags}`, {
            cwd,
            env: {
                ...outsideCheckout(env),
                [pathName]: [...folders, (0,external_node_path_.dirname)(process.execPath)].join(external_node_path_.delimiter),
                npm_config_update_notifier: 'false',
            },
            timeout: 30_000,
        });
        return stdout.trim();
    }
    catch {
        return undefined;
    }
    finally {
        await (0,promises_.rm)(cwd, { recursive: true, force: true });
    }
}


/***/ }),

/***/ 69045:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  npmRegistryFor: () => (/* binding */ npmRegistryFor)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/context.ts
var context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/services/disk-cache.ts
var disk_cache = __webpack_require__(71324);
// EXTERNAL MODULE: ./src/services/http/client.ts + 3 modules
var client = __webpack_require__(61145);
// EXTERNAL MODULE: ./src/services/replies.ts
var replies = __webpack_require__(97280);
// EXTERNAL MODULE: ./src/ecosystems/npm/registry/address.ts + 1 modules
var address = __webpack_require__(97992);
// EXTERNAL MODULE: ./src/services/forges/repo-ref.ts
var repo_ref = __webpack_require__(19033);
;// CONCATENATED MODULE: ./src/ecosystems/npm/registry/release.ts




const textMap = schemas/* record */.g1P(schemas/* string */.YjP(), replies/* optionalText */.mR).catch({});
const account = schemas/* object */.Ikc({ name: schemas/* string */.YjP(), trustedPublisher: schemas/* unknown */.L5J().optional() });
/** Several fields are either an address or an object that holds one. */
const release_address = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* object */.Ikc({ url: schemas/* string */.YjP() }).transform(({ url }) => url)]).catch('');
const versionDocument = schemas/* object */.Ikc({
    description: replies/* optionalText */.mR,
    license: schemas/* unknown */.L5J().optional(),
    licenses: schemas/* unknown */.L5J().optional(),
    repository: schemas/* unknown */.L5J().optional(),
    homepage: replies/* optionalText */.mR,
    bugs: release_address,
    deprecated: schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* boolean */.zMY()]).catch(false),
    dependencies: textMap,
    optionalDependencies: textMap,
    scripts: textMap,
    gypfile: schemas/* boolean */.zMY().catch(false),
    maintainers: (0,replies/* lenientList */.mi)(account),
    _npmUser: account.optional().catch(undefined),
    dist: schemas/* object */.Ikc({
        tarball: schemas/* string */.YjP(),
        integrity: replies/* optionalText */.mR,
        shasum: replies/* optionalText */.mR,
        attestations: schemas/* object */.Ikc({ url: schemas/* string */.YjP() }).optional().catch(undefined),
    }),
});
const INSTALL_HOOKS = ['preinstall', 'install', 'postinstall'];
function releaseOf(name, version, entry, publishedAt) {
    const scripts = { ...(entry.gypfile && { install: 'node-gyp rebuild' }), ...entry.scripts };
    const uploader = entry._npmUser?.trustedPublisher ? undefined : entry._npmUser?.name;
    const links = [
        { role: 'source', url: repositoryOf(entry.repository) },
        { role: 'other', url: entry.homepage },
        { role: 'other', url: entry.bugs },
    ];
    return {
        name,
        version,
        summary: entry.description,
        license: { expression: null, text: licenseOf(entry.license ?? entry.licenses) || null, classifiers: [] },
        links: links.filter(({ url }) => url !== ''),
        files: [
            {
                fileName: `${name.replace(/^@.*\//, '')}-${version}.tgz`,
                kind: 'npm',
                url: entry.dist.tarball,
                digests: digestsOf(entry.dist),
            },
        ],
        publishedAt: publishedAt || null,
        withdrawal: entry.deprecated
            ? { kind: 'deprecated', reason: entry.deprecated === true ? '' : entry.deprecated }
            : null,
        dependencies: Object.entries({ ...entry.dependencies, ...entry.optionalDependencies }).map(([name, range]) => ({ name, range })),
        installScripts: Object.fromEntries(Object.entries(scripts).filter(([hook, script]) => script && INSTALL_HOOKS.includes(hook))),
        accounts: uploader
            ? { uploader, maintainers: entry.maintainers.map((maintainer) => maintainer.name) }
            : undefined,
        isFromTrustedPublisher: Boolean(entry._npmUser?.trustedPublisher),
        advisories: [],
    };
}
/** Old packages give an object, or a list of licences to choose from. */
function licenseOf(field) {
    if (Array.isArray(field))
        return field.map(licenseOf).filter(Boolean).join(' OR ');
    const value = (0,collections/* isRecord */.u4)(field) ? (field.type ?? field.name) : field;
    return typeof value === 'string' ? value : '';
}
function repositoryOf(field) {
    const written = release_address.parse(Array.isArray(field) ? field[0] : field);
    return (0,repo_ref/* parseRepoShorthand */.zM)(written)?.url ?? written;
}
function digestsOf({ integrity, shasum }) {
    const strong = [...integrity.matchAll(/\b(sha(?:512|384|256|1))-([\w+/=]+)/g)].map(([, algorithm, base64 = '']) => `${algorithm}:${Buffer.from(base64, 'base64').toString('hex')}`);
    return [...strong, ...(shasum ? [`sha1:${shasum.toLowerCase()}`] : [])];
}

;// CONCATENATED MODULE: ./src/ecosystems/npm/registry/index.ts









const packument = schemas/* object */.Ikc({
    name: schemas/* string */.YjP(),
    'dist-tags': schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()).catch({}),
    versions: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()).default({}),
    time: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP().catch('')).catch({}),
});
const attestationsReply = schemas/* object */.Ikc({
    attestations: schemas/* array */.YOg(schemas/* object */.Ikc({ predicateType: schemas/* string */.YjP(), bundle: schemas/* unknown */.L5J() })),
});
const MAX_PACKUMENT_BYTES = 160 * 1024 * 1024;
const KEPT_FIELDS = Object.keys(versionDocument.shape);
class NpmRegistry {
    context;
    #http;
    #listings = new Map();
    #service = (0,collections/* once */.Oo)(async () => {
        if (this.context.offline)
            throw new errors/* NotApplicable */.bQ('Offline: the npm registry was not asked.', 'offline');
        return {
            name: 'the npm registry',
            ...(await (0,address.registryInUse)(this.context)),
            signIn: "it wants a sign-in: put a token for its address in the user's .npmrc",
            essential: true,
            concurrency: 24,
        };
    });
    constructor(context) {
        this.context = context;
        this.#http = (0,client.httpFor)(context);
    }
    async project(name) {
        return (await this.#listing(name))?.project ?? null;
    }
    async release(name, version) {
        const document = await this.#document(name, version);
        return document && releaseOf(name, version, document, (await this.#listing(name))?.time[version]);
    }
    async attestations({ name, version }, file) {
        if (!(await this.#document(name, version))?.dist.attestations)
            return [];
        const service = await this.#service();
        const path = `/-/npm/v1/attestations/${segment(name)}@${encodeURIComponent(version)}`;
        const fetchAll = async () => {
            const reply = await (0,replies/* fetchShaped */.sP)(this.#http, service, path, attestationsReply);
            if (!reply)
                throw new errors/* ServiceUnavailable */.Iq(service.name, 'it lists an attestation that it does not serve');
            // The other bundle is the registry's own receipt. It says nothing about where the file was built.
            return reply.attestations
                .filter((entry) => entry.predicateType.startsWith('https://slsa.dev/'))
                .map(({ bundle }) => ({ bundle }));
        };
        return (0,disk_cache/* cached */.P)(this.context, [service.base, path, file.digests], fetchAll, (found) => found.length > 0);
    }
    async download(file, maxBytes) {
        const service = await this.#service();
        const url = URL.canParse(file.url) ? new URL(file.url) : undefined;
        // As npm does: a mirror that leaves the public addresses in its listings is still asked for the files.
        const isPassedOn = url && url.origin !== new URL(service.base).origin && url.host === (await (0,address.publicHost)(this.context));
        return (0,replies/* downloadFile */.PE)(this.#http, service, isPassedOn ? url.pathname : file.url, maxBytes);
    }
    viewerUrl(_file, { name, version }, path, line) {
        const inside = path.split('/').map(encodeURIComponent).join('/');
        return `https://app.unpkg.com/${name}@${version}/files/${inside}${line ? `#L${line}` : ''}`;
    }
    async #document(name, version) {
        const text = (await this.#listing(name))?.documents.get(version);
        return text === undefined ? null : (0,replies/* shaped */.e9)(await this.#service(), versionDocument, JSON.parse(text));
    }
    #listing(name) {
        return (0,collections/* getOrCreate */.Ic)(this.#listings, name, async () => {
            const options = { maxBytes: MAX_PACKUMENT_BYTES, fresh: true };
            const reply = await (0,replies/* fetchShaped */.sP)(this.#http, await this.#service(), `/${segment(name)}`, packument, options);
            return reply && listingOf(reply);
        });
    }
}
function segment(name) {
    return encodeURIComponent(name).replace(/^%40/, '@').replace('%2F', '%2f');
}
function listingOf(reply) {
    const tags = reply['dist-tags'];
    // npm replaces a package that it removed as malware with an empty one of this version.
    const isSeized = /^0\.0\.\d+-security(\.\d+)?$/.test(tags.latest ?? '');
    const kept = (entry) => JSON.stringify(Object.fromEntries(KEPT_FIELDS.map((key) => [key, (0,collections/* isRecord */.u4)(entry) ? entry[key] : undefined])));
    return {
        project: {
            status: isSeized ? 'quarantined' : 'active',
            statusReason: isSeized ? 'the registry has replaced it with a security placeholder' : '',
            versions: Object.entries(reply.versions).map(([version, entry]) => ({
                version,
                yanked: false,
                deprecated: (0,collections/* isRecord */.u4)(entry) && Boolean(entry.deprecated),
            })),
            tags,
        },
        time: reply.time,
        documents: new Map(Object.entries(reply.versions).map(([version, entry]) => [version, kept(entry)])),
    };
}
const npmRegistryFor = (0,context/* perRun */.t)((context) => new NpmRegistry(context));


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

/***/ 70785:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ readIni)
/* harmony export */ });
/** Never throws. With `style: 'npm'` only `=` ends a key, and no value runs over several lines. */
function readIni(text, style = 'python') {
    const entries = [];
    let section = '';
    let open;
    for (const [index, row] of text.split('\n').entries()) {
        const [content, line, indent] = [row.trim(), index + 1, row.search(/\S/)];
        if (content === '' || /^[#;]/.test(content))
            continue;
        if (open && indent > open.indent && style === 'python') {
            open.entry.values.push({ text: content, line });
            continue;
        }
        const heading = /^\[([^\]]*)\]/.exec(content)?.[1];
        const end = content.search(style === 'npm' ? /=/ : /[=:]/);
        open = undefined;
        if (heading !== undefined)
            section = heading.trim();
        else if (end > 0) {
            const value = content.slice(end + 1).trim();
            const entry = {
                section,
                key: content.slice(0, end).trim(),
                line,
                values: value ? [{ text: value, line }] : [],
            };
            entries.push(entry);
            open = { entry, indent };
        }
    }
    return entries;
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
