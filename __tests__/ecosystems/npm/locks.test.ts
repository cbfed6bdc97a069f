import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { reader as packageLock } from '../../../src/ecosystems/npm/readers/package-lock.js';
import { reader as pnpmLock } from '../../../src/ecosystems/npm/readers/pnpm-lock.js';
import { reader as yarnLock } from '../../../src/ecosystems/npm/readers/yarn-lock.js';
import { ParseError } from '../../../src/syntax/positions.js';
import { faultOf, summaryOf } from '../lock-support.js';

const readerFor = (path) =>
  path.endsWith('.json') ? packageLock : path.endsWith('.yaml') ? pnpmLock : yarnLock;
const fixture = (path) => readFileSync(new URL(`fixtures/locks/${path}`, import.meta.url), 'utf8');
const read = (path, text = fixture(path)) => readerFor(path).read(text, path);
const named = (manifest, name) => manifest.declarations.find((entry) => entry.name === name);

// Each tool locked the same project. npm 6 has no workspaces.
const WITH_ROOTS = [
  'npm-11/package-lock.json',
  'pnpm-7/pnpm-lock.yaml',
  'pnpm-8/pnpm-lock.yaml',
  'pnpm-10/pnpm-lock.yaml',
  'yarn-4/yarn.lock',
];
const ALL = [...WITH_ROOTS, 'npm-6/package-lock.json', 'yarn-1/yarn.lock'];

describe('files written by the real tools', () => {
  test.each(ALL)('%s gives every package once, aliases by their target', (path) => {
    const manifest = read(path);
    expect(summaryOf(manifest).sort()).toEqual([
      '@types/ms 0.7.34',
      'debug 2.6.9',
      ...(path.startsWith('npm-6') ? [] : ['is-number 7.0.0']),
      'js-tokens 4.0.0',
      'loose-envify 1.4.0',
      'ms 2.0.0',
      'ms 2.1.3',
      'react 18.2.0',
      'use-sync-external-store 1.2.0',
    ]);
    expect(manifest.unparsed).toEqual([]);
    expect(manifest.localNames).toContain('tool');
    expect(named(manifest, 'react').dependencies).toEqual(['loose-envify']);
    expect(fixture(path).split('\n')[named(manifest, 'debug').line - 1]).toContain('debug');
  });

  test.each(WITH_ROOTS)('%s tells direct packages from indirect ones', (path) => {
    const manifest = read(path);
    const indirect = manifest.declarations.filter((entry) => entry.direct === false);
    expect(summaryOf({ declarations: indirect }).sort()).toEqual([
      'js-tokens 4.0.0',
      'loose-envify 1.4.0',
      'ms 2.0.0',
    ]);
    expect(named(manifest, 'debug').satisfies).toEqual(['^2.6.0']);
  });

  test.each(ALL.filter((path) => !path.startsWith('yarn')))('%s marks development packages', (path) => {
    const development = read(path).declarations.filter((entry) => entry.role === 'development');
    expect(development.map((entry) => entry.name)).toEqual(['@types/ms']);
  });

  test.each(ALL.filter((path) => !path.startsWith('yarn-4')))('%s gives digests in hex', (path) => {
    expect(named(read(path), 'debug').files[0].digests[0]).toMatch(/^sha512:6c2ec496b749[\da-f]{116}$/);
  });

  test.each(ALL)('%s with a merge conflict is refused at the marker', (path) => {
    const lines = fixture(path).split('\n').toSpliced(11, 0, '<<<<<<< HEAD', '=======', '>>>>>>> topic');
    expect(faultOf(() => read(path, lines.join('\n')))).toBe('12: holds merge-conflict markers');
  });

  test.each(ALL)('%s, damaged at random, is read or refused but never crashes', (path) => {
    const text = fixture(path);
    const junk = fc.constantFrom('', '"', ':', '\n', '  ', '@', '%', '[]', 'null', '*a', '__proto__');
    const damage = fc.property(fc.nat(text.length), fc.nat(40), junk, (start, length, insert) => {
      try {
        const { declarations } = read(path, text.slice(0, start) + insert + text.slice(start + length));
        return declarations.every((entry) => entry.line >= 1);
      } catch (error) {
        return error instanceof ParseError;
      }
    });
    fc.assert(damage, { seed: 1, numRuns: 150 });
  });
});

