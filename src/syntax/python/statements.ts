import type { Branch, Expression, Handler, ImportedName, Statement, With } from './ast.js';
import { child, childrenOfType, type Concrete } from './concrete.js';
import { ExpressionReader } from './expressions.js';

const SIMPLE = {
  raise_statement: 'raise',
  assert_statement: 'assert',
  delete_statement: 'delete',
  pass_statement: 'pass',
  break_statement: 'break',
  continue_statement: 'continue',
} as const;

/** Turns tree-sitter's statements into those of ast.ts. */
export class StatementReader extends ExpressionReader {
  /** A part with an error gives whatever statements and expressions it holds. */
  statements(nodes: Concrete[]): Statement[] {
    const isPlain = nodes.every(({ type }) => type !== 'ERROR' && type !== 'block');
    return this.nested(() =>
      isPlain
        ? nodes.map((node) => this.statement(node))
        : nodes.flatMap((node) =>
            node.type === 'ERROR' || node.type === 'block'
              ? this.statements(node.children)
              : this.statement(node),
          ),
    );
  }

  private body(node: Concrete | undefined): Statement[] {
    return this.statements(node?.children.find(({ type }) => type === 'block')?.children ?? []);
  }

  private clause(node: Concrete, type: string): Statement[] {
    return this.body(childrenOfType(node, type)[0]);
  }

  private branch(node: Concrete): Branch {
    return { test: this.required(node, child(node, 'condition')), body: this.body(node) };
  }

  private statement(node: Concrete, decorators: Expression[] = []): Statement {
    const { type, start, end, children } = node;
    const field = (name: string): Expression => this.required(node, child(node, name));
    switch (type) {
      case 'expression_statement':
        return children[0]?.type.endsWith('assignment')
          ? this.statement(children[0])
          : { kind: 'expression', start, end, value: this.tupled(node, children) };
      case 'assignment':
        return this.assignment(node);
      case 'augmented_assignment': {
        const operator = child(node, 'operator')?.type.slice(0, -1) ?? '';
        return { kind: 'augmented', start, end, target: field('left'), operator, value: field('right') };
      }
      case 'type_alias_statement': {
        const left = child(node, 'left');
        const target = left && this.text[left.start] === '(' ? this.withCallOfType(left, start) : left;
        return { kind: 'assign', start, end, targets: [this.required(node, target)], value: field('right') };
      }
      case 'return_statement':
        return { kind: 'return', start, end, value: this.optional(children[0]) };
      case 'import_statement':
        return { kind: 'import', start, end, names: this.importedNames(children) };
      case 'future_import_statement':
        return {
          kind: 'import-from',
          start,
          end,
          level: 0,
          module: '__future__',
          names: this.importedNames(children),
        };
      case 'import_from_statement': {
        const from = this.dotted(children[0]);
        const module = from.replace(/^\.+/, '');
        const names = this.importedNames(children.slice(1));
        return { kind: 'import-from', start, end, level: from.length - module.length, module, names };
      }
      case 'global_statement':
      case 'nonlocal_statement': {
        const names = children.map((name) => this.identifier(name));
        return { kind: type === 'global_statement' ? 'global' : 'nonlocal', start, end, names };
      }
      case 'if_statement': {
        const branches = [node, ...childrenOfType(node, 'elif_clause')].map((part) => this.branch(part));
        return { kind: 'if', start, end, branches, orElse: this.clause(node, 'else_clause') };
      }
      case 'while_statement':
        return { kind: 'while', start, end, ...this.branch(node), orElse: this.clause(node, 'else_clause') };
      case 'for_statement': {
        const [body, orElse] = [this.body(node), this.clause(node, 'else_clause')];
        return { kind: 'for', start, end, target: field('left'), iterable: field('right'), body, orElse };
      }
      case 'try_statement': {
        const handlers = childrenOfType(node, 'except_clause').map((part) => this.handler(part));
        const [orElse, final] = [this.clause(node, 'else_clause'), this.clause(node, 'finally_clause')];
        return { kind: 'try', start, end, body: this.body(node), handlers, orElse, final };
      }
      case 'with_statement': {
        const items = (children[0]?.children ?? []).flatMap((item) =>
          this.withItems(item.children[0] ?? item),
        );
        return {
          kind: 'with',
          start,
          end,
          isAsync: this.text.startsWith('async', start),
          items,
          body: this.body(node),
        };
      }
      case 'match_statement': {
        const cases = (child(node, 'body')?.children ?? []).map((part) => ({
          test: this.expression({
            ...part,
            children: part.children.filter((inner) => inner.type !== 'block'),
          }),
          body: this.body(part),
        }));
        return { kind: 'match', start, end, subject: this.tupled(node, children.slice(0, -1)), cases };
      }
      case 'decorated_definition': {
        const written = this.all(childrenOfType(node, 'decorator').flatMap((part) => part.children));
        return this.statement(child(node, 'definition') ?? { ...node, type: 'ERROR' }, written);
      }
      case 'function_definition':
        return {
          kind: 'function',
          start,
          end,
          name: this.identifier(child(node, 'name')),
          isAsync: this.text.startsWith('async', start),
          decorators,
          parameters: this.parameters(child(node, 'parameters')),
          returns: this.optional(child(node, 'return_type')),
          body: this.body(node),
        };
      case 'class_definition': {
        const { args: bases, keywords } = this.arguments(child(node, 'superclasses'));
        const name = this.identifier(child(node, 'name'));
        return { kind: 'class', start, end, name, decorators, bases, keywords, body: this.body(node) };
      }
      // Python 2 had these as statements.
      case 'print_statement':
      case 'exec_statement': {
        const callee = this.name({ start, end: start + type.indexOf('_') });
        const value: Expression = {
          kind: 'call',
          start,
          end,
          callee,
          args: this.all(children),
          keywords: [],
        };
        return { kind: 'expression', start, end, value };
      }
    }
    if (type in SIMPLE)
      return { kind: SIMPLE[type as keyof typeof SIMPLE], start, end, values: this.all(children) };
    return { kind: 'expression', start, end, value: this.expression(node) };
  }

