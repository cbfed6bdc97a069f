export const id = 2997;
export const ids = [2997];
export const modules = {

/***/ 76285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ baseContext),
  H: () => (/* binding */ comparedWithBase)
});

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(21916);
;// CONCATENATED MODULE: ./src/core/only-new.ts


/** A line that differs in more than this share of its characters is another line. */
const MAX_EDITED_SHARE = 0.4;
const MAX_COMPARED_CHARACTERS = 300;
/** Other lines' numbers and an action's ref may change while the fault stays the same. */
function kindOf({ rule, severity, path, message }) {
    return JSON.stringify([rule, severity, path, message.replace(/(?<=\bline |:)\d+\b|(?<=\w@)[\w.-]+/g, '')]);
}
function isEdited(before, after) {
    const [a = '', b = ''] = [before, after].map((line) => line.replace(/(?<=\w@)[\w.-]+(?:\s+#.*)?/, '').slice(0, MAX_COMPARED_CHARACTERS));
    return (0,mod/* distance */.Io)(a, b) <= MAX_EDITED_SHARE * Math.max(a.length, b.length);
}
/** Marks the findings that the base had too, wherever their lines moved. Each old finding excuses one. */
function markPreexisting(head, base) {
    const unclaimed = new Map();
    for (const finding of base.findings)
        (0,collections/* getOrCreate */.Ic)(unclaimed, kindOf(finding), () => []).push(base.lineOf(finding));
    const old = new Set();
    // Lines that are the same pair up first, so that a copy with one word changed is the new one.
    for (const matches of [(before, after) => before === after, isEdited]) {
        for (const finding of head.findings.filter((each) => !old.has(each))) {
            const [lines = [], line] = [unclaimed.get(kindOf(finding)), head.lineOf(finding)];
            const index = lines.findIndex((before) => matches(before, line));
            if (index < 0)
                continue;
            lines.splice(index, 1);
            old.add(finding);
        }
    }
    return head.findings.map((finding) => (old.has(finding) ? { ...finding, preexisting: true } : finding));
}

;// CONCATENATED MODULE: ./src/core/at-base.ts



async function linesOf(tree, findings, pathIn = (path) => path) {
    const paths = (0,collections/* unique */.Am)(findings.flatMap(({ path, line, external }) => (path && line && !external ? path : [])));
    const files = new Map();
    for (const path of paths) {
        const bytes = await tree.read(pathIn(path));
        files.set(path, new TextDecoder().decode(bytes ?? undefined).split(/\r\n?|\n/));
    }
    return ({ path, line = 0 }) => files.get(path)?.[line - 1]?.trim() ?? '';
}
/** For `only-new`: where a check objects, runs it on the base too, and marks what it found there. */
async function comparedWithBase(outcome, check, atBase, { policy, tree, change, log }) {
    const { findings = [] } = outcome;
    if (!policy.onlyNew || !change || findings.every(({ severity }) => severity === 'note'))
        return outcome;
    try {
        const target = await atBase();
        const before = target === undefined ? [] : ((await check.run(target)).findings ?? []);
        if (before.length === 0)
            return outcome;
        const renamed = new Map((await change.files()).map(({ path, previousPath }) => [path, previousPath]));
        const marked = markPreexisting({ findings, lineOf: await linesOf(tree, findings) }, { findings: before, lineOf: await linesOf(change.base, before, (path) => renamed.get(path) ?? path) });
        const count = marked.filter(({ preexisting, severity }) => preexisting && severity !== 'note').length;
        const details = `${outcome.details}${count > 0 ? ` The base had ${count} of these.` : ''}`;
        return { ...outcome, details, findings: marked };
    }
    catch (error) {
        // A base that cannot be judged excuses nothing.
        log.debug(`${check.label} could not run on the base: ${(0,errors/* messageOf */.bD)(error)}`);
        return outcome;
    }
}
/** The run as it would be on the base's files, with no change to review. */
function baseContext(context) {
    return context.change && { ...context, tree: context.change.base, change: undefined };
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

/***/ 83709:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qe: () => (/* binding */ idMaker),
  pd: () => (/* binding */ levelsOf),
  $8: () => (/* binding */ runSuites)
});

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/core/at-base.ts + 1 modules
var at_base = __webpack_require__(76285);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/model.ts
var model = __webpack_require__(44146);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/core/status.ts
var core_status = __webpack_require__(85009);
;// CONCATENATED MODULE: ./src/core/severities.ts

/** Applies the policy's `rules` and `only-new`, and the subject's own ceilings. The status follows the findings. */
function withSeverities(outcome, { rules = {}, onlyNew }, subject = {}) {
    function severityOf({ rule, severity, preexisting, set_by_policy: isSet }) {
        if (onlyNew && preexisting)
            return 'note';
        const chosen = (!isSet && Object.hasOwn(rules, rule) && rules[rule]) || severity;
        const ceiling = subject.ceilingOf?.(rule) ?? chosen;
        return core_status/* SEVERITY_RANK */.f3[ceiling] < core_status/* SEVERITY_RANK */.f3[chosen] ? ceiling : chosen;
    }
    const before = outcome.findings ?? [];
    if (before.every((finding) => severityOf(finding) === finding.severity))
        return outcome;
    const findings = before.map((finding) => ({ ...finding, severity: severityOf(finding) }));
    // A status that no finding explains is not theirs to lift, and neither is that of a check that could not look.
    const isUnexplained = core_status/* RANK */.Vz[outcome.status] > core_status/* RANK */.Vz[(0,core_status/* verdictOfFindings */.Z_)(before)];
    // A limit that the base was past too is old news, though the cell still counts as not fully checked.
    const isOldLimit = onlyNew && before.every(({ severity, preexisting }) => preexisting || severity === 'note');
    const couldNotLook = (outcome.unavailable || (outcome.blindSpot && !isOldLimit)) && core_status/* RANK */.Vz[outcome.status] > 0;
    const status = (0,core_status/* worst */.QZ)([
        (0,core_status/* verdictOfFindings */.Z_)(findings),
        isUnexplained ? outcome.status : couldNotLook ? 'warn' : 'pass',
    ]);
    if (status !== 'pass')
        return { ...outcome, status, findings };
    const noted = outcome.noted || core_status/* RANK */.Vz[outcome.status] > 0;
    return { ...outcome, status, findings, noted, uncertain: false };
}

// EXTERNAL MODULE: ./src/core/waivers.ts
var core_waivers = __webpack_require__(69706);
;// CONCATENATED MODULE: ./src/core/runner.ts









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
        all_clear: false,
        commit_url: options.origin?.commit_url,
        base: options.origin?.base ?? context.change?.baseName,
        unfold_checks: context.policy.unfoldChecks,
        suites: runs.map(({ suite }) => suite.name),
        levels: {},
        incomplete: [],
        packages: [],
        subjects: [],
    };
    const incomplete = new Set();
    const nextId = idMaker();
    if (context.policy.preset === undefined && report.suites.includes(model/* PACKAGE_SUITE */.M))
        context.log.info('No preset is chosen. `preset: recommended` blocks harmful code and keeps old facts as notes.');
    for (const run of runs) {
        const { suite } = run;
        const levels = levelsOf(run, context);
        Object.assign(report.levels, levels);
        const checks = suite.checks.filter((check) => levels[check.kind] !== 'off');
        let candidates;
        try {
            candidates = await suite.discover(context, run.options, options);
        }
        catch (error) {
            if (error instanceof errors/* UsageError */.eb && runs.length === 1)
                throw error;
            incomplete.add(`The ${suite.name} suite could not run: ${(0,errors/* messageOf */.bD)(error)}`);
            continue;
        }
        let done = 0;
        const checked = await (0,p_limit/* default */.A)(suite.concurrency ?? 8).map(candidates, async (candidate) => {
            const target = candidate.open();
            const atBase = (0,collections/* once */.Oo)(async () => candidate.openAtBase?.());
            const cells = await Promise.all(checks
                .filter((check) => check.appliesTo?.(target) ?? true)
                .map(async (check) => {
                const found = await outcomeOf(check, target, context, incomplete);
                const outcome = withSeverities(await (0,at_base/* comparedWithBase */.H)(found, check, atBase, context), context.policy, candidate);
                if (outcome.unavailable && levels[check.kind] === 'block' && context.policy.unfinished === 'fail')
                    incomplete.add(`The check ${check.label} did not finish, and the policy has \`unfinished: fail\`.`);
                const waivers = (0,core_waivers/* waiversFor */.xW)(context.policy.waivers, candidate, check.kind);
                return [check.kind, cellOf((0,core_waivers/* waive */.T9)(outcome, waivers, context.now), check, options.defer)];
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
    return (0,core_status/* withTotals */.YC)({ ...report, incomplete: [...incomplete].sort(core_text/* compareText */.n6) });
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
        if (error instanceof errors/* NotApplicable */.bQ)
            return { status: 'skipped', details: error.message, blindSpot: error.blindSpot, gist: error.gist };
        if (error instanceof errors/* ServiceUnavailable */.Iq) {
            noteOutage(error);
            return { status: 'warn', details: `Not checked: ${error.message}.`, unavailable: true };
        }
        context.log.debug(error instanceof Error ? (error.stack ?? error.message) : String(error));
        const cause = error instanceof errors/* UsageError */.eb ? error.message : `internal error (${(0,errors/* messageOf */.bD)(error)}).`;
        incomplete.add(`The ${check.kind} check could not finish: ${(0,core_text/* truncate */.xv)((0,core_text/* oneLine */.TN)(cause), MAX_DETAILS)}`);
        return { status: 'warn', details: `Not checked: ${cause}`, unavailable: true };
    }
}
function cellOf(outcome, check, defer) {
    const status = outcome.unavailable && outcome.status === 'pass' ? 'warn' : outcome.status;
    const details = (0,core_text/* truncate */.xv)((0,core_text/* oneLine */.TN)(outcome.details), MAX_DETAILS);
    const findings = (outcome.findings ?? []).map(withValidPosition);
    const wanted = defer === 'security' && check.agent?.always ? true : defer !== 'none' && outcome.uncertain;
    const hasEvidence = outcome.evidence?.length !== 0;
    if (wanted &&
        hasEvidence &&
        check.agent &&
        status !== 'skipped' &&
        !outcome.final &&
        !outcome.unavailable) {
        return {
            status: 'needs_agent',
            details,
            provisional: { status, details },
            blind_spot: outcome.blindSpot,
            noted: outcome.noted || undefined,
            gist: outcome.gist,
            findings,
            evidence: outcome.evidence,
        };
    }
    return {
        status,
        details,
        unavailable: outcome.unavailable || undefined,
        blind_spot: outcome.blindSpot,
        noted: (outcome.noted && status === 'pass') || undefined,
        gist: outcome.gist,
        echo: outcome.echo,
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
/* harmony export */   sG: () => (/* binding */ outcomeOf),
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
/** The worst findings make the details. With none, `clean` does. */
function outcomeOf(findings, clean) {
    const status = verdictOfFindings(findings);
    const worst = findings.filter(({ severity }) => severity === (status === 'fail' ? 'error' : 'warning'));
    const more = findings.filter(({ severity }) => severity !== 'note').length - 1;
    const details = worst[0] ? `${worst[0].message}${more > 0 ? ` (${more} more below.)` : ''}` : clean;
    return { status, details, findings };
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
/* harmony export */   kr: () => (/* binding */ describeWaiver),
/* harmony export */   xW: () => (/* binding */ waiversFor)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85009);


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
function liesIn(path, place) {
    return path !== undefined && (place === '.' || path === place || path.startsWith(`${place}/`));
}
/** The waivers that mean a cell, by its subject's name or by a path. */
function waiversFor(waivers, candidate, kind) {
    return waivers.flatMap((waiver) => {
        const { advisory, subject = '', version, check = kind } = waiver;
        if (advisory !== undefined)
            return [];
        if (covers(waiver, candidate, kind))
            return [waiver];
        if (check !== kind || version !== undefined)
            return [];
        const within = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(subject.replaceAll('\\', '/')).replace(/\/$/, '');
        if (!candidate.isNamed)
            return [liesIn(candidate.name, within) ? waiver : { ...waiver, within }];
        // A package may have the name of a folder, so there a folder must be written as one.
        const isPlace = within === candidate.declaredIn || /^\.\/|\/$/.test(subject);
        return isPlace && liesIn(candidate.declaredIn, within) ? [waiver] : [];
    });
}
function means({ rule, within }, finding) {
    const isPlaced = within === undefined || (!finding.external && liesIn(finding.path, within));
    return isPlaced && (rule === undefined || rule === finding.rule);
}
/** Applies the waivers that cover a cell. Waived findings stay, as notes. */
function waive(outcome, waivers, now) {
    if (_status_js__WEBPACK_IMPORTED_MODULE_1__/* .RANK */ .Vz[outcome.status] === 0 || outcome.unavailable)
        return outcome;
    const problems = (outcome.findings ?? []).filter((finding) => finding.severity !== 'note');
    const isWhole = ({ rule, within }) => rule === undefined && within === undefined;
    const relevant = waivers.filter((waiver) => (isWhole(waiver) || problems.some((found) => means(waiver, found))) &&
        (waiver.license === undefined ||
            outcome.licenses?.some((name) => name.toLowerCase() === waiver.license?.trim().toLowerCase())));
    const current = relevant.filter((waiver) => isCurrent(waiver, now));
    const whole = current.find(isWhole);
    const used = whole ?? current[0];
    if (!used) {
        const lapsed = relevant[0];
        return lapsed
            ? { ...outcome, details: `${outcome.details} Its waiver ended on ${lapsed.until}.` }
            : outcome;
    }
    const findings = (outcome.findings ?? []).map((finding) => {
        const waiver = whole ?? current.find((each) => means(each, finding));
        if (!waiver || finding.severity === 'note')
            return finding;
        return { ...finding, severity: 'note', message: `${describeWaiver(waiver)}: ${finding.message}` };
    });
    const { unforeseen } = outcome;
    if (unforeseen &&
        !current.some(({ license, version, rule }) => license ?? version ?? rule === unforeseen.rule))
        return {
            ...outcome,
            status: 'warn',
            details: unforeseen.message,
            findings: [unforeseen, ...findings.filter(({ rule }) => rule !== unforeseen.rule)],
        };
    const status = (0,_status_js__WEBPACK_IMPORTED_MODULE_1__/* .verdictOfFindings */ .Z_)(findings);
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

/***/ 53191:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   d7: () => (/* binding */ toPosix),
/* harmony export */   gZ: () => (/* binding */ MAX_FILE_BYTES),
/* harmony export */   jD: () => (/* binding */ folderTree),
/* harmony export */   wh: () => (/* binding */ readNamedFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72020);






/** GitHub serves no larger file, so every kind of tree shares this limit. */
const MAX_FILE_BYTES = 100 * 1024 * 1024;
const UNLISTED = new Set(['.git', 'node_modules']);
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);
function toPosix(path) {
    return path.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep).join('/');
}
function isInside(folder, path) {
    const route = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(folder, path);
    return route !== '..' && !route.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_2__.sep}`) && !(0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(route);
}
/** A folder on disk. A path or link that leads out of it reads as absent. */
function folderTree(folder) {
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder);
    const realRoot = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.realpath)(root));
    return {
        root,
        async read(path) {
            try {
                // Handing three short calls to the thread pool takes several times as long as making them.
                const real = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, path));
                const info = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(real);
                if (!isInside(await realRoot(), real) || !info.isFile())
                    return null;
                if (info.size > MAX_FILE_BYTES)
                    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${path} is larger than the limit of 100 MB.`);
                return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(real);
            }
            catch (error) {
                if (ABSENT.has((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) ?? ''))
                    return null;
                throw error;
            }
        },
        list: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(async () => (await walk(root, '')).sort(_core_text_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)),
    };
}
async function walk(root, prefix) {
    const entries = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, prefix), { withFileTypes: true });
    const nested = await Promise.all(entries
        .filter((entry) => !UNLISTED.has(entry.name))
        .map(async (entry) => entry.isDirectory() ? walk(root, `${prefix}${entry.name}/`) : [prefix + entry.name]));
    return nested.flat();
}
/** Reads a file that the user named. `role` says what it is for, as in "the policy file". */
async function readNamedFile(path, role, maxBytes = MAX_FILE_BYTES) {
    try {
        if ((await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(path)).size > maxBytes)
            throw new Error(`it is larger than the limit of ${maxBytes} bytes`);
        return await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(path);
    }
    catch (error) {
        const causes = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`Cannot read ${role} ${path}: ${causes[(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) ?? ''] ?? (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}.`);
    }
}


