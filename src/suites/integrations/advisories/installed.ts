import { isRecord } from '../../../core/collections.js';
import { globMatcher } from '../../../files/globs.js';
import { pythonIndexFor } from '../../../ecosystems/python/registry/index.js';
import { normalizeName } from '../../../ecosystems/python/syntax/pep508.js';
import { type Integration, perIntegration } from '../integration.js';
import { requirementsOf } from '../requirements.js';
import { linuxEnvironment } from './markers.js';
import { resolve, type Resolved } from './resolve.js';

/** What installing the folder's requirements would bring in, by the Python index's metadata. */
export const installedBy = perIntegration(async (integration): Promise<Resolved[]> => {
  const requirements = await requirementsOf(integration);
  if (!requirements) return [];
  return resolve(requirements, {
    index: pythonIndexFor(integration.context),
    environment: linuxEnvironment(integration.settings['python-version']),
    isPrivate: privateNames(integration),
  });
});

/** The policy promises that `requirements.private` names reach no public service, whichever suite runs. */
function privateNames({ context }: Integration): (name: string) => boolean {
  const section = context.policy.sections.requirements;
  const patterns = isRecord(section) && Array.isArray(section.private) ? section.private.map(String) : [];
  return patterns.length > 0 ? globMatcher(patterns.map(normalizeName)) : () => false;
}
