export const id = 524;
export const ids = [524,6900];
export const modules = {

/***/ 75478:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 53191:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jl: () => (/* binding */ gitRoot),
/* harmony export */   LC: () => (/* binding */ gitChange),
/* harmony export */   _E: () => (/* binding */ workTree),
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
/** The branch that local work most likely started from. */
async function defaultBase(root) {
    for (const ref of ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master', 'HEAD']) {
        if (await findCommit(root, ref))
            return ref;
    }
    return null;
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
        change: { base: commitTree(root, mergeBase), files, description },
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

/***/ 77516:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ FORMATS),
  C: () => (/* binding */ formatReport)
});

// EXTERNAL MODULE: ./src/handoff/fill.ts
var fill = __webpack_require__(62989);
// EXTERNAL MODULE: ./src/handoff/results.ts
var results = __webpack_require__(14480);
// EXTERNAL MODULE: ./src/report/comment.ts + 1 modules
var comment = __webpack_require__(60236);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/version.ts
var version = __webpack_require__(83323);
// EXTERNAL MODULE: ./src/report/problems.ts
var report_problems = __webpack_require__(53300);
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
            locations: [locationOf(problem)],
            suppressions: problem.waived ? [{ kind: 'external' }] : undefined,
            properties: { subject: problem.subject, check: problem.kind },
        })),
    };
    const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
    return `${JSON.stringify(log, null, 2)}\n`;
}
function locationOf({ path, line, column, snippet, subject }) {
    if (path === undefined)
        return { logicalLocations: [{ name: subject }] };
    const uri = Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
    const region = line && {
        startLine: line,
        startColumn: column,
        snippet: snippet ? { text: snippet } : undefined,
    };
    return { physicalLocation: { artifactLocation: { uri }, region } };
}

// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(65655);
;// CONCATENATED MODULE: ./src/report/formats.ts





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

/***/ 76900:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   POLICY_PATH: () => (/* binding */ POLICY_PATH),
/* harmony export */   policyFrom: () => (/* binding */ policyFrom),
/* harmony export */   policyIn: () => (/* binding */ policyIn)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32721);


const POLICY_PATH = '.github/prevet.yml';
/** The parser and its schema library load only when there is a policy to read. */
async function policyFrom(bytes, fileName) {
    return (await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(8815), __webpack_require__.e(590)]).then(__webpack_require__.bind(__webpack_require__, 50590))).parsePolicy(bytes, fileName);
}
/** The policy at `path`. Only the usual file may be absent, which gives the defaults. */
async function policyIn(tree, path = POLICY_PATH) {
    const paths = path === POLICY_PATH ? [path, path.replace(/yml$/, 'yaml')] : [path];
    const files = await Promise.all(paths.map(async (name) => ({ name, bytes: await tree.read(name) })));
    const found = files.find(({ bytes }) => bytes);
    if (found?.bytes)
        return policyFrom(found.bytes, found.name);
    if (path === POLICY_PATH)
        return _core_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_POLICY */ .zj;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`There is no policy file at ${path}. Policy is read from the base branch, so merge the file first.`);
}


/***/ }),

/***/ 5052:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ localContext)
/* harmony export */ });
/* harmony import */ var _core_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78480);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53191);
/* harmony import */ var _files_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25071);
/* harmony import */ var _load_policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76900);





/** The context of a run on this machine, for the command line and the library. */
async function localContext(options) {
    const { cwd = process.cwd(), env = process.env, base, head, config } = options;
    const root = await (0,_files_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitRoot */ .Jl)(cwd);
    let source = { tree: root ? (0,_files_git_js__WEBPACK_IMPORTED_MODULE_3__/* .workTree */ ._E)(root) : (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .folderTree */ .jD)(cwd) };
    let policyTree = source.tree;
    if (base !== undefined) {
        if (!root)
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`Cannot compare with "${base}": ${cwd} is not in a git repository.`);
        const { baseTip, ...compared } = await (0,_files_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitChange */ .LC)(root, { base, head }, options.description);
        [source, policyTree] = [compared, baseTip];
        // git lists the changes while the policy is read. Whoever asks for them meets any failure.
        compared.change.files().catch(() => undefined);
    }
    return {
        ...source,
        policy: config
            ? await (0,_load_policy_js__WEBPACK_IMPORTED_MODULE_4__.policyFrom)(await (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .readNamedFile */ .wh)(config, 'the policy file'), config)
            : await (0,_load_policy_js__WEBPACK_IMPORTED_MODULE_4__.policyIn)(policyTree),
        workspace: root ?? cwd,
        offline: options.offline ?? false,
        now: new Date(),
        env,
        githubToken: env.GITHUB_TOKEN || env.GH_TOKEN || undefined,
        cacheDir: options.cacheDir,
        log: options.log ?? _core_context_js__WEBPACK_IMPORTED_MODULE_0__/* .silentLogger */ .q,
    };
}


/***/ }),

/***/ 70370:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
