export const id = 4861;
export const ids = [4861];
export const modules = {

/***/ 64861:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reader: () => (/* binding */ reader)
/* harmony export */ });
/* harmony import */ var _syntax_ini_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70785);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84586);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78396);



const reader = { isLock: false, read };
function read(text) {
    const manifest = (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .emptyManifest */ .dR)();
    for (const { key, values } of (0,_syntax_ini_js__WEBPACK_IMPORTED_MODULE_2__/* .readIni */ .$)(text)) {
        const option = key.toLowerCase().replaceAll('_', '-');
        if (!/^((extra-)?index-url|find-links|trusted-host)$/.test(option))
            continue;
        const serves = option === 'index-url' ? 'all' : option === 'trusted-host' ? [] : 'extra';
        for (const { text: addresses, line } of values)
            for (const address of addresses.split(/\s+/).filter((one) => !_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .PUBLIC_INDEX */ .Zz.test(one)))
                (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_0__/* .addRegistry */ .hd)(manifest, { line, address, serves }, `--${option} ${address}`);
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
