import type { Expression, StringLiteral } from './ast.js';

const ESCAPE =
  /\\(\r?\n|[\\'"abfnrtv]|[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|N\{[\w -]{1,90}\})/g;
const NAMED: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

const DIGITS = 'ZERO ONE TWO THREE FOUR FIVE SIX SEVEN EIGHT NINE'.split(' ');
const MARKS = new Map(
  Object.entries({
    SPACE: ' ',
    'FULL STOP': '.',
    COLON: ':',
    SOLIDUS: '/',
    'LOW LINE': '_',
    'HYPHEN-MINUS': '-',
    'LEFT PARENTHESIS': '(',
    'RIGHT PARENTHESIS': ')',
  }),
);

export interface Quoting {
  /** In lower case, such as `rb`. */
  prefix: string;
  /** The length of the prefix and the opening quotes. */
  opening: number;
  closing: number;
}

export function quotingOf(text: string, start: number): Quoting {
  const [opening = '', prefix = '', quotes = ''] =
    /^(\w*)("""|'''|.)/.exec(text.slice(start, start + 6)) ?? [];
  return { prefix: prefix.toLowerCase(), opening: opening.length, closing: quotes.length };
}

/** The value of what stands between the quotes. Bytes become the characters of the same numbers. */
export function unescape(content: string, prefix: string): string {
  if (prefix.includes('r') || !content.includes('\\')) return content;
  return content.replace(ESCAPE, (whole, code: string) => {
    if (code.endsWith('\n')) return '';
    if (/^\d/.test(code)) return String.fromCharCode(parseInt(code, 8));
    if (code.length === 1) return NAMED[code] ?? code;
    if (code[0] === 'N') return (!prefix.includes('b') && characterNamed(code.slice(2, -1))) || whole;
    const point = parseInt(code.slice(1), 16);
    return point > 0x10ffff || (prefix.includes('b') && code[0] !== 'x')
      ? whole
      : String.fromCodePoint(point);
  });
}

/** Only the characters that names and addresses are made of. Node has no table of the others. */
function characterNamed(written: string): string | undefined {
  const name = written.toUpperCase();
  const [, size, letter] = /^LATIN (SMALL|CAPITAL) LETTER ([A-Z])$/.exec(name) ?? [];
  if (letter) return size === 'SMALL' ? letter.toLowerCase() : letter;
  const digit = DIGITS.findIndex((word) => name === `DIGIT ${word}`);
  return digit >= 0 ? String(digit) : MARKS.get(name);
}

/** The value of the text between the fields of an f-string. */
export function unescapeAroundFields(content: string, prefix: string): string {
  return unescape(content.replace(/([{}])\1/g, '$1'), prefix);
}

/** Adds literal text to the parts of a string. */
export function addText(parts: Expression[], value: string, start: number, end: number): void {
  const last = parts.at(-1);
  if (last?.kind === 'string') Object.assign(last, { value: last.value + value, end });
  else if (value) parts.push({ kind: 'string', start, end, value });
}

/** A template, if one of the parts is a field. */
export function joinedString(parts: Expression[], start: number, end: number): Expression {
  const first = parts[0];
  if (parts.length > 1 || (first && first.kind !== 'string'))
    return { kind: 'template', start, end, parts: parts.slice() };
  return { kind: 'string', start, end, value: first?.value ?? '' };
}

/** NaN for a complex number. */
export function numberOf(literal: string): number {
  return Number(literal.replace(/_|l$/gi, ''));
}

/** Python reads names in normal form, so `ｅｘｅｃ` is `exec`. */
export function identifierOf(literal: string): string {
  return /[\u0080-\uffff]/.test(literal) ? literal.normalize('NFKC') : literal;
}

/** Plain words that are written as `\x70\x72…`, which takes four times the room. */
export function isSpelledInEscapes({ start, end, value }: StringLiteral, text: string): boolean {
  const isLong = end - start >= value.length * 3;
  return (
    isLong &&
    /(\\(x\w\w|\d{2,3}|u\w{4}|U\w{8}|N\{[\w -]{1,90}\})){4}/.test(text.slice(start, end)) &&
    value.length >= 6 &&
    /^[ -~\n]+$/.test(value) &&
    /[a-z]{2}/.test(value)
  );
}
