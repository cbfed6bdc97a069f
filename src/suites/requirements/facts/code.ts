import type { ReleaseDiff, ScanInput } from '../../../analysis/scan/model.js';
import type { ScanTarget } from '../../../analysis/scan/target.js';
import { orOutage, ServiceUnavailable } from '../../../core/errors.js';
import type { Registry, Release } from '../../../ecosystems/common/registry.js';
import { buildId, cached } from '../../../services/disk-cache.js';
import { unique } from '../../../core/collections.js';
import type { RunContext } from '../../../core/context.js';
import type { Ecosystem } from '../../../ecosystems/common/ecosystem.js';
import type { DependencyChange } from '../changes/model.js';
import type { RequirementsSettings } from '../settings.js';

/** So many packages get a whole diff, and the rest a part of one, which keeps results.json within its limit. */
const WHOLE_DIFFS = 200;
const SHORT_DIFF = 3000;

/** What of a dependency its code is read from. */
interface Bump {
  ecosystem: Ecosystem;
  change: DependencyChange;
  context: RunContext;
  review: {
    settings: RequirementsSettings;
    diffLimit: number;
    onDiff?: (name: string, diff: ReleaseDiff) => void;
  };
  position: number;
  registry(): Promise<Registry>;
  release(): Promise<Release | null>;
  previous(): Promise<Release | null>;
}

/** Reads the code of a dependency's release and of the one before it. */
export async function readReleases(dependency: Bump): ReturnType<ScanTarget['releases']> {
  const { ecosystem, change, context, review, position } = dependency;
  const [release, previous] = await Promise.all([dependency.release(), orOutage(dependency.previous())]);
  if (!release || !ecosystem.code) return null;
  const subject = {
    language: ecosystem.code.language,
    hostPaths: review.settings['host-paths'],
    parts: unique(change.usages?.map(({ part }) => part) ?? []),
  };
  const registry = await dependency.registry();
  const input = inputOf(release, subject, registry);
  const old =
    previous && !(previous instanceof ServiceUnavailable) ? inputOf(previous, subject, registry) : undefined;
  const diffLimit = position < WHOLE_DIFFS ? review.diffLimit : Math.min(review.diffLimit, SHORT_DIFF);
  const isVouched = [input, old].every(
    (one) => one?.archives.every(({ digests }) => digests.length > 0) !== false,
  );
  const pair = await cached(
    context,
    ['scan', context.cacheDir && (await buildId()), input, old, diffLimit],
    async () => (await import('../../../analysis/scan/scan-pair.js')).scanPair(input, old, diffLimit),
    ({ scan, previous, outage }) => isVouched && !outage && scan.repeatable && previous?.repeatable !== false,
  );
  if (pair.diff) review.onDiff?.(change.name, pair.diff);
  return previous instanceof ServiceUnavailable ? { ...pair, outage: previous } : pair;
}

function inputOf(
  release: Release,
  subject: Pick<ScanInput, 'language' | 'hostPaths' | 'parts'>,
  registry: Registry,
): ScanInput {
  const download = registry.download?.bind(registry);
  return {
    ...subject,
    name: release.name,
    summary: release.summary,
    ownUrls: release.links.map(({ url }) => url),
    archives: release.files.flatMap(({ kind, url, ...file }) =>
      kind && download
        ? [{ ...file, kind, download: (maxBytes: number) => download({ ...file, url, kind }, maxBytes) }]
        : [],
    ),
  };
}
