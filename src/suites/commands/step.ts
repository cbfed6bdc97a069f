import { readdirSync } from 'node:fs';
import { UsageError } from '../../core/errors.js';
import type { CheckoutOptions } from './suite.js';
import type { SuiteAdapter } from '../../core/step.js';

const PRIVILEGED_EVENTS = ['pull_request_target', 'workflow_run'];
/** The runner gives these to actions, and not to `run:` steps. */
const ACTION_ONLY = /^(?:INPUT_|STATE_|ACTIONS_(?:RUNTIME|RESULTS|CACHE)_)/;

export const adapter: SuiteAdapter = {
  options(inputs, { env, workspace }): CheckoutOptions {
    const event = env.GITHUB_EVENT_NAME ?? '';
    if (PRIVILEGED_EVENTS.includes(event)) {
      throw new UsageError(
        `The commands suite runs code from the checkout, so it is refused under ${event}, where that code could use this repository's secrets. Run it under pull_request.`,
      );
    }
    if (readdirSync(workspace).length === 0)
      throw new UsageError(
        'The commands suite needs a checkout, and the workspace is empty. Add an actions/checkout step first.',
      );
    const maxErrors = inputs.get('max-errors');
    if (maxErrors !== undefined && !/^\d{1,5}$/.test(maxErrors))
      throw new UsageError('The input "max-errors" must be a whole number below 100000.');
    return {
      env: Object.fromEntries(Object.entries(env).filter(([name]) => !ACTION_ONLY.test(name))),
      maxErrors: maxErrors === undefined ? undefined : Number(maxErrors),
    };
  },
};
