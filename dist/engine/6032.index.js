export const id = 6032;
export const ids = [6032,9676];
export const modules = {

/***/ 8595:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 79676:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   globMatcher: () => (/* binding */ globMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_0__);

/** Matches paths as .gitignore does: a pattern with no slash applies at any depth, and `!` excludes. */
function globMatcher(patterns) {
    const anchor = (pattern) => pattern.includes('/') ? pattern.replace(/^\.?\//, '') : `**/${pattern}`;
    const included = patterns.filter((pattern) => !pattern.startsWith('!')).map(anchor);
    const ignore = patterns
        .filter((pattern) => pattern.startsWith('!'))
        .map((pattern) => anchor(pattern.slice(1)));
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_0___default()(included, { dot: true, nocase: true, ignore });
    return (path) => matches(path);
}


/***/ }),

/***/ 62140:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ batched)
/* harmony export */ });
/** How long a batch waits for company. It is short beside one round trip. */
const WINDOW_MS = 25;
/** Turns a function of many items into a function of one. Calls made close together share a request. */
function batched(maxItems, send) {
    let waiting = [];
    let timer;
    function flush() {
        const batch = waiting;
        waiting = [];
        clearTimeout(timer);
        timer = undefined;
        send(batch.map(({ item }) => item)).then((results) => batch.forEach(({ resolve }, index) => resolve(results[index])), (error) => batch.forEach(({ reject }) => reject(error)));
    }
    return (item) => new Promise((resolve, reject) => {
        if (waiting.push({ item, resolve, reject }) >= maxItems)
            flush();
        else
            timer ??= setTimeout(flush, WINDOW_MS);
    });
}


/***/ }),

/***/ 97719:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $O: () => (/* binding */ SKIPPED),
/* harmony export */   N2: () => (/* binding */ FIXED),
/* harmony export */   ui: () => (/* binding */ CHECKS)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85009);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72020);
/* harmony import */ var _syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23570);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41072);
/* harmony import */ var _scripts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53280);






/** Starts the message of a note that tells of a fix. */
const FIXED = 'Fixed: ';
/** Starts the sentence of a cell's details that says what was left out. */
const SKIPPED = 'Skipped: ';
const idsOf = (rules) => Object.fromEntries(rules.flatMap(({ ids }) => Object.entries(ids)));
function findingOf(path, { rule, level, desc, pos, remedy }) {
    const message = level === 'fixed' ? FIXED + desc : desc;
    return {
        rule,
        severity: level === 'fixed' ? 'note' : level,
        message,
        path,
        line: pos.line,
        column: pos.col,
        remedy,
    };
}
function outcomeOf({ source }, { problems, ignored }, clean, skipped) {
    const outcome = (0,_core_status_js__WEBPACK_IMPORTED_MODULE_1__/* .outcomeOfFindings */ .A7)(problems.map((problem) => findingOf(source.name, problem)), skipped ? '' : clean);
    const details = [
        outcome.details,
        ignored > 0 && `${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(ignored, 'problem')} ignored.`,
        skipped && SKIPPED + skipped,
    ];
    return {
        ...outcome,
        status: skipped && outcome.status === 'pass' ? 'skipped' : outcome.status,
        details: details.filter(Boolean).join(' '),
    };
}
/** What the rules find, with the fixes that were made for them. */
async function judged(target, rules) {
    const ids = idsOf(rules);
    const { problems, ignored } = await target.apply(rules);
    return {
        problems: [...problems, ...(target.source.fixed ?? []).filter(({ rule }) => rule in ids)],
        ignored,
    };
}
/** A file that is not YAML has not been looked at, so it passes nothing. */
function ofReadableFile(run) {
    return (target) => target.file.root ? run(target) : Promise.reject(new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotApplicable */ .bQ('The file could not be read.'));
}
function skippedOffline({ used }) {
    const unasked = [...used].filter(([, { gap }]) => gap?.kind === 'offline');
    const unknown = unasked.filter(([, { metadata }]) => !metadata).map(([uses]) => (0,_syntax_workflow_reader_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(uses));
    if (unasked.length === 0)
        return undefined;
    return `offline, versions were not checked${unknown.length > 0 ? `, nor the inputs and outputs of ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(unknown)}` : ''}.`;
}
const CHECKS = [
    {
        kind: 'workflow_syntax',
        label: 'Syntax',
        description: 'The keys, values and expressions of a workflow or action are ones that GitHub accepts.',
        level: 'block',
        rules: idsOf(_rules_index_js__WEBPACK_IMPORTED_MODULE_4__/* .RULES */ .y.syntax),
        run: async (target) => outcomeOf(target, await judged(target, _rules_index_js__WEBPACK_IMPORTED_MODULE_4__/* .RULES */ .y.syntax), 'No mistakes found.'),
    },
    {
        kind: 'workflow_actions',
        label: 'Actions',
        description: 'The actions that it uses exist, are current, and take the inputs that they are given.',
        level: 'block',
        rules: idsOf(_rules_index_js__WEBPACK_IMPORTED_MODULE_4__/* .RULES */ .y.actions),
        run: ofReadableFile(async (target) => {
            const facts = await target.facts();
            const clean = facts.used.size > 0 ? 'Inputs and versions are in order.' : 'It uses no action.';
            const sifted = await judged(target, _rules_index_js__WEBPACK_IMPORTED_MODULE_4__/* .RULES */ .y.actions);
            const outcome = outcomeOf(target, sifted, clean, skippedOffline(facts));
            // With errors beside it the cell stays open to waivers; the outage is still among its findings.
            const isUnchecked = outcome.status !== 'fail' && [...facts.used.values()].some(({ gap }) => gap?.kind === 'outage');
            return {
                ...outcome,
                unavailable: isUnchecked && sifted.problems.some(({ rule }) => rule === 'action-unreachable'),
            };
        }),
    },
    {
        kind: 'workflow_scripts',
        label: 'Scripts',
        description: 'Its `run` scripts pass ShellCheck and Pyflakes, where those are installed.',
        level: 'block',
        rules: _scripts_js__WEBPACK_IMPORTED_MODULE_5__/* .SCRIPT_RULES */ .K9,
        run: ofReadableFile(async (target) => {
            const { scripts, absent, ...sifted } = await target.lintScripts();
            if (scripts === 0)
                throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotApplicable */ .bQ('It has no shell or Python script.');
            const skipped = absent
                .map((tool) => `${tool} did not run (not on the PATH, or turned off).`)
                .join(` ${SKIPPED}`);
            return outcomeOf(target, sifted, `${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(scripts, 'script')} checked.`, skipped);
        }),
    },
    {
        kind: 'workflow_security',
        label: 'Security',
        description: 'It has none of the patterns through which workflows are known to be attacked.',
        level: 'block',
        rules: idsOf(_rules_index_js__WEBPACK_IMPORTED_MODULE_4__/* .RULES */ .y.security),
        run: ofReadableFile(async (target) => outcomeOf(target, await judged(target, _rules_index_js__WEBPACK_IMPORTED_MODULE_4__/* .RULES */ .y.security), 'No unsafe pattern found.')),
    },
    {
        kind: 'workflow_strict',
        label: 'Hardening',
        description: 'It pins what it uses and asks for the least access. Most workflows do not, so this is off unless you ask.',
        level: 'off',
        rules: idsOf(_rules_index_js__WEBPACK_IMPORTED_MODULE_4__/* .RULES */ .y.strict),
        run: ofReadableFile(async (target) => outcomeOf(target, await judged(target, _rules_index_js__WEBPACK_IMPORTED_MODULE_4__/* .RULES */ .y.strict), 'Pinned, with the least access.')),
    },
    {
        kind: 'workflow_custom',
        label: 'Custom',
        description: 'It passes the rules that `workflows.custom-rules` names. On when there are any.',
        level: 'off',
        rules: { custom: 'A finding of a rule of your own that gives no id.' },
        run: ofReadableFile(async (target) => outcomeOf(target, await target.applyCustomRules(), 'No custom rule objects.')),
    },
];


