import { setTimeout as sleep } from 'node:timers/promises';
import pLimit, { type LimitFunction } from 'p-limit';
import { getOrCreate } from '../../core/collections.js';
import { perRun, type RunContext } from '../../core/context.js';
import { codeOf, messageOf, NotApplicable, ServiceUnavailable } from '../../core/errors.js';
import { AddressRefused, isUnder, refusalOf } from './addresses.js';
import { configuredBases, type Service } from './service.js';
import { exchange, type Reply, ReplyTooLarge } from './transport.js';
import { Pauses } from '../../core/pauses.js';
import { limitReason, type RateLimit, rateLimitIn, waitBudgetMs } from './rate-limits.js';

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
  /** A failure may be due to its size, and says nothing of the host. */
  mayBeTooLarge?: boolean;
  /** For a route that the service itself gives longer than usual. */
  timeoutMs?: number;
  /** The service redirects to a signed address in its own storage, which needs no token. */
  signedRedirect?: boolean;
}

const DEFAULT_MAX_BYTES = 64 * 1024 * 1024;
const DEFAULT_TIMEOUT_MS = 15_000;
const BACKOFF_MS = [250, 1000];
const MAX_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
/** After this many requests in a row have failed for good, a host is not asked again. */
const GIVE_UP_AFTER = 12;
/** Larger replies are shared only while in flight; their callers keep what they parsed. */
const REMEMBERED_BYTES = 64 * 1024;

interface Host {
  limit: LimitFunction;
  failuresInARow: number;
  lastFailure: string;
  isOutOfQuota?: boolean;
}

/** All traffic of a run. Every method throws `ServiceUnavailable` when it gets no usable answer. */
export class HttpClient {
  readonly #hosts = new Map<string, Host>();
  readonly #replies = new Map<string, Promise<unknown>>();
  readonly #refusingOwners = new Set<string>();
  readonly #pauses: Pauses;

  constructor(private readonly context: Pick<RunContext, 'env' | 'log' | 'offline' | 'pauses'>) {
    this.#pauses = context.pauses ?? new Pauses();
  }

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

