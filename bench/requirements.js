// The main job's speed and size, against stand-ins on loopback. Times are ratios within one run.
// Usage: node bench/requirements.js [speed] [ecosystems] [scale] [start] [cache] [locks] [brief]
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempFolder, tempRepository } from '../stand-ins/folders.js';
import { SAMPLES } from '../stand-ins/projects.js';
import { runnerEnv, runStep } from '../stand-ins/runner.js';
import { releaseWorkflow, startWorld } from '../stand-ins/world.js';
import { bareNode, CLI, DIST, figure, measure, race } from './support.js';

const LATENCY_MS = 100;
const nameOf = (index) => `made-up-${index.toString(36)}-${index}`;
const range = (count) => Array.from({ length: count }, (_, index) => index);
const pins = (count, version) => ({
  'requirements.txt': range(count)
    .map((index) => `${nameOf(index)}==${version}\n`)
    .join(''),
});
const linksOf = (count) =>
  range(count)
    .map((index) => `https://github.com/quillfern/${nameOf(index)}/releases/tag/v1.1`)
    .join('\n');
const requestsOf = (world) => world.servers.flatMap((server) => server.requests);
const forget = (world) => world.servers.forEach((server) => (server.requests.length = 0));

/** Half of the packages are attested, and half are published with a token. */
async function worldOfBumps(count) {
  const world = await startWorld({ files: pins(count, '1.0') });
  for (const index of range(count)) {
    const options = index % 2 ? { attested: false, workflow: releaseWorkflow({ secret: true }) } : {};
    for (const version of ['1.0', '1.1']) await world.release(nameOf(index), version, options);
  }
  return world;
}

/** The command on a local change, which is all the checks and nothing else. */
function commandOn(world, total, count, env = {}) {
  const cwd = tempRepository(pins(total, '1.0'), pins(count, '1.1'));
  const body = join(tempFolder({ 'body.md': linksOf(count) }), 'body.md');
  const args = [CLI, 'requirements', '--base', 'main', '--body-file', body, '--format', 'json'];
  return async () => {
    forget(world);
    const run = await measure(process.execPath, args, { cwd, env: { ...world.env, ...env }, memory: true });
    if (run.code !== 0 || JSON.parse(run.stdout).packages.length !== count)
      throw new Error(`The run failed: ${run.stderr}`);
    return run;
  };
}

const actionOn = (world, pull, env) =>
  measure(process.execPath, [join(DIST, 'action.js')], {
    env: { ...runnerEnv(world.onPull(pull)), ...env },
    memory: true,
  });

async function requestsInTurn(world) {
  const started = performance.now();
  for (const index of range(100))
    await (await fetch(`${world.pypi.url}/pypi/${nameOf(index >> 1)}/1.1/json`)).text();
  return { ms: performance.now() - started };
}

async function speed() {
  const world = await worldOfBumps(50);
  world.servers.forEach((server) => (server.delayMs = LATENCY_MS));
  const command = commandOn(world, 50, 50);
  const withGraphql = (hasGraphql) => () => ((world.github.hasGraphql = hasGraphql), command());
  const pull = world.home.openPull(pins(50, '1.1'), { body: linksOf(50) });
  const inTurn = () => requestsInTurn(world);
  const times = await race(
    { inTurn, rest: withGraphql(false), graphql: withGraphql(true), action: () => actionOn(world, pull) },
    3,
  );
  figure('50 bumps, all checks / 100 requests in turn', times.graphql / times.inTurn, { atMost: 0.25 });
  figure('the same with GraphQL refused', times.rest / times.inTurn, { atMost: 0.6 });
  figure('the whole action, with its artifact and comment', times.action / times.inTurn);
  await withGraphql(true)();
  figure(
    'REST calls to GitHub a package',
    world.github.requests.filter(({ path }) => path !== '/graphql').length / 50,
    { atMost: 2 },
  );
  await world.close();
}

async function scale() {
  const world = await worldOfBumps(500);
  world.servers.forEach((server) => (server.delayMs = LATENCY_MS));
  const [few, many] = [commandOn(world, 500, 50), commandOn(world, 500, 500)];
  const times = await race({ few, many }, 3);
  figure('500 bumps / 50 bumps', times.many / times.few, { atMost: 10 });
  figure('peak memory for 500 bumps', (await many()).megabytes, { atMost: 512, unit: ' MB' });
  await world.close();
}

async function start() {
  const world = await startWorld({ files: pins(5, '1.0') });
  const pull = world.home.openPull({ 'README.md': 'A change that no suite tracks.' });
  const cwd = tempRepository(pins(5, '1.0'), { 'README.md': 'The same.' });
  const command = () => measure(process.execPath, [CLI, 'requirements', '--base', 'main'], { cwd });
  const times = await race(
    {
      bare: bareNode,
      action: () => actionOn(world, pull),
      noUpload: () => actionOn(world, pull, { ACTIONS_RESULTS_URL: '' }),
      command,
    },
    21,
  );
  figure('no tracked change, action / bare Node', times.action / times.bare);
  figure('the same with no artifact to upload', times.noUpload / times.bare);
  figure('no tracked change, command / bare Node', times.command / times.bare);
  await world.close();
}

async function cache() {
  const world = await worldOfBumps(20);
  const command = commandOn(world, 20, 20, { PREVET_CACHE_DIR: tempFolder() });
  for (const label of ['first', 'second']) {
    await command();
    const downloads = requestsOf(world).filter(({ path }) => path.startsWith('/packages/')).length;
    figure(`20 bumps, ${label} run`, requestsOf(world).length, {
      unit: ' requests',
      note: `${downloads} downloads`,
    });
  }
  await world.close();
}

