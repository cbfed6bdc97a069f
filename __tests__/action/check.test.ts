import { FAULTS } from '../../stand-ins/server.js';
import { startWorld } from '../../stand-ins/world.js';
import { runAction } from '../support/action.js';

const BUMP = { 'requirements.txt': 'lampctl==1.3.0\n' };
const LINK = 'https://github.com/quillfern/lampctl/compare/v1.2.0...v1.3.0';
const PASSED = 'Nothing new was found in `lampctl` 1.3.0.';

let world;
beforeEach(async () => {
  world = await startWorld({ files: { 'requirements.txt': 'lampctl==1.2.0\n' } });
  await world.release('lampctl', '1.2.0');
  await world.release('lampctl', '1.3.0');
});
afterEach(() => world.close());

test('pull request, artifact, comment, then a re-check by number that edits the same comment', async () => {
  const pull = world.home.openPull(BUMP);
  const options = world.onPull(pull);
  const first = await runAction(options);
  expect([first.code, first.outputs.status, first.outputs['needs-agent']]).toEqual([1, 'fail', 'true']);
  const results = JSON.parse(world.artifacts.read(options.id, 'prevet-results'));
  expect(results).toMatchObject({
    pr_number: 1,
    head_sha: pull.head.sha,
    packages: [{ name: 'lampctl', old_version: '1.2.0' }],
  });
  expect(results.rendered_comment).toContain('{{CHECK_CELL:lampctl:security}}');
  const [{ id, body }] = world.home.comments;
  expect(body).toMatch(/^<!-- requirements-check -->\n/);
  expect(body).toContain(LINK);
  expect(body).not.toContain('{{');

  pull.body = LINK;
  const second = await runAction(world.run('workflow_dispatch', { inputs: { pull_request_number: '1' } }));
  expect([second.code, second.outputs.status]).toEqual([0, 'pass']);
  expect(world.home.comments).toMatchObject([{ id, body: expect.stringContaining(PASSED) }]);
  expect(second.summary).toContain(PASSED);
});

test('the same inputs give the same bytes', async () => {
  const pull = world.home.openPull(BUMP);
  const runs = [world.onPull(pull), world.onPull(pull)];
  for (const options of runs) await runAction(options);
  expect(world.artifacts.read(runs[0].id, 'prevet-results')).toBe(
    world.artifacts.read(runs[1].id, 'prevet-results'),
  );
});

test('no change posts nothing, and updates an earlier comment', async () => {
  const pull = world.home.openPull({ 'README.md': 'x' });
  expect((await runAction(world.onPull(pull))).code).toBe(0);
  expect(world.home.comments).toEqual([]);
  world.github.addComment(world.home, 1, '<!-- requirements-check -->\nold');
  await runAction(world.onPull(pull));
  expect(world.home.comments[0].body).toContain('No dependency changes are left');
});

test('where the tree cannot be listed, the usual files are still read', async () => {
  world.github.intercept = ({ path }) =>
    path.startsWith('/repos/hearthly/hub/git/trees') ? { status: 404 } : undefined;
  const run = await runAction(
    world.onPull(world.home.openPull({ 'docs/requirements.txt': 'lampctl==1.3.0' })),
  );
  expect(run.results().packages).toMatchObject([{ old_version: '1.2.0' }]);
});

test('policy comes from the base branch', async () => {
  world.home.commit('main', { '.github/prevet.yml': 'requirements:\n  deny: [lampctl]\n' });
  const run = await runAction(
    world.onPull(world.home.openPull({ ...BUMP, '.github/prevet.yml': '' }, { body: LINK })),
  );
  expect([run.code, run.results().packages[0].checks.release_risk.status]).toEqual([1, 'fail']);
});

test('a bump away from a denied version is judged on the new one', async () => {
  world.home.commit('main', { '.github/prevet.yml': 'requirements:\n  deny: ["lampctl==1.2.0"]\n' });
  const run = await runAction(world.onPull(world.home.openPull(BUMP, { body: LINK })));
  expect(run.code).toBe(0);
  expect(run.results().packages).toMatchObject([
    { old_version: '1.2.0', checks: { release_risk: { status: 'pass' } } },
  ]);
});

