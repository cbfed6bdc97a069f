import type { Finding } from './model.js';
import type { Waiver } from './policy.js';
import { RANK, verdictOfFindings } from './status.js';
import type { Candidate, Outcome } from './suite.js';

export function isCurrent(waiver: Waiver, now: Date): boolean {
  return waiver.until === undefined || now.toISOString().slice(0, 10) <= waiver.until;
}

export function describeWaiver(waiver: Waiver): string {
  return `Waived${waiver.until ? ` until ${waiver.until}` : ''} (${waiver.reason})`;
}

/** Whether a waiver's subject, version and check cover this cell. */
export function covers(
  waiver: Waiver,
  candidate: Pick<Candidate<unknown>, 'name' | 'isNamed'>,
  kind: string,
): boolean {
  if (waiver.check !== undefined && waiver.check !== kind) return false;
  if (waiver.subject === undefined) return true;
  return candidate.isNamed?.(waiver.subject, waiver.version) ?? waiver.subject === candidate.name;
}

/** Applies the waivers that cover a cell. Waived findings stay, as notes. */
export function waive(outcome: Outcome, waivers: Waiver[], now: Date): Outcome {
  if (RANK[outcome.status] === 0 || outcome.unavailable) return outcome;
  const problems = (outcome.findings ?? []).filter((finding) => finding.severity !== 'note');
  const relevant = waivers.filter(
    ({ rule, license }) =>
      (rule === undefined || problems.some((found) => found.rule === rule)) &&
      (license === undefined ||
        outcome.licenses?.some((name) => name.toLowerCase() === license.trim().toLowerCase())),
  );
  const current = relevant.filter((waiver) => isCurrent(waiver, now));
  const whole = current.find((waiver) => waiver.rule === undefined);
  const used = whole ?? current[0];
  if (!used) {
    const lapsed = relevant[0];
    return lapsed
      ? { ...outcome, details: `${outcome.details} Its waiver ended on ${lapsed.until}.` }
      : outcome;
  }
  const findings = (outcome.findings ?? []).map((finding): Finding => {
    const waiver = whole ?? current.find(({ rule }) => rule === finding.rule);
    if (!waiver || finding.severity === 'note') return finding;
    return { ...finding, severity: 'note', message: `${describeWaiver(waiver)}: ${finding.message}` };
  });
  const { unforeseen } = outcome;
  if (
    unforeseen &&
    !current.some(({ license, version, rule }) => license ?? version ?? rule === unforeseen.rule)
  )
    return {
      ...outcome,
      status: 'warn',
      details: unforeseen.message,
      findings: [unforeseen, ...findings.filter(({ rule }) => rule !== unforeseen.rule)],
    };
  const status = verdictOfFindings(findings);
  if (status !== 'pass') return { ...outcome, status, findings };
  return {
    status,
    details: `${describeWaiver(used)}: ${outcome.details}`,
    findings,
    final: true,
    waived: { status: outcome.status, reason: used.reason, until: used.until },
  };
}
