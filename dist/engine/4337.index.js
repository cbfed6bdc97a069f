export const id = 4337;
export const ids = [4337];
export const modules = {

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

/***/ 34430:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KQ: () => (/* binding */ unreadLine),
/* harmony export */   WN: () => (/* binding */ declareText),
/* harmony export */   cN: () => (/* binding */ addressSpec),
/* harmony export */   xe: () => (/* binding */ declare)
/* harmony export */ });
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);
/* harmony import */ var _syntax_requirements_pep508_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44018);
/* harmony import */ var _ecosystems_python_ranges_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78961);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91444);




function unreadLine(line, text, reason) {
    return { line, text, message: `The line cannot be read: ${reason}.` };
}
/** Undefined for a path that stays in the repository. `path` is that of the file which names it. */
function addressSpec(path, address) {
    // Hatch and PDM have a word for the project's folder.
    const target = address
        .replace(/^(?:\{root:uri\}|file:\/{2,3}\$\{PROJECT_ROOT\})/, '.')
        .replace(/^file:(?!\/)/, '');
    return (0,_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .staysInRepository */ ._)(path, target) ? undefined : { kind: 'source', address };
}
/** Adds a requirement to `manifest`, as a declaration or as a line that cannot be read. */
function declare(manifest, path, { name, specifier, url, marker }, place) {
    const version = (0,_syntax_requirements_pep508_js__WEBPACK_IMPORTED_MODULE_1__/* .pinnedVersion */ .V2)(specifier);
    if (url !== undefined) {
        const spec = addressSpec(path, url);
        if (spec)
            manifest.declarations.push({ name, spec, marker, ...place });
    }
    else if (version !== undefined) {
        manifest.declarations.push({ name, spec: { kind: 'pin', version }, marker, ...place });
    }
    else if ((0,_ecosystems_python_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .alternativesOf */ .c3)(specifier)) {
        manifest.declarations.push({ name, spec: { kind: 'range', range: specifier }, marker, ...place });
    }
    else {
        manifest.unparsed.push(unreadLine(place.line, `${name} ${specifier}`, 'its version range is not valid'));
    }
}
/** The same for a value that should be a PEP 508 string. */
function declareText(manifest, path, value, place) {
    try {
        if (typeof value !== 'string')
            throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .m('expected a requirement in quotes');
        declare(manifest, path, (0,_syntax_requirements_pep508_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRequirement */ .pP)(value), place);
    }
    catch (error) {
        if (!(error instanceof _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .m))
            throw error;
        const text = typeof value === 'string' ? value : String(JSON.stringify(value));
        manifest.unparsed.push(unreadLine(place.line, text, error.message));
    }
}


/***/ }),

/***/ 64337:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reader: () => (/* binding */ reader)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _syntax_requirements_requirements_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53673);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91444);
/* harmony import */ var _python_requirement_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34430);




const DEVELOPMENT = /(?:^|[^a-z])(?:dev|devel|development|tests?|testing|docs?|lint|ci|typing|build|pre.commit)(?![a-z])/i;
const INCLUDES = ['--requirement', '--constraint'];
const INDEXES = ['--index-url', '--extra-index-url', '--find-links'];
const PUBLIC_INDEX = /^https:\/\/pypi\.(python\.)?org\/simple\/?$/;
const reader = { ecosystem: 'pypi', isLock: false, read };
function roleOf(path) {
    if (/constraints/i.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)))
        return 'constraint';
    return DEVELOPMENT.test(path) ? 'development' : 'production';
}
function read(text, path) {
    const includes = [];
    const manifest = { ...(0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyManifest */ .d)(), includes };
    const role = roleOf(path);
    let index;
    for (const entry of (0,_syntax_requirements_requirements_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRequirementsFile */ .w)(text)) {
        const { line } = entry;
        if (entry.kind === 'unparsed') {
            manifest.unparsed.push((0,_python_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .unreadLine */ .KQ)(line, entry.text, entry.reason));
        }
        else if (entry.kind === 'requirement') {
            const files = entry.hashes.map((digest) => ({ digests: [digest] }));
            (0,_python_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .declare */ .xe)(manifest, path, entry.requirement, { line, role, files, index });
        }
        else if (entry.kind === 'location') {
            // pip starts a path from where it is run: beside the file, or at the root.
            const spec = (0,_python_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .addressSpec */ .cN)(path, entry.address);
            if (spec)
                manifest.declarations.push({ name: entry.name ?? nameIn(entry.address), spec, line, role });
        }
        else if (INCLUDES.includes(entry.option) && (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .staysInRepository */ ._)(path, entry.value)) {
            includes.push(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), entry.value.replaceAll('\\', '/')));
        }
        else if ([...INCLUDES, ...INDEXES, '--trusted-host', '--no-index'].includes(entry.option)) {
            if (entry.option === '--index-url' && PUBLIC_INDEX.test(entry.value))
                continue;
            if (INDEXES.includes(entry.option))
                index = entry.value;
            const message = INCLUDES.includes(entry.option)
                ? 'This pulls in requirements from outside the repository, which were not read.'
                : 'This changes where packages come from.';
            manifest.indexOptions.push({ line, text: `${entry.option} ${entry.value}`.trim(), message });
        }
    }
    return manifest;
}
/** The likely name of a package that is given by its address alone. */
function nameIn(address) {
    const route = address
        .replace(/[?#].*/s, '')
        .replace(/^[^/]*\/\/[^/]*/, '')
        .replace(/@.*/s, '');
    const last = route.split(/[/\\]/).findLast((part) => /\w/.test(part)) ?? 'unnamed';
    return last.replace(/\.git$|-\d.*|\[.*/s, '') || 'unnamed';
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


/***/ }),

/***/ 53673:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ parseRequirementsFile)
/* harmony export */ });
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);
/* harmony import */ var _pep508_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44018);


