import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { runCommand, validateCommands } from '../../../src/engine/library-commands.js';
import { sealedEnv } from '../../../stand-ins/process.js';
import { DIST, git, prevet, tempFolder, tempRepository, writeFiles } from '../../support/bundle.js';
import { logOf, policyWith, until } from './support.js';

const BASE = { '.gitignore': 'out/\n', 'out/count': '', 'lib/a.txt': '', 'tsc.log': logOf('tsc.log') };
const COUNT = 'echo >> out/count';
const FAIL = 'cat tsc.log; exit 2';
const env = sealedEnv({ TMPDIR: process.env.PREVET_TEST_SCRATCH });

const countIn = (root) => readFileSync(join(root, 'out/count'), 'utf8').length;
const projectWith = (phases, rest?) => tempRepository({ ...BASE, ...policyWith(phases, rest) });
const steps = (...commands) => commands.map((command, index) => ({ name: `step ${index + 1}`, command }));
const statesOf = ({ phases }) =>
  phases.flatMap((phase) => phase.steps.map((step) => ('skipped' in step ? 'skipped' : step.exitCode)));
const isRunning = (pid) =>
  /^[^Z]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }).stdout.trim());

test('run caches a pass by tree, command and folder', async () => {
  const cwd = tempRepository(BASE);
  const run = async (command, options = {}) =>
    (await runCommand(command, { cwd, env, ...options })).isCachedResult;
  expect([await run(COUNT), await run(COUNT), await run(COUNT, { force: true })]).toEqual([
    false,
    true,
    false,
  ]);
  expect([await run('true'), await run('true', { cwd: join(cwd, 'lib') })]).toEqual([false, false]);
  writeFiles(cwd, { new: '' });
  expect(await run(COUNT)).toBe(false);
  writeFiles(cwd, { new: null });
  expect([await run(COUNT), countIn(cwd)]).toEqual([true, 3]);
  expect(git(cwd, 'status', '--porcelain')).toBe('');
});

test.each([
  [['echo', 'a', '--', '--force']],
  [['--', 'echo', '--', 'a b']],
  [['exit 3']],
  [['--']],
  [['']],
  [[]],
])('run reads %j alike with and without a flag before it', async (args) => {
  const outcome = async (...flags) => {
    const { code, stdout, stderr } = await prevet(['run', ...flags, ...args], { cwd: tempFolder() });
    return { code, stderr, command: parse(stdout)?.command };
  };
  expect(await outcome()).toEqual(await outcome('--yaml'));
});

test('a pass is found among so many notes that git files them in folders', async () => {
  const cwd = tempRepository(BASE);
  const ref = 'refs/notes/prevet/v1/run';
  const notes = Array.from(
    { length: 256 },
    (_, index) => `M 644 inline ${index.toString(16).padStart(2, '0').repeat(20)}\ndata 2\n{}\n`,
  );
  spawnSync('git', ['fast-import'], {
    cwd,
    input: `commit ${ref}\ncommitter a <a@example.invalid> 0 +0000\ndata 0\n${notes.join('')}`,
  });
  await runCommand('true', { cwd, env });
  expect(git(cwd, 'ls-tree', ref)).toContain(' tree ');
  expect((await runCommand('true', { cwd, env })).isCachedResult).toBe(true);
});

test('a forced run that fails takes the pass away', async () => {
  const cwd = tempRepository(BASE);
  await runCommand('test ! -e out/broken', { cwd, env });
  writeFiles(cwd, { 'out/broken': '' });
  await runCommand('test ! -e out/broken', { cwd, env, force: true });
  expect(await runCommand('test ! -e out/broken', { cwd, env })).toMatchObject({
    passed: false,
    isCachedResult: false,
  });
});

test('nothing is recorded outside git, or if the tree changed meanwhile', async () => {
  expect((await runCommand('true', { cwd: tempFolder(), env })).treeHash).toBeNull();
  const cwd = tempRepository(BASE);
  await runCommand('touch made', { cwd, env });
  writeFiles(cwd, { made: null });
  expect((await runCommand('touch made', { cwd, env })).isCachedResult).toBe(false);
});

test.each(['not JSON', '{"format":2,"runs":[]}', '{"format":1,"runs":[null,{"key":1}]}'])(
  'the note %s is ignored and replaced',
  async (note) => {
    const cwd = tempRepository(BASE);
    git(cwd, 'notes', '--ref=refs/notes/prevet/v1/run', 'add', '-m', note, 'HEAD^{tree}');
    expect((await runCommand('true', { cwd, env })).isCachedResult).toBe(false);
    expect((await runCommand('true', { cwd, env })).isCachedResult).toBe(true);
  },
);

