import { statSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename, join, posix, resolve } from 'node:path';
import { once } from '../../../core/collections.js';
import { codeOf, messageOf, UsageError } from '../../../core/errors.js';
import { megabytes } from '../../../core/text.js';
import { folderTree, readNamedFile } from '../../../files/folder.js';
import { type ArchiveEntry, ArchiveError, readArchive } from '../../../syntax/archive/index.js';
import { LANGUAGES } from '../languages.js';
import { LIMITS } from '../limits.js';

/** Something on this machine that holds a package's files. */
export interface LocalSource {
  /** Its file or folder name. */
  name: string;
  isArchive: boolean;
  /** May be called again. Resolves to a phrase for each thing that could not be read; of single files, for those that `source` matches. */
  visit(take: (entry: ArchiveEntry) => Promise<void>, source?: RegExp): Promise<string[]>;
}

const ROLE = 'the package';

export async function openLocal(path: string): Promise<LocalSource> {
  const info = await stat(path).catch((error: unknown) => {
    const cause = codeOf(error) === 'ENOENT' ? 'there is no such file or folder' : messageOf(error);
    throw new UsageError(`Cannot read ${ROLE} ${path}: ${cause}.`);
  });
  const name = basename(resolve(path));
  if (info.isDirectory()) return { name, isArchive: false, visit: folderVisitor(path) };
  if (!info.isFile()) throw new UsageError(`Cannot read ${ROLE} ${path}: it is not a file or a folder.`);
  const read = once(() => readNamedFile(path, ROLE, LIMITS.downloadBytes));
  if (Object.values(LANGUAGES).some(({ source }) => source.test(name)))
    return {
      name,
      isArchive: false,
      visit: (take) => take({ path: name, size: info.size, read }).then(() => []),
    };
  return {
    name,
    isArchive: true,
    async visit(take) {
      if (info.size > LIMITS.downloadBytes)
        return [`\`${name}\` is larger than the limit of ${megabytes(LIMITS.downloadBytes)}`];
      try {
        await readArchive(await read(), LIMITS, take);
        return [];
      } catch (error) {
        if (error instanceof ArchiveError) return [`\`${name}\` ${error.message}`];
        throw error;
      }
    },
  };
}

function folderVisitor(folder: string): LocalSource['visit'] {
  const tree = folderTree(folder);
  const list = once(async () => {
    const paths = await tree.list();
    // A virtual environment in a checkout holds other people's packages.
    const environments = paths
      .filter((path) => path.endsWith('/pyvenv.cfg'))
      .map((path) => `${posix.dirname(path)}/`);
    return paths
      .filter((path) => !environments.some((environment) => path.startsWith(environment)))
      .map((path) => ({ path, size: sizeOf(join(folder, path)) }));
  });
  return async (take, source) => {
    const files = await list();
    const gaps =
      files.length > LIMITS.files ? [`the folder holds more than the limit of ${LIMITS.files} files`] : [];
    for (const { path, size } of files.slice(0, LIMITS.files)) {
      const read = async (): Promise<Uint8Array> => {
        const bytes = await tree.read(path).catch(() => null);
        if (!bytes && source?.test(path))
          gaps.push(`\`${path}\` cannot be read, or is a link that leads out of the folder`);
        return bytes ?? new Uint8Array();
      };
      await take({ path, size, read });
    }
    return gaps;
  };
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    // A broken link: reading it says so.
    return 0;
  }
}
