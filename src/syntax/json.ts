import { type KeyPath, type LocatedData, locator, ParseError } from './positions.js';

export const MAX_JSON_DEPTH = 500;

/** Strict JSON as plain data. Positions are worked out only when asked for. Throws `ParseError`. */
export function readJson(text: string): LocatedData {
  const position = locator(text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // V8's message often has no position, so the scanner finds the fault again.
    scanJson(text);
    throw new ParseError('not valid JSON', position(0));
  }
  let root: Place | undefined;
  return {
    value,
    locate(path: KeyPath) {
      let place = (root ??= scanJson(text));
      for (const key of path) {
        const child = place.children?.get(String(key));
        if (!child) break;
        place = child;
      }
      return position(place.offset);
    },
  };
}

interface Place {
  offset: number;
  children?: Map<string, Place>;
}

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
// eslint-disable-next-line no-control-regex -- JSON forbids these characters in a string
const STRING_PART = /[^"\\\x00-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

function scanJson(text: string): Place {
  let offset = 0;
  const fail = (message: string): never => {
    throw new ParseError(message, locator(text)(offset));
  };
  const expected = (what: string): never =>
    fail(
      `expected ${what}, found ${offset < text.length ? JSON.stringify(text[offset]) : 'the end of the file'}`,
    );
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = offset;
    if (!pattern.test(text)) return false;
    offset = pattern.lastIndex;
    return true;
  };
  const takeChar = (char: string): boolean => take(SPACE) && text[offset] === char && ++offset > 0;

  function scanString(): string {
    if (!takeChar('"')) expected('a name in double quotes');
    const start = offset - 1;
    while (take(STRING_PART));
    if (text[offset] !== '"') expected('a closing double quote');
    return text.slice(start, ++offset);
  }

  function scanValue(start: number | undefined, depth: number): Place {
    take(SPACE);
    const place: Place = { offset: start ?? offset };
    const close = takeChar('{') ? '}' : takeChar('[') ? ']' : undefined;
    if (!close) {
      if (text[offset] === '"') scanString();
      else if (!take(LITERAL)) expected('a value');
      return place;
    }
    if (depth >= MAX_JSON_DEPTH) fail(`nested deeper than the limit of ${MAX_JSON_DEPTH} levels`);
    const children = (place.children = new Map<string, Place>());
    if (takeChar(close)) return place;
    do {
      take(SPACE);
      const itemStart = offset;
      const key = close === '}' ? (JSON.parse(scanString()) as string) : String(children.size);
      if (close === '}' && !takeChar(':')) expected('":"');
      children.set(key, scanValue(itemStart, depth + 1));
    } while (takeChar(','));
    if (!takeChar(close)) expected(`"," or "${close}"`);
    return place;
  }

  const root = scanValue(undefined, 0);
  take(SPACE);
  if (offset < text.length) expected('the end of the file');
  return root;
}

const STRING_OR_EXTRA = /"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)|,(?=\s*[}\]])/g;

/** JSON with comments and trailing commas. They become spaces, so positions stay true. */
export function readLooseJson(text: string): LocatedData {
  const blanked = (source: string): string =>
    source.replace(STRING_OR_EXTRA, (token) => (token.startsWith('"') ? token : token.replace(/./g, ' ')));
  // A comma that a comment follows is trailing only once the comment is gone.
  return readJson(blanked(blanked(text)));
}
