import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { codeOf, UsageError } from '../../../core/errors.js';
import type { Env } from '../run/environment.js';

/** Set by git for its hooks. They would turn every command here on the user's own index. */
const HOOK_VARIABLES = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE)$/;

const MAY_MOVE_THE_TOP = /worktree|include|bare(?! *= *false)/i;

/** git refused. The cache is then done without, and the commands still run. */
export class GitFailure extends UsageError {
  override name = 'GitFailure';
}

export interface GitOptions {
  input?: string | Buffer;
  env?: Env;
}

export interface Repository {
  root: string;
  /** This work tree's own folder of git data. */
  gitDir: string;
  /** Standard output. Throws `GitFailure`. */
  git(args: string[], options?: GitOptions): Buffer;
}

/** The repository that holds `cwd`. Undefined outside one. */
export function openRepository(cwd: string, env: Env): Repository | undefined {
  const base = Object.fromEntries(Object.entries(env).filter(([name]) => !HOOK_VARIABLES.test(name)));
  const gitIn = (folder: string, args: string[], options: GitOptions = {}): Buffer => {
    const { input } = options;
    const run = spawnSync('git', args, {
      cwd: folder,
      env: { ...base, ...options.env },
      input,
      maxBuffer: Infinity,
    });
    if (run.status === 0) return run.stdout;
    if (codeOf(run.error) === 'ENOENT') throw new GitFailure('git is not installed');
    throw new GitFailure(
      run.error?.message ?? (run.stderr.toString().trim().split('\n', 1)[0] || 'git was stopped'),
    );
  };
  try {
    const [top = '', gitDir = ''] =
      plainCheckoutAt(cwd) ??
      gitIn(cwd, ['rev-parse', '--show-toplevel', '--absolute-git-dir']).toString().split('\n');
    const root = resolve(top);
    return { root, gitDir, git: (args, options) => gitIn(root, args, options) };
  } catch {
    return undefined;
  }
}

/** The top of the user's own ordinary checkout, and its git folder. That is plain without starting git, which takes a while. */
function plainCheckoutAt(cwd: string): [top: string, gitDir: string] | undefined {
  try {
    const top = realpathSync.native(cwd);
    const gitDir = join(top, '.git');
    const isOwn = [top, gitDir]
      .map((path) => lstatSync(path))
      .every((info) => info.isDirectory() && info.uid === process.getuid?.());
    const isWhole = ['HEAD', 'objects', 'refs'].every((name) => existsSync(join(gitDir, name)));
    return isOwn && isWhole && !MAY_MOVE_THE_TOP.test(readFileSync(join(gitDir, 'config'), 'utf8'))
      ? [top, gitDir]
      : undefined;
  } catch {
    return undefined;
  }
}
