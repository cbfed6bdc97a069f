import type { Power, PowerKind, ReleasePair } from '../../../analysis/scan/model.js';
import { growthOf, powersBeyond } from '../../../analysis/scan/powers.js';
import { NotApplicable, type ServiceUnavailable } from '../../../core/errors.js';
import type { Finding } from '../../../core/model.js';
import { defineCheck, type Outcome } from '../../../core/suite.js';
import { plural, truncate } from '../../../core/text.js';
import type { Dependency } from '../facts/dependency.js';
import type { Newcomer } from '../facts/newcomers.js';
import { changesOfHands, gatherPublished, type Published } from './hands.js';
import { outcomeOf } from '../../../core/status.js';
import { NO_RELEASE, OptionalFacts } from './outcomes.js';
import { evidenceOf } from '../../../analysis/scan/evidence.js';

const RULES = {
  'power-install-script': 'Installing this version runs a script that installing the old one did not.',
  'power-startup-file': 'It newly installs a `.pth` file, which runs whenever Python starts.',
  'power-binary': 'It holds a type of compiled file that the old version did not.',
  'power-network': 'It uses the network, and the old version did not.',
  'power-host': 'It contacts a host that the old version did not.',
  'power-shell': 'It starts programs, and the old version did not.',
  'power-evaluation': 'It runs text as code, and the old version did not.',
  'power-computed-load':
    'It loads a module by a name that is worked out at run time, and the old version did not.',
  'power-obfuscation': 'A file is obfuscated that was not. This fails.',
  'power-growth': 'Its code at least doubled, by 20 kB or more.',
  'power-young-dependency': 'It newly depends on a package that is under 90 days old.',
  'route-untagged': 'Its repository has a tag for the old version, and none for this one.',
  'route-provenance-lost': 'The old version was attested, and this one is not.',
  'route-publisher-changed': 'Someone else published this version than the old one.',
  'route-off-branch':
    "An action's old commit was on one of its repository's branches, and this one is on none.",
  'power-build-script': 'A crate has a first or a changed build script, which runs wherever it is built.',
  'power-macro': 'A crate is newly a procedural macro, or its macro changed. That code runs in the compiler.',
  'power-and-route':
    'It has a new power, and was not published in the usual way. Hijacked releases look like this.',
  'not-compared': 'Part of one release could not be read, so a new power may have been missed.',
};

interface Facts extends ReleasePair {
  isNew: boolean;
  name: string;
  published?: Published | null;
  /** The old version's tag, if this one has none. */
  lostTag?: string;
  otherRouteSigns: Finding[];
  newcomers: { read: Newcomer[]; unread: number };
  /** A permalink for each power that is cited. */
  urls: Map<Power, string | undefined>;
  now: Date;
  outage?: ServiceUnavailable;
}

const YOUNG_DAYS = 90;
const MAX_POWERS = 20;
/** The most telling first. */
const GISTS: Record<PowerKind, (key: string) => string> = {
  obfuscation: () => 'has obfuscated code',
  'install-script': () => 'runs a script on install',
  'build-script': () => 'runs a build script',
  macro: () => 'runs a macro in the compiler',
  'startup-file': () => 'runs code whenever Python starts',
  host: (host) => `contacts \`${host}\``,
  binary: (type) => `holds a compiled ${type ? `\`.${type}\` file` : 'program'}`,
  shell: () => 'starts programs',
  network: () => 'uses the network',
  evaluation: () => 'runs text as code',
  'computed-load': () => 'loads a module by a computed name',
};

/** What runs unasked, in the words for a release that had such code already. */
const CHANGED: Partial<Record<PowerKind, string>> = {
  'install-script': 'runs a changed script on install',
  'build-script': 'runs a changed build script',
  macro: 'runs a changed macro in the compiler',
};

const INSTRUCTIONS = `This package has code that runs while it is built, and no scanner reads its language. The evidence holds that code, or
what changed in it, and then the rest of the change. Does the code that runs at build time do only what building needs?

- \`fail\`: it uses the network, reads credentials, writes outside its build, or hides what it runs, and its purpose cannot explain that.
- \`warn\`: something does not plainly fit, or that code was not shown in full. Say which file and line to look at.
- \`pass\`: all of it that you were shown serves the build.`;

