import { readLooseJson } from '../../syntax/json.js';
import { refuseConflictMarkers, textOf } from '../common/fields.js';
import { emptyManifest, type Manifest, type Reader } from '../common/manifest.js';
import { find } from '../common/tables.js';
import { specOf } from './order.js';

/** .config/dotnet-tools.json. */
export const reader: Reader = { isLock: false, read };

function read(text: string): Manifest {
  refuseConflictMarkers(text);
  const data = readLooseJson(text);
  const declarations = find(data, 'tools.*.version').map(({ keys, value }) => ({
    name: String(keys[1]),
    spec: specOf(textOf(value) ?? ''),
    line: data.locate(keys).line,
    role: 'development' as const,
  }));
  return { ...emptyManifest(), declarations, holdsSeveral: true };
}
