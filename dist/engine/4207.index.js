export const id = 4207;
export const ids = [4207];
export const modules = {

/***/ 78396:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KQ: () => (/* binding */ unreadLine),
/* harmony export */   WN: () => (/* binding */ declareText),
/* harmony export */   Zz: () => (/* binding */ PUBLIC_INDEX),
/* harmony export */   _2: () => (/* binding */ isDevelopmentExtra),
/* harmony export */   cN: () => (/* binding */ addressSpec),
/* harmony export */   xe: () => (/* binding */ declare)
/* harmony export */ });
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);
/* harmony import */ var _syntax_pep508_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72576);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45516);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84586);




const PUBLIC_INDEX = /^https:\/\/pypi\.(python\.)?org\/(simple|pypi)\/?$/;
const DEVELOPMENT_EXTRA = /^(dev|develop(ment)?|tests?|testing|docs?|lint|typing)$/i;
function isDevelopmentExtra(name) {
    return DEVELOPMENT_EXTRA.test(name);
}
function unreadLine(line, text, reason) {
    return { line, text, message: `The line cannot be read: ${reason}.` };
}
/** Undefined for a path that stays in the repository. `path` is that of the file which names it. */
function addressSpec(path, address) {
    // Hatch and PDM have a word for the project's folder.
    const target = address
        .replace(/^(?:\{root:uri\}|file:\/{2,3}\$\{PROJECT_ROOT\})/, '.')
        .replace(/^file:(?!\/)/, '');
    return (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .staysInRepository */ ._3)(path, target) ? undefined : { kind: 'source', address };
}
/** Adds a requirement to `manifest`, as a declaration or as a line that cannot be read. */
function declare(manifest, path, { name, specifier, url, marker }, place) {
    const version = (0,_syntax_pep508_js__WEBPACK_IMPORTED_MODULE_1__/* .pinnedVersion */ .V2)(specifier);
    if (url !== undefined) {
        const spec = addressSpec(path, url);
        if (spec)
            manifest.declarations.push({ name, spec, marker, ...place });
    }
    else if (version !== undefined) {
        manifest.declarations.push({ name, spec: { kind: 'pin', version }, marker, ...place });
    }
    else if ((0,_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .alternativesOf */ .c3)(specifier)) {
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
            throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('expected a requirement in quotes');
        declare(manifest, path, (0,_syntax_pep508_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRequirement */ .pP)(value), place);
    }
    catch (error) {
        if (!(error instanceof _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB))
            throw error;
        const text = typeof value === 'string' ? value : String(JSON.stringify(value));
        manifest.unparsed.push(unreadLine(place.line, text, error.message));
    }
}


/***/ }),

/***/ 54207:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reader: () => (/* binding */ reader)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _syntax_requirements_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82935);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84586);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78396);




const DEVELOPMENT = /(?:^|[^a-z])(?:dev|devel|development|tests?|testing|docs?|lint|ci|typing|build|pre.commit)(?![a-z])/i;
const INCLUDES = ['--requirement', '--constraint'];
const INDEXES = ['--index-url', '--extra-index-url', '--find-links'];
const reader = { isLock: false, read };
function roleOf(path) {
    if (/constraints/i.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)))
        return 'constraint';
    return DEVELOPMENT.test(path) ? 'development' : 'production';
}
function read(text, path) {
    const includes = [];
    const manifest = { ...(0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyManifest */ .dR)(), includes, productionIncludes: [], registries: [] };
    // Helm's charts once had a file of this name.
    if (/^dependencies:\s*$/m.test(text) && path.endsWith('.lock'))
        return manifest;
    const role = roleOf(path);
    const rows = text.split('\n');
    let index;
    for (const entry of (0,_syntax_requirements_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRequirementsFile */ .w)(text)) {
        const { line } = entry;
        if (entry.kind === 'unparsed') {
            manifest.unparsed.push((0,_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .unreadLine */ .KQ)(line, entry.text, entry.reason));
        }
        else if (entry.kind === 'requirement') {
            const files = entry.hashes.map((digest) => ({ digests: [digest] }));
            (0,_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .declare */ .xe)(manifest, path, entry.requirement, { line, role, files, index, ...originOf(rows, line) });
        }
        else if (entry.kind === 'location') {
            // pip starts a path from where it is run: beside the file, or at the root.
            const spec = (0,_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .addressSpec */ .cN)(path, entry.address);
            if (spec)
                manifest.declarations.push({ name: entry.name ?? nameIn(entry.address), spec, line, role });
        }
        else if (INCLUDES.includes(entry.option) && (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .staysInRepository */ ._3)(path, entry.value)) {
            const included = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), entry.value.replaceAll('\\', '/'));
            includes.push(included);
            if (role === 'production' && entry.option === '--requirement')
                manifest.productionIncludes?.push(included);
        }
        else if ([...INCLUDES, ...INDEXES, '--trusted-host', '--no-index'].includes(entry.option)) {
            if (entry.option === '--index-url' && _requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .PUBLIC_INDEX */ .Zz.test(entry.value))
                continue;
            if (INDEXES.includes(entry.option)) {
                index = entry.value;
                manifest.registries?.push({
                    line,
                    address: index,
                    serves: entry.option === '--index-url' ? 'all' : 'extra',
                });
            }
            const message = INCLUDES.includes(entry.option)
                ? 'This pulls in requirements from outside the repository, which were not read.'
                : 'This changes where packages come from.';
            manifest.indexOptions.push({ line, text: `${entry.option} ${entry.value}`.trim(), message });
        }
    }
    return manifest;
}
/** What the `# via` comment of a compiled list says of the entry that starts on `line`. */
function originOf(rows, line) {
    let end = line;
    while (/^\s+(#|--hash)/.test(rows[end] ?? ''))
        end++;
    const comments = rows.slice(line - 1, end).flatMap((row) => /(?:^|\s)#(.*)/.exec(row)?.[1] ?? []);
    const via = /(?:^|,)\s*via\b(.*)/s.exec(comments.join(','))?.[1];
    const askers = (via?.split(',') ?? [])
        .map((asker) => asker.trim())
        .filter((asker) => asker && !/^(-c|--override) /.test(asker));
    // The project itself appears as `-r requirements.in` or as `name (pyproject.toml)`.
    const dependants = askers.filter((asker) => /^[a-z\d][\w.-]*$/i.test(asker));
    return askers.length === 0 ? {} : { direct: dependants.length < askers.length, dependants };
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

/***/ 82935:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ parseRequirementsFile)
/* harmony export */ });
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);
/* harmony import */ var _pep508_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72576);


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
            if (!(error instanceof _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB))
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
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('it is a merge-conflict marker');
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
            throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('it holds an option that pip does not know');
        const value = FLAGS.has(option) ? '' : attached || words[++index];
        if (value === undefined)
            throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB(`${option} needs a value`);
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
