export const id = 3924;
export const ids = [3924];
export const modules = {

/***/ 8595:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ settingsOf),
/* harmony export */   q: () => (/* binding */ defineCheck)
/* harmony export */ });
/**
 * Keeps fetching and judging apart. `gather` does all I/O, and may throw `ServiceUnavailable` or
 * `NotApplicable`; `judge` is a pure function of what it returned.
 */
function defineCheck(definition) {
    const { gather, judge, ...info } = definition;
    return { ...info, run: async (target) => judge(await gather(target)) };
}
/** A suite's section of the policy, with its defaults filled in. */
function settingsOf(policy, suite, schema) {
    return schema.parse(policy.sections[suite] ?? {});
}


/***/ }),

/***/ 5649:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QP: () => (/* binding */ isMalware),
/* harmony export */   UX: () => (/* binding */ idsOf),
/* harmony export */   kx: () => (/* binding */ activeAdvisories)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75478);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95317);



function isMalware(advisory) {
    return idsOf(advisory).some((id) => id.startsWith('MAL-')) || /^malware in /i.test(advisory.summary);
}
function idsOf(advisory) {
    return [advisory.id, ...advisory.aliases];
}
/** One entry per flaw: withdrawn records go, and those that share any id or alias become one. */
function activeAdvisories(records) {
    const groupOf = new Map();
    for (const record of records.filter(({ withdrawn }) => !withdrawn)) {
        const group = [...(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(idsOf(record).map((id) => groupOf.get(id) ?? [])).flat(), record];
        for (const id of group.flatMap(idsOf))
            groupOf.set(id, group);
    }
    return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(groupOf.values())
        .map(merge)
        .sort((a, b) => (0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.id, b.id));
}
// GitHub's records are the ones that are reviewed and rated, so they lead; only a malware report outranks them.
function merge(group) {
    const rank = ({ id }) => (id.startsWith('MAL-') ? 0 : id.startsWith('GHSA-') ? 1 : 2);
    const sorted = group.toSorted((a, b) => rank(a) - rank(b) || (0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.id, b.id));
    const id = sorted[0]?.id ?? '';
    return {
        id,
        aliases: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(sorted.flatMap(idsOf))
            .filter((alias) => alias !== id)
            .sort(_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6),
        summary: sorted.find((record) => record.summary)?.summary ?? '',
        severity: _registry_js__WEBPACK_IMPORTED_MODULE_2__/* .SEVERITIES */ .o.findLast((severity) => group.some((record) => record.severity === severity)) ?? null,
        fixedIn: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(group.flatMap((record) => record.fixedIn)),
        withdrawn: false,
        url: sorted.find((record) => record.url)?.url ?? `https://osv.dev/vulnerability/${encodeURIComponent(id)}`,
    };
}


/***/ }),

/***/ 95317:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ SEVERITIES)
/* harmony export */ });
// What the checks know about a package, whichever registry it comes from.
const SEVERITIES = ['low', 'moderate', 'high', 'critical'];


/***/ }),

/***/ 84221:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ed: () => (/* binding */ digestChanges),
/* harmony export */   nw: () => (/* binding */ digestsOf),
/* harmony export */   ps: () => (/* binding */ unpublishedDigests)
/* harmony export */ });
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71943);

const RELOCK = 'Make the entry again with the package manager, and find out who changed it.';
const algorithmOf = (digest) => digest.split(':')[0] ?? '';
function digestsOf({ files = [] }) {
    return files.flatMap(({ digests }) => digests);
}
/** Whether `digests` has one that `known` contradicts. An installer accepts a file that matches any of them. */
function contradicts(digests, known) {
    return digests.some((digest) => !known.includes(digest) &&
        (!digest.includes(':') || known.some((other) => algorithmOf(other) === algorithmOf(digest))));
}
/** What happened to the digests of an entry whose version stayed. `olds` are its entries at the base. */
function digestChanges(entry, olds) {
    const changed = (what) => [
        (0,_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOn */ .V)(entry, 'error', 'digest-changed', `The digest of ${what} changed, but its version did not.`, RELOCK),
    ];
    // Yarn's checksum depends on its cache format, which comes before the slash.
    const [format] = entry.checksum?.split('/') ?? [];
    const checksums = olds.flatMap(({ checksum }) => (checksum?.startsWith(`${format}/`) ? [checksum] : []));
    if (entry.checksum && checksums.length > 0 && !checksums.includes(entry.checksum))
        return changed(`\`${entry.name}\``);
    const [before, after] = [olds.flatMap(digestsOf), digestsOf(entry)];
    const isVouched = (mention) => digestsOf(mention).length > 0 || mention.checksum !== undefined;
    if (!entry.bundled &&
        !isVouched(entry) &&
        olds.some(isVouched) &&
        olds.every((old) => old.bundled || isVouched(old)))
        return [(0,_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOn */ .V)(entry, 'warning', 'digest-dropped', `\`${entry.name}\` lost its digest.`, RELOCK)];
    const oldFiles = olds.flatMap(({ files = [] }) => files);
    const swapped = entry.files?.find(({ fileName, digests }) => fileName !== undefined &&
        contradicts(digests, oldFiles.filter((old) => old.fileName === fileName).flatMap((old) => old.digests)));
    if (swapped)
        return changed(`\`${swapped.fileName}\``);
    // A list of bare hashes grows when a wheel is added, so only a list with none of the old ones is a swap.
    const isUnnamed = entry.files?.every(({ fileName }) => fileName === undefined);
    const isSwap = isUnnamed &&
        contradicts(after, before) &&
        (entry.files?.length === 1 || !after.some((digest) => before.includes(digest)));
    return isSwap ? changed(`\`${entry.name}\``) : [];
}
/** Holds an entry's digests against the registry's. */
function unpublishedDigests(entry, release, ecosystem) {
    const candidatesFor = ({ fileName }) => release.files.filter((file) => fileName === undefined || ecosystem.sameFile(file.fileName, fileName));
    const files = (entry.files ?? []).filter(({ digests }) => digests.length > 0);
    const wrong = files.find((file) => contradicts(file.digests, candidatesFor(file).flatMap(({ digests }) => digests)));
    if (wrong) {
        // A bare hash may be that of a wheel which only another index has.
        const severity = wrong.fileName === undefined && entry.index !== undefined ? 'warning' : 'error';
        const message = `The digest of \`${wrong.fileName ?? entry.name}\` in \`${entry.file.path}\` is not the one that ${ecosystem.registryName} states.`;
        return [(0,_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOn */ .V)(entry, severity, 'digest-not-published', message, RELOCK)];
    }
    const unknown = files.find((file) => candidatesFor(file).length === 0);
    if (!unknown)
        return [];
    const message = `\`${entry.file.path}\` lists \`${unknown.fileName ?? entry.name}\`, which ${ecosystem.registryName} does not have.`;
    return [(0,_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOn */ .V)(entry, 'warning', 'digest-not-published', message, RELOCK)];
}


/***/ }),

/***/ 71943:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ CHANGE_RULES),
/* harmony export */   V: () => (/* binding */ findingOn)
/* harmony export */ });
const CHANGE_RULES = {
    'unreadable-file': 'A changed file cannot be read, so the dependencies in it were not checked.',
    'unreadable-line': 'A changed line cannot be read, so the dependency on it was not checked.',
    'invalid-version': 'The version is not valid in its ecosystem.',
    downgrade: 'The new version is older than the one that it replaces. The description should say why.',
    'versions-disagree': 'Files of the repository pin the package at different versions.',
    'lock-out-of-date': 'The lock file holds no version that the manifest allows.',
    'direct-source': 'The dependency comes from a URL, a repository or a path, so nothing is known about it.',
    'index-option': 'A new setting lets packages come from another place than the registry that was asked.',
    'private-build': 'The version has a label that the public registry never carries, so it comes from elsewhere.',
    'digest-changed': 'A digest changed while the version did not. A published file never changes.',
    'digest-dropped': 'An entry lost its digests, so the installer would accept any file.',
    'digest-not-published': "A digest in the repository is not the registry's for that file.",
    'address-other-package': 'The download address is that of another package or version than the entry names.',
    'address-moved': 'The download address is on a host that the repository did not use for it before.',
    'too-many-changes': 'The change holds more packages than one run checks. The rest were not looked at.',
};
function findingOn({ file, line }, severity, rule, message, remedy) {
    return { rule, severity, message, path: file.path, line, remedy };
}


/***/ }),

