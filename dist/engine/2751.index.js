export const id = 2751;
export const ids = [2751];
export const modules = {

/***/ 52751:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   StickyComment: () => (/* binding */ StickyComment)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _report_comment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78147);
/* harmony import */ var _services_github_comments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27630);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29134);





/** The one comment of a pull request, known by its marker and its author. */
class StickyComment {
    home;
    report;
    mode;
    #existing = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => this.#list());
    constructor(home, report, mode) {
        this.home = home;
        this.report = report;
        this.mode = mode;
    }
    /** Undefined if there is no comment, or it cannot be read. */
    async currentBody() {
        return (await this.#existing().catch(() => []))[0]?.body;
    }
    /** A comment that cannot be posted never changes the verdict. */
    async post(body, { mayCreate }) {
        try {
            const [existing] = await this.#existing();
            if (!existing && !mayCreate)
                return {};
            if (process.env.GH_AW_SAFE_OUTPUTS_STAGED === 'true') {
                _step_js__WEBPACK_IMPORTED_MODULE_3__/* .log */ .R.info('This run is staged, so no comment was posted. The job summary shows it.');
                return {};
            }
            if ((await this.home.pullRequest(this.#number)).head.sha !== this.report.head_sha) {
                _step_js__WEBPACK_IMPORTED_MODULE_3__/* .log */ .R.info('The pull request has a newer commit, so these results were not posted.');
                return {};
            }
            return { url: await this.#write(body) };
        }
        catch (error) {
            if (!(error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceUnavailable */ .Iq ||
                error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb ||
                error instanceof _services_github_comments_js__WEBPACK_IMPORTED_MODULE_2__/* .CommentRefused */ .IW))
                throw error;
            const isReadOnly = !(error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceUnavailable */ .Iq) && this.mode === 'auto';
            _step_js__WEBPACK_IMPORTED_MODULE_3__/* .log */ .R[isReadOnly ? 'info' : 'warning'](`No comment was posted: ${error.message} The job summary has the report.`);
            return { failed: true };
        }
    }
    async #write(body) {
        const writer = await (0,_services_github_comments_js__WEBPACK_IMPORTED_MODULE_2__/* .commentWriter */ .vD)(this.home);
        let comments = await this.#existing();
        for (let attempt = 0;; attempt++) {
            const [oldest, ...others] = comments;
            if (oldest && (oldest.body === body || (await writer.update(Number(oldest.id), body)))) {
                await Promise.all(others.map(({ id }) => writer.remove(Number(id))));
                return oldest.html_url;
            }
            // A request that failed may still have gone through, and another run may have posted as well.
            // The list shows both, and every run keeps the oldest comment.
            const created = await (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .orOutage */ .xd)(writer.create(this.#number, body));
            comments = await this.#list();
            if (!(created instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceUnavailable */ .Iq)) {
                if (comments.length === 0 || attempt > 0)
                    return created.html_url;
            }
            else if (attempt > 0)
                throw created;
        }
    }
    get #number() {
        return this.report.pr_number ?? 0;
    }
    #list() {
        return (0,_services_github_comments_js__WEBPACK_IMPORTED_MODULE_2__/* .listOwnComments */ .lY)(this.home, this.#number, (0,_report_comment_js__WEBPACK_IMPORTED_MODULE_1__/* .markerOf */ .we)(this.report.suites));
    }
}


/***/ })

};
