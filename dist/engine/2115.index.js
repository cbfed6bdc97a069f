export const id = 2115;
export const ids = [2115,9706];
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

/***/ 32721:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y3: () => (/* binding */ DEFER_MODES),
/* harmony export */   d$: () => (/* binding */ FAIL_ON),
/* harmony export */   zj: () => (/* binding */ DEFAULT_POLICY)
/* harmony export */ });
const DEFAULT_POLICY = { checks: {}, waivers: [], sections: {} };
const DEFER_MODES = ['none', 'uncertain', 'security'];
const FAIL_ON = ['fail', 'warn', 'never'];


/***/ }),

/***/ 4473:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $8: () => (/* binding */ runSuites),
/* harmony export */   pd: () => (/* binding */ levelsOf),
/* harmony export */   qe: () => (/* binding */ idMaker)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70370);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85009);
/* harmony import */ var _waivers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69706);





const MAX_DETAILS = 2000;
const MAX_ID = 100;
/** Finds each suite's subjects and runs every enabled check on each. One failure never stops the rest. */
async function runSuites(runs, context, options) {
    const report = {
        schema_version: 1,
        status: 'pass',
        pr_number: options.origin?.pr_number ?? null,
        head_sha: options.origin?.head_sha ?? null,
        needs_agent: false,
        commit_url: options.origin?.commit_url,
        suites: runs.map(({ suite }) => suite.name),
        levels: {},
        incomplete: [],
        packages: [],
        subjects: [],
    };
    const incomplete = new Set();
    const nextId = idMaker();
    for (const run of runs) {
        const { suite } = run;
        const levels = levelsOf(run, context);
        Object.assign(report.levels, levels);
        const checks = suite.checks.filter((check) => levels[check.kind] !== 'off');
        let candidates;
        try {
            candidates = await suite.discover(context, run.options);
        }
        catch (error) {
            if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb && runs.length === 1)
                throw error;
            incomplete.add(`The ${suite.name} suite could not run: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
            continue;
        }
        let done = 0;
        const checked = await (0,p_limit__WEBPACK_IMPORTED_MODULE_4__/* ["default"] */ .A)(suite.concurrency ?? 8).map(candidates, async (candidate) => {
            const target = candidate.open();
            const cells = await Promise.all(checks.map(async (check) => {
                const outcome = await outcomeOf(check, target, context, incomplete);
                const waivers = context.policy.waivers.filter((waiver) => waiver.advisory === undefined && (0,_waivers_js__WEBPACK_IMPORTED_MODULE_3__/* .covers */ .hU)(waiver, candidate, check.kind));
                return [check.kind, cellOf((0,_waivers_js__WEBPACK_IMPORTED_MODULE_3__/* .waive */ .T9)(outcome, waivers, context.now), check, options.defer)];
            }));
            const identity = await candidate.identify?.(target);
            context.log.progress(suite.title, ++done, candidates.length);
            return { name: candidate.name, identity, checks: Object.fromEntries(cells) };
        });
        for (const { name, identity, checks } of checked) {
            const id = nextId(name);
            if (identity)
                report.packages.push({ id, name, ...identity, needs_agent: false, checks });
            else
                report.subjects.push({ suite: suite.name, id, name, checks });
        }
    }
    return (0,_status_js__WEBPACK_IMPORTED_MODULE_2__/* .withTotals */ .YC)({ ...report, incomplete: [...incomplete].sort(_text_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6) });
}
function levelsOf({ suite, only }, { policy }) {
    const levelOf = ({ kind, level: fallback }) => {
        const level = policy.checks[kind] ?? fallback;
        if (only)
            return !only.includes(kind) ? 'off' : level === 'off' ? 'block' : level;
        return suite.levelOf?.(kind, level, policy) ?? level;
    };
    return Object.fromEntries(suite.checks.map((check) => [check.kind, levelOf(check)]));
}
/** Makes ids that are safe in a placeholder and unique in a report. */
function idMaker() {
    const taken = new Set();
    const lastSuffix = new Map();
    return (name) => {
        const stem = name
            .replace(/^@/, '')
            .replace(/[^\w.-]+/g, '-')
            .slice(-MAX_ID) || 'subject';
        let id = stem;
        while (taken.has(id)) {
            lastSuffix.set(stem, (lastSuffix.get(stem) ?? 1) + 1);
            id = `${stem}-${lastSuffix.get(stem)}`;
        }
        taken.add(id);
        return id;
    };
}
async function outcomeOf(check, target, context, incomplete) {
    const noteOutage = ({ essential, service }) => {
        if (essential)
            incomplete.add(`No answer from ${service}. Run the check again later.`);
    };
    try {
        const outcome = await check.run(target);
        if (!outcome.outage)
            return outcome;
        noteOutage(outcome.outage);
        return {
            ...outcome,
            details: `${outcome.details} Not checked in full: ${outcome.outage.message}.`,
            unavailable: true,
        };
    }
    catch (error) {
        if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotApplicable */ .bQ)
            return { status: 'skipped', details: error.message };
        if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceUnavailable */ .Iq) {
            noteOutage(error);
            return { status: 'warn', details: `Not checked: ${error.message}.`, unavailable: true };
        }
        context.log.debug(error instanceof Error ? (error.stack ?? error.message) : String(error));
        const cause = error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb ? error.message : `internal error (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}).`;
        incomplete.add(`The ${check.kind} check could not finish: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(cause), MAX_DETAILS)}`);
        return { status: 'warn', details: `Not checked: ${cause}`, unavailable: true };
    }
}
function cellOf(outcome, check, defer) {
    const status = outcome.unavailable && outcome.status === 'pass' ? 'warn' : outcome.status;
    const details = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(outcome.details), MAX_DETAILS);
    const findings = (outcome.findings ?? []).map(withValidPosition);
    const wanted = defer === 'security' && check.agent?.always ? true : defer !== 'none' && outcome.uncertain;
    if (wanted && check.agent && status !== 'skipped' && !outcome.final && !outcome.unavailable) {
        return {
            status: 'needs_agent',
            details,
            provisional: { status, details },
            findings,
            evidence: outcome.evidence,
        };
    }
    return {
        status,
        details,
        unavailable: outcome.unavailable || undefined,
        always_blocks: outcome.alwaysBlocks || undefined,
        waived: outcome.waived,
        findings,
    };
}
// SARIF consumers and GitHub's annotations reject a position below 1.
function withValidPosition(finding) {
    if (finding.line === undefined && finding.column === undefined)
        return finding;
    const line = finding.line !== undefined && finding.line >= 1 ? finding.line : undefined;
    const column = line !== undefined && finding.column !== undefined && finding.column >= 1 ? finding.column : undefined;
    return { ...finding, line, column };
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


/***/ }),

/***/ 62989:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GS: () => (/* binding */ fill),
/* harmony export */   PK: () => (/* binding */ deferredCells),
/* harmony export */   ge: () => (/* binding */ MAX_VERDICT_DETAILS),
/* harmony export */   sl: () => (/* binding */ cellKey),
/* harmony export */   yJ: () => (/* binding */ acceptedVerdicts)
/* harmony export */ });
/* harmony import */ var _core_model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44146);
/* harmony import */ var _core_status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85009);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);



const MAX_VERDICT_DETAILS = 600;
function deferredCells(report) {
    return (0,_core_model_js__WEBPACK_IMPORTED_MODULE_2__/* .allSubjects */ .B)(report).flatMap((subject) => Object.entries(subject.checks)
        .filter(([, cell]) => cell.status === 'needs_agent')
        .map(([kind, cell]) => ({ subject, kind, cell })));
}
function cellKey(subject, kind) {
    return `${subject}:${kind}`;
}
/** The verdicts that count, by `cellKey`, and a warning for each of the others. */
function acceptedVerdicts(report, verdicts) {
    const open = new Set(deferredCells(report).map(({ subject, kind }) => cellKey(subject.id, kind)));
    const accepted = new Map();
    const warnings = [];
    for (const { subject, kind, status, details } of verdicts) {
        const key = cellKey(subject, kind);
        const earlier = accepted.get(key);
        if (!open.has(key)) {
            warnings.push(`Ignored the verdict for ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(key), 200)}: no such cell was deferred.`);
        }
        else if (!earlier || _core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .RANK */ .Vz[status] >= _core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .RANK */ .Vz[earlier.status]) {
            // Of two verdicts for one cell the stricter holds, so a later one cannot wash out a failure.
            accepted.set(key, { subject, kind, status, details: (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(details), MAX_VERDICT_DETAILS) });
        }
    }
    return { accepted, warnings };
}
/** Settles every deferred cell, by its verdict or else provisionally. Nothing else can change. */
function fill(report, verdicts) {
    const { accepted, warnings } = acceptedVerdicts(report, verdicts);
    const settleAll = (entry) => ({
        ...entry,
        checks: Object.fromEntries(Object.entries(entry.checks).map(([kind, cell]) => [
            kind,
            settle(cell, accepted.get(cellKey(entry.id, kind))),
        ])),
    });
    const settled = {
        ...report,
        packages: report.packages.map(settleAll),
        subjects: report.subjects.map(settleAll),
    };
    return { report: (0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .withTotals */ .YC)(settled), warnings };
}
function settle(cell, verdict) {
    if (cell.status !== 'needs_agent')
        return cell;
    const provisional = (0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .readingOf */ .MU)(cell);
    const kept = { provisional, findings: cell.findings };
    if (!verdict)
        return { ...provisional, reviewed_by: 'nobody', ...kept };
    const { details } = verdict;
    if (provisional.status === 'fail' && _core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .RANK */ .Vz[verdict.status] === 0) {
        const both = `Code and the agent disagree. Code: ${provisional.details} Agent (${verdict.status}): ${details}`;
        return { status: 'warn', details: both, reviewed_by: 'agent', ...kept };
    }
    return { status: verdict.status, details, reviewed_by: 'agent', ...kept };
}


/***/ }),

/***/ 14480:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ toResults)
/* harmony export */ });
/* harmony import */ var _report_comment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60236);
/* harmony import */ var _fill_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62989);


// gh-aw's `add-comment` rejects more than 50 links, 10 mentions or 65,000 characters. What is left
// below those limits is for the agent's own words and the footer.
const MAX_LINKS = 35;
const MAX_MENTIONS = 8;
const MAX_LENGTH = 60_000;
const ROOM_PER_VERDICT = 150;
/** Adds `rendered_comment`, in a form that an agent can fill in and post through `add-comment`. */
function toResults(report, catalog) {
    const limit = Math.max(MAX_LENGTH / 2, MAX_LENGTH - (0,_fill_js__WEBPACK_IMPORTED_MODULE_1__/* .deferredCells */ .PK)(report).length * ROOM_PER_VERDICT);
    return { ...report, rendered_comment: withinSafeOutputLimits((0,_report_comment_js__WEBPACK_IMPORTED_MODULE_0__/* .renderComment */ .wQ)(report, catalog, { limit })) };
}
// The worst subjects come first in the comment, so theirs are the links that stay.
function withinSafeOutputLimits(comment) {
    const lastLine = comment.lastIndexOf('\nChecked at commit ');
    const [body, footer] = lastLine < 0 ? [comment, ''] : [comment.slice(0, lastLine), comment.slice(lastLine)];
    let [links, mentions] = [0, 0];
    const limited = body
        .replace(/\[((?:[^[\]\\\n]|\\.)*)\]\(https?:[^)\s]*\)|https?(?:&#8203;)?:\/\//gi, (whole, label) => (++links <= MAX_LINKS ? whole : (label ?? '')))
        .replace(/@(?:&#8203;)?/g, (whole) => (++mentions <= MAX_MENTIONS ? whole : '(at)'));
    return limited + footer;
}


/***/ }),

/***/ 60236:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Jt: () => (/* binding */ SUMMARY_LIMIT),
  we: () => (/* binding */ markerOf),
  wQ: () => (/* binding */ renderComment),
  y1: () => (/* binding */ reportKey)
});

// UNUSED EXPORTS: COMMENT_LIMIT, summaryLine

// EXTERNAL MODULE: ./src/core/model.ts
var model = __webpack_require__(44146);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/status.ts
var core_status = __webpack_require__(85009);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/report/sections.ts
var report_sections = __webpack_require__(43844);
;// CONCATENATED MODULE: ./src/report/comment-section.ts






/** In a longer table the rows that passed are folded away. */
const MAX_OPEN_ROWS = 15;
/** A longer table pushes the details off the screen, so the first failures are said above it. */
const MAX_GLANCE_ROWS = 5;
const MAX_SKIP_REASONS = 12;
const SEVERITY_ICONS = { error: '❌', warning: '⚠️', note: 'Note:' };
const isDeferred = (cell) => cell.status === 'needs_agent';
const isWaived = (cell) => cell.waived !== undefined;
const isNotable = (cell) => (0,report_sections/* needsAttention */.e_)(cell) || isDeferred(cell) || isWaived(cell);
/** One suite's blocks of Markdown: the table, then a `<details>` per subject. */
function renderSection(section, detail) {
    const { rows, suite } = section;
    const notable = rows.filter((row) => Object.values(row.checks).some(isNotable));
    const quiet = rows.filter((row) => !Object.values(row.checks).some(isNotable));
    const indirect = quiet.filter((row) => row.indirect);
    const direct = quiet.filter((row) => !row.indirect);
    const isFolded = detail.passing === 'count' || notable.length + direct.length > MAX_OPEN_ROWS;
    const shown = [...notable, ...(isFolded ? [] : direct)].slice(0, detail.subjects);
    const blocksOf = (some) => some.length === 0
        ? []
        : [renderTable(section, some), ...some.map((row) => renderSubject(section, row, detail))];
    const blocks = [
        rows.length > 1 ? tally(section) : '',
        shown.length > MAX_GLANCE_ROWS ? firstFailures(section) : '',
        ...blocksOf(shown),
    ];
    if (rows.some((row) => row.reported_by_fork))
        blocks.unshift("_Reported by the fork's own run, and not checked again._");
    if (notable.length > shown.length) {
        blocks.push(`Not shown: ${(0,core_text/* plural */.LS)(notable.length - shown.length, `more ${suite.noun}`)}, none worse than those above.`);
    }
    if (isFolded && direct.length > 0) {
        const line = `✅ ${(0,core_text/* plural */.LS)(direct.length, suite.noun)} passed`;
        blocks.push(detail.passing === 'count'
            ? `${line}.`
            : (0,markdown/* details */.zH)(line, blocksOf(direct).filter(Boolean).join('\n\n'), false));
    }
    if (indirect.length > 0) {
        const names = (0,core_text/* listSome */.XT)(indirect.map((row) => (0,markdown/* code */.aY)((0,core_text/* truncate */.xv)(row.name, 80))), 10);
        blocks.push(`✅ ${(0,core_text/* plural */.LS)(indirect.length, `indirect ${suite.noun}`)} passed: ${names}.`);
    }
    return [...blocks, skippedNote(section, detail.passing === 'all' ? indirect : rows)];
}
function tally({ rows, suite }) {
    const counts = Object.entries({ fail: 'failed', warn: 'with warnings', pass: 'passed' })
        .map(([status, word]) => [rows.filter((row) => (0,core_status/* statusOf */.c2)(row.checks) === status).length, word])
        .filter(([count]) => count > 0);
    return `**${(0,core_text/* plural */.LS)(rows.length, suite.noun)}:** ${counts.map((entry) => entry.join(' ')).join(', ')}.`;
}
function firstFailures({ rows, columns }) {
    return rows
        .slice(0, MAX_GLANCE_ROWS)
        .flatMap((row) => {
        const failed = (0,report_sections/* cellsOf */.nc)(row, columns).find(({ cell }) => cell.status === 'fail');
        return failed
            ? [
                `- ❌ ${(0,markdown/* code */.aY)((0,core_text/* truncate */.xv)(row.name, 120))}, ${(0,markdown/* prose */.CS)(failed.column.label)}: ${(0,markdown/* prose */.CS)((0,core_text/* truncate */.xv)(failed.cell.details, 160))}`,
            ]
            : [];
    })
        .join('\n');
}
function renderTable({ suite, columns }, rows) {
    const isPackages = suite.name === model/* PACKAGE_SUITE */.M;
    const lead = isPackages
        ? ['Package', 'Type', 'Old→New']
        : [suite.noun.replace(/^./, (char) => char.toUpperCase())];
    const cells = rows.map((row) => [
        (0,markdown/* prose */.CS)((0,core_text/* truncate */.xv)(row.name, 120)),
        ...(isPackages ? [typeOf(row), (0,markdown/* prose */.CS)((0,core_text/* truncate */.xv)((0,report_sections/* versionsOf */.x4)(row), 60))] : []),
        ...columns.map((column) => {
            const cell = (0,report_sections/* cellsOf */.nc)(row, [column])[0]?.cell;
            if (cell && isDeferred(cell))
                return `{{CHECK_CELL:${row.id}:${column.kind}}}`;
            return (0,report_sections/* iconOf */.ZG)(cell ? (0,core_status/* readingOf */.MU)(cell).status : 'skipped', column);
        }),
    ]);
    return (0,markdown/* table */.tp)([...lead, ...columns.map((column) => `<sub>${(0,markdown/* prose */.CS)(column.column ?? column.label)}</sub>`)], cells, lead.length);
}
function typeOf(row) {
    return `${row.indirect ? 'indirect ' : ''}${row.old_version ? 'bump' : 'new'}`;
}
function renderSubject({ suite, columns }, row, detail) {
    const cells = (0,report_sections/* cellsOf */.nc)(row, columns).filter(({ cell }) => detail.passing === 'all' || isNotable(cell));
    if (cells.length === 0)
        return '';
    const title = suite.name === model/* PACKAGE_SUITE */.M ? `📦 ${row.name}: ${(0,report_sections/* versionsOf */.x4)(row)}` : row.name;
    const via = row.via?.length ? ` (through ${(0,markdown/* escapeHtml */.ZD)((0,core_text/* truncate */.xv)((0,core_text/* listSome */.XT)(row.via, 3), 200))})` : '';
    const waived = cells.some(({ cell }) => isWaived(cell)) ? ' (waived in part)' : '';
    const bulletsOf = (some) => some.flatMap(({ column, cell }) => bulletOf(row, column, cell, detail)).join('\n');
    const summary = `<strong>${(0,markdown/* escapeHtml */.ZD)((0,core_text/* truncate */.xv)(title, 200))}</strong>${via}${waived}`;
    if ((0,core_status/* statusOf */.c2)(row.checks) === 'pass')
        return (0,markdown/* details */.zH)(summary, bulletsOf(cells), false);
    // An open block shows only what needs a look.
    const quiet = cells.filter(({ cell }) => !isNotable(cell));
    const rest = quiet.length > 0 ? `\n\n${(0,markdown/* details */.zH)((0,core_text/* plural */.LS)(quiet.length, 'other check'), bulletsOf(quiet), false)}` : '';
    return (0,markdown/* details */.zH)(summary, bulletsOf(cells.filter(({ cell }) => isNotable(cell))) + rest, true);
}
function bulletOf(row, column, cell, detail) {
    const label = `- **${(0,markdown/* prose */.CS)(column.label)}**:`;
    if (isDeferred(cell))
        return [
            `${label} {{CHECK_DETAIL:${row.id}:${column.kind}}}`,
            ...findingLines(cell.findings, detail.findings),
        ];
    // A lone finding that the details already state adds only its remedy and its place.
    const [lone] = cell.findings.filter((finding) => cell.findings.length === 1 && (0,report_sections/* repeats */.D_)(finding, cell));
    const reviewer = cell.reviewed_by &&
        { agent: '_(agent review)_', nobody: '_(not reviewed by an agent)_' }[cell.reviewed_by];
    const line = [
        label,
        (0,report_sections/* iconOf */.ZG)((0,core_status/* readingOf */.MU)(cell).status, column),
        ...(lone ? withFinding(cell.details, lone) : [(0,markdown/* prose */.CS)(cell.details)]),
        reviewer,
    ];
    return [line.filter(Boolean).join(' '), ...findingLines(lone ? [] : cell.findings, detail.findings)];
}
function withFinding(text, finding) {
    const place = (0,core_text/* truncate */.xv)((0,report_sections/* placeOf */.$t)(finding), 200);
    const reference = place ? (0,markdown/* link */.nf)((0,markdown/* code */.aY)(place), finding.url) : finding.url ? (0,markdown/* link */.nf)('Details', finding.url) : '';
    const remedy = (0,markdown/* prose */.CS)((0,core_text/* truncate */.xv)(finding.remedy ?? '', 700));
    const isCited = place !== '' && text.includes(`\`${place}\``);
    if (!isCited)
        return [(0,markdown/* prose */.CS)(text), remedy, reference];
    return finding.url
        ? [(0,markdown/* prose */.CS)(text.replace(` See \`${place}\`.`, '')), remedy, reference]
        : [(0,markdown/* prose */.CS)(text), remedy];
}
function findingLines(findings, limit) {
    const lines = (0,report_sections/* bySeverity */.Np)(findings)
        .slice(0, limit)
        .map((finding, index, all) => findingLine(finding.snippet === all[index - 1]?.snippet ? { ...finding, snippet: undefined } : finding));
    if (findings.length > limit)
        lines.push(`and ${(0,core_text/* plural */.LS)(findings.length - limit, 'more finding')}`);
    return lines.map((line) => `  - ${line}`);
}
/** Why checks were skipped, for rows whose own details are not shown. */
function skippedNote({ suite, columns }, rows) {
    const skipped = rows
        .flatMap((row) => (0,report_sections/* cellsOf */.nc)(row, columns))
        .filter(({ cell }) => cell.status === 'skipped');
    const reasons = [
        ...(0,collections/* groupBy */.$z)(skipped, ({ column, cell }) => `**${(0,markdown/* prose */.CS)(column.label)}**: ${(0,markdown/* prose */.CS)((0,core_text/* truncate */.xv)(cell.details, 200))}`),
    ]
        .sort(([, a], [, b]) => b.length - a.length)
        .slice(0, MAX_SKIP_REASONS)
        .map(([reason, cells]) => `- ${reason} (${(0,core_text/* plural */.LS)(cells.length, suite.noun)})`);
    return reasons.length === 0
        ? ''
        : (0,markdown/* details */.zH)(`${(0,core_text/* plural */.LS)(skipped.length, 'check')} skipped`, reasons.join('\n'), false);
}
function findingLine(finding) {
    const place = finding.path === undefined ? '' : (0,markdown/* link */.nf)((0,markdown/* code */.aY)((0,core_text/* truncate */.xv)((0,report_sections/* placeOf */.$t)(finding), 200)), finding.url);
    return [
        SEVERITY_ICONS[finding.severity],
        place,
        (0,markdown/* prose */.CS)((0,core_text/* truncate */.xv)([finding.message, finding.remedy].filter(Boolean).join(' '), 700)),
        finding.snippet ? (0,markdown/* code */.aY)((0,core_text/* truncate */.xv)(finding.snippet, 200)) : '',
        `<sub>${(0,markdown/* link */.nf)((0,markdown/* prose */.CS)((0,core_text/* truncate */.xv)(finding.rule, 80)), place ? undefined : finding.url)}</sub>`,
    ]
        .filter(Boolean)
        .join(' ');
}

