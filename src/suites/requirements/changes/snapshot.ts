import { posix } from 'node:path';
import pLimit from 'p-limit';
import { groupBy } from '../../../core/collections.js';
import type { ChangedFile, FileTree } from '../../../core/context.js';
import { ServiceUnavailable, UsageError } from '../../../core/errors.js';
import { compareText } from '../../../core/text.js';
import { decode, decodeText } from '../../../files/decode.js';
import { ParseError } from '../../../syntax/positions.js';
import { normalizeName } from '../../../ecosystems/python/syntax/pep508.js';
import { writtenAs } from '../../../ecosystems/common/ecosystem.js';
import { type EcosystemName, emptyManifest, type Manifest } from '../../../ecosystems/common/manifest.js';
import { type Format, REQUIREMENTS_TEXT, type Tracking, USUAL_NAMES } from './tracked.js';

/** One tracked file at one end of the change. */
export interface TrackedFile extends Manifest {
  path: string;
  ecosystem: EcosystemName;
  isLock: boolean;
  /** Why the file as a whole could not be read. */
  fault?: { message: string; line?: number };
}

export interface FilePair {
  before?: TrackedFile;
  after?: TrackedFile;
  isChanged: boolean;
}

/** Unchanged files show what is new and what disagrees. Only the nearest are read, to spare the API's quota. */
export const MAX_UNCHANGED_FILES = 300;
const MAX_ENTRIES_PER_NAME = 1000;
const MAX_VERSIONS_PER_NAME = 100;
const READS_AT_ONCE = 16;

/** Every tracked file that bears on the change, at the base and at the head. */
export async function readSnapshot(
  trees: { base: FileTree; head: FileTree },
  changed: readonly ChangedFile[],
  tracking: Tracking,
): Promise<FilePair[]> {
  const changes = new Map(changed.map((file) => [file.path, file]));
  const pairs = new Map<string, FilePair>();

  async function readAll(paths: string[]): Promise<void> {
    const basePath = (path: string): string[] => {
      const change = changes.get(path);
      return !change || change.status === 'added' ? [] : [change.previousPath ?? path];
    };
    await Promise.all([trees.head.prefetch?.(paths), trees.base.prefetch?.(paths.flatMap(basePath))]);
    await pLimit(READS_AT_ONCE).map(paths, async (path) => {
      const format = tracking.formatOf(path) ?? REQUIREMENTS_TEXT;
      const change = changes.get(path);
      const [oldPath] = basePath(path);
      const [after, before] = await Promise.all([
        change?.status === 'removed' ? undefined : readFile(trees.head, path, format, change !== undefined),
        oldPath === undefined ? undefined : readFile(trees.base, oldPath, format, false),
      ]);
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
  const ecosystems = new Set(touched.map((path) => tracking.formatOf(path)?.ecosystem));
  const isWanted = (format: Format | undefined): boolean =>
    format !== undefined &&
    (ecosystems.has(format.ecosystem) || (mayBeIncluded && format.includesFiles === true));
  await Promise.all([
    readAll(touched),
    trees.head
      .list()
      .catch((error: unknown) => likelyNeighbours(touched, error))
      .then((paths) => {
        const unchanged = paths.filter((path) => !changes.has(path) && isWanted(tracking.formatOf(path)));
        return readAll(nearestTo(touched, unchanged));
      }),
  ]);

  for (;;) {
    const included = [...pairs.values()].flatMap(({ before, after }) => [
      ...(before?.includes ?? []),
      ...(after?.includes ?? []),
    ]);
    const unread = [...new Set(included)].filter((path) => !pairs.has(path));
    if (unread.length === 0) break;
    await readAll(unread);
  }
  return withNewIncludes(pairs, tracking)
    .sort(([a], [b]) => compareText(a, b))
    .map(([, pair]) => pair);
}

/** An untracked file counts at each end of the change only if something includes it there. */
function withNewIncludes(pairs: Map<string, FilePair>, tracking: Tracking): [string, FilePair][] {
  const reach = (end: 'before' | 'after'): Set<string> => {
    const reached = new Set([...pairs.keys()].filter((path) => tracking.formatOf(path)));
    for (const path of reached)
      for (const included of pairs.get(path)?.[end]?.includes ?? []) reached.add(included);
    return reached;
  };
  const [before, after] = [reach('before'), reach('after')];
  return [...pairs].map(([path, pair]) => [
    path,
    {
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
function likelyNeighbours(touched: string[], error: unknown): string[] {
  if (!(error instanceof UsageError)) throw error;
  return [...foldersOver(touched)].flatMap((folder) => USUAL_NAMES.map((name) => posix.join(folder, name)));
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

async function readFile(
  tree: FileTree,
  path: string,
  format: Format,
  mustExist: boolean,
): Promise<TrackedFile | undefined> {
  const [{ reader }, bytes] = await Promise.all([format.load(), tree.read(path).catch(keepIfTooLarge)]);
  const file = { path, ecosystem: reader.ecosystem, isLock: reader.isLock };
  const unread = (message: string, line?: number): TrackedFile => ({
    ...file,
    ...emptyManifest(),
    fault: { message, line },
  });
  if (bytes instanceof Error) return unread(bytes.message);
  if (!bytes)
    return mustExist ? unread('it is listed as changed, but is not a file that can be read') : undefined;
  try {
    return { ...file, ...withinLimits(reader.read(textWithinLimits(bytes, file), path)) };
  } catch (error) {
    if (error instanceof RangeError) return unread('it is nested too deeply');
    if (!(error instanceof ParseError)) throw error;
    const isLegacy = decode(bytes).encoding === 'windows-1252';
    return unread(
      `${isLegacy ? 'it is not saved as UTF-8, which may be why: ' : ''}${error.message}`,
      error.position?.line,
    );
  }
}

function textWithinLimits(bytes: Uint8Array, { path, isLock }: Pick<TrackedFile, 'path' | 'isLock'>): string {
  // A manifest in TOML is read with the position of every token, which takes the most memory a byte.
  const megabytes = isLock ? 40 : /\.toml$/i.test(path) ? 1 : 5;
  if (bytes.length > megabytes * 1024 * 1024)
    throw new ParseError(`it is larger than the limit of ${megabytes} MB`);
  const text = decodeText(bytes);
  const maxLines = isLock ? 1_000_000 : 100_000;
  if (text.split('\n', maxLines + 2).length > maxLines + 1)
    throw new ParseError(`it has more than the limit of ${maxLines} lines`);
  return text;
}

// A package's entries are compared with each other, so their number is bounded.
function withinLimits(manifest: Manifest): Manifest {
  for (const [name, entries] of groupBy(manifest.declarations, ({ name }) => normalizeName(name))) {
    const specs = new Set(entries.map(({ spec }) => writtenAs(spec)));
    if (entries.length > MAX_ENTRIES_PER_NAME || specs.size > MAX_VERSIONS_PER_NAME)
      throw new ParseError(
        `it passes the limit of ${MAX_ENTRIES_PER_NAME} entries or ${MAX_VERSIONS_PER_NAME} versions for \`${name}\``,
        { line: entries[0]?.line ?? 1, column: 1 },
      );
  }
  return manifest;
}

// One file past a limit must not hide the others. An outage stops the suite.
function keepIfTooLarge(error: unknown): Error {
  if (
    error instanceof UsageError ||
    (error instanceof ServiceUnavailable && /larger than/.test(error.reason))
  )
    return error;
  throw error;
}
