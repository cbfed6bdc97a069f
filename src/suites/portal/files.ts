import { posix } from 'node:path';
import { getOrCreate, groupBy, once } from '../../core/collections.js';
import type { FileTree } from '../../core/context.js';
import { codeOf, messageOf, UsageError } from '../../core/errors.js';
import type { Finding } from '../../core/model.js';
import { megabytes } from '../../core/text.js';
import { decode, decodeText } from '../../files/decode.js';
import { readJson } from '../../syntax/json.js';
import { type LocatedData, onlyDocument, ParseError } from '../../syntax/positions.js';
import { type DataFile, error, type Place, shown } from './findings.js';
import { MAX_CONFIG_BYTES } from './limits.js';

export const TENANT_FILE = 'config/tenant.json';

/** What reading a file gave: its content, or the finding that says why there is none. */
export type Read<Content> = { content: Content; fault?: never } | { content?: never; fault: Finding };

export function isPage(path: string): boolean {
  return /\.mdx?$/.test(path);
}

/** A path as tenants write it, from `folder`; a leading slash is dropped. Undefined if it leaves the tenant. */
export function tenantPath(written: string, folder = ''): string | undefined {
  const path = posix.join(folder, written.replace(/^\/+/, ''));
  return /^\.\.(?:[/\\]|$)|[/\\]\.\.(?:[/\\]|$)/.test(path) ? undefined : path;
}

export function decodeUrl(url: string): string {
  return url.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** A path without the differences that its author is unlikely to see. */
function loosely(path: string): string {
  return path.trim().replaceAll('\\', '/').normalize().toLowerCase();
}

/** The names of a tenant's files. Case counts on every system, as it does on the portal. */
export class Listing {
  readonly #paths: Set<string>;
  readonly #byName = once(() => groupBy(this.#paths, (path) => posix.basename(loosely(path))));

  /** @param root The tenant's folder, from the repository's root. */
  constructor(
    readonly root: string,
    paths: string[],
  ) {
    this.#paths = new Set(paths);
  }

  has(path: string | undefined): boolean {
    return path !== undefined && this.#paths.has(path);
  }

  under(folder: string): string[] {
    return [...this.#paths].filter((path) => path.startsWith(`${folder}/`));
  }

  /** The path that reports show. */
  reported(path: string): string {
    return posix.join(this.root, path);
  }

  /** An error if `written` names no file, with the file that was probably meant. */
  missing(rule: string, place: Place, written: string, folder = ''): Finding[] {
    const path = tenantPath(written, folder);
    if (path === undefined)
      return [error(rule, place, `${shown(written)} leads out of the tenant.`, 'Name a file inside it.')];
    if (this.has(path)) return [];
    const namesakes = this.#byName().get(posix.basename(loosely(path)));
    const meant =
      namesakes?.find((other) => loosely(other) === loosely(path)) ??
      (namesakes?.length === 1 ? namesakes[0] : undefined);
    const aside =
      meant?.normalize() === path.normalize() ? ' Its accents are encoded in another Unicode form.' : '';
    const remedy = meant ? `Did you mean ${shown(meant)}?${aside}` : 'Add the file, or correct the path.';
    return [error(rule, place, `There is no file ${shown(path)}.`, remedy)];
  }
}

/** Reads a tenant's files by their paths from its own folder. */
export class TenantFiles {
  readonly #data = new Map<string, Promise<Read<DataFile> | undefined>>();

  constructor(
    private readonly tree: FileTree,
    readonly listing: Listing,
  ) {}

  async prefetch(paths: string[]): Promise<void> {
    await this.tree.prefetch?.(paths);
  }

  async bytes(path: string, limit: number): Promise<Read<Uint8Array>> {
    const refuse = (cause: string): Read<never> => ({
      fault: error('syntax', { path: this.listing.reported(path), line: 1 }, `Not read: ${cause}`),
    });
    try {
      const content = await this.tree.read(path);
      if (!content) return refuse('it is not a file, or is a link that leads nowhere or out of the tenant.');
      if (content.length > limit) return refuse(`it is larger than the limit of ${megabytes(limit)}.`);
      return { content };
    } catch (cause) {
      if (cause instanceof UsageError) return refuse(messageOf(cause));
      if (codeOf(cause) === 'EACCES') return refuse('permission is denied.');
      throw cause;
    }
  }

  /** A JSON or YAML file, read once. Undefined if there is none. */
  data(path: string, limit = MAX_CONFIG_BYTES): Promise<Read<DataFile> | undefined> {
    return getOrCreate(this.#data, path, async () => {
      if (!this.listing.has(path)) return undefined;
      const { content, fault } = await this.bytes(path, limit);
      return fault ? { fault } : parseData(this.listing.reported(path), content);
    });
  }
}

// A tenant holds tens of megabytes of specs.
async function loadYamlReader(): Promise<(text: string) => LocatedData> {
  const { readLargeYaml } = await import('../../syntax/large-yaml.js');
  const { readYaml } = await import('../../syntax/yaml.js');
  return (text) => {
    try {
      return onlyDocument(readLargeYaml(text, { typed: true }));
    } catch (cause) {
      // The portal's reader does not mind how the later lines of `{ }`, `[ ]` and quotes are indented.
      if (!(cause instanceof ParseError) || !cause.message.includes('deficient indentation')) throw cause;
      const data = readYaml(text, { looseIndent: true });
      if (holdsItself(data.value)) throw cause;
      return data;
    }
  };
}

function holdsItself(value: unknown): boolean {
  try {
    JSON.stringify(value);
    return false;
  } catch {
    return true;
  }
}

export async function parseData(path: string, bytes: Uint8Array): Promise<Read<DataFile>> {
  const isJson = path.endsWith('.json');
  const read = isJson ? readJson : await loadYamlReader();
  const text = decodeText(bytes);
  try {
    const data = read(text);
    // Locating scans JSON, which is also what refuses it when it is nested too deeply.
    data.locate([]);
    return { content: { ...data, path, text } };
  } catch (cause) {
    if (!(cause instanceof ParseError)) throw cause;
    const message = `Not valid ${isJson ? 'JSON' : 'YAML'}: ${cause.message}.`;
    const remedy =
      decode(bytes).encoding === 'windows-1252' ? 'The file is not UTF-8: save it as that.' : undefined;
    return { fault: error('syntax', { path, line: 1, ...cause.position }, message, remedy) };
  }
}
