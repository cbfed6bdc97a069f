import type { Format, Listing } from '../../../ecosystems/common/listing.js';
import { DEFAULT_ECOSYSTEMS, ECOSYSTEMS, listingOf } from '../../../ecosystems/index.js';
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
  /** The ecosystems whose readers may ask for this file. */
  consultersOf(path: string): Listing[];
  /** The format of a file that names registries, even if the policy's `files` leaves it out. */
  settingsFormatOf(path: string): TrackedFormat | undefined;
  /** The format that this file has if its text says so. */
  sniffedFormatOf(path: string): TrackedFormat | undefined;
  /** Whether the policy lets this file be of interest at all. */
  admits(path: string): boolean;
  /** The format of a file of an ecosystem that is not read. */
  unreadFormatOf(path: string): TrackedFormat | undefined;
}

/** What is installed there is a result of the tracked files, not a choice of its own. */
const INSTALLED =
  /(^|\/)(node_modules|\.venv|site-packages)\/|(^|\/)vendor\/.*(go\.(mod|sum)|composer\.(json|lock)|Cargo\.(toml|lock)|\.github\/.*)$/;

const FORMATS: TrackedFormat[] = ECOSYSTEMS.flatMap((listing) =>
  listing.formats.map((format) => ({ ...format, listing })),
);

async function matcherOf(patterns: string[]): Promise<((path: string) => boolean) | undefined> {
  return patterns.length > 0 ? (await import('../../../files/globs.js')).globMatcher(patterns) : undefined;
}

export async function trackingOf({
  files = [],
  manifests,
  ecosystems = DEFAULT_ECOSYSTEMS,
}: Pick<RequirementsSettings, 'files' | 'manifests' | 'ecosystems'>): Promise<Tracking> {
  const [isNamed, isManifest, isExcluded] = await Promise.all([
    matcherOf(files.filter((pattern) => !pattern.startsWith('!'))),
    matcherOf(manifests),
    matcherOf(files.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1))),
  ]);
  const listings = ECOSYSTEMS.filter(
    (listing) => ecosystems === 'all' || ecosystems.map(listingOf).includes(listing),
  );
  const admits = (path: string): boolean =>
    !INSTALLED.test(path) && !isExcluded?.(path) && isNamed?.(path) !== false;
  const formats = FORMATS.filter(({ listing }) => listings.includes(listing));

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
    admits,
    unreadFormatOf(path) {
      const format = formatInAnyEcosystem(path);
      return format && !listings.includes(format.listing) ? format : undefined;
    },
    consultersOf: (path) =>
      listings.filter(({ consults }) => !INSTALLED.test(path) && consults?.test(path.toLowerCase())),
    settingsFormatOf: (path) =>
      formats.find(
        ({ isSettings, tracks }) => isSettings && !INSTALLED.test(path) && tracks?.test(path.toLowerCase()),
      ),
    sniffedFormatOf: (path) =>
      formats.find(({ sniffs }) => sniffs?.path.test(path.toLowerCase()) && admits(path)),
    mayBeIncluded: (path) =>
      !INSTALLED.test(path) && listings.some(({ included }) => included?.names.test(path.toLowerCase())),
  };
}
