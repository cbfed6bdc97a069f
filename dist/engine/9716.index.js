export const id = 9716;
export const ids = [9716];
export const modules = {

/***/ 79716:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./src/core/version.ts
var version = __webpack_require__(83323);
;// CONCATENATED MODULE: ./src/cli/program.ts


// Only the module of the command that was typed is loaded.
const COMMANDS = [
    ['Vet dependencies:', ['requirements', 'package'], () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(4006), __webpack_require__.e(5456), __webpack_require__.e(2997), __webpack_require__.e(5062), __webpack_require__.e(9444), __webpack_require__.e(3032), __webpack_require__.e(7609)]).then(__webpack_require__.bind(__webpack_require__, 87609))],
    ['Vet dependencies:', ['scan'], () => Promise.all(/* import() */[__webpack_require__.e(2997), __webpack_require__.e(5062), __webpack_require__.e(9744)]).then(__webpack_require__.bind(__webpack_require__, 59744))],
    ['Vet dependencies:', ['fill'], () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(2997), __webpack_require__.e(5062), __webpack_require__.e(6424)]).then(__webpack_require__.bind(__webpack_require__, 86424))],
    ['Set up:', ['init'], () => __webpack_require__.e(/* import() */ 9787).then(__webpack_require__.bind(__webpack_require__, 49787))],
    ['Set up:', ['rules'], () => __webpack_require__.e(/* import() */ 9950).then(__webpack_require__.bind(__webpack_require__, 49950))],
    ['Check files:', ['check'], () => Promise.all(/* import() */[__webpack_require__.e(2997), __webpack_require__.e(5062), __webpack_require__.e(2345)]).then(__webpack_require__.bind(__webpack_require__, 92345))],
    ['Check files:', ['workflows'], () => Promise.all(/* import() */[__webpack_require__.e(2997), __webpack_require__.e(5062), __webpack_require__.e(7875)]).then(__webpack_require__.bind(__webpack_require__, 17875))],
    ['Check files:', ['integrations'], () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(2997), __webpack_require__.e(5062), __webpack_require__.e(1082)]).then(__webpack_require__.bind(__webpack_require__, 91082))],
    ['Check files:', ['portal'], () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(2997), __webpack_require__.e(5062), __webpack_require__.e(3867), __webpack_require__.e(7199)]).then(__webpack_require__.bind(__webpack_require__, 37199))],
    ['Check files:', ['inputs'], () => Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(2997), __webpack_require__.e(5062), __webpack_require__.e(6859), __webpack_require__.e(4096), __webpack_require__.e(1156)]).then(__webpack_require__.bind(__webpack_require__, 30030))],
    [
        'Run commands and read their output:',
        ['validate', 'run', 'extract', 'state', 'history', 'create-extractor'],
        () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(8815), __webpack_require__.e(2997), __webpack_require__.e(8368), __webpack_require__.e(6460), __webpack_require__.e(7858), __webpack_require__.e(6967)]).then(__webpack_require__.bind(__webpack_require__, 26967)),
    ],
];
/** Reads the arguments, and runs the command that they name. */
async function runProgram(args) {
    const program = new esm/* Command */.uB('prevet')
        .description('Does the mechanical part of reviewing a pull request.')
        .version(version/* VERSION */.x)
        .enablePositionalOptions()
        .exitOverride();
    const typed = COMMANDS.filter(([, names]) => names.includes(args[0] ?? ''));
    for (const [group, , load] of typed.length > 0 ? typed : COMMANDS)
        (await load()).register(program.commandsGroup(group));
    try {
        await program.parseAsync(args, { from: 'user' });
    }
    catch (error) {
        if (!(error instanceof esm/* CommanderError */.b7))
            throw error;
        process.exitCode = error.exitCode === 0 ? 0 : 2;
    }
}

;// CONCATENATED MODULE: ./src/cli/main.ts



/** Runs one command. A command reports its result by setting `process.exitCode`. */
async function main(args) {
    // A reader such as `head` may close the pipe early; the verdict stands.
    process.stdout.on('error', (error) => {
        if ((0,errors/* codeOf */.$N)(error) !== 'EPIPE')
            throw error;
    });
    try {
        await runProgram(args);
    }
    catch (error) {
        process.stderr.write(`prevet: ${(0,core_text/* printable */.g$)((0,errors/* describeFailure */.Ic)(error))}\n`);
        process.exitCode = 2;
    }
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

/***/ 83323:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.1.0';


/***/ })

};
