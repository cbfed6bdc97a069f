import type { Action, ActionMetadata, Workflow } from '../../syntax/workflow/index.js';
import type { Problem } from './problem.js';
/** A workflow or an `action.yml`; `kind` tells which. */
export type ActionFile = (Workflow | Action) & {
    path: string;
    text: string;
};
/** Why a look-up gave nothing: it was not tried, it failed, or there is no such thing. */
export interface Gap {
    kind: 'offline' | 'outage' | 'no-repository' | 'no-file';
    reason: string;
}
/** What is known of the action or reusable workflow that one `uses` value names. */
export interface Used {
    metadata?: ActionMetadata;
    workflow?: Workflow;
    gap?: Gap;
    /** Every tag, unless `isPartial`. Absent when GitHub was not asked or did not say. */
    tags?: {
        list: ActionMetadata['versionTags'];
        isPartial: boolean;
        isArchived?: boolean;
    };
    /** The newest release in the bundled table, for want of `tags`. */
    newestKnown?: string;
    /** Of a local file: the inputs, in lower case, whose text becomes part of a script. */
    scriptInputs?: ReadonlySet<string>;
    /** Of a local file: the first fault that keeps it from loading, with path and line. */
    fault?: string;
    /** Why the action's rules.yml would reject this value. */
    rejection?: (input: string, value: string) => string | undefined;
    rulesFault?: string;
}
/** What a repository says about itself. */
export interface Conventions {
    /** Globs. */
    runnerLabels: string[];
    /** Absent: any configuration variable may exist. */
    variables?: string[];
}
/** All that rules may look at. */
export interface Facts extends Conventions {
    file: ActionFile;
    /** By the text of `uses`. */
    used: ReadonlyMap<string, Used>;
    /** Of the files that an action runs, those that are not there, as written. */
    missingFiles: ReadonlySet<string>;
    /** An action below the repository's top, which the Marketplace cannot list. */
    isUnlisted?: boolean;
    /** A caller in the repository hands this workflow all its secrets. */
    inheritsSecrets?: boolean;
}
export interface Rule {
    /** The rule ids that it owns, with a description of each. */
    ids: Record<string, string>;
    check(facts: Facts): Iterable<Problem>;
}
/** A rule of your own. It is given each file, and returns what is wrong with it. */
export type CustomRule = ((file: ActionFile) => CustomProblems) | {
    id?: string;
    check(file: ActionFile): CustomProblems;
};
type CustomProblems = Iterable<Partial<Problem> & ({
    desc: string;
} | {
    message: string;
})> | undefined;
export {};
