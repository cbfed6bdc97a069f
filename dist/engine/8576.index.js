export const id = 8576;
export const ids = [8576];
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

/***/ 38576:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reader: () => (/* binding */ reader)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75478);
/* harmony import */ var _syntax_ini_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70785);
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68726);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84586);
/* harmony import */ var _common_properties_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39382);
/* harmony import */ var _coordinates_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17190);







// A script is code and is never run. What it spells out is read, and what it computes is said to be computed.
const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const REFERENCE = /\$\{\s*(?:(?:find)?[pP]roperty\(["']([\w.]+)["']\)|([^{}]*?))\s*\}|\$([a-zA-Z_][\w.]*)/;
const ASSIGNMENT = /(?:^|[\s,[{(])(?:(?:set|extra\.set)\(|extra\[)?["']?([a-zA-Z_][\w.]*)["']?\]?\s*(?:[=:,]|by extra\()\s*["'](\d[^"'\s:]*)["']/g;
const COORDINATES = /["']([a-zA-Z][\w.-]*:[\w.-]+):((?:\$\{[^}]*\}|[^"':@])*)(?::[\w-]+)?(?:@\w+)?["'](\s*\+)?/g;
const NAMED = /\bgroup\s*[:=]\s*["']([^"']+)["']\s*,\s*name\s*[:=]\s*["']([^"']+)["']\s*,\s*version\s*[:=]\s*(?:["']([^"']+)["']|([\w.]+))/g;
const PLUGIN = /\b(id|kotlin)\s*\(?\s*["']([\w.-]+)["']\s*\)?\s*\.?version\s*\(?\s*(?:["']([^"']+)["']|([\w.]+))/g;
const REPOSITORY = /\b(?:url|setUrl|maven)\b[\s=(]*(?:uri\s*\(\s*)?["'](https?:\/\/[^"']+)["']/;
const FOR_DEVELOPMENT = /test|classpath|kapt|ksp|annotationProcessor|errorprone|checkstyle|detekt|lint|signature/i;
const MAX_LINE = 2000;
const reader = { isLock: false, read };
async function read(source, path, neighbours) {
    (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseConflictMarkers */ .a1)(source);
    const manifest = { ...(0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyManifest */ .dR)(), holdsSeveral: true };
    const rows = withoutComments(source).split('\n');
    const variables = await variablesOf(source, path, neighbours);
    const valuesOf = (name) => variables.get(name) ?? variables.get(name.split('.').at(-1) ?? '') ?? [];
    function add(name, version, line, role) {
        const versions = (0,_common_properties_js__WEBPACK_IMPORTED_MODULE_4__/* .expand */ .f)(version, REFERENCE, valuesOf);
        // A catalog's versions are vetted in the catalog.
        if (versions.length === 0 && !/\blibs\./.test(version))
            (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .addComputed */ .by)(manifest, line, `${name}:${version}`);
        for (const found of versions)
            (0,_coordinates_js__WEBPACK_IMPORTED_MODULE_3__/* .declare */ .xe)(manifest, name, found.text, { line: found.line ?? line, role });
    }
    const blocks = [];
    for (const [index, row] of rows.entries()) {
        const line = index + 1;
        if (row.length > MAX_LINE)
            (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .addComputed */ .by)(manifest, line, row, 'The line is too long to read.');
        const text = row.slice(0, MAX_LINE);
        const role = FOR_DEVELOPMENT.test(/^[^"']*/.exec(text)?.[0] ?? '') || blocks.some((name) => /test/i.test(name))
            ? 'development'
            : 'production';
        for (const [, name = '', version = '', isJoined] of text.matchAll(COORDINATES)) {
            const joined = isJoined && /["']\s*\+\s*([\w.]+)/.exec(text)?.[1];
            if (isJoined)
                add(name, `${version}\${${joined ?? ''}}`, line, role);
            else if (/^[\d$[(+]|^latest\.|^v\d/.test(version))
                add(name, version, line, role);
        }
        for (const [, group, artifact, version, variable] of text.matchAll(NAMED))
            add(`${group}:${artifact}`, version ?? `$${variable}`, line, role);
        for (const [, kind, id = '', version, variable] of text.matchAll(PLUGIN))
            add((0,_coordinates_js__WEBPACK_IMPORTED_MODULE_3__/* .pluginArtifact */ .qq)(kind === 'kotlin' ? `org.jetbrains.kotlin.${id}` : id), version ?? `$${variable}`, line, 'development');
        const opened = [...text.replace(STRING_OR_COMMENT, '""').matchAll(/(\b\w+)?\s*\{|\}/g)];
        const around = [...blocks, ...opened.map(([, name = '']) => name)];
        const address = around.includes('repositories') && !around.includes('publishing')
            ? REPOSITORY.exec(text)?.[1]
            : undefined;
        if (address)
            (0,_coordinates_js__WEBPACK_IMPORTED_MODULE_3__/* .addRepository */ .Ck)(manifest, address, line);
        for (const [token, name = ''] of opened) {
            if (token === '}')
                blocks.pop();
            else
                blocks.push(name);
        }
    }
    return manifest;
}
function withoutComments(source) {
    return source.replace(STRING_OR_COMMENT, (token) => token.startsWith('/') ? token.replace(/./g, ' ') : token);
}
/** Versions that are kept in variables: in this script, in the root project's, or in gradle.properties. */
async function variablesOf(source, path, neighbours) {
    const variables = new Map();
    function addFrom(script, isOwn) {
        const found = new Map();
        for (const [index, row] of withoutComments(script).split('\n').entries())
            for (const [, name = '', text = ''] of row.slice(0, MAX_LINE).matchAll(ASSIGNMENT))
                (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .getOrCreate */ .Ic)(found, name.split('.').at(-1) ?? '', () => []).push({
                    text,
                    line: isOwn ? index + 1 : undefined,
                });
        for (const [name, values] of found)
            (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .getOrCreate */ .Ic)(variables, name, () => values);
    }
    addFrom(source, true);
    if (!/\$|\bversion\s*[:=(]?\s*[a-z]|["']\s*\+/i.test(source))
        return variables;
    for (const folder of (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .foldersAbove */ .Zv)(path)) {
        const properties = (0,_syntax_ini_js__WEBPACK_IMPORTED_MODULE_6__/* .readIni */ .$)((await neighbours.text(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, 'gradle.properties'))) ?? '', 'npm');
        for (const { key, values } of properties)
            (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .getOrCreate */ .Ic)(variables, key, () => values.map(({ text }) => ({ text })));
        const script = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, 'build.gradle');
        if (script !== path)
            addFrom((await neighbours.text(script)) ?? '', false);
    }
    return variables;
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
