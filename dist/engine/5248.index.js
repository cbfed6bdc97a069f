export const id = 5248;
export const ids = [5248,2867];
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

/***/ 8595:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ settingsOf),
/* harmony export */   q: () => (/* binding */ defineCheck)
/* harmony export */ });
/**
 * Keeps fetching and judging apart. `gather` does all I/O, and may throw `ServiceUnavailable` or
 * `NotApplicable`; `judge` is a pure function of what it returned.
 */
function defineCheck(definition) {
    const { gather, judge, ...info } = definition;
    return { ...info, run: async (target) => judge(await gather(target)) };
}
/** A suite's section of the policy, with its defaults filled in. */
function settingsOf(policy, suite, schema) {
    return schema.parse(policy.sections[suite] ?? {});
}


/***/ }),

/***/ 53191:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 39512:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ asyncBlocking)
/* harmony export */ });
/* harmony import */ var _core_suite_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8595);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);
/* harmony import */ var _scan_comparison_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60525);
/* harmony import */ var _scan_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64025);




const asyncBlocking = (0,_core_suite_js__WEBPACK_IMPORTED_MODULE_3__/* .defineCheck */ .q)({
    kind: 'async_blocking',
    label: 'Async blocking',
    column: 'AIO',
    description: "Finds blocking calls that a Python coroutine reaches, directly or through the package's own helpers. On a bump only new ones count.",
    level: 'off',
    rules: _scan_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .BLOCKING_RULES */ .M,
    gather: (target) => (0,_scan_comparison_js__WEBPACK_IMPORTED_MODULE_1__/* .compareScans */ .sw)(target, (scan) => scan.blocking?.findings ?? []),
    judge: (comparison) => (comparison ? judge(comparison) : _scan_comparison_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_SUCH_VERSION */ .$y),
});
function judge(comparison) {
    const { scan, added, kept } = comparison;
    if (!scan.blocking)
        return { status: 'skipped', details: 'Only Python is checked for blocking calls.' };
    if (scan.filesRead === 0 && scan.gaps.length === 0)
        return { status: 'skipped', details: 'There is no source to read.' };
    const { coroutines } = scan.blocking;
    const clean = coroutines === 0
        ? `No async code in ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(scan.filesRead, 'source file')}.`
        : `No ${kept > 0 ? 'new ' : ''}blocking call is reachable from its ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(coroutines, 'coroutine')}.`;
    return (0,_scan_comparison_js__WEBPACK_IMPORTED_MODULE_1__/* .outcomeOfComparison */ .Bh)(comparison, added.length > 0 ? [] : [clean]);
}


/***/ }),

/***/ 11202:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ security)
});

// EXTERNAL MODULE: ./src/core/suite.ts
var suite = __webpack_require__(8595);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/suites/requirements/scan/comparison.ts
var scan_comparison = __webpack_require__(60525);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
;// CONCATENATED MODULE: ./src/suites/requirements/scan/evidence.ts


const MAX_NAMES = 25;
/** What the agent reads about one release. The limits add up to 8,000 characters. */
function evidenceOf({ scan, previous, added }) {
    const notes = scan.security.filter(({ severity }) => severity === 'note');
    const parts = [
        ['Stated purpose', scan.summary || 'The package states none.', 500],
        [
            'Findings with their surrounding lines',
            [...added, ...notes].slice(0, MAX_NAMES).map(inContext).join('\n\n'),
            5000,
        ],
        ['Where its code starts to run', scan.entryPoints.join('\n'), 900],
        ['Changes since the old version', previous ? changesBetween(previous, scan) : '', 1000],
        ['Not read', [...scan.gaps, ...scan.compiled].join('\n'), 600],
    ];
    return parts
        .filter(([, text]) => text)
        .map(([title, text, limit]) => ({ title, text: (0,core_text/* truncate */.xv)(text, limit) }));
}
function inContext({ rule, path, message, context }) {
    return [`${rule}${path ? ` in ${path}` : ''}: ${message}`, context].filter(Boolean).join('\n');
}
function changesBetween(previous, scan) {
    const pathsOf = ({ files }) => new Set(files.map(({ path }) => path));
    const [before, after] = [pathsOf(previous), pathsOf(scan)];
    const oldBlobs = new Set(previous.files.map(({ blobLf }) => blobLf));
    const differing = (0,collections/* unique */.Am)(scan.files.filter(({ blobLf }) => !oldBlobs.has(blobLf)).map(({ path }) => path));
    const lists = {
        'New install hooks': scan.installHooks.filter((hook) => !previous.installHooks.includes(hook)),
        'Added files': differing.filter((path) => !before.has(path)),
        'Changed files': differing.filter((path) => before.has(path)),
        'Removed files': [...before].filter((path) => !after.has(path)),
    };
    const lines = Object.entries(lists).filter(([, names]) => names.length > 0);
    return (lines.map(([label, names]) => `${label}: ${(0,core_text/* listSome */.XT)(names, MAX_NAMES)}`).join('\n') ||
        'No source file changed.');
}

