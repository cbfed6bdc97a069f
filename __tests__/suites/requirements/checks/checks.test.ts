import { FAULTS, json } from '../../../../stand-ins/server.js';
import { releaseWorkflow, startWorld } from '../../../../stand-ins/world.js';
import { cellOf, packageLock, rowsOf, rulesOf, vet } from '../../../support/requirements.js';

let world;
beforeEach(async () => (world = await startWorld()));
afterEach(() => world.close());

const added = (kind, options) => cellOf(kind, '', 'lampctl==1.1', { world, ...options });
const bumped = (kind, options) => cellOf(kind, 'lampctl==1.0', 'lampctl==1.1', { world, ...options });
const verdict = (cell) => [cell.status, ...rulesOf(cell)].join(' ');
const statuses = (row) =>
  Object.fromEntries(Object.entries(row.checks).map(([kind, cell]) => [kind, cell.status]));
const REPOSITORY = 'https://github.com/quillfern/lampctl';

test('a sound bump passes every check', async () => {
  await world.release('lampctl', '1.0');
  await world.release('lampctl', '1.1');
  const description = `${REPOSITORY}/compare/v1.0...v1.1`;
  const report = await vet(
    { 'requirements.txt': 'lampctl==1.0' },
    { 'requirements.txt': 'lampctl==1.1' },
    { world, description },
  );
  expect(Object.values(statuses(report.packages[0]))).toEqual(Array(12).fill('pass'));
  expect(report.packages[0]).toMatchObject({ repo_url: REPOSITORY, publisher_kind: 'GitHub' });
  const requests = world.servers
    .flatMap((server) => server.requests)
    .map(({ url, body }) => `${url} ${body}`);
  expect(new Set(requests).size).toBe(requests.length);
});

test('a version that does not exist fails what needs it, suggests the nearest, and defers nothing', async () => {
  await world.release('lampctl', '1.0');
  const report = await vet(
    {},
    { 'requirements.txt': 'lampctl==1.1' },
    { world, description: '', defer: 'security' },
  );
  const { diff_consistency: diff, ...others } = statuses(report.packages[0]);
  expect([diff, new Set(Object.values(others)), report.needs_agent]).toEqual([
    'pass',
    new Set(['fail']),
    false,
  ]);
  expect(report.packages[0].checks.yanked.details).toContain('The nearest is 1.0.');
});

test('a private name reaches no service', async () => {
  const report = await vet(
    {},
    { 'requirements.txt': 'Acme_Core>=1\nacme-db==1 --hash=sha256:ab' },
    { world, policy: 'requirements: { private: ["acme-*"] }' },
  );
  expect(report.packages.map((row) => row.checks.license.status)).toEqual(['skipped', 'skipped']);
  expect(world.servers.flatMap((server) => server.requests)).toEqual([]);
});

test('a range is checked at the newest release that it allows, and a waiver still applies', async () => {
  for (const version of ['1.0', '1.5', '2.0', '1.9rc1'])
    await world.release('lampctl', version, { info: { license_expression: 'BUSL-1.1' } });
  await world.release('lampctl', '1.6', { info: { yanked: true } });
  const policy = 'waivers: [{ subject: LampCtl, check: license, reason: cleared }]';
  const report = await vet(
    { 'requirements.txt': 'lampctl==1.0' },
    { 'requirements.txt': 'lampctl>=1.0,<2' },
    { world, policy },
  );
  expect(rowsOf(report)).toEqual(['lampctl 1.0 > 1.5']);
  expect(report.packages[0].checks).toMatchObject({
    license: { status: 'pass', waived: { status: 'fail' } },
    diff_consistency: { details: expect.stringContaining('newest release') },
  });
});

