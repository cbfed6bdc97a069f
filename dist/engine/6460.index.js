export const id = 6460;
export const ids = [6460];
export const modules = {

/***/ 16460:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  extractFrom: () => (/* binding */ extractFrom),
  U: () => (/* binding */ startExtracting)
});

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/suites/commands/extractors/index.ts + 23 modules
var extractors = __webpack_require__(78368);
;// CONCATENATED MODULE: ./src/suites/commands/guidance.ts
const KINDS = [
    [/^coverage /, 'Add tests for the lines that are not covered.'],
    [/^flaky /, 'A test passed only on a retry: look for a race or for shared state.'],
    [
        /\btimed? ?out\b/i,
        'Something timed out: look for a promise that never settles before you raise the limit.',
    ],
    [/snapshot/i, 'If the new output is right, update the snapshot; if not, fix the code.'],
    [
        /cannot find (?:module|package)|no module named|MODULE_NOT_FOUND|unresolved import/i,
        "A module was not found: check the import's path, and that the dependencies are installed.",
    ],
    [
        /ENOENT|no such file|file not found/i,
        'A file was not found: check its path, and the folder that the command runs in.',
    ],
    [
        /TypeError|not assignable|mismatched types|incompatible (?:\w+ )*?type/i,
        'A value has the wrong type: check where it comes from, and whether it can be missing.',
    ],
    [/assert|expect/i, 'An assertion failed: compare the expected value with the one received.'],
];
/** Advice for each kind of fault in the list, said once. */
function guidanceFor(errors) {
    const advice = errors.map(({ code, message, test }) => {
        const index = KINDS.findIndex(([pattern]) => pattern.test(`${code} ${message}`));
        // Compilers say "expected" too.
        return index === KINDS.length - 1 && test === undefined ? undefined : KINDS[index]?.[1];
    });
    return [...new Set(advice)].flatMap((text) => text ?? []);
}

// EXTERNAL MODULE: ./src/suites/commands/log/noise.ts
var noise = __webpack_require__(26359);
// EXTERNAL MODULE: ./src/suites/commands/model.ts
var model = __webpack_require__(97657);
;// CONCATENATED MODULE: ./src/suites/commands/extraction.ts






