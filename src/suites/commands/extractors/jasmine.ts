import { blockUntil, type Extractor } from './extractor.js';
import { testFailure } from './test-failure.js';

const HEADING = /^(?:\d+\)|Suite error:) (.+)/;
const TALLY = /^\d+ specs?, (\d+) failures?/;
const ENDS = /^(?:\d+\) |Suite error: |Pending:|\d+ specs?, |Finished in )/;

export const jasmine: Extractor = {
  name: 'jasmine',
  priority: 90,
  hint: /jasmine|\btests?\b/i,
  cues: [/^(?:Failures|Pending):\s*$/, HEADING, TALLY],
  start(sink) {
    let isInFailures = false;
    return {
      read(line) {
        const test = HEADING.exec(line)?.[1];
        if (test === undefined) {
          isInFailures = line.startsWith('Failures');
          const stated = TALLY.exec(line)?.[1];
          if (stated === undefined) return false;
          sink.stated(Number(stated));
          sink.nextRun();
          return true;
        }
        if (!isInFailures && !line.startsWith('Suite')) return false;
        let hasStack = false;
        const ends = (next: string): boolean => {
          hasStack ||= next.trim() === 'Stack:';
          return ENDS.test(next) || (hasStack && /^\S/.test(next));
        };
        return blockUntil(ends, (body) => {
          const details = body.filter((text) => !/^\s*(?:Message:$|Stack:$|error properties: )/.test(text));
          sink.report(() => testFailure({ test }, details), { isTest: true });
        });
      },
    };
  },
};
