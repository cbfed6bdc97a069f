import { parseExpression, type Term } from '../../../syntax/workflow/expression.js';
import type { Expression, WorkflowString } from '../../../syntax/workflow/index.js';
import { inRelease, MAX_VALUE_LENGTH, secret, UNKNOWN } from '../values.js';
import {
  and,
  ANYTHING,
  contains,
  eachPair,
  EITHER,
  equals,
  not,
  or,
  type Possible,
  startsWith,
} from './possible.js';

export interface Contexts {
  /** What a reference such as `github.event_name` may be. */
  lookUp(path: string): Possible;
}

const STATUS: Record<string, Possible> = { always: [true], success: [true], cancelled: [false] };

function evaluateText(expression: Expression, contexts: Contexts): Possible {
  const root = parseExpression(expression);
  const name = /\bsecrets\.([\w-]+)/.exec(expression.string)?.[1];
  return root.kind !== 'fault' ? evaluate(root, contexts) : name ? [secret(name)] : ANYTHING;
}

function evaluate(node: Term, contexts: Contexts): Possible {
  const of = (child: Term): Possible => evaluate(child, contexts);
  if (node.kind === 'literal')
    return [typeof node.value === 'boolean' ? node.value : String(node.value ?? '')];
  if (node.kind === 'not') return not(of(node.args[0]));
  if (node.kind === 'and' || node.kind === 'or')
    return node.args.map(of).reduce(node.kind === 'and' ? and : or);
  if (node.kind === 'compare') {
    const same = eachPair(of(node.args[0]), of(node.args[1]), equals);
    return { '==': same, '!=': not(same) }[node.operator] ?? EITHER;
  }
  if (node.kind === 'call') {
    const name = node.name.toLowerCase();
    const args = node.args.map(of);
    const [first = ANYTHING, second = ANYTHING] = args;
    if (name === 'startswith') return eachPair(first, second, startsWith);
    if (name === 'contains') return eachPair(first, second, contains);
    if (name === 'fromjson') return first;
    if (name === 'case')
      return args.filter((_, index) => index % 2 === 1 || index === args.length - 1).flat();
    if (name === 'format') {
      const filled = textOf(first).replace(/\{(\d+)\}/g, (_, index) =>
        textOf(args[Number(index) + 1] ?? ANYTHING),
      );
      return [filled.slice(0, MAX_VALUE_LENGTH)];
    }
    return STATUS[name] ?? ANYTHING;
  }
  return contexts.lookUp(pathOf(node));
}

/** The names of secrets and variables keep their case. */
function pathOf(node: Term): string {
  if (node.kind === 'context') return node.name.toLowerCase().replace(/^(gitea|forge|forgejo)$/, 'github');
  if (node.kind !== 'index') return '*';
  const [target, index] = node.args;
  return `${pathOf(target)}.${index.kind === 'literal' ? String(index.value) : '*'}`;
}

export function textOf(values: Possible): string {
  return inRelease(values.map((value) => (value === false && values.length > 1 ? '' : String(value))));
}

export function valuesOf(text: WorkflowString, contexts: Contexts): Possible {
  const sole = text.soleExpression;
  return sole ? evaluateText(sole, contexts) : [interpolate(text, contexts)];
}

export function interpolate(text: WorkflowString, contexts: Contexts): string {
  let [result, from, room] = ['', 0, MAX_VALUE_LENGTH];
  for (const expression of text.expr) {
    const { start, end } = expression;
    const value = textOf(evaluateText(expression, contexts));
    result += text.string.slice(from, start) + ((room -= value.length) < 0 ? UNKNOWN : value);
    from = end;
  }
  return result + text.string.slice(from);
}

/** Whether an `if` holds. No condition always does. */
export function conditionOf(text: WorkflowString | undefined, contexts: Contexts): Possible {
  const [first, second] = text?.conditions ?? [];
  if (!text || !first) return [true];
  return second || (text.expr.length > 0 && !text.soleExpression) ? EITHER : evaluateText(first, contexts);
}