  #timeoutMs({ timeoutMs = DEFAULT_TIMEOUT_MS }: RequestOptions): number {
    return Number(this.context.env.PREVET_HTTP_TIMEOUT_MS) || timeoutMs;
  }

  #shared(service: Service, target: string, options: RequestOptions, parse: boolean): Promise<Reply> {
    if (options.fresh) return this.#asWelcome(service, target, options, parse);
    const key = JSON.stringify([service.base, Boolean(service.token), target, options, parse]);
    return getOrCreate(this.#replies, key, async () => {
      const reply = await this.#asWelcome(service, target, options, parse);
      if (reply.body.length > REMEMBERED_BYTES) this.#replies.delete(key);
      return reply;
    }) as Promise<Reply>;
  }

  /** An organisation's allow list or single sign-on guards its public repositories against tokens alone. */
  async #asWelcome(
    service: Service,
    target: string,
    options: RequestOptions,
    parse: boolean,
  ): Promise<Reply> {
    const owner = service.token ? service.ownerOf?.(target) : undefined;
    if (owner === undefined) return this.#withRetries(service, target, options, parse);
    if (!this.#refusingOwners.has(owner)) {
      const answers = [...(options.answers ?? [404]), 403];
      const reply = await this.#withRetries(service, target, { ...options, answers }, parse);
      if (reply.status !== 403) return reply;
      if (!this.#refusingOwners.has(owner))
        this.context.log.info(`${owner} refuses the token, so it is asked without one.`);
      this.#refusingOwners.add(owner);
    }
    const limitAdvice = `${owner} refuses the token, and without one ${service.name} allows 60 requests an hour`;
    return this.#withRetries({ ...service, token: undefined, limitAdvice }, target, options, parse);
  }

  async #withRetries(
    service: Service,
    target: string,
    options: RequestOptions,
    parse: boolean,
  ): Promise<Reply> {
    const { offline, env, log } = this.context;
    if (offline) throw new NotApplicable(`Offline: ${service.name} was not asked.`, 'offline');
    const unavailable = (reason: string): Error =>
      new ServiceUnavailable(service.name, reason, service.essential);
    const address = target === '' || target.startsWith('/') ? service.base + target : target;
    if (!URL.canParse(address)) throw unavailable('it gave an address that is not valid');
    const url = new URL(address);
    const caller = `${url.origin} ${service.token ?? ''}`;
    const host = getOrCreate(this.#hosts, `${service.name} ${service.base} ${caller}`, (): Host => ({
      limit: pLimit(service.concurrency ?? 8),
      failuresInARow: 0,
      lastFailure: limitReason(service),
    }));
    const onWait = (ms: number): void =>
      log[ms < 1000 ? 'debug' : 'info'](
        `${service.name} has set a rate limit. Waiting ${Math.ceil(ms / 1000)} s.`,
      );

    return host.limit(async () => {
      for (let attempt = 0; ; attempt++) {
        if (host.failuresInARow >= GIVE_UP_AFTER || host.isOutOfQuota) throw unavailable(host.lastFailure);
        const result = await this.#pauses.whenFree(caller, waitBudgetMs(service, env), onWait, async () => {
          const tried = await this.#attempt(service, url, options, parse);
          if ('reason' in tried && tried.limit) this.#obey(tried.limit, service, host, caller);
          return tried;
        });
        if (!result) throw unavailable(limitReason(service));
        if (!('reason' in result)) {
          host.failuresInARow = 0;
          if (service.token && Number(result.headers['x-ratelimit-remaining']) <= (service.reserve ?? -1))
            Object.assign(host, {
              isOutOfQuota: true,
              lastFailure: "the token's hourly quota is nearly spent",
            });
          return result;
        }
        // A mirror's own path may be a secret, so only what was added to it is logged.
        log.debug(
          `${service.name}: ${address.startsWith(service.base) ? address.slice(service.base.length).split('?')[0] : url.host}: ${result.reason}`,
        );
        if (result.final) throw unavailable(result.reason);
        host.lastFailure = result.reason;
        const backoff = BACKOFF_MS[attempt];
        if (backoff === undefined || (options.unsafeToRepeat && !result.limit)) {
          if (!options.mayBeTooLarge) host.failuresInARow++;
          throw unavailable(result.reason);
        }
        // Whoever has asked for a short time-out wants short pauses too.
        await sleep(backoff * Math.min(1, this.#timeoutMs({}) / DEFAULT_TIMEOUT_MS));
      }
    });
  }

  #obey({ waitMs, isQuota }: RateLimit, service: Service, host: Host, caller: string): void {
    const ms = waitMs ?? service.limitPauseMs ?? 0;
    // REST and GraphQL each have an hourly quota, so one that is spent stops only its own host.
    if (isQuota && ms > waitBudgetMs(service, this.context.env)) host.isOutOfQuota = true;
    else this.#pauses.hold(caller, ms, { slowDown: !isQuota && ms > 0 });
  }

  async #attempt(
    service: Service,
    url: URL,
    options: RequestOptions,
    parse: boolean,
  ): Promise<(Reply & { data?: unknown }) | { reason: string; final?: boolean; limit?: RateLimit }> {
    let reply: Reply;
    try {
      reply = await this.#followingRedirects(service, url, options);
    } catch (error) {
      if (error instanceof AddressRefused || error instanceof ReplyTooLarge)
        return { reason: error.message, final: true };
      return { reason: codeOf(error) ?? messageOf(error) };
    }
    const limit = rateLimitIn(reply, { isData: parse });
    if (limit)
      return {
        reason: `HTTP ${reply.status}${reply.status < 500 ? `, ${limitReason(service)}` : ''}`,
        limit,
      };
    // GitHub has two ways to say that it has taken a repository down.
    if (reply.status === 403 && reply.body.includes('Repository access blocked')) reply.status = 451;
    const { status } = reply;
    if ((options.answers ?? [404]).includes(status)) return reply;
    if ((status === 401 || status === 403) && service.signIn)
      return { reason: `HTTP ${status}, ${service.signIn}`, final: true };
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
    const authorization = service.token ? `Bearer ${service.token}` : service.authorization;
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
        timeoutMs: this.#timeoutMs(options),
        headers: {
          'user-agent': 'prevet',
          'accept-encoding': 'gzip',
          ...(body !== undefined && { 'content-type': 'application/json' }),
          ...options.headers,
          ...(authorization && !isStorage && isUnder(url, service.base) && { authorization }),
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

export const httpFor = perRun((context) => new HttpClient(context));