  /** The grammar takes `type(a).b = c` for an alias of `(a).b`. This puts the call back, which begins at `start`. */
  private withCallOfType(node: Concrete, start: number): Concrete {
    const [first, ...rest] = node.children;
    if (first?.start === node.start)
      return { ...node, start, children: [this.nested(() => this.withCallOfType(first, start)), ...rest] };
    const callee = { type: 'identifier', field: null, start, end: start + 'type'.length, children: [] };
    return { ...node, type: 'call', start, children: [callee, { ...node, type: 'argument_list' }] };
  }

  private assignment(node: Concrete): Statement {
    const targets: Concrete[] = [];
    let value: Concrete | undefined = node;
    for (; value?.type === 'assignment'; value = child(value, 'right'))
      targets.push(...value.children.slice(0, 1));
    return {
      kind: 'assign',
      start: node.start,
      end: node.end,
      targets: this.all(targets),
      value: this.optional(value),
      annotation: this.optional(child(node, 'type')),
    };
  }

  private dotted(node: Concrete | undefined): string {
    return this.identifier(node).replace(/[\s\\]/g, '');
  }

  private importedNames(nodes: Concrete[]): ImportedName[] {
    return nodes.map((node) => {
      const { start, end, children } = node;
      return node.type === 'aliased_import'
        ? { start, end, name: this.dotted(children[0]), alias: this.identifier(children[1]) }
        : { start, end, name: this.dotted(node) };
    });
  }

  private handler(node: Concrete): Handler {
    const caught = node.children.filter(({ type }) => type !== 'block');
    const [item] = caught.length === 1 ? caught.flatMap((part) => this.withItems(part)) : [];
    return {
      start: node.start,
      end: node.end,
      type: item?.value ?? (caught.length > 0 ? this.tupled(node, caught) : undefined),
      name: item?.target?.kind === 'name' ? item.target : undefined,
      body: this.body(node),
    };
  }

  // The grammar reads `as` as an operator, which may end up inside brackets or the last arm of a conditional.
  private withItems(node: Concrete): With['items'] {
    const { type, children } = node;
    const last = children.at(-1);
    if (type === 'as_pattern')
      return [{ value: this.required(node, children[0]), target: this.optional(last) }];
    if (/^(parenthesized_expression|tuple)$/.test(type) && childrenOfType(node, 'as_pattern').length > 0)
      return children.flatMap((item) => this.withItems(item));
    if (type !== 'conditional_expression' || last?.type !== 'as_pattern')
      return [{ value: this.expression(node) }];
    const value = this.expression({
      ...node,
      children: [...children.slice(0, -1), ...last.children.slice(0, 1)],
    });
    return [{ value, target: this.optional(last.children.at(-1)) }];
  }
}
