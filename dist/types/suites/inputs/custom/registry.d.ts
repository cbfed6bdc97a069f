import { BaseValidator } from './base-validator.js';
import { type ValidatorClass } from './registered.js';
/** From now on, this class validates the action of that name, unless its folder has a custom validator. */
export declare function registerValidator(actionType: string, validator: ValidatorClass): void;
/** One instance for each name: of the registered class, else one that checks by names. It keeps its errors. */
export declare function getValidator(actionType: string): BaseValidator;
/** Forgets the instances. What was registered stays. */
export declare function clearCache(): void;
