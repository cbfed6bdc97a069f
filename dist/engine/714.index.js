export const id = 714;
export const ids = [714,4627];
export const modules = {

/***/ 90714:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run_run)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/runner.ts + 1 modules
var runner = __webpack_require__(83709);
// EXTERNAL MODULE: ./src/core/status.ts
var core_status = __webpack_require__(85009);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/suites/workflows/disk.ts
var disk = __webpack_require__(80335);
// EXTERNAL MODULE: ./src/suites/workflows/run.ts + 1 modules
var run = __webpack_require__(74627);
// EXTERNAL MODULE: ./src/suites/workflows/settings.ts
var settings = __webpack_require__(9587);
// EXTERNAL MODULE: ./src/suites/workflows/suite.ts
var suite = __webpack_require__(76032);
// EXTERNAL MODULE: ./src/cli/report-command.ts
var report_command = __webpack_require__(38118);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/suites/workflows/checks.ts
var checks = __webpack_require__(97719);
;// CONCATENATED MODULE: ./src/cli/workflows/text.ts




const CODES = { error: 31, warning: 33, fixed: 32, note: 2, path: 1 };
const MAX_SKIPS_SHOWN = 4;
const findingsOf = ({ checks }) => Object.values(checks).flatMap(({ findings }) => findings);
const isFix = ({ severity, message }) => severity === 'note' && message.startsWith(checks/* FIXED */.N2);
function countOf(report, severity) {
    return report.subjects.flatMap(findingsOf).filter((finding) => finding.severity === severity).length;
}
/** A linter's listing: each file's problems in order, then what was not checked, then the totals. */
function renderProblems(report, style) {
    const paint = (kind, text) => style.colour ? `\x1b[${CODES[kind]}m${text}\x1b[0m` : text;
    const linesOf = (finding) => {
        const level = isFix(finding) ? 'fixed' : finding.severity;
        const place = `${finding.line ?? 1}:${finding.column ?? 1}`;
        const text = `${(0,core_text/* oneLine */.TN)(finding.message.slice(isFix(finding) ? checks/* FIXED */.N2.length : 0))} ${paint('note', `[${(0,core_text/* oneLine */.TN)(finding.rule)}]`)}`;
        if (style.oneline)
            return [`${(0,core_text/* oneLine */.TN)(finding.path ?? '')}:${place}: ${paint(level, level)}: ${text}`];
        const remedy = finding.remedy ? [`${' '.repeat(19)}${paint('note', (0,core_text/* oneLine */.TN)(finding.remedy))}`] : [];
        return [`  ${place.padEnd(7)} ${paint(level, level.padEnd(7))}  ${text}`, ...remedy];
    };
    const listing = report.subjects.flatMap((subject) => {
        const shown = findingsOf(subject).filter(({ severity }) => !style.quiet || severity !== 'warning');
        const lines = shown.sort(core_status/* compareFindings */.Eg).flatMap(linesOf);
        return style.oneline || (lines.length === 0 && !style.verbose)
            ? lines
            : [paint('path', (0,core_text/* oneLine */.TN)(subject.name)), ...lines, ''];
    });
    const gaps = gapsOf(report, style).map((gap) => paint('note', (0,core_text/* oneLine */.TN)(gap)));
    return (0,core_text/* withoutCommands */.Df)([...listing, ...gaps, ...(style.oneline ? [] : [totalsOf(report, style)]), ''].join('\n'));
}
function gapsOf({ subjects, incomplete }, { quiet, oneline, verbose }) {
    const cells = subjects.flatMap(({ checks }) => Object.values(checks));
    const failed = cells
        .filter(({ unavailable, findings }) => unavailable && findings.length === 0)
        .map(({ details }) => details);
    const skips = cells.flatMap(({ details }) => details.split(checks/* SKIPPED */.$O).slice(1)).map((skip) => skip.trim());
    // File by file, the lists of actions would drown the problems.
    const isBrief = !verbose && (0,collections/* unique */.Am)(skips).length > MAX_SKIPS_SHOWN;
    const texts = (0,collections/* unique */.Am)(skips.map((skip) => (isBrief ? skip.replace(/ of `.*/, ' of the actions that --verbose lists.') : skip)));
    const shown = texts
        .filter((text) => !texts.some((other) => other.startsWith(`${text.slice(0, -1)},`)))
        .map((text) => checks/* SKIPPED */.$O + text);
    return [
        ...(quiet || oneline ? [] : shown),
        ...(0,collections/* unique */.Am)(failed),
        ...incomplete.map((reason) => `Not finished: ${reason}`),
    ];
}
function totalsOf(report, { quiet }) {
    const fixes = report.subjects.flatMap(findingsOf).filter(isFix).length;
    const counts = [
        (0,core_text/* plural */.LS)(countOf(report, 'error'), 'error'),
        !quiet && (0,core_text/* plural */.LS)(countOf(report, 'warning'), 'warning'),
        fixes > 0 && `${fixes} fixed`,
    ];
    return `${(0,core_text/* plural */.LS)(report.subjects.length, 'file')} checked: ${counts.filter(Boolean).join(', ')}.`;
}

;// CONCATENATED MODULE: ./src/cli/workflows/run.ts
















async function run_run(paths, flags) {
    const root = (0,disk/* projectRoot */.YQ)(process.cwd()) ?? process.cwd();
    if (flags.initConfig)
        return initConfig(root);
    const files = await filesNamed(paths, flags);
    const env = { ...(await tokensIn((0,external_node_path_.join)(root, '.env'))), ...process.env };
    const options = await (0,run/* openRun */.I)(await (0,report_command/* contextFor */.BT)(flags, { cwd: root, env }), { ...flags, files });
    const { context } = options.linter;
    const report = await (0,runner/* runSuites */.$8)([{ suite: suite.suite, options }], context, { defer: flags.defer });
    if (flags.format !== 'text')
        await (0,report_command/* printReport */.Y_)(report, [suite.suite], flags);
    else if (options.sources.length > 0)
        process.stdout.write(renderProblems(report, { ...flags, colour: flags.color ?? (0,terminal/* wantsColour */.M)() }));
    const warnings = countOf(report, 'warning');
    const complaint = options.sources.length === 0
        ? `No workflow or action was found in ${paths.join(', ') || (0,external_node_path_.join)(root, '.github/workflows')}.`
        : warnings > (flags.maxWarnings ?? Infinity) &&
            `${(0,core_text/* plural */.LS)(warnings, 'warning')}, and --max-warnings allows ${flags.maxWarnings}.`;
    if (complaint)
        context.log.info(complaint);
    process.exitCode = (0,core_status/* exitCodeOf */.FO)(report, flags.failOn) || (complaint && flags.failOn !== 'never' ? 1 : 0);
}
async function filesNamed(paths, { fix, stdinFilename }) {
    if (paths.length === 0)
        return undefined;
    if (!paths.includes('-'))
        return paths.flatMap(disk/* filesAt */.Tl);
    if (fix || paths.length > 1)
        throw new errors/* UsageError */.eb('Standard input goes neither with --fix nor with other paths.');
    return [{ path: stdinFilename ?? '<stdin>', bytes: await (0,consumers_.buffer)(process.stdin) }];
}
/** Only tokens: an address in a checkout's .env could send the user's own token anywhere. */
async function tokensIn(path) {
    const text = await (0,promises_.readFile)(path).then(decode/* decodeText */.g, () => '');
    const found = text.matchAll(/^[ \t]*(?:export +)?(GH_TOKEN|GITHUB_TOKEN)[ \t]*=[ \t]*["']?([\w.-]+)/gm);
    const hasOwn = process.env.GH_TOKEN || process.env.GITHUB_TOKEN;
    return Object.fromEntries(hasOwn ? [] : Array.from(found, ([, name = '', token = '']) => [name, token]));
}
async function initConfig(root) {
    const paths = settings/* ACTIONLINT_PATHS */.vn.map((each) => (0,external_node_path_.join)(root, each));
    const [path = '', existing] = [paths[0], paths.find((each) => (0,external_node_fs_.existsSync)(each))];
    if (existing)
        throw new errors/* UsageError */.eb(`${existing} already exists.`);
    await (0,promises_.mkdir)((0,external_node_path_.dirname)(path), { recursive: true });
    await (0,promises_.writeFile)(path, settings/* ACTIONLINT_TEMPLATE */.d_);
    process.stdout.write(`Wrote ${path}.\n`);
}


/***/ }),

/***/ 80335:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tl: () => (/* binding */ filesAt),
/* harmony export */   YQ: () => (/* binding */ projectRoot),
/* harmony export */   io: () => (/* binding */ readBytes),
/* harmony export */   u0: () => (/* binding */ sourcesOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72020);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(409);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53191);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43632);








/** The nearest folder, from `start` upward, that holds `.github/workflows` or is a git repository. */
function projectRoot(start) {
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(start);
    if (['.github/workflows', '.git'].some((mark) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, mark))))
        return folder;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder ? undefined : projectRoot((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
}
function readBytes(path) {
    try {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size > _files_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_FILE_BYTES */ .gZ)
            throw new Error('it is larger than the limit of 100 MB');
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    }
    catch (error) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Cannot read ${path}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'there is no such file' : (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}.`);
    }
}
function yamlFilesUnder(folder) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true }).flatMap((entry) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry.name);
        if (entry.isDirectory())
            return ['.git', 'node_modules'].includes(entry.name) ? [] : yamlFilesUnder(path);
        return /\.ya?ml$/i.test(entry.name) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
    });
}
/** A file itself, or the workflows and actions at any depth of a folder. */
function filesAt(path) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory())
        return [{ path, bytes: readBytes(path) }];
    return yamlFilesUnder(path)
        .sort(_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)
        .map((file) => ({ path: file, bytes: readBytes(file) }))
        .filter((file) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .looksLikeActionFile */ .Mt)((0,_files_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .toPosix */ .d7)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(file.path)), (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_6__/* .decode */ .D)(file.bytes).text));
}
/** Places each file in its own repository, where local actions and actionlint's configuration are found. */
function sourcesOf({ tree, workspace }, files) {
    const trees = new Map(tree.root ? [[tree.root, tree]] : []);
    const roots = new Map();
    return [...new Map(files.map((file) => [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(file.path), file]))].map(([absolute, { path, bytes }]) => {
        const [folder, isOwn] = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(absolute), (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(workspace, absolute)];
        const root = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .getOrCreate */ .Ic)(roots, folder, () => projectRoot(folder) ?? (isOwn ? workspace : folder));
        return {
            name: (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .toPosix */ .d7)(isOwn ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(workspace, absolute) : path),
            tree: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .getOrCreate */ .Ic)(trees, root, () => (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .folderTree */ .jD)(root)),
            path: (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .toPosix */ .d7)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, absolute)),
            bytes,
        };
    });
}


