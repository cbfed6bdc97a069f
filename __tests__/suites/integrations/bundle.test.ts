import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { startWorld } from '../../../stand-ins/world.js';
import { runAction } from '../../support/action.js';
import { git, prevet, tempFolder, tempRepository, writeFiles } from '../../support/bundle.js';
import { config, entryPoint, integration, png } from './support.js';

const run = (cwd, args = [], env) => prevet(['integrations', '--offline', ...args], { cwd, env });
const rulesOf = ({ checks }) =>
  Object.values(checks).flatMap(({ findings }) => findings.map(({ rule }) => rule));
const TWO = { ...integration(), ...integration({}, 'winds'), 'README.md': '# All\n', 'scripts/a.py': '' };

describe('the command', () => {
  test('reports every fault of a broken folder, and still checks the next', async () => {
    const broken = {
      'config.json': config({ version: 1 }),
      'icon.png': png().subarray(0, 30),
      'a.py': 'def (',
      'b.py': 'import numpy\n\neval(numpy)\n',
    };
    const result = await run(tempFolder({ ...TWO, ...integration(broken) }), ['--format', 'json']);
    const [tides, winds, ...others] = result.json().subjects;
    expect(rulesOf(tides)).toEqual(
      expect.arrayContaining([
        'config-field-type',
        'icon-invalid',
        'python-syntax',
        'bandit',
        'import-unresolved',
      ]),
    );
    expect([result.code, winds.name, rulesOf(winds), others]).toEqual([1, 'winds', [], []]);
  });

  test('checks the folder that it is started in', async () => {
    const result = await run(join(tempRepository(TWO), 'winds'), ['--only', 'structure', '--format', 'json']);
    expect([result.code, result.json().subjects.map(({ name }) => name)]).toEqual([0, ['winds']]);
  });

  test.each([
    [['tide'], 'Did you mean "tides"?'],
    [['tides/tides.py'], 'is a file'],
    [['--only', 'synk'], 'Did you mean "sync"?'],
    [['--base', 'nowhere'], 'nowhere'],
  ])('%j is exit 2', async (args, words) => {
    expect(await run(tempRepository(TWO), args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(words),
    });
  });

  test("lists the folders changed since the merge base, without others' commits or removed folders", async () => {
    const cwd = tempRepository({ ...TWO, ...integration({}, 'waves') });
    git(cwd, 'branch', 'topic');
    writeFiles(cwd, { 'winds/a.py': '' });
    git(cwd, 'add', '-A');
    git(cwd, 'commit', '-m', 'Elsewhere');
    git(cwd, 'checkout', 'topic');
    git(cwd, 'rm', '-r', 'waves');
    writeFiles(cwd, { 'tides/README.md': '', 'scripts/a.py': '#', 'docs/a.md': '' });
    expect(await run(cwd, ['--base', 'main', '--list'])).toMatchObject({
      stdout: 'tides\n',
      stderr: expect.stringContaining('waves was removed'),
    });
  });

  test('a renamed folder starts its versions anew', async () => {
    const cwd = tempRepository(TWO);
    git(cwd, 'mv', 'winds', 'gales');
    writeFiles(cwd, { 'gales/more.py': 'A = 1\n' });
    const result = await run(cwd, ['--base', 'main', '--only', 'version']);
    expect(result).toMatchObject({ code: 0, stdout: expect.stringContaining('first valid version') });
  });

  test('the sync check alone is exit 2 for a config that it cannot read', async () => {
    expect((await run(tempFolder(integration({ 'config.json': '{' })), ['--only', 'sync'])).code).toBe(2);
  });

  test('checks the imports of one file', async () => {
    const cwd = tempFolder({ 'good.py': 'import os.path\n', 'bad.py': 'import os.nothing\n' });
    const codes = ['good.py', 'bad.py'].map(
      async (file) => (await run(cwd, [file, '--only', 'imports'])).code,
    );
    expect(await Promise.all(codes)).toEqual([0, 1]);
  });
});

