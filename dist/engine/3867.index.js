export const id = 3867;
export const ids = [3867];
export const modules = {

/***/ 8595:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ settingsOf),
/* harmony export */   q: () => (/* binding */ defineCheck)
/* harmony export */ });
/**
 * Keeps fetching and judging apart. `gather` does all I/O, and may throw `ServiceUnavailable` or
 * `NotApplicable`; `judge` is a pure function of what it returned.
 */
function defineCheck(definition) {
    const { gather, judge, ...info } = definition;
    return { ...info, run: async (target) => judge(await gather(target)) };
}
/** A suite's section of the policy, with its defaults filled in. */
function settingsOf(policy, suite, schema) {
    return schema.parse(policy.sections[suite] ?? {});
}


/***/ }),

/***/ 27011:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E_: () => (/* binding */ tenantPath),
/* harmony export */   _0: () => (/* binding */ parseData),
/* harmony export */   _s: () => (/* binding */ TenantFiles),
/* harmony export */   ll: () => (/* binding */ Listing),
/* harmony export */   sH: () => (/* binding */ decodeUrl),
/* harmony export */   y4: () => (/* binding */ TENANT_FILE),
/* harmony export */   yp: () => (/* binding */ isPage)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72020);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(409);
/* harmony import */ var _syntax_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29249);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36575);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94056);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86478);









const TENANT_FILE = 'config/tenant.json';
function isPage(path) {
    return /\.mdx?$/.test(path);
}
/** A path as tenants write it, from `folder`; a leading slash is dropped. Undefined if it leaves the tenant. */
function tenantPath(written, folder = '') {
    const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, written.replace(/^\/+/, ''));
    return /^\.\.(?:[/\\]|$)|[/\\]\.\.(?:[/\\]|$)/.test(path) ? undefined : path;
}
function decodeUrl(url) {
    return url.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
        try {
            return decodeURIComponent(escapes);
        }
        catch {
            return escapes;
        }
    });
}
/** A path without the differences that its author is unlikely to see. */
function loosely(path) {
    return path.trim().replaceAll('\\', '/').normalize().toLowerCase();
}
/** The names of a tenant's files. Case counts on every system, as it does on the portal. */
class Listing {
    root;
    #paths;
    #byName = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .once */ .Oo)(() => (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(this.#paths, (path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(loosely(path))));
    /** @param root The tenant's folder, from the repository's root. */
    constructor(root, paths) {
        this.root = root;
        this.#paths = new Set(paths);
    }
    has(path) {
        return path !== undefined && this.#paths.has(path);
    }
    under(folder) {
        return [...this.#paths].filter((path) => path.startsWith(`${folder}/`));
    }
    /** The path that reports show. */
    reported(path) {
        return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(this.root, path);
    }
    /** An error if `written` names no file, with the file that was probably meant. */
    missing(rule, place, written, folder = '') {
        const path = tenantPath(written, folder);
        if (path === undefined)
            return [(0,_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .error */ .z3)(rule, place, `${(0,_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .shown */ .SP)(written)} leads out of the tenant.`, 'Name a file inside it.')];
        if (this.has(path))
            return [];
        const namesakes = this.#byName().get(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(loosely(path)));
        const meant = namesakes?.find((other) => loosely(other) === loosely(path)) ??
            (namesakes?.length === 1 ? namesakes[0] : undefined);
        const aside = meant?.normalize() === path.normalize() ? ' Its accents are encoded in another Unicode form.' : '';
        const remedy = meant ? `Did you mean ${(0,_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .shown */ .SP)(meant)}?${aside}` : 'Add the file, or correct the path.';
        return [(0,_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .error */ .z3)(rule, place, `There is no file ${(0,_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .shown */ .SP)(path)}.`, remedy)];
    }
}
/** Reads a tenant's files by their paths from its own folder. */
class TenantFiles {
    tree;
    listing;
    #data = new Map();
    constructor(tree, listing) {
        this.tree = tree;
        this.listing = listing;
    }
    async prefetch(paths) {
        await this.tree.prefetch?.(paths);
    }
    async bytes(path, limit) {
        const refuse = (cause) => ({
            fault: (0,_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .error */ .z3)('syntax', { path: this.listing.reported(path), line: 1 }, `Not read: ${cause}`),
        });
        try {
            const content = await this.tree.read(path);
            if (!content)
                return refuse('it is not a file, or is a link that leads nowhere or out of the tenant.');
            if (content.length > limit)
                return refuse(`it is larger than the limit of ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .megabytes */ .ix)(limit)}.`);
            return { content };
        }
        catch (cause) {
            if (cause instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb)
                return refuse((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause));
            if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(cause) === 'EACCES')
                return refuse('permission is denied.');
            throw cause;
        }
    }
    /** A JSON or YAML file, read once. Undefined if there is none. */
    data(path, limit = _limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MAX_CONFIG_BYTES */ .GW) {
        return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .getOrCreate */ .Ic)(this.#data, path, async () => {
            if (!this.listing.has(path))
                return undefined;
            const { content, fault } = await this.bytes(path, limit);
            return fault ? { fault } : parseData(this.listing.reported(path), content);
        });
    }
}
// A tenant holds tens of megabytes of specs.
async function loadYamlReader() {
    const { readLargeYaml } = await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(2538)]).then(__webpack_require__.bind(__webpack_require__, 32538));
    const { readYaml } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(4270)]).then(__webpack_require__.bind(__webpack_require__, 24270));
    return (text) => {
        try {
            return (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_4__/* .onlyDocument */ .gq)(readLargeYaml(text, { typed: true }));
        }
        catch (cause) {
            // The portal's reader does not mind how the later lines of `{ }`, `[ ]` and quotes are indented.
            if (!(cause instanceof _syntax_positions_js__WEBPACK_IMPORTED_MODULE_4__/* .ParseError */ .mB) || !cause.message.includes('deficient indentation'))
                throw cause;
            const data = readYaml(text, { looseIndent: true });
            if (holdsItself(data.value))
                throw cause;
            return data;
        }
    };
}
function holdsItself(value) {
    try {
        JSON.stringify(value);
        return false;
    }
    catch {
        return true;
    }
}
async function parseData(path, bytes) {
    const isJson = path.endsWith('.json');
    const read = isJson ? _syntax_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .Vh : await loadYamlReader();
    const text = (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_8__/* .decodeText */ .g)(bytes);
    try {
        const data = read(text);
        // Locating scans JSON, which is also what refuses it when it is nested too deeply.
        data.locate([]);
        return { content: { ...data, path, text } };
    }
    catch (cause) {
        if (!(cause instanceof _syntax_positions_js__WEBPACK_IMPORTED_MODULE_4__/* .ParseError */ .mB))
            throw cause;
        const message = `Not valid ${isJson ? 'JSON' : 'YAML'}: ${cause.message}.`;
        const remedy = (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_8__/* .decode */ .D)(bytes).encoding === 'windows-1252' ? 'The file is not UTF-8: save it as that.' : undefined;
        return { fault: (0,_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .error */ .z3)('syntax', { path, line: 1, ...cause.position }, message, remedy) };
    }
}


/***/ }),

/***/ 94056:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ warning),
/* harmony export */   BG: () => (/* binding */ SYNTAX_RULE),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   SP: () => (/* binding */ shown),
/* harmony export */   at: () => (/* binding */ at),
/* harmony export */   dM: () => (/* binding */ distinct),
/* harmony export */   vM: () => (/* binding */ isSet),
/* harmony export */   z3: () => (/* binding */ error)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75478);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);


function error(rule, place, message, remedy) {
    return { rule, severity: 'error', message, ...place, ...(remedy && { remedy }) };
}
function warning(rule, place, message, remedy) {
    return { ...error(rule, place, message, remedy), severity: 'warning' };
}
function at(file, ...keys) {
    return { path: file.path, ...file.locate(keys) };
}
/** A value from a tenant's file, as a message shows it. */
function shown(value) {
    if (Array.isArray(value))
        return value.length > 0 ? 'a list' : 'an empty list';
    if ((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(value))
        return 'a mapping';
    if (value === undefined)
        return 'missing';
    if (value === null || (typeof value === 'string' && value.trim() === ''))
        return 'empty';
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    const code = `\`${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(text, 200).replaceAll('`', "'")}\``;
    return typeof value === 'string' ? code : `the ${typeof value} ${code}`;
}
function isSet(value) {
    return value !== undefined && value !== null;
}
function itemsOf(value) {
    return Array.isArray(value) ? value : [];
}
function fieldsOf(value) {
    return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(value) ? value : {};
}
/** Drops repeats, as from a file that several specs refer to. */
function distinct(findings) {
    const keyOf = ({ path, line, column, rule, message }) => JSON.stringify([path, line, column, rule, message]);
    return [...new Map(findings.map((finding) => [keyOf(finding), finding])).values()];
}
const SYNTAX_RULE = {
    syntax: 'A file cannot be read: it is not valid JSON or YAML, or it is past a limit of size or nesting.',
};


/***/ }),

/***/ 86478:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A0: () => (/* binding */ withinTimeLimit),
/* harmony export */   GW: () => (/* binding */ MAX_CONFIG_BYTES),
/* harmony export */   Oc: () => (/* binding */ MAX_SPEC_PARTS),
/* harmony export */   p: () => (/* binding */ MAX_SPEC_BYTES),
/* harmony export */   rd: () => (/* binding */ MAX_PAGE_BYTES)
/* harmony export */ });
/* unused harmony export MAX_SECONDS */
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);



const MEGABYTE = 1024 * 1024;
const MAX_CONFIG_BYTES = 5 * MEGABYTE;
const MAX_PAGE_BYTES = MEGABYTE;
const MAX_SPEC_BYTES = 30 * MEGABYTE;
/** How many files one spec may draw in through `$ref`. */
const MAX_SPEC_PARTS = 5000;
/** For one library's work on one file. */
const MAX_SECONDS = 60;
const runner = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => ({ script: new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('task()'), scope: (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)({}) }));
/** Stops synchronous work that runs too long: the Markdown parsers and the converter have no bound of their own. */
function withinTimeLimit(task, seconds = MAX_SECONDS) {
    const { script, scope } = runner();
    scope.task = task;
    try {
        return script.runInContext(scope, { timeout: seconds * 1000 });
    }
    catch (error) {
        if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
            throw error;
        throw new Error(`it took longer than the limit of ${seconds} s`, { cause: error });
    }
    finally {
        scope.task = undefined;
    }
}


/***/ }),

/***/ 84559:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ breakFindings),
/* harmony export */   w: () => (/* binding */ BAD_BREAK)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75478);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94056);


