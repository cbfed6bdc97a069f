import type { Span } from './ast.js';

export interface Token extends Span {
  kind: 'comment' | 'string' | 'open' | 'close' | 'newline';
}

/** The comments, strings, brackets and line ends of a text, found without a parser. */
export function* roughTokens(text: string): Generator<Token> {
  const opening = /#[^\n]*|"""|'''|\\[^]|["'()[\]{}\n]/g;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const [found] = match;
    const start = match.index;
    if (found[0] === '\\') continue;
    if (found[0] === '"' || found[0] === "'") {
      opening.lastIndex = endOfString(text, opening.lastIndex, found);
      yield { kind: 'string', start, end: opening.lastIndex };
    } else {
      const kind =
        found[0] === '#' ? 'comment' : found === '\n' ? 'newline' : '([{'.includes(found) ? 'open' : 'close';
      yield { kind, start, end: opening.lastIndex };
    }
  }
}

function endOfString(text: string, from: number, quotes: string): number {
  for (let at = from; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text.startsWith(quotes, at)) return at + quotes.length;
    else if (text[at] === '\n' && quotes.length === 1) return at;
  }
  return text.length;
}

/** The text with each bracketed part on one line and without comments. Every offset stays as it was. */
export function withJoinedBrackets(text: string): string {
  let [joined, depth] = ['', 0];
  for (const { kind, start, end } of roughTokens(text)) {
    if (kind === 'open') depth++;
    else if (kind === 'close') depth = Math.max(0, depth - 1);
    else if (kind === 'comment' || (kind === 'newline' && depth > 0))
      joined += text.slice(joined.length, start) + ' '.repeat(end - start);
  }
  return joined + text.slice(joined.length);
}

/** A run of whole top-level statements. `code` counts its characters outside strings, comments and white space. */
export interface Stretch extends Span {
  code: number;
}

const STATEMENT_START = /(?!(else|elif|except|finally)\b)[A-Za-z_@]/y;

/** Cuts a text between top-level statements into stretches of about `length`, which can be parsed apart. */
export function* stretchesOf(text: string, length: number): Generator<Stretch> {
  let [from, code, depth, lineStart, passed] = [0, 0, 0, 0, 0];
  let isDecorated = false;
  for (const { kind, start, end } of text.length > length ? roughTokens(text) : []) {
    code += text.slice(passed, start).replace(/\s+/g, '').length + 1;
    passed = end;
    if (kind === 'open') depth++;
    else if (kind === 'close') depth = Math.max(0, depth - 1);
    if (kind !== 'newline' || depth > 0) continue;
    if (/[\w@]/.test(text[lineStart] ?? '')) isDecorated = text[lineStart] === '@';
    STATEMENT_START.lastIndex = lineStart = end;
    if (end - from < length || isDecorated || !STATEMENT_START.test(text)) continue;
    yield { start: from, end, code };
    [from, code] = [end, 0];
  }
  yield { start: from, end: text.length, code: code + text.length - passed };
}
