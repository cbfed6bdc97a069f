import { NotApplicable, type ServiceUnavailable } from '../../../core/errors.js';
import type { Finding } from '../../../core/model.js';
import type { Waiver } from '../../../core/policy.js';
import { verdictOfFindings } from '../../../core/status.js';
import { defineCheck, type Outcome } from '../../../core/suite.js';
import { listSome, plural, truncate } from '../../../core/text.js';
import { describeWaiver, isCurrent } from '../../../core/waivers.js';
import {
  activeAdvisories,
  idsOf,
  isAmong,
  isMalware,
  type Advisory,
  type AdvisorySeverity,
  SEVERITIES,
} from '../../../services/advisories.js';
import { type Ecosystem, isOlder, sameVersion } from '../../../ecosystems/common/ecosystem.js';
import type { Dependency } from '../facts/dependency.js';
import { NO_RELEASE, OptionalFacts } from './outcomes.js';

interface Facts {
  ecosystem: Ecosystem;
  version: string;
  isMissing: boolean;
  advisories: Advisory[];
  oldAdvisories: Advisory[];
  /** What the old version had is no news. Not so for a package that only now ships. */
  isOldTolerated: boolean;
  threshold: AdvisorySeverity;
  isUnfixedMinor: boolean;
  /** Those for an advisory that cover this package. */
  waivers: Waiver[];
  now: Date;
  outage?: ServiceUnavailable;
}

const MAX_SUMMARY = 140;

