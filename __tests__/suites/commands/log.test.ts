import { readdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parse } from 'yaml';
import { toYaml } from '../../../src/suites/commands/to-yaml.js';
import { extract, logOf, LOGS, placesIn } from './support.js';

const SEEDED = { seed: 9, numRuns: 150 };
const ALL_LOGS = readdirSync(LOGS).map(logOf);
const tscErrors = (count) =>
  Array.from({ length: count }, (_, index) => `a.ts(${index + 1},1): error TS1005: No.\n`).join('');

test('the total is true however few errors are listed', async () => {
  expect(await extract(tscErrors(5000), { maxErrors: 3 })).toMatchObject({
    totalErrors: 5000,
    errors: { length: 3 },
  });
  expect(await extract(tscErrors(5), { maxErrors: 0 })).toMatchObject({ totalErrors: 5, errors: [] });
});

test('a noisy tool does not hide a quiet one, and the step says which comes first', async () => {
  const log = tscErrors(50) + logOf('go-build.log');
  expect(placesIn(await extract(log, { maxErrors: 3 }))).toBe('a.ts:1:1 a.ts:2:1 broken/broken.go:3:8');
  expect(placesIn(await extract(log, { maxErrors: 1, step: 'go vet' }))).toBe('broken/broken.go:3:8');
});

test('tasks that ran together are told apart', async () => {
  const [web, api] = [logOf('jest.log').split('\n'), logOf('pytest.log').split('\n')];
  const log = api.map((line, index) => `api:test: ${line}\nweb:test: ${web[index] ?? ''}\n`).join('');
  expect((await extract(log)).metadata.tools).toEqual({ jest: 5, pytest: 5 });
});

test('a failure that nothing explains shows the end of its log, without the noise', async () => {
  const log = `${'step\n'.repeat(900)}10%\r55%\r100%\n✓ fine\nout of cheese\n\nnpm error code 3\n`;
  const found = await extract(log, { exitCode: 3 });
  expect(found.totalErrors).toBe(0);
  expect(found.logTail).toBe(`${'step\n'.repeat(19)}out of cheese`);
});

test('warnings do not hide an unknown error, unless the tool says that they are the cause', async () => {
  const warned = 'a.js\n  1:2  warning  No  no-var\n';
  expect(placesIn(await extract(`${warned}Build failed\n`))).toBe('- ?a.js:1:2');
  expect(
    placesIn(await extract(`${warned}ESLint found too many warnings (maximum: 0).\nBuild failed\n`)),
  ).toBe('?a.js:1:2');
});

test('YAML output is kept from its start', async () => {
  const found = await extract(`---\nstate: bad\n${'more: 1\n'.repeat(100)}`, { exitCode: 1 });
  expect(found.logTail.split('\n')).toMatchObject({ length: 80, 1: 'state: bad' });
});

test('binary data is named, and the errors around it are found', async () => {
  const junk = Buffer.from(fc.sample(fc.nat(255), { seed: 1, numRuns: 20_000, unbiased: true }));
  const found = await extract(Buffer.concat([junk, Buffer.from(`\n${tscErrors(1)}`), junk]));
  expect(found).toMatchObject({
    totalErrors: 1,
    metadata: { issues: expect.arrayContaining([expect.stringContaining('binary')]) },
  });
});

test('a very long line is cut, and said to be', async () => {
  const found = await extract(`b.ts(1,1): error TS1: ${'x'.repeat(3_000_000)}\n${tscErrors(1)}`);
  expect(placesIn(found)).toBe('b.ts:1:1 a.ts:1:1');
  expect(found.errors[0].message).toHaveLength(500);
  expect(found.metadata.issues).toEqual([expect.stringContaining('very long line')]);
});

test('reports on one long line are read whole', async () => {
  const testcase = (index) =>
    `<testcase name="é${index}"/><testcase name="b"><failure message="no"/></testcase>`;
  const cases = Array.from({ length: 9000 }, (_, index) => testcase(index));
  expect((await extract(`<testsuite name="a">${cases.join('')}</testsuite>`)).totalErrors).toBe(9000);
  const files = cases.map((_, index) => ({
    filePath: `${index}.js`,
    messages: [{ line: 1, column: 1, severity: 2, message: 'é' }],
  }));
  expect((await extract(JSON.stringify(files))).totalErrors).toBe(9000);
  expect((await extract(JSON.stringify(files).slice(0, -9))).metadata.issues[0]).toContain('cut short');
});

test('a line in a legacy encoding does not spoil its neighbours', async () => {
  const log = Buffer.concat([
    Buffer.from('a.c:1:1: error: café\n', 'latin1'),
    Buffer.from('a.c:2:1: error: ‘x’\n'),
  ]);
  expect((await extract(log)).errors.map(({ message }) => message)).toEqual(['café', '‘x’']);
});

test('text in another code page is said to be garbled', async () => {
  const found = await extract(Buffer.from('a.c:1:1: error: \xee\xf8\xe8\xe1\xea\xe0\n', 'latin1'));
  expect(found).toMatchObject({
    totalErrors: 1,
    metadata: { issues: [expect.stringContaining('not UTF-8')] },
  });
});

test('a secret is blanked before a message is cut', async () => {
  const found = await extract(`a.c:1:1: error: ${'x'.repeat(490)} sesame-opens-it`, {
    secrets: ['sesame-opens-it'],
  });
  expect(JSON.stringify(found)).not.toContain('sesame');
});

test('the result does not depend on where the stream is cut', () =>
  fc.assert(
    fc.asyncProperty(fc.constantFrom(...ALL_LOGS), fc.integer({ min: 1, max: 300 }), async (log, size) => {
      const bytes = Buffer.from(log.replaceAll('\n', '\r\n'));
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
        bytes.subarray(index * size, (index + 1) * size),
      );
      expect(await extract(chunks)).toEqual(await extract(log));
    }),
    SEEDED,
  ));

test('any jumble of real lines gives a well-formed result', () => {
  const line = fc.oneof(fc.constantFrom(...ALL_LOGS.join('\n').split('\n')), fc.string({ unit: 'binary' }));
  return fc.assert(
    fc.asyncProperty(fc.array(line, { maxLength: 200, size: 'max' }), async (lines) => {
      const { errors, totalErrors } = await extract(lines.join('\n'), { maxErrors: 7, exitCode: 1 });
      expect(errors.length).toBeLessThanOrEqual(Math.min(7, totalErrors));
      for (const { message, line = 1 } of errors)
        expect([/^\P{Cc}+$/u.test(message), line >= 1]).toEqual([true, true]);
    }),
    SEEDED,
  );
});

test('YAML reads back as the same data, and holds no command for a runner', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string(),
    fc.constantFrom('no', '1e3', '##[error]x', 'a\n::error::b', '###[x'),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.integer(),
      fc.boolean(),
      fc.constant(null),
      fc.array(tie('value')),
      fc.dictionary(fc.stringMatching(/^[a-z:]{1,5}$/), tie('value'), { noNullPrototype: true }),
    ),
  }));
  fc.assert(
    fc.property(value, (data) => {
      expect(parse(toYaml(data))).toEqual(data);
      expect(toYaml(data)).not.toMatch(/^\s*::|##\[/m);
    }),
    SEEDED,
  );
});
