import { describe, expect, test } from '@jest/globals';
import {
  judge,
  NONE,
  OIDC,
  PYPA,
  secret,
  TOKEN,
  TRUSTED,
  UNCLEAR,
  workflow,
  WORKFLOW,
  yaml,
} from './support.js';

const OTHER = '.github/workflows/other.yml';
const TEST_INDEX = 'https://test.pypi.org/legacy/';
const withPassword = (password) => ({ ...PYPA, with: { password } });
const PYPI_TOKEN = secret('PYPI_TOKEN');

describe('credentials for PyPI', () => {
  test.each([
    [PYPA, TRUSTED],
    ['uv publish', TRUSTED],
    ['python3.12 -m twine upload dist/*', TRUSTED],
    [{ run: 'pdm publish', env: { GH_TOKEN: secret('GITHUB_TOKEN') } }, TRUSTED],
    [withPassword(''), TRUSTED],
    [withPassword(secret('KEY')), TOKEN],
    [withPassword("${{ secrets['KEY'] || secrets.OTHER }}"), TOKEN],
    [withPassword('${{ secrets[matrix.key] }}'), TOKEN],
    [withPassword('${{ steps.vault.outputs.key }}'), TOKEN],
    [{ run: 'uv publish', env: { UV_PUBLISH_TOKEN: secret('KEY') } }, TOKEN],
    [`uv publish --token=${secret('KEY')}`, TOKEN],
    [`TWINE_PASSWORD=${secret('KEY')} uvx --from twine==6 twine upload \\\n dist/*`, TOKEN],
    [[`echo "UV_PUBLISH_TOKEN=${secret('KEY')}" >> "$GITHUB_ENV"`, 'uv publish'], TOKEN],
    [[`poetry config pypi-token.pypi ${secret('KEY')}`, 'poetry --no-ansi publish --build'], TOKEN],
    [[`cat > ~/.pypirc <<EOF\n[pypi]\npassword = ${secret('KEY')}\nEOF`, 'twine upload dist/*'], TOKEN],
    [[`echo "${secret('RC')}" | base64 -d > ~/.pypirc`, 'twine upload dist/*'], TOKEN],
    [
      [
        { uses: 'hashicorp/vault-action@v3', with: { secrets: 'ci/pypi key | TWINE_PASSWORD' } },
        'twine upload x',
      ],
      TOKEN,
    ],
    [
      {
        uses: 'PyO3/maturin-action@v1',
        with: { command: 'upload' },
        env: { MATURIN_PYPI_TOKEN: PYPI_TOKEN },
      },
      TOKEN,
    ],
    [{ uses: 'someone/poetry-publish@v2', with: { pypi_token: PYPI_TOKEN } }, TOKEN],
    [{ run: 'python setup.py sdist upload', env: { TWINE_PASSWORD: PYPI_TOKEN } }, TOKEN],
    [
      ['t=$(curl -X POST https://pypi.org/_/oidc/mint-token | jq -r .token)\npoetry publish -p "$t"'],
      TRUSTED,
    ],
    ['poetry publish', UNCLEAR],
  ])('%j in a job that has OIDC', async (steps, summary) => {
    expect((await judge(workflow(steps, OIDC))).summary).toBe(summary);
  });

  test('a token fails a new package, and the finding cites the line', async () => {
    const text = `on: release\njobs:\n  a:\n    steps:\n      - run: |\n          make\n          twine upload -p ${PYPI_TOKEN} dist/*\n`;
    const { status, findings } = await judge(text, { isNew: true });
    expect(status).toBe('fail');
    expect(findings).toMatchObject([
      { path: WORKFLOW, line: 7, external: true, url: `https://forge.example/${WORKFLOW}#L7` },
    ]);
  });

  test('no password and no id-token is not trusted publishing', async () => {
    const { summary, uncertain, evidence } = await judge(workflow(PYPA));
    expect([summary, uncertain, evidence?.[0].title]).toEqual([UNCLEAR, true, WORKFLOW]);
  });

  test('a token in a second workflow is not hidden by OIDC in the first', async () => {
    const first = { [WORKFLOW]: workflow(PYPA, OIDC) };
    expect((await judge({ ...first, [OTHER]: workflow(withPassword(PYPI_TOKEN)) })).summary).toBe(TOKEN);
    const hidden = { name: 'Publish', run: './missing.sh', env: { PYPI_TOKEN } };
    expect((await judge({ ...first, [OTHER]: workflow(hidden) })).summary).toBe(UNCLEAR);
  });

  test("another package's job is left out", async () => {
    const page = (name) => ({ environment: { name: 'pypi', url: `https://pypi.org/p/${name}` } });
    const files = {
      [WORKFLOW]: workflow(PYPA, { ...OIDC, ...page('lamp-kit') }),
      [OTHER]: workflow(withPassword(PYPI_TOKEN), page('lamp-core')),
    };
    expect((await judge(files, { name: 'Lamp_Kit' })).summary).toBe(TRUSTED);
    expect((await judge(files, { name: 'lamp-core' })).summary).toBe(TOKEN);
  });

  test.each([
    withPassword('correct-horse-battery'),
    'twine upload -u quill -p correct-horse-battery dist/*',
    { run: 'twine upload dist/*', env: { TWINE_PASSWORD: 'correct-horse-battery' } },
    `echo ${['pypi', 'AgEIcHlwaS5vcmc'].join('-')}${'correct-horse-battery'.repeat(3)}`,
  ])('a credential written in %j fails, and is never quoted', async (step) => {
    const outcome = await judge(workflow(step));
    expect(outcome.summary).toMatch(/^fail hard-coded-credential/);
    expect(JSON.stringify(outcome)).not.toContain('horse');
  });
});

