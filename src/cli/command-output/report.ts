import { silentLogger } from '../../core/context.js';
import type { Report } from '../../core/model.js';
import type { Policy } from '../../core/policy.js';
import { runSuites } from '../../core/runner.js';
import { withTotals } from '../../core/status.js';
import { memoryTree } from '../../files/memory.js';
import { finished, type NamedFacts } from '../../suites/commands/subjects.js';

/** Commands that have run, judged by the policy as every suite is. */
export async function reportOf(
  subjects: NamedFacts[],
  policy: Policy,
  incomplete: string[] = [],
): Promise<Report> {
  const context = {
    policy,
    tree: memoryTree({}),
    workspace: '.',
    offline: true,
    now: new Date(),
    env: {},
    log: silentLogger,
  };
  const report = await runSuites([{ suite: finished, options: subjects }], context, { defer: 'none' });
  return withTotals({ ...report, incomplete });
}
