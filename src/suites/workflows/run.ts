import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { RunContext } from '../../core/context.js';
import { messageOf, UsageError } from '../../core/errors.js';
import { levelsOf } from '../../core/runner.js';
import { sourcesOf } from './disk.js';
import { fixSource } from './fix.js';
import { Inspection, Linter, type LinterOptions, type Source } from './linter.js';
import { byPosition, type Problem } from './problem.js';
import { RULES } from './rules/index.js';
import { suite, type WorkflowsOptions } from './suite.js';

export interface LocalRun extends LinterOptions {
  /** Default: all those of the repository. */
  files?: { path: string; bytes: Uint8Array }[];
  strict?: boolean;
  fix?: boolean;
}

/** Finds the files of a run on this machine and, with `fix`, rewrites them. */
export async function openRun(opened: RunContext, run: LocalRun): Promise<WorkflowsOptions> {
  const { policy } = opened;
  const context = run.strict
    ? { ...opened, policy: { ...policy, checks: { ...policy.checks, workflow_strict: 'block' as const } } }
    : opened;
  const linter = new Linter(context, run);
  const sources = run.files ? sourcesOf(context, run.files) : await linter.findSources();
  await linter.prepare(sources);
  return {
    linter,
    sources: run.fix ? await Promise.all(sources.map((source) => fixOnDisk(linter, source))) : sources,
  };
}

async function fixOnDisk(linter: Linter, original: Source): Promise<Source> {
  const source = await fixSource(linter, original);
  if (!source.fixed?.length) return original;
  // Written in place, so that links and permissions stay as they are.
  await writeFile(join(source.tree.root ?? '', source.path), source.bytes).catch((error: unknown) => {
    throw new UsageError(`Cannot write the fixes to ${source.name}: ${messageOf(error)}.`);
  });
  return source;
}

export async function problemsIn(context: RunContext, run: LocalRun): Promise<Record<string, Problem[]>> {
  const { linter, sources } = await openRun(context, run);
  const levels = levelsOf({ suite }, linter.context);
  const rules = Object.entries(RULES).flatMap(([name, group]) =>
    levels[`workflow_${name}`] === 'off' ? [] : group,
  );
  const entries = sources.map(async (source) => {
    const file = new Inspection(linter, source);
    const found = await Promise.all([
      file.apply(rules),
      file.applyCustomRules(),
      levels.workflow_scripts === 'off' ? undefined : file.lintScripts(),
    ]);
    const problems = [...found.flatMap((each) => each?.problems ?? []), ...(source.fixed ?? [])];
    return [source.name, problems.sort(byPosition)] as const;
  });
  return Object.fromEntries(await Promise.all(entries));
}
