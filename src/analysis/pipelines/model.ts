import type { Shelf } from './files.js';
import type { INDEX_NAMES } from './indexes.js';

export type Ecosystem = keyof typeof INDEX_NAMES;

export interface Place {
  path: string;
  line: number;
}

/** `release` stands for a release, a push, a merge, or a run that follows one. */
export type TriggerKind = 'release' | 'manual' | 'schedule' | 'open' | 'unclear';

export interface Trigger {
  kind: TriggerKind;
  /** Completes "It runs on …". */
  label: string;
}

export type Credential =
  { kind: 'oidc' } | { kind: 'token'; name?: string } | { kind: 'literal' } | { kind: 'unknown' };

export type Destination = 'index' | 'test' | 'other' | 'unknown';

/** One run of one job. What its steps set up stays here for the steps after them. */
export interface JobRun {
  /** The CI file that starts the run. */
  entry: string;
  trigger: Trigger;
  environment?: { url?: string };
  oidc: boolean;
  /** The system puts secrets in every job's variables, though no file names them. */
  hasHiddenVariables: boolean;
  /** Variables for later steps. */
  exported: Map<string, string>;
  /** A credential written to a tool's settings. */
  stored?: string;
  /** The job trades its OIDC token for a short-lived one by itself. */
  mints?: boolean;
  /** The default registry, and the addresses of named ones. */
  registry?: string;
  repositories: Map<string, string>;
}

export interface Upload {
  job: JobRun;
  /** In the repository's own CI files. */
  place: Place;
  /** The script or shared workflow that holds the command. */
  inside?: string;
  tool: string;
  destination: Destination;
  credential: Credential;
  /** No condition stands between the trigger and the upload. */
  unconditional: boolean;
}

/** Something that may upload, but could not be read. */
export interface Gap {
  entry: string;
  place: Place;
  reason: string;
  /** It is handed a static token, so no other job's OIDC settles the matter. */
  hasToken?: boolean;
}

export interface Trace {
  ecosystem: Ecosystem;
  shelf: Shelf;
  uploads: Upload[];
  gaps: Gap[];
  /** How many more steps and commands may be followed. */
  budget: number;
  /** Why there may be uploads that were not reached. */
  unfinished?: string | undefined;
}

/** Where a command runs. */
export interface Scope {
  trace: Trace;
  job: JobRun;
  place: Place;
  inside?: string;
  /** The names of the job and the step. */
  title: string;
  env: Map<string, string>;
  folder: string;
  unconditional: boolean;
  /** The files and tasks that led here. */
  stack: readonly string[];
}

export const MAX_CALL_DEPTH = 12;
export const MAX_STEPS = 100_000;

export function newJobRun(job: Omit<JobRun, 'exported' | 'repositories'>): JobRun {
  return { ...job, exported: new Map(), repositories: new Map() };
}

export function addGap(
  { trace, job, place }: Pick<Scope, 'trace' | 'job' | 'place'>,
  reason: string,
  hasToken = false,
): void {
  trace.gaps.push({ entry: job.entry, place, reason, hasToken });
}

export function addUnreadFile(trace: Trace, path: string, cause: string, line = 1): void {
  trace.gaps.push({ entry: path, place: { path, line }, reason: `\`${path}\` could not be read (${cause})` });
}

/** The scope inside a file or task that this one calls; undefined for a loop or past the limit. */
export function enter(scope: Scope, name: string): Scope | undefined {
  if (scope.stack.includes(name)) return undefined;
  if (scope.stack.length < MAX_CALL_DEPTH) {
    return { ...scope, env: new Map(scope.env), stack: [...scope.stack, name] };
  }
  addGap(scope, `calls are nested deeper than the limit of ${MAX_CALL_DEPTH}`);
  return undefined;
}