test.each([
  ['package-lock.json', '{\n"lockfileVersion": 4, "packages": {}}', '2: has the unknown `lockfileVersion` 4'],
  ['package-lock.json', '{"packages": {}}', '1: has no `lockfileVersion`'],
  ['package-lock.json', '{"lockfileVersion": 3,\n"packages": []}', '2: `packages` is not a table'],
  ['pnpm-lock.yaml', "\nlockfileVersion: '10.0'", '2: has the unknown `lockfileVersion` 10.0'],
  ['pnpm-lock.yaml', "lockfileVersion: '9.0'\npackages:\n  <<: {a@1.0.0: {}}", '3: merge keys'],
  ['pnpm-lock.yaml', "lockfileVersion: '9.0'\npackages:\n  a@1.0.0: {}\n  a@1.0.0: {}", '4: duplicate'],
  ['yarn.lock', '\n# yarn lockfile v2\n', '2: has the unknown `yarn lockfile` 2'],
  ['yarn.lock', '__metadata:\n  version: 99\n', '2: has the unknown `__metadata.version` 99'],
  ['yarn.lock', 'a@^1:\n  version "1.0.0\n', '2: has a broken string'],
  ['yarn.lock', 'some other file\n', '1: expected the selectors'],
])('%s is refused: %j', (path, text, fault) => {
  expect(faultOf(() => read(path, text))).toContain(fault);
});

describe('package-lock.json', () => {
  const lock = (dependencies, packages) =>
    read(
      'package-lock.json',
      JSON.stringify({ lockfileVersion: 3, packages: { '': { dependencies }, ...packages } }),
    );
  const url = 'https://files.invalid/other.tgz';

  test('an address swapped in under a range stays a pin with that address', () => {
    const manifest = lock({ a: '^1' }, { 'node_modules/a': { version: '1.0.0', resolved: url } });
    expect(manifest.declarations).toMatchObject([
      { name: 'a', spec: { version: '1.0.0' }, files: [{ url }] },
    ]);
  });

  test('addresses that were asked for, git, and links that leave the repository are sources', () => {
    const manifest = lock(
      { a: url, b: 'o/b', c: 'file:../c' },
      {
        'node_modules/a': { version: '1.0.0', resolved: url },
        'node_modules/b': { version: '1.0.0', resolved: 'git+ssh://git@forge.invalid/o/b.git#abc' },
        'node_modules/c': { link: true, resolved: '../c' },
        '../c': { name: 'c', version: '1.0.0' },
      },
    );
    expect(summaryOf(manifest)).toEqual([`a ${url}`, 'b git+ssh://git@forge.invalid/o/b.git#abc', 'c ../c']);
    expect(manifest.localNames).toEqual([]);
  });

  test('a nested copy is not the direct one', () => {
    const manifest = lock(
      { a: '1', b: '2' },
      {
        'node_modules/a': { version: '1.0.0', dependencies: { b: '1' } },
        'node_modules/a/node_modules/b': { version: '1.0.0' },
        'node_modules/b': { version: '2.0.0' },
      },
    );
    expect(manifest.declarations.map((entry) => entry.direct)).toEqual([true, false, true]);
  });

  test('an entry without a version is noted, but not the stub of an optional package', () => {
    const manifest = lock({}, { 'node_modules/a': {}, 'node_modules/b': { optional: true } });
    expect(manifest.unparsed.map((note) => note.text)).toEqual(['node_modules/a']);
  });
});