/***/ }),

/***/ 74627:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ openRun),
  problemsIn: () => (/* binding */ problemsIn)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/runner.ts + 1 modules
var runner = __webpack_require__(83709);
// EXTERNAL MODULE: ./src/suites/workflows/disk.ts
var disk = __webpack_require__(80335);
// EXTERNAL MODULE: ./src/core/waivers.ts
var core_waivers = __webpack_require__(69706);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/suites/workflows/linter.ts + 7 modules
var workflows_linter = __webpack_require__(49007);
// EXTERNAL MODULE: ./src/suites/workflows/rules/action-versions.ts
var action_versions = __webpack_require__(72584);
// EXTERNAL MODULE: ./src/suites/workflows/rules/expressions.ts
var expressions = __webpack_require__(47003);
;// CONCATENATED MODULE: ./src/suites/workflows/fix.ts





/** One fix may uncover the next, as a step's name does for the name of its output. */
const MAX_PASSES = 8;
const FIXERS = [
    { kind: 'workflow_actions', rule: action_versions/* actionVersions */.S },
    { kind: 'workflow_syntax', rule: expressions/* expressions */.S },
];
/** The source with every safe fix made, and listed in `fixed`. Nothing is written. */
async function fixSource(linter, original) {
    const { checks, waivers } = linter.context.policy;
    let source = { ...original, fixed: [] };
    for (let pass = 0; pass < MAX_PASSES; pass++) {
        const inspection = new workflows_linter/* Inspection */.N(linter, source);
        let next = { bytes: source.bytes, fixed: [] };
        // Versions come first, since they decide which outputs a step has.
        for (const { kind, rule } of FIXERS) {
            if (checks[kind] === 'off' || next.fixed.length > 0)
                continue;
            const waived = (0,core_waivers/* waiversFor */.xW)(waivers, source, kind).filter(({ within }) => within === undefined);
            const { problems } = await inspection.apply([rule]);
            next = applyFixes(source.bytes, problems.filter((problem) => !waived.some((waiver) => (waiver.rule ?? problem.rule) === problem.rule)));
        }
        if (next.fixed.length === 0)
            break;
        source = { ...source, bytes: next.bytes, fixed: [...source.fixed, ...next.fixed] };
    }
    return source;
}
/** Splices the edits into the bytes. A fix whose text is written with escapes, or across lines, is left out. */
function applyFixes(bytes, problems) {
    const decoded = (0,decode/* decode */.D)(bytes);
    const edits = new Map();
    const fixed = [];
    for (const { fix, pos, rule } of problems) {
        if (!fix?.edits.every(({ at, old }) => decoded.text.startsWith(old, at) && !edits.has(at)))
            continue;
        for (const edit of fix.edits)
            edits.set(edit.at, edit);
        fixed.push({ pos, rule, level: 'fixed', desc: fix.desc });
    }
    const spliced = splice(bytes, decoded, [...edits.values()].sort((a, b) => a.at - b.at));
    return spliced ? { bytes: spliced, fixed } : { bytes, fixed: [] };
}
/** Undefined when the file holds bytes that its encoding cannot explain, so offsets are not to be trusted. */
function splice(bytes, { text, encoding, bom }, edits) {
    const sizeOf = (piece) => encode(piece, encoding).length;
    let offset = bom ? sizeOf('\ufeff') : 0;
    if (offset + sizeOf(text) !== bytes.length)
        return undefined;
    const pieces = [bytes.subarray(0, offset)];
    let done = 0;
    for (const edit of edits) {
        const start = offset + sizeOf(text.slice(done, edit.at));
        pieces.push(bytes.subarray(offset, start), encode(edit.text, encoding));
        [offset, done] = [start + sizeOf(edit.old), edit.at + edit.old.length];
    }
    return Buffer.concat([...pieces, bytes.subarray(offset)]);
}
function encode(text, encoding) {
    if (encoding === 'utf-8')
        return Buffer.from(text);
    if (encoding === 'windows-1252')
        return Buffer.from(text, 'latin1');
    if (encoding === 'utf-16le')
        return Buffer.from(text, 'utf16le');
    if (encoding === 'utf-16be')
        return Buffer.from(text, 'utf16le').swap16();
    const points = Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0) ?? 0).buffer);
    return encoding === 'utf-32be' ? points.swap32() : points;
}

