export const id = 3032;
export const ids = [3032];
export const modules = {

/***/ 12272:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ LICENSE_RULES)
/* harmony export */ });
const LICENSE_RULES = {
    'license-missing': 'The package declares no licence, so nobody has the right to use it.',
    'license-not-allowed': 'The licence is proprietary, restricts use, or is not among those that the policy allows.',
    'license-denied': "The licence is on the policy's `licenses.deny` list.",
    'license-unidentified': 'The package declares terms that match no known licence. A person must read them.',
    'license-not-known': 'deps.dev has found no licence for this version, which does not mean that there is none.',
    'license-contradiction': 'The licence fields of the package disagree, so it is unclear which terms apply.',
    'license-changed': 'The licence is allowed, but is not the one that the old version had.',
};


/***/ }),

/***/ 5222:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 74786:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ INDEX_NAMES),
/* harmony export */   g: () => (/* binding */ isKnownIndex)
/* harmony export */ });
/** The indexes whose publishing tools are known, by their ecosystem's name. */
const INDEX_NAMES = { pypi: 'PyPI', npm: 'npm' };
function isKnownIndex(name) {
    return Object.hasOwn(INDEX_NAMES, name);
}


/***/ }),

/***/ 80753:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ PIPELINE_GISTS),
/* harmony export */   fI: () => (/* binding */ PIPELINE_RULES),
/* harmony export */   rX: () => (/* binding */ PIPELINE_INSTRUCTIONS)
/* harmony export */ });
const PIPELINE_RULES = {
    'pipeline-static-token': 'CI publishes with a long-lived token, which works for whoever steals it. Trusted publishing (OIDC) has none.',
    'pipeline-hard-coded-credential': 'A CI file holds the credential that publishes the package, in plain text.',
    'pipeline-manual-only': 'Publishing starts only by hand, so nothing ties a release to a tag or a branch.',
    'pipeline-ungated-upload': 'An upload runs on an event that is no release, such as a pull request, and no environment guards it.',
    'pipeline-no-publish-job': 'No CI job uploads the package, so it is probably published from a personal machine.',
    'pipeline-unclear': 'Code could not tell how the package is published. A person or an agent must read the CI files.',
    'pipeline-trusted-publishing': 'A note that cites the step which publishes through OIDC.',
};
const PIPELINE_GISTS = {
    'pipeline-static-token': 'is published with a static token',
    'pipeline-hard-coded-credential': 'has its publishing credential written in a file',
    'pipeline-manual-only': 'is published on manual dispatch only',
    'pipeline-ungated-upload': 'can be published without a release',
    'pipeline-no-publish-job': 'is probably published by hand',
    'pipeline-unclear': 'is published in a way that could not be read',
};
const PIPELINE_INSTRUCTIONS = `Decide how this package's repository publishes it. The evidence holds the CI files that matter.
Find the step that uploads to the public index, following any workflow, action or script that it calls. An upload to a test index, or to another registry, is not the release. Then name the credential and the trigger.
- pass: it uploads through OIDC (trusted publishing), on a release, a push of a tag or branch, or a workflow_run after one. If the details say that an attestation proves the credential, judge only the trigger.
- warn: a static token (a CI secret or protected variable) and the package is being bumped; manual dispatch only, behind an environment; no job uploads; a further upload runs ungated; or you cannot tell.
- fail: a static token and the package is new; a credential written in a file; manual dispatch only, with no environment.
Cite the file and line. Never quote a credential.`;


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

/***/ 5649:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FB: () => (/* binding */ isAmong),
/* harmony export */   QP: () => (/* binding */ isMalware),
/* harmony export */   UX: () => (/* binding */ idsOf),
/* harmony export */   kx: () => (/* binding */ activeAdvisories),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75478);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);


const SEVERITIES = ['low', 'moderate', 'high', 'critical'];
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
        severity: SEVERITIES.findLast((severity) => group.some((record) => record.severity === severity)) ?? null,
        fixedIn: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(group.flatMap((record) => record.fixedIn)),
        withdrawn: false,
        url: sorted.find((record) => record.url)?.url ?? `https://osv.dev/vulnerability/${encodeURIComponent(id)}`,
    };
}
/** Whether `others` holds this advisory, under any of its ids. */
function isAmong(advisory, others) {
    const ids = idsOf(advisory);
    return others.some((other) => idsOf(other).some((id) => ids.includes(id)));
}


/***/ }),

/***/ 84221:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
        (0,_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOn */ .Vv)(entry, 'error', 'digest-changed', `The digest of ${what} changed, but its version did not.`, RELOCK),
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
        return [(0,_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOn */ .Vv)(entry, 'warning', 'digest-dropped', `\`${entry.name}\` lost its digest.`, RELOCK)];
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
        const message = `The digest of \`${wrong.fileName ?? entry.name}\` in \`${wrong.listedIn ?? entry.file.path}\` is not the one that ${ecosystem.registryName} states.`;
        return [(0,_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOn */ .Vv)(entry, severity, 'digest-not-published', message, RELOCK)];
    }
    const unknown = files.find((file) => candidatesFor(file).length === 0);
    if (!unknown)
        return [];
    const message = `\`${entry.file.path}\` lists \`${unknown.fileName ?? entry.name}\`, which ${ecosystem.registryName} does not have.`;
    return [(0,_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .findingOn */ .Vv)(entry, 'warning', 'digest-not-published', message, RELOCK)];
}


/***/ }),

/***/ 80936:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EE: () => (/* binding */ patchNotes),
/* harmony export */   Qb: () => (/* binding */ fileNotes),
/* harmony export */   SP: () => (/* binding */ shown)
/* harmony export */ });
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);
/* harmony import */ var _ecosystems_common_manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84586);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71943);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36575);
/* harmony import */ var _facts_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33146);





const MAX_SHOWN = 120;
const MAX_FAULT = 300;
const MAX_FINDINGS = 50;
function shown(text) {
    return (0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .redactUrls */ .sK)(text)), MAX_SHOWN);
}
/** One subject for each changed file with something new that names no package. */
function fileNotes(pairs, ecosystem) {
    const knownOptions = new Set(pairs.flatMap(({ before }) => before?.indexOptions.map(({ text }) => text) ?? []));
    const bindings = new Set(pairs.flatMap(({ after }) => after?.registries?.flatMap(({ serves }) => serves) ?? []));
    const stillUsed = pairs.flatMap(({ after }) => after?.declarations ?? []);
    return pairs.flatMap(({ before, after, isChanged }) => {
        const file = after ?? (before && { ...before, ...(0,_ecosystems_common_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .emptyManifest */ .dR)(), fault: undefined });
        if (!file || !isChanged)
            return [];
        // Once a binding is gone, anyone who registers the name in public is installed.
        const unbound = (file.fault ? [] : (before?.registries ?? []))
            .flatMap(({ serves }) => (Array.isArray(serves) ? serves : []))
            .filter((pattern) => !bindings.has(pattern) && stillUsed.some(({ name }) => (0,_facts_names_js__WEBPACK_IMPORTED_MODULE_4__.nameMatches)(pattern, name, ecosystem)));
        const knownFaults = new Set(before?.unparsed.map(({ text }) => text));
        const unparsed = file.unparsed.filter(({ text }) => !knownFaults.has(text));
        const options = file.indexOptions.filter(({ text }) => !knownOptions.has(text));
        const quote = (note, severity, remedy) => (0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .findingOn */ .Vv)({ file, line: note.line }, severity, severity === 'error' ? 'unreadable-line' : 'index-option', `\`${file.path}:${note.line}\` has \`${shown(note.text).replaceAll('`', "'")}\`. ${note.message}${(0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__/* .oddCharacterOn */ .gj)(note.text, 1)}`, remedy);
        const findings = [
            ...(file.fault
                ? [
                    (0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .findingOn */ .Vv)({ file, line: file.fault.line }, 'error', 'unreadable-file', `\`${file.path}${file.fault.line ? `:${file.fault.line}` : ''}\` was not read, so nothing in it was checked: ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .redactUrls */ .sK)(file.fault.message)), MAX_FAULT).replace(/\.$/, '')}.`, 'Repair the file, or make it again with its tool.'),
                ]
                : []),
            ...unparsed.map((note) => quote(note, 'error', 'Correct the line.')),
            ...options.map((note) => quote(note, 'warning', 'Check that this source is trusted. It was not contacted.')),
            ...unbound.map((pattern) => (0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .findingOn */ .Vv)({ file }, 'warning', 'index-option', `\`${shown(pattern)}\` is no longer bound to a registry of its own, so it comes from the public one.`, 'Check who owns that name there.')),
        ].slice(0, MAX_FINDINGS);
        if (findings.length === 0)
            return [];
        return [
            {
                ecosystem,
                name: file.path,
                oldVersion: null,
                newVersion: file.fault ? 'unread' : shown((unparsed[0] ?? options[0])?.text ?? ''),
                path: file.path,
                line: findings[0]?.line,
                findings,
                vouchers: [],
                notAPackage: 'This is about the file, not about a package.',
            },
        ];
    });
}
/** One subject for each package whose patch is new or has changed. */
function patchNotes(pairs, ecosystem) {
    const known = new Set(pairs.flatMap(({ before }) => before?.patches?.map(({ name, text }) => name + text) ?? []));
    return pairs.flatMap(({ after: file }) => (file?.patches ?? []).flatMap(({ name, line, text, message }) => {
        if (!file || known.has(name + text))
            return [];
        known.add(name + text);
        const findings = [(0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .findingOn */ .Vv)({ file, line }, 'warning', 'patched', message, 'Read the patch.')];
        const notAPackage = 'This is about its patch.';
        return [
            {
                ecosystem,
                name,
                oldVersion: null,
                newVersion: 'patched',
                path: file.path,
                line,
                findings,
                vouchers: [],
                notAPackage,
            },
        ];
    }));
}


/***/ }),

/***/ 71943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kb: () => (/* binding */ CHANGE_GISTS),
/* harmony export */   PB: () => (/* binding */ CHANGE_RULES),
/* harmony export */   Vv: () => (/* binding */ findingOn)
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
    patched: 'The repository newly patches the package, so the code that is installed is not what was published.',
    'private-build': 'The version has a label that the public registry never carries, so it comes from elsewhere.',
    'digest-changed': 'A digest changed while the version did not. A published file never changes.',
    'digest-dropped': 'An entry lost its digests, so the installer would accept any file.',
    'digest-not-published': "A digest in the repository is not the registry's for that file.",
    'address-other-package': 'The download address is that of another package or version than the entry names.',
    'address-moved': 'The download address is on a host that the repository did not use for it before.',
    'too-many-changes': 'The change holds more packages than one run checks. The rest were not looked at.',
};
const CHANGE_GISTS = {
    'unreadable-file': 'could not be read',
    'unreadable-line': 'has a line that could not be read',
    'invalid-version': 'is not a valid version',
    downgrade: 'is a downgrade',
    'versions-disagree': 'is pinned at another version elsewhere',
    'lock-out-of-date': 'is not what the lock file holds',
    'direct-source': 'comes from outside the registry, and was not checked',
    'index-option': 'changes where packages come from',
    patched: 'is changed by a patch',
    'private-build': 'is a build that the registry does not carry',
    'digest-changed': 'has another digest in the lock file, at the same version',
    'digest-dropped': 'lost its digest',
    'digest-not-published': "has a digest that is not the registry's",
    'address-other-package': "is locked to another package's download",
    'address-moved': 'is downloaded from another place than before',
    'too-many-changes': 'were not looked at',
};
function findingOn({ file, line }, severity, rule, message, remedy) {
    return { rule, severity, message, gist: CHANGE_GISTS[rule], path: file.path, line, remedy };
}


