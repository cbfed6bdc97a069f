import { basename } from 'node:path';
import { DEFAULT_POLICY } from '../core/policy.js';
import { folderTree, readNamedFile } from '../files/folder.js';
import { Workspace } from '../suites/commands/cache/workspace.js';
import type { ExecutionOptions } from '../suites/commands/options.js';
import { type Project, readVibeValidate, settingsIn } from '../suites/commands/project.js';
import { policyFrom, policyIn } from './load-policy.js';

/** The project around `cwd`, with its own policy or that in the file `config`. */
export async function openProject(options: ExecutionOptions): Promise<Project> {
  const { config } = options;
  const workspace = new Workspace(options);
  const tree = folderTree(workspace.root);
  const named =
    config === undefined ? undefined : { config, bytes: await readNamedFile(config, 'the policy file') };
  if (named && basename(named.config).startsWith('vibe-validate'))
    return { workspace, policy: DEFAULT_POLICY, settings: readVibeValidate(named.bytes, named.config) };
  const policy = await (named ? policyFrom(named.bytes, named.config) : policyIn(tree));
  return { workspace, policy, settings: await settingsIn(policy, tree) };
}