describe('vulnerabilities', () => {
  const advise = (advisory) => world.osv.advisories.push({ name: 'lampctl', versions: ['1.1'], ...advisory });

  test('twins from both sources count once, with the CVE and the first fix', async () => {
    await world.release('lampctl', '1.1', {
      vulnerabilities: [{ id: 'PYSEC-1', aliases: ['CVE-1'], fixed_in: ['2.0', '1.2', '0.9'] }],
    });
    advise({ id: 'GHSA-a', aliases: ['CVE-1'] });
    expect(await added('vulnerabilities')).toMatchObject({
      status: 'fail',
      details: '1 active advisory: GHSA-a (CVE-1), fixed in 1.2.',
    });
    expect(
      await added('vulnerabilities', { policy: 'waivers: [{ advisory: PYSEC-1, reason: unreachable }]' }),
    ).toMatchObject({ status: 'pass', waived: { reason: 'unreachable' } });
    expect(
      (
        await added('vulnerabilities', {
          policy: 'waivers: [{ advisory: CVE-1, reason: old, until: 2020-01-01 }]',
        })
      ).status,
    ).toBe('fail');
  });

  test('a withdrawn one does not count, and those that a bump fixes are named', async () => {
    await world.release('lampctl', '1.1', {
      vulnerabilities: [{ id: 'PYSEC-2', withdrawn: '2024-01-01T00:00:00Z' }],
    });
    advise({ id: 'GHSA-old', versions: ['1.0'] });
    expect(await bumped('vulnerabilities')).toMatchObject({
      status: 'pass',
      details: 'No active advisory. This bump fixes GHSA-old.',
    });
  });

  test.each([
    [{ id: 'GHSA-a', severity: 'LOW' }, 'warn advisory'],
    [{ id: 'GHSA-a', severity: 'HIGH' }, 'fail advisory'],
    [{ id: 'GHSA-a', cvss: 'CVSS:3.1/AV:N/AC:L/PR:N/UI:N/S:U/C:H/I:H/A:H' }, 'fail advisory'],
    [{ id: 'PYSEC-unrated' }, 'fail advisory'],
    [{ id: 'MAL-1', severity: 'LOW' }, 'fail malware'],
  ])('under min-severity high, %j', async (advisory, expected) => {
    await world.release('lampctl', '1.1');
    advise(advisory);
    expect(verdict(await added('vulnerabilities', { policy: 'requirements: { min-severity: high }' }))).toBe(
      expected,
    );
  });

  test('malware is named even after the index has removed it', async () => {
    advise({ id: 'MAL-1' });
    expect(verdict(await added('vulnerabilities'))).toBe('fail malware');
  });

  test('an outage is no pass, and leaves the run unfinished', async () => {
    await world.release('lampctl', '1.1');
    world.osv.intercept = () => FAULTS.throttle;
    const report = await vet({}, { 'requirements.txt': 'lampctl==1.1' }, { world });
    expect(report.packages[0].checks).toMatchObject({
      vulnerabilities: { status: 'warn', unavailable: true },
      license: { status: 'pass' },
    });
    expect(report.incomplete).toEqual([expect.stringContaining('OSV')]);
  });
});

test.each([
  [{ info: { yanked: true, yanked_reason: 'bad build' } }, undefined, 'fail yanked'],
  [{}, 'archived', 'warn archived'],
  [{}, 'quarantined', 'fail quarantined'],
])('yanked: %j in a project that is %s', async (options, status, expected) => {
  await world.release('lampctl', '1.1', options);
  world.pypi.statuses.lampctl = status;
  expect(verdict(await added('yanked'))).toBe(expected);
});

describe('repo_public', () => {
  test.each([
    [null, 'fail repository-undeclared'],
    [
      { Homepage: 'https://github.com/sponsors/quillfern', Docs: 'https://lampctl.readthedocs.io/en' },
      'fail repository-undeclared',
    ],
    [{ Source: 'https://github.com/quillfern/gone' }, 'fail repository-unreachable'],
    [{ Homepage: 'https://lampctl.invalid/about', Tracker: `${REPOSITORY}/issues` }, 'pass'],
  ])('%j', async (urls, expected) => {
    await world.release('lampctl', '1.1', { info: { project_urls: urls } });
    expect(verdict(await added('repo_public'))).toBe(expected);
  });

  test.each([true, false])(
    'renames are followed, and a private one skips what reads it (GraphQL: %s)',
    async (hasGraphql) => {
      world.github.hasGraphql = hasGraphql;
      await world.release('lampctl', '1.1');
      world.github.rename('quillfern/lampctl', 'lamps/ctl');
      const run = async () =>
        (
          await vet(
            {},
            { 'requirements.txt': 'lampctl==1.1' },
            { world, description: 'https://github.com/lamps/ctl' },
          )
        ).packages[0];
      expect(await run()).toMatchObject({
        repo_url: 'https://github.com/lamps/ctl',
        checks: { pr_link: { status: 'pass' }, source_match: { status: 'pass' } },
      });
      world.github.find('lamps/ctl').private = true;
      expect(statuses(await run())).toMatchObject({
        repo_public: 'fail',
        release_pipeline: 'skipped',
        source_match: 'skipped',
        security: 'pass',
      });
    },
  );
});

