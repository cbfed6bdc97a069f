export const id = 2180;
export const ids = [2180];
export const modules = {

/***/ 62180:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ isAbsolutePath),
/* harmony export */   c: () => (/* binding */ pathResolver)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);



/** Where hosted runners put the checkout. */
const CI_CHECKOUT = /^(?:\/(?:home|Users)\/runner\/work|\/__w|[A-Z]:\/a)\/([^/]+)\/\1\/|^\/github\/workspace\//;
function isAbsolutePath(path) {
    return /^(?:[A-Za-z]:)?\//.test(path);
}
/** Makes the function that turns a path as a tool printed it into one from the project's root. */
function pathResolver({ root, cwd = root, listFiles }) {
    const prefix = `${slashed(root).replace(/\/$/, '')}/`;
    const folder = `${slashed(cwd)}/`.startsWith(prefix) ? slashed(cwd).slice(prefix.length) : '';
    const files = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => listFiles?.().catch(() => []) ?? Promise.resolve([]));
    return async (printed) => {
        const path = slashed(withoutScheme(printed));
        if (isAbsolutePath(path))
            return path.startsWith(prefix) ? path.slice(prefix.length) : path.replace(CI_CHECKOUT, '');
        const direct = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder, path);
        if (!listFiles || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, direct)))
            return direct;
        const tidy = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(path);
        const matches = (await files()).filter((file) => file === tidy || file.endsWith(`/${tidy}`));
        const near = matches.length > 1 ? matches.filter((file) => file.startsWith(`${folder}/`)) : matches;
        return (near.length === 1 && near[0]) || direct;
    };
}
function slashed(path) {
    return path.replaceAll('\\', '/');
}
function withoutScheme(path) {
    if (!path.startsWith('file://'))
        return path;
    const rest = path
        .slice('file://'.length)
        .replace(/^\/(?=[A-Za-z]:)/, '')
        .replace(/\?.*/, '');
    try {
        return decodeURIComponent(rest);
    }
    catch {
        return rest;
    }
}


/***/ })

};