/***/ }),

/***/ 49007:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ Inspection),
  p: () => (/* binding */ Linter)
});

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/suite.ts
var suite = __webpack_require__(8595);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/files/globs.ts
var globs = __webpack_require__(79676);
// EXTERNAL MODULE: ./src/suites/workflows/custom.ts
var custom = __webpack_require__(25781);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/files/folder.ts
var folder = __webpack_require__(53191);
// EXTERNAL MODULE: ./src/syntax/config.ts
var config = __webpack_require__(32193);
// EXTERNAL MODULE: ./src/suites/workflows/settings.ts
var settings = __webpack_require__(9587);
;// CONCATENATED MODULE: ./src/suites/workflows/facts/configuration.ts




const parse = (bytes, name) => (0,config/* validateConfig */.$r)((0,config/* readConfig */.Xg)(bytes, name), name, settings/* actionlintConfig */.Al);
async function actionlintConfigIn(tree) {
    const files = await Promise.all(settings/* ACTIONLINT_PATHS */.vn.map((path) => tree.read(path)));
    const index = files.findIndex(Boolean);
    const bytes = files[index];
    return bytes ? parse(bytes, settings/* ACTIONLINT_PATHS */.vn[index] ?? '') : {};
}
/**
 * The policy's settings and actionlint's, together. A change may declare the runners and variables
 * that it starts to use, but what is ignored is read from `base`.
 */
