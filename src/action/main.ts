import * as core from '@actions/core';
import { describeFailure } from '../core/errors.js';
import type { ExitCode } from '../core/status.js';
import { printable } from '../core/text.js';

import { readStep, type Step } from './step.js';

const MODES: Record<Step['mode'], () => Promise<{ run: (step: Step) => Promise<ExitCode> }>> = {
  check: () => import('./check.js'),
  prepare: () => import('./prepare.js'),
  publish: () => import('./publish.js'),
};

const GRACE_MS = 500;

export async function main(): Promise<void> {
  try {
    const step = readStep();
    process.exitCode = await (await MODES[step.mode]()).run(step);
  } catch (error) {
    core.error(printable(describeFailure(error)), { title: 'prevet could not run' });
    process.exitCode = 2;
  }
  // An upload that was given up on would keep the step running.
  setTimeout(() => process.stdout.write('', () => process.exit()), GRACE_MS).unref();
}
