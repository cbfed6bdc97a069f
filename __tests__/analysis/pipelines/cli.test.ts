import { afterAll, expect, test } from '@jest/globals';
import { startWorld } from '../../../stand-ins/world.js';
import { prevet } from '../../support/bundle.js';
import { PYPA, secret, workflow, WORKFLOW, yaml } from './support.js';

const world = await startWorld();
afterAll(() => world.close());

test("the built command follows a shared workflow into another repository, and GitLab's includes", async () => {
  const shared = workflow({ ...PYPA, with: { password: secret('PYPI_TOKEN') } }, {}, 'workflow_call');
  world.github.addRepository('quillfern/shared', { files: { [WORKFLOW]: shared } });
  const call = { uses: `quillfern/shared/${WORKFLOW}@main`, secrets: 'inherit' };
  await world.release('lampkit', '1.0.0', {
    attested: false,
    workflow: yaml({ on: 'release', jobs: { call } }),
  });

  const ship = 'ship:\n  id_tokens: {PYPI_ID_TOKEN: {aud: pypi}}\n  only: [tags]\n  script: uv publish\n';
  world.forges.addRepository('gitlab', 'quillfern/shed', {
    files: { '.gitlab-ci.yml': 'include: ci/ship.yml', 'ci/ship.yml': ship },
  });
  await world.pypi.publish({
    name: 'shed',
    version: '1.0.0',
    info: { project_urls: { Source: 'https://gitlab.com/quillfern/shed' } },
  });

  const run = await prevet(['package', 'lampkit==1.0.0', 'shed==1.0.0', '--format', 'json'], {
    env: world.env,
  });
  expect(run.json().packages.map(({ checks }) => checks.release_pipeline)).toMatchObject([
    { status: 'fail', findings: [{ rule: 'pipeline-static-token', path: WORKFLOW }] },
    { status: 'pass', findings: [{ url: 'https://gitlab.com/quillfern/shed/-/blob/HEAD/ci/ship.yml#L4' }] },
  ]);
}, 60_000);
