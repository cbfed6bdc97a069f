import { type Cell, type Finding, type Reading, type Report, type RunStatus, type Severity, type Verdict } from './model.js';
import type { FailOn } from './policy.js';
import type { Outcome } from './suite.js';
export declare const RANK: Record<Verdict, number>;
export declare const SEVERITY_RANK: Record<Severity, number>;
export declare function bySeverity<Item extends Pick<Finding, 'severity'>>(findings: readonly Item[]): Item[];
export declare function worst(verdicts: readonly Verdict[]): RunStatus;
/** A deferred cell counts as its provisional verdict, and as a warning if it has none. */
export declare function readingOf(cell: Cell): Reading;
export declare function statusOf(checks: Record<string, Cell>): RunStatus;
export declare function verdictOfFindings(findings: readonly Finding[]): RunStatus;
export declare function compareFindings(a: Finding, b: Finding): number;
/** The usual judgement of a linting check: the worst finding decides, and the details count them. */
export declare function outcomeOfFindings(findings: readonly Finding[], cleanDetails: string): Outcome;
/** The worst findings make the details. With none, `clean` does. */
export declare function outcomeOf(findings: Finding[], clean: string): Outcome;
/** What a maintainer is told about one subject. */
export type Answer = 'blocks' | 'review' | 'wait' | 'pass';
export declare function answerOf(checks: Record<string, Cell>): Answer;
/** Whether the check could have looked and did not. */
export declare function wasNotChecked({ unavailable, blind_spot }: Cell): boolean;
/** Derives `status`, `needs_agent` and `all_clear` from the cells. */
export declare function withTotals(report: Report): Report;
export type ExitCode = 0 | 1 | 2;
/** Whether this cell's verdict counts towards the exit code. */
export declare function mayBlock({ levels }: Pick<Report, 'levels'>, kind: string, cell: Cell): boolean;
/** The one place that decides whether a run fails. */
export declare function exitCodeOf(report: Report, failOn: FailOn): ExitCode;
