// Peak memory of the scan on releases of 100 MB. CORPUS is a folder with at least 100 MB of real Python in it.
// Usage: node bench/scan-memory.js CORPUS
import { randomBytes } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { zipOf } from '../stand-ins/archives.js';
import { CLI, figure, measure } from './support.js';

const MB = 2 ** 20;
const [corpus, release, target] = process.argv.slice(2);

function realSource(limit) {
  const files = {};
  let bytes = 0;
  for (const entry of readdirSync(corpus, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile() || !entry.name.endsWith('.py') || bytes >= limit) continue;
    const path = join(entry.parentPath, entry.name);
    bytes += (files[relative(corpus, path)] = readFileSync(path)).length;
  }
  return files;
}

const RELEASES = {
  'One generated module of 7 MB': () => ({ 'lamp/table.py': 'row(1, [2, 3], a.b)\n'.repeat((7 * MB) / 20) }),
  '95 MB compiled and 5 MB of source': () => ({
    ...realSource(5 * MB),
    'lamp/core.so': randomBytes(95 * MB),
  }),
  '100 MB of source': () => realSource(100 * MB),
};

async function measureAll() {
  const folder = mkdtempSync(join(tmpdir(), 'prevet-bench-'));
  const wheel = join(folder, 'lamp-1.0-py3-none-any.whl');
  try {
    for (const label of Object.keys(RELEASES)) {
      // A process inherits its parent's peak, so the wheel is made in another.
      await measure(process.execPath, [fileURLToPath(import.meta.url), corpus, label, wheel]);
      const { megabytes, stdout, ms } = await measure(process.execPath, [CLI, 'scan', wheel], {
        memory: true,
      });
      const note = [`${Math.round(ms / 1000)} s`, ...(/Left out: .{0,120}/.exec(stdout) ?? [])].join(', ');
      figure(label, megabytes, { atMost: 512, unit: ' MB', note });
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (release) writeFileSync(target, zipOf(RELEASES[release]()));
else await measureAll();
