export const id = 4086;
export const ids = [4086,4829,8480,2218,5454,3073,9400];
export const modules = {

/***/ 16353:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const SemVer = __webpack_require__(7163)
const parse = (version, options, throwErrors = false) => {
  if (version instanceof SemVer) {
    return version
  }
  try {
    return new SemVer(version, options)
  } catch (er) {
    if (!throwErrors) {
      return null
    }
    throw er
  }
}

module.exports = parse


/***/ }),

/***/ 15714:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const parse = __webpack_require__(16353)
const prerelease = (version, options) => {
  const parsed = parse(version, options)
  return (parsed && parsed.prerelease.length) ? parsed.prerelease : null
}
module.exports = prerelease


/***/ }),

/***/ 58780:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const parse = __webpack_require__(16353)
const valid = (version, options) => {
  const v = parse(version, options)
  return v ? v.version : null
}
module.exports = valid


/***/ }),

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

/***/ 80519:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   depsDevRegistry: () => (/* binding */ depsDevRegistry),
/* harmony export */   describedFacts: () => (/* binding */ describedFacts)
/* harmony export */ });
/* harmony import */ var _services_deps_dev_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2218);
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38992);


/** What deps.dev adds to a release. Where it has not seen the release, these are unknown. */
function describedFacts(described) {
    const licenses = described?.licenses ?? [];
    // How several relate is not stated, so all must be allowed.
    const expression = licenses.length > 1 ? licenses.map((one) => `(${one})`).join(' AND ') : (licenses[0] ?? null);
    return {
        license: { expression, text: null, classifiers: [], isUnknown: licenses.length === 0 },
        links: described?.links ?? [],
        areLinksUnknown: !described,
    };
}
/** A registry of which only deps.dev is asked. */
function depsDevRegistry(context, system, spell = (name) => name) {
    const client = (0,_services_deps_dev_js__WEBPACK_IMPORTED_MODULE_0__.depsDevFor)(context);
    return {
        async project(name) {
            const versions = await client.versions(system, spell(name));
            return versions && (0,_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .projectWith */ .Y)(versions.map((version) => ({ version, yanked: false })));
        },
        async release(name, version) {
            const described = await client.version(system, spell(name), version);
            if (!described)
                return null;
            const { publishedAt, withdrawal } = described;
            return (0,_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .releaseWith */ .C)({
                name: described.name || name,
                version,
                publishedAt,
                withdrawal,
                ...describedFacts(described),
            });
        },
    };
}


/***/ }),

/***/ 68726:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F_: () => (/* binding */ pathSpec),
/* harmony export */   N8: () => (/* binding */ requireLockVersion),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   SJ: () => (/* binding */ unreadEntry),
/* harmony export */   ZE: () => (/* binding */ sectionOf),
/* harmony export */   a1: () => (/* binding */ refuseConflictMarkers),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   fK: () => (/* binding */ valueAt)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84586);



function fieldsOf(value) {
    return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value) ? value : {};
}
function valueAt(value, keys) {
    return keys.reduce((owner, key) => (Object.hasOwn(fieldsOf(owner), key) ? fieldsOf(owner)[key] : undefined), value);
}
function itemsOf(value) {
    return Array.isArray(value) ? value : [];
}
function textOf(value) {
    return typeof value === 'string' && value !== '' ? value : undefined;
}
/** A section that may be absent. Anything else but a table would hide its packages, so it is refused. */
function sectionOf(value, name, line) {
    if (value === undefined || value === null || (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value))
        return fieldsOf(value);
    throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB(`\`${name}\` is not a table of packages`, { line: line(), column: 1 });
}
function refuseConflictMarkers(text) {
    const marker = /^(?:<{7}|={7}|>{7}|\|{7})(?= |$)/m.exec(text);
    if (marker)
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('holds merge-conflict markers', (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .locator */ .fl)(text)(marker.index));
}
/** Refuses a lock file unless the part of its `version` before any dot is one of `known`. */
function requireLockVersion(key, version, known, line) {
    const written = typeof version === 'number' ? String(version) : textOf(version);
    const major = Number(/^\d+(?=\.|$)/.exec(written ?? '')?.[0]);
    if (known.includes(major))
        return major;
    const fault = written === undefined ? `has no \`${key}\`` : `has the unknown \`${key}\` ${written}`;
    throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB(`${fault}; prevet reads ${known.join(', ')}`, { line: line(), column: 1 });
}
function unreadEntry(line, entry, fault) {
    return { line, text: entry, message: `The entry ${fault}.` };
}
/** Nothing for a path that stays in the repository, else a source. */
function pathSpec(path, target, address = target) {
    return (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .staysInRepository */ ._3)(path, target) ? undefined : { kind: 'source', address };
}


