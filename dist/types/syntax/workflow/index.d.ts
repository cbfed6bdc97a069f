export type * from './ast.js';
export { Dictionary, type Entry } from './dictionary.js';
export * from './events.js';
export { parseAction, parseWorkflow, parseWorkflowOrAction } from './parse.js';
export { type PermissionLevel, Permissions } from './permissions.js';
export type { Place } from './places.js';
export type { Pos } from './source.js';
export { type Expression, type ExpressionPart, WorkflowString } from './strings.js';
export { ACTION_FILES, isCommitSha, parseUses, type UsesTarget } from './uses.js';
