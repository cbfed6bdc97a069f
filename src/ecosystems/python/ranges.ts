import { satisfies, valid, validRange } from '@renovatebot/pep440';

const CLAUSE = /(\^|~=|~|===|==|!=|<=|>=|<|>|=)?\s*([^\s,^~=!<>]+)/g;

/** A PEP 440 or Poetry range as PEP 440 alternatives. An empty one allows everything. Null if it is neither. */
export function alternativesOf(range: string): string[] | null {
  const alternatives = range
    .split(/\|\|?/)
    .map((part) =>
      [...part.matchAll(CLAUSE)]
        .flatMap(([, operator = '', version = '']) => clausesOf(operator, version))
        .join(','),
    );
  const isWhole = /^[\s,|]*$/.test(range.replace(CLAUSE, ''));
  return isWhole && alternatives.every((part) => part === '' || validRange(part)) ? alternatives : null;
}

function clausesOf(operator: string, version: string): string[] {
  if (version === '*') return [];
  if (operator === '' || operator === '=') return [`==${version.replace(/\.[xX]$/, '.*')}`];
  // Old metadata writes `>=1.2.*`, which installers read without the star.
  if (/^[<>]/.test(operator)) return [operator + version.replace(/(\.\*)+$/, '')];
  if (operator !== '^' && operator !== '~') return [operator + version];
  const parts = (/^v?(\d+(?:\.\d+)*)/.exec(version)?.[1] ?? '0').split('.').map(Number);
  const firstNonZero = parts.findIndex((part) => part > 0);
  const raised =
    operator === '~' ? Math.min(1, parts.length - 1) : firstNonZero < 0 ? parts.length - 1 : firstNonZero;
  const ceiling = [...parts.slice(0, raised), (parts[raised] ?? 0) + 1].join('.');
  return [`>=${version.replace(/(\.\*)+$/, '')}`, `<${ceiling}`];
}

export function rangeAllows(alternatives: readonly string[], version: string): boolean {
  return alternatives.some((part) => part === '' || satisfies(version, part, { prereleases: true }));
}

/** The lower bounds that the alternatives name. */
export function floorsOf(alternatives: readonly string[]): string[] {
  return alternatives
    .flatMap((part) => part.split(','))
    .flatMap((clause) => /^(?:>=|~=|===?|>)(.+?)(?:\.\*)?$/.exec(clause)?.[1] ?? [])
    .filter((version) => valid(version));
}