async function configurationOf(own, from) {
    const head = from.file
        ? parse(await (0,folder/* readNamedFile */.wh)(from.file, "actionlint's configuration"), from.file)
        : await actionlintConfigIn(from.tree);
    const trusted = from.base && !from.file ? await actionlintConfigIn(from.base) : head;
    const everywhere = own.ignore.map(settings/* toRegExp */.vr);
    const byPath = Object.entries(trusted.paths ?? {}).map(([glob, section]) => ({
        covers: picomatch_default()(glob, { dot: true }),
        patterns: (section?.ignore ?? []).map(settings/* toRegExp */.vr),
    }));
    const variables = [own['config-variables'], head['config-variables']].filter((list) => list !== undefined);
    return {
        runnerLabels: [...own['runner-labels'], ...(head['self-hosted-runner']?.labels ?? [])],
        variables: variables.length > 0 ? variables.flat() : undefined,
        ignoredIn: (path) => [
            ...everywhere,
            ...byPath.flatMap(({ covers, patterns }) => (covers(path) ? patterns : [])),
        ],
    };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/context.ts
var context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/syntax/workflow/index.ts + 10 modules
var syntax_workflow = __webpack_require__(66781);
// EXTERNAL MODULE: ./src/suites/workflows/paths.ts
var workflows_paths = __webpack_require__(43632);
// EXTERNAL MODULE: ./src/suites/workflows/rules/workflow-call.ts
var workflow_call = __webpack_require__(14048);
// EXTERNAL MODULE: ./src/suites/workflows/walk.ts
var walk = __webpack_require__(1355);
// EXTERNAL MODULE: ./src/syntax/workflow/uses.ts
var workflow_uses = __webpack_require__(62009);
// EXTERNAL MODULE: ./src/suites/workflows/parse.ts
var workflows_parse = __webpack_require__(66547);
// EXTERNAL MODULE: ./src/suites/workflows/taint.ts
var workflows_taint = __webpack_require__(10992);
;// CONCATENATED MODULE: ./src/suites/workflows/facts/callees.ts








/** GitHub allows ten levels of nested actions or workflows. */
const MAX_DEPTH = 10;
async function readCallee(tree, target) {
    for (const path of (0,workflows_paths/* isWorkflowPath */.$u)(target)
        ? [target]
        : workflow_uses/* ACTION_FILES */.JN.map((name) => external_node_path_.posix.join(target, name))) {
        const bytes = path.split('/').includes('..') ? null : await tree.read(path);
        if (bytes)
            return (0,workflows_parse/* parseText */.r)((0,decode/* decodeText */.g)(bytes), path);
    }
    return undefined;
}
/** The inputs of a local action or workflow that become part of a script, its own or a local callee's. */
async function scriptInputsOf(tree, file, seen = new Map(), depth = 0) {
    const used = new Map();
    for (const { string: uses } of depth < MAX_DEPTH ? (0,walk/* usesOf */.MZ)(file) : []) {
        const target = (0,syntax_workflow/* parseUses */.Ap)(uses);
        if (target?.kind !== 'local')
            continue;
        if (!seen.has(target.path)) {
            seen.set(target.path, undefined);
            const callee = await readCallee(tree, target.path);
            seen.set(target.path, callee && (await scriptInputsOf(tree, callee, seen, depth + 1)));
        }
        used.set(uses, { scriptInputs: seen.get(target.path) });
    }
    const origins = [...(0,workflows_taint/* expansionsIn */.m)(file, used)].flatMap((expansion) => expansion.origins);
    return new Set(origins.flatMap(({ path }) => /^inputs\.([^.]+)/.exec(path)?.[1] ?? []));
}
const heirsByTree = new WeakMap();
/** The local workflows that some job calls with `secrets: inherit`. */
async function heirsIn(tree) {
    const paths = (await tree.list()).filter(workflows_paths/* isWorkflowPath */.$u);
    await tree.prefetch?.(paths);
    const heirs = new Set();
    for (const path of paths) {
        const text = (0,decode/* decodeText */.g)((await tree.read(path)) ?? new Uint8Array());
        for (const { uses, secrets } of text.includes('inherit') ? (0,syntax_workflow/* parseWorkflow */.hM)(text).jobs.values() : []) {
            const target = secrets?.inherit ? (0,syntax_workflow/* parseUses */.Ap)(uses?.string ?? '') : undefined;
            if (target && target.kind !== 'docker')
                heirs.add(target.path);
        }
    }
    return heirs;
}
async function inheritsSecrets(tree, file) {
    if (file.kind !== 'workflow' || file.on.length > 1 || !(0,syntax_workflow/* findEvent */.MY)(file, 'workflow_call')?.secrets)
        return false;
    const heirs = heirsByTree.get(tree) ?? heirsIn(tree);
    heirsByTree.set(tree, heirs);
    return (await heirs).has(file.path);
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./src/analysis/input-rules/model.ts
var model = __webpack_require__(10186);
// EXTERNAL MODULE: ./src/suites/workflows/problem.ts
var problem = __webpack_require__(71863);
// EXTERNAL MODULE: ./src/suites/workflows/rules/action-metadata.ts
var action_metadata = __webpack_require__(40232);
// EXTERNAL MODULE: ./src/suites/workflows/rules/structure.ts
var structure = __webpack_require__(18537);
;// CONCATENATED MODULE: ./src/suites/workflows/facts/metadata.ts
/** Undefined when the file is too broken to say what the action takes. */
function metadataOf(action, versionTags = []) {
    if (!action.root)
        return undefined;
    const inputs = action.inputs.values();
    return {
        using: action.runs.using?.string.toLowerCase(),
        requiredInputs: inputs.filter((input) => input.required && !input.default).map(({ id }) => id.string),
        possibleInputs: action.inputs.keys(),
        deprecatedInputs: Object.fromEntries(inputs.flatMap(({ id, deprecationMessage: message }) => (message ? [[id.string, message.string]] : []))),
        outputs: Object.fromEntries(action.outputs.values().map(({ id, description }) => [id.string, description?.string ?? ''])),
        versionTags,
    };
}

;// CONCATENATED MODULE: ./src/suites/workflows/facts/local.ts











const isOutside = (path) => external_node_path_.posix.normalize(path).split('/')[0] === '..';
/** Without reading it, since a bundled script is large. */
async function exists(tree, path) {
    if (!tree.root) {
        const files = await tree.list();
        return files.includes(path) || files.some((file) => file.startsWith(`${path}/`));
    }
    return (0,promises_.access)((0,external_node_path_.join)(tree.root, path)).then(() => true, () => false);
}
/** Those of the files that the action in `folder` runs which the tree does not hold. */
async function missingFilesOf(tree, folder, { runs }) {
    const missing = new Set();
    for (const { string } of (0,action_metadata/* filesRunBy */.M)(runs)) {
        const path = external_node_path_.posix.join(folder, string.replaceAll('\\', '/')).replace(/\/$/, '');
        // Node adds the extension itself.
        if (!isOutside(path) && !(await exists(tree, path)) && !(await exists(tree, `${path}.js`)))
            missing.add(string);
    }
    return missing;
}
function firstFault(path, problems) {
    const [first] = problems.toSorted(problem/* byPosition */.rg);
    return first && `${path}:${first.pos.line}: ${first.desc}`;
}
async function lookUpLocalWorkflow(tree, path) {
    const bytes = isOutside(path) ? null : await tree.read(path);
    if (!bytes)
        return { gap: { kind: 'no-file', reason: 'there is no such file' } };
    const text = (0,decode/* decodeText */.g)(bytes);
    const workflow = (0,syntax_workflow/* parseWorkflow */.hM)(text);
    // Faults in its jobs are its own, and leave what it takes and gives clear.
    const on = workflow.root?.kind === 'mapping' ? workflow.root.entries.findIndex(({ key }) => key.equals('on')) : -1;
    const [start, end] = workflow.root?.kind === 'mapping' && on >= 0
        ? workflow.root.entries.slice(on).map(({ key }) => key.pos.idx)
        : [];
    const ofInterface = workflow.mistakes.filter(({ pos, level }) => !level && pos.idx >= (start ?? 0) && pos.idx < (end ?? Infinity));
    const fault = firstFault(path, ofInterface.filter(({ rule, field }) => rule !== 'missing-key' || field === 'on'));
    return fault
        ? { fault }
        : { workflow, scriptInputs: await scriptInputsOf(tree, { ...workflow, path, text }) };
}
/** A folder that is not there gives nothing: an earlier step may check it out. */
async function lookUpLocalAction(tree, folder) {
    for (const path of isOutside(folder) ? [] : workflow_uses/* ACTION_FILES */.JN.map((name) => external_node_path_.posix.join(folder, name))) {
        const bytes = await tree.read(path);
        if (!bytes)
            continue;
        const text = (0,decode/* decodeText */.g)(bytes);
        const action = (0,syntax_workflow/* parseAction */.wE)(text);
        const facts = {
            file: { ...action, path, text },
            missingFiles: await missingFilesOf(tree, folder, action),
            used: new Map(),
            runnerLabels: [],
            isUnlisted: true,
        };
        const errors = [...structure/* structure */.Q.check(facts), ...action_metadata/* actionMetadata */.S.check(facts)].filter(({ level }) => level === 'error');
        return {
            metadata: metadataOf(action),
            fault: firstFault(path, errors),
            scriptInputs: await scriptInputsOf(tree, facts.file),
            ...(await inputRules(tree, folder)),
        };
    }
    return {};
}
async function inputRules(tree, folder) {
    const files = await Promise.all(model/* RULES_FILES */.CI.map((name) => tree.read(external_node_path_.posix.join(folder, name))));
    if (!files.some(Boolean))
        return {};
    const { literalCheckFor } = await Promise.all(/* import() */[__webpack_require__.e(6859), __webpack_require__.e(323)]).then(__webpack_require__.bind(__webpack_require__, 50323));
    try {
        return { rejection: await literalCheckFor(tree, folder) };
    }
    catch (error) {
        if (!(error instanceof model/* BrokenFile */.Cr))
            throw error;
        return { rulesFault: error.message.split('\n')[0] };
    }
}

// EXTERNAL MODULE: ./src/suites/workflows/facts/bundled.ts + 1 modules
var bundled = __webpack_require__(31786);
;// CONCATENATED MODULE: ./src/suites/workflows/facts/remote.ts






function withoutGitHub(uses, gap = { kind: 'offline', reason: 'GitHub was not asked' }) {
    return { ...(0,bundled/* bundled */.v)(uses), gap };
}
/** Asks GitHub about an action or a reusable workflow, and falls back on the bundled table. */
async function lookUpRemote(context, uses, target, isWorkflow) {
    if (context.offline)
        return withoutGitHub(uses);
    if ([target.repo, ...target.path.split('/')].includes('..') || target.repo === '.') {
        return { gap: { kind: 'no-file', reason: 'its path leaves the repository' } };
    }
    const { actionHosts } = await Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(854)]).then(__webpack_require__.bind(__webpack_require__, 5989));
    for (const host of actionHosts(context)) {
        const used = await lookUpOn(host, uses, target, isWorkflow);
        if (used)
            return used;
    }
    return withoutGitHub(uses, { kind: 'no-repository', reason: 'GitHub shows no such repository' });
}
/** Undefined if the host has no such repository. */
async function lookUpOn(host, uses, target, isWorkflow) {
    const repository = `${target.owner}/${target.repo}`;
    const paths = (isWorkflow ? [''] : workflow_uses/* ACTION_FILES */.JN).map((name) => external_node_path_.posix.join(target.path, name));
    const read = (files) => host.text(repository, target.ref, files);
    const [text, listed] = await Promise.all([(0,errors/* orOutage */.xd)(read(paths)), (0,errors/* orOutage */.xd)(host.tags(repository))]);
    const tags = listed instanceof errors/* ServiceUnavailable */.Iq ? undefined : (listed ?? undefined);
    const outage = [text, listed].find((each) => each instanceof errors/* ServiceUnavailable */.Iq);
    const gap = outage && { kind: 'outage', reason: outage.message };
    if (typeof text === 'string') {
        const workflow = isWorkflow ? (0,syntax_workflow/* parseWorkflow */.hM)(text) : undefined;
        const metadata = isWorkflow ? undefined : metadataOf((0,syntax_workflow/* parseAction */.wE)(text), tags?.list);
        if (workflow?.root ?? metadata)
            return { workflow, metadata, tags, gap };
        return { tags, gap: { kind: 'outage', reason: 'its file is not valid YAML' } };
    }
    if (gap)
        return { ...withoutGitHub(uses, gap), tags };
    if (!tags)
        return undefined;
    // A Dockerfile alone is an action too, and declares nothing.
    if (!isWorkflow && (await (0,errors/* orOutage */.xd)(read([external_node_path_.posix.join(target.path, 'Dockerfile')]))) !== null)
        return { tags };
    return { tags, gap: { kind: 'no-file', reason: `\`${repository}\` has no \`${paths[0]}\` at that ref` } };
}

