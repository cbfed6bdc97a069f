import { defineCheck, type Outcome } from '../../../core/suite.js';
import type { Dependency } from '../facts/dependency.js';
import type { Source } from '../facts/source.js';
import { NO_RELEASE, OptionalFacts, problem, withPreexisting } from './outcomes.js';

export const repoPublic = defineCheck({
  kind: 'repo_public',
  label: 'Public repository',
  description: "The package's metadata names a source repository that anyone can read.",
  level: 'block',
  rules: {
    'repository-undeclared': "The package's metadata names no source repository.",
    'repository-unreachable': 'The declared repository is private or gone.',
    'repository-archived': 'The repository is archived, so nobody will fix the package.',
    'repository-unjudged': 'The host of the declared repository could not be judged.',
  },

  async gather(dependency: Dependency) {
    const [release, source] = await Promise.all([dependency.release(), dependency.source()]);
    const isSound = source?.lookup.state === 'public' && !source.lookup.archived;
    const optional = new OptionalFacts();
    const oldSource =
      release && !isSound ? await optional.get(dependency.before?.sourceIfPublished()) : undefined;
    return { release, source, oldSource };
  },

  judge({ release, source, oldSource }): Outcome {
    if (!release) return NO_RELEASE;
    const before = oldSource === undefined ? undefined : judge(oldSource).findings?.[0]?.rule;
    // One way of having no repository is as bad as the other.
    const same = (rule: string | undefined): string | undefined => rule?.replace('undeclared', 'unreachable');
    return withPreexisting(judge(source), ({ rule }) => same(rule) === same(before));
  },
});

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
