export const id = 5230;
export const ids = [5230];
export const modules = {

/***/ 6565:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ chooseArchives)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75478);

/** Wheels beyond the first are read while they fit in this. */
const EXTRA_BYTES = 32 * 1024 * 1024;
const MAX_ARCHIVES = 12;
/** Most installed first. */
const PLATFORMS = [
    /-any\.whl$/,
    /manylinux.*x86_64/,
    /win_amd64/,
    /macosx.*(arm64|universal2)/,
    /linux.*aarch64/,
    /musllinux/,
    /./,
];
/**
 * The archives to read, wheels first. A release may have a hundred wheels that differ only in compiled code:
 * each platform gets a turn, newest Python first, until the budget is spent.
 */
function chooseArchives(archives) {
    const others = archives.filter(({ kind }) => kind !== 'wheel');
    const wheels = archives
        .filter(({ kind }) => kind === 'wheel')
        .sort((a, b) => b.fileName.localeCompare(a.fileName, 'en', { numeric: true }));
    const byPlatform = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(wheels, ({ fileName }) => PLATFORMS.findIndex((platform) => platform.test(fileName)));
    const inTurn = [...byPlatform]
        .flatMap(([platform, group]) => group.map((wheel, turn) => ({ wheel, platform, turn })))
        .sort((a, b) => a.turn - b.turn || a.platform - b.platform)
        .map(({ wheel }) => wheel);
    const chosen = inTurn.slice(0, 1);
    let spent = 0;
    for (const wheel of inTurn.slice(1)) {
        if (chosen.length + others.length >= MAX_ARCHIVES || spent + (wheel.size ?? 0) > EXTRA_BYTES)
            continue;
        spent += wheel.size ?? 0;
        chosen.push(wheel);
    }
    return [...chosen, ...others];
}


/***/ }),

/***/ 39282:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ COMPILED),
/* harmony export */   v: () => (/* binding */ Contents)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75478);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72020);
/* harmony import */ var _syntax_archive_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(654);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75975);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58356);







