// Usage: node bench/integrations.js <autohive-integrations> <autohive-integrations-tooling> [python]
// Both arguments are checkouts. Only the original's scripts that install nothing are run.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { startOsv } from '../stand-ins/osv.js';
import { startPypi } from '../stand-ins/pypi.js';
import { CLI, figure, measure, race } from './support.js';

const [corpus, tooling] = process.argv.slice(2, 4).map((path) => resolve(path));
const python = process.argv[4] ?? 'python3';
if (!tooling) {
  console.error(
    'Usage: node bench/integrations.js <autohive-integrations> <autohive-integrations-tooling> [python]',
  );
  process.exit(2);
}

const original = (script, args, cwd) =>
  measure(python, ['-B', join(tooling, 'scripts', `${script}.py`), ...args], { cwd });
const prevet = (args, cwd, options) =>
  measure(process.execPath, [CLI, 'integrations', '--format', 'json', ...args], { cwd, ...options });
const folders = readdirSync(corpus).filter((name) => existsSync(join(corpus, name, 'config.json')));

async function compareExamples() {
  const examples = join(tooling, 'tests/examples');
  const scripts = {
    validate_integration: 'structure',
    check_config_sync: 'sync',
    check_fetch_pattern: 'fetch',
  };
  const cases = readdirSync(examples).flatMap((name) => {
    const files = readdirSync(join(examples, name), { recursive: true }).filter((file) =>
      /valid_\w+\.py$/.test(file),
    );
    if (files.length === 0) return Object.entries(scripts).map(([script, only]) => [script, only, [name]]);
    return files.flatMap((file) =>
      [[], ['--verify-names']].map((flags) => ['check_imports', 'imports', [...flags, join(name, file)]]),
    );
  });
  let differences = 0;
  for (const [script, only, args] of cases) {
    const theirs = await original(script, args, examples);
    const ours = await prevet(['--offline', '--only', only, ...args], examples, {
      env: { PREVET_PYTHON: python },
    });
    if (ours.code === theirs.code) continue;
    differences++;
    console.log(`  ${script} ${args.join(' ')}: the original exits ${theirs.code}, prevet ${ours.code}`);
  }
  figure(`exit codes that differ in ${cases.length} runs on the examples`, differences);
}

/** An index with each version that the corpus names. Its packages pull nothing in. */
async function indexOfCorpus() {
  const pypi = await startPypi();
  const text = folders.map((name) => readFileSync(join(corpus, name, 'requirements.txt'), 'utf8')).join('\n');
  const pins = [...text.matchAll(/^([\w.-]+)(?:\[.*\])?\s*(?:[~=>]=\s*([\d.]+))?/gm)];
  for (const pin of new Set(pins.map(([, name, version = '1.0']) => `${name} ${version}`))) {
    const [name, version] = pin.split(' ');
    await pypi.publish({ name, version });
  }
  return pypi;
}

async function wholeSuite() {
  const [pypi, osv] = await Promise.all([indexOfCorpus(), startOsv()]);
  const env = { PREVET_PYPI_URL: pypi.url, PREVET_OSV_URL: osv.url };
  let run;
  const { ms } = await race({ ms: async () => (run = await prevet([], corpus, { env, memory: true })) }, 3);
  await Promise.all([pypi.close(), osv.close()]);

  const cells = JSON.parse(run.stdout).subjects.flatMap(({ checks }) => Object.values(checks));
  const findings = cells.flatMap((cell) => cell.findings);
  const sync = findings.filter(({ rule }) => rule.startsWith('sync-'));
  const theirs = (await original('check_config_sync', folders, corpus)).stdout.match(
    /Action '.*': parameter/g,
  );
  const known = [
    '`add_ticket_comment` declares `is_public`',
    '`word_get_tables` declares `include_formatting`',
  ];
  figure(
    `errors in ${folders.length} integrations`,
    findings.filter(({ severity }) => severity === 'error').length,
    { atMost: 0 },
  );
  figure('checks that could not finish', cells.filter(({ unavailable }) => unavailable).length, {
    atMost: 0,
  });
  figure('sync warnings', sync.length, { atMost: 150, note: `the original: ${theirs?.length}` });
  figure(
    'known unused inputs found',
    known.filter((words) => sync.some(({ message }) => message.includes(words))).length,
    { atLeast: known.length },
  );
  figure('whole suite', ms / 1000, { atMost: 15, unit: ' s' });
  figure('whole suite, peak memory', run.megabytes, { atMost: 1024, unit: ' MB' });
}

async function structureAndSync() {
  const finished = async (started) => {
    const run = await started;
    if (run.code !== 0) throw new Error(`A contender exited ${run.code}: ${run.stderr}`);
    return run;
  };
  const { ours, structure, sync } = await race({
    ours: () => finished(prevet(['--offline', '--only', 'structure,sync'], corpus)),
    structure: () => finished(original('validate_integration', folders, corpus)),
    sync: () => finished(original('check_config_sync', folders, corpus)),
  });
  const note = `${Math.round(ours)} ms against ${Math.round(structure + sync)} ms`;
  figure("structure and sync, over the original's two scripts", ours / (structure + sync), {
    atMost: 1,
    note,
  });
}

await compareExamples();
await wholeSuite();
await structureAndSync();
