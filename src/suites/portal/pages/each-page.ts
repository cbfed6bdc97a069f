import type { Logger } from '../../../core/context.js';
import { messageOf } from '../../../core/errors.js';
import type { Finding } from '../../../core/model.js';
import { error } from '../findings.js';
import { withinTimeLimit } from '../limits.js';
import type { Page } from './read.js';

/** Runs a parser over each page. A page that it cannot finish gets an error, and never hides the others. */
export function findingsOfPages(
  pages: Page[],
  { label, log }: { label: string; log: Logger },
  inspect: (text: string, page: Page) => Finding[],
): Finding[] {
  return pages.flatMap((page, index) => {
    try {
      return page.fault ? [page.fault] : withinTimeLimit(() => inspect(page.content, page));
    } catch (cause) {
      const message = `${label} could not finish this page: ${messageOf(cause)}.`;
      return [error('syntax', { path: page.reported, line: 1 }, message, 'Split or simplify it.')];
    } finally {
      log.progress(label, index + 1, pages.length);
    }
  });
}