// EXTERNAL MODULE: ./src/suites/workflows/problem.ts
var problem = __webpack_require__(71863);
// EXTERNAL MODULE: ./src/suites/workflows/rules/index.ts + 16 modules
var workflows_rules = __webpack_require__(41072);
// EXTERNAL MODULE: ./src/suites/workflows/suite.ts
var suite = __webpack_require__(76032);
;// CONCATENATED MODULE: ./src/suites/workflows/run.ts










/** Finds the files of a run on this machine and, with `fix`, rewrites them. */
async function openRun(opened, run) {
    const { policy } = opened;
    const context = run.strict
        ? { ...opened, policy: { ...policy, checks: { ...policy.checks, workflow_strict: 'block' } } }
        : opened;
    const linter = new workflows_linter/* Linter */.p(context, run);
    const sources = run.files ? (0,disk/* sourcesOf */.u0)(context, run.files) : await linter.findSources();
    await linter.prepare(sources);
    return {
        linter,
        sources: run.fix ? await Promise.all(sources.map((source) => fixOnDisk(linter, source))) : sources,
    };
}
async function fixOnDisk(linter, original) {
    const source = await fixSource(linter, original);
    if (!source.fixed?.length)
        return original;
    // Written in place, so that links and permissions stay as they are.
    await (0,promises_.writeFile)((0,external_node_path_.join)(source.tree.root ?? '', source.path), source.bytes).catch((error) => {
        throw new errors/* UsageError */.eb(`Cannot write the fixes to ${source.name}: ${(0,errors/* messageOf */.bD)(error)}.`);
    });
    return source;
}
async function problemsIn(context, run) {
    const { linter, sources } = await openRun(context, run);
    const levels = (0,runner/* levelsOf */.pd)({ suite: suite.suite }, linter.context);
    const rules = Object.entries(workflows_rules/* RULES */.y).flatMap(([name, group]) => levels[`workflow_${name}`] === 'off' ? [] : group);
    const entries = sources.map(async (source) => {
        const file = new workflows_linter/* Inspection */.N(linter, source);
        const found = await Promise.all([
            file.apply(rules),
            file.applyCustomRules(),
            levels.workflow_scripts === 'off' ? undefined : file.lintScripts(),
        ]);
        const problems = [...found.flatMap((each) => each?.problems ?? []), ...(source.fixed ?? [])];
        return [source.name, problems.sort(problem/* byPosition */.rg)];
    });
    return Object.fromEntries(await Promise.all(entries));
}


/***/ })

};
