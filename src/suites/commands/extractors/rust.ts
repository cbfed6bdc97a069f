import { blockUntil, type Draft, type Extractor, joined, severityOf } from './extractor.js';
import { placeAt, placed } from './places.js';

const HEADING = /^(error|warning)(?:\[(\w+)\])?: (.*)/;
const ARROW = /^\s*--> (.+):(\d+):(\d+)$/;
const IN_DIAGNOSTIC = /^\s*\d* ?[|+~-](?: |$)|^\s+(?:= |--> |::: )|^(?:help|note): |^\.\.\./;

export const rustc: Extractor = {
  name: 'rustc',
  priority: 90,
  hint: /cargo|rustc|clippy/i,
  cues: [/^\s*--> /],
  files: /\.rs$/,
  start: (sink) => ({
    // "error: …" could be any tool's, so it is the arrow on the next line that starts a diagnostic.
    read(line, before) {
      const arrow = ARROW.exec(line);
      const found = arrow
        ? { file: arrow[1] ?? '', place: placeAt(arrow[1], arrow[2], arrow[3]), rest: before }
        : placed(line);
      if (!found || (!arrow && !found.file.endsWith('.rs'))) return false;
      const [, severity, code, message = ''] = HEADING.exec(found.rest) ?? [];
      if (!severity) return false;
      return blockUntil(
        (next) => !IN_DIAGNOSTIC.test(next),
        (body) =>
          sink.report(
            () => ({
              ...found.place,
              code: code ?? /#\[(?:warn|deny)\(([\w:]+)\)\]/.exec(body.join('\n'))?.[1],
              message,
              context: joined(
                body
                  .map((text) => /^(?:\s*\|[^^]*\^+ |\s*= |(?=help: ))(?!note: `#)(\S.*)/.exec(text)?.[1])
                  .slice(0, 12),
              ),
            }),
            { severity: severityOf(severity), key: found.rest + line },
          ),
      );
    },
  }),
};

const OUTPUT = /^---- (.+) stdout ----$/;
const PANIC = /^thread '(.*?)'(?: \(\d+\))? panicked at (?:'(.*)', )?(.+):(\d+):(\d+):?$/;
const TALLY = /^test result: \w+\. \d+ passed; (\d+) failed/;

export const cargoTest: Extractor = {
  name: 'cargo-test',
  priority: 90,
  hint: /cargo|nextest/i,
  cues: [OUTPUT, /^thread '/, TALLY, /^successes:$/],
  start(sink) {
    return {
      read(line) {
        const isEnd = (next: string): boolean => next === 'failures:' || TALLY.test(next);
        if (line === 'successes:') return blockUntil(isEnd);
        const stated = TALLY.exec(line)?.[1];
        if (stated) {
          sink.stated(Number(stated));
          sink.nextRun();
          return true;
        }
        const test = OUTPUT.exec(line)?.[1];
        if (test === undefined && !PANIC.test(line)) return false;
        return blockUntil(
          (next) => (test ? OUTPUT.test(next) || isEnd(next) : /^(?:$|note: |stack backtrace:)/.test(next)),
          (body) => sink.report(() => failureOf(test, test ? body : [line, ...body]), { isTest: true }),
        );
      },
    };
  },
};

function failureOf(test: string | undefined, body: string[]): Draft {
  const start = body.findIndex((line) => PANIC.test(line));
  const [, thread, inline, file, row, column] = PANIC.exec(body[start] ?? '') ?? [];
  if (!file) {
    const message = body.findLast((line) => line.trim() !== '') ?? 'The test failed.';
    const at = /(\S+\.rs)(?::(\d+):(\d+)| - .*\(line (\d+)\))/.exec(`${message} ${test}`);
    return { ...(at && placeAt(at[1], at[2] ?? at[4], at[3])), test, message };
  }
  const below = body.slice(start + 1);
  const end = below.findIndex((line) => /^(?:$|note: |stack backtrace:)/.test(line));
  const text = below.slice(0, end < 0 ? 8 : Math.min(end, 8));
  const message = inline ?? text.shift() ?? 'The test panicked.';
  return { ...placeAt(file, row, column), test: test ?? thread, message, context: joined(text) };
}
