import pLimit from 'p-limit';
import { comparedWithBase } from './at-base.js';
import { once } from './collections.js';
import type { RunContext } from './context.js';
import { messageOf, NotApplicable, ServiceUnavailable, UsageError } from './errors.js';
import { type Cell, type Finding, type Level, PACKAGE_SUITE, type Report } from './model.js';
import type { DeferMode } from './policy.js';
import { compareText, oneLine, truncate } from './text.js';
import { withSeverities } from './severities.js';
import { withTotals } from './status.js';
import type { Candidate, Check, CheckInfo, Outcome, Suite } from './suite.js';
import { waive, waiversFor } from './waivers.js';

export interface SuiteRun {
  suite: Suite;
  options?: unknown;
  /** Runs only these kinds, even if the policy turns them off. */
  only?: string[];
}

export interface RunOptions {
  defer: DeferMode;
  origin?: Pick<Report, 'pr_number' | 'head_sha' | 'commit_url' | 'base'>;
}

const MAX_DETAILS = 2000;
const MAX_ID = 100;

/** Finds each suite's subjects and runs every enabled check on each. One failure never stops the rest. */
export async function runSuites(runs: SuiteRun[], context: RunContext, options: RunOptions): Promise<Report> {
  const report: Report = {
    schema_version: 1,
    status: 'pass',
    pr_number: options.origin?.pr_number ?? null,
    head_sha: options.origin?.head_sha ?? null,
    needs_agent: false,
    all_clear: false,
    commit_url: options.origin?.commit_url,
    base: options.origin?.base ?? context.change?.baseName,
    unfold_checks: context.policy.unfoldChecks,
    suites: runs.map(({ suite }) => suite.name),
    levels: {},
    incomplete: [],
    packages: [],
    subjects: [],
  };
  const incomplete = new Set<string>();
  const nextId = idMaker();
  if (context.policy.preset === undefined && report.suites.includes(PACKAGE_SUITE))
    context.log.info(
      'No preset is chosen. `preset: recommended` blocks harmful code and keeps old facts as notes.',
    );

  for (const run of runs) {
    const { suite } = run;
    const levels = levelsOf(run, context);
    Object.assign(report.levels, levels);
    const checks = suite.checks.filter((check) => levels[check.kind] !== 'off');

    let candidates: Candidate<unknown>[];
    try {
      candidates = await suite.discover(context, run.options, options);
    } catch (error) {
      if (error instanceof UsageError && runs.length === 1) throw error;
      incomplete.add(`The ${suite.name} suite could not run: ${messageOf(error)}`);
      continue;
    }

    let done = 0;
    const checked = await pLimit(suite.concurrency ?? 8).map(candidates, async (candidate) => {
      const target = candidate.open();
      const atBase = once(async () => candidate.openAtBase?.());
      const cells = await Promise.all(
        checks
          .filter((check) => check.appliesTo?.(target) ?? true)
          .map(async (check) => {
            const found = await outcomeOf(check, target, context, incomplete);
            const outcome = withSeverities(
              await comparedWithBase(found, check, atBase, context),
              context.policy,
              candidate,
            );
            if (outcome.unavailable && levels[check.kind] === 'block' && context.policy.unfinished === 'fail')
              incomplete.add(
                `The check ${check.label} did not finish, and the policy has \`unfinished: fail\`.`,
              );
            const waivers = waiversFor(context.policy.waivers, candidate, check.kind);
            return [check.kind, cellOf(waive(outcome, waivers, context.now), check, options.defer)] as const;
          }),
      );
      const identity = await candidate.identify?.(target);
      context.log.progress(suite.title, ++done, candidates.length);
      return { name: candidate.name, identity, checks: Object.fromEntries(cells) };
    });

    for (const { name, identity, checks } of checked) {
      const id = nextId(name);
      if (identity) report.packages.push({ id, name, ...identity, needs_agent: false, checks });
      else report.subjects.push({ suite: suite.name, id, name, checks });
    }
  }
  return withTotals({ ...report, incomplete: [...incomplete].sort(compareText) });
}

