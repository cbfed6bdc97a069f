export const id = 6012;
export const ids = [6012];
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

/***/ 39382:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ expand)
/* harmony export */ });
const MAX_DEPTH = 20;
const MAX_LENGTH = 500;
const MAX_VALUES = 20;
const MAX_STEPS = 1000;
/**
 * Every value that `text` can take. `reference` matches one reference, with the name in its first group that is set.
 * Empty where a property is unknown, refers to itself, or grows past a limit.
 */
function expand(text, reference, valuesOf) {
    let steps = 0;
    function filled(value, depth) {
        if (depth > MAX_DEPTH || value.text.length > MAX_LENGTH || ++steps > MAX_STEPS)
            return [];
        const match = reference.exec(value.text);
        if (!match)
            return [value];
        const [before, after] = [
            value.text.slice(0, match.index),
            value.text.slice(match.index + match[0].length),
        ];
        return valuesOf(match.slice(1).find((group) => group !== undefined) ?? '')
            .flatMap((inner) => filled({ text: before + inner.text + after, line: inner.line ?? value.line }, depth + 1))
            .slice(0, MAX_VALUES);
    }
    return filled({ text }, 0);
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

/***/ 72265:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A9: () => (/* binding */ normalized),
/* harmony export */   UD: () => (/* binding */ compare),
/* harmony export */   lF: () => (/* binding */ isVersion),
/* harmony export */   rI: () => (/* binding */ specOf)
/* harmony export */ });
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);
/* harmony import */ var _common_versions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86302);


const VERSION = /^(\d+(?:\.\d+){0,3})(?:-([\da-z.-]+))?(?:\+[\da-z.-]+)?$/i;
const isVersion = (text) => VERSION.test(text);
/** Up to four numbers, then SemVer's labels without regard to case. */
function compare(a, b) {
    const [[, left = '', leftLabel] = [], [, right = '', rightLabel] = []] = [a, b].map((text) => VERSION.exec(text.toLowerCase()) ?? []);
    const numbers = (0,_common_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .compareLists */ .tM)(left.split('.'), right.split('.'), '0', _common_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .compareNumbers */ .S$);
    if (numbers !== 0 || !leftLabel || !rightLabel)
        return numbers || Number(!leftLabel) - Number(!rightLabel);
    const rank = (label) => (label === '' ? 0 : (0,_common_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .isNumber */ .Et)(label) ? 1 : 2);
    return (0,_common_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .compareLists */ .tM)(leftLabel.split('.'), rightLabel.split('.'), '', (x, y) => rank(x) - rank(y) || ((0,_common_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .isNumber */ .Et)(x) ? (0,_common_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .compareNumbers */ .S$)(x, y) : (0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(x, y)));
}
/** As the registry lists it: three numbers, or four if the last is not zero. */
function normalized(version) {
    const [, numbers = '', label] = VERSION.exec(version) ?? [];
    const [major, minor = '0', patch = '0', revision = '0'] = numbers
        .split('.')
        .map((part) => part.replace(/^0+(?=\d)/, ''));
    return `${major}.${minor}.${patch}${revision === '0' ? '' : `.${revision}`}${label ? `-${label}` : ''}`;
}
/** NuGet installs the lowest version that fits, so `1.0` and `[1.0,2.0)` both come to 1.0. */
function specOf(written) {
    const version = /^\[\s*([^\s,\]]+)/.exec(written)?.[1] ?? written;
    return isVersion(version) ? { kind: 'pin', version } : { kind: 'range', range: written };
}


/***/ }),

/***/ 26012:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reader: () => (/* binding */ reader)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75478);
/* harmony import */ var _syntax_xml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58290);
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68726);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84586);
/* harmony import */ var _common_properties_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39382);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72265);







