import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Writes `{ path: content }` under `folder`. A null content removes the file. */
export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    if (content === null) rmSync(join(folder, path));
    else writeFileSync(join(folder, path), content);
  }
}

export function tempFolder(files = {}) {
  const folder = mkdtempSync(join(process.env.PREVET_TEST_SCRATCH ?? tmpdir(), 'prevet-'));
  writeFiles(folder, files);
  return folder;
}

export function git(cwd, ...args) {
  const settings = [
    'user.name=test',
    'user.email=test@example.invalid',
    'commit.gpgsign=false',
    'core.autocrlf=false',
  ];
  return execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  }).trim();
}

/** A repository with `base` committed on main, and `changes` left in the work tree. */
export function tempRepository(base, changes = {}) {
  const folder = tempFolder(base);
  git(folder, 'init', '-q', '-b', 'main');
  git(folder, 'add', '-A');
  git(folder, 'commit', '-q', '--allow-empty', '-m', 'Base');
  writeFiles(folder, changes);
  return folder;
}
