export const id = 6720;
export const ids = [6720,4707];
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

/***/ 36720:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ecosystem: () => (/* binding */ ecosystem)
/* harmony export */ });
/* harmony import */ var _common_define_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61732);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34707);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83240);



const lowerCase = (name) => name.toLowerCase();
const ecosystem = (0,_common_define_js__WEBPACK_IMPORTED_MODULE_0__/* .defineEcosystem */ .AK)({
    name: 'composer',
    registryName: 'Packagist',
    osv: { name: 'Packagist', spell: lowerCase },
    names: _manifest_js__WEBPACK_IMPORTED_MODULE_1__.PACKAGE_NAME,
    // Packagist keeps no archives. They come from the forges.
    hosts: [
        'api.github.com',
        'github.com',
        'codeload.github.com',
        'gitlab.com',
        'bitbucket.org',
        'codeberg.org',
    ],
    key: lowerCase,
    isVersion: _order_js__WEBPACK_IMPORTED_MODULE_2__/* .isVersion */ .lF,
    isPrerelease: _order_js__WEBPACK_IMPORTED_MODULE_2__/* .isPrerelease */ .V1,
    compare: _order_js__WEBPACK_IMPORTED_MODULE_2__/* .compare */ .UD,
    allows: _order_js__WEBPACK_IMPORTED_MODULE_2__/* .allows */ .NB,
    sameFile: () => true,
    registry: async (context) => (await Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(1210)]).then(__webpack_require__.bind(__webpack_require__, 35865))).packagistFor(context),
});


/***/ }),

/***/ 34707:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PACKAGE_NAME: () => (/* binding */ PACKAGE_NAME),
/* harmony export */   PACKAGIST: () => (/* binding */ PACKAGIST),
/* harmony export */   reader: () => (/* binding */ reader)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75478);
/* harmony import */ var _syntax_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29249);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36575);
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68726);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84586);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83240);






/** PHP, its extensions and Composer's own interfaces have no vendor, and are no packages. */
const PACKAGE_NAME = /^[\w.-]+\/[\w.-]+$/;
const PACKAGIST = /^https:\/\/(repo\.)?packagist\.org(\/|$)/;
const reader = { isLock: false, read };
function read(text, path) {
    (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .refuseConflictMarkers */ .a1)(text);
    const data = (0,_syntax_json_js__WEBPACK_IMPORTED_MODULE_0__/* .readJson */ .Vh)(text);
    if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(data.value))
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .ParseError */ .mB('is not a JSON object', data.locate([]));
    const manifest = { ...(0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .emptyManifest */ .dR)(), holdsSeveral: true };
    manifest.localNames.push(...[(0,_common_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(data.value.name) ?? []].flat());
    for (const [table, role] of [
        ['require', 'production'],
        ['require-dev', 'development'],
    ]) {
        const written = data.value[table];
        // PHP writes an empty table as an empty list.
        const entries = Array.isArray(written) && written.length === 0
            ? {}
            : (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .sectionOf */ .ZE)(written, table, () => data.locate([table]).line);
        for (const [name, value] of Object.entries(entries).filter(([key]) => key.includes('/'))) {
            const { line } = data.locate([table, name]);
            if (typeof value !== 'string' || !PACKAGE_NAME.test(name))
                manifest.unparsed.push((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .unreadEntry */ .SJ)(line, `"${name}": ${JSON.stringify(value)}`, 'is no package with a version'));
            else if (value !== 'self.version')
                manifest.declarations.push({ name, spec: specOf(value), line, role });
        }
    }
    const { repositories } = data.value;
    for (const [key, value] of Object.entries(Array.isArray(repositories) ? { ...repositories } : (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)(repositories))) {
        const { type, url, package: inline } = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)(value);
        const address = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(url) ?? (inline === undefined ? undefined : JSON.stringify(inline));
        if (address === undefined || PACKAGIST.test(address))
            continue;
        const setting = { line: data.locate(['repositories', key]).line, address, serves: 'extra' };
        if (type === 'path' && (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .staysInRepository */ ._3)(path, address))
            (manifest.registries ??= []).push(setting);
        else
            (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .addRegistry */ .hd)(manifest, setting);
    }
    return manifest;
}
function specOf(written) {
    const wanted = written.replace(/\s+as\s.*/s, '').trim();
    if (!/[\s|]/.test(wanted) && (0,_order_js__WEBPACK_IMPORTED_MODULE_4__/* .isBranch */ .PX)(wanted.replace(/[#@].*/s, '')))
        return { kind: 'source', address: wanted };
    return (0,_order_js__WEBPACK_IMPORTED_MODULE_4__/* .isVersion */ .lF)(wanted) ? { kind: 'pin', version: wanted } : { kind: 'range', range: wanted };
}


/***/ }),

/***/ 83240:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NB: () => (/* binding */ allows),
/* harmony export */   PX: () => (/* binding */ isBranch),
/* harmony export */   UD: () => (/* binding */ compare),
/* harmony export */   V1: () => (/* binding */ isPrerelease),
/* harmony export */   lF: () => (/* binding */ isVersion)
/* harmony export */ });
/* harmony import */ var _common_versions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86302);

