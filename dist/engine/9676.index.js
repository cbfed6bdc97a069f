export const id = 9676;
export const ids = [9676];
export const modules = {

/***/ 79676:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   globMatcher: () => (/* binding */ globMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_0__);

/** Matches paths as .gitignore does: a pattern with no slash applies at any depth, and `!` excludes. */
function globMatcher(patterns) {
    const anchor = (pattern) => pattern.includes('/') ? pattern.replace(/^\.?\//, '') : `**/${pattern}`;
    const included = patterns.filter((pattern) => !pattern.startsWith('!')).map(anchor);
    const ignore = patterns
        .filter((pattern) => pattern.startsWith('!'))
        .map((pattern) => anchor(pattern.slice(1)));
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_0___default()(included, { dot: true, nocase: true, ignore });
    return (path) => matches(path);
}


/***/ })

};
