import type { Outcome } from '../../core/suite.js';
import { truncate } from '../../core/text.js';
import type { DeclaredLicense } from '../../ecosystems/common/registry.js';
import { type Declaration, readDeclaration } from './declared.js';
import { type LicensePolicy, licensePolicy, standingOf } from './standing.js';
import { describeTerms, isIdentified, knownIn, singlesOf, type Terms } from './terms.js';

export interface LicenseFacts {
  current: DeclaredLicense;
  /** The old version's, on a bump. */
  previous?: DeclaredLicense | undefined;
  /** Empty for the default: what the OSI approves, and a few more. */
  allow: readonly string[];
  deny: readonly string[];
}

const MAX_SHOWN_LENGTH = 160;
const REPLACE = 'Use another package, or have a maintainer allow the licence or waive this check.';
const READ =
  "Read the licence in the package's repository, and ask its authors to declare an SPDX expression.";

export function judgeLicense({ current, previous, allow, deny }: LicenseFacts): Outcome {
  const declared = readDeclaration(current);
  if (!declared)
    return problem('fail', 'license-missing', 'No licence is declared.', 'Ask its authors to declare one.');
  const policy = licensePolicy(allow, deny);
  const objection = objectionTo(declared, policy);
  if (objection) return objection;
  const before = previous && readDeclaration(previous)?.terms;
  if (before && hasChanged(before, declared.terms)) {
    const message = `The licence changed from ${show(before)} to ${show(declared.terms)}, which is allowed.`;
    return problem('warn', 'license-changed', message, 'Check that the new terms suit this project.');
  }
  return { status: 'pass', details: truncate(describeTerms(declared.terms), MAX_SHOWN_LENGTH) };
}

function objectionTo({ terms, contradiction }: Declaration, policy: LicensePolicy): Outcome | undefined {
  const standing = standingOf(terms, policy);
  if (standing === 'denied')
    return problem('fail', 'license-denied', `${culprit(terms, policy)} is denied by the policy.`, REPLACE);
  if (contradiction && [terms, contradiction].some((side) => standingOf(side, policy) === 'allowed')) {
    const message = `The licence is given as ${show(terms)}, but the classifiers say ${show(contradiction)}.`;
    return problem('warn', 'license-contradiction', message, READ);
  }
  if (standing === 'refused') {
    const reason = policy.allowsDefaults ? 'an approved open-source licence' : "on the policy's allow list";
    return problem('fail', 'license-not-allowed', `${culprit(terms, policy)} is not ${reason}.`, REPLACE);
  }
  if (standing === 'allowed') return undefined;
  const message = singlesOf(terms).some(({ kind }) => kind === 'unknown')
    ? `${culprit(terms, policy)} could not be identified as a licence.`
    : `It is unclear which licence ${show(terms)} means, and not all that it may mean are allowed.`;
  return problem('warn', 'license-unidentified', message, READ);
}

/** The part that decides the standing of the whole. */
function culprit(terms: Terms, policy: LicensePolicy): string {
  if (!('parts' in terms)) return show(terms);
  const standing = standingOf(terms, policy);
  const part = singlesOf(terms).find((single) => standingOf(single, policy) === standing);
  return part ? `In ${show(terms)}, ${show(part)}` : show(terms);
}

/** A new spelling, or a vague name made exact, is no change. */
function hasChanged(before: Terms, after: Terms): boolean {
  const kinds = singlesOf(before).map(({ kind }) => kind);
  if (!isIdentified(before) || [...kinds, after.kind].includes('approved')) return false;
  const covers = (a: Terms, b: Terms): boolean =>
    knownIn(b).every(({ ids }) => knownIn(a).some((other) => other.ids.some((id) => ids.includes(id))));
  const lostChoice = before.kind === 'any' && after.kind === 'all';
  return lostChoice || !covers(before, after) || !covers(after, before);
}

function show(terms: Terms): string {
  return `\`${truncate(describeTerms(terms), MAX_SHOWN_LENGTH).replaceAll('`', "'")}\``;
}

function problem(status: 'warn' | 'fail', rule: string, message: string, remedy: string): Outcome {
  const severity = status === 'fail' ? 'error' : 'warning';
  return { status, details: message, findings: [{ rule, severity, message, remedy }] };
}
