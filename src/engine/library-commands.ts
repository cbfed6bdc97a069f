import type { RunResult, ValidationResult } from '../suites/commands/model.js';
import type { RunOptions, ValidateOptions } from '../suites/commands/options.js';
import { openProject } from './command-project.js';

/** Runs a shell command, unless it has passed on this tree before. */
export async function runCommand(command: string, options: RunOptions = {}): Promise<RunResult> {
  const { CommandRun } = await import('../suites/commands/run-command.js');
  const run = new CommandRun(await openProject(options), command, options);
  return run.reusable() ?? run.run();
}

/** Runs the phases and steps that the project configures, unless this tree has a result. */
export async function validateCommands(options: ValidateOptions = {}): Promise<ValidationResult> {
  const { runValidation } = await import('../suites/commands/validate.js');
  return runValidation(await openProject(options), options);
}
