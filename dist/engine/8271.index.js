export const id = 8271;
export const ids = [8271,6243];
export const modules = {

/***/ 48271:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reader: () => (/* binding */ reader)
/* harmony export */ });
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68726);
/* harmony import */ var _common_graph_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68659);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84586);
/* harmony import */ var _common_toml_lock_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3015);





const CRATES_IO = /^(registry\+https:\/\/github\.com\/rust-lang\/crates\.io-index|sparse\+https:\/\/index\.crates\.io\/?)$/;
const reader = { isLock: true, read };
function read(text) {
    const lock = (0,_common_toml_lock_js__WEBPACK_IMPORTED_MODULE_4__/* .readTomlLock */ .sw)(text, 'package');
    if (lock.tables.length === 0 && lock.fields.version === undefined)
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('it lists no package');
    // Versions 1 and 2 do not say which they are.
    (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .requireLockVersion */ .N8)('version', lock.fields.version ?? 2, [2, 3, 4], () => lock.lineOf('version'));
    const { entries, unparsed } = (0,_common_toml_lock_js__WEBPACK_IMPORTED_MODULE_4__/* .readEntries */ .$2)(lock, (fields, name) => describe(fields, name, (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(lock.fields.metadata)));
    const find = (0,_common_toml_lock_js__WEBPACK_IMPORTED_MODULE_4__/* .entryFinder */ .RV)(entries);
    for (const [entry, { dependencies }] of entries)
        entry.needs = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .itemsOf */ .S3)(dependencies).flatMap((needed) => {
            const [name, version] = String(needed).split(' ');
            return find(name, version) ?? [];
        });
    const direct = new Set([...entries.keys()].flatMap(({ spec, needs }) => (spec ? [] : needs)));
    for (const entry of entries.keys())
        entry.direct = direct.has(entry);
    // The lock file does not say what only development needs, so it gives no roots and the manifests decide.
    return (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .withOwnRegistries */ .Cw)((0,_common_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .manifestOf */ .$)([...entries.keys()], unparsed));
}
function describe(fields, name, metadata) {
    const [source, version = ''] = [(0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(fields.source), (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(fields.version)];
    if (source === undefined)
        return { spec: undefined };
    if (!/^(registry|sparse)\+/.test(source))
        return { spec: { kind: 'source', address: source.replace(/^git\+/, '') } };
    const checksum = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(fields.checksum ?? metadata[`checksum ${name} ${version} (${source})`]);
    return {
        spec: { kind: 'pin', version },
        registry: CRATES_IO.test(source) ? undefined : source.replace(/^\w+\+/, ''),
        files: checksum ? [{ digests: [`sha256:${checksum.toLowerCase()}`] }] : [],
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

/***/ 3015:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $2: () => (/* binding */ readEntries),
/* harmony export */   RV: () => (/* binding */ entryFinder),
/* harmony export */   sw: () => (/* binding */ readTomlLock)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75478);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36575);
/* harmony import */ var _syntax_toml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46243);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68726);





/**
 * A lock file that lists its packages as `[[<listKey>]]`. `readToml` keeps a position for every token, which
 * takes gigabytes on a large lock file, so values come from a plain parser and lines from the headers.
 */
