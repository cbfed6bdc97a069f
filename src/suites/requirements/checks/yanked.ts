import { defineCheck, type Outcome } from '../../../core/suite.js';
import { nearest, truncate } from '../../../core/text.js';
import type { Project, Release } from '../../../ecosystems/common/registry.js';
import type { DependencyChange } from '../changes/model.js';
import { isOlder } from '../../../ecosystems/common/ecosystem.js';
import type { Dependency } from '../facts/dependency.js';
import { OptionalFacts, problem } from './outcomes.js';

const MAX_REASON = 300;

export const yanked = defineCheck({
  kind: 'yanked',
  label: 'Yanked',
  column: 'Live',
  description: 'The version exists, and is neither yanked, deprecated, archived nor quarantined.',
  level: 'block',
  rules: {
    yanked: 'Its authors have withdrawn this version. An exact pin still installs it.',
    quarantined: 'The registry has taken the project down as harmful.',
    'no-such-version': 'The registry has no such package or version.',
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
    return { change: dependency.change, release, project, outage: optional.outage };
  },

  judge: ({ change, release, project, outage }) => ({ ...judge(change, release, project ?? null), outage }),
});

function judge(change: DependencyChange, release: Release | null, project: Project | null): Outcome {
  const because = (reason: string): string =>
    reason.trim() ? `: ${truncate(reason.trim(), MAX_REASON).replace(/\.$/, '')}.` : '.';
  if (project?.status === 'quarantined')
    return problem(
      'fail',
      'quarantined',
      `The project is quarantined${because(project.statusReason)}`,
      'Do not install it.',
    );
  if (!release) return missing(change, project);
  if (release.withdrawal?.kind === 'yanked')
    return problem(
      'fail',
      'yanked',
      `${release.version} is yanked${because(release.withdrawal.reason)}`,
      'Use another version.',
    );
  if (release.withdrawal)
    return problem(
      'warn',
      'deprecated',
      `${release.version} is deprecated${because(release.withdrawal.reason)}`,
    );
  if (project && project.status !== 'active')
    return problem(
      'warn',
      project.status,
      `The project is ${project.status}${because(project.statusReason)}`,
    );
  return { status: 'pass', details: `${release.version} is live on ${change.ecosystem.registryName}.` };
}

function missing(
  { ecosystem, name, version, newVersion }: DependencyChange,
  project: Project | null,
): Outcome {
  if (!project) {
    const remedy =
      'Check the spelling. If it comes from a private index, list it under `requirements.private` in the policy.';
    return problem(
      'fail',
      'no-such-version',
      `There is no package \`${name}\` on ${ecosystem.registryName}.`,
      remedy,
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
  );
}
