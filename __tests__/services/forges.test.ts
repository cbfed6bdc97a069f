import { validate } from '@octokit/graphql-schema';
import { releaseWorkflow, startWorld } from '../../stand-ins/world.js';
import { vet } from '../support/requirements.js';

let world;
beforeEach(async () => (world = await startWorld()));
afterEach(() => world.close());

const CODE = { 'lampctl/__init__.py': 'A = 1\n' };
const checksOf = async () =>
  (await vet({}, { 'requirements.txt': 'lampctl==1.1' }, { world })).packages[0].checks;

test.each([
  [
    'gitlab',
    'https://gitlab.com/group/sub/lampctl',
    '.gitlab-ci.yml',
    'publish:\n  script: twine upload -u __token__ -p $PYPI_TOKEN dist/*\n  only: [tags]\n',
    'pass',
  ],
  [
    'codeberg',
    'https://codeberg.org/quillfern/lampctl',
    '.forgejo/workflows/release.yml',
    releaseWorkflow({ secret: true }),
    'pass',
  ],
  [
    'bitbucket',
    'https://bitbucket.org/quillfern/lampctl',
    'bitbucket-pipelines.yml',
    "pipelines:\n  tags:\n    '*':\n      - step:\n          script:\n            - twine upload -p $PYPI_TOKEN dist/*\n",
    'skipped',
  ],
])('a repository on %s is read, until it is made private', async (forge, url, path, ci, sourceMatch) => {
  const repository = world.forges.addRepository(forge, new URL(url).pathname.slice(1), {
    files: { ...CODE, [path]: ci },
  });
  repository.tags['v1.1'] = repository.branches.main;
  await world.release('lampctl', '1.1', {
    code: CODE,
    attested: false,
    info: { project_urls: { Source: url } },
  });
  expect(await checksOf()).toMatchObject({
    repo_public: { status: 'pass' },
    release_pipeline: { status: 'fail' },
    source_match: { status: sourceMatch },
  });
  repository.private = true;
  expect((await checksOf()).repo_public.status).toBe('fail');
});

test("every GraphQL query is valid in GitHub's published schema", async () => {
  await world.release('lampctl', '1.1', { attested: false });
  await checksOf();
  const queries = world.github.requests
    .filter(({ path }) => path === '/graphql')
    .map((request) => request.json().query);
  expect(queries.length).toBeGreaterThan(1);
  expect(queries.flatMap((query) => validate(query))).toEqual([]);
});

test("OSV's pages are all read", async () => {
  world.osv.pageSize = 2;
  world.osv.advisories.push(
    ...[1, 2, 3, 4, 5].map((number) => ({ id: `GHSA-${number}`, name: 'lampctl', versions: ['1.1'] })),
  );
  await world.release('lampctl', '1.1');
  expect((await checksOf()).vulnerabilities.findings).toHaveLength(5);
});
