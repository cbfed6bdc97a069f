export interface ExtractedError {
    /** From the project's root where that can be worked out, with forward slashes. */
    file?: string;
    line?: number;
    column?: number;
    severity: 'error' | 'warning';
    /** The tool's own name for the fault: `TS2322`, `no-undef`. */
    code?: string;
    /** The title of the test that failed. */
    test?: string;
    message: string;
    expected?: string;
    received?: string;
    context?: string;
    guidance?: string;
    /** The extractor that found it. */
    tool: string;
}
export interface Detection {
    /** From 0 to 100. */
    confidence: number;
    patterns: string[];
    reason: string;
}
export interface Extraction {
    summary: string;
    /** Errors and warnings in the whole log, however few are listed. */
    totalErrors: number;
    /** How many of `totalErrors` are warnings. */
    totalWarnings: number;
    errors: ExtractedError[];
    guidance?: string;
    /** The listed errors as text. */
    errorSummary: string;
    /** The end of the log, for a failure that the errors may not explain. */
    logTail?: string;
    metadata: {
        /** The extractor that explains the log best. */
        detection: Detection & {
            extractor: string;
        };
        /** How many errors each extractor found. */
        tools: Record<string, number>;
        confidence: number;
        /** The percentage of listed errors that have a file and a line. */
        completeness: number;
        /** What could not be read. */
        issues: string[];
        suggestions: string[];
    };
}
export interface CommandResult {
    command: string;
    /** 124 after a time-out, and 128 plus the signal's number after a signal. */
    exitCode: number;
    durationSecs: number;
    passed: boolean;
    /** Why the command did not come to its own verdict. */
    problem?: string;
    /** For a command that failed. */
    extraction?: Extraction;
    outputFiles?: {
        stdout: string;
        stderr: string;
        combined: string;
    };
    head?: string;
    tail?: string;
    isCachedResult?: boolean;
}
export interface RunResult extends CommandResult {
    timestamp: string;
    /** Null outside git. */
    treeHash: string | null;
}
export interface StepResult extends CommandResult {
    name: string;
    /** Its failure does not fail the run. */
    continueOnError?: boolean;
}
export interface SkippedStep {
    name: string;
    command: string;
    /** Why it did not run, or not to its end. */
    skipped: string;
}
export interface PhaseResult {
    name: string;
    passed: boolean;
    durationSecs: number;
    steps: (StepResult | SkippedStep)[];
}
export interface ValidationResult {
    passed: boolean;
    timestamp: string;
    treeHash: string | null;
    summary: string;
    failedStep?: string;
    isCachedResult: boolean;
    phases: PhaseResult[];
}
export declare const DEFAULT_MAX_ERRORS = 10;
export declare function hasRun(step: StepResult | SkippedStep): step is StepResult;
export declare function placeOf({ file, line, column }: Pick<ExtractedError, 'file' | 'line' | 'column'>): string;
