import { posix } from 'node:path';
import type { Finding } from '../../../core/model.js';
import { sameVersion, specAllows, writtenAs } from '../../../ecosystems/common/ecosystem.js';
import type { Mention } from './model.js';
import { findingOn } from './rules.js';
import { pinOf, type Side } from './side.js';

const MAX_FINDINGS = 10;
/** The changed mentions all give one version, so a few can stand for them. */
const MAX_COMPARED = 10;

const folderOf = ({ file }: Pick<Mention, 'file'>): string => posix.dirname(file.path);

/** Where other files say something else about a package than the `changed` mentions do. */
export function disagreements(changed: readonly Mention[], base: Side, head: Side): Finding[] {
  const manifests = head.anywhere(changed[0]?.name ?? '').filter(({ file }) => !file.isLock);
  const written = changed.filter(({ file }) => !file.isLock).slice(0, MAX_COMPARED);
  const folders = new Set(changed.map(folderOf));
  const conflicts = manifests.flatMap((other) => {
    const mention = written.find((candidate) => conflict(candidate, other, base));
    if (!mention) return [];
    const message = `\`${other.file.path}\` has \`${writtenAs(other.spec)}\`, but \`${mention.file.path}\` has \`${writtenAs(mention.spec)}\`.`;
    return [findingOn(other, 'warning', 'versions-disagree', message, 'Use one version in every file.')];
  });
  const stale = manifests
    .filter((other) => folders.has(folderOf(other)))
    .flatMap((mention) => staleLock(mention, head));
  return [...conflicts, ...stale].slice(0, MAX_FINDINGS);
}

function conflict(mention: Mention, other: Mention, base: Side): boolean {
  const { ecosystem } = base;
  const version = pinOf(mention);
  if (version === undefined || specAllows(ecosystem, other.spec, version) !== false) return false;
  if (mention.file.holdsSeveral || other.file.holdsSeveral) return false;
  // Each script has an environment of its own, and catalogs exist to hold several versions.
  if (mention.file.family !== other.file.family || (mention.isCatalog && other.isCatalog)) return false;
  if (mention.marker !== other.marker && (mention.file === other.file || (mention.marker && other.marker)))
    return false;
  // An override may apply to one branch of the tree alone, and aliases let one file hold two versions.
  if (mention.file === other.file && other.file.isLockable) return false;
  if (folderOf(mention) === folderOf(other)) return true;
  // Projects in other folders that went their own ways before are not this change's doing.
  const [mine, theirs] = [mention, other].map(({ file }) =>
    base.anywhere(mention.name).filter((old) => old.file.path === file.path),
  );
  const wereApart =
    mine?.length &&
    theirs?.length &&
    !mine.some((a) => theirs.some((b) => sameVersion(ecosystem, writtenAs(a.spec), writtenAs(b.spec))));
  const isUntouched = theirs?.some(({ spec }) => writtenAs(spec) === writtenAs(other.spec));
  return other.spec.kind === 'pin' && !(wereApart && isUntouched);
}

function staleLock(mention: Mention, head: Side): Finding[] {
  if (
    (mention.role === 'constraint' && !mention.isCatalog) ||
    mention.spec.kind === 'source' ||
    head.isLocal(mention.name)
  )
    return [];
  const [lock] = head.locksOver(mention.file);
  if (!lock || folderOf({ file: lock }) !== folderOf(mention) || head.lockedFor(mention)) return [];
  const held = head.in(lock, mention.name);
  const isOverridden = head
    .in(mention.file, mention.name)
    .some(({ role, isCatalog }) => role === 'constraint' && !isCatalog);
  // Build requirements and tools' own environments are not locked.
  const belongsInLock = mention.role === 'production' && mention.file.isLockable && !mention.marker;
  if (
    isOverridden ||
    held.some(({ spec }) => spec.kind === 'source') ||
    (held.length === 0 && !belongsInLock) ||
    mention.marker
  )
    return [];
  const has =
    held.length > 0 ? `holds ${held.map(({ spec }) => writtenAs(spec)).join(', ')}` : 'does not hold it';
  const message = `\`${mention.file.path}\` asks for \`${writtenAs(mention.spec)}\`, but \`${lock.path}\` ${has}.`;
  return [findingOn(mention, 'warning', 'lock-out-of-date', message, 'Update the lock file.')];
}
