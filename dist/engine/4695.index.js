export const id = 4695;
export const ids = [4695];
export const modules = {

/***/ 96468:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ checkSize),
/* harmony export */   l: () => (/* binding */ MAX_DEPTH)
/* harmony export */ });
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);

/** Python itself stops at 200 brackets and 100 indents. Whatever walks the tree may recurse this deep. */
const MAX_DEPTH = 400;
/** About 15 MB of ordinary code. */
const MAX_EXPRESSIONS = 1_000_000;
function checkSize(expressions) {
    if (expressions > MAX_EXPRESSIONS)
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .m('it holds more than a million expressions');
}


/***/ }),

/***/ 11124:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 54695:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parsePython: () => (/* binding */ parsePython)
});

// EXTERNAL MODULE: ./src/syntax/python/literals.ts
var literals = __webpack_require__(11124);
;// CONCATENATED MODULE: ./src/syntax/python/direct/vocabulary.ts
/** How tightly each kind of operator binds. */
const LEVEL = {
    none: 0,
    or: 1,
    and: 2,
    not: 3,
    compare: 4,
    bitOr: 5,
    bitXor: 6,
    bitAnd: 7,
    shift: 8,
    sum: 9,
    product: 10,
    power: 11,
};
function token(text, level = LEVEL.none, id = '') {
    return { text, level, id };
}
// Each text is a literal of its own, because V8 then compares two of them by address.
// prettier-ignore
const OPERATORS = [
    [LEVEL.or, ['or']],
    [LEVEL.and, ['and']],
    [LEVEL.compare, ['in', 'not', 'is', '<', '>', '==', '!=', '<=', '>=']],
    [LEVEL.bitOr, ['|']],
    [LEVEL.bitXor, ['^']],
    [LEVEL.bitAnd, ['&']],
    [LEVEL.shift, ['<<', '>>']],
    [LEVEL.sum, ['+', '-']],
    [LEVEL.product, ['*', '/', '//', '%', '@']],
    [LEVEL.power, ['**']],
    [LEVEL.none, [
            'False', 'None', 'True', 'as', 'assert', 'async', 'await', 'break', 'class', 'continue', 'def', 'del', 'elif',
            'else', 'except', 'finally', 'for', 'from', 'global', 'if', 'import', 'lambda', 'nonlocal', 'pass', 'raise',
            'return', 'try', 'while', 'with', 'yield',
            '(', ')', '[', ']', '{', '}', ',', ':', ';', '.', '...', '=', ':=', '->', '~', '!',
            '+=', '-=', '*=', '/=', '//=', '%=', '@=', '**=', '|=', '^=', '&=', '<<=', '>>=',
        ]],
];
const FIXED = OPERATORS.flatMap(([level, texts]) => texts.map((text) => token(text, level)));
const KEYWORDS = FIXED.filter(({ text }) => /^\w/.test(text));
/** By the code of their first character, the longest first. */
const SYMBOLS = Array.from({ length: 128 }, (_, code) => FIXED.filter((one) => one.text.charCodeAt(0) === code && !KEYWORDS.includes(one)).sort((a, b) => b.text.length - a.text.length));

;// CONCATENATED MODULE: ./src/syntax/python/direct/lexer.ts


