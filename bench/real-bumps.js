// Vets every step from one release to the next in a folder of real releases (see releases.js), under `recommended`.
// A hash of its name puts a package among the third that is set aside, or among the rest.
// Usage: node bench/real-bumps.js RELEASES aside|rest [NAME…]
import { createHash } from 'node:crypto';
import { tempRepository } from '../stand-ins/folders.js';
import { startWorld } from '../stand-ins/world.js';
import { packagesIn, POLICY, serve, verdictOf } from './releases.js';
import { CLI, figure, measure } from './support.js';

const [releases, part, ...names] = process.argv.slice(2);
const isAside = (name) => createHash('sha256').update(name).digest()[0] % 3 === 0;
const isChosen = ({ name }) =>
  names.length > 0 ? names.includes(name) : isAside(name) === (part === 'aside');
const manifestOf = ({ ecosystem, name }, version) =>
  ecosystem === 'npm'
    ? { 'package.json': JSON.stringify({ dependencies: { [name]: version } }) }
    : { 'requirements.txt': `${name}==${version}\n` };

const chosen = packagesIn(releases).filter((each) => each.versions.length > 1 && isChosen(each));
const totals = { bumps: 0, block: 0, review: 0, megabytes: 0 };
for (const each of chosen) {
  const world = await startWorld();
  await serve(world, each);
  for (const [index, version] of each.versions.slice(1).entries()) {
    const base = {
      '.github/prevet.yml': `preset: recommended\n${POLICY}`,
      ...manifestOf(each, each.versions[index]),
    };
    const cwd = tempRepository(base, manifestOf(each, version));
    const args = [CLI, 'requirements', '--defer', 'none', '--format', 'json'];
    const run = await measure(process.execPath, args, { cwd, env: world.env, memory: true });
    const { answer, remarks } = verdictOf(run);
    const ofCode = remarks.filter(({ kind }) => kind === 'security' || kind === 'capabilities');
    totals.bumps++;
    totals.block += Number(answer === 'block');
    totals.review += Number(answer === 'review' && ofCode.length > 0);
    totals.megabytes = Math.max(totals.megabytes, run.megabytes);
    for (const { text } of answer === 'block' ? remarks : ofCode) console.log(`${answer} ${text}`);
    if (run.megabytes > 400)
      console.log(`${each.name} ${version}: ${Math.round(run.megabytes)} MB, ${Math.round(run.cpuMs)} ms`);
  }
  await world.close();
}
figure('Bumps that block', totals.block, {
  atMost: 0,
  note: `${totals.bumps} bumps of ${chosen.length} packages`,
});
figure('That ask for review because of the code', (100 * totals.review) / totals.bumps, {
  atMost: 5,
  unit: '%',
});
figure('Peak memory', totals.megabytes, { atMost: 512, unit: ' MB' });
