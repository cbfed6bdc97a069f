// Compares `prevet portal` with the scripts of Fiserv/remote-actions, on tenants that are already on disk.
// Usage: node bench/portal.js REMOTE_ACTIONS TENANT... [--zips]
// REMOTE_ACTIONS is a checkout in whose scripts/ folder `npm ci` has run. --zips also builds the zip files, twice.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { CLI, figure, measure } from './support.js';

const SCRIPTS = {
  api_access: 'api-access-validator.js',
  tenant_config: 'config-validator.js',
  openapi: 'validator-yaml.js',
  file_access: 'file-access-validator.js',
  markdownlint: 'md-linter.js',
  markdown_html: 'md-validator.js',
  release_notes: 'release-notes-validator.js',
};
/** The size from which the targets apply; below it, start-up dominates. */
const LARGE_TENANT = 500;

const { values, positionals } = parseArgs({ options: { zips: { type: 'boolean' } }, allowPositionals: true });
const [original, ...tenants] = positionals.map((path) => resolve(path));
if (tenants.length === 0) {
  console.error('Usage: node bench/portal.js REMOTE_ACTIONS TENANT... [--zips]');
  process.exit(2);
}

const prevet = (tenant, ...flags) =>
  measure(process.execPath, [CLI, 'portal', tenant, '--offline', '--format', 'json', ...flags], {
    memory: true,
  });
const cellsOf = (run) => JSON.parse(run.stdout).subjects[0].checks;

/** The scripts go to the network for a link that holds "branch" and for a remote `$ref`. */
function wouldFetch(tenant) {
  return readdirSync(tenant, { recursive: true })
    .filter((path) => /^(?:config|references?)\W.*\.yaml$/.test(path))
    .some((path) =>
      /link['"]?:.*branch|\$ref['"]?:[\s>|'"-]*https?:/.test(readFileSync(join(tenant, path), 'utf8')),
    );
}

// They exit 0 either way; their workflows search the log.
function verdictOf({ stdout, code }) {
  return code !== 0 || stdout.includes('FAILED') ? 'fail' : stdout.includes('SKIPPED') ? 'skipped' : 'pass';
}

async function compare(tenant, isLarge) {
  const ours = await prevet(tenant);
  const cells = cellsOf(ours);
  const rows = {};
  let theirMs = 0;
  for (const [kind, script] of Object.entries(SCRIPTS)) {
    const run = await measure(process.execPath, [join(original, 'scripts', script), tenant]);
    theirMs += run.ms;
    rows[kind] = { original: verdictOf(run), prevet: cells[kind].status, details: cells[kind].details };
  }
  console.table(rows);
  const note = `${(ours.ms / 1000).toFixed(1)} s against ${(theirMs / 1000).toFixed(1)} s`;
  figure('seven validators, times faster', theirMs / ours.ms, { atLeast: isLarge ? 5 : undefined, note });
  figure('peak memory', ours.megabytes, { atMost: 1024, unit: ' MB' });
  figure('lines of progress', ours.stderr.match(/ of \d+$/gm)?.length ?? 0, {
    atLeast: isLarge ? 1 : undefined,
  });
}

async function zips(tenant) {
  const scratch = mkdtempSync(join(tmpdir(), 'prevet-'));
  try {
    for (const round of ['first', 'second']) {
      const run = await prevet(tenant, '--only', 'zip_files', '--zip-dir', join(scratch, round));
      figure(`both zips, ${round} run`, run.ms / 1000, {
        atMost: 60,
        unit: ' s',
        note: cellsOf(run).zip_files.details,
      });
      figure('peak memory', run.megabytes, { atMost: 1024, unit: ' MB' });
    }
    if (readdirSync(scratch).length === 0) return;
    const { status } = spawnSync('git', ['diff', '--no-index', '--quiet', 'first', 'second'], {
      cwd: scratch,
    });
    console.log(`same bytes in both runs: ${status === 0 ? 'yes' : 'NO'}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

for (const tenant of tenants) {
  const { apiVersions = [] } = JSON.parse(readFileSync(join(tenant, 'config/tenant.json'), 'utf8'));
  const specs = apiVersions.flatMap((version) => version.apiSpecFileNames ?? []).length;
  console.log(`\n${basename(tenant)}: ${specs} listed specs`);
  if (wouldFetch(tenant)) console.log('Not compared: the original would go to the network for this tenant.');
  else await compare(tenant, specs >= LARGE_TENANT);
  if (values.zips) await zips(tenant);
}
