export const id = 368;
export const ids = [368];
export const modules = {

/***/ 80368:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  register: () => (/* binding */ commands_register)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./src/core/policy.ts
var policy = __webpack_require__(32721);
;// CONCATENATED MODULE: ./src/cli/commands/commands/flags.ts

/** Node's timers hold no more than this. */
const MAX_SECONDS = 2_000_000;
function withFormatFlags(command, formats = ['text', 'json', 'yaml']) {
    return command
        .addOption(new esm/* Option */.c$('--format <format>', 'default: yaml for an agent or CI, else text').choices(formats))
        .option('--yaml', 'the same as --format yaml')
        .option('--color', 'use colour, even in a pipe')
        .option('--no-color', 'use no colour');
}
function upTo(most, least = 0) {
    return (text) => {
        if (text.trim() !== '' && Number(text) >= least && Number(text) <= most)
            return Number(text);
        throw new esm/* InvalidArgumentError */.Di(`Give a number from ${least} to ${most}.`);
    };
}
function wholeUpTo(most) {
    return (text) => {
        if (/^\d+$/.test(text) && Number(text) <= most)
            return Number(text);
        throw new esm/* InvalidArgumentError */.Di(`Give a whole number from 0 to ${most}.`);
    };
}

;// CONCATENATED MODULE: ./src/cli/commands/commands/records.ts

const load = () => __webpack_require__.e(/* import() */ 3252).then(__webpack_require__.bind(__webpack_require__, 73252));
/** The commands that read and tidy the cache. */
function register(program) {
    withFormatFlags(program.command('state').description('print the result on record for this tree'))
        .option('--verbose', 'list the steps that passed, too')
        .option('--runs', 'print the passes of `prevet run` instead')
        .option('--all', 'print both')
        .action(async (flags) => (await load()).state(flags));
    const history = program.command('history').description('list or prune the results on record');
    withFormatFlags(history.command('list', { isDefault: true }).description('list results, the newest first'))
        .option('--limit <count>', 'how many', wholeUpTo(1_000_000), 20)
        .action(async (flags) => (await load()).list(flags));
    withFormatFlags(history.command('show').description('print every result for one tree'))
        .argument('<tree>', 'its hash, or the start of it')
        .action(async (tree, flags) => (await load()).show(tree, flags));
    withFormatFlags(history.command('prune').description('remove old results'))
        .option('--older-than <days>', 'default: 30', upTo(100_000))
        .option('--all', 'remove every result')
        .option('--dry-run', 'count them, and remove nothing')
        .action(async (flags) => (await load()).prune(flags));
    withFormatFlags(history.command('health').description('say whether it is time to prune')).action(async (flags) => (await load()).health(flags));
}

;// CONCATENATED MODULE: ./src/cli/commands/commands.ts




// A cached `prevet run` must be quick, so each command's work is loaded only when it is typed.
function commands_register(program) {
    withRunFlags(program.command('validate').description('run the configured steps, unless this tree has a result'))
        .option('--check', 'run nothing; exit with 0 for a pass on record, 1 for a failure, 2 for no record')
        .option('--retry-failed', 'after a failure on record, run the steps that did not pass')
        .option('--no-lock', 'run even if another run is under way in this folder')
        .option('--no-wait', 'exit with 2 if another run is under way')
        .option('--wait-timeout <seconds>', 'how long to wait for it', upTo(MAX_SECONDS), 300)
        .addOption(failOn())
        .action(async (flags) => (await Promise.all(/* import() */[__webpack_require__.e(6561), __webpack_require__.e(6460), __webpack_require__.e(1388), __webpack_require__.e(3661), __webpack_require__.e(8660)]).then(__webpack_require__.bind(__webpack_require__, 98660))).validate(flags));
    withRunFlags(program.command('run').description('run one command and print its errors; a pass is cached'))
        .argument('<command...>', 'a program and its arguments, or one quoted shell command')
        .option('--check', 'run nothing; exit with 0 for a pass on record, else 2')
        .option('--cwd <folder>', 'run in this folder')
        .option('--timeout <seconds>', 'end the command after this long, with exit code 124', upTo(MAX_SECONDS, 0.001))
        .option('--head <lines>', 'also print the first lines of its output', wholeUpTo(10_000))
        .option('--tail <lines>', 'also print the last lines of its output', wholeUpTo(10_000))
        .addOption(failOn().hideHelp())
        .passThroughOptions()
        .action(async (args, flags) => (await __webpack_require__.e(/* import() */ 9237).then(__webpack_require__.bind(__webpack_require__, 19237))).run(args, flags));
    withOutputFlags(program.command('extract').description('find the errors in a log'))
        .argument('[file]', 'the log (default: standard input)')
        .option('--step <name>', "the step's name or command, which says what tool comes first")
        .option('--exit-code <code>', 'how the command ended', wholeUpTo(2 ** 32))
        .addOption(failOn())
        .action(async (file, flags) => (await Promise.all(/* import() */[__webpack_require__.e(6561), __webpack_require__.e(6460), __webpack_require__.e(1388), __webpack_require__.e(1342)]).then(__webpack_require__.bind(__webpack_require__, 28961))).extract(file, flags));
    register(program);
    program
        .command('create-extractor')
        .description("start a plugin that reads another tool's output")
        .argument('<name>', 'in lower case, with hyphens')
        .option('--description <text>', 'what it reads')
        .option('--author <name>', 'for its package.json')
        .option('--detection-pattern <text>', "text that marks the tool's errors")
        .option('--priority <number>', 'from 0 to 100; the higher of two plugins comes first', wholeUpTo(100), 70)
        .option('--force', 'write over a plugin of that name')
        .option('--dry-run', 'list the files, and write nothing')
        .action(async (name, flags) => (await Promise.all(/* import() */[__webpack_require__.e(6561), __webpack_require__.e(8204)]).then(__webpack_require__.bind(__webpack_require__, 8204))).createExtractor(name, flags));
}
function withOutputFlags(command) {
    return withFormatFlags(command, ['text', 'json', 'yaml', 'markdown', 'sarif'])
        .option('--max-errors <count>', 'how many errors to list; the total is always given (default: 10)', wholeUpTo(1_000_000))
        .option('--config <file>', 'the policy file (default: .github/prevet.yml)')
        .addOption(new esm/* Option */.c$('--defer <cells>').choices(policy/* DEFER_MODES */.Y3).hideHelp())
        .addOption(new esm/* Option */.c$('--offline').hideHelp());
}
function withRunFlags(command) {
    return withOutputFlags(command)
        .option('--force', 'run even if there is a result on record')
        .option('--verbose', 'copy the output to standard error as it comes')
        .option('--debug', 'keep the log of a command that passes, too');
}
function failOn() {
    return new esm/* Option */.c$('--fail-on <status>', 'what gives exit code 1').choices(policy/* FAIL_ON */.d$).default('fail');
}


/***/ }),

/***/ 32721:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y3: () => (/* binding */ DEFER_MODES),
/* harmony export */   d$: () => (/* binding */ FAIL_ON),
/* harmony export */   zj: () => (/* binding */ DEFAULT_POLICY)
/* harmony export */ });
const DEFAULT_POLICY = { checks: {}, waivers: [], sections: {} };
const DEFER_MODES = ['none', 'uncertain', 'security'];
const FAIL_ON = ['fail', 'warn', 'never'];


/***/ })

};