/***/ }),

/***/ 84586:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cw: () => (/* binding */ withOwnRegistries),
/* harmony export */   Mt: () => (/* binding */ readNeighbour),
/* harmony export */   RN: () => (/* binding */ isSample),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   _3: () => (/* binding */ staysInRepository),
/* harmony export */   by: () => (/* binding */ addComputed),
/* harmony export */   dR: () => (/* binding */ emptyManifest),
/* harmony export */   hd: () => (/* binding */ addRegistry)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36575);


function emptyManifest() {
    return { declarations: [], unparsed: [], indexOptions: [], localNames: [] };
}
/** Adds a registry setting. A change to it gets a row. */
function addRegistry(manifest, setting, text = setting.address) {
    (manifest.registries ??= []).push(setting);
    manifest.indexOptions.push({ line: setting.line, text, message: 'This changes where packages come from.' });
}
/** For a lock file that is itself the only place to name the registries of its entries. */
function withOwnRegistries(manifest) {
    const lines = new Map(manifest.declarations.flatMap(({ registry, line }) => (registry ? [[registry, line]] : [])));
    for (const [address, line] of lines)
        addRegistry(manifest, { line, address, serves: [] });
    return manifest;
}
function addComputed(manifest, line, text, message = 'It is worked out when the file runs.') {
    (manifest.computed ??= []).push({ line, text, message });
}
/** The folders from that of `path` up to the root, which is `.`. */
function foldersAbove(path) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path);
    return folder === '.' || folder === path ? ['.'] : [folder, ...foldersAbove(folder)];
}
// A folder right under `packages` is a package of that name.
const SAMPLE_FOLDER = /(?:^|(?<!packages)\/)(?:_*(?:tests?|fixtures?)_*|test[-_]?(?:data|fixtures)|e2e|examples?|samples?)\//i;
/** Whether a file lies under a folder of tests, fixtures or examples, where nothing ships. */
function isSample(path) {
    return SAMPLE_FOLDER.test(path);
}
/** Whether `target`, written in the file at `path`, is a path that stays inside the repository. */
function staysInRepository(path, target) {
    const route = target.replaceAll('\\', '/');
    if (/^([/~]|[a-z][a-z\d+.-]*:)|\$/i.test(route))
        return false;
    return !`${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), route)}/`.startsWith('../');
}
/** A neighbour as `parse` reads it. One that is absent or broken is undefined: it gets a row of its own if it changed. */
async function readNeighbour(neighbours, path, parse) {
    const text = await neighbours.text(path);
    try {
        return text === null ? undefined : await parse(text);
    }
    catch (error) {
        if (error instanceof _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .ParseError */ .mB)
            return undefined;
        throw error;
    }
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

/***/ 43739:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ readModFile)
/* harmony export */ });
const TOKEN = /\/\/.*|"(?:[^"\\]|\\.)*"|`[^`]*`|=>|[()[\],]|(?:(?!\/\/|=>)[^\s()[\],])+/g;
/** Never throws. What the words mean is the caller's question. */
function readModFile(text) {
    const directives = [];
    let block;
    let above = [];
    for (const [index, row] of text.split('\n').entries()) {
        const tokens = row.match(TOKEN) ?? [];
        const own = tokens.at(-1)?.startsWith('//') ? [tokens.pop()?.slice(2).trim() ?? ''] : [];
        if (tokens.length === 0) {
            above = own.length > 0 ? [...above.slice(-50), ...own] : [];
            continue;
        }
        const comment = [...above, ...own].join('\n');
        const words = tokens.map((token) => token.replace(/^(["`])(.*)\1$/, '$2'));
        const [first = '', ...rest] = words;
        above = [];
        if (block && first === ')')
            block = undefined;
        else if (block)
            directives.push({ verb: block.verb, words, comment: comment || block.comment, line: index + 1 });
        else if (rest.join('') === '(')
            block = { verb: first, comment };
        else if (rest.join('') !== '()')
            directives.push({ verb: first, words: rest, comment, line: index + 1 });
    }
    return directives;
}


/***/ }),

/***/ 64829:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reader: () => (/* binding */ reader),
/* harmony export */   sumsIn: () => (/* binding */ sumsIn)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75478);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68726);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84586);
/* harmony import */ var _mod_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43739);





