import type { Finding, Severity } from './model.js';
import type { Policy } from './policy.js';
import { RANK, SEVERITY_RANK, verdictOfFindings, worst } from './status.js';
import type { Candidate, Outcome } from './suite.js';

/** Applies the policy's `rules` and `only-new`, and the subject's own ceilings. The status follows the findings. */
export function withSeverities(
  outcome: Outcome,
  { rules = {}, onlyNew }: Policy,
  subject: Pick<Candidate<unknown>, 'ceilingOf'> = {},
): Outcome {
  function severityOf({ rule, severity, preexisting, set_by_policy: isSet }: Finding): Severity {
    if (onlyNew && preexisting) return 'note';
    const chosen = (!isSet && Object.hasOwn(rules, rule) && rules[rule]) || severity;
    const ceiling = subject.ceilingOf?.(rule) ?? chosen;
    return SEVERITY_RANK[ceiling] < SEVERITY_RANK[chosen] ? ceiling : chosen;
  }
  const before = outcome.findings ?? [];
  if (before.every((finding) => severityOf(finding) === finding.severity)) return outcome;
  const findings = before.map((finding) => ({ ...finding, severity: severityOf(finding) }));
  // A status that no finding explains is not theirs to lift, and neither is that of a check that could not look.
  const isUnexplained = RANK[outcome.status] > RANK[verdictOfFindings(before)];
  // A limit that the base was past too is old news, though the cell still counts as not fully checked.
  const isOldLimit =
    onlyNew && before.every(({ severity, preexisting }) => preexisting || severity === 'note');
  const couldNotLook =
    (outcome.unavailable || (outcome.blindSpot && !isOldLimit)) && RANK[outcome.status] > 0;
  const status = worst([
    verdictOfFindings(findings),
    isUnexplained ? outcome.status : couldNotLook ? 'warn' : 'pass',
  ]);
  if (status !== 'pass') return { ...outcome, status, findings };
  const noted = outcome.noted || RANK[outcome.status] > 0;
  return { ...outcome, status, findings, noted, uncertain: false };
}
