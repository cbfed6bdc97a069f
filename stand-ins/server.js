import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

export const json = (body, status = 200, headers = {}) => ({
  status,
  headers: { 'content-type': 'application/json', ...headers },
  body: JSON.stringify(body),
});
export const notFound = () => json({ message: 'Not Found' }, 404);
export const redirect = (location, status = 301) => ({ status, headers: { location } });

/** Ways for a request to go wrong. Return one from `server.intercept`. */
export const FAULTS = {
  error: { status: 502, body: 'Bad Gateway' },
  throttle: { status: 429, headers: { 'retry-after': '0' }, body: '' },
  html: { status: 200, headers: { 'content-type': 'text/html' }, body: '<html>Please sign in</html>' },
  reset: { raw: (response) => response.socket.resetAndDestroy() },
  stall: { raw: () => {} },
  cutOff: {
    raw: (response) =>
      response.writeHead(200, { 'content-length': 500 }).write('{"in', () => response.destroy()),
  },
};

/**
 * A server on loopback. `handle(request)` returns `{ status, headers, body }`, or nothing for 404.
 * Every request is kept in `requests`; set `intercept` to answer first, and `delayMs` to add latency.
 */
export async function startServer(handle) {
  const listener = createServer(async (incoming, response) => {
    const chunks = [];
    for await (const chunk of incoming) chunks.push(chunk);
    // A request to a proxy holds the whole address.
    const url = new URL(incoming.url.startsWith('/') ? server.url + incoming.url : incoming.url);
    const body = Buffer.concat(chunks);
    const { method, headers } = incoming;
    const request = {
      method,
      headers,
      url,
      path: url.pathname,
      body,
      json: () => JSON.parse(body.toString()),
    };
    server.requests.push(request);
    if (server.delayMs) await sleep(server.delayMs);
    const reply = (await server.intercept?.(request)) ?? (await handle(request)) ?? notFound();
    if (reply.raw) reply.raw(response);
    else response.writeHead(reply.status ?? 200, reply.headers).end(reply.body);
  });
  await new Promise((resolve) => listener.listen({ port: 0, host: '127.0.0.1', backlog: 2048 }, resolve));
  const server = {
    url: `http://127.0.0.1:${listener.address().port}`,
    requests: [],
    intercept: undefined,
    delayMs: 0,
    close: () => new Promise((resolve) => listener.close(resolve).closeAllConnections()),
  };
  return server;
}

/** Turns `{ 'GET /a/(\\d+)': (request, id) => reply }` into a handler. Captures arrive decoded. */
export function router(routes) {
  const table = Object.entries(routes).map(([pattern, route]) => [new RegExp(`^${pattern}$`), route]);
  return (request) => {
    for (const [pattern, route] of table) {
      const match = pattern.exec(`${request.method} ${request.path}`);
      if (match) return route(request, ...match.slice(1).map((part) => part && decodeURIComponent(part)));
    }
  };
}
