export const id = 6967;
export const ids = [6967,9921,3661,8480,7903,4270,6521,1889];
export const modules = {

/***/ 2653:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  TR: () => (/* binding */ executionOptions),
  be: () => (/* binding */ formatOf),
  yy: () => (/* binding */ print),
  HX: () => (/* binding */ printRecord)
});

// EXTERNAL MODULE: ./src/engine/formats.ts + 1 modules
var formats = __webpack_require__(71810);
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
// EXTERNAL MODULE: ./src/suites/commands/subjects.ts + 1 modules
var subjects = __webpack_require__(43575);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./src/suites/commands/to-yaml.ts

const PLAIN = /^[A-Za-z/](?:[\w./ ()=>+@,'-]*[\w./)'])?$/;
const KEYWORD = /^(?:true|false|null|yes|no|on|off|y|n)$/i;
/** What JSON leaves bare but YAML may not hold, and the mark that starts a command to a CI runner. */
const UNSAFE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]|#(?=#\[)/g;
/** Writes plain data as YAML with one value to a line, so that no text from a log can start one. */
function toYaml(value) {
    const document = new dist.Document(value, { aliasDuplicateObjects: false });
    (0,dist.visit)(document, {
        Scalar(_, node) {
            if (typeof node.value === 'string' && (!PLAIN.test(node.value) || KEYWORD.test(node.value)))
                node.type = 'QUOTE_DOUBLE';
        },
    });
    return document
        .toString({ lineWidth: 0, doubleQuotedAsJSON: true })
        .replace(UNSAFE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
;// CONCATENATED MODULE: ./src/cli/command-output/output.ts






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
async function print({ key, record, report, text }, flags) {
    const format = formatOf(flags);
    if (format === 'text' || format === 'yaml')
        return printRecord(record, flags, text);
    const output = await (0,formats/* formatReport */.C)(report, [subjects/* finished */.xl], format, { colour: false });
    process.stdout.write(format === 'json' ? `${JSON.stringify({ ...JSON.parse(output), [key]: record }, null, 2)}\n` : output);
}


/***/ }),

/***/ 26967:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  register: () => (/* binding */ command_output_register)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./src/core/policy.ts
var policy = __webpack_require__(32721);
;// CONCATENATED MODULE: ./src/cli/command-output/flags.ts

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

;// CONCATENATED MODULE: ./src/cli/command-output/records.ts

const load = () => __webpack_require__.e(/* import() */ 4822).then(__webpack_require__.bind(__webpack_require__, 14822));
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

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/status.ts
var core_status = __webpack_require__(85009);
// EXTERNAL MODULE: ./src/engine/command-project.ts
var command_project = __webpack_require__(24191);
// EXTERNAL MODULE: ./src/files/git.ts
var git = __webpack_require__(25071);
// EXTERNAL MODULE: ./src/suites/commands/extract.ts + 6 modules
var extract = __webpack_require__(16460);
// EXTERNAL MODULE: ./src/suites/commands/plugins/discover.ts
var discover = __webpack_require__(61788);
// EXTERNAL MODULE: ./src/suites/commands/secrets.ts
var secrets = __webpack_require__(47513);
// EXTERNAL MODULE: ./src/cli/command-output/output.ts + 2 modules
var output = __webpack_require__(2653);
// EXTERNAL MODULE: ./src/core/context.ts
var core_context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/core/runner.ts + 1 modules
var runner = __webpack_require__(83709);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
;// CONCATENATED MODULE: ./src/files/memory.ts

/** A tree of files that are already in memory. */
function memoryTree(files) {
    const contents = new Map(Object.entries(files));
    return {
        read(path) {
            const content = contents.get(path) ?? null;
            return Promise.resolve(typeof content === 'string' ? Buffer.from(content) : content);
        },
        list: () => Promise.resolve([...contents.keys()].sort(core_text/* compareText */.n6)),
    };
}

// EXTERNAL MODULE: ./src/suites/commands/subjects.ts + 1 modules
var commands_subjects = __webpack_require__(43575);
;// CONCATENATED MODULE: ./src/cli/command-output/report.ts





/** Commands that have run, judged by the policy as every suite is. */
async function reportOf(subjects, policy, incomplete = []) {
    const context = {
        policy,
        tree: memoryTree({}),
        workspace: '.',
        offline: true,
        now: new Date(),
        env: {},
        log: core_context/* silentLogger */.q,
    };
    const report = await (0,runner/* runSuites */.$8)([{ suite: commands_subjects/* finished */.xl, options: subjects }], context, { defer: 'none' });
    return (0,core_status/* withTotals */.YC)({ ...report, incomplete });
}

;// CONCATENATED MODULE: ./src/cli/command-output/extract.ts










