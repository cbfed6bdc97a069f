import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { strFromU8, unzipSync } from 'fflate';
import { toPostman } from '../../../src/suites/portal/zip/postman.js';
import { prevet, tempFolder } from '../../support/bundle.js';
import {
  cellOf,
  faultsOf,
  MANIFEST,
  manifest,
  operation,
  returning,
  SPEC,
  spec,
  tenant,
  version,
} from './support.js';

const lamp = {
  type: 'object',
  properties: {
    id: { type: 'string', format: 'uuid' },
    made: { type: 'string', format: 'date-time' },
    code: { type: 'string', pattern: '^[A-Z]{8}$' },
    colour: { type: 'string', enum: ['red', 'green', 'blue', 'amber', 'white'] },
    bulb: { $ref: '../parts.yaml#/Bulb' },
    twin: { $ref: '#/components/schemas/Lamp' },
  },
};
const rich = {
  [SPEC]: spec({
    paths: {
      '/lamps': {
        servers: [{ url: '/a' }],
        get: operation(returning({ $ref: '#/components/schemas/Lamp' })),
      },
    },
    components: { schemas: { Lamp: lamp } },
  }).replaceAll('\n', '\r\n'),
  'reference/parts.yaml': 'Bulb:\n  properties:\n    watts:\n      type: integer\n',
};
const zipping = (folder) => ({ options: { zip: { write: true, folder, name: 'lamps' } } });
const entriesOf = (path) => unzipSync(readFileSync(path));

test('the command writes both zips on request, with the same bytes in any time zone', async () => {
  const files = Object.entries(tenant(rich)).map(([path, content]) => [`lamps/${path}`, content]);
  const cwd = tempFolder(Object.fromEntries(files));
  const assets = join(cwd, 'lamps/assets');
  const [dry, first, second] = await Promise.all([
    prevet(['portal', 'lamps', '--only', 'download', '--zip-name', 'dry'], { cwd }),
    prevet(['portal', 'lamps', '--only', 'openapi', '--zip'], { cwd, env: { TZ: 'Asia/Tokyo' } }),
    prevet(['portal', 'lamps', '--only', 'zip_files', '--zip-dir', 'out'], {
      cwd,
      env: { TZ: 'America/Lima' },
    }),
  ]);
  expect([dry, first, second]).toMatchObject(Array(3).fill({ code: 0, stderr: '' }));
  expect(readdirSync(assets).sort()).toEqual(['files', 'images', 'lamps_postman.zip', 'lamps_spec.zip']);
  for (const name of ['lamps_spec.zip', 'lamps_postman.zip'])
    expect(readFileSync(join(cwd, 'out', name)).equals(readFileSync(join(assets, name)))).toBe(true);

  const specs = entriesOf(join(assets, 'lamps_spec.zip'));
  expect(Object.keys(specs)).toEqual(['lamps/1.0.0/lamps.yaml', 'lamps/parts.yaml']);
  expect(strFromU8(specs['lamps/1.0.0/lamps.yaml'])).toBe(rich[SPEC]);
  const collection = JSON.parse(
    strFromU8(entriesOf(join(assets, 'lamps_postman.zip'))['lamps/1.0.0/lamps.json']),
  );
  expect(collection.item).toMatchObject([
    { name: 'List lamps', id: expect.stringMatching(/^[\da-f-]{36}$/) },
  ]);
  expect(JSON.parse(collection.item[0].response[0].body)).toMatchObject({
    code: expect.stringMatching(/^[A-Z]{8}$/),
    bulb: { watts: expect.any(Number) },
  });
});

test('nothing is built unless it is asked for', async () => {
  expect((await cellOf('zip_files', {})).status).toBe('skipped');
});

test('each spec that is left out is an error, and the others are packed', async () => {
  const folder = tempFolder();
  const changes = {
    [MANIFEST]: manifest({ apiVersions: [version({ apiSpecFileNames: ['bad', 'gone', 'lamps'] })] }),
    'reference/1.0.0/bad.yaml': spec({ paths: { '/a': { get: operation({ 'x-proxy-name': undefined }) } } }),
  };
  expect(await faultsOf('zip_files', changes, zipping(folder))).toBe('zip-spec-left-out:7 spec-missing:7');
  expect(Object.keys(entriesOf(join(folder, 'lamps_postman.zip')))).toEqual(['lamps/1.0.0/lamps.json']);
});

test('with no valid spec, earlier zips stay as they are', async () => {
  const folder = tempFolder({ 'lamps_spec.zip': 'earlier' });
  expect(await faultsOf('zip_files', { [SPEC]: '' }, zipping(folder))).toBe('zip-spec-left-out:7');
  expect(readFileSync(join(folder, 'lamps_spec.zip'), 'utf8')).toBe('earlier');
});

test('a valid spec that cannot be converted is an error', async () => {
  const link = (n) => [`L${n}`, n < 20_000 ? { items: { $ref: `#/components/schemas/L${n + 1}` } } : {}];
  const schemas = Object.fromEntries(Array.from({ length: 20_001 }, (_, n) => link(n)));
  const changes = { [SPEC]: `${spec()}components: ${JSON.stringify({ schemas })}\n` };
  expect(await faultsOf('zip_files', changes, zipping(tempFolder()))).toBe('postman-failed:7');
});

test('a conversion leaves chance and the clock as they were', () => {
  const before = [Math.random, Date, console.warn];
  expect(toPostman({}).failure).toEqual(expect.any(String));
  expect([Math.random, Date, console.warn]).toEqual(before);
});

test('a failed write leaves no draft behind', async () => {
  const folder = tempFolder({ 'lamps_spec.zip/taken': '' });
  await expect(cellOf('zip_files', {}, zipping(folder))).rejects.toThrow('Cannot write the zip files');
  expect(readdirSync(folder)).toEqual(['lamps_spec.zip']);
});

test('an assets folder that is a link out of the tenant is not written to', async () => {
  const [workspace, outside] = [tempFolder(), tempFolder()];
  symlinkSync(outside, join(workspace, 'assets'), 'junction');
  const settings = { ...zipping(undefined), context: { workspace } };
  await expect(cellOf('zip_files', {}, settings)).rejects.toThrow('leads out of the tenant');
  expect(readdirSync(outside)).toEqual([]);
});
