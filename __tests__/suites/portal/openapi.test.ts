import { createServer } from 'node:http';
import { describe, expect, test } from '@jest/globals';
import { memoryTree } from '../../../src/files/memory.js';
import {
  cellOf,
  faultsOf,
  MANIFEST,
  manifest,
  operation,
  returning,
  runPortal,
  SPEC,
  spec,
  tenant,
  version,
} from './support.js';

const faults = (changes, settings?) => faultsOf('openapi', changes, settings);
const listing = (...apiVersions) => ({ [MANIFEST]: manifest({ apiVersions }) });
const schemas = (named) => ({ components: { schemas: named } });
const to = (name) => ({ $ref: `#/components/schemas/${name}` });
const query = { name: 'room', in: 'query', schema: { type: 'string' } };

test.each([
  ['a plain spec', spec(), ''],
  [
    'path-level parameters, servers and extensions',
    spec({ paths: { '/a': { parameters: [query], servers: [{ url: '/' }], 'x-a': {}, get: operation() } } }),
    '',
  ],
  ['a date that YAML could take for a timestamp', spec().replace('"1"', '2026-01-01'), ''],
  ['a merge key', `x-base: &base {title: Lamps}\n${spec().replace('title: Lamps', '<<: *base')}`, ''],
  ['broken YAML', 'openapi: 3.0.3\ninfo: a: b\n', 'syntax:2'],
  ['a repeated key', `${spec()}openapi: 3.0.3\n`, 'syntax:15'],
  ['an empty file', '', 'openapi-version:1'],
  ['Swagger', '# Old\nswagger: "2.0"\n', 'openapi-version:2'],
  ['3.1', spec({ openapi: '3.1.0' }), 'openapi-version:1'],
  ['3.0.4', spec({ openapi: '3.0.4' }), 'openapi-version:1'],
  ['a number for a version', spec({ openapi: 3 }), 'openapi-version:1'],
  ['no paths', spec({ paths: undefined }), 'openapi-paths:1'],
  ['empty paths', spec({ paths: null }), 'openapi-paths:5'],
  [
    'two schema faults',
    spec({ info: { title: 'a', version: 1 } }, returning({ type: 'text' })),
    'openapi-schema:4 openapi-schema:18',
  ],
  ['no proxy name', spec({}, { 'x-proxy-name': undefined }), 'proxy-name-missing:7'],
  ['an empty proxy name', spec({}, { 'x-proxy-name': '' }), 'proxy-name-missing:8'],
  ['a digit first', spec({}, { 'x-proxy-name': '3D lamps', 'x-group-name': '3D' }), 'proxy-name-start:8'],
  ['a bad group name', spec({}, { 'x-group-name': '(Lamps)' }), 'group-name-start:9'],
  [
    'one name twice',
    spec({ paths: { '/a': { get: operation(), put: operation() } } }),
    'api-grouping-duplicate:16',
  ],
  [
    'one name in two groups',
    spec({ paths: { '/a': { get: operation(), put: operation({ 'x-group-name': 'B' }) } } }),
    '',
  ],
  ['no description', spec({}, { description: undefined }), 'operation-description:7'],
])('%s', async (_, text, expected) => {
  expect(await faults({ [SPEC]: text })).toBe(expected);
});

test.each([
  [{}, { responses: undefined }, 'This Operation object needs the key `responses`.'],
  [{}, { summery: 'a' }, 'This Operation object may not have the key `summery`.'],
  [{}, returning({ properties: { a: 'string' } }), 'This Schema object must be a mapping, but is `string`.'],
  [
    {},
    { parameters: [{ ...query, in: 'body' }] },
    '`in` must be one of path, query, header, cookie, but is `body`.',
  ],
  [{}, { parameters: [{ ...query, in: 'path' }] }, 'This Path Parameter object needs the key `required`.'],
  [{}, { parameters: [{ name: 'a', in: 'query' }] }, 'needs either `schema`, or `content`'],
  [
    {},
    { parameters: [{ ...query, example: 1, examples: {} }] },
    'may not have both `example` and `examples`',
  ],
  [{}, { parameters: [query, query] }, 'The query parameter `room` is listed twice.'],
  [{ components: { securitySchemes: { a: { type: 'apiKey', in: 'header' } } } }, {}, 'needs the key `name`'],
  [
    { components: { securitySchemes: { a: { type: 'http', scheme: 'basic', bearerFormat: 'a' } } } },
    {},
    'only if its `scheme` is bearer',
  ],
])('one schema fault gets one plain message (%#)', async (fields, get, message) => {
  const { findings } = await cellOf('openapi', { [SPEC]: spec(fields, get) });
  expect(findings).toMatchObject([{ rule: 'openapi-schema', message: expect.stringContaining(message) }]);
});

test.each(['3.1.0', '3.2.0'])('the policy can allow %s, which has its own schema', async (openapi) => {
  const portal = { openapi: { max: '3.2.0' } };
  expect(
    await faults({ [SPEC]: spec({ openapi }, returning({ type: ['string', 'null'] })) }, { portal }),
  ).toBe('');
  expect(await faults({ [SPEC]: spec({ openapi, info: { title: 'a' } }) }, { portal })).toBe(
    'openapi-schema:2',
  );
});

