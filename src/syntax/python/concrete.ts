import type { Language, Tree } from 'web-tree-sitter';
import type { Span } from './ast.js';

/** A node of tree-sitter's tree, copied out of WebAssembly memory. */
export interface Concrete extends Span {
  type: string;
  field: string | null;
  children: Concrete[];
}

const SKIPPED = /^(comment|line_continuation|string_(start|content|end)|type_conversion)$/;
const WITH_OPERATORS = /^((binary|boolean|comparison|unary)_operator|augmented_assignment)$/;
/** The parts of all other nodes are told by their order, which saves a call into WebAssembly for each. */
const WITH_FIELDS =
  /^((if|while|for|match|type_alias)_statement|elif_clause|\w+_definition|\w*assignment|\w+_parameter|lambda|pair)$/;
const LEAVES = /^(identifier|integer|float|true|false|none)$/;
const NO_CHILDREN: Concrete[] = [];

interface Grammar {
  type: string;
  isKept: boolean;
  isLeaf: boolean;
  hasOperators: boolean;
  hasFields: boolean;
}

const ERROR: Grammar = { type: 'ERROR', isKept: true, isLeaf: false, hasOperators: false, hasFields: false };

/** Gives the function that copies a tree, one top-level statement at a time. The tree starts at `offset` in `text`. */
export function treeCopier(
  language: Language,
): (tree: Tree, text: string, offset: number) => Generator<Concrete> {
  const grammar = Array.from(language.types, (type = '', id): Grammar => ({
    type,
    isKept: language.nodeTypeIsNamed(id) && !SKIPPED.test(type),
    isLeaf: LEAVES.test(type),
    hasOperators: WITH_OPERATORS.test(type),
    hasFields: WITH_FIELDS.test(type),
  }));

  return function* (tree, text, offset) {
    const cursor = tree.walk();
    const parents: { node: Concrete; rule: Grammar }[] = [];

    try {
      for (let more = cursor.gotoFirstChild(); more;) {
        const rule = grammar[cursor.nodeTypeId] ?? ERROR;
        const { type, isKept, isLeaf } = rule;
        const parent = parents.at(-1);
        let finished: Concrete | undefined;
        if (isKept || (parent?.rule.hasOperators && !SKIPPED.test(type))) {
          const [start, end] = [offset + cursor.startIndex, offset + cursor.endIndex];
          const field = !isKept ? 'operator' : parent?.rule.hasFields ? cursor.currentFieldName : null;
          const isFlat =
            !isKept || isLeaf || (type === 'string' && !/^r?[ft]/i.test(text.slice(start, start + 2)));
          finished = { type, field, start, end, children: isFlat ? NO_CHILDREN : [] };
          parent?.node.children.push(finished);
          if (!isFlat && cursor.gotoFirstChild()) {
            parents.push({ node: finished, rule });
            continue;
          }
        }
        // A node that ends where its parent does has no sibling to look for.
        for (;;) {
          const isLast = finished !== undefined && finished.end === parents.at(-1)?.node.end;
          more = !isLast && cursor.gotoNextSibling();
          if (more || parents.length === 0) break;
          cursor.gotoParent();
          finished = parents.pop()?.node;
        }
        if (finished && parents.length === 0) yield finished;
      }
    } finally {
      cursor.delete();
    }
  };
}

export function child(node: Concrete, field: string): Concrete | undefined {
  return node.children.find((candidate) => candidate.field === field);
}

export function childrenOfType(node: Concrete | undefined, type: string): Concrete[] {
  return node?.children.filter((candidate) => candidate.type === type) ?? [];
}
