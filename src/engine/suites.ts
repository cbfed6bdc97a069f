import { unique } from '../core/collections.js';
import { UsageError } from '../core/errors.js';
import type { Report } from '../core/model.js';
import type { Suite } from '../core/suite.js';
import { nearest } from '../core/text.js';

// A suite's module stays light: it loads its heavy libraries when it first needs them.
const LOADERS: Record<string, () => Promise<{ suite: Suite }>> = {
  requirements: () => import('../suites/requirements/suite.js'),
  workflows: () => import('../suites/workflows/suite.js'),
  integrations: () => import('../suites/integrations/suite.js'),
  portal: () => import('../suites/portal/suite.js'),
  inputs: () => import('../suites/inputs/suite.js'),
  commands: () => import('../suites/commands/suite.js'),
};

export const SUITE_NAMES = Object.keys(LOADERS);

export function loadSuites(names: readonly string[] = SUITE_NAMES): Promise<Suite[]> {
  return Promise.all(
    unique(names).map(async (name) => {
      const load = Object.hasOwn(LOADERS, name) ? LOADERS[name] : undefined;
      if (load) return (await load()).suite;
      throw new UsageError(
        `Unknown suite "${name}". Did you mean "${nearest(name, SUITE_NAMES)}"? The suites are ${SUITE_NAMES.join(', ')}.`,
      );
    }),
  );
}

/** The suites that a stored report names. */
export async function catalogOf(report: Report): Promise<Suite[]> {
  const suites = await loadSuites(report.suites.filter((name) => SUITE_NAMES.includes(name)));
  return report.suites.includes('scan')
    ? [...suites, (await import('../suites/requirements/scan-suite.js')).suite]
    : suites;
}
