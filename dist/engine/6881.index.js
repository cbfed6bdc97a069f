export const id = 6881;
export const ids = [6881];
export const modules = {

/***/ 26881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   svgSize: () => (/* binding */ svgSize)
/* harmony export */ });
/* harmony import */ var fast_xml_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41143);
/* harmony import */ var fast_xml_parser__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75824);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);



const parser = new fast_xml_parser__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A({
    ignoreAttributes: false,
    ignoreDeclaration: true,
    ignorePiTags: true,
    processEntities: false,
    removeNSPrefix: true,
    // Only the root's attributes matter, so the drawing is left as text.
    stopNodes: ['svg'],
});
/** The size in the `viewBox`, else in `width` and `height`. Undefined if neither gives one. */
function svgSize(text) {
    const validity = fast_xml_parser__WEBPACK_IMPORTED_MODULE_2__/* .XMLValidator */ .iI.validate(text);
    if (validity !== true) {
        const { msg, line, col } = validity.err;
        return { fault: `is not valid XML: ${msg.replace(/\.$/, '')}`, line, column: col };
    }
    let root;
    try {
        root = parser.parse(text).svg;
    }
    catch (error) {
        return { fault: `is not valid XML: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}` };
    }
    if (root === undefined)
        return { fault: 'does not have `<svg>` as its root element' };
    const attribute = (name) => ((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(root) ? (root[`@_${name}`] ?? '') : '');
    const box = attribute('viewBox').split(/[\s,]+/);
    const [width = NaN, height = NaN] = (box.length === 4 ? box.slice(2) : ['width', 'height'].map(attribute)).map((length) => Number(length.replace(/px$/, '') || NaN));
    return Number.isNaN(width + height) ? undefined : { width, height };
}


/***/ }),

/***/ 75824:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   iI: () => (/* binding */ XMLValidator)
/* harmony export */ });
/* harmony import */ var _validator_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61176);






const XMLValidator = {
  validate: _validator_js__WEBPACK_IMPORTED_MODULE_0__/* .validate */ .t
}


/***/ })

};
