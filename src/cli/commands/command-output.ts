import { type Command, Option } from 'commander';
import { DEFER_MODES, FAIL_ON } from '../../core/policy.js';
import { MAX_SECONDS, upTo, wholeUpTo, withFormatFlags } from '../command-output/flags.js';
import { register as registerRecords } from '../command-output/records.js';
import { extract } from '../command-output/extract.js';
import { createExtractor } from '../command-output/create-extractor.js';
import { run } from '../command-output/run.js';
import { validate } from '../command-output/validate.js';

export function register(program: Command): void {
  withRunFlags(
    program.command('validate').description('run the configured steps, unless this tree has a result'),
  )
    .option('--check', 'run nothing; exit with 0 for a pass on record, 1 for a failure, 2 for no record')
    .option('--retry-failed', 'after a failure on record, run the steps that did not pass')
    .option('--no-lock', 'run even if another run is under way in this folder')
    .option('--no-wait', 'exit with 2 if another run is under way')
    .option('--wait-timeout <seconds>', 'how long to wait for it', upTo(MAX_SECONDS), 300)
    .addOption(failOn())
    .action(validate);

  withRunFlags(program.command('run').description('run one command and print its errors; a pass is cached'))
    .argument('<command...>', 'a program and its arguments, or one quoted shell command')
    .option('--check', 'run nothing; exit with 0 for a pass on record, else 2')
    .option('--cwd <folder>', 'run in this folder')
    .option(
      '--timeout <seconds>',
      'end the command after this long, with exit code 124',
      upTo(MAX_SECONDS, 0.001),
    )
    .option('--head <lines>', 'also print the first lines of its output', wholeUpTo(10_000))
    .option('--tail <lines>', 'also print the last lines of its output', wholeUpTo(10_000))
    .addOption(failOn().hideHelp())
    .passThroughOptions()
    .action(run);

  withOutputFlags(program.command('extract').description('find the errors in a log'))
    .argument('[file]', 'the log (default: standard input)')
    .option('--step <name>', "the step's name or command, which says what tool comes first")
    .option('--exit-code <code>', 'how the command ended', wholeUpTo(2 ** 32))
    .addOption(failOn())
    .action(extract);

  registerRecords(program);

  program
    .command('create-extractor')
    .description("start a plugin that reads another tool's output")
    .argument('<name>', 'in lower case, with hyphens')
    .option('--description <text>', 'what it reads')
    .option('--author <name>', 'for its package.json')
    .option('--detection-pattern <text>', "text that marks the tool's errors")
    .option('--priority <number>', 'from 0 to 100; the higher of two plugins comes first', wholeUpTo(100), 70)
    .option('--force', 'write over a plugin of that name')
    .option('--dry-run', 'list the files, and write nothing')
    .action(createExtractor);
}

function withOutputFlags(command: Command): Command {
  return withFormatFlags(command, ['text', 'json', 'yaml', 'markdown', 'sarif'])
    .option(
      '--max-errors <count>',
      'how many errors to list; the total is always given (default: 10)',
      wholeUpTo(1_000_000),
    )
    .option('--config <file>', 'the policy file (default: .github/prevet.yml)')
    .addOption(new Option('--defer <cells>').choices(DEFER_MODES).hideHelp())
    .addOption(new Option('--offline').hideHelp());
}

function withRunFlags(command: Command): Command {
  return withOutputFlags(command)
    .option('--force', 'run even if there is a result on record')
    .option('--verbose', 'copy the output to standard error as it comes')
    .option('--debug', 'keep the log of a command that passes, too');
}

function failOn(): Option {
  return new Option('--fail-on <status>', 'what gives exit code 1').choices(FAIL_ON).default('fail');
}
