export const id = 8006;
export const ids = [8006,6243];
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

/***/ 75975:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ stablePath),
/* harmony export */   Nt: () => (/* binding */ powerAt),
/* harmony export */   dz: () => (/* binding */ findingAt),
/* harmony export */   jl: () => (/* binding */ findingIn)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);


const MAX_SNIPPET = 120;
const MAX_CONTEXT_LINE = 160;
const CONTEXT_LINES = 3;
const MAX_IDENTITY_TEXT = 4096;
const VERSION = /(?<![\d.])\d+\.\d+\.\d+(?!\.?\d)/g;
/** A finding in code. Its identity is its rule and its code, so it survives moved lines and a formatter. */
function findingAt(place, seen) {
    const { path, text, start, end, line, column } = place;
    const code = text.slice(start, Math.min(end, start + MAX_IDENTITY_TEXT));
    const shape = code
        .replace(/\s+/g, '')
        .replaceAll("'", '"')
        .replace(/,(?=[)\]}])/g, '');
    return {
        ...findingIn(path, { ...seen, key: `${seen.key ?? ''}\0${shape}` }),
        line,
        column,
        snippet: (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(snippetOf(place)), MAX_SNIPPET),
        context: contextOf(place),
    };
}
/** A finding about a whole file, or with no path about the release. */
function findingIn(path, seen) {
    const { rule, severity, message, key = path } = seen;
    // Installers name their own version, which must not make the same code new in each release.
    const lasting = key?.replace(VERSION, '');
    const identity = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
        .update([rule, severity, lasting].join('\0'))
        .digest('hex')
        .slice(0, 16);
    return {
        rule,
        severity,
        message,
        path,
        identity,
        looseIdentity: [rule, message, stablePath(path ?? '')].join(),
    };
}
/** A path without the hash or the version that a build writes into it. */
function stablePath(path) {
    return path.replace(/[-.](?=[\w-]*[A-Z\d])[\w-]{8,20}(?=\.[cm]?js$)/, '').replace(VERSION, '');
}
function powerAt(place, kind, key = '') {
    const { path, line, column } = place;
    return { kind, key, path, line, column, snippet: (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(snippetOf(place)), MAX_SNIPPET) };
}
// A long line is shown from the finding on, since code may be padded off the screen.
function snippetOf({ text, start, end, column }) {
    const from = column > MAX_SNIPPET / 2 ? start : start - column + 1;
    const rest = text.slice(from, from + MAX_SNIPPET * 8);
    const lineEnd = rest.indexOf('\n', Math.max(0, end - from - 1));
    return lineEnd < 0 ? rest : rest.slice(0, lineEnd);
}
function contextOf({ text, start, line, column }) {
    const reach = MAX_CONTEXT_LINE * CONTEXT_LINES * 2;
    const from = column > MAX_CONTEXT_LINE ? start : start - column + 1;
    const before = from === start && column > 1
        ? []
        : text
            .slice(Math.max(0, from - reach), from)
            .split('\n')
            .slice(0, -1);
    const above = before.slice(-CONTEXT_LINES);
    const below = text.slice(from, from + reach).split('\n', CONTEXT_LINES + 1);
    return [...above, ...below]
        .map((content, index) => `${line - above.length + index}: ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(content, MAX_CONTEXT_LINE)}`)
        .join('\n');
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

/***/ 58006:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  scanLocalPair: () => (/* binding */ scanLocalPair)
});

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/syntax/archive/index.ts
var archive = __webpack_require__(654);
// EXTERNAL MODULE: ./src/analysis/scan/contents.ts
var scan_contents = __webpack_require__(39282);
// EXTERNAL MODULE: ./src/analysis/scan/languages.ts
var scan_languages = __webpack_require__(59409);
// EXTERNAL MODULE: ./src/analysis/scan/limits.ts
var limits = __webpack_require__(58356);
// EXTERNAL MODULE: ./src/analysis/scan/scan-release.ts
var scan_release = __webpack_require__(12893);
// EXTERNAL MODULE: ./src/syntax/toml.ts
var toml = __webpack_require__(46243);
;// CONCATENATED MODULE: ./src/analysis/scan/local/metadata.ts


