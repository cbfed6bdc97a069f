import { blockUntil, type Extractor, joined, severityOf } from './extractor.js';
import { placed, PLACED } from './places.js';

const DIAGNOSTIC = /^(error|warning) (TS\d+): (.*)/;
/** `--pretty` adds source lines, which start with a number, and related places, which are indented. */
const ENDS_PRETTY = /^ ?(?!\d+ )[^\s~]|^ {2}(?:[●✘✖]|\d+\) )|(?:error|warning) TS\d+: /;
const ENDS_PLAIN = /^(?! {2,}[\w'\x22])|(?:error|warning) TS\d+: /;
const SOURCE_LINE = /^\s*(?:\d+ |~+\s*$)/;

export const typescript: Extractor = {
  name: 'typescript',
  priority: 95,
  hint: /\btsc\b|type-?script|type-? ?check/i,
  cues: [PLACED, /^\s*error TS\d+: /],
  start: (sink) => ({
    read(line) {
      const { place, rest } = placed(line) ?? { rest: line.trim() };
      const [, severity, code, message = ''] = DIAGNOSTIC.exec(rest) ?? [];
      if (!code) return false;
      const ending = line.includes(` - ${severity} TS`) ? ENDS_PRETTY : ENDS_PLAIN;
      return blockUntil(
        (next) => ending.test(next),
        (body) =>
          sink.report(
            () => ({
              ...place,
              code,
              message,
              context: joined(body.filter((text) => !SOURCE_LINE.test(text))),
            }),
            { severity: severityOf(severity) },
          ),
      );
    },
  }),
};
