import { expect, test } from '@jest/globals';
import { memoryTree } from '../../../src/files/memory.js';
import { literalCheckFor } from '../../../src/analysis/input-rules/literals.js';
import { parseActionFile } from '../../../src/analysis/input-rules/action-file.js';
import { parseRulesFile } from '../../../src/analysis/input-rules/rules-file.js';
import { resolveType } from '../../../src/analysis/input-rules/resolve.js';

const rulesOf = (text) => parseRulesFile(Buffer.from(text), 'rules.yml');
const actionOf = (text) => parseActionFile(Buffer.from(text), 'action.yml');

test.each([
  ['DRY_RUN', 'boolean'],
  ['skip-version', 'flexible_version'],
  ['use-token', 'boolean'],
  ['max-retries', 'numeric_range_1_10'],
  ['max-depth', 'non_negative_integer'],
  ['webhook-secret', 'opaque'],
  ['constructor', null],
])('the name %s gets %s', (name, type) => expect(resolveType(name).type).toBe(type));

test('overrides beat conventions, which beat a default, which beats the name', () => {
  const spec = {
    action: actionOf(`inputs:
      port: { default: false }
      all-platforms: { default: 'true' }
      out-dir: { default: '\${{ runner.temp }}/out' }`),
    rules: rulesOf(`conventions: { tag: url, host: email, all-platforms: docker_architectures, ip: url }
overrides: { TAG: integer, ip: null }`),
  };
  const names = ['tag', 'host', 'port', 'all_platforms', 'out-dir', 'ip', 'threads'];
  expect(names.map((name) => resolveType(name, spec).type)).toEqual([
    'integer',
    'email',
    'boolean',
    'boolean',
    'any_path',
    null,
    'numeric_range_1_128',
  ]);
});

test.each([
  [
    'conventions:\n  a: url\n  b: boolen\n  c: 5\n',
    /^rules.yml:3: .*Did you mean "boolean".*\nrules.yml:4: /,
  ],
  ['action: a\noverrides:\n  a: url\n  a: email\n', /^rules.yml:4: not valid YAML: .*unique/],
  ['overrides:\n  a-b: url\n  a_b: email\n', /^rules.yml:3: .*same input/],
  ['action: a\nconventions:\n\ta: url\n', /^rules.yml:3: not valid YAML: Tab/],
  ['action: a\nrequired_inputs: tag\n', /^rules.yml:2: .*must be a list/],
  ['required_inputs:\n  - a\n  - b: c\n', /^rules.yml:3: each item/],
  ['- a\n', /^rules.yml:1: expected/],
  ["schema_version: '2.0'\n", /^rules.yml:1: this prevet reads/],
  ['action: a\n---\naction: b\n', /^rules.yml:3: .*second YAML document/],
  [`a: ${'['.repeat(5000)}`, /^rules.yml:1: not valid YAML: nested/],
  ['#'.repeat(2 ** 20 + 1), /limit of 1 MB/],
])('a broken rules file names its line (%#)', (text, message) =>
  expect(() => rulesOf(text)).toThrow(message),
);

test('a rules file may be empty, hold other keys and anchors, and be saved on Windows', () => {
  expect(rulesOf('# nothing\n').conventions.size).toBe(0);
  const text =
    '\ufeff---\r\nshared: &s { a: url }\r\nconventions:\r\n  <<: *s\r\n  b: Semantic-Version\r\noverrides:\r\n';
  for (const encoding of ['utf8', 'utf16le']) {
    const rules = parseRulesFile(Buffer.from(text, encoding), 'rules.yml');
    expect(resolveType('a', { rules }).type).toBe('url');
    expect(rules.conventions.get('b').line).toBe(5);
  }
});

test('a workflow is not taken for an action', () => {
  expect(() => actionOf('name: ci\njobs: {}\n')).toThrow(/not the metadata of an action/);
});

test('literals are checked only where rules of ours decide', async () => {
  const files = {
    'a/action.yml': 'inputs: { tag: { required: true } }',
    'a/rules.yml': 'conventions: { n: integer }',
  };
  const check = await literalCheckFor(memoryTree(files), 'a');
  expect([check('n', 'x'), check('n', '1'), check('n', '${{ x }}'), check('tag', '')]).toEqual([
    expect.stringContaining('whole number'),
    undefined,
    undefined,
    expect.stringContaining('required'),
  ]);
  expect(await literalCheckFor(memoryTree({ ...files, 'a/CustomValidator.js': '' }), 'a')).toBeUndefined();
  expect(await literalCheckFor(memoryTree({ ...files, 'a/rules.yml': '- alert: x' }), 'a')).toBeUndefined();
});
