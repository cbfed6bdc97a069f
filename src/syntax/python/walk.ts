import type { Expression, Node, Parameter } from './ast.js';

type Visit = (node: Node) => void;

/** Visits the statements and expressions directly within a node. */
export function forEachChild(node: Node, visit: Visit): void {
  switch (node.kind) {
    case 'attribute':
    case 'unary':
    case 'await':
    case 'starred':
    case 'expression':
      return visit(node.value);
    case 'yield':
    case 'return':
      return each(visit, node.value);
    case 'call':
      return each(visit, node.callee, node.args, valuesOf(node.keywords));
    case 'subscript':
      return each(visit, node.value, node.index);
    case 'slice':
      return each(visit, node.lower, node.upper, node.step);
    case 'template':
    case 'other':
      return each(visit, node.parts);
    case 'binary':
    case 'boolean':
    case 'compare':
      return each(visit, node.operands);
    case 'conditional':
      return each(visit, node.body, node.test, node.orElse);
    case 'lambda':
      return each(visit, partsOf(node.parameters), node.body);
    case 'list':
    case 'tuple':
    case 'set':
      return each(visit, node.items);
    case 'dict':
      return node.entries.forEach(({ key, value }) => each(visit, key, value));
    case 'comprehension':
      for (const { target, iterable, conditions } of node.clauses) each(visit, target, iterable, conditions);
      return visit(node.element);
    case 'walrus':
    case 'augmented':
      return each(visit, node.target, node.value);
    case 'assign':
      return each(visit, node.targets, node.annotation, node.value);
    case 'raise':
    case 'assert':
    case 'delete':
      return each(visit, node.values);
    case 'if':
      for (const { test, body } of node.branches) each(visit, test, body);
      return each(visit, node.orElse);
    case 'while':
      return each(visit, node.test, node.body, node.orElse);
    case 'for':
      return each(visit, node.target, node.iterable, node.body, node.orElse);
    case 'try':
      each(visit, node.body);
      for (const { type, name, body } of node.handlers) each(visit, type, name, body);
      return each(visit, node.orElse, node.final);
    case 'with':
      for (const { value, target } of node.items) each(visit, value, target);
      return each(visit, node.body);
    case 'match':
      visit(node.subject);
      return node.cases.forEach(({ test, body }) => each(visit, test, body));
    case 'function':
      return each(visit, node.decorators, partsOf(node.parameters), node.returns, node.body);
    case 'class':
      return each(visit, node.decorators, node.bases, valuesOf(node.keywords), node.body);
  }
}

/** Visits nodes and all within them, parents first. Where `visit` returns false, that node's inside is skipped. */
export function walk(nodes: readonly Node[], visit: (node: Node, parent?: Node) => boolean | void): void {
  const enter = (node: Node, parent?: Node): void => {
    if (visit(node, parent) !== false) forEachChild(node, (inner) => enter(inner, node));
  };
  for (const node of nodes) enter(node);
}

/** `a.b.c` for a chain of names, else undefined. */
export function dottedName(node: Expression): string | undefined {
  if (node.kind === 'name') return node.id;
  if (node.kind !== 'attribute') return undefined;
  const owner = dottedName(node.value);
  return owner && `${owner}.${node.attribute}`;
}

/** The last part of a name: `c` for `a.b.c` and for `a().c`. Empty for any other expression. */
export function lastName(node: Expression): string {
  return node.kind === 'name' ? node.id : node.kind === 'attribute' ? node.attribute : '';
}

function each(visit: Visit, ...parts: (Node | Node[] | undefined)[]): void {
  for (const part of parts) {
    if (Array.isArray(part)) for (const node of part) visit(node);
    else if (part) visit(part);
  }
}

function valuesOf(keywords: { value: Expression }[]): Expression[] {
  return keywords.map(({ value }) => value);
}

function partsOf(parameters: Parameter[]): Expression[] {
  return parameters.flatMap((parameter) => [parameter.annotation ?? [], parameter.default ?? []].flat());
}
