import { NotApplicable, type ServiceUnavailable } from '../../../core/errors.js';
import type { Finding } from '../../../core/model.js';
import { defineCheck, type Outcome } from '../../../core/suite.js';
import type { Release } from '../../../ecosystems/common/registry.js';
import { unpublishedDigests } from '../changes/digests.js';
import { explainsDowngrade } from '../changes/downgrade.js';
import type { DependencyChange } from '../changes/model.js';
import { CHANGE_RULES, type ChangeRule } from '../changes/rules.js';
import { isOlder, sameVersion } from '../../../ecosystems/common/ecosystem.js';
import type { Dependency } from '../facts/dependency.js';
import { OptionalFacts, outcomeOf } from './outcomes.js';

interface Facts {
  change: DependencyChange;
  description: string | null;
  isPastReview: boolean;
  /** Only where there are digests to hold against it. */
  release?: Release | null;
  outage?: ServiceUnavailable;
}

export const diffConsistency = defineCheck({
  kind: 'diff_consistency',
  label: 'Consistent change',
  column: 'Diff',
  description:
    'The change is an upgrade, the same in every file, from the usual registry, with untouched digests and addresses.',
  level: 'block',
  rules: CHANGE_RULES,

  async gather(dependency: Dependency): Promise<Facts> {
    const {
      change,
      review: { description, isPastReview },
    } = dependency;
    const optional = new OptionalFacts();
    const wanted =
      change.vouchers.length > 0 ? dependency.releaseAt(change.version) : Promise.resolve(undefined);
    const release = await optional.get(wanted).catch((error: unknown) => {
      if (error instanceof NotApplicable) return undefined;
      throw error;
    });
    return { change, description, isPastReview, release, outage: optional.outage };
  },

  judge(facts): Outcome {
    const { change, release, outage } = facts;
    const isPublicBuild = change.version === change.ecosystem.publicVersion(change.version ?? '');
    const digests =
      release && isPublicBuild
        ? change.vouchers.flatMap((entry) => unpublishedDigests(entry, release, change.ecosystem))
        : [];
    const outcome = outcomeOf([...versionFindings(facts), ...change.findings, ...digests], summaryOf(change));
    const unverified =
      change.vouchers.length > 0 &&
      !release &&
      !outage &&
      `Its digests were not held against ${change.ecosystem.registryName}.`;
    return {
      ...outcome,
      details: [outcome.details, rangeNote(change), unverified].filter(Boolean).join(' '),
      outage,
    };
  },
});

function versionFindings({ change, description, isPastReview }: Facts): Finding[] {
  const { ecosystem, name, version, path, line } = change;
  const one = (
    severity: Finding['severity'],
    rule: ChangeRule,
    message: string,
    remedy?: string,
  ): Finding[] => [{ rule, severity, message, path, line, remedy }];
  if (version === undefined || change.notAPackage) return [];
  if (!ecosystem.isVersion(version))
    return one('error', 'invalid-version', `\`${version}\` is not a valid version.`, 'Correct it.');
  const higher = change.replaces?.find((old) => isOlder(ecosystem, version, old));
  if (higher !== undefined) {
    const seen = `A downgrade from ${higher} to ${version}`;
    if (change.askedForBy)
      return one('warning', 'downgrade', `${seen}, which comes with the change of \`${change.askedForBy}\`.`);
    if (description === null && isPastReview)
      return one('warning', 'downgrade', `${seen}. This event has no description that could explain it.`);
    return description !== null && explainsDowngrade(description, [name, higher])
      ? one('warning', 'downgrade', `${seen}, which the description explains.`)
      : one(
          'error',
          'downgrade',
          `${seen} that the description does not explain.`,
          'Say in the description why it goes back.',
        );
  }
  const checked = ecosystem.publicVersion(version);
  return sameVersion(ecosystem, checked, version)
    ? []
    : one(
        'warning',
        'private-build',
        `${version} is not a build that ${ecosystem.registryName} carries. ${checked} was checked in its place.`,
      );
}

function summaryOf({ ecosystem, oldVersion, newVersion, path }: DependencyChange): string {
  const where = path === undefined ? '' : ` in \`${path}\``;
  if (oldVersion === null) return `New${where}.`;
  if (sameVersion(ecosystem, oldVersion, newVersion)) return `Stays at ${newVersion}${where}.`;
  return `${isOlder(ecosystem, oldVersion, newVersion) ? 'An upgrade' : 'A change'} from \`${oldVersion}\` to \`${newVersion}\`${where}.`;
}

function rangeNote({ range, version }: DependencyChange): string | undefined {
  if (!range) return undefined;
  const written = `The range \`${range.written || '*'}\``;
  return range.chosenBy
    ? `${written} is checked at ${version}, ${range.chosenBy}.`
    : `${written} is left as written.`;
}
