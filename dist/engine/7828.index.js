export const id = 7828;
export const ids = [7828];
export const modules = {

/***/ 11124:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HF: () => (/* binding */ isSpelledInEscapes),
/* harmony export */   JW: () => (/* binding */ quotingOf),
/* harmony export */   Rq: () => (/* binding */ joinedString),
/* harmony export */   fD: () => (/* binding */ unescapeAroundFields),
/* harmony export */   j: () => (/* binding */ addText),
/* harmony export */   rl: () => (/* binding */ numberOf),
/* harmony export */   x4: () => (/* binding */ unescape),
/* harmony export */   xP: () => (/* binding */ identifierOf)
/* harmony export */ });
const ESCAPE = /\\(\r?\n|[\\'"abfnrtv]|[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|N\{[\w -]{1,90}\})/g;
const NAMED = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const DIGITS = 'ZERO ONE TWO THREE FOUR FIVE SIX SEVEN EIGHT NINE'.split(' ');
const MARKS = new Map(Object.entries({
    SPACE: ' ',
    'FULL STOP': '.',
    COLON: ':',
    SOLIDUS: '/',
    'LOW LINE': '_',
    'HYPHEN-MINUS': '-',
    'LEFT PARENTHESIS': '(',
    'RIGHT PARENTHESIS': ')',
}));
function quotingOf(text, start) {
    const [opening = '', prefix = '', quotes = ''] = /^(\w*)("""|'''|.)/.exec(text.slice(start, start + 6)) ?? [];
    return { prefix: prefix.toLowerCase(), opening: opening.length, closing: quotes.length };
}
/** The value of what stands between the quotes. Bytes become the characters of the same numbers. */
function unescape(content, prefix) {
    if (prefix.includes('r') || !content.includes('\\'))
        return content;
    return content.replace(ESCAPE, (whole, code) => {
        if (code.endsWith('\n'))
            return '';
        if (/^\d/.test(code))
            return String.fromCharCode(parseInt(code, 8));
        if (code.length === 1)
            return NAMED[code] ?? code;
        if (code[0] === 'N')
            return (!prefix.includes('b') && characterNamed(code.slice(2, -1))) || whole;
        const point = parseInt(code.slice(1), 16);
        return point > 0x10ffff || (prefix.includes('b') && code[0] !== 'x')
            ? whole
            : String.fromCodePoint(point);
    });
}
/** Only the characters that names and addresses are made of. Node has no table of the others. */
function characterNamed(written) {
    const name = written.toUpperCase();
    const [, size, letter] = /^LATIN (SMALL|CAPITAL) LETTER ([A-Z])$/.exec(name) ?? [];
    if (letter)
        return size === 'SMALL' ? letter.toLowerCase() : letter;
    const digit = DIGITS.findIndex((word) => name === `DIGIT ${word}`);
    return digit >= 0 ? String(digit) : MARKS.get(name);
}
/** The value of the text between the fields of an f-string. */
function unescapeAroundFields(content, prefix) {
    return unescape(content.replace(/([{}])\1/g, '$1'), prefix);
}
/** Adds literal text to the parts of a string. */
function addText(parts, value, start, end) {
    const last = parts.at(-1);
    if (last?.kind === 'string')
        Object.assign(last, { value: last.value + value, end });
    else if (value)
        parts.push({ kind: 'string', start, end, value });
}
/** A template, if one of the parts is a field. */
function joinedString(parts, start, end) {
    const first = parts[0];
    if (parts.length > 1 || (first && first.kind !== 'string'))
        return { kind: 'template', start, end, parts: parts.slice() };
    return { kind: 'string', start, end, value: first?.value ?? '' };
}
/** NaN for a complex number. */
function numberOf(literal) {
    return Number(literal.replace(/_|l$/gi, ''));
}
/** Python reads names in normal form, so `ｅｘｅｃ` is `exec`. */
function identifierOf(literal) {
    return /[\u0080-\uffff]/.test(literal) ? literal.normalize('NFKC') : literal;
}
/** Plain words that are written as `\x70\x72…`, which takes four times the room. */
function isSpelledInEscapes({ start, end, value }, text) {
    const isLong = end - start >= value.length * 3;
    return (isLong &&
        /(\\(x\w\w|\d{2,3}|u\w{4}|U\w{8}|N\{[\w -]{1,90}\})){4}/.test(text.slice(start, end)) &&
        value.length >= 6 &&
        /^[ -~\n]+$/.test(value) &&
        /[a-z]{2}/.test(value));
}


/***/ }),

/***/ 87828:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parsePython: () => (/* binding */ parsePython)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/syntax/positions.ts
var positions = __webpack_require__(36575);
;// CONCATENATED MODULE: ./src/syntax/python/assets.ts
// Plain syntax only: ncc corrupts a .wasm file that is named in a module with newer operators.
// In the bundle each of these is a path and not a URL.
const LIBRARY = __webpack_require__.ab + "web-tree-sitter.js";
const RUNTIME = __webpack_require__.ab + "web-tree-sitter.wasm";
const GRAMMAR = __webpack_require__.ab + "tree-sitter-python.wasm";

;// CONCATENATED MODULE: ./src/syntax/python/concrete.ts
const SKIPPED = /^(comment|line_continuation|string_(start|content|end)|type_conversion)$/;
const WITH_OPERATORS = /^((binary|boolean|comparison|unary)_operator|augmented_assignment)$/;
/** The parts of all other nodes are told by their order, which saves a call into WebAssembly for each. */
const WITH_FIELDS = /^((if|while|for|match|type_alias)_statement|elif_clause|\w+_definition|\w*assignment|\w+_parameter|lambda|pair)$/;
const LEAVES = /^(identifier|integer|float|true|false|none)$/;
const NO_CHILDREN = [];
const ERROR = { type: 'ERROR', isKept: true, isLeaf: false, hasOperators: false, hasFields: false };
/** Gives the function that copies a tree, one top-level statement at a time. The tree starts at `offset` in `text`. */
function treeCopier(language) {
    const grammar = Array.from(language.types, (type = '', id) => ({
        type,
        isKept: language.nodeTypeIsNamed(id) && !SKIPPED.test(type),
        isLeaf: LEAVES.test(type),
        hasOperators: WITH_OPERATORS.test(type),
        hasFields: WITH_FIELDS.test(type),
    }));
    return function* (tree, text, offset) {
        const cursor = tree.walk();
        const parents = [];
        try {
            for (let more = cursor.gotoFirstChild(); more;) {
                const rule = grammar[cursor.nodeTypeId] ?? ERROR;
                const { type, isKept, isLeaf } = rule;
                const parent = parents.at(-1);
                let finished;
                if (isKept || (parent?.rule.hasOperators && !SKIPPED.test(type))) {
                    const [start, end] = [offset + cursor.startIndex, offset + cursor.endIndex];
                    const field = !isKept ? 'operator' : parent?.rule.hasFields ? cursor.currentFieldName : null;
                    const isFlat = !isKept || isLeaf || (type === 'string' && !/^r?[ft]/i.test(text.slice(start, start + 2)));
                    finished = { type, field, start, end, children: isFlat ? NO_CHILDREN : [] };
                    parent?.node.children.push(finished);
                    if (!isFlat && cursor.gotoFirstChild()) {
                        parents.push({ node: finished, rule });
                        continue;
                    }
                }
                // A node that ends where its parent does has no sibling to look for.
                for (;;) {
                    const isLast = finished !== undefined && finished.end === parents.at(-1)?.node.end;
                    more = !isLast && cursor.gotoNextSibling();
                    if (more || parents.length === 0)
                        break;
                    cursor.gotoParent();
                    finished = parents.pop()?.node;
                }
                if (finished && parents.length === 0)
                    yield finished;
            }
        }
        finally {
            cursor.delete();
        }
    };
}
function child(node, field) {
    return node.children.find((candidate) => candidate.field === field);
}
function childrenOfType(node, type) {
    return node?.children.filter((candidate) => candidate.type === type) ?? [];
}

// EXTERNAL MODULE: ./src/syntax/python/literals.ts
var literals = __webpack_require__(11124);
;// CONCATENATED MODULE: ./src/syntax/python/expressions.ts



/** Python itself stops at 200 brackets and 100 indents. Whatever walks the tree may recurse this deep. */
const MAX_DEPTH = 400;
/** About 15 MB of ordinary code. */
const MAX_EXPRESSIONS = 1_000_000;
const CONSTANTS = { true: true, false: false, none: null, ellipsis: undefined };
const OPERATIONS = {
    binary_operator: 'binary',
    boolean_operator: 'boolean',
    comparison_operator: 'compare',
};
/** Turns tree-sitter's expressions into those of ast.ts. */
class ExpressionReader {
    text;
    /** How many expressions have been read. */
    size = 0;
    depth = 0;
    names = new Map();
    constructor(text) {
        this.text = text;
    }
    nested(read) {
        if (++this.depth > MAX_DEPTH)
            throw new positions/* ParseError */.mB('it is nested too deeply');
        const result = read();
        this.depth--;
        return result;
    }
    identifier(node) {
        const literal = node ? this.text.slice(node.start, node.end) : '';
        let id = this.names.get(literal);
        if (id === undefined)
            this.names.set(literal, (id = (0,literals/* identifierOf */.xP)(literal)));
        return id;
    }
    name(node) {
        return { kind: 'name', start: node.start, end: node.end, id: this.identifier(node) };
    }
    expression(node) {
        if (++this.size > MAX_EXPRESSIONS)
            throw new positions/* ParseError */.mB('it holds more than a million expressions');
        return node.type === 'identifier' ? this.name(node) : this.nested(() => this.compound(node));
    }
    optional(node) {
        return node && this.expression(node);
    }
    /** A part that the grammar requires is absent only where the file has an error. */
    required(parent, node) {
        return node ? this.expression(node) : { kind: 'other', start: parent.end, end: parent.end, parts: [] };
    }
    all(nodes) {
        return nodes.map((node) => this.expression(node));
    }
    /** One expression, or several with commas between them. */
    tupled({ start, end }, nodes) {
        const [only] = nodes;
        return only && nodes.length === 1
            ? this.expression(only)
            : { kind: 'tuple', start, end, items: this.all(nodes) };
    }
    compound(node) {
        const { type, start, end, children } = node;
        const part = (index) => this.required(node, children.at(index));
        switch (type) {
            case 'attribute':
                return { kind: 'attribute', start, end, value: part(0), attribute: this.identifier(children.at(-1)) };
            case 'call': {
                const { args, keywords } = this.arguments(children.at(-1));
                return { kind: 'call', start, end, callee: part(0), args, keywords };
            }
            case 'string':
            case 'concatenated_string':
                return this.string(node);
            case 'integer':
            case 'float':
                return { kind: 'constant', start, end, value: (0,literals/* numberOf */.rl)(this.text.slice(start, end)) };
            case 'true':
            case 'false':
            case 'none':
            case 'ellipsis':
                return { kind: 'constant', start, end, value: CONSTANTS[type] };
            case 'subscript':
                return { kind: 'subscript', start, end, value: part(0), index: this.tupled(node, children.slice(1)) };
            case 'generic_type':
                return {
                    kind: 'subscript',
                    start,
                    end,
                    value: part(0),
                    index: this.tupled(node, children[1]?.children ?? []),
                };
            case 'member_type':
                return { kind: 'attribute', start, end, value: part(0), attribute: this.identifier(children[1]) };
            case 'union_type':
                return { kind: 'binary', start, end, operators: ['|'], operands: [part(0), part(1)] };
            case 'slice':
                return this.slice(node);
            case 'binary_operator':
            case 'boolean_operator':
            case 'comparison_operator':
                return this.operation(node, OPERATIONS[type]);
            case 'not_operator':
            case 'unary_operator':
                return {
                    kind: 'unary',
                    start,
                    end,
                    operator: type === 'not_operator' ? 'not' : (children[0]?.type ?? ''),
                    value: part(-1),
                };
            case 'conditional_expression':
                return { kind: 'conditional', start, end, body: part(0), test: part(1), orElse: part(2) };
            case 'lambda':
                return {
                    kind: 'lambda',
                    start,
                    end,
                    parameters: this.parameters(child(node, 'parameters')),
                    body: part(-1),
                };
            case 'await':
                return { kind: 'await', start, end, value: part(0) };
            case 'list_splat':
            case 'list_splat_pattern':
                return { kind: 'starred', start, end, value: part(0) };
            case 'yield':
                return { kind: 'yield', start, end, value: this.optional(children[0]) };
            case 'list':
            case 'list_pattern':
            case 'set':
                return { kind: type === 'set' ? type : 'list', start, end, items: this.all(children) };
            case 'tuple':
            case 'tuple_pattern':
            case 'expression_list':
            case 'pattern_list':
                return { kind: 'tuple', start, end, items: this.all(children) };
            case 'dictionary':
            case 'pair': {
                const entries = (type === 'pair' ? [node] : children).map((entry) => ({
                    key: this.optional(child(entry, 'key')),
                    value: this.required(entry, entry.children.at(-1)),
                }));
                return { kind: 'dict', start, end, entries };
            }
            case 'list_comprehension':
            case 'set_comprehension':
            case 'dictionary_comprehension':
            case 'generator_expression':
                return {
                    kind: 'comprehension',
                    start,
                    end,
                    element: part(0),
                    clauses: this.clauses(children.slice(1)),
                };
            case 'named_expression':
                return { kind: 'walrus', start, end, target: this.name(children[0] ?? node), value: part(-1) };
            case 'parenthesized_expression':
            case 'as_pattern_target':
            case 'type':
                if (children.length === 1)
                    return part(0);
        }
        return { kind: 'other', start, end, parts: this.all(children) };
    }
    arguments(list) {
        const args = [];
        const keywords = [];
        for (const node of list?.type === 'generator_expression' ? [list] : (list?.children ?? [])) {
            const isNamed = node.type === 'keyword_argument';
            if (isNamed || node.type === 'dictionary_splat') {
                const name = isNamed ? this.identifier(node.children[0]) : undefined;
                keywords.push({ name, value: this.required(node, node.children.at(-1)) });
            }
            else
                args.push(this.expression(node));
        }
        // A copy has no spare room, and there are very many of these.
        return { args: args.slice(), keywords: keywords.slice() };
    }
    parameters(list) {
        const parameters = [];
        let plainRole = 'positional';
        for (const node of list?.children ?? []) {
            const head = node.type.endsWith('_parameter') ? (node.children[0] ?? node) : node;
            const role = head.type === 'list_splat_pattern'
                ? 'rest'
                : head.type === 'dictionary_splat_pattern'
                    ? 'keywords'
                    : plainRole;
            if (role === 'rest' || node.type === 'keyword_separator')
                plainRole = 'keyword';
            if (node.type.endsWith('_separator'))
                continue;
            parameters.push({
                start: node.start,
                end: node.end,
                name: this.identifier(head.children[0] ?? head),
                role,
                annotation: this.optional(child(node, 'type')),
                default: this.optional(child(node, 'value')),
            });
        }
        return parameters.slice();
    }
    // Generated code adds up thousands of terms, so the left side is followed in a loop.
    operation(node, kind) {
        const continues = (left) => left.type === node.type &&
            (kind === 'binary' || (kind === 'boolean' && left.children[1]?.type === node.children[1]?.type));
        const chain = [node];
        for (let left = node.children[0]; left && continues(left); left = left.children[0])
            chain.push(left);
        const parts = chain.reverse().flatMap((link, index) => link.children.slice(index > 0 ? 1 : 0));
        const operators = parts.filter(({ field }) => field === 'operator').map(({ type }) => type);
        const operands = this.all(parts.filter(({ field }) => field !== 'operator'));
        return { kind, start: node.start, end: node.end, operators, operands };
    }
    slice({ start, end, children }) {
        const bounds = [];
        let [position, from] = [0, start];
        for (const bound of children) {
            position += this.text.slice(from, bound.start).replace(/#.*|[^:]/g, '').length;
            bounds[position] = this.expression(bound);
            from = bound.end;
        }
        return { kind: 'slice', start, end, lower: bounds[0], upper: bounds[1], step: bounds[2] };
    }
    clauses(nodes) {
        const clauses = [];
        for (const node of nodes) {
            if (node.type !== 'for_in_clause')
                clauses.at(-1)?.conditions.push(...this.all(node.children));
            else {
                const target = this.required(node, node.children[0]);
                clauses.push({ target, iterable: this.tupled(node, node.children.slice(1)), conditions: [] });
            }
        }
        return clauses;
    }
    string(node) {
        const parts = [];
        for (const piece of node.type === 'string' ? [node] : node.children) {
            const { prefix, opening, closing } = (0,literals/* quotingOf */.JW)(this.text, piece.start);
            let from = piece.start + opening;
            const addUpTo = (to) => {
                const content = this.text.slice(from, to);
                (0,literals/* addText */.j)(parts, (/[ft]/.test(prefix) ? literals/* unescapeAroundFields */.fD : literals/* unescape */.x4)(content, prefix), from, to);
            };
            for (const field of piece.children) {
                addUpTo(field.start);
                const { start, end, children } = field;
                const hasMore = children.some((part, index) => index > 0 && part.children.length > 0);
                parts.push(hasMore
                    ? { kind: 'other', start, end, parts: this.all(children) }
                    : this.required(field, children[0]));
                from = end;
            }
            addUpTo(piece.end - closing);
        }
        return (0,literals/* joinedString */.Rq)(parts, node.start, node.end);
    }
}

;// CONCATENATED MODULE: ./src/syntax/python/statements.ts


const SIMPLE = {
    raise_statement: 'raise',
    assert_statement: 'assert',
    delete_statement: 'delete',
    pass_statement: 'pass',
    break_statement: 'break',
    continue_statement: 'continue',
};
/** Turns tree-sitter's statements into those of ast.ts. */
class StatementReader extends ExpressionReader {
    /** A part with an error gives whatever statements and expressions it holds. */
    statements(nodes) {
        const isPlain = nodes.every(({ type }) => type !== 'ERROR' && type !== 'block');
        return this.nested(() => isPlain
            ? nodes.map((node) => this.statement(node))
            : nodes.flatMap((node) => node.type === 'ERROR' || node.type === 'block'
                ? this.statements(node.children)
                : this.statement(node)));
    }
    body(node) {
        return this.statements(node?.children.find(({ type }) => type === 'block')?.children ?? []);
    }
    clause(node, type) {
        return this.body(childrenOfType(node, type)[0]);
    }
    branch(node) {
        return { test: this.required(node, child(node, 'condition')), body: this.body(node) };
    }
    statement(node, decorators = []) {
        const { type, start, end, children } = node;
        const field = (name) => this.required(node, child(node, name));
        switch (type) {
            case 'expression_statement':
                return children[0]?.type.endsWith('assignment')
                    ? this.statement(children[0])
                    : { kind: 'expression', start, end, value: this.tupled(node, children) };
            case 'assignment':
                return this.assignment(node);
            case 'augmented_assignment': {
                const operator = child(node, 'operator')?.type.slice(0, -1) ?? '';
                return { kind: 'augmented', start, end, target: field('left'), operator, value: field('right') };
            }
            case 'type_alias_statement': {
                const left = child(node, 'left');
                const target = left && this.text[left.start] === '(' ? this.withCallOfType(left, start) : left;
                return { kind: 'assign', start, end, targets: [this.required(node, target)], value: field('right') };
            }
            case 'return_statement':
                return { kind: 'return', start, end, value: this.optional(children[0]) };
            case 'import_statement':
                return { kind: 'import', start, end, names: this.importedNames(children) };
            case 'future_import_statement':
                return {
                    kind: 'import-from',
                    start,
                    end,
                    level: 0,
                    module: '__future__',
                    names: this.importedNames(children),
                };
            case 'import_from_statement': {
                const from = this.dotted(children[0]);
                const module = from.replace(/^\.+/, '');
                const names = this.importedNames(children.slice(1));
                return { kind: 'import-from', start, end, level: from.length - module.length, module, names };
            }
            case 'global_statement':
            case 'nonlocal_statement': {
                const names = children.map((name) => this.identifier(name));
                return { kind: type === 'global_statement' ? 'global' : 'nonlocal', start, end, names };
            }
            case 'if_statement': {
                const branches = [node, ...childrenOfType(node, 'elif_clause')].map((part) => this.branch(part));
                return { kind: 'if', start, end, branches, orElse: this.clause(node, 'else_clause') };
            }
            case 'while_statement':
                return { kind: 'while', start, end, ...this.branch(node), orElse: this.clause(node, 'else_clause') };
            case 'for_statement': {
                const [body, orElse] = [this.body(node), this.clause(node, 'else_clause')];
                return { kind: 'for', start, end, target: field('left'), iterable: field('right'), body, orElse };
            }
            case 'try_statement': {
                const handlers = childrenOfType(node, 'except_clause').map((part) => this.handler(part));
                const [orElse, final] = [this.clause(node, 'else_clause'), this.clause(node, 'finally_clause')];
                return { kind: 'try', start, end, body: this.body(node), handlers, orElse, final };
            }
            case 'with_statement': {
                const items = (children[0]?.children ?? []).flatMap((item) => this.withItems(item.children[0] ?? item));
                return {
                    kind: 'with',
                    start,
                    end,
                    isAsync: this.text.startsWith('async', start),
                    items,
                    body: this.body(node),
                };
            }
            case 'match_statement': {
                const cases = (child(node, 'body')?.children ?? []).map((part) => ({
                    test: this.expression({
                        ...part,
                        children: part.children.filter((inner) => inner.type !== 'block'),
                    }),
                    body: this.body(part),
                }));
                return { kind: 'match', start, end, subject: this.tupled(node, children.slice(0, -1)), cases };
            }
            case 'decorated_definition': {
                const written = this.all(childrenOfType(node, 'decorator').flatMap((part) => part.children));
                return this.statement(child(node, 'definition') ?? { ...node, type: 'ERROR' }, written);
            }
            case 'function_definition':
                return {
                    kind: 'function',
                    start,
                    end,
                    name: this.identifier(child(node, 'name')),
                    isAsync: this.text.startsWith('async', start),
                    decorators,
                    parameters: this.parameters(child(node, 'parameters')),
                    returns: this.optional(child(node, 'return_type')),
                    body: this.body(node),
                };
            case 'class_definition': {
                const { args: bases, keywords } = this.arguments(child(node, 'superclasses'));
                const name = this.identifier(child(node, 'name'));
                return { kind: 'class', start, end, name, decorators, bases, keywords, body: this.body(node) };
            }
            // Python 2 had these as statements.
            case 'print_statement':
            case 'exec_statement': {
                const callee = this.name({ start, end: start + type.indexOf('_') });
                const value = {
                    kind: 'call',
                    start,
                    end,
                    callee,
                    args: this.all(children),
                    keywords: [],
                };
                return { kind: 'expression', start, end, value };
            }
        }
        if (type in SIMPLE)
            return { kind: SIMPLE[type], start, end, values: this.all(children) };
        return { kind: 'expression', start, end, value: this.expression(node) };
    }
    /** The grammar takes `type(a).b = c` for an alias of `(a).b`. This puts the call back, which begins at `start`. */
    withCallOfType(node, start) {
        const [first, ...rest] = node.children;
        if (first?.start === node.start)
            return { ...node, start, children: [this.nested(() => this.withCallOfType(first, start)), ...rest] };
        const callee = { type: 'identifier', field: null, start, end: start + 'type'.length, children: [] };
        return { ...node, type: 'call', start, children: [callee, { ...node, type: 'argument_list' }] };
    }
    assignment(node) {
        const targets = [];
        let value = node;
        for (; value?.type === 'assignment'; value = child(value, 'right'))
            targets.push(...value.children.slice(0, 1));
        return {
            kind: 'assign',
            start: node.start,
            end: node.end,
            targets: this.all(targets),
            value: this.optional(value),
            annotation: this.optional(child(node, 'type')),
        };
    }
    dotted(node) {
        return this.identifier(node).replace(/[\s\\]/g, '');
    }
    importedNames(nodes) {
        return nodes.map((node) => {
            const { start, end, children } = node;
            return node.type === 'aliased_import'
                ? { start, end, name: this.dotted(children[0]), alias: this.identifier(children[1]) }
                : { start, end, name: this.dotted(node) };
        });
    }
    handler(node) {
        const caught = node.children.filter(({ type }) => type !== 'block');
        const [item] = caught.length === 1 ? caught.flatMap((part) => this.withItems(part)) : [];
        return {
            start: node.start,
            end: node.end,
            type: item?.value ?? (caught.length > 0 ? this.tupled(node, caught) : undefined),
            name: item?.target?.kind === 'name' ? item.target : undefined,
            body: this.body(node),
        };
    }
    // The grammar reads `as` as an operator, which may end up inside brackets or the last arm of a conditional.
    withItems(node) {
        const { type, children } = node;
        const last = children.at(-1);
        if (type === 'as_pattern')
            return [{ value: this.required(node, children[0]), target: this.optional(last) }];
        if (/^(parenthesized_expression|tuple)$/.test(type) && childrenOfType(node, 'as_pattern').length > 0)
            return children.flatMap((item) => this.withItems(item));
        if (type !== 'conditional_expression' || last?.type !== 'as_pattern')
            return [{ value: this.expression(node) }];
        const value = this.expression({
            ...node,
            children: [...children.slice(0, -1), ...last.children.slice(0, 1)],
        });
        return [{ value, target: this.optional(last.children.at(-1)) }];
    }
}

// EXTERNAL MODULE: ./src/syntax/python/tokens.ts
var tokens = __webpack_require__(84002);
;// CONCATENATED MODULE: ./src/syntax/python/parser.ts








/** Recovery from errors can take quadratic time. Sound code needs a fraction of this at any allowed size. */
const MAX_PARSE_SECONDS = 60;
// tree-sitter takes up to 90 bytes a character, and WebAssembly never gives memory back.
const STRETCH = 128 * 1024;
const MAX_STATEMENT_CODE = 1.5 * 1024 * 1024;
const loadTreeSitter = (0,collections/* once */.Oo)(async () => {
    // The library does not survive bundling, so it is shipped as a file of its own.
    const address = (typeof LIBRARY === 'string' ? (0,external_node_url_.pathToFileURL)(LIBRARY) : LIBRARY).href;
    const [library, wasmBinary, grammar] = await Promise.all([
        import(/* webpackIgnore: true */ address),
        (0,promises_.readFile)(RUNTIME),
        (0,promises_.readFile)(GRAMMAR),
    ]);
    await library.Parser.init({ wasmBinary });
    const language = await library.Language.load(grammar);
    return { parser: new library.Parser().setLanguage(language), copy: treeCopier(language) };
});
/**
 * Reads Python 2 or 3 whose lines end in `\n`. Throws `ParseError` past a limit. A syntax error only sets `errorAt`,
 * and what can be made out around it is kept.
 */
async function parsePython(text) {
    const treeSitter = await loadTreeSitter();
    const module = read(treeSitter, text);
    if (module.errorAt === undefined)
        return module;
    // The grammar stumbles over a line in brackets that is indented less than its statement.
    const second = read(treeSitter, (0,tokens/* withJoinedBrackets */.Z)(text));
    return second.errorAt === undefined ? second : module;
}
function read({ parser, copy }, text) {
    const deadline = performance.now() + MAX_PARSE_SECONDS * 1000;
    const reader = new StatementReader(text);
    const body = [];
    let errorAt;
    for (const { start, end, code } of (0,tokens/* stretchesOf */.TM)(text, STRETCH)) {
        if (code > MAX_STATEMENT_CODE)
            throw new positions/* ParseError */.mB('it holds a statement with more than 1.5 MB of code');
        const tree = parseBefore(deadline, parser, text.slice(start, end));
        try {
            for (const node of copy(tree, text, start))
                for (const statement of reader.statements([node]))
                    body.push(statement);
            const error = firstError(tree.rootNode);
            errorAt ??= error === undefined ? undefined : start + error;
        }
        finally {
            tree.delete();
        }
    }
    return { body, size: reader.size, errorAt };
}
function parseBefore(deadline, parser, text) {
    const tree = parser.parse(text, null, { progressCallback: () => performance.now() > deadline });
    if (tree)
        return tree;
    parser.reset();
    throw new positions/* ParseError */.mB(`it takes more than ${MAX_PARSE_SECONDS} seconds to parse`);
}
function firstError(root) {
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
        // The grammar lacks the defaults of type parameters, and nothing here reads them.
        if (!node.hasError || node.parent?.childForFieldName('type_parameters')?.equals(node))
            continue;
        if (node.isError || node.childCount === 0)
            return node.startIndex;
        const faulty = node.children.filter((inner) => inner.hasError);
        if (faulty.length === 0)
            return node.startIndex;
        for (const inner of faulty.reverse())
            pending.push(inner);
    }
    return undefined;
}


/***/ })

};
