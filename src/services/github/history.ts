import * as z from 'zod';
import { perRun, type RunContext } from '../../core/context.js';
import { httpFor, type RequestOptions } from '../http/client.js';
import { encodePath } from '../http/service.js';
import { fetchShaped, optionalText } from '../replies.js';
import { GITHUB_HEADERS, publicApi } from './api.js';

const BRANCHES_PER_PAGE = 100;
const sha = z.string().regex(/^[\da-f]{40}$/);
const object = z.object({ object: z.object({ sha, type: optionalText }) });
const commit = z.object({
  sha,
  commit: z
    .object({ committer: z.object({ date: optionalText }) })
    .optional()
    .catch(undefined),
});
const branches = z.array(z.object({ name: z.string(), commit: z.object({ sha }) }));
const release = z.object({ immutable: z.boolean().catch(false), published_at: optionalText });

/** The commits, branches and releases of public repositories on github.com. Null always means "there is none". */
class History {
  constructor(private readonly context: RunContext) {}

  #get<Value>(repository: string, route: string, schema: z.ZodType<Value>): Promise<Value | null> {
    const options: RequestOptions = { headers: GITHUB_HEADERS, answers: [404, 409, 422] };
    return fetchShaped(
      httpFor(this.context),
      publicApi(this.context),
      `/repos/${encodePath(repository)}${route}`,
      schema,
      options,
    );
  }

  /** The commit of a ref, or of an annotated tag's own id. GitHub also answers for the commits of forks. */
  async commit(repository: string, ref: string): Promise<{ sha: string; date: string } | null> {
    const found = await this.#get(repository, `/commits/${encodeURIComponent(ref)}`, commit);
    if (found) return { sha: found.sha, date: found.commit?.committer.date ?? '' };
    const tag = sha.safeParse(ref).success ? await this.#get(repository, `/git/tags/${ref}`, object) : null;
    return tag && { sha: tag.object.sha, date: '' };
  }

  async hasBranch(repository: string, name: string): Promise<boolean> {
    // Without such a branch, older servers list those whose names start alike.
    const either = z.union([object, z.array(z.unknown()).transform(() => null)]);
    return (await this.#get(repository, `/git/ref/heads/${encodePath(name)}`, either)) !== null;
  }

  async branches(
    repository: string,
  ): Promise<{ list: { name: string; commit: string }[]; isPartial: boolean }> {
    const page = (await this.#get(repository, `/branches?per_page=${BRANCHES_PER_PAGE}`, branches)) ?? [];
    return {
      list: page.map(({ name, commit: tip }) => ({ name, commit: tip.sha })),
      isPartial: page.length === BRANCHES_PER_PAGE,
    };
  }

  /** Whether a commit is in the history of `tip`, which is a commit or `HEAD`. */
  async contains(repository: string, tip: string, commitId: string): Promise<boolean> {
    const comparison = await this.#get(
      repository,
      `/compare/${tip}...${commitId}?per_page=1`,
      z.object({ status: z.string() }),
    );
    return comparison?.status === 'behind' || comparison?.status === 'identical';
  }

  async release(
    repository: string,
    tag: string,
  ): Promise<{ isImmutable: boolean; publishedAt: string } | null> {
    const found = await this.#get(repository, `/releases/tags/${encodeURIComponent(tag)}`, release);
    return found && { isImmutable: found.immutable, publishedAt: found.published_at };
  }

  /** The archive that a runner downloads. */
  async tarball(repository: string, commitId: string, maxBytes: number): Promise<Uint8Array> {
    const options = {
      maxBytes,
      answers: [],
      fresh: true,
      isFile: true,
      signedRedirect: true,
      headers: { 'accept-encoding': 'identity' },
    };
    const path = `/repos/${encodePath(repository)}/tarball/${commitId}`;
    return (await httpFor(this.context).request(publicApi(this.context), path, options)).body;
  }
}

export const historyFor = perRun((context) => new History(context));
