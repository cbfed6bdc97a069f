import type { Rule } from '../model.js';

/** What the reader found while it built the tree. */
export const structure: Rule = {
  ids: {
    'yaml-syntax': 'A file that is empty, is not YAML, or is past a limit of size or nesting.',
    'yaml-anchor': 'An unused anchor, an alias that leads nowhere or into itself, or the merge key `<<`.',
    'unknown-key': 'A key that does not belong where it stands. Case matters.',
    'duplicate-key': 'A key or job id that is written twice.',
    'missing-key': 'A required key is absent.',
    'empty-section': 'An empty mapping, list or string where GitHub needs a value.',
    'value-type': 'A value of the wrong kind, or a timeout or `max-parallel` that is not above 0.',
  },
  check: ({ file, isUnlisted }) =>
    file.mistakes.map(({ isForListing, level, ...mistake }) => ({
      ...mistake,
      level: level ?? (isForListing && isUnlisted ? 'warning' : 'error'),
    })),
};
