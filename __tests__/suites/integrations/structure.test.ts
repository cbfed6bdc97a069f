import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { pngSize } from '../../../src/suites/integrations/structure/icon.js';
import { action, check, config, entryPoint, png } from './support.js';

const structure = (changes, options) => check('structure', changes, options);
const withConfig = (overrides) => ({ 'config.json': config(overrides) });
const withSchema = (schema) => withConfig({ actions: { get_tides: { ...action(), input_schema: schema } } });
const withSvg = (text) => ({ 'icon.png': null, 'icon.svg': text });
const withPin = (text) => ({ 'requirements.txt': text });
const platform = (scopes) => withConfig({ auth: { type: 'platform', provider: 'sea', scopes } });

describe('is quiet about', () => {
  test.each([
    ['a sound integration', {}],
    ['an actions package in place of __init__.py', { '__init__.py': null, 'actions/__init__.py': '' }],
    ['context.py in place of conftest.py', { 'tests/conftest.py': null, 'tests/context.py': '' }],
    ['a viewBox with commas', withSvg('<?xml version="1.0"?><svg viewBox="0,0,512,512" width="9"/>')],
    ['a size in pixels', withSvg('<!-- icon --><svg width="512px" height="512.0"><g/></svg>')],
    ['a broken SVG beside a PNG', { 'icon.svg': 'nonsense' }],
    ['keys that it does not know', withConfig({ supports_billing: true })],
    ['platform auth without scopes', platform(undefined)],
    ['scopes that an action mentions', platform(['https://sea.example/auth/harbours.readonly', 'openid'])],
    ['another spelling of the SDK', withPin('Autohive_Integrations_SDK [test] == 2.1  # pinned\r\n')],
    ['an included pin', { ...withPin('-r base.txt'), 'base.txt': 'autohive-integrations-sdk~=1.1.1' }],
    ['requirements in UTF-16', withPin(Buffer.from('\ufeffautohive-integrations-sdk~=2.0.0', 'utf16le'))],
    [
      'a branch that requires what its parent declares',
      withSchema({ properties: { a: {} }, anyOf: [{ required: ['a'] }] }),
    ],
    [
      'a docstring and a long import in __init__.py',
      { '__init__.py': '"""Tides."""\nfrom .tides import (\n    tides,\n)\n__all__ = [\n    "tides",\n]\n' },
    ],
    ['a path given to load', { 'tides.py': entryPoint().replace('load()', 'load("config.json")') }],
    [
      'the SDK under another name',
      {
        'tides.py':
          'import autohive_integrations_sdk as sdk\nt = sdk.Integration.load()\nclass A(sdk.ActionHandler): ...\n',
      },
    ],
    [
      'Integration under another name',
      { 'tides.py': 'from autohive_integrations_sdk import ActionHandler, Integration as I\nt = I.load()\n' },
    ],
  ])('%s', async (_, changes) => {
    expect(await structure(changes)).toMatchObject({ status: 'pass', places: [] });
  });
});

