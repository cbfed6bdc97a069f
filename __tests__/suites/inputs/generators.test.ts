import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { runNode } from '../../../stand-ins/process.js';
import { DIST, prevet, tempFolder, writeFiles } from '../../support/bundle.js';
import { ACTION } from './support.js';

function repository(files) {
  const cwd = tempFolder({ 'deploy/action.yml': ACTION, ...files });
  const read = (path) => readFileSync(join(cwd, path), 'utf8');
  return { cwd, read, run: (...args) => prevet(['inputs', ...args], { cwd }) };
}

test('rules are previewed, written, and found stale when the action changes', async () => {
  const { cwd, read, run } = repository();
  expect((await run('generate-rules', '--dry-run')).stdout).toContain('max-retries: numeric_range_1_10');
  expect((await run('generate-rules', '--check')).code).toBe(1);
  expect(existsSync(join(cwd, 'deploy/rules.yml'))).toBe(false);

  expect((await run('generate-rules')).stdout).toContain('3 of 5 inputs have a type (60%)');
  expect(parse(read('deploy/rules.yml'))).toEqual({
    schema_version: '1.0',
    action: 'deploy',
    description: 'Deploys a site.',
    generator_version: expect.any(String),
    required_inputs: ['target', 'token'],
    optional_inputs: ['all-platforms', 'max-retries', 'mode'],
    conventions: { 'all-platforms': 'boolean', 'max-retries': 'numeric_range_1_10', token: 'github_token' },
    overrides: {},
    statistics: { total_inputs: 5, validated_inputs: 3, skipped_inputs: 2, coverage_percentage: 60 },
    manual_review_required: true,
  });
  writeFiles(cwd, {
    'deploy/rules.yml': read('deploy/rules.yml').replaceAll("'", '"').replaceAll('\n', '\r\n'),
  });
  expect((await run('generate-rules', '--check')).code).toBe(0);
  expect((await run('generate-rules', '--validate')).code).toBe(0);

  writeFiles(cwd, { 'deploy/action.yml': ACTION.replace('mode:', 'style:') });
  expect(await run('generate-rules', '--check')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('stale'),
  });
});

test('what people wrote is kept, and a name that misleads gets no type', async () => {
  const { read, run } = repository({
    'deploy/action.yml': `inputs:
      skip-checks: { description: Comma-separated names. }
      retries: { default: 0 }
      tag: {}
      mode: {}
      port: {}
      host: {}
      all-platforms: { default: true }`,
    'deploy/rules.yml': `owner: web
conventions: { tag: calver_version, mode: mode_enum, all-platforms: docker_architectures, gone: url }
overrides:
  # may be a socket
  port: null
  host: url # with its scheme
`,
  });
  await run('generate-rules');
  const text = read('deploy/rules.yml');
  expect(parse(text)).toMatchObject({ owner: 'web', statistics: { validated_inputs: 4 } });
  expect(parse(text).overrides).toEqual({
    host: 'url',
    port: null,
    retries: null,
    'skip-checks': null,
    tag: 'calver_version',
  });
  expect(parse(text).conventions).toMatchObject({ mode: 'mode_enum', 'all-platforms': 'boolean' });
  expect(text).toMatch(/host: url # with its scheme\n {2}# may be a socket\n {2}port: null/);
  expect((await run('generate-rules', '--check')).code).toBe(0);
  expect((await run('--action', 'deploy')).code).toBe(0);
});

test('an override that rejects its own default is kept, with a warning', async () => {
  const { read, run } = repository({ 'deploy/rules.yml': 'overrides: { mode: url }' });
  expect((await run('generate-rules')).stderr).toContain('the override of "mode" rejects');
  expect(parse(read('deploy/rules.yml')).overrides).toEqual({ mode: 'url' });
});

test("a broken file or another tool's is left alone, and stops no other action", async () => {
  const files = { 'a/rules.yml': 'overrides:\n  mode: nope\n', 'b/rules.yml': 'groups: []\n' };
  const { read, run } = repository({ ...files, 'a/action.yml': ACTION, 'b/action.yaml': ACTION });
  const { code, stdout, stderr } = await run('generate-rules');
  expect([code, stdout]).toEqual([2, expect.stringContaining('Wrote deploy/rules.yml')]);
  expect(stderr).toMatch(/a\/rules.yml:2: .*\n.*b\/rules.yml holds no input rules/);
  expect(Object.keys(files).map(read)).toEqual(Object.values(files));
  expect((await run('generate-rules', '--only', 'deploy/')).code).toBe(0);
  expect((await run('generate-rules', '--only', 'deplyo')).stderr).toContain('Did you mean "deploy"?');
  expect(await run('generate-rules', '--validate')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('lacks action'),
  });
});

test('generated tests pass, fail once a rule is dropped, and are never overwritten', async () => {
  const { cwd, read, run } = repository({
    'package.json': '{ "type": "module" }',
    "it's odd/action.yml": `inputs: { "a'b\\\\\\"-dir": { required: true }, __proto__: { required: true } }`,
    'custom/action.yml': ACTION,
    'custom/CustomValidator.js': 'export { BaseValidator as default } from "prevet";',
  });
  const jest = async () => {
    const args = [resolve('node_modules/jest/bin/jest.js'), '--json', '--runInBand'];
    return JSON.parse((await runNode(args, { cwd, env: { PREVET_CLI: join(DIST, 'cli.js') } })).stdout);
  };
  await run('generate-tests', '--dry-run');
  expect(existsSync(join(cwd, '__tests__'))).toBe(false);
  await run('generate-tests');
  const path = '__tests__/inputs/deploy.test.cjs';
  expect(read(path)).not.toMatch(/ghp_\w{36}/);
  expect(await jest()).toMatchObject({ success: true, numPassedTests: 19, numTodoTests: 5 });

  writeFiles(cwd, { 'deploy/rules.yml': 'overrides: { max-retries: null }', [path]: `${read(path)}// mine` });
  await run('generate-tests');
  expect(read(path)).toContain('// mine');
  expect(await jest()).toMatchObject({ success: false, numFailedTests: 1 });
});
