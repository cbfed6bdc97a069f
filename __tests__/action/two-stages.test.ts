import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipOf } from '../../stand-ins/archives.js';
import { startWorld } from '../../stand-ins/world.js';
import { runAction } from '../support/action.js';
import { tempFolder } from '../support/bundle.js';

const LINK = 'https://github.com/quillfern/lampctl/releases/tag/v1.3.0';
const HIDDEN = { 'lampctl/__init__.py': 'import base64\nexec(base64.b64decode("cHJpbnQoMSk="))\n' };

let world, pull;
beforeEach(async () => {
  world = await startWorld({ files: { 'requirements.txt': 'lampctl==1.2.0\n' } });
  await world.release('lampctl', '1.2.0');
  pull = world.home.openPull({ 'requirements.txt': 'lampctl==1.3.0\n' }, { body: LINK, fork: 'someone/hub' });
});
afterEach(() => world.close());

/** The first workflow. `forge` may rewrite the artifact, as a fork can. */
async function firstStage({ release, forge, event = 'pull_request' } = {}) {
  if (release !== null) await world.release('lampctl', '1.3.0', release);
  const inputs = { comment: 'never' };
  const options =
    event === 'pull_request'
      ? world.onPull(pull, inputs)
      : world.run(event, { inputs: { pull_request_number: '1' } }, inputs);
  const results = (await runAction(options)).results();
  const forged = forge?.(results) ?? JSON.stringify(results);
  world.artifacts.stored.at(-1).zip = zipOf({ 'results.json': forged });
  const head = event === 'pull_request' ? pull.head : pull.base;
  return {
    id: options.id,
    event,
    conclusion: 'success',
    head_sha: head.sha,
    head_branch: head.ref,
    head_repository: head.repo,
  };
}

function secondStage(upstream) {
  const { id } = world.run('workflow_run', {});
  const step = (mode, env) => {
    const options = world.run('workflow_run', { workflow_run: upstream }, { mode }, id);
    return runAction({ ...options, env: { ...options.env, ...env } });
  };
  const publish = (items, env) => {
    const output =
      items && join(tempFolder({ 'out.json': JSON.stringify({ items, errors: [] }) }), 'out.json');
    return step('publish', { GH_AW_AGENT_OUTPUT: output, ...env });
  };
  return { prepare: () => step('prepare'), publish };
}

/** An agent that answers every cell of the brief in the same way. */
function agent(prepared, status, details) {
  const cells = readFileSync(prepared.outputs['brief-path'], 'utf8').matchAll(
    /^### subject `(.+)`, kind `(.+)`$/gm,
  );
  return [
    ...[...cells].map(([, subject, kind]) => ({ type: 'prevet_verdict', subject, kind, status, details })),
    { type: 'noop', message: 'done' },
  ];
}

const comment = () => world.home.comments.at(-1).body;

test("a fork's pull request goes through both stages, and the agent is asked only once", async () => {
  const stage = secondStage(await firstStage());
  const prepared = await stage.prepare();
  expect(prepared.outputs).toMatchObject({
    'needs-agent': 'true',
    'pull-request-number': '1',
    'subject-count': '1',
  });
  await stage.publish();
  expect(comment()).toContain('not reviewed by an agent');
  await stage.publish(agent(prepared, 'pass', 'It only sets a version.'));
  expect(world.home.comments).toHaveLength(1);
  expect(comment()).toContain('☑️ It only sets a version.');

  world.home.commit(pull.head.ref, { 'README.md': 'more' });
  const again = secondStage(await firstStage({ release: null }));
  expect((await again.prepare()).outputs['needs-agent']).toBe('false');
  await again.publish();
  expect(comment()).toContain('It only sets a version.');
  expect(comment()).toContain(pull.head.sha);

  const recheck = secondStage(await firstStage({ release: null, event: 'workflow_dispatch' }));
  expect((await recheck.prepare()).outputs['needs-agent']).toBe('true');
});

test.each([
  ['pull request number', (results) => void (results.pr_number = world.home.openPull({ a: '' }).number)],
  ['head commit', (results) => void (results.head_sha = 'f'.repeat(40))],
  ['shape', () => '{"schema_version":1}'],
  ['text', () => 'not JSON'],
  ['size', () => ' '.repeat(51 * 1024 * 1024)],
])('an artifact with a forged %s posts nothing', async (_, forge) => {
  const run = await secondStage(await firstStage({ forge })).publish();
  expect([run.code, world.home.comments]).toEqual([2, []]);
});

test('forged verdicts and comment text are not believed', async () => {
  const forge = (results) =>
    JSON.stringify({
      ...results,
      status: 'pass',
      packages: [],
      suites: ['portal'],
      rendered_comment: 'FORGED',
    });
  const run = await secondStage(await firstStage({ release: { info: { yanked: true } }, forge })).publish();
  expect(run.outputs.status).toBe('fail');
  expect(comment()).toContain('is yanked');
  expect(comment()).not.toContain('FORGED');
});

test('results for a stale commit are dropped', async () => {
  const stage = secondStage(await firstStage());
  world.home.commit(pull.head.ref, { 'README.md': 'more' });
  expect([(await stage.publish()).code, world.home.comments]).toEqual([0, []]);
});

test('an agent cannot overrule a settled cell, clear a failed scan, or write markup', async () => {
  const stage = secondStage(await firstStage({ release: { code: HIDDEN, info: { yanked: true } } }));
  const items = agent(
    await stage.prepare(),
    'pass',
    '<img src=x> @everyone [x](https://evil.invalid) {{SUMMARY}}\n::error::x',
  );
  const run = await stage.publish([
    ...items,
    { type: 'prevet_verdict', subject: 'lampctl', kind: 'yanked', status: 'pass', details: 'fine' },
  ]);
  expect(run.results().packages[0].checks).toMatchObject({
    yanked: { status: 'fail' },
    security: { status: 'warn', provisional: { status: 'fail' } },
  });
  expect(comment()).not.toMatch(/<img|@everyone|\]\(https:\/\/evil|\{\{/);
  expect(run.stdout).not.toMatch(/^::error::x/m);
});

test("a person's copy of our marker and state is neither edited nor believed", async () => {
  const upstream = await firstStage();
  const stage = secondStage(upstream);
  await stage.publish(agent(await stage.prepare(), 'pass', 'Planted.'));
  world.home.comments[0].user.login = 'someone';
  const planted = comment();
  const again = secondStage(upstream);
  expect((await again.prepare()).outputs['needs-agent']).toBe('true');
  await again.publish();
  expect(world.home.comments.map(({ body }) => body)).toEqual([
    planted,
    expect.not.stringContaining('Planted.'),
  ]);
});

test('a staged run writes only the job summary', async () => {
  const run = await secondStage(await firstStage()).publish([], { GH_AW_SAFE_OUTPUTS_STAGED: 'true' });
  expect([run.code, world.home.comments, run.summary]).toEqual([0, [], expect.stringContaining('lampctl')]);
});
