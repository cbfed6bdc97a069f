import { blockUntil, dedented, type Extractor } from './extractor.js';
import { placeAt } from './places.js';
import { testFailure } from './test-failure.js';
import { thrownIn } from './thrown.js';

const TEST_AT = /^test at (.+):(\d+):(\d+)$/;
const CROSS = /^\s*✖ (.+) \([\d.]+ms\)$/;

/** The `spec` reporter of `node --test`. It repeats each failure at the end, with its place. */
export const nodeTest: Extractor = {
  name: 'node-test',
  priority: 85,
  hint: /node --test|\btests?\b/i,
  cues: [CROSS, /^ℹ fail \d+$/],
  start(sink) {
    // A file that crashed fails as a whole, and `nodeCrash` has reported why.
    const crashed = new Set<string>();
    let crashes = 0;
    return {
      read(line, before) {
        const test = CROSS.exec(line)?.[1];
        if (test === undefined) {
          sink.nextRun();
          sink.stated(Number(line.split(' ').at(-1)) - crashes);
          crashes = 0;
          return true;
        }
        const [, file, row, column] = TEST_AT.exec(before) ?? [];
        // The message is indented by two, and the stack that ends a failure by more.
        let margin = line.indexOf('✖') + 2;
        const stackMargin = margin + 1;
        const ends = (next: string): boolean => {
          if (/^\s+at /.test(next)) margin = stackMargin;
          return dedented(margin)(next) || /^\s*[✖✔✘▶] /.test(next);
        };
        if (/^Node\.js v\d/.test(before) && /\.[cm]?[jt]s$/.test(test) && !crashed.has(test)) {
          crashed.add(test);
          crashes++;
        }
        if (!file || crashed.has(test)) return blockUntil(ends);
        return blockUntil(ends, (body) =>
          sink.report(() => testFailure({ ...placeAt(file, row, column), test }, body), { isTest: true }),
        );
      },
    };
  },
};

const PLACE = String.raw`(?:(?:file://|/|[A-Za-z]:\\|node:)[^:]*(?::[\\/][^:]*)?|<anonymous_script>|undefined):\d+$`;
/** Mocha puts its own words before it. */
const SOURCE_PLACE = new RegExp(`^(?: ?Exception during run: )?${PLACE}`);
/** Where `node --test` passes a crash on as comments. */
export const COMMENTED_CRASH = new RegExp(`^# ${PLACE}`);

/** An exception that ended a Node process: a place, the line of source, a caret, the error and its stack. */
export const nodeCrash: Extractor = {
  name: 'node',
  priority: 60,
  hint: /\bnode\b/i,
  cues: [SOURCE_PLACE],
  start: (sink) => ({
    read(line) {
      let count = 0;
      let hasStack = false;
      const ends = (next: string): boolean => {
        if (++count === 2 && !/^\s*\^*\s*$/.test(next)) return true;
        hasStack ||= /^\s+at /.test(next);
        return hasStack ? !/^\s+\S/.test(next) : count > 30;
      };
      return blockUntil(ends, (body) => {
        const thrown = thrownIn([line.replace(/^ ?Exception during run: /, ''), ...body]);
        if (thrown) sink.report(() => thrown);
      });
    },
  }),
};
