import { readFileSync } from 'node:fs';
import { scanPython } from '../../../src/analysis/scan/python/index.js';

export const LAMP = {
  name: 'lamp',
  summary: 'Controls a lamp',
  ownUrls: ['https://lamp.invalid'],
  hostPaths: ['secrets.yaml', '.storage/', 'hass.auth'],
};

/** Scans files given as `{ path: content }`, or one text as `lamp/core.py`. */
export function scanFiles(files, subject = {}) {
  const entries = Object.entries(typeof files === 'string' ? { 'lamp/core.py': files } : files);
  return scanPython(
    entries.map(([path, content]) => ({
      path,
      archive: 'sdist',
      isSource: true,
      bytes: Buffer.from(content),
    })),
    { ...LAMP, deadline: Infinity, ...subject },
  );
}

/** The samples of a file in fixtures/python, whose README gives the format. */
export function samplesIn(name) {
  const text = readFileSync(new URL(`fixtures/python/${name}`, import.meta.url), 'utf8');
  const spelled = text.replace(/<U\+(\w+)>/g, (_, code) => String.fromCodePoint(parseInt(code, 16)));
  return spelled
    .split(/^=== /m)
    .slice(1)
    .map((sample) => {
      const [, title, expected, body] = /^(.*?) => (.*?)\n(.*)$/s.exec(sample);
      const [first, ...named] = body.split(/^--- (.*)\n/m);
      const files = first ? { 'lamp/core.py': first } : {};
      for (let index = 0; index < named.length; index += 2) files[named[index]] = named[index + 1];
      return { title, expected, files };
    });
}
