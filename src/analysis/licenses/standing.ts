import { DEFAULT_ENTRY, type Entry, readEntry } from './entries.js';
import { isAllowedByDefault, isLaterVersion } from './spdx.js';
import type { Known, Single, Terms } from './terms.js';

/** Best first. */
const STANDINGS = ['allowed', 'unclear', 'refused', 'denied'] as const;
export type Standing = (typeof STANDINGS)[number];

export interface LicensePolicy {
  allow: Entry[];
  deny: Entry[];
  allowsDefaults: boolean;
}

export function licensePolicy(allow: readonly string[], deny: readonly string[]): LicensePolicy {
  const entries = allow.map(readEntry);
  const allowsDefaults = entries.length === 0 || entries.some(({ id }) => id === DEFAULT_ENTRY);
  return { allow: entries, deny: deny.map(readEntry), allowsDefaults };
}

export function standingOf(terms: Terms, policy: LicensePolicy): Standing {
  if (!('parts' in terms)) return singleStanding(terms, policy);
  const standings = terms.parts.map((part) => standingOf(part, policy));
  if (terms.kind === 'list') return consensus(standings);
  const present = STANDINGS.filter((standing) => standings.includes(standing));
  return present.at(terms.kind === 'any' ? 0 : -1) ?? 'unclear';
}

/** When it is not known which of several licences applies, only what holds for them all can be said. */
function consensus(standings: Standing[]): Standing {
  if (standings.every((standing) => standing === standings[0])) return standings[0] ?? 'unclear';
  return standings.includes('allowed') || standings.includes('unclear') ? 'unclear' : 'refused';
}

function singleStanding(single: Single, policy: LicensePolicy): Standing {
  if (single.kind === 'known') return consensus(single.ids.map((id) => idStanding(id, single, policy)));
  const isListed = (entries: Entry[]): boolean => entries.some(({ id }) => id === single.name.toLowerCase());
  if (isListed(policy.deny)) return 'denied';
  if (isListed(policy.allow)) return 'allowed';
  if (single.kind === 'restricted') return 'refused';
  return single.kind === 'approved' && policy.allowsDefaults ? 'allowed' : 'unclear';
}

function idStanding(id: string, { exception, orLater }: Known, policy: LicensePolicy): Standing {
  const wanted = id.toLowerCase();
  const lists = (entries: Entry[], rider?: string): boolean =>
    entries.some((entry) => entry.id === wanted && entry.exception === rider?.toLowerCase());
  // An entry that names the exception too is the more specific, and wins.
  for (const rider of new Set([exception, undefined])) {
    if (lists(policy.deny, rider)) return 'denied';
    if (lists(policy.allow, rider)) return 'allowed';
  }
  if (policy.allowsDefaults && isAllowedByDefault(id)) return 'allowed';
  const allowsLater = policy.allow.some((entry) => !entry.exception && isLaterVersion(entry.id, wanted));
  return orLater && allowsLater ? 'allowed' : 'refused';
}
