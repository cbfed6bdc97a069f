import { unique } from '../../core/collections.js';
import { type Declaration, emptyManifest, type LineNote, type Manifest, type Spec } from './manifest.js';

/** One package of a lock file, with its place in the file's dependency graph. */
export interface Entry extends Omit<Declaration, 'spec' | 'role' | 'dependencies' | 'dependencySpecs'> {
  /** Undefined for a package that lives in the repository. */
  spec: Spec | undefined;
  /** Where the file states it. Otherwise it follows from what needs the package. */
  role?: Declaration['role'];
  needs: Entry[];
}

/** A dependency of the project itself, or of one of its workspaces. */
export interface Root {
  entry: Entry;
  development: boolean;
  range?: string;
}

/** Without `roots`, the format does not say what the project itself depends on. */
export function manifestOf(
  entries: readonly Entry[],
  unparsed: LineNote[],
  roots?: readonly Root[],
): Manifest {
  const manifest = { ...emptyManifest(), unparsed };
  const reach = (development: boolean): Set<Entry> =>
    reachable((roots ?? []).filter((root) => root.development === development).map((root) => root.entry));
  const [production, development] = [reach(false), reach(true)];
  for (const { entry, range } of roots ?? []) {
    entry.direct = true;
    if (range !== undefined) (entry.satisfies ??= []).push(range);
  }
  for (const entry of entries) {
    const { spec, needs, role, direct, satisfies, ...facts } = entry;
    if (!spec) {
      if (entry.name) manifest.localNames.push(entry.name);
      continue;
    }
    manifest.declarations.push({
      ...facts,
      spec,
      role: role ?? (development.has(entry) && !production.has(entry) ? 'development' : 'production'),
      direct: roots ? (direct ?? false) : direct,
      satisfies: satisfies && unique(satisfies),
      dependencies: unique(needs.map((needed) => needed.name)),
      dependencySpecs: needs.map((needed) => needed.spec),
    });
  }
  return { ...manifest, localNames: unique(manifest.localNames) };
}

function reachable(starts: Entry[]): Set<Entry> {
  const seen = new Set(starts);
  // A set's iterator also visits what is added on the way.
  for (const entry of seen) for (const needed of entry.needs) seen.add(needed);
  return seen;
}
