export const id = 5061;
export const ids = [5061];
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

/***/ 35061:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reader: () => (/* binding */ reader)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _syntax_ini_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70785);
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68726);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84586);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78396);





const reader = { isLock: false, read };
function read(text, path) {
    (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseConflictMarkers */ .a1)(text);
    const manifest = { ...(0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyManifest */ .dR)(), includes: [], productionIncludes: [] };
    for (const entry of (0,_syntax_ini_js__WEBPACK_IMPORTED_MODULE_4__/* .readIni */ .$)(text)) {
        const key = `${entry.section}.${entry.key.toLowerCase().replaceAll('-', '_')}`;
        const role = roleOf(key, entry);
        if (key === 'metadata.name')
            manifest.localNames.push(...entry.values.map((value) => value.text));
        if (/^(options\.dependency_links|easy_install\.(index_url|find_links))$/.test(key))
            for (const { text: address, line } of entry.values.filter((value) => !_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .PUBLIC_INDEX */ .Zz.test(value.text)))
                (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .addRegistry */ .hd)(manifest, { line, address, serves: 'extra' });
        if (role)
            addRequirements(manifest, path, entry, role);
    }
    return {
        ...manifest,
        declarations: manifest.declarations.filter(({ name }) => !manifest.localNames.includes(name)),
    };
}
function roleOf(key, { section, key: extra }) {
    if (section === 'options.extras_require')
        return (0,_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .isDevelopmentExtra */ ._2)(extra) ? 'development' : 'production';
    if (key === 'options.install_requires')
        return 'production';
    return /^options\.(setup_requires|tests_require)$/.test(key) ? 'development' : undefined;
}
function addRequirements(manifest, path, { values }, role) {
    const files = /^file:(.*)/s.exec(values.map(({ text }) => text).join(','))?.[1];
    if (files !== undefined) {
        const targets = files
            .split(',')
            .map((target) => target.trim())
            .filter((target) => target && (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .staysInRepository */ ._3)(path, target));
        const paths = targets.map((target) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), target));
        manifest.includes?.push(...paths);
        if (role === 'production')
            manifest.productionIncludes?.push(...paths);
        return;
    }
    for (const { text, line } of values) {
        // On one line a semicolon parts requirements, unless a marker follows it. `%(name)s` repeats another key.
        const parts = text
            .replace(/\s#.*/, '')
            .split(/;(?!\s*["'(]|\s*(?:python|sys|platform|os|implementation)[_.]|\s*extra\b)/);
        for (const part of parts.filter((one) => one.trim() && !one.trim().startsWith('%(')))
            (0,_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .declareText */ .WN)(manifest, path, part.trim(), { line, role });
    }
}


/***/ }),

/***/ 70785:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ readIni)
/* harmony export */ });
/** Never throws. With `style: 'npm'` only `=` ends a key, and no value runs over several lines. */
function readIni(text, style = 'python') {
    const entries = [];
    let section = '';
    let open;
    for (const [index, row] of text.split('\n').entries()) {
        const [content, line, indent] = [row.trim(), index + 1, row.search(/\S/)];
        if (content === '' || /^[#;]/.test(content))
            continue;
        if (open && indent > open.indent && style === 'python') {
            open.entry.values.push({ text: content, line });
            continue;
        }
        const heading = /^\[([^\]]*)\]/.exec(content)?.[1];
        const end = content.search(style === 'npm' ? /=/ : /[=:]/);
        open = undefined;
        if (heading !== undefined)
            section = heading.trim();
        else if (end > 0) {
            const value = content.slice(end + 1).trim();
            const entry = {
                section,
                key: content.slice(0, end).trim(),
                line,
                values: value ? [{ text: value, line }] : [],
            };
            entries.push(entry);
            open = { entry, indent };
        }
    }
    return entries;
}


/***/ })

};
