export const id = 1830;
export const ids = [1830];
export const modules = {

/***/ 29355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ emptyReport)
/* harmony export */ });
function emptyReport() {
    return {
        security: [],
        blocking: null,
        filesRead: 0,
        gaps: [],
        remarks: [],
        entryPoints: [],
        installHooks: [],
        powers: [],
        runs: { install: [], import: [] },
    };
}


/***/ }),

/***/ 51830:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   scanRust: () => (/* binding */ scanRust)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3292);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75478);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72020);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(409);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29355);
/* harmony import */ var _samples_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(30069);








/** Finds the code of a crate that runs while it is built. Rust itself is not analysed. */
const scanRust = (files) => Promise.resolve(buildCodeOf(files));
function buildCodeOf(files) {
    const byPath = new Map(files.map((file) => [file.path, file]));
    let manifest;
    try {
        manifest = (0,smol_toml__WEBPACK_IMPORTED_MODULE_2__/* .parse */ .qg)((0,_files_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)(byPath.get('Cargo.toml')?.bytes ?? new Uint8Array()));
    }
    catch {
        return { ...(0,_model_js__WEBPACK_IMPORTED_MODULE_5__/* .emptyReport */ ._)(), gaps: ['`Cargo.toml` cannot be read, so its build script is not known'] };
    }
    const [own, library] = [manifest.package, manifest.lib].map((table) => ((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(table) ? table : {}));
    const named = own?.build === false
        ? []
        : [own?.build].flat().map((path) => (typeof path === 'string' ? node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(path) : 'build.rs'));
    const script = new Set(named.filter((path) => byPath.has(path)));
    // A set's iterator also visits what is added on the way.
    for (const path of script)
        for (const next of modulesOf(path, byPath))
            script.add(next);
    const types = library?.['crate-type'];
    const isMacro = (library?.['proc-macro'] ?? library?.proc_macro) === true ||
        (Array.isArray(types) && types.includes('proc-macro'));
    const root = typeof library?.path === 'string' ? node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(library.path) : 'src/lib.rs';
    const sources = [...byPath.keys()].filter((path) => path.endsWith('.rs') && path !== root && !(0,_samples_js__WEBPACK_IMPORTED_MODULE_7__/* .isSampleCode */ .s)(path) && !script.has(path));
    const macro = isMacro ? [root, ...sources.sort(_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)] : [];
    const powerOf = (kind, paths) => paths.slice(0, 1).map((path) => ({
        kind,
        path,
        key: digestOf(paths.map((one) => (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)(byPath.get(one)?.bytes ?? new Uint8Array()))),
    }));
    return {
        ...(0,_model_js__WEBPACK_IMPORTED_MODULE_5__/* .emptyReport */ ._)(),
        powers: [...powerOf('build-script', [...script]), ...powerOf('macro', macro)],
        entryPoints: [...[...script].slice(0, 1), ...macro.slice(0, 1)].map((path) => `${path}, at build time`),
        runs: { install: [...script, ...macro], import: [] },
    };
}
/** The files that a source file pulls in with `mod`, `#[path]` or `include!`. */
function modulesOf(path, files) {
    const text = (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)(files.get(path)?.bytes ?? new Uint8Array());
    const names = [
        ...text.matchAll(/\bmod\s+(\w+)\s*;|(?:#\[path\s*=|include(?:_str|_bytes)?!\s*\()\s*"([^"]+)"/g),
    ];
    const folders = [node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(path), path.replace(/\.rs$/, '')];
    return names
        .flatMap(([, module, file = '']) => (module ? [`${module}.rs`, `${module}/mod.rs`] : [file]))
        .flatMap((name) => folders.map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder, name)))
        .filter((candidate) => files.has(candidate));
}
// Lines of comment, spacing, and the version in the address of the documentation change nothing that runs.
function digestOf(texts) {
    const code = texts.map((text) => text.replace(/^[^\S\n]*(\/\/[^"\n]*|#!\[doc\(html_root_url = "[^"\n]*"\)\])$/gm, '').replace(/\s+/g, ' '));
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(code)).digest('hex');
}


/***/ }),

/***/ 30069:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ isSampleCode)
/* harmony export */ });
const SAMPLE_CODE = /(^|\/)(tests?|__tests__|spec|fixtures?|examples?|demos?|samples?|bench(marks?)?|docs?|templates?)\/|(^|[/.-])(test|spec)\.[cm]?js$/i;
/** Whether a path is that of a test, an example or documentation, which a package's users do not run. */
function isSampleCode(path) {
    return SAMPLE_CODE.test(path);
}


/***/ }),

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


/***/ })

};
