import { eq, valid } from '@renovatebot/pep440';
import { normalizeName } from '../syntax/pep508.js';

export interface DistributionName {
  name: string;
  version: string;
  /** A wheel's build and compatibility tags in a fixed order, or an sdist's ending. */
  variant: string;
}

export function samePythonVersion(a: string, b: string): boolean {
  return a === b || (valid(a) !== null && valid(b) !== null && eq(a, b));
}

export function parseFileName(fileName: string): DistributionName | null {
  if (/\.(whl|egg)$/.test(fileName)) {
    const [name = '', version = '', ...tags] = fileName.slice(0, -4).split('-');
    const variant = tags.map((tag) => tag.split('.').sort().join('.')).join('-');
    return { name: normalizeName(name), version: version.replace('_', '+'), variant };
  }
  const [, stem = '', variant = ''] = /^(.*)\.(tar\.\w+|zip|tgz)$/.exec(fileName) ?? [];
  // In old sdists both the name and the version may hold hyphens.
  const split = [...stem.matchAll(/-(?=\d)/g)].find(({ index }) => valid(stem.slice(index + 1)));
  return split
    ? { name: normalizeName(stem.slice(0, split.index)), version: stem.slice(split.index + 1), variant }
    : null;
}

export function sameFileName(a: string, b: string): boolean {
  const [left, right] = [parseFileName(a), parseFileName(b)];
  if (!left || !right) return a === b;
  return (
    left.name === right.name &&
    left.variant === right.variant &&
    samePythonVersion(left.version, right.version)
  );
}
