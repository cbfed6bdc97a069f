import type { Call, Expression, Parameter } from '../../../syntax/python/ast.js';
import { hasDecorator } from '../python/syntax.js';
import type { FunctionMeaning } from './program.js';
import { INPUTS, type Scope, type Value } from './values.js';

type Locals = Scope['locals'];

/** A function's parameters with only `self` or `cls` known, and those that a call fills by position. */
function unbound({ node, owner }: FunctionMeaning): { locals: Locals; positional: Parameter[] } {
  const locals: Locals = new Map(node.parameters.map(({ name }) => [name, undefined]));
  const positional = node.parameters.filter(({ role }) => role === 'positional');
  const hasReceiver =
    owner?.kind === 'instance' ? !hasDecorator(node, 'staticmethod') : hasDecorator(node, 'classmethod');
  const receiver = hasReceiver ? positional.shift() : undefined;
  if (receiver) locals.set(receiver.name, owner);
  return { locals, positional };
}

/** A handler's parameters as the SDK fills them. Undefined if no parameter gets just the inputs. */
export function bindEntry(entry: FunctionMeaning): Locals | undefined {
  const { locals, positional } = unbound(entry);
  const parameter =
    positional.find(({ name }) => name === 'inputs') ?? positional.find(({ name }) => name !== 'self');
  return parameter && locals.set(parameter.name, INPUTS);
}

/** A helper's parameters as a call fills them. Undefined if the inputs get no name of their own there. */
export function bindCall(
  helper: FunctionMeaning,
  { args, keywords }: Call,
  of: (node: Expression) => Value,
): Locals | undefined {
  if (args.some(({ kind }) => kind === 'starred')) return undefined;
  const { locals, positional } = unbound(helper);
  const values = args.map(of);
  positional.forEach(({ name }, at) => locals.set(name, values[at]));
  const extra = values.slice(positional.length);
  if (extra.includes(INPUTS)) return undefined;
  const rest = helper.node.parameters.find(({ role }) => role === 'rest');
  if (rest) locals.set(rest.name, { kind: 'items', items: extra });
  for (const { name, value } of keywords) {
    if (name !== undefined && locals.has(name)) locals.set(name, of(value));
    else if (of(value) === INPUTS) return undefined;
  }
  return locals;
}
