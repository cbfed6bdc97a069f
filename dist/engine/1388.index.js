export const id = 1388;
export const ids = [1388,4544,6900,2180,1635,1788];
export const modules = {

/***/ 67374:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ exitCodeFor)
/* harmony export */ });
/* harmony import */ var _core_status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85009);
/* harmony import */ var _suites_commands_check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4996);


function exitCodeFor(subjects, failOn) {
    return failOn !== 'never' && subjects.some(({ facts }) => _core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .RANK */ .Vz[(0,_suites_commands_check_js__WEBPACK_IMPORTED_MODULE_1__/* .judgeCommand */ .B)(facts).status] >= _core_status_js__WEBPACK_IMPORTED_MODULE_0__/* .RANK */ .Vz[failOn])
        ? 1
        : 0;
}


/***/ }),

/***/ 34226:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  TR: () => (/* binding */ executionOptions),
  be: () => (/* binding */ formatOf),
  yy: () => (/* binding */ print),
  HX: () => (/* binding */ printRecord)
});

// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/suites/commands/model.ts
var model = __webpack_require__(97657);
;// CONCATENATED MODULE: ./src/suites/commands/render.ts


const STYLES = { pass: 32, warning: 33, error: 31, faint: 2, bold: 1 };
/** Results for people. */
class TextRenderer {
    colour;
    constructor(colour) {
        this.colour = colour;
    }
    extraction(extraction) {
        return finish(this.extractionLines(extraction));
    }
    run(result) {
        const excerpts = ['head', 'tail'].flatMap((end) => result[end] ? [`The ${end} of the output:`, ...indent([result[end]])] : []);
        return finish([...this.commandLines(result.command, result), ...indent(excerpts)]);
    }
    validation(result) {
        const phases = result.phases.flatMap(({ name, steps }) => [
            this.paint('bold', (0,core_text/* oneLine */.TN)(name)),
            ...indent(steps.flatMap((step) => (0,model/* hasRun */.gb)(step)
                ? this.commandLines(step.name, step)
                : [this.paint('faint', `skip  ${(0,core_text/* oneLine */.TN)(step.name)}: ${(0,core_text/* oneLine */.TN)(step.skipped)}`)])),
        ]);
        const again = result.passed ? '--force' : '--retry-failed';
        const origin = result.isCachedResult
            ? ` This result was cached at ${(0,core_text/* oneLine */.TN)(result.timestamp)}; \`prevet validate ${again}\` runs again.`
            : '';
        return finish([
            ...phases,
            '',
            this.paint(result.passed ? 'pass' : 'error', (0,core_text/* oneLine */.TN)(result.summary)) + origin,
        ]);
    }
    commandLines(name, result) {
        const failure = result.continueOnError ? this.paint('warning', 'warn') : this.paint('error', 'FAIL');
        const notes = [
            !result.passed && `exit code ${result.exitCode}`,
            result.isCachedResult ? 'cached' : `${result.durationSecs} s`,
        ];
        return [
            `${result.passed ? this.paint('pass', 'pass') : failure}  ${(0,core_text/* oneLine */.TN)(name)} ${this.paint('faint', `(${notes.filter(Boolean).join(', ')})`)}`,
            ...indent([
                ...(result.problem ? [(0,core_text/* oneLine */.TN)(result.problem)] : []),
                ...(result.extraction ? this.extractionLines(result.extraction) : []),
                ...(result.outputFiles
                    ? [this.paint('faint', `The whole log: ${(0,core_text/* oneLine */.TN)(result.outputFiles.combined)}`)]
                    : []),
            ]),
        ];
    }
    extractionLines({ errors, totalErrors, summary, guidance, logTail, metadata, }) {
        const rest = errors.length < totalErrors ? ` ${totalErrors - errors.length} not listed: see --max-errors.` : '';
        return [
            ...errors.flatMap((error, index) => this.errorLines(error, index + 1)),
            this.paint('bold', `${summary}.`) + rest,
            ...(guidance ? [guidance] : []),
            ...metadata.issues.map((issue) => `${this.paint('warning', 'warning:')} ${issue}`),
            ...(logTail ? ['The end of the log:', ...indent([logTail])] : []),
        ];
    }
    errorLines(error, number) {
        const kind = this.paint(error.severity, [error.severity, error.code].filter(Boolean).join(' '));
        const details = [
            error.test && `Test: ${error.test}`,
            error.message,
            error.expected && `Expected: ${error.expected}`,
            error.received && `Received: ${error.received}`,
            ...(error.context?.split('\n') ?? []).map((line) => this.paint('faint', line)),
            error.guidance,
        ];
        return [
            `${number}. ${[(0,model/* placeOf */.$t)(error), kind].filter(Boolean).join(' - ')}`,
            ...details.flatMap((line) => (line ? [`   ${line}`] : [])),
        ];
    }
    paint(style, text) {
        return this.colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
    }
}
function indent(texts) {
    return texts.flatMap((text) => text.split('\n')).map((line) => `  ${line}`);
}
function finish(lines) {
    return (0,core_text/* withoutCommands */.Df)(`${lines.join('\n')}\n`);
}