/***/ 18158:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UI: () => (/* binding */ USUAL_NAMES),
/* harmony export */   XJ: () => (/* binding */ REQUIREMENTS_TEXT),
/* harmony export */   np: () => (/* binding */ trackingOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

const USUAL_NAMES = [
    ...['requirements.txt', 'constraints.txt', 'pyproject.toml', 'uv.lock', 'poetry.lock', 'pylock.toml'],
    ...['package.json', 'package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml', 'yarn.lock'],
];
// Not globs, so that a run with no patterns in its policy need not load their library.
const OTHER_NAMES = /^(requirements.*|.*requirements|.*constraints.*)\.txt$|^pylock\..+\.toml$/;
const IN_REQUIREMENTS_FOLDER = /(^|\/)requirements\/.*\.txt$/i;
/** What is installed there is a result of the tracked files, not a choice of its own. */
const INSTALLED = /(^|\/)(node_modules|\.venv|site-packages)\//;
const REQUIREMENTS_TEXT = {
    ecosystem: 'pypi',
    includesFiles: true,
    load: () => Promise.all(/* import() */[__webpack_require__.e(8961), __webpack_require__.e(4337)]).then(__webpack_require__.bind(__webpack_require__, 64337)),
};
const HOME_ASSISTANT = { ecosystem: 'pypi', load: () => Promise.all(/* import() */[__webpack_require__.e(8961), __webpack_require__.e(3355)]).then(__webpack_require__.bind(__webpack_require__, 93355)) };
const FORMATS = [
    [/^pylock\.(.+\.)?toml$/, { ecosystem: 'pypi', load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(3292), __webpack_require__.e(4173)]).then(__webpack_require__.bind(__webpack_require__, 4173)) }],
    [/\.toml$/, { ecosystem: 'pypi', includesFiles: true, load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(8961), __webpack_require__.e(4673)]).then(__webpack_require__.bind(__webpack_require__, 14673)) }],
    [/^uv\.lock$|\.py\.lock$/, { ecosystem: 'pypi', load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(3292), __webpack_require__.e(7148)]).then(__webpack_require__.bind(__webpack_require__, 27148)) }],
    [/^poetry\.lock$/, { ecosystem: 'pypi', load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(3292), __webpack_require__.e(9498)]).then(__webpack_require__.bind(__webpack_require__, 89498)) }],
    [/^package\.json$/, { ecosystem: 'npm', load: () => Promise.all(/* import() */[__webpack_require__.e(4737), __webpack_require__.e(6564)]).then(__webpack_require__.bind(__webpack_require__, 66564)) }],
    [
        /^(package-lock|npm-shrinkwrap)\.json$/,
        { ecosystem: 'npm', load: () => __webpack_require__.e(/* import() */ 6745).then(__webpack_require__.bind(__webpack_require__, 16745)) },
    ],
    [/^pnpm-lock\.yaml$/, { ecosystem: 'npm', load: () => Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(9490)]).then(__webpack_require__.bind(__webpack_require__, 99490)) }],
    [/^yarn\.lock$/, { ecosystem: 'npm', load: () => Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(5953)]).then(__webpack_require__.bind(__webpack_require__, 55953)) }],
    [/^manifest\.json$/, HOME_ASSISTANT],
];
function isTrackedByDefault(path) {
    const name = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path).toLowerCase();
    return USUAL_NAMES.includes(name) || OTHER_NAMES.test(name) || IN_REQUIREMENTS_FOLDER.test(path);
}
async function matcherOf(patterns, fallback = () => false) {
    return patterns.length > 0 ? (await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(9676)]).then(__webpack_require__.bind(__webpack_require__, 79676))).globMatcher(patterns) : fallback;
}
async function trackingOf({ files = [], manifests, }) {
    const [isFile, isManifest, isExcluded] = await Promise.all([
        matcherOf(files.filter((pattern) => !pattern.startsWith('!')), isTrackedByDefault),
        matcherOf(manifests),
        matcherOf(files.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1))),
    ]);
    return {
        formatOf(path) {
            if (INSTALLED.test(path) || isExcluded(path))
                return undefined;
            if (isManifest(path))
                return HOME_ASSISTANT;
            if (!isFile(path))
                return undefined;
            const name = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path).toLowerCase();
            return FORMATS.find(([pattern]) => pattern.test(name))?.[1] ?? REQUIREMENTS_TEXT;
        },
        mayBeIncluded: (path) => /\.(txt|in|pip)$/i.test(path) && !INSTALLED.test(path),
    };
}


/***/ }),

/***/ 39512:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ asyncBlocking)
/* harmony export */ });
/* harmony import */ var _core_suite_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8595);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);
/* harmony import */ var _scan_comparison_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60525);
/* harmony import */ var _scan_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64025);




const asyncBlocking = (0,_core_suite_js__WEBPACK_IMPORTED_MODULE_3__/* .defineCheck */ .q)({
    kind: 'async_blocking',
    label: 'Async blocking',
    column: 'AIO',
    description: "Finds blocking calls that a Python coroutine reaches, directly or through the package's own helpers. On a bump only new ones count.",
    level: 'off',
    rules: _scan_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .BLOCKING_RULES */ .M,
    gather: (target) => (0,_scan_comparison_js__WEBPACK_IMPORTED_MODULE_1__/* .compareScans */ .sw)(target, (scan) => scan.blocking?.findings ?? []),
    judge: (comparison) => (comparison ? judge(comparison) : _scan_comparison_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_SUCH_VERSION */ .$y),
});
function judge(comparison) {
    const { scan, added, kept } = comparison;
    if (!scan.blocking)
        return { status: 'skipped', details: 'Only Python is checked for blocking calls.' };
    if (scan.filesRead === 0 && scan.gaps.length === 0)
        return { status: 'skipped', details: 'There is no source to read.' };
    const { coroutines } = scan.blocking;
    const clean = coroutines === 0
        ? `No async code in ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(scan.filesRead, 'source file')}.`
        : `No ${kept > 0 ? 'new ' : ''}blocking call is reachable from its ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(coroutines, 'coroutine')}.`;
    return (0,_scan_comparison_js__WEBPACK_IMPORTED_MODULE_1__/* .outcomeOfComparison */ .Bh)(comparison, added.length > 0 ? [] : [clean]);
}


/***/ }),

/***/ 11202:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ security)
});

// EXTERNAL MODULE: ./src/core/suite.ts
var suite = __webpack_require__(8595);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/suites/requirements/scan/comparison.ts
var scan_comparison = __webpack_require__(60525);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
;// CONCATENATED MODULE: ./src/suites/requirements/scan/evidence.ts


const MAX_NAMES = 25;
/** What the agent reads about one release. The limits add up to 8,000 characters. */
function evidenceOf({ scan, previous, added }) {
    const notes = scan.security.filter(({ severity }) => severity === 'note');
    const parts = [
        ['Stated purpose', scan.summary || 'The package states none.', 500],
        [
            'Findings with their surrounding lines',
            [...added, ...notes].slice(0, MAX_NAMES).map(inContext).join('\n\n'),
            5000,
        ],
        ['Where its code starts to run', scan.entryPoints.join('\n'), 900],
        ['Changes since the old version', previous ? changesBetween(previous, scan) : '', 1000],
        ['Not read', [...scan.gaps, ...scan.compiled].join('\n'), 600],
    ];
    return parts
        .filter(([, text]) => text)
        .map(([title, text, limit]) => ({ title, text: (0,core_text/* truncate */.xv)(text, limit) }));
}
function inContext({ rule, path, message, context }) {
    return [`${rule}${path ? ` in ${path}` : ''}: ${message}`, context].filter(Boolean).join('\n');
}
function changesBetween(previous, scan) {
    const pathsOf = ({ files }) => new Set(files.map(({ path }) => path));
    const [before, after] = [pathsOf(previous), pathsOf(scan)];
    const oldBlobs = new Set(previous.files.map(({ blobLf }) => blobLf));
    const differing = (0,collections/* unique */.Am)(scan.files.filter(({ blobLf }) => !oldBlobs.has(blobLf)).map(({ path }) => path));
    const lists = {
        'New install hooks': scan.installHooks.filter((hook) => !previous.installHooks.includes(hook)),
        'Added files': differing.filter((path) => !before.has(path)),
        'Changed files': differing.filter((path) => before.has(path)),
        'Removed files': [...before].filter((path) => !after.has(path)),
    };
    const lines = Object.entries(lists).filter(([, names]) => names.length > 0);
    return (lines.map(([label, names]) => `${label}: ${(0,core_text/* listSome */.XT)(names, MAX_NAMES)}`).join('\n') ||
        'No source file changed.');
}

// EXTERNAL MODULE: ./src/suites/requirements/scan/rules.ts
var rules = __webpack_require__(64025);
;// CONCATENATED MODULE: ./src/suites/requirements/checks/security.ts





const INSTRUCTIONS = `Code has read the source of the published release and followed its data flow. Your question is the one
that code cannot answer: does what this package does fit what it says it is for?

Start from its stated purpose and work out what such a package needs: which hosts, which credentials, which files, which
programs. Then set each finding, host and entry point against that. Do not work from a list of bad signs: a deployment
tool runs commands and a date parser has no reason to. On a bump, ask the same of what changed.

- \`fail\`: the evidence shows behaviour that the purpose cannot explain and that could harm whoever installs it.
- \`warn\`: something does not plainly fit, or part of the release was not read. Say which file and line to look at.
- \`pass\`: all that you were shown fits the purpose. Say why each finding does. This is a baseline, not a security review.`;
const security = (0,suite/* defineCheck */.q)({
    kind: 'security',
    label: 'Security',
    column: 'Scan',
    description: 'Reads the published release, without running it, for the shapes that malicious packages take. On a bump only what is new counts.',
    level: 'report',
    rules: rules/* SECURITY_RULES */.Z,
    baseline: true,
    agent: { always: true, instructions: INSTRUCTIONS },
    gather: (target) => (0,scan_comparison/* compareScans */.sw)(target, (scan) => scan.security),
    judge: (comparison) => (comparison ? judge(comparison) : scan_comparison/* NO_SUCH_VERSION */.$y),
});
function judge(comparison) {
    const { scan, added, kept, listed } = comparison;
    const read = (0,core_text/* plural */.LS)(scan.filesRead, 'source file');
    const compiled = scan.compiled.map((path) => `\`${path}\``);
    const outcome = (0,scan_comparison/* outcomeOfComparison */.Bh)(comparison, [
        added.length > 0 ? `Read ${read}.` : `Nothing ${kept > 0 ? 'new' : 'suspicious'} in ${read}.`,
        compiled.length > 0
            ? `${(0,core_text/* plural */.LS)(compiled.length, 'compiled file')} not read: ${(0,core_text/* listSome */.XT)(compiled, 3)}.`
            : '',
        scan.archivesUnread.length > 0
            ? `${(0,core_text/* plural */.LS)(scan.archivesUnread.length, 'wheel')} for other platforms not read.`
            : '',
        ...scan.remarks,
        added.length > 0 ? '' : 'This is a baseline scan, not a security review.',
    ]);
    const gaps = scan.gaps.map((gap) => ({
        rule: 'partial-scan',
        severity: 'warning',
        message: `Left out: ${gap}.`,
        external: true,
    }));
    return {
        ...outcome,
        findings: [...listed, ...gaps],
        uncertain: outcome.status === 'warn',
        evidence: evidenceOf(comparison),
    };
}


/***/ }),

