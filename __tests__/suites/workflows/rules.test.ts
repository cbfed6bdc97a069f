import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { suite } from '../../../src/suites/workflows/suite.js';
import { changeOf } from '../../support/context.js';
import { check, CI, foundAndMarked, withJob, withSteps } from './support.js';

function fixture(name) {
  const root = fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
  const paths = readdirSync(root, { recursive: true }).filter((path) => path.endsWith('.yml'));
  return Object.fromEntries(
    paths.map((path) => [path.replaceAll('\\', '/'), readFileSync(join(root, path), 'utf8')]),
  );
}
const rulesIn = async (...args) => (await check(...args)).findings.map(({ rule }) => rule);

describe('the marked lines, and no others, get findings', () => {
  test.each(
    [['mistakes'], ['security'], ['strict', { settings: { strict: true } }]].map(([name, options = {}]) => [
      name,
      options,
    ]),
  )('%s', async (name, options) => {
    const [found, marked] = await foundAndMarked(fixture(name), options);
    expect(found).toEqual(marked);
  });

  test('the strict tier is off unless asked for', async () => {
    expect(await rulesIn(fixture('strict'))).toEqual([]);
  });

  test('every rule that fires is described by its check', async () => {
    const { report } = await check(
      { ...fixture('mistakes'), ...fixture('security'), ...fixture('strict') },
      { settings: { strict: true } },
    );
    for (const { kind, rules } of suite.checks) {
      const fired = report.subjects.flatMap(
        ({ checks }) => checks[kind]?.findings.map(({ rule }) => rule) ?? [],
      );
      expect(Object.keys(rules)).toEqual(expect.arrayContaining(fired));
    }
  });
});

test('a finding points into a block scalar', async () => {
  const { findings } = await check(
    withSteps('- run: |\n    make\n    echo ${{ always2() ||\n      github.shaa }}'),
  );
  expect(findings.map(({ line, column }) => [line, column])).toEqual([
    [8, 20],
    [9, 20],
  ]);
});

test('a cycle is printed', async () => {
  const job = (id, needs) => `  ${id}: { needs: ${needs}, runs-on: ubuntu-latest, steps: [run: make] }\n`;
  const { findings } = await check(`on: push\njobs:\n${job('a', 'c')}${job('b', 'a')}${job('c', 'b')}`);
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining('a -> c -> b -> a')]);
});

test('offline, the cell says what was skipped and is no pass', async () => {
  const { report } = await check(withSteps('- uses: acme/build@v1\n- run: make'));
  expect(report.subjects[0].checks).toMatchObject({
    workflow_actions: { status: 'skipped', details: expect.stringContaining('acme/build@v1') },
    workflow_scripts: { status: 'skipped', details: expect.stringContaining('shellcheck') },
  });
});

