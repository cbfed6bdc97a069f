import { type Command, Option } from 'commander';
import { UsageError } from '../../core/errors.js';
import { nearest, truncate } from '../../core/text.js';
import { loadSuites } from '../../engine/suites.js';
import { nameKey } from '../../core/check-names.js';

interface Entry {
  id: string;
  type: 'check' | 'rule';
  suite: string;
  check: string;
  /** The check's name in reports. */
  name: string;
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
    checks.flatMap(({ kind: check, label: name, level, description, rules }): Entry[] => [
      { id: check, type: 'check', suite, check, name, level, description },
      ...Object.entries(rules).map(([id, text]): Entry => ({
        id,
        type: 'rule',
        suite,
        check,
        name,
        level,
        description: text,
      })),
    ]),
  );
}

function select(entries: Entry[], wanted: string | undefined): Entry[] {
  if (wanted === undefined) return entries;
  const found = entries.filter(({ id, check, name, suite }) =>
    [id, check, name, suite].some((known) => nameKey(known) === nameKey(wanted)),
  );
  if (found.length === 0) {
    const names = entries.flatMap(({ id, name }) => [id, name]);
    const near = nearest(wanted, names, Math.floor(wanted.length / 2));
    throw new UsageError(
      `There is no rule "${wanted}". ${near ? `Did you mean "${near}"?` : '`prevet rules` lists them all.'}`,
    );
  }
  const checks = new Set(found.map(({ check }) => check));
  return entries.filter(
    (entry) => found.includes(entry) || (entry.type === 'check' && checks.has(entry.check)),
  );
}

function asText(entries: Entry[], isBrief: boolean): string {
  const width = Math.max(...entries.map(({ id }) => id.length));
  const lines = entries.map(({ id, type, name, suite, level, description }) => {
    if (type === 'check')
      return `\n${name}: ${id} (suite ${suite}; default level: ${level})\n  ${description}`;
    return isBrief
      ? truncate(`  ${id.padEnd(width)}  ${description.split('\n')[0]}`, LINE_WIDTH)
      : `\n  ${id}\n    ${description.replaceAll('\n', '\n    ')}`;
  });
  return lines.join('\n').trimStart();
}
