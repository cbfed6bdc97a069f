import { compareText } from '../../core/text.js';
import type { Spec } from '../common/manifest.js';
import { compareLists, compareNumbers, isNumber } from '../common/versions.js';

const VERSION = /^(\d+(?:\.\d+){0,3})(?:-([\da-z.-]+))?(?:\+[\da-z.-]+)?$/i;

export const isVersion = (text: string): boolean => VERSION.test(text);

/** Up to four numbers, then SemVer's labels without regard to case. */
export function compare(a: string, b: string): number {
  const [[, left = '', leftLabel] = [], [, right = '', rightLabel] = []] = [a, b].map(
    (text) => VERSION.exec(text.toLowerCase()) ?? [],
  );
  const numbers = compareLists(left.split('.'), right.split('.'), '0', compareNumbers);
  if (numbers !== 0 || !leftLabel || !rightLabel) return numbers || Number(!leftLabel) - Number(!rightLabel);
  const rank = (label: string): number => (label === '' ? 0 : isNumber(label) ? 1 : 2);
  return compareLists(
    leftLabel.split('.'),
    rightLabel.split('.'),
    '',
    (x, y) => rank(x) - rank(y) || (isNumber(x) ? compareNumbers(x, y) : compareText(x, y)),
  );
}

/** As the registry lists it: three numbers, or four if the last is not zero. */
export function normalized(version: string): string {
  const [, numbers = '', label] = VERSION.exec(version) ?? [];
  const [major, minor = '0', patch = '0', revision = '0'] = numbers
    .split('.')
    .map((part) => part.replace(/^0+(?=\d)/, ''));
  return `${major}.${minor}.${patch}${revision === '0' ? '' : `.${revision}`}${label ? `-${label}` : ''}`;
}

/** NuGet installs the lowest version that fits, so `1.0` and `[1.0,2.0)` both come to 1.0. */
export function specOf(written: string): Spec {
  const version = /^\[\s*([^\s,\]]+)/.exec(written)?.[1] ?? written;
  return isVersion(version) ? { kind: 'pin', version } : { kind: 'range', range: written };
}
