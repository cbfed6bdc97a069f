export const id = 4822;
export const ids = [4822];
export const modules = {

/***/ 14822:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   health: () => (/* binding */ health),
/* harmony export */   list: () => (/* binding */ list),
/* harmony export */   prune: () => (/* binding */ prune),
/* harmony export */   show: () => (/* binding */ show),
/* harmony export */   state: () => (/* binding */ state)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);
/* harmony import */ var _suites_commands_cache_history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36537);
/* harmony import */ var _suites_commands_cache_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41725);
/* harmony import */ var _suites_commands_model_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97657);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71028);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2653);








function open() {
    return new _suites_commands_cache_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .Workspace */ .a({ log: (0,_terminal_js__WEBPACK_IMPORTED_MODULE_4__/* .terminalLogger */ .j)() });
}
function textOf(results, renderer) {
    const texts = results.map((result) => 'phases' in result ? renderer.validation(result) : renderer.run(result));
    return texts.join('\n') || 'No result is on record for this tree.\n';
}
function state(flags) {
    const workspace = open();
    const [validations, commands] = [_suites_commands_cache_history_js__WEBPACK_IMPORTED_MODULE_2__/* .storeOf */ .xX(workspace, 'validate'), _suites_commands_cache_history_js__WEBPACK_IMPORTED_MODULE_2__/* .storeOf */ .xX(workspace, 'run')];
    const treeHash = workspace.treeHash();
    if (!treeHash)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('The work tree could not be hashed.');
    const latest = flags.runs && !flags.all ? undefined : validations.read(treeHash)[0]?.result;
    const validation = latest && { ...(flags.verbose ? latest : withoutPasses(latest)), isCachedResult: true };
    const runs = flags.runs || flags.all ? commands.read(treeHash).map(({ result }) => result) : undefined;
    const results = [...(validation ? [validation] : []), ...(runs ?? [])];
    (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .printRecord */ .HX)({ exists: results.length > 0, treeHash, ...validation, runs }, flags, (renderer) => textOf(results, renderer));
}
function withoutPasses(result) {
    const phases = result.phases.map((phase) => ({
        ...phase,
        steps: phase.steps.filter((step) => (0,_suites_commands_model_js__WEBPACK_IMPORTED_MODULE_6__/* .hasRun */ .gb)(step) && !step.passed),
    }));
    return { ...result, phases: phases.filter(({ steps }) => steps.length > 0) };
}
function list(flags) {
    const rows = _suites_commands_cache_history_js__WEBPACK_IMPORTED_MODULE_2__/* .notesOf */ .h$(open())
        .flatMap(({ kind, tree: treeHash, results }) => results.map(({ timestamp, passed, ...rest }) => ({
        timestamp,
        treeHash,
        kind,
        passed,
        summary: 'summary' in rest ? rest.summary : rest.command,
    })))
        .sort((a, b) => (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(b.timestamp, a.timestamp))
        .slice(0, flags.limit);
    const lines = rows.map((row) => `${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(row.timestamp)}  ${row.treeHash.slice(0, 12)}  ${row.passed ? 'pass' : 'FAIL'}  ${row.kind.padEnd(8)}  ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(row.summary)}\n`);
    (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .printRecord */ .HX)(rows, flags, () => (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCommands */ .Df)(lines.join('')) || 'No results are on record.\n');
}
function show(start, flags) {
    const notes = _suites_commands_cache_history_js__WEBPACK_IMPORTED_MODULE_2__/* .notesOf */ .h$(open()).filter(({ tree }) => tree.startsWith(start.toLowerCase()));
    const trees = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(notes.map(({ tree }) => tree));
    if (trees.length !== 1)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(trees.length, 'tree on record starts', 'trees on record start')} with "${start}". See \`prevet history list\`.`);
    const runs = notes.flatMap(({ results }) => results);
    (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .printRecord */ .HX)({ treeHash: trees[0], runs }, flags, (renderer) => textOf(runs, renderer));
}
async function prune({ all, olderThan = _suites_commands_cache_history_js__WEBPACK_IMPORTED_MODULE_2__/* .STALE_DAYS */ .I3, dryRun = false, ...flags }) {
    const workspace = open();
    const notes = _suites_commands_cache_history_js__WEBPACK_IMPORTED_MODULE_2__/* .notesOf */ .h$(workspace);
    const old = all ? notes : _suites_commands_cache_history_js__WEBPACK_IMPORTED_MODULE_2__/* .olderThan */ .W7(notes, olderThan);
    if (!dryRun)
        await _suites_commands_cache_history_js__WEBPACK_IMPORTED_MODULE_2__/* .prune */ .R3(workspace, old);
    const record = { removed: old.length, kept: notes.length - old.length, dryRun };
    (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .printRecord */ .HX)(record, flags, () => `${dryRun ? 'Would remove' : 'Removed'} ${old.length} of ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(notes.length, 'note')}.\n`);
}
function health(flags) {
    const record = _suites_commands_cache_history_js__WEBPACK_IMPORTED_MODULE_2__/* .healthOf */ .Wr(_suites_commands_cache_history_js__WEBPACK_IMPORTED_MODULE_2__/* .notesOf */ .h$(open()));
    (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .printRecord */ .HX)(record, flags, () => `${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(record.notes, 'note')}. ${record.advice ?? 'There is no need to prune.'}\n`);
}


/***/ })

};
