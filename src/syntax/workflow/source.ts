import { locator } from '../positions.js';

/** Where a token starts. `line` and `col` count from 1; `idx` is the character offset in the file. */
export interface Pos {
  line: number;
  col: number;
  idx: number;
}

export const FILE_START: Pos = { line: 1, col: 1, idx: 0 };

export class Source {
  readonly #locate: ReturnType<typeof locator>;

  constructor(readonly text: string) {
    this.#locate = locator(text);
  }

  posAt(idx: number): Pos {
    const { line, column } = this.#locate(idx);
    return { line, col: column, idx };
  }
}

/** Where a scalar's content is written: inside its quotes, or below its block header. */
export interface Span {
  source: Source;
  start: number;
  end: number;
  quote?: '"' | "'";
}

const HEX_ESCAPE_LENGTHS: Record<string, number> = { x: 4, u: 6, U: 10 };

/** The file offset of each character of a scalar's value, past indentation, folded lines and escapes. */
export function alignOffsets(value: string, { source, start, end, quote }: Span): Uint32Array {
  const { text } = source;
  const offsets = new Uint32Array(value.length + 1);
  let at = start;
  for (let index = 0; index < value.length; index++) {
    const char = value.charAt(index);
    const isPadding = (): boolean =>
      (isBlank(text.charAt(at)) && !isBlank(char)) ||
      (quote === '"' && text[at] === '\\' && /[\r\n]/.test(text.charAt(at + 1)));
    while (at < end && isPadding()) at++;
    offsets[index] = Math.min(at, end);
    if (quote === '"' && text[at] === '\\') {
      at += HEX_ESCAPE_LENGTHS[text.charAt(at + 1)] ?? 2;
      // One escape gives both halves of a surrogate pair.
      if (text[at - 9] === 'U' && /[\ud800-\udbff]/.test(char)) offsets[++index] = at - 10;
    } else if (quote === "'" && text[at] === "'") {
      at += char === "'" ? 2 : 0;
    } else if (!isBlank(char) || isBlank(text.charAt(at))) {
      at++;
    }
  }
  offsets[value.length] = Math.min(at, end);
  return offsets;
}

function isBlank(char: string): boolean {
  return char === ' ' || char === '\n' || char === '\t' || char === '\r';
}
