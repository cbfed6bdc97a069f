import * as z from 'zod';
import { getOrCreate } from '../../core/collections.js';
import { perRun, type RunContext } from '../../core/context.js';
import { GITHUB_HEADERS, publicApi } from '../github/api.js';
import { contentsPath, readContents, readTree, type Revision } from '../github/contents.js';
import { BLOB_FIELDS, graphqlBatcher, type Selected, type Selection, wholeBlob } from '../github/graphql.js';
import { type HttpClient, httpFor } from '../http/client.js';
import { baseFrom, encodePath, type Service } from '../http/service.js';
import { fetchShaped } from '../replies.js';
import {
  type GitTree,
  MAX_REPOSITORY_FILE_BYTES,
  type PublicRepository,
  renamed,
  type RepositoryLookup,
  type Tag,
} from './forge.js';
import type { RepoRef } from './repo-ref.js';
import { TAG_FIELDS, TAGS_PER_PAGE, tagsIn, tagsReply } from '../github/tags.js';

const summaryFields = z.object({
  nameWithOwner: z.string(),
  isPrivate: z.boolean(),
  isArchived: z.boolean(),
  isDisabled: z.boolean().catch(false),
});
const summaryReply = z.object({
  full_name: z.string(),
  private: z.boolean(),
  archived: z.boolean().catch(false),
  disabled: z.boolean().catch(false),
});
const folderFields = z.object({
  object: z
    .object({
      entries: z
        .array(z.object({ name: z.string(), type: z.string(), object: z.unknown().optional() }))
        .default([]),
    })
    .nullable(),
});
const folderReply = z.union([
  z.array(z.object({ path: z.string(), type: z.string() })),
  z.looseObject({}).transform(() => []),
]);

const MAX_GUESSES = 3;

interface Client {
  http: HttpClient;
  api: Service;
  select: (selection: Selection) => Promise<Selected>;
}

const clientFor = perRun((context): Client => {
  const [http, api] = [httpFor(context), publicApi(context)];
  // github.com refuses GraphQL without a token; a mirror may add its own.
  const mayUseGraphql =
    api.token !== undefined || baseFrom(context.env, 'PREVET_GITHUB_API_URL') !== undefined;
  const select = graphqlBatcher(http, { ...api, base: `${api.base}/graphql` });
  return { http, api, select: mayUseGraphql ? select : () => Promise.resolve(undefined) };
});

export async function lookUpOnGitHub(context: RunContext, ref: RepoRef): Promise<RepositoryLookup> {
  const client = clientFor(context);
  const selected = await client.select({
    repository: ref.path,
    fields: 'nameWithOwner isPrivate isArchived isDisabled',
  });
  if (selected === null) return { state: 'missing' };
  const fields = summaryFields.safeParse(selected).data;
  const summary = fields
    ? {
        full_name: fields.nameWithOwner,
        private: fields.isPrivate,
        archived: fields.isArchived,
        disabled: fields.isDisabled,
      }
    : await fetchShaped(client.http, client.api, `/repos/${encodePath(ref.path)}`, summaryReply, {
        headers: GITHUB_HEADERS,
        answers: [404, 410, 451],
      });
  // The run's token may see private repositories that the package's users cannot.
  if (!summary || summary.private || summary.disabled) return { state: 'missing' };
  return new GitHubRepository(client, renamed(ref, summary.full_name), summary.archived);
}

class GitHubRepository implements PublicRepository {
  readonly state = 'public';
  readonly #files = new Map<string, Promise<Uint8Array | null>>();
  readonly #folders = new Map<string, Promise<string[]>>();

  constructor(
    private readonly client: Client,
    readonly ref: RepoRef,
    readonly archived: boolean,
  ) {}

  async tags(version: string, isWanted: (name: string) => boolean, guesses: string[]): Promise<Tag[]> {
    // A tag may spell a pre-release or a date otherwise than the index, so the second search is wide.
    for (const value of new Set([version, version.split('.')[0] ?? ''])) {
      const nodes = tagsIn(await this.#select(TAG_FIELDS, value));
      if (!nodes) return this.#tagsByRest(isWanted, guesses);
      const tags = nodes.map(({ name, commit }) => ({ name, revision: commit }));
      if (tags.some(({ name }) => isWanted(name))) return tags;
    }
    return [];
  }

  async #tagsByRest(isWanted: (name: string) => boolean, guesses: string[]): Promise<Tag[]> {
    const { http, api } = this.client;
    const route = `/repos/${encodePath(this.ref.path)}`;
    const page = await fetchShaped(http, api, `${route}/tags?per_page=${TAGS_PER_PAGE}`, tagsReply, {
      headers: GITHUB_HEADERS,
    });
    const tags = (page ?? []).map(({ name, commit }) => ({ name, revision: commit.sha }));
    if (page && (page.length < TAGS_PER_PAGE || tags.some(({ name }) => isWanted(name)))) return tags;
    for (const name of guesses.slice(0, MAX_GUESSES)) {
      if (await this.tree(name)) return [{ name, revision: name }];
    }
    return [];
  }

  readFile(path: string, revision = 'HEAD'): Promise<Uint8Array | null> {
    return getOrCreate(this.#files, `${revision}:${path}`, async () => {
      const blob = (
        await this.#select(`object(expression: $value) { ${BLOB_FIELDS} }`, `${revision}:${path}`)
      )?.object;
      return blob === null
        ? null
        : (wholeBlob(blob) ?? readContents(this.#at(revision), path, MAX_REPOSITORY_FILE_BYTES));
    });
  }

  listFolder(path: string, revision = 'HEAD'): Promise<string[]> {
    return getOrCreate(this.#folders, `${revision}:${path}`, async () => {
      // Every workflow is about to be read, so their texts come with the listing.
      const contents = path === '.github/workflows' ? `object { ${BLOB_FIELDS} }` : '';
      const selected = await this.#select(
        `object(expression: $value) { ... on Tree { entries { name type ${contents} } } }`,
        `${revision}:${path}`,
      );
      const folder = folderFields.safeParse(selected).data;
      if (!folder) {
        const target = contentsPath(this.#at(revision), path);
        const entries = await fetchShaped(this.client.http, this.client.api, target, folderReply, {
          headers: GITHUB_HEADERS,
        });
        return (entries ?? []).filter(({ type }) => type !== 'dir').map((entry) => entry.path);
      }
      return (folder.object?.entries ?? [])
        .filter(({ type }) => type === 'blob')
        .map(({ name, object }) => {
          const [file, bytes] = [path ? `${path}/${name}` : name, wholeBlob(object)];
          if (bytes) this.#files.set(`${revision}:${file}`, Promise.resolve(bytes));
          return file;
        });
    });
  }

  tree(revision: string): Promise<GitTree | null> {
    return readTree(this.#at(revision));
  }

  fileUrl(path: string, line?: number, revision = 'HEAD'): string {
    return `${this.ref.url}/blob/${encodePath(revision)}/${encodePath(path)}${line ? `#L${line}` : ''}`;
  }

  #select(fields: string, value: string): Promise<Selected> {
    return this.client.select({ repository: this.ref.path, fields, value });
  }

  #at(revision: string): Revision {
    return { ...this.client, repository: this.ref.path, ref: revision === 'HEAD' ? undefined : revision };
  }
}
