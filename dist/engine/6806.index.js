export const id = 6806;
export const ids = [6806];
export const modules = {

/***/ 66806:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runProgram: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48179);
/* harmony import */ var _core_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83323);


// Only the module of the command that was typed is loaded.
const COMMANDS = [
    [['check'], () => Promise.all(/* import() */[__webpack_require__.e(2115), __webpack_require__.e(524), __webpack_require__.e(2345)]).then(__webpack_require__.bind(__webpack_require__, 92345))],
    [['requirements', 'package'], () => Promise.all(/* import() */[__webpack_require__.e(2115), __webpack_require__.e(524), __webpack_require__.e(3924), __webpack_require__.e(7609)]).then(__webpack_require__.bind(__webpack_require__, 87609))],
    [['scan'], () => Promise.all(/* import() */[__webpack_require__.e(2115), __webpack_require__.e(524), __webpack_require__.e(9744)]).then(__webpack_require__.bind(__webpack_require__, 59744))],
    [['fill'], () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(2115), __webpack_require__.e(524), __webpack_require__.e(6424)]).then(__webpack_require__.bind(__webpack_require__, 86424))],
    [['workflows'], () => Promise.all(/* import() */[__webpack_require__.e(2115), __webpack_require__.e(524), __webpack_require__.e(7875)]).then(__webpack_require__.bind(__webpack_require__, 17875))],
    [['integrations'], () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(2115), __webpack_require__.e(524), __webpack_require__.e(1082)]).then(__webpack_require__.bind(__webpack_require__, 91082))],
    [['portal'], () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(2115), __webpack_require__.e(524), __webpack_require__.e(2920), __webpack_require__.e(6379)]).then(__webpack_require__.bind(__webpack_require__, 37199))],
    [['inputs'], () => Promise.all(/* import() */[__webpack_require__.e(2115), __webpack_require__.e(524), __webpack_require__.e(2814), __webpack_require__.e(8123), __webpack_require__.e(6366)]).then(__webpack_require__.bind(__webpack_require__, 30030))],
    [
        ['validate', 'run', 'extract', 'state', 'history', 'create-extractor'],
        () => __webpack_require__.e(/* import() */ 368).then(__webpack_require__.bind(__webpack_require__, 80368)),
    ],
    [['init'], () => __webpack_require__.e(/* import() */ 9787).then(__webpack_require__.bind(__webpack_require__, 49787))],
    [['rules'], () => __webpack_require__.e(/* import() */ 9950).then(__webpack_require__.bind(__webpack_require__, 49950))],
];
/** Reads the arguments, and runs the command that they name. */
async function runProgram(args) {
    const program = new commander__WEBPACK_IMPORTED_MODULE_0__/* .Command */ .uB('prevet')
        .description('Does the mechanical part of reviewing a pull request.')
        .version(_core_version_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION */ .x)
        .enablePositionalOptions()
        .exitOverride();
    const typed = COMMANDS.filter(([names]) => names.includes(args[0] ?? ''));
    for (const [, load] of typed.length > 0 ? typed : COMMANDS)
        (await load()).register(program);
    try {
        await program.parseAsync(args, { from: 'user' });
    }
    catch (error) {
        if (!(error instanceof commander__WEBPACK_IMPORTED_MODULE_0__/* .CommanderError */ .b7))
            throw error;
        process.exitCode = error.exitCode === 0 ? 0 : 2;
    }
}


/***/ }),

/***/ 83323:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.1.0';


/***/ })

};
