import type { Finding } from '../../../core/model.js';
import type { KeyPath } from '../../../syntax/positions.js';
import { at, type DataFile, error, shown } from '../findings.js';

/** The faults of the list of access groups at `keys`. An empty list is valid. */
export function groupFindings(rule: string, file: DataFile, keys: KeyPath, groups: unknown): Finding[] {
  if (!Array.isArray(groups)) {
    const message = `\`groups\` must be a list, but is ${shown(groups)}.`;
    return [error(rule, at(file, ...keys), message, 'Write `groups: [NAME]`, or `groups: []` for none.')];
  }
  return groups.flatMap((group, index) =>
    typeof group === 'string' && /^[\w-]+$/.test(group)
      ? []
      : error(
          rule,
          at(file, ...keys, index),
          `A group's name must be text made of letters, digits, \`_\` and \`-\`, but is ${shown(group)}.`,
        ),
  );
}