function readTomlLock(text, listKey) {
    (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .refuseConflictMarkers */ .a1)(text);
    const position = (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .locator */ .fl)(text);
    const fields = parseValues(text);
    const linesOf = (pattern) => Array.from(text.matchAll(new RegExp(`^[ \\t]*${pattern}`, 'gm')), (match) => position(match.index).line);
    const located = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => (0,_syntax_toml_js__WEBPACK_IMPORTED_MODULE_2__.readToml)(text));
    const exactLine = (path) => located().locate(path).line;
    const list = fields[listKey] ?? [];
    if (!Array.isArray(list))
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .ParseError */ .mB(`\`${listKey}\` is not a list of packages`, {
            line: exactLine([listKey]),
            column: 1,
        });
    const headers = linesOf(`\\[\\[[ \\t]*${listKey}[ \\t]*\\]\\]`);
    const lines = headers.length === list.length ? headers : [];
    return {
        fields,
        tables: list.map((item, index) => ({
            fields: (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .fieldsOf */ .Pf)(item),
            line: lines[index] ?? exactLine([listKey, index]),
        })),
        lineOf: (key) => linesOf(`${key}[ \\t]*=`)[0] ?? 1,
    };
}
function parseValues(text) {
    try {
        return (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, { integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        if (!(error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .TomlError */ .zx))
            throw error;
        const [summary = ''] = error.message.replace('Invalid TOML document: ', '').split('\n');
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .ParseError */ .mB(summary, { line: error.line, column: error.column });
    }
}
/** The entry of each table. One without a name, or from an index without a version, is noted as unread. */
function readEntries(lock, describe) {
    const entries = new Map();
    const unparsed = [];
    for (const { fields, line } of lock.tables) {
        const name = (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(fields.name) ?? '';
        const entry = { name, line, needs: [], ...describe(fields, name) };
        if (!name)
            unparsed.push((0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .unreadEntry */ .SJ)(line, `version = "${(0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(fields.version) ?? ''}"`, 'has no name'));
        else if (entry.spec?.kind === 'pin' && !entry.spec.version)
            unparsed.push((0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .unreadEntry */ .SJ)(line, name, 'has no version'));
        else
            entries.set(entry, fields);
    }
    return { entries, unparsed };
}
/** Finds what a dependency means: by name, and by version where one name is locked at several. */
function entryFinder(entries) {
    const keyOf = (name, version) => `${(0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(name)
        ?.toLowerCase()
        .replace(/[-_.]+/g, '-')} ${(0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(version)}`;
    const index = new Map();
    for (const [entry, { version }] of entries)
        index.set(keyOf(entry.name, version), entry).set(keyOf(entry.name, undefined), entry);
    return (name, version) => index.get(keyOf(name, version));
}


/***/ }),

/***/ 46243:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readToml: () => (/* binding */ readToml)
/* harmony export */ });
/* harmony import */ var toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9605);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36575);



/** TOML as plain data. Throws `ParseError`. */
function readToml(text) {
    try {
        const program = (0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .parseTOML */ .MD)(text, { tomlVersion: '1.1' });
        let places;
        return {
            value: (0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .getStaticTOMLValue */ .AY)(program),
            locate(path) {
                places ??= indexPlaces(program);
                for (let length = path.length; length > 0; length--) {
                    const place = places.get(keyOf(path.slice(0, length)));
                    if (place)
                        return place;
                }
                return { line: 1, column: 1 };
            },
        };
    }
    catch (error) {
        if (error instanceof toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB)
            throw new _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB(error.message, { line: error.lineNumber, column: error.column + 1 });
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB(error instanceof RangeError ? 'nested too deeply' : (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
    }
}
function keyOf(path) {
    return path.map(String).join('\0');
}
function indexPlaces(program) {
    const places = new Map();
    function visit(node, parent) {
        let path = parent;
        if (node.type === 'TOMLTable')
            path = node.resolvedKey;
        if (node.type === 'TOMLKeyValue')
            path = [...parent, ...(0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .getStaticTOMLValue */ .AY)(node.key)];
        if (!places.has(keyOf(path)))
            places.set(keyOf(path), { line: node.loc.start.line, column: node.loc.start.column + 1 });
        if (node.type === 'TOMLKeyValue')
            visit(node.value, path);
        else if (node.type === 'TOMLArray')
            node.elements.forEach((item, index) => visit(item, [...path, index]));
        else if (node.type !== 'TOMLValue')
            node.body.forEach((pair) => visit(pair, path));
    }
    program.body[0].body.forEach((node) => visit(node, []));
    return places;
}


/***/ })

};
