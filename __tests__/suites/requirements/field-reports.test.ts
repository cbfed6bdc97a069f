import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { startWorld } from '../../../stand-ins/world.js';
import { runAction } from '../../support/action.js';
import { prevet, tempRepository } from '../../support/bundle.js';
import { packageLock, rowsOf } from '../../support/requirements.js';

// `beta` and `wick` have a high advisory in 1.1 alone. `alpha` and `lamp` are clean.
let world;
const integrity = {};
beforeAll(async () => {
  world = await startWorld();
  for (const version of ['1.0', '1.1', '2.0']) {
    for (const name of ['alpha', 'beta', 'delta', 'faint', 'stuck']) await world.release(name, version);
    for (const name of ['lamp', 'wick'])
      integrity[`${name}@${version}.0`] = (await world.npmRelease(name, `${version}.0`)).integrity;
  }
  await world.release('relic', '1.0', { info: { license_expression: 'GPL-3.0-only' } });
  await world.release('relic', '1.1', { info: { license_expression: 'BUSL-1.1' } });
  world.osv.advisories.push(
    { id: 'GHSA-beta', name: 'beta', versions: ['1.1'], severity: 'HIGH', fixed: '2.0' },
    {
      id: 'GHSA-wick',
      name: 'wick',
      ecosystem: 'npm',
      versions: ['1.1.0'],
      severity: 'HIGH',
      fixed: '2.0.0',
    },
    { id: 'GHSA-both', name: 'delta', versions: ['1.0', '1.1'], severity: 'MODERATE' },
    { id: 'GHSA-gone', name: 'delta', versions: ['1.0'], severity: 'CRITICAL' },
    {
      id: 'GHSA-four',
      name: 'faint',
      versions: ['1.1'],
      cvss: 'CVSS:4.0/AV:L/AC:H/AT:P/PR:H/UI:A/VC:L/VI:N/VA:N/SC:N/SI:N/SA:N',
    },
    { id: 'GHSA-open', name: 'stuck', versions: ['1.1'], severity: 'HIGH' },
  );
});
afterAll(() => world.close());

const RECOMMENDED = 'preset: recommended\n';

async function vet(base, changes, policy = '') {
  for (const server of world.servers) server.requests = [];
  const cwd = tempRepository({ '.github/prevet.yml': policy, ...base }, changes);
  const run = await prevet(['requirements', '--format', 'json', '--defer', 'none'], { cwd, env: world.env });
  const results = run.stdout ? run.json() : { packages: [] };
  const problems = results.packages
    .flatMap(({ checks }) => Object.values(checks).flatMap(({ findings }) => findings))
    .filter(({ severity }) => severity !== 'note');
  const asked = world.servers
    .flatMap(({ requests }) => requests.map(({ path, body }) => `${path} ${body}`))
    .join('\n');
  return {
    ...run,
    results,
    asked,
    rows: rowsOf(results),
    rules: problems.map(({ rule }) => rule),
    said: problems.map(({ message }) => message).join('\n'),
  };
}

const json = (value) => JSON.stringify(value, null, 2);
const manifest = (dependencies, more) => json({ dependencies, ...more });
const bunLock = (version, table = 'dependencies') =>
  `{\n "lockfileVersion": 1,\n "workspaces": { "": { "${table}": { "wick": "^1.0.0", }, }, },\n "packages": {\n  "wick": ["wick@${version}", "", {}, "${integrity[`wick@${version}`]}"],\n }\n}`;
const pipfileLock = (version) =>
  json({ _meta: { 'pipfile-spec': 6 }, default: { beta: { version: `==${version}` } } });
const uvLock = (name, version, index = 'https://pypi.org/simple') =>
  `version = 1\n[[package]]\nname = "${name}"\nversion = "${version}"\nsource = { registry = "${index}" }\n`;
const project = (requirement, more = '') =>
  `[project]\nname = "app"\ndependencies = ["${requirement}"]\n${more}`;
const pnpmLock = (name, version) =>
  `lockfileVersion: '9.0'\nimporters:\n  .: {}\npackages:\n  '${name}@${version}':\n    resolution: {integrity: ${integrity[`${name}@${version}`] ?? 'sha512-AAAA'}}\n`;

