import { blockUntil, type Extractor, joined, severityOf } from './extractor.js';
import { placed } from './places.js';

const C_FAMILY = /\.(?:[ch](?:c|h|pp|xx|\+\+)?|mm?|cu|inc|ipp|tcc|s|f\d*|swift)$/i;
const DIAGNOSTIC = /^(?:fatal )?(error|warning)(?: (C\d+))?: (.*)/;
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
      const linker = found?.rest.startsWith('error') ? null : LINKER.exec(line);
      const driver = linker || found ? null : DRIVER.exec(line);
      if (linker || driver) {
        const place = linker && { file: linker[1], line: Number(linker[2]) };
        sink.report(() => ({ ...place, message: linker?.[3] ?? driver?.[1] ?? '' }), { key: line });
        return true;
      }
      const [, severity, number, text = ''] =
        (found && C_FAMILY.test(found.file) && DIAGNOSTIC.exec(found.rest)) || [];
      if (!severity) return false;

      // Older versions of clang print the line of source bare, so one unknown line is let through.
      let count = 0;
      const ends = (next: string): boolean =>
        !CONTINUES.test(next) &&
        !placed(next)?.rest.startsWith('note: ') &&
        (count++ > 0 || !/^\s+\S/.test(next) || placed(next) !== undefined);
      return blockUntil(ends, (body) =>
        sink.report(
          () => ({
            ...found?.place,
            code: number ?? FLAG.exec(text)?.[1],
            message: text.replace(FLAG, ''),
            context: joined(body.filter((note) => note.includes(': note: ')).slice(0, 3)),
          }),
          // A fault in a header is reported for every file that includes it.
          { severity: severityOf(severity), key: found?.file.includes('.h') ? line : undefined },
        ),
      );
    },
  }),
};