export const vulnerabilities = defineCheck({
  kind: 'vulnerabilities',
  label: 'Advisories',
  description: 'Neither OSV nor the registry lists an active advisory or a malware report for this version.',
  level: 'block',
  rules: {
    advisory: 'A published advisory affects this version. One under `min-severity` only warns.',
    malware: 'This version has been reported as malware.',
  },

  async gather(dependency: Dependency): Promise<Facts> {
    const { ecosystem, change, context, review } = dependency;
    const version = await dependency.version();
    const optional = new OptionalFacts();
    // A registry removes malware, so OSV is asked even about a version that is gone.
    const [release, listed, oldAdvisories = []] = await Promise.all([
      optional.get(dependency.releaseAt(version)),
      optional.get(dependency.advisoriesAt(version)),
      optional.get(dependency.before?.advisories()),
    ]);
    const advisories = activeAdvisories([...(listed ?? []), ...(release?.advisories ?? [])]);
    if (optional.outage && advisories.length === 0) throw optional.outage;
    // It may be another registry's, which is not checked.
    if (release === null && advisories.length === 0) await dependency.release();
    if (release?.isUnversioned)
      throw new NotApplicable(
        'Not checked: its version is unknown, so no advisory can be matched to it.',
        'limit',
      );
    const { nameMatches } = await import('../facts/names.js');
    const threshold = review.settings['min-severity'];
    return {
      ecosystem,
      version: (ecosystem.osv.compare && release ? release.version : version) ?? '',
      isMissing: release === null && (!ecosystem.ifMissing || ecosystem.osv.compare !== undefined),
      advisories,
      oldAdvisories: optional.outage ? [] : oldAdvisories,
      isUnfixedMinor: review.settings.unfixed === 'warn',
      isOldTolerated: !change.newlyShips,
      threshold: threshold === 'medium' ? 'moderate' : threshold,
      waivers: context.policy.waivers.filter(
        (waiver) =>
          waiver.advisory !== undefined &&
          (waiver.subject === undefined ||
            nameMatches(waiver.subject, change.name, ecosystem, change.newVersion)) &&
          (waiver.version === undefined || sameVersion(ecosystem, waiver.version, change.newVersion)),
      ),
      now: context.now,
      outage: optional.outage,
    };
  },

  judge(facts): Outcome {
    const { advisories, oldAdvisories, outage } = facts;
    const judged = advisories.map((advisory) => ({ advisory, ...assess(advisory, facts) }));
    const findings = judged.map(({ finding }) => finding);
    const active = judged.filter(({ waiver }) => !waiver);
    const status = verdictOfFindings(findings);
    if (facts.isMissing && status !== 'fail') return { ...NO_RELEASE, findings };

    const fixed = oldAdvisories.filter((advisory) => !isAmong(advisory, advisories));
    const waived = judged.flatMap(({ advisory, waiver }) => (waiver ? [{ advisory, waiver }] : []));
    const count = active.some(({ advisory }) => isMalware(advisory))
      ? 'Reported as malware'
      : plural(active.length, 'active advisory', 'active advisories');
    const details = [
      active.length > 0
        ? `${count}${status === 'warn' && !facts.isUnfixedMinor ? ` under \`${facts.threshold}\`` : ''}: ${listSome(
            active.map(({ advisory, fix }) => `${nameOf(advisory)}${fix ? `, fixed in ${fix}` : ''}`),
            3,
          )}.`
        : waived.length === 0 && 'No active advisory.',
      ...waived.slice(0, 3).map(({ advisory, waiver }) => `${describeWaiver(waiver)}: ${nameOf(advisory)}.`),
      fixed.length > 0 && `This bump fixes ${listSome(fixed.map(nameOf))}.`,
    ];
    const excuse = active.length === 0 ? waived[0]?.waiver : undefined;
    return {
      status,
      details: details.filter(Boolean).join(' '),
      findings,
      gist:
        fixed.length > 0
          ? `fixes ${listSome(
              fixed.map(({ id }) => id),
              2,
            )}`
          : undefined,
      outage,
      waived: excuse && { status: 'fail', reason: excuse.reason, until: excuse.until },
    };
  },
});

function nameOf({ id, aliases }: Advisory): string {
  const cve = aliases.find((alias) => alias.startsWith('CVE-'));
  return cve ? `${id} (${cve})` : id;
}

function assess(advisory: Advisory, facts: Facts): { finding: Finding; fix?: string; waiver?: Waiver } {
  const { ecosystem, version, threshold, now } = facts;
  const ids = idsOf(advisory).map((id) => id.toLowerCase());
  const waivers = facts.waivers.filter((waiver) => ids.includes(waiver.advisory?.trim().toLowerCase() ?? ''));
  const waiver = waivers.find((candidate) => isCurrent(candidate, now));
  const [fix] = advisory.fixedIn
    .filter((fixed) =>
      ecosystem.osv.compare ? ecosystem.osv.compare(version, fixed) < 0 : isOlder(ecosystem, version, fixed),
    )
    .sort((a, b) => ecosystem.compare(a, b));
  const malware = isMalware(advisory);
  // An advisory that nobody has rated may be of any severity.
  const isMinor =
    !malware &&
    advisory.severity !== null &&
    SEVERITIES.indexOf(advisory.severity) < SEVERITIES.indexOf(threshold);
  const isOld = !malware && isAmong(advisory, facts.oldAdvisories);
  const message = [
    waiver && `${describeWaiver(waiver)}:`,
    `${nameOf(advisory)}${advisory.severity ? `, ${advisory.severity}` : ''}${advisory.summary ? ':' : '.'}`,
    advisory.summary && truncate(advisory.summary, MAX_SUMMARY).replace(/(?<![.…])$/, '.'),
    isOld && 'The old version has it too.',
    !waiver && waivers[0] && `Its waiver ended on ${waivers[0].until}.`,
  ];
  const remedy = malware ? 'Do not install it.' : fix ? `Use ${fix} or later.` : 'No fixed version is known.';
  const isBearable = isMinor || (!malware && !fix && facts.isUnfixedMinor);
  const severity = waiver ? 'note' : isBearable ? 'warning' : 'error';
  return {
    finding: {
      rule: malware ? 'malware' : 'advisory',
      severity,
      message: message.filter(Boolean).join(' '),
      url: advisory.url,
      remedy,
      gist: malware
        ? 'is reported as malware'
        : `has the ${advisory.severity ?? 'unrated'} advisory ${advisory.id}`,
      preexisting: (isOld && facts.isOldTolerated) || undefined,
      set_by_policy: waiver && true,
    },
    fix,
    waiver,
  };
}
