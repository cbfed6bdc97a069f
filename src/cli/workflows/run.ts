import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { UsageError } from '../../core/errors.js';
import { runSuites } from '../../core/runner.js';
import { exitCodeOf } from '../../core/status.js';
import { plural } from '../../core/text.js';
import { decodeText } from '../../files/decode.js';
import { filesAt, projectRoot } from '../../suites/workflows/disk.js';
import { type LocalRun, openRun } from '../../suites/workflows/run.js';
import { ACTIONLINT_PATHS, ACTIONLINT_TEMPLATE } from '../../suites/workflows/settings.js';
import { suite } from '../../suites/workflows/suite.js';
import { contextFor, printReport, type ReportFlags } from '../report-command.js';
import { wantsColour } from '../terminal.js';
import { countOf, renderProblems } from './text.js';

export interface WorkflowsFlags extends ReportFlags, LocalRun {
  quiet?: boolean;
  maxWarnings?: number;
  oneline?: boolean;
  stdinFilename?: string;
  initConfig?: boolean;
}

export async function run(paths: string[], flags: WorkflowsFlags): Promise<void> {
  const root = projectRoot(process.cwd()) ?? process.cwd();
  if (flags.initConfig) return initConfig(root);
  const files = await filesNamed(paths, flags);
  const env = { ...(await tokensIn(join(root, '.env'))), ...process.env };
  const options = await openRun(await contextFor(flags, { cwd: root, env }), { ...flags, files });
  const { context } = options.linter;
  const report = await runSuites([{ suite, options }], context, { defer: flags.defer });

  if (flags.format !== 'text') await printReport(report, [suite], flags);
  else if (options.sources.length > 0)
    process.stdout.write(renderProblems(report, { ...flags, colour: flags.color ?? wantsColour() }));

  const warnings = countOf(report, 'warning');
  const complaint =
    options.sources.length === 0
      ? `No workflow or action was found in ${paths.join(', ') || join(root, '.github/workflows')}.`
      : warnings > (flags.maxWarnings ?? Infinity) &&
        `${plural(warnings, 'warning')}, and --max-warnings allows ${flags.maxWarnings}.`;
  if (complaint) context.log.info(complaint);
  process.exitCode = exitCodeOf(report, flags.failOn) || (complaint && flags.failOn !== 'never' ? 1 : 0);
}

async function filesNamed(
  paths: string[],
  { fix, stdinFilename }: WorkflowsFlags,
): Promise<LocalRun['files']> {
  if (paths.length === 0) return undefined;
  if (!paths.includes('-')) return paths.flatMap(filesAt);
  if (fix || paths.length > 1)
    throw new UsageError('Standard input goes neither with --fix nor with other paths.');
  return [{ path: stdinFilename ?? '<stdin>', bytes: await buffer(process.stdin) }];
}

/** Only tokens: an address in a checkout's .env could send the user's own token anywhere. */
async function tokensIn(path: string): Promise<Record<string, string>> {
  const text = await readFile(path).then(decodeText, () => '');
  const found = text.matchAll(/^[ \t]*(?:export +)?(GH_TOKEN|GITHUB_TOKEN)[ \t]*=[ \t]*["']?([\w.-]+)/gm);
  const hasOwn = process.env.GH_TOKEN || process.env.GITHUB_TOKEN;
  return Object.fromEntries(hasOwn ? [] : Array.from(found, ([, name = '', token = '']) => [name, token]));
}

async function initConfig(root: string): Promise<void> {
  const paths = ACTIONLINT_PATHS.map((each) => join(root, each));
  const [path = '', existing] = [paths[0], paths.find((each) => existsSync(each))];
  if (existing) throw new UsageError(`${existing} already exists.`);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, ACTIONLINT_TEMPLATE);
  process.stdout.write(`Wrote ${path}.\n`);
}
