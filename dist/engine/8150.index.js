export const id = 8150;
export const ids = [8150];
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

/***/ 78150:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reader: () => (/* binding */ reader)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75478);
/* harmony import */ var _syntax_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29249);
/* harmony import */ var _common_digests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30618);
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68726);
/* harmony import */ var _common_graph_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68659);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31478);







const MODULES = 'node_modules/';
const reader = { isLock: true, read };
function read(text, path) {
    (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .refuseConflictMarkers */ .a1)(text);
    const data = (0,_syntax_json_js__WEBPACK_IMPORTED_MODULE_1__/* .readJson */ .Vh)(text);
    const lock = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .fieldsOf */ .Pf)(data.value);
    const lineOf = (key) => () => data.locate([key]).line;
    const version = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .requireLockVersion */ .N8)('lockfileVersion', lock.lockfileVersion, [1, 2, 3], lineOf('lockfileVersion'));
    const tree = new Map();
    // npm itself goes by which table is there. Version 2 repeats the old tree, which it then ignores.
    const isFlat = lock.packages !== undefined || (version > 1 && lock.dependencies === undefined);
    if (isFlat) {
        for (const [location, fields] of Object.entries((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .sectionOf */ .ZE)(lock.packages, 'packages', lineOf('packages'))))
            tree.set(location, folderOf(location, fields, data.locate(['packages', location]).line));
    }
    else {
        tree.set('', folderOf('', { name: lock.name }, 1));
        addNested(tree, data, path, lock, [], '');
    }
    const roots = connect(tree, path);
    const unparsed = [];
    const entries = [...tree].flatMap(([location, folder]) => {
        const entry = describe(location, folder, path);
        if (entry.spec?.kind !== 'pin' || entry.spec.version)
            return entry;
        // npm leaves such a stub for an optional package that it could not fetch.
        const isStub = folder.fields.optional === true && entry.files?.length === 0;
        if (!isStub)
            unparsed.push((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .unreadEntry */ .SJ)(entry.line, location, 'has no version'));
        return [];
    });
    return (0,_common_graph_js__WEBPACK_IMPORTED_MODULE_4__/* .manifestOf */ .$)(entries, unparsed, isFlat ? roots : undefined);
}
function folderOf(location, value, line) {
    const fields = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .fieldsOf */ .Pf)(value);
    const start = `/${location}`.lastIndexOf(`/${MODULES}`);
    const folderName = start < 0 ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(location) : location.slice(start + MODULES.length);
    const entry = { name: (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(fields.name) ?? folderName, line, spec: undefined, needs: [] };
    return { fields, entry, isProject: start < 0, askedByAddress: false };
}
/** Lock version 1 nests packages, and writes an alias or an address in place of the version. */
function addNested(tree, data, path, owner, keys, base) {
    const tableKeys = [...keys, 'dependencies'];
    const table = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .sectionOf */ .ZE)(owner.dependencies, 'dependencies', () => data.locate(tableKeys).line);
    for (const [key, value] of Object.entries(table)) {
        const old = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .fieldsOf */ .Pf)(value);
        const written = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(old.version) ?? '';
        const { name, range } = (0,_request_js__WEBPACK_IMPORTED_MODULE_5__/* .parseRequest */ .TR)(key, written, path);
        const resolved = range === undefined ? ((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(old.resolved) ?? written) : old.resolved;
        const location = `${base}${MODULES}${key}`;
        const fields = { ...old, name, version: range, resolved, dependencies: old.requires };
        tree.set(location, folderOf(location, fields, data.locate([...tableKeys, key]).line));
        if ((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(value))
            addNested(tree, data, path, value, [...tableKeys, key], `${location}/`);
    }
}
/** Follows each request to the folder that Node would load, and returns those of the project. */
function connect(tree, path) {
    const roots = [];
    for (const [location, folder] of tree) {
        for (const [key, value, table] of (0,_request_js__WEBPACK_IMPORTED_MODULE_5__/* .pairsIn */ .jR)(folder.fields, [..._request_js__WEBPACK_IMPORTED_MODULE_5__/* .DEPENDENCY_FIELDS */ .AT, 'peerDependencies'])) {
            const target = nearestFolder(tree, location, key);
            if (!target)
                continue;
            const { range } = (0,_request_js__WEBPACK_IMPORTED_MODULE_5__/* .parseRequest */ .TR)(key, (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(value) ?? '', path);
            target.askedByAddress ||= range === undefined;
            folder.entry.needs.push(target.entry);
            if (folder.isProject)
                roots.push({ entry: target.entry, development: table === 'devDependencies', range });
        }
    }
    return roots;
}
function nearestFolder(tree, location, name) {
    for (let end = location.length; end > 0; end = location.lastIndexOf('/', end - 1)) {
        const folder = tree.get(`${location.slice(0, end)}/${MODULES}${name}`);
        if (folder)
            return folder;
    }
    return tree.get(`${MODULES}${name}`);
}
function describe(location, { fields, entry, isProject, askedByAddress }, path) {
    const address = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(fields.resolved);
    if (isProject) {
        // A folder outside the repository is reported once, by the link that points to it.
        return (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .pathSpec */ .F_)(path, location) ? { ...entry, name: '' } : entry;
    }
    entry.role = fields.dev === true ? 'development' : 'production';
    if (fields.link === true)
        return Object.assign(entry, { spec: (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .pathSpec */ .F_)(path, address ?? '') });
    entry.spec = (0,_request_js__WEBPACK_IMPORTED_MODULE_5__/* .lockedSpec */ .Ke)(path, { version: (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(fields.version), address, askedByAddress });
    entry.files = (0,_common_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .tarballFiles */ .wv)(address, (0,_common_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .integrityDigests */ .Fq)(fields.integrity));
    const isInside = address === undefined && location.includes(`/${MODULES}`);
    if (isInside && (fields.inBundle ?? fields.bundled) === true)
        entry.bundled = true;
    return entry;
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

/***/ 29249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   hb: () => (/* binding */ readLooseJson)
/* harmony export */ });
/* unused harmony export MAX_JSON_DEPTH */
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);

