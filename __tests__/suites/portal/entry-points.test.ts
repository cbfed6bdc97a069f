import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { startWorld } from '../../../stand-ins/world.js';
import { runAction } from '../../support/action.js';
import { prevet, tempFolder, tempRepository } from '../../support/bundle.js';
import { changeOf } from '../../support/context.js';
import { EXPLORER, MANIFEST, PAGE, runPortal, SPEC, spec, tenant } from './support.js';

const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));
const statusesOf = ({ subjects }) =>
  Object.fromEntries(Object.entries(subjects[0].checks).map(([kind, { status }]) => [kind, status]));

test('a broken file fails the run, and every other validator still runs', async () => {
  const cwd = tempFolder(tenant({ [MANIFEST]: '{\n"name" 1}', [PAGE]: '# A\n\n{id}\n' }));
  const run = await prevet(['portal', '--format', 'json'], { cwd });
  expect(run.code).toBe(1);
  expect(statusesOf(run.json())).toEqual({
    api_access: 'pass',
    tenant_config: 'fail',
    openapi: 'fail',
    file_access: 'pass',
    markdownlint: 'pass',
    markdown_html: 'fail',
    release_notes: 'pass',
    zip_files: 'skipped',
  });
});

test('a tenant inside a repository uses its policy, and no link leads out of it', async () => {
  const cwd = tempRepository({
    ...under('site', tenant({ [SPEC]: spec({ openapi: '3.1.0' }) })),
    '.github/prevet.yml': 'portal:\n  path: site\n  openapi: { max: 3.1.0 }\n',
    'private.md': '# Private\n',
  });
  symlinkSync('../../private.md', join(cwd, 'site/docs/linked.md'));
  const run = await prevet(['portal', '--only', 'validate,markdown', '--format', 'json'], { cwd });
  expect(run.json().subjects[0].checks).toEqual({
    openapi: expect.objectContaining({ status: 'pass' }),
    markdown_html: expect.objectContaining({
      findings: [expect.objectContaining({ rule: 'syntax', path: 'site/docs/linked.md' })],
    }),
  });
});

test('a tenant in a folder that git ignores is still read', async () => {
  const cwd = tempRepository({ '.gitignore': 'site\n' }, under('site', tenant()));
  const run = await prevet(['portal', 'site', '--only', 'configcheck', '--format', 'json'], { cwd });
  expect(statusesOf(run.json())).toEqual({ tenant_config: 'pass' });
});

test.each([
  [['gone'], 'no such folder'],
  [['--only', 'opneapi'], 'Did you mean "openapi"?'],
  [['--only', 'openapi'], 'is not a tenant'],
  [['--repository', 'lamps'], 'owner/name'],
])('prevet portal %j is bad usage', async (args, message) => {
  const run = await prevet(['portal', ...args], { cwd: tempFolder() });
  expect(run).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

test('files saved with a byte-order mark, in UTF-16 or with CRLF give the same report', async () => {
  const changes = {
    [PAGE]: '# A\n\n{id}\n',
    [EXPLORER]: '- sections:\n    - link: a.md\n',
    [SPEC]: spec({ info: 1 }),
  };
  const saved = Object.entries(tenant(changes)).map(([path, text]) => [
    path,
    Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  ]);
  expect(await runPortal(Object.fromEntries(saved))).toEqual(await runPortal(changes));
});

test.each([
  ['site', 'README.md', 0],
  ['site', 'site/docs/start.md', 1],
  ['mistyped', 'README.md', 1],
])('the tenant %s and a change to %s give %i subjects', async (path, changed, count) => {
  const context = changeOf(under('site', tenant()), { [changed]: '# New\n' });
  expect((await runPortal({}, { context, portal: { path } })).subjects).toHaveLength(count);
});

test('the action checks a pull request without a checkout, and annotates the line', async () => {
  const world = await startWorld({ files: tenant() });
  try {
    const pull = world.home.openPull({ [PAGE]: '# Start\n\nOne<br>two\n' });
    const workspace = tempFolder();
    const inputs = { suites: 'portal', 'portal-only': 'markdown', 'portal-zip': 'true' };
    const run = await runAction({ ...world.onPull(pull, inputs), workspace });
    expect(run.code).toBe(1);
    expect(run.stdout).toMatch(/^::error .*file=docs\/start\.md,line=3/m);
    expect(readdirSync(join(workspace, 'assets'))).toHaveLength(2);
  } finally {
    await world.close();
  }
});
