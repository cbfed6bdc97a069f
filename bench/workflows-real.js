// Runs the workflows suite on real workflows: what it finds, whether --fix settles, and how fast it is.
// Usage: node bench/workflows-real.js CHECKOUT_OF_KONRADHORBER_VALIDATE_ACTIONS [PEERS] [--sample]
// PEERS is a folder in which actionlint, @actions/languageservice and vscode-languageserver-textdocument are installed.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { tempFolder } from '../stand-ins/folders.js';
import { startGitHub } from '../stand-ins/github.js';
import { CLI, figure, measure, race } from './support.js';

const [checkout, peers] = process.argv.slice(2).filter((arg) => !arg.startsWith('--'));
if (!checkout) throw new Error('Name a checkout of konradhorber/validate-actions.');
const corpus = resolve(checkout, 'scripts/top-100-workflows');

// The corpus is flat, with names such as owner_repo_ci.yml. Each goes back to its repository, so that calls resolve.
const texts = Object.fromEntries(
  readdirSync(corpus).map((name) => [
    name.replace(/^([^_]+_[^_]+)_/, '$1/.github/workflows/'),
    readFileSync(join(corpus, name), 'utf8'),
  ]),
);
const cwd = tempFolder(texts);
const paths = Object.keys(texts);
const prevet = (flags, env) =>
  measure(process.execPath, [CLI, 'workflows', '--shellcheck=', '--pyflakes=', ...flags, ...paths], {
    cwd,
    env,
  });
const findingsOf = ({ subjects }) =>
  subjects.flatMap(({ checks }) => Object.values(checks).flatMap(({ findings }) => findings));

const report = JSON.parse((await prevet(['--offline', '--format', 'json'])).stdout);
const errors = findingsOf(report).filter(({ severity }) => severity === 'error');
figure('Checks that did not finish', report.incomplete.length, {
  atMost: 0,
  note: `${report.subjects.length} files`,
});
figure('Errors', errors.length, { note: `in ${new Set(errors.map(({ path }) => path)).size} files` });

if (process.argv.includes('--sample')) {
  const rank = (finding) =>
    createHash('sha256').update(`${finding.path}:${finding.line}:${finding.column}`).digest('hex');
  for (const { path, line, message } of errors.sort((a, b) => (rank(a) < rank(b) ? -1 : 1)).slice(0, 50)) {
    console.log(`  ${path}:${line} ${message}`);
  }
}

if (peers) {
  const peer = (name) => async () => {
    const run = await measure(process.execPath, [
      join(import.meta.dirname, 'workflows-peer.js'),
      resolve(peers),
      name,
      corpus,
    ]);
    if (run.code !== 0) throw new Error(run.stderr);
    return run;
  };
  const names = ['@actions/languageservice', 'actionlint'];
  const times = await race({
    prevet: () => prevet(['--offline']),
    ...Object.fromEntries(names.map((name) => [name, peer(name)])),
  });
  for (const name of names) {
    figure(`Time of ${name} over prevet's`, times[name] / times.prevet, {
      atLeast: 1,
      note: `${Math.round(times[name])} ms, ${Math.round(times.prevet)} ms`,
    });
  }
}

// A stand-in for GitHub on which every action has the refs that are in use, and a newer release.
const github = await startGitHub();
for (const [, name, folder = '', ref] of Object.values(texts)
  .join('\n')
  .matchAll(/uses: *['"]?([\w-]+\/[\w.-]+)(\/[\w./-]+)?@([\w./-]+)/g)) {
  const repository = github.find(name) ?? github.addRepository(name);
  const commit = repository.commit('main', {
    [`${folder}/action.yml`.slice(1)]: 'runs: { using: node24, main: index.js }',
  });
  Object.assign(repository.tags, { v99: commit, 'v99.0.0': commit });
  if (!/^[0-9a-f]{40}$/.test(ref)) repository.tags[ref] = commit;
  else
    repository.commits.set(
      (repository.tags[`v1.0.${parseInt(ref.slice(0, 6), 16)}`] = ref),
      repository.resolve(commit),
    );
}
async function fix() {
  const { stdout } = await prevet(['--fix', '--format', 'json'], { PREVET_GITHUB_API_URL: github.url });
  const fixes = findingsOf(JSON.parse(stdout)).filter(({ message }) => message.startsWith('Fixed:')).length;
  return { fixes, files: paths.map((path) => readFileSync(join(cwd, path), 'utf8')) };
}
const [first, second] = [await fix(), await fix()];
const pins = (files) => files.join('\n').match(/@[0-9a-f]{40}\b/g).length;
figure('Fixes made by the first --fix', first.fixes, { atLeast: 1, note: String(first.fixes) });
figure(
  'Files changed by the second --fix',
  second.files.filter((text, index) => text !== first.files[index]).length,
  { atMost: 0 },
);
figure('Pins by commit that were lost', pins(Object.values(texts)) - pins(second.files), {
  atMost: 0,
  note: `of ${pins(Object.values(texts))}`,
});
await github.close();
rmSync(cwd, { recursive: true });
