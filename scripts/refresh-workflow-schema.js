// Takes the lists that the workflows suite needs out of GitHub's own schemas, in @actions/workflow-parser.
// Run it after updating that package; a test fails until then. Usage: node scripts/refresh-workflow-schema.js
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');

function definitionsOf(name) {
  const path = join(root, `node_modules/@actions/workflow-parser/dist/${name}-v1.0.min.json`);
  return JSON.parse(readFileSync(path, 'utf8')).definitions;
}

const [workflow, action] = ['workflow', 'action'].map(definitionsOf);
const propertiesOf = (name) => Object.entries(workflow[name].mapping.properties);

/** The words that a definition allows, or a mapping's `types`. Null stands for any text. */
function wordsOf(reference) {
  const name = reference?.type ?? reference;
  if (name === 'non-empty-string') return [null];
  const { string, sequence, mapping, 'allowed-values': allowed, 'one-of': choices } = workflow[name] ?? {};
  if (allowed || string?.constant) return allowed ?? [string.constant];
  const inner = choices ?? [sequence?.['item-type'] ?? mapping?.properties?.types].filter(Boolean);
  return [...new Set(inner.flatMap(wordsOf))];
}

const listsUnder = (name) =>
  Object.fromEntries(
    propertiesOf(name).map(([key, type]) => [key, wordsOf(type).includes(null) ? null : wordsOf(type)]),
  );

const schema = {
  events: listsUnder('on-mapping-strict'),
  permissions: listsUnder('permissions-mapping'),
  icons: action['branding-icon']['allowed-values'],
  colors: action['branding-color']['allowed-values'],
};
writeFileSync(
  process.argv[2] ?? join(root, 'src/suites/workflows/data/schema.json'),
  `${JSON.stringify(schema, null, 2)}\n`,
);
