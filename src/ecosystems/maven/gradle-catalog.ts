import { readToml } from '../../syntax/toml.js';
import { fieldsOf, refuseConflictMarkers, textOf, unreadEntry, valueAt } from '../common/fields.js';
import { emptyManifest, type Manifest, type Reader } from '../common/manifest.js';
import { find } from '../common/tables.js';
import { declare, pluginArtifact } from './coordinates.js';

/** Gradle's `*.versions.toml`. */
export const reader: Reader = { isLock: false, read };

function read(text: string): Manifest {
  refuseConflictMarkers(text);
  const data = readToml(text);
  const manifest = { ...emptyManifest(), holdsSeveral: true };
  for (const { keys, value } of [...find(data, 'libraries.*'), ...find(data, 'plugins.*')]) {
    const isPlugin = keys[0] === 'plugins';
    const fields = fieldsOf(value);
    const parts = textOf(value)?.split(':') ?? [];
    const id = textOf(fields.id) ?? parts[0] ?? '';
    const module =
      textOf(fields.module) ?? (parts.length > 0 ? parts.slice(0, 2) : [fields.group, fields.name]).join(':');
    const reference = textOf(fieldsOf(fields.version).ref);
    const given =
      reference === undefined
        ? (fields.version ?? parts[isPlugin ? 1 : 2])
        : valueAt(data.value, ['versions', reference]);
    const { line } = data.locate(
      reference === undefined || given === undefined ? keys : ['versions', reference],
    );
    const { prefer, strictly, require } = fieldsOf(given);
    const version = textOf(given) ?? textOf(prefer ?? strictly ?? require);
    if (version)
      declare(manifest, isPlugin ? pluginArtifact(id) : module, version, {
        line,
        role: isPlugin ? 'development' : 'production',
      });
    else if (reference !== undefined && given === undefined)
      manifest.unparsed.push(
        unreadEntry(line, `version.ref = "${reference}"`, 'names no entry of `[versions]`'),
      );
  }
  return manifest;
}
