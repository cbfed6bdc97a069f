import { type Command, Option } from 'commander';
import { UsageError } from '../../core/errors.js';
import { nearest, truncate } from '../../core/text.js';
import { loadSuites } from '../../engine/suites.js';

interface Entry {
  id: string;
  type: 'check' | 'rule';
  suite: string;
  check: string;
  level: string;
  description: string;
}

const LINE_WIDTH = 110;

export function register(program: Command): void {
  program
    .command('rules')
    .description('list every check and rule, or explain one')
    .argument('[id]', 'a rule, a check or a suite')
    .addOption(new Option('--format <format>', 'how to print them').choices(['text', 'json']).default('text'))
    .action(async (id: string | undefined, { format }: { format: string }) => {
      const entries = select(await allEntries(), id);
      process.stdout.write(
        `${format === 'json' ? JSON.stringify(entries, null, 2) : asText(entries, id === undefined)}\n`,
      );
    });
}

async function allEntries(): Promise<Entry[]> {
  return (await loadSuites()).flatMap(({ name: suite, checks }) =>
    checks.flatMap(({ kind: check, level, description, rules }): Entry[] => [
      { id: check, type: 'check', suite, check, level, description },
      ...Object.entries(rules).map(([id, text]): Entry => ({
        id,
        type: 'rule',
        suite,
        check,
        level,
        description: text,
      })),
    ]),
  );
}

function select(entries: Entry[], wanted: string | undefined): Entry[] {
  if (wanted === undefined) return entries;
  const found = entries.filter(({ id, check, suite }) =>
    [id, check, suite].some((name) => name.toLowerCase() === wanted.toLowerCase()),
  );
  if (found.length === 0)
    throw new UsageError(
      `There is no rule "${wanted}". Did you mean "${nearest(
        wanted,
        entries.map(({ id }) => id),
      )}"?`,
    );
  const checks = new Set(found.map(({ check }) => check));
  return entries.filter(
    (entry) => found.includes(entry) || (entry.type === 'check' && checks.has(entry.check)),
  );
}

function asText(entries: Entry[], isBrief: boolean): string {
  const width = Math.max(...entries.map(({ id }) => id.length));
  const lines = entries.map(({ id, type, suite, level, description }) => {
    if (type === 'check') return `\n${id} (suite ${suite}; default level: ${level})\n  ${description}`;
    return isBrief
      ? truncate(`  ${id.padEnd(width)}  ${description.split('\n')[0]}`, LINE_WIDTH)
      : `\n  ${id}\n    ${description.replaceAll('\n', '\n    ')}`;
  });
  return lines.join('\n').trimStart();
}
