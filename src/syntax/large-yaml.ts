import {
  constructFromEvents,
  CORE_SCHEMA,
  type Event,
  EVENT_ID,
  FAILSAFE_SCHEMA,
  getScalarValue,
  mergeTag,
  parseEvents,
  YAMLException,
} from 'js-yaml';
import { getOrCreate } from '../core/collections.js';
import { type KeyPath, type LocatedData, locator, MAX_YAML_DEPTH, ParseError } from './positions.js';

/** How many values aliases may add to a file. */
const MAX_ALIASED_VALUES = 2_000_000;
const TYPED = { schema: CORE_SCHEMA.withTags(mergeTag) };
const LITERAL = { schema: FAILSAFE_SCHEMA, maxAliases: 0 };

export interface LargeYamlOptions {
  /**
   * Read numbers, booleans, null, aliases and merge keys, as `readYaml` does. Without it every scalar is a string,
   * and aliases and merge keys are refused, since in a generated file they could only hide an entry.
   */
  typed?: boolean;
}

/**
 * The documents of a file of many megabytes, for which `readYamlStream` needs too much time and memory. No value
 * holds a cycle. Throws `ParseError`.
 */
export function readLargeYaml(text: string, { typed = false }: LargeYamlOptions = {}): LocatedData[] {
  const position = locator(text);
  try {
    const events = parseEvents(text, { maxDepth: MAX_YAML_DEPTH });
    if (!typed) refuseMergeKeys(events, text);
    const offsetOf = finder(events, text, aliasTargets(events, text));
    const roots = events.flatMap((event, index) => (event.type === EVENT_ID.DOCUMENT ? [index + 1] : []));
    return constructFromEvents(events, { source: text, ...(typed ? TYPED : LITERAL) }).map(
      (value, index) => ({
        value: value ?? null,
        locate: (path) => position(offsetOf(roots[index] ?? 0, path)),
      }),
    );
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    throw new ParseError(error.reason, position(error.mark?.position ?? 0));
  }
}

function refuseMergeKeys(events: Event[], text: string): void {
  const open: { isMapping: boolean; children: number }[] = [];
  for (const event of events) {
    if (event.type === EVENT_ID.POP) {
      open.pop();
      continue;
    }
    const parent = open.at(-1);
    const isKey = parent?.isMapping && parent.children++ % 2 === 0;
    if (event.type === EVENT_ID.SCALAR) {
      if (isKey && getScalarValue(text, event) === '<<')
        YAMLException.throwAt(text, event.valueStart, 'merge keys are not supported');
    } else if (event.type !== EVENT_ID.ALIAS) {
      open.push({ isMapping: event.type === EVENT_ID.MAPPING, children: 0 });
    }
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
