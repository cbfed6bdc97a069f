import type { FailOn } from '../../core/policy.js';
import { RANK } from '../../core/status.js';
import { judgeCommand } from '../../suites/commands/check.js';
import type { NamedFacts } from '../../suites/commands/subjects.js';

export function exitCodeFor(subjects: NamedFacts[], failOn: FailOn): 0 | 1 {
  return failOn !== 'never' && subjects.some(({ facts }) => RANK[judgeCommand(facts).status] >= RANK[failOn])
    ? 1
    : 0;
}