// EXTERNAL MODULE: ./src/suites/commands/run/environment.ts
var environment = __webpack_require__(24023);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
;// CONCATENATED MODULE: ./src/suites/commands/to-yaml.ts

const PLAIN = /^[A-Za-z/](?:[\w./ ()=>+@,'-]*[\w./)'])?$/;
const KEYWORD = /^(?:true|false|null|yes|no|on|off|y|n)$/i;
/** What JSON leaves bare but YAML may not hold, and the mark that starts a command to a CI runner. */
const UNSAFE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]|#(?=#\[)/g;
/**
 * Writes plain data as YAML with one value to a line, so that no text from a log can start one.
 * Loading the `yaml` library would take a cached run longer than all its work.
 */
function toYaml(value) {
    return `${linesOf(value).join('\n')}\n`;
}
function linesOf(value) {
    if (Array.isArray(value) && value.length > 0)
        return value.flatMap((item) => linesOf(item).map((line, index) => (index === 0 ? '- ' : '  ') + line));
    const entries = (0,collections/* isRecord */.u4)(value) ? Object.entries(value).filter(([, item]) => item !== undefined) : [];
    if (entries.length === 0)
        return [scalarOf(value)];
    return entries.flatMap(([key, item]) => {
        const lines = linesOf(item);
        const isInline = typeof item !== 'object' || ['null', '[]', '{}'].includes(lines[0] ?? '');
        return isInline
            ? [`${scalarOf(key)}: ${lines[0]}`]
            : [`${scalarOf(key)}:`, ...lines.map((line) => `  ${line}`)];
    });
}
function scalarOf(value) {
    if (typeof value === 'string' && PLAIN.test(value) && !KEYWORD.test(value))
        return value;
    return JSON.stringify(value ?? null).replace(UNSAFE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
;// CONCATENATED MODULE: ./src/cli/commands/commands/output.ts




/** The last is set for a run inside a step, whose YAML the outer run reads. */
const AGENT_VARIABLES = [
    'CLAUDE_CODE',
    'CLAUDECODE',
    'CURSOR',
    'CURSOR_AGENT',
    'AIDER',
    'CONTINUE',
    'CI',
    'PREVET_DEPTH',
];
function formatOf({ format, yaml }, fallback = 'text') {
    return format ?? (yaml || AGENT_VARIABLES.some((name) => (0,environment/* isSet */.vM)(process.env[name])) ? 'yaml' : fallback);
}
function executionOptions({ config, maxErrors, force, debug, verbose, }) {
    const echo = verbose ? (bytes) => void process.stderr.write(bytes) : undefined;
    return { config, maxErrors, force, keepLogs: debug, echo, log: (0,terminal/* terminalLogger */.j)() };
}
function printRecord(record, flags, text) {
    const format = formatOf(flags);
    if (format === 'text')
        process.stdout.write(text(new TextRenderer(flags.color ?? (0,terminal/* wantsColour */.M)())));
    else if (format === 'yaml')
        process.stdout.write(toYaml(record));
    else
        process.stdout.write(`${JSON.stringify(record, null, 2)}\n`);
}
/** Text and YAML show the suite's own record. The other formats are those of every suite. */
async function print({ key, record, subjects, text }, flags, incomplete = []) {
    const format = formatOf(flags);
    if (format === 'text' || format === 'yaml')
        return printRecord(record, flags, text);
    const output = await (await Promise.all(/* import() */[__webpack_require__.e(2115), __webpack_require__.e(1647)]).then(__webpack_require__.bind(__webpack_require__, 37462))).reportText(subjects, incomplete, format);
    process.stdout.write(format === 'json' ? `${JSON.stringify({ ...JSON.parse(output), [key]: record }, null, 2)}\n` : output);
}


/***/ }),

