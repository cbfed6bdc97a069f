import type { Command } from 'commander';
import { decodeText } from '../files/decode.js';
import { readNamedFile } from '../files/folder.js';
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
  return { base: flags.base, needsBase, head: flags.head, description };
}