describe('running the code', () => {
  const python = process.env.PREVET_PYTHON ?? 'python3';
  const needing = (module) => (spawnSync(python, ['-c', `import ${module}`]).status === 0 ? test : test.skip);
  const UNIT =
    'import os\nimport pytest\npytestmark = pytest.mark.unit\ndef test_a():\n    assert "GITHUB_TOKEN" not in os.environ\ndef test_b():\n    assert 1 == 2\n';
  const cellOf = async (files, args, env) => {
    const result = await run(tempFolder(integration(files)), [...args, '--format', 'json'], {
      PREVET_PYTHON: python,
      ...env,
    });
    return Object.values(result.json().subjects[0].checks)[0];
  };

  test.each([
    ['tests', [], 'only when asked'],
    ['tests', ['--run-tests'], 'Python 3 was not found'],
    ['names', ['--verify-names'], 'Python 3 was not found'],
  ])('%s with %j is shown as skipped', async (name, args, words) => {
    const cell = await cellOf({ 'tests/test_a_unit.py': UNIT }, ['--only', name, ...args], {
      PREVET_PYTHON: 'no-such-python',
    });
    expect(cell).toMatchObject({ status: 'skipped', details: expect.stringContaining(words) });
  });

  needing('pytest')('a failed test has its line, and sees no token', async () => {
    const cell = await cellOf(
      { '__init__.py': '', 'tests/test_a_unit.py': UNIT },
      ['--only', 'tests', '--run-tests'],
      {
        GITHUB_TOKEN: 'hidden',
      },
    );
    expect(cell).toMatchObject({
      status: 'fail',
      details: expect.stringContaining('1 of 2 passed'),
      findings: [{ path: 'tides/tests/test_a_unit.py', line: 6 }],
    });
  });

  needing('json')('a name that a module lacks has its line', async () => {
    const code =
      'from os import path\nfrom json import decoder, nothing\nfrom .helpers import here, gone\nfrom helpers import here\n';
    const files = { '__init__.py': '', 'tides.py': code, 'helpers.py': 'print("noise")\nhere = 1\n' };
    const { findings } = await cellOf(files, ['--only', 'names', '--verify-names']);
    expect(findings.map(({ line, message }) => [line, message])).toEqual([
      [2, '`json` has no `nothing`.'],
      [3, '`.helpers` has no `gone`.'],
    ]);
  });
});

describe('the action', () => {
  const suites = 'integrations';

  test('checks a pull request without a checkout, and gives the outputs', async () => {
    const world = await startWorld({ files: TWO });
    try {
      await world.pypi.publish({ name: 'autohive-integrations-sdk', version: '2.0.0' });
      const pull = world.home.openPull({
        'winds/tides.py': entryPoint('return inputs["harbour"], inputs["day"]'),
      });
      const { code, outputs, annotations } = await runAction(
        world.onPull(pull, { suites, post_comment: 'false' }),
      );
      expect(outputs).toMatchObject({
        directories: 'winds',
        structure_result: 'success',
        code_result: 'success',
        code_output: expect.stringContaining('sync-input-undeclared'),
        tests_result: 'skipped',
        readme_result: 'success',
        version_result: 'failure',
        'comment-url': '',
      });
      expect(readFileSync(outputs.comment_path, 'utf8')).toContain('1.0.1');
      expect(annotations.join('\n')).toContain('file=winds/tides.py,line=9');
      expect(code).toBe(1);
    } finally {
      await world.close();
    }
  });

  test('with base_ref and no changed folder, skips all and has no comment', async () => {
    const workspace = tempRepository(TWO, { 'README.md': '# More\n' });
    const { code, outputs } = await runAction({ workspace, inputs: { suites, base_ref: 'main' } });
    expect([code, outputs]).toMatchObject([0, { directories: '', comment_path: '', code_result: 'skipped' }]);
  });

  test('refuses to run code on pull_request_target', async () => {
    const world = await startWorld({ files: TWO });
    try {
      const payload = { pull_request: world.home.openPull({ 'tides/a.py': '' }) };
      const { code, stdout } = await runAction(
        world.run('pull_request_target', payload, { suites, 'run-tests': 'true' }),
      );
      expect([code, stdout]).toEqual([2, expect.stringContaining('not safe on pull_request_target')]);
    } finally {
      await world.close();
    }
  });
});