;// CONCATENATED MODULE: ./src/report/comment.ts





/** GitHub refuses more than 65,536 characters. The rest is a margin for how it counts them. */
const COMMENT_LIMIT = 60_000;
/** A step's summary may hold 1 MiB, and a character takes up to three bytes. */
const SUMMARY_LIMIT = 340_000;
const MAX_REASONS = 10;
// Each step gives up the least useful text that is left.
const DETAIL_STEPS = [
    { passing: 'all', findings: 25, subjects: Infinity },
    { passing: 'rows', findings: 25, subjects: Infinity },
    { passing: 'count', findings: 10, subjects: Infinity },
    ...[Infinity, 400, 200, 150, 100, 70, 50, 35, 20, 10, 5, 1, 0].map((subjects) => ({
        passing: 'count',
        findings: 3,
        subjects,
    })),
];
/** Names the comment and the artifact of a step, so that two steps never overwrite each other. */
function reportKey(suites) {
    if (suites.includes(model/* PACKAGE_SUITE */.M))
        return model/* PACKAGE_SUITE */.M;
    return suites
        .toSorted()
        .join('-')
        .replace(/[^a-z-]/g, '');
}
function markerOf(suites) {
    return `<!-- ${reportKey(suites)}-check -->`;
}
function summaryLine(report) {
    if (report.status !== 'pass')
        return '⚠️ Some checks require attention — see the details below.';
    return `All ${reportKey(report.suites).replaceAll('-', ', ')} checks passed. ✅`;
}
/** The comment. Deferred cells appear as placeholders, so fill them first for one that people read. */
function renderComment(report, catalog, options = {}) {
    const { limit = COMMENT_LIMIT, reserved = 0, overflow = 'the job summary' } = options;
    const sections = (0,report_sections/* sectionsOf */.Ks)(report, catalog);
    let text = '';
    for (const [step, detail] of DETAIL_STEPS.entries()) {
        const shortened = step > 0 ? `This report was shortened to fit. See ${overflow} for the rest.` : '';
        const blocks = [
            ...opening(report, sections),
            ...sections.flatMap((section) => [
                sections.length > 1 ? `### ${(0,markdown/* prose */.CS)(section.suite.title)}` : '',
                ...renderSection(section, detail),
            ]),
            shortened,
            commitLine(report),
        ];
        text = blocks.filter(Boolean).join('\n\n');
        if (text.length + reserved <= limit)
            break;
    }
    return text;
}
function opening(report, sections) {
    const key = reportKey(report.suites);
    const reasons = report.incomplete
        .slice(0, MAX_REASONS)
        .map((reason) => `> - Cause: ${(0,markdown/* prose */.CS)((0,core_text/* truncate */.xv)(reason, 500))}`);
    if (report.incomplete.length > MAX_REASONS)
        reasons.push(`> - and ${(0,core_text/* plural */.LS)(report.incomplete.length - MAX_REASONS, 'other')}`);
    const nothing = key === model/* PACKAGE_SUITE */.M ? 'No dependency changes are left to check.' : 'Nothing is left to check.';
    return [
        `${markerOf(report.suites)}\n## Check ${key.replaceAll('-', ', ')}`,
        report.needs_agent ? '{{SUMMARY}}' : summaryLine(report),
        reasons.length > 0 ? ['> **This run did not finish.**', ...reasons].join('\n') : '',
        sections.length === 0 && reasons.length === 0 ? nothing : '',
    ];
}
function commitLine({ head_sha: sha, commit_url: url }) {
    return sha ? `Checked at commit ${(0,markdown/* link */.nf)((0,markdown/* code */.aY)(sha.slice(0, 7)), url)}.` : '';
}


