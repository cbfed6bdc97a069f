import type { Cell, Finding, Reading, Report, RunStatus, Verdict } from './model.js';
import type { FailOn } from './policy.js';
import type { Outcome } from './suite.js';
export declare const RANK: Record<Verdict, number>;
export declare function worst(verdicts: readonly Verdict[]): RunStatus;
/** A deferred cell counts as its provisional verdict, and as a warning if it has none. */
export declare function readingOf(cell: Cell): Reading;
export declare function statusOf(checks: Record<string, Cell>): RunStatus;
export declare function verdictOfFindings(findings: readonly Finding[]): RunStatus;
export declare function compareFindings(a: Finding, b: Finding): number;
/** The usual judgement of a linting check: the worst finding decides, and the details count them. */
export declare function outcomeOfFindings(findings: readonly Finding[], cleanDetails: string): Outcome;
/** Derives `status` and `needs_agent` from the cells. */
export declare function withTotals(report: Report): Report;
export type ExitCode = 0 | 1 | 2;
/** The one place that decides whether a run fails. */
export declare function exitCodeOf(report: Report, failOn: FailOn): ExitCode;
