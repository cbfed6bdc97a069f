import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { startGitHub, TOKEN } from '../../../stand-ins/github.js';
import { sealedEnv } from '../../../stand-ins/process.js';
import { API_ACCESS, cellOf, EXPLORER, faultsOf, LAYOUT, MANIFEST, manifest, version } from './support.js';

const faults = (changes, settings?) => faultsOf('tenant_config', changes, settings);
const section = (body) => `- sections:\n    - title: Start\n      ${body}\n`;

test.each([MANIFEST, LAYOUT, EXPLORER])('%s must exist', async (path) => {
  expect(await faults({ [path]: null })).toBe('config-missing');
});

test('any kind of explorer definition will do', async () => {
  const changes = { [EXPLORER]: null, 'config/sdk-explorer-definition.yaml': section('link: docs/start.md') };
  expect(await faults(changes)).toBe('');
});

test.each([
  [section('link: /docs/start.md'), ''],
  [section('link: docs/branch-offices.md'), ''],
  [section('open: true'), ''],
  ['title: Start', 'explorer-title:1'],
  ['- title: Start\n- text\n', 'explorer-title:1 explorer-title:2'],
  [section('sections:\n        - link: docs/start.md'), 'explorer-title:4'],
  [section('link:'), 'explorer-link-type:3'],
  [section('link: docs/start.md.txt'), 'explorer-link-type:3'],
  [section('link: [docs/start.md]'), 'explorer-link-type:3'],
  [section('links: docs/start.md'), 'explorer-link-key:3'],
  [section('link: docs/Start.md'), 'explorer-link-missing:3'],
  [section('link: ../start.md'), 'explorer-link-missing:3'],
  [section('link: ../start.md?branch=next'), 'explorer-link-missing:3'],
])('the explorer definition %j gives "%s"', async (text, expected) => {
  expect(await faults({ [EXPLORER]: text, 'docs/branch-offices.md': '' })).toBe(expected);
});

test.each([
  ['# Never write <br>.\nheader:\n  productDescription: <h5>Lamps</h5><br/>\n', ''],
  ['guides:\n  - link: https://example.invalid/a.md\n  - link:\n  - link: docs/start.md#top\n', ''],
  ['- a list', 'layout-root:1'],
  ['# <br>\na: |\n  one<BR >\n  two<\\br><\\ br>\nb: <br>\n', 'layout-br:3 layout-br:4 layout-br:5'],
  ['header:\n  productionDescription: <H2 id="a">Lamps</H2>\n', 'layout-heading:2'],
  [
    'guides:\n  - link: docs/gone.md\n  - links: ["/docs/?path=docs/gone.md"]\n',
    'layout-dead-link:2 layout-dead-link:3',
  ],
])('the layout %j gives "%s"', async (text, expected) => {
  expect(await faults({ [LAYOUT]: text })).toBe(expected);
});

const minor = (name) => version({ version: name, versionType: 'minor', apiSpecFileNames: [] });

