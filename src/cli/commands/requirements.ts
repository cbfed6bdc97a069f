import { type Command, Option } from 'commander';
import { UsageError } from '../../core/errors.js';
import { suite } from '../../suites/requirements/suite.js';
import { type ChangeFlags, changeOptions, withChangeFlags } from '../change-flags.js';
import { contextFor, type ReportFlags, runAndPrint, withReportFlags } from '../report-command.js';

export function register(program: Command): void {
  const requirements = program
    .command('requirements')
    .description('vet every dependency that a change adds or bumps')
    .addOption(
      new Option('--pr <url>', 'a pull request on GitHub, in place of local files').conflicts([
        'base',
        'head',
        'offline',
      ]),
    );
  withReportFlags(withChangeFlags(requirements)).action(vetChange);

  const named = program
    .command('package')
    .description('vet a package before you add it')
    .argument('<requirement...>', 'name==1.3.0, a range, a bare name, or npm:name@1.3.0')
    .option('--from <version>', 'the version that it would replace')
    .option('--body-file <file>', "the pull request's description");
  withReportFlags(named).action(vetPackages);
}

async function vetChange(flags: ReportFlags & ChangeFlags & { pr?: string }): Promise<void> {
  const options = await changeOptions(flags, flags.pr === undefined);
  const local = await contextFor(flags, options);
  if (flags.pr === undefined) return void (await runAndPrint([{ suite }], local, flags));
  const { pullRequestContext } = await import('../../engine/pull-request-context.js');
  const { context, origin } = await pullRequestContext(flags.pr, local, flags);
  const change = context.change && {
    ...context.change,
    description: options.description ?? context.change.description,
  };
  await runAndPrint([{ suite, options: { change } }], context, flags, origin);
}

async function vetPackages(
  requirements: string[],
  flags: ReportFlags & Pick<ChangeFlags, 'bodyFile'> & { from?: string },
): Promise<void> {
  if (flags.from !== undefined && requirements.length > 1)
    throw new UsageError('--from goes with one package only.');
  const { description } = await changeOptions(flags, false);
  const packages = requirements.map((requirement) => ({ requirement, from: flags.from }));
  await runAndPrint([{ suite, options: { packages, description } }], await contextFor(flags), flags);
}