/***/ }),

/***/ 54285:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   ZD: () => (/* binding */ escapeHtml),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   zH: () => (/* binding */ details)
/* harmony export */ });
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);

// Everything that reaches a comment from outside passes through this file.
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const ZERO_WIDTH = '&#8203;';
const CODE_OR_ADDRESS = /`([^`]+)`|((?:\b[a-z]{3,6}:\/\/|www\.)[^\s`]*[^\s`.,;:)])/gi;
/** Text for an HTML element that Markdown does not enter, such as `<summary>`. */
function escapeHtml(text) {
    return defuse((0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text).replace(/[&<>]/g, (char) => ENTITIES[char] ?? char));
}
// GitHub finds mentions and references after it decodes entities, so only a break in the word stops them.
function defuse(html) {
    return (html
        .replace(/@|(?<!&)#(?=\d)|\bGH-(?=\d)/gi, `$&${ZERO_WIDTH}`)
        // Bare addresses would become links.
        .replace(/:(?=\/\/)|(?<=www)\./gi, `${ZERO_WIDTH}$&`)
        .replace(/[{}]/g, (brace) => `&#${brace.charCodeAt(0)};`));
}
function escapeInline(text) {
    const escaped = text
        .replace(/[&<>]/g, (char) => ENTITIES[char] ?? char)
        .replace(/[\\`*[\]|~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&');
    return defuse(escaped);
}
/** A code span. Content that could end one, or be mistaken for markup in the source, is escaped too. */
function code(text) {
    const content = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text);
    return /[`<@{}|[\]\\]|^$/.test(content) ? `<code>${escapeInline(content)}</code>` : `\`${content}\``;
}
/** One line of plain text. Backticked parts and addresses become code; nothing becomes a link. */
function prose(text) {
    const line = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text);
    let result = '';
    let end = 0;
    for (const match of line.matchAll(CODE_OR_ADDRESS)) {
        // Two spans that touch would read as one with a doubled fence.
        const between = line.slice(end, match.index) || (end > 0 ? ' ' : '');
        result += escapeInline(between) + code(match[1] ?? match[2] ?? '');
        end = match.index + match[0].length;
    }
    return result + escapeInline(line.slice(end));
}
/** `label` is Markdown already. An address that is not http(s) gives the label alone. */
function link(label, url) {
    if (!url || !/^https?:\/\//i.test(url) || !URL.canParse(url))
        return label;
    const address = new URL(url);
    address.username = address.password = '';
    const encode = (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`;
    return `[${label}](${address.href.replace(/[()[\]{}<>|`@\\ "']/g, encode)})`;
}
function table(headings, rows, firstCentred) {
    const alignment = headings.map((_, index) => (index >= firstCentred ? ':-:' : '---'));
    return [headings, alignment, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
function details(summaryHtml, body, open) {
    return `<details${open ? ' open' : ''}>\n<summary>${summaryHtml}</summary>\n\n${body}\n\n</details>`;
}


/***/ }),

/***/ 53300:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ problemsOf)
/* harmony export */ });
/* harmony import */ var _core_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44146);
/* harmony import */ var _core_status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85009);


/**
 * Every finding, and one for each cell that needs attention and has none. A finding inside a
 * dependency is moved to the line that declares the dependency, if that is known.
 */
function problemsOf(report) {
    return (0,_core_model_js__WEBPACK_IMPORTED_MODULE_1__/* .allSubjects */ .B)(report).flatMap((subject) => Object.entries(subject.checks).flatMap(([kind, cell]) => {
        const { status, details } = (0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .readingOf */ .MU)(cell);
        const findings = [...cell.findings];
        if (_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .RANK */ .Vz[status] > 0 && findings.every((finding) => finding.severity === 'note')) {
            findings.push({ rule: kind, severity: status === 'fail' ? 'error' : 'warning', message: details });
        }
        return findings.map((finding) => {
            const problem = { ...finding, subject: subject.name, kind, waived: cell.waived !== undefined };
            if (subject.path === undefined || (finding.path !== undefined && !finding.external))
                return problem;
            const origin = finding.path ? ` (${[finding.path, finding.line].filter(Boolean).join(':')})` : '';
            const message = `${subject.name}: ${finding.message}${origin}`;
            return {
                ...problem,
                message,
                path: subject.path,
                line: subject.line,
                column: undefined,
                snippet: undefined,
                external: false,
            };
        });
    }));
}


/***/ }),

