import { randomUUID } from 'node:crypto';
import { mkdir, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';
import { codeOf, messageOf, UsageError } from '../../../core/errors.js';
import { compareText } from '../../../core/text.js';
import { isInside } from '../../../files/folder.js';

/** The format counts its entries in 16 bits. */
const MAX_ENTRIES = 0xffff;

/** A zip whose bytes depend on its entries alone: not on their order, the clock, the time zone or Node's zlib. */
export function zipOf(entries: Map<string, Uint8Array>): Uint8Array {
  if (entries.size > MAX_ENTRIES) throw new UsageError(`A zip file holds at most ${MAX_ENTRIES} files.`);
  const sorted = [...entries].sort(([a], [b]) => compareText(a, b));
  // Zip stores local time, so a date made in local time is the same everywhere.
  return zipSync(Object.fromEntries(sorted), { mtime: new Date(1980, 0, 1, 12) });
}

/** Refuses a folder that a link takes out of `boundary`. The folder need not exist yet. */
export async function assertInside(boundary: string, folder: string): Promise<void> {
  const real = (path: string): Promise<string> =>
    realpath(path).catch((error: unknown) => {
      if (codeOf(error) !== 'ENOENT') throw error;
      return real(dirname(path));
    });
  if (!isInside(await real(boundary), await real(folder)))
    throw new UsageError(`The zip files were not written: ${folder} leads out of the tenant.`);
}

/** Writes every file beside its place before moving any there, so that no reader sees a part of one. */
export async function writeAtomically(folder: string, files: Map<string, Uint8Array>): Promise<void> {
  const drafts = [...files].map(([name, bytes]) => ({
    name,
    bytes,
    draft: join(folder, `.${randomUUID()}.tmp`),
  }));
  try {
    await mkdir(folder, { recursive: true });
    for (const { draft, bytes } of drafts) await writeFile(draft, bytes, { flag: 'wx', flush: true });
    for (const { draft, name } of drafts) await rename(draft, join(folder, name));
  } catch (error) {
    await Promise.allSettled(drafts.map(({ draft }) => rm(draft, { force: true })));
    throw new UsageError(`Cannot write the zip files in ${folder}: ${codeOf(error) ?? messageOf(error)}.`);
  }
}
