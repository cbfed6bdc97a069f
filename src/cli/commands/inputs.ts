import { buffer } from 'node:stream/consumers';
import { type Command, Option } from 'commander';
import { UsageError } from '../../core/errors.js';
import { nearest, withoutCommands } from '../../core/text.js';
import { decodeText } from '../../files/decode.js';
import { readNamedFile } from '../../files/folder.js';
import { type ActionLocation, readActionFolder } from '../../suites/inputs/action-folder.js';
import { explain, explanationLines } from '../../suites/inputs/explain.js';
import { type InputsOptions, suite } from '../../suites/inputs/suite.js';
import {
  asInputValues,
  type InputValues,
  MAX_VALUES_BYTES,
  parseSecretJson,
} from '../../suites/inputs/values.js';
import type { RulesFlags, TestsFlags } from '../input-generators.js';
import { contextFor, type ReportFlags, runAndPrint, withReportFlags } from '../report-command.js';
import { terminalLogger } from '../terminal.js';

const MAX_SETS = 5000;

interface ActionFlags {
  action?: string;
  actionType?: string;
  rulesFile?: string;
}

export function register(program: Command): void {
  const command = program
    .command('inputs')
    .description("validate an action's inputs by their names, its rules.yml or its custom validator")
    .argument('[NAME=VALUE...]', 'the values')
    .option('--json <file>', 'values as a JSON object, or a list of such objects; - reads standard input');
  withReportFlags(withActionFlags(command), { defer: 'none' }).action(
    async (pairs: string[], flags: ReportFlags & ActionFlags & { json?: string }) => {
      const location = locationOf(flags);
      if (pairs.length === 0 && flags.json === undefined && !Object.values(location).some(Boolean)) {
        throw new UsageError('Nothing to validate. Give NAME=VALUE pairs, --json FILE or --action FILE.');
      }
      const typed = Object.fromEntries(pairs.map((pair, index) => splitPair(pair, index, command)));
      const sets = flags.json === undefined ? [{}] : await readSets(flags.json);
      const options: InputsOptions = { ...location, sets: sets.map((set) => ({ ...set, ...typed })) };
      await runAndPrint([{ suite, options }], await contextFor(flags), flags);
    },
  );

  const generators = (): Promise<typeof import('../input-generators.js')> => import('../input-generators.js');
  generator(command, 'generate-rules', 'write a rules.yml beside each action.yml, keeping its overrides')
    .addOption(
      new Option('--check', 'write nothing; exit 1 if a file is stale or missing').conflicts('validate'),
    )
    .option('--validate', 'write nothing; exit 1 if a file is missing, broken or lacks a key')
    .action(async (path: string, flags: RulesFlags) => (await generators()).writeRules(path, flags));
  generator(command, 'generate-tests', 'write a Jest test for each action that has none')
    .option('--out <folder>', 'where the tests go (default: __tests__/inputs under the path)')
    .action(async (path: string, flags: TestsFlags) => (await generators()).writeTests(path, flags));
  withActionFlags(command.command('explain'))
    .description('say which type a name gets, and why')
    .argument('[name...]', "default: all of the action's inputs")
    .addOption(new Option('--format <format>', 'how to print it').choices(['text', 'json']).default('text'))
    .action(printExplanations);
}

function withActionFlags(command: Command): Command {
  return command
    .option('--action <path>', 'an action.yml or its folder; without it, names alone decide')
    .option('--action-type <name>', "the action's name, for messages and for finding its folder")
    .option('--rules-file <file>', "use this in place of the action's rules.yml");
}

function generator(parent: Command, name: string, description: string): Command {
  return parent
    .command(name)
    .description(description)
    .argument('[path]', 'the folder to search for actions', '.')
    .option('--only <name>', 'only the action with this folder name or path')
    .option('--dry-run', 'print what would be written');
}

function locationOf({ action, actionType, rulesFile }: ActionFlags): ActionLocation {
  return { actionPath: action, actionType, rulesFile };
}

// An argument with no name may be the rest of a secret, so it is never quoted.
function splitPair(pair: string, index: number, command: Command): [string, string] {
  const at = pair.indexOf('=');
  if (at > 0) return [pair.slice(0, at), pair.slice(at + 1)];
  const subcommands = command.commands.map((subcommand) => subcommand.name());
  const meant = subcommands.find((name) => name.endsWith(`-${pair}`)) ?? nearest(pair, subcommands, 6);
  const hint = index === 0 && meant ? `Did you mean "${meant}"?` : 'Put a value with spaces in quotes.';
  throw new UsageError(`Argument ${index + 1} is not NAME=VALUE. ${hint}`);
}

async function readSets(path: string): Promise<InputValues[]> {
  const source = path === '-' ? 'Standard input' : path;
  const bytes =
    path === '-'
      ? await buffer(limited(process.stdin))
      : await readNamedFile(path, 'the values', MAX_VALUES_BYTES);
  const data = parseSecretJson(decodeText(bytes), source);
  if (!Array.isArray(data)) return [asInputValues(data, source)];
  if (data.length === 0 || data.length > MAX_SETS) {
    throw new UsageError(`${source} must list from 1 to ${MAX_SETS} sets of values, not ${data.length}.`);
  }
  return data.map((set, index) => asInputValues(set, `${source}: item ${index + 1}`));
}

async function* limited(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MAX_VALUES_BYTES) throw new UsageError('Standard input is larger than the limit of 16 MB.');
    yield chunk;
  }
}

async function printExplanations(names: string[], flags: ActionFlags & { format: string }): Promise<void> {
  const log = terminalLogger();
  const folder = await readActionFolder(locationOf(flags), log);
  if (names.length === 0 && !folder.spec.action)
    throw new UsageError("Give an input's name, or --action FILE.");
  if (folder.customValidator) log.warning(`${folder.customValidator.shown} is run in place of these types.`);
  const declared = [...(folder.spec.action?.inputs.values() ?? [])].map(({ name }) => name);
  const explanations = (names.length > 0 ? names : declared).map((name) => explain(name, folder));
  const lines =
    flags.format === 'json'
      ? [JSON.stringify(explanations, null, 2)]
      : explanations.flatMap(explanationLines).map((line) => withoutCommands(line));
  process.stdout.write(lines.map((line) => `${line}\n`).join(''));
}
