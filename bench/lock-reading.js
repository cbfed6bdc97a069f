// A second reading of lock files, for lock-history.js. It shares no code with prevet's readers and goes
// line by line through the layout that each tool writes.

const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.slice(1));
const field = (block, pattern) => pattern.exec(block)?.[1];
const isVersion = (version) => /^\d+\.\d+\.\d+([-+][\w.+-]+)?$/.test(version ?? '');
const fromRegistry = (address) => !address || /^https?:.*\/-\/.*\.tgz|\/download\/.*\.tgz/.test(address);

function packageLock(text) {
  const lock = JSON.parse(text);
  const nested = ({ dependencies = {} }) =>
    Object.entries(dependencies).flatMap(([name, entry]) => {
      const alias = /^npm:(.+)@(.+)/.exec(entry.version ?? '');
      return [{ ...entry, name: alias?.[1] ?? name, version: alias?.[2] ?? entry.version }, ...nested(entry)];
    });
  const entries = lock.packages
    ? Object.entries(lock.packages)
        .filter(([folder]) => folder.includes('node_modules/'))
        .map(([folder, entry]) => ({ name: folder.split('node_modules/').at(-1), ...entry }))
    : nested(lock);
  return {
    format: `package-lock.json ${lock.lockfileVersion}`,
    pins: entries
      .filter(({ version, resolved }) => isVersion(version) && fromRegistry(resolved))
      .map(({ name, version }) => [name, version]),
  };
}

function pnpmLock(text) {
  const version = field(text, /^lockfileVersion: '?(\d+)/m);
  const key =
    version === '5'
      ? /^ {2}'?\/((?:@[^/]+\/)?[^/]+)\/(\d[^_:'\n]*)/gm
      : /^ {2}'?\/?(@?[^@\s']+)@(\d[^(:'\n]*)/gm;
  const sections = matches(text, /^packages:\n((?: .*\n|\n)*)/gm).join('\n');
  return { format: `pnpm-lock.yaml ${version}`, pins: matches(sections, key) };
}

function yarnLock(text) {
  if (/^__metadata:/m.test(text))
    return {
      format: 'yarn.lock (Yarn 2 and later)',
      pins: matches(text, /^ {2}resolution: "(@?[^@]+)@npm:([^":]+)/gm),
    };
  const pins = text.split(/\n(?=\S)/).flatMap((block) => {
    const name = field(block, /^"?@?[^@]+@npm:(@?[^@",:]+)/) ?? field(block, /^"?(@?[^@\s#]+)@/);
    const address = field(block, /^ {2}"?resolved"? "?(\S+)/m);
    return name && address && fromRegistry(address)
      ? [[name, field(block, /^ {2}"?version"? "?([^"\s]+)/m)]]
      : [];
  });
  return { format: 'yarn.lock (Yarn 1)', pins };
}

const tomlLock = (format, isElsewhere) => (text) => ({
  format,
  pins: text
    .split(/^\[\[packages?\]\]\n/m)
    .slice(1)
    .filter((block) => !isElsewhere.test(block))
    .map((block) => [field(block, /^name = "(.*)"/m), field(block, /^version = "(.*)"/m)])
    .filter(([, version]) => version)
    .map(([name, version]) => [name.toLowerCase().replace(/[-_.]+/g, '-'), version]),
});

/** By file name: text → `{ format, pins }`, where `pins` are the [name, version] that come from a registry. */
const byPattern = (format, pattern) => (text) => ({
  format,
  pins: [...text.matchAll(pattern)].map(([, name, version]) => [name, version]),
});

export const READINGS = {
  'bun.lock': byPattern('bun.lock', /^ {4}"[^"]+": \["(@?[^"@]+)@(\d[^"]*)"/gm),
  'pdm.lock': byPattern('pdm.lock', /^\[\[package\]\]\nname = "(.+)"\nversion = "(.+)"/gm),
  'Pipfile.lock': byPattern(
    'Pipfile.lock',
    /^ {8}"([^"]+)": \{\n(?: {12}.*\n)*? {12}"version": "==([^"]+)"/gm,
  ),
  'package-lock.json': packageLock,
  'pnpm-lock.yaml': pnpmLock,
  'yarn.lock': yarnLock,
  'uv.lock': tomlLock('uv.lock', /^source = \{ (?!registry)/m),
  'poetry.lock': tomlLock('poetry.lock', /^type = "(git|directory|file|url)"/m),
  'pylock.toml': tomlLock(
    'pylock.toml',
    /^(vcs|directory|archive) =|^\[packages\.(vcs|directory|archive)\]/m,
  ),
};
