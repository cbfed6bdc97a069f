import { access } from 'node:fs/promises';
import { join, posix } from 'node:path';
import type { FileTree } from '../../../core/context.js';
import { decodeText } from '../../../files/decode.js';
import { BrokenFile, RULES_FILES } from '../../../analysis/input-rules/model.js';
import { ACTION_FILES } from '../../../syntax/workflow/uses.js';
import { type Action, parseAction, parseWorkflow } from '../../../syntax/workflow/index.js';
import type { Used } from '../model.js';
import { byPosition, type Problem } from '../problem.js';
import { actionMetadata, filesRunBy } from '../rules/action-metadata.js';
import { structure } from '../rules/structure.js';
import { scriptInputsOf } from './callees.js';
import { metadataOf } from './metadata.js';

const isOutside = (path: string): boolean => posix.normalize(path).split('/')[0] === '..';

/** Without reading it, since a bundled script is large. */
async function exists(tree: FileTree, path: string): Promise<boolean> {
  if (!tree.root) {
    const files = await tree.list();
    return files.includes(path) || files.some((file) => file.startsWith(`${path}/`));
  }
  return access(join(tree.root, path)).then(
    () => true,
    () => false,
  );
}

/** Those of the files that the action in `folder` runs which the tree does not hold. */
export async function missingFilesOf(tree: FileTree, folder: string, { runs }: Action): Promise<Set<string>> {
  const missing = new Set<string>();
  for (const { string } of filesRunBy(runs)) {
    const path = posix.join(folder, string.replaceAll('\\', '/')).replace(/\/$/, '');
    // Node adds the extension itself.
    if (!isOutside(path) && !(await exists(tree, path)) && !(await exists(tree, `${path}.js`)))
      missing.add(string);
  }
  return missing;
}

function firstFault(path: string, problems: Pick<Problem, 'pos' | 'desc'>[]): string | undefined {
  const [first] = problems.toSorted(byPosition);
  return first && `${path}:${first.pos.line}: ${first.desc}`;
}

export async function lookUpLocalWorkflow(tree: FileTree, path: string): Promise<Used> {
  const bytes = isOutside(path) ? null : await tree.read(path);
  if (!bytes) return { gap: { kind: 'no-file', reason: 'there is no such file' } };
  const text = decodeText(bytes);
  const workflow = parseWorkflow(text);
  // Faults in its jobs are its own, and leave what it takes and gives clear.
  const on =
    workflow.root?.kind === 'mapping' ? workflow.root.entries.findIndex(({ key }) => key.equals('on')) : -1;
  const [start, end] =
    workflow.root?.kind === 'mapping' && on >= 0
      ? workflow.root.entries.slice(on).map(({ key }) => key.pos.idx)
      : [];
  const ofInterface = workflow.mistakes.filter(
    ({ pos, level }) => !level && pos.idx >= (start ?? 0) && pos.idx < (end ?? Infinity),
  );
  const fault = firstFault(
    path,
    ofInterface.filter(({ rule, field }) => rule !== 'missing-key' || field === 'on'),
  );
  return fault
    ? { fault }
    : { workflow, scriptInputs: await scriptInputsOf(tree, { ...workflow, path, text }) };
}

/** A folder that is not there gives nothing: an earlier step may check it out. */
export async function lookUpLocalAction(tree: FileTree, folder: string): Promise<Used> {
  for (const path of isOutside(folder) ? [] : ACTION_FILES.map((name) => posix.join(folder, name))) {
    const bytes = await tree.read(path);
    if (!bytes) continue;
    const text = decodeText(bytes);
    const action = parseAction(text);
    const facts = {
      file: { ...action, path, text },
      missingFiles: await missingFilesOf(tree, folder, action),
      used: new Map(),
      runnerLabels: [],
      isUnlisted: true,
    };
    const errors = [...structure.check(facts), ...actionMetadata.check(facts)].filter(
      ({ level }) => level === 'error',
    );
    return {
      metadata: metadataOf(action),
      fault: firstFault(path, errors),
      scriptInputs: await scriptInputsOf(tree, facts.file),
      ...(await inputRules(tree, folder)),
    };
  }
  return {};
}

async function inputRules(tree: FileTree, folder: string): Promise<Pick<Used, 'rejection' | 'rulesFault'>> {
  const files = await Promise.all(RULES_FILES.map((name) => tree.read(posix.join(folder, name))));
  if (!files.some(Boolean)) return {};
  const { literalCheckFor } = await import('../../../analysis/input-rules/literals.js');
  try {
    return { rejection: await literalCheckFor(tree, folder) };
  } catch (error) {
    if (!(error instanceof BrokenFile)) throw error;
    return { rulesFault: error.message.split('\n')[0] };
  }
}
