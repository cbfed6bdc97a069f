import type { Command } from 'commander';
import { UsageError } from '../core/errors.js';
import { decodeText } from '../files/decode.js';
import { readNamedFile } from '../files/folder.js';
import { defaultBase, gitRoot } from '../files/git.js';
import type { LocalOptions } from '../engine/local-context.js';

export interface ChangeFlags {
  base?: string;
  head?: string;
  bodyFile?: string;
}

export function withChangeFlags(command: Command): Command {
  return command
    .option('--base <ref>', 'check what changed since the merge base with this ref, under its policy')
    .option('--head <ref>', 'the end of the change (default: the work tree)')
    .option('--body-file <file>', "the pull request's description");
}

/** With `needsBase`, a missing --base falls back to the default branch. */
export async function changeOptions(flags: ChangeFlags, needsBase: boolean): Promise<LocalOptions> {
  const description =
    flags.bodyFile === undefined
      ? undefined
      : decodeText(await readNamedFile(flags.bodyFile, 'the description'));
  if (flags.base !== undefined || !needsBase) return { base: flags.base, head: flags.head, description };
  const root = await gitRoot(process.cwd());
  const base = root && (await defaultBase(root));
  if (!base)
    throw new UsageError(
      'There is nothing to compare with. Run this in a git repository that has a commit, or pass --pr.',
    );
  return { base, head: flags.head, description };
}
