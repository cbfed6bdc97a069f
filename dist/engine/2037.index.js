export const id = 2037;
export const ids = [2037,7481];
export const modules = {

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

/***/ 48882:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70919);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51956);







const COMPILED = /\.(so(\.\d+)*|pyd|dll|dylib|exe|node|wasm|py[co]|jsc)$/i;
const PROGRAM_MAGIC = /^(7f454c46|[cf][ef]faedfe|4d5a90)/;
const MINIFIED_LINE = 500;
/** What the archives of one release hold. Files are added one at a time and most are not kept. */
class Contents {
    language;
    files = [];
    published = [];
    compiled = new Set();
    findings = [];
    gaps = [];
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
        const hasTopFolder = archive === 'sdist' || archive === 'npm';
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
            if (entry.linkTarget !== undefined)
                this.flagLink(path, entry.linkTarget, isSource);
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
        if (entry.size > (isNamedSource || mayBeScript ? fileBytes : _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b.otherFileBytes)) {
            if (isNamedSource)
                this.leaveOut(path, `larger than the limit of ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .megabytes */ .ix)(fileBytes)} a file`);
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
        if (!isSource && PROGRAM_MAGIC.test(head.toString('hex', 0, 4)))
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
        this.published.push({ path, archive, blob, blobLf, generated: isGenerated(path, text) });
    }
    flagLink(path, target, isSource) {
        if ((0,_syntax_archive_index_js__WEBPACK_IMPORTED_MODULE_3__/* .escapesRoot */ .X8)(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(target)))
            this.flag(path, 'error', `This is a link to \`${target}\`, outside the archive.`);
        else
            this.flag(path, isSource ? 'warning' : 'note', `This is a link to \`${target}\`, and was not followed.`);
    }
    flag(path, severity, message) {
        this.findings.push((0,_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .findingIn */ .j)(path, { rule: 'unsafe-archive', severity, message }));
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
    let lines = 1;
    for (let at = text.indexOf(10); at >= 0; at = text.indexOf(10, at + 1))
        lines++;
    return text.length / lines > MINIFIED_LINE;
}


/***/ }),

/***/ 70919:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ findingAt),
/* harmony export */   j: () => (/* binding */ findingIn)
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
    return { rule, severity, message, path, identity };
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

/***/ 22545:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ LANGUAGES)
/* harmony export */ });
const LANGUAGES = {
    pypi: {
        source: /\.(py|pyw|pth)$|^(setup\.cfg|pyproject\.toml)$/i,
        shebang: /^#!.*python/,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(4695), __webpack_require__.e(715)]).then(__webpack_require__.bind(__webpack_require__, 40715))).scanPython,
    },
    npm: {
        source: /\.[cm]?js$|^package\.json$/i,
        shebang: /^#!.*\bnode\b/,
        // TypeScript's compiler is one file of 9 MB.
        fileBytes: 12 * 1024 * 1024,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(1571), __webpack_require__.e(2428)]).then(__webpack_require__.bind(__webpack_require__, 2428))).scanJavaScript,
    },
};


/***/ }),

/***/ 51956:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
const MB = 1024 * 1024;
/** Past any of these the scan is partial and says what it left out. docs/scan.md states them. */
const LIMITS = {
    downloadBytes: 160 * MB,
    unpackedBytes: 1024 * MB,
    files: 50_000,
    sourceFileBytes: 8 * MB,
    sourceBytes: 128 * MB,
    /** Files that are not source are kept only while small: a scanner looks at few of them. */
    otherFileBytes: MB / 4,
    otherBytes: 16 * MB,
    seconds: 180,
};


/***/ }),

/***/ 72037:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  scanLocal: () => (/* binding */ scanLocal)
});

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/syntax/archive/index.ts
var archive = __webpack_require__(654);
// EXTERNAL MODULE: ./src/suites/requirements/scan/contents.ts
var scan_contents = __webpack_require__(48882);
// EXTERNAL MODULE: ./src/suites/requirements/scan/languages.ts
var languages = __webpack_require__(22545);
// EXTERNAL MODULE: ./src/suites/requirements/scan/limits.ts
var limits = __webpack_require__(51956);
// EXTERNAL MODULE: ./src/suites/requirements/scan/scan-release.ts + 1 modules
var scan_release = __webpack_require__(87481);
// EXTERNAL MODULE: ./src/syntax/toml.ts
var toml = __webpack_require__(46243);
;// CONCATENATED MODULE: ./src/suites/requirements/scan/local/metadata.ts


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
    const { project, tool } = recordOf((0,toml/* readToml */.D)(text).value);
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

