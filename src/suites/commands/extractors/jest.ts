import { blockUntil, dedented, type Draft, type Extractor } from './extractor.js';
import { type FailedTest, testFailure } from './test-failure.js';
import { thrownIn } from './thrown.js';

const FILE = /^ ?(FAIL|PASS) +(?:[^\s/\\]+ +)?(\S.*?\.(?:[cm]?[jt]sx?|vue|coffee))(?: \(\d[^)]*\))?\s*$/;
const CROSS = /^\s+[✕×] (.+?)(?: \(\d+ m?s\))?$/;
const THRESHOLD = /^Jest: .*(?:threshold|not found)/;
const NOT_A_FAILURE =
  /^(?:Console$|Deprecation Warning|Validation Warning|Cannot log after tests|process\.exit called)/;

export const jest: Extractor = {
  name: 'jest',
  priority: 90,
  hint: /jest|\btests?\b/i,
  cues: [/^ ?(?:FAIL|PASS) /, /^ {0,2}● /, /^\s+✕ /, /^Tests: /, /^ {2}console\.\w+$/, THRESHOLD],
  start(sink) {
    let file: string | undefined;
    // `--verbose` lists tests before it explains them. The list counts only if no explanation follows.
    let crossed: string[] = [];
    const reportCrossed = (): void => {
      for (const test of crossed)
        sink.report(() => testFailure({ file, test }, []), { key: `${file} ${test}`, isTest: true });
      crossed = [];
    };
    return {
      end: reportCrossed,
      read(line) {
        const text = line.trim();
        if (text.startsWith('console.')) return blockUntil(dedented(4));
        if (text.startsWith('●')) {
          const test = text.slice(1).trim();
          if (NOT_A_FAILURE.test(test) || (!line.startsWith(' ') && !file && !/Error| › /.test(test)))
            return test === 'Console' && blockUntil(dedented(4));
          crossed = [];
          const isTest = !/^(?:Test suite failed to run|Validation Error)/.test(test);
          return blockUntil(dedented(line.indexOf('●') + 1), (body) =>
            sink.report(
              () => (isTest ? testFailure({ file, test }, body) : loadFailure({ file, test }, body)),
              { key: `${file} ${test}`, isTest },
            ),
          );
        }
        if (text.startsWith('✕')) {
          if (file && crossed.length < 10_000) crossed.push(CROSS.exec(line)?.[1] ?? text);
          return file !== undefined;
        }
        if (THRESHOLD.test(line)) {
          sink.report(() => ({ code: 'coverage', message: line.slice('Jest: '.length) }));
          return true;
        }
        if (line.startsWith('Tests:')) {
          if (!line.includes(' total')) return false;
          reportCrossed();
          sink.stated(Number(/(\d+) failed/.exec(line)?.[1] ?? 0));
          sink.nextRun();
          file = undefined;
          return true;
        }
        const heading = FILE.exec(line);
        if (!heading) return false;
        reportCrossed();
        file = heading[2];
        return true;
      },
    };
  },
};

/** For a file that does not parse, the cause comes after a page of advice. */
function loadFailure(known: FailedTest, body: string[]): Draft {
  const failure = testFailure(known, body);
  const thrown =
    failure.line === undefined || body.some((line) => line.trim() === 'Details:')
      ? thrownIn(body)
      : undefined;
  return thrown ? { ...known, ...thrown } : failure;
}
