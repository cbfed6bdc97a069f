import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { parseFragment } from 'parse5';
import { withTotals } from '../../src/core/status.js';
import { toResults } from '../../src/handoff/results.js';
import { COMMENT_LIMIT, renderComment } from '../../src/report/comment.js';
import { renderSarif } from '../../src/report/sarif.js';
import { renderText } from '../../src/report/text.js';
import { suite } from '../../src/suites/requirements/suite.js';

const PIECES = [
  ...'`*_~|<>[]()!#@{}\\&:-=$\n\r\t x1',
  '```',
  '</details>',
  '<img src=x>',
  '<!--',
  '{{SUMMARY}}',
  '@everyone',
  '#12',
  '::error::',
  '##[error]',
  'https://evil.invalid/',
  'www.evil.invalid',
  '[a](b)',
  '&#64;',
  '\u202e',
  '\x1b[31m',
];
const hostile = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 12 })
  .map((pieces) => `x${pieces.join('')}`);
const RUNS = { seed: 1, numRuns: 300 };

function reportOf(count, text, cell = {}) {
  const finding = {
    rule: text,
    severity: 'error',
    message: `${text} m`,
    path: text,
    line: 1,
    snippet: text,
    remedy: text,
    url: 'https://good.invalid/x',
  };
  const packages = Array.from({ length: count }, (_, index) => ({
    ...{
      id: `p${index}`,
      name: text,
      ecosystem: 'pypi',
      old_version: text,
      new_version: text,
      via: [text],
      repo_url: null,
      publisher_kind: null,
    },
    checks: {
      license: { status: index === count - 1 ? 'fail' : 'warn', details: text, findings: [finding] },
      security: { status: 'pass', details: text, findings: [], ...cell },
    },
  }));
  return withTotals({
    schema_version: 1,
    pr_number: 1,
    head_sha: null,
    suites: ['requirements'],
    levels: {},
    incomplete: [text],
    packages,
    subjects: [],
  });
}

/** The elements of the rendered comment, and the text outside its code spans. */
function pageOf(markdown) {
  const page = { elements: [], text: '' };
  (function visit(node) {
    if (node.nodeName === 'code') return;
    if (node.nodeName === '#text') page.text += node.value;
    else page.elements.push([node.nodeName, ...(node.attrs ?? []).map(({ value }) => value)].join(' '));
    node.childNodes?.forEach(visit);
  })(parseFragment(new MarkdownIt({ html: true }).render(markdown)));
  return page;
}

test('no text from outside adds markup, a mention, a reference or a placeholder to the comment', () => {
  const plain = pageOf(renderComment(reportOf(1, 'x'), [suite])).elements;
  fc.assert(
    fc.property(hostile, (text) => {
      const comment = renderComment(reportOf(1, text), [suite]);
      const page = pageOf(comment);
      expect(page.elements).toEqual(plain);
      expect(page.text).not.toMatch(/@\w|#\d|https:\/\/|www\./);
      expect(comment).not.toContain('{{');
    }),
    RUNS,
  );
});

test('no text from outside adds a workflow command or a terminal escape to the log', () => {
  fc.assert(
    fc.property(hostile, (text) => {
      const log = renderText(reportOf(1, text), [suite], { colour: false });
      expect(log).not.toMatch(/^\s*::|##\[|\r/m);
      expect(log).not.toContain('\x1b');
    }),
    RUNS,
  );
});

test('a long report fits one comment, with the failure first', () => {
  const comment = renderComment(reportOf(1500, 'lamp'), [suite]);
  expect(comment.length).toBeLessThanOrEqual(COMMENT_LIMIT);
  expect(comment.split('\n').find((line) => line.startsWith('| lamp'))).toContain('❌');
  expect(comment).toContain('See the job summary');
});

test('rendered_comment fits the limits of add-comment on links and mentions', () => {
  const deferred = { status: 'needs_agent', provisional: { status: 'pass', details: '' } };
  const comment = toResults(reportOf(80, '@scope/name', deferred), [suite]).rendered_comment;
  expect(comment).toContain('{{CHECK_DETAIL:p0:security}}');
  expect(comment.match(/https?:\/\//g).length).toBeLessThanOrEqual(50);
  expect(comment.match(/@/g).length).toBeLessThanOrEqual(10);
});

test('SARIF has a result for the finding, at its line', () => {
  const [{ results }] = JSON.parse(renderSarif(reportOf(1, 'lamp'), [suite])).runs;
  expect(results).toMatchObject([
    { ruleId: 'lamp', level: 'error', locations: [{ physicalLocation: { region: { startLine: 1 } } }] },
  ]);
});
