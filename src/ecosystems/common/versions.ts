import { compareText } from '../../core/text.js';

/** Two runs of digits, of any length. */
export function compareNumbers(a: string, b: string): number {
  const [left = '', right = ''] = [a, b].map((digits) => digits.replace(/^0+/, ''));
  return left.length - right.length || compareText(left, right);
}

export const isNumber = (part: string): boolean => /^\d+$/.test(part);

/** The first difference between two lists. The shorter is filled with `filler`. */
export function compareLists<Part>(
  a: readonly Part[],
  b: readonly Part[],
  filler: Part,
  compare: (a: Part, b: Part) => number,
): number {
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const order = compare(a[index] ?? filler, b[index] ?? filler);
    if (order !== 0) return order;
  }
  return 0;
}

/** Whether an order, as a comparator gives it, satisfies an operator such as `>=`. */
export function satisfiesOrder(operator: string, order: number): boolean {
  if (Number.isNaN(order)) return false;
  if (operator === '!=' || operator === '<>') return order !== 0;
  return operator.includes(order < 0 ? '<' : order > 0 ? '>' : '=') || (operator === '' && order === 0);
}

/** The least version above all that share the first `length` numbers of this one. */
export function nextAt(version: string, length: number): string {
  const numbers = (/\d+(\.\d+)*/.exec(version)?.[0] ?? '0').split('.').slice(0, length).map(Number);
  return numbers.map((number, index) => (index === numbers.length - 1 ? number + 1 : number)).join('.');
}

/** Ranges as Maven and NuGet write them: `[1.0,2.0)`, `[1.0]`, or several with commas between. */
export function inIntervals(
  range: string,
  version: string,
  compare: (a: string, b: string) => number,
): boolean | undefined {
  const intervals = [...range.replace(/\s/g, '').matchAll(/([[(\]])([^[\](),]*)(?:,([^[\](),]*))?([\])[])/g)];
  if (intervals.length === 0) return undefined;
  return intervals.some(
    ([, open, low = '', high = low, close]) =>
      (low === '' || satisfiesOrder(open === '[' ? '>=' : '>', compare(version, low))) &&
      (high === '' || satisfiesOrder(close === ']' ? '<=' : '<', compare(version, high))),
  );
}

/** Clauses such as `>=1, <2`, as a deny list may write them for any ecosystem. */
export function inBounds(
  range: string,
  version: string,
  compare: (a: string, b: string) => number,
): boolean | undefined {
  const clauses = range.split(',').map((clause) => /^\s*([<>]=?|!=|==?)\s*(\w\S*)\s*$/.exec(clause));
  if (clauses.includes(null)) return undefined;
  return clauses.every((clause) => satisfiesOrder(clause?.[1] ?? '', compare(version, clause?.[2] ?? '')));
}
