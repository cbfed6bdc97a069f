import { groupBy, isRecord } from '../../../core/collections.js';

export type Type = { kind: 'any' | 'null' | 'bool' | 'number' | 'string' } | ArrayType | ObjectType;

export interface ArrayType {
  kind: 'array';
  item: Type;
  /** Made by `.*`, so a property is taken from each item. */
  isFiltered?: boolean;
}

export interface ObjectType {
  kind: 'object';
  names(): string[];
  /** Takes a name in lower case. */
  get(name: string): Type | undefined;
  /** The type of every other property. Absent: there is no other. */
  rest?: Type;
  /** What `.*` gives, if that is known without listing the properties. */
  each?: Type;
  hasNumberKeys?: boolean;
  /** These are set outside the file, where a name that looks like a slip may be another one. */
  holds?: 'secrets' | 'variables';
  /** Says why a property is not there, when the name alone would not. */
  explain?(name: string): string | undefined;
}

export const ANY: Type = { kind: 'any' };
export const NULL: Type = { kind: 'null' };
export const BOOL: Type = { kind: 'bool' };
export const NUMBER: Type = { kind: 'number' };
export const STRING: Type = { kind: 'string' };

export type Property = readonly [name: string, type: Type];

export function objectOf(properties: Record<string, Type> | readonly Property[], rest?: Type): ObjectType {
  const list: readonly Property[] = Array.isArray(properties) ? properties : Object.entries(properties);
  const types = new Map(list.map(([name, type]) => [name.toLowerCase(), type]));
  return { kind: 'object', names: () => list.map(([name]) => name), get: (name) => types.get(name), rest };
}

export function stringsNamed(names: readonly string[]): Property[] {
  return names.map((name) => [name, STRING]);
}

export const OPEN_OBJECT = objectOf({}, ANY);
export const STRING_MAP = objectOf({}, STRING);

export function propertiesOf(type: ObjectType): Property[] {
  return type.names().map((name) => [name, type.get(name.toLowerCase()) ?? ANY]);
}

const merged = new WeakMap<ObjectType, Type>();

/** What `.*` gives of each property. */
export function anyPropertyOf(type: ObjectType): Type {
  const item =
    type.each ?? type.rest ?? merged.get(type) ?? merge(propertiesOf(type).map(([, each]) => each));
  merged.set(type, item);
  return item;
}

export function isScalar({ kind }: Type): boolean {
  return kind === 'bool' || kind === 'number' || kind === 'string';
}

/** The type of a value that has one of several. What differs is unknown. */
export function merge(types: readonly Type[]): Type {
  const [first = ANY] = types;
  if (types.every((type) => type === first)) return first;
  if (types.every((type) => type.kind === 'array'))
    return { kind: 'array', item: merge(types.map(({ item }) => item)) };
  if (!types.every((type) => type.kind === 'object')) return ANY;
  return objectOf(
    mergeProperties(types.flatMap(propertiesOf)),
    types.some(({ rest }) => rest) ? ANY : undefined,
  );
}

export function mergeProperties(properties: Property[]): Property[] {
  const groups = groupBy(properties, ([name]) => name.toLowerCase());
  return [...groups].map(([name, group]) => [group[0]?.[0] ?? name, merge(group.map(([, type]) => type))]);
}

const MAX_TYPED_DEPTH = 20;

export function typeOfValue(value: unknown, depth = 0): Type {
  const inner = (item: unknown): Type => (depth < MAX_TYPED_DEPTH ? typeOfValue(item, depth + 1) : ANY);
  if (Array.isArray(value)) return { kind: 'array', item: merge(value.map(inner)) };
  if (isRecord(value))
    return objectOf(Object.entries(value).map(([name, item]) => [name, inner(item)] as const));
  if (value === null) return NULL;
  return typeof value === 'boolean' ? BOOL : typeof value === 'number' ? NUMBER : STRING;
}

const WORDS = {
  any: 'a value',
  null: 'null',
  bool: 'a boolean',
  number: 'a number',
  string: 'a string',
  array: 'an array',
  object: 'an object',
};

export function describeType({ kind }: Pick<Type, 'kind'>): string {
  return WORDS[kind];
}
