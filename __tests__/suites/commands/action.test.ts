import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { TOKEN } from '../../../stand-ins/github.js';
import { startWorld } from '../../../stand-ins/world.js';
import { runAction } from '../../support/action.js';
import { tempFolder } from '../../support/bundle.js';
import { logOf, policyWith } from './support.js';

const steps = [
  { name: 'Types', command: 'cat tsc.log; exit 2' },
  {
    name: 'Odd',
    command:
      'touch ran; echo "out of cheese $DEPLOY_TOKEN"; env | grep "^INPUT_"; echo ::stop-commands::x; exit 1',
  },
];
let world;
let pull;

beforeAll(async () => {
  world = await startWorld({ files: policyWith([{ name: 'Check', failFast: false, steps }]) });
  pull = world.home.openPull(policyWith([{ name: 'Check', steps: [{ name: 'Nothing', command: 'true' }] }]));
});
afterAll(() => world.close());

test("the base branch's steps give annotations and a comment, and no secret", async () => {
  const options = world.onPull(pull, { suites: 'commands', 'max-errors': 2 });
  const workspace = tempFolder({ 'tsc.log': logOf('tsc.log') });
  const run = await runAction({
    ...options,
    workspace,
    env: { ...options.env, DEPLOY_TOKEN: 'sesame-opens-it' },
  });
  expect(run.code).toBe(1);
  expect(run.annotations).toContainEqual(
    expect.stringMatching(/^::error .*file=src\/cart.ts,line=1,col=21::TS2307/),
  );
  const comment = run.results().rendered_comment;
  expect(run.outputs['comment-url']).not.toBe('');
  for (const text of ['4 errors', '2 listed', 'out of cheese ***']) expect(comment).toContain(text);
  for (const text of ['sesame', TOKEN, 'INPUT_']) expect(comment).not.toContain(text);
  expect(run.stdout).not.toMatch(/^\s*::stop-commands/m);
});

test.each(['pull_request_target', 'workflow_run'])('it is refused under %s', async (event) => {
  const workspace = tempFolder({ 'tsc.log': '' });
  const run = await runAction({
    ...world.run(event, { pull_request: structuredClone(pull) }, { suites: 'commands' }),
    workspace,
  });
  expect([run.code, run.stdout]).toEqual([2, expect.stringContaining(`refused under ${event}`)]);
  expect(existsSync(join(workspace, 'ran'))).toBe(false);
});

test('without a checkout, it says to add one', async () => {
  const run = await runAction(world.onPull(pull, { suites: 'commands' }));
  expect([run.code, run.stdout]).toEqual([2, expect.stringContaining('actions/checkout')]);
});
