export const id = 6769;
export const ids = [6769];
export const modules = {

/***/ 36769:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91659);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72020);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29134);




const MODES = {
    check: () => Promise.all(/* import() */[__webpack_require__.e(2997), __webpack_require__.e(9251), __webpack_require__.e(1222)]).then(__webpack_require__.bind(__webpack_require__, 61222)),
    prepare: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(1306), __webpack_require__.e(2997), __webpack_require__.e(9251), __webpack_require__.e(6971), __webpack_require__.e(1957)]).then(__webpack_require__.bind(__webpack_require__, 71957)),
    publish: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(1306), __webpack_require__.e(2997), __webpack_require__.e(9251), __webpack_require__.e(6971), __webpack_require__.e(4001)]).then(__webpack_require__.bind(__webpack_require__, 74001)),
};
const GRACE_MS = 500;
async function main() {
    try {
        const step = (0,_step_js__WEBPACK_IMPORTED_MODULE_3__/* .readStep */ .j)();
        process.exitCode = await (await MODES[step.mode]()).run(step);
    }
    catch (error) {
        _actions_core__WEBPACK_IMPORTED_MODULE_0__.error((0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .describeFailure */ .Ic)(error)), { title: 'prevet could not run' });
        process.exitCode = 2;
    }
    // An upload that was given up on would keep the step running.
    setTimeout(() => process.stdout.write('', () => process.exit()), GRACE_MS).unref();
}


/***/ }),

/***/ 29134:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ log),
/* harmony export */   j: () => (/* binding */ readStep)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91659);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _core_policy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32721);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72020);
/* harmony import */ var _engine_presets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56769);





const inputs = {
    get: (name) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__.getInput)(name.replaceAll('_', '-')) || (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__.getInput)(name.replaceAll('-', '_')) || undefined,
    flag: (name) => (inputs.get(name) === undefined ? undefined : choice(name, ['true', 'false']) === 'true'),
};
/** The first value is the default. */
function choice(name, values, fallback = values[0]) {
    const given = inputs.get(name);
    const value = values.find((candidate) => candidate === (given?.toLowerCase() ?? fallback));
    if (value)
        return value;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`The input "${name}" must be one of ${values.join(', ')}, not "${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .truncate */ .xv)(given ?? '', 50)}".`);
}
/** Any of these selects the suite, since no other has a use for it. */
const INPUTS_SUITE_ONLY = ['inputs', 'action-path', 'action-type', 'action', 'rules-file'];
function readStep() {
    const suites = inputs
        .get('suites')
        ?.toLowerCase()
        .split(/[\s,]+/)
        .filter(Boolean);
    return {
        mode: choice('mode', ['check', 'prepare', 'publish']),
        suites: suites?.length
            ? suites
            : INPUTS_SUITE_ONLY.some((name) => inputs.get(name))
                ? ['inputs']
                : undefined,
        preset: inputs.get('preset') === undefined ? undefined : choice('preset', _engine_presets_js__WEBPACK_IMPORTED_MODULE_4__/* .PRESET_NAMES */ .dO),
        token: inputs.get('github-token'),
        defer: choice('defer', _core_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFER_MODES */ .Y3, 'security'),
        comment: inputs.flag('post_comment') === false
            ? 'never'
            : choice('comment', ['auto', 'always', 'never', 'on-failure']),
        commitStatus: inputs.flag('commit-status') ?? false,
        failOn: choice('fail-on', _core_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .FAIL_ON */ .d$),
        inputs,
    };
}
const log = {
    debug: (message) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__.isDebug)() || process.env.ACTIONS_STEP_DEBUG?.toLowerCase() === 'true'
        ? (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__.debug)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(message))
        : undefined,
    info: (message) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__.info)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(message)),
    warning: (message) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__.warning)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(message)),
    progress(label, done, total) {
        if (done % 50 === 0)
            log.info(`${label}: ${done} of ${total}`);
    },
};


/***/ }),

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