const COMPILED = /\.(so(\.\d+)*|pyd|dll|dylib|exe|node|wasm|py[co]|jsc)$/i;
const PROGRAM_MAGIC = /^(7f454c46|[cf][ef]faedfe|4d5a90)/;
const MINIFIED_LINE = 500;
const GENERATED_NOTICE = /^\s*(#|\/\/|\/?\*|""").*(@generated|\bgenerated (by|from|with|automatically)|(auto|automatically)[- ]?generated)/im;
const BUNDLER_HELPER = /\b(__webpack_require__|__commonJS|__toCommonJS|__toESM|getDefaultExportFromCjs|__nccwpck_require__)\b/;
/** What the archives of one release hold. Files are added one at a time and most are not kept. */
class Contents {
    language;
    files = [];
    published = [];
    compiled = new Set();
    findings = [];
    gaps = [];
    archivesRead = [];
    archivesUnread = [];
    leftOut = new Map();
    keptPaths = new Map();
    listed = new Set();
    spent = { source: 0, other: 0 };
    constructor(language) {
        this.language = language;
    }
    /** Gives the function that takes each entry of one archive. */
    reader(archive) {
        const seen = new Set();
        const hasTopFolder = archive !== 'wheel' && archive !== 'folder';
        return async (entry) => {
            const stated = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(entry.path);
            const escapes = (0,_syntax_archive_index_js__WEBPACK_IMPORTED_MODULE_3__/* .escapesRoot */ .X8)(entry.path);
            const path = escapes ? entry.path : hasTopFolder ? stated.slice(stated.indexOf('/') + 1) : stated;
            const isSource = this.language.source.test(path);
            if (escapes)
                this.flag(path, 'error', 'This path leads out of the folder that the archive is unpacked in.');
            if (seen.has(stated) && isSource)
                this.flag(path, 'warning', 'The archive holds two files under this name, and installers differ in which they keep.');
            seen.add(stated);
            if (entry.linkTarget !== undefined && !this.language.isRepository)
                this.flagLink(path, entry.linkTarget, isSource);
            // Node cannot load what Python left in its cache.
            if (path.includes('__pycache__/') && path.endsWith('.pyc') && !this.language.source.test('a.py'))
                return;
            if (COMPILED.test(path))
                this.compiled.add(path);
            else if (entry.linkTarget === undefined || entry.size > 0)
                await this.add(path, archive, isSource, entry);
        };
    }
    /** A phrase for each reason why something was not read. */
    allGaps() {
        const skipped = [...this.leftOut].map(([reason, paths]) => `${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(paths.map((path) => `\`${path}\``), 3)} (${reason})`);
        return [...this.gaps, ...skipped];
    }
    leaveOut(path, reason) {
        (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .getOrCreate */ .Ic)(this.leftOut, reason, () => []).push(path);
    }
    async add(path, archive, isNamedSource, entry) {
        const { fileBytes = _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b.sourceFileBytes } = this.language;
        const mayBeScript = !node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(path).includes('.');
        const isCommand = mayBeScript && /(^|\/)bin\//.test(path);
        if (entry.size > (isNamedSource || mayBeScript ? fileBytes : _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b.otherFileBytes)) {
            if (isNamedSource)
                this.leaveOut(path, `larger than the limit of ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .megabytes */ .ix)(fileBytes)} a file`);
            else if (isCommand)
                this.compiled.add(path);
            return;
        }
        if (isNamedSource && this.spent.source + entry.size > _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b.sourceBytes)
            return this.leaveOut(path, `past the limit of ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .megabytes */ .ix)(_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b.sourceBytes)} of source`);
        const hasRoom = entry.size <= _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b.otherFileBytes && this.spent.other + entry.size <= _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b.otherBytes;
        if (!isNamedSource && !mayBeScript && !hasRoom)
            return;
        const bytes = await entry.read();
        const head = Buffer.from(bytes.subarray(0, 200));
        const isSource = isNamedSource || (mayBeScript && this.language.shebang.test(head.toString('latin1')));
        const isProgram = PROGRAM_MAGIC.test(head.toString('hex', 0, 4)) || (isCommand && head.includes(0));
        if (!isSource && isProgram)
            this.compiled.add(path);
        if (!isSource && (!hasRoom || head.includes(0)))
            return;
        const blob = blobOf(bytes);
        if (isSource)
            this.publish(path, archive, blob, bytes);
        // An sdist repeats the wheel's files, often under `src/`. Its top-level files may be build scripts, so they stay.
        const twins = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .getOrCreate */ .Ic)(this.keptPaths, `${blob}/${node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(path)}`, () => []);
        const isBuildFile = archive === 'sdist' && /^(setup\.(py|cfg)|pyproject\.toml)$/.test(path);
        if (!isBuildFile &&
            twins.some((twin) => path === twin || (archive === 'sdist' && path.endsWith(`/${twin}`))))
            return;
        if (archive === 'wheel')
            twins.push(path);
        this.spent[isSource ? 'source' : 'other'] += bytes.length;
        this.files.push({ path, archive, isSource, bytes });
    }
    publish(path, archive, blob, bytes) {
        const key = `${archive}/${blob}/${path}`;
        if (this.listed.has(key))
            return;
        this.listed.add(key);
        const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
        const blobLf = text.includes('\r\n')
            ? blobOf(Buffer.from(text.toString('latin1').replaceAll('\r\n', '\n'), 'latin1'))
            : blob;
        this.published.push({
            path,
            archive,
            blob,
            blobLf,
            size: bytes.length,
            generated: isGenerated(path, text),
            saysGenerated: GENERATED_NOTICE.test(text.toString('latin1', 0, 600)) || undefined,
        });
    }
    flagLink(path, target, isSource) {
        if ((0,_syntax_archive_index_js__WEBPACK_IMPORTED_MODULE_3__/* .escapesRoot */ .X8)(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(target)))
            this.flag(path, 'error', `This is a link to \`${target}\`, outside the archive.`);
        else
            this.flag(path, isSource ? 'warning' : 'note', `This is a link to \`${target}\`, and was not followed.`);
    }
    flag(path, severity, message) {
        this.findings.push((0,_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .findingIn */ .jl)(path, { rule: 'unsafe-archive', severity, message }));
    }
}
function blobOf(bytes) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}
// Only JavaScript is published as build output. Python that looks minified is no excuse to skip a comparison.
function isGenerated(path, text) {
    if (!/\.[cm]?js$/.test(path))
        return false;
    if (/\.min\.[cm]?js$/.test(path) || text.includes('//# sourceMappingURL=', Math.max(0, text.length - 300)))
        return true;
    if (BUNDLER_HELPER.test(text.toString('latin1', 0, 20_000)))
        return true;
    let lines = 1;
    for (let at = text.indexOf(10); at >= 0; at = text.indexOf(10, at + 1))
        lines++;
    return text.length / lines > MINIFIED_LINE;
}


/***/ }),

