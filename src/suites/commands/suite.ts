import { UsageError } from '../../core/errors.js';
import { settingsOf, type Suite } from '../../core/suite.js';
import type { CommandFacts } from './check.js';
import type { Env } from './run/environment.js';
import { settings } from './settings.js';
import { candidateOf, finished, stepsOf } from './subjects.js';

/** For a caller whose files are on disk though the context's tree is not. */
export interface CheckoutOptions {
  /** The environment that the steps inherit. */
  env: Env;
  maxErrors?: number;
}

export const suite: Suite<CommandFacts, CheckoutOptions> = {
  ...finished,
  settings,
  // Code runs unasked only if prevet's own policy lists it.
  applies: ({ policy, tree }) =>
    Promise.resolve(
      tree.root !== undefined && settingsOf(policy, 'commands', settings).validation !== undefined,
    ),

  async discover(context, options) {
    const { policy, workspace: root } = context;
    if (!options && context.tree.root === undefined)
      throw new UsageError(
        'The commands suite runs in the work tree, so it cannot check another commit. Leave out --head.',
      );
    if (policy.checks.command === 'off') return [];
    const { planOf, settingsIn } = await import('./project.js');
    const { discoverToolkit } = await import('./plugins/discover.js');
    const { INTERRUPTED, runPhases } = await import('./run/phases.js');
    const { untilInterrupted } = await import('./run/process.js');
    const configured = await settingsIn(policy, context.change?.base ?? context.tree);
    const [plan, toolkit] = [planOf(configured), await discoverToolkit(root, configured)];
    return untilInterrupted(async (signal) => {
      const phases = await runPhases(plan, {
        ...{ root, toolkit, signal, env: context.env, ...options },
        keepLogs: 'none',
        secrets: context.githubToken ? [context.githubToken] : [],
        onStart: ({ name }) => context.log.info(`Running ${name}`),
      });
      if (signal.aborted) throw new UsageError(INTERRUPTED);
      return stepsOf(phases).map(candidateOf);
    });
  },
};