const SHORT_OPTIONS = {
    '-r': '--requirement',
    '-c': '--constraint',
    '-e': '--editable',
    '-i': '--index-url',
    '-f': '--find-links',
    '-C': '--config-settings',
};
const VALUE_OPTIONS = new Set([
    ...Object.values(SHORT_OPTIONS),
    ...[
        '--extra-index-url',
        '--trusted-host',
        '--no-binary',
        '--only-binary',
        '--use-feature',
        '--all-releases',
    ],
    ...['--only-final', '--hash', '--global-option', '--install-option'],
]);
const FLAGS = new Set(['--no-index', '--prefer-binary', '--require-hashes', '--no-require-hashes', '--pre']);
const LOCATION = /^(?:[a-z][a-z\d+.-]*:[/\\]|file:|git\+|[./\\~]|\$\{|[\w.-]+[/\\])|^[^\s=<>@]+\.(?:whl|zip|tar\.\w+|tgz)(?:$|[\s[;])/i;
// pip splits with Python's splitlines, so a form feed ends a comment too. Only newlines are counted.
// eslint-disable-next-line no-control-regex
const OTHER_LINE_ENDS = /[\v\f\x1c-\x1e\x85\u2028\u2029]/;
/** A pip requirements file, entry by entry. Never throws: what it cannot read is `unparsed`. */
function parseRequirementsFile(text) {
    return logicalLines(text).flatMap((entry) => {
        try {
            return parseLine(entry.text).map((content) => ({ ...content, ...entry }));
        }
        catch (error) {
            if (!(error instanceof _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .m))
                throw error;
            return [{ kind: 'unparsed', reason: error.message, ...entry }];
        }
    });
}
function logicalLines(text) {
    const entries = [];
    let pending;
    const rows = `${text}\n`
        .split(/\r\n?|\n/)
        .flatMap((row, index) => row.split(OTHER_LINE_ENDS).map((part) => ({ part, line: index + 1 })));
    for (const { part, line } of rows) {
        const isComment = part.trimStart().startsWith('#');
        const continues = !isComment && part.endsWith('\\');
        pending ??= { line, parts: [] };
        if (!isComment)
            pending.parts.push(continues ? part.slice(0, -1) : part);
        if (continues)
            continue;
        const content = pending.parts
            .join('')
            .replace(/(?:^|\s)#.*/s, '')
            .trim();
        if (content)
            entries.push({ line: pending.line, text: content });
        pending = undefined;
    }
    return entries;
}
function parseLine(text) {
    if (/^(?:<{7}|={7}|>{7})/.test(text))
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .m('it is a merge-conflict marker');
    const optionsStart = text.search(/(?<=^|\s)-(?:-|[a-z])/i);
    const head = (optionsStart < 0 ? text : text.slice(0, optionsStart)).trim();
    const options = optionsStart < 0 ? [] : parseOptions(text.slice(optionsStart));
    if (head === '') {
        return options.map(([option, value]) => option === '--editable' ? locationOf(value) : { kind: 'option', option, value });
    }
    if (LOCATION.test(head))
        return [locationOf(head)];
    const hashes = options.filter(([option]) => option === '--hash').map(([, value]) => value.toLowerCase());
    return [{ kind: 'requirement', requirement: (0,_pep508_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRequirement */ .pP)(head), hashes }];
}
function parseOptions(text) {
    const words = (text.match(/(?:[^\s"']+|"[^"]*"|'[^']*')+/g) ?? []).map((word) => word.replace(/["']/g, ''));
    const options = [];
    for (let index = 0; index < words.length; index++) {
        const [, written = '', attached] = /^(--[^=]*|-.)=?(.*)$/s.exec(words[index] ?? '') ?? [];
        const last = options.at(-1);
        if (!written && last?.[0] === '--editable') {
            last[1] += ` ${words[index]}`;
            continue;
        }
        const option = SHORT_OPTIONS[written] ?? written;
        if (!VALUE_OPTIONS.has(option) && !FLAGS.has(option))
            throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .m('it holds an option that pip does not know');
        const value = FLAGS.has(option) ? '' : attached || words[++index];
        if (value === undefined)
            throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .m(`${option} needs a value`);
        options.push([option, value]);
    }
    return options;
}
function locationOf(text) {
    const [, given, rest = text] = /^([\w.-]+)(?:\[[^\]]*\])?\s*@\s*(?![\w.-]+:[^/])(.+)$/s.exec(text) ?? [];
    const address = (rest.split(/\s;|;\s/)[0] ?? rest).trim();
    return { kind: 'location', address, name: given ?? /[#&]egg=([\w.-]+)/.exec(address)?.[1] };
}


/***/ })

};
