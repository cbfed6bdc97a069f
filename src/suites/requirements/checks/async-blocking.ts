import { type Check, defineCheck, type Outcome } from '../../../core/suite.js';
import { plural } from '../../../core/text.js';
import {
  compareScans,
  type Comparison,
  NO_SUCH_VERSION,
  outcomeOfComparison,
} from '../../../analysis/scan/comparison.js';
import { BLOCKING_RULES } from '../../../analysis/scan/rules.js';
import type { ScanTarget } from '../../../analysis/scan/target.js';

export const asyncBlocking: Check<ScanTarget> = defineCheck({
  kind: 'async_blocking',
  label: 'Async blocking',
  description:
    "Finds blocking calls that a Python coroutine reaches, directly or through the package's own helpers. On a bump only new ones count.",
  level: 'off',
  rules: BLOCKING_RULES,
  gather: (target: ScanTarget) => compareScans(target, (scan) => scan.blocking?.findings ?? []),
  judge: (comparison) => (comparison ? judge(comparison) : NO_SUCH_VERSION),
});

function judge(comparison: Comparison): Outcome {
  const { scan, added, kept } = comparison;
  if (!scan.blocking) return { status: 'skipped', details: 'Only Python is checked for blocking calls.' };
  if (scan.filesRead === 0 && scan.gaps.length === 0)
    return { status: 'skipped', details: 'There is no source to read.' };
  const { coroutines } = scan.blocking;
  const clean =
    coroutines === 0
      ? `No async code in ${plural(scan.filesRead, 'source file')}.`
      : `No ${kept > 0 ? 'new ' : ''}blocking call is reachable from its ${plural(coroutines, 'coroutine')}.`;
  return outcomeOfComparison(comparison, added.length > 0 ? [] : [clean]);
}
