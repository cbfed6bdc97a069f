import type { Expression } from '../../syntax/python/ast.js';
import type { Definition, Scope, Variable } from './scopes.js';

/** The class whose instance, or which itself, a method's first parameter holds. */
export function classOfReceiver({ meaning, scope }: Definition): Scope | undefined {
  const isFirst =
    meaning.kind === 'parameter' && meaning.index === 0 && meaning.parameter.role === 'positional';
  return isFirst && scope.parent?.kind === 'class' && !scope.hasDecorator(/^staticmethod$/)
    ? scope.parent
    : undefined;
}

/** The variable that `self.name` is. */
export function fieldOf(target: Expression, scope: Scope): Variable | undefined {
  if (target.kind !== 'attribute' || target.value.kind !== 'name') return undefined;
  const first = scope.lookUp(target.value.id)?.definitions[0];
  const owner = first && classOfReceiver(first);
  return owner?.field(target.attribute);
}
