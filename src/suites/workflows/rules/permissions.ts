import { unique } from '../../../core/collections.js';
import { quote, suggestName } from '../../../syntax/workflow/reader.js';
import schema from '../data/schema.json' with { type: 'json' };
import type { Rule } from '../model.js';
import { error } from '../problem.js';

const LEVELS = new Map<string, string[]>(Object.entries(schema.permissions));
const BLANKET = ['read-all', 'write-all'];

export const permissions: Rule = {
  ids: { permissions: 'An unknown permission scope, or a level that the scope does not have.' },
  *check({ file }) {
    if (file.kind !== 'workflow') return;
    for (const { all, scopes } of unique([file, ...file.jobs.values()].map((owner) => owner.permissions))) {
      if (all && !BLANKET.includes(all.string)) {
        yield error(
          'permissions',
          all.pos,
          `${quote(all)} is not a value of \`permissions\``,
          'Use `read-all`, `write-all`, or a mapping of scopes.',
        );
      }
      for (const { key, value } of scopes.entries) {
        const levels = LEVELS.get(key.string);
        if (!levels) {
          yield {
            ...error(
              'permissions',
              key.pos,
              `${quote(key)} is not a permission scope`,
              suggestName(key.string, [...LEVELS.keys()]),
            ),
            alias: `unknown permission scope "${key.string}"`,
          };
        } else if (!levels.includes(value.string)) {
          yield error(
            'permissions',
            value.pos,
            `${quote(value)} is not a level of ${quote(key)}`,
            `Use ${levels.map(quote).join(' or ')}.`,
          );
        }
      }
    }
  },
};
