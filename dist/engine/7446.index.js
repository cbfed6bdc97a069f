export const id = 7446;
export const ids = [7446,7326,7295,8480,7903];
export const modules = {

/***/ 75478:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Ic: () => (/* binding */ getOrCreate),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   u4: () => (/* binding */ isRecord)
/* harmony export */ });
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        getOrCreate(groups, keyOf(item), () => []).push(item);
    return groups;
}
function getOrCreate(map, key, create) {
    let value = map.get(key);
    if (value === undefined && !map.has(key))
        map.set(key, (value = create()));
    return value;
}
function unique(items) {
    return [...new Set(items)];
}
/** Runs `compute` on the first call only. */
function once(compute) {
    let memo;
    return () => (memo ??= { value: compute() }).value;
}
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}


/***/ }),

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

/***/ 32721:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y3: () => (/* binding */ DEFER_MODES),
/* harmony export */   d$: () => (/* binding */ FAIL_ON),
/* harmony export */   l$: () => (/* binding */ POLICY_PATH),
/* harmony export */   zj: () => (/* binding */ DEFAULT_POLICY)
/* harmony export */ });
const POLICY_PATH = '.github/prevet.yml';
const DEFAULT_POLICY = { checks: {}, waivers: [], sections: {} };
const DEFER_MODES = ['none', 'uncertain', 'security'];
const FAIL_ON = ['fail', 'warn', 'never'];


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


/***/ }),

/***/ 71810:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ FORMATS),
  C: () => (/* binding */ formatReport)
});

// EXTERNAL MODULE: ./src/handoff/fill.ts
var fill = __webpack_require__(62989);
// EXTERNAL MODULE: ./src/handoff/results.ts
var results = __webpack_require__(14480);
// EXTERNAL MODULE: ./src/report/comment.ts + 2 modules
var comment = __webpack_require__(78147);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/version.ts
var version = __webpack_require__(83323);
// EXTERNAL MODULE: ./src/report/problems.ts
var report_problems = __webpack_require__(53300);
;// CONCATENATED MODULE: ./src/report/sarif.ts



/** SARIF 2.1.0, as GitHub's code scanning reads it. */
function renderSarif(report, catalog) {
    const problems = (0,report_problems/* problemsOf */.G)(report);
    const descriptions = new Map(catalog.flatMap((suite) => suite.checks.flatMap((check) => [
        [check.kind, check.description],
        ...Object.entries(check.rules),
    ])));
    const ruleIds = (0,collections/* unique */.Am)(problems.map((problem) => problem.rule));
    const run = {
        tool: {
            driver: {
                name: 'prevet',
                version: version/* VERSION */.x,
                rules: ruleIds.map((id) => ({ id, shortDescription: { text: descriptions.get(id) ?? id } })),
            },
        },
        invocations: [
            {
                executionSuccessful: report.incomplete.length === 0,
                toolExecutionNotifications: report.incomplete.map((text) => ({ level: 'error', message: { text } })),
            },
        ],
        results: problems.map((problem) => ({
            ruleId: problem.rule,
            ruleIndex: ruleIds.indexOf(problem.rule),
            level: problem.severity,
            message: { text: [problem.message, problem.remedy].filter(Boolean).join(' ') },
            locations: [locationOf(problem)],
            suppressions: problem.waived ? [{ kind: 'external' }] : undefined,
            properties: { subject: problem.subject, check: problem.kind },
        })),
    };
    const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
    return `${JSON.stringify(log, null, 2)}\n`;
}
function locationOf({ path, line, column, snippet, subject }) {
    if (path === undefined)
        return { logicalLocations: [{ name: subject }] };
    const uri = Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
    const region = line && {
        startLine: line,
        startColumn: column,
        snippet: snippet ? { text: snippet } : undefined,
    };
    return { physicalLocation: { artifactLocation: { uri }, region } };
}

// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(65655);
;// CONCATENATED MODULE: ./src/engine/formats.ts





