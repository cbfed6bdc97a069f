export const id = 1022;
export const ids = [1022];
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

/***/ 61022:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reader: () => (/* binding */ reader)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75478);
/* harmony import */ var _syntax_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29249);
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68726);
/* harmony import */ var _common_graph_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68659);




/** packages.lock.json, which lists every package again for each framework. */
const reader = { isLock: true, read };
function read(text) {
    (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseConflictMarkers */ .a1)(text);
    const data = (0,_syntax_json_js__WEBPACK_IMPORTED_MODULE_0__/* .readJson */ .Vh)(text);
    const lock = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(data.value);
    (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .requireLockVersion */ .N8)('version', lock.version, [1, 2, 3], () => data.locate(['version']).line);
    const entries = new Map();
    const unparsed = [];
    for (const [framework, table] of Object.entries((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .sectionOf */ .ZE)(lock.dependencies, 'dependencies', () => data.locate(['dependencies']).line))) {
        const here = new Map();
        for (const [name, value] of Object.entries((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(table))) {
            const { type, resolved, contentHash, dependencies } = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(value);
            const [version, { line }] = [
                (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(resolved),
                data.locate(['dependencies', framework, name, 'resolved']),
            ];
            if (type === 'Project')
                continue;
            if (!version) {
                unparsed.push((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .unreadEntry */ .SJ)(line, name, 'has no version'));
                continue;
            }
            const checksum = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(contentHash) && `sha512/${(0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(contentHash)}`;
            const entry = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(entries, `${name.toLowerCase()} ${version} ${checksum}`, () => ({
                name,
                line,
                spec: { kind: 'pin', version },
                checksum,
                needs: [],
            }));
            entry.direct = entry.direct === true || type === 'Direct';
            here.set(name.toLowerCase(), [entry, dependencies]);
        }
        for (const [entry, needed] of here.values())
            entry.needs.push(...Object.keys((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(needed)).flatMap((name) => here.get(name.toLowerCase())?.[0] ?? []));
    }
    return (0,_common_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .manifestOf */ .$)([...entries.values()], unparsed);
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
