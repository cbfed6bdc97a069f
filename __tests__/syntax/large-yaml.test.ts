import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { readLargeYaml } from '../../src/syntax/large-yaml.js';
import { onlyDocument } from '../../src/syntax/positions.js';
import { readYaml } from '../../src/syntax/yaml.js';

const readTyped = (text) => onlyDocument(readLargeYaml(text, { typed: true }));

function pathsOf(value) {
  const children = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  return [[], ...children.flatMap(([key, child]) => pathsOf(child).map((path) => [key, ...path]))];
}

test('gives the same values and lines as the general reader', () => {
  const word = fc.stringMatching(/^[a-z/ :]{1,8}$/);
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      word,
      fc.integer(),
      fc.array(tie('tree'), { maxLength: 4 }),
      fc.dictionary(word, tie('tree'), { maxKeys: 4 }),
    ),
  }));
  const property = fc.property(tree, (value) => {
    const text = stringify({ value });
    const [ours, general] = [readTyped(text), readYaml(text)];
    expect(ours.value).toEqual(general.value);
    for (const path of pathsOf(ours.value)) expect(ours.locate(path).line).toBe(general.locate(path).line);
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});

test('locates a key through an alias, and allows an empty last document', () => {
  expect(readTyped('a: &x\n  k: 1\nb: *x\n---\n').locate(['b', 'k']).line).toBe(2);
});

const levels = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
test.each([
  [`a0: &a0 [x]\n${levels.join('\n')}`, 'aliases repeat more than'],
  ['a: &a [*a]', 'inside its own anchor'],
  ['a: 1\n---\nb: 2', 'second YAML document'],
  ['['.repeat(10_000), '200'],
])('refuses what is past its limits (%#)', (text, message) => {
  expect(() => readTyped(text)).toThrow(message);
});

test('untyped, every scalar is text, and nothing can stand for another entry', () => {
  expect(readLargeYaml('a: 1.10\nb: [true, "<<"]')[0].value).toEqual({ a: '1.10', b: ['true', '<<'] });
  expect(() => readLargeYaml('a: &x 1\nb: *x')).toThrow('alias');
  expect(() => readLargeYaml('a:\n  <<: { b: 1 }')).toThrow('merge keys');
});
