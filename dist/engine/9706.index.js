export const id = 9706;
export const ids = [9706];
export const modules = {

/***/ 44146:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ allSubjects),
/* harmony export */   M: () => (/* binding */ PACKAGE_SUITE)
/* harmony export */ });
// The shapes in results.json. Their keys are public, hence the snake case.
/** The suite whose subjects are listed under `packages`. */
const PACKAGE_SUITE = 'requirements';
/** Packages and other subjects as one list. The cells are shared, not copied. */
function allSubjects(report) {
    return [...report.packages.map((entry) => ({ ...entry, suite: PACKAGE_SUITE })), ...report.subjects];
}


/***/ }),

/***/ 85009:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ outcomeOfFindings),
/* harmony export */   Eg: () => (/* binding */ compareFindings),
/* harmony export */   FO: () => (/* binding */ exitCodeOf),
/* harmony export */   MU: () => (/* binding */ readingOf),
/* harmony export */   Vz: () => (/* binding */ RANK),
/* harmony export */   YC: () => (/* binding */ withTotals),
/* harmony export */   Z_: () => (/* binding */ verdictOfFindings),
/* harmony export */   c2: () => (/* binding */ statusOf)
/* harmony export */ });
/* unused harmony export worst */
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44146);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);


const RANK = { skipped: 0, pass: 0, warn: 1, fail: 2 };
function worst(verdicts) {
    return verdicts.includes('fail') ? 'fail' : verdicts.includes('warn') ? 'warn' : 'pass';
}
/** A deferred cell counts as its provisional verdict, and as a warning if it has none. */
function readingOf(cell) {
    if (cell.status !== 'needs_agent')
        return { status: cell.status, details: cell.details };
    return cell.provisional ?? { status: 'warn', details: cell.details };
}
function statusOf(checks) {
    return worst(Object.values(checks).map((cell) => readingOf(cell).status));
}
function verdictOfFindings(findings) {
    if (findings.some((finding) => finding.severity === 'error'))
        return 'fail';
    return findings.some((finding) => finding.severity === 'warning') ? 'warn' : 'pass';
}
function compareFindings(a, b) {
    return ((0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.path ?? '', b.path ?? '') ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (a.column ?? 0) - (b.column ?? 0) ||
        (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.rule, b.rule) ||
        (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.message, b.message));
}
/** The usual judgement of a linting check: the worst finding decides, and the details count them. */
function outcomeOfFindings(findings, cleanDetails) {
    const counts = ['error', 'warning']
        .map((severity) => [findings.filter((finding) => finding.severity === severity).length, severity])
        .filter(([count]) => count > 0)
        .map(([count, severity]) => (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(count, severity));
    return {
        status: verdictOfFindings(findings),
        details: counts.length > 0 ? `${counts.join(' and ')}.` : cleanDetails,
        findings: findings.toSorted(compareFindings),
    };
}
/** Derives `status` and `needs_agent` from the cells. */
function withTotals(report) {
    const isOpen = ({ checks }) => Object.values(checks).some((cell) => cell.status === 'needs_agent');
    const subjects = (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .allSubjects */ .B)(report);
    const floor = report.incomplete.length > 0 ? 'warn' : 'pass';
    return {
        ...report,
        status: worst([floor, ...subjects.map((subject) => statusOf(subject.checks))]),
        needs_agent: subjects.some(isOpen),
        packages: report.packages.map((entry) => ({ ...entry, needs_agent: isOpen(entry) })),
    };
}
/** The one place that decides whether a run fails. */
function exitCodeOf(report, failOn) {
    if (failOn === 'never')
        return 0;
    if (report.incomplete.length > 0)
        return 2;
    const blocks = ([kind, cell]) => (cell.always_blocks === true || (report.levels[kind] ?? 'block') === 'block') &&
        RANK[readingOf(cell).status] >= RANK[failOn];
    return (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .allSubjects */ .B)(report).some((subject) => Object.entries(subject.checks).some(blocks)) ? 1 : 0;
}


/***/ }),

/***/ 69706:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Oz: () => (/* binding */ isCurrent),
/* harmony export */   T9: () => (/* binding */ waive),
/* harmony export */   hU: () => (/* binding */ covers),
/* harmony export */   kr: () => (/* binding */ describeWaiver)
/* harmony export */ });
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85009);

function isCurrent(waiver, now) {
    return waiver.until === undefined || now.toISOString().slice(0, 10) <= waiver.until;
}
function describeWaiver(waiver) {
    return `Waived${waiver.until ? ` until ${waiver.until}` : ''} (${waiver.reason})`;
}
/** Whether a waiver's subject, version and check cover this cell. */
function covers(waiver, candidate, kind) {
    if (waiver.check !== undefined && waiver.check !== kind)
        return false;
    if (waiver.subject === undefined)
        return true;
    return candidate.isNamed?.(waiver.subject, waiver.version) ?? waiver.subject === candidate.name;
}
/** Applies the waivers that cover a cell. Waived findings stay, as notes. */
function waive(outcome, waivers, now) {
    if (_status_js__WEBPACK_IMPORTED_MODULE_0__/* .RANK */ .Vz[outcome.status] === 0 || outcome.unavailable)
        return outcome;
    const problems = (outcome.findings ?? []).filter((finding) => finding.severity !== 'note');
    const relevant = waivers.filter(({ rule }) => rule === undefined || problems.some((found) => found.rule === rule));
    const current = relevant.filter((waiver) => isCurrent(waiver, now));
    const whole = current.find((waiver) => waiver.rule === undefined);
    const used = whole ?? current[0];
    if (!used) {
        const lapsed = relevant[0];
        return lapsed
            ? { ...outcome, details: `${outcome.details} Its waiver ended on ${lapsed.until}.` }
            : outcome;
    }
    const findings = (outcome.findings ?? []).map((finding) => {
        const waiver = whole ?? current.find(({ rule }) => rule === finding.rule);
        if (!waiver || finding.severity === 'note')
            return finding;
        return { ...finding, severity: 'note', message: `${describeWaiver(waiver)}: ${finding.message}` };
    });
    const status = (0,_status_js__WEBPACK_IMPORTED_MODULE_0__/* .verdictOfFindings */ .Z_)(findings);
    if (status !== 'pass')
        return { ...outcome, status, findings };
    return {
        status,
        details: `${describeWaiver(used)}: ${outcome.details}`,
        findings,
        final: true,
        waived: { status: outcome.status, reason: used.reason, until: used.until },
    };
}


/***/ })

};
