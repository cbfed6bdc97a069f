import {
  constructFromEvents,
  CORE_SCHEMA,
  type Event,
  EVENT_ID,
  getScalarValue,
  mergeTag,
  parseEvents,
  YAMLException,
} from 'js-yaml';
import { type LocatedData, locator, ParseError } from './positions.js';

const MAX_DEPTH = 100;

interface Place {
  offset: number;
  children: Map<string, Place>;
}

/**
 * As `readYaml`, for a process that reads a small file or two and ends: this library loads and warms up in
 * under half the time. Aliases share their value and are not expanded. Throws `ParseError`.
 */
export function readQuickYaml(text: string): LocatedData {
  const position = locator(text);
  try {
    const events = parseEvents(text, { maxDepth: MAX_DEPTH });
    const places = placesOf(events, text);
    const [first, second] = constructFromEvents(events, {
      source: text,
      schema: CORE_SCHEMA.withTags(mergeTag),
    })
      .map((value, index) => ({ value, root: places[index] }))
      .filter(({ value }) => value !== null);
    if (second) throw new ParseError('holds a second YAML document', position(second.root?.offset ?? 0));
    return {
      value: first?.value ?? null,
      locate(path) {
        let place = first?.root;
        for (const key of path) {
          const child = place?.children.get(String(key));
          if (!child) break;
          place = child;
        }
        return position(place?.offset ?? 0);
      },
    };
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    throw new ParseError(error.reason, position(error.mark?.position ?? 0));
  }
}

/** The root of each document. A mapping's entry is placed at its key. */
function placesOf(events: Event[], text: string): Place[] {
  let next = 0;
  const readNode = (): Place => {
    const event = events[next++];
    const children = new Map<string, Place>();
    if (event?.type === EVENT_ID.SCALAR) return { offset: Math.max(event.valueStart, 0), children };
    if (event?.type === EVENT_ID.ALIAS) return { offset: event.anchorStart, children };
    if (event?.type !== EVENT_ID.MAPPING && event?.type !== EVENT_ID.SEQUENCE) return { offset: 0, children };
    for (let head = events[next]; head && head.type !== EVENT_ID.POP; head = events[next]) {
      const item = readNode();
      if (event.type === EVENT_ID.SEQUENCE) children.set(String(children.size), item);
      else {
        const key = head.type === EVENT_ID.SCALAR ? getScalarValue(text, head) : '';
        children.set(key, { ...readNode(), offset: item.offset });
      }
    }
    next++;
    return { offset: event.start, children };
  };
  const roots: Place[] = [];
  while (next < events.length) if (events[next++]?.type === EVENT_ID.DOCUMENT) roots.push(readNode());
  return roots;
}
