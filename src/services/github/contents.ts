import { isRecord } from '../../core/collections.js';
import { ServiceUnavailable } from '../../core/errors.js';
import { MAX_FILE_BYTES } from '../../files/folder.js';
import type { HttpClient } from '../http/client.js';
import { encodePath, type Service } from '../http/service.js';
import { GITHUB_HEADERS, GITHUB_RAW_HEADERS, type Schemas } from './api.js';

/** A revision of a repository, on the API that serves it. */
export interface Revision {
  http: HttpClient;
  api: Service;
  /** `owner/name`. */
  repository: string;
  /** Default: the default branch. */
  ref?: string;
}

export function contentsPath(
  { repository, ref }: Pick<Revision, 'repository' | 'ref'>,
  path: string,
): string {
  return `/repos/${encodePath(repository)}/contents/${encodePath(path)}${ref ? `?ref=${encodeURIComponent(ref)}` : ''}`;
}

/** A whole file through REST. Null if there is none, or if the path is a folder. */
export async function readContents(
  revision: Revision,
  path: string,
  maxBytes = MAX_FILE_BYTES,
): Promise<Uint8Array | null> {
  const { http, api } = revision;
  const reply = await http.request(api, contentsPath(revision, path), {
    headers: GITHUB_RAW_HEADERS,
    maxBytes,
    isFile: true,
  });
  if (reply.status === 404) return null;
  const type = reply.headers['content-type'] ?? '';
  // GitHub never labels a raw file as a page, so this is a proxy or a sign-in wall speaking.
  if (type.startsWith('text/html'))
    throw new ServiceUnavailable(api.name, `it sent a web page in place of ${path}`);
  const description = type.startsWith('application/json') ? parseOrUndefined(reply.body) : undefined;
  if (Array.isArray(description) && description.every((entry) => isRecord(entry) && 'path' in entry))
    return null;
  return isRecord(description) && description.encoding === 'base64' && typeof description.content === 'string'
    ? Buffer.from(description.content, 'base64')
    : reply.body;
}

function parseOrUndefined(body: Buffer): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    return undefined;
  }
}

export interface GitTree {
  /** The git hash of each file, by path. */
  blobs: Map<string, string>;
  /** The paths of symbolic links, whose blobs hold only their targets' names. */
  links?: Set<string>;
  /** The folders that are other repositories. Their files are not listed. */
  submodules?: string[];
  /** The forge left part of a very large tree out. */
  truncated: boolean;
}

/** Every file of a revision, in one request. Null if there is no such revision. */
export async function readTree({ http, api, repository, ref = 'HEAD' }: Revision): Promise<GitTree | null> {
  const path = `/repos/${encodePath(repository)}/git/trees/${encodeURIComponent(ref)}?recursive=1`;
  const reply = await http.json(api, path, { headers: GITHUB_HEADERS, answers: [404, 409, 422] });
  if (reply.status >= 300) return null;
  const { tree, truncated } = reply.data as Schemas['git-tree'];
  if (!Array.isArray(tree)) throw new ServiceUnavailable(api.name, 'the reply has an unexpected shape');
  return {
    blobs: new Map(tree.filter(({ type }) => type === 'blob').map(({ path, sha }) => [path, sha])),
    links: new Set(tree.filter(({ mode }) => mode === '120000').map(({ path }) => path)),
    submodules: tree.filter(({ type }) => type === 'commit').map(({ path }) => path),
    truncated,
  };
}
