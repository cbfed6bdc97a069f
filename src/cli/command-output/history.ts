import { unique } from '../../core/collections.js';
import { UsageError } from '../../core/errors.js';
import { compareText, oneLine, plural, withoutCommands } from '../../core/text.js';
import * as history from '../../suites/commands/cache/history.js';
import { Workspace } from '../../suites/commands/cache/workspace.js';
import { hasRun, type RunResult, type ValidationResult } from '../../suites/commands/model.js';
import type { TextRenderer } from '../../suites/commands/render.js';
import { terminalLogger } from '../terminal.js';
import type { FormatFlags } from './flags.js';
import { printRecord } from './output.js';

export interface StateFlags extends FormatFlags {
  verbose?: boolean;
  runs?: boolean;
  all?: boolean;
}

export interface PruneFlags extends FormatFlags {
  olderThan?: number;
  all?: boolean;
  dryRun?: boolean;
}

type Result = ValidationResult | RunResult;

function open(): Workspace {
  return new Workspace({ log: terminalLogger() });
}

function textOf(results: Result[], renderer: TextRenderer): string {
  const texts = results.map((result) =>
    'phases' in result ? renderer.validation(result) : renderer.run(result),
  );
  return texts.join('\n') || 'No result is on record for this tree.\n';
}

export function state(flags: StateFlags): void {
  const workspace = open();
  const [validations, commands] = [history.storeOf(workspace, 'validate'), history.storeOf(workspace, 'run')];
  const treeHash = workspace.treeHash();
  if (!treeHash) throw new UsageError('The work tree could not be hashed.');
  const latest = flags.runs && !flags.all ? undefined : validations.read(treeHash)[0]?.result;
  const validation = latest && { ...(flags.verbose ? latest : withoutPasses(latest)), isCachedResult: true };
  const runs = flags.runs || flags.all ? commands.read(treeHash).map(({ result }) => result) : undefined;
  const results = [...(validation ? [validation] : []), ...(runs ?? [])];
  printRecord({ exists: results.length > 0, treeHash, ...validation, runs }, flags, (renderer) =>
    textOf(results, renderer),
  );
}

function withoutPasses(result: ValidationResult): ValidationResult {
  const phases = result.phases.map((phase) => ({
    ...phase,
    steps: phase.steps.filter((step) => hasRun(step) && !step.passed),
  }));
  return { ...result, phases: phases.filter(({ steps }) => steps.length > 0) };
}

export function list(flags: FormatFlags & { limit: number }): void {
  const rows = history
    .notesOf(open())
    .flatMap(({ kind, tree: treeHash, results }) =>
      results.map(({ timestamp, passed, ...rest }) => ({
        timestamp,
        treeHash,
        kind,
        passed,
        summary: 'summary' in rest ? rest.summary : rest.command,
      })),
    )
    .sort((a, b) => compareText(b.timestamp, a.timestamp))
    .slice(0, flags.limit);
  const lines = rows.map(
    (row) =>
      `${oneLine(row.timestamp)}  ${row.treeHash.slice(0, 12)}  ${row.passed ? 'pass' : 'FAIL'}  ${row.kind.padEnd(8)}  ${oneLine(row.summary)}\n`,
  );
  printRecord(rows, flags, () => withoutCommands(lines.join('')) || 'No results are on record.\n');
}

export function show(start: string, flags: FormatFlags): void {
  const notes = history.notesOf(open()).filter(({ tree }) => tree.startsWith(start.toLowerCase()));
  const trees = unique(notes.map(({ tree }) => tree));
  if (trees.length !== 1)
    throw new UsageError(
      `${plural(trees.length, 'tree on record starts', 'trees on record start')} with "${start}". See \`prevet history list\`.`,
    );
  const runs = notes.flatMap(({ results }) => results);
  printRecord({ treeHash: trees[0], runs }, flags, (renderer) => textOf(runs, renderer));
}

export async function prune({
  all,
  olderThan = history.STALE_DAYS,
  dryRun = false,
  ...flags
}: PruneFlags): Promise<void> {
  const workspace = open();
  const notes = history.notesOf(workspace);
  const old = all ? notes : history.olderThan(notes, olderThan);
  if (!dryRun) await history.prune(workspace, old);
  const record = { removed: old.length, kept: notes.length - old.length, dryRun };
  printRecord(
    record,
    flags,
    () => `${dryRun ? 'Would remove' : 'Removed'} ${old.length} of ${plural(notes.length, 'note')}.\n`,
  );
}

export function health(flags: FormatFlags): void {
  const record = history.healthOf(history.notesOf(open()));
  printRecord(
    record,
    flags,
    () => `${plural(record.notes, 'note')}. ${record.advice ?? 'There is no need to prune.'}\n`,
  );
}