const MAX_JSON_DEPTH = 500;
/** Strict JSON as plain data. Positions are worked out only when asked for. Throws `ParseError`. */
function readJson(text) {
    const position = (0,_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .locator */ .fl)(text);
    let value;
    try {
        value = JSON.parse(text);
    }
    catch {
        // V8's message often has no position, so the scanner finds the fault again.
        scanJson(text);
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('not valid JSON', position(0));
    }
    let root;
    return {
        value,
        locate(path) {
            let place = (root ??= scanJson(text));
            for (const key of path) {
                const child = place.children?.get(String(key));
                if (!child)
                    break;
                place = child;
            }
            return position(place.offset);
        },
    };
}
const SPACE = /[ \t\r\n]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
// eslint-disable-next-line no-control-regex -- JSON forbids these characters in a string
const STRING_PART = /[^"\\\x00-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
function scanJson(text) {
    let offset = 0;
    const fail = (message) => {
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB(message, (0,_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .locator */ .fl)(text)(offset));
    };
    const expected = (what) => fail(`expected ${what}, found ${offset < text.length ? JSON.stringify(text[offset]) : 'the end of the file'}`);
    const take = (pattern) => {
        pattern.lastIndex = offset;
        if (!pattern.test(text))
            return false;
        offset = pattern.lastIndex;
        return true;
    };
    const takeChar = (char) => take(SPACE) && text[offset] === char && ++offset > 0;
    function scanString() {
        if (!takeChar('"'))
            expected('a name in double quotes');
        const start = offset - 1;
        while (take(STRING_PART))
            ;
        if (text[offset] !== '"')
            expected('a closing double quote');
        return text.slice(start, ++offset);
    }
    function scanValue(start, depth) {
        take(SPACE);
        const place = { offset: start ?? offset };
        const close = takeChar('{') ? '}' : takeChar('[') ? ']' : undefined;
        if (!close) {
            if (text[offset] === '"')
                scanString();
            else if (!take(LITERAL))
                expected('a value');
            return place;
        }
        if (depth >= MAX_JSON_DEPTH)
            fail(`nested deeper than the limit of ${MAX_JSON_DEPTH} levels`);
        const children = (place.children = new Map());
        if (takeChar(close))
            return place;
        do {
            take(SPACE);
            const itemStart = offset;
            const key = close === '}' ? JSON.parse(scanString()) : String(children.size);
            if (close === '}' && !takeChar(':'))
                expected('":"');
            children.set(key, scanValue(itemStart, depth + 1));
        } while (takeChar(','));
        if (!takeChar(close))
            expected(`"," or "${close}"`);
        return place;
    }
    const root = scanValue(undefined, 0);
    take(SPACE);
    if (offset < text.length)
        expected('the end of the file');
    return root;
}
const STRING_OR_EXTRA = /"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)|,(?=\s*[}\]])/g;
/** JSON with comments and trailing commas. They become spaces, so positions stay true. */
function readLooseJson(text) {
    const blanked = (source) => source.replace(STRING_OR_EXTRA, (token) => (token.startsWith('"') ? token : token.replace(/./g, ' ')));
    // A comma that a comment follows is trailing only once the comment is gone.
    return readJson(blanked(blanked(text)));
}


/***/ })

};
