export const id = 3713;
export const ids = [3713];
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

/***/ 17190:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ck: () => (/* binding */ addRepository),
/* harmony export */   lF: () => (/* binding */ isVersion),
/* harmony export */   qq: () => (/* binding */ pluginArtifact),
/* harmony export */   tX: () => (/* binding */ ARTIFACT),
/* harmony export */   xe: () => (/* binding */ declare)
/* harmony export */ });
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68726);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84586);


const ARTIFACT = /^[\w.-]+:[\w.-]+$/;
/** The repositories that deps.dev reads. */
const PUBLIC_REPOSITORY = /^https:\/\/(repo1?\.maven\.(apache\.)?org|maven\.google\.com|dl\.google\.com|plugins\.gradle\.org|repo\.jenkins-ci\.org)(\/|$)/;
function isVersion(text) {
    return /^\w[\w.+~-]{0,200}$/.test(text) && !/\+$|^(latest(\.\w+)?|release)$/i.test(text);
}
/** A Gradle plugin is found through a marker artifact. */
function pluginArtifact(id) {
    return `${id}:${id}.gradle.plugin`;
}
function declare(manifest, name, version, place) {
    const exact = version.replace(/^\[([^,]+)\]$|!!$/, '$1');
    if (!ARTIFACT.test(name))
        manifest.unparsed.push((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .unreadEntry */ .SJ)(place.line, `${name}:${version}`, 'does not name an artifact'));
    else
        manifest.declarations.push({
            name,
            spec: isVersion(exact) ? { kind: 'pin', version: exact } : { kind: 'range', range: version },
            ...place,
        });
}
function addRepository(manifest, address, line) {
    if (!PUBLIC_REPOSITORY.test(address))
        (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .addRegistry */ .hd)(manifest, { line, address, serves: 'extra' });
}


/***/ }),

/***/ 83713:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reader: () => (/* binding */ reader)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36575);
/* harmony import */ var _syntax_xml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58290);
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68726);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84586);
/* harmony import */ var _common_properties_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(39382);
/* harmony import */ var _coordinates_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17190);







const REFERENCE = /\$\{([^${}]*)\}/;
const MAX_PARENTS = 20;
const ARTIFACT_TAGS = [
    'dependency',
    'plugin',
    'reportPlugin',
    'extension',
    'path',
    'annotationProcessorPath',
    'artifactItem',
    'signature',
];
/** pom.xml, with the properties of its parents in the repository, and .mvn/extensions.xml. */
const reader = { isLock: false, read };
async function read(text, path, neighbours) {
    (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .refuseConflictMarkers */ .a1)(text);
    const project = (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .readXml */ .km)(text);
    if (!['project', 'extensions'].includes(project.name))
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .ParseError */ .mB('it has no `project` element', { line: project.line, column: 1 });
    const parents = await parentsOf(project, path, neighbours);
    const manifest = { ...(0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .emptyManifest */ .dR)(), holdsSeveral: true };
    const own = (tag) => (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(project, tag) ?? (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(project, 'parent', tag) ?? '';
    function valuesOf(name) {
        const tags = /^(?:project|pom)\.(.+)|^(parent\..+)/.exec(name)?.slice(1).find(Boolean)?.split('.');
        const built = tags && (tags.length === 1 ? own(tags[0] ?? '') : (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(project, ...tags));
        if (built)
            return [{ text: built }];
        for (const pom of [project, ...parents]) {
            const found = [
                ...(0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .elementsAt */ .Z0)(pom, 'properties', name),
                ...(0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .elementsAt */ .Z0)(pom, 'profiles', 'profile', 'properties', name),
            ];
            if (found.length > 0)
                return found.map((one) => ({ text: one.text, line: pom === project ? one.line : undefined }));
        }
        return [];
    }
    const filled = (value) => (0,_common_properties_js__WEBPACK_IMPORTED_MODULE_6__/* .expand */ .f)(value, REFERENCE, valuesOf);
    const [ownGroup, ownVersion] = [own('groupId'), own('version')].map((value) => filled(value)[0]?.text ?? value);
    function add(element, role) {
        const [version] = (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .elementsAt */ .Z0)(element, 'version');
        const written = [
            (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(element, 'groupId') ?? 'org.apache.maven.plugins',
            (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(element, 'artifactId'),
        ].join(':');
        // With no version it is managed elsewhere, and is vetted there.
        if (!version?.text || /^\$\{(project|pom)\.(parent\.)?version\}$|^@.*@$/.test(version.text))
            return;
        const [[name], versions] = [filled(written), filled(version.text)];
        if (!name || versions.length === 0)
            return (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .addComputed */ .by)(manifest, version.line, `${written}:${version.text}`, 'No file of this repository gives that property a plain value.');
        for (const { text: value, line = version.line } of versions) {
            const isSibling = value === ownVersion && name.text.startsWith(ownGroup ?? '') && element.name !== 'parent';
            if (!isSibling)
                (0,_coordinates_js__WEBPACK_IMPORTED_MODULE_5__/* .declare */ .xe)(manifest, name.text, value, { line, role });
        }
    }
    function visit(element, isBuild) {
        if (ARTIFACT_TAGS.includes(element.name) && (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(element, 'artifactId'))
            add(element, isBuild || element.name !== 'dependency' || (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(element, 'scope') === 'test'
                ? 'development'
                : 'production');
        if (/^(pluginR|r)epositories$/.test(element.name))
            for (const url of (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .elementsAt */ .Z0)(element, '*', 'url'))
                (0,_coordinates_js__WEBPACK_IMPORTED_MODULE_5__/* .addRepository */ .Ck)(manifest, filled(url.text)[0]?.text ?? url.text, url.line);
        for (const child of element.children)
            visit(child, isBuild || child.name === 'build' || child.name === 'reporting');
    }
    visit(project, false);
    const [parent] = (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .elementsAt */ .Z0)(project, 'parent');
    if (parent && parents.length === 0) {
        add(parent, 'production');
        // A parent from a repository may take a version from here, as Spring Boot's does.
        const isLeaf = (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .elementsAt */ .Z0)(project, 'modules').length === 0;
        for (const { name, text: value, line } of isLeaf ? (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .elementsAt */ .Z0)(project, 'properties', '*') : [])
            if (/\.version$/.test(name) &&
                /^\d+\.\d+\.\d/.test(value) &&
                !text.includes(`\${${name}}`) &&
                !/^(java|maven|commons)\./.test(name))
                (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .addComputed */ .by)(manifest, line, `${name} = ${value}`, 'Only a parent outside this repository can say what it sets.');
    }
    return manifest;
}
/** The nearest first. */
async function parentsOf(project, path, neighbours) {
    const parents = [];
    for (let [child, at] = [project, path]; parents.length < MAX_PARENTS && (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(child, 'parent', 'artifactId');) {
        const relative = (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .elementsAt */ .Z0)(child, 'parent', 'relativePath')[0]?.text ?? '..';
        at = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(at), relative.replaceAll('\\', '/'), relative.endsWith('.xml') ? '' : 'pom.xml');
        const parent = relative === '' ? undefined : await (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .readNeighbour */ .Mt)(neighbours, at, _syntax_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .readXml */ .km);
        if (!parent || (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(parent, 'artifactId') !== (0,_syntax_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(child, 'parent', 'artifactId'))
            break;
        parents.push((child = parent));
    }
    return parents;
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
