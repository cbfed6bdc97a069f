import type { FileTree } from '../../core/context.js';
import { UsageError } from '../../core/errors.js';
import { type Policy, POLICY_PATH } from '../../core/policy.js';
import { readConfig, validateConfig } from '../../syntax/config.js';
import type { Workspace } from './cache/workspace.js';
import { type Plan, type Settings, settings, vibeValidateFile } from './settings.js';

const VIBE_VALIDATE_FILE = 'vibe-validate.config.yaml';

/** What a command on this machine is handed. */
export interface Project {
  workspace: Workspace;
  policy: Policy;
  settings: Settings;
}

/** The policy's section, else vibe-validate's file. */
export async function settingsIn(policy: Policy, tree: Pick<FileTree, 'read'>): Promise<Settings> {
  const section = policy.sections.commands;
  const own = section ? settings.parse(section) : {};
  const bytes = own.validation ? null : await tree.read(VIBE_VALIDATE_FILE);
  if (!bytes) return own;
  const theirs = readVibeValidate(bytes, VIBE_VALIDATE_FILE);
  return { validation: theirs.validation, extractors: own.extractors ?? theirs.extractors };
}

export function planOf({ validation }: Settings): Plan {
  if (validation) return validation;
  throw new UsageError(
    `No commands are configured. List them under commands.validation.phases in ${POLICY_PATH}, or in ${VIBE_VALIDATE_FILE}.`,
  );
}

export function readVibeValidate(bytes: Uint8Array, fileName: string): Settings {
  return validateConfig(readConfig(bytes, fileName), fileName, vibeValidateFile);
}
