import * as z from 'zod';
import { getOrCreate } from '../../core/collections.js';
import { perRun, type RunContext } from '../../core/context.js';
import { ServiceUnavailable } from '../../core/errors.js';
import { depsDevFor } from '../../services/deps-dev.js';
import { httpFor } from '../../services/http/client.js';
import { baseFrom, encodePath, type Service } from '../../services/http/service.js';
import { downloadFile, fetchText, lenientList, optionalText, shaped } from '../../services/replies.js';
import { describedFacts } from '../common/deps-dev-registry.js';
import {
  type Project,
  projectWith,
  type Registry,
  type Release,
  type ReleaseFile,
  releaseWith,
} from '../common/registry.js';

const indexLine = z.object({
  name: z.string(),
  vers: z.string(),
  cksum: z.string(),
  yanked: z.boolean().catch(false),
  pubtime: optionalText,
  deps: lenientList(
    z.object({
      name: z.string(),
      package: optionalText,
      req: optionalText,
      kind: optionalText,
      optional: z.boolean().catch(false),
    }),
  ),
});

/** The index says what exists. The licence and the repository come from deps.dev, since crates.io's API allows one request a second. */
class CratesIo implements Registry {
  readonly #index: Service;
  readonly #files: Service;
  readonly #lines = new Map<string, Promise<z.infer<typeof indexLine>[] | null>>();

  constructor(private readonly context: RunContext) {
    const { env } = context;
    const base = baseFrom(env, 'PREVET_CRATES_INDEX_URL') ?? 'https://index.crates.io';
    this.#index = { name: 'the index of crates.io', base, essential: true, concurrency: 32 };
    this.#files = {
      name: 'crates.io',
      base: baseFrom(env, 'PREVET_CRATES_FILES_URL') ?? 'https://static.crates.io',
      concurrency: 32,
    };
  }

  async project(name: string): Promise<Project | null> {
    const lines = await this.#linesOf(name);
    return lines && projectWith(lines.map(({ vers, yanked }) => ({ version: vers, yanked })));
  }

  async release(name: string, version: string): Promise<Release | null> {
    const [lines, described] = await Promise.all([
      this.#linesOf(name),
      depsDevFor(this.context).version('cargo', name, version),
    ]);
    const line = lines?.find(({ vers }) => vers.split('+')[0] === version.split('+')[0]);
    if (!line) return null;
    const fileName = `${line.name}-${line.vers}.crate`;
    const url = `/crates/${encodePath(`${line.name}/${fileName}`)}`;
    return releaseWith({
      name: line.name,
      version,
      ...describedFacts(described),
      files: [
        {
          fileName,
          kind: 'tarball',
          url,
          size: TYPICAL_BYTES,
          digests: [`sha256:${line.cksum.toLowerCase()}`],
        },
      ],
      publishedAt: line.pubtime || (described?.publishedAt ?? null),
      withdrawal: line.yanked ? { kind: 'yanked', reason: '' } : null,
      dependencies: line.deps
        .filter(({ kind, optional }) => kind !== 'dev' && !optional)
        .map((needed) => ({ name: needed.package || needed.name, range: needed.req })),
    });
  }

  download(file: ReleaseFile, maxBytes: number): Promise<Uint8Array> {
    return downloadFile(httpFor(this.context), this.#files, file.url, maxBytes);
  }

  viewerUrl(_file: ReleaseFile, { name, version }: Release, path: string): string {
    return `https://docs.rs/crate/${encodePath(`${name}/${version}/source/${path}`)}`;
  }

  #linesOf(name: string): Promise<z.infer<typeof indexLine>[] | null> {
    const lower = name.toLowerCase();
    const folder =
      [`1`, `2`, `3/${lower[0]}`][lower.length - 1] ?? `${lower.slice(0, 2)}/${lower.slice(2, 4)}`;
    return getOrCreate(this.#lines, lower, async () => {
      if (!/^[\w-]+$/.test(name)) return null;
      const text = await fetchText(
        httpFor(this.context),
        this.#index,
        `/${folder}/${lower}`,
        [404, 410, 451],
      );
      return text === null
        ? null
        : text
            .trim()
            .split('\n')
            .map((row) => shaped(this.#index, indexLine, this.#parse(row)));
    });
  }

  #parse(row: string): unknown {
    try {
      return JSON.parse(row);
    } catch {
      throw new ServiceUnavailable(this.#index.name, 'the reply is not JSON', true);
    }
  }
}

/** The index gives no size. This one decides how many crates are read at once. */
const TYPICAL_BYTES = 250_000;

export const cratesFor = perRun((context): Registry => new CratesIo(context));
