export const id = 5715;
export const ids = [5715,2538];
export const modules = {

/***/ 30618:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fq: () => (/* binding */ integrityDigests),
/* harmony export */   M6: () => (/* binding */ unescapeUrl),
/* harmony export */   MR: () => (/* binding */ releaseFile),
/* harmony export */   wv: () => (/* binding */ tarballFiles)
/* harmony export */ });
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68726);

/** The digests of a Subresource Integrity value, in hex. A malformed one is kept as written, so it matches nothing. */
function integrityDigests(integrity) {
    return ((0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(integrity)?.match(/\S+/g) ?? []).map((word) => {
        const [, algorithm, base64] = /^([a-z\d]+)-([\w+/=-]+)(?:\?.*)?$/i.exec(word) ?? [];
        return algorithm && base64
            ? `${algorithm.toLowerCase()}:${Buffer.from(base64, 'base64').toString('hex')}`
            : word;
    });
}
/** The one download of an npm package. */
function tarballFiles(url, digests) {
    return url === undefined && digests.length === 0 ? [] : [{ url, digests }];
}
/** One file of a Python release. Its name, when not given, is the last part of its address. */
function releaseFile(name, address, digests) {
    const url = (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(address);
    return {
        fileName: (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(name) ??
            (url &&
                unescapeUrl(url
                    .replace(/[?#].*/s, '')
                    .split('/')
                    .at(-1) ?? '')),
        url,
        digests: digests.flatMap((digest) => (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(digest)?.toLowerCase() ?? []),
    };
}
function unescapeUrl(text) {
    try {
        return decodeURIComponent(text);
    }
    catch {
        return text;
    }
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

/***/ 68659:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ manifestOf)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75478);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84586);


/** Without `roots`, the format does not say what the project itself depends on. */
function manifestOf(entries, unparsed, roots) {
    const manifest = { ...(0,_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .emptyManifest */ .dR)(), unparsed };
    const reach = (development) => reachable((roots ?? []).filter((root) => root.development === development).map((root) => root.entry));
    const [production, development] = [reach(false), reach(true)];
    for (const { entry, range } of roots ?? []) {
        entry.direct = true;
        if (range !== undefined)
            (entry.satisfies ??= []).push(range);
    }
    for (const entry of entries) {
        const { spec, needs, role, direct, satisfies, ...facts } = entry;
        if (!spec) {
            if (entry.name)
                manifest.localNames.push(entry.name);
            continue;
        }
        manifest.declarations.push({
            ...facts,
            spec,
            role: role ?? (development.has(entry) && !production.has(entry) ? 'development' : 'production'),
            direct: roots ? (direct ?? false) : direct,
            satisfies: satisfies && (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(satisfies),
            dependencies: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(needs.map((needed) => needed.name)),
            dependencySpecs: needs.map((needed) => needed.spec),
        });
    }
    return { ...manifest, localNames: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(manifest.localNames) };
}
function reachable(starts) {
    const seen = new Set(starts);
    // A set's iterator also visits what is added on the way.
    for (const entry of seen)
        for (const needed of entry.needs)
            seen.add(needed);
    return seen;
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

/***/ 55715:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reader: () => (/* binding */ reader)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75478);
/* harmony import */ var _syntax_large_yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32538);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36575);
/* harmony import */ var _common_digests_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30618);
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68726);
/* harmony import */ var _common_graph_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68659);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31478);