/** The files in which a package describes itself, the most reliable first. */
const METADATA_FILES = [
    [/^(PKG-INFO|[^/]+\.dist-info\/METADATA|(src\/)?[^/]+\.egg-info(\/PKG-INFO)?)$/, fromCoreMetadata],
    [/^pyproject\.toml$/, fromPyproject],
    [/^setup\.(cfg|py)$/, fromSetup],
    [/^package\.json$/, fromPackageJson],
];
function fromCoreMetadata(text) {
    const [head = ''] = text.split('\n\n', 1);
    return {
        name: /^Name: *(.+)/im.exec(head)?.[1],
        summary: /^Summary: *(.+)/im.exec(head)?.[1],
        ownUrls: urlsIn(head.match(/^(Home-page|Project-URL|Download-URL):.*/gim)),
    };
}
function fromPyproject(text) {
    const { project, tool } = recordOf((0,toml.readToml)(text).value);
    const { name, description, urls, homepage, repository, documentation } = {
        ...recordOf(recordOf(tool).poetry),
        ...recordOf(project),
    };
    return {
        name: textOf(name),
        summary: textOf(description),
        ownUrls: urlsIn([urls, homepage, repository, documentation]),
    };
}
// Both files write `key = value`. A value that setup.py computes is not worked out.
function fromSetup(text) {
    const valueOf = (key) => new RegExp(`\\b${key} ?= ?["']([^"'\\n]+)|^${key} ?= ?(.+)`, 'm').exec(text)?.slice(1).find(Boolean);
    const call = text.slice(Math.max(0, text.lastIndexOf('setup(')));
    return {
        name: valueOf('name'),
        summary: valueOf('description'),
        ownUrls: urlsIn(call.match(/\b(download_)?url ?=.*|\bproject_urls ?=(.*\n[ \t]){0,10}.*/g)),
    };
}
function fromPackageJson(text) {
    const { name, description, homepage, repository, bugs } = recordOf(JSON.parse(text));
    return { name: textOf(name), summary: textOf(description), ownUrls: urlsIn([homepage, repository, bugs]) };
}
function urlsIn(value) {
    return JSON.stringify(value).match(/https?:\/\/[^\s"'\\,]+/g) ?? [];
}
function recordOf(value) {
    return (0,collections/* isRecord */.u4)(value) ? value : {};
}
function textOf(value) {
    return typeof value === 'string' ? value : undefined;
}

;// CONCATENATED MODULE: ./src/analysis/scan/local/scan-local.ts









const MANIFESTS = {
    python: /^(PKG-INFO|setup\.(py|cfg)|pyproject\.toml|[^/]+\.(dist|egg)-info(\/.*)?)$/,
    javascript: /^package\.json$/,
};
const NAMES = Object.keys(MANIFESTS);
const MAX_METADATA_FILES = 100;
/** Reads an archive or folder, and the old version of it if there is one. */
async function scanLocalPair(source, old, { hostPaths, diffLimit }) {
    const [now, before] = [await scanLocal(source, hostPaths), old && (await scanLocal(old, hostPaths))];
    const pair = { scan: now.scan, previous: before?.scan ?? null };
    if (diffLimit === 0)
        return pair;
    const { diffReleases } = await __webpack_require__.e(/* import() */ 1874).then(__webpack_require__.bind(__webpack_require__, 61874));
    return { ...pair, diff: diffReleases(before?.files ?? [], now.files, pair, diffLimit) };
}
async function scanLocal(source, hostPaths) {
    const { languages, hasTopFolder, ...metadata } = await survey(source);
    const [scans, files] = [[], []];
    for (const language of languages) {
        const contents = new scan_contents/* Contents */.v(scan_languages/* LANGUAGES */.Y[language]);
        const take = contents.reader(kindOf(source, language, hasTopFolder));
        contents.gaps.push(...(await source.visit(take, scan_languages/* LANGUAGES */.Y[language].source)));
        scans.push(await (0,scan_release/* scanContents */.Or)(contents, { ...metadata, language, hostPaths }));
        files.push(contents.files);
    }
    return { scan: scans.reduce(merge), files: files.flat() };
}
function isWheel({ name, isArchive }) {
    return isArchive && /\.(whl|egg)$/i.test(name);
}
function kindOf(source, language, hasTopFolder) {
    if (!hasTopFolder)
        return isWheel(source) ? 'wheel' : 'folder';
    return language === 'javascript' ? 'npm' : 'sdist';
}
async function survey(source) {
    const stated = [];
    const texts = new Map();
    const withoutTop = (path) => path.slice(path.indexOf('/') + 1);
    const gaps = await source.visit(async (entry) => {
        const path = entry.path.replace(/^\.\//, '');
        if (!(0,archive/* escapesRoot */.X8)(path))
            stated.push(path);
        const describes = METADATA_FILES.some(([pattern]) => pattern.test(path) || pattern.test(withoutTop(path)));
        if (describes && entry.size <= limits/* LIMITS */.b.otherFileBytes && texts.size < MAX_METADATA_FILES)
            texts.set(path, (0,decode/* decodeText */.g)(await entry.read()));
    });
    const top = `${stated[0]?.split('/')[0]}/`;
    const hasTopFolder = source.isArchive && !isWheel(source) && stated.every((path) => path.startsWith(top));
    const paths = hasTopFolder ? stated.map(withoutTop) : stated;
    const readings = METADATA_FILES.flatMap(([pattern, read]) => [...texts]
        .filter(([path]) => pattern.test(hasTopFolder ? withoutTop(path) : path))
        .map(([, text]) => orNothing(read, text)));
    const having = (patternOf) => NAMES.filter((language) => paths.some((path) => patternOf(language).test(path)));
    const languages = [having((name) => MANIFESTS[name]), having((name) => scan_languages/* LANGUAGES */.Y[name].source)].find((found) => found.length > 0);
    if (!languages && !source.isArchive && gaps.length === 0 && !paths.some((path) => scan_contents/* COMPILED */.m.test(path)))
        throw new errors/* UsageError */.eb(`${source.name} holds no Python or JavaScript package.`);
    return {
        languages: languages ?? ['python'],
        hasTopFolder,
        name: readings.find(({ name }) => name)?.name ?? source.name.replace(/-\d.*|\.(py|zip|tgz|tar\.gz)$/, ''),
        summary: readings.find(({ summary }) => summary)?.summary ?? '',
        ownUrls: readings.flatMap(({ ownUrls }) => ownUrls ?? []),
    };
}
// The scan itself reports a manifest that does not parse.
function orNothing(read, text) {
    try {
        return read(text);
    }
    catch {
        return {};
    }
}
/** A folder may be a Python package and an npm package at once. */
function merge(a, b) {
    const findings = new Map([...a.security, ...b.security].map((finding) => [JSON.stringify(finding), finding]));
    return {
        ...a,
        security: [...findings.values()],
        filesRead: a.filesRead + b.filesRead,
        gaps: (0,collections/* unique */.Am)([...a.gaps, ...b.gaps]),
        remarks: [...a.remarks, ...b.remarks],
        entryPoints: [...a.entryPoints, ...b.entryPoints],
        installHooks: [...a.installHooks, ...b.installHooks],
        files: [...a.files, ...b.files],
        powers: [...a.powers, ...b.powers],
        runs: { install: [...a.runs.install, ...b.runs.install], import: [...a.runs.import, ...b.runs.import] },
        isInParts: a.isInParts || b.isInParts,
    };
}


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

/***/ 19262:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ filePowers),
/* harmony export */   Xo: () => (/* binding */ growthOf),
/* harmony export */   iE: () => (/* binding */ powersBeyond)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);
/* harmony import */ var _samples_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30069);



