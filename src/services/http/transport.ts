import http from 'node:http';
import type { Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { getOrCreate } from '../../core/collections.js';
import { AddressRefused, publicLookup } from './addresses.js';
import { proxyFor } from './proxy.js';

export interface Reply {
  status: number;
  headers: http.IncomingHttpHeaders;
  body: Buffer;
  /** The address that answered, after redirects. */
  url: string;
}

export interface Exchange {
  url: URL;
  method: string;
  headers: Record<string, string>;
  body?: string;
  maxBytes: number;
  /** How long the other side may stay silent. */
  timeoutMs: number;
  /** The host must resolve to public addresses. */
  guarded: boolean;
}

export class ReplyTooLarge extends Error {
  override name = 'ReplyTooLarge';
}

/** A reply that trickles in may take this many time-outs in all. */
const DEADLINE_IN_TIMEOUTS = 8;

const agents = new Map<string, Promise<http.Agent>>();

/** One request and its reply, with no retry or redirect. */
export async function exchange(request: Exchange): Promise<Reply> {
  const { url, method, headers, timeoutMs } = request;
  const client = url.protocol === 'https:' ? await import('node:https') : http;
  const proxy = proxyFor(url, process.env);
  if (proxy && request.guarded) await refusePrivateName(url.hostname);
  // Guarded sockets have a pool of their own, so that none is reused without the check.
  const agent = await getOrCreate(agents, `${url.protocol} ${proxy} ${request.guarded}`, async () => {
    if (!proxy)
      return new client.Agent({ keepAlive: true, ...(request.guarded && { lookup: publicLookup() }) });
    return url.protocol === 'https:'
      ? new (await import('https-proxy-agent')).HttpsProxyAgent(proxy, { keepAlive: true })
      : new (await import('http-proxy-agent')).HttpProxyAgent(proxy, { keepAlive: true });
  });

  return new Promise((resolve, reject) => {
    const outgoing = client.request(url, { method, headers, agent, timeout: timeoutMs });
    const fail = (error: Error): void => {
      clearTimeout(deadline);
      reject(error);
      outgoing.destroy();
    };
    const timeOut = (): void => fail(new Error('timed out'));
    const deadline = setTimeout(timeOut, timeoutMs * DEADLINE_IN_TIMEOUTS);
    outgoing.on('timeout', timeOut).on('error', fail);
    outgoing.on('response', (incoming) => {
      // Some servers label a .tar.gz as encoded. Decoding it would change the bytes that its digest covers.
      readBody(incoming, request.maxBytes, headers['accept-encoding'] !== 'identity').then((body) => {
        clearTimeout(deadline);
        resolve({ status: incoming.statusCode ?? 0, headers: incoming.headers, body, url: url.href });
      }, fail);
    });
    outgoing.end(request.body);
  });
}

function readBody(incoming: http.IncomingMessage, maxBytes: number, mayDecode: boolean): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const tooLarge = (): void =>
      reject(new ReplyTooLarge(`the reply is larger than the limit of ${maxBytes} bytes`));
    if (Number(incoming.headers['content-length']) > maxBytes) return tooLarge();
    incoming.on('error', () => reject(new Error('the reply was cut off')));
    const source: Readable =
      mayDecode && incoming.headers['content-encoding'] === 'gzip' ? incoming.pipe(createGunzip()) : incoming;
    const chunks: Buffer[] = [];
    let size = 0;
    source.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= maxBytes) return void chunks.push(chunk);
      tooLarge();
      source.destroy();
    });
    source.on('error', reject).on('end', () => resolve(Buffer.concat(chunks)));
  });
}

// Behind a proxy the name is resolved elsewhere. Check what this machine can see of it.
function refusePrivateName(hostname: string): Promise<void> {
  return new Promise((resolve, reject) => {
    publicLookup()(hostname, {}, (error) => (error instanceof AddressRefused ? reject(error) : resolve()));
  });
}
