export const id = 8368;
export const ids = [8368];
export const modules = {

/***/ 67504:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AM: () => (/* binding */ blockUntil),
/* harmony export */   LQ: () => (/* binding */ preferLater),
/* harmony export */   Q4: () => (/* binding */ dedented),
/* harmony export */   _j: () => (/* binding */ indentOf),
/* harmony export */   oR: () => (/* binding */ joined),
/* harmony export */   rl: () => (/* binding */ numberOf),
/* harmony export */   xJ: () => (/* binding */ severityOf)
/* harmony export */ });
/* harmony import */ var _log_excerpt_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68180);

const preferLater = (_earlier, later) => later;
/** Collects lines until one `ends` the block. Of a very long one, `close` gets the two ends. */
function blockUntil(ends, close) {
    return new CollectedBlock(ends, close);
}
// A log may hold a million blocks, most of them with no body, so this allocates as little as it can.
class CollectedBlock {
    ends;
    onClose;
    body;
    constructor(ends, onClose) {
        this.ends = ends;
        this.onClose = onClose;
    }
    take(line) {
        if (this.ends(line))
            return false;
        if (this.onClose)
            (this.body ??= new _log_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .Excerpt */ .I(150, 150)).add(line);
        return true;
    }
    close() {
        this.onClose?.(this.body?.lines() ?? []);
    }
}
function indentOf(line) {
    return line.search(/\S/);
}
/** Ends a block at the first line that has text and is indented by less than `width`. */
function dedented(width) {
    const pattern = (DEDENTS[width] ??= new RegExp(`^\\s{0,${width - 1}}\\S`));
    return (line) => pattern.test(line);
}
const DEDENTS = [];
function numberOf(digits) {
    return digits ? Number(digits) : undefined;
}
function severityOf(word) {
    return word !== 'error' && /^(?:warn|info|hint|note|style|w$)/i.test(word ?? '') ? 'warning' : 'error';
}
/** The lines that have text, trimmed and joined; undefined if there are none. */
function joined(lines) {
    return lines.flatMap((line) => line?.trim() || []).join('\n') || undefined;
}


/***/ }),

/***/ 53321:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ generic),
/* harmony export */   y: () => (/* binding */ lastResort)
/* harmony export */ });
/* harmony import */ var _log_noise_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26359);
/* harmony import */ var _extractor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67504);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27590);



const DIAGNOSTIC = /^(?:fatal )?(error|warning)(?: ?\[?([A-Z]+\d+)\]?)?(?::| -) +(.*)/i;
const KOTLIN = /^([ew]): (\S.*?\.kts?):(\d+):(\d+) (.*)/;
const WORKFLOW_COMMAND = /^::(error|warning)(?: ([^:]*))?::(.*)/;
/** Any tool's line that gives a place and says that it is an error or a warning. */
const generic = {
    name: 'generic',
    priority: 50,
    hint: /(?!)/,
    files: /\.\w+$|file$/,
    cues: [/^[ew]: /],
    start: (sink) => ({
        read(line) {
            const kotlin = KOTLIN.exec(line);
            if (kotlin) {
                const place = (0,_places_js__WEBPACK_IMPORTED_MODULE_0__/* .placeAt */ .BW)(kotlin[2], kotlin[3], kotlin[4]);
                sink.report(() => ({ ...place, message: kotlin[5] ?? '' }), {
                    severity: (0,_extractor_js__WEBPACK_IMPORTED_MODULE_1__/* .severityOf */ .xJ)(kotlin[1]),
                    key: line,
                });
                return true;
            }
            const found = (0,_places_js__WEBPACK_IMPORTED_MODULE_0__/* .placed */ .GS)(line);
            const [, severity, code, message = ''] = DIAGNOSTIC.exec(found?.rest ?? '') ?? [];
            if (!severity)
                return false;
            sink.report(() => ({ ...found?.place, code, message }), {
                severity: (0,_extractor_js__WEBPACK_IMPORTED_MODULE_1__/* .severityOf */ .xJ)(severity),
                key: line.trim(),
            });
            return true;
        },
    }),
};
const SUSPECT = /error|err!|fail|exception|traceback|panic|fatal|not found|denied|no such|\.\w+:\d/i;
const ALARM = /(?<![\w/.-])(?:\w*(?:errors?|exception)|fail(?:s|ed|ures?|ing)?|traceback|panic(?:ked)?|fatal|permission denied|no such file)(?![\w/-]|\.\w)|ERR!|(?::|command|module|file) not found/i;
const ALL_CLEAR = /\b(?:0|no|zero|without) (?:\w+ )?(?:errors?|fail\w*)|\b(?:errors?|fail\w*)(?:[:=] ?| +)(?:0|false|none)\b/gi;
const PLACE_ANYWHERE = /(?:^|[\s("'[])((?:[A-Za-z]:)?[\w@.~/\\-]*\w\.[A-Za-z]\w{0,9})(?::(\d+)(?::(\d+))?|"?,? (?:on )?line (\d+))/;
const FAILED_RECIPE = /^g?make(?:\[\d+\])?: \*\*\* \[([^:\]]+):(\d+): ([^\]]*)\] (.*)/;
const MISSING_PROGRAM = /^g?make(?:\[\d+\])?: [^\s:]+: (?:No such file or directory|[Cc]ommand not found)$/;
/** These go with the exception above them. */
const CONSEQUENCE = /^Caused by: |^Error: No tests found|^\s*>? ?\d+ \| /;
const HOST = /^[\w.-]+\.(?:com|org|net|io|dev|local|internal)$/;
/** For a log in which no extractor finds an error: the lines that sound like one, or that start with a place. */
function lastResort(sink) {
    /** The key of the last report, while the stack trace below it may still give it a place. */
    let unplaced;
    let hasPlaced = false;
    let missingProgram;
    return (line) => {
        if (/^\s+at /.test(line)) {
            const [frame] = unplaced === undefined ? [] : (0,_places_js__WEBPACK_IMPORTED_MODULE_0__/* .ownFrames */ .LN)([line.replace(/(?<!:\d+):\d+$/, '$&:0')]);
            if (!frame)
                return;
            const merge = (_earlier, { file, line, column }) => ({ file, line, column });
            sink.report(() => ({ ...frame, message: '' }), { key: unplaced, merge });
            [unplaced, hasPlaced] = [undefined, true];
            return;
        }
        if (!SUSPECT.test(line) || (0,_log_noise_js__WEBPACK_IMPORTED_MODULE_2__/* .isNoise */ .t)(line) || (hasPlaced && CONSEQUENCE.test(line)))
            return;
        unplaced = undefined;
        if (MISSING_PROGRAM.test(line))
            return void (missingProgram = line.replace(/^\S+ /, ''));
        const [, makefile, rule, target, status] = FAILED_RECIPE.exec(line) ?? [];
        if (makefile) {
            const message = `The recipe for ${target} failed: ${missingProgram ?? status}`;
            missingProgram = undefined;
            return sink.report(() => ({ ...(0,_places_js__WEBPACK_IMPORTED_MODULE_0__/* .placeAt */ .BW)(makefile, rule), message }), { key: line });
        }
        const command = WORKFLOW_COMMAND.exec(line);
        if (command) {
            const field = (name) => new RegExp(`(?:^|,)${name}=([^,]*)`).exec(command[2] ?? '')?.[1];
            const place = field('file') === undefined ? {} : (0,_places_js__WEBPACK_IMPORTED_MODULE_0__/* .placeAt */ .BW)(field('file'), field('line'), field('col'));
            return sink.report(() => ({ ...place, message: command[3] ?? '' }), {
                severity: (0,_extractor_js__WEBPACK_IMPORTED_MODULE_1__/* .severityOf */ .xJ)(command[1]),
            });
        }
        const [, file, row, column, worded] = PLACE_ANYWHERE.exec(line) ?? [];
        const place = file && !(0,_places_js__WEBPACK_IMPORTED_MODULE_0__/* .isForeign */ .jq)(file) && !HOST.test(file) ? (0,_places_js__WEBPACK_IMPORTED_MODULE_0__/* .placeAt */ .BW)(file, row ?? worded, column) : undefined;
        const startsWithPlace = place && line.trimStart().startsWith(`${file}:`);
        if (!startsWithPlace && !ALARM.test(line.replace(ALL_CLEAR, '')))
            return;
        const message = (startsWithPlace &&
            line
                .trimStart()
                .slice(file?.length)
                .replace(/^[:\d]+[\s-]*/, '')) ||
            line.trim();
        const severity = /^\W*(?:\w*warn(?:ing)?|note|info|debug)\b/i.test(message) ? 'warning' : 'error';
        sink.report(() => ({ ...place, message }), { severity, key: line.trim() });
        if (!place && severity === 'error')
            unplaced = line.trim();
    };
}


/***/ }),

/***/ 78368:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ EXTRACTORS)
});

// EXTERNAL MODULE: ./src/suites/commands/extractors/extractor.ts
var extractor = __webpack_require__(67504);
// EXTERNAL MODULE: ./src/suites/commands/model.ts
var model = __webpack_require__(97657);
// EXTERNAL MODULE: ./src/suites/commands/extractors/places.ts
var places = __webpack_require__(27590);
;// CONCATENATED MODULE: ./src/suites/commands/extractors/test-failure.ts



