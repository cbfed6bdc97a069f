// Really runs each tool on a failing test, a file that does not load and an uncaught exception. Each must give one
// error, on the line marked HERE. A tool that is not installed is left out.
// Usage: node bench/commands-tools.js NODE_MODULES [TOOL…]
import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { tempFolder } from '../stand-ins/folders.js';
import { CLI, figure, measure } from './support.js';

const [modules, ...chosen] = process.argv.slice(2);
if (!modules) throw new Error('Usage: node bench/commands-tools.js NODE_MODULES [TOOL…]');
const env = { ...process.env, PATH: `${resolve(modules, '.bin')}${delimiter}${process.env.PATH}` };

function javascript(file, head, assertion, declare = 'test') {
  return {
    failing: {
      [file]: `${head}\n${declare}('adds', (t) => {\n  ${assertion}; // HERE\n});\n`.replace(
        '(t)',
        /\bt\./.test(assertion) ? '(t)' : '()',
      ),
    },
    unloadable: { [file]: `${head}\nconst x = = 1; // HERE\n` },
    uncaught: { [file]: `${head}\nJSON.parse('{'); // HERE\n` },
  };
}
const python = (head, test) => ({
  failing: { 'test_a.py': `${head}\n${test} # HERE\n` },
  unloadable: { 'test_a.py': `${head}\nx = = 1 # HERE\n` },
  uncaught: { 'test_a.py': `import json\njson.loads('{') # HERE\n` },
});
const rust = (path, text) => ({
  'Cargo.toml': '[package]\nname = "a"\nversion = "0.1.0"\nedition = "2021"\n',
  [path]: text,
});
const go = (path, text) => ({ 'go.mod': 'module a\n\ngo 1.20\n', [path]: `package main\n${text}` });
const GO_TEST = 'import "testing"\nfunc TestA(t *testing.T) {\n';
const ASSERT = "const assert = require('node:assert');";

const TOOLS = {
  vitest: [
    'vitest run',
    javascript('a.test.js', "import { expect, test } from 'vitest';", 'expect(1 + 1).toBe(3)'),
  ],
  jest: ['jest', javascript('a.test.js', "'use strict';", 'expect(1 + 1).toBe(3)')],
  mocha: ['mocha a.test.js', javascript('a.test.js', ASSERT, 'assert.equal(1 + 1, 3)', 'it')],
  jasmine: ['jasmine a.spec.js', javascript('a.spec.js', "'use strict';", 'expect(1 + 1).toBe(3)', 'it')],
  ava: ['ava a.test.js', javascript('a.test.js', "const test = require('ava');", 't.is(1 + 1, 3)')],
  tape: [
    'tape a.test.js',
    javascript('a.test.js', "const test = require('tape');", 't.plan(1); t.equal(1 + 1, 3)'),
  ],
  playwright: [
    'playwright test',
    javascript('a.spec.js', "const { expect, test } = require('@playwright/test');", 'expect(1 + 1).toBe(3)'),
  ],
  'node-tap': [
    'node --test --test-reporter=tap',
    javascript('a.test.js', `${ASSERT} const test = require('node:test');`, 'assert.equal(1 + 1, 3)'),
  ],
  'node-spec': [
    'node --test --test-reporter=spec',
    javascript('a.test.js', `${ASSERT} const test = require('node:test');`, 'assert.equal(1 + 1, 3)'),
  ],
  node: [
    'node a.js',
    javascript('a.js', `${ASSERT} const test = (name, run) => run();`, 'assert.equal(1 + 1, 3)'),
  ],
  pytest: ['pytest', python('import os', 'def test_a():\n    assert 1 + 1 == 3')],
  unittest: [
    'python3 -m unittest',
    python(
      'import unittest',
      'class A(unittest.TestCase):\n    def test_a(self):\n        self.assertEqual(1 + 1, 3)',
    ),
  ],
  python: ['python3 test_a.py', python('import os', 'assert 1 + 1 == 3')],
  cargo: [
    'cargo test --offline && cargo run --offline',
    {
      failing: rust('src/lib.rs', '#[test]\nfn adds() {\n    assert_eq!(1 + 1, 3); // HERE\n}\n'),
      unloadable: rust('src/lib.rs', '#[test]\nfn adds() {\n    let x = = 1; // HERE\n}\n'),
      uncaught: rust('src/main.rs', 'fn main() {\n    "x".parse::<u8>().unwrap(); // HERE\n}\n'),
    },
  ],
  go: [
    'go test && go run .',
    {
      failing: go('a_test.go', `${GO_TEST}\tt.Errorf("got 2") // HERE\n}\n`),
      unloadable: go('a_test.go', `${GO_TEST}\tx := = 1 // HERE\n}\n`),
      uncaught: go(
        'a.go',
        'import "strings"\nfunc main() {\n\tprintln(strings.Repeat("a", -1)) // HERE\n}\n',
      ),
    },
  ],
  java: [
    'javac A.java && java -ea A',
    Object.fromEntries(
      Object.entries({
        failing: 'assert 1 + 1 == 3',
        unloadable: 'int x = "a"',
        uncaught: 'Integer.parseInt("x")',
      }).map(([name, code]) => [
        name,
        { 'A.java': `class A {\n  public static void main(String[] a) {\n    ${code}; // HERE\n  }\n}\n` },
      ]),
    ),
  ],
  'g++': [
    'g++ a.cpp && ./a.out',
    {
      failing: { 'a.cpp': '#include <cassert>\nint main() {\n  assert(1 + 1 == 3); // HERE\n}\n' },
      unloadable: {
        'a.cpp':
          '#include <algorithm>\nstruct A {};\nint main() {\n  A a[2];\n  std::sort(a, a + 2); // HERE\n}\n',
      },
    },
  ],
  make: [
    'make',
    {
      failing: { Makefile: 'all:\n\tfalse # HERE\n' },
      unloadable: { Makefile: 'all:\n  true # HERE\n' },
    },
  ],
};

let [right, total] = [0, 0];
for (const [tool, [command, cases]] of Object.entries(TOOLS)) {
  if (chosen.length > 0 && !chosen.includes(tool)) continue;
  if (spawnSync('sh', ['-c', `command -v ${command.split(' ')[0]}`], { env }).status !== 0) continue;
  for (const [name, files] of Object.entries(cases)) {
    const cwd = tempFolder({ 'package.json': '{}', ...files });
    symlinkSync(resolve(modules), join(cwd, 'node_modules'));
    const [file, text] = Object.entries(files).find(([, content]) => content.includes('HERE'));
    const line = text.split('\n').findIndex((each) => each.includes('HERE')) + 1;
    const run = await measure(
      process.execPath,
      [CLI, 'run', '--format', 'json', '--tail', '60', '--', command],
      { cwd, env },
    );
    const { extraction, tail } = JSON.parse(run.stdout).run;
    const { errors = [], totalErrors, totalWarnings } = extraction ?? {};
    const isRight = totalErrors - totalWarnings === 1 && errors[0].file === file && errors[0].line === line;
    [right, total] = [right + Number(isRight), total + 1];
    console.log(`${isRight ? 'right' : 'WRONG'} ${tool}, ${name}: ${extraction?.errorSummary.slice(0, 300)}`);
    if (!isRight) console.log(tail);
  }
}
figure('Runs with one error at the right line', right, { atLeast: total, note: `of ${total}` });
