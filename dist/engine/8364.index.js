export const id = 8364;
export const ids = [8364,431];
export const modules = {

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

/***/ 53191:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   d7: () => (/* binding */ toPosix),
/* harmony export */   gZ: () => (/* binding */ MAX_FILE_BYTES),
/* harmony export */   jD: () => (/* binding */ folderTree),
/* harmony export */   wh: () => (/* binding */ readNamedFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72020);






/** GitHub serves no larger file, so every kind of tree shares this limit. */
const MAX_FILE_BYTES = 100 * 1024 * 1024;
const UNLISTED = new Set(['.git', 'node_modules']);
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);
function toPosix(path) {
    return path.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep).join('/');
}
function isInside(folder, path) {
    const route = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(folder, path);
    return route !== '..' && !route.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_2__.sep}`) && !(0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(route);
}
/** A folder on disk. A path or link that leads out of it reads as absent. */
function folderTree(folder) {
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder);
    const realRoot = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.realpath)(root));
    return {
        root,
        async read(path) {
            try {
                // Handing three short calls to the thread pool takes several times as long as making them.
                const real = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, path));
                const info = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(real);
                if (!isInside(await realRoot(), real) || !info.isFile())
                    return null;
                if (info.size > MAX_FILE_BYTES)
                    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${path} is larger than the limit of 100 MB.`);
                return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(real);
            }
            catch (error) {
                if (ABSENT.has((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) ?? ''))
                    return null;
                throw error;
            }
        },
        list: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(async () => (await walk(root, '')).sort(_core_text_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)),
    };
}
async function walk(root, prefix) {
    const entries = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, prefix), { withFileTypes: true });
    const nested = await Promise.all(entries
        .filter((entry) => !UNLISTED.has(entry.name))
        .map(async (entry) => entry.isDirectory() ? walk(root, `${prefix}${entry.name}/`) : [prefix + entry.name]));
    return nested.flat();
}
/** Reads a file that the user named. `role` says what it is for, as in "the policy file". */
async function readNamedFile(path, role, maxBytes = MAX_FILE_BYTES) {
    try {
        if ((await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(path)).size > maxBytes)
            throw new Error(`it is larger than the limit of ${maxBytes} bytes`);
        return await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(path);
    }
    catch (error) {
        const causes = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`Cannot read ${role} ${path}: ${causes[(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) ?? ''] ?? (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}.`);
    }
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