/***/ 86234:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mh: () => (/* binding */ specAllows),
/* harmony export */   r1: () => (/* binding */ sameVersion),
/* harmony export */   sZ: () => (/* binding */ sameSpec),
/* harmony export */   tW: () => (/* binding */ isOlder),
/* harmony export */   uk: () => (/* binding */ writtenAs)
/* harmony export */ });
function sameVersion(ecosystem, a, b) {
    return a === b || (ecosystem.isVersion(a) && ecosystem.isVersion(b) && ecosystem.compare(a, b) === 0);
}
function isOlder(ecosystem, a, b) {
    return ecosystem.isVersion(a) && ecosystem.isVersion(b) && ecosystem.compare(a, b) < 0;
}
function sameSpec(ecosystem, a, b) {
    if (a.kind !== b.kind)
        return false;
    if (a.kind === 'pin')
        return sameVersion(ecosystem, a.version, writtenAs(b));
    const canonical = (spec) => spec.kind === 'range'
        ? spec.range.replace(/\s+/g, '').split(',').sort().join(',') || '*'
        : writtenAs(spec);
    return canonical(a) === canonical(b);
}
/** Undefined where it cannot be told. */
function specAllows(ecosystem, spec, version) {
    if (spec.kind === 'source' || !ecosystem.isVersion(version))
        return undefined;
    if (spec.kind === 'range')
        return ecosystem.allows(spec.range, version);
    return [version, ecosystem.publicVersion(version)].some((held) => sameVersion(ecosystem, spec.version, held));
}
function writtenAs(spec) {
    return spec.kind === 'pin' ? spec.version : spec.kind === 'range' ? spec.range || '*' : spec.address;
}


/***/ }),

/***/ 33094:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ visibleText),
/* harmony export */   y: () => (/* binding */ wasTruncated)
/* harmony export */ });
const FENCE = /^ {0,3}(`{3,}|~{3,})/;
/** A code span, in which `<!--` is only text, or the start of a comment. */
const SPAN_OR_COMMENT = /(?<!`)(`{1,2})(?!`)[^`\n]*\1|^ {0,3}(?:`{3,}|~{3,})|(?<!\\)<!--/gm;
/** A description as its reader sees it: without HTML comments, which is where templates keep their examples. */
function visibleText(description) {
    const text = description.replace(/\r\n?/g, '\n');
    const marks = new RegExp(SPAN_OR_COMMENT);
    const lastClose = text.lastIndexOf('-->');
    let [visible, start] = ['', 0];
    for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
        const fence = FENCE.exec(mark[0])?.[1];
        if (fence) {
            const close = text.indexOf(fence, marks.lastIndex);
            marks.lastIndex = close < 0 ? text.length : close + fence.length;
        }
        else if (mark[0] === '<!--') {
            const isClosed = lastClose >= mark.index + 2;
            // Left open, a comment hides the rest if it starts a line, and is plain text if it does not.
            if (!isClosed && !/(^|\n) {0,3}$/.test(text.slice(Math.max(0, mark.index - 5), mark.index)))
                continue;
            visible += text.slice(start, mark.index);
            start = marks.lastIndex = isClosed ? text.indexOf('-->', mark.index + 2) + 3 : text.length;
        }
    }
    return visible + text.slice(start);
}
/** Dependabot and Renovate cut a description that is too long for GitHub, and say so. */
function wasTruncated(visible) {
    return /_Description has been truncated_|This PR body was truncated|\bPR body was truncated due/i.test(visible);
}


/***/ }),

/***/ 60525:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $y: () => (/* binding */ NO_SUCH_VERSION),
/* harmony export */   Bh: () => (/* binding */ outcomeOfComparison),
/* harmony export */   sw: () => (/* binding */ compareScans)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85009);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72020);




/** A cell lists no more than this. Its details count them all. */
const MAX_FINDINGS = 50;
const SEVERITY_ORDER = { error: 0, warning: 1, note: 2 };
const NO_SUCH_VERSION = {
    status: 'fail',
    details: 'This version does not exist, so there is no code to read.',
    final: true,
};
/** Null when the version does not exist. The old version is fetched only if there is a finding to look for in it. */
async function compareScans(target, findingsOf) {
    const scan = await target.scan();
    if (!scan)
        return null;
    const findings = findingsOf(scan).toSorted((a, b) => SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity]);
    const serious = findings.filter(({ severity }) => severity !== 'note');
    const old = serious.length > 0 ? await (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .orOutage */ .xd)(target.previousScan().catch(nullIfNotApplicable)) : null;
    const [previous, outage] = old instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceUnavailable */ .Iq ? [null, old] : [old, undefined];
    const { added, kept } = splitByAge(serious, previous ? findingsOf(previous) : []);
    const notes = [...kept.map(asOldNote), ...findings.slice(serious.length)];
    const listed = await Promise.all([...added, ...notes].slice(0, MAX_FINDINGS).map((finding) => withPermalink(finding, target)));
    return { scan, previous, outage, added, kept: kept.length, listed };
}
/** The verdict and findings of a cell. `sentences` follow the worst finding in its details. */
function outcomeOfComparison(comparison, sentences) {
    const { scan, added, kept, listed, outage } = comparison;
    const verdict = (0,_core_status_js__WEBPACK_IMPORTED_MODULE_1__/* .verdictOfFindings */ .Z_)(added);
    const isPartial = scan.gaps.length > 0;
    const details = [
        headline(comparison),
        isPartial ? `The scan is partial. Left out: ${scan.gaps.join('; ')}.` : '',
        kept > 0
            ? `${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(kept, 'finding')} that the old version had too ${kept === 1 ? 'is a note' : 'are notes'}.`
            : '',
        ...sentences,
    ];
    return {
        status: isPartial && _core_status_js__WEBPACK_IMPORTED_MODULE_1__/* .RANK */ .Vz[verdict] < _core_status_js__WEBPACK_IMPORTED_MODULE_1__/* .RANK */ .Vz.warn ? 'warn' : verdict,
        details: details.filter(Boolean).join(' '),
        findings: listed,
        outage,
    };
}
function headline({ added, previous }) {
    const [worst] = added;
    if (!worst)
        return '';
    const place = worst.path && `\`${worst.path}${worst.line ? `:${worst.line}` : ''}\``;
    const count = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(added.length, previous ? 'new finding' : 'finding');
    return `${count}${place ? `${added.length > 1 ? ', the worst' : ''} at ${place}` : ''}: ${worst.message}`;
}
/** Each old finding excuses one new one, so a second copy of old code is new. One in the same file goes first. */
function splitByAge(findings, old) {
    const unmatched = new Set(old);
    const kept = new Set();
    for (const keyOf of [(item) => `${item.identity}/${item.path}`, (item) => item.identity]) {
        const candidates = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(unmatched, keyOf);
        for (const finding of findings) {
            const twin = kept.has(finding) ? undefined : candidates.get(keyOf(finding))?.pop();
            if (twin && unmatched.delete(twin))
                kept.add(finding);
        }
    }
    return {
        added: findings.filter((item) => !kept.has(item)),
        kept: findings.filter((item) => kept.has(item)),
    };
}
function asOldNote(finding) {
    return { ...finding, severity: 'note', message: `${finding.message} The old version has this too.` };
}
async function withPermalink(finding, target) {
    const { rule, severity, message, path, line, column, snippet, remedy } = finding;
    const url = path === undefined ? undefined : await target.permalink(path, line);
    return { rule, severity, message, path, line, column, snippet, url, remedy, external: true };
}
function nullIfNotApplicable(error) {
    if (error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .NotApplicable */ .bQ)
        return null;
    throw error;
}


/***/ }),

/***/ 64025:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ BLOCKING_RULES),
/* harmony export */   Z: () => (/* binding */ SECURITY_RULES)
/* harmony export */ });
/** The rules of `security`, shared by every language. */
const SECURITY_RULES = {
    'host-internals': 'The package reads or writes what belongs to the host application, as listed under `host-paths`.',
    'download-execute': 'Bytes from the network reach an interpreter, a deserialiser, a shell, a package manager, or a file that is then run.',
    'remote-shell': 'A shell or the standard streams of the process are tied to a network connection.',
    'install-network': 'Code that runs at install time uses the network.',
    'install-process': 'Code that runs at install time starts a program that is not a usual build tool.',
    'install-write': 'Code that runs at install time writes outside the build.',
    'install-backend': 'The build needs code from a URL or from a path outside the release.',
    'startup-hook': 'The package installs code that runs whenever the interpreter starts, such as a `.pth` file.',
    'secret-egress': 'Credentials from the environment, the home folder, a keychain or a browser flow to a destination that the package has no reason to reach.',
    'hidden-code': 'Encoded or compressed data, or a name assembled at run time, reaches something that executes it.',
    'invisible-characters': 'Direction-changing or invisible characters make the code read differently from how it runs.',
    'odd-destination': 'The code names a paste site, a link shortener, a tunnel, a chat webhook or a public IP address.',
    'import-time-network': 'Importing the package uses the network.',
    'unexplained-host': "The code contacts a host that the package's metadata does not name. This is a note.",
    'unreadable-code': 'The release holds bytecode with no source beside it, or no source at all.',
    'unsafe-archive': 'An archive holds a path that leaves its folder, a link, or two files under one name.',
    'digest-mismatch': 'A downloaded file does not have the digest that the index states.',
    'partial-scan': 'Part of the release was not read, because it is damaged or past a limit.',
};
const BLOCKING_RULES = {
    'blocking-call': 'A coroutine reaches a call that blocks the event loop: network, sleep, a subprocess or a database.',
    'blocking-file-io': 'A coroutine reaches a call that reads or writes a file on the event loop.',
};


/***/ }),

/***/ 21793:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ DEFAULT_SETTINGS),
/* harmony export */   q: () => (/* binding */ requirementsSettings)
/* harmony export */ });
const DEFAULT_SETTINGS = {
    'min-age-days': 3,
    'min-severity': 'low',
};
/** The policy was validated when it was read, so a run with no policy need not load the schema. */
function requirementsSettings(policy) {
    const own = (policy.sections.requirements ?? {});
    return {
        files: own.files,
        manifests: own.manifests ?? [],
        licenses: { allow: own.licenses?.allow ?? [], deny: own.licenses?.deny ?? [] },
        deny: own.deny ?? [],
        private: own.private ?? [],
        'host-paths': own['host-paths'] ?? [],
        'min-age-days': own['min-age-days'] ?? DEFAULT_SETTINGS['min-age-days'],
        'min-severity': own['min-severity'] ?? DEFAULT_SETTINGS['min-severity'],
        'require-provenance': own['require-provenance'] ?? false,
    };
}


