export const id = 464;
export const ids = [464,9676,6243];
export const modules = {

/***/ 46692:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ix: () => (/* binding */ triggerOf),
/* harmony export */   jb: () => (/* binding */ startsOf),
/* harmony export */   ov: () => (/* binding */ dispatchingLines)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66781);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64642);
/* harmony import */ var _possible_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52792);




const TAG = { ref: [`refs/tags/${_values_js__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV}`], ref_type: ['tag'] };
const BRANCH = { ref: [`refs/heads/${_values_js__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV}`], ref_type: ['branch'] };
const PULL = { ref: [`refs/pull/${_values_js__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV}`], ref_type: ['branch'] };
const DISPATCHES = /gh workflow run|workflow-dispatch|createWorkflowDispatch|[/ ]dispatch/;
const MAX_CHAIN = 3;
const TRIGGERS = {
    release: { kind: 'release', label: 'a release' },
    push: { kind: 'release', label: 'a push' },
    create: { kind: 'release', label: 'a new tag or branch' },
    workflow_run: { kind: 'release', label: 'the end of another workflow' },
    workflow_dispatch: { kind: 'manual', label: 'manual dispatch' },
    schedule: { kind: 'schedule', label: 'a schedule' },
    pull_request: { kind: 'open', label: 'a pull request' },
    pull_request_target: { kind: 'open', label: 'a pull request' },
    merge_group: { kind: 'open', label: 'a merge queue' },
    issue_comment: { kind: 'open', label: 'a comment' },
    issues: { kind: 'open', label: 'an issue' },
};
function triggerOf(event) {
    const known = Object.hasOwn(TRIGGERS, event) ? TRIGGERS[event] : undefined;
    return known ?? { kind: 'unclear', label: `\`${event.replace(/\W/g, '')}\`` };
}
/** `all` holds the repository's workflows, since one may start another. */
function startsOf(file, all, depth = 0) {
    const { workflow } = file;
    const inherited = (sources) => depth >= MAX_CHAIN
        ? []
        : sources
            .slice(0, 5)
            .flatMap((other) => startsOf(other, all, depth + 1).map(({ trigger }) => trigger.kind));
    return workflow.on.flatMap(({ id, types }) => {
        const event = id.string;
        const start = (github, trigger = triggerOf(event)) => ({
            trigger,
            github: { event_name: [event], ...github },
            inputs: new Map(),
        });
        switch (event) {
            case 'workflow_call':
                return [];
            case 'push': {
                const filters = (0,_syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_1__/* .findEvent */ .MY)(workflow, 'push');
                const [tags, branches] = [
                    filters?.tags ?? filters?.tagsIgnore,
                    filters?.branches ?? filters?.branchesIgnore,
                ];
                return [
                    ...(tags || !branches ? [start(TAG, { kind: 'release', label: 'a tag push' })] : []),
                    ...(branches || !tags ? [start(BRANCH)] : []),
                ];
            }
            case 'release':
                return [start(TAG)];
            case 'schedule':
                return [start(BRANCH)];
            case 'pull_request':
            case 'pull_request_target': {
                const merged = { 'event.pull_request.merged': [true], 'event.action': ['closed'] };
                const open = { ...(event === 'pull_request' ? PULL : BRANCH), 'event.pull_request.merged': [false] };
                const isClosed = types.map((type) => type.equals('closed'));
                return [
                    ...(isClosed.includes(true)
                        ? [start(merged, { kind: 'release', label: 'a merged pull request' })]
                        : []),
                    ...(types.length === 0 || isClosed.includes(false) ? [start(open)] : []),
                ];
            }
            case 'workflow_run': {
                const names = (0,_syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_1__/* .findEvent */ .MY)(workflow, 'workflow_run')?.workflows.map(String) ?? [];
                const kinds = inherited(all.filter((other) => names.includes(other.workflow.name?.string ?? other.path)));
                const kind = kinds.includes('release')
                    ? 'release'
                    : kinds.includes('manual')
                        ? 'manual'
                        : (kinds[0] ?? 'unclear');
                return [start(BRANCH, { ...triggerOf(event), kind })];
            }
            case 'workflow_dispatch': {
                const names = [node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file.path), workflow.name?.string ?? file.path];
                const isAutomatic = inherited(all.filter((other) => other !== file && dispatches(other, names))).includes('release');
                const trigger = isAutomatic
                    ? { kind: 'release', label: 'a dispatch by another workflow' }
                    : undefined;
                return [{ ...start({}, trigger), inputs: dispatchInputs(workflow) }];
            }
            default:
                return [start({})];
        }
    });
}
function dispatchingLines(text) {
    const lines = DISPATCHES.test(text) ? text.split('\n') : [];
    return lines.filter((line) => /^[^#]*(workflow run|workflow(_id)?:|dispatch)/.test(line)).slice(0, 20);
}
function dispatches(file, names) {
    return file.dispatches.some((line) => names.some((name) => line.includes(name) && (name.includes(' ') || line.split(/[\s"'/,]+/).includes(name))));
}
function dispatchInputs(workflow) {
    const inputs = (0,_syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_1__/* .findEvent */ .MY)(workflow, 'workflow_dispatch')?.inputs.entries ?? [];
    return new Map(inputs.map(({ key, value }) => [
        key.string.toLowerCase(),
        value.type === 'boolean' ? _possible_js__WEBPACK_IMPORTED_MODULE_2__/* .EITHER */ .iw : (value.options?.map(String) ?? _possible_js__WEBPACK_IMPORTED_MODULE_2__/* .ANYTHING */ .n0),
    ]));
}


/***/ }),

/***/ 52792:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ not),
/* harmony export */   BV: () => (/* binding */ mayHold),
/* harmony export */   EB: () => (/* binding */ anyOf),
/* harmony export */   Uo: () => (/* binding */ and),
/* harmony export */   YO: () => (/* binding */ mayFail),
/* harmony export */   aI: () => (/* binding */ equals),
/* harmony export */   cd: () => (/* binding */ eachPair),
/* harmony export */   gR: () => (/* binding */ contains),
/* harmony export */   iw: () => (/* binding */ EITHER),
/* harmony export */   n0: () => (/* binding */ ANYTHING),
/* harmony export */   or: () => (/* binding */ or),
/* harmony export */   w1: () => (/* binding */ startsWith)
/* harmony export */ });
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64642);

const EITHER = [true, false];
const ANYTHING = [_values_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV];
// An input's "false" is a true string to GitHub, but never what its author meant.
const isFalse = (value) => value === false || value === '' || value === 'false';
const mayBeEmpty = (value) => typeof value === 'string' && /^‹[^›]*›$/.test(value) && !(0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .secretIn */ .u7)(value);
const mayHold = (values) => values.some((value) => !isFalse(value));
const mayFail = (values) => values.some((value) => isFalse(value) || mayBeEmpty(value));
const MAX_POSSIBLE = 16;
function anyOf(values) {
    const distinct = [...new Set(values)];
    return distinct.length > MAX_POSSIBLE ? ANYTHING : distinct;
}
function not(values) {
    return [...(mayFail(values) ? [true] : []), ...(mayHold(values) ? [false] : [])];
}
function and(left, right) {
    return anyOf([...(mayHold(left) ? right : []), ...(mayFail(left) ? [false] : [])]);
}
function or(left, right) {
    return anyOf([...left.filter((value) => !isFalse(value)), ...(mayFail(left) ? right : [])]);
}
function eachPair(left, right, test) {
    const text = (value, other) => value === '' && other === false ? 'false' : String(value).toLowerCase();
    return anyOf(left.flatMap((a) => right.flatMap((b) => test(text(a, b), text(b, a)))));
}
const knownStart = (value) => value.split('‹', 1)[0] ?? '';
function startsWith(text, start) {
    const [a, b] = [knownStart(text), knownStart(start)];
    if ((0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isKnown */ .qE)(start) && a.startsWith(b))
        return [true];
    return (!(0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isKnown */ .qE)(text) && b.startsWith(a)) || (!(0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isKnown */ .qE)(start) && a.startsWith(b)) ? EITHER : [false];
}
function equals(a, b) {
    if ((0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isKnown */ .qE)(a) && (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isKnown */ .qE)(b))
        return [a === b];
    return mayHold(startsWith(a, b)) || mayHold(startsWith(b, a)) ? EITHER : [false];
}
function contains(text, part) {
    if ((0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isKnown */ .qE)(part) && text.replace(/‹[^›]*›/g, '\0').includes(part))
        return [true];
    if (part.startsWith('refs/') && text.startsWith('refs/'))
        return startsWith(text, part);
    return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isKnown */ .qE)(text) && (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isKnown */ .qE)(part) ? [false] : EITHER;
}


/***/ }),

/***/ 92737:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $o: () => (/* binding */ Shelf),
/* harmony export */   Mm: () => (/* binding */ remoteKey),
/* harmony export */   XR: () => (/* binding */ parseRemoteKey),
/* harmony export */   o1: () => (/* binding */ resolvePath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64642);



function remoteKey({ repository, revision, path }) {
    return `${repository}@${revision}:${path}`;
}
function parseRemoteKey(key) {
    const [, repository, revision, path] = /^([\w./-]+)@([^:]+):(.+)$/.exec(key) ?? [];
    return repository && revision && path ? { repository, revision, path } : undefined;
}
/** A path from the top of the repository ('' for the top); undefined if it lies outside or is not known. */
function resolvePath(folder, written) {
    const path = written.replaceAll('\\', '/');
    const fromTop = path.startsWith(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .WORKSPACE */ .un);
    if (!fromTop && /^[/~]/.test(path))
        return undefined;
    const joined = fromTop ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join('.', path.slice(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .WORKSPACE */ .un.length)) : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, path);
    if (!/^[\w.+][\w.+@/ -]{0,300}$/.test(joined) || joined.startsWith('..'))
        return undefined;
    return joined.replace(/\/$/, '').replace(/^\.$/, '');
}
const parsed = new WeakMap();
/** Hands out files, and notes those that were asked for but have not been fetched. */
class Shelf {
    files;
    wantedFiles = new Set();
    wantedFolders = new Set();
    used = new Set();
    constructor(files) {
        this.files = files;
    }
    read(key) {
        const text = this.files.texts.get(key);
        if (text === undefined)
            this.wantedFiles.add(key);
        else if (text !== null)
            this.used.add(key);
        return text;
    }
    /** The first that exists. A later name is not asked for until the earlier ones are known to be absent. */
    first(keys) {
        for (const path of keys) {
            const text = path ? this.read(path) : null;
            if (text === undefined)
                return undefined;
            if (path && text !== null)
                return { path, text };
        }
        return undefined;
    }
    list(folder) {
        const paths = this.files.folders.get(folder);
        if (!paths)
            this.wantedFolders.add(folder);
        return paths;
    }
    /** Parses each text once, however often the files are traced. */
    parse(parser, text) {
        const byParser = parsed.get(this.files) ?? new Map();
        parsed.set(this.files, byParser);
        const byText = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(byParser, parser, () => new Map());
        return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(byText, text, () => parser(text));
    }
}


/***/ }),

/***/ 40899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ex: () => (/* binding */ addGap),
/* harmony export */   Ow: () => (/* binding */ MAX_CALL_DEPTH),
/* harmony export */   Ve: () => (/* binding */ enter),
/* harmony export */   pK: () => (/* binding */ newJobRun),
/* harmony export */   rh: () => (/* binding */ MAX_STEPS),
/* harmony export */   tA: () => (/* binding */ addUnreadFile)
/* harmony export */ });
const MAX_CALL_DEPTH = 12;
const MAX_STEPS = 100_000;
function newJobRun(job) {
    return { ...job, exported: new Map(), repositories: new Map() };
}
function addGap({ trace, job, place }, reason, hasToken = false) {
    trace.gaps.push({ entry: job.entry, place, reason, hasToken });
}
function addUnreadFile(trace, path, cause, line = 1) {
    trace.gaps.push({ entry: path, place: { path, line }, reason: `\`${path}\` could not be read (${cause})` });
}
/** The scope inside a file or task that this one calls; undefined for a loop or past the limit. */
function enter(scope, name) {
    if (scope.stack.includes(name))
        return undefined;
    if (scope.stack.length < MAX_CALL_DEPTH) {
        return { ...scope, env: new Map(scope.env), stack: [...scope.stack, name] };
    }
    addGap(scope, `calls are nested deeper than the limit of ${MAX_CALL_DEPTH}`);
    return undefined;
}


/***/ }),

/***/ 45266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ isWorkflowFile),
  U: () => (/* binding */ traceCi)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/syntax/workflow/index.ts + 10 modules
var syntax_workflow = __webpack_require__(66781);
// EXTERNAL MODULE: ./src/analysis/pipelines/files.ts
var pipelines_files = __webpack_require__(92737);
// EXTERNAL MODULE: ./src/analysis/pipelines/model.ts
var model = __webpack_require__(40899);
// EXTERNAL MODULE: ./src/analysis/pipelines/uploads.ts + 1 modules
var uploads = __webpack_require__(52940);
// EXTERNAL MODULE: ./src/analysis/pipelines/values.ts
var pipelines_values = __webpack_require__(64642);
;// CONCATENATED MODULE: ./src/analysis/pipelines/commands/arguments.ts
/** The value of the last of these options, written `-r x`, `-rx`, `--name x` or `--name=x`. */
function optionValue(args, names) {
    let found;
    args.forEach((arg, index) => {
        for (const name of names) {
            if (arg === name)
                found = args[index + 1] ?? '';
            else if (arg.startsWith(`${name}=`))
                found = arg.slice(name.length + 1);
            else if (name.length === 2 && arg.startsWith(name))
                found = arg.slice(2);
        }
    });
    return found;
}
// Options of launchers and package managers that take the next word as their value.
const TAKES_VALUE = /^(-[CFpfw]|--(with(-\w+)?|from|python|spec|package|project|directory|dir|cwd|prefix|filter|workspace|(only-)?group|extra|env(-file)?|environment|name|registry|loglevel|userconfig|include|exclude|concurrency|scope|file|justfile|jobs))$/;
/** From the first word that is neither an option nor the value of one. */
function afterOptions(args) {
    let index = 0;
    while (args[index]?.startsWith('-'))
        index += TAKES_VALUE.test(args[index] ?? '') ? 2 : 1;
    return args.slice(index);
}
const MAX_NAME_LENGTH = 200;
/** `twine` for `.venv/bin/twine.exe` and `twine==6`; `changeset` for `@changesets/cli@2`. */
function programName(word) {
    const name = word.slice(-MAX_NAME_LENGTH).replace(/(?<=.)(@[^/]*|[=<>~]=.*|\.(exe|cmd))$/, '');
    if (name === '@changesets/cli')
        return 'changeset';
    const base = name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    return /^(python[\d.]*|pypy3?|py|‹variable:\w*python\w*›)$/i.test(base)
        ? 'python'
        : base.replace(/^‹[^›]*›(?=.)/, '');
}
const LAUNCHERS = new Set('sudo env time exec command nohup xargs npx pnpx bunx uvx corepack cross-env dotenv retry xvfb-run call'.split(' '));
const LAUNCHING_VERBS = {
    uv: ['run', 'tool'],
    poetry: ['run'],
    pdm: ['run'],
    hatch: ['run'],
    rye: ['run'],
    pixi: ['run'],
    pipenv: ['run'],
    pipx: ['run'],
    conda: ['run'],
    npm: ['exec', 'x'],
    pnpm: ['exec', 'dlx'],
    yarn: ['exec', 'dlx'],
    bun: ['x'],
    lerna: ['exec'],
    mise: ['exec', 'x'],
};
/** The command that a launcher such as `npx`, `uv run` or `python -m` starts; undefined if this is none. */
function launched([first = '', ...args]) {
    const program = programName(first);
    if (LAUNCHERS.has(program))
        return afterOptions(args);
    if (program === 'timeout')
        return afterOptions(args).slice(1);
    if (program === 'find' && args.includes('-exec'))
        return args.slice(args.indexOf('-exec') + 1);
    if (program === 'python' || first.startsWith('‹')) {
        const module = args.findIndex((arg) => !arg.startsWith('-')) - 1;
        return /^-\w?m$/.test(args[module] ?? '') ? args.slice(module + 1) : undefined;
    }
    const [verb = '', ...rest] = afterOptions(args);
    if (program === 'yarn' && verb === 'workspace')
        return [program, ...rest.slice(1)];
    if (program === 'yarn' && verb === 'workspaces')
        return [program, ...afterOptions(rest.slice(1))];
    if (!Object.hasOwn(LAUNCHING_VERBS, program) || !LAUNCHING_VERBS[program]?.includes(verb))
        return undefined;
    if (verb === 'tool')
        return rest[0] === 'run' ? afterOptions(rest.slice(1)) : undefined;
    return afterOptions(rest);
}

