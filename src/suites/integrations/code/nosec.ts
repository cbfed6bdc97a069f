import { roughTokens } from '../../../syntax/python/tokens.js';

/** The ids that each comment names; none means all. */
type Excuses = string[][];

/** Tells whether a `# nosec` covers a rule on some lines. One on any line of a statement covers all its lines. */
export function nosecIn(text: string): (id: string, firstLine: number, lastLine: number) => boolean {
  if (!text.includes('nosec')) return () => false;
  // The lines of one statement share a list.
  let statement: Excuses = [];
  const byLine: Excuses[] = [statement];
  let depth = 0;
  let from = 0;
  for (const { kind, start, end } of roughTokens(text)) {
    // A string or a backslash carries the statement on to the next line.
    for (let at = from; at < (kind === 'newline' ? start : end); at++)
      if (text[at] === '\n') byLine.push(statement);
    from = end;
    if (kind === 'open') depth++;
    else if (kind === 'close') depth--;
    else if (kind === 'newline') byLine.push(depth > 0 ? statement : (statement = []));
    else if (kind === 'comment') {
      const reason = /#\s*nosec\b([^#]*)/.exec(text.slice(start, end))?.[1];
      if (reason !== undefined)
        statement.push(
          reason
            .toUpperCase()
            .replace(/\bS(?=\d)/g, 'B')
            .match(/\bB\d{3}\b/g) ?? [],
        );
    }
  }
  return (id, firstLine, lastLine) =>
    [...new Set(byLine.slice(firstLine - 1, lastLine))].some((excuses) =>
      excuses.some((ids) => ids.length === 0 || ids.includes(id)),
    );
}
