export const id = 3786;
export const ids = [3786,4351];
export const modules = {

/***/ 23379:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ firstFile),
/* harmony export */   s: () => (/* binding */ readRuledSpec)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _action_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3972);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10186);
/* harmony import */ var _syntax_workflow_uses_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62009);
/* harmony import */ var _rules_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65379);





/** The first of several files that a folder of the tree holds. */
async function firstFile(tree, folder, names) {
    for (const name of names) {
        const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, name);
        const bytes = await tree.read(path);
        if (bytes)
            return { path, bytes };
    }
    return undefined;
}
/** The action.yml and rules.yml in a folder of the tree. Undefined without a rules file. Throws `BrokenFile`. */
async function readRuledSpec(tree, folder) {
    const rules = await firstFile(tree, folder, _model_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES_FILES */ .CI);
    if (!rules || !(0,_rules_file_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsInputRules */ .A4)(rules.bytes))
        return undefined;
    const action = await firstFile(tree, folder, _syntax_workflow_uses_js__WEBPACK_IMPORTED_MODULE_4__/* .ACTION_FILES */ .JN);
    return {
        action: action && (0,_action_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseActionFile */ .E)(action.bytes, action.path),
        rules: (0,_rules_file_js__WEBPACK_IMPORTED_MODULE_3__/* .parseRulesFile */ .rb)(rules.bytes, rules.path),
    };
}


/***/ }),

/***/ 93786:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  writeRules: () => (/* binding */ writeRules),
  writeTests: () => (/* binding */ writeTests)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/files/folder.ts
var files_folder = __webpack_require__(53191);
// EXTERNAL MODULE: ./src/analysis/input-rules/model.ts
var model = __webpack_require__(10186);
// EXTERNAL MODULE: ./src/syntax/workflow/uses.ts
var uses = __webpack_require__(62009);
// EXTERNAL MODULE: ./src/analysis/input-rules/names.ts
var input_rules_names = __webpack_require__(16859);
// EXTERNAL MODULE: ./src/analysis/input-rules/action-file.ts
var action_file = __webpack_require__(3972);
// EXTERNAL MODULE: ./src/analysis/input-rules/read-spec.ts
var read_spec = __webpack_require__(23379);
// EXTERNAL MODULE: ./src/suites/inputs/repository.ts
var repository = __webpack_require__(94351);
;// CONCATENATED MODULE: ./src/suites/inputs/generate/actions.ts