const FORMATS = ['text', 'json', 'yaml', 'markdown', 'sarif'];
async function formatReport(report, catalog, format, options = { colour: false }) {
    switch (format) {
        case 'text':
            return (0,report_text/* renderText */.S)(report, catalog, options);
        case 'json':
            return `${JSON.stringify((0,results/* toResults */.Q)(report, catalog), null, 2)}\n`;
        case 'yaml':
            return (await __webpack_require__.e(/* import() */ 8815).then(__webpack_require__.t.bind(__webpack_require__, 38815, 19))).stringify((0,results/* toResults */.Q)(report, catalog), { aliasDuplicateObjects: false });
        case 'markdown':
            return `${(0,comment/* renderComment */.wQ)((0,fill/* fill */.GS)(report, []).report, catalog, { overflow: '`--format json`' })}\n`;
        case 'sarif':
            return renderSarif(report, catalog);
    }
}


/***/ }),

/***/ 57903:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findPolicy: () => (/* binding */ findPolicy),
/* harmony export */   policyFrom: () => (/* binding */ policyFrom),
/* harmony export */   policyIn: () => (/* binding */ policyIn)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32721);
/* harmony import */ var _presets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56769);



/** The parser and its schema library load only when there is a policy to read. */
async function policyFrom(bytes, fileName, preset) {
    return (await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(8815), __webpack_require__.e(979)]).then(__webpack_require__.bind(__webpack_require__, 979))).parsePolicy(bytes, fileName, preset);
}
/** The policy at `path`. Only the usual file may be absent, which gives the defaults. */
async function policyIn(tree, path = _core_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .POLICY_PATH */ .l$, preset) {
    const found = await findPolicy(tree, path);
    if (found)
        return policyFrom(found.bytes, found.name, preset);
    if (path === _core_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .POLICY_PATH */ .l$)
        return (0,_presets_js__WEBPACK_IMPORTED_MODULE_2__/* .withPreset */ .Oj)({}, preset);
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`There is no policy file at ${path}. Policy is read from the base branch, so merge the file first.`);
}
/** The usual file may end in `.yaml` too. */
async function findPolicy(tree, path = _core_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .POLICY_PATH */ .l$) {
    const paths = path === _core_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .POLICY_PATH */ .l$ ? [path, path.replace(/yml$/, 'yaml')] : [path];
    const files = await Promise.all(paths.map(async (name) => ({ name, bytes: await tree.read(name) })));
    return files.flatMap(({ name, bytes }) => (bytes ? [{ name, bytes }] : []))[0];
}


/***/ }),

/***/ 23279:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ localContext)
/* harmony export */ });
/* harmony import */ var _core_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78480);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53191);
/* harmony import */ var _files_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25071);
/* harmony import */ var _load_policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57903);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(409);






/** The context of a run on this machine, for the command line and the library. */
async function localContext(options) {
    const { cwd = process.cwd(), env = process.env, head, config, preset, log = _core_context_js__WEBPACK_IMPORTED_MODULE_0__/* .silentLogger */ .q } = options;
    const root = await (0,_files_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitRoot */ .Jl)(cwd);
    const isGuess = options.base === undefined && options.needsBase === true;
    const base = isGuess ? ((root && (await (0,_files_git_js__WEBPACK_IMPORTED_MODULE_3__/* .defaultBase */ .px)(root, env))) ?? undefined) : options.base;
    if (isGuess && base === undefined)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('There is nothing to compare with. Run this in a git repository that has a commit, or pass --pr.');
    let source = { tree: root ? (0,_files_git_js__WEBPACK_IMPORTED_MODULE_3__/* .workTree */ ._E)(root) : (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .folderTree */ .jD)(cwd) };
    let policyTree = source.tree;
    if (base !== undefined) {
        if (!root)
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`Cannot compare with "${base}": ${cwd} is not in a git repository.`);
        const { baseTip, ...compared } = await (0,_files_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitChange */ .LC)(root, { base, head }, options.description);
        [source, policyTree] = [compared, baseTip];
        if (isGuess)
            compared.change.doubt = await (0,_files_git_js__WEBPACK_IMPORTED_MODULE_3__/* .doubtAbout */ .ce)(root, base);
        if (!config)
            await sayWhichPolicy(base, baseTip, (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .folderTree */ .jD)(root), log);
        // git lists the changes while the policy is read. Whoever asks for them meets any failure.
        compared.change.files().catch(() => undefined);
    }
    return {
        ...source,
        policy: config
            ? await (0,_load_policy_js__WEBPACK_IMPORTED_MODULE_4__.policyFrom)(await (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .readNamedFile */ .wh)(config, 'the policy file'), config, preset)
            : await (0,_load_policy_js__WEBPACK_IMPORTED_MODULE_4__.policyIn)(policyTree, undefined, preset),
        workspace: root ?? cwd,
        offline: options.offline ?? false,
        now: new Date(),
        env,
        githubToken: env.GITHUB_TOKEN || env.GH_TOKEN || undefined,
        cacheDir: options.cacheDir,
        log,
    };
}
async function sayWhichPolicy(base, baseTip, disk, log) {
    const [used, local] = await Promise.all([(0,_load_policy_js__WEBPACK_IMPORTED_MODULE_4__.findPolicy)(baseTip), (0,_load_policy_js__WEBPACK_IMPORTED_MODULE_4__.findPolicy)(disk)]);
    if (!used && !local)
        return;
    const isOther = local && (!used || (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g)(used.bytes) !== (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g)(local.bytes));
    const ignored = isOther ? ` The work tree's is not used: pass --config ${local.name} to try it.` : '';
    log.info(`Policy: ${used ? `${used.name} at ${base}` : `${base} has none, so the defaults hold`}.${ignored}`);
}


