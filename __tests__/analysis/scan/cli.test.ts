import { describe, expect, test } from '@jest/globals';
import { tarballOf, zipOf } from '../../../stand-ins/archives.js';
import { prevet, tempFolder, writeFiles } from '../../support/bundle.js';

const HIDDEN = 'import base64\nexec(base64.b64decode("cHJpbnQoMSk="))\n';

async function scan(files, ...args) {
  const cwd = tempFolder();
  writeFiles(cwd, files);
  const run = await prevet(['scan', ...args], { cwd });
  return { ...run, checks: () => run.json().subjects.map((subject) => subject.checks) };
}

describe('prevet scan', () => {
  test('passes an honest wheel, and says how far that goes', async () => {
    const { code, checks } = await scan(
      { 'a.whl': zipOf({ 'lamp/a.py': 'async def on(): pass' }) },
      'a.whl',
      '--format',
      'json',
    );
    expect([code, checks()[0].async_blocking.status]).toEqual([0, 'pass']);
    expect(checks()[0].security.details).toMatch(/1 source file.*not a security review/);
  });

  test('gives rule, file and line in SARIF, and no line where there is none', async () => {
    const files = { 'alpha/util.py': `${'\n'.repeat(10)}${HIDDEN}`, 'alpha/b.pyc': '' };
    const { code, json } = await scan(
      { 'a.tar.gz': await tarballOf('other', files) },
      'a.tar.gz',
      '--format',
      'sarif',
    );
    const results = json().runs[0].results;
    const placeOf = (rule) =>
      results.find(({ ruleId }) => ruleId.endsWith(rule)).locations[0].physicalLocation;
    expect(code).toBe(1);
    expect(placeOf('hidden-code')).toMatchObject({
      artifactLocation: { uri: 'alpha/util.py' },
      region: { startLine: 12 },
    });
    expect(placeOf('unreadable-code').region).toBeUndefined();
  });

  test('judges a bump on what it adds', async () => {
    const files = {
      'old/lamp/a.py': HIDDEN,
      'moved/lamp/b.py': `x = 1\n${HIDDEN}`,
      'more/lamp/a.py': HIDDEN,
      'more/lamp/b.py': HIDDEN,
    };
    const securityOf = async (path) =>
      (await scan(files, path, '--from', 'old', '--format', 'json')).checks()[0].security;
    expect(await securityOf('moved')).toMatchObject({ status: 'pass', findings: [{ severity: 'note' }] });
    expect(await securityOf('more')).toMatchObject({
      status: 'fail',
      details: expect.stringContaining('1 new finding at `lamp/b.py:2`'),
    });
  });

  test('takes what belongs to the host from the policy', async () => {
    const files = { 'lamp/a.py': 'open("/config/secrets.yaml")', 'policy.yml': 'preset: home-assistant' };
    expect((await scan(files, 'lamp')).code).toBe(0);
    expect((await scan(files, 'lamp', '--config', 'policy.yml')).stdout).toContain('belongs to the host');
  });

  test('never passes what it could not read, and goes on to the next', async () => {
    const files = {
      'cut.whl': zipOf({ 'a.py': HIDDEN }).subarray(0, 40),
      'bare.whl': zipOf({ 'a.so': '' }),
      'z.py': HIDDEN,
    };
    const { checks } = await scan(files, 'bare.whl', 'cut.whl', 'z.py', '--format', 'json');
    const statuses = checks().map(
      ({ security, async_blocking }) => `${security.status} ${async_blocking.status}`,
    );
    expect(statuses.sort()).toEqual(['fail pass', 'warn skipped', 'warn warn']);
  });

  test('names a path that does not exist', async () => {
    expect(await scan({}, 'gone.whl')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('gone.whl'),
    });
  });
});
