// How often `release_pipeline` reads real repositories rightly, through the command line and the stand-ins.
// Usage: node bench/pipelines.js CLONES LABELS.json...
// CLONES holds a git clone at OWNER/NAME for each entry, and for any repository of shared workflows.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { tempFolder } from '../stand-ins/folders.js';
import { startWorld } from '../stand-ins/world.js';
import { CLI, figure, measure } from './support.js';

const [clones, ...labelFiles] = process.argv.slice(2);
if (labelFiles.length === 0) throw new Error('Usage: node bench/pipelines.js CLONES LABELS.json...');

const MAY_BE_READ = /(^|\/)[^.]+$|rc$|\.(ya?ml|sh|ps1|py|[cm]?[jt]s|json|toml|ini)$/;
const LABELS_BY_RULE = {
  'pipeline-manual-only': 'manual',
  'pipeline-hard-coded-credential': 'token',
  'pipeline-static-token': 'token',
  'pipeline-no-publish-job': 'none',
  'pipeline-trusted-publishing': 'oidc',
  'pipeline-ungated-upload': 'ungated',
};

/** The scripts and settings of a commit; undefined if the clone or the commit is missing. */
function filesAt(repo, revision) {
  if (!existsSync(join(clones, repo))) return undefined;
  const git = (args, input) =>
    execFileSync('git', ['-C', join(clones, repo), ...args], { input, maxBuffer: 2 ** 30, stdio: 'pipe' });
  let listing;
  try {
    listing = String(git(['ls-tree', '-r', '-z', revision]));
  } catch {
    return undefined;
  }
  const blobs = [...listing.matchAll(/ blob (\w+)\t([^\0]+)/g)].filter(
    ([, , path]) => MAY_BE_READ.test(path) && path.split('/').length <= 5,
  );
  const output = git(['cat-file', '--batch'], blobs.map(([, id]) => `${id}\n`).join(''));
  const files = {};
  let offset = 0;
  for (const [, , path] of blobs) {
    const start = output.indexOf('\n', offset) + 1;
    const size = Number(String(output.subarray(offset, start)).split(' ')[2]);
    if (size >= 0) files[path] = String(output.subarray(start, start + size));
    offset = size >= 0 ? start + size + 1 : start;
  }
  return files;
}

function addSharedWorkflows({ github }, files) {
  const ci = Object.entries(files).filter(([path]) => path.startsWith('.github/'));
  for (const [, repo, ref] of ci.flatMap(([, text]) => [
    ...text.matchAll(/uses: *["']?([\w-]+\/[\w.-]+)[^@\s]*@([\w./-]+)/g),
  ])) {
    const shared = github.find(repo)?.resolve(ref) ? undefined : filesAt(repo, ref);
    if (!shared) continue;
    const repository = github.find(repo) ?? github.addRepository(repo);
    repository.tags[ref] = repository.commit(ref, shared);
    addSharedWorkflows({ github }, shared);
  }
}

/** Publishes a made-up package, with no attestation, that names the repository as its source. */
async function judge({ repo, commit, ecosystem, host }) {
  const files = filesAt(repo, commit);
  if (!files) throw new Error(`${join(clones, repo)} is missing, or lacks the commit ${commit}`);
  const world = await startWorld();
  try {
    if (host === 'github') world.github.addRepository(repo, { files });
    else world.forges.addRepository(host, repo, { files });
    addSharedWorkflows(world, files);
    const [source, release] = [`https://${host}.com/${repo}`, { name: 'sample', version: '1.0.0' }];
    if (ecosystem === 'npm') await world.npm.publish({ ...release, manifest: { repository: source } });
    else await world.pypi.publish({ ...release, info: { project_urls: { Source: source } } });
    const args = [
      'package',
      ecosystem === 'npm' ? 'npm:sample@1.0.0' : 'sample==1.0.0',
      '--format',
      'json',
      '--defer',
      'uncertain',
    ];
    const run = await measure(process.execPath, [CLI, ...args], { cwd: tempFolder(), env: world.env });
    if (!run.stdout) throw new Error(run.stderr);
    return JSON.parse(run.stdout).packages[0].checks.release_pipeline;
  } finally {
    await world.close();
  }
}

function labelOf({ status, findings }) {
  const rule = Object.keys(LABELS_BY_RULE).find((id) => findings.some((finding) => finding.rule === id));
  return status === 'needs_agent' ? 'unclear' : LABELS_BY_RULE[rule];
}

for (const file of labelFiles) {
  const results = [];
  for (const entry of JSON.parse(readFileSync(file, 'utf8'))) {
    const cell = await judge(entry);
    results.push({ ...entry, status: cell.status, read: labelOf(cell) });
    if (labelOf(cell) !== entry.label)
      console.log(`  ${entry.repo}: labelled ${entry.label}. ${cell.details}`);
  }
  for (const ecosystem of ['pypi', 'npm']) {
    const all = results.filter((result) => result.ecosystem === ecosystem);
    const right = all.filter(({ label, read }) => label === read).length;
    const note = `${right} of ${all.length}; ${all.filter(({ read }) => read === 'unclear').length} deferred`;
    if (all.length > 0)
      figure(`${basename(file)}, ${ecosystem}: as labelled`, (100 * right) / all.length, {
        atLeast: 90,
        unit: '%',
        note,
      });
  }
  const passed = results.filter(({ label, status }) => label !== 'oidc' && status === 'pass');
  figure(`${basename(file)}: passed without trusted publishing`, passed.length, { atMost: 0 });
}