;// CONCATENATED MODULE: ./src/suites/workflows/facts/gather.ts










/** Different `uses` values of one file that GitHub is asked about. */
const MAX_LOOK_UPS = 300;
const lookUps = (0,context/* perRun */.t)(() => new Map());
/** Looks up all that the file uses, and hangs each action's metadata on its step. */
async function gatherFacts(context, tree, file, conventions) {
    const steps = (0,walk/* actionSteps */.Ui)(file).map(({ exec }) => exec);
    const calls = (0,walk/* jobsOf */.aG)(file).flatMap(({ uses }) => (uses && (0,workflow_call/* namesWorkflow */.w)(uses.string) ? [uses.string] : []));
    const wanted = new Map([
        ...steps.map(({ uses }) => [uses.string, false]),
        ...calls.map((uses) => [uses, true]),
    ]);
    const entries = await Promise.all([...wanted].map(async ([uses, isWorkflow], index) => {
        if (index < MAX_LOOK_UPS)
            return [uses, await lookUp(context, tree, uses, isWorkflow)];
        return [
            uses,
            withoutGitHub(uses, {
                kind: 'outage',
                reason: `the file passes the limit of ${MAX_LOOK_UPS} different actions`,
            }),
        ];
    }));
    const used = new Map(entries);
    for (const exec of steps)
        exec.metadata = used.get(exec.uses.string)?.metadata;
    const hasFolder = file.kind === 'action' && (0,workflows_paths/* isActionPath */.Oq)(file.path);
    return {
        ...conventions,
        file,
        used,
        isUnlisted: file.path.includes('/'),
        inheritsSecrets: await inheritsSecrets(tree, file),
        missingFiles: hasFolder ? await missingFilesOf(tree, external_node_path_.posix.dirname(file.path), file) : new Set(),
    };
}
async function lookUp(context, tree, uses, isWorkflow) {
    const target = uses.includes('${{') ? undefined : (0,syntax_workflow/* parseUses */.Ap)(uses);
    if (!target || target.kind === 'docker')
        return {};
    const known = (0,collections/* getOrCreate */.Ic)(lookUps(context), target.kind === 'local' ? tree : undefined, () => new Map());
    return (0,collections/* getOrCreate */.Ic)(known, `${isWorkflow} ${uses}`, () => {
        if (target.kind === 'remote')
            return lookUpRemote(context, uses, target, isWorkflow);
        return isWorkflow ? lookUpLocalWorkflow(tree, target.path) : lookUpLocalAction(tree, target.path);
    });
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/services/batch.ts
var batch = __webpack_require__(62140);
;// CONCATENATED MODULE: ./src/suites/workflows/facts/script-linters.ts







/** They misfire on a blanked expression, or on a variable or file that exists only on the runner. */
const MUTED = 'SC1090,SC1091,SC2043,SC2050,SC2153,SC2154,SC2157,SC2194';
const TOOLS = {
    shellcheck: { commands: ['shellcheck'], args: ['--norc', '--format=gcc', `--exclude=${MUTED}`] },
    pyflakes: { commands: ['pyflakes', 'pyflakes3'], args: [] },
};
const SCRIPTS_PER_RUN = 100;
const TIMEOUT_MS = 60_000;
/** Undefined if the tool is not installed, or `chosen` is empty. */
async function findScriptLinter(name, env, chosen) {
    if (chosen === '')
        return undefined;
    // A relative folder on the PATH would let the files under review supply the tool.
    const folders = (env.PATH ?? env.Path ?? '').split(external_node_path_.delimiter).filter((folder) => (0,external_node_path_.isAbsolute)(folder));
    const suffix = process.platform === 'win32' ? '.exe' : '';
    const candidates = chosen && /[/\\]/.test(chosen)
        ? [(0,external_node_path_.resolve)(chosen)]
        : (chosen ? [chosen] : TOOLS[name].commands).flatMap((command) => folders.map((folder) => (0,external_node_path_.join)(folder, command + suffix)));
    const runnable = await Promise.all(candidates.map((path) => (0,promises_.access)(path, promises_.constants.X_OK).then(() => path, () => undefined)));
    const path = runnable.find(Boolean);
    if (!path && chosen)
        throw new errors/* UsageError */.eb(`Cannot run ${name}: there is no program "${chosen}".`);
    if (!path)
        return undefined;
    // One at a time: a single run of ShellCheck can take hundreds of megabytes.
    let previous = Promise.resolve();
    return (0,batch/* batched */.Q)(SCRIPTS_PER_RUN, (scripts) => {
        const run = previous.then(() => lintAll(name, path, env, scripts));
        previous = run.catch(() => undefined);
        return run;
    });
}
async function lintAll(name, path, env, scripts) {
    const cwd = await (0,promises_.mkdtemp)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'prevet-scripts-'));
    try {
        await Promise.all(scripts.map((script, index) => (0,promises_.writeFile)((0,external_node_path_.join)(cwd, String(index)), script)));
        const args = [...TOOLS[name].args, ...scripts.map((_, index) => String(index))];
        const { failure, output } = await new Promise((done) => {
            (0,external_node_child_process_.execFile)(path, args, { cwd, env, timeout: TIMEOUT_MS, maxBuffer: 64 * 1024 * 1024 }, (error, stdout, stderr) => done({ failure: error, output: `${stdout}\n${stderr}` })).stdin?.end();
        });
        const remarks = scripts.map(() => []);
        for (const [, index, line, column, level, message = '', code] of output.matchAll(/^(\d+):(\d+):(?:(\d+):?)? (?:(error|warning|note): )?(.*?)(?: \[(SC\d+)\])?\r?$/gm)) {
            remarks[Number(index)]?.push({ line: Number(line), column: Number(column ?? 1), level, message, code });
        }
        // Both tools exit with 1 when they have something to say.
        if (!failure || ((0,errors/* codeOf */.$N)(failure) === '1' && remarks.some(({ length }) => length > 0)))
            return remarks;
        throw new errors/* ServiceUnavailable */.Iq(name, (0,core_text/* truncate */.xv)(output.trim(), 200) || `it failed, or ran for more than ${TIMEOUT_MS / 1000} s`);
    }
    finally {
        await (0,promises_.rm)(cwd, { recursive: true, force: true });
    }
}

