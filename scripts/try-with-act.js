// Runs the README's workflow with act, on this machine and against the stand-ins: once with a working upload, once
// with a failing one, and then again by number.
// Usage: node scripts/try-with-act.js PATH_OF_ACT
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DIST, figure, measure } from '../bench/support.js';
import { BASE, CHANGES, publishPackages } from '../examples/demo/pull-request.js';
import { tempFolder, tempRepository } from '../stand-ins/folders.js';
import { TOKEN } from '../stand-ins/github.js';
import { startWorld } from '../stand-ins/world.js';

if (!process.argv[2]) throw new Error('Usage: node scripts/try-with-act.js PATH_OF_ACT');
const read = (name) => readFileSync(join(import.meta.dirname, '..', name), 'utf8');
const action = tempFolder({ 'action.yml': read('action.yml') });
cpSync(DIST, join(action, 'dist'), { recursive: true });
const cwd = tempRepository({
  '.github/workflows/prevet.yml': /```yaml\n([^]*?)```/.exec(read('README.md'))[1],
});

const world = await startWorld({ files: BASE });
await publishPackages(world);
let lastWrite;
world.github.intercept = ({ method, path }) => {
  if (method !== 'GET' && path.includes('/comments')) lastWrite = performance.now();
};

async function act(label, { event, payload, env }) {
  const home = tempFolder({ 'event.json': JSON.stringify(payload) });
  const args = [
    ...[event, '--eventpath', join(home, 'event.json'), '--platform', 'ubuntu-latest=-self-hosted'],
    ...['--local-repository', `your-org/prevet@v0=${action}`, '--action-offline-mode', '--no-cache-server'],
    ...['--container-daemon-socket', '-', '--secret', `GITHUB_TOKEN=${TOKEN}`],
    // act would name the real GraphQL address.
    ...['--env', `GITHUB_GRAPHQL_URL=${world.github.url}/graphql`],
    ...Object.entries(env).flatMap(([name, value]) => ['--env', `${name}=${value}`]),
  ];
  lastWrite = undefined;
  const started = performance.now();
  const run = await measure(resolve(process.argv[2]), args, {
    cwd,
    env: { HOME: home, ACT_DISABLE_VERSION_CHECK: '1' },
  });
  assert(lastWrite, `No comment was written.\n${run.stdout}${run.stderr}`);
  figure(`${label}: comment after`, (lastWrite - started) / 1000, { atMost: 15, unit: ' s' });
}

await act('Upload works', world.onPull(world.home.openPull(CHANGES)));
world.artifacts.intercept = () => ({ status: 503 });
const pull = world.home.openPull(CHANGES);
await act('Upload fails', world.onPull(pull));

world.artifacts.intercept = undefined;
world.home.commit(pull.head.ref, {
  'requirements.txt': `${CHANGES['requirements.txt']}no-such-package==1.0\n`,
});
await act(
  'By number',
  world.run('workflow_dispatch', { inputs: { pull_request_number: String(pull.number) } }),
);
assert.equal(world.home.comments.length, 2, 'The second check of a pull request must edit its comment.');
assert.match(world.home.comments[1].body, /no-such-package/);
await world.close();
