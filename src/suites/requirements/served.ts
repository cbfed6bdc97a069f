import type { Check } from '../../core/suite.js';
import type { Dependency } from './facts/dependency.js';

/** Skips a check, with the reason, for a package whose ecosystem has no facts for it. */
export function whereServed(check: Check<Dependency>): Check<Dependency> {
  return {
    ...check,
    run(dependency) {
      const { serves, registryName } = dependency.ecosystem;
      if (serves === 'all' || serves.includes(check.kind)) return check.run(dependency);
      const reason = check.baseline
        ? 'Its code was not read: prevet does not scan'
        : 'prevet cannot check this for';
      return Promise.resolve({
        status: 'skipped',
        details: `${reason} packages from ${registryName}.`,
        blindSpot: 'unsupported',
        gist: check.baseline ? 'code not read' : undefined,
      });
    },
  };
}