/***/ 71028:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ wantsColour),
/* harmony export */   j: () => (/* binding */ terminalLogger)
/* harmony export */ });
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);

const CLEAR_LINE = '\r\x1b[K';
function wantsColour(stream = process.stdout, env = process.env) {
    if (env.NO_COLOR)
        return false;
    return env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : stream.isTTY === true && env.TERM !== 'dumb';
}
/** Logs to standard error. Progress is one line that rewrites itself, and only on a terminal. */
function terminalLogger(stream = process.stderr) {
    const write = (message) => void stream.write(`${stream.isTTY ? CLEAR_LINE : ''}${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(message)}\n`);
    return {
        debug: (message) => (process.env.PREVET_DEBUG ? write(`debug: ${message}`) : undefined),
        info: write,
        warning: (message) => write(`warning: ${message}`),
        progress(label, done, total) {
            if (stream.isTTY)
                stream.write(CLEAR_LINE + (done < total ? `${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(label)}: ${done}/${total}` : ''));
        },
    };
}


/***/ }),

/***/ 75478:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 409:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 25071:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jl: () => (/* binding */ gitRoot),
/* harmony export */   LC: () => (/* binding */ gitChange),
/* harmony export */   _E: () => (/* binding */ workTree),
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
/** The branch that local work most likely started from. */
async function defaultBase(root) {
    for (const ref of ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master', 'HEAD']) {
        if (await findCommit(root, ref))
            return ref;
    }
    return null;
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
        change: { base: commitTree(root, mergeBase), files, description },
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


/***/ }),

/***/ 68837:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ GitFailure),
/* harmony export */   h: () => (/* binding */ openRepository)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74296);




/** Set by git for its hooks. They would turn every command here on the user's own index. */
const HOOK_VARIABLES = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE)$/;
const MAY_MOVE_THE_TOP = /worktree|include|bare(?! *= *false)/i;
/** git refused. The cache is then done without, and the commands still run. */
class GitFailure extends _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb {
    name = 'GitFailure';
}
/** The repository that holds `cwd`. Undefined outside one. */
function openRepository(cwd, env) {
    const base = Object.fromEntries(Object.entries(env).filter(([name]) => !HOOK_VARIABLES.test(name)));
    const gitIn = (folder, args, options = {}) => {
        const { input } = options;
        const run = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', args, {
            cwd: folder,
            env: { ...base, ...options.env },
            input,
            maxBuffer: Infinity,
        });
        if (run.status === 0)
            return run.stdout;
        if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(run.error) === 'ENOENT')
            throw new GitFailure('git is not installed');
        throw new GitFailure(run.error?.message ?? (run.stderr.toString().trim().split('\n', 1)[0] || 'git was stopped'));
    };
    try {
        const [top = '', gitDir = ''] = plainCheckoutAt(cwd) ??
            gitIn(cwd, ['rev-parse', '--show-toplevel', '--absolute-git-dir']).toString().split('\n');
        const root = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(top);
        return { root, gitDir, git: (args, options) => gitIn(root, args, options) };
    }
    catch {
        return undefined;
    }
}
/** The top of the user's own ordinary checkout, and its git folder. That is plain without starting git, which takes a while. */
function plainCheckoutAt(cwd) {
    try {
        const top = node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync.native(cwd);
        const gitDir = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(top, '.git');
        const isOwn = [top, gitDir]
            .map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(path))
            .every((info) => info.isDirectory() && info.uid === process.getuid?.());
        const isWhole = ['HEAD', 'objects', 'refs'].every((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(gitDir, name)));
        return isOwn && isWhole && !MAY_MOVE_THE_TOP.test((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(gitDir, 'config'), 'utf8'))
            ? [top, gitDir]
            : undefined;
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 65664:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ Workspace)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/context.ts
var context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/suites/commands/cache/repository.ts
var cache_repository = __webpack_require__(68837);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./src/suites/commands/cache/tree-hash.ts




