export const id = 3614;
export const ids = [3614];
export const modules = {

/***/ 28090:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ loadEcosystem)
/* harmony export */ });
const LOADERS = {
    pypi: () => Promise.all(/* import() */[__webpack_require__.e(8961), __webpack_require__.e(550)]).then(__webpack_require__.bind(__webpack_require__, 550)),
    npm: () => Promise.all(/* import() */[__webpack_require__.e(4737), __webpack_require__.e(6667)]).then(__webpack_require__.bind(__webpack_require__, 56667)),
};
async function loadEcosystem(name) {
    return (await LOADERS[name]()).ecosystem;
}


/***/ }),

/***/ 13614:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   changeOfNamed: () => (/* binding */ changeOfNamed)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36575);
/* harmony import */ var _syntax_requirements_pep508_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44018);
/* harmony import */ var _ecosystems_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28090);
/* harmony import */ var _readers_lock_npm_request_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93628);





/** The change that adding or bumping one package would be. */
async function changeOfNamed({ requirement, from }) {
    const parsed = parse(requirement.trim());
    const { name, spec } = parsed;
    const ecosystem = await (0,_ecosystems_index_js__WEBPACK_IMPORTED_MODULE_3__/* .loadEcosystem */ .F)(parsed.ecosystem);
    if (!spec || spec.kind === 'source')
        throw misread(requirement, 'it must name a package of a registry');
    const version = spec.kind === 'pin' ? spec.version : undefined;
    for (const given of [version, from])
        if (given !== undefined && !ecosystem.isVersion(given))
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`"${given}" is not a valid version.`);
    const range = spec.kind === 'range' ? { written: spec.range } : undefined;
    return {
        ecosystem,
        name,
        oldVersion: from ?? null,
        newVersion: version ?? (range?.written || '*'),
        version,
        baseline: from,
        replaces: from === undefined ? [] : [from],
        range,
        findings: [],
        vouchers: [],
    };
}
function parse(text) {
    if (text.startsWith('npm:')) {
        const request = (0,_readers_lock_npm_request_js__WEBPACK_IMPORTED_MODULE_4__/* .parseRequest */ .TR)(...(0,_readers_lock_npm_request_js__WEBPACK_IMPORTED_MODULE_4__/* .splitDescriptor */ ._t)(text.slice('npm:'.length)), 'package.json');
        if (!_readers_lock_npm_request_js__WEBPACK_IMPORTED_MODULE_4__/* .PACKAGE_NAME */ .rM.test(request.name))
            throw misread(text, 'it does not name a package');
        return { ecosystem: 'npm', ...request };
    }
    try {
        const { name, specifier, url } = (0,_syntax_requirements_pep508_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRequirement */ .pP)(text.replace(/^pypi:/, ''));
        const version = (0,_syntax_requirements_pep508_js__WEBPACK_IMPORTED_MODULE_2__/* .pinnedVersion */ .V2)(specifier);
        const spec = version === undefined ? { kind: 'range', range: specifier } : { kind: 'pin', version };
        return { ecosystem: 'pypi', name, spec: url === undefined ? spec : undefined };
    }
    catch (error) {
        throw error instanceof _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .ParseError */ .m ? misread(text, error.message) : error;
    }
}
function misread(text, reason) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Cannot read "${text}": ${reason}. Write name==1.3.0, or npm:name@1.3.0 for npm.`);
}


/***/ }),

/***/ 63560:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fq: () => (/* binding */ integrityDigests),
/* harmony export */   M6: () => (/* binding */ unescapeUrl),
/* harmony export */   MR: () => (/* binding */ releaseFile),
/* harmony export */   wv: () => (/* binding */ tarballFiles)
/* harmony export */ });
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12532);

/** The digests of a Subresource Integrity value, in hex. A malformed one is kept as written, so it matches nothing. */
function integrityDigests(integrity) {
    return ((0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(integrity)?.match(/\S+/g) ?? []).map((word) => {
        const [, algorithm, base64] = /^([a-z\d]+)-([\w+/=-]+)(?:\?.*)?$/i.exec(word) ?? [];
        return algorithm && base64
            ? `${algorithm.toLowerCase()}:${Buffer.from(base64, 'base64').toString('hex')}`
            : word;
    });
}
/** The one download of an npm package. */
function tarballFiles(url, digests) {
    return url === undefined && digests.length === 0 ? [] : [{ url, digests }];
}
/** One file of a Python release. Its name, when not given, is the last part of its address. */
function releaseFile(name, address, digests) {
    const url = (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(address);
    return {
        fileName: (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(name) ??
            (url &&
                unescapeUrl(url
                    .replace(/[?#].*/s, '')
                    .split('/')
                    .at(-1) ?? '')),
        url,
        digests: digests.flatMap((digest) => (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(digest)?.toLowerCase() ?? []),
    };
}
function unescapeUrl(text) {
    try {
        return decodeURIComponent(text);
    }
    catch {
        return text;
    }
}


/***/ }),

/***/ 12532:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F_: () => (/* binding */ pathSpec),
/* harmony export */   N8: () => (/* binding */ requireLockVersion),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   SJ: () => (/* binding */ unreadEntry),
/* harmony export */   ZE: () => (/* binding */ sectionOf),
/* harmony export */   a1: () => (/* binding */ refuseConflictMarkers),
/* harmony export */   b6: () => (/* binding */ textOf)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91444);



function fieldsOf(value) {
    return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value) ? value : {};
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
    throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .m(`\`${name}\` is not a table of packages`, { line: line(), column: 1 });
}
function refuseConflictMarkers(text) {
    const marker = /^(?:<{7}|={7}|>{7}|\|{7})(?= |$)/m.exec(text);
    if (marker)
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .m('holds merge-conflict markers', (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .locator */ .f)(text)(marker.index));
}
/** Refuses a lock file unless the part of its `version` before any dot is one of `known`. */
function requireLockVersion(key, version, known, line) {
    const written = typeof version === 'number' ? String(version) : textOf(version);
    const major = Number(/^\d+(?=\.|$)/.exec(written ?? '')?.[0]);
    if (known.includes(major))
        return major;
    const fault = written === undefined ? `has no \`${key}\`` : `has the unknown \`${key}\` ${written}`;
    throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .m(`${fault}; prevet reads ${known.join(', ')}`, { line: line(), column: 1 });
}
function unreadEntry(line, entry, fault) {
    return { line, text: entry, message: `The entry ${fault}.` };
}
/** Nothing for a path that stays in the repository, else a source. */
function pathSpec(path, target, address = target) {
    return (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .staysInRepository */ ._)(path, target) ? undefined : { kind: 'source', address };
}


