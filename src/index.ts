export { UsageError } from './core/errors.js';
export type * from './core/model.js';
export { exitCodeOf } from './core/status.js';
export { type AgentVerdict, fill } from './handoff/fill.js';
export * from './suites/commands/library.js';
export * from './suites/inputs/library.js';
export * from './engine/library.js';
export * from './suites/workflows/library.js';
