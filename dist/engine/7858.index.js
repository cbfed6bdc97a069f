export const id = 7858;
export const ids = [7858,2180,431];
export const modules = {

/***/ 1447:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ holdsNow),
/* harmony export */   u: () => (/* binding */ watchingGit)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68837);





/** A digest of HEAD, its branch and the index. */
function gitStateOf(repository) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for (const args of [
        ['rev-parse', 'HEAD'],
        ['symbolic-ref', 'HEAD'],
        ['ls-files', '--stage', '-z'],
    ]) {
        try {
            hash.update(repository.git(args));
        }
        catch (error) {
            // Before the first commit there is no HEAD, and a detached one has no branch.
            if (!(error instanceof _repository_js__WEBPACK_IMPORTED_MODULE_4__/* .GitFailure */ .X))
                throw error;
        }
    }
    return hash.digest('hex').slice(0, 32);
}
/**
 * Runs commands, and tells what state of git they depended on: none, if they never started git. Such a result
 * still answers after a commit.
 */
async function watchingGit(repository, env, run) {
    if (!repository)
        return { result: await run(env), gitState: false };
    const before = gitStateOf(repository);
    // The trace is the user's own, or that of an outer run.
    if (env.GIT_TRACE2)
        return { result: await run(env), gitState: before };
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), 'prevet-trace-'));
    const trace = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, 'git');
    try {
        const result = await run({ ...env, GIT_TRACE2: trace });
        return { result, gitState: (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(trace) && before };
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(folder, { recursive: true, force: true });
    }
}
/** Whether an entry speaks for HEAD and the index as they are. One that does not say is judged by its commands. */
function holdsNow(repository, { gitState }, commands) {
    if (gitState === undefined)
        return !commands.some((command) => /\bgit\b|staged|commit/.test(command));
    return gitState === false || gitState === gitStateOf(repository);
}


/***/ }),

/***/ 34222:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ takeLock)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74296);



const POLL_MS = 50;
/** A lock is empty only between its creation and its first write. */
const EMPTY_LOCK_MS = 5000;
/** Takes the lock at `path`, and resolves to the function that frees it; undefined if it stayed taken. */
async function takeLock(path, { waitMs, signal, onWait }) {
    const deadline = Date.now() + waitMs;
    for (let isFirstWait = true;;) {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, String(process.pid), { flag: 'wx' });
            return () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { force: true });
        }
        catch (error) {
            // Where nothing can be written, nothing is recorded either, so there is nothing to guard.
            if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'EEXIST')
                return () => { };
        }
        const holder = holderOf(path);
        if (holder === undefined)
            continue;
        if (Date.now() >= deadline || signal?.aborted)
            return undefined;
        if (isFirstWait)
            onWait?.(holder);
        isFirstWait = false;
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(POLL_MS);
    }
}
/** The process that holds a lock. A lock that outlived its process is removed. */
function holderOf(path) {
    try {
        const pid = Number((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'));
        if (pid > 0 ? isAlive(pid) : Date.now() - (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).mtimeMs < EMPTY_LOCK_MS)
            return pid;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path);
        return undefined;
    }
    catch (error) {
        return (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'ENOENT' ? undefined : 0;
    }
}
function isAlive(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'EPERM';
    }
}


/***/ }),

/***/ 52664:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ Store)
/* harmony export */ });
/* unused harmony export FORMAT */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75478);
/* harmony import */ var _lock_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34222);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68837);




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
            if (error instanceof _repository_js__WEBPACK_IMPORTED_MODULE_2__/* .GitFailure */ .X)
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
        const { root } = this.repository;
        const shared = this.repository.git(['rev-parse', '--git-common-dir']).toString().trim();
        const release = await (0,_lock_js__WEBPACK_IMPORTED_MODULE_1__/* .takeLock */ .H)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root, shared, 'prevet-notes.lock'), { waitMs: LOCK_WAIT_MS });
        if (!release)
            throw new _repository_js__WEBPACK_IMPORTED_MODULE_2__/* .GitFailure */ .X('another process is writing the notes');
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
        if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(note) || note.format !== FORMAT || !Array.isArray(note.runs))
            return [];
        return note.runs.filter((entry) => {
            const result = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(entry) && typeof entry.key === 'string' ? entry.result : undefined;
            if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(result) || typeof result.passed !== 'boolean' || typeof result.timestamp !== 'string')
                return false;
            return this.kind === 'run' ? result.exitCode === 0 : Array.isArray(result.phases);
        });
    }
}


/***/ }),

/***/ 62180:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
/* harmony import */ var _extractors_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78368);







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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
    const inherited = Object.entries(env).filter(([name]) => !/^GIT_(?!TRACE2$)/i.test(name));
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

