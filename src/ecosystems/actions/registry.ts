import type { RunContext } from '../../core/context.js';
import { publicActionHost } from '../../services/github/actions.js';
import { historyFor } from '../../services/github/history.js';
import { projectWith, type Registry, releaseWith } from '../common/registry.js';
import { repositoryOf, resolve } from './resolve.js';
import { refOf } from './versions.js';

/** An action's registry is its repository. */
export function actionsRegistry(context: RunContext): Registry {
  return {
    async project(name) {
      const [repository, tags] = await Promise.all([
        repositoryOf(context, name),
        publicActionHost(context).tags(name),
      ]);
      return (
        repository && projectWith((tags?.list ?? []).map((tag) => ({ version: tag.name, yanked: false })))
      );
    },

    async release(name, ref) {
      const found = await resolve(context, name, refOf(ref));
      if (!found) return null;
      const { repository, commit, version, date } = found;
      const { path, url } = repository.ref;
      return releaseWith({
        name: path,
        version: version ?? commit.slice(0, 12),
        isUnversioned: version === undefined,
        links: [{ role: 'source', url }],
        files: [
          {
            fileName: `${path}@${commit}`,
            kind: 'tarball',
            url: `${path}@${commit}`,
            digests: [`git:${commit}`],
          },
        ],
        publishedAt: (await found.release())?.publishedAt || date || null,
      });
    },

    async routeSigns(name, version, oldVersion) {
      const [now, before] = await Promise.all(
        [version, oldVersion].map((one) => resolve(context, name, refOf(one))),
      );
      if ((await now?.placement()) === 'on-branch' || (await before?.placement()) !== 'on-branch') return [];
      const message =
        "The old commit is on one of the repository's branches, and this one was found on none.";
      return [{ rule: 'route-off-branch', severity: 'warning', message, gist: 'was found on no branch' }];
    },

    download({ url }, maxBytes) {
      const [repository = '', commit = ''] = url.split('@');
      return historyFor(context).tarball(repository, commit, maxBytes);
    },

    viewerUrl: ({ url }, _, path, line) =>
      `https://github.com/${url.replace('@', '/blob/')}/${encodeURI(path)}${line ? `#L${line}` : ''}`,
  };
}
