import type { Block, Extractor, Reader } from '../extractors/extractor.js';
import { lastResort } from '../extractors/generic.js';
import { placed } from '../extractors/places.js';
import { Excerpt, type SizedExcerpt } from './excerpt.js';
import { Findings, type ToolFindings } from './findings.js';
import { LineSplitter } from './lines.js';
import { PrefixStripper } from './prefixes.js';

/** Patterns see no more of a line than this. */
export const MAX_LINE_CHARS = 2000;
const MAX_SOURCES = 256;
/** The verdicts of unittest, pytest, Jest and Vitest. */
const ALL_PASSED =
  /^(?:OK(?: \(.*\))?$|=* ?\d+ passed(?:, \d+ (?:skipped|warnings?|deselected|xfailed))* in |\s*Tests:? +(?:\d+ skipped, )?\d+ passed)/;

export interface ReaderOptions {
  extractors: readonly Extractor[];
  maxErrors: number;
  secrets?: readonly string[];
  /** Receives the cleaned text, for plugins. */
  transcript?: SizedExcerpt;
  /** How many lines to keep from each end. */
  edgeLines: number;
}

export interface LogFacts {
  /** In the order in which the tools first reported. */
  tools: ToolFindings[];
  /** Lines that only sound like errors. Complete only if no extractor found an error. */
  guesses: ToolFindings;
  /** A test runner said that all passed, after the last of the guesses. */
  endsInPass: boolean;
  edges: Excerpt;
  issues: string[];
}

/** Where one job or task has got to in one stream. */
interface Cursor {
  readers: Map<Extractor, Reader>;
  folder?: string;
  block?: Block;
  /** The last line that was not blank and that no extractor took. */
  before: string;
}

/** Reads a log once, in constant memory, and offers each line to the extractors whose cue it matches. */
export class LogReader {
  private readonly anyCue: RegExp;
  private readonly cued: { extractor: Extractor; cue: RegExp }[];
  private readonly findings = new Map<Extractor, Findings>();
  private readonly readersBySource = new Map<string, Map<Extractor, Reader>>();
  private readonly endings: (() => void)[] = [];
  private readonly issues = new Set<string>();
  private readonly guesses: Findings;
  private readonly guess: (line: string) => void;
  private readonly edges: Excerpt;
  private hasErrors = false;
  private guessesAtPass: number | undefined;
  /** Who wants the files of the extension that was last seen. It seldom changes from line to line. */
  private lastKind: { extension: string; extractors: Extractor[] } | undefined;

  constructor(private readonly options: ReaderOptions) {
    this.anyCue = anyOf(options.extractors.flatMap(({ cues }) => cues));
    this.cued = options.extractors.map((extractor) => ({ extractor, cue: anyOf(extractor.cues) }));
    this.guesses = new Findings('generic', options.maxErrors, this.issues);
    this.guess = lastResort(this.guesses.sink(undefined));
    this.edges = new Excerpt(options.edgeLines, options.edgeLines);
  }

  /** An inlet for one stream. Standard output and standard error each get their own. */
  stream(): (bytes: Uint8Array) => void {
    const prefixes = new PrefixStripper();
    const cursors = new Map<string, Cursor>();
    let cursor = this.cursorFor(cursors, prefixes);
    let source = '';
    const piece = (text: string): void => {
      if (cursor.block?.more) cursor.block.more(text);
      else if (text.length > MAX_LINE_CHARS * 10)
        this.issues.add(`Only the first ${MAX_LINE_CHARS} characters of a very long line were read.`);
    };
    const line = (raw: string): void => {
      const text = prefixes.strip(raw);
      if (prefixes.source !== source) [cursor, source] = [this.cursorFor(cursors, prefixes), prefixes.source];
      if (text.length <= MAX_LINE_CHARS) return this.read(text, cursor);
      this.read(text.slice(0, MAX_LINE_CHARS), cursor);
      piece(text.slice(MAX_LINE_CHARS));
    };
    const issue = (text: string): void => void this.issues.add(text);
    const splitter = new LineSplitter({ line, piece, issue }, this.options.secrets);
    this.endings.push(() => {
      splitter.end();
      for (const { block } of cursors.values()) block?.close();
    });
    return (bytes) => splitter.write(bytes);
  }