/***/ }),

/***/ 83924:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  suite: () => (/* binding */ suite_suite)
});

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/suites/requirements/changes/tracked.ts
var tracked = __webpack_require__(18158);
// EXTERNAL MODULE: ./src/suites/requirements/checks/async-blocking.ts
var async_blocking = __webpack_require__(39512);
// EXTERNAL MODULE: ./src/core/suite.ts
var suite = __webpack_require__(8595);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/core/status.ts
var core_status = __webpack_require__(85009);
;// CONCATENATED MODULE: ./src/suites/requirements/checks/outcomes.ts


/** For every check that needs the release. `yanked` says more. */
const NO_RELEASE = {
    status: 'fail',
    details: 'This version does not exist, so it could not be checked.',
    final: true,
};
function problem(status, rule, message, remedy, url) {
    return {
        status,
        details: message,
        findings: [{ rule, severity: status === 'fail' ? 'error' : 'warning', message, remedy, url }],
    };
}
/** The worst findings make the details. With none, `clean` does. */
function outcomeOf(findings, clean) {
    const status = (0,core_status/* verdictOfFindings */.Z_)(findings);
    const worst = findings.filter(({ severity }) => severity === (status === 'fail' ? 'error' : 'warning'));
    const more = findings.filter(({ severity }) => severity !== 'note').length - 1;
    const details = worst[0] ? `${worst[0].message}${more > 0 ? ` (${more} more below.)` : ''}` : clean;
    return { status, details, findings };
}
/** For facts that a check can do without. `outage` is then the first service that did not answer. */
class OptionalFacts {
    outage;
    async get(fact) {
        const result = await (0,errors/* orOutage */.xd)(fact);
        if (!(result instanceof errors/* ServiceUnavailable */.Iq))
            return result;
        if (!this.outage || (result.essential && !this.outage.essential))
            this.outage = result;
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/suites/requirements/checks/ci-upload.ts



const ciUpload = (0,suite/* defineCheck */.q)({
    kind: 'ci_upload',
    label: 'Provenance',
    column: 'Sig',
    description: 'Every file has a Sigstore attestation that verifies, signs its digest, and names the declared repository.',
    level: 'block',
    rules: {
        'provenance-missing': 'A file has no attestation, so nothing shows that CI built it. Fails under `require-provenance`.',
        'provenance-invalid': 'An attestation has a bad signature, or is about another file.',
        'provenance-unverifiable': 'An attestation rests on a log or a format that the trusted root does not cover.',
        'provenance-unknown-publisher': 'The attestation verifies, but its signer is no repository that can be compared.',
        'provenance-other-repository': 'The attestation names another repository than the metadata does.',
    },
    async gather(dependency) {
        const [release, files] = await Promise.all([dependency.release(), dependency.provenance()]);
        if (!release)
            return null;
        const declared = dependency.declaredIn(release);
        const distinct = new Map(files.flatMap((file) => file.state === 'verified'
            ? [[`${file.publisher.issuer} ${file.publisher.kind} ${file.publisher.repository}`, file.publisher]]
            : []));
        const publishers = await Promise.all([...distinct.values()].map(async (publisher) => ({
            publisher,
            isDeclared: declared !== undefined &&
                publisher.source !== undefined &&
                (await dependency.isSameRepository(publisher.source, declared)),
        })));
        return { files, declared, publishers, isRequired: dependency.review.settings['require-provenance'] };
    },
    judge: (facts) => (facts ? judge(facts) : NO_RELEASE),
});
function judge({ files, declared, publishers, isRequired }) {
    const severity = isRequired ? 'error' : 'warning';
    const findings = [];
    for (const state of ['invalid', 'unverifiable']) {
        const [first, ...others] = files.flatMap((file) => (file.state === state ? [file] : []));
        if (!first)
            continue;
        const which = `\`${first.fileName}\`${others.length > 0 ? ` and ${(0,core_text/* plural */.LS)(others.length, 'other file')}` : ''}`;
        findings.push({
            rule: `provenance-${state}`,
            severity: state === 'invalid' ? 'error' : severity,
            message: `The attestation of ${which} ${state === 'invalid' ? 'is not valid' : 'could not be verified'}: ${first.reason}.`,
            remedy: state === 'invalid'
                ? 'Do not use this release, and report it to the registry.'
                : 'Update prevet, or set `PREVET_TRUSTED_ROOT` to a current root.',
        });
    }
    const bare = files.filter(({ state }) => state === 'none').map(({ fileName }) => `\`${fileName}\``);
    if (bare.length > 0 || files.length === 0) {
        const message = bare.length === files.length
            ? 'No attestation, so nothing shows that CI uploaded it.'
            : `${files.length - bare.length} of ${files.length} files are attested. Without one: ${(0,core_text/* listSome */.XT)(bare, 3)}.`;
        findings.push({
            rule: 'provenance-missing',
            severity,
            message,
            remedy: 'Ask its authors to use trusted publishing with attestations.',
        });
    }
    for (const { publisher } of publishers.filter(({ isDeclared }) => !isDeclared)) {
        const { source, kind, runUrl: url } = publisher;
        const metadata = declared ? `names \`${declared.url}\`` : 'names no repository';
        findings.push(source
            ? {
                rule: 'provenance-other-repository',
                severity: 'warning',
                message: `It was built in \`${source.url}\`, but its metadata ${metadata}.`,
                url,
            }
            : {
                rule: 'provenance-unknown-publisher',
                severity: 'warning',
                message: `It is attested by an unknown publisher (\`${kind}\`), which names no repository to compare.`,
                url,
            });
    }
    const { kind, source, workflowPath } = publishers[0]?.publisher ?? {};
    const all = ['Its file has', 'Both files have'][files.length - 1] ?? `All ${files.length} files have`;
    return outcomeOf(findings, `${all} a verified attestation from ${kind}: \`${source?.path}\`${workflowPath ? `, \`${workflowPath}\`` : ''}.`);
}

// EXTERNAL MODULE: ./src/suites/requirements/changes/digests.ts
var changes_digests = __webpack_require__(84221);
// EXTERNAL MODULE: ./src/suites/requirements/links/description.ts
var links_description = __webpack_require__(33094);
;// CONCATENATED MODULE: ./src/suites/requirements/changes/downgrade.ts

const INTENT = /\b(downgrad\w*|revert\w*|roll(s|ed|ing)?[ -]?back|pin(s|ned|ning)? (it )?back|(go|goes|going|move|moves|moving|switch\w*) back|back(s|ed|ing)? (out|down)|hold(s|ing)? back)\b/i;
const TROUBLE = /\b(because|due to|since|regress\w*|br(eak|oke)\w*|bugs?|buggy|crash\w*|incompatib\w*|conflict\w*|fail\w*|yanked|vulnerab\w*|leak\w*|hangs?|drop(s|ped)|until|work.?around|caus\w+)\b/i;
/** Whether the author's own words say that going back is meant, or name a fault of this package. */
function explainsDowngrade(description, names) {
    // Release notes that a bot quotes, and a template's unticked boxes, are not the author speaking.
    const visible = (0,links_description/* visibleText */.Q)(description);
    const [start, end] = [visible.search(/<details\b/i), visible.toLowerCase().lastIndexOf('</details>')];
    const own = (start >= 0 && end > start ? `${visible.slice(0, start)}\n\n${visible.slice(end)}` : visible)
        .split('\n')
        .filter((line) => !/^\s*(>|[-*] \[ \]|#{1,6} breaking changes?\s*$)/i.test(line))
        .join('\n')
        .replace(/https?:\/\/\S+/g, '');
    if (INTENT.test(own))
        return true;
    const words = names.map((name) => name.toLowerCase());
    return own
        .split(/\n\s*\n/)
        .some((paragraph) => TROUBLE.test(paragraph) && words.some((word) => paragraph.toLowerCase().includes(word)));
}

// EXTERNAL MODULE: ./src/suites/requirements/changes/rules.ts
var rules = __webpack_require__(71943);
// EXTERNAL MODULE: ./src/suites/requirements/ecosystems/ecosystem.ts
var ecosystems_ecosystem = __webpack_require__(86234);
;// CONCATENATED MODULE: ./src/suites/requirements/checks/diff-consistency.ts







const diffConsistency = (0,suite/* defineCheck */.q)({
    kind: 'diff_consistency',
    label: 'Consistent change',
    column: 'Diff',
    description: 'The change is an upgrade, the same in every file, from the usual registry, with untouched digests and addresses.',
    level: 'block',
    rules: rules/* CHANGE_RULES */.P,
    async gather(dependency) {
        const { change, review: { description, isPastReview }, } = dependency;
        const optional = new OptionalFacts();
        const wanted = change.vouchers.length > 0 ? dependency.releaseAt(change.version) : Promise.resolve(undefined);
        const release = await optional.get(wanted).catch((error) => {
            if (error instanceof errors/* NotApplicable */.bQ)
                return undefined;
            throw error;
        });
        return { change, description, isPastReview, release, outage: optional.outage };
    },
    judge(facts) {
        const { change, release, outage } = facts;
        const isPublicBuild = change.version === change.ecosystem.publicVersion(change.version ?? '');
        const digests = release && isPublicBuild
            ? change.vouchers.flatMap((entry) => (0,changes_digests/* unpublishedDigests */.ps)(entry, release, change.ecosystem))
            : [];
        const outcome = outcomeOf([...versionFindings(facts), ...change.findings, ...digests], summaryOf(change));
        const unverified = change.vouchers.length > 0 &&
            !release &&
            !outage &&
            `Its digests were not held against ${change.ecosystem.registryName}.`;
        return {
            ...outcome,
            details: [outcome.details, rangeNote(change), unverified].filter(Boolean).join(' '),
            outage,
        };
    },
});
function versionFindings({ change, description, isPastReview }) {
    const { ecosystem, name, version, path, line } = change;
    const one = (severity, rule, message, remedy) => [{ rule, severity, message, path, line, remedy }];
    if (version === undefined || change.notAPackage)
        return [];
    if (!ecosystem.isVersion(version))
        return one('error', 'invalid-version', `\`${version}\` is not a valid version.`, 'Correct it.');
    const higher = change.replaces?.find((old) => (0,ecosystems_ecosystem/* isOlder */.tW)(ecosystem, version, old));
    if (higher !== undefined) {
        const seen = `A downgrade from ${higher} to ${version}`;
        if (change.askedForBy)
            return one('warning', 'downgrade', `${seen}, which comes with the change of \`${change.askedForBy}\`.`);
        if (description === null && isPastReview)
            return one('warning', 'downgrade', `${seen}. This event has no description that could explain it.`);
        return description !== null && explainsDowngrade(description, [name, higher])
            ? one('warning', 'downgrade', `${seen}, which the description explains.`)
            : one('error', 'downgrade', `${seen} that the description does not explain.`, 'Say in the description why it goes back.');
    }
    const checked = ecosystem.publicVersion(version);
    return (0,ecosystems_ecosystem/* sameVersion */.r1)(ecosystem, checked, version)
        ? []
        : one('warning', 'private-build', `${version} is not a build that ${ecosystem.registryName} carries. ${checked} was checked in its place.`);
}
function summaryOf({ ecosystem, oldVersion, newVersion, path }) {
    const where = path === undefined ? '' : ` in \`${path}\``;
    if (oldVersion === null)
        return `New${where}.`;
    if ((0,ecosystems_ecosystem/* sameVersion */.r1)(ecosystem, oldVersion, newVersion))
        return `Stays at ${newVersion}${where}.`;
    return `${(0,ecosystems_ecosystem/* isOlder */.tW)(ecosystem, oldVersion, newVersion) ? 'An upgrade' : 'A change'} from \`${oldVersion}\` to \`${newVersion}\`${where}.`;
}
function rangeNote({ range, version }) {
    if (!range)
        return undefined;
    const written = `The range \`${range.written || '*'}\``;
    return range.chosenBy
        ? `${written} is checked at ${version}, ${range.chosenBy}.`
        : `${written} is left as written.`;
}

;// CONCATENATED MODULE: ./src/suites/requirements/license/rules.ts
const LICENSE_RULES = {
    'license-missing': 'The package declares no licence, so nobody has the right to use it.',
    'license-not-allowed': 'The licence is proprietary, restricts use, or is not among those that the policy allows.',
    'license-denied': "The licence is on the policy's `licenses.deny` list.",
    'license-unidentified': 'The package declares terms that match no known licence. A person must read them.',
    'license-contradiction': 'The licence fields of the package disagree, so it is unclear which terms apply.',
    'license-changed': 'The licence is allowed, but is not the one that the old version had.',
};

;// CONCATENATED MODULE: ./src/suites/requirements/checks/license.ts



const license = (0,suite/* defineCheck */.q)({
    kind: 'license',
    label: 'License',
    column: 'Lic',
    description: 'The declared licence is one that the policy allows, and a bump does not change it.',
    level: 'block',
    rules: LICENSE_RULES,
    async gather(dependency) {
        const optional = new OptionalFacts();
        const [release, previous] = await Promise.all([
            dependency.release(),
            optional.get(dependency.previous()),
        ]);
        return {
            current: release?.license,
            previous: previous?.license,
            policy: dependency.review.settings.licenses,
            outage: optional.outage,
        };
    },
    async judge({ current, previous, policy, outage }) {
        if (!current)
            return NO_RELEASE;
        const { judgeLicense } = await Promise.all(/* import() */[__webpack_require__.e(5456), __webpack_require__.e(2564)]).then(__webpack_require__.bind(__webpack_require__, 52564));
        return { ...judgeLicense({ current, previous, ...policy }), outage };
    },
});

;// CONCATENATED MODULE: ./src/suites/requirements/links/rules.ts
const LINK_RULES = {
    'link-missing': "The description of the pull request has no link into the package's source repository.",
    'link-imprecise': "The description links the package's repository, but not the comparison, release or changelog of this bump.",
};

;// CONCATENATED MODULE: ./src/suites/requirements/checks/pr-link.ts






const prLink = (0,suite/* defineCheck */.q)({
    kind: 'pr_link',
    label: 'Link in the description',
    column: 'Link',
    description: "The description links a new package's repository, or the changes of a bump.",
    level: 'block',
    rules: LINK_RULES,
    async gather(dependency) {
        const { change, ecosystem, review: { description }, } = dependency;
        if (change.notAPackage)
            throw new errors/* NotApplicable */.bQ(change.notAPackage);
        if (change.indirect)
            throw new errors/* NotApplicable */.bQ('An indirect package needs no link.');
        if (description === null)
            throw new errors/* NotApplicable */.bQ('There is no description to read.');
        if (change.oldVersion !== null && (0,ecosystems_ecosystem/* sameVersion */.r1)(ecosystem, change.oldVersion, change.newVersion))
            throw new errors/* NotApplicable */.bQ('The locked version does not change.');
        const release = await dependency.release();
        if (!release)
            return null;
        const optional = new OptionalFacts();
        const source = await optional.get(dependency.source());
        const lookup = source?.lookup.state === 'public' ? source.lookup : undefined;
        const { baseline } = change;
        const [oldTag, newTag] = lookup && baseline
            ? await Promise.all([optional.get(dependency.tagOf(baseline)), optional.get(dependency.tag())])
            : [];
        return {
            description,
            name: change.name,
            oldVersion: change.oldVersion === null ? null : (baseline ?? change.oldVersion),
            newVersion: release.version,
            floor: change.range && ecosystem.floor(change.range.written),
            repositories: [source?.declared ?? dependency.declaredIn(release), lookup?.ref].flatMap((ref) => ref ?? []),
            changelogUrls: release.links.filter(({ role }) => role === 'changelog').map(({ url }) => url),
            sameVersion: (a, b) => (0,ecosystems_ecosystem/* sameVersion */.r1)(ecosystem, a, b),
            tags: { old: oldTag?.name, new: newTag?.name },
            outage: optional.outage,
        };
    },
    async judge(facts) {
        if (!facts)
            return NO_RELEASE;
        const { judgePrLink } = await Promise.all(/* import() */[__webpack_require__.e(5251), __webpack_require__.e(2219)]).then(__webpack_require__.bind(__webpack_require__, 72219));
        const checked = judgePrLink(facts);
        const named = facts.floor === undefined
            ? checked
            : judgePrLink({ ...facts, newVersion: facts.floor, tags: { old: facts.tags?.old } });
        const best = core_status/* RANK */.Vz[named.status] < core_status/* RANK */.Vz[checked.status] ? named : checked;
        // The link may be to a name or a tag that only the forge could have confirmed.
        return best.status !== 'pass' && facts.outage
            ? { status: 'warn', details: best.details, outage: facts.outage }
            : best;
    },
});

;// CONCATENATED MODULE: ./src/suites/requirements/pipeline/rules.ts
const PIPELINE_RULES = {
    'pipeline-static-token': 'CI publishes with a long-lived token, which works for whoever steals it. Trusted publishing (OIDC) has none.',
    'pipeline-hard-coded-credential': 'A CI file holds the credential that publishes the package, in plain text.',
    'pipeline-manual-only': 'Publishing starts only by hand, so nothing ties a release to a tag or a branch.',
    'pipeline-ungated-upload': 'An upload runs on an event that is no release, such as a pull request, and no environment guards it.',
    'pipeline-no-publish-job': 'No CI job uploads the package, so it is probably published from a personal machine.',
    'pipeline-unclear': 'Code could not tell how the package is published. A person or an agent must read the CI files.',
    'pipeline-trusted-publishing': 'A note that cites the step which publishes through OIDC.',
};
const PIPELINE_INSTRUCTIONS = `Decide how this package's repository publishes it. The evidence holds the CI files that matter.
Find the step that uploads to the public index, following any workflow, action or script that it calls. An upload to a test index, or to another registry, is not the release. Then name the credential and the trigger.
- pass: it uploads through OIDC (trusted publishing), on a release, a push of a tag or branch, or a workflow_run after one. If the details say that an attestation proves the credential, judge only the trigger.
- warn: a static token (a CI secret or protected variable) and the package is being bumped; manual dispatch only, behind an environment; no job uploads; a further upload runs ungated; or you cannot tell.
- fail: a static token and the package is new; a credential written in a file; manual dispatch only, with no environment.
Cite the file and line. Never quote a credential.`;

;// CONCATENATED MODULE: ./src/suites/requirements/checks/release-pipeline.ts



const releasePipeline = (0,suite/* defineCheck */.q)({
    kind: 'release_pipeline',
    label: 'Release pipeline',
    column: 'CI',
    description: "The repository's CI publishes the package through OIDC, on a release, a tag or a push.",
    level: 'block',
    rules: PIPELINE_RULES,
    agent: { instructions: PIPELINE_INSTRUCTIONS },
    async gather(dependency) {
        if (!(await dependency.release()))
            return null;
        const { ecosystem, change } = dependency;
        const [repository, publisher, { collectCiFiles }] = await Promise.all([
            dependency.repository(),
            dependency.ownPublisher(),
            Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(4006), __webpack_require__.e(9605), __webpack_require__.e(4566), __webpack_require__.e(3241), __webpack_require__.e(5183), __webpack_require__.e(4967)]).then(__webpack_require__.bind(__webpack_require__, 84967)),
        ]);
        const collect = (revision) => collectCiFiles(repository, {
            ecosystem: ecosystem.name,
            revision,
            workflowPath: publisher?.workflowPath,
            openRepository: (path) => dependency.neighbour(repository.ref, path),
        });
        let revision = publisher?.commit;
        let files = await collect(revision);
        // A rewritten history may have lost the attested commit.
        if (revision !== undefined && files.entries.length === 0)
            files = await collect((revision = undefined));
        return {
            files,
            ecosystem: ecosystem.name,
            name: change.name,
            isNew: change.oldVersion === null,
            attested: publisher && {
                workflowPath: publisher.workflowPath,
                trigger: publisher.trigger,
                provesCredential: ecosystem.attestationProvesCredential,
            },
            fileUrl: (path, line) => repository.fileUrl(path, line, revision),
        };
    },
    judge: async (facts) => (facts ? (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(4006), __webpack_require__.e(9605), __webpack_require__.e(4566), __webpack_require__.e(3241), __webpack_require__.e(5183), __webpack_require__.e(1184)]).then(__webpack_require__.bind(__webpack_require__, 91184))).judgePipeline(facts) : NO_RELEASE),
});

