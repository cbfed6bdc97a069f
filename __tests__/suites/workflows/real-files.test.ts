import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { readYaml } from '../../../src/syntax/yaml.js';
import { startWorld } from '../../../stand-ins/world.js';
import { prevet, tempFolder, tempRepository } from '../../support/bundle.js';
import { CI, findingsOf, foundAndMarked, withJob, withSteps } from './support.js';

const TITLE = '${{ github.event.issue.title }}';
const GREET = '.github/actions/greet/action.yml';
const composite = (step, input = '{}') =>
  `name: Greet\ndescription: Greets.\ninputs:\n  who: ${input}\nruns:\n  using: composite\n  steps:\n    - ${step}\n`;
const ECHO = '{ shell: bash, run: \'echo "${{ inputs.who }}"\' }';
const CALLEE = '.github/workflows/b.yml';
const callee = (mark = '') =>
  withSteps(
    `- run: npm publish\n  env:\n    A: \${{ secrets.NPM_TOKEN_RW }} ${mark}`,
    '{ workflow_call: { secrets: { NPM_TOKEN_RO: {} } } }',
  );
const RELEASE = '- uses: Swatinem/rust-cache@v2\n- run: cargo publish --workspace';

test.each(
  Object.entries({
    '$/ is the same repository': {
      [CI]: withSteps(
        '- uses: $/.github/actions/greet\n  with:\n    woh: a #! action-input\n- uses: $/a@v1 #! uses-format',
      ),
      [GREET]: composite(ECHO),
    },
    '$/ in a call': {
      [CI]: `${withJob('uses: $/.github/workflows/b.yml')}  b:\n    uses: $/.github/workflows/c.yml #! workflow-call\n`,
      [CALLEE]: withSteps('- run: make', 'workflow_call'),
    },
    'cache-mode': `cache-mode: none\n${withSteps(RELEASE)}  b:\n    cache-mode: all #! value-type\n    runs-on: ubuntu-latest\n    steps: [{ run: make }]\n`,
    'metadata that the runner does not need is told once': {
      [CI]: withSteps('- uses: ./.github/actions/greet\n'.repeat(3)),
      [GREET]: composite(ECHO, '{ type: string } #? unknown-key'),
    },
    'max-parallel: 0': withJob(
      'runs-on: ubuntu-latest\nstrategy:\n  max-parallel: 0 #? value-type\nsteps: [{ run: make }]',
    ),
    'a step for another system': withSteps(
      `- if: runner.os == 'Windows'\n  run: $env:A="b"\n  shell: powershell\n- run: dir\n  shell: cmd #! shell-name`,
    ),
    'if: false': withSteps(
      '- run: make\n  if: false #? if-condition\n- run: make\n  if: 1 == 1 #! if-condition',
    ),
    'quotes that go on without indentation': withSteps(
      `- run: echo\n  env:\n    K: "\${{\n    github.sha\n    }}"\n    L: '\${{\n    github.sha\n    }}'\n- wait: z #! value-type`,
    ),
    'inherited secrets': {
      [CI]: withJob('uses: ./.github/workflows/b.yml\nsecrets: inherit #? secrets-inherit'),
      [CALLEE]: callee(),
    },
    'a secret that nobody here hands on': { [CALLEE]: callee('#? expression-context') },
    'a queue that cancels': `concurrency: { group: g, queue: max, cancel-in-progress: true } #! value-type\n${withSteps('- run: make')}`,
    waiting: withSteps(
      '- { id: a, run: make, background: true }\n- wait: a\n- wait: z #! value-type\n- wait-all: false #! value-type',
    ),
    'waiting in a parallel group': withSteps(
      '- parallel: [{ run: make }, { wait-all: true }] #! unknown-key',
    ),
    'injection through inputs': {
      [CI]: withSteps(
        `- uses: ./.github/actions/outer\n  with:\n    who: ${TITLE} #! template-injection\n- uses: ./.github/actions/greet\n  with:\n    who: \${{ github.sha }}\n- uses: ./.github/actions/safe\n  with:\n    who: ${TITLE}`,
        'issues',
      ),
      [GREET]: composite(ECHO),
      '.github/actions/outer/action.yml': composite(
        "{ uses: ./.github/actions/greet, with: { who: '${{ inputs.who }}' } }",
      ),
      '.github/actions/safe/action.yml': composite(
        "{ shell: bash, run: 'echo \"$W\"', env: { W: '${{ inputs.who }}' } }",
      ),
    },
    'injection through an output': withSteps(
      `- id: t\n  run: echo "t=$T" >> "$GITHUB_OUTPUT"\n  env:\n    T: ${TITLE}\n- run: echo "\${{ steps.t.outputs.t }}" #? template-injection\n- run: echo "\${{ steps.t.outputs.u }}"`,
      'issues',
    ),
    'a comment starts the code': withSteps(
      '- uses: actions/checkout@v5\n  with:\n    ref: refs/pull/${{ github.event.issue.number }}/head #! dangerous-triggers\n- run: make',
      'issue_comment',
    ),
    'Node 20': withSteps(
      '- uses: actions/checkout@v4 #? action-runtime\n- uses: actions/upload-artifact@v3 #! action-runtime\n  with: { path: a }',
    ),
    'a dry run': withSteps(`${RELEASE} --dry-run`),
    'a bot where there is no pull request': withSteps(
      "- if: github.event.sender.login == 'ci[bot]'\n  run: make",
      'status',
    ),
  }),
)('%s', async (_name, files) => {
  const [found, marked] = await foundAndMarked(files);
  expect(found).toEqual(marked);
});