;// CONCATENATED MODULE: ./src/suites/requirements/scan/local/scan-local.ts









const MANIFESTS = {
    pypi: /^(PKG-INFO|setup\.(py|cfg)|pyproject\.toml|[^/]+\.(dist|egg)-info(\/.*)?)$/,
    npm: /^package\.json$/,
};
const ECOSYSTEMS = Object.keys(MANIFESTS);
const MAX_METADATA_FILES = 100;
async function scanLocal(source, hostPaths) {
    const { ecosystems, hasTopFolder, ...metadata } = await survey(source);
    const scans = [];
    for (const ecosystem of ecosystems) {
        const contents = new scan_contents/* Contents */.v(languages/* LANGUAGES */.Y[ecosystem]);
        const take = contents.reader(kindOf(source, ecosystem, hasTopFolder));
        contents.gaps.push(...(await source.visit(take, languages/* LANGUAGES */.Y[ecosystem].source)));
        scans.push(await (0,scan_release.scanContents)(contents, { ...metadata, ecosystem, hostPaths }));
    }
    return scans.reduce(merge);
}
function isWheel({ name, isArchive }) {
    return isArchive && /\.(whl|egg)$/i.test(name);
}
function kindOf(source, ecosystem, hasTopFolder) {
    if (!hasTopFolder)
        return isWheel(source) ? 'wheel' : 'folder';
    return ecosystem === 'npm' ? 'npm' : 'sdist';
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
    const having = (patternOf) => ECOSYSTEMS.filter((ecosystem) => paths.some((path) => patternOf(ecosystem).test(path)));
    const ecosystems = [having((name) => MANIFESTS[name]), having((name) => languages/* LANGUAGES */.Y[name].source)].find((found) => found.length > 0);
    if (!ecosystems && !source.isArchive && gaps.length === 0 && !paths.some((path) => scan_contents/* COMPILED */.m.test(path)))
        throw new errors/* UsageError */.eb(`${source.name} holds no Python or JavaScript package.`);
    return {
        ecosystems: ecosystems ?? ['pypi'],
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
    };
}


/***/ }),

/***/ 16703:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ collectGarbage),
/* harmony export */   r: () => (/* binding */ weightedGate)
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
function collectGarbage() {
    (0,node_v8__WEBPACK_IMPORTED_MODULE_0__.setFlagsFromString)('--expose-gc');
    (0,node_vm__WEBPACK_IMPORTED_MODULE_1__.runInNewContext)('globalThis.gc')?.();
}


/***/ }),

/***/ 87481:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  scanContents: () => (/* binding */ scanContents),
  scanRelease: () => (/* binding */ scanRelease),
  unpack: () => (/* binding */ unpack)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/status.ts
var core_status = __webpack_require__(85009);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/syntax/archive/index.ts
var syntax_archive = __webpack_require__(654);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
;// CONCATENATED MODULE: ./src/suites/requirements/scan/choose-archives.ts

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
    const byPlatform = (0,collections/* groupBy */.$z)(wheels, ({ fileName }) => PLATFORMS.findIndex((platform) => platform.test(fileName)));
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

// EXTERNAL MODULE: ./src/suites/requirements/scan/contents.ts
var scan_contents = __webpack_require__(48882);
// EXTERNAL MODULE: ./src/suites/requirements/scan/finding.ts
var finding = __webpack_require__(70919);
// EXTERNAL MODULE: ./src/suites/requirements/scan/languages.ts
var languages = __webpack_require__(22545);
// EXTERNAL MODULE: ./src/suites/requirements/scan/limits.ts
var limits = __webpack_require__(51956);
// EXTERNAL MODULE: ./src/suites/requirements/scan/memory-gate.ts
var memory_gate = __webpack_require__(16703);
;// CONCATENATED MODULE: ./src/suites/requirements/scan/scan-release.ts











