import type { Spec } from '../common/manifest.js';
import { unescapeUrl } from '../common/digests.js';
import { type Fields, fieldsOf, pathSpec } from '../common/fields.js';

/** What `"name": "text"` asks an npm client for. */
export interface Request {
  /** For an alias, its target. */
  name: string;
  /** Undefined for a package that lives in the repository. */
  spec: Spec | undefined;
  /** The version or range as written, where the registry is asked. */
  range?: string;
}

export const EXACT_VERSION = /^\d+\.\d+\.\d+(?:[-+][\w.+-]+)?$/;
export const PACKAGE_NAME = /^(?:@[^\s/@%:\\]+\/)?[^\s/@%:\\.][^\s/@%:\\]*$/;
export const DEPENDENCY_FIELDS = ['dependencies', 'optionalDependencies', 'devDependencies'] as const;

const PATH = /^(?:file:|link:|portal:|\.\.?(?:[/\\]|$)|~?[/\\]|[a-z]:[/\\])/i;
const ARCHIVE_NAME = /^[^:/]*\.(?:tgz|tar|tar\.gz)$/i;
const MAX_PATCH_LAYERS = 8;

/** Splits `name@rest`. The `@` of a scope does not count. */
export function splitDescriptor(descriptor: string): [name: string, rest: string] {
  const at = descriptor.indexOf('@', 1);
  return at < 0 ? [descriptor, ''] : [descriptor.slice(0, at), descriptor.slice(at + 1)];
}

/** `path` is that of the file which holds the request; relative paths start there. */
export function parseRequest(name: string, written: string, path: string): Request {
  let text = written.trim();
  // Yarn wraps the request for the package that it patches.
  for (let layer = 0; text.startsWith('patch:') && layer < MAX_PATCH_LAYERS; layer++) {
    [name, text] = splitDescriptor(unescapeUrl(text.slice('patch:'.length).replace(/#.*/s, '')));
  }
  if (text.startsWith('npm:')) [name, text] = aliasTarget(name, text.slice('npm:'.length));
  if (text.startsWith('workspace:')) return { name, spec: undefined };
  // Only lock files get here with it, and they hold the version.
  if (text.startsWith('catalog:')) text = '';
  if (PATH.test(text) || ARCHIVE_NAME.test(text)) {
    return { name, spec: pathSpec(path, text.replace(/^(?:file|link|portal):|(?:#|::).*/gis, ''), text) };
  }
  if (/[:/]/.test(text))
    return {
      name,
      spec: { kind: 'source', address: text, place: text.startsWith('jsr:') ? 'JSR' : undefined },
    };
  const version = text.replace(/^[=v\s]+/, '');
  const spec: Spec = EXACT_VERSION.test(version) ? { kind: 'pin', version } : { kind: 'range', range: text };
  return { name, spec, range: text };
}

// After `npm:` comes another package, with or without a range, or in Yarn a range for this one.
function aliasTarget(name: string, text: string): [name: string, range: string] {
  const isRange = !text.includes('@') && /^(?:[^a-z]|v\d|x$|latest$|$)/i.test(text);
  return isRange ? [name, text] : splitDescriptor(text);
}

/** The pairs of the named tables, such as `dependencies`, each with the name of its table. */
export function pairsIn(owner: Fields, tables: readonly string[]): [string, unknown, string][] {
  return tables.flatMap((table) =>
    Object.entries(fieldsOf(owner[table])).map(([name, value]): [string, unknown, string] => [
      name,
      value,
      table,
    ]),
  );
}

/**
 * What a locked package is. A web address is a source only where a dependant asked for one. Under a version
 * range it stays a pin, because an address that was swapped in is tampering, not a choice.
 */
export function lockedSpec(
  path: string,
  locked: { version: string | undefined; address: string | undefined; askedByAddress: boolean },
): Spec | undefined {
  const { version, address, askedByAddress } = locked;
  const pin: Spec = { kind: 'pin', version: version ?? '' };
  if (address === undefined) return pin;
  const isTarball = /^https?:/i.test(address) && !/\.git(?:#|$)/.test(address);
  if (isTarball && version && !askedByAddress) return pin;
  return parseRequest('', address, path).spec && { kind: 'source', address };
}
