import * as z from 'zod';
import type { HttpClient } from '../http/client.js';
import { encodePath, type Service } from '../http/service.js';
import { optionalText } from '../replies.js';
import { renamed, type RepositoryLookup } from './forge.js';
import type { RepoRef } from './repo-ref.js';
import { restRoutes } from './rest-forge.js';

const repository = z.object({
  full_name: optionalText,
  is_private: z.boolean(),
  mainbranch: z.object({ name: z.string() }).catch({ name: 'HEAD' }),
});
const folder = z.object({ values: z.array(z.object({ path: z.string(), type: z.string() })) });

/** Bitbucket Cloud gives no git hashes of files, so its trees and tags are of no use here. */
export async function lookUpOnBitbucket(
  http: HttpClient,
  api: Service,
  declared: RepoRef,
): Promise<RepositoryLookup> {
  const routes = restRoutes(http, api, `/repositories/${encodePath(declared.path)}`, [401, 403, 404, 410]);
  const summary = await routes.json('', repository);
  if (!summary || summary.is_private) return { state: 'missing' };
  const ref = renamed(declared, summary.full_name);
  const source = (path: string, revision = summary.mainbranch.name): string =>
    `/src/${encodeURIComponent(revision)}/${encodePath(path)}`;
  return {
    state: 'public',
    ref,
    archived: false,
    tags: () => Promise.resolve([]),
    readFile: (path, revision) => routes.file(source(path, revision)),
    listFolder: async (path, revision) =>
      ((await routes.json(`${source(path && `${path}/`, revision)}?pagelen=100`, folder))?.values ?? [])
        .filter(({ type }) => type === 'commit_file')
        .map((entry) => entry.path),
    fileUrl: (path, line, revision) => `${ref.url}${source(path, revision)}${line ? `#lines-${line}` : ''}`,
  };
}
