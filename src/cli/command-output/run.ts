import { UsageError } from '../../core/errors.js';
import { openProject } from '../../engine/command-project.js';
import type { RunResult } from '../../suites/commands/model.js';
import { CommandRun } from '../../suites/commands/run-command.js';
import { commandLine } from '../../suites/commands/run/environment.js';
import { untilInterrupted } from '../../suites/commands/run/process.js';
import type { ExecutionFlags } from './flags.js';
import { executionOptions, formatOf, print } from './output.js';
import { reportOf } from './report.js';

export interface RunFlags extends ExecutionFlags {
  cwd?: string;
  timeout?: number;
  head?: number;
  tail?: number;
}

export async function run(args: string[], flags: RunFlags): Promise<void> {
  const command = commandLine(args);
  if (command.trim() === '') throw new UsageError('The command is empty.');
  const { cwd, head, tail, timeout } = flags;
  const options = { ...executionOptions(flags), cwd, head, tail, timeoutMs: timeout && timeout * 1000 };
  const project = await openProject(options);
  const job = new CommandRun(project, command, options);
  const execute = (): Promise<RunResult> => untilInterrupted((signal) => job.run(signal));

  const result = flags.check ? job.recorded() : (job.reusable() ?? (await execute()));
  if (!result) throw new UsageError('No pass is on record for this command on this tree.');
  await print(
    {
      key: 'run',
      record: result,
      report: await reportOf([{ name: command, facts: result }], project.policy),
      text: (show) => show.run(result),
    },
    { ...flags, format: formatOf(flags, process.stdout.isTTY ? 'text' : 'yaml') },
  );
  process.exitCode = flags.failOn === 'never' ? 0 : result.exitCode;
}