/***/ 43844:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   D_: () => (/* binding */ repeats),
/* harmony export */   Ks: () => (/* binding */ sectionsOf),
/* harmony export */   Np: () => (/* binding */ bySeverity),
/* harmony export */   ZG: () => (/* binding */ iconOf),
/* harmony export */   e_: () => (/* binding */ needsAttention),
/* harmony export */   nc: () => (/* binding */ cellsOf),
/* harmony export */   x4: () => (/* binding */ versionsOf)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75478);
/* harmony import */ var _core_model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44146);
/* harmony import */ var _core_status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85009);



const ICONS = { pass: '✅', warn: '⚠️', fail: '❌', skipped: '—' };
const SEVERITY_ORDER = { error: 0, warning: 1, note: 2 };
/** Arranges a report for people: one section per suite that found subjects. */
function sectionsOf(report, catalog) {
    return [...(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)((0,_core_model_js__WEBPACK_IMPORTED_MODULE_2__/* .allSubjects */ .B)(report), (subject) => subject.suite)].map(([name, rows]) => {
        const suite = catalog.find((entry) => entry.name === name) ?? {
            name,
            title: name,
            noun: 'subject',
            checks: [],
        };
        const present = new Set(rows.flatMap((row) => Object.keys(row.checks)));
        const kinds = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...suite.checks.map((check) => check.kind), ...present]).filter((kind) => present.has(kind));
        return {
            suite,
            columns: kinds.map((kind) => suite.checks.find((check) => check.kind === kind) ?? { kind, label: kind }),
            rows: rows.toSorted((a, b) => _core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .RANK */ .Vz[(0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(b.checks)] - _core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .RANK */ .Vz[(0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(a.checks)]),
        };
    });
}
/** A row's cells with their columns, the worst first. */
function cellsOf(row, columns) {
    return columns
        .flatMap((column) => {
        const cell = Object.hasOwn(row.checks, column.kind) ? row.checks[column.kind] : undefined;
        return cell ? [{ column, cell }] : [];
    })
        .sort((a, b) => _core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .RANK */ .Vz[(0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .readingOf */ .MU)(b.cell).status] - _core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .RANK */ .Vz[(0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .readingOf */ .MU)(a.cell).status]);
}
function needsAttention(cell) {
    return _core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .RANK */ .Vz[(0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .readingOf */ .MU)(cell).status] > 0;
}
function iconOf(status, column = {}) {
    return status === 'pass' && column.baseline ? '☑️' : ICONS[status];
}
function versionsOf(row) {
    return [row.old_version, row.new_version].filter(Boolean).join(' → ');
}
function bySeverity(findings) {
    return findings.toSorted((a, b) => SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity]);
}
/** `path:line:column`, as far as they are known. */
function placeOf({ path, line, column }) {
    return path === undefined ? '' : [path, line, line && column].filter(Boolean).join(':');
}
/** Whether a finding only repeats the cell's line of detail. */
function repeats(finding, cell) {
    return cell.details.includes(finding.message) && !finding.snippet;
}


