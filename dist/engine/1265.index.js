export const id = 1265;
export const ids = [1265];
export const modules = {

/***/ 59409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ LANGUAGES)
/* harmony export */ });
const LANGUAGES = {
    python: {
        source: /\.(py|pyw|pth)$|^(setup\.cfg|pyproject\.toml)$/i,
        shebang: /^#!.*python/,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(7828), __webpack_require__.e(7160)]).then(__webpack_require__.bind(__webpack_require__, 27160))).scanPython,
    },
    javascript: {
        source: /\.[cm]?js$|^package\.json$/i,
        shebang: /^#!.*\bnode\b/,
        // TypeScript's compiler is one file of 9 MB.
        fileBytes: 12 * 1024 * 1024,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(1571), __webpack_require__.e(1404)]).then(__webpack_require__.bind(__webpack_require__, 41404))).scanJavaScript,
    },
    rust: {
        source: /\.rs$|^Cargo\.toml$/,
        shebang: /^$/,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(1830)]).then(__webpack_require__.bind(__webpack_require__, 51830))).scanRust,
    },
    action: {
        source: /\.([cm]?js|sh|bash)$|(^|\/)action\.ya?ml$|^\.github\/workflows\/[^/]+\.ya?ml$/i,
        shebang: /^#!.*\b(node|(ba)?sh)\b/,
        fileBytes: 12 * 1024 * 1024,
        isRepository: true,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(1571), __webpack_require__.e(6781), __webpack_require__.e(1404), __webpack_require__.e(2572)]).then(__webpack_require__.bind(__webpack_require__, 50862))).scanAction,
    },
};


/***/ }),

/***/ 41265:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openLocal: () => (/* binding */ openLocal)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72020);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53191);
/* harmony import */ var _syntax_archive_index_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(654);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(59409);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(58356);










const ROLE = 'the package';
async function openLocal(path) {
    const info = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(path).catch((error) => {
        const cause = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'there is no such file or folder' : (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error);
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`Cannot read ${ROLE} ${path}: ${cause}.`);
    });
    const name = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(path));
    if (info.isDirectory())
        return { name, isArchive: false, visit: folderVisitor(path) };
    if (!info.isFile())
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`Cannot read ${ROLE} ${path}: it is not a file or a folder.`);
    const read = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .once */ .Oo)(() => (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .readNamedFile */ .wh)(path, ROLE, _limits_js__WEBPACK_IMPORTED_MODULE_8__/* .LIMITS */ .b.downloadBytes));
    if (Object.values(_languages_js__WEBPACK_IMPORTED_MODULE_7__/* .LANGUAGES */ .Y).some(({ source }) => source.test(name)))
        return {
            name,
            isArchive: false,
            visit: (take) => take({ path: name, size: info.size, read }).then(() => []),
        };
    return {
        name,
        isArchive: true,
        async visit(take) {
            if (info.size > _limits_js__WEBPACK_IMPORTED_MODULE_8__/* .LIMITS */ .b.downloadBytes)
                return [`\`${name}\` is larger than the limit of ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_4__/* .megabytes */ .ix)(_limits_js__WEBPACK_IMPORTED_MODULE_8__/* .LIMITS */ .b.downloadBytes)}`];
            try {
                await (0,_syntax_archive_index_js__WEBPACK_IMPORTED_MODULE_6__/* .readArchive */ .bL)(await read(), _limits_js__WEBPACK_IMPORTED_MODULE_8__/* .LIMITS */ .b, take);
                return [];
            }
            catch (error) {
                if (error instanceof _syntax_archive_index_js__WEBPACK_IMPORTED_MODULE_6__/* .ArchiveError */ .di)
                    return [`\`${name}\` ${error.message}`];
                throw error;
            }
        },
    };
}
function folderVisitor(folder) {
    const tree = (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .folderTree */ .jD)(folder);
    const list = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .once */ .Oo)(async () => {
        const paths = await tree.list();
        // A virtual environment in a checkout holds other people's packages.
        const environments = paths
            .filter((path) => path.endsWith('/pyvenv.cfg'))
            .map((path) => `${node_path__WEBPACK_IMPORTED_MODULE_2__.posix.dirname(path)}/`);
        return paths
            .filter((path) => !environments.some((environment) => path.startsWith(environment)))
            .map((path) => ({ path, size: sizeOf((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, path)) }));
    });
    return async (take, source) => {
        const files = await list();
        const gaps = files.length > _limits_js__WEBPACK_IMPORTED_MODULE_8__/* .LIMITS */ .b.files ? [`the folder holds more than the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_8__/* .LIMITS */ .b.files} files`] : [];
        for (const { path, size } of files.slice(0, _limits_js__WEBPACK_IMPORTED_MODULE_8__/* .LIMITS */ .b.files)) {
            const read = async () => {
                const bytes = await tree.read(path).catch(() => null);
                if (!bytes && source?.test(path))
                    gaps.push(`\`${path}\` cannot be read, or is a link that leads out of the folder`);
                return bytes ?? new Uint8Array();
            };
            await take({ path, size, read });
        }
        return gaps;
    };
}
function sizeOf(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size;
    }
    catch {
        // A broken link: reading it says so.
        return 0;
    }
}


