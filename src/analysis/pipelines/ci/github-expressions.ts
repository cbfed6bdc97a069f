import { type Expr, Lexer, Parser } from '@actions/expressions';
import {
  Binary,
  ContextAccess,
  FunctionCall,
  Grouping,
  IndexAccess,
  Literal,
  Logical,
  Unary,
} from '@actions/expressions/ast';
import type { WorkflowString } from '../../../syntax/workflow/index.js';
import type { Shelf } from '../files.js';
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
  shelf: Shelf;
  /** What a reference such as `github.event_name` may be. */
  lookUp(path: string): Possible;
}

const CONTEXTS =
  'github env vars job jobs steps runner secrets strategy matrix needs inputs gitea forge forgejo'.split(' ');
const FUNCTIONS = ['always', 'success', 'failure', 'cancelled', 'hashFiles'].map((name) => ({
  name,
  minArgs: 0,
  maxArgs: 255,
}));
const STATUS: Record<string, Possible> = { always: [true], success: [true], cancelled: [false] };

function parse(expression: string): Expr | undefined {
  try {
    return new Parser(new Lexer(expression).lex().tokens, CONTEXTS, FUNCTIONS).parse();
  } catch {
    return undefined;
  }
}

function evaluateText(expression: string, contexts: Contexts): Possible {
  const tree = contexts.shelf.parse(parse, expression);
  const name = /\bsecrets\.([\w-]+)/.exec(expression)?.[1];
  return tree ? evaluate(tree, contexts) : name ? [secret(name)] : ANYTHING;
}

function evaluate(node: Expr | undefined, contexts: Contexts): Possible {
  const of = (child: Expr | undefined): Possible => evaluate(child, contexts);
  if (node instanceof Literal) {
    const text = node.literal.coerceString();
    return [/^(true|false)$/.test(node.token.lexeme) ? text === 'true' : text];
  }
  if (node instanceof Grouping) return of(node.group);
  if (node instanceof Unary) return not(of(node.expr));
  if (node instanceof Logical) return node.args.map(of).reduce(node.operator.lexeme === '&&' ? and : or);
  if (node instanceof Binary) {
    const same = eachPair(of(node.left), of(node.right), equals);
    return { '==': same, '!=': not(same) }[node.operator.lexeme] ?? EITHER;
  }
  if (node instanceof FunctionCall) {
    const name = node.functionName.lexeme.toLowerCase();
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

function pathOf(node: Expr | undefined): string {
  if (node instanceof ContextAccess)
    return node.name.lexeme.toLowerCase().replace(/^(gitea|forge|forgejo)$/, 'github');
  if (!(node instanceof IndexAccess)) return '*';
  return `${pathOf(node.expr)}.${node.index instanceof Literal ? node.index.literal.coerceString() : '*'}`;
}

export function textOf(values: Possible): string {
  return inRelease(values.map((value) => (value === false && values.length > 1 ? '' : String(value))));
}

export function valuesOf(text: WorkflowString, contexts: Contexts): Possible {
  const sole = text.soleExpression;
  return sole ? evaluateText(sole.string, contexts) : [interpolate(text, contexts)];
}

export function interpolate(text: WorkflowString, contexts: Contexts): string {
  let [result, from, room] = ['', 0, MAX_VALUE_LENGTH];
  for (const { start, end, string } of text.expr) {
    const value = textOf(evaluateText(string, contexts));
    result += text.string.slice(from, start) + ((room -= value.length) < 0 ? UNKNOWN : value);
    from = end;
  }
  return result + text.string.slice(from);
}

/** Whether an `if` holds. No condition always does. */
export function conditionOf(text: WorkflowString | undefined, contexts: Contexts): Possible {
  const [first, second] = text?.conditions ?? [];
  if (!text || !first) return [true];
  return second || (text.expr.length > 0 && !text.soleExpression)
    ? EITHER
    : evaluateText(first.string, contexts);
}
