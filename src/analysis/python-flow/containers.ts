import type { Dict, Expression } from '../../syntax/python/ast.js';
import type { Update } from './scopes.js';
import {
  anyItem,
  changed,
  EMPTY,
  isKnown,
  itemOf,
  literal,
  madeFrom,
  mapping,
  numeric,
  sequence,
  union,
  UNKNOWN,
  type Value,
} from './values.js';

const MAX_UNROLLED = 100;

export function dictOf({ entries }: Dict, evaluate: (node: Expression) => Value): Value {
  const fields = new Map<string, Value>();
  const rest: Value[] = [];
  for (const { key, value: node } of entries) {
    const value = evaluate(node);
    if (key?.kind === 'string') fields.set(key.value, value);
    else {
      rest.push(value);
      for (const [name, field] of key ? [] : (value.fields ?? [])) fields.set(name, field);
    }
  }
  return mapping(fields, rest);
}

/** A value after changes that may or may not have been made. `all` is the sequence of a change's arguments. */
export function withUpdates(value: Value, updates: [update: Update, all: Value][]): Value {
  const items = value.items && [...value.items];
  const additions = updates.map(([{ key, method }, all]) => {
    const given = all.items?.[0] ?? EMPTY;
    if (method === 'append' || method === 'add') items?.push(given);
    if (method === 'extend') items?.push(...(given.items ?? [given]));
    const name = key ?? (method?.startsWith('connect') ? 'connect' : undefined);
    const fields =
      name === undefined ? (method === 'update' ? given.fields : undefined) : new Map([[name, given]]);
    return changed(madeFrom([all], []), { fields });
  });
  return union([items ? changed(value, { items: sequence(items).items }) : value, ...additions]);
}

/** The part of a value that a target of an assignment takes. */
export function partOf(whole: Value, step: number | 'each'): Value {
  if (step === 'each') return anyItem(whole);
  // The descriptor and the path that `mkstemp` gives stand for one unknown file.
  return whole.items
    ? itemOf(whole, numeric(step))
    : madeFrom([whole], whole.texts.some(isKnown) ? UNKNOWN.texts : whole.texts);
}

/** The items of a short list of numbers, or the characters of a short text, each with its code. */
export function constantItems({ items, texts }: Value): readonly Value[] | undefined {
  if (items)
    return items.length > 1 &&
      items.length <= MAX_UNROLLED &&
      items.every(({ number }) => number !== undefined)
      ? items
      : undefined;
  const [text = ''] = texts;
  if (texts.length !== 1 || text.length > MAX_UNROLLED || !isKnown(text)) return undefined;
  return Array.from(text, (character) => changed(literal(character), { number: character.codePointAt(0) }));
}
