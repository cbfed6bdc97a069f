import { readdirSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { samplesIn, scanFiles } from './python-support.js';

const FILES = readdirSync(new URL('fixtures/python', import.meta.url)).filter((name) =>
  name.endsWith('.txt'),
);

describe.each(FILES)('%s', (name) => {
  test.each(samplesIn(name))('$title: $expected', async ({ files, expected }) => {
    const { security, blocking, gaps } = await scanFiles(files);
    const isAboutBlocking = name.startsWith('async') || expected.startsWith('blocking');
    const all = expected === 'clean' ? [...security, ...blocking.findings] : security;
    const verdicts = (isAboutBlocking ? blocking.findings : all)
      .filter(({ severity }) => severity !== 'note')
      .map(({ rule, severity }) => `${rule} ${severity}`);
    expect(gaps).toEqual([]);
    if (expected === 'clean') expect(verdicts).toEqual([]);
    else expect(verdicts).toContain(expected);
    if (expected.endsWith('warning')) expect(verdicts.join()).not.toContain('error');
  });
});
