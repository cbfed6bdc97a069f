import { readJson } from '../../../syntax/json.js';
import {
  fieldsOf,
  itemsOf,
  refuseConflictMarkers,
  requireLockVersion,
  sectionOf,
  textOf,
  unreadEntry,
} from '../../common/fields.js';
import { emptyManifest, type Manifest, type Reader } from '../../common/manifest.js';
import { addPipenvSources } from './indexes.js';
import { addressSpec, isDevelopmentExtra } from './requirement.js';

export const reader: Reader = { isLock: true, read };

function read(text: string, path: string): Manifest {
  refuseConflictMarkers(text);
  const data = readJson(text);
  const { _meta: meta, ...categories } = fieldsOf(data.value);
  requireLockVersion(
    'pipfile-spec',
    fieldsOf(meta)['pipfile-spec'] ?? (meta && 6),
    [6],
    () => data.locate(['_meta']).line,
  );
  const manifest = { ...emptyManifest(), family: 'pipenv' };
  addPipenvSources(manifest, data, '_meta.sources');
  for (const [category, table] of Object.entries(categories)) {
    for (const [name, value] of Object.entries(
      sectionOf(table, category, () => data.locate([category]).line),
    )) {
      const { version, git, ref, file, path: folder, hashes, markers, index } = fieldsOf(value);
      const { line } = data.locate([category, name]);
      const address = textOf(git) ? [git, ref].filter(Boolean).join('@') : (textOf(file) ?? textOf(folder));
      const pin = /^===?\s*(\S+)$/.exec(textOf(version) ?? '')?.[1];
      const spec =
        address === undefined ? pin && ({ kind: 'pin', version: pin } as const) : addressSpec(path, address);
      if (spec)
        manifest.declarations.push({
          name,
          spec,
          line,
          role: isDevelopmentExtra(category.replace(/-packages$/, '')) ? 'development' : 'production',
          marker: textOf(markers),
          registry: textOf(index),
          files: itemsOf(hashes).flatMap((digest) =>
            textOf(digest) ? [{ digests: [String(digest).toLowerCase()] }] : [],
          ),
        });
      else if (address === undefined) manifest.unparsed.push(unreadEntry(line, name, 'has no version'));
      else manifest.localNames.push(name);
    }
  }
  return manifest;
}
