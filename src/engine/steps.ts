import type { SuiteAdapter } from '../core/step.js';

const ADAPTERS: Record<string, () => Promise<{ adapter: SuiteAdapter }>> = {
  integrations: () => import('../suites/integrations/step.js'),
  portal: () => import('../suites/portal/step.js'),
  inputs: () => import('../suites/inputs/step.js'),
  commands: () => import('../suites/commands/step.js'),
};

/** The inputs and outputs that a suite adds to the action. */
export async function adapterFor(suite: string): Promise<SuiteAdapter> {
  return (await ADAPTERS[suite]?.())?.adapter ?? {};
}