/** Thrown at anything that is not plain Python 3. One object serves, since no trace of the stack is wanted. */
const UNEXPECTED = new Error('Unexpected Python syntax.');
const NUMBER = token('number');
const STRING = token('string');
const NEWLINE = token('newline');
const END = token('end');
const [TAB, LINE_FEED, FORM_FEED, SPACE] = [9, 10, 12, 32];
const [QUOTE, HASH, APOSTROPHE, DOT, BACKSLASH] = [34, 35, 39, 46, 92];
const IS_IN_NAME = Uint8Array.from({ length: 128 }, (_, code) => Number(/\w/.test(String.fromCharCode(code))));
const WIDE_NAME = /[\p{XID_Start}_]\p{XID_Continue}*/uy;
const NUMBER_TEXT = /0[xX][\da-fA-F_]+|0[bBoO][\d_]+|[\d_]*\.?[\d_]*(?:[eE][-+]?\d[\d_]*)?[jJ]?/y;
const STRING_PREFIX = /^([bft]r?|r[bft]?|u)$/i;
const isDigit = (code) => code >= 48 && code <= 57;
/** Reads one token at a time. Of a string it reads only the prefix: an f-string's fields need the parser. */
class Lexer {
    text;
    token = NEWLINE;
    start = 0;
    end = 0;
    /** Where the last token before this one ends, line ends aside. */
    passed = 0;
    /** The column at which the current line starts. Below zero at the end of the text. */
    indent = 0;
    /** Within any, a line end is white space. */
    brackets = 0;
    words = new Map(KEYWORDS.map((keyword) => [keyword.text, keyword]));
    constructor(text) {
        this.text = text;
    }
    at(text) {
        return this.token.text === text;
    }
    take(text) {
        if (this.token.text !== text)
            return false;
        this.next();
        return true;
    }
    expect(text) {
        if (!this.take(text))
            throw UNEXPECTED;
    }
    open(bracket) {
        this.brackets++;
        this.expect(bracket);
    }
    close(bracket) {
        this.brackets--;
        this.expect(bracket);
    }
    identifier() {
        const { id } = this.token;
        this.expect('name');
        return id;
    }
    /** Reads something that may not be there. If it is not, nothing has been read. */
    attempt(read) {
        const { token, start, end, passed, indent, brackets } = this;
        try {
            return read();
        }
        catch (error) {
            if (error !== UNEXPECTED)
                throw error;
            Object.assign(this, { token, start, end, passed, indent, brackets });
            return undefined;
        }
    }
    next() {
        const { text } = this;
        let at = this.end;
        if (this.token === NEWLINE)
            at = this.skipToLine(at);
        else
            this.passed = at;
        for (; at < text.length; at++) {
            const code = text.charCodeAt(at);
            if (code === SPACE || code === TAB || code === FORM_FEED)
                continue;
            if (code === HASH)
                at = this.endOfLine(at) - 1;
            else if (code === BACKSLASH && text[at + 1] === '\n')
                at++;
            else if (code !== LINE_FEED)
                return this.read(at, code);
            else if (this.brackets === 0)
                break;
        }
        // The last line needs no line end of its own.
        this.found(this.indent < 0 ? END : NEWLINE, at, at);
    }
    found(token, start, end) {
        this.token = token;
        this.start = start;
        this.end = end;
    }
    endOfLine(from) {
        const end = this.text.indexOf('\n', from);
        return end < 0 ? this.text.length : end;
    }
    /** Passes the lines that hold no code, and measures the indent of the next. */
    skipToLine(from) {
        const { text } = this;
        let column = 0;
        for (let at = from; at < text.length; at++) {
            const code = text.charCodeAt(at);
            if (code === SPACE)
                column++;
            else if (code === LINE_FEED || code === FORM_FEED)
                column = 0;
            else if (code === TAB)
                column += 8 - (column % 8);
            else if (code === HASH)
                at = this.endOfLine(at) - 1;
            else if (code === BACKSLASH)
                throw UNEXPECTED;
            else {
                this.indent = column;
                return at;
            }
        }
        this.indent = -1;
        return text.length;
    }
    read(start, code) {
        const { text } = this;
        if (isDigit(code) || (code === DOT && isDigit(text.charCodeAt(start + 1))))
            return this.found(NUMBER, start, this.endOf(NUMBER_TEXT, start));
        if (code > 127 || IS_IN_NAME[code] === 1)
            return this.word(start);
        if (code === QUOTE || code === APOSTROPHE)
            return this.found(STRING, start, start);
        for (const symbol of SYMBOLS[code] ?? []) {
            const { length } = symbol.text;
            if (length === 1 || text.startsWith(symbol.text, start))
                return this.found(symbol, start, start + length);
        }
        throw UNEXPECTED;
    }
    word(start) {
        const { text } = this;
        let end = start;
        let code = 0;
        for (; end < text.length; end++) {
            code = text.charCodeAt(end);
            if (code > 127 || IS_IN_NAME[code] === 0)
                break;
        }
        if (code > 127)
            end = this.endOf(WIDE_NAME, start);
        const written = text.slice(start, end);
        if ((code === QUOTE || code === APOSTROPHE) && STRING_PREFIX.test(written))
            return this.found(STRING, start, end);
        let word = this.words.get(written);
        if (!word)
            this.words.set(written, (word = token('name', LEVEL.none, (0,literals/* identifierOf */.xP)(written))));
        this.found(word, start, end);
    }
    endOf(pattern, start) {
        pattern.lastIndex = start;
        if (!pattern.test(this.text))
            throw UNEXPECTED;
        return pattern.lastIndex;
    }
}

;// CONCATENATED MODULE: ./src/syntax/python/direct/strings.ts


