import { realpath, stat } from 'node:fs/promises';
import { relative, resolve } from 'node:path';
import type { Command } from 'commander';
import type { Logger, RunContext } from '../../core/context.js';
import { UsageError } from '../../core/errors.js';
import { folderTree, toPosix } from '../../files/folder.js';
import { TENANT_FILE } from '../../suites/portal/files.js';
import { selection, suite, validatorKinds } from '../../suites/portal/suite.js';
import type { PortalOptions } from '../../suites/portal/tenant.js';
import { contextFor, type ReportFlags, runAndPrint, withReportFlags } from '../report-command.js';
import { terminalLogger } from '../terminal.js';

interface Flags extends ReportFlags {
  only?: string[];
  internal?: boolean;
  repository?: string;
  zip?: boolean;
  zipDir?: string;
  zipName?: string;
}

const PROGRESS_STEP = 100;

export function register(program: Command): void {
  const command = program
    .command('portal')
    .description("validate a developer portal's docs tenant")
    .argument('[dir]', "the tenant's folder (default: the policy's portal.path, else this repository)")
    .option(
      '--only <validators>',
      'run only these, separated by commas',
      (list: string, earlier: string[] = []) => [...earlier, ...validatorKinds(list)],
    )
    .option('--internal', 'the tenant is internal, and has the internal solutions')
    .option('--repository <owner/name>', 'where links to other branches are looked up')
    .option('--zip', 'write the spec and Postman zip files')
    .option('--zip-dir <dir>', 'write them in this folder (default: assets in the tenant)')
    .option('--zip-name <name>', "their name (default: that of the tenant's folder)");
  withReportFlags(command).action(run);
}

async function run(dir: string | undefined, flags: Flags): Promise<void> {
  if (flags.repository !== undefined && !/^[\w-]+\/(?!\.+$)[\w.-]+$/.test(flags.repository))
    throw new UsageError(`--repository takes owner/name, not "${flags.repository}".`);
  const { context, path } = await locate(dir, flags);
  const options: PortalOptions = {
    path,
    internal: flags.internal,
    repository: flags.repository,
    ...selection(flags.only, {
      write: flags.zip === true || flags.zipDir !== undefined,
      folder: flags.zipDir === undefined ? undefined : resolve(flags.zipDir),
      name: flags.zipName,
    }),
  };
  await runAndPrint([{ suite, options, only: options.only }], context, flags);
}

async function locate(
  dir: string | undefined,
  flags: Flags,
): Promise<{ context: RunContext; path?: string }> {
  if (dir !== undefined && !(await stat(dir).catch(() => undefined))?.isDirectory())
    throw new UsageError(`Cannot check ${dir}: there is no such folder.`);
  const cwd = await realpath(dir ?? '.');
  const context = await contextFor(flags, { cwd, log: withProgressLines(terminalLogger()) });
  if (dir === undefined && !(await folderTree(cwd).read(TENANT_FILE))) return { context };
  const path = toPosix(relative(await realpath(context.workspace), cwd)) || '.';
  if (path === '.' || (await context.tree.list()).some((file) => file.startsWith(`${path}/`)))
    return { context, path };
  // Git lists nothing in a folder that it ignores, so that one is read on its own.
  return { context: { ...context, tree: folderTree(cwd), workspace: cwd }, path: '.' };
}

/** A large tenant takes a while, so a log that is no terminal gets a line now and then. */
function withProgressLines(log: Logger): Logger {
  if (process.stderr.isTTY) return log;
  return {
    ...log,
    progress(label, done, total) {
      if (done % PROGRESS_STEP === 0) log.info(`${label}: ${done} of ${total}`);
    },
  };
}
