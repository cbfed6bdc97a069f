import { compareText } from '../../core/text.js';
import { compareLists, compareNumbers } from '../common/versions.js';
import type { OsvEcosystem } from '../../services/osv.js';

// A version of an action is its ref. Beside a commit, the version in its comment follows a `#`.

const NUMBERED = /^v?(\d+(?:\.\d+)*)(?:-([\w.-]+))?$/i;

export const refOf = (version: string): string => version.split('#')[0] ?? '';
export const commentOf = (version: string): string | undefined => version.split('#')[1];
export const shown = (version: string): string => commentOf(version) ?? version;

/** Undefined for a name that is no version, such as a branch or a commit. */
export function numbersOf(name: string): string[] | undefined {
  return name.length >= 40 ? undefined : NUMBERED.exec(name)?.[1]?.split('.');
}

/** Short versions are filled with zeros, as the bounds of advisories need. */
export function compareNames(a: string, b: string): number {
  const [left, right] = [numbersOf(a), numbersOf(b)];
  if (!left || !right) return NaN;
  const [x = '', y = ''] = [a, b].map((name) => NUMBERED.exec(name)?.[2]);
  return compareLists(left, right, '0', compareNumbers) || Number(!x) - Number(!y) || compareText(x, y);
}

/** Whether `exact` is one of the versions that `short` stands for, as v4.2.2 is for v4. */
export function isWithin(exact: string, short: string): boolean {
  const [inner, outer] = [numbersOf(exact), numbersOf(short)];
  if (!inner || !outer || outer.length > inner.length) return false;
  return outer.length === inner.length
    ? compareNames(exact, short) === 0
    : outer.every((number, index) => compareNumbers(number, inner[index] ?? '') === 0);
}

/** Two refs are the same only if they are written alike: a tag can move, and a comment can lie. */
export function compare(a: string, b: string): number {
  if (a === b) return 0;
  const [left, right] = [shown(a), shown(b)];
  return isWithin(left, right) || isWithin(right, left) ? NaN : compareNames(left, right);
}

/** OSV cannot order these versions, and matches a name only as its owner spells it. */
export const OSV: OsvEcosystem = { name: 'GitHub Actions', compare: compareNames, needsOwnSpelling: true };
