// Replays the commits of real repositories that bump a lock file, and holds the changes that prevet reports
// against a second reading of the same files. The commits are honest, so a tampering alarm on one is false.
// Usage: node bench/lock-history.js [--commits 25] [--format text] <repository>...
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { READINGS } from './lock-reading.js';
import { CLI, figure, measure } from './support.js';

const MAX_CANDIDATES = 250;
const TAMPERING = /^(digest|address)-/;
const UNREAD = /^(unreadable-|invalid-version)/;

const { values: flags, positionals: repositories } = parseArgs({
  options: { commits: { type: 'string', default: '25' }, format: { type: 'string', default: '' } },
  allowPositionals: true,
});
if (repositories.length === 0) throw new Error('Name at least one repository.');

const git = (cwd, ...args) =>
  execFileSync('git', args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe' });
const keyOf = (name, version) =>
  `${name.toLowerCase().replace(/[-_.]+/g, '-')} ${version?.replace(/(\.0)+$/, '')}`;

/** What a commit does to one lock file. Undefined if either end is missing from the clone or is broken. */
function changeOf(cwd, commit, path) {
  let before, after;
  try {
    [before, after] = [`${commit}^`, commit].map((ref) => {
      const text = git(cwd, 'show', `${ref}:${path}`).replaceAll('\r\n', '\n');
      if (/^<{7} /m.test(text)) throw new Error('conflict markers');
      return READINGS[path](text);
    });
  } catch {
    return undefined;
  }
  const only = (side, other) => {
    const known = new Set(other.pins.map((pin) => keyOf(...pin)));
    return new Map(side.pins.map((pin) => [keyOf(...pin), pin]).filter(([key]) => !known.has(key)));
  };
  const added = only(after, before);
  // Where a package is there once at each end, its old version is beyond doubt.
  const versionsOf = ({ pins }, name) => [
    ...new Set(pins.filter((pin) => pin[0] === name).map((pin) => pin[1])),
  ];
  const oldVersionOf = (name) => {
    const [olds, news] = [versionsOf(before, name), versionsOf(after, name)];
    return olds.length === 1 && news.length === 1 ? olds[0] : undefined;
  };
  const isNewHere = (name) => versionsOf(before, name).length === 0;
  return { commit, path, format: after.format, added, oldVersionOf, isNewHere };
}

/** A partial copy of a repository may lack the large files of a commit. */
function isWhole(cwd, commit) {
  const blobs = git(cwd, 'diff-tree', '-r', '--no-commit-id', commit).match(/\b(?!0{40})[\da-f]{40}\b/g);
  const found = execFileSync('git', ['cat-file', '--batch-check'], {
    cwd,
    input: blobs.join('\n'),
    maxBuffer: 2 ** 28,
  });
  return !found.includes(' missing');
}

/** Bumps of one lock file alone, by format, spread evenly over the history. */
function bumpsIn(cwd) {
  const byFormat = new Map();
  for (const path of Object.keys(READINGS)) {
    const log = git(cwd, 'log', '--no-merges', '--no-renames', '--diff-filter=M', '--format=%H', '--', path);
    for (const commit of spreadOver(log.split('\n').filter(Boolean), MAX_CANDIDATES)) {
      const change = changeOf(cwd, commit, path);
      if (!change?.added.size || !change.format.includes(flags.format)) continue;
      const files = git(cwd, 'diff-tree', '-r', '--name-only', '--no-commit-id', commit).split('\n');
      if (files.filter((file) => basename(file) in READINGS).length > 1) continue;
      if (!isWhole(cwd, commit)) continue;
      byFormat.set(change.format, [...(byFormat.get(change.format) ?? []), commit]);
    }
  }
  return [...byFormat].flatMap(([format, commits]) =>
    spreadOver(commits, Number(flags.commits)).map((commit) => ({ commit, path: format.split(' ')[0] })),
  );
}

function spreadOver(items, most) {
  const length = Math.min(most, items.length);
  return Array.from({ length }, (_, index) => items[Math.floor((index * items.length) / length)]);
}

/** What the repository's other lock files held at the base. A package that only comes over from one is no change. */
function lockedElsewhere(cwd, { commit, path }) {
  const others = git(cwd, 'ls-tree', '-r', '--name-only', `${commit}^`)
    .split('\n')
    .filter((file) => file !== path && Object.hasOwn(READINGS, basename(file)));
  const pins = others.flatMap(
    (file) => READINGS[basename(file)](git(cwd, 'show', `${commit}^:${file}`)).pins,
  );
  return new Set(pins.map((pin) => keyOf(...pin)));
}

function differences({ added, path, oldVersionOf, isNewHere }, packages, elsewhere) {
  const reported = new Map(packages.map((row) => [keyOf(row.name, row.new_version), row]));
  const missed = [...added].flatMap(([key, [name]]) => {
    const [row, old] = [reported.get(key), oldVersionOf(name)];
    if (!row) return isNewHere(name) && elsewhere().has(key) ? [] : [`missed ${key}`];
    return old === undefined || keyOf(name, row.old_version) === keyOf(name, old)
      ? []
      : [`${key} is from ${old}, not ${row.old_version}`];
  });
  // A manifest in the same commit may add rows of its own, and so may an address that is not a registry's.
  const invented = [...reported].filter(
    ([key, row]) =>
      row.path === path &&
      !added.has(key) &&
      /^\d/.test(row.new_version) &&
      row.old_version !== row.new_version,
  );
  return [...missed, ...invented.map(([key]) => `invented ${key}`)];
}

const totals = new Map();
for (const repository of repositories) {
  // A clone without a work tree, so that the repository itself is left alone and may be bare.
  const cwd = mkdtempSync(join(tmpdir(), 'prevet-history-'));
  git(cwd, 'clone', '--quiet', '--shared', '--no-checkout', resolve(repository), '.');
  for (const { commit, path } of bumpsIn(cwd)) {
    const change = changeOf(cwd, commit, path);
    const args = ['requirements', '--offline', '--base', `${commit}^`, '--head', commit, '--format', 'json'];
    const run = await measure(process.execPath, [CLI, ...args], { cwd });
    const { packages = [] } = JSON.parse(run.stdout || '{}');
    const findings = packages.flatMap(({ name, checks }) =>
      checks.diff_consistency.findings.map((finding) => ({ name, ...finding })),
    );
    const described = (rule) =>
      findings
        .filter((finding) => rule.test(finding.rule) && finding.path === path)
        .map(({ severity, name, message }) => `${severity} ${name}: ${message}`);
    let elsewhere;
    const wrong = [
      ...(run.stdout ? [] : [run.stderr.trim()]),
      ...differences(change, packages, () => (elsewhere ??= lockedElsewhere(cwd, change))),
      ...described(UNREAD),
    ];
    const alarms = described(TAMPERING);

    for (const lines of [wrong, alarms].filter(({ length }) => length > 0))
      console.log(
        `${repository} ${commit.slice(0, 10)} ${change.format} (${lines.length}): ${lines.slice(0, 3).join('; ')}`,
      );
    const total = totals.get(change.format) ?? { commits: 0, right: 0, packages: 0, failed: 0, warned: 0 };
    totals.set(change.format, total);
    total.commits++;
    total.packages += change.added.size;
    total.right += Number(wrong.length === 0);
    if (alarms.length > 0) total[alarms.some((line) => line.startsWith('error')) ? 'failed' : 'warned']++;
  }
  rmSync(cwd, { recursive: true });
}

for (const [format, { commits, right, packages, failed, warned }] of [...totals].sort()) {
  figure(`${format}: commits read rightly`, right, {
    atLeast: Math.max(20, commits),
    note: `of ${commits}, with ${packages} new versions`,
  });
  figure(`${format}: commits failed for tampering`, failed, { atMost: 0, note: `${warned} more warned` });
}
