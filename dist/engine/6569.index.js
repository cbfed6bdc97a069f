export const id = 6569;
export const ids = [6569];
export const modules = {

/***/ 66569:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   zipEntries: () => (/* binding */ zipEntries)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var yauzl__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20663);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90518);




const STORED = 0;
const DEFLATED = 8;
const FILE_TYPE = 0o170000;
const SYMBOLIC_LINK = 0o120000;
const MAX_LINK_BYTES = 4096;
async function* zipEntries(bytes) {
    // Names are decoded here, because the library stops at the first one that is unsafe.
    const zip = await yauzl__WEBPACK_IMPORTED_MODULE_2__.fromBufferPromise(bytes, { decodeStrings: false });
    for await (const entry of zip.eachEntry()) {
        const path = yauzl__WEBPACK_IMPORTED_MODULE_2__.getFileNameLowLevel(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, false);
        if (path.endsWith('/'))
            continue;
        const size = entry.uncompressedSize;
        const read = () => unpack(zip, entry, bytes, path);
        const isLink = ((entry.externalFileAttributes >>> 16) & FILE_TYPE) === SYMBOLIC_LINK && size <= MAX_LINK_BYTES;
        if (!isLink) {
            yield { path, size, read };
            continue;
        }
        // Installers unpack such an entry as a plain file, so it can still be read.
        const target = (await read()).toString();
        yield {
            path,
            size,
            read,
            linkTarget: target.startsWith('/') ? target : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), target),
        };
    }
}
async function unpack(zip, entry, bytes, path) {
    if (entry.isEncrypted())
        throw new _entry_js__WEBPACK_IMPORTED_MODULE_3__/* .ArchiveError */ .di(`holds \`${path}\` in encrypted form`);
    if (entry.compressionMethod !== STORED && entry.compressionMethod !== DEFLATED)
        throw new _entry_js__WEBPACK_IMPORTED_MODULE_3__/* .ArchiveError */ .di(`packs \`${path}\` by a method other than deflate`);
    const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
    const packed = bytes.subarray(fileDataStart, fileDataStart + entry.compressedSize);
    const room = entry.uncompressedSize + 1;
    // Stored bytes are copied, so that keeping one file does not keep the whole archive.
    const content = entry.compressionMethod === STORED
        ? Buffer.from(packed.subarray(0, room))
        : (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.inflateRawSync)(packed, { maxOutputLength: room, chunkSize: Math.max(room, 64) });
    if (content.length !== entry.uncompressedSize)
        throw new _entry_js__WEBPACK_IMPORTED_MODULE_3__/* .ArchiveError */ .di(`states a false size for \`${path}\``);
    return content;
}


/***/ })

};
