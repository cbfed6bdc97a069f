import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { runAction } from '../../support/action.js';
import { tempFolder } from '../../support/bundle.js';
import { ACTION, everythingOf, fakeToken, validateStep } from './support.js';

test('good values pass, with every output declared in action.yml', async () => {
  const step = await validateStep({ target: 'a', token: fakeToken(), MAX_RETRIES: 2, 'all-platforms': true });
  expect([step.code, step.annotations]).toEqual([0, []]);
  expect(step.outputs).toMatchObject({
    status: 'pass',
    'validation-status': 'success',
    valid: 'true',
    action: 'deploy',
    inputs_validated: '5',
    rules: '3',
    error: '',
    errors: '0',
    result: 'passed',
  });
  expect(step.stdout).toContain('No type, so not checked: `target`, `mode`');
  const declared = Object.keys(parse(readFileSync('action.yml', 'utf8')).outputs);
  expect(declared).toEqual(expect.arrayContaining(Object.keys(step.outputs)));
});

test('every fault is reported once, whatever the spellings', async () => {
  const step = await validateStep({
    'max-retries': '50',
    max_retries: '50',
    'all-platforms': 'yes',
    token: '',
  });
  expect(step.code).toBe(1);
  expect(step.annotations).toEqual([
    expect.stringMatching(/line=4::Input `target` is required/),
    expect.stringMatching(/`token` is required/),
    expect.stringMatching(/file=deploy\/action.yml,line=9::Input `max-retries` must be .* 1 to 10. Got `50`/),
    expect.stringMatching(/`all-platforms` must be true or false/),
  ]);
  expect(step.outputs).toMatchObject({ status: 'fail', 'validation-status': 'failure', 'errors-found': '4' });
  expect(step.outputs['error-message'].split('; ')).toHaveLength(4);
});

test('fail-on-error false lets bad values through, but not broken rules', async () => {
  const lenient = { 'fail-on-error': 'FALSE' };
  const bad = await validateStep({}, {}, lenient);
  expect([bad.code, bad.outputs.valid]).toEqual([0, 'false']);
  const broken = await validateStep({ target: 'a' }, { 'rules.yml': 'overrides:\n  mode: speed\n' }, lenient);
  expect([broken.code, broken.outputs['validation-status']]).toEqual([2, 'failure']);
  expect(broken.annotations).toEqual([
    expect.stringContaining('deploy/rules.yml:2: "mode" has the unknown type'),
  ]);
});

test('rules-file takes the place of rules.yml', async () => {
  const files = { 'rules.yml': 'overrides: { target: url }', 'other.yml': 'overrides: { target: integer }' };
  const step = await validateStep({ target: 'a' }, files, { 'rules-file': 'deploy/other.yml' });
  expect(step.outputs.error).toBe('Input `target` must be a whole number. Got `a`.');
});

test("the action's folder is found by its name, or from the runner", async () => {
  const workspace = tempFolder({ 'site-deploy/action.yml': ACTION, 'validate/action.yml': 'name: validate' });
  const steps = await Promise.all(
    [
      { inputs: { action: 'site_deploy' } },
      { inputs: { 'action-type': 'site-deploy', 'action-path': 'validate' } },
      { env: { GITHUB_ACTION_PATH: join(workspace, 'site-deploy') } },
    ].map(({ inputs, env }) => runAction({ workspace, env, inputs: { inputs: '{}', ...inputs } })),
  );
  for (const step of steps) expect(step.outputs.error).toContain('`target` is required');
});

test('no secret is shown, under its own name or another', async () => {
  const secret = 'Zq7 marmalade';
  const step = await validateStep(
    {
      token: secret,
      target: 'a',
      'max-retries': `x${secret}`,
      port: fakeToken(),
      'api-url': 'https://u:Zq7@a b',
    },
    {},
    {},
    { ACTIONS_STEP_DEBUG: 'true' },
  );
  expect(step.outputs.errors).toBe('4');
  expect(step.stdout).toContain('::debug::Input `token`: github_token');
  expect(everythingOf(step)).not.toContain('Zq7');
});

test('a name or a value cannot forge an output or a command', async () => {
  const forged = 'x\n::warning::forged\r\nvalid=true\n##[error]forged\u2028';
  const step = await validateStep(
    { target: 'a', port: forged, [`${forged}-dir`]: '..' },
    {},
    { action: forged },
  );
  expect(step.outputs).toMatchObject({ valid: 'false', errors: '2' });
  expect(step.annotations).toHaveLength(2);
  expect(Object.values(step.outputs).join('')).not.toMatch(/[\r\n]/);
  expect(
    step.stdout
      .split('\n')
      .filter((line) => !line.startsWith('::error '))
      .join('\n'),
  ).not.toMatch(/^\s*::|##\[/m);
});

test.each([
  [{ inputs: '{"token": Zq7}' }, 'not valid JSON (line 1, column 11)'],
  [{ inputs: '["Zq7"]' }, 'must be a JSON object'],
  [{ inputs: '' }, 'toJSON(inputs)'],
  [{ 'action-path': 'nowhere' }, 'no such file or folder'],
  [{ 'rules-file': 'nowhere.yml' }, 'no such file'],
  [{ 'fail-on-error': 'perhaps' }, 'must be one of true, false'],
])('bad usage is no pass: %j', async (inputs, message) => {
  const step = await validateStep({ target: 'a' }, {}, inputs);
  expect([step.code, step.outputs.valid]).toEqual([2, 'false']);
  expect(step.stdout).toContain(message);
  expect(everythingOf(step)).not.toContain('Zq7');
});

test('a log that is longer than a pipe holds arrives whole', async () => {
  const validator = `export default { errors: [], validateInputs() {
    console.log('started');
    for (let index = 0; index < 1000; index++) this.errors.push(\`fault \${index} \${'x'.repeat(900)}\`);
  } };`;
  const step = await validateStep({ target: 'a' }, { 'CustomValidator.mjs': validator });
  expect(step.stdout.match(/^ +error fault \d+ x{900} \[input-custom\]$/gm)).toHaveLength(1000);
  expect(step.outputs.error.length).toBeLessThanOrEqual(30_000);
});

test('checks that were meant and not made give a warning', async () => {
  const step = await validateStep(
    { target: 'a' },
    { 'CustomValidator.py': '', 'rules.yml': 'overides: { target: url }\noverrides: { traget: url }' },
  );
  expect([step.code, step.outputs.status]).toEqual([0, 'warn']);
  expect(step.annotations).toEqual([
    expect.stringContaining('CustomValidator.py was not run'),
    expect.stringContaining('Did you mean `overrides`?'),
    expect.stringContaining('Did you mean `target`?'),
  ]);
});
