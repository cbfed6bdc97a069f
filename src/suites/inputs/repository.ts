import { posix } from 'node:path';
import type { FileTree, RunContext } from '../../core/context.js';
import type { Candidate } from '../../core/suite.js';
import { BrokenFile, CUSTOM_VALIDATOR_FILES, RULES_FILES } from '../../analysis/input-rules/model.js';
import { ACTION_FILES } from '../../syntax/workflow/uses.js';
import { firstFile, readRuledSpec } from '../../analysis/input-rules/read-spec.js';
import { type Facts, type InputFinding, invalidValues, misspeltKeys } from './judge.js';
import { effectiveValues } from './values.js';

/** The folders that hold one of these files, in the order of the list. */
export function foldersWith(paths: readonly string[], names: readonly string[]): Set<string> {
  const files = paths.filter((path) => names.includes(posix.basename(path)));
  return new Set(
    files.map((path) => posix.dirname(path)).filter((folder) => !folder.endsWith('.github/workflows')),
  );
}

/** Where there are no values, an action's rules are held against its own defaults. No code of it is run. */
export async function ruledActions({ tree, change }: RunContext): Promise<Candidate<() => Facts>[]> {
  const paths = await tree.list();
  const touched = change ? (await change.files()).map(({ path }) => path) : paths;
  const [actions, ruled] = [foldersWith(paths, ACTION_FILES), foldersWith(paths, RULES_FILES)];
  const candidates: Candidate<() => Facts>[] = [];
  for (const folder of foldersWith(touched, [...ACTION_FILES, ...RULES_FILES])) {
    const findings = actions.has(folder) && ruled.has(folder) ? await faultsIn(tree, folder) : undefined;
    const summary = 'Its rules can be read, and reject none of its defaults.';
    const openAtBase = async (): Promise<(() => Facts) | undefined> => {
      const before = change && (await faultsIn(change.base, folder));
      return before && (() => ({ findings: before, summary }));
    };
    if (findings) candidates.push({ name: folder, open: () => () => ({ findings, summary }), openAtBase });
  }
  return candidates;
}

async function faultsIn(tree: FileTree, folder: string): Promise<InputFinding[] | undefined> {
  try {
    const spec = await readRuledSpec(tree, folder);
    if (!spec) return undefined;
    const isReplaced = await firstFile(tree, folder, CUSTOM_VALIDATOR_FILES);
    return [...misspeltKeys(spec), ...(isReplaced ? [] : invalidValues(effectiveValues({}, spec), spec))];
  } catch (error) {
    if (!(error instanceof BrokenFile)) throw error;
    const { path, faults } = error;
    return faults.map((fault) => ({ rule: 'input-rules-broken', severity: 'error', path, ...fault }));
  }
}
