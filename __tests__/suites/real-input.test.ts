import { appendFileSync, mkdirSync, rmdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lint } from 'markdownlint/sync';
import { validateInputs } from '../../src/suites/inputs/library.js';
import { lintInParts } from '../../src/suites/portal/pages/table-parts.js';
import { runAction } from '../support/action.js';
import { git, prevet, tempFolder, tempRepository } from '../support/bundle.js';
import { extract } from './commands/support.js';
import { check, entryPoint, integration } from './integrations/support.js';
import { cellOf, faultsOf, PAGE, returning, spec, SPEC, tenant } from './portal/support.js';

const POLICY = '.github/prevet.yml';

describe('inputs', () => {
  test('a step with only action-type is told what it lacks', async () => {
    const step = await runAction({ event: 'push', payload: {}, inputs: { 'action-type': 'my-action' } });
    expect([step.code, step.outputs.valid]).toEqual([2, 'false']);
    expect(step.stdout).toContain('The input "inputs" is empty.');
  });

  const isValid = async (pair) => {
    const [, name, value] = /^([^=]+)=([^]*)/.exec(pair);
    return (await validateInputs({ [name]: value }, { cwd: tempFolder() })).valid;
  };
  test.each([
    ...[
      'python-version=3.13t',
      'python-version=pypy3.11',
      'python-version=3.14-dev',
      'node-version=22.14.0-rc.1',
    ],
    ...['node-version=>=20', 'ruby-version=3.3.x', 'java-version=11\n17', 'python-version=3.11\n3.12'],
    ...[
      'rust-version=stable',
      'ruby-version=jruby-9.4',
      'go-version=^1.22',
      'cache-dependency-path=**/yarn.lock',
    ],
    ...['cache-dependency-path=a/go.sum\nb/go.sum\n', 'platforms=linux/riscv64', 'image=node:20'],
    ...['days-before-close=-1', 'dotnet-quality=preview', 'username=_json_key', 'provenance=mode=max'],
  ])('accepts %j', async (pair) => expect(await isValid(pair)).toBe(true));
  test.each([
    ...['python-version=3,12', 'node-version=twenty', 'java-version=11\n$(id)', 'node-version=>=20 || id'],
    ...[
      'node-version=>out',
      'cache-dependency-path=../**',
      'cache-dependency-path=a;id',
      'platforms=linux/toaster',
    ],
  ])('refuses %j', async (pair) => expect(await isValid(pair)).toBe(false));

  test("a guess from the name yields to the action's default, and a stated type does not", async () => {
    const files = { 'action.yml': 'inputs:\n  enable-cache:\n    description: Cache.\n    default: auto\n' };
    const run = (more) => prevet(['inputs', '--action', '.'], { cwd: tempFolder({ ...files, ...more }) });
    expect(await run()).toMatchObject({ code: 0, stdout: expect.stringContaining('`enable-cache`') });
    expect((await run({ 'rules.yml': 'overrides:\n  enable-cache: boolean\n' })).code).toBe(1);
  });
});

describe('the command cache', () => {
  const runner = (cwd, command) => async () => {
    const { code, json } = await prevet(['run', '--format', 'json', '--', command], { cwd });
    return [code, json().run.isCachedResult];
  };

  test('follows the bytes on disk, whatever git converts', async () => {
    const cwd = tempRepository({ '.gitattributes': '* text=auto\n', 'a.sh': 'true\n' });
    const run = runner(cwd, 'sh a.sh');
    expect([await run(), await run()]).toEqual([
      [0, false],
      [0, true],
    ]);
    writeFileSync(join(cwd, 'a.sh'), 'true\r\n');
    expect(await run()).toEqual([127, false]);
  });

  test('follows the index for a command that asks git, and only for that', async () => {
    const cwd = tempRepository({ a: 'a\n', 'staged.sh': 'git diff --cached --check\n' });
    const [asking, plain] = [runner(cwd, 'sh staged.sh'), runner(cwd, 'cat a')];
    appendFileSync(join(cwd, 'a'), 'b \n');
    expect([await asking(), await asking(), await plain()]).toEqual([
      [0, false],
      [0, true],
      [0, false],
    ]);
    git(cwd, 'add', 'a');
    expect([await asking(), await plain()]).toEqual([
      [2, false],
      [0, true],
    ]);
  });

  test('sees an empty folder go', async () => {
    const cwd = tempRepository({ a: 'a\n' });
    const run = runner(cwd, 'test -d out');
    mkdirSync(join(cwd, 'out'));
    expect(await run()).toEqual([0, false]);
    rmdirSync(join(cwd, 'out'));
    expect(await run()).toEqual([1, false]);
  });
});

