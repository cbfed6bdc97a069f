import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Logger } from '../../../core/context.js';
import { codeOf, UsageError } from '../../../core/errors.js';
import type { Env } from '../run/environment.js';

/** Set by git for its hooks. They would turn every command here on the user's own index. */
const HOOK_VARIABLES = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE)$/;

const NO_GIT = 'git is not installed';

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
export function openRepository(cwd: string, env: Env, log?: Logger): Repository | undefined {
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
    if (codeOf(run.error) === 'ENOENT') throw new GitFailure(NO_GIT);
    throw new GitFailure(
      run.error?.message ?? (run.stderr.toString().trim().split('\n', 1)[0] || 'git was stopped'),
    );
  };
  try {
    const [top = '', gitDir = ''] = gitIn(cwd, ['rev-parse', '--show-toplevel', '--absolute-git-dir'])
      .toString()
      .split('\n');
    const root = resolve(top);
    return { root, gitDir, git: (args, options) => gitIn(root, args, options) };
  } catch (error) {
    if (error instanceof GitFailure && error.message === NO_GIT && existsSync(join(cwd, '.git')))
      log?.warning(`The cache is not used: ${NO_GIT}`);
    return undefined;
  }
}
