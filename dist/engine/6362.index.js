export const id = 6362;
export const ids = [6362];
export const modules = {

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

/***/ 13894:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I6: () => (/* binding */ find),
/* harmony export */   Un: () => (/* binding */ itemsIn),
/* harmony export */   s9: () => (/* binding */ entriesIn)
/* harmony export */ });
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68726);

/** What lies at dotted keys. A `*` stands for every key of a table. */
function find(data, pattern) {
    return pattern
        .split('.')
        .reduce((found, key) => found.flatMap(entriesIn).filter(({ keys }) => key === '*' || keys.at(-1) === key), [{ keys: [], value: data.value }]);
}
function entriesIn({ keys, value }) {
    return Object.entries((0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldsOf */ .Pf)(value)).map(([key, item]) => ({ keys: [...keys, key], value: item }));
}
/** The items of a list, or the one value. */
function itemsIn(found) {
    const { keys, value } = found;
    return Array.isArray(value)
        ? value.map((item, index) => ({ keys: [...keys, index], value: item }))
        : [found];
}


/***/ }),

/***/ 66295:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ addPipenvSources),
/* harmony export */   q: () => (/* binding */ addIndexes)
/* harmony export */ });
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68726);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84586);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78396);
/* harmony import */ var _common_tables_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13894);




const uv = (key, serves) => ['tool.uv', 'tool.uv.pip'].map((table) => [`${table}.${key}`, serves]);
/** Where each tool names an index, and which packages that index serves. */
const SETTINGS = [
    ...uv('index', (fields) => (fields.explicit === true ? [] : fields.default === true ? 'all' : 'extra')),
    ...uv('index-url', () => 'all'),
    ...uv('extra-index-url', () => 'extra'),
    ...uv('find-links', () => 'extra'),
    ...uv('allow-insecure-host', () => []),
    [
        'tool.poetry.source',
        ({ priority, secondary }) => priority === 'explicit'
            ? []
            : secondary === true || priority === 'supplemental' || priority === 'secondary'
                ? 'extra'
                : 'all',
    ],
    [
        'tool.pdm.source',
        ({ name, include_packages: names }) => names ? (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .itemsOf */ .S3)(names).flatMap((item) => (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(item) ?? []) : name === 'pypi' ? 'all' : 'extra',
    ],
    ['tool.pdm.pypi.url', () => 'all'],
    ['tool.pdm.pypi.*.url', () => 'extra'],
    ['tool.hatch.envs.*.env-vars.PIP_INDEX_URL', () => 'extra'],
    ['tool.hatch.envs.*.env-vars.PIP_EXTRA_INDEX_URL', () => 'extra'],
];
/** Adds the indexes that a project names, and the packages that uv binds to them. */
function addIndexes(manifest, data) {
    for (const [pattern, servesOf] of SETTINGS) {
        for (const { keys, value } of (0,_common_tables_js__WEBPACK_IMPORTED_MODULE_3__/* .find */ .I6)(data, pattern).flatMap(_common_tables_js__WEBPACK_IMPORTED_MODULE_3__/* .itemsIn */ .Un)) {
            const fields = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldsOf */ .Pf)(value);
            const address = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(value) ?? (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(fields.url);
            if (!address || _requirement_js__WEBPACK_IMPORTED_MODULE_2__/* .PUBLIC_INDEX */ .Zz.test(address))
                continue;
            (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .addRegistry */ .hd)(manifest, {
                line: data.locate(keys).line,
                address,
                name: (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(fields.name),
                serves: servesOf(fields),
            });
        }
    }
    for (const entry of (0,_common_tables_js__WEBPACK_IMPORTED_MODULE_3__/* .find */ .I6)(data, 'tool.uv.sources.*')) {
        const name = String(entry.keys.at(-1));
        for (const { keys, value } of (0,_common_tables_js__WEBPACK_IMPORTED_MODULE_3__/* .itemsIn */ .Un)(entry)) {
            const { index, marker, extra } = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldsOf */ .Pf)(value);
            const address = manifest.registries?.find((setting) => setting.name !== undefined && setting.name === index)?.address;
            if (address === undefined)
                continue;
            // Under a condition, the public package may still be the one that is installed.
            const serves = marker === undefined && extra === undefined ? [name] : 'extra';
            (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .addRegistry */ .hd)(manifest, { line: data.locate(keys).line, address, name: (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(index), serves }, `${name} from ${address}`);
        }
    }
}
/** Pipenv's sources. The first serves every package that names none. */
function addPipenvSources(manifest, data, keys) {
    (0,_common_tables_js__WEBPACK_IMPORTED_MODULE_3__/* .find */ .I6)(data, keys)
        .flatMap(_common_tables_js__WEBPACK_IMPORTED_MODULE_3__/* .itemsIn */ .Un)
        .forEach(({ keys: place, value }, index) => {
        const { url, name } = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldsOf */ .Pf)(value);
        const address = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(url);
        if (address && !_requirement_js__WEBPACK_IMPORTED_MODULE_2__/* .PUBLIC_INDEX */ .Zz.test(address))
            (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .addRegistry */ .hd)(manifest, {
                line: data.locate(place).line,
                address,
                name: (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(name),
                serves: index === 0 ? 'all' : [],
            });
    });
}


/***/ }),

/***/ 6362:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reader: () => (/* binding */ reader)
/* harmony export */ });
/* harmony import */ var _syntax_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29249);
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68726);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84586);
/* harmony import */ var _indexes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66295);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78396);





const reader = { isLock: true, read };
function read(text, path) {
    (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseConflictMarkers */ .a1)(text);
    const data = (0,_syntax_json_js__WEBPACK_IMPORTED_MODULE_0__/* .readJson */ .Vh)(text);
    const { _meta: meta, ...categories } = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(data.value);
    (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .requireLockVersion */ .N8)('pipfile-spec', (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(meta)['pipfile-spec'] ?? (meta && 6), [6], () => data.locate(['_meta']).line);
    const manifest = { ...(0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyManifest */ .dR)(), family: 'pipenv' };
    (0,_indexes_js__WEBPACK_IMPORTED_MODULE_3__/* .addPipenvSources */ .k)(manifest, data, '_meta.sources');
    for (const [category, table] of Object.entries(categories)) {
        for (const [name, value] of Object.entries((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .sectionOf */ .ZE)(table, category, () => data.locate([category]).line))) {
            const { version, git, ref, file, path: folder, hashes, markers, index } = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(value);
            const { line } = data.locate([category, name]);
            const address = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(git) ? [git, ref].filter(Boolean).join('@') : ((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(file) ?? (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(folder));
            const pin = /^===?\s*(\S+)$/.exec((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(version) ?? '')?.[1];
            const spec = address === undefined ? pin && { kind: 'pin', version: pin } : (0,_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .addressSpec */ .cN)(path, address);
            if (spec)
                manifest.declarations.push({
                    name,
                    spec,
                    line,
                    role: (0,_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .isDevelopmentExtra */ ._2)(category.replace(/-packages$/, '')) ? 'development' : 'production',
                    marker: (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(markers),
                    registry: (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(index),
                    files: (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .itemsOf */ .S3)(hashes).flatMap((digest) => (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(digest) ? [{ digests: [String(digest).toLowerCase()] }] : []),
                });
            else if (address === undefined)
                manifest.unparsed.push((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .unreadEntry */ .SJ)(line, name, 'has no version'));
            else
                manifest.localNames.push(name);
        }
    }
    return manifest;
}


/***/ }),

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