describe('ci_upload', () => {
  const identity = { repository: REPOSITORY };
  const attest = async (change) => {
    const { files } = await world.release('lampctl', '1.1');
    await change(files[0], files[1]);
  };

  test.each([
    ['none', (a, b) => (a.provenance = b.provenance = undefined), 'warn provenance-missing'],
    ['only some', (a) => (a.provenance = undefined), 'warn provenance-missing'],
    ["another file's", (a, b) => (a.provenance = b.provenance), 'fail provenance-invalid'],
    [
      'another name',
      async (a) =>
        (a.provenance = await world.sigstore.provenance(
          { ...a, filename: 'evil-1.1-py3-none-any.whl' },
          identity,
        )),
      'fail provenance-invalid',
    ],
    [
      'a changed statement',
      ({ provenance }) => {
        const { envelope } = provenance.attestation_bundles[0].attestations[0];
        envelope.statement = btoa(`${atob(envelope.statement)} `);
      },
      'fail provenance-invalid',
    ],
    [
      'another repository',
      async (a) =>
        (a.provenance = await world.sigstore.provenance(a, { repository: 'https://github.com/else/where' })),
      'warn provenance-other-repository',
    ],
    [
      'an issuer that does not speak for the repository',
      async (a) =>
        (a.provenance = await world.sigstore.provenance(a, { ...identity, issuer: 'https://ci.invalid' })),
      'warn provenance-unknown-publisher',
    ],
    [
      'wheel tags in another order',
      async (a) => {
        a.filename = 'lampctl-1.1-py3-none-x.y.whl';
        a.provenance = await world.sigstore.provenance(
          { ...a, filename: 'lampctl-1.1-py3-none-y.x.whl' },
          identity,
        );
      },
      'pass',
    ],
  ])('%s', async (_, change, expected) => {
    await attest(change);
    expect(verdict(await added('ci_upload'))).toBe(expected);
  });

  test('require-provenance fails a release without it, but not one whose attestations are switched off', async () => {
    await world.release('lampctl', '1.1', { attested: false });
    const policy = 'requirements: { require-provenance: true }';
    expect((await added('ci_upload', { policy })).status).toBe('fail');
    world.pypi.intercept = ({ path }) => (path.startsWith('/integrity') ? json({}, 403) : undefined);
    expect(await added('ci_upload', { policy })).toMatchObject({ status: 'warn', unavailable: true });
  });
});

test('release_pipeline: a static token warns on a bump and fails on a new package', async () => {
  await world.release('lampctl', '1.1', { attested: false, workflow: releaseWorkflow({ secret: true }) });
  expect([(await bumped('release_pipeline')).status, (await added('release_pipeline')).status]).toEqual([
    'warn',
    'fail',
  ]);
});

describe('release_risk', () => {
  test.each([
    ['lost provenance', {}, { attested: false }, 'warn provenance-lost'],
    ['no provenance on either', { attested: false }, { attested: false }, 'pass'],
    ['a young release', {}, { uploaded: '2026-05-31T00:00:00Z' }, 'warn young-release'],
    [
      'another repository',
      { info: { project_urls: { Source: 'https://github.com/old/home' } } },
      {},
      'warn repository-changed',
    ],
    ['a new dependency', {}, { info: { requires_dist: ['wick>=1'] } }, 'pass'],
  ])('%s', async (_, before, after, expected) => {
    await world.release('lampctl', '1.0', before);
    await world.release('lampctl', '1.1', after);
    await world.release('lampctl', '9.0');
    expect(verdict(await bumped('release_risk'))).toBe(expected);
  });

  test.each([
    ['reqeusts', 'warn look-alike-name'],
    ['lampct1', 'warn look-alike-name'],
    ['boto', 'pass'],
    ['lampkit', 'pass'],
  ])('the new name %s', async (name, expected) => {
    await world.release(name, '1.0');
    expect(verdict(await cellOf('release_risk', 'lampctl==1', `lampctl==1\n${name}==1.0`, { world }))).toBe(
      expected,
    );
  });

  test.each([
    ['LampCtl', 'fail'],
    ['lamp*', 'fail'],
    ['lampctl==1.9.0', 'fail'],
    ['lampctl<2', 'fail'],
    ['lampctl==2.0', 'skipped'],
  ])('deny %s, with the check off and offline, going from 2.0 to 1.9', async (entry, status) => {
    const policy = `checks: { release_risk: off }\nrequirements: { deny: ["${entry}"] }`;
    const cell = await cellOf('release_risk', 'lampctl==2.0', 'lampctl==1.9', { policy, only: undefined });
    expect([cell.status, cell.always_blocks]).toEqual([status, status === 'fail' || undefined]);
  });
});