const [strings_LINE_FEED, strings_BACKSLASH, OPENING_BRACE, CLOSING_BRACE] = [10, 92, 123, 125];
/** Reads string literals, and the code in the fields of an f-string. */
class StringReader extends Lexer {
    /** One literal, or several that stand side by side. */
    string() {
        const { text, start } = this;
        const parts = [];
        while (this.at('string')) {
            const prefix = text.slice(this.start, this.end).toLowerCase();
            const quote = text.charAt(this.end);
            const quotes = text[this.end + 1] === quote && text[this.end + 2] === quote ? quote.repeat(3) : quote;
            const from = this.end + quotes.length;
            const to = prefix.includes('f') || prefix.includes('t')
                ? this.template(from, quotes, prefix, parts)
                : this.plain(from, quotes, prefix, parts);
            this.end = to + quotes.length;
            this.next();
        }
        return (0,literals/* joinedString */.Rq)(parts, start, this.passed);
    }
    /** Gives the offset of the closing quotes, as `template` does. */
    plain(from, quotes, prefix, parts) {
        const { text } = this;
        let to = text.indexOf(quotes, from);
        while (to >= 0 && isEscaped(text, to))
            to = text.indexOf(quotes, to + 1);
        if (to < 0)
            throw UNEXPECTED;
        const content = text.slice(from, to);
        if (quotes.length === 1)
            for (let at = content.indexOf('\n'); at >= 0; at = content.indexOf('\n', at + 1))
                if (!isEscaped(content, at))
                    throw UNEXPECTED;
        (0,literals/* addText */.j)(parts, (0,literals/* unescape */.x4)(content, prefix), from, to);
        return to;
    }
    template(start, quotes, prefix, parts) {
        const { text } = this;
        for (let from = start;;) {
            const to = this.endOfText(from, quotes, prefix, true);
            (0,literals/* addText */.j)(parts, (0,literals/* unescapeAroundFields */.fD)(text.slice(from, to), prefix), from, to);
            if (text[to] === '}')
                throw UNEXPECTED;
            if (text[to] !== '{')
                return to;
            const held = [];
            from = this.field(to, quotes, prefix, held);
            const [only] = held;
            parts.push(only && held.length === 1 ? only : { kind: 'other', start: to, end: from, parts: held });
        }
    }
    /** Adds a field's expression, and those in its format, to `held`. Gives the offset after its closing brace. */
    field(opening, quotes, prefix, held) {
        const { text } = this;
        this.end = opening + 1;
        this.brackets++;
        this.next();
        held.push(this.value());
        this.take('=');
        if (this.take('!'))
            this.identifier();
        this.brackets--;
        let at = this.start;
        if (this.at(':') || this.at(':=')) {
            at = this.endOfText(at + 1, quotes, prefix, false);
            while (text[at] === '{') {
                const after = this.nested(() => this.field(at, quotes, prefix, held));
                at = this.endOfText(after, quotes, prefix, false);
            }
        }
        if (text[at] !== '}')
            throw UNEXPECTED;
        return at + 1;
    }
    /** The next brace or the closing quotes. In a format, a doubled brace is two braces. */
    endOfText(from, quotes, prefix, hasDoubling) {
        const { text } = this;
        const quote = quotes.charCodeAt(0);
        for (let at = from; at < text.length; at++) {
            const code = text.charCodeAt(at);
            if (code === OPENING_BRACE || code === CLOSING_BRACE) {
                if (!hasDoubling || text.charCodeAt(at + 1) !== code)
                    return at;
                at++;
            }
            else if (code === strings_BACKSLASH) {
                if (!prefix.includes('r') && text.startsWith('N{', at + 1))
                    at = endOfCharacterName(text, at + 3);
                else if (text[at + 1] !== '{' && text[at + 1] !== '}')
                    at++;
            }
            else if (code === quote && text.startsWith(quotes, at))
                return at;
            else if (code === strings_LINE_FEED && quotes.length === 1)
                break;
        }
        throw UNEXPECTED;
    }
}
function isEscaped(text, offset) {
    let first = offset;
    while (first > 0 && text.charCodeAt(first - 1) === strings_BACKSLASH)
        first--;
    return (offset - first) % 2 === 1;
}
/** The closing brace of `\N{EM DASH}`. */
function endOfCharacterName(text, from) {
    const name = /[\w -]+\}/y;
    name.lastIndex = from;
    if (!name.test(text))
        throw UNEXPECTED;
    return name.lastIndex - 1;
}

;// CONCATENATED MODULE: ./src/syntax/python/direct/atoms.ts




