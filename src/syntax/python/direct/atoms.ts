import type { ComprehensionClause, Dict, Expression, Name } from '../ast.js';
import { numberOf } from '../literals.js';
import { UNEXPECTED } from './lexer.js';
import { StringReader } from './strings.js';
import { LEVEL } from './vocabulary.js';

/** Reads names, literals and whatever stands in brackets of its own. */
export abstract class AtomReader extends StringReader {
  protected abstract expression(): Expression;
  /** Operands joined by operators that bind at least as tightly as `level`. */
  protected abstract operation(level: number): Expression;
  /** An expression, which may also be `*value` or `name := value`. */
  protected abstract item(): Expression;
  /** What `for` assigns to. */
  protected abstract targets(): Expression;

  protected name(): Name {
    return { kind: 'name', start: this.start, end: this.end, id: this.identifier() };
  }

  protected atom(): Expression {
    switch (this.token.text) {
      case 'name':
        return this.name();
      case 'string':
        return this.string();
      case 'number':
        return this.constant(numberOf(this.text.slice(this.start, this.end)));
      case '(':
        return this.parenthesised();
      case '[':
        return this.list();
      case '{':
        return this.braced();
      case 'None':
        return this.constant(null);
      case 'True':
        return this.constant(true);
      case 'False':
        return this.constant(false);
      case '...':
        return this.constant(undefined);
    }
    throw UNEXPECTED;
  }

  private constant(value: number | boolean | null | undefined): Expression {
    const { start, end } = this;
    this.next();
    return { kind: 'constant', start, end, value };
  }

  private parenthesised(): Expression {
    const { start } = this;
    this.open('(');
    const first = this.at(')') ? undefined : this.at('yield') ? this.value() : this.item();
    if (first && this.isAtClause()) return this.comprehension(start, first, ')');
    if (first && this.at(')')) {
      this.close(')');
      return first;
    }
    const items = this.itemsFrom(first, ')');
    return { kind: 'tuple', start, end: this.passed, items };
  }

  private list(): Expression {
    const { start } = this;
    this.open('[');
    const first = this.at(']') ? undefined : this.item();
    if (first && this.isAtClause()) return this.comprehension(start, first, ']');
    const items = this.itemsFrom(first, ']');
    return { kind: 'list', start, end: this.passed, items };
  }

  private braced(): Expression {
    const { start } = this;
    this.open('{');
    const entryStart = this.start;
    const first = this.at('}') || this.at('**') ? undefined : this.item();
    if (first && this.isAtClause()) return this.comprehension(start, first, '}');
    if (first && !this.at(':')) {
      const items = this.itemsFrom(first, '}');
      return { kind: 'set', start, end: this.passed, items };
    }
    const entries = this.at('}') ? [] : [this.entry(first)];
    if (this.isAtClause())
      return this.comprehension(start, { kind: 'dict', start: entryStart, end: this.passed, entries }, '}');
    while (this.take(',') && !this.at('}'))
      entries.push(this.entry(this.at('**') ? undefined : this.expression()));
    this.close('}');
    return { kind: 'dict', start, end: this.passed, entries: trimmed(entries) };
  }

  private entry(key: Expression | undefined): Dict['entries'][number] {
    this.expect(key ? ':' : '**');
    return { key, value: this.expression() };
  }

  private itemsFrom(first: Expression | undefined, bracket: string): Expression[] {
    const items = first ? [first] : [];
    while (this.take(',') && !this.at(bracket)) items.push(this.item());
    this.close(bracket);
    return trimmed(items);
  }

  protected isAtClause(): boolean {
    return this.at('for') || this.at('async');
  }

  /** Reads from the first `for` to the closing bracket. */
  protected comprehension(start: number, element: Expression, bracket: string): Expression {
    const clauses: ComprehensionClause[] = [];
    while (this.isAtClause()) {
      this.take('async');
      this.expect('for');
      const target = this.targets();
      this.expect('in');
      const iterable = this.operation(LEVEL.or);
      const conditions: Expression[] = [];
      while (this.take('if')) conditions.push(this.operation(LEVEL.or));
      clauses.push({ target, iterable, conditions: trimmed(conditions) });
    }
    this.close(bracket);
    return { kind: 'comprehension', start, end: this.passed, element, clauses: trimmed(clauses) };
  }
}

/** A list that has grown keeps room for 16 more, and a tree holds very many lists. */
export function trimmed<Item>(list: Item[]): Item[] {
  return list.length > 0 ? list.slice() : list;
}