describe('what is not the release', () => {
  test.each([
    [{ ...PYPA, with: { repository_url: TEST_INDEX } }],
    ['twine upload -r testpypi dist/*'],
    [{ run: 'twine upload dist/*', env: { TWINE_REPOSITORY_URL: TEST_INDEX } }],
    [[`poetry config repositories.staging ${TEST_INDEX}`, 'poetry publish -r staging']],
    ['twine upload --repository-url http://localhost:8080 -p password1 dist/*'],
    ['uv publish --dry-run'],
    ['twine check dist/* # twine upload dist/*'],
    ['echo "now run twine upload"'],
    ['cat <<EOF\ntwine upload dist/*\nEOF'],
    ['npm publish'],
    [{ ...PYPA, if: false }],
    [{ uses: 'python-semantic-release/python-semantic-release@v9' }],
    [{ uses: 'actions/deploy-pages@v4' }],
  ])('%j', async (steps) => {
    expect((await judge(workflow(steps, OIDC))).summary).toBe(NONE);
  });

  test("a test index's token does not count against the real upload", async () => {
    const rehearsal = {
      ...PYPA,
      with: { 'repository-url': TEST_INDEX, password: secret('TEST_PYPI_TOKEN') },
    };
    expect((await judge(workflow([rehearsal, PYPA], OIDC))).summary).toBe(TRUSTED);
  });

  test.each([
    {
      ...PYPA,
      with: { 'repository-url': `\${{ github.event.release.prerelease && '${TEST_INDEX}' || '' }}` },
    },
    'if [ "$PRE" ]; then export UV_PUBLISH_INDEX=testpypi; fi\nuv publish',
  ])('an index that depends on the run may be the real one: %j', async (step) => {
    expect((await judge(workflow(step, OIDC))).summary).toBe(TRUSTED);
  });
});

describe('triggers', () => {
  const merged = { if: 'github.event.pull_request.merged == true' };
  test.each([
    [{ push: { tags: ['v*'] }, workflow_dispatch: null }, {}, TRUSTED],
    [['push', 'pull_request'], { if: "startsWith(github.ref, 'refs/tags/')" }, TRUSTED],
    [['push', 'pull_request'], { environment: 'pypi' }, TRUSTED],
    [['push', 'pull_request'], {}, 'warn ungated-upload trusted-publishing'],
    [{ pull_request: { types: ['closed'] } }, merged, TRUSTED],
    ['workflow_dispatch', {}, 'fail manual-only'],
    ['workflow_dispatch', { environment: 'pypi' }, 'warn manual-only'],
    [['push', 'workflow_dispatch'], { if: "github.event_name == 'workflow_dispatch'" }, 'fail manual-only'],
    [
      { push: null, workflow_dispatch: { inputs: { go: { type: 'boolean' } } } },
      { if: 'inputs.go' },
      'fail manual-only',
    ],
    [
      { push: { branches: ['main'] }, workflow_dispatch: null },
      { if: "github.ref_type == 'tag'" },
      'fail manual-only',
    ],
    [{ schedule: [{ cron: '0 0 * * *' }] }, {}, 'warn ungated-upload'],
    ['repository_dispatch', {}, UNCLEAR],
    ['workflow_call', {}, NONE],
  ])('%j with %j', async (on, job, summary) => {
    expect((await judge(workflow(PYPA, { ...OIDC, ...job }, on))).summary).toBe(summary);
  });

  test('a job is held back by the condition of one that it needs', async () => {
    const gate = { if: "github.event_name == 'workflow_dispatch'", steps: [{ run: 'true' }] };
    const text = yaml({
      on: ['push', 'workflow_dispatch'],
      jobs: { gate, up: { ...OIDC, needs: 'gate', steps: [PYPA] } },
    });
    expect((await judge(text)).summary).toBe('fail manual-only');
  });

  test.each([
    ['push', TRUSTED],
    ['workflow_dispatch', 'fail manual-only'],
  ])('a workflow started by another counts as started by %s', async (on, summary) => {
    const starter = yaml({
      name: 'Build',
      on,
      jobs: { a: { steps: [{ run: 'gh workflow run release.yml' }] } },
    });
    for (const trigger of [{ workflow_run: { workflows: ['Build'] } }, 'workflow_dispatch']) {
      expect((await judge({ [WORKFLOW]: workflow(PYPA, OIDC, trigger), [OTHER]: starter })).summary).toBe(
        summary,
      );
    }
  });

  test('a second, manual upload with no environment is a warning', async () => {
    const files = { [WORKFLOW]: workflow(PYPA, OIDC), [OTHER]: workflow(PYPA, OIDC, 'workflow_dispatch') };
    expect((await judge(files)).summary).toBe('warn ungated-upload trusted-publishing');
  });
});

