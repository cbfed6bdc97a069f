import type { RunContext } from '../../core/context.js';
import { UsageError } from '../../core/errors.js';

type Env = RunContext['env'];

export interface Service {
  /** How messages name it: "the Python index". */
  name: string;
  /** With no trailing slash. */
  base: string;
  /** Sent only to addresses under `base`. */
  token?: string;
  /** A whole header, in place of a token. Likewise sent only under `base`. */
  authorization?: string;
  /** What a refusal for want of a credential means, and its cure. */
  signIn?: string;
  /** Added to the reason when a rate limit ends a request. */
  limitAdvice?: string;
  /** How long to stay away after a rate limit that names no time. Default: only the usual back-off. */
  limitPauseMs?: number;
  /** Its requests may wait for a rate limit even when the run's look-ups have waited enough. */
  isWorthWaitingFor?: boolean;
  /** Who owns what a path asks for. Where an owner refuses the token, it is asked without one from then on. */
  ownerOf?(path: string): string | undefined;
  /** An outage leaves the run unfinished. */
  essential?: boolean;
  /** `base` came from package metadata, so the address guard applies to it. */
  untrusted?: boolean;
  /** Requests in flight per host. Default: 8. */
  concurrency?: number;
  /** Stop asking when the token's quota (`x-ratelimit-remaining`) is down to this many requests. */
  reserve?: number;
}

const BASE_VARIABLES = [
  'GITHUB_API_URL',
  'GITHUB_GRAPHQL_URL',
  'PREVET_PYPI_URL',
  'PREVET_NPM_URL',
  'PREVET_OSV_URL',
  'PREVET_GITHUB_API_URL',
  'PREVET_GITLAB_URL',
  'PREVET_CODEBERG_URL',
  'PREVET_BITBUCKET_API_URL',
  'PREVET_DEPS_DEV_URL',
  'PREVET_CRATES_INDEX_URL',
  'PREVET_CRATES_FILES_URL',
  'PREVET_GO_PROXY_URL',
  'PREVET_GO_SUMDB_URL',
  'PREVET_PACKAGIST_URL',
] as const;

/** The address in `variable`, with no trailing slash, or undefined if it is not set. */
export function baseFrom(env: Env, variable: (typeof BASE_VARIABLES)[number]): string | undefined {
  const value = env[variable]?.trim();
  if (!value) return undefined;
  // The value is not echoed: a mirror's address can hold a password.
  if (!/^https?:\/\//i.test(value) || !URL.canParse(value))
    throw new UsageError(`${variable} must be an http(s) address.`);
  return value.replace(/\/+$/, '');
}

export function configuredBases(env: Env): string[] {
  return BASE_VARIABLES.flatMap((variable) => baseFrom(env, variable) ?? []);
}

/** Encodes each segment of a path for use in an address. */
export function encodePath(path: string): string {
  const segments = path.split('/');
  // No encoding keeps these from being resolved as steps out of the intended folder.
  if (segments.includes('..')) throw new UsageError(`The path "${path}" leaves its repository.`);
  return segments.map(encodeURIComponent).join('/');
}