/** Every action under a folder, or only those with the given name or path. */
async function findActions(path, only) {
    const info = (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false });
    if (!info)
        throw new errors/* UsageError */.eb(`There is no folder ${path}.`);
    const root = info.isDirectory() ? path : (0,external_node_path_.dirname)(path);
    const tree = (0,files_folder/* folderTree */.jD)(root);
    const paths = info.isDirectory() ? await tree.list() : [(0,external_node_path_.basename)(path)];
    const actions = [...(0,repository.foldersWith)(paths, uses/* ACTION_FILES */.JN)].map((inner) => ({
        inner,
        name: (0,external_node_path_.basename)((0,external_node_path_.resolve)(root, inner)),
        folder: (0,files_folder/* toPosix */.d7)((0,external_node_path_.join)(root, inner)),
        read: () => readSources(tree, root, inner),
    }));
    if (actions.length === 0)
        throw new errors/* UsageError */.eb(`There is no action.yml in ${path} or below it.`);
    if (only === undefined)
        return actions;
    const wanted = (0,input_rules_names/* normalizeName */.Pc)((0,files_folder/* toPosix */.d7)((0,external_node_path_.join)(only, '.')));
    const chosen = actions.filter(({ name, inner }) => [name, inner].map(input_rules_names/* normalizeName */.Pc).includes(wanted));
    if (chosen.length > 0)
        return chosen;
    const names = actions.map(({ name }) => name);
    throw new errors/* UsageError */.eb(`There is no action "${only}" in ${path}. Did you mean "${(0,core_text/* nearest */.pA)(only, names)}"?`);
}
async function readSources(tree, root, folder) {
    const [action, rules, custom] = await Promise.all([uses/* ACTION_FILES */.JN, model/* RULES_FILES */.CI, model/* CUSTOM_VALIDATOR_FILES */.Bh].map(async (names) => {
        const file = await (0,read_spec/* firstFile */.F)(tree, folder, names);
        return file && { ...file, path: (0,files_folder/* toPosix */.d7)((0,external_node_path_.join)(root, file.path)) };
    }));
    if (!action)
        throw new errors/* UsageError */.eb(`${(0,external_node_path_.join)(root, folder)}: its action.yml is a link that leads out of ${root}.`);
    return {
        action: (0,action_file/* parseActionFile */.E)(action.bytes, action.path),
        rulesFile: rules,
        hasCustomValidator: custom !== undefined,
    };
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/core/version.ts
var version = __webpack_require__(83323);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/analysis/input-rules/rules-file.ts
var rules_file = __webpack_require__(65379);
// EXTERNAL MODULE: ./src/analysis/input-rules/resolve.ts
var resolve = __webpack_require__(19199);
// EXTERNAL MODULE: ./src/syntax/yaml.ts + 1 modules
var yaml = __webpack_require__(24270);
;// CONCATENATED MODULE: ./src/suites/inputs/generate/types.ts

/**
 * The table's type for each input, unless the action itself shows that the name misleads.
 * @param isOwn This generator wrote `old`. Another's conventions may hold what a person knew, and are kept.
 */
function chooseTypes(action, old, isOwn) {
    const conventions = new Map();
    const overrides = new Map([...(old?.overrides.values() ?? [])].map(({ name, type }) => [name, type]));
    const notes = new Map();
    let typed = 0;
    for (const [key, input] of action.inputs) {
        const { name } = input;
        const { type: fitting, dropped, reason } = (0,resolve/* resolveType */.r)(name, { action });
        const written = old?.conventions.get(key)?.type;
        const earlier = written && !(0,resolve/* rejectsDefault */.sj)(name, written, { action }) ? written : undefined;
        const convention = fitting ?? earlier;
        if (convention)
            conventions.set(name, convention);
        let override = old?.overrides.get(key)?.type;
        if (override === undefined) {
            if (written === null || (earlier && fitting && earlier !== fitting && !isOwn)) {
                overrides.set(name, (override = earlier ?? null));
                notes.set(name, 'was under conventions');
            }
            else if (dropped && !convention) {
                overrides.set(name, (override = null));
                notes.set(name, reason);
            }
        }
        if (override === undefined ? convention : override)
            typed++;
    }
    return { conventions, overrides, notes, typed };
}

;// CONCATENATED MODULE: ./src/suites/inputs/generate/rules.ts










const MIN_COVERAGE = 80;
const COMMAND = 'prevet inputs generate-rules';
const HEADER = ` Generated from action.yml by \`${COMMAND}\`.
 Edit \`overrides\` only: it is kept, and the rest is written again. A type of null skips an input.`;
/** Figures that an earlier generator derived. Nothing would keep them true. */
const RETIRED_KEYS = ['validation_coverage', 'auto_detected', 'quality_indicators'];
const MANDATORY_KEYS = ['action', 'required_inputs', 'optional_inputs', 'conventions'];
/** Throws a `UsageError` if the present rules file cannot be read: its overrides would be lost. */
function generateRules(name, { action, rulesFile }) {
    const old = rulesFile && (0,rules_file/* parseRulesFile */.rb)(rulesFile.bytes, rulesFile.path);
    if (old &&
        !('action' in old.written) &&
        Object.keys(old.written).length > 0 &&
        !(0,rules_file/* holdsInputRules */.A4)(rulesFile.bytes)) {
        throw new errors/* UsageError */.eb(`${old.path} holds no input rules and may be another tool's. It is left as it is.`);
    }
    const inputs = [...action.inputs.values()].sort((a, b) => (0,core_text/* compareText */.n6)(a.name, b.name));
    const isOwn = rulesFile !== undefined && (0,decode/* decodeText */.g)(rulesFile.bytes).includes(COMMAND);
    const { conventions, overrides, notes, typed } = chooseTypes(action, old, isOwn);
    const coverage = inputs.length > 0 ? Math.round((100 * typed) / inputs.length) : 100;
    const generated = {
        schema_version: rules_file/* RULES_SCHEMA_VERSION */.NG,
        // A checkout's own folder may have any name, so the name that the file has is kept.
        action: typeof old?.written.action === 'string' ? old.written.action : name,
        description: action.description.trim(),
        generator_version: version/* VERSION */.x,
        required_inputs: inputs.filter((input) => input.required).map((input) => input.name),
        optional_inputs: inputs.filter((input) => !input.required).map((input) => input.name),
        conventions: sorted(conventions),
        overrides: sorted(overrides),
        statistics: {
            total_inputs: inputs.length,
            validated_inputs: typed,
            skipped_inputs: inputs.length - typed,
            coverage_percentage: coverage,
        },
        manual_review_required: coverage < MIN_COVERAGE,
    };
    const others = Object.entries(old?.written ?? {}).filter(([key]) => !(key in generated) && !RETIRED_KEYS.includes(key));
    const data = { ...generated, ...Object.fromEntries(others) };
    return {
        text: render(data, notes, rulesFile?.bytes),
        isCurrent: (0,external_node_util_.isDeepStrictEqual)({ ...old?.written, generator_version: version/* VERSION */.x }, data),
        conflicts: [...(old?.overrides.values() ?? [])]
            .filter((rule) => (0,resolve/* rejectsDefault */.sj)(rule.name, rule.type, { action }))
            .map((rule) => `the override of "${rule.name}" rejects that input's own default.`),
        total: inputs.length,
        typed,
    };
}
/** What `--validate` asks for and the file lacks. Throws `BrokenFile`. */
function missingKeys({ path, bytes }) {
    const { written } = (0,rules_file/* parseRulesFile */.rb)(bytes, path);
    return MANDATORY_KEYS.filter((key) => !(key in written));
}
function sorted(types) {
    return Object.fromEntries([...types].sort(([a], [b]) => (0,core_text/* compareText */.n6)(a, b)));
}
function render(data, notes, oldBytes) {
    const document = new dist.Document(data, { compat: 'yaml-1.1' });
    document.commentBefore = HEADER;
    const comments = overrideComments(oldBytes);
    for (const [name, note] of notes)
        comments.set(name, { comment: ` ${note}` });
    const overrides = document.get('overrides');
    for (const { key, value } of (0,dist.isMap)(overrides) ? overrides.items : []) {
        if (!(0,dist.isScalar)(key) || !(0,dist.isScalar)(value))
            continue;
        const written = comments.get(String(key.value));
        [key.commentBefore, value.comment] = [written?.commentBefore, written?.comment];
    }
    return document.toString({ singleQuote: true, lineWidth: 0 });
}
/** People say in a comment why they override. */
function overrideComments(bytes) {
    const overrides = bytes && (0,yaml.parseYamlNodes)((0,decode/* decodeText */.g)(bytes))[0]?.get('overrides');
    if (!(0,dist.isMap)(overrides))
        return new Map();
    return new Map(overrides.items.flatMap(({ key, value }, index) => {
        if (!(0,dist.isScalar)(key))
            return [];
        const commentBefore = index === 0 ? overrides.commentBefore : key.commentBefore;
        return [[String(key.value), { commentBefore, comment: (0,dist.isScalar)(value) ? value.comment : undefined }]];
    }));
}

// EXTERNAL MODULE: ./src/analysis/input-rules/check-value.ts
var check_value = __webpack_require__(53431);
// EXTERNAL MODULE: ./src/analysis/input-rules/types/index.ts + 6 modules
var types = __webpack_require__(57524);
;// CONCATENATED MODULE: ./src/suites/inputs/generate/tests.ts





/**
 * A Jest file for one action. It is CommonJS and runs the command line once, so it needs no Jest settings.
 * @param route The action's folder, from the folder of the test.
 */
function generateTests(name, route, sources) {
    const { action, rulesFile, hasCustomValidator } = sources;
    const spec = { action, rules: rulesFile && (0,rules_file/* parseRulesFile */.rb)(rulesFile.bytes, rulesFile.path) };
    const required = (0,resolve/* requiredInputs */.ZI)(spec);
    const least = required.map((input) => [input, examplesOf(input, spec)?.[0] ?? 'example']);
    const missing = required.map((input) => ({
        title: `requires ${input}`,
        inputs: { [input]: '' },
        error: `${(0,check_value/* quoted */.TL)(input)} is required`,
    }));
    const cases = hasCustomValidator ? missing : [...validCases(spec), ...missing, ...typedCases(spec)];
    const rows = cases.map(({ title, inputs, error }) => `  [${literal(title)}, ${object(Object.entries(inputs))}, ${error ? literal(error) : 'null'}],\n`);
    return `// Generated by \`prevet inputs generate-tests\`, which never overwrites it. Add your own cases.
const { spawnSync } = require('node:child_process');
const { dirname, join } = require('node:path');

const CLI = process.env.PREVET_CLI || join(dirname(require.resolve('prevet/package.json')), 'dist/cli.js');
const ACTION = join(__dirname, ${literal(route)});
const REQUIRED = ${object(least)};

// A title, the inputs besides REQUIRED, and a part of the expected error or null.
const CASES = [
${rows.join('')}];

/** The error messages for each set of inputs. */
function validate(sets) {
  const args = [CLI, 'inputs', '--action', ACTION, '--json', '-', '--format', 'json'];
  const input = JSON.stringify(sets.map((inputs) => ({ ...REQUIRED, ...inputs })));
  const run = spawnSync(process.execPath, args, { input, encoding: 'utf8', maxBuffer: Infinity });
  if (!run.stdout) throw new Error(run.stderr);
  return JSON.parse(run.stdout).subjects.map(({ checks }) =>
    checks.inputs.findings.filter(({ severity }) => severity === 'error').map(({ message }) => message),
  );
}

describe(${literal(`inputs of ${name}`)}, () => {
  let errors;
  beforeAll(() => {
    if (CASES.length > 0) errors = validate(CASES.map(([, inputs]) => inputs));
  });

  CASES.forEach(([title, , error], index) => {
    test(title, () => {
      if (error === null) expect(errors[index]).toEqual([]);
      else expect(errors[index]).toContainEqual(expect.stringContaining(error));
    });
  });
${hasCustomValidator ? customStubs(spec) : ''}});
`;
}
function namesIn({ action }) {
    return [...(action?.inputs.values() ?? [])].map(({ name }) => name);
}
function examplesOf(name, spec) {
    const { type } = (0,resolve/* resolveType */.r)(name, spec);
    return type === null ? undefined : (0,types/* typeNamed */.wo)(type).examples;
}
function validCases(spec) {
    const valueOf = (name) => {
        const fallback = spec.action?.inputs.get((0,input_rules_names/* normalizeName */.Pc)(name))?.default ?? '';
        return examplesOf(name, spec)?.[0] ?? ((0,check_value/* isBlank */.z3)(fallback) ? 'example' : fallback);
    };
    const all = Object.fromEntries(namesIn(spec).map((name) => [name, valueOf(name)]));
    return [
        { title: 'accepts its defaults', inputs: {} },
        { title: 'accepts a valid value for every input', inputs: all },
    ];
}
function typedCases(spec) {
    return namesIn(spec).flatMap((name) => {
        const [good, bad] = examplesOf(name, spec) ?? [];
        if (good === undefined || bad === undefined)
            return [];
        return [
            { title: `accepts a good ${name}`, inputs: { [name]: good } },
            { title: `rejects a bad ${name}`, inputs: { [name]: bad }, error: `${(0,check_value/* quoted */.TL)(name)} must be` },
        ];
    });
}
// Only its author knows what a custom validator accepts.
function customStubs(spec) {
    const todos = namesIn(spec).map((name) => `  test.todo(${literal(`good and bad values of ${name}`)});\n`);
    return `
  test('its custom validator loads and answers', () => {
    expect(validate([{}])).toHaveLength(1);
  });
${todos.join('')}`;
}
function object(entries) {
    const keyOf = (name) => /^[a-z]\w*$/i.test(name) ? name : name === '__proto__' ? `[${literal(name)}]` : literal(name);
    const pairs = entries.map(([name, value]) => `${keyOf(name)}: ${literal(value)}`);
    return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
}
/** A JavaScript string. The filler of a made-up token is built at run time, so no secret scanner trips. */
function literal(text) {
    const [, prefix, filler] = /^([a-z]+_)(0{20,})$/.exec(text) ?? [];
    if (filler)
        return `'${prefix}' + '0'.repeat(${filler.length})`;
    const body = JSON.stringify(text).slice(1, -1);
    return `'${body.replace(/\\.|'/g, (part) => (part === "'" ? "\\'" : part === '\\"' ? '"' : part))}'`;
}

// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
;// CONCATENATED MODULE: ./src/cli/input-generators.ts










const say = (line) => void process.stdout.write(`${(0,core_text/* printable */.g$)(line)}\n`);
async function writeRules(root, flags) {
    const actions = await findActions(root, flags.only);
    if (flags.validate)
        return forEach(actions, validateRules, 1);
    const sum = { actions: 0, total: 0, typed: 0 };
    await forEach(actions, async (found) => {
        const sources = await found.read();
        const path = sources.rulesFile?.path ?? (0,files_folder/* toPosix */.d7)((0,external_node_path_.join)(found.folder, 'rules.yml'));
        const { text, isCurrent, conflicts, total, typed } = generateRules(found.name, sources);
        for (const conflict of conflicts)
            (0,terminal/* terminalLogger */.j)().warning(`${path}: ${conflict}`);
        Object.assign(sum, { actions: sum.actions + 1, total: sum.total + total, typed: sum.typed + typed });
        if (isCurrent)
            say(`${path} is up to date.`);
        else if (flags.check)
            say(`${path} is ${sources.rulesFile ? 'stale' : 'missing'}. Run \`prevet inputs generate-rules\`.`);
        else
            await write(path, text, flags);
        return flags.check && !isCurrent ? 1 : 0;
    });
    const share = sum.total > 0 ? ` (${Math.round((100 * sum.typed) / sum.total)}%)` : '';
    say(`${(0,core_text/* plural */.LS)(sum.actions, 'action')}: ${sum.typed} of ${(0,core_text/* plural */.LS)(sum.total, 'input')} have a type${share}.`);
}
async function validateRules(found) {
    const { rulesFile } = await found.read();
    if (!rulesFile)
        throw new errors/* UsageError */.eb(`${(0,files_folder/* toPosix */.d7)((0,external_node_path_.join)(found.folder, 'rules.yml'))} is missing.`);
    const missing = missingKeys(rulesFile);
    if (missing.length > 0)
        throw new errors/* UsageError */.eb(`${rulesFile.path} lacks ${missing.join(', ')}.`);
    say(`${rulesFile.path} is valid.`);
    return 0;
}
async function writeTests(path, flags) {
    const actions = await findActions(path, flags.only);
    const root = (await (0,promises_.lstat)(path)).isFile() ? (0,external_node_path_.dirname)(path) : path;
    const out = flags.out ?? (0,external_node_path_.join)(root, '__tests__/inputs');
    await forEach(actions, async (found) => {
        // The folders are mirrored, since two actions may share a name.
        const stem = (0,external_node_path_.join)(out, (0,external_node_path_.relative)(root, found.folder) || 'action');
        const present = [`${stem}.test.js`, `${stem}.test.cjs`].find(external_node_fs_.existsSync);
        if (present) {
            say(`${(0,files_folder/* toPosix */.d7)(present)} exists, and is left as it is.`);
            return 0;
        }
        const route = (0,files_folder/* toPosix */.d7)((0,external_node_path_.relative)((0,external_node_path_.dirname)(stem), found.folder));
        const text = generateTests(found.name, route, await found.read());
        await write((0,files_folder/* toPosix */.d7)(`${stem}.test.${isInEsmPackage((0,external_node_path_.resolve)((0,external_node_path_.dirname)(stem))) ? 'cjs' : 'js'}`), text, flags);
        return 0;
    });
    say('The tests need jest and prevet installed, or the path of its cli.js in PREVET_CLI.');
}
function isInEsmPackage(folder) {
    const manifest = (0,external_node_path_.join)(folder, 'package.json');
    if ((0,external_node_fs_.existsSync)(manifest))
        return /"type"\s*:\s*"module"/.test((0,external_node_fs_.readFileSync)(manifest, 'utf8'));
    return (0,external_node_path_.dirname)(folder) !== folder && isInEsmPackage((0,external_node_path_.dirname)(folder));
}
/** One action's fault never stops the others. */
async function forEach(actions, work, faultCode = 2) {
    let code = 0;
    for (const found of actions) {
        try {
            code = Math.max(code, await work(found));
        }
        catch (error) {
            if (!(error instanceof errors/* UsageError */.eb) && (0,errors/* codeOf */.$N)(error) === undefined)
                throw error;
            process.stderr.write(`prevet: ${(0,core_text/* printable */.g$)((0,errors/* messageOf */.bD)(error))}\n`);
            code = Math.max(code, faultCode);
        }
    }
    process.exitCode = code;
}
async function write(path, text, { dryRun }) {
    if (dryRun) {
        say(`Would write ${path}:`);
        process.stdout.write(`${(0,core_text/* withoutCommands */.Df)(text)}\n`);
        return;
    }
    if ((await (0,promises_.lstat)(path).catch(() => undefined))?.isSymbolicLink()) {
        throw new errors/* UsageError */.eb(`${path} is a link, and is left as it is.`);
    }
    await (0,promises_.mkdir)((0,external_node_path_.dirname)(path), { recursive: true });
    await (0,promises_.writeFile)(path, text);
    say(`Wrote ${path}.`);
}


/***/ }),