/** `<br>`, `<br >`, `<\br>` and `<\ br>`. */
const BAD_BREAK = /<(?:\\\s?)?br\s*>/gi;
/** One finding for each line, with the count. */
function breakFindings(rule, breaks) {
    return [...(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(breaks, ({ place }) => place.line).values()].flatMap(([first, ...others]) => {
        if (!first)
            return [];
        const count = others.length > 0 ? ` (${others.length + 1} times on this line)` : '';
        return (0,_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)(rule, first.place, `${(0,_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .shown */ .SP)(first.tag)} is not a closed tag${count}.`, 'Write `<br />`.');
    });
}


/***/ }),

/***/ 49079:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ compareVersions),
/* harmony export */   d: () => (/* binding */ settingsSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26921);

const FISERV_SOLUTIONS = ['merchants', 'financial-institutions', 'fintech', 'carat'];
const FISERV_FILE_TYPES = 'doc docx gz md msi pdf png ppt pptx txt xls xlsx zip'.split(' ');
const names = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1));
const VERSION_FAULT = 'expected an OpenAPI version from 3.0.0 to 3.2.x, such as 3.0.3';
const openapiVersion = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP({ error: VERSION_FAULT }).regex(/^3\.[0-2]\.\d+$/, VERSION_FAULT);
/** Orders versions by their dot parts as integers. An absent part is 0. */
function compareVersions(a, b) {
    const [left, right] = [a.split('.'), b.split('.')];
    for (let index = 0; index < Math.max(left.length, right.length); index++) {
        const difference = (parseInt(left[index] ?? '') || 0) - (parseInt(right[index] ?? '') || 0);
        if (difference !== 0)
            return difference;
    }
    return 0;
}
/** What belongs to one portal. The defaults are those of Fiserv's Developer Studio. */
const settingsSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    path: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().default('.').describe("The tenant's folder, from the repository's root."),
    solutions: names.default(FISERV_SOLUTIONS).describe('The values allowed in `solution`.'),
    internal: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().default(false).describe('Allow `internal-solutions` in place of `solutions`.'),
    'internal-solutions': names.default(['fiserv-resources']).describe('The solutions of an internal tenant.'),
    'max-description-length': zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().min(1).default(112).describe('The longest `product.description`.'),
    'file-types': names.default(FISERV_FILE_TYPES).describe('The extensions that a download may have.'),
    'github-owners': names
        .default(['Fiserv'])
        .describe('Pages may not link to raw or attached files of these GitHub accounts.'),
    openapi: zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({ min: openapiVersion.default('3.0.0'), max: openapiVersion.default('3.0.3') })
        .refine(({ min, max }) => compareVersions(min, max) <= 0, 'min is above max')
        .prefault({})
        .describe('The OpenAPI versions that the portal can show.'),
    markdownlint: zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
        severity: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['warning', 'error']).default('warning').describe('`error` makes its findings fail.'),
        rules: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J())]))
            .default({})
            .describe("markdownlint's own configuration, laid over the portal's."),
    })
        .prefault({}),
});


/***/ }),

/***/ 63867:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  selection: () => (/* binding */ selection),
  suite: () => (/* binding */ suite_suite),
  validatorKinds: () => (/* binding */ validatorKinds)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/at-base.ts + 1 modules
var at_base = __webpack_require__(76285);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/suite.ts
var suite = __webpack_require__(8595);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/files/folder.ts
var folder = __webpack_require__(53191);
// EXTERNAL MODULE: ./src/core/collections.ts
var core_collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/status.ts
var core_status = __webpack_require__(85009);
// EXTERNAL MODULE: ./src/suites/portal/findings.ts
var portal_findings = __webpack_require__(94056);
;// CONCATENATED MODULE: ./src/suites/portal/checks/groups.ts

/** The faults of the list of access groups at `keys`. An empty list is valid. */
function groupFindings(rule, file, keys, groups) {
    if (!Array.isArray(groups)) {
        const message = `\`groups\` must be a list, but is ${(0,portal_findings/* shown */.SP)(groups)}.`;
        return [(0,portal_findings/* error */.z3)(rule, (0,portal_findings.at)(file, ...keys), message, 'Write `groups: [NAME]`, or `groups: []` for none.')];
    }
    return groups.flatMap((group, index) => typeof group === 'string' && /^[\w-]+$/.test(group)
        ? []
        : (0,portal_findings/* error */.z3)(rule, (0,portal_findings.at)(file, ...keys, index), `A group's name must be text made of letters, digits, \`_\` and \`-\`, but is ${(0,portal_findings/* shown */.SP)(group)}.`));
}

;// CONCATENATED MODULE: ./src/suites/portal/checks/api-access.ts







const API_ACCESS_FILE = 'config/api-access-definition.yaml';
const LEVELS = ['xChildProductName', 'xGroupName', 'xProxyName'];
const apiAccess = (0,suite/* defineCheck */.q)({
    kind: 'api_access',
    label: 'API access definition',
    description: 'The file that restricts APIs to groups is well formed, and names APIs that exist.',
    level: 'block',
    rules: {
        ...portal_findings/* SYNTAX_RULE */.BG,
        'api-access-root': 'The API access definition is not a list with at least one entry.',
        'api-access-entry': 'An entry or section is not a mapping, or its `sections` is not a list.',
        'api-access-level': 'An entry or section needs exactly one of `xChildProductName`, `xGroupName` and `xProxyName`.',
        'api-access-name': 'The name of a child product, group or proxy is blank or is not text.',
        'api-access-depth': 'A section is not one level below its parent: child product, then group, then proxy.',
        'api-access-groups': "An entry's `groups` is missing, is not a list, or holds a bad name.",
        'api-access-versions': '`versions` is not a list of texts.',
        'api-access-unmatched': 'A name or version matches no listed spec, so the entry restricts nothing there.',
    },
    async gather(tenant) {
        const file = await (await tenant.files()).data(API_ACCESS_FILE);
        if (!file)
            throw new errors/* NotApplicable */.bQ(`There is no ${API_ACCESS_FILE}.`);
        return { file, offer: file.content ? await offerOf(tenant) : {} };
    },
    judge: ({ file: { content, fault }, offer }) => (0,core_status/* outcomeOfFindings */.A7)(fault ? [fault] : [...definitionFindings(content, offer)], 'The definition is valid.'),
});
async function offerOf(tenant) {
    const [catalog, specs] = [await tenant.catalog(), await tenant.specs()];
    if (!catalog.versions)
        return {};
    const isWhole = catalog.faults.length === 0 && specs.every(({ operations }) => operations);
    const operations = specs.flatMap((spec) => spec.operations ?? []);
    const names = [
        operations.flatMap(({ childProducts }) => childProducts),
        operations.map(({ group }) => group),
        operations.map(({ proxy }) => proxy),
    ];
    return {
        versions: new Set(catalog.versions),
        names: isWhole ? names.map((list) => new Set(list)) : undefined,
    };
}
function* definitionFindings(file, offer) {
    if (!Array.isArray(file.value) || file.value.length === 0) {
        const message = `The file must be a list of entries, but is ${(0,portal_findings/* shown */.SP)(file.value)}.`;
        yield (0,portal_findings/* error */.z3)('api-access-root', (0,portal_findings.at)(file), message, 'Add an entry, or delete the file.');
        return;
    }
    for (const [index, entry] of file.value.entries()) {
        yield* sectionFindings(file, [index], entry, undefined, offer);
        if (!(0,core_collections/* isRecord */.u4)(entry))
            continue;
        yield* groupFindings('api-access-groups', file, [index, 'groups'], entry.groups);
        if ((0,portal_findings/* isSet */.vM)(entry.versions))
            yield* versionFindings(file, [index, 'versions'], entry.versions, offer);
    }
}
function* versionFindings(file, keys, versions, offer) {
    if (!Array.isArray(versions)) {
        const message = `\`versions\` must be a list, but is ${(0,portal_findings/* shown */.SP)(versions)}.`;
        yield (0,portal_findings/* error */.z3)('api-access-versions', (0,portal_findings.at)(file, ...keys), message);
        return;
    }
    for (const [index, version] of versions.entries()) {
        const place = (0,portal_findings.at)(file, ...keys, index);
        if (!(0,core_text/* isText */.KH)(version)) {
            const message = `A version must be text, but is ${(0,portal_findings/* shown */.SP)(version)}.`;
            yield (0,portal_findings/* error */.z3)('api-access-versions', place, message, 'Write it in quotes.');
        }
        else if (offer.versions?.has(version) === false) {
            yield (0,portal_findings/* warning */.$e)('api-access-unmatched', place, `tenant.json lists no version ${(0,portal_findings/* shown */.SP)(version)}.`);
        }
    }
}
function* sectionFindings(file, keys, section, parentLevel, offer) {
    const noun = keys.length === 1 ? 'An entry' : 'A section';
    if (!(0,core_collections/* isRecord */.u4)(section)) {
        yield (0,portal_findings/* error */.z3)('api-access-entry', (0,portal_findings.at)(file, ...keys), `${noun} must be a mapping, but is ${(0,portal_findings/* shown */.SP)(section)}.`);
        return;
    }
    const given = LEVELS.filter((key) => Object.hasOwn(section, key));
    const key = given.length === 1 ? given[0] : undefined;
    const level = key === undefined ? undefined : LEVELS.indexOf(key);
    if (key === undefined || level === undefined) {
        const message = `${noun} needs exactly one of ${LEVELS.map(portal_findings/* shown */.SP).join(', ')}, but has ${given.length}.`;
        yield (0,portal_findings/* error */.z3)('api-access-level', (0,portal_findings.at)(file, ...keys), message);
    }
    else {
        const [name, place, known] = [section[key], (0,portal_findings.at)(file, ...keys, key), offer.names?.[level]];
        if (!(0,core_text/* isText */.KH)(name)) {
            yield (0,portal_findings/* error */.z3)('api-access-name', place, `\`${key}\` must be text, but is ${(0,portal_findings/* shown */.SP)(name)}.`);
        }
        else if (known?.has(name) === false) {
            const meant = (0,core_text/* nearest */.pA)(name, known, 3);
            const message = `No operation in the listed specs has the \`${key}\` ${(0,portal_findings/* shown */.SP)(name)}.`;
            yield (0,portal_findings/* warning */.$e)('api-access-unmatched', place, message, meant && `Did you mean ${(0,portal_findings/* shown */.SP)(meant)}?`);
        }
        if (parentLevel !== undefined && level !== parentLevel + 1) {
            const wanted = LEVELS[parentLevel + 1];
            const message = `\`${key}\` cannot stand under \`${LEVELS[parentLevel]}\`.`;
            yield (0,portal_findings/* error */.z3)('api-access-depth', place, message, wanted ? `Use \`${wanted}\` here.` : 'Remove it.');
        }
    }
    if (Array.isArray(section.sections)) {
        for (const [index, child] of section.sections.entries())
            yield* sectionFindings(file, [...keys, 'sections', index], child, level, offer);
    }
    else if ((0,portal_findings/* isSet */.vM)(section.sections)) {
        const message = `\`sections\` must be a list, but is ${(0,portal_findings/* shown */.SP)(section.sections)}.`;
        yield (0,portal_findings/* error */.z3)('api-access-entry', (0,portal_findings.at)(file, ...keys, 'sections'), message);
    }
}

