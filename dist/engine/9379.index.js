export const id = 9379;
export const ids = [9379,6730];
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

/***/ 19754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hu: () => (/* binding */ catalogsOver),
/* harmony export */   Mt: () => (/* binding */ catalogPlaces),
/* harmony export */   Xw: () => (/* binding */ readSettingsYaml)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _syntax_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29249);
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68726);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84586);




/** pnpm, Yarn and Bun each keep catalogs in a file of their own. */
const HOMES = ['pnpm-workspace.yaml', '.yarnrc.yml', 'package.json'];
/** Each catalog of a file, by its name. Bun also takes them under `workspaces`. */
function catalogPlaces(value) {
    return [[], ['workspaces']]
        .flatMap((owner) => [
        { name: 'default', keys: [...owner, 'catalog'] },
        ...Object.keys((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(value, [...owner, 'catalogs']))).map((name) => ({
            name,
            keys: [...owner, 'catalogs', name],
        })),
    ])
        .filter(({ keys }) => (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(value, keys) !== undefined);
}
/** Looks a package up in the nearest catalogs over the file at `path`, whose own data is `own`. */
async function catalogsOver(path, own, neighbours) {
    for (const home of (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .foldersAbove */ .Zv)(path).flatMap((folder) => HOMES.map((name) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, name)))) {
        const parse = home.endsWith('.json') ? _syntax_json_js__WEBPACK_IMPORTED_MODULE_1__/* .readJson */ .Vh : readSettingsYaml;
        const value = (home === path ? own : await (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .readNeighbour */ .Mt)(neighbours, home, parse))?.value;
        const places = catalogPlaces(value);
        if (places.length === 0)
            continue;
        return (catalog, name) => places
            .filter((place) => place.name === (catalog.trim() || 'default'))
            .map(({ keys }) => (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(value, [...keys, name]))
            .find((request) => request !== undefined);
    }
    return () => undefined;
}
/** Every scalar is text, so that a range of `1.10` stays what it is. */
async function readSettingsYaml(text) {
    return (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(4270)]).then(__webpack_require__.bind(__webpack_require__, 24270))).readYaml(text, { literal: true });
}


/***/ }),

/***/ 49379:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pnpmOverrides: () => (/* binding */ pnpmOverrides),
/* harmony export */   readSections: () => (/* binding */ readSections),
/* harmony export */   reader: () => (/* binding */ reader)
/* harmony export */ });
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64737);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(75478);
/* harmony import */ var _syntax_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29249);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36575);
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68726);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31478);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84586);
/* harmony import */ var _catalogs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19754);
/* harmony import */ var _patches_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(16730);