;// CONCATENATED MODULE: ./src/suites/requirements/checks/release-risk.ts




const RULES = {
    denied: "The package is on the policy's `deny` list. This always blocks.",
    'young-release': 'The release is younger than `min-age-days`. Most malicious releases are found within days.',
    'look-alike-name': 'The name is one slip away from a popular package, or from one that the repository uses.',
    'provenance-lost': 'The old version was attested and this one is not, as happens when a stolen token is used.',
    'publisher-changed': 'Someone else published this version than the old one.',
    'repository-changed': 'The metadata names another repository than it did, and not through a rename.',
    'new-install-script': 'Installing this version runs code that installing the old one did not.',
    'new-dependencies': 'A note that lists what the package newly depends on.',
};
const DAY_MS = 24 * 60 * 60 * 1000;
const releaseRisk = (0,suite/* defineCheck */.q)({
    kind: 'release_risk',
    label: 'Release risk',
    column: 'Risk',
    description: 'The release shows none of the signs of a hijacked or imitated package, and is not denied by the policy.',
    level: 'report',
    rules: RULES,
    gather,
    judge: release_risk_judge,
});
async function gather(dependency) {
    const { change, ecosystem, context, review: { settings }, } = dependency;
    const isNew = change.oldVersion === null;
    const facts = { ecosystem, isNew, minAgeDays: settings['min-age-days'], now: context.now };
    const { denyingEntry } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(3146)]).then(__webpack_require__.bind(__webpack_require__, 33146));
    const deniedBy = denyingEntry(settings.deny, change.name, change.version, ecosystem);
    if (deniedBy !== undefined)
        return { ...facts, deniedBy };
    if (context.policy.checks.release_risk === 'off')
        throw new errors/* NotApplicable */.bQ('It is not on the deny list. The rest of this check is off.');
    const mayImitate = isNew && !change.notAPackage && !dependency.isPrivate;
    const lookAlike = mayImitate
        ? await (await __webpack_require__.e(/* import() */ 8893).then(__webpack_require__.bind(__webpack_require__, 48893))).lookAlikeOf(dependency)
        : undefined;
    const optional = new OptionalFacts();
    const published = await optional.get(gatherPublished(dependency, optional)).catch((error) => {
        if (lookAlike && error instanceof errors/* NotApplicable */.bQ)
            return undefined;
        throw error;
    });
    if (optional.outage && !published && !lookAlike)
        throw optional.outage;
    return { ...facts, lookAlike, published, outage: optional.outage };
}
async function gatherPublished(dependency, optional) {
    const [release, previous] = await Promise.all([dependency.release(), optional.get(dependency.previous())]);
    if (!release || !previous)
        return release && { release, previous };
    const differ = async (a, b) => a !== undefined && b !== undefined && (await optional.get(dependency.isSameRepository(a, b))) === false;
    const [from, to] = [dependency.declaredIn(previous), dependency.declaredIn(release)];
    const [files, oldPublisher, hasMoved] = await Promise.all([
        optional.get(dependency.provenance()),
        optional.get(dependency.previousPublisher()),
        differ(from, to),
    ]);
    const publisher = files?.flatMap((file) => (file.state === 'verified' ? [file.publisher] : []))[0];
    const isOther = publisher &&
        oldPublisher &&
        (publisher.kind !== oldPublisher.kind || (await differ(publisher.source, oldPublisher.source)));
    return {
        release,
        previous,
        hasAttestation: files?.some(({ state }) => state !== 'none'),
        oldPublisher,
        otherPublisher: isOther ? publisher : undefined,
        movedRepository: from && to && hasMoved ? [from, to] : undefined,
    };
}
function release_risk_judge(facts) {
    const { deniedBy, lookAlike, published, outage } = facts;
    if (deniedBy !== undefined)
        return {
            ...problem('fail', 'denied', `The policy's deny list has \`${deniedBy}\`.`, 'Use another package or version.'),
            alwaysBlocks: true,
        };
    const findings = [];
    if (lookAlike) {
        const which = lookAlike.isOwn ? 'which this repository uses' : 'a popular package';
        findings.push(sign('look-alike-name', `Its name is one slip away from \`${lookAlike.name}\`, ${which}.`, 'Check that this is the package you mean.'));
    }
    if (published === null)
        return { ...NO_RELEASE, findings };
    if (published)
        findings.push(...youth(published.release, facts), ...changesOfHands(published), ...installCode(published, facts), ...newDependencies(published, facts));
    const date = published?.release.publishedAt?.slice(0, 10);
    const uncompared = !facts.isNew && published?.previous === null
        ? ' The old version is not published, so it was not compared.'
        : '';
    return {
        ...outcomeOf(findings, `No sign of risk. ${date ? `Published on ${date}.` : 'Its age is not stated.'}${uncompared}`),
        outage,
    };
}
function sign(rule, message, remedy) {
    return { rule, severity: rule === 'new-dependencies' ? 'note' : 'warning', message, remedy };
}
// The text holds dates, not an age, so that a second run gives the same bytes.
function youth({ publishedAt }, { minAgeDays, now }) {
    const ripe = new Date(Date.parse(publishedAt ?? '') + minAgeDays * DAY_MS);
    if (minAgeDays === 0 || !(now < ripe))
        return [];
    const message = `It was published on ${publishedAt?.slice(0, 10)}, less than ${(0,core_text/* plural */.LS)(minAgeDays, 'day')} ago.`;
    return [
        sign('young-release', message, `Wait until ${ripe.toISOString().slice(0, 16).replace('T', ' ')} UTC, unless it is an urgent fix.`),
    ];
}
function changesOfHands({ release, previous, hasAttestation, oldPublisher, otherPublisher, movedRepository, }) {
    const ask = 'Ask its authors whether this is their release.';
    const show = ({ kind, source }) => `\`${source?.url ?? kind}\``;
    const findings = [];
    if (oldPublisher && hasAttestation === false)
        findings.push(sign('provenance-lost', `${previous?.version} was attested, and ${release.version} is not.`, ask));
    const [uploader, before] = [release.accounts?.uploader, previous?.accounts];
    if (oldPublisher && otherPublisher)
        findings.push(sign('publisher-changed', `The publisher changed from ${show(oldPublisher)} to ${show(otherPublisher)}.`, ask));
    else if (uploader &&
        before &&
        hasAttestation === false &&
        ![before.uploader, ...before.maintainers].includes(uploader))
        findings.push(sign('publisher-changed', `It was uploaded by \`${uploader}\`, who was no maintainer of ${previous?.version}.`, ask));
    if (movedRepository)
        findings.push(sign('repository-changed', `Its repository changed from \`${movedRepository[0].url}\` to \`${movedRepository[1].url}\`.`, ask));
    return findings;
}
function installCode({ release, previous }, { isNew }) {
    if (!previous && !isNew)
        return [];
    const findings = Object.entries(release.installScripts)
        .filter(([hook, script]) => previous?.installScripts[hook] !== script)
        .map(([hook, script]) => {
        const state = previous?.installScripts[hook] === undefined ? 'new' : 'changed';
        return sign('new-install-script', `It has a ${state} \`${hook}\` script: \`${(0,core_text/* truncate */.xv)(script, 120).replaceAll('`', "'")}\`.`, 'Read what it runs.');
    });
    const hasWheel = ({ files }) => files.some(({ kind }) => kind === 'wheel');
    if (previous && hasWheel(previous) && !hasWheel(release))
        findings.push(sign('new-install-script', `It has no wheel, unlike ${previous.version}, so installing it runs its build.`, 'Read its build files.'));
    return findings;
}
function newDependencies({ release, previous }, { ecosystem, isNew }) {
    if (!previous && !isNew)
        return [];
    const known = new Set(previous?.dependencies.map(({ name }) => ecosystem.key(name)));
    const added = new Set(release.dependencies
        .filter(({ name }) => !known.has(ecosystem.key(name)))
        .map(({ name }) => `\`${name}\``));
    return added.size === 0
        ? []
        : [sign('new-dependencies', `It ${isNew ? '' : 'newly '}depends on ${(0,core_text/* listSome */.XT)([...added], 15)}.`)];
}

;// CONCATENATED MODULE: ./src/suites/requirements/checks/repo-public.ts


const repoPublic = (0,suite/* defineCheck */.q)({
    kind: 'repo_public',
    label: 'Public repository',
    column: 'Repo',
    description: "The package's metadata names a source repository that anyone can read.",
    level: 'block',
    rules: {
        'repository-undeclared': "The package's metadata names no source repository.",
        'repository-unreachable': 'The declared repository is private or gone.',
        'repository-archived': 'The repository is archived, so nobody will fix the package.',
        'repository-unjudged': 'The host of the declared repository could not be judged.',
    },
    gather: async (dependency) => ({
        release: await dependency.release(),
        source: await dependency.source(),
    }),
    judge({ release, source }) {
        if (!release)
            return NO_RELEASE;
        if (!source)
            return problem('fail', 'repository-undeclared', 'Its metadata names no source repository.', 'Ask its authors to declare one, and to publish a new release.');
        const { declared, lookup } = source;
        const address = `\`${declared.url}\``;
        if (lookup.state === 'missing')
            return problem('fail', 'repository-unreachable', `${address} is private or gone.`, 'Ask its authors to make it public, or to correct the address.');
        if (lookup.state === 'unknown')
            return problem('warn', 'repository-unjudged', `Could not judge ${address}: ${lookup.reason}.`, 'Open it without signing in.');
        const now = lookup.state === 'public' && lookup.ref.url.toLowerCase() !== declared.url.toLowerCase()
            ? `, now \`${lookup.ref.url}\`,`
            : '';
        if (lookup.state === 'public' && lookup.archived)
            return problem('warn', 'repository-archived', `${address}${now} is archived.`, undefined, lookup.ref.url);
        return { status: 'pass', details: `${address}${now} is public.` };
    },
});

// EXTERNAL MODULE: ./src/suites/requirements/checks/security.ts + 1 modules
var security = __webpack_require__(11202);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
;// CONCATENATED MODULE: ./src/suites/requirements/checks/source-match.ts






/** Builds stamp a version into these, or write them whole. */
const METADATA = /^(pyproject\.toml|setup\.cfg|package\.json)$/;
const GENERATED = /(^|\/)(_*(\w+_)?version(_\w+)?_*\.(py|[cm]?js)|_*(about|build_info|build_meta|config)__\.py|\w+_pb2(_grpc)?\.py)$|\.(egg|dist)-info\//i;
const BUILD_FOLDER = /^(dist|lib|build|out|esm?|cjs|umd|es\d+|bundles?|commonjs|module)([-_.].*)?$/;
const COMPILED_FROM = /\.([cm]?tsx?|jsx|coffee|vue|svelte|flow)$/;
const EMPTY_BLOB = 'e69de29bb2d1d6434b8b29ae775ad8c2e48c5391';
const MAX_FINDINGS = 50;
const sourceMatch = (0,suite/* defineCheck */.q)({
    kind: 'source_match',
    label: 'Source match',
    column: 'Src',
    description: "Every published source file equals the repository's, at the attested commit or the version's tag.",
    level: 'report',
    rules: {
        'source-differs': "A published file differs from the repository's. It fails if it also holds a security finding.",
        'source-only-in-release': 'A published file is not in the repository. It fails if it also holds a security finding.',
    },
    async gather(dependency) {
        if (!(await dependency.release()))
            return null;
        const tree = await dependency.tree();
        const scan = await dependency.scan();
        return scan && { scan, tree, publishesBuildOutput: dependency.ecosystem.publishesBuildOutput };
    },
    judge: (facts) => (facts ? source_match_judge(facts) : NO_RELEASE),
});
function source_match_judge({ scan, tree, publishesBuildOutput }) {
    // Equal content counts wherever it lies, which covers `src/` layouts and monorepos.
    const hashes = new Set([EMPTY_BLOB, ...tree.blobs.values()]);
    const isHeld = ({ blob, blobLf }) => hashes.has(blob) || hashes.has(blobLf);
    const strays = [
        ...new Map(scan.files.filter((file) => !isHeld(file)).map((file) => [file.path, file])).values(),
    ];
    const matched = new Set(scan.files.filter((file) => isHeld(file) && !METADATA.test(file.path)).map(({ path }) => path));
    const twinOf = twinFinder(tree);
    const isBuilt = publishesBuildOutput ? builtFinder(tree, matched, twinOf) : () => false;
    const holds = (path, ...severities) => scan.security.some((finding) => finding.path === path && severities.includes(finding.severity));
    const built = new Set(strays.filter((file) => !METADATA.test(file.path) && isBuilt(file)));
    const isCompiledRelease = built.size > 0 && matched.size === 0;
    const unexplained = strays.filter((file) => {
        if (METADATA.test(file.path) || built.has(file))
            return !isCompiledRelease && holds(file.path, 'error');
        // Poetry and Flit write a setup.py into the sdist.
        const isWritten = GENERATED.test(file.path) || (file.path === 'setup.py' && twinOf(file.path) === undefined);
        return !isWritten || holds(file.path, 'error', 'warning');
    });
    if (unexplained.length > 0 && tree.truncated)
        return { status: 'skipped', details: 'Its repository is too large for its host to list.' };
    const findings = unexplained
        .map(({ path }) => {
        const twin = twinOf(path);
        const isSuspect = holds(path, 'error', 'warning');
        return {
            rule: twin ? 'source-differs' : 'source-only-in-release',
            severity: isSuspect ? 'error' : 'warning',
            message: `${twin ? "It differs from the repository's file" : 'It exists only in the release'}${isSuspect ? ', and holds a security finding' : ''}.`,
            path,
            url: twin && tree.repository.fileUrl(twin, undefined, tree.revision),
            external: true,
        };
    })
        .sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
    const gaps = [
        ...scan.gaps,
        ...scan.security
            .filter(({ rule }) => rule === 'digest-mismatch')
            .map(() => 'a file with the wrong digest'),
    ];
    const partial = gaps.length > 0 ? ` Not all of the release was read: ${gaps.join('; ')}.` : '';
    if (findings.length > 0) {
        const status = (0,core_status/* verdictOfFindings */.Z_)(findings);
        const paths = (0,core_text/* listSome */.XT)(findings.map(({ path }) => `\`${path}\``), 3);
        const suspect = status === 'fail' ? ' Code with a security finding never reached the repository.' : '';
        return {
            status,
            details: `${(0,core_text/* plural */.LS)(findings.length, 'file does', 'files do')} not match ${tree.label}: ${paths}.${suspect}${partial}`,
            findings: findings.slice(0, MAX_FINDINGS),
        };
    }
    if (matched.size === 0 && (built.size > 0 || gaps.length === 0)) {
        const reason = built.size > 0 || scan.compiled.length > 0
            ? 'The release is compiled output.'
            : 'The release has no source file to compare.';
        return { status: 'skipped', details: reason + partial };
    }
    const rest = built.size > 0 ? ` ${(0,core_text/* plural */.LS)(built.size, 'file')} of build output could not be compared.` : '';
    return {
        status: partial ? 'warn' : 'pass',
        details: `${(0,core_text/* plural */.LS)(matched.size, 'source file matches', 'source files match')} ${tree.label}.${rest}${partial}`,
    };
}
/** Finds the repository's file of the same path, under any folder. */
function twinFinder({ blobs }) {
    const byName = (0,collections/* groupBy */.$z)(blobs.keys(), (path) => external_node_path_.posix.basename(path));
    return (path) => blobs.has(path) ? path : byName.get(external_node_path_.posix.basename(path))?.find((other) => other.endsWith(`/${path}`));
}
function builtFinder(tree, matched, twinOf) {
    const stemOf = (path) => external_node_path_.posix.basename(path).split('.')[0] ?? '';
    const folderOf = (path) => (path.includes('/') ? (path.split('/')[0] ?? '') : '');
    const compiledStems = new Set([...tree.blobs.keys()].filter((path) => COMPILED_FROM.test(path) && !path.endsWith('.d.ts')).map(stemOf));
    const sourceFolders = new Set([...matched].map(folderOf));
    return ({ path, generated }) => twinOf(path) === undefined
        ? generated ||
            compiledStems.has(stemOf(path)) ||
            (!sourceFolders.has(folderOf(path)) && (BUILD_FOLDER.test(folderOf(path)) || matched.size === 0))
        : generated || folderOf(path) === 'dist';
}

// EXTERNAL MODULE: ./src/core/waivers.ts
var core_waivers = __webpack_require__(69706);
// EXTERNAL MODULE: ./src/services/advisories.ts
var services_advisories = __webpack_require__(5649);
// EXTERNAL MODULE: ./src/services/registry.ts
var registry = __webpack_require__(95317);
;// CONCATENATED MODULE: ./src/suites/requirements/checks/vulnerabilities.ts








const MAX_SUMMARY = 140;
const vulnerabilities = (0,suite/* defineCheck */.q)({
    kind: 'vulnerabilities',
    label: 'Advisories',
    column: 'Vuln',
    description: 'Neither OSV nor the registry lists an active advisory or a malware report for this version.',
    level: 'block',
    rules: {
        advisory: 'A published advisory affects this version. One under `min-severity` only warns.',
        malware: 'This version has been reported as malware.',
    },
    async gather(dependency) {
        const { ecosystem, change, context, review } = dependency;
        const version = await dependency.version();
        const optional = new OptionalFacts();
        // A registry removes malware, so OSV is asked even about a version that is gone.
        const [release, listed, previous, oldListed] = await Promise.all([
            optional.get(dependency.release()),
            optional.get(dependency.advisoriesAt(version)),
            optional.get(dependency.previous()),
            optional.get(dependency.advisoriesAt(change.baseline)),
        ]);
        const advisories = (0,services_advisories/* activeAdvisories */.kx)([...(listed ?? []), ...(release?.advisories ?? [])]);
        if (optional.outage && advisories.length === 0)
            throw optional.outage;
        const { nameMatches } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(3146)]).then(__webpack_require__.bind(__webpack_require__, 33146));
        const threshold = review.settings['min-severity'];
        return {
            ecosystem,
            version: version ?? '',
            isMissing: release === null,
            advisories,
            oldAdvisories: optional.outage
                ? []
                : (0,services_advisories/* activeAdvisories */.kx)([...(oldListed ?? []), ...(previous?.advisories ?? [])]),
            threshold: threshold === 'medium' ? 'moderate' : threshold,
            waivers: context.policy.waivers.filter((waiver) => waiver.advisory !== undefined &&
                (waiver.subject === undefined || nameMatches(waiver.subject, change.name, ecosystem)) &&
                (waiver.version === undefined || (0,ecosystems_ecosystem/* sameVersion */.r1)(ecosystem, waiver.version, change.newVersion))),
            now: context.now,
            outage: optional.outage,
        };
    },
    judge(facts) {
        const { advisories, oldAdvisories, outage } = facts;
        const judged = advisories.map((advisory) => ({ advisory, ...assess(advisory, facts) }));
        const findings = judged.map(({ finding }) => finding);
        const active = judged.filter(({ waiver }) => !waiver);
        const status = (0,core_status/* verdictOfFindings */.Z_)(findings);
        if (facts.isMissing && status !== 'fail')
            return { ...NO_RELEASE, findings };
        const current = new Set(advisories.flatMap(services_advisories/* idsOf */.UX));
        const fixed = oldAdvisories.filter((advisory) => !(0,services_advisories/* idsOf */.UX)(advisory).some((id) => current.has(id)));
        const waived = judged.flatMap(({ advisory, waiver }) => (waiver ? [{ advisory, waiver }] : []));
        const count = active.some(({ advisory }) => (0,services_advisories/* isMalware */.QP)(advisory))
            ? 'Reported as malware'
            : (0,core_text/* plural */.LS)(active.length, 'active advisory', 'active advisories');
        const details = [
            active.length > 0
                ? `${count}${status === 'warn' ? ` under \`${facts.threshold}\`` : ''}: ${(0,core_text/* listSome */.XT)(active.map(({ advisory, fix }) => `${nameOf(advisory)}${fix ? `, fixed in ${fix}` : ''}`), 3)}.`
                : waived.length === 0 && 'No active advisory.',
            ...waived.slice(0, 3).map(({ advisory, waiver }) => `${(0,core_waivers/* describeWaiver */.kr)(waiver)}: ${nameOf(advisory)}.`),
            fixed.length > 0 && `This bump fixes ${(0,core_text/* listSome */.XT)(fixed.map(nameOf))}.`,
        ];
        const excuse = active.length === 0 ? waived[0]?.waiver : undefined;
        return {
            status,
            details: details.filter(Boolean).join(' '),
            findings,
            outage,
            waived: excuse && { status: 'fail', reason: excuse.reason, until: excuse.until },
        };
    },
});
function nameOf({ id, aliases }) {
    const cve = aliases.find((alias) => alias.startsWith('CVE-'));
    return cve ? `${id} (${cve})` : id;
}
function assess(advisory, facts) {
    const { ecosystem, version, threshold, now } = facts;
    const ids = (0,services_advisories/* idsOf */.UX)(advisory).map((id) => id.toLowerCase());
    const waivers = facts.waivers.filter((waiver) => ids.includes(waiver.advisory?.trim().toLowerCase() ?? ''));
    const waiver = waivers.find((candidate) => (0,core_waivers/* isCurrent */.Oz)(candidate, now));
    const [fix] = advisory.fixedIn
        .filter((fixed) => (0,ecosystems_ecosystem/* isOlder */.tW)(ecosystem, version, fixed))
        .sort((a, b) => ecosystem.compare(a, b));
    const malware = (0,services_advisories/* isMalware */.QP)(advisory);
    // An advisory that nobody has rated may be of any severity.
    const isMinor = !malware &&
        advisory.severity !== null &&
        registry/* SEVERITIES */.o.indexOf(advisory.severity) < registry/* SEVERITIES */.o.indexOf(threshold);
    const message = [
        waiver && `${(0,core_waivers/* describeWaiver */.kr)(waiver)}:`,
        `${nameOf(advisory)}${advisory.severity ? `, ${advisory.severity}` : ''}${advisory.summary ? ':' : '.'}`,
        advisory.summary && (0,core_text/* truncate */.xv)(advisory.summary, MAX_SUMMARY).replace(/(?<![.…])$/, '.'),
        !waiver && waivers[0] && `Its waiver ended on ${waivers[0].until}.`,
    ];
    const remedy = malware ? 'Do not install it.' : fix ? `Use ${fix} or later.` : 'No fixed version is known.';
    const severity = waiver ? 'note' : isMinor ? 'warning' : 'error';
    return {
        finding: {
            rule: malware ? 'malware' : 'advisory',
            severity,
            message: message.filter(Boolean).join(' '),
            url: advisory.url,
            remedy,
        },
        fix,
        waiver,
    };
}

;// CONCATENATED MODULE: ./src/suites/requirements/checks/yanked.ts




const MAX_REASON = 300;
const yanked = (0,suite/* defineCheck */.q)({
    kind: 'yanked',
    label: 'Yanked',
    column: 'Live',
    description: 'The version exists, and is neither yanked, deprecated, archived nor quarantined.',
    level: 'block',
    rules: {
        yanked: 'Its authors have withdrawn this version. An exact pin still installs it.',
        quarantined: 'The registry has taken the project down as harmful.',
        'no-such-version': 'The registry has no such package or version.',
        deprecated: 'Its authors advise against this version or this project.',
        archived: 'The project gets no more releases.',
    },
    async gather(dependency) {
        const optional = new OptionalFacts();
        const [release, project] = await Promise.all([
            dependency.release(),
            dependency.version().then(() => optional.get(dependency.project())),
        ]);
        if (optional.outage && !release)
            throw optional.outage;
        return { change: dependency.change, release, project, outage: optional.outage };
    },
    judge: ({ change, release, project, outage }) => ({ ...yanked_judge(change, release, project ?? null), outage }),
});
function yanked_judge(change, release, project) {
    const because = (reason) => reason.trim() ? `: ${(0,core_text/* truncate */.xv)(reason.trim(), MAX_REASON).replace(/\.$/, '')}.` : '.';
    if (project?.status === 'quarantined')
        return problem('fail', 'quarantined', `The project is quarantined${because(project.statusReason)}`, 'Do not install it.');
    if (!release)
        return missing(change, project);
    if (release.withdrawal?.kind === 'yanked')
        return problem('fail', 'yanked', `${release.version} is yanked${because(release.withdrawal.reason)}`, 'Use another version.');
    if (release.withdrawal)
        return problem('warn', 'deprecated', `${release.version} is deprecated${because(release.withdrawal.reason)}`);
    if (project && project.status !== 'active')
        return problem('warn', project.status, `The project is ${project.status}${because(project.statusReason)}`);
    return { status: 'pass', details: `${release.version} is live on ${change.ecosystem.registryName}.` };
}
function missing({ ecosystem, name, version, newVersion }, project) {
    if (!project) {
        const remedy = 'Check the spelling. If it comes from a private index, list it under `requirements.private` in the policy.';
        return problem('fail', 'no-such-version', `There is no package \`${name}\` on ${ecosystem.registryName}.`, remedy);
    }
    const live = project.versions
        .flatMap((entry) => (entry.yanked || !ecosystem.isVersion(entry.version) ? [] : [entry.version]))
        .sort((a, b) => ecosystem.compare(b, a));
    // Among equally near spellings, the newest version under the one asked for.
    const [below, above] = [true, false].map((side) => live.filter((other) => (0,ecosystems_ecosystem/* isOlder */.tW)(ecosystem, other, version ?? '') === side));
    const neighbours = [...(below ?? []).slice(0, 1), ...(above ?? []).slice(-1)];
    const suggestion = version === undefined ? live[0] : (0,core_text/* nearest */.pA)(version, neighbours);
    const fault = version === undefined ? `No release fits \`${newVersion}\`.` : `There is no version ${version}.`;
    return problem('fail', 'no-such-version', `${fault}${suggestion ? ` The ${version ? 'nearest' : 'newest'} is ${suggestion}.` : ''}`);
}

