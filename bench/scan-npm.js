// Scans every package under a node_modules folder, to count false alarms.
// Usage: node bench/scan-npm.js [node_modules]
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { CLI, figure, measure } from './support.js';

const BATCH = 50;
const root = realpathSync(process.argv[2] ?? join(import.meta.dirname, '../node_modules'));

function packagesIn(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.'))
    .map((name) => join(folder, name))
    .flatMap((path) => {
      if (/[\\/]@[^\\/]*$/.test(path)) return packagesIn(path);
      return existsSync(join(path, 'package.json')) ? [path, ...packagesIn(join(path, 'node_modules'))] : [];
    });
}

const releases = [
  ...new Map(
    packagesIn(root).map((path) => {
      const { name, version } = JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'));
      return [`${name}@${version}`, path];
    }),
  ),
];

const counts = { pass: 0, warn: 0, fail: 0 };
let [seconds, peak] = [0, 0];
for (let start = 0; start < releases.length; start += BATCH) {
  const batch = releases.slice(start, start + BATCH);
  // Copies, so that each holds what was published and not the packages installed inside it.
  const cwd = mkdtempSync(join(tmpdir(), 'prevet-scan-'));
  const folders = batch.map(([, path], index) => {
    const filter = (file) => !relative(path, file).startsWith('node_modules');
    cpSync(path, join(cwd, `p${index}`), { recursive: true, dereference: true, filter });
    return `p${index}`;
  });
  const run = await measure(process.execPath, [CLI, 'scan', ...folders, '--format', 'json'], {
    cwd,
    memory: true,
  });
  rmSync(cwd, { recursive: true });
  if (!run.stdout) throw new Error(run.stderr);
  seconds += run.ms / 1000;
  peak = Math.max(peak, run.megabytes);
  const { subjects } = JSON.parse(run.stdout);
  for (const [index, [release]] of batch.entries()) {
    const { status, details } = subjects.find(({ name }) => name === folders[index]).checks.security;
    counts[status in counts ? status : 'fail']++;
    if (status !== 'pass') console.log(`${status} ${release}: ${details}`);
  }
}

figure('packages', releases.length);
figure('fail', counts.fail, { atMost: 0 });
figure('pass with no warning', (100 * counts.pass) / releases.length, {
  atLeast: 95,
  unit: '%',
  note: `${counts.warn} warn`,
});
figure('time', seconds, { unit: ' s' });
figure('peak memory', peak, { atMost: 1024, unit: ' MB' });
