// Speed and memory of the commands suite.
// Usage: node bench/commands.js [PEER]
// PEER is a module that exports vibe-validate's `autoDetectAndExtract`.
import { appendFileSync, readFileSync, rmSync, utimesSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tempFolder, tempRepository } from '../stand-ins/folders.js';
import { bareNode, CLI, figure, measure, race } from './support.js';

const MB = 1024 * 1024;
const ROUNDS = 9;
const peer = process.argv[2] && pathToFileURL(resolve(process.argv[2])).href;
const fixture = (name) =>
  readFileSync(new URL(`../__tests__/suites/commands/fixtures/logs/${name}`, import.meta.url), 'utf8');
const numbered = (line) => (round) =>
  Array.from({ length: 1000 }, (_, index) => line(round * 1000 + index)).join('');
const repeated = (name) => {
  const text = fixture(name).repeat(20);
  return () => text;
};
const passes = numbered(
  (n) => ` ✓ src/cart${n % 97}.spec.js > cart > adds ${n} items to a basket ${n % 13}ms\n`,
);

const LOGS = {
  'Jest failures': repeated('jest-verbose.log'),
  'Vitest, mostly passes': (round) => passes(round) + fixture('vitest.log'),
  'pytest failures': repeated('pytest.log'),
  'tsc errors': numbered(
    (n) => `src/cart${n % 97}.ts(${n},5): error TS2322: Type 'string' is not assignable to type 'number'.\n`,
  ),
  'gcc errors': numbered(
    (n) => `src/cart${n % 97}.c:${n}:5: error: 'item${n}' undeclared (first use in this function)\n`,
  ),
  'no known tool': numbered(
    (n) => `[worker ${n % 8}] copied assets/image-${n}.png to the build folder in ${n % 50} ms\n`,
  ),
};

const folder = tempFolder();
const log = join(folder, 'log');
const node = (args, options) => measure(process.execPath, args, { cwd: folder, ...options });
const extract = (options) => succeeded(node([CLI, 'extract', log], options), [0, 1]);
const PEER_SCRIPT = `import { readFileSync } from 'node:fs';
  const { autoDetectAndExtract } = await import(${JSON.stringify(peer)});
  console.log(autoDetectAndExtract(readFileSync(${JSON.stringify(log)}, 'utf8'), 1).summary);`;

async function succeeded(running, codes = [0]) {
  const run = await running;
  if (!codes.includes(run.code) || run.stdout === '') throw new Error(`A run failed: ${run.stderr}`);
  return run;
}

function write(part, megabytes) {
  rmSync(log, { force: true });
  for (let round = 0, size = 0; size < megabytes * MB; round++) {
    const text = part(round);
    appendFileSync(log, text);
    size += Buffer.byteLength(text);
  }
}

for (const [name, part] of peer ? Object.entries(LOGS) : []) {
  write(part, 10);
  const ms = await race(
    { own: extract, peer: () => succeeded(node(['--input-type=module', '-e', PEER_SCRIPT])) },
    ROUNDS,
  );
  const note = `${Math.round(ms.own)} ms against ${Math.round(ms.peer)} ms`;
  figure(`10 MB, ${name}, over vibe-validate's time`, ms.own / ms.peer, { atMost: 0.5, note });
}

const LARGE = { ...LOGS, 'one line': () => 'x'.repeat(MB) };
for (const [name, part] of Object.entries(LARGE)) {
  write(part, 100);
  const { megabytes, ms } = await extract({ memory: true });
  figure(`100 MB, ${name}, peak memory`, megabytes, {
    atMost: 200,
    unit: ' MB',
    note: `${Math.round(ms)} ms`,
  });
}

const files = Array.from({ length: 1000 }, (_, index) => [`src/${index % 30}/${index}.txt`, `${index}\n`]);
const cwd = tempRepository(Object.fromEntries(files), { 'src/0/0.txt': 'edited', 'new.txt': '' });
const run = (...flags) => succeeded(node([CLI, 'run', ...flags, 'true'], { cwd }));
await run();
if (!(await run()).stdout.includes('isCachedResult: true')) throw new Error('The second run was not cached.');

// git reads each file again that is no older than the index, by whole seconds. The clock must not decide which.
const INDEX_SHIFTS = { 'an index newer than the files': 60, 'an index that git cannot trust': -60 };
const createdAt = Date.now() / 1000;
for (const [state, shift] of Object.entries(INDEX_SHIFTS)) {
  utimesSync(join(cwd, '.git/index'), createdAt, createdAt + shift);
  const ms = await race({ plain: run, flagged: () => run('--timeout', '60'), bare: bareNode }, 101);
  const note = (time) => `${Math.round(time)} ms against ${Math.round(ms.bare)} ms`;
  figure(`A cached run in 1000 files, with ${state}, over a bare Node start`, ms.plain / ms.bare, {
    note: note(ms.plain),
  });
  figure('The same with a flag', ms.flagged / ms.bare, { note: note(ms.flagged) });
}
for (const path of [folder, cwd]) rmSync(path, { recursive: true });