/***/ 94351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   foldersWith: () => (/* binding */ foldersWith),
/* harmony export */   ruledActions: () => (/* binding */ ruledActions)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10186);
/* harmony import */ var _syntax_workflow_uses_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62009);
/* harmony import */ var _analysis_input_rules_read_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23379);
/* harmony import */ var _judge_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9424);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85933);






/** The folders that hold one of these files, in the order of the list. */
function foldersWith(paths, names) {
    const files = paths.filter((path) => names.includes(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)));
    return new Set(files.map((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path)).filter((folder) => !folder.endsWith('.github/workflows')));
}
/** Where there are no values, an action's rules are held against its own defaults. No code of it is run. */
async function ruledActions({ tree, change }) {
    const paths = await tree.list();
    const touched = change ? (await change.files()).map(({ path }) => path) : paths;
    const [actions, ruled] = [foldersWith(paths, _syntax_workflow_uses_js__WEBPACK_IMPORTED_MODULE_5__/* .ACTION_FILES */ .JN), foldersWith(paths, _analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES_FILES */ .CI)];
    const candidates = [];
    for (const folder of foldersWith(touched, [..._syntax_workflow_uses_js__WEBPACK_IMPORTED_MODULE_5__/* .ACTION_FILES */ .JN, ..._analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES_FILES */ .CI])) {
        const findings = actions.has(folder) && ruled.has(folder) ? await faultsIn(tree, folder) : undefined;
        const summary = 'Its rules can be read, and reject none of its defaults.';
        const openAtBase = async () => {
            const before = change && (await faultsIn(change.base, folder));
            return before && (() => ({ findings: before, summary }));
        };
        if (findings)
            candidates.push({ name: folder, open: () => () => ({ findings, summary }), openAtBase });
    }
    return candidates;
}
async function faultsIn(tree, folder) {
    try {
        const spec = await (0,_analysis_input_rules_read_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .readRuledSpec */ .s)(tree, folder);
        if (!spec)
            return undefined;
        const isReplaced = await (0,_analysis_input_rules_read_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .firstFile */ .F)(tree, folder, _analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__/* .CUSTOM_VALIDATOR_FILES */ .Bh);
        return [...(0,_judge_js__WEBPACK_IMPORTED_MODULE_3__/* .misspeltKeys */ .s0)(spec), ...(isReplaced ? [] : (0,_judge_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValues */ .ev)((0,_values_js__WEBPACK_IMPORTED_MODULE_4__/* .effectiveValues */ .yW)({}, spec), spec))];
    }
    catch (error) {
        if (!(error instanceof _analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__/* .BrokenFile */ .Cr))
            throw error;
        const { path, faults } = error;
        return faults.map((fault) => ({ rule: 'input-rules-broken', severity: 'error', path, ...fault }));
    }
}


/***/ })

};
