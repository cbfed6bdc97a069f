export const id = 329;
export const ids = [329];
export const modules = {

/***/ 70329:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   tarEntries: () => (/* binding */ tarEntries)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var tar_stream__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56118);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90518);





const CHUNK_BYTES = 256 * 1024;
async function* tarEntries(bytes, limits) {
    // The library's types lack this option, which lets it read the oldest tar format.
    const extract = tar_stream__WEBPACK_IMPORTED_MODULE_3__.extract({ allowUnknownFormat: true });
    const gunzip = (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createGunzip)({ chunkSize: CHUNK_BYTES });
    // Errors reach the loop below through `extract`.
    (0,node_stream__WEBPACK_IMPORTED_MODULE_1__.pipeline)(gunzip, extract, () => { });
    // Padding belongs to no entry, so the stream is counted too.
    let unpacked = 0;
    gunzip.on('data', (chunk) => {
        unpacked += chunk.length;
        if (unpacked > limits.unpackedBytes)
            gunzip.destroy((0,_entry_js__WEBPACK_IMPORTED_MODULE_4__/* .tooLarge */ .g$)(limits));
    });
    gunzip.end(bytes);
    for await (const stream of extract) {
        const { name, size = 0, type, linkname } = stream.header;
        const path = name.replaceAll('\\', '/');
        const read = async () => {
            const chunks = [];
            for await (const chunk of stream)
                chunks.push(chunk);
            return Buffer.concat(chunks);
        };
        const target = (linkname ?? '').replaceAll('\\', '/');
        if (type === 'symlink' || type === 'link') {
            const isFromRoot = type === 'link' || target.startsWith('/');
            yield { path, size, read, linkTarget: isFromRoot ? target : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), target) };
        }
        else if (type !== 'directory')
            yield { path, size, read };
        stream.resume();
    }
}


/***/ })

};
