import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Env } from '../run/environment.js';
import { GitFailure, type Repository } from './repository.js';
import type { Entry } from './store.js';

/** A digest of HEAD, its branch and the index. */
function gitStateOf(repository: Repository): string {
  const hash = createHash('sha256');
  for (const args of [
    ['rev-parse', 'HEAD'],
    ['symbolic-ref', 'HEAD'],
    ['ls-files', '--stage', '-z'],
  ]) {
    try {
      hash.update(repository.git(args));
    } catch (error) {
      // Before the first commit there is no HEAD, and a detached one has no branch.
      if (!(error instanceof GitFailure)) throw error;
    }
  }
  return hash.digest('hex').slice(0, 32);
}

/**
 * Runs commands, and tells what state of git they depended on: none, if they never started git. Such a result
 * still answers after a commit.
 */
export async function watchingGit<Result>(
  repository: Repository | undefined,
  env: Env,
  run: (env: Env) => Promise<Result>,
): Promise<{ result: Result; gitState: string | false }> {
  if (!repository) return { result: await run(env), gitState: false };
  const before = gitStateOf(repository);
  // The trace is the user's own, or that of an outer run.
  if (env.GIT_TRACE2) return { result: await run(env), gitState: before };
  const folder = mkdtempSync(join(tmpdir(), 'prevet-trace-'));
  const trace = join(folder, 'git');
  try {
    const result = await run({ ...env, GIT_TRACE2: trace });
    return { result, gitState: existsSync(trace) && before };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Whether an entry speaks for HEAD and the index as they are. One that does not say is judged by its commands. */
export function holdsNow(repository: Repository, { gitState }: Entry<unknown>, commands: string[]): boolean {
  if (gitState === undefined) return !commands.some((command) => /\bgit\b|staged|commit/.test(command));
  return gitState === false || gitState === gitStateOf(repository);
}
