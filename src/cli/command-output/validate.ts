import { UsageError } from '../../core/errors.js';
import { openProject } from '../../engine/command-project.js';
import { INTERRUPTED } from '../../suites/commands/run/phases.js';
import { untilInterrupted } from '../../suites/commands/run/process.js';
import { stepsOf } from '../../suites/commands/subjects.js';
import { recordedValidation, runValidation } from '../../suites/commands/validate.js';
import { exitCodeFor } from './exit-code.js';
import type { ExecutionFlags } from './flags.js';
import { executionOptions, print } from './output.js';

export interface ValidateFlags extends ExecutionFlags {
  retryFailed?: boolean;
  lock: boolean;
  wait: boolean;
  waitTimeout: number;
}

export async function validate(flags: ValidateFlags): Promise<void> {
  const lockWaitMs = flags.lock && (flags.wait ? flags.waitTimeout * 1000 : 0);
  const options = { ...executionOptions(flags), retryFailed: flags.retryFailed, lockWaitMs };
  const project = await openProject(options);
  const result = flags.check
    ? recordedValidation(project, options)
    : await untilInterrupted((signal) => runValidation(project, { ...options, signal }));
  if (!result) throw new UsageError('No result is on record for this tree. Run `prevet validate`.');
  const subjects = stepsOf(result.phases);
  const incomplete = result.summary === INTERRUPTED ? [INTERRUPTED] : [];
  await print(
    { key: 'run', record: result, subjects, text: (show) => show.validation(result) },
    flags,
    incomplete,
  );
  process.exitCode = incomplete.length > 0 ? 2 : exitCodeFor(subjects, flags.failOn);
}