test.each([
  ['no-such-program-here', 127, /not found/],
  ['kill -9 $$', 137, /SIGKILL/],
])('%s has a clear result', async (command, exitCode, problem) => {
  expect(await runCommand(command, { cwd: tempFolder(), env })).toMatchObject({
    exitCode,
    problem: expect.stringMatching(problem),
  });
});

test('a time-out ends children that ignore the signal or left the group', async () => {
  const detach = `const { pid } = require('child_process').spawn('sleep', ['60'], { detached: true });
    require('fs').writeFileSync('detached', String(pid));`;
  const cwd = tempFolder({ 'detach.cjs': detach });
  const command = `(trap '' TERM; exec sleep 60) & echo $! > stubborn; node detach.cjs`;
  expect(await runCommand(command, { cwd, env, timeoutMs: 3000 })).toMatchObject({
    exitCode: 124,
    passed: false,
  });
  for (const name of ['stubborn', 'detached'])
    await until(() => !isRunning(readFileSync(join(cwd, name), 'utf8').trim()));
});

test('a command gets no input and no GIT_ variables, and a daemon does not hold the run up', async () => {
  const result = await runCommand('cat; echo "[$GIT_INDEX_FILE]"; sleep 60 & echo $!', {
    cwd: tempFolder(),
    env: { ...env, GIT_INDEX_FILE: 'x' },
    head: 2,
  });
  const [variable, daemon] = result.head.split('\n');
  process.kill(Number(daemon));
  expect([result.passed, variable]).toEqual([true, '[]']);
});

test('a bare file name is looked up in the project', async () => {
  const cwd = tempRepository({ 'prices/prices_test.go': '', log: logOf('go-test.log') });
  expect((await runCommand('cat log; false', { cwd, env })).extraction.errors[0].file).toBe(
    'prices/prices_test.go',
  );
});

test.each([
  ['stops at the first failure', { steps: steps('true', FAIL, 'true') }, {}, [0, 2, 'skipped', 'skipped']],
  [
    'goes on without failFast',
    { failFast: false, steps: steps(FAIL, 'true') },
    { failFast: false },
    [2, 0, 0],
  ],
  ['ends parallel steps', { parallel: true, steps: steps('sleep 60', FAIL) }, {}, ['skipped', 2, 'skipped']],
  ["applies the phase's time-out", { timeout: 100, steps: steps('sleep 60') }, {}, [124, 'skipped']],
])('validate %s', async (_name, phase, rest, states) => {
  const cwd = projectWith(
    [
      { name: 'first', ...phase },
      { name: 'second', steps: steps('true') },
    ],
    rest,
  );
  const result = await validateCommands({ cwd, env });
  expect([result.passed, statesOf(result)]).toEqual([false, states]);
});

test('validate honours env, cwd, runScope and continueOnError', async () => {
  const cwd = projectWith([
    {
      name: 'all',
      steps: [
        { name: 'a', command: 'test "$PORT" = 80 -a -e a.txt', env: { PORT: 80 }, cwd: 'lib' },
        { name: 'b', command: 'exit 3', continueOnError: true },
        { name: 'c', command: 'exit 4', runScope: 'ci' },
      ],
    },
  ]);
  const local = await validateCommands({ cwd, env });
  expect([local.passed, statesOf(local)]).toEqual([true, [0, 3, 'skipped']]);
  expect(await validateCommands({ cwd, env: { ...env, CI: 'true' } })).toMatchObject({
    passed: false,
    failedStep: 'c',
  });
});

test('a failure is cached, and a retry runs only what did not pass', async () => {
  const cwd = projectWith([{ name: 'all', steps: steps(COUNT, 'test -e out/fixed') }]);
  await validateCommands({ cwd, env });
  writeFiles(cwd, { 'out/fixed': '' });
  expect(await validateCommands({ cwd, env })).toMatchObject({ passed: false, isCachedResult: true });
  expect((await validateCommands({ cwd, env, retryFailed: true })).passed).toBe(true);
  expect(countIn(cwd)).toBe(1);
});

test('a plan in an ignored file is part of the key', async () => {
  const cwd = tempRepository(BASE);
  const config = join(cwd, 'out/vibe-validate.config.yaml');
  for (const command of ['true', 'false']) {
    writeFiles(cwd, {
      'out/vibe-validate.config.yaml': JSON.stringify({
        hooks: {},
        validation: { phases: [{ name: 'a', steps: steps(command) }] },
      }),
    });
    expect((await validateCommands({ cwd, env, config })).passed).toBe(command === 'true');
  }
});

test('of two runs at once, the second waits and takes the result', async () => {
  const cwd = projectWith([{ name: 'all', steps: steps(`${COUNT}; sleep 0.5`) }]);
  const first = validateCommands({ cwd, env });
  await until(() => countIn(cwd) === 1);
  await expect(validateCommands({ cwd, env, lockWaitMs: 0 })).rejects.toThrow('Another prevet validate');
  expect((await validateCommands({ cwd, env })).isCachedResult).toBe(true);
  await first;
});

