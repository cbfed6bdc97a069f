import { getOrCreate } from '../../../core/collections.js';
import { locator, ParseError } from '../../../syntax/positions.js';
import type { Call, Expression } from '../../../syntax/python/ast.js';
import { parsePython } from '../../../syntax/python/parser.js';
import { lastName, walk } from '../../../syntax/python/walk.js';
import { addComputed, emptyManifest, type Manifest, type Reader, type Scope } from '../../common/manifest.js';
import { declareText, isDevelopmentExtra } from './requirement.js';

const ROLES: Record<string, Scope> = {
  install_requires: 'production',
  extras_require: 'production',
  setup_requires: 'development',
  tests_require: 'development',
};
const MAX_DEPTH = 50;

/** The requirements that a setup.py spells out. It is never run. */
export const reader: Reader = { isLock: false, read };

async function read(text: string, path: string): Promise<Manifest> {
  const manifest = emptyManifest();
  // Many modules of this name are no build script.
  if (!Object.keys(ROLES).some((key) => text.includes(key))) return manifest;
  const [module, position] = [await parsePython(text), locator(text)];
  if (module.errorAt !== undefined) throw new ParseError('it is not valid Python', position(module.errorAt));

  // All that is ever put into each variable, and all that is given under a key of `setup`.
  const stored = new Map<string, Expression[]>();
  const given: [key: string, value: Expression][] = [];
  const store = (target: Expression, value: Expression): void => {
    const key = target.kind === 'subscript' && target.index.kind === 'string' ? target.index : undefined;
    if (key && Object.hasOwn(ROLES, key.value)) given.push([key.value, value]);
    else if (target.kind === 'name') getOrCreate(stored, target.id, () => []).push(value);
    else if (target.kind === 'subscript')
      store(target.value, { ...value, kind: 'dict', entries: [{ key, value }] });
  };
  walk(module.body, (node) => {
    if (node.kind === 'assign') for (const target of node.targets) if (node.value) store(target, node.value);
    if (node.kind === 'augmented') store(node.target, node.value);
    if (node.kind === 'dict')
      for (const { key, value } of node.entries) if (key?.kind === 'string') given.push([key.value, value]);
    if (node.kind !== 'call') return;
    for (const { name = '', value } of node.keywords) given.push([name, value]);
    if (node.callee.kind === 'attribute' && /^(append|extend|update)$/.test(node.callee.attribute))
      for (const value of node.args) store(node.callee.value, value);
  });

  const seen = new Map<Expression, Scope>();
  function visit(node: Expression, role: Scope, depth: number): void {
    if (seen.get(node) === role || seen.get(node) === 'production' || node.kind === 'constant') return;
    seen.set(node, role);
    const { line } = position(node.start);
    if (node.kind === 'string') {
      const rows = node.value.split('\n').map((row) => row.replace(/(^|\s)#.*/, '').trim());
      return rows.forEach(
        (row, index) => row && declareText(manifest, path, row, { line: line + index, role }),
      );
    }
    const parts = depth < MAX_DEPTH ? partsOf(node, role, stored) : undefined;
    if (!parts) addComputed(manifest, line, text.slice(node.start, node.end));
    for (const [part, itsRole] of parts ?? []) visit(part, itsRole, depth + 1);
  }
  for (const [key, value] of given) {
    const role = Object.hasOwn(ROLES, key) ? ROLES[key] : undefined;
    if (role) visit(value, role, 0);
  }
  return manifest;
}

/** The expressions that make up a list or a table of requirements. Undefined where only running it would tell. */
function partsOf(
  node: Expression,
  role: Scope,
  stored: Map<string, Expression[]>,
): [Expression, Scope][] | undefined {
  const all = (parts: Expression[] | undefined): [Expression, Scope][] | undefined =>
    parts?.map((part) => [part, role]);
  const under = (extra: string | undefined, value: Expression): [Expression, Scope] => [
    value,
    isDevelopmentExtra(extra ?? '') ? 'development' : role,
  ];
  switch (node.kind) {
    case 'list':
    case 'tuple':
    case 'set':
      return all(node.items);
    case 'name':
      return all(stored.get(node.id));
    case 'starred':
    case 'subscript':
      return all([node.value]);
    case 'conditional':
      return all([node.body, node.orElse]);
    case 'binary':
      // Two strings that are added make one requirement, and not two.
      return node.operators.every((sign) => sign === '+') &&
        node.operands.every(({ kind }) => kind !== 'string')
        ? all(node.operands)
        : undefined;
    case 'dict':
      return node.entries.map(({ key, value }) =>
        under(key?.kind === 'string' ? key.value : undefined, value),
      );
    case 'call':
      return isWrapper(node)
        ? [...(all(node.args) ?? []), ...node.keywords.map(({ name, value }) => under(name, value))]
        : undefined;
    default:
      return undefined;
  }
}

function isWrapper({ callee }: Call): boolean {
  return callee.kind === 'name' && /^(dict|list|set|sorted|tuple)$/.test(lastName(callee));
}