/** Reads names, literals and whatever stands in brackets of its own. */
class AtomReader extends StringReader {
    name() {
        return { kind: 'name', start: this.start, end: this.end, id: this.identifier() };
    }
    atom() {
        switch (this.token.text) {
            case 'name':
                return this.name();
            case 'string':
                return this.string();
            case 'number':
                return this.constant((0,literals/* numberOf */.rl)(this.text.slice(this.start, this.end)));
            case '(':
                return this.parenthesised();
            case '[':
                return this.list();
            case '{':
                return this.braced();
            case 'None':
                return this.constant(null);
            case 'True':
                return this.constant(true);
            case 'False':
                return this.constant(false);
            case '...':
                return this.constant(undefined);
        }
        throw UNEXPECTED;
    }
    constant(value) {
        const { start, end } = this;
        this.next();
        return { kind: 'constant', start, end, value };
    }
    parenthesised() {
        const { start } = this;
        this.open('(');
        const first = this.at(')') ? undefined : this.at('yield') ? this.value() : this.item();
        if (first && this.isAtClause())
            return this.comprehension(start, first, ')');
        if (first && this.at(')')) {
            this.close(')');
            return first;
        }
        const items = this.itemsFrom(first, ')');
        return { kind: 'tuple', start, end: this.passed, items };
    }
    list() {
        const { start } = this;
        this.open('[');
        const first = this.at(']') ? undefined : this.item();
        if (first && this.isAtClause())
            return this.comprehension(start, first, ']');
        const items = this.itemsFrom(first, ']');
        return { kind: 'list', start, end: this.passed, items };
    }
    braced() {
        const { start } = this;
        this.open('{');
        const entryStart = this.start;
        const first = this.at('}') || this.at('**') ? undefined : this.item();
        if (first && this.isAtClause())
            return this.comprehension(start, first, '}');
        if (first && !this.at(':')) {
            const items = this.itemsFrom(first, '}');
            return { kind: 'set', start, end: this.passed, items };
        }
        const entries = this.at('}') ? [] : [this.entry(first)];
        if (this.isAtClause())
            return this.comprehension(start, { kind: 'dict', start: entryStart, end: this.passed, entries }, '}');
        while (this.take(',') && !this.at('}'))
            entries.push(this.entry(this.at('**') ? undefined : this.expression()));
        this.close('}');
        return { kind: 'dict', start, end: this.passed, entries: trimmed(entries) };
    }
    entry(key) {
        this.expect(key ? ':' : '**');
        return { key, value: this.expression() };
    }
    itemsFrom(first, bracket) {
        const items = first ? [first] : [];
        while (this.take(',') && !this.at(bracket))
            items.push(this.item());
        this.close(bracket);
        return trimmed(items);
    }
    isAtClause() {
        return this.at('for') || this.at('async');
    }
    /** Reads from the first `for` to the closing bracket. */
    comprehension(start, element, bracket) {
        const clauses = [];
        while (this.isAtClause()) {
            this.take('async');
            this.expect('for');
            const target = this.targets();
            this.expect('in');
            const iterable = this.operation(LEVEL.or);
            const conditions = [];
            while (this.take('if'))
                conditions.push(this.operation(LEVEL.or));
            clauses.push({ target, iterable, conditions: trimmed(conditions) });
        }
        this.close(bracket);
        return { kind: 'comprehension', start, end: this.passed, element, clauses: trimmed(clauses) };
    }
}
/** A list that has grown keeps room for 16 more, and a tree holds very many lists. */
function trimmed(list) {
    return list.length > 0 ? list.slice() : list;
}

// EXTERNAL MODULE: ./src/syntax/python/limits.ts
var limits = __webpack_require__(96468);
;// CONCATENATED MODULE: ./src/syntax/python/direct/expressions.ts