// EXTERNAL MODULE: ./src/suites/requirements/settings.ts
var requirements_settings = __webpack_require__(21793);
;// CONCATENATED MODULE: ./src/suites/requirements/suite.ts















const suite_suite = {
    name: 'requirements',
    title: 'Requirements',
    noun: 'package',
    checks: [
        license,
        vulnerabilities,
        yanked,
        repoPublic,
        ciUpload,
        releasePipeline,
        prLink,
        diffConsistency,
        releaseRisk,
        sourceMatch,
        security/* security */.r,
        async_blocking/* asyncBlocking */.C,
    ],
    loadSettings: async () => (await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(5456), __webpack_require__.e(6121)]).then(__webpack_require__.bind(__webpack_require__, 26121))).settingsSchema,
    // Packages wait on the network together, so that their look-ups share requests.
    concurrency: 100,
    // The deny list holds even where the rest of its check is off.
    levelOf: (kind, level, policy) => kind === releaseRisk.kind && level === 'off' && (0,requirements_settings/* requirementsSettings */.q)(policy).deny.length > 0
        ? 'report'
        : level,
    async applies({ tree, policy }) {
        const tracking = await (0,tracked/* trackingOf */.np)((0,requirements_settings/* requirementsSettings */.q)(policy));
        return (await tree.list()).some((path) => tracking.formatOf(path));
    },
    async discover(context, { packages, description, change = context.change } = {}) {
        const settings = (0,requirements_settings/* requirementsSettings */.q)(context.policy);
        const review = {
            context,
            settings,
            description: description ?? change?.description ?? null,
            isPastReview: change?.isPastReview ?? false,
        };
        if (packages) {
            const [{ changeOfNamed }, { candidatesOf }] = await Promise.all([
                __webpack_require__.e(/* import() */ 3614).then(__webpack_require__.bind(__webpack_require__, 13614)),
                Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(4006), __webpack_require__.e(2393), __webpack_require__.e(9747), __webpack_require__.e(6523)]).then(__webpack_require__.bind(__webpack_require__, 22393)),
            ]);
            return candidatesOf(await Promise.all(packages.map(changeOfNamed)), { ...review, ownNames: new Map() });
        }
        if (!change)
            throw new errors/* UsageError */.eb('There is no change to vet. Pass --base, or run it in a repository that has a commit.');
        const tracking = await (0,tracked/* trackingOf */.np)(settings);
        const changed = await change.files();
        if (!changed.some(({ path, status }) => status !== 'removed' && (tracking.formatOf(path) ?? tracking.mayBeIncluded(path))))
            return [];
        const { changes, ownNames } = await (await __webpack_require__.e(/* import() */ 9747).then(__webpack_require__.bind(__webpack_require__, 19747))).findChanges(context, change, changed, tracking);
        return (await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(4006), __webpack_require__.e(2393), __webpack_require__.e(9747), __webpack_require__.e(6523)]).then(__webpack_require__.bind(__webpack_require__, 22393))).candidatesOf(changes, { ...review, ownNames });
    },
};


/***/ })

};