/***/ }),

/***/ 48893:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isOneSlip: () => (/* binding */ isOneSlip),
/* harmony export */   lookAlikeOf: () => (/* binding */ lookAlikeOf)
/* harmony export */ });
/* harmony import */ var _core_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78480);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75478);


/** Only the most used names are worth imitating. Any name on the longer list is a project in its own right. */
const IMITATED = 2000;
/** Short names are all one slip apart. */
const MIN_POPULAR_LENGTH = 5;
const MIN_OWN_LENGTH = 4;
const lists = (0,_core_context_js__WEBPACK_IMPORTED_MODULE_0__/* .perRun */ .t)(() => new Map());
/** A popular package, or one of the repository's own, whose name a new package's is one slip away from. */
async function lookAlikeOf({ change, ecosystem, context, review }, { minLength = MIN_POPULAR_LENGTH } = {}) {
    const { imitated, established } = await (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(lists(context), ecosystem.name, async () => {
        const names = (await ecosystem.popularNames?.()) ?? [];
        return { imitated: names.slice(0, IMITATED), established: new Set(names) };
    });
    const key = ecosystem.key(change.name);
    if (established.has(key))
        return undefined;
    // A scope has one owner, so its names cannot imitate each other.
    const scope = /^@[^/]+\//.exec(key)?.[0];
    const among = (names, shortest) => names.find((name) => name.length >= shortest && !(scope && name.startsWith(scope)) && isOneSlip(key, name));
    const own = among(review.ownNames.get(ecosystem.name) ?? [], MIN_OWN_LENGTH);
    const name = own ?? among(imitated, minLength);
    return name === undefined ? undefined : { name, isOwn: own !== undefined };
}
/** One letter added, dropped or changed, or two neighbours swapped. */
function isOneSlip(a, b) {
    if (a === b || Math.abs(a.length - b.length) > 1)
        return false;
    let start = 0;
    while (a[start] === b[start])
        start++;
    const restsMatch = (skipA, skipB) => a.slice(start + skipA) === b.slice(start + skipB);
    const isSwap = a[start] === b[start + 1] && a[start + 1] === b[start] && restsMatch(2, 2);
    return isSwap || restsMatch(1, 1) || restsMatch(1, 0) || restsMatch(0, 1);
}


/***/ }),

/***/ 13032:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  suite: () => (/* binding */ suite_suite)
});

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/ecosystems/index.ts + 10 modules
var src_ecosystems = __webpack_require__(29983);
;// CONCATENATED MODULE: ./src/suites/requirements/changes/tracked.ts

/** What is installed there is a result of the tracked files, not a choice of its own. */
const INSTALLED = /(^|\/)(node_modules|\.venv|site-packages)\/|(^|\/)vendor\/.*(go\.(mod|sum)|composer\.(json|lock)|Cargo\.(toml|lock)|\.github\/.*)$/;
const FORMATS = src_ecosystems/* ECOSYSTEMS */.SQ.flatMap((listing) => listing.formats.map((format) => ({ ...format, listing })));
async function matcherOf(patterns) {
    return patterns.length > 0 ? (await __webpack_require__.e(/* import() */ 9676).then(__webpack_require__.bind(__webpack_require__, 79676))).globMatcher(patterns) : undefined;
}
async function trackingOf({ files = [], manifests, ecosystems = src_ecosystems/* DEFAULT_ECOSYSTEMS */.W1, }) {
    const [isNamed, isManifest, isExcluded] = await Promise.all([
        matcherOf(files.filter((pattern) => !pattern.startsWith('!'))),
        matcherOf(manifests),
        matcherOf(files.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1))),
    ]);
    const listings = src_ecosystems/* ECOSYSTEMS */.SQ.filter((listing) => ecosystems === 'all' || ecosystems.map(src_ecosystems/* listingOf */.K7).includes(listing));
    const admits = (path) => !INSTALLED.test(path) && !isExcluded?.(path) && isNamed?.(path) !== false;
    const formats = FORMATS.filter(({ listing }) => listings.includes(listing));
    function formatInAnyEcosystem(path) {
        if (INSTALLED.test(path) || isExcluded?.(path))
            return undefined;
        if (isManifest?.(path))
            return FORMATS.find(({ readsManifests }) => readsManifests);
        if (isNamed && !isNamed(path))
            return undefined;
        const lower = path.toLowerCase();
        return (FORMATS.find(({ tracks }) => tracks?.test(lower)) ??
            (isNamed && FORMATS.find(({ accepts }) => accepts?.test(lower))));
    }
    return {
        listings,
        formatOf(path) {
            const format = formatInAnyEcosystem(path);
            return format && listings.includes(format.listing) ? format : undefined;
        },
        admits,
        unreadFormatOf(path) {
            const format = formatInAnyEcosystem(path);
            return format && !listings.includes(format.listing) ? format : undefined;
        },
        consultersOf: (path) => listings.filter(({ consults }) => !INSTALLED.test(path) && consults?.test(path.toLowerCase())),
        settingsFormatOf: (path) => formats.find(({ isSettings, tracks }) => isSettings && !INSTALLED.test(path) && tracks?.test(path.toLowerCase())),
        sniffedFormatOf: (path) => formats.find(({ sniffs }) => sniffs?.path.test(path.toLowerCase()) && admits(path)),
        mayBeIncluded: (path) => !INSTALLED.test(path) && listings.some(({ included }) => included?.names.test(path.toLowerCase())),
    };
}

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
    echo: true,
};
function problem(status, rule, message, more = {}) {
    return {
        status,
        details: message,
        findings: [{ rule, severity: status === 'fail' ? 'error' : 'warning', message, ...more }],
    };
}
/** Marks the findings that `held` for the old version too. */
function withPreexisting(outcome, held) {
    const findings = outcome.findings?.map((finding) => held(finding) ? { ...finding, preexisting: true } : finding);
    return findings ? { ...outcome, findings } : outcome;
}
/** For facts that a check can do without. `outage` is then the first service that did not answer. */
class OptionalFacts {
    outage;
    async get(fact) {
        const result = await (fact && (0,errors/* orOutage */.xd)(fact));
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
        const isOdd = publishers.some(({ isDeclared }) => !isDeclared);
        const oldPublisher = isOdd ? await new OptionalFacts().get(dependency.previousPublisher()) : undefined;
        return {
            files,
            declared,
            publishers,
            oldPublisher,
            isRequired: dependency.review.settings['require-provenance'],
        };
    },
    judge: (facts) => (facts ? judge(facts) : NO_RELEASE),
});
function judge({ files, declared, publishers, oldPublisher, isRequired }) {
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
            gist: `has an attestation that ${state === 'invalid' ? 'is not valid' : 'could not be verified'}`,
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
            gist: 'has no attestation',
            set_by_policy: isRequired || undefined,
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
                gist: 'was built in another repository than it names',
                preexisting: oldPublisher?.source?.url === source.url || undefined,
                url,
            }
            : {
                rule: 'provenance-unknown-publisher',
                severity: 'warning',
                message: `It is attested by an unknown publisher (\`${kind}\`), which names no repository to compare.`,
                gist: 'is attested by an unknown publisher',
                url,
            });
    }
    const { kind, source, workflowPath } = publishers[0]?.publisher ?? {};
    const all = ['Its file has', 'Both files have'][files.length - 1] ?? `All ${files.length} files have`;
    return (0,core_status/* outcomeOf */.sG)(findings, `${all} a verified attestation from ${kind}: \`${source?.path}\`${workflowPath ? `, \`${workflowPath}\`` : ''}.`);
}

// EXTERNAL MODULE: ./src/suites/requirements/changes/digests.ts
var changes_digests = __webpack_require__(84221);
// EXTERNAL MODULE: ./src/analysis/links/description.ts
var links_description = __webpack_require__(5222);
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
// EXTERNAL MODULE: ./src/ecosystems/common/ecosystem.ts
var common_ecosystem = __webpack_require__(95935);
;// CONCATENATED MODULE: ./src/suites/requirements/checks/diff-consistency.ts








const diffConsistency = (0,suite/* defineCheck */.q)({
    kind: 'diff_consistency',
    label: 'Consistent change',
    description: 'The change is an upgrade, the same in every file, from the usual registry, with untouched digests and addresses.',
    level: 'block',
    rules: rules/* CHANGE_RULES */.PB,
    async gather(dependency) {
        const { change, review: { description, isPastReview, settings }, } = dependency;
        const optional = new OptionalFacts();
        const wanted = change.vouchers.length > 0 ? dependency.vouchedFiles() : Promise.resolve(undefined);
        const release = await optional.get(wanted).catch((error) => {
            if (error instanceof errors/* NotApplicable */.bQ)
                return undefined;
            throw error;
        });
        return {
            change,
            description,
            isPastReview,
            downgrades: settings.downgrades,
            release,
            outage: optional.outage,
        };
    },
    judge(facts) {
        const { change, release, outage } = facts;
        const digests = release && !change.ecosystem.isPrivateBuild?.(change.version ?? '')
            ? change.vouchers.flatMap((entry) => (0,changes_digests/* unpublishedDigests */.ps)(entry, release, change.ecosystem))
            : [];
        const outcome = (0,core_status/* outcomeOf */.sG)([...versionFindings(facts), ...change.findings, ...digests], summaryOf(change));
        const unverified = change.vouchers.length > 0 &&
            !release &&
            !outage &&
            `Its digests were not held against ${change.ecosystem.registryName}.`;
        const isUnread = change.findings.some(({ rule }) => /^(unreadable-|too-many)/.test(rule));
        const firstNote = outcome.status === 'pass' ? outcome.findings?.[0]?.message : undefined;
        return {
            ...outcome,
            noted: firstNote !== undefined,
            blindSpot: isUnread ? 'limit' : undefined,
            details: [firstNote ?? outcome.details, rangeNote(change), unverified].filter(Boolean).join(' '),
            outage,
        };
    },
});
function versionFindings(facts) {
    const { ecosystem, version, baseline = '', replaces, notAPackage, path, line } = facts.change;
    const one = (rule, finding) => [
        { rule, gist: rules/* CHANGE_GISTS */.Kb[rule], path, line, ...finding },
    ];
    if (version === undefined || notAPackage)
        return [];
    if (!ecosystem.isVersion(version))
        return one('invalid-version', {
            severity: 'error',
            message: `\`${version}\` is not a valid version.`,
            remedy: 'Correct it.',
        });
    const higher = replaces?.find((old) => (0,common_ecosystem/* isOlder */.tW)(ecosystem, version, old));
    if (higher !== undefined)
        return one('downgrade', downgrade(ecosystem.shown?.(higher) ?? higher, facts));
    if (!ecosystem.isPrivateBuild?.(version))
        return [];
    return one('private-build', {
        severity: 'warning',
        message: `${version} is not a build that ${ecosystem.registryName} carries. ${ecosystem.publicVersion(version)} was checked in its place.`,
        preexisting: ecosystem.isPrivateBuild(baseline) || undefined,
    });
}
function downgrade(from, { change, description, isPastReview, downgrades }) {
    const seen = `A downgrade from ${from} to ${change.newVersion}`;
    const isStrict = downgrades === 'fail';
    const understood = isStrict ? 'warning' : 'note';
    const unexplained = change.indirect ? understood : 'warning';
    if (change.askedForBy)
        return {
            severity: understood,
            message: `${seen}, which comes with the change of \`${change.askedForBy}\`.`,
        };
    if (description === null && isPastReview)
        return {
            severity: unexplained,
            message: `${seen}. This event has no description that could explain it.`,
        };
    if (description !== null && explainsDowngrade(description, [change.name, from]))
        return { severity: understood, message: `${seen}, which the description explains.` };
    return {
        severity: isStrict ? 'error' : unexplained,
        message: `${seen} that the description does not explain.`,
        remedy: 'Say in the description why it goes back.',
    };
}
function summaryOf({ ecosystem, oldVersion, newVersion, path }) {
    const where = path === undefined ? '' : ` in \`${path}\``;
    if (oldVersion === null)
        return `New${where}.`;
    if ((0,common_ecosystem/* sameVersion */.r1)(ecosystem, oldVersion, newVersion))
        return `Stays at ${newVersion}${where}.`;
    return `${(0,common_ecosystem/* isOlder */.tW)(ecosystem, oldVersion, newVersion) ? 'An upgrade' : 'A change'} from \`${oldVersion}\` to \`${newVersion}\`${where}.`;
}
function rangeNote({ range, version }) {
    if (!range)
        return undefined;
    const written = `The range \`${range.written || '*'}\``;
    return range.chosenBy
        ? `${written} is checked at ${version}, ${range.chosenBy}.`
        : `${written} is left as written.`;
}

