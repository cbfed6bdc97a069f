import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { codeOf } from '../../../core/errors.js';
import type { PluginHost, PluginRequest } from './host.js';

export const TIME_LIMIT_MS = 5000;
export const TOO_SLOW = `it ran for more than the limit of ${TIME_LIMIT_MS / 1000} s.`;

/** Stops `work`, even inside one long call to a built-in. */
export function withinTime<Value>(work: () => Value, timeout = TIME_LIMIT_MS): Value {
  try {
    return runInNewContext('work()', { work }, { timeout }) as Value;
  } catch (error) {
    throw codeOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new Error(TOO_SLOW) : error;
  }
}

type Exports = Record<string, unknown> & Record<'detect' | 'extract', (...args: unknown[]) => unknown>;

/** Imports a plugin into this process. */
export async function load(file: string, { output, command }: PluginRequest): Promise<PluginHost> {
  const module = (await import(/* webpackIgnore: true */ pathToFileURL(file).href)) as Exports;
  const plugin = (module.default ?? module) as Exports;
  return {
    describe: () => ({
      ...plugin,
      isComplete: typeof plugin.detect === 'function' && typeof plugin.extract === 'function',
    }),
    call: (method) => withinTime(() => plugin[method](output, command)),
  };
}