async function extract_extract(file, flags) {
    if (file === undefined && process.stdin.isTTY)
        throw new errors/* UsageError */.eb('Name a log file, or pipe a log in.');
    const isPiped = file === undefined || file === '-';
    const { workspace, settings, policy } = await (0,command_project/* openProject */.U)({ config: flags.config });
    const { root, cwd, repository } = workspace;
    const { maxErrors, step, exitCode } = flags;
    const extraction = await (0,extract.extractFrom)(isPiped ? process.stdin : chunksOf(file), {
        ...{ maxErrors, step, exitCode },
        project: { root, cwd, listFiles: repository && (() => (0,git/* workTree */._E)(root).list()) },
        toolkit: await (0,discover.discoverToolkit)(root, settings),
        secrets: (0,secrets/* secretsIn */.V)(process.env),
    });
    const subjects = [{ name: step ?? (isPiped ? 'standard input' : file), facts: { extraction, exitCode } }];
    const report = await reportOf(subjects, policy);
    await (0,output/* print */.yy)({ key: 'extraction', record: extraction, report, text: (show) => show.extraction(extraction) }, flags);
    process.exitCode = (0,core_status/* exitCodeOf */.FO)(report, flags.failOn);
}
function* chunksOf(file) {
    const buffer = Buffer.allocUnsafe(1024 * 1024);
    let handle;
    try {
        handle = (0,external_node_fs_.openSync)(file, 'r');
        for (let size; (size = (0,external_node_fs_.readSync)(handle, buffer)) > 0;)
            yield buffer.subarray(0, size);
    }
    catch (error) {
        const causes = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };
        throw new errors/* UsageError */.eb(`Cannot read the log ${file}: ${causes[(0,errors/* codeOf */.$N)(error) ?? ''] ?? (0,errors/* messageOf */.bD)(error)}.`);
    }
    finally {
        if (handle !== undefined)
            (0,external_node_fs_.closeSync)(handle);
    }
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/suites/commands/plugins/scaffold.ts
/** The files of a new plugin. It is plain JavaScript, so it runs, and passes its test, with nothing installed. */
function scaffold(name, options) {
    const { description = `Extracts errors from the output of ${name}`, author, priority } = options;
    const marker = options.detectionPattern ?? `[${name}]`;
    const metadata = { name, version: '0.1.0', description, author };
    const json = (value) => JSON.stringify(value, null, 2);
    const manifest = {
        ...metadata,
        name: `prevet-plugin-${name}`,
        type: 'module',
        main: 'index.js',
        scripts: { test: 'node --test' },
    };
    const compilerOptions = { checkJs: true, noEmit: true, strict: true, module: 'nodenext', target: 'es2022' };
    return {
        'index.js': `// This file runs in a sandbox: no imports, no files, no network, no promises.
const MARKER = ${json(marker)};
const PLACE = /([^\\s:]+):(\\d+)(?::(\\d+))?:?\\s*(.*)/;

export default {
  metadata: ${json(metadata).replaceAll('\n', '\n  ')},
  priority: ${priority},
  hints: { required: [MARKER] },

  /** @param {string} output The log, without colour codes or CI prefixes. */
  detect(output) {
    return output.includes(MARKER)
      ? { confidence: 90, patterns: [MARKER], reason: 'The marker is in the log.' }
      : { confidence: 0, patterns: [], reason: 'The marker is not in the log.' };
  },

  /** @param {string} output */
  extract(output) {
    const errors = output
      .split('\\n')
      .filter((line) => line.includes(MARKER))
      .map((marked) => {
        const text = marked.replace(MARKER, '').trim();
        const [, file, line, column, message] = PLACE.exec(text) ?? [];
        return file ? { file, line: Number(line), column: Number(column) || undefined, message } : { message: text };
      });
    return { totalErrors: errors.length, errors };
  },

  samples: [{ name: 'sample-error', inputFile: 'samples/sample-error.txt' }],
};
`,
        'index.test.js': `import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import plugin from './index.js';

const sample = readFileSync(new URL('samples/sample-error.txt', import.meta.url), 'utf8');

test('knows its own output, and no other', () => {
  assert.ok(plugin.detect(sample).confidence >= 70);
  assert.equal(plugin.detect('').confidence, 0);
});

test('gives the file, the line and the message', () => {
  assert.deepEqual(plugin.extract(sample).errors, [
    { file: 'src/example.txt', line: 12, column: 3, message: 'something is wrong' },
  ]);
});
`,
        'samples/sample-error.txt': `${marker} src/example.txt:12:3: something is wrong\n`,
        'package.json': `${json(manifest)}\n`,
        'tsconfig.json': `${json({ compilerOptions, files: ['index.js'] })}\n`,
        'README.md': `# ${name}

${description}

1. Put real output of the tool in \`samples/sample-error.txt\`.
2. Change \`index.js\` to read it, and \`index.test.js\` to expect what it holds.
3. Run \`npm test\` here, and \`prevet extract samples/sample-error.txt\` to try it in the sandbox.
`,
    };
}

;// CONCATENATED MODULE: ./src/cli/command-output/create-extractor.ts






async function createExtractor(name, flags) {
    if (!/^[a-z][a-z\d-]{0,59}$/.test(name))
        throw new errors/* UsageError */.eb("A plugin's name is up to 60 lower-case letters, digits and hyphens, such as my-tool.");
    if (flags.detectionPattern !== undefined && !/^.*\S.*$/.test(flags.detectionPattern))
        throw new errors/* UsageError */.eb('--detection-pattern must be one line of text.');
    const root = (await (0,git/* gitRoot */.Jl)(process.cwd())) ?? process.cwd();
    const folder = (0,external_node_path_.relative)(process.cwd(), (0,external_node_path_.join)(root, discover/* LOCAL_FOLDER */.t, name));
    if ((0,external_node_fs_.existsSync)(folder) && !flags.force)
        throw new errors/* UsageError */.eb(`${folder || '.'} exists. Pass --force to write over it.`);
    for (const [file, text] of Object.entries(scaffold(name, flags))) {
        const path = (0,external_node_path_.join)(folder, file);
        process.stdout.write(`${flags.dryRun ? 'Would write' : 'Wrote'} ${path}\n`);
        if (flags.dryRun)
            continue;
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.writeFileSync)(path, text);
    }
}

// EXTERNAL MODULE: ./src/suites/commands/run-command.ts
var run_command = __webpack_require__(29921);
// EXTERNAL MODULE: ./src/suites/commands/run/environment.ts
var environment = __webpack_require__(24023);
// EXTERNAL MODULE: ./src/suites/commands/run/process.ts
var run_process = __webpack_require__(70431);
;// CONCATENATED MODULE: ./src/cli/command-output/run.ts







async function run(args, flags) {
    const command = (0,environment/* commandLine */.ay)(args);
    if (command.trim() === '')
        throw new errors/* UsageError */.eb('The command is empty.');
    const { cwd, head, tail, timeout } = flags;
    const options = { ...(0,output/* executionOptions */.TR)(flags), cwd, head, tail, timeoutMs: timeout && timeout * 1000 };
    const project = await (0,command_project/* openProject */.U)(options);
    const job = new run_command.CommandRun(project, command, options);
    const execute = () => (0,run_process.untilInterrupted)((signal) => job.run(signal));
    const result = flags.check ? job.recorded() : (job.reusable() ?? (await execute()));
    if (!result)
        throw new errors/* UsageError */.eb('No pass is on record for this command on this tree.');
    await (0,output/* print */.yy)({
        key: 'run',
        record: result,
        report: await reportOf([{ name: command, facts: result }], project.policy),
        text: (show) => show.run(result),
    }, { ...flags, format: (0,output/* formatOf */.be)(flags, process.stdout.isTTY ? 'text' : 'yaml') });
    process.exitCode = flags.failOn === 'never' ? 0 : result.exitCode;
}

// EXTERNAL MODULE: ./src/suites/commands/run/phases.ts
var phases = __webpack_require__(55092);
// EXTERNAL MODULE: ./src/suites/commands/validate.ts + 1 modules
var validate = __webpack_require__(93661);
;// CONCATENATED MODULE: ./src/cli/command-output/validate.ts









