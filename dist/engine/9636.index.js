export const id = 9636;
export const ids = [9636,2180];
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

/***/ 62180:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ isAbsolutePath),
/* harmony export */   c: () => (/* binding */ pathResolver)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);



/** Where hosted runners put the checkout. */
const CI_CHECKOUT = /^(?:\/(?:home|Users)\/runner\/work|\/__w|[A-Z]:\/a)\/([^/]+)\/\1\/|^\/github\/workspace\//;
function isAbsolutePath(path) {
    return /^(?:[A-Za-z]:)?\//.test(path);
}
/** Makes the function that turns a path as a tool printed it into one from the project's root. */
function pathResolver({ root, cwd = root, listFiles }) {
    const prefix = `${slashed(root).replace(/\/$/, '')}/`;
    const folder = `${slashed(cwd)}/`.startsWith(prefix) ? slashed(cwd).slice(prefix.length) : '';
    const files = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => listFiles?.().catch(() => []) ?? Promise.resolve([]));
    return async (printed) => {
        const path = slashed(withoutScheme(printed));
        if (isAbsolutePath(path))
            return path.startsWith(prefix) ? path.slice(prefix.length) : path.replace(CI_CHECKOUT, '');
        const direct = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder, path);
        if (!listFiles || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, direct)))
            return direct;
        const tidy = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(path);
        const matches = (await files()).filter((file) => file === tidy || file.endsWith(`/${tidy}`));
        const near = matches.length > 1 ? matches.filter((file) => file.startsWith(`${folder}/`)) : matches;
        return (near.length === 1 && near[0]) || direct;
    };
}
function slashed(path) {
    return path.replaceAll('\\', '/');
}
function withoutScheme(path) {
    if (!path.startsWith('file://'))
        return path;
    const rest = path
        .slice('file://'.length)
        .replace(/^\/(?=[A-Za-z]:)/, '')
        .replace(/\?.*/, '');
    try {
        return decodeURIComponent(rest);
    }
    catch {
        return rest;
    }
}


/***/ }),

/***/ 79087:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ settings),
/* harmony export */   x: () => (/* binding */ vibeValidateFile)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26921);

const text = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().trim().min(1);
/** Node's timers hold no more than this. */
const milliseconds = zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()
    .positive()
    .max(2 ** 31 - 1);
const trust = zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['full', 'sandbox']);
const step = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    name: text,
    command: text.describe('Run by the shell.'),
    description: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    timeout: milliseconds.optional().describe("In milliseconds. Default: the phase's."),
    continueOnError: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().default(false).describe('A failure is reported, and does not fail the run.'),
    env: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY()])).default({}),
    cwd: text.optional().describe("From the repository's root."),
    runScope: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['ci', 'local'])
        .optional()
        .describe('Run only where `CI` is set, or only where it is not.'),
});
const phase = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    name: text,
    parallel: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().default(false),
    failFast: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().default(true).describe('The first step that fails stops the others of this phase.'),
    timeout: milliseconds.default(300_000).describe('For each step, in milliseconds.'),
    steps: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(step).min(1),
});
const external = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({ path: text.optional(), package: text.optional(), trust: trust.default('sandbox') })
    .refine((entry) => !entry.path !== !entry.package, 'give either `path` or `package`'));
const category = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({ trust: trust.optional(), disable: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text).default([]) });
const settings = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    validation: zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
        failFast: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().default(true).describe('The first phase that fails stops the later ones.'),
        phases: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(phase).min(1).describe('Run in order.'),
    })
        .optional(),
    extractors: zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY((value) => (Array.isArray(value) ? { external: value } : value), zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
        builtins: category.optional(),
        localPlugins: category.optional(),
        external: external.optional(),
    }))
        .optional()
        .describe('Plugins to load, and extractors to turn off.'),
    git: zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({ mainBranch: text.optional() })
        .optional()
        .describe("Accepted for vibe-validate's sake, and unused."),
});
const unused = zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J().optional();
/** vibe-validate's own file. Its keys for features that prevet lacks are let through. */
const vibeValidateFile = settings.extend({
    $schema: unused,
    git: unused,
    ci: unused,
    hooks: unused,
    locking: unused,
    developerFeedback: unused,
});


/***/ }),

/***/ 43575:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  RH: () => (/* binding */ candidateOf),
  xl: () => (/* binding */ finished),
  B_: () => (/* binding */ stepsOf)
});

// EXTERNAL MODULE: ./src/core/suite.ts
var suite = __webpack_require__(8595);
// EXTERNAL MODULE: ./src/suites/commands/paths.ts
var paths = __webpack_require__(62180);
;// CONCATENATED MODULE: ./src/suites/commands/check.ts


