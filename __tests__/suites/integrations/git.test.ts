import { describe, expect, test } from '@jest/globals';
import { action, check, checkChange, config, entryPoint, integration, png, within } from './support.js';

describe('version', () => {
  const HELPERS = 'def low():\n    return 1\n\n\nasync def high():\n    return 2\n';
  const version = (changes) =>
    checkChange('version', integration({ 'helpers.py': HELPERS }), within('tides', changes));
  const withConfig = (overrides) => ({ 'config.json': config(overrides) });

  test.each([
    ['tests', { 'tests/test_tides.py': 'def test_more(): ...\n' }],
    ['documents and requirements', { 'README.md': '# More\n', 'docs/a.md': '', 'requirements.txt': 'six\n' }],
    ['the description', withConfig({ description: 'Tides.' })],
    [
      'white space',
      { 'helpers.py': HELPERS.replace('\n\n\n', '\n').replaceAll('    ', '\t').replaceAll('\n', '\r\n') },
    ],
  ])('a change to %s needs no bump', async (_, changes) => {
    expect((await version(changes)).status).toBe('pass');
  });

  test.each([
    ['2.0.0', '`entry_point`', withConfig({ entry_point: 'helpers.py' })],
    ['2.0.0', '`auth`', withConfig({ auth: { type: 'custom' } })],
    ['2.0.0', 'removes the action `get_tides`', withConfig({ actions: { other: action() } })],
    ['1.1.0', 'edits the action', withConfig({ actions: { get_tides: action('day') } })],
    ['2.0.0', 'deletes `helpers.py`', { 'helpers.py': null }],
    ['2.0.0', 'removes `high`', { 'helpers.py': 'def low():\n    return 1\n' }],
    ['1.1.0', 'adds `mean`', { 'helpers.py': `${HELPERS}async def mean(): ...\n` }],
    ['1.0.1', 'edits', { 'helpers.py': HELPERS.replace('low()', 'low(at=0)') }],
    ['1.0.1', 'edits', { 'helpers.py': '', 'tides.py': entryPoint() + HELPERS }],
    ['1.0.1', 'edits', { 'tides.py': entryPoint('return inputs["har bour"]') }],
    ['1.0.1', 'edits', { 'helpers.py': 'def (' }],
    ['1.0.1', 'edits `icon.png`', { 'icon.png': png(64) }],
  ])('suggests %s for a change that %s', async (next, reason, changes) => {
    const { places, text } = await version(changes);
    expect(places).toEqual(['version-not-bumped tides/config.json:4']);
    expect(text).toContain(reason);
    expect(text).toContain(`Set the version to ${next}.`);
  });

  test('indentation that changes the meaning is more than white space', async () => {
    const base = integration({ 'a.py': 'if a:\n    b()\n    c()\n' });
    expect((await checkChange('version', base, { 'tides/a.py': 'if a:\n    b()\nc()\n' })).status).toBe(
      'fail',
    );
  });

  test.each([
    ['0.9.9', ['version-decreased']],
    ['1.1', ['version-invalid']],
    [2, ['version-invalid']],
    ['1.0.10', ['version-bump-small']],
    ['1.1.0', []],
    ['10.0.0', []],
  ])('%j for a new action gives %j', async (to, rules) => {
    const actions = { get_tides: action('harbour!'), more: action() };
    expect((await version(withConfig({ version: to, actions }))).rules).toEqual(rules);
  });

  test('a new integration needs only a valid version', async () => {
    expect((await checkChange('version', {}, integration())).status).toBe('pass');
  });

  test('is skipped without a base', async () => {
    expect((await check('version')).status).toBe('skipped');
  });
});

describe('readme', () => {
  test.each([
    [undefined, ['readme-not-updated']],
    ['# Riptides\n', ['readme-no-mention']],
    ['| Tides | Tide tables | none |\n', []],
  ])('a new integration with the README %j', async (readme, rules) => {
    const changes = { ...integration(), ...(readme && { 'README.md': readme }) };
    expect((await checkChange('readme', { 'README.md': '# All\n' }, changes)).rules).toEqual(rules);
  });

  test('a new file in an old integration asks for nothing', async () => {
    expect((await checkChange('readme', integration(), { 'tides/a.py': '' })).status).toBe('pass');
  });
});
