import { readFileSync } from 'node:fs';
import { scanJavaScript } from '../../../../src/analysis/scan/javascript/index.js';

/** Scans a package named `lamp`, given as path → text or bytes. */
export function scan(files, subject = {}) {
  const release = Object.entries(files).map(([path, content]) => ({
    path,
    archive: 'npm',
    isSource: /\.[cm]?js$|^package\.json$/.test(path),
    bytes: Buffer.from(content),
  }));
  const about = { name: 'lamp', summary: '', ownUrls: [], hostPaths: [], deadline: Infinity };
  return scanJavaScript(release, { ...about, ...subject });
}

export function verdictOf({ security, gaps }) {
  const has = (severity) => security.some((finding) => finding.severity === severity);
  return has('error') ? 'fail' : has('warning') || gaps.length > 0 ? 'warn' : 'pass';
}

/** Reads `=== verdict rule: title`, followed by files that each start with `--- path`. */
export function samples(name) {
  const text = readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8').replaceAll('\r\n', '\n');
  return text
    .split(/^=== /m)
    .slice(1)
    .map((sample) => {
      const [head, ...parts] = sample.split(/^--- /m);
      const [, verdict, rule, title] = /^(\w+) ?([\w-]*): (.*)/.exec(head);
      const files = Object.fromEntries(parts.map((part) => /^(.*)\n([^]*)/.exec(part).slice(1)));
      return { verdict, rule, title, files };
    });
}
