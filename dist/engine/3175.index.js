export const id = 3175;
export const ids = [3175];
export const modules = {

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

/***/ 23175:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PUBLIC_SOURCE: () => (/* binding */ PUBLIC_SOURCE),
/* harmony export */   reader: () => (/* binding */ reader)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75478);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68726);
/* harmony import */ var _common_graph_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68659);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84586);





const PUBLIC_SOURCE = /^https:\/\/(index\.)?rubygems\.org\/?$/;
/** What follows a hyphen is a platform, and no pre-release. */
const GEM = /^([^\s(!]+)(?: \(([^)-]*)(?:-([^)]*))?\))?(.*)$/;
const SOURCES = ['GEM', 'GIT', 'PATH', 'PLUGIN SOURCE'];
const reader = { isLock: true, read };
function sectionsOf(text) {
    const sections = [];
    for (const [index, row] of text.split('\n').entries()) {
        const indent = row.search(/\S/);
        if (indent === 0)
            sections.push({ title: row.trim(), rows: [] });
        else if (indent > 0)
            sections.at(-1)?.rows.push({ text: row.trim(), indent, line: index + 1 });
    }
    return sections;
}
function read(text, path) {
    (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseConflictMarkers */ .a1)(text);
    const sections = sectionsOf(text);
    if (!sections.some(({ title }) => title === 'DEPENDENCIES' || SOURCES.includes(title)))
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('it has no section of gems', { line: 1, column: 1 });
    const rowsOf = (wanted) => sections.filter(({ title }) => title === wanted).flatMap(({ rows }) => rows);
    const entries = new Map();
    const needs = new Map();
    const unparsed = [];
    for (const { title, rows } of sections.filter((section) => SOURCES.includes(section.title))) {
        const setting = (key) => rows
            .find((row) => row.text.startsWith(`${key}:`))
            ?.text.slice(key.length + 1)
            .trim() ?? '';
        const remote = setting('remote');
        let last;
        for (const { text: row, indent, line } of rows.filter((one) => !/^\w+:( |$)/.test(one.text))) {
            const [, name = '', version] = GEM.exec(row) ?? [];
            if (indent === 6 && last)
                needs.get(last)?.push(name);
            else if (indent !== 4 || !version)
                unparsed.push((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .unreadEntry */ .SJ)(line, row, 'is not `name (version)`, four spaces in'));
            else {
                const source = { kind: 'source', address: `${remote}#${setting('revision')}` };
                const spec = title === 'GEM'
                    ? { kind: 'pin', version }
                    : title === 'PATH'
                        ? (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .pathSpec */ .F_)(path, remote)
                        : source;
                const registry = title === 'GEM' && remote && !PUBLIC_SOURCE.test(remote) ? remote : undefined;
                last = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrCreate */ .Ic)(entries, `${name} ${version}`, () => ({
                    name,
                    spec,
                    line,
                    registry,
                    files: [],
                    needs: [],
                }));
                (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrCreate */ .Ic)(needs, last, () => []);
            }
        }
    }
    const byName = new Map([...entries.values()].map((entry) => [entry.name, entry]));
    for (const [entry, names] of needs)
        entry.needs = names.flatMap((name) => byName.get(name) ?? []);
    const asked = rowsOf('DEPENDENCIES').map((row) => byName.get(GEM.exec(row.text)?.[1] ?? ''));
    // A gem of this repository asks for its own dependencies as the project does.
    const direct = new Set([
        ...asked,
        ...[...entries.values()].flatMap((entry) => (entry.spec ? [] : entry.needs)),
    ]);
    for (const entry of entries.values())
        entry.direct = direct.has(entry);
    for (const row of rowsOf('CHECKSUMS')) {
        const [, name, version, platform, rest = ''] = GEM.exec(row.text) ?? [];
        const hex = /sha256=(\w+)/.exec(rest)?.[1];
        if (hex)
            entries.get(`${name} ${version}`)?.files?.push({
                fileName: [name, version, platform].filter(Boolean).join('-'),
                digests: [`sha256:${hex}`],
            });
    }
    const manifest = (0,_common_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .manifestOf */ .$)([...entries.values()], unparsed);
    const remotes = rowsOf('GEM').filter((row) => row.text.startsWith('remote:'));
    for (const { text: row, line } of remotes) {
        const address = row.slice('remote:'.length).trim();
        if (!PUBLIC_SOURCE.test(address))
            (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .addRegistry */ .hd)(manifest, { line, address, serves: remotes.length === 1 ? 'all' : [] }, address.replace(/\/$/, ''));
    }
    return { ...manifest, family: /^(.*\.gemfile)\.lock$/i.exec(path)?.[1] };
}


/***/ })

};
