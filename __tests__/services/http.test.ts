import { gzipSync } from 'node:zlib';
import { isPublicAddress, publicLookup, refusalOf } from '../../src/services/http/addresses.js';
import { HttpClient } from '../../src/services/http/client.js';
import { proxyFor } from '../../src/services/http/proxy.js';
import { rateLimitIn } from '../../src/services/http/rate-limits.js';
import { runNode } from '../../stand-ins/process.js';
import { FAULTS, json, redirect, startServer } from '../../stand-ins/server.js';
import { startWorld } from '../../stand-ins/world.js';
import { DIST } from '../support/bundle.js';
import { testContext } from '../support/context.js';

let server, other, http, service;
beforeEach(async () => {
  [server, other] = await Promise.all([startServer(() => json({ ok: true })), startServer(() => json({}))]);
  http = new HttpClient(testContext({ env: { PREVET_OSV_URL: other.url, PREVET_HTTP_TIMEOUT_MS: '1500' } }));
  service = { name: 'the service', base: server.url, token: 'secret', concurrency: 2 };
});
afterEach(() => Promise.all([server.close(), other.close()]));

test.each(Object.keys(FAULTS))('a passing fault (%s) is retried', async (fault) => {
  server.intercept = () => (server.requests.length === 1 ? FAULTS[fault] : undefined);
  expect((await http.json(service, '/a')).data).toEqual({ ok: true });
});

test('a lasting fault is an outage that names the service, after three tries', async () => {
  server.intercept = () => FAULTS.error;
  await expect(http.json(service, '/a')).rejects.toThrow('the service did not answer (HTTP 502)');
  expect(server.requests).toHaveLength(3);
});

test('Retry-After is read as seconds or a date, and a long wait is not sat out', async () => {
  const waitFor = (value) =>
    rateLimitIn({ status: 429, headers: { 'retry-after': value }, body: Buffer.of() }, { now: 0 }).waitMs;
  expect([waitFor('7'), waitFor('Thu, 01 Jan 1970 00:00:09 GMT')]).toEqual([7000, 9000]);
  server.intercept = () => ({ status: 429, headers: { 'retry-after': '3600' } });
  await expect(http.json(service, '/a')).rejects.toThrow('rate limit');
  expect(server.requests).toHaveLength(1);
});

test('no request is repeated, and no more than the limit are in flight', async () => {
  let [open, most] = [0, 0];
  server.intercept = async () => {
    most = Math.max(most, ++open);
    await new Promise((resolve) => setTimeout(resolve, 20));
    open--;
  };
  await Promise.all([...'aabbccddee'].map((path) => http.json(service, `/${path}`)));
  expect(server.requests).toHaveLength(5);
  expect(most).toBeLessThanOrEqual(2);
});

test('a token does not follow a redirect to another service', async () => {
  server.intercept = () => redirect(`${other.url}/b`);
  await http.json(service, '/a');
  expect([server, other].map(({ requests }) => requests[0].headers.authorization)).toEqual([
    'Bearer secret',
    undefined,
  ]);
});

test('the size cap counts unpacked bytes', async () => {
  server.intercept = () => ({ headers: { 'content-encoding': 'gzip' }, body: gzipSync(Buffer.alloc(5000)) });
  await expect(http.request(service, '/a', { maxBytes: 4999 })).rejects.toThrow('larger than the limit');
});

test('the proxy variables are obeyed', async () => {
  const world = await startWorld();
  await runNode([`${DIST}/cli.js`, 'package', 'lampctl==1.0'], {
    env: { ...world.env, http_proxy: server.url, no_proxy: new URL(world.osv.url).host },
  });
  await world.close();
  expect(server.requests.some(({ headers }) => headers.host === new URL(world.pypi.url).host)).toBe(true);
  expect([world.pypi.requests.length, world.osv.requests.length]).toEqual([0, 1]);
});

describe('the address guard, without a connection', () => {
  test.each([
    'http://forge.example/a',
    'https://localhost/',
    'https://127.1/',
    'https://0x7f000001/',
    'https://[::1]/',
    'https://[::ffff:10.0.0.1]/',
    'https://169.254.169.254/',
    'https://192.168.1.1/',
    'https://db.internal./',
  ])('refuses %s', (address) => expect(refusalOf(new URL(address))).toBeDefined());

  test('allows a public host', () => {
    expect([refusalOf(new URL('https://forge.example/a')), isPublicAddress('203.0.113.9')]).toEqual([
      undefined,
      true,
    ]);
  });

  test('refuses a name that resolves inward', async () => {
    const resolver = (_name, _options, done) =>
      done(null, [
        { address: '203.0.113.9', family: 4 },
        { address: '10.0.0.1', family: 4 },
      ]);
    const error = await new Promise((resolve) => publicLookup(resolver)('forge.example', {}, resolve));
    expect(error.name).toBe('AddressRefused');
  });
});

test.each([
  ['https://mirror.corp.test', 'corp.test', ''],
  ['https://mirror.corp.test', 'other.test, .CORP.test', ''],
  ['https://mirror.corp.test:8443', 'corp.test:8443', ''],
  ['https://mirror.corp.test', 'corp.test:8443', 'http://proxy.test:3128'],
  ['https://notcorp.test', 'corp.test', 'http://proxy.test:3128'],
  ['https://any.test', '*', ''],
])("the proxy for %s under no_proxy=%s is the runner's", (address, list, proxy) => {
  expect(proxyFor(new URL(address), { HTTPS_PROXY: 'proxy.test:3128', no_proxy: list })).toBe(proxy);
});
