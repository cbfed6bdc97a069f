import { getOrCreate } from '../../core/collections.js';
import type { Scope } from './scopes.js';

/**
 * What an expression may stand for. An `external` name is a path from a module outside the package, with `()`
 * for the result of a call: `requests.Session().get`. A `method` is a function with its first parameter bound.
 */
export type Reference =
  { kind: 'external'; name: string } | { kind: 'module'; stem: string } | { kind: ScopedKind; scope: Scope };

type ScopedKind = 'function' | 'method' | 'class' | 'instance' | 'super';

export type References = readonly Reference[];

export const NOTHING: References = [];

/** Something of another package that the analysis has no table for. */
export const FOREIGN: References = [{ kind: 'external', name: '?' }];

const MAX_REFERENCES = 12;

/** The one spelling of an external name, or undefined if no table has a use for it or for a name below it. */
export type Vocabulary = (name: string) => string | undefined;

/** Hands out each reference as one object, so that lists can be merged by identity. */
export class ReferencePool {
  private readonly externals = new Map<string, References>();
  private readonly modules = new Map<string, References>();
  private readonly scoped = new Map<ScopedKind, Map<Scope, References>>();

  constructor(private readonly vocabulary: Vocabulary) {}

  external(written: string): References {
    const name = this.vocabulary(written);
    return name === undefined
      ? FOREIGN
      : getOrCreate(this.externals, name, () => [{ kind: 'external', name }]);
  }

  module(stem: string): References {
    return getOrCreate(this.modules, stem, () => [{ kind: 'module', stem }]);
  }

  of(kind: ScopedKind, scope: Scope): References {
    const ofKind = getOrCreate(this.scoped, kind, () => new Map<Scope, References>());
    return getOrCreate(ofKind, scope, () => [{ kind, scope }]);
  }
}

export function either(a: References, b: References): References {
  if (a.length === 0 || a === b) return b;
  if (b.length === 0) return a;
  // Names from the tables are what the rules look for, so they are never crowded out.
  const added = b.filter((one) => !a.includes(one) && (a.length < MAX_REFERENCES || one.kind === 'external'));
  return added.length === 0 ? a : [...a, ...added];
}

export function gather<Item>(items: readonly Item[], referencesOf: (item: Item) => References): References {
  let all = NOTHING;
  for (const item of items) all = either(all, referencesOf(item));
  return all;
}

export function externalNames(references: References): string[] {
  const names: string[] = [];
  for (const one of references) if (one.kind === 'external' && one !== FOREIGN[0]) names.push(one.name);
  return names;
}
