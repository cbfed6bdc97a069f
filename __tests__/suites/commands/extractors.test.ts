import { readdirSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { extract, logOf, LOGS, placesIn } from './support.js';

const ESLINT = 'src/broken.js:1:14 src/cart.ts:1:7 src/cart.ts:2:41 ?src/cart.ts:2:38';
const TSC = 'src/(shop)/my page.ts:1:22 src/cart.ts:1:21 src/cart.ts:5:29 src/cart.ts:6:14';
const JEST = 'cart.spec.js:5:35 cart.spec.js:7:31 cart.spec.js:8:3 cart.spec.js:10:64 missing.test.js:1:1';
const VITEST = ['6:35', '8:36', '9:7', '11:39', '12:56', '12:56']
  .map((place) => `cart.spec.js:${place}`)
  .join(' ');
const PYTEST = 'test_cart.py:13 test_cart.py:19 test_cart.py:22';
const GO_TEST = 'prices_test.go:6 prices_test.go:11 prices/prices_test.go:16';
const RUSTC = 'src/lib.rs:8:21 src/lib.rs:9:5 ?src/lib.rs:2:9';
const SUREFIRE = 'shop/CartTest.java:6 shop/CartTest.java:5';
const NODE_TEST = 'cart.test.cjs:5:12 cart.test.cjs:7:34';

const EXPECTED = {
  'ava.log': ['ava', 'test/missing.js:2:7 test/cart.js:2:30 test/cart.js:3:34 -'],
  'cargo-build.log': ['rustc', RUSTC],
  'cargo-short.log': ['rustc', RUSTC],
  'cargo-test.log': ['cargo-test', '- src/lib.rs:24:4 src/lib.rs:14:5 ?src/lib.rs:2:9'],
  'checkstyle.log': ['maven-checkstyle', '?broken/shop/Cart.java:2:17 ?broken/shop/Cart.java:5:7'],
  'clang.log': ['gcc', 'cart.c:4:19 cart.c:4:24 include.c:1:10'],
  'eslint-compact.log': ['eslint', ESLINT],
  'eslint-json.log': ['eslint', ESLINT],
  'eslint-unix.log': ['eslint', ESLINT],
  'eslint.log': ['eslint', ESLINT],
  'flake8.log': ['ruff', 'cart.py:1:1 cart.py:16:14 cart.py:16:16 cart.py:17:11'],
  'gcc-link.log': ['gcc', 'link.c:2'],
  'gcc.log': ['gcc', 'cart.c:4:10 cart.c:4:24 include.c:1:10 ?cart.c:3:7 ?cart.c:5:1'],
  'go-build.log': ['go', 'broken/broken.go:3:8 broken/broken.go:5:27'],
  'go-test-verbose.log': ['go', GO_TEST],
  'go-test.log': ['go', GO_TEST],
  'jasmine.log': ['jasmine', 'cart.spec.cjs:3:15 cart.spec.cjs:6:34'],
  'javac.log': ['javac', 'broken/shop/Cart.java:4 broken/shop/Cart.java:5'],
  'jest-coverage.log': ['jest', '-'],
  'jest-verbose.log': ['jest', JEST],
  'jest.log': ['jest', JEST],
  'maven-compiler.log': ['maven-compiler', 'broken/shop/Cart.java:4:24 broken/shop/Cart.java:5:15'],
  'maven-surefire.log': ['maven-surefire', SUREFIRE],
  'mocha.log': ['mocha', 'test/cart.cjs:6:34 - test/cart.cjs:4:36'],
  'mypy.log': ['mypy', 'test_missing.py:1 cart.py:5 cart.py:17'],
  'node-crash.log': ['node', 'crash.cjs:2:19'],
  'node-test-spec.log': ['node-test', NODE_TEST],
  'node-test-tap.log': ['tap', NODE_TEST],
  'playwright.log': ['playwright', 'cart.spec.js:4:15 cart.spec.js:6:3 ?cart.spec.js:10:63'],
  'pytest-junit.xml': ['junit', `${PYTEST} test_cart.py:8`],
  'pytest-native.log': ['pytest', `test_cart.py:8 ${PYTEST}`],
  'pytest-no-traceback.log': ['pytest', 'test_cart.py test_cart.py test_cart.py test_cart.py'],
  'pytest-short.log': ['pytest', `test_cart.py:8 ${PYTEST}`],
  'pytest.log': ['pytest', `test_missing.py:1 test_cart.py:8 ${PYTEST}`],
  'python-syntax.log': ['python', 'bad_syntax.py:1'],
  'python.log': ['python', 'cart.py:12'],
  'redocly.log': ['openapi', 'openapi.yaml:2:1 openapi.yaml:8:9 openapi.yaml:9:20 ?openapi.yaml:6:5'],
  'ruff-concise.log': ['ruff', 'bad_syntax.py:1:11 bad_syntax.py:2:1 cart.py:1:8 cart.py:17:11'],
  'ruff-format.log': ['ruff', 'cart.py:16:14'],
  'ruff.log': ['ruff', 'bad_syntax.py:1:11 bad_syntax.py:1:13 cart.py:1:8 cart.py:17:11'],
  'spectral.log': ['openapi', 'openapi.yaml:2:6 openapi.yaml:8:15 openapi.yaml:9:19 ?openapi.yaml:6:9'],
  'surefire-junit.xml': ['junit', SUREFIRE],
  'swagger-cli.log': ['openapi', '- - - - -'],
  'tape.log': ['tap', 'tape.cjs:3:5 tape.cjs:6:5'],
  'tsc-pretty.log': ['typescript', TSC],
  'tsc.log': ['typescript', TSC],
  'unittest.log': ['python', 'check_cart.py:9 check_cart.py:6'],
  'vitest-coverage.log': ['vitest', '-'],
  'vitest-junit.xml': ['junit', VITEST],
  'vitest-verbose.log': ['vitest', `${VITEST} missing.test.js:1:1 stray.test.js:3:18`],
  'vitest.log': ['vitest', `${VITEST} missing.test.js:1:1 stray.test.js:3:18`],
};
const NAMES = readdirSync(LOGS);
const ALONE = await Promise.all(NAMES.map(async (name) => [name, await extract(logOf(name))]));

const prefixed = (prefix) => (log) => log.replace(/^/gm, prefix);
const FORMS = {
  'gh run view': prefixed('Unit tests\tRun npm test\t2026-01-02T03:04:05.1234567Z '),
  'a raw Actions log': prefixed('2026-01-02T03:04:05.1234567Z '),
  GitLab: prefixed('2026-01-02T03:04:05.123456Z 01O '),
  Jenkins: prefixed('[2026-01-02T03:04:05.123Z] '),
  Docker: prefixed('#12 3.456 '),
  Compose: prefixed('web-1  | '),
  Turborepo: prefixed('@shop/web:test: '),
  concurrently: prefixed('[0] '),
  'a web page': (log) => log.replaceAll(' ', '\u00a0'),
  CRLF: (log) => log.replaceAll('\n', '\r\n'),
  'a byte-order mark': (log) => `\ufeff${log}`,
  'UTF-16': (log) => Buffer.from(`\ufeff${log}`, 'utf16le'),
  'big-endian UTF-16': (log) => Buffer.from(`\ufeff${log}`, 'utf16le').swap16(),
};

describe.each(NAMES)('%s', (name) => {
  test('gives every error with its place', async () => {
    const found = await extract(logOf(name));
    expect([found.metadata.detection.extractor, placesIn(found)]).toEqual(EXPECTED[name]);
    expect(found.totalErrors).toBe(found.errors.length);
    expect(found.metadata.issues).toEqual([]);
  });

  test('reads the same under any prefix and encoding', async () => {
    const { errors } = await extract(logOf(name));
    for (const [form, change] of Object.entries(FORMS))
      expect([form, (await extract(change(logOf(name)))).errors]).toEqual([form, errors]);
  });

  test("hides nothing of another tool's output that follows it", async () => {
    const first = await extract(logOf(name));
    for (const [other, second] of ALONE) {
      if (Object.keys(second.metadata.tools).some((tool) => tool in first.metadata.tools)) continue;
      const both = await extract(`${logOf(name)}\n${logOf(other)}`);
      expect([other, both.metadata.tools]).toEqual([
        other,
        { ...first.metadata.tools, ...second.metadata.tools },
      ]);
    }
  });
});

test.each([
  ['jest.log', 0, { test: 'cart › adds prices', expected: '3', received: '2' }],
  [
    'jest.log',
    1,
    {
      message: "TypeError: Cannot read properties of null (reading 'reduce')",
      context: 'Thrown at cart.js:1:34',
    },
  ],
  ['vitest.log', 0, { test: 'cart > adds prices', expected: '3', received: '2' }],
  ['mocha.log', 2, { test: 'cart › total › adds prices', expected: '3', received: '2' }],
  ['ava.log', 1, { expected: '3', received: '2' }],
  ['tape.log', 1, { expected: '{ count: 2 }', received: '{ count: 1 }' }],
  ['eslint.log', 1, { code: '@typescript-eslint/no-unused-vars' }],
  ['tsc-pretty.log', 2, { code: 'TS2322', context: expect.stringContaining('src/cart.ts:3:3') }],
  [
    'pytest.log',
    3,
    { test: 'TestCart.test_reads[a - b]', message: expect.stringContaining('Expecting value') },
  ],
  ['vitest-junit.xml', 1, { message: "Cannot read properties of null (reading 'reduce')" }],
  ['maven-compiler.log', 0, { context: 'symbol: method missing()\nlocation: class shop.Cart' }],
  ['cargo-build.log', 0, { code: 'E0308', context: 'expected `u32`, found `&str`' }],
  ['ruff.log', 2, { code: 'F401', guidance: 'Remove unused import: `os`' }],
])('%s explains error %i', async (name, index, fields) => {
  expect((await extract(logOf(name))).errors[index]).toMatchObject(fields);
});

test.each([
  ['vitest.log', / ❯ cart.spec.js \(7.*/],
  ['jest.log', /Test Suites:/],
  ['pytest.log', /=+ short test summary/],
])('%s counts what the tool says failed, even if only its end is there', async (name, start) => {
  const log = logOf(name).replace(/\x1b\[[\d;]*m/g, ''); // eslint-disable-line no-control-regex
  const failed = { 'vitest.log': 8, 'jest.log': 4, 'pytest.log': 5 }[name];
  expect((await extract(log.slice(log.search(start)))).totalErrors).toBe(failed);
});

test("Jest's closing summary is not counted again, but a second run is", async () => {
  const [body, tally] = logOf('jest-verbose.log').split('Test Suites:');
  const run = `${body}Summary of all failing tests\n${body}Test Suites:${tally}`;
  expect((await extract(run)).totalErrors).toBe(5);
  expect((await extract(run + run)).totalErrors).toBe(10);
});

test.each([
  [
    '  ✖  validation error in paths./items.get\n     expected object but got array',
    '-',
    { expected: 'object', received: 'array' },
  ],
  [
    '[WARN] /build/src/A.java:3:1: No Javadoc. [JavadocType]\n[WARNING] src/A.java:[3] (javadoc) JavadocType: No Javadoc.',
    '?src/A.java:3:1',
    { code: 'JavadocType' },
  ],
  ['C:\\shop\\Cart.cs(7,9): error CS0103: No such name', 'C:/shop/Cart.cs:7:9', { code: 'CS0103' }],
  ['e: file:///project/my%20app/Cart.kt:3:5 Unresolved reference', 'my app/Cart.kt:3:5', { tool: 'generic' }],
  ['Error: src/a.ts(1,2): error TS1005: A comma.', 'src/a.ts:1:2', { code: 'TS1005' }],
  ['packages/web build: src/a.ts(1,2): error TS1005: A comma.', 'packages/web/src/a.ts:1:2', {}],
  ['/home/runner/work/shop/shop/a.js\n##[error]  1:2  error  No  no-var', 'a.js:1:2', { code: 'no-var' }],
  ['src/a.js:1:2: error No semicolon [semi]', 'src/a.js:1:2', { tool: 'eslint', code: 'semi' }],
  ['#5 1.20 a.c:1:2: error: no\n------\n > [2/2] RUN make:\n1.20 a.c:1:2: error: no\n------', 'a.c:1:2', {}],
  [
    ' ❯ a.test.ts > cart > adds\n   → no\n FAIL  a.test.ts > cart > adds\nError: no\n ❯ a.test.ts:2:3',
    'a.test.ts:2:3',
    { message: 'Error: no' },
  ],
  ['a.c:1:2: fatal warning: odd', '?a.c:1:2', { tool: 'gcc', message: 'odd' }],
  ['docs/a.md:4 MD013 Line length', 'docs/a.md:4', { message: 'MD013 Line length' }],
  ['Parse error in lib/cart.php on line 12', 'lib/cart.php:12', { tool: 'generic' }],
  ['FATAL: cannot reach db.example.com:5432', '-', {}],
  ['::error file=a.txt,line=3::Too long', 'a.txt:3', { message: 'Too long' }],
])('reads %j', async (log, places, fields) => {
  const found = await extract(log);
  expect(placesIn(found)).toBe(places);
  expect(found.errors[0]).toMatchObject(fields);
});

test.each([
  'Found 0 errors. Watching for file changes.',
  'Tests run: 3, Failures: 0, Errors: 0, Skipped: 0',
  '  ✓ reports an error for a missing file',
  'Compiling src/errors.ts and error-handler.js',
  'Listening on localhost:3000',
  'npm cache is not found',
  'test result: ok. 3 passed; 0 failed; 0 ignored',
  'tests/test_cart.py::test_fails_with_error PASSED [ 50%]',
  '> eslint --max-warnings 0 --fail-on error',
])('finds nothing in %j', async (log) => {
  expect((await extract(log)).errors).toEqual([]);
});

test('each line goes to the tool of its own file, whatever file came before', async () => {
  const lines = [
    ['Makefile:1:2: error: no', 'generic'],
    ['a.c:1:2: error: no', 'gcc'],
    ['a.c.py:1:2: error: no', 'mypy'],
    ['a.py.c:1:2: error: no', 'gcc'],
    ['a.c/Makefile:1:2: error: no', 'generic'],
  ];
  const { errors } = await extract(lines.map(([line]) => line).join('\n'));
  expect(Object.fromEntries(errors.map(({ file, tool }) => [file, tool]))).toEqual(
    Object.fromEntries(lines.map(([line, tool]) => [line.split(':')[0], tool])),
  );
});
