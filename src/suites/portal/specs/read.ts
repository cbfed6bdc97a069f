import { createHash } from 'node:crypto';
import { isRecord, unique } from '../../../core/collections.js';
import type { Logger } from '../../../core/context.js';
import type { Finding } from '../../../core/model.js';
import { parseData, type TenantFiles } from '../files.js';
import { at, type DataFile, error, fieldsOf, type Place, shown } from '../findings.js';
import { MAX_SPEC_BYTES } from '../limits.js';
import { compareVersions, type Settings } from '../settings.js';
import type { Conversion } from '../zip/postman.js';
import type { ListedSpec } from './catalog.js';
import { type Operation, readOperations } from './operations.js';
import { resolveSpec } from './references.js';
import { schemaFindings } from './schema.js';

/** What is kept of a spec once it has been parsed. */
interface Analysis {
  findings: Finding[];
  /** Undefined if it could not be read as OpenAPI. */
  operations?: Operation[];
  /** The other files that it draws on. */
  parts: string[];
  reachesOut?: boolean;
  /** Only if the zip files were asked for, and the spec has no error. */
  postman?: Conversion;
}

export interface Spec extends ListedSpec, Analysis {
  /** Only if the zip files were asked for. */
  bytes?: Uint8Array;
}

interface Job {
  range: Settings['openapi'];
  convert: boolean;
  log: Logger;
}

/** Parses one spec at a time and keeps only its analysis, so memory follows the largest spec and not their sum. */
export async function readSpecs(listed: ListedSpec[], files: TenantFiles, job: Job): Promise<Spec[]> {
  await files.prefetch(unique(listed.map(({ path }) => path)));
  // Tenants publish the same file under several versions.
  const byContent = new Map<string, Analysis>();
  const specs: Spec[] = [];
  for (const entry of listed) {
    const { content: bytes, fault } = await files.bytes(entry.path, MAX_SPEC_BYTES);
    if (fault) specs.push({ ...entry, findings: [fault], parts: [] });
    else {
      const [path, digest] = [
        files.listing.reported(entry.path),
        createHash('sha256').update(bytes).digest('hex'),
      ];
      const twin = byContent.get(digest);
      const analysis = twin
        ? movedTo(path, twin)
        : await analyse(entry.path, bytes, files, job).catch((cause: unknown) => unfinished(path, cause));
      if (!analysis.reachesOut) byContent.set(digest, analysis);
      specs.push({ ...entry, ...analysis, bytes: job.convert ? bytes : undefined });
    }
    job.log.progress('OpenAPI specs', specs.length, listed.length);
  }
  return specs;
}

/** One spec that exhausts the stack must not hide the others. */
function unfinished(path: string, cause: unknown): Analysis {
  if (!(cause instanceof RangeError)) throw cause;
  return { findings: [error('syntax', { path, line: 1 }, `Not checked: ${cause.message}.`)], parts: [] };
}

function movedTo(path: string, analysis: Analysis): Analysis {
  const moved = <Placed extends Place>(placed: Placed): Placed => ({ ...placed, path });
  return {
    ...analysis,
    findings: analysis.findings.map(moved),
    operations: analysis.operations?.map((operation) => ({ ...operation, place: moved(operation.place) })),
  };
}

async function analyse(path: string, bytes: Uint8Array, files: TenantFiles, job: Job): Promise<Analysis> {
  const { content: file, fault } = await parseData(files.listing.reported(path), bytes);
  if (fault) return { findings: [fault], parts: [] };
  const { openapi: version } = fieldsOf(file.value);
  const versionFaults = versionFindings(file, job.range);
  // A version outside the range still has a schema, so the spec's other faults are reported with it.
  if (typeof version !== 'string' || !KNOWN_VERSION.test(version))
    return { findings: versionFaults, parts: [] };

  const spec = await resolveSpec(path, file, files);
  const { operations, findings: operationFaults } = readOperations(spec);
  const { paths } = fieldsOf(spec.root);
  const hasPaths = Object.keys(fieldsOf(paths)).some((key) => !key.startsWith('x-'));
  const findings = [
    ...versionFaults,
    ...(hasPaths ? [] : [error('openapi-paths', at(file, 'paths'), 'The spec defines no path.')]),
    ...spec.findings,
    ...schemaFindings(version, file, spec).filter(
      ({ message }) => hasPaths || !/Paths object|key `paths`/.test(message),
    ),
    ...operationFaults,
  ];
  const isConverted = job.convert && findings.every(({ severity }) => severity !== 'error');
  const postman = isConverted ? (await import('../zip/postman.js')).toPostman(spec.root) : undefined;
  // A string cut from a file keeps the file's whole text alive; a clone does not.
  return {
    ...structuredClone({ findings, operations }),
    parts: spec.parts,
    reachesOut: spec.reachesOut,
    postman,
  };
}

const KNOWN_VERSION = /^3\.[0-2]\.\d+(?:-.+)?$/;

function versionFindings(file: DataFile, { min, max }: Settings['openapi']): Finding[] {
  if (!isRecord(file.value))
    return [
      error(
        'openapi-version',
        at(file),
        `The file must be an OpenAPI document, but is ${shown(file.value)}.`,
      ),
    ];
  const { openapi: version, swagger } = file.value;
  const isKnown = typeof version === 'string' && KNOWN_VERSION.test(version);
  if (isKnown && compareVersions(version, min) >= 0 && compareVersions(version, max) <= 0) return [];
  const isSwagger = version === undefined && swagger !== undefined;
  const message = `\`openapi\` must be a version from ${min} to ${max}, but is ${shown(version)}.`;
  const remedy = isSwagger ? 'Convert this Swagger document to OpenAPI 3.' : undefined;
  return [error('openapi-version', at(file, isSwagger ? 'swagger' : 'openapi'), message, remedy)];
}