const withoutPeers = (key) => key.replace(/\(.*/s, '');
// Before version 9, a key starts with a slash, or with the host of another registry.
const withoutHost = (key) => key.slice(key.indexOf('/') + 1);
const VERSION_9 = {
    keyOf: (name, reference) => `${name}@${reference}`,
    split: (key) => (0,_request_js__WEBPACK_IMPORTED_MODULE_6__/* .splitDescriptor */ ._t)(withoutPeers(key)),
};
const DIALECTS = {
    5: {
        keyOf: (name, reference) => `/${name}/${reference}`,
        split: (key) => [node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(withoutHost(key)), node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(key).replace(/_.*/s, '')],
    },
    6: {
        keyOf: (name, reference) => `/${name}@${reference}`,
        split: (key) => (0,_request_js__WEBPACK_IMPORTED_MODULE_6__/* .splitDescriptor */ ._t)(withoutPeers(withoutHost(key))),
    },
    9: VERSION_9,
};
/** The first of two documents locks pnpm itself and its plugins under these. */
const TOOL_FIELDS = ['configDependencies', 'packageManagerDependencies'];
const reader = { isLock: true, read };
function read(text, path) {
    (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .refuseConflictMarkers */ .a1)(text);
    if (text.trim() === '')
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB('it is empty');
    const graph = { entries: [], roots: [], unparsed: [] };
    for (const document of (0,_syntax_large_yaml_js__WEBPACK_IMPORTED_MODULE_1__.readLargeYaml)(text))
        if (document.value)
            addDocument(graph, document, path);
    return (0,_common_graph_js__WEBPACK_IMPORTED_MODULE_5__/* .manifestOf */ .$)(graph.entries, graph.unparsed, graph.roots);
}
function addDocument(graph, document, path) {
    const lock = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .fieldsOf */ .Pf)(document.value);
    const lineOf = (...keys) => document.locate(keys).line;
    const section = (name) => (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .sectionOf */ .ZE)(lock[name] || undefined, name, () => lineOf(name));
    const known = Object.keys(DIALECTS).map(Number);
    const version = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .requireLockVersion */ .N8)('lockfileVersion', lock.lockfileVersion, known, () => lineOf('lockfileVersion'));
    const dialect = DIALECTS[version] ?? VERSION_9;
    const byKey = new Map();
    for (const [key, value] of Object.entries(section('packages'))) {
        const entry = entryOf(key, (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .fieldsOf */ .Pf)(value), dialect, path, lineOf('packages', key));
        if (entry)
            graph.entries.push(entry);
        if (entry)
            byKey.set(key, entry);
        else
            graph.unparsed.push((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .unreadEntry */ .SJ)(lineOf('packages', key), key, 'does not say what it resolves to'));
    }
    const find = (key) => byKey.get(key) ?? byKey.get(withoutPeers(key));
    const follow = (name, reference) => find(dialect.keyOf(name, reference)) ?? find(reference);
    const edges = dialect === VERSION_9 ? 'snapshots' : 'packages';
    for (const [key, value] of Object.entries(section(edges))) {
        const entry = find(key);
        if (!entry && edges === 'snapshots')
            graph.unparsed.push((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .unreadEntry */ .SJ)(lineOf(edges, key), key, 'is missing from `packages`'));
        for (const [name, reference] of (0,_request_js__WEBPACK_IMPORTED_MODULE_6__/* .pairsIn */ .jR)((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .fieldsOf */ .Pf)(value), _request_js__WEBPACK_IMPORTED_MODULE_6__/* .DEPENDENCY_FIELDS */ .AT)) {
            const needed = follow(name, (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(reference) ?? '');
            if (needed)
                entry?.needs.push(needed);
        }
    }
    const importers = lock.importers ? section('importers') : { '.': lock };
    for (const [folder, value] of Object.entries(importers)) {
        const importer = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .fieldsOf */ .Pf)(value);
        const manifestPath = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), folder, 'package.json');
        for (const [name, wanted, table] of (0,_request_js__WEBPACK_IMPORTED_MODULE_6__/* .pairsIn */ .jR)(importer, [..._request_js__WEBPACK_IMPORTED_MODULE_6__/* .DEPENDENCY_FIELDS */ .AT, ...TOOL_FIELDS])) {
            const { specifier, version } = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .isRecord */ .u4)(wanted)
                ? wanted
                : { specifier: (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .fieldsOf */ .Pf)(importer.specifiers)[name], version: wanted };
            const reference = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(version) ?? '';
            let entry = follow(name, reference);
            if (!entry && reference.startsWith('link:')) {
                const line = lock.importers ? lineOf('importers', folder) : lineOf(table, name);
                graph.entries.push((entry = { ...(0,_request_js__WEBPACK_IMPORTED_MODULE_6__/* .parseRequest */ .TR)(name, reference, manifestPath), line, needs: [] }));
            }
            const { range } = (0,_request_js__WEBPACK_IMPORTED_MODULE_6__/* .parseRequest */ .TR)(name, (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(specifier) ?? '', manifestPath);
            const development = table === 'devDependencies' || TOOL_FIELDS.includes(table);
            if (entry)
                graph.roots.push({ entry, development, range });
        }
    }
}
function entryOf(key, fields, dialect, path, line) {
    if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .isRecord */ .u4)(fields.resolution))
        return undefined;
    const { tarball, integrity, repo, commit, directory, url } = fields.resolution;
    const [keyName, keyVersion] = dialect.split(key);
    const ownName = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(fields.name);
    // A key that is an address, such as `host/owner/repo/1.0.0`, comes with the real name beside it.
    const fromRegistry = _request_js__WEBPACK_IMPORTED_MODULE_6__/* .EXACT_VERSION */ .XO.test(keyVersion) && (key.startsWith('/') || dialect === VERSION_9 || ownName === keyName);
    const address = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(tarball) ??
        ((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(repo) && `git+${String(repo).replace(/^git\+/, '')}#${(0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(commit) ?? ''}`) ??
        ((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(directory) && `file:${String(directory)}`) ??
        (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(url) ??
        (fromRegistry ? undefined : keyVersion || key);
    // Old versions write a registry's address relative to that registry.
    const isRelative = fromRegistry && address !== undefined && !/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(address);
    const version = fromRegistry ? keyVersion : undefined;
    return {
        name: fromRegistry ? keyName : (ownName ?? keyName),
        spec: (0,_request_js__WEBPACK_IMPORTED_MODULE_6__/* .lockedSpec */ .Ke)(path, {
            version,
            address: isRelative ? undefined : address,
            askedByAddress: !fromRegistry,
        }),
        line,
        files: (0,_common_digests_js__WEBPACK_IMPORTED_MODULE_3__/* .tarballFiles */ .wv)(isRelative ? undefined : address, (0,_common_digests_js__WEBPACK_IMPORTED_MODULE_3__/* .integrityDigests */ .Fq)(integrity)),
        needs: [],
    };
}


/***/ }),