/***/ }),

/***/ 62989:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
    const kept = { provisional, blind_spot: cell.blind_spot, gist: cell.gist, findings: cell.findings };
    if (!verdict)
        return { ...provisional, reviewed_by: 'nobody', noted: cell.noted, ...kept };
    const { details } = verdict;
    if (provisional.status === 'fail' && _core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .RANK */ .Vz[verdict.status] === 0) {
        const both = `Code and the agent disagree. Code: ${provisional.details} Agent (${verdict.status}): ${details}`;
        return { status: 'warn', details: both, reviewed_by: 'agent', ...kept };
    }
    return { status: verdict.status, details, reviewed_by: 'agent', ...kept };
}


/***/ }),

/***/ 14480:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ toResults)
/* harmony export */ });
/* harmony import */ var _report_comment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78147);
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

/***/ 40304:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J8: () => (/* binding */ phraseOf),
/* harmony export */   Mh: () => (/* binding */ blindSpotsOf),
/* harmony export */   cZ: () => (/* binding */ causesOf)
/* harmony export */ });
/* harmony import */ var _core_status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85009);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43844);



const MAX_PHRASE = 160;
const BLIND_SPOTS = {
    offline: 'offline',
    private: 'private',
    limit: 'over a limit',
    unsupported: 'not possible here',
};
/** The worst first. What only follows from another cause is left out. */
function causesOf(row, columns) {
    const cells = (0,_sections_js__WEBPACK_IMPORTED_MODULE_2__/* .cellsOf */ .nc)(row, columns).filter(({ cell }) => _core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .RANK */ .Vz[(0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .readingOf */ .MU)(cell).status] > 0);
    const own = cells.filter(({ cell }) => !cell.echo);
    const isExplained = own.some(({ cell }) => !cell.unavailable && cell.status === cells.find((one) => one.cell.echo)?.cell.status);
    const echo = isExplained ? [] : cells.filter(({ cell }) => cell.echo).slice(0, 1);
    const causes = [...own, ...echo].flatMap(({ column, cell }) => findingsThatDecide(column, cell).map((finding) => ({ ...finding, check: column, cell })));
    return causes.sort((a, b) => weightOf(b) - weightOf(a));
}
function weightOf({ severity, rule, passes_with_time: passes, cell, check }) {
    const isHarm = rule === 'malware' ? 4 : check.baseline ? 3 : cell.unavailable ? 1 : 2;
    return _core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITY_RANK */ .f3[severity] * 10 + (passes ? 0 : isHarm);
}
function findingsThatDecide(column, cell) {
    const { status, details } = (0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .readingOf */ .MU)(cell);
    const problems = (0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .bySeverity */ .Np)(cell.findings).filter(({ severity }) => severity !== 'note');
    const whole = {
        rule: column.kind,
        severity: status === 'fail' ? 'error' : 'warning',
        message: details,
    };
    if (cell.reviewed_by === 'agent')
        return [
            { ...whole, message: `The agent: ${details}` },
            ...problems.map((found) => ({ ...found, severity: 'warning' })),
        ];
    if (problems.length === 0)
        return [whole];
    return cell.unavailable ? [...problems, { ...whole, severity: 'warning' }] : problems;
}
/** A cause in a few words, as the start of a sentence. */
function phraseOf({ gist, message }) {
    const words = gist?.replace(/^(is|was|were) /, '') ?? message.replace(/\.$/, '');
    return (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(words.replace(/^[a-z]/, (first) => first.toUpperCase()), MAX_PHRASE);
}
/** The checks that could have looked and were skipped, and why: "10 checks skipped (offline)". */
function blindSpotsOf(rows) {
    const cells = rows.flatMap(({ checks }) => Object.values(checks)).filter(_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .wasNotChecked */ .qC);
    const reasons = new Set(cells.map(({ blind_spot: spot }) => (spot ? BLIND_SPOTS[spot] : 'no answer')));
    return cells.length > 0 ? { count: cells.length, reasons: [...reasons].sort().join(', ') } : undefined;
}


/***/ }),

