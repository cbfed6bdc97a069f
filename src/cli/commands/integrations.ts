import { existsSync, realpathSync, statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { UsageError } from '../../core/errors.js';
import { oneLine } from '../../core/text.js';
import { toPosix } from '../../files/folder.js';
import { kindsOf, SHORT_NAMES } from '../../suites/integrations/groups.js';
import type { IntegrationOptions } from '../../suites/integrations/integration.js';
import { PYTHON_VERSIONS } from '../../suites/integrations/settings.js';
import { changeOptions } from '../change-flags.js';
import { contextFor, type ReportFlags, runAndPrint, withReportFlags } from '../report-command.js';

interface Flags extends ReportFlags, Pick<IntegrationOptions, 'runTests' | 'verifyNames' | 'pythonVersion'> {
  base?: string;
  head?: string;
  only?: string;
  list?: boolean;
}

export function register(program: Command): void {
  const command = program
    .command('integrations')
    .description('check the structure, code and config of Python integration folders')
    .argument('[dir...]', 'the folders (default: all here, or with --base those that changed)')
    .option('--base <ref>', 'check what changed since the merge base with this ref, under its policy')
    .option('--head <ref>', 'the end of the change (default: the work tree)')
    .option('--only <checks>', `run only these, separated by commas: ${SHORT_NAMES.join(', ')}`)
    .option('--list', 'print the folders that would be checked, separated by spaces')
    .option('--run-tests', "install each folder's requirements and run its unit tests; this runs its code")
    .option('--verify-names', 'check that imported names exist; this runs the imported code')
    .addOption(new Option('--python-version <version>', "overrides the policy's").choices(PYTHON_VERSIONS));
  withReportFlags(command).action(run);
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const asked = [...(flags.verifyNames ? ['names'] : []), ...(flags.runTests ? ['tests'] : [])];
  const only =
    flags.only === undefined ? undefined : kindsOf([...flags.only.trim().split(/[\s,]+/), ...asked]);
  const file = paths.find(
    (path) => path.endsWith('.py') && statSync(path, { throwIfNoEntry: false })?.isFile(),
  );
  if (file && !only?.every((kind) => kindsOf(['imports', 'names']).includes(kind)))
    throw new UsageError(`${file} is a file. Name its folder, or add "--only imports" to check its imports.`);
  const { runTests, verifyNames, pythonVersion } = flags;
  if (flags.head !== undefined && (runTests || verifyNames))
    throw new UsageError('Only the work tree can be run. Check out the commit, and leave out --head.');

  const context = await contextFor(flags, await changeOptions(flags, flags.head !== undefined));
  const here = toPosix(relative(realpathSync(context.workspace), realpathSync('.')));
  const isInsideOne = paths.length === 0 && existsSync('config.json') && existsSync('requirements.txt');
  const options: IntegrationOptions = {
    paths: (isInsideOne ? ['.'] : paths).map((path) => resolve(path)),
    root: here || undefined,
    ...{ runTests, verifyNames, pythonVersion },
  };
  const { suite } = await import('../../suites/integrations/suite.js');
  if (flags.list) {
    const found = await suite.discover(context, options);
    process.stdout.write(`${found.map(({ name }) => oneLine(name)).join(' ')}\n`);
    return;
  }
  const { subjects } = await runAndPrint([{ suite, options, only }], context, flags);
  // Run alone, the sync check tells input that it cannot read from a mismatch.
  const isUnreadable = subjects.some(({ checks }) =>
    checks.integration_sync?.findings.some(({ rule }) => rule === 'sync-unreadable'),
  );
  if (only?.length === 1 && isUnreadable && process.exitCode === 1) process.exitCode = 2;
}
