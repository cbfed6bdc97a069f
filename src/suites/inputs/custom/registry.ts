import { getOrCreate } from '../../../core/collections.js';
import { UsageError } from '../../../core/errors.js';
import { normalizeName } from '../../../analysis/input-rules/names.js';
import { BaseValidator } from './base-validator.js';
import { registered, type ValidatorClass } from './registered.js';

const instances = new Map<string, BaseValidator>();

/** From now on, this class validates the action of that name, unless its folder has a custom validator. */
export function registerValidator(actionType: string, validator: ValidatorClass): void {
  if (typeof validator !== 'function') throw new UsageError('registerValidator takes a name and a class.');
  registered.set(normalizeName(actionType), validator);
  instances.delete(normalizeName(actionType));
}

/** One instance for each name: of the registered class, else one that checks by names. It keeps its errors. */
export function getValidator(actionType: string): BaseValidator {
  const key = normalizeName(actionType);
  return getOrCreate(instances, key, () => new (registered.get(key) ?? BaseValidator)(actionType));
}

/** Forgets the instances. What was registered stays. */
export function clearCache(): void {
  instances.clear();
}
