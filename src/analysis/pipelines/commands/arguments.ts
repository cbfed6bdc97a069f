/** The value of the last of these options, written `-r x`, `-rx`, `--name x` or `--name=x`. */
export function optionValue(args: readonly string[], names: readonly string[]): string | undefined {
  let found: string | undefined;
  args.forEach((arg, index) => {
    for (const name of names) {
      if (arg === name) found = args[index + 1] ?? '';
      else if (arg.startsWith(`${name}=`)) found = arg.slice(name.length + 1);
      else if (name.length === 2 && arg.startsWith(name)) found = arg.slice(2);
    }
  });
  return found;
}

// Options of launchers and package managers that take the next word as their value.
const TAKES_VALUE =
  /^(-[CFpfw]|--(with(-\w+)?|from|python|spec|package|project|directory|dir|cwd|prefix|filter|workspace|(only-)?group|extra|env(-file)?|environment|name|registry|loglevel|userconfig|include|exclude|concurrency|scope|file|justfile|jobs))$/;

/** From the first word that is neither an option nor the value of one. */
export function afterOptions(args: readonly string[]): string[] {
  let index = 0;
  while (args[index]?.startsWith('-')) index += TAKES_VALUE.test(args[index] ?? '') ? 2 : 1;
  return args.slice(index);
}

const MAX_NAME_LENGTH = 200;

/** `twine` for `.venv/bin/twine.exe` and `twine==6`; `changeset` for `@changesets/cli@2`. */
export function programName(word: string): string {
  const name = word.slice(-MAX_NAME_LENGTH).replace(/(?<=.)(@[^/]*|[=<>~]=.*|\.(exe|cmd))$/, '');
  if (name === '@changesets/cli') return 'changeset';
  const base = name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  return /^(python[\d.]*|pypy3?|py|‹variable:\w*python\w*›)$/i.test(base)
    ? 'python'
    : base.replace(/^‹[^›]*›(?=.)/, '');
}

const LAUNCHERS = new Set(
  'sudo env time exec command nohup xargs npx pnpx bunx uvx corepack cross-env dotenv retry xvfb-run call'.split(
    ' ',
  ),
);
const LAUNCHING_VERBS: Record<string, string[]> = {
  uv: ['run', 'tool'],
  poetry: ['run'],
  pdm: ['run'],
  hatch: ['run'],
  rye: ['run'],
  pixi: ['run'],
  pipenv: ['run'],
  pipx: ['run'],
  conda: ['run'],
  npm: ['exec', 'x'],
  pnpm: ['exec', 'dlx'],
  yarn: ['exec', 'dlx'],
  bun: ['x'],
  lerna: ['exec'],
  mise: ['exec', 'x'],
};

/** The command that a launcher such as `npx`, `uv run` or `python -m` starts; undefined if this is none. */
export function launched([first = '', ...args]: readonly string[]): string[] | undefined {
  const program = programName(first);
  if (LAUNCHERS.has(program)) return afterOptions(args);
  if (program === 'timeout') return afterOptions(args).slice(1);
  if (program === 'find' && args.includes('-exec')) return args.slice(args.indexOf('-exec') + 1);
  if (program === 'python' || first.startsWith('‹')) {
    const module = args.findIndex((arg) => !arg.startsWith('-')) - 1;
    return /^-\w?m$/.test(args[module] ?? '') ? args.slice(module + 1) : undefined;
  }
  const [verb = '', ...rest] = afterOptions(args);
  if (program === 'yarn' && verb === 'workspace') return [program, ...rest.slice(1)];
  if (program === 'yarn' && verb === 'workspaces') return [program, ...afterOptions(rest.slice(1))];
  if (!Object.hasOwn(LAUNCHING_VERBS, program) || !LAUNCHING_VERBS[program]?.includes(verb)) return undefined;
  if (verb === 'tool') return rest[0] === 'run' ? afterOptions(rest.slice(1)) : undefined;
  return afterOptions(rest);
}
