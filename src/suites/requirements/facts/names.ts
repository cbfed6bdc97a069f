import picomatch from 'picomatch';
import { type Ecosystem, specAllows } from '../../../ecosystems/common/ecosystem.js';
import { ECOSYSTEMS } from '../../../ecosystems/index.js';

const PREFIXED = new RegExp(`^(?:(${ECOSYSTEMS.map(({ name }) => name).join('|')}):)?(.*)$`, 's');

/** Whether a policy's name or glob means this package. A prefix such as `npm:` limits it to one ecosystem. */
export function nameMatches(pattern: string, name: string, ecosystem: Ecosystem): boolean {
  const [, prefix = ecosystem.name, glob = ''] = PREFIXED.exec(pattern.trim()) ?? [];
  if (prefix !== ecosystem.name || glob === '') return false;
  const [wanted, key] = [ecosystem.key(glob), ecosystem.key(name)];
  // `bash` lets a star cross the slash of a scope.
  return (
    wanted === key || (/[*?{]/.test(glob) && picomatch.isMatch(key, wanted, { bash: true, nocase: true }))
  );
}

/** The entry of the `deny` list that covers a version: `name`, `name==1.0`, `name@1.0` or `name<2`. */
export function denyingEntry(
  entries: readonly string[],
  name: string,
  version: string | undefined,
  ecosystem: Ecosystem,
): string | undefined {
  return entries.find((entry) => {
    const [, pattern = '', rest = ''] = /^((?:[a-z-]+:)?@?[^\s@=<>~!^]+)\s*@?(.*)$/s.exec(entry.trim()) ?? [];
    if (!nameMatches(pattern, name, ecosystem)) return false;
    if (rest === '') return true;
    const exact = rest.replace(/^=+\s*/, '');
    const spec = ecosystem.isVersion(exact)
      ? ({ kind: 'pin', version: exact } as const)
      : ({ kind: 'range', range: rest } as const);
    return version !== undefined && specAllows(ecosystem, spec, version) === true;
  });
}
