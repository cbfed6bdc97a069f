export const id = 3705;
export const ids = [3705];
export const modules = {

/***/ 78396:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KQ: () => (/* binding */ unreadLine),
/* harmony export */   WN: () => (/* binding */ declareText),
/* harmony export */   Zz: () => (/* binding */ PUBLIC_INDEX),
/* harmony export */   _2: () => (/* binding */ isDevelopmentExtra),
/* harmony export */   cN: () => (/* binding */ addressSpec),
/* harmony export */   xe: () => (/* binding */ declare)
/* harmony export */ });
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);
/* harmony import */ var _syntax_pep508_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72576);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45516);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84586);




const PUBLIC_INDEX = /^https:\/\/pypi\.(python\.)?org\/(simple|pypi)\/?$/;
const DEVELOPMENT_EXTRA = /^(dev|develop(ment)?|tests?|testing|docs?|lint|typing)$/i;
function isDevelopmentExtra(name) {
    return DEVELOPMENT_EXTRA.test(name);
}
function unreadLine(line, text, reason) {
    return { line, text, message: `The line cannot be read: ${reason}.` };
}
/** Undefined for a path that stays in the repository. `path` is that of the file which names it. */
function addressSpec(path, address) {
    // Hatch and PDM have a word for the project's folder.
    const target = address
        .replace(/^(?:\{root:uri\}|file:\/{2,3}\$\{PROJECT_ROOT\})/, '.')
        .replace(/^file:(?!\/)/, '');
    return (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .staysInRepository */ ._3)(path, target) ? undefined : { kind: 'source', address };
}
/** Adds a requirement to `manifest`, as a declaration or as a line that cannot be read. */
function declare(manifest, path, { name, specifier, url, marker }, place) {
    const version = (0,_syntax_pep508_js__WEBPACK_IMPORTED_MODULE_1__/* .pinnedVersion */ .V2)(specifier);
    if (url !== undefined) {
        const spec = addressSpec(path, url);
        if (spec)
            manifest.declarations.push({ name, spec, marker, ...place });
    }
    else if (version !== undefined) {
        manifest.declarations.push({ name, spec: { kind: 'pin', version }, marker, ...place });
    }
    else if ((0,_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .alternativesOf */ .c3)(specifier)) {
        manifest.declarations.push({ name, spec: { kind: 'range', range: specifier }, marker, ...place });
    }
    else {
        manifest.unparsed.push(unreadLine(place.line, `${name} ${specifier}`, 'its version range is not valid'));
    }
}
/** The same for a value that should be a PEP 508 string. */
function declareText(manifest, path, value, place) {
    try {
        if (typeof value !== 'string')
            throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('expected a requirement in quotes');
        declare(manifest, path, (0,_syntax_pep508_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRequirement */ .pP)(value), place);
    }
    catch (error) {
        if (!(error instanceof _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB))
            throw error;
        const text = typeof value === 'string' ? value : String(JSON.stringify(value));
        manifest.unparsed.push(unreadLine(place.line, text, error.message));
    }
}


/***/ }),

/***/ 91976:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reader: () => (/* binding */ reader)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75478);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);
/* harmony import */ var _syntax_python_parser_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87828);
/* harmony import */ var _syntax_python_walk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44329);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84586);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78396);






