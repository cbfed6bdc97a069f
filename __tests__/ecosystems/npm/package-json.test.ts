import { expect, test } from '@jest/globals';
import { reader } from '../../../src/ecosystems/npm/readers/package-json.js';
import { summaryOf } from '../lock-support.js';

const FILES = { 'pnpm-workspace.yaml': 'catalogs: {ui: {a: 1.10}}' };
const read = (value) =>
  reader.read(JSON.stringify(value, null, 2), 'apps/web/package.json', {
    text: async (path) => FILES[path] ?? null,
  });

test.each([
  ['1.2.3', 'a', { kind: 'pin', version: '1.2.3' }],
  ['=v1.2.3-rc.1', 'a', { kind: 'pin', version: '1.2.3-rc.1' }],
  ['1.2', 'a', { kind: 'range', range: '1.2' }],
  ['next', 'a', { kind: 'range', range: 'next' }],
  ['catalog:ui', 'a', { kind: 'range', range: '1.10' }],
  ['npm:@s/b@^2', '@s/b', { kind: 'range', range: '^2' }],
  ['npm:b', 'b', { kind: 'range', range: '' }],
  ['npm:^2', 'a', { kind: 'range', range: '^2' }],
  ['patch:a@npm%3A1.2.3#~/a.patch', 'a', { kind: 'pin', version: '1.2.3' }],
  ...[
    'owner/repo#main',
    'git@forge.invalid:o/r.git',
    'https://x.invalid/a.tgz',
    'file:../../../a',
    'link:/opt/a',
  ].map((address) => [address, 'a', { kind: 'source', address }]),
])('reads %s', async (text, name, spec) => {
  expect((await read({ dependencies: { a: text } })).declarations).toEqual([
    { name, spec, line: 3, role: 'production' },
  ]);
});

test.each(['workspace:^', 'file:../../lib', 'link:../a', './vendor/a.tgz'])('%s is local', async (text) => {
  expect(await read({ name: 'web', dependencies: { a: text } })).toMatchObject({
    declarations: [],
    localNames: ['a', 'web'],
  });
});

test('overrides of every client are constraints on the last package that they name', async () => {
  const manifest = await read({
    overrides: { 'a@^1': { '.': '1.0.0', b: '2.0.0' }, own: '$own' },
    resolutions: { '**/@s/c': '3.0.0', '@s/p@1/d@npm:^4': '4.0.0' },
    pnpm: { overrides: { 'p@1>e@>4': '5.0.0', 'f@<2 >1': 'npm:g@6.0.0', gone: '-' } },
  });
  expect(summaryOf(manifest)).toEqual(['a 1.0.0', 'b 2.0.0', '@s/c 3.0.0', 'd 4.0.0', 'e 5.0.0', 'g 6.0.0']);
  expect(manifest.declarations.every((entry) => entry.role === 'constraint')).toBe(true);
  expect(manifest.unparsed).toEqual([]);
});

test('an entry that cannot be read is noted with its line, and hides no other', async () => {
  const manifest = await read({
    devDependencies: { a: 1, b: '^^1 !', '../c': '1', '//': 'a comment', d: '1' },
  });
  expect(manifest.unparsed.map((note) => note.line)).toEqual([3, 4, 5]);
  expect(summaryOf(manifest)).toEqual(['d 1']);
});

test('a file of the wrong shape is refused', async () => {
  await expect(read([])).rejects.toMatchObject({ position: { line: 1 }, message: 'is not a JSON object' });
  await expect(read({ dependencies: ['a'] })).rejects.toMatchObject({
    position: { line: 2 },
    message: '`dependencies` is not a table of packages',
  });
});