const MAX_TEXT_CHARS = 5000;
const MAX_FIELD_CHARS = 500;
const TAIL_LINES = 20;
const YAML_LINES = 80;
const GUESS_CONFIDENCE = 10;
/** The tools whose findings count, the one that best explains the log first. */
function chooseTools(facts, plugins, hint) {
    const fromPlugins = plugins.filter((plugin) => plugin.errorCount + plugin.warningCount > 0);
    const claimed = new Set(fromPlugins.flatMap(({ listed }) => listed.map(lineOf)));
    // A plugin that reads the same lines as a built-in extractor was written to replace it.
    const isReplaced = ({ listed }) => listed.length > 0 && listed.every((error) => error.line !== undefined && claimed.has(lineOf(error)));
    const builtIn = facts.tools.filter((tool) => !isReplaced(tool)).map((tool) => rated(tool, hint));
    const tools = [...fromPlugins, ...builtIn].sort((a, b) => Math.sign(b.errorCount) - Math.sign(a.errorCount) ||
        b.detection.confidence - a.detection.confidence ||
        b.priority - a.priority);
    if (tools.some((tool) => tool.errorCount > 0 || tool.hasFailedByWarnings))
        return tools;
    // Warnings do not explain a failure, so the lines that sound like one go before them.
    if (tools.length > 0 && facts.guesses.errorCount === 0)
        return tools;
    const reason = 'No error in a known format was found, so lines were picked by their wording.';
    return [
        { ...facts.guesses, priority: 0, detection: { confidence: GUESS_CONFIDENCE, patterns: [], reason } },
        ...tools,
    ];
}
function lineOf({ file, line }) {
    return `${file}:${line}`;
}
function rated(tool, hint) {
    const extractor = extractors/* EXTRACTORS */.o.find(({ name }) => name === tool.name);
    const priority = extractor?.priority ?? 0;
    const named = extractor?.hint.exec(hint)?.[0];
    const detection = {
        confidence: named ? 100 : Math.min(priority, 99),
        patterns: [`${tool.name} format`, ...(named ? [`"${named}" in the step`] : [])],
        reason: `The log holds ${(0,core_text/* plural */.LS)(tool.errorCount + tool.warningCount, 'entry', 'entries')} in the format of ${tool.name}.`,
    };
    return { ...tool, priority, detection };
}
/** Errors come before warnings, and the tools take turns, so that a noisy one does not hide the others. */
function chooseErrors(tools, maxErrors) {
    const entries = tools.flatMap(({ listed }, tool) => ['error', 'warning'].flatMap((severity, rank) => listed
        .filter((error) => error.severity === severity)
        .map((error, turn) => ({ error, rank, turn, tool }))));
    return entries
        .sort((a, b) => a.rank - b.rank || a.turn - b.turn)
        .slice(0, maxErrors)
        .sort((a, b) => a.rank - b.rank || a.tool - b.tool)
        .map(({ error }) => tidy(error));
}
function tidy(error) {
    const short = (text) => text ? (0,core_text/* truncate */.xv)((0,core_text/* oneLine */.TN)(text), MAX_FIELD_CHARS) : undefined;
    const line = (error.file && error.line) || undefined;
    return withoutGaps({
        file: short(error.file),
        line,
        column: (line && error.column) || undefined,
        severity: error.severity,
        code: short(error.code),
        test: short(error.test),
        message: short(error.message) ?? 'No message was given.',
        expected: short(error.expected),
        received: short(error.received),
        context: error.context && (0,core_text/* truncate */.xv)(error.context.split('\n', 20).map(core_text/* oneLine */.TN).join('\n'), MAX_FIELD_CHARS),
        guidance: short(error.guidance),
        tool: short(error.tool) ?? 'generic',
    });
}
function withoutGaps(record) {
    return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined));
}
function summarise(tools, errors, facts, exitCode) {
    const sum = (key) => tools.reduce((total, tool) => total + tool[key], 0);
    const [errorCount, warningCount] = [sum('errorCount'), sum('warningCount')];
    const detection = {
        extractor: tools[0]?.name ?? 'generic',
        confidence: 0,
        patterns: [],
        reason: '',
        ...tools[0]?.detection,
    };
    const isGuess = detection.confidence === GUESS_CONFIDENCE;
    const counts = [errorCount && (0,core_text/* plural */.LS)(errorCount, 'error'), warningCount && (0,core_text/* plural */.LS)(warningCount, 'warning')];
    const found = tools.filter((tool) => tool.errorCount + tool.warningCount > 0);
    const isUnexplained = exitCode
        ? isGuess || errorCount === 0 || errors.length === 0
        : exitCode === undefined && isGuess;
    const logTail = isUnexplained ? tailOf(facts) : undefined;
    const advice = [...tools.flatMap(({ guidance }) => guidance ?? []), ...guidanceFor(errors)];
    const located = errors.filter(({ line }) => line !== undefined).length;
    return withoutGaps({
        summary: found.length > 0
            ? `${counts.filter(Boolean).join(' and ')} (${(0,collections/* unique */.Am)(found.map(({ name }) => (0,core_text/* oneLine */.TN)(name))).join(', ')})`
            : 'No errors were recognised in the output',
        totalErrors: errorCount + warningCount,
        totalWarnings: warningCount,
        errors,
        guidance: (0,core_text/* truncate */.xv)((0,core_text/* oneLine */.TN)(advice.join(' ')), MAX_FIELD_CHARS * 2) || undefined,
        errorSummary: (0,core_text/* truncate */.xv)(errors.map(headlineOf).join('\n') || (logTail ?? ''), MAX_TEXT_CHARS),
        logTail,
        metadata: {
            detection,
            tools: Object.fromEntries([...(0,collections/* groupBy */.$z)(found, ({ name }) => name)].map(([name, alike]) => [
                name,
                alike.reduce((total, tool) => total + tool.errorCount + tool.warningCount, 0),
            ])),
            confidence: detection.confidence,
            completeness: errors.length === 0 ? 100 : Math.round((100 * located) / errors.length),
            issues: facts.issues.map(core_text/* oneLine */.TN),
            suggestions: isGuess && exitCode ? ['`prevet create-extractor` starts a plugin for this tool.'] : [],
        },
    });
}
function headlineOf(error) {
    return [(0,model/* placeOf */.$t)(error), error.code, error.test, error.message].filter(Boolean).join(' - ');
}
function tailOf({ edges }) {
    const lines = edges.lines().filter((line) => !(0,noise/* isNoise */.t)(line));
    const isYaml = lines[0] === '---' && /^[\w-]+:/.test(lines[1] ?? '');
    const shown = isYaml ? lines.slice(0, YAML_LINES) : lines.slice(-TAIL_LINES);
    const width = isYaml ? MAX_FIELD_CHARS : MAX_TEXT_CHARS / TAIL_LINES - 1;
    const indented = (line) => ' '.repeat(Math.min(line.search(/\S/), 40)) + (0,core_text/* oneLine */.TN)(line);
    return ((0,core_text/* truncate */.xv)(shown.map((line) => (0,core_text/* truncate */.xv)(indented(line), width)).join('\n'), MAX_TEXT_CHARS) || undefined);
}