/***/ }),

/***/ 65655:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText)
/* harmony export */ });
/* harmony import */ var _core_status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85009);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43844);



const STYLES = { pass: 32, warn: 33, fail: 31, skipped: 2, bold: 1 };
const WORDS = { pass: 'pass', warn: 'warn', fail: 'FAIL', skipped: 'skip' };
const SEVERITY_STYLES = { error: 'fail', warning: 'warn', note: 'skipped' };
/** With more subjects than this, only what needs attention is listed. */
const MAX_FULL_SUBJECTS = 10;
function renderText(report, catalog, options) {
    const paint = (style, text) => (options.colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
    const sections = (0,_sections_js__WEBPACK_IMPORTED_MODULE_2__/* .sectionsOf */ .Ks)(report, catalog);
    const blocks = sections.flatMap((section) => {
        const isFull = options.verbose || section.rows.length <= MAX_FULL_SUBJECTS;
        const rows = section.rows.filter((row) => isFull || (0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(row.checks) !== 'pass');
        return [...rows.map((row) => subjectBlock(row, section.columns, isFull, paint)), tally(section, paint)];
    });
    blocks.push(...report.incomplete.map((reason) => `${paint('fail', 'Not finished:')} ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(reason)}`));
    return (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCommands */ .Df)(`${blocks.join('\n\n') || 'Nothing to check.'}\n`);
}
function subjectBlock(row, columns, isFull, paint) {
    const cells = (0,_sections_js__WEBPACK_IMPORTED_MODULE_2__/* .cellsOf */ .nc)(row, columns).filter(({ cell }) => isFull || (0,_sections_js__WEBPACK_IMPORTED_MODULE_2__/* .needsAttention */ .e_)(cell) || cell.waived);
    const width = Math.max(...cells.map(({ column }) => column.kind.length));
    const lines = cells.flatMap(({ column, cell }) => {
        const { status, details } = (0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .readingOf */ .MU)(cell);
        return [
            `  ${paint(status, WORDS[status])}  ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(column.kind).padEnd(width)}  ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(details)}`,
            ...cell.findings
                .flatMap((finding) => findingLines(finding, cell, paint))
                .map((line) => `        ${line}`),
        ];
    });
    return [paint('bold', (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(`${row.name} ${(0,_sections_js__WEBPACK_IMPORTED_MODULE_2__/* .versionsOf */ .x4)(row)}`)), ...lines].join('\n');
}
function findingLines(finding, cell, paint) {
    const isRepeat = (0,_sections_js__WEBPACK_IMPORTED_MODULE_2__/* .repeats */ .D_)(finding, cell);
    const headline = [
        (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)((0,_sections_js__WEBPACK_IMPORTED_MODULE_2__/* .placeOf */ .$t)(finding)),
        isRepeat
            ? ''
            : `${paint(SEVERITY_STYLES[finding.severity], finding.severity)} ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(finding.message)}`,
        paint('skipped', `[${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(finding.rule)}]`),
    ];
    const extras = [finding.snippet && `> ${finding.snippet}`, finding.remedy, finding.url].flatMap((text) => text ? [`  ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(text)}`] : []);
    return [headline.filter(Boolean).join(' '), ...extras];
}
function tally({ rows, suite }, paint) {
    const count = (status, word) => {
        const total = rows.filter((row) => (0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(row.checks) === status).length;
        return total > 0 ? paint(status, `${total} ${word}`) : `0 ${word}`;
    };
    return `${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(rows.length, suite.noun)}: ${count('fail', 'failed')}, ${count('warn', 'with warnings')}, ${count('pass', 'passed')}.`;
}


/***/ })

};
