import { getOrCreate } from '../../../core/collections.js';
import { specAllows } from '../../../ecosystems/common/ecosystem.js';
import { isSample, type Scope } from '../../../ecosystems/common/manifest.js';
import type { Mention } from './model.js';
import { pinOf, type Side } from './side.js';
import type { TrackedFile } from './tracked-file.js';

/** Says whether a mention ships, from the roles that readers declare. When in doubt, it does. */
export function scopeFinder(side: Side): (mention: Mention) => Scope {
  const developmentByLock = new Map<TrackedFile, Set<Mention>>();
  const pulledIntoProduction = includedByProduction(side.files);

  function ships(mention: Mention): boolean {
    const { file, role } = mention;
    if (pulledIntoProduction.has(file.path) && role !== 'constraint') return true;
    if (role === 'development' || isSample(file.path)) return false;
    if (role === 'constraint') {
      const limited = limitedBy(mention, side);
      return limited.length === 0 || limited.some(ships);
    }
    return !(file.isLock && getOrCreate(developmentByLock, file, () => walk(file, side, ships)).has(mention));
  }

  return (mention) => (ships(mention) ? 'production' : 'development');
}

/** A file with a name for development still ships if one that ships pulls it in. */
function includedByProduction(files: readonly TrackedFile[]): Set<string> {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const reached = new Set(
    files.flatMap((file) => (isSample(file.path) ? [] : (file.productionIncludes ?? []))),
  );
  for (const path of reached) for (const included of byPath.get(path)?.includes ?? []) reached.add(included);
  return reached;
}

/** Only a lock file shows everything that a constraint may limit. */
function limitedBy({ file, name }: Mention, side: Side): Mention[] {
  const locks = file.isLock ? [] : side.locksOver(file);
  return locks.flatMap((lock) => side.in(lock, name)).filter(({ role }) => role !== 'constraint');
}

/** The entries that only development leads to, in a lock file that has a graph and marks none itself. */
function walk(lock: TrackedFile, side: Side, ships: (request: Mention) => boolean): Set<Mention> {
  const entries = side.allIn(lock);
  const needsOf = (entry: Mention): Mention[] => side.needsOf(entry);
  const needed = new Set(entries.flatMap(needsOf));
  if (needed.size === 0 || entries.some(({ role }) => role === 'development')) return new Set();

  const [production, development] = [new Set<Mention>(), new Set<Mention>()];
  for (const entry of entries) {
    const requests = side
      .requestsFor(entry)
      .filter(({ spec }) => specAllows(side.ecosystem, spec, pinOf(entry) ?? '') !== false);
    if (requests.length > 0) (requests.some(ships) ? production : development).add(entry);
    // A manifest that was not read asks for it.
    else if (entry.direct === true || !needed.has(entry)) production.add(entry);
  }
  for (const reached of [production, development])
    for (const entry of reached) for (const next of needsOf(entry)) reached.add(next);
  return new Set([...development].filter((entry) => !production.has(entry)));
}
