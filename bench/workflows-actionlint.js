// How many of the errors that actionlint's own test data expects does prevet find, offline?
// Usage: node bench/workflows-actionlint.js CHECKOUT_OF_RHYSD_ACTIONLINT [--list]
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { tempFolder } from '../stand-ins/folders.js';
import { CLI, figure, measure } from './support.js';

const [checkout, list] = process.argv.slice(2);
if (!checkout) throw new Error('Name a checkout of rhysd/actionlint.');

// A copy, so that the checkout's own repository and configuration play no part.
const data = tempFolder();
cpSync(join(checkout, 'testdata'), data, { recursive: true });
const named = (folder, ending) => readdirSync(join(data, folder)).filter((name) => name.endsWith(ending));

/** Every finding, as `{ path, line, severity, rule, message }`. */
async function lint(cwd, files, ...flags) {
  const args = [CLI, 'workflows', '--offline', '--format', 'json', ...flags, ...files];
  const { code, stdout, stderr } = await measure(process.execPath, args, { cwd });
  if (code > 1) throw new Error(stderr);
  return JSON.parse(stdout).subjects.flatMap(({ checks }) =>
    Object.values(checks).flatMap(({ findings }) => findings),
  );
}

/** As in actionlint's own tests, only a file that is named after a tool is given to it. */
async function lintFolder(folder) {
  const files = named(folder, '.yaml');
  const forTools = files.filter((name) => /shellcheck|pyflakes/.test(name));
  const others = files.filter((name) => !forTools.includes(name));
  return [
    ...(await lint(join(data, folder), others, '--shellcheck=', '--pyflakes=')),
    ...(await lint(join(data, folder), forTools)),
  ];
}

/** The lines of a `.out` file that name a position, as `{ path, line, text }`. */
function expectedIn(out, path) {
  return readFileSync(out, 'utf8')
    .split('\n')
    .flatMap((text) => {
      const [, file, line] = /^\/?\^?([\w./\\-]+):(\d+):/.exec(text) ?? [];
      return Number(line) > 0 ? [{ path: path ?? file.replaceAll('\\', ''), line: Number(line), text }] : [];
    });
}

function score(label, expected, found, target, shows = list) {
  const lines = [...new Map(expected.map((each) => [`${each.path}:${each.line}`, each])).values()];
  const at = ({ path, line }) => found.filter((each) => each.path === path && each.line === line);
  const missed = lines.filter((each) => at(each).length === 0);
  figure(label, 100 * (1 - missed.length / lines.length), {
    unit: '%',
    atLeast: target,
    note: `${lines.length - missed.length} of ${lines.length}`,
  });
  for (const each of shows ? missed : []) {
    console.log(`  ${each.path}:${each.line} ${each.text.replace(/^\S+ /, '').slice(0, 110)}`);
  }
}

const all = { expected: [], found: [] };
function record(label, expected, found) {
  score(label, expected, found, undefined, false);
  const within = (each) => ({ ...each, path: `${label}/${each.path}` });
  all.expected.push(...expected.map(within));
  all.found.push(...found.map(within));
}

for (const folder of ['err', 'examples']) {
  mkdirSync(join(data, folder, '.github/workflows'), { recursive: true });
  const expected = named(folder, '.out').flatMap((name) =>
    expectedIn(join(data, folder, name), name.replace(/out$/, 'yaml')),
  );
  record(folder, expected, await lintFolder(folder));
}

const projects = { expected: [], found: [] };
for (const name of named('projects', '.out').map((each) => each.slice(0, -'.out'.length))) {
  const root = join(data, 'projects', name);
  mkdirSync(join(root, '.github/workflows'), { recursive: true });
  const files = readdirSync(join(root, 'workflows'), { recursive: true }).filter((file) =>
    /\.ya?ml$/.test(file),
  );
  const config = existsSync(join(root, 'actionlint.yaml')) ? ['--config-file', 'actionlint.yaml'] : [];
  const found = await lint(
    root,
    files.map((file) => join('workflows', file)),
    '--shellcheck=',
    '--pyflakes=',
    ...config,
  );
  const within = (each) => ({ ...each, path: relative(join(data, 'projects'), join(root, each.path)) });
  projects.expected.push(...expectedIn(`${root}.out`).map(within));
  projects.found.push(...found.map(within));
}
record('projects', projects.expected, projects.found);
score('Expected error lines with an error or a warning', all.expected, all.found, 95);

mkdirSync(join(data, 'ok/.github/workflows'), { recursive: true });
const alarms = (await lintFolder('ok')).filter(({ severity }) => severity === 'error');
figure('Errors in the `ok` files', alarms.length, {
  atMost: 0,
  note: `${named('ok', '.yaml').length} files`,
});
for (const { path, line, message } of alarms) console.log(`  ${path}:${line} ${message}`);

if (list) {
  const expected = new Set(all.expected.map(({ path, line }) => `${path}:${line}`));
  console.log('Errors on other lines:');
  for (const { path, line, severity, message } of all.found) {
    if (severity === 'error' && !expected.has(`${path}:${line}`))
      console.log(`  ${path}:${line} ${message.slice(0, 110)}`);
  }
}
rmSync(data, { recursive: true });
