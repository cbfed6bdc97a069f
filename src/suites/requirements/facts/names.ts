import picomatch from 'picomatch';
import { unescapeUrl } from '../../../ecosystems/common/digests.js';
import { type Ecosystem, specAllows } from '../../../ecosystems/common/ecosystem.js';
import { listingOf } from '../../../ecosystems/index.js';

/** A package as the policy or the command line names it. */
export interface Entry {
  /** Undefined for any. Null for a package URL of a type that prevet does not know. */
  ecosystem?: string | null;
  /** A name or a glob. */
  pattern: string;
  /** A version or a range. Empty for any. */
  versions: string;
}

/** `name`, `name==1.0`, `name@1.0` or `name<2`, with or without a prefix such as `npm:`, or a package URL. */
export function parseEntry(text: string): Entry {
  const entry = text.trim();
  const [, type, path = '', version = ''] =
    /^pkg:\/*([\w.+-]+)\/(@?[^@?#]*)(?:@([^?#]*))?/i.exec(entry) ?? [];
  if (type) {
    const listing = listingOf(type.toLowerCase());
    // One that ends with its namespace stands for all in it.
    const name = unescapeUrl(path).replace(/\/$/, '/*');
    return {
      ecosystem: listing?.name ?? null,
      pattern: listing?.nameOfPurl?.(name) ?? name,
      versions: unescapeUrl(version),
    };
  }
  const listing = listingOf(entry.split(':')[0] ?? '');
  const rest = listing && entry.includes(':') ? entry.slice(entry.indexOf(':') + 1) : entry;
  const [, pattern = rest, versions = ''] = /^(@?[^\s@=<>~!^]+)\s*@?(.*)$/s.exec(rest) ?? [];
  return { ecosystem: rest === entry ? undefined : listing?.name, pattern, versions };
}

function patternMatches({ ecosystem: only, pattern }: Entry, name: string, ecosystem: Ecosystem): boolean {
  if ((only !== undefined && only !== ecosystem.name) || pattern === '') return false;
  const [wanted, key] = [ecosystem.key(pattern), ecosystem.key(name)];
  // `bash` lets a star cross the slash of a scope.
  return (
    wanted === key || (/[*?{]/.test(pattern) && picomatch.isMatch(key, wanted, { bash: true, nocase: true }))
  );
}

/** Whether an entry means this package. One that names versions means only those. */
export function nameMatches(text: string, name: string, ecosystem: Ecosystem, version?: string): boolean {
  const entry = parseEntry(text);
  if (!patternMatches(entry, name, ecosystem)) return false;
  if (entry.versions === '') return true;
  const exact = entry.versions.replace(/^=+\s*/, '');
  const spec = ecosystem.isVersion(exact)
    ? ({ kind: 'pin', version: exact } as const)
    : ({ kind: 'range', range: entry.versions } as const);
  const spellings = version === undefined ? [] : [version, ecosystem.shown?.(version) ?? version];
  return spellings.some((spelling) => specAllows(ecosystem, spec, spelling) === true);
}

/** The entry of the `deny` list that covers a version. */
export function denyingEntry(
  entries: readonly string[],
  name: string,
  version: string | undefined,
  ecosystem: Ecosystem,
): string | undefined {
  return entries.find((entry) => nameMatches(entry, name, ecosystem, version));
}
