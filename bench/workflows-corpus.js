// Runs prevet, native actionlint and zizmor on the same checkouts, offline. Lists each error of prevet, and each of
// actionlint on a line about which prevet says nothing, for a reader to judge. All three must be on the PATH.
// Usage: node bench/workflows-corpus.js FOLDER_OF_CHECKOUTS
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CLI, figure } from './support.js';

if (!process.argv[2]) throw new Error('Usage: node bench/workflows-corpus.js FOLDER_OF_CHECKOUTS');
const seconds = { prevet: 0, actionlint: 0, zizmor: 0 };
const counts = { files: 0, errors: 0, warnings: 0, actionlint: 0, zizmor: 0, missed: 0 };

function run(tool, cwd, ...command) {
  const script = 'TIMEFORMAT="%U %S"; time "$@" 2>/dev/null';
  const { stdout, stderr } = spawnSync('bash', ['-c', script, 'bash', ...command], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  seconds[tool] += stderr.split(' ').reduce((sum, time) => sum + Number(time), 0);
  if (stdout === '') console.log(`${tool} gave up on ${cwd}`);
  return JSON.parse(stdout || '[]');
}

const names = readdirSync(process.argv[2]);
for (const name of names) {
  const cwd = join(resolve(process.argv[2]), name);
  const { subjects } = run(
    'prevet',
    cwd,
    process.execPath,
    CLI,
    'workflows',
    '--offline',
    '--format',
    'json',
  );
  const findings = subjects.flatMap(({ checks }) => Object.values(checks).flatMap((cell) => cell.findings));
  const errors = findings.filter(({ severity }) => severity === 'error');
  const theirs = run('actionlint', cwd, 'actionlint', '-format', '{{json .}}') ?? [];
  const missed = theirs.filter(
    ({ filepath, line, kind }) =>
      kind !== 'shellcheck' &&
      !findings.some(
        (own) =>
          own.path === filepath &&
          own.line >= line &&
          own.line <= line + 30 * Number(kind === 'deprecated-commands'),
      ),
  );
  for (const { path, line, rule, message } of errors)
    console.log(`prevet ${name}/${path}:${line} ${rule}: ${message}`);
  for (const { filepath, line, message } of missed)
    console.log(`actionlint only ${name}/${filepath}:${line} ${message.slice(0, 160)}`);
  counts.files += subjects.length;
  counts.errors += errors.length;
  counts.warnings += findings.length - errors.length;
  counts.actionlint += theirs.length;
  counts.missed += missed.length;
  counts.zizmor += run(
    'zizmor',
    cwd,
    'zizmor',
    '--offline',
    '--format',
    'json',
    ...subjects.map((subject) => subject.name),
  ).length;
}
console.log(`${names.length} repositories`, counts);
for (const [tool, time] of Object.entries(seconds)) figure(`CPU time of ${tool}`, time, { unit: ' s' });
