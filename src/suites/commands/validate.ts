import { createHash } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UsageError } from '../../core/errors.js';
import { plural } from '../../core/text.js';
import { compact, limited } from './cache/compact.js';
import { holdsNow, watchingGit } from './cache/git-use.js';
import { healthOf, notesOf, storeOf } from './cache/history.js';
import { takeLock } from './cache/lock.js';
import type { Workspace } from './cache/workspace.js';
import {
  DEFAULT_MAX_ERRORS,
  hasRun,
  type PhaseResult,
  type StepResult,
  type ValidationResult,
} from './model.js';
import type { ValidateOptions } from './options.js';
import { planOf, type Project } from './project.js';
import { depthOf, isSet } from './run/environment.js';
import { blocks, INTERRUPTED, runPhases } from './run/phases.js';
import { localSetting } from './run/setting.js';
import type { Settings } from './settings.js';

const MAX_RUNS_FOR_A_TREE = 10;
const LOCK_WAIT_MS = 300_000;

/** The result on record for the tree and the plan as they are now. Runs nothing. */
export function recordedValidation(
  { workspace, settings }: Project,
  options: ValidateOptions,
): ValidationResult | undefined {
  return lookUp(workspace, workspace.treeHash(), keyOf(settings, workspace), options);
}

export async function runValidation(
  { workspace, settings }: Project,
  options: ValidateOptions,
): Promise<ValidationResult> {
  const key = keyOf(settings, workspace);
  const release = await lock(workspace, options);
  try {
    const treeHash = workspace.treeHash();
    const earlier = options.force ? undefined : lookUp(workspace, treeHash, key, options);
    if (earlier && isReusable(earlier, options)) return earlier;

    const setting = await localSetting(workspace, settings, options);
    const timestamp = new Date().toISOString();
    const record = async (
      result: ValidationResult,
      replacesStart: boolean,
      gitState: string | false = false,
    ): Promise<void> => {
      if (!treeHash) return;
      await workspace.tryToRecord(
        storeOf(workspace, 'validate').update(treeHash, (entries) => {
          const others = entries.filter((entry) => !replacesStart || entry.result.timestamp !== timestamp);
          return [{ key, gitState, result: compact(result) }, ...others].slice(0, MAX_RUNS_FOR_A_TREE);
        }),
      );
    };
    // If this run is killed, the last word on the tree must not be the pass that it was meant to replace.
    const isReplacingPass =
      options.force === true && lookUp(workspace, treeHash, key, options)?.passed === true;
    if (isReplacingPass) await record(resultOf([], { timestamp, treeHash }, true), false);

    // A step that is not run again may have asked git, so a retry keeps the state in the key.
    const env = earlier ? { GIT_TRACE2: '0', ...setting.env } : setting.env;
    const { result: phases, gitState } = await watchingGit(workspace.repository, env, (watched) =>
      runPhases(planOf(settings), {
        ...setting,
        env: watched,
        earlier: earlier?.phases,
        onStart: ({ name }) => workspace.log.info(`Running ${name}`),
      }),
    );
    const wasInterrupted = options.signal?.aborted === true;
    const result = resultOf(phases, { timestamp, treeHash }, wasInterrupted);
    if (treeHash && !wasInterrupted && workspace.isStill(treeHash)) {
      await record(result, isReplacingPass, gitState);
      const { advice } = healthOf(notesOf(workspace));
      if (advice) workspace.log.info(advice);
    }
    return result;
  } finally {
    release();
  }
}

function resultOf(
  phases: PhaseResult[],
  origin: Pick<ValidationResult, 'timestamp' | 'treeHash'>,
  wasInterrupted: boolean,
): ValidationResult {
  const failed = phases.flatMap(({ steps }) => steps).filter(blocks);
  const ran = stepsRun(phases);
  const excused = ran.filter((step) => !step.passed).length;
  const success = `${plural(ran.length - excused, 'step')} passed${excused > 0 ? `, and ${excused} failed with continueOnError` : ''}.`;
  const failure = `${failed.map(({ name }) => name).join(', ')} failed.`;
  return {
    passed: failed.length === 0 && !wasInterrupted,
    ...origin,
    summary: wasInterrupted ? INTERRUPTED : failed.length > 0 ? failure : success,
    failedStep: failed[0]?.name,
    isCachedResult: false,
    phases,
  };
}

function stepsRun(phases: PhaseResult[]): StepResult[] {
  return phases.flatMap(({ steps }) => steps.filter(hasRun));
}

function isReusable(earlier: ValidationResult, { retryFailed, maxErrors }: ValidateOptions): boolean {
  const failed = stepsRun(earlier.phases).filter((step) => !step.passed);
  if (retryFailed) return failed.length === 0;
  // A time-out or a missing program is a fact about the machine, not about the tree.
  return failed.every(
    ({ problem, extraction }) =>
      !problem && (extraction?.errors.length ?? 0) >= Math.min(maxErrors ?? 0, extraction?.totalErrors ?? 0),
  );
}

function lookUp(
  workspace: Workspace,
  tree: string | null,
  key: string,
  options: ValidateOptions,
): ValidationResult | undefined {
  const { repository } = workspace;
  const entry = tree
    ? storeOf(workspace, 'validate')
        .read(tree)
        .find((each) => each.key === key)
    : undefined;
  if (!entry || !repository || entry.result.summary === INTERRUPTED) return undefined;
  const { result } = entry;
  const commands = result.phases.flatMap(({ steps }) => steps.map(({ command }) => command));
  if (!holdsNow(repository, entry, commands)) return undefined;
  return { ...limited(result, options.maxErrors ?? DEFAULT_MAX_ERRORS), isCachedResult: true };
}

// The plan may come from a file that is ignored or lies elsewhere, so the tree's hash does not cover it.
function keyOf(settings: Settings, { env }: Workspace): string {
  const plan = planOf(settings);
  const isScoped = plan.phases.some(({ steps }) => steps.some((step) => step.runScope));
  return digest(JSON.stringify([plan, settings.extractors, isScoped && isSet(env.CI)]));
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 32);
}

async function lock(
  { root, repository, env, log }: Workspace,
  options: ValidateOptions,
): Promise<() => void> {
  const { lockWaitMs: waitMs = LOCK_WAIT_MS, signal } = options;
  // Inside a step, the lock may well be held by the run that is waiting for this one.
  if (waitMs === false || depthOf(env) > 0) return () => {};
  const path = repository
    ? join(repository.gitDir, 'prevet-validate.lock')
    : join(tmpdir(), `prevet-${digest(root)}.lock`);
  const onWait = (holder: number): void =>
    log.info(`Waiting for another run in this folder (process ${holder}).`);
  const release = await takeLock(path, { waitMs, signal, onWait });
  if (release) return release;
  throw new UsageError(
    `Another prevet validate is running in this folder. Try later, pass --no-lock, or remove ${path} if none is.`,
  );
}
