import { describe, expect, test } from '@jest/globals';
import { API_ACCESS, cellOf, faultsOf, FILE_ACCESS, SPEC } from './support.js';

describe('API access', () => {
  const entry = '- xGroupName: Lamps\n  groups: []\n';
  test.each([
    [entry, ''],
    ['- xProxyName: List lamps\n  groups: [A_1, b-2]\n  versions: ["1.0.0"]\n', ''],
    [`${entry}  sections:\n    - xProxyName: List lamps\n`, ''],
    ['- a: [\n', 'syntax:2'],
    ['', 'api-access-root:1'],
    ['[]', 'api-access-root:1'],
    ['xGroupName: Lamps', 'api-access-root:1'],
    [`${entry}- text\n`, 'api-access-entry:3'],
    [`${entry}  sections: none\n`, 'api-access-entry:3'],
    [`${entry}  sections: [null]\n`, 'api-access-entry:3'],
    ['- groups: []\n', 'api-access-level:1'],
    [`${entry}  xProxyName: List lamps\n`, 'api-access-level:1'],
    ['- groups: []\n  xGroupName: " "\n', 'api-access-name:2'],
    ['- groups: []\n  xGroupName: 7\n', 'api-access-name:2'],
    [`${entry}  sections:\n    - xGroupName: Lamps\n`, 'api-access-depth:4'],
    [
      '- xChildProductName: Lighting\n  groups: []\n  sections:\n    - xProxyName: List lamps\n',
      'api-access-depth:4',
    ],
    ['- xGroupName: Lamps\n', 'api-access-groups:1'],
    ['- xGroupName: Lamps\n  groups:\n    - a b\n    - 7\n', 'api-access-groups:3 api-access-groups:4'],
    [`${entry}  versions: 1.0.0\n`, 'api-access-versions:3'],
    [`${entry}  versions: [1.0]\n`, 'api-access-versions:3'],
    [`${entry}  versions: [2.0.0]\n`, 'api-access-unmatched:3'],
    ['- xGroupName: Lamp\n  groups: []\n', 'api-access-unmatched:1'],
    ['- &self\n  sections: [*self]\n', 'syntax:2'],
  ])('%j gives "%s"', async (text, faults) => {
    expect(await faultsOf('api_access', { [API_ACCESS]: text })).toBe(faults);
  });

  test('does not call a name unmatched while a spec is unreadable', async () => {
    expect(await faultsOf('api_access', { [SPEC]: 'a: [' })).toBe('');
  });
});

describe('file access', () => {
  const open = (path) => `- filePath: ${path}\n  access: public\n`;
  const files = {
    'assets/files/run.cmd': '',
    'assets/files/a b.pdf': '',
    'assets/files/x/Y.PDF': '',
    'assets/y.md': '',
  };
  test.each([
    [open('guide.pdf') + open('/x/Y.PDF'), ''],
    ['- filePath: guide.pdf\n  access: private\n  groups: []\n', ''],
    ['[]', ''],
    ['filePath: guide.pdf', 'file-access-root:1'],
    ['- access: public\n- 7\n', 'file-path:1 file-path:2'],
    [open('Guide.pdf'), 'file-path:1'],
    [open('../y.md'), 'file-path:1'],
    [open('../../../y.md'), 'file-path:1'],
    [open('run.cmd'), 'file-type:1'],
    [open('a b.pdf'), 'file-space:1'],
    ['- filePath: guide.pdf\n  access: secret\n', 'file-access-level:2'],
    ['- filePath: guide.pdf\n', 'file-access-level:1'],
    ['- filePath: guide.pdf\n  access: private\n', 'file-groups:1'],
    [`${open('guide.pdf')}  groups: [a.b]\n`, 'file-groups:3'],
  ])('%j gives "%s"', async (text, faults) => {
    expect(await faultsOf('file_access', { ...files, [FILE_ACCESS]: text })).toBe(faults);
  });

  test('takes the allowed types from the policy', async () => {
    const changes = { ...files, [FILE_ACCESS]: open('run.cmd') + open('guide.pdf') };
    expect(await faultsOf('file_access', changes, { portal: { 'file-types': ['.cmd'] } })).toBe(
      'file-type:3',
    );
  });
});

test.each([
  ['api_access', API_ACCESS],
  ['file_access', FILE_ACCESS],
])('%s is skipped without its file', async (kind, path) => {
  expect((await cellOf(kind, { [path]: null })).status).toBe('skipped');
});

test.each([
  [{ 'docs/guides/Release Notes/2026/may.mdx': '' }, ''],
  [{ 'docs/release-notes.md': '' }, 'release-notes-missing'],
  [{ 'docs/release-notes/run.cmd': '' }, 'release-notes-empty'],
])('release notes in %j give "%s"', async (files, faults) => {
  expect(await faultsOf('release_notes', { 'docs/release-notes/1.0.0.md': null, ...files })).toBe(faults);
});
