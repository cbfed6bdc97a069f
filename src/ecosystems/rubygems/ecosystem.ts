import { compareText } from '../../core/text.js';
import { defineEcosystem, DEPS_DEV_LAGS } from '../common/define.js';
import { compareLists, compareNumbers, isNumber, nextAt, satisfiesOrder } from '../common/versions.js';

/** Numbers and words, without the zeros that end the release and that end the whole. */
function segmentsOf(version: string): string[] {
  const segments = version.replaceAll('-', '.pre.').match(/\d+|[a-z]+/gi) ?? [];
  const firstWord = segments.findIndex((segment) => !isNumber(segment));
  const release = firstWord < 0 ? segments : segments.slice(0, firstWord);
  const end = release.findLastIndex((segment) => /[^0]/.test(segment)) + 1;
  return [...release.slice(0, end), ...segments.slice(release.length)];
}

/** Any word makes a pre-release, and is lower than any number. */
function compare(a: string, b: string): number {
  return compareLists(segmentsOf(a), segmentsOf(b), '0', (x, y) =>
    isNumber(x) && isNumber(y)
      ? compareNumbers(x, y)
      : Number(isNumber(x)) - Number(isNumber(y)) || compareText(x, y),
  );
}

function allows(range: string, version: string): boolean | undefined {
  const clauses = range
    .split(',')
    .filter((clause) => clause.trim())
    .map((clause) => /^\s*(~>|[<>]=?|!=|=|)\s*(\d\S*)\s*$/.exec(clause));
  if (clauses.includes(null)) return undefined;
  return clauses.every((clause) => {
    const [, operator = '', bound = ''] = clause ?? [];
    if (operator !== '~>') return satisfiesOrder(operator, compare(version, bound));
    const length = /^[\d.]*\d/.exec(bound)?.[0].split('.').length ?? 1;
    return (
      compare(version, bound) >= 0 &&
      compare(/^[\d.]*\d/.exec(version)?.[0] ?? '', nextAt(bound, Math.max(1, length - 1))) < 0
    );
  });
}

export const ecosystem = defineEcosystem({
  name: 'rubygems',
  registryName: 'RubyGems',
  osv: { name: 'RubyGems' },
  names: /^\w[\w.-]*$/,
  ifMissing: { reason: `${DEPS_DEV_LAGS?.reason}, or it was yanked` },
  isVersion: (text) => /^\d+(\.[\da-z]+)*(-[\da-z.-]+)?$/i.test(text),
  isPrerelease: (version) => /[a-z-]/i.test(version),
  compare,
  allows,
  registry: async (context) =>
    (await import('../common/deps-dev-registry.js')).depsDevRegistry(context, 'rubygems'),
});