async function validate_validate(flags) {
    const lockWaitMs = flags.lock && (flags.wait ? flags.waitTimeout * 1000 : 0);
    const options = { ...(0,output/* executionOptions */.TR)(flags), retryFailed: flags.retryFailed, lockWaitMs };
    const project = await (0,command_project/* openProject */.U)(options);
    const result = flags.check
        ? (0,validate/* recordedValidation */.o)(project, options)
        : await (0,run_process.untilInterrupted)((signal) => (0,validate.runValidation)(project, { ...options, signal }));
    if (!result)
        throw new errors/* UsageError */.eb('No result is on record for this tree. Run `prevet validate`.');
    const incomplete = result.summary === phases.INTERRUPTED ? [phases.INTERRUPTED] : [];
    const report = await reportOf((0,commands_subjects/* stepsOf */.B_)(result.phases), project.policy, incomplete);
    await (0,output/* print */.yy)({ key: 'run', record: result, report, text: (show) => show.validation(result) }, flags);
    process.exitCode = incomplete.length > 0 ? 2 : (0,core_status/* exitCodeOf */.FO)(report, flags.failOn);
}

;// CONCATENATED MODULE: ./src/cli/commands/command-output.ts








function command_output_register(program) {
    withRunFlags(program.command('validate').description('run the configured steps, unless this tree has a result'))
        .option('--check', 'run nothing; exit with 0 for a pass on record, 1 for a failure, 2 for no record')
        .option('--retry-failed', 'after a failure on record, run the steps that did not pass')
        .option('--no-lock', 'run even if another run is under way in this folder')
        .option('--no-wait', 'exit with 2 if another run is under way')
        .option('--wait-timeout <seconds>', 'how long to wait for it', upTo(MAX_SECONDS), 300)
        .addOption(failOn())
        .action(validate_validate);
    withRunFlags(program.command('run').description('run one command and print its errors; a pass is cached'))
        .argument('<command...>', 'a program and its arguments, or one quoted shell command')
        .option('--check', 'run nothing; exit with 0 for a pass on record, else 2')
        .option('--cwd <folder>', 'run in this folder')
        .option('--timeout <seconds>', 'end the command after this long, with exit code 124', upTo(MAX_SECONDS, 0.001))
        .option('--head <lines>', 'also print the first lines of its output', wholeUpTo(10_000))
        .option('--tail <lines>', 'also print the last lines of its output', wholeUpTo(10_000))
        .addOption(failOn().hideHelp())
        .passThroughOptions()
        .action(run);
    withOutputFlags(program.command('extract').description('find the errors in a log'))
        .argument('[file]', 'the log (default: standard input)')
        .option('--step <name>', "the step's name or command, which says what tool comes first")
        .option('--exit-code <code>', 'how the command ended', wholeUpTo(2 ** 32))
        .addOption(failOn())
        .action(extract_extract);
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
        .action(createExtractor);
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

/***/ 71028:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 24191:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ openProject)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32721);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53191);
/* harmony import */ var _suites_commands_cache_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41725);
/* harmony import */ var _suites_commands_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76521);
/* harmony import */ var _load_policy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57903);






/** The project around `cwd`, with its own policy or that in the file `config`. */
async function openProject(options) {
    const { config } = options;
    const workspace = new _suites_commands_cache_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .Workspace */ .a(options);
    const tree = (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .folderTree */ .jD)(workspace.root);
    const named = config === undefined ? undefined : { config, bytes: await (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .readNamedFile */ .wh)(config, 'the policy file') };
    if (named && (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(named.config).startsWith('vibe-validate'))
        return { workspace, policy: _core_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_POLICY */ .zj, settings: (0,_suites_commands_project_js__WEBPACK_IMPORTED_MODULE_4__/* .readVibeValidate */ .R)(named.bytes, named.config) };
    const policy = await (named ? (0,_load_policy_js__WEBPACK_IMPORTED_MODULE_5__.policyFrom)(named.bytes, named.config) : (0,_load_policy_js__WEBPACK_IMPORTED_MODULE_5__.policyIn)(tree));
    return { workspace, policy, settings: await (0,_suites_commands_project_js__WEBPACK_IMPORTED_MODULE_4__.settingsIn)(policy, tree) };
}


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


/***/ }),

/***/ 36537:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I3: () => (/* binding */ STALE_DAYS),
/* harmony export */   R3: () => (/* binding */ prune),
/* harmony export */   W7: () => (/* binding */ olderThan),
/* harmony export */   Wr: () => (/* binding */ healthOf),
/* harmony export */   h$: () => (/* binding */ notesOf),
/* harmony export */   xX: () => (/* binding */ storeOf)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52664);



const KINDS = ['validate', 'run'];
const DAY_MS = 24 * 60 * 60 * 1000;
const STALE_DAYS = 30;
const MANY_NOTES = 1000;
function storeOf({ repository, cwd }, kind) {
    if (repository)
        return new _store_js__WEBPACK_IMPORTED_MODULE_2__/* .Store */ .i(repository, kind);
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${cwd} is not in a git repository, so no results are kept.`);
}
/** Every note, the most recently written first. */
function notesOf(workspace) {
    return KINDS.flatMap((kind) => [...storeOf(workspace, kind).readAll()].map(([tree, entries]) => ({
        kind,
        tree,
        results: entries.map(({ result }) => result),
    }))).sort((a, b) => (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(b.results[0]?.timestamp ?? '', a.results[0]?.timestamp ?? ''));
}
function olderThan(notes, days, now = Date.now()) {
    return notes.filter(({ results }) => !(Date.parse(results[0]?.timestamp ?? '') > now - days * DAY_MS));
}
async function prune(workspace, notes) {
    for (const kind of KINDS) {
        const trees = notes.filter((note) => note.kind === kind).map(({ tree }) => tree);
        if (trees.length > 0)
            await storeOf(workspace, kind).remove(trees);
    }
}
function healthOf(notes) {
    const staleNotes = olderThan(notes, STALE_DAYS).length;
    const advice = staleNotes > 0
        ? `${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(staleNotes, 'note is', 'notes are')} over ${STALE_DAYS} days old. Run \`prevet history prune\`.`
        : notes.length > MANY_NOTES
            ? `There are over ${MANY_NOTES} notes. Run \`prevet history prune --older-than 7\`.`
            : undefined;
    return { notes: notes.length, staleNotes, advice };
}


/***/ }),