const SETTINGS = [
    '-c',
    'core.splitIndex=false',
    '-c',
    'core.fsmonitor=false',
    '-c',
    'core.safecrlf=false',
    '-c',
    'core.ignoreStat=false',
];
/**
 * The id of the tree that `git add --all && git write-tree` would give, mixed with those of submodules.
 * It works on a copy of the index, and stores no file's content in the repository. Throws `GitFailure`.
 */
function treeHashOf(repository, env) {
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'prevet-index-'));
    const index = (0,external_node_path_.join)(folder, 'index');
    // Paths stay bytes, one to a character, since a name need not be UTF-8.
    const git = (args, paths) => repository
        .git([...SETTINGS, ...args], {
        env: { GIT_INDEX_FILE: index },
        input: paths && Buffer.from(paths.map((path) => `${path}\0`).join(''), 'latin1'),
    })
        .toString('latin1');
    const update = (flags, paths) => void (paths.length > 0 && git(['update-index', ...flags, '-z', '--stdin'], paths));
    const onDisk = (path) => (0,external_node_path_.join)(repository.root, Buffer.from(path, 'latin1').toString());
    try {
        copyIndex((0,external_node_path_.join)(repository.gitDir, 'index'), index);
        const listing = git(['ls-files', '-z', '-v', '--stage', '--modified', '--others', '--exclude-standard']);
        const { changed, unwatched, nested } = sortEntries(listing);
        const present = unwatched
            .filter(({ path, isSparse }) => !isSparse || (0,external_node_fs_.existsSync)(onDisk(path)))
            .map(({ path }) => path);
        update(['--force-remove'], present);
        update(['--add', '--remove', '--replace', '--info-only'], [...changed, ...present]);
        const tree = git(['write-tree', '--missing-ok']).trim();
        const inner = nested
            .filter((path) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(onDisk(path), '.git')))
            .map((path) => {
            const submodule = (0,cache_repository/* openRepository */.h)(onDisk(path), env);
            if (!submodule || submodule.root === repository.root)
                throw new cache_repository/* GitFailure */.X(`cannot read the repository in ${path}`);
            return `${treeHashOf(submodule, env)} ${path}`;
        });
        return inner.length === 0 ? tree : git(['hash-object', '--stdin'], [tree, ...inner]).trim();
    }
    finally {
        for (const name of (0,external_node_fs_.readdirSync)(folder))
            (0,external_node_fs_.unlinkSync)((0,external_node_path_.join)(folder, name));
        (0,external_node_fs_.rmdirSync)(folder);
    }
}
// git rereads a file that is as new as the index, since it may have changed unseen. The copy must be no newer.
function copyIndex(source, target) {
    const info = (0,external_node_fs_.statSync)(source, { throwIfNoEntry: false });
    if (!info)
        return;
    (0,external_node_fs_.copyFileSync)(source, target);
    (0,external_node_fs_.utimesSync)(target, info.atime, Math.floor(info.mtimeMs / 1000));
}
/** Nearly all entries are plain tracked files, of which the index already says everything. */
const NOTABLE_ENTRY = /(?<![^\0])(?!H 1[02])[^\0]+/g;
function sortEntries(listing) {
    const [changed, nested] = [new Set(), new Set()];
    const unwatched = [];
    for (const entry of listing.match(NOTABLE_ENTRY) ?? []) {
        const tag = entry.charAt(0);
        const path = entry.slice(tag === '?' ? 2 : entry.indexOf('\t') + 1);
        if (tag === '?')
            (path.endsWith('/') ? nested : changed).add(path);
        else if (entry.startsWith('160000', 2))
            nested.add(path);
        if (/[Shs]/.test(tag))
            unwatched.push({ path, isSparse: tag !== 'h' });
        else if (/[CM]/i.test(tag))
            changed.add(path);
    }
    // Tracked paths come first, so that a file is out of the way of the folder that took its place.
    return { changed: [...changed].reverse(), unwatched, nested: [...nested].sort() };
}

