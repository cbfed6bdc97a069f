import { getOrCreate, once } from '../../core/collections.js';
import type { Change, ChangedFile, FileTree, RunContext } from '../../core/context.js';
import { orOutage, ServiceUnavailable, UsageError } from '../../core/errors.js';
import { compareText } from '../../core/text.js';
import { HttpClient } from '../http/client.js';
import { baseFrom, encodePath, type Service } from '../http/service.js';
import { GITHUB_HEADERS, homeApi, type Schemas, serverUrl } from './api.js';
import { type GitTree, readContents, readTree } from './contents.js';
import { BLOB_FIELDS, graphqlBatcher, type Selected, type Selection, wholeBlob } from './graphql.js';

export type PullRequest = Schemas['pull-request'];

/** GitHub lists no more files than these for a pull request and for a comparison. */
const MAX_PULL_FILES = 3000;
const MAX_COMPARED_FILES = 300;
const MAX_PAGES = 100;
/** Fewer files than this are cheaper to read one by one. */
const MIN_PREFETCH = 10;

/** The repository under review, through GitHub's API. */
export class HomeRepository {
  readonly http: HttpClient;
  readonly api: Service;
  readonly graphql: Service;
  readonly #select: (selection: Selection) => Promise<Selected>;

  /** `name` is `owner/name`. */
  constructor(
    readonly name: string,
    private readonly access: Pick<RunContext, 'env' | 'githubToken' | 'log' | 'pauses'>,
  ) {
    this.http = new HttpClient({ ...access, offline: false });
    this.api = homeApi(access);
    const base =
      baseFrom(access.env, 'GITHUB_GRAPHQL_URL') ?? `${this.api.base.replace(/\/v3$/, '')}/graphql`;
    this.graphql = { ...this.api, base };
    this.#select = graphqlBatcher(this.http, this.graphql);
  }

  commitUrl(sha: string): string {
    return `${serverUrl(this.access.env)}/${this.name}/commit/${sha}`;
  }

  pathOf(route: string): string {
    return `/repos/${encodePath(this.name)}${route}`;
  }

  /** `what` names the thing for the message that a refusal gets. Never answered from an earlier reply. */
  async get<Reply>(
    route: string,
    what: string,
    permissions = '`contents: read` and `pull-requests: read`',
  ): Promise<{ data: Reply; next?: string }> {
    const target = route.startsWith('/') ? this.pathOf(route) : route;
    const reply = await this.http.json(this.api, target, {
      headers: GITHUB_HEADERS,
      answers: [401, 403, 404],
      fresh: true,
    });
    if (reply.status < 300)
      return {
        data: reply.data as Reply,
        next: /<([^>]+)>;\s*rel="next"/.exec(String(reply.headers.link))?.[1],
      };
    const cure = !this.api.token
      ? 'No token was given; a private repository needs one in GITHUB_TOKEN.'
      : reply.status === 401
        ? 'The token is not valid.'
        : reply.headers['x-github-sso']
          ? "The token is not authorised for the organisation's single sign-on."
          : `Check that it exists, and that the token has ${permissions}.`;
    throw new UsageError(`Cannot read ${what} of ${this.name} (HTTP ${reply.status}). ${cure}`);
  }

  async getAll<Item>(route: string, what: string): Promise<Item[]> {
    const items: Item[] = [];
    let next: string | undefined = `${route}${route.includes('?') ? '&' : '?'}per_page=100`;
    for (let page = 0; next && page < MAX_PAGES; page++) {
      const reply: { data: Item[]; next?: string } = await this.get(next, what);
      if (!Array.isArray(reply.data))
        throw new ServiceUnavailable(this.api.name, 'the reply has an unexpected shape');
      items.push(...reply.data);
      next = reply.next;
    }
    return items;
  }

  async pullRequest(number: number): Promise<PullRequest> {
    return (await this.get<PullRequest>(`/pulls/${number}`, `pull request #${number}`)).data;
  }

