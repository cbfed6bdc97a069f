import type { Finding, Severity } from '../../core/model.js';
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

const NOT_KNOWN: Finding = {
  rule: 'license-not-known',
  severity: 'warning',
  message: 'Its licence is not known yet.',
  gist: 'has a licence that is not known yet',
  remedy: "Read it in the package's repository, or run the check again later.",
};

export function judgeLicense({ current, previous, allow, deny }: LicenseFacts): Outcome {
  if (current.isUnknown) return outcomeOf({ ...NOT_KNOWN, preexisting: previous?.isUnknown || undefined });
  const declared = readDeclaration(current);
  const old = previous && !previous.isUnknown ? readDeclaration(previous) : undefined;
  const policy = licensePolicy(allow, deny);
  const objection = objectionTo(declared, policy);
  const isChanged = old && declared && hasChanged(old.terms, declared.terms);
  const cited = current.file ? ` (from \`${current.file}\`)` : '';
  const change = isChanged ? changeOf(old.terms, declared.terms) : undefined;
  const licenses = declared ? [describeTerms(declared.terms), ...objectionable(declared.terms, policy)] : [];
  if (objection) {
    const isOld = old !== undefined && !isChanged && objectionTo(old, policy)?.rule === objection.rule;
    const finding = {
      ...objection,
      message: objection.message.replace(
        /\.$/,
        () => `${cited}.${isChanged ? ` It was ${show(old.terms)}.` : ''}`,
      ),
      // The deny list holds for what a repository already has.
      preexisting: (isOld && objection.rule !== 'license-denied') || undefined,
    };
    return { ...outcomeOf(finding), licenses, unforeseen: change };
  }
  if (change)
    return {
      ...outcomeOf({ ...change, message: change.message.replace(/\.$/, ', which is allowed.') }),
      licenses,
      unforeseen: change,
    };
  return {
    status: 'pass',
    details: truncate(declared ? describeTerms(declared.terms) : '', MAX_SHOWN_LENGTH) + cited,
  };
}

function changeOf(before: Terms, after: Terms): Finding {
  return {
    rule: 'license-changed',
    severity: 'warning',
    message: `The licence changed from ${show(before)} to ${show(after)}.`,
    gist: `changed its licence to ${show(after)}`,
    remedy: 'Check that the new terms suit this project.',
  };
}

/** The names of the one part that is not allowed. Clearing one of several would not clear the package. */
function objectionable(terms: Terms, policy: LicensePolicy): string[] {
  const parts = singlesOf(terms).filter((single) => standingOf(single, policy) !== 'allowed');
  const cleared = terms.kind === 'any' || parts.length === 1 ? parts : [];
  const spellings = (id: string): string[] => [id, `${id}-only`, `${id}-or-later`];
  return cleared.flatMap((part) => [
    part.name,
    ...(part.kind === 'known' ? part.ids.flatMap(spellings) : []),
  ]);
}

function objectionTo(declared: Declaration | null, policy: LicensePolicy): Finding | undefined {
  const finding = (
    severity: Severity,
    rule: string,
    gist: string,
    message: string,
    remedy: string,
  ): Finding => ({
    rule,
    severity,
    message,
    gist,
    remedy,
  });
  if (!declared)
    return finding(
      'error',
      'license-missing',
      'has no licence',
      'No licence is declared.',
      'Ask its authors to declare one.',
    );
  const { terms, contradiction } = declared;
  const standing = standingOf(terms, policy);
  const which = culprit(terms, policy);
  if (standing === 'denied')
    return finding(
      'error',
      'license-denied',
      `has the denied licence ${show(terms)}`,
      `${which} is denied by the policy.`,
      REPLACE,
    );
  if (contradiction && [terms, contradiction].some((side) => standingOf(side, policy) === 'allowed')) {
    const message = `The licence is given as ${show(terms)}, but the classifiers say ${show(contradiction)}.`;
    return finding('warning', 'license-contradiction', 'names licences that disagree', message, READ);
  }
  if (standing === 'refused') {
    const reason = policy.allowsDefaults ? 'an approved open-source licence' : "on the policy's allow list";
    const gist = `has the licence ${show(terms)}, which is not allowed`;
    return finding('error', 'license-not-allowed', gist, `${which} is not ${reason}.`, REPLACE);
  }
  if (standing === 'allowed') return undefined;
  const message = singlesOf(terms).some(({ kind }) => kind === 'unknown')
    ? `${which} could not be identified as a licence.`
    : `It is unclear which licence ${show(terms)} means, and not all that it may mean are allowed.`;
  return finding(
    'warning',
    'license-unidentified',
    'has a licence that could not be identified',
    message,
    READ,
  );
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

function outcomeOf(finding: Finding): Outcome {
  return {
    status: finding.severity === 'error' ? 'fail' : 'warn',
    details: finding.message,
    findings: [finding],
  };
}