const CRASH = [
  '/p/c.test.js:2',
  'const x = = 1;',
  '          ^',
  '',
  "SyntaxError: Unexpected token '='",
  '    at wrapSafe (node:internal/modules/cjs/loader:1464:18)',
];

describe('logs', () => {
  test.each([
    ['Makefile:2', ['Makefile:2: *** missing separator.  Stop.']],
    ['Makefile:2', ['make: nope: No such file or directory', 'make: *** [Makefile:2: all] Error 127']],
    [
      'a.js:undefined',
      ['[warn] a.js', '[warn] Code style issues found in the above file. Run Prettier with --write to fix.'],
    ],
    [
      'a.test.js:3',
      [
        ' FAIL  a.test.js > adds',
        'AssertionError: expected 2 to be 3',
        ' ❯ a.test.js:3:17',
        '⎯⎯⎯⎯[1/1]⎯',
        ' RUN  v3.2.7 /p',
        ' ❯ a.test.js (1 test | 1 failed) 6ms',
        '   × adds 5ms',
        '',
        ' Test Files  1 failed (1)',
        '      Tests  1 failed (1)',
      ],
    ],
    [
      '/p/c.test.js:2',
      [
        'FAIL ./c.test.js',
        '  ● Test suite failed to run',
        '',
        '    Jest encountered an unexpected token',
        '    Details:',
        "    SyntaxError: /p/c.test.js: Unexpected reserved word 'let'. (2:2)",
      ],
    ],
    [
      '/p/c.test.js:2',
      [
        ...CRASH.map((line) => `# ${line}`),
        '# Subtest: /p/c.test.js',
        'not ok 1 - /p/c.test.js',
        '  ---',
        '  exitCode: 1',
        "  error: 'test failed'",
        '  ...',
      ],
    ],
    [
      '/p/c.test.js:2',
      [
        ...CRASH,
        '',
        'Node.js v20.20.2',
        '✖ /p/c.test.js (60.6ms)',
        "  'test failed'",
        'ℹ fail 1',
        'test at c.test.js:1:1',
        '✖ /p/c.test.js (60.6ms)',
        "  'test failed'",
      ],
    ],
    ['/p/c.test.js:2', [` Exception during run: ${CRASH[0]}`, ...CRASH.slice(1)]],
    [
      'a.cpp:5',
      [45, 98].flatMap((line) => [
        'a.cpp:5:11:   required from here',
        `/usr/include/c++/12/bits/predefined_ops.h:${line}:23: error: no match for ‘operator<’`,
      ]),
    ],
    [
      'A.java:3',
      [
        'Exception in thread "main" java.lang.NumberFormatException: x',
        '\tat java.base/java.lang.Integer.parseInt(Integer.java:668)',
        '\tat A.main(A.java:3)',
      ],
    ],
  ])('one error at %s (%#)', async (place, lines) => {
    const { errors, totalErrors } = await extract(lines.join('\n'), { project: { root: '/elsewhere' } });
    expect([totalErrors, `${errors[0].file}:${errors[0].line}`]).toEqual([1, place]);
  });

  test("a logged traceback does not overrule unittest's verdict", async () => {
    const input =
      'ERROR:root:failed\nTraceback (most recent call last):\n  File "a.py", line 3, in f\n    1 / 0\nZeroDivisionError: division by zero\n';
    expect(
      (await prevet(['extract'], { input: `${input}.\n-----\nRan 1 test in 0.001s\n\nOK\n` })).code,
    ).toBe(0);
    expect((await prevet(['extract'], { input })).code).toBe(1);
  });
});

describe('fetch', () => {
  const HELPERS =
    'async def ask(context):\n    return await context.fetch("a")\n\n\ndef first(items):\n    return items[0]\n\n\ndef body(reply):\n    return reply.data\n';
  const status = async (body) => (await check('fetch', { 'tides.py': entryPoint(body, HELPERS) })).status;
  test.each([
    ['reply = await context.fetch("a")\nreturn ActionResult(data=reply)', 'fail'],
    ['return ActionResult(data={"tides": await ask(context)})', 'fail'],
    ['return first(await ask(context))', 'fail'],
    ['return ActionResult(data=body(await ask(context)))', 'pass'],
  ])('%j: %s', async (body, expected) => expect(await status(body)).toBe(expected));
});

