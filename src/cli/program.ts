import { Command, CommanderError } from 'commander';
import { VERSION } from '../core/version.js';

type Loader = () => Promise<{ register: (program: Command) => void }>;

// Only the module of the command that was typed is loaded.
const COMMANDS: [group: string, names: string[], load: Loader][] = [
  ['Vet dependencies:', ['requirements', 'package'], () => import('./commands/requirements.js')],
  ['Vet dependencies:', ['scan'], () => import('./commands/scan.js')],
  ['Vet dependencies:', ['fill'], () => import('./commands/fill.js')],
  ['Set up:', ['init'], () => import('./commands/init.js')],
  ['Set up:', ['rules'], () => import('./commands/rules.js')],
  ['Check files:', ['check'], () => import('./commands/check.js')],
  ['Check files:', ['workflows'], () => import('./commands/workflows.js')],
  ['Check files:', ['integrations'], () => import('./commands/integrations.js')],
  ['Check files:', ['portal'], () => import('./commands/portal.js')],
  ['Check files:', ['inputs'], () => import('./commands/inputs.js')],
  [
    'Run commands and read their output:',
    ['validate', 'run', 'extract', 'state', 'history', 'create-extractor'],
    () => import('./commands/command-output.js'),
  ],
];

/** Reads the arguments, and runs the command that they name. */
export async function runProgram(args: string[]): Promise<void> {
  const program = new Command('prevet')
    .description('Does the mechanical part of reviewing a pull request.')
    .version(VERSION)
    .enablePositionalOptions()
    .exitOverride();
  const typed = COMMANDS.filter(([, names]) => names.includes(args[0] ?? ''));
  for (const [group, , load] of typed.length > 0 ? typed : COMMANDS)
    (await load()).register(program.commandsGroup(group));
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  }
}
