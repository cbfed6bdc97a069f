import type { Matrix, Node } from './ast.js';
import { Dictionary, type Entry } from './dictionary.js';

/** GitHub runs at most 256 jobs for a matrix, but excludes may cut a larger product down to that. */
const MAX_PRODUCT = 10_000;
const MAX_COMPARISONS = 1_000_000;

/** Text that is the same for equal values, whatever the order of their keys. */
export function canonical(node: Node): string {
  if (node.kind === 'scalar') return JSON.stringify(node.string);
  if (node.kind === 'sequence') return `[${node.items.map(canonical).join(', ')}]`;
  if (node.kind === 'broken') return `*${node.pos.idx}`;
  const entries = node.entries.map(({ key, value }) => `${key.string.toLowerCase()}: ${canonical(value)}`);
  return `{${entries.sort().join(', ')}}`;
}

export function holdsExpression(node: Node): boolean {
  if (node.kind === 'scalar') return node.expr.length > 0;
  if (node.kind === 'sequence') return node.items.some(holdsExpression);
  return node.kind === 'mapping' && node.entries.some(({ value }) => holdsExpression(value));
}

/** Whether a filter of `exclude` may select a value. A mapping needs only the keys that it names. */
export function mayMatch(filter: Node, value: Node): boolean {
  if ([filter, value].some((node) => node.kind === 'scalar' && node.expr.length > 0)) return true;
  if (filter.kind === 'scalar') return value.kind === 'scalar' && filter.equals(value);
  if (filter.kind === 'sequence') {
    return (
      value.kind === 'sequence' &&
      filter.items.length === value.items.length &&
      filter.items.every((item, index) => mayMatch(item, value.items[index] as Node))
    );
  }
  return (
    filter.kind === 'mapping' &&
    value.kind === 'mapping' &&
    selects(filter.entries, new Dictionary(value.entries))
  );
}

function selects(filter: readonly Entry<Node>[], values: Dictionary<Node>): boolean {
  return filter.every(({ key, value }) => {
    const actual = values.get(key.string);
    return actual !== undefined && mayMatch(value, actual);
  });
}

/** The jobs that a matrix gives. Undefined when expressions decide them, or there are too many to list. */
export function combinationsOf(matrix: Matrix): Dictionary<Node>[] | undefined {
  const [include, exclude] = [literalFilters(matrix.include), literalFilters(matrix.exclude)];
  const product = matrix.expression ? undefined : productOf(matrix.rows);
  if (!product || !include || !exclude) return undefined;
  if (product.length * (include.length + exclude.length) > MAX_COMPARISONS) return undefined;
  const isComputed = (nodes: Node[]): boolean => nodes.some(holdsExpression);
  if (exclude.length > 0 && [...product, ...exclude].some((each) => isComputed(each.values())))
    return undefined;

  let kept = product.filter((each) => !exclude.some((filter) => selects(filter.entries, each)));
  const added: Dictionary<Node>[] = [];
  for (const extra of include) {
    // An entry extends each combination whose original values it leaves alone, else it is a job of its own.
    const originals = extra.entries.filter(({ key }) => matrix.rows.has(key.string));
    if (!kept.some((each) => selects(originals, each))) added.push(extra);
    kept = kept.map((each) => (selects(originals, each) ? extend(each, extra) : each));
  }
  return [...kept, ...added];
}

function literalFilters(filters: Matrix['include']): Dictionary<Node>[] | undefined {
  return filters.every((filter) => filter instanceof Dictionary) ? filters : undefined;
}

function productOf(rows: Matrix['rows']): Dictionary<Node>[] | undefined {
  let product: Entry<Node>[][] = rows.size > 0 ? [[]] : [];
  for (const { key, value: values } of rows.entries) {
    if (!Array.isArray(values) || product.length * values.length > MAX_PRODUCT) return undefined;
    if (product.length * rows.size > MAX_COMPARISONS) return undefined;
    product = product.flatMap((entries) => values.map((value) => [...entries, { key, value }]));
  }
  return product.map((entries) => new Dictionary(entries));
}

function extend(combination: Dictionary<Node>, extra: Dictionary<Node>): Dictionary<Node> {
  return new Dictionary([
    ...combination.entries.filter(({ key }) => !extra.has(key.string)),
    ...extra.entries,
  ]);
}
