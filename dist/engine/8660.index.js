export const id = 8660;
export const ids = [8660];
export const modules = {

/***/ 98660:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   validate: () => (/* binding */ validate)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _suites_commands_run_phases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55092);
/* harmony import */ var _suites_commands_run_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70431);
/* harmony import */ var _suites_commands_subjects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80887);
/* harmony import */ var _suites_commands_validate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93661);
/* harmony import */ var _exit_code_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67374);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34226);







async function validate(flags) {
    const lockWaitMs = flags.lock && (flags.wait ? flags.waitTimeout * 1000 : 0);
    const options = { ...(0,_output_js__WEBPACK_IMPORTED_MODULE_6__/* .executionOptions */ .TR)(flags), retryFailed: flags.retryFailed, lockWaitMs };
    const result = await (flags.check
        ? (0,_suites_commands_validate_js__WEBPACK_IMPORTED_MODULE_4__.recordedValidation)(options)
        : (0,_suites_commands_run_process_js__WEBPACK_IMPORTED_MODULE_2__.untilInterrupted)((signal) => (0,_suites_commands_validate_js__WEBPACK_IMPORTED_MODULE_4__.runValidation)({ ...options, signal })));
    if (!result)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('No result is on record for this tree. Run `prevet validate`.');
    const subjects = (0,_suites_commands_subjects_js__WEBPACK_IMPORTED_MODULE_3__/* .stepsOf */ .B_)(result.phases);
    const incomplete = result.summary === _suites_commands_run_phases_js__WEBPACK_IMPORTED_MODULE_1__.INTERRUPTED ? [_suites_commands_run_phases_js__WEBPACK_IMPORTED_MODULE_1__.INTERRUPTED] : [];
    await (0,_output_js__WEBPACK_IMPORTED_MODULE_6__/* .print */ .yy)({ key: 'run', record: result, subjects, text: (show) => show.validation(result) }, flags, incomplete);
    process.exitCode = incomplete.length > 0 ? 2 : (0,_exit_code_js__WEBPACK_IMPORTED_MODULE_5__/* .exitCodeFor */ .R)(subjects, flags.failOn);
}


/***/ }),

/***/ 80887:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B_: () => (/* binding */ stepsOf),
/* harmony export */   RH: () => (/* binding */ candidateOf),
/* harmony export */   xl: () => (/* binding */ finished)
/* harmony export */ });
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4996);

/** The suite over commands that have been run already. */
const finished = {
    name: 'commands',
    title: 'Commands',
    noun: 'command',
    checks: [_check_js__WEBPACK_IMPORTED_MODULE_0__/* .commandCheck */ .Q],
    applies: () => Promise.resolve(false),
    discover: (_context, subjects = []) => Promise.resolve(subjects.map(candidateOf)),
};
function candidateOf({ name, facts }) {
    return { name, open: () => facts };
}
function stepsOf(phases) {
    return phases.flatMap(({ steps }) => steps.map((facts) => ({ name: facts.name, facts })));
}


/***/ })

};
