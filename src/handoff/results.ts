import type { Report, Results } from '../core/model.js';
import { renderComment } from '../report/comment.js';
import type { Catalog } from '../report/sections.js';
import { deferredCells } from './fill.js';

// gh-aw's `add-comment` rejects more than 50 links, 10 mentions or 65,000 characters. What is left
// below those limits is for the agent's own words and the footer.
const MAX_LINKS = 35;
const MAX_MENTIONS = 8;
const MAX_LENGTH = 60_000;
const ROOM_PER_VERDICT = 150;

/** Adds `rendered_comment`, in a form that an agent can fill in and post through `add-comment`. */
export function toResults(report: Report, catalog: Catalog): Results {
  const limit = Math.max(MAX_LENGTH / 2, MAX_LENGTH - deferredCells(report).length * ROOM_PER_VERDICT);
  return { ...report, rendered_comment: withinSafeOutputLimits(renderComment(report, catalog, { limit })) };
}

// The worst subjects come first in the comment, so theirs are the links that stay.
function withinSafeOutputLimits(comment: string): string {
  const lastLine = comment.lastIndexOf('\nChecked at commit ');
  const [body, footer] = lastLine < 0 ? [comment, ''] : [comment.slice(0, lastLine), comment.slice(lastLine)];
  let [links, mentions] = [0, 0];
  const limited = body
    .replace(
      /\[((?:[^[\]\\\n]|\\.)*)\]\(https?:[^)\s]*\)|https?(?:&#8203;)?:\/\//gi,
      (whole, label?: string) => (++links <= MAX_LINKS ? whole : (label ?? '')),
    )
    .replace(/@(?:&#8203;)?/g, (whole) => (++mentions <= MAX_MENTIONS ? whole : '(at)'));
  return limited + footer;
}