/** PHP's order of words. A number stands between a release candidate and a patch. */
const STAGES = [/^dev$/, /^a/, /^b/, /^rc/, /^(\d+|stable|)$/, /^p/];
const RELEASE = STAGES.length - 2;
const isVersion = (text) => /^v?\d[\w.+-]*$/i.test(text) && !isBranch(text) && !/\.x$/i.test(text);
const isBranch = (text) => /^dev-|[.-]dev$/i.test(text);
const isPrerelease = (version) => partsOf(version).rest.some((part) => stageOf(part) < RELEASE);
function stageOf(part) {
    return STAGES.findIndex((stage) => stage.test(part));
}
function partsOf(version) {
    const [, numbers = '', rest = ''] = /^v?([\d.]*)([^+]*)/.exec(version.toLowerCase()) ?? [];
    return { numbers: numbers.split('.').filter(Boolean), rest: rest.match(/\d+|[a-z]+/g) ?? [] };
}
function compare(a, b) {
    const [left, right] = [partsOf(a), partsOf(b)];
    return ((0,_common_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .compareLists */ .tM)(left.numbers, right.numbers, '0', _common_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .compareNumbers */ .S$) ||
        (0,_common_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .compareLists */ .tM)(left.rest, right.rest, '', (x, y) => stageOf(x) - stageOf(y) || ((0,_common_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .isNumber */ .Et)(x) || (0,_common_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .isNumber */ .Et)(y) ? (0,_common_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .compareNumbers */ .S$)(x, y) : 0)));
}
/** Undefined where the range cannot be read. */
function allows(range, version) {
    const alternatives = range
        .replace(/@\w+/g, '')
        .split(/\|\|?/)
        .map((alternative) => alternative
        .replace(/(\S+) +- +(\S+)/, '>=$1 <=$2')
        .replace(/([<>=^~]) +/g, '$1')
        .split(/[\s,]+/)
        .filter(Boolean))
        .map((clauses) => clauses.map((clause) => fits(clause, version)));
    if (alternatives.some((clauses) => clauses.every(Boolean)))
        return true;
    return alternatives.flat().includes(undefined) ? undefined : false;
}
function fits(clause, version) {
    if (clause === '*')
        return true;
    if (isBranch(clause))
        return false;
    const [, operator = '', bound, wildcard] = /^(\^|~|[<>]=?|!=|<>|==?|)(v?\d[\w.-]*?)((?:\.[*x])+)?$/i.exec(clause) ?? [];
    if (bound === undefined)
        return undefined;
    const { numbers } = partsOf(bound);
    const firstNonZero = numbers.findIndex((number) => Number(number) > 0);
    const fixed = { '^': firstNonZero < 0 ? numbers.length : firstNonZero + 1, '~': Math.max(1, numbers.length - 1) }[operator] ?? (wildcard && !operator ? numbers.length : 0);
    // A lower bound takes in the pre-releases of its version, and an upper one leaves them out.
    const lowest = (of) => (partsOf(of).rest.length > 0 ? of : `${of}-dev`);
    if (fixed === 0)
        return (0,_common_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .satisfiesOrder */ .AI)(operator, compare(version, operator === '>=' || operator === '<' ? lowest(bound) : bound));
    return compare(version, lowest(bound)) >= 0 && compare(version, lowest((0,_common_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .nextAt */ .nx)(bound, fixed))) < 0;
}


