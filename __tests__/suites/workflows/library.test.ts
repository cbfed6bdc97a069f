import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { lintWorkflows } from '../../../src/engine/library-workflows.js';
import {
  parseDir,
  parseFile,
  parseText,
  validateRepository,
  Validator,
} from '../../../src/suites/workflows/library.js';
import { runNode } from '../../../stand-ins/process.js';
import { DIST, tempFolder } from '../../support/bundle.js';
import { CI, withJob, withSteps } from './support.js';

const action = (runs) => `name: a\ndescription: b\nruns: ${runs}\n`;
const fieldsOf = (text, options) =>
  new Validator(options).validate(parseText(text)).map(({ field }) => field);

test.each([
  ['runs: { using: node24, main: a.js }', ['name', 'description']],
  [action('{}'), ['runs.using']],
  [action('{ using: ruby }'), ['runs.using']],
  [action('{ using: node20 }'), ['runs.main']],
  [action('{ using: node16, main: a.js }'), []],
  [action('{ using: docker }'), ['runs.image']],
  [action('{ using: composite }'), ['runs.steps']],
  [action('{ using: composite, steps: [] }'), ['runs.steps']],
  ['name: a', ['on', 'jobs']],
  ['on: push\njobs: {}', ['jobs']],
  [withJob('steps: [run: make]'), ['jobs.a']],
  [withJob('runs-on: anything'), ['jobs.a.steps']],
  [withJob('runs-on: anything\nsteps: []'), ['jobs.a.steps']],
  [withSteps('- run: make\n- name: idle'), ['jobs.a.steps[1]']],
  [withSteps('- uses: actions/checkout@v5\n  run: make'), ['jobs.a.steps[0]']],
  [withSteps('- run: echo ${{ nothing }}'), ['jobs.a.steps[0].run']],
])('the fields at fault in %j are %j', (text, fields) => {
  expect(fieldsOf(text)).toEqual(fields);
});

test('a validator is reusable, and each error has a suggestion', () => {
  const validator = new Validator();
  expect(validator.validate(parseText('on: [')).map(({ suggestion }) => suggestion)).toEqual([
    expect.stringContaining('line 1'),
  ]);
  expect(validator.isValid()).toBe(false);
  expect(validator.validate(parseText(withSteps('- run: make')))).toEqual([]);
  expect(validator.isValid()).toBe(true);
});

test('options and custom rules add to the structure', () => {
  const text = withSteps('- uses: actions/checkout@v2\n- run: echo ${{ github.head_ref }}');
  expect(fieldsOf(text)).toEqual([]);
  expect(fieldsOf(text, { actions: true, security: true })).toEqual([
    'jobs.a.steps[0].uses',
    'jobs.a.steps[1].run',
  ]);
  const rules = [
    () => [{ field: 'name', message: 'Name it.' }],
    { check: (file) => file.jobs.values().map(({ pos }) => ({ pos, desc: 'No.' })) },
  ];
  expect(fieldsOf(text, { rules })).toEqual(['name', 'jobs.a']);
});

test('a folder is parsed and validated as a whole', async () => {
  const cwd = tempFolder({
    [CI]: withSteps('- run: make'),
    'pack/action.yaml': action('{ using: node24, main: a.js }'),
    '.github/workflows/bad.yml': 'on: push',
    'compose.yml': 'services: {}',
  });
  expect(Object.entries(parseDir(cwd)).map(([path, { kind }]) => `${path} ${kind}`)).toEqual([
    '.github/workflows/bad.yml workflow',
    `${CI} workflow`,
    'pack/action.yaml action',
  ]);
  expect(Object.keys(validateRepository(cwd))).toEqual(['.github/workflows/bad.yml']);
  expect(await lintWorkflows(['pack'], { cwd, offline: true })).toMatchObject({
    'pack/action.yaml': [{ level: 'error', rule: 'action-metadata', pos: { line: 3 } }],
  });
  expect(() => parseFile(join(cwd, 'absent.yml'))).toThrow('no such file');
}, 30_000);

test('the bundle exports it', async () => {
  const script = `const { parseFile, Validator } = await import(${JSON.stringify(pathToFileURL(join(DIST, 'index.js')))});
    console.log(new Validator().validate(parseFile('a.yml'))[0].field)`;
  expect(
    (await runNode(['--input-type=module', '-e', script], { cwd: tempFolder({ 'a.yml': 'on: push' }) }))
      .stdout,
  ).toBe('jobs\n');
}, 30_000);
