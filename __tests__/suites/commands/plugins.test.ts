import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { runNode } from '../../../stand-ins/process.js';
import { prevet, tempFolder } from '../../support/bundle.js';

const plugin = (body, rest = '') =>
  `export default { detect: () => ({ confidence: 90 }), extract(output) { ${body} }, ${rest} };`;
const says = (message, rest?) => plugin(`return { errors: [{ message: ${message} }] };`, rest);

async function extractWith(files, input = 'anything\n') {
  return (await prevet(['extract', '--format', 'json'], { cwd: tempFolder(files), input })).json().extraction;
}

test('plugins are found in each place, in each form, and trusted only on request', async () => {
  const reach = '[typeof process, typeof require, typeof fetch].join()';
  const extractors = {
    localPlugins: { disable: ['off'] },
    external: [{ path: 'tools/own.mjs', trust: 'full' }, { package: '@acme/reader' }, { package: 'absent' }],
  };
  const { errors, totalErrors, metadata } = await extractWith({
    '.github/prevet.yml': JSON.stringify({ suites: ['commands'], commands: { extractors } }),
    'tools/own.mjs': says('typeof process'),
    'prevet-local-plugins/loose.js': says(reach),
    'prevet-local-plugins/off.js': says('"off"'),
    'prevet-local-plugins/picky.js': says('"picky"', 'hints: { required: ["elsewhere"] }'),
    'vibe-validate-local-plugins/old/index.js': `module.exports = {
      detect: () => ({ confidence: 80, hints: [] }),
      extract: () => ({ summary: '', details: '', errorCount: 3, errors: [{ message: 'old' }] }) };`,
    'node_modules/prevet-plugin-named/index.js': says('"named"'),
    'node_modules/@acme/reader/package.json': '{ "exports": { ".": { "import": "./lib/main.js" } } }',
    'node_modules/@acme/reader/lib/main.js': says('"listed"'),
  });
  expect(Object.fromEntries(errors.map(({ tool, message }) => [tool, message]))).toEqual({
    own: 'object',
    loose: 'undefined,undefined,undefined',
    old: 'old',
    'prevet-plugin-named': 'named',
    reader: 'listed',
  });
  expect(totalErrors).toBe(7);
  expect(metadata.issues).toEqual([expect.stringContaining('absent was not loaded')]);
});

test('each broken plugin gets its reason, and the errors are still found', async () => {
  const broken = {
    'a-throws': [plugin('throw new Error("no luck");'), /no luck/],
    'b-loops': [plugin('for (;;) try { for (;;); } catch {}'), /limit of 5 s/],
    'c-hoards': [plugin('const all = []; for (;;) all.push(new ArrayBuffer(1 << 22));'), /128 MB/],
    'd-recurses': [plugin('const again = () => again() + 1; again();'), /stack/],
    'e-imports': [`import fs from 'node:fs'; ${says('fs')}`, /imports nothing/],
    'f-typo': ['export default {', /failed: \w/],
    'g-empty': ['export default {};', /needs the functions/],
    'h-promises': [plugin('return Promise.resolve({ errors: [] });'), /not a promise/],
  };
  const files = Object.entries(broken).map(([name, [code]]) => [`prevet-local-plugins/${name}.js`, code]);
  const { totalErrors, metadata } = await extractWith(Object.fromEntries(files), 'a.c:1:1: error: no\n');
  expect(totalErrors).toBe(1);
  expect(metadata.issues).toEqual(Object.values(broken).map(([, reason]) => expect.stringMatching(reason)));
});

test('a new plugin passes its own test, and is used as written', async () => {
  const cwd = tempFolder();
  const folder = join(cwd, 'prevet-local-plugins/acme');
  const create = (...flags) =>
    prevet(['create-extractor', 'acme', '--detection-pattern', `it's "bad" (\\d`, ...flags], { cwd });
  await create('--dry-run');
  expect(existsSync(folder)).toBe(false);
  await create('--description', '*/ `${x}`');
  const [own, used, again] = await Promise.all([
    runNode(['--test', '--test-reporter', 'tap'], { cwd: folder }),
    prevet(['extract', join(folder, 'samples/sample-error.txt'), '--format', 'json'], { cwd }),
    create(),
  ]);
  expect([own.code, own.stdout]).toEqual([0, expect.stringContaining('# pass 2')]);
  expect(used.json().extraction.errors).toMatchObject([{ tool: 'acme', file: 'src/example.txt', line: 12 }]);
  expect([again.code, again.stderr]).toEqual([2, expect.stringContaining('--force')]);
});