/** Each level adds at most two to the height of the tree, which thus stays within the limit of both readers. */
const MAX_DEPTH = 180;
const ENDS_A_LIST = new Set(['newline', ';', '=', ':', ':=', ')', ']', '}', '!', 'in']);
/** Reads expressions, by the precedence of their operators. */
class ExpressionReader extends AtomReader {
    /** How many expressions have been read, operations aside. */
    size = 0;
    depth = 0;
    /** The greatest depth within the current operand. A chain such as `a.b().c` grows above all of that. */
    deepest = 0;
    nested(read) {
        this.descend();
        const result = read();
        this.depth--;
        return result;
    }
    attempt(read) {
        const { depth } = this;
        const result = super.attempt(read);
        this.depth = depth;
        return result;
    }
    descend() {
        if (++this.depth > this.deepest)
            this.deepest = this.depth;
        if (this.deepest > MAX_DEPTH)
            throw UNEXPECTED;
    }
    value() {
        if (!this.at('yield'))
            return this.expressions();
        const { start } = this;
        this.next();
        const value = this.take('from') ? this.expression() : this.isAtListEnd() ? undefined : this.expressions();
        return { kind: 'yield', start, end: this.passed, value };
    }
    /** One expression, or several with commas between them. */
    expressions() {
        const { start } = this;
        const first = this.starredOr(LEVEL.none);
        return this.at(',') ? this.tupleFrom(start, first, () => this.starredOr(LEVEL.none)) : first;
    }
    targets() {
        const { start } = this;
        const first = this.starredOr(LEVEL.bitOr);
        return this.at(',') ? this.tupleFrom(start, first, () => this.starredOr(LEVEL.bitOr)) : first;
    }
    tupleFrom(start, first, read) {
        const items = [first];
        while (this.take(',') && !this.isAtListEnd())
            items.push(read());
        return { kind: 'tuple', start, end: this.passed, items: trimmed(items) };
    }
    isAtListEnd() {
        return ENDS_A_LIST.has(this.token.text);
    }
    starredOr(level) {
        const { start } = this;
        const isStarred = this.take('*');
        const value = level === LEVEL.none ? this.expression() : this.operation(level);
        return isStarred ? { kind: 'starred', start, end: this.passed, value } : value;
    }
    item() {
        const target = this.starredOr(LEVEL.none);
        if (!this.at(':=') || target.kind !== 'name')
            return target;
        this.next();
        const value = this.nested(() => this.expression());
        return { kind: 'walrus', start: target.start, end: this.passed, target, value };
    }
    expression() {
        const { start } = this;
        if (this.take('lambda'))
            return this.nested(() => this.lambda(start));
        const body = this.operation(LEVEL.or);
        return this.take('if') ? this.nested(() => this.conditional(start, body)) : body;
    }
    lambda(start) {
        const parameters = this.parameters(':');
        this.expect(':');
        const body = this.expression();
        return { kind: 'lambda', start, end: this.passed, parameters, body };
    }
    conditional(start, body) {
        const test = this.operation(LEVEL.or);
        this.expect('else');
        const orElse = this.expression();
        return { kind: 'conditional', start, end: this.passed, body, test, orElse };
    }
    operation(level) {
        const { start } = this;
        this.descend();
        let left = this.operand(level);
        while (this.token.level >= level)
            left = this.chain(start, left, level);
        this.depth--;
        return left;
    }
    /** Arithmetic runs on as one chain for as long as it reads from the left. Other operators chain with their like. */
    chain(start, first, lowest) {
        const { level } = this.token;
        const kind = level > LEVEL.compare ? 'binary' : level === LEVEL.compare ? 'compare' : 'boolean';
        const floor = kind === 'binary' ? Math.max(lowest, LEVEL.bitOr) : level;
        const operators = [];
        const operands = [first];
        for (let own = level; own >= floor; own = this.token.level) {
            operators.push(this.operator());
            operands.push(this.operation(own === LEVEL.power ? own : own + 1));
        }
        return { kind, start, end: this.passed, operators: trimmed(operators), operands: trimmed(operands) };
    }
    operator() {
        const { text } = this.token;
        this.next();
        if (text === 'is')
            return this.take('not') ? 'is not' : text;
        if (text !== 'not')
            return text;
        this.expect('in');
        return 'not in';
    }
    operand(level) {
        const { start } = this;
        const operator = this.token.text;
        const isNot = operator === 'not' && level <= LEVEL.not;
        if (isNot || operator === '-' || operator === '+' || operator === '~') {
            this.next();
            const value = this.operation(isNot ? LEVEL.not : LEVEL.power);
            return { kind: 'unary', start, end: this.passed, operator, value };
        }
        if (!this.take('await'))
            return this.primary();
        const value = this.primary();
        return { kind: 'await', start, end: this.passed, value };
    }
    primary() {
        const { start, deepest } = this;
        this.deepest = this.depth;
        let value = this.atom();
        for (;;) {
            (0,limits/* checkSize */.C)(++this.size);
            if (this.take('.')) {
                const attribute = this.identifier();
                value = { kind: 'attribute', start, end: this.passed, value, attribute };
            }
            else if (this.at('('))
                value = this.call(start, value);
            else if (this.at('['))
                value = this.subscript(start, value);
            else
                break;
            if (++this.deepest > MAX_DEPTH)
                throw UNEXPECTED;
        }
        if (deepest > this.deepest)
            this.deepest = deepest;
        return value;
    }
    call(start, callee) {
        const opening = this.start;
        const args = [];
        const keywords = [];
        this.open('(');
        while (!this.at(')')) {
            if (this.take('**'))
                keywords.push({ name: undefined, value: this.expression() });
            else {
                const item = this.item();
                if (item.kind === 'name' && this.take('='))
                    keywords.push({ name: item.id, value: this.expression() });
                else if (args.length + keywords.length === 0 && this.isAtClause()) {
                    const only = this.comprehension(opening, item, ')');
                    return { kind: 'call', start, end: this.passed, callee, args: [only], keywords };
                }
                else
                    args.push(item);
            }
            if (!this.take(','))
                break;
        }
        this.close(')');
        return {
            kind: 'call',
            start,
            end: this.passed,
            callee,
            args: trimmed(args),
            keywords: trimmed(keywords),
        };
    }
    subscript(start, value) {
        this.open('[');
        const from = this.start;
        const first = this.index();
        let index = first;
        if (this.at(',') || first.kind === 'starred') {
            const items = [first];
            while (this.take(',') && !this.at(']'))
                items.push(this.index());
            index = { kind: 'tuple', start: from, end: this.passed, items: trimmed(items) };
        }
        this.close(']');
        return { kind: 'subscript', start, end: this.passed, value, index };
    }
    index() {
        const { start } = this;
        const lower = this.at(':') ? undefined : this.item();
        if (lower && !this.at(':'))
            return lower;
        const upper = this.bound();
        const step = this.bound();
        return { kind: 'slice', start, end: this.passed, lower, upper, step };
    }
    bound() {
        return this.take(':') && !this.at(':') && !this.at(',') && !this.at(']') ? this.expression() : undefined;
    }
    /** Those of a lambda end at a colon, and so have no annotations. */
    parameters(closing) {
        const parameters = [];
        let plainRole = 'positional';
        while (!this.at(closing)) {
            const { start } = this;
            const role = this.take('*') ? 'rest' : this.take('**') ? 'keywords' : plainRole;
            if (role === 'rest')
                plainRole = 'keyword';
            const isSeparator = role === 'rest' ? this.at(',') : this.take('/');
            if (!isSeparator) {
                const name = this.identifier();
                const annotation = closing !== ':' && this.take(':') ? this.starredOr(LEVEL.none) : undefined;
                const fallback = this.take('=') ? this.expression() : undefined;
                parameters.push({ start, end: this.passed, name, role, annotation, default: fallback });
            }
            if (!this.take(','))
                break;
        }
        return trimmed(parameters);
    }
}

