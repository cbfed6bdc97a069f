import * as z from 'zod';
import type { HttpClient } from '../http/client.js';
import { encodePath, type Service } from '../http/service.js';
import { optionalText } from '../replies.js';
import { MAX_TREE_PAGES, renamed, type RepositoryLookup } from './forge.js';
import type { RepoRef } from './repo-ref.js';
import { restRoutes } from './rest-forge.js';

const project = z
  .object({
    id: z.number().optional(),
    path_with_namespace: optionalText,
    visibility: optionalText,
    default_branch: z.unknown().optional(),
    archived: z.boolean().catch(false),
  })
  .refine((reply) => reply.id ?? (reply.path_with_namespace || reply.visibility));
const tags = z.array(z.object({ name: z.string(), commit: z.object({ id: z.string() }) }));
const entries = z.array(z.object({ id: optionalText, path: z.string(), type: z.string() }));

const PAGE = 100;

export async function lookUpOnGitLab(
  http: HttpClient,
  api: Service,
  declared: RepoRef,
): Promise<RepositoryLookup> {
  const routesOf = ({ path }: RepoRef, hidden = [401, 404]): ReturnType<typeof restRoutes> =>
    restRoutes(http, api, `/projects/${encodeURIComponent(path)}`, hidden);
  const summary = await routesOf(declared).json('', project);
  if (!summary || ['private', 'internal'].includes(summary.visibility)) return { state: 'missing' };
  const ref = renamed({ ...declared, forge: 'gitlab' }, summary.path_with_namespace);
  const routes = routesOf(ref);
  // A public project may keep its code for members. It then names no branch, and refuses its repository's routes.
  if (
    summary.default_branch === undefined &&
    !(await routesOf(ref, [401, 403, 404]).json('/repository/tree', entries))
  )
    return { state: 'missing' };
  const list = (revision: string, query: string): Promise<z.infer<typeof entries> | null> =>
    routes.json(`/repository/tree?ref=${encodeURIComponent(revision)}&per_page=${PAGE}&${query}`, entries);
  return {
    state: 'public',
    ref,
    archived: summary.archived,
    async tags(version, isWanted) {
      let found = await routes.json(`/repository/tags?per_page=${PAGE}`, tags);
      if (found?.length === PAGE && !found.some(({ name }) => isWanted(name))) {
        found = await routes.json(
          `/repository/tags?per_page=${PAGE}&search=${encodeURIComponent(version)}`,
          tags,
        );
      }
      return (found ?? []).map(({ name, commit }) => ({ name, revision: commit.id }));
    },
    readFile: (path, revision = 'HEAD') =>
      routes.file(`/repository/files/${encodeURIComponent(path)}/raw?ref=${encodeURIComponent(revision)}`),
    listFolder: async (path, revision = 'HEAD') =>
      ((await list(revision, `path=${encodeURIComponent(path)}`)) ?? [])
        .filter(({ type }) => type === 'blob')
        .map((entry) => entry.path),
    async tree(revision) {
      const [blobs, submodules] = [new Map<string, string>(), new Array<string>()];
      for (let page = 1; page <= MAX_TREE_PAGES; page++) {
        const found = await list(revision, `recursive=true&page=${page}`);
        if (!found) return null;
        for (const { type, path, id } of found) if (type === 'blob') blobs.set(path, id);
        submodules.push(...found.filter(({ type }) => type === 'commit').map(({ path }) => path));
        if (found.length < PAGE) return { blobs, submodules, truncated: false };
      }
      return { blobs, submodules, truncated: true };
    },
    fileUrl: (path, line, revision = 'HEAD') =>
      `${ref.url}/-/blob/${encodePath(revision)}/${encodePath(path)}${line ? `#L${line}` : ''}`,
  };
}
