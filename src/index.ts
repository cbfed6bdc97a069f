export type * from './core/model.js';
export * from './suites/commands/library.js';
export * from './suites/inputs/library.js';
export * from './suites/workflows/library.js';
export { type AgentVerdict, fill } from './handoff/fill.js';
