import * as z from 'zod';
import type { HttpClient } from '../http/client.js';
import { encodePath, type Service } from '../http/service.js';
import { optionalText } from '../replies.js';
import { MAX_TREE_PAGES, renamed, type RepositoryLookup } from './forge.js';
import type { RepoRef } from './repo-ref.js';
import { restRoutes } from './rest-forge.js';

const repository = z.object({
  full_name: optionalText,
  private: z.boolean(),
  archived: z.boolean().catch(false),
  default_branch: optionalText,
});
const tags = z.array(z.object({ name: z.string(), commit: z.object({ sha: z.string() }) }));
const folder = z.union([
  z.array(z.object({ path: z.string(), type: z.string() })),
  z.looseObject({}).transform(() => []),
]);
const treePage = z.object({
  tree: z.array(z.object({ path: z.string(), type: z.string(), sha: z.string() })).nullable(),
  truncated: z.boolean().catch(false),
});

const TAGS_PER_PAGE = 50;
const MAX_TAG_PAGES = 4;

/** Codeberg, and any other Forgejo or Gitea server. */
export async function lookUpOnForgejo(
  http: HttpClient,
  api: Service,
  declared: RepoRef,
): Promise<RepositoryLookup> {
  const summary = await restRoutes(http, api, `/repos/${encodePath(declared.path)}`).json('', repository);
  if (!summary || summary.private) return { state: 'missing' };
  const ref = renamed({ ...declared, forge: 'codeberg' }, summary.full_name);
  const routes = restRoutes(http, api, `/repos/${encodePath(ref.path)}`);
  const at = (revision?: string): string => (revision ? `?ref=${encodeURIComponent(revision)}` : '');
  return {
    state: 'public',
    ref,
    archived: summary.archived,
    async tags(_version, isWanted) {
      for (let page = 1; page <= MAX_TAG_PAGES; page++) {
        const found = (await routes.json(`/tags?limit=${TAGS_PER_PAGE}&page=${page}`, tags)) ?? [];
        if (found.some(({ name }) => isWanted(name)))
          return found.map(({ name, commit }) => ({ name, revision: commit.sha }));
        if (found.length < TAGS_PER_PAGE) break;
      }
      return [];
    },
    readFile: (path, revision) => routes.file(`/raw/${encodePath(path)}${at(revision)}`),
    listFolder: async (path, revision) =>
      ((await routes.json(`/contents${path && '/'}${encodePath(path)}${at(revision)}`, folder)) ?? [])
        .filter(({ type }) => type !== 'dir')
        .map((entry) => entry.path),
    async tree(revision) {
      const blobs = new Map<string, string>();
      for (let page = 1; page <= MAX_TREE_PAGES; page++) {
        const found = await routes.json(
          `/git/trees/${encodeURIComponent(revision)}?recursive=true&per_page=1000&page=${page}`,
          treePage,
        );
        if (!found) return null;
        for (const { type, path, sha } of found.tree ?? []) if (type === 'blob') blobs.set(path, sha);
        if (!found.truncated || !found.tree?.length) return { blobs, truncated: false };
      }
      return { blobs, truncated: true };
    },
    fileUrl(path, line, revision) {
      const place = revision
        ? `commit/${encodePath(revision)}`
        : `branch/${encodePath(summary.default_branch || 'main')}`;
      return `${ref.url}/src/${place}/${encodePath(path)}${line ? `#L${line}` : ''}`;
    },
  };
}
