import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, jest, test } from '@jest/globals';
import { startGitHub } from '../../../stand-ins/github.js';
import { startWorld } from '../../../stand-ins/world.js';
import { runAction } from '../../support/action.js';
import { prevet, tempFolder } from '../../support/bundle.js';
import { check, CI, findingsOf, withJob, withSteps } from './support.js';

jest.setTimeout(60_000);

const action = (more = '') =>
  `name: Build\ndescription: Builds.\n${more}runs: { using: node24, main: index.js }\n`;
const workflows = (cwd, args = [], options = {}) =>
  prevet(['workflows', '--shellcheck=', '--pyflakes=', ...args], { cwd, ...options });

let world, oldest, newest;
beforeAll(async () => {
  world = await startWorld();
  const build = world.github.addRepository('acme/build');
  oldest = build.commit('main', { 'action.yaml': action() });
  newest = build.commit('main', { 'action.yaml': action('inputs: { target: {} }\noutputs: { path: {} }\n') });
  // Listed out of order, and with a pre-release on top.
  Object.assign(build.tags, {
    'v1.9.0': oldest,
    'v3.0.0-rc.1': newest,
    'v2.10.1': newest,
    'v2.10.0': oldest,
    'v2.9.0': oldest,
    v2: newest,
    v1: oldest,
  });
});
afterAll(() => world.close());

describe('with GitHub', () => {
  const online = async (steps, more) =>
    (
      await check(withSteps(steps), {
        offline: false,
        env: { PREVET_GITHUB_API_URL: world.github.url },
        ...more,
      })
    ).findings;

  test.each([true, false])('versions, inputs and outputs are checked (GraphQL: %s)', async (hasGraphql) => {
    world.github.hasGraphql = hasGraphql;
    const refs = ['v2', 'main', newest, 'v1', 'v2.9.0', 'v2.10.0', oldest, 'v7'];
    const steps = `${refs.map((ref) => `- uses: acme/build@${ref}\n`).join('')}- uses: acme/gone@v1\n- { id: b, uses: acme/build@v2, with: { targt: a } }\n- run: echo \${{ steps.b.outputs.size }}`;
    const findings = (await online(steps)).sort((a, b) => a.line - b.line);
    world.github.hasGraphql = true;
    expect(
      findings.map(({ line, rule, message }) =>
        `${line} ${rule} ${/major|minor|patch|resolved/.exec(message) ?? ''}`.trim(),
      ),
    ).toEqual([
      '9 action-version major',
      '10 action-version minor',
      '11 action-version patch',
      '12 action-version patch',
      '13 action-version resolved',
      '14 action-unreachable',
      '15 action-input',
      '16 expression-context',
    ]);
  });

  test('the newest tag is found beyond the first page', async () => {
    const many = world.github.addRepository('acme/many', { files: { 'action.yml': action() } });
    for (let minor = 0; minor <= 120; minor++) many.tags[`v1.${minor}.0`] = many.branches.main;
    expect((await online('- uses: acme/many@v1.0.0'))[0].message).toContain('v1.120.0');
  });

  test('a call of a workflow in another repository is checked', async () => {
    const callee = withSteps('- run: make', '{ workflow_call: { inputs: { name: { type: string } } } }');
    world.github.addRepository('acme/shared', { files: { [CI]: callee } });
    const text = withJob(`uses: acme/shared/${CI}@main\nwith: { nmae: a }`);
    const { findings } = await check(text, { offline: false, env: world.env });
    expect(findings).toMatchObject([{ rule: 'workflow-call', line: 5, remedy: 'Did you mean `name`?' }]);
  });

  test('an Enterprise server is asked first, and its token stays with it', async () => {
    const server = await startGitHub();
    server.addRepository('corp/deploy', { files: { 'action.yml': action() } });
    const env = {
      GITHUB_SERVER_URL: server.url,
      GITHUB_API_URL: server.url,
      PREVET_GITHUB_API_URL: world.github.url,
    };
    const before = world.github.requests.length;
    const findings = await online('- uses: corp/deploy@main\n- uses: acme/build@v2', {
      env,
      githubToken: 'own',
    });
    await server.close();
    const sent = JSON.stringify(
      world.github.requests.slice(before).map((request) => [request.headers, request.json()]),
    );
    expect(findings).toEqual([]);
    expect(sent).toContain('acme');
    expect(sent).not.toMatch(/corp|Bearer/);
  });

  test('look-ups are batched, and cached between runs', async () => {
    const steps = ['v1', 'v2', 'v1.9.0', 'v2.9.0', 'v2.10.0', 'v2.10.1']
      .map((ref) => `- uses: acme/build@${ref}`)
      .join('\n');
    const cacheDir = tempFolder();
    const requestsOf = async () => {
      const before = world.github.requests.length;
      await online(steps, { cacheDir });
      return world.github.requests.length - before;
    };
    expect(await requestsOf()).toBeLessThan(7);
    expect(await requestsOf()).toBe(0);
  });

  test('an outage is a warning, never a pass, and the bundled table steps in', async () => {
    const down = await startWorld();
    await down.close();
    const { report, findings } = await check(withSteps('- uses: actions/checkout@v5\n  with: { dept: 1 }'), {
      offline: false,
      env: { PREVET_GITHUB_API_URL: down.github.url },
    });
    expect(findings.map(({ rule }) => rule)).toEqual(['action-unreachable', 'action-input']);
    expect(report.status).toBe('fail');
  });
});

