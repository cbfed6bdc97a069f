import { NotApplicable, orOutage } from '../../core/errors.js';
import type { Check, CheckInfo, Outcome } from '../../core/suite.js';
import { NO_RELEASE } from './checks/outcomes.js';
import type { Dependency } from './facts/dependency.js';

/** Skips a check, with the reason, for a package whose ecosystem has no facts for it or does not know it yet. */
export function whereServed(check: Check<Dependency>): Check<Dependency> {
  return {
    ...check,
    async run(dependency): Promise<Outcome> {
      const { serves, registryName } = dependency.ecosystem;
      if (serves !== 'all' && !serves.includes(check.kind)) {
        const reason = check.baseline
          ? 'Its code was not read: prevet does not scan'
          : 'prevet cannot check this for';
        const gist = check.baseline && !dependency.change.notAPackage ? 'code not read' : undefined;
        return {
          status: 'skipped',
          details: `${reason} packages from ${registryName}.`,
          blindSpot: 'unsupported',
          gist,
        };
      }
      const outcome = await check.run(dependency);
      const isNotKnown = outcome.echo && (await orOutage(dependency.whyNotKnown()));
      return isNotKnown
        ? { status: 'warn', details: 'Not checked: this version is not known yet.', final: true, echo: true }
        : outcome;
    },
  };
}

/** A check that one ecosystem declares, and carries out itself. */
export function ownCheck(info: CheckInfo): Check<Dependency> {
  return {
    ...info,
    appliesTo: ({ ecosystem }) => ecosystem.inspections?.[info.kind] !== undefined,
    async run(dependency) {
      const {
        ecosystem,
        context,
        change: { name, baseline, version, usages = [] },
      } = dependency;
      const [release, chosen, inspect] = [
        await dependency.release(),
        await dependency.version(),
        ecosystem.inspections?.[info.kind],
      ];
      if (!inspect)
        throw new NotApplicable(`prevet cannot check this for packages from ${ecosystem.registryName}.`);
      return release && chosen
        ? inspect({ name, version: version ?? chosen, oldVersion: baseline, usages }, context)
        : NO_RELEASE;
    },
  };
}