const REFERENCE = /\$\(([^()]*)\)/;
const ITEMS = /^(package(reference|version|download)?|globalpackagereference|dotnetclitoolreference|sdk)$/i;
const SHARED_FILES = ['Directory.Packages.props', 'Directory.Build.props'];
const MAX_IMPORTS = 30;
/** MSBuild's projects and imports, and packages.config. */
const reader = { isLock: false, read };
/** MSBuild takes a value as an attribute or as a child, in any case. */
function valueOf(element, ...names) {
    const attributes = new Map(Object.entries(element.attributes).map(([key, value]) => [key.toLowerCase(), value.trim()]));
    return names.map((name) => attributes.get(name) || (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(element, name)).find(Boolean);
}
function descendantsOf(element) {
    return element.children.flatMap((child) => [child, ...descendantsOf(child)]);
}
async function read(text, path, neighbours) {
    const manifest = { ...(0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .emptyManifest */ .dR)(), holdsSeveral: true };
    // Other tools use these endings too.
    if (!/<\s*(project|packages)\b/i.test(text) && /\.(props|targets)$/i.test(path))
        return manifest;
    (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .refuseConflictMarkers */ .a1)(text);
    const project = (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .readXml */ .km)(text);
    const items = descendantsOf(project).flatMap((element) => {
        const [names, version] = [
            valueOf(element, 'include', 'update', 'id', 'name'),
            valueOf(element, 'versionoverride', 'version'),
        ];
        return ITEMS.test(element.name) && names && version
            ? names
                .split(';')
                .filter(Boolean)
                .map((name) => ({ element, name, version }))
            : [];
    });
    for (const sdk of valueOf(project, 'sdk')?.split(';') ?? []) {
        const [name = '', version] = sdk.trim().split('/');
        if (version)
            items.push({ element: project, name, version });
    }
    const needsProperties = items.some(({ name, version }) => REFERENCE.test(name + version));
    const valuesOf = needsProperties ? await propertiesOf(project, path, neighbours) : () => [];
    const isTest = /tests?\.\w+proj$/i.test(path) ||
        /<IsTestProject>\s*true|"Microsoft\.NET\.Test\.Sdk"/i.test(/proj$/i.test(path) ? text : '');
    for (const { element, name, version } of items) {
        const [[id], versions] = [(0,_common_properties_js__WEBPACK_IMPORTED_MODULE_5__/* .expand */ .f)(name, REFERENCE, valuesOf), (0,_common_properties_js__WEBPACK_IMPORTED_MODULE_5__/* .expand */ .f)(version, REFERENCE, valuesOf)];
        if (!id || versions.length === 0)
            (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .addComputed */ .by)(manifest, element.line, `${name} ${version}`, 'No file that it imports gives that property a plain value.');
        const role = roleOf(element, isTest);
        const own = (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .elementsAt */ .Z0)(element, 'version')[0]?.line ?? element.line;
        for (const found of id ? versions : [])
            manifest.declarations.push({
                name: id?.text.trim() ?? '',
                spec: (0,_order_js__WEBPACK_IMPORTED_MODULE_4__/* .specOf */ .rI)(found.text),
                line: found.line ?? own,
                role,
            });
    }
    return manifest;
}
function roleOf(element, isTest) {
    const kind = element.name.toLowerCase();
    if (kind === 'packageversion')
        return 'constraint';
    const isPrivate = valueOf(element, 'privateassets')?.toLowerCase() === 'all' ||
        valueOf(element, 'developmentdependency') === 'true';
    return isTest || isPrivate || !/^package(reference)?$/.test(kind) ? 'development' : 'production';
}
/** The properties of a file, then of what it imports, then of the shared files above it. Conditions may give several values. */
async function propertiesOf(project, path, neighbours) {
    const files = new Map([[path, project]]);
    const queue = [
        ...importsOf(project, path),
        ...(0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .foldersAbove */ .Zv)(path).flatMap((folder) => SHARED_FILES.map((name) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, name))),
    ];
    for (const next of queue) {
        const imported = files.has(next) || files.size > MAX_IMPORTS
            ? undefined
            : await (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .readNeighbour */ .Mt)(neighbours, next, _syntax_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .readXml */ .km);
        if (!imported)
            continue;
        files.set(next, imported);
        queue.push(...importsOf(imported, next));
    }
    const tables = [...files.values()].map((file) => {
        const groups = descendantsOf(file).filter(({ name }) => name.toLowerCase() === 'propertygroup');
        return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(groups.flatMap(({ children }) => children), ({ name }) => name.toLowerCase());
    });
    return (name) => {
        const index = tables.findIndex((table) => table.has(name.toLowerCase()));
        return (tables[index]?.get(name.toLowerCase()) ?? []).map(({ text, line }) => ({
            text,
            line: index === 0 ? line : undefined,
        }));
    };
}
function importsOf(file, path) {
    return descendantsOf(file).flatMap((element) => {
        const target = element.name.toLowerCase() === 'import' ? valueOf(element, 'project') : undefined;
        const relative = target
            ?.replace(/^\$\(MSBuild(ThisFile|Project)Directory\)[\\/]?/i, '')
            .replaceAll('\\', '/');
        return relative && !/[$*]/.test(relative) ? [node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), relative)] : [];
    });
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
