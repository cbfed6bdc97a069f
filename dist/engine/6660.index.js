export const id = 6660;
export const ids = [6660];
export const modules = {

/***/ 61732:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AK: () => (/* binding */ defineEcosystem),
/* harmony export */   U1: () => (/* binding */ METADATA_CHECKS),
/* harmony export */   xo: () => (/* binding */ DEPS_DEV_LAGS)
/* harmony export */ });
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);

/** The checks that need only what is said about a release, and not its code or its attestations. */
const METADATA_CHECKS = [
    'license',
    'vulnerabilities',
    'yanked',
    'repo_public',
    'pr_link',
    'diff_consistency',
    'release_risk',
];
const DEPS_DEV_LAGS = {
    reason: 'deps.dev, which can lag by hours or weeks, does not have it',
};
/** An ecosystem with the usual answers filled in. */
function defineEcosystem({ names, hosts = [], isPrerelease, ...own }) {
    const ecosystem = {
        serves: METADATA_CHECKS,
        key: (name) => name,
        publicVersion: (version) => version,
        allows: () => undefined,
        floor: (range) => /^[\s=^~>[]*(v?\d[\w.-]*?)(\.\*)?(?:[\s,\]|]|$)/
            .exec(range)
            ?.slice(1, 2)
            .find((first) => own.isVersion(first)),
        homeHosts: () => Promise.resolve(hosts),
        addressFits: () => true,
        sameFile: (a, b) => a === b,
        newestAllowed(range, { versions }) {
            const allowed = versions
                .filter(({ version, yanked }) => !yanked && own.isVersion(version) && (range === '' || ecosystem.allows(range, version)))
                .map(({ version }) => version)
                .sort((a, b) => own.compare(b, a));
            return allowed.find((version) => !isPrerelease?.(version)) ?? allowed[0];
        },
        parseRequest(text) {
            const [, name = '', version = ''] = /^([^@=\s]*)\s*(?:(?:@|==)\s*(.*))?$/s.exec(text) ?? [];
            if (!names.test(name))
                throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('it does not name a package');
            const spec = own.isVersion(version)
                ? { kind: 'pin', version }
                : { kind: 'range', range: version };
            return { name, spec };
        },
        ...own,
    };
    return ecosystem;
}


/***/ }),

/***/ 68726:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F_: () => (/* binding */ pathSpec),
/* harmony export */   N8: () => (/* binding */ requireLockVersion),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   SJ: () => (/* binding */ unreadEntry),
/* harmony export */   ZE: () => (/* binding */ sectionOf),
/* harmony export */   a1: () => (/* binding */ refuseConflictMarkers),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   fK: () => (/* binding */ valueAt)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84586);



function fieldsOf(value) {
    return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value) ? value : {};
}
function valueAt(value, keys) {
    return keys.reduce((owner, key) => (Object.hasOwn(fieldsOf(owner), key) ? fieldsOf(owner)[key] : undefined), value);
}
function itemsOf(value) {
    return Array.isArray(value) ? value : [];
}
function textOf(value) {
    return typeof value === 'string' && value !== '' ? value : undefined;
}
/** A section that may be absent. Anything else but a table would hide its packages, so it is refused. */
function sectionOf(value, name, line) {
    if (value === undefined || value === null || (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value))
        return fieldsOf(value);
    throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB(`\`${name}\` is not a table of packages`, { line: line(), column: 1 });
}
function refuseConflictMarkers(text) {
    const marker = /^(?:<{7}|={7}|>{7}|\|{7})(?= |$)/m.exec(text);
    if (marker)
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('holds merge-conflict markers', (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .locator */ .fl)(text)(marker.index));
}
/** Refuses a lock file unless the part of its `version` before any dot is one of `known`. */
function requireLockVersion(key, version, known, line) {
    const written = typeof version === 'number' ? String(version) : textOf(version);
    const major = Number(/^\d+(?=\.|$)/.exec(written ?? '')?.[0]);
    if (known.includes(major))
        return major;
    const fault = written === undefined ? `has no \`${key}\`` : `has the unknown \`${key}\` ${written}`;
    throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB(`${fault}; prevet reads ${known.join(', ')}`, { line: line(), column: 1 });
}
function unreadEntry(line, entry, fault) {
    return { line, text: entry, message: `The entry ${fault}.` };
}
/** Nothing for a path that stays in the repository, else a source. */
function pathSpec(path, target, address = target) {
    return (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .staysInRepository */ ._3)(path, target) ? undefined : { kind: 'source', address };
}


