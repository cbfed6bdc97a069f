import fc from 'fast-check';
import semver from 'semver';
import { compare } from '../../src/ecosystems/go/order.js';

test("Go's order is SemVer's, at any size of number", () => {
  const labels = fc.array(fc.constantFrom('0', '2', '10', 'rc', 'beta', '20240101-abc'), { maxLength: 3 });
  const version = fc
    .tuple(fc.nat(1), fc.constantFrom(2, 10), labels, fc.constantFrom('', '+incompatible'))
    .map(
      ([major, minor, pre, build]) =>
        `v${major}.${minor}.0${pre.length > 0 ? `-${pre.join('.')}` : ''}${build}`,
    );
  fc.assert(
    fc.property(version, version, (a, b) => Math.sign(compare(a, b)) === semver.compare(a, b)),
    { seed: 1, numRuns: 1000 },
  );
  expect(compare(`v${'9'.repeat(29)}1.0.0`, `v${'9'.repeat(30)}.0.0`)).toBeLessThan(0);
});
