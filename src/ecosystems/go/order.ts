import { compareText } from '../../core/text.js';
import { compareLists, compareNumbers, isNumber } from '../common/versions.js';

// Go sets no limit to a number, as the `semver` library does.
const NUMBER = String.raw`(?:0|[1-9]\d*)`;
const VERSION = new RegExp(
  String.raw`^v?(${NUMBER}\.${NUMBER}\.${NUMBER})(?:-([\dA-Za-z.-]+))?(?:\+[\dA-Za-z.-]+)?$`,
);

export const isVersion = (text: string): boolean => VERSION.test(text);
export const isPrerelease = (version: string): boolean => VERSION.exec(version)?.[2] !== undefined;

/** A label that is absent comes first, then numbers, then words. */
function compareLabels(a: string, b: string): number {
  const rank = (label: string): number => (label === '' ? 0 : isNumber(label) ? 1 : 2);
  if (rank(a) !== rank(b)) return Math.sign(rank(a) - rank(b));
  return isNumber(a) ? compareNumbers(a, b) : compareText(a, b);
}

export function compare(a: string, b: string): number {
  const [[, coreA = '', labelsA] = [], [, coreB = '', labelsB] = []] = [a, b].map(
    (each) => VERSION.exec(each) ?? [],
  );
  const byParts = (x: string, y: string): number =>
    compareLists(x.split('.'), y.split('.'), '', compareLabels);
  const order = byParts(coreA, coreB);
  if (order !== 0 || labelsA === labelsB) return order;
  return labelsA === undefined ? 1 : labelsB === undefined ? -1 : byParts(labelsA, labelsB);
}