/***/ 59409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ LANGUAGES)
/* harmony export */ });
const LANGUAGES = {
    python: {
        source: /\.(py|pyw|pth)$|^(setup\.cfg|pyproject\.toml)$/i,
        shebang: /^#!.*python/,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(7828), __webpack_require__.e(7160)]).then(__webpack_require__.bind(__webpack_require__, 27160))).scanPython,
    },
    javascript: {
        source: /\.[cm]?js$|^package\.json$/i,
        shebang: /^#!.*\bnode\b/,
        // TypeScript's compiler is one file of 9 MB.
        fileBytes: 12 * 1024 * 1024,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(1571), __webpack_require__.e(1404)]).then(__webpack_require__.bind(__webpack_require__, 41404))).scanJavaScript,
    },
    rust: {
        source: /\.rs$|^Cargo\.toml$/,
        shebang: /^$/,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(1830)]).then(__webpack_require__.bind(__webpack_require__, 51830))).scanRust,
    },
    action: {
        source: /\.([cm]?js|sh|bash)$|(^|\/)action\.ya?ml$|^\.github\/workflows\/[^/]+\.ya?ml$/i,
        shebang: /^#!.*\b(node|(ba)?sh)\b/,
        fileBytes: 12 * 1024 * 1024,
        isRepository: true,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(1571), __webpack_require__.e(6781), __webpack_require__.e(1404), __webpack_require__.e(2572)]).then(__webpack_require__.bind(__webpack_require__, 50862))).scanAction,
    },
};


/***/ }),

/***/ 91071:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ keepHeapTight),
/* harmony export */   iO: () => (/* binding */ collectGarbage),
/* harmony export */   rg: () => (/* binding */ weightedGate)
/* harmony export */ });
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_1__);


/** Runs jobs in order, as many at once as fit in `capacity`. A job heavier than that runs alone. */
function weightedGate(capacity) {
    const waiting = [];
    let load = 0;
    function admit() {
        for (let next = waiting[0]; next && (load === 0 || load + next.weight <= capacity); next = waiting[0]) {
            waiting.shift();
            load += next.weight;
            next.start();
        }
    }
    return async (weight, job) => {
        await new Promise((start) => {
            waiting.push({ weight, start });
            admit();
        });
        try {
            return await job();
        }
        finally {
            load -= weight;
            admit();
        }
    };
}
/** On a machine with room to spare, V8 lets the heap grow to several times what is in use before it collects. */
function keepHeapTight() {
    (0,node_v8__WEBPACK_IMPORTED_MODULE_0__.setFlagsFromString)('--heap-growing-percent=10');
}
function collectGarbage() {
    (0,node_v8__WEBPACK_IMPORTED_MODULE_0__.setFlagsFromString)('--expose-gc');
    (0,node_vm__WEBPACK_IMPORTED_MODULE_1__.runInNewContext)('globalThis.gc')?.();
}


/***/ }),

/***/ 29355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ emptyReport)
/* harmony export */ });
function emptyReport() {
    return {
        security: [],
        blocking: null,
        filesRead: 0,
        gaps: [],
        remarks: [],
        entryPoints: [],
        installHooks: [],
        powers: [],
        runs: { install: [], import: [] },
    };
}


/***/ }),

/***/ 5230:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   scanPair: () => (/* binding */ scanPair)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _choose_archives_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6565);
/* harmony import */ var _memory_gate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91071);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29355);
/* harmony import */ var _powers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19262);
/* harmony import */ var _scan_release_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12893);






// Weighed by download size. Source unpacks to about five times that.
const gate = (0,_memory_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .weightedGate */ .rg)(16 * 1024 * 1024);
const UNKNOWN_SIZE = 2 * 1024 * 1024;
/** After this much source, the syntax trees are collected before more are built. */
const MUCH_SOURCE = 2 * 1024 * 1024;
/**
 * Downloads a release and the one before it, and reads them in memory. Any number may be asked for at once: they
 * take turns. If only the old one cannot be had, the new one is still read, and `outage` says why.
 * @param diffLimit How many characters of diff are wanted.
 */
