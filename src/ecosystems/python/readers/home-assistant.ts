import { isRecord } from '../../../core/collections.js';
import { readJson } from '../../../syntax/json.js';
import { ParseError } from '../../../syntax/positions.js';
import { refuseConflictMarkers } from '../../common/fields.js';
import { emptyManifest, type Manifest, type Reader } from '../../common/manifest.js';
import { declareText } from './requirement.js';

/** The `requirements` of a Home Assistant integration's manifest.json. */
export const reader: Reader = { isLock: false, read };

function read(text: string, path: string): Manifest {
  refuseConflictMarkers(text);
  const data = readJson(text);
  if (!isRecord(data.value)) throw new ParseError('is not a JSON object', data.locate([]));
  const requirements = data.value.requirements ?? [];
  if (!Array.isArray(requirements))
    throw new ParseError('`requirements` is not a list', data.locate(['requirements']));
  const manifest = emptyManifest();
  requirements.forEach((value, index) =>
    declareText(manifest, path, value, {
      line: data.locate(['requirements', index]).line,
      role: 'production',
    }),
  );
  return manifest;
}
