import { readFileSync } from 'node:fs';
import { EOL } from 'node:os';
import { join } from 'node:path';
import * as core from '@actions/core';
import { afterEach, expect, jest, test } from '@jest/globals';
import fc from 'fast-check';
import { commandLine, writeOutputs } from '../../src/action/runner-io.js';
import { tempFolder } from '../support/bundle.js';

const text = fc.string({ unit: fc.constantFrom('a', '%', '%0A', '\r', '\n', ':', ',', '=', '<<', 'ä') });
const SEEDED = { seed: 8, numRuns: 200 };

afterEach(() => jest.restoreAllMocks());

test("an annotation is what GitHub's toolkit would write", () => {
  const write = jest.spyOn(process.stdout, 'write').mockReturnValue(true);
  fc.assert(
    fc.property(text, text, text, fc.nat(3), (message, title, file, line) => {
      const ours = commandLine('error', message, { title: `t${title}`, file, line, col: line });
      core.error(message, { title: `t${title}`, file, startLine: line, startColumn: line });
      expect([ours + EOL]).toEqual(write.mock.calls.at(-1));
    }),
    SEEDED,
  );
});

test('a value that holds the delimiter gets another', () => {
  const path = join(tempFolder({ output: '' }), 'output');
  jest.replaceProperty(process, 'env', { GITHUB_OUTPUT: path });
  jest.spyOn(Math, 'random').mockReturnValueOnce(0.5).mockReturnValueOnce(0.25);
  writeOutputs({ a: 'ghadelimiter_i\nb=1' });
  expect(readFileSync(path, 'utf8').split(/\r?\n/)).toEqual([
    'a<<ghadelimiter_9',
    'ghadelimiter_i',
    'b=1',
    'ghadelimiter_9',
    '',
  ]);
});
