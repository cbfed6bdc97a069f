import type { CustomRule } from '../suites/workflows/model.js';
import type { Problem } from '../suites/workflows/problem.js';
export interface LintOptions {
    /** The repository, whose policy and actionlint configuration apply. Default: the current directory. */
    cwd?: string;
    /** Ask GitHub nothing. */
    offline?: boolean;
    strict?: boolean;
    /** Write the safe fixes to the files, and list them as `fixed`. */
    fix?: boolean;
    /** Regular expressions for problems to drop. */
    ignore?: string[];
    /** The program to run; empty for none. Default: the one on the PATH. */
    shellcheck?: string;
    pyflakes?: string;
    rules?: CustomRule[];
    /** For tokens and service addresses. Default: the process's. */
    env?: Record<string, string | undefined>;
}
/**
 * Runs every rule, as `prevet workflows` does but without waivers, on these files and folders or else on the
 * whole repository. Gives the problems of each file by its path, sorted by position.
 */
export declare function lintWorkflows(paths?: string[], options?: LintOptions): Promise<Record<string, Problem[]>>;
