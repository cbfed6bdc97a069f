import { closeSync, openSync, readSync } from 'node:fs';
import { codeOf, messageOf, UsageError } from '../../core/errors.js';
import { exitCodeOf } from '../../core/status.js';
import { openProject } from '../../engine/command-project.js';
import { workTree } from '../../files/git.js';
import { extractFrom } from '../../suites/commands/extract.js';
import { discoverToolkit } from '../../suites/commands/plugins/discover.js';
import { secretsIn } from '../../suites/commands/secrets.js';
import type { OutputFlags } from './flags.js';
import { print } from './output.js';
import { reportOf } from './report.js';

export interface ExtractFlags extends OutputFlags {
  step?: string;
  exitCode?: number;
}

export async function extract(file: string | undefined, flags: ExtractFlags): Promise<void> {
  if (file === undefined && process.stdin.isTTY) throw new UsageError('Name a log file, or pipe a log in.');
  const isPiped = file === undefined || file === '-';
  const { workspace, settings, policy } = await openProject({ config: flags.config });
  const { root, cwd, repository } = workspace;
  const { maxErrors, step, exitCode } = flags;
  const extraction = await extractFrom(isPiped ? process.stdin : chunksOf(file), {
    ...{ maxErrors, step, exitCode },
    project: { root, cwd, listFiles: repository && (() => workTree(root).list()) },
    toolkit: await discoverToolkit(root, settings),
    secrets: secretsIn(process.env),
  });
  const subjects = [{ name: step ?? (isPiped ? 'standard input' : file), facts: { extraction, exitCode } }];
  const report = await reportOf(subjects, policy);
  await print(
    { key: 'extraction', record: extraction, report, text: (show) => show.extraction(extraction) },
    flags,
  );
  process.exitCode = exitCodeOf(report, flags.failOn);
}

function* chunksOf(file: string): Generator<Uint8Array> {
  const buffer = Buffer.allocUnsafe(1024 * 1024);
  let handle: number | undefined;
  try {
    handle = openSync(file, 'r');
    for (let size; (size = readSync(handle, buffer)) > 0;) yield buffer.subarray(0, size);
  } catch (error) {
    const causes: Record<string, string> = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };
    throw new UsageError(`Cannot read the log ${file}: ${causes[codeOf(error) ?? ''] ?? messageOf(error)}.`);
  } finally {
    if (handle !== undefined) closeSync(handle);
  }
}
