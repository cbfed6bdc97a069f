export const id = 9921;
export const ids = [9921];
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

/***/ 52664:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ Store)
/* harmony export */ });
/* unused harmony export FORMAT */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68837);



/** A change that older releases could not read takes a new number, and so new refs. */
const FORMAT = 1;
const LOCK_WAIT_MS = 10_000;
const AUTHOR = {
    GIT_AUTHOR_NAME: 'prevet',
    GIT_AUTHOR_EMAIL: 'prevet@localhost',
    GIT_COMMITTER_NAME: 'prevet',
    GIT_COMMITTER_EMAIL: 'prevet@localhost',
};
/** The results of one kind, kept as a git note on each tree, the newest first. */
class Store {
    repository;
    kind;
    ref;
    constructor(repository, kind) {
        this.repository = repository;
        this.kind = kind;
        this.ref = `refs/notes/prevet/v${FORMAT}/${kind}`;
    }
    read(tree) {
        try {
            // `git notes show` would start a second process. As notes grow in number, git files them deeper.
            const paths = [0, 2, 4].map((depth) => tree.slice(0, depth).replace(/../g, '$&/') + tree.slice(depth));
            return this.readObjects(paths.map((path) => `${this.ref}:${path}`)).flat();
        }
        catch (error) {
            if (error instanceof _repository_js__WEBPACK_IMPORTED_MODULE_1__/* .GitFailure */ .X)
                return [];
            throw error;
        }
    }
    /** Every tree that has a note. */
    readAll() {
        const rows = [...this.notes(['list']).matchAll(/^(\w+) (\w+)$/gm)];
        const notes = this.readObjects(rows.map(([, note = '']) => note));
        return new Map(rows.map(([, , tree = ''], index) => [tree, notes[index] ?? []]));
    }
    /** Throws `GitFailure`. */
    update(tree, change) {
        return this.locked(() => {
            const runs = change(this.read(tree));
            if (runs.length === 0)
                this.notes(['remove', '--ignore-missing', tree]);
            else
                this.notes(['add', '--force', '--file=-', tree], JSON.stringify({ format: FORMAT, runs }));
        });
    }
    remove(trees) {
        return this.locked(() => void this.notes(['remove', '--ignore-missing', '--stdin'], `${trees.join('\n')}\n`));
    }
    readObjects(names) {
        const output = this.repository.git(['cat-file', '--batch'], {
            input: names.map((name) => `${name}\n`).join(''),
        });
        let offset = 0;
        return names.map(() => {
            const start = output.indexOf('\n', offset) + 1;
            // An object that is missing has no size.
            const size = Number(output.toString('latin1', offset, start).split(' ')[2] ?? -1);
            offset = start + size + 1;
            return size > 0 ? this.parse(output.toString('utf8', start, start + size)) : [];
        });
    }
    notes(args, input) {
        return this.repository.git(['notes', `--ref=${this.ref}`, ...args], { input, env: AUTHOR }).toString();
    }
    // All work trees share the ref, and of two writers at once git would keep only one.
    async locked(write) {
        const { takeLock } = await __webpack_require__.e(/* import() */ 4222).then(__webpack_require__.bind(__webpack_require__, 34222));
        const { root } = this.repository;
        const shared = this.repository.git(['rev-parse', '--git-common-dir']).toString().trim();
        const release = await takeLock((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root, shared, 'prevet-notes.lock'), { waitMs: LOCK_WAIT_MS });
        if (!release)
            throw new _repository_js__WEBPACK_IMPORTED_MODULE_1__/* .GitFailure */ .X('another process is writing the notes');
        try {
            write();
            this.dropHistory();
        }
        finally {
            release();
        }
    }
    // git commits every change of a note. Only the last is of use, and the rest would crowd `git log --all`.
    dropHistory() {
        const args = ['commit-tree', '--no-gpg-sign', '-m', 'Results of prevet', `${this.ref}^{tree}`];
        const commit = this.repository.git(args, { env: AUTHOR }).toString().trim();
        this.repository.git(['update-ref', this.ref, commit]);
    }
    /** A note that is damaged, or of another format, holds nothing. */
    parse(text) {
        let note;
        try {
            note = JSON.parse(text);
        }
        catch {
            return [];
        }
        if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(note) || note.format !== FORMAT || !Array.isArray(note.runs))
            return [];
        return note.runs.filter((entry) => {
            const result = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(entry) && typeof entry.key === 'string' ? entry.result : undefined;
            if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(result) || typeof result.passed !== 'boolean' || typeof result.timestamp !== 'string')
                return false;
            return this.kind === 'run' ? result.exitCode === 0 : Array.isArray(result.phases);
        });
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

