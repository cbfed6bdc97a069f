import { isOlder, sameSpec, specAllows } from '../../../ecosystems/common/ecosystem.js';
import type { Mention } from './model.js';
import { pinOf, type Side } from './side.js';
import type { FilePair } from './snapshot.js';
import type { TrackedFile } from './tracked-file.js';
import { isSample } from '../../../ecosystems/common/manifest.js';

/** A mention in a changed file, set against the base. */
export interface Edit {
  mention: Mention;
  /** Its file at the base. */
  before: TrackedFile | undefined;
  /** Mentions at the base that say the same. If there are any, the version did not change. */
  twins: Mention[];
  /** What it follows. Undefined for a new package. */
  old?: Mention;
  /** `old` is gone from the file. Otherwise this version was added beside it. */
  replacesOld?: boolean;
  /** The version is the same, and is vetted for where it now stands. */
  isKept?: boolean;
  /** Its line is as it was: the version comes from another file, which changed. */
  isInherited?: boolean;
}

/** What decides whether a mention that the base had elsewhere is a mere move. */
export interface Moves {
  ships(mention: Mention): boolean;
  shipped(old: Mention): boolean;
  /** Development is held to a lower standard, so leaving it counts even within one file. */
  isDevelopmentLenient: boolean;
  isDenied(mention: Mention): boolean;
}

export function editsOf(pairs: readonly FilePair[], base: Side, head: Side, moves: Moves): Edit[] {
  const { ecosystem } = head;
  return pairs.flatMap(({ before, after, isChanged, isChangedElsewhere: isInherited }) => {
    if (!after || !isChanged) return [];
    return head
      .allIn(after)
      .filter((mention) => !isWorkspace(mention, base, head))
      .map((mention): Edit => {
        const own = base.in(before, mention.name);
        const isOut = own.length === 0 && moves.ships(mention);
        // A fixture or an example vouches for nothing.
        const earlier =
          own.length > 0
            ? own
            : base.anywhere(mention.name).filter(({ file }) => !(isOut && isSample(file.path)));
        const twins = earlier.filter((old) => sameSpec(ecosystem, old.spec, mention.spec));
        const isPromoted =
          twins.length > 0 &&
          (isOut || (moves.isDevelopmentLenient && moves.ships(mention))) &&
          !base.anywhere(mention.name).some((old) => moves.shipped(old));
        const isBarred = own.length === 0 && moves.isDenied(mention);
        if (twins.length > 0)
          return isPromoted || isBarred
            ? { mention, before, twins: [], old: twins[0], isKept: true }
            : { mention, before, twins };
        const remaining = own.length > 0 ? head.in(after, mention.name) : head.anywhere(mention.name);
        const gone = earlier.filter(
          (old) => !remaining.some(({ spec }) => sameSpec(ecosystem, old.spec, spec)),
        );
        const old = predecessor(mention, gone.length > 0 ? gone : earlier, base);
        return { mention, before, twins, old, replacesOld: gone.length > 0, isInherited };
      });
  });
}

/** A manifest's request for a package of the same repository. A change cannot hide a name by claiming it. */
function isWorkspace(mention: Mention, base: Side, head: Side): boolean {
  const { file, name, spec } = mention;
  if (file.isLock || spec.kind === 'source' || !head.isLocal(name)) return false;
  const key = (one: string): string => head.ecosystem.key(one);
  if (
    head.filesOver(file).some(({ workspaceNames }) => workspaceNames?.some((one) => key(one) === key(name)))
  )
    return true;
  const locks = head.locksOver(file);
  return locks.length > 0 ? locks.every((lock) => head.in(lock, name).length === 0) : base.isLocal(name);
}

/** Of several old mentions, the one that a reader would call this one's old version. */
function predecessor(mention: Mention, candidates: Mention[], { ecosystem }: Side): Mention | undefined {
  const version = pinOf(mention);
  const score = (old: Mention): number => {
    const oldVersion = pinOf(old);
    const isBelow =
      version !== undefined && oldVersion !== undefined && isOlder(ecosystem, oldVersion, version);
    const isAllowed = oldVersion !== undefined && specAllows(ecosystem, mention.spec, oldVersion) === true;
    const traits = [old.marker === mention.marker, old.spec.kind === mention.spec.kind, isBelow || isAllowed];
    return traits.reduce((sum, trait) => sum * 2 + Number(trait), 0);
  };
  // Among equals, the nearest: the highest of those below, or the lowest of those above.
  const isNearer = (a: string | undefined, b: string | undefined): boolean =>
    a !== undefined &&
    b !== undefined &&
    version !== undefined &&
    (isOlder(ecosystem, a, version) ? isOlder(ecosystem, b, a) : isOlder(ecosystem, a, b));
  return candidates.reduce<Mention | undefined>((best, old) => {
    if (!best || score(old) > score(best)) return old;
    const isTied = score(old) === score(best);
    return isTied &&
      (isNearer(pinOf(old), pinOf(best)) || (pinOf(old) === pinOf(best) && old.role === mention.role))
      ? old
      : best;
  }, undefined);
}
