import { runStep } from '../../stand-ins/runner.js';
import { DIST } from './bundle.js';

/**
 * Runs the built action as the runner would. Options: `inputs`, `event`, `payload`, `workspace`, `env`.
 * For a pull request with every service behind it, see `startWorld` in stand-ins/world.js.
 */
export function runAction(options) {
  return runStep(DIST, options);
}
