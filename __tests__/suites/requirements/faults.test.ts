import fc from 'fast-check';
import { RANK } from '../../../src/core/status.js';
import { GITHUB_FAULTS } from '../../../stand-ins/github.js';
import { FAULTS as COMMON_FAULTS } from '../../../stand-ins/server.js';
import { releaseWorkflow, startWorld } from '../../../stand-ins/world.js';
import { vet } from '../../support/requirements.js';

const { allowList, singleSignOn, secondaryLimit, queryTimeOut } = GITHUB_FAULTS;
const FAULTS = { ...COMMON_FAULTS, allowList, singleSignOn, secondaryLimit, queryTimeOut };
const BASE = { 'requirements.txt': 'lampctl==1.0\n' };
const CHANGES = {
  'requirements.txt': 'lampctl==1.1\nkettle>=2\n',
  'package.json': '{"dependencies":{"wick":"1.0.0"}}',
};
const description =
  'https://github.com/quillfern/lampctl/releases/tag/v1.1 https://github.com/quillfern/wick';
const HIDDEN = { 'kettle/__init__.py': 'import base64\nexec(base64.b64decode("cHJpbnQoMSk="))\n' };

let world;
beforeAll(async () => {
  world = await startWorld();
  await world.release('lampctl', '1.0');
  await world.release('lampctl', '1.1', { info: { license_expression: 'Apache-2.0' } });
  await world.release('kettle', '2.0', {
    attested: false,
    workflow: releaseWorkflow({ secret: true }),
    code: HIDDEN,
    source: {},
  });
  await world.npmRelease('wick', '1.0.0');
  world.osv.advisories.push({ id: 'GHSA-a', name: 'kettle', versions: ['2.0'] });
});
afterAll(() => world.close());

// How GraphQL look-ups fall into batches varies, so they are told apart by what they ask for.
const keysOf = ({ path, body }) =>
  path === '/graphql' ? ['isPrivate', 'refs(', 'entries'].filter((field) => body.includes(field)) : [path];

/** The cells of a run with every kind of verdict. Each request that `intercept` answers fails for good. */
async function cellsWith(intercept, env) {
  for (const server of world.servers) Object.assign(server, { intercept, requests: [] });
  const report = await vet(BASE, CHANGES, { world: { env: { ...world.env, ...env } }, description });
  return new Map(
    report.packages.flatMap(({ name, checks }) =>
      Object.entries(checks).map(([kind, cell]) => [`${name} ${kind}`, cell]),
    ),
  );
}

test.each([true, false])(
  'breaking any one request never helps a verdict or reads as "not found" (GraphQL: %s)',
  async (hasGraphql) => {
    world.github.hasGraphql = hasGraphql;
    const sound = await cellsWith(undefined);
    const keys = [...new Set(world.servers.flatMap(({ requests }) => requests.flatMap(keysOf)))].sort();
    expect(keys.length).toBeGreaterThan(15);
    // Every fault comes up, and the seed decides which request gets which.
    const names = Object.keys(FAULTS);
    const [order] = fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), {
      seed: Number(process.env.PREVET_SEED ?? 1),
      numRuns: 1,
    });
    const wrong = [];
    for (const [index, key] of keys.entries()) {
      const drawn =
        /^\/(repos|graphql)/.test(key) || !key.startsWith('/')
          ? order
          : order.filter((name) => name in COMMON_FAULTS);
      const fault = drawn[index % drawn.length];
      const cells = await cellsWith(
        (request) => (keysOf(request).includes(key) ? FAULTS[fault] : undefined),
        { PREVET_HTTP_TIMEOUT_MS: '400', PREVET_MAX_WAIT_SECONDS: '0' },
      );
      for (const [name, before] of sound) {
        const after = cells.get(name);
        const isHonest =
          after?.unavailable &&
          RANK[after.status] > 0 &&
          (after.status !== 'fail' || before.status === 'fail');
        if (after?.status !== before.status && !isHonest)
          wrong.push(
            `${fault} on ${key}: ${name} went from ${before.status} to ${after?.status}: ${after?.details}`,
          );
      }
    }
    expect(wrong).toEqual([]);
  },
  400_000,
);