;// CONCATENATED MODULE: ./src/syntax/python/direct/lines.ts



const AUGMENTING = /^([-+*/%@|^&]|\/\/|\*\*|<<|>>)=$/;
/** Reads the statements that hold no others. */
class LineReader extends ExpressionReader {
    /** Adds the statements of one line to `body`. */
    line(body) {
        do
            body.push(this.simple());
        while (this.take(';') && !this.at('newline'));
        this.expect('newline');
    }
    simple() {
        const { start } = this;
        const kind = this.token.text;
        switch (kind) {
            case 'return': {
                this.next();
                const value = this.isAtListEnd() ? undefined : this.expressions();
                return { kind, start, end: this.passed, value };
            }
            case 'pass':
            case 'break':
            case 'continue':
                return this.keyworded(kind, () => []);
            case 'raise':
                return this.keyworded(kind, () => (this.isAtListEnd() ? [] : this.oneOrTwo('from')));
            case 'assert':
                return this.keyworded(kind, () => this.oneOrTwo(','));
            case 'del':
                return this.keyworded('delete', () => [this.targets()]);
            case 'global':
            case 'nonlocal': {
                this.next();
                const names = [this.identifier()];
                while (this.take(','))
                    names.push(this.identifier());
                return { kind, start, end: this.passed, names };
            }
            case 'import': {
                this.next();
                const names = this.importedNames();
                return { kind, start, end: this.passed, names };
            }
            case 'from':
                return this.importFrom();
            default:
                return this.assignmentOrValue();
        }
    }
    keyworded(kind, read) {
        const { start } = this;
        this.next();
        const values = read();
        return { kind, start, end: this.passed, values };
    }
    oneOrTwo(separator) {
        const first = this.expression();
        return this.take(separator) ? [first, this.expression()] : [first];
    }
    assignmentOrValue() {
        const { start } = this;
        const first = this.value();
        if (this.at('newline') || this.at(';'))
            return { kind: 'expression', start, end: this.passed, value: first };
        const isAlias = first.kind === 'name' && first.id === 'type' && this.at('name');
        const target = isAlias ? this.name() : asTarget(first);
        if (isAlias)
            this.skipTypeParameters();
        const { text } = this.token;
        if (text !== '=' && AUGMENTING.test(text)) {
            this.next();
            const value = this.value();
            return { kind: 'augmented', start, end: this.passed, target, operator: text.slice(0, -1), value };
        }
        let targets = [target];
        const annotation = this.take(':') ? this.expression() : undefined;
        let value = this.take('=') ? this.value() : undefined;
        if (value && this.at('=')) {
            for (; this.take('='); value = this.value())
                targets.push(asTarget(value));
            targets = trimmed(targets);
        }
        if (!value && !annotation)
            throw UNEXPECTED;
        return { kind: 'assign', start, end: this.passed, targets, value, annotation };
    }
    /** Python works out their bounds and defaults only when asked. */
    skipTypeParameters() {
        if (!this.at('['))
            return;
        this.open('[');
        this.parameters(']');
        this.close(']');
    }
    importFrom() {
        const { start } = this;
        this.next();
        let level = 0;
        for (; this.at('.') || this.at('...'); this.next())
            level += this.token.text.length;
        const module = level > 0 && this.at('import') ? '' : this.dotted();
        this.expect('import');
        const from = this.start;
        const isBracketed = this.at('(');
        if (isBracketed)
            this.open('(');
        const names = this.take('*') ? [{ start: from, end: this.passed, name: '*' }] : this.importedNames();
        if (isBracketed)
            this.close(')');
        return { kind: 'import-from', start, end: this.passed, level, module, names };
    }
    importedNames() {
        const names = [];
        do {
            const { start } = this;
            const name = this.dotted();
            const alias = this.take('as') ? this.identifier() : undefined;
            names.push({ start, end: this.passed, name, alias });
        } while (this.take(',') && !this.at(')'));
        return trimmed(names);
    }
    dotted() {
        let name = this.identifier();
        while (this.take('.'))
            name += `.${this.identifier()}`;
        return name;
    }
}
function asTarget(node) {
    if (node.kind === 'tuple' || node.kind === 'list')
        node.items.forEach(asTarget);
    else if (node.kind === 'starred')
        asTarget(node.value);
    else if (node.kind !== 'name' && node.kind !== 'attribute' && node.kind !== 'subscript')
        throw UNEXPECTED;
    return node;
}