/***/ 68837:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
const NO_GIT = 'git is not installed';
/** git refused. The cache is then done without, and the commands still run. */
class GitFailure extends _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb {
    name = 'GitFailure';
}
/** The repository that holds `cwd`. Undefined outside one. */
function openRepository(cwd, env, log) {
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
            throw new GitFailure(NO_GIT);
        throw new GitFailure(run.error?.message ?? (run.stderr.toString().trim().split('\n', 1)[0] || 'git was stopped'));
    };
    try {
        const [top = '', gitDir = ''] = gitIn(cwd, ['rev-parse', '--show-toplevel', '--absolute-git-dir'])
            .toString()
            .split('\n');
        const root = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(top);
        return { root, gitDir, git: (args, options) => gitIn(root, args, options) };
    }
    catch (error) {
        if (error instanceof GitFailure && error.message === NO_GIT && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(cwd, '.git')))
            log?.warning(`The cache is not used: ${NO_GIT}`);
        return undefined;
    }
}


/***/ }),

/***/ 41725:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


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
;// CONCATENATED MODULE: ./src/suites/commands/cache/overlooked.ts


const CONVERSIONS = ['text', 'eol', 'crlf', 'ident', 'filter', 'working-tree-encoding'];
/** Above this, as for a file in Git LFS, its size and time stand for its content. */
const MAX_HASHED_BYTES = 16 * 1024 * 1024;
const fields = (output) => output.split('\0').filter(Boolean);
function convertsEveryFile(git) {
    try {
        return !/^(?:false|no|off|0)$/i.test(git(['config', '--get', 'core.autocrlf']).trim());
    }
    catch (error) {
        if (error instanceof cache_repository/* GitFailure */.X)
            return false;
        throw error;
    }
}
function convertedFiles(git) {
    const paths = fields(git(['ls-files', '-z']));
    if (paths.length === 0 || convertsEveryFile(git))
        return paths;
    const rows = git(['check-attr', '-z', '--stdin', '--all'], paths).matchAll(/([^\0]*)\0([^\0]*)\0([^\0]*)\0/g);
    const converted = [...rows].filter(([, , name = '', value]) => CONVERSIONS.includes(name) && value !== 'unset');
    return [...new Set(converted.map(([, path = '']) => path))];
}
const cQuoted = (path) => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
/** What is on disk and not in git's tree: the bytes of files that git converts, and empty folders. */
function overlookedByGit(git, onDisk) {
    const [small, large] = [[], []];
    for (const path of convertedFiles(git)) {
        const info = (0,external_node_fs_.lstatSync)(onDisk(path), { throwIfNoEntry: false });
        if (!info?.isFile())
            continue;
        if (info.size <= MAX_HASHED_BYTES)
            small.push(path);
        else
            large.push(`${info.size} ${info.mtimeMs} ${path}`);
    }
    const digests = small.length > 0 ? [git(['hash-object', '--no-filters', '--stdin-paths'], small.map(cQuoted), '\n')] : [];
    const emptyUnder = (folder) => {
        const entries = (0,external_node_fs_.readdirSync)(onDisk(folder), { withFileTypes: true, encoding: 'latin1' });
        if (entries.length === 0)
            return [folder];
        return entries.every((entry) => entry.isDirectory())
            ? entries.flatMap(({ name }) => emptyUnder(`${folder}${name}/`))
            : [];
    };
    const untracked = fields(git(['ls-files', '-z', '--others', '--directory', '--exclude-standard']));
    return [...digests, ...large, ...untracked.filter((path) => path.endsWith('/')).flatMap(emptyUnder)];
}

;// CONCATENATED MODULE: ./src/suites/commands/cache/tree-hash.ts





/** Whatever git is told to overlook, the key must see. */
const SETTINGS = [
    ...['splitIndex=false', 'fsmonitor=false', 'safecrlf=false', 'ignoreStat=false', 'untrackedCache=false'],
    ...['trustCtime=true', 'checkStat=default'],
    ...(process.platform === 'win32' ? [] : ['fileMode=true']),
    ...(process.platform === 'linux' ? ['ignoreCase=false'] : []),
].flatMap((setting) => ['-c', `core.${setting}`]);
/**
 * The id of the tree that `git add --all && git write-tree` would give, mixed with those of submodules and with
 * what git overlooks. It works on a copy of the index, and stores no file's content in the repository. Throws `GitFailure`.
 */
function treeHashOf(repository, env) {
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'prevet-index-'));
    const index = (0,external_node_path_.join)(folder, 'index');
    // Paths stay bytes, one to a character, since a name need not be UTF-8.
    const git = (args, paths, separator = '\0') => repository
        .git([...SETTINGS, ...args], {
        env: { GIT_INDEX_FILE: index },
        input: paths && Buffer.from(paths.map((path) => path + separator).join(''), 'latin1'),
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
        const root = Buffer.from(`${repository.root}/`);
        const more = [
            ...inner,
            ...overlookedByGit(git, (path) => Buffer.concat([root, Buffer.from(path, 'latin1')])),
        ];
        return more.length === 0 ? tree : git(['hash-object', '--stdin'], [tree, ...more]).trim();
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
        this.repository = (0,cache_repository/* openRepository */.h)(this.cwd, env, log);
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

/***/ 76521:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ readVibeValidate),
/* harmony export */   planOf: () => (/* binding */ planOf),
/* harmony export */   settingsIn: () => (/* binding */ settingsIn)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32721);
/* harmony import */ var _syntax_config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32193);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79087);




const VIBE_VALIDATE_FILE = 'vibe-validate.config.yaml';
/** The policy's section, else vibe-validate's file. */
async function settingsIn(policy, tree) {
    const section = policy.sections.commands;
    const own = section ? _settings_js__WEBPACK_IMPORTED_MODULE_3__/* .settings */ .W.parse(section) : {};
    const bytes = own.validation ? null : await tree.read(VIBE_VALIDATE_FILE);
    if (!bytes)
        return own;
    const theirs = readVibeValidate(bytes, VIBE_VALIDATE_FILE);
    return { validation: theirs.validation, extractors: own.extractors ?? theirs.extractors };
}
function planOf({ validation }) {
    if (validation)
        return validation;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`No commands are configured. List them under commands.validation.phases in ${_core_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .POLICY_PATH */ .l$}, or in ${VIBE_VALIDATE_FILE}.`);
}
function readVibeValidate(bytes, fileName) {
    return (0,_syntax_config_js__WEBPACK_IMPORTED_MODULE_2__/* .validateConfig */ .$r)((0,_syntax_config_js__WEBPACK_IMPORTED_MODULE_2__/* .readConfig */ .Xg)(bytes, fileName), fileName, _settings_js__WEBPACK_IMPORTED_MODULE_3__/* .vibeValidateFile */ .x);
}


