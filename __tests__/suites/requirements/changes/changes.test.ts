import { packageLock, rowsOf, rulesOf, vet } from '../../../support/requirements.js';

const TXT = 'requirements.txt';
const only = ['diff_consistency'];
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const poetryLock = (version) =>
  `[[package]]\nname = "alpha"\nversion = "${version}"\nfiles = []\n\n[metadata]\nlock-version = "2.1"\n`;
const poetry = (range) => `[tool.poetry.dependencies]\npython = "^3.12"\nalpha = ${range}\n`;
const project = (...list) => `[project]\nname = "app"\ndependencies = ${JSON.stringify(list)}\n`;

describe('what counts as a change', () => {
  test.each([
    ['a bump', { [TXT]: 'alpha==1.0' }, { [TXT]: 'alpha==1.1' }, ['alpha 1.0 > 1.1']],
    ['UTF-16 with CRLF', {}, { [TXT]: utf16('alpha==1.0\r\n') }, ['alpha null > 1.0']],
    ['a marker', {}, { [TXT]: 'alpha==1.0; sys_platform == "win32"' }, ['alpha null > 1.0']],
    ['extras', { [TXT]: 'alpha[redis]==1.0' }, { [TXT]: 'alpha[redis]==1.1' }, ['alpha 1.0 > 1.1']],
    ['another spelling', { [TXT]: 'Alpha_Kit==1.0' }, { [TXT]: 'alpha-kit == 1.0.0' }, []],
    ['a removal', { [TXT]: 'alpha==1.0\nbeta==1' }, { [TXT]: 'beta==1' }, []],
    ['a pin that moves', { [TXT]: 'alpha==1.0' }, { [TXT]: '', 'requirements/dev.txt': 'alpha==1.0' }, []],
    [
      'a pin copied from an unchanged file',
      { [TXT]: 'alpha==1.0' },
      { 'docs/requirements.txt': 'alpha==1.0' },
      [],
    ],
    [
      'a bump from an unchanged file',
      { [TXT]: 'alpha==1.0' },
      { 'docs/requirements.txt': 'alpha==2.0' },
      ['alpha 1.0 > 2.0'],
    ],
    [
      'a file catching up',
      { [TXT]: 'alpha==2', 'constraints.txt': 'alpha==1' },
      { 'constraints.txt': 'alpha==2' },
      ['alpha 1 > 2'],
    ],
    [
      'two new versions',
      {},
      { [TXT]: 'alpha==1; os_name=="nt"\nalpha==2; os_name!="nt"' },
      ['alpha null > 1', 'alpha null > 2'],
    ],
    [
      'versions under markers',
      { [TXT]: 'a==1; os_name=="nt"\na==5; os_name!="nt"' },
      { [TXT]: 'a==6; os_name=="nt"\na==7; os_name!="nt"' },
      ['a 1 > 6', 'a 5 > 7'],
    ],
    [
      'an included file',
      { [TXT]: '-r deps/base.in', 'deps/base.in': 'alpha==1' },
      { 'deps/base.in': 'alpha==2' },
      ['alpha 1 > 2'],
    ],
    [
      'a file that is newly included',
      { [TXT]: '', 'notes.txt': 'alpha==1' },
      { [TXT]: '-r notes.txt' },
      ['alpha null > 1'],
    ],
    [
      'a file that setuptools reads',
      {
        'pyproject.toml': '[tool.setuptools.dynamic]\ndependencies.file = ["deps.txt"]',
        'deps.txt': 'alpha==1',
      },
      { 'deps.txt': 'alpha==2' },
      ['alpha 1 > 2'],
    ],
    ['a text file that nothing includes', { [TXT]: '' }, { 'notes.txt': 'alpha==1' }, []],
    ['an installed package', {}, { 'node_modules/x/package.json': '{"dependencies":{"a":"1.0.0"}}' }, []],
    [
      'the project itself',
      {},
      { [TXT]: '-e .[dev]\n./libs/core', 'pyproject.toml': project('app[extra]') },
      [],
    ],
    ['a range offline', { [TXT]: 'alpha>=1' }, { [TXT]: 'alpha>=2' }, ['alpha >=1 > >=2']],
    [
      'a range and its lock',
      { 'pyproject.toml': poetry('"^1"'), 'poetry.lock': poetryLock('1.4.0') },
      { 'pyproject.toml': poetry('"^2.1"'), 'poetry.lock': poetryLock('2.3.0') },
      ['alpha 1.4.0 > 2.3.0'],
    ],
    [
      'a bare Poetry version',
      { 'pyproject.toml': poetry('"1.0"') },
      { 'pyproject.toml': poetry('{ version = "1.1", optional = true }') },
      ['alpha 1.0 > 1.1'],
    ],
    [
      'groups and the build system',
      {},
      {
        'pyproject.toml':
          '[dependency-groups]\nx = ["a==1", {include-group = "y"}]\n[build-system]\nrequires = ["b==2"]',
      },
      ['a null > 1', 'b null > 2'],
    ],
    [
      'a workspace member',
      {},
      { 'pyproject.toml': `${project('core')}[tool.uv.sources]\ncore = { workspace = true }` },
      [],
    ],
    [
      'a manifest without the preset',
      {},
      { 'custom_components/x/manifest.json': '{"requirements":["a==1"]}' },
      [],
    ],
    [
      'a name that the change claims as local',
      {},
      { 'package.json': '{"dependencies":{"a":"1.0.0"}}', 'x/package.json': '{"name":"a"}' },
      ['a null > 1.0.0'],
    ],
  ])('%s', async (_, base, changes, rows) => {
    expect(rowsOf(await vet(base, changes, { only }))).toEqual(rows);
  });

  test('the preset tracks manifests, and a package in several files is one subject that cites production', async () => {
    const files = (version) => ({
      'homeassistant/components/lamp/manifest.json': `{\n"requirements": ["lampctl==${version}"]}`,
      'requirements_all.txt': `# lamp\n\nlampctl==${version}`,
      'requirements_test_all.txt': `lampctl==${version}`,
    });
    const report = await vet(files('1.0'), files('1.1'), { only, policy: 'preset: home-assistant' });
    expect(report.packages).toMatchObject([{ name: 'lampctl', path: 'requirements_all.txt', line: 3 }]);
    expect(report.status).toBe('pass');
  });

  test.each([
    ['["!docs/**"]', ['b']],
    ['[deps.list]', ['c']],
  ])('the policy chooses the files: %s', async (files, names) => {
    const changes = {
      'docs/requirements.txt': 'a==1',
      'app/Test-Requirements.txt': 'b==1',
      'x/deps.list': 'c==1',
    };
    const { packages } = await vet({}, changes, { only, policy: `requirements: { files: ${files} }` });
    expect(packages.map(({ name }) => name)).toEqual(names);
  });

  test('an indirect package names the direct one that brings it in', async () => {
    const lock = (version) =>
      packageLock(
        {
          top: { version: '1.0.0', dependencies: { mid: '*' } },
          mid: { version: '1.0.0', dependencies: { leaf: '*' } },
          leaf: { version },
        },
        { dependencies: { top: '^1' } },
      );
    const report = await vet(
      { 'package-lock.json': lock('1.0.0') },
      { 'package-lock.json': lock('1.1.0') },
      { description: '' },
    );
    expect(report.packages).toMatchObject([
      { name: 'leaf', indirect: true, via: ['top'], checks: { pr_link: { status: 'skipped' } } },
    ]);
  });

  test('past the limit, the packages left out are a failure of their own', async () => {
    const pins = Array.from({ length: 3002 }, (_, index) => `p${index}==1`).join('\n');
    const { packages } = await vet({}, { [TXT]: pins }, { only });
    expect(packages).toHaveLength(3001);
    expect(packages[0].checks.diff_consistency).toMatchObject({
      status: 'fail',
      details: expect.stringContaining('2 more packages'),
    });
  });
});

