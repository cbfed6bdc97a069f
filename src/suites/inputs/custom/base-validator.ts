import { readFileSync } from 'node:fs';
import { isBlank, missingMessage, rejectionOf } from '../../../analysis/input-rules/check-value.js';
import { withoutExpressions } from '../../../analysis/input-rules/expressions.js';
import type { InputSpec } from '../../../analysis/input-rules/model.js';
import { requiredInputs, resolveType } from '../../../analysis/input-rules/resolve.js';
import { parseRulesFile } from '../../../analysis/input-rules/rules-file.js';
import { staysInside } from '../../../analysis/input-rules/types/files.js';
import { typeNamed } from '../../../analysis/input-rules/types/index.js';
import type { ValueForm } from '../../../analysis/input-rules/types/value-type.js';
import { invalidValues, missingInputs } from '../judge.js';
import { effectiveValues, textOf } from '../values.js';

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
export class BaseValidator implements Validator {
  errors: string[] = [];

  /** @param spec The action's own files. prevet sets it on a validator that it loads. */
  constructor(
    public actionType = '',
    public spec: InputSpec = {},
  ) {}

  /** Override this. As it stands it checks by rules and names, which `super.validateInputs` keeps. */
  validateInputs(inputs: Inputs): boolean | void | Promise<boolean | void> {
    return this.validateByConventions(inputs);
  }

  validateByConventions(inputs: Inputs): boolean {
    const isComplete = this.validateRequiredInputs(inputs);
    const invalid = invalidValues(effectiveValues(inputs, this.spec), this.spec);
    for (const { message } of invalid) this.addError(message);
    return isComplete && invalid.length === 0;
  }

  validateRequiredInputs(inputs: Inputs): boolean {
    const missing = missingInputs(this.getRequiredInputs(), effectiveValues(inputs, this.spec), this.spec);
    for (const { message } of missing) this.addError(message);
    return missing.length === 0;
  }

  validateRequired(value: InputValue, name = 'input'): boolean {
    if (isBlank(textOf(value))) this.addError(missingMessage(name));
    return !isBlank(textOf(value));
  }

  /** Checks a value against any type that a rules.yml can name. An unknown type throws. */
  validateType(type: string, value: InputValue, name = 'input'): boolean {
    return this.validateForm(typeNamed(type), value, name);
  }

  validatePathSecurity(path: InputValue, name = 'path'): boolean {
    return this.validateForm({ expected: 'a relative path without `..`', accepts: staysInside }, path, name);
  }

  validateSecurityPatterns(value: InputValue, name = 'input'): boolean {
    return this.validateType('security_patterns', value, name);
  }

  /** The name may come before the choices or after them. */
  validateEnum(value: InputValue, name: string, choices: readonly string[], options?: EnumOptions): boolean;
  validateEnum(value: InputValue, choices: readonly string[], name?: string, options?: EnumOptions): boolean;
  validateEnum(
    value: InputValue,
    second: string | readonly string[],
    third: string | readonly string[] = 'input',
    { caseSensitive = false }: EnumOptions = {},
  ): boolean {
    const [name, choices] = typeof second === 'string' ? [second, third] : [third, second];
    if (typeof name !== 'string' || typeof choices === 'string') {
      throw new TypeError("validateEnum takes a value, the input's name and a list of choices");
    }
    const fold = (text: string): string => (caseSensitive ? text : text.toLowerCase());
    const accepts = (text: string): boolean => choices.some((choice) => fold(choice) === fold(text));
    return this.validateForm({ expected: `one of ${choices.join(', ')}`, accepts }, value, name);
  }

  /** Checks a form of your own. `expected` completes "must be …". */
  validateForm(form: ValueForm, value: InputValue, name = 'input'): boolean {
    const message = rejectionOf(name, textOf(value), form);
    if (message !== undefined) this.addError(message);
    return message === undefined;
  }

  isGithubExpression(value: InputValue): boolean {
    return withoutExpressions(textOf(value)) !== undefined;
  }

  addError(message: string): void {
    this.errors.push(message);
  }

  clearErrors(): void {
    this.errors = [];
  }

  hasErrors(): boolean {
    return this.errors.length > 0;
  }

  /** Moves another validator's errors to this one. True if it had none. */
  mergeErrors(other: Pick<BaseValidator, 'errors'>): boolean {
    const moved = other.errors.splice(0);
    this.errors.push(...moved);
    return moved.length === 0;
  }

  getRequiredInputs(): string[] {
    return requiredInputs(this.spec);
  }

  /** The type of each input that the action's files name, if it has one. */
  getValidationRules(): Record<string, unknown> {
    const { action, rules } = this.spec;
    const named = new Map<string, { name: string }>([
      ...(rules?.conventions ?? []),
      ...(rules?.overrides ?? []),
      ...(action?.inputs ?? []),
    ]);
    const types = [...named.values()].map(({ name }) => [name, resolveType(name, this.spec).type] as const);
    return Object.fromEntries(types.filter(([, type]) => type !== null));
  }

  /** The rules file as plain data. With a path, that file is read and used from then on. */
  loadRules(path?: string): Record<string, unknown> {
    if (path !== undefined) this.spec = { ...this.spec, rules: parseRulesFile(readFileSync(path), path) };
    return this.spec.rules?.written ?? {};
  }
}

export interface EnumOptions {
  /** Default: false. */
  caseSensitive?: boolean;
}