/***/ }),

/***/ 29921:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CommandRun: () => (/* binding */ CommandRun)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cache_git_use_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1447);
/* harmony import */ var _cache_store_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52664);
/* harmony import */ var _run_execute_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76503);
/* harmony import */ var _run_setting_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92774);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47513);






const MAX_COMMANDS_FOR_A_TREE = 100;
/** One command on the tree as it is now. */
class CommandRun {
    project;
    command;
    options;
    workspace;
    treeHash;
    key;
    store;
    constructor(project, command, options) {
        this.project = project;
        this.command = command;
        this.options = options;
        this.workspace = project.workspace;
        const { root, cwd, repository } = this.workspace;
        this.treeHash = this.workspace.treeHash();
        this.key = JSON.stringify([(0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(root, cwd), command.trim()]);
        this.store = repository && new _cache_store_js__WEBPACK_IMPORTED_MODULE_2__/* .Store */ .i(repository, 'run');
    }
    /** The pass on record, if there is one. */
    recorded() {
        const entry = this.treeHash
            ? this.store?.read(this.treeHash).find(({ key }) => key === this.key)
            : undefined;
        const { repository } = this.workspace;
        if (!entry || !repository || !(0,_cache_git_use_js__WEBPACK_IMPORTED_MODULE_1__/* .holdsNow */ .H)(repository, entry, [this.command]))
            return undefined;
        return { ...entry.result, isCachedResult: true };
    }
    /** The pass on record, unless the options ask for output, which is not kept. */
    reusable() {
        const { force, head, tail } = this.options;
        return force || head || tail ? undefined : this.recorded();
    }
    async run(signal = this.options.signal) {
        const { workspace, command, options, treeHash } = this;
        const setting = await (0,_run_setting_js__WEBPACK_IMPORTED_MODULE_4__/* .localSetting */ .q)(workspace, this.project.settings, { ...options, signal });
        // The old pass goes first, so that none is left if this run fails or is killed.
        if (this.recorded())
            await this.record([]);
        const timestamp = new Date().toISOString();
        const { timeoutMs, head, tail } = options;
        const { result: { wasAborted, ...outcome }, gitState, } = await (0,_cache_git_use_js__WEBPACK_IMPORTED_MODULE_1__/* .watchingGit */ .u)(workspace.repository, setting.env, (env) => (0,_run_execute_js__WEBPACK_IMPORTED_MODULE_3__/* .execute */ .g)({ command, cwd: workspace.cwd, timeoutMs, head, tail }, { ...setting, env }));
        const result = { ...outcome, timestamp, treeHash, isCachedResult: false };
        const holdsSecret = (0,_secrets_js__WEBPACK_IMPORTED_MODULE_5__/* .secretsIn */ .V)(workspace.env).some((secret) => command.includes(secret));
        if (result.passed && !wasAborted && !holdsSecret && treeHash && workspace.isStill(treeHash))
            await this.record([{ ...result, head: undefined, tail: undefined, outputFiles: undefined }], gitState);
        return result;
    }
    async record(results, gitState) {
        const { store, treeHash, key } = this;
        if (!store || !treeHash)
            return;
        const added = results.map((result) => ({ key, gitState, result }));
        await this.workspace.tryToRecord(store.update(treeHash, (entries) => [...added, ...entries.filter((entry) => entry.key !== key)].slice(0, MAX_COMMANDS_FOR_A_TREE)));
    }
}


/***/ }),

/***/ 55092:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ blocks),
/* harmony export */   INTERRUPTED: () => (/* binding */ INTERRUPTED),
/* harmony export */   runPhases: () => (/* binding */ runPhases)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97657);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24023);
/* harmony import */ var _execute_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76503);





const INTERRUPTED = 'The run was interrupted.';
/** Runs the phases in order. Every step is in the result, those that did not run too. */
async function runPhases(plan, setting) {
    const results = [];
    for (const [index, phase] of plan.phases.entries()) {
        const failed = plan.failFast ? results.find(({ passed }) => !passed) : undefined;
        const reason = setting.signal?.aborted
            ? INTERRUPTED
            : failed && `Not run: the phase "${failed.name}" failed.`;
        results.push(reason
            ? {
                name: phase.name,
                passed: false,
                durationSecs: 0,
                steps: phase.steps.map((step) => skip(step, reason)),
            }
            : await runPhase(phase, setting, setting.earlier?.[index]));
    }
    return results;
}
function blocks(step) {
    return (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .hasRun */ .gb)(step) && !step.passed && !step.continueOnError;
}
async function runPhase(phase, setting, earlier) {
    const started = performance.now();
    const stopper = new AbortController();
    const { signal } = stopper;
    const interrupt = () => stopper.abort(INTERRUPTED);
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, signal);
    setting.signal?.addEventListener('abort', interrupt);
    async function runStep(step, index) {
        if (step.runScope && step.runScope !== ((0,_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .isSet */ .vM)(setting.env.CI) ? 'ci' : 'local'))
            return skip(step, step.runScope === 'ci' ? 'It runs only in CI.' : 'It does not run in CI.');
        const before = earlier?.steps[index];
        if (before && (0,_model_js__WEBPACK_IMPORTED_MODULE_3__/* .hasRun */ .gb)(before) && before.passed)
            return { ...before, isCachedResult: true };
        if (signal.aborted)
            return skip(step, String(signal.reason));
        setting.onStart?.(step);
        const job = {
            ...step,
            cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(setting.root, step.cwd ?? '.'),
            timeoutMs: step.timeout ?? phase.timeout,
        };
        const { wasAborted, ...outcome } = await (0,_execute_js__WEBPACK_IMPORTED_MODULE_2__/* .execute */ .g)(job, { ...setting, signal });
        if (wasAborted)
            return skip(step, String(signal.reason));
        const result = { name: step.name, ...outcome, continueOnError: step.continueOnError || undefined };
        if (phase.failFast && blocks(result))
            stopper.abort(`Stopped: the step "${step.name}" failed.`);
        return result;
    }
    const steps = phase.parallel ? await Promise.all(phase.steps.map(runStep)) : [];
    if (!phase.parallel)
        for (const [index, step] of phase.steps.entries())
            steps.push(await runStep(step, index));
    setting.signal?.removeEventListener('abort', interrupt);
    const passed = !steps.some(blocks) && !setting.signal?.aborted;
    return { name: phase.name, passed, durationSecs: (0,_execute_js__WEBPACK_IMPORTED_MODULE_2__/* .secondsSince */ .w)(started), steps };
}
function skip({ name, command }, skipped) {
    return { name, command, skipped };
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

/***/ 93661:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ recordedValidation),
  runValidation: () => (/* binding */ runValidation)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/suites/commands/model.ts
