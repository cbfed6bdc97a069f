import { type Logger, type RunContext } from '../core/context.js';
import type { PresetName } from './presets.js';
export interface LocalOptions {
    /** Default: the current directory. */
    cwd?: string;
    /** Check what changed since the merge base with this ref. The policy is read from it too. */
    base?: string;
    /** Without `base`, compare with the default branch. */
    needsBase?: boolean;
    /** Default: the work tree. */
    head?: string;
    /** The pull request's description. */
    description?: string;
    /** The path of a policy file, instead of the repository's own. */
    config?: string;
    /** Holds unless the policy names another. */
    preset?: PresetName;
    offline?: boolean;
    env?: RunContext['env'];
    cacheDir?: string;
    log?: Logger;
}
/** The context of a run on this machine, for the command line and the library. */
export declare function localContext(options: LocalOptions): Promise<RunContext>;
