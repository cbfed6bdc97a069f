import type { Call, Expression, Keyword, Operation, Parameter } from '../ast.js';
import { checkSize } from '../limits.js';
import { AtomReader, trimmed } from './atoms.js';
import { UNEXPECTED } from './lexer.js';
import { LEVEL } from './vocabulary.js';

/** Each level adds at most two to the height of the tree, which thus stays within the limit of both readers. */
const MAX_DEPTH = 180;

const ENDS_A_LIST = new Set(['newline', ';', '=', ':', ':=', ')', ']', '}', '!', 'in']);

/** Reads expressions, by the precedence of their operators. */
export class ExpressionReader extends AtomReader {
  /** How many expressions have been read, operations aside. */
  size = 0;

  private depth = 0;
  /** The greatest depth within the current operand. A chain such as `a.b().c` grows above all of that. */
  private deepest = 0;

  protected nested<Result>(read: () => Result): Result {
    this.descend();
    const result = read();
    this.depth--;
    return result;
  }

  protected override attempt<Result>(read: () => Result): Result | undefined {
    const { depth } = this;
    const result = super.attempt(read);
    this.depth = depth;
    return result;
  }

  private descend(): void {
    if (++this.depth > this.deepest) this.deepest = this.depth;
    if (this.deepest > MAX_DEPTH) throw UNEXPECTED;
  }

  protected value(): Expression {
    if (!this.at('yield')) return this.expressions();
    const { start } = this;
    this.next();
    const value = this.take('from') ? this.expression() : this.isAtListEnd() ? undefined : this.expressions();
    return { kind: 'yield', start, end: this.passed, value };
  }

  /** One expression, or several with commas between them. */
  protected expressions(): Expression {
    const { start } = this;
    const first = this.starredOr(LEVEL.none);
    return this.at(',') ? this.tupleFrom(start, first, () => this.starredOr(LEVEL.none)) : first;
  }

  protected targets(): Expression {
    const { start } = this;
    const first = this.starredOr(LEVEL.bitOr);
    return this.at(',') ? this.tupleFrom(start, first, () => this.starredOr(LEVEL.bitOr)) : first;
  }

  protected tupleFrom(start: number, first: Expression, read: () => Expression): Expression {
    const items = [first];
    while (this.take(',') && !this.isAtListEnd()) items.push(read());
    return { kind: 'tuple', start, end: this.passed, items: trimmed(items) };
  }

  protected isAtListEnd(): boolean {
    return ENDS_A_LIST.has(this.token.text);
  }

  protected starredOr(level: number): Expression {
    const { start } = this;
    const isStarred = this.take('*');
    const value = level === LEVEL.none ? this.expression() : this.operation(level);
    return isStarred ? { kind: 'starred', start, end: this.passed, value } : value;
  }

  protected item(): Expression {
    const target = this.starredOr(LEVEL.none);
    if (!this.at(':=') || target.kind !== 'name') return target;
    this.next();
    const value = this.nested(() => this.expression());
    return { kind: 'walrus', start: target.start, end: this.passed, target, value };
  }

  protected expression(): Expression {
    const { start } = this;
    if (this.take('lambda')) return this.nested(() => this.lambda(start));
    const body = this.operation(LEVEL.or);
    return this.take('if') ? this.nested(() => this.conditional(start, body)) : body;
  }

  private lambda(start: number): Expression {
    const parameters = this.parameters(':');
    this.expect(':');
    const body = this.expression();
    return { kind: 'lambda', start, end: this.passed, parameters, body };
  }

  private conditional(start: number, body: Expression): Expression {
    const test = this.operation(LEVEL.or);
    this.expect('else');
    const orElse = this.expression();
    return { kind: 'conditional', start, end: this.passed, body, test, orElse };
  }

  protected operation(level: number): Expression {
    const { start } = this;
    this.descend();
    let left = this.operand(level);
    while (this.token.level >= level) left = this.chain(start, left, level);
    this.depth--;
    return left;
  }

  /** Arithmetic runs on as one chain for as long as it reads from the left. Other operators chain with their like. */
  private chain(start: number, first: Expression, lowest: number): Operation {
    const { level } = this.token;
    const kind = level > LEVEL.compare ? 'binary' : level === LEVEL.compare ? 'compare' : 'boolean';
    const floor = kind === 'binary' ? Math.max(lowest, LEVEL.bitOr) : level;
    const operators: string[] = [];
    const operands = [first];
    for (let own = level; own >= floor; own = this.token.level) {
      operators.push(this.operator());
      operands.push(this.operation(own === LEVEL.power ? own : own + 1));
    }
    return { kind, start, end: this.passed, operators: trimmed(operators), operands: trimmed(operands) };
  }

