export const id = 6143;
export const ids = [6143];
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

/***/ 12757:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IY: () => (/* binding */ SHORT_NAMES),
/* harmony export */   fd: () => (/* binding */ GROUPS),
/* harmony export */   tG: () => (/* binding */ kindsOf)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);


const PREFIX = 'integration_';
/** The five results that the action reports, each with the short names of its checks. */
const GROUPS = {
    structure: ['structure'],
    code: ['lint', 'security', 'imports', 'names', 'advisories', 'sync', 'fetch'],
    tests: ['tests'],
    readme: ['readme'],
    version: ['version'],
};
const SHORT_NAMES = [...Object.values(GROUPS).flat(), 'code'];
/** The kinds of check that short names stand for; `code` stands for all of its group. */
function kindsOf(names) {
    return names.flatMap((written) => {
        const name = written.toLowerCase().replace(PREFIX, '');
        if (!SHORT_NAMES.includes(name))
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Unknown check "${written}". Did you mean "${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .pA)(name, SHORT_NAMES)}"? The checks are ${SHORT_NAMES.join(', ')}.`);
        return (name === 'code' ? GROUPS.code : [name]).map((short) => PREFIX + short);
    });
}


/***/ }),

/***/ 93576:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ settingsSchema),
/* harmony export */   f: () => (/* binding */ PYTHON_VERSIONS)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26921);

const list = (fallback, description) => zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().trim().min(1)).default(fallback).describe(description);
const PYTHON_VERSIONS = ['3.10', '3.11', '3.12', '3.13', '3.14'];
const settingsSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    root: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().trim().default('.').describe('The folder that holds one folder per integration.'),
    exclude: list(['scripts', 'tests', 'template-structure', '__pycache__', 'node_modules'], 'Folders under the root that are not integrations. Those that start with a dot never are.'),
    'required-files': list(['config.json', 'requirements.txt', 'README.md'], 'What every integration must hold.'),
    'forbidden-files': list(['integration.py'], 'What no integration may hold.'),
    'icon-size': zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().positive().default(512).describe("The icon's width and height in pixels."),
    sdk: zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
        name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().trim().min(1).default('autohive-integrations-sdk').describe("The SDK's package name."),
        floors: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().regex(/^\d+\.\d+\.\d+$/, 'expected a version such as 2.0.0'))
            .min(1)
            .default(['1.1.1', '2.0.0'])
            .describe('The oldest supported release of each major version.'),
    })
        .prefault({}),
    'python-version': zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(PYTHON_VERSIONS, { error: `expected one of ${PYTHON_VERSIONS.join(', ')}, in quotes` })
        .default('3.13')
        .describe('The Python that the integrations run on.'),
    ruff: zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
        'line-length': zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().min(1).max(320).default(120).describe('For linting and formatting.'),
        select: list(['E', 'F', 'W'], 'The Ruff rules to apply.'),
        ignore: list([], 'Ruff rules to leave out, security rules (`S…`) included.'),
    })
        .prefault({}),
    modules: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().trim().min(1)))
        .default({})
        .describe('The modules that a package provides, by its name, where prevet cannot tell.'),
});


/***/ }),

/***/ 73623:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   adapter: () => (/* binding */ adapter)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85009);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72020);
/* harmony import */ var _files_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25071);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65655);
/* harmony import */ var _groups_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12757);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(93576);
/* harmony import */ var _suite_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(88467);








/** These events run with the repository's secrets and a token that can write, even for a fork. */
const PRIVILEGED_EVENTS = ['pull_request_target', 'workflow_run'];
/** A job's outputs may hold 1 MB in all, counted in UTF-16. */
const MAX_OUTPUT = 60_000;
const adapter = {
    async options(inputs, context) {
        const [runTests, verifyNames] = [inputs.flag('run-tests'), inputs.flag('verify-names')];
        const event = context.env.GITHUB_EVENT_NAME ?? '';
        if ((runTests || verifyNames) && PRIVILEGED_EVENTS.includes(event)) {
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`"run-tests" and "verify-names" run the pull request's code, which is not safe on ${event}. Use the pull_request event.`);
        }
        return {
            paths: inputs.get('directories')?.split(/\s+/),
            source: await sourceOf(inputs.get('base_ref'), context),
            pythonVersion: pythonVersionOf(inputs),
            runTests,
            verifyNames,
        };
    },
    outputs(report, _inputs, { commentPath }) {
        const subjects = report.subjects.filter((subject) => subject.suite === _suite_js__WEBPACK_IMPORTED_MODULE_7__.suite.name);
        const outputs = {
            directories: subjects.map(({ name }) => name).join(' '),
            comment_path: commentPath,
        };
        const couldNotStart = subjects.length === 0 && report.incomplete.some((reason) => reason.includes(`${_suite_js__WEBPACK_IMPORTED_MODULE_7__.suite.name} suite`));
        for (const [group, names] of Object.entries(_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .GROUPS */ .fd)) {
            const part = {
                ...report,
                packages: [],
                incomplete: [],
                subjects: subjects.map((subject) => keeping((0,_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .kindsOf */ .tG)(names), subject)),
            };
            const result = couldNotStart ? 'failure' : resultOf(part);
            outputs[`${group}_result`] = result;
            outputs[`${group}_output`] =
                subjects.length > 0 && result !== 'skipped'
                    ? (0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .truncate */ .xv)((0,_report_text_js__WEBPACK_IMPORTED_MODULE_4__/* .renderText */ .S)(part, [_suite_js__WEBPACK_IMPORTED_MODULE_7__.suite], { colour: false }).trimEnd(), MAX_OUTPUT)
                    : '';
        }
        return outputs;
    },
};
/** With `base_ref` the checkout is compared with that ref; without a checkout, the event's change stands. */
async function sourceOf(base, context) {
    if (base === undefined)
        return undefined;
    const root = await (0,_files_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitRoot */ .Jl)(context.workspace);
    if (root)
        return (0,_files_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitChange */ .LC)(root, { base });
    if (context.change)
        return undefined;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('The input "base_ref" needs a checkout with history. Run actions/checkout with `fetch-depth: 0` first.');
}
function pythonVersionOf(inputs) {
    const given = inputs.get('python_version');
    if (given === undefined)
        return undefined;
    const version = _settings_js__WEBPACK_IMPORTED_MODULE_6__/* .PYTHON_VERSIONS */ .f.find((known) => `${given}.`.startsWith(`${known}.`));
    if (version)
        return version;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`The input "python_version" must be one of ${_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .PYTHON_VERSIONS */ .f.join(', ')}, in quotes, not "${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .truncate */ .xv)(given, 50)}".`);
}
function keeping(kinds, subject) {
    return {
        ...subject,
        checks: Object.fromEntries(Object.entries(subject.checks).filter(([kind]) => kinds.includes(kind))),
    };
}
/** A check that could not look is no success. */
function resultOf({ subjects }) {
    const cells = subjects.flatMap(({ checks }) => Object.values(checks));
    if (cells.some((cell) => (0,_core_status_js__WEBPACK_IMPORTED_MODULE_1__/* .readingOf */ .MU)(cell).status === 'fail' || cell.unavailable))
        return 'failure';
    return cells.every((cell) => cell.status === 'skipped') ? 'skipped' : 'success';
}


/***/ })

};
