import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { runNode } from '../../../stand-ins/process.js';
import { prevet, tempFolder } from '../../support/bundle.js';
import { findingsOf } from './support.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const read = (path) => readFileSync(path, 'utf8');

test("the project's own workflows, examples and action.yml pass, strict tier included", async () => {
  const paths = ['.github', 'examples', 'action.yml'];
  // The examples' stand-in for the reader's own organisation has no commit to pin.
  const ignore = ['--ignore', '^`your-org/.* is not pinned'];
  const results = (
    await prevet(['workflows', '--strict', '--offline', '--format', 'json', ...ignore, ...paths], {
      cwd: root,
    })
  ).json();
  expect(results.subjects.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['action.yml', expect.stringMatching(/^examples\//)]),
  );
  expect(
    findingsOf(results).map(({ path, line, message, rule }) => `${path}:${line} ${message} [${rule}]`),
  ).toEqual([]);
  expect(results.incomplete).toEqual([]);
}, 60_000);

test("the lists of events, permissions and icons are those of GitHub's schema", async () => {
  const fresh = join(tempFolder(), 'schema.json');
  await runNode([join(root, 'scripts/refresh-workflow-schema.js'), fresh]);
  expect(JSON.parse(read(join(root, 'src/suites/workflows/data/schema.json')))).toEqual(
    JSON.parse(read(fresh)),
  );
}, 30_000);

test('the pre-commit hook takes workflows and actions, and nothing else', () => {
  const { files } = parse(read(join(root, '.pre-commit-hooks.yaml'))).find(
    ({ id }) => id === 'prevet-workflows',
  );
  const paths = [
    '.github/workflows/ci.yaml',
    'action.yml',
    'a/action.yml',
    'transaction.yml',
    '.github/prevet.yml',
  ];
  expect(paths.filter((path) => new RegExp(files).test(path))).toEqual(paths.slice(0, 3));
});
