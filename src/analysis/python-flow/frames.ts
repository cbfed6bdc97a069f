import { argumentFor, type Arguments, type Edge } from './call-graph.js';
import type { Call, Expression } from '../../syntax/python/ast.js';
import type { Inputs } from './folding.js';
import type { ParameterDefinition, Scope } from './scopes.js';
import { anyItem, EMPTY, itemOf, literal, mapping, sequence, union, type Value } from './values.js';

export type Passing = Pick<Edge, 'callee' | 'args' | 'keywords' | 'isBound'>;

type Evaluate = (node: Expression) => Value;

const NO_KEYWORDS: Inputs['keywords'] = new Map();

/** One call of a function, within which its parameters are known. */
export class Frame {
  readonly known = new Map<object, Value>();
  readonly depth: number;

  constructor(
    private readonly edge: Passing,
    /** Evaluates an argument where the call stands. */
    private readonly evaluate: Evaluate,
    private readonly caller?: Frame,
  ) {
    this.depth = (caller?.depth ?? 0) + 1;
  }

  isWithin(callee: Scope): boolean {
    return this.edge.callee === callee || this.caller?.isWithin(callee) === true;
  }

  /** The arguments of the call. */
  given(): Value[] {
    const { args, keywords } = this.edge;
    return [...args, ...keywords.map(({ value }) => value)].map(this.evaluate);
  }

  /** `fallback` gives the parameter's default. */
  valueOf(definition: ParameterDefinition, fallback: () => Value): Value {
    const { edge, evaluate } = this;
    const { parameter, index } = definition.meaning;
    const written = argumentFor(edge, definition);
    if (written) return evaluate(written);
    if (parameter.role === 'rest')
      return sequence(positionalValues(edge.args.slice(Math.max(0, index - Number(edge.isBound))), evaluate));
    if (parameter.role === 'keywords') {
      const taken = new Set(definition.scope.parameters.map(({ meaning }) => meaning.parameter.name));
      return mapping(
        keywordValues(
          edge.keywords.filter(({ name }) => !taken.has(name ?? '')),
          evaluate,
        ),
      );
    }
    const starred = parameter.role === 'positional' ? edge.args.filter(({ kind }) => kind === 'starred') : [];
    const spread = edge.keywords.filter(({ name }) => name === undefined);
    return union([
      fallback(),
      starred.length > 0
        ? (positionalValues(edge.args, evaluate)[index - Number(edge.isBound)] ??
          union(starred.map(evaluate)))
        : EMPTY,
      ...spread.map(({ value }) => itemOf(evaluate(value), literal(parameter.name))),
    ]);
  }
}

/** With each `*` spread out, where its items are known. */
export function positionalValues(nodes: Expression[], evaluate: Evaluate): Value[] {
  if (nodes.every(({ kind }) => kind !== 'starred')) return nodes.map(evaluate);
  return nodes.flatMap((node) => {
    if (node.kind !== 'starred') return evaluate(node);
    const whole = evaluate(node.value);
    return whole.items?.length ? whole.items : anyItem(whole);
  });
}

function keywordValues(keywords: Arguments['keywords'], evaluate: Evaluate): Inputs['keywords'] {
  if (keywords.length === 0) return NO_KEYWORDS;
  const values = new Map<string, Value>();
  for (const { name, value: node } of keywords) {
    const value = evaluate(node);
    if (name === undefined) for (const [key, field] of value.fields ?? []) values.set(key, field);
    values.set(name ?? '', union([values.get(name ?? '') ?? EMPTY, value]));
  }
  return values;
}

export function inputsFrom(
  callee: Expression,
  args: Expression[],
  keywords: Arguments['keywords'],
  evaluate: Evaluate,
): Inputs {
  return {
    receiver: callee.kind === 'attribute' ? evaluate(callee.value) : EMPTY,
    args: positionalValues(args, evaluate),
    keywords: keywordValues(keywords, evaluate),
  };
}

/** The inputs of a call through `partial`, which holds the first of them. */
export function withHeld(partial: Call, evaluate: Evaluate, given: Inputs): Inputs {
  const [callee = partial, ...args] = partial.args;
  const held = inputsFrom(callee, args, partial.keywords, evaluate);
  return {
    receiver: held.receiver,
    args: [...held.args, ...given.args],
    keywords: new Map([...held.keywords, ...given.keywords]),
  };
}