/** The comment gives each finding a line, so it shows only this much of a log. */
const TAIL_FINDINGS = 10;
const commandCheck = (0,suite/* defineCheck */.q)({
    kind: 'command',
    label: 'Result',
    description: "Runs one of the project's commands, and finds the errors in its output.",
    level: 'block',
    rules: {
        'command-error': "An error in a command's output. The message starts with the tool's own code, or the test's title.",
        'command-warning': 'A warning in the output of a command that failed.',
        'command-log': 'One of the last lines of a failed command whose errors were not recognised.',
        'command-unread': 'Part of the output was not read, or a plugin failed. There may be more errors.',
    },
    gather: (facts) => facts,
    judge: judgeCommand,
});
function judgeCommand(facts) {
    if ('skipped' in facts)
        return { status: 'skipped', details: facts.skipped };
    const { extraction, exitCode } = facts;
    if (!extraction)
        return exitCode === 0
            ? { status: 'pass', details: 'Passed.' }
            : { status: 'fail', details: causeOf(facts) };
    const { totalErrors, totalWarnings, errors, metadata } = extraction;
    const isExcused = 'continueOnError' in facts && facts.continueOnError === true;
    const hasFailed = Boolean(exitCode) || totalErrors > totalWarnings;
    const isDoubtful = totalWarnings > 0 || metadata.issues.length > 0;
    const findings = [
        ...errors.map((error) => findingOf(error, isExcused)),
        ...metadata.issues.map((message) => ({ rule: 'command-unread', severity: 'note', message })),
        ...(exitCode ? (extraction.logTail?.split('\n') ?? []) : [])
            .slice(-TAIL_FINDINGS)
            .map((snippet) => ({ rule: 'command-log', severity: 'note', message: 'Log:', snippet })),
    ];
    const listed = errors.length < totalErrors ? `; ${errors.length} listed` : '';
    return {
        status: hasFailed && !isExcused ? 'fail' : hasFailed || isDoubtful ? 'warn' : 'pass',
        details: [exitCode && causeOf(facts), `${extraction.summary}${listed}.`, extraction.guidance]
            .filter(Boolean)
            .join(' '),
        findings,
    };
}
function causeOf({ problem, exitCode }) {
    return problem ?? `Exit code ${exitCode}.`;
}
function findingOf(error, isExcused) {
    const { file: path, line, column, expected, received } = error;
    const values = [expected && `expected ${expected}`, received && `received ${received}`]
        .filter(Boolean)
        .join(', ');
    return {
        rule: `command-${error.severity}`,
        severity: isExcused ? 'warning' : error.severity,
        message: [error.code, error.test, error.message].filter(Boolean).join(': ') + (values && ` (${values})`),
        ...{ path, line, column },
        snippet: error.context,
        remedy: error.guidance,
        external: (path !== undefined && ((0,paths/* isAbsolutePath */.Z)(path) || path.startsWith('../'))) || undefined,
    };
}

;// CONCATENATED MODULE: ./src/suites/commands/subjects.ts

/** The suite over commands that have been run already. */
const finished = {
    name: 'commands',
    title: 'Commands',
    noun: 'command',
    checks: [commandCheck],
    applies: () => Promise.resolve(false),
    discover: (_context, subjects = []) => Promise.resolve(subjects.map(candidateOf)),
};
function candidateOf({ name, facts }) {
    return { name, open: () => facts };
}
function stepsOf(phases) {
    return phases.flatMap(({ steps }) => steps.map((facts) => ({ name: facts.name, facts })));
}


/***/ }),

/***/ 59636:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   suite: () => (/* binding */ suite)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_suite_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8595);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79087);
/* harmony import */ var _subjects_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43575);




const suite = {
    ..._subjects_js__WEBPACK_IMPORTED_MODULE_2__/* .finished */ .xl,
    settings: _settings_js__WEBPACK_IMPORTED_MODULE_1__/* .settings */ .W,
    // Code runs unasked only if prevet's own policy lists it.
    applies: ({ policy, tree }) => Promise.resolve(tree.root !== undefined && (0,_core_suite_js__WEBPACK_IMPORTED_MODULE_3__/* .settingsOf */ .f)(policy, 'commands', _settings_js__WEBPACK_IMPORTED_MODULE_1__/* .settings */ .W).validation !== undefined),
    async discover(context, options) {
        const { policy, workspace: root } = context;
        if (!options && context.tree.root === undefined)
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('The commands suite runs in the work tree, so it cannot check another commit. Leave out --head.');
        if (policy.checks.command === 'off')
            return [];
        const { planOf, settingsIn } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(6521)]).then(__webpack_require__.bind(__webpack_require__, 76521));
        const { discoverToolkit } = await Promise.all(/* import() */[__webpack_require__.e(8368), __webpack_require__.e(1788)]).then(__webpack_require__.bind(__webpack_require__, 61788));
        const { INTERRUPTED, runPhases } = await Promise.all(/* import() */[__webpack_require__.e(8368), __webpack_require__.e(6460), __webpack_require__.e(8364)]).then(__webpack_require__.bind(__webpack_require__, 55092));
        const { untilInterrupted } = await __webpack_require__.e(/* import() */ 431).then(__webpack_require__.bind(__webpack_require__, 70431));
        const configured = await settingsIn(policy, context.change?.base ?? context.tree);
        const [plan, toolkit] = [planOf(configured), await discoverToolkit(root, configured)];
        return untilInterrupted(async (signal) => {
            const phases = await runPhases(plan, {
                ...{ root, toolkit, signal, env: context.env, ...options },
                keepLogs: 'none',
                secrets: context.githubToken ? [context.githubToken] : [],
                onStart: ({ name }) => context.log.info(`Running ${name}`),
            });
            if (signal.aborted)
                throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(INTERRUPTED);
            return (0,_subjects_js__WEBPACK_IMPORTED_MODULE_2__/* .stepsOf */ .B_)(phases).map(_subjects_js__WEBPACK_IMPORTED_MODULE_2__/* .candidateOf */ .RH);
        });
    },
};


/***/ })

};
