import { structuredPatch } from 'diff';
import { truncate } from '../../../core/text.js';

/** Lines marked `+`, `-` or with a space, and the lines of the new file that they span. */
export interface Hunk {
  start: number;
  end: number;
  lines: string[];
}

const CONTEXT = 3;
/** The search takes time by the square of the edits. Past this, lines are compared as sets. */
const MAX_EDITS = 1500;
const MAX_HUNK_LINES = 60;
const MAX_LINE = 400;

/** A file's lines. A long one, as in minified code, is cut into statements, so that what changed in it shows. */
function piecesOf(text: string): { pieces: string[]; lineNumbers: number[] } {
  const [pieces, lineNumbers]: [string[], number[]] = [[], []];
  for (const [index, line] of (text === '' ? [] : text.replace(/\n$/, '').split('\n')).entries()) {
    const statements =
      line.length > MAX_LINE ? line.replace(/\s{40,}/g, ' [long white space] ').split(/(?<=[;{}])/) : [line];
    for (const statement of statements) {
      pieces.push(statement);
      lineNumbers.push(index + 1);
    }
  }
  return { pieces, lineNumbers };
}

export function hunksBetween(before: string, after: string): Hunk[] {
  const [old, now] = [piecesOf(before), piecesOf(after)];
  const asText = (pieces: string[]): string => pieces.map((piece) => `${piece}\n`).join('');
  const patch =
    old.pieces.length > 0 &&
    structuredPatch('', '', asText(old.pieces), asText(now.pieces), '', '', {
      context: CONTEXT,
      maxEditLength: MAX_EDITS,
    });
  return (patch ? patch.hunks : addedLines(old.pieces, now.pieces)).flatMap(({ newStart, lines }) => {
    const hunks: Hunk[] = [];
    for (let [from, at] = [0, newStart - 1]; from < lines.length; from += MAX_HUNK_LINES) {
      const part = lines.slice(from, from + MAX_HUNK_LINES);
      const start = now.lineNumbers[at] ?? 1;
      at += part.filter((line) => !line.startsWith('-')).length;
      hunks.push({ start, end: now.lineNumbers[at - 1] ?? start, lines: part.map(shortened) });
    }
    return hunks;
  });
}

// Both ends stay, since code may hide behind a long run of data.
function shortened(line: string): string {
  return line.length <= MAX_LINE
    ? line
    : `${truncate(line, MAX_LINE / 2)}[${line.length} characters]…${line.slice(-MAX_LINE / 2)}`;
}

/** The runs of lines that the old file has nowhere. */
function addedLines(old: string[], now: string[]): { newStart: number; lines: string[] }[] {
  const known = new Set(old);
  const runs: { newStart: number; lines: string[] }[] = [];
  let shownTo = -1;
  for (const [index, line] of now.entries()) {
    if (known.has(line)) continue;
    const from = Math.max(shownTo + 1, index - CONTEXT);
    if (runs.length === 0 || from > shownTo + 1) runs.push({ newStart: from + 1, lines: [] });
    runs.at(-1)?.lines.push(...now.slice(from, index).map((same) => ` ${same}`), `+${line}`);
    shownTo = index;
  }
  return runs;
}
