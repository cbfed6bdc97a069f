export const id = 4351;
export const ids = [4351,4780];
export const modules = {

/***/ 94351:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   foldersWith: () => (/* binding */ foldersWith),
/* harmony export */   ruledActions: () => (/* binding */ ruledActions)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _syntax_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67947);
/* harmony import */ var _syntax_input_rules_read_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78194);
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
    const [actions, ruled] = [foldersWith(paths, _syntax_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTION_FILES */ .JN), foldersWith(paths, _syntax_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES_FILES */ .CI)];
    const candidates = [];
    for (const folder of foldersWith(touched, [..._syntax_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTION_FILES */ .JN, ..._syntax_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES_FILES */ .CI])) {
        const findings = actions.has(folder) && ruled.has(folder) ? await faultsIn(tree, folder) : undefined;
        const summary = 'Its rules can be read, and reject none of its defaults.';
        if (findings)
            candidates.push({ name: folder, open: () => () => ({ findings, summary }) });
    }
    return candidates;
}
async function faultsIn(tree, folder) {
    try {
        const spec = await (0,_syntax_input_rules_read_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .readRuledSpec */ .sm)(tree, folder);
        if (!spec)
            return undefined;
        const isReplaced = await (0,_syntax_input_rules_read_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .firstFile */ .FX)(tree, folder, _syntax_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__/* .CUSTOM_VALIDATOR_FILES */ .Bh);
        return [...(0,_judge_js__WEBPACK_IMPORTED_MODULE_3__/* .misspeltKeys */ .s0)(spec), ...(isReplaced ? [] : (0,_judge_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValues */ .ev)((0,_values_js__WEBPACK_IMPORTED_MODULE_4__/* .effectiveValues */ .yW)({}, spec), spec))];
    }
    catch (error) {
        if (!(error instanceof _syntax_input_rules_model_js__WEBPACK_IMPORTED_MODULE_1__/* .BrokenFile */ .Cr))
            throw error;
        const { path, faults } = error;
        return faults.map((fault) => ({ rule: 'input-rules-broken', severity: 'error', path, ...fault }));
    }
}


/***/ }),

/***/ 78194:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eh: () => (/* binding */ parseActionFile),
/* harmony export */   FX: () => (/* binding */ firstFile),
/* harmony export */   rb: () => (/* binding */ parseRulesFile),
/* harmony export */   sm: () => (/* binding */ readRuledSpec)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34780);
/* harmony import */ var _action_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59929);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67947);
/* harmony import */ var _rules_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22040);





/** Throws `BrokenFile`. */
function parseActionFile(bytes, path) {
    return (0,_action_file_js__WEBPACK_IMPORTED_MODULE_2__/* .actionFileOf */ .I)(bytes, path, _yaml_js__WEBPACK_IMPORTED_MODULE_1__.readYaml);
}
/** Throws `BrokenFile`. */
function parseRulesFile(bytes, path) {
    return (0,_rules_file_js__WEBPACK_IMPORTED_MODULE_4__/* .rulesFileOf */ .p5)(bytes, path, _yaml_js__WEBPACK_IMPORTED_MODULE_1__.readYaml);
}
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
    const rules = await firstFile(tree, folder, _model_js__WEBPACK_IMPORTED_MODULE_3__/* .RULES_FILES */ .CI);
    if (!rules || !(0,_rules_file_js__WEBPACK_IMPORTED_MODULE_4__/* .holdsInputRules */ .A4)(rules.bytes))
        return undefined;
    const action = await firstFile(tree, folder, _model_js__WEBPACK_IMPORTED_MODULE_3__/* .ACTION_FILES */ .JN);
    return {
        action: action && parseActionFile(action.bytes, action.path),
        rules: parseRulesFile(rules.bytes, rules.path),
    };
}


/***/ }),

/***/ 34780:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MAX_YAML_DEPTH: () => (/* binding */ MAX_YAML_DEPTH),
/* harmony export */   parseYamlNodes: () => (/* binding */ parseYamlNodes),
/* harmony export */   readYaml: () => (/* binding */ readYaml),
/* harmony export */   readYamlStream: () => (/* binding */ readYamlStream)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36575);



const MAX_YAML_DEPTH = 200;
const MAX_ALIAS_COUNT = 10_000;
/** The documents of a stream as the `yaml` library's nodes, errors included. Throws only on nesting past the limit. */
function parseYamlNodes(text, options = {}) {
    const composer = new yaml__WEBPACK_IMPORTED_MODULE_0__.Composer({
        uniqueKeys: !options.allowDuplicateKeys,
        merge: options.merge,
        logLevel: 'silent',
    });
    return [...composer.compose(shallowTokens(text), true, text.length)];
}
// The library recurses for each level, so depth is checked while its stack is still small.
function* shallowTokens(text) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_0__.Parser();
    for (const lexeme of new yaml__WEBPACK_IMPORTED_MODULE_0__.Lexer().lex(text)) {
        yield* parser.next(lexeme);
        if (parser.stack.length > MAX_YAML_DEPTH) {
            throw new _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .m(`nested deeper than the limit of ${MAX_YAML_DEPTH} levels`, (0,_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .locator */ .f)(text)(parser.offset));
        }
    }
    yield* parser.end();
}
/** Every document of a stream as plain data. Throws `ParseError`. */
function readYamlStream(text, options = {}) {
    const position = (0,_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .locator */ .f)(text);
    return parseYamlNodes(text, { ...options, merge: true }).map((document) => {
        const [error] = document.errors;
        if (error)
            throw new _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .m(error.message, position(error.pos[0]));
        try {
            const value = document.toJS({ maxAliasCount: MAX_ALIAS_COUNT });
            return { value, locate: (path) => position(offsetOf(document, path)) };
        }
        catch (cause) {
            throw new _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .m((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause), position(document.range[0]));
        }
    });
}
/** One document as plain data; an empty file gives null. Throws `ParseError`. */
function readYaml(text, options = {}) {
    const documents = readYamlStream(text, options).filter((document) => document.value !== null);
    if (documents[1])
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .m('holds a second YAML document', documents[1].locate([]));
    return documents[0] ?? { value: null, locate: () => ({ line: 1, column: 1 }) };
}
function offsetOf(document, path) {
    let node = document.contents;
    let offset = document.contents?.range[0] ?? 0;
    for (const key of path) {
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__.isAlias)(node))
            node = node.resolve(document);
        let marker;
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__.isMap)(node)) {
            const pair = node.items.findLast((item) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__.isScalar)(item.key) && String(item.key.value) === String(key));
            [marker, node] = [pair?.key, pair?.value];
        }
        else if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__.isSeq)(node)) {
            marker = node = node.items[Number(key)];
        }
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__.isNode)(marker) || !marker.range)
            break;
        offset = marker.range[0];
    }
    return offset;
}


/***/ })

};