/***/ 78147:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Jt: () => (/* binding */ SUMMARY_LIMIT),
  we: () => (/* binding */ markerOf),
  wQ: () => (/* binding */ renderComment),
  y1: () => (/* binding */ reportKey)
});

// UNUSED EXPORTS: COMMENT_LIMIT

// EXTERNAL MODULE: ./src/core/model.ts
var model = __webpack_require__(44146);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/status.ts
var core_status = __webpack_require__(85009);
// EXTERNAL MODULE: ./src/report/causes.ts
var report_causes = __webpack_require__(40304);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/report/sections.ts
var report_sections = __webpack_require__(43844);
;// CONCATENATED MODULE: ./src/report/comment-answers.ts






const LABELS = { blocks: '❌ Blocks', review: '⚠️ Review', wait: '⏳ Wait', pass: '✅' };
/** More rows than this with one answer and one reason become a single row. */
const MAX_ALIKE_ROWS = 5;
const MAX_CLEAN_ROWS = 15;
const MAX_PHRASES = 2;
const MAX_CAUSES = 5;
/** The table that gives each package its answer, and under it the evidence for what is not a pass. */
function renderAnswers(report, section, detail) {
    const entries = section.rows.map((row) => entryOf(report, row, section));
    const notable = entries.filter(({ label }) => label !== LABELS.pass);
    const shown = notable.slice(0, detail.subjects);
    const rows = [
        ...[...(0,collections/* groupBy */.$z)(shown, ({ label, why }) => `${label} ${why}`).values()].flatMap((alike) => alike.length > MAX_ALIKE_ROWS ? [sharedRow(alike)] : alike.map(ownRow)),
        ...cleanRows(entries.filter(({ label }) => label === LABELS.pass)),
    ];
    const hidden = notable.length - shown.length;
    return [
        (0,markdown/* table */.tp)(['', 'Package', 'Change', 'Why'], rows, Infinity),
        hidden > 0 ? `Not shown: ${(0,core_text/* plural */.LS)(hidden, 'more package')}, none worse than those above.` : '',
        evidenceLines(shown, Math.min(detail.findings, MAX_CAUSES)).join('\n'),
    ];
}
function entryOf(report, row, { columns }) {
    const causes = (0,report_causes/* causesOf */.cZ)(row, columns);
    const answer = (0,core_status/* answerOf */.ut)(row.checks);
    const cells = Object.entries(row.checks);
    if (answer !== 'pass') {
        const isHarmless = !cells.some(([kind, cell]) => (0,core_status/* readingOf */.MU)(cell).status === 'fail' && (0,core_status/* mayBlock */.ZH)(report, kind, cell));
        const phrases = (0,collections/* unique */.Am)(causes.map(report_causes/* phraseOf */.J8));
        const more = phrases.length > MAX_PHRASES ? `; and ${phrases.length - MAX_PHRASES} more` : '';
        const label = answer === 'blocks' && isHarmless ? '❌ Fails' : LABELS[answer];
        return { row, label, causes, why: phrases.slice(0, MAX_PHRASES).join('. ') + more };
    }
    const blind = (0,report_causes/* blindSpotsOf */.Mh)([row]);
    const remarks = cells.flatMap(([, { gist, waived }]) => waived ? `waived: ${waived.reason}` : (gist ?? []));
    if (blind && !cells.some(([, cell]) => cell.gist && (0,core_status/* wasNotChecked */.qC)(cell)))
        remarks.unshift(`${(0,core_text/* plural */.LS)(blind.count, 'check')} skipped (${blind.reasons})`);
    const why = (0,collections/* unique */.Am)(remarks)
        .map((gist) => (0,report_causes/* phraseOf */.J8)({ gist, message: '' }))
        .join('. ');
    return { row, label: blind ? '❔ Not checked' : LABELS.pass, causes, why };
}
function ownRow({ row, label, why }) {
    const traits = [
        row.scope === 'development' && 'dev',
        row.indirect && (row.via?.length ? `through ${(0,core_text/* listSome */.XT)(row.via, 2)}` : 'indirect'),
    ].filter(Boolean);
    const name = (0,core_text/* truncate */.xv)(row.name, 120) + (traits.length > 0 ? ` (${(0,core_text/* truncate */.xv)(traits.join(', '), 120)})` : '');
    return [label, (0,markdown/* prose */.CS)(name), changeOf(row), (0,markdown/* prose */.CS)(why)];
}
function changeOf(row) {
    if (row.name === row.path)
        return '';
    const [from, to] = [row.old_version, row.new_version].map((version) => /^v?(\d+)(\.|$)/.exec(version ?? '')?.[1]);
    const remark = !row.old_version ? ', new' : from && to && Number(to) > Number(from) ? ', major' : '';
    return (0,markdown/* link */.nf)((0,markdown/* prose */.CS)((0,core_text/* truncate */.xv)((0,report_sections/* versionsOf */.x4)(row), 60)), row.changes_url) + remark;
}
function sharedRow(alike) {
    const names = (0,core_text/* listSome */.XT)(alike.map(({ row }) => (0,core_text/* truncate */.xv)(row.name, 60)), 3);
    return [alike[0]?.label ?? '', (0,markdown/* prose */.CS)(`${alike.length} packages: ${names}`), '', (0,markdown/* prose */.CS)(alike[0]?.why ?? '')];
}
/** Those that have something to say come first. An indirect package is shown by name only if it is all there is. */
function cleanRows(entries) {
    const isNamed = ({ row, why }) => !row.indirect || why !== '' || entries.length === 1;
    const named = entries.filter(isNamed).sort((a, b) => Number(b.why !== '') - Number(a.why !== ''));
    const counted = [
        [named.length - MAX_CLEAN_ROWS, 'more package'],
        [entries.length - named.length, 'indirect package'],
    ];
    return [
        ...named.slice(0, MAX_CLEAN_ROWS).map(ownRow),
        ...counted
            .filter(([count]) => count > 0)
            .map(([count, noun]) => [LABELS.pass, (0,core_text/* plural */.LS)(count, noun), '', '']),
    ];
}
/** One bullet a cause, however many packages share it. A remedy is given once. */
function evidenceLines(entries, limit) {
    const groups = new Map();
    for (const { row, causes, why } of entries) {
        for (const cause of causes.slice(0, limit)) {
            const isInTable = why.includes(cause.message.replace(/\.$/, ''));
            const key = cause.passes_with_time
                ? cause.rule
                : [cause.message, cause.external && (0,report_sections/* placeOf */.$t)(cause)].join();
            const group = (0,collections/* getOrCreate */.Ic)(groups, key, () => ({ cause, rows: new Set(), isInTable }));
            group.rows.add(row);
            // Of releases that are young, the youngest says how long to wait.
            if (cause.passes_with_time && (cause.remedy ?? '') > (group.cause.remedy ?? ''))
                group.cause = cause;
        }
    }
    const said = new Set([undefined]);
    return [...groups.values()].flatMap(({ cause, rows, isInTable }) => {
        const place = rows.size > 1 && !cause.external ? '' : (0,core_text/* truncate */.xv)((0,report_sections/* placeOf */.$t)(cause), 200);
        const isCited = cause.message.includes(`\`${place}\``) && !cause.url;
        const parts = [
            isInTable || cause.passes_with_time ? '' : (0,markdown/* prose */.CS)((0,core_text/* truncate */.xv)(cause.message, 700)),
            place && !isCited ? (0,markdown/* link */.nf)((0,markdown/* code */.aY)(place), cause.url) : cause.url ? (0,markdown/* link */.nf)('Details', cause.url) : '',
            said.has(cause.snippet) ? '' : (0,markdown/* code */.aY)((0,core_text/* truncate */.xv)(cause.snippet ?? '', 200)),
            said.has(cause.remedy) ? '' : (0,markdown/* prose */.CS)((0,core_text/* truncate */.xv)(cause.remedy ?? '', 700)),
        ].filter(Boolean);
        said.add(cause.remedy).add(cause.snippet);
        const names = (0,core_text/* listSome */.XT)([...rows].map(({ name }) => (0,core_text/* truncate */.xv)(name, 80)), 3);
        return parts.length > 0 ? [`- **${(0,markdown/* prose */.CS)(names)}**, ${(0,markdown/* prose */.CS)(cause.check.label)}: ${parts.join(' ')}`] : [];
    });
}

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
/** Every check's result for the packages, with no fold inside. What passed goes first when room is short. */
function renderEveryCheck(section, detail) {
    const isKept = (row) => detail.passing !== 'count' || Object.values(row.checks).some(isNotable);
    const rows = section.rows.filter(isKept).slice(0, detail.subjects);
    const results = rows.flatMap((row) => {
        const cells = (0,report_sections/* cellsOf */.nc)(row, section.columns).filter(({ cell }) => detail.passing === 'all' || isNotable(cell));
        const bullets = cells.flatMap(({ column, cell }) => bulletOf(row, column, cell, detail));
        const title = `**${(0,markdown/* prose */.CS)((0,core_text/* truncate */.xv)(`${row.name} ${(0,report_sections/* versionsOf */.x4)(row)}`, 200))}**`;
        return bullets.length > 0 ? [title, bullets.join('\n')] : [];
    });
    return { icons: rows.length > 0 ? renderTable(section, rows) : '', results: results.join('\n\n') };
}
/** One suite's blocks of Markdown: the table, then a `<details>` per subject. */
function renderSection(section, detail, hasTally) {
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
        hasTally && rows.length > 1 ? tally(section) : '',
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
            return (0,report_sections/* iconOf */.ZG)(cell, column);
        }),
    ]);
    return (0,markdown/* table */.tp)([...lead, ...columns.map((column) => `<sub>${(0,markdown/* prose */.CS)(column.label)}</sub>`)], cells, lead.length);
}
function typeOf(row) {
    return `${row.indirect ? 'indirect ' : ''}${row.scope === 'development' ? 'dev ' : ''}${row.old_version ? 'bump' : 'new'}`;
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
        (0,report_sections/* iconOf */.ZG)(cell, column),
        ...(lone ? withFinding(cell.details, lone) : [(0,markdown/* prose */.CS)(cell.details)]),
        reviewer,
    ];
    return [line.filter(Boolean).join(' '), ...findingLines(lone ? [] : cell.findings, detail.findings)];
}
function withFinding(text, finding) {
    const place = (0,core_text/* truncate */.xv)((0,report_sections/* placeOf */.$t)(finding), 200);
    const reference = place ? (0,markdown/* link */.nf)((0,markdown/* code */.aY)(place), finding.url) : finding.url ? (0,markdown/* link */.nf)('Details', finding.url) : '';
    const remedy = text.includes(finding.remedy ?? '') ? '' : (0,markdown/* prose */.CS)((0,core_text/* truncate */.xv)(finding.remedy ?? '', 700));
    const isCited = place !== '' && text.includes(`\`${place}\``);
    if (!isCited)
        return [(0,markdown/* prose */.CS)(text), remedy, reference];
    return finding.url
        ? [(0,markdown/* prose */.CS)(text.replace(` See \`${place}\`.`, '')), remedy, reference]
        : [(0,markdown/* prose */.CS)(text), remedy];
}
function findingLines(findings, limit) {
    const lines = (0,core_status/* bySeverity */.Np)(findings)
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

// EXTERNAL MODULE: ./src/report/headline.ts
var report_headline = __webpack_require__(14512);
;// CONCATENATED MODULE: ./src/report/comment.ts







/** GitHub refuses more than 65,536 characters. The rest is a margin for how it counts them. */
const COMMENT_LIMIT = 60_000;
/** A step's summary may hold 1 MiB, and a character takes up to three bytes. */
const SUMMARY_LIMIT = 340_000;
const MAX_REASONS = 10;
const ALERTS = { blocks: 'CAUTION', review: 'WARNING', wait: 'NOTE', unchecked: 'NOTE' };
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
/** The comment. Deferred cells appear as placeholders, so fill them first for one that people read. */
function renderComment(report, catalog, options = {}) {
    const { limit = COMMENT_LIMIT, reserved = 0, overflow = 'the job summary' } = options;
    const sections = (0,report_sections/* sectionsOf */.Ks)(report, catalog);
    const opening = openingOf(report, sections, options);
    let text = '';
    for (const [step, detail] of DETAIL_STEPS.entries()) {
        const shortened = step > 0 ? `This report was shortened to fit. See ${overflow} for the rest.` : '';
        const blocks = [
            ...opening,
            ...sections.flatMap((section) => [
                sections.length > 1 ? `### ${(0,markdown/* prose */.CS)(section.suite.title)}` : '',
                ...bodyOf(report, section, detail),
            ]),
            shortened,
            closingLine(report),
        ];
        text = blocks.filter(Boolean).join('\n\n');
        if (text.length + reserved <= limit)
            break;
    }
    return text;
}
// While placeholders remain, nothing may be said that an agent's verdict would make stale.
function bodyOf(report, section, detail) {
    if (report.needs_agent || section.suite.name !== model/* PACKAGE_SUITE */.M)
        return renderSection(section, detail, !report.needs_agent);
    const { icons, results } = renderEveryCheck(section, detail);
    const folded = [report.unfold_checks ? '' : icons, results].filter(Boolean).join('\n\n');
    return [
        ...renderAnswers(report, section, detail),
        report.unfold_checks ? icons : '',
        folded && (0,markdown/* details */.zH)('Every check', folded, false),
    ];
}
function openingOf(report, sections, { isAdvisory }) {
    const reasons = report.incomplete
        .slice(0, MAX_REASONS)
        .map((reason) => `> - Cause: ${(0,markdown/* prose */.CS)((0,core_text/* truncate */.xv)(reason, 500))}`);
    if (report.incomplete.length > MAX_REASONS)
        reasons.push(`> - and ${(0,core_text/* plural */.LS)(report.incomplete.length - MAX_REASONS, 'other')}`);
    const headline = (0,report_headline/* headlineOf */.g)(report, sections, isAdvisory);
    const first = report.suites.includes(model/* PACKAGE_SUITE */.M)
        ? report.needs_agent
            ? '{{SUMMARY}}'
            : alertOf(headline)
        : otherSuitesOpening(report, headline, sections.length === 0);
    return [
        `${markerOf(report.suites)}\n${first}`,
        reasons.length > 0 ? ['> **This run did not finish.**', ...reasons].join('\n') : '',
    ];
}
function alertOf({ answer, sentence, counts, caveats }) {
    if (answer === 'pass')
        return `✅ **${(0,markdown/* prose */.CS)(sentence)}**`;
    const lines = [
        `[!${ALERTS[answer]}]`,
        `**${(0,markdown/* prose */.CS)(sentence)}**`,
        ...[counts ?? [], caveats].flat().map(markdown/* prose */.CS),
    ];
    return lines.map((line) => `> ${line}`).join('\n');
}
function otherSuitesOpening(report, headline, isEmpty) {
    const names = reportKey(report.suites).replaceAll('-', ', ');
    const summary = report.status !== 'pass'
        ? '⚠️ Some checks require attention — see the details below.'
        : headline.answer === 'pass'
            ? `All ${names} checks passed. ✅`
            : (0,markdown/* prose */.CS)(headline.sentence);
    return [
        `## Check ${names}`,
        ...(report.needs_agent ? ['{{SUMMARY}}'] : [summary, ...headline.caveats.map(markdown/* prose */.CS)]),
        ...(isEmpty && report.incomplete.length === 0 ? ['Nothing is left to check.'] : []),
    ].join('\n\n');
}
function closingLine({ head_sha: sha, commit_url: url, base }) {
    if (sha)
        return `Checked at commit ${(0,markdown/* link */.nf)((0,markdown/* code */.aY)(sha.slice(0, 7)), url)}.`;
    return base ? `Compared with ${(0,markdown/* code */.aY)(base)}.` : '';
}


/***/ }),

