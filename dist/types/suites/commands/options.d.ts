import type { Logger } from '../../core/context.js';
/** What `runCommand` and `validate` both take. */
export interface ExecutionOptions {
    /** Default: the current directory. */
    cwd?: string;
    /** The path of a policy file, instead of the repository's own. */
    config?: string;
    env?: Record<string, string | undefined>;
    log?: Logger;
    /** How many errors are listed for each command. Default: 10. */
    maxErrors?: number;
    /** Runs even if the cache has a result. */
    force?: boolean;
    /** Keeps the raw output of commands that pass, too. */
    keepLogs?: boolean;
    /** Ends the commands. Nothing is then recorded. */
    signal?: AbortSignal;
    /** Gets the raw output as it comes. */
    echo?: (bytes: Uint8Array) => void;
}
export interface RunOptions extends ExecutionOptions {
    timeoutMs?: number;
    /** How many of the first lines of output to return. */
    head?: number;
    tail?: number;
}
export interface ValidateOptions extends ExecutionOptions {
    /** After a recorded failure, runs the steps that did not pass. */
    retryFailed?: boolean;
    /** How long to wait for another run in this folder. Default: 300 s. False: do not look for one. */
    lockWaitMs?: number | false;
}