// EXTERNAL MODULE: ./src/suites/portal/files.ts
var portal_files = __webpack_require__(27011);
;// CONCATENATED MODULE: ./src/suites/portal/specs/catalog.ts





const SPEC_LIST_RULES = {
    'config-missing': '`config/` lacks tenant.json, the product layout or an explorer definition.',
    'tenant-root': 'tenant.json is not an object.',
    'tenant-version-fields': 'An API version lacks `version`, `versionType` or a list of `apiSpecFileNames`.',
    'spec-missing': 'A spec that tenant.json lists does not exist, or lies outside the folder of specs.',
};
function catalogOf(manifest, listing) {
    const folder = listing.under('references').length > 0 ? 'references' : 'reference';
    const catalog = { folder, listed: [], faults: [] };
    if (!manifest) {
        const place = { path: listing.reported(portal_files/* TENANT_FILE */.y4) };
        const hasSpecs = listing.under(folder).length > 0;
        return { ...catalog, faults: hasSpecs ? listing.missing('config-missing', place, portal_files/* TENANT_FILE */.y4) : [] };
    }
    if (manifest.fault)
        return { ...catalog, faults: [manifest.fault] };
    const file = manifest.content;
    const misshapen = (rule, place, wanted, found) => void catalog.faults.push((0,portal_findings/* error */.z3)(rule, place, `${wanted}, but is ${(0,portal_findings/* shown */.SP)(found)}.`));
    if (!(0,core_collections/* isRecord */.u4)(file.value)) {
        misshapen('tenant-root', (0,portal_findings.at)(file), 'The file must be an object', file.value);
        return catalog;
    }
    const rule = 'tenant-version-fields';
    const { apiVersions } = file.value;
    const versions = (catalog.versions = []);
    if ((0,portal_findings/* isSet */.vM)(apiVersions) && !Array.isArray(apiVersions))
        misshapen(rule, (0,portal_findings.at)(file, 'apiVersions'), '`apiVersions` must be a list', apiVersions);
    (0,portal_findings/* itemsOf */.S3)(apiVersions).forEach((entry, index) => {
        const placeOf = (...keys) => (0,portal_findings.at)(file, 'apiVersions', index, ...keys);
        if (!(0,core_collections/* isRecord */.u4)(entry))
            return misshapen(rule, placeOf(), 'An API version must be an object', entry);
        const { version, apiSpecFileNames: names } = entry;
        if (!Array.isArray(names))
            misshapen(rule, placeOf('apiSpecFileNames'), '`apiSpecFileNames` must be a list', names);
        else if (index === 0 && names.length === 0)
            catalog.emptyFirst = placeOf('apiSpecFileNames');
        if (!(0,core_text/* isText */.KH)(version))
            return misshapen(rule, placeOf('version'), '`version` must be text', version);
        versions.push(version);
        (0,portal_findings/* itemsOf */.S3)(names).forEach((name, position) => {
            const place = placeOf('apiSpecFileNames', position);
            if (!(0,core_text/* isText */.KH)(name))
                return misshapen(rule, place, "A spec's name must be text", name);
            const written = `${folder}/${version}/${name}.yaml`;
            const path = (0,portal_files/* tenantPath */.E_)(written);
            const [fault] = listing.missing('spec-missing', place, written);
            if (fault) {
                const hasExtension = /\.ya?ml$/.test(name);
                catalog.faults.push(hasExtension ? { ...fault, remedy: 'List it without its extension.' } : fault);
            }
            else if (path?.startsWith(`${folder}/`))
                catalog.listed.push({ version, path, place });
            else
                catalog.faults.push((0,portal_findings/* error */.z3)('spec-missing', place, `${(0,portal_findings/* shown */.SP)(written)} leads out of \`${folder}/\`.`));
        });
    });
    return catalog;
}
/** Skips a validator that works on specs when the tenant declares none. */
function requireApis({ versions, faults }) {
    if (faults.length > 0 || versions?.length)
        return;
    throw new errors/* NotApplicable */.bQ(versions ? 'tenant.json lists no API version.' : 'There is no config/tenant.json.');
}

;// CONCATENATED MODULE: ./src/suites/portal/checks/branch-links.ts



async function lookUpBranchLinks(links, tenant) {
    if (links.length === 0)
        return [];
    const ask = await asker(tenant);
    return Promise.all(links.map(async (link) => ({ ...link, ...(await ask(link)) })));
}
async function asker({ context, options, root, }) {
    if (context.offline)
        return () => ({ answer: 'offline' });
    const repository = options.repository ?? context.env.GITHUB_REPOSITORY;
    if (!repository)
        return () => ({ answer: 'unknown', cause: "the tenant's repository is not known; pass `--repository`" });
    const [{ HttpClient }, { homeApi, GITHUB_HEADERS }, { readContents }, { encodePath }] = await Promise.all([
        __webpack_require__.e(/* import() */ 1145).then(__webpack_require__.bind(__webpack_require__, 61145)),
        __webpack_require__.e(/* import() */ 8414).then(__webpack_require__.bind(__webpack_require__, 68414)),
        __webpack_require__.e(/* import() */ 8701).then(__webpack_require__.bind(__webpack_require__, 31082)),
        __webpack_require__.e(/* import() */ 5454).then(__webpack_require__.bind(__webpack_require__, 65454)),
    ]);
    const http = new HttpClient(context);
    const api = homeApi({ ...context, githubToken: context.env.API_TOKEN_GITHUB || context.githubToken });
    return async ({ path, branch }) => {
        try {
            if (await readContents({ http, api, repository, ref: branch }, external_node_path_.posix.join(root, path)))
                return { answer: 'found' };
            // GitHub also answers 404 for a private repository that the token may not see.
            const { status } = await http.json(api, `/repos/${encodePath(repository)}`, {
                headers: GITHUB_HEADERS,
            });
            return status === 404
                ? { answer: 'unknown', cause: `GitHub shows no repository ${(0,portal_findings/* shown */.SP)(repository)} to this token` }
                : { answer: 'absent' };
        }
        catch (cause) {
            if (cause instanceof errors/* ServiceUnavailable */.Iq)
                return { answer: 'unknown', cause: cause.message };
            throw cause;
        }
    };
}
function branchLinkFindings(lookups) {
    return lookups.flatMap((lookup) => {
        const [rule, target] = [
            'explorer-branch-link',
            `${(0,portal_findings/* shown */.SP)(lookup.path)} on the branch ${(0,portal_findings/* shown */.SP)(lookup.branch)}`,
        ];
        switch (lookup.answer) {
            case 'found':
                return [];
            case 'absent':
                return (0,portal_findings/* error */.z3)(rule, lookup.place, `There is no file ${target}.`);
            case 'offline':
                return { ...(0,portal_findings/* error */.z3)(rule, lookup.place, `Offline: ${target} was not looked up.`), severity: 'note' };
            case 'unknown':
                return (0,portal_findings/* warning */.$e)(rule, lookup.place, `Could not look up ${target}: ${lookup.cause}.`);
        }
    });
}

;// CONCATENATED MODULE: ./src/suites/portal/checks/explorer.ts




const EXPLORER_RULES = {
    'explorer-title': 'An explorer definition is not a list of items with `sections`, or a section has no `title`.',
    'explorer-link-type': "A section's `link` is empty, or is not a `.md` or `.mdx` page.",
    'explorer-link-key': 'A section has a misspelt `link` key, such as `links`, so it leads nowhere.',
    'explorer-link-missing': "A section's `link` names no file of the tenant.",
    'explorer-branch-link': 'A link with `?branch=` names no file on that branch, or could not be looked up.',
};
/** The faults of an explorer definition, and the links that only GitHub can confirm. */
function readExplorer(file, listing) {
    const findings = [];
    const branchLinks = [];
    const misshapen = (keys, wanted, found) => void findings.push((0,portal_findings/* error */.z3)('explorer-title', (0,portal_findings.at)(file, ...keys), `${wanted}, but is ${(0,portal_findings/* shown */.SP)(found)}.`));
    function visitLink(link, place) {
        const [page = '', query] = typeof link === 'string' ? link.split('?') : [];
        const branch = new URLSearchParams(query).get('branch');
        const path = (0,portal_files/* tenantPath */.E_)(page);
        if (!(0,portal_files/* isPage */.yp)(page) || (query !== undefined && !branch)) {
            const message = `\`link\` must be the path of a \`.md\` or \`.mdx\` page, but is ${(0,portal_findings/* shown */.SP)(link)}.`;
            findings.push((0,portal_findings/* error */.z3)('explorer-link-type', place, message));
        }
        else if (branch && path)
            branchLinks.push({ path, branch, place });
        else
            findings.push(...listing.missing('explorer-link-missing', place, page));
    }
    function visitSections(sections, parent) {
        if (!Array.isArray(sections))
            return misshapen(parent, '`sections` must be a list', sections);
        sections.forEach((section, index) => {
            const keys = [...parent, index];
            if (!(0,core_collections/* isRecord */.u4)(section))
                return misshapen(keys, 'A section must be a mapping with a `title`', section);
            // YAML reads a title such as 2024 as a number, which the portal shows all the same.
            if (!(0,core_text/* isText */.KH)(section.title) && typeof section.title !== 'number')
                misshapen([...keys, 'title'], "A section's `title` must be text", section.title);
            if (Object.hasOwn(section, 'link'))
                visitLink(section.link, (0,portal_findings.at)(file, ...keys, 'link'));
            else {
                const typed = (0,core_text/* nearest */.pA)('link', Object.keys(section), 1);
                const message = `The portal does not read ${(0,portal_findings/* shown */.SP)(typed)}, so this section leads nowhere.`;
                if (typed)
                    findings.push((0,portal_findings/* error */.z3)('explorer-link-key', (0,portal_findings.at)(file, ...keys, typed), message, 'Write `link`.'));
            }
            if ((0,portal_findings/* isSet */.vM)(section.sections))
                visitSections(section.sections, [...keys, 'sections']);
        });
    }
    if (!Array.isArray(file.value))
        misshapen([], 'The file must be a list of items with `sections`', file.value);
    else {
        file.value.forEach((item, index) => {
            if ((0,core_collections/* isRecord */.u4)(item))
                visitSections(item.sections, [index, 'sections']);
            else
                misshapen([index], 'An item must be a mapping with `sections`', item);
        });
    }
    return { findings, branchLinks };
}

