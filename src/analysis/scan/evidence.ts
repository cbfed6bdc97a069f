import type { Evidence } from '../../core/model.js';
import { truncate } from '../../core/text.js';
import type { Comparison } from './comparison.js';
import type { ScanFinding } from './model.js';

const MAX_FINDINGS = 25;

/** What the agent reads about one release. Empty where no code differs and nothing was found. */
export function evidenceOf({
  scan,
  previous,
  added,
  diff,
}: Pick<Comparison, 'scan' | 'previous' | 'added' | 'diff'>): Evidence[] {
  if (!diff?.text && !diff?.isCut && added.length === 0) return [];
  const parts: [title: string, text: string, limit?: number][] = [
    ['Stated purpose', scan.summary || 'The package states none.', 500],
    ['Findings with their surrounding lines', added.slice(0, MAX_FINDINGS).map(inContext).join('\n\n'), 3000],
    ['Where its code starts to run', scan.entryPoints.join('\n'), 500],
    ['Not read', [...scan.gaps, ...scan.compiled].join('\n'), 500],
    ['Left out of the code below', diff?.leftOut.join('\n') ?? '', 1500],
    [previous ? 'Diff from the old version, what runs first' : 'Its code, what runs first', diff?.text ?? ''],
  ];
  return parts
    .filter(([, text]) => text)
    .map(([title, text, limit = Infinity]) => ({ title, text: truncate(text, limit) }));
}

function inContext({ rule, path, message, context }: ScanFinding<string>): string {
  return [`${rule}${path ? ` in ${path}` : ''}: ${message}`, context].filter(Boolean).join('\n');
}