const ROLES = {
    install_requires: 'production',
    extras_require: 'production',
    setup_requires: 'development',
    tests_require: 'development',
};
const MAX_DEPTH = 50;
/** The requirements that a setup.py spells out. It is never run. */
const reader = { isLock: false, read };
async function read(text, path) {
    const manifest = (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyManifest */ .dR)();
    // Many modules of this name are no build script.
    if (!Object.keys(ROLES).some((key) => text.includes(key)))
        return manifest;
    const [module, position] = [await (0,_syntax_python_parser_js__WEBPACK_IMPORTED_MODULE_1__.parsePython)(text), (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .locator */ .fl)(text)];
    if (module.errorAt !== undefined)
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('it is not valid Python', position(module.errorAt));
    // All that is ever put into each variable, and all that is given under a key of `setup`.
    const stored = new Map();
    const given = [];
    const store = (target, value) => {
        const key = target.kind === 'subscript' && target.index.kind === 'string' ? target.index : undefined;
        if (key && Object.hasOwn(ROLES, key.value))
            given.push([key.value, value]);
        else if (target.kind === 'name')
            (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrCreate */ .Ic)(stored, target.id, () => []).push(value);
        else if (target.kind === 'subscript')
            store(target.value, { ...value, kind: 'dict', entries: [{ key, value }] });
    };
    (0,_syntax_python_walk_js__WEBPACK_IMPORTED_MODULE_5__/* .walk */ .GG)(module.body, (node) => {
        if (node.kind === 'assign')
            for (const target of node.targets)
                if (node.value)
                    store(target, node.value);
        if (node.kind === 'augmented')
            store(node.target, node.value);
        if (node.kind === 'dict')
            for (const { key, value } of node.entries)
                if (key?.kind === 'string')
                    given.push([key.value, value]);
        if (node.kind !== 'call')
            return;
        for (const { name = '', value } of node.keywords)
            given.push([name, value]);
        if (node.callee.kind === 'attribute' && /^(append|extend|update)$/.test(node.callee.attribute))
            for (const value of node.args)
                store(node.callee.value, value);
    });
    const seen = new Map();
    function visit(node, role, depth) {
        if (seen.get(node) === role || seen.get(node) === 'production' || node.kind === 'constant')
            return;
        seen.set(node, role);
        const { line } = position(node.start);
        if (node.kind === 'string') {
            const rows = node.value.split('\n').map((row) => row.replace(/(^|\s)#.*/, '').trim());
            return rows.forEach((row, index) => row && (0,_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .declareText */ .WN)(manifest, path, row, { line: line + index, role }));
        }
        const parts = depth < MAX_DEPTH ? partsOf(node, role, stored) : undefined;
        if (!parts)
            (0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .addComputed */ .by)(manifest, line, text.slice(node.start, node.end));
        for (const [part, itsRole] of parts ?? [])
            visit(part, itsRole, depth + 1);
    }
    for (const [key, value] of given) {
        const role = Object.hasOwn(ROLES, key) ? ROLES[key] : undefined;
        if (role)
            visit(value, role, 0);
    }
    return manifest;
}
/** The expressions that make up a list or a table of requirements. Undefined where only running it would tell. */
function partsOf(node, role, stored) {
    const all = (parts) => parts?.map((part) => [part, role]);
    const under = (extra, value) => [
        value,
        (0,_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .isDevelopmentExtra */ ._2)(extra ?? '') ? 'development' : role,
    ];
    switch (node.kind) {
        case 'list':
        case 'tuple':
        case 'set':
            return all(node.items);
        case 'name':
            return all(stored.get(node.id));
        case 'starred':
        case 'subscript':
            return all([node.value]);
        case 'conditional':
            return all([node.body, node.orElse]);
        case 'binary':
            // Two strings that are added make one requirement, and not two.
            return node.operators.every((sign) => sign === '+') &&
                node.operands.every(({ kind }) => kind !== 'string')
                ? all(node.operands)
                : undefined;
        case 'dict':
            return node.entries.map(({ key, value }) => under(key?.kind === 'string' ? key.value : undefined, value));
        case 'call':
            return isWrapper(node)
                ? [...(all(node.args) ?? []), ...node.keywords.map(({ name, value }) => under(name, value))]
                : undefined;
        default:
            return undefined;
    }
}
function isWrapper({ callee }) {
    return callee.kind === 'name' && /^(dict|list|set|sorted|tuple)$/.test((0,_syntax_python_walk_js__WEBPACK_IMPORTED_MODULE_5__/* .lastName */ .UK)(callee));
}


/***/ }),

/***/ 84002:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O4: () => (/* binding */ roughTokens),
/* harmony export */   TM: () => (/* binding */ stretchesOf),
/* harmony export */   Z: () => (/* binding */ withJoinedBrackets)
/* harmony export */ });
/** The comments, strings, brackets and line ends of a text, found without a parser. */
function* roughTokens(text) {
    const opening = /#[^\n]*|"""|'''|\\[^]|["'()[\]{}\n]/g;
    for (let match = opening.exec(text); match; match = opening.exec(text)) {
        const [found] = match;
        const start = match.index;
        if (found[0] === '\\')
            continue;
        if (found[0] === '"' || found[0] === "'") {
            opening.lastIndex = endOfString(text, opening.lastIndex, found);
            yield { kind: 'string', start, end: opening.lastIndex };
        }
        else {
            const kind = found[0] === '#' ? 'comment' : found === '\n' ? 'newline' : '([{'.includes(found) ? 'open' : 'close';
            yield { kind, start, end: opening.lastIndex };
        }
    }
}
function endOfString(text, from, quotes) {
    for (let at = from; at < text.length; at++) {
        if (text[at] === '\\')
            at++;
        else if (text.startsWith(quotes, at))
            return at + quotes.length;
        else if (text[at] === '\n' && quotes.length === 1)
            return at;
    }
    return text.length;
}
/** The text with each bracketed part on one line and without comments. Every offset stays as it was. */
function withJoinedBrackets(text) {
    let [joined, depth] = ['', 0];
    for (const { kind, start, end } of roughTokens(text)) {
        if (kind === 'open')
            depth++;
        else if (kind === 'close')
            depth = Math.max(0, depth - 1);
        else if (kind === 'comment' || (kind === 'newline' && depth > 0))
            joined += text.slice(joined.length, start) + ' '.repeat(end - start);
    }
    return joined + text.slice(joined.length);
}
const STATEMENT_START = /(?!(else|elif|except|finally)\b)[A-Za-z_@]/y;
/** Cuts a text between top-level statements into stretches of about `length`, which can be parsed apart. */
function* stretchesOf(text, length) {
    let [from, code, depth, lineStart, passed] = [0, 0, 0, 0, 0];
    let isDecorated = false;
    for (const { kind, start, end } of text.length > length ? roughTokens(text) : []) {
        code += text.slice(passed, start).replace(/\s+/g, '').length + 1;
        passed = end;
        if (kind === 'open')
            depth++;
        else if (kind === 'close')
            depth = Math.max(0, depth - 1);
        if (kind !== 'newline' || depth > 0)
            continue;
        if (/[\w@]/.test(text[lineStart] ?? ''))
            isDecorated = text[lineStart] === '@';
        STATEMENT_START.lastIndex = lineStart = end;
        if (end - from < length || isDecorated || !STATEMENT_START.test(text))
            continue;
        yield { start: from, end, code };
        [from, code] = [end, 0];
    }
    yield { start: from, end: text.length, code: code + text.length - passed };
}


