import { silentLogger } from '../../core/context.js';
import { DEFAULT_POLICY } from '../../core/policy.js';
import { runSuites } from '../../core/runner.js';
import { withTotals } from '../../core/status.js';
import { memoryTree } from '../../files/memory.js';
import { type Format, formatReport } from '../../engine/formats.js';
import { finished, type NamedFacts } from '../../suites/commands/subjects.js';

/** Commands that have run, as the report that every suite gives. */
export async function reportText(
  subjects: NamedFacts[],
  incomplete: string[],
  format: Format,
): Promise<string> {
  const context = {
    policy: DEFAULT_POLICY,
    tree: memoryTree({}),
    workspace: '.',
    offline: true,
    now: new Date(),
    env: {},
    log: silentLogger,
  };
  const report = await runSuites([{ suite: finished, options: subjects }], context, { defer: 'none' });
  return formatReport(withTotals({ ...report, incomplete }), [finished], format, { colour: false });
}
