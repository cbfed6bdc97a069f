// Replays a repository's Dependabot commits, and compares the bumps found with a plain reading of each diff.
// Usage: node bench/bump-history.js REPOSITORY COUNT PATHSPEC…
import { git, tempFolder } from '../stand-ins/folders.js';
import { CLI, figure, measure } from './support.js';

const [repository, count, ...paths] = process.argv.slice(2);
const cwd = tempFolder();
git(cwd, 'clone', '--quiet', '--shared', '--no-checkout', repository, '.');
const commits = git(
  cwd,
  'log',
  `-${count}`,
  '--no-merges',
  '--author=dependabot',
  '--format=%H',
  '--',
  ...paths,
).split('\n');
const key = (name) => name.toLowerCase().replace(/[-_.]+/g, '-');
const canonical = (range) =>
  range
    .replace(/^==|\s/g, '')
    .split(',')
    .sort()
    .join(',');

function bumpsInDiff(commit) {
  const diff = git(cwd, 'diff', '--unified=0', `${commit}^`, commit, '--', ...paths);
  const pattern =
    /^([+-])(?:[\w-]+ = \[)?\s*"?([a-z][\w.-]*)(?:\[.*?\])?\s*([=~<>!]=?[\w.*,<>=!~ ]+?)\s*(?:[";#].*)?$/gim;
  const lines = [...diff.matchAll(pattern)].map(([, sign, name, range]) => ({
    sign,
    name: key(name),
    range: canonical(range),
  }));
  return lines
    .filter(({ sign }) => sign === '+')
    .flatMap(({ name, range }) => {
      const old = lines.find((line) => line.sign === '-' && line.name === name);
      return old?.range === range ? [] : [`${name} ${old?.range} > ${range}`];
    });
}

let [expected, found, extra] = [0, 0, 0];
for (const commit of commits) {
  const run = await measure(
    process.execPath,
    [CLI, 'requirements', '--offline', '--format', 'json', '--base', `${commit}^`, '--head', commit],
    { cwd },
  );
  const rows = JSON.parse(run.stdout).packages.map(
    (row) => `${key(row.name)} ${canonical(row.old_version ?? 'undefined')} > ${canonical(row.new_version)}`,
  );
  const wanted = [...new Set(bumpsInDiff(commit))];
  const [missed, unexpected] = [
    wanted.filter((bump) => !rows.includes(bump)),
    rows.filter((row) => !wanted.includes(row)),
  ];
  if (missed.length + unexpected.length > 0 || wanted.length === 0)
    console.log(`${commit.slice(0, 9)} missed: ${missed} unexpected: ${unexpected}`);
  expected += wanted.length;
  found += wanted.length - missed.length;
  extra += unexpected.length;
}
figure(`bumps found in ${commits.length} commits`, found, { atLeast: expected });
figure('rows that the diff does not show', extra, { atMost: 0 });