// EXTERNAL MODULE: ./src/suites/commands/log/excerpt.ts
var excerpt = __webpack_require__(68180);
// EXTERNAL MODULE: ./src/suites/commands/extractors/generic.ts
var generic = __webpack_require__(53321);
// EXTERNAL MODULE: ./src/suites/commands/extractors/places.ts
var places = __webpack_require__(27590);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/suites/commands/log/findings.ts


/** Past this many different keys, a repeat is counted again. */
const MAX_KEYS = 500_000;
/** Counts all that one extractor finds, and keeps the first few. */
class Findings {
    name;
    maxErrors;
    issues;
    counts = { error: 0, warning: 0 };
    kept = { error: [], warning: [] };
    keptByKey = new Map();
    seen = new Set();
    openRuns = new Map();
    unshown = 0;
    hasFailedByWarnings = false;
    lastScope = 0;
    constructor(name, maxErrors, issues) {
        this.name = name;
        this.maxErrors = maxErrors;
        this.issues = issues;
    }
    /** Where the reader of one job or task reports. Keys hold within one run of the tool. */
    sink(folder) {
        let scope = ++this.lastScope;
        const run = () => (0,collections/* getOrCreate */.Ic)(this.openRuns, sink, () => ({ shown: 0, stated: 0 }));
        const sink = {
            report: (draft, options = {}) => {
                if (this.add(draft, options, scope, folder) && options.isTest)
                    run().shown++;
            },
            stated: (count) => void (run().stated += count),
            unlisted: (count, severity) => void (this.counts[severity] += count),
            nextRun: () => {
                this.unshown += Math.max(0, run().stated - run().shown);
                this.openRuns.delete(sink);
                scope = ++this.lastScope;
            },
            failedByWarnings: () => void (this.hasFailedByWarnings = true),
            issue: (text) => void this.issues.add(text),
        };
        return sink;
    }
    get errorCount() {
        return this.counts.error;
    }
    get hasErrors() {
        return this.counts.error > 0;
    }
    result() {
        for (const sink of [...this.openRuns.keys()])
            sink.nextRun();
        return {
            name: this.name,
            errorCount: this.counts.error + this.unshown,
            warningCount: this.counts.warning,
            hasFailedByWarnings: this.hasFailedByWarnings,
            listed: [...this.kept.error, ...this.kept.warning],
        };
    }
    add(draft, options, scope, folder) {
        const severity = options.severity ?? 'error';
        const key = options.key === undefined ? undefined : hash(options.key, scope);
        if (key !== undefined && this.seen.has(key)) {
            const earlier = this.keptByKey.get(key);
            if (earlier && options.merge)
                Object.assign(earlier, options.merge(earlier, this.build(draft(), severity, folder)));
            return false;
        }
        if (key !== undefined && this.seen.size < MAX_KEYS)
            this.seen.add(key);
        if (this.counts[severity]++ < this.maxErrors) {
            const error = this.build(draft(), severity, folder);
            this.kept[severity].push(error);
            if (key !== undefined)
                this.keptByKey.set(key, error);
        }
        return true;
    }
    build({ file, ...rest }, severity, folder) {
        const isRelative = folder && file && !/^(?:[A-Za-z]:)?[\\/]/.test(file) && !file.startsWith(folder);
        return { tool: this.name, ...rest, file: isRelative ? external_node_path_.posix.join(folder, file) : file, severity };
    }
}
// 53 bits from two FNV-style rounds. Keeping the keys themselves would keep the log that they were cut from.
function hash(text, seed) {
    let low = Math.imul(seed, 0x9e3779b1) ^ 0x811c9dc5;
    let high = Math.imul(seed, 0x85ebca6b);
    for (let index = 0; index < text.length; index++) {
        const code = text.charCodeAt(index);
        low = Math.imul(low ^ code, 0x01000193);
        high = Math.imul(high ^ code, 0x5bd1e995);
        high ^= high >>> 15;
    }
    return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
;// CONCATENATED MODULE: ./src/suites/commands/log/lines.ts



/* eslint-disable no-control-regex -- control characters are what this file removes */
const ESCAPES = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|[()][0-B]|[=>78M])/g;
const CONTROLS = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f]/g;
/* eslint-enable no-control-regex */
/** Searching for these is far quicker than for all. Any other is spelled out in the result. */
const COMMON_CONTROLS = ['\r', '\0', '\b', '\x07', '\f'];
const CARET_COLOURS = /\^\[\[[\d;]*[mK]/g;
const READABLE_LINE = /^[\t -~]{12,}$/;
/** A longer line is handed on in pieces, so that it is never held whole. */
const PIECE_BYTES = 64 * 1024;
const SNIFFED_BYTES = 200;
const [LINE_FEED, CARRIAGE_RETURN] = [0x0a, 0x0d];
/** Turns a stream of bytes in any usual encoding into lines without colour codes or secrets. */
class LineSplitter {
    consumer;
    secrets;
    pending = Buffer.alloc(0);
    wide;
    isMidLine = false;
    constructor(consumer, secrets = []) {
        this.consumer = consumer;
        this.secrets = secrets;
    }
    write(bytes) {
        for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
            this.append(bytes.subarray(start, start + PIECE_BYTES));
            if (this.wide === undefined && this.pending.length >= SNIFFED_BYTES)
                this.sniff();
            if (this.wide !== undefined)
                this.drain();
        }
    }
    end() {
        if (this.wide === undefined)
            this.sniff();
        this.emit(this.pending.length);
    }
    append(bytes) {
        const utf8 = this.wide ? Buffer.from(this.wide.decode(bytes, { stream: true })) : bytes;
        this.pending = Buffer.concat([this.pending, utf8]);
    }
    sniff() {
        const start = this.pending;
        const { encoding } = (0,decode/* decode */.D)(start.subarray(0, SNIFFED_BYTES));
        this.wide = encoding.startsWith('utf-16') ? new external_node_util_.TextDecoder(encoding) : null;
        this.pending = Buffer.alloc(0);
        this.append(start);
    }
    drain() {
        const { pending } = this;
        // A carriage return at the very end may be half of a CRLF.
        const lastBreak = Math.max(pending.lastIndexOf(LINE_FEED), pending.subarray(0, -1).lastIndexOf(CARRIAGE_RETURN));
        if (lastBreak >= 0)
            return this.emit(lastBreak + 1);
        if (pending.length < PIECE_BYTES)
            return;
        let cut = pending.length - 1;
        while (cut > pending.length - 4 && ((pending[cut] ?? 0) & 0xc0) === 0x80)
            cut--;
        this.emit(cut);
    }
    emit(length) {
        const lines = this.clean(this.textOf(this.pending.subarray(0, length))).split('\n');
        this.pending = this.pending.subarray(length);
        const isOpen = lines.at(-1) !== '';
        if (!isOpen)
            lines.pop();
        for (const line of lines) {
            if (this.isMidLine)
                this.consumer.piece(line);
            else
                this.consumer.line(line);
            this.isMidLine = false;
        }
        this.isMidLine = isOpen;
    }
    clean(raw) {
        let text = raw.includes('\ufeff') ? raw.replaceAll('\ufeff', '') : raw;
        // A log copied from a web page has these for spaces.
        if (text.includes('\u00a0'))
            text = text.replaceAll('\u00a0', ' ');
        if (text.includes('^[['))
            text = text.replace(CARET_COLOURS, '');
        if (text.includes('\x1b'))
            text = text.replace(ESCAPES, '');
        if (COMMON_CONTROLS.some((char) => text.includes(char)))
            text = this.withoutControls(text.replace(/\r\r?\n?/g, '\n'));
        for (const secret of this.secrets)
            text = text.replaceAll(secret, '***');
        return text;
    }
    withoutControls(text) {
        const printable = text.replace(CONTROLS, '');
        if (!text.includes('\0') || printable.length > text.length * 0.97)
            return printable;
        this.consumer.issue('The output holds binary data, which was left out.');
        return text
            .split('\n')
            .flatMap((line) => (READABLE_LINE.test(line) ? [`${line}\n`] : []))
            .join('');
    }
    // Tools that share a log need not share an encoding, so a bad stretch is decoded line by line.
    textOf(bytes) {
        if ((0,external_node_buffer_.isAscii)(bytes))
            return bytes.toString('latin1');
        if ((0,external_node_buffer_.isUtf8)(bytes) || bytes.includes(0))
            return bytes.toString();
        // Western text has its accents one or two at a time.
        if (/[\x80-\xff]{4}/.test(bytes.toString('latin1')) && /\ufffd{3}/.test(bytes.toString()))
            this.consumer.issue('The output is not UTF-8 and was read as Windows-1252, so some messages may be garbled.');
        const legacy = new external_node_util_.TextDecoder('windows-1252');
        return bytes
            .toString('latin1')
            .split('\n')
            .map((line) => Buffer.from(line, 'latin1'))
            .map((line) => ((0,external_node_buffer_.isUtf8)(line) ? line.toString() : legacy.decode(line)))
            .join('\n');
    }
}

;// CONCATENATED MODULE: ./src/suites/commands/log/prefixes.ts
const DATE_TIME = String.raw `\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z|[+-]\d\d:?\d\d)?`;
/** `gh run view --log` puts the job and the step before the time, and GitLab a stream's number after it. */
const STAMP = new RegExp(String.raw `^(?:([^\t]+)\t[^\t]*\t)?(?:${DATE_TIME}(?: \d\d[OE]\+?)?|\[${DATE_TIME}\]|\[\d\d:\d\d:\d\d(?:\.\d+)?\]|\d\d:\d\d:\d\d(?:\.\d+)?)(?: |$)`);
const RUNNER_MARK = /^##\[(error|warning|group|endgroup|command|section|debug)\]/;
const BUILDKIT = /^(#\d+) \d+\.\d+(?: |$)/;
const TASK = String.raw `(?:build|test|lint|type-?check|check|tsc|compile|format|e2e)[\w:-]*`;
/** Turborepo, pnpm (whose label starts with a folder), Compose, concurrently and act. */
const LABEL = new RegExp(String.raw `^(?:@?[\w/-]+:${TASK}:|((?:[\w.-]+/)+[\w.-]+) ${TASK}:|[a-z][\w.-]*[-_]\d+ +\||\[\d\](?! \S+:\d+:\d+ at #)|\[[^\]/]+/[^\]]+\] +\|)(?: |$)`);
/** Most lines have no prefix. This tells them from the rest at a fraction of the cost. */
const MAY_HAVE_PREFIX = /^(?:[\d#[]| > \[|(?=([\w@./-]+))\1(?::[a-z]| +\|| [a-z][\w:-]*:))/;
/** Takes off what CI systems and task runners put before each line, and tells whose line it is. */
class PrefixStripper {
    /** The job or task that wrote the last line. Lines of tasks that run together are interleaved. */
    source = '';
    /** The folder in which that task ran, if its label says. */
    folder;
    hasBuildSteps = false;
    isInReplay = false;
    strip(raw) {
        this.source = '';
        this.folder = undefined;
        if (!this.isInReplay && !MAY_HAVE_PREFIX.test(raw) && !raw.includes('\t'))
            return raw;
        let line = raw;
        const stamp = STAMP.exec(line);
        if (stamp)
            [line, this.source] = [line.slice(stamp[0].length), stamp[1] ?? ''];
        if (line.startsWith('#'))
            line = this.withoutMarks(line);
        else if (line.startsWith(' > ['))
            this.isInReplay = true;
        else if (this.isInReplay)
            line = this.replayed(line);
        const label = LABEL.exec(line);
        if (!label)
            return line;
        this.source += label[0].trimEnd();
        this.folder = label[1];
        return line.slice(label[0].length);
    }
    withoutMarks(line) {
        const mark = RUNNER_MARK.exec(line);
        if (mark) {
            const rest = line.slice(mark[0].length);
            if (mark[1] !== 'error' && mark[1] !== 'warning')
                return '';
            return rest.startsWith('Process completed with exit code') ? `Error: ${rest}` : rest;
        }
        const step = BUILDKIT.exec(line);
        if (!step)
            return line;
        this.hasBuildSteps = true;
        this.source += step[1] ?? '';
        return line.slice(step[0].length);
    }
    // Docker ends a failed build by printing the step's last lines again.
    replayed(line) {
        const time = /^\d+\.\d+(?: |$)/.exec(line);
        this.isInReplay = time !== null;
        return !time ? line : this.hasBuildSteps ? '' : line.slice(time[0].length);
    }
}

;// CONCATENATED MODULE: ./src/suites/commands/log/reader.ts






/** Patterns see no more of a line than this. */
const MAX_LINE_CHARS = 2000;
const MAX_SOURCES = 256;
/** The verdicts of unittest, pytest, Jest and Vitest. */
const ALL_PASSED = /^(?:OK(?: \(.*\))?$|=* ?\d+ passed(?:, \d+ (?:skipped|warnings?|deselected|xfailed))* in |\s*Tests:? +(?:\d+ skipped, )?\d+ passed)/;
/** Reads a log once, in constant memory, and offers each line to the extractors whose cue it matches. */
class LogReader {
    options;
    anyCue;
    cued;
    findings = new Map();
    readersBySource = new Map();
    endings = [];
    issues = new Set();
    guesses;
    guess;
    edges;
    hasErrors = false;
    guessesAtPass;
    /** Who wants the files of the extension that was last seen. It seldom changes from line to line. */
    lastKind;
    constructor(options) {
        this.options = options;
        this.anyCue = anyOf(options.extractors.flatMap(({ cues }) => cues));
        this.cued = options.extractors.map((extractor) => ({ extractor, cue: anyOf(extractor.cues) }));
        this.guesses = new Findings('generic', options.maxErrors, this.issues);
        this.guess = (0,generic/* lastResort */.y)(this.guesses.sink(undefined));
        this.edges = new excerpt/* Excerpt */.I(options.edgeLines, options.edgeLines);
    }
    /** An inlet for one stream. Standard output and standard error each get their own. */
    stream() {
        const prefixes = new PrefixStripper();
        const cursors = new Map();
        let cursor = this.cursorFor(cursors, prefixes);
        let source = '';
        const piece = (text) => {
            if (cursor.block?.more)
                cursor.block.more(text);
            else if (text.length > MAX_LINE_CHARS * 10)
                this.issues.add(`Only the first ${MAX_LINE_CHARS} characters of a very long line were read.`);
        };
        const line = (raw) => {
            const text = prefixes.strip(raw);
            if (prefixes.source !== source)
                [cursor, source] = [this.cursorFor(cursors, prefixes), prefixes.source];
            if (text.length <= MAX_LINE_CHARS)
                return this.read(text, cursor);
            this.read(text.slice(0, MAX_LINE_CHARS), cursor);
            piece(text.slice(MAX_LINE_CHARS));
        };
        const issue = (text) => void this.issues.add(text);
        const splitter = new LineSplitter({ line, piece, issue }, this.options.secrets);
        this.endings.push(() => {
            splitter.end();
            for (const { block } of cursors.values())
                block?.close();
        });
        return (bytes) => splitter.write(bytes);
    }
    async finish() {
        for (const end of this.endings)
            end();
        for (const readers of this.readersBySource.values())
            for (const reader of readers.values())
                await reader.end?.();
        const tools = [...this.findings.values()].map((findings) => findings.result());
        return {
            tools: tools.filter((tool) => tool.errorCount + tool.warningCount > 0),
            guesses: this.guesses.result(),
            endsInPass: this.guessesAtPass === this.guesses.errorCount,
            edges: this.edges,
            issues: [...this.issues],
        };
    }
    cursorFor(cursors, { source, folder }) {
        const name = cursors.has(source) || cursors.size < MAX_SOURCES ? source : '';
        const readers = this.readersBySource.get(name) ?? new Map();
        const cursor = cursors.get(name) ?? { readers, folder, before: '' };
        this.readersBySource.set(name, readers);
        cursors.set(name, cursor);
        return cursor;
    }
    read(line, cursor) {
        this.options.transcript?.add(line);
        if (line !== '')
            this.edges.add(line);
        if (cursor.block) {
            if (cursor.block.take(line))
                return;
            cursor.block.close();
            cursor.block = undefined;
        }
        if (!this.hasErrors && ALL_PASSED.test(line))
            this.guessesAtPass = this.guesses.errorCount;
        if (line === '' || this.offer(line, cursor))
            return;
        cursor.before = line;
        if (!this.hasErrors)
            this.guess(line);
    }
    offer(line, cursor) {
        const file = (0,places/* placed */.GS)(line)?.file;
        // A name with a space may be a heading that only mentions a place, so there the cues come first.
        const isPlain = file !== undefined && !file.includes(' ');
        if (isPlain && this.offerByFile(file, line, cursor))
            return true;
        if (this.anyCue.test(line)) {
            for (const { extractor, cue } of this.cued)
                if (cue.test(line) && this.give(extractor, line, cursor))
                    return true;
        }
        return file !== undefined && !isPlain && this.offerByFile(file, line, cursor);
    }
    offerByFile(file, line, cursor) {
        for (const extractor of this.extractorsFor(file))
            if (this.give(extractor, line, cursor))
                return true;
        return false;
    }
    extractorsFor(file) {
        if (this.lastKind && file.endsWith(this.lastKind.extension))
            return this.lastKind.extractors;
        const extractors = this.options.extractors.filter(({ files }) => files?.test(file));
        const dot = file.lastIndexOf('.');
        if (dot >= 0)
            this.lastKind = { extension: file.slice(dot), extractors };
        return extractors;
    }
    give(extractor, line, cursor) {
        const taken = this.readerFor(extractor, cursor).read(line, cursor.before);
        if (!taken)
            return false;
        if (taken !== true)
            cursor.block = taken;
        this.hasErrors ||= this.findings.get(extractor)?.hasErrors === true;
        return true;
    }
    readerFor(extractor, cursor) {
        const known = cursor.readers.get(extractor);
        if (known)
            return known;
        const findings = this.findings.get(extractor) ?? new Findings(extractor.name, this.options.maxErrors, this.issues);
        this.findings.set(extractor, findings);
        const reader = extractor.start(findings.sink(cursor.folder));
        cursor.readers.set(extractor, reader);
        return reader;
    }
}
function anyOf(cues) {
    return new RegExp(`^(?:${cues.map((cue) => cue.source.slice(1)).join('|') || '(?!)'})`);
}

// EXTERNAL MODULE: ./src/suites/commands/paths.ts
var paths = __webpack_require__(62180);
;// CONCATENATED MODULE: ./src/suites/commands/extract.ts






const PLUGIN_HALF_CHARS = 4_000_000;
const EDGE_LINES = 200;
function startExtracting(options) {
    const { maxErrors = model/* DEFAULT_MAX_ERRORS */.Rb, toolkit, command, secrets } = options;
    const transcript = toolkit?.plugins.length ? new excerpt/* SizedExcerpt */.b(PLUGIN_HALF_CHARS) : undefined;
    const reader = new LogReader({
        extractors: extractors/* EXTRACTORS */.o.filter(({ name }) => !toolkit?.disabledBuiltins.includes(name)),
        edgeLines: Math.max(EDGE_LINES, options.edgeLines ?? 0),
        ...{ maxErrors, secrets, transcript },
    });
    async function askPlugins(exitCode) {
        if (!transcript || !toolkit)
            return { found: [], issues: [] };
        const answers = await (await __webpack_require__.e(/* import() */ 3284).then(__webpack_require__.bind(__webpack_require__, 83284))).runPlugins(toolkit.plugins, {
            output: transcript.text(),
            command,
            threshold: exitCode ? 40 : 70,
            disabled: toolkit.disabledPlugins,
        });
        if (!transcript.isWhole)
            answers.issues.push('Plugins saw only the first and the last 4 MB of the log.');
        return answers;
    }
    return {
        stream: () => reader.stream(),
        async finish() {
            const facts = await reader.finish();
            async function extract(exitCode) {
                const plugins = await askPlugins(exitCode);
                // Wording alone proves nothing against a command that succeeded.
                const guesses = exitCode === 0 || (exitCode === undefined && facts.endsInPass)
                    ? { name: 'generic', errorCount: 0, warningCount: 0, listed: [] }
                    : facts.guesses;
                const tools = chooseTools({ ...facts, guesses }, plugins.found, `${options.step ?? ''} ${command ?? ''}`);
                const errors = await inProject(chooseErrors(tools, maxErrors), options.project ?? { root: process.cwd() });
                const issues = [...facts.issues, ...(toolkit?.issues ?? []), ...plugins.issues];
                return summarise(tools, errors, { edges: facts.edges, issues }, exitCode);
            }
            return { edges: facts.edges.lines(), extract };
        },
    };
}
function inProject(errors, project) {
    const resolve = (0,paths/* pathResolver */.c)(project);
    return Promise.all(errors.map(async (error) => {
        const origin = /^Thrown at (.+?)(?=:\d+(?::\d+)?$)/m.exec(error.context ?? '')?.[1];
        const resolved = origin && (await resolve(origin));
        return {
            ...error,
            ...(error.file && { file: await resolve(error.file) }),
            ...(resolved && { context: error.context?.replace(origin, () => resolved) }),
        };
    }));
}
async function extractFrom(log, options = {}) {
    const extracting = startExtracting(options);
    const write = extracting.stream();
    for await (const chunk of typeof log === 'string' || log instanceof Uint8Array ? [log] : log)
        write(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
    return (await extracting.finish()).extract(options.exitCode);
}


/***/ })

};