var model = __webpack_require__(97657);
;// CONCATENATED MODULE: ./src/suites/commands/cache/compact.ts

const MAX_STORED_BYTES = 10_000;
/** A result as it is stored: each step's extraction is cut to size. Its totals stay true. */
function compact(result) {
    return withExtractions(result, (whole) => {
        let extraction = whole;
        while (Buffer.byteLength(JSON.stringify(extraction)) > MAX_STORED_BYTES && extraction.errors.length > 1)
            extraction = listing(extraction, Math.floor(extraction.errors.length * 0.9));
        return extraction;
    });
}
/** A stored result that lists no more errors than were asked for. */
function limited(result, maxErrors) {
    return withExtractions(result, (extraction) => listing(extraction, maxErrors));
}
function listing(extraction, count) {
    if (extraction.errors.length <= count)
        return extraction;
    const errorSummary = extraction.errorSummary.split('\n', count).join('\n');
    return { ...extraction, errors: extraction.errors.slice(0, count), errorSummary };
}
function withExtractions(result, change) {
    const phases = result.phases.map((phase) => ({
        ...phase,
        steps: phase.steps.map((step) => (0,model/* hasRun */.gb)(step) && step.extraction ? { ...step, extraction: change(step.extraction) } : step),
    }));
    return { ...result, phases };
}

// EXTERNAL MODULE: ./src/suites/commands/cache/git-use.ts
var git_use = __webpack_require__(1447);
// EXTERNAL MODULE: ./src/suites/commands/cache/history.ts
var cache_history = __webpack_require__(36537);
// EXTERNAL MODULE: ./src/suites/commands/cache/lock.ts
var lock = __webpack_require__(34222);
// EXTERNAL MODULE: ./src/suites/commands/project.ts
var project = __webpack_require__(76521);
// EXTERNAL MODULE: ./src/suites/commands/run/environment.ts
var environment = __webpack_require__(24023);
// EXTERNAL MODULE: ./src/suites/commands/run/phases.ts
var run_phases = __webpack_require__(55092);
// EXTERNAL MODULE: ./src/suites/commands/run/setting.ts
var run_setting = __webpack_require__(92774);
;// CONCATENATED MODULE: ./src/suites/commands/validate.ts














const MAX_RUNS_FOR_A_TREE = 10;
const LOCK_WAIT_MS = 300_000;
/** The result on record for the tree and the plan as they are now. Runs nothing. */
function recordedValidation({ workspace, settings }, options) {
    return lookUp(workspace, workspace.treeHash(), keyOf(settings, workspace), options);
}
async function runValidation({ workspace, settings }, options) {
    const key = keyOf(settings, workspace);
    const release = await validate_lock(workspace, options);
    try {
        const treeHash = workspace.treeHash();
        const earlier = options.force ? undefined : lookUp(workspace, treeHash, key, options);
        if (earlier && isReusable(earlier, options))
            return earlier;
        const setting = await (0,run_setting/* localSetting */.q)(workspace, settings, options);
        const timestamp = new Date().toISOString();
        const record = async (result, replacesStart, gitState = false) => {
            if (!treeHash)
                return;
            await workspace.tryToRecord((0,cache_history/* storeOf */.xX)(workspace, 'validate').update(treeHash, (entries) => {
                const others = entries.filter((entry) => !replacesStart || entry.result.timestamp !== timestamp);
                return [{ key, gitState, result: compact(result) }, ...others].slice(0, MAX_RUNS_FOR_A_TREE);
            }));
        };
        // If this run is killed, the last word on the tree must not be the pass that it was meant to replace.
        const isReplacingPass = options.force === true && lookUp(workspace, treeHash, key, options)?.passed === true;
        if (isReplacingPass)
            await record(resultOf([], { timestamp, treeHash }, true), false);
        // A step that is not run again may have asked git, so a retry keeps the state in the key.
        const env = earlier ? { GIT_TRACE2: '0', ...setting.env } : setting.env;
        const { result: phases, gitState } = await (0,git_use/* watchingGit */.u)(workspace.repository, env, (watched) => (0,run_phases.runPhases)((0,project.planOf)(settings), {
            ...setting,
            env: watched,
            earlier: earlier?.phases,
            onStart: ({ name }) => workspace.log.info(`Running ${name}`),
        }));
        const wasInterrupted = options.signal?.aborted === true;
        const result = resultOf(phases, { timestamp, treeHash }, wasInterrupted);
        if (treeHash && !wasInterrupted && workspace.isStill(treeHash)) {
            await record(result, isReplacingPass, gitState);
            const { advice } = (0,cache_history/* healthOf */.Wr)((0,cache_history/* notesOf */.h$)(workspace));
            if (advice)
                workspace.log.info(advice);
        }
        return result;
    }
    finally {
        release();
    }
}
function resultOf(phases, origin, wasInterrupted) {
    const failed = phases.flatMap(({ steps }) => steps).filter(run_phases/* blocks */.B);
    const ran = stepsRun(phases);
    const excused = ran.filter((step) => !step.passed).length;
    const success = `${(0,core_text/* plural */.LS)(ran.length - excused, 'step')} passed${excused > 0 ? `, and ${excused} failed with continueOnError` : ''}.`;
    const failure = `${failed.map(({ name }) => name).join(', ')} failed.`;
    return {
        passed: failed.length === 0 && !wasInterrupted,
        ...origin,
        summary: wasInterrupted ? run_phases.INTERRUPTED : failed.length > 0 ? failure : success,
        failedStep: failed[0]?.name,
        isCachedResult: false,
        phases,
    };
}
function stepsRun(phases) {
    return phases.flatMap(({ steps }) => steps.filter(model/* hasRun */.gb));
}
function isReusable(earlier, { retryFailed, maxErrors }) {
    const failed = stepsRun(earlier.phases).filter((step) => !step.passed);
    if (retryFailed)
        return failed.length === 0;
    // A time-out or a missing program is a fact about the machine, not about the tree.
    return failed.every(({ problem, extraction }) => !problem && (extraction?.errors.length ?? 0) >= Math.min(maxErrors ?? 0, extraction?.totalErrors ?? 0));
}
function lookUp(workspace, tree, key, options) {
    const { repository } = workspace;
    const entry = tree
        ? (0,cache_history/* storeOf */.xX)(workspace, 'validate')
            .read(tree)
            .find((each) => each.key === key)
        : undefined;
    if (!entry || !repository || entry.result.summary === run_phases.INTERRUPTED)
        return undefined;
    const { result } = entry;
    const commands = result.phases.flatMap(({ steps }) => steps.map(({ command }) => command));
    if (!(0,git_use/* holdsNow */.H)(repository, entry, commands))
        return undefined;
    return { ...limited(result, options.maxErrors ?? model/* DEFAULT_MAX_ERRORS */.Rb), isCachedResult: true };
}
// The plan may come from a file that is ignored or lies elsewhere, so the tree's hash does not cover it.
function keyOf(settings, { env }) {
    const plan = (0,project.planOf)(settings);
    const isScoped = plan.phases.some(({ steps }) => steps.some((step) => step.runScope));
    return digest(JSON.stringify([plan, settings.extractors, isScoped && (0,environment/* isSet */.vM)(env.CI)]));
}
function digest(text) {
    return (0,external_node_crypto_.createHash)('sha256').update(text).digest('hex').slice(0, 32);
}
async function validate_lock({ root, repository, env, log }, options) {
    const { lockWaitMs: waitMs = LOCK_WAIT_MS, signal } = options;
    // Inside a step, the lock may well be held by the run that is waiting for this one.
    if (waitMs === false || (0,environment/* depthOf */.d1)(env) > 0)
        return () => { };
    const path = repository
        ? (0,external_node_path_.join)(repository.gitDir, 'prevet-validate.lock')
        : (0,external_node_path_.join)((0,external_node_os_.tmpdir)(), `prevet-${digest(root)}.lock`);
    const onWait = (holder) => log.info(`Waiting for another run in this folder (process ${holder}).`);
    const release = await (0,lock/* takeLock */.H)(path, { waitMs, signal, onWait });
    if (release)
        return release;
    throw new errors/* UsageError */.eb(`Another prevet validate is running in this folder. Try later, pass --no-lock, or remove ${path} if none is.`);
}


