export type Env = Record<string, string | undefined>;

/** Counts how many runs of prevet this process is inside. */
const DEPTH = 'PREVET_DEPTH';

export function depthOf(env: Env): number {
  return Number(env[DEPTH]) || 0;
}

export function isSet(value: string | undefined): boolean {
  return !/^(?:|0|false)$/i.test(value ?? '');
}

/** A git hook's variables would point a step's own git commands at the commit being made. */
export function stepEnv(env: Env, own: Record<string, string | number | boolean> = {}): Env {
  const inherited = Object.entries(env).filter(([name]) => !/^GIT_(?!TRACE2$)/i.test(name));
  const added = Object.entries(own).map(([name, value]) => [name, String(value)] as const);
  return Object.fromEntries([...inherited, ...added, [DEPTH, String(depthOf(env) + 1)]]);
}

/** One argument is a shell command as it stands. Several are a program and its arguments, so they are quoted. */
export function commandLine(args: readonly string[], platform = process.platform): string {
  if (args.length === 1) return args[0] ?? '';
  const quote = (word: string): string =>
    platform === 'win32'
      ? `"${word.replace(/(\\*)("|$)/g, (_, slashes: string, mark: string) => slashes + slashes + mark + mark)}"`
      : `'${word.replaceAll("'", `'\\''`)}'`;
  const plain = platform === 'win32' ? /^[\w@+=:,./\\-]+$/ : /^[\w@%+=:,./-]+$/;
  return args.map((word) => (plain.test(word) ? word : quote(word))).join(' ');
}
