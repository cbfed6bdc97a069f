import { NotApplicable, orOutage, ServiceUnavailable } from '../../../core/errors.js';
import type { Finding } from '../../../core/model.js';
import type { Waiver } from '../../../core/policy.js';
import { outcomeOfFindings } from '../../../core/status.js';
import { defineCheck } from '../../../core/suite.js';
import { listSome, plural } from '../../../core/text.js';
import { covers, describeWaiver, isCurrent } from '../../../core/waivers.js';
import { activeAdvisories, idsOf, type Advisory } from '../../../services/advisories.js';
import { ecosystem as python } from '../../../ecosystems/python/ecosystem.js';
import { normalizeName } from '../../../ecosystems/python/syntax/pep508.js';
import type { Integration } from '../integration.js';
import { type Requirements, requirementsOf } from '../requirements.js';
import { ruleSet } from '../rules.js';
import type { Resolved } from './resolve.js';

const KIND = 'integration_advisories';

const { descriptions, finding } = ruleSet({
  'dependency-vulnerable': [
    'error',
    'A package that the requirements install, directly or not, has a known advisory.',
  ],
  'dependency-unresolved': ['error', 'The Python index has no release that satisfies a requirement.'],
  'dependency-unchecked': [
    'warning',
    'A package is private or comes from elsewhere, so no advisories were looked up.',
  ],
});

interface Audited extends Resolved {
  advisories: Advisory[];
  waivers: Waiver[];
}

interface Facts {
  requirements: Requirements;
  packages: Audited[];
  outage?: ServiceUnavailable;
}

export const advisoriesCheck = defineCheck({
  kind: KIND,
  label: 'Advisories',
  description: 'No package that the requirements install, or pull in, has a known vulnerability.',
  level: 'block',
  rules: descriptions,

  async gather(integration: Integration): Promise<Facts> {
    const { context, path } = integration;
    const requirements = await requirementsOf(integration);
    if (!requirements) throw new NotApplicable('There is no requirements.txt.');
    if (context.offline) throw new NotApplicable('Advisories are not looked up offline.', 'offline');
    const [{ installedBy }, { osvFor }] = await Promise.all([
      import('./installed.js'),
      import('../../../services/osv.js'),
    ]);
    const waivers = context.policy.waivers.filter(
      (waiver) => waiver.advisory && isCurrent(waiver, context.now),
    );
    let outage: ServiceUnavailable | undefined;
    const audit = async (entry: Resolved): Promise<Audited> => {
      const { name, release } = entry;
      if (typeof release === 'string') return { ...entry, advisories: [], waivers: [] };
      const reply = await orOutage(osvFor(context).advisories(python.osv, name, release.version));
      if (reply instanceof ServiceUnavailable) outage = reply;
      const isNamed = (subject: string, version = release.version): boolean =>
        subject === path || (normalizeName(subject) === name && version === release.version);
      return {
        ...entry,
        advisories: activeAdvisories([...(Array.isArray(reply) ? reply : []), ...release.advisories]),
        waivers: waivers.filter((waiver) => covers(waiver, { name, isNamed }, KIND)),
      };
    };
    return { requirements, packages: await Promise.all((await installedBy(integration)).map(audit)), outage };
  },

  judge({ requirements, packages, outage }) {
    const unread = [...requirements.opaque, ...requirements.faults].map((place) =>
      finding('dependency-unchecked', place, 'What this installs is unknown, so it was not looked up.'),
    );
    const findings = packages.flatMap((entry) => packageFindings(entry, requirements));
    const clean = `No known advisory in ${plural(packages.length, 'package')}.`;
    return { ...outcomeOfFindings([...unread, ...findings], clean), outage };
  },
});

function packageFindings(entry: Audited, { hasOwnIndex }: Requirements): Finding[] {
  const { name, origin, isDirect, release } = entry;
  const via = isDirect ? '' : `, which \`${origin.name}\` pulls in,`;
  if (typeof release === 'string') {
    if (release === 'not-asked' || hasOwnIndex)
      return [
        finding(
          'dependency-unchecked',
          origin.place,
          `\`${name}\`${via} does not come from the public index, so it was not looked up.`,
        ),
      ];
    const lack =
      release === 'no-project'
        ? 'is not in the Python index'
        : 'has no release in the range that is asked for';
    return [
      finding(
        'dependency-unresolved',
        origin.place,
        `\`${name}\`${via} ${lack}.`,
        'Check its name and version.',
      ),
    ];
  }
  return entry.advisories.map((advisory) => {
    const { id, severity, summary, fixedIn, url } = advisory;
    const message = `\`${name}\` ${release.version}${via} has ${id}${severity ? ` (${severity})` : ''}${summary ? `: ${summary}` : '.'}`;
    const remedy =
      fixedIn.length > 0
        ? `Require a release with the fix: ${listSome(fixedIn)}.`
        : 'No release fixes it yet. Replace the package, or waive the advisory.';
    const found = { ...finding('dependency-vulnerable', origin.place, message, remedy), url };
    const ids = idsOf(advisory).map((known) => known.toLowerCase());
    const waiver = entry.waivers.find((candidate) => ids.includes(candidate.advisory?.toLowerCase() ?? ''));
    return waiver ? { ...found, severity: 'note', message: `${describeWaiver(waiver)}: ${message}` } : found;
  });
}
