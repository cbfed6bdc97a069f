import { allSubjects, type Cell, type Report, type Verdict } from '../core/model.js';
export interface AgentVerdict {
    /** The subject's `id`. */
    subject: string;
    kind: string;
    status: Verdict;
    details: string;
}
export declare const MAX_VERDICT_DETAILS = 600;
export interface DeferredCell {
    subject: ReturnType<typeof allSubjects>[number];
    kind: string;
    cell: Cell;
}
export declare function deferredCells(report: Report): DeferredCell[];
export declare function cellKey(subject: string, kind: string): string;
/** The verdicts that count, by `cellKey`, and a warning for each of the others. */
export declare function acceptedVerdicts(report: Report, verdicts: readonly AgentVerdict[]): {
    accepted: Map<string, AgentVerdict>;
    warnings: string[];
};
/** Settles every deferred cell, by its verdict or else provisionally. Nothing else can change. */
export declare function fill(report: Report, verdicts: readonly AgentVerdict[]): {
    report: Report;
    warnings: string[];
};