function scanPair(input, old, diffLimit = 0) {
    const archives = [input, old].flatMap((one) => (one ? (0,_choose_archives_js__WEBPACK_IMPORTED_MODULE_4__/* .chooseArchives */ .V)(one.archives) : []));
    const weight = archives.reduce((sum, { size }) => sum + (size ?? UNKNOWN_SIZE), 0);
    return gate(weight, async () => {
        const [contents, opened] = await Promise.all([(0,_scan_release_js__WEBPACK_IMPORTED_MODULE_3__/* .openRelease */ .gS)(input), old && (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .orOutage */ .xd)((0,_scan_release_js__WEBPACK_IMPORTED_MODULE_3__/* .openRelease */ .gS)(old))]);
        const [oldContents, outage] = opened instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceUnavailable */ .Iq ? [undefined, opened] : [opened, undefined];
        const scan = await analyse(contents, input);
        const previous = old && oldContents ? await scanOld(oldContents, old, { scan, contents }) : null;
        if (diffLimit === 0)
            return { scan, previous, outage };
        const { diffReleases } = await __webpack_require__.e(/* import() */ 1874).then(__webpack_require__.bind(__webpack_require__, 61874));
        const diff = diffReleases(oldContents?.files ?? [], contents.files, { scan, previous }, diffLimit);
        return { scan, previous, outage, diff: structuredClone(diff) };
    });
}
async function analyse(contents, input) {
    const isMuch = contents.published.reduce((sum, { size }) => sum + size, 0) > MUCH_SOURCE;
    if (isMuch)
        (0,_memory_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .keepHeapTight */ .CB)();
    const scan = await (0,_scan_release_js__WEBPACK_IMPORTED_MODULE_3__/* .scanContents */ .Or)(contents, input);
    if (isMuch)
        (0,_memory_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .collectGarbage */ .iO)();
    return scan;
}
/** The old code is parsed only if the files that stayed the same leave a finding or a power unexplained. */
async function scanOld(oldContents, old, { scan, contents }) {
    const oldBlobs = new Set(oldContents.published.map(({ path, blob }) => `${blob} ${path}`));
    const changed = new Set(scan.files.filter(({ path, blob }) => !oldBlobs.has(`${blob} ${path}`)).map(({ path }) => path));
    const findings = [...scan.security, ...(scan.blocking?.findings ?? [])].filter(({ severity }) => severity !== 'note');
    const sources = new Map(contents.files.flatMap(({ path, isSource, bytes }) => (isSource ? [[path, bytes]] : [])));
    // A host may be named in another file than the one that contacts it.
    const stayed = ({ kind, key, path }) => {
        // What runs at build time is known by all of its files, and not by one.
        const bytes = changed.has(path) || kind === 'build-script' || kind === 'macro' ? undefined : sources.get(path);
        return (bytes !== undefined &&
            (kind !== 'host' || Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes(key)));
    };
    const powers = scan.powers.filter(stayed);
    const isExplained = findings.length === 0 &&
        !scan.isRestUnused &&
        (0,_powers_js__WEBPACK_IMPORTED_MODULE_2__/* .powersBeyond */ .iE)(scan.powers, [...powers, ...(0,_powers_js__WEBPACK_IMPORTED_MODULE_2__/* .filePowers */ .$N)(oldContents)]).length === 0;
    return isExplained
        ? (0,_scan_release_js__WEBPACK_IMPORTED_MODULE_3__/* .releaseScanOf */ .U6)(oldContents, { ...(0,_model_js__WEBPACK_IMPORTED_MODULE_5__/* .emptyReport */ ._)(), powers }, old.summary)
        : analyse(oldContents, old);
}


/***/ }),

/***/ 12893:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Or: () => (/* binding */ scanContents),
/* harmony export */   U6: () => (/* binding */ releaseScanOf),
/* harmony export */   gS: () => (/* binding */ openRelease)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85009);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72020);
/* harmony import */ var _syntax_archive_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(654);
/* harmony import */ var _choose_archives_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6565);
/* harmony import */ var _contents_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39282);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75975);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(59409);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(58356);
/* harmony import */ var _memory_gate_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(91071);
/* harmony import */ var _powers_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(19262);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(409);













