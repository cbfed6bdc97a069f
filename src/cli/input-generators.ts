import { existsSync, readFileSync } from 'node:fs';
import { lstat, mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, relative, resolve } from 'node:path';
import { codeOf, messageOf, UsageError } from '../core/errors.js';
import type { ExitCode } from '../core/status.js';
import { plural, printable, withoutCommands } from '../core/text.js';
import { toPosix } from '../files/folder.js';
import { findActions, type FoundAction } from '../suites/inputs/generate/actions.js';
import { generateRules, missingKeys } from '../suites/inputs/generate/rules.js';
import { generateTests } from '../suites/inputs/generate/tests.js';
import { terminalLogger } from './terminal.js';

export interface RulesFlags {
  only?: string;
  dryRun?: boolean;
  check?: boolean;
  validate?: boolean;
}

export interface TestsFlags {
  only?: string;
  dryRun?: boolean;
  out?: string;
}

const say = (line: string): void => void process.stdout.write(`${printable(line)}\n`);

export async function writeRules(root: string, flags: RulesFlags): Promise<void> {
  const actions = await findActions(root, flags.only);
  if (flags.validate) return forEach(actions, validateRules, 1);
  const sum = { actions: 0, total: 0, typed: 0 };
  await forEach(actions, async (found) => {
    const sources = await found.read();
    const path = sources.rulesFile?.path ?? toPosix(join(found.folder, 'rules.yml'));
    const { text, isCurrent, conflicts, total, typed } = generateRules(found.name, sources);
    for (const conflict of conflicts) terminalLogger().warning(`${path}: ${conflict}`);
    Object.assign(sum, { actions: sum.actions + 1, total: sum.total + total, typed: sum.typed + typed });
    if (isCurrent) say(`${path} is up to date.`);
    else if (flags.check)
      say(`${path} is ${sources.rulesFile ? 'stale' : 'missing'}. Run \`prevet inputs generate-rules\`.`);
    else await write(path, text, flags);
    return flags.check && !isCurrent ? 1 : 0;
  });
  const share = sum.total > 0 ? ` (${Math.round((100 * sum.typed) / sum.total)}%)` : '';
  say(`${plural(sum.actions, 'action')}: ${sum.typed} of ${plural(sum.total, 'input')} have a type${share}.`);
}

async function validateRules(found: FoundAction): Promise<ExitCode> {
  const { rulesFile } = await found.read();
  if (!rulesFile) throw new UsageError(`${toPosix(join(found.folder, 'rules.yml'))} is missing.`);
  const missing = missingKeys(rulesFile);
  if (missing.length > 0) throw new UsageError(`${rulesFile.path} lacks ${missing.join(', ')}.`);
  say(`${rulesFile.path} is valid.`);
  return 0;
}

export async function writeTests(path: string, flags: TestsFlags): Promise<void> {
  const actions = await findActions(path, flags.only);
  const root = (await lstat(path)).isFile() ? dirname(path) : path;
  const out = flags.out ?? join(root, '__tests__/inputs');
  await forEach(actions, async (found) => {
    // The folders are mirrored, since two actions may share a name.
    const stem = join(out, relative(root, found.folder) || 'action');
    const present = [`${stem}.test.js`, `${stem}.test.cjs`].find(existsSync);
    if (present) {
      say(`${toPosix(present)} exists, and is left as it is.`);
      return 0;
    }
    const route = toPosix(relative(dirname(stem), found.folder));
    const text = generateTests(found.name, route, await found.read());
    await write(
      toPosix(`${stem}.test.${isInEsmPackage(resolve(dirname(stem))) ? 'cjs' : 'js'}`),
      text,
      flags,
    );
    return 0;
  });
  say('The tests need jest and prevet installed, or the path of its cli.js in PREVET_CLI.');
}

function isInEsmPackage(folder: string): boolean {
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest)) return /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8'));
  return dirname(folder) !== folder && isInEsmPackage(dirname(folder));
}

/** One action's fault never stops the others. */
async function forEach(
  actions: FoundAction[],
  work: (found: FoundAction) => Promise<ExitCode>,
  faultCode: ExitCode = 2,
): Promise<void> {
  let code = 0;
  for (const found of actions) {
    try {
      code = Math.max(code, await work(found));
    } catch (error) {
      if (!(error instanceof UsageError) && codeOf(error) === undefined) throw error;
      process.stderr.write(`prevet: ${printable(messageOf(error))}\n`);
      code = Math.max(code, faultCode);
    }
  }
  process.exitCode = code;
}

async function write(path: string, text: string, { dryRun }: { dryRun?: boolean }): Promise<void> {
  if (dryRun) {
    say(`Would write ${path}:`);
    process.stdout.write(`${withoutCommands(text)}\n`);
    return;
  }
  if ((await lstat(path).catch(() => undefined))?.isSymbolicLink()) {
    throw new UsageError(`${path} is a link, and is left as it is.`);
  }
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, text);
  say(`Wrote ${path}.`);
}
