import type { Call, Expression } from '../../syntax/python/ast.js';
import { calledBy, type Calling, handOffOf } from './call-graph.js';
import { type Fold, FUNCTIONS, METHODS } from './folding.js';
import type { Passing } from './frames.js';
import { externalNames, NOTHING } from './references.js';
import type { Resolver } from './resolver.js';
import type { Reference, Scope, Site } from './scopes.js';
import { lastName } from '../../syntax/python/walk.js';

const MAX_CALLEES = 4;

/** What gives a call its result, whoever calls the function that it stands in. */
export interface Target {
  /** For a hand-off, the call that is made later. */
  call: Calling;
  names: string[];
  /** The package's own functions. None, if there are `names`. */
  own: Passing[];
  fold: Fold | undefined;
  isInstance: boolean;
}

export function targetOf(node: Call, scope: Scope, resolver: Resolver): Target {
  const handed = handOffOf({ node });
  const handedTo = handed ? resolver.resolve(handed.callee, scope) : NOTHING;
  const isHanded = handedTo.some(isFunction) || externalNames(handedTo).length > 0;
  const call = handed && isHanded ? handed : node;
  const { callee, args, keywords } = call;
  const targets = isHanded ? handedTo : resolver.resolve(callee, scope);
  const names = externalNames(targets);
  const own: Passing[] = [];
  for (const target of names.length > 0 ? NOTHING : targets)
    for (const one of target.kind === 'class' ? NOTHING : calledBy(target, resolver))
      if (isFunction(one) && own.length < MAX_CALLEES)
        own.push({ callee: one.scope, args, keywords, isBound: one.kind === 'method' });
  const fold =
    names.map((name) => FUNCTIONS.get(name)).find(Boolean) ??
    (callee.kind === 'attribute' ? METHODS.get(callee.attribute) : undefined);
  return { call, names, own, fold, isInstance: targets.some(({ kind }) => kind === 'class') };
}

/** The call of `partial` that made a callee, which holds its first arguments. */
export function partialBehind(callee: Expression, scope: Scope, resolver: Resolver): Site<Call> | undefined {
  if (isPartial(callee)) return { node: callee, scope };
  const [variable] = scope.module.makesPartials ? resolver.variablesNamedBy(callee, scope) : [];
  const last = variable?.definitions.at(-1);
  return last?.meaning.kind === 'value' && isPartial(last.meaning.value)
    ? { node: last.meaning.value, scope: last.scope }
    : undefined;
}

function isPartial(node: Expression): node is Call {
  return node.kind === 'call' && lastName(node.callee) === 'partial';
}

function isFunction(one: Reference): one is Reference & { scope: Scope } {
  return one.kind === 'function' || one.kind === 'method';
}
