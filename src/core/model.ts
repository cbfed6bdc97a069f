// The shapes in results.json. Their keys are public, hence the snake case.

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
  /** A failure here blocks whatever the check's level. */
  always_blocks?: boolean;
  waived?: { status: Verdict; reason: string; until?: string };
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
  /** The web page of the commit that was checked. */
  commit_url?: string;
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
export const PACKAGE_SUITE = 'requirements';

/** Packages and other subjects as one list. The cells are shared, not copied. */
export function allSubjects(
  report: Pick<Report, 'packages' | 'subjects'>,
): (Subject & Partial<PackageIdentity>)[] {
  return [...report.packages.map((entry) => ({ ...entry, suite: PACKAGE_SUITE })), ...report.subjects];
}
