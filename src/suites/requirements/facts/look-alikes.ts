import { perRun } from '../../../core/context.js';
import { getOrCreate } from '../../../core/collections.js';
import type { Dependency } from './dependency.js';

export interface LookAlike {
  name: string;
  isOwn: boolean;
}

/** Only the most used names are worth imitating. Any name on the longer list is a project in its own right. */
const IMITATED = 2000;
/** Short names are all one slip apart. */
const MIN_POPULAR_LENGTH = 5;
const MIN_OWN_LENGTH = 4;

const lists = perRun(() => new Map<string, Promise<{ imitated: string[]; established: Set<string> }>>());

/** A popular package, or one of the repository's own, whose name a new package's is one slip away from. */
export async function lookAlikeOf(
  { change, ecosystem, context, review }: Dependency,
  { minLength = MIN_POPULAR_LENGTH } = {},
): Promise<LookAlike | undefined> {
  const { imitated, established } = await getOrCreate(lists(context), ecosystem.name, async () => {
    const names = (await ecosystem.popularNames?.()) ?? [];
    return { imitated: names.slice(0, IMITATED), established: new Set(names) };
  });
  const key = ecosystem.key(change.name);
  if (established.has(key)) return undefined;
  // A scope has one owner, so its names cannot imitate each other.
  const scope = /^@[^/]+\//.exec(key)?.[0];
  const among = (names: readonly string[], shortest: number): string | undefined =>
    names.find(
      (name) => name.length >= shortest && !(scope && name.startsWith(scope)) && isOneSlip(key, name),
    );
  const own = among(review.ownNames.get(ecosystem.name) ?? [], MIN_OWN_LENGTH);
  const name = own ?? among(imitated, minLength);
  return name === undefined ? undefined : { name, isOwn: own !== undefined };
}

/** One letter added, dropped or changed, or two neighbours swapped. */
export function isOneSlip(a: string, b: string): boolean {
  if (a === b || Math.abs(a.length - b.length) > 1) return false;
  let start = 0;
  while (a[start] === b[start]) start++;
  const restsMatch = (skipA: number, skipB: number): boolean =>
    a.slice(start + skipA) === b.slice(start + skipB);
  const isSwap = a[start] === b[start + 1] && a[start + 1] === b[start] && restsMatch(2, 2);
  return isSwap || restsMatch(1, 1) || restsMatch(1, 0) || restsMatch(0, 1);
}
