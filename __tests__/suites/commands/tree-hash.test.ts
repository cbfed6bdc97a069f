import { chmodSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { Workspace } from '../../../src/suites/commands/cache/workspace.js';
import { git, tempFolder, tempRepository, writeFiles } from '../../support/bundle.js';

const BASE = { '.gitignore': 'out/\n', 'a.txt': 'one', 'lib/b.txt': 'two' };
const hashOf = (cwd, env = process.env) => new Workspace({ cwd, env }).treeHash();

test.each(
  Object.entries({
    nothing: () => {},
    'an edit of the same size': (root) => writeFiles(root, { 'a.txt': 'uno' }),
    'a new file': (root) => writeFiles(root, { 'né w\n.txt': '' }),
    'an ignored file': (root) => writeFiles(root, { 'out/x': '' }),
    'a removal': (root) => writeFiles(root, { 'a.txt': null }),
    'a mode': (root) => chmodSync(join(root, 'a.txt'), 0o755),
    'a link': (root) => symlinkSync('nowhere', join(root, 'link')),
    'a folder in place of a file': (root) => writeFiles(root, { 'a.txt': null, 'a.txt/c': '' }),
    'a file in place of a folder': (root) => {
      rmSync(join(root, 'lib'), { recursive: true });
      writeFiles(root, { lib: '' });
    },
    'an intent to add': (root) => {
      writeFiles(root, { c: 'new' });
      git(root, 'add', '-N', 'c');
    },
  }),
)("with %s, the hash is git's own, and the index is untouched", (_name, change) => {
  const root = tempRepository(BASE);
  change(root);
  const index = readFileSync(join(root, '.git/index'));
  const hash = hashOf(join(root));
  expect(readFileSync(join(root, '.git/index'))).toEqual(index);
  git(root, 'add', '-A');
  expect(hash).toBe(git(root, 'write-tree'));
});

test.each(['--assume-unchanged', '--skip-worktree'])('an edit behind %s is seen', (flag) => {
  const root = tempRepository(BASE);
  const clean = hashOf(root);
  git(root, 'update-index', flag, 'a.txt');
  expect(hashOf(root)).toBe(clean);
  writeFiles(root, { 'a.txt': 'changed' });
  expect(hashOf(root)).toBe(hashOf(tempRepository(BASE, { 'a.txt': 'changed' })));
});

test.each([true, false])('an edit inside an inner repository is seen (tracked: %s)', (isTracked) => {
  const root = tempRepository(BASE);
  git(root, 'clone', '-q', tempRepository({ c: '1' }), 'inner');
  if (isTracked) git(root, 'add', 'inner');
  const before = hashOf(root);
  writeFiles(root, { 'inner/c': '2' });
  expect(hashOf(root)).toMatch(/^[\da-f]{40}$/);
  expect(hashOf(root)).not.toBe(before);
});

test("an untracked file's content is not stored", () => {
  const root = tempRepository(BASE, { 'notes.txt': 'private' });
  hashOf(root);
  expect(() => git(root, 'cat-file', '-e', git(root, 'hash-object', 'notes.txt'))).toThrow();
});

test("works before the first commit and under a hook's variables, and not outside git", () => {
  const root = tempFolder(BASE);
  expect(hashOf(root)).toBeNull();
  git(root, 'init', '-q');
  expect(hashOf(root, { ...process.env, GIT_DIR: 'elsewhere' })).toBe(hashOf(tempRepository(BASE)));
});

test('the top is found from within, and where the settings put it elsewhere', () => {
  const root = tempRepository(BASE);
  const topFrom = (cwd) => new Workspace({ cwd }).root;
  expect(topFrom(join(root, 'lib'))).toBe(topFrom(root));
  git(root, 'config', 'core.worktree', join(root, 'lib'));
  expect(topFrom(root)).toBe(join(realpathSync(root), 'lib'));
});

test('a checkout on a machine without git has no cache, and says why', () => {
  const warnings = [];
  const log = { warning: (text) => warnings.push(text) };
  expect(
    new Workspace({ cwd: tempRepository(BASE), env: { PATH: tempFolder() }, log }).treeHash(),
  ).toBeNull();
  expect(warnings).toEqual(['The cache is not used: git is not installed']);
});
