import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { type Command, Option } from 'commander';
import { messageOf, UsageError } from '../../core/errors.js';
import { decodeText } from '../../files/decode.js';
import { gitRoot } from '../../files/git.js';
import { POLICY_PATH } from '../../core/policy.js';
import { PRESETS } from '../../engine/presets.js';
import { PLACEHOLDER_ACTION, type Setup, SETUPS, workflowsFor } from '../init/workflows.js';

interface InitFlags {
  setup: string;
  action: string;
  preset?: string;
  force?: boolean;
}

const NAMES = Object.keys(SETUPS) as Setup[];

export function register(program: Command): void {
  const numbers = NAMES.map((_, index) => String(index + 1));
  const setups = NAMES.map((name, index) => `  ${index + 1}, ${name}: ${SETUPS[name]}`).join('\n');
  program
    .command('init')
    .description('write the workflows into .github/workflows')
    .addOption(
      new Option('--setup <name>', 'which workflows to write')
        .choices([...NAMES, ...numbers])
        .default('simple'),
    )
    .option('--action <owner/repo@ref>', 'where the action is hosted', PLACEHOLDER_ACTION)
    .addOption(
      new Option(
        '--preset <name>',
        'also write a policy with this preset (the workflows use `recommended` without it)',
      ).choices(Object.keys(PRESETS)),
    )
    .option('--force', 'replace files that exist')
    .addHelpText('after', `\nSet-ups:\n${setups}`)
    .action(init);
}

async function init({ setup: chosen, action, preset, force }: InitFlags): Promise<void> {
  if (!/^[\w-]+\/[\w./-]+@[\w./-]+$/.test(action))
    throw new UsageError(`--action "${action}" is not of the form owner/repo@ref.`);
  const setup = NAMES[Number(chosen) - 1] ?? (chosen as Setup);
  const root = (await gitRoot(process.cwd())) ?? process.cwd();
  const files = Object.entries(workflowsFor(setup, action, preset)).map(([name, text]): [string, string] => [
    `.github/workflows/${name}`,
    text,
  ]);
  if (preset) files.push([POLICY_PATH, `preset: ${preset}\n`]);

  for (const [path, text] of force ? [] : files) {
    const existing = await readFile(join(root, path)).then(decodeText, () => text);
    if (existing !== text)
      throw new UsageError(`${path} exists, so nothing was written. Pass --force to replace it.`);
  }
  for (const [path, text] of files) {
    try {
      await mkdir(dirname(join(root, path)), { recursive: true });
      await writeFile(join(root, path), text);
    } catch (error) {
      throw new UsageError(`Cannot write ${path}: ${messageOf(error)}.`);
    }
  }
  const steps = [
    ...files.map(([path]) => `Wrote ${path}`),
    action === PLACEHOLDER_ACTION &&
      `Replace ${PLACEHOLDER_ACTION} with where you host the action, or run this again with --action and --force.`,
    files.some(([path]) => path.endsWith('.md')) &&
      'Run `gh aw compile`, and commit the .lock.yml file that it writes too.',
    setup !== 'simple' && 'The second workflow starts to run once it is on the default branch.',
    setup === 'simple' &&
      'A pull request from a fork gets a job summary and no comment. For comments there, use --setup forks or --setup agent.',
  ];
  process.stdout.write(`${steps.filter(Boolean).join('\n')}\n`);
}
