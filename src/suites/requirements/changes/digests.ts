import type { Finding } from '../../../core/model.js';
import type { Release } from '../../../ecosystems/common/registry.js';
import type { Ecosystem } from '../../../ecosystems/common/ecosystem.js';
import type { LockedFile } from '../../../ecosystems/common/manifest.js';
import type { Mention } from './model.js';
import { findingOn } from './rules.js';

const RELOCK = 'Make the entry again with the package manager, and find out who changed it.';

const algorithmOf = (digest: string): string => digest.split(':')[0] ?? '';

export function digestsOf({ files = [] }: Pick<Mention, 'files'>): string[] {
  return files.flatMap(({ digests }) => digests);
}

/** Whether `digests` has one that `known` contradicts. An installer accepts a file that matches any of them. */
function contradicts(digests: readonly string[], known: readonly string[]): boolean {
  return digests.some(
    (digest) =>
      !known.includes(digest) &&
      (!digest.includes(':') || known.some((other) => algorithmOf(other) === algorithmOf(digest))),
  );
}

/** What happened to the digests of an entry whose version stayed. `olds` are its entries at the base. */
export function digestChanges(entry: Mention, olds: readonly Mention[]): Finding[] {
  const changed = (what: string): Finding[] => [
    findingOn(
      entry,
      'error',
      'digest-changed',
      `The digest of ${what} changed, but its version did not.`,
      RELOCK,
    ),
  ];
  // Yarn's checksum depends on its cache format, which comes before the slash.
  const [format] = entry.checksum?.split('/') ?? [];
  const checksums = olds.flatMap(({ checksum }) => (checksum?.startsWith(`${format}/`) ? [checksum] : []));
  if (entry.checksum && checksums.length > 0 && !checksums.includes(entry.checksum))
    return changed(`\`${entry.name}\``);

  const [before, after] = [olds.flatMap(digestsOf), digestsOf(entry)];
  const isVouched = (mention: Mention): boolean =>
    digestsOf(mention).length > 0 || mention.checksum !== undefined;
  if (
    !entry.bundled &&
    !isVouched(entry) &&
    olds.some(isVouched) &&
    olds.every((old) => old.bundled || isVouched(old))
  )
    return [findingOn(entry, 'warning', 'digest-dropped', `\`${entry.name}\` lost its digest.`, RELOCK)];
  const oldFiles = olds.flatMap(({ files = [] }) => files);
  const swapped = entry.files?.find(
    ({ fileName, digests }) =>
      fileName !== undefined &&
      contradicts(
        digests,
        oldFiles.filter((old) => old.fileName === fileName).flatMap((old) => old.digests),
      ),
  );
  if (swapped) return changed(`\`${swapped.fileName}\``);
  // A list of bare hashes grows when a wheel is added, so only a list with none of the old ones is a swap.
  const isUnnamed = entry.files?.every(({ fileName }) => fileName === undefined);
  const isSwap =
    isUnnamed &&
    contradicts(after, before) &&
    (entry.files?.length === 1 || !after.some((digest) => before.includes(digest)));
  return isSwap ? changed(`\`${entry.name}\``) : [];
}

/** Holds an entry's digests against the registry's. */
export function unpublishedDigests(
  entry: Mention,
  release: Pick<Release, 'files'>,
  ecosystem: Ecosystem,
): Finding[] {
  const candidatesFor = ({ fileName }: LockedFile): Release['files'] =>
    release.files.filter((file) => fileName === undefined || ecosystem.sameFile(file.fileName, fileName));
  const files = (entry.files ?? []).filter(({ digests }) => digests.length > 0);
  const wrong = files.find((file) =>
    contradicts(
      file.digests,
      candidatesFor(file).flatMap(({ digests }) => digests),
    ),
  );
  if (wrong) {
    // A bare hash may be that of a wheel which only another index has.
    const severity = wrong.fileName === undefined && entry.index !== undefined ? 'warning' : 'error';
    const message = `The digest of \`${wrong.fileName ?? entry.name}\` in \`${wrong.listedIn ?? entry.file.path}\` is not the one that ${ecosystem.registryName} states.`;
    return [findingOn(entry, severity, 'digest-not-published', message, RELOCK)];
  }
  const unknown = files.find((file) => candidatesFor(file).length === 0);
  if (!unknown) return [];
  const message = `\`${entry.file.path}\` lists \`${unknown.fileName ?? entry.name}\`, which ${ecosystem.registryName} does not have.`;
  return [findingOn(entry, 'warning', 'digest-not-published', message, RELOCK)];
}
