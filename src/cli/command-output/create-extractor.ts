import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { UsageError } from '../../core/errors.js';
import { gitRoot } from '../../files/git.js';
import { LOCAL_FOLDER } from '../../suites/commands/plugins/discover.js';
import { scaffold, type ScaffoldOptions } from '../../suites/commands/plugins/scaffold.js';

export interface ScaffoldFlags extends ScaffoldOptions {
  force?: boolean;
  dryRun?: boolean;
}

export async function createExtractor(name: string, flags: ScaffoldFlags): Promise<void> {
  if (!/^[a-z][a-z\d-]{0,59}$/.test(name))
    throw new UsageError(
      "A plugin's name is up to 60 lower-case letters, digits and hyphens, such as my-tool.",
    );
  if (flags.detectionPattern !== undefined && !/^.*\S.*$/.test(flags.detectionPattern))
    throw new UsageError('--detection-pattern must be one line of text.');
  const root = (await gitRoot(process.cwd())) ?? process.cwd();
  const folder = relative(process.cwd(), join(root, LOCAL_FOLDER, name));
  if (existsSync(folder) && !flags.force)
    throw new UsageError(`${folder || '.'} exists. Pass --force to write over it.`);
  for (const [file, text] of Object.entries(scaffold(name, flags))) {
    const path = join(folder, file);
    process.stdout.write(`${flags.dryRun ? 'Would write' : 'Wrote'} ${path}\n`);
    if (flags.dryRun) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}
