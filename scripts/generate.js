// Writes what is derived from the source: the JSON Schemas, the reference pages and the example workflows.
// Usage: node scripts/generate.js [--check]
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseDocument } from 'yaml';

const root = resolve(import.meta.dirname, '..');
const dist = resolve(process.env.PREVET_DIST ?? join(root, 'dist'));
const { loadReference } = await import(pathToFileURL(join(dist, 'engine/index.js')));
const { describeProduct } = await loadReference();
const { policy, results, suites, workflows } = await describeProduct();
const action = parseDocument(readFileSync(join(root, 'action.yml'), 'utf8'));

const NOTE = '<!-- Written by `npm run generate`. Change the source, not this page. -->';
const cell = (text = '') =>
  String(text)
    .replaceAll('|', '\\|')
    .replace(/\s*\n\s*/g, ' ');
const code = (value) =>
  value === undefined ? '' : `\`${typeof value === 'string' ? value : JSON.stringify(value)}\``;
const table = (headings, rows) =>
  [headings, headings.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n');
const page = (...blocks) => `${[NOTE, ...blocks].join('\n\n')}\n`;

/** The inputs or outputs of action.yml, under the comments that head them. */
function groupsOf(section) {
  const map = action.get(section, true);
  const groups = [];
  for (const { key, value } of map.items) {
    const title = groups.length === 0 ? map.commentBefore : key.commentBefore;
    if (title) groups.push({ title: title.trim().toLowerCase(), entries: [] });
    groups.at(-1).entries.push([key.value, value.toJSON()]);
  }
  return groups;
}

function typeOf(schema) {
  if (schema.enum) return schema.enum.length > 8 ? 'a name' : schema.enum.map(code).join(', ');
  if (schema.anyOf) return schema.anyOf.map(typeOf).join(' or ');
  if ('const' in schema) return code(schema.const);
  return schema.type === 'array' ? `list of ${typeOf(schema.items ?? {})}` : String(schema.type ?? 'any');
}

function keysOf(schema, prefix = '') {
  return Object.entries(schema.properties ?? {}).flatMap(([key, value]) => {
    const name = prefix + key;
    const inner = ['checks', 'rules'].includes(name)
      ? []
      : [...keysOf(value, `${name}.`), ...keysOf(value.items ?? {}, `${name}[].`)];
    const isPlainDefault = typeof value.default !== 'object' || Object.keys(value.default ?? {}).length > 0;
    const row = [
      code(name),
      typeOf(value),
      isPlainDefault && !value.properties ? code(value.default) : '',
      value.description,
    ];
    return inner.length > 0 && !value.description ? inner : [row, ...inner];
  });
}

const files = {
  'schemas/policy.schema.json': `${JSON.stringify(policy, null, 2)}\n`,
  'schemas/results.schema.json': `${JSON.stringify(results, null, 2)}\n`,
  'docs/reference/action.md': page(
    '# Inputs and outputs of the action',
    ...groupsOf('inputs').flatMap(({ title, entries }) => [
      `## Inputs: ${title}`,
      table(
        ['Input', 'Default', 'Meaning'],
        entries.map(([name, input]) => [code(name), code(input.default), input.description]),
      ),
    ]),
    ...groupsOf('outputs').flatMap(({ title, entries }) => [
      `## Outputs: ${title}`,
      table(
        ['Output', 'Meaning'],
        entries.map(([name, output]) => [code(name), output.description]),
      ),
    ]),
  ),
  'docs/reference/policy.md': page(
    '# Keys of the policy',
    'See [the policy](../policy.md) for how they work together. [Rules](rules.md) lists the keys of `checks` and `rules`.',
    table(['Key', 'Value', 'Default', 'Meaning'], keysOf(policy)),
  ),
  'docs/reference/rules.md': page(
    '# Checks and rules',
    '`prevet rules [ID]` prints the same.',
    ...suites.flatMap(({ name, checks }) => [
      `## Suite \`${name}\``,
      ...checks.flatMap(({ kind, label, level, description, rules }) => [
        `### ${label} (\`${kind}\`)`,
        `${description} Default level: \`${level}\`.`,
        ...(Object.keys(rules).length > 0
          ? [
              table(
                ['Rule', 'Meaning'],
                Object.entries(rules).map(([id, text]) => [code(id), text]),
              ),
            ]
          : []),
      ]),
    ]),
  ),
  ...Object.fromEntries(Object.entries(workflows).map(([path, text]) => [`examples/${path}`, text])),
};

for (const [path, text] of Object.entries(files)) {
  const target = join(root, path);
  if (existsSync(target) && readFileSync(target, 'utf8') === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${path} is stale: run \`npm run generate\` and commit it.`);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text);
  }
}
