import * as z from 'zod';
import { ServiceUnavailable } from '../core/errors.js';
import type { HttpClient, RequestOptions } from './http/client.js';
import type { Service } from './http/service.js';

// Other people's data is read leniently where a field only informs, and strictly where a verdict rests on it.

/** Text that may be absent, null or of the wrong type. */
export const optionalText = z.string().catch('');

/** A list in which one odd item does not spoil the rest. */
export function lenientList<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z
    .array(item.optional().catch(undefined))
    .transform((items) => items.filter((entry) => entry !== undefined))
    .catch([]);
}

/** A reply of the wrong shape is an outage: nothing can be concluded from it. */
export function shaped<Value>(service: Service, schema: z.ZodType<Value>, data: unknown): Value {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  throw new ServiceUnavailable(service.name, 'the reply has an unexpected shape', service.essential);
}

/** Fetches and validates JSON. Null for 404, or for another status that `options.answers` lists. */
export async function fetchShaped<Value>(
  http: HttpClient,
  service: Service,
  target: string,
  schema: z.ZodType<Value>,
  options?: RequestOptions,
): Promise<Value | null> {
  const reply = await http.json(service, target, options);
  return reply.status >= 300 ? null : shaped(service, schema, reply.data);
}

/** Fetches plain text. Null for one of the statuses that mean "not here". */
export async function fetchText(
  http: HttpClient,
  service: Service,
  target: string,
  answers: number[],
): Promise<string | null> {
  const reply = await http.request(service, target, { answers, isFile: true });
  return reply.status >= 300 ? null : reply.body.toString();
}

/** Downloads a published file. Its host being down does not leave the whole run unfinished. */
export async function downloadFile(
  http: HttpClient,
  registry: Service,
  url: string,
  maxBytes: number,
): Promise<Uint8Array> {
  const service = { ...registry, name: `the file host of ${registry.name}`, essential: false };
  // A host that compressed the archive once more would change the bytes that the digest covers.
  const headers = { 'accept-encoding': 'identity' };
  return (await http.request(service, url, { maxBytes, headers, answers: [], fresh: true, isFile: true }))
    .body;
}
