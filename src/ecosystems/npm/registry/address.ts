import { exec } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, dirname, isAbsolute, join } from 'node:path';
import { promisify } from 'node:util';
import { perRun, type RunContext } from '../../../core/context.js';
import { UsageError } from '../../../core/errors.js';
import { baseFrom, type Service } from '../../../services/http/service.js';
import { credentialFor, npmSettings, outsideCheckout } from './npmrc.js';

/** The registry to ask, and its credential: `PREVET_NPM_URL`, else what the machine's own npm would use. */
export const registryInUse = perRun(async (context): Promise<Pick<Service, 'base' | 'authorization'>> => {
  const settings = await npmSettings(context.env);
  const address =
    baseFrom(context.env, 'PREVET_NPM_URL') ?? settings.get('registry') ?? (await askNpm(context.env));
  // The address is not echoed: it can hold a password.
  if (!address || !/^https?:\/\//i.test(address) || !URL.canParse(address))
    throw new UsageError('No npm setting names a registry, and there is no npm to ask. Set PREVET_NPM_URL.');
  const url = new URL(address);
  return {
    base: (url.origin + url.pathname).replace(/\/+$/, ''),
    authorization: credentialFor(url, settings),
  };
});

/** The host of the public registry, which is npm's own default. Undefined where there is no npm to ask. */
export const publicHost = perRun(async ({ env }): Promise<string | undefined> => {
  const unset = Object.fromEntries(Object.entries(env).filter(([name]) => !/^npm_config_/i.test(name)));
  const address = await askNpm(unset, '--userconfig none --globalconfig nothing');
  return address && URL.canParse(address) ? new URL(address).host : undefined;
});

async function askNpm(env: RunContext['env'], flags = ''): Promise<string | undefined> {
  // An empty project of its own keeps npm from finding the checkout's .npmrc.
  const cwd = await mkdtemp(join(tmpdir(), 'prevet-npm-'));
  const [pathName = 'PATH', path = ''] =
    Object.entries(env).find(([name]) => name.toUpperCase() === 'PATH') ?? [];
  // The checkout's own programs may be on the path. A runner brings an npm beside the Node that runs the action.
  const folders = path
    .split(delimiter)
    .filter((folder) => isAbsolute(folder) && !/node_modules[\\/]\.bin/.test(folder));
  try {
    await writeFile(join(cwd, 'package.json'), '{}');
    const { stdout } = await promisify(exec)(`npm config get registry ${flags}`, {
      cwd,
      env: {
        ...outsideCheckout(env),
        [pathName]: [...folders, dirname(process.execPath)].join(delimiter),
        npm_config_update_notifier: 'false',
      },
      timeout: 30_000,
    });
    return stdout.trim();
  } catch {
    return undefined;
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
}
