import { groupBy } from '../../../core/collections.js';
import type { Finding } from '../../../core/model.js';
import { error, type Place, shown } from '../findings.js';

/** `<br>`, `<br >`, `<\br>` and `<\ br>`. */
export const BAD_BREAK = /<(?:\\\s?)?br\s*>/gi;

/** One finding for each line, with the count. */
export function breakFindings(rule: string, breaks: { tag: string; place: Place }[]): Finding[] {
  return [...groupBy(breaks, ({ place }) => place.line).values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    const count = others.length > 0 ? ` (${others.length + 1} times on this line)` : '';
    return error(rule, first.place, `${shown(first.tag)} is not a closed tag${count}.`, 'Write `<br />`.');
  });
}