// EXTERNAL MODULE: ./src/suites/workflows/scripts.ts
var scripts = __webpack_require__(53280);
// EXTERNAL MODULE: ./src/suites/workflows/sift.ts
var sift = __webpack_require__(36564);
;// CONCATENATED MODULE: ./src/suites/workflows/linter.ts














/** What the files of one run share. */
class Linter {
    context;
    options;
    #settings;
    #configurations = new Map();
    #tools = new Map();
    constructor(context, options = {}) {
        this.context = context;
        this.options = options;
        const invalid = options.ignore?.find((pattern) => !(0,settings/* isRegExp */.gd)(pattern));
        if (invalid)
            throw new errors/* UsageError */.eb(`The pattern to ignore, "${invalid}", is not a valid regular expression.`);
        const own = (0,suite/* settingsOf */.f)(context.policy, 'workflows', settings/* settings */.W0);
        this.#settings = { ...own, ignore: [...own.ignore, ...(options.ignore ?? []).filter(Boolean)] };
    }
    /** The workflows and actions that the change touches; with no change, all of them. */
    async findSources() {
        const { tree, change } = this.context;
        const all = change
            ? (await change.files())
                .filter(({ status }) => status !== 'removed')
                .map(({ path }) => path)
                .sort()
            : await tree.list();
        const isExcluded = (0,globs.globMatcher)(this.#settings.exclude);
        const paths = all.filter((path) => (0,workflows_paths/* mayBeLinted */.hH)(path) && !isExcluded(path));
        await tree.prefetch?.(paths);
        const contents = await Promise.all(paths.map((path) => tree.read(path)));
        return paths.flatMap((path, index) => {
            const bytes = contents[index];
            return bytes && (0,workflows_paths/* isOwnFile */.Z4)(path, (0,decode/* decode */.D)(bytes).text) ? [{ name: path, path, tree, bytes }] : [];
        });
    }
    /** The file as the base had it, under its name of today. */
    async sourceAtBase({ name, path }) {
        const { change } = this.context;
        const changed = (await change?.files())?.find((file) => file.path === path);
        const before = changed?.previousPath ?? path;
        const bytes = (0,workflows_paths/* mayBeLinted */.hH)(before) && (await change?.base.read(before));
        return change && bytes ? { name, path: before, tree: change.base, bytes } : undefined;
    }
    /** Reads the configuration now, so that a fault in it is told once and not for every file. */
    async prepare(sources) {
        if (sources.length === 0)
            return;
        await Promise.all([
            ...sources.map(({ tree }) => this.configuration(tree)),
            this.customRules(),
            this.tool('shellcheck'),
            this.tool('pyflakes'),
        ]);
    }
    configuration(tree) {
        const base = tree === this.context.tree ? this.context.change?.base : undefined;
        return (0,collections/* getOrCreate */.Ic)(this.#configurations, tree, () => configurationOf(this.#settings, { tree, base, file: this.options.configFile }));
    }
    tool(name) {
        return (0,collections/* getOrCreate */.Ic)(this.#tools, name, () => findScriptLinter(name, this.context.env, this.options[name]));
    }
    customRules = (0,collections/* once */.Oo)(async () => {
        const { change, tree } = this.context;
        return [
            ...(this.options.rules ?? []),
            ...(await (0,custom/* loadCustomRules */.L)(change?.base ?? tree, this.#settings['custom-rules'])),
        ];
    });
}
/** One file under the linter. Its facts are gathered once, whichever rules ask. */
class Inspection {
    linter;
    source;
    file;
    constructor(linter, source) {
        this.linter = linter;
        this.source = source;
        this.file = (0,workflows_parse/* parseText */.r)((0,decode/* decode */.D)(source.bytes).text, source.path);
    }
    facts = (0,collections/* once */.Oo)(async () => {
        const { tree } = this.source;
        return gatherFacts(this.linter.context, tree, this.file, await this.linter.configuration(tree));
    });
    async apply(rules) {
        const facts = await this.facts();
        return this.#sift(rules.map((rule) => rule.check(facts)));
    }
    async applyCustomRules() {
        await this.facts();
        return this.#sift([this.file.root ? (0,custom/* customProblems */.C)(await this.linter.customRules(), this.file) : []]);
    }
    /** `absent` lists the tools that some script needed and that are not there. */
    async lintScripts() {
        const absent = new Set();
        const found = await Promise.all((0,scripts/* scriptsOf */.Sf)(this.file).map(async (script) => {
            const lint = await this.linter.tool(script.tool);
            if (!lint)
                absent.add(script.tool);
            return lint ? [...(0,scripts/* scriptProblems */.sC)(script, await lint((0,scripts/* scriptText */.r7)(script)))] : [];
        }));
        return { ...(await this.#sift([found.flat()])), scripts: found.length, absent: [...absent].sort() };
    }
    async #sift(families) {
        const { tree, path } = this.source;
        return (0,sift/* sift */.p)(this.file, families, (await this.linter.configuration(tree)).ignoredIn(path));
    }
}


/***/ }),

/***/ 53280:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K9: () => (/* binding */ SCRIPT_RULES),
/* harmony export */   Sf: () => (/* binding */ scriptsOf),
/* harmony export */   r7: () => (/* binding */ scriptText),
/* harmony export */   sC: () => (/* binding */ scriptProblems)
/* harmony export */ });
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7301);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71863);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1355);



