import type { Workspace } from '../cache/workspace.js';
import type { ExecutionOptions } from '../options.js';
import { discoverToolkit } from '../plugins/discover.js';
import type { Settings } from '../settings.js';
import type { Setting } from './execute.js';

/** The setting of a run on this machine. */
export async function localSetting(
  { root, env }: Workspace,
  settings: Settings,
  options: ExecutionOptions,
): Promise<Setting> {
  const { maxErrors, signal, echo } = options;
  const toolkit = await discoverToolkit(root, settings);
  return { root, env, toolkit, maxErrors, signal, echo, keepLogs: options.keepLogs ? 'all' : 'failed' };
}
