import { setTimeout as sleep } from 'node:timers/promises';
import pLimit, { type LimitFunction } from 'p-limit';
import { getOrCreate } from '../../core/collections.js';
import { perRun, type RunContext } from '../../core/context.js';
import { codeOf, messageOf, NotApplicable, ServiceUnavailable } from '../../core/errors.js';
import { AddressRefused, isUnder, refusalOf } from './addresses.js';
import { configuredBases, type Service } from './service.js';
import { exchange, type Reply, ReplyTooLarge } from './transport.js';

export interface RequestOptions {
  method?: string;
  headers?: Record<string, string>;
  /** Sent as JSON. */
  body?: unknown;
  maxBytes?: number;
  /** Statuses other than 2xx that are answers. Any other is an outage. Default: 404. */
  answers?: number[];
  /** A file is expected, so a web page is a proxy or a sign-in wall speaking. */
  isFile?: boolean;
  /** Asks again, even if this run has asked before. */
  fresh?: boolean;
  /** Sending it twice could do harm, so it is repeated only when the service refused it outright. */
  unsafeToRepeat?: boolean;
  /** The service redirects to a signed address in its own storage, which needs no token. */
  signedRedirect?: boolean;
}

const DEFAULT_MAX_BYTES = 64 * 1024 * 1024;
const DEFAULT_TIMEOUT_MS = 15_000;
const BACKOFF_MS = [250, 1000];
const MAX_WAIT_MS = 60_000;
const MAX_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
/** After this many requests in a row have failed for good, a host is not asked again. */
const GIVE_UP_AFTER = 12;
/** Larger replies are shared only while in flight; their callers keep what they parsed. */
const REMEMBERED_BYTES = 64 * 1024;

interface Host {
  limit: LimitFunction;
  pausedUntil: number;
  failuresInARow: number;
  lastFailure: string;
  isQuotaSpent?: boolean;
}

/** All traffic of a run. Every method throws `ServiceUnavailable` when it gets no usable answer. */
export class HttpClient {
  readonly #hosts = new Map<string, Host>();
  readonly #replies = new Map<string, Promise<unknown>>();

  constructor(private readonly context: Pick<RunContext, 'env' | 'log' | 'offline'>) {}

  /** `target` is a path under the service's base, or an address that the service returned. */
  request(service: Service, target: string, options: RequestOptions = {}): Promise<Reply> {
    return this.#shared(service, target, options, false);
  }

