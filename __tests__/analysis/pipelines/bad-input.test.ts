import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parseShell } from '../../../src/analysis/pipelines/commands/shell-flow.js';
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

const SEEDED = { seed: 7, numRuns: 200 };
const PIECES = [
  '"',
  "'",
  '`',
  '\\',
  '$(',
  ')',
  '(',
  '${',
  '}',
  '<<E',
  'E',
  '\n',
  ' ',
  '|',
  '&',
  ';',
  '>',
  '<',
  '#',
  '=',
  '2',
  'if',
  'make',
  'npx',
  './a.sh',
];
const noise = fc.array(fc.constantFrom(...PIECES), { maxLength: 40 }).map((pieces) => pieces.join(''));

test('any script is parsed, and its commands lie within it', () => {
  fc.assert(
    fc.property(noise, (script) =>
      parseShell(script).every(({ line, words }) => words.length > 0 && line < script.split('\n').length),
    ),
    { ...SEEDED, numRuns: 3000 },
  );
});

test('quoted words come back as they were', () => {
  const quote = (word) => `'${word.replaceAll("'", "'\\''")}'`;
  fc.assert(
    fc.property(fc.array(noise, { minLength: 1 }), (words) => {
      const commands = parseShell(words.map(quote).join(' '));
      expect(commands.map((command) => command.words.map(({ text }) => text))).toEqual([words]);
    }),
    SEEDED,
  );
});

test('no step beside it makes a static token pass', async () => {
  const upload = { run: 'uv publish', env: { UV_PUBLISH_TOKEN: secret('KEY') } };
  await fc.assert(
    fc.asyncProperty(
      noise,
      async (script) => (await judge(workflow([script, upload, script], OIDC))).summary === TOKEN,
    ),
    SEEDED,
  );
});

test('any GitLab condition gives a verdict, and never a pass without OIDC', async () => {
  const parts = fc.constantFrom(
    '$CI_COMMIT_TAG',
    '$X',
    '==',
    '=~',
    '/v/',
    '"a"',
    '&&',
    '||',
    '(',
    ')',
    '!',
    'null',
  );
  await fc.assert(
    fc.asyncProperty(fc.array(parts), async (condition) => {
      const text = yaml({ ship: { script: 'twine upload x', rules: [{ if: condition.join(' ') }] } });
      return (await judge({ '.gitlab-ci.yml': text }, { forge: 'gitlab' })).status !== 'pass';
    }),
    SEEDED,
  );
});

const CLEAN =
  'on: release\njobs:\n  a:\n    permissions: write-all\n    steps:\n      - run: |\n          uv \\\n            publish\n';

test.each([
  ['a BOM', `\ufeff${CLEAN}`],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['Windows-1252', Buffer.from(`${CLEAN}# café\n`, 'latin1')],
])('a workflow saved with %s', async (_, content) => {
  expect(await judge({ [WORKFLOW]: content })).toMatchObject({ summary: TRUSTED, findings: [{ line: 7 }] });
});

test.each([WORKFLOW, '.gitlab-ci.yml', '.travis.yml'])(
  'a broken %s is named, and hides no other file',
  async (path) => {
    const broken = { [path]: 'a: 1\nb: [\n' };
    const { summary, details } = await judge(broken);
    expect([summary, details]).toEqual([UNCLEAR, expect.stringContaining(`\`${path}\` could not be read`)]);
    expect((await judge({ ...broken, '.github/workflows/b.yml': workflow(PYPA, OIDC) })).summary).toBe(
      TRUSTED,
    );
  },
);

test('evidence has no credential in it', async () => {
  const { evidence } = await judge(
    workflow({ run: './release.sh', env: { API_TOKEN: 'correct-horse' } }, OIDC),
  );
  expect(evidence?.[0].text).toContain('release.sh');
  expect(evidence?.[0].text).not.toContain('horse');
});

test('files that call themselves end', async () => {
  const files = { [WORKFLOW]: workflow('./ship.sh', OIDC), 'ship.sh': './ship.sh\n' };
  expect((await judge(files)).summary).toBe(NONE);
  expect((await judge({ '.gitlab-ci.yml': 'include: .gitlab-ci.yml\na: {extends: a}' })).summary).toBe(NONE);
});

test('paths outside the repository are never asked for', async () => {
  const requests = [];
  await judge(workflow(['bash ../../release.sh', 'bash /etc/release.sh', { uses: './../release' }], OIDC), {
    requests,
  });
  expect(requests.filter((path) => /\.\.|etc/.test(path))).toEqual([]);
});

test('past a limit the rest is unread, so nothing passes', async () => {
  const fanOut = [
    ['s0.sh', './s1.sh\n'.repeat(500)],
    ['s1.sh', 'popd\n'.repeat(500)],
  ];
  const many = Array.from({ length: 400 }, (_, n) => [`.github/workflows/z${n}.yml`, workflow('true')]);
  for (const extra of [fanOut, many]) {
    const files = { [WORKFLOW]: workflow([PYPA, './s0.sh'], OIDC), ...Object.fromEntries(extra) };
    expect(await judge(files)).toMatchObject({
      summary: UNCLEAR,
      details: expect.stringContaining('more than'),
    });
  }
}, 60_000);
