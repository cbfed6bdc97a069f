import { Dictionary } from './dictionary.js';
import type { Pos } from './source.js';
import type { WorkflowString } from './strings.js';

export type PermissionLevel = 'none' | 'read' | 'write';

const LEVELS: readonly PermissionLevel[] = ['none', 'read', 'write'];
/** Scopes that must be asked for by name. */
const OFF_BY_DEFAULT = new Set(['id-token', 'models']);

/** A `permissions` key, or the lack of one. */
export class Permissions {
  constructor(
    /** Where it is written; absent when the repository's default applies. */
    readonly declared?: { by: 'workflow' | 'job'; pos: Pos },
    /** `read-all` or `write-all`. */
    readonly all?: WorkflowString,
    readonly scopes: Dictionary<WorkflowString> = new Dictionary(),
  ) {}

  /** What the token may do in a scope. Undeclared permissions are taken as the permissive default. */
  level(scope: string): PermissionLevel {
    if (scope === 'metadata') return 'read';
    if (!this.declared) return OFF_BY_DEFAULT.has(scope) ? 'none' : 'write';
    if (this.all?.equals('write-all')) return scope === 'models' ? 'read' : 'write';
    if (this.all?.equals('read-all')) return scope === 'id-token' ? 'none' : 'read';
    return LEVELS.find((level) => this.scopes.get(scope)?.equals(level)) ?? 'none';
  }
}
