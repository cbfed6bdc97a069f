export const id = 5420;
export const ids = [5420];
export const modules = {

/***/ 29390:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reader: () => (/* binding */ reader),
/* harmony export */   usesIn: () => (/* binding */ usesIn)
/* harmony export */ });
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);
/* harmony import */ var _syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66781);
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68726);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84586);




/** `# v1.2.3`, `# tag=v1.2.3`, `# pin@v1`, or `# ratchet:owner/name@v1`. */
const VERSION_COMMENT = /#\s*(?:(?:tag|version|ver)\s*[=:]\s*|\S*@)?(v?\d+(?:\.\d+)*(?:-[a-z\d][\w.-]*)?)(?=\s|$|[;,])/i;
const reader = { isLock: false, read };
/** Each `uses` of a workflow or a composite action, with what is passed to it and read from it. */
function usesIn(file) {
    const references = file.sites.flatMap(({ text, expects, job }) => (expects === 'condition' ? text.conditions : text.expr).flatMap(({ references: all }) => all.map((parts) => ({ job, names: parts.map(({ string }) => string.toLowerCase()) }))));
    const outputsOf = (contexts, id, among = references) => among.flatMap(({ names: [context = '', name, outputs, output] }) => contexts.includes(context) && name === id?.string.toLowerCase() && outputs === 'outputs' && output
        ? [output]
        : []);
    const ofSteps = (steps, among = references) => steps.flatMap(({ exec, id }) => exec?.kind === 'action'
        ? [
            {
                uses: exec.uses,
                usage: {
                    inputs: exec.withExpression ? undefined : exec.with.keys(),
                    outputs: outputsOf(['steps'], id, among),
                },
            },
        ]
        : []);
    if (file.kind === 'action')
        return ofSteps(file.runs.steps);
    return file.jobs.values().flatMap((job) => {
        const { uses, permissions, secrets } = job;
        if (!uses)
            return ofSteps(job.steps, references.filter((reference) => reference.job === job));
        const usage = {
            inputs: job.with.keys(),
            outputs: outputsOf(['needs', 'jobs'], job.jobId),
            secrets: secrets?.inherit ? undefined : (secrets?.secrets.keys() ?? []),
            permission: permissions.declared && ((scope) => permissions.level(scope)),
        };
        return [{ uses, usage }];
    });
}
function read(text, path) {
    const manifest = { ...(0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .emptyManifest */ .dR)(), holdsSeveral: true };
    if (!text.includes('uses'))
        return manifest;
    (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .refuseConflictMarkers */ .a1)(text);
    const file = (0,_syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_1__/* .parseWorkflowOrAction */ .cI)(text, path);
    const [mistake] = file.mistakes;
    if (!file.root)
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB(mistake?.desc ?? 'it is not valid YAML', {
            line: mistake?.pos.line ?? 1,
            column: 1,
        });
    const rows = text.split('\n');
    for (const { uses, usage } of usesIn(file)) {
        const [target, { line }] = [(0,_syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_1__/* .parseUses */ .Ap)(uses.string), uses.pos];
        if (target?.kind === 'local' || target?.kind === 'docker' || uses.string.startsWith('$/'))
            continue;
        if (!target?.ref) {
            manifest.unparsed.push((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .unreadEntry */ .SJ)(line, uses.string, 'is not `owner/name@ref`'));
            continue;
        }
        const comment = (0,_syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_1__/* .isCommitSha */ ._$)(target.ref)
            ? VERSION_COMMENT.exec(rows[line - 1]?.slice(0, 1000) ?? '')?.[1]
            : undefined;
        manifest.declarations.push({
            name: `${target.owner}/${target.repo}`,
            spec: { kind: 'pin', version: comment ? `${target.ref}#${comment}` : target.ref },
            line,
            // It runs with the repository's secrets.
            role: 'production',
            usage: { ...usage, part: target.path, path, line },
        });
    }
    return manifest;
}


/***/ }),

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

/***/ 62009:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ parseUses),
/* harmony export */   JN: () => (/* binding */ ACTION_FILES),
/* harmony export */   _$: () => (/* binding */ isCommitSha)
/* harmony export */ });
/** Undefined when the value has none of the three forms. A local path comes without `./` or a final `/`. */
function parseUses(uses) {
    if (uses.startsWith('docker://'))
        return { kind: 'docker', image: uses.slice('docker://'.length) };
    // `$/` is the repository of the file itself, at the commit that runs, so it takes no ref.
    if (/^\.[/\\]|^\$\/[^@]*$/.test(uses)) {
        const segments = uses
            .slice(2)
            .split(/[/\\]/)
            .filter((segment) => segment !== '' && segment !== '.');
        return { kind: 'local', path: segments.join('/') };
    }
    const [, owner, repo, path = '', ref] = /^(\w[\w-]*)\/([\w.-]+)(?:\/([^@]*))?(?:@(\S+))?$/.exec(uses) ?? [];
    return owner && repo ? { kind: 'remote', owner, repo, path: path.replace(/\/$/, ''), ref } : undefined;
}
function isCommitSha(ref) {
    return /^[0-9a-f]{40}$/i.test(ref ?? '');
}
/** The names of an action's definition, in the order in which the runner tries them. */
const ACTION_FILES = ['action.yml', 'action.yaml'];


/***/ })

};
