import { type Block, blockUntil, type Extractor, preferLater, type Sink } from './extractor.js';
import { testFailure } from './test-failure.js';

const SCRIPT = String.raw`\S[^>]*?\.(?:[cm]?[jt]sx?|vue|svelte)`;
const PROJECT = String.raw`(?:\|[^|]+\| +|[\w@/:-]+(?: \(\w+\))? {2})?`;
/** `file > suite > test`, or `file [ file ]` for a file that did not load. */
const TITLE = new RegExp(String.raw`^(${PROJECT})(${SCRIPT})(?::\d+(?::\d+)?)?(?: > (.+)| \[ .+ \])$`);
const FILE = new RegExp(String.raw`^\s*❯ (${PROJECT})(${SCRIPT}) +\(\d+ tests?`);
const DURATION = / \d+(?:\.\d+)?m?s(?: \((?:retry|repeat) x\d+\))?$/;
const ENDS_DETAILS = /^\s*(?:⎯{3}|FAIL |❌ |Test Files |RUN +v\d|Snapshots +\d)/;
const ENDS_BRIEF = /^\s*(?:[✓×↓⎯] |❯ (?!.*:\d+:\d+$)|⎯{3}|FAIL |Test Files |RUN +v\d|std(?:out|err) \|)/;
const UNHANDLED = /^\s*⎯+ (Unhandled Rejection|Unhandled Error|Uncaught Exception|Startup Error) ⎯/;

export const vitest: Extractor = {
  name: 'vitest',
  priority: 100,
  hint: /vitest|\btests?\b/i,
  cues: [
    /^\s*(?:FAIL |[×❌❯] |⎯+ [US]|RUN +v\d|Tests {2}\d)/,
    /^std(?:out|err) \| /,
    /^ERROR: Coverage for /,
  ],
  start(sink) {
    let current: { project: string; file: string } | undefined;
    let hasStarted = false;
    const failure = failureReader(sink);
    return {
      read(line) {
        const text = line.trim();
        if (text.startsWith('std')) return blockUntil((next) => next === '' || ENDS_BRIEF.test(next));
        if (text.startsWith('RUN')) {
          // The failures go to the other stream, and may arrive before the first banner.
          if (hasStarted) sink.nextRun();
          hasStarted = true;
          current = undefined;
        } else if (text.startsWith('Tests')) sink.stated(Number(/(\d+) failed/.exec(text)?.[1] ?? 0));
        else if (text.startsWith('ERROR'))
          sink.report(() => ({ code: 'coverage', message: text.slice('ERROR: '.length) }));
        else if (text.startsWith('⎯')) {
          const test = UNHANDLED.exec(line)?.[1];
          if (!test) return false;
          return blockUntil(
            (next) => ENDS_DETAILS.test(next),
            (body) => sink.report(() => testFailure({ test }, body)),
          );
        } else {
          const heading = FILE.exec(line);
          if (!heading) return failure(text, current);
          current = { project: heading[1] ?? '', file: heading[2] ?? '' };
        }
        return true;
      },
    };
  },
};

/**
 * A failed test is named briefly as it happens (`×`, or `❯` in old versions), and in full at the end (`FAIL`). Some versions leave
 * the suites out of the brief title, so the two are matched by file, last title and turn.
 */
function failureReader(
  sink: Sink,
): (text: string, current?: { project: string; file: string }) => Block | false {
  let sharing: ((body: string[]) => void)[] = [];
  let turns = new Map<string, number>();
  return (text, current) => {
    const [marker = ''] = text.split(' ', 1);
    const isBrief = marker === '×' || marker === '❯';
    const rest = text.slice(marker.length).trim();
    const title = isBrief ? rest.replace(DURATION, '') : rest;
    const match = TITLE.exec(title);
    if (!match && !(marker === '×' && current)) return false;
    const [project = '', file, test] = match ? match.slice(1) : [current?.project, current?.file, title];
    const name = `${project.replace(/[| ]/g, '')} ${file} ${test?.split(' > ').at(-1)}`;
    if (turns.size > 100_000) turns = new Map();
    const turn = (turns.get(`${isBrief}${name}`) ?? 0) + 1;
    turns.set(`${isBrief}${name}`, turn);
    const report = (body: string[]): void =>
      sink.report(
        () =>
          testFailure(
            { file, test },
            body.map((line) => line.replace(/^\s*→ /, '')),
          ),
        {
          key: `${name} ${turn}`,
          merge: isBrief ? undefined : preferLater,
          isTest: test !== undefined,
        },
      );
    if (isBrief) {
      let wasBlank = false;
      return blockUntil((next) => {
        const isOver = ENDS_BRIEF.test(next) || (wasBlank && /^\S/.test(next));
        wasBlank = next === '';
        return isOver;
      }, report);
    }

    // Tests that failed alike are listed together above one error.
    sharing.push(report);
    let isShared = false;
    return blockUntil(
      (next) => {
        isShared = /^\s*FAIL /.test(next) && TITLE.test(next.trim().slice('FAIL'.length).trim());
        return ENDS_DETAILS.test(next) && (isShared || !/^\s*FAIL /.test(next));
      },
      (body) => {
        if (isShared && body.length === 0) return;
        for (const each of sharing) each(body);
        sharing = [];
      },
    );
  };
}
