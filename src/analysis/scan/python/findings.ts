import { getOrCreate } from '../../../core/collections.js';
import { locator, type Position } from '../../../syntax/positions.js';
import type { SourceModule } from '../../python-flow/scopes.js';
import { findingAt } from '../finding.js';
import type { ScanFinding } from '../model.js';
import type { Sighting } from './analysis.js';

const WORST_FIRST = { error: 0, warning: 1, note: 2 };
/** Of one severity, in one part of a release. Far more than a cell lists. */
const MAX_FINDINGS = 2000;

/** One finding for each place, rule and key: the worst that was seen there. */
export function findingsOf<Rule extends string>(sightings: Sighting<Rule>[]): ScanFinding<Rule>[] {
  const locators = new Map<SourceModule, (offset: number) => Position>();
  const seen = new Set<string>();
  const counts = { error: 0, warning: 0, note: 0 };
  return sightings
    .toSorted((a, b) => WORST_FIRST[a.severity] - WORST_FIRST[b.severity] || Number(!a.key) - Number(!b.key))
    .flatMap(({ module, span: { start, end }, ...observation }) => {
      const { path, text } = module;
      const place = [path, start, observation.rule].join('\0');
      // One that names no host adds nothing to one that does.
      const identity = observation.key ? `${place}\0${observation.key}` : place;
      if (seen.has(identity) || ++counts[observation.severity] > MAX_FINDINGS) return [];
      seen.add(identity).add(place);
      const position = getOrCreate(locators, module, () => locator(text))(start);
      return findingAt({ path, text, start, end, ...position }, observation);
    });
}

/** Tests and examples are not run by installing or importing, so each finding in one counts a step less. */
export function lessened(sighting: Sighting): Sighting {
  const severity = sighting.severity === 'error' ? 'warning' : 'note';
  return {
    ...sighting,
    severity,
    message: `${sighting.message} It is in a test, an example or a maintainer's script.`,
  };
}
