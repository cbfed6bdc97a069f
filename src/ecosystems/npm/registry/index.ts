import * as z from 'zod';
import { getOrCreate, isRecord, once } from '../../../core/collections.js';
import { perRun, type RunContext } from '../../../core/context.js';
import { NotApplicable, ServiceUnavailable } from '../../../core/errors.js';
import { cached } from '../../../services/disk-cache.js';
import { type HttpClient, httpFor } from '../../../services/http/client.js';
import type { Service } from '../../../services/http/service.js';
import type { Attestation, Project, Registry, Release, ReleaseFile } from '../../common/registry.js';
import { downloadFile, fetchShaped, shaped } from '../../../services/replies.js';
import { publicHost, registryInUse } from './address.js';
import { releaseOf, versionDocument } from './release.js';

const packument = z.object({
  name: z.string(),
  'dist-tags': z.record(z.string(), z.string()).catch({}),
  versions: z.record(z.string(), z.unknown()).default({}),
  time: z.record(z.string(), z.string().catch('')).catch({}),
});

const attestationsReply = z.object({
  attestations: z.array(z.object({ predicateType: z.string(), bundle: z.unknown() })),
});

const MAX_PACKUMENT_BYTES = 160 * 1024 * 1024;
const KEPT_FIELDS = Object.keys(versionDocument.shape);

interface Listing {
  project: Project;
  time: Record<string, string>;
  /** Each version's useful fields as JSON text, which is several times smaller than the objects. */
  documents: Map<string, string>;
}

class NpmRegistry implements Registry {
  readonly #http: HttpClient;
  readonly #listings = new Map<string, Promise<Listing | null>>();
  readonly #service = once(async (): Promise<Service> => {
    if (this.context.offline) throw new NotApplicable('Offline: the npm registry was not asked.', 'offline');
    return {
      name: 'the npm registry',
      ...(await registryInUse(this.context)),
      signIn: "it wants a sign-in: put a token for its address in the user's .npmrc",
      essential: true,
      concurrency: 24,
    };
  });

  constructor(private readonly context: RunContext) {
    this.#http = httpFor(context);
  }

  async project(name: string): Promise<Project | null> {
    return (await this.#listing(name))?.project ?? null;
  }

  async release(name: string, version: string): Promise<Release | null> {
    const document = await this.#document(name, version);
    return document && releaseOf(name, version, document, (await this.#listing(name))?.time[version]);
  }

  async attestations({ name, version }: Release, file: ReleaseFile): Promise<Attestation[]> {
    if (!(await this.#document(name, version))?.dist.attestations) return [];
    const service = await this.#service();
    const path = `/-/npm/v1/attestations/${segment(name)}@${encodeURIComponent(version)}`;
    const fetchAll = async (): Promise<Attestation[]> => {
      const reply = await fetchShaped(this.#http, service, path, attestationsReply);
      if (!reply)
        throw new ServiceUnavailable(service.name, 'it lists an attestation that it does not serve');
      // The other bundle is the registry's own receipt. It says nothing about where the file was built.
      return reply.attestations
        .filter((entry) => entry.predicateType.startsWith('https://slsa.dev/'))
        .map(({ bundle }) => ({ bundle }));
    };
    return cached(this.context, [service.base, path, file.digests], fetchAll, (found) => found.length > 0);
  }

  async download(file: ReleaseFile, maxBytes: number): Promise<Uint8Array> {
    const service = await this.#service();
    const url = URL.canParse(file.url) ? new URL(file.url) : undefined;
    // As npm does: a mirror that leaves the public addresses in its listings is still asked for the files.
    const isPassedOn =
      url && url.origin !== new URL(service.base).origin && url.host === (await publicHost(this.context));
    return downloadFile(this.#http, service, isPassedOn ? url.pathname : file.url, maxBytes);
  }

  viewerUrl(_file: ReleaseFile, { name, version }: Release, path: string, line?: number): string {
    const inside = path.split('/').map(encodeURIComponent).join('/');
    return `https://app.unpkg.com/${name}@${version}/files/${inside}${line ? `#L${line}` : ''}`;
  }

  async #document(name: string, version: string): Promise<z.infer<typeof versionDocument> | null> {
    const text = (await this.#listing(name))?.documents.get(version);
    return text === undefined ? null : shaped(await this.#service(), versionDocument, JSON.parse(text));
  }

  #listing(name: string): Promise<Listing | null> {
    return getOrCreate(this.#listings, name, async () => {
      const options = { maxBytes: MAX_PACKUMENT_BYTES, fresh: true };
      const reply = await fetchShaped(
        this.#http,
        await this.#service(),
        `/${segment(name)}`,
        packument,
        options,
      );
      return reply && listingOf(reply);
    });
  }
}

function segment(name: string): string {
  return encodeURIComponent(name).replace(/^%40/, '@').replace('%2F', '%2f');
}

function listingOf(reply: z.infer<typeof packument>): Listing {
  const tags = reply['dist-tags'];
  // npm replaces a package that it removed as malware with an empty one of this version.
  const isSeized = /^0\.0\.\d+-security(\.\d+)?$/.test(tags.latest ?? '');
  const kept = (entry: unknown): string =>
    JSON.stringify(
      Object.fromEntries(KEPT_FIELDS.map((key) => [key, isRecord(entry) ? entry[key] : undefined])),
    );
  return {
    project: {
      status: isSeized ? 'quarantined' : 'active',
      statusReason: isSeized ? 'the registry has replaced it with a security placeholder' : '',
      versions: Object.entries(reply.versions).map(([version, entry]) => ({
        version,
        yanked: false,
        deprecated: isRecord(entry) && Boolean(entry.deprecated),
      })),
      tags,
    },
    time: reply.time,
    documents: new Map(Object.entries(reply.versions).map(([version, entry]) => [version, kept(entry)])),
  };
}

export const npmRegistryFor = perRun((context): Registry => new NpmRegistry(context));