/***/ }),

/***/ 90518:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X8: () => (/* binding */ escapesRoot),
/* harmony export */   di: () => (/* binding */ ArchiveError),
/* harmony export */   g$: () => (/* binding */ tooLarge)
/* harmony export */ });
/** The archive cannot be read any further. The message completes "the archive …". */
class ArchiveError extends Error {
    name = 'ArchiveError';
}
function tooLarge({ unpackedBytes }) {
    return new ArchiveError(`unpacks to more than the limit of ${Math.round(unpackedBytes / 2 ** 20)} MB`);
}
/** Whether unpacking this path would write outside the target folder, on any system. */
function escapesRoot(path) {
    return /^(\/|[a-z]:)/i.test(path) || path.split('/').includes('..');
}


/***/ }),

/***/ 654:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X8: () => (/* reexport safe */ _entry_js__WEBPACK_IMPORTED_MODULE_1__.X8),
/* harmony export */   bL: () => (/* binding */ readArchive),
/* harmony export */   di: () => (/* reexport safe */ _entry_js__WEBPACK_IMPORTED_MODULE_1__.di)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90518);



/**
 * Visits the files and links of a zip or tar.gz archive in order, in memory. The format is told from the
 * bytes. Throws `ArchiveError` at the point where it is damaged or passes a limit.
 */
async function readArchive(bytes, limits, visit) {
    let files = 0;
    let unpacked = 0;
    try {
        for await (const entry of await entriesOf(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), limits)) {
            if (++files > limits.files)
                throw new _entry_js__WEBPACK_IMPORTED_MODULE_1__/* .ArchiveError */ .di(`holds more than the limit of ${limits.files} files`);
            if ((unpacked += entry.size) > limits.unpackedBytes)
                throw (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .tooLarge */ .g$)(limits);
            await visit(entry);
        }
    }
    catch (error) {
        if (error instanceof _entry_js__WEBPACK_IMPORTED_MODULE_1__/* .ArchiveError */ .di)
            throw error;
        if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error) === 'ERR_BUFFER_TOO_LARGE')
            throw new _entry_js__WEBPACK_IMPORTED_MODULE_1__/* .ArchiveError */ .di('holds a file that unpacks to more than its stated size');
        throw new _entry_js__WEBPACK_IMPORTED_MODULE_1__/* .ArchiveError */ .di(`is cut short or damaged (${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).split('. ')[0]})`);
    }
}
async function entriesOf(bytes, limits) {
    if (bytes[0] === 0x1f && bytes[1] === 0x8b)
        return (await Promise.all(/* import() */[__webpack_require__.e(6118), __webpack_require__.e(329)]).then(__webpack_require__.bind(__webpack_require__, 70329))).tarEntries(bytes, limits);
    if (bytes.toString('latin1', 0, 2) === 'PK')
        return (await Promise.all(/* import() */[__webpack_require__.e(663), __webpack_require__.e(6569)]).then(__webpack_require__.bind(__webpack_require__, 66569))).zipEntries(bytes);
    throw new _entry_js__WEBPACK_IMPORTED_MODULE_1__/* .ArchiveError */ .di(bytes.length === 0 ? 'is empty' : 'is not a zip or tar.gz file');
}


/***/ })

};
