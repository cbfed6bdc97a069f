// Vets the last COUNT steps between releases of real actions, with their real trees, under `recommended`.
// Steps to a new major version are left out. Each clone's folder is named OWNER+NAME.
// Usage: node bench/action-bumps.js COUNT CLONE…
import { execFileSync } from 'node:child_process';
import { git, tempRepository } from '../stand-ins/folders.js';
import { startWorld } from '../stand-ins/world.js';
import { verdictOf } from './releases.js';
import { CLI, figure, measure } from './support.js';

const [count, ...clones] = process.argv.slice(2);
const calling = (uses) => ({
  '.github/workflows/ci.yml': `on: push\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - uses: ${uses}\n`,
});
const majorOf = (tag) => tag.split('.')[0];

/** A partial clone may lack the largest files. */
const isWhole = (clone, tag) =>
  !/^\?/m.test(git(clone, 'rev-list', '--objects', '--missing=print', `${tag}^{tree}`));

function treeOf(clone, tag) {
  const paths = git(clone, 'ls-tree', '-r', tag)
    .split('\n')
    .flatMap((row) => /^100\d+ blob \w+\t([^"].*)/.exec(row)?.[1] ?? []);
  const read = (path) =>
    execFileSync('git', ['show', `${tag}:${path}`], { cwd: clone, maxBuffer: Infinity, stdio: 'pipe' });
  return Object.fromEntries(
    paths
      .filter((path) => !/^(?:__tests?__|tests?|\.licenses|docs|node_modules)\//.test(path))
      .map((path) => [path, read(path)]),
  );
}

const answers = { clear: 0, review: 0, block: 0 };
for (const clone of clones) {
  const name = /([\w.-]+)\+([\w.-]+)/.exec(clone).slice(1).join('/');
  const tags = git(clone, 'tag', '--sort=v:refname')
    .split('\n')
    .filter((tag) => /^v?\d+\.\d+\.\d+$/.test(tag));
  const steps = tags
    .slice(1)
    .map((tag, index) => [tags[index], tag])
    .filter(([from, to]) => majorOf(from) === majorOf(to));
  for (const step of steps.filter((each) => each.every((tag) => isWhole(clone, tag))).slice(-count)) {
    const trees = step.map((tag) => treeOf(clone, tag));
    const world = await startWorld();
    const removed = Object.fromEntries(Object.keys(trees[0]).map((path) => [path, null]));
    const [before, after] = step.map((tag, index) =>
      calling(`${name}@${world.actionRelease(name, [tag], { ...removed, ...trees[index] })} # ${tag}`),
    );
    const cwd = tempRepository({ '.github/prevet.yml': 'preset: recommended', ...before }, after);
    const run = await measure(
      process.execPath,
      [CLI, 'requirements', '--defer', 'none', '--format', 'json'],
      { cwd, env: world.env, memory: true },
    );
    const { answer, remarks } = verdictOf(run);
    answers[answer]++;
    console.log(
      `${answer} ${name} ${step.join(' > ')}: ${Math.round(run.megabytes)} MB, ${Math.round(run.cpuMs)} ms`,
    );
    for (const { text } of remarks) console.log(`  ${text}`);
    await world.close();
  }
}
const total = answers.clear + answers.review + answers.block;
figure('Bumps that block', answers.block, { atMost: 0, note: `of ${total}` });
figure('That ask for review', (100 * answers.review) / total, { atMost: 10, unit: '%' });