export function levelsOf(
  { suite, only }: SuiteRun,
  { policy }: Pick<RunContext, 'policy'>,
): Record<string, Level> {
  const levelOf = ({ kind, level: fallback }: CheckInfo): Level => {
    const level = policy.checks[kind] ?? fallback;
    if (only) return !only.includes(kind) ? 'off' : level === 'off' ? 'block' : level;
    return suite.levelOf?.(kind, level, policy) ?? level;
  };
  return Object.fromEntries(suite.checks.map((check) => [check.kind, levelOf(check)]));
}

/** Makes ids that are safe in a placeholder and unique in a report. */
export function idMaker(): (name: string) => string {
  const taken = new Set<string>();
  const lastSuffix = new Map<string, number>();
  return (name) => {
    const stem =
      name
        .replace(/^@/, '')
        .replace(/[^\w.-]+/g, '-')
        .slice(-MAX_ID) || 'subject';
    let id = stem;
    while (taken.has(id)) {
      lastSuffix.set(stem, (lastSuffix.get(stem) ?? 1) + 1);
      id = `${stem}-${lastSuffix.get(stem)}`;
    }
    taken.add(id);
    return id;
  };
}

async function outcomeOf(
  check: Check<unknown>,
  target: unknown,
  context: RunContext,
  incomplete: Set<string>,
): Promise<Outcome> {
  const noteOutage = ({ essential, service }: ServiceUnavailable): void => {
    if (essential) incomplete.add(`No answer from ${service}. Run the check again later.`);
  };
  try {
    const outcome = await check.run(target);
    if (!outcome.outage) return outcome;
    noteOutage(outcome.outage);
    return {
      ...outcome,
      details: `${outcome.details} Not checked in full: ${outcome.outage.message}.`,
      unavailable: true,
    };
  } catch (error) {
    if (error instanceof NotApplicable)
      return { status: 'skipped', details: error.message, blindSpot: error.blindSpot, gist: error.gist };
    if (error instanceof ServiceUnavailable) {
      noteOutage(error);
      return { status: 'warn', details: `Not checked: ${error.message}.`, unavailable: true };
    }
    context.log.debug(error instanceof Error ? (error.stack ?? error.message) : String(error));
    const cause = error instanceof UsageError ? error.message : `internal error (${messageOf(error)}).`;
    incomplete.add(`The ${check.kind} check could not finish: ${truncate(oneLine(cause), MAX_DETAILS)}`);
    return { status: 'warn', details: `Not checked: ${cause}`, unavailable: true };
  }
}

function cellOf(outcome: Outcome, check: CheckInfo, defer: DeferMode): Cell {
  const status = outcome.unavailable && outcome.status === 'pass' ? 'warn' : outcome.status;
  const details = truncate(oneLine(outcome.details), MAX_DETAILS);
  const findings = (outcome.findings ?? []).map(withValidPosition);
  const wanted = defer === 'security' && check.agent?.always ? true : defer !== 'none' && outcome.uncertain;
  const hasEvidence = outcome.evidence?.length !== 0;
  if (
    wanted &&
    hasEvidence &&
    check.agent &&
    status !== 'skipped' &&
    !outcome.final &&
    !outcome.unavailable
  ) {
    return {
      status: 'needs_agent',
      details,
      provisional: { status, details },
      blind_spot: outcome.blindSpot,
      noted: outcome.noted || undefined,
      gist: outcome.gist,
      findings,
      evidence: outcome.evidence,
    };
  }
  return {
    status,
    details,
    unavailable: outcome.unavailable || undefined,
    blind_spot: outcome.blindSpot,
    noted: (outcome.noted && status === 'pass') || undefined,
    gist: outcome.gist,
    echo: outcome.echo,
    always_blocks: outcome.alwaysBlocks || undefined,
    waived: outcome.waived,
    findings,
  };
}

// SARIF consumers and GitHub's annotations reject a position below 1.
function withValidPosition(finding: Finding): Finding {
  if (finding.line === undefined && finding.column === undefined) return finding;
  const line = finding.line !== undefined && finding.line >= 1 ? finding.line : undefined;
  const column =
    line !== undefined && finding.column !== undefined && finding.column >= 1 ? finding.column : undefined;
  return { ...finding, line, column };
}
