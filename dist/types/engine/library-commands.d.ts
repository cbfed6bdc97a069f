import type { RunResult, ValidationResult } from '../suites/commands/model.js';
import type { RunOptions, ValidateOptions } from '../suites/commands/options.js';
/** Runs a shell command, unless it has passed on this tree before. */
export declare function runCommand(command: string, options?: RunOptions): Promise<RunResult>;
/** Runs the phases and steps that the project configures, unless this tree has a result. */
export declare function validateCommands(options?: ValidateOptions): Promise<ValidationResult>;
