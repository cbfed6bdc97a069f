import { getOrCreate } from '../../core/collections.js';
import { perRun, type RunContext } from '../../core/context.js';
import { decodeText } from '../../files/decode.js';
import { cached } from '../disk-cache.js';
import { httpFor } from '../http/client.js';
import { baseFrom, encodePath, type Service } from '../http/service.js';
import { fetchShaped } from '../replies.js';
import { GITHUB_HEADERS, homeApi, publicApi, serverUrl } from './api.js';
import { readContents } from './contents.js';
import { BLOB_FIELDS, graphqlBatcher, type Selected, type Selection, wholeBlob } from './graphql.js';
import { type PeeledTag, TAG_FIELDS, TAGS_PER_PAGE, tagsIn, tagsReply } from './tags.js';

export interface ActionTags {
  list: PeeledTag[];
  /** The repository has more than were read. */
  isPartial: boolean;
  /** Known only where GraphQL answers, since by REST it would cost one more request an action. */
  isArchived?: boolean;
}

const MAX_PAGES = 5;
const MAX_FILE_BYTES = 2_000_000;
/** Tags and branches move, so what they point at is asked again after this long. */
const MAX_AGE_MS = 60 * 60 * 1000;

/** The repositories of actions on one server. Each method throws `ServiceUnavailable` when it gets no answer. */
export class ActionHost {
  readonly #select?: (selection: Selection) => Promise<Selected>;
  readonly #answers = new Map<string, Promise<unknown>>();

  constructor(
    private readonly context: RunContext,
    private readonly api: Service,
    graphqlUrl: string | undefined,
  ) {
    this.#select = graphqlUrl ? graphqlBatcher(httpFor(context), { ...api, base: graphqlUrl }) : undefined;
  }

  /** Null if there is no such repository, or it is hidden. */
  tags(repository: string): Promise<ActionTags | null> {
    return this.#remembered(['tags', repository], MAX_AGE_MS, async () => {
      const selected = await this.#select?.({ repository, fields: `isArchived ${TAG_FIELDS}`, value: '' });
      if (selected === null) return null;
      const isArchived = selected?.isArchived === true || undefined;
      const nodes = tagsIn(selected);
      const list = [...(nodes ?? [])];
      if (nodes && nodes.length < TAGS_PER_PAGE) return { list, isPartial: false, isArchived };
      for (let page = 1; page <= MAX_PAGES; page++) {
        const path = `/repos/${encodePath(repository)}/tags?per_page=${TAGS_PER_PAGE}&page=${page}`;
        const tags = await fetchShaped(httpFor(this.context), this.api, path, tagsReply, {
          headers: GITHUB_HEADERS,
          answers: [404, 410, 451],
        });
        if (!tags) return null;
        list.push(...tags.map((tag) => ({ name: tag.name, commit: tag.commit.sha })));
        if (tags.length < TAGS_PER_PAGE) return { list, isPartial: false, isArchived };
      }
      return { list, isPartial: true, isArchived };
    });
  }

  /** The text of the first of these files that exists at that ref, or null. */
  text(repository: string, ref: string | undefined, paths: string[]): Promise<string | null> {
    const maxAge = /^[0-9a-f]{40}$/i.test(ref ?? '') ? undefined : MAX_AGE_MS;
    return this.#remembered(['text', repository, ref, paths], maxAge, async () => {
      for (const path of paths) {
        const bytes = await this.#read(repository, ref, path);
        if (bytes) return decodeText(bytes);
      }
      return null;
    });
  }

  async #read(repository: string, ref: string | undefined, path: string): Promise<Uint8Array | null> {
    const fields = `object(expression: $value) { ${BLOB_FIELDS} }`;
    const selected = await this.#select?.({ repository, fields, value: `${ref ?? 'HEAD'}:${path}` });
    if (selected === null || selected?.object === null) return null;
    const revision = { http: httpFor(this.context), api: this.api, repository, ref };
    return wholeBlob(selected?.object) ?? readContents(revision, path, MAX_FILE_BYTES);
  }

  #remembered<Value>(
    key: unknown[],
    maxAgeMs: number | undefined,
    ask: () => Promise<Value>,
  ): Promise<Value> {
    return getOrCreate(this.#answers, JSON.stringify(key), () =>
      cached(this.context, ['action', this.api.base, ...key], ask, (value) => value !== null, maxAgeMs),
    ) as Promise<Value>;
  }
}

/** Actions on github.com. */
export const publicActionHost = perRun((context): ActionHost => {
  const shared = publicApi(context);
  // github.com refuses GraphQL without a token; a mirror may add its own.
  const hasGraphql = shared.token ?? baseFrom(context.env, 'PREVET_GITHUB_API_URL');
  return new ActionHost(context, shared, hasGraphql && `${shared.base}/graphql`);
});

/** Where `uses` is looked up, in order. An Enterprise server comes before github.com, as it does for the runner. */
export const actionHosts = perRun((context): ActionHost[] => {
  const { env } = context;
  const [home, shared, dotCom] = [homeApi(context), publicApi(context), publicActionHost(context)];
  if (serverUrl(env) === 'https://github.com' || home.base === shared.base) return [dotCom];
  return [new ActionHost(context, home, baseFrom(env, 'GITHUB_GRAPHQL_URL')), dotCom];
});