describe('attestations', () => {
  const attested = (trigger, provesCredential = true) => ({
    attested: { workflowPath: WORKFLOW, trigger, provesCredential },
  });

  test('one settles the credential, whatever other files say', async () => {
    const files = { [WORKFLOW]: workflow('./hidden.sh', OIDC), [OTHER]: workflow(withPassword(PYPI_TOKEN)) };
    expect((await judge(files, attested('release'))).summary).toBe(TRUSTED);
    expect((await judge({}, attested('push'))).summary).toBe(TRUSTED);
  });

  test('the release that it names outranks a workflow that has since changed', async () => {
    expect((await judge(workflow(PYPA, OIDC, 'workflow_dispatch'), attested('release'))).summary).toBe(
      TRUSTED,
    );
  });

  test('it does not settle the trigger', async () => {
    for (const step of [PYPA, './hidden.sh']) {
      const text = workflow(step, OIDC, 'workflow_dispatch');
      expect((await judge(text, attested('workflow_dispatch'))).summary).toBe('fail manual-only');
    }
    expect((await judge({}, attested('workflow_dispatch'))).summary).toBe(UNCLEAR);
  });

  test("npm's provenance can go with a token", async () => {
    const text = workflow({ run: 'npm publish --provenance', env: { NODE_AUTH_TOKEN: secret('KEY') } }, OIDC);
    expect((await judge(text, { ecosystem: 'npm', ...attested('release', false) })).summary).toBe(TOKEN);
  });
});

describe('npm', () => {
  const registry = (url) => ({ uses: 'actions/setup-node@v4', with: { 'registry-url': url } });
  const scripts = { release: 'run-s build ship', build: 'tsc', ship: 'changeset publish' };
  test.each([
    ['npm publish', {}, TRUSTED],
    ['pnpm -r --filter "./packages/*" publish', {}, TRUSTED],
    ['yarn workspaces foreach -A npm publish', {}, TRUSTED],
    ['yarn lerna publish from-package', {}, TRUSTED],
    [{ run: 'npm publish', env: { NODE_AUTH_TOKEN: '' } }, {}, TRUSTED],
    [
      { uses: 'changesets/action@v1', with: { publish: 'pnpm release' } },
      { 'package.json': yaml({ scripts }) },
      TRUSTED,
    ],
    [{ uses: 'changesets/action@v1' }, {}, NONE],
    ['if [ "$NPM_TOKEN" ]; then npm config set _authToken "$NPM_TOKEN"; fi\nnpm publish', {}, TRUSTED],
    [{ run: 'npx semantic-release', env: { NPM_TOKEN: secret('KEY') } }, {}, TOKEN],
    [[`echo "_authToken=${secret('KEY')}" > ~/.npmrc`, 'npm publish'], {}, TOKEN],
    [{ run: 'npm publish', env: { KEY: secret('KEY') } }, { '.npmrc': '_authToken=${KEY}\n' }, TOKEN],
    [{ uses: 'JS-DevTools/npm-publish@v3', with: { token: secret('KEY') } }, {}, TOKEN],
    ['npx semantic-release', { '.releaserc.json': '{"npmPublish": false}' }, NONE],
    [[registry('https://packages.example'), 'npm publish'], {}, NONE],
    [{ run: 'npm publish', env: { NODE_AUTH_TOKEN: secret('GITHUB_TOKEN') } }, {}, NONE],
    [{ name: 'Install', run: 'npm ci', env: { NPM_TOKEN: secret('KEY') } }, {}, NONE],
    [['npx pkg-pr-new publish', 'npx jsr publish', 'npm publish --dry-run'], {}, NONE],
    ['node scripts/release.js', { 'scripts/release.js': 'await release();' }, UNCLEAR],
    ['pnpm turbo run release', {}, UNCLEAR],
  ])('%j', async (steps, files, summary) => {
    expect((await judge({ ...files, [WORKFLOW]: workflow(steps, OIDC) }, { ecosystem: 'npm' })).summary).toBe(
      summary,
    );
  });
});