/***/ }),

/***/ 84586:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cw: () => (/* binding */ withOwnRegistries),
/* harmony export */   Mt: () => (/* binding */ readNeighbour),
/* harmony export */   RN: () => (/* binding */ isSample),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   _3: () => (/* binding */ staysInRepository),
/* harmony export */   by: () => (/* binding */ addComputed),
/* harmony export */   dR: () => (/* binding */ emptyManifest),
/* harmony export */   hd: () => (/* binding */ addRegistry)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36575);


function emptyManifest() {
    return { declarations: [], unparsed: [], indexOptions: [], localNames: [] };
}
/** Adds a registry setting. A change to it gets a row. */
function addRegistry(manifest, setting, text = setting.address) {
    (manifest.registries ??= []).push(setting);
    manifest.indexOptions.push({ line: setting.line, text, message: 'This changes where packages come from.' });
}
/** For a lock file that is itself the only place to name the registries of its entries. */
function withOwnRegistries(manifest) {
    const lines = new Map(manifest.declarations.flatMap(({ registry, line }) => (registry ? [[registry, line]] : [])));
    for (const [address, line] of lines)
        addRegistry(manifest, { line, address, serves: [] });
    return manifest;
}
function addComputed(manifest, line, text, message = 'It is worked out when the file runs.') {
    (manifest.computed ??= []).push({ line, text, message });
}
/** The folders from that of `path` up to the root, which is `.`. */
function foldersAbove(path) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path);
    return folder === '.' || folder === path ? ['.'] : [folder, ...foldersAbove(folder)];
}
// A folder right under `packages` is a package of that name.
const SAMPLE_FOLDER = /(?:^|(?<!packages)\/)(?:_*(?:tests?|fixtures?)_*|test[-_]?(?:data|fixtures)|e2e|examples?|samples?)\//i;
/** Whether a file lies under a folder of tests, fixtures or examples, where nothing ships. */
function isSample(path) {
    return SAMPLE_FOLDER.test(path);
}
/** Whether `target`, written in the file at `path`, is a path that stays inside the repository. */
function staysInRepository(path, target) {
    const route = target.replaceAll('\\', '/');
    if (/^([/~]|[a-z][a-z\d+.-]*:)|\$/i.test(route))
        return false;
    return !`${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), route)}/`.startsWith('../');
}
/** A neighbour as `parse` reads it. One that is absent or broken is undefined: it gets a row of its own if it changed. */
async function readNeighbour(neighbours, path, parse) {
    const text = await neighbours.text(path);
    try {
        return text === null ? undefined : await parse(text);
    }
    catch (error) {
        if (error instanceof _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .ParseError */ .mB)
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 86302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AI: () => (/* binding */ satisfiesOrder),
/* harmony export */   Et: () => (/* binding */ isNumber),
/* harmony export */   HQ: () => (/* binding */ inBounds),
/* harmony export */   S$: () => (/* binding */ compareNumbers),
/* harmony export */   mc: () => (/* binding */ inIntervals),
/* harmony export */   nx: () => (/* binding */ nextAt),
/* harmony export */   tM: () => (/* binding */ compareLists)
/* harmony export */ });
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);

