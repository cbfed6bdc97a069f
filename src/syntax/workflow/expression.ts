import * as ast from '@actions/expressions/ast';
import { ExpressionError, MAX_EXPRESSION_LENGTH, MAX_PARSER_DEPTH } from '@actions/expressions/errors';
import type { FunctionInfo } from '@actions/expressions/funcs/info';
import { Lexer, type Token, TokenType } from '@actions/expressions/lexer';
import { Parser } from '@actions/expressions/parser';
import { getOrCreate } from '../../core/collections.js';
import { messageOf } from '../../core/errors.js';
import type { Expression, Site } from './index.js';
import { quote } from './reader.js';

/** A parsed expression. `at` is the offset in the expression's text at which a term starts. */
export type Term = { at: number } & (
  | { kind: 'literal'; value: string | number | boolean | null; isQuoted: boolean }
  | { kind: 'context'; name: string }
  | { kind: 'star' }
  | { kind: 'index'; args: [target: Term, index: Term] }
  | { kind: 'not'; args: [Term] }
  | { kind: 'compare'; operator: string; args: [Term, Term] }
  | { kind: 'and' | 'or'; args: Term[] }
  | { kind: 'call'; name: string; args: Term[] }
);

export interface SyntaxFault {
  kind: 'fault';
  at: number;
  desc: string;
  remedy?: string;
}

// Several rules read each expression, and the same few stand in most files.
const parsed = new Map<string, Term | SyntaxFault>();
const MAX_REMEMBERED = 10_000;
// Keeps the parser from judging calls itself, since it would stop at the first that is wrong.
const CALL_MARK = '#';

/** Reads an expression with GitHub's own parser. Unknown names are left for the type checker. */
export function parseExpression(expression: Expression): Term | SyntaxFault {
  if (!expression.closed) return parseText(expression);
  if (parsed.size >= MAX_REMEMBERED) parsed.clear();
  return getOrCreate(parsed, expression.string, () => parseText(expression));
}

function parseText({ string, closed }: Expression): Term | SyntaxFault {
  const fault = (at: number, desc: string, remedy?: string): SyntaxFault => ({
    kind: 'fault',
    at,
    desc,
    remedy,
  });
  if (!closed)
    return fault(
      0,
      'the expression is not closed',
      "Close each string with `'`, and the expression with `}}`.",
    );
  if (string === '') return fault(0, 'the expression is empty');
  if (string.length > MAX_EXPRESSION_LENGTH) {
    return fault(0, `the expression is longer than GitHub's limit of ${MAX_EXPRESSION_LENGTH} characters`);
  }
  try {
    // On one line, a token's column is its offset.
    const { tokens } = new Lexer(string.replaceAll('\n', ' ')).lex();
    const contexts: string[] = [];
    const functions: FunctionInfo[] = [];
    tokens.forEach((token, index) => {
      if (token.type !== TokenType.IDENTIFIER) return;
      if (tokens[index + 1]?.type !== TokenType.LEFT_PAREN) contexts.push(token.lexeme);
      else functions.push({ name: (token.lexeme += CALL_MARK), minArgs: 0, maxArgs: Infinity });
    });
    return toTerm(new Parser(tokens, contexts, functions).parse(), 0);
  } catch (cause) {
    const message = messageOf(cause);
    if (cause instanceof RangeError || message.startsWith('Exceeded max')) {
      return fault(0, `the expression is nested deeper than GitHub's limit of ${MAX_PARSER_DEPTH} levels`);
    }
    const at =
      cause instanceof ExpressionError
        ? cause.pos.column
        : Number(/at position (\d+)/.exec(message)?.[1] ?? 1) - 1;
    const [symbol] = string.slice(at).split(/\s/, 1);
    if (!symbol || message.startsWith('Unexpected end')) return fault(at, 'the expression ends too early');
    return fault(at, `unexpected ${quote(symbol)} in the expression`, adviceOn(symbol));
  }
}

function adviceOn(symbol: string): string | undefined {
  if (symbol.startsWith('"')) return "Put strings in single quotes: `'text'`.";
  if (/^[-+*/%]/.test(symbol)) return 'Expressions have no arithmetic. Join text with `format`.';
  if (symbol.startsWith('$'))
    return 'An expression cannot hold `${{ }}` or a shell variable. Name the context directly.';
  return /^(=|&|\||and$|or$)/i.test(symbol) ? 'The operators are `==`, `!=`, `&&`, `||` and `!`.' : undefined;
}

function toTerm(node: ast.Expr, depth: number): Term {
  // The parser does not count a chain of comparisons as nesting.
  if (depth > MAX_PARSER_DEPTH * 4) throw new RangeError();
  const inner = (child: ast.Expr): Term => toTerm(child, depth + 1);
  const start = (token: Token): number => token.range.start.column;
  if (node instanceof ast.Grouping) return inner(node.group);
  if (node instanceof ast.ContextAccess)
    return { kind: 'context', at: start(node.name), name: node.name.lexeme };
  if (node instanceof ast.Literal) {
    const { token } = node;
    return {
      kind: 'literal',
      at: start(token),
      value: valueOf(token),
      isQuoted: token.type === TokenType.STRING,
    };
  }
  if (node instanceof ast.Unary) return { kind: 'not', at: start(node.operator), args: [inner(node.expr)] };
  if (node instanceof ast.FunctionCall) {
    const name = node.functionName.lexeme.slice(0, -CALL_MARK.length);
    return { kind: 'call', at: start(node.functionName), name, args: node.args.map(inner) };
  }
  if (node instanceof ast.Logical) {
    const args = node.args.map(inner);
    return { kind: node.operator.type === TokenType.AND ? 'and' : 'or', at: args[0]?.at ?? 0, args };
  }
  if (node instanceof ast.Binary) {
    const left = inner(node.left);
    return { kind: 'compare', at: left.at, operator: node.operator.lexeme, args: [left, inner(node.right)] };
  }
  const access = node as ast.IndexAccess;
  const target = inner(access.expr);
  const index: Term =
    access.index instanceof ast.Star ? { kind: 'star', at: target.at } : inner(access.index);
  return { kind: 'index', at: target.at, args: [target, index] };
}

function valueOf({ type, lexeme, value }: Token): string | number | boolean | null {
  if (type === TokenType.STRING) return lexeme.slice(1, -1).replaceAll("''", "'");
  if (type === TokenType.NUMBER) return Number(value);
  if (type === TokenType.IDENTIFIER) return lexeme;
  return type === TokenType.NULL ? null : type === TokenType.TRUE;
}

export function expressionsAt({ text, expects }: Site): Expression[] {
  return expects === 'condition' ? text.conditions : text.expr;
}

/** A term and all those inside it. None for a fault. */
export function termsIn(root: Term | SyntaxFault): Term[] {
  const terms = root.kind === 'fault' ? [] : [root];
  for (const term of terms) if ('args' in term) terms.push(...term.args);
  return terms;
}

export function textOf(term: Term | undefined): string | undefined {
  return term?.kind === 'literal' && typeof term.value === 'string' ? term.value : undefined;
}

export function isCall(term: Term, name: string): term is Term & { kind: 'call' } {
  return term.kind === 'call' && term.name.toLowerCase() === name;
}

/** A reference in lower case, such as `github.event.commits.*.message`, with `*` for a computed index. */
export function pathOf(term: Term | undefined): string | undefined {
  if (term?.kind === 'context') return term.name.toLowerCase();
  const parent = term?.kind === 'index' && pathOf(term.args[0]);
  return parent ? `${parent}.${textOf(term.args[1])?.toLowerCase() ?? '*'}` : undefined;
}
