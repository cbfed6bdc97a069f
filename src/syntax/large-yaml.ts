import {
  constructFromEvents,
  type Event,
  EVENT_ID,
  FAILSAFE_SCHEMA,
  getScalarValue,
  parseEvents,
  YAMLException,
} from 'js-yaml';
import { getOrCreate } from '../core/collections.js';
import { type LocatedData, locator, ParseError } from './positions.js';

/** Where keys start, by top-level key and then by the key below it; `undefined` is the top-level key itself. */
type Outline = Map<string, Map<string | undefined, number>>;

/**
 * For generated files of many megabytes, where `readYamlStream` needs too much time and memory. Every scalar is
 * a string, aliases are refused, and only the two outer levels of keys can be located. Throws `ParseError`.
 */
export function readLargeYaml(text: string): LocatedData[] {
  const position = locator(text);
  try {
    const events = parseEvents(text, {});
    const outlines = outlinesOf(events, text);
    const values = constructFromEvents(events, { source: text, schema: FAILSAFE_SCHEMA, maxAliases: 0 });
    return values.map((value, index) => ({
      value,
      locate([section, key]) {
        const offsets = outlines[index]?.get(String(section));
        return position(offsets?.get(key?.toString()) ?? offsets?.get(undefined) ?? 0);
      },
    }));
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    throw new ParseError(error.reason, position(error.mark?.position ?? 0));
  }
}

function outlinesOf(events: Event[], text: string): Outline[] {
  const outlines: Outline[] = [];
  const open: { isMapping: boolean; children: number }[] = [];
  let outline: Outline = new Map();
  let section = '';
  for (const event of events) {
    if (event.type === EVENT_ID.POP) {
      open.pop();
      continue;
    }
    if (event.type === EVENT_ID.DOCUMENT) outlines.push((outline = new Map() as Outline));
    const parent = open.at(-1);
    const isKey = parent?.isMapping && parent.children++ % 2 === 0;
    if (event.type === EVENT_ID.SCALAR) {
      if (!isKey) continue;
      const key = getScalarValue(text, event);
      // Some readers merge such a table into its parent and others do not, so it could hide an entry.
      if (key === '<<') YAMLException.throwAt(text, event.valueStart, 'merge keys are not supported');
      // The document is the first open level.
      const depth = open.length - 1;
      if (depth === 1) section = key;
      if (depth <= 2)
        getOrCreate(outline, section, () => new Map()).set(depth === 1 ? undefined : key, event.valueStart);
    } else if (event.type !== EVENT_ID.ALIAS) {
      open.push({ isMapping: event.type === EVENT_ID.MAPPING, children: 0 });
    }
  }
  return outlines;
}