/***/ 14512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ headlineOf)
/* harmony export */ });
/* harmony import */ var _core_model_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44146);
/* harmony import */ var _core_status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85009);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75478);
/* harmony import */ var _causes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40304);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43844);






const LEADS = { blocks: 'Do not merge', review: 'Review', wait: 'Wait' };
/** @param isAdvisory The step is set never to fail. */
function headlineOf(report, sections, isAdvisory = false) {
    const entries = sections.flatMap(({ rows, columns }) => rows.map((row) => ({ row, columns, answer: (0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .answerOf */ .ut)(row.checks) })));
    const rows = entries.map(({ row }) => row);
    const rest = {
        counts: rows.length > 1 ? countsOf(rows) : undefined,
        caveats: harmlessFailures(report, sections, isAdvisory),
    };
    const unfinished = unfinishedChecks(report, sections);
    for (const answer of ['blocks', 'review', 'wait']) {
        const first = entries.find((entry) => entry.answer === answer);
        if (answer !== 'blocks' && (unfinished || report.incomplete.length > 0))
            return {
                answer: 'review',
                sentence: `Not fully checked: ${unfinished ?? 'this run did not finish'}.`,
                ...rest,
            };
        if (!first)
            continue;
        const also = unfinished ? ` Also, ${unfinished}.` : '';
        return { answer, sentence: `${LEADS[answer]}: ${statementOn(first.row, first.columns)}${also}`, ...rest };
    }
    const blind = (0,_causes_js__WEBPACK_IMPORTED_MODULE_2__/* .blindSpotsOf */ .Mh)(rows);
    if (blind)
        return {
            answer: 'unchecked',
            sentence: `Not fully checked: ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(blind.count, 'check was', 'checks were')} skipped (${blind.reasons}).`,
            ...rest,
        };
    const [only] = rows;
    const subjects = sections.map(({ rows, suite }) => (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(rows.length, suite.noun)).join(' and ');
    const sentence = only
        ? `Nothing new was found in ${rows.length === 1 ? nameOf(only) : subjects}.`
        : 'No dependency changes are left to check.';
    return { answer: 'pass', sentence, caveats: [] };
}
function nameOf(row) {
    const isPackage = row.suite === _core_model_js__WEBPACK_IMPORTED_MODULE_4__/* .PACKAGE_SUITE */ .M && row.name !== row.path;
    return `\`${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(row.name, 120).replaceAll('`', "'")}\`${isPackage ? ` ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(row.new_version ?? '', 60)}` : ''}`;
}
function statementOn(row, columns) {
    const [cause] = (0,_causes_js__WEBPACK_IMPORTED_MODULE_2__/* .causesOf */ .cZ)(row, columns);
    if (cause?.gist)
        return `${nameOf(row)} ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(cause.gist, 200)}.`;
    return `${nameOf(row)}. ${cause ? (0,_causes_js__WEBPACK_IMPORTED_MODULE_2__/* .phraseOf */ .J8)(cause) : 'See below'}.`;
}
function countsOf(rows) {
    const words = {
        blocks: ['blocks', 'block'],
        review: ['to review', 'to review'],
        wait: ['waits', 'wait'],
        pass: ['passed', 'passed'],
    };
    const kindOf = (row) => (0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .answerOf */ .ut)(row.checks) === 'pass' && (0,_causes_js__WEBPACK_IMPORTED_MODULE_2__/* .blindSpotsOf */ .Mh)([row]) ? 'unchecked' : (0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .answerOf */ .ut)(row.checks);
    const kinds = rows.map(kindOf);
    return Object.entries({ ...words, unchecked: ['not fully checked', 'not fully checked'] })
        .flatMap(([kind, [one = '', many]]) => {
        const count = kinds.filter((other) => other === kind).length;
        return count > 0 ? [(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(count, one, many)] : [];
    })
        .join(' · ');
}
function cellsIn(sections) {
    return sections.flatMap(({ rows, columns }) => rows.flatMap((row) => (0,_sections_js__WEBPACK_IMPORTED_MODULE_3__/* .cellsOf */ .nc)(row, columns)));
}
/** Names the checks that could have blocked and did not finish. */
function unfinishedChecks(report, sections) {
    const labels = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(cellsIn(sections)
        .filter(({ column, cell }) => cell.unavailable && (0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .mayBlock */ .ZH)(report, column.kind, cell))
        .map(({ column }) => column.label));
    return labels.length > 0
        ? `the ${labels.length > 1 ? 'checks' : 'check'} ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(labels, 3)} did not finish`
        : undefined;
}
/** Says so where a failure does not fail the step, and names the key that would make it. */
function harmlessFailures(report, sections, isAdvisory) {
    const failures = cellsIn(sections).filter(({ cell }) => (0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .readingOf */ .MU)(cell).status === 'fail' && !cell.echo);
    if (isAdvisory && failures.length > 0)
        return ['This does not fail the step, which has `fail-on: never`.'];
    const columns = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(failures.filter(({ column, cell }) => !(0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .mayBlock */ .ZH)(report, column.kind, cell)).map(({ column }) => column));
    if (columns.length === 0)
        return [];
    const keys = columns.map(({ kind }) => `${kind}: block`).join(', ');
    return [
        `A failure of ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(columns.map(({ label }) => label))} does not fail the step. To make it block, set \`checks: { ${keys} }\` in the policy.`,
    ];
}


/***/ }),

