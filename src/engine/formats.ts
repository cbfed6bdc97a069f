import type { Report } from '../core/model.js';
import { fill } from '../handoff/fill.js';
import { toResults } from '../handoff/results.js';
import { renderComment } from '../report/comment.js';
import { renderSarif } from '../report/sarif.js';
import type { Catalog } from '../report/sections.js';
import { renderText, type TextOptions } from '../report/text.js';

export const FORMATS = ['text', 'json', 'yaml', 'markdown', 'sarif'] as const;
export type Format = (typeof FORMATS)[number];

export async function formatReport(
  report: Report,
  catalog: Catalog,
  format: Format,
  options: TextOptions = { colour: false },
): Promise<string> {
  switch (format) {
    case 'text':
      return renderText(report, catalog, options);
    case 'json':
      return `${JSON.stringify(toResults(report, catalog), null, 2)}\n`;
    case 'yaml':
      return (await import('yaml')).stringify(toResults(report, catalog), { aliasDuplicateObjects: false });
    case 'markdown':
      return `${renderComment(fill(report, []).report, catalog, { overflow: '`--format json`' })}\n`;
    case 'sarif':
      return renderSarif(report, catalog);
  }
}