const SCRIPT_RULES = {
    shellcheck: 'What ShellCheck finds in a `bash` or `sh` script, if it is installed.',
    pyflakes: 'What Pyflakes finds in a `python` script, if it is installed.',
};
/** The scripts of a file that a tool can read. */
function scriptsOf(file) {
    const fallback = file.kind === 'workflow' ? file.defaults?.shell : undefined;
    return (0,_walk_js__WEBPACK_IMPORTED_MODULE_1__/* .runSteps */ .rl)(file).flatMap(({ step, exec: { run, shell }, job }) => {
        const systems = (0,_labels_js__WEBPACK_IMPORTED_MODULE_0__/* .systemsOfStep */ .QA)(step, job);
        const isUnknown = systems.length === 0 && (job?.runsOn?.labels[0]?.expr.length ?? 0) > 0;
        // Where the runner may be Windows, a script with no `shell` may be PowerShell.
        const ofRunner = !job || isUnknown || systems.includes('windows') ? 'pwsh' : 'bash';
        const [command = ''] = ((shell ?? job?.defaults?.shell ?? fallback)?.string ?? ofRunner)
            .toLowerCase()
            .split(/\s/);
        const name = command.split('/').at(-1) ?? '';
        const tool = name === 'bash' || name === 'sh' ? 'shellcheck' : /^python3?$/.test(name) ? 'pyflakes' : undefined;
        // The runner stops a script at its first failure, which ShellCheck has to be told.
        const header = tool === 'shellcheck' ? `#!/bin/${name} -e\n` : '';
        return tool ? [{ tool, run, header }] : [];
    });
}
/** What the tool reads: the script with its expressions blanked at equal length. */
function scriptText({ header, run: { string, expr } }) {
    const pieces = expr.map(({ start, end }, index) => string.slice(expr[index - 1]?.end ?? 0, start) + '_'.repeat(end - start));
    // A shebang of the script's own is no longer on the first line, and the runner ignores it too.
    return header + (pieces.join('') + string.slice(expr.at(-1)?.end ?? 0)).replace(/^(\s*)#!/, '$1##');
}
/** The runner's own files, whose paths have no spaces. */
const RUNNER_FILE = /^\$\{?GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)\b/;
/** These say that a word is constant, or is no number, which only the blank for an expression is. */
const JUDGES_A_VALUE = /^SC2(?:04[1-9]|066|07[0-8]|15[7-9]|16[01]|170|19[3-5]|242|309)$/;
const HARMLESS_PYTHON = /unused|never used|redefinition|missing placeholders|import \*|may be undefined|shadowed/;
function* scriptProblems(script, remarks) {
    const { tool, run, header } = script;
    const text = scriptText(script);
    const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
    for (const { line, column, message, code, level } of remarks) {
        const start = lineStarts[line - 1] ?? text.length;
        const offset = start + [...text.slice(start, start + 2 * column)].slice(0, column - 1).join('').length;
        if (code === 'SC2086' && RUNNER_FILE.test(text.slice(offset, offset + 30)))
            continue;
        // A remark on a blanked expression is about the blank.
        if (tool === 'shellcheck' && /^["']?_{5}/.test(text.slice(offset, offset + 6)))
            continue;
        if (JUDGES_A_VALUE.test(code ?? '') && text.slice(start, lineStarts[line]).includes('_____'))
            continue;
        if (tool === 'pyflakes' && /^undefined name '\w*_{5}\w*'/.test(message))
            continue;
        const pos = run.posAt(Math.max(0, Math.min(offset - header.length, run.string.trimEnd().length)));
        const isFatal = tool === 'shellcheck' ? level === 'error' : !HARMLESS_PYTHON.test(message);
        const lead = `${tool} reported issue in this script: `;
        const levels = level === 'note' ? ['info', 'style'] : [level];
        yield {
            ...(isFatal ? _problem_js__WEBPACK_IMPORTED_MODULE_2__/* .error */ .z3 : _problem_js__WEBPACK_IMPORTED_MODULE_2__/* .warning */ .$e)(tool, pos, code ? `${code}: ${message}` : message),
            alias: code
                ? levels.map((each) => `${lead}${code}:${each}:${line - 1}:${column}: ${message}`).join('\n')
                : `${lead}${line}:${column}: ${message}`,
        };
    }
}


/***/ }),

/***/ 9587:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Al: () => (/* binding */ actionlintConfig),
/* harmony export */   W0: () => (/* binding */ settings),
/* harmony export */   d_: () => (/* binding */ ACTIONLINT_TEMPLATE),
/* harmony export */   gd: () => (/* binding */ isRegExp),
/* harmony export */   vn: () => (/* binding */ ACTIONLINT_PATHS),
/* harmony export */   vr: () => (/* binding */ toRegExp)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26921);