// EXTERNAL MODULE: ./src/analysis/licenses/rules.ts
var licenses_rules = __webpack_require__(12272);
;// CONCATENATED MODULE: ./src/suites/requirements/checks/license.ts



const license = (0,suite/* defineCheck */.q)({
    kind: 'license',
    label: 'License',
    description: 'The declared licence is one that the policy allows, and a bump does not change it.',
    level: 'block',
    rules: licenses_rules/* LICENSE_RULES */.I,
    async gather(dependency) {
        const optional = new OptionalFacts();
        const [current, previous] = await Promise.all([
            licenseOf(dependency, 'scan'),
            optional.get(licenseOf(dependency, 'previous')),
        ]);
        const { change, review } = dependency;
        return { current, previous, change, policy: review.settings.licenses, outage: optional.outage };
    },
    async judge({ current, previous, change, policy, outage }) {
        if (!current)
            return NO_RELEASE;
        const { judgeLicense } = await __webpack_require__.e(/* import() */ 1412).then(__webpack_require__.bind(__webpack_require__, 41412));
        const outcome = judgeLicense({ current, previous, ...policy });
        // What was tolerated in development is new to production.
        const findings = outcome.findings?.map((found) => change.newlyShips ? { ...found, preexisting: undefined } : found);
        return { ...outcome, findings, outage };
    },
});
/** What the metadata declares, else the release's own licence file. Undefined if there is no release. */
async function licenseOf(dependency, end) {
    const declared = (await (end === 'scan' ? dependency.release() : dependency.previous()))?.license;
    const { pointsToFile } = await __webpack_require__.e(/* import() */ 2749).then(__webpack_require__.bind(__webpack_require__, 62749));
    if (!declared || !pointsToFile(declared))
        return declared;
    const file = (await dependency.releases())?.[end]?.licenseFile;
    return file ? { expression: null, text: file.text, classifiers: [], file: file.path } : declared;
}

;// CONCATENATED MODULE: ./src/analysis/links/rules.ts
const LINK_RULES = {
    'link-missing': "The description of the pull request has no link into the package's source repository.",
    'link-imprecise': "The description links the package's repository, but not the comparison, release or changelog of this bump.",
};

;// CONCATENATED MODULE: ./src/suites/requirements/checks/pr-link.ts






const prLink = (0,suite/* defineCheck */.q)({
    kind: 'pr_link',
    label: 'Link in the description',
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
        if (change.oldVersion !== null && (0,common_ecosystem/* sameVersion */.r1)(ecosystem, change.oldVersion, change.newVersion))
            throw new errors/* NotApplicable */.bQ('The locked version does not change.');
        const release = await dependency.release();
        if (!release)
            return null;
        if (release.areLinksUnknown)
            throw new errors/* NotApplicable */.bQ('Its repository is not known yet.');
        const optional = new OptionalFacts();
        const source = await optional.get(dependency.source());
        const lookup = source?.lookup.state === 'public' ? source.lookup : undefined;
        const { baseline } = change;
        const [oldTag, newTag] = lookup && baseline
            ? await Promise.all([optional.get(dependency.oldTag()), optional.get(dependency.tag())])
            : [];
        return {
            description,
            name: change.name,
            oldVersion: change.oldVersion === null ? null : ((ecosystem.shown ? undefined : baseline) ?? change.oldVersion),
            newVersion: release.version,
            floor: change.range && ecosystem.floor(change.range.written),
            repositories: [source?.declared ?? dependency.declaredIn(release), lookup?.ref].flatMap((ref) => ref ?? []),
            changelogUrls: release.links.filter(({ role }) => role === 'changelog').map(({ url }) => url),
            sameVersion: (a, b) => (0,common_ecosystem/* sameVersion */.r1)(ecosystem, a, b),
            tags: { old: oldTag?.name, new: newTag?.name },
            outage: optional.outage,
        };
    },
    async judge(facts) {
        if (!facts)
            return NO_RELEASE;
        const { judgePrLink } = await Promise.all(/* import() */[__webpack_require__.e(5251), __webpack_require__.e(3940)]).then(__webpack_require__.bind(__webpack_require__, 73940));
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

// EXTERNAL MODULE: ./src/analysis/pipelines/indexes.ts
var indexes = __webpack_require__(74786);
// EXTERNAL MODULE: ./src/analysis/pipelines/rules.ts
var pipelines_rules = __webpack_require__(80753);
;// CONCATENATED MODULE: ./src/suites/requirements/checks/release-pipeline.ts





const releasePipeline = (0,suite/* defineCheck */.q)({
    kind: 'release_pipeline',
    label: 'Release pipeline',
    description: "The repository's CI publishes the package through OIDC, on a release, a tag or a push.",
    level: 'block',
    rules: pipelines_rules/* PIPELINE_RULES */.fI,
    agent: { instructions: pipelines_rules/* PIPELINE_INSTRUCTIONS */.rX },
    async gather(dependency) {
        if (!(await dependency.release()))
            return null;
        const { ecosystem, change } = dependency;
        const index = ecosystem.name;
        if (!(0,indexes/* isKnownIndex */.g)(index))
            throw new errors/* NotApplicable */.bQ(`The tools that publish to ${ecosystem.registryName} are not known.`, 'unsupported');
        const [repository, publisher, { collectCiFiles }] = await Promise.all([
            dependency.repository(),
            dependency.ownPublisher(),
            Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(9605), __webpack_require__.e(7085), __webpack_require__.e(6781), __webpack_require__.e(464), __webpack_require__.e(5816)]).then(__webpack_require__.bind(__webpack_require__, 95816)),
        ]);
        const collect = (revision) => collectCiFiles(repository, {
            ecosystem: index,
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
            ecosystem: index,
            name: change.name,
            isNew: change.oldVersion === null,
            attested: publisher && {
                workflowPath: publisher.workflowPath,
                trigger: publisher.trigger,
                provesCredential: ecosystem.attestations?.proveCredential === true,
            },
            fileUrl: (path, line) => repository.fileUrl(path, line, revision),
        };
    },
    judge: async (facts) => facts ? (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(9605), __webpack_require__.e(7085), __webpack_require__.e(6781), __webpack_require__.e(464), __webpack_require__.e(7084)]).then(__webpack_require__.bind(__webpack_require__, 77084))).judgePipeline(facts) : NO_RELEASE,
});

;// CONCATENATED MODULE: ./src/suites/requirements/checks/hands.ts
// Whether a release came from the same hands as the one before it. Two checks ask.
const GISTS = {
    'provenance-lost': 'lost its provenance',
    'publisher-changed': 'has another publisher',
    'repository-changed': 'names another repository than before',
};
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
function sign(rule, message) {
    const remedy = 'Ask its authors whether this is their release.';
    return { rule, severity: 'warning', message, gist: GISTS[rule], remedy };
}
function changesOfHands({ release, previous, hasAttestation, oldPublisher, otherPublisher, movedRepository, }) {
    const show = ({ kind, source }) => `\`${source?.url ?? kind}\``;
    const findings = [];
    if (oldPublisher && hasAttestation === false)
        findings.push(sign('provenance-lost', `${previous?.version} was attested, and ${release.version} is not.`));
    const [uploader, before] = [release.accounts?.uploader, previous?.accounts];
    if (oldPublisher && otherPublisher)
        findings.push(sign('publisher-changed', `The publisher changed from ${show(oldPublisher)} to ${show(otherPublisher)}.`));
    else if (uploader &&
        before &&
        hasAttestation === false &&
        ![before.uploader, ...before.maintainers].includes(uploader))
        findings.push(sign('publisher-changed', `It was uploaded by \`${uploader}\`, who was no maintainer of ${previous?.version}.`));
    if (uploader && previous?.isFromTrustedPublisher && findings.length === 0)
        findings.push(sign('publisher-changed', `It was uploaded by \`${uploader}\`, and ${previous.version} by a trusted publisher.`));
    if (movedRepository)
        findings.push(sign('repository-changed', `Its repository changed from \`${movedRepository[0].url}\` to \`${movedRepository[1].url}\`.`));
    return findings;
}

