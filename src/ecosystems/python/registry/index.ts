import * as z from 'zod';
import { getOrCreate, groupBy } from '../../../core/collections.js';
import { perRun, type RunContext } from '../../../core/context.js';
import { ServiceUnavailable } from '../../../core/errors.js';
import { normalizeName } from '../syntax/pep508.js';
import { cached } from '../../../services/disk-cache.js';
import { type HttpClient, httpFor } from '../../../services/http/client.js';
import { baseFrom, type Service } from '../../../services/http/service.js';
import type { Attestation, Project, Registry, Release, ReleaseFile } from '../../common/registry.js';
import { downloadFile, fetchShaped, lenientList, optionalText, shaped } from '../../../services/replies.js';
import { parseFileName } from './file-names.js';
import { releaseOf, releaseReply } from './release.js';

const status = z.enum(['active', 'archived', 'deprecated', 'quarantined']).optional().catch(undefined);

const simpleReply = z.object({
  files: z.array(
    z.object({ filename: z.string(), yanked: z.unknown().optional(), provenance: z.unknown().optional() }),
  ),
  versions: z.array(z.string()).optional(),
  'project-status': z.object({ status, state: status, reason: optionalText }).optional().catch(undefined),
  // The specification's own example puts the status here.
  meta: z
    .object({ 'project-status': status, 'project-status-reason': optionalText })
    .optional()
    .catch(undefined),
});

const provenanceReply = z.object({
  attestation_bundles: z.array(
    z.object({
      publisher: z.object({ kind: optionalText, repository: z.string().optional().catch(undefined) }),
      attestations: z.array(
        z.object({
          version: z.number(),
          envelope: z.object({ statement: z.string(), signature: z.string() }),
          verification_material: z.object({
            certificate: z.string(),
            transparency_entries: lenientList(z.looseObject({})),
          }),
        }),
      ),
    }),
  ),
});

/** With more files than this, the project's file list is asked first which of them have provenance. */
const FEW_FILES = 4;

type Listing = Project & { unattested: Set<string> };

class PythonIndex implements Registry {
  readonly #http: HttpClient;
  readonly #service: Service;
  readonly #listings = new Map<string, Promise<Listing | null>>();
  readonly #releases = new Map<string, Promise<Release | null>>();

  constructor(private readonly context: RunContext) {
    this.#http = httpFor(context);
    const base = baseFrom(context.env, 'PREVET_PYPI_URL') ?? 'https://pypi.org';
    this.#service = { name: 'the Python index', base, essential: true, concurrency: 64 };
  }

  project(name: string): Promise<Listing | null> {
    return getOrCreate(this.#listings, normalizeName(name), async () => {
      const headers = { accept: 'application/vnd.pypi.simple.v1+json' };
      const reply = await fetchShaped(this.#http, this.#service, `/simple/${segment(name)}/`, simpleReply, {
        headers,
      });
      return reply && listingOf(reply);
    });
  }

  release(name: string, version: string): Promise<Release | null> {
    const path = `/pypi/${segment(name)}/${encodeURIComponent(version)}/json`;
    return getOrCreate(this.#releases, path, async () => {
      const reply = await this.#http.json(this.#service, path);
      return reply.status === 404
        ? null
        : releaseOf(shaped(this.#service, releaseReply, reply.data), reply.url);
    });
  }

  async attestations(release: Release, file: ReleaseFile): Promise<Attestation[]> {
    if (release.files.length > FEW_FILES && (await this.project(release.name))?.unattested.has(file.fileName))
      return [];
    const path = `/integrity/${segment(release.name)}/${encodeURIComponent(release.version)}/${encodeURIComponent(file.fileName)}/provenance`;
    const fetchAll = async (): Promise<Attestation[]> => {
      const headers = { accept: 'application/vnd.pypi.integrity.v1+json' };
      const reply = await this.#http.json(this.#service, path, { headers, answers: [403, 404] });
      if (reply.status === 403)
        throw new ServiceUnavailable(this.#service.name, 'its attestation service is switched off');
      return reply.status === 404 ? [] : attestationsOf(shaped(this.#service, provenanceReply, reply.data));
    };
    return cached(
      this.context,
      [this.#service.base, path, file.digests],
      fetchAll,
      (found) => found.length > 0,
    );
  }

  download(file: ReleaseFile, maxBytes: number): Promise<Uint8Array> {
    return downloadFile(this.#http, this.#service, file.url, maxBytes);
  }

  viewerUrl(file: ReleaseFile, release: Release, path: string, line?: number): string | undefined {
    if (!URL.canParse(file.url)) return undefined;
    const topFolder = file.kind === 'sdist' ? [file.fileName.replace(/\.(tar\.\w+|zip|tgz)$/, '')] : [];
    const inside = [...topFolder, ...path.split('/')].map(encodeURIComponent).join('/');
    const page = `https://inspector.pypi.io/project/${segment(release.name)}/${release.version}`;
    return `${page}${new URL(file.url).pathname}/${inside}${line ? `#line.${line}` : ''}`;
  }
}

function segment(name: string): string {
  return encodeURIComponent(normalizeName(name));
}

function listingOf(reply: z.infer<typeof simpleReply>): Listing {
  const byVersion = groupBy(reply.files, (file) => parseFileName(file.filename)?.version ?? '');
  const marker = reply['project-status'];
  return {
    status: marker?.status ?? marker?.state ?? reply.meta?.['project-status'] ?? 'active',
    statusReason: marker?.reason || (reply.meta?.['project-status-reason'] ?? ''),
    versions: (reply.versions ?? [...byVersion.keys()].filter(Boolean)).map((version) => ({
      version,
      yanked:
        byVersion.get(version)?.every((file) => file.yanked === true || typeof file.yanked === 'string') ??
        false,
    })),
    tags: {},
    unattested: new Set(reply.files.filter((file) => file.provenance === null).map((file) => file.filename)),
  };
}

/** PEP 740 holds the parts of a Sigstore bundle under other names. */
function attestationsOf(reply: z.infer<typeof provenanceReply>): Attestation[] {
  return reply.attestation_bundles.flatMap(({ publisher, attestations }) =>
    attestations.map(({ version, envelope, verification_material: material }) => ({
      claimed: publisher,
      bundle: {
        mediaType:
          version === 1 ? 'application/vnd.dev.sigstore.bundle.v0.3+json' : `attestation version ${version}`,
        verificationMaterial: {
          certificate: { rawBytes: material.certificate },
          tlogEntries: material.transparency_entries,
        },
        dsseEnvelope: {
          payload: envelope.statement,
          payloadType: 'application/vnd.in-toto+json',
          signatures: [{ sig: envelope.signature }],
        },
      },
    })),
  );
}

export const pythonIndexFor = perRun((context): Registry => new PythonIndex(context));
