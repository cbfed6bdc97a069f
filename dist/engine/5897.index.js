export const id = 5897;
export const ids = [5897];
export const modules = {

/***/ 55897:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readTrackedFile: () => (/* binding */ readTrackedFile)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _ecosystems_common_ecosystem_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95935);
/* harmony import */ var _ecosystems_common_manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84586);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(409);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36575);






const MAX_ENTRIES_PER_NAME = 1000;
const MAX_VERSIONS_PER_NAME = 100;
async function readTrackedFile(tree, path, format, mustExist) {
    const [{ reader }, bytes] = await Promise.all([format.load(), tree.read(path).catch(keepIfTooLarge)]);
    const file = { path, listing: format.listing, isLock: reader.isLock, consulted: [] };
    const neighbours = {
        async text(other) {
            if (!(0,_ecosystems_common_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .staysInRepository */ ._3)('.', other))
                return null;
            file.consulted.push(other);
            const found = await tree.read(other).catch(keepIfTooLarge);
            if (found instanceof Error)
                throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB(`it needs \`${other}\`: ${found.message}`);
            return found && textWithinLimits(found, { path: other, isLock: false });
        },
    };
    const unread = (message, line) => ({
        ...file,
        ...(0,_ecosystems_common_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .emptyManifest */ .dR)(),
        fault: { message, line },
    });
    if (bytes instanceof Error)
        return unread(bytes.message);
    if (!bytes)
        return mustExist ? unread('it is listed as changed, but is not a file that can be read') : undefined;
    try {
        return { ...file, ...withinLimits(await reader.read(textWithinLimits(bytes, file), path, neighbours)) };
    }
    catch (error) {
        if (error instanceof RangeError)
            return unread('it is nested too deeply');
        if (!(error instanceof _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB))
            throw error;
        const isLegacy = (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decode */ .D)(bytes).encoding === 'windows-1252';
        return unread(`${isLegacy ? 'it is not saved as UTF-8, which may be why: ' : ''}${error.message.replace(/\.?$/, '.')}${(0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .oddCharacterOn */ .gj)((0,_files_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)(bytes), error.position?.line)}`, error.position?.line);
    }
}
function textWithinLimits(bytes, { path, isLock }) {
    // A manifest in TOML is read with the position of every token, which takes the most memory a byte.
    const megabytes = isLock ? 40 : /\.toml$/i.test(path) ? 1 : 5;
    if (bytes.length > megabytes * 1024 * 1024)
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB(`it is larger than the limit of ${megabytes} MB`);
    const text = (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)(bytes);
    if (text.startsWith('version https://git-lfs.'))
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB('it is stored in Git LFS, so only a pointer to it is here');
    const maxLines = isLock ? 1_000_000 : 100_000;
    if (text.split('\n', maxLines + 2).length > maxLines + 1)
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB(`it has more than the limit of ${maxLines} lines`);
    return text;
}
// A package's entries are compared with each other, so their number is bounded, however they spell its name.
function withinLimits(manifest) {
    for (const [name, entries] of (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(manifest.declarations, ({ name }) => name.toLowerCase().replace(/[-_.]+/g, '-'))) {
        const specs = new Set(entries.map(({ spec }) => (0,_ecosystems_common_ecosystem_js__WEBPACK_IMPORTED_MODULE_5__/* .writtenAs */ .uk)(spec)));
        if (entries.length > MAX_ENTRIES_PER_NAME || specs.size > MAX_VERSIONS_PER_NAME)
            throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB(`it passes the limit of ${MAX_ENTRIES_PER_NAME} entries or ${MAX_VERSIONS_PER_NAME} versions for \`${name}\``, { line: entries[0]?.line ?? 1, column: 1 });
    }
    return manifest;
}
// One file past a limit must not hide the others. An outage stops the suite.
function keepIfTooLarge(error) {
    if (error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb ||
        (error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceUnavailable */ .Iq && /larger than/.test(error.reason)))
        return error;
    throw error;
}


/***/ })

};
