// What a custom validator can import from "prevet", whether or not the package is installed.
export { addNamePattern } from '../../../analysis/input-rules/names.js';
export { BaseValidator } from './base-validator.js';
export { clearCache, getValidator, registerValidator } from './registry.js';
export * from './validators.js';