export const capabilities = defineCheck({
  kind: 'capabilities',
  label: 'Capabilities',
  description:
    'The release can do nothing that the old one could not, and was published in the usual way. Either alone warns, and both together fail.',
  level: 'report',
  rules: RULES,
  agent: { instructions: INSTRUCTIONS },
  gather,
  judge: (facts) => (facts ? withBuildCode(judge(facts), facts) : NO_RELEASE),
});

async function gather(dependency: Dependency): Promise<Facts | null> {
  const optional = new OptionalFacts();
  const [pair, published, lostTag] = await Promise.all([
    dependency.releases(),
    gatherPublished(dependency, optional),
    optional.get(lostTagOf(dependency)),
  ]);
  if (!pair || !published) return null;
  const { release, previous } = published;
  const [registry, { name, version, baseline }] = [await dependency.registry(), dependency.change];
  const { newcomersOf } = await import('../facts/newcomers.js');
  const newcomers = previous ? await optional.get(newcomersOf(dependency, release, previous)) : undefined;
  const cited = newPowers(pair).map(
    async (power) => [power, await dependency.permalink(power.path, power.line)] as const,
  );
  return {
    ...pair,
    isNew: dependency.change.oldVersion === null,
    name,
    published,
    lostTag,
    otherRouteSigns:
      (version && baseline && (await optional.get(registry.routeSigns?.(name, version, baseline)))) || [],
    newcomers: newcomers ?? { read: [], unread: 0 },
    urls: new Map(await Promise.all(cited)),
    now: dependency.context.now,
    outage: pair.outage ?? optional.outage,
  };
}

async function lostTagOf(dependency: Dependency): Promise<string | undefined> {
  try {
    if (!dependency.before || (await dependency.tag())) return undefined;
    return (await dependency.before.tag())?.name;
  } catch (error) {
    if (error instanceof NotApplicable) return undefined;
    throw error;
  }
}

function newPowers({ scan, previous }: ReleasePair): Power[] {
  const order = Object.keys(GISTS);
  const powers = powersBeyond(scan.powers, previous?.powers ?? []);
  const hasHost = powers.some(({ kind }) => kind === 'host');
  return powers
    .filter(({ kind }) => !(hasHost && kind === 'network'))
    .sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind))
    .slice(0, MAX_POWERS);
}

function judge(facts: Facts): Outcome {
  const { scan, previous, isNew, outage } = facts;
  if (!previous) return withNothingToCompare(facts);
  const powers = [
    ...newPowers(facts).map((power) => findingOf(power, facts)),
    ...growth(facts),
    ...facts.newcomers.read.flatMap((one) => brought(one, facts)),
  ];
  const routes = routeSigns(facts);
  const gaps = [...scan.gaps, ...previous.gaps.map((gap) => `in the old version, ${gap}`)];
  if (facts.newcomers.unread > 0)
    gaps.push(plural(facts.newcomers.unread, 'further new dependency', 'further new dependencies'));
  const unread = gaps
    .slice(0, 1)
    .map((gap) => warning('not-compared', 'was not compared in full', `Not compared: ${gap}.`));
  // What could not be read of the old version may have had the same power.
  const [power, route] = [previous.gaps.length === 0 ? powers[0] : undefined, routes[0]];
  const both: Finding[] =
    power && route && !isNew
      ? [
          {
            rule: 'power-and-route',
            severity: 'error',
            message:
              'It can do something new, and was not published in the usual way. Hijacked releases look like this.',
            gist: `${power.gist}, and ${route.gist}`,
            remedy: 'Do not install it until its authors confirm the release.',
          },
        ]
      : [];
  return {
    ...outcomeOf(
      [...both, ...powers, ...routes, ...unread],
      `It can do nothing that ${facts.published?.previous?.version} could not.`,
    ),
    blindSpot: gaps.length > 0 ? 'limit' : undefined,
    outage,
  };
}

/** Code that runs at build time, in a language that the scan does not read, is for the agent to read. */
function withBuildCode(outcome: Outcome, facts: Facts): Outcome {
  const problems = outcome.findings?.filter(({ severity }) => severity !== 'note') ?? [];
  const isAboutBuild = problems.some(
    ({ rule, preexisting }) => /^power-(build-script|macro)$/.test(rule) && !preexisting,
  );
  return isAboutBuild
    ? { ...outcome, uncertain: true, evidence: evidenceOf({ ...facts, added: [] }) }
    : outcome;
}

