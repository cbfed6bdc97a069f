import { readFileSync } from 'node:fs';
import { messageOf, UsageError } from '../core/errors.js';
import { truncate } from '../core/text.js';
import type { Schemas } from '../services/github/api.js';
import type { StepInputs } from '../core/step.js';

export type WorkflowRun = Pick<
  Schemas['workflow-run'],
  'id' | 'event' | 'conclusion' | 'head_sha' | 'head_branch'
> & {
  head_repository: { id: number; full_name: string } | null;
};

/** The parts of the triggering event that prevet reads. */
export interface WorkflowEvent {
  name: string;
  pull_request?: { number: number; head?: { sha: string } };
  merge_group?: { base_sha: string; head_sha: string };
  workflow_run?: WorkflowRun;
  inputs?: Record<string, unknown> | null;
  repository?: { default_branch?: string };
  before?: string;
  after?: string;
  head_commit?: { id: string } | null;
}

export function readEvent(env = process.env): WorkflowEvent {
  const name = env.GITHUB_EVENT_NAME ?? '';
  if (!env.GITHUB_EVENT_PATH) return { name };
  try {
    return { ...(JSON.parse(readFileSync(env.GITHUB_EVENT_PATH, 'utf8')) as object), name };
  } catch (error) {
    throw new UsageError(`Cannot read the event in GITHUB_EVENT_PATH: ${messageOf(error)}.`);
  }
}

/** The pull request that a person asked for by number, if any. */
export function requestedNumber(inputs: StepInputs, event: WorkflowEvent): number | undefined {
  const dispatched = event.inputs?.pull_request_number;
  const given =
    inputs.get('pull-request-number') ??
    (typeof dispatched === 'string' ? dispatched.trim() : JSON.stringify(dispatched ?? undefined));
  if (!given) return undefined;
  if (/^#?[1-9]\d{0,9}$/.test(given)) return Number(given.replace('#', ''));
  throw new UsageError(
    `"${truncate(given, 50)}" is not a pull request number. Give a whole number, such as 123.`,
  );
}

/** A person started this check by hand, so the agent is asked again. */
export function isRecheck(event: WorkflowEvent): boolean {
  return (event.workflow_run?.event ?? event.name) === 'workflow_dispatch';
}
