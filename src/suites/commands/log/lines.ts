import { isAscii, isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { decode } from '../../../files/decode.js';

/* eslint-disable no-control-regex -- control characters are what this file removes */
const ESCAPES = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|[()][0-B]|[=>78M])/g;
const CONTROLS = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f]/g;
/* eslint-enable no-control-regex */
/** Searching for these is far quicker than for all. Any other is spelled out in the result. */
const COMMON_CONTROLS = ['\r', '\0', '\b', '\x07', '\f'];
const CARET_COLOURS = /\^\[\[[\d;]*[mK]/g;
const READABLE_LINE = /^[\t -~]{12,}$/;

/** A longer line is handed on in pieces, so that it is never held whole. */
const PIECE_BYTES = 64 * 1024;
const SNIFFED_BYTES = 200;
const [LINE_FEED, CARRIAGE_RETURN] = [0x0a, 0x0d];

export interface LineConsumer {
  line(text: string): void;
  /** More of the last line, which is very long. */
  piece(text: string): void;
  issue(text: string): void;
}

/** Turns a stream of bytes in any usual encoding into lines without colour codes or secrets. */
export class LineSplitter {
  private pending: Buffer = Buffer.alloc(0);
  private wide: TextDecoder | null | undefined;
  private isMidLine = false;

  constructor(
    private readonly consumer: LineConsumer,
    private readonly secrets: readonly string[] = [],
  ) {}

  write(bytes: Uint8Array): void {
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      this.append(bytes.subarray(start, start + PIECE_BYTES));
      if (this.wide === undefined && this.pending.length >= SNIFFED_BYTES) this.sniff();
      if (this.wide !== undefined) this.drain();
    }
  }

  end(): void {
    if (this.wide === undefined) this.sniff();
    this.emit(this.pending.length);
  }

  private append(bytes: Uint8Array): void {
    const utf8 = this.wide ? Buffer.from(this.wide.decode(bytes, { stream: true })) : bytes;
    this.pending = Buffer.concat([this.pending, utf8]);
  }

  private sniff(): void {
    const start = this.pending;
    const { encoding } = decode(start.subarray(0, SNIFFED_BYTES));
    this.wide = encoding.startsWith('utf-16') ? new TextDecoder(encoding) : null;
    this.pending = Buffer.alloc(0);
    this.append(start);
  }

  private drain(): void {
    const { pending } = this;
    // A carriage return at the very end may be half of a CRLF.
    const lastBreak = Math.max(
      pending.lastIndexOf(LINE_FEED),
      pending.subarray(0, -1).lastIndexOf(CARRIAGE_RETURN),
    );
    if (lastBreak >= 0) return this.emit(lastBreak + 1);
    if (pending.length < PIECE_BYTES) return;
    let cut = pending.length - 1;
    while (cut > pending.length - 4 && ((pending[cut] ?? 0) & 0xc0) === 0x80) cut--;
    this.emit(cut);
  }

  private emit(length: number): void {
    const lines = this.clean(this.textOf(this.pending.subarray(0, length))).split('\n');
    this.pending = this.pending.subarray(length);
    const isOpen = lines.at(-1) !== '';
    if (!isOpen) lines.pop();
    for (const line of lines) {
      if (this.isMidLine) this.consumer.piece(line);
      else this.consumer.line(line);
      this.isMidLine = false;
    }
    this.isMidLine = isOpen;
  }

  private clean(raw: string): string {
    let text = raw.includes('\ufeff') ? raw.replaceAll('\ufeff', '') : raw;
    // A log copied from a web page has these for spaces.
    if (text.includes('\u00a0')) text = text.replaceAll('\u00a0', ' ');
    if (text.includes('^[[')) text = text.replace(CARET_COLOURS, '');
    if (text.includes('\x1b')) text = text.replace(ESCAPES, '');
    if (COMMON_CONTROLS.some((char) => text.includes(char)))
      text = this.withoutControls(text.replace(/\r\r?\n?/g, '\n'));
    for (const secret of this.secrets) text = text.replaceAll(secret, '***');
    return text;
  }

  private withoutControls(text: string): string {
    const printable = text.replace(CONTROLS, '');
    if (!text.includes('\0') || printable.length > text.length * 0.97) return printable;
    this.consumer.issue('The output holds binary data, which was left out.');
    return text
      .split('\n')
      .flatMap((line) => (READABLE_LINE.test(line) ? [`${line}\n`] : []))
      .join('');
  }

  // Tools that share a log need not share an encoding, so a bad stretch is decoded line by line.
  private textOf(bytes: Buffer): string {
    if (isAscii(bytes)) return bytes.toString('latin1');
    if (isUtf8(bytes) || bytes.includes(0)) return bytes.toString();
    // Western text has its accents one or two at a time.
    if (/[\x80-\xff]{4}/.test(bytes.toString('latin1')) && /\ufffd{3}/.test(bytes.toString()))
      this.consumer.issue(
        'The output is not UTF-8 and was read as Windows-1252, so some messages may be garbled.',
      );
    const legacy = new TextDecoder('windows-1252');
    return bytes
      .toString('latin1')
      .split('\n')
      .map((line) => Buffer.from(line, 'latin1'))
      .map((line) => (isUtf8(line) ? line.toString() : legacy.decode(line)))
      .join('\n');
  }
}
