import { debug, getInput, info, isDebug, warning } from '@actions/core';
import type { Logger } from '../core/context.js';
import { UsageError } from '../core/errors.js';
import { DEFER_MODES, type DeferMode, FAIL_ON, type FailOn } from '../core/policy.js';
import { printable, truncate } from '../core/text.js';
import { PRESET_NAMES, type PresetName } from '../engine/presets.js';
import type { StepInputs } from '../core/step.js';

/** The step's inputs, validated. */
export interface Step {
  mode: 'check' | 'prepare' | 'publish';
  /** Undefined leaves the choice to the policy. */
  suites?: string[];
  preset?: PresetName;
  token?: string;
  defer: DeferMode;
  comment: 'auto' | 'always' | 'never' | 'on-failure';
  commitStatus: boolean;
  failOn: FailOn;
  inputs: StepInputs;
}

const inputs: StepInputs = {
  get: (name) => getInput(name.replaceAll('_', '-')) || getInput(name.replaceAll('-', '_')) || undefined,
  flag: (name) => (inputs.get(name) === undefined ? undefined : choice(name, ['true', 'false']) === 'true'),
};

/** The first value is the default. */
function choice<Value extends string>(name: string, values: readonly Value[], fallback = values[0]): Value {
  const given = inputs.get(name);
  const value = values.find((candidate) => candidate === (given?.toLowerCase() ?? fallback));
  if (value) return value;
  throw new UsageError(
    `The input "${name}" must be one of ${values.join(', ')}, not "${truncate(given ?? '', 50)}".`,
  );
}

/** Any of these selects the suite, since no other has a use for it. */
const INPUTS_SUITE_ONLY = ['inputs', 'action-path', 'action-type', 'action', 'rules-file'];

export function readStep(): Step {
  const suites = inputs
    .get('suites')
    ?.toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  return {
    mode: choice('mode', ['check', 'prepare', 'publish']),
    suites: suites?.length
      ? suites
      : INPUTS_SUITE_ONLY.some((name) => inputs.get(name))
        ? ['inputs']
        : undefined,
    preset: inputs.get('preset') === undefined ? undefined : choice('preset', PRESET_NAMES),
    token: inputs.get('github-token'),
    defer: choice('defer', DEFER_MODES, 'security'),
    comment:
      inputs.flag('post_comment') === false
        ? 'never'
        : choice('comment', ['auto', 'always', 'never', 'on-failure']),
    commitStatus: inputs.flag('commit-status') ?? false,
    failOn: choice('fail-on', FAIL_ON),
    inputs,
  };
}

export const log: Logger = {
  debug: (message) =>
    isDebug() || process.env.ACTIONS_STEP_DEBUG?.toLowerCase() === 'true'
      ? debug(printable(message))
      : undefined,
  info: (message) => info(printable(message)),
  warning: (message) => warning(printable(message)),
  progress(label, done, total) {
    if (done % 50 === 0) log.info(`${label}: ${done} of ${total}`);
  },
};
