import { ParseError } from '../positions.js';
import type {
  ComprehensionClause,
  Expression,
  Keyword,
  Name,
  Operation,
  Parameter,
  Slice,
  Span,
} from './ast.js';
import { child, type Concrete } from './concrete.js';
import {
  addText,
  identifierOf,
  joinedString,
  numberOf,
  quotingOf,
  unescape,
  unescapeAroundFields,
} from './literals.js';

/** Python itself stops at 200 brackets and 100 indents. Whatever walks the tree may recurse this deep. */
const MAX_DEPTH = 400;
/** About 15 MB of ordinary code. */
const MAX_EXPRESSIONS = 1_000_000;

const CONSTANTS = { true: true, false: false, none: null, ellipsis: undefined };
const OPERATIONS = {
  binary_operator: 'binary',
  boolean_operator: 'boolean',
  comparison_operator: 'compare',
} as const;

/** Turns tree-sitter's expressions into those of ast.ts. */
export class ExpressionReader {
  /** How many expressions have been read. */
  size = 0;

  private depth = 0;
  private readonly names = new Map<string, string>();

  constructor(protected readonly text: string) {}

  protected nested<Result>(read: () => Result): Result {
    if (++this.depth > MAX_DEPTH) throw new ParseError('it is nested too deeply');
    const result = read();
    this.depth--;
    return result;
  }

  protected identifier(node: Span | undefined): string {
    const literal = node ? this.text.slice(node.start, node.end) : '';
    let id = this.names.get(literal);
    if (id === undefined) this.names.set(literal, (id = identifierOf(literal)));
    return id;
  }

  protected name(node: Span): Name {
    return { kind: 'name', start: node.start, end: node.end, id: this.identifier(node) };
  }

  protected expression(node: Concrete): Expression {
    if (++this.size > MAX_EXPRESSIONS) throw new ParseError('it holds more than a million expressions');
    return node.type === 'identifier' ? this.name(node) : this.nested(() => this.compound(node));
  }

  protected optional(node: Concrete | undefined): Expression | undefined {
    return node && this.expression(node);
  }

  /** A part that the grammar requires is absent only where the file has an error. */
  protected required(parent: Span, node: Concrete | undefined): Expression {
    return node ? this.expression(node) : { kind: 'other', start: parent.end, end: parent.end, parts: [] };
  }

  protected all(nodes: Concrete[]): Expression[] {
    return nodes.map((node) => this.expression(node));
  }

  /** One expression, or several with commas between them. */
  protected tupled({ start, end }: Span, nodes: Concrete[]): Expression {
    const [only] = nodes;
    return only && nodes.length === 1
      ? this.expression(only)
      : { kind: 'tuple', start, end, items: this.all(nodes) };
  }

  private compound(node: Concrete): Expression {
    const { type, start, end, children } = node;
    const part = (index: number): Expression => this.required(node, children.at(index));
    switch (type) {
      case 'attribute':
        return { kind: 'attribute', start, end, value: part(0), attribute: this.identifier(children.at(-1)) };
      case 'call': {
        const { args, keywords } = this.arguments(children.at(-1));
        return { kind: 'call', start, end, callee: part(0), args, keywords };
      }
      case 'string':
      case 'concatenated_string':
        return this.string(node);
      case 'integer':
      case 'float':
        return { kind: 'constant', start, end, value: numberOf(this.text.slice(start, end)) };
      case 'true':
      case 'false':
      case 'none':
      case 'ellipsis':
        return { kind: 'constant', start, end, value: CONSTANTS[type] };
      case 'subscript':
        return { kind: 'subscript', start, end, value: part(0), index: this.tupled(node, children.slice(1)) };
      case 'generic_type':
        return {
          kind: 'subscript',
          start,
          end,
          value: part(0),
          index: this.tupled(node, children[1]?.children ?? []),
        };
      case 'member_type':
        return { kind: 'attribute', start, end, value: part(0), attribute: this.identifier(children[1]) };
      case 'union_type':
        return { kind: 'binary', start, end, operators: ['|'], operands: [part(0), part(1)] };
      case 'slice':
        return this.slice(node);
      case 'binary_operator':
      case 'boolean_operator':
      case 'comparison_operator':
        return this.operation(node, OPERATIONS[type]);
      case 'not_operator':
      case 'unary_operator':
        return {
          kind: 'unary',
          start,
          end,
          operator: type === 'not_operator' ? 'not' : (children[0]?.type ?? ''),
          value: part(-1),
        };
      case 'conditional_expression':
        return { kind: 'conditional', start, end, body: part(0), test: part(1), orElse: part(2) };
      case 'lambda':
        return {
          kind: 'lambda',
          start,
          end,
          parameters: this.parameters(child(node, 'parameters')),
          body: part(-1),
        };
      case 'await':
        return { kind: 'await', start, end, value: part(0) };
      case 'list_splat':
      case 'list_splat_pattern':
        return { kind: 'starred', start, end, value: part(0) };
      case 'yield':
        return { kind: 'yield', start, end, value: this.optional(children[0]) };
      case 'list':
      case 'list_pattern':
      case 'set':
        return { kind: type === 'set' ? type : 'list', start, end, items: this.all(children) };
      case 'tuple':
      case 'tuple_pattern':
      case 'expression_list':
      case 'pattern_list':
        return { kind: 'tuple', start, end, items: this.all(children) };
      case 'dictionary':
      case 'pair': {
        const entries = (type === 'pair' ? [node] : children).map((entry) => ({
          key: this.optional(child(entry, 'key')),
          value: this.required(entry, entry.children.at(-1)),
        }));
        return { kind: 'dict', start, end, entries };
      }
      case 'list_comprehension':
      case 'set_comprehension':
      case 'dictionary_comprehension':
      case 'generator_expression':
        return {
          kind: 'comprehension',
          start,
          end,
          element: part(0),
          clauses: this.clauses(children.slice(1)),
        };
      case 'named_expression':
        return { kind: 'walrus', start, end, target: this.name(children[0] ?? node), value: part(-1) };
      case 'parenthesized_expression':
      case 'as_pattern_target':
      case 'type':
        if (children.length === 1) return part(0);
    }
    return { kind: 'other', start, end, parts: this.all(children) };
  }