// EXTERNAL MODULE: ./src/syntax/positions.ts
var positions = __webpack_require__(36575);
// EXTERNAL MODULE: ./src/suites/portal/pages/breaks.ts
var breaks = __webpack_require__(84559);
;// CONCATENATED MODULE: ./src/suites/portal/pages/targets.ts



function isExternal(url) {
    return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}
/** The page that an address such as `?path=docs/start.md#top` opens. */
function linkedPage(url) {
    const path = /[?&]path=([^&#]*)/.exec(url.replace(/#.*/s, ''))?.[1];
    const page = path === undefined ? '' : (0,portal_files/* decodeUrl */.sH)(path).trim();
    return /^\/*(?:docs|recipes)\//.test(page) ? page : undefined;
}
/** Whether an address stays in this product. A relative one does, unless it climbs out and names another. */
function isOwn(url, product) {
    const route = url.replace(/[?#].*/s, '');
    const named = (/(?:^|\/)product\/([^/]+)/.exec(route) ?? /^(?:\.\.\/){2}([^/.]+)\/\w/.exec(route))?.[1];
    if (named === undefined)
        return !isExternal(url);
    return typeof product === 'string' && (0,portal_files/* decodeUrl */.sH)(named).toLowerCase() === product.toLowerCase();
}
function isGitHubFile(url, owners) {
    const [, host = '', owner = '', rest = ''] = /^(?:https?:)?\/\/([^/]+)\/?([^/]*)(.*)/is.exec(url) ?? [];
    if (/^raw\.githubusercontent\./i.test(host))
        return true;
    const isListed = owners.some((name) => name.toLowerCase() === owner.toLowerCase());
    return /^(?:www\.)?github\.com$/i.test(host) && isListed && /\/(?:raw|files)\//.test(rest);
}
/** The faults of one link or image in the page at `from`. */
function targetFindings({ url, isImage, place }, from, site) {
    const route = (0,portal_files/* decodeUrl */.sH)(url.replace(/[?#].*/s, ''));
    if (isGitHubFile(url, site.githubOwners)) {
        const folder = /\.(?:png|jpe?g|gif|tiff)$/i.test(route) ? '/assets/images' : '/assets';
        const remedy = `Put the file in \`${folder}\` and link to it there.`;
        return [(0,portal_findings/* error */.z3)('md-github-link', place, `${(0,portal_findings/* shown */.SP)(route)} is fetched from GitHub.`, remedy)];
    }
    const isServed = /localhost:8080\/api\/(?:hosted-image|download)\//.test(url);
    if (isServed || url.startsWith('download/') || (isImage && !isExternal(url))) {
        const start = route.indexOf('assets/');
        if (start >= 0)
            return site.listing.missing('md-asset-missing', place, route.slice(start));
        const message = `The portal serves only files under \`assets/\`, and this address is ${(0,portal_findings/* shown */.SP)(url)}.`;
        return [(0,portal_findings/* error */.z3)('md-asset-missing', place, message, 'Move the file there.')];
    }
    const asWarning = (finding) => ({ ...finding, severity: 'warning' });
    const page = linkedPage(url);
    if (page)
        return isOwn(url, site.product) ? site.listing.missing('md-dead-link', place, page).map(asWarning) : [];
    if (isExternal(url) || !(0,portal_files/* isPage */.yp)(route) || site.listing.has((0,portal_files/* tenantPath */.E_)(route)))
        return [];
    const folder = route.startsWith('/') ? '' : external_node_path_.posix.dirname(from);
    return site.listing.missing('md-dead-relative-link', place, route, folder).map(asWarning);
}

;// CONCATENATED MODULE: ./src/suites/portal/checks/layout.ts






const LAYOUT_RULES = {
    'layout-root': 'The product layout is not a mapping.',
    'layout-br': 'The product layout writes a line break in another way than `<br />`.',
    'layout-heading': "The header's description holds a heading tag, from `h1` to `h4`.",
    'layout-dead-link': 'A `link`, `links` or `getStarted` of the product layout names no page of the tenant.',
};
const LINK_KEYS = ['link', 'links', 'getStarted'];
function* layoutFindings(file, listing) {
    if (!(0,core_collections/* isRecord */.u4)(file.value)) {
        yield (0,portal_findings/* error */.z3)('layout-root', (0,portal_findings.at)(file), `The file must be a mapping, but is ${(0,portal_findings/* shown */.SP)(file.value)}.`);
        return;
    }
    const texts = [...textsOf(file.value, [])];
    yield* (0,breaks/* breakFindings */.q)('layout-br', breaksOf(file, texts));
    for (const key of ['productionDescription', 'productDescription']) {
        const description = (0,portal_findings/* fieldsOf */.Pf)(file.value.header)[key];
        const tag = typeof description === 'string' ? /<(h[1-4])[\s>]/i.exec(description)?.[1] : undefined;
        if (tag) {
            const message = `\`header.${key}\` holds the heading tag \`<${tag}>\`.`;
            yield (0,portal_findings/* error */.z3)('layout-heading', (0,portal_findings.at)(file, 'header', key), message, 'Use plain text, or `<h5>`.');
        }
    }
    for (const { keys, text } of texts) {
        const key = keys.findLast((part) => typeof part === 'string');
        if (!LINK_KEYS.includes(key ?? '') || isExternal(text))
            continue;
        const page = linkedPage(text) ?? text.replace(/#.*/s, '');
        if (!(0,portal_files/* isPage */.yp)(page))
            continue;
        for (const finding of listing.missing('layout-dead-link', (0,portal_findings.at)(file, ...keys), page))
            yield { ...finding, severity: 'warning' };
    }
}
function* textsOf(value, keys) {
    if (typeof value === 'string')
        yield { keys, text: value };
    const children = Array.isArray(value) ? value.entries() : Object.entries((0,portal_findings/* fieldsOf */.Pf)(value));
    for (const [key, child] of children)
        yield* textsOf(child, [...keys, key]);
}
/** Found in the values, since a comment is never shown, and then placed by the text that follows each one's key. */
function breaksOf(file, texts) {
    const position = (0,positions/* locator */.fl)(file.text);
    const written = Array.from(file.text.matchAll(breaks/* BAD_BREAK */.w), ({ index }) => position(index));
    const compare = (a, b) => a.line - b.line || a.column - b.column;
    let next = 0;
    return texts
        .flatMap(({ keys, text }) => (text.match(breaks/* BAD_BREAK */.w) ?? []).map((tag) => ({ tag, start: file.locate(keys) })))
        .sort((a, b) => compare(a.start, b.start))
        .map(({ tag, start }) => {
        while (compare(written[next] ?? start, start) < 0)
            next++;
        return { tag, place: { path: file.path, ...(written[next++] ?? start) } };
    });
}

// EXTERNAL MODULE: ./src/suites/portal/settings.ts
var portal_settings = __webpack_require__(49079);
;// CONCATENATED MODULE: ./src/suites/portal/checks/manifest.ts





const MANIFEST_RULES = {
    'tenant-name': 'tenant.json has no `name`.',
    'tenant-solution': "`solution` is not a list of the policy's `solutions`. The tenant named Support needs none.",
    'tenant-product-url': "An address in `product` that starts with `/v` does not hold the tenant's name.",
    'tenant-access-config': 'There is an API access definition, but no `product.accessConfig` that points to it.',
    'tenant-get-started': '`getStartedFilePath` is not set, or names no file.',
    'tenant-resources': '`resourcesFilePath` is set, and names no file.',
    'tenant-description': "`product.description` is empty, or longer than the policy's `max-description-length`.",
    'tenant-release-notes-path': "An API version's `releaseNotesPath` is not set, or is not a `.md` or `.mdx` page.",
    'tenant-major-version': 'Exactly one API version must be `major`, and it must be the highest.',
};
const SHARED_URLS = ['developers', 'merchants', 'applications'];
/** The faults of tenant.json, apart from those in its lists of specs, which the catalog finds. */
function* manifestFindings(file, surroundings) {
    if (!(0,core_collections/* isRecord */.u4)(file.value))
        return;
    const { name, solution, getStartedFilePath, resourcesFilePath, apiVersions } = file.value;
    if (!(0,core_text/* isText */.KH)(name))
        yield (0,portal_findings/* error */.z3)('tenant-name', (0,portal_findings.at)(file, 'name'), `\`name\` must be text, but is ${(0,portal_findings/* shown */.SP)(name)}.`);
    if (name !== 'Support')
        yield* solutionFindings(file, solution, surroundings.settings);
    yield* productFindings(file, surroundings);
    const pageFindings = (rule, key, page) => (0,core_text/* isText */.KH)(page)
        ? surroundings.listing.missing(rule, (0,portal_findings.at)(file, key), page)
        : [(0,portal_findings/* error */.z3)(rule, (0,portal_findings.at)(file, key), `\`${key}\` must be the path of a page, but is ${(0,portal_findings/* shown */.SP)(page)}.`)];
    yield* pageFindings('tenant-get-started', 'getStartedFilePath', getStartedFilePath);
    if (resourcesFilePath)
        yield* pageFindings('tenant-resources', 'resourcesFilePath', resourcesFilePath);
    yield* manifest_versionFindings(file, (0,portal_findings/* itemsOf */.S3)(apiVersions));
}
function* solutionFindings(file, solution, settings) {
    const allowed = settings.internal ? settings['internal-solutions'] : settings.solutions;
    const remedy = `Choose from: ${allowed.join(', ')}.`;
    if ((0,portal_findings/* itemsOf */.S3)(solution).length === 0) {
        const message = `\`solution\` must be a list of solutions, but is ${(0,portal_findings/* shown */.SP)(solution)}.`;
        yield (0,portal_findings/* error */.z3)('tenant-solution', (0,portal_findings.at)(file, 'solution'), message, remedy);
    }
    for (const [index, item] of (0,portal_findings/* itemsOf */.S3)(solution).entries()) {
        if (typeof item === 'string' && allowed.includes(item))
            continue;
        const message = `This solution is ${(0,portal_findings/* shown */.SP)(item)}, which the portal does not know.`;
        yield (0,portal_findings/* error */.z3)('tenant-solution', (0,portal_findings.at)(file, 'solution', index), message, remedy);
    }
}
function* productFindings(file, { settings, hasApiAccess }) {
    const { name, product: written } = (0,portal_findings/* fieldsOf */.Pf)(file.value);
    const product = (0,portal_findings/* fieldsOf */.Pf)(written);
    const isAddress = (value) => typeof value === 'string' && value.startsWith('/v');
    for (const [key, value] of Object.entries(product)) {
        if (!isAddress(value) || SHARED_URLS.includes(key) || !(0,core_text/* isText */.KH)(name) || value.includes(name))
            continue;
        const message = `${(0,portal_findings/* shown */.SP)(`product.${key}`)} is ${(0,portal_findings/* shown */.SP)(value)}, which lacks the tenant's name ${(0,portal_findings/* shown */.SP)(name)}.`;
        yield (0,portal_findings/* error */.z3)('tenant-product-url', (0,portal_findings.at)(file, 'product', key), message);
    }
    if (hasApiAccess && !isAddress(product.accessConfig)) {
        const message = `There is an API access definition, but \`product.accessConfig\` is ${(0,portal_findings/* shown */.SP)(product.accessConfig)}.`;
        const remedy = "Set it to an address that starts with `/v` and holds the tenant's name.";
        yield (0,portal_findings/* error */.z3)('tenant-access-config', (0,portal_findings.at)(file, 'product', 'accessConfig'), message, remedy);
    }
    const { description } = product;
    const [place, limit] = [(0,portal_findings.at)(file, 'product', 'description'), settings['max-description-length']];
    if (!(0,core_text/* isText */.KH)(description)) {
        yield (0,portal_findings/* error */.z3)('tenant-description', place, `\`product.description\` must be text, but is ${(0,portal_findings/* shown */.SP)(description)}.`);
    }
    else if (description.length > limit) {
        const message = `\`product.description\` has ${description.length} characters; the limit is ${limit}.`;
        yield (0,portal_findings/* error */.z3)('tenant-description', place, message);
    }
}
function* manifest_versionFindings(file, items) {
    const entries = items.flatMap((item, index) => ((0,core_collections/* isRecord */.u4)(item) ? { fields: item, index } : []));
    for (const { fields, index } of entries) {
        const { versionType, releaseNotesPath } = fields;
        if (versionType !== 'major' && versionType !== 'minor') {
            const message = `\`versionType\` must be \`major\` or \`minor\`, but is ${(0,portal_findings/* shown */.SP)(versionType)}.`;
            yield (0,portal_findings/* error */.z3)('tenant-version-fields', (0,portal_findings.at)(file, 'apiVersions', index, 'versionType'), message);
        }
        if (!(0,core_text/* isText */.KH)(releaseNotesPath) || !(0,portal_files/* isPage */.yp)(releaseNotesPath)) {
            const message = `\`releaseNotesPath\` must end in \`.md\` or \`.mdx\`, but is ${(0,portal_findings/* shown */.SP)(releaseNotesPath)}.`;
            yield (0,portal_findings/* error */.z3)('tenant-release-notes-path', (0,portal_findings.at)(file, 'apiVersions', index, 'releaseNotesPath'), message);
        }
    }
    const rule = 'tenant-major-version';
    const [major, ...extra] = entries.filter(({ fields }) => fields.versionType === 'major');
    if (!major) {
        if (entries.length > 0)
            yield (0,portal_findings/* error */.z3)(rule, (0,portal_findings.at)(file, 'apiVersions'), 'No API version is `major`.');
        return;
    }
    const { version } = major.fields;
    for (const { index } of extra) {
        const message = `Only one API version may be \`major\`, and ${(0,portal_findings/* shown */.SP)(version)} already is.`;
        yield (0,portal_findings/* error */.z3)(rule, (0,portal_findings.at)(file, 'apiVersions', index, 'versionType'), message);
    }
    // A version that is a word, such as Premier, has no rank.
    const isNumbered = (value) => typeof value === 'string' && /^\d/.test(value);
    const numbered = entries.map(({ fields }) => fields.version).filter(isNumbered);
    const highest = numbered.sort(portal_settings/* compareVersions */.Z).at(-1);
    if (extra.length === 0 && isNumbered(version) && highest && (0,portal_settings/* compareVersions */.Z)(highest, version) > 0) {
        const message = `The major version is ${(0,portal_findings/* shown */.SP)(version)}, but the highest is ${(0,portal_findings/* shown */.SP)(highest)}.`;
        yield (0,portal_findings/* error */.z3)(rule, (0,portal_findings.at)(file, 'apiVersions', major.index, 'versionType'), message, 'Make the highest `major`.');
    }
}

;// CONCATENATED MODULE: ./src/suites/portal/checks/config.ts










const LAYOUT_FILE = 'config/product-layout.yaml';
const explorerFile = (kind) => `config/${kind}-explorer-definition.yaml`;
const EXPLORER_FILES = ['document', 'recipe', 'sdk'].map(explorerFile);
const tenantConfig = (0,suite/* defineCheck */.q)({
    kind: 'tenant_config',
    label: 'Tenant configuration',
    description: 'tenant.json, the explorer definitions and the product layout are complete, and their files exist.',
    level: 'block',
    rules: {
        ...portal_findings/* SYNTAX_RULE */.BG,
        ...EXPLORER_RULES,
        ...LAYOUT_RULES,
        ...MANIFEST_RULES,
        ...SPEC_LIST_RULES,
    },
    async gather(tenant) {
        const files = await tenant.files();
        const definitions = (await Promise.all(EXPLORER_FILES.map((path) => files.data(path)))).filter((file) => file !== undefined);
        const explorers = definitions.map(({ content, fault }) => fault ? { findings: [fault], branchLinks: [] } : readExplorer(content, files.listing));
        return {
            listing: files.listing,
            settings: tenant.settings,
            manifest: await tenant.manifest(),
            catalog: await tenant.catalog(),
            layout: await files.data(LAYOUT_FILE),
            explorers,
            lookups: await lookUpBranchLinks(explorers.flatMap(({ branchLinks }) => branchLinks), tenant),
        };
    },
    judge({ listing, settings, manifest, catalog, layout, explorers, lookups }) {
        const absent = (path) => listing.missing('config-missing', { path: listing.reported(path) }, path);
        const judged = (path, file, judge) => (!file ? absent(path) : file.fault ? [file.fault] : [...judge(file.content)]);
        const hasApiAccess = listing.has(API_ACCESS_FILE);
        const findings = [
            ...judged(portal_files/* TENANT_FILE */.y4, manifest, (file) => [
                ...catalog.faults,
                ...manifestFindings(file, { listing, settings, hasApiAccess }),
            ]),
            ...judged(LAYOUT_FILE, layout, (file) => layoutFindings(file, listing)),
            ...(explorers.length > 0
                ? explorers.flatMap(({ findings }) => findings)
                : absent(explorerFile('document'))),
            ...branchLinkFindings(lookups),
        ];
        return {
            ...(0,core_status/* outcomeOfFindings */.A7)(findings, 'The configuration is valid.'),
            unavailable: lookups.some(({ answer }) => answer === 'unknown'),
        };
    },
});

;// CONCATENATED MODULE: ./src/suites/portal/checks/file-access.ts









const DEFINITION = 'config/files-access-definition.yaml';
const DOWNLOADS = 'assets/files';
const fileAccess = (0,suite/* defineCheck */.q)({
    kind: 'file_access',
    label: 'File access definition',
    description: 'Each download exists, is of an allowed type, and says who may fetch it.',
    level: 'block',
    rules: {
        ...portal_findings/* SYNTAX_RULE */.BG,
        'file-access-root': 'The file access definition is not a list.',
        'file-path': '`filePath` is not set, or names no file under `assets/files/`.',
        'file-type': "A download's extension is not among the policy's `file-types`.",
        'file-space': '`filePath` holds a space.',
        'file-access-level': '`access` is neither `public` nor `private`.',
        'file-groups': 'A private file has no `groups`, or a group has a bad name.',
    },
    async gather(tenant) {
        const files = await tenant.files();
        const file = await files.data(DEFINITION);
        if (!file)
            throw new errors/* NotApplicable */.bQ(`There is no ${DEFINITION}.`);
        const types = tenant.settings['file-types'].map((type) => type.replace(/^\./, '').toLowerCase());
        return { file, downloads: { listing: files.listing, types } };
    },
    judge: ({ file: { content, fault }, downloads }) => (0,core_status/* outcomeOfFindings */.A7)(fault ? [fault] : [...entryFindings(content, downloads)], 'The definition is valid.'),
});
function* entryFindings(file, downloads) {
    if (!Array.isArray(file.value)) {
        const message = `The file must be a list of entries, but is ${(0,portal_findings/* shown */.SP)(file.value)}.`;
        yield (0,portal_findings/* error */.z3)('file-access-root', (0,portal_findings.at)(file), message, 'Add an entry, or delete the file.');
        return;
    }
    for (const [index, entry] of file.value.entries()) {
        if (!(0,core_collections/* isRecord */.u4)(entry)) {
            const message = `An entry must be a mapping with \`filePath\`, but is ${(0,portal_findings/* shown */.SP)(entry)}.`;
            yield (0,portal_findings/* error */.z3)('file-path', (0,portal_findings.at)(file, index), message);
            continue;
        }
        yield* pathFindings(entry.filePath, (0,portal_findings.at)(file, index, 'filePath'), downloads);
        if (entry.access !== 'public' && entry.access !== 'private') {
            const message = `\`access\` must be \`public\` or \`private\`, but is ${(0,portal_findings/* shown */.SP)(entry.access)}.`;
            yield (0,portal_findings/* error */.z3)('file-access-level', (0,portal_findings.at)(file, index, 'access'), message);
        }
        if (entry.access === 'private' || (0,portal_findings/* isSet */.vM)(entry.groups))
            yield* groupFindings('file-groups', file, [index, 'groups'], entry.groups);
    }
}
function* pathFindings(written, place, { listing, types }) {
    if (!(0,core_text/* isText */.KH)(written)) {
        yield (0,portal_findings/* error */.z3)('file-path', place, `\`filePath\` must be a path, but is ${(0,portal_findings/* shown */.SP)(written)}.`);
        return;
    }
    if ((0,portal_files/* tenantPath */.E_)(written, DOWNLOADS)?.startsWith(`${DOWNLOADS}/`) === false)
        yield (0,portal_findings/* error */.z3)('file-path', place, `${(0,portal_findings/* shown */.SP)(written)} leads out of \`${DOWNLOADS}/\`.`);
    else
        yield* listing.missing('file-path', place, written, DOWNLOADS);
    if (!types.some((type) => written.toLowerCase().endsWith(`.${type}`))) {
        const message = `${(0,portal_findings/* shown */.SP)(external_node_path_.posix.basename(written))} is not of a type that the portal serves.`;
        yield (0,portal_findings/* error */.z3)('file-type', place, message, `Use one of: ${types.join(', ')}.`);
    }
    if (/\s/.test(written))
        yield (0,portal_findings/* error */.z3)('file-space', place, `${(0,portal_findings/* shown */.SP)(written)} holds a space.`, 'Rename the file.');
}

// EXTERNAL MODULE: ./src/suites/portal/limits.ts
var limits = __webpack_require__(86478);
;// CONCATENATED MODULE: ./src/suites/portal/pages/each-page.ts



/** Runs a parser over each page. A page that it cannot finish gets an error, and never hides the others. */
function findingsOfPages(pages, { label, log }, inspect) {
    return pages.flatMap((page, index) => {
        try {
            return page.fault ? [page.fault] : (0,limits/* withinTimeLimit */.A0)(() => inspect(page.content, page));
        }
        catch (cause) {
            const message = `${label} could not finish this page: ${(0,errors/* messageOf */.bD)(cause)}.`;
            return [(0,portal_findings/* error */.z3)('syntax', { path: page.reported, line: 1 }, message, 'Split or simplify it.')];
        }
        finally {
            log.progress(label, index + 1, pages.length);
        }
    });
}

// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
;// CONCATENATED MODULE: ./src/suites/portal/pages/read.ts




const PAGE_FILE_RULES = {
    ...portal_findings/* SYNTAX_RULE */.BG,
    'docs-file-type': 'A file under `docs/` or `recipes/` is not a `.md` or `.mdx` page, nor a `config.yaml`.',
};
async function readPages(files) {
    const paths = ['docs', 'recipes']
        .flatMap((folder) => files.listing.under(folder))
        .filter((path) => !path.endsWith('/config.yaml'));
    await files.prefetch(paths.filter(portal_files/* isPage */.yp));
    const pages = [];
    for (const path of paths) {
        const names = { path, reported: files.listing.reported(path) };
        const { content, fault } = (0,portal_files/* isPage */.yp)(path)
            ? await files.bytes(path, limits/* MAX_PAGE_BYTES */.rd)
            : { fault: notAPage(names.reported) };
        pages.push(content ? { ...names, content: (0,decode/* decodeText */.g)(content) } : { ...names, fault });
    }
    return pages;
}
function notAPage(path) {
    const message = 'Only `.md` and `.mdx` pages belong in this folder.';
    return (0,portal_findings/* error */.z3)('docs-file-type', { path, line: 1 }, message, 'Rename it, or move it to `assets/`.');
}

;// CONCATENATED MODULE: ./src/suites/portal/checks/markdown-html.ts








const markdownHtml = (0,suite/* defineCheck */.q)({
    kind: 'markdown_html',
    label: 'Markdown and HTML',
    description: 'Each page compiles as MDX, and its links, images and downloads exist.',
    level: 'block',
    rules: {
        ...PAGE_FILE_RULES,
        'md-github-link': "A link or image is fetched from GitHub, and not from the tenant's `assets/`.",
        'md-asset-missing': 'An image or download is not a file under `assets/`.',
        'md-dead-link': 'A link such as `?path=docs/start.md` names no page of the tenant.',
        'md-dead-relative-link': "A link such as `start.md` names no page, from the page's folder or the tenant's.",
        'md-br': 'A line break is written in another way than `<br />`.',
        'md-double-brace': 'Text holds `{{`, which MDX reads as JavaScript.',
        'md-unclosed-tag': 'A tag is not closed in the block that opens it.',
        'md-placeholder': 'Text holds `{name}`, which MDX reads as a variable.',
        'md-code-fence': 'A code fence is never closed, or another opens inside it.',
        'mdx-compile': 'MDX cannot compile the page, for a reason that no other rule names.',
    },
    async gather(tenant) {
        const pages = await tenant.pages();
        if (pages.length === 0)
            throw new errors/* NotApplicable */.bQ('There is no page in docs/ or recipes/.');
        const site = {
            listing: (await tenant.files()).listing,
            product: (0,portal_findings/* fieldsOf */.Pf)((await tenant.manifest())?.content?.value).name,
            githubOwners: tenant.settings['github-owners'],
        };
        const { inspectPage } = await Promise.all(/* import() */[__webpack_require__.e(1571), __webpack_require__.e(4421), __webpack_require__.e(1137), __webpack_require__.e(6094)]).then(__webpack_require__.bind(__webpack_require__, 53713));
        return { pages, site, inspectPage, log: tenant.context.log };
    },
    judge({ pages, site, inspectPage, log }) {
        const findings = findingsOfPages(pages, { label: 'MDX', log }, (text, { path, reported }) => {
            const { findings, targets } = inspectPage(reported, text);
            return [...findings, ...targets.flatMap((target) => targetFindings(target, path, site))];
        });
        return (0,core_status/* outcomeOfFindings */.A7)(findings, `No fault in ${(0,core_text/* plural */.LS)(pages.length, 'page')}.`);
    },
});

;// CONCATENATED MODULE: ./src/suites/portal/pages/lint-rules.ts
/** markdownlint's rules by id, listed here so that naming them does not load it. */
const LINT_RULES = {
    MD001: 'heading-increment',
    MD003: 'heading-style',
    MD004: 'ul-style',
    MD005: 'list-indent',
    MD007: 'ul-indent',
    MD009: 'no-trailing-spaces',
    MD010: 'no-hard-tabs',
    MD011: 'no-reversed-links',
    MD012: 'no-multiple-blanks',
    MD013: 'line-length',
    MD014: 'commands-show-output',
    MD018: 'no-missing-space-atx',
    MD019: 'no-multiple-space-atx',
    MD020: 'no-missing-space-closed-atx',
    MD021: 'no-multiple-space-closed-atx',
    MD022: 'blanks-around-headings',
    MD023: 'heading-start-left',
    MD024: 'no-duplicate-heading',
    MD025: 'single-title',
    MD026: 'no-trailing-punctuation',
    MD027: 'no-multiple-space-blockquote',
    MD028: 'no-blanks-blockquote',
    MD029: 'ol-prefix',
    MD030: 'list-marker-space',
    MD031: 'blanks-around-fences',
    MD032: 'blanks-around-lists',
    MD033: 'no-inline-html',
    MD034: 'no-bare-urls',
    MD035: 'hr-style',
    MD036: 'no-emphasis-as-heading',
    MD037: 'no-space-in-emphasis',
    MD038: 'no-space-in-code',
    MD039: 'no-space-in-links',
    MD040: 'fenced-code-language',
    MD041: 'first-line-heading',
    MD042: 'no-empty-links',
    MD043: 'required-headings',
    MD044: 'proper-names',
    MD045: 'no-alt-text',
    MD046: 'code-block-style',
    MD047: 'single-trailing-newline',
    MD048: 'code-fence-style',
    MD049: 'emphasis-style',
    MD050: 'strong-style',
    MD051: 'link-fragments',
    MD052: 'reference-links-images',
    MD053: 'link-image-reference-definitions',
    MD054: 'link-image-style',
    MD055: 'table-pipe-style',
    MD056: 'table-column-count',
    MD058: 'blanks-around-tables',
    MD059: 'descriptive-link-text',
    MD060: 'table-column-style',
};

;// CONCATENATED MODULE: ./src/suites/portal/pages/table-parts.ts
/** The Markdown parser's time grows with the square of a page's table cells, so it sees this many rows at once. */
const ROWS_PER_PART = 300;
const DELIMITER_ROW = /^[\s>]*\|?[\s:]*-[\s:|-]*$/;
/** The indexes of the lines that are rows of a table, but for its first and last. */
function innerRows(lines) {
    const rows = [];
    let delimiter = -1;
    lines.forEach((line, index) => {
        if (!line.includes('|'))
            delimiter = -1;
        else if (delimiter < 0 && DELIMITER_ROW.test(line))
            delimiter = index;
        else if (delimiter >= 0 && index > delimiter + 1 && lines[index + 1]?.includes('|'))
            rows.push(index);
    });
    return rows;
}
/**
 * Lints a page with long tables several times, each with some of the rows. A fault outside the rows counts if it
 * is there every time, since a row that was left out may be what mends it.
 */
function lintInParts(text, lint) {
    const lines = text.split(/\r\n?|\n/);
    const rows = innerRows(lines);
    if (rows.length <= 2 * ROWS_PER_PART)
        return lint(text);
    const isRow = new Set(rows);
    const rest = [...lines.keys()].filter((index) => !isRow.has(index));
    // The rest is read with each part, so the parts are never much smaller than it.
    const size = Math.max(ROWS_PER_PART, Math.ceil(rest.length / 4));
    const inRows = [];
    let elsewhere;
    for (let start = 0; start < rows.length; start += size) {
        const kept = [...rest, ...rows.slice(start, start + size)].sort((a, b) => a - b);
        const found = new Map();
        for (const each of lint(kept.map((index) => lines[index]).join('\n'))) {
            const fault = { ...each, lineNumber: (kept[each.lineNumber - 1] ?? 0) + 1 };
            const key = JSON.stringify(fault, (name, value) => (name === 'fixInfo' ? undefined : value));
            if (isRow.has(fault.lineNumber - 1))
                inRows.push(fault);
            else if (elsewhere?.has(key) ?? true)
                found.set(key, fault);
        }
        elsewhere = found;
    }
    return [...(elsewhere?.values() ?? []), ...inRows];
}

;// CONCATENATED MODULE: ./src/suites/portal/checks/markdownlint.ts








/** What the portal turns off, and the rules that are newer than its markdownlint. */
const OFF = [3, 9, 10, 12, 13, 24, 27, 28, 30, 33, 34, 37, 38, 39, 41, 58, 59, 60];
const PORTAL_CONFIG = Object.fromEntries(OFF.map((number) => [`MD${String(number).padStart(3, '0')}`, false]));
const markdownlint = (0,suite/* defineCheck */.q)({
    kind: 'markdownlint',
    label: 'markdownlint',
    description: "The pages in docs/ follow markdownlint's rules, apart from those that the portal turns off.",
    level: 'block',
    rules: {
        ...PAGE_FILE_RULES,
        ...Object.fromEntries(Object.entries(LINT_RULES).map(([id, name]) => [
            `markdownlint/${id}`,
            `markdownlint's rule \`${name}\`${id in PORTAL_CONFIG ? ', off by default' : ''}.`,
        ])),
    },
    async gather(tenant) {
        const pages = (await tenant.pages()).filter(({ path }) => path.startsWith('docs/'));
        if (pages.length === 0)
            throw new errors/* NotApplicable */.bQ('There is no page in docs/.');
        const { lint } = await Promise.all(/* import() */[__webpack_require__.e(4421), __webpack_require__.e(9730), __webpack_require__.e(1484)]).then(__webpack_require__.bind(__webpack_require__, 19730));
        return { pages, lint, settings: tenant.settings.markdownlint, log: tenant.context.log };
    },
    judge({ pages, lint, settings: { severity, rules }, log }) {
        // A later key wins, so the policy's must come last even when it repeats one of the portal's.
        const kept = Object.entries(PORTAL_CONFIG).filter(([id]) => !(id in rules));
        const config = { ...Object.fromEntries(kept), ...rules };
        const findings = findingsOfPages(pages, { label: 'markdownlint', log }, (text, { reported }) => lintInParts(text, (part) => lint({ strings: { part }, config }).part ?? []).map((fault) => ({
            rule: `markdownlint/${fault.ruleNames[0]}`,
            severity,
            message: `${fault.ruleDescription}${fault.errorDetail ? ` (${fault.errorDetail})` : ''}.`,
            path: reported,
            line: fault.lineNumber,
            column: fault.errorRange?.[0],
            snippet: fault.errorContext ?? undefined,
        })));
        return (0,core_status/* outcomeOfFindings */.A7)(findings, `No fault in ${(0,core_text/* plural */.LS)(pages.length, 'page')}.`);
    },
});

;// CONCATENATED MODULE: ./src/suites/portal/specs/duplicates.ts

/** Each spec's findings, with those for operations that an earlier spec of its version defines. */
function withDuplicates(specs) {
    const operations = new Map();
    const listed = new Set();
    return specs.map((spec) => {
        const entry = JSON.stringify([spec.version, spec.path]);
        if (listed.has(entry)) {
            const message = `${(0,portal_findings/* shown */.SP)(spec.path)} is listed twice, so each of its operations is defined twice.`;
            return { ...spec, findings: [(0,portal_findings/* error */.z3)('api-duplicate', spec.place, message, 'List it once.')] };
        }
        listed.add(entry);
        const duplicates = (spec.operations ?? []).flatMap((operation) => {
            const key = JSON.stringify([spec.version, operation.route, operation.core]);
            const first = operations.get(key)?.place;
            if (!first) {
                operations.set(key, operation);
                return [];
            }
            const message = `${(0,portal_findings/* shown */.SP)(operation.route)} is defined in both ${(0,portal_findings/* shown */.SP)(operation.place.path)} and ${(0,portal_findings/* shown */.SP)(first.path)} (line ${first.line}).`;
            return (0,portal_findings/* error */.z3)('api-duplicate', operation.place, message, 'Remove one, or give each its own `x-core`.');
        });
        return { ...spec, findings: [...spec.findings, ...duplicates] };
    });
}

;// CONCATENATED MODULE: ./src/suites/portal/checks/openapi.ts






const openapi = (0,suite/* defineCheck */.q)({
    kind: 'openapi',
    label: 'OpenAPI specs',
    description: "Each listed spec is valid OpenAPI, carries the portal's extensions, and repeats no operation.",
    level: 'block',
    rules: {
        ...portal_findings/* SYNTAX_RULE */.BG,
        ...SPEC_LIST_RULES,
        'spec-none': 'The first API version lists no spec.',
        'spec-unlisted': 'A file in the folder of specs is neither listed nor referred to, so the portal does not show it.',
        'openapi-version': "`openapi` is missing, or outside the policy's range.",
        'openapi-paths': 'A spec has no `paths`.',
        'openapi-schema': 'A spec breaks the OpenAPI schema, or a `$ref` leads nowhere or out of the tenant.',
        'openapi-remote-ref': 'A `$ref` names an address. It is never fetched, so the spec cannot be checked in full.',
        'proxy-name-missing': 'An operation has no `x-proxy-name`.',
        'proxy-name-start': 'An `x-proxy-name` does not start with a letter from A to Z.',
        'group-name-start': 'An `x-group-name` does not start with a letter, a digit or `_`.',
        'api-grouping-duplicate': 'Two operations of a spec share their child product, group and proxy name.',
        'api-duplicate': 'Two operations of one API version share their path, method and `x-core`.',
        'operation-description': 'An operation has no `description`.',
    },
    async gather(tenant) {
        const catalog = await tenant.catalog();
        requireApis(catalog);
        return { catalog, specs: await tenant.specs(), listing: (await tenant.files()).listing };
    },
    judge({ catalog, specs, listing }) {
        const findings = [
            ...catalog.faults,
            ...(catalog.emptyFirst
                ? [(0,portal_findings/* error */.z3)('spec-none', catalog.emptyFirst, 'The first API version lists no spec.')]
                : []),
            ...withDuplicates(specs).flatMap((spec) => spec.findings),
            ...unlisted(catalog, specs, listing),
        ];
        return (0,core_status/* outcomeOfFindings */.A7)((0,portal_findings/* distinct */.dM)(findings), `No fault in ${(0,core_text/* plural */.LS)(specs.length, 'spec')}.`);
    },
});
function unlisted({ folder, faults }, specs, listing) {
    // A broken list, or a spec that could not be read, may well mean the file.
    if (faults.some(({ rule }) => rule !== 'spec-missing') || specs.some(({ operations }) => !operations))
        return [];
    const used = new Set(specs.flatMap(({ path, parts }) => [path, ...parts]));
    return listing
        .under(folder)
        .filter((path) => /\.ya?ml$/i.test(path) && !used.has(path))
        .map((path) => (0,portal_findings/* warning */.$e)('spec-unlisted', { path: listing.reported(path), line: 1 }, 'tenant.json does not list this spec, so it is neither checked nor shown.', 'Add it to `apiSpecFileNames`, or delete it.'));
}

;// CONCATENATED MODULE: ./src/suites/portal/checks/release-notes.ts




const releaseNotes = (0,suite/* defineCheck */.q)({
    kind: 'release_notes',
    label: 'Release notes',
    description: 'The tenant has a folder of release notes.',
    level: 'block',
    rules: {
        'release-notes-missing': 'No folder under `docs/` has a name like `release-notes`.',
        'release-notes-empty': 'The folder of release notes holds no `.md` or `.mdx` page.',
    },
    gather: async (tenant) => (await tenant.files()).listing,
    judge: (listing) => (0,core_status/* outcomeOfFindings */.A7)(findingsOf(listing), 'There are release notes.'),
});
function folderOf(path) {
    const folders = path.split('/').slice(0, -1);
    const index = folders.findIndex((name) => /release.*note/i.test(name));
    return index < 0 ? undefined : folders.slice(0, index + 1).join('/');
}
function findingsOf(listing) {
    const notes = listing.under('docs').filter(folderOf);
    if (notes.some(portal_files/* isPage */.yp))
        return [];
    if (notes[0] === undefined) {
        const message = 'No folder under `docs/` holds release notes.';
        return [(0,portal_findings/* error */.z3)('release-notes-missing', {}, message, 'Add a page in `docs/release-notes/`.')];
    }
    const message = `${(0,portal_findings/* shown */.SP)(folderOf(notes[0]))} holds no \`.md\` or \`.mdx\` page.`;
    return [(0,portal_findings/* error */.z3)('release-notes-empty', { path: listing.reported(notes[0]) }, message, 'Add one.')];
}

;// CONCATENATED MODULE: ./src/suites/portal/checks/zip-files.ts










const firstError = (spec) => spec.findings.find(({ severity }) => severity === 'error');
const zipFiles = (0,suite/* defineCheck */.q)({
    kind: 'zip_files',
    label: 'Spec and Postman zip files',
    description: 'On request, packs the listed specs and their Postman collections. None may be left out.',
    level: 'block',
    rules: {
        ...portal_findings/* SYNTAX_RULE */.BG,
        ...SPEC_LIST_RULES,
        'zip-spec-left-out': 'A listed spec has errors, so it is in neither zip file.',
        'postman-failed': 'A spec could not be converted, so it is not in the Postman zip file.',
    },
    async gather(tenant) {
        if (!tenant.options.zip)
            throw new errors/* NotApplicable */.bQ('Not asked for.');
        const catalog = await tenant.catalog();
        requireApis(catalog);
        const specs = withDuplicates(await tenant.specs());
        const valid = specs.filter((spec) => !firstError(spec));
        const zips = valid.length > 0 ? await pack(tenant, valid) : undefined;
        if (zips && tenant.options.zip.write)
            await write(tenant, zips);
        return {
            catalog,
            specs,
            packed: valid.length,
            names: [...(zips?.keys() ?? [])],
            isWritten: tenant.options.zip.write,
        };
    },
    judge({ catalog, specs, packed, names, isWritten }) {
        const findings = [...catalog.faults, ...specs.flatMap(omissions)];
        if (catalog.emptyFirst && specs.length === 0 && findings.length === 0)
            findings.push((0,portal_findings/* error */.z3)('spec-missing', catalog.emptyFirst, 'No spec is listed, so there is nothing to pack.'));
        const zips = `${names.map(portal_findings/* shown */.SP).join(' and ')} with ${(0,core_text/* plural */.LS)(packed, 'spec')}`;
        const result = packed === 0 ? 'No zip file was made.' : isWritten ? `Wrote ${zips}.` : `Built ${zips}; wrote nothing.`;
        const outcome = (0,core_status/* outcomeOfFindings */.A7)(findings, '');
        return { ...outcome, details: `${outcome.details} ${result}` };
    },
});
function omissions(spec) {
    const fault = firstError(spec);
    if (fault) {
        const message = `${(0,portal_findings/* shown */.SP)(spec.path)} is left out of both zip files. Its first error, at ${fault.path}:${fault.line}: ${fault.message}`;
        return [(0,portal_findings/* error */.z3)('zip-spec-left-out', spec.place, message)];
    }
    if (spec.postman?.collection)
        return [];
    const message = `${(0,portal_findings/* shown */.SP)(spec.path)} is left out of the Postman zip file: ${spec.postman?.failure}.`;
    return [(0,portal_findings/* error */.z3)('postman-failed', spec.place, message)];
}
function nameOf({ options, context, root }) {
    const name = options.zip?.name ?? ((0,external_node_path_.basename)((0,external_node_path_.resolve)(context.workspace, root)) || 'tenant');
    if (/^\.*$|[/\\]/.test(name))
        throw new errors/* UsageError */.eb(`${(0,portal_findings/* shown */.SP)(name)} cannot be the name of the zip files.`);
    return name;
}
async function pack(tenant, specs) {
    const { zipOf } = await Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(3598)]).then(__webpack_require__.bind(__webpack_require__, 93598));
    const [name, files, { folder }] = [nameOf(tenant), await tenant.files(), await tenant.catalog()];
    // The zip's top folder stands for the folder of specs, so references between files still hold.
    const entryOf = (path) => path.startsWith(`${folder}/`) ? external_node_path_.posix.join(name, path.slice(folder.length)) : path;
    const [originals, collections] = [new Map(), new Map()];
    for (const { path, bytes, postman } of specs) {
        if (bytes)
            originals.set(entryOf(path), bytes);
        if (postman?.collection)
            collections.set(entryOf(path).replace(/\.yaml$/, '.json'), postman.collection);
    }
    for (const path of (0,core_collections/* unique */.Am)(specs.flatMap(({ parts }) => parts))) {
        const { content, fault } = await files.bytes(path, limits/* MAX_SPEC_BYTES */.p);
        if (fault)
            throw new errors/* UsageError */.eb(`${fault.path}: ${fault.message}`);
        originals.set(entryOf(path), content);
    }
    return new Map([
        [`${name}_spec.zip`, zipOf(originals)],
        [`${name}_postman.zip`, zipOf(collections)],
    ]);
}
async function write({ options, context, root }, zips) {
    const { assertInside, writeAtomically } = await Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(3598)]).then(__webpack_require__.bind(__webpack_require__, 93598));
    const home = (0,external_node_path_.join)(context.workspace, root);
    const folder = options.zip?.folder ?? (0,external_node_path_.join)(home, 'assets');
    // The user may name any folder, but a link in the tenant may not choose one.
    if (options.zip?.folder === undefined) {
        await assertInside(context.workspace, home);
        await assertInside(home, folder);
    }
    await writeAtomically(folder, zips);
}

;// CONCATENATED MODULE: ./src/suites/portal/tenant.ts





function openTenant(context, tree, { root, settings, options }) {
    const files = (0,core_collections/* once */.Oo)(async () => new portal_files/* TenantFiles */._s(tree, new portal_files/* Listing */.ll(root, await tree.list())));
    const manifest = async () => (await files()).data(portal_files/* TENANT_FILE */.y4);
    const catalog = (0,core_collections/* once */.Oo)(async () => catalogOf(await manifest(), (await files()).listing));
    const specs = (0,core_collections/* once */.Oo)(async () => {
        const { readSpecs } = await Promise.all(/* import() */[__webpack_require__.e(5014), __webpack_require__.e(5758)]).then(__webpack_require__.bind(__webpack_require__, 5758));
        const job = { range: settings.openapi, convert: options.zip !== undefined, log: context.log };
        return readSpecs((await catalog()).listed, await files(), job);
    });
    const pages = (0,core_collections/* once */.Oo)(async () => readPages(await files()));
    return { context, options, settings, root, files, manifest, catalog, specs, pages };
}
/** The part of `tree` under `root`. */
function subtree(tree, root) {
    if (root === '.')
        return tree;
    const full = (path) => external_node_path_.posix.join(root, path);
    return {
        read: (path) => tree.read(full(path)),
        list: async () => (await tree.list()).flatMap((path) => (path.startsWith(`${root}/`) ? path.slice(root.length + 1) : [])),
        prefetch: async (paths) => tree.prefetch?.(paths.map(full)),
    };
}

;// CONCATENATED MODULE: ./src/suites/portal/suite.ts


















/** By the name of the Fiserv/remote-actions script that each replaces. */
const VALIDATORS = {
    apiaccess: apiAccess,
    configcheck: tenantConfig,
    validate: openapi,
    fileaccess: fileAccess,
    markdownlint: markdownlint,
    markdown: markdownHtml,
    releasenotes: releaseNotes,
    download: zipFiles,
};
const TENANT_FOLDERS = /^(?:config|docs|recipes|references?)\//;
/** The kinds that a list names, by kind or by script name, separated by commas or white space. */
function validatorKinds(list) {
    const kinds = Object.values(VALIDATORS).map(({ kind }) => kind);
    const names = list.toLowerCase().match(/[^\s,]+/g);
    if (!names)
        throw new errors/* UsageError */.eb(`Name at least one validator: ${kinds.join(', ')}.`);
    return names.map((typed) => {
        const name = typed.replaceAll('-', '_');
        const kind = Object.hasOwn(VALIDATORS, name) ? VALIDATORS[name]?.kind : name;
        if (kind && kinds.includes(kind))
            return kind;
        throw new errors/* UsageError */.eb(`Unknown validator "${typed}". Did you mean "${(0,core_text/* nearest */.pA)(name, kinds)}"? The validators are ${kinds.join(', ')}.`);
    });
}
/** The options for a choice of validators. Naming `zip_files` builds the zips; only `write` puts them on disk. */
function selection(only, zip) {
    const isBuilt = zip.write || only?.includes(zipFiles.kind);
    return { only: only && isBuilt ? [...only, zipFiles.kind] : only, zip: isBuilt ? zip : undefined };
}
function selectable(check) {
    return {
        ...check,
        run: (tenant) => tenant.options.only?.includes(check.kind) === false
            ? Promise.reject(new errors/* NotApplicable */.bQ('Not selected.'))
            : check.run(tenant),
    };
}
function rootOf(context, written) {
    const path = written ?? (0,suite/* settingsOf */.f)(context.policy, 'portal', portal_settings/* settingsSchema */.d).path;
    const root = (0,portal_files/* tenantPath */.E_)(path.replaceAll('\\', '/'));
    if (root === undefined)
        throw new errors/* UsageError */.eb(`The tenant ${(0,portal_findings/* shown */.SP)(path)} lies outside the repository.`);
    return root.replace(/\/$/, '');
}
async function treeOf({ tree }, root) {
    const part = subtree(tree, root);
    // On disk, a link must not lead out of the tenant, even to a file of the same repository.
    const isOnDisk = tree.root !== undefined && root !== '.' && (await part.list()).length > 0;
    return isOnDisk ? { ...(0,folder/* folderTree */.jD)((0,external_node_path_.join)(tree.root, root)), list: () => part.list() } : part;
}
async function isTouched({ change }, root) {
    if (!change || root === '.')
        return true;
    const paths = (await change.files()).flatMap(({ path, previousPath }) => [path, previousPath]);
    return paths.some((path) => path?.startsWith(`${root}/`));
}
const suite_suite = {
    name: 'portal',
    title: 'Developer portal',
    noun: 'tenant',
    checks: Object.values(VALIDATORS).map(selectable),
    settings: portal_settings/* settingsSchema */.d,
    definitionOf: (root) => external_node_path_.posix.join(root, portal_files/* TENANT_FILE */.y4),
    applies: async (context) => (await subtree(context.tree, rootOf(context)).read(portal_files/* TENANT_FILE */.y4)) !== null,
    async discover(context, options = {}) {
        if (options.zip && !options.only && context.policy.checks[zipFiles.kind] === 'off')
            throw new errors/* UsageError */.eb(`The zip files were asked for, but the policy turns ${zipFiles.kind} off.`);
        const root = rootOf(context, options.path);
        const tree = await treeOf(context, root);
        const paths = await tree.list();
        // Most validators skip what is absent, so in the wrong folder a choice of them would pass.
        if (options.only?.includes(tenantConfig.kind) === false &&
            !paths.some((path) => TENANT_FOLDERS.test(path)))
            throw new errors/* UsageError */.eb(`${(0,portal_findings/* shown */.SP)(root)} is not a tenant: it has no config/, docs/ or reference/.`);
        // A mistyped folder is never touched by a change, and must not pass for that either.
        const isSkippable = !options.zip && paths.includes(portal_files/* TENANT_FILE */.y4);
        if (isSkippable && !(await isTouched(context, root)))
            return [];
        const policy = (0,suite/* settingsOf */.f)(context.policy, 'portal', portal_settings/* settingsSchema */.d);
        const settings = { ...policy, internal: options.internal ?? policy.internal };
        const base = (0,at_base/* baseContext */.R)(context);
        const zip = options.zip && { ...options.zip, write: false };
        return [
            {
                name: root,
                open: () => openTenant(context, tree, { root, settings, options }),
                openAtBase: async () => base && (await subtree(base.tree, root).read(portal_files/* TENANT_FILE */.y4))
                    ? openTenant(base, subtree(base.tree, root), { root, settings, options: { ...options, zip } })
                    : undefined,
            },
        ];
    },
};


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


/***/ }),

/***/ 36575:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pq: () => (/* binding */ MAX_YAML_DEPTH),
/* harmony export */   fl: () => (/* binding */ locator),
/* harmony export */   gj: () => (/* binding */ oddCharacterOn),
/* harmony export */   gq: () => (/* binding */ onlyDocument),
/* harmony export */   mB: () => (/* binding */ ParseError)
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
/** Both readers of YAML refuse deeper nesting. */
const MAX_YAML_DEPTH = 200;
/** The one document of a YAML stream that is not empty; an empty file gives null. Throws `ParseError`. */
function onlyDocument(stream) {
    const [first, second] = stream.filter((document) => document.value !== null);
    if (second)
        throw new ParseError('holds a second YAML document', second.locate([]));
    return first ?? { value: null, locate: () => ({ line: 1, column: 1 }) };
}
const ODD_CHARACTERS = [
    [/[\u00a0\u2007\u202f]/, 'a no-break space'],
    [/[\u2000-\u200d\u2060\u3000\ufeff]/, 'an unusual or invisible space'],
    [/[\u2018\u2019\u201c\u201d]/, 'a curly quote'],
];
/** Names a character on that line that looks like an ordinary one and is not, as a sentence to append. */
function oddCharacterOn(text, line) {
    const row = line === undefined ? '' : (text.split('\n', line)[line - 1] ?? '');
    for (const [pattern, name] of ODD_CHARACTERS) {
        const code = pattern.exec(row)?.[0].charCodeAt(0);
        if (code)
            return ` The line holds ${name} (U+${code.toString(16).toUpperCase().padStart(4, '0')}).`;
    }
    return '';
}


/***/ })

};
