import { afterAll, beforeAll, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { linuxEnvironment, markerHolds } from '../../../src/suites/integrations/advisories/markers.js';
import { startOsv } from '../../../stand-ins/osv.js';
import { sealedEnv } from '../../../stand-ins/process.js';
import { startPypi } from '../../../stand-ins/pypi.js';
import { check, policyWith } from './support.js';

let pypi, osv;
beforeAll(async () => {
  pypi = await startPypi();
  osv = await startOsv([
    { id: 'GHSA-rust', aliases: ['CVE-2026-1'], name: 'anchor', versions: ['1.0'], fixed: '2.0' },
  ]);
  const releases = [
    ['anchor', '1.0'],
    ['anchor', '2.0'],
    ['anchor', '3.0rc1'],
    ['dinghy', '1.0', ['anchor<2', 'dinghy']],
    ['yacht', '1.0', ['anchor<2; extra == "moor"', 'anchor<2; sys_platform == "win32"']],
  ];
  for (const [name, version, needs] of releases)
    await pypi.publish({ name, version, info: { requires_dist: needs } });
});
afterAll(() => Promise.all([pypi.close(), osv.close()]));

function audit(requirements, options = {}) {
  const env = sealedEnv({ PREVET_PYPI_URL: pypi.url, PREVET_OSV_URL: osv.url, ...options.env });
  const files = { 'requirements.txt': requirements, 'old.txt': 'anchor<2' };
  return check('advisories', files, { offline: false, ...options, env });
}

test.each(['anchor', 'anchor>=1', 'yacht', 'anchor==1.0; python_version < "3.9"', '-c old.txt'])(
  '%j is clean',
  async (text) => {
    expect(await audit(text)).toMatchObject({ status: 'pass', places: [] });
  },
);

test.each([
  ['anchor==1.0', 1, 'fix: 2.0'],
  ['yacht\ndinghy', 2, 'which `dinghy` pulls in'],
  ['anchor\ndinghy', 1, '`anchor` 1.0'],
  ['yacht[moor]', 1, 'which `yacht` pulls in'],
  ['-c old.txt\nanchor', 2, 'GHSA-rust'],
])('%j installs a vulnerable release', async (text, line, words) => {
  expect(await audit(text)).toMatchObject({
    status: 'fail',
    places: [`dependency-vulnerable tides/requirements.txt:${line}`],
    text: expect.stringContaining(words),
  });
});

test.each([
  ['ancor', 'dependency-unresolved'],
  ['anchor>9', 'dependency-unresolved'],
  ['anchor @ https://files.example/anchor.zip', 'dependency-unchecked'],
  ['-e ./local', 'dependency-unchecked'],
])('%j is %s', async (text, rule) => {
  expect((await audit(text)).rules).toEqual([rule]);
});

test('a private name reaches no service', async () => {
  const policy = policyWith({}, { sections: { requirements: { private: ['acme-*'] } } });
  expect((await audit('Acme_Hull', { policy })).rules).toEqual(['dependency-unchecked']);
  expect(JSON.stringify([pypi.requests, osv.requests])).not.toMatch(/acme/i);
});

test('an advisory can be waived by an alias, and stays visible', async () => {
  const policy = policyWith({}, { waivers: [{ advisory: 'CVE-2026-1', reason: 'not reachable' }] });
  expect(await audit('dinghy', { policy })).toMatchObject({
    status: 'pass',
    findings: [{ severity: 'note' }],
  });
});

test('an outage is no pass', async () => {
  expect(await audit('anchor', { env: { PREVET_OSV_URL: sealedEnv().PREVET_OSV_URL } })).toMatchObject({
    status: 'warn',
    unavailable: true,
  });
});

test('markers follow the rules of logic', () => {
  const facts = fc.constantFrom(
    ['python_version >= "3.9"', true],
    ['os_name == "nt"', false],
    ['"lin" in sys_platform', true],
    ['extra == "a"', false],
  );
  const { marker } = fc.letrec((tie) => ({
    marker: fc.oneof(
      { maxDepth: 4 },
      facts,
      fc
        .tuple(tie('marker'), tie('marker'), tie('marker'))
        .map(([a, b, c]) => [`( ${a[0]} or ${b[0]} and ${c[0]} )`, a[1] || (b[1] && c[1])]),
    ),
  }));
  fc.assert(
    fc.property(marker, ([text, truth]) => markerHolds(text, linuxEnvironment('3.13')) === truth),
    { seed: 6 },
  );
});
