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
import { getOrCreate } from '../../core/collections.js';
import { type KeyPath, type LocatedData, locator, ParseError } from '../../syntax/positions.js';
import { MAX_ALIASED_VALUES, MAX_DEPTH } from './limits.js';

const SCHEMA = CORE_SCHEMA.withTags(mergeTag);

/**
 * One YAML document, typed and with every key locatable. A tenant holds tens of megabytes of specs, which is too
 * much for `readYaml`. The value holds no cycle. Throws `ParseError`.
 */
export function readTenantYaml(text: string): LocatedData {
  const position = locator(text);
  try {
    const events = parseEvents(text, { maxDepth: MAX_DEPTH });
    const targets = aliasTargets(events, text);
    const starts = events.flatMap((event, index) => (event.type === EVENT_ID.DOCUMENT ? [index + 1] : []));
    const [first, second] = constructFromEvents(events, { source: text, schema: SCHEMA })
      .map((value, index) => ({ value, start: starts[index] ?? 0 }))
      .filter(({ value }) => value !== null && value !== undefined);
    if (second) throw new ParseError('holds a second YAML document', position(startOf(events[second.start])));
    const offsetOf = finder(events, text, targets);
    return {
      value: first?.value ?? null,
      locate: (path) => position(first ? offsetOf(first.start, path) : 0),
    };
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    throw new ParseError(error.reason, position(error.mark?.position ?? 0));
  }
}

/** The event that each alias repeats. Refuses aliases that contain themselves or multiply past the limit. */
function aliasTargets(events: Event[], text: string): Map<number, number> {
  const targets = new Map<number, number>();
  if (!events.some((event) => event.type === EVENT_ID.ALIAS)) return targets;
  type Anchor = { index: number; size?: number };
  const anchors = new Map<string, Anchor>();
  const open: { anchor?: Anchor; before: number }[] = [];
  let aliased = 0;
  events.forEach((event, index) => {
    if (event.type === EVENT_ID.DOCUMENT) return void open.push({ before: 0 });
    if (event.type === EVENT_ID.POP) {
      const closed = open.pop();
      if (closed?.anchor) closed.anchor.size = index + aliased - closed.before;
      return;
    }
    const name = event.anchorStart >= 0 ? text.slice(event.anchorStart, event.anchorEnd) : undefined;
    if (event.type === EVENT_ID.ALIAS) {
      const anchor = anchors.get(name ?? '');
      if (!anchor) return;
      const refuse = (reason: string): never => YAMLException.throwAt(text, event.anchorStart, reason);
      aliased += anchor.size ?? refuse(`the alias *${name} stands inside its own anchor`);
      if (aliased > MAX_ALIASED_VALUES) refuse(`aliases repeat more than ${MAX_ALIASED_VALUES} values`);
      return void targets.set(index, anchor.index);
    }
    const isScalar = event.type === EVENT_ID.SCALAR;
    const anchor = name === undefined ? undefined : { index, size: isScalar ? 1 : undefined };
    if (anchor) anchors.set(name ?? '', anchor);
    if (!isScalar) open.push({ anchor, before: index + aliased });
  });
  return targets;
}

function startOf(event: Event | undefined): number {
  if (event?.type === EVENT_ID.SCALAR) return event.valueStart;
  if (event?.type === EVENT_ID.ALIAS) return event.anchorStart;
  return event && 'start' in event ? event.start : -1;
}

type Children = Map<string, { marker: number; value: number }>;

/** Follows a path through the events. Only the collections on the way are indexed. */
function finder(
  events: Event[],
  text: string,
  targets: Map<number, number>,
): (root: number, path: KeyPath) => number {
  const indexed = new Map<number, Children>();
  const isCollection = (index: number): boolean =>
    events[index]?.type === EVENT_ID.MAPPING || events[index]?.type === EVENT_ID.SEQUENCE;

  function after(index: number): number {
    let depth = 0;
    do depth += isCollection(index) ? 1 : events[index]?.type === EVENT_ID.POP ? -1 : 0;
    while (++index < events.length && depth > 0);
    return index;
  }

  function childrenOf(parent: number): Children {
    const children: Children = new Map();
    const isMapping = events[parent]?.type === EVENT_ID.MAPPING;
    for (let marker = parent + 1; (events[marker]?.type ?? EVENT_ID.POP) !== EVENT_ID.POP;) {
      const event = events[marker];
      const value = isMapping ? after(marker) : marker;
      if (!isMapping) children.set(String(children.size), { marker, value });
      else if (event?.type === EVENT_ID.SCALAR) children.set(getScalarValue(text, event), { marker, value });
      marker = after(value);
    }
    return children;
  }

  return (root, path) => {
    let node = root;
    let offset = Math.max(0, startOf(events[root]));
    for (const key of path) {
      const parent = targets.get(node) ?? node;
      if (!isCollection(parent)) break;
      const child = getOrCreate(indexed, parent, () => childrenOf(parent)).get(String(key));
      if (!child) break;
      // An empty item has no place of its own.
      if (startOf(events[child.marker]) >= 0) offset = startOf(events[child.marker]);
      node = child.value;
    }
    return offset;
  };
}
