import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import pep440 from '@renovatebot/pep440';
import { parseRepoUrl } from '../../../../src/services/forges/repo-ref.js';
import { judgePrLink } from '../../../../src/suites/requirements/links/judge.js';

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