/***/ }),

/***/ 56769:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fG: () => (/* binding */ PRESETS),
  dO: () => (/* binding */ PRESET_NAMES),
  Oj: () => (/* binding */ withPreset)
});

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/ecosystems/index.ts + 2 modules
var ecosystems = __webpack_require__(60944);
;// CONCATENATED MODULE: ./src/engine/recommended.ts

const DATA_AND_FONT_LICENSES = [
    ...['1.0', '2.0', '2.5', '3.0', '4.0'].map((version) => `CC-BY-${version}`),
    ...['OFL-1.0', 'OFL-1.1', 'OFL-1.1-RFN', 'OFL-1.1-no-RFN'],
    ...['Unicode-3.0', 'Unicode-DFS-2015', 'Unicode-DFS-2016'],
];
/** Harm blocks, news asks for a look, and old facts are notes. Every key is one that a user can write. */
const RECOMMENDED = {
    'only-new': true,
    checks: { release_risk: 'block', source_match: 'block', security: 'block', capabilities: 'block' },
    rules: {
        'license-missing': 'warning',
        'repository-undeclared': 'warning',
        'repository-unreachable': 'warning',
        'provenance-missing': 'note',
        'provenance-unknown-publisher': 'note',
        'pipeline-static-token': 'note',
        'pipeline-manual-only': 'note',
        'pipeline-ungated-upload': 'note',
        'pipeline-no-publish-job': 'note',
        'pipeline-unclear': 'note',
        'pipeline-hard-coded-credential': 'warning',
        'link-missing': 'note',
        'link-imprecise': 'note',
        'versions-disagree': 'note',
    },
    requirements: {
        ecosystems: ecosystems/* ECOSYSTEMS */.SQ.map(({ name }) => name),
        development: 'warn',
        indirect: 'note',
        downgrades: 'review',
        'min-severity': 'moderate',
        'wait-for-fixes': false,
        'stray-file-fails-at': 'error',
        licenses: { allow: ['default', ...DATA_AND_FONT_LICENSES] },
    },
};

// EXTERNAL MODULE: ./src/engine/suites.ts
var suites = __webpack_require__(21269);
;// CONCATENATED MODULE: ./src/engine/presets.ts



