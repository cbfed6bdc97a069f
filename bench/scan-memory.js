// Peak memory of the scan on releases of 100 MB. CORPUS is a folder with at least 100 MB of real Python in it.
// Usage: node bench/scan-memory.js CORPUS
import { randomBytes } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { zipOf } from '../stand-ins/archives.js';
import { CLI, figure, measure } from './support.js';

const MB = 2 ** 20;
const corpus = process.argv[2];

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

const folder = mkdtempSync(join(tmpdir(), 'prevet-bench-'));
try {
  for (const [label, files] of Object.entries(RELEASES)) {
    const wheel = join(folder, 'lamp-1.0-py3-none-any.whl');
    writeFileSync(wheel, zipOf(files()));
    const { megabytes, stdout, ms } = await measure(process.execPath, [CLI, 'scan', wheel], { memory: true });
    const note = `${Math.round(ms / 1000)} s${stdout.includes('partial') ? ', partial' : ''}`;
    figure(label, megabytes, { atMost: 512, unit: ' MB', note });
  }
} finally {
  rmSync(folder, { recursive: true });
}