// Syntax trees take many times the room of their source, and there is one thread to work on them.
const analysisGate = (0,_memory_gate_js__WEBPACK_IMPORTED_MODULE_9__/* .weightedGate */ .rg)(1);
const LICENSE_FILE = /^([^/]+\.dist-info\/(licenses\/)?)?((un)?licen[cs]e|copying)([-_.]\w+)?(\.(md|txt|rst))?$/i;
const MAX_LICENSE_LENGTH = 50_000;
/** Downloads a release and unpacks it in memory. */
async function openRelease(input) {
    const contents = new _contents_js__WEBPACK_IMPORTED_MODULE_5__/* .Contents */ .v(_languages_js__WEBPACK_IMPORTED_MODULE_7__/* .LANGUAGES */ .Y[input.language]);
    const chosen = (0,_choose_archives_js__WEBPACK_IMPORTED_MODULE_11__/* .chooseArchives */ .V)(input.archives);
    for (const archive of input.archives)
        if (!chosen.includes(archive))
            contents.archivesUnread.push(archive.fileName);
    for (const archive of chosen)
        if (await unpack(archive, contents))
            contents.archivesRead.push(archive.fileName);
    if (chosen.length === 0)
        contents.gaps.push('the release has no file that can be read');
    return contents;
}
/** Adds an archive's files to `contents`. False if none of it could be looked at. */
async function unpack(archive, contents) {
    const { fileName, kind, size = 0 } = archive;
    if (size > _limits_js__WEBPACK_IMPORTED_MODULE_8__/* .LIMITS */ .b.downloadBytes) {
        contents.gaps.push(`\`${fileName}\` is larger than the limit of ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .megabytes */ .ix)(_limits_js__WEBPACK_IMPORTED_MODULE_8__/* .LIMITS */ .b.downloadBytes)}`);
        return false;
    }
    const bytes = await archive.download(_limits_js__WEBPACK_IMPORTED_MODULE_8__/* .LIMITS */ .b.downloadBytes);
    const wrong = archive.digests.find((digest) => !hasDigest(bytes, digest));
    if (wrong) {
        const message = `\`${fileName}\` does not have the digest that the index states (${wrong}), so it was not read.`;
        contents.findings.push((0,_finding_js__WEBPACK_IMPORTED_MODULE_6__/* .findingIn */ .jl)(undefined, { rule: 'digest-mismatch', severity: 'error', message, key: wrong }));
        return false;
    }
    try {
        await (0,_syntax_archive_index_js__WEBPACK_IMPORTED_MODULE_4__/* .readArchive */ .bL)(bytes, _limits_js__WEBPACK_IMPORTED_MODULE_8__/* .LIMITS */ .b, contents.reader(kind));
    }
    catch (error) {
        if (!(error instanceof _syntax_archive_index_js__WEBPACK_IMPORTED_MODULE_4__/* .ArchiveError */ .di))
            throw error;
        contents.gaps.push(`\`${fileName}\` ${error.message}`);
    }
    return true;
}
async function scanContents(contents, input) {
    const scanCode = await _languages_js__WEBPACK_IMPORTED_MODULE_7__/* .LANGUAGES */ .Y[input.language].load();
    let deadline = Infinity;
    const code = await analysisGate(1, () => {
        deadline = performance.now() + _limits_js__WEBPACK_IMPORTED_MODULE_8__/* .LIMITS */ .b.seconds * 1000;
        return scanCode(contents.files, { ...input, deadline });
    });
    const scan = releaseScanOf(contents, code, input.summary);
    // A slice of a string keeps the whole of it alive, so a copy is what lets the source text go.
    return structuredClone({ ...scan, repeatable: scan.repeatable && performance.now() < deadline });
}
/** Joins what the files alone show to what was found in the code. */
function releaseScanOf(contents, code, summary) {
    const runs = new Set([...code.runs.install, ...code.runs.import]);
    return {
        ...code,
        summary,
        security: [
            ...contents.findings,
            ...(code.isRestUnused ? [] : unreadableCode(contents)),
            ...code.security,
        ].sort(_core_status_js__WEBPACK_IMPORTED_MODULE_2__/* .compareFindings */ .Eg),
        powers: [...(0,_powers_js__WEBPACK_IMPORTED_MODULE_10__/* .filePowers */ .$N)(contents), ...code.powers],
        gaps: [...contents.allGaps(), ...code.gaps],
        archivesRead: contents.archivesRead,
        archivesUnread: contents.archivesUnread,
        files: contents.published.filter(({ path }) => !code.isRestUnused || runs.has(path)),
        licenseFile: licenseFileIn(contents),
        compiled: [...contents.compiled].sort(_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6),
        repeatable: !code.gaps.some((gap) => / seconds\b/.test(gap)) &&
            !contents.findings.some(({ rule }) => rule === 'digest-mismatch'),
    };
}
function licenseFileIn({ files }) {
    const [file] = files
        .filter(({ path }) => LICENSE_FILE.test(path))
        .sort((a, b) => a.path.length - b.path.length);
    return file && { path: file.path, text: (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_12__/* .decodeText */ .g)(file.bytes).slice(0, MAX_LICENSE_LENGTH) };
}
// An algorithm that Node lacks cannot be checked; the index states others beside it.
function hasDigest(bytes, digest) {
    const [algorithm = '', hex = ''] = digest.toLowerCase().split(':');
    return !(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.getHashes)().includes(algorithm) || (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm).update(bytes).digest('hex') === hex;
}
function unreadableCode({ compiled, published }) {
    const sources = new Set(published.map(({ path }) => path));
    const warn = (path, message) => (0,_finding_js__WEBPACK_IMPORTED_MODULE_6__/* .findingIn */ .jl)(path, {
        rule: 'unreadable-code',
        severity: 'warning',
        message,
        key: node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(path).split('.')[0],
    });
    const orphans = [...compiled].filter((path) => {
        const source = path.replace(/__pycache__\/([^/.]+)[^/]*$/, '$1.pyc').replace(/\.py[co]$/, '.py');
        return /\.py[co]$/.test(path) && !sources.has(source);
    });
    if (orphans.length > 0)
        return orphans.map((path) => warn(path, 'This is bytecode with no source beside it, so it could not be read.'));
    const [first] = compiled;
    const hasCode = published.some(({ path }) => !/\.(json|toml|cfg)$/.test(path));
    return first === undefined || hasCode
        ? []
        : [warn(first, 'The release holds compiled code and no source at all.')];
}


