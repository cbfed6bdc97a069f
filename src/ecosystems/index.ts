import type { Ecosystem } from './common/ecosystem.js';
import type { Listing } from './common/listing.js';
import { listing as npm } from './npm/index.js';
import { listing as python } from './python/index.js';
import { listing as actions } from './actions/index.js';
import { listing as cargo } from './cargo/index.js';
import { listing as composer } from './composer/index.js';
import { listing as go } from './go/index.js';
import { listing as maven } from './maven/index.js';
import { listing as nuget } from './nuget/index.js';
import { listing as rubygems } from './rubygems/index.js';

export const ECOSYSTEMS: readonly Listing[] = [
  python,
  npm,
  actions,
  go,
  cargo,
  maven,
  nuget,
  rubygems,
  composer,
];

/** Those that are read unless the policy lists others. */
export const DEFAULT_ECOSYSTEMS = [python.name, npm.name];

/** A package that is named with no prefix belongs to this one, unless another claims it. */
export const UNPREFIXED = python;

export function namesOf({ name, purlType, aliases = [] }: Listing): string[] {
  return [...new Set([name, purlType, ...aliases])];
}

/** By any of its names. */
export function listingOf(name: string): Listing | undefined {
  return ECOSYSTEMS.find((listing) => namesOf(listing).includes(name));
}

export async function loadEcosystem(listing: Listing): Promise<Ecosystem> {
  return (await listing.load()).ecosystem;
}