test.each(['SIGINT', 'SIGKILL'])('%s leaves no pass and no lock behind', async (signal) => {
  const command = `test -e out/slow || exit 0; trap 'exit 0' TERM; echo $$ > out/pid; ${COUNT}; sleep 60`;
  const cwd = projectWith([{ name: 'all', steps: steps(command) }]);
  await validateCommands({ cwd, env });
  writeFiles(cwd, { 'out/slow': '' });
  const child = spawn(process.execPath, [join(DIST, 'cli.js'), 'validate', '--force'], {
    cwd,
    env,
    stdio: 'ignore',
  });
  await until(() => countIn(cwd) === 1);
  child.kill(signal);
  const [code] = await once(child, 'exit');
  if (signal === 'SIGKILL') process.kill(-Number(readFileSync(join(cwd, 'out/pid'), 'utf8')), 'SIGKILL');
  expect(code).not.toBe(0);
  writeFiles(cwd, { 'out/slow': null });
  expect((await validateCommands({ cwd, env, lockWaitMs: 0 })).isCachedResult).toBe(false);
});

test("prevet run keeps its arguments whole, exits with the command's code, and unwraps an inner run", async () => {
  const cwd = tempRepository(BASE);
  const script = 'cat "$1"; exit 7';
  const run = await prevet(
    [
      'run',
      '--max-errors',
      '3',
      '--',
      'node',
      join(DIST, 'cli.js'),
      'run',
      'sh',
      '-c',
      script,
      '$(x)',
      'tsc.log',
    ],
    { cwd, env },
  );
  expect(run.code).toBe(7);
  const { extraction, outputFiles } = parse(run.stdout);
  expect(extraction).toMatchObject({
    totalErrors: 4,
    errors: { length: 3, 1: { file: 'src/cart.ts', code: 'TS2307' } },
  });
  expect(existsSync(outputFiles.combined)).toBe(true);
});

test('validate, state and history through the command line', async () => {
  const cwd = projectWith([{ name: 'Types', steps: steps('true', FAIL) }]);
  const cli = (...args) => prevet(args, { cwd, env });
  expect((await cli('validate', '--check')).code).toBe(2);
  const first = await cli('validate');
  expect([first.code, first.stdout]).toEqual([
    1,
    expect.stringContaining('2. src/cart.ts:1:21 - error TS2307'),
  ]);
  const [check, state, list] = await Promise.all([
    cli('validate', '--check', '--format', 'json'),
    prevet(['state'], { cwd, env: { CLAUDE_CODE: '1' } }),
    cli('history', 'list', '--format', 'json'),
  ]);
  expect([check.code, check.json().status, check.json().run.isCachedResult]).toEqual([1, 'fail', true]);
  expect(parse(state.stdout)).toMatchObject({ passed: false, failedStep: 'step 2' });
  expect((await cli('history', 'show', list.json()[0].treeHash.slice(0, 7))).stdout).toContain('TS2307');
  expect((await cli('history', 'prune')).stdout).toBe('Removed 0 of 1 note.\n');
  await cli('history', 'prune', '--all');
  expect((await cli('history', 'health')).stdout).toContain('0 notes');
});

test.each([
  [
    'commands:\n  validation:\n    phases:\n      - name: a\n        steps:\n          - { name: b, command: c, timout: 1 }',
    /prevet.yml:6: unknown key "timout".*"timeout"/,
  ],
  [
    'commands:\n  extractors:\n    localPlugin: {}',
    /prevet.yml:3: unknown key "localPlugin".*"localPlugins"/,
  ],
  ['commands:\n  extractors:\n    - { path: a, trust: total }', /prevet.yml:2: .*trust.*sandbox/],
  ['suites: [commands]', /No commands are configured/],
])('a faulty policy is explained: %j', async (policy, message) => {
  await expect(validateCommands({ cwd: tempFolder({ '.github/prevet.yml': policy }), env })).rejects.toThrow(
    message,
  );
});

test('prevet extract reads a pipe or a file, and names a file that is missing', async () => {
  const [piped, clean, missing] = await Promise.all([
    prevet(['extract', '--format', 'json', '--max-errors', '1'], { input: logOf('tsc.log') }),
    prevet(['extract', 'log'], { cwd: tempFolder({ log: 'all is well\n' }) }),
    prevet(['extract', 'nowhere.log']),
  ]);
  expect([piped.code, clean.code, missing.code]).toEqual([1, 0, 2]);
  expect(piped.json().subjects[0].checks.command).toMatchObject({
    details: expect.stringContaining('4 errors'),
    findings: [{ line: 1, column: 22 }],
  });
  expect(missing.stderr).toContain('nowhere.log: there is no such file');
});