/***/ 76503:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ execute),
  w: () => (/* binding */ secondsSince)
});

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/files/git.ts
var git = __webpack_require__(25071);
// EXTERNAL MODULE: ./src/suites/commands/extract.ts + 6 modules
var extract = __webpack_require__(16460);
// EXTERNAL MODULE: ./src/suites/commands/secrets.ts
var secrets = __webpack_require__(47513);
// EXTERNAL MODULE: ./src/suites/commands/run/environment.ts
var environment = __webpack_require__(24023);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/suites/commands/run/log-files.ts



/** A command that prints without end must not fill the disk. */
const MAX_BYTES = 200 * 1024 * 1024;
/** A command's raw output, in a temporary folder that only this user can read. */
class LogFiles {
    folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'prevet-log-'));
    paths = {
        stdout: (0,external_node_path_.join)(this.folder, 'stdout.log'),
        stderr: (0,external_node_path_.join)(this.folder, 'stderr.log'),
        combined: (0,external_node_path_.join)(this.folder, 'combined.log'),
    };
    handles = {
        stdout: (0,external_node_fs_.openSync)(this.paths.stdout, 'w'),
        stderr: (0,external_node_fs_.openSync)(this.paths.stderr, 'w'),
        combined: (0,external_node_fs_.openSync)(this.paths.combined, 'w'),
    };
    size = 0;
    /** Undefined where there is no temporary folder to write to. */
    static open() {
        try {
            return new LogFiles();
        }
        catch {
            return undefined;
        }
    }
    write(stream, bytes) {
        if ((this.size += bytes.length) > MAX_BYTES)
            return;
        try {
            for (const name of [stream, 'combined'])
                (0,external_node_fs_.writeFileSync)(this.handles[name], bytes);
        }
        catch {
            // A full disk costs the copy of the log, not the verdict.
            this.size = Infinity;
        }
    }
    close(keep) {
        Object.values(this.handles).forEach((handle) => (0,external_node_fs_.closeSync)(handle));
        if (keep)
            return this.paths;
        (0,external_node_fs_.rmSync)(this.folder, { recursive: true, force: true });
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/suites/commands/run/process.ts
var process = __webpack_require__(70431);
;// CONCATENATED MODULE: ./src/suites/commands/run/execute.ts








const MAX_DEPTH = 8;
/** Runs one command, and reads its output as it comes. */
async function execute(job, setting) {
    const { command, cwd, head = 0, tail = 0 } = job;
    const { root, toolkit, maxErrors, keepLogs } = setting;
    if ((0,environment/* depthOf */.d1)(setting.env) >= MAX_DEPTH)
        throw new errors/* UsageError */.eb(`prevet is running inside itself ${MAX_DEPTH} deep. Does a step run prevet validate?`);
    const env = (0,environment/* stepEnv */.WH)(setting.env, job.env);
    const extracting = (0,extract/* startExtracting */.U)({
        ...{ command, toolkit, maxErrors, step: job.name },
        project: { root, cwd, listFiles: () => (0,git/* workTree */._E)(root).list() },
        secrets: [...(0,secrets/* secretsIn */.V)(env), ...(setting.secrets ?? [])],
        edgeLines: Math.max(head, tail),
    });
    const inlets = { stdout: extracting.stream(), stderr: extracting.stream() };
    const files = keepLogs === 'none' ? undefined : LogFiles.open();
    const started = performance.now();
    const { exitCode, problem, wasAborted } = await (0,process/* runProcess */.R)(command, {
        ...{ cwd, env, timeoutMs: job.timeoutMs, signal: setting.signal },
        onOutput(stream, bytes) {
            inlets[stream](bytes);
            files?.write(stream, bytes);
            setting.echo?.(bytes);
        },
    });
    const durationSecs = secondsSince(started);
    const passed = exitCode === 0;
    const hasFailed = !passed && !wasAborted;
    const log = await extracting.finish();
    return {
        ...{ command, exitCode, durationSecs, passed, problem, wasAborted },
        extraction: hasFailed ? await log.extract(exitCode) : undefined,
        outputFiles: files?.close(hasFailed || keepLogs === 'all'),
        head: head > 0 ? log.edges.slice(0, head).map(core_text/* oneLine */.TN).join('\n') : undefined,
        tail: tail > 0 ? log.edges.slice(-tail).map(core_text/* oneLine */.TN).join('\n') : undefined,
    };
}
function secondsSince(started) {
    return Math.round((performance.now() - started) / 10) / 100;
}


/***/ }),

/***/ 70431:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ runProcess),
/* harmony export */   untilInterrupted: () => (/* binding */ untilInterrupted)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74296);





