import { type Command, InvalidArgumentError } from 'commander';
import type { WorkflowsFlags } from '../workflows/run.js';
import { withReportFlags } from '../report-command.js';

function count(text: string): number {
  if (!/^(\d+|-1)$/.test(text)) throw new InvalidArgumentError('Expected a whole number.');
  return text === '-1' ? Infinity : Number(text);
}

export function register(program: Command): void {
  const command = program
    .command('workflows')
    .description('check workflows and action.yml files for mistakes and unsafe patterns')
    .argument('[paths...]', "files, folders, or - for standard input (default: the repository's own)")
    .option('--fix', 'update the versions of actions, and correct misspelt properties')
    .option('--strict', 'also ask for pinned actions and the least permissions')
    .option('--quiet', 'print no warnings')
    .option('--max-warnings <count>', 'exit with 1 on more warnings than this', count)
    .option('--oneline', 'print each problem on one line, with its path')
    .option(
      '--ignore <regex>',
      'drop problems whose rule or message matches (repeatable)',
      (pattern, earlier: string[] = []) => [...earlier, pattern],
    )
    .option('--stdin-filename <path>', 'the path that standard input stands for')
    .option('--config-file <file>', "actionlint's configuration (default: .github/actionlint.yaml)")
    .option('--init-config', 'write a starting .github/actionlint.yaml')
    .option('--shellcheck <program>', 'the ShellCheck to run; empty for none')
    .option('--pyflakes <program>', 'the Pyflakes to run; empty for none');
  withReportFlags(command).action(async (paths: string[], flags: WorkflowsFlags) => {
    await (await import('../workflows/run.js')).run(paths, flags);
  });
}
