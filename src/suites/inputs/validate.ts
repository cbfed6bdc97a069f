import { type Logger, silentLogger } from '../../core/context.js';
import { isBlank, quoted } from '../../analysis/input-rules/check-value.js';
import { CUSTOM_VALIDATOR_FILES } from '../../analysis/input-rules/model.js';
import { requiredInputs, resolveType } from '../../analysis/input-rules/resolve.js';
import type { ActionFolder } from './action-folder.js';
import { isRegistered } from './custom/registered.js';
import {
  droppedTypes,
  type InputFinding,
  invalidValues,
  type Judgement,
  missingInputs,
  misspeltKeys,
  undeclaredInputs,
} from './judge.js';
import { effectiveValues, type InputValues, type Value } from './values.js';

/** What was found in one set of values. */
export interface Validation extends Judgement {
  /** The action's name. Empty if there is none. */
  action: string;
  valid: boolean;
  /** One sentence for each fault. None shows a secret. */
  errors: string[];
  /** How many values there were, defaults included. */
  inputs: number;
}

/** Throws a `UsageError` if a custom validator is broken. */
export async function validate(
  given: InputValues,
  folder: ActionFolder,
  log: Logger = silentLogger,
): Promise<Validation> {
  const values = effectiveValues(given, folder.spec);
  const judgement =
    folder.customValidator || isRegistered(folder.name)
      ? await (await import('./custom/run.js')).judgeByValidator(values, folder)
      : judgeByRules(values, folder, log);
  const findings = [
    ...judgement.findings,
    ...misspeltKeys(folder.spec),
    ...folder.lookalikes.map(unusedValidator),
    ...undeclaredInputs(values, folder.spec),
  ];
  const errors = findings.filter(({ severity }) => severity === 'error').map(({ message }) => message);
  return {
    ...judgement,
    action: folder.name,
    valid: errors.length === 0,
    errors,
    findings,
    inputs: values.length,
  };
}

function judgeByRules(values: Value[], { spec }: ActionFolder, log: Logger): Judgement {
  const untyped = values.filter(({ name }) => {
    const { type, reason } = resolveType(name, spec);
    log.debug(`Input ${quoted(name)}: ${type ?? 'not checked'}, since ${reason}.`);
    return type === null;
  });
  return {
    findings: [
      ...missingInputs(requiredInputs(spec), values, spec),
      ...invalidValues(values, spec),
      ...droppedTypes(values, spec),
    ],
    rules: values.length - untyped.length,
    unchecked: untyped.filter(({ text }) => !isBlank(text)).map(({ name }) => name),
  };
}

function unusedValidator(path: string): InputFinding {
  return {
    rule: 'input-rules-ignored',
    severity: 'warning',
    message: `${path} was not run, so none of its checks were made.`,
    remedy: `A custom validator is a JavaScript module named ${CUSTOM_VALIDATOR_FILES.join(' or ')}.`,
    path,
  };
}
