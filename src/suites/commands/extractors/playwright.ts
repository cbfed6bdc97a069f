import { blockUntil, dedented, type Draft, type Extractor } from './extractor.js';
import { placeAt } from './places.js';
import { testFailure } from './test-failure.js';

const TITLE = /^(?:\[[^\]]+\] › )?(.+?):(\d+):(\d+) › (.*)/;
const HEADING = /^\s+\d+\) (?:\[[^\]]+\] › )?[^›]+:\d+:\d+ › /;
const TALLY = /^ {2}\d+ (?:failed|flaky)$/;
const MAX_HELD = 2000;

export const playwright: Extractor = {
  name: 'playwright',
  priority: 90,
  hint: /playwright|e2e/i,
  cues: [HEADING, TALLY],
  start(sink) {
    // Only the summary tells a test that failed from one that passed on a retry, so reports wait for it.
    const held = new Map<string, Draft>();
    const release = (title: string, isFlaky = false): void => {
      const draft = held.get(title) ?? failureOf(title, []);
      held.delete(title);
      if (isFlaky) sink.report(() => ({ ...draft, code: 'flaky' }), { severity: 'warning', key: title });
      else sink.report(() => draft, { key: title });
    };
    let isRunOver = false;
    return {
      end: () => [...held.keys()].forEach((title) => release(title)),
      read(line) {
        if (TALLY.test(line)) {
          isRunOver = true;
          return {
            take(next) {
              const isListed = next.startsWith('    ') && TITLE.test(next.trim());
              if (isListed) release(titleOf(next), line.endsWith('flaky'));
              return isListed;
            },
            close() {},
          };
        }
        if (isRunOver) sink.nextRun();
        isRunOver = false;
        const title = titleOf(line.replace(/^\s+\d+\)/, ''));
        const ends = (next: string): boolean => dedented(3)(next) || HEADING.test(next);
        return blockUntil(ends, (body) => {
          held.set(title, failureOf(title, body));
          if (held.size > MAX_HELD) release(held.keys().next().value ?? title);
        });
      },
    };
  },
};

function titleOf(text: string): string {
  return (text.split('─', 1)[0] ?? '').trim();
}

function failureOf(title: string, body: string[]): Draft {
  const [, file, line, column, test = title] = TITLE.exec(title) ?? [];
  const end = body.findIndex((text) => /^\s+(?:Retry #\d|Error Context: |attachment #)/.test(text));
  return testFailure({ ...placeAt(file, line, column), test }, end < 0 ? body : body.slice(0, end));
}
