import { NotApplicable, type ServiceUnavailable } from '../../../core/errors.js';
import type { Finding } from '../../../core/model.js';
import { defineCheck, type Outcome } from '../../../core/suite.js';
import type { Release } from '../../../ecosystems/common/registry.js';
import { unpublishedDigests } from '../changes/digests.js';
import { explainsDowngrade } from '../changes/downgrade.js';
import type { DependencyChange } from '../changes/model.js';
import { CHANGE_GISTS, CHANGE_RULES, type ChangeRule } from '../changes/rules.js';
import { isOlder, sameVersion } from '../../../ecosystems/common/ecosystem.js';
import type { Dependency } from '../facts/dependency.js';
import { outcomeOf } from '../../../core/status.js';
import { OptionalFacts } from './outcomes.js';
import type { RequirementsSettings } from '../settings.js';

interface Facts {
  change: DependencyChange;
  description: string | null;
  isPastReview: boolean;
  downgrades: RequirementsSettings['downgrades'];
  /** Only where there are digests to hold against it. */
  release?: Pick<Release, 'files'> | null;
  outage?: ServiceUnavailable;
}

export const diffConsistency = defineCheck({
  kind: 'diff_consistency',
  label: 'Consistent change',
  description:
    'The change is an upgrade, the same in every file, from the usual registry, with untouched digests and addresses.',
  level: 'block',
  rules: CHANGE_RULES,

  async gather(dependency: Dependency): Promise<Facts> {
    const {
      change,
      review: { description, isPastReview, settings },
    } = dependency;
    const optional = new OptionalFacts();
    const wanted = change.vouchers.length > 0 ? dependency.vouchedFiles() : Promise.resolve(undefined);
    const release = await optional.get(wanted).catch((error: unknown) => {
      if (error instanceof NotApplicable) return undefined;
      throw error;
    });
    return {
      change,
      description,
      isPastReview,
      downgrades: settings.downgrades,
      release,
      outage: optional.outage,
    };
  },

  judge(facts): Outcome {
    const { change, release, outage } = facts;
    const digests =
      release && !change.ecosystem.isPrivateBuild?.(change.version ?? '')
        ? change.vouchers.flatMap((entry) => unpublishedDigests(entry, release, change.ecosystem))
        : [];
    const outcome = outcomeOf([...versionFindings(facts), ...change.findings, ...digests], summaryOf(change));
    const unverified =
      change.vouchers.length > 0 &&
      !release &&
      !outage &&
      `Its digests were not held against ${change.ecosystem.registryName}.`;
    const isUnread = change.findings.some(({ rule }) => /^(unreadable-|too-many)/.test(rule));
    const firstNote = outcome.status === 'pass' ? outcome.findings?.[0]?.message : undefined;
    return {
      ...outcome,
      noted: firstNote !== undefined,
      blindSpot: isUnread ? 'limit' : undefined,
      details: [firstNote ?? outcome.details, rangeNote(change), unverified].filter(Boolean).join(' '),
      outage,
    };
  },
});

function versionFindings(facts: Facts): Finding[] {
  const { ecosystem, version, baseline = '', replaces, notAPackage, path, line } = facts.change;
  const one = (rule: ChangeRule, finding: Omit<Finding, 'rule'>): Finding[] => [
    { rule, gist: CHANGE_GISTS[rule], path, line, ...finding },
  ];
  if (version === undefined || notAPackage) return [];
  if (!ecosystem.isVersion(version))
    return one('invalid-version', {
      severity: 'error',
      message: `\`${version}\` is not a valid version.`,
      remedy: 'Correct it.',
    });
  const higher = replaces?.find((old) => isOlder(ecosystem, version, old));
  if (higher !== undefined) return one('downgrade', downgrade(ecosystem.shown?.(higher) ?? higher, facts));
  if (!ecosystem.isPrivateBuild?.(version)) return [];
  return one('private-build', {
    severity: 'warning',
    message: `${version} is not a build that ${ecosystem.registryName} carries. ${ecosystem.publicVersion(version)} was checked in its place.`,
    preexisting: ecosystem.isPrivateBuild(baseline) || undefined,
  });
}

function downgrade(
  from: string,
  { change, description, isPastReview, downgrades }: Facts,
): Omit<Finding, 'rule'> {
  const seen = `A downgrade from ${from} to ${change.newVersion}`;
  const isStrict = downgrades === 'fail';
  const understood = isStrict ? 'warning' : 'note';
  const unexplained = change.indirect ? understood : 'warning';
  if (change.askedForBy)
    return {
      severity: understood,
      message: `${seen}, which comes with the change of \`${change.askedForBy}\`.`,
    };
  if (description === null && isPastReview)
    return {
      severity: unexplained,
      message: `${seen}. This event has no description that could explain it.`,
    };
  if (description !== null && explainsDowngrade(description, [change.name, from]))
    return { severity: understood, message: `${seen}, which the description explains.` };
  return {
    severity: isStrict ? 'error' : unexplained,
    message: `${seen} that the description does not explain.`,
    remedy: 'Say in the description why it goes back.',
  };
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