/** A pattern as actionlint's users write it: Go's syntax, where flags stand in front. */
function toRegExp(pattern) {
    const [prefix = '', flags] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
    return new RegExp(pattern.slice(prefix.length).replaceAll('(?P<', '(?<'), flags);
}
function isRegExp(pattern) {
    try {
        return Boolean(toRegExp(pattern));
    }
    catch {
        return false;
    }
}
const names = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().transform(String)]));
const patterns = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1).refine(isRegExp, 'not a valid regular expression'));
const settings = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    strict: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY()
        .default(false)
        .describe('Turns on `workflow_strict`: advice that most workflows do not follow.'),
    'runner-labels': zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP())
        .default([])
        .describe('The labels of your own runners, as globs. Once given, any other unknown label is an error.'),
    'config-variables': zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP())
        .optional()
        .describe('The names under `vars`. Left out, any name passes.'),
    ignore: patterns
        .default([])
        .describe('Drops each problem whose rule id or message matches one of these regular expressions.'),
    exclude: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()).default([]).describe('Globs of files that are not checked unless named.'),
    'custom-rules': zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP())
        .default([])
        .describe('Paths of ES modules whose default export is a rule, or a list of rules.'),
});
/** The file belongs to another tool, so keys that are unknown here pass. */
const actionlintConfig = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    'self-hosted-runner': zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ labels: names.optional() }).optional(),
    'config-variables': names.optional(),
    paths: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1), zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ ignore: patterns.optional() }).optional()).optional(),
});
const ACTIONLINT_PATHS = ['.github/actionlint.yaml', '.github/actionlint.yml'];
const ACTIONLINT_TEMPLATE = `self-hosted-runner:
  # The labels of your own runners. Globs are allowed.
  labels: []

# The names under \`vars\`. With null, any name passes.
config-variables: null

# Problems to drop, by file. Each pattern is a regular expression.
paths:
#  .github/workflows/release.yml:
#    ignore: [SC2086]
`;


