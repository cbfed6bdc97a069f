import { readFileSync, realpathSync, statSync } from 'node:fs';
import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { once } from '../core/collections.js';
import type { FileTree } from '../core/context.js';
import { codeOf, messageOf, UsageError } from '../core/errors.js';
import { compareText } from '../core/text.js';

/** GitHub serves no larger file, so every kind of tree shares this limit. */
export const MAX_FILE_BYTES = 100 * 1024 * 1024;

const UNLISTED = new Set(['.git', 'node_modules']);
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);

export function toPosix(path: string): string {
  return path.split(sep).join('/');
}

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** A folder on disk. A path or link that leads out of it reads as absent. */
export function folderTree(folder: string): FileTree & { root: string } {
  const root = resolve(folder);
  const realRoot = once(() => realpath(root));
  return {
    root,
    async read(path) {
      try {
        // Handing three short calls to the thread pool takes several times as long as making them.
        const real = realpathSync.native(join(root, path));
        const info = statSync(real);
        if (!isInside(await realRoot(), real) || !info.isFile()) return null;
        if (info.size > MAX_FILE_BYTES) throw new UsageError(`${path} is larger than the limit of 100 MB.`);
        return readFileSync(real);
      } catch (error) {
        if (ABSENT.has(codeOf(error) ?? '')) return null;
        throw error;
      }
    },
    list: once(async () => (await walk(root, '')).sort(compareText)),
  };
}

async function walk(root: string, prefix: string): Promise<string[]> {
  const entries = await readdir(join(root, prefix), { withFileTypes: true });
  const nested = await Promise.all(
    entries
      .filter((entry) => !UNLISTED.has(entry.name))
      .map(async (entry) =>
        entry.isDirectory() ? walk(root, `${prefix}${entry.name}/`) : [prefix + entry.name],
      ),
  );
  return nested.flat();
}

/** Reads a file that the user named. `role` says what it is for, as in "the policy file". */
export async function readNamedFile(
  path: string,
  role: string,
  maxBytes = MAX_FILE_BYTES,
): Promise<Uint8Array> {
  try {
    if ((await stat(path)).size > maxBytes)
      throw new Error(`it is larger than the limit of ${maxBytes} bytes`);
    return await readFile(path);
  } catch (error) {
    const causes: Record<string, string> = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };
    throw new UsageError(`Cannot read ${role} ${path}: ${causes[codeOf(error) ?? ''] ?? messageOf(error)}.`);
  }
}