describe('--fix', () => {
  const text = (refs, property) =>
    withSteps(
      `- uses: 'acme/build${refs[0]}'   # é 🙂\n- uses: acme/build@${refs[1]}\n- uses: acme/build@${refs[2]}\n- run: |\n    echo \${{ github.${property} }}`,
    ).replaceAll('\n', '\r\n');

  test.each(['utf8', 'utf16le'])(
    'changes only what it must in %s, and nothing the second time',
    async (encoding) => {
      const bytes = (content) => Buffer.from(`\ufeff${content}`, encoding);
      const cwd = tempFolder({ [CI]: bytes(text(['', 'v1', `${oldest} # v2.10.0`], 'repositry')) });
      const expected = bytes(text(['@v2.10.1', 'v2', `${newest} # v2.10.1`], 'repository'));
      const first = await workflows(cwd, ['--fix'], { env: world.env });
      expect(first).toMatchObject({
        code: 0,
        stdout: expect.stringContaining('0 errors, 0 warnings, 4 fixed'),
      });
      expect(readFileSync(join(cwd, CI))).toEqual(expected);
      expect((await workflows(cwd, ['--fix'], { env: world.env })).stdout).not.toContain('fixed');
      expect(readFileSync(join(cwd, CI))).toEqual(expected);
    },
  );

  test('leaves what is doubtful, ignored or escaped', async () => {
    const before = withSteps(
      '- { id: build-node20, run: make }\n- run: echo ${{ steps.build-node18.outcome }} ${{ github.shh }}\n- run: echo ${{ github.repositry }} # prevet: ignore[expression-context]\n- run: "echo ${{ github.repo\\x73itry }}"',
    );
    const cwd = tempFolder({ [CI]: before });
    expect((await workflows(cwd, ['--fix', '--offline'])).code).toBe(1);
    expect(readFileSync(join(cwd, CI), 'utf8')).toBe(before);
  });
});

describe('the command', () => {
  const warned = withSteps('- run: make', 'pull_request_target');

  test('searches upward, and prints position, level, message, rule and totals', async () => {
    const cwd = tempFolder({ [CI]: withSteps('- run: echo ${{ github.shaa }}'), 'src/a.txt': '' });
    const { code, stdout } = await workflows(join(cwd, 'src'));
    expect(code).toBe(1);
    expect(stdout).toMatch(
      /^\.github\/workflows\/ci\.yml\n {2}6:30 +error +`github` has no property `shaa` \[expression-context\]\n +Did you mean `sha`\?/,
    );
    expect(stdout).toContain('1 file checked: 1 error, 0 warnings.');
  });

  test.each([
    [[], 0, /dangerous-triggers/],
    [['--quiet'], 0, /^1 file checked: 0 errors\.\n$/],
    [['--max-warnings', '0'], 1, /1 warning/],
    [['--ignore', 'dangerous', '--max-warnings', '0'], 0, /0 warnings/],
    [
      ['--strict', '--oneline'],
      0,
      /^\.github\/workflows\/ci\.yml:3:3: warning: .* \[excessive-permissions\]$/m,
    ],
    [['--format', 'sarif'], 0, /"ruleId": "dangerous-triggers"/],
    [['--ignore', '('], 2, /^$/],
    [['absent.yml'], 2, /^$/],
  ])('%j exits with %i', async (args, code, output) => {
    expect(await workflows(tempFolder({ [CI]: warned }), args)).toMatchObject({
      code,
      stdout: expect.stringMatching(output),
    });
  });

  test('finding no file is a failure', async () => {
    expect(await workflows(tempFolder({ '.github/workflows/notes.md': '' }))).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('No workflow'),
    });
  });

  test('reads standard input under a name', async () => {
    const { stdout } = await workflows(tempFolder(), ['-', '--stdin-filename', 'action.yml', '--oneline'], {
      input: 'name: a\ndescription: b\n',
    });
    expect(stdout).toBe('action.yml:1:1: error: the action needs `runs.using` [action-metadata]\n');
  });

  test('--init-config writes a file that it can read, once', async () => {
    const cwd = tempFolder({ [CI]: warned });
    const codes = [];
    for (const args of [['--init-config'], [], ['--init-config']])
      codes.push((await workflows(cwd, args)).code);
    expect(codes).toEqual([0, 0, 2]);
  });

  test('takes a token from .env, and no address', async () => {
    const cwd = tempFolder({
      [CI]: withSteps('- uses: acme/build@v2'),
      '.env': 'GH_TOKEN="from-file"\nPREVET_GITHUB_API_URL=nonsense\n',
    });
    await workflows(cwd, [], { env: { ...world.env, GITHUB_TOKEN: undefined } });
    expect(world.github.requests.at(-1).headers.authorization).toBe('Bearer from-file');
  });
});

