export const id = 6730;
export const ids = [6730];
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

/***/ 16730:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   describePatch: () => (/* binding */ describePatch),
/* harmony export */   patchesIn: () => (/* binding */ patchesIn),
/* harmony export */   reader: () => (/* binding */ reader),
/* harmony export */   yarnPatchesIn: () => (/* binding */ yarnPatchesIn)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _common_digests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30618);
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68726);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84586);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31478);






/** patch-package applies every file that is named `name+1.2.3.patch`, with `++` after a parent. */
const reader = {
    isLock: false,
    read(text, path) {
        const last = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(path).split('++').at(-1) ?? '';
        const name = last.replace(/\+\d+\.\d+\.\d+.*/s, '').replace('+', '/');
        return { ...(0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .emptyManifest */ .dR)(), patches: [patchOf({ name, file: path, line: 1 }, text)] };
    },
};
/** pnpm's and Bun's `patchedDependencies`. */
function patchesIn(data) {
    return [['patchedDependencies'], ['pnpm', 'patchedDependencies']].flatMap((keys) => Object.entries((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .fieldsOf */ .Pf)((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(data.value, keys))).map(([key, file]) => ({
        name: (0,_request_js__WEBPACK_IMPORTED_MODULE_5__/* .splitDescriptor */ ._t)(key)[0],
        file: (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(file) ?? '',
        line: data.locate([...keys, key]).line,
    })));
}
/** Those of a `patch:` request. Yarn's built-in patches are part of Yarn. */
function yarnPatchesIn(name, request, line) {
    const files = /^patch:[^#]*#(.*?)(?:::|$)/s.exec((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(request) ?? '')?.[1];
    return (files?.split('&') ?? [])
        .map((file) => (0,_common_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .unescapeUrl */ .M6)(file).replace(/^optional!/, ''))
        .filter((file) => !/^~?builtin</.test(file))
        .map((file) => ({ name, file, line }));
}
async function describePatch(reference, path, neighbours) {
    // Yarn's `~/` is the project's root, which is this folder or one above it.
    const folders = reference.file.startsWith('~/') ? (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .foldersAbove */ .Zv)(path) : [node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(path)];
    for (const file of folders.map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder, reference.file.replace(/^~\//, '')))) {
        const text = await neighbours.text(file);
        if (text !== null)
            return patchOf({ ...reference, file }, text);
    }
    return patchOf(reference, `+${reference.file}`);
}
// A patch that is only made again for a new version keeps its edits, and so is no news.
function patchOf({ name, file, line }, text) {
    const edits = text.split('\n').filter((row) => /^(?!--- )[-+]/.test(row));
    const digest = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(edits.join('\n')).digest('hex');
    return {
        name,
        line,
        text: digest,
        message: `\`${name}\` is patched by \`${file}\`, so other code is installed than was published.`,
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


/***/ })

};
