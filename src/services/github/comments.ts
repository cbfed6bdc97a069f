import { isRecord } from '../../core/collections.js';
import { ServiceUnavailable } from '../../core/errors.js';
import { GITHUB_HEADERS, type Schemas } from './api.js';
import type { HomeRepository } from './repository.js';

export type Comment = Schemas['issue-comment'];

/** GitHub answered, and said no. */
export class CommentRefused extends Error {
  override name = 'CommentRefused';
}

const WORKFLOW_BOT = 'github-actions[bot]';
const REFUSALS = [400, 401, 403, 404, 410, 422];

/** Comments that start with `marker` and that this token's own account wrote, the oldest first. */
export async function listOwnComments(
  home: HomeRepository,
  number: number,
  marker: string,
): Promise<Comment[]> {
  const comments = await home.getAll<Comment>(`/issues/${number}/comments`, `the comments on #${number}`);
  const marked = comments.filter(({ body }) => body?.startsWith(marker));
  const login = marked.length > 0 ? await ownLogin(home) : '';
  return marked.filter(({ user }) => user?.login === login).sort((a, b) => Number(a.id) - Number(b.id));
}

// REST names a person's token. An app's token is refused there, and GraphQL names it instead.
async function ownLogin({ http, api, graphql }: HomeRepository): Promise<string> {
  const { data: user } = await http.json(api, '/user', { headers: GITHUB_HEADERS, answers: REFUSALS });
  if (isRecord(user) && typeof user.login === 'string') return user.login;
  const reply = await http.json(graphql, '', {
    body: { query: '{ viewer { login } }' },
    answers: [...REFUSALS, 405, 501],
  });
  const login = (reply.data as { data?: { viewer?: { login?: string } } } | undefined)?.data?.viewer?.login;
  return login ? login.replace(/(\[bot\])?$/, '[bot]') : WORKFLOW_BOT;
}

export interface CommentWriter {
  create(number: number, body: string): Promise<Comment>;
  /** False if the comment is gone. */
  update(id: number, body: string): Promise<boolean>;
  remove(id: number): Promise<void>;
}

/** Octokit is large, so it loads only when there is something to write. */
export async function commentWriter(home: HomeRepository): Promise<CommentWriter> {
  const { getOctokit } = await import('@actions/github');
  const { issues } = getOctokit(home.api.token ?? '', {
    baseUrl: home.api.base,
    request: { fetch: throughHttpLayer(home) },
  }).rest;
  const [owner = '', repo = ''] = home.name.split('/');
  const unlessGone = (error: unknown): false =>
    isRecord(error) && error.status === 404 ? false : rethrow(error);
  return {
    create: (number, body) =>
      issues
        .createComment({ owner, repo, issue_number: number, body })
        .then(({ data }) => data as Comment, rethrow),
    update: (id, body) =>
      issues.updateComment({ owner, repo, comment_id: id, body }).then(() => true, unlessGone),
    remove: async (id) =>
      void (await issues.deleteComment({ owner, repo, comment_id: id }).catch(unlessGone)),
  };
}

export async function createStatus(
  home: HomeRepository,
  sha: string,
  status: { context: string; state: string; description: string; target_url?: string },
): Promise<void> {
  const options = { body: status, headers: GITHUB_HEADERS, answers: REFUSALS, fresh: true };
  const reply = await home.http.json(home.api, home.pathOf(`/statuses/${encodeURIComponent(sha)}`), options);
  if (reply.status >= 300)
    throw new CommentRefused(
      `GitHub refused it (HTTP ${reply.status}). The token needs \`statuses: write\`.`,
    );
}

function rethrow(error: unknown): never {
  if (!isRecord(error) || typeof error.status !== 'number') throw error;
  if (error.cause instanceof ServiceUnavailable) throw error.cause;
  const cure =
    error.status === 403
      ? " The token is read-only, as on a fork's pull request, or lacks `pull-requests: write`."
      : '';
  throw new CommentRefused(`GitHub refused it (HTTP ${error.status}).${cure}`);
}

/** Gives Octokit's requests the time-outs, retries and proxy settings of all others. */
function throughHttpLayer({
  http,
  api,
}: HomeRepository): (url: string, init: { method: string; body?: string }) => Promise<Response> {
  return async (url, { method, body }) => {
    const options = {
      method,
      headers: GITHUB_HEADERS,
      answers: REFUSALS,
      fresh: true,
      unsafeToRepeat: method === 'POST',
    };
    const reply = await (body
      ? http.json(api, url, { ...options, body: JSON.parse(body) })
      : http.request(api, url, options));
    return new Response(reply.status === 204 ? null : reply.body.toString(), {
      status: reply.status,
      headers: { 'content-type': 'application/json' },
    });
  };
}
