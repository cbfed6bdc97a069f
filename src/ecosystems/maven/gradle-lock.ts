import { refuseConflictMarkers, unreadEntry } from '../common/fields.js';
import { emptyManifest, type Manifest, type Reader } from '../common/manifest.js';
import { declare } from './coordinates.js';

/** `group:artifact:version=configurations`, a line each. */
export const reader: Reader = { isLock: true, read };

function read(text: string, path: string): Manifest {
  refuseConflictMarkers(text);
  // A catalog serves many projects, so no one lock file need agree with it.
  const manifest = { ...emptyManifest(), family: 'gradle-lock' };
  for (const [index, row] of text
    .split('\n')
    .map((one) => one.trim())
    .entries()) {
    if (/^(#|empty=|$)/.test(row)) continue;
    const [, name, version = '', configurations = path] = /^([^:]+:[^:]+):([^=]+)(?:=(.*))?$/.exec(row) ?? [];
    const ships = configurations
      .split(',')
      .some((one) => /(compile|runtime)(classpath|only)?(\.lockfile)?$/i.test(one) && !/test/i.test(one));
    if (name)
      declare(manifest, name, version, {
        line: index + 1,
        role: ships ? 'production' : 'development',
        direct: false,
      });
    else manifest.unparsed.push(unreadEntry(index + 1, row, 'is not `group:artifact:version`'));
  }
  return manifest;
}
