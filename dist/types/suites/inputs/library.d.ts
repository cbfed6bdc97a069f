import { type Resolution } from '../../analysis/input-rules/resolve.js';
import { type ActionLocation } from './action-folder.js';
import { type Validation } from './validate.js';
import { type InputValues } from './values.js';
export type { NamePattern } from '../../analysis/input-rules/names.js';
export { TYPE_NAMES as INPUT_TYPES } from '../../analysis/input-rules/types/index.js';
export * from './custom/api.js';
export type { Inputs, InputValue, Validator as InputValidator } from './custom/base-validator.js';
export type { ValidatorClass } from './custom/registered.js';
export type { ActionLocation, InputValues, Resolution as InputResolution, Validation as InputValidation };
/** Validates values as the action does. Rejects if a file or a custom validator is broken. */
export declare function validateInputs(values: InputValues, action?: ActionLocation): Promise<Validation>;
/** The type that an input gets, and why. */
export declare function explainInput(name: string, action?: ActionLocation): Promise<Resolution>;
