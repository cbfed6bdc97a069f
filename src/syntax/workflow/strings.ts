import { alignOffsets, type Pos, type Span } from './source.js';

/** One name of a reference such as `steps.build.outputs['path']`. */
export interface ExpressionPart {
  string: string;
  pos: Pos;
}

/** What stands inside one `${{ }}`, or a whole condition written without them. */
export interface Expression {
  /** Where `string` starts. */
  pos: Pos;
  /** Without the braces and the space inside them. */
  string: string;
  /** The names of every reference in it, split at dots and at `['x']`. */
  parts: ExpressionPart[];
  /** The same parts, as one list for each reference. */
  references: ExpressionPart[][];
  /** Offsets in the enclosing string: of `string`, of the opening braces, and past the closing ones. */
  offset: number;
  start: number;
  end: number;
  closed: boolean;
}

export type ScalarType = 'string' | 'number' | 'boolean' | 'null';

/** A key or scalar value. Whatever its YAML type, `string` is its text; a missing value is empty. */
export class WorkflowString {
  readonly kind = 'scalar';
  readonly #span: Span;
  #offsets?: Uint32Array;
  #expressions?: Expression[];
  #conditions?: Expression[];

  constructor(
    readonly string: string,
    readonly pos: Pos,
    readonly type: ScalarType,
    span: Span,
  ) {
    this.#span = span;
  }

  /** One entry for each `${{ }}`. */
  get expr(): Expression[] {
    return (this.#expressions ??= findExpressions(this));
  }

  /** The expression, when the value is one `${{ }}` and nothing else. */
  get soleExpression(): Expression | undefined {
    const [first] = this.expr;
    return first && this.string.trim().length === first.end - first.start ? first : undefined;
  }

  /** The expressions of an `if`, where the braces may be left out. */
  get conditions(): Expression[] {
    const { length } = this.string;
    if (this.expr.length > 0 || this.string.trim() === '') return this.expr;
    return (this.#conditions ??= [expressionIn(this, 0, length, { start: 0, end: length, closed: true })]);
  }

  /** `null` or `~`, as against a value that is left out. */
  get isExplicitNull(): boolean {
    return this.type === 'null' && this.#span.end > this.#span.start;
  }

  /** Where the character at `offset` of `string` is written in the file. */
  posAt(offset: number): Pos {
    const { source, start, end } = this.#span;
    if (end - start === this.string.length) return source.posAt(start + offset);
    this.#offsets ??= alignOffsets(this.string, this.#span);
    return source.posAt(this.#offsets[offset] ?? end);
  }

  equals(other: WorkflowString | string): boolean {
    return this.string === other.toString();
  }

  toString(): string {
    return this.string;
  }
}

function findExpressions(text: WorkflowString): Expression[] {
  const { string } = text;
  const found: Expression[] = [];
  for (let start = string.indexOf('${{'); start >= 0;) {
    const close = closingBraces(string, start + 3);
    const closed = close < string.length;
    const end = closed ? close + 2 : close;
    found.push(expressionIn(text, start + 3, close, { start, end, closed }));
    start = string.indexOf('${{', end);
  }
  return found;
}

// Braces inside a string literal do not close the expression.
function closingBraces(string: string, from: number): number {
  let inLiteral = false;
  for (let at = from; at < string.length; at++) {
    if (string[at] === "'") inLiteral = !inLiteral;
    else if (!inLiteral && string[at] === '}' && string[at + 1] === '}') return at;
  }
  return string.length;
}

function expressionIn(
  text: WorkflowString,
  from: number,
  to: number,
  extent: Pick<Expression, 'start' | 'end' | 'closed'>,
): Expression {
  const inner = text.string.slice(from, to);
  const string = inner.trim();
  const offset = string ? to - inner.trimStart().length : from;
  const references = findReferences(string, (at) => text.posAt(offset + at));
  return { pos: text.posAt(offset), string, parts: references.flat(), references, offset, ...extent };
}

const TOKEN =
  /\['(?<key>[^']*)'\]|'[^']*'|\.(?<property>[\w*-]+)|\d[\w.]*|(?<name>[a-z_][\w-]*)(?<call>\s*\()?/gi;
const KEYWORDS = new Set(['true', 'false', 'null', 'NaN', 'Infinity']);

function findReferences(expression: string, posAt: (offset: number) => Pos): ExpressionPart[][] {
  const references: ExpressionPart[][] = [];
  let continuesAt = -1;
  for (const match of expression.matchAll(TOKEN)) {
    const { key, property, name, call } = match.groups ?? {};
    const member = key ?? property;
    if (name && !call && !KEYWORDS.has(name)) {
      references.push([{ string: name, pos: posAt(match.index) }]);
    } else if (member !== undefined && match.index === continuesAt) {
      references.at(-1)?.push({ string: member, pos: posAt(match.index + (property ? 1 : 2)) });
    } else {
      continue;
    }
    continuesAt = match.index + match[0].length;
  }
  return references;
}
