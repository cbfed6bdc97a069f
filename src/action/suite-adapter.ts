import type { RunContext } from '../core/context.js';
import type { Report } from '../core/model.js';
import type { FailOn } from '../core/policy.js';

export interface StepInputs {
  /** An input's trimmed value, or undefined if it is blank. `-` and `_` in its name are interchangeable. */
  get(name: string): string | undefined;
  /** Throws a `UsageError` for anything but true or false, in any case. */
  flag(name: string): boolean | undefined;
}

/** What a suite adds to the action: inputs and outputs of its own. */
export interface SuiteAdapter {
  /** The options for the suite's `discover`. May throw a `UsageError` to refuse the run. */
  options?(inputs: StepInputs, context: RunContext): unknown;
  /** Extra outputs. `commentPath` is the rendered comment on disk. */
  outputs?(report: Report, inputs: StepInputs, files: { commentPath: string }): Record<string, string>;
  /** Overrides `fail-on`, for an input that existing workflows pass. */
  failOn?(inputs: StepInputs): FailOn | undefined;
}

// A validation step is short enough for each chunk that it loads to count.
const ADAPTERS: Record<string, () => Promise<{ adapter: SuiteAdapter }>> = {
  integrations: () => import('../suites/integrations/step.js'),
  portal: () => import('../suites/portal/step.js'),
  inputs: () => import(/* webpackMode: 'eager' */ '../suites/inputs/step.js'),
  commands: () => import('../suites/commands/step.js'),
};

export async function adapterFor(suite: string): Promise<SuiteAdapter> {
  return (await ADAPTERS[suite]?.())?.adapter ?? {};
}
