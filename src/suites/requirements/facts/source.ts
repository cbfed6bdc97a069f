import type { RunContext } from '../../../core/context.js';
import type { RepositoryLookup } from '../../../services/forges/forge.js';
import { lookUpRepository, repositoryAt } from '../../../services/forges/index.js';
import { type RepoRef, sameRepo } from '../../../services/forges/repo-ref.js';
import type { Release } from '../../../ecosystems/common/registry.js';

export interface Source {
  declared: RepoRef;
  lookup: RepositoryLookup;
}

const MAX_CANDIDATES = 3;

/** The repositories that a release's metadata names, the likeliest first. A plain home page is none. */
export function declaredRepositories(release: Release, env: RunContext['env']): RepoRef[] {
  const refs = release.links.flatMap(({ role, url }) => {
    const ref = repositoryAt(url, env);
    const looksLikeGit = /^(git|code|gitea|forge)[.-]/.test(ref?.host ?? '') || /\.git\/?$/.test(url);
    return ref && (ref.forge !== 'other' || role === 'source' || looksLikeGit) ? [ref] : [];
  });
  return refs
    .filter((ref, index) => refs.findIndex((other) => sameRepo(ref, other)) === index)
    .slice(0, MAX_CANDIDATES);
}

/** Null if none is declared. A later link is tried only when an earlier one could not be judged. */
export async function findSource(release: Release, context: RunContext): Promise<Source | null> {
  let first: Source | null = null;
  for (const declared of declaredRepositories(release, context.env)) {
    const lookup = await lookUpRepository(context, declared);
    if (lookup.state !== 'unknown') return lookup.state === 'missing' && first ? first : { declared, lookup };
    first ??= { declared, lookup };
  }
  return first;
}

/** Whether two addresses lead to one repository once renames are followed. */
export async function leadToSame(a: RepoRef, b: RepoRef, context: RunContext): Promise<boolean> {
  if (sameRepo(a, b)) return true;
  if (a.host !== b.host) return false;
  const [left, right] = await Promise.all([lookUpRepository(context, a), lookUpRepository(context, b)]);
  return left.state === 'public' && right.state === 'public' && sameRepo(left.ref, right.ref);
}
