import type { Command } from 'commander';
import { type FormatFlags, upTo, wholeUpTo, withFormatFlags } from './flags.js';
import type { PruneFlags, StateFlags } from './history.js';

const load = (): Promise<typeof import('./history.js')> => import('./history.js');

/** The commands that read and tidy the cache. */
export function register(program: Command): void {
  withFormatFlags(program.command('state').description('print the result on record for this tree'))
    .option('--verbose', 'list the steps that passed, too')
    .option('--runs', 'print the passes of `prevet run` instead')
    .option('--all', 'print both')
    .action(async (flags: StateFlags) => (await load()).state(flags));

  const history = program.command('history').description('list or prune the results on record');
  withFormatFlags(history.command('list', { isDefault: true }).description('list results, the newest first'))
    .option('--limit <count>', 'how many', wholeUpTo(1_000_000), 20)
    .action(async (flags: FormatFlags & { limit: number }) => (await load()).list(flags));
  withFormatFlags(history.command('show').description('print every result for one tree'))
    .argument('<tree>', 'its hash, or the start of it')
    .action(async (tree: string, flags: FormatFlags) => (await load()).show(tree, flags));
  withFormatFlags(history.command('prune').description('remove old results'))
    .option('--older-than <days>', 'default: 30', upTo(100_000))
    .option('--all', 'remove every result')
    .option('--dry-run', 'count them, and remove nothing')
    .action(async (flags: PruneFlags) => (await load()).prune(flags));
  withFormatFlags(history.command('health').description('say whether it is time to prune')).action(
    async (flags: FormatFlags) => (await load()).health(flags),
  );
}
