import type { InputSpec } from '../../../analysis/input-rules/model.js';
import { normalizeName } from '../../../analysis/input-rules/names.js';
import type { BaseValidator } from './base-validator.js';

export type ValidatorClass = new (actionType: string, spec?: InputSpec) => BaseValidator;

/** By normalised name. It stands apart from the registry, which a step with no validator never loads. */
export const registered = new Map<string, ValidatorClass>();

export function isRegistered(actionType: string): boolean {
  return registered.has(normalizeName(actionType));
}