const TEST_FILE = /(?:^|[\\/._-])(?:tests?|specs?|__tests__|e2e)[\\/._-]|(?:Tests?|IT)\.\w+$/;
const SOURCE_OR_STACK = /^\s*(?:>? ?\d+ ?[|:](?: |$)|\| +\^|at (?:<|async |\S+ ?\(|new ))/;
const COMPARISON = /^\s*(?:[-+] )?(?:Expected|Received|Difference)\b[^.]*$|^\s*\+ (?:expected|actual) - /;
const DIFF_HEADING = /^[-+] (?:Expected|Received|Snapshot|expected|actual)\b/;
const MAX_CONTEXT_LINES = 8;
/** Reads what a test runner prints under a failed test: the message, the values compared, the stack. */
function testFailure(known, body) {
    const stackStart = body.findIndex((line) => SOURCE_OR_STACK.test(line) || (0,places/* frameOf */.Dm)(line));
    const text = (stackStart < 0 ? body : body.slice(0, stackStart)).flatMap((line) => line.trim() || []);
    const [first = 'The test failed.', ...others] = text.filter((line, index) => index === 0 || line !== text[0]);
    const isUnfinished = first.endsWith(':') && others[0] !== undefined && !COMPARISON.test(others[0]);
    const message = known.message ?? (isUnfinished ? `${first} ${others.shift()}` : first);
    const values = comparedValues(others);
    const changes = others.filter((line) => /^[-+] /.test(line)).map((line) => line.replace(/ +[-+] \d+$/, ''));
    const details = others.some((line) => DIFF_HEADING.test(line)) ? changes : others;
    const { place, origin } = locate(known, stackOf(body));
    const shown = values.expected !== undefined && values.received !== undefined ? [] : details;
    return {
        ...place,
        test: known.test,
        message,
        ...values,
        context: (0,extractor/* joined */.oR)([origin, ...shown.slice(0, MAX_CONTEXT_LINES)]),
    };
}
// The values in a diff may hold stack traces of their own.
function stackOf(body) {
    const afterDiff = (0,places/* ownFrames */.LN)(body.slice(body.findLastIndex((line) => /^\s*[-+] /.test(line)) + 1));
    return afterDiff.length > 0 ? afterDiff : (0,places/* ownFrames */.LN)(body);
}
/** The line of the test itself, and where the error was thrown if that is elsewhere. `frames` start at the throw. */
function locate(known, frames) {
    const name = known.file?.replace(/^\.[\\/]/, '').replaceAll('\\', '/');
    const isSameFile = (file) => name !== undefined &&
        (`/${file.replaceAll('\\', '/')}`.endsWith(`/${name}`) || name.endsWith(`/${file}`));
    const inFile = frames.find(({ file }) => isSameFile(file));
    const frame = inFile ?? (known.line ? undefined : (frames.find(({ file }) => TEST_FILE.test(file)) ?? frames[0]));
    const place = frame
        ? { ...frame, file: inFile ? known.file : frame.file }
        : { file: known.file, line: known.line, column: known.column };
    return { place, origin: frames[0] && frames[0] !== frame ? `Thrown at ${(0,model/* placeOf */.$t)(frames[0])}` : undefined };
}
function comparedValues(lines) {
    const labelled = (label) => lines.find((line) => label.test(line))?.replace(label, '');
    const [expected, received] = [labelled(/^Expected(?: \w+)?: +/), labelled(/^Received(?: \w+)?: +/)];
    if (expected !== undefined || received !== undefined)
        return { expected, received };
    // A diff of one line against one line. Runners differ on which side is the minus.
    const heading = lines.findLastIndex((line) => DIFF_HEADING.test(line) || line.startsWith('Difference ('));
    const [minus, plus, ...rest] = lines.slice(heading + 1);
    if (heading < 0 || rest.length > 0 || !minus?.startsWith('-') || !plus?.startsWith('+'))
        return {};
    const [removed, added] = [minus.slice(1).trim(), plus.slice(1).trim()];
    return /- actual/.test(lines[heading] ?? '')
        ? { expected: added, received: removed }
        : { expected: removed, received: added };
}

;// CONCATENATED MODULE: ./src/suites/commands/extractors/thrown.ts

const THROWN = /^(?:Uncaught )?\w*(?:Error|Exception)(?: \[\w+\])?: /;
/** Babel, and the tools built on it, put the file and the place into the message. */
const FROM_BABEL = /^(\w*Error): ((?:[A-Za-z]:)?[^:]+\.\w+): (.*?) \((\d+):(\d+)\)$/;
const SOURCE_LINE = /^((?:file:\/\/|[A-Za-z]:)?[^:\s][^:]*\.\w+):(\d+)$/;
/** A JavaScript exception, at the innermost place in the project's own code. Undefined if the lines hold none. */
function thrownIn(body) {
    const lines = body.map((line) => line.trim());
    const index = lines.findIndex((line) => THROWN.test(line));
    const message = lines[index];
    if (message === undefined)
        return undefined;
    const [, type, file, cause, row, column] = FROM_BABEL.exec(message) ?? [];
    if (file)
        return { ...(0,places/* placeAt */.BW)(file, row, String(Number(column) + 1)), message: `${type}: ${cause}` };
    // Above the message, the line of source is shown under its place.
    const shown = lines.slice(0, index).flatMap((line) => {
        const [, path, number] = SOURCE_LINE.exec(line) ?? [];
        return path && !(0,places/* isForeign */.jq)(path) ? [(0,places/* placeAt */.BW)(path, number)] : [];
    });
    const frames = (0,places/* ownFrames */.LN)(body.slice(index + 1));
    const place = shown[0] ?? frames[0];
    return { ...(frames.find(({ line }) => line === place?.line) ?? place), message };
}

;// CONCATENATED MODULE: ./src/suites/commands/extractors/ava.ts



const FAILED = /^ {2}[✘✖] \[fail\]: (.+)/;
const UNCAUGHT = /^ {2}((?:Uncaught exception|Unhandled rejection) in .+)/;
const TALLY = /^ {2}(\d+) (?:tests?|hooks?) failed/;
const RULE = /^ {2}─$/;
const MAX_AWAITED = 10_000;
const ava = {
    name: 'ava',
    priority: 82,
    hint: /\bava\b|\btests?\b/i,
    cues: [FAILED, UNCAUGHT, TALLY, RULE],
    start(sink) {
        // Each is a title with the start of its message after it. The details, under the bare title, come later.
        let awaited = [];
        const reportAwaited = () => {
            for (const test of awaited)
                sink.report(() => testFailure({ test }, []), { isTest: true });
            awaited = [];
        };
        return {
            end: reportAwaited,
            read(line) {
                const [failed, uncaught] = [FAILED.exec(line)?.[1], UNCAUGHT.exec(line)?.[1]];
                if (failed) {
                    if (awaited.push(failed) > MAX_AWAITED)
                        reportAwaited();
                }
                else if (uncaught) {
                    const ends = (next) => /^\S|^ {2}(?:[✘✖✔─]|Un(?:caught|handled) )/.test(next);
                    return (0,extractor/* blockUntil */.AM)(ends, (body) => sink.report(() => ({ ...failureOf(uncaught, body), ...thrownIn(body) })));
                }
                else if (RULE.test(line))
                    return awaited.length > 0 && detailsBlock(awaited, sink);
                else
                    reportAwaited();
                return true;
            },
        };
    },
};
/** The details come in the order of the list, and each one read is taken off it. */
function detailsBlock(awaited, sink) {
    let current;
    let wasBlank = true;
    return {
        take(line) {
            if (RULE.test(line) || TALLY.test(line) || /^\S/.test(line))
                return false;
            const test = line.trim();
            const isTitle = wasBlank && test !== '' && `${awaited[0]} `.startsWith(`${test} `);
            wasBlank = test === '';
            if (!isTitle)
                return current?.take(line) ?? true;
            awaited.shift();
            current?.close();
            current = (0,extractor/* blockUntil */.AM)(() => false, (body) => sink.report(() => failureOf(test, body), { isTest: true }));
            return true;
        },
        close: () => current?.close(),
    };
}
function failureOf(test, body) {
    const text = body.filter((line) => !/^\s+(?:\d+:(?: |$)|\S+:\d+$)/.test(line));
    const thrown = text.findIndex((line) => /^ {2}\w*Error(?: \[\w+\])?: /.test(line));
    const failure = testFailure({ test }, text.slice(Math.max(0, thrown)));
    if (!failure.message.startsWith('Difference ('))
        return failure;
    return testFailure({ test }, ['The values differ.', ...text]);
}

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
;// CONCATENATED MODULE: ./src/suites/commands/extractors/eslint.ts



const STYLISH = /^(?:Error: |Warning: )?\s+(\d+):(\d+)\s+(error|warning|[✖⚠])\s+/;
const COMPACT = /^(\S.*?): line (\d+), col (\d+), (Error|Warning) - /;
const JSON_START = /^\[\{"filePath":/;
const TOO_MANY = /^ESLint found too many warnings/;
const SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;
const MAX_JSON_CHARS = 20_000_000;
const eslint = {
    name: 'eslint',
    priority: 85,
    hint: /eslint|stylelint|\blint\b/i,
    files: SCRIPT,
    cues: [STYLISH, /^\S[^:]*(?::\\[^:]*)?: line \d+, col /, JSON_START, /^✖ \d+ problem/, TOO_MANY],
    start(sink) {
        const { report, flush } = onePerPlace(sink);
        let file = '';
        return {
            end: flush,
            read(line, before) {
                if (line.startsWith('✖') || TOO_MANY.test(line)) {
                    flush();
                    if (TOO_MANY.test(line))
                        sink.failedByWarnings();
                    return true;
                }
                if (JSON_START.test(line))
                    return jsonBlock(line, sink, report);
                const row = STYLISH.exec(line);
                if (!row)
                    return readOneLine(line, report);
                // A message of several lines may come between a file's name and its later rows.
                if (/^\s*(?:[A-Za-z]:)?[^:]*\.\w+\s*$/.test(before) && !/^\s+\S+ /.test(before))
                    file = before.trim();
                const text = line.slice(row[0].length).trimEnd();
                const gap = text.lastIndexOf('  ');
                const code = gap > 0 && !text.includes(' ', gap + 2) ? text.slice(gap + 2) : undefined;
                const message = code ? text.slice(0, gap).trimEnd() : text;
                report({ ...(0,places/* placeAt */.BW)(file, row[1], row[2]), code, message }, row[3]);
                return true;
            },
        };
    },
};
/** Of the rules that fire at one place, an error beats a warning, and a typed rule its untyped twin. */
function onePerPlace(sink) {
    let held;
    const flush = () => {
        const last = held;
        held = undefined;
        if (last)
            sink.report(() => last.draft, { severity: last.severity });
    };
    const report = (draft, word) => {
        const severity = word === '⚠' ? 'warning' : (0,extractor/* severityOf */.xJ)(word);
        const rank = (severity === 'error' ? 2 : 0) + (draft.code?.startsWith('@typescript-eslint/') ? 1 : 0);
        if (['line', 'column', 'file'].some((key) => !Object.is(held?.draft[key], draft[key])))
            flush();
        if (!held || rank > held.rank)
            held = { draft, severity, rank };
    };
    return { report, flush };
}
function readOneLine(line, report) {
    const compact = COMPACT.exec(line);
    if (compact) {
        const text = line.slice(compact[0].length);
        const [, message = text, code] = /^(.*) \(([\w@/-]+)\)$/.exec(text) ?? [];
        report({ ...(0,places/* placeAt */.BW)(compact[1], compact[2], compact[3]), code, message }, compact[4]);
        return true;
    }
    const found = (0,places/* placed */.GS)(line);
    if (!found || !SCRIPT.test(found.file))
        return false;
    const unix = /^(.*) \[(Error|Warning)(?:\/(\S+))?\]$/.exec(found.rest);
    if (unix)
        report({ ...found.place, code: unix[3], message: unix[1] ?? '' }, unix[2]);
    const plain = unix ? null : /^(error|warning):? +(.*?)(?: [[ ]([\w@/-]+)\]?)?$/.exec(found.rest);
    if (plain)
        report({ ...found.place, code: plain[3], message: plain[2] ?? '' }, plain[1]);
    return unix !== null || plain !== null;
}
function jsonBlock(start, sink, report) {
    let text = start;
    return {
        take: () => false,
        more: (piece) => void (text += text.length > MAX_JSON_CHARS ? '' : piece),
        close() {
            try {
                for (const entry of JSON.parse(text)) {
                    for (const { line, column, ruleId, message, severity } of entry.messages.filter(collections/* isRecord */.u4)) {
                        const place = { file: String(entry.filePath), line: Number(line), column: Number(column) };
                        const code = typeof ruleId === 'string' ? ruleId : undefined;
                        report({ ...place, code, message: String(message) }, severity === 2 ? 'error' : 'warning');
                    }
                }
            }
            catch {
                sink.issue("ESLint's JSON report was not read: it is cut short, or over the limit of 20 MB.");
            }
        },
    };
}

;// CONCATENATED MODULE: ./src/suites/commands/extractors/gcc.ts



const C_FAMILY = /\.(?:[ch](?:c|h|pp|xx|\+\+)?|mm?|cu|inc|ipp|tcc|s|f\d*|swift)$/i;
const DIAGNOSTIC = /^(?:fatal )?(error|warning)(?: (C\d+))?: /;
const LINKER = /^(?:\S*\bld(?:\.\w+)?: )?([^:]+):(?:(\d+)|\([^)]*\)): ((?:undefined reference to|multiple definition of) .*)/;
const DRIVER = /^\S*\b(?:gcc|g\+\+|cc1\w*|cc|c\+\+|clang\S*|ld(?:\.\w+)?): (?:(?:fatal )?error: (?!linker command failed)|(?=cannot find))(.*)/;
const FLAG = / \[(?:-Werror[=,])?([\w+=.,-]+)\]$/;
const CONTINUES = /^(?:\s*\d* \||\s*[~^][~^ ]*$|In file included from |\s+from \S+:\d)/;
/** gcc and clang, their linkers, and compilers that print as they do. */
const gcc = {
    name: 'gcc',
    priority: 80,
    hint: /gcc|g\+\+|clang|\bc?make\b|ninja/i,
    files: C_FAMILY,
    cues: [/^\S+(?: \S+)? (?:undefined ref|multiple def)/, /^[^\s:]+: (?:cannot find|(?:fatal )?error: )/],
    start(sink) {
        /** The innermost line of the project that asked for the template being compiled. */
        let requester;
        let isInChain = false;
        return {
            read(line) {
                const found = (0,places/* placed */.GS)(line);
                if (found && /^(?:recursively )?required (?:from|by|for) /.test(found.rest)) {
                    if (!isInChain)
                        requester = undefined;
                    if (!(0,places/* isForeign */.jq)(found.file))
                        requester ??= found;
                    isInChain = !found.rest.endsWith('from here');
                    return true;
                }
                if (!found?.rest.startsWith('error') && readLinker(line, found, sink))
                    return true;
                const label = found && C_FAMILY.test(found.file) && DIAGNOSTIC.exec(found.rest);
                if (!label)
                    return false;
                // Older versions of clang print the line of source bare, so one unknown line is let through.
                let count = 0;
                const ends = (next) => !CONTINUES.test(next) &&
                    !(0,places/* placed */.GS)(next)?.rest.startsWith('note: ') &&
                    (count++ > 0 || (0,places/* placed */.GS)(next) !== undefined || !/^\s+\S/.test(next));
                return (0,extractor/* blockUntil */.AM)(ends, (body) => {
                    // gcc names the requester above the error, and clang in a note below it.
                    const own = (0,places/* isForeign */.jq)(found.file) ? (requestedIn(body) ?? requester) : undefined;
                    const draft = () => {
                        const error = diagnostic(found, label, body);
                        return own ? { ...error, ...own.place, context: `In ${(0,model/* placeOf */.$t)(found.place)}` } : error;
                    };
                    // A fault in a header is reported for every file that includes it.
                    const key = own ? (0,model/* placeOf */.$t)(own.place) : found.file.includes('.h') ? line : undefined;
                    sink.report(draft, { severity: (0,extractor/* severityOf */.xJ)(label[1]), key });
                });
            },
        };
    },
};
function requestedIn(notes) {
    return notes
        .map((note) => (0,places/* placed */.GS)(note))
        .find((note) => note?.rest.endsWith('requested here') && !(0,places/* isForeign */.jq)(note.file));
}
function readLinker(line, found, sink) {
    const linker = LINKER.exec(line);
    const driver = linker || found ? null : DRIVER.exec(line);
    if (!linker && !driver)
        return false;
    const place = linker && { file: linker[1], line: Number(linker[2]) };
    sink.report(() => ({ ...place, message: linker?.[3] ?? driver?.[1] ?? '' }), { key: line });
    return true;
}
function diagnostic({ place, rest }, label, body) {
    const text = rest.slice(label[0].length);
    return {
        ...place,
        code: label[2] ?? FLAG.exec(text)?.[1],
        message: text.replace(FLAG, ''),
        context: (0,extractor/* joined */.oR)(body.filter((note) => note.includes(': note: ')).slice(0, 3)),
    };
}

// EXTERNAL MODULE: ./src/suites/commands/extractors/generic.ts
var generic = __webpack_require__(53321);
;// CONCATENATED MODULE: ./src/suites/commands/extractors/go.ts


const RESULT = /^\s*--- (FAIL|PASS|SKIP): (\S+) \(/;
const RUNNING = /^=== (?:RUN|CONT|NAME) +(\S+)/;
const PANIC = /^panic: /;
const PACKAGE = /^(?:FAIL|ok +)\t/;
const FRAME = /^\t(.+\.go):(\d+)(?: \+0x\w+)?$/;
const MAX_RUNNING = 1000;
/** The compiler, `go vet`, linters that print as they do, and `go test`. */
const go = {
    name: 'go',
    priority: 85,
    hint: /\bgo\b|golangci/i,
    files: /\.go$/,
    cues: [/^vet: /, RESULT, RUNNING, PANIC, PACKAGE],
    start(sink) {
        // With -v a test's lines come before its result, and without it after.
        const logs = new Map();
        let running = '';
        let failed;
        const flush = (nextTest) => {
            const last = failed;
            failed = undefined;
            const isOnlyParent = last?.lines.length === 0 && nextTest?.startsWith(`${last.test}/`);
            if (last && !isOnlyParent)
                sink.report(() => go_failureOf(last.test, last.lines));
        };
        return {
            end: flush,
            read(line) {
                const [, result, test = ''] = RESULT.exec(line) ?? [];
                if (result) {
                    const lines = logs.get(test) ?? [];
                    logs.delete(test);
                    if (result === 'FAIL') {
                        flush(test);
                        failed = { test, lines };
                    }
                    return (0,extractor/* blockUntil */.AM)((next) => (0,extractor/* indentOf */._j)(next) <= (0,extractor/* indentOf */._j)(line) || RESULT.test(next), (body) => lines.push(...body));
                }
                if (RUNNING.test(line) || PACKAGE.test(line)) {
                    flush();
                    running = RUNNING.exec(line)?.[1] ?? '';
                    return running !== '';
                }
                if (PANIC.test(line)) {
                    const name = failed?.test;
                    failed = undefined;
                    const ends = (next) => !/^(?:$|\t|goroutine |created by |\[signal |\S+\(.*\)$)/.test(next);
                    return (0,extractor/* blockUntil */.AM)(ends, (body) => sink.report(() => panicOf(name, line, body)));
                }
                const found = (0,places/* placed */.GS)(line.replace(/^vet: /, ''));
                if (!found?.file.endsWith('.go') || found.file.includes(' '))
                    return false;
                if ((0,extractor/* indentOf */._j)(line) === 0) {
                    sink.report(() => ({ ...found.place, message: found.rest }), { key: line });
                    return true;
                }
                if (!running)
                    return false;
                if (logs.size >= MAX_RUNNING)
                    logs.delete(logs.keys().next().value ?? '');
                const name = running;
                return (0,extractor/* blockUntil */.AM)((next) => (0,extractor/* indentOf */._j)(next) <= (0,extractor/* indentOf */._j)(line), (body) => logs.set(name, [...(logs.get(name) ?? []), line, ...body].slice(-20)));
            },
        };
    },
};
function go_failureOf(test, lines) {
    // Logs and errors look alike. What ended a test is the last thing that it wrote.
    const last = lines.findLastIndex((line) => (0,places/* placed */.GS)(line)?.file.endsWith('.go'));
    const found = (0,places/* placed */.GS)(lines[last] ?? '');
    const others = lines.filter((_, index) => index !== last);
    const testify = others.find((line) => /^\s*Error: /.test(line))?.replace(/^\s*Error:\s+/, '');
    return {
        ...found?.place,
        test,
        message: found?.rest || testify || 'The test failed.',
        context: (0,extractor/* joined */.oR)(others.slice(0, 8)),
    };
}
function panicOf(test, heading, body) {
    const frame = body.map((line) => FRAME.exec(line)).find((match) => match && !(0,places/* isForeign */.jq)(match[1] ?? ''));
    return {
        ...(frame && (0,places/* placeAt */.BW)(frame[1], frame[2])),
        test,
        message: heading.replace(/ \[recovered.*\]$/, ''),
    };
}

;// CONCATENATED MODULE: ./src/suites/commands/extractors/jasmine.ts


const HEADING = /^(?:\d+\)|Suite error:) (.+)/;
const jasmine_TALLY = /^\d+ specs?, (\d+) failures?/;
const ENDS = /^(?:\d+\) |Suite error: |Pending:|\d+ specs?, |Finished in )/;
const jasmine = {
    name: 'jasmine',
    priority: 90,
    hint: /jasmine|\btests?\b/i,
    cues: [/^(?:Failures|Pending):\s*$/, HEADING, jasmine_TALLY],
    start(sink) {
        let isInFailures = false;
        return {
            read(line) {
                const test = HEADING.exec(line)?.[1];
                if (test === undefined) {
                    isInFailures = line.startsWith('Failures');
                    const stated = jasmine_TALLY.exec(line)?.[1];
                    if (stated === undefined)
                        return false;
                    sink.stated(Number(stated));
                    sink.nextRun();
                    return true;
                }
                if (!isInFailures && !line.startsWith('Suite'))
                    return false;
                let hasStack = false;
                const ends = (next) => {
                    hasStack ||= next.trim() === 'Stack:';
                    return ENDS.test(next) || (hasStack && /^\S/.test(next));
                };
                return (0,extractor/* blockUntil */.AM)(ends, (body) => {
                    const details = body.filter((text) => !/^\s*(?:Message:$|Stack:$|error properties: )/.test(text));
                    sink.report(() => testFailure({ test }, details), { isTest: true });
                });
            },
        };
    },
};

;// CONCATENATED MODULE: ./src/suites/commands/extractors/java.ts



const MAVEN_PLACE = /^\[(ERROR|WARNING)\] (.+?\.\w+): ?\[(\d+)(?:,(\d+))?\]:? (.*)/;
const MAVEN_CUE = /^\[(?:ERROR|WARN(?:ING)?)\] /;
const DETAIL = /^(?:\[(?:ERROR|WARNING)\] )? {2,}((?:symbol|location|required|found|reason) ?:.*)/;
const VIOLATION = /^\(\w+\) (\w+): (.*)/;
const mavenCompiler = {
    name: 'maven-compiler',
    priority: 70,
    hint: /mvn|maven/i,
    cues: [MAVEN_CUE],
    start: (sink) => ({
        read(line) {
            const [, severity, file, row, column, message = ''] = MAVEN_PLACE.exec(line) ?? [];
            if (!file)
                return false;
            return (0,extractor/* blockUntil */.AM)((next) => !DETAIL.test(next), (body) => sink.report(() => ({ ...(0,places/* placeAt */.BW)(file, row, column), message, context: detailsOf(body) }), {
                severity: (0,extractor/* severityOf */.xJ)(severity),
                key: line.trimEnd(),
            }));
        },
    }),
};
/** javac by itself, or under Gradle, which prints its errors twice. */
const javac = {
    name: 'javac',
    priority: 80,
    hint: /javac|gradle/i,
    files: /\.java$/,
    cues: [],
    start: (sink) => ({
        read(line) {
            const found = (0,places/* placed */.GS)(line);
            const [, severity, message = ''] = (found?.file.endsWith('.java') && /^(error|warning): (.*)/.exec(found.rest)) || [];
            if (!severity)
                return false;
            return (0,extractor/* blockUntil */.AM)((next) => !/^\s+\S/.test(next) || /\.java:\d+: /.test(next), (body) => sink.report(() => ({ ...found?.place, message, context: detailsOf(body) }), {
                severity: (0,extractor/* severityOf */.xJ)(severity),
                key: line.trim(),
            }));
        },
    }),
};
function detailsOf(body) {
    return (0,extractor/* joined */.oR)(body.map((line) => DETAIL.exec(line)?.[1]?.replace(/ +/g, ' ')));
}
const AUDIT = /^(?:\[ant:checkstyle\] )?\[(WARN|ERROR)\] (.+?\.\w+):(\d+)(?::(\d+))?: (.*) \[(\w+)\]$/;
const mavenCheckstyle = {
    name: 'maven-checkstyle',
    priority: 60,
    hint: /checkstyle/i,
    cues: [MAVEN_CUE, /^\[ant:checkstyle\] /],
    start(sink) {
        // The audit and Maven's summary list the same violations: one by absolute path, the other by relative.
        const turns = new Map();
        return {
            read(line) {
                if (/You have \d+ Checkstyle violation/.test(line))
                    sink.failedByWarnings();
                const audit = AUDIT.exec(line);
                const summary = audit ? null : MAVEN_PLACE.exec(line);
                const violation = VIOLATION.exec(summary?.[5] ?? '');
                const [, severity, file = '', row, column] = audit ?? summary ?? [];
                const [code, message] = audit ? [audit[6], audit[5]] : [violation?.[1], violation?.[2]];
                if (message === undefined)
                    return false;
                const name = `${file.split(/[\\/]/).at(-1)}:${row} ${message.trim()}`;
                const side = `${audit !== null}${name}`;
                const turn = (turns.get(side) ?? 0) + 1;
                if (turns.size < 100_000)
                    turns.set(side, turn);
                sink.report(() => ({ ...(0,places/* placeAt */.BW)(file, row, column), code, message }), {
                    severity: (0,extractor/* severityOf */.xJ)(severity),
                    key: `${name} ${turn}`,
                    merge: (_earlier, later) => ({ file: later.file }),
                });
                return true;
            },
        };
    },
};
const java_FAILED = /^(?:\[ERROR\] )?(?!Tests run:|\[ERROR\])(\S.*?) {1,4}(?:-- )?Time elapsed: [^<]*<<< (?:FAILURE|ERROR)!/;
const java_TALLY = /^(?:\[\w+\] )?Tests run: \d+, Failures: (\d+), Errors: (\d+), Skipped: \d+(?:, Flakes: \d+)?\s*$/;
const mavenSurefire = {
    name: 'maven-surefire',
    priority: 95,
    hint: /mvn|maven|surefire|failsafe/i,
    cues: [/^(?:\[\w+\] )?Tests run: /, /^(?:\[ERROR\] |\S+ +Time elapsed: )/],
    start: (sink) => ({
        read(line) {
            const tally = java_TALLY.exec(line);
            if (tally) {
                sink.stated(Number(tally[1]) + Number(tally[2]));
                sink.nextRun();
                return true;
            }
            const test = line.includes('<<< ') ? java_FAILED.exec(line)?.[1] : undefined;
            if (!test)
                return false;
            return (0,extractor/* blockUntil */.AM)((next) => /^\[(?:INFO|ERROR|WARNING)\]|^Running |^Results ?:|<<< (?:FAILURE|ERROR)!/.test(next), (body) => sink.report(() => {
                const stack = body.findIndex((text) => /^\s+at /.test(text));
                const message = (0,extractor/* joined */.oR)(body.slice(0, stack < 0 ? 4 : Math.min(stack, 6))) ?? 'The test failed.';
                const [, expected, received] = /expected: ?<(.*)> but was: ?<(.*)>/.exec(message) ?? [];
                const { place, origin } = locate({}, (0,places/* ownFrames */.LN)(body));
                return { ...place, test, message, expected, received, context: origin };
            }, { key: test, isTest: true }));
        },
    }),
};

;// CONCATENATED MODULE: ./src/suites/commands/extractors/jest.ts



const FILE = /^ ?(FAIL|PASS) +(?:[^\s/\\]+ +)?(\S.*?\.(?:[cm]?[jt]sx?|vue|coffee))(?: \(\d[^)]*\))?\s*$/;
const CROSS = /^\s+[✕×] (.+?)(?: \(\d+ m?s\))?$/;
const THRESHOLD = /^Jest: .*(?:threshold|not found)/;
const NOT_A_FAILURE = /^(?:Console$|Deprecation Warning|Validation Warning|Cannot log after tests|process\.exit called)/;
const jest = {
    name: 'jest',
    priority: 90,
    hint: /jest|\btests?\b/i,
    cues: [/^ ?(?:FAIL|PASS) /, /^ {0,2}● /, /^\s+✕ /, /^Tests: /, /^ {2}console\.\w+$/, THRESHOLD],
    start(sink) {
        let file;
        // `--verbose` lists tests before it explains them. The list counts only if no explanation follows.
        let crossed = [];
        const reportCrossed = () => {
            for (const test of crossed)
                sink.report(() => testFailure({ file, test }, []), { key: `${file} ${test}`, isTest: true });
            crossed = [];
        };
        return {
            end: reportCrossed,
            read(line) {
                const text = line.trim();
                if (text.startsWith('console.'))
                    return (0,extractor/* blockUntil */.AM)((0,extractor/* dedented */.Q4)(4));
                if (text.startsWith('●')) {
                    const test = text.slice(1).trim();
                    if (NOT_A_FAILURE.test(test) || (!line.startsWith(' ') && !file && !/Error| › /.test(test)))
                        return test === 'Console' && (0,extractor/* blockUntil */.AM)((0,extractor/* dedented */.Q4)(4));
                    crossed = [];
                    const isTest = !/^(?:Test suite failed to run|Validation Error)/.test(test);
                    return (0,extractor/* blockUntil */.AM)((0,extractor/* dedented */.Q4)(line.indexOf('●') + 1), (body) => sink.report(() => (isTest ? testFailure({ file, test }, body) : loadFailure({ file, test }, body)), { key: `${file} ${test}`, isTest }));
                }
                if (text.startsWith('✕')) {
                    if (file && crossed.length < 10_000)
                        crossed.push(CROSS.exec(line)?.[1] ?? text);
                    return file !== undefined;
                }
                if (THRESHOLD.test(line)) {
                    sink.report(() => ({ code: 'coverage', message: line.slice('Jest: '.length) }));
                    return true;
                }
                if (line.startsWith('Tests:')) {
                    if (!line.includes(' total'))
                        return false;
                    reportCrossed();
                    sink.stated(Number(/(\d+) failed/.exec(line)?.[1] ?? 0));
                    sink.nextRun();
                    file = undefined;
                    return true;
                }
                const heading = FILE.exec(line);
                if (!heading)
                    return false;
                reportCrossed();
                file = heading[2];
                return true;
            },
        };
    },
};
/** For a file that does not parse, the cause comes after a page of advice. */
function loadFailure(known, body) {
    const failure = testFailure(known, body);
    const thrown = failure.line === undefined || body.some((line) => line.trim() === 'Details:')
        ? thrownIn(body)
        : undefined;
    return thrown ? { ...known, ...thrown } : failure;
}

;// CONCATENATED MODULE: ./src/suites/commands/extractors/pytest.ts



const SECTION = /^=+ (.+) =+$/;
const pytest_HEADING = /^_+ (?!_ |_$)(.+) _+$/;
/** Only such a line can end a block, and few do. */
const MAY_END = /^[=_\d-]/;
const BRIEF = /^(FAILED|ERROR) \S+\.py(?:::| - |$)/;
const pytest_TALLY = /^(?:=+ )?\d+ (?:failed|passed|errors?|skipped|deselected)\b.* in [\d.]+s/;
const CAPTURED = /^-+ (?:Captured|generated|coverage:) /;
const withFile = (earlier, later) => (earlier.file ? {} : { file: later.file });
const pytest = {
    name: 'pytest',
    priority: 92,
    hint: /pytest|\btox\b|\btests?\b/i,
    cues: [/^=+ \S/, /^_+ [^_]/, /^(?:FAILED|ERROR) \S+\.py/, pytest_TALLY],
    start(sink) {
        let section = '';
        // A block's heading names no file, so it is matched with the short summary by title and turn.
        let turns = new Map();
        const keyOf = (side, name) => {
            const turn = (turns.get(side + name) ?? 0) + 1;
            if (turns.size < 100_000)
                turns.set(side + name, turn);
            return `${name} ${turn}`;
        };
        return {
            read(line) {
                if (pytest_TALLY.test(line)) {
                    for (const [, count] of line.matchAll(/(\d+) (?:failed|error)/g))
                        sink.stated(Number(count));
                    sink.nextRun();
                    [section, turns] = ['', new Map()];
                    return true;
                }
                const name = SECTION.exec(line)?.[1];
                if (name !== undefined) {
                    section = name;
                    return /^(?:FAILURES|ERRORS|short test summary info)$/.test(name);
                }
                const kind = BRIEF.exec(line)?.[1];
                if (kind) {
                    const brief = briefOf(line.slice(`${kind} `.length));
                    const key = keyOf('brief', `${kind} ${brief.test ?? brief.file}`);
                    sink.report(() => brief, { key, merge: withFile, isTest: true });
                    return true;
                }
                const title = pytest_HEADING.exec(line)?.[1];
                if (title === undefined || (section !== 'FAILURES' && section !== 'ERRORS'))
                    return false;
                const test = title.replace(/^ERROR (?:collecting|at \w+ of) |^\[doctest\] /, '');
                const key = keyOf('block', `${section === 'ERRORS' ? 'ERROR' : 'FAILED'} ${test}`);
                const known = title.startsWith('ERROR collecting') ? { file: test } : { test };
                let isCaptured = false;
                const details = (0,extractor/* blockUntil */.AM)(() => false, (body) => sink.report(() => pytestFailure(known, body), { key, isTest: true }));
                return {
                    take(next) {
                        if (MAY_END.test(next)) {
                            if (SECTION.test(next) || pytest_HEADING.test(next) || pytest_TALLY.test(next))
                                return false;
                            isCaptured ||= CAPTURED.test(next);
                        }
                        return isCaptured || details.take(next);
                    },
                    close: () => details.close(),
                };
            },
        };
    },
};
/** `file::Class::test[a - b] - message`: a parameter may hold the separator. */
function briefOf(text) {
    const [bracket, dash] = [text.indexOf('['), text.indexOf(' - ')];
    const isInBrackets = bracket >= 0 && bracket < dash;
    const closer = text.indexOf('] - ');
    const end = !isInBrackets ? dash : closer < 0 ? -1 : closer + 1;
    const id = end < 0 ? text : text.slice(0, end);
    const [path = '', ...parameters] = id.split('[');
    const [file, ...names] = path.split('::');
    const test = [names.join('.'), ...parameters].join('[') || undefined;
    return { file, test, message: end < 0 ? 'The test failed.' : text.slice(end + ' - '.length) };
}
function pytestFailure(known, body) {
    const lastMarked = body.findLastIndex((line) => /^E(?: |$)/.test(line));
    const start = body.findLastIndex((line, index) => index < lastMarked && !/^E(?: |$)/.test(line)) + 1;
    const marked = body.slice(start, lastMarked + 1).map((line) => line.slice(1).trim());
    // A syntax error shows its place first, and `--tb=native` marks nothing.
    const named = marked[0]?.startsWith('File "') ? marked.slice(-1) : marked;
    const [message, ...details] = named.length > 0 ? named : [body.findLast((line) => /^\S/.test(line))];
    const { place, origin } = locate(known, (0,places/* ownFrames */.LN)(body).reverse());
    return {
        ...place,
        test: known.test,
        message: message ?? 'The test failed.',
        context: (0,extractor/* joined */.oR)([origin, ...details.slice(0, 8)]),
    };
}

;// CONCATENATED MODULE: ./src/suites/commands/extractors/junit.ts



const START = /^\s*(?:<\?xml[^>]*>\s*)?<testsuites?(?:[\s>]|$)/;
const ATTRIBUTES = String.raw `((?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*`;
const TESTCASE = new RegExp(`^<testcase${ATTRIBUTES}>`);
const FAILURE = new RegExp(`<(failure|error)${ATTRIBUTES}(/?)>`);
const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const MAX_TESTCASE_CHARS = 4_000_000;
/** JUnit XML. It is read one test case at a time, so a report may be of any size, cut short, or inside a log. */
const junit = {
    name: 'junit',
    priority: 90,
    hint: /junit|\.xml\b/i,
    cues: [START],
    start: (sink) => ({ read: (line) => reportBlock(line, sink) }),
};
function reportBlock(start, sink) {
    const closer = start.includes('<testsuites') ? '</testsuites>' : '</testsuite>';
    let testcase = '';
    let unfinishedTag = '';
    let isOver = /^[^>]*(?:\?>[^>]*)?\/>\s*$/.test(start);
    const flush = () => {
        const xml = testcase.replace(/<system-(out|err)>[^]*?(?:<\/system-\1>|$)/g, '');
        testcase = '';
        if (TESTCASE.test(xml) && FAILURE.test(xml))
            sink.report(() => junit_failureOf(xml));
    };
    const more = (piece) => {
        const whole = unfinishedTag + piece;
        unfinishedTag = /<[a-z/]{0,12}$/.exec(whole.slice(-13))?.[0] ?? '';
        const text = whole.slice(0, whole.length - unfinishedTag.length);
        for (const part of text.split(/(?=<testcase\s)/)) {
            if (part.startsWith('<testcase'))
                flush();
            if (testcase.length < MAX_TESTCASE_CHARS)
                testcase += part;
        }
        isOver ||= text.includes(closer);
    };
    more(start);
    return {
        more,
        take(line) {
            if (isOver)
                return false;
            more(`\n${line}`);
            return true;
        },
        close() {
            flush();
            if (!isOver)
                sink.issue('A JUnit report is cut short, so it may hold more failures.');
        },
    };
}
function junit_failureOf(xml) {
    const testcase = attributesOf(TESTCASE.exec(xml)?.[1]);
    const tag = FAILURE.exec(xml);
    const failure = attributesOf(tag?.[2]);
    const content = !tag || tag[3] ? '' : xml.slice(tag.index + tag[0].length).split(`</${tag[1]}>`, 1)[0];
    const body = (content ?? '')
        .split(/<!\[CDATA\[([^]*?)(?:\]\]>|$)/)
        .map((part, index) => (index % 2 === 1 ? part : unescaped(part)))
        .join('')
        .split('\n', 1000)
        .map((line) => line.slice(0, 2000));
    const { name, classname } = testcase;
    const isFile = /\.[cm]?[jt]sx?$/.test(classname ?? '');
    const known = {
        file: testcase.file ?? (isFile ? classname : undefined),
        line: (0,extractor/* numberOf */.rl)(testcase.line),
        test: isFile || !classname || name?.startsWith(classname.trim()) ? name : `${classname}.${name}`,
    };
    if (body.some((line) => line.startsWith('E  ')))
        return pytestFailure(known, body);
    return testFailure({ ...known, message: failure.message?.trim().split('\n', 1)[0] || undefined }, body);
}
function attributesOf(text = '') {
    const pairs = text.matchAll(/\s([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g);
    return Object.fromEntries([...pairs].map(([, name = '', double, single]) => [name, unescaped(double ?? single ?? '')]));
}
function unescaped(text) {
    return text.replace(/&(?:#(x[\da-fA-F]{1,5}|\d{1,6})|(lt|gt|amp|quot|apos));/g, (_, code, name) => code ? String.fromCodePoint(Number(code.replace('x', '0x'))) : (ENTITIES[name ?? ''] ?? ''));
}

;// CONCATENATED MODULE: ./src/suites/commands/extractors/make.ts

const STOP = /^(?:([^:\s]+):(\d+)|g?make(?:\[\d+\])?): \*\*\* (.*?)\.? +Stop\.$/;
/** What make itself objects to. That a recipe failed is no cause, so that line is left to the last resort. */
const make = {
    name: 'make',
    priority: 70,
    hint: /\bg?make\b/i,
    cues: [/^\S+: \*\*\* /],
    start: (sink) => ({
        read(line) {
            const [, file, row, message] = STOP.exec(line) ?? [];
            if (message)
                sink.report(() => ({ ...(file && (0,places/* placeAt */.BW)(file, row)), message }), { key: line });
            return message !== undefined;
        },
    }),
};

;// CONCATENATED MODULE: ./src/suites/commands/extractors/mocha.ts


const NUMBERED = /^ {1,2}(\d+)\) (.*)/;
const mocha = {
    name: 'mocha',
    priority: 85,
    hint: /mocha|cypress|\btests?\b/i,
    cues: [/^ {1,2}\d+ failing\s*$/, NUMBERED],
    start(sink) {
        // The same numbers mark the tests as they run; the details come after "n failing".
        let left = 0;
        return {
            read(line) {
                const [, number, start = ''] = NUMBERED.exec(line) ?? [];
                if (!number) {
                    sink.nextRun();
                    sink.stated((left = parseInt(line, 10)));
                    return true;
                }
                if (left <= 0)
                    return false;
                left--;
                // A message may hold lines at any indentation, but nothing of a failure follows its stack.
                let hasStack = false;
                let blanks = 0;
                const ends = (next) => {
                    const isOver = next.startsWith(`  ${Number(number) + 1}) `) || (hasStack && /^ {0,2}\S/.test(next));
                    hasStack ||= /^\s+at /.test(next);
                    blanks = next === '' ? blanks + 1 : 0;
                    return isOver || blanks > 2;
                };
                return (0,extractor/* blockUntil */.AM)(ends, (body) => sink.report(() => {
                    const lines = [start, ...body];
                    const titleEnd = Math.max(0, lines.findIndex((text) => text.trimEnd().endsWith(':'))) + 1;
                    const titles = lines.slice(0, titleEnd).map((text) => text.trim());
                    return testFailure({ test: titles.join(' › ').replace(/:$/, '') }, lines.slice(titleEnd));
                }, { isTest: true }));
            },
        };
    },
};

// EXTERNAL MODULE: ./src/suites/commands/plugins/results.ts
var results = __webpack_require__(81497);
;// CONCATENATED MODULE: ./src/suites/commands/extractors/nested.ts



const MAX_CHARS = 1_000_000;
/** The YAML that prevet or vibe-validate printed, so that a run within a run gives the inner errors. */
const nested = {
    name: 'nested',
    priority: 100,
    hint: /prevet|vibe-validate/i,
    cues: [/^ *extraction:$/],
    start(sink) {
        const documents = [];
        let size = 0;
        return {
            read(line) {
                const ends = (0,extractor/* dedented */.Q4)((0,extractor/* indentOf */._j)(line) + 1);
                const lines = [];
                return {
                    take(next) {
                        if (ends(next))
                            return false;
                        if ((size += next.length + 1) <= MAX_CHARS)
                            lines.push(next);
                        return true;
                    },
                    close: () => void (lines.length > 0 && documents.push(lines.join('\n'))),
                };
            },
            async end() {
                const { readYaml } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(1889)]).then(__webpack_require__.bind(__webpack_require__, 24270));
                if (size > MAX_CHARS)
                    sink.issue('Only the first megabyte of the results of inner runs was read.');
                for (const text of documents) {
                    let inner;
                    try {
                        inner = readYaml(text).value;
                    }
                    catch {
                        continue;
                    }
                    if (!(0,collections/* isRecord */.u4)(inner) || typeof inner.totalErrors !== 'number')
                        continue;
                    const { listed, unlistedErrors, unlistedWarnings } = (0,results/* asErrors */._r)(inner, 'nested');
                    for (const error of listed)
                        sink.report(() => error, { severity: error.severity });
                    sink.unlisted(unlistedErrors, 'error');
                    sink.unlisted(unlistedWarnings, 'warning');
                }
            },
        };
    },
};

;// CONCATENATED MODULE: ./src/suites/commands/extractors/node.ts




const TEST_AT = /^test at (.+):(\d+):(\d+)$/;
const node_CROSS = /^\s*✖ (.+) \([\d.]+ms\)$/;
/** The `spec` reporter of `node --test`. It repeats each failure at the end, with its place. */
const nodeTest = {
    name: 'node-test',
    priority: 85,
    hint: /node --test|\btests?\b/i,
    cues: [node_CROSS, /^ℹ fail \d+$/],
    start(sink) {
        // A file that crashed fails as a whole, and `nodeCrash` has reported why.
        const crashed = new Set();
        let crashes = 0;
        return {
            read(line, before) {
                const test = node_CROSS.exec(line)?.[1];
                if (test === undefined) {
                    sink.nextRun();
                    sink.stated(Number(line.split(' ').at(-1)) - crashes);
                    crashes = 0;
                    return true;
                }
                const [, file, row, column] = TEST_AT.exec(before) ?? [];
                // The message is indented by two, and the stack that ends a failure by more.
                let margin = line.indexOf('✖') + 2;
                const stackMargin = margin + 1;
                const ends = (next) => {
                    if (/^\s+at /.test(next))
                        margin = stackMargin;
                    return (0,extractor/* dedented */.Q4)(margin)(next) || /^\s*[✖✔✘▶] /.test(next);
                };
                if (/^Node\.js v\d/.test(before) && /\.[cm]?[jt]s$/.test(test) && !crashed.has(test)) {
                    crashed.add(test);
                    crashes++;
                }
                if (!file || crashed.has(test))
                    return (0,extractor/* blockUntil */.AM)(ends);
                return (0,extractor/* blockUntil */.AM)(ends, (body) => sink.report(() => testFailure({ ...(0,places/* placeAt */.BW)(file, row, column), test }, body), { isTest: true }));
            },
        };
    },
};
const PLACE = String.raw `(?:(?:file://|/|[A-Za-z]:\\|node:)[^:]*(?::[\\/][^:]*)?|<anonymous_script>|undefined):\d+$`;
/** Mocha puts its own words before it. */
const SOURCE_PLACE = new RegExp(`^(?: ?Exception during run: )?${PLACE}`);
/** Where `node --test` passes a crash on as comments. */
const COMMENTED_CRASH = new RegExp(`^# ${PLACE}`);
/** An exception that ended a Node process: a place, the line of source, a caret, the error and its stack. */
const nodeCrash = {
    name: 'node',
    priority: 60,
    hint: /\bnode\b/i,
    cues: [SOURCE_PLACE],
    start: (sink) => ({
        read(line) {
            let count = 0;
            let hasStack = false;
            const ends = (next) => {
                if (++count === 2 && !/^\s*\^*\s*$/.test(next))
                    return true;
                hasStack ||= /^\s+at /.test(next);
                return hasStack ? !/^\s+\S/.test(next) : count > 30;
            };
            return (0,extractor/* blockUntil */.AM)(ends, (body) => {
                const thrown = thrownIn([line.replace(/^ ?Exception during run: /, ''), ...body]);
                if (thrown)
                    sink.report(() => thrown);
            });
        },
    }),
};

;// CONCATENATED MODULE: ./src/suites/commands/extractors/openapi.ts


const REDOCLY = /^\[\d+\] (.+):(\d+):(\d+) at (#\S*)/;
const REDOCLY_RULE = /^(Error|Warning) was generated by the (\S+) rule/;
const SPECTRAL = /^\s+(\d+):(\d+) +(error|warning|information|hint) {2,}(\S+) {2,}(\S.*)/;
const SCHEMA_PATH = /^\W*validation error in (.+)/i;
const SWAGGER = /^Swagger schema validation failed/;
/** Redocly, Spectral, swagger-cli, and validators that print `validation error in <schema path>`. */
const openapi = {
    name: 'openapi',
    priority: 80,
    hint: /openapi|swagger|redocly|spectral/i,
    cues: [/^\[\d+\] /, /^\s+\d+:\d+ /, /^\W*[Vv]alidation error in /, SWAGGER],
    start: (sink) => ({
        read(line, before) {
            const redocly = REDOCLY.exec(line);
            if (redocly) {
                let isOver = false;
                const ends = (next) => {
                    const wasOver = isOver;
                    isOver = REDOCLY_RULE.test(next);
                    return wasOver || REDOCLY.test(next);
                };
                return (0,extractor/* blockUntil */.AM)(ends, (body) => {
                    const [, severity, code] = REDOCLY_RULE.exec(body.at(-1) ?? '') ?? [];
                    const message = body.find((text) => text !== '') ?? '';
                    const place = (0,places/* placeAt */.BW)(redocly[1], redocly[2], redocly[3]);
                    sink.report(() => ({ ...place, code, message, context: redocly[4] }), {
                        severity: (0,extractor/* severityOf */.xJ)(severity),
                    });
                });
            }
            const spectral = /\.(?:ya?ml|json)$/.test(before) ? SPECTRAL.exec(line) : null;
            // ESLint's rows end with the rule, and Spectral's start with it.
            if (spectral?.[5]?.includes(' ')) {
                const [message = '', context] = spectral[5].split(/ {2,}/);
                const place = (0,places/* placeAt */.BW)(before.trim(), spectral[1], spectral[2]);
                sink.report(() => ({ ...place, code: spectral[4], message, context }), {
                    severity: (0,extractor/* severityOf */.xJ)(spectral[3]),
                });
                return true;
            }
            if (SWAGGER.test(line)) {
                return {
                    take(next) {
                        const isFault = /^\s+\S/.test(next);
                        if (isFault)
                            sink.report(() => ({ message: next.trim() }));
                        return isFault;
                    },
                    close() { },
                };
            }
            const path = SCHEMA_PATH.exec(line)?.[1];
            if (!path)
                return false;
            return (0,extractor/* blockUntil */.AM)((next) => !/^\s+\S|^(?:expected|actual|received)/i.test(next) || SCHEMA_PATH.test(next), (body) => sink.report(() => {
                const text = (0,extractor/* joined */.oR)(body) ?? 'not valid';
                const [, expected, received] = /expected:? (.+?)(?:,? but got|\n(?:actual|received):?) (.+)/i.exec(text) ?? [];
                return { message: `${path}: ${text}`, expected, received };
            }));
        },
    }),
};

;// CONCATENATED MODULE: ./src/suites/commands/extractors/playwright.ts



const TITLE = /^(?:\[[^\]]+\] › )?(.+?):(\d+):(\d+) › (.*)/;
const playwright_HEADING = /^\s+\d+\) (?:\[[^\]]+\] › )?[^›]+:\d+:\d+ › /;
const playwright_TALLY = /^ {2}\d+ (?:failed|flaky)$/;
const MAX_HELD = 2000;
const playwright = {
    name: 'playwright',
    priority: 90,
    hint: /playwright|e2e/i,
    cues: [playwright_HEADING, playwright_TALLY],
    start(sink) {
        // Only the summary tells a test that failed from one that passed on a retry, so reports wait for it.
        const held = new Map();
        const release = (title, isFlaky = false) => {
            const draft = held.get(title) ?? playwright_failureOf(title, []);
            held.delete(title);
            if (isFlaky)
                sink.report(() => ({ ...draft, code: 'flaky' }), { severity: 'warning', key: title });
            else
                sink.report(() => draft, { key: title });
        };
        let isRunOver = false;
        return {
            end: () => [...held.keys()].forEach((title) => release(title)),
            read(line) {
                if (playwright_TALLY.test(line)) {
                    isRunOver = true;
                    return {
                        take(next) {
                            const isListed = next.startsWith('    ') && TITLE.test(next.trim());
                            if (isListed)
                                release(titleOf(next), line.endsWith('flaky'));
                            return isListed;
                        },
                        close() { },
                    };
                }
                if (isRunOver)
                    sink.nextRun();
                isRunOver = false;
                const title = titleOf(line.replace(/^\s+\d+\)/, ''));
                const ends = (next) => (0,extractor/* dedented */.Q4)(3)(next) || playwright_HEADING.test(next);
                return (0,extractor/* blockUntil */.AM)(ends, (body) => {
                    held.set(title, playwright_failureOf(title, body));
                    if (held.size > MAX_HELD)
                        release(held.keys().next().value ?? title);
                });
            },
        };
    },
};
function titleOf(text) {
    return (text.split('─', 1)[0] ?? '').trim();
}
function playwright_failureOf(title, body) {
    const [, file, line, column, test = title] = TITLE.exec(title) ?? [];
    const end = body.findIndex((text) => /^\s+(?:Retry #\d|Error Context: |attachment #)/.test(text));
    return testFailure({ ...(0,places/* placeAt */.BW)(file, line, column), test }, end < 0 ? body : body.slice(0, end));
}

;// CONCATENATED MODULE: ./src/suites/commands/extractors/prettier.ts

const UNFORMATTED = /^\[warn\] (\S.*\.\w+)$/;
const VERDICT = /^\[warn\] Code style issues found|^Error occurred when checking code style/;
const UNREADABLE = /^\[error\] (.+?\.\w+): (\w*Error: .*?) \((\d+):(\d+)\)$/;
const prettier_MAX_HELD = 10_000;
const prettier = {
    name: 'prettier',
    priority: 85,
    hint: /prettier|format/i,
    cues: [/^\[(?:warn|error)\] /, /^Error occurred when checking code style/],
    start(sink) {
        // Other tools write `[warn]` too, so the files count only once the verdict follows.
        let files = [];
        let unheld = 0;
        let hasUnreadable = false;
        return {
            read(line) {
                const [, broken, message = '', row, column] = UNREADABLE.exec(line) ?? [];
                if (broken) {
                    sink.report(() => ({ ...(0,places/* placeAt */.BW)(broken, row, column), message }));
                    return (hasUnreadable = true);
                }
                if (VERDICT.test(line)) {
                    for (const file of files)
                        sink.report(() => ({ file, code: 'unformatted', message: 'File is not formatted' }));
                    sink.unlisted(unheld, 'error');
                    [files, unheld] = [[], 0];
                    return true;
                }
                const file = UNFORMATTED.exec(line)?.[1];
                if (file && files.length < prettier_MAX_HELD)
                    files.push(file);
                else if (file)
                    unheld++;
                return hasUnreadable && /^\[error\] [\s>\d]*\|/.test(line);
            },
        };
    },
};

;// CONCATENATED MODULE: ./src/suites/commands/extractors/python.ts



const PYTHON_FILE = /\.(?:pyi?|ipynb)$/;
const TRACEBACK = /^\s*(?:\+ Exception Group )?Traceback \(most recent call last\):/;
const UNITTEST = /^(?:FAIL|ERROR): (\w+ \([\w.]+\).*)/;
const RAN = /^Ran \d+ tests? in [\d.]+s$/;
const python_MAX_HELD = 1000;
const CHAINED = /^(?:The above exception was the direct cause|During handling of the above exception)/;
/** Tracebacks, syntax errors and the failures of `unittest`. */
const python = {
    name: 'python',
    priority: 75,
    hint: /python|unittest/i,
    cues: [TRACEBACK, UNITTEST, CHAINED, RAN, /^ {2}File "[^"]+", line \d+$/],
    start(sink) {
        let test;
        let lastTest;
        let chain = 0;
        let isChained = false;
        // A traceback under no test's title was only logged, if `unittest` goes on to its own verdict.
        let held = [];
        let mayHold = true;
        const release = () => held.splice(0).forEach((report) => report());
        return {
            end: release,
            read(line) {
                if (RAN.test(line)) {
                    held = [];
                    return false;
                }
                const title = UNITTEST.exec(line)?.[1];
                if (title || CHAINED.test(line)) {
                    [test, isChained] = title ? [title, false] : [lastTest, true];
                    return true;
                }
                // Of a chain of exceptions, the last is the one that was not handled.
                if (!isChained)
                    chain++;
                const [key, name] = [String(chain), (lastTest = test)];
                [test, isChained] = [undefined, false];
                return tracebackBlock(line, (frames, message) => {
                    held.push(() => sink.report(() => python_failureOf(name, frames, message), { key, merge: extractor/* preferLater */.LQ }));
                    mayHold &&= held.length < python_MAX_HELD;
                    if (name)
                        held.pop()?.();
                    else if (!mayHold)
                        release();
                });
            },
        };
    },
};
function tracebackBlock(start, report) {
    const isGroup = start.includes('Exception Group');
    const margin = TRACEBACK.test(start) ? (0,extractor/* indentOf */._j)(start) : 0;
    let message;
    const ends = (line) => {
        if (message !== undefined)
            return !isGroup || !/^\s+[|+]/.test(line);
        const text = isGroup ? line.replace(/^\s*\| /, '') : line.slice(margin);
        if (/^\S/.test(text))
            message = text;
        return false;
    };
    return (0,extractor/* blockUntil */.AM)(ends, (body) => report([start, ...body], message ?? 'The traceback is cut short.'));
}
function python_failureOf(test, lines, message) {
    const frames = (0,places/* ownFrames */.LN)(lines).reverse();
    if (!test)
        return { ...frames[0], message };
    const { place, origin } = locate({}, frames);
    return { ...place, test, message, context: origin };
}
const mypy = {
    name: 'mypy',
    priority: 90,
    hint: /mypy|pyright/i,
    files: PYTHON_FILE,
    cues: [],
    start: (sink) => ({
        read(line) {
            const found = (0,places/* placed */.GS)(line);
            if (!found)
                return false;
            const [, severity, text = ''] = /^(?:\d+:\d+: )?(error|warning|note): (.*)/.exec(found.rest) ?? [];
            if (!severity || severity === 'note')
                return severity === 'note';
            const [, message = text, code] = /^(.*\S) +[[(]([a-z][\w-]*)[\])]$/.exec(text) ?? [];
            sink.report(() => ({ ...found.place, code, message }), { severity: (0,extractor/* severityOf */.xJ)(severity) });
            return true;
        },
    }),
};
const python_RULE = /^([A-Z]{1,5}\d{3,4}|invalid-syntax(?=:)|unformatted(?=:)|SyntaxError(?=:)):? (?:\[\*\] )?(.*)/;
const ARROW = /^\s*--> (.+\.(?:pyi?|ipynb|toml))(?::cell \d+)?:(\d+):(\d+)$/;
/** Ruff's full and concise formats. The second is that of Flake8 and Pylint too. */
const ruff = {
    name: 'ruff',
    priority: 88,
    hint: /ruff|flake8|pylint/i,
    files: PYTHON_FILE,
    cues: [/^\s*--> /, /^[Ww]ould reformat:? /],
    start: (sink) => ({
        read(line, before) {
            const unformatted = /^would reformat:? (.+)/i.exec(line)?.[1];
            if (unformatted) {
                sink.report(() => ({ file: unformatted, code: 'unformatted', message: 'File would be reformatted' }));
                return true;
            }
            const arrow = ARROW.exec(line);
            const found = arrow
                ? { file: arrow[1] ?? '', place: (0,places/* placeAt */.BW)(arrow[1], arrow[2], arrow[3]), rest: before }
                : (0,places/* placed */.GS)(line);
            const [, code, message = ''] = (found && PYTHON_FILE.test(found.file) && python_RULE.exec(found.rest)) || [];
            if (!code)
                return false;
            return (0,extractor/* blockUntil */.AM)((next) => !/^(?:\s*\d* [|+-](?: |$)|help: )/.test(next), (body) => sink.report(() => {
                const guidance = body.find((text) => text.startsWith('help: '))?.slice('help: '.length);
                return { ...found?.place, code, message, guidance };
            }));
        },
    }),
};

;// CONCATENATED MODULE: ./src/suites/commands/extractors/rust.ts


const rust_HEADING = /^(error|warning)(?:\[(\w+)\])?: (.*)/;
const rust_ARROW = /^\s*--> (.+):(\d+):(\d+)$/;
const IN_DIAGNOSTIC = /^\s*\d* ?[|+~-](?: |$)|^\s+(?:= |--> |::: )|^(?:help|note): |^\.\.\./;
const rustc = {
    name: 'rustc',
    priority: 90,
    hint: /cargo|rustc|clippy/i,
    cues: [/^\s*--> /],
    files: /\.rs$/,
    start: (sink) => ({
        // "error: …" could be any tool's, so it is the arrow on the next line that starts a diagnostic.
        read(line, before) {
            const arrow = rust_ARROW.exec(line);
            const found = arrow
                ? { file: arrow[1] ?? '', place: (0,places/* placeAt */.BW)(arrow[1], arrow[2], arrow[3]), rest: before }
                : (0,places/* placed */.GS)(line);
            if (!found || (!arrow && !found.file.endsWith('.rs')))
                return false;
            const [, severity, code, message = ''] = rust_HEADING.exec(found.rest) ?? [];
            if (!severity)
                return false;
            return (0,extractor/* blockUntil */.AM)((next) => !IN_DIAGNOSTIC.test(next), (body) => sink.report(() => ({
                ...found.place,
                code: code ?? /#\[(?:warn|deny)\(([\w:]+)\)\]/.exec(body.join('\n'))?.[1],
                message,
                context: (0,extractor/* joined */.oR)(body
                    .map((text) => /^(?:\s*\|[^^]*\^+ |\s*= |(?=help: ))(?!note: `#)(\S.*)/.exec(text)?.[1])
                    .slice(0, 12)),
            }), { severity: (0,extractor/* severityOf */.xJ)(severity), key: found.rest + line }));
        },
    }),
};
const OUTPUT = /^---- (.+) stdout ----$/;
const rust_PANIC = /^thread '(.*?)'(?: \(\d+\))? panicked at (?:'(.*)', )?(.+):(\d+):(\d+):?$/;
const rust_TALLY = /^test result: \w+\. \d+ passed; (\d+) failed/;
const cargoTest = {
    name: 'cargo-test',
    priority: 90,
    hint: /cargo|nextest/i,
    cues: [OUTPUT, /^thread '/, rust_TALLY, /^successes:$/],
    start(sink) {
        return {
            read(line) {
                const isEnd = (next) => next === 'failures:' || rust_TALLY.test(next);
                if (line === 'successes:')
                    return (0,extractor/* blockUntil */.AM)(isEnd);
                const stated = rust_TALLY.exec(line)?.[1];
                if (stated) {
                    sink.stated(Number(stated));
                    sink.nextRun();
                    return true;
                }
                const test = OUTPUT.exec(line)?.[1];
                if (test === undefined && !rust_PANIC.test(line))
                    return false;
                return (0,extractor/* blockUntil */.AM)((next) => (test ? OUTPUT.test(next) || isEnd(next) : /^(?:$|note: |stack backtrace:)/.test(next)), (body) => sink.report(() => rust_failureOf(test, test ? body : [line, ...body]), { isTest: true }));
            },
        };
    },
};
function rust_failureOf(test, body) {
    const start = body.findIndex((line) => rust_PANIC.test(line));
    const [, thread, inline, file, row, column] = rust_PANIC.exec(body[start] ?? '') ?? [];
    if (!file) {
        const message = body.findLast((line) => line.trim() !== '') ?? 'The test failed.';
        const at = /(\S+\.rs)(?::(\d+):(\d+)| - .*\(line (\d+)\))/.exec(`${message} ${test}`);
        return { ...(at && (0,places/* placeAt */.BW)(at[1], at[2] ?? at[4], at[3])), test, message };
    }
    const below = body.slice(start + 1);
    const end = below.findIndex((line) => /^(?:$|note: |stack backtrace:)/.test(line));
    const text = below.slice(0, end < 0 ? 8 : Math.min(end, 8));
    const message = inline ?? text.shift() ?? 'The test panicked.';
    return { ...(0,places/* placeAt */.BW)(file, row, column), test: test ?? thread, message, context: (0,extractor/* joined */.oR)(text) };
}

;// CONCATENATED MODULE: ./src/suites/commands/extractors/tap.ts





const NOT_OK = /^\s*not ok(?: \d+)?(?: -)?(?: (.*)|$)/;
const tap = {
    name: 'tap',
    priority: 78,
    hint: /\btape?\b|bats|prove|node --test/i,
    cues: [NOT_OK, /^Bail out!/, COMMENTED_CRASH],
    start(sink) {
        let lastIndent = 0;
        let crash;
        return {
            read(line) {
                if (line.startsWith('#'))
                    return (0,extractor/* blockUntil */.AM)((next) => !next.startsWith('#') || next.startsWith('# Subtest: '), (body) => (crash = thrownIn([line, ...body].map((text) => text.slice(1).replaceAll('\\\\', '\\')))));
                if (line.startsWith('Bail')) {
                    sink.report(() => ({ message: line }));
                    return true;
                }
                const title = NOT_OK.exec(line)?.[1] ?? '';
                const indent = (0,extractor/* indentOf */._j)(line);
                // A suite fails after its subtests, which are indented further and have been reported.
                const isParent = indent < lastIndent;
                const isExcused = /(?:^| )# (?:TODO|SKIP)/i.test(title);
                if (!isExcused)
                    lastIndent = indent;
                let state = 'start';
                const ends = (next) => {
                    const text = next.trim();
                    if (state === 'over')
                        return true;
                    if (state === 'yaml') {
                        if (text === '...' && (0,extractor/* indentOf */._j)(next) <= indent + 4)
                            state = 'over';
                        return text !== '' && (0,extractor/* indentOf */._j)(next) <= indent;
                    }
                    if (text === '---')
                        state = 'yaml';
                    return state === 'start' && !/^#(?: {2,}|\t| \(in test file| `)/.test(text);
                };
                return (0,extractor/* blockUntil */.AM)(ends, (body) => {
                    // Of a file that crashed, the entry says only "test failed".
                    const cause = body.some((text) => /^\s*exitCode: /.test(text)) ? crash : undefined;
                    crash = undefined;
                    if (!isParent && !isExcused)
                        sink.report(() => cause ?? tap_failureOf(title.replace(/ # time=.*/, ''), body));
                });
            },
        };
    },
};
function tap_failureOf(test, body) {
    const field = (...names) => fieldOf(body, names);
    const commented = /(?:in test file|^#\s+(?:Failed test )?at) (\S+?),? line (\d+)/m.exec(body.join('\n'));
    const declared = commented
        ? (0,places/* placeAt */.BW)(commented[1], commented[2])
        : ((0,places/* frameOf */.Dm)(`at ${field('at', 'location') ?? ''}`) ??
            (field('fileName', 'file') === undefined
                ? {}
                : (0,places/* placeAt */.BW)(field('fileName', 'file'), field('lineNumber', 'line'), field('columnNumber', 'column'))));
    const { place, origin } = locate(declared, (0,places/* ownFrames */.LN)(body.filter((line) => !/^\s*location:/.test(line))));
    return {
        ...place,
        test,
        message: field('error', 'message') ?? (test || 'The test failed.'),
        expected: field('expected', 'wanted'),
        received: field('actual', 'found'),
        context: origin,
    };
}
// Producers write blocks that a YAML parser refuses, so fields are read by indentation alone.
function fieldOf(body, names) {
    const index = body.findIndex((line) => names.some((name) => line.trimStart().startsWith(`${name}:`)));
    const line = body[index];
    if (line === undefined)
        return undefined;
    const value = line.slice(line.indexOf(':') + 1).trim();
    if (value !== '' && !/^[|>][-+]?$/.test(value))
        return value.replace(/^(['"])(.*)\1$/, '$2');
    const below = body.slice(index + 1);
    const end = below.findIndex((next) => next.trim() !== '' && (0,extractor/* indentOf */._j)(next) <= (0,extractor/* indentOf */._j)(line));
    return (below
        .slice(0, end < 0 ? undefined : end)
        .flatMap((next) => next.trim() || [])
        .join(' ') || undefined);
}

;// CONCATENATED MODULE: ./src/suites/commands/extractors/typescript.ts


const typescript_DIAGNOSTIC = /^(?:error|warning) (TS\d+): /;
/** `--pretty` adds source lines, which start with a number, and related places, which are indented. */
const ENDS_PRETTY = /^ ?(?!\d+ )[^\s~]|^ {2}(?:[●✘✖]|\d+\) )|(?:error|warning) TS\d+: /;
const ENDS_PLAIN = /^(?! {2,}[\w'\x22])|(?:error|warning) TS\d+: /;
const typescript_SOURCE_LINE = /^\s*(?:\d+ |~+\s*$)/;
const typescript = {
    name: 'typescript',
    priority: 95,
    hint: /\btsc\b|type-?script|type-? ?check/i,
    files: /\.(?:[cm]?[jt]sx?|json|vue|svelte|astro)$/,
    cues: [/^\s*error TS\d+: /],
    start: (sink) => ({
        read(line) {
            const found = (0,places/* placed */.GS)(line);
            const rest = found?.rest ?? line.trim();
            if (!typescript_DIAGNOSTIC.test(rest))
                return false;
            const severity = rest.startsWith('error') ? 'error' : 'warning';
            const isPretty = line.trimEnd().at(-rest.length - 2) === '-';
            return (0,extractor/* blockUntil */.AM)(isPretty ? endsPretty : endsPlain, (body) => sink.report(() => {
                const [code, message] = [typescript_DIAGNOSTIC.exec(rest)?.[1], rest.replace(typescript_DIAGNOSTIC, '')];
                return {
                    ...found?.place,
                    code,
                    message,
                    context: (0,extractor/* joined */.oR)(body.filter((text) => !typescript_SOURCE_LINE.test(text))),
                };
            }, { severity }));
        },
    }),
};
function endsPretty(line) {
    return ENDS_PRETTY.test(line);
}
function endsPlain(line) {
    return ENDS_PLAIN.test(line);
}

;// CONCATENATED MODULE: ./src/suites/commands/extractors/vitest.ts


const vitest_SCRIPT = String.raw `\S[^>]*?\.(?:[cm]?[jt]sx?|vue|svelte)`;
const PROJECT = String.raw `(?:\|[^|]+\| +|[\w@/:-]+(?: \(\w+\))? {2})?`;
/** `file > suite > test`, or `file [ file ]` for a file that did not load. */
const vitest_TITLE = new RegExp(String.raw `^(${PROJECT})(${vitest_SCRIPT})(?::\d+(?::\d+)?)?(?: > (.+)| \[ .+ \])$`);
const vitest_FILE = new RegExp(String.raw `^\s*❯ (${PROJECT})(${vitest_SCRIPT}) +\(\d+ tests?`);
const DURATION = / \d+(?:\.\d+)?m?s(?: \((?:retry|repeat) x\d+\))?$/;
const ENDS_DETAILS = /^\s*(?:⎯{3}|FAIL |❌ |Test Files |RUN +v\d|Snapshots +\d)/;
const ENDS_BRIEF = /^\s*(?:[✓×↓⎯] |❯ (?!.*:\d+:\d+$)|⎯{3}|FAIL |Test Files |RUN +v\d|std(?:out|err) \|)/;
const UNHANDLED = /^\s*⎯+ (Unhandled Rejection|Unhandled Error|Uncaught Exception|Startup Error) ⎯/;
const vitest = {
    name: 'vitest',
    priority: 100,
    hint: /vitest|\btests?\b/i,
    cues: [
        /^\s*(?:FAIL |[×❌❯] |⎯+ [US]|RUN +v\d|Tests {2}\d)/,
        /^std(?:out|err) \| /,
        /^ERROR: Coverage for /,
    ],
    start(sink) {
        let current;
        let hasStarted = false;
        const failure = failureReader(sink);
        return {
            read(line) {
                const text = line.trim();
                if (text.startsWith('std'))
                    return (0,extractor/* blockUntil */.AM)((next) => next === '' || ENDS_BRIEF.test(next));
                if (text.startsWith('RUN')) {
                    // The failures go to the other stream, and may arrive before the first banner.
                    if (hasStarted)
                        sink.nextRun();
                    hasStarted = true;
                    current = undefined;
                }
                else if (text.startsWith('Tests'))
                    sink.stated(Number(/(\d+) failed/.exec(text)?.[1] ?? 0));
                else if (text.startsWith('ERROR'))
                    sink.report(() => ({ code: 'coverage', message: text.slice('ERROR: '.length) }));
                else if (text.startsWith('⎯')) {
                    const test = UNHANDLED.exec(line)?.[1];
                    if (!test)
                        return false;
                    return (0,extractor/* blockUntil */.AM)((next) => ENDS_DETAILS.test(next), (body) => sink.report(() => testFailure({ test }, body)));
                }
                else {
                    const heading = vitest_FILE.exec(line);
                    if (!heading)
                        return failure(text, current);
                    current = { project: heading[1] ?? '', file: heading[2] ?? '' };
                }
                return true;
            },
        };
    },
};
/**
 * A failed test is named briefly as it happens (`×`, or `❯` in old versions), and in full at the end (`FAIL`). Some versions leave
 * the suites out of the brief title, so the two are matched by file, last title and turn.
 */
function failureReader(sink) {
    let sharing = [];
    let turns = new Map();
    return (text, current) => {
        const [marker = ''] = text.split(' ', 1);
        const isBrief = marker === '×' || marker === '❯';
        const rest = text.slice(marker.length).trim();
        const title = isBrief ? rest.replace(DURATION, '') : rest;
        const match = vitest_TITLE.exec(title);
        if (!match && !(marker === '×' && current))
            return false;
        const [project = '', file, test] = match ? match.slice(1) : [current?.project, current?.file, title];
        const name = `${project.replace(/[| ]/g, '')} ${file} ${test?.split(' > ').at(-1)}`;
        if (turns.size > 100_000)
            turns = new Map();
        const turn = (turns.get(`${isBrief}${name}`) ?? 0) + 1;
        turns.set(`${isBrief}${name}`, turn);
        const report = (body) => sink.report(() => testFailure({ file, test }, body.map((line) => line.replace(/^\s*→ /, ''))), {
            key: `${name} ${turn}`,
            merge: isBrief ? undefined : extractor/* preferLater */.LQ,
            isTest: test !== undefined,
        });
        if (isBrief) {
            let wasBlank = false;
            return (0,extractor/* blockUntil */.AM)((next) => {
                const isOver = ENDS_BRIEF.test(next) || (wasBlank && /^\S/.test(next));
                wasBlank = next === '';
                return isOver;
            }, report);
        }
        // Tests that failed alike are listed together above one error.
        sharing.push(report);
        let isShared = false;
        return (0,extractor/* blockUntil */.AM)((next) => {
            isShared = /^\s*FAIL /.test(next) && vitest_TITLE.test(next.trim().slice('FAIL'.length).trim());
            return ENDS_DETAILS.test(next) && (isShared || !/^\s*FAIL /.test(next));
        }, (body) => {
            if (isShared && body.length === 0)
                return;
            for (const each of sharing)
                each(body);
            sharing = [];
        });
    };
}

;// CONCATENATED MODULE: ./src/suites/commands/extractors/index.ts






















/** A line goes to the first that takes it, so the stricter of two similar formats comes first. */
const EXTRACTORS = [
    typescript,
    vitest,
    jest,
    playwright,
    mocha,
    jasmine,
    ava,
    tap,
    nodeTest,
    junit,
    pytest,
    openapi,
    eslint,
    mypy,
    ruff,
    python,
    gcc,
    rustc,
    cargoTest,
    go,
    mavenCheckstyle,
    mavenSurefire,
    mavenCompiler,
    javac,
    make,
    prettier,
    nodeCrash,
    nested,
    generic/* generic */.M,
];


/***/ }),

/***/ 27590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BW: () => (/* binding */ placeAt),
/* harmony export */   Dm: () => (/* binding */ frameOf),
/* harmony export */   GS: () => (/* binding */ placed),
/* harmony export */   LN: () => (/* binding */ ownFrames),
/* harmony export */   jq: () => (/* binding */ isForeign)
/* harmony export */ });
/* harmony import */ var _extractor_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67504);

/** A line that starts with `file:line:column:`, `file:line:column -` or `file(line,column):`. */
const PLACED = /^\s*(?:(?:Error|Warning): )?((?:[A-Za-z]:[\\/])?[^:\s][^:]*?)(?::(\d+)(?::(\d+))?(?::| -)|\((\d+)(?:, ?(\d+))?(?:,\d+,\d+)?\) ?:)/;
// Most lines are only counted, so their numbers are read on demand.
class Matched {
    match;
    file;
    rest;
    constructor(match) {
        this.match = match;
        this.file = match[1] ?? '';
        this.rest = match.input.slice(match[0].length).trim();
    }
    get place() {
        const { match } = this;
        return placeAt(this.file, match[2] ?? match[4], match[3] ?? match[5]);
    }
}
let lastLine;
let lastResult;
/** Splits a line that matches `PLACED`. Several extractors ask about the same line in turn. */
function placed(text) {
    if (text === lastLine)
        return lastResult;
    const match = text.includes(':') ? PLACED.exec(text) : null;
    lastLine = text;
    lastResult = match ? new Matched(match) : undefined;
    return lastResult;
}
function placeAt(file = '', line, column) {
    return { file, line: (0,_extractor_js__WEBPACK_IMPORTED_MODULE_0__/* .numberOf */ .rl)(line), column: (0,_extractor_js__WEBPACK_IMPORTED_MODULE_0__/* .numberOf */ .rl)(column) };
}
const LIBRARIES = String.raw `node_modules|site-packages|dist-packages|\.cargo|\.rustup|lib/python[\d.]+|Python\d+/Lib|pkg/mod`;
const SYSTEM_HEADERS = String.raw `include/c\+\+|usr/(?:local/)?include|usr/lib/(?:gcc|llvm[\d-]*|clang)|SDKs`;
const GO_PACKAGES = 'archive|bufio|bytes|compress|container|context|crypto|database|encoding|errors|flag|fmt|html|internal|io|log|maps|math|net|os|path|reflect|regexp|runtime|slices|sort|strconv|strings|sync|syscall|testing|text|time';
const GO_RUNTIME = String.raw `(?:go[\d.-]*(?:/[\d.]+/\w+)?|libexec)/src/(?:${GO_PACKAGES})`;
const FOREIGN = new RegExp(`(?:^|/)(?:${LIBRARIES}|${SYSTEM_HEADERS}|${GO_RUNTIME})/|^(?:node:|internal/|<|/rustc/)`);
/** Whether a file belongs to a library or the runtime, not to the project. */
function isForeign(file) {
    return FOREIGN.test(file.replaceAll('\\', '/'));
}
const JAVASCRIPT_FRAME = /^\s*(at:? |❯ |› |File: )?(.*):(\d+):(\d+)(\))?(?: \{)?\s*$/;
const PYTHON_FRAME = /^\s*(?:[|E] +)?File "([^"]+)", line (\d+)|^([^\s:]+\.py):(\d+):(?: in \S+| \w*|)$/;
const JAVA_FRAME = /^\s*at (?:\S+\/)?([\w$.]+)\.[^.(]+\((\w+\.(?:java|kt|scala|groovy)):(\d+)\)/;
const JAVA_LIBRARY = /^(?:java|javax|jdk|sun|kotlin|scala|junit|org\.(?:junit|opentest4j|assertj|hamcrest|mockito|testng|apache\.maven))\./;
/** The place in one line of a JavaScript, Python or JVM stack trace. */
function frameOf(line) {
    const java = JAVA_FRAME.exec(line);
    if (java) {
        const [, type = '', file = '', number] = java;
        return JAVA_LIBRARY.test(type)
            ? undefined
            : placeAt([...type.split('.').slice(0, -1), file].join('/'), number);
    }
    const python = PYTHON_FRAME.exec(line);
    if (python)
        return placeAt(python[1] ?? python[3], python[2] ?? python[4]);
    const [, marker, text = '', row, column, closer] = JAVASCRIPT_FRAME.exec(line) ?? [];
    if (!row || (!marker && !closer && /\s/.test(text)))
        return undefined;
    let file = text.replace(/^async /, '');
    if (closer)
        file = text.slice(text.indexOf(' (') + 2);
    // Vitest puts the function's name before the file, with nothing but a space between them.
    else if (marker === '❯ ')
        file = text.replace(/^(?:new )?[^\s/\\]+ (?=\S)/, '');
    return /^[-+>]\s|^https?:/.test(file) ? undefined : placeAt(file, row, column);
}
/** The frames that lie in the project, in the order printed. */
function ownFrames(lines) {
    return lines.flatMap((line) => {
        const frame = frameOf(line);
        return frame && !isForeign(frame.file) ? [frame] : [];
    });
}


/***/ }),

/***/ 68180:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Excerpt),
/* harmony export */   b: () => (/* binding */ SizedExcerpt)
/* harmony export */ });
/** The first and the last lines of a text of any length. */
class Excerpt {
    headLines;
    tailLines;
    first = [];
    last = [];
    dropped = 0;
    constructor(headLines, tailLines) {
        this.headLines = headLines;
        this.tailLines = tailLines;
    }
    add(line) {
        if (this.first.length < this.headLines)
            this.first.push(line);
        else if (this.last.push(line) > this.tailLines * 2) {
            this.dropped += this.last.length - this.tailLines;
            this.last = this.last.slice(this.last.length - this.tailLines);
        }
    }
    get isWhole() {
        return this.dropped === 0;
    }
    lines() {
        return this.last.length === 0 ? this.first : this.first.concat(this.last);
    }
}
/** The same by size: the start and the end of a log, each of about `halfChars`. */
class SizedExcerpt {
    halfChars;
    isWhole = true;
    parts = [];
    batch = [];
    batchChars = 0;
    static PARTS_IN_HALF = 16;
    constructor(halfChars) {
        this.halfChars = halfChars;
    }
    add(line) {
        const { PARTS_IN_HALF } = SizedExcerpt;
        this.batch.push(line);
        this.batchChars += line.length + 1;
        if (this.batchChars < this.halfChars / PARTS_IN_HALF)
            return;
        this.parts.push(this.batch.join('\n'));
        [this.batch, this.batchChars] = [[], 0];
        if (this.parts.length <= PARTS_IN_HALF * 2)
            return;
        this.parts.splice(PARTS_IN_HALF, 1);
        this.isWhole = false;
    }
    text() {
        return `${[...this.parts, ...this.batch].join('\n')}\n`;
    }
}


/***/ }),

/***/ 26359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ isNoise)
/* harmony export */ });
const PACKAGE_MANAGER = /^\s*(?:npm (?:ERR!|error|warn|WARN|notice)(?: (?:code -?\d|path |command |workspace |location |Lifecycle |A complete log)|$)|npm (?:warn|WARN|notice) |ELIFECYCLE|ERR_PNPM_RECURSIVE|error Command failed with exit code|info Visit |yarn run v|> \S)/;
const SUCCESS = /^\s*(?:[✓✔√✅]|PASS(?:ED)?\b|ok\b|--- PASS|=== RUN|test \S+ \.\.\. ok$)| PASSED(?: +\[ *\d+%\])?$/u;
const PROGRESS = /^\s*(?:[\u2800-\u28ff]|[|/\\-]$|\d{1,3}%|Progress: |Download(?:ing|ed)\b)|[█▓▒░━]{4}|\[[=#]{3}[=#> .-]*\]/;
/** Whether a line says nothing about a failure: blank, a success, a progress bar, a package manager's chatter. */
function isNoise(line) {
    return line.trim() === '' || SUCCESS.test(line) || PACKAGE_MANAGER.test(line) || PROGRESS.test(line);
}


/***/ }),

