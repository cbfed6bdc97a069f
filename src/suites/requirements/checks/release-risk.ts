import { NotApplicable, type ServiceUnavailable } from '../../../core/errors.js';
import type { Finding } from '../../../core/model.js';
import { defineCheck, type Outcome } from '../../../core/suite.js';
import { listSome, plural, truncate } from '../../../core/text.js';
import type { Release } from '../../../ecosystems/common/registry.js';
import type { Ecosystem } from '../../../ecosystems/common/ecosystem.js';
import type { Dependency } from '../facts/dependency.js';
import type { LookAlike } from '../facts/look-alikes.js';
import { changesOfHands, gatherPublished, type Published } from './hands.js';
import { outcomeOf } from '../../../core/status.js';
import { NO_RELEASE, OptionalFacts, problem } from './outcomes.js';
import { isAmong } from '../../../services/advisories.js';

const RULES = {
  denied: "The package is on the policy's `deny` list. This always blocks.",
  'young-release':
    'The release is younger than `min-age-days`. Most malicious releases are found within days.',
  'look-alike-name':
    'The name is one slip away from a popular package, or from one that the repository uses.',
  'provenance-lost':
    'The old version was attested and this one is not, as happens when a stolen token is used.',
  'publisher-changed': 'Someone else published this version than the old one.',
  'repository-changed': 'The metadata names another repository than it did, and not through a rename.',
  'new-install-script': 'Installing this version runs code that installing the old one did not.',
  'new-dependencies': 'A note that lists what the package newly depends on.',
};

const GISTS: Partial<Record<keyof typeof RULES, string>> = {
  'look-alike-name': "has a name one slip away from another package's",
  'new-install-script': 'runs new code on install',
};

interface Facts {
  ecosystem: Ecosystem;
  isNew: boolean;
  deniedBy?: string;
  lookAlike?: LookAlike;
  /** Null if the version does not exist. Undefined if the registry was not asked, or did not answer. */
  published?: Published | null;
  minAgeDays: number;
  /** The bump fixes an advisory, and the policy does not want such a one to wait. */
  isUrgent?: boolean;
  isUnmoved: boolean;
  now: Date;
  outage?: ServiceUnavailable;
}

const DAY_MS = 24 * 60 * 60 * 1000;

export const releaseRisk = defineCheck({
  kind: 'release_risk',
  label: 'Release risk',
  description:
    'The release shows none of the signs of a hijacked or imitated package, and is not denied by the policy.',
  level: 'report',
  rules: RULES,
  gather,
  judge,
});

async function gather(dependency: Dependency): Promise<Facts> {
  const {
    change,
    ecosystem,
    context,
    review: { settings },
  } = dependency;
  const isNew = change.oldVersion === null;
  const facts = {
    ecosystem,
    isNew,
    isUnmoved: dependency.isUnmoved,
    minAgeDays: settings['min-age-days'],
    now: context.now,
  };
  const { denyingEntry } = await import('../facts/names.js');
  const deniedBy = denyingEntry(settings.deny, change.name, change.version, ecosystem);
  if (deniedBy !== undefined) return { ...facts, deniedBy };
  if (context.policy.checks.release_risk === 'off')
    throw new NotApplicable('It is not on the deny list. The rest of this check is off.');

  const mayImitate = isNew && !change.notAPackage && !dependency.isPrivate;
  const lookAlike = mayImitate
    ? await (await import('../facts/look-alikes.js')).lookAlikeOf(dependency)
    : undefined;
  const optional = new OptionalFacts();
  const published = await optional.get(gatherPublished(dependency, optional)).catch((error: unknown) => {
    if (lookAlike && error instanceof NotApplicable) return undefined;
    throw error;
  });
  if (optional.outage && !published && !lookAlike) throw optional.outage;
  const isYoung = published && youth(published.release, facts).length > 0;
  const isUrgent = isYoung && !settings['wait-for-fixes'] && (await fixesAnAdvisory(dependency));
  return { ...facts, lookAlike, published, isUrgent: Boolean(isUrgent), outage: optional.outage };
}

// If that cannot be learnt, the release waits like any other.
async function fixesAnAdvisory(dependency: Dependency): Promise<boolean> {
  const optional = new OptionalFacts();
  const [now, before] = await Promise.all([
    optional.get(dependency.advisories()),
    optional.get(dependency.before?.advisories()),
  ]);
  return now !== undefined && (before ?? []).some((advisory) => !isAmong(advisory, now));
}

