// Replays the commits of Dependabot and Renovate offline, and holds the rows against what each message says was bumped.
// Usage: node bench/bot-history.js COUNT PATHSPEC[,PATHSPEC…] CLONE…
// It takes each clone's COUNT newest bot commits that touch the paths and whose messages name versions.
import { git, tempFolder } from '../stand-ins/folders.js';
import { CLI, figure, measure } from './support.js';

const [count, pathspecs, ...clones] = process.argv.slice(2);
const TAMPERING = /^(digest-|address-|unreadable-|invalid-version)/;
const CLAIMS = [
  /^(?:Bumps|Updates|Updated) (?:\[([^\]]+)\]\([^)]*\)|`([^`]+)`|([\w@./:-]+)) from (?<from>\S+) to (?<to>\S+?)\.?$/gm,
  /^.*\b[uU]pdate (?:dependency |module |rust crate |plugin )?([\w@./:-]+)(?: action)? to v?(?<to>\d\S*)(?: \(#\d+\)| \[security\])*$/gm,
];

const bare = (version = '') => version.replace(/^[v^~=\s]+/, '').replace(/(\.0)+$/, '');
const key = (name) => name.toLowerCase().replace(/[-_.]+/g, '-');

function claimsIn(message) {
  const found = CLAIMS.flatMap((pattern) => [...message.matchAll(pattern)]);
  return found.map((match) => ({ name: match.slice(1).find(Boolean), ...match.groups }));
}

// A message may name a property, an artifact without its group, or a folder of an action.
const isNamed = ({ name }, claim) =>
  [name, ...name.split(':')].some((one) => `${key(claim.name)}/`.startsWith(`${key(one)}/`));
// A tag such as v4 stands for the release that the message names.
const fits = (shown, claimed) =>
  claimed === undefined ||
  `${bare(claimed)}.`.startsWith(`${bare(shown ?? '')}.`) ||
  `${bare(shown ?? '')}.`.startsWith(`${bare(claimed)}.`);
const hasVersions = (row, claim) => fits(row.old_version, claim.from) && fits(row.new_version, claim.to);

const totals = { commits: 0, claims: 0, found: 0, extra: 0, alarms: 0 };
for (const clone of clones) {
  const cwd = tempFolder();
  git(cwd, 'clone', '--quiet', '--shared', '--no-checkout', clone, '.');
  const log = git(
    cwd,
    'log',
    '-400',
    '--no-merges',
    '--author=dependabot',
    '--author=renovate',
    '--format=%H',
    '--',
    ...pathspecs.split(','),
  );
  let taken = 0;
  for (const commit of log.split('\n').filter(Boolean)) {
    const claims = claimsIn(git(cwd, 'log', '-1', '--format=%B', commit));
    if (claims.length === 0) continue;
    if (taken++ === Number(count)) break;
    const flags = [
      '--offline',
      '--preset',
      'recommended',
      '--format',
      'json',
      '--base',
      `${commit}^`,
      '--head',
      commit,
    ];
    const rows = JSON.parse(
      (await measure(process.execPath, [CLI, 'requirements', ...flags], { cwd })).stdout,
    ).packages;
    const isProperty = (claim) => !rows.some((row) => isNamed(row, claim));
    const answers = (row, claim) => hasVersions(row, claim) && (isNamed(row, claim) || isProperty(claim));
    const missed = claims.filter((claim) => !rows.some((row) => answers(row, claim)));
    // A bot does not list all that moves with a bump, but the diff shows it.
    const added = git(cwd, 'diff', '--unified=0', `${commit}^`, commit)
      .split('\n')
      .filter((line) => line.startsWith('+'))
      .join('\n');
    const extra = rows.filter(
      (row) =>
        !claims.some((claim) => answers(row, claim)) && !added.includes(row.new_version.split('#').at(-1)),
    );
    const alarms = rows
      .flatMap((row) => row.checks.diff_consistency?.findings ?? [])
      .filter(({ rule }) => TAMPERING.test(rule));
    const show = (list, describe) => list.map(describe).join('; ') || '-';
    if (missed.length + extra.length + alarms.length > 0)
      console.log(
        `${clone} ${commit.slice(0, 9)}\n  missed: ${show(missed, ({ name, from, to }) => `${name} ${from} > ${to}`)}`,
        `\n  other rows: ${show(extra, (row) => `${row.name} ${row.old_version} > ${row.new_version}`)}\n  alarms: ${show(alarms, ({ message }) => message)}`,
      );
    for (const [name, more] of Object.entries({
      commits: 1,
      claims: claims.length,
      found: claims.length - missed.length,
      extra: extra.length,
      alarms: alarms.length,
    }))
      totals[name] += more;
  }
}
figure(`bumps found, of ${totals.claims} that ${totals.commits} commits name`, totals.found);
figure('rows that neither the message nor the diff shows', totals.extra);
figure('alarms of tampering or of an unreadable file', totals.alarms);
