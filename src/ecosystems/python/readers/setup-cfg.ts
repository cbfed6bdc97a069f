import { posix } from 'node:path';
import { type IniEntry, readIni } from '../../../syntax/ini.js';
import { refuseConflictMarkers } from '../../common/fields.js';
import {
  addRegistry,
  emptyManifest,
  type Manifest,
  type Reader,
  type Scope,
  staysInRepository,
} from '../../common/manifest.js';
import { declareText, isDevelopmentExtra, PUBLIC_INDEX } from './requirement.js';

export const reader: Reader = { isLock: false, read };

function read(text: string, path: string): Manifest {
  refuseConflictMarkers(text);
  const manifest: Manifest = { ...emptyManifest(), includes: [], productionIncludes: [] };
  for (const entry of readIni(text)) {
    const key = `${entry.section}.${entry.key.toLowerCase().replaceAll('-', '_')}`;
    const role = roleOf(key, entry);
    if (key === 'metadata.name') manifest.localNames.push(...entry.values.map((value) => value.text));
    if (/^(options\.dependency_links|easy_install\.(index_url|find_links))$/.test(key))
      for (const { text: address, line } of entry.values.filter((value) => !PUBLIC_INDEX.test(value.text)))
        addRegistry(manifest, { line, address, serves: 'extra' });
    if (role) addRequirements(manifest, path, entry, role);
  }
  return {
    ...manifest,
    declarations: manifest.declarations.filter(({ name }) => !manifest.localNames.includes(name)),
  };
}

function roleOf(key: string, { section, key: extra }: IniEntry): Scope | undefined {
  if (section === 'options.extras_require') return isDevelopmentExtra(extra) ? 'development' : 'production';
  if (key === 'options.install_requires') return 'production';
  return /^options\.(setup_requires|tests_require)$/.test(key) ? 'development' : undefined;
}

function addRequirements(manifest: Manifest, path: string, { values }: IniEntry, role: Scope): void {
  const files = /^file:(.*)/s.exec(values.map(({ text }) => text).join(','))?.[1];
  if (files !== undefined) {
    const targets = files
      .split(',')
      .map((target) => target.trim())
      .filter((target) => target && staysInRepository(path, target));
    const paths = targets.map((target) => posix.join(posix.dirname(path), target));
    manifest.includes?.push(...paths);
    if (role === 'production') manifest.productionIncludes?.push(...paths);
    return;
  }
  for (const { text, line } of values) {
    // On one line a semicolon parts requirements, unless a marker follows it. `%(name)s` repeats another key.
    const parts = text
      .replace(/\s#.*/, '')
      .split(/;(?!\s*["'(]|\s*(?:python|sys|platform|os|implementation)[_.]|\s*extra\b)/);
    for (const part of parts.filter((one) => one.trim() && !one.trim().startsWith('%(')))
      declareText(manifest, path, part.trim(), { line, role });
  }
}
