import { posix } from 'node:path';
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

/** With `within`, it covers only the findings in that file or under that folder. */
type PlacedWaiver = Waiver & { within?: string };

function liesIn(path: string | undefined, place: string): boolean {
  return path !== undefined && (place === '.' || path === place || path.startsWith(`${place}/`));
}

/** The waivers that mean a cell, by its subject's name or by a path. */
export function waiversFor(
  waivers: Waiver[],
  candidate: Pick<Candidate<unknown>, 'name' | 'isNamed' | 'declaredIn'>,
  kind: string,
): PlacedWaiver[] {
  return waivers.flatMap((waiver): PlacedWaiver[] => {
    const { advisory, subject = '', version, check = kind } = waiver;
    if (advisory !== undefined) return [];
    if (covers(waiver, candidate, kind)) return [waiver];
    if (check !== kind || version !== undefined) return [];
    const within = posix.normalize(subject.replaceAll('\\', '/')).replace(/\/$/, '');
    if (!candidate.isNamed) return [liesIn(candidate.name, within) ? waiver : { ...waiver, within }];
    // A package may have the name of a folder, so there a folder must be written as one.
    const isPlace = within === candidate.declaredIn || /^\.\/|\/$/.test(subject);
    return isPlace && liesIn(candidate.declaredIn, within) ? [waiver] : [];
  });
}

function means(
  { rule, within }: PlacedWaiver,
  finding: Pick<Finding, 'rule' | 'path' | 'external'>,
): boolean {
  const isPlaced = within === undefined || (!finding.external && liesIn(finding.path, within));
  return isPlaced && (rule === undefined || rule === finding.rule);
}

/** Applies the waivers that cover a cell. Waived findings stay, as notes. */
export function waive(outcome: Outcome, waivers: PlacedWaiver[], now: Date): Outcome {
  if (RANK[outcome.status] === 0 || outcome.unavailable) return outcome;
  const problems = (outcome.findings ?? []).filter((finding) => finding.severity !== 'note');
  const isWhole = ({ rule, within }: PlacedWaiver): boolean => rule === undefined && within === undefined;
  const relevant = waivers.filter(
    (waiver) =>
      (isWhole(waiver) || problems.some((found) => means(waiver, found))) &&
      (waiver.license === undefined ||
        outcome.licenses?.some((name) => name.toLowerCase() === waiver.license?.trim().toLowerCase())),
  );
  const current = relevant.filter((waiver) => isCurrent(waiver, now));
  const whole = current.find(isWhole);
  const used = whole ?? current[0];
  if (!used) {
    const lapsed = relevant[0];
    return lapsed
      ? { ...outcome, details: `${outcome.details} Its waiver ended on ${lapsed.until}.` }
      : outcome;
  }
  const findings = (outcome.findings ?? []).map((finding): Finding => {
    const waiver = whole ?? current.find((each) => means(each, finding));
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
