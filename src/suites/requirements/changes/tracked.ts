import type { Format, Listing } from '../../../ecosystems/common/listing.js';
import { ECOSYSTEMS } from '../../../ecosystems/index.js';
import type { RequirementsSettings } from '../settings.js';

export interface TrackedFormat extends Format {
  listing: Listing;
}

export interface Tracking {
  /** The ecosystems that are read. */
  listings: Listing[];
  /** Undefined for a file that no pattern names. */
  formatOf(path: string): TrackedFormat | undefined;
  /** Whether a tracked file could pull this one in, as with pip's `-r`. */
  mayBeIncluded(path: string): boolean;
}

/** What is installed there is a result of the tracked files, not a choice of its own. */
const INSTALLED = /(^|\/)(node_modules|\.venv|site-packages)\//;

const FORMATS: TrackedFormat[] = ECOSYSTEMS.flatMap((listing) =>
  listing.formats.map((format) => ({ ...format, listing })),
);

async function matcherOf(patterns: string[]): Promise<((path: string) => boolean) | undefined> {
  return patterns.length > 0 ? (await import('../../../files/globs.js')).globMatcher(patterns) : undefined;
}

export async function trackingOf({
  files = [],
  manifests,
  ecosystems,
}: Pick<RequirementsSettings, 'files' | 'manifests' | 'ecosystems'>): Promise<Tracking> {
  const [isNamed, isManifest, isExcluded] = await Promise.all([
    matcherOf(files.filter((pattern) => !pattern.startsWith('!'))),
    matcherOf(manifests),
    matcherOf(files.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1))),
  ]);
  const listings = ECOSYSTEMS.filter(({ name }) => ecosystems.includes(name));

  function formatInAnyEcosystem(path: string): TrackedFormat | undefined {
    if (INSTALLED.test(path) || isExcluded?.(path)) return undefined;
    if (isManifest?.(path)) return FORMATS.find(({ readsManifests }) => readsManifests);
    if (isNamed && !isNamed(path)) return undefined;
    const lower = path.toLowerCase();
    return (
      FORMATS.find(({ tracks }) => tracks?.test(lower)) ??
      (isNamed && FORMATS.find(({ accepts }) => accepts?.test(lower)))
    );
  }

  return {
    listings,
    formatOf(path) {
      const format = formatInAnyEcosystem(path);
      return format && listings.includes(format.listing) ? format : undefined;
    },
    mayBeIncluded: (path) =>
      !INSTALLED.test(path) && listings.some(({ included }) => included?.names.test(path.toLowerCase())),
  };
}
