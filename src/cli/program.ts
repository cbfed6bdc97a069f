import { Command, CommanderError } from 'commander';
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
    () => import('./commands/command-output.js'),
  ],
  [['init'], () => import('./commands/init.js')],
  [['rules'], () => import('./commands/rules.js')],
];

/** Reads the arguments, and runs the command that they name. */
export async function runProgram(args: string[]): Promise<void> {
  const program = new Command('prevet')
    .description('Does the mechanical part of reviewing a pull request.')
    .version(VERSION)
    .enablePositionalOptions()
    .exitOverride();
  const typed = COMMANDS.filter(([names]) => names.includes(args[0] ?? ''));
  for (const [, load] of typed.length > 0 ? typed : COMMANDS) (await load()).register(program);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  }
}
