import { compileSync } from '@mdx-js/mdx';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { withinTimeLimit } from '../../../src/suites/portal/limits.js';
import { inspectPage } from '../../../src/suites/portal/pages/inspect.js';
import { LINT_RULES } from '../../../src/suites/portal/pages/lint-rules.js';
import { prepare } from '../../../src/suites/portal/pages/prepare.js';
import { cellOf, faultsOf, PAGE } from './support.js';

const faults = (text, settings?) => faultsOf('markdown_html', { [PAGE]: text }, settings);

describe('MDX', () => {
  test.each([
    'One<br />two</br>three<BR/>',
    '`<br> {id} {{a}} <b>`\n\n```json\n{"a": <br>}\n```\n',
    '\\{id\\} \\{\\{a\\}\\} \\<b> &lt;string&gt; a < b',
    '<!-- type: tab\ntitles: {a}, <b>\n-->\n\nText',
    '<p>One\n\nTwo</p>',
    '<div style={{ color: “red” }} hidden={true} title="{id}">\n\n[a](https://example.invalid/{id})\n\n</div>',
    'export const room = 1\n\n{room} {/* a remark */}',
    '````md\n```js\n```\n````\n\n> ~~~\n> ~~~~^^\n> ```\n> ~~~',
  ])('%j compiles', async (text) => {
    expect(await faults(text)).toBe('');
  });

  test.each([
    ['a<br>b\n\n<BR >\n\nc<\\br> <\\ br>', 'md-br:1 md-br:3 md-br:5'],
    ['{{name}}\n\na {{two words}} {{a.b}}', 'md-double-brace:1 md-double-brace:3 md-double-brace:3'],
    [
      '/lamps/{id}\n\n    {lamp-id}\n\n<a href={url}>a</a>',
      'md-placeholder:1 md-placeholder:3 md-placeholder:5',
    ],
    ['A <string> and "<int>"\n\n<hr>', 'md-unclosed-tag:1 md-unclosed-tag:1 md-unclosed-tag:3'],
    ['<td>one\n\ntwo</td>', 'md-unclosed-tag:1'],
    ['<p align="center">a</p>', 'md-unclosed-tag:1'],
    ['a\n\n```js\ncode', 'md-code-fence:3'],
    ['~~~\ncode\n```', 'md-code-fence:1'],
    ['```js\na\n\n```json\nb\n```', 'md-code-fence:4'],
    [
      'a <= b\n\n{two words}\n\n</b>\n\n<https://example.invalid>',
      'mdx-compile:1 mdx-compile:3 mdx-compile:5 mdx-compile:7',
    ],
    ['<b>a</b c>\n\n<i>a</i/>', 'mdx-compile:1 mdx-compile:3'],
    ['<table border=1>\n\n</table>', 'mdx-compile:1'],
    ['import the file first\n\n<!-- never ended', 'mdx-compile:1 mdx-compile:3'],
    ['export default 1\n\nexport default 2', 'mdx-compile:3'],
    ['<!--\n\n-->\n<p>a</p><p>b</p></br>\n{id}\n\n<b>', 'md-placeholder:5 md-unclosed-tag:7'],
  ])('%j gives "%s"', async (text, expected) => {
    expect(await faults(text)).toBe(expected);
  });

  test('names the tag and counts the breaks', async () => {
    const { findings } = await cellOf('markdown_html', { 'recipes/a.mdx': 'A <lamp>\n\na<br>b<br>' });
    expect(findings).toMatchObject([
      { path: 'recipes/a.mdx', column: 3, message: '`<lamp>` is not closed.' },
      { column: 2, message: expect.stringContaining('2 times') },
    ]);
  });

  const pieces = [
    '<b>',
    '</b>',
    '<i/>',
    '</b a>',
    '<',
    '>',
    '{',
    '}',
    '1',
    'a',
    ' ',
    '\n',
    '\n\n',
    '`',
    '```',
    '*',
    '- ',
    '> ',
    '\\',
    '"',
    '=',
    '<p>',
    '<!--',
    '-->',
    '[',
    '](a)',
    'import ',
  ];
  test('a page has a syntax finding whenever the compiler refuses it, and none otherwise', () => {
    const property = fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 20 }), (parts) => {
      const text = parts.join('');
      const { findings } = inspectPage('a.md', text);
      const rules = findings.map(({ rule }) => rule);
      expect(findings.filter(({ line }) => !(line >= 1 && line <= text.split('\n').length))).toEqual([]);
      try {
        compileSync(prepare(text).text);
      } catch {
        return rules.some((rule) => rule !== 'md-placeholder' && rule !== 'md-code-fence');
      }
      return !rules.includes('mdx-compile') && !rules.includes('md-unclosed-tag');
    });
    fc.assert(property, { seed: 7, numRuns: 400 });
  });

  test('each faulty paragraph is reported on its own line', () => {
    const good = ['Text', 'a <b>b</b>', '<p>a</p> b', 'a <!-- { --> b', 'a `<`'];
    const bad = ['a <b>', 'a<br>', 'a {id}', 'a {{b}}', 'a <3', 'a {b c}', 'a {', 'a </u>'];
    const property = fc.property(fc.array(fc.constantFrom(...good, ...bad)), (paragraphs) => {
      const lines = inspectPage('a.md', paragraphs.join('\n\n')).findings.map(({ line }) => line);
      const expected = paragraphs.flatMap((text, index) => (bad.includes(text) ? 2 * index + 1 : []));
      expect(lines.sort((a, b) => a - b)).toEqual(expected);
    });
    fc.assert(property, { seed: 7, numRuns: 100 });
  });
});

