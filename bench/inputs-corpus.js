// Generates rules and tests for a copy of a repository of actions, and runs both.
// Usage: node bench/inputs-corpus.js CHECKOUT
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { tempFolder } from '../stand-ins/folders.js';
import { CLI, figure, measure } from './support.js';

if (!process.argv[2]) throw new Error('Usage: node bench/inputs-corpus.js CHECKOUT');
const cwd = tempFolder();
cpSync(process.argv[2], cwd, {
  recursive: true,
  filter: (path) => !/[/\\](?:\.git|node_modules)$/.test(path),
});
const prevet = (...args) => measure(process.execPath, [CLI, ...args], { cwd });

async function faultsOfDefaults(label) {
  const { subjects } = JSON.parse((await prevet('check', '--suites', 'inputs', '--format', 'json')).stdout);
  if (subjects.length === 0) throw new Error(`No action has ${label}.`);
  const findings = subjects.flatMap(({ checks }) => checks.inputs.findings);
  figure(`Faults in ${label} and defaults`, findings.length, {
    atMost: 0,
    note: `${subjects.length} actions`,
  });
  for (const { path, line, message } of findings) console.log(`  ${path}:${line}: ${message}`);
}

if (readdirSync(cwd, { recursive: true }).some((path) => path.endsWith('rules.yml'))) {
  await faultsOfDefaults('the rules that it came with');
}
const generated = await prevet('inputs', 'generate-rules');
console.log(generated.stderr + generated.stdout.trim().split('\n').at(-1));
await faultsOfDefaults('generated rules');
figure('Exit code of --check afterwards', (await prevet('inputs', 'generate-rules', '--check')).code, {
  atMost: 0,
});

const out = tempFolder({ 'package.json': '{}' });
await prevet('inputs', 'generate-tests', '--out', out);
const jest = join(import.meta.dirname, '../node_modules/jest/bin/jest.js');
const run = await measure(process.execPath, [jest, '--json', '--runInBand'], {
  cwd: out,
  env: { PREVET_CLI: CLI },
});
const { numPassedTests, numTotalTestSuites, numFailedTestSuites } = JSON.parse(run.stdout);
figure('Generated test files that fail', numFailedTestSuites, {
  atMost: 0,
  note: `${numPassedTests} tests pass in ${numTotalTestSuites} files`,
});
