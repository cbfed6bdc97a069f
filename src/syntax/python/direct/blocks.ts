import type { Branch, Expression, Handler, Statement, With } from '../ast.js';
import { trimmed } from './atoms.js';
import { UNEXPECTED } from './lexer.js';
import { LineReader } from './lines.js';

const IN_A_PATTERN = new Set([',', '.', '=', '|', '*', '**', '-', '+', ':', 'as']);
const CLOSING_BRACKETS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }));

/** Reads a file, and the statements that hold others. */
export class BlockReader extends LineReader {
  file(): Statement[] {
    this.next();
    const body = this.statements(0);
    this.expect('end');
    return body;
  }

  private statements(indent: number): Statement[] {
    const body: Statement[] = [];
    while (this.indent === indent) {
      const statement = this.compound(indent);
      if (statement) body.push(statement);
      else this.line(body);
    }
    if (this.indent > indent) throw UNEXPECTED;
    return trimmed(body);
  }

  /** Reads from the colon of a header that stands at `indent`. */
  private block(indent: number): Statement[] {
    this.expect(':');
    if (this.take('newline')) {
      if (this.indent <= indent) throw UNEXPECTED;
      return this.nested(() => this.statements(this.indent));
    }
    const body: Statement[] = [];
    this.line(body);
    return trimmed(body);
  }

  private takeClause(keyword: string, indent: number): boolean {
    return this.indent === indent && this.take(keyword);
  }

  private clause(keyword: string, indent: number): Statement[] {
    return this.takeClause(keyword, indent) ? this.block(indent) : [];
  }

  private compound(indent: number): Statement | undefined {
    const { start } = this;
    switch (this.token.text) {
      case 'name':
        return this.token.id === 'match' ? this.match(indent) : undefined;
      case 'if':
        return this.if(indent);
      case 'def':
      case 'class':
      case '@':
        return this.definition(indent);
      case 'try':
        return this.try(indent);
      case 'for':
        return this.for(start, indent);
      case 'with':
        return this.with(start, indent, false);
      case 'while': {
        this.next();
        const { test, body } = this.branch(indent);
        const orElse = this.clause('else', indent);
        return { kind: 'while', start, end: this.passed, test, body, orElse };
      }
      case 'async':
        this.next();
        if (this.at('with')) return this.with(start, indent, true);
        return this.at('for') ? this.for(start, indent) : this.function(start, indent, true, []);
      default:
        return undefined;
    }
  }

  private branch(indent: number): Branch {
    return { test: this.item(), body: this.block(indent) };
  }

  private if(indent: number): Statement {
    const { start } = this;
    this.next();
    const branches = [this.branch(indent)];
    while (this.takeClause('elif', indent)) branches.push(this.branch(indent));
    const orElse = this.clause('else', indent);
    return { kind: 'if', start, end: this.passed, branches, orElse };
  }

  private for(start: number, indent: number): Statement {
    this.next();
    const target = this.targets();
    this.expect('in');
    const iterable = this.expressions();
    const body = this.block(indent);
    const orElse = this.clause('else', indent);
    return { kind: 'for', start, end: this.passed, target, iterable, body, orElse };
  }

  private try(indent: number): Statement {
    const { start } = this;
    this.next();
    const body = this.block(indent);
    const handlers: Handler[] = [];
    while (this.indent === indent && this.at('except')) handlers.push(this.handler(indent));
    const orElse = this.clause('else', indent);
    const final = this.clause('finally', indent);
    if (handlers.length + final.length === 0) throw UNEXPECTED;
    return { kind: 'try', start, end: this.passed, body, handlers: trimmed(handlers), orElse, final };
  }

  private handler(indent: number): Handler {
    const { start } = this;
    this.next();
    this.take('*');
    const type = this.at(':') ? undefined : this.expressions();
    const name = this.take('as') ? this.name() : undefined;
    const body = this.block(indent);
    return { start, end: this.passed, type, name, body };
  }

  private with(start: number, indent: number, isAsync: boolean): Statement {
    this.next();
    // A bracket may hold all the items, or only start the first.
    const items = (this.at('(') ? this.attempt(() => this.bracketedItems()) : undefined) ?? this.withItems();
    const body = this.block(indent);
    return { kind: 'with', start, end: this.passed, isAsync, items, body };
  }

  private bracketedItems(): With['items'] {
    this.open('(');
    const items = this.withItems();
    this.close(')');
    if (!this.at(':')) throw UNEXPECTED;
    return items;
  }

  private withItems(): With['items'] {
    const items: With['items'] = [];
    do items.push({ value: this.expression(), target: this.take('as') ? this.expression() : undefined });
    while (this.take(',') && !this.at(')'));
    return trimmed(items);
  }

  private definition(indent: number): Statement {
    let decorators: Expression[] = [];
    while (this.take('@')) {
      decorators.push(this.item());
      this.expect('newline');
      if (this.indent !== indent) throw UNEXPECTED;
    }
    decorators = trimmed(decorators);
    const { start } = this;
    if (!this.take('class')) return this.function(start, indent, this.take('async'), decorators);
    const name = this.name();
    this.skipTypeParameters();
    const { args: bases, keywords } = this.at('(') ? this.call(start, name) : { args: [], keywords: [] };
    const body = this.block(indent);
    return { kind: 'class', start, end: this.passed, name: name.id, decorators, bases, keywords, body };
  }

  private function(start: number, indent: number, isAsync: boolean, decorators: Expression[]): Statement {
    this.expect('def');
    const name = this.identifier();
    this.skipTypeParameters();
    this.open('(');
    const parameters = this.parameters(')');
    this.close(')');
    const returns = this.take('->') ? this.expression() : undefined;
    const body = this.block(indent);
    return {
      kind: 'function',
      start,
      end: this.passed,
      name,
      isAsync,
      decorators,
      parameters,
      returns,
      body,
    };
  }

  /** `match` is a keyword only on a line that ends in a colon. */
  private match(outer: number): Statement | undefined {
    const { start } = this;
    const subject = this.attempt(() => this.subject());
    if (!subject) return undefined;
    const { indent } = this;
    if (indent <= outer) throw UNEXPECTED;
    const cases: Branch[] = [];
    while (this.indent === indent) cases.push({ test: this.case(), body: this.block(indent) });
    return { kind: 'match', start, end: this.passed, subject, cases };
  }

  private subject(): Expression {
    this.next();
    const { start } = this;
    const first = this.item();
    const subject = this.at(',') ? this.tupleFrom(start, first, () => this.item()) : first;
    this.expect(':');
    this.expect('newline');
    return subject;
  }

  private case(): Expression {
    const { start } = this;
    if (this.identifier() !== 'case') throw UNEXPECTED;
    const parts: Expression[] = [];
    while (!this.at(':') && !this.at('if')) this.patternPart(parts);
    if (this.take('if')) parts.push(this.item());
    return { kind: 'other', start, end: this.passed, parts };
  }

  /** A pattern runs no code, so only its names and literals are kept. */
  private patternPart(parts: Expression[]): void {
    const { text, id } = this.token;
    const closing = CLOSING_BRACKETS.get(text);
    if (closing) {
      this.open(text);
      while (!this.at(closing)) this.nested(() => this.patternPart(parts));
      this.close(closing);
    } else if (IN_A_PATTERN.has(text) || id === '_') this.next();
    else parts.push(this.atom());
  }
}
