export const id = 5679;
export const ids = [5679,6243];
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

/***/ 35679:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   declareEntry: () => (/* binding */ declareEntry),
/* harmony export */   readProject: () => (/* binding */ readProject),
/* harmony export */   reader: () => (/* binding */ reader)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(75478);
/* harmony import */ var _syntax_pep508_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72576);
/* harmony import */ var _syntax_toml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46243);
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68726);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84586);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78396);
/* harmony import */ var _indexes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66295);
/* harmony import */ var _common_tables_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(13894);









/** Lists of PEP 508 strings. A `*` stands for every key of a table. */
const LISTS = [
    ['project.dependencies', 'production'],
    ['project.optional-dependencies.*', 'production'],
    ['dependency-groups.*', 'development'],
    ['build-system.requires', 'development'],
    ['tool.uv.dev-dependencies', 'development'],
    ['tool.uv.constraint-dependencies', 'constraint'],
    ['tool.uv.build-constraint-dependencies', 'constraint'],
    ['tool.uv.override-dependencies', 'constraint'],
    ['tool.pdm.dev-dependencies.*', 'development'],
    ['tool.rye.dev-dependencies', 'development'],
    ['tool.hatch.env.requires', 'development'],
    ['tool.hatch.build.dependencies', 'development'],
    ['tool.hatch.build.hooks.*.dependencies', 'development'],
    ['tool.hatch.build.targets.*.hooks.*.dependencies', 'development'],
    ['tool.hatch.envs.*.dependencies', 'development'],
    ['tool.hatch.envs.*.extra-dependencies', 'development'],
];
const POETRY_TABLES = [
    ['tool.poetry.dependencies', 'production'],
    ['tool.poetry.dev-dependencies', 'development'],
    ['tool.poetry.group.*.dependencies', 'development'],
    ['tool.poetry.requires-plugins', 'development'],
];
const REQUIREMENT_FILES = [
    'tool.setuptools.dynamic.dependencies.file',
    'tool.setuptools.dynamic.optional-dependencies.*.file',
];
const reader = { isLock: false, read };
function read(text, path) {
    (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .refuseConflictMarkers */ .a1)(text);
    const data = (0,_syntax_toml_js__WEBPACK_IMPORTED_MODULE_2__.readToml)(text);
    // uv.toml, hatch.toml and pdm.toml hold what pyproject.toml has under `tool`.
    const tool = /(?:^|\/)(uv|hatch|pdm)\.toml$/i.exec(path)?.[1]?.toLowerCase();
    return tool ? readProject(asToolTable(data, tool), path) : { ...readProject(data, path), isLockable: true };
}
/** The same data, as if it were written under `[tool.<name>]`. */
function asToolTable(data, name) {
    return { value: { tool: { [name]: data.value } }, locate: (keys) => data.locate(keys.slice(2)) };
}
function readProject(data, path) {
    const manifest = (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .emptyManifest */ .dR)();
    const lineOf = ({ keys }) => data.locate(keys).line;
    for (const [pattern, sectionRole] of LISTS) {
        for (const list of (0,_common_tables_js__WEBPACK_IMPORTED_MODULE_7__/* .find */ .I6)(data, pattern)) {
            const role = (0,_requirement_js__WEBPACK_IMPORTED_MODULE_5__/* .isDevelopmentExtra */ ._2)(String(list.keys.at(-1))) ? 'development' : sectionRole;
            if (!Array.isArray(list.value))
                manifest.unparsed.push(misshapen(list, lineOf(list), 'a list'));
            else
                for (const item of (0,_common_tables_js__WEBPACK_IMPORTED_MODULE_7__/* .itemsIn */ .Un)(list).filter(({ value }) => !((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .isRecord */ .u4)(value) && 'include-group' in value)))
                    (0,_requirement_js__WEBPACK_IMPORTED_MODULE_5__/* .declareText */ .WN)(manifest, path, withoutEditable(item.value), { line: lineOf(item), role });
        }
    }
    for (const [pattern, role] of POETRY_TABLES) {
        for (const table of (0,_common_tables_js__WEBPACK_IMPORTED_MODULE_7__/* .find */ .I6)(data, pattern)) {
            if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .isRecord */ .u4)(table.value))
                manifest.unparsed.push(misshapen(table, lineOf(table), 'a table'));
            for (const entry of (0,_common_tables_js__WEBPACK_IMPORTED_MODULE_7__/* .entriesIn */ .s9)(table).filter(({ keys }) => keys.at(-1) !== 'python'))
                for (const item of (0,_common_tables_js__WEBPACK_IMPORTED_MODULE_7__/* .itemsIn */ .Un)(entry))
                    declareEntry(manifest, path, String(entry.keys.at(-1)), item.value, { line: lineOf(item), role });
        }
    }
    for (const entry of (0,_common_tables_js__WEBPACK_IMPORTED_MODULE_7__/* .find */ .I6)(data, 'tool.pdm.resolution.overrides.*'))
        declareEntry(manifest, path, String(entry.keys.at(-1)), overrideOf(entry.value), {
            line: lineOf(entry),
            role: 'constraint',
        });
    (0,_indexes_js__WEBPACK_IMPORTED_MODULE_6__/* .addIndexes */ .q)(manifest, data);
    const filesAt = (patterns) => patterns
        .flatMap((pattern) => (0,_common_tables_js__WEBPACK_IMPORTED_MODULE_7__/* .find */ .I6)(data, pattern))
        .flatMap(_common_tables_js__WEBPACK_IMPORTED_MODULE_7__/* .itemsIn */ .Un)
        .flatMap(({ value }) => (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(value) ?? [])
        .filter((target) => (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .staysInRepository */ ._3)(path, target))
        .map((target) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), target));
    manifest.includes = filesAt(REQUIREMENT_FILES);
    manifest.productionIncludes = filesAt(REQUIREMENT_FILES.slice(0, 1));
    const ownNames = ['project.name', 'tool.poetry.name'].flatMap((pattern) => (0,_common_tables_js__WEBPACK_IMPORTED_MODULE_7__/* .find */ .I6)(data, pattern));
    manifest.localNames = ownNames.flatMap(({ value }) => (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(value) ?? []);
    // An extra may name the project itself, and uv can send an ordinary name to another place.
    const elsewhere = new Set(manifest.localNames.map(_syntax_pep508_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc));
    const sources = [];
    for (const entry of (0,_common_tables_js__WEBPACK_IMPORTED_MODULE_7__/* .find */ .I6)(data, 'tool.uv.sources.*')) {
        const name = String(entry.keys.at(-1));
        for (const item of (0,_common_tables_js__WEBPACK_IMPORTED_MODULE_7__/* .itemsIn */ .Un)(entry)) {
            const fields = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .fieldsOf */ .Pf)(item.value);
            const address = fields.workspace === true ? '.' : addressIn(fields);
            if (fields.workspace === true)
                (manifest.workspaceNames ??= []).push(name);
            if (address === undefined)
                continue;
            if (fields.marker === undefined)
                elsewhere.add((0,_syntax_pep508_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(name));
            const spec = (0,_requirement_js__WEBPACK_IMPORTED_MODULE_5__/* .addressSpec */ .cN)(path, address);
            if (spec)
                sources.push({ name, spec, line: lineOf(item), role: 'production' });
        }
    }
    const fromIndex = manifest.declarations.filter(({ name, spec }) => spec.kind === 'source' || !elsewhere.has((0,_syntax_pep508_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(name)));
    return { ...manifest, declarations: [...fromIndex, ...sources] };
}
function misshapen({ keys, value }, line, shape) {
    return (0,_requirement_js__WEBPACK_IMPORTED_MODULE_5__/* .unreadLine */ .KQ)(line, `${keys.join('.')} = ${JSON.stringify(value)}`, `expected ${shape}`);
}
// PDM writes pip's `-e` into its lists.
function withoutEditable(value) {
    if (typeof value !== 'string' || !value.startsWith('-e '))
        return value;
    const rest = value.slice('-e '.length).trim();
    const egg = /[#&]egg=([\w.-]+)/.exec(rest)?.[1];
    return /^[\w.-]+\s*(\[.*\])?\s*@/.test(rest) ? rest : `${egg ?? 'unnamed'} @ ${rest}`;
}
// PDM takes a bare version, a range or an address.
function overrideOf(value) {
    return typeof value === 'string' && value.includes('://') ? { url: value } : value;
}
function addressIn(fields) {
    const revision = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(fields.rev) ?? (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(fields.ref) ?? (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(fields.tag) ?? (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(fields.branch);
    const git = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(fields.git);
    if (git)
        return `${/^[a-z+]+:/.test(git) ? '' : 'git+ssh://'}${git}${revision ? `@${revision}` : ''}`;
    return (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(fields.url) ?? (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(fields.path) ?? (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(fields.file);
}
/** A `name = "range"` or `name = { … }`, as Poetry and Pipenv write them. */
function declareEntry(manifest, path, name, value, place) {
    const fields = typeof value === 'string' ? { version: value } : (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .fieldsOf */ .Pf)(value);
    const url = addressIn(fields);
    if (url === undefined && typeof fields.version !== 'string') {
        // A table without a version only adds to what `project.dependencies` says.
        if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .isRecord */ .u4)(value) || 'version' in value)
            manifest.unparsed.push((0,_requirement_js__WEBPACK_IMPORTED_MODULE_5__/* .unreadLine */ .KQ)(place.line, `${name} = ${JSON.stringify(value)}`, 'expected a version in quotes'));
        return;
    }
    const written = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(fields.version)?.trim() ?? '';
    const exact = /^={0,2}\s*([^\s,|*^~<>=!]+)(?<!\.x)$/i.exec(written)?.[1];
    const marker = [fields.markers, fields.python, fields.platform]
        .flatMap((part) => (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(part) ?? [])
        .join(' and ');
    (0,_requirement_js__WEBPACK_IMPORTED_MODULE_5__/* .declare */ .xe)(manifest, path, { name, specifier: exact ? `==${exact}` : written, url, marker: marker || undefined }, { ...place, registry: (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(fields.source) ?? (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(fields.index) });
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
