import { expect, test } from '@jest/globals';
import { packageLock, rowsOf, rulesOf, vet } from '../../../support/requirements.js';

const wheel = (host, version) => `url = "https://${host}/whl/alpha-${version}-py3-none-any.whl"`;
const uvLock = (host, version) => `version = 1
[[package]]
name = "alpha"
version = "${version}"
source = { registry = "https://download.wheels.invalid/whl" }
wheels = [{ ${wheel(host, version)} }]
`;

async function verdict(base, changes) {
  const { packages } = await vet(base, changes, { only: ['diff_consistency'] });
  const cell = packages.find(({ name }) => name === 'alpha').checks.diff_consistency;
  return [cell.status, ...rulesOf(cell)];
}

test.each([
  ['download-r2.wheels.invalid', 'warn'],
  ['download.elsewhere.invalid', 'fail'],
])('an index whose files move to %s: %s', async (host, status) => {
  const base = { 'uv.lock': uvLock('download.wheels.invalid', '1.0') };
  expect(await verdict(base, { 'uv.lock': uvLock(host, '1.1') })).toEqual([status, 'address-moved']);
});

test('a new package may come from an index that the base configures, not from one that the change adds', async () => {
  const empty = 'lock-version = "1.0"\npackages = []\n';
  const locked = `lock-version = "1.0"\n[[packages]]\nname = "alpha"\nversion = "1.0"\nwheels = [{ ${wheel('wheels.invalid', '1.0')} }]\n`;
  const index = { 'pyproject.toml': '[[tool.uv.index]]\nurl = "https://wheels.invalid/whl"\n' };
  expect(await verdict({ ...index, 'pylock.toml': empty }, { 'pylock.toml': locked })).toEqual(['pass']);
  expect(await verdict({ 'pylock.toml': empty }, { ...index, 'pylock.toml': locked })).toEqual([
    'fail',
    'address-moved',
  ]);
});

test('an indirect downgrade only warns when it comes with a change of what depends on it', async () => {
  const lock = (parent, alpha) => ({
    'package-lock.json': packageLock(
      { parent: { version: parent, dependencies: { alpha: '*' } }, alpha: { version: alpha } },
      { dependencies: { parent: '*' } },
    ),
  });
  expect(await verdict(lock('1.0.0', '7.0.0'), lock('2.0.0', '6.0.0'))).toEqual(['warn', 'downgrade']);
  expect(await verdict(lock('1.0.0', '7.0.0'), lock('1.0.0', '6.0.0'))).toEqual(['fail', 'downgrade']);
});

test('a copy that is bundled in another package has no digest to lose', async () => {
  const lock = (alpha) => ({
    'package-lock.json': packageLock({
      parent: { version: '1.0.0' },
      'parent/node_modules/alpha': { version: '1.0.0', ...alpha },
    }),
  });
  const base = lock({ integrity: 'sha1-AAAA' });
  expect((await vet(base, lock({ inBundle: true }), { only: ['diff_consistency'] })).packages).toEqual([]);
  expect(await verdict(base, lock({}))).toEqual(['warn', 'digest-dropped']);
});

test('a lock file that catches up with another gives its own old version', async () => {
  const files = (version) => ({
    'pyproject.toml': `[project]\nname = "app"\ndependencies = ["alpha>=${version}"]\n`,
    'pylock.toml': `lock-version = "1.0"\n[[packages]]\nname = "alpha"\nversion = "${version}"\n`,
  });
  const base = { ...files('1.0'), 'uv.lock': uvLock('download.wheels.invalid', '1.1') };
  expect(rowsOf(await vet(base, files('1.1'), { only: ['diff_consistency'] }))).toEqual(['alpha 1.0 > 1.1']);
});
