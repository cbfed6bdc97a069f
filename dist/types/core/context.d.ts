import type { Pauses } from './pauses.js';
import type { Policy } from './policy.js';
/** Files by their path from the repository's root, with forward slashes. */
export interface FileTree {
    /** The folder on disk, for a tree that has one. */
    readonly root?: string;
    /** Null when there is no such file. */
    read(path: string): Promise<Uint8Array | null>;
    /** Every file, sorted. */
    list(): Promise<string[]>;
    /** Says that these files are about to be read, so that a remote tree can fetch them together. */
    prefetch?(paths: string[]): Promise<void>;
}
export interface ChangedFile {
    path: string;
    status: 'added' | 'modified' | 'removed';
    /** The path at the base, for a file that was renamed. */
    previousPath?: string;
    /** Its unified diff, where the forge gave it along with the list of files. */
    patch?: string;
}
/** What a pull request, a push or a local branch changes. Its head is the context's `tree`. */
export interface Change {
    /** The files at the merge base. */
    base: FileTree;
    files(): Promise<ChangedFile[]>;
    /** Null where there is none to read, as on a push. */
    description: string | null;
    /** A push or a merge queue: a description was reviewed earlier, and cannot be read now. */
    isPastReview?: boolean;
    /** The ref that `base` came from, for a local change. */
    baseName?: string;
    /** Set where the base is a guess that may be the head itself. Finding no change then proves nothing. */
    doubt?: string;
}
export interface Logger {
    debug(message: string): void;
    info(message: string): void;
    warning(message: string): void;
    progress(label: string, done: number, total: number): void;
}
export interface RunContext {
    policy: Policy;
    /** The files under review. In the action they come from GitHub's API, so no checkout is needed. */
    tree: FileTree;
    /** Absent when a whole tree is checked. */
    change?: Change;
    /** The folder for suites that need files on disk: the checkout, or the current directory. */
    workspace: string;
    /** No service may be asked. */
    offline: boolean;
    now: Date;
    /** Service addresses and proxy settings are read from here. */
    env: Record<string, string | undefined>;
    /** The token for the repository under review. */
    githubToken?: string;
    /** Where facts that cannot change are kept between runs. Absent: nothing is kept. */
    cacheDir?: string;
    /** Shared by everything in the run that asks a service. */
    pauses?: Pauses;
    log: Logger;
}
export declare const silentLogger: Logger;
/** Gives each run one instance of a service, made on first use. */
export declare function perRun<Service>(create: (context: RunContext) => Service): (context: RunContext) => Service;
