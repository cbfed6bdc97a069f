export const id = 1463;
export const ids = [1463];
export const modules = {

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

/***/ 41463:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reader: () => (/* binding */ reader)
/* harmony export */ });
/* harmony import */ var _syntax_xml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58290);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84586);


const PUBLIC_FEED = /^https:\/\/(api|www)\.nuget\.org\//i;
/** nuget.config: its feeds, and the names that are mapped to each. */
const reader = { isLock: false, read };
function read(text) {
    const [config, manifest] = [(0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .readXml */ .km)(text), (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .emptyManifest */ .dR)()];
    for (const { attributes: { key, value: address = '' }, line, } of (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .elementsAt */ .Z0)(config, 'packageSources', 'add')) {
        if (PUBLIC_FEED.test(address))
            continue;
        const patterns = (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .elementsAt */ .Z0)(config, 'packageSourceMapping', 'packageSource')
            .filter(({ attributes }) => attributes.key === key)
            .flatMap((source) => (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .elementsAt */ .Z0)(source, 'package').map(({ attributes }) => attributes.pattern ?? ''));
        const serves = patterns.length === 0 || patterns.includes('*') ? 'extra' : patterns;
        (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .addRegistry */ .hd)(manifest, { line, address, name: key, serves }, `${address} ${patterns.join(' ')}`.trim());
    }
    return manifest;
}


/***/ }),

/***/ 58290:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   Z0: () => (/* binding */ elementsAt),
/* harmony export */   km: () => (/* binding */ readXml)
/* harmony export */ });
/* harmony import */ var fast_xml_parser__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75824);
/* harmony import */ var fast_xml_parser__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41143);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36575);



const MAX_DEPTH = 100;
const ESCAPES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
/** The root element. No entity is expanded but XML's own, and nothing is ever fetched. Throws `ParseError`. */
function readXml(text) {
    const position = (0,_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .locator */ .fl)(text);
    const entity = text.indexOf('<!ENTITY');
    if (entity >= 0)
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_1__/* .ParseError */ .mB('it declares entities, which are not read', position(entity));
    const validity = fast_xml_parser__WEBPACK_IMPORTED_MODULE_2__/* .XMLValidator */ .iI.validate(text.trimStart());
    if (validity !== true) {
        const skipped = position(text.length - text.trimStart().length).line - 1;
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_1__/* .ParseError */ .mB(validity.err.msg, {
            line: validity.err.line + skipped,
            column: validity.err.col || 1,
        });
    }
    const place = fast_xml_parser__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .A.getMetaDataSymbol();
    function elementsOf(nodes) {
        return nodes.flatMap((node) => {
            const name = Object.keys(node).find((key) => key !== ':@') ?? '#';
            if (/^[#?!]/.test(name))
                return [];
            const inner = node[name];
            const attributes = Object.entries((node[':@'] ?? {}));
            return {
                name,
                attributes: Object.fromEntries(attributes.map(([key, value]) => [key, unescaped(value)])),
                children: elementsOf(inner),
                text: unescaped(inner.map((child) => child['#text'] ?? '').join('')).trim(),
                line: position(node[place]?.startIndex ?? 0).line,
            };
        });
    }
    const [root] = elementsOf(parse(text));
    if (!root)
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_1__/* .ParseError */ .mB('it has no element');
    return root;
}
function parse(text) {
    const parser = new fast_xml_parser__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .A({
        preserveOrder: true,
        captureMetaData: true,
        ignoreAttributes: false,
        attributeNamePrefix: '',
        removeNSPrefix: true,
        parseTagValue: false,
        processEntities: false,
        maxNestedTags: MAX_DEPTH,
    });
    try {
        return parser.parse(text);
    }
    catch (error) {
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_1__/* .ParseError */ .mB((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error));
    }
}
function unescaped(text) {
    return text.replace(/&(?:(\w+)|#(\d{1,4})|#x([\da-f]{1,4}));/gi, (whole, name, decimal, hex) => name
        ? (Object.hasOwn(ESCAPES, name) && ESCAPES[name]) || whole
        : String.fromCharCode(decimal ? Number(decimal) : parseInt(hex ?? '', 16)));
}
/** The elements at a path of names under this one, ignoring case. A `*` stands for any name. */
function elementsAt(element, ...path) {
    return path.reduce((found, name) => found
        .flatMap(({ children }) => children)
        .filter((child) => name === '*' || child.name.toLowerCase() === name.toLowerCase()), element ? [element] : []);
}
function textAt(element, ...path) {
    return elementsAt(element, ...path)[0]?.text || undefined;
}


/***/ }),

/***/ 75824:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   iI: () => (/* binding */ XMLValidator)
/* harmony export */ });
/* harmony import */ var _validator_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61176);






const XMLValidator = {
  validate: _validator_js__WEBPACK_IMPORTED_MODULE_0__/* .validate */ .t
}


/***/ })

};