/***/ }),

/***/ 32193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ validateConfig),
/* harmony export */   Xg: () => (/* binding */ readConfig)
/* harmony export */ });
/* unused harmony export MAX_CONFIG_BYTES */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(26921);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(409);
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36575);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24270);







const MAX_CONFIG_BYTES = 1024 * 1024;
/** Reads a YAML settings file. Throws a `UsageError` that names the file and the line. */
function readConfig(bytes, fileName) {
    if (bytes.length > MAX_CONFIG_BYTES)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${fileName} is larger than the limit of 1 MB.`);
    try {
        return (0,_yaml_js__WEBPACK_IMPORTED_MODULE_3__.readYaml)((0,_files_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)(bytes));
    }
    catch (error) {
        if (!(error instanceof _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB))
            throw error;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${fileName}:${error.position?.line ?? 1}: not valid YAML: ${error.message}${(0,_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .oddCharacterOn */ .gj)((0,_files_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)(bytes), error.position?.line)}`);
    }
}
/** Checks settings against a schema. The `UsageError` lists every fault with its line. */
function validateConfig(data, fileName, schema) {
    const result = schema.safeParse(withoutEmptyKeys(data.value ?? {}));
    if (result.success)
        return result.data;
    const faults = result.error.issues.flatMap((issue) => {
        const where = issue.path
            .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
            .join('')
            .replace(/^\./, '');
        if (issue.code !== 'unrecognized_keys')
            return [[issue.path, `${where || 'the file'}: ${issue.message}`]];
        return issue.keys.map((key) => {
            const suggestion = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .pA)(key, keysAt(schema, issue.path));
            const hint = suggestion ? ` Did you mean "${suggestion}"?` : '';
            return [[...issue.path, key], `unknown key "${key}"${where && ` in ${where}`}.${hint}`];
        });
    });
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(faults.map(([path, fault]) => `${fileName}:${data.locate(path).line}: ${fault}`).join('\n'));
}
// A key whose entries are all commented out reads as null. Its author meant "nothing here".
function withoutEmptyKeys(value) {
    if (Array.isArray(value))
        return value.map(withoutEmptyKeys);
    if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(value))
        return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withoutEmptyKeys(item) ?? undefined]));
}
function keysAt(schema, path) {
    const [key, ...rest] = path;
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_6__/* .ZodObject */ .bvH) {
        const shape = schema.shape;
        return key === undefined ? Object.keys(shape) : keysAt(shape[key], rest);
    }
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_6__/* .ZodArray */ .naA)
        return keysAt(schema.element, rest);
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_6__/* .ZodRecord */ .b8S)
        return keysAt(schema.valueType, rest);
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_6__/* .ZodUnion */ .fZ7)
        return schema.options.flatMap((option) => keysAt(option, path));
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_6__/* .ZodPipe */ .utH)
        return [...keysAt(schema.in, path), ...keysAt(schema.out, path)];
    return schema instanceof zod__WEBPACK_IMPORTED_MODULE_6__/* .ZodType */ .aRx && 'innerType' in schema.def ? keysAt(schema.def.innerType, path) : [];
}


/***/ }),

/***/ 36575:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pq: () => (/* binding */ MAX_YAML_DEPTH),
/* harmony export */   fl: () => (/* binding */ locator),
/* harmony export */   gj: () => (/* binding */ oddCharacterOn),
/* harmony export */   gq: () => (/* binding */ onlyDocument),
/* harmony export */   mB: () => (/* binding */ ParseError)
/* harmony export */ });
/** A file that could not be read, and where. */
class ParseError extends Error {
    position;
    name = 'ParseError';
    constructor(message, position) {
        super(message);
        this.position = position;
    }
}
/** Turns offsets in `text` into positions. The index of lines is built on first use. */
function locator(text) {
    let starts;
    return (offset) => {
        starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
        let [low, high] = [0, starts.length - 1];
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if ((starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
    };
}
/** Both readers of YAML refuse deeper nesting. */
const MAX_YAML_DEPTH = 200;
/** The one document of a YAML stream that is not empty; an empty file gives null. Throws `ParseError`. */
function onlyDocument(stream) {
    const [first, second] = stream.filter((document) => document.value !== null);
    if (second)
        throw new ParseError('holds a second YAML document', second.locate([]));
    return first ?? { value: null, locate: () => ({ line: 1, column: 1 }) };
}
const ODD_CHARACTERS = [
    [/[\u00a0\u2007\u202f]/, 'a no-break space'],
    [/[\u2000-\u200d\u2060\u3000\ufeff]/, 'an unusual or invisible space'],
    [/[\u2018\u2019\u201c\u201d]/, 'a curly quote'],
];
/** Names a character on that line that looks like an ordinary one and is not, as a sentence to append. */
function oddCharacterOn(text, line) {
    const row = line === undefined ? '' : (text.split('\n', line)[line - 1] ?? '');
    for (const [pattern, name] of ODD_CHARACTERS) {
        const code = pattern.exec(row)?.[0].charCodeAt(0);
        if (code)
            return ` The line holds ${name} (U+${code.toString(16).toUpperCase().padStart(4, '0')}).`;
    }
    return '';
}


/***/ }),