  async finish(): Promise<LogFacts> {
    for (const end of this.endings) end();
    for (const readers of this.readersBySource.values())
      for (const reader of readers.values()) await reader.end?.();
    const tools = [...this.findings.values()].map((findings) => findings.result());
    return {
      tools: tools.filter((tool) => tool.errorCount + tool.warningCount > 0),
      guesses: this.guesses.result(),
      endsInPass: this.guessesAtPass === this.guesses.errorCount,
      edges: this.edges,
      issues: [...this.issues],
    };
  }

  private cursorFor(cursors: Map<string, Cursor>, { source, folder }: PrefixStripper): Cursor {
    const name = cursors.has(source) || cursors.size < MAX_SOURCES ? source : '';
    const readers = this.readersBySource.get(name) ?? new Map<Extractor, Reader>();
    const cursor = cursors.get(name) ?? { readers, folder, before: '' };
    this.readersBySource.set(name, readers);
    cursors.set(name, cursor);
    return cursor;
  }

  private read(line: string, cursor: Cursor): void {
    this.options.transcript?.add(line);
    if (line !== '') this.edges.add(line);
    if (cursor.block) {
      if (cursor.block.take(line)) return;
      cursor.block.close();
      cursor.block = undefined;
    }
    if (!this.hasErrors && ALL_PASSED.test(line)) this.guessesAtPass = this.guesses.errorCount;
    if (line === '' || this.offer(line, cursor)) return;
    cursor.before = line;
    if (!this.hasErrors) this.guess(line);
  }

  private offer(line: string, cursor: Cursor): boolean {
    const file = placed(line)?.file;
    // A name with a space may be a heading that only mentions a place, so there the cues come first.
    const isPlain = file !== undefined && !file.includes(' ');
    if (isPlain && this.offerByFile(file, line, cursor)) return true;
    if (this.anyCue.test(line)) {
      for (const { extractor, cue } of this.cued)
        if (cue.test(line) && this.give(extractor, line, cursor)) return true;
    }
    return file !== undefined && !isPlain && this.offerByFile(file, line, cursor);
  }

  private offerByFile(file: string, line: string, cursor: Cursor): boolean {
    for (const extractor of this.extractorsFor(file)) if (this.give(extractor, line, cursor)) return true;
    return false;
  }

  private extractorsFor(file: string): Extractor[] {
    if (this.lastKind && file.endsWith(this.lastKind.extension)) return this.lastKind.extractors;
    const extractors = this.options.extractors.filter(({ files }) => files?.test(file));
    const dot = file.lastIndexOf('.');
    if (dot >= 0) this.lastKind = { extension: file.slice(dot), extractors };
    return extractors;
  }

  private give(extractor: Extractor, line: string, cursor: Cursor): boolean {
    const taken = this.readerFor(extractor, cursor).read(line, cursor.before);
    if (!taken) return false;
    if (taken !== true) cursor.block = taken;
    this.hasErrors ||= this.findings.get(extractor)?.hasErrors === true;
    return true;
  }

  private readerFor(extractor: Extractor, cursor: Cursor): Reader {
    const known = cursor.readers.get(extractor);
    if (known) return known;
    const findings =
      this.findings.get(extractor) ?? new Findings(extractor.name, this.options.maxErrors, this.issues);
    this.findings.set(extractor, findings);
    const reader = extractor.start(findings.sink(cursor.folder));
    cursor.readers.set(extractor, reader);
    return reader;
  }
}

function anyOf(cues: RegExp[]): RegExp {
  return new RegExp(`^(?:${cues.map((cue) => cue.source.slice(1)).join('|') || '(?!)'})`);
}
