import type { Cell, Finding } from '../core/model.js';
import { bySeverity, RANK, readingOf, SEVERITY_RANK, wasNotChecked } from '../core/status.js';
import { truncate } from '../core/text.js';
import { cellsOf, type Column, type Row } from './sections.js';

/** One reason why a subject is not a pass. */
export interface Cause extends Finding {
  check: Column;
  cell: Cell;
}

const MAX_PHRASE = 160;
const BLIND_SPOTS = {
  offline: 'offline',
  private: 'private',
  limit: 'over a limit',
  unsupported: 'not possible here',
};

/** The worst first. What only follows from another cause is left out. */
export function causesOf(row: Row, columns: Column[]): Cause[] {
  const cells = cellsOf(row, columns).filter(({ cell }) => RANK[readingOf(cell).status] > 0);
  const own = cells.filter(({ cell }) => !cell.echo);
  const isExplained = own.some(
    ({ cell }) => !cell.unavailable && cell.status === cells.find((one) => one.cell.echo)?.cell.status,
  );
  const echo = isExplained ? [] : cells.filter(({ cell }) => cell.echo).slice(0, 1);
  const causes = [...own, ...echo].flatMap(({ column, cell }) =>
    findingsThatDecide(column, cell).map((finding) => ({ ...finding, check: column, cell })),
  );
  return causes.sort((a, b) => weightOf(b) - weightOf(a));
}

function weightOf({ severity, rule, passes_with_time: passes, cell, check }: Cause): number {
  const isHarm = rule === 'malware' ? 4 : check.baseline ? 3 : cell.unavailable ? 1 : 2;
  return SEVERITY_RANK[severity] * 10 + (passes ? 0 : isHarm);
}

function findingsThatDecide(column: Column, cell: Cell): Finding[] {
  const { status, details } = readingOf(cell);
  const problems = bySeverity(cell.findings).filter(({ severity }) => severity !== 'note');
  const whole: Finding = {
    rule: column.kind,
    severity: status === 'fail' ? 'error' : 'warning',
    message: details,
  };
  if (cell.reviewed_by === 'agent')
    return [
      { ...whole, message: `The agent: ${details}` },
      ...problems.map((found): Finding => ({ ...found, severity: 'warning' })),
    ];
  if (problems.length === 0) return [whole];
  return cell.unavailable ? [...problems, { ...whole, severity: 'warning' }] : problems;
}

/** A cause in a few words, as the start of a sentence. */
export function phraseOf({ gist, message }: Pick<Finding, 'gist' | 'message'>): string {
  const words = gist?.replace(/^(is|was|were) /, '') ?? message.replace(/\.$/, '');
  return truncate(
    words.replace(/^[a-z]/, (first) => first.toUpperCase()),
    MAX_PHRASE,
  );
}

/** The checks that could have looked and were skipped, and why: "10 checks skipped (offline)". */
export function blindSpotsOf(rows: readonly Row[]): { count: number; reasons: string } | undefined {
  const cells = rows.flatMap(({ checks }) => Object.values(checks)).filter(wasNotChecked);
  const reasons = new Set(cells.map(({ blind_spot: spot }) => (spot ? BLIND_SPOTS[spot] : 'no answer')));
  return cells.length > 0 ? { count: cells.length, reasons: [...reasons].sort().join(', ') } : undefined;
}