describe('links', () => {
  test.each([
    '![a](../assets/images/lamp.png "A") <img src="/assets/images/l%61mp.png?raw=1" /> ![a](https://example.invalid/a.png)',
    '[a](download/assets/files/guide.pdf) [a](https://github.com/Fiserv/lamps) [a](https://github.com/other/a/raw/b)',
    '[a](?path=docs/start.md#top) [a](../docs/?path=/docs/start.md&branch=main) [a](../api/?type=get&path=/lamps)',
    '[a](/product/Other/docs/?path=docs/gone.md) [a](../../Other/docs/?path=docs/gone.md) [a](https://example.invalid/?path=docs/gone.md)',
    '[a](start.md) [a](docs/start.md) `[a](?path=docs/gone.md)` <!-- [a](?path=docs/gone.md) -->',
  ])('%j is sound', async (text) => {
    expect(await faults(text)).toBe('');
  });

  test.each([
    [
      '![a](https://raw.githubusercontent.com/a/b/c.png)\n<a href="https://github.com/fiserv/a/files/1/b.zip">a</a>',
      'md-github-link:1 md-github-link:2',
    ],
    [
      '![a](assets/gone.png)\n![a](lamp.png)\n[a](download/assets/files/100%.pdf)',
      'md-asset-missing:1 md-asset-missing:2 md-asset-missing:3',
    ],
    ['![a](https://localhost:8080/api/hosted-image/assets/gone.png)', 'md-asset-missing:1'],
    ['![a][b]\n\n[b]: assets/../../b.png', 'md-asset-missing:3'],
    ['<img src=assets/gone.png />', 'md-asset-missing:1 mdx-compile:1'],
    [
      '[a](?path=docs/gone.md)\n[a](?path=docs/gone.md)\n<a href="?path=recipes/a.md">a</a>',
      'md-dead-link:1 md-dead-link:2 md-dead-link:3',
    ],
    ['[a](https://example.invalid/product/Lamps/docs/?path=docs/gone.md)', 'md-dead-link:1'],
    ['<!-- type: card\ntitle: A\nlink: ?path=docs/gone.md\n-->', 'md-dead-link:3'],
    ['[a](gone.md)', 'md-dead-relative-link:1'],
  ])('%j gives "%s"', async (text, expected) => {
    expect(await faults(text)).toBe(expected);
  });

  test('a dead link is a warning, and names the page that was probably meant', async () => {
    const cell = await cellOf('markdown_html', { [PAGE]: '[a](?path=docs/old/Start.md)' });
    expect(cell).toMatchObject({ status: 'warn', findings: [{ remedy: 'Did you mean `docs/start.md`?' }] });
  });
});

describe('markdownlint', () => {
  const untidy = {
    [PAGE]: `# A\n\n### B  \n\n\n${'long '.repeat(30)}<b>a</b> https://example.invalid [here](a)\n`,
  };

  test('warns, without the rules that the portal turns off', async () => {
    expect(await cellOf('markdownlint', untidy)).toMatchObject({
      status: 'warn',
      findings: [{ rule: 'markdownlint/MD001', path: PAGE, line: 3 }],
    });
  });

  test('the policy sets its severity and its rules', async () => {
    const portal = { markdownlint: { severity: 'error', rules: { MD001: false, 'line-length': true } } };
    expect(await cellOf('markdownlint', untidy, { portal })).toMatchObject({
      status: 'fail',
      findings: [{ rule: 'markdownlint/MD013' }],
    });
  });

  test('every rule of the installed version is declared', async () => {
    const { default: rules } = await import('../../../node_modules/markdownlint/lib/rules.mjs');
    expect(LINT_RULES).toEqual(Object.fromEntries(rules.map(({ names }) => names.slice(0, 2))));
  });
});

test.each(['markdownlint', 'markdown_html'])(
  '%s refuses other files, and pages past the limit',
  async (kind) => {
    expect(await faultsOf(kind, { 'docs/config.yaml': '' })).toBe('');
    const changes = { 'docs/a.md': 'a'.repeat(3_000_000), 'docs/run.cmd': '' };
    expect(await faultsOf(kind, changes)).toBe('syntax:1 docs-file-type:1');
  },
);

test('work that never ends is stopped', () => {
  const forever = () => {
    for (;;);
  };
  expect(() => withinTimeLimit(forever, 0.05)).toThrow('longer than the limit of 0.05 s');
});
