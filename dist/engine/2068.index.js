export const id = 2068;
export const ids = [2068,8480];
export const modules = {

/***/ 78480:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ silentLogger),
/* harmony export */   t: () => (/* binding */ perRun)
/* harmony export */ });
const silentLogger = { debug() { }, info() { }, warning() { }, progress() { } };
/** Gives each run one instance of a service, made on first use. */
function perRun(create) {
    const instances = new WeakMap();
    return (context) => {
        if (!instances.has(context))
            instances.set(context, create(context));
        return instances.get(context);
    };
}


/***/ }),

/***/ 44146:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ outcomeOfFindings),
/* harmony export */   Eg: () => (/* binding */ compareFindings),
/* harmony export */   FO: () => (/* binding */ exitCodeOf),
/* harmony export */   MU: () => (/* binding */ readingOf),
/* harmony export */   Np: () => (/* binding */ bySeverity),
/* harmony export */   QZ: () => (/* binding */ worst),
/* harmony export */   Vz: () => (/* binding */ RANK),
/* harmony export */   YC: () => (/* binding */ withTotals),
/* harmony export */   ZH: () => (/* binding */ mayBlock),
/* harmony export */   Z_: () => (/* binding */ verdictOfFindings),
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   f3: () => (/* binding */ SEVERITY_RANK),
/* harmony export */   qC: () => (/* binding */ wasNotChecked),
/* harmony export */   ut: () => (/* binding */ answerOf)
/* harmony export */ });
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44146);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);


const RANK = { skipped: 0, pass: 0, warn: 1, fail: 2 };
const SEVERITY_RANK = { note: 0, warning: 1, error: 2 };
function bySeverity(findings) {
    return findings.toSorted((a, b) => SEVERITY_RANK[b.severity] - SEVERITY_RANK[a.severity]);
}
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
function answerOf(checks) {
    const status = statusOf(checks);
    if (status !== 'warn')
        return status === 'fail' ? 'blocks' : 'pass';
    const onlyWaits = (cell) => {
        const problems = cell.findings.filter(({ severity }) => severity !== 'note');
        const isSettledByCode = !cell.unavailable && cell.reviewed_by !== 'agent';
        return isSettledByCode && problems.length > 0 && problems.every((finding) => finding.passes_with_time);
    };
    const warning = Object.values(checks).filter((cell) => readingOf(cell).status === 'warn');
    return warning.every(onlyWaits) ? 'wait' : 'review';
}
/** Whether the check could have looked and did not. */
function wasNotChecked({ unavailable, blind_spot }) {
    return unavailable === true || (blind_spot !== undefined && blind_spot !== 'unsupported');
}
/** Derives `status`, `needs_agent` and `all_clear` from the cells. */
function withTotals(report) {
    const isOpen = ({ checks }) => Object.values(checks).some((cell) => cell.status === 'needs_agent');
    const subjects = (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .allSubjects */ .B)(report);
    const floor = report.incomplete.length > 0 ? 'warn' : 'pass';
    const status = worst([floor, ...subjects.map((subject) => statusOf(subject.checks))]);
    const needsAgent = subjects.some(isOpen);
    const isWhole = !subjects.some(({ checks }) => Object.values(checks).some((cell) => wasNotChecked(cell) || cell.reviewed_by === 'nobody'));
    return {
        ...report,
        status,
        needs_agent: needsAgent,
        all_clear: report.packages.length > 0 && status === 'pass' && !needsAgent && isWhole,
        packages: report.packages.map((entry) => ({ ...entry, needs_agent: isOpen(entry) })),
    };
}
/** Whether this cell's verdict counts towards the exit code. */
function mayBlock({ levels }, kind, cell) {
    return cell.always_blocks === true || (levels[kind] ?? 'block') === 'block';
}
/** The one place that decides whether a run fails. */
function exitCodeOf(report, failOn) {
    if (failOn === 'never')
        return 0;
    if (report.incomplete.length > 0)
        return 2;
    const blocks = ([kind, cell]) => mayBlock(report, kind, cell) && RANK[readingOf(cell).status] >= RANK[failOn];
    return (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .allSubjects */ .B)(report).some((subject) => Object.entries(subject.checks).some(blocks)) ? 1 : 0;
}


/***/ }),

/***/ 69706:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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


/***/ }),

