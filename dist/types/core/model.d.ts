export type Verdict = 'pass' | 'warn' | 'fail' | 'skipped';
export type CellStatus = Verdict | 'needs_agent';
export type RunStatus = 'pass' | 'warn' | 'fail';
export type Severity = 'error' | 'warning' | 'note';
export type Level = 'block' | 'report' | 'off';
/** Why a check was skipped though it had something to look at. `unsupported`: not in this ecosystem. */
export type BlindSpot = 'offline' | 'private' | 'limit' | 'unsupported';
/** All text is plain: each report escapes it. `Backticks` mark code. Only `url` becomes a link. */
export interface Finding {
    rule: string;
    severity: Severity;
    message: string;
    path?: string;
    /** Lines and columns start at 1, and are left out when unknown. */
    line?: number;
    column?: number;
    snippet?: string;
    url?: string;
    /** What the author must do about it. */
    remedy?: string;
    /** `path` lies in a dependency, not in the repository under review, so it gets no annotation. */
    external?: boolean;
    /** A few words that follow the subject's name in a headline: "is reported as malware". */
    gist?: string;
    /** The base had it too: for a dependency, its old version. `only-new` makes it a note. */
    preexisting?: boolean;
    /** Time alone cures it, so the answer is to wait. */
    passes_with_time?: boolean;
    /** Another key of the policy chose its severity, so `rules` leaves it alone. */
    set_by_policy?: boolean;
}
export interface Reading {
    status: Verdict;
    details: string;
}
/** Material for the agent's brief. It comes from outside and is never trusted. */
export interface Evidence {
    title: string;
    text: string;
}
export interface Cell {
    status: CellStatus;
    details: string;
    /** What code concluded about a cell that is, or was, deferred. */
    provisional?: Reading;
    /** The check could not look: a service did not answer, or the check crashed. */
    unavailable?: boolean;
    /** Why a skipped check did not look at what was there. */
    blind_spot?: BlindSpot;
    /** Its problems became notes. It counts as a pass, but is not shown as one. */
    noted?: boolean;
    /** A few words that are worth showing though it passed: "fixes GHSA-…". */
    gist?: string;
    /** It only repeats what another check of the subject found. */
    echo?: boolean;
    /** A failure here blocks whatever the check's level. */
    always_blocks?: boolean;
    waived?: {
        status: Verdict;
        reason: string;
        until?: string;
    };
    /** Who settled a cell that was deferred. */
    reviewed_by?: 'agent' | 'nobody';
    findings: Finding[];
    evidence?: Evidence[];
}
export interface Subject {
    suite: string;
    id: string;
    name: string;
    /** The cells come from a fork's own run and were not computed again. */
    reported_by_fork?: boolean;
    checks: Record<string, Cell>;
}
export interface PackageIdentity {
    ecosystem: string;
    old_version: string | null;
    new_version: string;
    repo_url: string | null;
    publisher_kind: string | null;
    /** Seen only in a lock file. */
    indirect?: boolean;
    /** The direct dependencies that bring an indirect one in. */
    via?: string[];
    /** Whether it ships. Absent for a row that is about a file. */
    scope?: 'production' | 'development';
    /** The page that shows what changed between the two versions. */
    changes_url?: string;
    /** A row that does not by itself start a comment. */
    quiet?: boolean;
    /** Where the change is declared. */
    path?: string;
    line?: number;
}
export interface PackageSubject extends PackageIdentity {
    id: string;
    name: string;
    needs_agent: boolean;
    checks: Record<string, Cell>;
}
/** results.json without the rendered comment. */
export interface Report {
    schema_version: 1;
    status: RunStatus;
    pr_number: number | null;
    head_sha: string | null;
    needs_agent: boolean;
    /** Some dependency changed, and everything was checked and found clean. */
    all_clear?: boolean;
    /** The web page of the commit that was checked. */
    commit_url?: string;
    /** The ref that a local change was compared with. */
    base?: string;
    /** The comment shows every check's result without a fold. */
    unfold_checks?: boolean;
    suites: string[];
    levels: Record<string, Level>;
    /** Why the run could not finish. Any entry means exit code 2. */
    incomplete: string[];
    packages: PackageSubject[];
    subjects: Subject[];
}
export interface Results extends Report {
    rendered_comment: string;
}
/** The suite whose subjects are listed under `packages`. */
export declare const PACKAGE_SUITE = "requirements";
/** Packages and other subjects as one list. The cells are shared, not copied. */
export declare function allSubjects(report: Pick<Report, 'packages' | 'subjects'>): (Subject & Partial<PackageIdentity>)[];
