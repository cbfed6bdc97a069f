import { blockUntil, type Draft, type Extractor, indentOf } from './extractor.js';
import { COMMENTED_CRASH } from './node.js';
import { frameOf, ownFrames, placeAt } from './places.js';
import { locate } from './test-failure.js';
import { thrownIn } from './thrown.js';

const NOT_OK = /^\s*not ok(?: \d+)?(?: -)?(?: (.*)|$)/;

export const tap: Extractor = {
  name: 'tap',
  priority: 78,
  hint: /\btape?\b|bats|prove|node --test/i,
  cues: [NOT_OK, /^Bail out!/, COMMENTED_CRASH],
  start(sink) {
    let lastIndent = 0;
    let crash: Draft | undefined;
    return {
      read(line) {
        if (line.startsWith('#'))
          return blockUntil(
            (next) => !next.startsWith('#') || next.startsWith('# Subtest: '),
            (body) =>
              (crash = thrownIn([line, ...body].map((text) => text.slice(1).replaceAll('\\\\', '\\')))),
          );
        if (line.startsWith('Bail')) {
          sink.report(() => ({ message: line }));
          return true;
        }
        const title = NOT_OK.exec(line)?.[1] ?? '';
        const indent = indentOf(line);
        // A suite fails after its subtests, which are indented further and have been reported.
        const isParent = indent < lastIndent;
        const isExcused = /(?:^| )# (?:TODO|SKIP)/i.test(title);
        if (!isExcused) lastIndent = indent;
        let state: 'start' | 'yaml' | 'over' = 'start';
        const ends = (next: string): boolean => {
          const text = next.trim();
          if (state === 'over') return true;
          if (state === 'yaml') {
            if (text === '...' && indentOf(next) <= indent + 4) state = 'over';
            return text !== '' && indentOf(next) <= indent;
          }
          if (text === '---') state = 'yaml';
          return state === 'start' && !/^#(?: {2,}|\t| \(in test file| `)/.test(text);
        };
        return blockUntil(ends, (body) => {
          // Of a file that crashed, the entry says only "test failed".
          const cause = body.some((text) => /^\s*exitCode: /.test(text)) ? crash : undefined;
          crash = undefined;
          if (!isParent && !isExcused)
            sink.report(() => cause ?? failureOf(title.replace(/ # time=.*/, ''), body));
        });
      },
    };
  },
};

function failureOf(test: string, body: string[]): Draft {
  const field = (...names: string[]): string | undefined => fieldOf(body, names);
  const commented = /(?:in test file|^#\s+(?:Failed test )?at) (\S+?),? line (\d+)/m.exec(body.join('\n'));
  const declared = commented
    ? placeAt(commented[1], commented[2])
    : (frameOf(`at ${field('at', 'location') ?? ''}`) ??
      (field('fileName', 'file') === undefined
        ? {}
        : placeAt(field('fileName', 'file'), field('lineNumber', 'line'), field('columnNumber', 'column'))));
  const { place, origin } = locate(declared, ownFrames(body.filter((line) => !/^\s*location:/.test(line))));
  return {
    ...place,
    test,
    message: field('error', 'message') ?? (test || 'The test failed.'),
    expected: field('expected', 'wanted'),
    received: field('actual', 'found'),
    context: origin,
  };
}

// Producers write blocks that a YAML parser refuses, so fields are read by indentation alone.
function fieldOf(body: string[], names: string[]): string | undefined {
  const index = body.findIndex((line) => names.some((name) => line.trimStart().startsWith(`${name}:`)));
  const line = body[index];
  if (line === undefined) return undefined;
  const value = line.slice(line.indexOf(':') + 1).trim();
  if (value !== '' && !/^[|>][-+]?$/.test(value)) return value.replace(/^(['"])(.*)\1$/, '$2');
  const below = body.slice(index + 1);
  const end = below.findIndex((next) => next.trim() !== '' && indentOf(next) <= indentOf(line));
  return (
    below
      .slice(0, end < 0 ? undefined : end)
      .flatMap((next) => next.trim() || [])
      .join(' ') || undefined
  );
}
