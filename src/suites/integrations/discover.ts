import { realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, posix, relative, resolve } from 'node:path';
import { getOrCreate, unique } from '../../core/collections.js';
import type { Change, FileTree, RunContext } from '../../core/context.js';
import { UsageError } from '../../core/errors.js';
import { compareText, nearest } from '../../core/text.js';
import { folderTree, isInside, toPosix } from '../../files/folder.js';
import type { Location } from './integration.js';
import type { Settings } from './settings.js';

export interface Source extends Pick<RunContext, 'tree' | 'change' | 'workspace' | 'log'> {
  settings: Pick<Settings, 'root' | 'exclude'>;
}

/** The integrations under the root: those that the change touches, or all. */
export async function findIntegrations(source: Source): Promise<Location[]> {
  const { tree, change, settings, log } = source;
  const folders = foldersUnder(await tree.list(), settings);
  const touched = change && foldersUnder(await changedPaths(change), settings);
  const found: Location[] = [];
  for (const path of [...(touched ?? folders).keys()].sort(compareText)) {
    const files = folders.get(path);
    const hadConfig = touched?.get(path)?.includes('config.json');
    if (!files && hadConfig) log.info(`${path} was removed or renamed, so it is not checked.`);
    if (files && (hadConfig || files.some((file) => /^(?:config\.json|[^/]+\.py)$/.test(file))))
      found.push({ path, name: posix.basename(path), tree, base: path, files, change });
  }
  return found;
}

/** The same folder before the change. Undefined if it is new. */
export async function locationAtBase(location: Location): Promise<Location | undefined> {
  const tree = location.change?.base;
  const files = tree ? filesUnder(await tree.list(), location.base) : [];
  return tree && files.length > 0 ? { ...location, tree, files, change: undefined } : undefined;
}

async function changedPaths(change: Change): Promise<string[]> {
  return (await change.files()).flatMap(({ path, previousPath }) =>
    previousPath ? [path, previousPath] : path,
  );
}

/** The files of each folder directly under the root, by the folder's path. */
function foldersUnder(paths: string[], { root, exclude }: Source['settings']): Map<string, string[]> {
  const folders = new Map<string, string[]>();
  for (const path of filesUnder(paths, root)) {
    const name = path.slice(0, Math.max(path.indexOf('/'), 0));
    if (name && !name.startsWith('.') && !exclude.includes(name))
      getOrCreate(folders, posix.join(root, name), () => []).push(path.slice(name.length + 1));
  }
  return folders;
}

function filesUnder(paths: string[], folder: string): string[] {
  const prefix = posix.join(folder, './').replace(/^\.?\//, '');
  // git lists a repository within its own as "name/".
  return paths
    .filter((path) => path.startsWith(prefix) && !path.endsWith('/'))
    .map((path) => path.slice(prefix.length));
}

/** The integrations that the user named. One that does not exist is a `UsageError`, unless the change removed it. */
export async function locateIntegrations(names: string[], source: Source): Promise<Location[]> {
  const workspace = await realPath(source.workspace);
  const targets = await Promise.all(names.map((name) => realPath(resolve(workspace, name))));
  const found: Location[] = [];
  for (const target of unique(targets)) found.push(...(await locate(target, { ...source, workspace })));
  return found;
}

function realPath(path: string): Promise<string> {
  return realpath(path).catch(() => path);
}

async function locate(target: string, source: Source): Promise<Location[]> {
  const { tree, workspace, log } = source;
  const inside = isInside(workspace, target);
  const path = toPosix(inside ? relative(workspace, target) || '.' : target);
  const change = inside ? source.change : undefined;
  const name = basename(target);

  const files = inside ? filesUnder(await tree.list(), path) : [];
  if (files.length > 0) return [{ path, name, tree, base: path, files, change }];
  if (change && filesUnder(await changedPaths(change), path).length > 0) {
    log.info(`${path} was removed or renamed, so it is not checked.`);
    return [];
  }
  // What git ignores, or what lies outside the repository, is read from the disk.
  const entry = await stat(target).catch(() => undefined);
  if (entry?.isDirectory()) {
    const own = folderTree(target);
    return [{ path, name, tree: own, base: '.', files: await own.list() }];
  }
  if (entry && target.endsWith('.py')) {
    const home = await homeOf(target);
    const around = await locate(home, source);
    return around.map((location) => ({ ...location, focus: toPosix(relative(home, target)) }));
  }
  throw new UsageError(
    entry ? `${path} is a file. Name the integration's folder.` : await noSuchFolder(path, tree),
  );
}

async function noSuchFolder(path: string, tree: FileTree): Promise<string> {
  const folders = (await tree.list())
    .filter((file) => file.endsWith('/config.json'))
    .map((file) => posix.dirname(file));
  const suggestion = nearest(path, folders, 3);
  return `There is no folder or file ${path}.${suggestion ? ` Did you mean "${suggestion}"?` : ''}`;
}

/** The folder from which a Python file is imported: its integration's, else the one above its packages. */
async function homeOf(file: string): Promise<string> {
  const holds = (folder: string, name: string): Promise<boolean> =>
    stat(join(folder, name)).then(Boolean, () => false);
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    if (await holds(folder, 'config.json')) return folder;
    if (await holds(folder, '.git')) break;
  }
  let folder = dirname(file);
  while (folder !== dirname(folder) && (await holds(folder, '__init__.py'))) folder = dirname(folder);
  return folder;
}