  private operator(): string {
    const { text } = this.token;
    this.next();
    if (text === 'is') return this.take('not') ? 'is not' : text;
    if (text !== 'not') return text;
    this.expect('in');
    return 'not in';
  }

  private operand(level: number): Expression {
    const { start } = this;
    const operator = this.token.text;
    const isNot = operator === 'not' && level <= LEVEL.not;
    if (isNot || operator === '-' || operator === '+' || operator === '~') {
      this.next();
      const value = this.operation(isNot ? LEVEL.not : LEVEL.power);
      return { kind: 'unary', start, end: this.passed, operator, value };
    }
    if (!this.take('await')) return this.primary();
    const value = this.primary();
    return { kind: 'await', start, end: this.passed, value };
  }

  private primary(): Expression {
    const { start, deepest } = this;
    this.deepest = this.depth;
    let value = this.atom();
    for (;;) {
      checkSize(++this.size);
      if (this.take('.')) {
        const attribute = this.identifier();
        value = { kind: 'attribute', start, end: this.passed, value, attribute };
      } else if (this.at('(')) value = this.call(start, value);
      else if (this.at('[')) value = this.subscript(start, value);
      else break;
      if (++this.deepest > MAX_DEPTH) throw UNEXPECTED;
    }
    if (deepest > this.deepest) this.deepest = deepest;
    return value;
  }

  protected call(start: number, callee: Expression): Call {
    const opening = this.start;
    const args: Expression[] = [];
    const keywords: Keyword[] = [];
    this.open('(');
    while (!this.at(')')) {
      if (this.take('**')) keywords.push({ name: undefined, value: this.expression() });
      else {
        const item = this.item();
        if (item.kind === 'name' && this.take('='))
          keywords.push({ name: item.id, value: this.expression() });
        else if (args.length + keywords.length === 0 && this.isAtClause()) {
          const only = this.comprehension(opening, item, ')');
          return { kind: 'call', start, end: this.passed, callee, args: [only], keywords };
        } else args.push(item);
      }
      if (!this.take(',')) break;
    }
    this.close(')');
    return {
      kind: 'call',
      start,
      end: this.passed,
      callee,
      args: trimmed(args),
      keywords: trimmed(keywords),
    };
  }

  private subscript(start: number, value: Expression): Expression {
    this.open('[');
    const from = this.start;
    const first = this.index();
    let index = first;
    if (this.at(',') || first.kind === 'starred') {
      const items = [first];
      while (this.take(',') && !this.at(']')) items.push(this.index());
      index = { kind: 'tuple', start: from, end: this.passed, items: trimmed(items) };
    }
    this.close(']');
    return { kind: 'subscript', start, end: this.passed, value, index };
  }

  private index(): Expression {
    const { start } = this;
    const lower = this.at(':') ? undefined : this.item();
    if (lower && !this.at(':')) return lower;
    const upper = this.bound();
    const step = this.bound();
    return { kind: 'slice', start, end: this.passed, lower, upper, step };
  }

  private bound(): Expression | undefined {
    return this.take(':') && !this.at(':') && !this.at(',') && !this.at(']') ? this.expression() : undefined;
  }

  /** Those of a lambda end at a colon, and so have no annotations. */
  protected parameters(closing: string): Parameter[] {
    const parameters: Parameter[] = [];
    let plainRole: Parameter['role'] = 'positional';
    while (!this.at(closing)) {
      const { start } = this;
      const role: Parameter['role'] = this.take('*') ? 'rest' : this.take('**') ? 'keywords' : plainRole;
      if (role === 'rest') plainRole = 'keyword';
      const isSeparator = role === 'rest' ? this.at(',') : this.take('/');
      if (!isSeparator) {
        const name = this.identifier();
        const annotation = closing !== ':' && this.take(':') ? this.starredOr(LEVEL.none) : undefined;
        const fallback = this.take('=') ? this.expression() : undefined;
        parameters.push({ start, end: this.passed, name, role, annotation, default: fallback });
      }
      if (!this.take(',')) break;
    }
    return trimmed(parameters);
  }
}
