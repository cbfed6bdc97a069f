export const id = 4627;
export const ids = [4627];
export const modules = {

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