function judge(facts: Facts): Outcome {
  const { deniedBy, lookAlike, published, outage } = facts;
  if (deniedBy !== undefined)
    return {
      ...problem('fail', 'denied', `The policy's deny list has \`${deniedBy}\`.`, {
        gist: "is on the policy's deny list",
        remedy: 'Use another package or version.',
      }),
      alwaysBlocks: true,
    };
  const findings: Finding[] = [];
  if (lookAlike) {
    const which = lookAlike.isOwn ? 'which this repository uses' : 'a popular package';
    findings.push(
      sign(
        'look-alike-name',
        `Its name is one slip away from \`${lookAlike.name}\`, ${which}.`,
        'Check that this is the package you mean.',
      ),
    );
  }
  if (published === null) return { ...NO_RELEASE, findings };
  if (published)
    findings.push(
      ...changesOfHands(published),
      ...installCode(published, facts),
      ...newDependencies(published, facts),
    );
  const isUnremarkable = findings.every(({ severity }) => severity === 'note');
  const young = published
    ? youth(published.release, { ...facts, isUrgent: facts.isUrgent && isUnremarkable })
    : [];
  findings.unshift(...young);
  const excused = young.find(({ severity }) => severity === 'note');
  const date = published?.release.publishedAt?.slice(0, 10);
  const uncompared =
    !facts.isNew && published?.previous === null
      ? ' The old version is not published, so it was not compared.'
      : '';
  return {
    ...outcomeOf(
      findings,
      excused?.message ??
        `No sign of risk. ${date ? `Published on ${date}.` : 'Its age is not stated.'}${uncompared}`,
    ),
    noted: excused !== undefined,
    outage,
  };
}

function sign(rule: keyof typeof RULES, message: string, remedy?: string): Finding {
  return {
    rule,
    severity: rule === 'new-dependencies' ? 'note' : 'warning',
    message,
    gist: GISTS[rule],
    remedy,
  };
}

// The text holds dates, not an age, so that a second run gives the same bytes.
function youth({ publishedAt }: Release, { minAgeDays, now, isUrgent, isUnmoved }: Facts): Finding[] {
  const ripe = new Date(Date.parse(publishedAt ?? '') + minAgeDays * DAY_MS);
  if (minAgeDays === 0 || !(now < ripe)) return [];
  const [date, age] = [publishedAt?.slice(0, 10), plural(minAgeDays, 'day')];
  const message = `It was published on ${date}, less than ${age} ago.`;
  if (isUrgent)
    return [
      {
        rule: 'young-release',
        severity: 'note',
        message: `${message} It fixes an advisory.`,
        set_by_policy: true,
      },
    ];
  const until = ripe.toISOString().slice(0, 16).replace('T', ' ');
  return [
    {
      ...sign('young-release', message, `Wait until ${until} UTC, unless it is an urgent fix.`),
      gist: `was published on ${date}, and is ${age} old on ${until.slice(0, 10)}`,
      passes_with_time: true,
      preexisting: isUnmoved || undefined,
    },
  ];
}

function installCode({ release, previous }: Published, { isNew }: Facts): Finding[] {
  if (!previous && !isNew) return [];
  const findings = Object.entries(release.installScripts)
    .filter(([hook, script]) => previous?.installScripts[hook] !== script)
    .map(([hook, script]) => {
      const state = previous?.installScripts[hook] === undefined ? 'new' : 'changed';
      return sign(
        'new-install-script',
        `It has a ${state} \`${hook}\` script: \`${truncate(script, 120).replaceAll('`', "'")}\`.`,
        'Read what it runs.',
      );
    });
  const hasWheel = ({ files }: Release): boolean => files.some(({ kind }) => kind === 'wheel');
  if (previous && hasWheel(previous) && !hasWheel(release))
    findings.push(
      sign(
        'new-install-script',
        `It has no wheel, unlike ${previous.version}, so installing it runs its build.`,
        'Read its build files.',
      ),
    );
  return findings;
}

function newDependencies({ release, previous }: Published, { ecosystem, isNew }: Facts): Finding[] {
  if (!previous && !isNew) return [];
  const known = new Set(previous?.dependencies.map(({ name }) => ecosystem.key(name)));
  const added = new Set(
    release.dependencies
      .filter(({ name }) => !known.has(ecosystem.key(name)))
      .map(({ name }) => `\`${name}\``),
  );
  return added.size === 0
    ? []
    : [sign('new-dependencies', `It ${isNew ? '' : 'newly '}depends on ${listSome([...added], 15)}.`)];
}
