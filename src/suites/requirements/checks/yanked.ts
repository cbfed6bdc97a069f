import { defineCheck, type Outcome } from '../../../core/suite.js';
import { nearest, truncate } from '../../../core/text.js';
import type { Project, Release } from '../../../ecosystems/common/registry.js';
import type { DependencyChange } from '../changes/model.js';
import { isOlder } from '../../../ecosystems/common/ecosystem.js';
import type { Dependency } from '../facts/dependency.js';
import { OptionalFacts, problem, withPreexisting } from './outcomes.js';
import type { Finding } from '../../../core/model.js';
import { lookAlikeOf } from '../facts/look-alikes.js';

const MAX_REASON = 300;

export const yanked = defineCheck({
  kind: 'yanked',
  label: 'Yanked',
  description: 'The version exists, and is neither yanked, deprecated, archived nor quarantined.',
  level: 'block',
  rules: {
    yanked: 'Its authors have withdrawn this version. An exact pin still installs it.',
    quarantined: 'The registry has taken the project down as harmful.',
    'no-such-version': 'The registry has no such package or version.',
    'not-known-yet':
      'The service that describes this ecosystem has not seen the version. It may be new, private or mistyped.',
    deprecated: 'Its authors advise against this version or this project.',
    archived: 'The project gets no more releases.',
  },

  async gather(dependency: Dependency) {
    const optional = new OptionalFacts();
    const [release, project] = await Promise.all([
      dependency.release(),
      dependency.version().then(() => optional.get(dependency.project())),
    ]);
    if (optional.outage && !release) throw optional.outage;
    const { change, isUnmoved } = dependency;
    return {
      change,
      release,
      project: project ?? null,
      isUnmoved,
      whyNotKnown: await dependency.whyNotKnown(),
      previous: release?.withdrawal ? await optional.get(dependency.previous()) : undefined,
      meant: project === null ? (await lookAlikeOf(dependency, { minLength: 3 }))?.name : undefined,
      outage: optional.outage,
    };
  },

  judge(facts): Outcome {
    const { change, release, previous, isUnmoved, outage } = facts;
    const held = ({ rule }: Finding): boolean => {
      if (rule === 'yanked') return isUnmoved;
      if (rule !== 'deprecated' && rule !== 'archived') return false;
      // A project's status holds for all of its versions.
      return release?.withdrawal ? Boolean(previous?.withdrawal) : change.oldVersion !== null;
    };
    return { ...withPreexisting(judge(facts), held), outage };
  },
});

interface Facts {
  change: DependencyChange;
  release: Release | null;
  project: Project | null;
  /** For a name that does not exist: a known one that is one slip away. */
  meant?: string;
  whyNotKnown?: string;
}

function judge({ change, release, project, meant, whyNotKnown }: Facts): Outcome {
  const because = (reason: string): string =>
    reason.trim() ? `: ${truncate(reason.trim(), MAX_REASON).replace(/\.$/, '')}.` : '.';
  if (project?.status === 'quarantined')
    return problem('fail', 'quarantined', `The project is quarantined${because(project.statusReason)}`, {
      gist: 'is quarantined as harmful',
      remedy: 'Do not install it.',
    });
  if (whyNotKnown)
    return problem('warn', 'not-known-yet', `It is not known yet: ${whyNotKnown}.`, {
      gist: 'is not known yet, so little could be checked',
      remedy:
        'Run the check again later. If it is private, list it under `requirements.private` in the policy.',
    });
  if (!release) return missing(change, project, meant);
  const { version, withdrawal } = release;
  if (withdrawal?.kind === 'yanked')
    return problem('fail', 'yanked', `${version} is yanked${because(withdrawal.reason)}`, {
      gist: 'is yanked',
      remedy: 'Use another version.',
    });
  if (withdrawal)
    return problem('warn', 'deprecated', `${version} is deprecated${because(withdrawal.reason)}`, {
      gist: 'is deprecated',
    });
  if (project && project.status !== 'active')
    return problem(
      'warn',
      project.status,
      `The project is ${project.status}${because(project.statusReason)}`,
      {
        gist: `is ${project.status}`,
      },
    );
  return { status: 'pass', details: `${version} is live on ${change.ecosystem.registryName}.` };
}

function missing(
  { ecosystem, name, version, newVersion }: DependencyChange,
  project: Project | null,
  meant: string | undefined,
): Outcome {
  if (!project) {
    const remedy =
      'Check the spelling. If it comes from a private index, list it under `requirements.private` in the policy.';
    return problem(
      'fail',
      'no-such-version',
      `There is no package \`${name}\` on ${ecosystem.registryName}.${meant ? ` Did you mean \`${meant}\`?` : ''}`,
      { gist: 'does not exist', remedy },
    );
  }
  const live = project.versions
    .flatMap((entry) => (entry.yanked || !ecosystem.isVersion(entry.version) ? [] : [entry.version]))
    .sort((a, b) => ecosystem.compare(b, a));
  // Among equally near spellings, the newest version under the one asked for.
  const [below, above] = [true, false].map((side) =>
    live.filter((other) => isOlder(ecosystem, other, version ?? '') === side),
  );
  const neighbours = [...(below ?? []).slice(0, 1), ...(above ?? []).slice(-1)];
  const suggestion = version === undefined ? live[0] : nearest(version, neighbours);
  const fault =
    version === undefined ? `No release fits \`${newVersion}\`.` : `There is no version ${version}.`;
  return problem(
    'fail',
    'no-such-version',
    `${fault}${suggestion ? ` The ${version ? 'nearest' : 'newest'} is ${suggestion}.` : ''}`,
    { gist: 'does not exist' },
  );
}
