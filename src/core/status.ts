import type { Cell, Finding, Reading, Report, RunStatus, Verdict } from './model.js';
import { allSubjects } from './model.js';
import type { FailOn } from './policy.js';
import type { Outcome } from './suite.js';
import { compareText, plural } from './text.js';

export const RANK: Record<Verdict, number> = { skipped: 0, pass: 0, warn: 1, fail: 2 };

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

/** Derives `status` and `needs_agent` from the cells. */
export function withTotals(report: Report): Report {
  const isOpen = ({ checks }: { checks: Record<string, Cell> }): boolean =>
    Object.values(checks).some((cell) => cell.status === 'needs_agent');
  const subjects = allSubjects(report);
  const floor = report.incomplete.length > 0 ? 'warn' : 'pass';
  return {
    ...report,
    status: worst([floor, ...subjects.map((subject) => statusOf(subject.checks))]),
    needs_agent: subjects.some(isOpen),
    packages: report.packages.map((entry) => ({ ...entry, needs_agent: isOpen(entry) })),
  };
}

export type ExitCode = 0 | 1 | 2;

/** The one place that decides whether a run fails. */
export function exitCodeOf(report: Report, failOn: FailOn): ExitCode {
  if (failOn === 'never') return 0;
  if (report.incomplete.length > 0) return 2;
  const blocks = ([kind, cell]: [string, Cell]): boolean =>
    (cell.always_blocks === true || (report.levels[kind] ?? 'block') === 'block') &&
    RANK[readingOf(cell).status] >= RANK[failOn];
  return allSubjects(report).some((subject) => Object.entries(subject.checks).some(blocks)) ? 1 : 0;
}
