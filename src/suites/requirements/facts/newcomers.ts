import { getOrCreate } from '../../../core/collections.js';
import { perRun } from '../../../core/context.js';
import { NotApplicable } from '../../../core/errors.js';
import type { Power } from '../../../analysis/scan/model.js';
import type { Release } from '../../../ecosystems/common/registry.js';
import type { DependencyChange } from '../changes/model.js';
import { Dependency } from './dependency.js';

/** A package that a bump brings into the repository for the first time. */
export interface Newcomer {
  name: string;
  /** When its first release was published. */
  firstPublished: string | null;
  powers: Power[];
}

export const MAX_NEWCOMERS = 25;

const known = perRun(() => new Map<string, Promise<Newcomer | undefined>>());

/** What `release` newly depends on, and with a lock file whatever that brings in turn. */
export async function newcomersOf(
  dependency: Dependency,
  release: Release,
  previous: Release,
): Promise<{ read: Newcomer[]; unread: number }> {
  const { ecosystem, review, change, context } = dependency;
  const keyOf = ({ name }: { name: string }): string => ecosystem.key(name);
  const old = new Set([...previous.dependencies.map(keyOf), ...(review.ownNames.get(ecosystem.name) ?? [])]);
  const declared = release.dependencies.filter((needed) => !old.has(keyOf(needed)));
  const locked = review.changes.filter((other) => other.ecosystem === ecosystem && other.oldVersion === null);
  const brought = declared.length > 0 ? locked.filter((other) => other.via?.().includes(change.name)) : [];
  const asked = declared.map(
    (needed): DependencyChange =>
      locked.find((other) => keyOf(other) === keyOf(needed)) ?? {
        ecosystem,
        name: needed.name,
        oldVersion: null,
        newVersion: needed.range,
        range: { written: needed.range },
        findings: [],
        vouchers: [],
      },
  );
  const all = [...new Set([...asked, ...brought])];
  const read = await Promise.all(
    all
      .slice(0, MAX_NEWCOMERS)
      .map((one) =>
        getOrCreate(known(context), [ecosystem.name, one.name, one.newVersion].join(), () =>
          describe(new Dependency(one, { ...review, diffLimit: 0 })),
        ),
      ),
  );
  return { read: read.flatMap((one) => one ?? []), unread: Math.max(0, all.length - MAX_NEWCOMERS) };
}

async function describe(newcomer: Dependency): Promise<Newcomer | undefined> {
  const { ecosystem, change } = newcomer;
  try {
    const [project, pair] = await Promise.all([
      newcomer.version().then(newcomer.project),
      newcomer.releases(),
    ]);
    const versions = project?.versions
      .map(({ version }) => version)
      .filter((one) => ecosystem.isVersion(one));
    const first = await newcomer.releaseAt(versions?.sort((a, b) => ecosystem.compare(a, b))[0]);
    return { name: change.name, firstPublished: first?.publishedAt ?? null, powers: pair?.scan.powers ?? [] };
  } catch (error) {
    if (error instanceof NotApplicable) return undefined;
    throw error;
  }
}