;// CONCATENATED MODULE: ./src/suites/commands/cache/workspace.ts






/** The folder in which commands run, and its cache. Trouble with the cache is a warning, never a verdict. */
class Workspace {
    cwd;
    root;
    env;
    log;
    repository;
    constructor({ cwd = '.', env = process.env, log = context/* silentLogger */.q }) {
        try {
            this.cwd = (0,external_node_fs_.realpathSync)((0,external_node_path_.resolve)(cwd));
        }
        catch {
            throw new errors/* UsageError */.eb(`There is no folder ${cwd}.`);
        }
        this.env = env;
        this.log = log;
        this.repository = (0,cache_repository/* openRepository */.h)(this.cwd, env);
        this.root = this.repository?.root ?? this.cwd;
    }
    /** Null where there is no cache. */
    treeHash() {
        try {
            return this.repository ? treeHashOf(this.repository, this.env) : null;
        }
        catch (error) {
            this.log.warning(`The cache is not used: ${(0,errors/* messageOf */.bD)(error)}`);
            return null;
        }
    }
    /** Whether a result of a run that started on `tree` speaks for that tree. */
    isStill(tree) {
        if (this.treeHash() === tree)
            return true;
        this.log.warning('Files changed during the run, so its result is not recorded. Have git ignore what the commands write.');
        return false;
    }
    async tryToRecord(write) {
        await write.catch((error) => this.log.warning(`The result was not recorded: ${(0,errors/* messageOf */.bD)(error)}`));
    }
}


/***/ }),

/***/ 4996:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ judgeCommand),
/* harmony export */   Q: () => (/* binding */ commandCheck)
/* harmony export */ });
/* harmony import */ var _core_suite_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8595);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62180);


/** The comment gives each finding a line, so it shows only this much of a log. */
const TAIL_FINDINGS = 10;
const commandCheck = (0,_core_suite_js__WEBPACK_IMPORTED_MODULE_1__/* .defineCheck */ .q)({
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
        external: (path !== undefined && ((0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isAbsolutePath */ .Z)(path) || path.startsWith('../'))) || undefined,
    };
}


/***/ }),

/***/ 10766:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadSettings: () => (/* binding */ loadSettings),
/* harmony export */   planOf: () => (/* binding */ planOf),
/* harmony export */   settingsIn: () => (/* binding */ settingsIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53191);
/* harmony import */ var _load_policy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76900);




const VIBE_VALIDATE_FILE = 'vibe-validate.config.yaml';
/** The policy's section, else vibe-validate's file. With neither, no schema library is loaded. */
async function settingsIn(policy, tree) {
    const section = policy.sections.commands;
    const own = section ? (await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(9087)]).then(__webpack_require__.bind(__webpack_require__, 79087))).settings.parse(section) : {};
    const bytes = own.validation ? null : await tree.read(VIBE_VALIDATE_FILE);
    if (!bytes)
        return own;
    const theirs = await readVibeValidate(bytes, VIBE_VALIDATE_FILE);
    return { validation: theirs.validation, extractors: own.extractors ?? theirs.extractors };
}
/** The settings of the project in `root`, or those in the file `config`. */
async function loadSettings(root, config) {
    const tree = (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .folderTree */ .jD)(root);
    if (config === undefined)
        return settingsIn(await (0,_load_policy_js__WEBPACK_IMPORTED_MODULE_3__.policyIn)(tree), tree);
    const bytes = await (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .readNamedFile */ .wh)(config, 'the policy file');
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(config).startsWith('vibe-validate')
        ? readVibeValidate(bytes, config)
        : settingsIn(await (0,_load_policy_js__WEBPACK_IMPORTED_MODULE_3__.policyFrom)(bytes, config), tree);
}
function planOf({ validation }) {
    if (validation)
        return validation;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`No commands are configured. List them under commands.validation.phases in ${_load_policy_js__WEBPACK_IMPORTED_MODULE_3__.POLICY_PATH}, or in ${VIBE_VALIDATE_FILE}.`);
}
async function readVibeValidate(bytes, fileName) {
    const { readConfig, validateConfig } = await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(8815), __webpack_require__.e(2193)]).then(__webpack_require__.bind(__webpack_require__, 32193));
    const { vibeValidateFile } = await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(9087)]).then(__webpack_require__.bind(__webpack_require__, 79087));
    return validateConfig(readConfig(bytes, fileName), fileName, vibeValidateFile);
}


