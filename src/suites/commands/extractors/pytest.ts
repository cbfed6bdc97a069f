import { blockUntil, type Draft, type Extractor, joined, type ReportOptions } from './extractor.js';
import { ownFrames } from './places.js';
import { locate } from './test-failure.js';

const SECTION = /^=+ (.+) =+$/;
const HEADING = /^_+ (?!_ |_$)(.+) _+$/;
/** Only such a line can end a block, and few do. */
const MAY_END = /^[=_\d-]/;
const BRIEF = /^(FAILED|ERROR) \S+\.py(?:::| - |$)/;
const TALLY = /^(?:=+ )?\d+ (?:failed|passed|errors?|skipped|deselected)\b.* in [\d.]+s/;
const CAPTURED = /^-+ (?:Captured|generated|coverage:) /;

const withFile: ReportOptions['merge'] = (earlier, later) => (earlier.file ? {} : { file: later.file });

export const pytest: Extractor = {
  name: 'pytest',
  priority: 92,
  hint: /pytest|\btox\b|\btests?\b/i,
  cues: [/^=+ \S/, /^_+ [^_]/, /^(?:FAILED|ERROR) \S+\.py/, TALLY],
  start(sink) {
    let section = '';
    // A block's heading names no file, so it is matched with the short summary by title and turn.
    let turns = new Map<string, number>();
    const keyOf = (side: string, name: string): string => {
      const turn = (turns.get(side + name) ?? 0) + 1;
      if (turns.size < 100_000) turns.set(side + name, turn);
      return `${name} ${turn}`;
    };
    return {
      read(line) {
        if (TALLY.test(line)) {
          for (const [, count] of line.matchAll(/(\d+) (?:failed|error)/g)) sink.stated(Number(count));
          sink.nextRun();
          [section, turns] = ['', new Map<string, number>()];
          return true;
        }
        const name = SECTION.exec(line)?.[1];
        if (name !== undefined) {
          section = name;
          return /^(?:FAILURES|ERRORS|short test summary info)$/.test(name);
        }
        const kind = BRIEF.exec(line)?.[1];
        if (kind) {
          const brief = briefOf(line.slice(`${kind} `.length));
          const key = keyOf('brief', `${kind} ${brief.test ?? brief.file}`);
          sink.report(() => brief, { key, merge: withFile, isTest: true });
          return true;
        }
        const title = HEADING.exec(line)?.[1];
        if (title === undefined || (section !== 'FAILURES' && section !== 'ERRORS')) return false;
        const test = title.replace(/^ERROR (?:collecting|at \w+ of) |^\[doctest\] /, '');
        const key = keyOf('block', `${section === 'ERRORS' ? 'ERROR' : 'FAILED'} ${test}`);
        const known = title.startsWith('ERROR collecting') ? { file: test } : { test };
        let isCaptured = false;
        const details = blockUntil(
          () => false,
          (body) => sink.report(() => pytestFailure(known, body), { key, isTest: true }),
        );
        return {
          take(next) {
            if (MAY_END.test(next)) {
              if (SECTION.test(next) || HEADING.test(next) || TALLY.test(next)) return false;
              isCaptured ||= CAPTURED.test(next);
            }
            return isCaptured || details.take(next);
          },
          close: () => details.close(),
        };
      },
    };
  },
};

/** `file::Class::test[a - b] - message`: a parameter may hold the separator. */
function briefOf(text: string): Draft {
  const [bracket, dash] = [text.indexOf('['), text.indexOf(' - ')];
  const isInBrackets = bracket >= 0 && bracket < dash;
  const closer = text.indexOf('] - ');
  const end = !isInBrackets ? dash : closer < 0 ? -1 : closer + 1;
  const id = end < 0 ? text : text.slice(0, end);
  const [path = '', ...parameters] = id.split('[');
  const [file, ...names] = path.split('::');
  const test = [names.join('.'), ...parameters].join('[') || undefined;
  return { file, test, message: end < 0 ? 'The test failed.' : text.slice(end + ' - '.length) };
}

export function pytestFailure(known: Pick<Draft, 'file' | 'test'>, body: readonly string[]): Draft {
  const lastMarked = body.findLastIndex((line) => /^E(?: |$)/.test(line));
  const start = body.findLastIndex((line, index) => index < lastMarked && !/^E(?: |$)/.test(line)) + 1;
  const marked = body.slice(start, lastMarked + 1).map((line) => line.slice(1).trim());
  // A syntax error shows its place first, and `--tb=native` marks nothing.
  const named = marked[0]?.startsWith('File "') ? marked.slice(-1) : marked;
  const [message, ...details] = named.length > 0 ? named : [body.findLast((line) => /^\S/.test(line))];
  const { place, origin } = locate(known, ownFrames(body).reverse());
  return {
    ...place,
    test: known.test,
    message: message ?? 'The test failed.',
    context: joined([origin, ...details.slice(0, 8)]),
  };
}
