import type { RunContext } from '../../core/context.js';
import { type Described, depsDevFor } from '../../services/deps-dev.js';
import { projectWith, type Registry, type Release, releaseWith } from './registry.js';

/** What deps.dev adds to a release. Where it has not seen the release, these are unknown. */
export function describedFacts(
  described: Described | null,
): Pick<Release, 'license' | 'links' | 'areLinksUnknown'> {
  const licenses = described?.licenses ?? [];
  // How several relate is not stated, so all must be allowed.
  const expression =
    licenses.length > 1 ? licenses.map((one) => `(${one})`).join(' AND ') : (licenses[0] ?? null);
  return {
    license: { expression, text: null, classifiers: [], isUnknown: licenses.length === 0 },
    links: described?.links ?? [],
    areLinksUnknown: !described,
  };
}

/** A registry of which only deps.dev is asked. */
export function depsDevRegistry(
  context: RunContext,
  system: string,
  spell = (name: string): string => name,
): Registry {
  const client = depsDevFor(context);
  return {
    async project(name) {
      const versions = await client.versions(system, spell(name));
      return versions && projectWith(versions.map((version) => ({ version, yanked: false })));
    },
    async release(name, version) {
      const described = await client.version(system, spell(name), version);
      if (!described) return null;
      const { publishedAt, withdrawal } = described;
      return releaseWith({
        name: described.name || name,
        version,
        publishedAt,
        withdrawal,
        ...describedFacts(described),
      });
    },
  };
}