/***/ }),

/***/ 76032:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   suite: () => (/* binding */ suite)
/* harmony export */ });
/* harmony import */ var _core_suite_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8595);
/* harmony import */ var _checks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97719);
/* harmony import */ var _linter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49007);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43632);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9587);





const suite = {
    name: 'workflows',
    title: 'Workflows',
    noun: 'workflow file',
    checks: _checks_js__WEBPACK_IMPORTED_MODULE_0__/* .CHECKS */ .ui,
    settings: _settings_js__WEBPACK_IMPORTED_MODULE_2__/* .settings */ .W0,
    definitionOf: (name) => name,
    // Files that are open together share their look-ups and their runs of ShellCheck.
    concurrency: 64,
    applies: async ({ tree }) => (await tree.list()).some(_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .mayBeLinted */ .hH),
    async discover(context, options) {
        const linter = options?.linter ?? new _linter_js__WEBPACK_IMPORTED_MODULE_1__/* .Linter */ .p(context);
        const sources = options?.sources ?? (await linter.findSources());
        await linter.prepare(sources);
        return sources.map((source) => ({
            name: source.name,
            open: () => new _linter_js__WEBPACK_IMPORTED_MODULE_1__/* .Inspection */ .N(linter, source),
            async openAtBase() {
                const before = await linter.sourceAtBase(source);
                return before && new _linter_js__WEBPACK_IMPORTED_MODULE_1__/* .Inspection */ .N(linter, before);
            },
        }));
    },
    levelOf(kind, level, policy) {
        if (policy.checks[kind])
            return level;
        const own = (0,_core_suite_js__WEBPACK_IMPORTED_MODULE_4__/* .settingsOf */ .f)(policy, 'workflows', _settings_js__WEBPACK_IMPORTED_MODULE_2__/* .settings */ .W0);
        const isAskedFor = kind === 'workflow_strict' ? own.strict : kind === 'workflow_custom' && own['custom-rules'].length > 0;
        return isAskedFor ? 'block' : level;
    },
};


/***/ })

};
