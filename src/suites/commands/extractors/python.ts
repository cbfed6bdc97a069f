import {
  type Block,
  blockUntil,
  type Draft,
  type Extractor,
  indentOf,
  preferLater,
  severityOf,
} from './extractor.js';
import { ownFrames, placeAt, placed } from './places.js';
import { locate } from './test-failure.js';

const PYTHON_FILE = /\.(?:pyi?|ipynb)$/;
const TRACEBACK = /^\s*(?:\+ Exception Group )?Traceback \(most recent call last\):/;
const UNITTEST = /^(?:FAIL|ERROR): (\w+ \([\w.]+\).*)/;
const RAN = /^Ran \d+ tests? in [\d.]+s$/;
const MAX_HELD = 1000;
const CHAINED = /^(?:The above exception was the direct cause|During handling of the above exception)/;

/** Tracebacks, syntax errors and the failures of `unittest`. */
export const python: Extractor = {
  name: 'python',
  priority: 75,
  hint: /python|unittest/i,
  cues: [TRACEBACK, UNITTEST, CHAINED, RAN, /^ {2}File "[^"]+", line \d+$/],
  start(sink) {
    let test: string | undefined;
    let lastTest: string | undefined;
    let chain = 0;
    let isChained = false;
    // A traceback under no test's title was only logged, if `unittest` goes on to its own verdict.
    let held: (() => void)[] = [];
    let mayHold = true;
    const release = (): void => held.splice(0).forEach((report) => report());
    return {
      end: release,
      read(line) {
        if (RAN.test(line)) {
          held = [];
          return false;
        }
        const title = UNITTEST.exec(line)?.[1];
        if (title || CHAINED.test(line)) {
          [test, isChained] = title ? [title, false] : [lastTest, true];
          return true;
        }
        // Of a chain of exceptions, the last is the one that was not handled.
        if (!isChained) chain++;
        const [key, name] = [String(chain), (lastTest = test)];
        [test, isChained] = [undefined, false];
        return tracebackBlock(line, (frames, message) => {
          held.push(() => sink.report(() => failureOf(name, frames, message), { key, merge: preferLater }));
          mayHold &&= held.length < MAX_HELD;
          if (name) held.pop()?.();
          else if (!mayHold) release();
        });
      },
    };
  },
};

function tracebackBlock(start: string, report: (frames: string[], message: string) => void): Block {
  const isGroup = start.includes('Exception Group');
  const margin = TRACEBACK.test(start) ? indentOf(start) : 0;
  let message: string | undefined;
  const ends = (line: string): boolean => {
    if (message !== undefined) return !isGroup || !/^\s+[|+]/.test(line);
    const text = isGroup ? line.replace(/^\s*\| /, '') : line.slice(margin);
    if (/^\S/.test(text)) message = text;
    return false;
  };
  return blockUntil(ends, (body) => report([start, ...body], message ?? 'The traceback is cut short.'));
}

function failureOf(test: string | undefined, lines: string[], message: string): Draft {
  const frames = ownFrames(lines).reverse();
  if (!test) return { ...frames[0], message };
  const { place, origin } = locate({}, frames);
  return { ...place, test, message, context: origin };
}

export const mypy: Extractor = {
  name: 'mypy',
  priority: 90,
  hint: /mypy|pyright/i,
  files: PYTHON_FILE,
  cues: [],
  start: (sink) => ({
    read(line) {
      const found = placed(line);
      if (!found) return false;
      const [, severity, text = ''] = /^(?:\d+:\d+: )?(error|warning|note): (.*)/.exec(found.rest) ?? [];
      if (!severity || severity === 'note') return severity === 'note';
      const [, message = text, code] = /^(.*\S) +[[(]([a-z][\w-]*)[\])]$/.exec(text) ?? [];
      sink.report(() => ({ ...found.place, code, message }), { severity: severityOf(severity) });
      return true;
    },
  }),
};

const RULE = /^([A-Z]{1,5}\d{3,4}|invalid-syntax(?=:)|unformatted(?=:)|SyntaxError(?=:)):? (?:\[\*\] )?(.*)/;
const ARROW = /^\s*--> (.+\.(?:pyi?|ipynb|toml))(?::cell \d+)?:(\d+):(\d+)$/;

/** Ruff's full and concise formats. The second is that of Flake8 and Pylint too. */
export const ruff: Extractor = {
  name: 'ruff',
  priority: 88,
  hint: /ruff|flake8|pylint/i,
  files: PYTHON_FILE,
  cues: [/^\s*--> /, /^[Ww]ould reformat:? /],
  start: (sink) => ({
    read(line, before) {
      const unformatted = /^would reformat:? (.+)/i.exec(line)?.[1];
      if (unformatted) {
        sink.report(() => ({ file: unformatted, code: 'unformatted', message: 'File would be reformatted' }));
        return true;
      }
      const arrow = ARROW.exec(line);
      const found = arrow
        ? { file: arrow[1] ?? '', place: placeAt(arrow[1], arrow[2], arrow[3]), rest: before }
        : placed(line);
      const [, code, message = ''] = (found && PYTHON_FILE.test(found.file) && RULE.exec(found.rest)) || [];
      if (!code) return false;
      return blockUntil(
        (next) => !/^(?:\s*\d* [|+-](?: |$)|help: )/.test(next),
        (body) =>
          sink.report(() => {
            const guidance = body.find((text) => text.startsWith('help: '))?.slice('help: '.length);
            return { ...found?.place, code, message, guidance };
          }),
      );
    },
  }),
};
