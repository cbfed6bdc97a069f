import type { Finding } from './model.js';
import type { Policy } from './policy.js';
import { RANK, verdictOfFindings, worst } from './status.js';
import type { Outcome } from './suite.js';

/** Applies the policy's `rules` and `only-new` to the findings. The status follows them. */
export function withSeverities(outcome: Outcome, { rules = {}, onlyNew }: Policy): Outcome {
  const severityOf = ({ rule, severity, preexisting }: Finding): Finding['severity'] =>
    onlyNew && preexisting ? 'note' : ((Object.hasOwn(rules, rule) ? rules[rule] : undefined) ?? severity);
  const before = outcome.findings ?? [];
  if (before.every((finding) => severityOf(finding) === finding.severity)) return outcome;
  const findings = before.map((finding) => ({ ...finding, severity: severityOf(finding) }));
  // A status that no finding explains is not theirs to lift.
  const isUnexplained = RANK[outcome.status] > RANK[verdictOfFindings(before)];
  const status = worst([verdictOfFindings(findings), isUnexplained ? outcome.status : 'pass']);
  if (status !== 'pass') return { ...outcome, status, findings };
  const noted = outcome.noted || RANK[outcome.status] > 0;
  return { ...outcome, status, findings, noted, uncertain: false };
}
