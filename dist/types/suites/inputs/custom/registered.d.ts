import type { InputSpec } from '../../../analysis/input-rules/model.js';
import type { BaseValidator } from './base-validator.js';
export type ValidatorClass = new (actionType: string, spec?: InputSpec) => BaseValidator;
/** By normalised name. It stands apart from the registry, which a step with no validator never loads. */
export declare const registered: Map<string, ValidatorClass>;
export declare function isRegistered(actionType: string): boolean;
