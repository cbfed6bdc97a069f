import { posix } from 'node:path';
import type { FileTree } from '../../../core/context.js';
import { decodeText } from '../../../files/decode.js';
import { findEvent, parseUses, parseWorkflow } from '../../../syntax/workflow/index.js';
import { ACTION_FILES } from '../../../syntax/workflow/uses.js';
import type { ActionFile, Used } from '../model.js';
import { parseText } from '../parse.js';
import { isWorkflowPath } from '../paths.js';
import { expansionsIn } from '../taint.js';
import { usesOf } from '../walk.js';

/** GitHub allows ten levels of nested actions or workflows. */
const MAX_DEPTH = 10;

async function readCallee(tree: FileTree, target: string): Promise<ActionFile | undefined> {
  for (const path of isWorkflowPath(target)
    ? [target]
    : ACTION_FILES.map((name) => posix.join(target, name))) {
    const bytes = path.split('/').includes('..') ? null : await tree.read(path);
    if (bytes) return parseText(decodeText(bytes), path);
  }
  return undefined;
}

/** The inputs of a local action or workflow that become part of a script, its own or a local callee's. */
export async function scriptInputsOf(
  tree: FileTree,
  file: ActionFile,
  seen = new Map<string, Set<string> | undefined>(),
  depth = 0,
): Promise<Set<string>> {
  const used = new Map<string, Used>();
  for (const { string: uses } of depth < MAX_DEPTH ? usesOf(file) : []) {
    const target = parseUses(uses);
    if (target?.kind !== 'local') continue;
    if (!seen.has(target.path)) {
      seen.set(target.path, undefined);
      const callee = await readCallee(tree, target.path);
      seen.set(target.path, callee && (await scriptInputsOf(tree, callee, seen, depth + 1)));
    }
    used.set(uses, { scriptInputs: seen.get(target.path) });
  }
  const origins = [...expansionsIn(file, used)].flatMap((expansion) => expansion.origins);
  return new Set(origins.flatMap(({ path }) => /^inputs\.([^.]+)/.exec(path)?.[1] ?? []));
}

const heirsByTree = new WeakMap<FileTree, Promise<Set<string>>>();

/** The local workflows that some job calls with `secrets: inherit`. */
async function heirsIn(tree: FileTree): Promise<Set<string>> {
  const paths = (await tree.list()).filter(isWorkflowPath);
  await tree.prefetch?.(paths);
  const heirs = new Set<string>();
  for (const path of paths) {
    const text = decodeText((await tree.read(path)) ?? new Uint8Array());
    for (const { uses, secrets } of text.includes('inherit') ? parseWorkflow(text).jobs.values() : []) {
      const target = secrets?.inherit ? parseUses(uses?.string ?? '') : undefined;
      if (target && target.kind !== 'docker') heirs.add(target.path);
    }
  }
  return heirs;
}

export async function inheritsSecrets(tree: FileTree, file: ActionFile): Promise<boolean> {
  if (file.kind !== 'workflow' || file.on.length > 1 || !findEvent(file, 'workflow_call')?.secrets)
    return false;
  const heirs = heirsByTree.get(tree) ?? heirsIn(tree);
  heirsByTree.set(tree, heirs);
  return (await heirs).has(file.path);
}
