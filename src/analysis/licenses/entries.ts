import { nearest } from '../../core/text.js';
import { licenseByName } from './names.js';
import { licenseById, SPDX_LICENSES } from './spdx.js';

/** In `licenses.allow`, this stands for everything that is allowed when the list is empty. */
export const DEFAULT_ENTRY = 'default';

/** One licence of a policy list. `id` and `exception` are in lower case. */
export interface Entry {
  id: string;
  exception?: string;
}

export function readEntry(written: string): Entry {
  const [license = '', exception] = written
    .trim()
    .toLowerCase()
    .split(/\s+with\s+/);
  return { id: licenseById(license)?.ids[0]?.toLowerCase() ?? license, exception };
}

/** Why `entry` cannot stand in `licenses.allow` or `licenses.deny`, if it cannot. */
export function licenseEntryProblem(entry: string): string | undefined {
  const { id, exception } = readEntry(entry);
  if (/\s(AND|OR)\s/.test(entry) || (/\s(and|or)\s/.test(entry) && !licenseByName(entry)))
    return `\`${entry}\` is an expression. List each licence by itself.`;
  const isValid = id === DEFAULT_ENTRY || /^licenseref-[\w.-]+$/.test(id) || licenseById(id) !== undefined;
  if (isValid && /^[\w.-]*$/.test(exception ?? '')) return undefined;
  const meant = licenseByName(entry)?.ids ?? [nearest(id, Object.keys(SPDX_LICENSES))];
  return `\`${entry}\` is not an SPDX licence identifier. Did you mean \`${meant.join('` or `')}\`?`;
}