// EXTERNAL MODULE: ./src/services/advisories.ts
var services_advisories = __webpack_require__(5649);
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
const release_risk_GISTS = {
    'look-alike-name': "has a name one slip away from another package's",
    'new-install-script': 'runs new code on install',
};
const DAY_MS = 24 * 60 * 60 * 1000;
const releaseRisk = (0,suite/* defineCheck */.q)({
    kind: 'release_risk',
    label: 'Release risk',
    description: 'The release shows none of the signs of a hijacked or imitated package, and is not denied by the policy.',
    level: 'report',
    rules: RULES,
    gather,
    judge: release_risk_judge,
});
async function gather(dependency) {
    const { change, ecosystem, context, review: { settings }, } = dependency;
    const isNew = change.oldVersion === null;
    const facts = {
        ecosystem,
        isNew,
        isUnmoved: dependency.isUnmoved,
        minAgeDays: settings['min-age-days'],
        now: context.now,
    };
    const { denyingEntry } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 33146));
    const deniedBy = denyingEntry(settings.deny, change.name, change.version, ecosystem);
    if (deniedBy !== undefined)
        return { ...facts, deniedBy };
    if (context.policy.checks.release_risk === 'off')
        throw new errors/* NotApplicable */.bQ('It is not on the deny list. The rest of this check is off.');
    const mayImitate = isNew && !change.notAPackage && !dependency.isPrivate;
    const lookAlike = mayImitate
        ? await (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 48893))).lookAlikeOf(dependency)
        : undefined;
    const optional = new OptionalFacts();
    const published = await optional.get(gatherPublished(dependency, optional)).catch((error) => {
        if (lookAlike && error instanceof errors/* NotApplicable */.bQ)
            return undefined;
        throw error;
    });
    if (optional.outage && !published && !lookAlike)
        throw optional.outage;
    const isYoung = published && youth(published.release, facts).length > 0;
    const isUrgent = isYoung && !settings['wait-for-fixes'] && (await fixesAnAdvisory(dependency));
    return { ...facts, lookAlike, published, isUrgent: Boolean(isUrgent), outage: optional.outage };
}
// If that cannot be learnt, the release waits like any other.
async function fixesAnAdvisory(dependency) {
    const optional = new OptionalFacts();
    const [now, before] = await Promise.all([
        optional.get(dependency.advisories()),
        optional.get(dependency.before?.advisories()),
    ]);
    return now !== undefined && (before ?? []).some((advisory) => !(0,services_advisories/* isAmong */.FB)(advisory, now));
}
function release_risk_judge(facts) {
    const { deniedBy, lookAlike, published, outage } = facts;
    if (deniedBy !== undefined)
        return {
            ...problem('fail', 'denied', `The policy's deny list has \`${deniedBy}\`.`, {
                gist: "is on the policy's deny list",
                remedy: 'Use another package or version.',
            }),
            alwaysBlocks: true,
        };
    const findings = [];
    if (lookAlike) {
        const which = lookAlike.isOwn ? 'which this repository uses' : 'a popular package';
        findings.push(release_risk_sign('look-alike-name', `Its name is one slip away from \`${lookAlike.name}\`, ${which}.`, 'Check that this is the package you mean.'));
    }
    if (published === null)
        return { ...NO_RELEASE, findings };
    if (published)
        findings.push(...changesOfHands(published), ...installCode(published, facts), ...newDependencies(published, facts));
    const isUnremarkable = findings.every(({ severity }) => severity === 'note');
    const young = published
        ? youth(published.release, { ...facts, isUrgent: facts.isUrgent && isUnremarkable })
        : [];
    findings.unshift(...young);
    const excused = young.find(({ severity }) => severity === 'note');
    const date = published?.release.publishedAt?.slice(0, 10);
    const uncompared = !facts.isNew && published?.previous === null
        ? ' The old version is not published, so it was not compared.'
        : '';
    return {
        ...(0,core_status/* outcomeOf */.sG)(findings, excused?.message ??
            `No sign of risk. ${date ? `Published on ${date}.` : 'Its age is not stated.'}${uncompared}`),
        noted: excused !== undefined,
        outage,
    };
}
function release_risk_sign(rule, message, remedy) {
    return {
        rule,
        severity: rule === 'new-dependencies' ? 'note' : 'warning',
        message,
        gist: release_risk_GISTS[rule],
        remedy,
    };
}
// The text holds dates, not an age, so that a second run gives the same bytes.
function youth({ publishedAt }, { minAgeDays, now, isUrgent, isUnmoved }) {
    const ripe = new Date(Date.parse(publishedAt ?? '') + minAgeDays * DAY_MS);
    if (minAgeDays === 0 || !(now < ripe))
        return [];
    const [date, age] = [publishedAt?.slice(0, 10), (0,core_text/* plural */.LS)(minAgeDays, 'day')];
    const message = `It was published on ${date}, less than ${age} ago.`;
    if (isUrgent)
        return [
            {
                rule: 'young-release',
                severity: 'note',
                message: `${message} It fixes an advisory.`,
                set_by_policy: true,
            },
        ];
    const until = ripe.toISOString().slice(0, 16).replace('T', ' ');
    return [
        {
            ...release_risk_sign('young-release', message, `Wait until ${until} UTC, unless it is an urgent fix.`),
            gist: `was published on ${date}, and is ${age} old on ${until.slice(0, 10)}`,
            passes_with_time: true,
            preexisting: isUnmoved || undefined,
        },
    ];
}
function installCode({ release, previous }, { isNew }) {
    if (!previous && !isNew)
        return [];
    const findings = Object.entries(release.installScripts)
        .filter(([hook, script]) => previous?.installScripts[hook] !== script)
        .map(([hook, script]) => {
        const state = previous?.installScripts[hook] === undefined ? 'new' : 'changed';
        return release_risk_sign('new-install-script', `It has a ${state} \`${hook}\` script: \`${(0,core_text/* truncate */.xv)(script, 120).replaceAll('`', "'")}\`.`, 'Read what it runs.');
    });
    const hasWheel = ({ files }) => files.some(({ kind }) => kind === 'wheel');
    if (previous && hasWheel(previous) && !hasWheel(release))
        findings.push(release_risk_sign('new-install-script', `It has no wheel, unlike ${previous.version}, so installing it runs its build.`, 'Read its build files.'));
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
        : [release_risk_sign('new-dependencies', `It ${isNew ? '' : 'newly '}depends on ${(0,core_text/* listSome */.XT)([...added], 15)}.`)];
}

;// CONCATENATED MODULE: ./src/suites/requirements/checks/repo-public.ts



const repoPublic = (0,suite/* defineCheck */.q)({
    kind: 'repo_public',
    label: 'Public repository',
    description: "The package's metadata names a source repository that anyone can read.",
    level: 'block',
    rules: {
        'repository-undeclared': "The package's metadata names no source repository.",
        'repository-unreachable': 'The declared repository is private or gone.',
        'repository-archived': 'The repository is archived, so nobody will fix the package.',
        scorecard: "A note that gives a new direct package's OpenSSF Scorecard.",
        'repository-unjudged': 'The host of the declared repository could not be judged.',
    },
    async gather(dependency) {
        const [release, source] = await Promise.all([dependency.release(), dependency.source()]);
        const isSound = source?.lookup.state === 'public' && !source.lookup.archived;
        const optional = new OptionalFacts();
        const oldSource = release && !isSound ? await optional.get(dependency.before?.sourceIfPublished()) : undefined;
        return { release, source, oldSource, scorecard: await scorecardOf(dependency, source) };
    },
    judge({ release, source, oldSource, scorecard }) {
        if (!release)
            return NO_RELEASE;
        if (!source && release.areLinksUnknown)
            return { status: 'skipped', details: 'Its repository is not known yet.', blindSpot: 'limit' };
        const before = oldSource === undefined ? undefined : repo_public_judge(oldSource).findings?.[0]?.rule;
        // One way of having no repository is as bad as the other.
        const same = (rule) => rule?.replace('undeclared', 'unreachable');
        const outcome = withPreexisting(repo_public_judge(source), ({ rule }) => same(rule) === same(before));
        return scorecard ? { ...outcome, findings: [...(outcome.findings ?? []), scorecard] } : outcome;
    },
});
/** It only informs, so an outage leaves it out. */
async function scorecardOf({ change, review, context, ecosystem }, source) {
    const isWanted = review.settings.scorecard ?? !src_ecosystems/* DEFAULT_ECOSYSTEMS */.W1.includes(ecosystem.name);
    if (!isWanted || change.oldVersion !== null || change.indirect || source?.lookup.state !== 'public')
        return undefined;
    const project = `${source.lookup.ref.host}/${source.lookup.ref.path}`;
    const { depsDevFor } = await Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(2218)]).then(__webpack_require__.bind(__webpack_require__, 2218));
    const scorecard = await new OptionalFacts().get(depsDevFor(context).scorecard(project));
    if (!scorecard)
        return undefined;
    const message = `Its OpenSSF Scorecard is ${scorecard.overallScore} of 10${scorecard.date && `, as of ${scorecard.date.slice(0, 10)}`}.`;
    return {
        rule: 'scorecard',
        severity: 'note',
        message,
        url: `https://scorecard.dev/viewer/?uri=${project}`,
    };
}
function repo_public_judge(source) {
    if (!source)
        return problem('fail', 'repository-undeclared', 'Its metadata names no source repository.', {
            gist: 'names no source repository',
            remedy: 'Ask its authors to declare one, and to publish a new release.',
        });
    const { declared, lookup } = source;
    const address = `\`${declared.url}\``;
    if (lookup.state === 'missing')
        return problem('fail', 'repository-unreachable', `${address} is private or gone.`, {
            gist: 'has no public repository',
            remedy: 'Ask its authors to make it public, or to correct the address.',
        });
    if (lookup.state === 'unknown')
        return problem('warn', 'repository-unjudged', `Could not judge ${address}: ${lookup.reason}.`, {
            gist: 'has a repository that could not be judged',
            remedy: 'Open it without signing in.',
        });
    const now = lookup.state === 'public' && lookup.ref.url.toLowerCase() !== declared.url.toLowerCase()
        ? `, now \`${lookup.ref.url}\`,`
        : '';
    if (lookup.state === 'public' && lookup.archived)
        return problem('warn', 'repository-archived', `${address}${now} is archived.`, {
            gist: 'has an archived repository',
            url: lookup.ref.url,
        });
    return { status: 'pass', details: `${address}${now} is public.` };
}

// EXTERNAL MODULE: ./src/suites/requirements/checks/security.ts
var security = __webpack_require__(93174);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/analysis/scan/comparison.ts
var comparison = __webpack_require__(99725);
// EXTERNAL MODULE: ./src/analysis/scan/finding.ts
var finding = __webpack_require__(75975);
;// CONCATENATED MODULE: ./src/suites/requirements/checks/source-match.ts








