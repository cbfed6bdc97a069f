/** Both start at 1. Columns count UTF-16 units, as editors and SARIF do. */
export interface Position {
  line: number;
  column: number;
}

/** A file that could not be read, and where. */
export class ParseError extends Error {
  override name = 'ParseError';

  constructor(
    message: string,
    readonly position?: Position,
  ) {
    super(message);
  }
}

/** Turns offsets in `text` into positions. The index of lines is built on first use. */
export function locator(text: string): (offset: number) => Position {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}

export type KeyPath = readonly PropertyKey[];

/** Plain data that remembers where each part was written. */
export interface LocatedData {
  value: unknown;
  /** Where the key or item at `path` starts, else its nearest ancestor that exists. */
  locate(path: KeyPath): Position;
}

/** Both readers of YAML refuse deeper nesting. */
export const MAX_YAML_DEPTH = 200;

/** The one document of a YAML stream that is not empty; an empty file gives null. Throws `ParseError`. */
export function onlyDocument(stream: LocatedData[]): LocatedData {
  const [first, second] = stream.filter((document) => document.value !== null);
  if (second) throw new ParseError('holds a second YAML document', second.locate([]));
  return first ?? { value: null, locate: () => ({ line: 1, column: 1 }) };
}