describe('source_match', () => {
  const INIT = 'lampctl/__init__.py';
  const HIDDEN = 'import base64\nexec(base64.b64decode("cHJpbnQoMSk="))\n';

  test.each([
    [
      'a src layout in a monorepo, with CRLF',
      { [INIT]: 'A = 1\r\n' },
      { [`libs/x/src/${INIT}`]: 'A = 1\n' },
      'pass',
    ],
    [
      'a generated version file',
      { [INIT]: 'A = 1\n', 'lampctl/_version.py': 'V = 1\n' },
      { [INIT]: 'A = 1\n' },
      'pass',
    ],
    ['a file that differs', { [INIT]: 'A = 2\n' }, { [INIT]: 'A = 1\n' }, 'warn source-differs'],
    [
      'a file that was slipped in',
      { [INIT]: 'A = 1\n', 'lampctl/x.py': HIDDEN },
      { [INIT]: 'A = 1\n' },
      'fail source-only-in-release',
    ],
    [
      'code hidden in a version file',
      { [INIT]: 'A = 1\n', 'lampctl/_version.py': HIDDEN },
      { [INIT]: 'A = 1\n' },
      'fail source-only-in-release',
    ],
  ])('%s', async (_, code, source, expected) => {
    await world.release('lampctl', '1.1', { code, source, attested: false });
    expect(verdict(await added('source_match'))).toBe(expected);
  });

  test('with no tag it is skipped, with the reason', async () => {
    await world.release('lampctl', '1.1', { attested: false });
    world.github.find('quillfern/lampctl').tags = {};
    expect(await added('source_match')).toMatchObject({
      status: 'skipped',
      details: expect.stringContaining('no tag'),
    });
  });
});

describe('npm', () => {
  const files = ({ name, version, tarball, integrity }, range) => ({
    'package.json': JSON.stringify({ dependencies: { [name]: range } }),
    'package-lock.json': packageLock(
      { [name]: { version, resolved: tarball, integrity } },
      { dependencies: { [name]: range } },
    ),
  });
  const bump = async (options, tamper) => {
    const [old, fresh] = [
      await world.npmRelease('@quill/lamp', '1.0.0'),
      await world.npmRelease('@quill/lamp', '1.2.0', options),
    ];
    const description = 'https://github.com/quillfern/lamp/releases/tag/v1.2.0';
    return vet(files(old, '^1.0.0'), files({ ...fresh, ...tamper }, '^1.1.0'), { world, description });
  };

  test('a manifest and its lock are one subject, and pass every check', async () => {
    const report = await bump();
    expect(rowsOf(report)).toEqual(['@quill/lamp 1.0.0 > 1.2.0']);
    expect(Object.values(statuses(report.packages[0]))).toEqual(Array(12).fill('pass'));
  });

  test("a digest that is not the registry's fails", async () => {
    expect(verdict((await bump({}, { integrity: 'sha512-AAAA' })).packages[0].checks.diff_consistency)).toBe(
      'fail digest-not-published',
    );
  });

  test('deprecation and a new install script warn', async () => {
    const { checks } = (
      await bump({ manifest: { deprecated: 'use another', scripts: { postinstall: 'node x.js' } } })
    ).packages[0];
    expect([verdict(checks.yanked), verdict(checks.release_risk)]).toEqual([
      'warn deprecated',
      'warn new-install-script',
    ]);
  });

  test('staged publishing is no loss of trust', async () => {
    expect(
      (await bump({ manifest: { _npmUser: { name: 'approver', approver: {} } } })).packages[0].checks
        .release_risk.status,
    ).toBe('pass');
  });
});
