import { identifierOf } from '../literals.js';
import { KEYWORDS, LEVEL, SYMBOLS, type Token, token } from './vocabulary.js';

/** Thrown at anything that is not plain Python 3. One object serves, since no trace of the stack is wanted. */
export const UNEXPECTED = new Error('Unexpected Python syntax.');

const NUMBER = token('number');
const STRING = token('string');
const NEWLINE = token('newline');
const END = token('end');

const [TAB, LINE_FEED, FORM_FEED, SPACE] = [9, 10, 12, 32];
const [QUOTE, HASH, APOSTROPHE, DOT, BACKSLASH] = [34, 35, 39, 46, 92];

const IS_IN_NAME = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/\w/.test(String.fromCharCode(code))),
);
const WIDE_NAME = /[\p{XID_Start}_]\p{XID_Continue}*/uy;
const NUMBER_TEXT = /0[xX][\da-fA-F_]+|0[bBoO][\d_]+|[\d_]*\.?[\d_]*(?:[eE][-+]?\d[\d_]*)?[jJ]?/y;
const STRING_PREFIX = /^([bft]r?|r[bft]?|u)$/i;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** Reads one token at a time. Of a string it reads only the prefix: an f-string's fields need the parser. */
export class Lexer {
  protected token = NEWLINE;
  protected start = 0;
  protected end = 0;
  /** Where the last token before this one ends, line ends aside. */
  protected passed = 0;
  /** The column at which the current line starts. Below zero at the end of the text. */
  protected indent = 0;
  /** Within any, a line end is white space. */
  protected brackets = 0;

  private readonly words = new Map(KEYWORDS.map((keyword) => [keyword.text, keyword]));

  constructor(protected readonly text: string) {}

  protected at(text: string): boolean {
    return this.token.text === text;
  }

  protected take(text: string): boolean {
    if (this.token.text !== text) return false;
    this.next();
    return true;
  }

  protected expect(text: string): void {
    if (!this.take(text)) throw UNEXPECTED;
  }

  protected open(bracket: string): void {
    this.brackets++;
    this.expect(bracket);
  }

  protected close(bracket: string): void {
    this.brackets--;
    this.expect(bracket);
  }

  protected identifier(): string {
    const { id } = this.token;
    this.expect('name');
    return id;
  }

  /** Reads something that may not be there. If it is not, nothing has been read. */
  protected attempt<Result>(read: () => Result): Result | undefined {
    const { token, start, end, passed, indent, brackets } = this;
    try {
      return read();
    } catch (error) {
      if (error !== UNEXPECTED) throw error;
      Object.assign(this, { token, start, end, passed, indent, brackets });
      return undefined;
    }
  }

  protected next(): void {
    const { text } = this;
    let at = this.end;
    if (this.token === NEWLINE) at = this.skipToLine(at);
    else this.passed = at;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === SPACE || code === TAB || code === FORM_FEED) continue;
      if (code === HASH) at = this.endOfLine(at) - 1;
      else if (code === BACKSLASH && text[at + 1] === '\n') at++;
      else if (code !== LINE_FEED) return this.read(at, code);
      else if (this.brackets === 0) break;
    }
    // The last line needs no line end of its own.
    this.found(this.indent < 0 ? END : NEWLINE, at, at);
  }

  private found(token: Token, start: number, end: number): void {
    this.token = token;
    this.start = start;
    this.end = end;
  }

  private endOfLine(from: number): number {
    const end = this.text.indexOf('\n', from);
    return end < 0 ? this.text.length : end;
  }

  /** Passes the lines that hold no code, and measures the indent of the next. */
  private skipToLine(from: number): number {
    const { text } = this;
    let column = 0;
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === SPACE) column++;
      else if (code === LINE_FEED || code === FORM_FEED) column = 0;
      else if (code === TAB) column += 8 - (column % 8);
      else if (code === HASH) at = this.endOfLine(at) - 1;
      else if (code === BACKSLASH) throw UNEXPECTED;
      else {
        this.indent = column;
        return at;
      }
    }
    this.indent = -1;
    return text.length;
  }

  private read(start: number, code: number): void {
    const { text } = this;
    if (isDigit(code) || (code === DOT && isDigit(text.charCodeAt(start + 1))))
      return this.found(NUMBER, start, this.endOf(NUMBER_TEXT, start));
    if (code > 127 || IS_IN_NAME[code] === 1) return this.word(start);
    if (code === QUOTE || code === APOSTROPHE) return this.found(STRING, start, start);
    for (const symbol of SYMBOLS[code] ?? []) {
      const { length } = symbol.text;
      if (length === 1 || text.startsWith(symbol.text, start))
        return this.found(symbol, start, start + length);
    }
    throw UNEXPECTED;
  }

  private word(start: number): void {
    const { text } = this;
    let end = start;
    let code = 0;
    for (; end < text.length; end++) {
      code = text.charCodeAt(end);
      if (code > 127 || IS_IN_NAME[code] === 0) break;
    }
    if (code > 127) end = this.endOf(WIDE_NAME, start);
    const written = text.slice(start, end);
    if ((code === QUOTE || code === APOSTROPHE) && STRING_PREFIX.test(written))
      return this.found(STRING, start, end);
    let word = this.words.get(written);
    if (!word) this.words.set(written, (word = token('name', LEVEL.none, identifierOf(written))));
    this.found(word, start, end);
  }

  private endOf(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) throw UNEXPECTED;
    return pattern.lastIndex;
  }
}
