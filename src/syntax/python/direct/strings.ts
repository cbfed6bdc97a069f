import type { Expression } from '../ast.js';
import { addText, joinedString, unescape, unescapeAroundFields } from '../literals.js';
import { Lexer, UNEXPECTED } from './lexer.js';

const [LINE_FEED, BACKSLASH, OPENING_BRACE, CLOSING_BRACE] = [10, 92, 123, 125];

/** Reads string literals, and the code in the fields of an f-string. */
export abstract class StringReader extends Lexer {
  /** What may stand after `=`, and in a field. */
  protected abstract value(): Expression;
  /** Reads something that may hold more of its kind. */
  protected abstract nested<Result>(read: () => Result): Result;

  /** One literal, or several that stand side by side. */
  protected string(): Expression {
    const { text, start } = this;
    const parts: Expression[] = [];
    while (this.at('string')) {
      const prefix = text.slice(this.start, this.end).toLowerCase();
      const quote = text.charAt(this.end);
      const quotes = text[this.end + 1] === quote && text[this.end + 2] === quote ? quote.repeat(3) : quote;
      const from = this.end + quotes.length;
      const to =
        prefix.includes('f') || prefix.includes('t')
          ? this.template(from, quotes, prefix, parts)
          : this.plain(from, quotes, prefix, parts);
      this.end = to + quotes.length;
      this.next();
    }
    return joinedString(parts, start, this.passed);
  }

  /** Gives the offset of the closing quotes, as `template` does. */
  private plain(from: number, quotes: string, prefix: string, parts: Expression[]): number {
    const { text } = this;
    let to = text.indexOf(quotes, from);
    while (to >= 0 && isEscaped(text, to)) to = text.indexOf(quotes, to + 1);
    if (to < 0) throw UNEXPECTED;
    const content = text.slice(from, to);
    if (quotes.length === 1)
      for (let at = content.indexOf('\n'); at >= 0; at = content.indexOf('\n', at + 1))
        if (!isEscaped(content, at)) throw UNEXPECTED;
    addText(parts, unescape(content, prefix), from, to);
    return to;
  }

  private template(start: number, quotes: string, prefix: string, parts: Expression[]): number {
    const { text } = this;
    for (let from = start; ;) {
      const to = this.endOfText(from, quotes, prefix, true);
      addText(parts, unescapeAroundFields(text.slice(from, to), prefix), from, to);
      if (text[to] === '}') throw UNEXPECTED;
      if (text[to] !== '{') return to;
      const held: Expression[] = [];
      from = this.field(to, quotes, prefix, held);
      const [only] = held;
      parts.push(only && held.length === 1 ? only : { kind: 'other', start: to, end: from, parts: held });
    }
  }

  /** Adds a field's expression, and those in its format, to `held`. Gives the offset after its closing brace. */
  private field(opening: number, quotes: string, prefix: string, held: Expression[]): number {
    const { text } = this;
    this.end = opening + 1;
    this.brackets++;
    this.next();
    held.push(this.value());
    this.take('=');
    if (this.take('!')) this.identifier();
    this.brackets--;
    let at = this.start;
    if (this.at(':') || this.at(':=')) {
      at = this.endOfText(at + 1, quotes, prefix, false);
      while (text[at] === '{') {
        const after = this.nested(() => this.field(at, quotes, prefix, held));
        at = this.endOfText(after, quotes, prefix, false);
      }
    }
    if (text[at] !== '}') throw UNEXPECTED;
    return at + 1;
  }

  /** The next brace or the closing quotes. In a format, a doubled brace is two braces. */
  private endOfText(from: number, quotes: string, prefix: string, hasDoubling: boolean): number {
    const { text } = this;
    const quote = quotes.charCodeAt(0);
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === OPENING_BRACE || code === CLOSING_BRACE) {
        if (!hasDoubling || text.charCodeAt(at + 1) !== code) return at;
        at++;
      } else if (code === BACKSLASH) {
        if (!prefix.includes('r') && text.startsWith('N{', at + 1)) at = endOfCharacterName(text, at + 3);
        else if (text[at + 1] !== '{' && text[at + 1] !== '}') at++;
      } else if (code === quote && text.startsWith(quotes, at)) return at;
      else if (code === LINE_FEED && quotes.length === 1) break;
    }
    throw UNEXPECTED;
  }
}

function isEscaped(text: string, offset: number): boolean {
  let first = offset;
  while (first > 0 && text.charCodeAt(first - 1) === BACKSLASH) first--;
  return (offset - first) % 2 === 1;
}

/** The closing brace of `\N{EM DASH}`. */
function endOfCharacterName(text: string, from: number): number {
  const name = /[\w -]+\}/y;
  name.lastIndex = from;
  if (!name.test(text)) throw UNEXPECTED;
  return name.lastIndex - 1;
}
