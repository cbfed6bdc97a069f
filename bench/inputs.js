// The time of one validation step against a bare start of Node, and how validation grows with a value's size.
// Usage: node bench/inputs.js [ROUNDS]
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tempFolder } from '../stand-ins/folders.js';
import { runnerEnv } from '../stand-ins/runner.js';
import { bareNode, CLI, DIST, figure, measure, race } from './support.js';

const VALUES = {
  token: `ghs_${'a'.repeat(36)}`,
  'node-version': '22.x',
  'working-directory': 'packages/web',
  'config-file': '.lintrc.json',
  'image-name': 'acme/web',
  tag: 'v2.4.1',
  platforms: 'linux/amd64,linux/arm64',
  'build-args': 'MODE=release\nLEVEL=3',
  'registry-url': 'https://registry.example',
  'max-retries': '3',
  'dry-run': 'false',
  note: 'weekly build',
};
const declared = Object.keys(VALUES).map((name) => `  ${name}:\n    description: The ${name} to use.\n`);
const ACTION = `name: build\ninputs:\n${declared.join('')}runs:\n  using: composite\n  steps: []\n`;
const CHECKS = 'validateInputs(inputs) { return super.validateInputs(inputs); }';

async function step(files) {
  const inputs = { inputs: JSON.stringify(VALUES) };
  if (files) {
    inputs['action-path'] = tempFolder({ 'action.yml': ACTION, ...files });
    await measure(process.execPath, [CLI, 'inputs', 'generate-rules', inputs['action-path']]);
  }
  const env = runnerEnv({ inputs });
  return async () => {
    const run = await measure(process.execPath, [join(DIST, 'action.js')], { env });
    if (run.code !== 0 || !run.stdout.includes('No fault in 12 inputs'))
      throw new Error(run.stdout + run.stderr);
    return run;
  };
}

const { bare, ...steps } = await race(
  {
    bare: bareNode,
    'names alone': await step(),
    'action.yml and rules.yml': await step({}),
    'a custom validator that exports a function': await step({
      'CustomValidator.mjs': `export default ({ BaseValidator }) => class extends BaseValidator { ${CHECKS} };`,
    }),
    'a custom validator that imports prevet': await step({
      'CustomValidator.mjs': `import { BaseValidator } from 'prevet';\nexport default class extends BaseValidator { ${CHECKS} }`,
    }),
  },
  Number(process.argv[2] ?? 21),
);
for (const [name, ms] of Object.entries(steps)) {
  const note = `${Math.round(ms)} ms against ${Math.round(bare)} ms`;
  figure(`Step with ${name}, against bare Node`, ms / bare, { unit: 'x', note });
}

// Each shape nearly matches some pattern over and over. Linear time gives a ratio near 4, quadratic near 16.
const SHAPES = [
  ...[
    'a',
    '1',
    ' ',
    '\n',
    '.',
    '-',
    ':',
    ',',
    "'",
    '(',
    '[',
    '\\',
    '%25',
    '1.',
    'a-',
    'a/',
    'a,',
    'a=',
    ', ',
  ],
  ...[
    '${{',
    '${{ a }}',
    "${{ '",
    '://',
    'a:',
    '@',
    '--',
    '-- ',
    "' or ",
    'rm -a ',
    'drop ',
    'onload ',
    'token ',
  ],
  ...['eyJ', 'ghp_', 'LD_PRELOAD ', 'A=1\n', 'type=gha,'],
];
const { BaseValidator, INPUT_TYPES } = await import(pathToFileURL(join(DIST, 'index.js')));

function timeOf(type, value) {
  const times = [0, 1, 2].map(() => {
    const started = process.cpuUsage();
    new BaseValidator().validateType(type, value, 'value');
    const { user, system } = process.cpuUsage(started);
    return (user + system) / 1000;
  });
  return Math.min(...times);
}

const valueOf = (shape, size) => `a${shape.repeat(size / shape.length)}\u0001!`;
const slowest = INPUT_TYPES.flatMap((type) =>
  SHAPES.map((shape) => ({ type, shape, ms: timeOf(type, valueOf(shape, 2 ** 16)) })),
)
  .sort((a, b) => b.ms - a.ms)
  .slice(0, 20)
  .map(({ type, shape }) => {
    const [quarter, ms] = [2 ** 18, 2 ** 20].map((size) => timeOf(type, valueOf(shape, size)));
    return { label: `${type} on ${JSON.stringify(shape)}`, ms, growth: ms / quarter };
  });
const worstBy = (key) => slowest.toSorted((a, b) => b[key] - a[key])[0];
figure(`Slowest 1 MB value of ${INPUT_TYPES.length} types and ${SHAPES.length} shapes`, worstBy('ms').ms, {
  unit: ' ms',
  note: worstBy('ms').label,
});
figure('Worst growth in time from 256 kB to 1 MB', worstBy('growth').growth, {
  atMost: 8,
  unit: 'x',
  note: worstBy('growth').label,
});