/** Policy that a repository takes on by name. Its own keys win. */
const PRESETS = {
    recommended: RECOMMENDED,
    'home-assistant': {
        checks: { async_blocking: 'block' },
        'unfold-checks': true,
        requirements: {
            ecosystems: ['pypi', 'npm'],
            manifests: ['homeassistant/components/*/manifest.json', '**/custom_components/*/manifest.json'],
            'host-paths': ['secrets.yaml', '.storage/', 'hass.auth'],
        },
    },
};
const PRESET_NAMES = Object.keys(PRESETS);
/** The policy that a file's keys, already validated, make when laid over a preset. */
function withPreset(written, preset) {
    const keys = overlay(preset && PRESETS[preset], written);
    return {
        preset,
        suites: keys.suites,
        checks: (keys.checks ?? {}),
        rules: keys.rules,
        onlyNew: keys['only-new'],
        unfoldChecks: keys['unfold-checks'],
        waivers: (keys.waivers ?? []),
        sections: Object.fromEntries(suites/* SUITE_NAMES */.AP.map((name) => [name, keys[name]])),
    };
}
function overlay(base, own) {
    if (!(0,collections/* isRecord */.u4)(own))
        return own ?? base;
    const under = (0,collections/* isRecord */.u4)(base) ? base : {};
    return Object.fromEntries((0,collections/* unique */.Am)([...Object.keys(under), ...Object.keys(own)]).map((key) => [key, overlay(under[key], own[key])]));
}


/***/ }),

/***/ 21269:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AP: () => (/* binding */ SUITE_NAMES),
/* harmony export */   Hh: () => (/* binding */ catalogOf),
/* harmony export */   _k: () => (/* binding */ loadSuites)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);