describe('a vulnerable bump fails', () => {
  test.each([
    ['Pipfile.lock', pipfileLock],
    ['Pipfile', (v) => `[packages]\nbeta = {version = "==${v}", extras = ["x"]}\n`],
    [
      'pdm.lock',
      (v) =>
        `[metadata]\nlock_version = "4.5.0"\n[[package]]\nname = "beta"\nversion = "${v}"\n[[package]]\nname = "beta"\nversion = "${v}"\nextras = ["x"]\n`,
    ],
    [
      'setup.cfg',
      (v) =>
        `[metadata]\nversion = ${v}\n[options]\ninstall_requires =\n    alpha\n    beta==${v}; python_version > "3"  # why\n`,
    ],
    ['setup.py', (v) => `NEEDS = ["alpha"]\nNEEDS.append("beta==${v}")\nsetup(install_requires=NEEDS)\n`],
    ['sync.py', (v) => `# /// script\n# dependencies = ["beta==${v}"]\n# ///\nprint()\n`],
    ['sync.py.lock', (v) => uvLock('beta', v)],
    ['hatch.toml', (v) => `[envs.default]\ndependencies = ["beta==${v}"]\n`],
    ['uv.toml', (v) => `override-dependencies = ["beta==${v}"]\n`],
    ['pyproject.toml', (v) => `[tool.pdm.resolution.overrides]\nbeta = "${v}"\n`],
    ...['requirements.lock', 'requirements.in', 'requirements/base.in', 'my-requirements-prod.txt'].map(
      (name) => [name, (v) => `beta==${v}\n`],
    ),
  ])('in %s', async (path, textOf) => {
    const run = await vet({ [path]: textOf('1.0') }, { [path]: textOf('1.1') });
    expect(run).toMatchObject({ code: 1, rows: ['beta 1.0 > 1.1'], rules: ['advisory'] });
  });

  const user = { 'apps/web/package.json': manifest({ wick: 'catalog:' }) };
  const namedUser = { 'apps/web/package.json': manifest({ wick: 'catalog:ui' }) };
  test.each([
    ['bun.lock', bunLock, {}],
    ['pnpm-workspace.yaml', (v) => `catalog: {wick: ${v}}\n`, user],
    ['pnpm-workspace.yaml', (v) => `catalogs:\n  ui: {wick: ${v}}\n`, namedUser],
    ['pnpm-workspace.yaml', (v) => `overrides: {'lamp>wick': ${v}}\n`, {}],
    ['.yarnrc.yml', (v) => `catalog: {wick: ${v}}\n`, user],
    ['package.json', (v) => json({ workspaces: { catalogs: { ui: { wick: v } } } }), namedUser],
  ])('in %s (%#)', async (path, textOf, others) => {
    const run = await vet({ ...others, [path]: textOf('1.0.0') }, { [path]: textOf('1.1.0') });
    expect(run).toMatchObject({ code: 1, rows: ['wick 1.0.0 > 1.1.0'], rules: ['advisory'] });
    expect(run.results.packages[0].path).toBe(path);
  });

  test("a new catalog entry is checked at the catalog's version, and a stale lock warns", async () => {
    const catalog = (v) => ({ 'pnpm-workspace.yaml': `catalog: {wick: ${v}}\n` });
    expect(await vet({}, { ...user, ...catalog('1.1.0') })).toMatchObject({
      code: 1,
      rows: ['wick null > 1.1.0'],
    });
    const stale = await vet(
      { ...user, ...catalog('1.0.0'), 'pnpm-lock.yaml': pnpmLock('wick', '1.0.0') },
      catalog('1.1.0'),
    );
    expect(stale.rules).toEqual(['advisory', 'lock-out-of-date']);
  });
});

