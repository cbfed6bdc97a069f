import type { RunContext } from '../../core/context.js';
import type { Service } from './service.js';
import type { Reply } from './transport.js';

export interface RateLimit {
  /** Undefined where the reply names no time. */
  waitMs?: number;
  /** A quota is spent, as against requests coming too fast. */
  isQuota?: boolean;
}

const DEFAULT_WAIT_SECONDS = 150;
/** Time for two more of GitHub's pauses, so that the comment is not lost to the look-ups' waiting. */
const EXTRA_WAIT_MS = 125_000;

/** How long a whole run may wait for rate limits. */
export function waitBudgetMs({ isWorthWaitingFor }: Service, env: RunContext['env']): number {
  const seconds = /^\d+$/.test(env.PREVET_MAX_WAIT_SECONDS ?? '')
    ? Number(env.PREVET_MAX_WAIT_SECONDS)
    : DEFAULT_WAIT_SECONDS;
  return seconds * 1000 + (isWorthWaitingFor && seconds > 0 ? EXTRA_WAIT_MS : 0);
}

export function limitReason({ limitAdvice }: Service): string {
  return limitAdvice ? `rate limit; ${limitAdvice}` : 'rate limit';
}

/** Undefined unless the reply is a rate limit. `isData`: it is JSON, in which GraphQL may report one. */
export function rateLimitIn(
  { status, headers, body }: Reply,
  { isData = false, now = Date.now() } = {},
): RateLimit | undefined {
  const start = body.toString('utf8', 0, 1000);
  const isInErrors =
    status === 200 && isData && /^\s*\{\s*("data"\s*:\s*null\s*,\s*)?"errors".*rate.limit/is.test(start);
  if (![403, 429, 503].includes(status) && !isInErrors) return undefined;
  const retryAfter = headers['retry-after'];
  if (retryAfter)
    return {
      waitMs: Math.max(
        0,
        (/^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now) || 0,
      ),
    };
  if (headers['x-ratelimit-remaining'] === '0' || (isInErrors && !/secondary/i.test(start)))
    return {
      waitMs: Math.max(0, Number(headers['x-ratelimit-reset']) * 1000 - now || (isInErrors ? Infinity : 0)),
      isQuota: true,
    };
  return status === 429 || isInErrors || (status === 403 && /rate limit|abuse detection/i.test(start))
    ? {}
    : undefined;
}
