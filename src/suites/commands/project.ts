import type { FileTree } from '../../core/context.js';
import { UsageError } from '../../core/errors.js';
import { type Policy, POLICY_PATH } from '../../core/policy.js';
import type { Workspace } from './cache/workspace.js';
import type { Plan, Settings } from './settings.js';

const VIBE_VALIDATE_FILE = 'vibe-validate.config.yaml';

/** What a command on this machine is handed. */
export interface Project {
  workspace: Workspace;
  policy: Policy;
  settings: Settings;
}

/** The policy's section, else vibe-validate's file. With neither, no schema library is loaded. */
export async function settingsIn(policy: Policy, tree: Pick<FileTree, 'read'>): Promise<Settings> {
  const section = policy.sections.commands;
  const own = section ? (await import('./settings.js')).settings.parse(section) : {};
  const bytes = own.validation ? null : await tree.read(VIBE_VALIDATE_FILE);
  if (!bytes) return own;
  const theirs = await readVibeValidate(bytes, VIBE_VALIDATE_FILE);
  return { validation: theirs.validation, extractors: own.extractors ?? theirs.extractors };
}

export function planOf({ validation }: Settings): Plan {
  if (validation) return validation;
  throw new UsageError(
    `No commands are configured. List them under commands.validation.phases in ${POLICY_PATH}, or in ${VIBE_VALIDATE_FILE}.`,
  );
}

export async function readVibeValidate(bytes: Uint8Array, fileName: string): Promise<Settings> {
  const { readConfig, validateConfig } = await import('../../syntax/config.js');
  const { vibeValidateFile } = await import('./settings.js');
  return validateConfig(readConfig(bytes, fileName), fileName, vibeValidateFile);
}