/***/ 54285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   D_: () => (/* binding */ repeats),
/* harmony export */   Ks: () => (/* binding */ sectionsOf),
/* harmony export */   ZG: () => (/* binding */ iconOf),
/* harmony export */   e_: () => (/* binding */ needsAttention),
/* harmony export */   nc: () => (/* binding */ cellsOf),
/* harmony export */   x4: () => (/* binding */ versionsOf)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75478);
/* harmony import */ var _core_model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44146);
/* harmony import */ var _core_status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85009);



const ICONS = { pass: '✅', warn: '⚠️', fail: '❌', skipped: '—' };
const ANSWER_ORDER = ['blocks', 'review', 'wait', 'pass'];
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
            rows: rows.toSorted((a, b) => placeOfAnswer(a) - placeOfAnswer(b)),
        };
    });
}
function placeOfAnswer({ checks }) {
    return ANSWER_ORDER.indexOf((0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .answerOf */ .ut)(checks));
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
function iconOf(cell, column) {
    const status = cell ? (0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .readingOf */ .MU)(cell).status : 'skipped';
    if (status !== 'pass')
        return ICONS[status];
    return cell?.noted ? 'ℹ️' : column.baseline ? '☑️' : ICONS.pass;
}
function versionsOf(row) {
    return [row.old_version, row.new_version].filter(Boolean).join(' → ');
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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText)
/* harmony export */ });
/* harmony import */ var _core_status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85009);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43844);
/* harmony import */ var _headline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14512);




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
    if (report.packages.length > 0)
        blocks.unshift(headlineBlock((0,_headline_js__WEBPACK_IMPORTED_MODULE_3__/* .headlineOf */ .g)(report, sections), paint));
    blocks.push(...report.incomplete.map((reason) => `${paint('fail', 'Not finished:')} ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(reason)}`));
    const base = report.base ? `\nCompared with ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(report.base)}.` : '';
    return (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCommands */ .Df)(`${blocks.join('\n\n') || 'Nothing to check.'}${base}\n`);
}
function headlineBlock({ answer, sentence, counts, caveats }, paint) {
    const style = answer === 'blocks' ? 'fail' : answer === 'pass' ? 'pass' : 'warn';
    return [paint(style, (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(sentence)), counts ?? [], caveats].flat().join('\n');
}
function subjectBlock(row, columns, isFull, paint) {
    const all = (0,_sections_js__WEBPACK_IMPORTED_MODULE_2__/* .cellsOf */ .nc)(row, columns);
    // Where the package does not exist, one line says so.
    const isMissing = all.some(({ cell }) => cell.echo) &&
        all.some(({ cell }) => (0,_sections_js__WEBPACK_IMPORTED_MODULE_2__/* .needsAttention */ .e_)(cell) && !cell.echo && !cell.unavailable);
    const cells = all.filter(({ cell }) => isMissing ? (0,_sections_js__WEBPACK_IMPORTED_MODULE_2__/* .needsAttention */ .e_)(cell) && !cell.echo : isFull || (0,_sections_js__WEBPACK_IMPORTED_MODULE_2__/* .needsAttention */ .e_)(cell) || cell.waived);
    const width = Math.max(...cells.map(({ column }) => column.label.length));
    const lines = cells.flatMap(({ column, cell }) => {
        const { status, details } = (0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .readingOf */ .MU)(cell);
        return [
            `  ${cell.noted ? paint('skipped', 'note') : paint(status, WORDS[status])}  ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(column.label).padEnd(width)}  ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(details)}`,
            ...cell.findings
                .flatMap((finding) => findingLines(finding, cell, paint))
                .map((line) => `        ${line}`),
        ];
    });
    const traits = [row.scope === 'development' && 'dev', row.indirect && 'indirect']
        .filter(Boolean)
        .join(', ');
    return [paint('bold', (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(`${row.name} ${(0,_sections_js__WEBPACK_IMPORTED_MODULE_2__/* .versionsOf */ .x4)(row)} ${traits && `(${traits})`}`)), ...lines].join('\n');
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
    const isSaid = cell.details.includes(finding.remedy ?? '');
    const extras = [finding.snippet && `> ${finding.snippet}`, !isSaid && finding.remedy, finding.url].flatMap((text) => (text ? [`  ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(text)}`] : []));
    return [headline.filter(Boolean).join(' '), ...extras];
}
function tally({ rows, suite }, paint) {
    const count = (status, word) => {
        const total = rows.filter((row) => (0,_core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(row.checks) === status).length;
        return total > 0 ? paint(status, `${total} ${word}`) : `0 ${word}`;
    };
    return `${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(rows.length, suite.noun)}: ${count('fail', 'failed')}, ${count('warn', 'with warnings')}, ${count('pass', 'passed')}.`;
}


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
