import { UsageError } from '../../core/errors.js';
import { nearest } from '../../core/text.js';

const PREFIX = 'integration_';

/** The five results that the action reports, each with the short names of its checks. */
export const GROUPS = {
  structure: ['structure'],
  code: ['lint', 'security', 'imports', 'names', 'advisories', 'sync', 'fetch'],
  tests: ['tests'],
  readme: ['readme'],
  version: ['version'],
};

export const SHORT_NAMES = [...Object.values(GROUPS).flat(), 'code'];

/** The kinds of check that short names stand for; `code` stands for all of its group. */
export function kindsOf(names: string[]): string[] {
  return names.flatMap((written) => {
    const name = written.toLowerCase().replace(PREFIX, '');
    if (!SHORT_NAMES.includes(name))
      throw new UsageError(
        `Unknown check "${written}". Did you mean "${nearest(name, SHORT_NAMES)}"? The checks are ${SHORT_NAMES.join(', ')}.`,
      );
    return (name === 'code' ? GROUPS.code : [name]).map((short) => PREFIX + short);
  });
}
