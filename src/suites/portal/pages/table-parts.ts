/** The Markdown parser's time grows with the square of a page's table cells, so it sees this many rows at once. */
const ROWS_PER_PART = 300;
const DELIMITER_ROW = /^[\s>]*\|?[\s:]*-[\s:|-]*$/;

/** The indexes of the lines that are rows of a table, but for its first and last. */
function innerRows(lines: string[]): number[] {
  const rows: number[] = [];
  let delimiter = -1;
  lines.forEach((line, index) => {
    if (!line.includes('|')) delimiter = -1;
    else if (delimiter < 0 && DELIMITER_ROW.test(line)) delimiter = index;
    else if (delimiter >= 0 && index > delimiter + 1 && lines[index + 1]?.includes('|')) rows.push(index);
  });
  return rows;
}

/**
 * Lints a page with long tables several times, each with some of the rows. A fault outside the rows counts if it
 * is there every time, since a row that was left out may be what mends it.
 */
export function lintInParts<Fault extends { lineNumber: number }>(
  text: string,
  lint: (text: string) => Fault[],
): Fault[] {
  const lines = text.split(/\r\n?|\n/);
  const rows = innerRows(lines);
  if (rows.length <= 2 * ROWS_PER_PART) return lint(text);
  const isRow = new Set(rows);
  const rest = [...lines.keys()].filter((index) => !isRow.has(index));
  // The rest is read with each part, so the parts are never much smaller than it.
  const size = Math.max(ROWS_PER_PART, Math.ceil(rest.length / 4));
  const inRows: Fault[] = [];
  let elsewhere: Map<string, Fault> | undefined;
  for (let start = 0; start < rows.length; start += size) {
    const kept = [...rest, ...rows.slice(start, start + size)].sort((a, b) => a - b);
    const found = new Map<string, Fault>();
    for (const each of lint(kept.map((index) => lines[index]).join('\n'))) {
      const fault = { ...each, lineNumber: (kept[each.lineNumber - 1] ?? 0) + 1 };
      const key = JSON.stringify(fault, (name, value: unknown) => (name === 'fixInfo' ? undefined : value));
      if (isRow.has(fault.lineNumber - 1)) inRows.push(fault);
      else if (elsewhere?.has(key) ?? true) found.set(key, fault);
    }
    elsewhere = found;
  }
  return [...(elsewhere?.values() ?? []), ...inRows];
}
