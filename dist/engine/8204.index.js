export const id = 8204;
export const ids = [8204,1788];
export const modules = {

/***/ 8204:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createExtractor: () => (/* binding */ createExtractor)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/files/git.ts
var git = __webpack_require__(25071);
// EXTERNAL MODULE: ./src/suites/commands/plugins/discover.ts
var discover = __webpack_require__(61788);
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

;// CONCATENATED MODULE: ./src/cli/commands/commands/create-extractor.ts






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


/***/ }),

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

/***/ 409:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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


/***/ })

};
