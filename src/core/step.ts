import type { RunContext } from './context.js';
import type { Report } from './model.js';
import type { FailOn } from './policy.js';

export interface StepInputs {
  /** An input's trimmed value, or undefined if it is blank. `-` and `_` in its name are interchangeable. */
  get(name: string): string | undefined;
  /** Throws a `UsageError` for anything but true or false, in any case. */
  flag(name: string): boolean | undefined;
}

/** What a suite adds to the action: inputs and outputs of its own. */
export interface SuiteAdapter {
  /** The options for the suite's `discover`. May throw a `UsageError` to refuse the run, and set outputs that cannot wait for a report. */
  options?(
    inputs: StepInputs,
    context: RunContext,
    setOutputs: (outputs: Record<string, string>) => void,
  ): unknown;
  /** Extra outputs. `commentPath` is the rendered comment on disk. */
  outputs?(report: Report, inputs: StepInputs, files: { commentPath: string }): Record<string, string>;
  /** Overrides `fail-on`, for an input that existing workflows pass. */
  failOn?(inputs: StepInputs): FailOn | undefined;
}
