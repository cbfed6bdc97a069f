export const id = 4829;
export const ids = [4829];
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


/***/ })

};