// Weighed by download size. Source unpacks to about five times that.
const gate = (0,memory_gate/* weightedGate */.r)(16 * 1024 * 1024);
// Syntax trees take many times the room of their source, and there is one thread to work on them.
const analysisGate = (0,memory_gate/* weightedGate */.r)(1);
const UNKNOWN_SIZE = 2 * 1024 * 1024;
/** Downloads a release and reads it in memory. Any number may be asked for at once: they take turns. */
function scanRelease(input) {
    const chosen = chooseArchives(input.archives);
    const weight = chosen.reduce((sum, { size }) => sum + (size ?? UNKNOWN_SIZE), 0);
    return gate(weight, async () => {
        const contents = new scan_contents/* Contents */.v(languages/* LANGUAGES */.Y[input.ecosystem]);
        const archivesRead = [];
        for (const archive of chosen)
            if (await unpack(archive, contents))
                archivesRead.push(archive.fileName);
        if (chosen.length === 0)
            contents.gaps.push('the release has no file that can be read');
        const archivesUnread = input.archives
            .filter((archive) => !chosen.includes(archive))
            .map(({ fileName }) => fileName);
        return { ...(await scanContents(contents, input)), archivesRead, archivesUnread };
    });
}
/** Adds an archive's files to `contents`. False if none of it could be looked at. */
async function unpack(archive, contents) {
    const { fileName, kind, size = 0 } = archive;
    if (size > limits/* LIMITS */.b.downloadBytes) {
        contents.gaps.push(`\`${fileName}\` is larger than the limit of ${(0,core_text/* megabytes */.ix)(limits/* LIMITS */.b.downloadBytes)}`);
        return false;
    }
    const bytes = await archive.download(limits/* LIMITS */.b.downloadBytes);
    const wrong = archive.digests.find((digest) => !hasDigest(bytes, digest));
    if (wrong) {
        const message = `\`${fileName}\` does not have the digest that the index states (${wrong}), so it was not read.`;
        contents.findings.push((0,finding/* findingIn */.j)(undefined, { rule: 'digest-mismatch', severity: 'error', message, key: wrong }));
        return false;
    }
    try {
        await (0,syntax_archive/* readArchive */.bL)(bytes, limits/* LIMITS */.b, contents.reader(kind));
    }
    catch (error) {
        if (!(error instanceof syntax_archive/* ArchiveError */.di))
            throw error;
        contents.gaps.push(`\`${fileName}\` ${error.message}`);
    }
    return true;
}
async function scanContents(contents, input) {
    const scanCode = await languages/* LANGUAGES */.Y[input.ecosystem].load();
    let deadline = Infinity;
    const code = await analysisGate(1, () => {
        deadline = performance.now() + limits/* LIMITS */.b.seconds * 1000;
        return scanCode(contents.files, { ...input, deadline });
    });
    const scan = {
        ...code,
        summary: input.summary,
        security: [...contents.findings, ...unreadableCode(contents), ...code.security].sort(core_status/* compareFindings */.Eg),
        gaps: [...contents.allGaps(), ...code.gaps],
        archivesRead: [],
        archivesUnread: [],
        files: contents.published,
        compiled: [...contents.compiled].sort(core_text/* compareText */.n6),
        repeatable: performance.now() < deadline &&
            !code.gaps.some((gap) => / seconds\b/.test(gap)) &&
            !contents.findings.some(({ rule }) => rule === 'digest-mismatch'),
    };
    // A slice of a string keeps the whole of it alive, so a copy is what lets the source text go.
    return structuredClone(scan);
}
// An algorithm that Node lacks cannot be checked; the index states others beside it.
function hasDigest(bytes, digest) {
    const [algorithm = '', hex = ''] = digest.toLowerCase().split(':');
    return !(0,external_node_crypto_.getHashes)().includes(algorithm) || (0,external_node_crypto_.createHash)(algorithm).update(bytes).digest('hex') === hex;
}
function unreadableCode({ compiled, published }) {
    const sources = new Set(published.map(({ path }) => path));
    const warn = (path, message) => (0,finding/* findingIn */.j)(path, {
        rule: 'unreadable-code',
        severity: 'warning',
        message,
        key: external_node_path_.posix.basename(path).split('.')[0],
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
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 36575:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ locator),
/* harmony export */   m: () => (/* binding */ ParseError)
/* harmony export */ });
/** A file that could not be read, and where. */
class ParseError extends Error {
    position;
    name = 'ParseError';
    constructor(message, position) {
        super(message);
        this.position = position;
    }
}
/** Turns offsets in `text` into positions. The index of lines is built on first use. */
function locator(text) {
    let starts;
    return (offset) => {
        starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
        let [low, high] = [0, starts.length - 1];
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if ((starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
    };
}


/***/ }),

/***/ 46243:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ readToml)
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
            throw new _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .m(error.message, { line: error.lineNumber, column: error.column + 1 });
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .m(error instanceof RangeError ? 'nested too deeply' : (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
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