/** Two runs of digits, of any length. */
function compareNumbers(a, b) {
    const [left = '', right = ''] = [a, b].map((digits) => digits.replace(/^0+/, ''));
    return left.length - right.length || (0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(left, right);
}
const isNumber = (part) => /^\d+$/.test(part);
/** The first difference between two lists. The shorter is filled with `filler`. */
function compareLists(a, b, filler, compare) {
    for (let index = 0; index < Math.max(a.length, b.length); index++) {
        const order = compare(a[index] ?? filler, b[index] ?? filler);
        if (order !== 0)
            return order;
    }
    return 0;
}
/** Whether an order, as a comparator gives it, satisfies an operator such as `>=`. */
function satisfiesOrder(operator, order) {
    if (Number.isNaN(order))
        return false;
    if (operator === '!=' || operator === '<>')
        return order !== 0;
    return operator.includes(order < 0 ? '<' : order > 0 ? '>' : '=') || (operator === '' && order === 0);
}
/** The least version above all that share the first `length` numbers of this one. */
function nextAt(version, length) {
    const numbers = (/\d+(\.\d+)*/.exec(version)?.[0] ?? '0').split('.').slice(0, length).map(Number);
    return numbers.map((number, index) => (index === numbers.length - 1 ? number + 1 : number)).join('.');
}
/** Ranges as Maven and NuGet write them: `[1.0,2.0)`, `[1.0]`, or several with commas between. */
function inIntervals(range, version, compare) {
    const intervals = [...range.replace(/\s/g, '').matchAll(/([[(\]])([^[\](),]*)(?:,([^[\](),]*))?([\])[])/g)];
    if (intervals.length === 0)
        return undefined;
    return intervals.some(([, open, low = '', high = low, close]) => (low === '' || satisfiesOrder(open === '[' ? '>=' : '>', compare(version, low))) &&
        (high === '' || satisfiesOrder(close === ']' ? '<=' : '<', compare(version, high))));
}
/** Clauses such as `>=1, <2`, as a deny list may write them for any ecosystem. */
function inBounds(range, version, compare) {
    const clauses = range.split(',').map((clause) => /^\s*([<>]=?|!=|==?)\s*(\w\S*)\s*$/.exec(clause));
    if (clauses.includes(null))
        return undefined;
    return clauses.every((clause) => satisfiesOrder(clause?.[1] ?? '', compare(version, clause?.[2] ?? '')));
}


/***/ }),

/***/ 17190:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ck: () => (/* binding */ addRepository),
/* harmony export */   lF: () => (/* binding */ isVersion),
/* harmony export */   qq: () => (/* binding */ pluginArtifact),
/* harmony export */   tX: () => (/* binding */ ARTIFACT),
/* harmony export */   xe: () => (/* binding */ declare)
/* harmony export */ });
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68726);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84586);


const ARTIFACT = /^[\w.-]+:[\w.-]+$/;
/** The repositories that deps.dev reads. */
const PUBLIC_REPOSITORY = /^https:\/\/(repo1?\.maven\.(apache\.)?org|maven\.google\.com|dl\.google\.com|plugins\.gradle\.org|repo\.jenkins-ci\.org)(\/|$)/;
function isVersion(text) {
    return /^\w[\w.+~-]{0,200}$/.test(text) && !/\+$|^(latest(\.\w+)?|release)$/i.test(text);
}
/** A Gradle plugin is found through a marker artifact. */
function pluginArtifact(id) {
    return `${id}:${id}.gradle.plugin`;
}
function declare(manifest, name, version, place) {
    const exact = version.replace(/^\[([^,]+)\]$|!!$/, '$1');
    if (!ARTIFACT.test(name))
        manifest.unparsed.push((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .unreadEntry */ .SJ)(place.line, `${name}:${version}`, 'does not name an artifact'));
    else
        manifest.declarations.push({
            name,
            spec: isVersion(exact) ? { kind: 'pin', version: exact } : { kind: 'range', range: version },
            ...place,
        });
}
function addRepository(manifest, address, line) {
    if (!PUBLIC_REPOSITORY.test(address))
        (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .addRegistry */ .hd)(manifest, { line, address, serves: 'extra' });
}


/***/ }),

/***/ 36660:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ecosystem: () => (/* binding */ ecosystem)
});

// EXTERNAL MODULE: ./src/ecosystems/common/define.ts
var common_define = __webpack_require__(61732);
// EXTERNAL MODULE: ./src/ecosystems/common/versions.ts
var versions = __webpack_require__(86302);
// EXTERNAL MODULE: ./src/ecosystems/maven/coordinates.ts
var coordinates = __webpack_require__(17190);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
;// CONCATENATED MODULE: ./src/ecosystems/maven/order.ts


