import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import type { RunContext } from '../../../core/context.js';
import { decodeText } from '../../../files/decode.js';
import { readIni } from '../../../syntax/ini.js';

type Env = RunContext['env'];

/** npm's settings from the environment, the user's file and the machine's. A checkout has no say in them. */
export async function npmSettings(env: Env): Promise<Map<string, string>> {
  const fromEnv = new Map(
    Object.entries(outsideCheckout(env)).flatMap(([name, value]): [string, string][] => {
      const key = /^npm_config_(.+)/i.exec(name)?.[1];
      return key && value ? [[key.startsWith('//') ? key : key.toLowerCase(), value]] : [];
    }),
  );
  const home = env.HOME ?? env.USERPROFILE ?? homedir();
  const user = await readNpmrc(fromEnv.get('userconfig') ?? join(home, '.npmrc'), env);
  const nodePrefix =
    process.platform === 'win32' ? dirname(process.execPath) : dirname(dirname(process.execPath));
  const prefix = fromEnv.get('prefix') ?? user.get('prefix') ?? env.PREFIX ?? nodePrefix;
  const machine = await readNpmrc(
    fromEnv.get('globalconfig') ?? user.get('globalconfig') ?? join(prefix, 'etc', 'npmrc'),
    env,
  );
  return new Map([...machine, ...user, ...fromEnv]);
}

async function readNpmrc(path: string, env: Env): Promise<Map<string, string>> {
  const inCheckout = env.GITHUB_WORKSPACE ? relative(env.GITHUB_WORKSPACE, resolve(path)) : '..';
  const isOutside = inCheckout.startsWith('..') || isAbsolute(inCheckout);
  const text = isOutside ? await readFile(path).then(decodeText, () => '') : '';
  const expand = (word: string): string =>
    word
      .replace(/^(["'])(.*)\1$/, '$2')
      .replace(/\$\{([^${}?]+)\??\}/g, (_, name: string) => env[name] ?? '');
  const entries = readIni(text, 'npm').filter(({ section }) => section === '');
  return new Map(
    entries.map(({ key, values }) => [expand(key), expand(values[0]?.text.replace(/\s[#;].*/, '') ?? '')]),
  );
}

/** The `Authorization` header that npm would send to this registry: that of the longest path above it. */
export function credentialFor(url: URL, settings: Map<string, string>): string | undefined {
  const basic = (user: string, password: string): string =>
    `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
  if (url.username || url.password)
    return basic(decodeURIComponent(url.username), decodeURIComponent(url.password));
  const folders = url.pathname.split('/').filter(Boolean);
  for (let depth = folders.length; depth >= 0; depth--) {
    const place = `//${[url.host, ...folders.slice(0, depth)].join('/')}`;
    const [token, auth, user, password] = ['_authToken', '_auth', 'username', '_password'].map(
      (key) => settings.get(`${place}/:${key}`) ?? settings.get(`${place}:${key}`),
    );
    if (token) return `Bearer ${token}`;
    if (auth) return `Basic ${auth}`;
    if (user && password) return basic(user, Buffer.from(password, 'base64').toString());
  }
  return undefined;
}

/** Under `npm run` or `npx`, npm passes on the checkout's settings as variables. */
export function outsideCheckout(env: Env): Env {
  const isUnderNpm = env.npm_execpath !== undefined;
  return Object.fromEntries(Object.entries(env).filter(([name]) => !(isUnderNpm && name.startsWith('npm_'))));
}
