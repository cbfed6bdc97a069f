import { once } from '../core/collections.js';
import { orOutage, ServiceUnavailable, UsageError } from '../core/errors.js';
import type { Report } from '../core/model.js';
import { markerOf } from '../report/comment.js';
import { type Comment, CommentRefused, commentWriter, listOwnComments } from '../services/github/comments.js';
import type { HomeRepository } from '../services/github/repository.js';
import { log } from './step.js';

/** The one comment of a pull request, known by its marker and its author. */
export class StickyComment {
  readonly #existing = once(() => this.#list());

  constructor(
    private readonly home: HomeRepository,
    private readonly report: Report,
    private readonly mode: 'auto' | 'always',
  ) {}

  /** Undefined if there is no comment, or it cannot be read. */
  async currentBody(): Promise<string | undefined> {
    return (await this.#existing().catch(() => []))[0]?.body;
  }

  /** A comment that cannot be posted never changes the verdict. */
  async post(
    body: string,
    { mayCreate }: { mayCreate: boolean },
  ): Promise<{ url?: string; failed?: boolean }> {
    try {
      const [existing] = await this.#existing();
      if (!existing && !mayCreate) return {};
      if (process.env.GH_AW_SAFE_OUTPUTS_STAGED === 'true') {
        log.info('This run is staged, so no comment was posted. The job summary shows it.');
        return {};
      }
      if ((await this.home.pullRequest(this.#number)).head.sha !== this.report.head_sha) {
        log.info('The pull request has a newer commit, so these results were not posted.');
        return {};
      }
      return { url: await this.#write(body) };
    } catch (error) {
      if (!(
        error instanceof ServiceUnavailable ||
        error instanceof UsageError ||
        error instanceof CommentRefused
      ))
        throw error;
      const isReadOnly = !(error instanceof ServiceUnavailable) && this.mode === 'auto';
      log[isReadOnly ? 'info' : 'warning'](
        `No comment was posted: ${error.message} The job summary has the report.`,
      );
      return { failed: true };
    }
  }

  async #write(body: string): Promise<string> {
    const writer = await commentWriter(this.home);
    let comments = await this.#existing();
    for (let attempt = 0; ; attempt++) {
      const [oldest, ...others] = comments;
      if (oldest && (oldest.body === body || (await writer.update(Number(oldest.id), body)))) {
        await Promise.all(others.map(({ id }) => writer.remove(Number(id))));
        return oldest.html_url;
      }
      // A request that failed may still have gone through, and another run may have posted as well.
      // The list shows both, and every run keeps the oldest comment.
      const created = await orOutage(writer.create(this.#number, body));
      comments = await this.#list();
      if (!(created instanceof ServiceUnavailable)) {
        if (comments.length === 0 || attempt > 0) return created.html_url;
      } else if (attempt > 0) throw created;
    }
  }

  get #number(): number {
    return this.report.pr_number ?? 0;
  }

  #list(): Promise<Comment[]> {
    return listOwnComments(this.home, this.#number, markerOf(this.report.suites));
  }
}
