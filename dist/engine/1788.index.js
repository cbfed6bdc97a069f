export const id = 1788;
export const ids = [1788];
export const modules = {

/***/ 409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ decode),
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
// UTF-32 LE comes before UTF-16 LE, whose mark is a prefix of it.
const MARKS = [
    ['utf-8', [0xef, 0xbb, 0xbf]],
    ['utf-32le', [0xff, 0xfe, 0, 0]],
    ['utf-32be', [0, 0, 0xfe, 0xff]],
    ['utf-16le', [0xff, 0xfe]],
    ['utf-16be', [0xfe, 0xff]],
];
/** Decodes a file as people save it: by its mark, else unmarked UTF-16, else UTF-8, else Windows-1252. */
function decode(bytes) {
    for (const [encoding, mark] of MARKS) {
        if (mark.every((byte, index) => bytes[index] === byte)) {
            return { text: decodeAs(bytes.subarray(mark.length), encoding), encoding, bom: true };
        }
    }
    const wide = unmarkedUtf16(bytes);
    if (wide)
        return { text: decodeAs(bytes, wide), encoding: wide, bom: false };
    try {
        return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8', bom: false };
    }
    catch {
        return { text: decodeAs(bytes, 'windows-1252'), encoding: 'windows-1252', bom: false };
    }
}
/** The file's text with every line ending turned into `\n`. */
function decodeText(bytes) {
    const { text } = decode(bytes);
    return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
// Source text is mostly ASCII, so in UTF-16 every other byte is zero.
function unmarkedUtf16(bytes) {
    const sample = bytes.subarray(0, 200);
    const zerosAt = (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
    const [even, odd] = [zerosAt(0), zerosAt(1)];
    if (Math.max(even, odd) * 4 <= sample.length || Math.min(even, odd) * 10 > sample.length)
        return undefined;
    return odd > even ? 'utf-16le' : 'utf-16be';
}
function decodeAs(bytes, encoding) {
    if (encoding !== 'utf-32le' && encoding !== 'utf-32be')
        return new TextDecoder(encoding).decode(bytes);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    let text = '';
    for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
        const point = view.getUint32(offset, encoding === 'utf-32le');
        text += point <= 0x10ffff ? String.fromCodePoint(point) : '\ufffd';
    }
    return text;
}


/***/ }),

/***/ 61788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   discoverToolkit: () => (/* binding */ discoverToolkit),
/* harmony export */   t: () => (/* binding */ LOCAL_FOLDER)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72020);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(409);
/* harmony import */ var _extractors_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78368);







const LOCAL_FOLDER = 'prevet-local-plugins';
const LOCAL_FOLDERS = [LOCAL_FOLDER, 'vibe-validate-local-plugins'];
const PLUGIN_NAME = /^(?:prevet|vibe-validate)-plugin-/;
const SCRIPT = /\.[cm]?js$/;
const NOT_A_PLUGIN = /^\.|^node_modules$|\.(?:test|spec|d)\.|\.(?![cm]?[jt]s$)\w+$/;
/** Finds a project's plugins. Nothing of them is run here. */
async function discoverToolkit(root, { extractors }) {
    const { builtins, localPlugins, external = [] } = extractors ?? {};
    const [disabledBuiltins, disabledPlugins] = [builtins?.disable ?? [], localPlugins?.disable ?? []];
    disabledBuiltins.forEach(assertBuiltIn);
    const listed = external.map(({ path, package: name = '', trust }) => ({
        path: path ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, path) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'node_modules', name),
        trust,
    }));
    const local = await Promise.all([
        ...LOCAL_FOLDERS.map((folder) => entriesOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder), (name) => !NOT_A_PLUGIN.test(name))),
        entriesOf(root, (name) => PLUGIN_NAME.test(name) && !NOT_A_PLUGIN.test(name)),
    ]);
    const installed = await entriesOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'node_modules'), (name) => PLUGIN_NAME.test(name));
    const candidates = [
        ...listed,
        ...local.flat().map((path) => ({ path, trust: localPlugins?.trust ?? 'sandbox' })),
        ...installed.map((path) => ({ path, trust: 'sandbox' })),
    ];
    const [plugins, issues] = [[], []];
    for (const { path, trust } of candidates) {
        const name = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path).replace(SCRIPT, '');
        if (disabledPlugins.includes(name) || disabledPlugins.includes(name.replace(PLUGIN_NAME, '')))
            continue;
        try {
            const file = await moduleAt(path);
            if (!plugins.some((plugin) => plugin.file === file))
                plugins.push({ name, file, trust });
        }
        catch (error) {
            issues.push(`The plugin ${name} was not loaded: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
        }
    }
    return { disabledBuiltins, disabledPlugins, plugins, issues };
}
function assertBuiltIn(name) {
    const names = _extractors_index_js__WEBPACK_IMPORTED_MODULE_4__/* .EXTRACTORS */ .o.map((extractor) => extractor.name);
    if (names.includes(name))
        return;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`extractors.builtins.disable: there is no extractor "${name}". Did you mean "${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .nearest */ .pA)(name, names)}"?`);
}
async function entriesOf(folder, isWanted) {
    const names = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(folder).catch(() => []);
    return names
        .filter(isWanted)
        .sort(_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)
        .map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
}
async function moduleAt(path) {
    const info = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path).catch(() => undefined);
    if (!info)
        throw new Error('there is no such file, folder or installed package.');
    const names = info.isDirectory()
        ? [await mainOf(path), 'index.js', 'index.mjs', 'index.cjs', 'dist/index.js']
        : ['.'];
    for (const file of names.flatMap((name) => (name ? [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, name)] : []))) {
        if (SCRIPT.test(file) && (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(file).catch(() => undefined))?.isFile())
            return file;
    }
    throw new Error('it has no JavaScript module. If it is TypeScript, compile it first.');
}
async function mainOf(folder) {
    const bytes = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'package.json')).catch(() => undefined);
    const manifest = bytes && JSON.parse((0,_files_decode_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g)(bytes));
    let target = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(manifest) ? (manifest.exports ?? manifest.module ?? manifest.main) : undefined;
    while ((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(target))
        target = target['.'] ?? target.import ?? target.default;
    return typeof target === 'string' ? target : undefined;
}


/***/ })

};