const QUALIFIERS = ['alpha', 'beta', 'milestone', 'rc', 'snapshot', '', 'sp'];
const SAME_AS = new Map(Object.entries({ ga: '', final: '', release: '', cr: 'rc' }));
const BEFORE_DIGIT = new Map(Object.entries({ a: 'alpha', b: 'beta', m: 'milestone' }));
function itemsOf(version) {
    const lists = [[]];
    const open = () => {
        const inner = [];
        lists.at(-1)?.push(inner);
        lists.push(inner);
    };
    const tokens = version.toLowerCase().match(/\d+|[.-]|[^\d.-]+/g) ?? [];
    const isSeparator = (token = '.') => token === '.' || token === '-';
    for (const [index, token] of tokens.entries()) {
        const [previous, next = ''] = [tokens[index - 1], tokens[index + 1]];
        if (isSeparator(token)) {
            if (isSeparator(previous))
                lists.at(-1)?.push('0');
            if (token === '-')
                open();
            continue;
        }
        // A change between digits and letters counts as a hyphen.
        if (!isSeparator(previous))
            open();
        lists.at(-1)?.push(((0,versions/* isNumber */.Et)(next) ? BEFORE_DIGIT.get(token) : undefined) ?? SAME_AS.get(token) ?? token);
    }
    for (const list of lists.toReversed()) {
        // Zeros and empty words at the end of a list, or just before an inner one, say nothing.
        for (let index = list.length - 1; index >= 0; index--) {
            const item = list[index] ?? '';
            if (Array.isArray(item) ? item.length === 0 : /^0*$/.test(item))
                list.splice(index, 1);
            else if (!Array.isArray(item))
                break;
        }
    }
    return lists[0] ?? [];
}
function compareWords(a, b) {
    const rank = (word) => QUALIFIERS.includes(word) ? QUALIFIERS.indexOf(word) : QUALIFIERS.length;
    return rank(a) - rank(b) || (0,core_text/* compareText */.n6)(a, b);
}
function compareItems(a, b) {
    if (a === null)
        return b === null ? 0 : -compareItems(b, null);
    if (b === null)
        return Array.isArray(a)
            ? compareItems(a, [])
            : (0,versions/* isNumber */.Et)(a)
                ? (0,versions/* compareNumbers */.S$)(a, '0')
                : compareWords(a, '');
    if (Array.isArray(a) && Array.isArray(b))
        return (0,versions/* compareLists */.tM)(a, b, null, compareItems);
    if (Array.isArray(a) || Array.isArray(b) || (0,versions/* isNumber */.Et)(a) !== (0,versions/* isNumber */.Et)(b)) {
        const rank = (item) => (Array.isArray(item) ? 1 : (0,versions/* isNumber */.Et)(item) ? 2 : 0);
        return rank(a) - rank(b);
    }
    return (0,versions/* isNumber */.Et)(a) ? (0,versions/* compareNumbers */.S$)(a, b) : compareWords(a, b);
}
function compare(a, b) {
    return compareItems(itemsOf(a), itemsOf(b));
}

;// CONCATENATED MODULE: ./src/ecosystems/maven/ecosystem.ts




const ecosystem = (0,common_define/* defineEcosystem */.AK)({
    name: 'maven',
    registryName: 'the Maven repositories',
    osv: { name: 'Maven' },
    names: coordinates/* ARTIFACT */.tX,
    ifMissing: common_define/* DEPS_DEV_LAGS */.xo,
    isVersion: coordinates/* isVersion */.lF,
    isPrerelease: (version) => compare(version, /^[\d.]*\d/.exec(version)?.[0] ?? version) < 0,
    compare: compare,
    // Gradle also has `1.+` and `latest.release`.
    allows: (range, version) => /\+$|^(latest|release)/i.test(range)
        ? version.startsWith(range.replace(/\+$|^(latest|release).*/i, ''))
        : ((0,versions/* inIntervals */.mc)(range, version, compare) ?? (0,versions/* inBounds */.HQ)(range, version, compare)),
    registry: async (context) => (await Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(9400)]).then(__webpack_require__.bind(__webpack_require__, 80519))).depsDevRegistry(context, 'maven'),
});


/***/ })

};
