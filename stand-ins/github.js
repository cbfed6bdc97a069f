import { posix } from 'node:path';
import { answerGraphql } from './github-graphql.js';
import { Repository } from './github-repository.js';
import { json, redirect, router, startServer } from './server.js';

export const TOKEN = 'stand-in-token';
export const BOT = 'github-actions[bot]';

/** What GitHub alone answers. Return one from `server.intercept`. */
export const GITHUB_FAULTS = {
  allowList: json(
    { message: 'The organization has an IP allow list enabled, and your address is not permitted.' },
    403,
  ),
  singleSignOn: json({ message: 'Resource protected by organization SAML enforcement.' }, 403, {
    'x-github-sso': 'required',
  }),
  secondaryLimit: json({ message: 'You have exceeded a secondary rate limit.' }, 403),
  queryTimeOut: json({
    data: null,
    errors: [{ message: 'Something went wrong while executing your query.' }],
  }),
  slowDiff: json({ message: 'Sorry, this diff is taking too long to generate.' }, 422),
};

function page({ url }, items) {
  const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30));
  const number = Number(url.searchParams.get('page') ?? 1);
  const next = new URL(url);
  next.searchParams.set('page', number + 1);
  return json(
    items.slice((number - 1) * size, number * size),
    200,
    items.length > number * size ? { link: `<${next}>; rel="next"` } : {},
  );
}

/**
 * GitHub's REST and GraphQL APIs, for the repository under review and for dependencies alike.
 * Switches: `readOnly`, `hasGraphql`, `quota` (REST requests left), `login`. A repository may have `allowList`
 * (it refuses tokens), `blocked`, `slowDiff`, `links` (paths of symbolic links), `releases` (by tag) and `submodules`.
 */
