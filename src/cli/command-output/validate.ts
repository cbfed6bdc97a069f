import { UsageError } from '../../core/errors.js';
import { exitCodeOf } from '../../core/status.js';
import { openProject } from '../../engine/command-project.js';
import { INTERRUPTED } from '../../suites/commands/run/phases.js';
import { untilInterrupted } from '../../suites/commands/run/process.js';
import { stepsOf } from '../../suites/commands/subjects.js';
import { recordedValidation, runValidation } from '../../suites/commands/validate.js';
import type { ExecutionFlags } from './flags.js';
import { executionOptions, print } from './output.js';
import { reportOf } from './report.js';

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
  const incomplete = result.summary === INTERRUPTED ? [INTERRUPTED] : [];
  const report = await reportOf(stepsOf(result.phases), project.policy, incomplete);
  await print({ key: 'run', record: result, report, text: (show) => show.validation(result) }, flags);
  process.exitCode = incomplete.length > 0 ? 2 : exitCodeOf(report, flags.failOn);
}