test.each([
  ['required-file tides/README.md', 'fail', { 'README.md': null }],
  ['forbidden-file tides/integration.py:1', 'fail', { 'integration.py': '' }],
  ['init-missing tides/__init__.py', 'warn', { '__init__.py': null }],
  [
    'init-minimal tides/__init__.py:3',
    'warn',
    { '__init__.py': '# Tides\nfrom .tides import tides\nimport os\nos.x()\n' },
  ],
  ['tests-init tides/tests', 'fail', { 'tests/__init__.py': null }],
  ['tests-setup tides/tests', 'fail', { 'tests/conftest.py': null }],
  ['tests-none tides/tests', 'fail', { 'tests/test_tides.py': null }],
  [
    'tests-missing tides/tests',
    'fail',
    { 'tests/__init__.py': null, 'tests/conftest.py': null, 'tests/test_tides.py': null },
  ],
  ['icon-missing tides/icon.png', 'fail', { 'icon.png': null }],
  ['icon-size tides/icon.png:1', 'fail', { 'icon.png': png(512, 256) }],
  ['icon-invalid tides/icon.png:1', 'fail', { 'icon.png': png().subarray(0, 40) }],
  ['icon-invalid tides/icon.png:1', 'fail', { 'icon.png': 'GIF89a' }],
  ['icon-invalid tides/icon.svg:2', 'fail', withSvg('<svg>\n<g></svg>')],
  ['icon-invalid tides/icon.svg:1', 'fail', withSvg('<html/>')],
  ['icon-size tides/icon.svg:1', 'fail', withSvg('<svg viewBox="0 0 24 24" width="512" height="512"/>')],
  ['icon-size-unknown tides/icon.svg:1', 'warn', withSvg('<svg width="100%" height="100%"/>')],
  ['config-json tides/config.json:3', 'fail', { 'config.json': '{\n"name": "tides"\n"version": 1}' }],
  ['config-json tides/config.json:1', 'fail', { 'config.json': '[]' }],
  ['config-json tides/config.json:1', 'fail', { 'config.json': `\ufeff${config()}` }],
  ['config-required-field tides/config.json:5', 'fail', withConfig({ description: ' ' })],
  ['config-field-type tides/config.json:4', 'fail', withConfig({ version: 1 })],
  ['config-display-name tides/config.json:1', 'warn', withConfig({ display_name: undefined })],
  ['version-format tides/config.json:4', 'warn', withConfig({ version: '1.0' })],
  ['entry-point-missing tides/config.json:6', 'fail', withConfig({ entry_point: '../other/main.py' })],
  ['actions-invalid tides/config.json:7', 'fail', withConfig({ actions: {} })],
  ['action-name tides/config.json:8', 'warn', withConfig({ actions: { getTides: action() } })],
  [
    'action-field tides/config.json:8',
    'warn',
    withConfig({ actions: { a: { ...action(), description: undefined } } }),
  ],
  ['schema-invalid tides/config.json:12', 'warn', withSchema({ type: 'dict' })],
  [
    'schema-required-undeclared tides/config.json:14',
    'warn',
    withSchema({ properties: {}, required: ['a'] }),
  ],
  ['sdk-missing tides/requirements.txt:1', 'fail', withPin('# autohive-integrations-sdk~=2.0.0')],
  ['sdk-unpinned tides/requirements.txt:2', 'warn', withPin('six\nautohive-integrations-sdk>=2')],
  ['sdk-deprecated tides/requirements.txt:1', 'warn', withPin('autohive-integrations-sdk~=1.0.2')],
  ['sdk-unknown-major tides/requirements.txt:1', 'warn', withPin('autohive-integrations-sdk==3.0.0')],
  [
    'requirements-invalid tides/requirements.txt:2',
    'fail',
    withPin('autohive-integrations-sdk~=2.0.0\nsix=1'),
  ],
  [
    'sdk-load tides/tides.py:1',
    'warn',
    { 'tides.py': entryPoint().replace('Integration.load()', 'None  # Integration.load()') },
  ],
  [
    'sdk-import tides/tides.py:1',
    'warn',
    {
      'tides.py':
        'from autohive_integrations_sdk import Integration\nt = Integration.load()  # ActionHandler\n',
    },
  ],
])('%s', async (place, status, changes) => {
  expect(await structure(changes)).toMatchObject({ status, places: [place] });
});

test.each([
  [{ type: 'platform' }, 'auth-provider'],
  [{ type: 'platform', provider: 'sea', scopes: 'read' }, 'auth-scopes'],
  [{ type: 'platform', provider: 'sea', scopes: ['invoices:read'] }, 'scope-unused'],
  [{ type: 'custom', fields: {} }, 'auth-fields'],
  [{ type: 'basic' }, 'auth-type'],
  [{ provider: 'sea' }, 'auth-type'],
  ['none', 'config-field-type'],
])('auth of %j is %s', async (auth, rule) => {
  expect((await structure(withConfig({ auth }))).rules).toEqual([rule]);
});

test('a bad folder name gets a better one', async () => {
  const { rules, text } = await structure({}, { folder: 'Tide Tables' });
  expect(rules).toEqual(['folder-charset', 'folder-lowercase', 'folder-spaces']);
  expect(text).toContain('`tide-tables`');
});

test('a file in the wrong case is pointed out', async () => {
  expect((await structure({ 'README.md': null, 'readme.md': '' })).text).toContain('Rename `readme.md`');
});

test('a file that does not parse is not said to lack the SDK', async () => {
  expect((await structure({ 'tides.py': 'def (:\n' })).rules).toEqual([]);
});

test('the policy sets the SDK, its floors, the icon size and the required files', async () => {
  const settings = {
    'icon-size': 64,
    'required-files': ['LICENSE'],
    sdk: { name: 'sea-sdk', floors: ['4.2.0'] },
  };
  const changes = { 'icon.png': png(64), 'README.md': null, ...withPin('sea-sdk==4.1') };
  expect((await structure(changes, { settings })).rules).toEqual(['required-file', 'sdk-deprecated']);
});

test('no value anywhere in config.json stops the check', async () => {
  const places = [
    ...['name', 'version', 'entry_point', 'auth', 'actions'].map(
      (key) => (value) => withConfig({ [key]: value }),
    ),
    platform,
    withSchema,
    (value) => withConfig({ actions: { get_tides: value } }),
    (value) => withSchema({ properties: value, required: value, type: value, anyOf: value }),
  ];
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...places), fc.jsonValue(), async (place, value) => {
      for (const name of ['structure', 'sync'])
        expect((await check(name, place(value))).details).not.toContain('internal error');
    }),
    { seed: 6, numRuns: 150 },
  );
});

test('a PNG that is cut anywhere has no size', () => {
  const whole = png();
  for (let length = 0; length < whole.length; length++)
    expect(pngSize(whole.subarray(0, length))).toHaveProperty('fault');
});
