import { type Logger, type RunContext, silentLogger } from '../core/context.js';
import { UsageError } from '../core/errors.js';
import { folderTree, readNamedFile } from '../files/folder.js';
import { gitChange, gitRoot, workTree } from '../files/git.js';
import { policyFrom, policyIn } from './load-policy.js';
import type { PresetName } from './presets.js';

export interface LocalOptions {
  /** Default: the current directory. */
  cwd?: string;
  /** Check what changed since the merge base with this ref. The policy is read from it too. */
  base?: string;
  /** Default: the work tree. */
  head?: string;
  /** The pull request's description. */
  description?: string;
  /** The path of a policy file, instead of the repository's own. */
  config?: string;
  /** Holds unless the policy names another. */
  preset?: PresetName;
  offline?: boolean;
  env?: RunContext['env'];
  cacheDir?: string;
  log?: Logger;
}

/** The context of a run on this machine, for the command line and the library. */
export async function localContext(options: LocalOptions): Promise<RunContext> {
  const { cwd = process.cwd(), env = process.env, base, head, config, preset } = options;
  const root = await gitRoot(cwd);
  let source: Pick<RunContext, 'tree' | 'change'> = { tree: root ? workTree(root) : folderTree(cwd) };
  let policyTree = source.tree;
  if (base !== undefined) {
    if (!root) throw new UsageError(`Cannot compare with "${base}": ${cwd} is not in a git repository.`);
    const { baseTip, ...compared } = await gitChange(root, { base, head }, options.description);
    [source, policyTree] = [compared, baseTip];
    // git lists the changes while the policy is read. Whoever asks for them meets any failure.
    compared.change.files().catch(() => undefined);
  }
  return {
    ...source,
    policy: config
      ? await policyFrom(await readNamedFile(config, 'the policy file'), config, preset)
      : await policyIn(policyTree, undefined, preset),
    workspace: root ?? cwd,
    offline: options.offline ?? false,
    now: new Date(),
    env,
    githubToken: env.GITHUB_TOKEN || env.GH_TOKEN || undefined,
    cacheDir: options.cacheDir,
    log: options.log ?? silentLogger,
  };
}
