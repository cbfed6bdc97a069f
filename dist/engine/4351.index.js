export const id = 4351;
export const ids = [4351];
export const modules = {

/***/ 23379:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ firstFile),
/* harmony export */   s: () => (/* binding */ readRuledSpec)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _action_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3972);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10186);
/* harmony import */ var _syntax_workflow_uses_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62009);
/* harmony import */ var _rules_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65379);





/** The first of several files that a folder of the tree holds. */
async function firstFile(tree, folder, names) {
    for (const name of names) {
        const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, name);
        const bytes = await tree.read(path);
        if (bytes)
            return { path, bytes };
    }
    return undefined;
}
/** The action.yml and rules.yml in a folder of the tree. Undefined without a rules file. Throws `BrokenFile`. */
async function readRuledSpec(tree, folder) {
    const rules = await firstFile(tree, folder, _model_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES_FILES */ .CI);
    if (!rules || !(0,_rules_file_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsInputRules */ .A4)(rules.bytes))
        return undefined;
    const action = await firstFile(tree, folder, _syntax_workflow_uses_js__WEBPACK_IMPORTED_MODULE_4__/* .ACTION_FILES */ .JN);
    return {
        action: action && (0,_action_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseActionFile */ .E)(action.bytes, action.path),
        rules: (0,_rules_file_js__WEBPACK_IMPORTED_MODULE_3__/* .parseRulesFile */ .rb)(rules.bytes, rules.path),
    };
}


/***/ }),

/***/ 94351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   foldersWith: () => (/* binding */ foldersWith),
/* harmony export */   ruledActions: () => (/* binding */ ruledActions)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10186);
/* harmony import */ var _syntax_workflow_uses_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62009);
/* harmony import */ var _analysis_input_rules_read_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23379);
/* harmony import */ var _judge_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9424);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85933);






/** The folders that hold one of these files, in the order of the list. */
function foldersWith(paths, names) {
    const files = paths.filter((path) => names.includes(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)));
    return new Set(files.map((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path)).filter((folder) => !folder.endsWith('.github/workflows')));
}
/** Where there are no values, an action's rules are held against its own defaults. No code of it is run. */
async function ruledActions({ tree, change }) {
    const paths = await tree.list();
    const touched = change ? (await change.files()).map(({ path }) => path) : paths;
    const [actions, ruled] = [foldersWith(paths, _syntax_workflow_uses_js__WEBPACK_IMPORTED_MODULE_5__/* .ACTION_FILES */ .JN), foldersWith(paths, _analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES_FILES */ .CI)];
    const candidates = [];
    for (const folder of foldersWith(touched, [..._syntax_workflow_uses_js__WEBPACK_IMPORTED_MODULE_5__/* .ACTION_FILES */ .JN, ..._analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES_FILES */ .CI])) {
        const findings = actions.has(folder) && ruled.has(folder) ? await faultsIn(tree, folder) : undefined;
        const summary = 'Its rules can be read, and reject none of its defaults.';
        const openAtBase = async () => {
            const before = change && (await faultsIn(change.base, folder));
            return before && (() => ({ findings: before, summary }));
        };
        if (findings)
            candidates.push({ name: folder, open: () => () => ({ findings, summary }), openAtBase });
    }
    return candidates;
}
async function faultsIn(tree, folder) {
    try {
        const spec = await (0,_analysis_input_rules_read_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .readRuledSpec */ .s)(tree, folder);
        if (!spec)
            return undefined;
        const isReplaced = await (0,_analysis_input_rules_read_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .firstFile */ .F)(tree, folder, _analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__/* .CUSTOM_VALIDATOR_FILES */ .Bh);
        return [...(0,_judge_js__WEBPACK_IMPORTED_MODULE_3__/* .misspeltKeys */ .s0)(spec), ...(isReplaced ? [] : (0,_judge_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValues */ .ev)((0,_values_js__WEBPACK_IMPORTED_MODULE_4__/* .effectiveValues */ .yW)({}, spec), spec))];
    }
    catch (error) {
        if (!(error instanceof _analysis_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__/* .BrokenFile */ .Cr))
            throw error;
        const { path, faults } = error;
        return faults.map((fault) => ({ rule: 'input-rules-broken', severity: 'error', path, ...fault }));
    }
}


/***/ })

};