// EXTERNAL MODULE: ./src/suites/requirements/scan/rules.ts
var rules = __webpack_require__(64025);
;// CONCATENATED MODULE: ./src/suites/requirements/checks/security.ts





const INSTRUCTIONS = `Code has read the source of the published release and followed its data flow. Your question is the one
that code cannot answer: does what this package does fit what it says it is for?

Start from its stated purpose and work out what such a package needs: which hosts, which credentials, which files, which
programs. Then set each finding, host and entry point against that. Do not work from a list of bad signs: a deployment
tool runs commands and a date parser has no reason to. On a bump, ask the same of what changed.

- \`fail\`: the evidence shows behaviour that the purpose cannot explain and that could harm whoever installs it.
- \`warn\`: something does not plainly fit, or part of the release was not read. Say which file and line to look at.
- \`pass\`: all that you were shown fits the purpose. Say why each finding does. This is a baseline, not a security review.`;
const security = (0,suite/* defineCheck */.q)({
    kind: 'security',
    label: 'Security',
    column: 'Scan',
    description: 'Reads the published release, without running it, for the shapes that malicious packages take. On a bump only what is new counts.',
    level: 'report',
    rules: rules/* SECURITY_RULES */.Z,
    baseline: true,
    agent: { always: true, instructions: INSTRUCTIONS },
    gather: (target) => (0,scan_comparison/* compareScans */.sw)(target, (scan) => scan.security),
    judge: (comparison) => (comparison ? judge(comparison) : scan_comparison/* NO_SUCH_VERSION */.$y),
});
function judge(comparison) {
    const { scan, added, kept, listed } = comparison;
    const read = (0,core_text/* plural */.LS)(scan.filesRead, 'source file');
    const compiled = scan.compiled.map((path) => `\`${path}\``);
    const outcome = (0,scan_comparison/* outcomeOfComparison */.Bh)(comparison, [
        added.length > 0 ? `Read ${read}.` : `Nothing ${kept > 0 ? 'new' : 'suspicious'} in ${read}.`,
        compiled.length > 0
            ? `${(0,core_text/* plural */.LS)(compiled.length, 'compiled file')} not read: ${(0,core_text/* listSome */.XT)(compiled, 3)}.`
            : '',
        scan.archivesUnread.length > 0
            ? `${(0,core_text/* plural */.LS)(scan.archivesUnread.length, 'wheel')} for other platforms not read.`
            : '',
        ...scan.remarks,
        added.length > 0 ? '' : 'This is a baseline scan, not a security review.',
    ]);
    const gaps = scan.gaps.map((gap) => ({
        rule: 'partial-scan',
        severity: 'warning',
        message: `Left out: ${gap}.`,
        external: true,
    }));
    return {
        ...outcome,
        findings: [...listed, ...gaps],
        uncertain: outcome.status === 'warn',
        evidence: evidenceOf(comparison),
    };
}


/***/ }),

/***/ 85248:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   suite: () => (/* binding */ suite)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53191);
/* harmony import */ var _checks_async_blocking_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39512);
/* harmony import */ var _checks_security_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11202);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(21793);






