import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  rmdirSync,
  statSync,
  unlinkSync,
  utimesSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Env } from '../run/environment.js';
import { type Git, overlookedByGit } from './overlooked.js';
import { GitFailure, openRepository, type Repository } from './repository.js';

/** Whatever git is told to overlook, the key must see. */
const SETTINGS = [
  ...['splitIndex=false', 'fsmonitor=false', 'safecrlf=false', 'ignoreStat=false', 'untrackedCache=false'],
  ...['trustCtime=true', 'checkStat=default'],
  ...(process.platform === 'win32' ? [] : ['fileMode=true']),
  ...(process.platform === 'linux' ? ['ignoreCase=false'] : []),
].flatMap((setting) => ['-c', `core.${setting}`]);

/**
 * The id of the tree that `git add --all && git write-tree` would give, mixed with those of submodules and with
 * what git overlooks. It works on a copy of the index, and stores no file's content in the repository. Throws `GitFailure`.
 */
export function treeHashOf(repository: Repository, env: Env): string {
  const folder = mkdtempSync(join(tmpdir(), 'prevet-index-'));
  const index = join(folder, 'index');
  // Paths stay bytes, one to a character, since a name need not be UTF-8.
  const git: Git = (args, paths, separator = '\0') =>
    repository
      .git([...SETTINGS, ...args], {
        env: { GIT_INDEX_FILE: index },
        input: paths && Buffer.from(paths.map((path) => path + separator).join(''), 'latin1'),
      })
      .toString('latin1');
  const update = (flags: string[], paths: string[]): void =>
    void (paths.length > 0 && git(['update-index', ...flags, '-z', '--stdin'], paths));
  const onDisk = (path: string): string => join(repository.root, Buffer.from(path, 'latin1').toString());
  try {
    copyIndex(join(repository.gitDir, 'index'), index);
    const listing = git(['ls-files', '-z', '-v', '--stage', '--modified', '--others', '--exclude-standard']);
    const { changed, unwatched, nested } = sortEntries(listing);
    const present = unwatched
      .filter(({ path, isSparse }) => !isSparse || existsSync(onDisk(path)))
      .map(({ path }) => path);
    update(['--force-remove'], present);
    update(['--add', '--remove', '--replace', '--info-only'], [...changed, ...present]);
    const tree = git(['write-tree', '--missing-ok']).trim();

    const inner = nested
      .filter((path) => existsSync(join(onDisk(path), '.git')))
      .map((path) => {
        const submodule = openRepository(onDisk(path), env);
        if (!submodule || submodule.root === repository.root)
          throw new GitFailure(`cannot read the repository in ${path}`);
        return `${treeHashOf(submodule, env)} ${path}`;
      });
    const root = Buffer.from(`${repository.root}/`);
    const more = [
      ...inner,
      ...overlookedByGit(git, (path) => Buffer.concat([root, Buffer.from(path, 'latin1')])),
    ];
    return more.length === 0 ? tree : git(['hash-object', '--stdin'], [tree, ...more]).trim();
  } finally {
    for (const name of readdirSync(folder)) unlinkSync(join(folder, name));
    rmdirSync(folder);
  }
}

// git rereads a file that is as new as the index, since it may have changed unseen. The copy must be no newer.
function copyIndex(source: string, target: string): void {
  const info = statSync(source, { throwIfNoEntry: false });
  if (!info) return;
  copyFileSync(source, target);
  utimesSync(target, info.atime, Math.floor(info.mtimeMs / 1000));
}

interface Entries {
  changed: string[];
  /** Marked `assume-unchanged` or `skip-worktree`: git would not notice an edit. */
  unwatched: { path: string; isSparse: boolean }[];
  /** Submodules, and repositories that are not tracked. */
  nested: string[];
}

/** Nearly all entries are plain tracked files, of which the index already says everything. */
const NOTABLE_ENTRY = /(?<![^\0])(?!H 1[02])[^\0]+/g;

function sortEntries(listing: string): Entries {
  const [changed, nested] = [new Set<string>(), new Set<string>()];
  const unwatched: Entries['unwatched'] = [];
  for (const entry of listing.match(NOTABLE_ENTRY) ?? []) {
    const tag = entry.charAt(0);
    const path = entry.slice(tag === '?' ? 2 : entry.indexOf('\t') + 1);
    if (tag === '?') (path.endsWith('/') ? nested : changed).add(path);
    else if (entry.startsWith('160000', 2)) nested.add(path);
    if (/[Shs]/.test(tag)) unwatched.push({ path, isSparse: tag !== 'h' });
    else if (/[CM]/i.test(tag)) changed.add(path);
  }
  // Tracked paths come first, so that a file is out of the way of the folder that took its place.
  return { changed: [...changed].reverse(), unwatched, nested: [...nested].sort() };
}
