import { describe, expect, test } from '@jest/globals';
import { reader as poetry } from '../../../src/ecosystems/python/readers/poetry-lock.js';
import { reader as pylock } from '../../../src/ecosystems/python/readers/pylock.js';
import { reader as uv } from '../../../src/ecosystems/python/readers/uv-lock.js';
import { faultOf, summaryOf } from '../lock-support.js';

const INDEX = 'https://index.example/simple';

describe('uv.lock', () => {
  const manifest = uv.read(
    `version = 1
[[package]]
name = "app"
source = { editable = "." }
dependencies = [{ name = "alpha" }]
[package.dev-dependencies]
dev = [{ name = "tester" }]
[package.metadata]
requires-dist = [{ name = "alpha", specifier = ">=1" }]
[[package]]
name = "alpha"
version = "1.0+cpu"
source = { registry = "${INDEX}" }
dependencies = [{ name = "beta", version = "1.0" }]
wheels = [{ url = "https://files.example/alpha-1.0%2Bcpu-py3-none-any.whl", hash = "sha256:AB" }]
[[package]]
name = "beta"
version = "1.0"
source = { registry = "${INDEX}" }
resolution-markers = ["python_full_version < '3.11'"]
[[package]]
name = "tester"
version = "2.0"
source = { git = "https://forge.invalid/o/tester#c1" }
[[package]]
name = "near"
source = { directory = "../near" }
`,
    'uv.lock',
  );

  test('tells pins, sources and the project apart', () => {
    expect(summaryOf(manifest)).toEqual([
      'alpha 1.0+cpu',
      'beta 1.0',
      'tester https://forge.invalid/o/tester#c1',
      'near ../near',
    ]);
    expect(manifest.localNames).toEqual(['app']);
  });

  test('gives the graph, the files and the lines', () => {
    expect(manifest.declarations.slice(0, 3)).toMatchObject([
      {
        line: 10,
        direct: true,
        index: INDEX,
        satisfies: ['>=1'],
        dependencies: ['beta'],
        files: [{ fileName: 'alpha-1.0+cpu-py3-none-any.whl', digests: ['sha256:ab'] }],
      },
      { direct: false, role: 'production', marker: "python_full_version < '3.11'" },
      { direct: true, role: 'development' },
    ]);
  });

  test('finds the lines of packages that have no header, and notes one without a version', () => {
    const inline = uv.read(
      'version = 1\npackage = [\n{ name = "a", version = "1" },\n{ name = "b" },\n]',
      'uv.lock',
    );
    expect(inline).toMatchObject({
      declarations: [{ name: 'a', line: 3 }],
      unparsed: [{ text: 'b', line: 4 }],
    });
  });
});

describe('poetry.lock', () => {
  test('reads groups, other indexes and git', () => {
    const { declarations } = poetry.read(
      `[[package]]
name = "Alpha"
version = "1.0"
groups = ["dev"]
files = [{ file = "alpha-1.0.tar.gz", hash = "sha256:ab" }]
dependencies = { beta_x = "*" }
source = { type = "legacy", url = "${INDEX}", reference = "own" }
[[package]]
name = "beta-x"
version = "2.0"
groups = ["main", "dev"]
source = { type = "git", url = "https://forge.invalid/b", reference = "HEAD", resolved_reference = "c1" }
[metadata]
lock-version = "2.1"
`,
      'poetry.lock',
    );
    expect(declarations).toMatchObject([
      { role: 'development', index: INDEX, dependencies: ['beta-x'], files: [{ digests: ['sha256:ab'] }] },
      { role: 'production', line: 8, spec: { address: 'https://forge.invalid/b#c1' } },
    ]);
  });

  test('finds the files of lock version 1', () => {
    const text = `[[package]]\nname = "Alpha"\nversion = "1.0"\ncategory = "dev"\n[metadata]\nlock-version = "1.1"\n[metadata.files]\nalpha = [{ file = "a.whl", hash = "sha256:ab" }]`;
    expect(poetry.read(text, 'poetry.lock').declarations).toMatchObject([
      { role: 'development', files: [{ fileName: 'a.whl' }] },
    ]);
  });
});

test('pylock.toml gives every digest, and sources by their address', () => {
  const manifest = pylock.read(
    `lock-version = "1.0"
[[packages]]
name = "alpha"
version = "1.0"
[[packages.wheels]]
url = "https://files.example/alpha-1.0-py3-none-any.whl"
hashes = { sha256 = "ab", blake2b = "cd" }
[[packages]]
name = "beta"
vcs = { type = "git", url = "https://forge.invalid/b", commit-id = "c1" }
[[packages]]
name = "gamma"
archive = { url = "https://files.invalid/g.zip", hashes = { sha256 = "ef" } }
[[packages]]
name = "app"
directory = { path = "." }
`,
    'pylock.toml',
  );
  expect(summaryOf(manifest)).toEqual([
    'alpha 1.0',
    'beta https://forge.invalid/b#c1',
    'gamma https://files.invalid/g.zip',
  ]);
  expect(manifest.declarations[0].files[0].digests).toEqual(['sha256:ab', 'blake2b:cd']);
  expect(manifest.localNames).toEqual(['app']);
});

test.each([
  ['uv', '\nversion = 2', '2: has the unknown `version` 2'],
  ['uv', 'version = 1\n<<<<<<< HEAD\n', '2: holds merge-conflict markers'],
  ['uv', 'version = 1\n\n[[package]\n', '3: '],
  ['uv', 'version = 1\npackage = 3\n', '2: `package` is not a list'],
  ['uv', 'version = 1\n[[distribution]]\n', 'early uv'],
  ['poetry', '[metadata]\nlock-version = "3.0"', '2: has the unknown `lock-version` 3.0'],
  ['poetry', 'title = "another file"', '1: has no `lock-version`'],
  ['pylock', 'lock-version = "2.0"', '1: has the unknown `lock-version` 2.0'],
])('%s refuses %j', (format, text, fault) => {
  expect(faultOf(() => ({ uv, poetry, pylock })[format].read(text, 'lock'))).toContain(fault);
});