/***/ 31478:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AT: () => (/* binding */ DEPENDENCY_FIELDS),
/* harmony export */   Ke: () => (/* binding */ lockedSpec),
/* harmony export */   TR: () => (/* binding */ parseRequest),
/* harmony export */   XO: () => (/* binding */ EXACT_VERSION),
/* harmony export */   _t: () => (/* binding */ splitDescriptor),
/* harmony export */   jR: () => (/* binding */ pairsIn),
/* harmony export */   rM: () => (/* binding */ PACKAGE_NAME)
/* harmony export */ });
/* harmony import */ var _common_digests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30618);
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68726);


const EXACT_VERSION = /^\d+\.\d+\.\d+(?:[-+][\w.+-]+)?$/;
const PACKAGE_NAME = /^(?:@[^\s/@%:\\]+\/)?[^\s/@%:\\.][^\s/@%:\\]*$/;
const DEPENDENCY_FIELDS = ['dependencies', 'optionalDependencies', 'devDependencies'];
const PATH = /^(?:file:|link:|portal:|\.\.?(?:[/\\]|$)|~?[/\\]|[a-z]:[/\\])/i;
const ARCHIVE_NAME = /^[^:/]*\.(?:tgz|tar|tar\.gz)$/i;
const MAX_PATCH_LAYERS = 8;
/** Splits `name@rest`. The `@` of a scope does not count. */
function splitDescriptor(descriptor) {
    const at = descriptor.indexOf('@', 1);
    return at < 0 ? [descriptor, ''] : [descriptor.slice(0, at), descriptor.slice(at + 1)];
}
/** `path` is that of the file which holds the request; relative paths start there. */
function parseRequest(name, written, path) {
    let text = written.trim();
    // Yarn wraps the request for the package that it patches.
    for (let layer = 0; text.startsWith('patch:') && layer < MAX_PATCH_LAYERS; layer++) {
        [name, text] = splitDescriptor((0,_common_digests_js__WEBPACK_IMPORTED_MODULE_0__/* .unescapeUrl */ .M6)(text.slice('patch:'.length).replace(/#.*/s, '')));
    }
    if (text.startsWith('npm:'))
        [name, text] = aliasTarget(name, text.slice('npm:'.length));
    if (text.startsWith('workspace:'))
        return { name, spec: undefined };
    // Only lock files get here with it, and they hold the version.
    if (text.startsWith('catalog:'))
        text = '';
    if (PATH.test(text) || ARCHIVE_NAME.test(text)) {
        return { name, spec: (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .pathSpec */ .F_)(path, text.replace(/^(?:file|link|portal):|(?:#|::).*/gis, ''), text) };
    }
    if (/[:/]/.test(text))
        return {
            name,
            spec: { kind: 'source', address: text, place: text.startsWith('jsr:') ? 'JSR' : undefined },
        };
    const version = text.replace(/^[=v\s]+/, '');
    const spec = EXACT_VERSION.test(version) ? { kind: 'pin', version } : { kind: 'range', range: text };
    return { name, spec, range: text };
}
// After `npm:` comes another package, with or without a range, or in Yarn a range for this one.
function aliasTarget(name, text) {
    const isRange = !text.includes('@') && /^(?:[^a-z]|v\d|x$|latest$|$)/i.test(text);
    return isRange ? [name, text] : splitDescriptor(text);
}
/** The pairs of the named tables, such as `dependencies`, each with the name of its table. */
function pairsIn(owner, tables) {
    return tables.flatMap((table) => Object.entries((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(owner[table])).map(([name, value]) => [
        name,
        value,
        table,
    ]));
}
/**
 * What a locked package is. A web address is a source only where a dependant asked for one. Under a version
 * range it stays a pin, because an address that was swapped in is tampering, not a choice.
 */
function lockedSpec(path, locked) {
    const { version, address, askedByAddress } = locked;
    const pin = { kind: 'pin', version: version ?? '' };
    if (address === undefined)
        return pin;
    const isTarball = /^https?:/i.test(address) && !/\.git(?:#|$)/.test(address);
    if (isTarball && version && !askedByAddress)
        return pin;
    return parseRequest('', address, path).spec && { kind: 'source', address };
}


/***/ }),

/***/ 32538:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readLargeYaml: () => (/* binding */ readLargeYaml)
/* harmony export */ });
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33243);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36575);



/** How many values aliases may add to a file. */
const MAX_ALIASED_VALUES = 2_000_000;
const TYPED = { schema: js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .CORE_SCHEMA */ .OU.withTags(js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .mergeTag */ .LJ) };
const LITERAL = { schema: js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .FAILSAFE_SCHEMA */ .uH, maxAliases: 0 };
/**
 * The documents of a file of many megabytes, for which `readYamlStream` needs too much time and memory. No value
 * holds a cycle. Throws `ParseError`.
 */
function readLargeYaml(text, { typed = false } = {}) {
    const position = (0,_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .locator */ .fl)(text);
    try {
        const events = (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseEvents */ .PH)(text, { maxDepth: _positions_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_YAML_DEPTH */ .Pq });
        if (!typed)
            refuseMergeKeys(events, text);
        const offsetOf = finder(events, text, aliasTargets(events, text));
        const roots = events.flatMap((event, index) => (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.DOCUMENT ? [index + 1] : []));
        return (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .constructFromEvents */ .fw)(events, { source: text, ...(typed ? TYPED : LITERAL) }).map((value, index) => ({
            value: value ?? null,
            locate: (path) => position(offsetOf(roots[index] ?? 0, path)),
        }));
    }
    catch (error) {
        if (!(error instanceof js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLException */ .tB))
            throw error;
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_1__/* .ParseError */ .mB(error.reason, position(error.mark?.position ?? 0));
    }
}
function refuseMergeKeys(events, text) {
    const open = [];
    for (const event of events) {
        if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.POP) {
            open.pop();
            continue;
        }
        const parent = open.at(-1);
        const isKey = parent?.isMapping && parent.children++ % 2 === 0;
        if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.SCALAR) {
            if (isKey && (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .getScalarValue */ .KE)(text, event) === '<<')
                js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLException */ .tB.throwAt(text, event.valueStart, 'merge keys are not supported');
        }
        else if (event.type !== js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.ALIAS) {
            open.push({ isMapping: event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.MAPPING, children: 0 });
        }
    }
}
/** The event that each alias repeats. Refuses aliases that contain themselves or multiply past the limit. */
function aliasTargets(events, text) {
    const targets = new Map();
    if (!events.some((event) => event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.ALIAS))
        return targets;
    const anchors = new Map();
    const open = [];
    let aliased = 0;
    events.forEach((event, index) => {
        if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.DOCUMENT)
            return void open.push({ before: 0 });
        if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.POP) {
            const closed = open.pop();
            if (closed?.anchor)
                closed.anchor.size = index + aliased - closed.before;
            return;
        }
        const name = event.anchorStart >= 0 ? text.slice(event.anchorStart, event.anchorEnd) : undefined;
        if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.ALIAS) {
            const anchor = anchors.get(name ?? '');
            if (!anchor)
                return;
            const refuse = (reason) => js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLException */ .tB.throwAt(text, event.anchorStart, reason);
            aliased += anchor.size ?? refuse(`the alias *${name} stands inside its own anchor`);
            if (aliased > MAX_ALIASED_VALUES)
                refuse(`aliases repeat more than ${MAX_ALIASED_VALUES} values`);
            return void targets.set(index, anchor.index);
        }
        const isScalar = event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.SCALAR;
        const anchor = name === undefined ? undefined : { index, size: isScalar ? 1 : undefined };
        if (anchor)
            anchors.set(name ?? '', anchor);
        if (!isScalar)
            open.push({ anchor, before: index + aliased });
    });
    return targets;
}
function startOf(event) {
    if (event?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.SCALAR)
        return event.valueStart;
    if (event?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.ALIAS)
        return event.anchorStart;
    return event && 'start' in event ? event.start : -1;
}
/** Follows a path through the events. Only the collections on the way are indexed. */
function finder(events, text, targets) {
    const indexed = new Map();
    const isCollection = (index) => events[index]?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.MAPPING || events[index]?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.SEQUENCE;
    function after(index) {
        let depth = 0;
        do
            depth += isCollection(index) ? 1 : events[index]?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.POP ? -1 : 0;
        while (++index < events.length && depth > 0);
        return index;
    }
    function childrenOf(parent) {
        const children = new Map();
        const isMapping = events[parent]?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.MAPPING;
        for (let marker = parent + 1; (events[marker]?.type ?? js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.POP) !== js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.POP;) {
            const event = events[marker];
            const value = isMapping ? after(marker) : marker;
            if (!isMapping)
                children.set(String(children.size), { marker, value });
            else if (event?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.SCALAR)
                children.set((0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .getScalarValue */ .KE)(text, event), { marker, value });
            marker = after(value);
        }
        return children;
    }
    return (root, path) => {
        let node = root;
        let offset = Math.max(0, startOf(events[root]));
        for (const key of path) {
            const parent = targets.get(node) ?? node;
            if (!isCollection(parent))
                break;
            const child = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(indexed, parent, () => childrenOf(parent)).get(String(key));
            if (!child)
                break;
            // An empty item has no place of its own.
            if (startOf(events[child.marker]) >= 0)
                offset = startOf(events[child.marker]);
            node = child.value;
        }
        return offset;
    };
}


/***/ })

};