;// CONCATENATED MODULE: ./src/analysis/pipelines/commands/tools.ts

const PASSWORD = ['-p', '--password'];
const NPM = { ecosystem: 'npm', index: ['--registry'], oidc: true };
const TOOLS = [
    {
        ecosystem: 'pypi',
        command: /^twine upload/,
        credential: PASSWORD,
        index: ['-r', '--repository', '--repository-url'],
        indexVariables: ['TWINE_REPOSITORY_URL', 'TWINE_REPOSITORY'],
        oidc: true,
    },
    {
        ecosystem: 'pypi',
        command: /^uv publish/,
        credential: [...PASSWORD, '-t', '--token'],
        index: ['--index', '--publish-url'],
        indexVariables: ['UV_PUBLISH_URL', 'UV_PUBLISH_INDEX'],
        oidc: true,
    },
    {
        ecosystem: 'pypi',
        command: /^poetry publish/,
        credential: PASSWORD,
        index: ['-r', '--repository'],
        oidc: false,
    },
    {
        ecosystem: 'pypi',
        command: /^pdm publish/,
        credential: ['-P', '--password'],
        index: ['-r', '--repository'],
        indexVariables: ['PDM_PUBLISH_REPO'],
        oidc: true,
    },
    {
        ecosystem: 'pypi',
        command: /^hatch publish/,
        credential: ['-a', '--auth'],
        index: ['-r', '--repo'],
        indexVariables: ['HATCH_INDEX_REPO'],
        oidc: false,
    },
    {
        ecosystem: 'pypi',
        command: /^flit publish/,
        index: ['--repository'],
        indexVariables: ['FLIT_INDEX_URL'],
        oidc: false,
    },
    {
        ecosystem: 'pypi',
        command: /^maturin (publish|upload)/,
        credential: PASSWORD,
        index: ['-r', '--repository', '--repository-url'],
        indexVariables: ['MATURIN_REPOSITORY_URL', 'MATURIN_REPOSITORY'],
        oidc: true,
    },
    {
        ecosystem: 'pypi',
        command: /^rye publish/,
        credential: ['--token'],
        index: ['-r', '--repository', '--repository-url'],
        oidc: false,
    },
    {
        ecosystem: 'pypi',
        command: /^(python )?(\S*\/)?setup\.py( \S+)* upload/,
        index: ['-r', '--repository'],
        oidc: false,
    },
    { ecosystem: 'pypi', command: /^(publib|jsii-release)-pypi/, oidc: true },
    // Up to version 7, python-semantic-release uploads by itself.
    { ecosystem: 'pypi', command: /^(python-)?semantic[-_]release publish/, oidc: false, decides: true },
    { ...NPM, command: /^(npm|pnpm|yarn npm|pnpm recursive)( stage)? publish/ },
    { ...NPM, command: /^(yarn|bun) publish/, oidc: false },
    {
        ...NPM,
        command: /^((lerna|changeset|rush|beachball|melos) publish|clean-publish|npm-publish|publib-npm|jsii-release-npm)/,
    },
    { ...NPM, command: /^nx release(?! (version|changelog|plan))/, rehearsal: /^(--skip-publish|-d)$/ },
    { ...NPM, command: /^(multi-)?semantic-release(?! (publish|version))/, rehearsal: /^-d$/, decides: true },
    { ...NPM, command: /^(release-it|np)/, rehearsal: /^(--no-(npm|publish).*|-d)$/, decides: true },
    {
        ...NPM,
        command: /^(auto (shipit|latest|canary|next)|release(-plan)? publish|aegir release)/,
        decides: true,
    },
    { ...NPM, command: /^changelogen( \S+)* --publish/ },
].map((tool) => ({ ...tool, command: new RegExp(`(${tool.command.source})(?= |$)`) }));
/** The tool that a command calls to upload, and how the command names it. */
function findTool(words) {
    const [first = '', ...args] = words;
    const program = programName(first);
    for (const rest of [afterOptions(args), args]) {
        const line = [program, ...rest.slice(0, 12)].join(' ');
        for (const tool of TOOLS) {
            const name = tool.command.exec(line)?.[0];
            // Only the two ends are shown, since an option between them may hold a credential.
            if (name)
                return { tool, name: name.replace(/(setup\.py|changelogen) .* /, '$1 … ') };
        }
    }
    return undefined;
}
function isRehearsed(tool, args) {
    return args.some((arg) => /^(--dry-?run(=true)?|--help|-h|--noop)$/i.test(arg) || tool.rehearsal?.test(arg));
}

;// CONCATENATED MODULE: ./src/analysis/pipelines/commands/programs.ts


