import { createContext, Script } from 'node:vm';
import { once } from '../../core/collections.js';
import { codeOf } from '../../core/errors.js';

const MEGABYTE = 1024 * 1024;

export const MAX_CONFIG_BYTES = 5 * MEGABYTE;
export const MAX_PAGE_BYTES = MEGABYTE;
export const MAX_SPEC_BYTES = 30 * MEGABYTE;
/** How many files one spec may draw in through `$ref`. */
export const MAX_SPEC_PARTS = 5000;
/** For one library's work on one file. */
export const MAX_SECONDS = 60;

const runner = once(() => ({ script: new Script('task()'), scope: createContext({}) }));

/** Stops synchronous work that runs too long: the Markdown parsers and the converter have no bound of their own. */
export function withinTimeLimit<Value>(task: () => Value, seconds = MAX_SECONDS): Value {
  const { script, scope } = runner();
  scope.task = task;
  try {
    return script.runInContext(scope, { timeout: seconds * 1000 }) as Value;
  } catch (error) {
    if (codeOf(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new Error(`it took longer than the limit of ${seconds} s`, { cause: error });
  } finally {
    scope.task = undefined;
  }
}
