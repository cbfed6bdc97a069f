import type { RunContext } from './context.js';
import type { ServiceUnavailable } from './errors.js';
import type { Cell, Evidence, Finding, Level, PackageIdentity, Severity, Verdict } from './model.js';
import type { DeferMode, Policy } from './policy.js';
/** What a check concludes about one subject. */
export interface Outcome {
    status: Verdict;
    /** One line: what was seen, and what the author must do about it. */
    details: string;
    findings?: Finding[];
    /** Code could not settle it, so it goes to the agent unless `defer` is `none`. */
    uncertain?: boolean;
    /** There is nothing for an agent to judge, so it is never deferred. */
    final?: boolean;
    /** Part of the check could not look. Such a cell is never a pass, and cannot be waived. */
    unavailable?: boolean;
    /** A service that did not answer, though a verdict was reached without it. Implies `unavailable`. */
    outage?: ServiceUnavailable;
    alwaysBlocks?: boolean;
    /** For a skipped check that had something to look at. */
    blindSpot?: Cell['blind_spot'];
    /** Its problems became notes. */
    noted?: boolean;
    gist?: Cell['gist'];
    echo?: Cell['echo'];
    /** The spellings under which a waiver's `license` means this cell. */
    licenses?: string[];
    /** News that a waiver covers only by naming the licence or the version: it was written before this. */
    unforeseen?: Finding;
    /** Set by a check that applies waivers of its own. */
    waived?: Cell['waived'];
    /** For the agent's brief. Kept only if the cell is deferred. */
    evidence?: Evidence[];
}
/** What reports, docs and the policy need to know about a check. */
export interface CheckInfo {
    /** Its key in results and policy; unique across suites. */
    kind: string;
    /** Its name in every report, in whole words. The policy takes it too. */
    label: string;
    description: string;
    level: Level;
    /** Every rule id that its findings carry, with a sentence or two for `prevet rules`. */
    rules: Record<string, string>;
    /** A pass is only a baseline, and is shown as ☑️. */
    baseline?: boolean;
    /** Makes the check deferrable. With `always`, `defer: security` hands over every cell. */
    agent?: {
        /** The question. A change to it makes the agent judge remembered cells again. */
        instructions: string;
        /** How to read the evidence. */
        guide?: string;
        always?: boolean;
    };
}
export interface Check<Target> extends CheckInfo {
    run(target: Target): Promise<Outcome>;
    /** A subject that it is not about gets no cell. Default: it is about all. */
    appliesTo?(target: Target): boolean;
}
/**
 * Keeps fetching and judging apart. `gather` does all I/O, and may throw `ServiceUnavailable` or
 * `NotApplicable`; `judge` is a pure function of what it returned.
 */
export declare function defineCheck<Target, Facts>(definition: CheckInfo & {
    gather: (target: Target) => Facts | Promise<Facts>;
    /** May be asynchronous only to load its code. */
    judge: (facts: Facts) => Outcome | Promise<Outcome>;
}): Check<Target>;
/** A subject that a suite found. */
export interface Candidate<Target> {
    name: string;
    /** Builds what the checks gather from. The runner drops it afterwards, which bounds memory. */
    open(): Target;
    /** The same subject as the base had it, for `only-new`. Undefined if it is new. */
    openAtBase?(): Promise<Target | undefined>;
    /** For a dependency: the file that declares it. */
    declaredIn?: string;
    /** For a dependency. Asked after its checks ran, since part of the answer comes from the index. */
    identify?(target: Target): Promise<PackageIdentity>;
    /** Whether a waiver's `subject` and `version` mean this one. Default: the name, exactly. */
    isNamed?(subject: string, version: string | undefined): boolean;
    /** The most that a rule's findings may weigh for this subject, whatever `rules` says. */
    ceilingOf?(rule: string): Severity | undefined;
}
export interface SuiteInfo {
    name: string;
    /** The heading of its section in reports. */
    title: string;
    /** What one subject is called, in lower case: "workflow file". */
    noun: string;
    checks: readonly CheckInfo[];
    /** The file that defines a subject, for a finding that has no file of its own. Default: the policy. */
    definitionOf?(subject: string): string | undefined;
}
export interface Suite<Target = unknown, Options = unknown> extends SuiteInfo {
    checks: readonly Check<Target>[];
    /** A strict zod schema for the suite's section of the policy, with a default for every key. */
    settings?: {
        parse(value: unknown): unknown;
    };
    /** How many subjects are checked at once. Default: 8. */
    concurrency?: number;
    /** Whether `prevet check` should run it in a repository whose policy names no suites. */
    applies(context: RunContext): Promise<boolean>;
    /** The subjects, in a fixed order. Without options: those that `context.change` touches, or all. */
    discover(context: RunContext, options?: Options, run?: {
        defer: DeferMode;
    }): Promise<Candidate<Target>[]>;
    /** Overrides the level that the policy gives a check. */
    levelOf?(kind: string, level: Level, policy: Policy): Level;
}
/** A suite's section of the policy, with its defaults filled in. */
export declare function settingsOf<Settings>(policy: Policy, suite: string, schema: {
    parse(value: unknown): Settings;
}): Settings;