describe('what is not read gets a row that warns', () => {
  test.each([
    ['bun.lockb', '\0a', '\0b'],
    ['deno.lock', '{"a":1}', '{"a":2}'],
    ['docker/api.Dockerfile', 'FROM node:20\n', 'FROM node:22\n'],
    ['pubspec.yaml', 'dependencies:\n  http: ^1.0.0\n', 'dependencies:\n  http: ^1.1.0\n'],
    ['mix.exs', '{:plug, "~> 1.0"}', '{:plug, "~> 1.1"}'],
    ['Package.swift', '.package(url: "a", from: "1.0.0")', '.package(url: "a", from: "1.1.0")'],
    ['.pre-commit-config.yaml', '  rev: v1\n  rev: v2\n', '  rev: v2\n  rev: v2\n'],
    ['infra/main.tf', 'version = "1"', 'version = "2"'],
    ['setup.py', 'setup(install_requires=[])', 'setup(install_requires=load("deps"))'],
    ['package.json', '{}', manifest({ wick: 'catalog:' })],
  ])('%s', async (path, before, after) => {
    const run = await vet({ [path]: before }, { [path]: after }, RECOMMENDED);
    expect(run).toMatchObject({
      code: 0,
      rules: ['file-not-read'],
      results: { status: 'warn', all_clear: false },
    });
    expect(run.said).toContain(path);
  });

  test.each([
    ['Dockerfile', 'FROM node:20\nRUN a\n', 'FROM node:20\nRUN b\n', ''],
    ['pubspec.yaml', 'version: 1.0.0\n', 'version: 1.1.0\n', ''],
    ['setup.cfg', '[metadata]\nversion = 1\n', '[metadata]\nversion = 2\n', ''],
    ['.npmrc', '', 'save-exact=true\n', ''],
    ['app.py', '# a\n', '# b\n', ''],
    ['Dockerfile', 'FROM node:20\n', 'FROM node:22\n', 'preset: home-assistant'],
    ['Dockerfile', 'FROM node:20\n', 'FROM node:22\n', 'checks: {coverage: off}'],
  ])('but not %s (%#)', async (path, before, after, policy) => {
    expect(await vet({ [path]: before }, { [path]: after }, policy)).toMatchObject({ code: 0, rows: [] });
  });

  test('and such a row starts no comment', async () => {
    const run = await runAction(world.onPull(world.home.openPull({ Dockerfile: 'FROM node:22\n' })));
    expect([run.outputs.status, world.home.comments]).toEqual(['warn', []]);
    expect(run.summary).toContain('prevet does not read container images');
  });
});

describe('a move between package managers is no change', () => {
  const uv = { 'pyproject.toml': project('beta>=1'), 'uv.lock': uvLock('beta', '1.1') };
  test.each([
    [{ Pipfile: '[packages]\nbeta = "*"\n', 'Pipfile.lock': pipfileLock('1.1') }, () => uv],
    [{ 'setup.cfg': '[options]\ninstall_requires = beta==1.1\n' }, () => uv],
    [{ 'bun.lock': undefined }, () => ({ 'pnpm-lock.yaml': pnpmLock('wick', '1.1.0') })],
  ])('%#', async (old, added) => {
    const base = Object.fromEntries(
      Object.entries(old).map(([path, text]) => [path, text ?? bunLock('1.1.0')]),
    );
    const removed = Object.fromEntries(Object.keys(old).map((path) => [path, null]));
    expect(await vet(base, { ...removed, ...added() })).toMatchObject({ code: 0, rows: [] });
  });
});

