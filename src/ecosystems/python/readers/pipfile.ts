import { isRecord } from '../../../core/collections.js';
import { readToml } from '../../../syntax/toml.js';
import { refuseConflictMarkers, sectionOf } from '../../common/fields.js';
import { emptyManifest, type Manifest, type Reader } from '../../common/manifest.js';
import { addPipenvSources } from './indexes.js';
import { declareEntry } from './pyproject.js';
import { isDevelopmentExtra } from './requirement.js';
import { find } from '../../common/tables.js';

/** Every other table is a category of packages. */
const SETTINGS = ['source', 'requires', 'scripts', 'pipenv', 'pipfile'];

export const reader: Reader = { isLock: false, read };

function read(text: string, path: string): Manifest {
  refuseConflictMarkers(text);
  const data = readToml(text);
  const manifest = { ...emptyManifest(), family: 'pipenv', isLockable: true };
  addPipenvSources(manifest, data, 'source');
  for (const { keys, value } of find(data, '*')) {
    const category = String(keys[0]);
    if (SETTINGS.includes(category)) continue;
    const role = isDevelopmentExtra(category.replace(/-packages$/, '')) ? 'development' : 'production';
    for (const [name, entry] of Object.entries(sectionOf(value, category, () => data.locate(keys).line)))
      declareEntry(manifest, path, name, isRecord(entry) ? { version: '*', ...entry } : entry, {
        line: data.locate([category, name]).line,
        role,
      });
  }
  return manifest;
}
