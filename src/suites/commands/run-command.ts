import { relative } from 'node:path';
import { holdsNow, watchingGit } from './cache/git-use.js';
import { Store } from './cache/store.js';
import type { Workspace } from './cache/workspace.js';
import type { RunResult } from './model.js';
import type { RunOptions } from './options.js';
import type { Project } from './project.js';
import { execute } from './run/execute.js';
import { localSetting } from './run/setting.js';
import { secretsIn } from './secrets.js';

const MAX_COMMANDS_FOR_A_TREE = 100;

/** One command on the tree as it is now. */
export class CommandRun {
  private readonly workspace: Workspace;
  private readonly treeHash: string | null;
  private readonly key: string;
  private readonly store: Store<'run'> | undefined;

  constructor(
    private readonly project: Project,
    private readonly command: string,
    private readonly options: RunOptions,
  ) {
    this.workspace = project.workspace;
    const { root, cwd, repository } = this.workspace;
    this.treeHash = this.workspace.treeHash();
    this.key = JSON.stringify([relative(root, cwd), command.trim()]);
    this.store = repository && new Store(repository, 'run');
  }

  /** The pass on record, if there is one. */
  recorded(): RunResult | undefined {
    const entry = this.treeHash
      ? this.store?.read(this.treeHash).find(({ key }) => key === this.key)
      : undefined;
    const { repository } = this.workspace;
    if (!entry || !repository || !holdsNow(repository, entry, [this.command])) return undefined;
    return { ...entry.result, isCachedResult: true };
  }

  /** The pass on record, unless the options ask for output, which is not kept. */
  reusable(): RunResult | undefined {
    const { force, head, tail } = this.options;
    return force || head || tail ? undefined : this.recorded();
  }

  async run(signal = this.options.signal): Promise<RunResult> {
    const { workspace, command, options, treeHash } = this;
    const setting = await localSetting(workspace, this.project.settings, { ...options, signal });
    // The old pass goes first, so that none is left if this run fails or is killed.
    if (this.recorded()) await this.record([]);

    const timestamp = new Date().toISOString();
    const { timeoutMs, head, tail } = options;
    const {
      result: { wasAborted, ...outcome },
      gitState,
    } = await watchingGit(workspace.repository, setting.env, (env) =>
      execute({ command, cwd: workspace.cwd, timeoutMs, head, tail }, { ...setting, env }),
    );
    const result = { ...outcome, timestamp, treeHash, isCachedResult: false };
    const holdsSecret = secretsIn(workspace.env).some((secret) => command.includes(secret));
    if (result.passed && !wasAborted && !holdsSecret && treeHash && workspace.isStill(treeHash))
      await this.record([{ ...result, head: undefined, tail: undefined, outputFiles: undefined }], gitState);
    return result;
  }

  private async record(results: RunResult[], gitState?: string | false): Promise<void> {
    const { store, treeHash, key } = this;
    if (!store || !treeHash) return;
    const added = results.map((result) => ({ key, gitState, result }));
    await this.workspace.tryToRecord(
      store.update(treeHash, (entries) =>
        [...added, ...entries.filter((entry) => entry.key !== key)].slice(0, MAX_COMMANDS_FOR_A_TREE),
      ),
    );
  }
}
