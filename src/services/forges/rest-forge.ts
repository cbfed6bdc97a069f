import type * as z from 'zod';
import type { HttpClient } from '../http/client.js';
import type { Service } from '../http/service.js';
import { fetchShaped } from '../replies.js';
import { MAX_REPOSITORY_FILE_BYTES } from './forge.js';

/** One repository's routes on a forge that is asked without credentials. */
export interface RestRoutes {
  json<Value>(route: string, schema: z.ZodType<Value>): Promise<Value | null>;
  file(route: string): Promise<Uint8Array | null>;
}

/** `hidden` lists the statuses by which this forge says "private or gone". */
export function restRoutes(http: HttpClient, api: Service, prefix: string, hidden = [404]): RestRoutes {
  return {
    json: (route, schema) => fetchShaped(http, api, prefix + route, schema, { answers: hidden }),
    async file(route) {
      const reply = await http.request(api, prefix + route, {
        maxBytes: MAX_REPOSITORY_FILE_BYTES,
        isFile: true,
      });
      return reply.status === 404 ? null : reply.body;
    },
  };
}
