import { settingsOf, type Suite } from '../../core/suite.js';
import { CHECKS } from './checks.js';
import { Inspection, Linter, type Source } from './linter.js';
import { mayBeLinted } from './paths.js';
import { settings } from './settings.js';

export interface WorkflowsOptions {
  linter: Linter;
  sources: Source[];
}

export const suite: Suite<Inspection, WorkflowsOptions> = {
  name: 'workflows',
  title: 'Workflows',
  noun: 'workflow file',
  checks: CHECKS,
  settings,
  definitionOf: (name) => name,
  // Files that are open together share their look-ups and their runs of ShellCheck.
  concurrency: 64,
  applies: async ({ tree }) => (await tree.list()).some(mayBeLinted),
  async discover(context, options) {
    const linter = options?.linter ?? new Linter(context);
    const sources = options?.sources ?? (await linter.findSources());
    await linter.prepare(sources);
    return sources.map((source) => ({
      name: source.name,
      open: () => new Inspection(linter, source),
      async openAtBase() {
        const before = await linter.sourceAtBase(source);
        return before && new Inspection(linter, before);
      },
    }));
  },
  levelOf(kind, level, policy) {
    if (policy.checks[kind]) return level;
    const own = settingsOf(policy, 'workflows', settings);
    const isAskedFor =
      kind === 'workflow_strict' ? own.strict : kind === 'workflow_custom' && own['custom-rules'].length > 0;
    return isAskedFor ? 'block' : level;
  },
};