const suite = {
    name: 'scan',
    title: 'Source scan',
    noun: 'release',
    checks: [_checks_security_js__WEBPACK_IMPORTED_MODULE_3__/* .security */ .r, _checks_async_blocking_js__WEBPACK_IMPORTED_MODULE_2__/* .asyncBlocking */ .C],
    // The work is all on this thread, so more at once would only cost memory.
    concurrency: 1,
    applies: () => Promise.resolve(false),
    // Whoever asks for a scan wants its verdict in the exit code, unless the policy says otherwise.
    levelOf: (kind, _, policy) => policy.checks[kind] ?? 'block',
    async discover({ policy }, { paths, from } = { paths: [] }) {
        if (from !== undefined && paths.length > 1)
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('--from goes with one path only.');
        const { scanLocal } = await Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(2037)]).then(__webpack_require__.bind(__webpack_require__, 72037));
        const { openLocal } = await __webpack_require__.e(/* import() */ 2785).then(__webpack_require__.bind(__webpack_require__, 52785));
        const hostPaths = (0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementsSettings */ .q)(policy)['host-paths'];
        // A mistyped path is bad usage. Among several, it must not hide the others.
        if (paths.length === 1)
            for (const path of [...paths, ...(from === undefined ? [] : [from])])
                await openLocal(path);
        const scanOf = (path) => (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(async () => scanLocal(await openLocal(path), hostPaths));
        return paths.map((path) => ({
            name: (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .toPosix */ .d7)(path),
            open: () => ({
                scan: scanOf(path),
                previousScan: from === undefined ? () => Promise.resolve(null) : scanOf(from),
                permalink: () => Promise.resolve(undefined),
            }),
        }));
    },
};


/***/ }),

/***/ 60525:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $y: () => (/* binding */ NO_SUCH_VERSION),
/* harmony export */   Bh: () => (/* binding */ outcomeOfComparison),
/* harmony export */   sw: () => (/* binding */ compareScans)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85009);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72020);




/** A cell lists no more than this. Its details count them all. */
const MAX_FINDINGS = 50;
const SEVERITY_ORDER = { error: 0, warning: 1, note: 2 };
const NO_SUCH_VERSION = {
    status: 'fail',
    details: 'This version does not exist, so there is no code to read.',
    final: true,
};
/** Null when the version does not exist. The old version is fetched only if there is a finding to look for in it. */
async function compareScans(target, findingsOf) {
    const scan = await target.scan();
    if (!scan)
        return null;
    const findings = findingsOf(scan).toSorted((a, b) => SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity]);
    const serious = findings.filter(({ severity }) => severity !== 'note');
    const old = serious.length > 0 ? await (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .orOutage */ .xd)(target.previousScan().catch(nullIfNotApplicable)) : null;
    const [previous, outage] = old instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceUnavailable */ .Iq ? [null, old] : [old, undefined];
    const { added, kept } = splitByAge(serious, previous ? findingsOf(previous) : []);
    const notes = [...kept.map(asOldNote), ...findings.slice(serious.length)];
    const listed = await Promise.all([...added, ...notes].slice(0, MAX_FINDINGS).map((finding) => withPermalink(finding, target)));
    return { scan, previous, outage, added, kept: kept.length, listed };
}
/** The verdict and findings of a cell. `sentences` follow the worst finding in its details. */
function outcomeOfComparison(comparison, sentences) {
    const { scan, added, kept, listed, outage } = comparison;
    const verdict = (0,_core_status_js__WEBPACK_IMPORTED_MODULE_1__/* .verdictOfFindings */ .Z_)(added);
    const isPartial = scan.gaps.length > 0;
    const details = [
        headline(comparison),
        isPartial ? `The scan is partial. Left out: ${scan.gaps.join('; ')}.` : '',
        kept > 0
            ? `${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(kept, 'finding')} that the old version had too ${kept === 1 ? 'is a note' : 'are notes'}.`
            : '',
        ...sentences,
    ];
    return {
        status: isPartial && _core_status_js__WEBPACK_IMPORTED_MODULE_1__/* .RANK */ .Vz[verdict] < _core_status_js__WEBPACK_IMPORTED_MODULE_1__/* .RANK */ .Vz.warn ? 'warn' : verdict,
        details: details.filter(Boolean).join(' '),
        findings: listed,
        outage,
    };
}
function headline({ added, previous }) {
    const [worst] = added;
    if (!worst)
        return '';
    const place = worst.path && `\`${worst.path}${worst.line ? `:${worst.line}` : ''}\``;
    const count = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(added.length, previous ? 'new finding' : 'finding');
    return `${count}${place ? `${added.length > 1 ? ', the worst' : ''} at ${place}` : ''}: ${worst.message}`;
}
/** Each old finding excuses one new one, so a second copy of old code is new. One in the same file goes first. */
function splitByAge(findings, old) {
    const unmatched = new Set(old);
    const kept = new Set();
    for (const keyOf of [(item) => `${item.identity}/${item.path}`, (item) => item.identity]) {
        const candidates = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(unmatched, keyOf);
        for (const finding of findings) {
            const twin = kept.has(finding) ? undefined : candidates.get(keyOf(finding))?.pop();
            if (twin && unmatched.delete(twin))
                kept.add(finding);
        }
    }
    return {
        added: findings.filter((item) => !kept.has(item)),
        kept: findings.filter((item) => kept.has(item)),
    };
}
function asOldNote(finding) {
    return { ...finding, severity: 'note', message: `${finding.message} The old version has this too.` };
}
async function withPermalink(finding, target) {
    const { rule, severity, message, path, line, column, snippet, remedy } = finding;
    const url = path === undefined ? undefined : await target.permalink(path, line);
    return { rule, severity, message, path, line, column, snippet, url, remedy, external: true };
}
function nullIfNotApplicable(error) {
    if (error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotApplicable */ .bQ)
        return null;
    throw error;
}


