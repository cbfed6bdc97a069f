import pLimit from 'p-limit';
import type { ChangedFile, FileTree } from '../../../core/context.js';
import { UsageError } from '../../../core/errors.js';
import { decodeText } from '../../../files/decode.js';
import type { TrackedFormat, Tracking } from './tracked.js';

/** Through GitHub's API, no more files than this are opened to see whether they declare dependencies. */
export const MAX_SNIFFED = 250;

/** Extends `tracking` by the changed files that only their text shows to be tracked, such as scripts with metadata. */
export async function withSniffed(
  tracking: Tracking,
  head: FileTree,
  changed: readonly ChangedFile[],
): Promise<{ tracking: Tracking; unopened: string[] }> {
  const candidates = changed.flatMap(({ path, status, patch }) => {
    const format =
      status === 'removed' || tracking.formatOf(path) ? undefined : tracking.sniffedFormatOf(path);
    return format && (patch === undefined || format.sniffs?.line.test(patch)) ? [{ path, format }] : [];
  });
  const opened = head.prefetch ? candidates.slice(0, MAX_SNIFFED) : candidates;
  await head.prefetch?.(opened.map(({ path }) => path));
  const found = new Map<string, TrackedFormat>();
  await pLimit(16).map(opened, async ({ path, format }) => {
    const bytes = await head.read(path).catch((error: unknown) => {
      // No script comes near the limit of a file's size.
      if (!(error instanceof UsageError)) throw error;
    });
    if (bytes && format.sniffs?.text.test(decodeText(bytes))) found.set(path, format);
  });
  return {
    tracking: { ...tracking, formatOf: (path) => found.get(path) ?? tracking.formatOf(path) },
    unopened: candidates.slice(opened.length).map(({ path }) => path),
  };
}
