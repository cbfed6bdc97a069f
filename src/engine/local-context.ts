import { type FileTree, type Logger, type RunContext, silentLogger } from '../core/context.js';
import { UsageError } from '../core/errors.js';
import { folderTree, readNamedFile } from '../files/folder.js';
import { defaultBase, doubtAbout, gitChange, gitRoot, workTree } from '../files/git.js';
import { findPolicy, policyFrom, policyIn } from './load-policy.js';
import type { PresetName } from './presets.js';
import { decodeText } from '../files/decode.js';
import { Pauses } from '../core/pauses.js';

export interface LocalOptions {
  /** Default: the current directory. */
  cwd?: string;
  /** Check what changed since the merge base with this ref. The policy is read from it too. */
  base?: string;
  /** Without `base`, compare with the default branch. */
  needsBase?: boolean;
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
  const { cwd = process.cwd(), env = process.env, head, config, preset, log = silentLogger } = options;
  const root = await gitRoot(cwd);
  const isGuess = options.base === undefined && options.needsBase === true;
  const base = isGuess ? ((root && (await defaultBase(root, env))) ?? undefined) : options.base;
  if (isGuess && base === undefined)
    throw new UsageError(
      'There is nothing to compare with. Run this in a git repository that has a commit, or pass --pr.',
    );
  let source: Pick<RunContext, 'tree' | 'change'> = { tree: root ? workTree(root) : folderTree(cwd) };
  let policyTree = source.tree;
  if (base !== undefined) {
    if (!root) throw new UsageError(`Cannot compare with "${base}": ${cwd} is not in a git repository.`);
    const { baseTip, ...compared } = await gitChange(root, { base, head }, options.description);
    [source, policyTree] = [compared, baseTip];
    if (isGuess) compared.change.doubt = await doubtAbout(root, base);
    if (!config) await sayWhichPolicy(base, baseTip, folderTree(root), log);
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
    pauses: new Pauses(),
    log,
  };
}

async function sayWhichPolicy(base: string, baseTip: FileTree, disk: FileTree, log: Logger): Promise<void> {
  const [used, local] = await Promise.all([findPolicy(baseTip), findPolicy(disk)]);
  if (!used && !local) return;
  const isOther = local && (!used || decodeText(used.bytes) !== decodeText(local.bytes));
  const ignored = isOther ? ` The work tree's is not used: pass --config ${local.name} to try it.` : '';
  log.info(
    `Policy: ${used ? `${used.name} at ${base}` : `${base} has none, so the defaults hold`}.${ignored}`,
  );
}
