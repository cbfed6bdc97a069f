import { posix } from 'node:path';
import type { FileTree } from '../../core/context.js';
import { parseActionFile } from './action-file.js';
import { type InputSpec, RULES_FILES } from './model.js';
import { ACTION_FILES } from '../../syntax/workflow/uses.js';
import { holdsInputRules, parseRulesFile } from './rules-file.js';

/** The first of several files that a folder of the tree holds. */
export async function firstFile(
  tree: FileTree,
  folder: string,
  names: readonly string[],
): Promise<{ path: string; bytes: Uint8Array } | undefined> {
  for (const name of names) {
    const path = posix.join(folder, name);
    const bytes = await tree.read(path);
    if (bytes) return { path, bytes };
  }
  return undefined;
}

/** The action.yml and rules.yml in a folder of the tree. Undefined without a rules file. Throws `BrokenFile`. */
export async function readRuledSpec(tree: FileTree, folder: string): Promise<InputSpec | undefined> {
  const rules = await firstFile(tree, folder, RULES_FILES);
  if (!rules || !holdsInputRules(rules.bytes)) return undefined;
  const action = await firstFile(tree, folder, ACTION_FILES);
  return {
    action: action && parseActionFile(action.bytes, action.path),
    rules: parseRulesFile(rules.bytes, rules.path),
  };
}
