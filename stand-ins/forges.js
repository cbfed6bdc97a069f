import { Repository } from './github-repository.js';
import { json, router, startServer } from './server.js';

/** GitLab under /gitlab, Codeberg under /codeberg and Bitbucket under /bitbucket, as an anonymous client sees them. */
export async function startForges() {
  const repositories = new Map();
  const on =
    (forge, route) =>
    (request, path, ...rest) => {
      const repository = repositories.get(`${forge}:${path}`);
      if (repository?.private && forge === 'bitbucket') return json({ type: 'error' }, 403);
      return repository && !repository.private
        ? route(repository, request.url.searchParams, ...rest)
        : undefined;
    };
  const raw = (repository, ref, path) => {
    const body = repository.resolve(ref)?.files[path];
    return body === undefined ? undefined : { body };
  };
  const slice = (items, query, size) =>
    items.slice(((query.get('page') ?? 1) - 1) * size, (query.get('page') ?? 1) * size);
  const tags = (repository) =>
    json(Object.entries(repository.tags).map(([name, sha]) => ({ name, commit: { id: sha, sha } })));
  const folder = (repository, ref, path, [file, directory]) =>
    repository
      .entries(ref, path)
      .map((entry) => ({ path: entry.path, type: entry.isFile ? file : directory }));
  const GITLAB = 'GET /gitlab/api/v4/projects/([^/]+)';
  const CODEBERG = 'GET /codeberg/api/v1/repos/([^/]+/[^/]+)';
  const BITBUCKET = 'GET /bitbucket/repositories/([^/]+/[^/]+)';

  const server = await startServer(
    router({
      [GITLAB]: on('gitlab', ({ id, name, membersOnly }) =>
        json({
          id,
          path_with_namespace: name,
          visibility: 'public',
          default_branch: membersOnly ? undefined : 'main',
        }),
      ),
      [`${GITLAB}/repository/tags`]: on('gitlab', tags),
      [`${GITLAB}/repository/files/([^/]+)/raw`]: on('gitlab', (repository, query, path) =>
        raw(repository, query.get('ref'), path),
      ),
      [`${GITLAB}/repository/tree`]: on('gitlab', (repository, query) => {
        if (repository.membersOnly) return json({ message: '403 Forbidden' }, 403);
        if (!query.has('recursive'))
          return json(folder(repository, query.get('ref'), query.get('path'), ['blob', 'tree']));
        const blobs = repository.blobs(query.get('ref'));
        return blobs && json(slice(blobs, query, 100).map(({ sha, ...entry }) => ({ id: sha, ...entry })));
      }),
      [CODEBERG]: on('codeberg', ({ name, archived }) =>
        json({ full_name: name, private: false, archived, default_branch: 'main' }),
      ),
      [`${CODEBERG}/tags`]: on('codeberg', tags),
      [`${CODEBERG}/raw/(.+)`]: on('codeberg', (repository, query, path) =>
        raw(repository, query.get('ref'), path),
      ),
      [`${CODEBERG}/contents/?(.*)`]: on('codeberg', (repository, query, path) =>
        json(folder(repository, query.get('ref'), path, ['file', 'dir'])),
      ),
      [`${CODEBERG}/git/trees/(.+)`]: on('codeberg', (repository, query, ref) => {
        const blobs = repository.blobs(ref);
        return (
          blobs &&
          json({ tree: slice(blobs, query, 1000), truncated: blobs.length > query.get('page') * 1000 })
        );
      }),
      [BITBUCKET]: on('bitbucket', ({ name }) =>
        json({ full_name: name, is_private: false, mainbranch: { name: 'main' } }),
      ),
      [`${BITBUCKET}/src/([^/]+)/(.*)`]: on('bitbucket', (repository, _, ref, path) =>
        /(^|\/)$/.test(path)
          ? json({ values: folder(repository, ref, path.slice(0, -1), ['commit_file', 'commit_directory']) })
          : raw(repository, ref, path),
      ),
    }),
  );

  function addRepository(forge, name, options) {
    return repositories
      .set(`${forge}:${name}`, new Repository(repositories.size + 1, name, options))
      .get(`${forge}:${name}`);
  }
  return Object.assign(server, { addRepository });
}
