import type { Ecosystem } from './common/ecosystem.js';
import type { Listing } from './common/listing.js';
import { listing as npm } from './npm/index.js';
import { listing as python } from './python/index.js';

export const ECOSYSTEMS: readonly Listing[] = [python, npm];

/** Those that are read unless the policy lists others. */
export const DEFAULT_ECOSYSTEMS = [python.name, npm.name];

/** A package that is named with no prefix belongs to this one, unless another claims it. */
export const UNPREFIXED = python;

export function listingOf(name: string): Listing | undefined {
  return ECOSYSTEMS.find((listing) => listing.name === name);
}

export async function loadEcosystem(listing: Listing): Promise<Ecosystem> {
  return (await listing.load()).ecosystem;
}