export async function startGitHub({ artifacts } = {}) {
  const repositories = new Map();
  let nextCommentId = 100;
  const find = (name) => repositories.get(name.toLowerCase());
  const forbidden = () => json({ message: 'Resource not accessible by integration' }, 403);
  const inRepository = (routes) =>
    Object.fromEntries(
      Object.entries(routes).map(([pattern, route]) => [
        pattern.replace(/ |$/, ' /repos/([^/]+/[^/]+)'),
        (request, name, ...rest) => {
          if (!find(name)) return undefined;
          if (find(name).blocked)
            return json({ message: 'Repository access blocked', block: { reason: 'tos' } }, 403);
          if (find(name).allowList && request.headers.authorization) return GITHUB_FAULTS.allowList;
          if (find(name).name.toLowerCase() !== name.toLowerCase())
            return redirect(request.url.href.replace(name, find(name).name));
          return request.method !== 'GET' && server.readOnly
            ? forbidden()
            : route(request, find(name), ...rest);
        },
      ]),
    );
  const filesOf = (repository, number) => {
    const pull = repository.pulls[number - 1];
    return pull && repository.compare(pull.base.sha, pull.head.sha).files;
  };
  const tooLong = (request) =>
    request.json().body.length > 65_536 ? json({ message: 'Body is too long' }, 422) : undefined;

  function addComment(repository, issue, body, login = server.login) {
    const id = nextCommentId++;
    repository.comments.push({
      id,
      issue,
      body,
      user: { login },
      html_url: `https://github.com/${repository.name}/pull/${issue}#issuecomment-${id}`,
    });
    return repository.comments.at(-1);
  }

  const route = router({
    'POST /graphql': (request) =>
      server.hasGraphql ? answerGraphql(request, find, server.login) : undefined,
    'GET /codeload/([^/]+/[^/]+)/(.+)': async (_, name, ref) => ({ body: await find(name).tarball(ref) }),
    'GET /user': () => (server.login.endsWith('[bot]') ? forbidden() : json({ login: server.login })),
    ...inRepository({
      GET: (_, { id, name, archived, private: hidden }) =>
        json({ id, full_name: name, private: hidden, archived, default_branch: 'main' }),
      'GET /pulls/(\\d+)': (_, repository, number) =>
        repository.pulls[number - 1] &&
        json({ ...repository.pulls[number - 1], changed_files: filesOf(repository, number).length }),
      'GET /pulls/(\\d+)/files': (request, repository, number) =>
        repository.slowDiff
          ? GITHUB_FAULTS.slowDiff
          : page(request, filesOf(repository, number).slice(0, 3000)),
      'GET /compare/(.+)\\.\\.\\.(.+)': ({ url }, repository, base, head) => {
        const comparison = repository.compare(base, head);
        // Only the first page holds the files.
        if (Number(url.searchParams.get('page')) > 1)
          return comparison && json({ ...comparison, files: undefined });
        if (repository.slowDiff) return GITHUB_FAULTS.slowDiff;
        return comparison && json({ ...comparison, files: comparison.files.slice(0, 300) });
      },
      'GET /contents/(.*)': ({ url, headers }, repository, path) => {
        const ref = url.searchParams.get('ref');
        const { files = {} } = repository.resolve(ref) ?? {};
        const isLink = repository.links?.includes(path) && path in files;
        const content = files[isLink ? posix.join(posix.dirname(path), files[path]) : path];
        if (content === undefined) {
          const entries = repository
            .entries(ref, path)
            .map(({ name, path, isFile }) => ({ name, path, type: isFile ? 'file' : 'dir' }));
          return entries.length > 0 ? json(entries) : undefined;
        }
        if (headers.accept?.includes('raw'))
          return { headers: { 'content-type': headers.accept }, body: content };
        return json({
          type: 'file',
          path,
          encoding: 'base64',
          content: Buffer.from(content).toString('base64'),
        });
      },
      'GET /git/trees/(.+)': (_, repository, ref) =>
        repository.blobs(ref) &&
        json({
          tree: [
            ...repository.blobs(ref),
            ...(repository.submodules ?? []).map((path) => ({ path, type: 'commit' })),
          ],
          truncated: repository.truncated ?? false,
        }),
      'GET /commits/(.+)': (_, repository, ref) =>
        repository.resolve(ref)
          ? json({ sha: repository.resolve(ref).sha })
          : json({ message: 'No commit found' }, 422),
      'GET /branches': (request, { branches }) =>
        page(
          request,
          Object.entries(branches).map(([name, sha]) => ({ name, commit: { sha } })),
        ),
      'GET /git/ref/heads/(.+)': (_, { branches }, name) =>
        branches[name] && json({ object: { sha: branches[name], type: 'commit' } }),
      'GET /releases/tags/(.+)': (_, { releases }, tag) => releases?.[tag] && json(releases[tag]),
      'GET /tarball/(.+)': ({ url }, repository, ref) =>
        repository.resolve(ref) && redirect(`${url.origin}/codeload/${repository.name}/${ref}`, 302),
      'GET /tags': (request, { tags }) =>
        page(
          request,
          Object.entries(tags).map(([name, sha]) => ({ name, commit: { sha } })),
        ),
      'GET /issues/(\\d+)/comments': (request, { comments }, issue) =>
        page(
          request,
          comments.filter((comment) => comment.issue === Number(issue)),
        ),
      'POST /issues/(\\d+)/comments': (request, repository, issue) =>
        tooLong(request) ?? json(addComment(repository, Number(issue), request.json().body), 201),
      'PATCH /issues/comments/(\\d+)': (request, { comments }, id) => {
        const comment = comments.find((entry) => entry.id === Number(id));
        return comment && (tooLong(request) ?? json(Object.assign(comment, { body: request.json().body })));
      },
      'DELETE /issues/comments/(\\d+)': (_, { comments }, id) => {
        const index = comments.findIndex((entry) => entry.id === Number(id));
        return index < 0 ? undefined : comments.splice(index, 1) && { status: 204 };
      },
      'POST /statuses/([\\da-f]+)': (request, repository, sha) => {
        const status = { ...request.json(), sha };
        if (status.description?.length > 140) return json({ message: 'Description is too long' }, 422);
        (repository.statuses ??= []).push(status);
        return json(status, 201);
      },
      'GET /actions/runs/(\\d+)/artifacts': ({ url }, _, run) => {
        const found = artifacts.stored.filter(
          (entry) => entry.run === run && entry.name === url.searchParams.get('name'),
        );
        return json({
          total_count: found.length,
          artifacts: found.map(({ id, name, zip }) => ({
            id,
            name,
            size_in_bytes: zip.length,
            expired: false,
          })),
        });
      },
      'GET /actions/artifacts/(\\d+)/zip': (_request, _repository, id) =>
        redirect(artifacts.downloadUrl(id), 302),
    }),
  });

  const server = await startServer(async (request) => {
    if (request.path === '/graphql' || request.path.startsWith('/codeload/')) return route(request);
    const limits = {
      'x-ratelimit-remaining': String(Math.max(0, --server.quota)),
      'x-ratelimit-reset': String(Math.round(Date.now() / 1000) + 3600),
    };
    if (server.quota < 0) return json({ message: 'API rate limit exceeded' }, 403, limits);
    const reply = await route(request);
    return reply && { ...reply, headers: { ...reply.headers, ...(server.quota > 0 && limits) } };
  });

  function addRepository(name, options) {
    repositories.set(name.toLowerCase(), new Repository(repositories.size + 1, name, options));
    return find(name);
  }

  function rename(from, to) {
    repositories.set(to.toLowerCase(), Object.assign(find(from), { name: to }));
  }

  return Object.assign(server, {
    addRepository,
    addComment,
    rename,
    find,
    readOnly: false,
    hasGraphql: true,
    quota: Infinity,
    login: BOT,
  });
}
