import { getOrCreate } from '../../../core/collections.js';
import { readLargeYaml } from '../../../syntax/large-yaml.js';
import { ParseError } from '../../../syntax/positions.js';
import type { LineNote, Manifest } from '../../common/manifest.js';
import { tarballFiles, unescapeUrl } from '../../common/digests.js';
import { type Fields, fieldsOf, requireLockVersion, textOf, unreadEntry } from '../../common/fields.js';
import { type Entry, manifestOf, type Root } from '../../common/graph.js';
import { pairsIn, parseRequest, type Request, splitDescriptor } from '../request.js';

const KNOWN_VERSIONS = [4, 5, 6, 7, 8, 9, 10];

interface Block {
  key: string;
  fields: Fields;
  line: number;
  resolution: string;
}

/** The lock file of Yarn 2 and later. */
export function readBerryLock(text: string, path: string): Manifest {
  const [document, second] = readLargeYaml(text);
  if (!document || second) throw new ParseError('is not one YAML document', second?.locate([]));
  const { __metadata: metadata, ...table } = fieldsOf(document.value);
  const { version, cacheKey } = fieldsOf(metadata);
  const versionLine = (): number => document.locate(['__metadata', 'version']).line;
  requireLockVersion('__metadata.version', version, KNOWN_VERSIONS, versionLine);
  const blocks = Object.entries(table).map(([key, value]): Block => {
    const fields = fieldsOf(value);
    return { key, fields, line: document.locate([key]).line, resolution: textOf(fields.resolution) ?? '' };
  });
  // A patched package is listed twice. The plain entry comes first, so that it stands for both.
  const isPatch = (block: Block): number => Number(block.resolution.includes('@patch:'));
  blocks.sort((a, b) => isPatch(a) - isPatch(b));

  const unparsed: LineNote[] = [];
  const entries = new Map<Block, Entry>();
  const [byIdentity, bySelector, byName] = [
    new Map<string, Entry>(),
    new Map<string, Entry>(),
    new Map<string, Entry>(),
  ];
  for (const block of blocks) {
    const own = entryOf(block, textOf(cacheKey), path);
    if (!own) {
      unparsed.push(unreadEntry(block.line, block.key, 'does not resolve to one version'));
      continue;
    }
    const plain = getOrCreate(byIdentity, identityOf(own), () => own);
    const entry = isPatch(block) ? plain : own;
    entries.set(block, entry);
    byName.set(entry.name, entry);
    for (const selector of block.key.split(',').map((part) => part.trim())) {
      const request = requestOf(...splitDescriptor(selector), path);
      bySelector.set(identityOf(request), entry);
      if (request.range !== undefined) (entry.satisfies ??= []).push(request.range);
      // `alias@npm:name` without a range cannot be told from a dist-tag.
      if (request.name !== entry.name && splitDescriptor(selector)[0] !== entry.name)
        unparsed.push(
          unreadEntry(block.line, `${selector}: ${block.resolution}`, 'resolves to another package'),
        );
    }
  }

  const roots: Root[] = [];
  for (const [block, entry] of entries) {
    for (const [name, wanted] of pairsIn(block.fields, ['dependencies'])) {
      const request = requestOf(name, textOf(wanted) ?? '', path);
      // `resolutions` in package.json replaces a selector, and then only the name is left to go by.
      const needed = bySelector.get(identityOf(request)) ?? byName.get(name);
      if (needed) entry.needs.push(needed);
      if (needed && block.resolution.includes('@workspace:'))
        roots.push({ entry: needed, development: false, range: request.range });
    }
  }
  return manifestOf([...new Set(entries.values())], unparsed, roots);
}

/** What follows `::` binds a request to its parent or to an address. */
function requestOf(name: string, reference: string, path: string): Request {
  // A path is written relative to the workspace that asks for it.
  const workspace = /[:&]locator=[^&]*?%40workspace%3A([^&]*)/.exec(reference)?.[1];
  const base = workspace ? path.replace(/[^/]*$/, () => `${unescapeUrl(workspace)}/package.json`) : path;
  return parseRequest(name, reference.replace(/::.*/s, ''), base);
}

function identityOf({ name, spec }: Request): string {
  return JSON.stringify([name, spec]);
}

function entryOf(
  { fields, line, resolution }: Block,
  cacheKey: string | undefined,
  path: string,
): Entry | undefined {
  const { name, spec } = requestOf(...splitDescriptor(resolution), path);
  if (spec?.kind === 'range') return undefined;
  const archive = /[:&]__archiveUrl=([^&]+)/.exec(resolution)?.[1];
  const checksum = textOf(fields.checksum);
  return {
    name,
    spec,
    line,
    files: tarballFiles(archive && unescapeUrl(archive), []),
    // It is the digest of Yarn's own zip file, so it means something only together with the cache key.
    checksum: checksum && cacheKey && !checksum.includes('/') ? `${cacheKey}/${checksum}` : checksum,
    needs: [],
  };
}