/***/ }),

/***/ 90518:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X8: () => (/* binding */ escapesRoot),
/* harmony export */   di: () => (/* binding */ ArchiveError),
/* harmony export */   g$: () => (/* binding */ tooLarge)
/* harmony export */ });
/** The archive cannot be read any further. The message completes "the archive …". */
class ArchiveError extends Error {
    name = 'ArchiveError';
}
function tooLarge({ unpackedBytes }) {
    return new ArchiveError(`unpacks to more than the limit of ${Math.round(unpackedBytes / 2 ** 20)} MB`);
}
/** Whether unpacking this path would write outside the target folder, on any system. */
function escapesRoot(path) {
    return /^(\/|[a-z]:)/i.test(path) || path.split('/').includes('..');
}


/***/ }),

/***/ 654:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X8: () => (/* reexport safe */ _entry_js__WEBPACK_IMPORTED_MODULE_1__.X8),
/* harmony export */   bL: () => (/* binding */ readArchive),
/* harmony export */   di: () => (/* reexport safe */ _entry_js__WEBPACK_IMPORTED_MODULE_1__.di)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90518);



/**
 * Visits the files and links of a zip or tar.gz archive in order, in memory. The format is told from the
 * bytes. Throws `ArchiveError` at the point where it is damaged or passes a limit.
 */
async function readArchive(bytes, limits, visit) {
    let files = 0;
    let unpacked = 0;
    try {
        for await (const entry of await entriesOf(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), limits)) {
            if (++files > limits.files)
                throw new _entry_js__WEBPACK_IMPORTED_MODULE_1__/* .ArchiveError */ .di(`holds more than the limit of ${limits.files} files`);
            if ((unpacked += entry.size) > limits.unpackedBytes)
                throw (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .tooLarge */ .g$)(limits);
            await visit(entry);
        }
    }
    catch (error) {
        if (error instanceof _entry_js__WEBPACK_IMPORTED_MODULE_1__/* .ArchiveError */ .di)
            throw error;
        if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error) === 'ERR_BUFFER_TOO_LARGE')
            throw new _entry_js__WEBPACK_IMPORTED_MODULE_1__/* .ArchiveError */ .di('holds a file that unpacks to more than its stated size');
        throw new _entry_js__WEBPACK_IMPORTED_MODULE_1__/* .ArchiveError */ .di(`is cut short or damaged (${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).split('. ')[0]})`);
    }
}
async function entriesOf(bytes, limits) {
    if (bytes[0] === 0x1f && bytes[1] === 0x8b)
        return (await Promise.all(/* import() */[__webpack_require__.e(6118), __webpack_require__.e(329)]).then(__webpack_require__.bind(__webpack_require__, 70329))).tarEntries(bytes, limits);
    if (bytes.toString('latin1', 0, 2) === 'PK')
        return (await Promise.all(/* import() */[__webpack_require__.e(663), __webpack_require__.e(6569)]).then(__webpack_require__.bind(__webpack_require__, 66569))).zipEntries(bytes);
    throw new _entry_js__WEBPACK_IMPORTED_MODULE_1__/* .ArchiveError */ .di(bytes.length === 0 ? 'is empty' : 'is not a zip or tar.gz file');
}


/***/ })

};
