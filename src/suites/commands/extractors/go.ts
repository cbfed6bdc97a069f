import { blockUntil, type Draft, type Extractor, indentOf, joined } from './extractor.js';
import { isForeign, placeAt, placed } from './places.js';

const RESULT = /^\s*--- (FAIL|PASS|SKIP): (\S+) \(/;
const RUNNING = /^=== (?:RUN|CONT|NAME) +(\S+)/;
const PANIC = /^panic: /;
const PACKAGE = /^(?:FAIL|ok +)\t/;
const FRAME = /^\t(.+\.go):(\d+)(?: \+0x\w+)?$/;
const MAX_RUNNING = 1000;

/** The compiler, `go vet`, linters that print as they do, and `go test`. */
export const go: Extractor = {
  name: 'go',
  priority: 85,
  hint: /\bgo\b|golangci/i,
  files: /\.go$/,
  cues: [/^vet: /, RESULT, RUNNING, PANIC, PACKAGE],
  start(sink) {
    // With -v a test's lines come before its result, and without it after.
    const logs = new Map<string, string[]>();
    let running = '';
    let failed: { test: string; lines: string[] } | undefined;
    const flush = (nextTest?: string): void => {
      const last = failed;
      failed = undefined;
      const isOnlyParent = last?.lines.length === 0 && nextTest?.startsWith(`${last.test}/`);
      if (last && !isOnlyParent) sink.report(() => failureOf(last.test, last.lines));
    };
    return {
      end: flush,
      read(line) {
        const [, result, test = ''] = RESULT.exec(line) ?? [];
        if (result) {
          const lines = logs.get(test) ?? [];
          logs.delete(test);
          if (result === 'FAIL') {
            flush(test);
            failed = { test, lines };
          }
          return blockUntil(
            (next) => indentOf(next) <= indentOf(line) || RESULT.test(next),
            (body) => lines.push(...body),
          );
        }
        if (RUNNING.test(line) || PACKAGE.test(line)) {
          flush();
          running = RUNNING.exec(line)?.[1] ?? '';
          return running !== '';
        }
        if (PANIC.test(line)) {
          const name = failed?.test;
          failed = undefined;
          const ends = (next: string): boolean =>
            !/^(?:$|\t|goroutine |created by |\[signal |\S+\(.*\)$)/.test(next);
          return blockUntil(ends, (body) => sink.report(() => panicOf(name, line, body)));
        }
        const found = placed(line.replace(/^vet: /, ''));
        if (!found?.file.endsWith('.go') || found.file.includes(' ')) return false;
        if (indentOf(line) === 0) {
          sink.report(() => ({ ...found.place, message: found.rest }), { key: line });
          return true;
        }
        if (!running) return false;
        if (logs.size >= MAX_RUNNING) logs.delete(logs.keys().next().value ?? '');
        const name = running;
        return blockUntil(
          (next) => indentOf(next) <= indentOf(line),
          (body) => logs.set(name, [...(logs.get(name) ?? []), line, ...body].slice(-20)),
        );
      },
    };
  },
};

function failureOf(test: string, lines: string[]): Draft {
  // Logs and errors look alike. What ended a test is the last thing that it wrote.
  const last = lines.findLastIndex((line) => placed(line)?.file.endsWith('.go'));
  const found = placed(lines[last] ?? '');
  const others = lines.filter((_, index) => index !== last);
  const testify = others.find((line) => /^\s*Error: /.test(line))?.replace(/^\s*Error:\s+/, '');
  return {
    ...found?.place,
    test,
    message: found?.rest || testify || 'The test failed.',
    context: joined(others.slice(0, 8)),
  };
}

function panicOf(test: string | undefined, heading: string, body: string[]): Draft {
  const frame = body.map((line) => FRAME.exec(line)).find((match) => match && !isForeign(match[1] ?? ''));
  return {
    ...(frame && placeAt(frame[1], frame[2])),
    test,
    message: heading.replace(/ \[recovered.*\]$/, ''),
  };
}