const MIN_GROWTH_BYTES = 20_000;
/** The powers that the names of a release's files show. */
function filePowers({ compiled, files }) {
    const isUsed = (path) => !(0,_samples_js__WEBPACK_IMPORTED_MODULE_1__/* .isSampleCode */ .s)(path);
    const hasWheel = files.some(({ archive }) => archive === 'wheel');
    // Without a wheel, installing it runs its build.
    const setup = files.filter(({ path, archive }) => !hasWheel && archive === 'sdist' && path === 'setup.py');
    return [
        ...[...compiled].filter(isUsed).map((path) => ({ kind: 'binary', key: typeOfBinary(path), path })),
        ...files
            .filter(({ path }) => path.endsWith('.pth') && isUsed(path))
            .map(({ path }) => ({
            kind: 'startup-file',
            key: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path).replace(/[-\d.]+/g, ''),
            path,
        })),
        ...setup.map(({ path }) => ({ kind: 'install-script', key: path, path })),
    ];
}
// Which platform's wheel is read may differ between releases, so native modules are one type.
function typeOfBinary(path) {
    const type = /\.([a-z]+)(\.\d+)*$/i.exec(path)?.[1]?.toLowerCase() ?? '';
    return /^(so|pyd|dylib)$/.test(type) ? 'so' : type;
}
const idOf = ({ kind, key }) => `${kind} ${key}`;
/** One place for each power that `old` lacks. */
function powersBeyond(powers, old) {
    const known = new Set(old.map(idOf));
    return [...(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(powers, idOf)].flatMap(([id, places]) => (known.has(id) ? [] : places.slice(0, 1)));
}
/** Where the code at least doubled: the sizes, and the file that grew most. */
function growthOf(previous, scan) {
    // An sdist repeats the wheel's files.
    const sizesOf = ({ files }) => {
        const hasWheel = files.some(({ archive }) => archive === 'wheel');
        const counted = files.filter(({ path, archive }) => !(0,_samples_js__WEBPACK_IMPORTED_MODULE_1__/* .isSampleCode */ .s)(path) && (!hasWheel || archive === 'wheel'));
        return new Map(counted.map(({ path, size }) => [path, size]));
    };
    const [before, after] = [sizesOf(previous), sizesOf(scan)];
    const [from = 0, to = 0] = [before, after].map((sizes) => [...sizes.values()].reduce((sum, size) => sum + size, 0));
    if (to < 2 * from || to - from < MIN_GROWTH_BYTES)
        return undefined;
    const gain = ([path, size]) => size - (before.get(path) ?? 0);
    const [[path = ''] = []] = [...after].sort((a, b) => gain(b) - gain(a));
    return { from, to, path };
}


/***/ }),

/***/ 30069:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ isSampleCode)
/* harmony export */ });
const SAMPLE_CODE = /(^|\/)(tests?|__tests__|spec|fixtures?|examples?|demos?|samples?|bench(marks?)?|docs?|templates?)\/|(^|[/.-])(test|spec)\.[cm]?js$/i;
/** Whether a path is that of a test, an example or documentation, which a package's users do not run. */
function isSampleCode(path) {
    return SAMPLE_CODE.test(path);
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


/***/ })

};
