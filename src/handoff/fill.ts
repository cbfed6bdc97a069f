import { allSubjects, type Cell, type Report, type Verdict } from '../core/model.js';
import { RANK, readingOf, withTotals } from '../core/status.js';
import { oneLine, truncate } from '../core/text.js';

export interface AgentVerdict {
  /** The subject's `id`. */
  subject: string;
  kind: string;
  status: Verdict;
  details: string;
}

export const MAX_VERDICT_DETAILS = 600;

export interface DeferredCell {
  subject: ReturnType<typeof allSubjects>[number];
  kind: string;
  cell: Cell;
}

export function deferredCells(report: Report): DeferredCell[] {
  return allSubjects(report).flatMap((subject) =>
    Object.entries(subject.checks)
      .filter(([, cell]) => cell.status === 'needs_agent')
      .map(([kind, cell]) => ({ subject, kind, cell })),
  );
}

export function cellKey(subject: string, kind: string): string {
  return `${subject}:${kind}`;
}

/** The verdicts that count, by `cellKey`, and a warning for each of the others. */
export function acceptedVerdicts(
  report: Report,
  verdicts: readonly AgentVerdict[],
): { accepted: Map<string, AgentVerdict>; warnings: string[] } {
  const open = new Set(deferredCells(report).map(({ subject, kind }) => cellKey(subject.id, kind)));
  const accepted = new Map<string, AgentVerdict>();
  const warnings: string[] = [];
  for (const { subject, kind, status, details } of verdicts) {
    const key = cellKey(subject, kind);
    const earlier = accepted.get(key);
    if (!open.has(key)) {
      warnings.push(`Ignored the verdict for ${truncate(oneLine(key), 200)}: no such cell was deferred.`);
    } else if (!earlier || RANK[status] >= RANK[earlier.status]) {
      // Of two verdicts for one cell the stricter holds, so a later one cannot wash out a failure.
      accepted.set(key, { subject, kind, status, details: truncate(oneLine(details), MAX_VERDICT_DETAILS) });
    }
  }
  return { accepted, warnings };
}

/** Settles every deferred cell, by its verdict or else provisionally. Nothing else can change. */
export function fill(
  report: Report,
  verdicts: readonly AgentVerdict[],
): { report: Report; warnings: string[] } {
  const { accepted, warnings } = acceptedVerdicts(report, verdicts);
  const settleAll = <Entry extends { id: string; checks: Record<string, Cell> }>(entry: Entry): Entry => ({
    ...entry,
    checks: Object.fromEntries(
      Object.entries(entry.checks).map(([kind, cell]) => [
        kind,
        settle(cell, accepted.get(cellKey(entry.id, kind))),
      ]),
    ),
  });
  const settled = {
    ...report,
    packages: report.packages.map(settleAll),
    subjects: report.subjects.map(settleAll),
  };
  return { report: withTotals(settled), warnings };
}

function settle(cell: Cell, verdict: AgentVerdict | undefined): Cell {
  if (cell.status !== 'needs_agent') return cell;
  const provisional = readingOf(cell);
  const kept = { provisional, blind_spot: cell.blind_spot, gist: cell.gist, findings: cell.findings };
  if (!verdict) return { ...provisional, reviewed_by: 'nobody', noted: cell.noted, ...kept };
  const { details } = verdict;
  if (provisional.status === 'fail' && RANK[verdict.status] === 0) {
    const both = `Code and the agent disagree. Code: ${provisional.details} Agent (${verdict.status}): ${details}`;
    return { status: 'warn', details: both, reviewed_by: 'agent', ...kept };
  }
  return { status: verdict.status, details, reviewed_by: 'agent', ...kept };
}