test('a shared policy is read from another repository', async () => {
  world.github.addRepository('hearthly/policy', { files: { 'prevet.yml': 'checks: { pr_link: off }' } });
  const run = await runAction(
    world.onPull(world.home.openPull(BUMP), { 'config-file': 'hearthly/policy/prevet.yml@main' }),
  );
  expect([run.code, run.results().levels.pr_link]).toEqual([0, 'off']);
});

test('a read-only token and a missing artifact service keep the verdict', async () => {
  world.github.readOnly = true;
  const options = world.onPull(world.home.openPull(BUMP, { body: LINK, fork: 'someone/hub' }));
  const run = await runAction({ ...options, env: { ...options.env, ACTIONS_RUNTIME_TOKEN: '' } });
  expect([run.code, run.outputs['comment-url']]).toEqual([0, '']);
  expect(run.summary).toContain(PASSED);
});

test.each([
  ['merge_group', (base, head) => ({ merge_group: { base_sha: base, head_sha: head } })],
  ['push', (before, after) => ({ before, after })],
])('%s uses the commits of its event, and has no description', async (event, payloadOf) => {
  const base = world.home.commit('release', { 'constraints.txt': 'untouched==1' });
  const run = await runAction(world.run(event, payloadOf(base, world.home.commit('release', BUMP))));
  expect(run.results()).toMatchObject({
    pr_number: null,
    packages: [{ name: 'lampctl', checks: { pr_link: { status: 'skipped' } } }],
  });
  expect(run.code).toBe(0);
});

test('an outage of the index posts everything, then exits 2', async () => {
  world.pypi.intercept = () => FAULTS.throttle;
  const run = await runAction(world.onPull(world.home.openPull(BUMP, { body: LINK })));
  expect([run.code, run.results().packages[0].checks.yanked]).toMatchObject([
    2,
    { status: 'warn', unavailable: true },
  ]);
  expect(world.home.comments[0].body).toContain('did not finish');
});

test.each([
  [{ 'pull-request-number': '1; ls' }, 'is not a pull request number'],
  [{ 'pull-request-number': '99' }, 'Cannot read pull request #99'],
  [{ 'github-token': '' }, '"github-token" is empty'],
  [{ suites: 'requirments' }, 'Did you mean "requirements"'],
  [
    { 'config-file': 'bad.yml' },
    'bad.yml:2: unknown key "min-age-day" in requirements. Did you mean "min-age-days"?',
  ],
])('bad input %j names its cause', async (inputs, message) => {
  world.home.commit('main', { 'bad.yml': 'requirements:\n  min-age-day: 1\n' });
  const run = await runAction(world.onPull(world.home.openPull(BUMP), inputs));
  expect([run.code, run.stdout]).toEqual([2, expect.stringContaining(message)]);
});

test('the token goes to GitHub alone, and to no log', async () => {
  const run = await runAction(world.onPull(world.home.openPull(BUMP)));
  const others = world.servers
    .filter((server) => server !== world.github)
    .flatMap((server) => server.requests);
  expect(others.length).toBeGreaterThan(5);
  expect(JSON.stringify(others.map(({ headers }) => headers))).not.toContain('stand-in-token');
  expect(run.stdout.replace(/^::add-mask::.*$/gm, '') + run.stderr).not.toContain('stand-in-token');
});

test('two runs that race leave one comment', async () => {
  const pull = world.home.openPull(BUMP);
  let release;
  const bothPosting = new Promise((resolve) => (release = resolve));
  let posts = 0;
  world.github.intercept = async ({ method, path }) => {
    if (method !== 'POST' || !path.endsWith('/comments')) return;
    if (++posts === 2) release();
    await bothPosting;
  };
  await Promise.all([runAction(world.onPull(pull)), runAction(world.onPull(pull))]);
  expect([posts, world.home.comments.length]).toEqual([2, 1]);
});
