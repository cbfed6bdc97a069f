// How many failures are found and placed in the raw logs among vibe-validate's samples.
// Usage: node bench/commands-accuracy.js VIBE_VALIDATE_CHECKOUT
import { join, resolve } from 'node:path';
import { CLI, figure, measure } from './support.js';

const SAMPLES = 'extractors/test/samples';
const MAVEN = 'extractors/src/extractors';
const STATIC = 'extractors-test-bed/static';
const CI = 'cli/test/fixtures';

// Each log's failures, and how many of them it gives no file and line for. Model-labelled at commit a74e912.
const LOGS = [
  [`${SAMPLES}/ava/comprehensive-failures-001.txt`, 11, 2],
  [`${SAMPLES}/jasmine/comprehensive-failures-001.txt`, 11, 1],
  [`${SAMPLES}/jest/jest-failures-001.txt`, 22, 0],
  [`${SAMPLES}/jest/jest-monorepo-full-stderr.txt`, 306, 0],
  [`${SAMPLES}/junit/comprehensive-failures-001.xml`, 11, 0],
  [`${SAMPLES}/mocha/comprehensive-failures-001.txt`, 11, 1],
  [`${SAMPLES}/playwright/comprehensive-failures-001.txt`, 11, 0],
  [`${SAMPLES}/tap/comprehensive-failures-001.txt`, 15, 2],
  [`${MAVEN}/maven-checkstyle/samples/maven-checkstyle-violations.txt`, 16, 0],
  [`${MAVEN}/maven-compiler/samples/maven-compile-error.txt`, 2, 0],
  [`${STATIC}/maven-checkstyle-violations.txt`, 22, 0],
  [`${STATIC}/maven-surefire-failures.txt`, 22, 0],
  [`${CI}/pr-104/run-19742892857-eslint.log`, 179, 0],
  [`${CI}/pr-104/run-19744677825-vitest.log`, 15, 0],
  [`${CI}/pr-104/run-19754182675-docker.log`, 2, 1],
  [`${CI}/pr-90/run-20275187200.log`, 4, 0],
];

if (!process.argv[2]) throw new Error('Name a checkout of jdutton/vibe-validate.');
const sums = { right: 0, placed: 0, placeable: 0 };
for (const [path, failures, unplaced] of LOGS) {
  const args = [
    CLI,
    'extract',
    join(resolve(process.argv[2]), 'packages', path),
    '--format',
    'json',
    '--max-errors',
    '1000',
  ];
  const { totalErrors, errors } = JSON.parse((await measure(process.execPath, args)).stdout).extraction;
  const placed = errors.filter(({ file, line }) => file && line).length;
  console.log(`${totalErrors} of ${failures} found, ${placed} of ${failures - unplaced} placed: ${path}`);
  sums.right += Number(totalErrors === failures);
  sums.placed += Math.min(placed, failures - unplaced);
  sums.placeable += failures - unplaced;
}
figure('Logs with the right count', sums.right, { atLeast: LOGS.length });
figure('Failures with a file and line, where the log gives one', (100 * sums.placed) / sums.placeable, {
  atLeast: 95,
  unit: '%',
  note: `${sums.placed} of ${sums.placeable}`,
});