/***/ 60944:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W1: () => (/* binding */ DEFAULT_ECOSYSTEMS),
  SQ: () => (/* binding */ ECOSYSTEMS),
  Dq: () => (/* binding */ UNPREFIXED),
  K7: () => (/* binding */ listingOf),
  F9: () => (/* binding */ loadEcosystem)
});

;// CONCATENATED MODULE: ./src/ecosystems/npm/index.ts
const listing = {
    name: 'npm',
    purlType: 'npm',
    claims: /^@/,
    formats: [
        { tracks: /(^|\/)package\.json$/, load: () => Promise.all(/* import() */[__webpack_require__.e(4737), __webpack_require__.e(9379)]).then(__webpack_require__.bind(__webpack_require__, 49379)) },
        { tracks: /(^|\/)(package-lock|npm-shrinkwrap)\.json$/, load: () => __webpack_require__.e(/* import() */ 8150).then(__webpack_require__.bind(__webpack_require__, 78150)) },
        { tracks: /(^|\/)pnpm-lock\.yaml$/, load: () => Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(5715)]).then(__webpack_require__.bind(__webpack_require__, 55715)) },
        { tracks: /(^|\/)yarn\.lock$/, load: () => Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(6555)]).then(__webpack_require__.bind(__webpack_require__, 6555)) },
    ],
    usualNames: ['package.json', 'package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml', 'yarn.lock'],
    load: () => Promise.all(/* import() */[__webpack_require__.e(4737), __webpack_require__.e(2319)]).then(__webpack_require__.bind(__webpack_require__, 92319)),
};

;// CONCATENATED MODULE: ./src/ecosystems/python/index.ts
const REQUIREMENTS_TEXT = {
    tracks: /(^|\/)(requirements[^/]*|[^/]*requirements|[^/]*constraints[^/]*|requirements\/.*)\.txt$/,
    accepts: /./,
    includesFiles: true,
    load: () => Promise.all(/* import() */[__webpack_require__.e(2504), __webpack_require__.e(4207)]).then(__webpack_require__.bind(__webpack_require__, 54207)),
};
const python_listing = {
    name: 'pypi',
    purlType: 'pypi',
    formats: [
        { tracks: /(^|\/)pylock\.([^/]+\.)?toml$/, load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(3292), __webpack_require__.e(3859)]).then(__webpack_require__.bind(__webpack_require__, 93859)) },
        {
            tracks: /(^|\/)pyproject\.toml$/,
            accepts: /\.toml$/,
            includesFiles: true,
            load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(2504), __webpack_require__.e(5679)]).then(__webpack_require__.bind(__webpack_require__, 35679)),
        },
        { tracks: /(^|\/)uv\.lock$/, accepts: /\.py\.lock$/, load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(3292), __webpack_require__.e(7386)]).then(__webpack_require__.bind(__webpack_require__, 27386)) },
        { tracks: /(^|\/)poetry\.lock$/, load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(3292), __webpack_require__.e(316)]).then(__webpack_require__.bind(__webpack_require__, 80316)) },
        {
            accepts: /(^|\/)manifest\.json$/,
            readsManifests: true,
            load: () => Promise.all(/* import() */[__webpack_require__.e(2504), __webpack_require__.e(1793)]).then(__webpack_require__.bind(__webpack_require__, 91793)),
        },
        REQUIREMENTS_TEXT,
    ],
    usualNames: [
        'requirements.txt',
        'constraints.txt',
        'pyproject.toml',
        'uv.lock',
        'poetry.lock',
        'pylock.toml',
    ],
    included: { format: REQUIREMENTS_TEXT, names: /\.(txt|in|pip)$/ },
    load: () => Promise.all(/* import() */[__webpack_require__.e(2504), __webpack_require__.e(4608)]).then(__webpack_require__.bind(__webpack_require__, 14608)),
};

;// CONCATENATED MODULE: ./src/ecosystems/index.ts


const ECOSYSTEMS = [python_listing, listing];
/** Those that are read unless the policy lists others. */
const DEFAULT_ECOSYSTEMS = [python_listing.name, listing.name];
/** A package that is named with no prefix belongs to this one, unless another claims it. */
const UNPREFIXED = python_listing;
function listingOf(name) {
    return ECOSYSTEMS.find((listing) => listing.name === name);
}
async function loadEcosystem(listing) {
    return (await listing.load()).ecosystem;
}


/***/ })

};
