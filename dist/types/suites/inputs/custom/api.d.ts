export { addNamePattern } from '../../../analysis/input-rules/names.js';
export { BaseValidator } from './base-validator.js';
export { clearCache, getValidator, registerValidator } from './registry.js';
export * from './validators.js';
