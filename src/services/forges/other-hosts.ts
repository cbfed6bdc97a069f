import { orOutage, ServiceUnavailable } from '../../core/errors.js';
import type { HttpClient } from '../http/client.js';
import { encodePath, type Service } from '../http/service.js';
import type { PublicRepository, RepositoryLookup } from './forge.js';
import { lookUpOnForgejo } from './forgejo.js';
import { lookUpOnGitLab } from './gitlab.js';
import type { RepoRef } from './repo-ref.js';
import { restRoutes } from './rest-forge.js';

export function selfHosted(ref: RepoRef, apiPath = ''): Service {
  return { name: ref.host, base: `https://${ref.host}${apiPath}`, untrusted: true, concurrency: 4 };
}

/** A host of unknown software. Git's own protocol shows whether anyone can clone it. */
export async function lookUpElsewhere(http: HttpClient, ref: RepoRef): Promise<RepositoryLookup> {
  const site = selfHosted(ref);
  const advert = await orOutage(
    http.request(site, `/${encodePath(ref.path)}/info/refs?service=git-upload-pack`, {
      answers: [400, 401, 403, 404, 405],
    }),
  );
  if (advert instanceof ServiceUnavailable) return { state: 'unknown', reason: advert.reason };
  if (advert.status !== 200 || !advert.headers['content-type']?.includes('git-upload-pack')) {
    return { state: 'unknown', reason: 'it does not answer as a public git repository' };
  }
  if (ref.host === 'git.sr.ht') return onSourcehut(http, ref);
  for (const [lookUp, apiPath] of [
    [lookUpOnGitLab, '/api/v4'],
    [lookUpOnForgejo, '/api/v1'],
  ] as const) {
    const found = await orOutage(lookUp(http, selfHosted(ref, apiPath), ref));
    if (!(found instanceof ServiceUnavailable) && found.state === 'public') return found;
  }
  return { state: 'opaque' };
}

// Sourcehut's API needs a token, but single files are served to anyone.
function onSourcehut(http: HttpClient, ref: RepoRef): PublicRepository {
  const routes = restRoutes(http, selfHosted(ref), `/${encodePath(ref.path)}`);
  return {
    state: 'public',
    ref,
    archived: false,
    tags: () => Promise.resolve([]),
    readFile: (path, revision = 'HEAD') =>
      routes.file(`/blob/${encodeURIComponent(revision)}/${encodePath(path)}`),
    listFolder: () => Promise.resolve([]),
    fileUrl: (path, line, revision = 'HEAD') =>
      `${ref.url}/tree/${encodeURIComponent(revision)}/item/${encodePath(path)}${line ? `#L${line}` : ''}`,
  };
}
