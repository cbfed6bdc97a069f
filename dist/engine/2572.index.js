export const id = 2572;
export const ids = [2572];
export const modules = {

/***/ 50862:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   scanAction: () => (/* binding */ scanAction)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75478);
/* harmony import */ var _syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66781);
/* harmony import */ var _javascript_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41404);
/* harmony import */ var _javascript_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91024);
/* harmony import */ var _javascript_release_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(21837);
/* harmony import */ var _samples_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30069);







/** An action calls GitHub, and GitHub's stores of artifacts and caches, as a matter of course. */
const GITHUB = [
    'https://github.com',
    'https://githubusercontent.com',
    'https://ghcr.io',
    'https://core.windows.net',
];
const GITHUB_HOST = /(^|\.)(github\.com|githubusercontent\.com|ghcr\.io|core\.windows\.net)$/;
const UNREAD_SCRIPT = /\.(py|ps1|rb|pl)\b/;
/** Reads what an action or a reusable workflow runs: its entry files and all that they load, and its shell steps. */
const scanAction = async (files, subject) => {
    const release = new _javascript_release_js__WEBPACK_IMPORTED_MODULE_4__/* .Release */ .K(files);
    const entries = {
        scripts: [],
        buildCommands: [],
        hasNativeBuild: false,
        modules: [],
        programs: [],
        steps: [],
    };
    const [definitions, unread] = [new Array(), new Array()];
    for (const part of subject.parts?.length ? subject.parts : ['']) {
        const file = [part, ..._syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTION_FILES */ .JN.map((name) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(part, name))]
            .map((path) => release.open(path))
            .find(Boolean);
        const definition = file && (0,_syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_1__/* .parseWorkflowOrAction */ .cI)(file.text, file.path);
        if (!file ||
            !definition?.root ||
            (definition.kind === 'action' && definition.runs.using?.equals('docker')))
            unread.push('a container');
        if (!file || !definition)
            continue;
        definitions.push(file.path);
        const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file.path);
        const steps = definition.kind === 'action'
            ? definition.runs.steps
            : definition.jobs.values().flatMap((job) => job.steps);
        for (const { command, line, isShell } of steps.flatMap((step) => scriptOf(step, folder))) {
            const start = file.text.split('\n', line - 1).join('\n').length + 1;
            if (isShell)
                entries.steps?.push({ command, site: { file, start, end: start + command.length } });
            if (!isShell || UNREAD_SCRIPT.test(command))
                unread.push('a script in another language');
        }
        if (definition.kind !== 'action')
            continue;
        const { pre, main, post, using } = definition.runs;
        entries.modules.push(...[pre, main, post].flatMap((path) => (path && release.resolve(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, path.string))) ?? []));
        // A step or a container may reach these by a path that is put together as it runs.
        const scripts = using?.string.startsWith('node')
            ? []
            : release.files.filter(({ path }) => /\.(ba)?sh$/.test(path) && !(0,_samples_js__WEBPACK_IMPORTED_MODULE_5__/* .isSampleCode */ .s)(path) && !path.startsWith('.git'));
        for (const script of scripts.flatMap(({ path }) => folder === '.' || path.startsWith(`${folder}/`) ? (release.open(path) ?? []) : [])) {
            entries.steps?.push({
                command: script.text,
                site: { file: script, start: 0, end: script.text.length },
            });
            definitions.push(script.path);
        }
        if (using?.equals('docker'))
            definitions.push(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, 'Dockerfile'));
    }
    // A bundler's chunks lie beside the entry file, and are loaded by number.
    const folders = new Set(entries.modules.map((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path)));
    const chunks = release.files
        .map(({ path }) => path)
        .filter((path) => folders.has(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path)) && /(^|\/)\d+\.[^/]*js$/.test(path));
    const report = await (0,_javascript_index_js__WEBPACK_IMPORTED_MODULE_2__.scanEntries)(release, entries, (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...entries.modules, ...chunks]), {
        ...subject,
        ownUrls: [...subject.ownUrls, ...GITHUB],
    });
    return {
        ...report,
        // An action is there to be run, so what it does when it starts is no more suspect than the rest.
        security: report.security.filter(({ rule }) => rule !== 'import-time-network'),
        powers: report.powers.filter(({ kind, key }) => kind !== 'network' && kind !== 'install-script' && !(kind === 'host' && GITHUB_HOST.test(key))),
        filesRead: report.filesRead + definitions.length,
        entryPoints: [...definitions.slice(0, 1), ...entries.modules].map((path) => `${path}, when the step runs`),
        runs: { install: definitions, import: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...report.runs.import, ...chunks]) },
        isRestUnused: true,
        unreadCode: unread.length > 0 ? (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(unread).join(' and ') : undefined,
    };
};
function scriptOf({ exec }, folder) {
    if (exec?.kind !== 'run')
        return [];
    const command = exec.run.string
        .replace(/\$\{\{\s*github\.action_path\s*\}\}|\$\{?GITHUB_ACTION_PATH\}?/g, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(_javascript_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ROOT */ .Dl, folder))
        .replace(/\$\{\{\s*(?:secrets\.(\w+)|(github\.token)|[^}]*)\s*\}\}/g, (_, secret, token) => `\${${secret ?? (token ? 'GITHUB_TOKEN' : 'VALUE')}}`);
    return [{ command, line: exec.run.pos.line, isShell: /^((ba)?sh\b|$)/.test(exec.shell?.string ?? '') }];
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