const withoutRange = (selector) => (0,_request_js__WEBPACK_IMPORTED_MODULE_4__/* .splitDescriptor */ ._t)(selector)[0];
const SECTIONS = [
    { keys: ['dependencies'], role: 'production' },
    { keys: ['optionalDependencies'], role: 'production' },
    { keys: ['devDependencies'], role: 'development' },
    { keys: ['peerDependencies'], role: 'constraint' },
    { keys: ['overrides'], role: 'constraint', nameOf: withoutRange, nests: true },
    { keys: ['resolutions'], role: 'constraint', nameOf: (key) => lastInChain(lastInPath(key)) },
    pnpmOverrides('pnpm', 'overrides'),
];
function pnpmOverrides(...keys) {
    return { keys, role: 'constraint', nameOf: lastInChain };
}
const reader = { isLock: false, read };
async function read(text, path, neighbours) {
    (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .refuseConflictMarkers */ .a1)(text);
    const data = (0,_syntax_json_js__WEBPACK_IMPORTED_MODULE_1__/* .readJson */ .Vh)(text);
    if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .isRecord */ .u4)(data.value))
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB('is not a JSON object', data.locate([]));
    const manifest = await readSections(data, path, neighbours, SECTIONS);
    const ownName = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(data.value.name);
    if (ownName)
        manifest.localNames.push(ownName);
    return { ...manifest, isLockable: true };
}
/** These tables of requests, and any catalogs and patches, in package.json or in a workspace's settings. */
async function readSections(data, path, neighbours, sections) {
    const manifest = (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .emptyManifest */ .dR)();
    const catalogs = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .once */ .Oo)(() => (0,_catalogs_js__WEBPACK_IMPORTED_MODULE_6__/* .catalogsOver */ .Hu)(path, data, neighbours));
    const patches = (0,_patches_js__WEBPACK_IMPORTED_MODULE_7__.patchesIn)(data);
    async function visit(section, table, keys) {
        for (const [key, value] of Object.entries(table)) {
            const { line } = data.locate([...keys, key]);
            // In `overrides`, "." stands for the package whose table this is.
            const selector = section.nests && key === '.' ? (keys.at(-1) ?? key) : key;
            if (section.nests && (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .isRecord */ .u4)(value))
                await visit(section, value, [...keys, key]);
            if ((section.nests && (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .isRecord */ .u4)(value)) || isRemark(section, key, value))
                continue;
            const name = section.nameOf?.(selector) ?? key;
            const catalog = /^catalog:(.*)/s.exec((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(value) ?? '')?.[1];
            const request = catalog === undefined ? value : (await catalogs())(catalog, name);
            if (request === undefined)
                (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .addComputed */ .by)(manifest, line, `"${key}": "catalog:${catalog}"`, 'No catalog has it.');
            else
                add(manifest, path, name, request, { line, role: section.role, isCatalog: section.isCatalog });
            patches.push(...(0,_patches_js__WEBPACK_IMPORTED_MODULE_7__.yarnPatchesIn)(name, request, line));
        }
    }
    const ownCatalogs = (0,_catalogs_js__WEBPACK_IMPORTED_MODULE_6__/* .catalogPlaces */ .Mt)(data.value).map(({ keys }) => ({
        keys,
        role: 'constraint',
        isCatalog: true,
    }));
    for (const section of [...sections, ...ownCatalogs]) {
        const { keys } = section;
        const value = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(data.value, keys);
        // Old tools wrote an empty table as an empty list.
        if (value === '' || (Array.isArray(value) && value.length === 0))
            continue;
        await visit(section, (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .sectionOf */ .ZE)(value, keys.join('.'), () => data.locate(keys).line), keys);
    }
    return {
        ...manifest,
        patches: await Promise.all(patches.map((patch) => (0,_patches_js__WEBPACK_IMPORTED_MODULE_7__.describePatch)(patch, path, neighbours))),
    };
}
// A comment, or an override that removes a package ("-") or repeats the project's own request ("$name").
function isRemark(section, key, value) {
    return key.startsWith('//') || (section.nameOf !== undefined && /^(?:-$|\$)/.test((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(value) ?? ''));
}
function add(manifest, path, key, value, place) {
    const refuse = (fault) => void manifest.unparsed.push((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .unreadEntry */ .SJ)(place.line, `"${key}": ${JSON.stringify(value)}`, fault));
    if (typeof value !== 'string')
        return refuse('is not a version in quotes');
    const { name, spec } = (0,_request_js__WEBPACK_IMPORTED_MODULE_4__/* .parseRequest */ .TR)(key, value, path);
    if (!_request_js__WEBPACK_IMPORTED_MODULE_4__/* .PACKAGE_NAME */ .rM.test(name))
        return refuse('does not name a package');
    if (spec?.kind === 'range' && !isRangeOrTag(spec.range))
        return refuse('is no version, range or tag');
    if (spec)
        manifest.declarations.push({ name, spec, ...place });
    else
        manifest.localNames.push(name);
}
function isRangeOrTag(text) {
    return /^[a-z][\w.-]*$/i.test(text) || semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0___default()(text, { loose: true }) !== null;
}
/** Yarn's `parent/@scope/child@^1`. */
function lastInPath(key) {
    const [parent, last = ''] = ['', ...key.split('/')].slice(-2);
    return parent?.startsWith('@') ? `${parent}/${last}` : last;
}
/** pnpm's `parent@1>child@>2`, where a `>` may also belong to a range. */
function lastInChain(key) {
    return withoutRange(key.split(/(?<=[^ |@])>/).at(-1) ?? key);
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
