import { getOrCreate } from '../../core/collections.js';
import type { Memo } from './descent.js';
import type { References, Resolved } from './scopes.js';

export const NOTHING: References = [];

/** Something of another package that the analysis has no table for. */
export const FOREIGN: References = [{ kind: 'external', name: '?' }];

const MAX_REFERENCES = 12;
/** These can be had from nearly any other module, as in `shutil.os`. */
const IMPORTED_EVERYWHERE = /^_*(os|sys|subprocess|builtins)(__)?$/;

/** The one spelling of an external name, or undefined if no table has a use for it or for a name below it. */
export type Vocabulary = (name: string) => string | undefined;

/** Hands out each external name and each module as one object, so that lists can be merged by identity. */
export class ReferencePool {
  private readonly externals = new Map<string, References>();
  private readonly modules = new Map<string, References>();
  private readonly below = new Map<string, Map<string, References>>();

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

  /** An attribute of an external name, or with `()` the result of calling it. */
  member(owner: string, name: string): References {
    const known = getOrCreate(this.below, owner, () => new Map<string, References>());
    return known.get(name) ?? getOrCreate(known, name, () => this.findMember(owner, name));
  }

  private findMember(owner: string, name: string): References {
    const found = this.external(name === '()' ? `${owner}()` : `${owner}.${name}`);
    const imported = found === FOREIGN && IMPORTED_EVERYWHERE.exec(name)?.[1];
    return imported ? this.external(imported) : found;
  }
}

/** The answers of one round. It overwrites those of the round before. */
export class Round implements Memo<Resolved, References> {
  constructor(private readonly number: number) {}

  get(key: Resolved): References | undefined {
    return key.round === this.number ? key.references : undefined;
  }

  set(key: Resolved, references: References): void {
    key.references = references;
    key.round = this.number;
  }

  delete(key: Resolved): void {
    key.references = undefined;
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
  if (items.length === 1) return referencesOf(items[0] as Item);
  let all = NOTHING;
  for (const item of items) all = either(all, referencesOf(item));
  return all;
}

export function externalNames(references: References): string[] {
  const names: string[] = [];
  for (const one of references) if (one.kind === 'external' && one !== FOREIGN[0]) names.push(one.name);
  return names;
}