/***/ 74296:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   Ic: () => (/* binding */ describeFailure),
/* harmony export */   Iq: () => (/* binding */ ServiceUnavailable),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   bQ: () => (/* binding */ NotApplicable),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   xd: () => (/* binding */ orOutage)
/* harmony export */ });
/** The user must change something. The message names the cause and the cure; the exit code is 2. */
class UsageError extends Error {
    name = 'UsageError';
}
/** A service gave no usable answer. This is never "not found" and never a pass. */
class ServiceUnavailable extends Error {
    service;
    reason;
    essential;
    name = 'ServiceUnavailable';
    /** @param essential Without this service the run counts as unfinished. */
    constructor(service, reason, essential = false) {
        super(`${service} did not answer (${reason})`);
        this.service = service;
        this.reason = reason;
        this.essential = essential;
    }
}
/** Thrown while gathering facts when a check does not apply. The cell is `skipped` with this message. */
class NotApplicable extends Error {
    blindSpot;
    gist;
    name = 'NotApplicable';
    /** @param blindSpot Set where there was something to look at, and the check did not look. */
    constructor(message, blindSpot, gist) {
        super(message);
        this.blindSpot = blindSpot;
        this.gist = gist;
    }
}
/** Catches an outage as a value, for a check that can say something without the service. */
function orOutage(promise) {
    return promise.catch((error) => {
        if (error instanceof ServiceUnavailable)
            return error;
        throw error;
    });
}
function messageOf(error) {
    return typeof error === 'object' && error !== null && 'message' in error
        ? String(error.message)
        : String(error);
}
/** What to tell the user: the message of an expected error, and the stack of any other. */
function describeFailure(error) {
    if (error instanceof UsageError || error instanceof ServiceUnavailable)
        return error.message;
    return `internal error: ${error instanceof Error ? error.stack : messageOf(error)}`;
}
/** The `code` of a Node system error, such as `ENOENT`. */
function codeOf(error) {
    return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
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

/***/ 72020:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Df: () => (/* binding */ withoutCommands),
/* harmony export */   KH: () => (/* binding */ isText),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   gB: () => (/* binding */ visibleLines),
/* harmony export */   ix: () => (/* binding */ megabytes),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   pA: () => (/* binding */ nearest),
/* harmony export */   sK: () => (/* binding */ redactUrls),
/* harmony export */   xv: () => (/* binding */ truncate)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

function plural(count, singular, many = `${singular}s`) {
    return `${count} ${count === 1 ? singular : many}`;
}
function truncate(text, limit) {
    // The cut must not leave half of a surrogate pair behind.
    return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
/** One printable line: white space is folded, and control or invisible characters are spelled out. */
function oneLine(text) {
    if (/^[ -~]*$/.test(text) && !text.includes('  '))
        return text.trim();
    return text
        .replace(/[\t\n\r \u0085\u2028\u2029]+/g, ' ')
        .replace(/[\p{Cc}\p{Cf}]/gu, (char) => `\\u{${(char.codePointAt(0) ?? 0).toString(16)}}`)
        .trim();
}
/** Keeps line breaks and tabs, and spells out every other control or invisible character. */
function visibleLines(text) {
    return text.replace(/(?![\n\t])[\p{Cc}\p{Cf}]/gu, oneLine);
}
/** Breaks up what a CI runner would read as a command: `::` at the start of a line, and `##[` anywhere. */
function withoutCommands(text) {
    return text.replace(/^([^\S\n]*):(?=:)/gm, '$1: ').replaceAll('##[', '## [');
}
/** Keeps the lines of a message, and drops whatever could drive a terminal or a CI runner. */
function printable(message) {
    return withoutCommands(message.split('\n').map(oneLine).join('\n  '));
}
/** "a, b, c and 4 more". */
function listSome(items, limit = 5) {
    const shown = items.slice(0, limit).join(', ');
    return items.length > limit ? `${shown} and ${items.length - limit} more` : shown;
}
/** The candidate nearest to `word`, ignoring case, if one lies within `maxDistance` edits. */
function nearest(word, candidates, maxDistance = Infinity) {
    const wanted = word.slice(0, 200).toLowerCase();
    let best;
    let bestDistance = maxDistance + 1;
    for (const candidate of candidates) {
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(wanted, candidate.toLowerCase());
        if (edits < bestDistance)
            [best, bestDistance] = [candidate, edits];
    }
    return best;
}
/** Orders by code unit, so that output does not depend on the machine's locale. */
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}
/** Hides the user name, password and query of every address in `text`; each may hold a credential. */
function redactUrls(text) {
    return text.replace(/:\/\/[^\s"'`]+/g, (rest) => rest.replace(/^:\/\/(?!git@)[^/]*@/, '://***@').replace(/\?[^#]*/, '?***'));
}
/** A string that is not blank. */
function isText(value) {
    return typeof value === 'string' && value.trim() !== '';
}
function megabytes(bytes) {
    return `${Math.round(bytes / 1024 / 1024)} MB`;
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


/***/ })

};
