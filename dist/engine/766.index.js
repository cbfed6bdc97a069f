export const id = 766;
export const ids = [766,6900];
export const modules = {

/***/ 32721:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y3: () => (/* binding */ DEFER_MODES),
/* harmony export */   d$: () => (/* binding */ FAIL_ON),
/* harmony export */   zj: () => (/* binding */ DEFAULT_POLICY)
/* harmony export */ });
const DEFAULT_POLICY = { checks: {}, waivers: [], sections: {} };
const DEFER_MODES = ['none', 'uncertain', 'security'];
const FAIL_ON = ['fail', 'warn', 'never'];


/***/ }),

/***/ 53191:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   d7: () => (/* binding */ toPosix),
/* harmony export */   gZ: () => (/* binding */ MAX_FILE_BYTES),
/* harmony export */   jD: () => (/* binding */ folderTree),
/* harmony export */   wh: () => (/* binding */ readNamedFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72020);






/** GitHub serves no larger file, so every kind of tree shares this limit. */
const MAX_FILE_BYTES = 100 * 1024 * 1024;
const UNLISTED = new Set(['.git', 'node_modules']);
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);
function toPosix(path) {
    return path.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep).join('/');
}
function isInside(folder, path) {
    const route = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(folder, path);
    return route !== '..' && !route.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_2__.sep}`) && !(0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(route);
}
/** A folder on disk. A path or link that leads out of it reads as absent. */
function folderTree(folder) {
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder);
    const realRoot = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.realpath)(root));
    return {
        root,
        async read(path) {
            try {
                // Handing three short calls to the thread pool takes several times as long as making them.
                const real = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, path));
                const info = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(real);
                if (!isInside(await realRoot(), real) || !info.isFile())
                    return null;
                if (info.size > MAX_FILE_BYTES)
                    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${path} is larger than the limit of 100 MB.`);
                return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(real);
            }
            catch (error) {
                if (ABSENT.has((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) ?? ''))
                    return null;
                throw error;
            }
        },
        list: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(async () => (await walk(root, '')).sort(_core_text_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)),
    };
}
async function walk(root, prefix) {
    const entries = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, prefix), { withFileTypes: true });
    const nested = await Promise.all(entries
        .filter((entry) => !UNLISTED.has(entry.name))
        .map(async (entry) => entry.isDirectory() ? walk(root, `${prefix}${entry.name}/`) : [prefix + entry.name]));
    return nested.flat();
}
/** Reads a file that the user named. `role` says what it is for, as in "the policy file". */
async function readNamedFile(path, role, maxBytes = MAX_FILE_BYTES) {
    try {
        if ((await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(path)).size > maxBytes)
            throw new Error(`it is larger than the limit of ${maxBytes} bytes`);
        return await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(path);
    }
    catch (error) {
        const causes = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`Cannot read ${role} ${path}: ${causes[(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) ?? ''] ?? (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}.`);
    }
}


/***/ }),

/***/ 10766:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadSettings: () => (/* binding */ loadSettings),
/* harmony export */   planOf: () => (/* binding */ planOf),
/* harmony export */   settingsIn: () => (/* binding */ settingsIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53191);
/* harmony import */ var _load_policy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76900);




const VIBE_VALIDATE_FILE = 'vibe-validate.config.yaml';
/** The policy's section, else vibe-validate's file. With neither, no schema library is loaded. */
async function settingsIn(policy, tree) {
    const section = policy.sections.commands;
    const own = section ? (await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(9087)]).then(__webpack_require__.bind(__webpack_require__, 79087))).settings.parse(section) : {};
    const bytes = own.validation ? null : await tree.read(VIBE_VALIDATE_FILE);
    if (!bytes)
        return own;
    const theirs = await readVibeValidate(bytes, VIBE_VALIDATE_FILE);
    return { validation: theirs.validation, extractors: own.extractors ?? theirs.extractors };
}
/** The settings of the project in `root`, or those in the file `config`. */
async function loadSettings(root, config) {
    const tree = (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .folderTree */ .jD)(root);
    if (config === undefined)
        return settingsIn(await (0,_load_policy_js__WEBPACK_IMPORTED_MODULE_3__.policyIn)(tree), tree);
    const bytes = await (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .readNamedFile */ .wh)(config, 'the policy file');
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(config).startsWith('vibe-validate')
        ? readVibeValidate(bytes, config)
        : settingsIn(await (0,_load_policy_js__WEBPACK_IMPORTED_MODULE_3__.policyFrom)(bytes, config), tree);
}
function planOf({ validation }) {
    if (validation)
        return validation;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`No commands are configured. List them under commands.validation.phases in ${_load_policy_js__WEBPACK_IMPORTED_MODULE_3__.POLICY_PATH}, or in ${VIBE_VALIDATE_FILE}.`);
}
async function readVibeValidate(bytes, fileName) {
    const { readConfig, validateConfig } = await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(8815), __webpack_require__.e(2193)]).then(__webpack_require__.bind(__webpack_require__, 32193));
    const { vibeValidateFile } = await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(9087)]).then(__webpack_require__.bind(__webpack_require__, 79087));
    return validateConfig(readConfig(bytes, fileName), fileName, vibeValidateFile);
}


/***/ }),

/***/ 76900:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   POLICY_PATH: () => (/* binding */ POLICY_PATH),
/* harmony export */   policyFrom: () => (/* binding */ policyFrom),
/* harmony export */   policyIn: () => (/* binding */ policyIn)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32721);


const POLICY_PATH = '.github/prevet.yml';
/** The parser and its schema library load only when there is a policy to read. */
async function policyFrom(bytes, fileName) {
    return (await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(8815), __webpack_require__.e(590)]).then(__webpack_require__.bind(__webpack_require__, 50590))).parsePolicy(bytes, fileName);
}
/** The policy at `path`. Only the usual file may be absent, which gives the defaults. */
async function policyIn(tree, path = POLICY_PATH) {
    const paths = path === POLICY_PATH ? [path, path.replace(/yml$/, 'yaml')] : [path];
    const files = await Promise.all(paths.map(async (name) => ({ name, bytes: await tree.read(name) })));
    const found = files.find(({ bytes }) => bytes);
    if (found?.bytes)
        return policyFrom(found.bytes, found.name);
    if (path === POLICY_PATH)
        return _core_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_POLICY */ .zj;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`There is no policy file at ${path}. Policy is read from the base branch, so merge the file first.`);
}


/***/ })

};