/** Builds stamp a version into these, or write them whole. */
const METADATA = /^(pyproject\.toml|setup\.cfg|package\.json)$/;
const GENERATED = /(^|\/)(_*(\w+_)?version(_\w+)?_*\.(py|[cm]?js)|_*(about|build_info|build_meta|config)__\.py|\w+_pb2(_grpc)?\.py)$|\.(egg|dist)-info\//i;
const BUILD_FOLDER = /^(dist|lib|build|out|esm?|cjs|umd|es\d+|bundles?|commonjs|module)([-_.].*)?$/;
const COMPILED_FROM = /\.([cm]?tsx?|jsx|coffee|vue|svelte|flow|peg(js|gy)|jison|ne|g4|grammar)$/;
const EMPTY_BLOB = 'e69de29bb2d1d6434b8b29ae775ad8c2e48c5391';
const MAX_FINDINGS = 50;
const sourceMatch = (0,suite/* defineCheck */.q)({
    kind: 'source_match',
    label: 'Source match',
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
        const pair = await dependency.releases();
        if (!pair)
            return null;
        const { scan, previous } = pair;
        const now = {
            scan,
            tree,
            findings: (0,comparison/* splitByAge */.xs)(scan.security.filter(({ severity }) => severity !== 'note'), previous?.security ?? []).added,
            publishesBuildOutput: dependency.ecosystem.code?.publishesBuildOutput === true,
            failsAt: dependency.review.settings['stray-file-fails-at'],
        };
        // The old tree costs a request, and can only excuse a file. Without it none is excused.
        const oldTree = previous && source_match_judge(now).findings ? await dependency.before?.tree().catch(() => undefined) : undefined;
        return {
            now,
            previous,
            before: previous && oldTree ? { ...now, scan: previous, tree: oldTree, findings: [] } : undefined,
        };
    },
    judge(facts) {
        if (!facts)
            return NO_RELEASE;
        const { now, before, previous } = facts;
        const strayed = new Set(before && source_match_judge(before).findings?.map(({ path = '' }) => (0,finding/* stablePath */.$d)(path)));
        const oldBlobs = new Set(previous?.files.map(({ blobLf }) => blobLf));
        const changed = new Set(now.scan.files.filter(({ blobLf }) => !oldBlobs.has(blobLf)).map(({ path }) => path));
        // Without the old tree, a file that the old release held byte for byte is at least no new code.
        const held = ({ path = '', severity }) => severity !== 'error' && (before ? strayed.has((0,finding/* stablePath */.$d)(path)) : !changed.has(path));
        const outcome = withPreexisting(source_match_judge(now), held);
        const findings = outcome.findings?.toSorted((a, b) => Number(a.preexisting ?? false) - Number(b.preexisting ?? false));
        return { ...outcome, findings: findings?.slice(0, MAX_FINDINGS) };
    },
});
function source_match_judge({ scan, tree, publishesBuildOutput, findings: security, failsAt }) {
    // Equal content counts wherever it lies, which covers `src/` layouts and monorepos.
    const hashes = new Set([EMPTY_BLOB, ...tree.blobs.values()]);
    const isHeld = ({ blob, blobLf }) => hashes.has(blob) || hashes.has(blobLf);
    const strays = [
        ...new Map(scan.files.filter((file) => !isHeld(file)).map((file) => [file.path, file])).values(),
    ];
    const matched = new Set(scan.files.filter((file) => isHeld(file) && !METADATA.test(file.path)).map(({ path }) => path));
    const twinOf = twinFinder(tree);
    const isCompiled = publishesBuildOutput ? builtFinder(tree, matched, twinOf) : () => false;
    const isBuilt = (file) => isCompiled(file) ||
        (file.saysGenerated === true && twinOf(file.path) === undefined && !holds(file.path, 'warning'));
    const holds = (path, ...severities) => security.some((finding) => finding.path === path && severities.includes(finding.severity));
    const built = new Set(strays.filter((file) => !METADATA.test(file.path) && isBuilt(file)));
    const isCompiledRelease = built.size > 0 && matched.size === 0;
    const isInSubmodule = ({ path }) => (tree.submodules ?? []).some((folder) => [folder, folder.replace(/^(src|lib|python)\//, '')].some((start) => path.startsWith(`${start}/`)));
    const foreign = strays.filter(isInSubmodule).length;
    const unexplained = strays.filter((file) => {
        if (isInSubmodule(file))
            return false;
        if (METADATA.test(file.path) || built.has(file))
            return !isCompiledRelease && holds(file.path, 'error');
        // Poetry and Flit write a setup.py into the sdist.
        const isWritten = GENERATED.test(file.path) || (file.path === 'setup.py' && twinOf(file.path) === undefined);
        return !isWritten || holds(file.path, 'error', 'warning');
    });
    if (unexplained.length > 0 && tree.truncated)
        return {
            status: 'skipped',
            details: 'Its repository is too large for its host to list.',
            blindSpot: 'limit',
        };
    const findings = unexplained
        .map(({ path }) => {
        const twin = twinOf(path);
        const isSuspect = holds(path, 'error', failsAt);
        return {
            rule: twin ? 'source-differs' : 'source-only-in-release',
            severity: isSuspect ? 'error' : 'warning',
            message: `${twin ? "It differs from the repository's file" : 'It exists only in the release'}${isSuspect ? ', and holds a security finding' : ''}.`,
            gist: `${isSuspect ? 'holds suspect code' : 'has files'} that its repository lacks`,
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
            findings,
            blindSpot: partial ? 'limit' : undefined,
        };
    }
    if (matched.size === 0 && (built.size > 0 || gaps.length === 0)) {
        const reason = built.size > 0 || scan.compiled.length > 0
            ? 'The release is compiled output.'
            : 'The release has no source file to compare.';
        return { status: 'skipped', details: reason + partial };
    }
    const rest = [
        built.size > 0 ? ` ${(0,core_text/* plural */.LS)(built.size, 'file')} of build output could not be compared.` : '',
        foreign > 0 ? ` ${(0,core_text/* plural */.LS)(foreign, 'file')} under a submodule could not be compared.` : '',
    ].join('');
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
    const isInBuildFolder = (path) => path
        .split('/')
        .slice(0, -1)
        .some((name) => /^(dist|build|out)$/.test(name));
    return ({ path, generated }) => {
        const twin = twinOf(path);
        // A release's `index.cjs` beside the repository's `src/index.cjs` is what was built from it.
        if (twin !== undefined)
            return (generated ||
                folderOf(path) === 'dist' ||
                (twin !== path && twin.endsWith(`src/${path}`) && !sourceFolders.has(folderOf(path))));
        return (generated ||
            compiledStems.has(stemOf(path)) ||
            isInBuildFolder(path) ||
            (!sourceFolders.has(folderOf(path)) && (BUILD_FOLDER.test(folderOf(path)) || matched.size === 0)));
    };
}

// EXTERNAL MODULE: ./src/core/waivers.ts
var core_waivers = __webpack_require__(69706);
;// CONCATENATED MODULE: ./src/suites/requirements/checks/vulnerabilities.ts








const MAX_SUMMARY = 140;
const vulnerabilities = (0,suite/* defineCheck */.q)({
    kind: 'vulnerabilities',
    label: 'Advisories',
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
        const [release, listed, oldAdvisories = []] = await Promise.all([
            optional.get(dependency.releaseAt(version)),
            optional.get(dependency.advisoriesAt(version)),
            optional.get(dependency.before?.advisories()),
        ]);
        const advisories = (0,services_advisories/* activeAdvisories */.kx)([...(listed ?? []), ...(release?.advisories ?? [])]);
        if (optional.outage && advisories.length === 0)
            throw optional.outage;
        // It may be another registry's, which is not checked.
        if (release === null && advisories.length === 0)
            await dependency.release();
        if (release?.isUnversioned)
            throw new errors/* NotApplicable */.bQ('Not checked: its version is unknown, so no advisory can be matched to it.', 'limit');
        const { nameMatches } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 33146));
        const threshold = review.settings['min-severity'];
        return {
            ecosystem,
            version: (ecosystem.osv.compare && release ? release.version : version) ?? '',
            isMissing: release === null && (!ecosystem.ifMissing || ecosystem.osv.compare !== undefined),
            advisories,
            oldAdvisories: optional.outage ? [] : oldAdvisories,
            isUnfixedMinor: review.settings.unfixed === 'warn',
            isOldTolerated: !change.newlyShips,
            threshold: threshold === 'medium' ? 'moderate' : threshold,
            waivers: context.policy.waivers.filter((waiver) => waiver.advisory !== undefined &&
                (waiver.subject === undefined ||
                    nameMatches(waiver.subject, change.name, ecosystem, change.newVersion)) &&
                (waiver.version === undefined || (0,common_ecosystem/* sameVersion */.r1)(ecosystem, waiver.version, change.newVersion))),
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
        const fixed = oldAdvisories.filter((advisory) => !(0,services_advisories/* isAmong */.FB)(advisory, advisories));
        const waived = judged.flatMap(({ advisory, waiver }) => (waiver ? [{ advisory, waiver }] : []));
        const count = active.some(({ advisory }) => (0,services_advisories/* isMalware */.QP)(advisory))
            ? 'Reported as malware'
            : (0,core_text/* plural */.LS)(active.length, 'active advisory', 'active advisories');
        const details = [
            active.length > 0
                ? `${count}${status === 'warn' && !facts.isUnfixedMinor ? ` under \`${facts.threshold}\`` : ''}: ${(0,core_text/* listSome */.XT)(active.map(({ advisory, fix }) => `${nameOf(advisory)}${fix ? `, fixed in ${fix}` : ''}`), 3)}.`
                : waived.length === 0 && 'No active advisory.',
            ...waived.slice(0, 3).map(({ advisory, waiver }) => `${(0,core_waivers/* describeWaiver */.kr)(waiver)}: ${nameOf(advisory)}.`),
            fixed.length > 0 && `This bump fixes ${(0,core_text/* listSome */.XT)(fixed.map(nameOf))}.`,
        ];
        const excuse = active.length === 0 ? waived[0]?.waiver : undefined;
        return {
            status,
            details: details.filter(Boolean).join(' '),
            findings,
            gist: fixed.length > 0
                ? `fixes ${(0,core_text/* listSome */.XT)(fixed.map(({ id }) => id), 2)}`
                : undefined,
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
        .filter((fixed) => ecosystem.osv.compare ? ecosystem.osv.compare(version, fixed) < 0 : (0,common_ecosystem/* isOlder */.tW)(ecosystem, version, fixed))
        .sort((a, b) => ecosystem.compare(a, b));
    const malware = (0,services_advisories/* isMalware */.QP)(advisory);
    // An advisory that nobody has rated may be of any severity.
    const isMinor = !malware &&
        advisory.severity !== null &&
        services_advisories/* SEVERITIES */.oC.indexOf(advisory.severity) < services_advisories/* SEVERITIES */.oC.indexOf(threshold);
    const isOld = !malware && (0,services_advisories/* isAmong */.FB)(advisory, facts.oldAdvisories);
    const message = [
        waiver && `${(0,core_waivers/* describeWaiver */.kr)(waiver)}:`,
        `${nameOf(advisory)}${advisory.severity ? `, ${advisory.severity}` : ''}${advisory.summary ? ':' : '.'}`,
        advisory.summary && (0,core_text/* truncate */.xv)(advisory.summary, MAX_SUMMARY).replace(/(?<![.…])$/, '.'),
        isOld && 'The old version has it too.',
        !waiver && waivers[0] && `Its waiver ended on ${waivers[0].until}.`,
    ];
    const remedy = malware ? 'Do not install it.' : fix ? `Use ${fix} or later.` : 'No fixed version is known.';
    const isBearable = isMinor || (!malware && !fix && facts.isUnfixedMinor);
    const severity = waiver ? 'note' : isBearable ? 'warning' : 'error';
    return {
        finding: {
            rule: malware ? 'malware' : 'advisory',
            severity,
            message: message.filter(Boolean).join(' '),
            url: advisory.url,
            remedy,
            gist: malware
                ? 'is reported as malware'
                : `has the ${advisory.severity ?? 'unrated'} advisory ${advisory.id}`,
            preexisting: (isOld && facts.isOldTolerated) || undefined,
            set_by_policy: waiver && true,
        },
        fix,
        waiver,
    };
}

// EXTERNAL MODULE: ./src/suites/requirements/facts/look-alikes.ts
var look_alikes = __webpack_require__(48893);
;// CONCATENATED MODULE: ./src/suites/requirements/checks/yanked.ts





const MAX_REASON = 300;
const yanked = (0,suite/* defineCheck */.q)({
    kind: 'yanked',
    label: 'Yanked',
    description: 'The version exists, and is neither yanked, deprecated, archived nor quarantined.',
    level: 'block',
    rules: {
        yanked: 'Its authors have withdrawn this version. An exact pin still installs it.',
        quarantined: 'The registry has taken the project down as harmful.',
        'no-such-version': 'The registry has no such package or version.',
        'not-known-yet': 'The service that describes this ecosystem has not seen the version. It may be new, private or mistyped.',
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
        const { change, isUnmoved } = dependency;
        return {
            change,
            release,
            project: project ?? null,
            isUnmoved,
            whyNotKnown: await dependency.whyNotKnown(),
            previous: release?.withdrawal ? await optional.get(dependency.previous()) : undefined,
            meant: project === null ? (await (0,look_alikes.lookAlikeOf)(dependency, { minLength: 3 }))?.name : undefined,
            outage: optional.outage,
        };
    },
    judge(facts) {
        const { change, release, previous, isUnmoved, outage } = facts;
        const held = ({ rule }) => {
            if (rule === 'yanked')
                return isUnmoved;
            if (rule !== 'deprecated' && rule !== 'archived')
                return false;
            // A project's status holds for all of its versions.
            return release?.withdrawal ? Boolean(previous?.withdrawal) : change.oldVersion !== null;
        };
        return { ...withPreexisting(yanked_judge(facts), held), outage };
    },
});
function yanked_judge({ change, release, project, meant, whyNotKnown }) {
    const because = (reason) => reason.trim() ? `: ${(0,core_text/* truncate */.xv)(reason.trim(), MAX_REASON).replace(/\.$/, '')}.` : '.';
    if (project?.status === 'quarantined')
        return problem('fail', 'quarantined', `The project is quarantined${because(project.statusReason)}`, {
            gist: 'is quarantined as harmful',
            remedy: 'Do not install it.',
        });
    if (whyNotKnown)
        return problem('warn', 'not-known-yet', `It is not known yet: ${whyNotKnown}.`, {
            gist: 'is not known yet, so little could be checked',
            remedy: 'Run the check again later. If it is private, list it under `requirements.private` in the policy.',
        });
    if (!release)
        return missing(change, project, meant);
    const { version, withdrawal } = release;
    if (withdrawal?.kind === 'yanked')
        return problem('fail', 'yanked', `${version} is yanked${because(withdrawal.reason)}`, {
            gist: 'is yanked',
            remedy: 'Use another version.',
        });
    if (withdrawal)
        return problem('warn', 'deprecated', `${version} is deprecated${because(withdrawal.reason)}`, {
            gist: 'is deprecated',
        });
    if (project && project.status !== 'active')
        return problem('warn', project.status, `The project is ${project.status}${because(project.statusReason)}`, {
            gist: `is ${project.status}`,
        });
    return { status: 'pass', details: `${version} is live on ${change.ecosystem.registryName}.` };
}
function missing({ ecosystem, name, version, newVersion }, project, meant) {
    if (!project) {
        const remedy = 'Check the spelling. If it comes from a private index, list it under `requirements.private` in the policy.';
        return problem('fail', 'no-such-version', `There is no package \`${name}\` on ${ecosystem.registryName}.${meant ? ` Did you mean \`${meant}\`?` : ''}`, { gist: 'does not exist', remedy });
    }
    const live = project.versions
        .flatMap((entry) => (entry.yanked || !ecosystem.isVersion(entry.version) ? [] : [entry.version]))
        .sort((a, b) => ecosystem.compare(b, a));
    // Among equally near spellings, the newest version under the one asked for.
    const [below, above] = [true, false].map((side) => live.filter((other) => (0,common_ecosystem/* isOlder */.tW)(ecosystem, other, version ?? '') === side));
    const neighbours = [...(below ?? []).slice(0, 1), ...(above ?? []).slice(-1)];
    const suggestion = version === undefined ? live[0] : (0,core_text/* nearest */.pA)(version, neighbours);
    const fault = version === undefined ? `No release fits \`${newVersion}\`.` : `There is no version ${version}.`;
    return problem('fail', 'no-such-version', `${fault}${suggestion ? ` The ${version ? 'nearest' : 'newest'} is ${suggestion}.` : ''}`, { gist: 'does not exist' });
}

;// CONCATENATED MODULE: ./src/suites/requirements/served.ts


/** Skips a check, with the reason, for a package whose ecosystem has no facts for it or does not know it yet. */
function whereServed(check) {
    return {
        ...check,
        async run(dependency) {
            const { serves, registryName } = dependency.ecosystem;
            if (serves !== 'all' && !serves.includes(check.kind)) {
                const reason = check.baseline
                    ? 'Its code was not read: prevet does not scan'
                    : 'prevet cannot check this for';
                const gist = check.baseline && !dependency.change.notAPackage ? 'code not read' : undefined;
                return {
                    status: 'skipped',
                    details: `${reason} packages from ${registryName}.`,
                    blindSpot: 'unsupported',
                    gist,
                };
            }
            const outcome = await check.run(dependency);
            const isNotKnown = outcome.echo && (await (0,errors/* orOutage */.xd)(dependency.whyNotKnown()));
            return isNotKnown
                ? { status: 'warn', details: 'Not checked: this version is not known yet.', final: true, echo: true }
                : outcome;
        },
    };
}
/** A check that one ecosystem declares, and carries out itself. */
function ownCheck(info) {
    return {
        ...info,
        appliesTo: ({ ecosystem }) => ecosystem.inspections?.[info.kind] !== undefined,
        async run(dependency) {
            const { ecosystem, context, change: { name, baseline, version, usages = [] }, } = dependency;
            const [release, chosen, inspect] = [
                await dependency.release(),
                await dependency.version(),
                ecosystem.inspections?.[info.kind],
            ];
            if (!inspect)
                throw new errors/* NotApplicable */.bQ(`prevet cannot check this for packages from ${ecosystem.registryName}.`);
            return release && chosen
                ? inspect({ name, version: version ?? chosen, oldVersion: baseline, usages }, context)
                : NO_RELEASE;
        },
    };
}

// EXTERNAL MODULE: ./src/suites/requirements/settings-schema.ts + 1 modules
var settings_schema = __webpack_require__(1949);
// EXTERNAL MODULE: ./src/suites/requirements/settings.ts
var requirements_settings = __webpack_require__(21793);
// EXTERNAL MODULE: ./src/analysis/scan/limits.ts
var limits = __webpack_require__(58356);
// EXTERNAL MODULE: ./src/analysis/scan/powers.ts
var scan_powers = __webpack_require__(19262);
// EXTERNAL MODULE: ./src/analysis/scan/evidence.ts
var evidence = __webpack_require__(28317);
;// CONCATENATED MODULE: ./src/suites/requirements/checks/capabilities.ts








const capabilities_RULES = {
    'power-install-script': 'Installing this version runs a script that installing the old one did not.',
    'power-startup-file': 'It newly installs a `.pth` file, which runs whenever Python starts.',
    'power-binary': 'It holds a type of compiled file that the old version did not.',
    'power-network': 'It uses the network, and the old version did not.',
    'power-host': 'It contacts a host that the old version did not.',
    'power-shell': 'It starts programs, and the old version did not.',
    'power-evaluation': 'It runs text as code, and the old version did not.',
    'power-computed-load': 'It loads a module by a name that is worked out at run time, and the old version did not.',
    'power-obfuscation': 'A file is obfuscated that was not. This fails.',
    'power-growth': 'Its code at least doubled, by 20 kB or more.',
    'power-young-dependency': 'It newly depends on a package that is under 90 days old.',
    'route-untagged': 'Its repository has a tag for the old version, and none for this one.',
    'route-provenance-lost': 'The old version was attested, and this one is not.',
    'route-publisher-changed': 'Someone else published this version than the old one.',
    'route-off-branch': "An action's old commit was on one of its repository's branches, and this one is on none.",
    'power-build-script': 'A crate has a first or a changed build script, which runs wherever it is built.',
    'power-macro': 'A crate is newly a procedural macro, or its macro changed. That code runs in the compiler.',
    'power-and-route': 'It has a new power, and was not published in the usual way. Hijacked releases look like this.',
    'not-compared': 'Part of one release could not be read, so a new power may have been missed.',
};
const YOUNG_DAYS = 90;
const MAX_POWERS = 20;
/** The most telling first. */
const capabilities_GISTS = {
    obfuscation: () => 'has obfuscated code',
    'install-script': () => 'runs a script on install',
    'build-script': () => 'runs a build script',
    macro: () => 'runs a macro in the compiler',
    'startup-file': () => 'runs code whenever Python starts',
    host: (host) => `contacts \`${host}\``,
    binary: (type) => `holds a compiled ${type ? `\`.${type}\` file` : 'program'}`,
    shell: () => 'starts programs',
    network: () => 'uses the network',
    evaluation: () => 'runs text as code',
    'computed-load': () => 'loads a module by a computed name',
};
/** What runs unasked, in the words for a release that had such code already. */
const CHANGED = {
    'install-script': 'runs a changed script on install',
    'build-script': 'runs a changed build script',
    macro: 'runs a changed macro in the compiler',
};
const INSTRUCTIONS = `This package has code that runs while it is built, and no scanner reads its language. The evidence holds that code, or
what changed in it, and then the rest of the change. Does the code that runs at build time do only what building needs?

- \`fail\`: it uses the network, reads credentials, writes outside its build, or hides what it runs, and its purpose cannot explain that.
- \`warn\`: something does not plainly fit, or that code was not shown in full. Say which file and line to look at.
- \`pass\`: all of it that you were shown serves the build.`;
const capabilities = (0,suite/* defineCheck */.q)({
    kind: 'capabilities',
    label: 'Capabilities',
    description: 'The release can do nothing that the old one could not, and was published in the usual way. Either alone warns, and both together fail.',
    level: 'report',
    rules: capabilities_RULES,
    agent: { instructions: INSTRUCTIONS },
    gather: capabilities_gather,
    judge: (facts) => (facts ? withBuildCode(capabilities_judge(facts), facts) : NO_RELEASE),
});
async function capabilities_gather(dependency) {
    const optional = new OptionalFacts();
    const [pair, published, lostTag] = await Promise.all([
        dependency.releases(),
        gatherPublished(dependency, optional),
        optional.get(lostTagOf(dependency)),
    ]);
    if (!pair || !published)
        return null;
    const { release, previous } = published;
    const [registry, { name, version, baseline }] = [await dependency.registry(), dependency.change];
    const { newcomersOf } = await Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(5308), __webpack_require__.e(4663), __webpack_require__.e(8647)]).then(__webpack_require__.bind(__webpack_require__, 18647));
    const newcomers = previous ? await optional.get(newcomersOf(dependency, release, previous)) : undefined;
    const cited = newPowers(pair).map(async (power) => [power, await dependency.permalink(power.path, power.line)]);
    return {
        ...pair,
        isNew: dependency.change.oldVersion === null,
        name,
        published,
        lostTag,
        otherRouteSigns: (version && baseline && (await optional.get(registry.routeSigns?.(name, version, baseline)))) || [],
        newcomers: newcomers ?? { read: [], unread: 0 },
        urls: new Map(await Promise.all(cited)),
        now: dependency.context.now,
        outage: pair.outage ?? optional.outage,
    };
}
async function lostTagOf(dependency) {
    try {
        if (!dependency.before || (await dependency.tag()))
            return undefined;
        return (await dependency.before.tag())?.name;
    }
    catch (error) {
        if (error instanceof errors/* NotApplicable */.bQ)
            return undefined;
        throw error;
    }
}
function newPowers({ scan, previous }) {
    const order = Object.keys(capabilities_GISTS);
    const powers = (0,scan_powers/* powersBeyond */.iE)(scan.powers, previous?.powers ?? []);
    const hasHost = powers.some(({ kind }) => kind === 'host');
    return powers
        .filter(({ kind }) => !(hasHost && kind === 'network'))
        .sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind))
        .slice(0, MAX_POWERS);
}
function capabilities_judge(facts) {
    const { scan, previous, isNew, outage } = facts;
    if (!previous)
        return withNothingToCompare(facts);
    const powers = [
        ...newPowers(facts).map((power) => findingOf(power, facts)),
        ...growth(facts),
        ...facts.newcomers.read.flatMap((one) => brought(one, facts)),
    ];
    const routes = routeSigns(facts);
    const gaps = [...scan.gaps, ...previous.gaps.map((gap) => `in the old version, ${gap}`)];
    if (facts.newcomers.unread > 0)
        gaps.push((0,core_text/* plural */.LS)(facts.newcomers.unread, 'further new dependency', 'further new dependencies'));
    const unread = gaps
        .slice(0, 1)
        .map((gap) => warning('not-compared', 'was not compared in full', `Not compared: ${gap}.`));
    // What could not be read of the old version may have had the same power.
    const [power, route] = [previous.gaps.length === 0 ? powers[0] : undefined, routes[0]];
    const both = power && route && !isNew
        ? [
            {
                rule: 'power-and-route',
                severity: 'error',
                message: 'It can do something new, and was not published in the usual way. Hijacked releases look like this.',
                gist: `${power.gist}, and ${route.gist}`,
                remedy: 'Do not install it until its authors confirm the release.',
            },
        ]
        : [];
    return {
        ...(0,core_status/* outcomeOf */.sG)([...both, ...powers, ...routes, ...unread], `It can do nothing that ${facts.published?.previous?.version} could not.`),
        blindSpot: gaps.length > 0 ? 'limit' : undefined,
        outage,
    };
}
/** Code that runs at build time, in a language that the scan does not read, is for the agent to read. */
function withBuildCode(outcome, facts) {
    const problems = outcome.findings?.filter(({ severity }) => severity !== 'note') ?? [];
    const isAboutBuild = problems.some(({ rule, preexisting }) => /^power-(build-script|macro)$/.test(rule) && !preexisting);
    return isAboutBuild
        ? { ...outcome, uncertain: true, evidence: (0,evidence/* evidenceOf */.X)({ ...facts, added: [] }) }
        : outcome;
}
/** A new package's powers are a note, apart from what runs unasked. */
function withNothingToCompare(facts) {
    const findings = newPowers(facts).map((power) => {
        const isUnasked = CHANGED[power.kind] !== undefined && facts.isNew;
        return { ...findingOf(power, facts), severity: isUnasked ? 'warning' : 'note' };
    });
    const [gap] = facts.isNew ? facts.scan.gaps : ['the old version is not published'];
    if (gap && !facts.outage)
        findings.push(warning('not-compared', 'was not compared in full', `Not compared: ${gap}.`));
    const summary = findings.length > 0
        ? `It ${findings
            .slice(0, 5)
            .map(({ gist }) => gist)
            .join(', ')}.`
        : 'No power was found.';
    const isPartial = facts.isNew && gap !== undefined;
    return {
        ...(0,core_status/* outcomeOf */.sG)(findings, summary),
        noted: findings.length > 0,
        blindSpot: isPartial ? 'limit' : undefined,
        outage: facts.outage,
    };
}
function warning(rule, gist, message = `It ${gist}.`) {
    return { rule, severity: 'warning', message, gist };
}
function findingOf(power, { previous, urls }) {
    const { kind, key, path, line, column, snippet } = power;
    const isChanged = CHANGED[kind] && previous?.powers.some((old) => old.kind === kind);
    const gist = isChanged
        ? (CHANGED[kind] ?? '')
        : capabilities_GISTS[kind]((0,core_text/* truncate */.xv)(key, 100)) + (previous ? ' for the first time' : '');
    const severity = kind === 'obfuscation' && previous?.gaps.length === 0 ? 'error' : 'warning';
    return {
        ...warning(`power-${kind}`, gist),
        severity,
        path,
        line,
        column,
        snippet,
        url: urls.get(power),
        external: true,
    };
}
function growth({ scan, previous }) {
    const grown = previous && (0,scan_powers/* growthOf */.Xo)(previous, scan);
    if (!grown)
        return [];
    const [from, to] = [grown.from, grown.to].map((bytes) => `${Math.ceil(bytes / 1000)} kB`);
    return [
        { ...warning('power-growth', `grew from ${from} of code to ${to}`), path: grown.path, external: true },
    ];
}
/** A new indirect package's powers count toward the bump that brings it in. */
function brought({ name, firstPublished, powers }, { name: own, previous, now }) {
    // Only a scope's owner can publish in it, so a young sibling is the same project split up.
    const isSibling = name.startsWith('@') && name.split('/')[0] === own.split('/')[0];
    const isYoung = !isSibling && now.getTime() - Date.parse(firstPublished ?? '') < YOUNG_DAYS * 24 * 60 * 60 * 1000;
    const [power] = previous ? newPowers({ scan: { ...previous, powers }, previous }) : [];
    return [
        ...(power
            ? [
                warning(`power-${power.kind}`, `brings in \`${name}\`, which ${capabilities_GISTS[power.kind]((0,core_text/* truncate */.xv)(power.key, 100))}`),
            ].map((finding) => ({
                ...finding,
                path: `${name}/${power.path}`,
                line: power.line,
                snippet: power.snippet,
                external: true,
            }))
            : []),
        ...(isYoung
            ? [
                warning('power-young-dependency', `brings in \`${name}\`, first published on ${firstPublished?.slice(0, 10)}`),
            ]
            : []),
    ];
}
function routeSigns({ published, lostTag, otherRouteSigns }) {
    const hands = (published ? changesOfHands(published) : []).filter(({ rule }) => rule !== 'repository-changed');
    const message = `Its repository has the tag \`${lostTag}\`, and none for this version.`;
    return [
        ...(lostTag === undefined
            ? []
            : [warning('route-untagged', 'has no tag, unlike the last release', message)]),
        ...otherRouteSigns,
        ...hands.map((finding) => ({ ...finding, rule: `route-${finding.rule}` })),
    ];
}

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
;// CONCATENATED MODULE: ./src/suites/requirements/changes/sniffed.ts