  /** The files at a commit, a branch or (with no `ref`) the default branch. */
  tree(ref: string | undefined, repository = this.name): FileTree & { hashes(): Promise<GitTree> } {
    const revision = { http: this.http, api: this.api, repository, ref };
    const files = new Map<string, Promise<Uint8Array | null>>();
    const hashes = once(async () => {
      const tree = await readTree(revision);
      if (!tree) throw new UsageError(`Cannot list the files of ${repository} at ${ref}.`);
      if (tree.truncated) this.access.log.warning(`GitHub lists only part of the files of ${repository}.`);
      return tree;
    });
    return {
      hashes,
      read: (path) => getOrCreate(files, path, () => readContents(revision, path)),
      list: async () => [...(await hashes()).blobs.keys()].sort(compareText),
      prefetch: async (paths) => {
        if (paths.length < MIN_PREFETCH) return;
        const fields = `object(expression: $value) { ${BLOB_FIELDS} }`;
        // REST follows a link, and GraphQL gives its target's name.
        const tree = await hashes().catch(() => undefined);
        await Promise.all(
          paths
            .filter((path) => tree?.blobs.has(path) && !tree.links?.has(path))
            .map(async (path) => {
              const bytes = wholeBlob(
                (await this.#select({ repository, fields, value: `${ref ?? 'HEAD'}:${path}` }))?.object,
              );
              if (bytes) files.set(path, Promise.resolve(bytes));
            }),
        );
      },
    };
  }

  /** What `head` changes since its merge base with `base`. */
  async changeBetween(
    base: string,
    head: string,
    pull?: PullRequest,
  ): Promise<{ tree: FileTree; change: Change }> {
    const tree = this.tree(head);
    const about = { description: pull ? (pull.body ?? '') : null, isPastReview: !pull };
    const comparison = await this.#compare(base, head);
    if (comparison instanceof ServiceUnavailable) {
      // The suites meet this and report it, so that there is still a comment.
      const fault = new ServiceUnavailable(
        this.api.name,
        `${comparison.reason} for the comparison; if the change is too large for it, split it`,
      );
      return { tree, change: { base: this.tree(base), files: () => Promise.reject(fault), ...about } };
    }
    const before = this.tree(comparison.merge_base_commit.sha);
    const files = once(async () => {
      // The comparison is bound to `head`, whereas a pull request's list follows later pushes.
      const compared = comparison.files;
      if (compared && compared.length < MAX_COMPARED_FILES && compared.length >= (pull?.changed_files ?? 0))
        return compared.map(changedFileOf);
      const listed =
        pull &&
        (await orOutage(
          this.getAll<Schemas['diff-entry']>(`/pulls/${pull.number}/files`, 'the changed files'),
        ));
      if (
        pull &&
        Array.isArray(listed) &&
        listed.length < MAX_PULL_FILES &&
        listed.length >= (pull.changed_files ?? 0)
      )
        return listed.map(changedFileOf);
      return compareTrees(await before.hashes(), await tree.hashes());
    });
    return { tree, change: { base: before, files, ...about } };
  }

  /** GitHub may refuse to generate a large diff. Only the first page holds it, so a later one may still answer. */
  async #compare(base: string, head: string): Promise<Schemas['commit-comparison'] | ServiceUnavailable> {
    const range = `${encodeURIComponent(base)}...${encodeURIComponent(head)}`;
    const ask = async (query: string): Promise<Schemas['commit-comparison']> =>
      (await this.get<Schemas['commit-comparison']>(`/compare/${range}${query}`, `the changes ${range}`))
        .data;
    const whole = await orOutage(ask(''));
    if (!(whole instanceof ServiceUnavailable)) return whole;
    return orOutage(ask('?per_page=1&page=2').then((page) => ({ ...page, files: undefined })));
  }
}

function changedFileOf({
  filename,
  status,
  previous_filename: previousPath,
  patch,
}: Schemas['diff-entry']): ChangedFile {
  if (status === 'renamed') return { path: filename, status: 'modified', previousPath };
  return {
    path: filename,
    status: status === 'removed' ? status : status === 'added' || status === 'copied' ? 'added' : 'modified',
    patch,
  };
}

function compareTrees(before: GitTree, after: GitTree): ChangedFile[] {
  if (before.truncated || after.truncated) {
    throw new UsageError(
      'GitHub cannot list all that this change touches. Split it, or run the prevet command on a clone.',
    );
  }
  const removed = [...before.blobs.keys()].filter((path) => !after.blobs.has(path));
  const written = [...after.blobs].filter(([path, hash]) => before.blobs.get(path) !== hash);
  return [
    ...written.map(([path]): ChangedFile => ({
      path,
      status: before.blobs.has(path) ? 'modified' : 'added',
    })),
    ...removed.map((path): ChangedFile => ({ path, status: 'removed' })),
  ];
}
