import type { Action, Workflow } from './ast.js';
/** Never throws: what cannot be read is left out and listed in `mistakes`. `root` is absent for broken YAML. */
export declare function parseWorkflow(text: string): Workflow;
/** Never throws, like `parseWorkflow`. */
export declare function parseAction(text: string): Action;
/** A file with `jobs` is a workflow and one with `runs` is an action; with neither, its path decides. */
export declare function parseWorkflowOrAction(text: string, path?: string): Workflow | Action;