// A suite's module stays light: it loads its heavy libraries when it first needs them.
const LOADERS = {
    requirements: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(5456), __webpack_require__.e(4315), __webpack_require__.e(755), __webpack_require__.e(2068)]).then(__webpack_require__.bind(__webpack_require__, 90755)),
    workflows: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(8815), __webpack_require__.e(4006), __webpack_require__.e(4566), __webpack_require__.e(3241), __webpack_require__.e(7040), __webpack_require__.e(6032), __webpack_require__.e(7326)]).then(__webpack_require__.bind(__webpack_require__, 76032)),
    integrations: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(2504), __webpack_require__.e(3538), __webpack_require__.e(3344)]).then(__webpack_require__.bind(__webpack_require__, 93538)),
    portal: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(2920), __webpack_require__.e(7295)]).then(__webpack_require__.bind(__webpack_require__, 12920)),
    inputs: () => Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(6859), __webpack_require__.e(4096), __webpack_require__.e(2612)]).then(__webpack_require__.bind(__webpack_require__, 6403)),
    commands: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(9636)]).then(__webpack_require__.bind(__webpack_require__, 59636)),
};
const SUITE_NAMES = Object.keys(LOADERS);
function loadSuites(names = SUITE_NAMES) {
    return Promise.all((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(names).map(async (name) => {
        const load = Object.hasOwn(LOADERS, name) ? LOADERS[name] : undefined;
        if (load)
            return (await load()).suite;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Unknown suite "${name}". Did you mean "${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .pA)(name, SUITE_NAMES)}"? The suites are ${SUITE_NAMES.join(', ')}.`);
    }));
}
/** The suites that a stored report names. */
async function catalogOf(report) {
    const suites = await loadSuites(report.suites.filter((name) => SUITE_NAMES.includes(name)));
    return report.suites.includes('scan')
        ? [...suites, (await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(5456), __webpack_require__.e(4315), __webpack_require__.e(8019)]).then(__webpack_require__.bind(__webpack_require__, 85248))).suite]
        : suites;
}


/***/ }),

/***/ 409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ decode),
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
// UTF-32 LE comes before UTF-16 LE, whose mark is a prefix of it.
const MARKS = [
    ['utf-8', [0xef, 0xbb, 0xbf]],
    ['utf-32le', [0xff, 0xfe, 0, 0]],
    ['utf-32be', [0, 0, 0xfe, 0xff]],
    ['utf-16le', [0xff, 0xfe]],
    ['utf-16be', [0xfe, 0xff]],
];
/** Decodes a file as people save it: by its mark, else unmarked UTF-16, else UTF-8, else Windows-1252. */
function decode(bytes) {
    for (const [encoding, mark] of MARKS) {
        if (mark.every((byte, index) => bytes[index] === byte)) {
            return { text: decodeAs(bytes.subarray(mark.length), encoding), encoding, bom: true };
        }
    }
    const wide = unmarkedUtf16(bytes);
    if (wide)
        return { text: decodeAs(bytes, wide), encoding: wide, bom: false };
    try {
        return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8', bom: false };
    }
    catch {
        return { text: decodeAs(bytes, 'windows-1252'), encoding: 'windows-1252', bom: false };
    }
}
/** The file's text with every line ending turned into `\n`. */
function decodeText(bytes) {
    const { text } = decode(bytes);
    return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
// Source text is mostly ASCII, so in UTF-16 every other byte is zero.
function unmarkedUtf16(bytes) {
    const sample = bytes.subarray(0, 200);
    const zerosAt = (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
    const [even, odd] = [zerosAt(0), zerosAt(1)];
    if (Math.max(even, odd) * 4 <= sample.length || Math.min(even, odd) * 10 > sample.length)
        return undefined;
    return odd > even ? 'utf-16le' : 'utf-16be';
}
function decodeAs(bytes, encoding) {
    if (encoding !== 'utf-32le' && encoding !== 'utf-32be')
        return new TextDecoder(encoding).decode(bytes);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    let text = '';
    for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
        const point = view.getUint32(offset, encoding === 'utf-32le');
        text += point <= 0x10ffff ? String.fromCodePoint(point) : '\ufffd';
    }
    return text;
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

/***/ 25071:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jl: () => (/* binding */ gitRoot),
/* harmony export */   LC: () => (/* binding */ gitChange),
/* harmony export */   _E: () => (/* binding */ workTree),
/* harmony export */   ce: () => (/* binding */ doubtAbout),
/* harmony export */   px: () => (/* binding */ defaultBase)
/* harmony export */ });
/* unused harmony exports git, gitLine, resolveCommit, commitTree */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72020);
/* harmony import */ var _folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53191);






const MAX_LINK_HOPS = 8;
/** Runs git without a shell. Null when git itself reports a failure. */
function git(cwd, args, env) {
    return new Promise((resolve, reject) => {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)('git', args, { cwd, env, encoding: 'buffer', maxBuffer: _folder_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_FILE_BYTES */ .gZ }, (error, stdout) => {
            if (!error)
                resolve(stdout);
            else if (typeof error.code === 'number')
                resolve(null);
            else if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'ENOENT')
                reject(new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('git was not found. Install it, or add it to PATH.'));
            else
                reject(new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`git ${args[0]} failed: ${error.message}.`));
        });
    });
}
async function gitLine(cwd, args, env) {
    return (await git(cwd, args, env))?.toString().trim() ?? null;
}
async function gitFields(cwd, args) {
    const output = await git(cwd, args);
    if (!output)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`git ${args[0]} failed in ${cwd}. Is the repository whole?`);
    return output.toString().split('\0').slice(0, -1);
}
/** The top folder of the repository that holds `cwd`, or null outside one or without git. */
function gitRoot(cwd) {
    return gitLine(cwd, ['rev-parse', '--show-toplevel']).catch(() => null);
}
function findCommit(root, ref) {
    return gitLine(root, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
}
async function shallowAdvice(root) {
    if ((await gitLine(root, ['rev-parse', '--is-shallow-repository'])) !== 'true')
        return undefined;
    return 'This is a shallow clone: run `git fetch --unshallow`, or check out with `fetch-depth: 0`.';
}
async function resolveCommit(root, ref) {
    const commit = await findCommit(root, ref);
    if (commit)
        return commit;
    const cure = (await shallowAdvice(root)) ?? 'Check its spelling, or fetch it first.';
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The ref "${ref}" is not a commit in this repository. ${cure}`);
}
const USUAL_BASES = ['main', 'master', 'develop', 'development', 'dev', 'trunk', 'next'];
/** The branch that local work most likely started from. `HEAD` where there is only the work tree to go by. */
async function defaultBase(root, env = process.env) {
    const refs = [
        ...(env.GITHUB_BASE_REF ? [`origin/${env.GITHUB_BASE_REF}`] : []),
        'origin/HEAD',
        ...USUAL_BASES.flatMap((name) => [`origin/${name}`, name]),
        'HEAD',
    ];
    for (const ref of refs)
        if (await findCommit(root, ref))
            return ref;
    return null;
}
/** Why a base that was guessed may hide the commits under review, if it may. */
async function doubtAbout(root, base) {
    const [shallow, baseCommit, head] = await Promise.all([
        shallowAdvice(root),
        findCommit(root, base),
        findCommit(root, 'HEAD'),
    ]);
    if (base !== 'HEAD' && !(shallow && baseCommit === head))
        return undefined;
    return `No branch to compare with was found, and nothing differs from the last commit. ${shallow ?? 'Fetch the default branch.'} Then name it with --base.`;
}
/** The files of one commit. Links inside the repository are followed, as GitHub's API does. */
function commitTree(root, commit) {
    const entries = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(async () => {
        const rows = await gitFields(root, ['ls-tree', '-r', '-z', '--full-tree', commit]);
        return new Map(rows.flatMap((row) => {
            const [, mode, id, path] = /^(\d+) blob (\w+)\t(.*)$/s.exec(row) ?? [];
            return id && path ? [[path, { id, isLink: mode === '120000' }]] : [];
        }));
    });
    async function read(path, hops) {
        const entry = (await entries()).get(path);
        if (!entry)
            return null;
        const bytes = await git(root, ['cat-file', 'blob', entry.id]);
        if (!bytes)
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`git has no content for ${path} at ${commit}. Fetch the whole repository.`);
        if (!entry.isLink)
            return bytes;
        return hops > 0 ? read(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(path), bytes.toString()), hops - 1) : null;
    }
    return {
        read: (path) => read(path, MAX_LINK_HOPS),
        list: async () => [...(await entries()).keys()].sort(_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6),
    };
}
/** The files on disk that git tracks or does not ignore. */
function workTree(root) {
    return {
        ...(0,_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .folderTree */ .jD)(root),
        list: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(async () => {
            const [known, deleted] = await Promise.all([
                gitFields(root, ['ls-files', '-z', '--cached', '--others', '--exclude-standard']),
                gitFields(root, ['ls-files', '-z', '--deleted']),
            ]);
            const gone = new Set(deleted);
            return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(known)
                .filter((path) => !gone.has(path))
                .sort(_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6);
        }),
    };
}
/** What `head` (default: the work tree) changes since its merge base with `base`. */
async function gitChange(root, refs, description = null) {
    // Each call starts a process, so they run side by side.
    const [base, head, mergeBase] = await Promise.all([
        resolveCommit(root, refs.base),
        refs.head === undefined ? undefined : resolveCommit(root, refs.head),
        gitLine(root, ['merge-base', '--end-of-options', refs.base, refs.head ?? 'HEAD']),
    ]);
    if (!mergeBase) {
        const cure = (await shallowAdvice(root)) ?? 'Name a base that shares history with the head.';
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`"${refs.base}" and "${refs.head ?? 'HEAD'}" have no merge base. ${cure}`);
    }
    const files = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(async () => {
        const [changed, untracked] = await Promise.all([
            gitFields(root, ['diff', '--name-status', '-z', '-M', mergeBase, ...(head ? [head] : []), '--']).then(parseNameStatus),
            head ? [] : gitFields(root, ['ls-files', '-z', '--others', '--exclude-standard']),
        ]);
        return [...changed, ...untracked.map((path) => ({ path, status: 'added' }))];
    });
    return {
        tree: head ? commitTree(root, head) : workTree(root),
        baseTip: commitTree(root, base),
        change: { base: commitTree(root, mergeBase), files, description, baseName: refs.base },
    };
}
function parseNameStatus(fields) {
    const files = [];
    for (let index = 0; index < fields.length;) {
        const [letter, path] = [fields[index++]?.[0], fields[index++] ?? ''];
        if (letter === 'R')
            files.push({ path: fields[index++] ?? '', status: 'modified', previousPath: path });
        else
            files.push({ path, status: letter === 'A' ? 'added' : letter === 'D' ? 'removed' : 'modified' });
    }
    return files;
}


/***/ })

};
