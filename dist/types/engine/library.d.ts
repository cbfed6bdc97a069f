import type { Report, Results } from '../core/model.js';
import type { DeferMode } from '../core/policy.js';
import { type LocalOptions } from './local-context.js';
export interface CheckOptions extends Omit<LocalOptions, 'needsBase'> {
    /** Which cells are left to an agent. Default: `none`. */
    defer?: DeferMode;
}
/** Vets every dependency that changed since `base` (default: the default branch), as `prevet requirements` does. */
export declare function checkRequirements(options?: CheckOptions): Promise<Results>;
/** Vets one package, given as `name==1.3.0` or `npm:name@1.3.0`, as `prevet package` does. */
export declare function checkPackage(requirement: string, options?: CheckOptions & {
    from?: string;
}): Promise<Results>;
/** Runs one suite on a whole tree, or with `base` on what changed. */
export declare function checkSuite(name: string, options?: CheckOptions): Promise<Results>;
/** Reads the text of a results.json. Throws a `UsageError` that names the line of any fault. */
export declare function readResults(text: string | Uint8Array, fileName?: string): Promise<Report>;
/** A report as the command line prints it. `markdown` is the comment. */
export declare function render(report: Report, format: 'text' | 'json' | 'yaml' | 'markdown' | 'sarif'): Promise<string>;
/** -1, 0 or 1, by an ecosystem's own order. Undefined if either is no version there, or the two have no order. */
export declare function compareVersions(ecosystem: string, a: string, b: string): Promise<number | undefined>;