describe('configuration', () => {
  const own = withJob(
    'runs-on: [self-hosted, gpu-large]\nsteps:\n  - run: echo ${{ vars.REGION }} ${{ matrix.os }}',
  );
  const CONFIG = '.github/actionlint.yaml';
  const IGNORE = `paths:\n  .github/workflows/**/*.{yml,yaml}:\n    ignore: ['(?i)PROPERTY "os" is not defined in object type']\n`;

  test("actionlint's labels, variables and patterns are honoured", async () => {
    expect(await rulesIn(own)).toEqual(['runner-label', 'expression-context']);
    expect(
      await rulesIn({
        [CI]: own,
        [CONFIG]: `self-hosted-runner:\n  labels: [gpu-*]\nconfig-variables: [region]\n${IGNORE}`,
      }),
    ).toEqual([]);
    const { findings } = await check({
      [CI]: own,
      [CONFIG]: `self-hosted-runner:\n  labels: [cpu-*]\nconfig-variables: []\n${IGNORE}`,
    });
    expect(findings.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual([
      'error runner-label',
      'error expression-context',
    ]);
  });

  test('a change can declare its runner, but cannot ignore its own problems', async () => {
    const change = changeOf(
      {},
      { [CI]: own, [CONFIG]: `self-hosted-runner:\n  labels: [gpu-large]\n${IGNORE}` },
    );
    expect(await rulesIn({}, change)).toEqual(['expression-context']);
  });

  test('a fault in it names the line', async () => {
    await expect(check({ [CI]: own, [CONFIG]: 'paths:\n  a:\n    ignore: ["("]\n' })).rejects.toThrow(
      `${CONFIG}:3`,
    );
  });

  test('a comment silences one rule on one line, and the cell counts it', async () => {
    const steps =
      '- run: echo ${{ github.head_ref }} # zizmor: ignore[template-injection]\n# prevet: ignore[template-injection]\n- run: echo ${{ github.head_ref }}\n- run: echo ${{ github.head_ref }} # prevet: ignore[glob]';
    const { findings, report } = await check(withSteps(steps));
    expect(findings.map(({ line }) => line)).toEqual([9]);
    expect(report.subjects[0].checks.workflow_security.details).toBe('1 error. 2 problems ignored.');
  });
});

test('only workflows and actions of the repository itself are subjects', async () => {
  const paths = [
    CI,
    '.github/workflows/old/a.yml',
    'action.yaml',
    'tests/fixtures/action.yml',
    'ansible/action.yml',
    '.github/workflows/gone.yml',
  ];
  const { report } = await check(
    {},
    changeOf(
      { '.github/workflows/same.yml': '', [paths[5]]: '' },
      { ...Object.fromEntries(paths.map((path) => [path, 'a: 1'])), [paths[5]]: null },
    ),
  );
  expect(report.subjects.map(({ name }) => name)).toEqual([CI, 'action.yaml']);
});

describe('bad input gives a positioned error', () => {
  const bomb = `a0: &a0 [x, x]\n${Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join('\n')}`;
  test.each([
    ['an empty file', '', 'yaml-syntax'],
    ['broken YAML', 'on: [push\njobs: {', 'yaml-syntax'],
    ['a list', '- a', 'value-type'],
    ['an alias bomb', bomb, 'yaml-syntax'],
    ['deep nesting', `on: ${'['.repeat(50_000)}`, 'yaml-syntax'],
    ['a deep expression', withSteps(`- run: \${{ ${'('.repeat(5000)} }}`), 'expression-syntax'],
    ['a long run of negations', withSteps(`- run: \${{ ${'!'.repeat(20_000)}1 }}`), 'expression-syntax'],
    ['a long chain of comparisons', withSteps(`- run: \${{ 1${'<1'.repeat(10_000)} }}`), 'expression-syntax'],
    ['a prototype name', withSteps('- run: ${{ constructor.name }}', '{ __proto__: }'), 'event'],
  ])('%s', async (_, text, rule) => {
    const { findings } = await check(text);
    expect(findings[0]).toMatchObject({
      rule,
      severity: 'error',
      line: expect.any(Number),
      column: expect.any(Number),
    });
  });

  test('a flood of problems is cut off, and says so', async () => {
    const { findings } = await check(withSteps('- run: ${{ a }}\n'.repeat(600)));
    expect(findings).toHaveLength(501);
    expect(findings.at(-1).message).toContain('not checked');
  });

  test('no mangled workflow makes a check crash', async () => {
    const texts = Object.values({ ...fixture('mistakes'), ...fixture('security') });
    const piece = fc.constantFrom(
      '',
      '[]',
      '{}',
      '~',
      '*unused',
      '${{',
      '${{ matrix.*.* }}',
      '- ',
      ': ',
      "'",
      '.',
      '[0]',
      '(',
      '\n',
    );
    const edits = fc.array(fc.tuple(fc.nat(), piece), { minLength: 1, maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...texts), edits, async (text, changes) => {
        const words = text.split(/([\w-]+)/);
        for (const [at, word] of changes) words[(at % words.length) | 1] = word;
        const { findings } = await check(words.join(''), { settings: { strict: true } });
        expect(findings.every(({ line, column }) => line >= 1 && column >= 1)).toBe(true);
      }),
      { seed: 5, numRuns: 150 },
    );
  }, 60_000);
});
