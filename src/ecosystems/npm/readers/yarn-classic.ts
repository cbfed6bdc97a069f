import { unique } from '../../../core/collections.js';
import { locator, ParseError } from '../../../syntax/positions.js';
import type { LineNote, Manifest } from '../../common/manifest.js';
import { integrityDigests, tarballFiles } from '../../common/digests.js';
import { requireLockVersion, unreadEntry } from '../../common/fields.js';
import { type Entry, manifestOf } from '../../common/graph.js';
import { lockedSpec, parseRequest, splitDescriptor } from '../request.js';

interface Block {
  selectors: string[];
  line: number;
  fields: Map<string, string>;
  /** The selectors of what it depends on. */
  wants: string[];
}

const WORD = /"(?:[^"\\]|\\.)*"|[^\s",]+|"/g;

/** The lock file of Yarn 1. It looks like YAML and is not. */
export function readClassicLock(text: string, path: string): Manifest {
  const header = /^# yarn lockfile v(.*)/m.exec(text);
  if (header)
    requireLockVersion('yarn lockfile', header[1]?.trim(), [1], () => locator(text)(header.index).line);
  const unparsed: LineNote[] = [];
  const bySelector = new Map<string, Entry>();
  const read = parseBlocks(text).flatMap((block) =>
    entriesOf(block, path).flatMap((entry) => {
      if (entry.spec?.kind === 'pin' && !entry.spec.version) {
        unparsed.push(unreadEntry(block.line, block.selectors.join(', '), 'has no version'));
        return [];
      }
      for (const selector of block.selectors) bySelector.set(selector, entry);
      return { entry, block };
    }),
  );
  for (const { entry, block } of read)
    entry.needs = block.wants.flatMap((want) => bySelector.get(want) ?? []);
  return manifestOf(
    read.map(({ entry }) => entry),
    unparsed,
  );
}

function parseBlocks(text: string): Block[] {
  const blocks: Block[] = [];
  let table: string | undefined;
  text.split('\n').forEach((raw, index) => {
    const content = raw.trim();
    if (!content || content.startsWith('#')) return;
    const indent = raw.length - raw.trimStart().length;
    const fail = (message: string): never => {
      throw new ParseError(message, { line: index + 1, column: indent + 1 });
    };
    const opens = content.endsWith(':');
    const words = (content.replace(/:$/, '').match(WORD) ?? []).map(
      (word) => unquote(word) ?? fail('has a broken string'),
    );
    if (indent === 0) {
      if (!opens) fail('expected the selectors of a package, followed by a colon');
      blocks.push({ selectors: words, line: index + 1, fields: new Map(), wants: [] });
      table = undefined;
      return;
    }
    const block = blocks.at(-1) ?? fail('expected the selectors of a package');
    const [written = '', ...values] = words;
    const key = written.replace(/:$/, '');
    // Yarn counts levels in pairs of spaces, and reads `key value` as well as `key: value`.
    if (values.length === 0 && !opens) fail('expected a key and a value');
    if (indent < 4 || table === undefined) {
      table = opens ? key : undefined;
      if (!opens) block.fields.set(key, values.join(' '));
    } else if (/^(?:optionalD|d)ependencies$/.test(table)) block.wants.push(`${key}@${values.join(' ')}`);
  });
  return blocks;
}

function unquote(word: string): string | undefined {
  try {
    return word.startsWith('"') ? (JSON.parse(word) as string) : word;
  } catch {
    return undefined;
  }
}

/** One entry, unless the block's selectors name several packages: each of them then gets its download. */
function entriesOf({ selectors, line, fields }: Block, path: string): Entry[] {
  const asked = selectors
    .map(splitDescriptor)
    .map(([key, text]) => ({ key, text, ...parseRequest(key, text, path) }));
  // `resolutions` puts `name@npm:other` in one block with the selectors for `name` that it replaces.
  const replaced = new Set(asked.filter(({ key, name }) => key !== name).map(({ key }) => key));
  const names = unique(
    asked.filter(({ key, name }) => key !== name || !replaced.has(key)).map(({ name }) => name),
  );
  const byAddress = asked.find(({ range }) => range === undefined);
  const resolved = fields.get('resolved');
  const [, url, sha1] = /^(https?:[^#]*)#([\da-f]{40})$/i.exec(resolved ?? '') ?? [];
  const address = resolved ?? byAddress?.text;
  const spec = lockedSpec(path, {
    version: fields.get('version'),
    address,
    askedByAddress: byAddress !== undefined,
  });
  // After a git address the fragment is a commit, not a digest.
  const hasSha1 = spec?.kind === 'pin' && sha1 !== undefined;
  const digests = [
    ...integrityDigests(fields.get('integrity')),
    ...(hasSha1 ? [`sha1:${sha1.toLowerCase()}`] : []),
  ];
  const files = tarballFiles(hasSha1 ? url : resolved, unique(digests));
  const satisfies = asked.flatMap(({ range }) => range ?? []);
  return names.map((name) => ({ name, spec, line, files, satisfies, needs: [] }));
}
