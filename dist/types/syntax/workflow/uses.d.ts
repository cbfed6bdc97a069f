/** What a `uses` value points at. */
export type UsesTarget = {
    kind: 'local';
    path: string;
} | {
    kind: 'docker';
    image: string;
} | {
    kind: 'remote';
    owner: string;
    repo: string;
    path: string;
    ref?: string;
};
/** Undefined when the value has none of the three forms. A local path comes without `./` or a final `/`. */
export declare function parseUses(uses: string): UsesTarget | undefined;
export declare function isCommitSha(ref: string | undefined): boolean;
/** The names of an action's definition, in the order in which the runner tries them. */
export declare const ACTION_FILES: string[];
