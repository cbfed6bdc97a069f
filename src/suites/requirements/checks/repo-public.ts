import { defineCheck, type Outcome } from '../../../core/suite.js';
import type { Dependency } from '../facts/dependency.js';
import { NO_RELEASE, problem } from './outcomes.js';

export const repoPublic = defineCheck({
  kind: 'repo_public',
  label: 'Public repository',
  column: 'Repo',
  description: "The package's metadata names a source repository that anyone can read.",
  level: 'block',
  rules: {
    'repository-undeclared': "The package's metadata names no source repository.",
    'repository-unreachable': 'The declared repository is private or gone.',
    'repository-archived': 'The repository is archived, so nobody will fix the package.',
    'repository-unjudged': 'The host of the declared repository could not be judged.',
  },

  gather: async (dependency: Dependency) => ({
    release: await dependency.release(),
    source: await dependency.source(),
  }),

  judge({ release, source }): Outcome {
    if (!release) return NO_RELEASE;
    if (!source)
      return problem(
        'fail',
        'repository-undeclared',
        'Its metadata names no source repository.',
        'Ask its authors to declare one, and to publish a new release.',
      );
    const { declared, lookup } = source;
    const address = `\`${declared.url}\``;
    if (lookup.state === 'missing')
      return problem(
        'fail',
        'repository-unreachable',
        `${address} is private or gone.`,
        'Ask its authors to make it public, or to correct the address.',
      );
    if (lookup.state === 'unknown')
      return problem(
        'warn',
        'repository-unjudged',
        `Could not judge ${address}: ${lookup.reason}.`,
        'Open it without signing in.',
      );
    const now =
      lookup.state === 'public' && lookup.ref.url.toLowerCase() !== declared.url.toLowerCase()
        ? `, now \`${lookup.ref.url}\`,`
        : '';
    if (lookup.state === 'public' && lookup.archived)
      return problem(
        'warn',
        'repository-archived',
        `${address}${now} is archived.`,
        undefined,
        lookup.ref.url,
      );
    return { status: 'pass', details: `${address}${now} is public.` };
  },
});
