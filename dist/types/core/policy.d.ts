import type { Level, Severity } from './model.js';
export declare const POLICY_PATH = ".github/prevet.yml";
export interface Waiver {
    /** A package's name, or the path of a file or folder. */
    subject?: string;
    version?: string;
    check?: string;
    /** Waives the findings of one rule, not the whole cell. */
    rule?: string;
    /** An advisory's id or any of its aliases. */
    advisory?: string;
    /** The licence that it clears. Any other is judged as usual. */
    license?: string;
    reason: string;
    /** The last day on which it holds, as YYYY-MM-DD in UTC. */
    until?: string;
}
export interface Policy {
    /** For the log alone: no check asks which preset is on. */
    preset?: string;
    suites?: string[];
    checks: Record<string, Level>;
    /** The severity of single rules, by their ids. */
    rules?: Record<string, Severity>;
    /** What the base had too becomes a note. */
    onlyNew?: boolean;
    /** `fail`: a check that could have blocked and did not finish leaves the whole run unfinished. */
    unfinished?: 'warn' | 'fail';
    /** The comment shows every check's result without a fold. */
    unfoldChecks?: boolean;
    waivers: Waiver[];
    /** Each suite's own settings as written, with the preset's filled in, by the suite's name. */
    sections: Record<string, unknown>;
}
export declare const DEFAULT_POLICY: Policy;
export declare const DEFER_MODES: readonly ["none", "uncertain", "security"];
export type DeferMode = (typeof DEFER_MODES)[number];
export declare const FAIL_ON: readonly ["fail", "warn", "never"];
export type FailOn = (typeof FAIL_ON)[number];
