import { numberOf, type Place } from './extractor.js';

/** A line that starts with `file:line:column:`, `file:line:column -` or `file(line,column):`. */
const PLACED =
  /^\s*(?:(?:Error|Warning): )?((?:[A-Za-z]:[\\/])?[^:\s][^:]*?)(?::(\d+)(?::(\d+))?(?::| -)|\((\d+)(?:, ?(\d+))?(?:,\d+,\d+)?\) ?:)/;

export interface PlacedLine {
  file: string;
  /** What follows the place. */
  rest: string;
  readonly place: Place;
}

// Most lines are only counted, so their numbers are read on demand.
class Matched implements PlacedLine {
  readonly file: string;
  readonly rest: string;

  constructor(private readonly match: RegExpExecArray) {
    this.file = match[1] ?? '';
    this.rest = match.input.slice(match[0].length).trim();
  }

  get place(): Place {
    const { match } = this;
    return placeAt(this.file, match[2] ?? match[4], match[3] ?? match[5]);
  }
}

let lastLine: string | undefined;
let lastResult: PlacedLine | undefined;

/** Splits a line that matches `PLACED`. Several extractors ask about the same line in turn. */
export function placed(text: string): PlacedLine | undefined {
  if (text === lastLine) return lastResult;
  const match = text.includes(':') ? PLACED.exec(text) : null;
  lastLine = text;
  lastResult = match ? new Matched(match) : undefined;
  return lastResult;
}

export function placeAt(file = '', line?: string, column?: string): Place & { file: string } {
  return { file, line: numberOf(line), column: numberOf(column) };
}

const LIBRARIES = String.raw`node_modules|site-packages|dist-packages|\.cargo|\.rustup|lib/python[\d.]+|Python\d+/Lib|pkg/mod`;
const SYSTEM_HEADERS = String.raw`include/c\+\+|usr/(?:local/)?include|usr/lib/(?:gcc|llvm[\d-]*|clang)|SDKs`;
const GO_PACKAGES =
  'archive|bufio|bytes|compress|container|context|crypto|database|encoding|errors|flag|fmt|html|internal|io|log|maps|math|net|os|path|reflect|regexp|runtime|slices|sort|strconv|strings|sync|syscall|testing|text|time';
const GO_RUNTIME = String.raw`(?:go[\d.-]*(?:/[\d.]+/\w+)?|libexec)/src/(?:${GO_PACKAGES})`;
const FOREIGN = new RegExp(
  `(?:^|/)(?:${LIBRARIES}|${SYSTEM_HEADERS}|${GO_RUNTIME})/|^(?:node:|internal/|<|/rustc/)`,
);

/** Whether a file belongs to a library or the runtime, not to the project. */
export function isForeign(file: string): boolean {
  return FOREIGN.test(file.replaceAll('\\', '/'));
}

const JAVASCRIPT_FRAME = /^\s*(at:? |❯ |› |File: )?(.*):(\d+):(\d+)(\))?(?: \{)?\s*$/;
const PYTHON_FRAME = /^\s*(?:[|E] +)?File "([^"]+)", line (\d+)|^([^\s:]+\.py):(\d+):(?: in \S+| \w*|)$/;
const JAVA_FRAME = /^\s*at (?:\S+\/)?([\w$.]+)\.[^.(]+\((\w+\.(?:java|kt|scala|groovy)):(\d+)\)/;
const JAVA_LIBRARY =
  /^(?:java|javax|jdk|sun|kotlin|scala|junit|org\.(?:junit|opentest4j|assertj|hamcrest|mockito|testng|apache\.maven))\./;

/** The place in one line of a JavaScript, Python or JVM stack trace. */
export function frameOf(line: string): (Place & { file: string }) | undefined {
  const java = JAVA_FRAME.exec(line);
  if (java) {
    const [, type = '', file = '', number] = java;
    return JAVA_LIBRARY.test(type)
      ? undefined
      : placeAt([...type.split('.').slice(0, -1), file].join('/'), number);
  }
  const python = PYTHON_FRAME.exec(line);
  if (python) return placeAt(python[1] ?? python[3], python[2] ?? python[4]);
  const [, marker, text = '', row, column, closer] = JAVASCRIPT_FRAME.exec(line) ?? [];
  if (!row || (!marker && !closer && /\s/.test(text))) return undefined;
  let file = text.replace(/^async /, '');
  if (closer) file = text.slice(text.indexOf(' (') + 2);
  // Vitest puts the function's name before the file, with nothing but a space between them.
  else if (marker === '❯ ') file = text.replace(/^(?:new )?[^\s/\\]+ (?=\S)/, '');
  return /^[-+>]\s|^https?:/.test(file) ? undefined : placeAt(file, row, column);
}

/** The frames that lie in the project, in the order printed. */
export function ownFrames(lines: readonly string[]): (Place & { file: string })[] {
  return lines.flatMap((line) => {
    const frame = frameOf(line);
    return frame && !isForeign(frame.file) ? [frame] : [];
  });
}
