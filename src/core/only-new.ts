import { distance } from 'fastest-levenshtein';
import { getOrCreate } from './collections.js';
import type { Finding } from './model.js';

/** The text of the line that a finding points at. Empty if it has none. */
export type LineOf = (finding: Finding) => string;

/** A line that differs in more than this share of its characters is another line. */
const MAX_EDITED_SHARE = 0.4;
const MAX_COMPARED_CHARACTERS = 300;

/** Other lines' numbers and an action's ref may change while the fault stays the same. */
function kindOf({ rule, severity, path, message }: Finding): string {
  return JSON.stringify([rule, severity, path, message.replace(/(?<=\bline |:)\d+\b|(?<=\w@)[\w.-]+/g, '')]);
}

function isEdited(before: string, after: string): boolean {
  const [a = '', b = ''] = [before, after].map((line) =>
    line.replace(/(?<=\w@)[\w.-]+(?:\s+#.*)?/, '').slice(0, MAX_COMPARED_CHARACTERS),
  );
  return distance(a, b) <= MAX_EDITED_SHARE * Math.max(a.length, b.length);
}

/** Marks the findings that the base had too, wherever their lines moved. Each old finding excuses one. */
export function markPreexisting(
  head: { findings: Finding[]; lineOf: LineOf },
  base: { findings: Finding[]; lineOf: LineOf },
): Finding[] {
  const unclaimed = new Map<string, string[]>();
  for (const finding of base.findings)
    getOrCreate(unclaimed, kindOf(finding), () => []).push(base.lineOf(finding));
  const old = new Set<Finding>();
  // Lines that are the same pair up first, so that a copy with one word changed is the new one.
  for (const matches of [(before: string, after: string): boolean => before === after, isEdited]) {
    for (const finding of head.findings.filter((each) => !old.has(each))) {
      const [lines = [], line] = [unclaimed.get(kindOf(finding)), head.lineOf(finding)];
      const index = lines.findIndex((before) => matches(before, line));
      if (index < 0) continue;
      lines.splice(index, 1);
      old.add(finding);
    }
  }
  return head.findings.map((finding) => (old.has(finding) ? { ...finding, preexisting: true } : finding));
}
