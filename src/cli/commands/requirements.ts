import { type Command, Option } from 'commander';
import { UsageError } from '../../core/errors.js';
import { suite } from '../../suites/requirements/suite.js';
import { type ChangeFlags, changeOptions, withChangeFlags } from '../change-flags.js';
import { contextFor, type ReportFlags, runAndPrint, withReportFlags } from '../report-command.js';
import type { ReleaseDiff } from '../../analysis/scan/model.js';
import { oneLine, visibleLines, withoutCommands } from '../../core/text.js';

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
    .option('--diff', 'also print what changed in its code, what runs first')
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
  flags: ReportFlags & Pick<ChangeFlags, 'bodyFile'> & { from?: string; diff?: boolean },
): Promise<void> {
  if (flags.from !== undefined && requirements.length > 1)
    throw new UsageError('--from goes with one package only.');
  const { description } = await changeOptions(flags, false);
  const packages = requirements.map((requirement) => ({ requirement, from: flags.from }));
  const diffs = new Map<string, ReleaseDiff>();
  const onDiff = flags.diff ? (name: string, diff: ReleaseDiff) => void diffs.set(name, diff) : undefined;
  const report = await runAndPrint(
    [{ suite, options: { packages, description, onDiff } }],
    await contextFor(flags),
    flags,
  );
  // The other formats are for programs, so nothing may follow them.
  const stream = flags.format === 'text' ? process.stdout : process.stderr;
  for (const { name } of flags.diff ? report.packages : []) stream.write(diffText(name, diffs.get(name)));
}

function diffText(name: string, diff: ReleaseDiff | undefined): string {
  const lines = diff
    ? [diff.text || 'No code differs.', ...diff.leftOut.map((line) => `Left out: ${line}`)]
    : ['Its code was not read.'];
  return `\nThe code of ${oneLine(name)}:\n${withoutCommands(visibleLines(lines.join('\n')))}\n`;
}
