import pLimit from 'p-limit';
import type { Change, ChangedFile, FileTree } from '../../../core/context.js';
import { UsageError } from '../../../core/errors.js';
import { compareText, plural } from '../../../core/text.js';
import { writtenAs } from '../../../ecosystems/common/ecosystem.js';
import { decodeText } from '../../../files/decode.js';
import { shown } from '../changes/file-notes.js';
import type { FilePair } from '../changes/snapshot.js';
import { MAX_SNIFFED } from '../changes/sniffed.js';
import type { TrackedFormat, Tracking } from '../changes/tracked.js';
import { UNREAD_KINDS, type UnreadKind } from './kinds.js';

/** A changed file that declares dependencies which were not vetted. */
export interface UnreadFile {
  path: string;
  ecosystem: string;
  line?: number;
  /** Why, as the end of a sentence. */
  reason: string;
  remedy?: string;
}

/** Past this many, a file gets its row without being opened to see whether a dependency moved. */
const MAX_OPENED = 100;
const COMMENT = /^\s*(#|\/\/|$)/;

interface Scope {
  tracking: Tracking;
  /** The policy lists the ecosystems that it cares for. */
  isListed: boolean;
}

/** The changed files of kinds that no reader knows, or whose ecosystem is not turned on. */
export async function unreadFiles(
  head: FileTree,
  change: Change,
  { tracking, isListed }: Scope,
): Promise<UnreadFile[]> {
  const isWanted = (ecosystem: string): boolean =>
    !isListed || tracking.listings.some(({ name }) => name === ecosystem);
  const candidates = (await change.files()).flatMap((file) => {
    if (file.status === 'removed' || tracking.formatOf(file.path) || !tracking.admits(file.path)) return [];
    const format = tracking.unreadFormatOf(file.path);
    const kind = format ? undefined : UNREAD_KINDS.find(({ path }) => path.test(file.path.toLowerCase()));
    const ecosystem = format?.listing.name ?? kind?.ecosystem;
    return ecosystem && isWanted(ecosystem) ? [{ file, format, kind, ecosystem }] : [];
  });
  const trees = { base: change.base, head };
  const rows = await pLimit(16).map(
    candidates,
    async ({ file, format, kind, ecosystem }, index): Promise<UnreadFile[]> => {
      const moved =
        index >= MAX_OPENED
          ? {}
          : format
            ? await movedDeclaration(trees, file, format)
            : kind && (await movedLine(trees, file, kind));
      const why = kind
        ? { reason: `prevet does not read ${kind.what}`, remedy: 'Review the change by hand.' }
        : {
            reason: `the ecosystem \`${ecosystem}\` is not turned on`,
            remedy: 'Set `preset: recommended`, or name it in `requirements.ecosystems`.',
          };
      return moved ? [{ path: file.path, ecosystem, ...moved, ...why }] : [];
    },
  );
  return rows.flat().sort((a, b) => compareText(a.path, b.path));
}

type Trees = Record<'base' | 'head', FileTree>;
/** Undefined where nothing moved. */
type Moved = { line?: number } | undefined;

async function movedDeclaration(
  { base, head }: Trees,
  file: ChangedFile,
  format: TrackedFormat,
): Promise<Moved> {
  const { readTrackedFile } = await import('../changes/tracked-file.js');
  const [before, after] = await Promise.all([
    file.status === 'added'
      ? undefined
      : readTrackedFile(base, file.previousPath ?? file.path, format, false),
    readTrackedFile(head, file.path, format, true),
  ]);
  if (!after || after.fault) return { line: after?.fault?.line };
  const entriesOf = ({
    declarations,
    unparsed,
    computed = [],
    indexOptions,
  }: NonNullable<typeof after>): { line: number; text: string }[] => [
    ...declarations.map(({ name, spec, files, line }) => ({
      line,
      text: JSON.stringify([name, writtenAs(spec), spec, files]),
    })),
    ...[unparsed, computed, indexOptions].flat(),
  ];
  const known = new Set(before && entriesOf(before).map(({ text }) => text));
  const first = entriesOf(after).find(({ text }) => !known.has(text));
  return first && { line: first.line };
}

async function movedLine(
  { base, head }: Trees,
  file: ChangedFile,
  { lines, ignores }: UnreadKind,
): Promise<Moved> {
  const counts = (row: string): boolean =>
    !COMMENT.test(row) && lines?.test(row.slice(0, 1000)) !== false && !ignores?.test(row);
  const edits = file.patch?.split('\n').filter((row) => row.startsWith('+'));
  if (edits && !edits.some((row) => counts(row.slice(1)))) return undefined;
  try {
    const [before, after] = await Promise.all([
      file.status === 'added' ? null : base.read(file.previousPath ?? file.path),
      head.read(file.path),
    ]);
    if (!after || (after.includes(0) && !lines)) return {};
    // The same line under another package is another matter, so lines are counted and not only found.
    const left = new Map<string, number>();
    for (const row of before ? decodeText(before).split('\n') : [])
      left.set(row.trim(), (left.get(row.trim()) ?? 0) + 1);
    const isNew = (row: string): boolean =>
      (left.set(row.trim(), (left.get(row.trim()) ?? 0) - 1).get(row.trim()) ?? 0) < 0;
    const index = decodeText(after)
      .split('\n')
      .findIndex((row) => counts(row) && isNew(row));
    return index < 0 ? undefined : { line: index + 1 };
  } catch (error) {
    if (error instanceof UsageError) return {};
    throw error;
  }
}

/** Files that were read, but now work out a dependency in a way that cannot be. */
export function computedParts(pairs: readonly FilePair[]): UnreadFile[] {
  return pairs.flatMap(({ before, after, isChanged }) => {
    const known = new Set(before?.computed?.map(({ text }) => text));
    const note = isChanged ? after?.computed?.find(({ text }) => !known.has(text)) : undefined;
    if (!after || !note) return [];
    const reason = `\`${shown(note.text).replaceAll('`', "'")}\` names no version that can be read`;
    return [
      {
        path: after.path,
        ecosystem: after.listing.name,
        line: note.line,
        reason,
        remedy: `${note.message} Review it by hand.`,
      },
    ];
  });
}

export function unopenedScripts([path, ...others]: string[], tracking: Tracking): UnreadFile[] {
  if (path === undefined) return [];
  const reason = `with ${plural(others.length, 'other file')} it is past the ${MAX_SNIFFED} that are searched for inline metadata`;
  return [{ path, ecosystem: tracking.sniffedFormatOf(path)?.listing.name ?? '', reason }];
}