const TALK = /^\s*(#|\/\/|\/?\*)|\b(print|echo|log|info|warn(ing)?|error|debug|Error|help|description|step)\s*[(=]/;
const CALL = /\b(twine|uv|poetry|pdm|hatch|flit|maturin|p?npm|yarn|lerna|changeset)\b/g;
/** A call's arguments may be spread over this many lines. */
const CALL_LINES = 8;
const MAX_CALL_LENGTH = 400;
/** The upload commands that a Python or JavaScript program holds as a string or a list of strings. */
function commandsInProgram(text) {
    const lines = text.split('\n');
    return lines.flatMap((content, line) => {
        if (TALK.test(content))
            return [];
        for (const { index } of [...content.matchAll(CALL)].slice(0, 5)) {
            if (!/(["'`]|-m |npx |run )$/.test(content.slice(Math.max(0, index - 4), index)))
                continue;
            const call = [content.slice(index), ...lines.slice(line + 1, line + CALL_LINES)]
                .map((part) => part.slice(0, MAX_CALL_LENGTH))
                .join(' ');
            const words = wordsOf(call);
            if (findTool(words))
                return [{ words, line }];
        }
        return [];
    });
}
// Only what names the command and the index is kept: any other word may be a variable, not a value.
function wordsOf(call) {
    const words = (call.split(')')[0] ?? '').split(/[\s"'`,[\]]+/).filter(Boolean);
    return words
        .filter((word) => !/^--dry/i.test(word))
        .map((word, index, all) => {
        const isValue = all[index - 1]?.startsWith('-') && !/^(-|publish$|upload$|https?:|(test)?pypi$)/.test(word);
        return isValue ? pipelines_values/* UNKNOWN */.HV : word.replace(/=(?!https?:).*/, `=${pipelines_values/* UNKNOWN */.HV}`);
    });
}

;// CONCATENATED MODULE: ./src/analysis/pipelines/commands/settings.ts



const MINTS = /oidc\/(mint-token|token\/exchange)/;
const SETTINGS_FILE = { pypi: /pypirc|auth\.toml|netrc/i, npm: /npmrc|yarnrc|bunfig|NPM_CONFIG_USERCONFIG/i };
const CREDENTIAL_SETTING = {
    pypi: /password[ \t]*[=: ][ \t]*["']?([^\s"'\\]+)/i,
    npm: /(?:_auth(?:Token)?|_password|npmAuth(?:Token|Ident))["']?[ \t]*[=: ][ \t]*["']?([^\s"'\\]+)/i,
};
const REGISTRY_SETTING = /(?:registry|npmPublishRegistry|npmRegistryServer)[ \t]*[=: ][ \t]*["']?(http[^\s"'\\]+)/i;
/** Notes what a command leaves behind for a later upload: credentials, registries and variables. */
function noteSettings(scope, words, outputs, input) {
    const { job, trace } = scope;
    const line = `${words.join(' ')}\n${input}`;
    if (MINTS.test(line))
        job.mints = true;
    if (outputs.some((output) => output.includes('GITHUB_ENV'))) {
        for (const [, name = '', value = ''] of line.matchAll(/(?:^|\s)(\w+)=(.*)/g))
            job.exported.set(name, value);
        return;
    }
    const program = programName(words[0] ?? '');
    const args = words.slice(1).filter((word) => !word.startsWith('-'));
    if (trace.ecosystem === 'pypi' && /^(poetry|pdm)$/.test(program) && args[0] === 'config') {
        notePythonSetting(scope, args.slice(1));
        return;
    }
    const isNpm = trace.ecosystem === 'npm';
    const setsNpm = isNpm && /^(p?npm|yarn)$/.test(program) && args.slice(0, 2).includes('set');
    const isWriter = /^(tee|cp|mv|sed|envsubst|Add-Content|Set-Content|Out-File)$/i.test(program);
    const targets = isWriter ? [...outputs, ...args] : outputs;
    if (isNpm && /^(npm-cli-(login|adduser)|npm-auth-to-token)$/.test(program))
        job.stored = pipelines_values/* UNKNOWN */.HV;
    if (!setsNpm && !targets.some((target) => SETTINGS_FILE[trace.ecosystem].test(target)))
        return;
    // A line that deletes the token from a file does not store one.
    if (program === 'sed' && !(0,pipelines_values/* secretIn */.u7)(line))
        return;
    const registry = isNpm ? REGISTRY_SETTING.exec(line)?.[1] : undefined;
    if (registry)
        job.registry = registry;
    const value = CREDENTIAL_SETTING[trace.ecosystem].exec(line)?.[1] ?? ((0,pipelines_values/* secretIn */.u7)(line) && line);
    if (value && isForIndex(scope, line, value))
        job.stored = value;
}
// A token for another host serves to install private packages, or to publish there.
function isForIndex({ trace }, line, value) {
    const host = /\/\/([\w.-]{1,100})[^\s=]{0,100}:_(?:auth|password)/.exec(line)?.[1];
    if (host)
        return /npmjs\.|yarnpkg\.|^wombat-/.test(host);
    return !(0,pipelines_values/* isKnown */.qE)(value) || trace.ecosystem === 'pypi' || !(0,uploads/* namesIndexCredential */.QT)(value, trace.ecosystem);
}
function notePythonSetting({ job }, [key = '', ...values]) {
    const value = values.at(-1);
    const repository = /^repo(?:s|sitory|sitories)?\.([\w-]+)(?:\.url)?$/.exec(key)?.[1];
    if (!value)
        return;
    if (repository)
        job.repositories.set(repository.toLowerCase(), value);
    else if (/^(pypi-token|http-basic)\.|\.password$/.test(key) && !(job.stored && (0,pipelines_values/* isRehearsal */.SK)(key)))
        job.stored = value;
}

// EXTERNAL MODULE: ./src/syntax/positions.ts
var positions = __webpack_require__(36575);
// EXTERNAL MODULE: ./src/syntax/shell.ts
var shell = __webpack_require__(59657);
;// CONCATENATED MODULE: ./src/analysis/pipelines/commands/shell-flow.ts



const MAX_NESTING = 20;
const BRANCHES = new Set(['if', 'elif', 'case', 'while', 'until', 'for', 'function']);
const LEADS = new Set(['if', 'elif', 'then', 'else', 'while', 'until', 'do', '!', '{', '}']);
const TEST = /^(\[\[?|test)$/;
/** Every simple command of a script, in the order in which they run, with what may keep each from running. */
function parseShell(script) {
    const commands = [];
    const position = (0,positions/* locator */.fl)(script);
    let branches = 0;
    function follow(part, offset, depth, isConditional) {
        let [conditional, previous] = [isConditional];
        const textOf = (pieces) => pieces
            .map((piece) => {
            if (!('script' in piece))
                return 'text' in piece ? piece.text : piece.written;
            if (depth < MAX_NESTING)
                follow(piece.script, offset + piece.at, depth + 1, conditional);
            return pipelines_values/* UNKNOWN */.HV;
        })
            .join('');
        for (const { operators, ...parsed } of (0,shell/* parseScript */.t)(part)) {
            const followsTest = TEST.test(previous?.words[0]?.text ?? '');
            conditional ||= followsTest || operators.includes('||') || operators.includes('(');
            const words = [];
            for (const [index, pieces] of parsed.words.entries()) {
                const word = { text: textOf(pieces), quoted: parsed.quoted[index] === true };
                const keyword = words.length === 0 && !word.quoted ? word.text : '';
                conditional ||= BRANCHES.has(keyword);
                if (/^(if|case)$/.test(keyword))
                    branches++;
                if (/^(fi|esac)$/.test(keyword) && branches > 0)
                    branches--;
                if (!LEADS.has(keyword))
                    words.push(word);
            }
            const [operator] = operators.slice(-1);
            previous = {
                words,
                line: position(offset + parsed.start).line - 1,
                outputs: parsed.outputs.map(textOf),
                input: parsed.document ?? textOf(parsed.hereString ?? []),
                pipedFrom: parsed.isPiped ? previous : undefined,
                conditional,
                inBranch: branches > 0 || operator === '||' || (operator === '&&' && followsTest),
            };
            if (words.length > 0)
                commands.push(previous);
        }
    }
    follow(script, 0, 0, false);
    return commands;
}

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/syntax/json.ts
var json = __webpack_require__(29249);
// EXTERNAL MODULE: ./src/syntax/toml.ts
var toml = __webpack_require__(46243);
// EXTERNAL MODULE: ./src/syntax/yaml.ts + 1 modules
var yaml = __webpack_require__(24270);
;// CONCATENATED MODULE: ./src/analysis/pipelines/commands/task-files.ts
const MAX_RECIPES = 50;
/** The lines after `start` that belong to it by their indentation. */
function indentedAfter(lines, start, belongs = /^(\s|$)/) {
    let end = start + 1;
    while (end < lines.length && belongs.test(lines[end] ?? ''))
        end++;
    return lines.slice(start + 1, end);
}
/** A target of a Makefile or a justfile, after the targets that it needs. `given` outranks the file's variables. */
function recipe(text, target, given) {
    const asShell = (line) => line
        .replace(/\$\(MAKE\)/g, 'make')
        .replace(/\$\$|\$\((\w+)\)|\{\{ *(\w+) *\}\}/g, (_, a, b) => (a ?? b) ? `\${${a ?? b}}` : '$');
    const lines = text.split('\n');
    const env = new Map();
    const rules = new Map();
    lines.forEach((line, index) => {
        const [, name, value = ''] = /^(?:export +)?(\w+)[ \t]*[:?]?=(.*)$/.exec(line) ?? [];
        const [, heads = '', needs = ''] = /^@?([\w.][^:#]*)::?(?!=)([^#]*)/.exec(line) ?? [];
        if (name)
            env.set(name, given.get(name) ?? asShell(value.trim().replace(/^"(.*)"$/, '$1')));
        else
            for (const head of heads.split(/\s+/))
                rules.set(head, { index, needs: needs.split(/\s+/).filter(Boolean) });
    });
    const seen = new Set();
    const visit = (name) => {
        const rule = rules.get(name);
        if (!rule || seen.has(name) || seen.size >= MAX_RECIPES)
            return [];
        seen.add(name);
        const body = indentedAfter(lines, rule.index, /^(\s|$|#|ifn?(eq|def)\b|else\b|endif\b)/);
        const script = body.map((line) => asShell(line.replace(/^\s+[@+-]*(?!-)(?<!\s-)/, ' '))).join('\n');
        return [...rule.needs.flatMap(visit), { name, line: rule.index + 2, script, env }];
    };
    return visit(target);
}
/** The `commands` of an environment in tox.ini. */
function iniCommands(text, name) {
    const lines = text.split('\n');
    const section = lines.findIndex((line) => /^\[testenv:(.*)\]/
        .exec(line)?.[1]
        ?.split(/[{},\s]+/)
        .includes(name));
    const settings = section < 0 ? [] : indentedAfter(lines, section, /^(?!\[)/);
    const start = settings.findIndex((line) => /^commands\s*=/.test(line));
    if (start < 0)
        return undefined;
    const script = [(settings[start] ?? '').replace(/^commands\s*=/, ''), ...indentedAfter(settings, start)]
        .join('\n')
        .replace(/\{env_?python\}/g, 'python')
        .replace(/\{env:(\w+)(?::([^{}]*))?\}/g, (_, key, fallback) => fallback ? `\${${key}:-${fallback}}` : `\${${key}}`)
        .replace(/\{posargs:?([^{}]*)\}/g, '$1');
    return { name, line: section + start + 2, script };
}
/** A session of nox or a task of invoke. */
function pythonFunction(text, name) {
    const lines = text.split('\n');
    const start = lines.findIndex((line) => line.startsWith(`def ${name.replaceAll('-', '_')}(`));
    if (start < 0)
        return undefined;
    return {
        name,
        line: start + 2,
        script: indentedAfter(lines, start, /^(\s|$|\))/).join('\n'),
        isProgram: true,
    };
}

;// CONCATENATED MODULE: ./src/analysis/pipelines/commands/tasks.ts








const BUILT_IN = /^(install|i|ci|add|remove|config|set|cache|audit|pack|version|view|info|exec|dlx|x|workspaces?|npm|init|link|why|store|test|deploy)$/;
const FOLDER_OPTIONS = ['-C', '--directory', '--dir', '--cwd', '--prefix'];
/** The tasks that a command asks a task runner for; undefined if it calls none. */
function tasksOf([first = '', ...args]) {
    const program = programName(first);
    const [verb = '', ...afterVerb] = afterOptions(args);
    const call = (names, finder, mayBeProgram = false) => ({
        label: [program, ...names.filter(pipelines_values/* isKnown */.qE)].join(' '),
        program: mayBeProgram,
        find(scope) {
            const folder = (0,pipelines_files/* resolvePath */.o1)(scope.folder, optionValue(args, FOLDER_OPTIONS) ?? '.') ?? scope.folder;
            return names.flatMap((name) => finder(scope, folder, name));
        },
    });
    const targets = [verb, ...afterVerb].filter((word) => /^\w[\w:./-]*$/.test(word));
    switch (program) {
        case 'npm':
        case 'pnpm':
        case 'yarn':
        case 'bun': {
            const isRun = /^run(-script)?$/.test(verb);
            if (!isRun && (program === 'npm' || verb === '' || BUILT_IN.test(verb)))
                return undefined;
            const rest = isRun ? afterOptions(afterVerb) : [verb, ...afterVerb];
            const found = call(rest.slice(0, 1), packageScript(rest.slice(1)), program !== 'npm');
            return { ...found, label: found.label.replace(/^npm/, 'npm run') };
        }
        case 'run-s':
        case 'run-p':
        case 'npm-run-all':
            return call(targets, packageScript([]));
        case 'turbo':
        case 'lerna':
        case 'nx':
        case 'gulp':
        case 'grunt':
        case 'rake':
        case 'mise':
            return call(targets.slice(0, 3), () => []);
        case 'make':
            return call(targets, recipeIn(optionValue(args, ['-f']) ?? 'Makefile', 'makefile', args));
        case 'just':
            return call(targets.slice(0, 1), recipeIn('justfile', 'Justfile', []));
        case 'task':
            return call(targets.slice(0, 1), taskfileTask);
        case 'tox':
            return args.includes('--notest')
                ? undefined
                : call(optionValue(args, ['-e'])?.split(',') ?? [], toxEnvironment);
        case 'nox':
            return call([optionValue(args, ['-s', '-e', '--session', '--sessions']) ?? ''], functionIn('noxfile.py'));
        case 'invoke':
        case 'inv':
            return call(targets, functionIn('tasks.py'));
        case 'poe':
            return call(targets.slice(0, 1), projectScript(['poe', 'tasks']));
        case 'pdm':
        case 'rye':
        case 'pixi':
        case 'hatch': {
            if (verb !== 'run')
                return undefined;
            const rest = afterOptions(afterVerb);
            const [name = '', environment = 'default'] = (rest[0] ?? '').split(':').reverse();
            const table = program === 'hatch' ? ['envs', environment, 'scripts'] : [program === 'pixi' ? 'tasks' : 'scripts'];
            return call([name], projectScript([program, ...table]), true);
        }
        default:
            return undefined;
    }
}
function lenient(read) {
    return (text) => {
        try {
            return read(text);
        }
        catch {
            return undefined;
        }
    };
}
const READERS = { json: lenient(json/* readJson */.Vh), toml: lenient(toml.readToml), yml: lenient(yaml.readYaml) };
function fileIn({ trace }, folder, ...names) {
    return trace.shelf.first([folder, ''].flatMap((from) => names.map((name) => (0,pipelines_files/* resolvePath */.o1)(from, name))));
}
/** The task at `keys` of a data file: a command, a list of them, or a table that holds either. */
function dataTask(scope, folder, fileName, keys) {
    const file = fileIn(scope, folder, fileName);
    const reader = READERS[fileName.split('.').at(-1)];
    const data = file && scope.trace.shelf.parse(reader, file.text);
    const value = keys.reduce((node, key) => ((0,collections/* isRecord */.u4)(node) ? node[key] : undefined), data?.value);
    const script = linesOf(value).join('\n');
    return file && data && script
        ? [{ name: keys.join('.'), path: file.path, line: data.locate(keys).line, script }]
        : [];
}
function linesOf(value) {
    if (typeof value === 'string')
        return [value];
    if (Array.isArray(value))
        return value.flatMap(linesOf);
    if (!(0,collections/* isRecord */.u4)(value))
        return [];
    if (typeof value.task === 'string')
        return [`task ${value.task}`];
    return linesOf(value.cmd ?? value.cmds ?? value.shell ?? value.composite ?? value.sequence ?? value.chain);
}
const packageScript = (args) => (scope, folder, name) => {
    const named = (key) => dataTask(scope, folder, 'package.json', ['scripts', key]);
    const [task] = named(name);
    if (!task)
        return [];
    const script = [task.script, ...args.filter((arg) => arg !== '--' && !/\s/.test(arg))].join(' ');
    return [...named(`pre${name}`), { ...task, script }, ...named(`post${name}`)];
};
const projectScript = (table) => (scope, folder, name) => dataTask(scope, folder, 'pyproject.toml', ['tool', ...table, name]);
const taskfileTask = (scope, folder, name) => dataTask(scope, folder, 'Taskfile.yml', ['tasks', name]);
const recipeIn = (fileName, otherName, args) => (scope, folder, name) => {
    const file = fileIn(scope, folder, fileName, otherName);
    const overrides = args.flatMap((arg) => /^\w+=/.test(arg) ? [arg.split(/=(.*)/s, 2)] : []);
    const given = new Map([...scope.env, ...overrides]);
    return file ? recipe(file.text, name, given).map((task) => ({ ...task, path: file.path })) : [];
};
const toxEnvironment = (scope, folder, name) => {
    const file = fileIn(scope, folder, 'tox.ini');
    const task = file && iniCommands(file.text, name);
    return file && task ? [{ ...task, path: file.path }] : [];
};
const functionIn = (fileName) => (scope, folder, name) => {
    const file = fileIn(scope, folder, fileName);
    const task = file && pythonFunction(file.text, name);
    return file && task ? [{ ...task, path: file.path }] : [];
};

;// CONCATENATED MODULE: ./src/analysis/pipelines/commands/run.ts











const ASSIGNMENT = /^(?:\$env:)?([A-Za-z_]\w*)(\+?)=(.*)$/s;
const DECLARES = /^(export|local|declare|readonly)$/;
const SHELLS = /^(bash|sh|zsh|dash|source|\.|pwsh|powershell|eval)$/;
const INTERPRETERS = /^(python|node|tsx|ts-node|zx|jiti|esno|tsm|vite-node|bun|deno)$/;
const PROGRAM_FILE = /\.(py|[cm]?[jt]s)$/;
const MAX_LAUNCHERS = 8;
/** Follows a shell script. `locate` gives the scope for a line of it, counted from 0. */
function runScript(scope, script, locate) {
    let { folder } = scope;
    for (const command of scope.trace.shelf.parse(parseShell, script)) {
        if (scope.trace.budget-- <= 0)
            return;
        const unconditional = scope.unconditional && !command.conditional;
        const here = { ...scope, ...locate?.(command.line), folder, unconditional };
        const words = run_wordsOf(command, scope);
        if (/^(cd|pushd)$/.test(words[0] ?? ''))
            folder = (0,pipelines_files/* resolvePath */.o1)(folder, words[1] ?? '') ?? folder;
        else if (words[0] === 'popd')
            folder = scope.folder;
        else if (words[0] === 'unset')
            words.slice(1).forEach((name) => command.inBranch || scope.env.set(name, ''));
        else
            runCommand(here, command, words);
    }
}
function run_wordsOf({ words }, { env }) {
    return words.flatMap(({ text, quoted }) => {
        const value = (0,pipelines_values/* expand */.fT)(text.replace(/\[[@*]\]\}$/, '}'), env);
        const isOneWord = (quoted && !/\[@\]\}$|^\$@$/.test(text)) || ASSIGNMENT.test(text);
        return isOneWord ? [value] : value.split(/\s+/).filter(Boolean);
    });
}
function runCommand(scope, command, words) {
    const rest = DECLARES.test(words[0] ?? '') ? afterOptions(words.slice(1)) : words;
    if (rest.every((word) => ASSIGNMENT.test(word))) {
        for (const word of rest)
            run_assign(scope.env, word, command.inBranch);
        return;
    }
    const piped = command.pipedFrom
        ? `${run_wordsOf(command.pipedFrom, scope).join(' ')}\n${command.pipedFrom.input}`
        : '';
    const outputs = command.outputs.map((output) => (0,pipelines_values/* expand */.fT)(output, scope.env));
    const { job } = scope;
    const { stored } = job;
    runWords(scope, rest, outputs, (0,pipelines_values/* expand */.fT)(command.input + piped, scope.env));
    // "If there is a token, store it, else use OIDC" stores nothing where no step sets the variable.
    const name = (0,pipelines_values/* variableIn */.SD)(job.stored ?? '');
    const isUnset = name &&
        !scope.env.has(name) &&
        command.words.some(({ text }) => text.includes('$') && text.includes(name));
    if (isUnset && command.inBranch && job.oidc && !job.hasHiddenVariables)
        job.stored = stored;
}
function run_assign(env, word, inBranch) {
    const [, name = '', appends, written = ''] = ASSIGNMENT.exec(word) ?? [];
    const before = env.get(name);
    const value = appends ? `${before ?? ''} ${written}` : written;
    const isOptional = inBranch && (before !== undefined || !(0,pipelines_values/* secretIn */.u7)(value));
    env.set(name, isOptional ? (0,pipelines_values/* inRelease */.$q)([value, before ?? '']) : value);
}
/** Follows one command, through whatever launches it. */
function runWords(outer, command, outputs = [], input = '') {
    let scope = outer;
    let words = command;
    for (let launchers = 0; words && launchers < MAX_LAUNCHERS; launchers++) {
        const start = words.findIndex((word) => !ASSIGNMENT.test(word));
        if (start < 0)
            return;
        if (start > 0)
            scope = { ...scope, env: new Map(scope.env) };
        for (const word of words.slice(0, start))
            run_assign(scope.env, word, false);
        words = words.slice(start);
        noteSettings(scope, words, outputs, input);
        if (runUpload(scope, words) || runTasks(scope, words))
            return;
        const inner = launched(words) ?? packageBinary(words);
        if (!inner)
            runFile(scope, words);
        words = inner;
    }
}
/** `yarn lerna publish` runs `lerna publish`, when no script has that name. */
function packageBinary([first = '', ...args]) {
    if (!/^(yarn|pnpm|bun)$/.test(programName(first)))
        return undefined;
    const rest = afterOptions(args);
    return rest[0] === 'run' ? afterOptions(rest.slice(1)) : rest;
}
function runUpload(scope, words) {
    const found = findTool(words);
    if (!found)
        return false;
    const { tool, name } = found;
    if (tool.ecosystem !== scope.trace.ecosystem || isRehearsed(tool, words))
        return true;
    const variables = tool.indexVariables ?? [
        'NPM_CONFIG_REGISTRY',
        'npm_config_registry',
        'YARN_NPM_PUBLISH_REGISTRY',
    ];
    const fromVariable = variables.map((key) => scope.env.get(key)).find(Boolean);
    const inline = words.map((word) => /:_authToken=(.+)/.exec(word)?.[1]).find(Boolean);
    (0,uploads/* addUpload */.fh)(scope, {
        tool: name,
        credential: optionValue(words, tool.credential ?? []) ?? inline,
        index: optionValue(words, tool.index ?? []) ??
            (tool.indexVariables || tool.ecosystem === 'npm' ? fromVariable : ''),
        oidc: tool.oidc,
        decides: tool.decides,
    });
    return true;
}
const isWorthReading = (scope, name) => (0,uploads/* soundsLikeRelease */.id)(`${name} ${scope.title}`) || (0,uploads/* mayUpload */.hV)(scope);
function runTasks(scope, words) {
    const call = tasksOf(words);
    if (!call)
        return false;
    if (!isWorthReading(scope, call.label))
        return !call.program;
    const tasks = call.find(scope);
    if (tasks.length > 0)
        tasks.forEach((task) => runTask(scope, task));
    else if (call.program)
        return false;
    else
        (0,uploads/* addOpaque */.RR)(scope, call.label);
    return true;
}
function runTask(scope, task) {
    const inner = (0,model/* enter */.Ve)(scope, `${task.path}#${task.name}`);
    if (!inner)
        return;
    for (const [name, value] of task.env ?? [])
        inner.env.set(name, (0,pipelines_values/* expand */.fT)(value, inner.env));
    const folder = (0,pipelines_files/* resolvePath */.o1)('', external_node_path_.posix.dirname(task.path)) ?? '';
    const locate = (line) => ({ inside: `${task.path}:${task.line + line}` });
    if (task.isProgram)
        runProgram({ ...inner, folder }, task.script, locate, task.name);
    else
        runScript({ ...inner, folder }, task.script, locate);
}
function runFile(scope, [first = '', ...args]) {
    const program = programName(first);
    const isShell = SHELLS.test(program);
    const inline = program === 'eval' ? args.join(' ') : args[args.findIndex((arg) => /^-\w*c$/.test(arg)) + 1 || -1];
    if (isShell && inline) {
        const inner = (0,model/* enter */.Ve)(scope, inline);
        if (inner)
            runScript(inner, inline);
        return;
    }
    const isInterpreted = isShell || INTERPRETERS.test(program);
    const operands = isInterpreted ? args : [first, ...args];
    const start = operands.findIndex((word) => /\.(sh|ps1|py|[cm]?[jt]s)$|\//.test(word) && !word.startsWith('-'));
    const written = operands[isInterpreted ? start : start === 0 ? 0 : -1];
    if (written === undefined || /node_modules|venv|\/activate$|^\/|setup\.py$/.test(written)) {
        if (!isInterpreted && (0,pipelines_values/* isKnown */.qE)(program) && /publish|release|deploy/.test(program))
            (0,uploads/* addOpaque */.RR)(scope, program);
        return;
    }
    const name = (0,pipelines_values/* isKnown */.qE)(written) ? written : (written.split(/[›/]/).at(-1) ?? '');
    const rest = operands.slice(start + 1);
    const label = [name, ...rest.filter((word) => /^[a-z:_-]+$/.test(word) && (0,uploads/* soundsLikeRelease */.id)(word))].join(' ');
    // Where every job has the secrets, any script that a release job runs may be the one that uploads.
    const { hasHiddenVariables, trigger } = scope.job;
    const isJobScript = hasHiddenVariables && trigger.kind === 'release' && !scope.inside && !PROGRAM_FILE.test(name);
    if (!isJobScript && !isWorthReading(scope, label))
        return;
    // An unknown folder before the name is nearly always that of the calling script.
    const sibling = scope.inside && !(0,pipelines_values/* isKnown */.qE)(written) ? (0,pipelines_files/* resolvePath */.o1)(external_node_path_.posix.dirname(scope.inside), name) : undefined;
    const file = scope.trace.shelf.first([
        (0,pipelines_files/* resolvePath */.o1)(scope.folder, written),
        (0,pipelines_files/* resolvePath */.o1)('', written),
        sibling,
    ]);
    // A program that is not in the repository, such as a tool under test, is judged by its name alone.
    if (!file)
        return (0,uploads/* addOpaque */.RR)(scope, isInterpreted || (0,uploads/* mayUpload */.hV)(scope) ? label : name);
    const inner = (0,model/* enter */.Ve)(scope, file.path);
    if (!inner)
        return;
    const locate = (line) => ({ inside: `${file.path}:${line + 1}` });
    if (PROGRAM_FILE.test(file.path) || /^#!.*(python|node)/.test(file.text)) {
        return runProgram(inner, file.text, locate, label);
    }
    if (/^(source|\.)$/.test(program))
        inner.env = scope.env;
    [`${pipelines_values/* WORKSPACE */.un}/${file.path}`, ...rest].forEach((value, index) => inner.env.set(String(index), value));
    inner.env.set('@', rest.join(' '));
    runScript(inner, file.text, locate);
}
/** A Python or JavaScript program is only searched for the upload commands that it spells out. */
function runProgram(scope, text, locate, name) {
    const commands = scope.trace.shelf.parse(commandsInProgram, text);
    for (const { words, line } of commands)
        runUpload({ ...scope, ...locate(line), unconditional: false }, words);
    if (commands.length === 0 && ((0,uploads/* mayUpload */.hV)(scope) || /twine|npm/.test(text)))
        (0,uploads/* addOpaque */.RR)(scope, name);
}

;// CONCATENATED MODULE: ./src/analysis/pipelines/ci/github-actions.ts




const pick = (inputs, ...names) => names.map((name) => inputs.get(name)).find(Boolean);
const isDryRun = (inputs) => pick(inputs, 'dry-run', 'dryrun') === 'true';
const pypaPublish = (scope, inputs, tool) => {
    if (scope.trace.ecosystem !== 'pypi')
        return;
    const [credential, index] = [inputs.get('password'), inputs.get('repository-url')];
    (0,uploads/* addUpload */.fh)(scope, { tool, credential, index, oidc: true, isolated: true });
};
const npmPublish = (scope, inputs, tool) => {
    if (scope.trace.ecosystem !== 'npm' || isDryRun(inputs))
        return;
    (0,uploads/* addUpload */.fh)(scope, { tool, credential: inputs.get('token'), index: inputs.get('registry'), oidc: true });
};
const semanticRelease = (scope, inputs, tool) => {
    const { ecosystem } = scope.trace;
    const isPython = tool.includes('python');
    if (isPython !== (ecosystem === 'pypi') || isDryRun(inputs))
        return;
    const credential = pick(inputs, 'pypi-token', 'pypi-password', 'repository-password', 'npm-token');
    // From version 8 on, python-semantic-release has no such input and leaves the upload to a later step.
    (0,uploads/* addUpload */.fh)(scope, { tool, credential, oidc: !isPython, isolated: isPython, decides: true });
};
const runsInput = (...names) => (scope, inputs) => runScript({ ...scope, unconditional: false }, pick(inputs, ...names) ?? '');
const runsProgram = (program, ...names) => (scope, inputs) => runScript(scope, [program, ...names.map((name) => inputs.get(name) ?? '')].join(' ').replaceAll('\n', ' '));
const setUpNode = ({ job, trace }, inputs) => {
    if (trace.ecosystem === 'npm' && inputs.get('registry-url'))
        job.registry = inputs.get('registry-url');
};
/** Secret stores hand their values to later steps as variables. */
const loadsSecrets = ({ job, env, trace }, inputs) => {
    const words = [...inputs.values(), ...env.keys()].flatMap((text) => text.match(/\w+/g) ?? []);
    for (const word of words.filter((name) => /token|pass/i.test(name))) {
        if ((0,uploads/* credentialIn */.Lq)([[word, pipelines_values/* UNKNOWN */.HV]], trace.ecosystem))
            job.exported.set(word, pipelines_values/* UNKNOWN */.HV);
    }
};
const KNOWN_ACTIONS = [
    [/\/gh-action-pypi-publish$/, pypaPublish],
    [/^js-devtools\/npm-publish$/, npmPublish],
    [/semantic-release(-action)?$/, semanticRelease],
    [/^changesets\/action$/, runsInput('publish', 'publish-script')],
    [
        /^changesets\/action\/publish$/,
        (scope, inputs) => runScript({ ...scope, unconditional: false }, inputs.get('script') ?? 'changeset publish'),
    ],
    [/^(nick-fields|nick-invision)\/retry$|^wandalen\/wretry/, runsInput('command')],
    [/^(pyo3|messense)\/maturin-action$/, runsProgram('maturin', 'command', 'args')],
    [/^borales\/actions-yarn$/, runsProgram('yarn', 'cmd')],
    [/^actions\/setup-node$/, setUpNode],
    [
        /^casperdcl\/deploy-pypi$/,
        (scope, inputs, name) => inputs.get('upload') === 'true' && pypaPublish(scope, inputs, name),
    ],
    [
        /\/jupyter_releaser\/.*\/(finalize|publish)-release$/,
        (scope, _, tool) => (0,uploads/* addUpload */.fh)(scope, { tool, oidc: true, decides: true }),
    ],
    [
        /^getsentry\/(craft|action-prepare-release)$/,
        (scope) => (0,model/* addGap */.Ex)(scope, 'it hands the release to another repository'),
    ],
    [/vault|secrets|secret-?manager/, loadsSecrets],
    [/mint-token|pypi-token|trusted-publish/, ({ job }) => void (job.mints = true)],
    // These sound like a release, but put nothing on a package index.
    [
        /^(actions|github|docker|codecov|aws-actions|google-github-actions|googleapis|release-drafter|softprops|ncipollo|peaceiris|sigstore|slsa-framework|python-semantic-release|changesets|svenstaro|goreleaser|jamesives|cloudflare|ossf)\//,
        () => undefined,
    ],
];
/** Acts out a widely used action. False if this one is not known. */
function runKnownAction(scope, name, inputs) {
    const behaviour = KNOWN_ACTIONS.find(([pattern]) => pattern.test(name.toLowerCase()))?.[1];
    behaviour?.(scope, inputs, name);
    return behaviour !== undefined;
}
/** A set-up action that is handed the index's token keeps it for later steps. */
function keepGivenCredential(scope, inputs) {
    const credential = (0,uploads/* credentialIn */.Lq)(inputs, scope.trace.ecosystem);
    if (credential && (0,pipelines_values/* secretIn */.u7)(credential))
        scope.job.stored ??= credential;
}

// EXTERNAL MODULE: ./src/analysis/pipelines/ci/github-events.ts
var github_events = __webpack_require__(46692);
// EXTERNAL MODULE: ./src/syntax/workflow/expression.ts
var workflow_expression = __webpack_require__(48979);
// EXTERNAL MODULE: ./src/analysis/pipelines/ci/possible.ts
var possible = __webpack_require__(52792);
;// CONCATENATED MODULE: ./src/analysis/pipelines/ci/github-expressions.ts



const STATUS = { always: [true], success: [true], cancelled: [false] };
function evaluateText(expression, contexts) {
    const root = (0,workflow_expression/* parseExpression */.YK)(expression);
    const name = /\bsecrets\.([\w-]+)/.exec(expression.string)?.[1];
    return root.kind !== 'fault' ? evaluate(root, contexts) : name ? [(0,pipelines_values/* secret */.rJ)(name)] : possible/* ANYTHING */.n0;
}
function evaluate(node, contexts) {
    const of = (child) => evaluate(child, contexts);
    if (node.kind === 'literal')
        return [typeof node.value === 'boolean' ? node.value : String(node.value ?? '')];
    if (node.kind === 'not')
        return (0,possible/* not */.AU)(of(node.args[0]));
    if (node.kind === 'and' || node.kind === 'or')
        return node.args.map(of).reduce(node.kind === 'and' ? possible/* and */.Uo : possible.or);
    if (node.kind === 'compare') {
        const same = (0,possible/* eachPair */.cd)(of(node.args[0]), of(node.args[1]), possible/* equals */.aI);
        return { '==': same, '!=': (0,possible/* not */.AU)(same) }[node.operator] ?? possible/* EITHER */.iw;
    }
    if (node.kind === 'call') {
        const name = node.name.toLowerCase();
        const args = node.args.map(of);
        const [first = possible/* ANYTHING */.n0, second = possible/* ANYTHING */.n0] = args;
        if (name === 'startswith')
            return (0,possible/* eachPair */.cd)(first, second, possible/* startsWith */.w1);
        if (name === 'contains')
            return (0,possible/* eachPair */.cd)(first, second, possible/* contains */.gR);
        if (name === 'fromjson')
            return first;
        if (name === 'case')
            return args.filter((_, index) => index % 2 === 1 || index === args.length - 1).flat();
        if (name === 'format') {
            const filled = textOf(first).replace(/\{(\d+)\}/g, (_, index) => textOf(args[Number(index) + 1] ?? possible/* ANYTHING */.n0));
            return [filled.slice(0, pipelines_values/* MAX_VALUE_LENGTH */.CU)];
        }
        return STATUS[name] ?? possible/* ANYTHING */.n0;
    }
    return contexts.lookUp(pathOf(node));
}
/** The names of secrets and variables keep their case. */
function pathOf(node) {
    if (node.kind === 'context')
        return node.name.toLowerCase().replace(/^(gitea|forge|forgejo)$/, 'github');
    if (node.kind !== 'index')
        return '*';
    const [target, index] = node.args;
    return `${pathOf(target)}.${index.kind === 'literal' ? String(index.value) : '*'}`;
}
function textOf(values) {
    return (0,pipelines_values/* inRelease */.$q)(values.map((value) => (value === false && values.length > 1 ? '' : String(value))));
}
function valuesOf(text, contexts) {
    const sole = text.soleExpression;
    return sole ? evaluateText(sole, contexts) : [interpolate(text, contexts)];
}
function interpolate(text, contexts) {
    let [result, from, room] = ['', 0, pipelines_values/* MAX_VALUE_LENGTH */.CU];
    for (const expression of text.expr) {
        const { start, end } = expression;
        const value = textOf(evaluateText(expression, contexts));
        result += text.string.slice(from, start) + ((room -= value.length) < 0 ? pipelines_values/* UNKNOWN */.HV : value);
        from = end;
    }
    return result + text.string.slice(from);
}
/** Whether an `if` holds. No condition always does. */
function conditionOf(text, contexts) {
    const [first, second] = text?.conditions ?? [];
    if (!text || !first)
        return [true];
    return second || (text.expr.length > 0 && !text.soleExpression) ? possible/* EITHER */.iw : evaluateText(first, contexts);
}

;// CONCATENATED MODULE: ./src/analysis/pipelines/ci/github.ts











function traceWorkflows(trace, paths) {
    const files = paths.flatMap((path) => {
        const text = trace.shelf.read(path);
        if (!text?.trim())
            return [];
        const workflow = trace.shelf.parse(syntax_workflow/* parseWorkflow */.hM, text);
        const [mistake] = workflow.mistakes;
        if (!workflow.root && /^[^#\n]*\w/m.test(text)) {
            (0,model/* addUnreadFile */.tA)(trace, path, mistake?.desc ?? 'not a workflow', mistake?.pos.line);
        }
        return [{ path, workflow, dispatches: trace.shelf.parse(github_events/* dispatchingLines */.ov, text) }];
    });
    for (const file of files) {
        for (const { trigger, github, inputs } of (0,github_events/* startsOf */.jb)(file, files)) {
            const job = (0,model/* newJobRun */.pK)({ entry: file.path, trigger, oidc: false, hasHiddenVariables: false });
            const place = { path: file.path, line: 1 };
            const scope = {
                trace,
                job,
                place,
                title: '',
                env: new Map(),
                folder: '',
                unconditional: true,
                stack: [file.path],
            };
            runWorkflow(scope, { key: file.path, github, inputs }, file.workflow);
        }
    }
}
function contextsOf({ env }, frame) {
    const lookUp = (path) => {
        const [context = '', ...keys] = path.replace(/^github\.event\.inputs\./, 'inputs.').split('.');
        const name = keys.join('.');
        if (context === 'inputs')
            return name ? (frame.inputs.get(name.toLowerCase()) ?? ['']) : possible/* ANYTHING */.n0;
        if (context === 'secrets')
            return frame.secrets?.get(name.toLowerCase()) ?? unpassedSecret(frame, name);
        if (context === 'env')
            return [env.get(name) ?? (0,pipelines_values/* variable */.bv)(name)];
        if (context === 'matrix')
            return matrixValues(frame, name);
        if (context === 'vars' || context === 'steps')
            return [(0,pipelines_values/* variable */.bv)(context === 'vars' ? name : (keys.at(-1) ?? ''))];
        if (context !== 'github')
            return possible/* ANYTHING */.n0;
        if (name === 'token')
            return [(0,pipelines_values/* secret */.rJ)('GITHUB_TOKEN')];
        if (name === 'workspace')
            return [pipelines_values/* WORKSPACE */.un];
        if (name === 'action_path' && !(0,pipelines_files/* parseRemoteKey */.XR)(frame.key))
            return [`${pipelines_values/* WORKSPACE */.un}/${external_node_path_.posix.dirname(frame.key)}`];
        return Object.hasOwn(frame.github, name) ? (frame.github[name] ?? possible/* ANYTHING */.n0) : possible/* ANYTHING */.n0;
    };
    return { lookUp };
}
function unpassedSecret(frame, name) {
    if (!/\w/.test(name))
        return [(0,pipelines_values/* secret */.rJ)('secrets')];
    return frame.secrets && !/^github_token$/i.test(name) ? [''] : [(0,pipelines_values/* secret */.rJ)(name)];
}
function matrixValues({ matrix }, name) {
    const values = matrix?.combinations?.map((row) => row.get(name));
    const texts = values?.map((value) => !value ? '' : value.kind === 'scalar' && !value.expr.length ? value.string : pipelines_values/* UNKNOWN */.HV);
    return texts && !name.includes('.') ? (0,possible/* anyOf */.EB)(texts) : possible/* ANYTHING */.n0;
}
/** Lines of another repository's file are cited at the call that leads there. */
function at(scope, frame, line) {
    const remote = (0,pipelines_files/* parseRemoteKey */.XR)(frame.key);
    return remote
        ? { inside: `${remote.repository}/${remote.path}:${line}` }
        : { place: { path: frame.key, line }, inside: scope.inside };
}
function withEnv(scope, frame, { variables }) {
    const contexts = contextsOf(scope, frame);
    const added = variables.entries.map(({ key, value }) => [key.string, interpolate(value, contexts)]);
    return { ...scope, env: new Map([...scope.env, ...added]) };
}
function runWorkflow(outer, frame, workflow) {
    const scope = withEnv({ ...outer, env: new Map([['GITHUB_WORKSPACE', pipelines_values/* WORKSPACE */.un]]) }, frame, workflow.env);
    const conditions = new Map();
    const runs = (job, depth = 0) => {
        if (!job || depth > 100)
            return [true];
        const known = conditions.get(job);
        if (known)
            return known;
        conditions.set(job, [true]);
        const needs = /\b(always|cancelled|failure)\(/.test(job.if?.string ?? '') ? [] : job.needs;
        const own = conditionOf(job.if, contextsOf(scope, frame));
        const result = needs.reduce((all, { string }) => (0,possible/* and */.Uo)(all, runs(workflow.jobs.get(string), depth + 1)), own);
        conditions.set(job, result);
        return result;
    };
    for (const job of workflow.jobs.values()) {
        if (scope.trace.budget-- <= 0)
            return;
        if (!(0,possible/* mayHold */.BV)(runs(job)))
            continue;
        const inJob = { ...frame, matrix: job.strategy, secrets: secretsOf(frame, job) };
        const { name, url } = job.environment ?? {};
        const contexts = contextsOf(scope, inJob);
        const isGranted = job.permissions.declared ? job.permissions.level('id-token') === 'write' : undefined;
        const run = (0,model/* newJobRun */.pK)({
            entry: scope.job.entry,
            trigger: scope.job.trigger,
            hasHiddenVariables: false,
            oidc: frame.callerOidc !== false && (isGranted ?? frame.callerOidc ?? false),
            environment: name && interpolate(name, contexts) ? { url: url && interpolate(url, contexts) } : undefined,
        });
        const directory = job.defaults?.workingDirectory ?? workflow.defaults?.workingDirectory;
        const here = {
            ...scope,
            ...at(scope, frame, (job.uses ?? job).pos.line),
            job: run,
            title: job.jobId.string,
            folder: (directory && (0,pipelines_files/* resolvePath */.o1)('', interpolate(directory, contexts))) ?? '',
            unconditional: scope.unconditional && !(0,possible/* mayFail */.YO)(runs(job)),
        };
        if (job.uses)
            callWorkflow(here, inJob, job, job.uses.string);
        else
            runSteps(withEnv(here, inJob, job.env), inJob, job.steps);
    }
}
// A called workflow also sees the secrets of an environment that its job names.
function secretsOf({ secrets }, job) {
    return job.environment ? undefined : secrets;
}
function valuesIn(given, contexts) {
    return new Map(given?.entries.map(({ key, value }) => [key.string.toLowerCase(), valuesOf(value, contexts)]));
}
function textsOf(values) {
    return new Map([...values].map(([key, value]) => [key.replaceAll('_', '-'), textOf(value)]));
}
/** Where `uses` leads. `./` in a step means the checkout, and in a job the calling file's own repository. */
function keyOf(uses, frame, file) {
    const target = (0,syntax_workflow/* parseUses */.Ap)(uses.replace(/^\$\//, './'));
    if (!target || target.kind === 'docker')
        return undefined;
    const path = (0,pipelines_files/* resolvePath */.o1)('', external_node_path_.posix.join(target.path, file));
    if (!path)
        return undefined;
    if (target.kind === 'remote')
        return (0,pipelines_files/* remoteKey */.Mm)({ repository: `${target.owner}/${target.repo}`, revision: target.ref ?? 'HEAD', path });
    const home = file === '' || uses.startsWith('$') ? (0,pipelines_files/* parseRemoteKey */.XR)(frame.key) : undefined;
    return home ? (0,pipelines_files/* remoteKey */.Mm)({ ...home, path }) : path;
}
function callWorkflow(scope, frame, job, uses) {
    const contexts = contextsOf(scope, frame);
    const [inputs, secrets] = [valuesIn(job.with, contexts), valuesIn(job.secrets?.secrets, contexts)];
    const key = keyOf(uses, frame, '');
    const name = uses.split('@')[0] ?? '';
    const given = textsOf(new Map([...inputs, ...secrets]));
    const hasToken = (0,uploads/* credentialIn */.Lq)(given, scope.trace.ecosystem) !== undefined;
    const isSuspect = hasToken || (0,uploads/* soundsLikeRelease */.id)(`${name} ${scope.title} ${scope.job.entry}`);
    const hasMeans = hasToken || scope.job.oidc || job.secrets !== undefined;
    if (!key || name.startsWith('slsa-framework/slsa-github-generator/.github/workflows/generator'))
        return;
    if ((0,pipelines_files/* parseRemoteKey */.XR)(key) && !(isSuspect && hasMeans) && !scope.job.oidc && !job.secrets?.inherit)
        return;
    const text = scope.trace.shelf.read(key);
    const workflow = text ? scope.trace.shelf.parse(syntax_workflow/* parseWorkflow */.hM, text) : undefined;
    if (!workflow?.root) {
        if (isSuspect || scope.job.oidc)
            (0,model/* addGap */.Ex)(scope, `it calls \`${name}\`, which could not be read`, hasToken);
        return;
    }
    for (const { key: id, value } of (0,syntax_workflow/* findEvent */.MY)(workflow, 'workflow_call')?.inputs.entries ?? []) {
        if (value.default && !inputs.has(id.string.toLowerCase()))
            inputs.set(id.string.toLowerCase(), valuesOf(value.default, contexts));
    }
    const inner = (0,model/* enter */.Ve)(scope, key);
    const passed = job.secrets?.inherit ? frame.secrets : secrets;
    if (inner)
        runWorkflow(inner, { key, github: frame.github, inputs, secrets: passed, callerOidc: scope.job.oidc }, workflow);
}
function runSteps(outer, frame, steps) {
    for (const step of steps) {
        if (outer.trace.budget-- <= 0)
            return;
        const { exec } = step;
        if (!exec || exec.kind === 'control')
            continue;
        const scope = withEnv({ ...outer, env: new Map([...outer.env, ...outer.job.exported]) }, frame, step.env);
        const condition = conditionOf(step.if, contextsOf(scope, frame));
        if (!(0,possible/* mayHold */.BV)(condition))
            continue;
        Object.assign(scope, at(scope, frame, exec.pos.line), {
            title: step.name?.string ?? outer.title,
            unconditional: outer.unconditional && !(0,possible/* mayFail */.YO)(condition),
        });
        if (exec.kind === 'run')
            runCommands(scope, frame, exec);
        else
            runAction(scope, frame, exec);
        if (step.env.variables.size > 0 || step === steps.at(-1))
            (0,uploads/* noteUnusedToken */.Om)(scope);
    }
}
function runCommands(scope, frame, { run, workingDirectory }) {
    const contexts = contextsOf(scope, frame);
    const folder = (workingDirectory && (0,pipelines_files/* resolvePath */.o1)('', interpolate(workingDirectory, contexts))) ?? scope.folder;
    const starts = [0, ...Array.from(run.string.matchAll(/\n/g), ({ index }) => index + 1)];
    const locate = (line) => at(scope, frame, run.posAt(starts[line] ?? 0).line);
    runScript({ ...scope, folder }, interpolate(run, contexts), locate);
}
function runAction(scope, frame, exec) {
    const contexts = contextsOf(scope, frame);
    const uses = exec.uses.string.replace(/^https:\/\/[^/]+\//, '');
    const name = uses.split('@')[0] ?? '';
    const inputs = valuesIn(exec.with, contexts);
    const given = textsOf(inputs);
    const isLocal = /^[.$]\//.test(uses);
    if (!isLocal && runKnownAction(scope, name, given))
        return;
    const hasToken = (0,uploads/* credentialIn */.Lq)([...given, ...scope.env], scope.trace.ecosystem) !== undefined;
    const isSuspect = (0,uploads/* soundsLikeRelease */.id)(`${name} ${scope.title}`) && (hasToken || scope.job.oidc);
    const isWanted = isLocal
        ? hasToken ||
            (0,uploads/* mayUpload */.hV)({ ...scope, env: new Map([...scope.env, ...given]) }) ||
            (0,uploads/* soundsLikeRelease */.id)(`${name} ${scope.title}`)
        : isSuspect;
    const keys = isWanted ? ['action.yml', 'action.yaml'].map((file) => keyOf(uses, frame, file)) : [];
    const file = scope.trace.shelf.first(keys);
    const action = file && scope.trace.shelf.parse(syntax_workflow/* parseAction */.wE, file.text);
    if (!file || !action || action.runs.steps.length === 0) {
        (0,uploads/* addOpaque */.RR)(scope, name, given);
        keepGivenCredential(scope, given);
        return;
    }
    for (const { key, value } of action.inputs.entries) {
        if (value.default && !inputs.has(key.string.toLowerCase()))
            inputs.set(key.string.toLowerCase(), valuesOf(value.default, contexts));
    }
    const inner = (0,model/* enter */.Ve)(scope, file.path);
    if (!inner)
        return;
    const inAction = { key: file.path, github: frame.github, inputs };
    inner.env.set('GITHUB_ACTION_PATH', textOf(contextsOf(inner, inAction).lookUp('github.action_path')));
    runSteps({ ...inner, folder: '' }, inAction, action.runs.steps);
}

// EXTERNAL MODULE: ./src/files/globs.ts
var globs = __webpack_require__(79676);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
;// CONCATENATED MODULE: ./src/analysis/pipelines/ci/located-yaml.ts





/** A scalar that remembers where it was written, through any merge, include or alias. */
class Text {
    value;
    path;
    line;
    constructor(value, path, 
    /** Of its first line of content. */
    line) {
        this.value = value;
        this.path = path;
        this.line = line;
    }
}
/** GitLab's `!reference [job, key]`. */
class Reference {
    keys;
    constructor(keys) {
        this.keys = keys;
    }
}
const MAX_VALUES = 200_000;
const tableOf = (tree) => (tree instanceof Map ? tree : new Map());
const listOf = (tree) => Array.isArray(tree) ? tree.flatMap(listOf) : tree ? [tree] : [];
const stringOf = (tree) => (tree instanceof Text ? tree.value : undefined);
const textsIn = (tree) => listOf(tree).filter((item) => item instanceof Text);
/** The documents of a file. One that is there but cannot be read becomes a gap. */
function readYamlFile(trace, path) {
    const text = trace.shelf.read(path);
    if (typeof text !== 'string')
        return undefined;
    const documents = trace.shelf.parse(readDocuments, `${path}\n${text}`);
    if (!(documents instanceof positions/* ParseError */.mB))
        return documents;
    (0,model/* addUnreadFile */.tA)(trace, path, documents.message, documents.position?.line);
    return undefined;
}
/** The path comes as the first line, since it is part of the result. */
function readDocuments(pathAndText) {
    const [path = '', text = ''] = pathAndText.split(/\n(.*)/s, 2);
    const position = (0,positions/* locator */.fl)(text);
    let count = 0;
    const anchors = new Map();
    function inner(node) {
        const [before, anchored] = [count, (0,dist.isAlias)(node) ? anchors.get(node.source) : undefined];
        count += anchored?.size ?? 1;
        if (count > MAX_VALUES)
            throw new positions/* ParseError */.mB(`more than ${MAX_VALUES} values`);
        if ((0,dist.isAlias)(node))
            return anchored?.tree;
        const tree = build(node);
        if ((0,dist.isNode)(node) && node.anchor)
            anchors.set(node.anchor, { tree, size: count - before });
        return tree;
    }
    function build(node) {
        if ((0,dist.isSeq)(node)) {
            const items = node.items.map(inner);
            return node.tag === '!reference' ? new Reference(textsIn(items).map(({ value }) => value)) : items;
        }
        if ((0,dist.isMap)(node)) {
            const pairs = node.items.map(({ key, value }) => [
                (0,dist.isScalar)(key) ? (key.source ?? '') : '',
                inner(value),
            ]);
            const merged = pairs.filter(([key]) => key === '<<').flatMap(([, value]) => listOf(value).reverse());
            return new Map([
                ...merged.flatMap((table) => [...tableOf(table)]),
                ...pairs.filter(([key]) => key !== '<<'),
            ]);
        }
        if (!(0,dist.isScalar)(node) || node.value === null)
            return undefined;
        const below = node.type === 'BLOCK_LITERAL' || node.type === 'BLOCK_FOLDED' ? 1 : 0;
        return new Text(node.source ?? '', path, position(node.range?.[0] ?? 0).line + below);
    }
    try {
        return (0,yaml.parseYamlNodes)(text, { allowDuplicateKeys: true }).map((document) => {
            const [error] = document.errors;
            if (error)
                throw new positions/* ParseError */.mB(`not valid YAML: ${error.message}`, position(error.pos[0]));
            return inner(document.contents);
        });
    }
    catch (error) {
        return error instanceof positions/* ParseError */.mB ? error : new positions/* ParseError */.mB((0,errors/* messageOf */.bD)(error));
    }
}

;// CONCATENATED MODULE: ./src/analysis/pipelines/ci/gitlab-config.ts






const INPUT = /\$\[\[ *inputs\.([\w-]+)[^\]]{0,100}\]\]/g;
/** GitLab's own templates and components that only test or scan. */
const HARMLESS = /sast|secret.?detection|scanning|security|quality|lint|workflows\/|pages|docker|container|renovate/i;
/** A GitLab CI file with its local includes merged in. */
function loadConfig(trace, entry, path = entry, given = new Map(), stack = []) {
    if (stack.includes(path) || trace.budget-- <= 0)
        return new Map();
    const documents = stack.length < model/* MAX_CALL_DEPTH */.Ow ? readYamlFile(trace, path) : undefined;
    if (!documents) {
        if (stack.length > 0 && !trace.shelf.files.texts.get(path))
            (0,model/* addUnreadFile */.tA)(trace, path, 'it was not found');
        else if (stack.length >= model/* MAX_CALL_DEPTH */.Ow)
            (0,model/* addUnreadFile */.tA)(trace, path, 'includes are nested too deeply');
        return new Map();
    }
    const declared = tableOf(tableOf(tableOf(documents[0]).get('spec')).get('inputs'));
    const inputs = new Map([
        ...[...declared].map(([key, spec]) => [key, tableOf(spec).get('default')]),
        ...given,
    ]);
    const own = tableOf(withInputs(trace, documents.findLast(Boolean), inputs));
    const included = listOf(own.get('include')).flatMap((item) => {
        const table = tableOf(item);
        const local = item instanceof Text && !/^https?:/.test(item.value) ? item : table.get('local');
        if (local instanceof Text) {
            const load = (file) => loadConfig(trace, entry, file, tableOf(table.get('inputs')), [...stack, path]);
            return pathsOf(trace, local).map(load);
        }
        const [first, ...others] = item instanceof Text
            ? [item]
            : textsIn(['project', 'file', 'remote', 'template', 'component'].map((key) => table.get(key)));
        if (first && !(others.length > 0 ? others : [first]).every(({ value }) => HARMLESS.test(value))) {
            trace.gaps.push({
                entry,
                place: first,
                reason: 'it includes CI files from elsewhere, which were not read',
            });
        }
        return [];
    });
    return [...included, own].reduce(merge);
}
function pathsOf(trace, local) {
    const written = local.value.replace(/^\.?\//, '');
    const isPattern = written.includes('*');
    const path = (0,pipelines_files/* resolvePath */.o1)('', isPattern ? external_node_path_.posix.dirname(written) : written);
    if (path === undefined || written.includes('**'))
        (0,model/* addUnreadFile */.tA)(trace, local.path, 'an include could not be followed', local.line);
    if (path === undefined)
        return [];
    return isPattern ? (trace.shelf.list(path) ?? []).filter((0,globs.globMatcher)([`/${written}`])) : [path];
}
function withInputs(trace, tree, inputs) {
    if (inputs.size === 0 || trace.budget-- <= 0)
        return tree;
    const fill = (text) => text.replace(INPUT, (_, name) => stringOf(inputs.get(name))?.slice(0, pipelines_values/* MAX_VALUE_LENGTH */.CU / 10) ?? pipelines_values/* UNKNOWN */.HV);
    if (Array.isArray(tree))
        return tree.map((item) => withInputs(trace, item, inputs));
    if (tree instanceof Map)
        return new Map([...tree].map(([key, value]) => [fill(key), withInputs(trace, value, inputs)]));
    if (!(tree instanceof Text))
        return tree;
    const whole = inputs.get(new RegExp(`^${INPUT.source}$`).exec(tree.value)?.[1] ?? '');
    return Array.isArray(whole) ? sharedItems(trace, whole) : new Text(fill(tree.value), tree.path, tree.line);
}
/** An array input is shared, not copied, so its size is charged here. */
function sharedItems(trace, items) {
    const flat = trace.budget > 0 ? listOf(items) : [];
    trace.budget -= flat.length;
    return flat;
}
function merge(base, over) {
    const result = new Map(base);
    for (const [key, value] of over) {
        const before = result.get(key);
        result.set(key, before instanceof Map && value instanceof Map ? merge(before, value) : value);
    }
    return result;
}
/** Gives each job with what it extends merged in and its `!reference` tags replaced. */
function jobResolver(trace, config) {
    const extended = new Map();
    function extend(name, depth = 0) {
        const known = extended.get(name);
        if (known)
            return known;
        const own = tableOf(config.get(name));
        extended.set(name, own);
        const parents = depth < model/* MAX_CALL_DEPTH */.Ow ? textsIn(own.get('extends')) : [];
        const job = [...parents.map(({ value }) => extend(value, depth + 1)), own].reduce(merge);
        extended.set(name, job);
        return job;
    }
    function resolve(tree, depth) {
        if (trace.budget-- <= 0 || depth > model/* MAX_CALL_DEPTH */.Ow)
            return undefined;
        if (Array.isArray(tree))
            return tree.map((item) => resolve(item, depth));
        if (tree instanceof Map)
            return new Map([...tree].map(([key, value]) => [key, resolve(value, depth)]));
        if (!(tree instanceof Reference))
            return tree;
        const [name = '', ...keys] = tree.keys;
        const start = config.get(name) instanceof Map ? extend(name) : config.get(name);
        return resolve(keys.reduce((node, key) => tableOf(node).get(key), start), depth + 1);
    }
    return (name) => tableOf(resolve(extend(name), 0));
}

;// CONCATENATED MODULE: ./src/analysis/pipelines/ci/gitlab-rules.ts



const SET = `set${pipelines_values/* UNKNOWN */.HV}`;
const pipeline = (trigger, source, keywords, set) => ({
    trigger,
    keywords,
    variables: {
        CI_PIPELINE_SOURCE: source,
        ...Object.fromEntries(['COMMIT_TAG', 'COMMIT_BRANCH', 'MERGE_REQUEST_ID', 'MERGE_REQUEST_IID'].map((name) => [
            `CI_${name}`,
            set.some((prefix) => name.startsWith(prefix)) ? SET : '',
        ])),
    },
});
const PIPELINES = [
    pipeline({ kind: 'release', label: 'a tag push' }, 'push', ['tags', 'pushes'], ['COMMIT_TAG']),
    pipeline({ kind: 'release', label: 'a push' }, 'push', ['branches', 'pushes'], ['COMMIT_BRANCH']),
    pipeline({ kind: 'manual', label: 'a manual start' }, 'web', ['branches', 'web'], ['COMMIT_BRANCH']),
    pipeline({ kind: 'schedule', label: 'a schedule' }, 'schedule', ['branches', 'schedules'], ['COMMIT_BRANCH']),
    pipeline({ kind: 'open', label: 'a merge request' }, 'merge_request_event', ['merge_requests'], ['MERGE']),
];
const KEYWORD = /^(api|branches|chat|external|merge_requests|pipelines|pushes|schedules|tags|triggers|web)$/;
const TOKEN = /\$\{?\w+\}?|"[^"]*"|'[^']*'|\/(?:\\.|[^/\\])*\/\w*|&&|\|\||[=!][=~]|[()!]|null/g;
const MAX_CONDITION_LENGTH = 2000;
/** Whether a job, or the `workflow` section, lets this pipeline through. */
function admits(job, run, isWorkflow = false) {
    if (job.has('rules'))
        return byRules(listOf(job.get('rules')).map(tableOf), run);
    if (isWorkflow)
        return [true];
    const only = job.has('only')
        ? matchesRefs(job.get('only'), run)
        : [!run.keywords.includes('merge_requests')];
    return job.has('except') ? (0,possible/* and */.Uo)(only, (0,possible/* not */.AU)(matchesRefs(job.get('except'), run))) : only;
}
function byRules(rules, run) {
    const outcomes = [];
    for (const rule of rules) {
        const condition = stringOf(rule.get('if'));
        const extra = rule.has('changes') || rule.has('exists') ? possible/* EITHER */.iw : [true];
        const matches = (0,possible/* and */.Uo)(condition === undefined ? [true] : gitlab_rules_evaluate(condition, run), extra);
        const when = stringOf(rule.get('when'));
        if ((0,possible/* mayHold */.BV)(matches))
            outcomes.push(...(when === 'manual' ? [true, false] : [when !== 'never']));
        if (!(0,possible/* mayFail */.YO)(matches))
            return outcomes;
    }
    return [...outcomes, false];
}
function matchesRefs(filter, run) {
    const isRequest = run.keywords.includes('merge_requests');
    const refs = textsIn(filter instanceof Map ? filter.get('refs') : filter).map(({ value }) => value.split('@')[0] ?? '');
    const matches = refs.map((ref) => KEYWORD.test(ref) ? [run.keywords.includes(ref)] : isRequest ? [false] : possible/* EITHER */.iw);
    const byRef = refs.length > 0 ? matches.reduce(possible.or) : [!isRequest];
    return filter instanceof Map && (filter.has('variables') || filter.has('changes'))
        ? (0,possible/* and */.Uo)(byRef, possible/* EITHER */.iw)
        : byRef;
}
function gitlab_rules_evaluate(condition, { variables }) {
    if (condition.length > MAX_CONDITION_LENGTH)
        return possible/* EITHER */.iw;
    const tokens = condition.match(TOKEN) ?? [];
    const take = (token) => tokens[0] === token && tokens.shift() !== undefined;
    const operand = () => {
        const token = tokens.shift() ?? '';
        if (token.startsWith('$'))
            return variables[`CI_${/^\$\{?CI_(\w+)/.exec(token)?.[1]}`] ?? pipelines_values/* UNKNOWN */.HV;
        return token === 'null' ? '' : token.slice(1, -1);
    };
    const comparison = () => {
        if (take('!'))
            return (0,possible/* not */.AU)(comparison());
        if (take('(')) {
            const inner = disjunction();
            take(')');
            return inner;
        }
        const left = operand();
        const operator = /^[=!][=~]$/.test(tokens[0] ?? '') ? tokens.shift() : undefined;
        if (!operator)
            return [left];
        const right = operand();
        const isMatch = operator.endsWith('~');
        // A branch is never the empty name, whatever the variable that it is compared with.
        const same = left === ''
            ? [right === '' && !isMatch]
            : isMatch || (!(0,pipelines_values/* isKnown */.qE)(left) && right !== '')
                ? possible/* EITHER */.iw
                : (0,possible/* equals */.aI)(left, right);
        return operator.startsWith('!') ? (0,possible/* not */.AU)(same) : same;
    };
    const conjunction = () => {
        let result = comparison();
        while (take('&&'))
            result = (0,possible/* and */.Uo)(result, comparison());
        return result;
    };
    const disjunction = () => {
        let result = conjunction();
        while (take('||'))
            result = (0,possible.or)(result, conjunction());
        return result;
    };
    return disjunction();
}

;// CONCATENATED MODULE: ./src/analysis/pipelines/ci/gitlab.ts








const NOT_A_JOB = /^(\..*|default|include|stages|variables|workflow|image|services|cache|before_script|after_script|spec)$/;
function traceGitLab(trace, entry) {
    const config = loadConfig(trace, entry);
    const resolve = jobResolver(trace, config);
    const defaults = new Map([...config, ...resolve('default')]);
    for (const name of [...config.keys()].filter((key) => !NOT_A_JOB.test(key))) {
        const job = resolve(name);
        const setting = (key) => (job.has(key) ? job.get(key) : defaults.get(key));
        const tokens = tableOf(setting('id_tokens'));
        // A token that only signs provenance or opens a vault cannot upload.
        const oidc = [...tokens].some(([key, token]) => /pypi|npm/i.test(`${key} ${stringOf(tableOf(token).get('aud'))}`));
        const environment = job.get('environment') && {
            url: stringOf(tableOf(job.get('environment')).get('url')),
        };
        for (const pipeline of PIPELINES) {
            const runs = (0,possible/* and */.Uo)(admits(resolve('workflow'), pipeline, true), admits(job, pipeline));
            if (!(0,possible/* mayHold */.BV)(runs))
                continue;
            const scope = {
                trace,
                job: (0,model/* newJobRun */.pK)({ entry, trigger: pipeline.trigger, environment, oidc, hasHiddenVariables: true }),
                place: { path: entry, line: 1 },
                title: name,
                env: new Map([['CI_PROJECT_DIR', pipelines_values/* WORKSPACE */.un]]),
                folder: '',
                unconditional: !(0,possible/* mayFail */.YO)(runs) && stringOf(job.get('when')) !== 'manual',
                stack: [],
            };
            for (const variables of [config.get('variables'), job.get('variables')])
                setVariables(scope, variables);
            for (const key of tableOf(job.get('secrets')).keys())
                scope.env.set(key, (0,pipelines_values/* expand */.fT)(`$${key}`, new Map()));
            if (job.has('trigger') && (0,uploads/* soundsLikeRelease */.id)(name))
                (0,model/* addGap */.Ex)(scope, `the job \`${name}\` starts another pipeline`);
            runLines(scope, textsIn([setting('before_script'), job.get('script'), setting('after_script')]));
        }
    }
}
/** Reads variables given as a table, or as a list of `NAME=value`. */
function setVariables({ env }, variables) {
    for (const item of listOf(variables)) {
        const [, key, text] = /^(\w+)=(.*)$/.exec(stringOf(item) ?? '') ?? [];
        if (key)
            env.set(key, (0,pipelines_values/* expand */.fT)(text ?? '', env));
        for (const [name, value] of tableOf(item)) {
            const written = stringOf(value) ?? stringOf(tableOf(value).get('value'));
            // Anything else is a reference to a secret, such as `from_secret` or `secure`.
            env.set(name, written === undefined ? (0,pipelines_values/* expand */.fT)(value ? `$${name}` : '', new Map()) : (0,pipelines_values/* expand */.fT)(written, env));
        }
    }
}
/** Runs the items of a script as one shell session. */
function runLines(scope, lines) {
    const places = lines.flatMap(({ value, path, line }) => value.split('\n').map((_, index) => ({ path, line: line + index })));
    const script = lines.map(({ value }) => value).join('\n');
    runScript(scope, script, (line) => ({ place: places[line] ?? scope.place }));
}

;// CONCATENATED MODULE: ./src/analysis/pipelines/ci/others.ts








// These systems differ in how they filter runs, but all keep commands under a few keys, and all but CircleCI
// have only static tokens to offer an index. So the commands are followed, and the filters are not.
const SCRIPT_KEY = /^(run|commands?|(\w+[_-])?script|bash|sh|cmd|ps|pwsh|powershell|inlineScript|(before|after)_\w+|on_success|tasks)$/;
const VARIABLES_KEYS = ['environment', 'env', 'variables'];
const PUSH = { kind: 'release', label: 'a push' };
const BITBUCKET_SECTIONS = new Map([
    ['custom', { kind: 'manual', label: 'a manual start' }],
    ['pull-requests', { kind: 'open', label: 'a pull request' }],
]);
function scopeFor(trace, entry, trigger = PUSH) {
    const job = (0,model/* newJobRun */.pK)({ entry, trigger, oidc: false, hasHiddenVariables: true });
    const place = { path: entry, line: 1 };
    return { trace, job, place, title: '', env: new Map(), folder: '', unconditional: false, stack: [entry] };
}
/** Bitbucket, CircleCI, Azure, Sourcehut, Woodpecker, Drone, Travis and AppVeyor. */
function traceOtherYaml(trace, entry) {
    for (const document of readYamlFile(trace, entry) ?? []) {
        const sections = entry === 'bitbucket-pipelines.yml'
            ? tableOf(tableOf(document).get('pipelines'))
            : [['', document]];
        for (const [name, section] of sections)
            walk(scopeFor(trace, entry, BITBUCKET_SECTIONS.get(name)), section, false);
    }
}
function walk(outer, tree, isScript) {
    if (outer.trace.budget-- <= 0)
        return;
    if (isScript)
        runLines(outer, textsIn(tree).map(withShellVariables));
    for (const table of listOf(tree).filter((item) => item instanceof Map)) {
        const scope = {
            ...outer,
            env: new Map(outer.env),
            title: stringOf(table.get('name') ?? table.get('displayName')) ?? outer.title,
        };
        for (const key of VARIABLES_KEYS)
            setVariables(scope, mapTexts(table.get(key)));
        if (table.has('deployment'))
            scope.job = { ...scope.job, environment: {} };
        runPlugin(scope, table);
        for (const [key, value] of table) {
            if (VARIABLES_KEYS.includes(key))
                continue;
            const holdsScript = SCRIPT_KEY.test(key) || (isScript && scope.job.entry.startsWith('.build'));
            const isJob = value instanceof Map && value.has('steps');
            const job = isJob ? (0,model/* newJobRun */.pK)({ ...scope.job, stored: undefined, mints: false }) : scope.job;
            walk({ ...scope, job, title: isJob ? key : scope.title }, value, holdsScript);
        }
    }
}
/** Azure's `$(name)` and `${{ }}`, and CircleCI's `<< >>`, are filled in before the shell sees them. */
function withShellVariables({ value, path, line }) {
    const plain = /azure/i.test(path)
        ? value.replace(/\$\((\w[\w.]*)\)/g, (_, name) => `\${${name.replaceAll('.', '_')}}`)
        : value;
    return new Text(plain.replace(/\$\{\{[^{}]*\}\}|<<[#/^]? *(parameters|pipeline)\.[\w. -]+>>/g, pipelines_values/* UNKNOWN */.HV), path, line);
}
function mapTexts(tree) {
    return tree instanceof Map
        ? new Map([...tree].map(([key, value]) => [key, value instanceof Text ? withShellVariables(value) : value]))
        : tree;
}
/** A step that names a ready-made uploader, or a template, instead of a command. */
function runPlugin(outer, table) {
    const named = ['provider', 'pipe', 'task', 'template', 'image']
        .map((key) => table.get(key))
        .find((value) => value instanceof Text);
    if (!named)
        return;
    const scope = { ...outer, place: { path: named.path, line: named.line } };
    const { ecosystem } = scope.trace;
    const name = named.value.replace(/[:@][^/]*$/, '');
    if (table.has('template'))
        return runTemplate(scope, named);
    const settings = new Map([
        ...table,
        ...tableOf(table.get('settings')),
        ...tableOf(table.get('inputs')),
        ...tableOf(table.get('variables')),
    ]);
    const setting = (pattern) => {
        const value = [...settings].find(([key]) => pattern.test(key))?.[1];
        return value && (value instanceof Text ? (0,pipelines_values/* expand */.fT)(withShellVariables(value).value, scope.env) : pipelines_values/* UNKNOWN */.HV);
    };
    const isUploader = new RegExp(`^(${ecosystem}|(plugins|atlassian|woodpeckerci)/(plugin-)?${ecosystem}(-publish)?)$`).test(name);
    if (isUploader || (ecosystem === 'npm' && name === 'Npm' && setting(/^command$/) === 'publish')) {
        const index = setting(/^(server|repository|registry|publishFeed)$/i);
        (0,uploads/* addUpload */.fh)(scope, { tool: name, credential: setting(/password|token|api_key/i), index, oidc: false });
    }
    else if (table.has('pipe') || table.has('task')) {
        (0,uploads/* addOpaque */.RR)(scope, /^Publish/.test(name) ? '' : name);
    }
}
function runTemplate(scope, { value, path }) {
    const file = value.includes('@')
        ? undefined
        : (0,pipelines_files/* resolvePath */.o1)(value.startsWith('/') ? '' : external_node_path_.posix.dirname(path), value.replace(/^\//, ''));
    const documents = file ? readYamlFile(scope.trace, file) : undefined;
    if (!file || !documents)
        return (0,model/* addGap */.Ex)(scope, 'it uses a template that could not be read');
    const inner = (0,model/* enter */.Ve)(scope, file);
    if (inner)
        walk(inner, documents, false);
}
const JENKINS_STEP = /\b(?:sh|bat|pwsh|powershell)\b[ (]*(?:script: *)?('''|"""|'|")/g;
/** Groovy is not parsed: the strings that its shell steps run are picked out. */
function traceJenkinsfile(trace, entry) {
    const text = (trace.shelf.read(entry) ?? '').replace(/^[ \t]*\/\/.*/gm, '');
    const scope = scopeFor(trace, entry);
    const position = (0,positions/* locator */.fl)(text);
    const steps = new RegExp(JENKINS_STEP);
    let count = 0;
    for (let match = steps.exec(text); match; match = steps.exec(text), count++) {
        const end = text.indexOf(match[1] ?? '', steps.lastIndex);
        if (end < 0)
            break;
        const script = text.slice(steps.lastIndex, end).replace(/\$\{(?:env|params)\./g, '${');
        runLines(scope, [new Text(script, entry, position(match.index).line)]);
        steps.lastIndex = end + 1;
    }
    if (text.trim() && (count === 0 || text.includes('@Library')))
        (0,model/* addGap */.Ex)(scope, 'it calls a shared Jenkins library');
}

;// CONCATENATED MODULE: ./src/analysis/pipelines/trace.ts





const isWorkflowFile = (path) => /^\.(github|gitea|forgejo)\/workflows\/[^/]+\.ya?ml$/i.test(path);
/** Follows every CI file, for each way that it can start, and lists the uploads that it reaches. */
function traceCi(files, ecosystem) {
    const trace = { ecosystem, shelf: new pipelines_files/* Shelf */.$o(files), uploads: [], gaps: [], budget: model/* MAX_STEPS */.rh };
    traceWorkflows(trace, files.entries.filter(isWorkflowFile));
    for (const entry of files.entries.filter((path) => !isWorkflowFile(path))) {
        if (/gitlab/i.test(entry))
            traceGitLab(trace, entry);
        else if (entry === 'Jenkinsfile')
            traceJenkinsfile(trace, entry);
        else
            traceOtherYaml(trace, entry);
    }
    trace.unfinished =
        trace.budget > 0 ? files.incomplete : `its CI has more than ${model/* MAX_STEPS */.rh} steps and commands`;
    return trace;
}


/***/ }),

/***/ 52940:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  RR: () => (/* binding */ addOpaque),
  fh: () => (/* binding */ addUpload),
  Lq: () => (/* binding */ credentialIn),
  hV: () => (/* binding */ mayUpload),
  QT: () => (/* binding */ namesIndexCredential),
  Om: () => (/* binding */ noteUnusedToken),
  id: () => (/* binding */ soundsLikeRelease)
});

// EXTERNAL MODULE: ./src/analysis/pipelines/model.ts
var model = __webpack_require__(40899);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/analysis/pipelines/values.ts
var pipelines_values = __webpack_require__(64642);
;// CONCATENATED MODULE: ./src/analysis/pipelines/project-settings.ts


// Files of an npm project that can overturn what a job with OIDC seems to do.
const RELEASE_SETTINGS = /^(package\.json|\.releaserc(\.\w+)?|release\.config\.\w+|\.release-it\.\w+)$/;
const UPLOAD_OFF = /\b(npmPublish|npm|publish)["']? *: *false/;
function textsAtTop({ trace: { shelf } }, names) {
    return (shelf.list('') ?? [])
        .filter((path) => names.test(external_node_path_.posix.basename(path)))
        .map((path) => shelf.read(path) ?? '');
}
/** semantic-release and release-it can be set to tag a version and upload nothing. */
function isUploadSwitchedOff(scope) {
    return textsAtTop(scope, RELEASE_SETTINGS).some((text) => UPLOAD_OFF.test(text) && !/\b(p?npm|yarn) publish|\bpublishCmd/.test(text));
}
/** A secret, under any name, that a committed `.npmrc` or `.yarnrc.yml` takes as the registry's token. */
function tokenFromSettings(scope) {
    const secrets = [...scope.env].filter(([, value]) => !/^(GITHUB_TOKEN|)$/.test((0,pipelines_values/* secretIn */.u7)(value) ?? ''));
    if (secrets.length === 0)
        return undefined;
    const lines = textsAtTop(scope, /^\.(npmrc|yarnrc\.yml)$/).flatMap((text) => text.split('\n'));
    const settings = lines.filter((line) => /^[^#;]*auth/i.test(line) && (!line.includes('//') || line.includes('npmjs')));
    return secrets.find(([name]) => settings.some((line) => line.split(/\W+/).includes(name)))?.[1];
}

;// CONCATENATED MODULE: ./src/analysis/pipelines/uploads.ts



/** Variables that the upload tools read a credential from. */
const TOOL_VARIABLES = {
    pypi: /^((TWINE|FLIT|MATURIN|PDM_PUBLISH|UV_PUBLISH|REPOSITORY)_PASSWORD|UV_PUBLISH_TOKEN|HATCH_INDEX_AUTH|MATURIN_PYPI_TOKEN|POETRY_(PYPI_TOKEN_\w+|HTTP_BASIC_\w+_PASSWORD)|PYPI_(TOKEN|PASSWORD))$/i,
    npm: /^(NODE_AUTH_TOKEN|NPM_(AUTH_)?TOKEN|YARN_(NPM_)?AUTH_(TOKEN|IDENT)|NPM_CONFIG_(TOKEN|.*_AUTH(TOKEN)?))$/i,
};
const INDEX_WORD = { pypi: /pypi|twine/i, npm: /(?<!p)npm|node.?auth/i };
const NO_CREDENTIAL = /user(name)?$|ur[li]$|registry$|repo(sitory)?$|email$|id.token$|webhook|read.?only/i;
/** Tokens of the forge itself, which no public index accepts. */
const FORGE_TOKEN = /^(GITHUB_TOKEN|CI_JOB_TOKEN|CI_DEPLOY_PASSWORD|GITEA_TOKEN|FORGEJO_TOKEN)$/i;
const PRIVATE_INDEX = /artifactory|jfrog|nexus|codeartifact|gemfury|devpi|cloudsmith|internal|private|CI_API|CI_SERVER|gitlab|github/i;
// Google's wombat proxies pass uploads on to npm.
const PUBLIC_INDEX = /(^|\.)(pypi\.(python\.)?org|npmjs\.(org|com)|yarnpkg\.com)$|^(wombat-|external-dot-oss-)[\w-]+\.appspot\.com$/;
const OTHER_HOST = /^[^.]+$|^[\d.]+$|pkgs?\.|fury|myget|jsr/;
const RELEASE_WORD = /publish|release|deploy|upload|pypi|twine|ship|(?<![a-z])(cd|pub)(?![a-z])/i;
const OTHER_WORK = /(?<![a-z])(docs?|documentation|pages|docker|image|coverage|codecov|notes?|changelog|site|website|drafter|please|preview|storybook|conda|check|lint|verify|tests?|build|artifacts?|assets?|comment|notify|slack|version|crates?|cargo)(?![a-z])/i;
const soundsLikeRelease = (text) => RELEASE_WORD.test(text);
/** Whether a secret, variable or input of this name holds a credential for the ecosystem's index. */
function namesIndexCredential(name, ecosystem) {
    return (TOOL_VARIABLES[ecosystem].test(name) || (INDEX_WORD[ecosystem].test(name) && !NO_CREDENTIAL.test(name)));
}
const nameIn = (value) => (0,pipelines_values/* secretIn */.u7)(value) ?? (0,pipelines_values/* variableIn */.SD)(value);
/** The value of the variable that most likely holds the credential for the index. */
function credentialIn(values, ecosystem) {
    const found = [...values].filter(([key, value]) => {
        if (TOOL_VARIABLES[ecosystem].test(key))
            return value !== '';
        const name = nameIn(value);
        if (name === undefined || NO_CREDENTIAL.test(key))
            return false;
        const isSensitive = (0,pipelines_values/* secretIn */.u7)(value) !== undefined || /token|pass|key|auth/i.test(key);
        return isSensitive && [key, name].some((text) => namesIndexCredential(text, ecosystem));
    });
    const rank = ([key, value]) => Number((0,pipelines_values/* isRehearsal */.SK)(key + (nameIn(value) ?? ''))) * 2 + Number(!TOOL_VARIABLES[ecosystem].test(key));
    return found.sort((a, b) => rank(a) - rank(b))[0]?.[1];
}
function addUpload(scope, call) {
    const { job, trace, place, inside } = scope;
    const ambient = call.isolated ? undefined : (credentialIn(scope.env, trace.ecosystem) ?? storedIn(scope));
    const isNpmWithOidc = trace.ecosystem === 'npm' && job.oidc;
    const given = call.credential || ambient || (isNpmWithOidc ? tokenFromSettings(scope) : undefined);
    if (call.decides && isNpmWithOidc && !given && isUploadSwitchedOff(scope))
        return;
    const credential = classify(scope, call, given);
    if (call.decides && !given && credential.kind !== 'oidc') {
        if (job.hasHiddenVariables)
            (0,model/* addGap */.Ex)(scope, `\`${call.tool}\` uploads only if a CI variable gives it a token`);
        return;
    }
    const destination = destinationOf(scope, call.index || job.registry, nameIn(given ?? ''));
    const unconditional = scope.unconditional && !call.decides;
    trace.uploads.push({ job, place, inside, tool: call.tool, destination, credential, unconditional });
}
/** A settings file may name a variable that only the uploading step sets. */
function storedIn({ job, env }) {
    return env.get((0,pipelines_values/* variableIn */.SD)(job.stored ?? '') ?? '') ?? job.stored;
}
function classify({ job, env }, call, given) {
    if (given) {
        if (job.mints && !(0,pipelines_values/* secretIn */.u7)(given) && !(0,pipelines_values/* isKnown */.qE)(given))
            return { kind: 'oidc' };
        const isWritten = (0,pipelines_values/* isKnown */.qE)(given) && !/[$%<{]|^(.)\1*$|^(__token__|none|null|true|false|dummy|fake|unused)/i.test(given);
        return isWritten ? { kind: 'literal' } : { kind: 'token', name: nameIn(given) };
    }
    if (job.mints || (job.oidc && call.oidc))
        return { kind: 'oidc' };
    if (job.hasHiddenVariables)
        return { kind: 'token' };
    const name = [...env.values()].map(pipelines_values/* secretIn */.u7).find((found) => found && !FORGE_TOKEN.test(found));
    return name && !call.isolated && !job.oidc ? { kind: 'token', name } : { kind: 'unknown' };
}
function destinationOf({ job, trace }, named, credentialName = '') {
    if (FORGE_TOKEN.test(credentialName))
        return 'other';
    const index = job.repositories.get(named?.toLowerCase() ?? '') ?? named;
    if (!index)
        return 'index';
    const host = /^(?:https?:)?\/\/(?:[^/]*@)?([\w.-]+)(?:[:/]|$)/i.exec(index)?.[1]?.toLowerCase();
    if (host && /^(test\.pypi\.org|testpypi\.python\.org)$/.test(host))
        return 'test';
    if (host && PUBLIC_INDEX.test(host))
        return 'index';
    const isNamedFor = INDEX_WORD[trace.ecosystem].test(credentialName) && !(0,pipelines_values/* isRehearsal */.SK)(credentialName);
    // An unknown host that is given npm's token may be a proxy that passes the upload on.
    if (host)
        return isNamedFor && trace.ecosystem === 'npm' && !OTHER_HOST.test(host) && !PRIVATE_INDEX.test(host)
            ? 'unknown'
            : 'other';
    if ((0,pipelines_values/* isRehearsal */.SK)(index))
        return 'test';
    if (PRIVATE_INDEX.test(index) || PRIVATE_INDEX.test(credentialName))
        return 'other';
    if (/^(pypi|main|npm|npmjs)$/i.test(index))
        return 'index';
    return isNamedFor ? 'index' : 'unknown';
}
/** Whether what runs here has the means to upload, which makes it worth a request. */
function mayUpload({ job, env, trace }) {
    return (job.oidc ||
        job.stored !== undefined ||
        credentialIn(env, trace.ecosystem) !== undefined ||
        hasSecret([...env]));
}
/**
 * Accounts for a script, task or action whose workings are hidden. One that is named for releasing and is
 * handed the index's token is taken to upload with it.
 */
function addOpaque(scope, name, inputs = []) {
    const { job, trace } = scope;
    const isRelease = (text) => soundsLikeRelease(text) && !OTHER_WORK.test(text);
    const given = [...inputs];
    const credential = credentialIn([...given, ...scope.env], trace.ecosystem) ?? job.stored;
    if (credential && !(0,pipelines_values/* isKnown */.qE)(credential) && !job.mints && (isRelease(name) || isRelease(scope.title))) {
        const index = given.find(([key]) => /repository|registry|index/i.test(key) && !/user|pass|token/i.test(key));
        const isTest = (0,pipelines_values/* isRehearsal */.SK)(nameIn(credential) ?? '');
        const call = { tool: name, credential, index: index?.[1] ?? (isTest ? 'test' : undefined), oidc: false };
        if (isRelease(name))
            addUpload({ ...scope, unconditional: false }, call);
        else
            (0,model/* addGap */.Ex)(scope, `\`${name}\` is given a token for the index, and may upload`, !isTest);
    }
    else if (isRelease(name) && (job.oidc || job.hasHiddenVariables || hasSecret([...given, ...scope.env]))) {
        (0,model/* addGap */.Ex)(scope, `\`${name}\` may upload, but what it does could not be read`);
    }
}
/** A token that no known command used is a sign of an upload that was missed. npm's also serve to install. */
function noteUnusedToken(scope) {
    const { ecosystem, uploads } = scope.trace;
    const name = (0,pipelines_values/* secretIn */.u7)(credentialIn(scope.env, ecosystem) ?? '');
    if (!name || (0,pipelines_values/* isRehearsal */.SK)(name) || FORGE_TOKEN.test(name) || uploads.at(-1)?.job === scope.job)
        return;
    if (ecosystem === 'pypi' || soundsLikeRelease(scope.title))
        (0,model/* addGap */.Ex)(scope, `a step is given \`${name}\`, but no known command uses it`);
}
function hasSecret(values) {
    return values.some(([key, value]) => {
        const name = (0,pipelines_values/* secretIn */.u7)(value);
        return name !== undefined && !/github|(?<![a-z])gh|slack|discord|docker|aws/i.test(`${key} ${name}`);
    });
}


/***/ }),

/***/ 64642:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $q: () => (/* binding */ inRelease),
/* harmony export */   CU: () => (/* binding */ MAX_VALUE_LENGTH),
/* harmony export */   HV: () => (/* binding */ UNKNOWN),
/* harmony export */   SD: () => (/* binding */ variableIn),
/* harmony export */   SK: () => (/* binding */ isRehearsal),
/* harmony export */   bv: () => (/* binding */ variable),
/* harmony export */   fT: () => (/* binding */ expand),
/* harmony export */   qE: () => (/* binding */ isKnown),
/* harmony export */   rJ: () => (/* binding */ secret),
/* harmony export */   u7: () => (/* binding */ secretIn),
/* harmony export */   un: () => (/* binding */ WORKSPACE)
/* harmony export */ });
// A value that is known only at run time travels through scripts as a marker inside ordinary text.
const UNKNOWN = '‹unknown›';
/** The repository's top folder. */
const WORKSPACE = '‹workspace›';
/** Longer text is cut, so that variables which repeat each other cannot grow without bound. */
const MAX_VALUE_LENGTH = 20_000;
const secret = (name) => `‹secret:${name.replace(/[^\w.-]/g, '')}›`;
/** A variable that no file sets. Outside GitHub, this is how a secret looks. */
const variable = (name) => `‹variable:${name.replace(/[^\w.-]/g, '')}›`;
const isKnown = (value) => !value.includes('‹');
const secretIn = (value) => /‹secret:([\w.-]*)›/.exec(value)?.[1];
const variableIn = (value) => /‹variable:([\w.-]*)›/.exec(value)?.[1];
const REHEARSAL = /(?<![a-z])test|pypi.?test|dry.?run/i;
const isRehearsal = (value) => REHEARSAL.test(value);
/** Of the values that something may have, the one that it has in a real release. */
function inRelease(options) {
    const real = options.filter((option) => !isRehearsal(option));
    const left = real.length > 0 ? real : options;
    return left.find(secretIn) ?? left.find((option) => option !== '') ?? '';
}
const REFERENCE = /\$\{(?:env:)?(!?)(\w+)(?::?([-=?+])([^{}]*))?\}|\$(?:env:)?(\w+|[@*])/gi;
/** Fills in `$NAME`, `${NAME}`, `${NAME:-default}` and PowerShell's `$env:NAME`. */
function expand(text, env) {
    if (!text.includes('$'))
        return text;
    let room = MAX_VALUE_LENGTH;
    return text.replace(REFERENCE, (...match) => {
        const [, indirect, braced, operator, fallback = '', plain] = match;
        const name = braced ?? plain ?? '';
        let value = indirect ? undefined : env.get(name);
        if (operator === '+')
            value = value === '' ? '' : UNKNOWN;
        else if (!value && /[-=]/.test(operator ?? ''))
            value = fallback.includes('$') ? UNKNOWN : fallback;
        // A default does not hide the CI variable that normally stands in its place.
        if (value === undefined || (!env.has(name) && /token|pass|secret/i.test(name)))
            return variable(name);
        return (room -= value.length) < 0 ? UNKNOWN : value;
    });
}


/***/ }),

/***/ 79676:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   globMatcher: () => (/* binding */ globMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_0__);

/** Matches paths as .gitignore does: a pattern with no slash applies at any depth, and `!` excludes. */
function globMatcher(patterns) {
    const anchor = (pattern) => pattern.includes('/') ? pattern.replace(/^\.?\//, '') : `**/${pattern}`;
    const included = patterns.filter((pattern) => !pattern.startsWith('!')).map(anchor);
    const ignore = patterns
        .filter((pattern) => pattern.startsWith('!'))
        .map((pattern) => anchor(pattern.slice(1)));
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_0___default()(included, { dot: true, nocase: true, ignore });
    return (path) => matches(path);
}


/***/ }),

/***/ 29249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   hb: () => (/* binding */ readLooseJson)
/* harmony export */ });
/* unused harmony export MAX_JSON_DEPTH */
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);

const MAX_JSON_DEPTH = 500;
/** Strict JSON as plain data. Positions are worked out only when asked for. Throws `ParseError`. */
function readJson(text) {
    const position = (0,_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .locator */ .fl)(text);
    let value;
    try {
        value = JSON.parse(text);
    }
    catch {
        // V8's message often has no position, so the scanner finds the fault again.
        scanJson(text);
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('not valid JSON', position(0));
    }
    let root;
    return {
        value,
        locate(path) {
            let place = (root ??= scanJson(text));
            for (const key of path) {
                const child = place.children?.get(String(key));
                if (!child)
                    break;
                place = child;
            }
            return position(place.offset);
        },
    };
}
const SPACE = /[ \t\r\n]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
// eslint-disable-next-line no-control-regex -- JSON forbids these characters in a string
const STRING_PART = /[^"\\\x00-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
function scanJson(text) {
    let offset = 0;
    const fail = (message) => {
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB(message, (0,_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .locator */ .fl)(text)(offset));
    };
    const expected = (what) => fail(`expected ${what}, found ${offset < text.length ? JSON.stringify(text[offset]) : 'the end of the file'}`);
    const take = (pattern) => {
        pattern.lastIndex = offset;
        if (!pattern.test(text))
            return false;
        offset = pattern.lastIndex;
        return true;
    };
    const takeChar = (char) => take(SPACE) && text[offset] === char && ++offset > 0;
    function scanString() {
        if (!takeChar('"'))
            expected('a name in double quotes');
        const start = offset - 1;
        while (take(STRING_PART))
            ;
        if (text[offset] !== '"')
            expected('a closing double quote');
        return text.slice(start, ++offset);
    }
    function scanValue(start, depth) {
        take(SPACE);
        const place = { offset: start ?? offset };
        const close = takeChar('{') ? '}' : takeChar('[') ? ']' : undefined;
        if (!close) {
            if (text[offset] === '"')
                scanString();
            else if (!take(LITERAL))
                expected('a value');
            return place;
        }
        if (depth >= MAX_JSON_DEPTH)
            fail(`nested deeper than the limit of ${MAX_JSON_DEPTH} levels`);
        const children = (place.children = new Map());
        if (takeChar(close))
            return place;
        do {
            take(SPACE);
            const itemStart = offset;
            const key = close === '}' ? JSON.parse(scanString()) : String(children.size);
            if (close === '}' && !takeChar(':'))
                expected('":"');
            children.set(key, scanValue(itemStart, depth + 1));
        } while (takeChar(','));
        if (!takeChar(close))
            expected(`"," or "${close}"`);
        return place;
    }
    const root = scanValue(undefined, 0);
    take(SPACE);
    if (offset < text.length)
        expected('the end of the file');
    return root;
}
const STRING_OR_EXTRA = /"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)|,(?=\s*[}\]])/g;
/** JSON with comments and trailing commas. They become spaces, so positions stay true. */
function readLooseJson(text) {
    const blanked = (source) => source.replace(STRING_OR_EXTRA, (token) => (token.startsWith('"') ? token : token.replace(/./g, ' ')));
    // A comma that a comment follows is trailing only once the comment is gone.
    return readJson(blanked(blanked(text)));
}


/***/ }),

/***/ 59657:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ parseScript),
/* harmony export */   u: () => (/* binding */ closingBracket)
/* harmony export */ });
const VARIABLE = /\$env:(\w+)|\$\{(\w+)[^}]{0,200}\}|\$(\w+)|%([A-Za-z_]{3,})%/y;
const REDIRECTION = /\d?(<<<|<<-?|<&?|>>|>[&|]?)|&>>?/y;
const HERE_DOCUMENT = /<<-?[ \t]*['"\\]?([A-Za-z_]\w*)['"]?/y;
const OPERATOR = /&&|\|\||[\n;&|()]/y;
/** PowerShell continues a line with a backtick. */
const SKIPPED = /[^\S\n]+|[\\`]\r?\n|#.*/y;
/**
 * Splits a script into simple commands, well enough for `sh`, `cmd` and PowerShell alike. Keywords are words like
 * any other. It never fails: what it cannot make out stays text.
 */
function parseScript(script) {
    const commands = [];
    const awaited = [];
    const isEmpty = ({ words, outputs }) => words.length + outputs.length === 0;
    const begin = (start) => ({
        ...{ words: [], inputs: [], outputs: [], quoted: [], operators: [] },
        ...{ isPiped: false, start, end: start },
    });
    let command = begin(0);
    let redirection = '';
    let at = 0;
    const take = (pattern) => {
        const match = matchAt(pattern, script, at);
        at += match?.[0].length ?? 0;
        return match;
    };
    while (at < script.length) {
        let match;
        if (take(SKIPPED))
            continue;
        if ((match = take(HERE_DOCUMENT)))
            awaited.push({ end: match[1] ?? '', command });
        else if (!script.startsWith('<(', at) && (match = take(REDIRECTION)))
            [redirection] = match;
        else if ((match = take(OPERATOR))) {
            if (!isEmpty(command)) {
                commands.push(command);
                command = begin(at);
            }
            command.operators.push(match[0]);
            command.isPiped ||= match[0] === '|';
            redirection = '';
            for (const each of match[0] === '\n' ? awaited.splice(0) : []) {
                each.command.document = '';
                for (let line; (line = take(/[^\n]*\n|[^\n]+/y)?.[0]) && line.trim() !== each.end;)
                    each.command.document += line;
            }
        }
        else {
            const { word, end, wasQuoted } = readWord(script, at);
            if (command.end === command.start)
                command.start = at;
            if (redirection === '')
                command.quoted.push(wasQuoted);
            if (redirection.endsWith('<<<'))
                command.hereString = word;
            command[redirection === '' ? 'words' : redirection.includes('<') ? 'inputs' : 'outputs'].push(word);
            command.end = at = end;
            redirection = '';
        }
    }
    return isEmpty(command) ? commands : [...commands, command];
}
function readWord(script, start) {
    const word = [];
    const addText = (text) => {
        const last = word.at(-1);
        if (last && 'text' in last)
            last.text += text;
        else
            word.push({ text });
    };
    let [isQuoted, wasQuoted, isInArray] = [false, false, false];
    let at = start;
    while (at < script.length) {
        const char = script.charAt(at);
        const variable = char === '$' || char === '%' ? matchAt(VARIABLE, script, at) : null;
        if (script.startsWith('$(', at) || (at === start && script.startsWith('<(', at))) {
            const end = closingBracket(script, at + 2);
            word.push({ script: script.slice(at + 2, end), at: at + 2 });
            at = end + 1;
        }
        else if (char === '`' || (char === "'" && !isQuoted)) {
            const end = indexOrEnd(script, char, at + 1);
            if (char === '`')
                word.push({ script: script.slice(at + 1, end), at: at + 1 });
            else
                addText(script.slice(at + 1, end));
            wasQuoted ||= char === "'" && !isInArray;
            at = end + 1;
        }
        else if (variable) {
            word.push({ variable: variable.slice(1).find(Boolean) ?? '', written: variable[0] });
            at += variable[0].length;
        }
        else if (char === '"') {
            isQuoted = !isQuoted;
            wasQuoted ||= !isInArray;
            addText('');
            at++;
        }
        else if (script.startsWith('\\\n', at))
            at += 2;
        else if (!isQuoted && (isInArray ? char === ')' : char === '(' && at > start && script[at - 1] === '=')) {
            // An array is taken as its items, with spaces between them.
            isInArray = !isInArray;
            at++;
        }
        else if (!isQuoted && !isInArray && at > start && /[\s;&|()<>]/.test(char))
            break;
        else {
            // Before a letter a backslash is kept: it is a Windows path far more often than an escape.
            const isEscape = char === '\\' && (isQuoted ? /["$`\\]/ : /\W/).test(script.charAt(at + 1));
            addText(script.charAt(isEscape ? at + 1 : at));
            at += isEscape ? 2 : 1;
        }
    }
    return { word, end: Math.min(at, script.length), wasQuoted };
}
/** The offset of the `)` that closes a bracket opened just before `from`. */
function closingBracket(text, from) {
    let depth = 1;
    for (let at = from; at < text.length; at++) {
        if (text[at] === '(')
            depth++;
        else if (text[at] === ')' && --depth === 0)
            return at;
    }
    return text.length;
}
function matchAt(pattern, text, at) {
    pattern.lastIndex = at;
    return pattern.exec(text);
}
function indexOrEnd(text, wanted, from) {
    const index = text.indexOf(wanted, from);
    return index < 0 ? text.length : index;
}


/***/ }),

/***/ 46243:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readToml: () => (/* binding */ readToml)
/* harmony export */ });
/* harmony import */ var toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9605);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36575);



/** TOML as plain data. Throws `ParseError`. */
function readToml(text) {
    try {
        const program = (0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .parseTOML */ .MD)(text, { tomlVersion: '1.1' });
        let places;
        return {
            value: (0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .getStaticTOMLValue */ .AY)(program),
            locate(path) {
                places ??= indexPlaces(program);
                for (let length = path.length; length > 0; length--) {
                    const place = places.get(keyOf(path.slice(0, length)));
                    if (place)
                        return place;
                }
                return { line: 1, column: 1 };
            },
        };
    }
    catch (error) {
        if (error instanceof toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB)
            throw new _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB(error.message, { line: error.lineNumber, column: error.column + 1 });
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB(error instanceof RangeError ? 'nested too deeply' : (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
    }
}
function keyOf(path) {
    return path.map(String).join('\0');
}
function indexPlaces(program) {
    const places = new Map();
    function visit(node, parent) {
        let path = parent;
        if (node.type === 'TOMLTable')
            path = node.resolvedKey;
        if (node.type === 'TOMLKeyValue')
            path = [...parent, ...(0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .getStaticTOMLValue */ .AY)(node.key)];
        if (!places.has(keyOf(path)))
            places.set(keyOf(path), { line: node.loc.start.line, column: node.loc.start.column + 1 });
        if (node.type === 'TOMLKeyValue')
            visit(node.value, path);
        else if (node.type === 'TOMLArray')
            node.elements.forEach((item, index) => visit(item, [...path, index]));
        else if (node.type !== 'TOMLValue')
            node.body.forEach((pair) => visit(pair, path));
    }
    program.body[0].body.forEach((node) => visit(node, []));
    return places;
}


/***/ }),

/***/ 48979:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L2: () => (/* binding */ termsIn),
/* harmony export */   Ve: () => (/* binding */ expressionsAt),
/* harmony export */   XM: () => (/* binding */ pathOf),
/* harmony export */   YK: () => (/* binding */ parseExpression),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   nT: () => (/* binding */ isCall)
/* harmony export */ });
/* harmony import */ var _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12049);
/* harmony import */ var _actions_expressions_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52830);
/* harmony import */ var _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12083);
/* harmony import */ var _actions_expressions_parser__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27085);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74296);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23570);







// Several rules read each expression, and the same few stand in most files.
const parsed = new Map();
const MAX_REMEMBERED = 10_000;
// Keeps the parser from judging calls itself, since it would stop at the first that is wrong.
const CALL_MARK = '#';
/** Reads an expression with GitHub's own parser. Unknown names are left for the type checker. */
function parseExpression(expression) {
    if (!expression.closed)
        return parseText(expression);
    if (parsed.size >= MAX_REMEMBERED)
        parsed.clear();
    return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .getOrCreate */ .Ic)(parsed, expression.string, () => parseText(expression));
}
function parseText({ string, closed }) {
    const fault = (at, desc, remedy) => ({
        kind: 'fault',
        at,
        desc,
        remedy,
    });
    if (!closed)
        return fault(0, 'the expression is not closed', "Close each string with `'`, and the expression with `}}`.");
    if (string === '')
        return fault(0, 'the expression is empty');
    if (string.length > _actions_expressions_errors__WEBPACK_IMPORTED_MODULE_1__/* .MAX_EXPRESSION_LENGTH */ .dM) {
        return fault(0, `the expression is longer than GitHub's limit of ${_actions_expressions_errors__WEBPACK_IMPORTED_MODULE_1__/* .MAX_EXPRESSION_LENGTH */ .dM} characters`);
    }
    try {
        // On one line, a token's column is its offset.
        const { tokens } = new _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__/* .Lexer */ .JG(string.replaceAll('\n', ' ')).lex();
        const contexts = [];
        const functions = [];
        tokens.forEach((token, index) => {
            if (token.type !== _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__/* .TokenType */ .ks.IDENTIFIER)
                return;
            if (tokens[index + 1]?.type !== _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__/* .TokenType */ .ks.LEFT_PAREN)
                contexts.push(token.lexeme);
            else
                functions.push({ name: (token.lexeme += CALL_MARK), minArgs: 0, maxArgs: Infinity });
        });
        return toTerm(new _actions_expressions_parser__WEBPACK_IMPORTED_MODULE_3__/* .Parser */ .i(tokens, contexts, functions).parse(), 0);
    }
    catch (cause) {
        const message = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(cause);
        if (cause instanceof RangeError || message.startsWith('Exceeded max')) {
            return fault(0, `the expression is nested deeper than GitHub's limit of ${_actions_expressions_errors__WEBPACK_IMPORTED_MODULE_1__/* .MAX_PARSER_DEPTH */ .VP} levels`);
        }
        const at = cause instanceof _actions_expressions_errors__WEBPACK_IMPORTED_MODULE_1__/* .ExpressionError */ .tj
            ? cause.pos.column
            : Number(/at position (\d+)/.exec(message)?.[1] ?? 1) - 1;
        const [symbol] = string.slice(at).split(/\s/, 1);
        if (!symbol || message.startsWith('Unexpected end'))
            return fault(at, 'the expression ends too early');
        return fault(at, `unexpected ${(0,_reader_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(symbol)} in the expression`, adviceOn(symbol));
    }
}
function adviceOn(symbol) {
    if (symbol.startsWith('"'))
        return "Put strings in single quotes: `'text'`.";
    if (/^[-+*/%]/.test(symbol))
        return 'Expressions have no arithmetic. Join text with `format`.';
    if (symbol.startsWith('$'))
        return 'An expression cannot hold `${{ }}` or a shell variable. Name the context directly.';
    return /^(=|&|\||and$|or$)/i.test(symbol) ? 'The operators are `==`, `!=`, `&&`, `||` and `!`.' : undefined;
}
function toTerm(node, depth) {
    // The parser does not count a chain of comparisons as nesting.
    if (depth > _actions_expressions_errors__WEBPACK_IMPORTED_MODULE_1__/* .MAX_PARSER_DEPTH */ .VP * 4)
        throw new RangeError();
    const inner = (child) => toTerm(child, depth + 1);
    const start = (token) => token.range.start.column;
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Grouping */ .aU)
        return inner(node.group);
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .ContextAccess */ .QC)
        return { kind: 'context', at: start(node.name), name: node.name.lexeme };
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Literal */ .uS) {
        const { token } = node;
        return {
            kind: 'literal',
            at: start(token),
            value: valueOf(token),
            isQuoted: token.type === _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__/* .TokenType */ .ks.STRING,
        };
    }
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Unary */ ._c)
        return { kind: 'not', at: start(node.operator), args: [inner(node.expr)] };
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .FunctionCall */ .R6) {
        const name = node.functionName.lexeme.slice(0, -CALL_MARK.length);
        return { kind: 'call', at: start(node.functionName), name, args: node.args.map(inner) };
    }
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Logical */ .oD) {
        const args = node.args.map(inner);
        return { kind: node.operator.type === _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__/* .TokenType */ .ks.AND ? 'and' : 'or', at: args[0]?.at ?? 0, args };
    }
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Binary */ .yI) {
        const left = inner(node.left);
        return { kind: 'compare', at: left.at, operator: node.operator.lexeme, args: [left, inner(node.right)] };
    }
    const access = node;
    const target = inner(access.expr);
    const index = access.index instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_0__/* .Star */ .FE ? { kind: 'star', at: target.at } : inner(access.index);
    return { kind: 'index', at: target.at, args: [target, index] };
}
function valueOf({ type, lexeme, value }) {
    if (type === _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__/* .TokenType */ .ks.STRING)
        return lexeme.slice(1, -1).replaceAll("''", "'");
    if (type === _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__/* .TokenType */ .ks.NUMBER)
        return Number(value);
    if (type === _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__/* .TokenType */ .ks.IDENTIFIER)
        return lexeme;
    return type === _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__/* .TokenType */ .ks.NULL ? null : type === _actions_expressions_lexer__WEBPACK_IMPORTED_MODULE_2__/* .TokenType */ .ks.TRUE;
}
function expressionsAt({ text, expects }) {
    return expects === 'condition' ? text.conditions : text.expr;
}
/** A term and all those inside it. None for a fault. */
function termsIn(root) {
    const terms = root.kind === 'fault' ? [] : [root];
    for (const term of terms)
        if ('args' in term)
            terms.push(...term.args);
    return terms;
}
function textOf(term) {
    return term?.kind === 'literal' && typeof term.value === 'string' ? term.value : undefined;
}
function isCall(term, name) {
    return term.kind === 'call' && term.name.toLowerCase() === name;
}
/** A reference in lower case, such as `github.event.commits.*.message`, with `*` for a computed index. */
function pathOf(term) {
    if (term?.kind === 'context')
        return term.name.toLowerCase();
    const parent = term?.kind === 'index' && pathOf(term.args[0]);
    return parent ? `${parent}.${textOf(term.args[1])?.toLowerCase() ?? '*'}` : undefined;
}


/***/ }),

/***/ 62009:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ parseUses),
/* harmony export */   JN: () => (/* binding */ ACTION_FILES),
/* harmony export */   _$: () => (/* binding */ isCommitSha)
/* harmony export */ });
/** Undefined when the value has none of the three forms. A local path comes without `./` or a final `/`. */
function parseUses(uses) {
    if (uses.startsWith('docker://'))
        return { kind: 'docker', image: uses.slice('docker://'.length) };
    // `$/` is the repository of the file itself, at the commit that runs, so it takes no ref.
    if (/^\.[/\\]|^\$\/[^@]*$/.test(uses)) {
        const segments = uses
            .slice(2)
            .split(/[/\\]/)
            .filter((segment) => segment !== '' && segment !== '.');
        return { kind: 'local', path: segments.join('/') };
    }
    const [, owner, repo, path = '', ref] = /^(\w[\w-]*)\/([\w.-]+)(?:\/([^@]*))?(?:@(\S+))?$/.exec(uses) ?? [];
    return owner && repo ? { kind: 'remote', owner, repo, path: path.replace(/\/$/, ''), ref } : undefined;
}
function isCommitSha(ref) {
    return /^[0-9a-f]{40}$/i.test(ref ?? '');
}
/** The names of an action's definition, in the order in which the runner tries them. */
const ACTION_FILES = ['action.yml', 'action.yaml'];


/***/ })

};
