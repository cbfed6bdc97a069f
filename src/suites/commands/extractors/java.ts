import { blockUntil, type Extractor, joined, severityOf } from './extractor.js';
import { ownFrames, placeAt, placed } from './places.js';
import { locate } from './test-failure.js';

const MAVEN_PLACE = /^\[(ERROR|WARNING)\] (.+?\.\w+): ?\[(\d+)(?:,(\d+))?\]:? (.*)/;
const MAVEN_CUE = /^\[(?:ERROR|WARN(?:ING)?)\] /;
const DETAIL = /^(?:\[(?:ERROR|WARNING)\] )? {2,}((?:symbol|location|required|found|reason) ?:.*)/;
const VIOLATION = /^\(\w+\) (\w+): (.*)/;

export const mavenCompiler: Extractor = {
  name: 'maven-compiler',
  priority: 70,
  hint: /mvn|maven/i,
  cues: [MAVEN_CUE],
  start: (sink) => ({
    read(line) {
      const [, severity, file, row, column, message = ''] = MAVEN_PLACE.exec(line) ?? [];
      if (!file) return false;
      return blockUntil(
        (next) => !DETAIL.test(next),
        (body) =>
          sink.report(() => ({ ...placeAt(file, row, column), message, context: detailsOf(body) }), {
            severity: severityOf(severity),
            key: line.trimEnd(),
          }),
      );
    },
  }),
};

/** javac by itself, or under Gradle, which prints its errors twice. */
export const javac: Extractor = {
  name: 'javac',
  priority: 80,
  hint: /javac|gradle/i,
  files: /\.java$/,
  cues: [],
  start: (sink) => ({
    read(line) {
      const found = placed(line);
      const [, severity, message = ''] =
        (found?.file.endsWith('.java') && /^(error|warning): (.*)/.exec(found.rest)) || [];
      if (!severity) return false;
      return blockUntil(
        (next) => !/^\s+\S/.test(next) || /\.java:\d+: /.test(next),
        (body) =>
          sink.report(() => ({ ...found?.place, message, context: detailsOf(body) }), {
            severity: severityOf(severity),
            key: line.trim(),
          }),
      );
    },
  }),
};

function detailsOf(body: string[]): string | undefined {
  return joined(body.map((line) => DETAIL.exec(line)?.[1]?.replace(/ +/g, ' ')));
}

const AUDIT = /^(?:\[ant:checkstyle\] )?\[(WARN|ERROR)\] (.+?\.\w+):(\d+)(?::(\d+))?: (.*) \[(\w+)\]$/;

export const mavenCheckstyle: Extractor = {
  name: 'maven-checkstyle',
  priority: 60,
  hint: /checkstyle/i,
  cues: [MAVEN_CUE, /^\[ant:checkstyle\] /],
  start(sink) {
    // The audit and Maven's summary list the same violations: one by absolute path, the other by relative.
    const turns = new Map<string, number>();
    return {
      read(line) {
        if (/You have \d+ Checkstyle violation/.test(line)) sink.failedByWarnings();
        const audit = AUDIT.exec(line);
        const summary = audit ? null : MAVEN_PLACE.exec(line);
        const violation = VIOLATION.exec(summary?.[5] ?? '');
        const [, severity, file = '', row, column] = audit ?? summary ?? [];
        const [code, message] = audit ? [audit[6], audit[5]] : [violation?.[1], violation?.[2]];
        if (message === undefined) return false;
        const name = `${file.split(/[\\/]/).at(-1)}:${row} ${message.trim()}`;
        const side = `${audit !== null}${name}`;
        const turn = (turns.get(side) ?? 0) + 1;
        if (turns.size < 100_000) turns.set(side, turn);
        sink.report(() => ({ ...placeAt(file, row, column), code, message }), {
          severity: severityOf(severity),
          key: `${name} ${turn}`,
          merge: (_earlier, later) => ({ file: later.file }),
        });
        return true;
      },
    };
  },
};

const FAILED =
  /^(?:\[ERROR\] )?(?!Tests run:|\[ERROR\])(\S.*?) {1,4}(?:-- )?Time elapsed: [^<]*<<< (?:FAILURE|ERROR)!/;
const TALLY =
  /^(?:\[\w+\] )?Tests run: \d+, Failures: (\d+), Errors: (\d+), Skipped: \d+(?:, Flakes: \d+)?\s*$/;

export const mavenSurefire: Extractor = {
  name: 'maven-surefire',
  priority: 95,
  hint: /mvn|maven|surefire|failsafe/i,
  cues: [/^(?:\[\w+\] )?Tests run: /, /^(?:\[ERROR\] |\S+ +Time elapsed: )/],
  start: (sink) => ({
    read(line) {
      const tally = TALLY.exec(line);
      if (tally) {
        sink.stated(Number(tally[1]) + Number(tally[2]));
        sink.nextRun();
        return true;
      }
      const test = line.includes('<<< ') ? FAILED.exec(line)?.[1] : undefined;
      if (!test) return false;
      return blockUntil(
        (next) => /^\[(?:INFO|ERROR|WARNING)\]|^Running |^Results ?:|<<< (?:FAILURE|ERROR)!/.test(next),
        (body) =>
          sink.report(
            () => {
              const stack = body.findIndex((text) => /^\s+at /.test(text));
              const message = joined(body.slice(0, stack < 0 ? 4 : Math.min(stack, 6))) ?? 'The test failed.';
              const [, expected, received] = /expected: ?<(.*)> but was: ?<(.*)>/.exec(message) ?? [];
              const { place, origin } = locate({}, ownFrames(body));
              return { ...place, test, message, expected, received, context: origin };
            },
            { key: test, isTest: true },
          ),
      );
    },
  }),
};
