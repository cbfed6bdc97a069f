import { describe, expect, test } from '@jest/globals';
import { judge, NONE, PYPA, secret, TOKEN, TRUSTED, UNCLEAR, workflow } from './support.js';

const ID_TOKEN = '  id_tokens:\n    PYPI_ID_TOKEN: {aud: pypi}\n';
const UPLOAD = 'ship:\n  script: [twine upload dist/*]\n';
const onGitLab = (text, files = {}) => judge({ '.gitlab-ci.yml': text, ...files }, { forge: 'gitlab' });

describe('GitLab', () => {
  test.each([
    [`${UPLOAD}${ID_TOKEN}  rules: [{if: $CI_COMMIT_TAG}]`, TRUSTED],
    [`${UPLOAD}${ID_TOKEN}  only: [tags]\n  when: manual`, TRUSTED],
    [`${UPLOAD}${ID_TOKEN}  rules: [{if: '$CI_PIPELINE_SOURCE == "web"'}]`, 'fail manual-only'],
    [`${UPLOAD}${ID_TOKEN}  only: [web]\n  environment: pypi`, 'warn manual-only'],
    [`${UPLOAD}${ID_TOKEN}  only: [tags, merge_requests]`, 'warn ungated-upload trusted-publishing'],
    [`${UPLOAD}${ID_TOKEN}  variables: {TWINE_PASSWORD: $KEY}`, TOKEN],
    [`${UPLOAD}  id_tokens: {SIGSTORE_ID_TOKEN: {aud: sigstore}}`, TOKEN],
    [UPLOAD, TOKEN],
    [`.${UPLOAD}`, NONE],
    [`.${UPLOAD}real: {extends: .ship}`, TOKEN],
    [`.${UPLOAD}real:\n  script:\n    - !reference [.ship, script]`, TOKEN],
    [`.a: &a\n  script: [uv publish]\nreal:\n  <<: *a\n${ID_TOKEN}`, TRUSTED],
    [
      'ship:\n  script:\n    - TWINE_PASSWORD=$CI_JOB_TOKEN twine upload --repository-url $CI_API_V4_URL/pypi dist/*',
      NONE,
    ],
    ['include: [{template: Security/SAST.gitlab-ci.yml}]', NONE],
    ['include: [{project: quillfern/ci, file: python.yml}]', UNCLEAR],
    ['include: missing.yml', UNCLEAR],
  ])('%s', async (text, summary) => {
    expect((await onGitLab(text)).summary).toBe(summary);
  });

  test('an include gets its inputs, and its own file and line are cited', async () => {
    const job = `spec:\n  inputs:\n    index: {default: testpypi}\n---\nship:\n${ID_TOKEN}  script:\n    - uv build\n    - uv publish --index $[[ inputs.index ]]\n`;
    const files = { 'ci/ship.yml': job };
    expect((await onGitLab('include: ci/*.yml', files)).summary).toBe(NONE);
    const { findings } = await onGitLab('include: [{local: /ci/ship.yml, inputs: {index: pypi}}]', files);
    expect(findings).toMatchObject([{ rule: 'pipeline-trusted-publishing', path: 'ci/ship.yml', line: 10 }]);
  });

  test('a script is read whatever its name, since every job has the secrets', async () => {
    expect((await onGitLab('build: {script: [./ci.sh]}', { 'ci.sh': 'twine upload dist/*' })).summary).toBe(
      TOKEN,
    );
  });
});

test.each([
  ['codeberg', '.forgejo/workflows/a.yml', workflow({ ...PYPA, with: { password: secret('KEY') } }), TOKEN],
  ['codeberg', '.woodpecker.yml', 'steps:\n  ship:\n    commands: [poetry publish]', TOKEN],
  [
    'bitbucket',
    'bitbucket-pipelines.yml',
    'pipelines:\n  tags:\n    "*":\n      - step:\n          script:\n            - pipe: atlassian/pypi-publish:1.0.0',
    TOKEN,
  ],
  [
    'bitbucket',
    'bitbucket-pipelines.yml',
    'pipelines:\n  custom:\n    ship:\n      - step: {script: [twine upload x]}',
    'fail manual-only static-token',
  ],
  ['other', '.build.yml', 'tasks:\n  - ship: |\n      twine upload dist/*', TOKEN],
  [
    'github',
    '.circleci/config.yml',
    'jobs:\n  ship:\n    steps:\n      - run: {command: twine upload dist/*}',
    TOKEN,
  ],
  ['github', '.circleci/config.yml', 'jobs:\n  test:\n    steps: [checkout, {run: pytest}]', NONE],
  ['github', '.travis.yml', 'deploy:\n  provider: pypi\n  password: {secure: c2VhbGVk}', TOKEN],
  [
    'github',
    '.travis.yml',
    'deploy:\n  provider: pypi\n  password: correct-horse',
    'fail hard-coded-credential static-token',
  ],
  ['github', 'azure-pipelines.yml', 'steps:\n  - script: twine upload -p $(pypi.key) dist/*', TOKEN],
  ['github', 'azure-pipelines.yml', 'jobs:\n  - template: ship.yml@shared', UNCLEAR],
  ['github', 'Jenkinsfile', "stage('Ship') {\n  sh '''\n    twine upload dist/*\n  '''\n}", TOKEN],
  ['github', 'Jenkinsfile', 'buildLibrary()', UNCLEAR],
])('%s, %s: %j', async (forge, path, text, summary) => {
  expect((await judge({ [path]: text }, { forge })).summary).toBe(summary);
});
