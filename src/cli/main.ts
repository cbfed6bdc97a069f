import { Command, CommanderError } from 'commander';
import { codeOf, describeFailure } from '../core/errors.js';
import { printable } from '../core/text.js';
import { VERSION } from '../core/version.js';

type Loader = () => Promise<{ register: (program: Command) => void }>;

// Only the module of the command that was typed is loaded.
const COMMANDS: [names: string[], load: Loader][] = [
  [['check'], () => import('./commands/check.js')],
  [['requirements', 'package'], () => import('./commands/requirements.js')],
  [['scan'], () => import('./commands/scan.js')],
  [['fill'], () => import('./commands/fill.js')],
  [['workflows'], () => import('./commands/workflows.js')],
  [['integrations'], () => import('./commands/integrations.js')],
  [['portal'], () => import('./commands/portal.js')],
  [['inputs'], () => import('./commands/inputs.js')],
  [
    ['validate', 'run', 'extract', 'state', 'history', 'create-extractor'],
    () => import('./commands/commands.js'),
  ],
  [['init'], () => import('./commands/init.js')],
  [['rules'], () => import('./commands/rules.js')],
];

/** Runs one command. A command reports its result by setting `process.exitCode`. */
export async function main(args: string[]): Promise<void> {
  // A reader such as `head` may close the pipe early; the verdict stands.
  process.stdout.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') throw error;
  });
  const program = new Command('prevet')
    .description('Does the mechanical part of reviewing a pull request.')
    .version(VERSION)
    .enablePositionalOptions()
    .exitOverride();
  try {
    const typed = COMMANDS.filter(([names]) => names.includes(args[0] ?? ''));
    for (const [, load] of typed.length > 0 ? typed : COMMANDS) (await load()).register(program);
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
      return;
    }
    process.stderr.write(`prevet: ${printable(describeFailure(error))}\n`);
    process.exitCode = 2;
  }
}
