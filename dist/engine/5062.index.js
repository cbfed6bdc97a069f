export const id = 5062;
export const ids = [5062,8480,7903];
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

/***/ 87080:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ Pauses)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70370);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75478);



/** After a limit that named no time, only this many requests are in flight at once. */
const CAUTIOUS_REQUESTS = 4;
/** The rate limits that one run has met. All who ask a server with the same credential wait together. */
class Pauses {
    #pauses = new Map();
    /** The run's waiting so far. Pauses that overlap count once. */
    #waitedMs = 0;
    #waitedUntil = 0;
    #pauseOf(key) {
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(this.#pauses, key, () => ({ until: 0, gate: (0,p_limit__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A)(Infinity) }));
    }
    hold(key, ms, { slowDown }) {
        const pause = this.#pauseOf(key);
        pause.until = Math.max(pause.until, Date.now() + ms);
        if (slowDown)
            pause.gate.concurrency = CAUTIOUS_REQUESTS;
    }
    /**
     * Runs `ask` once the server may be asked. Undefined if that would take the run's waiting past `budgetMs`.
     * @param onWait Is told once of each wait, however many requests share it.
     */
    async whenFree(key, budgetMs, onWait, ask) {
        const pause = this.#pauseOf(key);
        for (;;) {
            const added = pause.until - Math.max(Date.now(), this.#waitedUntil);
            if (added > 0) {
                if (this.#waitedMs + added > budgetMs)
                    return undefined;
                [this.#waitedMs, this.#waitedUntil] = [this.#waitedMs + added, pause.until];
                onWait(added);
            }
            if (pause.until > Date.now())
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(pause.until - Date.now());
            // A new pause may have begun while this request stood in line.
            const turn = await pause.gate(async () => pause.until > Date.now() ? undefined : { result: await ask() });
            if (turn)
                return turn.result;
        }
    }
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
// EXTERNAL MODULE: ./src/core/policy.ts
var policy = __webpack_require__(32721);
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
            locations: [locationOf(problem, catalog)],
            suppressions: problem.waived ? [{ kind: 'external' }] : undefined,
            properties: { subject: problem.subject, check: problem.kind },
        })),
    };
    const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
    return `${JSON.stringify(log, null, 2)}\n`;
}
// Code scanning refuses a whole upload for one result that has no file.
function locationOf({ path, line, column, snippet, subject, kind }, catalog) {
    const suite = catalog.find(({ checks }) => checks.some((check) => check.kind === kind));
    const file = path ?? suite?.definitionOf?.(subject) ?? policy/* POLICY_PATH */.l$;
    const uri = Buffer.from(file).toString().split('/').map(encodeURIComponent).join('/');
    const region = path !== undefined && line
        ? {
            startLine: line,
            startColumn: column,
            snippet: snippet ? { text: snippet } : undefined,
        }
        : undefined;
    const logicalLocations = path === undefined ? [{ name: subject }] : undefined;
    return { physicalLocation: { artifactLocation: { uri }, region }, logicalLocations };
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
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(409);
/* harmony import */ var _core_pauses_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87080);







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
        pauses: new _core_pauses_js__WEBPACK_IMPORTED_MODULE_5__/* .Pauses */ .a(),
        log,
    };
}
async function sayWhichPolicy(base, baseTip, disk, log) {
    const [used, local] = await Promise.all([(0,_load_policy_js__WEBPACK_IMPORTED_MODULE_4__.findPolicy)(baseTip), (0,_load_policy_js__WEBPACK_IMPORTED_MODULE_4__.findPolicy)(disk)]);
    if (!used && !local)
        return;
    const isOther = local && (!used || (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_6__/* .decodeText */ .g)(used.bytes) !== (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_6__/* .decodeText */ .g)(local.bytes));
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
;// CONCATENATED MODULE: ./src/engine/recommended.ts
const DATA_AND_FONT_LICENSES = [
    ...['1.0', '2.0', '2.5', '3.0', '4.0'].map((version) => `CC-BY-${version}`),
    ...['OFL-1.0', 'OFL-1.1', 'OFL-1.1-RFN', 'OFL-1.1-no-RFN'],
    ...['Unicode-3.0', 'Unicode-DFS-2015', 'Unicode-DFS-2016'],
];
/** Harm blocks, news asks for a look, and old facts are notes. Every key is one that a user can write. */
const RECOMMENDED = {
    'only-new': true,
    checks: {
        release_risk: 'block',
        source_match: 'block',
        security: 'block',
        capabilities: 'block',
        coverage: 'block',
    },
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
        ecosystems: 'all',
        development: 'warn',
        scorecard: true,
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
        unfinished: keys.unfinished,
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
    requirements: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(4006), __webpack_require__.e(5456), __webpack_require__.e(9444), __webpack_require__.e(3032), __webpack_require__.e(3526)]).then(__webpack_require__.bind(__webpack_require__, 13032)),
    workflows: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(8815), __webpack_require__.e(4006), __webpack_require__.e(7085), __webpack_require__.e(6781), __webpack_require__.e(1660), __webpack_require__.e(6032), __webpack_require__.e(7326)]).then(__webpack_require__.bind(__webpack_require__, 76032)),
    integrations: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(2504), __webpack_require__.e(8467), __webpack_require__.e(963)]).then(__webpack_require__.bind(__webpack_require__, 88467)),
    portal: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(3867), __webpack_require__.e(8451)]).then(__webpack_require__.bind(__webpack_require__, 63867)),
    inputs: () => Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(6859), __webpack_require__.e(4096), __webpack_require__.e(7470)]).then(__webpack_require__.bind(__webpack_require__, 6403)),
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
        ? [...suites, (await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(4006), __webpack_require__.e(5456), __webpack_require__.e(9444), __webpack_require__.e(3760)]).then(__webpack_require__.bind(__webpack_require__, 85248))).suite]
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
