import type { Call, Expression } from '../../../syntax/python/ast.js';
import type { PythonFile } from '../python/files.js';
import { boundNames } from '../python/syntax.js';
import type { Meaning, Program } from './program.js';

/** What an expression is known to be, without running it. Undefined is "anything". */
export type Value =
  | undefined
  | { kind: 'inputs' }
  | { kind: 'text'; text: string }
  | { kind: 'items'; items: Value[] }
  | { kind: 'mapping'; keys: Value[]; values: Value[] }
  /** A loop variable. */
  | { kind: 'any-of'; items: Value[] }
  | Exclude<Meaning, { kind: 'expression' }>;

export const INPUTS: Value = { kind: 'inputs' };

export interface Scope {
  program: Program;
  file: PythonFile;
  /** The local variables. Other names are the file's. */
  locals: Map<string, Value>;
}

/** Constants that are made of each other can be endless, or exponential. */
const MAX_STEPS = 2000;
const MAX_DEPTH = 50;

export function valueOf(root: Expression, scope: Scope): Value {
  let [steps, depth] = [0, 0];

  function settle(meaning: Meaning | undefined): Value {
    if (meaning?.kind !== 'expression') return meaning;
    return evaluate(meaning.node, { ...scope, file: meaning.file, locals: new Map() });
  }

  function evaluate(node: Expression | undefined, within: Scope): Value {
    if (!node || ++steps > MAX_STEPS || depth > MAX_DEPTH) return undefined;
    depth++;
    const value = compute(node, within, (inner) => evaluate(inner, within));
    depth--;
    return value;
  }

  function compute(
    node: Expression,
    { program, file, locals }: Scope,
    of: (node?: Expression) => Value,
  ): Value {
    switch (node.kind) {
      case 'string':
        return { kind: 'text', text: node.value };
      case 'name':
        return locals.has(node.id) ? locals.get(node.id) : settle(program.global(file, node.id));
      case 'attribute': {
        const owner = of(node.value);
        const hasMembers = owner?.kind === 'module' || owner?.kind === 'class' || owner?.kind === 'instance';
        return hasMembers ? settle(program.member(owner, node.attribute)) : undefined;
      }
      case 'list':
      case 'tuple':
      case 'set':
        return node.items.some(({ kind }) => kind === 'starred')
          ? undefined
          : { kind: 'items', items: node.items.map(of) };
      case 'dict':
        return {
          kind: 'mapping',
          keys: node.entries.map(({ key }) => of(key)),
          values: node.entries.map(({ key, value }) => key && of(value)),
        };
      case 'call':
        return resultOf(node, of);
      default:
        return undefined;
    }
  }

  return evaluate(root, scope);
}

function resultOf({ callee, args }: Call, of: (node: Expression) => Value): Value {
  const owner = callee.kind === 'attribute' && args.length === 0 ? of(callee.value) : undefined;
  if (owner?.kind === 'mapping' && callee.kind === 'attribute') {
    const { keys, values } = owner;
    if (callee.attribute === 'keys' || callee.attribute === 'values')
      return { kind: 'items', items: owner[callee.attribute] };
    if (callee.attribute === 'items')
      return { kind: 'items', items: keys.map((key, at) => ({ kind: 'items', items: [key, values[at]] })) };
  }
  const called = of(callee);
  return called?.kind === 'class' ? { ...called, kind: 'instance' } : undefined;
}

/** Every string that the value may be. Undefined if it may be anything else. */
export function textsOf(value: Value): string[] | undefined {
  if (value?.kind === 'text') return [value.text];
  if (value?.kind !== 'any-of') return undefined;
  const texts = value.items.map(textsOf);
  return texts.every((entry) => entry !== undefined) ? texts.flat() : undefined;
}

/** Binds the variables of a loop over `iterable`. */
export function bindLoop(target: Expression, iterable: Value, locals: Scope['locals']): void {
  for (const name of boundNames(target)) locals.set(name, undefined);
  const items =
    iterable?.kind === 'items' ? iterable.items : iterable?.kind === 'mapping' ? iterable.keys : undefined;
  if (!items) return;
  if (target.kind === 'name') locals.set(target.id, { kind: 'any-of', items });
  else if (target.kind === 'tuple' || target.kind === 'list') {
    target.items.forEach((part, at) => {
      const column = items.map((row) =>
        row?.kind === 'items' && row.items.length === target.items.length ? row.items[at] : undefined,
      );
      bindLoop(part, { kind: 'items', items: column }, locals);
    });
  }
}
