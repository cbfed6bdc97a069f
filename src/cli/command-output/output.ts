import type { Report } from '../../core/model.js';
import { type Format, formatReport } from '../../engine/formats.js';
import type { ExecutionOptions } from '../../suites/commands/options.js';
import { TextRenderer } from '../../suites/commands/render.js';
import { isSet } from '../../suites/commands/run/environment.js';
import { finished } from '../../suites/commands/subjects.js';
import { toYaml } from '../../suites/commands/to-yaml.js';
import { terminalLogger, wantsColour } from '../terminal.js';
import type { ExecutionFlags, FormatFlags, OutputFlags } from './flags.js';

/** The last is set for a run inside a step, whose YAML the outer run reads. */
const AGENT_VARIABLES = [
  'CLAUDE_CODE',
  'CLAUDECODE',
  'CURSOR',
  'CURSOR_AGENT',
  'AIDER',
  'CONTINUE',
  'CI',
  'PREVET_DEPTH',
];

export function formatOf({ format, yaml }: FormatFlags, fallback: Format = 'text'): Format {
  return format ?? (yaml || AGENT_VARIABLES.some((name) => isSet(process.env[name])) ? 'yaml' : fallback);
}

export function executionOptions({
  config,
  maxErrors,
  force,
  debug,
  verbose,
}: ExecutionFlags): ExecutionOptions {
  const echo = verbose ? (bytes: Uint8Array): void => void process.stderr.write(bytes) : undefined;
  return { config, maxErrors, force, keepLogs: debug, echo, log: terminalLogger() };
}

export function printRecord(
  record: unknown,
  flags: FormatFlags,
  text: (renderer: TextRenderer) => string,
): void {
  const format = formatOf(flags);
  if (format === 'text') process.stdout.write(text(new TextRenderer(flags.color ?? wantsColour())));
  else if (format === 'yaml') process.stdout.write(toYaml(record));
  else process.stdout.write(`${JSON.stringify(record, null, 2)}\n`);
}

export interface Printable {
  /** The key under which `--format json` adds the record to results.json. */
  key: 'run' | 'extraction';
  record: object;
  report: Report;
  text: (renderer: TextRenderer) => string;
}

/** Text and YAML show the suite's own record. The other formats are those of every suite. */
export async function print({ key, record, report, text }: Printable, flags: OutputFlags): Promise<void> {
  const format = formatOf(flags);
  if (format === 'text' || format === 'yaml') return printRecord(record, flags, text);
  const output = await formatReport(report, [finished], format, { colour: false });
  process.stdout.write(
    format === 'json' ? `${JSON.stringify({ ...JSON.parse(output), [key]: record }, null, 2)}\n` : output,
  );
}