/***/ }),

/***/ 29249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   hb: () => (/* binding */ readLooseJson)
/* harmony export */ });
/* unused harmony export MAX_JSON_DEPTH */
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);

const MAX_JSON_DEPTH = 500;
/** Strict JSON as plain data. Positions are worked out only when asked for. Throws `ParseError`. */
function readJson(text) {
    const position = (0,_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .locator */ .fl)(text);
    let value;
    try {
        value = JSON.parse(text);
    }
    catch {
        // V8's message often has no position, so the scanner finds the fault again.
        scanJson(text);
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('not valid JSON', position(0));
    }
    let root;
    return {
        value,
        locate(path) {
            let place = (root ??= scanJson(text));
            for (const key of path) {
                const child = place.children?.get(String(key));
                if (!child)
                    break;
                place = child;
            }
            return position(place.offset);
        },
    };
}
const SPACE = /[ \t\r\n]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
// eslint-disable-next-line no-control-regex -- JSON forbids these characters in a string
const STRING_PART = /[^"\\\x00-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
function scanJson(text) {
    let offset = 0;
    const fail = (message) => {
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB(message, (0,_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .locator */ .fl)(text)(offset));
    };
    const expected = (what) => fail(`expected ${what}, found ${offset < text.length ? JSON.stringify(text[offset]) : 'the end of the file'}`);
    const take = (pattern) => {
        pattern.lastIndex = offset;
        if (!pattern.test(text))
            return false;
        offset = pattern.lastIndex;
        return true;
    };
    const takeChar = (char) => take(SPACE) && text[offset] === char && ++offset > 0;
    function scanString() {
        if (!takeChar('"'))
            expected('a name in double quotes');
        const start = offset - 1;
        while (take(STRING_PART))
            ;
        if (text[offset] !== '"')
            expected('a closing double quote');
        return text.slice(start, ++offset);
    }
    function scanValue(start, depth) {
        take(SPACE);
        const place = { offset: start ?? offset };
        const close = takeChar('{') ? '}' : takeChar('[') ? ']' : undefined;
        if (!close) {
            if (text[offset] === '"')
                scanString();
            else if (!take(LITERAL))
                expected('a value');
            return place;
        }
        if (depth >= MAX_JSON_DEPTH)
            fail(`nested deeper than the limit of ${MAX_JSON_DEPTH} levels`);
        const children = (place.children = new Map());
        if (takeChar(close))
            return place;
        do {
            take(SPACE);
            const itemStart = offset;
            const key = close === '}' ? JSON.parse(scanString()) : String(children.size);
            if (close === '}' && !takeChar(':'))
                expected('":"');
            children.set(key, scanValue(itemStart, depth + 1));
        } while (takeChar(','));
        if (!takeChar(close))
            expected(`"," or "${close}"`);
        return place;
    }
    const root = scanValue(undefined, 0);
    take(SPACE);
    if (offset < text.length)
        expected('the end of the file');
    return root;
}
const STRING_OR_EXTRA = /"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)|,(?=\s*[}\]])/g;
/** JSON with comments and trailing commas. They become spaces, so positions stay true. */
function readLooseJson(text) {
    const blanked = (source) => source.replace(STRING_OR_EXTRA, (token) => (token.startsWith('"') ? token : token.replace(/./g, ' ')));
    // A comma that a comment follows is trailing only once the comment is gone.
    return readJson(blanked(blanked(text)));
}


/***/ })

};
