import { join } from 'node:path';
import { runNode } from '../../stand-ins/process.js';

export { git, tempFolder, tempRepository, writeFiles } from '../../stand-ins/folders.js';

export const DIST = process.env.PREVET_DIST;

/** Runs the built command line. Options: `cwd`, `env`, `input`. */
export async function prevet(args, options = {}) {
  const run = await runNode([join(DIST, 'cli.js'), ...args], {
    cwd: process.env.PREVET_TEST_SCRATCH,
    ...options,
  });
  return { ...run, json: () => JSON.parse(run.stdout) };
}
