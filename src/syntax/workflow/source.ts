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

// One character of a value, as each style of scalar writes it.
const WRITTEN = {
  '"': /\\(?:x..|u.{4}|U.{8}|[^])|[^]/y,
  "'": /''|[^]/y,
  other: /[^]/y,
};
const WRITTEN_BLANK = /^(?:\\?[ \t\r\n]|\\[tnr]|\\[xuU]0*(?:[9aAdD]|20))$/;

/**
 * The file offset of each character of a scalar's value. Indentation and folding change only white space,
 * so the other characters pair up in order.
 */
export function alignOffsets(value: string, { source, start, end, quote }: Span): Uint32Array {
  const pattern = WRITTEN[quote ?? 'other'];
  const writtenAt = (at: number): string => {
    pattern.lastIndex = at;
    return (at < end && pattern.exec(source.text)?.[0]) || '';
  };
  const offsets = new Uint32Array(value.length + 1);
  let at = start;
  for (let index = 0; index < value.length; index++) {
    const isBlank = ' \t\r\n'.includes(value.charAt(index));
    let written = isBlank ? '' : writtenAt(at);
    while (WRITTEN_BLANK.test(written)) written = writtenAt((at += written.length));
    offsets[index] = at;
    // One escape gives both halves of a surrogate pair.
    if (written.startsWith('\\U') && (value.codePointAt(index) ?? 0) > 0xffff) offsets[++index] = at;
    at += written.length;
  }
  offsets[value.length] = at;
  return offsets;
}