const IS_WINDOWS = process.platform === 'win32';
/** How long processes get to end by themselves before they are killed. */
const GRACE_MS = 2000;
/** How long to wait for output from what a finished command left running. */
const LINGER_MS = 1000;
const TIMED_OUT = 124;
const SHELL_CODES = {
    126: 'The command could not be executed (exit code 126). Check its permissions.',
    127: 'A command was not found (exit code 127). Install it, or add it to PATH.',
};
/** Runs a shell command with no input. A time-out or an abort ends every process that it started. */
function runProcess(command, options) {
    const { cwd, env, timeoutMs, signal } = options;
    const aborted = { exitCode: 130, problem: 'The command was interrupted.', wasAborted: true };
    if (signal?.aborted)
        return Promise.resolve(aborted);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(cwd, { throwIfNoEntry: false })?.isDirectory())
        return Promise.resolve({
            exitCode: 126,
            problem: `The command did not start: there is no folder ${cwd}.`,
        });
    return new Promise((resolve) => {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(command, {
            cwd,
            env,
            shell: true,
            detached: !IS_WINDOWS,
            windowsHide: true,
            stdio: ['ignore', 'pipe', 'pipe'],
        });
        const timers = [];
        let stopped;
        let killAll = () => { };
        let hasExited = false;
        const stop = (end) => {
            if (stopped || hasExited || child.pid === undefined)
                return;
            stopped = end;
            killAll = endTree(child.pid);
            timers.push(setTimeout(killAll, GRACE_MS));
        };
        const onAbort = () => stop(aborted);
        const finish = (end) => {
            timers.forEach(clearTimeout);
            signal?.removeEventListener('abort', onAbort);
            killAll();
            resolve(stopped ?? end);
        };
        signal?.addEventListener('abort', onAbort);
        if (timeoutMs !== undefined) {
            const problem = `The command timed out after ${timeoutMs / 1000} s, and its processes were ended.`;
            timers.push(setTimeout(() => stop({ exitCode: TIMED_OUT, problem }), timeoutMs));
        }
        for (const name of ['stdout', 'stderr'])
            child[name].on('data', (bytes) => options.onOutput(name, bytes));
        child.on('error', (error) => finish({ exitCode: 126, problem: `The command did not start: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}.` }));
        child.on('exit', () => {
            hasExited = true;
            // A daemon may hold the pipes open for ever. The immediate lets what is already in them be read.
            const release = () => [child.stdout, child.stderr].forEach((pipe) => pipe.destroy());
            timers.push(setTimeout(() => setImmediate(release), LINGER_MS));
        });
        child.on('close', (code, name) => finish(endOf(code, name)));
    });
}
function endOf(code, signal) {
    const signals = Object.entries(node_os__WEBPACK_IMPORTED_MODULE_2__.constants.signals);
    const exitCode = code ?? 128 + (signals.find(([name]) => name === signal)?.[1] ?? 0);
    const [name] = signals.find(([each, number]) => number + 128 === exitCode && (signal || /KILL|TERM|INT/.test(each))) ??
        [];
    return { exitCode, problem: name ? `The command was ended by ${name}.` : SHELL_CODES[exitCode] };
}
/** Asks a process and its descendants to end, and returns the function that kills what is left. */
function endTree(pid) {
    if (IS_WINDOWS) {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('taskkill', ['/pid', String(pid), '/T', '/F'], { windowsHide: true });
        return () => { };
    }
    // The group holds orphans too; the walk finds those that moved to a group of their own.
    const targets = [-pid, ...descendantsOf(pid).flatMap((each) => [each, -each])];
    const send = (signal) => {
        for (const target of targets) {
            try {
                process.kill(target, signal);
            }
            catch {
                // It has ended, or leads no group.
            }
        }
    };
    send('SIGTERM');
    return () => send('SIGKILL');
}
function descendantsOf(pid) {
    const table = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('ps', ['-A', '-o', 'pid=', '-o', 'ppid='], { encoding: 'utf8' }).stdout;
    const children = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)((table ?? '').matchAll(/(\d+) +(\d+)/g), (row) => Number(row[2]));
    const found = new Set([pid]);
    for (const parent of found)
        for (const row of children.get(parent) ?? [])
            found.add(Number(row[1]));
    return [...found].slice(1);
}
/** Runs `work` with a signal that fires when this process is told to end. */
async function untilInterrupted(work) {
    const controller = new AbortController();
    const names = ['SIGINT', 'SIGTERM', 'SIGHUP'];
    const abort = () => controller.abort();
    for (const name of names)
        process.on(name, abort);
    try {
        return await work(controller.signal);
    }
    finally {
        for (const name of names)
            process.off(name, abort);
    }
}


/***/ }),

/***/ 92774:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ localSetting)
/* harmony export */ });
/* harmony import */ var _plugins_discover_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61788);

/** The setting of a run on this machine. */
async function localSetting({ root, env }, settings, options) {
    const { maxErrors, signal, echo } = options;
    const toolkit = await (0,_plugins_discover_js__WEBPACK_IMPORTED_MODULE_0__.discoverToolkit)(root, settings);
    return { root, env, toolkit, maxErrors, signal, echo, keepLogs: options.keepLogs ? 'all' : 'failed' };
}


/***/ }),

/***/ 47513:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
