import {
  type Cell,
  type Finding,
  type Reading,
  type Report,
  type RunStatus,
  type Severity,
  type Verdict,
  allSubjects,
} from './model.js';
import type { FailOn } from './policy.js';
import type { Outcome } from './suite.js';
import { compareText, plural } from './text.js';

export const RANK: Record<Verdict, number> = { skipped: 0, pass: 0, warn: 1, fail: 2 };
export const SEVERITY_RANK: Record<Severity, number> = { note: 0, warning: 1, error: 2 };

export function bySeverity<Item extends Pick<Finding, 'severity'>>(findings: readonly Item[]): Item[] {
  return findings.toSorted((a, b) => SEVERITY_RANK[b.severity] - SEVERITY_RANK[a.severity]);
}

export function worst(verdicts: readonly Verdict[]): RunStatus {
  return verdicts.includes('fail') ? 'fail' : verdicts.includes('warn') ? 'warn' : 'pass';
}

/** A deferred cell counts as its provisional verdict, and as a warning if it has none. */
export function readingOf(cell: Cell): Reading {
  if (cell.status !== 'needs_agent') return { status: cell.status, details: cell.details };
  return cell.provisional ?? { status: 'warn', details: cell.details };
}

export function statusOf(checks: Record<string, Cell>): RunStatus {
  return worst(Object.values(checks).map((cell) => readingOf(cell).status));
}

export function verdictOfFindings(findings: readonly Finding[]): RunStatus {
  if (findings.some((finding) => finding.severity === 'error')) return 'fail';
  return findings.some((finding) => finding.severity === 'warning') ? 'warn' : 'pass';
}

export function compareFindings(a: Finding, b: Finding): number {
  return (
    compareText(a.path ?? '', b.path ?? '') ||
    (a.line ?? 0) - (b.line ?? 0) ||
    (a.column ?? 0) - (b.column ?? 0) ||
    compareText(a.rule, b.rule) ||
    compareText(a.message, b.message)
  );
}

/** The usual judgement of a linting check: the worst finding decides, and the details count them. */
export function outcomeOfFindings(findings: readonly Finding[], cleanDetails: string): Outcome {
  const counts = (['error', 'warning'] as const)
    .map(
      (severity) => [findings.filter((finding) => finding.severity === severity).length, severity] as const,
    )
    .filter(([count]) => count > 0)
    .map(([count, severity]) => plural(count, severity));
  return {
    status: verdictOfFindings(findings),
    details: counts.length > 0 ? `${counts.join(' and ')}.` : cleanDetails,
    findings: findings.toSorted(compareFindings),
  };
}

/** The worst findings make the details. With none, `clean` does. */
export function outcomeOf(findings: Finding[], clean: string): Outcome {
  const status = verdictOfFindings(findings);
  const worst = findings.filter(({ severity }) => severity === (status === 'fail' ? 'error' : 'warning'));
  const more = findings.filter(({ severity }) => severity !== 'note').length - 1;
  const details = worst[0] ? `${worst[0].message}${more > 0 ? ` (${more} more below.)` : ''}` : clean;
  return { status, details, findings };
}

/** What a maintainer is told about one subject. */
export type Answer = 'blocks' | 'review' | 'wait' | 'pass';

export function answerOf(checks: Record<string, Cell>): Answer {
  const status = statusOf(checks);
  if (status !== 'warn') return status === 'fail' ? 'blocks' : 'pass';
  const onlyWaits = (cell: Cell): boolean => {
    const problems = cell.findings.filter(({ severity }) => severity !== 'note');
    const isSettledByCode = !cell.unavailable && cell.reviewed_by !== 'agent';
    return isSettledByCode && problems.length > 0 && problems.every((finding) => finding.passes_with_time);
  };
  const warning = Object.values(checks).filter((cell) => readingOf(cell).status === 'warn');
  return warning.every(onlyWaits) ? 'wait' : 'review';
}

/** Whether the check could have looked and did not. */
export function wasNotChecked({ unavailable, blind_spot }: Cell): boolean {
  return unavailable === true || (blind_spot !== undefined && blind_spot !== 'unsupported');
}

/** Derives `status`, `needs_agent` and `all_clear` from the cells. */
export function withTotals(report: Report): Report {
  const isOpen = ({ checks }: { checks: Record<string, Cell> }): boolean =>
    Object.values(checks).some((cell) => cell.status === 'needs_agent');
  const subjects = allSubjects(report);
  const floor = report.incomplete.length > 0 ? 'warn' : 'pass';
  const status = worst([floor, ...subjects.map((subject) => statusOf(subject.checks))]);
  const needsAgent = subjects.some(isOpen);
  const isWhole = !subjects.some(({ checks }) =>
    Object.values(checks).some((cell) => wasNotChecked(cell) || cell.reviewed_by === 'nobody'),
  );
  return {
    ...report,
    status,
    needs_agent: needsAgent,
    all_clear: report.packages.length > 0 && status === 'pass' && !needsAgent && isWhole,
    packages: report.packages.map((entry) => ({ ...entry, needs_agent: isOpen(entry) })),
  };
}

export type ExitCode = 0 | 1 | 2;

/** Whether this cell's verdict counts towards the exit code. */
export function mayBlock({ levels }: Pick<Report, 'levels'>, kind: string, cell: Cell): boolean {
  return cell.always_blocks === true || (levels[kind] ?? 'block') === 'block';
}

/** The one place that decides whether a run fails. */
export function exitCodeOf(report: Report, failOn: FailOn): ExitCode {
  if (failOn === 'never') return 0;
  if (report.incomplete.length > 0) return 2;
  const blocks = ([kind, cell]: [string, Cell]): boolean =>
    mayBlock(report, kind, cell) && RANK[readingOf(cell).status] >= RANK[failOn];
  return allSubjects(report).some((subject) => Object.entries(subject.checks).some(blocks)) ? 1 : 0;
}
