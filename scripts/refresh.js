// Brings up to date what ages in the bundle: Sigstore's trusted root, and the tables of actions and runners.
// Usage: npm run refresh [-- FOLDER]
// It needs the network. With FOLDER, which holds a clone of each repository below by its name, it leaves the root alone.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TrustedRoot } from '@sigstore/protobuf-specs';
import { getTrustedRoot } from '@sigstore/tuf';
import { ACTIONS, actionTable } from './action-table.js';

const SOURCE = join(import.meta.dirname, '../src');
const RUNNERS = join(SOURCE, 'suites/workflows/data/runners.json');
const write = (path, value) => writeFileSync(path, `${JSON.stringify(value, null, 2)}\n`);

function cloneAll() {
  const folder = mkdtempSync(join(tmpdir(), 'prevet-refresh-'));
  for (const name of new Set([...ACTIONS.map((action) => action.split('/')[0]), 'runner-images']))
    execFileSync('git', [
      'clone',
      '--quiet',
      '--bare',
      '--filter=blob:none',
      `https://github.com/actions/${name}`,
      join(folder, name),
    ]);
  return folder;
}

/** The labels in the README's table are hosted. A numbered image that has left it is retired. */
function runnerTable(folder) {
  const readme = execFileSync('git', ['-C', join(folder, 'runner-images'), 'show', 'HEAD:README.md'], {
    encoding: 'utf8',
  });
  const rows = readme.split('\n').filter((line) => line.startsWith('|'));
  const listed = rows.flatMap((row) =>
    [...row.matchAll(/`((?:ubuntu|windows|macos|xcode)-[\w.-]+)`/g)].map(([, label]) => label),
  );
  if (!listed.includes('ubuntu-latest'))
    throw new Error('The table of images in runner-images has changed its form.');
  const { hosted, retired } = JSON.parse(readFileSync(RUNNERS, 'utf8'));
  const isGone = (label) => !listed.some((other) => other.startsWith(/^\w+-[\d.]+/.exec(label)?.[0] ?? ''));
  return {
    hosted: [...new Set([...hosted.filter((label) => !isGone(label)), ...listed])],
    retired: [...retired, ...hosted.filter(isGone)],
  };
}

const [given] = process.argv.slice(2);
if (!given)
  write(join(SOURCE, 'services/sigstore/trusted-root.json'), TrustedRoot.toJSON(await getTrustedRoot()));
const folder = given ?? cloneAll();
write(RUNNERS, runnerTable(folder));
write(join(SOURCE, 'suites/workflows/data/actions.json'), actionTable(folder));
