/** How tightly each kind of operator binds. */
export const LEVEL = {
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
} as const;

/** `text` is a keyword, a symbol, or for the other kinds `name`, `number`, `string`, `newline` or `end`. */
export interface Token {
  readonly text: string;
  /** As an operator between two operands. */
  readonly level: number;
  /** Of a name. */
  readonly id: string;
}

export function token(text: string, level: number = LEVEL.none, id = ''): Token {
  return { text, level, id };
}

// Each text is a literal of its own, because V8 then compares two of them by address.
// prettier-ignore
const OPERATORS: [level: number, texts: string[]][] = [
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

export const KEYWORDS = FIXED.filter(({ text }) => /^\w/.test(text));

/** By the code of their first character, the longest first. */
export const SYMBOLS = Array.from({ length: 128 }, (_, code) =>
  FIXED.filter((one) => one.text.charCodeAt(0) === code && !KEYWORDS.includes(one)).sort(
    (a, b) => b.text.length - a.text.length,
  ),
);