describe('pnpm-lock.yaml', () => {
  test('both documents are read', () => {
    const tools =
      "---\nlockfileVersion: '9.0'\npackages:\n  pnpm@11.0.0:\n    resolution: {integrity: sha1-AAAA}\n---\n";
    const manifest = read('pnpm-lock.yaml', tools + fixture('pnpm-10/pnpm-lock.yaml'));
    expect(named(manifest, 'pnpm').line).toBe(4);
    expect(named(manifest, 'debug').line).toBe(named(read('pnpm-10/pnpm-lock.yaml'), 'debug').line + 6);
  });

  test.each([
    ['9.0', 'a@1.0.0', '{tarball: https://x.invalid/b.tgz}', 'a 1.0.0'],
    ['9.0', 'a@https://x.invalid/a.tgz', '{tarball: https://x.invalid/a.tgz}', 'a https://x.invalid/a.tgz'],
    [
      '9.0',
      'a@git+https://x.invalid/a#c1',
      '{type: git, repo: https://x.invalid/a, commit: c1}',
      'a git+https://x.invalid/a#c1',
    ],
    ['9.0', 'a@file:../a', '{type: directory, directory: ../a}', 'a file:../a'],
    ['6.0', 'forge.invalid/o/r/c1', '{tarball: https://x.invalid/c1}\n    name: a', 'a https://x.invalid/c1'],
    ['6.0', 'registry.example/a@1.0.0', '{tarball: https://registry.example/a.tgz}\n    name: a', 'a 1.0.0'],
    ['5.4', '/@s/a_b/1.0.0_@s+c@2.0.0', '{integrity: sha1-AAAA}', '@s/a_b 1.0.0'],
  ])('version %s, key %s', (version, key, resolution, expected) => {
    const text = `lockfileVersion: '${version}'\npackages:\n  '${key}':\n    resolution: ${resolution}\n`;
    expect(summaryOf(read('pnpm-lock.yaml', text))).toEqual([expected]);
  });

  test('a package that is only among the snapshots is noted', () => {
    const text =
      "lockfileVersion: '9.0'\nsnapshots:\n  a@1.0.0:\n    resolution: {tarball: https://x.invalid/a.tgz}\n";
    expect(read('pnpm-lock.yaml', text).unparsed).toMatchObject([{ line: 3, text: 'a@1.0.0' }]);
  });
});

describe('yarn.lock', () => {
  const berry = (body) => read('yarn.lock', `__metadata:\n  version: 6\n  cacheKey: 8\n${body}`);

  test('the fragment of a classic address is a digest', () => {
    expect(named(read('yarn-1/yarn.lock'), 'debug').files).toMatchObject([
      {
        url: 'https://registry.example/debug/-/debug-2.6.9.tgz',
        digests: [expect.any(String), 'sha1:5d128515df134ff327e90a4c93f4e077a536341f'],
      },
    ]);
  });

  test('a classic block shared by two packages gives both, unless one replaces the other', () => {
    const block = ':\n  "version" "1.0.0"\n';
    expect(summaryOf(read('yarn.lock', `a@^1, b@^1${block}`))).toEqual(['a 1.0.0', 'b 1.0.0']);
    expect(summaryOf(read('yarn.lock', `a@^1, "a@npm:b@1"${block}`))).toEqual(['b 1.0.0']);
  });

  test('a patched package is one package, with the checksum of the download', () => {
    const { declarations } = berry(
      '"a@patch:a@npm%3A^1#./p.patch":\n  resolution: "a@patch:a@npm%3A1.0.0#./p.patch::version=1.0.0"\n  checksum: ff\n' +
        '"a@npm:^1":\n  resolution: "a@npm:1.0.0::__archiveUrl=https%3A%2F%2Fx.invalid%2Fa.tgz"\n  checksum: ab\n',
    );
    expect(declarations).toMatchObject([
      { name: 'a', checksum: '8/ab', files: [{ url: 'https://x.invalid/a.tgz' }] },
    ]);
  });

  test('a selector that resolves to another package is noted', () => {
    const manifest = berry('"a@npm:^1":\n  resolution: "b@npm:1.0.0"\n');
    expect(summaryOf(manifest)).toEqual(['b 1.0.0']);
    expect(manifest.unparsed).toMatchObject([{ line: 4, message: 'The entry resolves to another package.' }]);
  });
});