  /** Like `request`, with a 2xx body parsed. A body that is not JSON is an outage. */
  json(service: Service, target: string, options: RequestOptions = {}): Promise<Reply & { data?: unknown }> {
    return this.#shared(
      service,
      target,
      { ...options, headers: { accept: 'application/json', ...options.headers } },
      true,
    );
  }

  get #timeoutMs(): number {
    return Number(this.context.env.PREVET_HTTP_TIMEOUT_MS) || DEFAULT_TIMEOUT_MS;
  }

  #shared(service: Service, target: string, options: RequestOptions, parse: boolean): Promise<Reply> {
    if (options.fresh) return this.#withRetries(service, target, options, parse);
    const key = JSON.stringify([service.base, Boolean(service.token), target, options, parse]);
    return getOrCreate(this.#replies, key, async () => {
      const reply = await this.#withRetries(service, target, options, parse);
      if (reply.body.length > REMEMBERED_BYTES) this.#replies.delete(key);
      return reply;
    }) as Promise<Reply>;
  }

  async #withRetries(
    service: Service,
    target: string,
    options: RequestOptions,
    parse: boolean,
  ): Promise<Reply> {
    if (this.context.offline) throw new NotApplicable(`Offline: ${service.name} was not asked.`, 'offline');
    const unavailable = (reason: string): Error =>
      new ServiceUnavailable(service.name, reason, service.essential);
    const address = target === '' || target.startsWith('/') ? service.base + target : target;
    if (!URL.canParse(address)) throw unavailable('it gave an address that is not valid');
    const url = new URL(address);
    const host = getOrCreate(this.#hosts, `${service.name} ${service.base} ${url.origin}`, (): Host => ({
      limit: pLimit(service.concurrency ?? 8),
      pausedUntil: 0,
      failuresInARow: 0,
      lastFailure: '',
    }));

    return host.limit(async () => {
      for (let attempt = 0; ; attempt++) {
        const pause = host.pausedUntil - Date.now();
        if (host.failuresInARow >= GIVE_UP_AFTER || pause > MAX_WAIT_MS) throw unavailable(host.lastFailure);
        if (host.isQuotaSpent) throw unavailable("the token's hourly quota is nearly spent");
        if (pause > 0) await sleep(pause);
        const result = await this.#attempt(service, url, options, parse);
        if (!('reason' in result)) {
          host.failuresInARow = 0;
          if (service.token)
            host.isQuotaSpent ||= Number(result.headers['x-ratelimit-remaining']) <= (service.reserve ?? -1);
          return result;
        }
        this.context.log.debug(`${service.name}: ${url.pathname}: ${result.reason}`);
        if (result.final) throw unavailable(result.reason);
        host.lastFailure = result.reason;
        if (result.waitMs !== undefined)
          host.pausedUntil = Math.max(host.pausedUntil, Date.now() + result.waitMs);
        const backoff = BACKOFF_MS[attempt];
        if (backoff === undefined || (options.unsafeToRepeat && result.waitMs === undefined)) {
          host.failuresInARow++;
          throw unavailable(result.reason);
        }
        // Whoever has asked for a short time-out wants short pauses too.
        await sleep(backoff * Math.min(1, this.#timeoutMs / DEFAULT_TIMEOUT_MS));
      }
    });
  }

  async #attempt(
    service: Service,
    url: URL,
    options: RequestOptions,
    parse: boolean,
  ): Promise<(Reply & { data?: unknown }) | { reason: string; final?: boolean; waitMs?: number }> {
    let reply: Reply;
    try {
      reply = await this.#followingRedirects(service, url, options);
    } catch (error) {
      if (error instanceof AddressRefused || error instanceof ReplyTooLarge)
        return { reason: error.message, final: true };
      return { reason: codeOf(error) ?? messageOf(error) };
    }
    const { status } = reply;
    const waitMs = waitAskedBy(reply);
    if (waitMs !== undefined)
      return { reason: `HTTP ${status}${status < 500 ? ', rate limit' : ''}`, waitMs };
    if ((options.answers ?? [404]).includes(status)) return reply;
    if (status >= 300) return { reason: `HTTP ${status}`, final: status < 500 && status !== 408 };
    if (options.isFile && isWebPage(reply)) return { reason: 'it sent a web page in place of a file' };
    if (!parse) return reply;
    try {
      return { ...reply, data: JSON.parse(new TextDecoder().decode(reply.body)) as unknown };
    } catch {
      return { reason: 'the reply is not JSON' };
    }
  }

  async #followingRedirects(service: Service, start: URL, options: RequestOptions): Promise<Reply> {
    const { env } = this.context;
    const isTrusted = (url: URL): boolean =>
      (!service.untrusted && url.origin === new URL(service.base).origin) ||
      configuredBases(env).some((base) => isUnder(url, base));
    // A server on the user's own network may hand over to another one there, such as its file store.
    const mayStayInside = isTrusted(start) && refusalOf(start) !== undefined;
    let method = options.method ?? (options.body === undefined ? 'GET' : 'POST');
    let url = start;
    for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
      const isStorage = hop > 0 && options.signedRedirect;
      const guarded = !isTrusted(url) && !isStorage && !(mayStayInside && url.hostname === start.hostname);
      const refusal = guarded && refusalOf(url);
      if (refusal) throw new AddressRefused(refusal);
      const body = method === 'GET' || options.body === undefined ? undefined : JSON.stringify(options.body);
      const reply = await exchange({
        url,
        method,
        body,
        guarded,
        maxBytes: options.maxBytes ?? DEFAULT_MAX_BYTES,
        timeoutMs: this.#timeoutMs,
        headers: {
          'user-agent': 'prevet',
          'accept-encoding': 'gzip',
          ...(body !== undefined && { 'content-type': 'application/json' }),
          ...options.headers,
          ...(service.token &&
            !isStorage &&
            isUnder(url, service.base) && { authorization: `Bearer ${service.token}` }),
        },
      });
      if (!REDIRECTS.has(reply.status) || !reply.headers.location) return reply;
      if (reply.status === 303) method = 'GET';
      url = new URL(reply.headers.location, url);
    }
    throw new AddressRefused('too many redirects');
  }
}

function isWebPage({ headers, body }: Reply): boolean {
  const type = headers['content-type'] ?? 'text/html';
  return (
    /^(text\/html|application\/(json|octet-stream))/.test(type) &&
    /^\s*<(!doctype|html|head|body|h1|title)\b/i.test(body.toString('utf8', 0, 200))
  );
}

/** How long a throttled reply asks us to wait; undefined if it is not one. */
export function waitAskedBy({ status, headers, body }: Reply, now = Date.now()): number | undefined {
  if (status !== 403 && status !== 429 && status !== 503) return undefined;
  const retryAfter = headers['retry-after'];
  if (retryAfter)
    return Math.max(
      0,
      (/^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now) || 0,
    );
  if (headers['x-ratelimit-remaining'] === '0')
    return Math.max(0, Number(headers['x-ratelimit-reset']) * 1000 - now || 0);
  return status === 429 || (status === 403 && /rate limit/i.test(body.toString('utf8', 0, 1000)))
    ? 0
    : undefined;
}

export const httpFor = perRun((context) => new HttpClient(context));