test.each([
  [{ name: 'Support', solution: undefined }, { layout: '/v1/Support', accessConfig: '/v1/Support' }, ''],
  [
    { apiVersions: undefined, resourcesFilePath: undefined },
    { developers: '/v1/all', description: 'x'.repeat(112) },
    '',
  ],
  [{ apiVersions: [minor('Premier'), minor('1.0'), version(), minor('0.10.0-SNAPSHOT')] }, {}, ''],
  [{ name: 7 }, {}, 'tenant-name:2'],
  [{ solution: [] }, {}, 'tenant-solution:3'],
  [{ solution: ['fiserv-resources'] }, {}, 'tenant-solution:3'],
  [{ solution: 'fintech', getStartedFilePath: 'docs/gone.md' }, {}, 'tenant-solution:3 tenant-get-started:4'],
  [{ getStartedFilePath: undefined }, {}, 'tenant-get-started:1'],
  [{ getStartedFilePath: '../../start.md' }, {}, 'tenant-get-started:4'],
  [{ resourcesFilePath: 'docs/gone.md' }, {}, 'tenant-resources:5'],
  [{}, { layout: '/v1/layouts/Other' }, 'tenant-product-url:6'],
  [{}, { accessConfig: undefined }, 'tenant-access-config:6'],
  [{}, { description: '' }, 'tenant-description:6'],
  [{}, { description: 'x'.repeat(113) }, 'tenant-description:6'],
  [{ product: 7 }, {}, 'tenant-access-config:6 tenant-description:6'],
  [{ apiVersions: {} }, {}, 'tenant-version-fields:7'],
  [{ apiVersions: [version({ version: 1 })] }, {}, 'tenant-version-fields:7'],
  [{ apiVersions: [version({ apiSpecFileNames: 'lamps' })] }, {}, 'tenant-version-fields:7'],
  [{ apiVersions: [version(), { ...minor('0.1'), versionType: undefined }] }, {}, 'tenant-version-fields:7'],
  [{ apiVersions: [version({ releaseNotesPath: 'notes.txt' })] }, {}, 'tenant-release-notes-path:7'],
  [{ apiVersions: [minor('1.0.0')] }, {}, 'tenant-major-version:7'],
  [{ apiVersions: [version(), version({ apiSpecFileNames: [] })] }, {}, 'tenant-major-version:7'],
  [{ apiVersions: [version(), minor('1.0.10')] }, {}, 'tenant-major-version:7'],
  [{ apiVersions: [version({ apiSpecFileNames: ['gone'] })] }, {}, 'spec-missing:7'],
  [{ apiVersions: [version({ apiSpecFileNames: ['../../config/product-layout'] })] }, {}, 'spec-missing:7'],
])('tenant.json with %j and the product %j gives "%s"', async (fields, product, expected) => {
  expect(await faults({ [MANIFEST]: manifest(fields, product) })).toBe(expected);
});

test.each([
  ['{\n"name": "Lamps",\n}', 'syntax:3'],
  ['[]', 'tenant-root:1'],
  ['['.repeat(5000) + ']'.repeat(5000), 'syntax:1'],
])('a broken tenant.json gets a line (%#)', async (text, expected) => {
  expect(await faults({ [MANIFEST]: text })).toBe(expected);
});

test.each([
  [section('link: docs/cafe\u0301.md'), 'another Unicode form'],
  [Buffer.from('- \x83\x81: [', 'latin1'), 'not UTF-8'],
])('a fault that cannot be seen is explained (%#)', async (text, remedy) => {
  const { findings } = await cellOf('tenant_config', { [EXPLORER]: text, 'docs/caf\u00e9.md': '' });
  expect(findings).toMatchObject([{ remedy: expect.stringContaining(remedy) }]);
});

test('accessConfig is needed only with an API access definition', async () => {
  expect(await faults({ [API_ACCESS]: null, [MANIFEST]: manifest({}, { accessConfig: undefined }) })).toBe(
    '',
  );
});

test("the portal's own values come from the policy", async () => {
  const portal = { solutions: ['retail'], 'max-description-length': 3 };
  expect(await faults({}, { portal })).toBe('tenant-solution:3 tenant-description:6');
  const internal = { [MANIFEST]: manifest({ solution: ['fiserv-resources'] }) };
  expect(await faults(internal, { portal: { internal: true } })).toBe('');
  expect(await faults({}, { options: { internal: true } })).toBe('tenant-solution:3');
});

describe('a link to another branch', () => {
  let github;
  beforeAll(async () => {
    github = await startGitHub({});
    github.addRepository('hearthly/lamps', { files: {} }).commit('next', { 'docs/soon.md': '# Soon\n' });
  });
  afterAll(() => github.close());

  test.each([
    ['soon', 'hearthly/lamps', false, 'pass', []],
    ['never', 'hearthly/lamps', false, 'fail', ['error']],
    ['soon', 'hearthly/hidden', false, 'warn', ['warning']],
    ['soon', undefined, false, 'warn', ['warning']],
    ['never', 'hearthly/lamps', true, 'pass', ['note']],
  ])('%s.md in %s, offline %s: %s', async (page, repository, offline, status, severities) => {
    const cell = await cellOf(
      'tenant_config',
      { [EXPLORER]: section(`link: docs/${page}.md?branch=next`) },
      {
        options: { repository },
        context: { offline, githubToken: TOKEN, env: sealedEnv({ GITHUB_API_URL: github.url }) },
      },
    );
    expect(cell.status).toBe(status);
    expect(cell.findings).toMatchObject(
      severities.map((severity) => ({ rule: 'explorer-branch-link', severity, line: 3 })),
    );
  });
});
