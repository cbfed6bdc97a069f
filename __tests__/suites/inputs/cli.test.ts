import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { prevet, tempFolder } from '../../support/bundle.js';
import { ACTION } from './support.js';

const CASES = JSON.parse(readFileSync(new URL('fixtures/inputs.json', import.meta.url), 'utf8'));

test('each labelled case gives its result by name alone', async () => {
  const input = JSON.stringify(CASES.map(({ name, value }) => ({ [name]: value })));
  const { subjects } = (await prevet(['inputs', '--json', '-', '--format', 'json'], { input })).json();
  const results = CASES.map((given, index) => ({
    ...given,
    valid: subjects[index].checks.inputs.status === 'pass',
  }));
  expect(results).toEqual(CASES);
});

test('pairs are checked against an action, and a slip in a name is noted', async () => {
  const cwd = tempFolder({ 'action.yml': ACTION });
  const good = await prevet(['inputs', '--action', 'action.yml', 'target=a=b', 'moed=x'], { cwd });
  expect([good.code, good.stdout]).toEqual([0, expect.stringContaining('Did you mean `mode`?')]);
  const bad = await prevet(['inputs', '--action', '.', '--format', 'json', 'max_retries=0'], { cwd });
  const [{ name, checks }] = bad.json().subjects;
  expect([bad.code, name]).toEqual([1, 'action.yml']);
  expect(checks.inputs.findings.map(({ rule }) => rule)).toEqual(['input-missing', 'input-invalid']);
});

test.each([
  [[], 'Nothing to validate'],
  [['token=a', 'Zq7'], 'Argument 2 is not NAME=VALUE'],
  [['rules'], 'Did you mean "generate-rules"'],
  [['--json', '-'], 'more than the limit of 1000'],
  [['explain'], "Give an input's name"],
  [['generate-rules', 'nowhere'], 'no folder nowhere'],
])('bad usage gives exit code 2: %j', async (args, message) => {
  const input = JSON.stringify(Object.fromEntries(Array.from({ length: 1001 }, (_, index) => [index, ''])));
  const run = await prevet(['inputs', ...args], { input });
  expect([run.code, run.stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(run.stderr).not.toContain('Zq7');
});

test('explain says which type a name gets, and what lost', async () => {
  const { stdout } = await prevet(['inputs', 'explain', 'max-retries', 'greeting']);
  expect(stdout).toContain(
    'max-retries: numeric_range_1_10, since its name matches `*-retries` (priority 60).',
  );
  expect(stdout).toContain('Outranked: non_negative_integer');
  expect(stdout).toContain('greeting: not checked');
  const cwd = tempFolder({ 'action.yml': ACTION });
  const all = (await prevet(['inputs', 'explain', '--action', '.', '--format', 'json'], { cwd })).json();
  expect(all.map(({ source }) => source)).toEqual(['none', 'name', 'name', 'default', 'none']);
});

test("check holds each action's rules against its defaults, and runs none of its code", async () => {
  const cwd = tempFolder({
    ...Object.fromEntries(['a', 'b', 'c', 'd'].map((name) => [`${name}/action.yml`, ACTION])),
    'a/rules.yml': 'overrides:\n  mode: nope\n',
    'b/rules.yml': 'overrides:\n  mode: url\n',
    'c/rules.yml': 'overrides: {}',
    'c/CustomValidator.js': 'process.exit(9);',
    'd/rules.yml': 'groups: []',
  });
  const run = await prevet(['check', '--suites', 'inputs', '--format', 'json'], { cwd });
  expect(run.json().subjects.map(({ name, checks }) => [name, checks.inputs.findings[0]?.rule])).toEqual([
    ['a', 'input-rules-broken'],
    ['b', 'input-default-invalid'],
    ['c', undefined],
  ]);
});
