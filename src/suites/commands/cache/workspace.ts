import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Logger, silentLogger } from '../../../core/context.js';
import { messageOf, UsageError } from '../../../core/errors.js';
import type { Env } from '../run/environment.js';
import { openRepository, type Repository } from './repository.js';
import { treeHashOf } from './tree-hash.js';

export interface WorkspaceOptions {
  /** Default: the current directory. */
  cwd?: string;
  env?: Record<string, string | undefined>;
  log?: Logger;
}

/** The folder in which commands run, and its cache. Trouble with the cache is a warning, never a verdict. */
export class Workspace {
  readonly cwd: string;
  readonly root: string;
  readonly env: Env;
  readonly log: Logger;
  readonly repository: Repository | undefined;

  constructor({ cwd = '.', env = process.env, log = silentLogger }: WorkspaceOptions) {
    try {
      this.cwd = realpathSync(resolve(cwd));
    } catch {
      throw new UsageError(`There is no folder ${cwd}.`);
    }
    this.env = env;
    this.log = log;
    this.repository = openRepository(this.cwd, env, log);
    this.root = this.repository?.root ?? this.cwd;
  }

  /** Null where there is no cache. */
  treeHash(): string | null {
    try {
      return this.repository ? treeHashOf(this.repository, this.env) : null;
    } catch (error) {
      this.log.warning(`The cache is not used: ${messageOf(error)}`);
      return null;
    }
  }

  /** Whether a result of a run that started on `tree` speaks for that tree. */
  isStill(tree: string): boolean {
    if (this.treeHash() === tree) return true;
    this.log.warning(
      'Files changed during the run, so its result is not recorded. Have git ignore what the commands write.',
    );
    return false;
  }

  async tryToRecord(write: Promise<void>): Promise<void> {
    await write.catch((error: unknown) =>
      this.log.warning(`The result was not recorded: ${messageOf(error)}`),
    );
  }
}
