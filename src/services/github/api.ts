import type { components } from '@octokit/openapi-types';
import type { RunContext } from '../../core/context.js';
import { baseFrom, type Service } from '../http/service.js';

export type Schemas = components['schemas'];

type Access = Pick<RunContext, 'env' | 'githubToken'>;

const PUBLIC_API = 'https://api.github.com';

/** Look-ups stop this far short of the token's hourly quota, so that the comment can still be posted. */
const RESERVED_REQUESTS = 100;

/** GitHub asks for a minute's silence after a secondary rate limit that names no time. */
const SECONDARY_LIMIT_MS = 60_000;

export const GITHUB_HEADERS = { accept: 'application/vnd.github+json' };
export const GITHUB_RAW_HEADERS = { accept: 'application/vnd.github.raw+json' };

export function serverUrl(env: RunContext['env']): string {
  return (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '');
}

/** The API of the repository under review, which may be on GitHub Enterprise. */
export function homeApi({ env, githubToken }: Access): Service {
  return {
    name: 'GitHub',
    base: baseFrom(env, 'GITHUB_API_URL') ?? PUBLIC_API,
    token: githubToken,
    concurrency: 16,
    limitPauseMs: SECONDARY_LIMIT_MS,
    limitAdvice: githubToken ? undefined : 'set GITHUB_TOKEN to raise it',
    isWorthWaitingFor: true,
  };
}

/**
 * The API for other people's repositories on github.com. It gets the run's token only when that
 * token is its own: an Enterprise token never goes to github.com.
 */
export function publicApi(access: Access): Service {
  const base = baseFrom(access.env, 'PREVET_GITHUB_API_URL') ?? PUBLIC_API;
  const home = homeApi(access);
  const isHomeDotCom = access.env.GITHUB_SERVER_URL
    ? serverUrl(access.env) === 'https://github.com'
    : home.base === PUBLIC_API;
  const token =
    access.env.PREVET_GITHUB_TOKEN || (isHomeDotCom || base === home.base ? home.token : undefined);
  const variable =
    isHomeDotCom || base === home.base ? 'GITHUB_TOKEN' : 'PREVET_GITHUB_TOKEN to a token for github.com';
  return {
    name: 'GitHub',
    base,
    token,
    concurrency: 32,
    reserve: RESERVED_REQUESTS,
    limitPauseMs: SECONDARY_LIMIT_MS,
    limitAdvice: token ? undefined : `set ${variable} to raise it`,
    ownerOf(path) {
      const [, repository, owner] = /^\/repos\/(([^/]+)\/[^/?]+)/.exec(path.toLowerCase()) ?? [];
      return base === home.base && repository === access.env.GITHUB_REPOSITORY?.toLowerCase()
        ? undefined
        : owner;
    },
  };
}
