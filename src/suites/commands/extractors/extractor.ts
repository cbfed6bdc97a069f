import { Excerpt } from '../log/excerpt.js';
import type { ExtractedError } from '../model.js';

export type Draft = Omit<ExtractedError, 'severity' | 'tool'> & { tool?: string };
export type Place = Pick<Draft, 'file' | 'line' | 'column'>;

export interface ReportOptions {
  /** Default: error. */
  severity?: ExtractedError['severity'];
  /** For a tool that says things twice: a second report with the same key is not counted. */
  key?: string;
  /** What to keep of two reports with one key. Default: the earlier. */
  merge?: (earlier: ExtractedError, later: ExtractedError) => Partial<ExtractedError>;
  /** It is one of the failed tests that the tool's summary counts. */
  isTest?: boolean;
}

export interface Sink {
  /** `draft` is called at once, and only for the few errors that are listed. */
  report(draft: () => Draft, options?: ReportOptions): void;
  /** The number of failed tests in the tool's summary. It stands if the log shows fewer. */
  stated(count: number): void;
  /** Counts errors of which the log holds no details. */
  unlisted(count: number, severity: ExtractedError['severity']): void;
  /** What follows comes from another run of the tool. */
  nextRun(): void;
  /** The tool says that it failed because of its warnings, so no other cause is looked for. */
  failedByWarnings(): void;
  issue(text: string): void;
}

/** The lines that belong to one heading. No other extractor sees them. */
export interface Block {
  /** False for the first line that is not part of it. */
  take(line: string): boolean;
  /** The rest of a line that was too long to be taken whole. */
  more?(text: string): void;
  close(): void;
}

export interface Reader {
  /**
   * Gets a line that matches a cue, and the last line that nobody took.
   * Answers false to leave it to others, true to take it, or a block to take what follows too.
   */
  read(line: string, before: string): Block | boolean;
  end?(): void | Promise<void>;
}

export interface Extractor {
  name: string;
  /** From 0 to 100: how sure a match is. */
  priority: number;
  /** Matches the names and commands of steps that are likely to run the tool. */
  hint: RegExp;
  /** Cheap patterns for the lines that it wants. Each starts with `^` and has no flags. */
  cues: RegExp[];
  /** It also wants each line that starts with a place in a file whose name matches, from its last dot on. */
  files?: RegExp;
  start(sink: Sink): Reader;
}

export const preferLater: ReportOptions['merge'] = (_earlier, later) => later;

/** Collects lines until one `ends` the block. Of a very long one, `close` gets the two ends. */
export function blockUntil(ends: (line: string) => boolean, close?: (body: string[]) => void): Block {
  return new CollectedBlock(ends, close);
}

// A log may hold a million blocks, most of them with no body, so this allocates as little as it can.
class CollectedBlock implements Block {
  private body: Excerpt | undefined;

  constructor(
    private readonly ends: (line: string) => boolean,
    private readonly onClose?: (body: string[]) => void,
  ) {}

  take(line: string): boolean {
    if (this.ends(line)) return false;
    if (this.onClose) (this.body ??= new Excerpt(150, 150)).add(line);
    return true;
  }

  close(): void {
    this.onClose?.(this.body?.lines() ?? []);
  }
}

export function indentOf(line: string): number {
  return line.search(/\S/);
}

/** Ends a block at the first line that has text and is indented by less than `width`. */
export function dedented(width: number): (line: string) => boolean {
  const pattern = (DEDENTS[width] ??= new RegExp(`^\\s{0,${width - 1}}\\S`));
  return (line) => pattern.test(line);
}

const DEDENTS: RegExp[] = [];

export function numberOf(digits: string | undefined): number | undefined {
  return digits ? Number(digits) : undefined;
}

export function severityOf(word: string | undefined): ExtractedError['severity'] {
  return word !== 'error' && /^(?:warn|info|hint|note|style|w$)/i.test(word ?? '') ? 'warning' : 'error';
}

/** The lines that have text, trimmed and joined; undefined if there are none. */
export function joined(lines: readonly (string | undefined)[]): string | undefined {
  return lines.flatMap((line) => line?.trim() || []).join('\n') || undefined;
}