/***/ 97657:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Rb: () => (/* binding */ DEFAULT_MAX_ERRORS),
/* harmony export */   gb: () => (/* binding */ hasRun)
/* harmony export */ });
// The records that the suite prints and stores. Their keys are public.
const DEFAULT_MAX_ERRORS = 10;
function hasRun(step) {
    return !('skipped' in step);
}
function placeOf({ file, line, column }) {
    return file === undefined ? '' : [file, line, line && column].filter(Boolean).join(':');
}


/***/ }),

/***/ 81497:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _r: () => (/* binding */ asErrors),
/* harmony export */   b6: () => (/* binding */ textOf)
/* harmony export */ });
/* unused harmony export countOf */
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75478);

function textOf(value) {
    return typeof value === 'number' || (typeof value === 'string' && value !== '') ? String(value) : undefined;
}
function countOf(value) {
    const count = Number(textOf(value));
    return Number.isSafeInteger(count) && count > 0 ? count : undefined;
}
/** Reads an extraction that other code made, and keeps only what has the right type. */
function asErrors(result, tool) {
    const entries = Array.isArray(result.errors) ? result.errors : [];
    const listed = entries.map((entry) => {
        const fields = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(entry) ? entry : { message: entry };
        return {
            file: textOf(fields.file),
            line: countOf(fields.line),
            column: countOf(fields.column),
            severity: /^(?:warn|info)/.test(textOf(fields.severity) ?? '') ? 'warning' : 'error',
            code: textOf(fields.code),
            test: textOf(fields.test),
            message: textOf(fields.message) ?? 'No message was given.',
            expected: textOf(fields.expected),
            received: textOf(fields.received),
            context: textOf(fields.context),
            guidance: textOf(fields.guidance),
            tool: textOf(fields.tool) ?? tool,
        };
    });
    const unlisted = Math.max(0, (countOf(result.totalErrors ?? result.errorCount) ?? 0) - listed.length);
    const warnings = listed.filter(({ severity }) => severity === 'warning').length;
    const unlistedWarnings = Math.min(unlisted, Math.max(0, (countOf(result.totalWarnings) ?? 0) - warnings));
    return { listed, unlistedErrors: unlisted - unlistedWarnings, unlistedWarnings };
}


/***/ })

};