describe('script linters', () => {
  /** A stand-in that remarks on `$bad` in the tools' own format, or else fails as told. */
  function tool(body) {
    const folder = tempFolder({ shellcheck: `#!${process.execPath}\n${body}` });
    chmodSync(join(folder, 'shellcheck'), 0o755);
    return { env: { PATH: folder } };
  }
  const REMARKS = `for (const file of process.argv.slice(2).filter((arg) => !arg.startsWith('-'))) {
    require('fs').readFileSync(file, 'utf8').split('\\n').forEach((line, index) => {
      if (!line.includes('$bad')) return;
      console.log(file + ':' + (index + 1) + ':' + (line.indexOf('$bad') + 1) + ': note: Quote it. [SC2086]');
      process.exitCode = 1;
    });
  }`;
  const text = withSteps(
    '- run: |\n    make\n    echo ${{ github.sha }} $bad\n- run: echo $bad\n  shell: pwsh',
  );

  test('a remark lands on its own line and column', async () => {
    expect((await check(text, tool(REMARKS))).findings).toMatchObject([
      { rule: 'shellcheck', line: 8, column: 34, message: 'SC2086: Quote it.' },
    ]);
  });

  test("a pattern written for actionlint's message drops it", async () => {
    const settings = { ignore: ['shellcheck reported issue in this script: SC2086:info:.+'] };
    expect((await check(text, { ...tool(REMARKS), settings })).findings).toEqual([]);
  });

  test.each(['windows-latest', '${{ github.ref_name }}'])(
    'a script on %s is not taken for bash',
    async (label) => {
      const { findings } = await check(withJob(`runs-on: ${label}\nsteps: [run: echo $bad]`), tool(REMARKS));
      expect(findings).toEqual([]);
    },
  );

  test('a remark on an expression is dropped', async () => {
    const { findings } = await check(
      withSteps('- run: exit ${{ job.status }}'),
      tool(REMARKS.replaceAll('$bad', '_____')),
    );
    expect(findings).toEqual([]);
  });

  test('a tool that fails is no pass', async () => {
    const { report } = await check(text, tool('console.error("out of memory"); process.exit(1)'));
    expect(report.subjects[0].checks.workflow_scripts).toMatchObject({
      status: 'warn',
      unavailable: true,
      details: expect.stringContaining('out of memory'),
    });
  });
});

test("the action annotates a pull request's changed workflows, with the base's custom rules", async () => {
  const rule = (desc) =>
    `export default { id: 'named', check: (file) => file.name ? [] : [{ desc: '${desc}' }] };`;
  world.home.commit('main', {
    '.github/prevet.yml': 'suites: [workflows]\nworkflows:\n  custom-rules: [rules.mjs]\n',
    'rules.mjs': rule('from the base'),
    '.github/workflows/old.yml': 'broken: [',
  });
  const pull = world.home.openPull({
    [CI]: withSteps('- run: echo "${{ github.head_ref }}"'),
    'rules.mjs': rule('from the head'),
  });
  const { code, stdout, outputs } = await runAction(world.onPull(pull));
  expect(code).toBe(1);
  expect(stdout).toMatch(/^::error .*file=\.github\/workflows\/ci\.yml.*line=6.*github\.head_ref/m);
  const results = JSON.parse(readFileSync(outputs['results-path'], 'utf8'));
  expect(results.subjects.map(({ name }) => name)).toEqual([CI]);
  expect(findingsOf(results).find(({ rule }) => rule === 'named').message).toBe('from the base');
});