/** Through GitHub's API, no more files than this are opened to see whether they declare dependencies. */
const MAX_SNIFFED = 250;
/** Extends `tracking` by the changed files that only their text shows to be tracked, such as scripts with metadata. */
async function withSniffed(tracking, head, changed) {
    const candidates = changed.flatMap(({ path, status, patch }) => {
        const format = status === 'removed' || tracking.formatOf(path) ? undefined : tracking.sniffedFormatOf(path);
        return format && (patch === undefined || format.sniffs?.line.test(patch)) ? [{ path, format }] : [];
    });
    const opened = head.prefetch ? candidates.slice(0, MAX_SNIFFED) : candidates;
    await head.prefetch?.(opened.map(({ path }) => path));
    const found = new Map();
    await (0,p_limit/* default */.A)(16).map(opened, async ({ path, format }) => {
        const bytes = await head.read(path).catch((error) => {
            // No script comes near the limit of a file's size.
            if (!(error instanceof errors/* UsageError */.eb))
                throw error;
        });
        if (bytes && format.sniffs?.text.test((0,decode/* decodeText */.g)(bytes)))
            found.set(path, format);
    });
    return {
        tracking: { ...tracking, formatOf: (path) => found.get(path) ?? tracking.formatOf(path) },
        unopened: candidates.slice(opened.length).map(({ path }) => path),
    };
}