/** A new package's powers are a note, apart from what runs unasked. */
function withNothingToCompare(facts: Facts): Outcome {
  const findings = newPowers(facts).map((power): Finding => {
    const isUnasked = CHANGED[power.kind] !== undefined && facts.isNew;
    return { ...findingOf(power, facts), severity: isUnasked ? 'warning' : 'note' };
  });
  const [gap] = facts.isNew ? facts.scan.gaps : ['the old version is not published'];
  if (gap && !facts.outage)
    findings.push(warning('not-compared', 'was not compared in full', `Not compared: ${gap}.`));
  const summary =
    findings.length > 0
      ? `It ${findings
          .slice(0, 5)
          .map(({ gist }) => gist)
          .join(', ')}.`
      : 'No power was found.';
  const isPartial = facts.isNew && gap !== undefined;
  return {
    ...outcomeOf(findings, summary),
    noted: findings.length > 0,
    blindSpot: isPartial ? 'limit' : undefined,
    outage: facts.outage,
  };
}

function warning(rule: keyof typeof RULES, gist: string, message = `It ${gist}.`): Finding {
  return { rule, severity: 'warning', message, gist };
}

function findingOf(power: Power, { previous, urls }: Facts): Finding {
  const { kind, key, path, line, column, snippet } = power;
  const isChanged = CHANGED[kind] && previous?.powers.some((old) => old.kind === kind);
  const gist = isChanged
    ? (CHANGED[kind] ?? '')
    : GISTS[kind](truncate(key, 100)) + (previous ? ' for the first time' : '');
  const severity = kind === 'obfuscation' && previous?.gaps.length === 0 ? 'error' : 'warning';
  return {
    ...warning(`power-${kind}`, gist),
    severity,
    path,
    line,
    column,
    snippet,
    url: urls.get(power),
    external: true,
  };
}

function growth({ scan, previous }: Facts): Finding[] {
  const grown = previous && growthOf(previous, scan);
  if (!grown) return [];
  const [from, to] = [grown.from, grown.to].map((bytes) => `${Math.ceil(bytes / 1000)} kB`);
  return [
    { ...warning('power-growth', `grew from ${from} of code to ${to}`), path: grown.path, external: true },
  ];
}

/** A new indirect package's powers count toward the bump that brings it in. */
function brought({ name, firstPublished, powers }: Newcomer, { name: own, previous, now }: Facts): Finding[] {
  // Only a scope's owner can publish in it, so a young sibling is the same project split up.
  const isSibling = name.startsWith('@') && name.split('/')[0] === own.split('/')[0];
  const isYoung =
    !isSibling && now.getTime() - Date.parse(firstPublished ?? '') < YOUNG_DAYS * 24 * 60 * 60 * 1000;
  const [power] = previous ? newPowers({ scan: { ...previous, powers }, previous }) : [];
  return [
    ...(power
      ? [
          warning(
            `power-${power.kind}`,
            `brings in \`${name}\`, which ${GISTS[power.kind](truncate(power.key, 100))}`,
          ),
        ].map((finding) => ({
          ...finding,
          path: `${name}/${power.path}`,
          line: power.line,
          snippet: power.snippet,
          external: true,
        }))
      : []),
    ...(isYoung
      ? [
          warning(
            'power-young-dependency',
            `brings in \`${name}\`, first published on ${firstPublished?.slice(0, 10)}`,
          ),
        ]
      : []),
  ];
}

function routeSigns({ published, lostTag, otherRouteSigns }: Facts): Finding[] {
  const hands = (published ? changesOfHands(published) : []).filter(
    ({ rule }) => rule !== 'repository-changed',
  );
  const message = `Its repository has the tag \`${lostTag}\`, and none for this version.`;
  return [
    ...(lostTag === undefined
      ? []
      : [warning('route-untagged', 'has no tag, unlike the last release', message)]),
    ...otherRouteSigns,
    ...hands.map((finding) => ({ ...finding, rule: `route-${finding.rule}` })),
  ];
}
