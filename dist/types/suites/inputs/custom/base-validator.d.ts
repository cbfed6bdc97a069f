import type { InputSpec } from '../../../analysis/input-rules/model.js';
import type { ValueForm } from '../../../analysis/input-rules/types/value-type.js';
/** In the object that a validator is given, case and `-` or `_` in a name make no difference. */
export type Inputs = Readonly<Record<string, string | undefined>>;
export type InputValue = string | number | boolean | null | undefined;
/** The least that a custom validator is. */
export interface Validator {
    /** The inputs are valid unless this gives false or leaves something in `errors`. */
    validateInputs(inputs: Inputs): boolean | void | Promise<boolean | void>;
    errors?: string[];
    spec?: InputSpec;
    getRequiredInputs?(): string[];
    getValidationRules?(): Record<string, unknown>;
}
/**
 * Each `validate…` method adds a sentence to `errors` and gives false if the value is bad. A blank value
 * and a `${{ }}` expression pass, and no sentence shows a secret.
 */
export declare class BaseValidator implements Validator {
    actionType: string;
    spec: InputSpec;
    errors: string[];
    /** @param spec The action's own files. prevet sets it on a validator that it loads. */
    constructor(actionType?: string, spec?: InputSpec);
    /** Override this. As it stands it checks by rules and names, which `super.validateInputs` keeps. */
    validateInputs(inputs: Inputs): boolean | void | Promise<boolean | void>;
    validateByConventions(inputs: Inputs): boolean;
    validateRequiredInputs(inputs: Inputs): boolean;
    validateRequired(value: InputValue, name?: string): boolean;
    /** Checks a value against any type that a rules.yml can name. An unknown type throws. */
    validateType(type: string, value: InputValue, name?: string): boolean;
    validatePathSecurity(path: InputValue, name?: string): boolean;
    validateSecurityPatterns(value: InputValue, name?: string): boolean;
    /** The name may come before the choices or after them. */
    validateEnum(value: InputValue, name: string, choices: readonly string[], options?: EnumOptions): boolean;
    validateEnum(value: InputValue, choices: readonly string[], name?: string, options?: EnumOptions): boolean;
    /** Checks a form of your own. `expected` completes "must be …". */
    validateForm(form: ValueForm, value: InputValue, name?: string): boolean;
    isGithubExpression(value: InputValue): boolean;
    addError(message: string): void;
    clearErrors(): void;
    hasErrors(): boolean;
    /** Moves another validator's errors to this one. True if it had none. */
    mergeErrors(other: Pick<BaseValidator, 'errors'>): boolean;
    getRequiredInputs(): string[];
    /** The type of each input that the action's files name, if it has one. */
    getValidationRules(): Record<string, unknown>;
    /** The rules file as plain data. With a path, that file is read and used from then on. */
    loadRules(path?: string): Record<string, unknown>;
}
export interface EnumOptions {
    /** Default: false. */
    caseSensitive?: boolean;
}