;// CONCATENATED MODULE: ./src/syntax/python/direct/blocks.ts



const IN_A_PATTERN = new Set([',', '.', '=', '|', '*', '**', '-', '+', ':', 'as']);
const CLOSING_BRACKETS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }));
/** Reads a file, and the statements that hold others. */
class BlockReader extends LineReader {
    file() {
        this.next();
        const body = this.statements(0);
        this.expect('end');
        return body;
    }
    statements(indent) {
        const body = [];
        while (this.indent === indent) {
            const statement = this.compound(indent);
            if (statement)
                body.push(statement);
            else
                this.line(body);
        }
        if (this.indent > indent)
            throw UNEXPECTED;
        return trimmed(body);
    }
    /** Reads from the colon of a header that stands at `indent`. */
    block(indent) {
        this.expect(':');
        if (this.take('newline')) {
            if (this.indent <= indent)
                throw UNEXPECTED;
            return this.nested(() => this.statements(this.indent));
        }
        const body = [];
        this.line(body);
        return trimmed(body);
    }
    takeClause(keyword, indent) {
        return this.indent === indent && this.take(keyword);
    }
    clause(keyword, indent) {
        return this.takeClause(keyword, indent) ? this.block(indent) : [];
    }
    compound(indent) {
        const { start } = this;
        switch (this.token.text) {
            case 'name':
                return this.token.id === 'match' ? this.match(indent) : undefined;
            case 'if':
                return this.if(indent);
            case 'def':
            case 'class':
            case '@':
                return this.definition(indent);
            case 'try':
                return this.try(indent);
            case 'for':
                return this.for(start, indent);
            case 'with':
                return this.with(start, indent, false);
            case 'while': {
                this.next();
                const { test, body } = this.branch(indent);
                const orElse = this.clause('else', indent);
                return { kind: 'while', start, end: this.passed, test, body, orElse };
            }
            case 'async':
                this.next();
                if (this.at('with'))
                    return this.with(start, indent, true);
                return this.at('for') ? this.for(start, indent) : this.function(start, indent, true, []);
            default:
                return undefined;
        }
    }
    branch(indent) {
        return { test: this.item(), body: this.block(indent) };
    }
    if(indent) {
        const { start } = this;
        this.next();
        const branches = [this.branch(indent)];
        while (this.takeClause('elif', indent))
            branches.push(this.branch(indent));
        const orElse = this.clause('else', indent);
        return { kind: 'if', start, end: this.passed, branches, orElse };
    }
    for(start, indent) {
        this.next();
        const target = this.targets();
        this.expect('in');
        const iterable = this.expressions();
        const body = this.block(indent);
        const orElse = this.clause('else', indent);
        return { kind: 'for', start, end: this.passed, target, iterable, body, orElse };
    }
    try(indent) {
        const { start } = this;
        this.next();
        const body = this.block(indent);
        const handlers = [];
        while (this.indent === indent && this.at('except'))
            handlers.push(this.handler(indent));
        const orElse = this.clause('else', indent);
        const final = this.clause('finally', indent);
        if (handlers.length + final.length === 0)
            throw UNEXPECTED;
        return { kind: 'try', start, end: this.passed, body, handlers: trimmed(handlers), orElse, final };
    }
    handler(indent) {
        const { start } = this;
        this.next();
        this.take('*');
        const type = this.at(':') ? undefined : this.expressions();
        const name = this.take('as') ? this.name() : undefined;
        const body = this.block(indent);
        return { start, end: this.passed, type, name, body };
    }
    with(start, indent, isAsync) {
        this.next();
        // A bracket may hold all the items, or only start the first.
        const items = (this.at('(') ? this.attempt(() => this.bracketedItems()) : undefined) ?? this.withItems();
        const body = this.block(indent);
        return { kind: 'with', start, end: this.passed, isAsync, items, body };
    }
    bracketedItems() {
        this.open('(');
        const items = this.withItems();
        this.close(')');
        if (!this.at(':'))
            throw UNEXPECTED;
        return items;
    }
    withItems() {
        const items = [];
        do
            items.push({ value: this.expression(), target: this.take('as') ? this.expression() : undefined });
        while (this.take(',') && !this.at(')'));
        return trimmed(items);
    }
    definition(indent) {
        let decorators = [];
        while (this.take('@')) {
            decorators.push(this.item());
            this.expect('newline');
            if (this.indent !== indent)
                throw UNEXPECTED;
        }
        decorators = trimmed(decorators);
        const { start } = this;
        if (!this.take('class'))
            return this.function(start, indent, this.take('async'), decorators);
        const name = this.name();
        this.skipTypeParameters();
        const { args: bases, keywords } = this.at('(') ? this.call(start, name) : { args: [], keywords: [] };
        const body = this.block(indent);
        return { kind: 'class', start, end: this.passed, name: name.id, decorators, bases, keywords, body };
    }
    function(start, indent, isAsync, decorators) {
        this.expect('def');
        const name = this.identifier();
        this.skipTypeParameters();
        this.open('(');
        const parameters = this.parameters(')');
        this.close(')');
        const returns = this.take('->') ? this.expression() : undefined;
        const body = this.block(indent);
        return {
            kind: 'function',
            start,
            end: this.passed,
            name,
            isAsync,
            decorators,
            parameters,
            returns,
            body,
        };
    }
    /** `match` is a keyword only on a line that ends in a colon. */
    match(outer) {
        const { start } = this;
        const subject = this.attempt(() => this.subject());
        if (!subject)
            return undefined;
        const { indent } = this;
        if (indent <= outer)
            throw UNEXPECTED;
        const cases = [];
        while (this.indent === indent)
            cases.push({ test: this.case(), body: this.block(indent) });
        return { kind: 'match', start, end: this.passed, subject, cases };
    }
    subject() {
        this.next();
        const { start } = this;
        const first = this.item();
        const subject = this.at(',') ? this.tupleFrom(start, first, () => this.item()) : first;
        this.expect(':');
        this.expect('newline');
        return subject;
    }
    case() {
        const { start } = this;
        if (this.identifier() !== 'case')
            throw UNEXPECTED;
        const parts = [];
        while (!this.at(':') && !this.at('if'))
            this.patternPart(parts);
        if (this.take('if'))
            parts.push(this.item());
        return { kind: 'other', start, end: this.passed, parts };
    }
    /** A pattern runs no code, so only its names and literals are kept. */
    patternPart(parts) {
        const { text, id } = this.token;
        const closing = CLOSING_BRACKETS.get(text);
        if (closing) {
            this.open(text);
            while (!this.at(closing))
                this.nested(() => this.patternPart(parts));
            this.close(closing);
        }
        else if (IN_A_PATTERN.has(text) || id === '_')
            this.next();
        else
            parts.push(this.atom());
    }
}

;// CONCATENATED MODULE: ./src/syntax/python/direct/index.ts


/** Reads sound Python 3 in one pass. Undefined for a file with anything else in it, or with very deep nesting. */
function parseDirectly(text) {
    const reader = new BlockReader(text);
    try {
        return { body: reader.file(), size: reader.size };
    }
    catch (error) {
        if (error === UNEXPECTED)
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/syntax/python/parser.ts

/**
 * Takes text whose lines end in `\n`. Throws `ParseError` past a limit; a syntax error only sets `errorAt`.
 * tree-sitter takes longer over a file than all that is then done with it, so it gets only those that need it.
 */
async function parsePython(text) {
    const module = parseDirectly(text);
    if (module)
        return module;
    const { loadRecoveringParser } = await __webpack_require__.e(/* import() */ 928).then(__webpack_require__.bind(__webpack_require__, 50928));
    return (await loadRecoveringParser())(text);
}


/***/ })

};