describe('portal', () => {
  test("a card's images are checked", async () => {
    const card =
      '# A\n\n<!-- type: card\ntitle: <img src="https://raw.githubusercontent.com/Fiserv/lamps/main/a.png" />\nlink: ?path=docs/start.md\n-->\n';
    expect(await faultsOf('markdown_html', { [PAGE]: card })).toBe('md-github-link:4');
  });

  test('a loosely indented mapping is read, and a reference without its slash warns', async () => {
    const loose = `${spec({}, returning({ $ref: '#components/schemas/Lamp' }))}components:\n  schemas:\n    Lamp: {\n      type: string\n    }\n`;
    expect(await cellOf('openapi', { [SPEC]: loose })).toMatchObject({
      status: 'warn',
      findings: [{ rule: 'openapi-schema' }],
    });
  });

  test('a long table gives the same findings in parts as whole', () => {
    const rows = Array.from({ length: 700 }, (_, index) =>
      index % 333 ? '| a | b |' : '| [a][used] | b | c |',
    );
    const page = [
      '# A',
      '',
      '| a | b |',
      '| - | - |',
      ...rows,
      '',
      '[used]: a.md',
      '[unused]: b.md',
      '',
    ].join('\n');
    const once = (text) => lint({ strings: { text } }).text;
    const places = (faults) =>
      faults.map(({ lineNumber, ruleNames }) => `${lineNumber} ${ruleNames[0]}`).sort();
    expect(places(once(page)).length).toBeGreaterThan(3);
    expect(places(lintInParts(page, once))).toEqual(places(once(page)));
  });
});

describe('one policy', () => {
  test.each([
    ['', 1],
    ['checks: { command: report }', 0],
    ['waivers: [{ subject: build, reason: known }]', 0],
  ])('validate under %j exits with %i', async (policy, code) => {
    const plan =
      'commands: { validation: { phases: [{ name: All, steps: [{ name: build, command: exit 1 }] }] } }';
    expect((await prevet(['validate'], { cwd: tempFolder({ [POLICY]: `${policy}\n${plan}` }) })).code).toBe(
      code,
    );
  });

  const BROKEN = '# A\n\na<br>b\n';
  test.each([
    ['docs/start.md', 0],
    ['./docs/', 0],
    ['docs/other.md', 1],
    ['doc', 1],
  ])('a waiver for %s exits with %i', async (subject, code) => {
    const cwd = tempFolder(
      tenant({ [PAGE]: BROKEN, [POLICY]: `waivers: [{ subject: ${subject}, rule: md-br, reason: old }]` }),
    );
    expect((await prevet(['portal', '--offline'], { cwd })).code).toBe(code);
  });

  test('a waiver for no rule is refused, with the nearest', async () => {
    const cwd = tempFolder(tenant({ [POLICY]: 'waivers: [{ rule: md-brr, reason: x }]' }));
    expect(await prevet(['portal'], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/prevet.yml:1.*"md-br"/),
    });
  });

  test('every SARIF result has a file', async () => {
    const cwd = tempFolder(tenant({ 'docs/release-notes/1.0.0.md': null }));
    const { results } = (await prevet(['portal', '--offline', '--format', 'sarif'], { cwd })).json().runs[0];
    expect(results.length).toBeGreaterThan(0);
    for (const { locations } of results)
      expect(locations[0].physicalLocation.artifactLocation.uri).toMatch(/\.\w+$/);
  });

  test.each([
    [
      'portal',
      tenant({ [PAGE]: BROKEN }),
      PAGE,
      `${BROKEN.replace('\n\n', '\n\nMore.\n\n')}`,
      `${BROKEN}\nOther words<br>here\n`,
    ],
    [
      'integrations',
      integration({ 'a.py': 'import os\n' }),
      'tides/a.py',
      '# Why.\nimport os\n',
      'import os\nimport re\n',
    ],
  ])('only-new holds in %s', async (suite, base, path, moved, worse) => {
    const policy = 'only-new: true\nchecks: { integration_version: off }';
    const run = (text) =>
      prevet(['check', '--base', 'HEAD', '--offline', '--suites', suite], {
        cwd: tempRepository({ ...base, [POLICY]: policy }, { [path]: text }),
      });
    expect([(await run(moved)).code, (await run(worse)).code]).toEqual([0, 1]);
  });
});
