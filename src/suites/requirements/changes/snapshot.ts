import { posix } from 'node:path';
import pLimit from 'p-limit';
import { getOrCreate } from '../../../core/collections.js';
import type { ChangedFile, FileTree } from '../../../core/context.js';
import { UsageError } from '../../../core/errors.js';
import { compareText } from '../../../core/text.js';
import { readTrackedFile, type TrackedFile } from './tracked-file.js';
import type { TrackedFormat, Tracking } from './tracked.js';

export interface FilePair {
  before?: TrackedFile;
  after?: TrackedFile;
  isChanged: boolean;
  /** Its own text is the same. What changed is a file that it consults. */
  isChangedElsewhere?: boolean;
}

/** Unchanged files show what is new and what disagrees. Only the nearest are read, to spare the API's quota. */
export const MAX_UNCHANGED_FILES = 300;
const READS_AT_ONCE = 16;

/** Every tracked file that bears on the change, at the base and at the head. */
export async function readSnapshot(
  trees: { base: FileTree; head: FileTree },
  changed: readonly ChangedFile[],
  tracking: Tracking,
): Promise<FilePair[]> {
  const changes = new Map(changed.map((file) => [file.path, file]));
  const pairs = new Map<string, FilePair>();
  const [base, head] = [readingOnce(trees.base), readingOnce(trees.head)];

  async function readAll(paths: string[], fallback?: TrackedFormat): Promise<void> {
    const basePath = (path: string): string[] => {
      const change = changes.get(path);
      return !change || change.status === 'added' ? [] : [change.previousPath ?? path];
    };
    await Promise.all([head.prefetch?.(paths), base.prefetch?.(paths.flatMap(basePath))]);
    await pLimit(READS_AT_ONCE).map(paths, async (path) => {
      const format = tracking.formatOf(path) ?? fallback ?? tracking.settingsFormatOf(path);
      if (!format) return;
      const change = changes.get(path);
      const [oldPath] = basePath(path);
      const [after, before] = await Promise.all([
        change?.status === 'removed' ? undefined : readTrackedFile(head, path, format, change !== undefined),
        oldPath === undefined ? undefined : readTrackedFile(base, oldPath, format, false),
      ]);
      if (!change && after?.consulted.some((other) => changes.has(other))) {
        pairs.set(path, {
          before: await readTrackedFile(base, path, format, false),
          after,
          isChanged: true,
          isChangedElsewhere: true,
        });
        return;
      }
      // A file that comes into view by being renamed or included has never been vetted.
      const wasTracked =
        oldPath === path || (oldPath !== undefined && tracking.formatOf(oldPath) !== undefined);
      pairs.set(
        path,
        change
          ? { before: wasTracked ? before : undefined, after, isChanged: true }
          : { before: after, after, isChanged: false },
      );
    });
  }

  const touched = changed.map(({ path }) => path).filter((path) => tracking.formatOf(path));
  const mayBeIncluded = changed.some(({ path }) => !tracking.formatOf(path) && tracking.mayBeIncluded(path));
  const ecosystems = new Set(
    changed.flatMap(({ path }) => tracking.formatOf(path)?.listing ?? tracking.consultersOf(path)),
  );
  const isWanted = (format: TrackedFormat | undefined): boolean =>
    format !== undefined &&
    (ecosystems.has(format.listing) || (mayBeIncluded && format.includesFiles === true));
  await Promise.all([
    readAll(touched),
    head
      .list()
      .catch((error: unknown) => likelyNeighbours(touched, tracking, error))
      .then((paths) => {
        const unchanged = paths.filter(
          (path) =>
            !changes.has(path) && isWanted(tracking.formatOf(path) ?? tracking.settingsFormatOf(path)),
        );
        return readAll(nearestTo(touched, unchanged));
      }),
  ]);

  for (const listing of tracking.listings) {
    while (listing.included) {
      const included = [...pairs.values()]
        .flatMap(({ before, after }) => [before, after])
        .flatMap((file) => (file?.listing === listing && file.includes) || []);
      const unread = [...new Set(included)].filter((path) => !pairs.has(path));
      if (unread.length === 0) break;
      await readAll(unread, { ...listing.included.format, listing });
    }
  }
  return withNewIncludes(pairs, tracking)
    .sort(([a], [b]) => compareText(a, b))
    .map(([, pair]) => pair);
}

/** Many files may consult the same one. */
function readingOnce(tree: FileTree): FileTree {
  const files = new Map<string, Promise<Uint8Array | null>>();
  return {
    list: () => tree.list(),
    prefetch: async (paths) => tree.prefetch?.(paths),
    read: (path) => getOrCreate(files, path, () => tree.read(path)),
  };
}

/** An untracked file counts at each end of the change only if something includes it there. */
function withNewIncludes(pairs: Map<string, FilePair>, tracking: Tracking): [string, FilePair][] {
  const reach = (end: 'before' | 'after'): Set<string> => {
    const reached = new Set(
      [...pairs.keys()].filter((path) => tracking.formatOf(path) ?? tracking.settingsFormatOf(path)),
    );
    for (const path of reached)
      for (const included of pairs.get(path)?.[end]?.includes ?? []) reached.add(included);
    return reached;
  };
  const [before, after] = [reach('before'), reach('after')];
  return [...pairs].map(([path, pair]) => [
    path,
    {
      ...pair,
      before: before.has(path) ? pair.before : undefined,
      after: after.has(path) ? pair.after : undefined,
      isChanged: pair.isChanged || before.has(path) !== after.has(path),
    },
  ]);
}

function foldersOver(paths: string[]): Set<string> {
  const folders = new Set(['.']);
  for (const path of paths)
    for (let folder = posix.dirname(path); !folders.has(folder); folder = posix.dirname(folder))
      folders.add(folder);
  return folders;
}

/** Where a tree cannot be listed, the usual names are tried. What is missed then counts as new, never as clean. */
function likelyNeighbours(touched: string[], { listings }: Tracking, error: unknown): string[] {
  if (!(error instanceof UsageError)) throw error;
  const names = listings.flatMap(({ usualNames }) => usualNames);
  return [...foldersOver(touched)].flatMap((folder) => names.map((name) => posix.join(folder, name)));
}

// Files beside or above a changed one come first. The rest are read only if they all fit, shallow ones first.
function nearestTo(touched: string[], paths: string[]): string[] {
  const folders = foldersOver(touched);
  const depthOf = (path: string): number => (folders.has(posix.dirname(path)) ? 0 : path.split('/').length);
  const sorted = paths.toSorted((a, b) => depthOf(a) - depthOf(b));
  const firstLeftOut = sorted[MAX_UNCHANGED_FILES];
  if (firstLeftOut === undefined) return sorted;
  return sorted.filter((path) => depthOf(path) < Math.max(1, depthOf(firstLeftOut)));
}