/***/ }),

/***/ 44329:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   UK: () => (/* binding */ lastName),
/* harmony export */   _P: () => (/* binding */ dottedName),
/* harmony export */   dK: () => (/* binding */ forEachChild)
/* harmony export */ });
/** Visits the statements and expressions directly within a node. */
function forEachChild(node, visit) {
    switch (node.kind) {
        case 'attribute':
        case 'unary':
        case 'await':
        case 'starred':
        case 'expression':
            return visit(node.value);
        case 'yield':
        case 'return':
            return each(visit, node.value);
        case 'call':
            return each(visit, node.callee, node.args, valuesOf(node.keywords));
        case 'subscript':
            return each(visit, node.value, node.index);
        case 'slice':
            return each(visit, node.lower, node.upper, node.step);
        case 'template':
        case 'other':
            return each(visit, node.parts);
        case 'binary':
        case 'boolean':
        case 'compare':
            return each(visit, node.operands);
        case 'conditional':
            return each(visit, node.body, node.test, node.orElse);
        case 'lambda':
            return each(visit, partsOf(node.parameters), node.body);
        case 'list':
        case 'tuple':
        case 'set':
            return each(visit, node.items);
        case 'dict':
            return node.entries.forEach(({ key, value }) => each(visit, key, value));
        case 'comprehension':
            for (const { target, iterable, conditions } of node.clauses)
                each(visit, target, iterable, conditions);
            return visit(node.element);
        case 'walrus':
        case 'augmented':
            return each(visit, node.target, node.value);
        case 'assign':
            return each(visit, node.targets, node.annotation, node.value);
        case 'raise':
        case 'assert':
        case 'delete':
            return each(visit, node.values);
        case 'if':
            for (const { test, body } of node.branches)
                each(visit, test, body);
            return each(visit, node.orElse);
        case 'while':
            return each(visit, node.test, node.body, node.orElse);
        case 'for':
            return each(visit, node.target, node.iterable, node.body, node.orElse);
        case 'try':
            each(visit, node.body);
            for (const { type, name, body } of node.handlers)
                each(visit, type, name, body);
            return each(visit, node.orElse, node.final);
        case 'with':
            for (const { value, target } of node.items)
                each(visit, value, target);
            return each(visit, node.body);
        case 'match':
            visit(node.subject);
            return node.cases.forEach(({ test, body }) => each(visit, test, body));
        case 'function':
            return each(visit, node.decorators, partsOf(node.parameters), node.returns, node.body);
        case 'class':
            return each(visit, node.decorators, node.bases, valuesOf(node.keywords), node.body);
    }
}
/** Visits nodes and all within them, parents first. Where `visit` returns false, that node's inside is skipped. */
function walk(nodes, visit) {
    const enter = (node, parent) => {
        if (visit(node, parent) !== false)
            forEachChild(node, (inner) => enter(inner, node));
    };
    for (const node of nodes)
        enter(node);
}
/** `a.b.c` for a chain of names, else undefined. */
function dottedName(node) {
    if (node.kind === 'name')
        return node.id;
    if (node.kind !== 'attribute')
        return undefined;
    const owner = dottedName(node.value);
    return owner && `${owner}.${node.attribute}`;
}
/** The last part of a name: `c` for `a.b.c` and for `a().c`. Empty for any other expression. */
function lastName(node) {
    return node.kind === 'name' ? node.id : node.kind === 'attribute' ? node.attribute : '';
}
function each(visit, ...parts) {
    for (const part of parts) {
        if (Array.isArray(part))
            for (const node of part)
                visit(node);
        else if (part)
            visit(part);
    }
}
function valuesOf(keywords) {
    return keywords.map(({ value }) => value);
}
function partsOf(parameters) {
    return parameters.flatMap((parameter) => [parameter.annotation ?? [], parameter.default ?? []].flat());
}


/***/ })

};