describe('references', () => {
  test.each([
    [
      'a schema that contains itself',
      schemas({ A: { properties: { next: to('A') }, additionalProperties: true } }),
      to('A'),
      '',
    ],
    [
      'an escaped pointer through a reference',
      schemas({ A: to('B'), B: { properties: { 'a/b c': {} } } }),
      to('A/properties/a~1b%20c'),
      '',
    ],
    ['a property named $ref', {}, { properties: { $ref: { type: 'string' } } }, ''],
    ['nowhere', {}, to('Gone'), 'openapi-schema:18'],
    ['an inherited key', schemas({}), to('constructor'), 'openapi-schema:18'],
    ['a ring of references', schemas({ A: to('B'), B: to('A') }), to('A'), 'openapi-schema:22'],
    ['a target that is no schema', { 'x-a': { type: 'text' } }, { $ref: '#/x-a' }, 'openapi-schema:20'],
    ['a missing file', {}, { $ref: 'gone.yaml#/A' }, 'openapi-schema:18'],
    ['a file outside the tenant', {}, { $ref: '../../%2e%2e/a.yaml' }, 'openapi-schema:18'],
  ])('%s', async (_, fields, schema, expected) => {
    expect(await faults({ [SPEC]: spec(fields, returning(schema)) })).toBe(expected);
  });

  test('a fault in a shared file is reported there, once', async () => {
    const get = returning({ $ref: '../shared/parts.yaml#/Lamp' });
    const { findings } = await cellOf('openapi', {
      ...listing(version(), version({ version: '0.9' })),
      [SPEC]: spec({}, get),
      'reference/0.9/lamps.yaml': spec({}, get),
      'reference/shared/parts.yaml': 'Lamp:\n  items:\n    $ref: "#/Bulb"\nBulb:\n  type: text\n',
    });
    expect(findings).toMatchObject([
      { rule: 'openapi-schema', path: 'reference/shared/parts.yaml', line: 5 },
    ]);
  });

  test("a path item's own operations are checked beside those that it refers to", async () => {
    const paths = { '/a': { $ref: '#/x-item', put: operation({ 'x-proxy-name': '1' }) } };
    const text = spec({ paths, 'x-item': { get: operation({ 'x-proxy-name': '2' }) } });
    expect(await faults({ [SPEC]: text })).toBe('proxy-name-start:9 proxy-name-start:18');
  });

  test('an address is reported and never fetched', async () => {
    let requests = 0;
    const server = createServer((_, response) => response.end(`title: Request ${++requests}`));
    await new Promise((done) => server.listen(0, '127.0.0.1', done));
    const text = spec({}, returning({ $ref: `http://127.0.0.1:${server.address().port}/lamp.yaml` }));
    const found = await faults({ [SPEC]: text }).finally(() => server.close());
    expect([found, requests]).toEqual(['openapi-remote-ref:18', 0]);
  });

  test('references that multiply are each checked once', async () => {
    const level = (n) => [`L${n}`, n < 60 ? { allOf: [to(`L${n + 1}`), to(`L${n + 1}`)] } : { type: 'text' }];
    const named = Object.fromEntries(Array.from({ length: 61 }, (_, n) => level(n)));
    expect(await faults({ [SPEC]: spec(schemas(named), returning(to('L0'))) })).toMatch(
      /^openapi-schema:\d+$/,
    );
  });
});

describe('the list of specs', () => {
  const OTHER = 'reference/1.0.0/more/lamps.yaml';
  const both = listing(version({ apiSpecFileNames: ['lamps', 'more/lamps'] }));

  test('a duplicate names both files', async () => {
    const { findings } = await cellOf('openapi', { ...both, [OTHER]: spec() });
    expect(findings).toMatchObject([
      { rule: 'api-duplicate', path: OTHER, line: 7, message: expect.stringContaining(SPEC) },
    ]);
  });

  test.each([
    ['another core', { ...both, [OTHER]: spec({}, { 'x-core': 'B' }) }, ''],
    [
      'another version',
      { ...listing(version(), version({ version: 'B' })), 'reference/B/lamps.yaml': spec() },
      '',
    ],
    ['a spec listed twice', listing(version({ apiSpecFileNames: ['lamps', 'lamps'] })), 'api-duplicate:7'],
    ['a missing spec', both, 'spec-missing:7'],
    [
      'an empty first version',
      { ...listing(version({ apiSpecFileNames: [] })), [SPEC]: null },
      'spec-none:7',
    ],
    ['an unlisted spec', { [OTHER]: 'a: [' }, 'spec-unlisted:1'],
    ['references/ before reference/', { 'references/1.0.0/lamps.yaml': '' }, 'openapi-version:1'],
    ['a broken tenant.json', { [MANIFEST]: '{' }, 'syntax:1'],
    ['specs without tenant.json', { [MANIFEST]: null }, 'config-missing'],
    [
      'a broken spec before a faulty one',
      { ...both, [SPEC]: ': [', [OTHER]: spec({ paths: {} }) },
      'syntax:1 openapi-paths:5',
    ],
  ])('%s', async (_, changes, expected) => {
    expect(await faults(changes)).toBe(expected);
  });

  test('a tenant without API versions is skipped', async () => {
    expect((await cellOf('openapi', listing())).status).toBe('skipped');
  });
});

test('all eight validators together read each file once', async () => {
  const [tree, reads] = [memoryTree(tenant()), []];
  const counting = { list: tree.list, read: (path) => (reads.push(path), tree.read(path)) };
  const report = await runPortal({}, { context: { tree: counting }, options: { zip: { write: false } } });
  expect(Object.values(report.subjects[0].checks).map(({ status }) => status)).toEqual(Array(8).fill('pass'));
  expect(reads.toSorted()).toEqual(
    Object.keys(tenant())
      .filter((path) => !path.startsWith('assets/'))
      .sort(),
  );
});
