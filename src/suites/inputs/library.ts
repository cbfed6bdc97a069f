import { silentLogger } from '../../core/context.js';
import { type Resolution, resolveType } from '../../analysis/input-rules/resolve.js';
import { type ActionLocation, readActionFolder } from './action-folder.js';
import { validate, type Validation } from './validate.js';
import { asInputValues, type InputValues } from './values.js';

export type { NamePattern } from '../../analysis/input-rules/names.js';
export { TYPE_NAMES as INPUT_TYPES } from '../../analysis/input-rules/types/index.js';
export * from './custom/api.js';
export type { Inputs, InputValue, Validator as InputValidator } from './custom/base-validator.js';
export type { ValidatorClass } from './custom/registered.js';
export type { ActionLocation, InputValues, Resolution as InputResolution, Validation as InputValidation };

/** Validates values as the action does. Rejects if a file or a custom validator is broken. */
export async function validateInputs(values: InputValues, action: ActionLocation = {}): Promise<Validation> {
  return validate(asInputValues(values, 'The values'), await readActionFolder(action, silentLogger));
}

/** The type that an input gets, and why. */
export async function explainInput(name: string, action: ActionLocation = {}): Promise<Resolution> {
  return resolveType(name, (await readActionFolder(action, silentLogger)).spec);
}
