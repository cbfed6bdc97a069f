import { copyFileSync, linkSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { spawnSync } from 'node:child_process';
import { GITHUB_FAULTS, TOKEN } from '../../stand-ins/github.js';
import { sealedEnv } from '../../stand-ins/process.js';
import { json, redirect, startServer } from '../../stand-ins/server.js';
import { createSigstore } from '../../stand-ins/sigstore.js';
import { releaseWorkflow, startWorld } from '../../stand-ins/world.js';
import { runAction } from '../support/action.js';
import { DIST, prevet, tempFolder } from '../support/bundle.js';

// What the real services answer by their own documents and source, met through the built bundle.
let world;
beforeEach(async () => {
  world = await startWorld();
  await world.release('lamp', '1.0');
  // New and uploaded with a static token, so it fails only if its repository was read.
  await world.release('kettle', '1.0', { attested: false, workflow: releaseWorkflow({ secret: true }) });
});
afterEach(() => world.close());

async function vet(names, env, ...flags) {
  const run = await prevet(['package', ...[names].flat(), '--format', 'json', '--defer', 'none', ...flags], {
    env: { ...world.env, ...env },
  });
  return { ...run, checks: run.stdout ? run.json().packages[0]?.checks : undefined };
}

const kettle = () => world.github.find('quillfern/kettle');
const restRequests = () => world.github.requests.filter(({ path }) => path !== '/graphql');

describe('GitHub', () => {
  test('an owner that refuses the token is asked without one, and refuses only once', async () => {
    kettle().allowList = true;
    expect(await vet('kettle==1.0')).toMatchObject({
      code: 1,
      checks: { release_pipeline: { status: 'fail' } },
    });
    expect(restRequests().filter(({ headers }) => headers.authorization)).toHaveLength(1);
  });

  test('so is one behind single sign-on, but never the repository under review', async () => {
    world.github.hasGraphql = false;
    world.github.intercept = ({ headers }) =>
      headers.authorization ? GITHUB_FAULTS.singleSignOn : undefined;
    expect((await vet('kettle==1.0')).checks.release_pipeline.status).toBe('fail');
    world.github.requests.length = 0;
    const run = await runAction(world.onPull(world.home.openPull({ a: '' })));
    expect(run).toMatchObject({ code: 2, stdout: expect.stringContaining('single sign-on') });
    expect(world.github.requests.every(({ headers }) => headers.authorization)).toBe(true);
  });

  test('a secondary limit is sat out for a minute by all who use the token, and the comment follows', async () => {
    let start;
    const asked = [];
    world.github.intercept = ({ path }) => {
      if (path === '/graphql') start ??= Date.now();
      if (start) asked.push(Date.now() - start);
      return start && Date.now() - start < 20_000 ? GITHUB_FAULTS.secondaryLimit : undefined;
    };
    const run = await runAction(world.onPull(world.home.openPull({ 'requirements.txt': 'kettle==1.0\n' })));
    expect([run.results().packages[0].checks.release_pipeline.status, world.home.comments.length]).toEqual([
      'fail',
      1,
    ]);
    expect(asked.filter((ms) => ms > 5000 && ms < 59_000)).toEqual([]);
    expect(run.stdout).toContain('Waiting 60 s');
  });

  test('waiting is bounded, the headline says what did not finish, and the policy can fail the step for it', async () => {
    world.github.intercept = () => GITHUB_FAULTS.secondaryLimit;
    const env = { PREVET_MAX_WAIT_SECONDS: '5', GITHUB_TOKEN: '' };
    const run = await vet('lamp==1.0', env);
    expect([run.code, run.json().all_clear]).toEqual([0, false]);
    expect(run.json().rendered_comment).toMatch(
      /Not fully checked: the checks .* did not finish[^]*GITHUB_TOKEN/,
    );
    const config = join(tempFolder({ 'policy.yml': 'unfinished: fail' }), 'policy.yml');
    expect((await vet('lamp==1.0', env, '--config', config)).code).toBe(2);
  });

  test('a query that times out is halved, and never sent again', async () => {
    const names = Array.from({ length: 12 }, (_, n) => `part${n}`);
    for (const name of names) await world.release(name, '1.0', { attested: false });
    const failed = [];
    world.github.intercept = ({ path, body }) =>
      path === '/graphql' && body.includes('r3:') && failed.push(body.toString())
        ? GITHUB_FAULTS.queryTimeOut
        : undefined;
    await vet(names.map((name) => `${name}==1.0`));
    expect(failed.length).toBeGreaterThan(0);
    expect(new Set(failed).size).toBe(failed.length);
    expect(restRequests().filter(({ path }) => !path.includes('/git/trees/'))).toEqual([]);
  });

  test('a diff that GitHub will not generate is worked out from the trees', async () => {
    world.home.slowDiff = true;
    const pull = world.home.openPull({ 'requirements.txt': 'lamp==1.0\n' });
    expect((await runAction(world.onPull(pull))).results().packages).toMatchObject([{ name: 'lamp' }]);
    world.github.intercept = ({ path }) => (path.includes('/compare/') ? GITHUB_FAULTS.slowDiff : undefined);
    expect((await runAction(world.onPull(pull))).code).toBe(2);
    expect(world.home.comments[0].body).toContain('too large');
  });

  test('a linked file is followed among many, as it is alone', async () => {
    world.home.links = ['docs/requirements.txt'];
    const others = Object.fromEntries(
      Array.from({ length: 12 }, (_, n) => [`r${n}/requirements.txt`, '# none\n']),
    );
    const pull = world.home.openPull({
      ...others,
      'pins.cfg': 'lamp==1.0\n',
      'docs/requirements.txt': '../pins.cfg',
    });
    expect((await runAction(world.onPull(pull))).results().packages).toMatchObject([{ name: 'lamp' }]);
  });

  test('a pushed annotated tag is compared by its commit', async () => {
    const id = world.home.commit('release', { 'requirements.txt': 'lamp==1.0\n' });
    const payload = {
      before: '0'.repeat(40),
      after: 'f'.repeat(40),
      head_commit: { id },
      repository: { default_branch: 'main' },
    };
    expect((await runAction(world.run('push', payload))).results().packages).toMatchObject([
      { name: 'lamp' },
    ]);
  });

  test('a repository that is blocked, or whose code is for members, is not public', async () => {
    kettle().blocked = true;
    world.forges.addRepository('gitlab', 'maker/shy', { membersOnly: true });
    await world.release('shy', '1.0', {
      attested: false,
      info: { project_urls: { Source: 'https://gitlab.com/maker/shy' } },
    });
    for (const name of ['kettle', 'shy'])
      expect((await vet(`${name}==1.0`)).checks.repo_public.status).toBe('fail');
  });

  test("a submodule's files are not said to exist only in the release", async () => {
    const own = { 'nest/__init__.py': 'A = 1\n' };
    await world.release('nest', '1.0', { code: { ...own, 'nest/vendor/a.py': 'B = 1\n' }, source: own });
    world.github.find('quillfern/nest').submodules = ['nest/vendor'];
    expect((await vet('nest==1.0')).checks.source_match).toMatchObject({
      status: 'pass',
      details: expect.stringContaining('submodule'),
    });
  });

  test('on an Enterprise server, messages name what it lacks', async () => {
    const upstream = { id: 99, event: 'pull_request', conclusion: 'success' };
    const options = world.run('workflow_run', { workflow_run: upstream }, { mode: 'prepare' });
    const run = await runAction({
      ...options,
      env: { ...options.env, GITHUB_SERVER_URL: 'https://code.corp.test' },
    });
    expect(run.stdout).toContain('only github.com and ghe.com have the artifact service');
    Object.assign(world.github, { quota: 0, hasGraphql: false });
    const env = { GITHUB_SERVER_URL: 'https://code.corp.test', GITHUB_API_URL: 'http://127.0.0.1:9' };
    world.github.requests.length = 0;
    expect((await vet('lamp==1.0', env)).stdout).toContain('PREVET_GITHUB_TOKEN');
    expect(JSON.stringify(world.github.requests)).not.toContain(TOKEN);
  });
});

describe("npm's registry", () => {
  const SECRET = 'mirror-secret';
  const withNpmrc = (text) => ({
    PREVET_NPM_URL: '',
    PATH: '',
    PREVET_DEBUG: '1',
    HOME: tempFolder({ '.npmrc': text }),
  });
  beforeEach(() => world.npmRelease('wick', '1.3.0', { manifest: { license: 'AGPL-3.0-only' } }));

  test("a mirror's credential comes from the user's npmrc, with no npm, and reaches no other host or log", async () => {
    const store = await startServer(async ({ path }) => ({
      body: Buffer.from(
        await (await fetch(world.npm.url + path, { headers: { 'x-inside': '1' } })).arrayBuffer(),
      ),
    }));
    const basic = `Basic ${btoa(`me:${SECRET}`)}`;
    world.npm.intercept = ({ headers, path }) => {
      if (headers['x-inside']) return undefined;
      if (![`Bearer ${SECRET}`, basic].includes(headers.authorization)) return json({}, 401);
      return path.endsWith('.tgz') ? redirect(store.url + path, 302) : undefined;
    };
    const place = world.npm.url.replace('http:', '');
    for (const text of [
      `registry=${world.npm.url}\n${place}/:_authToken=\${MIRROR}\n`,
      `registry=http://me:${SECRET}@${place.slice(2)}\n`,
    ]) {
      const run = await vet('npm:wick@1.3.0', { ...withNpmrc(text), MIRROR: SECRET });
      expect(run.checks.security.status).toBe('pass');
      const elsewhere = [store, world.github, world.osv].flatMap(({ requests }) =>
        requests.map(({ headers }) => headers),
      );
      for (const secret of [SECRET, basic])
        expect(JSON.stringify(elsewhere) + run.stdout + run.stderr).not.toContain(secret);
    }
    expect(store.requests.length).toBeGreaterThan(0);
    await store.close();
    expect((await vet('npm:wick@1.3.0', withNpmrc(`registry=${world.npm.url}\n`))).stdout).toContain(
      'wants a sign-in',
    );
  });

  test('with no setting and no npm, the error names PREVET_NPM_URL', () => {
    const bin = join(tempFolder(), 'bin');
    mkdirSync(bin);
    try {
      linkSync(process.execPath, join(bin, 'node'));
    } catch {
      copyFileSync(process.execPath, join(bin, 'node'));
    }
    const env = sealedEnv({
      ...withNpmrc(''),
      http_proxy: 'http://127.0.0.1:9',
      https_proxy: 'http://127.0.0.1:9',
    });
    const run = spawnSync(join(bin, 'node'), [join(DIST, 'cli.js'), 'package', 'npm:wick@1.3.0'], {
      env,
      cwd: bin,
      encoding: 'utf8',
    });
    expect([run.status, run.stdout]).toEqual([2, expect.stringContaining('Set PREVET_NPM_URL')]);
  });

  test('a range passes over a deprecated version, as npm does', async () => {
    await world.npmRelease('wick', '1.4.0', { manifest: { deprecated: 'broken' } });
    expect((await vet('npm:wick@^1.3.0')).checks.license.details).toContain('AGPL');
  });

  test('an upload by hand after a trusted publisher is a change of publisher', async () => {
    await world.npmRelease('lamp', '1.0.0', {
      attested: false,
      manifest: { _npmUser: { name: 'GitHub Actions', trustedPublisher: { id: 'github' } } },
    });
    await world.npmRelease('lamp', '1.0.1', { attested: false, manifest: { _npmUser: { name: 'maker' } } });
    expect((await vet('npm:lamp@1.0.1', {}, '--from', '1.0.0')).checks.release_risk.findings).toMatchObject([
      { rule: 'publisher-changed' },
    ]);
  });
});

describe('Sigstore', () => {
  test.each([
    ['ctlogs', 'certificate log'],
    ['certificateAuthorities', 'certificate authority'],
  ])('a root that lacks one of its %s cannot verify, and calls nothing forged', async (key, name) => {
    const root = { ...world.sigstore.trustedRoot, [key]: (await createSigstore()).trustedRoot[key] };
    const run = await vet('lamp==1.0', {
      PREVET_TRUSTED_ROOT: join(tempFolder({ root: JSON.stringify(root) }), 'root'),
    });
    expect(run.checks.ci_upload).toMatchObject({
      status: 'warn',
      details: expect.stringContaining(`its ${name} is not in the trusted root`),
    });
  });

  test('an entry of Rekor v2 verifies', async () => {
    const { files } = await world.release('lamp', '2.0');
    for (const file of files)
      file.provenance = await world.sigstore.provenance(file, {
        repository: 'https://github.com/quillfern/lamp',
        rekorV2: true,
      });
    expect((await vet('lamp==2.0')).checks.ci_upload.status).toBe('pass');
  });
});

describe('downloads and OSV', () => {
  test('an archive that is labelled as encoded keeps its bytes', async () => {
    const { bytes } = await world.npmRelease('wick', '1.0.0');
    world.npm.intercept = ({ path }) =>
      path.endsWith('.tgz') ? { headers: { 'content-encoding': 'gzip' }, body: bytes } : undefined;
    expect((await vet('npm:wick@1.0.0')).checks.security.status).toBe('pass');
  });

  test("a slow batch is waited for, and the fix is not another ecosystem's", async () => {
    const alsoAffected = [
      {
        package: { name: 'lamp', ecosystem: 'npm' },
        ranges: [{ type: 'SEMVER', events: [{ fixed: '1.0.1' }] }],
      },
    ];
    world.osv.advisories.push({ id: 'GHSA-a', name: 'lamp', versions: ['1.0'], fixed: '3.0', alsoAffected });
    world.osv.intercept = ({ method }) =>
      method === 'POST' ? new Promise((resolve) => setTimeout(resolve, 17_000)) : undefined;
    expect((await vet('lamp==1.0')).checks.vulnerabilities.details).toContain('fixed in 3.0');
  });
});
