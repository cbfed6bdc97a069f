import { getOrCreate } from '../../../core/collections.js';
import type { Expression, FunctionDefinition, Node, Statement } from '../../../syntax/python/ast.js';
import { dottedName, lastName } from '../../../syntax/python/walk.js';

/** The names in `A` or `(A, b.B)`, as an `except` or `isinstance` lists them. */
export function classNames(node: Expression): string[] {
  if (node.kind === 'binary') return node.operands.flatMap(classNames);
  return node.kind === 'tuple' ? node.items.flatMap(classNames) : [lastName(node)];
}

/** The names that assigning to `target` binds. */
export function boundNames(target: Expression): string[] {
  if (target.kind === 'name') return [target.id];
  if (target.kind === 'starred') return boundNames(target.value);
  return target.kind === 'tuple' || target.kind === 'list' ? target.items.flatMap(boundNames) : [];
}

/** The names that a node itself binds, leaving out those of the statements within it. */
export function namesBoundBy(node: Node): string[] {
  switch (node.kind) {
    case 'assign':
      return node.value ? node.targets.flatMap(boundNames) : [];
    case 'augmented':
    case 'walrus':
    case 'for':
      return boundNames(node.target);
    case 'with':
      return node.items.flatMap(({ target }) => (target ? boundNames(target) : []));
    case 'try':
      return node.handlers.flatMap(({ name }) => name?.id ?? []);
    case 'function':
    case 'class':
      return [node.name];
    case 'import':
    case 'import-from':
      return node.names.map(({ name, alias }) => alias ?? name.replace(/\..*/, ''));
    default:
      return [];
  }
}

/** Visits statements at any depth, and no expression. Where `visit` returns false, that one's inside is skipped. */
export function walkStatements(body: Statement[], visit: (node: Statement) => boolean | void): void {
  for (const node of body) {
    if (visit(node) !== false) for (const block of blocksOf(node)) walkStatements(block, visit);
  }
}

function blocksOf(node: Statement): Statement[][] {
  switch (node.kind) {
    case 'if':
      return [...node.branches.map(({ body }) => body), node.orElse];
    case 'match':
      return node.cases.map(({ body }) => body);
    case 'try':
      return [node.body, ...node.handlers.map(({ body }) => body), node.orElse, node.final];
    case 'for':
    case 'while':
      return [node.body, node.orElse];
    case 'with':
    case 'function':
    case 'class':
      return [node.body];
    default:
      return [];
  }
}

/** The statements of one scope that bind each name. */
export function bindingsIn(body: Statement[]): Map<string, Statement[]> {
  const bindings = new Map<string, Statement[]>();
  walkStatements(body, (node) => {
    for (const name of namesBoundBy(node)) getOrCreate(bindings, name, () => []).push(node);
    return node.kind !== 'function' && node.kind !== 'class';
  });
  return bindings;
}

export function hasDecorator({ decorators }: FunctionDefinition, name: string): boolean {
  return decorators.some((decorator) => dottedName(decorator) === name);
}

/** Whether a block's last statement leaves it. */
export function leaves(body: Statement[]): boolean {
  return ['return', 'raise', 'continue', 'break'].includes(body.at(-1)?.kind ?? '');
}
