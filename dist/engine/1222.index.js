export const id = 1222;
export const ids = [1222];
export const modules = {

/***/ 61222:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _engine_suites_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21269);
/* harmony import */ var _artifact_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48338);
/* harmony import */ var _conclude_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44039);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33566);
/* harmony import */ var _job_output_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37439);
/* harmony import */ var _review_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7664);






async function run(step) {
    const event = (0,_event_js__WEBPACK_IMPORTED_MODULE_3__/* .readEvent */ .j_)();
    const review = await (0,_review_js__WEBPACK_IMPORTED_MODULE_5__/* .reviewOfEvent */ .MT)(step, event);
    const report = await (0,_review_js__WEBPACK_IMPORTED_MODULE_5__/* .runReview */ .OD)(step, review);
    const resultsPath = await (0,_job_output_js__WEBPACK_IMPORTED_MODULE_4__/* .writeResults */ .KB)(report, await (0,_engine_suites_js__WEBPACK_IMPORTED_MODULE_0__/* .catalogOf */ .Hh)(report));
    const { name, isDefault } = (0,_artifact_js__WEBPACK_IMPORTED_MODULE_1__/* .artifactName */ .Cs)(step, report.suites);
    let isPosted = false;
    try {
        const ending = await (0,_conclude_js__WEBPACK_IMPORTED_MODULE_2__/* .conclude */ .E)(step, report, {
            home: review.home,
            resultsPath,
            verdicts: [],
            isRecheck: (0,_event_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecheck */ .CQ)(event),
        });
        isPosted = ending.isPosted;
        return ending.exitCode;
    }
    finally {
        // The comment goes first, so that it never waits for a service that is down.
        const isAwaited = report.pr_number !== null && (!isPosted || report.needs_agent);
        if (!isDefault || !(0,_review_js__WEBPACK_IMPORTED_MODULE_5__/* .isInputsOnly */ .Eq)(report.suites))
            await (0,_artifact_js__WEBPACK_IMPORTED_MODULE_1__/* .uploadArtifact */ .mz)(name, [resultsPath], isAwaited);
    }
}


/***/ })

};
