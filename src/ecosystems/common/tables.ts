import type { KeyPath, LocatedData } from '../../syntax/positions.js';
import { fieldsOf } from './fields.js';

/** A value of a TOML file, with the keys that lead to it. */
export interface Found {
  keys: KeyPath;
  value: unknown;
}

/** What lies at dotted keys. A `*` stands for every key of a table. */
export function find(data: LocatedData, pattern: string): Found[] {
  return pattern
    .split('.')
    .reduce<Found[]>(
      (found, key) => found.flatMap(entriesIn).filter(({ keys }) => key === '*' || keys.at(-1) === key),
      [{ keys: [], value: data.value }],
    );
}

export function entriesIn({ keys, value }: Found): Found[] {
  return Object.entries(fieldsOf(value)).map(([key, item]) => ({ keys: [...keys, key], value: item }));
}

/** The items of a list, or the one value. */
export function itemsIn(found: Found): Found[] {
  const { keys, value } = found;
  return Array.isArray(value)
    ? value.map((item: unknown, index) => ({ keys: [...keys, index], value: item }))
    : [found];
}
