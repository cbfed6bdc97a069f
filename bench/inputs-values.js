// Gives the action.yml of popular actions the literal values that real workflows pass to them.
// Usage: node bench/inputs-values.js FOLDER_OF_CHECKOUTS OWNER/NAME…
// Each checkout is named OWNER+NAME. The named ones are the actions, and the workflows of all are the callers.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { DIST, figure } from './support.js';

const [folder, ...actions] = process.argv.slice(2);
if (actions.length === 0)
  throw new Error('Usage: node bench/inputs-values.js FOLDER_OF_CHECKOUTS OWNER/NAME…');
const { validateInputs } = await import(pathToFileURL(join(DIST, 'index.js')));

/** A literal, or the literals of the matrix that it stands for. */
function literalsOf(value, job) {
  const [, key] = /^\$\{\{\s*matrix\.([\w-]+)\s*\}\}$/.exec(value) ?? [];
  const { [key]: row, include } = job.strategy?.matrix ?? {};
  const all = key ? [row, Array.isArray(include) ? include.map((each) => each[key]) : []].flat() : [value];
  return all.filter((each) => typeof each === 'string' && each !== '' && !each.includes('${{'));
}

const values = new Set();
for (const name of readdirSync(folder)) {
  const workflows = join(folder, name, '.github/workflows');
  for (const file of existsSync(workflows)
    ? readdirSync(workflows).filter((each) => /\.ya?ml$/.test(each))
    : []) {
    const { jobs = {} } = parse(readFileSync(join(workflows, file), 'utf8'), { schema: 'failsafe' }) ?? {};
    for (const job of Object.values(jobs))
      for (const { uses = '', with: given = {} } of job.steps ?? []) {
        const [action] = uses.toLowerCase().split('@');
        for (const [input, value] of actions.includes(action) ? Object.entries(given) : [])
          for (const literal of literalsOf(value, job)) values.add(JSON.stringify([action, input, literal]));
      }
  }
}

async function faultsOf(action, inputs) {
  const { findings } = await validateInputs(inputs, { actionPath: join(folder, action.replace('/', '+')) });
  return findings
    .filter(({ rule }) => rule.endsWith('invalid'))
    .map(({ message }) => `${action}: ${message}`);
}

const [refused, ofDefaults] = [[], []];
for (const [action, input, value] of [...values].map((each) => JSON.parse(each)))
  refused.push(...(await faultsOf(action, { [input]: value })));
for (const action of actions) ofDefaults.push(...(await faultsOf(action, {})));
console.log([...refused, ...ofDefaults].join('\n'));
figure('Values accepted', 100 - (100 * refused.length) / values.size, {
  atLeast: 98,
  unit: '%',
  note: `${values.size} values`,
});
figure('Defaults refused', ofDefaults.length, { atMost: 0, note: `${actions.length} actions` });
