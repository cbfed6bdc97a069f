import { setMaxListeners } from 'node:events';
import { resolve } from 'node:path';
import { hasRun, type PhaseResult, type SkippedStep, type StepResult } from '../model.js';
import type { Phase, Plan, Step } from '../settings.js';
import { isSet } from './environment.js';
import { execute, secondsSince, type Setting } from './execute.js';

export const INTERRUPTED = 'The run was interrupted.';

export interface PlanSetting extends Setting {
  /** An earlier run of the same plan on the same tree. Its steps that passed are not run again. */
  earlier?: PhaseResult[];
  onStart?: (step: Step) => void;
}

/** Runs the phases in order. Every step is in the result, those that did not run too. */
export async function runPhases(plan: Plan, setting: PlanSetting): Promise<PhaseResult[]> {
  const results: PhaseResult[] = [];
  for (const [index, phase] of plan.phases.entries()) {
    const failed = plan.failFast ? results.find(({ passed }) => !passed) : undefined;
    const reason = setting.signal?.aborted
      ? INTERRUPTED
      : failed && `Not run: the phase "${failed.name}" failed.`;
    results.push(
      reason
        ? {
            name: phase.name,
            passed: false,
            durationSecs: 0,
            steps: phase.steps.map((step) => skip(step, reason)),
          }
        : await runPhase(phase, setting, setting.earlier?.[index]),
    );
  }
  return results;
}

export function blocks(step: StepResult | SkippedStep): step is StepResult {
  return hasRun(step) && !step.passed && !step.continueOnError;
}

async function runPhase(phase: Phase, setting: PlanSetting, earlier?: PhaseResult): Promise<PhaseResult> {
  const started = performance.now();
  const stopper = new AbortController();
  const { signal } = stopper;
  const interrupt = (): void => stopper.abort(INTERRUPTED);
  setMaxListeners(0, signal);
  setting.signal?.addEventListener('abort', interrupt);

  async function runStep(step: Step, index: number): Promise<StepResult | SkippedStep> {
    if (step.runScope && step.runScope !== (isSet(setting.env.CI) ? 'ci' : 'local'))
      return skip(step, step.runScope === 'ci' ? 'It runs only in CI.' : 'It does not run in CI.');
    const before = earlier?.steps[index];
    if (before && hasRun(before) && before.passed) return { ...before, isCachedResult: true };
    if (signal.aborted) return skip(step, String(signal.reason));

    setting.onStart?.(step);
    const job = {
      ...step,
      cwd: resolve(setting.root, step.cwd ?? '.'),
      timeoutMs: step.timeout ?? phase.timeout,
    };
    const { wasAborted, ...outcome } = await execute(job, { ...setting, signal });
    if (wasAborted) return skip(step, String(signal.reason));
    const result = { name: step.name, ...outcome, continueOnError: step.continueOnError || undefined };
    if (phase.failFast && blocks(result)) stopper.abort(`Stopped: the step "${step.name}" failed.`);
    return result;
  }

  const steps = phase.parallel ? await Promise.all(phase.steps.map(runStep)) : [];
  if (!phase.parallel)
    for (const [index, step] of phase.steps.entries()) steps.push(await runStep(step, index));
  setting.signal?.removeEventListener('abort', interrupt);
  const passed = !steps.some(blocks) && !setting.signal?.aborted;
  return { name: phase.name, passed, durationSecs: secondsSince(started), steps };
}

function skip({ name, command }: Step, skipped: string): SkippedStep {
  return { name, command, skipped };
}