/***/ }),

/***/ 64025:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ BLOCKING_RULES),
/* harmony export */   Z: () => (/* binding */ SECURITY_RULES)
/* harmony export */ });
/** The rules of `security`, shared by every language. */
const SECURITY_RULES = {
    'host-internals': 'The package reads or writes what belongs to the host application, as listed under `host-paths`.',
    'download-execute': 'Bytes from the network reach an interpreter, a deserialiser, a shell, a package manager, or a file that is then run.',
    'remote-shell': 'A shell or the standard streams of the process are tied to a network connection.',
    'install-network': 'Code that runs at install time uses the network.',
    'install-process': 'Code that runs at install time starts a program that is not a usual build tool.',
    'install-write': 'Code that runs at install time writes outside the build.',
    'install-backend': 'The build needs code from a URL or from a path outside the release.',
    'startup-hook': 'The package installs code that runs whenever the interpreter starts, such as a `.pth` file.',
    'secret-egress': 'Credentials from the environment, the home folder, a keychain or a browser flow to a destination that the package has no reason to reach.',
    'hidden-code': 'Encoded or compressed data, or a name assembled at run time, reaches something that executes it.',
    'invisible-characters': 'Direction-changing or invisible characters make the code read differently from how it runs.',
    'odd-destination': 'The code names a paste site, a link shortener, a tunnel, a chat webhook or a public IP address.',
    'import-time-network': 'Importing the package uses the network.',
    'unexplained-host': "The code contacts a host that the package's metadata does not name. This is a note.",
    'unreadable-code': 'The release holds bytecode with no source beside it, or no source at all.',
    'unsafe-archive': 'An archive holds a path that leaves its folder, a link, or two files under one name.',
    'digest-mismatch': 'A downloaded file does not have the digest that the index states.',
    'partial-scan': 'Part of the release was not read, because it is damaged or past a limit.',
};
const BLOCKING_RULES = {
    'blocking-call': 'A coroutine reaches a call that blocks the event loop: network, sleep, a subprocess or a database.',
    'blocking-file-io': 'A coroutine reaches a call that reads or writes a file on the event loop.',
};


/***/ }),

/***/ 21793:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ DEFAULT_SETTINGS),
/* harmony export */   q: () => (/* binding */ requirementsSettings)
/* harmony export */ });
const DEFAULT_SETTINGS = {
    'min-age-days': 3,
    'min-severity': 'low',
};
/** The policy was validated when it was read, so a run with no policy need not load the schema. */
function requirementsSettings(policy) {
    const own = (policy.sections.requirements ?? {});
    return {
        files: own.files,
        manifests: own.manifests ?? [],
        licenses: { allow: own.licenses?.allow ?? [], deny: own.licenses?.deny ?? [] },
        deny: own.deny ?? [],
        private: own.private ?? [],
        'host-paths': own['host-paths'] ?? [],
        'min-age-days': own['min-age-days'] ?? DEFAULT_SETTINGS['min-age-days'],
        'min-severity': own['min-severity'] ?? DEFAULT_SETTINGS['min-severity'],
        'require-provenance': own['require-provenance'] ?? false,
    };
}


/***/ })

};