/***/ 24270:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseYamlNodes: () => (/* binding */ parseYamlNodes),
  readYaml: () => (/* binding */ readYaml),
  readYamlStream: () => (/* binding */ readYamlStream)
});

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
;// CONCATENATED MODULE: ./src/syntax/loose-indent.ts

/** Inside a flow collection: a quoted scalar, a comment, a bracket, or anything else. */
const FLOW_TOKEN = /(?<=^|[\s,:[{])(?:"(?:\\[^]|[^"\\])*"|'(?:''|[^'])*')|(?<=\s)#.*|[^]/y;
/** Where the quoted scalar or flow collection starts that the library gave up on at `offset`. */
function openerAt(document, offset) {
    let start;
    (0,dist.visit)(document, (_key, node) => {
        const isFlow = (0,dist.isCollection)(node) ? node.flow : (0,dist.isScalar)(node) && node.type?.startsWith('QUOTE');
        const range = isFlow && ((0,dist.isCollection)(node) || (0,dist.isScalar)(node)) ? node.range : undefined;
        if (!range || range[0] > offset)
            return undefined;
        start = range[0];
        return dist.visit.SKIP;
    });
    return start;
}
/**
 * YAML wants the later lines of a quoted scalar or a flow collection indented, and most readers do not. This puts
 * the one at the document's first error on a single line, with every offset kept. Undefined for any other error.
 */
function withValueJoined(text, document) {
    const [error] = document.errors;
    const start = error && ['MISSING_CHAR', 'BAD_INDENT'].includes(error.code)
        ? openerAt(document, error.pos[0])
        : undefined;
    if (start === undefined)
        return undefined;
    let [joined, depth] = ['', 0];
    FLOW_TOKEN.lastIndex = start;
    do {
        const [token] = FLOW_TOKEN.exec(text) ?? [];
        if (token === undefined)
            return undefined;
        depth += '[{'.includes(token) ? 1 : ']}'.includes(token) ? -1 : 0;
        const isComment = token.startsWith('#') && /\s/.test(text.charAt(start + joined.length - 1));
        joined += isComment ? ' '.repeat(token.length) : token.replace(/[\r\n]/g, ' ');
    } while (depth > 0);
    const result = text.slice(0, start) + joined + text.slice(start + joined.length);
    return result === text ? undefined : result;
}

// EXTERNAL MODULE: ./src/syntax/positions.ts
var positions = __webpack_require__(36575);
;// CONCATENATED MODULE: ./src/syntax/yaml.ts




const MAX_ALIAS_COUNT = 10_000;
/** Each loosely indented value costs another reading of the file. */
const MAX_REREAD_CHARACTERS = 10_000_000;
/** The documents of a stream as the `yaml` library's nodes, errors included. Throws only on nesting past the limit. */
function parseYamlNodes(text, options = {}) {
    const asWritten = compose(text, options);
    let [documents, current] = [asWritten, text];
    for (let spent = 0; options.looseIndent && spent < MAX_REREAD_CHARACTERS; spent += text.length) {
        const broken = documents.find(({ errors }) => errors.length > 0);
        if (!broken)
            return documents;
        const joined = withValueJoined(current, broken);
        if (joined === undefined)
            break;
        [documents, current] = [compose(joined, options), joined];
    }
    return asWritten;
}
function compose(text, options) {
    const composer = new dist.Composer({
        uniqueKeys: !options.allowDuplicateKeys,
        merge: options.merge,
        ...(options.literal && { schema: 'failsafe' }),
        logLevel: 'silent',
    });
    return [...composer.compose(shallowTokens(text), true, text.length)];
}
// The library recurses for each level, so depth is checked while its stack is still small.
function* shallowTokens(text) {
    const parser = new dist.Parser();
    for (const lexeme of new dist.Lexer().lex(text)) {
        yield* parser.next(lexeme);
        if (parser.stack.length > positions/* MAX_YAML_DEPTH */.Pq) {
            throw new positions/* ParseError */.mB(`nested deeper than the limit of ${positions/* MAX_YAML_DEPTH */.Pq} levels`, (0,positions/* locator */.fl)(text)(parser.offset));
        }
    }
    yield* parser.end();
}
/** Every document of a stream as plain data. Throws `ParseError`. */
function readYamlStream(text, options = {}) {
    const position = (0,positions/* locator */.fl)(text);
    return parseYamlNodes(text, { ...options, merge: true }).map((document) => {
        const [error] = document.errors;
        if (error)
            throw new positions/* ParseError */.mB(error.message, position(error.pos[0]));
        try {
            const value = document.toJS({ maxAliasCount: MAX_ALIAS_COUNT });
            return { value, locate: (path) => position(offsetOf(document, path)) };
        }
        catch (cause) {
            throw new positions/* ParseError */.mB((0,errors/* messageOf */.bD)(cause), position(document.range[0]));
        }
    });
}
/** One document as plain data; an empty file gives null. Throws `ParseError`. */
function readYaml(text, options = {}) {
    return (0,positions/* onlyDocument */.gq)(readYamlStream(text, options));
}
function offsetOf(document, path) {
    let node = document.contents;
    let offset = document.contents?.range[0] ?? 0;
    for (const key of path) {
        if ((0,dist.isAlias)(node))
            node = node.resolve(document);
        let marker;
        if ((0,dist.isMap)(node)) {
            const pair = node.items.findLast((item) => (0,dist.isScalar)(item.key) && String(item.key.value) === String(key));
            [marker, node] = [pair?.key, pair?.value];
        }
        else if ((0,dist.isSeq)(node)) {
            marker = node = node.items[Number(key)];
        }
        if (!(0,dist.isNode)(marker) || !marker.range)
            break;
        offset = marker.range[0];
    }
    return offset;
}


/***/ })

};