/***/ 29921:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CommandRun: () => (/* binding */ CommandRun)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cache_store_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52664);
/* harmony import */ var _cache_workspace_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65664);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47513);




const MAX_COMMANDS_FOR_A_TREE = 100;
/** One command on the tree as it is now. A cached answer loads nothing that runs or reads a command. */
class CommandRun {
    command;
    options;
    workspace;
    treeHash;
    key;
    store;
    constructor(command, options) {
        this.command = command;
        this.options = options;
        this.workspace = new _cache_workspace_js__WEBPACK_IMPORTED_MODULE_2__/* .Workspace */ .a(options);
        const { root, cwd, repository } = this.workspace;
        this.treeHash = this.workspace.treeHash();
        this.key = JSON.stringify([(0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(root, cwd), command.trim()]);
        this.store = repository && new _cache_store_js__WEBPACK_IMPORTED_MODULE_1__/* .Store */ .i(repository, 'run');
    }
    /** The pass on record, if there is one. */
    recorded() {
        const entry = this.treeHash
            ? this.store?.read(this.treeHash).find(({ key }) => key === this.key)
            : undefined;
        return entry && { ...entry.result, isCachedResult: true };
    }
    /** The pass on record, unless the options ask for output, which is not kept. */
    reusable() {
        const { force, head, tail } = this.options;
        return force || head || tail ? undefined : this.recorded();
    }
    async run(signal = this.options.signal) {
        const { workspace, command, options, treeHash } = this;
        const { execute } = await Promise.all(/* import() */[__webpack_require__.e(6561), __webpack_require__.e(6460), __webpack_require__.e(6740)]).then(__webpack_require__.bind(__webpack_require__, 76503));
        const { localSetting } = await Promise.all(/* import() */[__webpack_require__.e(6561), __webpack_require__.e(2774)]).then(__webpack_require__.bind(__webpack_require__, 92774));
        const { loadSettings } = await __webpack_require__.e(/* import() */ 766).then(__webpack_require__.bind(__webpack_require__, 10766));
        const setting = await localSetting(workspace, await loadSettings(workspace.root, options.config), {
            ...options,
            signal,
        });
        // The old pass goes first, so that none is left if this run fails or is killed.
        if (this.recorded())
            await this.record([]);
        const timestamp = new Date().toISOString();
        const { timeoutMs, head, tail } = options;
        const { wasAborted, ...outcome } = await execute({ command, cwd: workspace.cwd, timeoutMs, head, tail }, setting);
        const result = { ...outcome, timestamp, treeHash, isCachedResult: false };
        const holdsSecret = (0,_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .secretsIn */ .V)(workspace.env).some((secret) => command.includes(secret));
        if (result.passed && !wasAborted && !holdsSecret && treeHash && workspace.isStill(treeHash))
            await this.record([{ ...result, head: undefined, tail: undefined, outputFiles: undefined }]);
        return result;
    }
    async record(results) {
        const { store, treeHash, key } = this;
        if (!store || !treeHash)
            return;
        const added = results.map((result) => ({ key, result }));
        await this.workspace.tryToRecord(store.update(treeHash, (entries) => [...added, ...entries.filter((entry) => entry.key !== key)].slice(0, MAX_COMMANDS_FOR_A_TREE)));
    }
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
