import { type Block, blockUntil, type Draft, type Extractor, type Sink } from './extractor.js';
import { testFailure } from './test-failure.js';
import { thrownIn } from './thrown.js';

const FAILED = /^ {2}[✘✖] \[fail\]: (.+)/;
const UNCAUGHT = /^ {2}((?:Uncaught exception|Unhandled rejection) in .+)/;
const TALLY = /^ {2}(\d+) (?:tests?|hooks?) failed/;
const RULE = /^ {2}─$/;
const MAX_AWAITED = 10_000;

export const ava: Extractor = {
  name: 'ava',
  priority: 82,
  hint: /\bava\b|\btests?\b/i,
  cues: [FAILED, UNCAUGHT, TALLY, RULE],
  start(sink) {
    // Each is a title with the start of its message after it. The details, under the bare title, come later.
    let awaited: string[] = [];
    const reportAwaited = (): void => {
      for (const test of awaited) sink.report(() => testFailure({ test }, []), { isTest: true });
      awaited = [];
    };
    return {
      end: reportAwaited,
      read(line) {
        const [failed, uncaught] = [FAILED.exec(line)?.[1], UNCAUGHT.exec(line)?.[1]];
        if (failed) {
          if (awaited.push(failed) > MAX_AWAITED) reportAwaited();
        } else if (uncaught) {
          const ends = (next: string): boolean => /^\S|^ {2}(?:[✘✖✔─]|Un(?:caught|handled) )/.test(next);
          return blockUntil(ends, (body) =>
            sink.report(() => ({ ...failureOf(uncaught, body), ...thrownIn(body) })),
          );
        } else if (RULE.test(line)) return awaited.length > 0 && detailsBlock(awaited, sink);
        else reportAwaited();
        return true;
      },
    };
  },
};

/** The details come in the order of the list, and each one read is taken off it. */
function detailsBlock(awaited: string[], sink: Sink): Block {
  let current: Block | undefined;
  let wasBlank = true;
  return {
    take(line) {
      if (RULE.test(line) || TALLY.test(line) || /^\S/.test(line)) return false;
      const test = line.trim();
      const isTitle = wasBlank && test !== '' && `${awaited[0]} `.startsWith(`${test} `);
      wasBlank = test === '';
      if (!isTitle) return current?.take(line) ?? true;
      awaited.shift();
      current?.close();
      current = blockUntil(
        () => false,
        (body) => sink.report(() => failureOf(test, body), { isTest: true }),
      );
      return true;
    },
    close: () => current?.close(),
  };
}

function failureOf(test: string, body: string[]): Draft {
  const text = body.filter((line) => !/^\s+(?:\d+:(?: |$)|\S+:\d+$)/.test(line));
  const thrown = text.findIndex((line) => /^ {2}\w*Error(?: \[\w+\])?: /.test(line));
  const failure = testFailure({ test }, text.slice(Math.max(0, thrown)));
  if (!failure.message.startsWith('Difference (')) return failure;
  return testFailure({ test }, ['The values differ.', ...text]);
}
