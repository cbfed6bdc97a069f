import { Dictionary } from './dictionary.js';
import type { Pos } from './source.js';
import type { WorkflowString } from './strings.js';
export type PermissionLevel = 'none' | 'read' | 'write';
/** A `permissions` key, or the lack of one. */
export declare class Permissions {
    /** Where it is written; absent when the repository's default applies. */
    readonly declared?: {
        by: "workflow" | "job";
        pos: Pos;
    } | undefined;
    /** `read-all` or `write-all`. */
    readonly all?: WorkflowString | undefined;
    readonly scopes: Dictionary<WorkflowString>;
    constructor(
    /** Where it is written; absent when the repository's default applies. */
    declared?: {
        by: "workflow" | "job";
        pos: Pos;
    } | undefined, 
    /** `read-all` or `write-all`. */
    all?: WorkflowString | undefined, scopes?: Dictionary<WorkflowString>);
    /** What the token may do in a scope. Undeclared permissions are taken as the permissive default. */
    level(scope: string): PermissionLevel;
}
