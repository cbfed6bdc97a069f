import { placeOf } from '../model.js';
import { blockUntil, type Draft, type Extractor, joined, severityOf, type Sink } from './extractor.js';
import { isForeign, placed, type PlacedLine } from './places.js';

const C_FAMILY = /\.(?:[ch](?:c|h|pp|xx|\+\+)?|mm?|cu|inc|ipp|tcc|s|f\d*|swift)$/i;
const DIAGNOSTIC = /^(?:fatal )?(error|warning)(?: (C\d+))?: /;
const LINKER =
  /^(?:\S*\bld(?:\.\w+)?: )?([^:]+):(?:(\d+)|\([^)]*\)): ((?:undefined reference to|multiple definition of) .*)/;
const DRIVER =
  /^\S*\b(?:gcc|g\+\+|cc1\w*|cc|c\+\+|clang\S*|ld(?:\.\w+)?): (?:(?:fatal )?error: (?!linker command failed)|(?=cannot find))(.*)/;
const FLAG = / \[(?:-Werror[=,])?([\w+=.,-]+)\]$/;
const CONTINUES = /^(?:\s*\d* \||\s*[~^][~^ ]*$|In file included from |\s+from \S+:\d)/;

/** gcc and clang, their linkers, and compilers that print as they do. */
export const gcc: Extractor = {
  name: 'gcc',
  priority: 80,
  hint: /gcc|g\+\+|clang|\bc?make\b|ninja/i,
  files: C_FAMILY,
  cues: [/^\S+(?: \S+)? (?:undefined ref|multiple def)/, /^[^\s:]+: (?:cannot find|(?:fatal )?error: )/],
  start(sink) {
    /** The innermost line of the project that asked for the template being compiled. */
    let requester: PlacedLine | undefined;
    let isInChain = false;
    return {
      read(line) {
        const found = placed(line);
        if (found && /^(?:recursively )?required (?:from|by|for) /.test(found.rest)) {
          if (!isInChain) requester = undefined;
          if (!isForeign(found.file)) requester ??= found;
          isInChain = !found.rest.endsWith('from here');
          return true;
        }
        if (!found?.rest.startsWith('error') && readLinker(line, found, sink)) return true;
        const label = found && C_FAMILY.test(found.file) && DIAGNOSTIC.exec(found.rest);
        if (!label) return false;

        // Older versions of clang print the line of source bare, so one unknown line is let through.
        let count = 0;
        const ends = (next: string): boolean =>
          !CONTINUES.test(next) &&
          !placed(next)?.rest.startsWith('note: ') &&
          (count++ > 0 || placed(next) !== undefined || !/^\s+\S/.test(next));
        return blockUntil(ends, (body) => {
          // gcc names the requester above the error, and clang in a note below it.
          const own = isForeign(found.file) ? (requestedIn(body) ?? requester) : undefined;
          const draft = (): Draft => {
            const error = diagnostic(found, label, body);
            return own ? { ...error, ...own.place, context: `In ${placeOf(found.place)}` } : error;
          };
          // A fault in a header is reported for every file that includes it.
          const key = own ? placeOf(own.place) : found.file.includes('.h') ? line : undefined;
          sink.report(draft, { severity: severityOf(label[1]), key });
        });
      },
    };
  },
};

function requestedIn(notes: string[]): PlacedLine | undefined {
  return notes
    .map((note) => placed(note))
    .find((note) => note?.rest.endsWith('requested here') && !isForeign(note.file));
}

function readLinker(line: string, found: PlacedLine | undefined, sink: Sink): boolean {
  const linker = LINKER.exec(line);
  const driver = linker || found ? null : DRIVER.exec(line);
  if (!linker && !driver) return false;
  const place = linker && { file: linker[1], line: Number(linker[2]) };
  sink.report(() => ({ ...place, message: linker?.[3] ?? driver?.[1] ?? '' }), { key: line });
  return true;
}

function diagnostic({ place, rest }: PlacedLine, label: RegExpExecArray, body: string[]): Draft {
  const text = rest.slice(label[0].length);
  return {
    ...place,
    code: label[2] ?? FLAG.exec(text)?.[1],
    message: text.replace(FLAG, ''),
    context: joined(body.filter((note) => note.includes(': note: ')).slice(0, 3)),
  };
}
