export const id = 1635;
export const ids = [1635,2180];
export const modules = {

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


/***/ })

};