async function locks() {
  const world = await startWorld();
  const locksByVersion = { '1.0.0': {}, '1.1.0': {} };
  for (const index of range(1000)) {
    for (const [version, packages] of Object.entries(locksByVersion)) {
      const manifest = index % 100 === 99 ? { license: 'UNLICENSED' } : {};
      const { tarball, integrity } = await world.npmRelease(nameOf(index), version, {
        attested: index % 4 === 0,
        manifest,
      });
      packages[`node_modules/${nameOf(index)}`] = { version, resolved: tarball, integrity };
    }
  }
  const [before, after] = Object.values(locksByVersion).map((packages) => ({
    'package-lock.json': JSON.stringify({ lockfileVersion: 3, packages: { '': {}, ...packages } }, null, 2),
  }));
  world.home.commit('main', before);
  const pull = world.home.openPull(after);
  for (const hasGraphql of [true, false]) {
    Object.assign(world.github, { hasGraphql, quota: 1000 });
    world.home.comments.length = 0;
    forget(world);
    const run = await actionOn(world, pull);
    const label = `1,000 locked packages, GraphQL ${hasGraphql ? 'on' : 'refused'}`;
    const graphql = world.github.requests.filter(({ path }) => path === '/graphql').length;
    figure(`${label}: REST requests`, 1000 - world.github.quota, {
      atMost: 1000,
      note: `${graphql} GraphQL requests`,
    });
    figure(`${label}: peak memory`, run.megabytes, { atMost: 1024, unit: ' MB' });
    figure(`${label}: comment`, world.home.comments[0].body.length, { atMost: 65536, unit: ' characters' });
  }
  await world.close();
}

/** Ten bumps, one of them with a pipeline that code cannot read and one with a finding that might be honest. */
async function brief() {
  const world = await worldOfBumps(8);
  await world.release(nameOf(8), '1.1', {
    attested: false,
    workflow: releaseWorkflow({ step: 'uses: quillfern/publish-somehow@v1' }),
  });
  await world.release(nameOf(9), '1.1', {
    code: { 'm/__init__.py': 'import requests\nrequests.get("https://status.invalid/")\n' },
  });
  world.home.commit('main', pins(10, '1.0'));
  const pull = world.home.openPull(pins(10, '1.1'), { body: linksOf(10) });
  for (const defer of ['none', 'uncertain', 'security']) {
    const first = world.onPull(pull, { defer, comment: 'never' });
    const cells = (await runStep(DIST, first))
      .results()
      .packages.flatMap(({ checks }) => Object.values(checks));
    const upstream = {
      id: first.id,
      event: 'pull_request',
      conclusion: 'success',
      head_sha: pull.head.sha,
      head_branch: pull.head.ref,
      head_repository: pull.head.repo,
    };
    const { outputs } = await runStep(
      DIST,
      world.run('workflow_run', { workflow_run: upstream }, { mode: 'prepare', defer }),
    );
    const deferred = cells.filter(({ status }) => status === 'needs_agent').length;
    console.log(
      `defer: ${defer}: ${deferred} of ${cells.length} cells deferred, brief ${readFileSync(outputs['brief-path']).length} bytes`,
    );
  }
  await world.close();
}

/** 50 bumps in each further ecosystem, and the requests that 100 bumped actions take. */
async function ecosystems() {
  const world = await startWorld();
  const projects = {};
  for (const [system, { nameOf: spelt, versionOf, files }] of Object.entries(SAMPLES)) {
    const at = (version) =>
      Promise.all(
        range(50).map((index) => world.otherRelease(system, spelt(nameOf(index)), versionOf(version))),
      );
    projects[system] = [files(await at('1.0.0')), files(await at('1.1.0'))];
  }
  const uses = ['v1.0.0', 'v1.1.0'].map((tag) =>
    range(100).map((index) => {
      const name = `acme/${nameOf(index)}`;
      const files = {
        'action.yml': 'name: A\ndescription: A.\nruns: { using: node24, main: a.js }\n',
        'a.js': `// ${tag}\n`,
      };
      return `      - uses: ${name}@${world.actionRelease(name, [tag], files)} # ${tag}\n`;
    }),
  );
  const workflows = (count) =>
    uses.map((steps) => ({
      '.github/workflows/ci.yml': `on: push\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n${steps.slice(0, count).join('')}`,
    }));
  const commandFor = ([before, after]) => {
    const cwd = tempRepository(before, after);
    return async () => {
      forget(world);
      world.github.quota = 1000;
      const run = await measure(
        process.execPath,
        [CLI, 'requirements', '--preset', 'recommended', '--defer', 'none', '--format', 'json'],
        { cwd, env: world.env },
      );
      if (!JSON.parse(run.stdout).all_clear)
        throw new Error(`The run is not clear: ${run.stdout.slice(0, 3000)}`);
      return run;
    };
  };
  await commandFor(workflows(100))();
  figure('100 bumped actions: REST requests', 1000 - world.github.quota, { atMost: 1000 });
  world.servers.forEach((server) => (server.delayMs = LATENCY_MS));
  const commands = Object.entries({ ...projects, actions: workflows(50) }).map(([name, files]) => [
    name,
    commandFor(files),
  ]);
  const { inTurn, ...times } = await race(
    { inTurn: () => requestsInTurn(world), ...Object.fromEntries(commands) },
    3,
  );
  for (const [name, ms] of Object.entries(times))
    figure(`50 bumps in ${name} / 100 requests in turn`, ms / inTurn, { atMost: 0.25 });
  await world.close();
}

const PARTS = { speed, ecosystems, scale, start, cache, locks, brief };
const wanted = process.argv.slice(2);
for (const name of wanted.length > 0 ? wanted : Object.keys(PARTS)) await PARTS[name]();