test('a loosely indented value reads as it does indented, and broken YAML stays broken', () => {
  const words = fc.array(fc.stringMatching(/^[a-z]{1,5}$/), { minLength: 1, maxLength: 5 });
  const marks = fc.constantFrom(['"', '"', ''], ["'", "'", ''], ['[', ']', ', # note'], ['{', '}', ': 1,']);
  const read = (text, options) =>
    JSON.stringify(readYaml(text, { allowDuplicateKeys: true, ...options }).value).replace(/ +/g, ' ');
  fc.assert(
    fc.property(words, marks, fc.nat(2), (items, [open, close, after], indent) => {
      const text = (width) =>
        `a:\n  b: ${open}${items.map((item) => `${item}${after}\n${' '.repeat(width)}`).join('')}${close}\n  c: 1\n`;
      expect(read(text(indent), { looseIndent: true })).toBe(read(text(4)));
    }),
  );
  expect(() => read('a: "b\nc: "d"\n', { looseIndent: true })).toThrow();
});

const lint = async (cwd, args, env) => {
  const run = await prevet([...args, '--format', 'json'], { cwd, env });
  return { code: run.code, findings: findingsOf(run.json()) };
};

test("only ShellCheck's errors are errors, and it does not judge the blank for an expression", async () => {
  const remarks = [
    '0:2:1: note: Quote it. [SC2086]',
    '0:3:8: warning: Never equal. [SC2193]',
    '0:4:1: error: No fi. [SC1046]',
  ];
  const cwd = tempFolder({
    [CI]: withSteps(
      '- run: |\n    echo $GITHUB_SHA\n    if [[ "${{ github.ref_type }}" == t* ]]; then\n    make',
    ),
    check: `#!/bin/sh\necho '${remarks.join('\n')}'\nexit 1\n`,
  });
  chmodSync(join(cwd, 'check'), 0o755);
  const { findings } = await lint(cwd, ['workflows', '--offline', '--shellcheck=./check']);
  expect(findings.map(({ severity, message }) => `${severity} ${message.slice(0, 6)}`).sort()).toEqual([
    'error SC1046',
    'warning SC2086',
  ]);
});

test('under only-new, what the base had is a note, though its lines moved', async () => {
  const old = `- run: echo "${TITLE}"\n- run: echo \${{ matrix.os }}\n`;
  const run = (steps, policy = 'only-new: true') =>
    lint(
      tempRepository(
        { [CI]: withSteps(old, 'issues'), '.github/prevet.yml': policy },
        { [CI]: withSteps(steps + old, 'issues') },
      ),
      ['check', '--base', 'HEAD', '--offline', '--suites', 'workflows'],
    );
  expect((await run('- run: make\n')).code).toBe(0);
  expect((await run('- run: make\n', '')).code).toBe(1);
  const { code, findings } = await run(`- run: curl "${TITLE}"\n`);
  expect([code, findings.filter(({ severity }) => severity === 'error').map(({ line }) => line)]).toEqual([
    1,
    [6],
  ]);
});

describe('with GitHub', () => {
  let world, old, current;
  beforeAll(async () => {
    world = await startWorld();
    const files = (name) => ({
      'action.yml': `name: ${name}\ndescription: A.\nruns: { using: node24, main: a.js }\n`,
    });
    old = world.actionRelease('acme/build', ['v6.0.2'], files('a'));
    current = world.actionRelease('acme/build', ['v7.1.0'], files('b'));
    world.actionRelease('acme/relic', ['v1'], files('c'));
    world.github.find('acme/relic').archived = true;
  });
  afterAll(() => world.close());

  test('--fix keeps the names of secrets, and leaves no false version in a comment', async () => {
    const comments = [
      'v6.0.2, see the notes',
      'v6.0.2; why',
      'version 6.0.2',
      'acme/build@v6.0.2',
      'renovate: tag=v6.0.2',
      '\u00a0v6.0.2',
    ];
    const held = `- uses: acme/build@${old} # v6.0.2, since v7.0 breaks\n`;
    const steps = (commit, version) =>
      comments.map((text) => `- uses: acme/build@${commit} # ${text.replace('6.0.2', version)}\n`).join('') +
      held;
    const cwd = tempFolder({ [CI]: withSteps(steps(old, '6.0.2')), [CALLEE]: callee() });
    await lint(cwd, ['workflows', '--fix', '--shellcheck='], world.env);
    expect(readFileSync(join(cwd, CI), 'utf8')).toBe(withSteps(steps(current, '7.1.0')));
    expect(readFileSync(join(cwd, CALLEE), 'utf8')).toBe(callee());
  });

  test('an archived action warns', async () => {
    const { findings } = await lint(
      tempFolder({ [CI]: withSteps('- uses: acme/relic@v1') }),
      ['workflows'],
      world.env,
    );
    expect(findings).toMatchObject([{ rule: 'action-archived', severity: 'warning' }]);
  });
});