;// CONCATENATED MODULE: ./src/suites/requirements/checks/coverage.ts


const coverage = (0,suite/* defineCheck */.q)({
    kind: 'coverage',
    label: 'Coverage',
    description: 'Every changed file that is known to declare dependencies was read.',
    level: 'report',
    rules: {
        'file-not-read': 'A changed file declares dependencies, and they were not vetted.',
    },
    gather: (file) => file,
    judge: ({ path, line, reason, remedy }) => ({
        ...problem('warn', 'file-not-read', `\`${path}\` was not read: ${reason}.`, {
            gist: `was not read: ${reason}`,
            path,
            line,
            remedy,
        }),
        blindSpot: 'limit',
    }),
});

// EXTERNAL MODULE: ./src/suites/requirements/changes/file-notes.ts
var file_notes = __webpack_require__(80936);
;// CONCATENATED MODULE: ./src/suites/requirements/coverage/kinds.ts
const kind = (ecosystem, what, path, more = {}) => ({
    ecosystem,
    what,
    path: new RegExp(`(^|/)(${path.source})$`),
    ...more,
});
/** Those that Dependabot and Renovate commonly update. */
const UNREAD_KINDS = [
    kind('npm', "Bun's binary lock file", /bun\.lockb/),
    kind('npm', 'this form of package.json', /package\.(yaml|json5)/, {
        ignores: /^\W*(version|description)\b/,
    }),
    kind('pypi', "tox's dependencies", /tox\.(ini|toml)/, {
        lines: /^\s*(deps\s*=\s*\S|([\w{},!-]+:\s*)?["']?[\w.[\],-]+\s*([=~<>!]=|[<>])\s*\d)/,
    }),
    kind('deno', 'Deno modules', /deno\.lock/),
    kind('deno', 'Deno modules', /deno\.jsonc?|jsr\.json|import_map\.json/, {
        lines: /"(jsr:|npm:|https:\/\/)(?!.*schema)/,
    }),
    kind('docker', 'container images', /([^/]*[._-])?(docker|container)file([._-](?!.*\.(md|ya?ml|json|[cm]?[jt]s|py|go|rb|rs|java|snap|dockerignore)$)[^/]*)?/, {
        lines: /^\s*(FROM\s|ARG\s+\w*(VERSION|IMAGE|TAG|DIGEST)\w*=|COPY\s+--from=\S*[:/])/i,
    }),
    kind('docker', 'container images', /(docker-)?compose([._-][^/]*)?\.ya?ml/, { lines: /^\s*image\s*:/ }),
    kind('devcontainers', 'development containers', /\.?devcontainer(-lock)?\.json/, {
        lines: /"image"|"[\w.-]+\.\w+\/[^"]+"\s*:|"resolved"/,
    }),
    kind('helm', 'Helm charts', /chart\.(yaml|lock)/, { lines: /^[\s-]+(name|version|repository)\s*:/ }),
    kind('pub', 'Dart packages', /pubspec\.(yaml|lock)/, {
        ignores: /^(name|version|description|homepage|repository)\s*:/,
    }),
    kind('hex', 'Elixir packages', /mix\.exs/, { lines: /\{\s*:\w+\s*,\s*("|git|github)/ }),
    kind('hex', 'Elixir and Erlang packages', /mix\.lock|rebar\.(config|lock)|gleam\.toml/, {
        ignores: /^version\s*=/,
    }),
    kind('swift', 'Swift packages', /package(@swift-[\d.]+)?\.swift/, {
        lines: /\.package\s*\(|\b(url|from|exact|branch|revision|checksum)\s*:/,
    }),
    kind('swift', 'Swift packages', /package\.resolved|cartfile(\.resolved)?|podfile(\.lock)?/),
    kind('pre-commit', 'pre-commit hooks', /\.pre-commit-config\.ya?ml/, {
        lines: /\b(repo|rev|additional_dependencies)\s*:|^\s*-\s*["']?[@\w./[\]-]+(==|>=|@)\d/,
    }),
    kind('terraform', 'Terraform providers and modules', /[^/]+\.(tf|tofu)|terragrunt\.hcl/, {
        lines: /(^|[\s{,])(source|version)\s*=/,
    }),
    kind('terraform', 'Terraform providers', /\.terraform\.lock\.hcl/),
    kind('conda', 'Conda packages', /(conda[-_.])?environment([._-][^/]*)?\.ya?ml/, {
        lines: /^\s*-\s*[\w.:-]+\s*([=<>~!].*)?$/,
    }),
    kind('conda', 'Conda packages', /conda-lock\.ya?ml|pixi\.(toml|lock)/, {
        ignores: /^(version|description)\s*=/,
    }),
    kind('elm', 'Elm packages', /elm\.json/, { lines: /"[\w-]+\/[\w-]+"\s*:/ }),
    kind('gitsubmodule', 'git submodules', /\.gitmodules/),
    kind('bazel', 'Bazel modules', /module\.bazel|workspace\.bazel/, {
        lines: /bazel_dep|_override|\b(version|urls?|sha256|integrity|commit)\s*=/,
    }),
    kind('nix', 'Nix flakes', /flake\.lock/),
    kind('julia', 'Julia packages', /(julia)?(project|manifest)\.toml/, {
        lines: /= "[\da-f]{8}-|^git-tree-sha1|^[A-Z]\w* = "[\d^~=]/,
    }),
    kind('vcpkg', 'vcpkg ports', /vcpkg(-configuration)?\.json/, {
        ignores: /^ {0,4}"(version(-\w+)?|description)"/,
    }),
    kind('conan', 'Conan packages', /conanfile\.(txt|py)|conan\.lock/, { lines: /[\w.+-]+\/[\d[]/ }),
    kind('sbt', 'sbt dependencies', /[^/]+\.sbt/, { lines: /"\s*%{1,3}\s*"|Version\s*:?=\s*"/ }),
    kind('cran', 'R packages', /renv\.lock/),
    kind('hackage', 'Haskell packages', /stack\.yaml(\.lock)?|cabal\.project\.freeze/),
    kind('toolchain', 'toolchain versions', /rust-toolchain(\.toml)?/),
    kind('toolchain', 'toolchain versions', /global\.json/, { lines: /"(version|[\w.]+\.Sdk[\w.]*)"\s*:/ }),
    kind('maven', 'build tool distributions', /(gradle|maven)-wrapper\.properties/, {
        lines: /^\s*(distribution|wrapper)(Url|Sha256Sum)/,
    }),
    kind('nuget', "Paket's files", /paket\.(dependencies|lock)/),
];

;// CONCATENATED MODULE: ./src/suites/requirements/coverage/unread-files.ts








/** Past this many, a file gets its row without being opened to see whether a dependency moved. */
const MAX_OPENED = 100;
const COMMENT = /^\s*(#|\/\/|$)/;
/** The changed files of kinds that no reader knows, or whose ecosystem is not turned on. */
async function unreadFiles(head, change, { tracking, isListed }) {
    const isWanted = (ecosystem) => !isListed || tracking.listings.some(({ name }) => name === ecosystem);
    const candidates = (await change.files()).flatMap((file) => {
        if (file.status === 'removed' || tracking.formatOf(file.path) || !tracking.admits(file.path))
            return [];
        const format = tracking.unreadFormatOf(file.path);
        const kind = format ? undefined : UNREAD_KINDS.find(({ path }) => path.test(file.path.toLowerCase()));
        const ecosystem = format?.listing.name ?? kind?.ecosystem;
        return ecosystem && isWanted(ecosystem) ? [{ file, format, kind, ecosystem }] : [];
    });
    const trees = { base: change.base, head };
    const rows = await (0,p_limit/* default */.A)(16).map(candidates, async ({ file, format, kind, ecosystem }, index) => {
        const moved = index >= MAX_OPENED
            ? {}
            : format
                ? await movedDeclaration(trees, file, format)
                : kind && (await movedLine(trees, file, kind));
        const why = kind
            ? { reason: `prevet does not read ${kind.what}`, remedy: 'Review the change by hand.' }
            : {
                reason: `the ecosystem \`${ecosystem}\` is not turned on`,
                remedy: 'Set `preset: recommended`, or name it in `requirements.ecosystems`.',
            };
        return moved ? [{ path: file.path, ecosystem, ...moved, ...why }] : [];
    });
    return rows.flat().sort((a, b) => (0,core_text/* compareText */.n6)(a.path, b.path));
}
async function movedDeclaration({ base, head }, file, format) {
    const { readTrackedFile } = await __webpack_require__.e(/* import() */ 5897).then(__webpack_require__.bind(__webpack_require__, 55897));
    const [before, after] = await Promise.all([
        file.status === 'added'
            ? undefined
            : readTrackedFile(base, file.previousPath ?? file.path, format, false),
        readTrackedFile(head, file.path, format, true),
    ]);
    if (!after || after.fault)
        return { line: after?.fault?.line };
    const entriesOf = ({ declarations, unparsed, computed = [], indexOptions, }) => [
        ...declarations.map(({ name, spec, files, line }) => ({
            line,
            text: JSON.stringify([name, (0,common_ecosystem/* writtenAs */.uk)(spec), spec, files]),
        })),
        ...[unparsed, computed, indexOptions].flat(),
    ];
    const known = new Set(before && entriesOf(before).map(({ text }) => text));
    const first = entriesOf(after).find(({ text }) => !known.has(text));
    return first && { line: first.line };
}
async function movedLine({ base, head }, file, { lines, ignores }) {
    const counts = (row) => !COMMENT.test(row) && lines?.test(row.slice(0, 1000)) !== false && !ignores?.test(row);
    const edits = file.patch?.split('\n').filter((row) => row.startsWith('+'));
    if (edits && !edits.some((row) => counts(row.slice(1))))
        return undefined;
    try {
        const [before, after] = await Promise.all([
            file.status === 'added' ? null : base.read(file.previousPath ?? file.path),
            head.read(file.path),
        ]);
        if (!after || (after.includes(0) && !lines))
            return {};
        // The same line under another package is another matter, so lines are counted and not only found.
        const left = new Map();
        for (const row of before ? (0,decode/* decodeText */.g)(before).split('\n') : [])
            left.set(row.trim(), (left.get(row.trim()) ?? 0) + 1);
        const isNew = (row) => (left.set(row.trim(), (left.get(row.trim()) ?? 0) - 1).get(row.trim()) ?? 0) < 0;
        const index = (0,decode/* decodeText */.g)(after)
            .split('\n')
            .findIndex((row) => counts(row) && isNew(row));
        return index < 0 ? undefined : { line: index + 1 };
    }
    catch (error) {
        if (error instanceof errors/* UsageError */.eb)
            return {};
        throw error;
    }
}
/** Files that were read, but now work out a dependency in a way that cannot be. */
function computedParts(pairs) {
    return pairs.flatMap(({ before, after, isChanged }) => {
        const known = new Set(before?.computed?.map(({ text }) => text));
        const note = isChanged ? after?.computed?.find(({ text }) => !known.has(text)) : undefined;
        if (!after || !note)
            return [];
        const reason = `\`${(0,file_notes/* shown */.SP)(note.text).replaceAll('`', "'")}\` names no version that can be read`;
        return [
            {
                path: after.path,
                ecosystem: after.listing.name,
                line: note.line,
                reason,
                remedy: `${note.message} Review it by hand.`,
            },
        ];
    });
}
function unopenedScripts([path, ...others], tracking) {
    if (path === undefined)
        return [];
    const reason = `with ${(0,core_text/* plural */.LS)(others.length, 'other file')} it is past the ${MAX_SNIFFED} that are searched for inline metadata`;
    return [{ path, ecosystem: tracking.sniffedFormatOf(path)?.listing.name ?? '', reason }];
}

;// CONCATENATED MODULE: ./src/suites/requirements/suite.ts























const PRINTED_DIFF_LIMIT = 500_000;
const isFile = (target) => 'reason' in target;
const forPackages = (check) => ({
    ...check,
    appliesTo: (target) => !isFile(target) && check.appliesTo?.(target) !== false,
});
const forFiles = (check) => ({ ...check, appliesTo: isFile });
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
        capabilities,
        async_blocking/* asyncBlocking */.C,
        ...src_ecosystems/* ECOSYSTEMS */.SQ.flatMap(({ checks = [] }) => checks.map(ownCheck)),
    ]
        .map(whereServed)
        .map(forPackages)
        .concat(forFiles(coverage)),
    settings: settings_schema/* settingsSchema */.d,
    // Packages wait on the network together, so that their look-ups share requests.
    concurrency: 100,
    // The deny list holds even where the rest of its check is off.
    levelOf: (kind, level, policy) => kind === releaseRisk.kind && level === 'off' && (0,requirements_settings/* requirementsSettings */.q)(policy).deny.length > 0
        ? 'report'
        : level,
    async applies({ tree, policy }) {
        const tracking = await trackingOf((0,requirements_settings/* requirementsSettings */.q)(policy));
        return (await tree.list()).some((path) => tracking.formatOf(path));
    },
    async discover(context, { packages, description, change = context.change, onDiff } = {}, { defer } = { defer: 'none' }) {
        const settings = (0,requirements_settings/* requirementsSettings */.q)(context.policy);
        const review = {
            context,
            settings,
            description: description ?? change?.description ?? null,
            diffLimit: onDiff ? PRINTED_DIFF_LIMIT : defer === 'none' ? 0 : limits/* DIFF_LIMIT */.q,
            onDiff,
            isPastReview: change?.isPastReview ?? false,
        };
        if (packages) {
            const [{ changeOfNamed }, { candidatesOf }] = await Promise.all([
                __webpack_require__.e(/* import() */ 3614).then(__webpack_require__.bind(__webpack_require__, 13614)),
                Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(5308), __webpack_require__.e(4856), __webpack_require__.e(4663), __webpack_require__.e(6124)]).then(__webpack_require__.bind(__webpack_require__, 86124)),
            ]);
            return candidatesOf(await Promise.all(packages.map(changeOfNamed)), { ...review, ownNames: new Map() });
        }
        if (!change)
            throw new errors/* UsageError */.eb('There is no change to vet. Pass --base, or run it in a repository that has a commit.');
        const candidates = await candidatesIn(change, review);
        if (candidates.length === 0 && change.doubt)
            throw new errors/* UsageError */.eb(change.doubt);
        return candidates;
    },
};
async function candidatesIn(change, review) {
    const { context, settings } = review;
    const changed = await change.files();
    const { tracking, unopened } = await withSniffed(await trackingOf(settings), context.tree, changed);
    const mayDeclare = ({ path, status }) => status === 'removed'
        ? tracking.formatOf(path)?.isSettings === true
        : tracking.formatOf(path) !== undefined ||
            tracking.mayBeIncluded(path) ||
            tracking.consultersOf(path).length > 0;
    const isCovered = context.policy.checks[coverage.kind] !== 'off';
    const [found, unread] = await Promise.all([
        changed.some(mayDeclare)
            ? __webpack_require__.e(/* import() */ 4856).then(__webpack_require__.bind(__webpack_require__, 94856)).then(({ findChanges }) => findChanges(context, change, changed, tracking, settings))
            : undefined,
        isCovered
            ? unreadFiles(context.tree, change, { tracking, isListed: Array.isArray(settings.ecosystems) })
            : [],
    ]);
    const packages = found
        ? await (await Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(5308), __webpack_require__.e(4856), __webpack_require__.e(4663), __webpack_require__.e(6124)]).then(__webpack_require__.bind(__webpack_require__, 86124))).candidatesOf(found.changes, { ...review, ownNames: found.ownNames })
        : [];
    const files = isCovered
        ? [...unread, ...computedParts(found?.pairs ?? []), ...unopenedScripts(unopened, tracking)]
        : [];
    return [...packages, ...files.map(fileCandidate)];
}
function fileCandidate(file) {
    const { path, line, ecosystem } = file;
    const identity = {
        ecosystem,
        old_version: null,
        new_version: 'unread',
        repo_url: null,
        publisher_kind: null,
    };
    return {
        name: path,
        open: () => file,
        identify: () => Promise.resolve({ ...identity, quiet: true, path, line }),
    };
}


/***/ })

};
