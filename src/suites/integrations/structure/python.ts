import type { Finding } from '../../../core/model.js';
import type { Statement } from '../../../syntax/python/ast.js';
import { lastName, walk } from '../../../syntax/python/walk.js';
import type { PythonFile } from '../python/files.js';

import { ruleSet } from '../rules.js';

const { descriptions, finding } = ruleSet({
  'init-minimal': ['warning', '`__init__.py` holds more than a docstring, relative imports and `__all__`.'],
  'sdk-import': ['warning', 'The code does not use `Integration`, or `ActionHandler`.'],
  'sdk-load': ['warning', 'The code does not call `Integration.load()`.'],
});
export const PYTHON_RULES = descriptions;

export function initFindings(files: PythonFile[]): Finding[] {
  const init = files.find(({ file }) => file === '__init__.py');
  const extra = init?.body.find((statement) => !isMinimal(statement));
  if (!init || !extra) return [];
  const message = '`__init__.py` should hold only relative imports and `__all__`.';
  return [finding('init-minimal', init.at(extra), message, 'Move the rest into a module.')];
}

function isMinimal(statement: Statement): boolean {
  if (statement.kind === 'import-from') return statement.level > 0;
  if (statement.kind === 'assign') return statement.targets.every((target) => lastName(target) === '__all__');
  return statement.kind === 'expression' && statement.value.kind === 'string';
}

export function sdkUseFindings(files: PythonFile[], entryPoint: string | undefined): Finding[] {
  const entry = files.find(({ file }) => file === entryPoint);
  if (!entry || files.some(({ fault }) => fault)) return [];
  const used = new Set<string>();
  const spellings = new Set<string>(['Integration']);
  const loaders = new Set<string>();
  const isLoaded = (): boolean => [...spellings].some((name) => loaders.has(name));
  const unused = (): string[] => ['Integration', 'ActionHandler'].filter((name) => !used.has(name));
  for (const statement of [entry, ...files].flatMap(({ body }) => body)) {
    if (isLoaded() && unused().length === 0) return [];
    walk([statement], (node) => {
      if (node.kind === 'name' || node.kind === 'attribute') used.add(lastName(node));
      else if (node.kind === 'call' && node.callee.kind === 'attribute' && node.callee.attribute === 'load')
        loaders.add(lastName(node.callee.value));
      else if (node.kind === 'import-from') {
        for (const { name, alias = name } of node.names) {
          used.add(name);
          if (name === 'Integration') spellings.add(alias);
        }
      }
    });
  }
  const place = entry.at({ start: 0, end: 0 });
  const findings = unused().map((name) =>
    finding('sdk-import', place, `No file imports \`${name}\` from the SDK.`),
  );
  if (!isLoaded()) findings.push(finding('sdk-load', place, 'No file calls `Integration.load()`.'));
  return findings;
}
