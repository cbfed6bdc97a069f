import { blockUntil, type Draft, type Extractor, joined, severityOf, type Sink } from './extractor.js';
import { placed, type PlacedLine } from './places.js';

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
  start: (sink) => ({
    read(line) {
      const found = placed(line);
      if (!found?.rest.startsWith('error') && readLinker(line, found, sink)) return true;
      const label = found && C_FAMILY.test(found.file) && DIAGNOSTIC.exec(found.rest);
      if (!label) return false;

      // Older versions of clang print the line of source bare, so one unknown line is let through.
      let count = 0;
      const ends = (next: string): boolean =>
        !CONTINUES.test(next) &&
        !placed(next)?.rest.startsWith('note: ') &&
        (count++ > 0 || placed(next) !== undefined || !/^\s+\S/.test(next));
      return blockUntil(ends, (body) =>
        sink.report(() => diagnostic(found, label, body), {
          severity: severityOf(label[1]),
          // A fault in a header is reported for every file that includes it.
          key: found.file.includes('.h') ? line : undefined,
        }),
      );
    },
  }),
};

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