  protected arguments(list: Concrete | undefined): { args: Expression[]; keywords: Keyword[] } {
    const args: Expression[] = [];
    const keywords: Keyword[] = [];
    for (const node of list?.type === 'generator_expression' ? [list] : (list?.children ?? [])) {
      const isNamed = node.type === 'keyword_argument';
      if (isNamed || node.type === 'dictionary_splat') {
        const name = isNamed ? this.identifier(node.children[0]) : undefined;
        keywords.push({ name, value: this.required(node, node.children.at(-1)) });
      } else args.push(this.expression(node));
    }
    // A copy has no spare room, and there are very many of these.
    return { args: args.slice(), keywords: keywords.slice() };
  }

  protected parameters(list: Concrete | undefined): Parameter[] {
    const parameters: Parameter[] = [];
    let plainRole: Parameter['role'] = 'positional';
    for (const node of list?.children ?? []) {
      const head = node.type.endsWith('_parameter') ? (node.children[0] ?? node) : node;
      const role =
        head.type === 'list_splat_pattern'
          ? 'rest'
          : head.type === 'dictionary_splat_pattern'
            ? 'keywords'
            : plainRole;
      if (role === 'rest' || node.type === 'keyword_separator') plainRole = 'keyword';
      if (node.type.endsWith('_separator')) continue;
      parameters.push({
        start: node.start,
        end: node.end,
        name: this.identifier(head.children[0] ?? head),
        role,
        annotation: this.optional(child(node, 'type')),
        default: this.optional(child(node, 'value')),
      });
    }
    return parameters.slice();
  }

  // Generated code adds up thousands of terms, so the left side is followed in a loop.
  private operation(node: Concrete, kind: Operation['kind']): Operation {
    const continues = (left: Concrete): boolean =>
      left.type === node.type &&
      (kind === 'binary' || (kind === 'boolean' && left.children[1]?.type === node.children[1]?.type));
    const chain = [node];
    for (let left = node.children[0]; left && continues(left); left = left.children[0]) chain.push(left);
    const parts = chain.reverse().flatMap((link, index) => link.children.slice(index > 0 ? 1 : 0));
    const operators = parts.filter(({ field }) => field === 'operator').map(({ type }) => type);
    const operands = this.all(parts.filter(({ field }) => field !== 'operator'));
    return { kind, start: node.start, end: node.end, operators, operands };
  }

  private slice({ start, end, children }: Concrete): Slice {
    const bounds: Expression[] = [];
    let [position, from] = [0, start];
    for (const bound of children) {
      position += this.text.slice(from, bound.start).replace(/#.*|[^:]/g, '').length;
      bounds[position] = this.expression(bound);
      from = bound.end;
    }
    return { kind: 'slice', start, end, lower: bounds[0], upper: bounds[1], step: bounds[2] };
  }

  private clauses(nodes: Concrete[]): ComprehensionClause[] {
    const clauses: ComprehensionClause[] = [];
    for (const node of nodes) {
      if (node.type !== 'for_in_clause') clauses.at(-1)?.conditions.push(...this.all(node.children));
      else {
        const target = this.required(node, node.children[0]);
        clauses.push({ target, iterable: this.tupled(node, node.children.slice(1)), conditions: [] });
      }
    }
    return clauses;
  }

  private string(node: Concrete): Expression {
    const parts: Expression[] = [];
    for (const piece of node.type === 'string' ? [node] : node.children) {
      const { prefix, opening, closing } = quotingOf(this.text, piece.start);
      let from = piece.start + opening;
      const addUpTo = (to: number): void => {
        const content = this.text.slice(from, to);
        addText(parts, (/[ft]/.test(prefix) ? unescapeAroundFields : unescape)(content, prefix), from, to);
      };
      for (const field of piece.children) {
        addUpTo(field.start);
        const { start, end, children } = field;
        const hasMore = children.some((part, index) => index > 0 && part.children.length > 0);
        parts.push(
          hasMore
            ? { kind: 'other', start, end, parts: this.all(children) }
            : this.required(field, children[0]),
        );
        from = end;
      }
      addUpTo(piece.end - closing);
    }
    return joinedString(parts, node.start, node.end);
  }
}