describe('patches', () => {
  const plain = { 'package.json': manifest({ lamp: '1.0.0' }) };
  const pnpm = {
    'package.json': manifest(
      { lamp: '1.0.0' },
      { pnpm: { patchedDependencies: { 'lamp@1.0.0': 'patches/lamp.patch' } } },
    ),
    'patches/lamp.patch': '+a\n',
  };
  test.each([
    [plain, pnpm],
    [pnpm, { 'patches/lamp.patch': '+b\n' }],
    [
      plain,
      {
        'pnpm-workspace.yaml': 'patchedDependencies: {lamp: patches/lamp.patch}',
        'patches/lamp.patch': '+a\n',
      },
    ],
    [
      plain,
      {
        'package.json': manifest({ lamp: 'patch:lamp@npm%3A1.0.0#~/patches/lamp.patch' }),
        'patches/lamp.patch': '+a\n',
      },
    ],
    [plain, { 'patches/lamp+1.0.0.patch': '+a\n' }],
  ])('a new or changed one warns, and is named (%#)', async (base, changes) => {
    expect(await vet(base, changes)).toMatchObject({
      code: 0,
      rules: ['patched'],
      said: expect.stringMatching(/`lamp` is patched by `patches\/lamp/),
    });
  });

  test("Yarn's own stay quiet", async () => {
    expect(
      (
        await vet(plain, {
          'package.json': manifest({ lamp: 'patch:lamp@1.0.0#optional!builtin<compat/lamp>' }),
        })
      ).rows,
    ).toEqual([]);
  });
});

describe('other registries', () => {
  const CORP = 'https://npm.corp.example/';
  const npmrc = { '.npmrc': `@corp:registry=${CORP}\n` };
  const ui = (version) => ({ 'package.json': manifest({ '@corp/ui': version }) });
  const alpha = (version, more) => ({ 'pyproject.toml': project(`alpha==${version}`, more) });
  const UV_INDEX =
    '[[tool.uv.index]]\nname = "corp"\nurl = "https://py.corp.example/simple"\nexplicit = true\n';
  const UV_BOUND = `${UV_INDEX}[tool.uv.sources]\nalpha = { index = "corp" }\n`;
  const poetry = (binding) => ({
    'pyproject.toml': `[tool.poetry.dependencies]\nalpha = ${binding}\n[[tool.poetry.source]]\nname = "corp"\nurl = "https://py.corp.example/simple"\npriority = "explicit"\n`,
  });
  const PDM =
    '[[tool.pdm.source]]\nname = "corp"\nurl = "https://py.corp.example/simple"\ninclude_packages = ["alp*"]\n';

  test.each([
    [{ ...npmrc, ...ui('1.0.0') }, ui('1.1.0')],
    [{ '.yarnrc.yml': `npmScopes:\n  corp:\n    npmRegistryServer: ${CORP}\n`, ...ui('1.0.0') }, ui('1.1.0')],
    [{ 'bunfig.toml': `[install.scopes]\ncorp = { url = "${CORP}" }\n`, ...ui('1.0.0') }, ui('1.1.0')],
    [
      { ...npmrc, 'package-lock.json': packageLock({}) },
      {
        'package-lock.json': packageLock({
          '@corp/ui': { version: '1.1.0', resolved: `${CORP}@corp/ui/-/ui-1.1.0.tgz` },
        }),
      },
    ],
    [alpha('1.0', UV_BOUND), alpha('1.1', UV_BOUND)],
    [alpha('1.0', PDM), alpha('1.1', PDM)],
    [poetry('{ version = "1.0", source = "corp" }'), poetry('{ version = "1.1", source = "corp" }')],
  ])(
    'a name that the base binds goes to no service, and is shown as not checked (%#)',
    async (base, changes) => {
      const run = await vet(base, changes);
      expect(run).toMatchObject({ code: 0, asked: '', rules: [], results: { all_clear: false } });
      expect(run.results.rendered_comment).toMatch(/Not checked \|.*Comes from .*corp\.example/);
    },
  );

  test.each([
    [alpha('1.0', UV_INDEX), alpha('1.0', UV_BOUND), 'py.corp.example'],
    [poetry('"1.0"'), poetry('{ version = "1.0", source = "corp" }'), 'py.corp.example'],
    [{}, { '.npmrc': 'registry=https://me:hunter2@mirror.other.example/\n' }, '***@mirror.other.example'],
    [
      {},
      { 'uv.toml': '[[index]]\nurl = "https://mirror.other.example/"\ndefault = true\n' },
      'mirror.other.example',
    ],
    [{}, { 'pip.conf': '[global]\nindex-url = https://mirror.other.example/\n' }, 'mirror.other.example'],
    [{ ...npmrc, ...ui('1.0.0') }, { '.npmrc': null }, 'no longer bound'],
  ])('a changed setting warns (%#)', async (base, changes, words) => {
    const run = await vet(base, changes);
    expect(run).toMatchObject({ code: 0, rules: ['index-option'], said: expect.stringContaining(words) });
    expect(run.stdout).not.toContain('hunter2');
  });

  test("a mirror's packages are vetted, and a name that the public registry lacks is not checked", async () => {
    const run = await vet(
      { '.npmrc': 'registry=https://mirror.corp.example/\n' },
      { 'package.json': manifest({ wick: '1.1.0', inhouse: '1.0.0' }) },
    );
    expect(run.rules).toEqual(['advisory']);
    expect(run.results.packages[0].checks.yanked).toMatchObject({ status: 'skipped', blind_spot: 'private' });
  });

  test('a package from JSR is one row', async () => {
    const files = (v) => ({
      'package.json': manifest({ '@glow/path': `jsr:^${v}` }),
      'pnpm-lock.yaml': pnpmLock('@jsr/glow__path', v),
    });
    expect(await vet(files('1.0.0'), files('1.1.0'))).toMatchObject({
      code: 0,
      rules: ['direct-source'],
      said: expect.stringContaining('JSR'),
    });
  });
});

describe('advisories and licences', () => {
  const pin = (name, policy) =>
    vet({ 'requirements.txt': `${name}==1.0\n` }, { 'requirements.txt': `${name}==1.1\n` }, policy);

  test.each([
    ['delta', RECOMMENDED, 0, 'pass'],
    ['delta', '', 1, 'fail'],
    ['faint', 'requirements: {min-severity: high}', 0, 'warn'],
    ['stuck', 'requirements: {unfixed: warn}', 0, 'warn'],
    ['beta', 'requirements: {unfixed: warn}', 1, 'fail'],
    ['relic', 'waivers: [{subject: relic, check: license, reason: GPL cleared}]', 0, 'warn'],
    ['relic', 'waivers: [{subject: relic, license: GPL-3.0-only, reason: cleared}]', 1, 'fail'],
    ['relic', 'waivers: [{subject: "pkg:pypi/relic", license: BUSL-1.1, reason: cleared}]', 0, 'pass'],
  ])('%s under %j', async (name, policy, code, status) => {
    expect(await pin(name, policy)).toMatchObject({ code, results: { status } });
  });

  test('a new range for what was installed already blocks nothing', async () => {
    const base = { 'package.json': manifest({ wick: '^1.0.0' }), 'bun.lock': bunLock('1.1.0') };
    expect(await vet(base, { 'package.json': manifest({ wick: '^1.1.0' }) }, RECOMMENDED)).toMatchObject({
      code: 0,
      rules: [],
    });
  });

  test('what leaves development is vetted, where development is held to less', async () => {
    const [dev, shipped] = [json({ devDependencies: { wick: '1.1.0' } }), manifest({ wick: '1.1.0' })];
    expect(await vet({}, { 'package.json': dev }, RECOMMENDED)).toMatchObject({
      code: 0,
      rules: ['advisory'],
    });
    expect(await vet({ 'package.json': dev }, { 'package.json': shipped }, RECOMMENDED)).toMatchObject({
      code: 1,
      rules: ['advisory'],
    });
    expect((await vet({ 'package.json': dev }, { 'package.json': shipped })).rows).toEqual([]);
  });

  test('a fixture vouches for nothing', async () => {
    const run = await vet(
      { 'tests/fixtures/requirements.txt': 'beta==1.1\n' },
      { 'requirements.txt': 'beta==1.1\n' },
      `${RECOMMENDED}requirements: {deny: [beta]}`,
    );
    expect(run).toMatchObject({ code: 1, rules: ['advisory', 'denied'] });
  });
});

describe('the policy', () => {
  const added = { 'requirements.txt': 'alpha==1.0\n' };
  test.each(['pkg:pypi/alpha', 'pkg:pypi/Alpha@1.0', 'pypi:alp*'])('deny: %s matches', async (entry) => {
    expect((await vet({}, added, `requirements: {deny: ['${entry}']}`)).rules).toEqual(['denied']);
  });

  test.each([
    `deny: ['@acme/']`,
    'deny: [“alpha”]',
    `deny: ['pkg:hex/a']`,
    `private: ['a==1']`,
    `files: ['svc/']`,
    `files: ['svc\\requirements.txt']`,
  ])('%s is refused with its line', async (entry) => {
    expect(await vet({}, added, `requirements:\n  ${entry}`)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/prevet.yml:2: .*can match no/),
    });
  });

  test('a package URL names a package on the command line', async () => {
    expect((await prevet(['package', 'pkg:npm/wick@1.1.0'], { env: world.env })).stdout).toContain(
      'GHSA-wick',
    );
  });
});

describe('smaller things', () => {
  test('a no-break space is named', async () => {
    for (const path of ['pyproject.toml', 'uv.lock'])
      expect((await vet({}, { [path]: 'version =\u00a01\n' })).said).toContain('no-break space');
    expect((await vet({}, {}, 'preset:\u00a0recommended\nchecks: {}\n')).stderr).toContain('no-break space');
  });

  test('an emptied pnpm lock, and a pointer to Git LFS, are not read, and hide no other file', async () => {
    const changes = {
      'pnpm-lock.yaml': '',
      'yarn.lock': 'version https://git-lfs.github.com/spec/v1\n',
      'requirements.txt': 'beta==1.1\n',
    };
    const run = await vet({ 'pnpm-lock.yaml': pnpmLock('lamp', '1.0.0') }, changes);
    expect(run.rules).toEqual(['advisory', 'unreadable-file', 'unreadable-file']);
    expect(run.said).toContain('Git LFS');
  });

  test('a workspace member that the change creates is not looked for in the index', async () => {
    const changes = {
      'pyproject.toml': '[tool.uv.sources]\nmember = { workspace = true }\n',
      'app/pyproject.toml': project('member'),
      'member/pyproject.toml': '[project]\nname = "member"\n',
    };
    expect((await vet({}, changes)).rows).toEqual([]);
  });
});
