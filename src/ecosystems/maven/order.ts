import { compareText } from '../../core/text.js';
import { compareLists, compareNumbers, isNumber } from '../common/versions.js';

// Maven's order: a version is a list of numbers and words, and each hyphen opens a list inside the last.
type Item = string | Item[];

const QUALIFIERS = ['alpha', 'beta', 'milestone', 'rc', 'snapshot', '', 'sp'];
const SAME_AS = new Map(Object.entries({ ga: '', final: '', release: '', cr: 'rc' }));
const BEFORE_DIGIT = new Map(Object.entries({ a: 'alpha', b: 'beta', m: 'milestone' }));

function itemsOf(version: string): Item[] {
  const lists: Item[][] = [[]];
  const open = (): void => {
    const inner: Item[] = [];
    lists.at(-1)?.push(inner);
    lists.push(inner);
  };
  const tokens = version.toLowerCase().match(/\d+|[.-]|[^\d.-]+/g) ?? [];
  const isSeparator = (token = '.'): boolean => token === '.' || token === '-';
  for (const [index, token] of tokens.entries()) {
    const [previous, next = ''] = [tokens[index - 1], tokens[index + 1]];
    if (isSeparator(token)) {
      if (isSeparator(previous)) lists.at(-1)?.push('0');
      if (token === '-') open();
      continue;
    }
    // A change between digits and letters counts as a hyphen.
    if (!isSeparator(previous)) open();
    lists.at(-1)?.push((isNumber(next) ? BEFORE_DIGIT.get(token) : undefined) ?? SAME_AS.get(token) ?? token);
  }
  for (const list of lists.toReversed()) {
    // Zeros and empty words at the end of a list, or just before an inner one, say nothing.
    for (let index = list.length - 1; index >= 0; index--) {
      const item = list[index] ?? '';
      if (Array.isArray(item) ? item.length === 0 : /^0*$/.test(item)) list.splice(index, 1);
      else if (!Array.isArray(item)) break;
    }
  }
  return lists[0] ?? [];
}

function compareWords(a: string, b: string): number {
  const rank = (word: string): number =>
    QUALIFIERS.includes(word) ? QUALIFIERS.indexOf(word) : QUALIFIERS.length;
  return rank(a) - rank(b) || compareText(a, b);
}

function compareItems(a: Item | null, b: Item | null): number {
  if (a === null) return b === null ? 0 : -compareItems(b, null);
  if (b === null)
    return Array.isArray(a)
      ? compareItems(a, [])
      : isNumber(a)
        ? compareNumbers(a, '0')
        : compareWords(a, '');
  if (Array.isArray(a) && Array.isArray(b)) return compareLists<Item | null>(a, b, null, compareItems);
  if (Array.isArray(a) || Array.isArray(b) || isNumber(a) !== isNumber(b)) {
    const rank = (item: Item): number => (Array.isArray(item) ? 1 : isNumber(item) ? 2 : 0);
    return rank(a) - rank(b);
  }
  return isNumber(a) ? compareNumbers(a, b) : compareWords(a, b);
}

export function compare(a: string, b: string): number {
  return compareItems(itemsOf(a), itemsOf(b));
}
