import { homedir } from 'node:os';
import { join } from 'node:path';
import { type Command, Option } from 'commander';
import type { RunContext } from '../core/context.js';
import type { Report } from '../core/model.js';
import { DEFER_MODES, type DeferMode, FAIL_ON, type FailOn } from '../core/policy.js';
import { type RunOptions, runSuites, type SuiteRun } from '../core/runner.js';
import { exitCodeOf } from '../core/status.js';
import { type Format, formatReport, FORMATS } from '../engine/formats.js';
import type { Catalog } from '../report/sections.js';
import { localContext, type LocalOptions } from '../engine/local-context.js';
import { PRESET_NAMES, type PresetName } from '../engine/presets.js';
import { terminalLogger, wantsColour } from './terminal.js';

export interface ReportFlags {
  format: Format;
  config?: string;
  preset?: PresetName;
  failOn: FailOn;
  defer: DeferMode;
  offline?: boolean;
  verbose?: boolean;
  color?: boolean;
}

/** Adds the flags that every reporting command takes. */
export function withReportFlags(
  command: Command,
  defaults: { format?: Format; defer?: DeferMode } = {},
): Command {
  return command
    .addOption(
      new Option('--format <format>', 'how to print the results')
        .choices(FORMATS)
        .default(defaults.format ?? 'text'),
    )
    .option('--config <file>', 'the policy file (default: .github/prevet.yml)')
    .addOption(
      new Option('--preset <name>', 'a ready-made policy, unless the policy file names one').choices(
        PRESET_NAMES,
      ),
    )
    .addOption(new Option('--fail-on <status>', 'what gives exit code 1').choices(FAIL_ON).default('fail'))
    .addOption(
      new Option('--defer <cells>', 'which cells results.json leaves to an agent')
        .choices(DEFER_MODES)
        .default(defaults.defer ?? 'security'),
    )
    .option('--offline', 'skip whatever needs a service')
    .option('--verbose', 'list what passed, however long the report')
    .option('--color', 'use colour, even in a pipe')
    .option('--no-color', 'use no colour');
}

export function contextFor(
  flags: Pick<ReportFlags, 'config' | 'preset' | 'offline'>,
  options: LocalOptions = {},
): Promise<RunContext> {
  return localContext({
    config: flags.config,
    preset: flags.preset,
    offline: flags.offline,
    cacheDir: cacheDir(),
    log: terminalLogger(),
    ...options,
  });
}

function cacheDir(env = process.env): string | undefined {
  if (env.PREVET_CACHE_DIR === 'off') return undefined;
  return (
    env.PREVET_CACHE_DIR ||
    join(env.XDG_CACHE_HOME || env.LOCALAPPDATA || join(homedir(), '.cache'), 'prevet')
  );
}

/** Prints a report and sets the exit code. */
export async function printReport(
  report: Report,
  catalog: Catalog,
  flags: Omit<ReportFlags, 'defer'>,
): Promise<void> {
  const options = { colour: flags.color ?? wantsColour(), verbose: flags.verbose };
  process.stdout.write(await formatReport(report, catalog, flags.format, options));
  if (flags.format !== 'text') report.incomplete.forEach((reason) => terminalLogger().warning(reason));
  process.exitCode = exitCodeOf(report, flags.failOn);
}

export async function runAndPrint(
  runs: SuiteRun[],
  context: RunContext,
  flags: ReportFlags,
  origin?: RunOptions['origin'],
): Promise<Report> {
  const report = await runSuites(runs, context, { defer: flags.defer, origin });
  await printReport(
    report,
    runs.map(({ suite }) => suite),
    flags,
  );
  return report;
}
