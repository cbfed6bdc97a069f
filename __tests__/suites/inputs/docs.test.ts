import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { patternsFor } from '../../../src/analysis/input-rules/names.js';
import { TYPE_NAMES, typeNamed } from '../../../src/analysis/input-rules/types/index.js';
import { validateStep } from './support.js';

const PAGE = readFileSync('docs/inputs.md', 'utf8');

test('the page lists every type with its own words', () => {
  const rows = TYPE_NAMES.map(
    (type) => `| \`${type}\` | ${typeNamed(type).expected.replaceAll('|', '\\|')} |`,
  );
  expect(rows.filter((row) => !PAGE.includes(row))).toEqual([]);
});

test('each name on the page gets the type and priority beside it', () => {
  const rows = [...PAGE.matchAll(/^\| (\d+) \| `(\w+)` \| (.+) \|$/gm)];
  expect(rows.length).toBeGreaterThan(30);
  for (const [, priority, type, names] of rows) {
    for (const name of names.replaceAll('`', '').replaceAll('*', 'x').split(', ')) {
      expect({ name, ...patternsFor(name)[0] }).toMatchObject({ name, type, priority: Number(priority) });
    }
  }
});

test("the page's custom validator works", async () => {
  const files = { 'CustomValidator.mjs': /```js\n([^]*?)```/.exec(PAGE)[1] };
  const step = await validateStep({ target: 'a', stage: 'live', 'max-retries': '0' }, files);
  expect(step.outputs.error).toMatch(/^Input `max-retries` .*; A live deployment needs a ticket.$/);
});
