import type { Expression, ImportedName, Simple, Statement } from '../ast.js';
import { trimmed } from './atoms.js';
import { ExpressionReader } from './expressions.js';
import { UNEXPECTED } from './lexer.js';

const AUGMENTING = /^([-+*/%@|^&]|\/\/|\*\*|<<|>>)=$/;

/** Reads the statements that hold no others. */
export class LineReader extends ExpressionReader {
  /** Adds the statements of one line to `body`. */
  protected line(body: Statement[]): void {
    do body.push(this.simple());
    while (this.take(';') && !this.at('newline'));
    this.expect('newline');
  }

  private simple(): Statement {
    const { start } = this;
    const kind = this.token.text;
    switch (kind) {
      case 'return': {
        this.next();
        const value = this.isAtListEnd() ? undefined : this.expressions();
        return { kind, start, end: this.passed, value };
      }
      case 'pass':
      case 'break':
      case 'continue':
        return this.keyworded(kind, () => []);
      case 'raise':
        return this.keyworded(kind, () => (this.isAtListEnd() ? [] : this.oneOrTwo('from')));
      case 'assert':
        return this.keyworded(kind, () => this.oneOrTwo(','));
      case 'del':
        return this.keyworded('delete', () => [this.targets()]);
      case 'global':
      case 'nonlocal': {
        this.next();
        const names = [this.identifier()];
        while (this.take(',')) names.push(this.identifier());
        return { kind, start, end: this.passed, names };
      }
      case 'import': {
        this.next();
        const names = this.importedNames();
        return { kind, start, end: this.passed, names };
      }
      case 'from':
        return this.importFrom();
      default:
        return this.assignmentOrValue();
    }
  }

  private keyworded(kind: Simple['kind'], read: () => Expression[]): Simple {
    const { start } = this;
    this.next();
    const values = read();
    return { kind, start, end: this.passed, values };
  }

  private oneOrTwo(separator: string): Expression[] {
    const first = this.expression();
    return this.take(separator) ? [first, this.expression()] : [first];
  }

  private assignmentOrValue(): Statement {
    const { start } = this;
    const first = this.value();
    if (this.at('newline') || this.at(';'))
      return { kind: 'expression', start, end: this.passed, value: first };
    const isAlias = first.kind === 'name' && first.id === 'type' && this.at('name');
    const target = isAlias ? this.name() : asTarget(first);
    if (isAlias) this.skipTypeParameters();
    const { text } = this.token;
    if (text !== '=' && AUGMENTING.test(text)) {
      this.next();
      const value = this.value();
      return { kind: 'augmented', start, end: this.passed, target, operator: text.slice(0, -1), value };
    }
    let targets = [target];
    const annotation = this.take(':') ? this.expression() : undefined;
    let value = this.take('=') ? this.value() : undefined;
    if (value && this.at('=')) {
      for (; this.take('='); value = this.value()) targets.push(asTarget(value));
      targets = trimmed(targets);
    }
    if (!value && !annotation) throw UNEXPECTED;
    return { kind: 'assign', start, end: this.passed, targets, value, annotation };
  }

  /** Python works out their bounds and defaults only when asked. */
  protected skipTypeParameters(): void {
    if (!this.at('[')) return;
    this.open('[');
    this.parameters(']');
    this.close(']');
  }

  private importFrom(): Statement {
    const { start } = this;
    this.next();
    let level = 0;
    for (; this.at('.') || this.at('...'); this.next()) level += this.token.text.length;
    const module = level > 0 && this.at('import') ? '' : this.dotted();
    this.expect('import');
    const from = this.start;
    const isBracketed = this.at('(');
    if (isBracketed) this.open('(');
    const names = this.take('*') ? [{ start: from, end: this.passed, name: '*' }] : this.importedNames();
    if (isBracketed) this.close(')');
    return { kind: 'import-from', start, end: this.passed, level, module, names };
  }

  private importedNames(): ImportedName[] {
    const names: ImportedName[] = [];
    do {
      const { start } = this;
      const name = this.dotted();
      const alias = this.take('as') ? this.identifier() : undefined;
      names.push({ start, end: this.passed, name, alias });
    } while (this.take(',') && !this.at(')'));
    return trimmed(names);
  }

  private dotted(): string {
    let name = this.identifier();
    while (this.take('.')) name += `.${this.identifier()}`;
    return name;
  }
}

function asTarget(node: Expression): Expression {
  if (node.kind === 'tuple' || node.kind === 'list') node.items.forEach(asTarget);
  else if (node.kind === 'starred') asTarget(node.value);
  else if (node.kind !== 'name' && node.kind !== 'attribute' && node.kind !== 'subscript') throw UNEXPECTED;
  return node;
}