const OTHER_VERBS = ['go', 'toolchain', 'godebug', 'tool', 'ignore', 'exclude', 'retract', 'use'];
/** go.mod is its own lock file. go.sum gives only the digests. */
const reader = { isLock: true, read };
/** The lines of a go.sum, or of the checksum database, by `module version`. */
function sumsIn(text) {
    const rows = [...text.matchAll(/^[^\S\n]*(\S+)[^\S\n]+([^\s/]+)(\/go\.mod)?[^\S\n]+(h1:\S+)/gm)];
    return new Map([...(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(rows, ([, name, version]) => `${name} ${version}`)].map(([key, own]) => [
        key,
        own.map(([, name, , suffix = '', digest = '']) => ({
            fileName: `${name}${suffix}`,
            digests: [digest],
        })),
    ]));
}
async function read(text, path, neighbours) {
    (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseConflictMarkers */ .a1)(text);
    const manifest = (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyManifest */ .dR)();
    const listedIn = path.replace(/(\.mod)?$/i, '.sum');
    const sums = sumsIn((await neighbours.text(listedIn)) ?? '');
    const byVerb = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)((0,_mod_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readModFile */ .l)(text), ({ verb }) => verb);
    if (!byVerb.has('module') && /\.mod$/i.test(path) && byVerb.size > 0 && !byVerb.has('require'))
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('it has no `module` line', { line: 1, column: 1 });
    const refuse = ({ verb, words, line }, fault) => void manifest.unparsed.push((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .unreadEntry */ .SJ)(line, [verb, ...words].join(' '), fault));
    for (const [verb, [first]] of byVerb)
        if (first && !['module', 'require', 'replace', ...OTHER_VERBS].includes(verb))
            refuse(first, 'is no directive of go.mod');
    function declare(name, version, line, direct) {
        const spec = version === undefined ? (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .pathSpec */ .F_)(path, name) : { kind: 'pin', version };
        const files = sums.get(`${name} ${version}`)?.map((file) => ({ ...file, listedIn }));
        if (spec)
            manifest.declarations.push({ name, spec, line, role: 'production', direct, files });
    }
    const replacements = new Map();
    for (const directive of byVerb.get('replace') ?? []) {
        const arrow = directive.words.indexOf('=>');
        const target = directive.words.slice(arrow + 1);
        if (arrow < 1 || target.length < 1 || target.length > 2)
            refuse(directive, 'is not `old => new version`');
        else
            replacements.set(directive.words.slice(0, arrow).join(' '), { ...directive, words: target });
    }
    const unused = new Set(replacements.values());
    for (const directive of byVerb.get('require') ?? []) {
        const { words, comment } = directive;
        const replacement = replacements.get(words.join(' ')) ?? replacements.get(words[0] ?? '');
        const { words: [name = '', version], line, } = replacement ?? directive;
        if (replacement)
            unused.delete(replacement);
        if (words.length !== 2)
            refuse(directive, 'is not a module and a version');
        else
            declare(name, version, line, !/(^|\n)indirect(;.*)?$/.test(comment));
    }
    // One that replaces no requirement here may replace one further down.
    for (const { words: [name = '', version], line, } of unused)
        declare(name, version, line, true);
    return manifest;
}


