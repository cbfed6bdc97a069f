import { blockUntil, type Extractor } from './extractor.js';
import { testFailure } from './test-failure.js';

const NUMBERED = /^ {1,2}(\d+)\) (.*)/;

export const mocha: Extractor = {
  name: 'mocha',
  priority: 85,
  hint: /mocha|cypress|\btests?\b/i,
  cues: [/^ {1,2}\d+ failing\s*$/, NUMBERED],
  start(sink) {
    // The same numbers mark the tests as they run; the details come after "n failing".
    let left = 0;
    return {
      read(line) {
        const [, number, start = ''] = NUMBERED.exec(line) ?? [];
        if (!number) {
          sink.nextRun();
          sink.stated((left = parseInt(line, 10)));
          return true;
        }
        if (left <= 0) return false;
        left--;
        // A message may hold lines at any indentation, but nothing of a failure follows its stack.
        let hasStack = false;
        let blanks = 0;
        const ends = (next: string): boolean => {
          const isOver = next.startsWith(`  ${Number(number) + 1}) `) || (hasStack && /^ {0,2}\S/.test(next));
          hasStack ||= /^\s+at /.test(next);
          blanks = next === '' ? blanks + 1 : 0;
          return isOver || blanks > 2;
        };
        return blockUntil(ends, (body) =>
          sink.report(
            () => {
              const lines = [start, ...body];
              const titleEnd =
                Math.max(
                  0,
                  lines.findIndex((text) => text.trimEnd().endsWith(':')),
                ) + 1;
              const titles = lines.slice(0, titleEnd).map((text) => text.trim());
              return testFailure({ test: titles.join(' › ').replace(/:$/, '') }, lines.slice(titleEnd));
            },
            { isTest: true },
          ),
        );
      },
    };
  },
};
