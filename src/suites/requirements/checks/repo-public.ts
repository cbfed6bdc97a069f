import { defineCheck, type Outcome } from '../../../core/suite.js';
import type { Dependency } from '../facts/dependency.js';
import type { Source } from '../facts/source.js';
import { NO_RELEASE, OptionalFacts, problem, withPreexisting } from './outcomes.js';
import type { Finding } from '../../../core/model.js';
import { DEFAULT_ECOSYSTEMS } from '../../../ecosystems/index.js';

export const repoPublic = defineCheck({
  kind: 'repo_public',
  label: 'Public repository',
  description: "The package's metadata names a source repository that anyone can read.",
  level: 'block',
  rules: {
    'repository-undeclared': "The package's metadata names no source repository.",
    'repository-unreachable': 'The declared repository is private or gone.',
    'repository-archived': 'The repository is archived, so nobody will fix the package.',
    scorecard: "A note that gives a new direct package's OpenSSF Scorecard.",
    'repository-unjudged': 'The host of the declared repository could not be judged.',
  },

  async gather(dependency: Dependency) {
    const [release, source] = await Promise.all([dependency.release(), dependency.source()]);
    const isSound = source?.lookup.state === 'public' && !source.lookup.archived;
    const optional = new OptionalFacts();
    const oldSource =
      release && !isSound ? await optional.get(dependency.before?.sourceIfPublished()) : undefined;
    return { release, source, oldSource, scorecard: await scorecardOf(dependency, source) };
  },

  judge({ release, source, oldSource, scorecard }): Outcome {
    if (!release) return NO_RELEASE;
    if (!source && release.areLinksUnknown)
      return { status: 'skipped', details: 'Its repository is not known yet.', blindSpot: 'limit' };
    const before = oldSource === undefined ? undefined : judge(oldSource).findings?.[0]?.rule;
    // One way of having no repository is as bad as the other.
    const same = (rule: string | undefined): string | undefined => rule?.replace('undeclared', 'unreachable');
    const outcome = withPreexisting(judge(source), ({ rule }) => same(rule) === same(before));
    return scorecard ? { ...outcome, findings: [...(outcome.findings ?? []), scorecard] } : outcome;
  },
});

/** It only informs, so an outage leaves it out. */
async function scorecardOf(
  { change, review, context, ecosystem }: Dependency,
  source: Source | null,
): Promise<Finding | undefined> {
  const isWanted = review.settings.scorecard ?? !DEFAULT_ECOSYSTEMS.includes(ecosystem.name);
  if (!isWanted || change.oldVersion !== null || change.indirect || source?.lookup.state !== 'public')
    return undefined;
  const project = `${source.lookup.ref.host}/${source.lookup.ref.path}`;
  const { depsDevFor } = await import('../../../services/deps-dev.js');
  const scorecard = await new OptionalFacts().get(depsDevFor(context).scorecard(project));
  if (!scorecard) return undefined;
  const message = `Its OpenSSF Scorecard is ${scorecard.overallScore} of 10${scorecard.date && `, as of ${scorecard.date.slice(0, 10)}`}.`;
  return {
    rule: 'scorecard',
    severity: 'note',
    message,
    url: `https://scorecard.dev/viewer/?uri=${project}`,
  };
}

function judge(source: Source | null): Outcome {
  if (!source)
    return problem('fail', 'repository-undeclared', 'Its metadata names no source repository.', {
      gist: 'names no source repository',
      remedy: 'Ask its authors to declare one, and to publish a new release.',
    });
  const { declared, lookup } = source;
  const address = `\`${declared.url}\``;
  if (lookup.state === 'missing')
    return problem('fail', 'repository-unreachable', `${address} is private or gone.`, {
      gist: 'has no public repository',
      remedy: 'Ask its authors to make it public, or to correct the address.',
    });
  if (lookup.state === 'unknown')
    return problem('warn', 'repository-unjudged', `Could not judge ${address}: ${lookup.reason}.`, {
      gist: 'has a repository that could not be judged',
      remedy: 'Open it without signing in.',
    });
  const now =
    lookup.state === 'public' && lookup.ref.url.toLowerCase() !== declared.url.toLowerCase()
      ? `, now \`${lookup.ref.url}\`,`
      : '';
  if (lookup.state === 'public' && lookup.archived)
    return problem('warn', 'repository-archived', `${address}${now} is archived.`, {
      gist: 'has an archived repository',
      url: lookup.ref.url,
    });
  return { status: 'pass', details: `${address}${now} is public.` };
}
