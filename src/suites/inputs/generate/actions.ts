import { statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { FileTree } from '../../../core/context.js';
import { UsageError } from '../../../core/errors.js';
import { nearest } from '../../../core/text.js';
import { folderTree, toPosix } from '../../../files/folder.js';
import { type ActionFile, CUSTOM_VALIDATOR_FILES, RULES_FILES } from '../../../analysis/input-rules/model.js';
import { ACTION_FILES } from '../../../syntax/workflow/uses.js';
import { normalizeName } from '../../../analysis/input-rules/names.js';
import { parseActionFile } from '../../../analysis/input-rules/action-file.js';
import { firstFile } from '../../../analysis/input-rules/read-spec.js';
import { foldersWith } from '../repository.js';

/** An action that a generator works on. Paths start from the current directory. */
export interface FoundAction {
  name: string;
  folder: string;
  /** Throws `BrokenFile`. */
  read(): Promise<ActionSources>;
}

export interface ActionSources {
  action: ActionFile;
  rulesFile?: { path: string; bytes: Uint8Array };
  hasCustomValidator: boolean;
}

/** Every action under a folder, or only those with the given name or path. */
export async function findActions(path: string, only?: string): Promise<FoundAction[]> {
  const info = statSync(path, { throwIfNoEntry: false });
  if (!info) throw new UsageError(`There is no folder ${path}.`);
  const root = info.isDirectory() ? path : dirname(path);
  const tree = folderTree(root);
  const paths = info.isDirectory() ? await tree.list() : [basename(path)];
  const actions = [...foldersWith(paths, ACTION_FILES)].map((inner) => ({
    inner,
    name: basename(resolve(root, inner)),
    folder: toPosix(join(root, inner)),
    read: () => readSources(tree, root, inner),
  }));
  if (actions.length === 0) throw new UsageError(`There is no action.yml in ${path} or below it.`);
  if (only === undefined) return actions;
  const wanted = normalizeName(toPosix(join(only, '.')));
  const chosen = actions.filter(({ name, inner }) => [name, inner].map(normalizeName).includes(wanted));
  if (chosen.length > 0) return chosen;
  const names = actions.map(({ name }) => name);
  throw new UsageError(`There is no action "${only}" in ${path}. Did you mean "${nearest(only, names)}"?`);
}

async function readSources(tree: FileTree, root: string, folder: string): Promise<ActionSources> {
  const [action, rules, custom] = await Promise.all(
    [ACTION_FILES, RULES_FILES, CUSTOM_VALIDATOR_FILES].map(async (names) => {
      const file = await firstFile(tree, folder, names);
      return file && { ...file, path: toPosix(join(root, file.path)) };
    }),
  );
  if (!action)
    throw new UsageError(`${join(root, folder)}: its action.yml is a link that leads out of ${root}.`);
  return {
    action: parseActionFile(action.bytes, action.path),
    rulesFile: rules,
    hasCustomValidator: custom !== undefined,
  };
}
