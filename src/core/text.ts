import { distance } from 'fastest-levenshtein';

export function plural(count: number, singular: string, many = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : many}`;
}

export function truncate(text: string, limit: number): string {
  // The cut must not leave half of a surrogate pair behind.
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** One printable line: white space is folded, and control or invisible characters are spelled out. */
export function oneLine(text: string): string {
  if (/^[ -~]*$/.test(text) && !text.includes('  ')) return text.trim();
  return text
    .replace(/[\t\n\r \u0085\u2028\u2029]+/g, ' ')
    .replace(/[\p{Cc}\p{Cf}]/gu, (char) => `\\u{${(char.codePointAt(0) ?? 0).toString(16)}}`)
    .trim();
}

/** Keeps line breaks and tabs, and spells out every other control or invisible character. */
export function visibleLines(text: string): string {
  return text.replace(/(?![\n\t])[\p{Cc}\p{Cf}]/gu, oneLine);
}

/** Breaks up what a CI runner would read as a command: `::` at the start of a line, and `##[` anywhere. */
export function withoutCommands(text: string): string {
  return text.replace(/^([^\S\n]*):(?=:)/gm, '$1: ').replaceAll('##[', '## [');
}

/** Keeps the lines of a message, and drops whatever could drive a terminal or a CI runner. */
export function printable(message: string): string {
  return withoutCommands(message.split('\n').map(oneLine).join('\n  '));
}

/** "a, b, c and 4 more". */
export function listSome(items: readonly string[], limit = 5): string {
  const shown = items.slice(0, limit).join(', ');
  return items.length > limit ? `${shown} and ${items.length - limit} more` : shown;
}

/** The candidate nearest to `word`, ignoring case, if one lies within `maxDistance` edits. */
export function nearest(
  word: string,
  candidates: Iterable<string>,
  maxDistance = Infinity,
): string | undefined {
  const wanted = word.slice(0, 200).toLowerCase();
  let best: string | undefined;
  let bestDistance = maxDistance + 1;
  for (const candidate of candidates) {
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best;
}

/** Orders by code unit, so that output does not depend on the machine's locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Hides the user name, password and query of every address in `text`; each may hold a credential. */
export function redactUrls(text: string): string {
  return text.replace(/:\/\/[^\s"'`]+/g, (rest) =>
    rest.replace(/^:\/\/(?!git@)[^/]*@/, '://***@').replace(/\?[^#]*/, '?***'),
  );
}

/** A string that is not blank. */
export function isText(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '';
}

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / 1024 / 1024)} MB`;
}
