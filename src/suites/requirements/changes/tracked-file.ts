import { groupBy } from '../../../core/collections.js';
import type { FileTree } from '../../../core/context.js';
import { ServiceUnavailable, UsageError } from '../../../core/errors.js';
import { writtenAs } from '../../../ecosystems/common/ecosystem.js';
import type { Listing } from '../../../ecosystems/common/listing.js';
import {
  emptyManifest,
  type Manifest,
  type Neighbours,
  staysInRepository,
} from '../../../ecosystems/common/manifest.js';
import { decode, decodeText } from '../../../files/decode.js';
import { oddCharacterOn, ParseError } from '../../../syntax/positions.js';
import type { TrackedFormat } from './tracked.js';

/** One tracked file at one end of the change. */
export interface TrackedFile extends Manifest {
  path: string;
  listing: Listing;
  /** The other files that its reader asked for, found or not. */
  consulted: string[];
  isLock: boolean;
  /** Why the file as a whole could not be read. */
  fault?: { message: string; line?: number };
}

const MAX_ENTRIES_PER_NAME = 1000;
const MAX_VERSIONS_PER_NAME = 100;

export async function readTrackedFile(
  tree: FileTree,
  path: string,
  format: TrackedFormat,
  mustExist: boolean,
): Promise<TrackedFile | undefined> {
  const [{ reader }, bytes] = await Promise.all([format.load(), tree.read(path).catch(keepIfTooLarge)]);
  const file = { path, listing: format.listing, isLock: reader.isLock, consulted: [] as string[] };
  const neighbours: Neighbours = {
    async text(other) {
      if (!staysInRepository('.', other)) return null;
      file.consulted.push(other);
      const found = await tree.read(other).catch(keepIfTooLarge);
      if (found instanceof Error) throw new ParseError(`it needs \`${other}\`: ${found.message}`);
      return found && textWithinLimits(found, { path: other, isLock: false });
    },
  };
  const unread = (message: string, line?: number): TrackedFile => ({
    ...file,
    ...emptyManifest(),
    fault: { message, line },
  });
  if (bytes instanceof Error) return unread(bytes.message);
  if (!bytes)
    return mustExist ? unread('it is listed as changed, but is not a file that can be read') : undefined;
  try {
    return { ...file, ...withinLimits(await reader.read(textWithinLimits(bytes, file), path, neighbours)) };
  } catch (error) {
    if (error instanceof RangeError) return unread('it is nested too deeply');
    if (!(error instanceof ParseError)) throw error;
    const isLegacy = decode(bytes).encoding === 'windows-1252';
    return unread(
      `${isLegacy ? 'it is not saved as UTF-8, which may be why: ' : ''}${error.message.replace(/\.?$/, '.')}${oddCharacterOn(decodeText(bytes), error.position?.line)}`,
      error.position?.line,
    );
  }
}

function textWithinLimits(bytes: Uint8Array, { path, isLock }: Pick<TrackedFile, 'path' | 'isLock'>): string {
  // A manifest in TOML is read with the position of every token, which takes the most memory a byte.
  const megabytes = isLock ? 40 : /\.toml$/i.test(path) ? 1 : 5;
  if (bytes.length > megabytes * 1024 * 1024)
    throw new ParseError(`it is larger than the limit of ${megabytes} MB`);
  const text = decodeText(bytes);
  if (text.startsWith('version https://git-lfs.'))
    throw new ParseError('it is stored in Git LFS, so only a pointer to it is here');
  const maxLines = isLock ? 1_000_000 : 100_000;
  if (text.split('\n', maxLines + 2).length > maxLines + 1)
    throw new ParseError(`it has more than the limit of ${maxLines} lines`);
  return text;
}

// A package's entries are compared with each other, so their number is bounded, however they spell its name.
function withinLimits(manifest: Manifest): Manifest {
  for (const [name, entries] of groupBy(manifest.declarations, ({ name }) =>
    name.toLowerCase().replace(/[-_.]+/g, '-'),
  )) {
    const specs = new Set(entries.map(({ spec }) => writtenAs(spec)));
    if (entries.length > MAX_ENTRIES_PER_NAME || specs.size > MAX_VERSIONS_PER_NAME)
      throw new ParseError(
        `it passes the limit of ${MAX_ENTRIES_PER_NAME} entries or ${MAX_VERSIONS_PER_NAME} versions for \`${name}\``,
        { line: entries[0]?.line ?? 1, column: 1 },
      );
  }
  return manifest;
}

// One file past a limit must not hide the others. An outage stops the suite.
function keepIfTooLarge(error: unknown): Error {
  if (
    error instanceof UsageError ||
    (error instanceof ServiceUnavailable && /larger than/.test(error.reason))
  )
    return error;
  throw error;
}