/***/ }),

/***/ 54085:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   goProxyFor: () => (/* binding */ goProxyFor)
/* harmony export */ });
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78469);
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var semver_functions_prerelease_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15714);
/* harmony import */ var semver_functions_prerelease_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(semver_functions_prerelease_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58780);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(26921);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(75478);
/* harmony import */ var _core_context_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78480);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74296);
/* harmony import */ var _services_deps_dev_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2218);
/* harmony import */ var _services_http_client_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61145);
/* harmony import */ var _services_http_service_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(65454);
/* harmony import */ var _services_replies_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(97280);
/* harmony import */ var _common_deps_dev_registry_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(80519);
/* harmony import */ var _common_registry_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(38992);
/* harmony import */ var _mod_file_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(43739);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(64829);















const info = zod__WEBPACK_IMPORTED_MODULE_11__/* .object */ .Ikc({
    Version: zod__WEBPACK_IMPORTED_MODULE_11__/* .string */ .YjP(),
    Time: _services_replies_js__WEBPACK_IMPORTED_MODULE_8__/* .optionalText */ .mR,
    Origin: zod__WEBPACK_IMPORTED_MODULE_11__/* .object */ .Ikc({ URL: _services_replies_js__WEBPACK_IMPORTED_MODULE_8__/* .optionalText */ .mR }).optional().catch(undefined),
});
const NOT_HERE = [404, 410];
/** Each capital is written as `!` and its lower case. */
const escaped = (text) => (0,_services_http_service_js__WEBPACK_IMPORTED_MODULE_7__.encodePath)(text.replace(/[A-Z]/g, (letter) => `!${letter.toLowerCase()}`)).replaceAll('%2B', '+');
class GoProxy {
    context;
    #proxy;
    #sums;
    #latest = new Map();
    constructor(context) {
        this.context = context;
        const { env } = context;
        const shared = { essential: true, concurrency: 32 };
        this.#proxy = {
            name: 'the Go module proxy',
            base: (0,_services_http_service_js__WEBPACK_IMPORTED_MODULE_7__.baseFrom)(env, 'PREVET_GO_PROXY_URL') ?? 'https://proxy.golang.org',
            ...shared,
        };
        this.#sums = {
            name: 'the Go checksum database',
            base: (0,_services_http_service_js__WEBPACK_IMPORTED_MODULE_7__.baseFrom)(env, 'PREVET_GO_SUMDB_URL') ?? 'https://sum.golang.org',
            ...shared,
        };
    }
    async project(name) {
        const versions = await this.#versions(name);
        if (!versions)
            return null;
        const module = (await this.#latestModFile(name)).find(({ verb }) => verb === 'module');
        const reason = /^Deprecated:(.*)/ms.exec(module?.comment ?? '')?.[1];
        const project = (0,_common_registry_js__WEBPACK_IMPORTED_MODULE_12__/* .projectWith */ .Y)(versions.map((version) => ({ version, yanked: false })));
        return reason === undefined ? project : { ...project, status: 'deprecated', statusReason: reason };
    }
    async release(name, version) {
        const [served, described, latest] = await Promise.all([
            (0,_services_replies_js__WEBPACK_IMPORTED_MODULE_8__/* .fetchShaped */ .sP)((0,_services_http_client_js__WEBPACK_IMPORTED_MODULE_6__.httpFor)(this.context), this.#proxy, `/${escaped(name)}/@v/${escaped(version)}.info`, info, {
                answers: NOT_HERE,
            }),
            (0,_services_deps_dev_js__WEBPACK_IMPORTED_MODULE_5__.depsDevFor)(this.context).version('go', name, version),
            this.#latestModFile(name),
        ]);
        if (!served && !described)
            return null;
        const facts = (0,_common_deps_dev_registry_js__WEBPACK_IMPORTED_MODULE_9__.describedFacts)(described);
        // The proxy knows where it fetched the code. deps.dev only reads the path.
        const fetchedFrom = [
            served?.Origin?.URL,
            /^github\.com\/[^/]+\/[^/]+/.exec(name)?.[0].replace(/^/, 'https://'),
        ];
        const links = [
            ...facts.links,
            ...fetchedFrom.flatMap((url) => (url ? [{ role: 'source', url }] : [])),
        ];
        const retraction = latest.find((directive) => retracts(directive, version));
        return (0,_common_registry_js__WEBPACK_IMPORTED_MODULE_12__/* .releaseWith */ .C)({
            name,
            version,
            ...facts,
            links,
            areLinksUnknown: links.length === 0,
            publishedAt: described?.publishedAt ?? (served?.Time || null),
            withdrawal: retraction
                ? { kind: 'yanked', reason: `retracted${retraction.comment && `, ${retraction.comment}`}` }
                : null,
        });
    }
    async digests(name, version) {
        const text = await (0,_services_replies_js__WEBPACK_IMPORTED_MODULE_8__/* .fetchText */ .Sy)((0,_services_http_client_js__WEBPACK_IMPORTED_MODULE_6__.httpFor)(this.context), this.#sums, `/lookup/${escaped(name)}@${escaped(version)}`, NOT_HERE);
        if (text === null)
            return null;
        const files = (0,_reader_js__WEBPACK_IMPORTED_MODULE_10__.sumsIn)(text).get(`${name} ${version}`);
        if (!files)
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceUnavailable */ .Iq(this.#sums.name, 'the reply has an unexpected shape', true);
        return files.map(({ fileName = '', digests }) => ({ fileName, digests, kind: null, url: '' }));
    }
    async #versions(name) {
        const list = await (0,_services_replies_js__WEBPACK_IMPORTED_MODULE_8__/* .fetchText */ .Sy)((0,_services_http_client_js__WEBPACK_IMPORTED_MODULE_6__.httpFor)(this.context), this.#proxy, `/${escaped(name)}/@v/list`, NOT_HERE);
        return list?.split(/\s+/).filter((version) => semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2___default()(version));
    }
    /** Retractions and deprecation are read from the newest release, as `go` reads them. */
    #latestModFile(name) {
        return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .getOrCreate */ .Ic)(this.#latest, name, async () => {
            const rank = (version) => Number(!version.endsWith('+incompatible')) * 2 + Number(!semver_functions_prerelease_js__WEBPACK_IMPORTED_MODULE_1___default()(version));
            const [newest] = (await this.#versions(name))?.sort((a, b) => rank(b) - rank(a) || semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default()(b, a)) ?? [];
            const path = `/${escaped(name)}/@v/${escaped(newest ?? '')}.mod`;
            return (0,_mod_file_js__WEBPACK_IMPORTED_MODULE_14__/* .readModFile */ .l)((newest && (await (0,_services_replies_js__WEBPACK_IMPORTED_MODULE_8__/* .fetchText */ .Sy)((0,_services_http_client_js__WEBPACK_IMPORTED_MODULE_6__.httpFor)(this.context), this.#proxy, path, NOT_HERE))) ?? '');
        });
    }
}
function retracts({ verb, words }, version) {
    const [low, high = low] = verb === 'retract' ? words.filter((word) => semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2___default()(word)) : [];
    return low !== undefined && high !== undefined && semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default()(low, version) <= 0 && semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default()(version, high) <= 0;
}
const goProxyFor = (0,_core_context_js__WEBPACK_IMPORTED_MODULE_3__/* .perRun */ .t)((context) => new GoProxy(context));


/***/ }),

/***/ 2218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   depsDevFor: () => (/* binding */ depsDevFor)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26921);
/* harmony import */ var _core_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78480);
/* harmony import */ var _http_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61145);
/* harmony import */ var _http_service_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65454);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97280);





