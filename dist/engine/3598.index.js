export const id = 3598;
export const ids = [3598];
export const modules = {

/***/ 93598:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   assertInside: () => (/* binding */ assertInside),
/* harmony export */   writeAtomically: () => (/* binding */ writeAtomically),
/* harmony export */   zipOf: () => (/* binding */ zipOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var fflate__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(51306);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72020);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53191);







/** The format counts its entries in 16 bits. */
const MAX_ENTRIES = 0xffff;
/** A zip whose bytes depend on its entries alone: not on their order, the clock, the time zone or Node's zlib. */
function zipOf(entries) {
    if (entries.size > MAX_ENTRIES)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`A zip file holds at most ${MAX_ENTRIES} files.`);
    const sorted = [...entries].sort(([a], [b]) => (0,_core_text_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a, b));
    // Zip stores local time, so a date made in local time is the same everywhere.
    return (0,fflate__WEBPACK_IMPORTED_MODULE_6__/* .zipSync */ .L)(Object.fromEntries(sorted), { mtime: new Date(1980, 0, 1, 12) });
}
/** Refuses a folder that a link takes out of `boundary`. The folder need not exist yet. */
async function assertInside(boundary, folder) {
    const real = (path) => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.realpath)(path).catch((error) => {
        if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'ENOENT')
            throw error;
        return real((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path));
    });
    if (!(0,_files_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .isInside */ .FK)(await real(boundary), await real(folder)))
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`The zip files were not written: ${folder} leads out of the tenant.`);
}
/** Writes every file beside its place before moving any there, so that no reader sees a part of one. */
async function writeAtomically(folder, files) {
    const drafts = [...files].map(([name, bytes]) => ({
        name,
        bytes,
        draft: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, `.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.tmp`),
    }));
    try {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)(folder, { recursive: true });
        for (const { draft, bytes } of drafts)
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)(draft, bytes, { flag: 'wx', flush: true });
        for (const { draft, name } of drafts)
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(draft, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name));
    }
    catch (error) {
        await Promise.allSettled(drafts.map(({ draft }) => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(draft, { force: true })));
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`Cannot write the zip files in ${folder}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) ?? (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}.`);
    }
}


/***/ })

};