/***/ }),

/***/ 93628:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AT: () => (/* binding */ DEPENDENCY_FIELDS),
/* harmony export */   Ke: () => (/* binding */ lockedSpec),
/* harmony export */   TR: () => (/* binding */ parseRequest),
/* harmony export */   XO: () => (/* binding */ EXACT_VERSION),
/* harmony export */   _t: () => (/* binding */ splitDescriptor),
/* harmony export */   jR: () => (/* binding */ pairsIn),
/* harmony export */   rM: () => (/* binding */ PACKAGE_NAME)
/* harmony export */ });
/* harmony import */ var _digests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63560);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12532);


const EXACT_VERSION = /^\d+\.\d+\.\d+(?:[-+][\w.+-]+)?$/;
const PACKAGE_NAME = /^(?:@[^\s/@%:\\]+\/)?[^\s/@%:\\.][^\s/@%:\\]*$/;
const DEPENDENCY_FIELDS = ['dependencies', 'optionalDependencies', 'devDependencies'];
const PATH = /^(?:file:|link:|portal:|\.\.?(?:[/\\]|$)|~?[/\\]|[a-z]:[/\\])/i;
const ARCHIVE_NAME = /^[^:/]*\.(?:tgz|tar|tar\.gz)$/i;
const MAX_PATCH_LAYERS = 8;
/** Splits `name@rest`. The `@` of a scope does not count. */
function splitDescriptor(descriptor) {
    const at = descriptor.indexOf('@', 1);
    return at < 0 ? [descriptor, ''] : [descriptor.slice(0, at), descriptor.slice(at + 1)];
}
/** `path` is that of the file which holds the request; relative paths start there. */
function parseRequest(name, written, path) {
    let text = written.trim();
    // Yarn wraps the request for the package that it patches.
    for (let layer = 0; text.startsWith('patch:') && layer < MAX_PATCH_LAYERS; layer++) {
        [name, text] = splitDescriptor((0,_digests_js__WEBPACK_IMPORTED_MODULE_0__/* .unescapeUrl */ .M6)(text.slice('patch:'.length).replace(/#.*/s, '')));
    }
    if (text.startsWith('npm:'))
        [name, text] = aliasTarget(name, text.slice('npm:'.length));
    if (text.startsWith('workspace:'))
        return { name, spec: undefined };
    // The range is in another file, and the lock file holds the version.
    if (text.startsWith('catalog:'))
        text = '';
    if (PATH.test(text) || ARCHIVE_NAME.test(text)) {
        return { name, spec: (0,_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .pathSpec */ .F_)(path, text.replace(/^(?:file|link|portal):|(?:#|::).*/gis, ''), text) };
    }
    if (/[:/]/.test(text))
        return { name, spec: { kind: 'source', address: text } };
    const version = text.replace(/^[=v\s]+/, '');
    const spec = EXACT_VERSION.test(version) ? { kind: 'pin', version } : { kind: 'range', range: text };
    return { name, spec, range: text };
}
// After `npm:` comes another package, with or without a range, or in Yarn a range for this one.
function aliasTarget(name, text) {
    const isRange = !text.includes('@') && /^(?:[^a-z]|v\d|x$|latest$|$)/i.test(text);
    return isRange ? [name, text] : splitDescriptor(text);
}
/** The pairs of the named tables, such as `dependencies`, each with the name of its table. */
function pairsIn(owner, tables) {
    return tables.flatMap((table) => Object.entries((0,_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(owner[table])).map(([name, value]) => [
        name,
        value,
        table,
    ]));
}
/**
 * What a locked package is. A web address is a source only where a dependant asked for one. Under a version
 * range it stays a pin, because an address that was swapped in is tampering, not a choice.
 */
function lockedSpec(path, locked) {
    const { version, address, askedByAddress } = locked;
    const pin = { kind: 'pin', version: version ?? '' };
    if (address === undefined)
        return pin;
    const isTarball = /^https?:/i.test(address) && !/\.git(?:#|$)/.test(address);
    if (isTarball && version && !askedByAddress)
        return pin;
    return parseRequest('', address, path).spec && { kind: 'source', address };
}


/***/ }),

/***/ 91444:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ staysInRepository),
/* harmony export */   d: () => (/* binding */ emptyManifest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

function emptyManifest() {
    return { declarations: [], unparsed: [], indexOptions: [], localNames: [] };
}
/** Whether `target`, written in the file at `path`, is a path that stays inside the repository. */
function staysInRepository(path, target) {
    const route = target.replaceAll('\\', '/');
    if (/^([/~]|[a-z][a-z\d+.-]*:)|\$/i.test(route))
        return false;
    return !`${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), route)}/`.startsWith('../');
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

/***/ 44018:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pc: () => (/* binding */ normalizeName),
/* harmony export */   V2: () => (/* binding */ pinnedVersion),
/* harmony export */   pP: () => (/* binding */ parseRequirement)
/* harmony export */ });
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);

const MAX_LENGTH = 4096;
const NAME = /^[a-z\d](?:[\w.-]*[a-z\d])?/i;
const CLAUSE = /^(===|==|~=|!=|<=|>=|<|>)\s*([\w.*+!-]+)$/;
const MARKER_TOKEN = /\s*(?:"[^"]*"|'[^']*'|===|[=!~<>]=|[<>()]|[a-z_.]+)/gy;
/** The form in which Python's index compares names. */
function normalizeName(name) {
    return name.toLowerCase().replace(/[-_.]+/g, '-');
}
/** The version of `==1.4` or `===1.4`; undefined for a range. */
function pinnedVersion(specifier) {
    const pins = specifier.split(',').flatMap((clause) => /^===?([^*=]+)$/.exec(clause)?.[1] ?? []);
    return pins.length === 1 ? pins[0] : undefined;
}
/** One PEP 508 requirement. Versions are not validated here. Throws `ParseError`. */
function parseRequirement(text) {
    if (text.length > MAX_LENGTH)
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .m(`it is longer than the limit of ${MAX_LENGTH} characters`);
    const name = NAME.exec(text.trim())?.[0];
    if (!name)
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .m('it does not start with a package name');
    let rest = text.trim().slice(name.length).trimStart();
    let extras = [];
    if (rest.startsWith('[')) {
        const end = rest.indexOf(']');
        if (end < 0)
            throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .m('its list of extras has no closing "]"');
        extras = rest
            .slice(1, end)
            .split(',')
            .map((extra) => extra.trim())
            .filter(Boolean);
        if (extras.some((extra) => NAME.exec(extra)?.[0] !== extra))
            throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .m('an extra is not a valid name');
        rest = rest.slice(end + 1).trimStart();
    }
    // A URL may hold ";", so there the marker needs white space before it.
    const isUrl = rest.startsWith('@');
    const markerStart = isUrl ? rest.search(/(?<=\s);|;(?=\s)/) : rest.indexOf(';');
    const marker = markerStart < 0 ? undefined : parseMarker(rest.slice(markerStart + 1).trim());
    const body = (markerStart < 0 ? rest : rest.slice(0, markerStart)).trim();
    if (!isUrl)
        return { name, extras, specifier: parseSpecifier(body), marker };
    const url = body.slice(1).trim();
    if (!url || /\s/.test(url))
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .m('"@" must be followed by one address');
    return { name, extras, specifier: '', url, marker };
}
function parseSpecifier(text) {
    const body = text
        .replace(/^\((.*)\)$/s, '$1')
        .trim()
        .replace(/,$/, '');
    if (body === '')
        return '';
    const clauses = body.split(',').map((clause) => {
        const [, operator, version] = CLAUSE.exec(clause.trim()) ?? [];
        if (operator)
            return `${operator}${version}`;
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .m(/^=\s*\w/.test(clause.trim())
            ? 'a pin is written with "==", not "="'
            : 'expected a version such as "==1.2.3" after the name');
    });
    return clauses.join(',');
}
// The tokens are joined in one spelling, so that equal markers compare equal.
function parseMarker(text) {
    const tokens = text.match(MARKER_TOKEN) ?? [];
    if (tokens.length < 3 || tokens.join('').length !== text.length)
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .m('its environment marker is not valid');
    return tokens.map((token) => token.trim().replace(/^'(.*)'$/s, '"$1"')).join(' ');
}


/***/ })

};
