import { UsageError } from '../../../core/errors.js';
import { compareText, plural } from '../../../core/text.js';
import type { RunResult, ValidationResult } from '../model.js';
import { type Kind, Store } from './store.js';
import type { Workspace } from './workspace.js';

const KINDS = ['validate', 'run'] as const;
const DAY_MS = 24 * 60 * 60 * 1000;
export const STALE_DAYS = 30;
const MANY_NOTES = 1000;

export interface Note {
  kind: Kind;
  tree: string;
  /** The newest first. Empty for a damaged note. */
  results: (ValidationResult | RunResult)[];
}

export function storeOf<Of extends Kind>({ repository, cwd }: Workspace, kind: Of): Store<Of> {
  if (repository) return new Store(repository, kind);
  throw new UsageError(`${cwd} is not in a git repository, so no results are kept.`);
}

/** Every note, the most recently written first. */
export function notesOf(workspace: Workspace): Note[] {
  return KINDS.flatMap((kind) =>
    [...storeOf(workspace, kind).readAll()].map(([tree, entries]) => ({
      kind,
      tree,
      results: entries.map(({ result }) => result),
    })),
  ).sort((a, b) => compareText(b.results[0]?.timestamp ?? '', a.results[0]?.timestamp ?? ''));
}

export function olderThan(notes: Note[], days: number, now = Date.now()): Note[] {
  return notes.filter(({ results }) => !(Date.parse(results[0]?.timestamp ?? '') > now - days * DAY_MS));
}

export async function prune(workspace: Workspace, notes: Note[]): Promise<void> {
  for (const kind of KINDS) {
    const trees = notes.filter((note) => note.kind === kind).map(({ tree }) => tree);
    if (trees.length > 0) await storeOf(workspace, kind).remove(trees);
  }
}

export function healthOf(notes: Note[]): { notes: number; staleNotes: number; advice?: string } {
  const staleNotes = olderThan(notes, STALE_DAYS).length;
  const advice =
    staleNotes > 0
      ? `${plural(staleNotes, 'note is', 'notes are')} over ${STALE_DAYS} days old. Run \`prevet history prune\`.`
      : notes.length > MANY_NOTES
        ? `There are over ${MANY_NOTES} notes. Run \`prevet history prune --older-than 7\`.`
        : undefined;
  return { notes: notes.length, staleNotes, advice };
}
