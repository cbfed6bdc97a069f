// Scans a folder of real Python packages, one a subfolder: counts verdicts, and times the scan.
// Usage: node bench/scan.js verdicts CORPUS...
//        node bench/scan.js speed BANDIT CORPUS...
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compiled, pythonFilesIn } from './python-support.js';
import { CLI, figure, measure, race } from './support.js';

const packagesIn = (corpus) =>
  readdirSync(corpus)
    .sort()
    .map((name) => resolve(corpus, name));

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

async function treeSitter(...packages) {
  const { Language, Parser } = await import('web-tree-sitter');
  await Parser.init();
  const grammar = new URL('../node_modules/tree-sitter-python/tree-sitter-python.wasm', import.meta.url);
  const parser = new Parser().setLanguage(await Language.load(readFileSync(grammar)));
  for (const file of packages.flatMap(pythonFilesIn)) parser.parse(readFileSync(file, 'utf8')).delete();
}

async function direct(parser, ...packages) {
  const { parseDirectly } = await import(parser);
  for (const file of packages.flatMap(pythonFilesIn)) parseDirectly(readFileSync(file, 'utf8'));
}

async function speed(bandit, ...corpora) {
  const packages = corpora.flatMap(packagesIn);
  const bytes = packages.flatMap(pythonFilesIn).reduce((sum, file) => sum + readFileSync(file).length, 0);
  figure(`Source in ${packages.length} packages`, bytes / 2 ** 20, { unit: ' MB' });
  const [parser] = await compiled('syntax/python/direct/index.js');
  const alone = (...args) =>
    measure(process.execPath, [fileURLToPath(import.meta.url), ...args, ...packages]);
  const ours = {
    async scan() {
      const run = await scan(packages);
      if (run.stdout.includes('partial-scan'))
        throw new Error('A scan was partial, so its time says nothing.');
      return run;
    },
    direct: () => alone('direct', parser),
  };
  // Bandit's one long run averages the machine's load. The short runs are repeated before and after it to do the same.
  const before = await race(ours, 3);
  const times = await race(
    {
      treeSitter: () => alone('treeSitter'),
      bandit: () => measure(bandit, ['-r', '-q', '-f', 'json', ...packages]),
    },
    1,
  );
  const after = await race(ours, 3);
  for (const name of Object.keys(ours)) times[name] = (before[name] + after[name]) / 2;
  for (const [name, ms] of Object.entries(times)) figure(name, ms / 1000, { unit: ' s' });
  figure('Bandit against the scan', times.bandit / times.scan, { atLeast: 10, unit: '×' });
  figure('Scan against parsing alone by tree-sitter', times.scan / times.treeSitter, {
    atMost: 3,
    unit: '×',
  });
  figure('Scan against parsing alone by the direct parser', times.scan / times.direct, { unit: '×' });
}

const [mode, ...args] = process.argv.slice(2);
await { verdicts, speed, treeSitter, direct }[mode](...args);
