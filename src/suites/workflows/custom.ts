import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isRecord } from '../../core/collections.js';
import type { FileTree } from '../../core/context.js';
import { messageOf, UsageError } from '../../core/errors.js';
import { FILE_START } from '../../syntax/workflow/source.js';
import type { ActionFile, CustomRule } from './model.js';
import type { Problem } from './problem.js';

const isRule = (value: unknown): value is CustomRule =>
  typeof value === 'function' || (isRecord(value) && typeof value.check === 'function');

/** Runs the modules that the policy names. `tree` must be trusted: never the head of a pull request. */
export async function loadCustomRules(tree: FileTree, paths: string[]): Promise<CustomRule[]> {
  const rules: CustomRule[] = [];
  for (const path of paths) {
    const bytes = await tree.read(path.replace(/^\.\//, ''));
    if (!bytes)
      throw new UsageError(`There is no custom rule at ${path}. For a change, it is read from the base.`);
    const url = tree.root
      ? pathToFileURL(join(tree.root, path)).href
      : `data:text/javascript;base64,${Buffer.from(bytes).toString('base64')}`;
    const module = (await import(/* webpackIgnore: true */ url).catch((cause: unknown) => {
      throw new UsageError(`Cannot load the custom rule ${path}: ${messageOf(cause).replaceAll(url, path)}`);
    })) as { default?: unknown };
    const exported: unknown[] = [module.default].flat();
    if (!exported.every(isRule))
      throw new UsageError(`${path} must export a rule, or a list of rules, as its default.`);
    rules.push(...exported);
  }
  return rules;
}

/** Throws a `UsageError` if a rule throws. */
export function customProblems(rules: readonly CustomRule[], file: ActionFile): Problem[] {
  return rules.flatMap((rule) => {
    const id = (typeof rule === 'function' ? undefined : rule.id) ?? 'custom';
    try {
      return Array.from(
        (typeof rule === 'function' ? rule(file) : rule.check(file)) ?? [],
        (found): Problem => ({
          pos: found.pos ?? FILE_START,
          level: found.level === 'warning' ? 'warning' : 'error',
          desc: String('message' in found ? found.message : found.desc),
          rule: String(found.rule ?? id),
          remedy: found.remedy,
          field: found.field,
        }),
      );
    } catch (cause) {
      throw new UsageError(`The custom rule "${id}" failed on ${file.path}: ${messageOf(cause)}`);
    }
  });
}