/***/ }),

/***/ 62180:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 61788:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   discoverToolkit: () => (/* binding */ discoverToolkit),
/* harmony export */   t: () => (/* binding */ LOCAL_FOLDER)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72020);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(409);
/* harmony import */ var _extractors_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76561);







const LOCAL_FOLDER = 'prevet-local-plugins';
const LOCAL_FOLDERS = [LOCAL_FOLDER, 'vibe-validate-local-plugins'];
const PLUGIN_NAME = /^(?:prevet|vibe-validate)-plugin-/;
const SCRIPT = /\.[cm]?js$/;
const NOT_A_PLUGIN = /^\.|^node_modules$|\.(?:test|spec|d)\.|\.(?![cm]?[jt]s$)\w+$/;
/** Finds a project's plugins. Nothing of them is run here. */
async function discoverToolkit(root, { extractors }) {
    const { builtins, localPlugins, external = [] } = extractors ?? {};
    const [disabledBuiltins, disabledPlugins] = [builtins?.disable ?? [], localPlugins?.disable ?? []];
    disabledBuiltins.forEach(assertBuiltIn);
    const listed = external.map(({ path, package: name = '', trust }) => ({
        path: path ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, path) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'node_modules', name),
        trust,
    }));
    const local = await Promise.all([
        ...LOCAL_FOLDERS.map((folder) => entriesOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder), (name) => !NOT_A_PLUGIN.test(name))),
        entriesOf(root, (name) => PLUGIN_NAME.test(name) && !NOT_A_PLUGIN.test(name)),
    ]);
    const installed = await entriesOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'node_modules'), (name) => PLUGIN_NAME.test(name));
    const candidates = [
        ...listed,
        ...local.flat().map((path) => ({ path, trust: localPlugins?.trust ?? 'sandbox' })),
        ...installed.map((path) => ({ path, trust: 'sandbox' })),
    ];
    const [plugins, issues] = [[], []];
    for (const { path, trust } of candidates) {
        const name = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path).replace(SCRIPT, '');
        if (disabledPlugins.includes(name) || disabledPlugins.includes(name.replace(PLUGIN_NAME, '')))
            continue;
        try {
            const file = await moduleAt(path);
            if (!plugins.some((plugin) => plugin.file === file))
                plugins.push({ name, file, trust });
        }
        catch (error) {
            issues.push(`The plugin ${name} was not loaded: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
        }
    }
    return { disabledBuiltins, disabledPlugins, plugins, issues };
}
function assertBuiltIn(name) {
    const names = _extractors_index_js__WEBPACK_IMPORTED_MODULE_4__/* .EXTRACTORS */ .o.map((extractor) => extractor.name);
    if (names.includes(name))
        return;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`extractors.builtins.disable: there is no extractor "${name}". Did you mean "${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .nearest */ .pA)(name, names)}"?`);
}
async function entriesOf(folder, isWanted) {
    const names = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(folder).catch(() => []);
    return names
        .filter(isWanted)
        .sort(_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)
        .map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
}
async function moduleAt(path) {
    const info = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path).catch(() => undefined);
    if (!info)
        throw new Error('there is no such file, folder or installed package.');
    const names = info.isDirectory()
        ? [await mainOf(path), 'index.js', 'index.mjs', 'index.cjs', 'dist/index.js']
        : ['.'];
    for (const file of names.flatMap((name) => (name ? [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, name)] : []))) {
        if (SCRIPT.test(file) && (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(file).catch(() => undefined))?.isFile())
            return file;
    }
    throw new Error('it has no JavaScript module. If it is TypeScript, compile it first.');
}
async function mainOf(folder) {
    const bytes = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'package.json')).catch(() => undefined);
    const manifest = bytes && JSON.parse((0,_files_decode_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g)(bytes));
    let target = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(manifest) ? (manifest.exports ?? manifest.module ?? manifest.main) : undefined;
    while ((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(target))
        target = target['.'] ?? target.import ?? target.default;
    return typeof target === 'string' ? target : undefined;
}


/***/ }),

/***/ 24023:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WH: () => (/* binding */ stepEnv),
/* harmony export */   ay: () => (/* binding */ commandLine),
/* harmony export */   d1: () => (/* binding */ depthOf),
/* harmony export */   vM: () => (/* binding */ isSet)
/* harmony export */ });
/** Counts how many runs of prevet this process is inside. */
const DEPTH = 'PREVET_DEPTH';
function depthOf(env) {
    return Number(env[DEPTH]) || 0;
}
function isSet(value) {
    return !/^(?:|0|false)$/i.test(value ?? '');
}
/** A git hook's variables would point a step's own git commands at the commit being made. */
function stepEnv(env, own = {}) {
    const inherited = Object.entries(env).filter(([name]) => !/^GIT_/i.test(name));
    const added = Object.entries(own).map(([name, value]) => [name, String(value)]);
    return Object.fromEntries([...inherited, ...added, [DEPTH, String(depthOf(env) + 1)]]);
}
/** One argument is a shell command as it stands. Several are a program and its arguments, so they are quoted. */
function commandLine(args, platform = process.platform) {
    if (args.length === 1)
        return args[0] ?? '';
    const quote = (word) => platform === 'win32'
        ? `"${word.replace(/(\\*)("|$)/g, (_, slashes, mark) => slashes + slashes + mark + mark)}"`
        : `'${word.replaceAll("'", `'\\''`)}'`;
    const plain = platform === 'win32' ? /^[\w@+=:,./\\-]+$/ : /^[\w@%+=:,./-]+$/;
    return args.map((word) => (plain.test(word) ? word : quote(word))).join(' ');
}


/***/ }),

/***/ 47513:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ secretsIn)
/* harmony export */ });
const SECRET_NAME = /TOKEN|SECRET|PASSWORD|PASSWD|CREDENTIAL|(?:API|ACCESS|PRIVATE)[_-]?KEY/i;
const NOT_A_VALUE = /_(?:FILE|PATH|DIR|URL|NAME|HELPER)$/i;
/** A shorter value, such as `true` or `test`, would blank out ordinary words. */
const MIN_LENGTH = 8;
/** The values to blank out of extracted text. A runner masks its own log, but not a comment or a git note. */
function secretsIn(env) {
    return Object.entries(env)
        .filter(([name]) => SECRET_NAME.test(name) && !NOT_A_VALUE.test(name))
        .flatMap(([, value]) => value?.split(/\r?\n/) ?? [])
        .filter((line) => line.trim().length >= MIN_LENGTH)
        .sort((a, b) => b.length - a.length);
}


/***/ }),

/***/ 76900:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   POLICY_PATH: () => (/* binding */ POLICY_PATH),
/* harmony export */   policyFrom: () => (/* binding */ policyFrom),
/* harmony export */   policyIn: () => (/* binding */ policyIn)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32721);


const POLICY_PATH = '.github/prevet.yml';
/** The parser and its schema library load only when there is a policy to read. */
async function policyFrom(bytes, fileName) {
    return (await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(8815), __webpack_require__.e(590)]).then(__webpack_require__.bind(__webpack_require__, 50590))).parsePolicy(bytes, fileName);
}
/** The policy at `path`. Only the usual file may be absent, which gives the defaults. */
async function policyIn(tree, path = POLICY_PATH) {
    const paths = path === POLICY_PATH ? [path, path.replace(/yml$/, 'yaml')] : [path];
    const files = await Promise.all(paths.map(async (name) => ({ name, bytes: await tree.read(name) })));
    const found = files.find(({ bytes }) => bytes);
    if (found?.bytes)
        return policyFrom(found.bytes, found.name);
    if (path === POLICY_PATH)
        return _core_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_POLICY */ .zj;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`There is no policy file at ${path}. Policy is read from the base branch, so merge the file first.`);
}


/***/ })

};
