// Replays merged bot pull requests under `recommended`: each clone's COUNT newest bot commits that change an npm or
// Python file. With --list it prints the releases that they need. With OTHER_DIST it compares CPU time with that build.
// Usage: [OTHER_DIST=…] node bench/replay.js RELEASES|--list COUNT CLONE…
import { join } from 'node:path';
import { git, tempFolder } from '../stand-ins/folders.js';
import { startWorld } from '../stand-ins/world.js';
import { packagesIn, POLICY, serve, verdictOf } from './releases.js';
import { CLI, figure, measure } from './support.js';

const [releases, count, ...clones] = process.argv.slice(2);
const FILES = [
  'package.json',
  '*lock.json',
  'yarn.lock',
  'pnpm-lock.yaml',
  'poetry.lock',
  'uv.lock',
  'requirements*',
];
// A rename shows only at the forge, and Python's archives are packed anew, so their digests are not the index's.
const policies = tempFolder({
  plain: POLICY,
  npm: `${POLICY}rules: { repository-changed: note }`,
  pypi: `${POLICY}rules: { repository-changed: note, digest-not-published: note }`,
});
const world = await startWorld();
const known = releases === '--list' ? [] : packagesIn(releases);
const served = new Set();
const answers = { clear: 0, review: 0, block: 0, 'without their releases': 0 };
const ratios = [];

for (const clone of clones) {
  const cwd = tempFolder();
  git(cwd, 'clone', '--quiet', '--shared', '--no-checkout', clone, '.');
  const log = git(
    cwd,
    'log',
    `-${count}`,
    '--no-merges',
    '--author=dependabot',
    '--author=renovate',
    '--format=%H',
    '--',
    ...FILES,
  );
  for (const commit of log.split('\n').filter(Boolean)) {
    let config = join(policies, 'npm');
    const change = ['--defer', 'none', '--format', 'json', '--base', `${commit}^`, '--head', commit];
    const run = (cli, ...flags) =>
      measure(process.execPath, [cli, 'requirements', ...change, '--config', config, ...flags], {
        cwd,
        env: world.env,
        memory: true,
      });
    const rows = verdictOf(await run(CLI, '--preset', 'recommended', '--offline')).packages;
    const needed = rows.flatMap(({ ecosystem, name, old_version: from, new_version: to }) =>
      [from, to]
        .filter(Boolean)
        .map((version) => ({ ecosystem, name, version: version.replace(/^[\^~>=]+/, '') })),
    );
    if (releases === '--list') {
      for (const { ecosystem, name, version } of needed) console.log(ecosystem, name, version);
      continue;
    }
    const found = needed.map(({ ecosystem, name, version }) =>
      known.find(
        (each) => each.ecosystem === ecosystem && each.name === name && each.versions.includes(version),
      ),
    );
    if (found.includes(undefined)) {
      answers['without their releases']++;
      continue;
    }
    for (const each of found) if (served.size < served.add(each).size) await serve(world, each);
    if (needed.some(({ ecosystem }) => ecosystem === 'pypi')) config = join(policies, 'pypi');
    const result = await run(CLI, '--preset', 'recommended');
    const { answer, remarks } = verdictOf(result);
    answers[answer]++;
    for (const { text } of remarks) console.log(`${answer} ${commit.slice(0, 9)} ${text}`);
    if (!process.env.OTHER_DIST) continue;
    config = join(policies, 'plain');
    const other = await run(join(process.env.OTHER_DIST, 'cli.js'));
    if (!other.stdout) throw new Error(other.stderr);
    ratios.push(result.cpuMs / other.cpuMs);
  }
}
await world.close();
if (releases !== '--list') {
  console.log(answers);
  figure('Pull requests that block', answers.block, { atMost: 0 });
  figure('That ask for review', (100 * answers.review) / (answers.clear + answers.review + answers.block), {
    atMost: 10,
    unit: '%',
  });
  if (ratios.length > 0)
    figure('CPU time / that of the other build, median', ratios.sort((a, b) => a - b)[ratios.length >> 1], {
      atMost: 1.5,
    });
}
