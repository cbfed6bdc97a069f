import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import pep440 from '@renovatebot/pep440';
import fc from 'fast-check';
import { parseRepoUrl } from '../../../src/services/forges/repo-ref.js';
import { judgePrLink } from '../../../src/analysis/links/judge.js';

const cases = JSON.parse(readFileSync(new URL('fixtures/pr-links.json', import.meta.url), 'utf8'));
const REPO = 'https://github.com/quillfern/lampkit';

const sameVersion = (a, b) => Boolean(pep440.valid(a) && pep440.valid(b)) && pep440.compare(a, b) === 0;
const judge = (description, { repos = [REPO], ...facts } = {}) =>
  judgePrLink({
    description,
    name: 'lampkit',
    oldVersion: '1.2.0',
    newVersion: '1.3.0',
    repositories: repos.map(parseRepoUrl),
    changelogUrls: [],
    sameVersion,
    ...facts,
  });

describe('the model-labelled cases', () => {
  test.each(cases)('$id', (given) => {
    const facts = {
      name: given.package,
      oldVersion: given.old,
      newVersion: given.new,
      repos: [given.repo_url],
    };
    expect(judge(given.body, facts)).toMatchObject({ status: given.expect });
  });
});

test.each([
  [`(${REPO}/compare/v1.2.0...v1.3.0).`, 'pass'],
  [`**${REPO}/compare/1.2.0..1.3.0?w=1#diff**`, 'pass'],
  [`<${REPO}/releases/tag/lampkit%401.3.0>`, 'pass'],
  [`| lampkit | [notes](${REPO}/releases/tag/v1.3) |`, 'pass'],
  [
    `<details><summary>Notes</summary><a href='${REPO}/blob/main/docs/HISTORY.rst'>here</a></details>`,
    'pass',
  ],
  [`[diff][1]\r\n\r\n[1]: ${REPO}/compare/v1.2.0%2E%2E%2Ev1.3.0`, 'pass'],
  [`${REPO}/releases/v1.3.0`, 'pass'],
  [`${REPO}/releases?page=2`, 'pass'],
  [`${REPO}/compare/v1.3.0...v1.2.0`, 'warn'],
  [`${REPO}/compare/v1.2.0...main`, 'warn'],
  [`${REPO}/compare/v1.2.0...v1.3.0rc1`, 'warn'],
  [`${REPO}/compare/v1.2.0...stranger:lampkit:v1.3.0`, 'warn'],
  [`${REPO}/releases/tag/v11.3.0`, 'warn'],
  [`${REPO}/releases/tag/lampkit-cli-v1.3.0`, 'warn'],
  [`${REPO}/releases/latest`, 'warn'],
  [`${REPO}/blob/v1.2.0/CHANGELOG.md`, 'warn'],
  [`${REPO}/blob/main/src/history.py`, 'warn'],
  [`[${REPO}/releases](https://elsewhere.example/)`, 'fail'],
  [`${REPO}/../../stranger/lampkit/releases`, 'fail'],
  ['https://github.com@elsewhere.example/quillfern/lampkit/releases', 'fail'],
  ['https://github.com.elsewhere.example/quillfern/lampkit/releases', 'fail'],
  [`https://elsewhere.example/?to=${REPO}/releases`, 'fail'],
  [`[unused]: ${REPO}/releases`, 'fail'],
  [`<!-- never closed\n${REPO}/releases`, 'fail'],
])('%j: %s', (description, status) => {
  expect(judge(description).status).toBe(status);
});

test.each([
  ['https://gitlab.com/quillfern/home/lampkit', '/-/compare/v1.2.0...v1.3.0'],
  ['https://bitbucket.org/quillfern/lampkit', '/branches/compare/v1.3.0%0Dv1.2.0'],
  ['https://codeberg.org/quillfern/lampkit', '/compare/v1.2.0...v1.3.0'],
])('the link offered for %s passes once it is pasted', (repo, page) => {
  const offered = judge('', { repos: [repo] }).findings?.[0].url;
  expect(offered).toBe(repo + page);
  expect(judge(offered, { repos: [repo] }).status).toBe('pass');
});

test('a changelog that the metadata names counts, outside the repository too', () => {
  const facts = { changelogUrls: ['https://lampkit.example/en/stable/changes.html'] };
  expect(judge('https://lampkit.example/en/latest/changes.html#v1-3', facts).status).toBe('pass');
  expect(judge('https://lampkit.example/en/latest/install.html', facts).status).toBe('fail');
});

test('no text before a comment makes the link inside it count', () => {
  const pieces = fc.constantFrom(
    '[',
    ']',
    '(',
    ')',
    '*',
    '<a href="',
    '">',
    '\n',
    ' ',
    '-->',
    'x',
    '#',
    '> ',
  );
  fc.assert(
    fc.property(
      fc.array(pieces),
      (text) => judge(`${text.join('')}<!-- ${REPO}/releases -->`).status === 'fail',
    ),
    { seed: 7, numRuns: 300 },
  );
});
