import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { getOrCreate } from '../../core/collections.js';
import type { FileTree, RunContext } from '../../core/context.js';
import { codeOf, messageOf, UsageError } from '../../core/errors.js';
import { compareText } from '../../core/text.js';
import { decode } from '../../files/decode.js';
import { folderTree, isInside, MAX_FILE_BYTES, toPosix } from '../../files/folder.js';
import type { Source } from './linter.js';
import { looksLikeActionFile } from './paths.js';

/** The nearest folder, from `start` upward, that holds `.github/workflows` or is a git repository. */
export function projectRoot(start: string): string | undefined {
  const folder = resolve(start);
  if (['.github/workflows', '.git'].some((mark) => existsSync(join(folder, mark)))) return folder;
  return dirname(folder) === folder ? undefined : projectRoot(dirname(folder));
}

export function readBytes(path: string): Uint8Array {
  try {
    if (statSync(path).size > MAX_FILE_BYTES) throw new Error('it is larger than the limit of 100 MB');
    return readFileSync(path);
  } catch (error) {
    throw new UsageError(
      `Cannot read ${path}: ${codeOf(error) === 'ENOENT' ? 'there is no such file' : messageOf(error)}.`,
    );
  }
}

function yamlFilesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return ['.git', 'node_modules'].includes(entry.name) ? [] : yamlFilesUnder(path);
    return /\.ya?ml$/i.test(entry.name) && statSync(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
  });
}

/** A file itself, or the workflows and actions at any depth of a folder. */
export function filesAt(path: string): { path: string; bytes: Uint8Array }[] {
  if (!existsSync(path) || !statSync(path).isDirectory()) return [{ path, bytes: readBytes(path) }];
  return yamlFilesUnder(path)
    .sort(compareText)
    .map((file) => ({ path: file, bytes: readBytes(file) }))
    .filter((file) => looksLikeActionFile(toPosix(resolve(file.path)), decode(file.bytes).text));
}

/** Places each file in its own repository, where local actions and actionlint's configuration are found. */
export function sourcesOf(
  { tree, workspace }: RunContext,
  files: { path: string; bytes: Uint8Array }[],
): Source[] {
  const trees = new Map<string, FileTree>(tree.root ? [[tree.root, tree]] : []);
  const roots = new Map<string, string>();
  return [...new Map(files.map((file) => [resolve(file.path), file]))].map(([absolute, { path, bytes }]) => {
    const [folder, isOwn] = [dirname(absolute), isInside(workspace, absolute)];
    const root = getOrCreate(roots, folder, () => projectRoot(folder) ?? (isOwn ? workspace : folder));
    return {
      name: toPosix(isOwn ? relative(workspace, absolute) : path),
      tree: getOrCreate(trees, root, () => folderTree(root)),
      path: toPosix(relative(root, absolute)),
      bytes,
    };
  });
}
