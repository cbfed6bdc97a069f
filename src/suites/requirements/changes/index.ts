import { groupBy, unique } from '../../../core/collections.js';
import type { Change, ChangedFile, RunContext } from '../../../core/context.js';
import { compareText } from '../../../core/text.js';
import { loadEcosystem } from '../../../ecosystems/index.js';
import { compareSides } from './compare.js';
import type { DependencyChange } from './model.js';
import { Side } from './side.js';
import { type FilePair, readSnapshot } from './snapshot.js';
import type { Tracking } from './tracked.js';
import type { RequirementsSettings } from '../settings.js';
import type { Ecosystem } from '../../../ecosystems/common/ecosystem.js';
import { urlsOf } from './addresses.js';

export const MAX_PACKAGES = 3000;

export interface FoundChanges {
  changes: DependencyChange[];
  /** The names that the repository depended on before, by ecosystem. */
  ownNames: Map<string, string[]>;
  pairs: FilePair[];
}

/** Reads both ends of a change and says which dependencies differ, direct ones first. */
export async function findChanges(
  context: RunContext,
  change: Change,
  changed: ChangedFile[],
  tracking: Tracking,
  settings: RequirementsSettings,
): Promise<FoundChanges> {
  const pairs = await readSnapshot({ base: change.base, head: context.tree }, changed, tracking);
  const found: DependencyChange[][] = [];
  const ownNames = new Map<string, string[]>();
  for (const [listing, own] of groupBy(pairs, ({ before, after }) => (after ?? before)?.listing)) {
    if (!listing || !own.some(({ isChanged }) => isChanged)) continue;
    const ecosystem = await loadEcosystem(listing);
    await dropPublicSettings(own, ecosystem, context);
    const base = new Side(
      ecosystem,
      own.flatMap(({ before }) => before ?? []),
    );
    const head = new Side(
      ecosystem,
      own.flatMap(({ after }) => after ?? []),
    );
    const locks = own.flatMap(({ after, isChanged }) =>
      isChanged && after?.isLock ? head.allIn(after) : [],
    );
    const seen = unique(locks.flatMap(urlsOf).map(({ host }) => host));
    const homeHosts = seen.length > 0 ? await ecosystem.homeHosts(context, seen) : [];
    found.push(compareSides(own, base, head, { homeHosts, settings }));
    ownNames.set(listing.name, base.keys());
  }
  const keyOf = ({ ecosystem, name }: DependencyChange): string => ecosystem.key(name);
  const changes = found
    .flat()
    .sort(
      (a, b) =>
        Number(a.indirect ?? false) - Number(b.indirect ?? false) ||
        compareText(keyOf(a), keyOf(b)) ||
        compareText(a.newVersion, b.newVersion),
    );
  return { changes, ownNames, pairs };
}

/** A setting that spells out the public registry changes nothing. */
async function dropPublicSettings(
  pairs: FilePair[],
  ecosystem: Ecosystem,
  context: RunContext,
): Promise<void> {
  for (const file of pairs.flatMap(({ before, after }) => [before ?? [], after ?? []].flat())) {
    for (const setting of file.registries ?? []) {
      if (
        !URL.canParse(setting.address) ||
        !(await ecosystem.isPublicRegistry?.(new URL(setting.address), context))
      )
        continue;
      file.registries = file.registries?.filter((other) => other !== setting);
      file.indexOptions = file.indexOptions.filter(({ text }) => !text.endsWith(setting.address));
    }
  }
}

/** Keeps what the files alone show to be wrong, then direct packages, and names what is left out. */
export function withinLimit(changes: DependencyChange[]): DependencyChange[] {
  const byUrgency = changes.toSorted((a, b) => Math.sign(b.findings.length) - Math.sign(a.findings.length));
  const leftOut = new Set(byUrgency.slice(MAX_PACKAGES));
  const [first] = leftOut;
  if (!first) return changes;
  const message = `${leftOut.size} more packages, from ${first.name} on, were not checked: one run checks ${MAX_PACKAGES}.`;
  return [
    {
      ecosystem: first.ecosystem,
      name: 'unchecked-packages',
      oldVersion: null,
      newVersion: `${leftOut.size} more`,
      findings: [{ rule: 'too-many-changes', severity: 'error', message, remedy: 'Split the pull request.' }],
      vouchers: [],
      notAPackage: 'These packages were not checked.',
    },
    ...changes.filter((change) => !leftOut.has(change)),
  ];
}
