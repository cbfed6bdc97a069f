import compare from 'semver/functions/compare.js';
import prerelease from 'semver/functions/prerelease.js';
import valid from 'semver/functions/valid.js';
import * as z from 'zod';
import { getOrCreate } from '../../core/collections.js';
import { perRun, type RunContext } from '../../core/context.js';
import { ServiceUnavailable } from '../../core/errors.js';
import { depsDevFor } from '../../services/deps-dev.js';
import { httpFor } from '../../services/http/client.js';
import { baseFrom, encodePath, type Service } from '../../services/http/service.js';
import { fetchShaped, fetchText, optionalText } from '../../services/replies.js';
import { describedFacts } from '../common/deps-dev-registry.js';
import {
  type Project,
  projectWith,
  type Registry,
  type Release,
  type ReleaseFile,
  releaseWith,
} from '../common/registry.js';
import { type Directive, readModFile } from './mod-file.js';
import { sumsIn } from './reader.js';

const info = z.object({
  Version: z.string(),
  Time: optionalText,
  Origin: z.object({ URL: optionalText }).optional().catch(undefined),
});
const NOT_HERE = [404, 410];

/** Each capital is written as `!` and its lower case. */
const escaped = (text: string): string =>
  encodePath(text.replace(/[A-Z]/g, (letter) => `!${letter.toLowerCase()}`)).replaceAll('%2B', '+');

class GoProxy implements Registry {
  readonly #proxy: Service;
  readonly #sums: Service;
  readonly #latest = new Map<string, Promise<Directive[]>>();

  constructor(private readonly context: RunContext) {
    const { env } = context;
    const shared = { essential: true, concurrency: 32 };
    this.#proxy = {
      name: 'the Go module proxy',
      base: baseFrom(env, 'PREVET_GO_PROXY_URL') ?? 'https://proxy.golang.org',
      ...shared,
    };
    this.#sums = {
      name: 'the Go checksum database',
      base: baseFrom(env, 'PREVET_GO_SUMDB_URL') ?? 'https://sum.golang.org',
      ...shared,
    };
  }

  async project(name: string): Promise<Project | null> {
    const versions = await this.#versions(name);
    if (!versions) return null;
    const module = (await this.#latestModFile(name)).find(({ verb }) => verb === 'module');
    const reason = /^Deprecated:(.*)/ms.exec(module?.comment ?? '')?.[1];
    const project = projectWith(versions.map((version) => ({ version, yanked: false })));
    return reason === undefined ? project : { ...project, status: 'deprecated', statusReason: reason };
  }

  async release(name: string, version: string): Promise<Release | null> {
    const [served, described, latest] = await Promise.all([
      fetchShaped(httpFor(this.context), this.#proxy, `/${escaped(name)}/@v/${escaped(version)}.info`, info, {
        answers: NOT_HERE,
      }),
      depsDevFor(this.context).version('go', name, version),
      this.#latestModFile(name),
    ]);
    if (!served && !described) return null;
    const facts = describedFacts(described);
    // The proxy knows where it fetched the code. deps.dev only reads the path.
    const fetchedFrom = [
      served?.Origin?.URL,
      /^github\.com\/[^/]+\/[^/]+/.exec(name)?.[0].replace(/^/, 'https://'),
    ];
    const links = [
      ...facts.links,
      ...fetchedFrom.flatMap((url) => (url ? [{ role: 'source' as const, url }] : [])),
    ];
    const retraction = latest.find((directive) => retracts(directive, version));
    return releaseWith({
      name,
      version,
      ...facts,
      links,
      areLinksUnknown: links.length === 0,
      publishedAt: described?.publishedAt ?? (served?.Time || null),
      withdrawal: retraction
        ? { kind: 'yanked', reason: `retracted${retraction.comment && `, ${retraction.comment}`}` }
        : null,
    });
  }

  async digests(name: string, version: string): Promise<ReleaseFile[] | null> {
    const text = await fetchText(
      httpFor(this.context),
      this.#sums,
      `/lookup/${escaped(name)}@${escaped(version)}`,
      NOT_HERE,
    );
    if (text === null) return null;
    const files = sumsIn(text).get(`${name} ${version}`);
    if (!files) throw new ServiceUnavailable(this.#sums.name, 'the reply has an unexpected shape', true);
    return files.map(({ fileName = '', digests }) => ({ fileName, digests, kind: null, url: '' }));
  }

  async #versions(name: string): Promise<string[] | undefined> {
    const list = await fetchText(httpFor(this.context), this.#proxy, `/${escaped(name)}/@v/list`, NOT_HERE);
    return list?.split(/\s+/).filter((version) => valid(version));
  }

  /** Retractions and deprecation are read from the newest release, as `go` reads them. */
  #latestModFile(name: string): Promise<Directive[]> {
    return getOrCreate(this.#latest, name, async () => {
      const rank = (version: string): number =>
        Number(!version.endsWith('+incompatible')) * 2 + Number(!prerelease(version));
      const [newest] = (await this.#versions(name))?.sort((a, b) => rank(b) - rank(a) || compare(b, a)) ?? [];
      const path = `/${escaped(name)}/@v/${escaped(newest ?? '')}.mod`;
      return readModFile(
        (newest && (await fetchText(httpFor(this.context), this.#proxy, path, NOT_HERE))) ?? '',
      );
    });
  }
}

function retracts({ verb, words }: Directive, version: string): boolean {
  const [low, high = low] = verb === 'retract' ? words.filter((word) => valid(word)) : [];
  return low !== undefined && high !== undefined && compare(low, version) <= 0 && compare(version, high) <= 0;
}

export const goProxyFor = perRun((context): Registry => new GoProxy(context));
