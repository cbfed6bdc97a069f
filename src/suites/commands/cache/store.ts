import { resolve } from 'node:path';
import { isRecord } from '../../../core/collections.js';
import type { RunResult, ValidationResult } from '../model.js';
import { takeLock } from './lock.js';
import { GitFailure, type Repository } from './repository.js';

/** A change that older releases could not read takes a new number, and so new refs. */
export const FORMAT = 1;
const LOCK_WAIT_MS = 10_000;
const AUTHOR = {
  GIT_AUTHOR_NAME: 'prevet',
  GIT_AUTHOR_EMAIL: 'prevet@localhost',
  GIT_COMMITTER_NAME: 'prevet',
  GIT_COMMITTER_EMAIL: 'prevet@localhost',
};

interface Results {
  validate: ValidationResult;
  run: RunResult;
}

export type Kind = keyof Results;

export interface Entry<Result> {
  /** What was run. A result answers only for the same key. */
  key: string;
  /** HEAD and the index, if the commands ran git. False if they did not. */
  gitState?: string | false;
  result: Result;
}

/** The results of one kind, kept as a git note on each tree, the newest first. */
export class Store<Of extends Kind> {
  private readonly ref: string;

  constructor(
    private readonly repository: Repository,
    private readonly kind: Of,
  ) {
    this.ref = `refs/notes/prevet/v${FORMAT}/${kind}`;
  }

  read(tree: string): Entry<Results[Of]>[] {
    try {
      // `git notes show` would start a second process. As notes grow in number, git files them deeper.
      const paths = [0, 2, 4].map((depth) => tree.slice(0, depth).replace(/../g, '$&/') + tree.slice(depth));
      return this.readObjects(paths.map((path) => `${this.ref}:${path}`)).flat();
    } catch (error) {
      if (error instanceof GitFailure) return [];
      throw error;
    }
  }

  /** Every tree that has a note. */
  readAll(): Map<string, Entry<Results[Of]>[]> {
    const rows = [...this.notes(['list']).matchAll(/^(\w+) (\w+)$/gm)];
    const notes = this.readObjects(rows.map(([, note = '']) => note));
    return new Map(rows.map(([, , tree = ''], index) => [tree, notes[index] ?? []]));
  }

  /** Throws `GitFailure`. */
  update(tree: string, change: (entries: Entry<Results[Of]>[]) => Entry<Results[Of]>[]): Promise<void> {
    return this.locked(() => {
      const runs = change(this.read(tree));
      if (runs.length === 0) this.notes(['remove', '--ignore-missing', tree]);
      else this.notes(['add', '--force', '--file=-', tree], JSON.stringify({ format: FORMAT, runs }));
    });
  }

  remove(trees: string[]): Promise<void> {
    return this.locked(
      () => void this.notes(['remove', '--ignore-missing', '--stdin'], `${trees.join('\n')}\n`),
    );
  }

  private readObjects(names: string[]): Entry<Results[Of]>[][] {
    const output = this.repository.git(['cat-file', '--batch'], {
      input: names.map((name) => `${name}\n`).join(''),
    });
    let offset = 0;
    return names.map(() => {
      const start = output.indexOf('\n', offset) + 1;
      // An object that is missing has no size.
      const size = Number(output.toString('latin1', offset, start).split(' ')[2] ?? -1);
      offset = start + size + 1;
      return size > 0 ? this.parse(output.toString('utf8', start, start + size)) : [];
    });
  }

  private notes(args: string[], input?: string): string {
    return this.repository.git(['notes', `--ref=${this.ref}`, ...args], { input, env: AUTHOR }).toString();
  }

  // All work trees share the ref, and of two writers at once git would keep only one.
  private async locked(write: () => void): Promise<void> {
    const { root } = this.repository;
    const shared = this.repository.git(['rev-parse', '--git-common-dir']).toString().trim();
    const release = await takeLock(resolve(root, shared, 'prevet-notes.lock'), { waitMs: LOCK_WAIT_MS });
    if (!release) throw new GitFailure('another process is writing the notes');
    try {
      write();
      this.dropHistory();
    } finally {
      release();
    }
  }

  // git commits every change of a note. Only the last is of use, and the rest would crowd `git log --all`.
  private dropHistory(): void {
    const args = ['commit-tree', '--no-gpg-sign', '-m', 'Results of prevet', `${this.ref}^{tree}`];
    const commit = this.repository.git(args, { env: AUTHOR }).toString().trim();
    this.repository.git(['update-ref', this.ref, commit]);
  }

  /** A note that is damaged, or of another format, holds nothing. */
  private parse(text: string): Entry<Results[Of]>[] {
    let note: unknown;
    try {
      note = JSON.parse(text);
    } catch {
      return [];
    }
    if (!isRecord(note) || note.format !== FORMAT || !Array.isArray(note.runs)) return [];
    return note.runs.filter((entry: unknown): entry is Entry<Results[Of]> => {
      const result = isRecord(entry) && typeof entry.key === 'string' ? entry.result : undefined;
      if (!isRecord(result) || typeof result.passed !== 'boolean' || typeof result.timestamp !== 'string')
        return false;
      return this.kind === 'run' ? result.exitCode === 0 : Array.isArray(result.phases);
    });
  }
}
