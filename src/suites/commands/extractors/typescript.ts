import { blockUntil, type Extractor, joined } from './extractor.js';
import { placed } from './places.js';

const DIAGNOSTIC = /^(?:error|warning) (TS\d+): /;
/** `--pretty` adds source lines, which start with a number, and related places, which are indented. */
const ENDS_PRETTY = /^ ?(?!\d+ )[^\s~]|^ {2}(?:[●✘✖]|\d+\) )|(?:error|warning) TS\d+: /;
const ENDS_PLAIN = /^(?! {2,}[\w'\x22])|(?:error|warning) TS\d+: /;
const SOURCE_LINE = /^\s*(?:\d+ |~+\s*$)/;

export const typescript: Extractor = {
  name: 'typescript',
  priority: 95,
  hint: /\btsc\b|type-?script|type-? ?check/i,
  files: /\.(?:[cm]?[jt]sx?|json|vue|svelte|astro)$/,
  cues: [/^\s*error TS\d+: /],
  start: (sink) => ({
    read(line) {
      const found = placed(line);
      const rest = found?.rest ?? line.trim();
      if (!DIAGNOSTIC.test(rest)) return false;
      const severity = rest.startsWith('error') ? 'error' : 'warning';
      const isPretty = line.trimEnd().at(-rest.length - 2) === '-';
      return blockUntil(isPretty ? endsPretty : endsPlain, (body) =>
        sink.report(
          () => {
            const [code, message] = [DIAGNOSTIC.exec(rest)?.[1], rest.replace(DIAGNOSTIC, '')];
            return {
              ...found?.place,
              code,
              message,
              context: joined(body.filter((text) => !SOURCE_LINE.test(text))),
            };
          },
          { severity },
        ),
      );
    },
  }),
};

function endsPretty(line: string): boolean {
  return ENDS_PRETTY.test(line);
}

function endsPlain(line: string): boolean {
  return ENDS_PLAIN.test(line);
}