describe('what a workflow calls', () => {
  test.each([
    [
      'make ship',
      'Makefile',
      'PY := python\nship: build upload\nupload:\n\t@$(PY) -m twine upload dist/*\n',
      4,
    ],
    ['just ship', 'justfile', 'ship:\n  uv publish\n', 2],
    ['tox -e ship', 'tox.ini', '[testenv:ship]\ncommands =\n  {envpython} -m twine upload dist/*\n', 3],
    [
      'nox -s ship',
      'noxfile.py',
      'def ship(session):\n    session.run(\n        "twine",\n        "upload")\n',
      3,
    ],
    ['pdm run ship', 'pyproject.toml', '[tool.pdm.scripts]\nship = "twine upload dist/*"\n', 2],
    ['task ship', 'Taskfile.yml', 'tasks:\n  ship: uv publish\n', 2],
    ['cd ci && bash -e go.sh', 'ci/go.sh', '#!/bin/sh\n${PREFIX}twine upload dist/*\n', 2],
    ['python ci/go.py', 'ci/go.py', 'print("twine upload")\nos.system("twine upload dist/*")\n', 2],
  ])('%s', async (run, path, text, line) => {
    const { summary, details } = await judge({
      [WORKFLOW]: workflow({ run, env: { TWINE_PASSWORD: PYPI_TOKEN } }),
      [path]: text,
    });
    expect(summary).toBe(TOKEN);
    expect(details).toContain(`(in \`${path}:${line}\`)`);
  });

  const calling = (uses, job) => yaml({ on: 'release', jobs: { call: { uses, ...job } } });
  const shared = workflow(withPassword(secret('key')), {}, 'workflow_call');

  test.each([
    [OIDC, TRUSTED],
    [{ ...OIDC, secrets: { key: PYPI_TOKEN } }, TOKEN],
    [{ ...OIDC, secrets: 'inherit' }, TOKEN],
  ])('a reusable workflow given %j', async (job, summary) => {
    expect((await judge({ [WORKFLOW]: calling(`./${OTHER}`, job), [OTHER]: shared })).summary).toBe(summary);
    const remote = calling(`quillfern/shared/${OTHER}@v1`, job);
    const outcome = await judge(remote, { neighbours: { 'quillfern/shared': { [OTHER]: shared } } });
    expect([outcome.summary, outcome.findings?.[0].path]).toEqual([summary, WORKFLOW]);
    expect(await judge(remote)).toMatchObject({ summary: UNCLEAR, uncertain: true });
  });

  test('a composite action gets its inputs and defaults', async () => {
    const step = { run: 'twine upload -r ${{ inputs.index }} -p "${{ inputs.key }}" dist/*' };
    const action = yaml({
      inputs: { key: {}, index: { default: 'testpypi' } },
      runs: { using: 'composite', steps: [step] },
    });
    const using = (inputs) =>
      judge({ [WORKFLOW]: workflow({ uses: './ci/up', with: inputs }), 'ci/up/action.yaml': action });
    expect((await using({ key: secret('KEY'), index: 'pypi' })).summary).toBe(TOKEN);
    expect((await using({ key: secret('KEY') })).summary).toBe(NONE);
  });

  test('scripts of jobs that cannot upload are not fetched', async () => {
    const requests = [];
    await judge(
      { [WORKFLOW]: workflow(PYPA, OIDC), [OTHER]: workflow(['make lint', './check.sh'], {}, 'push') },
      { requests },
    );
    expect(requests.sort()).toEqual(['.github/workflows/', OTHER, WORKFLOW]);
  });
});
