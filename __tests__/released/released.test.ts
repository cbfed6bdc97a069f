// What release 0.1.0 offered and stored. Its own build wrote the fixtures, so they are never regenerated.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { decodeState } from '../../src/handoff/state.js';
import { runNode } from '../../stand-ins/process.js';
import { startWorld } from '../../stand-ins/world.js';
import { runAction } from '../support/action.js';
import { DIST, git, prevet, tempFolder, tempRepository } from '../support/bundle.js';

const fixture = (name) => join(import.meta.dirname, 'fixtures', name);
const textOf = (name) => readFileSync(fixture(name), 'utf8');
const dataOf = (name) => JSON.parse(textOf(name));
const released = dataOf('interface.json');

/** Evaluates an expression over a module of the bundle, in a process of its own. */
async function inBundle(file, expression) {
  const url = JSON.stringify(pathToFileURL(join(DIST, file)).href);
  const script = `const bundle = await import(${url}); console.log(JSON.stringify(${expression}));`;
  return JSON.parse((await runNode(['--input-type=module', '-e', script])).stdout);
}

describe('is still offered', () => {
  test('every export', async () => {
    expect(await inBundle('index.js', 'Object.keys(bundle)')).toEqual(
      expect.arrayContaining(released.exports),
    );
  });

  test.each(Object.entries(released.commands))('every flag of `prevet %s`', async (command, flags) => {
    const { stdout } = await prevet([...command.split(' ').filter(Boolean), '--help']);
    expect(stdout).toContain(`Usage: prevet ${command}`);
    expect(stdout.match(/(?<=^ +(?:-\w, )?)--?[\w-]+/gm)).toEqual(expect.arrayContaining(flags));
  });

  test('every input, with its default, and every output', () => {
    const { inputs, outputs } = parse(readFileSync(join(import.meta.dirname, '../../action.yml'), 'utf8'));
    const defaults = Object.entries(inputs).map(([name, input]) => [name, input.default ?? null]);
    expect(Object.fromEntries(defaults)).toMatchObject(released.inputs);
    expect(Object.keys(outputs)).toEqual(expect.arrayContaining(released.outputs));
  });

  test('every check, at its level, with every rule', async () => {
    const suites = await inBundle(
      'engine/index.js',
      '(await (await bundle.loadReference()).describeProduct()).suites.map(({ checks }) => checks)',
    );
    for (const [kind, { level, rules }] of Object.entries(released.checks)) {
      const check = suites.flat().find((entry) => entry.kind === kind);
      expect({ kind, level: check.level, rules: Object.keys(check.rules) }).toEqual({
        kind,
        level,
        rules: expect.arrayContaining(rules),
      });
    }
  });
});

describe('still opens', () => {
  test('a policy with every key', async () => {
    const cwd = tempRepository({ 'requirements.txt': '' }, { 'requirements.txt': 'acme-tools==1.0\n' });
    const flags = ['--base', 'main', '--offline', '--format', 'json', '--config', fixture('policy.yml')];
    const { levels, packages } = (await prevet(['requirements', ...flags], { cwd })).json();
    const written = Object.entries(parse(textOf('policy.yml')).checks).filter(([kind]) => kind in levels);
    expect(written.length).toBeGreaterThan(10);
    // The deny list keeps `release_risk` on.
    expect(levels).toMatchObject({ ...Object.fromEntries(written), release_risk: 'report' });
    expect(packages.map(({ name }) => name)).toEqual(['acme-tools']);
  });

  test('results with deferred cells, and every settled cell is kept whole', async () => {
    const run = await prevet(['fill', fixture('results.json'), fixture('verdicts.json'), '--format', 'json']);
    const { rendered_comment, packages, ...report } = dataOf('results.json');
    expect(rendered_comment).toContain('{{CHECK_CELL:wick:security}}');
    expect(run.json()).toMatchObject({
      ...report,
      needs_agent: false,
      packages: packages.map(({ checks: { security, ...settled }, ...identity }) => {
        const { status, details } = dataOf('verdicts.json').find(({ subject }) => subject === identity.id);
        const { provisional, findings } = security;
        const checks = { ...settled, security: { status, details, provisional, findings } };
        return { ...identity, needs_agent: false, checks };
      }),
    });
    expect(run.json().rendered_comment).not.toContain('{{');
  });

  test('the state in a comment', () => {
    expect(decodeState(textOf('comment.md')).verdicts).toEqual(dataOf('verdicts.json'));
  });

  test('a comment, which is edited in place', async () => {
    const world = await startWorld({ files: { 'requirements.txt': 'lampctl==1.2.0\n' } });
    await world.release('lampctl', '1.2.0');
    await world.release('lampctl', '1.4.0');
    const pull = world.home.openPull({ 'requirements.txt': 'lampctl==1.4.0\n' });
    await runAction(world.onPull(pull));
    world.home.comments[0].body = textOf('comment.md');
    await runAction(world.onPull(pull));
    await world.close();
    expect(world.home.comments.map(({ body }) => body)).toEqual([expect.stringContaining('1.4.0')]);
  });

  test('a command cache', async () => {
    const { files, notes } = dataOf('command-cache.json');
    const cwd = tempRepository(files);
    for (const [ref, { tree, note }] of Object.entries(notes))
      git(
        cwd,
        'notes',
        '--ref',
        ref,
        'add',
        '-F',
        join(tempFolder({ note: JSON.stringify(note) }), 'note'),
        tree,
      );
    const recordOf = async (command, ...args) =>
      (await prevet([command, '--format', 'json', ...args], { cwd })).json().run;
    const stored = (kind) => notes[`refs/notes/prevet/v1/${kind}`].note.runs.at(-1).result;

    expect(await recordOf('validate')).toEqual({ ...stored('validate'), isCachedResult: true });
    expect(await recordOf('run', 'echo hello')).toEqual({ ...stored('run'), isCachedResult: true });
  });
});
