import { UsageError } from '../../core/errors.js';
import { oneLine, plural, truncate } from '../../core/text.js';
import type { InputsOptions } from './suite.js';
import type { Validation } from './validate.js';
import { asInputValues, parseSecretJson } from './values.js';
import type { StepInputs, SuiteAdapter } from '../../core/step.js';

/** An output is often passed on through the environment, where Linux allows 128 kB a variable. */
const MAX_OUTPUT = 30_000;
const SOURCE = 'The input "inputs"';

export const adapter: SuiteAdapter = {
  options(inputs, { workspace, env }, setOutputs): InputsOptions | undefined {
    const actionType = inputs.get('action-type') ?? inputs.get('action');
    // Outputs are set as soon as they are known: a broken file ends the step before any report.
    const observe = (result: Validation | UsageError): void =>
      setOutputs(outputsOf(result instanceof UsageError ? unfinished(result, actionType) : result));
    try {
      inputs.flag('fail-on-error');
      const json = valuesJson(inputs);
      if (json === undefined) return undefined;
      return {
        sets: [asInputValues(parseSecretJson(json, SOURCE), SOURCE)],
        actionPath:
          inputs.get('action-path') ?? (actionType ? undefined : env.GITHUB_ACTION_PATH || undefined),
        actionType,
        rulesFile: inputs.get('rules-file'),
        cwd: workspace,
        observe,
      };
    } catch (error) {
      if (error instanceof UsageError) observe(error);
      throw error;
    }
  },
  failOn: (inputs) => (inputs.flag('fail-on-error') === false ? 'never' : undefined),
};

/** Undefined where the suite is one of several in a review, and checks the repository's rules files. */
function valuesJson(inputs: StepInputs): string | undefined {
  const json = inputs.get('inputs');
  const isValidationStep =
    inputs.get('suites')?.toLowerCase() === 'inputs' ||
    ['action-path', 'action-type', 'action', 'rules-file'].some((name) => inputs.get(name));
  if (json !== undefined || !isValidationStep) return json;
  throw new UsageError(`${SOURCE} is empty. Set it to \${{ toJSON(inputs) }}.`);
}

type Summary = Pick<Validation, 'action' | 'valid' | 'errors' | 'inputs' | 'rules'>;

function unfinished({ message }: UsageError, action = ''): Summary {
  return { action, valid: false, errors: message.split('\n'), inputs: 0, rules: 0 };
}

function outputsOf({ action, valid, errors, inputs, rules }: Summary): Record<string, string> {
  const error = truncate(errors.map(oneLine).join('; '), MAX_OUTPUT);
  const result = valid ? 'passed' : `failed with ${plural(errors.length, 'error')}`;
  return {
    'validation-status': valid ? 'success' : 'failure',
    valid: String(valid),
    action: oneLine(action),
    inputs_validated: String(inputs),
    error,
    'error-message': error,
    errors: String(errors.length),
    'errors-found': String(errors.length),
    result,
    'validation-result': result,
    rules: String(rules),
    'rules-applied': String(rules),
  };
}