describe('diff_consistency', () => {
  const cellFor = async (base, changes, description = null) =>
    (await vet(base, changes, { only, description })).packages[0].checks.diff_consistency;

  test.each([
    ['an invalid version', {}, { [TXT]: 'alpha==one' }, 'fail', 'invalid-version'],
    ['an unreadable line', {}, { [TXT]: 'alpha=1.0' }, 'fail', 'unreadable-line'],
    ['an unreadable file', {}, { 'pyproject.toml': '[project' }, 'fail', 'unreadable-file'],
    [
      'conflict markers in a lock',
      {},
      { 'uv.lock': 'version = 1\n<<<<<<< HEAD\n' },
      'fail',
      'unreadable-file',
    ],
    [
      'a lock of an unknown version',
      {},
      { 'package-lock.json': '{"lockfileVersion":9}' },
      'fail',
      'unreadable-file',
    ],
    [
      'too many versions of one package',
      {},
      { [TXT]: Array.from({ length: 101 }, (_, index) => `a==${index}`).join('\n') },
      'fail',
      'unreadable-file',
    ],
    ['too many lines', {}, { [TXT]: '\n'.repeat(100_001) }, 'fail', 'unreadable-file'],
    ['too many bytes', {}, { 'pyproject.toml': '#'.repeat(1024 * 1024 + 1) }, 'fail', 'unreadable-file'],
    [
      'an index option',
      {},
      { [TXT]: '--extra-index-url https://pkgs.invalid/simple' },
      'warn',
      'index-option',
    ],
    ['a VCS address', {}, { [TXT]: 'alpha @ git+https://forge.invalid/a.git' }, 'warn', 'direct-source'],
    ['a path outside', {}, { [TXT]: '../alpha' }, 'warn', 'direct-source'],
    [
      'a uv source',
      {},
      {
        'pyproject.toml': `${project('alpha')}[tool.uv.sources]\nalpha = { git = "https://forge.invalid/a" }`,
      },
      'warn',
      'direct-source',
    ],
    ['a private build', {}, { [TXT]: 'alpha==1.0+cpu' }, 'warn', 'private-build'],
    [
      'files that disagree',
      { [TXT]: 'alpha==1', 'constraints.txt': 'alpha==1' },
      { [TXT]: 'alpha==2' },
      'warn',
      'versions-disagree',
    ],
    [
      'a lock left behind',
      { 'pyproject.toml': poetry('"^1"'), 'poetry.lock': poetryLock('1.4.0') },
      { 'pyproject.toml': poetry('"^2"') },
      'warn',
      'lock-out-of-date',
    ],
  ])('%s', async (_, base, changes, status, rule) => {
    const cell = await cellFor(base, changes);
    expect([cell.status, rulesOf(cell)]).toEqual([status, [rule]]);
  });

  test('a bad line keeps its number and hides no other package, and an old one is not blamed', async () => {
    const report = await vet(
      { [TXT]: 'old junk here\n' },
      { [TXT]: 'old junk here\nalpha==1\nbeta = 2\n' },
      { only },
    );
    expect(report.packages.map(({ name }) => name)).toEqual(['alpha', TXT]);
    expect(report.packages[1].checks.diff_consistency.findings).toMatchObject([{ path: TXT, line: 3 }]);
  });

  test('credentials in an address are not shown', async () => {
    const report = await vet(
      {},
      {
        [TXT]: '-i https://me:hunter2@pkgs.invalid/s\nalpha @ https://hunter2@pkgs.invalid/a.whl?key=hunter2',
      },
      { only },
    );
    expect(report.packages).toHaveLength(2);
    expect(JSON.stringify(report)).not.toContain('hunter2');
  });

  test.each([
    [null, 'fail'],
    ['Update alpha', 'fail'],
    ['<!-- If this is a downgrade, say why -->', 'fail'],
    ['- [ ] Revert of an earlier change', 'fail'],
    ['<details>\nRevert the new parser\n</details>', 'fail'],
    ['Downgrade alpha: the new one leaks sockets.', 'warn'],
    ['alpha 2.0 breaks on Python 3.13', 'warn'],
  ])('a downgrade described as %j', async (description, status) => {
    expect((await cellFor({ [TXT]: 'alpha==2.0' }, { [TXT]: 'alpha==1.9' }, description)).status).toBe(
      status,
    );
  });

  test('1.10 is an upgrade from 1.9, and an older version added beside a newer one is no downgrade', async () => {
    expect((await cellFor({ [TXT]: 'alpha==1.9' }, { [TXT]: 'alpha==1.10' })).status).toBe('pass');
    const [before, after] = [{}, { 'b/node_modules/a': { version: '1.0.0' } }].map((more) => ({
      'package-lock.json': packageLock({ a: { version: '2.0.0' }, ...more }),
    }));
    expect((await cellFor(before, after)).status).toBe('pass');
  });

  describe('a tampered lock file', () => {
    const entry = {
      version: '1.0.0',
      resolved: 'https://packages.invalid/alpha/-/alpha-1.0.0.tgz',
      integrity: 'sha512-AAAA',
    };
    const lock = (changes) => ({ 'package-lock.json': packageLock({ alpha: { ...entry, ...changes } }) });

    test.each([
      [{ integrity: 'sha512-BBBB' }, 'fail', 'digest-changed'],
      [{ integrity: 'sha512-AAAA sha512-BBBB' }, 'fail', 'digest-changed'],
      [{ integrity: undefined }, 'warn', 'digest-dropped'],
      [{ resolved: 'https://packages.invalid/evil/-/evil-1.0.0.tgz' }, 'fail', 'address-other-package'],
      [
        { resolved: 'https://packages.invalid/@evil/alpha/-/alpha-1.0.0.tgz' },
        'fail',
        'address-other-package',
      ],
      [{ resolved: 'https://packages.invalid/alpha/-/alpha-0.1.0.tgz' }, 'fail', 'address-other-package'],
      [{ resolved: 'https://elsewhere.invalid/alpha/-/alpha-1.0.0.tgz' }, 'fail', 'address-moved'],
      [{ resolved: 'http://packages.invalid/alpha/-/alpha-1.0.0.tgz' }, 'warn', 'address-moved'],
      [
        {
          version: '1.1.0',
          resolved: 'http://packages.invalid/alpha/-/alpha-1.1.0.tgz',
          integrity: undefined,
        },
        'fail',
        'address-moved',
      ],
      [
        { version: '1.1.0', resolved: 'https://elsewhere.invalid/alpha/-/alpha-1.1.0.tgz' },
        'fail',
        'address-moved',
      ],
    ])('%j', async (changes, status, rule) => {
      const cell = await cellFor(lock({}), lock(changes));
      expect([cell.status, rulesOf(cell)]).toEqual([status, [rule]]);
    });

    test('a stronger digest in place of a weaker one is no subject', async () => {
      expect((await vet(lock({ integrity: 'sha1-AAAA' }), lock({}), { only })).packages).toEqual([]);
    });
  });
});
