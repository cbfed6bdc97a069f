// Scans a folder of real Python packages, one a subfolder: counts verdicts, and times the scan.
// Usage: node bench/scan.js verdicts CORPUS...
//        node bench/scan.js speed BANDIT CORPUS...
import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CLI, figure, measure, race } from './support.js';

const packagesIn = (corpus) =>
  readdirSync(corpus)
    .sort()
    .map((name) => resolve(corpus, name));

const pythonFilesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith('.py'))
    .map((entry) => join(entry.parentPath, entry.name));

async function scan(packages) {
  const run = await measure(process.execPath, [CLI, 'scan', '--format', 'json', ...packages]);
  if (run.code > 1) throw new Error(run.stderr);
  return run;
}

async function verdicts(...corpora) {
  const { stdout } = await scan(corpora.flatMap(packagesIn));
  const { subjects } = JSON.parse(stdout);
  const having = (status) => subjects.filter(({ checks }) => checks.security.status === status);
  for (const { name, checks } of [...having('fail'), ...having('warn')])
    console.log(`${name}: ${checks.security.details}`);
  figure('Packages', subjects.length);
  figure('Failed', having('fail').length, { atMost: 0 });
  figure('Passed with no warning', (100 * having('pass').length) / subjects.length, {
    atLeast: 95,
    unit: '%',
  });
}

async function speed(bandit, ...corpora) {
  const packages = corpora.flatMap(packagesIn);
  const bytes = packages.flatMap(pythonFilesIn).reduce((sum, file) => sum + statSync(file).size, 0);
  figure(`Source in ${packages.length} packages`, bytes / 2 ** 20, { unit: ' MB' });
  const times = await race(
    {
      async scan() {
        const run = await scan(packages);
        if (run.stdout.includes('partial-scan'))
          throw new Error('A scan was partial, so its time says nothing.');
        return run;
      },
      bandit: () => measure(bandit, ['-r', '-q', '-f', 'json', ...packages]),
    },
    1,
  );
  for (const [name, ms] of Object.entries(times)) figure(name, ms / 1000, { unit: ' s' });
  figure('Bandit against the scan', times.bandit / times.scan, { unit: '×' });
}

const [mode, ...args] = process.argv.slice(2);
await { verdicts, speed }[mode](...args);
