import { exec } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, isAbsolute, join } from 'node:path';
import { promisify } from 'node:util';
import type { RunContext } from '../../../core/context.js';
import { UsageError } from '../../../core/errors.js';
import { baseFrom } from '../../../services/http/service.js';

/** `PREVET_NPM_URL`, else what the machine's own npm reports. A pull request has no say in it. */
export async function npmRegistryUrl(env: RunContext['env']): Promise<string> {
  const configured = baseFrom(env, 'PREVET_NPM_URL');
  if (configured) return configured;
  // An empty project of its own keeps npm from finding the checkout's .npmrc.
  const cwd = await mkdtemp(join(tmpdir(), 'prevet-npm-'));
  try {
    await writeFile(join(cwd, 'package.json'), '{}');
    const { stdout } = await promisify(exec)('npm config get registry', {
      cwd,
      env: outsideCheckout(env),
      timeout: 30_000,
    });
    return new URL(stdout.trim()).href.replace(/\/+$/, '');
  } catch {
    throw new UsageError('npm did not say which registry it uses. Install npm, or set PREVET_NPM_URL.');
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
}

// Under `npm run` or `npx`, npm passes on the checkout's settings and puts its programs on the PATH.
function outsideCheckout(env: RunContext['env']): RunContext['env'] {
  const isUnderNpm = env.npm_execpath !== undefined;
  const entries = Object.entries(env)
    .filter(([name]) => !(isUnderNpm && name.startsWith('npm_')))
    .map(([name, value]) => {
      if (name.toUpperCase() !== 'PATH') return [name, value] as const;
      const folders = value
        ?.split(delimiter)
        .filter((folder) => isAbsolute(folder) && !/node_modules[\\/]\.bin/.test(folder));
      return [name, folders?.join(delimiter)] as const;
    });
  return { ...Object.fromEntries(entries), npm_config_update_notifier: 'false' };
}
