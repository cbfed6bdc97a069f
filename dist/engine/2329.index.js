export const id = 2329;
export const ids = [2329,8480,9676];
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

/***/ 59542:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pythonIndexFor: () => (/* binding */ pythonIndexFor)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/context.ts
var context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/ecosystems/python/syntax/pep508.ts
var pep508 = __webpack_require__(72576);
// EXTERNAL MODULE: ./src/services/disk-cache.ts
var disk_cache = __webpack_require__(71324);
// EXTERNAL MODULE: ./src/services/http/client.ts + 3 modules
var client = __webpack_require__(61145);
// EXTERNAL MODULE: ./src/services/http/service.ts
var service = __webpack_require__(65454);
// EXTERNAL MODULE: ./src/services/replies.ts
var replies = __webpack_require__(97280);
// EXTERNAL MODULE: ./src/ecosystems/python/registry/file-names.ts
var file_names = __webpack_require__(93887);
;// CONCATENATED MODULE: ./src/ecosystems/python/registry/release.ts



const file = schemas/* object */.Ikc({
    filename: schemas/* string */.YjP(),
    url: schemas/* string */.YjP(),
    packagetype: replies/* optionalText */.mR,
    size: schemas/* number */.aig().optional().catch(undefined),
    digests: schemas/* record */.g1P(schemas/* string */.YjP(), replies/* optionalText */.mR).catch({}),
    upload_time_iso_8601: replies/* optionalText */.mR,
    upload_time: replies/* optionalText */.mR,
    yanked: schemas/* boolean */.zMY().catch(false),
    yanked_reason: replies/* optionalText */.mR,
});
const vulnerability = schemas/* object */.Ikc({
    id: schemas/* string */.YjP(),
    aliases: (0,replies/* lenientList */.mi)(schemas/* string */.YjP()),
    fixed_in: (0,replies/* lenientList */.mi)(schemas/* string */.YjP()),
    summary: replies/* optionalText */.mR,
    details: replies/* optionalText */.mR,
    link: replies/* optionalText */.mR,
    withdrawn: replies/* optionalText */.mR,
});
const releaseReply = schemas/* object */.Ikc({
    info: schemas/* object */.Ikc({
        name: schemas/* string */.YjP(),
        version: schemas/* string */.YjP(),
        summary: replies/* optionalText */.mR,
        license: replies/* optionalText */.mR,
        license_expression: replies/* optionalText */.mR,
        classifiers: (0,replies/* lenientList */.mi)(schemas/* string */.YjP()),
        project_urls: schemas/* record */.g1P(schemas/* string */.YjP(), replies/* optionalText */.mR).catch({}),
        home_page: replies/* optionalText */.mR,
        download_url: replies/* optionalText */.mR,
        requires_dist: (0,replies/* lenientList */.mi)(schemas/* string */.YjP()),
        yanked: schemas/* boolean */.zMY().catch(false),
        yanked_reason: replies/* optionalText */.mR,
    }),
    urls: schemas/* array */.YOg(file),
    vulnerabilities: schemas/* array */.YOg(vulnerability).nullish(),
});
// PEP 753 labels, after normalising, and the others that projects use.
const SOURCE_LABEL = /^(source|sources|sourcecode|sourcerepo(sitory)?|repository|repo|code|coderepository|git|github|gitlab|githubrepo(sitory)?|gitrepo(sitory)?)$/;
const CHANGELOG_LABEL = /change|whatsnew|history|release|^news$/;
const FUNDING_LABEL = /fund|sponsor|donat/;
function releaseOf({ info, urls, vulnerabilities }, replyUrl) {
    const isYanked = info.yanked || (urls.length > 0 && urls.every((entry) => entry.yanked));
    const uploads = urls.map((entry) => entry.upload_time_iso_8601 || (entry.upload_time && `${entry.upload_time}Z`));
    return {
        name: info.name,
        version: info.version,
        summary: info.summary,
        license: {
            expression: info.license_expression || null,
            text: info.license || null,
            classifiers: info.classifiers,
        },
        links: linksOf(info),
        files: urls.map((entry) => ({
            fileName: entry.filename,
            kind: entry.filename.endsWith('.whl')
                ? 'wheel'
                : /\.(tar\.\w+|zip|tgz)$/.test(entry.filename) && entry.packagetype !== 'bdist_dumb'
                    ? 'sdist'
                    : null,
            url: URL.canParse(entry.url, replyUrl) ? new URL(entry.url, replyUrl).href : entry.url,
            size: entry.size,
            digests: ['sha256', 'md5'].flatMap((name) => entry.digests[name] ? [`${name}:${entry.digests[name].toLowerCase()}`] : []),
        })),
        // A file can be added to a release later, and the youngest is the one that nobody has looked at.
        publishedAt: uploads.filter(Boolean).sort().at(-1) ?? null,
        withdrawal: isYanked
            ? { kind: 'yanked', reason: info.yanked_reason || (urls[0]?.yanked_reason ?? '') }
            : null,
        dependencies: info.requires_dist.flatMap(unconditionalDependency),
        requiresDist: info.requires_dist,
        installScripts: {},
        advisories: (vulnerabilities ?? []).map((entry) => ({
            id: entry.id,
            aliases: entry.aliases,
            summary: entry.summary || entry.details.slice(0, 200),
            severity: null,
            fixedIn: entry.fixed_in,
            withdrawn: entry.withdrawn !== '',
            url: entry.link,
        })),
    };
}
function linksOf(info) {
    const labelled = [
        ...Object.entries(info.project_urls),
        ['homepage', info.home_page],
        ['download', info.download_url],
    ]
        .map(([label = '', url = '']) => ({ label: label.toLowerCase().replace(/[^a-z]/g, ''), url: url.trim() }))
        .filter(({ label, url }) => url !== '' && url !== 'UNKNOWN' && !FUNDING_LABEL.test(label));
    const rank = (label) => (SOURCE_LABEL.test(label) ? 0 : label.startsWith('home') ? 1 : 2);
    return labelled
        .sort((a, b) => rank(a.label) - rank(b.label))
        .map(({ label, url }) => ({
        role: rank(label) === 0 ? 'source' : CHANGELOG_LABEL.test(label) ? 'changelog' : 'other',
        url,
    }));
}
function unconditionalDependency(text) {
    try {
        const { name, specifier, marker } = (0,pep508/* parseRequirement */.pP)(text);
        return /\bextra\b/.test(marker ?? '') ? [] : [{ name, range: specifier }];
    }
    catch {
        // Old uploads hold requirements that no installer reads either.
        return [];
    }
}

