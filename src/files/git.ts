import { execFile } from 'node:child_process';
import { posix } from 'node:path';
import { once, unique } from '../core/collections.js';
import type { Change, ChangedFile, FileTree } from '../core/context.js';
import { codeOf, UsageError } from '../core/errors.js';
import { compareText } from '../core/text.js';
import { folderTree, MAX_FILE_BYTES } from './folder.js';

const MAX_LINK_HOPS = 8;

/** Runs git without a shell. Null when git itself reports a failure. */
export function git(cwd: string, args: string[], env?: NodeJS.ProcessEnv): Promise<Buffer | null> {
  return new Promise((resolve, reject) => {
    execFile('git', args, { cwd, env, encoding: 'buffer', maxBuffer: MAX_FILE_BYTES }, (error, stdout) => {
      if (!error) resolve(stdout);
      else if (typeof error.code === 'number') resolve(null);
      else if (codeOf(error) === 'ENOENT')
        reject(new UsageError('git was not found. Install it, or add it to PATH.'));
      else reject(new UsageError(`git ${args[0]} failed: ${error.message}.`));
    });
  });
}

export async function gitLine(cwd: string, args: string[], env?: NodeJS.ProcessEnv): Promise<string | null> {
  return (await git(cwd, args, env))?.toString().trim() ?? null;
}

async function gitFields(cwd: string, args: string[]): Promise<string[]> {
  const output = await git(cwd, args);
  if (!output) throw new UsageError(`git ${args[0]} failed in ${cwd}. Is the repository whole?`);
  return output.toString().split('\0').slice(0, -1);
}

/** The top folder of the repository that holds `cwd`, or null outside one or without git. */
export function gitRoot(cwd: string): Promise<string | null> {
  return gitLine(cwd, ['rev-parse', '--show-toplevel']).catch(() => null);
}

function findCommit(root: string, ref: string): Promise<string | null> {
  return gitLine(root, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
}

async function shallowAdvice(root: string): Promise<string | undefined> {
  if ((await gitLine(root, ['rev-parse', '--is-shallow-repository'])) !== 'true') return undefined;
  return 'This is a shallow clone: run `git fetch --unshallow`, or check out with `fetch-depth: 0`.';
}

export async function resolveCommit(root: string, ref: string): Promise<string> {
  const commit = await findCommit(root, ref);
  if (commit) return commit;
  const cure = (await shallowAdvice(root)) ?? 'Check its spelling, or fetch it first.';
  throw new UsageError(`The ref "${ref}" is not a commit in this repository. ${cure}`);
}

const USUAL_BASES = ['main', 'master', 'develop', 'development', 'dev', 'trunk', 'next'];

/** The branch that local work most likely started from. `HEAD` where there is only the work tree to go by. */
export async function defaultBase(root: string, env = process.env): Promise<string | null> {
  const refs = [
    ...(env.GITHUB_BASE_REF ? [`origin/${env.GITHUB_BASE_REF}`] : []),
    'origin/HEAD',
    ...USUAL_BASES.flatMap((name) => [`origin/${name}`, name]),
    'HEAD',
  ];
  for (const ref of refs) if (await findCommit(root, ref)) return ref;
  return null;
}

/** Why a base that was guessed may hide the commits under review, if it may. */
export async function doubtAbout(root: string, base: string): Promise<string | undefined> {
  const [shallow, baseCommit, head] = await Promise.all([
    shallowAdvice(root),
    findCommit(root, base),
    findCommit(root, 'HEAD'),
  ]);
  if (base !== 'HEAD' && !(shallow && baseCommit === head)) return undefined;
  return `No branch to compare with was found, and nothing differs from the last commit. ${shallow ?? 'Fetch the default branch.'} Then name it with --base.`;
}

/** The files of one commit. Links inside the repository are followed, as GitHub's API does. */
export function commitTree(root: string, commit: string): FileTree {
  const entries = once(async () => {
    const rows = await gitFields(root, ['ls-tree', '-r', '-z', '--full-tree', commit]);
    return new Map(
      rows.flatMap((row) => {
        const [, mode, id, path] = /^(\d+) blob (\w+)\t(.*)$/s.exec(row) ?? [];
        return id && path ? [[path, { id, isLink: mode === '120000' }] as const] : [];
      }),
    );
  });
  async function read(path: string, hops: number): Promise<Uint8Array | null> {
    const entry = (await entries()).get(path);
    if (!entry) return null;
    const bytes = await git(root, ['cat-file', 'blob', entry.id]);
    if (!bytes)
      throw new UsageError(`git has no content for ${path} at ${commit}. Fetch the whole repository.`);
    if (!entry.isLink) return bytes;
    return hops > 0 ? read(posix.join(posix.dirname(path), bytes.toString()), hops - 1) : null;
  }
  return {
    read: (path) => read(path, MAX_LINK_HOPS),
    list: async () => [...(await entries()).keys()].sort(compareText),
  };
}

/** The files on disk that git tracks or does not ignore. */
export function workTree(root: string): FileTree {
  return {
    ...folderTree(root),
    list: once(async () => {
      const [known, deleted] = await Promise.all([
        gitFields(root, ['ls-files', '-z', '--cached', '--others', '--exclude-standard']),
        gitFields(root, ['ls-files', '-z', '--deleted']),
      ]);
      const gone = new Set(deleted);
      return unique(known)
        .filter((path) => !gone.has(path))
        .sort(compareText);
    }),
  };
}

/** What `head` (default: the work tree) changes since its merge base with `base`. */
export async function gitChange(
  root: string,
  refs: { base: string; head?: string },
  description: string | null = null,
): Promise<{ tree: FileTree; baseTip: FileTree; change: Change }> {
  // Each call starts a process, so they run side by side.
  const [base, head, mergeBase] = await Promise.all([
    resolveCommit(root, refs.base),
    refs.head === undefined ? undefined : resolveCommit(root, refs.head),
    gitLine(root, ['merge-base', '--end-of-options', refs.base, refs.head ?? 'HEAD']),
  ]);
  if (!mergeBase) {
    const cure = (await shallowAdvice(root)) ?? 'Name a base that shares history with the head.';
    throw new UsageError(`"${refs.base}" and "${refs.head ?? 'HEAD'}" have no merge base. ${cure}`);
  }
  const files = once(async () => {
    const [changed, untracked] = await Promise.all([
      gitFields(root, ['diff', '--name-status', '-z', '-M', mergeBase, ...(head ? [head] : []), '--']).then(
        parseNameStatus,
      ),
      head ? [] : gitFields(root, ['ls-files', '-z', '--others', '--exclude-standard']),
    ]);
    return [...changed, ...untracked.map((path): ChangedFile => ({ path, status: 'added' }))];
  });
  return {
    tree: head ? commitTree(root, head) : workTree(root),
    baseTip: commitTree(root, base),
    change: { base: commitTree(root, mergeBase), files, description, baseName: refs.base },
  };
}

function parseNameStatus(fields: string[]): ChangedFile[] {
  const files: ChangedFile[] = [];
  for (let index = 0; index < fields.length;) {
    const [letter, path] = [fields[index++]?.[0], fields[index++] ?? ''];
    if (letter === 'R') files.push({ path: fields[index++] ?? '', status: 'modified', previousPath: path });
    else files.push({ path, status: letter === 'A' ? 'added' : letter === 'D' ? 'removed' : 'modified' });
  }
  return files;
}
