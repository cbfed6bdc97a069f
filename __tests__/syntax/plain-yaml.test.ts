import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readPlainYaml } from '../../src/syntax/plain-yaml.js';
import { readYaml } from '../../src/syntax/yaml.js';

const pathsIn = (value) =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([key, inner]) => [
        [key],
        ...pathsIn(inner).map((path) => [key, ...path]),
      ])
    : [];

/** False if the text was declined. */
function expectAgreement(text) {
  const plain = readPlainYaml(text);
  if (!plain) return false;
  const full = readYaml(text);
  const paths = [[], ['absent'], ...pathsIn(full.value)];
  expect(plain.value).toEqual(full.value);
  expect(paths.map(plain.locate)).toEqual(paths.map(full.locate));
  return true;
}

test("reads this project's action.yml as the full reader does", () => {
  expect(expectAgreement(readFileSync('action.yml', 'utf8'))).toBe(true);
});

test('whatever it reads, the full reader reads alike', () => {
  const scalars = [
    'x',
    'two words ',
    'a#b',
    'a # b',
    'http://a',
    "'it''s' # c",
    '"a: b"',
    "''",
    '[]',
    '{}',
    '~',
    'TRUE',
    'tRUE',
  ];
  const numbers = ['007', '3.10', '1.2.3', '-1', '+.5', '1e3', '1_000', '0x1F', '.inf', '-x', 'a\u00a0'];
  const others = [
    '',
    '',
    '',
    '',
    '# c',
    '|',
    '|-',
    '>',
    '>- # c',
    '|+',
    'a: b',
    'a:',
    '&a x',
    '"a\\n"',
    "'a",
    '- x',
    '---',
  ];
  const line = fc
    .tuple(
      fc.constantFrom('', '', ' ', '  ', '  ', '  ', '    '),
      fc.constantFrom(
        'a: ',
        'b: ',
        'c:  ',
        'd-e: ',
        'f:',
        'null: ',
        '__proto__: ',
        '- ',
        '- a: ',
        '-  b: ',
        '',
      ),
      fc.constantFrom(...scalars, ...numbers, ...others),
    )
    .map((parts) => parts.join(''));
  const text = fc
    .tuple(
      fc.constantFrom('k:', 'k: 1', 'k: >', 'k: |-', '---\nk:\n  a:'),
      fc.array(fc.oneof({ weight: 6, arbitrary: line }, fc.constant('')), { maxLength: 6 }),
    )
    .map(([first, rest]) => [first, ...rest].join('\n'));
  let read = 0;
  fc.assert(
    fc.property(text, (given) => void (expectAgreement(given) && read++)),
    { seed: 8, numRuns: 5000 },
  );
  expect(read).toBeGreaterThan(1000);
});

test.each(['', 'a: 1\na: 2', 'a: &x 1', 'a: [b]', 'a: b\n  c', 'a:\n\tb: 1', 'a: 1\n---\nb: 2', '- a'])(
  'declines %j',
  (text) => expect(readPlainYaml(text)).toBeUndefined(),
);