;// CONCATENATED MODULE: ./src/ecosystems/python/registry/index.ts











const registry_status = schemas/* enum */.k5n(['active', 'archived', 'deprecated', 'quarantined']).optional().catch(undefined);
const simpleReply = schemas/* object */.Ikc({
    files: schemas/* array */.YOg(schemas/* object */.Ikc({ filename: schemas/* string */.YjP(), yanked: schemas/* unknown */.L5J().optional(), provenance: schemas/* unknown */.L5J().optional() })),
    versions: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
    'project-status': schemas/* object */.Ikc({ status: registry_status, state: registry_status, reason: replies/* optionalText */.mR }).optional().catch(undefined),
    // The specification's own example puts the status here.
    meta: schemas/* object */.Ikc({ 'project-status': registry_status, 'project-status-reason': replies/* optionalText */.mR })
        .optional()
        .catch(undefined),
});
const provenanceReply = schemas/* object */.Ikc({
    attestation_bundles: schemas/* array */.YOg(schemas/* object */.Ikc({
        publisher: schemas/* object */.Ikc({ kind: replies/* optionalText */.mR, repository: schemas/* string */.YjP().optional().catch(undefined) }),
        attestations: schemas/* array */.YOg(schemas/* object */.Ikc({
            version: schemas/* number */.aig(),
            envelope: schemas/* object */.Ikc({ statement: schemas/* string */.YjP(), signature: schemas/* string */.YjP() }),
            verification_material: schemas/* object */.Ikc({
                certificate: schemas/* string */.YjP(),
                transparency_entries: (0,replies/* lenientList */.mi)(schemas/* looseObject */._H3({})),
            }),
        })),
    })),
});
/** With more files than this, the project's file list is asked first which of them have provenance. */
const FEW_FILES = 4;
class PythonIndex {
    context;
    #http;
    #service;
    #listings = new Map();
    #releases = new Map();
    constructor(context) {
        this.context = context;
        this.#http = (0,client.httpFor)(context);
        const base = (0,service.baseFrom)(context.env, 'PREVET_PYPI_URL') ?? 'https://pypi.org';
        this.#service = { name: 'the Python index', base, essential: true, concurrency: 64 };
    }
    project(name) {
        return (0,collections/* getOrCreate */.Ic)(this.#listings, (0,pep508/* normalizeName */.Pc)(name), async () => {
            const headers = { accept: 'application/vnd.pypi.simple.v1+json' };
            const reply = await (0,replies/* fetchShaped */.sP)(this.#http, this.#service, `/simple/${segment(name)}/`, simpleReply, {
                headers,
            });
            return reply && listingOf(reply);
        });
    }
    release(name, version) {
        const path = `/pypi/${segment(name)}/${encodeURIComponent(version)}/json`;
        return (0,collections/* getOrCreate */.Ic)(this.#releases, path, async () => {
            const reply = await this.#http.json(this.#service, path);
            return reply.status === 404
                ? null
                : releaseOf((0,replies/* shaped */.e9)(this.#service, releaseReply, reply.data), reply.url);
        });
    }
    async attestations(release, file) {
        if (release.files.length > FEW_FILES && (await this.project(release.name))?.unattested.has(file.fileName))
            return [];
        const path = `/integrity/${segment(release.name)}/${encodeURIComponent(release.version)}/${encodeURIComponent(file.fileName)}/provenance`;
        const fetchAll = async () => {
            const headers = { accept: 'application/vnd.pypi.integrity.v1+json' };
            const reply = await this.#http.json(this.#service, path, { headers, answers: [403, 404] });
            if (reply.status === 403)
                throw new errors/* ServiceUnavailable */.Iq(this.#service.name, 'its attestation service is switched off');
            return reply.status === 404 ? [] : attestationsOf((0,replies/* shaped */.e9)(this.#service, provenanceReply, reply.data));
        };
        return (0,disk_cache/* cached */.P)(this.context, [this.#service.base, path, file.digests], fetchAll, (found) => found.length > 0);
    }
    download(file, maxBytes) {
        return (0,replies/* downloadFile */.PE)(this.#http, this.#service, file.url, maxBytes);
    }
    viewerUrl(file, release, path, line) {
        if (!URL.canParse(file.url))
            return undefined;
        const topFolder = file.kind === 'sdist' ? [file.fileName.replace(/\.(tar\.\w+|zip|tgz)$/, '')] : [];
        const inside = [...topFolder, ...path.split('/')].map(encodeURIComponent).join('/');
        const page = `https://inspector.pypi.io/project/${segment(release.name)}/${release.version}`;
        return `${page}${new URL(file.url).pathname}/${inside}${line ? `#line.${line}` : ''}`;
    }
}
function segment(name) {
    return encodeURIComponent((0,pep508/* normalizeName */.Pc)(name));
}
function listingOf(reply) {
    const byVersion = (0,collections/* groupBy */.$z)(reply.files, (file) => (0,file_names/* parseFileName */.Px)(file.filename)?.version ?? '');
    const marker = reply['project-status'];
    return {
        status: marker?.status ?? marker?.state ?? reply.meta?.['project-status'] ?? 'active',
        statusReason: marker?.reason || (reply.meta?.['project-status-reason'] ?? ''),
        versions: (reply.versions ?? [...byVersion.keys()].filter(Boolean)).map((version) => ({
            version,
            yanked: byVersion.get(version)?.every((file) => file.yanked === true || typeof file.yanked === 'string') ??
                false,
        })),
        tags: {},
        unattested: new Set(reply.files.filter((file) => file.provenance === null).map((file) => file.filename)),
    };
}
/** PEP 740 holds the parts of a Sigstore bundle under other names. */
function attestationsOf(reply) {
    return reply.attestation_bundles.flatMap(({ publisher, attestations }) => attestations.map(({ version, envelope, verification_material: material }) => ({
        claimed: publisher,
        bundle: {
            mediaType: version === 1 ? 'application/vnd.dev.sigstore.bundle.v0.3+json' : `attestation version ${version}`,
            verificationMaterial: {
                certificate: { rawBytes: material.certificate },
                tlogEntries: material.transparency_entries,
            },
            dsseEnvelope: {
                payload: envelope.statement,
                payloadType: 'application/vnd.in-toto+json',
                signatures: [{ sig: envelope.signature }],
            },
        },
    })));
}
const pythonIndexFor = (0,context/* perRun */.t)((context) => new PythonIndex(context));


/***/ }),

/***/ 79676:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   globMatcher: () => (/* binding */ globMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_0__);

/** Matches paths as .gitignore does: a pattern with no slash applies at any depth, and `!` excludes. */
function globMatcher(patterns) {
    const anchor = (pattern) => pattern.includes('/') ? pattern.replace(/^\.?\//, '') : `**/${pattern}`;
    const included = patterns.filter((pattern) => !pattern.startsWith('!')).map(anchor);
    const ignore = patterns
        .filter((pattern) => pattern.startsWith('!'))
        .map((pattern) => anchor(pattern.slice(1)));
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_0___default()(included, { dot: true, nocase: true, ignore });
    return (path) => matches(path);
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

/***/ 62329:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  installedBy: () => (/* binding */ installedBy)
});

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/files/globs.ts
var globs = __webpack_require__(79676);
// EXTERNAL MODULE: ./src/ecosystems/python/registry/index.ts + 1 modules
var registry = __webpack_require__(59542);
// EXTERNAL MODULE: ./src/ecosystems/python/syntax/pep508.ts
var pep508 = __webpack_require__(72576);
// EXTERNAL MODULE: ./src/suites/integrations/integration.ts
var integration = __webpack_require__(48199);
// EXTERNAL MODULE: ./src/suites/integrations/requirements.ts
var integrations_requirements = __webpack_require__(84093);
// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(68898);
;// CONCATENATED MODULE: ./src/suites/integrations/advisories/markers.ts


/** CPython on 64-bit Linux, where integrations run. */
function linuxEnvironment(pythonVersion) {
    return {
        python_version: pythonVersion,
        python_full_version: `${pythonVersion}.0`,
        implementation_version: `${pythonVersion}.0`,
        implementation_name: 'cpython',
        platform_python_implementation: 'CPython',
        os_name: 'posix',
        sys_platform: 'linux',
        platform_system: 'Linux',
        platform_machine: 'x86_64',
        extra: '',
    };
}
/**
 * Evaluates a PEP 508 marker as `parseRequirement` spells it. A comparison that cannot be decided holds,
 * so that a doubtful package is looked at rather than missed.
 */
function markerHolds(marker, environment) {
    const tokens = marker.match(/"[^"]*"|not in\b|\S+/g) ?? [];
    let at = 0;
    const take = (token) => tokens[at] === token && ++at > 0;
    function anyOf() {
        let holds = allOf();
        while (take('or'))
            holds = allOf() || holds;
        return holds;
    }
    function allOf() {
        let holds = term();
        while (take('and'))
            holds = term() && holds;
        return holds;
    }
    function term() {
        if (take('('))
            return [anyOf(), take(')')][0] === true;
        const [left = '', operator = '', right = ''] = tokens.slice(at, (at += 3));
        const isExtra = left === 'extra' || right === 'extra';
        const [a, b] = [left, right].map((token) => {
            const value = token.startsWith('"')
                ? token.slice(1, -1)
                : Object.hasOwn(environment, token)
                    ? environment[token]
                    : undefined;
            return isExtra && value ? (0,pep508/* normalizeName */.Pc)(value) : value;
        });
        return a === undefined || b === undefined || compare(a, operator, b);
    }
    return anyOf();
}
function compare(left, operator, right) {
    if (operator === 'in' || operator === 'not in')
        return right.includes(left) === (operator === 'in');
    if ((0,pep440.valid)(left) && (0,pep440.validRange)(operator + right))
        return (0,pep440.satisfies)(left, operator + right);
    return operator.startsWith('==') ? left === right : operator === '!=' ? left !== right : true;
}

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/syntax/positions.ts
var positions = __webpack_require__(36575);
;// CONCATENATED MODULE: ./src/suites/integrations/advisories/resolve.ts






const MAX_PACKAGES = 1000;
const MAX_ROUNDS = 50;
/**
 * The newest releases that the requirements allow, and those of all that they pull in. Each round asks
 * about one more level at once, and picks again where a new bound rules a pick out. Unlike pip, it does not
 * go back to an older parent when two bounds conflict; the first bound wins.
 */
async function resolve(requirements, options) {
    let picks = new Map();
    for (let round = 0; round < MAX_ROUNDS; round++) {
        const wants = wantsOf(requirements, picks, options.environment);
        const next = await Promise.all(wants.map(async (want) => {
            const { name, origin, isDirect } = want;
            return { name, origin, isDirect, release: await pick(want, options) };
        }));
        if (next.length === picks.size && next.every(({ name, release }) => picks.get(name)?.release === release))
            return next;
        picks = new Map(next.map((entry) => [entry.name, entry]));
    }
    throw new errors/* UsageError */.eb(`The versions for ${requirements.path} do not settle in ${MAX_ROUNDS} rounds. Pin them.`);
}
function wantsOf(requirements, picks, environment) {
    const holds = ({ marker }, extra = '') => !marker || markerHolds(marker, { ...environment, extra });
    const wants = new Map();
    const queue = requirements.packages
        .filter((entry) => holds(entry))
        .map((origin) => [origin, origin]);
    for (const [requirement, origin] of queue) {
        const name = (0,pep508/* normalizeName */.Pc)(requirement.name);
        const want = (0,collections/* getOrCreate */.Ic)(wants, name, () => {
            return {
                name,
                origin,
                isDirect: requirement === origin,
                specifiers: [],
                extras: new Set(),
                isFromAddress: false,
            };
        });
        if (wants.size > MAX_PACKAGES)
            throw new errors/* UsageError */.eb(`${requirements.path} pulls in more than the limit of ${MAX_PACKAGES} packages.`);
        want.specifiers.push(requirement.specifier);
        want.isFromAddress ||= requirement.url !== undefined;
        const fresh = ['', ...requirement.extras].filter((extra) => !want.extras.has(extra));
        fresh.forEach((extra) => want.extras.add(extra));
        const release = picks.get(name)?.release;
        if (typeof release !== 'object' || fresh.length === 0)
            continue;
        for (const needed of requirementsIn(release))
            if (fresh.some((extra) => holds(needed, extra)))
                queue.push([needed, origin]);
    }
    for (const bound of requirements.constraints.filter((entry) => holds(entry)))
        wants.get((0,pep508/* normalizeName */.Pc)(bound.name))?.specifiers.unshift(bound.specifier);
    return [...wants.values()];
}
function requirementsIn({ requiresDist = [] }) {
    return requiresDist.flatMap((text) => {
        try {
            return [(0,pep508/* parseRequirement */.pP)(text)];
        }
        catch (error) {
            if (error instanceof positions/* ParseError */.mB)
                return [];
            throw error;
        }
    });
}
async function pick(want, { index, isPrivate }) {
    if (want.isFromAddress || isPrivate(want.name))
        return 'not-asked';
    const project = await index.project(want.name);
    if (!project)
        return 'no-project';
    const bounds = (0,collections/* unique */.Am)(want.specifiers).filter(Boolean);
    const version = newest(project, bounds.join(',')) ?? newest(project, bounds[0] ?? '');
    return (version && (await index.release(want.name, version))) || 'no-version';
}
// A popular project has thousands of versions, and many folders ask the same of it.
const answers = new WeakMap();
function newest(project, specifier) {
    const known = answers.get(project) ?? new Map();
    answers.set(project, known);
    return (0,collections/* getOrCreate */.Ic)(known, specifier, () => {
        if (specifier && !(0,pep440.validRange)(specifier))
            return undefined;
        // As with pip, only an exact pin selects a yanked release, and a pre-release is the last resort.
        const versions = project.versions
            .filter(({ version, yanked }) => (0,pep440.valid)(version) && (!yanked || (0,pep508/* pinnedVersion */.V2)(specifier)))
            .map(({ version }) => version);
        const allowed = (prereleases) => (0,pep440.filter)(versions, specifier || '>=0.dev0', { prereleases });
        const stable = allowed(false);
        return (stable.length > 0 ? stable : allowed(true)).reduce((best, version) => (best === undefined || (0,pep440.rcompare)(best, version) > 0 ? version : best), undefined);
    });
}

;// CONCATENATED MODULE: ./src/suites/integrations/advisories/installed.ts








/** What installing the folder's requirements would bring in, by the Python index's metadata. */
const installedBy = (0,integration/* perIntegration */.en)(async (integration) => {
    const requirements = await (0,integrations_requirements/* requirementsOf */.C)(integration);
    if (!requirements)
        return [];
    return resolve(requirements, {
        index: (0,registry.pythonIndexFor)(integration.context),
        environment: linuxEnvironment(integration.settings['python-version']),
        isPrivate: privateNames(integration),
    });
});
/** The policy promises that `requirements.private` names reach no public service, whichever suite runs. */
function privateNames({ context }) {
    const section = context.policy.sections.requirements;
    const patterns = (0,collections/* isRecord */.u4)(section) && Array.isArray(section.private) ? section.private.map(String) : [];
    return patterns.length > 0 ? (0,globs.globMatcher)(patterns.map(pep508/* normalizeName */.Pc)) : () => false;
}


/***/ })

};
