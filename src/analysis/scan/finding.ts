import { createHash } from 'node:crypto';
import type { Severity } from '../../core/model.js';
import { oneLine, truncate } from '../../core/text.js';
import type { Power, PowerKind, ScanFinding } from './model.js';

const MAX_SNIPPET = 120;
const MAX_CONTEXT_LINE = 160;
const CONTEXT_LINES = 3;
const MAX_IDENTITY_TEXT = 4096;
const VERSION = /(?<![\d.])\d+\.\d+\.\d+(?!\.?\d)/g;

export interface Observation<Rule extends string> {
  rule: Rule;
  severity: Severity;
  /** One sentence of reason. */
  message: string;
  /** What else makes it this finding and no other, such as the host that it reaches. Never a line number. */
  key?: string;
}

/** A stretch of a file's text, by offset, with the position of its start. */
export interface Place {
  path: string;
  text: string;
  start: number;
  end: number;
  line: number;
  column: number;
}

/** A finding in code. Its identity is its rule and its code, so it survives moved lines and a formatter. */
export function findingAt<Rule extends string>(place: Place, seen: Observation<Rule>): ScanFinding<Rule> {
  const { path, text, start, end, line, column } = place;
  const code = text.slice(start, Math.min(end, start + MAX_IDENTITY_TEXT));
  const shape = code
    .replace(/\s+/g, '')
    .replaceAll("'", '"')
    .replace(/,(?=[)\]}])/g, '');
  return {
    ...findingIn(path, { ...seen, key: `${seen.key ?? ''}\0${shape}` }),
    line,
    column,
    snippet: truncate(oneLine(snippetOf(place)), MAX_SNIPPET),
    context: contextOf(place),
  };
}

/** A finding about a whole file, or with no path about the release. */
export function findingIn<Rule extends string>(
  path: string | undefined,
  seen: Observation<Rule>,
): ScanFinding<Rule> {
  const { rule, severity, message, key = path } = seen;
  // Installers name their own version, which must not make the same code new in each release.
  const lasting = key?.replace(VERSION, '');
  const identity = createHash('sha256')
    .update([rule, severity, lasting].join('\0'))
    .digest('hex')
    .slice(0, 16);
  return {
    rule,
    severity,
    message,
    path,
    identity,
    looseIdentity: [rule, message, stablePath(path ?? '')].join(),
  };
}

/** A path without the hash or the version that a build writes into it. */
export function stablePath(path: string): string {
  return path.replace(/[-.](?=[\w-]*[A-Z\d])[\w-]{8,20}(?=\.[cm]?js$)/, '').replace(VERSION, '');
}

export function powerAt(place: Place, kind: PowerKind, key = ''): Power {
  const { path, line, column } = place;
  return { kind, key, path, line, column, snippet: truncate(oneLine(snippetOf(place)), MAX_SNIPPET) };
}

// A long line is shown from the finding on, since code may be padded off the screen.
function snippetOf({ text, start, end, column }: Place): string {
  const from = column > MAX_SNIPPET / 2 ? start : start - column + 1;
  const rest = text.slice(from, from + MAX_SNIPPET * 8);
  const lineEnd = rest.indexOf('\n', Math.max(0, end - from - 1));
  return lineEnd < 0 ? rest : rest.slice(0, lineEnd);
}

function contextOf({ text, start, line, column }: Place): string {
  const reach = MAX_CONTEXT_LINE * CONTEXT_LINES * 2;
  const from = column > MAX_CONTEXT_LINE ? start : start - column + 1;
  const before =
    from === start && column > 1
      ? []
      : text
          .slice(Math.max(0, from - reach), from)
          .split('\n')
          .slice(0, -1);
  const above = before.slice(-CONTEXT_LINES);
  const below = text.slice(from, from + reach).split('\n', CONTEXT_LINES + 1);
  return [...above, ...below]
    .map((content, index) => `${line - above.length + index}: ${truncate(content, MAX_CONTEXT_LINE)}`)
    .join('\n');
}
