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

const ODD_CHARACTERS: [RegExp, string][] = [
  [/[\u00a0\u2007\u202f]/, 'a no-break space'],
  [/[\u2000-\u200d\u2060\u3000\ufeff]/, 'an unusual or invisible space'],
  [/[\u2018\u2019\u201c\u201d]/, 'a curly quote'],
];

/** Names a character on that line that looks like an ordinary one and is not, as a sentence to append. */
export function oddCharacterOn(text: string, line: number | undefined): string {
  const row = line === undefined ? '' : (text.split('\n', line)[line - 1] ?? '');
  for (const [pattern, name] of ODD_CHARACTERS) {
    const code = pattern.exec(row)?.[0].charCodeAt(0);
    if (code) return ` The line holds ${name} (U+${code.toString(16).toUpperCase().padStart(4, '0')}).`;
  }
  return '';
}
