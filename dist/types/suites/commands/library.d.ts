import type { Extraction } from './model.js';
export type { CommandResult, ExtractedError, Extraction, PhaseResult, RunResult, SkippedStep, StepResult, ValidationResult, } from './model.js';
export type { RunOptions as RunCommandOptions, ValidateOptions as ValidateCommandsOptions, } from './options.js';
export interface ExtractErrorsOptions {
    /** How many errors are listed. Default: 10. */
    maxErrors?: number;
    /** The step's name and its command say which tool comes first. */
    step?: string;
    command?: string;
    exitCode?: number;
    /** Paths under this folder are made relative. Default: the current directory. */
    root?: string;
}
/** Finds the errors in a log with the built-in extractors. A stream is read in constant memory. */
export declare function extractErrors(log: string | Uint8Array | AsyncIterable<string | Uint8Array>, { root, maxErrors, step, command, exitCode }?: ExtractErrorsOptions): Promise<Extraction>;
