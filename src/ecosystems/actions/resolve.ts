import { getOrCreate, once } from '../../core/collections.js';
import { perRun, type RunContext } from '../../core/context.js';
import type { PublicRepository } from '../../services/forges/forge.js';
import { lookUpRepository, repositoryAt } from '../../services/forges/index.js';
import { type ActionTags, publicActionHost } from '../../services/github/actions.js';
import { historyFor } from '../../services/github/history.js';
import { isCommitSha } from '../../syntax/workflow/uses.js';
import { compareNames, numbersOf } from './versions.js';

/** Where a commit lies: `unknown` if there were more branches than are searched. */
export type Placement = 'on-branch' | 'on-no-branch' | 'unknown';

/** What a ref of an action comes to. */
export interface Resolved {
  repository: PublicRepository;
  commit: string;
  /** The commit's own date, if that took no request of its own. */
  date?: string;
  /** Every tag of the repository that was read. */
  allTags: ActionTags;
  /** Those of the commit. */
  tags: string[];
  /** Its most exact tag that is a version. */
  version?: string;
  placement(): Promise<Placement>;
  release(): Promise<{ isImmutable: boolean; publishedAt: string } | null>;
}

/** Each costs a request. */
export const MAX_BRANCHES = 12;

const resolved = perRun(() => new Map<string, Promise<Resolved | null>>());

/** Null if it is private or gone. */
export async function repositoryOf(context: RunContext, name: string): Promise<PublicRepository | null> {
  const ref = repositoryAt(`https://github.com/${name}`, context.env);
  const lookup = ref && (await lookUpRepository(context, ref));
  return lookup?.state === 'public' ? lookup : null;
}

/** Null if there is no such repository or ref. */
export function resolve(context: RunContext, name: string, ref: string): Promise<Resolved | null> {
  return getOrCreate(resolved(context), `${name.toLowerCase()}@${ref}`, async () => {
    const [repository, allTags] = await Promise.all([
      repositoryOf(context, name),
      publicActionHost(context).tags(name),
    ]);
    if (!repository || !allTags || ref.split('/').includes('..')) return null;
    const { path } = repository.ref;
    const id = isCommitSha(ref) ? ref.toLowerCase() : undefined;
    const tag = allTags.list.find(({ name: tagName, commit, objects }) =>
      id ? commit === id || objects?.includes(id) : tagName === ref,
    );
    const { sha: commit, date } =
      (tag ? { sha: tag.commit, date: undefined } : await historyFor(context).commit(path, ref)) ?? {};
    if (!commit) return null;
    const tags = [
      ...new Set(allTags.list.filter((other) => other.commit === commit).map((other) => other.name)),
    ];
    const exactness = (one: string): number => numbersOf(one)?.length ?? 0;
    const [version] = tags
      .filter(exactness)
      .sort((a, b) => exactness(b) - exactness(a) || compareNames(b, a));
    return {
      repository,
      commit,
      date,
      allTags,
      tags,
      version,
      placement: once(() => placementOf(context, path, commit, version)),
      release: once(async () => (version ? historyFor(context).release(path, version) : null)),
    };
  });
}

async function placementOf(
  context: RunContext,
  repository: string,
  commit: string,
  version = '',
): Promise<Placement> {
  const history = historyFor(context);
  if (await history.contains(repository, 'HEAD', commit)) return 'on-branch';
  const { list, isPartial } = await history.branches(repository);
  if (list.some((branch) => branch.commit === commit)) return 'on-branch';
  const major = new RegExp(`(^|/)v?${numbersOf(version)?.[0] ?? '\\d+'}(\\.|$)`);
  const likelihood = (name: string): number =>
    /^(dependabot|renovate)\//.test(name)
      ? -1
      : Number(major.test(name)) * 2 + Number(/^(release|main$|master$|stable|dist)/.test(name));
  for (const branch of list
    .toSorted((a, b) => likelihood(b.name) - likelihood(a.name))
    .slice(0, MAX_BRANCHES))
    if (await history.contains(repository, branch.commit, commit)) return 'on-branch';
  return isPartial || list.length > MAX_BRANCHES ? 'unknown' : 'on-no-branch';
}
