import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import Ajv from 'ajv';
import { parse } from 'yaml';
import { runNode } from '../../stand-ins/process.js';
import { startWorld } from '../../stand-ins/world.js';
import { DIST, git, prevet, tempFolder, tempRepository } from '../support/bundle.js';

const [BASE, BUMP] = ['1.2.0', '1.3.0'].map((version) => ({ 'requirements.txt': `lampctl==${version}\n` }));
const schema = (name) =>
  new Ajv({ strict: false, validateFormats: false }).compile(
    JSON.parse(readFileSync(`schemas/${name}.schema.json`, 'utf8')),
  );

let world, env;
beforeAll(async () => {
  world = await startWorld({ files: BASE });
  env = world.env;
  await world.release('lampctl', '1.2.0');
  await world.release('lampctl', '1.3.0');
  await world.npmRelease('@quill/wick', '1.0.0');
});
afterAll(() => world.close());

test('requirements prints results that fit the shipped schema, and fill settles them', async () => {
  const run = await prevet(['requirements', '--base', 'main', '--format', 'json'], {
    cwd: tempRepository(BASE, BUMP),
    env,
  });
  expect([run.code, schema('results')(run.json()), run.json().packages[0].checks.pr_link.status]).toEqual([
    0,
    true,
    'skipped',
  ]);
  const verdicts = [{ subject: 'lampctl', kind: 'security', status: 'warn', details: 'Look twice.' }];
  const cwd = tempFolder({ 'results.json': run.stdout, 'verdicts.json': JSON.stringify(verdicts) });
  expect((await prevet(['fill', 'results.json', 'verdicts.json'], { cwd })).stdout).toContain(
    '⚠️ Look twice.',
  );
});

test('a pull request is read by its address', async () => {
  world.home.openPull(BUMP);
  const run = await prevet(
    ['requirements', '--pr', 'https://github.com/hearthly/hub/pull/1', '--format', 'yaml'],
    { env },
  );
  expect([run.code, parse(run.stdout)]).toMatchObject([
    1,
    { pr_number: 1, packages: [{ checks: { pr_link: { status: 'fail' } } }] },
  ]);
});

test('package takes both ecosystems, and a bare name means the newest release', async () => {
  const { packages } = (
    await prevet(['package', 'lampctl', 'npm:@quill/wick@1.0.0', '--format', 'json'], { env })
  ).json();
  expect(packages).toMatchObject([
    { new_version: '1.3.0' },
    { ecosystem: 'npm', checks: { ci_upload: { status: 'pass' } } },
  ]);
});

test('a second run downloads nothing, and a damaged cache is ignored', async () => {
  const cache = tempFolder();
  async function run() {
    world.pypi.requests.length = 0;
    const { stdout } = await prevet(['package', 'lampctl==1.3.0', '--format', 'json'], {
      env: { ...env, PREVET_CACHE_DIR: cache },
    });
    return [stdout, world.pypi.requests.filter(({ path }) => /^\/(packages|integrity)/.test(path)).length];
  }
  const [results, requests] = await run();
  expect([requests, await run()]).toEqual([4, [results, 0]]);
  for (const name of readdirSync(join(cache, 'facts'))) writeFileSync(join(cache, 'facts', name), 'x\n{');
  expect(await run()).toEqual([results, 4]);
});

test('a shallow clone is told how to get the merge base', async () => {
  const origin = tempRepository(BASE, BUMP);
  git(origin, 'checkout', '-qb', 'bump');
  git(origin, 'commit', '-qam', 'Bump');
  const cwd = tempFolder();
  git(cwd, 'clone', '-q', '--depth=1', '--no-single-branch', pathToFileURL(origin).href, '.');
  const run = await prevet(['requirements', '--base', 'origin/main', '--offline'], { cwd });
  expect([run.code, run.stderr]).toEqual([2, expect.stringContaining('shallow')]);
});

test.each([
  [['package', 'lampctl=1'], 'a pin is written with "=="'],
  [['requirements', '--pr', 'twelve'], 'is not a pull request'],
  [['requirements', '--base', 'nowhere'], 'nowhere'],
  [
    ['package', 'a==1', '--config', 'bad.yml'],
    'bad.yml:1: requirements.licenses.allow[0]: `Apache-2.0 AND MIT` is an expression',
  ],
  [['rules', 'yankd'], 'Did you mean "yanked"'],
])('%j exits 2 and names the cause', async (args, message) => {
  const cwd = tempRepository({ 'bad.yml': 'requirements: { licenses: { allow: [Apache-2.0 AND MIT] } }' });
  const run = await prevet(args, { cwd });
  expect([run.code, run.stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('init writes the example, and replaces no file unasked', async () => {
  const cwd = tempRepository({});
  expect((await prevet(['init', '--setup', 'agent'], { cwd })).code).toBe(0);
  for (const name of ['prevet.yml', 'prevet-agent.md'])
    expect(readFileSync(join(cwd, '.github/workflows', name), 'utf8')).toBe(
      readFileSync(`examples/3-agent/${name}`, 'utf8'),
    );
  expect((await prevet(['init'], { cwd })).stderr).toContain('--force');
});

test('the example policy fits the shipped schema and is accepted', async () => {
  const path = resolve('examples/shared-policy/prevet.yml');
  expect(schema('policy')(parse(readFileSync(path, 'utf8')))).toBe(true);
  expect((await prevet(['package', 'lampctl==1.3.0', '--offline', '--config', path])).code).toBe(0);
});

test('the library vets a change', async () => {
  const script = `const { checkRequirements, render } = await import(${JSON.stringify(pathToFileURL(join(DIST, 'index.js')))});
    console.log(await render(await checkRequirements({ base: 'main' }), 'markdown'));`;
  const run = await runNode(['--input-type=module', '-e', script], { cwd: tempRepository(BASE, BUMP), env });
  expect(run.stdout).toContain('| lampctl | bump | 1.2.0 → 1.3.0 |');
});

test('every chunk of the bundle loads away from node_modules', async () => {
  const chunks = readdirSync(join(DIST, 'engine')).filter((name) => name.endsWith('.js'));
  const script = `for (const url of ${JSON.stringify(chunks.map((name) => pathToFileURL(join(DIST, 'engine', name))))}) await import(url);`;
  expect(chunks.length).toBeGreaterThan(20);
  expect(await runNode(['--input-type=module'], { input: script })).toMatchObject({ code: 0, stderr: '' });
});

test('the demo reports its three packages', async () => {
  const run = await runNode(['examples/demo/run.js'], { env: { PREVET_DIST: DIST } });
  expect(run.stdout).toContain('3 packages: 1 failed, 0 with warnings, 2 passed.');
});
