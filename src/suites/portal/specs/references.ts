import { posix } from 'node:path';
import { getOrCreate, isRecord } from '../../../core/collections.js';
import type { Finding } from '../../../core/model.js';
import { redactUrls } from '../../../core/text.js';
import type { KeyPath } from '../../../syntax/positions.js';
import { decodeUrl, tenantPath, type TenantFiles } from '../files.js';
import { at, type DataFile, error, type Place, shown, warning } from '../findings.js';
import { MAX_SPEC_BYTES, MAX_SPEC_PARTS } from '../limits.js';

type Container = Record<string, unknown>;

/** Where a value was written. `path` is the file's, from the tenant's folder. */
interface Home {
  path: string;
  file: DataFile;
  parent?: Home;
  key?: string;
}

interface Source {
  value: unknown;
  home: Home;
}

/** A spec in which each `$ref` is replaced by its target. Targets are shared, so it may hold cycles. */
export interface ResolvedSpec {
  root: unknown;
  /** References that could not be followed. Each stays in `root` as it was written. */
  findings: Finding[];
  /** The other files that it draws on. */
  parts: string[];
  /** Whether any reference names another file, so that the result depends on where the spec lies. */
  reachesOut: boolean;
  /** Where the value at `keys` below `node`, an object of `root`, was written. */
  placeOf(node: unknown, keys?: KeyPath): Place;
}

const isContainer = (value: unknown): value is Container => typeof value === 'object' && value !== null;

export function isReference(value: unknown): value is Container & { $ref: string } {
  return isRecord(value) && typeof value.$ref === 'string';
}

/** The keys of a JSON pointer. */
export function keysOf(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'));
}

function placeAt(home: Home, below: KeyPath): Place {
  const keys: string[] = [];
  for (let step: Home | undefined = home; step?.key !== undefined; step = step.parent) keys.push(step.key);
  return at(home.file, ...keys.reverse(), ...below);
}

/** Follows a spec's references. Nothing is fetched, and nothing outside the tenant is read. */
export async function resolveSpec(path: string, file: DataFile, files: TenantFiles): Promise<ResolvedSpec> {
  const findings: Finding[] = [];
  const roots = new Map<string, Source>([[path, { value: file.value, home: { path, file } }]]);
  const targets = new Map<object, Source | undefined>();
  const copies = new Map<object, Container>();
  const homes = new Map<unknown, Home>();
  const pending: { source: Container; copy: Container; home: Home }[] = [];
  const following = new Set<object>();
  let reachesOut = false;

  function refuse(home: Home, message: string, remedy?: string, rule = 'openapi-schema'): undefined {
    findings.push(error(rule, placeAt(home, ['$ref']), message, remedy));
  }

  async function rootOf(address: string, from: Home): Promise<Source | undefined> {
    if (address === '') return roots.get(from.path);
    reachesOut = true;
    if (/^(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i.test(address)) {
      const message = `${shown(redactUrls(address))} lies outside the tenant, and is never fetched.`;
      return refuse(from, message, 'Copy what it defines into the tenant.', 'openapi-remote-ref');
    }
    const [written, folder] = [decodeUrl(address), address.startsWith('/') ? '' : posix.dirname(from.path)];
    const part = tenantPath(written, folder) ?? '';
    if (roots.has(part)) return roots.get(part);
    if (roots.size > MAX_SPEC_PARTS) return refuse(from, `The spec draws on over ${MAX_SPEC_PARTS} files.`);
    const read = await files.data(part, MAX_SPEC_BYTES);
    if (read?.content) {
      const { content } = read;
      return getOrCreate(roots, part, () => ({ value: content.value, home: { path: part, file: content } }));
    }
    if (read) findings.push(read.fault);
    else findings.push(...files.listing.missing('openapi-schema', placeAt(from, ['$ref']), written, folder));
    return undefined;
  }

  async function lookUp(reference: string, from: Home): Promise<Source | undefined> {
    const hash = reference.includes('#') ? reference.indexOf('#') : reference.length;
    const pointer = decodeUrl(reference.slice(hash + 1));
    let found = await rootOf(reference.slice(0, hash), from);
    const lacksSlash = /^[^/]/.test(pointer);
    if (found && lacksSlash) {
      const message = `The reference ${shown(reference)} has no \`/\` after \`#\`. The portal reads it, and other tools do not.`;
      findings.push(warning('openapi-schema', placeAt(from, ['$ref']), message));
    }
    for (const key of keysOf(lacksSlash ? `/${pointer}` : pointer)) {
      if (isReference(found?.value) && !Object.hasOwn(found.value, key)) found = await follow(found);
      if (!found) return undefined;
      const { value, home } = found;
      if (!isContainer(value) || !Object.hasOwn(value, key))
        return refuse(from, `The reference ${shown(reference)} leads nowhere: there is no ${shown(key)}.`);
      found = { value: value[key], home: { ...home, parent: home, key } };
    }
    return found && follow(found);
  }

  /** What a value stands for: itself, unless it is a reference. */
  async function follow(source: Source): Promise<Source | undefined> {
    const { value, home } = source;
    if (!isReference(value)) return source;
    if (targets.has(value)) return targets.get(value);
    if (following.has(value))
      return refuse(home, `The reference ${shown(value.$ref)} leads back to itself and defines nothing.`);
    following.add(value);
    let target = await lookUp(value.$ref, home);
    // OpenAPI ignores what stands beside a reference, except in a path item.
    if (isRecord(target?.value) && home.parent?.key === 'paths' && home.parent.parent?.key === undefined) {
      const own = Object.entries(value).filter(([key]) => key !== '$ref');
      if (own.length > 0) target = await merged(target, own, home);
    }
    targets.set(value, target);
    return target;
  }

  // Each side is copied at its own home, so that its references are read from the right file.
  async function merged(target: Source, own: [string, unknown][], home: Home): Promise<Source> {
    const copy: Container = {};
    const sides = [target, { value: Object.fromEntries(own), home }];
    for (const side of sides) await fill(side.value as Container, copy, side.home);
    copies.set(copy, copy);
    homes.set(copy, home);
    return { value: copy, home };
  }

  function copyOf({ value, home }: Source): unknown {
    if (!isContainer(value) || isReference(value)) return value;
    return getOrCreate(copies, value, () => {
      const copy = (Array.isArray(value) ? [] : {}) as Container;
      homes.set(copy, home);
      pending.push({ source: value, copy, home });
      return copy;
    });
  }

  async function fill(source: Container, copy: Container, parent: Home): Promise<void> {
    for (const key of Object.keys(source)) {
      let value = source[key];
      if (isContainer(value)) {
        const child = { value, home: { path: parent.path, file: parent.file, parent, key } };
        value = copyOf((isReference(value) && (await follow(child))) || child);
      }
      if (key === '__proto__') Object.defineProperty(copy, key, { value, enumerable: true, writable: true });
      else copy[key] = value;
    }
  }

  const root = copyOf({ value: file.value, home: { path, file } });
  for (const { source, copy, home } of pending) await fill(source, copy, home);

  function placeOf(node: unknown, keys: KeyPath = []): Place {
    let [home, below] = [homes.get(node) ?? { path, file }, keys];
    for (const [index, key] of keys.entries()) {
      node = isContainer(node) ? node[String(key)] : undefined;
      const own = homes.get(node);
      if (own) [home, below] = [own, keys.slice(index + 1)];
    }
    return placeAt(home, below);
  }

  return { root, findings, parts: [...roots.keys()].slice(1), reachesOut, placeOf };
}
