import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { ParseError } from '../../src/syntax/positions.js';
import { readQuickYaml } from '../../src/syntax/quick-yaml.js';
import { readYaml } from '../../src/syntax/yaml.js';

const SEEDED = { seed: 8, numRuns: 300 };

test('gives the data and the lines that the full reader gives', () => {
  const key = fc.stringMatching(/^[a-z][\w -]{0,6}$/);
  const leaf = fc.oneof(
    fc.string(),
    fc.integer(),
    fc.boolean(),
    fc.constant(null),
    fc.array(key),
    fc.constant('a\nb'),
  );
  fc.assert(
    fc.property(fc.dictionary(key, fc.dictionary(key, leaf)), (data) => {
      const text = stringify(data);
      const [quick, full] = [readQuickYaml(text), readYaml(text)];
      expect(quick.value).toEqual(full.value);
      const paths = Object.entries(data).flatMap(([outer, inner]) =>
        Object.keys(inner).flatMap((name) => [[outer], [outer, name], [outer, name, 1]]),
      );
      expect(paths.map((path) => quick.locate(path).line)).toEqual(
        paths.map((path) => full.locate(path).line),
      );
    }),
    SEEDED,
  );
});

test('any text is read, or refused with a position', () => {
  const unit = fc.constantFrom(
    'a',
    ': ',
    '\n',
    '  ',
    '- ',
    '[',
    ']',
    '{',
    '}',
    '&a ',
    '*a',
    '? ',
    '"',
    '---\n',
    '<<',
    '!!int ',
  );
  const outcomeOf = (text) => {
    try {
      return readQuickYaml(text).locate(['a', 0]);
    } catch (error) {
      return error instanceof ParseError ? error.position : error;
    }
  };
  fc.assert(
    fc.property(fc.string({ unit }), (text) => expect(outcomeOf(text).line).toBeGreaterThan(0)),
    { ...SEEDED, numRuns: 2000 },
  );
});