const versionKey = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ name: _replies_js__WEBPACK_IMPORTED_MODULE_3__/* .optionalText */ .mR, version: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP() });
const versionReply = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    versionKey,
    publishedAt: _replies_js__WEBPACK_IMPORTED_MODULE_3__/* .optionalText */ .mR,
    isDeprecated: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().catch(false),
    deprecatedReason: _replies_js__WEBPACK_IMPORTED_MODULE_3__/* .optionalText */ .mR,
    licenses: (0,_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .lenientList */ .mi)(zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()),
    links: (0,_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .lenientList */ .mi)(zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ label: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), url: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP() })),
    relatedProjects: (0,_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .lenientList */ .mi)(zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ projectKey: zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP() }), relationType: _replies_js__WEBPACK_IMPORTED_MODULE_3__/* .optionalText */ .mR })),
});
const packageReply = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ versions: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ versionKey })) });
const projectReply = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    scorecard: zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ date: _replies_js__WEBPACK_IMPORTED_MODULE_3__/* .optionalText */ .mR, overallScore: zod__WEBPACK_IMPORTED_MODULE_4__/* .number */ .aig() }).optional().catch(undefined),
});
/** Null from any method means "not known yet", never "there is none". */
class DepsDev {
    #http;
    #service;
    constructor(context) {
        this.#http = (0,_http_client_js__WEBPACK_IMPORTED_MODULE_1__.httpFor)(context);
        const base = (0,_http_service_js__WEBPACK_IMPORTED_MODULE_2__.baseFrom)(context.env, 'PREVET_DEPS_DEV_URL') ?? 'https://api.deps.dev';
        this.#service = { name: 'deps.dev', base, essential: true, concurrency: 32 };
    }
    async version(system, name, version) {
        const path = `${packagePath(system, name)}/versions/${encodeURIComponent(version)}`;
        const reply = await (0,_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .fetchShaped */ .sP)(this.#http, this.#service, path, versionReply);
        if (!reply)
            return null;
        const linked = (label) => reply.links.filter((link) => link.label === label).map(({ url }) => url);
        // Its own reading of an address is the cleaner: Maven's are often `scm:git:…`.
        const projects = reply.relatedProjects.filter(({ relationType }) => relationType === 'SOURCE_REPO');
        const sources = [
            ...projects.map(({ projectKey }) => `https://${projectKey.id}`),
            ...linked('SOURCE_REPO'),
        ];
        const isYanked = reply.deprecatedReason === 'yanked';
        return {
            name: reply.versionKey.name,
            publishedAt: reply.publishedAt || null,
            licenses: reply.licenses,
            links: [
                ...sources.map((url) => ({ role: 'source', url: url.replace(/^scm:\w+:/, '') })),
                ...linked('HOMEPAGE').map((url) => ({ role: 'other', url })),
            ],
            withdrawal: reply.isDeprecated
                ? { kind: isYanked ? 'yanked' : 'deprecated', reason: isYanked ? '' : reply.deprecatedReason }
                : null,
        };
    }
    async versions(system, name) {
        const reply = await (0,_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .fetchShaped */ .sP)(this.#http, this.#service, packagePath(system, name), packageReply);
        return reply && reply.versions.map(({ versionKey: key }) => key.version);
    }
    /** `project` is such as `github.com/owner/name`. No verdict rests on it, so it is asked only once. */
    async scorecard(project) {
        const path = `/v3/projects/${encodeURIComponent(project.toLowerCase())}`;
        const service = { ...this.#service, name: "deps.dev's projects", essential: false };
        return ((await (0,_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .fetchShaped */ .sP)(this.#http, service, path, projectReply, { unsafeToRepeat: true }))?.scorecard ??
            null);
    }
}
function packagePath(system, name) {
    return `/v3/systems/${system}/packages/${encodeURIComponent(name)}`;
}
const depsDevFor = (0,_core_context_js__WEBPACK_IMPORTED_MODULE_0__/* .perRun */ .t)((context) => new DepsDev(context));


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
