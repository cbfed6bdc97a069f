import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { findEvent, parseWorkflow, parseWorkflowOrAction } from '../../../src/syntax/workflow/index.js';

const workflow = parseWorkflow(`on:
  push: { tags: [v*] }
permissions: { contents: read }
jobs:
  build:
    runs-on: [self-hosted, linux]
    strategy:
      matrix:
        os: [a, b]
        node: [1, 2]
        exclude: [{ os: b, node: 1 }]
        include: [{ os: a, extra: x }, { os: c }]
    steps:
      - uses: acme/build@v1
        with:
          path: "\\t\${{ steps.pack['out'] }}"
`);
const job = workflow.jobs.get('BUILD');

test('events, permissions and runners are typed', () => {
  expect(workflow.mistakes).toEqual([]);
  expect(findEvent(workflow, 'push').tags.map(String)).toEqual(['v*']);
  expect(['contents', 'issues', 'metadata'].map((scope) => job.permissions.level(scope))).toEqual([
    'read',
    'none',
    'read',
  ]);
  expect(job.runsOn.labels.map(({ pos }) => [pos.line, pos.col])).toEqual([
    [6, 15],
    [6, 28],
  ]);
});

test('a pasted no-break space is named as the cause', () => {
  expect(parseWorkflow('name: a\non:\u00a0push\njobs: {}').mistakes).toMatchObject([
    { pos: { line: 2 }, desc: expect.stringContaining('no-break space') },
  ]);
});

test('combinations follow exclude and include', () => {
  expect(job.strategy.combinations.map((each) => each.values().join(''))).toEqual(['1ax', '2ax', 'b2', 'c']);
});

test('each part of an expression has its own position', () => {
  const [{ parts }] = job.steps[0].exec.with.get('path').expr;
  expect(parts.map(({ string, pos }) => `${string} ${pos.line}:${pos.col}`)).toEqual([
    'steps 16:24',
    'pack 16:30',
    'out 16:36',
  ]);
});

test('a part is found at its offset in every style of scalar and line ending', () => {
  const filler = fc.string({
    unit: fc.constantFrom('a', ' ', '\n', '"', "'", '\\', '\t', 'é', '🙂', '#'),
    maxLength: 30,
  });
  const style = fc.constantFrom('PLAIN', 'QUOTE_DOUBLE', 'QUOTE_SINGLE', 'BLOCK_LITERAL', 'BLOCK_FOLDED');
  fc.assert(
    fc.property(
      filler,
      filler,
      style,
      fc.constantFrom('\n', '\r\n', '\r'),
      (before, after, defaultStringType, eol) => {
        const options = { defaultStringType, defaultKeyType: 'PLAIN', lineWidth: 40 };
        const text = stringify({ 'run-name': `${before}\${{ github.sha }}${after}` }, options).replaceAll(
          '\n',
          eol,
        );
        const [{ parts }] = parseWorkflow(text).runName.expr;
        expect(parts.map(({ string, pos }) => text.slice(pos.idx, pos.idx + string.length))).toEqual([
          'github',
          'sha',
        ]);
      },
    ),
    { seed: 11, numRuns: 500 },
  );
});

test('any data under any known key is read without an exception', () => {
  const key = fc.constantFrom(
    ...'on jobs runs steps strategy matrix include with uses run env container inputs using a'.split(' '),
  );
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 6 },
      fc.constantFrom(null, 1, true, '', '${{ a }}'),
      fc.array(tie('tree'), { maxLength: 3 }),
      fc.dictionary(key, tie('tree'), { maxKeys: 4 }),
    ),
  }));
  fc.assert(
    fc.property(tree, (data) =>
      parseWorkflowOrAction(stringify(data)).mistakes.every(({ pos }) => pos.line >= 1),
    ),
    { seed: 12, numRuns: 300 },
  );
});
